package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one render and their scopes. It holds only the names that the render's templates use, so its cost
 * depends neither on the size of the model nor on how many templates the engine has loaded.
 */
public final class Variables {
    /** Starts the names under which config values are kept, as they are scoped like variables. */
    public static final String CONFIG = "#";

    /** Starts the names under which named loops are kept. */
    public static final String NAMED_LOOP = "@";

    public static final int BYTES_PER_NAME = 192;

    public VariableScope level;

    /** Set if the render closes the streams that it meets. */
    public @Nullable OpenStreams streams;

    final Budget budget;
    private final Access access;
    private final Permissions permissions;
    private final Map<String, Variable> table = new HashMap<>(32);
    private final Map<String, ? extends @Nullable Object> model;
    private final Map<String, ? extends @Nullable Object> globals;
    private final VariableScope base = new VariableScope(null);
    private int targetDepth;
    private List<Variable> configVariables = List.of();
    private @Nullable ConfigLoads configs;

    /** The globals that were read or assigned, which a scope that hides its caller's variables still sees. */
    private @Nullable Map<String, @Nullable Object> usedGlobals;

    /** The outermost scope that hides its caller's variables. */
    @Nullable
    VariableScope hiding;

    public Variables(
            Map<String, ? extends @Nullable Object> model,
            Map<String, ? extends @Nullable Object> globals,
            Budget budget,
            Access access) {
        this.access = access;
        this.permissions = access.permissions();
        this.model = model;
        this.globals = permissions.seesGlobals() ? globals : Map.of();
        this.budget = budget;
        this.level = base;
    }

    /** Starts the name of the variable that holds a named loop. */
    public static String loopPrefix(boolean section) {
        return NAMED_LOOP + (section ? "section." : "foreach.");
    }

    public Collection<Variable> all() {
        if (configs != null) {
            configs.bindAll();
        }
        return table.values();
    }

    /** Forgets all that templates assigned, once their scopes have ended. Suppliers keep their results. */
    public void reset() {
        configs = null;
        for (Variable variable : table.values()) {
            if (usedGlobals != null && variable.isChanged()) {
                usedGlobals.remove(variable.name);
            }
            variable.value = variable.initial;
            variable.loop = null;
        }
    }

    /** Returns the variable of a name, set or not. */
    public Variable named(String name) {
        Variable variable = table.get(name);
        if (variable == null) {
            Object value = model.get(name);
            variable = new Variable(name, value != null || model.containsKey(name) ? Deferred.of(value) : global(name));
            table.put(name, variable);
            if (hiding != null && !name.startsWith(CONFIG)) {
                hiding.bind(variable, global(name));
            }
            if (name.startsWith(CONFIG)) {
                addConfig(variable);
            }
        }
        return variable;
    }

    private void addConfig(Variable variable) {
        if (configVariables.isEmpty()) {
            configVariables = new ArrayList<>();
        }
        configVariables.add(variable);
        if (configs != null) {
            configs.bind(variable);
        }
    }

    /** Gives a scope the values of a config file, each in place of any that it has. */
    public void loadConfig(VariableScope scope, ConfigFile file, List<String> sections) {
        if (configs == null) {
            configs = new ConfigLoads(this);
        }
        configs.add(scope, file, sections, configVariables);
    }

    /** Returns the variable whose name a template computed. */
    public Variable computed(String prefix, @Nullable Object name) {
        String whole = prefix.isEmpty() ? Values.string(name) : prefix.concat(Values.string(name));
        budget.step();
        Variable known = table.get(whole);
        if (known != null) {
            return known;
        }
        budget.reserve(BYTES_PER_NAME + (long) whole.length());
        return named(whole);
    }

    private @Nullable Object global(String name) {
        if (usedGlobals != null && usedGlobals.containsKey(name)) {
            return usedGlobals.get(name);
        }
        return !globals.isEmpty() && globals.containsKey(name)
                ? keepGlobal(name, Deferred.of(globals.get(name)))
                : Deferred.Unset.VALUE;
    }

    /** Tells whether a scope that hides its caller's variables would see this very value. */
    @SuppressWarnings("ReferenceEquality") // An equal value may have been assigned in another way.
    public boolean isGlobal(String name, @Nullable Object value) {
        return usedGlobals != null && usedGlobals.containsKey(name) && usedGlobals.get(name) == value;
    }

    /** Makes a value the one that such a scope sees. */
    public @Nullable Object keepGlobal(String name, @Nullable Object value) {
        if (usedGlobals == null) {
            usedGlobals = new HashMap<>();
        }
        usedGlobals.put(name, value);
        return value;
    }

    /** The {@code (array)} cast. An object gives the properties that templates may read. */
    public PhpArray toArray(@Nullable Object value) {
        Object plain = Values.plain(value);
        PhpArray array = Values.array(plain != null && Containers.isObject(plain) ? access.published(plain) : value);
        budget.reserve(value instanceof PhpArray ? 0 : Assignments.BYTES_PER_ELEMENT * array.size());
        return array;
    }

    /** Returns the variable, or fails if it is not set. */
    public Variable defined(Variable variable) {
        if (variable.isSet()) {
            return variable;
        }
        boolean config = variable.name.startsWith(CONFIG);
        String prefix = config ? CONFIG : "";
        String name = variable.name.substring(prefix.length());
        throw new SmartyException(
                (config ? "undefined config value '#" + name + "#'" : "undefined variable '$" + name + "'")
                        + Spelling.hint(name, visible(prefix).keySet()));
    }

    /**
     * Lists the variables that are set, by name and without calling any supplier.
     *
     * @param prefix empty, or {@link #CONFIG} for the config values
     */
    public Map<String, Variable> visible(String prefix) {
        if (configs != null) {
            configs.bindAll();
        }
        for (String name : model.keySet()) {
            named(name);
        }
        for (String name : globals.keySet()) {
            named(name);
        }
        Map<String, Variable> visible = new TreeMap<>();
        for (Variable variable : table.values()) {
            String name = variable.name;
            boolean special = name.startsWith(CONFIG) || name.startsWith(NAMED_LOOP);
            if (variable.isSet() && (prefix.isEmpty() ? !special : name.startsWith(prefix))) {
                visible.put(name.substring(prefix.length()), variable);
            }
        }
        return visible;
    }

    /** Assigns in the scope that the running template assigns to. */
    public void assign(Variable variable, @Nullable Object value) {
        if (variable.depth == targetDepth) {
            variable.value = value;
        } else {
            level.target.bind(variable, value);
        }
    }

    /** Assigns in a named scope. */
    public void assign(Variable variable, @Nullable Object value, Reach reach) {
        scope(reach).bind(variable, value);
        if (reach == Reach.GLOBAL) {
            keepGlobal(variable.name, value);
            if (!variable.isSet()) {
                variable.value = value;
            }
        }
    }

    /** Assigns as if the model had held the value. */
    public void assignToModel(String name, @Nullable Object value) {
        base.bind(named(name), value);
    }

    /** Adds text to the end of a variable, as {@code {$s = $s|cat:$more}} does. */
    public void append(Variable variable, String more) {
        if (variable.depth == targetDepth && variable.value instanceof Deferred.GrowingText text) {
            text.append(more);
            return;
        }
        Deferred.GrowingText text = new Deferred.GrowingText(budget);
        text.append(Values.string(variable.get()));
        text.append(more);
        assign(variable, text);
    }

    /** A function's scope stands in for that of its template, so "parent" and "root" count templates only. */
    public VariableScope scope(Reach reach) {
        return switch (reach) {
            case DEFAULT -> level.target;
            case LOCAL -> level;
            case PARENT -> level.template.outer == null ? base : level.template.outer;
            case ROOT -> {
                VariableScope root = level;
                while (root.template.depth > 1) {
                    root = Objects.requireNonNull(root.template.outer);
                }
                yield root;
            }
            case GLOBAL -> base;
        };
    }

    /** Opens a template's scope, whose assignments land in the given one. */
    public VariableScope enterTemplate(@Nullable Object owner, Reach reach) {
        budget.descend();
        VariableScope entered = level.inner();
        entered.nesting = level.template.nesting + 1;
        permissions.checkNesting(entered.nesting);
        level = entered;
        entered.template = entered;
        entered.owner = owner;
        entered.call = null;
        entered.target = reach == Reach.DEFAULT ? entered : scope(reach);
        targetDepth = entered.target.depth;
        return entered;
    }

    /** Opens the scope of a call to a template function. */
    public void enterFunction() {
        budget.descend();
        VariableScope caller = level;
        level = caller.inner();
        level.template = caller.template;
        level.target = caller.target.depth == caller.depth ? level : caller.target;
        targetDepth = level.target.depth;
    }

    /** Opens a scope like one that {@link VariableScope#shape} described. */
    public void enter(VariableScope.Shape shape, @Nullable Object owner) {
        if (shape.function()) {
            enterFunction();
        } else {
            enterTemplate(owner, Reach.DEFAULT);
            level.site = null;
            level.parameters = null;
        }
        if (shape.hides()) {
            hideCallers();
        }
        level.target = level.at(level.depth - shape.reach());
        targetDepth = level.target.depth;
    }

    /** Opens a scope in which each variable is as the model's scope has it. */
    public void enterWithoutLocals() {
        // A name that is first met later would be hidden, if the caller hides the model.
        visible("");
        budget.work(table.size());
        enterFunction();
        for (Variable variable : table.values()) {
            if (variable.depth > 0 && !variable.name.startsWith(CONFIG)) {
                List<Variable.Binding> held = variable.snapshot();
                Variable.Binding outermost = held.get(held.size() - 1);
                level.bind(variable, outermost.depth() == 0 ? outermost.value() : Deferred.Unset.VALUE);
            }
        }
    }

    /** Makes the scope just opened see only globals and config values. */
    public void hideCallers() {
        budget.work(table.size());
        level.hidingSerial = level.serial;
        for (Variable variable : table.values()) {
            if (!variable.name.startsWith(CONFIG)) {
                level.bind(variable, global(variable.name));
            }
        }
        if (hiding == null) {
            hiding = level;
        }
    }

    public void leave() {
        close();
        budget.ascend();
    }

    /** Opens a scope that {@link #close} ended, for {@link YieldingScope} to fill. */
    VariableScope reopen(VariableScope target) {
        level = level.inner();
        level.target = target;
        targetDepth = target.depth;
        return level;
    }

    void close() {
        level.unwind();
        if (hiding != null && hiding.depth == level.depth) {
            hiding = null;
        }
        level = Objects.requireNonNull(level.outer);
        targetDepth = level.target.depth;
    }

    void continueAt(VariableScope scope, @Nullable VariableScope hidingScope) {
        level = scope;
        targetDepth = scope.target.depth;
        hiding = hidingScope;
    }

    public void leaveTo(VariableScope outer) {
        while (level.depth > outer.depth) {
            leave();
        }
    }
}
