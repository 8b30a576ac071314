package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.site.MemberWatch;
import org.objectweb.asm.Opcodes;

/** Emits what the option {@code missing_members} asks for. When it is {@code ignore}, that is nothing. */
final class MemberWatches {
    private MemberWatches() {}

    /** Checks the target on the stack, and leaves it there. */
    static void emit(MethodCode code, String name, Position at) {
        Linkage linkage = code.template.linkage;
        String mode = linkage.settings().get(Option.MISSING_MEMBERS);
        if (mode.equals("ignore") || code.template.strict) {
            return;
        }
        String place = mode.equals("error") ? null : code.template.locate(at).toString();
        code.constant(new MemberWatch(linkage.access(), name, place), MemberWatch.class);
        code.op(Opcodes.SWAP);
        code.at(at);
        code.call(MemberWatch.class, "check");
    }
}
