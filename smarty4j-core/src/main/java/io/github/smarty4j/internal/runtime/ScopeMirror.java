package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.value.PhpArray;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a recording look at a render's scopes, and a replay rebuild them around what was left out. */
public final class ScopeMirror {
    private final Render render;
    private final Variables variables;
    private final Level base;

    /**
     * One scope above the base.
     *
     * @param reach how many scopes further out its assignments land
     */
    public record Shape(boolean function, int reach) {}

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

    private Level[] levels() {
        Level[] levels = new Level[variables.level.depth - base.depth];
        Level level = variables.level;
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
        return Arrays.stream(levels()).skip(from).map(level -> new Shape(level.template.depth != level.depth, level.depth - level.target.depth)).toList();
    }

    /** Closes all scopes but the outermost {@code kept}, and opens the given ones. */
    public void rebuild(int kept, List<Shape> shapes, Frame frame) {
        keep(kept);
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i).function()) {
                variables.enterFunction();
            } else {
                Level level = variables.enterTemplate(frame, Reach.DEFAULT);
                level.site = null;
                level.parameters = null;
            }
            variables.retarget(shapes.get(i).reach());
        }
    }

    public void keep(int count) {
        while (variables.level.depth > base.depth + count) {
            variables.leave();
        }
    }

    /** Tells whether the recorded templates gave a variable its value. */
    public boolean isAssigned(Variable variable) {
        return variable.isSet() && !isWithheld(variable) && (base.depth == 0 ? variable.isChanged() : variable.depth >= base.depth);
    }

    /** Tells whether a variable belongs to the running template function, as its parameters do. */
    public boolean isFunctionLocal(Variable variable) {
        Level level = variables.level;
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

    public static boolean isWithheld(Variable variable) {
        return variable.value instanceof Deferred.Withheld;
    }

    /** Lists the properties of a variable's loop that are known, or returns null if it has no loop. */
    public static @Nullable PhpArray loopOf(Variable variable) {
        return variable.loop == null ? null : PastLoop.describe(variable.loop);
    }

    /** Gives a variable a value and a loop in the innermost scope, and returns what undoes that. */
    public Runnable bind(String name, @Nullable Object value, @Nullable PhpArray loop) {
        Variable variable = variables.named(name);
        Object before = variable.value;
        Loop loopBefore = variable.loop;
        variables.level.bind(variable, value);
        variable.loop = loop == null ? null : new PastLoop(loop);
        return () -> {
            variables.level.bind(variable, before);
            variable.loop = loopBefore;
        };
    }

    /** Makes a template's functions callable without running it. */
    public void declareFunctions(Unit unit) {
        if (!unit.functions.isEmpty()) {
            render.functions().declare(render.frame(unit));
        }
    }
}
