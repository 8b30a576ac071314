package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.policy.ForbiddenMembers;
import io.github.smarty4j.internal.bind.policy.MemberRules;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.value.DynamicMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The public members of one class by their names in templates. It is built whole, so no template can make it grow. */
public final class Members {
    private static final ByClass<Members> TABLES = new ByClass<>() {
        @Override
        Members compute(Class<?> type) {
            return new Members(type);
        }
    };

    /** A computed name can have megabytes, which are not worth folding. */
    private static final int LONGEST_NAME = 1000;

    private final Class<?> type;
    private final boolean handle;
    private final Map<String, Property> properties = new TreeMap<>();
    private final Map<String, Property> spellings = new HashMap<>();
    private final Set<String> getters = new HashSet<>();
    private final Map<String, List<Method>> methods = new TreeMap<>();
    private final Map<String, Overloads> linked = new ConcurrentHashMap<>();
    private final Map<String, Field> staticFields = new HashMap<>();
    private final List<Property> components = new ArrayList<>();
    private volatile @Nullable List<Property> listed;

    private Members(Class<?> type) {
        this.type = type;
        // What looks like a getter of a string, as getBytes does, builds a copy that no budget counts.
        this.handle = MemberRules.isHandle(type) || Access.isScalar(type);
        List<Class<?>> hierarchy = Reflection.hierarchy(type);
        boolean dynamic = DynamicMembers.class.isAssignableFrom(type);
        for (Method declared : type.getMethods()) {
            // Object's getClass would take the name "class" from an object that computes its own members.
            boolean hidden = ForbiddenMembers.isHidden(declared, hierarchy)
                    || (dynamic && declared.getDeclaringClass() == Object.class);
            Method method = hidden ? null : Reflection.callable(declared, type);
            if (method != null) {
                String name = Names.unmangled(method.getName());
                methods.putIfAbsent(name, new ArrayList<>());
                methods.get(name).add(method);
            }
        }
        addComponents();
        addGetters();
        addFields();
        if (Enum.class.isAssignableFrom(type)) {
            addAccessor("name", "name");
            addAccessor("value", "name");
            addAccessor("ordinal", "ordinal");
        }
    }

    public static Members of(Class<?> type) {
        return TABLES.get(type);
    }

    @Nullable
    public Property property(String name) {
        Property exact = spellings.get(name);
        return exact != null || Names.isPrivate(name) || name.length() > LONGEST_NAME
                ? exact
                : spellings.get(Names.fold(name));
    }

    /** Tells whether objects of the class stand for something outside the model. */
    boolean isHandle() {
        return handle;
    }

    public Set<String> propertyNames() {
        return properties.keySet();
    }

    /** The properties that describe an object: a record's components, or else all, in the order of their fields. */
    public List<Property> listed() {
        List<Property> known = listed;
        if (known == null) {
            known = type.isRecord() ? components : inFieldOrder();
            listed = known;
        }
        return known;
    }

    /** Finds the methods of a name, which as in PHP may be written in any case. */
    @Nullable
    public Overloads methods(String name) {
        Overloads known = linked.get(name);
        String javaName = known == null ? javaName(name) : null;
        if (javaName == null) {
            return known;
        }
        known = linked.get(javaName);
        if (known == null) {
            known = new Overloads(type, methods.getOrDefault(javaName, List.of()), getters.contains(javaName));
            linked.put(javaName, known);
        }
        return known;
    }

    public Set<String> methodNames() {
        return methods.keySet();
    }

    @Nullable
    public Field staticField(String name) {
        return staticFields.get(name);
    }

    public Set<String> staticFieldNames() {
        return staticFields.keySet();
    }

    public boolean declares(String javaName) {
        return methods.containsKey(javaName) || properties.containsKey(javaName);
    }

    private @Nullable String javaName(String name) {
        if (methods.containsKey(name)) {
            return name;
        }
        String folded = Names.fold(name);
        for (String candidate : methods.keySet()) {
            if (!Names.isPrivate(name) && Names.fold(candidate).equals(folded)) {
                return candidate;
            }
        }
        return null;
    }

    private void addComponents() {
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                Property property = addAccessor(component.getName(), component.getName());
                if (property != null) {
                    components.add(property);
                }
            }
        }
    }

    private void addGetters() {
        for (String name : methods.keySet()) {
            int prefix = Names.getterPrefix(name);
            if (prefix == 0 || !startsNoun(name, prefix)) {
                continue;
            }
            Method getter = accessor(name);
            if (getter == null || name.charAt(prefix) == '_') {
                continue;
            }
            boolean flag = getter.getReturnType() == boolean.class || getter.getReturnType() == Boolean.class;
            // To a template a collection is an array, so $list.empty is a missing key.
            boolean ofArray = (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                    && ForbiddenMembers.isStandard(getter, type);
            if ((prefix == 3 || flag) && !ofArray) {
                Property property = add(decapitalize(name.substring(prefix)), getter);
                if (prefix == 2) {
                    spellings.putIfAbsent(Names.fold(name), property);
                }
            }
        }
    }

    private void addFields() {
        for (Field field : type.getFields()) {
            if (Names.isPrivate(field.getName()) || !field.trySetAccessible()) {
                continue;
            }
            if (Modifier.isStatic(field.getModifiers())) {
                staticFields.putIfAbsent(field.getName(), field);
            } else {
                add(field.getName(), field);
            }
        }
    }

    private @Nullable Property addAccessor(String name, String javaName) {
        Method accessor = accessor(javaName);
        return accessor == null ? null : add(name, accessor);
    }

    private Property add(String name, Member member) {
        boolean plain = !handle && (!(member instanceof Method getter) || MemberRules.isPlainGetter(getter));
        if (plain && member instanceof Method) {
            getters.add(Names.unmangled(member.getName()));
        }
        Property property = new Property(name, member, plain);
        if (properties.putIfAbsent(name, property) == null) {
            spellings.put(name, property);
        }
        spellings.putIfAbsent(Names.fold(name), property);
        return property;
    }

    @Nullable
    Method accessor(String javaName) {
        Method found = null;
        for (Method method : methods.getOrDefault(javaName, List.of())) {
            if (method.getParameterCount() == 0
                    && method.getReturnType() != void.class
                    && !Modifier.isStatic(method.getModifiers())
                    && (found == null || found.isBridge())) {
                found = method;
            }
        }
        return found;
    }

    private List<Property> inFieldOrder() {
        Map<String, Property> rest = new TreeMap<>(properties);
        List<Property> ordered = new ArrayList<>();
        List<Class<?>> hierarchy = Reflection.hierarchy(type);
        Collections.reverse(hierarchy);
        for (Class<?> owner : hierarchy) {
            for (Field field : owner.getDeclaredFields()) {
                Property property = rest.remove(field.getName());
                if (property != null) {
                    ordered.add(property);
                }
            }
        }
        ordered.addAll(rest.values());
        return ordered;
    }

    /** As in JavaBeans, the getter of {@code eMail} is {@code geteMail}. {@code issue} is none. */
    private static boolean startsNoun(String name, int at) {
        return at < name.length()
                && (!Character.isLowerCase(name.charAt(at))
                        || (at + 1 < name.length() && Character.isUpperCase(name.charAt(at + 1))));
    }

    /** As in JavaBeans, {@code Name} becomes {@code name} and {@code URL} stays. */
    private static String decapitalize(String name) {
        return name.length() > 1 && Character.isUpperCase(name.charAt(1))
                ? name
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
