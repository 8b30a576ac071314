package io.github.smarty4j.benchmarks.engine;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateOutput;
import io.github.smarty4j.benchmarks.page.Workload;
import java.nio.charset.StandardCharsets;

/** jte, precompiled with binary static content. */
final class JtePages {
    static final String PACKAGE = "gg.jte.generated.bytes";

    private JtePages() {}

    static Renderer prepare(Workload page, Record model) {
        return prepare(
                TemplateEngine.createPrecompiled(null, ContentType.Html, null, PACKAGE), page.id() + ".jte", model);
    }

    static Renderer prepare(TemplateEngine engine, String name, Record model) {
        return sink -> engine.render(name, model, new Streaming(sink));
    }

    /** Encodes as jte's {@code Utf8ByteOutput} does, but is faster here because it keeps no list of chunks. */
    private record Streaming(Sink sink) implements TemplateOutput {
        @Override
        public void writeContent(String text) {
            sink.write(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public void writeContent(String text, int from, int to) {
            writeContent(text.substring(from, to));
        }

        @Override
        public void writeBinaryContent(byte[] bytes) {
            sink.write(bytes);
        }
    }
}
