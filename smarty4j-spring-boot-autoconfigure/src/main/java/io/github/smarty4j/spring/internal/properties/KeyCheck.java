package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.spring.autoconfigure.SmartyProperties;
import io.github.smarty4j.spring.internal.caching.SmartyRedisProperties;
import io.github.smarty4j.spring.internal.jdbc.SmartyJdbcProperties;
import java.beans.PropertyDescriptor;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** Refuses a key under {@code smarty} that nothing reads, since Boot would pass over it in silence. */
public final class KeyCheck {
    /** Groups with their own properties classes, which check their own keys. */
    private static final List<String> GROUPS = List.of("message-source");

    private final PropertyTree tree;

    /** What may stand at one level of a key, by its name in kebab case. */
    private record Key(Map<String, Key> children, boolean open) {
        static final Key VALUE = new Key(Map.of(), false);
        static final Key STRUCTURE = new Key(Map.of(), true);
    }

    /** Checks the given properties. */
    public KeyCheck(PropertyTree tree) {
        this.tree = tree;
    }

    /**
     * Checks every key.
     *
     * @throws SmartyConfigurationException naming each unknown one, and the nearest that is known
     */
    public void run() {
        List<ConfigurationProperty> written = tree.written();
        if (written.isEmpty()) {
            return;
        }
        Key root = root();
        String faults = written.stream()
                .map(property -> fault(property, root))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        if (!faults.isEmpty()) {
            throw new SmartyConfigurationException(faults, "Correct or remove each property named above.", null);
        }
    }

    private static @Nullable String fault(ConfigurationProperty property, Key root) {
        ConfigurationPropertyName name = property.getName();
        String path = "smarty";
        Key key = root;
        for (int i = 1; i < name.getNumberOfElements() && !key.open(); i++) {
            if (key.children().isEmpty()) {
                return "The property " + PropertyTree.describe(property) + " is not valid: '" + path
                        + "' takes a single value."
                        + (path.endsWith("-delimiter") ? " " + SmartyFailureAnalyzer.QUOTE_BRACES : "");
            }
            String element = name.getElement(i, Form.ORIGINAL);
            Map.Entry<String, Key> child = key.children().entrySet().stream()
                    .filter(known -> PropertyTree.uniform(known.getKey()).equals(PropertyTree.uniform(element)))
                    .findFirst()
                    .orElse(null);
            if (child == null) {
                return "The property " + PropertyTree.describe(property) + " is unknown."
                        + hint(element, path, key, root);
            }
            path += "." + child.getKey();
            key = child.getValue();
        }
        return null;
    }

    private static String hint(String element, String path, Key key, Key root) {
        String wanted = PropertyTree.kebab(element);
        String nearest = Spelling.nearest(wanted, key.children().keySet());
        if (nearest == null && root.children().containsKey(wanted)) {
            return " Did you mean 'smarty." + wanted + "'?";
        }
        if (nearest == null) {
            nearest = mostAlike(wanted, key.children().keySet());
        }
        return " Did you mean '" + path + "." + (element.contains("_") ? nearest.replace('-', '_') : nearest) + "'?";
    }

    /** For a key that is no slip of the hand, such as another engine's: the name that shares most runs of letters. */
    private static String mostAlike(String wanted, Set<String> names) {
        String letters = PropertyTree.uniform(wanted);
        ToLongFunction<String> shared = name -> IntStream.rangeClosed(3, letters.length())
                .filter(end -> PropertyTree.uniform(name).contains(letters.substring(end - 3, end)))
                .count();
        return Collections.min(
                names,
                Comparator.comparingLong(shared)
                        .reversed()
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static Key root() {
        Map<String, Key> rules = new HashMap<>(Map.of("enabled", Key.VALUE));
        for (SecurityRule rule : SecurityRule.values()) {
            rules.put(PropertyTree.kebab(rule.ruleName()), rule.isList() ? Key.STRUCTURE : Key.VALUE);
        }
        Map<String, Key> options = new HashMap<>();
        for (Option<?> option : Option.all()) {
            options.put(
                    PropertyTree.kebab(option.name()),
                    EngineOptions.isStructured(option.kind()) ? Key.STRUCTURE : Key.VALUE);
        }
        options.put(Option.SECURITY.name(), new Key(rules, false));

        Map<String, Key> top = new HashMap<>(options);
        top.put("options", new Key(options, false));
        top.put("jdbc", group(SmartyJdbcProperties.class));
        top.put("redis", group(SmartyRedisProperties.class));
        GROUPS.forEach(group -> top.put(group, Key.STRUCTURE));
        Definitions.KEYS.forEach(definitions -> top.put(definitions, Key.STRUCTURE));
        for (PropertyDescriptor field : BeanUtils.getPropertyDescriptors(SmartyProperties.class)) {
            if (field.getWriteMethod() != null) {
                top.put(
                        DataObjectPropertyName.toDashedForm(field.getName()),
                        field.getPropertyType() == List.class ? Key.STRUCTURE : Key.VALUE);
            }
        }
        return new Key(top, false);
    }

    private static Key group(Class<? extends Record> properties) {
        Map<String, Key> keys = new HashMap<>();
        for (RecordComponent component : properties.getRecordComponents()) {
            keys.put(DataObjectPropertyName.toDashedForm(component.getName()), Key.VALUE);
        }
        return new Key(keys, false);
    }
}
