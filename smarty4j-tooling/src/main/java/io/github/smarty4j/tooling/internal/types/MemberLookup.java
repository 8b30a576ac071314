package io.github.smarty4j.tooling.internal.types;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.member.Members;
import io.github.smarty4j.internal.bind.member.ModelVariables;
import io.github.smarty4j.internal.bind.member.Optionals;
import io.github.smarty4j.internal.bind.member.Overloads;
import io.github.smarty4j.internal.bind.member.Property;
import io.github.smarty4j.internal.bind.member.Suppliers;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import io.github.smarty4j.tooling.internal.types.ValueType.Scalar;
import io.github.smarty4j.tooling.internal.types.ValueType.Table;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds members in the tables that a render uses. A render looks at an object's own class, so a member is missing only
 * if no class on the class path that fits the type has it.
 */
public final class MemberLookup {
    private final Access access;
    private final ClassPath classes;

    /** Reading generic signatures is slow, and templates name the same few members again and again. */
    private final Map<Question, Resolution> answers = new ConcurrentHashMap<>();

    /** A property if {@code arity} is negative; a container's key or element if {@code name} is null. */
    private record Question(Instance owner, @Nullable String name, int arity) {}

    public MemberLookup(Access access, ClassPath classes) {
        this.access = access;
        this.classes = classes;
    }

    /** What a template reads when the application gives a variable a value of this type. */
    public static ValueType asVariable(ValueType type) {
        return type.map(option ->
                option instanceof Instance instance && Supplier.class.isAssignableFrom(instance.type())
                        ? unlessUnloadable(
                                () -> Suppliers.isLazy(instance.type())
                                        ? Generics.argument(instance, Supplier.class, 0)
                                        : option,
                                UNKNOWN)
                        : option);
    }

    /** Resolves {@code $a.name} or {@code $a->name}. */
    public Resolution property(ValueType owner, String name) {
        return resolve(owner, name, -1, instance -> ownProperty(instance, name));
    }

    /** Resolves {@code $a->name(…)}. */
    public Resolution method(ValueType owner, String name, int arity) {
        return resolve(owner, name, arity, instance -> ownMethod(instance, name, arity));
    }

    /** Resolves {@code Alias::NAME}. */
    public Resolution staticField(Class<?> type, String name) {
        return guarded(() -> {
            Field field = Members.of(type).staticField(name);
            return field == null
                    ? missing(
                            type.getSimpleName() + " has no static field",
                            name,
                            Members.of(type).staticFieldNames())
                    : Resolution.of(List.of(new TypeMember(
                            name, TypeMember.Kind.STATIC_FIELD, Generics.of(field.getGenericType()), field)));
        });
    }

    /** Resolves {@code Alias::name(…)}. */
    public Resolution staticMethod(Class<?> type, String name, int arity) {
        return guarded(() -> overloads(new Instance(type, List.of()), name, arity, true));
    }

    /** Lists the properties and methods that a type declares, or any subtype of a sealed one, for completion. */
    public List<TypeMember> members(ValueType owner) {
        List<TypeMember> all = new ArrayList<>();
        for (ValueType option : owner.options()) {
            if (option instanceof Instance instance && !instance.type().isArray()) {
                all.addAll(listed(instance.type(), Members::propertyNames, name -> ownProperty(instance, name)));
                all.addAll(listed(instance.type(), Members::methodNames, name -> allOverloads(instance, name, false)));
                Class<?> type = instance.type();
                if (type.isSealed() && !type.isEnum() && type.getClassLoader() != null) {
                    Stream.of(type.getPermittedSubclasses())
                            .forEach(subtype -> all.addAll(members(Generics.subtype(instance, subtype))));
                }
            }
        }
        return all;
    }

    /** Lists the static fields and methods of a registered class. */
    public List<TypeMember> staticMembers(Class<?> type) {
        List<TypeMember> all =
                new ArrayList<>(listed(type, Members::staticFieldNames, name -> staticField(type, name)));
        all.addAll(listed(type, Members::methodNames, name -> allOverloads(new Instance(type, List.of()), name, true)));
        return all;
    }

    /** The variables that an object of a type stands for as a page's model. */
    public Map<String, Resolution> variables(Instance model) {
        Map<String, Resolution> variables = new LinkedHashMap<>();
        ModelVariables.names(model.type())
                .forEach(name -> variables.put(name, guarded(() -> ownProperty(model, name))));
        return variables;
    }

    /** What a method gives for some arguments, if its own type variables tell more than its {@code declared} result. */
    public ValueType result(Method method, ValueType declared, List<ValueType> arguments) {
        return unlessUnloadable(() -> new Inference(this, method, arguments).result(declared), declared);
    }

    /** The type of the items of a loop, or of what a number indexes. */
    public ValueType element(ValueType container) {
        return container.map(option -> option instanceof Table table ? table.element() : part(option, 1));
    }

    /** The type of the keys of a loop. */
    public ValueType key(ValueType container) {
        return container.map(option -> option instanceof Table table ? table.key() : part(option, 0));
    }

    /** The type of {@code $a[$key]}, where the key may be any number or name. */
    public ValueType indexed(ValueType container) {
        return container.map(option ->
                option instanceof Instance instance && !isPlainArray(instance.type()) ? UNKNOWN : element(option));
    }

    /** Tells whether an object of a type may have a class that passes a test, or one of which nothing is known. */
    public boolean mayBe(Instance instance, Predicate<Class<?>> test) {
        Predicate<Class<?>> passes = type -> unlessUnloadable(() -> isOpaque(type) || test.test(type), true);
        return passes.test(instance.type())
                || classes.subtypes(instance.type())
                        .map(all -> all.stream().anyMatch(passes))
                        .orElse(true);
    }

    /** The names of an enum's constants, read without initialising it; null for any other type. */
    public @Nullable List<String> constants(ValueType type) {
        if (!(type instanceof Instance instance) || !instance.type().isEnum()) {
            return null;
        }
        List<String> names = unlessUnloadable(
                () -> isOpaque(instance.type())
                        ? List.<String>of()
                        : Stream.of(instance.type().getDeclaredFields())
                                .filter(Field::isEnumConstant)
                                .map(Field::getName)
                                .toList(),
                List.of());
        return names.isEmpty() ? null : names;
    }

    private ValueType part(ValueType container, int index) {
        return container instanceof Instance instance
                ? answer(
                                new Question(instance, null, index),
                                () -> guarded(() -> Resolution.of(ownPart(instance, index))))
                        .type()
                : UNKNOWN;
    }

    private ValueType ownPart(Instance instance, int index) {
        Class<?> type = instance.type();
        if (isOpaque(type)) {
            return UNKNOWN;
        } else if (Map.class.isAssignableFrom(type)) {
            ValueType part = Generics.argument(instance, Map.class, index);
            // A key that is a number or a string is seen as PHP would store it.
            return index == 0 && part instanceof Instance key && Access.isScalar(key.type()) ? UNKNOWN : part;
        } else if (index == 0) {
            return Access.isArray(type) ? Scalar.of(Long.class) : UNKNOWN;
        } else if (type.isArray()) {
            return instance.argument(0);
        }
        return Stream.<Class<?>>of(Iterable.class, Iterator.class, BaseStream.class, Enumeration.class)
                .filter(kind -> kind.isAssignableFrom(type) && (Access.isArray(type) || kind == Enumeration.class))
                .findFirst()
                .map(kind -> Generics.argument(instance, kind, 0))
                .orElse(UNKNOWN);
    }

    /** One answer may need another, which {@code computeIfAbsent} would not allow. */
    private Resolution answer(Question question, Supplier<Resolution> lookup) {
        Resolution known = answers.get(question);
        if (known == null) {
            known = lookup.get();
            answers.put(question, known);
        }
        return known;
    }

    private Resolution resolve(ValueType owner, String name, int arity, Function<Instance, Resolution> own) {
        Resolution all = null;
        for (ValueType option : owner.options()) {
            Resolution one = null;
            if (option instanceof Instance instance) {
                one = answer(new Question(instance, name, arity), () -> withSubtypes(instance, own));
            } else if (option instanceof Table table) {
                one = Resolution.of(arity >= 0 ? UNKNOWN : table.fields().getOrDefault(name, table.element()));
            }
            all = one == null ? all : all == null ? one : all.or(one);
        }
        return all == null ? Resolution.of(UNKNOWN) : all;
    }

    private Resolution withSubtypes(Instance instance, Function<Instance, Resolution> own) {
        Resolution declared = guarded(() -> own.apply(instance));
        if (declared.fault() == null) {
            return declared;
        }
        Optional<List<Class<?>>> subtypes = classes.subtypes(instance.type());
        Resolution found = subtypes.isEmpty() ? Resolution.of(UNKNOWN) : declared;
        for (Class<?> subtype : subtypes.orElse(List.of())) {
            found = found.or(guarded(() -> own.apply(Generics.subtype(instance, subtype))));
        }
        // The message is about the type that was declared.
        return found.fault() == null || declared.nearest() != null
                ? found
                : Resolution.fault(declared.fault(), found.nearest());
    }

    private Resolution ownProperty(Instance owner, String name) {
        Class<?> type = owner.type();
        if (Map.class.isAssignableFrom(type)) {
            return Resolution.of(Members.of(type).property(name) == null ? element(owner) : UNKNOWN);
        }
        Property property = classes.adapts(type) ? null : access.declared(type, name);
        if (property != null) {
            ValueType result = Generics.of(property.genericType(), owner);
            return Resolution.of(
                    List.of(new TypeMember(property.name(), TypeMember.Kind.PROPERTY, result, property.member())));
        } else if (isOpaque(type)) {
            return Resolution.of(UNKNOWN);
        } else if (isPlainArray(type) && List.of("size", "length", "count").contains(name)) {
            return Resolution.fault(owner + " has no property " + Spelling.quote(name) + ": write |count", null);
        }
        return missing(
                owner + " has no property",
                name,
                Access.isScalar(type) ? Set.of() : Members.of(type).propertyNames());
    }

    private Resolution ownMethod(Instance owner, String name, int arity) {
        Class<?> type = owner.type();
        if (Optionals.answersFor(type, name, arity)) {
            boolean content = name.equals("get") || name.equals("orElseThrow");
            boolean ownedBySubtype = mayBe(owner, each -> Members.of(each).methods(name) != null);
            return Resolution.of(content && !ownedBySubtype ? owner : UNKNOWN);
        } else if (Members.of(type).methods(name) == null && isOpaque(type)) {
            return Resolution.of(UNKNOWN);
        } else if (type.isInterface()
                && Members.of(type).methods(name) == null
                && Members.of(Object.class).methods(name) != null) {
            return overloads(new Instance(Object.class, List.of()), name, arity, false);
        }
        return overloads(owner, name, arity, false);
    }

    private static Resolution overloads(Instance owner, String name, int arity, boolean statics) {
        Members members = Members.of(owner.type());
        Overloads overloads = members.methods(name);
        return overloads == null
                ? missing(owner + " has no method", name, members.methodNames())
                : methods(owner, overloads.taking(arity, statics).stream());
    }

    private static Resolution allOverloads(Instance owner, String name, boolean statics) {
        return methods(
                owner,
                Objects.requireNonNull(Members.of(owner.type()).methods(name)).all().stream()
                        .filter(method -> Modifier.isStatic(method.getModifiers()) == statics)
                        .filter(method -> method.getDeclaringClass() != Object.class));
    }

    private static Resolution methods(Instance owner, Stream<Method> methods) {
        return Resolution.of(methods.map(method -> new TypeMember(
                        Names.unmangled(method.getName()),
                        Modifier.isStatic(method.getModifiers())
                                ? TypeMember.Kind.STATIC_METHOD
                                : TypeMember.Kind.METHOD,
                        Generics.of(method.getGenericReturnType(), owner),
                        method))
                .toList());
    }

    private static List<TypeMember> listed(
            Class<?> type, Function<Members, Collection<String>> names, Function<String, Resolution> each) {
        return unlessUnloadable(() -> names.apply(Members.of(type)), List.<String>of()).stream()
                .flatMap(name -> guarded(() -> each.apply(name)).members().stream())
                .toList();
    }

    /** Tells whether templates see something else than the class's own members, as they do of Kotlin's value classes. */
    private boolean isOpaque(Class<?> type) {
        return access.isDynamic(type) || Members.of(type).declares("unbox-impl") || classes.adapts(type);
    }

    private static boolean isPlainArray(Class<?> type) {
        return type.isArray() || (Access.isArray(type) && type.getName().startsWith("java."));
    }

    private static Resolution missing(String lack, String name, Set<String> known) {
        List<String> offered =
                known.stream().filter(each -> !each.equals("class")).toList();
        return Resolution.fault(lack + " " + Spelling.quote(name), Spelling.nearest(name, offered));
    }

    /** What the engine would refuse is a fault. */
    private static Resolution guarded(Supplier<Resolution> lookup) {
        try {
            return unlessUnloadable(lookup, Resolution.of(UNKNOWN));
        } catch (SmartyException e) {
            return Resolution.fault(e.getReason(), null);
        }
    }

    /** A class path may lack a library that a class's signatures name. */
    public static <T> T unlessUnloadable(Supplier<T> reflection, T otherwise) {
        try {
            return reflection.get();
        } catch (LinkageError | TypeNotPresentException | MalformedParameterizedTypeException e) {
            return otherwise;
        }
    }
}
