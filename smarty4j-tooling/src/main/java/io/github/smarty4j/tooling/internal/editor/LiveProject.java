package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.check.Place;
import io.github.smarty4j.tooling.internal.check.Site;
import io.github.smarty4j.tooling.internal.project.OpenProject;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project as it was last built, with its templates as they are on disk and in the editor. */
final class LiveProject implements Closeable {
    /** A site of this size is examined before the first answer, and a larger one meanwhile. */
    private static final int EAGER = 200;

    private final OpenProject project;
    private final boolean partial;
    private final Function<Path, @Nullable String> edited;
    private final List<IndexedSite> sites = new ArrayList<>();
    private final Map<Origin, Optional<Path>> files = new ConcurrentHashMap<>();
    private @Nullable Set<String> messageKeys;
    private @Nullable List<String> classNames;

    /** A file as a template of one site. */
    record Located(IndexedSite site, Origin origin) {}

    /** Takes the editor's text of a file, which is null if it is not open. */
    LiveProject(ProjectFinder.Described found, Function<Path, @Nullable String> edited, Consumer<String> warnings)
            throws IOException {
        Layout layout = found.description().layout();
        // With no classes at all, the check leaves alone those that templates declare.
        List<Path> built = layout.classPath().stream().filter(Files::exists).toList();
        this.project = OpenProject.of(
                new ProjectDescription(
                        new Layout(layout.base(), built, layout.scanned(), layout.resources(), layout.sources()),
                        found.description().settings()),
                warnings);
        this.partial = found.partial();
        this.edited = edited;
        listTemplates();
    }

    /** Starts afresh, as templates have been created or deleted. */
    void listTemplates() {
        files.clear();
        List<SiteIndex> indexes = new ArrayList<>();
        List<Site> all = project.check().sites(this::text, () -> {
            indexes.add(new SiteIndex(this::unsaved, project.classPath()));
            return indexes.get(indexes.size() - 1);
        });
        sites.clear();
        for (int i = 0; i < all.size(); i++) {
            IndexedSite site = new IndexedSite(all.get(i), indexes.get(i));
            sites.add(site);
            if (site.names().size() <= EAGER) {
                site.all();
            }
        }
    }

    private String text(Origin origin) {
        String unsaved = unsaved(origin);
        return unsaved == null ? origin.read() : SourceMap.plain(unsaved);
    }

    private @Nullable String unsaved(Origin origin) {
        Path file = file(origin);
        return file == null ? null : edited.apply(file);
    }

    List<IndexedSite> sites() {
        return sites;
    }

    boolean isPartial() {
        return partial;
    }

    String suffix() {
        return project.suffix();
    }

    List<Path> diskDirectories() {
        return project.diskDirectories();
    }

    /** Returns null for a template that is in a jar, or is no file. */
    @Nullable
    Path file(Origin origin) {
        return origin instanceof StrayOrigin stray
                ? stray.file()
                : files.computeIfAbsent(origin, key -> {
                            String file = project.file(Place.fileOf(origin));
                            return origin.type().equals("file") && new File(file).isAbsolute()
                                    ? Optional.of(real(Path.of(file)))
                                    : Optional.empty();
                        })
                        .orElse(null);
    }

    /** Finds a file in each site that has it, the one without a theme first. */
    List<Located> locate(Path file) {
        Layout layout = project.description().layout();
        List<String> names = new ArrayList<>();
        project.diskDirectories().forEach(root -> name(file, root, "file:" + root + "/", names));
        Stream.concat(layout.resources().stream(), layout.scanned().stream())
                .forEach(root -> name(file, root, "classpath:/", names));
        List<Located> found = new ArrayList<>();
        for (IndexedSite site : sites) {
            names.stream()
                    .flatMap(name -> Stream.ofNullable(site.engine().templates().find(name, null, false)))
                    .filter(origin -> file.equals(file(origin)))
                    .findFirst()
                    .ifPresent(origin -> found.add(new Located(site, origin)));
        }
        return found;
    }

    private static void name(Path file, Path root, String prefix, List<String> names) {
        Path real = real(root);
        if (file.startsWith(real)) {
            names.add(prefix + real.relativize(file));
        }
    }

    JavaSources sources() {
        return new JavaSources(project.description().layout().sources());
    }

    Set<String> messageKeys() {
        if (messageKeys == null) {
            messageKeys = project.likelyMessageKeys();
        }
        return messageKeys;
    }

    /** The application's own classes, by their names in source. */
    List<String> classNames() {
        if (classNames == null) {
            classNames = new ArrayList<>();
            for (Path root : project.description().layout().scanned()) {
                for (Path file : new FileWatch(List.of(root)).files()) {
                    String name = root.relativize(file).toString();
                    if (name.endsWith(".class") && !name.matches(".*(\\$\\d|-).*")) {
                        classNames.add(name.substring(0, name.lastIndexOf('.')).replaceAll("[/\\\\$]", "."));
                    }
                }
            }
        }
        return classNames;
    }

    /** A path without links, as far as it exists, so that the editor's and the build's can be compared. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path absolute = path.toAbsolutePath().normalize();
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
        }
    }

    @Override
    public void close() throws IOException {
        project.close();
    }
}
