package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.source.Origin;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that an editor has open, and their projects. An edit only notes the text; {@link #work} then does what
 * follows from it in short steps, so that a request never waits long. It is for one thread.
 */
public final class Workspace implements Closeable {
    private static final int MOST_SYMBOLS = 500;

    private final ProjectFinder finder;
    private final Editor editor;
    private final Map<Path, WatchedProject> projects = new HashMap<>();

    /** By real path. The threads that examine templates read it. */
    private final Map<Path, OpenFile> files = new ConcurrentHashMap<>();

    /** Whether anything has been examined since the remarks on all open files were last made. */
    private boolean unshown;

    /** What a workspace says unasked. */
    public interface Editor {
        /** Replaces the remarks on a file, which is named as it was opened. */
        void show(Path file, List<Remark> remarks);

        void warn(String message);
    }

    private static final class OpenFile {
        final Path given;
        final Path real;
        final WatchedProject project;
        String text;

        /** Whether its text has changed since it was examined. */
        boolean edited = true;

        /** Whether anything else has. */
        boolean affected;

        @Nullable
        List<Remark> shown;

        OpenFile(Path given, Path real, WatchedProject project, String text) {
            this.given = given;
            this.real = real;
            this.project = project;
            this.text = text;
        }
    }

    public Workspace(ProjectFinder finder, Editor editor) {
        this.finder = new ProjectFinder(
                finder.folders().stream().map(LiveProject::real).toList(), finder.templateDirs(), finder.classPath());
        this.editor = editor;
    }

    public void open(Path file, String text) {
        Path real = LiveProject.real(file);
        WatchedProject project = project(Objects.requireNonNullElse(real.getParent(), real));
        files.put(real, new OpenFile(file, real, project, text));
    }

    private WatchedProject project(Path directory) {
        return projects.computeIfAbsent(
                finder.base(directory), base -> new WatchedProject(base, finder, this::text, editor::warn));
    }

    private @Nullable String text(Path real) {
        OpenFile file = files.get(real);
        return file == null ? null : file.text;
    }

    /** Replaces a range of an open file or, with null, all of it. */
    public void edit(Path path, @Nullable TextRange range, String text) {
        OpenFile file = files.get(LiveProject.real(path));
        if (file == null) {
            return;
        }
        Lines lines = new Lines(file.text);
        file.text = range == null
                ? text
                : file.text.substring(0, lines.offset(range.start()))
                        + text
                        + file.text.substring(lines.offset(range.end()));
        file.edited = true;
        file.shown = null;
    }

    /** From now on the file counts as it is on disk. */
    public void close(Path path) {
        OpenFile file = files.remove(LiveProject.real(path));
        if (file != null) {
            file.edited = true;
            examine(file);
            editor.show(file.given, List.of());
        }
    }

    /** Has the next step look for changed files, which otherwise happens now and then. */
    public void filesChanged() {
        projects.values().forEach(WatchedProject::wake);
    }

    /** Shows the remarks on a file that has been edited, and returns false if there was none. */
    public boolean showEdited() {
        update(true);
        return showNext(file -> file.shown == null);
    }

    private boolean showNext(Predicate<OpenFile> due) {
        OpenFile next = files.values().stream().filter(due).findAny().orElse(null);
        if (next != null) {
            examine(next);
            show(next);
        }
        return next != null;
    }

    /** Does the most urgent piece of work, and returns false if there was none. */
    public boolean work() {
        update(false);
        if (showEdited() || showNext(file -> file.affected)) {
            return true;
        }
        if (sites().anyMatch(IndexedSite::advance)) {
            unshown = true;
            return true;
        }
        if (unshown) {
            unshown = false;
            files.values().forEach(this::show);
        }
        return false;
    }

    private void update(boolean hurried) {
        for (WatchedProject project : projects.values()) {
            if (project.update(hurried)) {
                affect(project);
            }
        }
    }

    private void affect(WatchedProject project) {
        files.values().forEach(file -> file.affected |= file.project == project);
    }

    private Stream<IndexedSite> sites() {
        return projects.values().stream()
                .flatMap(project -> Stream.ofNullable(project.live()))
                .flatMap(live -> live.sites().stream());
    }

    private void examine(OpenFile file) {
        boolean due = file.edited || file.affected;
        if (file.edited) {
            affect(file.project);
        }
        file.edited = false;
        file.affected = false;
        unshown |= due;
        if (due) {
            locate(file).forEach(template -> template.site().refresh(template.origin()));
        }
    }

    /** Empty if the project does not load. */
    private static List<LiveProject.Located> locate(OpenFile file) {
        LiveProject live = file.project.live();
        List<LiveProject.Located> found = live == null ? List.of() : live.locate(file.real);
        return live == null || !found.isEmpty()
                ? found
                : List.of(new LiveProject.Located(live.sites().get(0), new StrayOrigin(file.real)));
    }

    private void show(OpenFile file) {
        List<Remark> before = file.shown;
        file.shown = List.of();
        file.shown = ask(file, List.of(), (live, site, origin) -> Remarks.of(site, origin, live.isPartial()));
        if (!file.shown.equals(before)) {
            editor.show(file.given, file.shown);
        }
    }

    public Proposals complete(Path file, TextPosition cursor) {
        return ask(file, Proposals.NONE, (live, site, origin) -> {
            Analysis template = site.analysis(origin);
            return template == null ? Proposals.NONE : Completion.at(live, site, template, cursor);
        });
    }

    /** Empty if the file is not open, or its project does not load. */
    public Optional<Navigation> navigate(Path file, TextPosition cursor) {
        return ask(
                file,
                Optional.empty(),
                (live, site, origin) -> Optional.of(new Navigation(live, site, origin, cursor)));
    }

    public List<Symbol> outline(Path file) {
        return ask(file, List.of(), (live, site, origin) -> Symbol.outline(file, site.occurrences(origin)));
    }

    /** The blocks and functions of all projects whose names hold a text, in any letter case. */
    public List<Symbol> symbols(String query) {
        if (projects.isEmpty()) {
            finder.folders().forEach(this::project);
        }
        update(true);
        files.values().forEach(this::examine);
        String wanted = query.toLowerCase(Locale.ROOT);
        Set<Symbol> found = new LinkedHashSet<>();
        for (WatchedProject project : projects.values()) {
            LiveProject live = project.live();
            for (IndexedSite site : live == null ? List.<IndexedSite>of() : live.sites()) {
                for (Origin origin : site.all()) {
                    Stream.ofNullable(Objects.requireNonNull(live).file(origin))
                            .flatMap(file -> Symbol.flat(file, site.occurrences(origin)))
                            .filter(symbol -> symbol.category() != Category.VARIABLE)
                            .filter(symbol ->
                                    symbol.name().toLowerCase(Locale.ROOT).contains(wanted))
                            .forEach(found::add);
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(Symbol::name)
                        .thenComparing(symbol -> symbol.place().file()))
                .limit(MOST_SYMBOLS)
                .toList();
    }

    /** Names a file as the editor does, if it is open there by way of a link. */
    public Path asOpened(Path real) {
        OpenFile file = files.get(real);
        return file == null ? real : file.given;
    }

    @FunctionalInterface
    private interface Question<T> {
        T answer(LiveProject live, IndexedSite site, Origin origin);
    }

    private <T> T ask(Path path, T otherwise, Question<T> question) {
        OpenFile file = files.get(LiveProject.real(path));
        if (file == null) {
            return otherwise;
        }
        update(true);
        files.values().stream().filter(other -> other.edited).forEach(this::examine);
        examine(file);
        return ask(file, otherwise, question);
    }

    private static <T> T ask(OpenFile file, T otherwise, Question<T> question) {
        LiveProject live = file.project.live();
        if (live == null) {
            return otherwise;
        }
        LiveProject.Located template = locate(file).get(0);
        return question.answer(live, template.site(), template.origin());
    }

    @Override
    public void close() throws IOException {
        for (WatchedProject project : projects.values()) {
            project.close();
        }
    }
}
