package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.HtmlClasses;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTML element that a tag is about to print. Attribute values are escaped, and the names that a template gives are checked. */
final class Element {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_:@][\\w:@.-]*+");

    private final String name;
    private final Context context;
    private final Map<String, @Nullable Object> attributes = new LinkedHashMap<>();

    Element(String name, Context context) {
        this.name = name;
        this.context = context;
    }

    /** Starts an element whose name a template gives. */
    static Element named(String name, Context context) {
        return new Element(checked(name, "element"), context);
    }

    /** Sets an attribute. True is written as the bare name, and false and null leave it out. */
    Element set(String attribute, @Nullable Object value) {
        attributes.put(attribute, value);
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
                checked(attribute, "attribute"),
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

    /** Writes the start tag. */
    HtmlWriter open(HtmlWriter out) {
        out.markup("<").markup(name);
        attributes.forEach((attribute, value) -> write(attribute, value, out));
        return out.markup(">");
    }

    void close(HtmlWriter out) {
        out.markup("</").markup(name).markup(">");
    }

    /** Writes the whole element around a value, which is escaped unless it is markup. */
    void around(@Nullable Object content, HtmlWriter out) {
        close(open(out).text(content));
    }

    private void write(String attribute, @Nullable Object value, HtmlWriter out) {
        // Hyphenated attributes (aria-*, data-*, hx-*) spell their booleans out; HTML's own are present or absent.
        if (value instanceof Boolean present && attribute.indexOf('-') < 0) {
            if (present) {
                out.markup(" ").markup(attribute);
            }
        } else if (value != null) {
            out.markup(" ").markup(attribute).markup("=\"");
            if (value instanceof String || value instanceof Boolean) {
                out.text(value.toString());
            } else {
                // Markup is not escaped again, but its quotes must not end the attribute.
                out.markup(context.escape(value).replace("\"", "&quot;"));
            }
            out.markup("\"");
        }
    }

    private static String checked(String name, String kind) {
        if (!NAME.matcher(name).matches()) {
            throw new SmartyException("'" + name + "' is not a valid name for an HTML " + kind);
        }
        return name;
    }
}
