package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.OptionKind;
import io.github.smarty4j.internal.text.Spelling;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Reads each of the engine's options from {@code smarty.*} or {@code smarty.options.*}. */
public final class EngineOptions {
    /** Where Boot keeps such files, and that {@code caching} alone does not cache a direct render, such as an e-mail. */
    static final Map<String, String> DEFAULTS = Map.of(
            Option.TEMPLATE_DIR.name(), "classpath:/templates/",
            Option.CONFIG_DIR.name(), "classpath:/configs/",
            Option.LOCALE_DIR.name(), "classpath:/locale/",
            Option.CACHE_REQUIRES_ID.name(), "true");

    private final PropertyTree tree;

    /** Reads from the given properties. */
    public EngineOptions(PropertyTree tree) {
        this.tree = tree;
    }

    /**
     * Returns the options that are set, as {@link Smarty.Builder#options} takes them.
     *
     * @throws SmartyConfigurationException if a value does not suit its option
     */
    public Map<String, Object> read() {
        Map<String, Object> options = new LinkedHashMap<>(DEFAULTS);
        String prefix = Objects.toString(tree.scalar(List.of("smarty.prefix")), "");
        if (isDirectory(prefix)) {
            options.put(Option.TEMPLATE_DIR.name(), prefix);
        }
        for (Option<?> option : Option.all()) {
            List<String> keys = keys(option.name());
            Object value = option.kind() == OptionKind.SECURITY ? security() : read(option.kind(), keys);
            try {
                if (value != null && option.convert(value) != null) {
                    options.put(option.name(), value);
                }
            } catch (IllegalArgumentException refusal) {
                throw tree.invalid(keys, refusal.getMessage() + hint(option.kind(), value), refusal);
            }
        }
        return options;
    }

    /**
     * Compiles one tag, since only the finished engine knows whether the default modifiers exist.
     *
     * @throws SmartyConfigurationException if they do not, or their arguments are wrong
     */
    public void checkDefaultModifiers(Supplier<Smarty> engine) {
        if (!isSet(Option.DEFAULT_MODIFIERS)) {
            return;
        }
        Smarty smarty = engine.get();
        Template options = smarty.createTemplate("string:");
        String source = Stream.of("if $never", "$never", "/if")
                .map(content -> options.option("left_delimiter") + content + options.option("right_delimiter"))
                .collect(Collectors.joining());
        try {
            smarty.fetch("string:" + source, Map.of("never", false));
        } catch (TemplateSyntaxException refusal) {
            throw tree.invalid(keys(Option.DEFAULT_MODIFIERS.name()), refusal.getReason(), refusal);
        } catch (SmartyException unrelated) {
            LogFactory.getLog(EngineOptions.class).debug("A filter cannot run outside a request", unrelated);
        }
    }

    /** Returns what goes before view names: nothing, if the prefix has been taken for the template directory. */
    public String viewPrefix(String prefix) {
        return isDirectory(prefix) ? "" : prefix;
    }

    /** Boot's other engines are given their directory as the prefix, so people write that here too. */
    private boolean isDirectory(String prefix) {
        return prefix.matches("(classpath|file):.*/") && !isSet(Option.TEMPLATE_DIR);
    }

    private boolean isSet(Option<?> option) {
        return !Objects.toString(tree.structure(keys(option.name())), "").isBlank();
    }

    /** Tells whether a text option is set to a value. */
    public boolean is(Option<String> option, String value) {
        return value.equals(tree.scalar(keys(option.name())));
    }

    static boolean isStructured(OptionKind kind) {
        return switch (kind) {
            case LIST, PATTERNS, FILTERS, DIRECTORIES, IGNORED -> true;
            default -> false;
        };
    }

    private static List<String> keys(String name) {
        return List.of("smarty." + PropertyTree.kebab(name), "smarty.options." + PropertyTree.kebab(name));
    }

    private @Nullable Object read(OptionKind kind, List<String> keys) {
        if (!isStructured(kind)) {
            return tree.scalar(keys);
        }
        Object value = tree.structure(keys);
        return kind == OptionKind.LIST || kind == OptionKind.DIRECTORIES ? split(value) : value;
    }

    /** Any rule turns the policy on, unless {@code enabled} says otherwise: forgetting that must not leave it open. */
    private @Nullable Object security() {
        SecurityPolicy.Builder policy = SecurityPolicy.builder();
        boolean hasRules = false;
        for (SecurityRule rule : SecurityRule.values()) {
            List<String> keys = keys("security." + rule.ruleName());
            Object value = rule.isList() ? tree.structure(keys) : tree.scalar(keys);
            // An empty list arrives as an empty string, and allows nothing.
            if (value != null && (rule.isList() || !value.equals(""))) {
                try {
                    policy.rule(
                            rule.ruleName(), rule.isList() && rule != SecurityRule.TRUSTED_URI ? split(value) : value);
                } catch (IllegalArgumentException refusal) {
                    throw tree.invalid(keys, String.valueOf(refusal.getMessage()), refusal);
                }
                hasRules = true;
            }
        }
        List<String> switches = new ArrayList<>(keys("security.enabled"));
        switches.addAll(keys("security"));
        Object stated = tree.scalar(switches);
        try {
            Object switched = Option.SECURITY.convert(stated);
            boolean enabled = switched == null ? hasRules : switched instanceof SecurityPolicy;
            return enabled ? policy.build() : null;
        } catch (IllegalArgumentException refusal) {
            throw tree.invalid(
                    switches, "it takes true or false, not '" + stated + "'" + hint(OptionKind.FLAG, stated), null);
        }
    }

    /** Reads a list written on one line. A comma in quotes, as in {@code replace:',':';'}, divides nothing. */
    private static @Nullable Object split(@Nullable Object value) {
        if (!(value instanceof String text) || text.indexOf(',') < 0) {
            return value;
        }
        return Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^,])+")
                .matcher(text)
                .results()
                .map(item -> item.group().strip())
                .toList();
    }

    private static String hint(OptionKind kind, @Nullable Object value) {
        Iterable<String> valid = switch (kind) {
            case FLAG, COMPILE_CHECK, CACHING, DEBUG_CONTROL ->
                List.of(kind.valid().split(", | or "));
            case ZONE -> ZoneId.getAvailableZoneIds();
            case CHARSET -> Charset.availableCharsets().keySet();
            default -> List.of();
        };
        return Spelling.hint(String.valueOf(value), valid);
    }
}
