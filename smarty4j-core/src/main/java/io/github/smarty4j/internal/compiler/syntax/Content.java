package io.github.smarty4j.internal.compiler.syntax;

/** What lies between tags: a template's text, or the inside of a double-quoted string. */
interface Content {

    /** Adds all that comes before the next tag, and stops at its left delimiter. Returns false if there is none. */
    boolean readUntilTag(Nodes out);
}
