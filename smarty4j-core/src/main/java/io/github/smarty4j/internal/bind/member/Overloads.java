package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.policy.ForbiddenMembers;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The methods of one name in one class, and the choice among them for a template's arguments. */
public final class Overloads {
    private static final int SPREAD = 1000;

    private final Class<?> owner;
    private final String name;
    private final boolean getter;
    private final boolean mutator;
    private final List<Method> methods = new ArrayList<>();

    Overloads(Class<?> owner, List<Method> candidates, boolean getter) {
        this.owner = owner;
        this.name = Names.unmangled(candidates.get(0).getName());
        this.getter = getter;
        for (Method method : candidates) {
            if (!isBridgeTo(method, candidates) && !ForbiddenMembers.changesCollection(method, owner)) {
                methods.add(method);
            }
        }
        this.mutator = methods.isEmpty();
        if (methods.size() > 1) {
            // Reflection lists methods in no fixed order, and ties must break alike in every run.
            methods.sort(Comparator.comparing(Method::toString));
        }
    }

    String name() {
        return name;
    }

    /** Tells whether a call with so many arguments reads a plain property. */
    boolean isGetter(int arity) {
        return getter && arity == 0;
    }

    public List<Method> all() {
        return methods;
    }

    /** Lists the methods that take so many arguments; it fails if there is none. */
    public List<Method> taking(int arity, boolean statics) {
        if (mutator) {
            throw new SmartyException("templates may not change a collection, as " + this + " could");
        }
        List<Method> fitting = new ArrayList<>();
        boolean anyOfKind = false;
        for (Method method : methods) {
            int count = method.getParameterCount();
            boolean ofKind = Modifier.isStatic(method.getModifiers()) == statics;
            anyOfKind |= ofKind;
            if (ofKind && (count == arity || (method.isVarArgs() && arity >= count - 1))) {
                fitting.add(method);
            }
        }
        if (!anyOfKind) {
            throw new SmartyException(
                    this + (statics ? " is not static" : " is static, so its class must be registered"));
        }
        if (fitting.isEmpty()) {
            throw new SmartyException(this + " does not take " + arity + (arity == 1 ? " argument" : " arguments"));
        }
        return fitting;
    }

    /** Calls the method that suits the arguments best; a static one if there is no target. */
    @Nullable
    Object call(@Nullable Object target, @Nullable Object[] args) {
        List<Method> fitting = taking(args.length, target == null);
        Method best = fitting.get(0);
        if (fitting.size() > 1) {
            int least = Integer.MAX_VALUE;
            for (Method method : fitting) {
                int cost = cost(method, args);
                if (cost < least || (cost == least && isNarrower(method, best))) {
                    best = method;
                    least = cost;
                }
            }
        }
        ForbiddenTypes.check(best.getReturnType());
        @Nullable Object[] converted = arguments(best, args);
        if (target != null && SearchKeys.areTakenBy(best, owner)) {
            converted[0] = SearchKeys.adapt(target, converted[0]);
        }
        return Reflection.invoke(best, target, converted);
    }

    /** Converts the argument at a position, counted from 0. */
    @Nullable
    Object argument(int position, Type type, @Nullable Object value) {
        Class<?> raw = ArgumentConversion.erase(type);
        if (value == null && !raw.isPrimitive()) {
            return raw == Optional.class ? Optional.empty() : null;
        }
        try {
            return ArgumentConversion.convert(value, type);
        } catch (ArgumentConversion.Mismatch e) {
            throw new SmartyException("argument " + (position + 1) + " of " + this + " " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return Access.describe(owner) + "->" + name + "()";
    }

    private @Nullable Object[] arguments(Method method, @Nullable Object[] args) {
        Type[] types = method.getGenericParameterTypes();
        int fixed = spreads(method, args) ? types.length - 1 : types.length;
        @Nullable Object[] converted = new Object[types.length];
        for (int i = 0; i < fixed; i++) {
            converted[i] = argument(i, types[i], args[i]);
        }
        if (fixed < types.length) {
            Class<?> element = method.getParameterTypes()[fixed].getComponentType();
            Object rest = Array.newInstance(element, args.length - fixed);
            for (int i = fixed; i < args.length; i++) {
                Array.set(rest, i - fixed, argument(i, element, args[i]));
            }
            converted[fixed] = rest;
        }
        return converted;
    }

    /** One array stands for all the variable arguments, unless it could be one of them. */
    private static boolean spreads(Method method, @Nullable Object[] args) {
        int last = method.getParameterCount() - 1;
        if (!method.isVarArgs() || args.length != last + 1) {
            return method.isVarArgs();
        }
        Class<?> all = method.getParameterTypes()[last];
        return !all.isInstance(args[last])
                && (!Values.isArray(args[last]) || ArgumentConversion.mayTakeArray(all.getComponentType(), args[last]));
    }

    private static int cost(Method method, @Nullable Object[] args) {
        Class<?>[] types = method.getParameterTypes();
        int fixed = spreads(method, args) ? types.length - 1 : types.length;
        int cost = fixed < types.length ? SPREAD : 0;
        for (int i = 0; i < args.length; i++) {
            cost += ArgumentConversion.cost(args[i], i < fixed ? types[i] : types[fixed].getComponentType());
        }
        return cost;
    }

    private static boolean isBridgeTo(Method method, List<Method> candidates) {
        if (method.isBridge()) {
            for (Method other : candidates) {
                if (!other.isBridge() && isNarrower(other, method)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isNarrower(Method a, Method b) {
        Class<?>[] narrow = a.getParameterTypes();
        Class<?>[] wide = b.getParameterTypes();
        if (narrow.length != wide.length) {
            return false;
        }
        for (int i = 0; i < narrow.length; i++) {
            if (!wide[i].isAssignableFrom(narrow[i])) {
                return false;
            }
        }
        return true;
    }
}
