package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.member.KotlinMetadata.ValueParameter;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.Prepared;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the source says of a plugin's parameter.
 *
 * @param renamed whether {@link Attribute} gave the name
 * @param fallback the text of {@link Default}
 * @param factory the method that {@link Prepared} names, or the empty string
 * @param converted false if a value is taken as it is, whatever the type
 */
public record Declaration(
        String name,
        boolean renamed,
        Type type,
        boolean nullable,
        @Nullable String fallback,
        boolean otherAttributes,
        String factory,
        boolean converted) {
    public Declaration(
            String name,
            boolean renamed,
            Type type,
            boolean nullable,
            @Nullable String fallback,
            boolean otherAttributes,
            String factory) {
        this(name, renamed, type, nullable, fallback, otherAttributes, factory, true);
    }

    /** For a plugin that is checked and never called: no factory runs for a literal or a default, and no enum is initialised. */
    public Declaration described() {
        boolean plain = factory.isEmpty() && type instanceof Class<?> own && own.getClassLoader() == null;
        return plain
                ? this
                : new Declaration(
                        name,
                        renamed,
                        factory.isEmpty() ? type : Object.class,
                        nullable,
                        fallback,
                        otherAttributes,
                        "",
                        false);
    }

    public static List<Declaration> of(Method method) {
        List<Declaration> declarations = new ArrayList<>();
        List<ValueParameter> kotlin = KotlinMetadata.parameters(method);
        boolean defaults = !kotlin.isEmpty() && KotlinMetadata.defaultsTwin(method) != null;
        int position = kotlin.size() - method.getParameterCount();
        for (java.lang.reflect.Parameter parameter : method.getParameters()) {
            ValueParameter source = position++ < 0 ? null : kotlin.get(position - 1);
            boolean omissible = defaults && source != null && source.hasDefault();
            declarations.add(of(
                    source == null ? parameter.getName() : source.name(),
                    omissible && parameter.getType().isPrimitive()
                            ? MethodType.methodType(parameter.getType()).wrap().returnType()
                            : parameter.getParameterizedType(),
                    parameter,
                    omissible
                            || (source != null && source.nullable())
                            || isNullable(parameter, parameter.getAnnotatedType())));
        }
        return declarations;
    }

    public static Declaration of(RecordComponent component) {
        return of(
                component.getName(),
                component.getGenericType(),
                component,
                isNullable(component.getAccessor(), component.getAnnotatedType()));
    }

    /** Describes a parameter of one of the lambda interfaces. */
    public static Declaration of(String name, Class<?> type) {
        return new Declaration(name, false, type, true, null, false, "");
    }

    private static Declaration of(String name, Type type, AnnotatedElement element, boolean nullable) {
        Attribute attribute = element.getAnnotation(Attribute.class);
        Default fallback = element.getAnnotation(Default.class);
        Prepared prepared = element.getAnnotation(Prepared.class);
        return new Declaration(
                attribute == null ? Names.snake(name) : attribute.value(),
                attribute != null,
                type,
                nullable,
                fallback == null ? null : fallback.value(),
                element.isAnnotationPresent(OtherAttributes.class),
                prepared == null ? "" : prepared.value());
    }

    /** Any library's {@code @Nullable} counts, on the declaration or on its type. */
    private static boolean isNullable(AnnotatedElement element, AnnotatedType type) {
        for (AnnotatedElement each : List.of(element, type)) {
            for (Annotation annotation : each.getAnnotations()) {
                if (annotation.annotationType().getName().endsWith(".Nullable")) {
                    return true;
                }
            }
        }
        return false;
    }
}
