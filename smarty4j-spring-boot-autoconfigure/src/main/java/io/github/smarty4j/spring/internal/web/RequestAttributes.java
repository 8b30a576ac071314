package io.github.smarty4j.spring.internal.web;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Template;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Enumeration;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What filters, interceptors and forwards leave in the request, such as {@code _csrf} or a nonce, as variables. */
public final class RequestAttributes {

    private RequestAttributes() {}

    /**
     * Assigns those that the model does not hide. They belong to one request, so no cached page stores them. Names with a
     * dot are the container's and Spring's own, and are left out.
     */
    public static void assign(Template template, Map<String, ?> model, HttpServletRequest request) {
        for (Enumeration<String> names = request.getAttributeNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            if (name.indexOf('.') < 0 && !model.containsKey(name)) {
                // A customizer may yet set a policy, and a sandboxed template sees only what it is given.
                Supplier<@Nullable Object> value =
                        () -> template.option("security") instanceof SecurityPolicy ? null : request.getAttribute(name);
                template.assignNocache(name, value);
            }
        }
    }
}
