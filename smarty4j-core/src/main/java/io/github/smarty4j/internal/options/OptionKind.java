package io.github.smarty4j.internal.options;

import io.github.smarty4j.Caching;
import io.github.smarty4j.CompileCheck;
import io.github.smarty4j.SecurityPolicy;

/** The sorts of value that options take. */
public enum OptionKind {
    /** A {@code Boolean}. */
    FLAG("true or false"),
    /** A {@code String}. */
    TEXT("a string"),
    /** An {@code Integer} of at least 1. */
    COUNT("a whole number of at least 1"),
    /** A {@code Long}, where 0 is no limit. */
    BUDGET("a whole number, or 0 for no limit"),
    /** A {@code Long} of at least 1. */
    BYTES("a number of bytes, or a size such as 512KB or 16MB"),
    /** A {@code Duration} that is not negative. */
    DURATION("a number of seconds, or a duration such as 500ms, 30s or PT5M"),
    /** A {@code Duration}, where a negative one is for ever. */
    LIFETIME("a number of seconds, a duration such as 90s, 15m or PT1H, or -1 for ever"),
    /** A {@code List<String>}. */
    LIST("a string or a list of strings"),
    /** A {@code List<String>} of regular expressions. */
    PATTERNS("a regular expression or a list of them"),
    /** A {@code List<String>} of names, which may be given grouped by kind of filter. */
    FILTERS("a list of filter names, or a map of such lists under pre, post, output and variable"),
    /** A {@code List<Directory>}. */
    DIRECTORIES("a location, a list of locations or a map of named ones"),
    /** A {@code ZoneId}. */
    ZONE("a time zone such as UTC, Europe/Berlin or +02:00"),
    /** A {@code Locale}. */
    LOCALE("a locale such as de, pt_BR or zh-Hant"),
    /** A {@code Charset}. */
    CHARSET("a character set such as UTF-8, ISO-8859-1 or GBK"),
    /** A {@code Charset} in which escaping holds. */
    PAGE_CHARSET("UTF-8, or a character set that extends ASCII with one byte for each character, such as ISO-8859-1"),
    /** A {@code String} that starts with 3, 4 or 5. */
    SMARTY_VERSION("a version of Smarty from 3 to 5, such as 4 or 3.1.47"),
    /** A {@link CompileCheck}. */
    COMPILE_CHECK("on, off or cachemiss"),
    /** A {@link Caching}. */
    CACHING("off, current or saved"),
    /** A {@code String} in lower case. */
    REACTION("ignore, warn or error"),
    /** The {@code String} {@code NONE} or {@code URL}. */
    DEBUG_CONTROL("NONE or URL"),
    /** The {@code String} {@code html} or {@code contextual}. */
    ESCAPE_MODE("html or contextual"),
    /** A {@code String} that is a format's usual extension. */
    OUTPUT_FORMAT("html, xml, text, csv, js, json or css"),
    /** A {@code List<String>} in lower case. */
    SCHEMES("a list of URL schemes such as https, without colons"),
    HOSTS("a list of hosts such as cdn.example.com or *.example.com, without schemes, ports or paths"),
    /** False, or a {@link SecurityPolicy}. */
    SECURITY("true, false, a map of security settings or a SecurityPolicy"),
    /** Anything: the option has no effect. */
    IGNORED("anything");

    private final String valid;

    OptionKind(String valid) {
        this.valid = valid;
    }

    /** Says which values are valid, to follow the word "takes". */
    public String valid() {
        return valid;
    }
}
