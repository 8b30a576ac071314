package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over a template in the order in which it runs: the state that the rules for its parts share. */
final class Walk {
    final TypeChecker checker;
    final MemberLookup lookup;
    final Origin origin;
    final Contract contract;
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Conditions conditions = new Conditions(this);
    final Plugins plugins = new Plugins(this);
    final Forms forms = new Forms(this);
    final Includes includes = new Includes(this);
    final Blocks blocks = new Blocks(this);

    /** Where results go. While a loop is tried for what it assigns, they go to one that is thrown away. */
    TypedTemplate result;

    Flow flow = Flow.of(Map.of(), false);

    /** What the template or the function being walked declares. */
    Signature signature;

    private final @Nullable Callers callers;

    /** Takes what callers give, and declarations that may be PHP's, only if it is given {@code callers}. */
    Walk(TypeChecker checker, Origin origin, Contract contract, @Nullable Callers callers) {
        this.checker = checker;
        this.lookup = checker.lookup;
        this.origin = origin;
        this.contract = contract;
        this.callers = callers;
        this.signature = contract.signature;
        this.result = new TypedTemplate(contract);
    }

    TypedTemplate run(Document document) {
        result.findings.list.addAll(contract.findings);
        includes.prepare(document.body());
        flow = start(null);
        result.flows.put(0, flow);
        statements.prepare(document.body());
        blocks.page(document.body());
        return result;
    }

    /** The variables with which the template, or one of its functions, begins. */
    Flow start(@Nullable String function) {
        Map<String, ValueType> types = new HashMap<>(checker.globals);
        checker.callers.hiddenGlobals(origin, function).forEach(name -> types.put(name, UNKNOWN));
        List<Contract> lineage =
                new ArrayList<>(checker.reach(origin, each -> each.parents).values());
        Collections.reverse(lineage);
        if (function == null && callers != null) {
            types.putAll(callers.variables(origin, null));
        }
        for (Contract each : lineage) {
            declare(each, each.signature, types);
        }
        if (function == null) {
            boolean parentsKnown = lineage.stream().noneMatch(each -> each.child && each.parents.isEmpty());
            return Flow.of(types, signature.closed() && parentsKnown);
        }
        // A caller may have given any of those another value.
        types.keySet().removeAll(contract.writes.all());
        types.replaceAll((name, type) -> includes.isEverPassed(name) ? UNKNOWN : type);
        if (callers != null) {
            types.putAll(callers.variables(origin, function));
        }
        declare(contract, signature, types);
        return Flow.of(types, signature.closed());
    }

    private void declare(Contract owner, Signature declared, Map<String, ValueType> types) {
        for (DeclaredVariable variable : declared.variables().values()) {
            if (!variable.local()) {
                types.put(variable.name(), trusts(owner, variable) ? variable.type() : UNKNOWN);
            }
        }
    }

    /** Tells whether a declaration counts in this walk. */
    boolean trusts(Contract declaring, DeclaredVariable variable) {
        return declaring.isSureOf(variable) || callers != null;
    }

    /** Assigns a variable. Where nothing is known of the value, a declaration for that purpose says what it is. */
    void assign(@Nullable String name, ValueType type) {
        DeclaredVariable declared = name == null ? null : signature.variables().get(name);
        boolean cast = declared != null && declared.local() && type == UNKNOWN && trusts(contract, declared);
        flow = flow.assign(
                name == null ? Writes.ANY : name,
                cast ? Objects.requireNonNull(declared).type() : type);
    }

    Findings findings() {
        return result.findings;
    }
}
