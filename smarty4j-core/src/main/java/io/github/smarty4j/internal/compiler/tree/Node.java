package io.github.smarty4j.internal.compiler.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a template's body. All rules about white space, {@code {strip}} and {@code {literal}} are already applied
 * to its text. Its position is that of the tag's name.
 */
public sealed interface Node {

    Position at();

    /** Fixed text. */
    record Text(String text, Position at) implements Node {}

    /** A printed value. With {@code filtered} off ({@code nofilter}) it gets no default modifiers and no escaping. */
    record Print(Expr value, boolean filtered, Position at) implements Node {}

    /**
     * {@code {$a.b[] = v}}, {@code {assign}}, {@code {append}}, or a printed value with {@code assign=}.
     *
     * @param path the keys that lead into the variable
     */
    record Assign(Expr.Variable variable, List<Key> path, Expr value, Scope scope, Position at) implements Node {}

    /** A step into an array: an index, or none for {@code []}. */
    record Key(@Nullable Expr index) {}

    /** An expression run for its effect, such as the step of a {@code {for}}. */
    record Evaluate(Expr value, Position at) implements Node {}

    /** {@code {if}} with its {@code {elseif}} branches. */
    record If(List<Branch> branches, List<Node> otherwise, Position at) implements Node {}

    /** A body and when it runs. In a switch, the condition is the value to compare with. */
    record Branch(Expr condition, List<Node> body) {}

    /** {@code {switch}}: runs the first case that is loosely equal to the subject. Cases do not fall through. */
    record Switch(Expr subject, List<Case> cases, List<Node> otherwise, Position at) implements Node {}

    /** {@code {case a, b}}. */
    record Case(List<Expr> values, List<Node> body) {}

    /** {@code {foreach}} in either syntax. */
    record Foreach(
            Expr from,
            String item,
            @Nullable String key,
            @Nullable String name,
            List<Node> body,
            List<Node> otherwise,
            Position at)
            implements Node {}

    /** {@code {section}}. */
    record Section(
            String name,
            Expr loop,
            @Nullable Expr start,
            @Nullable Expr step,
            @Nullable Expr max,
            @Nullable Expr show,
            List<Node> body,
            List<Node> otherwise,
            Position at)
            implements Node {}

    /** {@code {for $i = start to end step s max=m}}. */
    record ForRange(
            Expr.Variable variable,
            Expr start,
            Expr end,
            @Nullable Expr step,
            @Nullable Expr max,
            List<Node> body,
            List<Node> otherwise,
            Position at)
            implements Node {}

    /**
     * {@code {while}}, which has only a condition, or {@code {for init; condition; step}}.
     *
     * @param otherwise runs if the condition is false at once
     */
    record While(List<Node> init, Expr condition, List<Node> step, List<Node> body, List<Node> otherwise, Position at)
            implements Node {}

    /** {@code {break}} or {@code {continue}}. The loops that it leaves are in the same block, function or plugin body. */
    record Jump(boolean isBreak, int levels, Position at) implements Node {}

    /** {@code {capture}}. */
    record Capture(
            @Nullable Expr name,
            @Nullable Expr assign,
            @Nullable Expr append,
            List<Node> body,
            Position at) implements Node {}

    /**
     * {@code {include}}, or {@code {component}} with its slots.
     *
     * @param inherit false for {@code {include … noinherit}} and {@code scope='none'}
     * @param caching the attributes {@code cache_lifetime}, {@code cache_id}, {@code compile_id} and {@code caching}
     */
    record Include(
            Expr file,
            List<Argument> params,
            @Nullable Expr assign,
            Scope scope,
            boolean inherit,
            List<Argument> caching,
            List<Slot> slots,
            Position at)
            implements Node {}

    /** Markup passed to an include. What stands outside any {@code {slot}} is the one named {@code default}. */
    record Slot(String name, List<Node> body) {}

    /** {@code {local $a $b}}. */
    record Local(List<String> names, Position at) implements Node {}

    /** {@code {extends}}, where it was written. */
    record Extends(Expr file, Position at) implements Node {}

    /** {@code {block}}. */
    record Block(
            Expr name,
            boolean append,
            boolean prepend,
            boolean hide,
            @Nullable String assign,
            List<Node> body,
            Position at)
            implements Node {}

    /** {@code {function}}. */
    record FunctionDefinition(String name, List<Argument> defaults, List<Node> body, Position at) implements Node {}

    /**
     * {@code {call}}, whose arguments hold {@code name} when it is written as an attribute; or, when {@code bare}, a
     * tag that is no plugin and so must be a template function.
     */
    record Call(Expr name, List<Argument> args, @Nullable Expr assign, boolean bare, Position at) implements Node {}

    /** A function plugin, a compile-time tag or, with a body, a block plugin. {@code assign} is among the arguments. */
    record Tag(String name, List<Argument> args, @Nullable List<Node> body, Position at) implements Node {}

    /** {@code {object->member}}, with a body if it is a block method. */
    record ObjectTag(
            String object,
            String member,
            List<Argument> args,
            @Nullable List<Node> body,
            Position at) implements Node {}

    /** {@code {insert}}; {@code name} and {@code assign} are among the arguments. */
    record Insert(List<Argument> args, Position at) implements Node {}

    /** {@code {config_load}}. */
    record ConfigLoad(Expr file, @Nullable Expr section, Scope scope, Position at) implements Node {}

    /** {@code {eval}}. */
    record Eval(Expr source, @Nullable Expr assign, Position at) implements Node {}

    /** {@code {setfilter}}. Each filter lacks its first argument, which will be the printed value. */
    record SetFilter(List<Expr.Modify> filters, List<Node> body, Position at) implements Node {}

    /** {@code {nocache}}, or the one tag that carries the {@code nocache} flag. */
    record Nocache(List<Node> body, Position at) implements Node {}

    /** {@code {make_nocache $name}}. */
    record MakeNocache(String name, Position at) implements Node {}

    /** {@code {cache key=… lifetime=…}}. */
    record Cache(List<Argument> args, List<Node> body, Position at) implements Node {}

    /**
     * The paired {@code {trans}}.
     *
     * @param plural what follows {@code {plural}}
     */
    record Trans(
            List<Argument> args,
            List<Node> singular,
            @Nullable List<Node> plural,
            Position at) implements Node {}

    /**
     * Added by analysis: hands control to a feature that lives outside the compiler, such as caching.
     *
     * @param handler the run time's {@code Directive} to call
     * @param values evaluated first, and passed to it
     * @param body compiled as a method of its own, which the handler may run now, later or never
     */
    record Delegate(Object handler, List<Expr> values, List<Node> body, Position at) implements Node {}
}
