package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.registry.RegisteredObject;
import io.github.smarty4j.plugin.CompilerTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a template's body. Its caret is at the tag's name. What a name is bound to, such as a tag's plugin, is
 * null until the resolver has run, and stays null if nothing is registered under that name.
 */
public sealed interface Node extends Tree {

    @Override
    Node withParts(Rewriter by);

    /** Fixed text, to which the rules about white space have been applied. */
    record Text(String text, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** Text as it is written, less its comments. The white-space pass, which ends parsing, makes it {@link Text}. */
    record Run(String text, Spacing spacing, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** What a {@link Run} is to the rules about white space. */
    enum Spacing {
        PLAIN,
        /** It stands under {@code {strip}}, and outside {@code {literal}}. */
        STRIPPED,
        /** It is empty, and stands where a {@code {slot}} was taken out. */
        SLOT
    }

    /** A printed value. With {@code filtered} off ({@code nofilter}) it gets no default modifiers and no escaping. */
    record Print(Expr value, boolean filtered, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Print(by.expr(value), filtered, at);
        }
    }

    /**
     * {@code {$a.b[] = v}}, {@code {assign}}, {@code {append}}, or a printed value with {@code assign=}.
     *
     * @param path the keys that lead into the variable
     */
    record Assign(Expr.Variable variable, List<Key> path, Expr value, Scope scope, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            Expr newValue = by.expr(value);
            List<Key> rewritten = new ArrayList<>();
            for (Key key : path) {
                rewritten.add(new Key(by.optional(key.index())));
            }
            return new Assign(by.target(variable), rewritten, newValue, scope, at);
        }
    }

    /** A step into an array: an index, or none for {@code []}. */
    record Key(@Nullable Expr index) {}

    /** An expression run for its effect, such as the step of a {@code {for}}. */
    record Evaluate(Expr value, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Evaluate(by.expr(value), at);
        }
    }

    /** {@code {if}} with its {@code {elseif}} branches. */
    record If(List<Branch> branches, List<Node> otherwise, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            List<Branch> rewritten = new ArrayList<>();
            for (Branch branch : branches) {
                rewritten.add(new Branch(by.expr(branch.condition()), by.nodes(branch.body())));
            }
            return new If(rewritten, by.nodes(otherwise), at);
        }
    }

    /** A body and when it runs. In a switch, the condition is the value to compare with. */
    record Branch(Expr condition, List<Node> body) {}

    /** {@code {switch}}: runs the first case that is loosely equal to the subject. Cases do not fall through. */
    record Switch(Expr subject, List<Case> cases, List<Node> otherwise, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            Expr newSubject = by.expr(subject);
            List<Case> rewritten = new ArrayList<>();
            for (Case one : cases) {
                rewritten.add(new Case(by.exprs(one.values()), by.nodes(one.body())));
            }
            return new Switch(newSubject, rewritten, by.nodes(otherwise), at);
        }
    }

    /** {@code {case a, b}}. */
    record Case(List<Expr> values, List<Node> body) {}

    /** A tag that repeats its body. */
    sealed interface Loop extends Node {
        List<Node> body();

        /** What runs if the body does not. */
        List<Node> otherwise();
    }

    /** {@code {foreach}} in either syntax. */
    record Foreach(
            Expr from,
            String item,
            @Nullable String key,
            @Nullable String name,
            List<Node> body,
            List<Node> otherwise,
            Position at)
            implements Loop {
        @Override
        public Node withParts(Rewriter by) {
            return new Foreach(by.expr(from), item, key, name, by.nodes(body), by.nodes(otherwise), at);
        }
    }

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
            implements Loop {
        @Override
        public Node withParts(Rewriter by) {
            return new Section(
                    name,
                    by.expr(loop),
                    by.optional(start),
                    by.optional(step),
                    by.optional(max),
                    by.optional(show),
                    by.nodes(body),
                    by.nodes(otherwise),
                    at);
        }
    }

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
            implements Loop {
        @Override
        public Node withParts(Rewriter by) {
            return new ForRange(
                    by.target(variable),
                    by.expr(start),
                    by.expr(end),
                    by.optional(step),
                    by.optional(max),
                    by.nodes(body),
                    by.nodes(otherwise),
                    at);
        }
    }

    /**
     * {@code {while}}, which has only a condition, or {@code {for init; condition; step}}.
     *
     * @param otherwise runs if the condition is false at once
     */
    record While(List<Node> init, Expr condition, List<Node> step, List<Node> body, List<Node> otherwise, Position at)
            implements Loop {
        @Override
        public Node withParts(Rewriter by) {
            return new While(
                    by.nodes(init), by.expr(condition), by.nodes(step), by.nodes(body), by.nodes(otherwise), at);
        }
    }

    /** {@code {break}} or {@code {continue}}. The loops that it leaves are in the same block, function or plugin body. */
    record Jump(boolean isBreak, int levels, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code {capture}}. */
    record Capture(
            @Nullable Expr name,
            @Nullable Expr assign,
            @Nullable Expr append,
            List<Node> body,
            Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Capture(by.optional(name), by.optional(assign), by.optional(append), by.nodes(body), at);
        }
    }

    /**
     * {@code {include}}, or {@code {component}} with its slots.
     *
     * @param inherit false for {@code {include … noinherit}} and {@code scope='none'}
     * @param caching the attributes {@code cache_lifetime}, {@code cache_id}, {@code compile_id} and {@code caching}
     * @param chosen gives the numbers of the conditional slots that are filled, in nested arrays; null if there are none
     * @param tag how it is written, if it is a component's own tag
     */
    record Include(
            Expr file,
            List<Argument> params,
            @Nullable Expr assign,
            Scope scope,
            boolean inherit,
            List<Argument> caching,
            List<Slot> slots,
            @Nullable Expr chosen,
            @Nullable OwnTag tag,
            Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            List<Slot> rewritten = new ArrayList<>();
            for (Slot slot : slots) {
                rewritten.add(slot.withParts(by));
            }
            return new Include(
                    by.expr(file),
                    by.arguments(params),
                    by.optional(assign),
                    scope,
                    inherit,
                    by.arguments(caching),
                    rewritten,
                    by.optional(chosen),
                    tag,
                    at);
        }

        /** Returns the same tag with other parameters. */
        public Include with(List<Argument> others) {
            return new Include(file, others, assign, scope, inherit, caching, slots, chosen, tag, at);
        }
    }

    /**
     * A component called by its name. One without a closing tag gives way to a template function.
     *
     * @param flags the attributes that are written as a word alone
     */
    record OwnTag(String name, boolean paired, Set<String> flags) {}

    /**
     * Markup passed to an include. What stands outside any {@code {slot}} is the one named {@code default}. Once parsed,
     * it is found only in {@link Include#slots}.
     *
     * @param variables those after {@code as}, for the values that the component hands over
     */
    record Slot(String name, List<String> variables, boolean conditional, List<Node> body, Position at)
            implements Node {
        @Override
        public Slot withParts(Rewriter by) {
            return new Slot(name, variables, conditional, by.nodes(body), at);
        }
    }

    /**
     * {@code {params}}.
     *
     * @param bag the variable after {@code ...}
     * @param defaults those that are no literals, by the names of their parameters; a pass makes assignments of them
     */
    record Parameters(
            List<DeclaredParameter> declared, @Nullable String bag, List<Argument> defaults, Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Parameters(declared, bag, by.arguments(defaults), at);
        }
    }

    /** {@code {slots}}. */
    record Slots(List<DeclaredSlot> declared, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code {yield}}, which prints what the caller has filled a slot with, or else the fallback. */
    record Yield(String slot, List<Argument> values, List<Node> fallback, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Yield(slot, by.arguments(values), by.nodes(fallback), at);
        }
    }

    /** {@code {attrs}}. An argument without a name is an array of attributes. */
    record HtmlAttributes(List<Argument> args, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new HtmlAttributes(by.arguments(args), at);
        }
    }

    /** {@code {local $a $b}}. */
    record Local(List<String> names, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code {extends}}, where it was written. */
    record Extends(Expr file, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Extends(by.expr(file), at);
        }
    }

    /** {@code {block}}. */
    record Block(
            Expr name,
            boolean append,
            boolean prepend,
            boolean hide,
            @Nullable String assign,
            List<Node> body,
            Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Block(by.expr(name), append, prepend, hide, assign, by.nodes(body), at);
        }
    }

    /** {@code {function}}. */
    record FunctionDefinition(String name, List<Argument> defaults, List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new FunctionDefinition(name, by.arguments(defaults), by.nodes(body), at);
        }
    }

    /**
     * {@code {call}}, whose arguments hold {@code name} when it is written as an attribute; or, when {@code bare}, a
     * tag that is no plugin and so must be a template function.
     */
    record Call(Expr name, List<Argument> args, @Nullable Expr assign, boolean bare, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Call(by.expr(name), by.arguments(args), by.optional(assign), bare, at);
        }
    }

    /** A function plugin, a compile-time tag or, with a body, a block plugin. {@code assign} is among the arguments. */
    record Tag(
            String name,
            List<Argument> args,
            @Nullable List<Node> body,
            @Nullable Plugin plugin,
            @Nullable CompilerTag compilerTag,
            Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Tag(name, by.arguments(args), by.optional(body), plugin, compilerTag, at);
        }

        /** Tells whether this is the engine's own tag of a name, and not an application's that replaces it. */
        public boolean isBuiltIn(String wanted) {
            return name.equals(wanted) && plugin != null && plugin.builtIn();
        }

        /** Returns the same tag with other arguments and another body. */
        public Tag with(List<Argument> others, @Nullable List<Node> content) {
            return new Tag(name, others, content, plugin, compilerTag, at);
        }
    }

    /** {@code {object->member}}, with a body if it is a block method. */
    record ObjectTag(
            String object,
            String member,
            List<Argument> args,
            @Nullable List<Node> body,
            @Nullable RegisteredObject registered,
            Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new ObjectTag(object, member, by.arguments(args), by.optional(body), registered, at);
        }
    }

    /** {@code {insert}}; {@code name} and {@code assign} are among the arguments. */
    record Insert(List<Argument> args, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Insert(by.arguments(args), at);
        }
    }

    /** {@code {config_load}}. */
    record ConfigLoad(Expr file, @Nullable Expr section, Scope scope, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new ConfigLoad(by.expr(file), by.optional(section), scope, at);
        }
    }

    /** {@code {eval}}. */
    record Eval(Expr source, @Nullable Expr assign, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Eval(by.expr(source), by.optional(assign), at);
        }
    }

    /** {@code {setfilter}}. Each filter lacks its first argument, which will be the printed value. */
    record SetFilter(List<Expr.Modify> filters, List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            List<Expr.Modify> rewritten = new ArrayList<>();
            for (Expr.Modify filter : filters) {
                rewritten.add(by.filter(filter));
            }
            return new SetFilter(rewritten, by.nodes(body), at);
        }
    }

    /** {@code {nocache}}, or the one tag that carries the {@code nocache} flag. */
    record Nocache(List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Nocache(by.nodes(body), at);
        }
    }

    /** {@code {make_nocache $name}}. */
    record MakeNocache(String name, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code {cache key=… lifetime=…}}. */
    record Cache(List<Argument> args, List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Cache(by.arguments(args), by.nodes(body), at);
        }
    }

    /**
     * The paired {@code {trans}}.
     *
     * @param plural what follows {@code {plural}}
     * @param modifier {@code trans}, which translates a sentence that is computed
     */
    record Trans(
            List<Argument> args,
            List<Node> singular,
            @Nullable List<Node> plural,
            @Nullable Plugin modifier,
            Position at)
            implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Trans(by.arguments(args), by.nodes(singular), by.optional(plural), modifier, at);
        }
    }

    /** A tag that the parser has refused and reported, with what could be read of its body. */
    record Broken(List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Broken(by.nodes(body), at);
        }
    }

    /**
     * Added by analysis: hands control to a feature that lives outside the compiler, such as caching.
     *
     * @param handler the run time's {@code Directive} to call
     * @param values evaluated first, and passed to it
     * @param body compiled as a method of its own, which the handler may run now, later or never
     */
    record Delegate(Object handler, List<Expr> values, List<Node> body, Position at) implements Node {
        @Override
        public Node withParts(Rewriter by) {
            return new Delegate(handler, by.exprs(values), by.nodes(body), at);
        }
    }
}
