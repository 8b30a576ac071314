package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Location;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template within one render: its variables by slot, and the templates that it has already found. */
public final class Frame {
    public final Render render;
    public final Variable[] slots;
    public final CompiledTemplate unit;
    private final @Nullable Frame[] linked;
    private boolean parentsSearched;
    private @Nullable Frame declaringParent;

    Frame(Render render, CompiledTemplate unit) {
        this.render = render;
        this.unit = unit;
        render.budget.load(unit.footprint());
        this.linked = new Frame[unit.links];
        this.slots = new Variable[unit.names.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = render.variables.named(unit.names[i]);
        }
    }

    /** The template that a scope belongs to; null for the scope of the model. */
    public static @Nullable Frame of(VariableScope scope) {
        return (Frame) scope.template.owner;
    }

    public CompiledTemplate unit() {
        return unit;
    }

    /** Runs a section with the variables as they are now. */
    public @Nullable Object run(int section) {
        if (render.listener != null) {
            render.listener.running(unit);
        }
        return unit.sections.run(section, this);
    }

    /** Runs the whole template, a block, a function or a slot, which the tag that shows it has given a place. */
    void show(int section) {
        if (unit.parts == null) {
            run(section);
        } else {
            unit.parts.run(this, section);
        }
    }

    /** Tells whether its prints are escaped, unless they say otherwise. */
    public boolean escapes() {
        return render.host.settings().get(Option.ESCAPE_HTML) || (unit.parts != null && unit.parts.escapes());
    }

    /** Runs a section and returns its output in place of printing it. */
    public String capture(int section) {
        int mark = render.out.hold();
        run(section);
        render.out.letGo();
        return render.take(mark);
    }

    /** Wraps a section for a block plugin. */
    public Body body(int section) {
        return new SectionBody(this, section);
    }

    /**
     * Finds a template that this one names. A constant name is looked up once a render, so a render sees one version
     * of it, and no link outlives the render to pin a replaced class.
     *
     * @param link the number of a tag with a constant name, or -1
     */
    public Frame find(int link, @Nullable Object name, boolean extending) {
        Frame found = link < 0 ? null : linked[link];
        return found != null ? found : lookUp(link, name, extending);
    }

    private Frame lookUp(int link, @Nullable Object name, boolean extending) {
        Frame found = render.frame(render.host.template(Values.string(name), unit, extending));
        if (link >= 0) {
            linked[link] = found;
        }
        return found;
    }

    /** This template if it declares parameters or slots, or else the nearest that does among those it extends. */
    @Nullable
    Frame declaring() {
        return unit.signature != null ? this : unit.child ? declaringParent() : null;
    }

    private @Nullable Frame declaringParent() {
        if (!parentsSearched) {
            parentsSearched = true;
            try {
                for (CompiledTemplate.Reference parent : unit.references) {
                    if (declaringParent == null && parent.extending() && parent.name() != null) {
                        declaringParent = lookUp(-1, parent.name(), true).declaring();
                    }
                }
            } catch (SmartyException e) {
                // It fails again at its {extends}, which gives it a place.
                return null;
            }
        }
        return declaringParent;
    }

    /**
     * Gives a failure its place. Generated methods call this as the failure passes through them, so the first call
     * says where it happened and each later template adds a link to the chain of includes.
     */
    public Throwable failure(Throwable thrown, int site) {
        if (site < 0 || thrown instanceof Signal) {
            return thrown;
        }
        if (thrown instanceof Error && !(thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError)) {
            return thrown;
        }
        SmartyException failure = explain(thrown);
        List<Location> chain = failure.getIncludeChain();
        Location last = chain.isEmpty() ? failure.getLocation() : chain.get(chain.size() - 1);
        if (last == null || !last.template().equals(unit.origin().name())) {
            failure.addLocation(unit.locate(site));
        }
        return failure;
    }

    static SmartyException explain(Throwable thrown) {
        if (thrown instanceof SmartyException known) {
            return known;
        }
        if (thrown instanceof StackOverflowError) {
            return new SmartyException(
                    "calls or values are nested too deeply for this thread's stack (option max_call_depth)");
        }
        if (thrown instanceof OutOfMemoryError) {
            // The heap is smaller than the limit assumes. What the render built is freed as it fails.
            return new SmartyException(
                    "the render ran out of memory before it reached its limit (option max_memory_bytes)", thrown);
        }
        return new SmartyException(thrown.toString(), thrown);
    }
}
