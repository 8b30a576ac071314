package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a template declares wherever it is written, even inside a false {@code {if}}: its parents, includes and functions. */
public final class Outline extends TreeScanner {
    private final List<Node.Extends> parents = new ArrayList<>();
    private final Map<String, Node.FunctionDefinition> functions = new LinkedHashMap<>();
    private final Set<Node.Block> callingChild = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node.Block> nested = Collections.newSetFromMap(new IdentityHashMap<>());
    private Node.@Nullable Block block;
    private final List<CompiledTemplate.Reference> references = new ArrayList<>();
    private final List<Node> defaults = new ArrayList<>();
    private boolean hasBlocks;
    private Node.@Nullable Parameters parameters;
    private Node.@Nullable Slots slots;

    private Outline() {}

    public static Outline of(Document document) {
        Outline outline = new Outline();
        outline.scan(document.body());
        return outline;
    }

    public List<Node.Extends> parents() {
        return parents;
    }

    public List<CompiledTemplate.Reference> references() {
        return references;
    }

    /** What it declares as a component, or null if it has neither {@code {params}} nor {@code {slots}}. */
    public @Nullable Signature signature() {
        List<DeclaredSlot> declared = slots == null ? List.of() : slots.declared();
        if (parameters == null) {
            return slots == null ? null : new Signature(List.of(), null, declared);
        }
        return new Signature(parameters.declared(), parameters.bag(), declared);
    }

    /** The statements that {@link ParameterDefaults} made. */
    public List<Node> defaults() {
        return defaults;
    }

    public boolean hasBlocks() {
        return hasBlocks;
    }

    /** For each function, the definition that ends first. */
    public Map<String, Node.FunctionDefinition> functions() {
        return functions;
    }

    /** Tells whether a block of this document prints {@code $smarty.block.child}. */
    public boolean callsChild(Node.Block candidate) {
        return callingChild.contains(candidate);
    }

    /** Tells whether a block of this document stands inside another. */
    public boolean isNested(Node.Block candidate) {
        return nested.contains(candidate);
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Extends parent) {
            parents.add(parent);
            references.add(new CompiledTemplate.Reference(Expr.text(parent.file()), true));
        } else if (node instanceof Node.Include include) {
            references.add(new CompiledTemplate.Reference(Expr.text(include.file()), false));
        } else if (node instanceof Node.Parameters declared) {
            parameters = declared;
        } else if (node instanceof Node.Slots declared) {
            slots = declared;
        } else if (node instanceof Node.If && parameters != null && ParameterDefaults.isOf(parameters, node)) {
            defaults.add(node);
        }
        hasBlocks |= node instanceof Node.Block;
        if (block != null && node instanceof Node.Block inner) {
            nested.add(inner);
        }
        Node.Block outer = block;
        block = node instanceof Node.Block inner ? inner : outer;
        super.node(node);
        block = outer;
        if (node instanceof Node.FunctionDefinition function) {
            functions.putIfAbsent(function.name(), function);
        }
    }

    @Override
    protected void expr(Expr expr) {
        if (block != null && expr instanceof Expr.BlockContent content && !content.parent()) {
            callingChild.add(block);
        }
        super.expr(expr);
    }
}
