package io.github.smarty4j;

import java.util.List;

/**
 * Template directories that one render searches before the shared ones: a theme, or a tenant's own templates.
 *
 * @param name the {@code compile_id} of its renders, unless they set another
 * @param directories locations as in {@code template_dir}, in the order searched
 */
public record Theme(String name, List<String> directories) {

    /** Copies the list. */
    public Theme {
        directories = List.copyOf(directories);
    }

    /** Makes a theme of the given directories. */
    public static Theme of(String name, String... directories) {
        return new Theme(name, List.of(directories));
    }
}
