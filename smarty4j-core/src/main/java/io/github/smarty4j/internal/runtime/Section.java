package io.github.smarty4j.internal.runtime;

/** A part of a template that is run by number: the whole body, a block, a function or a plugin's body. */
public record Section(Code code, int entry) {}
