package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** One template after a check of its types. Offsets are those of its {@link Document}. */
public final class TypedTemplate {
    final Findings findings = new Findings();
    final IdentityHashMap<Expr, ValueType> types = new IdentityHashMap<>();
    final IdentityHashMap<Expr, List<TypeMember>> members = new IdentityHashMap<>();
    final NavigableMap<Integer, Flow> flows = new TreeMap<>();

    /** The variables that each template and function is run with, wherever this one runs it. */
    final Map<Callee, Map<String, ValueType>> handovers = new HashMap<>();

    /** For each block, the variables that templates have assigned by the time it runs. */
    final Map<String, Map<String, ValueType>> blocks = new HashMap<>();

    private final Contract contract;

    TypedTemplate(Contract contract) {
        this.contract = contract;
    }

    public List<Finding> findings() {
        return findings.list;
    }

    public Contract contract() {
        return contract;
    }

    /** The type of an expression of the checked tree. */
    public ValueType typeOf(Expr expr) {
        return types.getOrDefault(expr, UNKNOWN);
    }

    /** The Java members that an index, a property, a call or a static member of the checked tree may stand for. */
    public List<TypeMember> membersOf(Expr expr) {
        return members.getOrDefault(expr, List.of());
    }

    /** The variables that are declared, global or assigned at an offset, by name. */
    public SortedMap<String, ValueType> variablesAt(int offset) {
        Map.Entry<Integer, Flow> flow = flows.floorEntry(offset);
        return flow == null ? new TreeMap<>() : new TreeMap<>(flow.getValue().variables());
    }
}
