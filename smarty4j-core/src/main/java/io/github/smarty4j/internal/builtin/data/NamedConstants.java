package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import org.jspecify.annotations.Nullable;

/** Constants by a computed name, under the security policy's rules for {@code $smarty.const}. */
public final class NamedConstants {
    private NamedConstants() {}

    @SmartyModifier
    public static boolean defined(Context context, String constantName) {
        Render render = BuiltInContext.of(context).currentRender();
        ArrayArguments.weigh(context, constantName);
        render.host.access().permissions().checkConstant(constantName);
        return render.host.registrations().hasConstant(constantName);
    }

    @SmartyModifier
    public static @Nullable Object constant(Context context, String name) {
        if (!defined(context, name)) {
            throw new SmartyException("the constant " + Spelling.quote(name) + " is not defined");
        }
        return BuiltInContext.of(context).currentRender().host.registrations().constant(name);
    }
}
