package io.github.smarty4j.internal.bind.policy;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.value.DynamicMembers;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** Which members a security policy leaves to templates: getters of plain data, and whatever the application lists. */
public final class MemberRules {
    /** Objects that stand for something outside the model, whose getters open connections or tell secrets. */
    private static final List<String> HANDLES = List.of(
            "java.io.File",
            "java.lang.AutoCloseable",
            "java.lang.StackTraceElement",
            "java.net.URL",
            "java.nio.file.",
            "javax.sql.",
            "jakarta.servlet.",
            "org.springframework.core.io.",
            "org.springframework.web.context.",
            "org.springframework.web.servlet.");

    private static final Set<String> DATA_PACKAGES = Set.of("java.lang", "java.math", "java.sql", "java.util");

    private final Set<?> types;
    private final Set<?> members;
    private final BiPredicate<Class<?>, String> declares;

    /** Reads the rules of a policy; {@code declares} tells whether a type has a member of a name. */
    public MemberRules(SecurityPolicy policy, BiPredicate<Class<?>, String> declares) {
        this.declares = declares;
        types = listed(policy, "allowed_types");
        members = listed(policy, "allowed_members");
    }

    /** Tells whether objects of a class are handles, of which a policy allows no member unless it is listed. */
    public static boolean isHandle(Class<?> type) {
        for (Class<?> each : Reflection.hierarchy(type)) {
            for (String handle : HANDLES) {
                if (each.getName().startsWith(handle)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether something named like a getter can be trusted to be one. */
    public static boolean isPlainGetter(Method getter) {
        String name = Names.unmangled(getter.getName());
        String noun = name.substring(Names.getterPrefix(name));
        if (noun.startsWith("OrCreate")
                || (noun.startsWith("And") && noun.length() > 3 && Character.isUpperCase(noun.charAt(3)))) {
            return false;
        }
        Class<?> owner = getter.getDeclaringClass();
        String home = owner.getPackageName();
        return !owner.getModule().isNamed()
                || !(owner.getModule().getName().startsWith("java.")
                        || owner.getModule().getName().startsWith("jdk."))
                || DATA_PACKAGES.contains(home)
                || home.startsWith("java.time")
                || owner.getName().equals("java.net.URI");
    }

    /** Tells whether the application allows a member, by its name in Java, on objects of a class. */
    public boolean lists(Class<?> receiver, String member) {
        return lists(receiver, member, false);
    }

    /** The same for a member that no class declares, which a listed type covers if that type is dynamic itself. */
    public boolean listsDynamic(Class<?> receiver, String member) {
        return lists(receiver, member, true);
    }

    private boolean lists(Class<?> receiver, String member, boolean dynamic) {
        if (types.isEmpty() && members.isEmpty()) {
            return false;
        }
        for (Class<?> type : Reflection.hierarchy(receiver)) {
            if (members.contains(type.getName() + "::" + member)
                    || (types.contains(type.getName())
                            && (dynamic ? DynamicMembers.class.isAssignableFrom(type) : declares.test(type, member)))) {
                return true;
            }
        }
        return false;
    }

    private static Set<?> listed(SecurityPolicy policy, String rule) {
        return policy.rules().get(rule) instanceof List<?> names ? Set.copyOf(names) : Set.of();
    }
}
