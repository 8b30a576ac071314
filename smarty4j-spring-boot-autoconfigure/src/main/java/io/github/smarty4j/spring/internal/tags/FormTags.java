package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.ViewRequest;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** The form itself and its errors. They show one visitor's input and token, so none is ever cached. */
public final class FormTags {
    private static final Set<String> BROWSER_METHODS = Set.of("get", "post", "dialog");
    private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete", "dialog");

    /** Prints a form, bound to an object or to the variable of that name, with the hidden method and CSRF fields. */
    @SmartyBlock(cacheable = false)
    public Markup form(
            @Nullable Object object,
            @Nullable String action,
            @Nullable PhpArray params,
            @Default("post") String method,
            @Nullable String errorClass,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Body body,
            Context context) {
        ViewRequest view = Views.require("form", context);
        HttpServletRequest request = view.request();
        String wanted = method.toLowerCase(Locale.ROOT);
        if (!METHODS.contains(wanted)) {
            throw new SmartyException(
                    "a form's method is one of " + String.join(", ", METHODS) + ", not '" + method + "'");
        }
        String sent = BROWSER_METHODS.contains(wanted) ? wanted : "post";

        StringBuilder content = new StringBuilder();
        if (!sent.equals(wanted)) {
            content.append(
                    Form.hidden(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM, wanted.toUpperCase(Locale.ROOT), context));
        }
        Link link = action == null ? null : Link.expand(action, params == null ? Map.of() : params, context);
        String url = link == null ? null : link.under(request.getContextPath());
        // Another site gets neither the session id nor the CSRF token.
        if (link == null || !link.external() || link.path().startsWith(UrlTags.origin(view) + "/")) {
            url = view.response().encodeURL(url == null ? CurrentUrl.of(request).unchanged() : url);
            RequestDataValueProcessor processor = view.requestContext().getRequestDataValueProcessor();
            if (processor != null) {
                // Spring Security decides in processAction whether the form needs a token.
                url = processor.processAction(request, url, sent.toUpperCase(Locale.ROOT));
                Map<String, String> extra = processor.getExtraHiddenFields(request);
                if (extra != null) {
                    extra.forEach((name, value) -> content.append(Form.hidden(name, value, context)));
                }
            }
        }
        content.append(object == null ? body.render() : Form.render(object, errorClass, body, view, context));
        return new Element("form", context)
                .set("action", url)
                .set("method", sent)
                .setAll(attributes)
                .around(content);
    }

    /** Binds the fields in its body without printing a form, for a fragment or a second object. */
    @SmartyBlock(value = "form_object", cacheable = false)
    public Markup object(Object object, @Nullable String errorClass, Body body, Context context) {
        return Markup.of(Form.render(object, errorClass, body, Views.require("form_object", context), context));
    }

    /** Prints the errors of a field, or with no field those of the whole object. Without errors it prints nothing. */
    @SmartyFunction(value = "form_errors", cacheable = false)
    public Markup errors(
            @Nullable String field,
            @Default("span") String element,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Context context) {
        List<String> errors = errorList(field, context);
        if (errors.isEmpty()) {
            return Markup.of("");
        }
        List<String> html = errors.stream().map(context::escape).toList();
        boolean list = element.equals("ul") || element.equals("ol");
        String id = field == null ? "" : Field.id(field);
        return new Element(element, context)
                .set("id", id.isEmpty() ? null : id + "-errors")
                .setAll(attributes)
                .around(list ? "<li>" + String.join("</li><li>", html) + "</li>" : String.join("<br>", html));
    }

    /** The same messages as a list: {@code {if form_errors('email')}}. */
    @SmartyModifier(value = "form_errors", cacheable = false)
    public List<String> errorList(@Nullable String field, Context context) {
        return Form.around("form_errors", context).errors(field);
    }
}
