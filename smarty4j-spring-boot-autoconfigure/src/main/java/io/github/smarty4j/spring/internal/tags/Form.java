package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.spring.ViewRequest;
import io.github.smarty4j.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** The object that the fields being printed are bound to, with the result of binding and validating it. */
final class Form {
    private final ViewRequest view;
    private final Context context;
    private final BindingResult binding;
    private final @Nullable String errorClass;
    private final Map<String, Integer> idCounts = new HashMap<>();
    private final Labels labels = new Labels();

    private Form(ViewRequest view, Context context, BindingResult binding, @Nullable String errorClass) {
        this.view = view;
        this.context = context;
        this.binding = binding;
        this.errorClass = errorClass;
    }

    /** Renders a body whose fields are bound to an object, or to the variable of that name. */
    static String render(Object object, @Nullable String errorClass, Body body, ViewRequest view, Context context) {
        Scope scope = context.state(Scope.class, Scope::new);
        Form outer = scope.form;
        Form form = new Form(view, context, binding(object, view, context), errorClass);
        scope.form = form;
        try {
            return form.labels.connect(body.render(), context);
        } finally {
            scope.form = outer;
        }
    }

    /** Returns the form that a field's tag stands in. */
    static Form around(String tag, Context context) {
        Form form = context.state(Scope.class, Scope::new).form;
        if (form == null) {
            throw new SmartyException(
                    tag + " needs a bound object: put it inside {form 'name'} or {form_object 'name'}");
        }
        return form;
    }

    Field field(String path) {
        return new Field(path, PropertyPath.read(binding.getTarget(), path, context), binding, context);
    }

    /** Returns the messages of a field, of the fields under {@code prefix*}, of all ({@code *}) or of the object. */
    List<String> errors(@Nullable String path) {
        List<? extends MessageSourceResolvable> errors = path == null
                ? binding.getGlobalErrors()
                : path.equals("*") ? binding.getAllErrors() : binding.getFieldErrors(path);
        if (errors.isEmpty()) {
            return List.of();
        }
        Locale locale = MessageLocales.of(context, view.requestContext().getWebApplicationContext());
        return errors.stream()
                .map(error -> view.requestContext().getMessageSource().getMessage(error, locale))
                .toList();
    }

    /** Starts the label of a field's control. */
    Element label(String path) {
        String id = field(path).id();
        labels.addLabel(id);
        return new Element("label", context).set("for", id);
    }

    /** Starts a field's control, with the template's own attributes and the marks of an error. */
    Element control(Element element, Field field, Map<String, @Nullable Object> attributes) {
        element.setAll(attributes);
        if (element.isOn("id")) {
            labels.addControl(field.id(), Values.string(element.get("id")));
        }
        if (field.invalid()) {
            element.set("aria-invalid", true);
            if (errorClass != null) {
                element.addClass(errorClass);
            }
        }
        return element;
    }

    /** Starts a checkbox or a radio button. */
    Element toggle(
            String type, String id, Field field, String value, boolean on, Map<String, @Nullable Object> attributes) {
        Element input = new Element("input", context)
                .set("type", type)
                .set("id", id)
                .set("name", field.name())
                .set("value", processed(field.name(), value, type))
                .set("checked", on);
        return control(input, field, attributes);
    }

    /** Numbers the ids of a field that has several controls, from 1. */
    String nextId(Field field) {
        return field.id() + idCounts.merge(field.id(), 1, Integer::sum);
    }

    /** Lets the application's {@link RequestDataValueProcessor} see a value before it is printed. */
    String processed(String name, String value, String type) {
        RequestDataValueProcessor processor = view.requestContext().getRequestDataValueProcessor();
        return processor == null ? value : processor.processFormFieldValue(view.request(), name, value, type);
    }

    /** Browsers send nothing for a control that is off, so Spring resets a field when it sees only this marker. */
    void marker(Field field, Element control, HtmlWriter out) {
        String name = "_" + field.name();
        if (!control.isOn("disabled")) {
            hidden(name, processed(name, "on", "hidden"), out, context);
        }
    }

    static void hidden(String name, String value, HtmlWriter out, Context context) {
        new Element("input", context)
                .set("type", "hidden")
                .set("name", name)
                .set("value", value)
                .open(out);
    }

    private static BindingResult binding(Object object, ViewRequest view, Context context) {
        if (object instanceof CharSequence name) {
            return binding(name.toString(), context.get(name.toString()), view);
        }
        for (Object value : view.model().values()) {
            if (value instanceof BindingResult result && object.equals(result.getTarget())) {
                return result;
            }
        }
        return binding(DataBinder.DEFAULT_OBJECT_NAME, object, view);
    }

    private static BindingResult binding(String name, @Nullable Object target, ViewRequest view) {
        // A record whose arguments were rejected was never made, so its result has no target.
        if (view.model().get(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult result
                && (result.getTarget() == null || result.getTarget().equals(target))) {
            return result;
        }
        if (target == null) {
            throw new SmartyException("there is no variable '" + name + "' to bind the form to"
                    + Suggestions.hint(name, view.model().keySet()));
        }
        if (target instanceof Map<?, ?> map) {
            return new MapBindingResult(map, name);
        }
        DataBinder binder = new DataBinder(target, name);
        if (view.request().getAttribute(ConversionService.class.getName()) instanceof ConversionService conversion) {
            binder.setConversionService(conversion);
        }
        return binder.getBindingResult();
    }

    private static final class Scope {
        @Nullable
        Form form;
    }
}
