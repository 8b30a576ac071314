package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the annotations of Jackson 2 and 3 hide of a class, and what they call the rest. */
public final class JacksonView {
    private static final String PACKAGE = "com.fasterxml.jackson.annotation.";

    private static final ByClass<JacksonView> VIEWS = new ByClass<>() {
        @Override
        JacksonView compute(Class<?> type) {
            return new JacksonView(type);
        }
    };

    /** The class and its supertypes, the nearest first, as every list of annotated elements here. */
    private final List<Class<?>> types;

    // By folded name.
    private final Map<String, List<AnnotatedElement>> getters = new HashMap<>();
    private final Map<String, List<AnnotatedElement>> fields = new HashMap<>();
    private final Map<String, List<AnnotatedElement>> setters = new HashMap<>();

    private final Set<String> hidden = new HashSet<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Predicate<String>> filters = new HashMap<>();
    private @Nullable AccessibleObject value;

    private JacksonView(Class<?> type) {
        types = new ArrayList<>(Reflection.hierarchy(type));
        types.removeIf(owner -> owner.getClassLoader() == null);
        if (types.isEmpty()) {
            return;
        }
        types.forEach(this::collect);
        Predicate<String> filter = filter(types);
        UnaryOperator<String> naming = naming();
        for (Property property : Members.of(type).listed()) {
            judge(property, naming, filter);
        }
    }

    public static JacksonView of(Class<?> type) {
        return VIEWS.get(type);
    }

    /** Tells whether no annotation has any effect. */
    public boolean isPlain() {
        return hidden.isEmpty() && names.isEmpty() && filters.isEmpty() && value == null;
    }

    /** Tells whether a property may be listed with the others. */
    public boolean shows(String property) {
        return !hidden.contains(property);
    }

    /** A property's name in JSON. */
    public String name(String property) {
        return names.getOrDefault(property, property);
    }

    /** Tells, by their names in JSON, which properties of this property's value are shown. Null for all. */
    public @Nullable Predicate<String> filterOf(String property) {
        return filters.get(property);
    }

    /** What stands for an object in JSON: its {@code @JsonValue}, a constant's own name there, or the object. */
    public @Nullable Object value(Object object) {
        if (value instanceof Method method) {
            return Access.result(Reflection.invoke(method, object));
        } else if (value instanceof Field field) {
            return Access.result(Reflection.read(field, object));
        }
        return object instanceof Enum<?> constant
                ? names.getOrDefault("::" + constant.name(), constant.name())
                : object;
    }

    private void collect(Class<?> owner) {
        for (Method method : owner.getDeclaredMethods()) {
            String name = Names.unmangled(method.getName());
            int arity = Modifier.isStatic(method.getModifiers()) ? -1 : method.getParameterCount();
            if (arity == 0) {
                add(getters, name, method);
                offerValue(method);
            } else if (arity == 1 && name.startsWith("set")) {
                add(setters, name.substring(3), method);
            }
        }
        for (Field field : owner.getDeclaredFields()) {
            if (field.isEnumConstant()) {
                names.put("::" + field.getName(), explicitName(List.of(field), field.getName()));
            } else if (!Modifier.isStatic(field.getModifiers())) {
                add(fields, field.getName(), field);
                offerValue(field);
            }
        }
        for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
            List<KotlinMetadata.ValueParameter> kotlin = KotlinMetadata.parameters(constructor);
            Parameter[] parameters = constructor.getParameters();
            for (int i = 0; i < parameters.length; i++) {
                add(
                        setters,
                        kotlin.isEmpty()
                                ? parameters[i].getName()
                                : kotlin.get(i).name(),
                        parameters[i]);
            }
        }
    }

    private static void add(Map<String, List<AnnotatedElement>> table, String name, AnnotatedElement element) {
        table.computeIfAbsent(Names.fold(name), folded -> new ArrayList<>()).add(element);
    }

    private void offerValue(AccessibleObject member) {
        // A record's field has the annotations of its accessor, which has come first.
        if (value == null && isOn(List.of(member), "JsonValue") && member.trySetAccessible()) {
            value = member;
        }
    }

    private void judge(Property property, UnaryOperator<String> naming, @Nullable Predicate<String> filter) {
        String name = property.name();
        List<AnnotatedElement> field = named(fields, name, property.javaName());
        List<AnnotatedElement> all = new ArrayList<>();
        boolean explicit = false;
        boolean hide = false;
        // An explicit getter outweighs an ignored field or setter: that is how a property is made read-only.
        for (List<AnnotatedElement> accessors :
                List.of(named(getters, property.javaName()), field, named(setters, name, property.javaName()))) {
            hide |= !explicit && isOn(accessors, "JsonIgnore");
            explicit |= find(accessors, "JsonProperty") != null || find(accessors, "JsonGetter") != null;
            all.addAll(accessors);
        }
        String json = explicitName(all, naming.apply(name));
        for (AnnotatedElement accessor : all) {
            hide |= setting(List.of(accessor), "JsonProperty", "access").equals("WRITE_ONLY");
        }
        boolean undetected = property.isField()
                ? setting(types, "JsonAutoDetect", "fieldVisibility").equals("NONE")
                : setting(
                                        types,
                                        "JsonAutoDetect",
                                        property.javaName().startsWith("is")
                                                ? "isGetterVisibility"
                                                : "getterVisibility")
                                .equals("NONE")
                        && (field.isEmpty()
                                || !setting(types, "JsonAutoDetect", "fieldVisibility")
                                        .equals("ANY"));
        if (hide
                || (undetected && !explicit)
                || find(all, "JsonBackReference") != null
                || isOn(Reflection.hierarchy(property.type()), "JsonIgnoreType")
                || (filter != null && !filter.test(json))) {
            hidden.add(name);
        }
        if (!json.equals(name)) {
            names.put(name, json);
        }
        Predicate<String> inner = filter(all);
        if (inner != null) {
            filters.put(name, inner);
        }
    }

    private static List<AnnotatedElement> named(Map<String, List<AnnotatedElement>> table, String... spellings) {
        List<AnnotatedElement> found = new ArrayList<>();
        for (String spelling : spellings) {
            found.addAll(table.getOrDefault(Names.fold(spelling), List.of()));
        }
        return found;
    }

    private static String explicitName(List<? extends AnnotatedElement> accessors, String otherwise) {
        for (AnnotatedElement accessor : accessors) {
            for (String annotation : List.of("JsonGetter", "JsonProperty")) {
                String name = setting(List.of(accessor), annotation, "value");
                if (!name.isEmpty()) {
                    return name;
                }
            }
        }
        return otherwise;
    }

    /** An ignored name counts in any spelling, as Jackson takes it before or after a naming strategy. */
    private static @Nullable Predicate<String> filter(List<? extends AnnotatedElement> elements) {
        Annotation ignore = find(elements, "JsonIgnoreProperties");
        Annotation include = find(elements, "JsonIncludeProperties");
        Set<String> ignored =
                ignore == null || Annotations.value(ignore, "allowGetters", Boolean.class) ? Set.of() : folded(ignore);
        Set<String> included = include == null ? null : folded(include);
        return ignored.isEmpty() && included == null
                ? null
                : name -> !ignored.contains(Names.fold(name))
                        && (included == null || included.contains(Names.fold(name)));
    }

    private static Set<String> folded(Annotation list) {
        Set<String> folded = new HashSet<>();
        for (String name : Annotations.value(list, "value", String[].class)) {
            folded.add(Names.fold(name));
        }
        return folded;
    }

    /** Every strategy that renames, Jackson's or the application's, has a method {@code translate}. */
    private UnaryOperator<String> naming() {
        for (Class<?> type : types) {
            for (String jackson : List.of("com.fasterxml.jackson", "tools.jackson")) {
                Annotation naming = Annotations.find(type, jackson + ".databind.annotation.JsonNaming");
                if (naming != null) {
                    return translator(Annotations.value(naming, "value", Class.class));
                }
            }
        }
        return UnaryOperator.identity();
    }

    private static UnaryOperator<String> translator(Class<?> strategy) {
        for (Class<?> owner : Reflection.hierarchy(strategy)) {
            for (Method method : owner.getDeclaredMethods()) {
                if (method.getName().equals("translate") && method.getParameterCount() == 1) {
                    try {
                        Constructor<?> constructor = strategy.getDeclaredConstructor();
                        constructor.trySetAccessible();
                        method.trySetAccessible();
                        Object instance = Reflection.construct(constructor, new Object[0]);
                        return name -> String.valueOf(Reflection.invoke(method, instance, name));
                    } catch (NoSuchMethodException e) {
                        throw new SmartyException(strategy.getName() + " needs a constructor without parameters", e);
                    }
                }
            }
        }
        return UnaryOperator.identity();
    }

    private static boolean isOn(List<? extends AnnotatedElement> elements, String annotation) {
        return setting(elements, annotation, "value").equals("true");
    }

    private static String setting(List<? extends AnnotatedElement> elements, String annotation, String attribute) {
        Annotation found = find(elements, annotation);
        return found == null
                ? ""
                : Annotations.value(found, attribute, Object.class).toString();
    }

    private static @Nullable Annotation find(List<? extends AnnotatedElement> elements, String annotation) {
        for (AnnotatedElement element : elements) {
            Annotation found = Annotations.find(element, PACKAGE + annotation);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
