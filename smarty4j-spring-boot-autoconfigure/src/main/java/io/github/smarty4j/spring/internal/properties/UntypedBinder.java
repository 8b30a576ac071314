package io.github.smarty4j.spring.internal.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PlaceholdersResolver;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;

/**
 * Binds properties that have no Java type: {@code template_dir} may be a string, a list or a map. Each source is bound
 * by itself, since one may give a list where another gives a map. A property may have several keys.
 */
public final class UntypedBinder {
    private final List<ConfigurationPropertySource> sources;
    private final PlaceholdersResolver placeholders;

    /** Binds from the environment's sources, in their order of precedence. */
    public UntypedBinder(Environment environment) {
        sources = StreamSupport.stream(
                        ConfigurationPropertySources.get(environment).spliterator(), false)
                .filter(source -> source.containsDescendantOf(Keys.ROOT) != ConfigurationPropertyState.ABSENT)
                .toList();
        placeholders = new PropertySourcesPlaceholdersResolver(environment);
    }

    /** Returns a single value, or null. Keys below these are not read: SMARTY_CACHING_TYPE is not part of caching. */
    @Nullable
    Object single(List<ConfigurationPropertyName> keys) {
        for (ConfigurationPropertySource source : sources) {
            for (ConfigurationPropertyName key : keys) {
                if (source.getConfigurationProperty(key) != null) {
                    return bind(source, key, Bindable.of(Object.class));
                }
            }
        }
        return null;
    }

    /** Returns a single value, a list or a map, or null. As elsewhere in Boot, maps merge and lists do not. */
    @Nullable
    Object any(List<ConfigurationPropertyName> keys) {
        Object merged = null;
        for (ConfigurationPropertySource source : sources) {
            for (ConfigurationPropertyName key : keys) {
                List<ConfigurationProperty> below = below(source, key).toList();
                if (!below.isEmpty()) {
                    Object map = bind(verbatim(source, key, below), key, Bindable.mapOf(String.class, Object.class));
                    merged = merge(merged, withLists(map));
                } else if (merged == null && source.getConfigurationProperty(key) != null) {
                    merged = bind(source, key, Bindable.of(Object.class));
                }
            }
        }
        return merged;
    }

    /** Describes a value that was refused, with the file and line that it came from. */
    public SmartyConfigurationException invalid(String key, String reason, @Nullable Exception cause) {
        return invalid(List.of(ConfigurationPropertyName.adapt(key, '.')), reason, cause);
    }

    SmartyConfigurationException invalid(
            List<ConfigurationPropertyName> keys, String reason, @Nullable Exception cause) {
        String subject = sources.stream()
                .flatMap(source -> keys.stream()
                        .flatMap(key -> Stream.concat(
                                Stream.ofNullable(source.getConfigurationProperty(key)), below(source, key))))
                .findFirst()
                .map(Keys::describe)
                .orElse("'" + keys.get(0) + "'");
        return new SmartyConfigurationException(
                "The property " + subject + " is not valid: " + reason, "Correct its value, or remove it.", cause);
    }

    private @Nullable Object bind(ConfigurationPropertySource source, ConfigurationPropertyName key, Bindable<?> type) {
        return new Binder(List.of(source), placeholders).bind(key, type).orElse(null);
    }

    private static Stream<ConfigurationProperty> below(
            ConfigurationPropertySource source, ConfigurationPropertyName key) {
        return source instanceof IterableConfigurationPropertySource names
                ? names.stream()
                        .filter(key::isAncestorOf)
                        .map(source::getConfigurationProperty)
                        .filter(Objects::nonNull)
                : Stream.empty();
    }

    /** To a template, site_name and siteName are two variables. Boot keeps such keys apart only in brackets. */
    private static ConfigurationPropertySource verbatim(
            ConfigurationPropertySource source, ConfigurationPropertyName key, List<ConfigurationProperty> below) {
        Map<String, Object> bracketed = new LinkedHashMap<>();
        for (ConfigurationProperty property : below) {
            ConfigurationPropertyName name = property.getName();
            StringBuilder path = new StringBuilder(key.toString());
            for (int i = key.getNumberOfElements(); i < name.getNumberOfElements(); i++) {
                path.append('[').append(name.getElement(i, Form.ORIGINAL)).append(']');
            }
            Object exact = source.getUnderlyingSource() instanceof PropertySource<?> file
                    ? file.getProperty(Keys.asWritten(name))
                    : null;
            bracketed.put(path.toString(), exact != null ? exact : property.getValue());
        }
        return new MapConfigurationPropertySource(bracketed);
    }

    /** Boot binds a list of no declared type as a map with the keys 0, 1 and so on. */
    private static @Nullable Object withLists(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> bound)) {
            return value;
        }
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        bound.forEach((key, child) -> map.put(key, withLists(child)));
        List<String> indexes =
                IntStream.range(0, map.size()).mapToObj(Integer::toString).toList();
        return !map.isEmpty() && map.keySet().containsAll(indexes)
                ? indexes.stream().map(map::get).toList()
                : map;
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
                            .filter(other -> Keys.uniform(other.toString()).equals(key))
                            .map(Object.class::cast)
                            .findFirst()
                            .orElse(key);
            merged.put(spelling, merge(value, low.get(spelling)));
        });
        return merged;
    }
}
