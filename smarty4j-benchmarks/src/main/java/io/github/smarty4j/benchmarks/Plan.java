package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the command line asks for. */
record Plan(
        Set<Part> parts,
        Set<Workload> pages,
        Set<Contender> engines,
        Pace pace,
        Jmh jmh,
        @Nullable Path otherCore,
        boolean publishes) {

    static Plan parse(String... arguments) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        Set<Workload> pages = EnumSet.allOf(Workload.class);
        Set<Contender> engines = EnumSet.allOf(Contender.class);
        Pace pace = Pace.NORMAL;
        Path otherCore = null;
        boolean publishes = false;
        for (String argument : arguments) {
            String value = argument.substring(argument.indexOf('=') + 1);
            if (argument.startsWith("--pages=")) {
                pages = named(Workload.class, "page", value);
            } else if (argument.startsWith("--engines=")) {
                engines = named(Contender.class, "engine", value);
                engines.add(Contender.SMARTY4J);
            } else if (argument.startsWith("--core=")) {
                otherCore = Path.of(value);
                if (!otherCore.isAbsolute()
                        || !Files.isRegularFile(otherCore)
                        || !value.matches(".*smarty4j-core-[^/]*")) {
                    throw new IllegalArgumentException(
                            "--core needs the absolute path of a smarty4j-core-*.jar, not '" + value + "'");
                }
            } else if (argument.equals("--publish")) {
                publishes = true;
            } else if (argument.equals("--smoke")) {
                pace = Pace.SMOKE;
            } else if (argument.equals("--long")) {
                pace = Pace.LONG;
            } else {
                parts.addAll(named(Part.class, "part", argument));
            }
        }
        if (publishes && (!parts.isEmpty() || pace == Pace.SMOKE)) {
            throw new IllegalArgumentException("--publish needs a real run of all parts");
        }
        return new Plan(
                parts.isEmpty() ? EnumSet.allOf(Part.class) : parts,
                pages,
                engines,
                pace,
                new Jmh(pace),
                otherCore,
                publishes);
    }

    /** A constant's name on the command line. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<Workload> standardPages() {
        return pages.stream().filter(Workload::isStandard).toList();
    }

    /** Those of the candidates that were not left out. */
    List<Contender> among(Contender... candidates) {
        return Arrays.stream(candidates).filter(engines::contains).toList();
    }

    /** Where a result goes. Each JDK has its own, and a smoke run overwrites no real figures. */
    Path result(String name) throws IOException {
        String directory =
                pace == Pace.SMOKE ? "smoke" : "jdk-" + Runtime.version().feature();
        return Files.createDirectories(Path.of("target", "results", directory)).resolve(name);
    }

    private static <E extends Enum<E>> Set<E> named(Class<E> type, String kind, String names) {
        Map<String, E> known = new LinkedHashMap<>();
        EnumSet.allOf(type).forEach(constant -> known.put(id(constant), constant));
        Set<E> chosen = EnumSet.noneOf(type);
        for (String name : names.split(",", -1)) {
            E constant = known.get(name);
            if (constant == null) {
                throw new IllegalArgumentException(
                        "unknown " + kind + " '" + name + "'; choose from " + String.join(", ", known.keySet()));
            }
            chosen.add(constant);
        }
        return chosen;
    }
}
