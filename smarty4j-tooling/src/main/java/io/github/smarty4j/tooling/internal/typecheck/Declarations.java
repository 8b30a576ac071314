package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.NullableGetters;
import io.github.smarty4j.tooling.internal.types.TypeSyntax;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @var} and {@code @model} lines in a template's comments. */
final class Declarations {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t*]*@(var|model)[ \\t]+(.*)");
    private static final Pattern VARIABLE =
            Pattern.compile("[ \\t]*\\$([\\w\\x{80}-\\x{10FFFF}]+)(\\??)(?![\\w.\\[-])");

    final List<DeclaredVariable> variables = new ArrayList<>();

    /** Where each {@code @model} stands whose class is known. */
    final List<Position> models = new ArrayList<>();

    final Findings findings = new Findings();

    /** False if all of them could have been written for PHP. */
    boolean surelyJava;

    /** Whether a {@code @model} names a class of Java's, found or not. */
    boolean modelled;

    /** The variables whose types may be PHP's classes of the same name, whatever the others are. */
    final Set<String> doubtful = new HashSet<>();

    final ComponentTypes.@Nullable Declared component;
    private boolean php;

    private final ClassPath classes;
    private final MemberLookup lookup;

    Declarations(Document document, ClassPath classes, MemberLookup lookup) {
        this.classes = classes;
        this.lookup = lookup;
        this.component = ComponentTypes.of(document, classes, findings);
        for (Document.Comment comment : document.comments()) {
            Matcher line = LINE.matcher(comment.text());
            while (line.find()) {
                Position at = within(comment, line.start(2), line.end(2));
                if (line.group(1).equals("var")) {
                    variable(line.group(2), at);
                } else {
                    model(line.group(2), at);
                }
            }
        }
        if (php) {
            variables.replaceAll(variable -> doubtful.contains(variable.name())
                    ? new DeclaredVariable(variable.name(), UNKNOWN, false, false, variable.at())
                    : variable);
        }
        if (component != null) {
            surelyJava = true;
            Map<String, DeclaredVariable> set = new LinkedHashMap<>(component.variables());
            // A comment may give the type that a parameter lacks.
            variables.forEach(variable ->
                    set.computeIfPresent(variable.name(), (name, own) -> own.type() == UNKNOWN ? null : own));
            variables.addAll(set.values());
        }
    }

    private void variable(String text, Position at) {
        Matcher name = VARIABLE.matcher(text);
        boolean nameFirst = name.lookingAt();
        int typeStart = nameFirst ? name.end() : 0;
        TypeSyntax.Written written = TypeSyntax.read(text.substring(typeStart), classes);
        Position typeAt = part(at, typeStart, typeStart + written.end());
        if (!nameFirst && !name.region(written.end(), text.length()).lookingAt()) {
            if (text.substring(0, written.end()).contains(".") && written.type() != UNKNOWN) {
                findings.error(
                        "@var needs a type and a variable, as in @var "
                                + text.substring(0, written.end()).strip() + " $name",
                        typeAt);
            }
            return;
        }
        note(written, typeAt);
        php |= written.php();
        if (written.homonym()) {
            doubtful.add(name.group(1));
        }
        boolean required = written.surelyJava() || written.type() != UNKNOWN;
        variables.add(new DeclaredVariable(
                name.group(1),
                written.type(),
                required && !written.optional() && name.group(2).isEmpty(),
                false,
                part(at, name.start(1) - 1, name.end(1))));
    }

    private void model(String text, Position at) {
        TypeSyntax.Written written = TypeSyntax.read(text, classes);
        Position typeAt = part(at, 0, written.end());
        note(written, typeAt);
        modelled |= written.surelyJava();
        if (written.surelyJava() && written.type() instanceof Instance model && !lookup.mayBe(model, Access::isArray)) {
            models.add(typeAt);
            lookup.variables(model)
                    .forEach((name, property) -> variables.add(new DeclaredVariable(
                            name,
                            MemberLookup.asVariable(property.type()),
                            property.members().stream().anyMatch(member -> !isOptional(member.member())),
                            false,
                            typeAt)));
        }
    }

    private static boolean isOptional(Member member) {
        return member instanceof Method getter
                && (getter.getReturnType().getName().startsWith("java.util.Optional")
                        || NullableGetters.includes(getter));
    }

    private void note(TypeSyntax.Written written, Position at) {
        surelyJava |= written.surelyJava();
        written.missing().forEach(name -> findings.absence("unknown class '" + name + "'", null, at));
    }

    private static Position within(Document.Comment comment, int start, int end) {
        String before = comment.text().substring(0, start);
        int lineStart = before.lastIndexOf('\n') + 1;
        Position at = comment.at();
        return new Position(
                at.line() + (int) before.chars().filter(c -> c == '\n').count(),
                (lineStart == 0 ? at.column() : 1) + start - lineStart,
                at.caret() + start,
                at.caret() + start,
                at.caret() + end);
    }

    private static Position part(Position line, int start, int end) {
        return new Position(
                line.line(), line.column() + start, line.caret() + start, line.caret() + start, line.caret() + end);
    }
}
