package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one render. It is used by one thread, and closing it returns its buffer to the pool. */
public final class Render implements AutoCloseable {
    public final Host host;
    public final Budget budget;
    public final Output out;
    public final Variables variables;
    public final Context context = new PluginContext(this);

    public @Nullable RenderListener listener;

    /** What plugins keep for the render. */
    @Nullable
    public Map<Class<?>, Object> states;

    /** The template that the application named, which an output filter sees as the running one. */
    public @Nullable CompiledTemplate page;

    /** The blocks of the page being composed, made when the first is met. */
    @Nullable
    public Inheritance inheritance;

    /** Set if the application wants the variables that the page assigns. */
    public @Nullable Map<String, @Nullable Object> assigned;

    /** With escaping by context, where the body that runs next is shown; null for the place that it was written in. */
    public Parts.@Nullable Place place;

    /** Where the page begins, and so its layout too. */
    public Parts.@Nullable Place pagePlace;

    /** The layout that runs around a streamed page. */
    public @Nullable StreamedLayout layout;

    @Nullable
    Fragment fragment;

    private @Nullable HtmlSink html;

    @Nullable
    Functions functions;

    private @Nullable Map<CompiledTemplate, Frame> frames;
    private @Nullable Captures captures;

    /** Starts a render. The model is read as templates ask for it, and is never changed. */
    public Render(Host host, Map<String, ? extends @Nullable Object> model) {
        this.host = host;
        this.budget = new Budget(new ReachableValues.Of(this), host.settings());
        this.out = new Output(budget);
        this.variables = new Variables(model, host.registrations().globals(), budget, host.access());
    }

    /** Runs a template as the page. */
    public void page(CompiledTemplate unit) {
        page = unit;
        try {
            Includes.page(new Frame(this, unit));
        } catch (StackOverflowError | OutOfMemoryError e) {
            throw Frame.explain(e);
        }
        try {
            out.checkLimit();
        } catch (SmartyException e) {
            throw e.addLocation(unit.end());
        }
    }

    /** Runs a page as far as the end of one block, and keeps only that block's output. */
    public void block(CompiledTemplate unit, String name) {
        Fragment wanted = new Fragment(name);
        fragment = wanted;
        Snapshot start = snapshot();
        try {
            page(unit);
        } catch (Fragment.Finished finished) {
            noteAssigned();
            start.restore();
            out.text(finished.output);
            return;
        } finally {
            fragment = null;
        }
        throw wanted.missingFrom(unit);
    }

    /** Runs some blocks of a page, and nothing else of it. */
    public void blocksAlone(CompiledTemplate unit, List<LoneBlock> blocks) {
        try {
            for (LoneBlock block : blocks) {
                block.print(this, unit);
            }
        } catch (StackOverflowError | OutOfMemoryError e) {
            throw Frame.explain(e);
        }
    }

    /** Called as the page or one of its parents ends. The innermost ends first, and has the latest values. */
    void noteAssigned() {
        Map<String, @Nullable Object> wanted = assigned;
        if (wanted != null) {
            variables.visible("").forEach((name, variable) -> {
                if (variable.isChanged() && !wanted.containsKey(name)) {
                    wanted.put(name, variable.get());
                }
            });
        }
    }

    public void showAt(Parts.@Nullable Place where) {
        place = where;
    }

    /** Tells whether only one block is wanted, and has yet to be met. */
    public boolean isSeekingBlock() {
        return fragment != null;
    }

    /** Forgets all that templates and plugins have done, once the page has ended. */
    public void restart() {
        variables.reset();
        budget.refill();
        inheritance = null;
        functions = null;
        captures = null;
        states = null;
    }

    /** Says that something is about to be used that holds for this render alone. */
    public void usingLive(String what) {
        if (listener != null) {
            listener.usingLive(what);
        }
    }

    /** Replaces the output with a layout that gets it as {@code $content}, and the captures as {@code $slots}. */
    public void wrap(CompiledTemplate layout) {
        Deferred slots = slots();
        variables.assignToModel("content", new CapturedText(takeBytes(0), true));
        variables.assignToModel("slots", slots);

        inheritance = null;
        page(layout);
    }

    /** The captures as a layout gets them. */
    Deferred slots() {
        return readCaptures().asMarkup();
    }

    /** Returns this render's frame for a template. */
    public Frame frame(CompiledTemplate unit) {
        if (frames == null) {
            frames = new HashMap<>();
        }
        Frame frame = frames.get(unit);
        if (frame == null) {
            frame = new Frame(this, unit);
            // Inline templates can come without end. A sandbox has charged for this one, and would do so again.
            if (!unit.inline || host.settings().sandboxed()) {
                frames.put(unit, frame);
            }
        }
        return frame;
    }

    /** Removes the output written since a mark, and returns it. */
    public String take(int mark) {
        taking(mark);
        return out.take(mark);
    }

    /** Removes the output written since a mark, and returns it for a variable or a capture to hold. */
    public CapturedText keep(int mark) {
        return new CapturedText(takeBytes(mark), false);
    }

    /** Like {@link #keep}, for output that is markup. */
    public CapturedText keepMarkup(int mark) {
        return new CapturedText(takeBytes(mark), true);
    }

    private byte[] takeBytes(int mark) {
        taking(mark);
        byte[] bytes = out.copy(mark);
        out.rewind(mark);
        return bytes;
    }

    private void taking(int mark) {
        if (listener != null) {
            listener.taking(mark);
        }
        budget.reserveCapture((long) out.mark() - mark);
    }

    /** Removes the output written since a mark, and returns it as markup. */
    public Markup takeMarkup(int mark) {
        return Markup.of(take(mark));
    }

    /** Where plugins write markup. */
    public HtmlSink html() {
        if (html == null) {
            html = new HtmlSink(out);
        }
        return html;
    }

    /** {@code $smarty.capture}. */
    public PhpArray captures() {
        if (layout != null) {
            layout.readingCaptures();
        }
        return readCaptures().all();
    }

    /** {@code $smarty.capture.name}, if it is known without the whole array; or else null. */
    public @Nullable CapturedText recentCapture(String name) {
        return readCaptures().recent(name);
    }

    private Captures readCaptures() {
        if (listener != null) {
            listener.readingCaptures();
        }
        return ownCaptures();
    }

    public PhpArray storedCaptures() {
        return ownCaptures().all();
    }

    private Captures ownCaptures() {
        if (captures == null) {
            captures = new Captures(budget);
        }
        return captures;
    }

    /** Stores the output of a {@code {capture}}. */
    public void captured(@Nullable Object name, CapturedText output) {
        ownCaptures().put(name, output);
    }

    public Functions functions() {
        if (functions == null) {
            functions = new Functions();
        }
        return functions;
    }

    public Inheritance inheritance() {
        if (inheritance == null) {
            inheritance = new Inheritance();
        }
        return inheritance;
    }

    /** Notes a state to go back to, as when a plugin catches a failure and carries on. */
    public Snapshot snapshot() {
        return new Snapshot();
    }

    @Override
    public void close() {
        out.release();
    }

    /** A state of the render to return to. Templates that fail do not unwind their own scopes. */
    public final class Snapshot {
        private final long position = out.position();
        private final int holds = out.holds;
        private final int depth = budget.depth;
        private final VariableScope level = variables.level;
        private final @Nullable Inheritance blocks = inheritance;
        private final Parts.@Nullable Place shownAt = place;

        public void restore() {
            variables.leaveTo(level);
            out.returnTo(position);
            out.holds = holds;
            budget.depth = depth;
            inheritance = blocks;
            place = shownAt;
        }
    }
}
