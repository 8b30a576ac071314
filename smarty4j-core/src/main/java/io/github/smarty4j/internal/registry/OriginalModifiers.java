package io.github.smarty4j.internal.registry;

import java.util.Set;

/**
 * The built-in modifiers of the first release. The list never grows: an application may supply any other name itself,
 * even through a fallback, and keeps it when a built-in of that name is added.
 */
final class OriginalModifiers {
    private static final Set<String> NAMES = Set.of("""
            abs addslashes array_column array_diff array_filter array_flip array_intersect array_key_exists
            array_key_first array_keys array_merge array_reverse array_search array_shift array_slice array_sum
            array_unique array_values base64_decode base64_encode basename capitalize cat ceil checkdate count
            count_characters count_paragraphs count_sentences count_words current date date_format debug_print_var
            default dirname escape explode floatval floor format_currency format_date format_datetime format_number
            format_percent format_time from_charset gmdate html_entity_decode htmlentities htmlspecialchars
            htmlspecialchars_decode http_build_query implode in_array indent intval is_array is_bool is_float is_int
            is_null is_numeric is_string join json_decode json_encode key lcfirst lower ltrim max mb_strlen
            mb_strtolower mb_strtoupper mb_substr mb_wordwrap md5 microtime min mktime mt_rand nl2br noprint
            number_format parse_url pow preg_match preg_replace preg_split print_r range rawurlencode regex_replace
            replace reset round rtrim sizeof spacify split sprintf sqrt str_ireplace str_pad str_repeat str_replace
            string_format strip strip_tags stripos stripslashes stristr strlen strpos strrpos strstr strtok strtolower
            strtotime strtoupper strval substr substr_replace time to_charset trans trim truncate ucfirst ucwords
            unescape uniqid upper urldecode urlencode var_dump wordwrap
            """.split("[ \n]"));

    private OriginalModifiers() {}

    static boolean include(String name) {
        return NAMES.contains(name);
    }
}
