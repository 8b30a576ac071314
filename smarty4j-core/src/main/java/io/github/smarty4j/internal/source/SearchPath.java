package io.github.smarty4j.internal.source;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.text.Ascii;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Directories in the order searched. It is the one gate to files: what it finds always lies inside one of them. */
public final class SearchPath {
    private static final String FILE = "file:";
    private static final int LONGEST_NAME = 4096;

    /** Why a directory is there. */
    enum Precedence {
        /** Searched first, and not counted by {@code [0]}. */
        THEME,
        /** Configured by an option. */
        SHARED,
        /** Added by {@code use_include_path}: searched last, for templates and config files only. */
        INCLUDE_PATH,
        /** Never searched, but reachable by a full path. */
        READABLE
    }

    /** A directory with its name. */
    record NamedFolder(String name, Folder folder, Precedence role) {}

    private final List<NamedFolder> entries;
    private final ClassLoader loader;

    private SearchPath(List<NamedFolder> entries, ClassLoader loader) {
        this.entries = entries;
        this.loader = loader;
    }

    /** Makes the path of a directory option. */
    public static SearchPath of(List<Directory> directories, ClassLoader loader) {
        List<NamedFolder> entries = new ArrayList<>();
        for (Directory directory : directories) {
            entries.add(new NamedFolder(directory.name(), folder(directory.location(), loader), Precedence.SHARED));
        }
        return new SearchPath(entries, loader);
    }

    /** Reads a plain path or a {@code file:} location. */
    public static Path diskPath(String location) {
        if (!location.startsWith(FILE)) {
            return Path.of(location);
        }
        try {
            Path decoded = Path.of(new URI(location));
            return location.indexOf('%') < 0 || Files.exists(decoded)
                    ? decoded
                    : Path.of(location.substring(FILE.length()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            // Spring's file:templates/ and file:/my site/ are no URIs.
            return Path.of(location.substring(FILE.length()));
        }
    }

    private static Folder folder(String location, ClassLoader loader) {
        for (String scheme : List.of(ClasspathFolder.SCHEME, "classpath*:")) {
            if (location.startsWith(scheme)) {
                return new ClasspathFolder(loader, location.substring(scheme.length()));
            }
        }
        return new DiskFolder(diskPath(location));
    }

    /** Adds directories: those of a theme at the front, and others at the end. */
    SearchPath with(Precedence role, String name, List<String> locations) {
        List<NamedFolder> added = new ArrayList<>();
        for (String location : locations) {
            added.add(new NamedFolder(name, folder(location, loader), role));
        }
        List<NamedFolder> all = new ArrayList<>(entries);
        all.addAll(role == Precedence.THEME ? 0 : all.size(), added);
        return new SearchPath(all, loader);
    }

    SearchPath without(Precedence role) {
        List<NamedFolder> kept = new ArrayList<>();
        for (NamedFolder entry : entries) {
            if (entry.role() != role) {
                kept.add(entry);
            }
        }
        return new SearchPath(kept, loader);
    }

    /** The directories that a plain name is looked up in. */
    List<NamedFolder> searched() {
        return without(Precedence.READABLE).entries;
    }

    /** The directories that {@code [a,b]} selects, by name or else by position. */
    List<NamedFolder> selected(String selector) {
        List<NamedFolder> chosen = new ArrayList<>();
        for (String part : selector.split(",", -1)) {
            String wanted = part.strip();
            int before = chosen.size();
            NamedFolder positional = null;
            int position = 0;
            for (NamedFolder entry : entries) {
                boolean shared = entry.role() == Precedence.SHARED;
                if ((shared || entry.role() == Precedence.THEME) && entry.name().equals(wanted)) {
                    chosen.add(entry);
                }
                if (shared && Integer.toString(position++).equals(wanted)) {
                    positional = entry;
                }
            }
            if (chosen.size() == before && positional != null) {
                chosen.add(positional);
            }
        }
        return chosen;
    }

    /** Finds, in each directory in turn, the first of the relative paths that it has. */
    public List<SourceFile> findAll(String... alternatives) {
        List<SourceFile> found = new ArrayList<>();
        for (NamedFolder entry : searched()) {
            for (String path : alternatives) {
                if (found.addAll(find(path, List.of(entry), 1))) {
                    break;
                }
            }
        }
        return found;
    }

    /** Finds a path in the given directories, stopping after {@code most} files. */
    List<SourceFile> find(String path, List<NamedFolder> candidates, int most) {
        if (Locations.isAbsolute(path)) {
            SourceFile file = locate(path, null);
            return file == null ? List.of() : List.of(file);
        }
        List<SourceFile> found = new ArrayList<>();
        for (NamedFolder entry : candidates) {
            SourceFile file = found.size() < most ? locate(entry.folder().base() + path, entry.folder()) : null;
            if (file != null && !found.contains(file)) {
                found.add(file);
            }
        }
        return found;
    }

    /**
     * Finds the file at an absolute location, if one of the directories holds it.
     *
     * @param preferred the directory to count it to, where directories nest
     */
    @Nullable
    SourceFile locate(String location, @Nullable Folder preferred) {
        String normal =
                location.length() > LONGEST_NAME || location.indexOf('\0') >= 0 ? null : Locations.normalize(location);
        if (normal == null) {
            return null;
        }
        Folder holder = null;
        for (NamedFolder entry : entries) {
            String base = entry.folder().base();
            if (normal.startsWith(base) && (holder == null || (preferred != null && base.equals(preferred.base())))) {
                holder = entry.folder();
            }
        }
        return holder == null
                ? null
                : findSpelt(holder, normal.substring(holder.base().length()));
    }

    /** macOS stores an accent as a character of its own, and archives made there keep it so. */
    private @Nullable SourceFile findSpelt(Folder folder, String path) {
        SourceFile file = folder.find(path, this);
        if (file != null || Ascii.isAscii(path)) {
            return file;
        }
        boolean composed = Normalizer.isNormalized(path, Normalizer.Form.NFC);
        return folder.find(Normalizer.normalize(path, composed ? Normalizer.Form.NFD : Normalizer.Form.NFC), this);
    }

    /** Tells whether a path without links lies in one of the directories on disk. */
    boolean encloses(Path real) {
        for (NamedFolder entry : entries) {
            if (entry.folder() instanceof DiskFolder disk && disk.encloses(real)) {
                return true;
            }
        }
        return false;
    }

    /** A directory within one of these, for {@link #list}; its path is empty or ends in a slash. */
    NamedFolder within(NamedFolder entry, String path) {
        return new NamedFolder(entry.name(), folder(entry.folder().base() + path, loader), entry.role());
    }

    /** Lists the files of one directory in order of name, giving up after about {@code most} entries. */
    static Set<String> list(NamedFolder entry, int most) {
        Set<String> paths = new TreeSet<>();
        try {
            entry.folder().list(paths, most);
        } catch (IOException e) {
            throw new SmartyException("cannot list '" + entry.folder().base() + "': " + e, e);
        }
        return paths;
    }

    /** The names of the files in all directories. */
    public List<String> names() {
        return searched().stream()
                .flatMap(entry -> list(entry, Integer.MAX_VALUE).stream())
                .distinct()
                .toList();
    }
}
