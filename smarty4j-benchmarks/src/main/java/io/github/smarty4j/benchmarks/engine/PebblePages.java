package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.benchmarks.page.Workload;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.attributes.methodaccess.NoOpMethodAccessValidator;
import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.loader.FileLoader;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pebble without its checks on method access, and with the page looked up only once. */
public final class PebblePages {
    private PebblePages() {}

    static Renderer prepare(Workload page, Map<String, Object> variables) {
        PebbleEngine.Builder builder = builder(Path.of("peers", "pebble")).extension(new Filters(page));
        return prepare(builder.build(), page.id() + ".peb", variables);
    }

    public static PebbleEngine.Builder builder(Path templates) {
        return new PebbleEngine.Builder()
                .loader(new FileLoader(templates.toAbsolutePath().toString()))
                .autoEscaping(true)
                .newLineTrimming(false)
                .defaultLocale(Locale.US)
                .methodAccessValidator(new NoOpMethodAccessValidator());
    }

    public static Renderer prepare(PebbleEngine engine, String name, Map<String, Object> variables) {
        PebbleTemplate template = engine.getTemplate(name);
        return sink -> {
            template.evaluate(sink.writer(), variables);
            sink.writer().flush();
        };
    }

    /** Only the page's own filters are made, since start-up is timed too. */
    private static final class Filters extends AbstractExtension {
        private final Workload page;

        Filters(Workload page) {
            this.page = page;
        }

        @Override
        public Map<String, Filter> getFilters() {
            return switch (page) {
                case TABLE, TEXT, CATALOG, GRID, SURVEY -> Map.of();
                case SHOP ->
                    Map.of(
                            "money", new Unary(value -> PeerModifiers.money((Double) value)),
                            "url", new Unary(value -> PeerModifiers.url((String) value)),
                            "truncate80", new Unary(value -> PeerModifiers.truncate((String) value, 80)));
                case FORM -> Map.of("mask4", new Unary(value -> PeerModifiers.mask((String) value, 4)));
                case JOURNAL ->
                    Map.of(
                            "year", new Unary(value -> PeerDates.year((Instant) value)),
                            "day", new Unary(value -> PeerDates.day((Instant) value)),
                            "isoDay", new Unary(value -> PeerDates.isoDay((Instant) value)),
                            "weekdayAndTime", new Unary(value -> PeerDates.weekdayAndTime((Instant) value)));
            };
        }
    }

    private record Unary(Function<Object, String> function) implements Filter {
        @Override
        public @Nullable List<String> getArgumentNames() {
            return null;
        }

        @Override
        public Object apply(
                Object input, Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
            return function.apply(input);
        }
    }
}
