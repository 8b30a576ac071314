package io.github.smarty4j.spring.internal.properties;

import java.util.List;
import java.util.Locale;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** How the keys of properties are spelt. */
final class Keys {
    static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("smarty");
    static final ConfigurationPropertyName OPTIONS = ROOT.append("options");

    private Keys() {}

    /** An option stands directly under {@code smarty}, or under {@code smarty.options} as in the Symfony bundle. */
    static List<ConfigurationPropertyName> ofOption(String name) {
        return List.of(ROOT.append(kebab(name)), OPTIONS.append(kebab(name)));
    }

    /** Gives a property's key and its origin, for a message. */
    static String describe(ConfigurationProperty property) {
        return "'" + asWritten(property.getName()) + "'"
                + (property.getOrigin() == null ? "" : " (" + property.getOrigin() + ")");
    }

    static String asWritten(ConfigurationPropertyName name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.getNumberOfElements(); i++) {
            String element = name.getElement(i, Form.ORIGINAL);
            key.append(name.isNumericIndex(i) ? "[" + element + "]" : (i == 0 ? "" : ".") + element);
        }
        return key.toString();
    }

    /** Drops case and separators, as Boot does when it compares keys. */
    static String uniform(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    static String kebab(String name) {
        return name.replace('_', '-');
    }
}
