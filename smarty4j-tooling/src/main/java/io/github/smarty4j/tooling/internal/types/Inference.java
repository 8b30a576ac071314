package io.github.smarty4j.tooling.internal.types;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.ArgumentConversion;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills in the type variables of a method, as in {@code <T> T first(List<T> all)}, from the arguments of one call. */
final class Inference {
    private final MemberLookup lookup;
    private final Method method;
    private final List<ValueType> arguments;
    private final Map<Type, ValueType> variables = new HashMap<>();

    Inference(MemberLookup lookup, Method method, List<ValueType> arguments) {
        this.lookup = lookup;
        this.method = method;
        this.arguments = arguments;
    }

    /** Returns {@code declared} where the arguments tell nothing. */
    ValueType result(ValueType declared) {
        Type[] parameters = method.getGenericParameterTypes();
        if (method.getTypeParameters().length == 0 || method.isVarArgs() || parameters.length != arguments.size()) {
            return declared;
        }
        for (int i = 0; i < parameters.length; i++) {
            match(parameters[i], arguments.get(i));
        }
        variables.entrySet().removeIf(variable -> !isCertain(variable.getKey(), variable.getValue()));
        return variables.isEmpty() ? declared : Generics.resolve(method.getGenericReturnType(), variables, 0);
    }

    /** What does not have the variable's bound is converted on its way in. */
    private boolean isCertain(Type variable, ValueType value) {
        return ((TypeVariable<?>) variable).getGenericDeclaration().equals(method)
                && value.options().stream()
                        .allMatch(option -> option instanceof ValueType.Instance instance
                                && ArgumentConversion.erase(variable).isAssignableFrom(instance.type()));
    }

    private void match(Type parameter, ValueType given) {
        if (parameter instanceof TypeVariable<?>) {
            variables.merge(parameter, given, ValueType::or);
        } else if (parameter instanceof GenericArrayType array) {
            match(array.getGenericComponentType(), element(given));
        } else if (parameter instanceof WildcardType wildcard) {
            match(wildcard.getUpperBounds()[0], given);
        } else if (parameter instanceof ParameterizedType generic) {
            Class<?> raw = ArgumentConversion.erase(generic);
            Type[] parts = generic.getActualTypeArguments();
            for (int i = 0; i < parts.length; i++) {
                boolean items = ArgumentConversion.isContainer(raw) && i == parts.length - 1;
                match(parts[i], raw == Optional.class ? given : items ? element(given) : UNKNOWN);
            }
        }
    }

    private ValueType element(ValueType container) {
        return container == NULL ? NULL : lookup.element(container);
    }
}
