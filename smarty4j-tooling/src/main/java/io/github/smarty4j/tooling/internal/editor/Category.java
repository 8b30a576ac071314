package io.github.smarty4j.tooling.internal.editor;

/** What a name stands for, which an editor shows as an icon. */
public enum Category {
    KEYWORD,
    TAG,
    MODIFIER,
    ATTRIBUTE,
    VARIABLE,
    PROPERTY,
    METHOD,
    CLASS,
    TEMPLATE,
    BLOCK,
    FUNCTION,
    MESSAGE
}
