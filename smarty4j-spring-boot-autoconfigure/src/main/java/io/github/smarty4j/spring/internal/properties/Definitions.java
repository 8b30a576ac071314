package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Registry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Registers the globals, constants and static classes that properties define. */
public final class Definitions {
    private static final ConfigurationPropertyName GLOBALS = Keys.ROOT.append("globals");
    private static final ConfigurationPropertyName CONSTANTS = Keys.ROOT.append("constants");
    private static final ConfigurationPropertyName STATIC_CLASSES = Keys.ROOT.append("static-classes");
    static final List<ConfigurationPropertyName> KEYS = List.of(GLOBALS, CONSTANTS, STATIC_CLASSES);

    private final UntypedBinder binder;
    private final ApplicationContext context;
    private final boolean checkBeans;

    /** Binds from an environment. A test slice lacks most beans, so it does not {@code checkBeans} at start-up. */
    public Definitions(Environment environment, ApplicationContext context, boolean checkBeans) {
        this.binder = new UntypedBinder(environment);
        this.context = context;
        this.checkBeans = checkBeans;
    }

    /**
     * Adds them all.
     *
     * @throws SmartyConfigurationException if a bean or a class does not exist
     */
    public void registerWith(Registry<?> registry) {
        forEach(GLOBALS, (name, value) -> registry.global(name, global(name, value)));
        forEach(CONSTANTS, registry::constant);
        forEach(STATIC_CLASSES, (alias, name) -> registry.staticClass(alias, load(alias, name.toString())));
    }

    /** For each global that is a bean, that bean's name. */
    public Map<String, String> beans() {
        Map<String, String> beans = new HashMap<>();
        forEach(GLOBALS, (name, value) -> {
            if (value instanceof String text && text.startsWith("@") && !text.startsWith("@@")) {
                beans.put(name, text.substring(1));
            }
        });
        return beans;
    }

    private void forEach(ConfigurationPropertyName key, BiConsumer<String, Object> action) {
        List<ConfigurationPropertyName> keys = List.of(key);
        Object definitions = binder.any(keys);
        if (definitions instanceof Map<?, ?> map) {
            map.forEach((name, value) -> action.accept(name.toString(), value));
        } else if (definitions != null && !definitions.equals("")) {
            throw binder.invalid(keys, "it takes a map of names and values, not '" + definitions + "'", null);
        }
    }

    private Object global(String name, Object value) {
        if (!(value instanceof String text && text.startsWith("@"))) {
            return value;
        }
        String bean = text.substring(1);
        if (bean.startsWith("@")) {
            return bean;
        }
        if (checkBeans && !context.containsBean(bean)) {
            throw binder.invalid(
                    GLOBALS + "." + name,
                    "there is no bean '" + bean + "' (write @@ for a plain @)"
                            + Suggestions.hint(bean, List.of(context.getBeanDefinitionNames())),
                    null);
        }
        // Looked up for each render that reads it, so the bean may be scoped, or may depend on the engine.
        return (Supplier<Object>) () -> context.getBean(checkBeans || context.containsBean(bean) ? bean : mock(bean));
    }

    /** A {@code @MockitoBean} of a service that the slice lacks is named as in {@code com.example.CartService#0}. */
    private String mock(String bean) {
        return Arrays.stream(context.getBeanDefinitionNames())
                .filter(name -> name.endsWith("#0"))
                .filter(name -> StringUtils.uncapitalizeAsProperty(name.replaceAll(".*[.$]|#0", ""))
                        .equals(bean))
                .findFirst()
                .orElse(bean);
    }

    private Class<?> load(String alias, String name) {
        try {
            return ClassUtils.forName(name, context.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw binder.invalid(STATIC_CLASSES + "." + alias, "there is no class '" + name + "'", missing);
        }
    }
}
