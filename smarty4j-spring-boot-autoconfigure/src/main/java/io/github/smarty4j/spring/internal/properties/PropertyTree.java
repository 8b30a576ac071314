package io.github.smarty4j.spring.internal.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PlaceholdersResolver;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Reads properties as the strings, lists and maps that they were written as. Boot's binder needs a target type, and an
 * option such as {@code template_dir} may be any of the three.
 */
public final class PropertyTree {
    private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("smarty");

    private final Iterable<ConfigurationPropertySource> sources;
    private final PlaceholdersResolver placeholders;

    /** Reads the environment's sources, in their order of precedence. */
    public PropertyTree(Environment environment) {
        sources = ConfigurationPropertySources.get(environment);
        placeholders = new PropertySourcesPlaceholdersResolver(environment);
    }

    /** Describes a value that was refused, with the file and line that it came from. */
    public SmartyConfigurationException invalid(String key, Exception refusal) {
        return invalid(List.of(key), String.valueOf(refusal.getMessage()), refusal);
    }

    SmartyConfigurationException invalid(List<String> keys, String reason, @Nullable Exception cause) {
        ConfigurationProperty property = first(keys, true);
        String subject = property == null ? "'" + keys.get(0) + "'" : describe(property);
        return new SmartyConfigurationException(
                "The property " + subject + " is not valid: " + reason, "Correct its value, or remove it.", cause);
    }

    /** Gives a property's key as it was written, and its origin. */
    static String describe(ConfigurationProperty property) {
        return "'" + spelling(property.getName()) + "'"
                + (property.getOrigin() == null ? "" : " (" + property.getOrigin() + ")");
    }

    private static String spelling(ConfigurationPropertyName name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.getNumberOfElements(); i++) {
            String element = name.getElement(i, Form.ORIGINAL);
            key.append(name.isNumericIndex(i) ? "[" + element + "]" : (i == 0 ? "" : ".") + element);
        }
        return key.toString();
    }

    /** Returns the single value of a property that has several keys, or null. */
    @Nullable
    Object scalar(List<String> keys) {
        ConfigurationProperty property = first(keys, false);
        return property == null ? null : value(property);
    }

    /** Returns a value, a list or a map, or null. As in Boot's binder, maps from several sources merge and lists do not. */
    @Nullable
    Object structure(List<String> keys) {
        Object merged = null;
        for (ConfigurationPropertySource source : sources) {
            for (String key : keys) {
                merged = merge(merged, read(source, ConfigurationPropertyName.of(key)));
            }
        }
        return merged;
    }

    /** Lists what was written under {@code smarty}, but not in the environment or system properties, which others share. */
    List<ConfigurationProperty> written() {
        List<ConfigurationProperty> written = new ArrayList<>();
        for (ConfigurationPropertySource source : sources) {
            boolean shared = source.getUnderlyingSource() instanceof PropertySource<?> underlying
                    && (underlying instanceof SystemEnvironmentPropertySource
                            || underlying.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME));
            if (!shared) {
                written.addAll(descendants(source, ROOT));
            }
        }
        return written;
    }

    private @Nullable ConfigurationProperty first(List<String> keys, boolean orDescendant) {
        for (ConfigurationPropertySource source : sources) {
            for (String key : keys) {
                ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
                ConfigurationProperty property = source.getConfigurationProperty(name);
                if (property != null) {
                    return property;
                }
                List<ConfigurationProperty> below = orDescendant ? descendants(source, name) : List.of();
                if (!below.isEmpty()) {
                    return below.get(0);
                }
            }
        }
        return null;
    }

    private @Nullable Object read(ConfigurationPropertySource source, ConfigurationPropertyName name) {
        List<ConfigurationProperty> below = descendants(source, name);
        if (!below.isEmpty()) {
            return nest(below, name.getNumberOfElements());
        }
        ConfigurationProperty property = source.getConfigurationProperty(name);
        return property == null ? null : value(property);
    }

    private Object nest(List<ConfigurationProperty> properties, int depth) {
        Map<String, List<ConfigurationProperty>> children = new LinkedHashMap<>();
        boolean indexed = true;
        for (ConfigurationProperty property : properties) {
            ConfigurationPropertyName name = property.getName();
            if (name.getNumberOfElements() > depth) {
                children.computeIfAbsent(name.getElement(depth, Form.ORIGINAL), key -> new ArrayList<>())
                        .add(property);
                indexed &= name.isNumericIndex(depth);
            }
        }
        if (children.isEmpty()) {
            return value(properties.get(0));
        }
        Map<String, Object> map = new LinkedHashMap<>();
        children.forEach((key, child) -> map.put(key, nest(child, depth + 1)));
        // YAML's keys 404 and 500 arrive as indexes too.
        boolean list = indexed && IntStream.range(0, map.size()).allMatch(i -> map.containsKey(Integer.toString(i)));
        return list
                ? IntStream.range(0, map.size())
                        .mapToObj(i -> map.get(Integer.toString(i)))
                        .toList()
                : map;
    }

    private Object value(ConfigurationProperty property) {
        Object value = property.getValue();
        return value instanceof CharSequence text
                ? Objects.requireNonNull(placeholders.resolvePlaceholders(text.toString()))
                : value;
    }

    private static List<ConfigurationProperty> descendants(
            ConfigurationPropertySource source, ConfigurationPropertyName name) {
        List<ConfigurationProperty> found = new ArrayList<>();
        if (source instanceof IterableConfigurationPropertySource names) {
            for (ConfigurationPropertyName candidate : names) {
                ConfigurationProperty property =
                        name.isAncestorOf(candidate) ? source.getConfigurationProperty(candidate) : null;
                if (property != null) {
                    found.add(exact(source, candidate, property));
                }
            }
        }
        return found;
    }

    /** To Boot, site_name and siteName are one key. To a template they are two variables. */
    private static ConfigurationProperty exact(
            ConfigurationPropertySource source, ConfigurationPropertyName name, ConfigurationProperty relaxed) {
        String key = spelling(name);
        Object value = source.getUnderlyingSource() instanceof PropertySource<?> file ? file.getProperty(key) : null;
        return value == null || value.equals(relaxed.getValue())
                ? relaxed
                : new ConfigurationProperty(name, value, OriginLookup.getOrigin(source.getUnderlyingSource(), key));
    }

    private static @Nullable Object merge(@Nullable Object winner, @Nullable Object loser) {
        if (!(winner instanceof Map<?, ?> high && loser instanceof Map<?, ?> low)) {
            return winner != null ? winner : loser;
        }
        Map<Object, @Nullable Object> merged = new LinkedHashMap<>(low);
        high.forEach((key, value) -> {
            // An environment variable cannot spell siteName, so the key keeps the spelling that it has in a file.
            Object spelling = low.containsKey(key)
                    ? key
                    : low.keySet().stream()
                            .filter(other -> uniform(other.toString()).equals(key))
                            .map(Object.class::cast)
                            .findFirst()
                            .orElse(key);
            merged.put(spelling, merge(value, low.get(spelling)));
        });
        return merged;
    }

    /** Drops case and separators, as Boot does when it compares keys. */
    static String uniform(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    static String kebab(String name) {
        return name.replace('_', '-');
    }
}
