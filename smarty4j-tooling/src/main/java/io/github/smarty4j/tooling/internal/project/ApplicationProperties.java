package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.OptionKind;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an application's properties say of its templates, for a class path that lacks the starter. With the starter, its
 * own binding reads them.
 */
final class ApplicationProperties {
    /** Those that decide where templates are, how they parse and how they are escaped. */
    private static final List<Option<?>> OPTIONS = List.of(
            Option.TEMPLATE_DIR,
            Option.LOCALE_DIR,
            Option.COMPONENT_FILES,
            Option.TEMPLATE_ENCODING,
            Option.LEFT_DELIMITER,
            Option.RIGHT_DELIMITER,
            Option.AUTO_LITERAL,
            Option.LITERALS,
            Option.SMARTY_VERSION,
            Option.MAP_MODIFIERS_OVER_ARRAYS,
            Option.ESCAPE_HTML,
            Option.ESCAPE_MODE,
            Option.CONTEXTUAL_TEMPLATES,
            Option.SCRIPT_BLOCKS,
            Option.STYLE_BLOCKS);

    private final PropertyFiles files;

    private ApplicationProperties(PropertyFiles files) {
        this.files = files;
    }

    /**
     * Does for a builder what {@link Framework#configure} does, except for the starter's tags.
     *
     * @param roots the directories in which to look, the first of which wins
     */
    static Framework.Setup configure(
            Smarty.Builder builder, List<Path> roots, ClassPath classes, Consumer<String> warnings) {
        try {
            return new ApplicationProperties(new PropertyFiles(roots)).applyTo(builder, classes);
        } catch (IOException e) {
            // The application may not be Spring's, and the file none of the engine's business.
            warnings.accept("the application's properties are left out: " + e.getMessage());
            return Framework.Setup.NONE;
        }
    }

    private Framework.Setup applyTo(Smarty.Builder builder, ClassPath classes) {
        builder.option(Option.LOCALE_DIR.name(), List.of("locale", "classpath:/locale/"));
        files.values("smarty.prefix").stream()
                .filter(prefix -> prefix.matches("(classpath|file):.*/"))
                .forEach(prefix -> builder.option(Option.TEMPLATE_DIR.name(), prefix));
        for (Option<?> option : OPTIONS) {
            Stream.of("smarty.options.", "smarty.")
                    .flatMap(root -> Stream.ofNullable(value(option, root + option.name())))
                    .forEach(value -> builder.option(option.name(), value));
        }
        Set<String> supplied = new HashSet<>(files.below("smarty.constants").keySet());
        files.below("smarty.static-classes").forEach((alias, name) -> {
            Class<?> type = classes.find(name);
            if (type == null) {
                supplied.add(alias);
            } else {
                builder.staticClass(alias, type);
            }
        });
        Map<String, String> beans = new HashMap<>();
        Map<String, String> globals = new HashMap<>();
        files.below("smarty.globals").forEach((key, value) -> {
            String name = key.replaceFirst("[.\\[].*", "");
            globals.put(name, value);
            if (name.equals(key) && value.matches("@[^@]+")) {
                beans.put(name, value.substring(1));
            }
        });
        globals.forEach(builder::global);
        String suffix = files.values("smarty.suffix").stream().findFirst().orElse(Framework.Setup.NONE.suffix());
        return new Framework.Setup(suffix, supplied, beans, messageBundles());
    }

    private @Nullable Object value(Option<?> option, String key) {
        boolean directories = option.kind() == OptionKind.DIRECTORIES;
        Map<String, String> named = files.below(key);
        if (directories && !named.isEmpty() && !named.containsKey("0")) {
            return named;
        }
        List<String> values = directories || option.kind() == OptionKind.LIST ? list(key) : files.values(key);
        return values.isEmpty() ? null : values.size() == 1 ? values.get(0) : values;
    }

    private List<String> messageBundles() {
        if (files.values("spring.messages.use-code-as-default-message").contains("true")
                || !files.values("spring.messages.common-messages").isEmpty()) {
            return List.of();
        }
        List<String> named = list("spring.messages.basename");
        return named.isEmpty() ? Framework.Setup.NONE.messageBundles() : named;
    }

    private List<String> list(String key) {
        return files.values(key).stream()
                .flatMap(line -> Stream.of(line.split("\\s*,\\s*")))
                .toList();
    }
}
