package io.github.smarty4j.tooling.internal.types;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a type as a declaration writes it. What is not Java, such as a PHP class, is a type of which nothing is known. */
public final class TypeSyntax {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_\\\\][\\p{L}\\p{N}_\\\\-]*(?:[.$][\\p{L}\\p{N}_]+)*");
    private static final Pattern QUALIFIED = Pattern.compile("[^\\\\]+\\.\\p{Lu}.*");
    private static final Pattern BOUND = Pattern.compile("\\?\\s*(extends|super)\\s");
    private static final int DEEPEST = 16;
    private static final Map<String, Class<?>> PRIMITIVES = Stream.<Class<?>>of(
                    boolean.class,
                    byte.class,
                    short.class,
                    char.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class)
            .collect(Collectors.toMap(Class::getName, type -> type));

    /** The names that no PHP application gives a class of its own, as it may do with {@code Currency}. */
    private static final Set<String> SURELY_JAVA = Set.of(
            "String",
            "CharSequence",
            "StringBuilder",
            "Character",
            "Boolean",
            "Integer",
            "Long",
            "Short",
            "Byte",
            "Double",
            "Float",
            "ArrayList",
            "HashMap",
            "UUID",
            "Optional",
            "long",
            "char",
            "short",
            "byte");

    private final String text;
    private final ClassPath classes;
    private final List<String> missing = new ArrayList<>();
    private int at;
    private int depth;
    private boolean optional;
    private boolean java;
    private boolean foreign;
    private boolean unknown;
    private boolean homonym;

    /**
     * A type that has been read.
     *
     * @param end where it ends in the text
     * @param optional whether it is marked as such, or is an {@code Optional}
     * @param surelyJava false if the same words could have been written for PHP
     * @param php whether it names what Java does not have
     * @param homonym whether it names a class of Java's without a package, which a PHP application may have too
     * @param missing the qualified names that the class path lacks
     */
    public record Written(
            ValueType type,
            int end,
            boolean optional,
            boolean surelyJava,
            boolean php,
            boolean homonym,
            List<String> missing) {}

    private TypeSyntax(String text, ClassPath classes) {
        this.text = text;
        this.classes = classes;
    }

    /** Reads the type with which a text starts. A supplier is its result, as it is for a variable. */
    public static Written read(String text, ClassPath classes) {
        TypeSyntax syntax = new TypeSyntax(text, classes);
        ValueType type = syntax.union();
        return new Written(
                syntax.foreign ? UNKNOWN : MemberLookup.asVariable(type),
                syntax.at,
                syntax.optional,
                syntax.java && !syntax.foreign,
                syntax.foreign || syntax.unknown,
                syntax.homonym && !syntax.java,
                syntax.missing);
    }

    private ValueType union() {
        ValueType type = single();
        while (take("|")) {
            type = type.or(single());
        }
        return type;
    }

    private ValueType single() {
        take("");
        Matcher bound = BOUND.matcher(text).region(at, text.length());
        if (depth > 0 && bound.lookingAt()) {
            at = bound.end();
            ValueType type = single();
            return bound.group(1).equals("extends") ? type : UNKNOWN;
        }
        boolean marked = take("?");
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (depth > DEEPEST || !name.lookingAt()) {
            foreign |= !marked;
            return UNKNOWN;
        }
        at = name.end();
        ValueType type = named(name.group(), arguments());
        while (take("[]")) {
            type = name.group().equals("byte") ? UNKNOWN : Generics.arrayOf(type);
        }
        marked |= take("?") || type == NULL;
        optional |= depth == 0 && marked;
        return type;
    }

    private List<ValueType> arguments() {
        List<ValueType> arguments = new ArrayList<>();
        if (take("<")) {
            depth++;
            do {
                arguments.add(union());
            } while (take(","));
            depth--;
            foreign |= !take(">");
        }
        return arguments;
    }

    private ValueType named(String name, List<ValueType> arguments) {
        if (name.equals("null")) {
            return NULL;
        }
        boolean qualified = QUALIFIED.matcher(name).matches();
        Class<?> type = PRIMITIVES.get(name);
        for (String prefix : List.of("", "java.lang.", "java.util.")) {
            type = type != null ? type : classes.find(prefix + name);
        }
        if (type == null) {
            if (qualified && !classes.hasFile(name) && (classes.isGiven() || name.startsWith("java."))) {
                missing.add(name);
            }
            java |= qualified;
            // In array<Pet> or Collection<Product>, the rest is not Java either.
            unknown |= !qualified;
            foreign |= !qualified && !arguments.isEmpty();
            return UNKNOWN;
        }
        java |= qualified
                || SURELY_JAVA.contains(name)
                || (!type.isPrimitive() && type.getPackageName().isEmpty());
        homonym |= !type.isPrimitive();
        // PHP has these itself, with methods such as getLine.
        foreign |= !qualified && Throwable.class.isAssignableFrom(type) && depth == 0;
        optional |= depth == 0 && type.getName().startsWith("java.util.Optional");
        return Generics.of(type, type.getTypeParameters().length == arguments.size() ? arguments : List.of());
    }

    private boolean take(String symbol) {
        int next = at;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        boolean found = text.startsWith(symbol, next);
        at = found ? next + symbol.length() : at;
        return found;
    }
}
