package io.github.smarty4j.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Place;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Writes a report for programs. */
final class JsonReport {
    private JsonReport() {}

    static void write(Report report, PrintWriter out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withArrayIndenter(new DefaultIndenter()));
            json.writeStartObject();
            json.writeNumberField("templates", report.templates());
            write("errors", report.errors(), json);
            if (!report.warnings().isEmpty()) {
                write("warnings", report.warnings(), json);
            }
            json.writeArrayFieldStart("needs");
            for (Need need : report.needs()) {
                json.writeStartObject();
                json.writeStringField("kind", need.kind().name().toLowerCase(Locale.ROOT));
                json.writeStringField("name", need.name());
                json.writeNumberField("uses", need.uses().size());
                write(need.first(), json);
                if (need.nearest() != null) {
                    json.writeStringField("nearest", need.nearest());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.println();
    }

    private static void write(String field, List<Problem> problems, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Problem problem : problems) {
            json.writeStartObject();
            write(problem.place(), json);
            json.writeStringField("message", problem.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Place place, JsonGenerator json) throws IOException {
        json.writeStringField("file", Streams.shorten(place.file()));
        json.writeNumberField("line", place.line());
        json.writeNumberField("column", place.column());
    }
}
