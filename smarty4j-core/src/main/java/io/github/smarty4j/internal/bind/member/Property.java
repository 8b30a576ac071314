package io.github.smarty4j.internal.bind.member;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** One readable member of a class: a record component, a getter or a public field. */
final class Property {
    private final String name;
    private final Member member;
    private final boolean plain;

    /** A plain property is one that any policy allows. */
    Property(String name, Member member, boolean plain) {
        this.name = name;
        this.member = member;
        this.plain = plain;
    }

    String name() {
        return name;
    }

    String javaName() {
        return member.getName();
    }

    boolean plain() {
        return plain;
    }

    Class<?> type() {
        return member instanceof Method getter ? getter.getReturnType() : ((Field) member).getType();
    }

    @Nullable
    Object read(Object target) {
        return member instanceof Method getter
                ? Reflection.invoke(getter, target)
                : Reflection.read((Field) member, target);
    }

    MethodHandle handle() {
        return member instanceof Method getter ? Reflection.handle(getter) : Reflection.handle((Field) member);
    }
}
