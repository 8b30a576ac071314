package io.github.smarty4j.tooling.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Edits a project on disk as a user would. In a text, {@code ^} marks the cursor. */
final class TestEditor implements Workspace.Editor, Closeable {
    static final String TEMPLATES = "src/main/resources/templates/";

    final List<String> warnings = new ArrayList<>();
    final Workspace workspace;
    private final Path root;
    private final Map<Path, List<Remark>> remarks = new HashMap<>();
    private Path file;
    private TextPosition cursor;

    TestEditor(Path root, List<String> templateDirs, List<String> classPath) {
        this.root = LiveProject.real(root);
        this.workspace = new Workspace(new ProjectFinder(List.of(root), templateDirs, classPath), this);
    }

    static Path write(Path root, String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    static void compile(Path root, String type, String source) throws IOException {
        compile(root, List.of(write(root, "src/main/java/shop/" + type + ".java", source)));
    }

    static void compile(Path root, List<Path> sources) throws IOException {
        String classes = Files.createDirectories(root.resolve("target/classes")).toString();
        List<String> args = new ArrayList<>(List.of("-proc:none", "-parameters", "-d", classes));
        sources.forEach(file -> args.add(file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
                .isZero();
    }

    TestEditor type(String template, String marked) {
        return open(TEMPLATES + template, marked);
    }

    TestEditor open(String name, String marked) {
        file = root.resolve(name);
        String text = marked.replace("^", "");
        cursor = new Lines(text).position(marked.indexOf('^'));
        workspace.open(file, text);
        return this;
    }

    /** The remarks on a template once all work is done, each as {@code line:start-end message}, counted from 0. */
    List<String> remarks(String template) {
        return remarksOn(TEMPLATES + template);
    }

    List<String> remarksOn(String name) {
        workspace.filesChanged();
        for (int steps = 0; workspace.work(); steps++) {
            assertThat(steps).as("the work ends").isLessThan(10_000);
        }
        return remarks.get(root.resolve(name)).stream()
                .map(remark -> place(remark.range()) + (remark.error() ? " " : " warning: ") + remark.message())
                .toList();
    }

    Proposals proposals() {
        return workspace.complete(file, cursor);
    }

    List<String> completions() {
        return proposals().items().stream().map(Proposals.Proposal::name).toList();
    }

    Navigation name() {
        return workspace.navigate(file, cursor).orElseThrow();
    }

    static List<String> places(List<Target> targets) {
        return targets.stream()
                .map(target -> target.file().getFileName() + ":" + place(target.range()))
                .toList();
    }

    private static String place(TextRange range) {
        return range.start().line() + ":" + range.start().character() + "-"
                + range.end().character();
    }

    @Override
    public void show(Path shown, List<Remark> all) {
        remarks.put(shown, all);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void close() throws IOException {
        workspace.close();
    }
}
