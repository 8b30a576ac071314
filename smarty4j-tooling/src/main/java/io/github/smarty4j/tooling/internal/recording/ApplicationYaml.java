package io.github.smarty4j.tooling.internal.recording;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/** Writes the Spring Boot properties that match the settings of a PHP site. */
public final class ApplicationYaml {
    private ApplicationYaml() {}

    /** Options that have their default are left out. */
    public static String of(Map<String, Object> options) {
        StringBuilder yaml = new StringBuilder("smarty:\n");
        options.forEach((name, value) -> {
            Option<?> option = Option.named(name);
            if (name.endsWith("_dir")) {
                yaml.append("  # Where PHP had them. Once they are among your resources, use classpath: locations.\n");
            } else if (!name.equals("time_zone")
                    && Settings.DEFAULTS.with(name, value).get(option).equals(Settings.DEFAULTS.get(option))) {
                return;
            }
            yaml.append("  ").append(name.replace('_', '-')).append(':');
            if (value instanceof Map<?, ?> named) {
                named.forEach((key, item) -> yaml.append("\n    " + scalar(key) + ": " + scalar(item)));
            } else if (value instanceof List<?> items) {
                items.forEach(item -> yaml.append("\n    - " + scalar(item)));
            } else {
                yaml.append(' ').append(scalar(value));
            }
            yaml.append('\n');
        });
        Charset charset = Charset.forName(
                options.getOrDefault("template_encoding", "UTF-8").toString());
        if (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1) {
            yaml.append("  output-charset: ").append(scalar(charset.name())).append('\n');
        }
        return yaml.toString();
    }

    private static String scalar(Object value) {
        return value instanceof Boolean
                ? value.toString()
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
    }
}
