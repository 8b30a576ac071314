package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of libraries that the engine does not depend on, by name. */
final class Annotations {
    private static final String BUNDLE = "com.fasterxml.jackson.annotation.JacksonAnnotationsInside";

    private Annotations() {}

    /** Finds an annotation on an element, or in one of Jackson's bundles there. */
    static @Nullable Annotation find(AnnotatedElement element, String name) {
        Annotation bundled = null;
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> type = annotation.annotationType();
            if (type.getName().equals(name)) {
                return annotation;
            } else if (bundled == null && !name.equals(BUNDLE) && !type.equals(element) && find(type, BUNDLE) != null) {
                bundled = find(type, name);
            }
        }
        return bundled;
    }

    static <T> T value(Annotation annotation, String attribute, Class<T> type) {
        try {
            return Objects.requireNonNull(
                    type.cast(Reflection.invoke(annotation.annotationType().getMethod(attribute), annotation)));
        } catch (NoSuchMethodException e) {
            throw new LinkageError(attribute, e);
        }
    }
}
