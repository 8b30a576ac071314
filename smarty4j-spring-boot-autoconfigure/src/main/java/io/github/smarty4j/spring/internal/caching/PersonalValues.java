package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Template;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/** Keeps out of cached pages and components the variables that plainly belong to one visitor. */
public final class PersonalValues {
    private static final Set<String> TYPES = Set.of(
            "java.security.Principal",
            "jakarta.servlet.ServletRequest",
            "jakarta.servlet.http.HttpSession",
            "org.springframework.security.core.AuthenticatedPrincipal",
            "org.springframework.security.core.userdetails.UserDetails",
            "org.springframework.security.web.csrf.CsrfToken");

    /** By name, since Spring Security may be absent. */
    private static final ClassValue<Boolean> PERSONAL = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return TYPES.contains(type.getName())
                    || (type.getSuperclass() != null && get(type.getSuperclass()))
                    || Arrays.stream(type.getInterfaces()).anyMatch(this::get);
        }
    };

    private PersonalValues() {}

    /** Assigns the model's tokens, users and sessions again as nocache. */
    public static void withhold(Template template, Map<String, ?> model) {
        withhold(template, model, model);
    }

    /** Does so for a fragment's arguments. Outside the fragment, their names keep the model's values. */
    public static void withhold(Template template, Map<String, ?> arguments, Map<String, ?> model) {
        for (Map.Entry<String, ?> variable : arguments.entrySet()) {
            if (variable.getValue() != null && PERSONAL.get(variable.getValue().getClass())) {
                template.assignNocache(variable.getKey(), model.get(variable.getKey()));
            }
        }
    }
}
