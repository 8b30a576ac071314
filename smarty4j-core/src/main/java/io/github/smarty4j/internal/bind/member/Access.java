package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.policy.ForbiddenMembers;
import io.github.smarty4j.internal.bind.policy.MemberRules;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.internal.php.Libraries;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.DynamicMembers;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys and properties and calls methods for templates, under one set of rules. The methods that return handles
 * check the rules once, for call sites to keep; the others check them on each use.
 */
public final class Access {
    /** No policy and no strictness: only the rules that always hold. */
    public static final Access OPEN = new Access(null, false, Adapters.BUILT_IN);

    private static final int MOST_KEYS_COMPARED = 1000;
    private static final Class<?> LARGE_MAP = Map.of().getClass();
    private static final Class<?> SMALL_MAP = Map.of("", "").getClass();

    private final @Nullable MemberRules rules;
    private final Permissions permissions;
    private final boolean strict;
    private final Adapters adapters;

    private Access(@Nullable SecurityPolicy policy, boolean strict, Adapters adapters) {
        this.rules = policy == null
                ? null
                : new MemberRules(policy, (type, member) -> Members.of(type).declares(member));
        this.permissions = Permissions.of(policy);
        this.strict = strict;
        this.adapters = adapters;
    }

    /** Returns the rules of a policy, if any. When {@code strict}, a missing key or property is an error. */
    public static Access of(@Nullable SecurityPolicy policy, boolean strict, Adapters adapters) {
        return policy == null && !strict && adapters == Adapters.BUILT_IN ? OPEN : new Access(policy, strict, adapters);
    }

    /** What the same policy says of names. */
    public Permissions permissions() {
        return permissions;
    }

    public Adapters adapters() {
        return adapters;
    }

    /** Tells whether only an object of this class, and not the class, knows which keys and properties it has. */
    public boolean isDynamic(Class<?> type) {
        return adapters.replaces(type) || DynamicMembers.class.isAssignableFrom(type);
    }

    /**
     * Finds the property that {@code $a.name} reads of a class's objects, without running any of its code.
     *
     * @return null if the class declares none, or is read in another way, as a map is
     * @throws SmartyException if the rules forbid it
     */
    public @Nullable Property declared(Class<?> type, String name) {
        ForbiddenTypes.check(type);
        if (Map.class.isAssignableFrom(type)
                || isScalar(type)
                || Optionals.isOptional(type)
                || adapters.replaces(type)) {
            return null;
        }
        Property property = Members.of(type).property(name);
        if (property != null) {
            permit(type, property);
        }
        return property;
    }

    /**
     * Links {@code $a.name} or {@code $a->name} for every instance of exactly this class.
     *
     * @param quiet whether the read is under {@code isset}, {@code ??} or {@code default}
     * @return a handle from Object to the member's primitive type, or String, or else Object
     */
    public MethodHandle reader(Class<?> type, String name, boolean arrow, boolean quiet) {
        if (isHashMap(type) && readsHashed(name, quiet)) {
            return Reflection.function(Access.class, "hashed", Object.class, String.class, Object.class)
                    .bindTo(name);
        }
        if ((type == PhpArray.class || isImmutableMap(type)) && Values.key(name) instanceof String) {
            return Reflection.virtual(Reader.class, "entry", Object.class, Object.class)
                    .bindTo(new Reader(this, name, arrow, quiet));
        }
        Property property = declared(type, name);
        if (property != null) {
            Class<?> result = property.type();
            return admitting(property.handle(), result)
                    .asType(MethodType.methodType(
                            result.isPrimitive() || result == String.class ? result : Object.class, Object.class));
        }
        return Reflection.virtual(Reader.class, "read", Object.class, Object.class)
                .bindTo(new Reader(this, name, arrow, quiet));
    }

    public static boolean isHashMap(Class<?> type) {
        return type == LinkedHashMap.class || type == HashMap.class;
    }

    /** Tells whether {@link #hashed} reads this member of a hash map. */
    public boolean readsHashed(String name, boolean quiet) {
        return (quiet || !strict) && Values.key(name) instanceof String;
    }

    /** Reads {@code $target[key]}. */
    public @Nullable Object index(@Nullable Object target, @Nullable Object key, boolean quiet) {
        // Testing for a class is much cheaper than for an interface, so the usual arrays go first.
        Object found = null;
        List<?> list = Containers.arrayBacked(target);
        if (list != null && (key instanceof Long || key instanceof Integer)) {
            long index = Values.integer(key);
            found = index >= 0 && index < list.size() ? list.get((int) index) : null;
        } else if (target instanceof HashMap<?, ?> map
                && key instanceof String name
                && Values.key(name) instanceof String) {
            found = map.get(name);
        } else if (list != null
                || target instanceof PhpArray
                || target instanceof HashMap
                || (target != null && isImmutableMap(target.getClass()))) {
            found = Elements.get(target, key);
        }
        return found != null ? Optionals.unwrap(found) : otherIndex(target, key, quiet);
    }

    private @Nullable Object otherIndex(@Nullable Object target, @Nullable Object key, boolean quiet) {
        Object value = seen(target, key);
        if (value instanceof CharSequence || value instanceof Character) {
            return StringOffsets.read(value.toString(), adapters.apply(key), quiet);
        }
        if (value instanceof Map || (value instanceof List && key instanceof Number)) {
            return element(value, key, quiet);
        }
        return member(value, adapters.apply(key), quiet);
    }

    /** Reads {@code $target->name}. */
    public @Nullable Object property(@Nullable Object target, String name, boolean quiet) {
        Object value = seen(target, name);
        return value instanceof Map && Elements.get(value, name) != null
                ? element(value, name, quiet)
                : member(value, name, quiet);
    }

    /** Says that a Java object's class has no such property. Returns null if it has, or if a missing key is usual. */
    public @Nullable String lack(@Nullable Object target, String name) {
        Object value = seen(target, name);
        boolean keyed = value instanceof Map || value instanceof DynamicMembers;
        // Data from PHP or JSON has an empty list where it means an empty map.
        boolean empty = value instanceof Collection<?>
                && value.getClass().getClassLoader() == null
                && ((Collection<?>) value).isEmpty();
        return value == null || keyed || empty || isScalar(value.getClass()) || find(value, name) != null
                ? null
                : noProperty(value, name);
    }

    private static String noProperty(Object target, String name) {
        return (target instanceof List && target.getClass().getClassLoader() == null
                        ? "List"
                        : describe(target.getClass()))
                + " has no property " + Spelling.quote(name)
                + Spelling.hint(name, Members.of(target.getClass()).propertyNames());
    }

    /** Calls {@code $target->name(args)}. */
    public @Nullable Object call(@Nullable Object target, String name, @Nullable Object[] args) {
        Object value = Optionals.unwrap(target);
        if (Optionals.answersFor(value == null ? null : value.getClass(), name, args.length)) {
            return result(Optionals.call(admit(value), name, args));
        }
        if (value == null) {
            throw new SmartyException("cannot call "
                    + (name.length() > Spelling.LONGEST_QUOTE ? Spelling.quote(name) : name) + "() on null");
        }
        Class<?> type = value.getClass();
        if (mayPassOn(type, name)) {
            Object other = value instanceof PhpArray ? Elements.original(value) : adapters.apply(value);
            if (other != value) {
                return call(other, name, args);
            } else if (value instanceof DynamicMembers dynamic && !Names.isPrivate(name)) {
                permitDynamic(type, name, "the method " + describe(type) + "->" + Spelling.quote(name));
                return result(dynamic.call(name, Arrays.asList(args)));
            }
        }
        return result(methods(type, name, args.length).call(value, args));
    }

    /** Links a method call for every instance of exactly this class, as a handle on Objects with the receiver first. */
    public MethodHandle caller(Class<?> type, String name, int arity) {
        if (!Optionals.isOptional(type) && !Optionals.answersFor(type, name, arity) && !mayPassOn(type, name)) {
            Overloads overloads = methods(type, name, arity);
            List<Method> fitting = overloads.taking(arity, false);
            if (fitting.size() == 1 && !fitting.get(0).isVarArgs()) {
                MethodHandle direct = direct(overloads, fitting.get(0));
                return SearchKeys.areTakenBy(fitting.get(0), type) ? searching(direct) : direct;
            }
        }
        MethodHandle general =
                Reflection.virtual(Access.class, "call", Object.class, Object.class, String.class, Object[].class);
        return MethodHandles.insertArguments(general.bindTo(this), 1, name).asCollector(Object[].class, arity);
    }

    /** Reads a static field or an enum constant of a registered class. */
    public @Nullable Object staticField(Class<?> type, String name) {
        ForbiddenTypes.check(type);
        Members members = Members.of(type);
        Field field = members.staticField(name);
        if (field == null) {
            throw new SmartyException(describe(type) + " has no static field " + Spelling.quote(name)
                    + Spelling.hint(name, members.staticFieldNames()));
        }
        return result(Reflection.read(field, null));
    }

    /** Calls a static method of a registered class. */
    public @Nullable Object staticCall(Class<?> type, String name, @Nullable Object[] args) {
        return result(overloads(type, name).call(null, args));
    }

    /** Lists the properties that templates may read, with their values. Those that they may not are left out. */
    public Map<String, @Nullable Object> properties(Object object) {
        Object seen = adapters.apply(object);
        if (seen == null || isScalar(seen.getClass())) {
            return Map.of();
        } else if (seen == object || !Values.isArray(seen)) {
            return properties(seen, name -> true);
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Values.array(seen).forEach((key, value) -> values.put(key.toString(), value));
        return values;
    }

    /** Lists the properties that a template gets without naming them: not those that Jackson's annotations hide. */
    public Map<String, @Nullable Object> published(Object plain) {
        ForbiddenTypes.check(plain.getClass());
        return properties(plain, JacksonView.of(plain.getClass())::shows);
    }

    /** Lists those of a plain value's readable properties whose names are wanted. No other getter is called. */
    public Map<String, @Nullable Object> properties(Object plain, Predicate<String> wanted) {
        Class<?> type = plain.getClass();
        ForbiddenTypes.check(type);
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Property property : Members.of(type).listed()) {
            if (wanted.test(property.name()) && allows(type, property) && !ForbiddenTypes.includes(property.type())) {
                list(values, property.name(), property.read(plain));
            }
        }
        if (plain instanceof DynamicMembers dynamic) {
            for (String name : dynamic.propertyNames()) {
                boolean allowed = rules == null || !Members.of(type).isHandle() || rules.listsDynamic(type, name);
                if (allowed && wanted.test(name) && Members.of(type).property(name) == null) {
                    list(values, name, dynamic.property(name));
                }
            }
        }
        return values;
    }

    private static void list(Map<String, @Nullable Object> values, String name, @Nullable Object read) {
        Object value = Optionals.unwrap(read);
        if (value == null || !ForbiddenTypes.includes(value.getClass())) {
            values.put(name, value);
        }
    }

    /** Returns the value, unless it is one that no template may use. */
    private @Nullable Object admit(@Nullable Object value) {
        if (value != null && !(value instanceof String)) {
            ForbiddenTypes.check(value.getClass());
        }
        return value;
    }

    /** Finds the methods of a name that these rules let templates call with so many arguments. */
    Overloads methods(Class<?> type, String name, int arity) {
        Overloads overloads = overloads(type, name);
        if (rules != null && !overloads.isGetter(arity) && !rules.lists(type, overloads.name())) {
            throw refusal("the method " + overloads);
        }
        return overloads;
    }

    /** What a template gets of a member's value. */
    static @Nullable Object result(@Nullable Object value) {
        return OPEN.admit(Optionals.unwrap(value));
    }

    /** The usual read of a map, which leaves keys of other types, such as enums, to the general rule. */
    public static @Nullable Object hashed(String key, Object map) {
        Object value = ((HashMap<?, ?>) map).get(key);
        return value != null && !(value instanceof Optional) ? value : unusual(key, (HashMap<?, ?>) map, value);
    }

    private static @Nullable Object unusual(String key, Map<?, ?> map, @Nullable Object value) {
        return Optionals.unwrap(value != null || map.containsKey(key) ? value : MapKeys.findPrinted(map, key));
    }

    /** Tells whether a class is one that {@code Map.of} gives. */
    private static boolean isImmutableMap(Class<?> type) {
        return type == LARGE_MAP || type == SMALL_MAP;
    }

    static String describe(Class<?> type) {
        if (ForbiddenTypes.isInternal(type) && Map.class.isAssignableFrom(type)) {
            return "array";
        }
        Class<?> named = Libraries.unproxied(type);
        if (named.isAnonymousClass() || Proxy.isProxyClass(named)) {
            Class<?>[] interfaces = named.getInterfaces();
            named = interfaces.length > 0 ? interfaces[0] : named.getSuperclass();
        }
        return named == null || (named == Object.class && type != Object.class)
                ? type.getName()
                : named.getSimpleName();
    }

    /** What a key is read from: what the adapter gives, or the original of a copy that lacks the key. */
    private @Nullable Object seen(@Nullable Object target, @Nullable Object key) {
        Object original = Elements.original(target);
        return adapters.apply(Optionals.unwrap(original == target || Elements.has(target, key) ? target : original));
    }

    /** Tells whether a call may be meant for something else than the class, which lacks the method. */
    private boolean mayPassOn(Class<?> type, String method) {
        return (PhpArray.class.isAssignableFrom(type) || isDynamic(type))
                && Members.of(type).methods(method) == null;
    }

    private @Nullable Object ask(DynamicMembers target, @Nullable Object key) {
        String name = Values.key(key).toString();
        if (Members.of(target.getClass()).isHandle()) {
            permitDynamic(
                    target.getClass(),
                    name,
                    "the property " + Spelling.quote(name) + " of " + describe(target.getClass()));
        }
        return result(target.property(name));
    }

    private static boolean lists(DynamicMembers target, @Nullable Object key) {
        return target.propertyNames().contains(Values.key(key).toString());
    }

    private void permitDynamic(Class<?> type, String name, String what) {
        ForbiddenTypes.check(type);
        if (rules != null && !rules.listsDynamic(type, name)) {
            throw refusal(what);
        }
    }

    private static SmartyException refusal(String what) {
        return new SmartyException(
                "the security policy does not allow " + what + "; see allowed_types and allowed_members");
    }

    private @Nullable Object member(@Nullable Object target, @Nullable Object key, boolean quiet) {
        Property property = target == null ? null : find(target, key);
        if (target != null && property != null) {
            permit(target.getClass(), property);
            return result(property.read(target));
        }
        if (target != null && Values.isArray(target)) {
            return element(target, key, quiet);
        }
        if (target instanceof DynamicMembers dynamic) {
            Object value = ask(dynamic, key);
            if (value != null || !strict || quiet || lists(dynamic, key)) {
                return value;
            }
        }
        if (strict && !quiet) {
            String name = Values.string(key);
            throw new SmartyException(
                    target == null || isScalar(target.getClass())
                            ? "cannot read " + Spelling.quote(name) + " of " + Values.typeName(target)
                            : noProperty(target, name));
        }
        return null;
    }

    private @Nullable Object element(Object array, @Nullable Object key, boolean quiet) {
        Object value = Elements.get(array, key);
        if (value == null && !(array instanceof PhpArray) && array instanceof DynamicMembers dynamic) {
            value = ask(dynamic, key);
        }
        if (value == null && strict && !quiet && !Elements.has(array, key)) {
            List<String> keys = new ArrayList<>();
            if (array instanceof Map<?, ?> map && MapKeys.mayWalk(map) && map.size() <= MOST_KEYS_COMPARED) {
                map.keySet().forEach(each -> keys.add(String.valueOf(each)));
            }
            String name = Values.string(key);
            throw new SmartyException("undefined key " + Spelling.quote(name) + Spelling.hint(name, keys));
        }
        return Optionals.unwrap(value);
    }

    private static @Nullable Property find(Object target, @Nullable Object key) {
        ForbiddenTypes.check(target.getClass());
        return key instanceof CharSequence name && !isScalar(target.getClass())
                ? Members.of(target.getClass()).property(name.toString())
                : null;
    }

    private boolean allows(Class<?> type, Property property) {
        return rules == null || property.plain() || rules.lists(type, property.javaName());
    }

    private void permit(Class<?> type, Property property) {
        ForbiddenTypes.check(property.type());
        if (!allows(type, property)) {
            throw refusal("the property " + Spelling.quote(property.name()) + " of " + describe(type));
        }
    }

    private static Overloads overloads(Class<?> type, String name) {
        ForbiddenTypes.check(type);
        Members members = Members.of(type);
        Overloads overloads = members.methods(name);
        if (overloads == null) {
            throw new SmartyException(
                    Names.isPrivate(name)
                            ? "the method " + Spelling.quote(name) + " is private, as its name starts with '_'"
                            : describe(type) + " has no method " + Spelling.quote(name)
                                    + Spelling.hint(name, members.methodNames()));
        }
        return overloads;
    }

    private static MethodHandle direct(Overloads overloads, Method method) {
        ForbiddenTypes.check(method.getReturnType());
        Type[] types = method.getGenericParameterTypes();
        MethodHandle handle = admitting(Reflection.handle(method), method.getReturnType())
                .asType(MethodType.genericMethodType(types.length + 1));
        for (int i = 0; i < types.length; i++) {
            MethodHandle convert =
                    Reflection.virtual(Overloads.class, "argument", Object.class, int.class, Type.class, Object.class);
            handle = MethodHandles.filterArguments(
                    handle, i + 1, MethodHandles.insertArguments(convert, 0, overloads, i, types[i]));
        }
        return handle;
    }

    private static MethodHandle searching(MethodHandle search) {
        MethodHandle adapt = Reflection.function(SearchKeys.class, "adapt", Object.class, Object.class, Object.class);
        // The receiver goes to both handles.
        int[] order = new int[search.type().parameterCount() + 1];
        Arrays.setAll(order, i -> Math.max(0, i - 1));
        return MethodHandles.permuteArguments(MethodHandles.collectArguments(search, 1, adapt), search.type(), order);
    }

    private static MethodHandle admitting(MethodHandle member, Class<?> declared) {
        if (!ForbiddenMembers.mayHide(declared) && !Optionals.isOptional(declared)) {
            return member;
        }
        return MethodHandles.filterReturnValue(
                member.asType(member.type().changeReturnType(Object.class)),
                Reflection.function(Access.class, "result", Object.class, Object.class));
    }

    /** Tells whether templates see a class's objects as arrays. */
    public static boolean isArray(Class<?> type) {
        return Containers.includesAll(type);
    }

    public static boolean isScalar(Class<?> type) {
        return CharSequence.class.isAssignableFrom(type)
                || type == Character.class
                || type == Boolean.class
                || (Number.class.isAssignableFrom(type) && type.getClassLoader() == null);
    }

    /** A read that depends on the value and not only on its class. As a record, it is a constant to the JIT. */
    record Reader(Access access, String name, boolean arrow, boolean quiet) {
        @Nullable
        Object read(Object target) {
            return arrow ? access.property(target, name, quiet) : access.index(target, name, quiet);
        }

        /** Reads a map that takes any string as a key. */
        @Nullable
        Object entry(Object map) {
            Object value = ((AbstractMap<?, ?>) map).get(name);
            return value != null ? Optionals.unwrap(value) : read(map);
        }
    }
}
