package io.github.smarty4j.tooling.internal.types;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.ArgumentConversion;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Turns Java's types into what a template sees of them, with type variables filled in. */
public final class Generics {
    /** A type such as {@code Node<Node<T>> next()} grows with each step. */
    private static final int DEEPEST = 6;

    private Generics() {}

    /** The type of a value that is declared with a class and these arguments. An optional is its content. */
    public static ValueType of(Class<?> type, List<ValueType> arguments) {
        if (type == void.class || type == Void.class) {
            return NULL;
        } else if (type == Optional.class) {
            return arguments.isEmpty() ? UNKNOWN : arguments.get(0);
        } else if (type == OptionalInt.class || type == OptionalLong.class || type == OptionalDouble.class) {
            return of(type == OptionalInt.class ? int.class : type == OptionalLong.class ? long.class : double.class);
        } else if (type == byte[].class || type == Object.class) {
            // Bytes are a string where one is needed, and an array otherwise.
            return UNKNOWN;
        }
        return type.isArray()
                ? arrayOf(of(type.getComponentType()))
                : new Instance(MethodType.methodType(type).wrap().returnType(), arguments);
    }

    public static ValueType of(Type type) {
        return resolve(type, Map.of(), 0);
    }

    static ValueType arrayOf(ValueType element) {
        return new Instance(Object[].class, List.of(element));
    }

    /** The type of a member that the owner's class or a supertype declares. */
    public static ValueType of(Type declared, Instance owner) {
        Map<Type, ValueType> variables = new HashMap<>();
        bind(owner.type(), owner.arguments(), variables);
        return resolve(declared, variables, 0);
    }

    /** The type of an object that turns out to have a subclass, with the arguments that this hands on to the known one. */
    public static Instance subtype(Instance known, Class<?> subclass) {
        // A mark for each of the subclass's parameters shows where that one ends up.
        List<ValueType> marks = Arrays.stream(subclass.getTypeParameters())
                .<ValueType>map(parameter -> new ValueType.Scalar(Object.class, parameter))
                .toList();
        Instance marked = new Instance(subclass, marks);
        List<ValueType> places = Arrays.stream(known.type().getTypeParameters())
                .map(parameter -> MemberLookup.unlessUnloadable(() -> of(parameter, marked), UNKNOWN))
                .toList();
        return new Instance(
                subclass,
                marks.stream().noneMatch(places::contains) || known.arguments().isEmpty()
                        ? List.of()
                        : marks.stream()
                                .map(mark -> places.contains(mark) ? known.argument(places.indexOf(mark)) : UNKNOWN)
                                .toList());
    }

    /** What a type gives one parameter of a supertype, such as the {@code T} of {@code Iterable}. */
    static ValueType argument(Instance owner, Class<?> supertype, int index) {
        return of(supertype.getTypeParameters()[index], owner);
    }

    private static void bind(Class<?> type, List<ValueType> arguments, Map<Type, ValueType> variables) {
        Type[] parameters = type.getTypeParameters();
        for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
            variables.putIfAbsent(parameters[i], arguments.get(i));
        }
        List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null) {
            supertypes.add(type.getGenericSuperclass());
        }
        for (Type supertype : supertypes) {
            bind(ArgumentConversion.erase(supertype), arguments(supertype, variables, 0), variables);
        }
    }

    static ValueType resolve(Type type, Map<Type, ValueType> variables, int depth) {
        if (depth > DEEPEST) {
            return UNKNOWN;
        } else if (type instanceof TypeVariable<?> variable) {
            ValueType given = variables.getOrDefault(variable, UNKNOWN);
            return given != UNKNOWN ? given : of(ArgumentConversion.erase(variable), List.of());
        } else if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], variables, depth);
        } else if (type instanceof GenericArrayType array) {
            return arrayOf(resolve(array.getGenericComponentType(), variables, depth + 1));
        }
        return of(ArgumentConversion.erase(type), arguments(type, variables, depth));
    }

    private static List<ValueType> arguments(Type type, Map<Type, ValueType> variables, int depth) {
        return type instanceof ParameterizedType generic
                ? Arrays.stream(generic.getActualTypeArguments())
                        .map(argument -> resolve(argument, variables, depth + 1))
                        .toList()
                : List.of();
    }
}
