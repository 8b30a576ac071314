package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** One readable member of a class: a record component, a getter or a public field. */
public final class Property {
    private final String name;
    private final Member member;
    private final boolean plain;

    /** Makes Kotlin's value class of what the getter returns. */
    private final @Nullable Method boxer;

    /** A plain property is one that any policy allows. */
    Property(String name, Member member, boolean plain) {
        this.name = name;
        this.member = member;
        this.plain = plain;
        this.boxer = member instanceof Method getter && getter.getName().indexOf('-') > 0
                ? KotlinMetadata.boxer(getter, name)
                : null;
    }

    public Member member() {
        return member;
    }

    public String name() {
        return name;
    }

    String javaName() {
        return Names.unmangled(member.getName());
    }

    boolean plain() {
        return plain;
    }

    boolean isField() {
        return member instanceof Field;
    }

    Class<?> type() {
        return (boxer != null ? boxer : member) instanceof Method getter
                ? getter.getReturnType()
                : ((Field) member).getType();
    }

    public Type genericType() {
        return (boxer != null ? boxer : member) instanceof Method getter
                ? getter.getGenericReturnType()
                : ((Field) member).getGenericType();
    }

    @Nullable
    Object read(Object target) {
        Object value = member instanceof Method getter
                ? Reflection.invoke(getter, target)
                : Reflection.read((Field) member, target);
        return boxer == null || value == null ? value : Reflection.invoke(boxer, null, value);
    }

    MethodHandle handle() {
        if (boxer != null) {
            return Reflection.virtual(Property.class, "read", Object.class, Object.class)
                    .bindTo(this);
        }
        return member instanceof Method getter ? Reflection.handle(getter) : Reflection.handle((Field) member);
    }
}
