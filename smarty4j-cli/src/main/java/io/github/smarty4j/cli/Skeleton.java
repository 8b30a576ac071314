package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Report;
import io.github.smarty4j.tooling.internal.check.Use;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Writes the Java class that supplies all that templates need. Each method fails, saying that it is not written. */
final class Skeleton {
    private static final int LINE = 120;
    private static final String INDENT = "    ";

    /** Each is imported if the source has its simple name. */
    private static final List<String> TYPES = List.of(
            "io.github.smarty4j.SmartyException",
            "io.github.smarty4j.plugin.Attribute",
            "io.github.smarty4j.plugin.Body",
            "io.github.smarty4j.plugin.Extension",
            "io.github.smarty4j.plugin.ObjectAccess",
            "io.github.smarty4j.plugin.OtherAttributes",
            "io.github.smarty4j.plugin.Registry",
            "io.github.smarty4j.plugin.SmartyBlock",
            "io.github.smarty4j.plugin.SmartyFunction",
            "io.github.smarty4j.plugin.SmartyModifier",
            "io.github.smarty4j.spring.SmartyExtension",
            "io.github.smarty4j.value.Markup",
            "java.util.List",
            "java.util.Map",
            "org.jspecify.annotations.Nullable");

    private static final List<String> JAVA_TYPES = List.of("Object", "String", "Long", "Double", "Boolean", "Override");
    private static final List<String> OBJECT_METHODS =
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final String className;
    private final String simpleName;

    Skeleton(String className) {
        this.className = className;
        this.simpleName = simple(className);
        if (!SourceVersion.isName(className) || reservedTypes().contains(simpleName)) {
            throw new IllegalArgumentException(
                    "--stubs-class takes a class name of your own, such as com.example.TemplatePlugins, not '"
                            + className + "'");
        }
    }

    /** Where the file belongs below a source directory. */
    String path() {
        return className.replace('.', '/') + ".java";
    }

    String source(List<Need> needs) {
        Members members = new Members(needs);
        needs.forEach(members::add);
        String type = "/** What the templates need of the application. */\n@SmartyExtension\npublic class " + simpleName
                + members.text();
        String code = type.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"|/\\*\\*.*\\*/|//.*", "");
        StringBuilder source = new StringBuilder();
        if (!className.equals(simpleName)) {
            source.append("package ")
                    .append(className, 0, className.lastIndexOf('.'))
                    .append(";\n\n");
        }
        for (String imported : TYPES) {
            if (Pattern.compile("\\b" + simple(imported) + "\\b").matcher(code).find()) {
                source.append("import ").append(imported).append(";\n");
            }
        }
        return source.append('\n').append(type).toString();
    }

    /** Writes a string literal in ASCII, so that the file compiles in any encoding. */
    static String quote(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars()
                .forEach(c -> literal.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c < ' '
                                        ? String.format("\\%03o", c)
                                        : c > '~' ? String.format("\\u%04x", c) : Character.toString(c)));
        return literal.append('"').toString();
    }

    private static String simple(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static List<String> reservedTypes() {
        List<String> names = new ArrayList<>(JAVA_TYPES);
        TYPES.forEach(type -> names.add(simple(type)));
        return names;
    }

    private static String comment(List<Use> uses) {
        String first = uses.get(0).place().format(Streams::shorten).replaceAll("[^\\w./:+ -]", "?");
        return "/** " + Report.count(uses.size(), "use") + ", first at " + first + ". */\n";
    }

    private static String method(String head, List<String> parameters, String what) {
        String joined = String.join(", ", parameters);
        if (head.length() + joined.length() + 3 * INDENT.length() > LINE) {
            String separator = "\n" + INDENT + INDENT;
            joined = separator + String.join("," + separator, parameters);
        }
        return head + "(" + joined + ") {\n" + INDENT + failure(what) + "\n}\n";
    }

    private static String failure(String what) {
        return "throw new SmartyException(" + quote(what + " is not written yet") + ");";
    }

    private static String braced(List<String> members) {
        return " {\n" + String.join("\n", members).indent(INDENT.length()).replaceAll("(?m)^ +$", "") + "}\n";
    }

    /** The body of the class. */
    private final class Members {
        private final List<String> registrations = new ArrayList<>();
        private final List<String> methods = new ArrayList<>();
        private final List<String> classes = new ArrayList<>();
        private final Set<String> blocks = new HashSet<>();
        private final Identifiers methodNames;
        private final Identifiers classNames;

        Members(List<Need> needs) {
            needs.stream().filter(need -> need.kind() == Need.Kind.BLOCK).forEach(need -> blocks.add(need.name()));
            List<String> reserved = reservedTypes();
            reserved.add(simpleName);
            classNames = new Identifiers(reserved);
            List<String> inherited = new ArrayList<>(OBJECT_METHODS);
            inherited.add("register");
            methodNames = new Identifiers(inherited);
        }

        void add(Need need) {
            String name = quote(need.name());
            switch (need.kind()) {
                case TAG -> tag(need);
                case BLOCK -> plugin(need, "@SmartyBlock", "String");
                case MODIFIER -> plugin(need, "@SmartyModifier", "Object");
                case CONSTANT ->
                    registrations.add("registry.constant(" + name + ", null); // "
                            + Report.count(need.uses().size(), "use"));
                case INSERT ->
                    registrations.add("registry.insert(" + name + ", (params, context) -> {\n" + INDENT
                            + failure("the insert " + need.name()) + "\n});");
                case RESOURCE ->
                    registrations.add(
                            "registry.resource(" + name + ", name -> null); // null: there is no such template");
                case STREAM -> registrations.add("registry.stream(" + name + ", name -> null);");
                case STATIC_CLASS ->
                    registrations.add("registry.staticClass(" + name + ", " + holder(need) + ".class);");
                case OBJECT ->
                    registrations.add(
                            "registry.object(" + name + ", new " + holder(need) + "(), " + access(need) + ");");
            }
        }

        String text() {
            List<String> all = new ArrayList<>();
            if (!registrations.isEmpty()) {
                all.add("@Override\npublic void register(Registry<?> registry)" + braced(registrations));
            }
            all.addAll(methods);
            all.addAll(classes);
            return (registrations.isEmpty() ? "" : " implements Extension") + braced(all);
        }

        /** One name cannot be both, and the uses that are not closed are the likelier mistake. */
        private void tag(Need need) {
            if (!blocks.contains(need.name())) {
                plugin(need, "@SmartyFunction", "Markup");
            }
        }

        private void plugin(Need need, String annotation, String returned) {
            List<String> parameters = new StubParameters(need.uses()).parameters(need.kind() == Need.Kind.MODIFIER);
            if (need.kind() == Need.Kind.BLOCK) {
                parameters.add(0, "Body body");
            }
            String head = "public " + returned + " " + methodNames.member(need.name());
            methods.add(comment(need.uses()) + annotation + "(" + quote(need.name()) + ")\n"
                    + method(head, parameters, "the " + need.kind().noun() + " " + need.name()));
        }

        private static String access(Need need) {
            Set<String> paired = new TreeSet<>();
            for (Use use : need.uses()) {
                if (use.form() == Use.Form.PAIRED && use.member() != null) {
                    paired.add(quote(use.member()));
                }
            }
            return "ObjectAccess.ALL" + (paired.isEmpty() ? "" : ".withBlocks(" + String.join(", ", paired) + ")");
        }

        /** Declares a class with the members that templates use of a static class or an object, and returns its name. */
        private String holder(Need need) {
            Map<Use.Form, Map<String, List<Use>>> used = new EnumMap<>(Use.Form.class);
            for (Use use : need.uses()) {
                if (use.member() != null) {
                    used.computeIfAbsent(use.form(), form -> new TreeMap<>())
                            .computeIfAbsent(use.member(), member -> new ArrayList<>())
                            .add(use);
                }
            }
            Identifiers names = new Identifiers(OBJECT_METHODS);
            List<String> members = new ArrayList<>();
            used.forEach((form, all) ->
                    all.forEach((member, uses) -> members.add(comment(uses) + member(need, member, uses, names))));
            String name = classNames.type(need.name().substring(need.name().lastIndexOf('\\') + 1));
            classes.add(comment(need.uses()) + "public static class " + name + braced(members));
            return name;
        }

        private static String member(Need need, String member, List<Use> uses, Identifiers names) {
            Use.Form form = uses.get(0).form();
            if (form == Use.Form.VALUE) {
                return "public static final @Nullable Object "
                        + (SourceVersion.isName(member) ? member : names.member(member)) + " = null;\n";
            }
            String name = names.member(member);
            if (need.kind() == Need.Kind.OBJECT) {
                List<String> parameters = form == Use.Form.PAIRED
                        ? List.of("Map<String, Object> params", "Body body")
                        : List.of("Map<String, Object> params");
                return method("public Object " + name, parameters, need.name() + "->" + member);
            }
            // A method has no optional parameters, so each number of arguments gets an overload.
            Map<Integer, List<Use>> byArity = uses.stream()
                    .collect(Collectors.groupingBy(use -> use.operands().size(), TreeMap::new, Collectors.toList()));
            return byArity.values().stream()
                    .map(calls -> method(
                            "public static Object " + name,
                            new StubParameters(calls).parameters(false),
                            need.name() + "::" + member))
                    .collect(Collectors.joining("\n"));
        }
    }
}
