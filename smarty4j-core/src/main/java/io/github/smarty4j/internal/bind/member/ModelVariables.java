package io.github.smarty4j.internal.bind.member;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables that a record or a bean stands for as a page's model. */
public final class ModelVariables {
    private ModelVariables() {}

    /** Their names: all of the class's properties. */
    public static List<String> names(Class<?> type) {
        return Members.of(type).propertyNames().stream()
                .filter(name -> !name.equals("class"))
                .toList();
    }

    /** Their values. A getter may compute, so it is called only if the template reads its variable. */
    public static Map<String, @Nullable Object> of(Object model) {
        Map<String, @Nullable Object> variables =
                new LinkedHashMap<>(model instanceof Record ? Access.OPEN.properties(model, name -> true) : Map.of());
        for (String name : names(model.getClass())) {
            if (!variables.containsKey(name)) {
                variables.put(
                        name, (Supplier<@Nullable Object>) () -> supplied(Access.OPEN.property(model, name, true)));
            }
        }
        return variables;
    }

    private static @Nullable Object supplied(@Nullable Object value) {
        return value instanceof Supplier<?> supplier && Suppliers.isLazy(supplier.getClass()) ? supplier.get() : value;
    }
}
