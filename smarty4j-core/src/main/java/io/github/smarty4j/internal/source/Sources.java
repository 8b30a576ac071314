package io.github.smarty4j.internal.source;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.SearchPath.NamedFolder;
import io.github.smarty4j.internal.source.SearchPath.Precedence;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.resource.Resource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the names of templates, or those of config files, into origins. It is immutable and keeps nothing. */
public final class Sources {
    private static final String FILE = "file";
    private static final String EXTENDS = "extends";
    private static final String EXTENDS_ALL = "extendsall";
    private static final List<String> BUILT_IN = List.of(FILE, "classpath", "string", "eval", EXTENDS, EXTENDS_ALL);
    private static final int HINT_CANDIDATES = 2000;

    private final Settings settings;
    private final Registrations registrations;
    private final boolean templates;
    private final SearchPath path;
    private final Decoder decoder;
    private final String defaultType;

    /** A name divided at its resource prefix. */
    private record Name(String type, String rest) {}

    private Sources(Settings settings, Registrations registrations, boolean templates, SearchPath path) {
        this.settings = settings;
        this.registrations = registrations;
        this.templates = templates;
        this.path = path;
        this.decoder = new Decoder(settings);
        Option<String> option = templates ? Option.DEFAULT_RESOURCE_TYPE : Option.DEFAULT_CONFIG_TYPE;
        this.defaultType = settings.get(option);
        if (!settings.get(Option.COMPONENT_FILES).contains("*")) {
            throw new IllegalArgumentException(
                    "option '" + Option.COMPONENT_FILES + "' needs a * for the tag's name, as in components/*.tpl");
        }
        if (!isKnown(defaultType)) {
            throw new IllegalArgumentException("option '" + option + "' names the resource '" + defaultType
                    + "', which is not registered" + typeHint(defaultType));
        }
    }

    /** The sources of templates. */
    public static Sources templates(Settings settings, Registrations registrations, ClassLoader loader) {
        return new Sources(settings, registrations, true, searchPath(settings, Option.TEMPLATE_DIR, loader));
    }

    /** The sources of config files. */
    public static Sources configs(Settings settings, Registrations registrations, ClassLoader loader) {
        return new Sources(settings, registrations, false, searchPath(settings, Option.CONFIG_DIR, loader));
    }

    private static SearchPath searchPath(Settings settings, Option<List<Directory>> option, ClassLoader loader) {
        SearchPath path = SearchPath.of(settings.get(option), loader);
        if (!settings.get(Option.USE_INCLUDE_PATH)) {
            return path;
        }
        List<String> added = new ArrayList<>();
        for (Directory directory : settings.get(option)) {
            String location = directory.location().replace('\\', '/');
            if (!location.startsWith("/") && location.indexOf(':') < 0 && Locations.normalize("/" + location) != null) {
                added.add(ClasspathFolder.SCHEME + location);
            }
        }
        added.add(ClasspathFolder.SCHEME);
        return path.with(Precedence.INCLUDE_PATH, "", added);
    }

    /** Searches a theme's directories first. */
    public Sources withTheme(Theme theme) {
        return new Sources(
                settings, registrations, templates, path.with(Precedence.THEME, theme.name(), theme.directories()));
    }

    /** Lets full paths, dots and links reach into more directories, as a policy's {@code secure_dir} does. */
    public Sources withReadable(List<String> locations) {
        return new Sources(settings, registrations, templates, path.with(Precedence.READABLE, "", locations));
    }

    /** Makes the origin of what {@code {eval}} runs, in which no prefix has a meaning. */
    public Origin evaluated(String source) {
        return new TextOrigin("eval", source, decoder);
    }

    /**
     * Finds a source, or returns null.
     *
     * @param from the template that the name is written in, for {@code ./} and {@code ../}
     * @param extending whether {@code from} extends it, so that its own name means the one in a later directory
     */
    public @Nullable Origin find(String name, @Nullable Origin from, boolean extending) {
        Origin caller = templates ? ChildOrigin.unwrap(from) : null;
        Origin found = lookUp(split(name), caller, extending);
        if (found != null) {
            return found;
        }
        for (Resource fallback : templates ? registrations.templateFallbacks() : registrations.configFallbacks()) {
            Origin supplied = new ResourceOrigin(ResourceOrigin.FALLBACK, fallback, name, decoder);
            if (!(extending && supplied.equals(caller)) && supplied.version() != null) {
                return supplied;
            }
        }
        return null;
    }

    /**
     * Returns the name of the template that a tag such as {@code {shop.card}} calls, or null if there is none. Fallbacks are
     * not asked, nor the default resource, as either may have a template for any name.
     */
    public @Nullable String component(String tag) {
        String name = settings.get(Option.COMPONENT_FILES).replace("*", tag.replace('.', '/'));
        if (!defaultType.equals(FILE) && split(name).rest().equals(name)) {
            name = FILE + ":" + name;
        }
        return lookUp(split(name), null, false) == null ? null : name;
    }

    /** The tags that call files, for suggestions. */
    public List<String> componentNames() {
        String[] around = settings.get(Option.COMPONENT_FILES).split("\\*", 2);
        String directory = around[0].substring(0, around[0].lastIndexOf('/') + 1);
        String start = around[0].substring(directory.length());
        List<String> tags = new ArrayList<>();
        if (directory.contains(":")) {
            return tags;
        }
        for (NamedFolder entry : path.without(Precedence.INCLUDE_PATH).searched()) {
            for (String file : SearchPath.list(path.within(entry, directory), HINT_CANDIDATES)) {
                int end = file.length() - around[1].length();
                if (end > start.length() && file.startsWith(start) && file.endsWith(around[1])) {
                    tags.add(file.substring(start.length(), end).replace('/', '.'));
                }
            }
        }
        return tags;
    }

    /** Tells whether what {@link #find} gives for a name may depend on the template that it is written in. */
    public static boolean dependsOnCaller(String name, Origin from, boolean extending) {
        return (extending || name.contains("./") || name.contains(".\\")) && !from.isInline();
    }

    /** A prefix of one letter is a drive. */
    private Name split(String name) {
        int end = 0;
        while (end < name.length() && (Ascii.isWord(name.charAt(end)) || name.charAt(end) == '-')) {
            end++;
        }
        return end > 1 && name.startsWith(":", end)
                ? new Name(name.substring(0, end), name.substring(end + 1))
                : new Name(defaultType, name);
    }

    /** Returns the resource that a name asks for if nothing has registered it, or else null. */
    public @Nullable String unknownType(String name) {
        String type = split(name).type();
        return isKnown(type) ? null : type;
    }

    /** Tells whether a name leads every thread to where it leads this one now. */
    public boolean isShared(String name) {
        Name divided = split(name);
        if (divided.type().equals(EXTENDS)) {
            for (String part : divided.rest().split("\\|", -1)) {
                if (!isSharedType(split(part).type())) {
                    return false;
                }
            }
        }
        return isSharedType(divided.type());
    }

    private boolean isSharedType(String type) {
        Resource resource = registrations.resource(type);
        return resource == null || resource.isShared();
    }

    private boolean isKnown(String type) {
        return BUILT_IN.contains(type) || registrations.resource(type) != null;
    }

    private String typeHint(String type) {
        List<String> known = new ArrayList<>(BUILT_IN);
        known.addAll(registrations.resourceTypes());
        return Spelling.hint(type, known);
    }

    private @Nullable Origin lookUp(Name name, @Nullable Origin caller, boolean extending) {
        Resource resource = registrations.resource(name.type());
        if (resource != null) {
            Origin origin = new ResourceOrigin(name.type(), resource, name.rest(), decoder);
            return origin.version() == null ? null : origin;
        }
        return switch (name.type()) {
            case FILE -> stack(files(name.rest(), caller, extending, 1));
            case "classpath" -> stack(files(ClasspathFolder.SCHEME + name.rest(), caller, extending, 1));
            case "string", "eval" -> TextOrigin.named(name.type(), name.rest(), decoder);
            case EXTENDS -> templates ? chain(name.rest(), caller) : null;
            case EXTENDS_ALL -> templates ? stack(files(name.rest(), caller, extending, Integer.MAX_VALUE)) : null;
            default -> null;
        };
    }

    private List<SourceFile> files(String written, @Nullable Origin caller, boolean extending, int most) {
        String name = written.replace('\\', '/');
        int bracket = name.startsWith("[") ? name.indexOf(']') : -1;
        if (bracket > 0) {
            return path.find(name.substring(bracket + 1), path.selected(name.substring(1, bracket)), most);
        }
        if (!(caller instanceof FileOrigin origin)) {
            return path.find(name, path.searched(), most);
        }
        SourceFile own = origin.file();
        boolean relative = Locations.isRelativeToCaller(name);
        String location = Locations.normalize(
                relative ? origin.directory() + "/" + name : own.folder().base() + name);
        if (extending && own.location().equals(location)) {
            return path.find(own.name(), after(own.folder()), most);
        }
        if (!relative) {
            return path.find(name, path.searched(), most);
        }
        SourceFile file = location == null ? null : path.locate(location, own.folder());
        if (file == null) {
            return List.of();
        }
        List<SourceFile> files = new ArrayList<>(List.of(file));
        files.addAll(path.find(file.name(), after(file.folder()), most - 1));
        return files;
    }

    /** The directories after the last mention of one, so that a directory listed twice makes no cycle. */
    private List<NamedFolder> after(Folder folder) {
        List<NamedFolder> searched = path.searched();
        for (int i = searched.size() - 1; i >= 0; i--) {
            if (searched.get(i).folder().base().equals(folder.base())) {
                return searched.subList(i + 1, searched.size());
            }
        }
        return List.of();
    }

    /** Makes each file a child of the next. */
    private @Nullable Origin stack(List<SourceFile> files) {
        Origin top = null;
        for (int i = files.size() - 1; i >= 0; i--) {
            Origin own = new FileOrigin(files.get(i), decoder);
            top = top == null ? own : new ChildOrigin(own, top, true);
        }
        return top;
    }

    /** Reads {@code parent|child|grandchild}. */
    private @Nullable Origin chain(String names, @Nullable Origin caller) {
        int deepest = settings.get(Option.MAX_CALL_DEPTH);
        String[] parts = names.split("\\|", deepest + 1);
        if (parts.length > deepest) {
            throw new SmartyException("'extends:' names more than " + deepest + " templates (option 'max_call_depth')");
        }
        Origin top = null;
        for (String part : parts) {
            Origin own = split(part).type().equals(EXTENDS)
                    ? find(FILE + ":" + part, caller, false)
                    : find(part, caller, false);
            if (own == null) {
                return null;
            }
            top = top == null ? own : new ChildOrigin(Objects.requireNonNull(ChildOrigin.unwrap(own)), top, false);
        }
        return top;
    }

    /** Says why a name was not found, as a clause such as {@code looked in /srv/templates/. Did you mean 'a.tpl'?}. */
    public String searched(String name, @Nullable Origin from, boolean extending) {
        if (extending && find(name, from, false) != null) {
            return "a template that extends its own name needs another of that name, and no later directory has one";
        }
        return searched(name);
    }

    /** Says why a name that the application gave was not found. */
    public String searched(String name) {
        Name divided = split(name);
        String type = divided.type();
        if (!isKnown(type)) {
            return "no resource '" + type + "' is registered" + typeHint(type);
        }
        if (registrations.resource(type) != null) {
            return "the resource '" + type + "' does not have it";
        }
        if (type.equals(EXTENDS) && templates && !defaultType.equals(EXTENDS)) {
            for (String part : divided.rest().split("\\|", -1)) {
                if (!part.startsWith(EXTENDS + ":") && find(part, null, false) == null) {
                    return "'" + part + "' is missing; " + searched(part);
                }
            }
        }
        return searchedFiles(divided.rest());
    }

    private String searchedFiles(String name) {
        int bracket = name.startsWith("[") ? name.indexOf(']') : -1;
        List<NamedFolder> entries = bracket > 0 ? path.selected(name.substring(1, bracket)) : path.searched();
        if (entries.isEmpty() && bracket > 0) {
            List<String> known = new ArrayList<>();
            for (NamedFolder entry : path.without(Precedence.INCLUDE_PATH).searched()) {
                known.add(entry.name());
            }
            return "no directory is called '" + name.substring(1, bracket) + "'; there are " + known;
        }
        List<String> places = new ArrayList<>();
        List<String> files = new ArrayList<>();
        String wanted = name.substring(bracket + 1);
        for (NamedFolder entry : entries) {
            places.add(entry.folder().base());
            if (entry.role() != Precedence.INCLUDE_PATH) {
                files.addAll(SearchPath.list(entry, HINT_CANDIDATES));
            }
        }
        String looked = "looked in " + String.join(", ", places);
        if (Locations.isAbsolute(wanted) || wanted.contains("../")) {
            return looked + ", and no name may lead out of there";
        }
        String nearest = files.contains(wanted + ".tpl") ? wanted + ".tpl" : Spelling.nearest(wanted, files);
        return nearest != null && hasSimilarStem(wanted, nearest)
                ? looked + ". Did you mean '" + nearest + "'?"
                : looked;
    }

    /** The ending that all templates share would make any two short names look alike. */
    private static boolean hasSimilarStem(String wanted, String file) {
        String stem = wanted.replaceFirst("\\.\\w+$", "");
        String other = file.replaceFirst("\\.\\w+$", "");
        return stem.equals(other) || file.startsWith(wanted) || Spelling.nearest(stem, List.of(other)) != null;
    }

    /** Lists names that {@link #find} accepts, one for each file in the directories, those hidden by an earlier one too. */
    public List<String> list(String suffix) {
        String prefix = defaultType.equals(FILE) ? "" : FILE + ":";
        Set<String> seen = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (NamedFolder entry : path.without(Precedence.INCLUDE_PATH).searched()) {
            for (String file : SearchPath.list(entry, Integer.MAX_VALUE)) {
                if (!file.endsWith(suffix) || entry.folder().find(file, path) == null) {
                    continue;
                }
                boolean plain = seen.add(file) && !file.startsWith("[") && file.indexOf(':') < 0;
                names.add(plain ? prefix + file : prefix + "[" + entry.name() + "]" + file);
            }
        }
        return names;
    }

    /**
     * Reads a file under the directories as it is, for {@code {fetch}} and {@code {html_image}}.
     *
     * @throws SmartyException if there is none there, or it is over the limit
     */
    public byte[] readFile(String file, long limit) {
        String name = (file.startsWith("file://") ? file.substring("file://".length()) : file).replace('\\', '/');
        SearchPath own = path.without(Precedence.INCLUDE_PATH);
        List<SourceFile> found = own.find(name, own.searched(), 1);
        if (found.isEmpty()) {
            throw new SmartyException(
                    "cannot read '" + file + "': there is no such file under the template directories");
        }
        return found.get(0).bytes(limit, "fetch_max_bytes");
    }
}
