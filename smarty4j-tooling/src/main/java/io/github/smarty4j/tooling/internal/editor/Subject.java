package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import java.lang.reflect.Member;

/** What a name in a template refers to. Equal subjects are the same thing, within the reach that their kind has. */
sealed interface Subject {
    /** A variable, a block, a template function, a message key or a tag of the language. */
    record Named(Category category, String name) implements Subject {}

    /** A template by its name as written, which may be relative. */
    record TemplateName(String name, boolean extending) implements Subject {}

    record JavaMember(Member member) implements Subject {}

    record JavaClass(Class<?> type) implements Subject {}

    record PluginCall(Plugin plugin) implements Subject {}
}
