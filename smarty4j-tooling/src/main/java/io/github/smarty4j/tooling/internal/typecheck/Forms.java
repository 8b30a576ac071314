package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.tooling.internal.types.Resolution;
import io.github.smarty4j.tooling.internal.types.ValueType;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the paths in the starter's form tags against the object that the form around them is bound to. */
final class Forms {
    private static final Set<String> BINDING = Set.of("form", "form_object");
    private static final Set<String> FIELDS = Set.of(
            "form_input",
            "form_textarea",
            "form_checkbox",
            "form_radio",
            "form_label",
            "form_field",
            "form_select",
            "form_checkboxes",
            "form_radios",
            "form_errors");
    private static final Pattern STEP = Pattern.compile("([^.\\[\\]]+)|\\[[^\\]]*]");

    private final Walk walk;
    private ValueType bound = UNKNOWN;

    Forms(Walk walk) {
        this.walk = walk;
    }

    static boolean isTag(String name) {
        return BINDING.contains(name) || FIELDS.contains(name);
    }

    static boolean binds(Node node) {
        return node instanceof Node.Tag tag && BINDING.contains(tag.name());
    }

    /** The value of a tag's first parameter, whether it is named or not. */
    static @Nullable Expr first(List<Argument> args, String name) {
        return Stream.concat(
                        args.stream().filter(argument -> name.equals(argument.name())),
                        args.stream().filter(argument -> argument.name() == null))
                .map(Argument::value)
                .findFirst()
                .orElse(null);
    }

    /** Walks the body of a paired tag, which may bind the fields in it. */
    void within(String tag, List<Argument> args, Runnable body) {
        Expr object = BINDING.contains(tag) ? first(args, "object") : null;
        String name = Expr.text(object);
        if (object == null) {
            body.run();
        } else {
            bind(
                    name == null
                            ? walk.result.typeOf(object)
                            : walk.expressions.type(Expr.Variable.named(name, object.at())),
                    body);
        }
    }

    private void bind(ValueType object, Runnable body) {
        ValueType outer = bound;
        boolean named = object.options().stream()
                .anyMatch(option -> option instanceof Instance instance && Access.isScalar(instance.type()));
        bound = named ? UNKNOWN : object;
        body.run();
        bound = outer;
    }

    void field(String tag, List<Argument> args) {
        path(FIELDS.contains(tag) ? first(args, "field") : null);
    }

    void path(@Nullable Expr field) {
        String path = Expr.text(field);
        if (field == null || path == null || path.contains("*")) {
            return;
        }
        ValueType type = bound;
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            String name = step.group(1);
            if (name == null || !(Values.key(name) instanceof String)) {
                type = walk.lookup.indexed(type);
                continue;
            }
            Resolution resolution = walk.lookup.property(type, name);
            if (resolution.fault() != null) {
                walk.findings().error(resolution.fault(), resolution.nearest(), field.at());
            }
            type = resolution.type();
        }
    }
}
