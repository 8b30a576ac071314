package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import java.util.HashSet;
import java.util.Set;

/** {@code {debug}}. */
public final class DebugTag {
    private DebugTag() {}

    /** The tags that a render has met. Panels lie over each other, so a tag in a loop shows only its first. */
    private static final class Met {
        final Set<String> places = new HashSet<>();
    }

    /** Shows the debug console with the variables that are set at this point. {@link DebugPass} gives the attributes. */
    @SmartyFunction(cacheable = false)
    public static Markup debug(
            @Attribute("@file") @Default("") String file,
            @Attribute("@place") @Default("") String place,
            Context context) {
        return context.state(Met.class, Met::new).places.add(file + ":" + place)
                ? Console.here(
                        BuiltInContext.of(context).currentRender(), file.isEmpty() ? context.templateName() : file)
                : Markup.of("");
    }
}
