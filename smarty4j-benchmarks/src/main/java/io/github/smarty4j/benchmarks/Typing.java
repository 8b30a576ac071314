package io.github.smarty4j.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.smarty4j.benchmarks.page.Application;
import io.github.smarty4j.benchmarks.page.Scratch;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Types into a page, and into the layout that all pages extend, in a declared site of 5,000. It starts as soon as the
 * language server first answers, so the server is cold and still reading the other templates.
 */
final class Typing {
    private static final int PAGES = 5000;
    private static final int KEYSTROKE_MILLIS = 40;

    /** After every eighth keystroke. It is long enough for the server to go back to the other templates. */
    private static final int PAUSE_MILLIS = 350;

    private static final String DECLARATIONS = "{* @var java.util.List<shop.Item> $items *}\n\n";

    /** It is typed on the empty line after the declarations. */
    private static final String TYPED = "{foreach $items as $row}{$row.nmae|upper}{include 'featured.tpl'}{/foreach}";

    private final EditorClient editor;
    private final List<Double> completions = new ArrayList<>();
    private final List<Double> diagnostics = new ArrayList<>();
    private int version;

    private Typing(EditorClient editor) {
        this.editor = editor;
    }

    static void run(Plan plan, Report report) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path root = write(scratch.directory());
            long start = System.nanoTime();
            try (EditorClient editor = new EditorClient(root)) {
                Typing typing = new Typing(editor);
                List<Path> files = List.of(root.resolve("templates/page0.tpl"), root.resolve("templates/layout.tpl"));
                for (Path file : files) {
                    typing.open(file);
                }
                report.state("Seconds from the language server's start to its first diagnostics", millis(start) / 1000);
                for (int round = 0; round < plan.pace().forks; round++) {
                    for (Path file : files) {
                        typing.type(file);
                    }
                }
                String measure = " after an edit among 5,000 templates, 95th percentile";
                report.judge("Milliseconds to completion" + measure, p95(typing.completions), Target.atMost(100));
                report.judge("Milliseconds to diagnostics" + measure, p95(typing.diagnostics), Target.atMost(100));
            }
        }
    }

    private static Path write(Path root) throws IOException {
        Path templates = Files.createDirectory(root.resolve("templates"));
        Application.writeForSmarty(templates, PAGES);
        for (int page = 0; page <= PAGES; page++) {
            Path file = templates.resolve(page == PAGES ? "layout.tpl" : Application.name(page) + ".tpl");
            Files.writeString(file, DECLARATIONS + Files.readString(file));
        }
        Path source = Files.writeString(
                root.resolve("Item.java"),
                "package shop; public record Item(int id, String name, int stock, String maker) {}");
        String classes = Files.createDirectories(root.resolve("target/classes")).toString();
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", classes, source.toString())
                != 0) {
            throw new IOException("the model does not compile");
        }
        return root;
    }

    private void open(Path file) throws IOException {
        editor.tell(
                "textDocument/didOpen",
                Map.of(
                        "textDocument",
                        Map.of(
                                "uri",
                                uri(file),
                                "languageId",
                                "smarty",
                                "version",
                                ++version,
                                "text",
                                Files.readString(file))));
        expect(published().isEmpty(), "no diagnostics at first");
    }

    /** Each keystroke asks for completion, as an editor's does, and both answers are timed from the keystroke. */
    private void type(Path file) throws IOException, InterruptedException {
        JsonNode found = null;
        for (int column = 0; column < TYPED.length(); column++) {
            Thread.sleep(column % 8 == 0 ? PAUSE_MILLIS : KEYSTROKE_MILLIS);
            long start = System.nanoTime();
            change(file, column, column, TYPED.substring(column, column + 1));
            editor.ask(
                    "textDocument/completion",
                    Map.of("textDocument", Map.of("uri", uri(file)), "position", at(column + 1)));
            JsonNode proposed = null;
            found = null;
            while (proposed == null || found == null) {
                JsonNode message = editor.next();
                if (message.has("result")) {
                    completions.add(millis(start));
                    proposed = message.get("result");
                } else if (found == null && isCurrent(message)) {
                    diagnostics.add(millis(start));
                    found = message.at("/params/diagnostics");
                }
            }
            expect(
                    !TYPED.startsWith("$row.", column - 4)
                            || proposed.findValuesAsText("label").contains("maker"),
                    "the members");
        }
        expect(
                found != null && found.size() == 1 && found.toString().contains("nmae"),
                "the misspelling alone, not " + found);
        change(file, 0, TYPED.length(), "");
        expect(published().isEmpty(), "no diagnostics once the line is deleted");
    }

    private void change(Path file, int from, int to, String text) throws IOException {
        editor.tell(
                "textDocument/didChange",
                Map.of(
                        "textDocument", Map.of("uri", uri(file), "version", ++version),
                        "contentChanges",
                                List.of(Map.of("range", Map.of("start", at(from), "end", at(to)), "text", text))));
    }

    private JsonNode published() throws IOException {
        JsonNode message = editor.next();
        while (!isCurrent(message)) {
            message = editor.next();
        }
        return message.at("/params/diagnostics");
    }

    private boolean isCurrent(JsonNode message) {
        return message.at("/params/version").asInt() == version;
    }

    private static Map<String, Integer> at(int column) {
        return Map.of("line", 1, "character", column);
    }

    private static String uri(Path file) {
        return file.toUri().toString();
    }

    private static void expect(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("expected " + what);
        }
    }

    private static double millis(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static double p95(List<Double> times) {
        return times.stream().sorted().toList().get((int) Math.ceil(times.size() * 0.95) - 1);
    }
}
