package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.member.Members;
import io.github.smarty4j.internal.bind.member.Overloads;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a member of a registered object, passing the {@link Context} and the {@link Body} wherever it declares them. */
public final class ObjectTags {
    private ObjectTags() {}

    /** Tells whether two spellings name the same member. */
    public static boolean isSameMember(String a, String b) {
        return Names.fold(a).equals(Names.fold(b));
    }

    /** Calls the method of this name or, if there is none, reads the property. */
    public static @Nullable Object call(
            Access access,
            Object object,
            String member,
            Map<String, @Nullable Object> params,
            boolean positional,
            @Nullable Body body,
            Context context) {
        Class<?> type = object.getClass();
        Members members = Members.of(type);
        Overloads overloads = members.methods(member);
        if (overloads == null && body == null && members.property(member) != null) {
            return access.property(object, member, false);
        }
        List<@Nullable Object> args = new ArrayList<>(positional ? params.values() : List.of(params));
        Method method = overloads == null ? null : choose(overloads.all(), args.size(), body != null);
        if (method == null && overloads != null && params.isEmpty()) {
            args.clear();
            method = choose(overloads.all(), 0, body != null);
        }
        if (method != null) {
            Class<?>[] types = method.getParameterTypes();
            for (int i = 0; i < types.length; i++) {
                if (types[i] == Context.class || types[i] == Body.class) {
                    args.add(i, types[i] == Body.class ? body : context);
                }
            }
        } else if (overloads != null && body != null) {
            throw new SmartyException(overloads + " must take a Body and "
                    + (positional ? "the tag's attributes" : "a map of attributes"));
        }
        return access.call(object, member, args.toArray());
    }

    private static @Nullable Method choose(List<Method> methods, int values, boolean block) {
        for (Method method : methods) {
            List<Class<?>> types = List.of(method.getParameterTypes());
            int taken = types.size()
                    - Collections.frequency(types, Context.class)
                    - Collections.frequency(types, Body.class);
            if (!Modifier.isStatic(method.getModifiers())
                    && types.contains(Body.class) == block
                    && (taken == values || (method.isVarArgs() && values >= taken - 1))) {
                return method;
            }
        }
        return null;
    }
}
