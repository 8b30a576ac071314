package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.tooling.internal.project.SourceFiles;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a class or a member is declared in Java or Kotlin source, by its text: the file need not compile. */
final class JavaSources {
    private static final Pattern NOT_CODE =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|/\\*.*?\\*/|//[^\n]*|'(?:\\\\.|[^'])'|\"(?:\\\\.|[^\"\\\\\n])*+\"");

    private final List<Path> roots;

    JavaSources(List<Path> roots) {
        this.roots = roots;
    }

    Optional<Target> find(Class<?> type) {
        return find(type, null);
    }

    /** A member that is not written out, such as Lombok's getter, leads to its field or else to its class. */
    Optional<Target> find(Member member) {
        return find(member.getDeclaringClass(), member);
    }

    private Optional<Target> find(Class<?> type, @Nullable Member member) {
        List<String> nesting = List.of(type.getName().split("\\$", -1));
        for (Path root : roots) {
            for (String ending : List.of(".java", ".kt")) {
                Path file = root.resolve(nesting.get(0).replace('.', '/') + ending);
                if (Files.isRegularFile(file)) {
                    return Optional.of(new Target(file, place(file, nesting, member)));
                }
            }
        }
        return Optional.empty();
    }

    private static TextRange place(Path file, List<String> nesting, @Nullable Member member) {
        String code;
        try {
            code = NOT_CODE.matcher(SourceFiles.read(file)).replaceAll(match -> blank(match.group()));
        } catch (IOException e) {
            return TextRange.TOP;
        }
        int start = 0;
        int end = 0;
        for (String name : nesting) {
            Matcher type = Pattern.compile("\\b(?:class|interface|enum|record|object)\\s+("
                            + Pattern.quote(name.substring(name.lastIndexOf('.') + 1)) + ")\\b")
                    .matcher(code);
            if (type.find(end)) {
                start = type.start(1);
                end = type.end(1);
            }
        }
        String own = ownLevel(code, end);
        for (String pattern : member == null ? List.<String>of() : patterns(member)) {
            Matcher declaration = Pattern.compile(pattern).matcher(own);
            if (declaration.find()) {
                return new Lines(code).range(end + declaration.start(1), end + declaration.end(1));
            }
        }
        return new Lines(code).range(start, end);
    }

    /** The likeliest first. */
    private static List<String> patterns(Member member) {
        String name = Names.unmangled(member.getName());
        String after = "[\\w>\\]]\\s+";
        List<String> patterns = new ArrayList<>();
        if (member instanceof Method method) {
            String declared = after + "(" + Pattern.quote(name) + ")\\s*\\(";
            patterns.add(Stream.of(method.getParameterTypes())
                    .map(type -> "\\b" + Pattern.quote(type.getSimpleName().replace("[]", "")) + "\\b[^{;]*?")
                    .collect(Collectors.joining(
                            ",[^{;]*?", declared + (method.getParameterCount() == 0 ? "\\s*" : "[^{;]*?"), "\\)")));
            if (method.getParameterCount() > 0) {
                patterns.add(declared);
            }
        }
        for (String field : List.of(name, name.substring(Math.max(0, Names.getterPrefix(name))))) {
            patterns.add(after + "((?i)" + Pattern.quote(field) + ")\\s*[,;=:)]");
        }
        patterns.add("\\b(" + Pattern.quote(name) + ")\\b");
        return patterns;
    }

    /** A class from after its name to its end, with the bodies of its methods and nested classes blanked. */
    private static String ownLevel(String code, int from) {
        StringBuilder own = new StringBuilder();
        int depth = 0;
        for (int i = from; i < code.length(); i++) {
            char c = code.charAt(i);
            own.append(depth > 1 ? ' ' : c);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '}' && depth <= 0 && !code.substring(i + 1).stripLeading().startsWith(")")) {
                break;
            }
        }
        return own.toString();
    }

    private static String blank(String text) {
        StringBuilder blank = new StringBuilder();
        text.chars().forEach(c -> blank.append(c == '\n' ? '\n' : ' '));
        return blank.toString();
    }
}
