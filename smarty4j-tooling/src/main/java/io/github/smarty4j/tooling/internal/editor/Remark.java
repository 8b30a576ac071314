package io.github.smarty4j.tooling.internal.editor;

/** A finding, as an editor underlines it. One that is no error fails no build. */
public record Remark(TextRange range, boolean error, String message) {}
