package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.bind.component.AttributeBag;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Lets a framework's tags merge {@code class} as components do. */
public final class HtmlClasses {
    private HtmlClasses() {}

    /** Returns a tag's classes once it meets more. Text replaces text; a list, or a component's classes, add up. */
    public static @Nullable Object merge(@Nullable Object present, @Nullable Object added, Context context) {
        boolean adds = present instanceof ClassList || added instanceof ClassList || Values.isArray(added);
        return adds ? AttributeBag.classes(present, added, context) : added;
    }
}
