package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.tooling.internal.project.WrittenClassPath;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps one project loaded as its files change. If a load fails, the project stays as it was until the next change. */
final class WatchedProject implements Closeable {
    /** The files that an engine is set up from. */
    private static final Pattern SETUP = Pattern.compile(".*\\.(class|jar|properties|ya?ml|po|mo|conf)");

    private final Path base;
    private final ProjectFinder finder;
    private final Function<Path, @Nullable String> edited;
    private final Consumer<String> warnings;
    private final Set<String> said = new HashSet<>();
    private FileWatch watch = new FileWatch(List.of());
    private @Nullable LiveProject live;

    WatchedProject(
            Path base, ProjectFinder finder, Function<Path, @Nullable String> edited, Consumer<String> warnings) {
        this.base = base;
        this.finder = finder;
        this.edited = edited;
        this.warnings = warnings;
        load();
    }

    /** Null if it has never loaded. */
    @Nullable
    LiveProject live() {
        return live;
    }

    void wake() {
        watch.wake();
    }

    /** Takes in what has changed on disk, and tells whether anything has. A large project in a hurry does not look. */
    boolean update(boolean hurried) {
        Map<Path, Boolean> changes = hurried && watch.isSlow() ? Map.of() : watch.changes();
        if (changes.keySet().stream()
                .anyMatch(file -> SETUP.matcher(file.toString()).matches())) {
            load();
            return true;
        }
        LiveProject project = live;
        if (project == null) {
            return false;
        } else if (changes.entrySet().stream()
                .anyMatch(change ->
                        change.getValue() && change.getKey().toString().endsWith(project.suffix()))) {
            project.listTemplates();
            return true;
        }
        for (Path file : changes.keySet()) {
            for (LiveProject.Located template : project.locate(LiveProject.real(file))) {
                if (template.site().knows(template.origin())) {
                    template.site().refresh(template.origin());
                }
            }
        }
        return !changes.isEmpty();
    }

    private void load() {
        watch = new FileWatch(ProjectFinder.projectFiles(base));
        watch.add(List.of(base.resolve("src/main/resources")));
        try {
            ProjectFinder.Described found = finder.describe(base);
            // The look comes first, so that what a running build writes during the load is seen as a change.
            watch.add(found.description().layout().classPath());
            watch.add(found.description().layout().resources());
            LiveProject loaded = new LiveProject(found, edited, this::warnOnce);
            close();
            live = loaded;
            watch.add(loaded.diskDirectories());
            for (Path entry : WrittenClassPath.entries(finder.classPath(), base)) {
                if (!Files.exists(entry)) {
                    warnOnce("The class path names " + entry + ", which does not exist yet.");
                }
            }
            if (found.partial()) {
                warnOnce("The classes or libraries of " + base
                        + " are not known, so what is not found is only a warning."
                        + " Run \"mvn compile smarty4j:check\" or \"gradle smarty4jCheck\" once.");
            }
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
            boolean explained = e instanceof IOException || e instanceof IllegalArgumentException;
            warnOnce("The project in " + base + " cannot be loaded: " + (explained ? e.getMessage() : e));
        }
    }

    private void warnOnce(String message) {
        if (said.add(message)) {
            warnings.accept(message);
        }
    }

    @Override
    public void close() throws IOException {
        if (live != null) {
            live.close();
        }
    }
}
