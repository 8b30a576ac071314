package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.ServletRequest;
import java.beans.PropertyDescriptor;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/** Spring offers every header to a form object. Knowing the form's type tells which of them it could take. */
@ControllerAdvice
final class FormBinding {
    /** What follows a property's name in a path, and what Spring drops from it or takes as a marker. */
    private static final Pattern NOT_NAME = Pattern.compile("[.\\[].*|[^\\p{L}\\p{N}]");

    private static final ClassValue<Set<String>> PROPERTIES = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            Set<String> names = new HashSet<>();
            ReflectionUtils.doWithFields(type, field -> names.add(plain(field.getName())));
            for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
                names.add(plain(property.getName()));
            }
            return names;
        }
    };

    @InitBinder
    void noteForm(WebDataBinder binder, ServletRequest request) {
        RequestWatch watch = RequestWatch.of(request);
        if (watch != null) {
            Object target = binder.getTarget();
            ResolvableType type = binder.getTargetType();
            if (target != null) {
                watch.binding(target.getClass());
            } else if (type != null) {
                watch.binding(type.toClass());
            }
        }
    }

    static boolean mayTake(Class<?> form, String header) {
        // The JDK's types, such as Optional, hold the real form.
        return form.getName().startsWith("java.") || PROPERTIES.get(form).contains(plain(header));
    }

    private static String plain(String name) {
        return NOT_NAME.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
