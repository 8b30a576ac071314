package io.github.smarty4j.internal.compiler.syntax;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What the parser must know of the plugins and names that the application has registered. */
public interface Vocabulary {

    /** What a tag's name stands for. */
    enum TagKind {
        /** Nothing registered: one of the language's own tags, or else a template function. */
        UNKNOWN,
        /** A function plugin, an application's or a built-in. */
        FUNCTION,
        BLOCK,
        /** A compile-time tag. */
        COMPILER
    }

    /**
     * Classifies a tag. It is not asked about Smarty's own syntax, such as {@code if}, but is asked first about the
     * tags that we add, so that an application's plugin of the same name wins.
     *
     * @param closed whether the template holds a closing tag of this name
     */
    TagKind tag(String name, boolean closed);

    /** Throws a {@code SmartyException} if templates may not use a tag. An assignment counts as {@code assign}. */
    default void checkTag(String name) {}

    /** Returns the name of the template that a tag calls as a component, or null if there is none. */
    default @Nullable String component(String tag) {
        return null;
    }

    /** The names of all plugin tags and components, for suggestions. */
    Collection<String> tagNames();

    /** Tells whether a bare word is a constant and not a string. */
    boolean isConstant(String name);

    /** Tells whether {@code $scheme:name} is a stream variable. */
    boolean isStream(String scheme);

    /** Tells whether {@code {object->member}} is a paired tag. */
    boolean isBlockMethod(String object, String member, boolean closed);
}
