package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.spring.ViewRequest;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder;

/** The URL of a controller's method. */
final class ControllerUrl {
    private ControllerUrl() {}

    static String of(String mappingName, List<@Nullable Object> arguments, ViewRequest view, Context context) {
        MvcUriComponentsBuilder.MethodArgumentBuilder url = MvcUriComponentsBuilder.fromMappingName(mappingName);
        MethodParameter[] parameters = parameters(mappingName, view);
        if (arguments.size() > parameters.length) {
            throw new SmartyException("too many arguments for '" + mappingName + "': its method takes "
                    + parameters.length + ", not " + arguments.size());
        }
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            if (argument != null) {
                url.arg(i, fit(argument, new TypeDescriptor(parameters[i].nestedIfOptional()), context));
            }
        }
        return url.encode().build();
    }

    /** Spring has checked that the name is that of one method. */
    private static MethodParameter[] parameters(String mappingName, ViewRequest view) {
        return view
                .requestContext()
                .getWebApplicationContext()
                .getBeansOfType(RequestMappingInfoHandlerMapping.class)
                .values()
                .stream()
                .map(mapping -> mapping.getHandlerMethodsForMappingName(mappingName))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .get(0)
                .getMethodParameters();
    }

    /**
     * Spring formats a value of the parameter's own type, takes a string as it is, and refuses all else. A template has
     * no {@code int}, so any other value becomes text.
     */
    private static Object fit(Object value, TypeDescriptor type, Context context) {
        if (Values.isArray(value) && (type.isArray() || type.isCollection())) {
            TypeDescriptor element =
                    Objects.requireNonNullElse(type.getElementTypeDescriptor(), TypeDescriptor.valueOf(Object.class));
            return Items.of(value, context).stream()
                    .filter(Objects::nonNull)
                    .map(item -> fit(item, element, context))
                    .toList();
        }
        return ClassUtils.isAssignableValue(type.getType(), value) ? value : PercentEncoding.text(value);
    }
}
