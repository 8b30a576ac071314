package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.value.PhpArray;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One call of an application's plugin.
 *
 * @param arguments a tag's attributes, or a list that starts with the modified value
 * @param inner whether it was made in a template that another plugin rendered
 * @param steps one, or for a block the opening and then one for each turn of its body
 */
public record Call(Kind kind, String name, PhpArray arguments, boolean inner, List<Step> steps) {
    /** What was called. */
    public enum Kind {
        MODIFIER,
        /** One of PHP's own functions, used as a modifier. */
        PHP,
        FUNCTION,
        BLOCK,
        /** A static method, whose name is such as {@code Tax::on}. */
        STATIC;

        public boolean isTag() {
            return this == FUNCTION || this == BLOCK;
        }

        /** The kind under which a template finds it. */
        public Kind inTemplates() {
            return this == PHP ? MODIFIER : this;
        }
    }

    /**
     * What PHP's function did, once.
     *
     * @param content the body that a block was given
     * @param printed what it echoed
     * @param asked the variables that it read
     * @param assigned the variables that it set in the calling template
     * @param parent those that it set in the template that included that one
     * @param root those that it set in the page
     * @param shared those that it set for all templates
     * @param config the config values that it loaded
     */
    public record Step(
            @Nullable String content,
            @Nullable Object result,
            String printed,
            Map<String, @Nullable Object> asked,
            Map<String, @Nullable Object> assigned,
            Map<String, @Nullable Object> parent,
            Map<String, @Nullable Object> root,
            Map<String, @Nullable Object> shared,
            Map<String, @Nullable Object> config) {}

    /** The call much as a template would write it. */
    public static String describe(Kind kind, String name, Map<?, ?> arguments) {
        StringJoiner text =
                kind.isTag() ? new StringJoiner(" ", "{", "}").add(name) : new StringJoiner(", ", name + "(", ")");
        arguments.forEach((key, value) -> text.add((kind.isTag() ? key + "=" : "") + ValueText.brief(value)));
        return text.toString();
    }

    public String describe() {
        return describe(kind, name, arguments);
    }
}
