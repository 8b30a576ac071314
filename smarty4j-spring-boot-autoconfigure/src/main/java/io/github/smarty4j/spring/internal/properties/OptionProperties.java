package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.framework.EngineOption;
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
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;

/** Binds every option in the engine's table, so a new option needs no code here. */
public final class OptionProperties {
    /** Where Boot keeps such files, and that {@code caching} alone does not cache a direct render, such as an e-mail. */
    static final Map<String, String> DEFAULTS = Map.of(
            "template_dir", "classpath:/templates/",
            "config_dir", "classpath:/configs/",
            "locale_dir", "classpath:/locale/",
            "cache_requires_id", "true");

    static final List<ConfigurationPropertyName> SECURITY_ENABLED = Keys.ofOption("security.enabled");

    private final UntypedBinder binder;

    /** Binds from an environment. */
    public OptionProperties(Environment environment) {
        binder = new UntypedBinder(environment);
    }

    /**
     * Returns the options that are set, as {@link Smarty.Builder#options} takes them.
     *
     * @throws SmartyConfigurationException if a value does not suit its option
     */
    public Map<String, Object> bind() {
        Map<String, Object> options = new LinkedHashMap<>(DEFAULTS);
        String prefix = Objects.toString(binder.single(List.of(Keys.ROOT.append("prefix"))), "");
        if (isDirectory(prefix)) {
            options.put("template_dir", prefix);
        }
        for (EngineOption option : EngineOption.all()) {
            Object value = option.name().equals("security") ? security() : value(option);
            try {
                if (value != null && option.convert(value) != null) {
                    options.put(option.name(), value);
                }
            } catch (IllegalArgumentException refusal) {
                throw binder.invalid(Keys.ofOption(option.name()), refusal.getMessage() + option.hint(value), refusal);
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
        if (!isSet("default_modifiers")) {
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
            throw binder.invalid(Keys.ofOption("default_modifiers"), refusal.getReason(), refusal);
        } catch (SmartyException unrelated) {
            LogFactory.getLog(OptionProperties.class).debug("A filter cannot run outside a request", unrelated);
        }
    }

    /** Returns what goes before view names: nothing, if the prefix has been taken for the template directory. */
    public String viewPrefix(String prefix) {
        return isDirectory(prefix) ? "" : prefix;
    }

    /** Tells whether pages are cached in the store of this name. */
    public boolean cachesIn(String store) {
        return store.equals(value(EngineOption.named("caching_type")));
    }

    /** Boot's other engines are given their directory as the prefix, so people write that here too. */
    private boolean isDirectory(String prefix) {
        return prefix.matches("(classpath|file):.*/") && !isSet("template_dir");
    }

    private boolean isSet(String option) {
        return !Objects.toString(value(EngineOption.named(option)), "").isBlank();
    }

    private @Nullable Object value(EngineOption option) {
        List<ConfigurationPropertyName> keys = Keys.ofOption(option.name());
        Object value = option.isSingle() ? binder.single(keys) : binder.any(keys);
        return option.isList() ? split(value) : value;
    }

    /** Any rule turns the policy on, unless {@code enabled} says otherwise: forgetting that must not leave it open. */
    private @Nullable Object security() {
        SecurityPolicy.Builder policy = SecurityPolicy.builder();
        boolean hasRules = false;
        for (SecurityRule rule : SecurityRule.values()) {
            Object value = rule.isList() ? binder.any(rule.keys()) : binder.single(rule.keys());
            // An empty list arrives as an empty string, and allows nothing.
            if (value != null && (rule.isList() || !value.equals(""))) {
                try {
                    policy.rule(
                            rule.ruleName(), rule.isList() && rule != SecurityRule.TRUSTED_URI ? split(value) : value);
                } catch (IllegalArgumentException refusal) {
                    throw binder.invalid(rule.keys(), String.valueOf(refusal.getMessage()), refusal);
                }
                hasRules = true;
            }
        }
        List<ConfigurationPropertyName> switches = new ArrayList<>(SECURITY_ENABLED);
        switches.addAll(Keys.ofOption("security"));
        Object stated = binder.single(switches);
        EngineOption security = EngineOption.named("security");
        try {
            Object switched = security.convert(stated);
            boolean enabled = switched == null ? hasRules : switched instanceof SecurityPolicy;
            return enabled ? policy.build() : null;
        } catch (IllegalArgumentException refusal) {
            throw binder.invalid(
                    switches, "it takes true or false, not '" + stated + "'" + security.hint(stated), null);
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
}
