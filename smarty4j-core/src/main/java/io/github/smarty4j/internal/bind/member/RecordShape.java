package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record's components as parameters, so that it can be built from attributes or from an array. */
public final class RecordShape {
    private static final ByClass<RecordShape> SHAPES = new ByClass<>() {
        @Override
        RecordShape compute(Class<?> type) {
            return new RecordShape(type);
        }
    };

    private final Constructor<?> constructor;
    private final List<Parameter> components;

    private RecordShape(Class<?> type) {
        constructor = constructor(type);
        components = parameters(type, Access.describe(type), "component", false, false);
    }

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    public static Constructor<?> constructor(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = components[i].getType();
        }
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(types);
            canonical.trySetAccessible();
            return canonical;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("a record has no canonical constructor", e);
        }
    }

    public static List<Parameter> parameters(
            Class<?> type, String owner, String noun, boolean builtIn, boolean described) {
        List<Parameter> parameters = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Declaration declaration = described ? Declaration.of(component).described() : Declaration.of(component);
            Parameter.Role role = declaration.otherAttributes() ? Parameter.Role.MAP : Parameter.Role.VALUE;
            parameters.add(new Parameter(owner, noun, role, declaration, builtIn));
        }
        return parameters;
    }

    Object construct(Map<?, ?> given, int depth) throws ArgumentConversion.Mismatch {
        Map<String, Map.Entry<?, ?>> entries = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : given.entrySet()) {
            entries.put(Names.fold(String.valueOf(entry.getKey())), entry);
        }
        @Nullable Object[] args = new Object[components.size()];
        for (int i = 0; i < args.length; i++) {
            Parameter component = components.get(i);
            Map.Entry<?, ?> entry = entries.remove(Names.fold(component.name()));
            if (entry == null && !component.optional() && component.role() == Parameter.Role.VALUE) {
                throw new ArgumentConversion.Mismatch("lacks the key '" + component.name() + "'");
            }
            try {
                args[i] = component.prepare(component.convert(entry == null ? null : entry.getValue(), depth), null);
            } catch (ArgumentConversion.Mismatch e) {
                throw new ArgumentConversion.Mismatch("has a key '" + component.name() + "' that " + e.getMessage());
            }
        }
        return Reflection.construct(constructor, args);
    }
}
