package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.Declarations.DeclaredBlock;
import io.github.smarty4j.internal.runtime.Inheritance.Definition;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A block that runs without its page. The block table is built from what the templates declare. */
public record LoneBlock(String name, Map<String, ? extends @Nullable Object> arguments) {

    public LoneBlock {
        arguments = new LinkedHashMap<>(arguments);
    }

    /** Prints the block as this page would show it. */
    public void print(Render render, CompiledTemplate page) {
        render.page = page;
        VariableScope outer = render.variables.level;
        Frame frame = enter(render.frame(page));
        arguments.forEach(
                (variable, value) -> render.variables.assign(render.variables.named(variable), Deferred.of(value)));
        new Lineage(withDefaults(frame)).show(name);
        render.noteAssigned();
        render.variables.leaveTo(outer);
    }

    private static Frame enter(Frame frame) {
        VariableScope level = frame.render.variables.enterTemplate(frame, Reach.DEFAULT);
        level.site = null;
        level.parameters = null;
        frame.render.functions().declare(frame);
        return frame;
    }

    /** The parameters of a component belong to each of its blocks. */
    private static Frame withDefaults(Frame frame) {
        if (frame.unit.signature != null) {
            ComponentCalls.bindVisible(frame, false);
        }
        if (frame.unit.declarations.defaults() >= 0) {
            frame.run(frame.unit.declarations.defaults());
        }
        return frame;
    }

    /** A template and its ancestors, whose scopes are open, and all that they include by a fixed name. */
    private static final class Lineage {
        private final Render render;
        private final List<Frame> frames = new ArrayList<>();
        private final List<CompiledTemplate> reached = new ArrayList<>();

        Lineage(Frame page) {
            this.render = page.render;
            Frame frame = page;
            frames.add(frame);
            while (frame.unit.child) {
                frame = withDefaults(enter(parentOf(frame)));
                frames.add(frame);
            }
            frames.forEach(each -> reached.add(each.unit));
            for (int i = 0; i < reached.size(); i++) {
                reachIncludes(reached.get(i));
            }
        }

        private Frame parentOf(Frame child) {
            Declarations.Parent parent = child.unit.declarations.parent();
            if (parent == null) {
                return render.frame(render.host.impliedParent(child.unit));
            }
            return child.find(-1, parent.name() != null ? parent.name() : child.run(parent.section()), true);
        }

        /** The block may call the functions of a library that its page includes. */
        private void reachIncludes(CompiledTemplate from) {
            for (CompiledTemplate.Reference reference : from.references) {
                CompiledTemplate unit = reference.extending() ? null : find(reference.name(), from);
                if (unit != null && !reached.contains(unit)) {
                    reached.add(unit);
                    render.functions().declare(render.frame(unit));
                }
            }
        }

        private @Nullable CompiledTemplate find(@Nullable String name, CompiledTemplate from) {
            try {
                return name == null ? null : render.host.template(name, from, false);
            } catch (SmartyException reportedIfTheBlockIncludesIt) {
                return null;
            }
        }

        void show(String name) {
            Map<String, Definition> overrides = new HashMap<>();
            Definition shown = null;
            int generation = 0;
            for (Frame frame : frames) {
                generation += frame.unit.child ? 1 : 0;
                for (DeclaredBlock block : frame.unit.declarations.blocks()) {
                    Definition definition =
                            new Definition(frame, block.site(), block.name(), generation, overrides.get(block.name()));
                    if (frame.unit.child && !block.nested()) {
                        overrides.put(block.name(), definition);
                    } else if (shown == null && block.name().equals(name)) {
                        shown = definition;
                    }
                }
            }
            for (int i = frames.size(); shown == null && i < reached.size(); i++) {
                DeclaredBlock block = reached.get(i).declarations.block(name);
                if (block != null) {
                    Frame included = withDefaults(enter(render.frame(reached.get(i))));
                    if (included.unit.child) {
                        new Lineage(included).show(name);
                        return;
                    }
                    shown = new Definition(included, block.site(), name, generation, overrides.get(name));
                }
            }
            shown = shown != null ? shown : overrides.get(name);
            if (shown == null) {
                throw missing(name);
            }
            render.inheritance =
                    Inheritance.restore(new Inheritance.BlockTable(generation, List.copyOf(overrides.values()), null));
            render.place = null;
            render.inheritance().show(shown, null);
        }

        private SmartyException missing(String name) {
            Set<String> known = new TreeSet<>();
            reached.forEach(unit -> unit.declarations.blocks().forEach(block -> known.add(block.name())));
            return new SmartyException("'" + reached.get(0).origin().name() + "' has no block '" + name + "'"
                    + Spelling.hint(name, known));
        }
    }
}
