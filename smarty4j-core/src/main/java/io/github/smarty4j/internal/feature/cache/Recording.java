package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.feature.cache.ValueWriter.Flattened;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.php.Rereading;
import io.github.smarty4j.internal.runtime.CallerSlots;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Functions;
import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.RenderListener;
import io.github.smarty4j.internal.runtime.Signal;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.runtime.site.Lookups;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One render that is being recorded. Holes do not run: each is noted with its place, and the variables that it would
 * assign are withheld, so that whatever reads them becomes a hole too or else stops the recording.
 */
final class Recording implements RenderListener {
    /** The holes of one entry may take so many bytes. They are not charged to the render, which they must not fail. */
    private static final long MOST_BYTES =
            Math.min(32L << 20, Runtime.getRuntime().maxMemory() / 32);

    /** For each tag that is running, in whichever template, the variables of the slots around it. */
    final Deque<Set<String>> handed = new ArrayDeque<>();

    private final Render render;
    private final CacheHost host;
    private final @Nullable RenderListener outer;
    private final CachedScopes scopes;
    private final ValueWriter values;
    private final Rereading oneShots = CurrentRender.startRereading();
    private final Set<String> nocache;
    private final RecordedText text;
    private final long mostBytes;
    private final Map<CompiledTemplate, Integer> units = new LinkedHashMap<>();
    private final Map<String, Long> configs = new LinkedHashMap<>();
    private final Set<String> saved = new HashSet<>();
    private final Function<CompiledTemplate, Usage> sources;
    private final Map<List<Object>, OuterScopeWrites> spills = new HashMap<>();
    private final Map<Usage, Usage> calls = new HashMap<>();

    /** The variables that holes have been found to assign in outer scopes, in order. */
    private final List<String> spilt = new ArrayList<>();

    /** For each scope, the serial of its last use in which a hole assigned. */
    private final Map<VariableScope, Integer> assignedIn = new HashMap<>();

    /** For each name in each use of a scope, the number of the last assignment that a hole makes to it. */
    private final Map<List<Object>, Integer> lastAssigned = new HashMap<>();

    private int assignments;
    private boolean capturesAreLive;

    /** The last signal that no guard has answered. If a plugin swallows one, the recording is still spoilt. */
    private @Nullable Signal pending;

    /** For a plugin that is a component: the markup with holes that it was given, and its bytes. */
    private boolean lendsHoles;

    private @Nullable Markup lent;
    private byte[] lentBytes = {};

    /** Something live was used outside a hole. The nearest tag that collects output may become one. */
    static final class Live extends Signal {
        private static final long serialVersionUID = 1L;

        Live(String reason) {
            super(reason);
        }
    }

    /** All that a tag takes to become a hole. */
    record Needs(Usage usage, OuterScopeWrites spill, List<SavedVariable> inputs) {}

    /** A point to return to. */
    record Mark(
            int holes,
            int spilt,
            int itemsRead,
            Runnable forgetValues,
            @Nullable Signal pending) {}

    Recording(Render render, CacheHost host, Set<String> nocache, Function<CompiledTemplate, Usage> sources) {
        this.sources = sources;
        this.render = render;
        this.host = host;
        this.outer = render.listener;
        this.scopes = new CachedScopes(render.variables);
        long allowed = host.settings().sandboxed() ? host.settings().get(Option.MAX_MEMORY_BYTES) : 0;
        this.mostBytes = Math.min(MOST_BYTES, Budget.orUnlimited(allowed));
        this.values = new ValueWriter(render.context, mostBytes);
        this.nocache = nocache;
        this.text = new RecordedText(render.out);
        for (String name : nocache) {
            render.variables.assign(render.variables.named(name), new Withheld(name, this), Reach.LOCAL);
        }
    }

    @Override
    public void entered(CompiledTemplate unit) {
        if (outer != null) {
            outer.entered(unit);
        }
    }

    @Override
    public void left(boolean included) {
        if (outer != null) {
            outer.left(included);
        }
    }

    @Override
    public void running(CompiledTemplate unit) {
        if (units.putIfAbsent(unit, units.size()) == null) {
            OneShotValues.watch(render.variables, oneShots);
        }
    }

    @Override
    public void loadedConfig(String name) {
        configs.put(name, Objects.requireNonNullElse(host.configFingerprint(name), 0L));
    }

    @Override
    public void taking(int mark) {
        if (text.hasHoleAfter(mark)) {
            throw live("a hole stands where output becomes a string");
        }
    }

    @Override
    public @Nullable Markup rendered(int mark) {
        if (!lendsHoles || lent != null || mark != text.start || !text.hasHoleAfter(mark)) {
            return null;
        }
        lentBytes = render.out.copy(mark);
        lent = Markup.of(Bytes.decode(lentBytes, 0, lentBytes.length));
        return lent;
    }

    /** Prints what a plugin gives. Holes survive only in markup that it returns just as it was rendered. */
    @SuppressWarnings("ReferenceEquality") // Equal text may have passed a filter that the holes' output would escape.
    void printResult(Supplier<@Nullable Object> plugin, Consumer<@Nullable Object> printer) {
        lendsHoles = true;
        Object result = plugin.get();
        if (lent == null) {
            printer.accept(result);
        } else if (result == lent) {
            render.out.text(lentBytes);
        } else {
            throw refuse("a plugin changes markup that holds holes");
        }
    }

    @Override
    public void discarding(int from, int to) {
        text.discard(from, to);
    }

    /** A replay would close these scopes for good, and with them what holes have assigned there. */
    @Override
    public void suspending(int depth) {
        for (VariableScope scope : scopes.opened()) {
            if (scope.depth > depth && Objects.equals(assignedIn.get(scope), scope.serial)) {
                throw live("a component prints a slot after one of its holes has assigned a variable");
            }
        }
    }

    private void assignsIn(VariableScope scope) {
        assignedIn.put(scope, scope.serial);
    }

    private void assignsIn(VariableScope scope, String name) {
        assignsIn(scope);
        lastAssigned.put(List.of(name, scope.depth, scope.serial), ++assignments);
    }

    int assignments() {
        return assignments;
    }

    /** Tells whether a hole has assigned a variable in the current scope, after so many assignments. */
    boolean isAssignedSince(String name, int since) {
        VariableScope scope = render.variables.scope(Reach.DEFAULT);
        return lastAssigned.getOrDefault(List.of(name, scope.depth, scope.serial), 0) > since;
    }

    @Override
    public void readingCaptures() {
        if (capturesAreLive) {
            throw live("$smarty.capture holds the output of a hole");
        }
    }

    @Override
    public void usingLive(String what) {
        throw live(what);
    }

    Signal live(String what) {
        pending = new Live(what);
        return pending;
    }

    Signal refuse(String reason) {
        pending = new Signal(reason);
        return pending;
    }

    boolean isSpoilt() {
        return pending != null;
    }

    /** The templates that ran, by their number among the dependencies. */
    CompiledTemplate[] units() {
        return units.keySet().toArray(new CompiledTemplate[0]);
    }

    Mark mark() {
        return new Mark(text.count(), spilt.size(), oneShots.mark(), values.mark(), pending);
    }

    /** Forgets the holes within a tag that becomes one itself. */
    void rewind(Mark mark, Needs needs) {
        if (!needs.spill().names.containsAll(spilt.subList(mark.spilt(), spilt.size()))) {
            throw refuse("a hole that cannot be foreseen assigns in an outer scope");
        }
        text.keepFirst(mark.holes());
        oneShots.rewind(mark.itemsRead());
        mark.forgetValues().run();
        pending = mark.pending();
    }

    /** Tells whether a tag reads something whose value is known only when the page is replayed. */
    boolean withholds(Usage usage) {
        for (String name : usage.reads()) {
            if (render.variables.named(name).value instanceof Withheld) {
                return true;
            }
        }
        return usage.has(Trait.READS_CAPTURES) && capturesAreLive;
    }

    /**
     * Takes the values that the recorded templates have assigned and a hole needs. As in Smarty, one that its author
     * marked gets only the parameters of its function; one that we made gets all, so that it prints what it would have.
     */
    Needs needs(Frame frame, Usage tag, boolean marked, Set<String> slotVariables) {
        boolean replaced = tag.replaceable().stream().anyMatch(name -> Functions.isDefined(frame, name));
        Usage usage = replaced ? calls.computeIfAbsent(tag, Usage::asCall) : tag;
        OuterScopeWrites spill = spill(frame, usage);
        Set<String> names = new LinkedHashSet<>(usage.has(Trait.OPAQUE) && !marked ? variableNames() : usage.reads());
        names.addAll(usage.writes());
        names.addAll(spill.names);
        List<SavedVariable> inputs = new ArrayList<>();
        for (String name : names) {
            Variable variable = render.variables.named(name);
            boolean anywhere = spill.names.contains(name);
            boolean written = anywhere || usage.writes().contains(name);
            if (!marked
                    || written
                    || name.startsWith(Variables.CONFIG)
                    || slotVariables.contains(name)
                    || scopes.isFunctionLocal(variable)) {
                scopes.saveAssigned(variable, anywhere, written, inputs);
            }
        }
        if (usage.has(Trait.READS_CAPTURES) || usage.has(Trait.OPAQUE) || !spill.captures.isEmpty()) {
            inputs.add(captures());
        }
        if (usage.has(Trait.READS_TEMPLATE_NAME)) {
            inputs.add(scopes.saveForHole(Lookups.TEMPLATE_NAME, Lookups.template(frame)));
        }
        return new Needs(usage, spill, inputs);
    }

    /** The names of all variables in use, with those of config values and named loops. */
    private List<String> variableNames() {
        return render.variables.all().stream().map(variable -> variable.name).toList();
    }

    private OuterScopeWrites spill(Frame frame, Usage usage) {
        boolean scoped = render.variables.level.shape().reach() > 0;
        try {
            return spills.computeIfAbsent(
                    List.of(
                            usage,
                            scoped,
                            units.size(),
                            Objects.toString(render.inheritance().shownName())),
                    key -> new OuterScopeWrites(usage, frame, scoped, units.keySet(), sources));
        } catch (SmartyException changed) {
            throw refuse("a template cannot be read again: " + changed.getReason());
        }
    }

    private SavedVariable captures() {
        return new SavedVariable(
                SavedVariable.CAPTURES, 0, render.storedCaptures().copy(), null, true);
    }

    void hole(Frame frame, int section, Needs needs) {
        Usage usage = needs.usage();
        if ((usage.has(Trait.YIELDS) || !needs.spill().blocks.isEmpty())
                && CallerSlots.current(render.variables) != null) {
            throw live("a hole holds {yield}, and cannot run apart from the call of its component");
        }
        if (usage.inseparable() != null || needs.spill().loadsConfig) {
            throw refuse("a hole holds " + Objects.requireNonNullElse(usage.inseparable(), "{config_load}"));
        }
        for (SavedVariable input : needs.inputs()) {
            boolean asked = input.name().startsWith(CachingTags.ATTRIBUTE) || saved.contains(input.name());
            save(input, asked ? Flattened.ALL : usage.has(Trait.CALLS_METHODS) ? Flattened.NONE : Flattened.RECORDS);
        }
        saveBlocks(needs);
        note(frame, section, usage.has(Trait.OPAQUE));
        for (String name : usage.writes()) {
            assignsIn(render.variables.scope(Reach.DEFAULT), name);
            Variable variable = render.variables.named(name);
            Withheld value = new Withheld(name, this);
            render.variables.assign(variable, value, Reach.DEFAULT);
            variable.replaceLoop(new WithheldLoop(value));
        }
        for (String name : needs.spill().names) {
            scopes.opened().forEach(scope -> assignsIn(scope, name));
            scopes.withholdEverywhere(new Withheld(name, this));
            spilt.add(name);
        }
        for (String name : needs.spill().captures) {
            capturesAreLive = true;
            if (name.isEmpty()) {
                render.storedCaptures().clear();
            }
            render.storedCaptures().remove(name);
        }
    }

    /** A component's holes run among the blocks of whichever page shows it, so only a page saves its own. */
    private void saveBlocks(Needs needs) {
        OuterScopeWrites spill = needs.spill();
        boolean page = scopes.isPage();
        if (!page && (!needs.usage().blockNames().isEmpty() || needs.usage().has(Trait.PRINTS_RELATIVE))) {
            throw refuse("a hole in a component holds a {block} or $smarty.block");
        }
        if (!page || (spill.blocks.isEmpty() && !spill.runsUnknown)) {
            return;
        }
        if (!spill.blocks.isEmpty() && (render.inheritance().isCollecting() || render.isSeekingBlock())) {
            throw refuse("a hole decides which blocks there are");
        }
        if (spill.inseparable != null) {
            throw refuse("a block in a hole holds " + spill.inseparable);
        }
        PhpArray table = SavedBlocks.write(
                render.inheritance().snapshot(), name -> spill.runsUnknown || spill.mayShow(name), this::number);
        if (table != null) {
            save(new SavedVariable(SavedVariable.BLOCKS, 0, table, null, false), Flattened.NONE);
        }
    }

    private int number(CompiledTemplate unit) {
        running(unit);
        return Objects.requireNonNull(units.get(unit));
    }

    void makeNocache(Frame frame, String name) {
        Variable variable = render.variables.named(name);
        if (variable.isSet() && !(variable.value instanceof Withheld)) {
            saved.add(name);
            assignsIn(render.variables.level);
            save(scopes.saveInnermost(variable), Flattened.ALL);
            note(frame, Hole.NO_SECTION, false);
        }
    }

    /** Stores the captures at the end of a page, for its layout. */
    void saveCaptures() {
        save(captures(), Flattened.NONE);
        note(render.frame(units()[0]), Hole.NO_SECTION, false);
    }

    /** Stores a variable for the hole that is noted next. */
    private void save(SavedVariable variable, Flattened objects) {
        if (variable.value() instanceof Withheld) {
            throw refuse(
                    "a hole needs $" + variable.name() + ", which holes assign both before and inside a loop over it");
        }
        try {
            values.write(variable, objects);
        } catch (ValueWriter.Unstorable e) {
            throw refuse("a hole needs $" + variable.name() + ", which " + e.getMessage());
        }
    }

    private void note(Frame frame, int section, boolean opaque) {
        text.add(number(frame.unit()), section, opaque, scopes.opened(), values.take());
        if (text.weight() > mostBytes) {
            throw refuse("its holes and their values take more than " + mostBytes + " bytes");
        }
    }

    /** Takes the output, and makes an entry of it. */
    Entry finish(Duration lifetime) {
        if (pending != null) {
            throw pending;
        }
        List<Hole> placed = new ArrayList<>();
        byte[] bytes = text.take(placed);
        Set<String> plain = new HashSet<>(variableNames());
        plain.removeAll(nocache);
        return EntryFormat.create(lifetime, dependencies(), new Entry.Inputs(plain, nocache), placed, bytes);
    }

    /** Makes an entry that says only that this page cannot be cached, so that the next request does not try. */
    Entry refusal(Duration lifetime) {
        oneShots.rewind(0);
        return EntryFormat.create(lifetime, dependencies(), Entry.Inputs.NONE, List.of(), null);
    }

    void end() {
        oneShots.stop();
    }

    private List<Entry.Dependency> dependencies() {
        List<Entry.Dependency> all = new ArrayList<>();
        for (CompiledTemplate unit : units.keySet()) {
            all.add(new Entry.Dependency(unit.locator(), unit.fingerprint()));
        }
        configs.forEach((name, fingerprint) ->
                all.add(new Entry.Dependency(new Locator(Locator.Way.CONFIG, name, null), fingerprint)));
        return all;
    }
}
