package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Recorder;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a recording look at a render's scopes, and a replay rebuild them around what was left out. */
public final class ScopeMirror {
    private final Render render;
    private final Variables variables;
    private final VariableScope base;

    /**
     * One scope above the base.
     *
     * @param hides whether it sees none of its caller's variables
     * @param reach how many scopes further out its assignments land
     */
    public record Shape(boolean function, boolean hides, int reach) {}

    /**
     * A variable's value in one scope.
     *
     * @param scope how far above the base that lies, or -1 if it was assigned as a global
     * @param loop the known properties of its loop, if it has one
     */
    public record Binding(
            int scope, @Nullable Object value, @Nullable PhpArray loop) {}

    /** Takes the scope that is open now as the base. */
    public ScopeMirror(Render render) {
        this.render = render;
        this.variables = render.variables;
        this.base = variables.level;
    }

    /** Opens a scope that keeps its assignments to itself, and takes it as the base. {@link #close} ends it. */
    public static ScopeMirror open(Render render) {
        render.variables.enterFunction();
        render.variables.retarget(0);
        return new ScopeMirror(render);
    }

    public void close() {
        variables.leaveTo(base);
        variables.leave();
    }

    /** Tells whether it mirrors a whole page, and not a component in one. */
    public boolean isPage() {
        return base.depth == 0;
    }

    private VariableScope[] levels() {
        VariableScope[] levels = new VariableScope[variables.level.depth - base.depth];
        VariableScope level = variables.level;
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] = level;
            level = Objects.requireNonNull(level.outer);
        }
        return levels;
    }

    /** Numbers the open scopes, outermost first. A scope that is opened later has another number. */
    public int[] serials() {
        return Arrays.stream(levels()).mapToInt(level -> level.serial).toArray();
    }

    /** Describes the open scopes, from the given one inward. */
    public List<Shape> shapes(int from) {
        return Arrays.stream(levels())
                .skip(from)
                .map(level ->
                        new Shape(level.template.depth != level.depth, hides(level), level.depth - level.target.depth))
                .toList();
    }

    /** A parent template is entered with its child's site and parameters, and hides nothing more. */
    private static boolean hides(VariableScope level) {
        VariableScope outer = Objects.requireNonNull(level.outer).template;
        return level.template.depth == level.depth
                && level.site != null
                && !level.site.inherit
                && !(level.site.equals(outer.site) && level.parameters == outer.parameters);
    }

    /** Closes all scopes but the outermost {@code kept}, and opens the given ones. */
    public void rebuild(int kept, List<Shape> shapes, Frame frame) {
        keep(kept);
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i).function()) {
                variables.enterFunction();
            } else {
                VariableScope level = variables.enterTemplate(frame, Reach.DEFAULT);
                level.site = null;
                level.parameters = null;
                if (shapes.get(i).hides()) {
                    variables.hideCallers();
                }
            }
            variables.retarget(shapes.get(i).reach());
        }
    }

    public void keep(int count) {
        while (variables.level.depth > base.depth + count) {
            variables.leave();
        }
    }

    /**
     * Lists the values that the recorded templates gave a variable, innermost first. A hole may or may not assign what
     * is withheld, so the value beneath counts too.
     *
     * @param all whether to go on past the first, to those that it hides
     */
    public List<Binding> assigned(Variable variable, boolean all) {
        List<Binding> found = new ArrayList<>();
        boolean ended = collect(variable, variable.depth, variable.value, variable.loop, found);
        for (Variable.Shadow hidden = variable.outer; hidden != null; hidden = hidden.outer) {
            // A global shows again in an include that hides its caller's variables.
            if (all || !ended || (hidden.depth == 0 && variables.isGlobal(variable.name, hidden.value))) {
                ended = collect(variable, hidden.depth, hidden.value, hidden.loop, found);
            }
        }
        return found;
    }

    @SuppressWarnings("ReferenceEquality") // An equal value may still have been assigned.
    private boolean collect(
            Variable variable, int depth, @Nullable Object value, @Nullable Loop loop, List<Binding> found) {
        if (value instanceof Deferred.Withheld) {
            return false;
        }
        boolean given = depth < base.depth || (depth == 0 && value == variable.initial);
        if (!given && (loop != null || !(value instanceof Deferred.Unset))) {
            found.add(binding(depth == 0 && variables.isGlobal(variable.name, value) ? -1 : depth, value, loop));
        }
        return true;
    }

    private Binding binding(int depth, @Nullable Object value, @Nullable Loop loop) {
        return new Binding(
                depth - base.depth,
                value instanceof Deferred deferred ? deferred.get() : value,
                loop == null ? null : PastLoop.describe(loop));
    }

    /** Takes a variable's value as if the innermost scope held it. */
    public Binding innermost(Variable variable) {
        return binding(variables.level.depth, variable.value, variable.loop);
    }

    /** Tells whether plain assignments land outside the innermost scope. */
    public boolean assignsOutward() {
        return variables.level.target.depth < variables.level.depth;
    }

    /** Tells whether a variable belongs to the running template function, as its parameters do. */
    public boolean isFunctionLocal(Variable variable) {
        VariableScope level = variables.level;
        return level.depth > base.depth && variable.depth > level.template.depth && variable.depth > base.depth;
    }

    /** The names of all variables in use, with those of config values and named loops. */
    public List<String> names() {
        return variables.names();
    }

    /** Makes a variable unreadable in the scope that assignments go to, or the one named. */
    public void withhold(String name, Reach reach, Recorder recorder) {
        variables.scope(reach).bind(variables.named(name), new Deferred.Withheld(name, recorder));
    }

    /** Makes a variable unreadable in every open scope. */
    public void withholdEverywhere(String name, Recorder recorder) {
        for (VariableScope level = variables.level; level != null && level.depth >= base.depth; level = level.outer) {
            level.bind(variables.named(name), new Deferred.Withheld(name, recorder));
        }
        // Only a page's recording ends with the reset that takes this back.
        if (base.depth == 0) {
            variables.keepGlobal(name, new Deferred.Withheld(name, recorder));
        }
    }

    public static boolean isWithheld(Variable variable) {
        return variable.value instanceof Deferred.Withheld;
    }

    /** Gives a variable a value and a loop in one of the open scopes, and returns what undoes that. */
    public Runnable bind(String name, Binding binding) {
        Variable variable = variables.named(name);
        VariableScope level = variables.level;
        while (level.depth > base.depth + Math.max(0, binding.scope())) {
            level = Objects.requireNonNull(level.outer);
        }
        if (binding.scope() < 0) {
            variables.keepGlobal(name, binding.value());
        }
        VariableScope scope = level;
        Variable.Shadow hidden = hidden(variable, scope);
        Object before = hidden == null ? variable.value : hidden.value;
        Loop loopBefore = hidden == null ? variable.loop : hidden.loop;
        bind(variable, scope, binding.value(), binding.loop() == null ? null : new PastLoop(binding.loop()));
        return () -> bind(variable, scope, before, loopBefore);
    }

    private static void bind(Variable variable, VariableScope scope, @Nullable Object value, @Nullable Loop loop) {
        scope.bind(variable, value);
        Variable.Shadow hidden = hidden(variable, scope);
        if (hidden == null) {
            variable.loop = loop;
        } else {
            hidden.loop = loop;
        }
    }

    /** Finds the value that a scope sees, if an inner one hides it. */
    private static Variable.@Nullable Shadow hidden(Variable variable, VariableScope scope) {
        Variable.Shadow hidden = variable.depth > scope.depth ? variable.outer : null;
        while (hidden != null && hidden.depth > scope.depth) {
            hidden = hidden.outer;
        }
        return hidden;
    }

    /** Makes a template's functions callable without running it. */
    public void declareFunctions(CompiledTemplate unit) {
        if (!unit.functions.isEmpty()) {
            render.functions().declare(render.frame(unit));
        }
    }
}
