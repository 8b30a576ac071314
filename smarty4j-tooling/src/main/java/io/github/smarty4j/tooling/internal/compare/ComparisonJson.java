package io.github.smarty4j.tooling.internal.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.smarty4j.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a comparison for programs. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static void write(Tally tally, PrintWriter out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")));
            json.writeStartObject();
            json.writeNumberField("pages", tally.pages());
            for (Verdict verdict : Verdict.values()) {
                json.writeNumberField(name(verdict), tally.count(verdict));
            }
            json.writeNumberField("unfiltered", tally.unfiltered);
            json.writeArrayFieldStart("differences");
            for (List<PageResult> group : tally.groups()) {
                group(group, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("plugins");
            for (Map.Entry<String, Tally.PluginScore> plugin : tally.ported.entrySet()) {
                plugin(plugin.getKey(), plugin.getValue(), json);
            }
            json.writeEndArray();
            strings("standIns", tally.standIns.keySet(), json);
            strings("unreached", tally.unreached(), json);
            strings("insidePlugins", tally.insidePlugins(), json);
            json.writeEndObject();
        }
        out.println();
    }

    private static String name(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }

    private static void group(List<PageResult> group, JsonGenerator json) throws IOException {
        PageResult first = group.get(0);
        json.writeStartObject();
        json.writeStringField("kind", name(first.verdict()));
        Location place = first.place();
        if (place != null) {
            json.writeStringField("file", place.template());
            json.writeNumberField("line", place.line());
        }
        json.writeNumberField("pages", group.size());
        if (!first.message().isEmpty()) {
            json.writeStringField("message", PageResult.visible(first.message()));
        }
        if (!first.expected().equals(first.actual())) {
            json.writeStringField("php", first.excerpt(first.expected()));
            json.writeStringField("java", first.excerpt(first.actual()));
        }
        strings(
                "recordings",
                group.stream()
                        .map(page -> page.recording().getFileName().toString())
                        .toList(),
                json);
        json.writeEndObject();
    }

    private static void plugin(String name, Tally.PluginScore score, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeNumberField("calls", score.calls);
        json.writeNumberField("agree", score.agreeing);
        json.writeNumberField("unchecked", score.unchecked);
        strings("examples", score.examples.stream().map(CallResult::describe).toList(), json);
        json.writeEndObject();
    }

    private static void strings(String name, Collection<String> values, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
