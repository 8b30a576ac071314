package io.github.smarty4j.internal.bind.member;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Map;
import java.util.function.Supplier;

/** Tells a supplier that stands for its result from a value that also has a {@code get}, such as a page of rows. */
public final class Suppliers {
    private static final ClassValue<Boolean> LAZY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isNothingElse(type);
        }
    };

    private Suppliers() {}

    /** Tells whether a variable that holds a supplier of this class is the supplier's result. */
    public static boolean isLazy(Class<?> type) {
        return Supplier.class.isAssignableFrom(type) && LAZY.get(type);
    }

    private static boolean isNothingElse(Class<?> type) {
        boolean array = Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        if (type.isSynthetic() && !array) {
            return true;
        } else if (type.isRecord() || Enum.class.isAssignableFrom(type) || Access.isScalar(type)) {
            return false;
        }
        Members members = Members.of(type);
        Method get = members.accessor("get");
        // A holder of any type can only be describing what it holds, even where it is iterable.
        Type held = get != null && get.getGenericReturnType() instanceof TypeVariable<?> variable ? variable : null;
        for (Property property : members.listed()) {
            Type described = property.genericType();
            if (described instanceof ParameterizedType optional) {
                described =
                        optional.getActualTypeArguments().length == 1 ? optional.getActualTypeArguments()[0] : optional;
            }
            if (described != boolean.class
                    && property.type() != Class.class
                    && (held == null || !(described instanceof TypeVariable))) {
                return false;
            }
        }
        return held != null || !array;
    }
}
