package io.github.smarty4j.benchmarks.process;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.benchmarks.engine.Sink;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renders conformance cases in turn, each with an engine of its own. Its arguments are a directory with a numbered one
 * for each case, the number of first renders, and the milliseconds of warm-up and of measurement. For each case it prints
 * a line: whether the output was right, and the nanoseconds of its share of the first renders and of one warm render.
 */
public final class CasesInTurn {
    private final List<Ready> cases = new ArrayList<>();
    private final Sink sink = new Sink();

    @JsonIgnoreProperties(ignoreUnknown = true)
    private record Case(
            @Nullable String render,
            @Nullable Map<String, Object> vars,
            @Nullable Map<String, Object> options,
            @Nullable Map<String, List<String>> stubs,
            String expect) {}

    private record Ready(Smarty smarty, String template, Map<String, Object> variables, String expected) {}

    private CasesInTurn(Path directory) throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (Path one = directory.resolve("0");
                Files.exists(one);
                one = directory.resolve(Integer.toString(cases.size()))) {
            Case given = json.readValue(one.resolve("case.json").toFile(), Case.class);
            cases.add(new Ready(
                    engine(one, given),
                    Objects.requireNonNullElse(given.render(), "main.tpl"),
                    Objects.requireNonNullElse(given.vars(), Map.of()),
                    given.expect()));
        }
    }

    public static void main(String[] args) throws IOException {
        CasesInTurn all = new CasesInTurn(Path.of(args[0]));
        int count = all.cases.size();
        long[] first = new long[count];
        for (int i = 0; i < Integer.parseInt(args[1]); i++) {
            first[i % count] += all.nanos(i % count);
        }
        all.rounds(Long.parseLong(args[2]));
        long[] warm = all.rounds(Long.parseLong(args[3]));
        for (int i = 0; i < count; i++) {
            boolean right =
                    all.render(i) && all.sink.text().equals(all.cases.get(i).expected());
            System.out.println((right ? 1 : 0) + " " + first[i] + " " + warm[i]);
        }
    }

    /** Renders all cases again and again, and returns each one's mean time. */
    private long[] rounds(long millis) {
        long[] nanos = new long[cases.size()];
        long start = System.nanoTime();
        int rounds = 0;
        do {
            for (int i = 0; i < nanos.length; i++) {
                nanos[i] += nanos(i);
            }
            rounds++;
        } while (System.nanoTime() - start < millis * 1_000_000);
        for (int i = 0; i < nanos.length; i++) {
            nanos[i] /= rounds;
        }
        return nanos;
    }

    private long nanos(int index) {
        long start = System.nanoTime();
        render(index);
        return System.nanoTime() - start;
    }

    private boolean render(int index) {
        Ready one = cases.get(index);
        sink.reset();
        try {
            one.smarty().display(one.template(), one.variables(), sink);
            return true;
        } catch (SmartyException e) {
            return false;
        }
    }

    /** The stubs stand in for an application's plugins, as the cases' format describes. */
    private static Smarty engine(Path directory, Case given) {
        Smarty.Builder builder = Smarty4jPages.builder(directory.resolve("templates"))
                .option("config_dir", directory.resolve("configs").toString())
                .option("escape_html", false)
                .option("time_zone", "UTC")
                .options(Objects.requireNonNullElse(given.options(), Map.of()));
        Map<String, List<String>> stubs = Objects.requireNonNullElse(given.stubs(), Map.of());
        for (String name : stubs.getOrDefault("modifiers", List.of())) {
            builder.modifier(name, (value, arguments) -> value);
        }
        for (String name : stubs.getOrDefault("functions", List.of())) {
            builder.function(name, (params, context) -> {
                StringBuilder text = new StringBuilder(64).append('[').append(name);
                params.forEach(
                        (key, value) -> text.append(' ').append(key).append('=').append(Values.string(value)));
                return text.append(']').toString();
            });
        }
        for (String name : stubs.getOrDefault("blocks", List.of())) {
            builder.block(name, (params, body, context) -> "[" + name + "]" + body.render() + "[/" + name + "]");
        }
        return builder.build();
    }
}
