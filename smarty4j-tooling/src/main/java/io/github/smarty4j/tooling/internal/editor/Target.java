package io.github.smarty4j.tooling.internal.editor;

import java.nio.file.Path;

/** A place to go to. */
public record Target(Path file, TextRange range) {}
