package io.github.smarty4j.tooling.internal.declare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.source.Decoder;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.check.Report;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts declarations at the top of templates. Every byte that a file had stays as it is. */
public final class DeclarationWriter {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

    private final EngineAccess engine;
    private final TypeChecker types;
    private final ObservedTypes observed;
    private final UnaryOperator<String> files;

    /** Takes, in {@code files}, what turns the location of a template into the path of its source. */
    public DeclarationWriter(
            Smarty smarty, @Nullable Theme theme, ObservedTypes observed, UnaryOperator<String> files) {
        this.engine = new EngineAccess(smarty, theme);
        this.types = new TypeChecker(engine, ClassPath.none(), Origin::read);
        this.observed = observed;
        this.files = files;
    }

    /** Declares in each template what it is given and does not declare yet, and tells how many lines each file has gained. */
    public Map<Path, Integer> write(String suffix) throws IOException {
        Map<Path, Integer> changed = new TreeMap<>();
        for (String name : engine.templates().list(suffix)) {
            Origin origin = engine.templates().find(name, null, false);
            List<String> comments = origin == null ? List.of() : comments(origin);
            if (origin == null || comments.isEmpty()) {
                continue;
            }
            String file = files.apply(origin.directory() + "/"
                    + origin.name().substring(origin.name().lastIndexOf('/') + 1));
            // A library's templates are in its jar.
            if (!file.startsWith("jar:") && !file.startsWith("classpath:")) {
                prepend(Path.of(file).toRealPath(), comments);
                changed.put(Path.of(file), comments.size());
            }
        }
        return changed;
    }

    private List<String> comments(Origin origin) {
        String left = engine.settings().get(Option.LEFT_DELIMITER);
        String right = engine.settings().get(Option.RIGHT_DELIMITER);
        List<String> comments = new ArrayList<>();
        types.undeclared(origin).forEach((variable, guarded) -> {
            String type = observed.type(origin.name(), variable, guarded);
            if (type != null) {
                comments.add(left + "* @var " + type + " $" + variable + " *" + right);
            }
        });
        return comments;
    }

    /** The line end after a comment is not printed, so the page stays the same. */
    private void prepend(Path file, List<String> comments) throws IOException {
        byte[] old = Files.readAllBytes(file);
        Charset marked = Decoder.markedCharset(old);
        Charset charset = marked != null ? marked : engine.settings().get(Option.TEMPLATE_ENCODING);
        int start = marked == null ? 0 : "\uFEFF".getBytes(marked).length;
        Matcher end = LINE_END.matcher(new String(old, charset));
        String eol = end.find() ? end.group() : "\n";
        String added = String.join(eol, comments) + eol;
        if (!charset.newEncoder().canEncode(added)) {
            throw new IOException(file + " is in " + charset + ", which cannot hold " + added.strip());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(old, 0, start);
        bytes.write(added.getBytes(charset));
        bytes.write(old, start, old.length - start);
        Path draft =
                Files.copy(file, file.resolveSibling(file.getFileName() + ".new"), StandardCopyOption.COPY_ATTRIBUTES);
        try {
            Files.write(draft, bytes.toByteArray());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** One line of counts. */
    public static String summary(Map<Path, Integer> changed) {
        int lines = changed.values().stream().mapToInt(Integer::intValue).sum();
        return "Declared " + Report.count(lines, "variable") + " in " + Report.count(changed.size(), "template") + ".";
    }
}
