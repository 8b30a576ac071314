package io.github.smarty4j.internal.options;

import io.github.smarty4j.Caching;
import io.github.smarty4j.CompileCheck;
import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.internal.text.CharsetNames;
import io.github.smarty4j.internal.text.SingleByteStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Turns what users write for an option into its type. Each reader returns null for a value that does not suit. */
final class OptionReader {
    private static final List<String> FILTER_KINDS = List.of("pre", "post", "output", "variable");

    private OptionReader() {}

    static @Nullable Object convert(Option<?> option, @Nullable Object value) {
        if (value == null || isEmpty(option.kind(), value)) {
            return null;
        }
        Object converted;
        try {
            converted = read(option.kind(), value);
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException | IllformedLocaleException e) {
            if (option.kind() == OptionKind.SECURITY) {
                // The policy's own message names the rule at fault.
                throw e;
            }
            throw refusal(option, value, e);
        }
        if (converted == null) {
            throw refusal(option, value, null);
        }
        return converted;
    }

    private static IllegalArgumentException refusal(Option<?> option, Object value, @Nullable Exception cause) {
        return new IllegalArgumentException(
                "option '" + option + "' takes " + option.kind().valid() + ", not '" + value + "'", cause);
    }

    private static boolean isEmpty(OptionKind kind, Object value) {
        if (value instanceof CharSequence text) {
            return text.length() == 0;
        }
        if (value instanceof Map<?, ?> map) {
            // Elsewhere an empty map is no default: for a delimiter it is YAML's reading of {}, and for security a
            // policy.
            return kind == OptionKind.DIRECTORIES && map.isEmpty();
        }
        return value instanceof Collection<?> list && list.isEmpty();
    }

    private static @Nullable Object read(OptionKind kind, Object value) {
        return switch (kind) {
            case FLAG -> flag(value);
            case TEXT -> text(value);
            case COUNT -> count(value);
            case BUDGET -> atLeast(0, Quantities.whole(value));
            case BYTES -> atLeast(1, Quantities.bytes(value));
            case DURATION -> notNegative(Quantities.duration(value));
            case LIFETIME -> Quantities.duration(value);
            case LIST, PATTERNS -> strings(value);
            case FILTERS -> filters(value);
            case DIRECTORIES -> directories(value);
            case ZONE -> zone(value);
            case LOCALE -> value instanceof Locale ? value : locale(value.toString());
            case CHARSET ->
                value instanceof Charset
                        ? value
                        : CharsetNames.find(value.toString().strip());
            case PAGE_CHARSET ->
                read(OptionKind.CHARSET, value) instanceof Charset set
                                && (set.equals(StandardCharsets.UTF_8) || SingleByteStream.suits(set))
                        ? set
                        : null;
            case SMARTY_VERSION -> value.toString().matches("[345](\\.[\\w./-]+)?") ? value.toString() : null;
            case COMPILE_CHECK -> compileCheck(value);
            case CACHING -> caching(value);
            case REACTION -> reaction(value);
            case DEBUG_CONTROL -> debugControl(value);
            case ESCAPE_MODE -> oneOf(value, "html", "contextual");
            case OUTPUT_FORMAT ->
                word(value).equals("javascript")
                        ? "js"
                        : oneOf(value, "html", "xml", "text", "txt", "csv", "js", "json", "css");
            case SCHEMES -> words(value, "[a-z][a-z0-9+.-]*");
            case HOSTS -> words(value, "(\\*\\.)?[a-z0-9_.-]+");
            case SECURITY -> security(value);
            case IGNORED -> value.toString();
        };
    }

    /** Drops case and separators, so that {@code CACHE_MISS}, {@code cache-miss} and {@code cachemiss} are one word. */
    private static String word(Object value) {
        return value.toString()
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace("-", "");
    }

    private static @Nullable Boolean flag(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> null;
        };
    }

    private static @Nullable String text(@Nullable Object value) {
        boolean plain = value instanceof CharSequence
                || value instanceof Number
                || value instanceof Character
                || value instanceof Path
                || value instanceof File;
        return plain ? String.valueOf(value) : null;
    }

    private static @Nullable Integer count(Object value) {
        Long count = atLeast(1, Quantities.whole(value));
        return count == null ? null : Math.toIntExact(count);
    }

    private static @Nullable Long atLeast(long least, long value) {
        return value < least ? null : value;
    }

    private static @Nullable Duration notNegative(Duration duration) {
        return duration.isNegative() ? null : duration;
    }

    private static Collection<?> elements(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.values();
        }
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return value instanceof Collection<?> list ? list : List.of(value);
    }

    private static @Nullable List<String> strings(Object value) {
        List<String> strings = new ArrayList<>();
        for (Object element : elements(value)) {
            String text = text(element);
            if (text == null) {
                return null;
            }
            if (!text.isEmpty()) {
                strings.add(text);
            }
        }
        return List.copyOf(strings);
    }

    private static @Nullable List<String> filters(Object value) {
        if (value instanceof Map<?, ?> map) {
            for (Object key : map.keySet()) {
                String group = String.valueOf(key);
                if (!FILTER_KINDS.contains(group) && (group.isEmpty() || !Character.isDigit(group.charAt(0)))) {
                    return null;
                }
            }
        }
        List<String> names = new ArrayList<>();
        for (Object group : elements(value)) {
            List<String> strings = group == null ? List.of() : strings(group);
            if (strings == null) {
                return null;
            }
            for (String name : String.join(",", strings).split(",", -1)) {
                if (!name.isBlank()) {
                    names.add(name.strip());
                }
            }
        }
        return List.copyOf(names);
    }

    /** Unnamed directories are numbered from 0, as PHP numbers the entries of an array that have no key. */
    private static @Nullable List<Directory> directories(Object value) {
        List<Directory> directories = new ArrayList<>();
        int unnamed = 0;
        for (Object element : value instanceof Map<?, ?> ? List.of(value) : elements(value)) {
            if (element instanceof Directory directory) {
                directories.add(directory);
                continue;
            }
            Map<?, ?> named = element instanceof Map<?, ?> map ? map : Collections.singletonMap(unnamed++, element);
            for (Map.Entry<?, ?> entry : named.entrySet()) {
                String location = text(entry.getValue());
                if (location == null || location.isEmpty()) {
                    return null;
                }
                directories.add(new Directory(String.valueOf(entry.getKey()), location));
            }
        }
        return List.copyOf(directories);
    }

    private static ZoneId zone(Object value) {
        if (value instanceof ZoneId zone) {
            return zone;
        }
        return value instanceof TimeZone zone
                ? zone.toZoneId()
                : ZoneId.of(value.toString().strip());
    }

    /** Reads a language tag, or POSIX's {@code language_REGION.encoding@modifier}. */
    private static Locale locale(String name) {
        String[] parts = name.strip().split("@", 2);
        String tag = parts[0].split("\\.", 2)[0].replace('_', '-');
        if (tag.equals("C") || tag.equals("POSIX")) {
            return Locale.ENGLISH;
        }
        String modifier = parts.length == 1 ? null : parts[1];
        Locale.Builder builder = new Locale.Builder().setLanguageTag(tag);
        if ("latin".equals(modifier) || "cyrillic".equals(modifier)) {
            builder.setScript("latin".equals(modifier) ? "Latn" : "Cyrl");
        } else if (modifier != null) {
            // This is how Java spells a variant that is too short for a language tag, such as euro.
            builder.setExtension(Locale.PRIVATE_USE_EXTENSION, "lvariant-" + modifier);
        }
        Locale locale = builder.build();
        if (locale.getLanguage().length() > 3) {
            throw new IllformedLocaleException("a language code has two or three letters");
        }
        return locale;
    }

    private static @Nullable CompileCheck compileCheck(Object value) {
        if (value instanceof CompileCheck check) {
            return check;
        }
        Boolean flag = flag(value);
        if (flag != null) {
            return flag ? CompileCheck.ON : CompileCheck.OFF;
        }
        return word(value).equals("cachemiss") || value.toString().equals("2") ? CompileCheck.CACHE_MISS : null;
    }

    private static @Nullable Caching caching(Object value) {
        if (value instanceof Caching caching) {
            return caching;
        }
        Boolean flag = flag(value);
        if (flag != null) {
            return flag ? Caching.CURRENT : Caching.OFF;
        }
        return switch (word(value)) {
            case "current", "lifetimecurrent" -> Caching.CURRENT;
            case "saved", "lifetimesaved" -> Caching.SAVED;
            default -> value.toString().equals("2") ? Caching.SAVED : null;
        };
    }

    private static @Nullable String reaction(Object value) {
        String word = value.toString().strip().toLowerCase(Locale.ROOT);
        return List.of("ignore", "warn", "error").contains(word) ? word : null;
    }

    private static @Nullable String debugControl(Object value) {
        String control = value.toString().strip().toUpperCase(Locale.ROOT);
        return control.equals("NONE") || control.equals("URL") ? control : null;
    }

    private static @Nullable String oneOf(Object value, String... words) {
        return List.of(words).contains(word(value)) ? word(value) : null;
    }

    private static @Nullable List<String> words(Object value, String pattern) {
        List<String> given = strings(value);
        List<String> words = List.of(String.join(",", given == null ? List.of() : given)
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s*,\\s*"));
        return words.stream().allMatch(word -> word.matches(pattern)) ? words : null;
    }

    private static @Nullable Object security(Object value) {
        if (value instanceof SecurityPolicy) {
            return value;
        }
        Map<String, @Nullable Object> rules = new LinkedHashMap<>();
        Object enabled = value;
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, rule) -> rules.put(String.valueOf(name), rule));
            enabled = rules.remove("enabled");
        }
        SecurityPolicy policy = rules.isEmpty() ? SecurityPolicy.defaults() : SecurityPolicy.of(rules);
        Boolean on = (enabled == null || "".equals(enabled)) ? Boolean.TRUE : flag(enabled);
        return Boolean.TRUE.equals(on) ? policy : on;
    }
}
