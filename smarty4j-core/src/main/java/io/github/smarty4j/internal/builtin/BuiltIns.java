package io.github.smarty4j.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which class holds each built-in, so that a template loads only the classes it uses. A class's name ends in a
 * colon and is followed by its modifiers, its {@code {function}} tags and its {@code {/block}} tags. A test holds this
 * index to the annotations, and prints the entries that are wrong.
 */
public final class BuiltIns {
    private static final String TEXT = """
            text.Capitalization: capitalize
            text.Charsets: to_charset from_charset
            text.Concatenation: cat str_repeat str_pad
            text.Counting: strlen mb_strlen count_characters count_words count_sentences count_paragraphs
            text.Digests: md5 base64_encode base64_decode uniqid
            text.Escaping: escape unescape addslashes stripslashes
            text.FilePaths: basename dirname
            text.Formatting: sprintf string_format
            text.HtmlEntities: htmlspecialchars htmlentities htmlspecialchars_decode html_entity_decode
            text.LetterCase: upper lower mb_strtoupper mb_strtolower strtoupper strtolower ucfirst lcfirst ucwords
            text.Patterns: preg_match regex_replace preg_replace preg_split
            text.PercentEncoding: rawurlencode urlencode urldecode
            text.Replacement: replace str_replace str_ireplace
            text.Searching: strpos stripos strrpos strstr stristr
            text.Spacing: indent strip spacify nl2br trim ltrim rtrim
            text.Splitting: split explode strtok
            text.Substrings: substr mb_substr substr_replace
            text.TagStripping: strip_tags
            text.Truncation: truncate
            text.UrlParts: parse_url
            text.Wrapping: wordwrap mb_wordwrap {/textformat}
            """;

    private static final String VALUES = """
            data.ArrayQueries: count sizeof join implode in_array array_search array_key_exists array_key_first key
                reset current array_shift array_sum
            data.ArraySelections: array_filter array_unique array_diff array_intersect
            data.ArrayShapes: array_keys array_values array_flip array_merge array_reverse array_slice array_column
            data.Defaults: default noprint
            data.Dumps: print_r var_dump
            data.HtmlDump: debug_print_var
            data.JsonReader: json_decode
            data.JsonWriter: json_encode
            data.Maths: abs ceil floor round sqrt pow min max mt_rand
            data.NumberFormatting: number_format
            data.QueryStrings: http_build_query
            data.Ranges: range
            data.Types: is_array is_bool is_float is_int is_null is_numeric is_string strval floatval intval
            """;

    private static final String TAGS = """
            date.DateFunctions: date_format date gmdate strtotime mktime checkdate time microtime
            date.LocalisedDates: format_date format_time format_datetime
            date.LocalisedNumbers: format_number format_percent format_currency
            tag.Count: {count}
            tag.Counter: {counter}
            tag.Cycle: {cycle}
            tag.Fetch: {fetch}
            tag.HtmlImage: {html_image}
            tag.HtmlInputs: {html_checkboxes} {html_radios}
            tag.HtmlOptions: {html_options}
            tag.HtmlSelectDate: {html_select_date}
            tag.HtmlSelectTime: {html_select_time}
            tag.HtmlTable: {html_table}
            tag.Mailto: {mailto}
            tag.MathTag: {math}
            tag.Popup: {popup} {popup_init}
            """;

    private static final String OTHERS = """
            bridge.DebugTag: {debug}
            bridge.TranslationTags: trans {/t}
            """;

    private static final String INDEX = "\n" + TEXT + VALUES + TAGS + OTHERS;

    private BuiltIns() {}

    /** Loads the class that holds an entry, such as {@code upper} or {@code {mailto}}; null if there is none. */
    public static @Nullable Class<?> holder(String entry) {
        if (entry.isEmpty() || entry.indexOf(' ') >= 0 || entry.indexOf('\n') >= 0 || entry.endsWith(":")) {
            return null;
        }
        for (int at = INDEX.indexOf(entry); at >= 0; at = INDEX.indexOf(entry, at + 1)) {
            if (INDEX.charAt(at - 1) <= ' ' && INDEX.charAt(at + entry.length()) <= ' ') {
                int colon = INDEX.lastIndexOf(':', at);
                return load(INDEX.substring(INDEX.lastIndexOf('\n', colon) + 1, colon));
            }
        }
        return null;
    }

    /** Lists every entry. */
    public static List<String> entries() {
        List<String> entries = new ArrayList<>();
        for (String word : INDEX.split("\\s+", -1)) {
            if (!word.isEmpty() && !word.endsWith(":")) {
                entries.add(word);
            }
        }
        return entries;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(BuiltIns.class.getPackageName() + "." + name, false, BuiltIns.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the index of built-ins names a missing class", e);
        }
    }
}
