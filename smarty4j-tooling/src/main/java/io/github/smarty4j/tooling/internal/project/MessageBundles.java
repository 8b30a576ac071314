package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.TranslatedIds;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the keys that Spring's {@code MessageSource} has in any locale, as far as files tell. */
final class MessageBundles {
    private MessageBundles() {}

    /**
     * Returns null if the messages may come from elsewhere, or no file has any.
     *
     * @param roots the jars and directories that may hold bundles
     */
    static @Nullable Set<String> keys(Smarty smarty, List<String> basenames, List<Path> roots, ClassPath classes) {
        if (basenames.isEmpty() || classes.definesMessageSource()) {
            return null;
        }
        Set<String> keys = new TreeSet<>();
        try {
            keys.addAll(TranslatedIds.of(smarty));
            for (String basename : basenames) {
                for (Path root : roots) {
                    search(
                            root,
                            basename.strip()
                                    .replaceFirst("^(classpath:)?/?", "")
                                    .replace('.', '/'),
                            keys);
                }
            }
        } catch (IOException | SmartyException | IllegalArgumentException | ProviderNotFoundException e) {
            // Any key may be in a file that cannot be read, and the application says what is wrong with it.
            return null;
        }
        return keys.isEmpty() ? null : keys;
    }

    private static void search(Path root, String bundle, Set<String> keys) throws IOException {
        if (Files.isDirectory(root)) {
            read(root.resolve(bundle), keys);
        } else if (Files.exists(root)) {
            try (FileSystem jar = FileSystems.newFileSystem(root)) {
                read(jar.getPath("/", bundle), keys);
            }
        }
    }

    private static void read(Path bundle, Set<String> keys) throws IOException {
        Path directory = bundle.getParent();
        Pattern name = Pattern.compile(Pattern.quote(bundle.getFileName().toString()) + "(_.+)?\\.properties");
        try (Stream<Path> files =
                directory != null && Files.isDirectory(directory) ? Files.list(directory) : Stream.of()) {
            for (Path file : files.filter(
                            each -> name.matcher(each.getFileName().toString()).matches())
                    .toList()) {
                Properties messages = new Properties();
                messages.load(new StringReader(SourceFiles.readProperties(file)));
                keys.addAll(messages.stringPropertyNames());
            }
        }
    }
}
