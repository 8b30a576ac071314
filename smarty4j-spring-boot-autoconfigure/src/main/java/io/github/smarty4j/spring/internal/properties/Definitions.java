package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Registers the globals, constants and static classes that properties define. */
public final class Definitions {
    private static final String GLOBALS = "globals";
    private static final String CONSTANTS = "constants";
    private static final String STATIC_CLASSES = "static-classes";
    static final List<String> KEYS = List.of(GLOBALS, CONSTANTS, STATIC_CLASSES);

    private final PropertyTree tree;
    private final ApplicationContext context;
    private final boolean checkBeans;

    /** Reads from the given properties. A test slice lacks most beans, so it does not {@code checkBeans} at start-up. */
    public Definitions(PropertyTree tree, ApplicationContext context, boolean checkBeans) {
        this.tree = tree;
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

    private void forEach(String key, BiConsumer<String, Object> action) {
        List<String> keys = List.of("smarty." + key);
        Object definitions = tree.structure(keys);
        if (definitions instanceof Map<?, ?> map) {
            map.forEach((name, value) -> action.accept(name.toString(), value));
        } else if (definitions != null && !definitions.equals("")) {
            throw tree.invalid(keys, "it takes a map of names and values, not '" + definitions + "'", null);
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
            throw tree.invalid(
                    List.of("smarty." + GLOBALS + "." + name),
                    "there is no bean '" + bean + "' (write @@ for a plain @)"
                            + Spelling.hint(bean, List.of(context.getBeanDefinitionNames())),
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
            throw tree.invalid(
                    List.of("smarty." + STATIC_CLASSES + "." + alias), "there is no class '" + name + "'", missing);
        }
    }
}
