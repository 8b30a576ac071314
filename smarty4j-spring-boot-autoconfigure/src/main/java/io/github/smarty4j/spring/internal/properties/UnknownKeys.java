package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.internal.framework.EngineOption;
import io.github.smarty4j.internal.framework.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Refuses a key under {@code smarty} that nothing binds, and suggests one that is known. */
public final class UnknownKeys {
    private final Set<ConfigurationPropertyName> known = new HashSet<>();

    /** The keys of lists and maps, below which the application chooses the names. */
    private final Set<ConfigurationPropertyName> open = new HashSet<>(Definitions.KEYS);

    private UnknownKeys(Class<?>[] propertiesClasses) {
        known.add(Keys.OPTIONS);
        known.addAll(OptionProperties.SECURITY_ENABLED);
        for (EngineOption option : EngineOption.all()) {
            (option.isSingle() ? known : open).addAll(Keys.ofOption(option.name()));
        }
        for (SecurityRule rule : SecurityRule.values()) {
            (rule.isList() ? open : known).addAll(rule.keys());
        }
        BindHandler asked = new BindHandler() {
            @Override
            public <T> Bindable<T> onStart(ConfigurationPropertyName key, Bindable<T> target, BindContext context) {
                Class<?> type = target.getType().toClass();
                (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) ? open : known).add(key);
                return target;
            }
        };
        for (Class<?> type : propertiesClasses) {
            new Binder(new MapConfigurationPropertySource())
                    .bind(type.getAnnotation(ConfigurationProperties.class).value(), Bindable.of(type), asked);
        }
        known.addAll(open);
    }

    /**
     * Checks every key against the options, the definitions and the properties classes, which share the prefix.
     * Environment variables and system properties are passed over, since other programs use them too.
     *
     * @throws SmartyConfigurationException naming each unknown key
     */
    public static void check(Environment environment, Class<?>... propertiesClasses) {
        List<ConfigurationPropertySource> written = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (new UnboundElementsSourceFilter().apply(source)
                    && !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource)
                    && source.containsDescendantOf(Keys.ROOT) == ConfigurationPropertyState.PRESENT) {
                written.add(source);
            }
        }
        if (!written.isEmpty()) {
            new UnknownKeys(propertiesClasses).refuseIn(written);
        }
    }

    private void refuseIn(List<ConfigurationPropertySource> sources) {
        Binder rest = new Binder(
                sources.stream().map(source -> source.filter(this::isUnknown)).toList());
        try {
            rest.bind(Keys.ROOT, Bindable.of(Object.class), new NoUnboundElementsBindHandler(BindHandler.DEFAULT));
        } catch (BindException failure) {
            if (!(failure.getCause() instanceof UnboundConfigurationPropertiesException unknown)) {
                throw failure;
            }
            throw new SmartyConfigurationException(
                    unknown.getUnboundProperties().stream().map(this::explain).collect(Collectors.joining("\n")),
                    "Correct or remove each property named above.",
                    null);
        }
    }

    private boolean isUnknown(ConfigurationPropertyName key) {
        return Keys.ROOT.isAncestorOf(key)
                && !known.contains(key)
                && open.stream().noneMatch(parent -> parent.isAncestorOf(key));
    }

    private String explain(ConfigurationProperty property) {
        ConfigurationPropertyName name = property.getName();
        ConfigurationPropertyName parent = name.getParent();
        while (!known.contains(parent)) {
            parent = parent.getParent();
        }
        String subject = "The property " + Keys.describe(property);
        Set<String> siblings = childrenOf(parent);
        if (siblings.isEmpty()) {
            String key = canonical(parent);
            return subject + " is not valid: '" + key + "' takes a single value."
                    + (key.endsWith("-delimiter") ? " " + SmartyFailureAnalyzer.QUOTE_BRACES : "");
        }
        String element = name.getElement(parent.getNumberOfElements(), Form.ORIGINAL);
        return subject + " is unknown. Did you mean '" + nearest(element, canonical(parent), siblings) + "'?";
    }

    private String nearest(String element, String parent, Set<String> siblings) {
        String wanted = Keys.kebab(element);
        String near = Suggestions.nearest(wanted, siblings);
        if (near == null && childrenOf(Keys.ROOT).contains(wanted)) {
            return Keys.ROOT + "." + wanted;
        }
        String name = Objects.requireNonNullElseGet(near, () -> mostAlike(wanted, siblings));
        return parent + "." + (element.contains("_") ? name.replace('-', '_') : name);
    }

    /** For a key that is no slip of the hand, such as another engine's: the name that shares most runs of letters. */
    private static String mostAlike(String wanted, Set<String> names) {
        String letters = Keys.uniform(wanted);
        ToLongFunction<String> shared = name -> IntStream.rangeClosed(3, letters.length())
                .filter(end -> Keys.uniform(name).contains(letters.substring(end - 3, end)))
                .count();
        return Collections.min(
                names,
                Comparator.comparingLong(shared)
                        .reversed()
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()));
    }

    private Set<String> childrenOf(ConfigurationPropertyName parent) {
        return known.stream()
                .filter(parent::isParentOf)
                .map(key -> key.getLastElement(Form.DASHED))
                .collect(Collectors.toSet());
    }

    private String canonical(ConfigurationPropertyName name) {
        return known.stream().filter(name::equals).findFirst().orElse(name).toString();
    }
}
