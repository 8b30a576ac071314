package io.github.smarty4j;

import java.io.Serializable;

/**
 * A place in a template or config file.
 *
 * @param template the file's name
 * @param line counted from 1
 * @param column counted from 1, in UTF-16 units
 * @param sourceLine the text of that line
 */
public record Location(String template, int line, int column, String sourceLine) implements Serializable {

    @Override
    public String toString() {
        return template + ":" + line + ":" + column;
    }
}
