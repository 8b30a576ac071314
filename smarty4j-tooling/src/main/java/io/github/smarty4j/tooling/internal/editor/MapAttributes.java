package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The usual attributes of the built-in tags that take any, as a map, and so have no signature that names them. */
final class MapAttributes {
    private static final String TABLE = """
            count value mode
            counter name start skip direction print assign
            cycle values name delimiter print advance reset assign
            fetch file assign
            html_checkboxes options values output selected name separator labels label_ids escape strict assign
            html_image file alt href width height dpi path_prefix basedir
            html_options options values output selected name id class strict
            html_radios options values output selected name separator labels label_ids escape strict assign
            html_select_date time prefix field_array field_order start_year end_year reverse_years month_format all_empty
            html_select_time time prefix field_array display_seconds use_24_hours minute_interval all_empty
            html_table loop cols rows inner hdir vdir caption trailpad table_attr th_attr tr_attr td_attr
            mailto address text subject cc bcc newsgroups followupto extra encode
            math equation format assign
            popup text trigger caption sticky width
            """;

    private static final Map<String, List<String>> BY_TAG = TABLE.lines()
            .map(row -> List.of(row.split(" ")))
            .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.subList(1, row.size())));

    private MapAttributes() {}

    static List<String> of(Plugin tag) {
        return tag.builtIn() ? BY_TAG.getOrDefault(tag.name(), List.of()) : List.of();
    }
}
