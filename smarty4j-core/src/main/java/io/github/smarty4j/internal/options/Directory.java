package io.github.smarty4j.internal.options;

/**
 * One entry of a directory option.
 *
 * @param name what {@code [name]page.tpl} calls it: its key in a map, or else its position
 * @param location a path, or a {@code file:} or {@code classpath:} location
 */
public record Directory(String name, String location) {}
