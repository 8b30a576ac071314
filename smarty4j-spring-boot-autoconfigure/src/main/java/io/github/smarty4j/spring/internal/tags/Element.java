package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.HtmlClasses;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTML element that a tag is about to print. Attribute values are escaped, and their names are checked. */
final class Element {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_:@][\\w:@.-]*+");

    private final String name;
    private final Context context;
    private final Map<String, @Nullable Object> attributes = new LinkedHashMap<>();

    Element(String name, Context context) {
        this.name = checked(name, "element");
        this.context = context;
    }

    /** Sets an attribute. True is written as the bare name, and false and null leave it out. */
    Element set(String attribute, @Nullable Object value) {
        attributes.put(checked(attribute, "attribute"), value);
        return this;
    }

    /** Sets the attributes that a template wrote, where {@code attrs} holds a map of more. */
    Element setAll(Map<String, @Nullable Object> written) {
        written.forEach((attribute, value) -> {
            if (attribute.equals("attrs")) {
                Values.array(value).forEach((key, more) -> merge(Values.string(key), more));
            } else {
                merge(attribute, value);
            }
        });
        return this;
    }

    private void merge(String attribute, @Nullable Object value) {
        set(
                attribute,
                attribute.equals("class") ? HtmlClasses.merge(attributes.get(attribute), value, context) : value);
    }

    Element addClass(String className) {
        String present = Values.string(attributes.get("class"));
        return set("class", present.isEmpty() ? className : present + " " + className);
    }

    @Nullable
    Object get(String attribute) {
        return attributes.get(attribute);
    }

    boolean isOn(String attribute) {
        Object value = attributes.get(attribute);
        return value != null && !Boolean.FALSE.equals(value);
    }

    String open() {
        StringBuilder html = new StringBuilder("<").append(name);
        attributes.forEach((attribute, value) -> append(html, attribute, value));
        context.reserve(html.length());
        return html.append('>').toString();
    }

    /** Returns the whole element around content that is already markup. */
    Markup around(CharSequence content) {
        return Markup.of(open() + content + "</" + name + ">");
    }

    private void append(StringBuilder html, String attribute, @Nullable Object value) {
        // Hyphenated attributes (aria-*, data-*, hx-*) spell their booleans out; HTML's own are present or absent.
        if (value instanceof Boolean present && attribute.indexOf('-') < 0) {
            html.append(present ? " " + attribute : "");
        } else if (value != null) {
            // Markup is not escaped again, but its quotes must not end the attribute.
            String text = value instanceof Boolean
                    ? value.toString()
                    : context.escape(value).replace("\"", "&quot;");
            html.append(' ').append(attribute).append("=\"").append(text).append('"');
        }
    }

    private static String checked(String name, String kind) {
        if (!NAME.matcher(name).matches()) {
            throw new SmartyException("'" + name + "' is not a valid name for an HTML " + kind);
        }
        return name;
    }
}
