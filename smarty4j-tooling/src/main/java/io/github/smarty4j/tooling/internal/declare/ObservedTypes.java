package io.github.smarty4j.tooling.internal.declare;

import io.github.smarty4j.tooling.internal.project.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file that an engine writes under the option {@code record_types}. */
public final class ObservedTypes {
    private static final Pattern HEADER = Pattern.compile("# smarty4j types (\\S+)");
    private static final Pattern LINE = Pattern.compile("([^\\t]+)\\t([^\\t]+)\\t(-|[\\p{L}\\p{N}_.$<>\\[\\]|, ]+)");
    private static final String UNSET = "-";
    private static final int MOST_ALTERNATIVES = 4;

    private final Map<String, Map<String, Set<String>>> templates = new HashMap<>();

    private ObservedTypes() {}

    /** Reads a file, and refuses any other format. */
    public static ObservedTypes read(Path file) throws IOException {
        ObservedTypes observed = new ObservedTypes();
        List<String> lines = SourceFiles.read(file).lines().map(String::strip).toList();
        if (lines.stream().noneMatch(HEADER.asMatchPredicate())) {
            throw new IOException(file + " is not a file that the option record_types has written");
        }
        for (int i = 0; i < lines.size(); i++) {
            Matcher header = HEADER.matcher(lines.get(i));
            Matcher line = LINE.matcher(lines.get(i));
            if (header.matches() && !header.group(1).equals("1")) {
                throw new IOException(
                        file + " has format " + header.group(1) + ", and this version of smarty4j reads format 1");
            } else if (line.matches()) {
                observed.templates
                        .computeIfAbsent(line.group(1), key -> new HashMap<>())
                        .computeIfAbsent(line.group(2), key -> new TreeSet<>())
                        .add(line.group(3));
            } else if (!header.matches() && !lines.get(i).isEmpty()) {
                throw new IOException(
                        file + ":" + (i + 1) + ": expected a template, a variable and a type, with tabs between them");
            }
        }
        return observed;
    }

    /** The type that fits all runs, as a declaration writes it; null if none gave the variable a value. */
    @Nullable
    String type(String template, String variable, boolean optional) {
        Set<String> seen = templates.getOrDefault(template, Map.of()).getOrDefault(variable, Set.of());
        // An empty list says nothing against the elements of another.
        List<String> types = seen.stream()
                .filter(type -> !type.equals(UNSET))
                .filter(type -> !type.endsWith("<>")
                        || seen.stream()
                                .noneMatch(other ->
                                        !other.equals(type) && other.startsWith(type.substring(0, type.length() - 1))))
                .map(type -> type.replace("<>", ""))
                .distinct()
                .toList();
        if (types.isEmpty()) {
            return null;
        }
        String type = types.size() > MOST_ALTERNATIVES || types.contains("Object") ? "Object" : String.join("|", types);
        return optional || seen.contains(UNSET) ? type + "?" : type;
    }
}
