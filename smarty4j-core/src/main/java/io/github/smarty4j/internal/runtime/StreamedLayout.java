package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.Outlet;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.SuspendedScopes;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A layout around a streamed page. The page runs as far as the captures that it opens with, then the layout starts, and
 * its {@code {$content}} runs the rest of the page in place. Neither sees the other's variables. A layout that needs
 * more of the page any sooner gets it whole, in memory.
 */
public final class StreamedLayout {
    public static final String CONTENT = "content";

    private final Render render;
    private final CompiledTemplate page;
    private final CompiledTemplate layout;
    private @Nullable Remainder remainder;

    private StreamedLayout(Render render, CompiledTemplate page, CompiledTemplate layout) {
        this.render = render;
        this.page = page;
        this.layout = layout;
    }

    /** Runs a page in a layout. */
    public static void run(Render render, CompiledTemplate page, CompiledTemplate layout) {
        StreamedLayout streamed = new StreamedLayout(render, page, layout);
        render.layout = streamed;
        render.out.hold();
        if (page.child) {
            // It has no opening, and any of its parents may capture.
            streamed.around(() -> render.page(page), slot -> true);
        } else {
            render.page(page);
        }
    }

    /** Tells whether the running template is the page, at the end of its opening. */
    public boolean awaitsPage() {
        return remainder == null && render.variables.level.depth == 1;
    }

    /**
     * Runs the layout.
     *
     * @param rest runs the rest of the page
     * @param capturesLater tells whether that is known to fill a slot
     */
    public void around(Runnable rest, Predicate<String> capturesLater) {
        Remainder waiting = new Remainder(rest, capturesLater);
        remainder = waiting;
        render.out.letGo();
        waiting.leavePage();
        render.page(layout);
        if (!waiting.started) {
            waiting.keep("the layout does not print $content");
        }
        waiting.enterPage();
    }

    /** The layout may be looking for a capture that the page has yet to make. */
    void readingCaptures() {
        if (remainder != null && !remainder.started) {
            remainder.keep("its layout searches $smarty.capture before $content; $slots would not need that");
        }
    }

    /** Runs the page in place, if {@code $content} stands for a page that has yet to run. Tells whether it did. */
    public boolean printContent() {
        Remainder waiting = remainder;
        if (waiting == null || waiting.started || !waiting.equals(waiting.content.value)) {
            return false;
        }
        waiting.print();
        return true;
    }

    /** The page after its opening, which is also the value of {@code $content}. */
    private final class Remainder extends Deferred {
        private final Runnable rest;
        private final Predicate<String> capturesLater;
        private final byte[] opening = render.out.copy(0);
        private final Variable content = render.variables.named(CONTENT);
        private final Variable slots = render.variables.named("slots");
        private final Map<String, @Nullable Object> readEarly = new LinkedHashMap<>();

        /** What the two variables hold on the side that is not running: a page may have a {@code $content} of its own. */
        private @Nullable Object otherContent = this;

        private @Nullable Object otherSlots = new LayoutSlots(this);
        private @Nullable SuspendedScopes pageScopes;
        private @Nullable Inheritance pageBlocks;
        private PhpArray captured = Values.array(render.slots().get());
        private boolean started;
        private @Nullable Markup whole;

        Remainder(Runnable rest, Predicate<String> capturesLater) {
            this.rest = rest;
            this.capturesLater = capturesLater;
            render.out.rewind(0);
        }

        void leavePage() {
            pageScopes = new SuspendedScopes(render.variables);
            pageBlocks = render.inheritance;
            render.inheritance = null;
            swapVariables();
        }

        void enterPage() {
            swapVariables();
            render.inheritance = pageBlocks;
            Objects.requireNonNull(pageScopes).resume();
        }

        private void swapVariables() {
            Object held = content.value;
            content.value = otherContent;
            otherContent = held;
            held = slots.value;
            slots.value = otherSlots;
            otherSlots = held;
        }

        void print() {
            started = true;
            Inheritance layoutBlocks = render.inheritance;
            SuspendedScopes layoutScopes = new SuspendedScopes(render.variables);
            enterPage();
            VariableScope level = render.variables.level;
            try {
                render.out.text(opening);
                rest.run();
            } finally {
                render.variables.leaveTo(level);
                leavePage();
                layoutScopes.resume();
                render.inheritance = layoutBlocks;
            }
            captured = Values.array(render.slots().get());
            readEarly.forEach(this::requireUnchanged);
        }

        private void requireUnchanged(String slot, @Nullable Object before) {
            if (!Values.string(before).equals(Values.string(captured.get(slot)))) {
                throw new SmartyException(
                        "the layout read $slots." + slot + " before a template of the page captured it;"
                                + " capture it in '" + page.origin().name() + "' itself (option streaming)");
            }
        }

        void keep(String reason) {
            Outlet.explain(page.origin().name(), reason);
            int mark = render.out.hold();
            print();
            render.out.letGo();
            whole = Markup.of(render.take(mark));
        }

        @Override
        public boolean isPending() {
            return whole == null;
        }

        @Override
        public Object get() {
            if (!started) {
                keep("its layout does more with $content than print it once");
            }
            if (whole == null) {
                throw new SmartyException("$content has been sent, and cannot be read again (option streaming)");
            }
            return whole;
        }

        @Nullable
        Object slot(String name) {
            if (!started && capturesLater.test(name)) {
                keep("its layout reads $slots." + name
                        + " before $content, and the page does not open with that capture");
            }
            if (!started) {
                readEarly.put(name, captured.get(name));
            }
            return captured.get(name);
        }

        PhpArray allSlots() {
            if (!started) {
                keep("its layout reads all of $slots before $content");
            }
            return captured;
        }
    }

    /** The value of {@code $slots}, which until the page has run notes what is asked of it. */
    private static final class LayoutSlots extends Deferred {
        private final Remainder page;

        LayoutSlots(Remainder page) {
            this.page = page;
        }

        @Override
        public Object get() {
            return page.started ? page.captured : new EarlySlots(page);
        }
    }

    private static final class EarlySlots extends AbstractMap<Object, @Nullable Object> {
        private final Remainder page;

        EarlySlots(Remainder page) {
            this.page = page;
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return page.slot(Values.string(key));
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }

        @Override
        public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
            return page.allSlots().entrySet();
        }
    }
}
