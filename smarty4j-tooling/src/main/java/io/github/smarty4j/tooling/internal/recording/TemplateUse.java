package io.github.smarty4j.tooling.internal.recording;

import org.jspecify.annotations.Nullable;

/**
 * A template that a render used.
 *
 * @param path where it was on the recorded machine, if it is a file
 * @param inner whether only plugins rendered it
 */
public record TemplateUse(String name, @Nullable String path, boolean inner) {}
