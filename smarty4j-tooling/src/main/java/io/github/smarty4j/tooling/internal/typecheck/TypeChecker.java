package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import io.github.smarty4j.tooling.internal.types.Compatibility;
import io.github.smarty4j.tooling.internal.types.Generics;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks the types in the templates of one engine, and remembers what each needs to know of the others, so that an edit
 * costs one template and those that depend on what it changed. It may be used from several threads.
 *
 * <p>Check each template, and then those that {@link #settle} names, until it names none or {@link #ROUNDS} have passed.
 */
public final class TypeChecker {
    /** Types travel one include or call further in each round. */
    public static final int ROUNDS = 8;

    final EngineAccess engine;
    final ClassPath classes;
    final MemberLookup lookup;
    final Compatibility compatibility;
    final Map<String, ValueType> globals = new HashMap<>();
    Predicate<String> isSupplied = name -> false;

    @Nullable
    Set<String> messageKeys;

    private final Function<Origin, String> texts;
    private final Map<Origin, Contract> contracts = new ConcurrentHashMap<>();
    private final Map<Origin, Map<String, Map<String, ValueType>>> blocks = new ConcurrentHashMap<>();
    private final Set<Origin> stale = ConcurrentHashMap.newKeySet();

    // For each template, those that link to it and those that extend it, in any version seen so far.
    private final Map<Origin, Set<Origin>> users = new ConcurrentHashMap<>();
    private final Map<Origin, Set<Origin>> children = new ConcurrentHashMap<>();

    final Callers callers = new Callers();

    /**
     * Prepares a check. Make another checker when the classes change, or when a template is created or deleted.
     *
     * @param texts reads a template that another names: {@code Origin::read}, unless an editor has it open
     */
    public TypeChecker(EngineAccess engine, ClassPath classes, Function<Origin, String> texts) {
        this.engine = engine;
        this.classes = classes;
        this.texts = texts;
        this.lookup = new MemberLookup(engine.members(), classes);
        this.compatibility = new Compatibility(lookup);
        engine.registrations()
                .globals()
                .forEach((name, value) -> globals.put(
                        name,
                        value == null || value instanceof Supplier || Access.isScalar(value.getClass())
                                ? UNKNOWN
                                : Generics.of(value.getClass())));
    }

    /** Accepts variables of these names everywhere, as globals that the application registers where no check can see. */
    public TypeChecker supplied(Set<String> names) {
        this.isSupplied = names::contains;
        return this;
    }

    /** Gives the globals that are beans of these names their types, if the application's own classes define them. */
    public TypeChecker beans(Map<String, String> names) {
        names.forEach((global, bean) -> classes.beans(bean).stream()
                .map(type -> MemberLookup.asVariable(Generics.of(type)))
                .reduce(ValueType::or)
                .ifPresent(type -> globals.put(global, type)));
        return this;
    }

    /** Gives all keys that {@code {message}} can find. With null, which is the default, none is checked. */
    public TypeChecker messageKeys(@Nullable Set<String> keys) {
        this.messageKeys = keys;
        return this;
    }

    /** Finds and lists the members of types. */
    public MemberLookup members() {
        return lookup;
    }

    /** Checks a template's tree, as {@link EngineAccess} gives it, and takes it for that template's from now on. */
    public TypedTemplate check(Origin origin, Document document) {
        Contract contract = contract(origin, document);
        Contract before = contracts.put(origin, contract);
        noteLinks(origin, contract);
        if (before != null && !before.shape().equals(contract.shape())) {
            Set<Origin> dependents = dependents(origin, users);
            stale.addAll(dependents);
            dependents(origin, children).forEach(blocks::remove);
        }
        TypedTemplate declared = new Walk(this, origin, contract, null).run(document);
        Map<String, Map<String, ValueType>> earlier = blocks.put(origin, declared.blocks);
        if (earlier != null && !earlier.equals(declared.blocks)) {
            Set<Origin> descendants = dependents(origin, children);
            stale.addAll(descendants);
            descendants.forEach(blocks::remove);
        }
        TypedTemplate result = declared;
        boolean doubtful = !contract.written.stream().allMatch(contract::isSureOf);
        if (doubtful || callers.tellOf(origin, contract.functions.keySet())) {
            // A controller may render a partial with other types than its includers do, so these prove only a slip.
            result = new Walk(this, origin, contract, callers).run(document);
            Set<Finding> found = new LinkedHashSet<>(declared.findings());
            result.findings().stream()
                    .filter(finding -> finding.nearest() != null)
                    .forEach(found::add);
            result.findings.list.clear();
            result.findings.list.addAll(found);
        }
        result.findings.list.removeIf(finding -> document.diagnostics().isInBrokenTag(finding.at()));
        result.findings.list.sort(
                Comparator.comparingInt(finding -> finding.at().caret()));
        callers.record(origin, result.handovers);
        return result;
    }

    /**
     * Lets what the checks so far have learnt take effect. Call it while no check runs.
     *
     * @return the templates whose findings may have changed since they were last checked
     */
    public Set<Origin> settle() {
        Set<Origin> waiting = new HashSet<>(stale);
        stale.clear();
        for (Callee callee : callers.publish()) {
            if (callee.template() != null) {
                waiting.add(callee.template());
            } else {
                contracts.forEach((origin, contract) -> {
                    if (contract.functions.containsKey(callee.function())) {
                        waiting.add(origin);
                    }
                });
            }
        }
        return waiting;
    }

    /** What a template declares and links to. One that cannot be read declares nothing. */
    public Contract contract(Origin origin) {
        Contract known = contracts.get(origin);
        if (known == null) {
            Contract read = contract(origin, document(origin));
            known = Objects.requireNonNullElse(contracts.putIfAbsent(origin, read), read);
            noteLinks(origin, known);
        }
        return known;
    }

    /**
     * The variables that a template takes from outside and does not declare, each with whether the template allows for
     * its absence. Under a {@code @model} there are none.
     */
    public Map<String, Boolean> undeclared(Origin origin) {
        Contract contract = contract(origin);
        Map<String, Boolean> undeclared = new LinkedHashMap<>(contract.modelled ? Map.of() : contract.given);
        undeclared
                .keySet()
                .removeIf(name -> contract.signature.variables().containsKey(name)
                        || globals.getOrDefault(name, UNKNOWN) != UNKNOWN
                        || Expressions.IMPLICIT.contains(name));
        return undeclared;
    }

    /** A template and all that it leads to by some kind of link, the nearest first. */
    Map<Origin, Contract> reach(Origin start, Function<Contract, Set<Origin>> links) {
        Map<Origin, Contract> reached = new LinkedHashMap<>();
        Deque<Origin> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Origin origin = waiting.remove();
            if (!reached.containsKey(origin)) {
                Contract contract = contract(origin);
                reached.put(origin, contract);
                waiting.addAll(links.apply(contract));
            }
        }
        return reached;
    }

    /** What a template has assigned when it runs each of its blocks. It must not be its own ancestor. */
    Map<String, Map<String, ValueType>> blocks(Origin parent) {
        Map<String, Map<String, ValueType>> known = blocks.get(parent);
        if (known == null) {
            Document document = document(parent);
            known = new Walk(this, parent, contract(parent, document), null).run(document).blocks;
            blocks.putIfAbsent(parent, known);
        }
        return known;
    }

    Contract contract(Origin origin, Document document) {
        return new Contract(origin, document, engine.templates(), new Declarations(document, classes, lookup));
    }

    Document document(Origin origin) {
        try {
            return engine.parse(origin, texts.apply(origin));
        } catch (RuntimeException e) {
            // Its own check says why.
            SourceText none = new SourceText(origin.name(), "");
            return new Document(
                    none,
                    List.of(new Node.Broken(List.of(), Position.START)),
                    List.of(),
                    List.of(),
                    Diagnostics.collecting(none));
        }
    }

    private void noteLinks(Origin origin, Contract contract) {
        contract.links()
                .forEach(link -> users.computeIfAbsent(link, key -> ConcurrentHashMap.newKeySet())
                        .add(origin));
        contract.parents.forEach(parent -> children.computeIfAbsent(parent, key -> ConcurrentHashMap.newKeySet())
                .add(origin));
    }

    private static Set<Origin> dependents(Origin changed, Map<Origin, Set<Origin>> linked) {
        Set<Origin> found = new HashSet<>();
        Deque<Origin> waiting = new ArrayDeque<>(List.of(changed));
        while (!waiting.isEmpty()) {
            linked.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        found.remove(changed);
        return found;
    }
}
