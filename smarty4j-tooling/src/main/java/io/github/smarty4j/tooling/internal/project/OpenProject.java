package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.access.Directories;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.tooling.internal.check.PluginScan;
import io.github.smarty4j.tooling.internal.check.TemplateCheck;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A project's engine, with what its framework, its classes and its build give it. It holds the project's jars open. */
public final class OpenProject implements Closeable {
    private static final String CLASSPATH = "classpath:";

    private final ProjectDescription description;
    private final ProjectClassLoader built;
    private final ProjectClassLoader edited;
    private final Smarty smarty;
    private final String suffix;
    private final boolean escaping;
    private final Set<String> supplied = new HashSet<>();
    private final boolean hasFramework;
    private final ClassPath classPath;
    private final Framework.Setup setup;

    private OpenProject(
            ProjectDescription description,
            ProjectClassLoader built,
            ProjectClassLoader edited,
            PluginScan scan,
            Consumer<String> warnings) {
        this.description = description;
        this.built = built;
        this.edited = edited;
        this.classPath = new ClassPath(built, description.layout().classPath());
        TemplateSettings settings = description.settings();
        Smarty.Builder builder = Smarty.builder().classLoader(edited).templateDir("classpath:/templates/");
        Optional<Framework> framework =
                ServiceLoader.load(Framework.class, built).findFirst();
        this.setup = framework
                .map(found -> found.configure(builder, built, scan.classes()))
                .orElseGet(() -> ApplicationProperties.configure(builder, roots(), classPath, warnings));
        builder.options(settings.options());
        if (!settings.templateDirs().isEmpty()) {
            builder.option("template_dir", settings.templateDirs());
        }
        Directories.anchor(builder, description.layout().base());
        escaping = settings.escaping();
        supplied.addAll(settings.supplied());
        supplied.addAll(setup.supplied());
        supplied.addAll(scan.registerWith(builder));
        this.smarty = builder.build();
        this.suffix = Objects.requireNonNullElse(settings.suffix(), setup.suffix());
        this.hasFramework = framework.isPresent();
    }

    /**
     * Loads a project's classes and sets up its engine.
     *
     * @throws IllegalArgumentException if an option or a plugin is invalid
     */
    public static OpenProject of(ProjectDescription description, Consumer<String> warnings) throws IOException {
        ProjectDescription.Layout layout = description.layout();
        ProjectClassLoader built = new ProjectClassLoader(existing(layout.classPath()));
        Thread thread = Thread.currentThread();
        ClassLoader tools = thread.getContextClassLoader();
        thread.setContextClassLoader(built);
        try {
            return new OpenProject(
                    description,
                    built,
                    new ProjectClassLoader(existing(layout.resources()), built),
                    PluginScan.of(existing(layout.scanned()), built, warnings),
                    warnings);
        } catch (IOException | RuntimeException | LinkageError e) {
            built.close();
            throw e;
        } finally {
            thread.setContextClassLoader(tools);
        }
    }

    private static List<Path> existing(List<Path> paths) {
        return paths.stream().filter(Files::exists).toList();
    }

    public ProjectDescription description() {
        return description;
    }

    public Smarty smarty() {
        return smarty;
    }

    /** Sees the application's classes, and each of its resources in the source tree. */
    public ClassLoader classes() {
        return edited;
    }

    /** How the names of templates end. */
    public String suffix() {
        return suffix;
    }

    /** Whether options were looked for in the application's own properties. */
    public boolean hasFramework() {
        return hasFramework;
    }

    public List<Theme> themes() {
        return description.settings().themes().stream()
                .map(theme -> Theme.of(
                        theme, Directories.anchor(theme, description.layout().base())))
                .toList();
    }

    /** The check that the builds run, and that an editor shows. */
    public TemplateCheck check() {
        return new TemplateCheck(smarty, suffix)
                .supplied(supplied)
                .escaping(escaping)
                .themes(themes())
                .classes(classPath)
                .beans(setup.beans())
                .messageKeys(MessageBundles.keys(smarty, setup.messageBundles(), roots(), classPath));
    }

    /** The classes that declarations name. */
    public ClassPath classPath() {
        return classPath;
    }

    /** The keys for an editor to propose, even if the application may have others. */
    public Set<String> likelyMessageKeys() {
        List<String> bundles =
                setup.messageBundles().isEmpty() ? Framework.Setup.NONE.messageBundles() : setup.messageBundles();
        return Objects.requireNonNullElse(MessageBundles.keys(smarty, bundles, roots(), ClassPath.none()), Set.of());
    }

    /** Where resources are, with their sources first. */
    private List<Path> roots() {
        ProjectDescription.Layout layout = description.layout();
        return Stream.concat(layout.resources().stream(), layout.classPath().stream())
                .toList();
    }

    /** The directories of templates, themes and config files that are not on the class path. */
    public List<Path> diskDirectories() {
        Settings settings = new EngineAccess(smarty, null).settings();
        List<String> locations = new ArrayList<>();
        settings.get(Option.TEMPLATE_DIR).forEach(directory -> locations.add(directory.location()));
        if (settings.isSet(Option.CONFIG_DIR)) {
            settings.get(Option.CONFIG_DIR).forEach(directory -> locations.add(directory.location()));
        }
        themes().forEach(theme -> locations.addAll(theme.directories()));
        return locations.stream()
                .filter(location -> !location.startsWith(CLASSPATH))
                .map(location -> Path.of(location).normalize())
                .toList();
    }

    /** Turns the location of a template into the path of its source, or the URL of a jar's entry. */
    public String file(String location) {
        URL url =
                location.startsWith(CLASSPATH) ? edited.getResource(location.substring(CLASSPATH.length() + 1)) : null;
        try {
            return url == null
                    ? location
                    : url.getProtocol().equals("file") ? Path.of(url.toURI()).toString() : url.toString();
        } catch (URISyntaxException e) {
            return url.toString();
        }
    }

    @Override
    public void close() throws IOException {
        edited.close();
        built.close();
    }
}
