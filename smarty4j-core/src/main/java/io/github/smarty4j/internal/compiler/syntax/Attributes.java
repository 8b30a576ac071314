package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of one tag. The tag's rule takes those that it knows, and then refuses or passes on the rest. */
final class Attributes {
    private final SourceCursor in;
    private final String tag;
    private final Position at;
    private final List<Argument> left = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    /** The attributes that are one unquoted word, and so may be flags. */
    private final Set<Argument> words = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<String> asked = new ArrayList<>();
    private final boolean nocache;
    private final List<String> variables = new ArrayList<>();
    private final List<Document.FixedName> names;

    /** Reads attributes up to and including the right delimiter. {@code tag} is how messages name the tag. */
    Attributes(Parser parser, String tag, Position at) {
        this(parser, tag, at, false);
    }

    /** With {@code takesVariables}, the attributes may end in {@code as $a, $b}. */
    Attributes(Parser parser, String tag, Position at, boolean takesVariables) {
        this.in = parser.in;
        this.names = parser.names;
        this.tag = tag;
        this.at = at;
        while (!in.atClose() && in.skipSpace() && !in.atEnd()) {
            if (takesVariables && in.takeKeyword("as")) {
                readVariables();
                break;
            }
            read(parser);
        }
        in.close();
        this.nocache = flag("nocache");
    }

    /** Returns where the {@code name} of a {@code name=} ends if one starts at an index, and otherwise -1. */
    static int nameEnd(SourceCursor in, int start) {
        int end = start;
        // A dot may follow those, as in x-on:click.prevent.
        String joiners = "-:";
        while (Ascii.isWord(in.charAt(end))
                || (end > start && joiners.indexOf(in.charAt(end)) >= 0 && !in.closesAt(end))) {
            joiners = Ascii.isWord(in.charAt(end)) ? joiners : "-:.";
            end++;
        }
        return end > start && in.assignsAt(in.afterSpace(end)) ? end : -1;
    }

    private void readVariables() {
        do {
            Position start = in.position();
            in.expect('$');
            String name = in.name("a variable's name");
            names.add(new Document.FixedName(at.caret(), "as", name, in.span(start)));
            if (variables.contains(name)) {
                in.report("$" + name + " is named twice", in.span(start));
            }
            variables.add(name);
        } while (in.takeSpaced(","));
    }

    /** The variables after {@code as}. */
    List<String> variables() {
        return List.copyOf(variables);
    }

    /** Makes each unquoted word that stands alone an attribute with the value true, and returns their names. */
    Set<String> nameFlags() {
        Set<String> flags = new HashSet<>();
        List<Argument> named = restWithFlags();
        for (int i = 0; i < left.size(); i++) {
            if (words.contains(left.get(i))) {
                flags.add(Objects.requireNonNull(named.get(i).name()));
                left.set(i, named.get(i));
            }
        }
        return flags;
    }

    private void read(Parser parser) {
        int start = in.offset();
        Position position = in.position();
        int nameEnd = nameEnd(in, start);
        if (nameEnd < 0) {
            Argument positional = new Argument(null, parser.expressions.expression(), in.span(position));
            if (in.offset() == in.afterName(start) && Expr.text(positional.value()) != null) {
                words.add(positional);
            }
            left.add(positional);
            return;
        }
        String name = in.text().substring(start, nameEnd);
        in.moveTo(nameEnd);
        in.takeEquals();
        Argument named = new Argument(name, parser.expressions.expression(), in.span(position));
        refuseUnquotedText(named.value());
        Integer earlier = indexes.putIfAbsent(name, left.size());
        if (earlier == null) {
            left.add(named);
        } else {
            left.set(earlier, named);
        }
    }

    /** Smarty 2 took {@code file=menu.tpl} and {@code id=row_$i} as text. Later versions take only a word. */
    private void refuseUnquotedText(Expr value) {
        boolean afterWord = Expr.text(value) != null && Ascii.isWord(in.charAt(in.offset() - 1));
        if (afterWord && (in.peek() == '.' || in.peek() == '$') && !in.atClose()) {
            in.fail("a value that is more than one word needs quotes", value.at());
        }
    }

    /** Takes a flag, written alone, in quotes or as {@code name=true}. */
    boolean flag(String name) {
        boolean alone = takeAlone(name, true);
        Expr value = optional(name);
        if (value == null) {
            return alone;
        }
        if (value instanceof Expr.Literal literal) {
            switch (String.valueOf(literal.value())) {
                case "true", "1" -> {
                    return true;
                }
                case "false", "0", "null" -> {
                    return false;
                }
                default -> {}
            }
        }
        in.report("'" + name + "' must be true or false", value.at());
        return false;
    }

    /** Takes a flag that is written as a word alone. */
    boolean bareFlag(String name) {
        return takeAlone(name, false);
    }

    private boolean takeAlone(String name, boolean mayBeQuoted) {
        for (int i = 0; i < left.size(); i++) {
            Argument argument = left.get(i);
            boolean alone = mayBeQuoted ? argument.name() == null : words.contains(argument);
            if (alone && name.equals(Expr.text(argument.value()))) {
                left.remove(i);
                return true;
            }
        }
        return false;
    }

    boolean nocache() {
        return nocache;
    }

    /** Wraps the tag's node if the tag has the {@code nocache} flag. */
    Node wrap(Node node) {
        return nocache ? new Node.Nocache(List.of(node), node.at()) : node;
    }

    @Nullable
    Argument take(String name) {
        asked.add(name);
        for (int i = 0; i < left.size(); i++) {
            if (name.equals(left.get(i).name())) {
                return left.remove(i);
            }
        }
        return null;
    }

    @Nullable
    Expr optional(String name) {
        Argument argument = take(name);
        return argument == null ? null : argument.value();
    }

    /** Takes an attribute that may also be written without its name. Ask for these in their order, after flags. */
    @Nullable
    Expr shorthand(String name) {
        Expr named = optional(name);
        if (named != null) {
            return named;
        }
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i).name() == null) {
                return left.remove(i).value();
            }
        }
        return null;
    }

    /** As {@link #shorthand}, for an attribute that the tag cannot do without. */
    Expr required(String name) {
        Expr value = shorthand(name);
        if (value == null) {
            in.report(tag + " needs the attribute '" + name + "'", at);
            return new Expr.Missing(at);
        }
        return value;
    }

    /** The text of an attribute that must be a name known when the template compiles. */
    String fixedName(String attribute, Expr value) {
        String name = Expr.text(value instanceof Expr.Constant constant ? constant.name() : value);
        if (name == null || name.isEmpty()) {
            if (!(value instanceof Expr.Missing)) {
                in.report("'" + attribute + "' of " + tag + " must be a fixed name", value.at());
            }
            return "";
        }
        names.add(new Document.FixedName(at.caret(), attribute, name, value.at()));
        return name;
    }

    /** As {@link #fixedName}, for a name that the template goes on to write without quotes. */
    String identifier(String attribute, Expr value) {
        String name = fixedName(attribute, value);
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < 0x80 && !Ascii.isWord(name.charAt(i))) {
                in.report("'" + attribute + "' of " + tag + " may hold only letters, digits and '_'", value.at());
            }
        }
        return name;
    }

    Scope scope() {
        return bareFlag("noscope") ? Scope.LOCAL : scope(optional("scope"));
    }

    /** Reads a scope by its name or by the number of Smarty's constant for it. */
    Scope scope(@Nullable Expr value) {
        if (value == null) {
            return Scope.DEFAULT;
        }
        return switch (value instanceof Expr.Literal literal ? String.valueOf(literal.value()) : "") {
            case "local", "1" -> Scope.LOCAL;
            case "parent", "2" -> Scope.PARENT;
            case "tpl_root", "4" -> Scope.TPL_ROOT;
            case "root", "8" -> Scope.ROOT;
            case "global", "smarty", "16", "32" -> Scope.GLOBAL;
            default -> {
                in.report("'scope' must be local, parent, tpl_root, root or global", value.at());
                yield Scope.DEFAULT;
            }
        };
    }

    /** Refuses any attribute that was not taken. */
    void finish() {
        if (!left.isEmpty()) {
            refuse(left.get(0));
        }
    }

    /** The attributes not taken, as written. */
    List<Argument> rest() {
        return List.copyOf(left);
    }

    /** The attributes not taken, all of which must have names. */
    List<Argument> namedRest() {
        List<Argument> named = new ArrayList<>();
        for (Argument argument : left) {
            if (argument.name() == null) {
                refuse(argument);
            } else {
                named.add(argument);
            }
        }
        return List.copyOf(named);
    }

    /** The attributes not taken, where each unquoted word that stands alone is a flag. */
    List<Argument> restWithFlags() {
        List<Argument> args = new ArrayList<>();
        for (Argument argument : left) {
            args.add(
                    words.contains(argument)
                            ? new Argument(
                                    Expr.text(argument.value()), new Expr.Literal(true, argument.at()), argument.at())
                            : argument);
        }
        return List.copyOf(args);
    }

    private void refuse(Argument argument) {
        String name = words.contains(argument) ? Expr.text(argument.value()) : argument.name();
        if (name == null) {
            in.report("unexpected value in " + tag + ": an operator or an attribute's name is missing", argument.at());
        } else {
            in.report(tag + " has no attribute '" + name + "'" + Spelling.hint(name, asked), argument.at());
        }
    }
}
