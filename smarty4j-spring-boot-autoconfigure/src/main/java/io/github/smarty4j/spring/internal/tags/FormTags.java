package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.UrlParameters;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.ViewRequest;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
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
    public void form(
            @Nullable Object object,
            @Nullable String action,
            @Nullable Object params,
            @Default("post") String method,
            @Nullable String errorClass,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Body body,
            HtmlWriter out,
            Context context) {
        ViewRequest view = Views.require("form", context);
        HttpServletRequest request = view.request();
        HandedAttributes handed = new HandedAttributes(attributes);
        String path = handed.takeText("action", action);
        String marking = handed.takeText("error_class", errorClass);
        String wanted = Values.string(handed.take("method", method)).toLowerCase(Locale.ROOT);
        if (!METHODS.contains(wanted)) {
            throw new SmartyException(
                    "a form's method is one of " + String.join(", ", METHODS) + ", not '" + wanted + "'");
        }
        String sent = BROWSER_METHODS.contains(wanted) ? wanted : "post";

        Map<String, String> extra = null;

        PhpArray parameters = UrlParameters.of(handed.take("params", params), context);
        // A browser replaces the query of a GET form's action with the form's fields.
        boolean asFields = sent.equals("get");
        Map<Object, @Nullable Object> fields = new LinkedHashMap<>(asFields && path == null ? parameters : Map.of());
        Link link = path == null ? null : Link.expand(path, parameters, asFields ? fields : null, context);
        String url;
        if (link != null) {
            url = link.under(request.getContextPath());
        } else {
            CurrentUrl current = CurrentUrl.of(request);
            url = asFields || parameters.isEmpty() ? current.unchanged() : current.with(parameters, context);
        }
        // Another site gets neither the session id nor the CSRF token.
        if (link == null || !link.external() || link.path().startsWith(UrlTags.origin(view) + "/")) {
            url = view.response().encodeURL(url);
            RequestDataValueProcessor processor = view.requestContext().getRequestDataValueProcessor();
            if (processor != null) {
                // Spring Security decides in processAction whether the form needs a token.
                url = processor.processAction(request, url, sent.toUpperCase(Locale.ROOT));
                extra = processor.getExtraHiddenFields(request);
            }
        }
        Element form = new Element("form", context)
                .set("action", url)
                .set("method", sent)
                .setAll(handed.rest());
        form.open(out);
        if (!sent.equals(wanted)) {
            Form.hidden(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM, wanted.toUpperCase(Locale.ROOT), out, context);
        }
        fields.forEach((name, value) -> PercentEncoding.flatten(
                Values.string(name), value, context, (key, text) -> Form.hidden(key, text, out, context)));
        if (extra != null) {
            extra.forEach((name, value) -> Form.hidden(name, value, out, context));
        }
        form.close(object == null ? out.body(body) : out.markup(Form.render(object, marking, body, view, context)));
    }

    /** Binds the fields in its body without printing a form, for a fragment or a second object. */
    @SmartyBlock(value = "form_object", cacheable = false)
    public void object(Object object, @Nullable String errorClass, Body body, HtmlWriter out, Context context) {
        out.markup(Form.render(object, errorClass, body, Views.require("form_object", context), context));
    }

    /** Prints the errors of a field, or with no field those of the whole object. Without errors it prints nothing. */
    @SmartyFunction(value = "form_errors", cacheable = false)
    public void errors(
            @Nullable String field,
            @Default("span") String element,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        List<String> errors = errorList(field, context);
        if (errors.isEmpty()) {
            return;
        }

        HandedAttributes handed = new HandedAttributes(attributes);
        String name = Values.string(handed.take("element", element));
        boolean list = name.equals("ul") || name.equals("ol");
        String id = field == null ? "" : Field.id(field);
        Element all = Element.named(name, context)
                .set("id", id.isEmpty() ? null : id + "-errors")
                .setAll(handed.rest());
        all.open(out);
        for (int i = 0; i < errors.size(); i++) {
            out.markup(list ? "<li>" : i > 0 ? "<br>" : "").text(errors.get(i)).markup(list ? "</li>" : "");
        }
        all.close(out);
    }

    /** The same messages as a list: {@code {if form_errors('email')}}. */
    @SmartyModifier(value = "form_errors", cacheable = false)
    public List<String> errorList(@Nullable String field, Context context) {
        return Form.around("form_errors", context).errors(field);
    }
}
