package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.runtime.output.Output;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code invokedynamic} site with an inline cache. While it has met only a class or two it tests for those, so the
 * JIT sees a plain call. With more it calls the shared table, as a copy of every case in every template would swamp
 * both the compiler and the processor's caches.
 */
final class MemberSite {
    private static final int INLINE_CLASSES = 2;
    private static final MethodHandle READ = Reflection.virtual(MemberSite.class, "read", Object.class, Object.class);
    private static final MethodHandle PRINT =
            Reflection.virtual(MemberSite.class, "print", void.class, Object.class, Output.class);

    /** It is no superclass, as a call site that starts without a target costs a new JVM several generated classes. */
    final MutableCallSite site;

    private final MemberTable table;
    private List<Class<?>> met = List.of();

    MemberSite(MemberTable table, boolean call) {
        this.table = table;
        this.site = new MutableCallSite(
                call
                        ? Reflection.selecting(
                                table.type,
                                Reflection.virtual(MemberSite.class, "select", MethodHandle.class, Object.class)
                                        .bindTo(this))
                        : (table.type.returnType() == void.class ? PRINT : READ).bindTo(this));
    }

    @Nullable
    Object read(@Nullable Object target) throws Throwable {
        meet(target);
        return table.read(target);
    }

    void print(@Nullable Object target, Output out) throws Throwable {
        meet(target);
        table.print(target, out);
    }

    MethodHandle select(@Nullable Object target) {
        meet(target);
        return table.select(target);
    }

    private void meet(@Nullable Object target) {
        if (target != null) {
            learn(target.getClass(), table.select(target));
        }
    }

    private synchronized void learn(Class<?> receiver, MethodHandle handle) {
        if (met.size() > INLINE_CLASSES || met.contains(receiver)) {
            return;
        }
        List<Class<?>> more = new ArrayList<>(met);
        more.add(receiver);
        met = List.copyOf(more);
        site.setTarget(
                met.size() > INLINE_CLASSES ? table.general() : Reflection.guarded(receiver, handle, site.getTarget()));
    }
}
