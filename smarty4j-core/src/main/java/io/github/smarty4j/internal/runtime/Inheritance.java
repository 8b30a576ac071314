package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The block table of a page. A child runs first with its output thrown away, and declares each block that it meets;
 * then the last parent runs, and shows each of its blocks through the chain of those that override it.
 */
public final class Inheritance {
    /** For each name, the definition nearest to the parent. */
    private final Map<String, Definition> overrides = new HashMap<>();

    private int collecting;

    /** How many children have run: the number of the one that is declaring its blocks. */
    private int generation;

    @Nullable
    Shown current;

    /** A block, with those that override it. */
    public record Definition(
            Frame frame,
            BlockSite site,
            String name,
            int generation,
            @Nullable Definition child) {
        /** A block marked {@code hide} exists only if something overrides it. */
        boolean isHidden() {
            return site.hide() && child == null;
        }
    }

    /** A block that is being shown, in place of the one that it overrides. */
    public record Shown(Definition block, @Nullable Shown parent) {}

    /** The blocks as they are at one moment. */
    public record BlockTable(
            int generation,
            List<Definition> overrides,
            @Nullable Shown shown) {}

    public BlockTable snapshot() {
        return new BlockTable(generation, List.copyOf(overrides.values()), current);
    }

    public static Inheritance restore(BlockTable table) {
        Inheritance page = new Inheritance();
        page.generation = table.generation();
        page.current = table.shown();
        for (Definition block : table.overrides()) {
            page.overrides.put(block.name(), block);
        }
        return page;
    }

    /** The name of the block that is being shown, or null. */
    public @Nullable String shownName() {
        return current == null ? null : current.block().name();
    }

    /** Tells whether a child template is declaring its blocks. */
    public boolean isCollecting() {
        return collecting > 0;
    }

    /** Starts a template that extends another, and returns the mark for {@link #endChild}. */
    public static int beginChild(Frame frame) {
        Inheritance page = frame.render.inheritance();
        page.collecting++;
        page.generation++;
        return frame.render.out.hold();
    }

    /** Throws away what a child printed outside its blocks. */
    public static void endChild(Frame frame, int mark) {
        frame.render.inheritance().collecting--;
        if (frame.render.listener != null) {
            frame.render.listener.discarding(mark, frame.render.out.mark());
        }
        frame.render.out.rewind(mark);
        frame.render.out.letGo();
    }

    /** {@code {extends}}. */
    public static void extend(Frame child, int link, @Nullable Object name) {
        Includes.parent(child.find(link, name, true));
    }

    /** Continues with the parent that a name such as {@code extends:a|b} implies. */
    public static void extendImplied(Frame child) {
        Render render = child.render;
        Includes.parent(render.frame(render.host.impliedParent(child.unit)));
    }

    /** {@code {block}}. */
    public static void block(Frame frame, BlockSite site, String name) {
        Render render = frame.render;
        Inheritance page = render.inheritance();
        Definition block = page.define(frame, site, name);
        if (page.isCollecting()) {
            page.overrides.put(name, block);
        } else if (render.fragment != null && render.fragment.is(name)) {
            render.fragment = null;
            int mark = render.out.mark();
            page.show(block, null);
            if (render.listener != null) {
                render.listener.discarding(0, mark);
            }
            throw new Fragment.Finished(render.out.copy(mark));
        } else {
            page.show(block, null);
        }
    }

    /**
     * A block nested in a child's block is overridden by that child's descendants only. Smarty also lets the last
     * definition of all stand, wherever it is.
     */
    private Definition define(Frame frame, BlockSite site, String name) {
        Definition child = overrides.get(name);
        if (isCollecting()
                || current == null
                || !isSameChild(frame, current.block().frame())) {
            return new Definition(frame, site, name, generation, child);
        }
        int own = current.block().generation();
        while (child != null && child.child() != null && child.generation() >= own) {
            child = child.child();
        }
        return new Definition(frame, site, name, own, child);
    }

    /** A block may run as a version of its own, which was compiled for its place. */
    private static boolean isSameChild(Frame inner, Frame outer) {
        if (inner.unit.parts == null || outer.unit.parts == null) {
            return inner.equals(outer) && inner.unit.child;
        }
        CompiledTemplate whole = inner.unit.parts.whole();
        return whole.equals(outer.unit.parts.whole()) && whole.child;
    }

    /** Prints {@code $smarty.block.parent} or {@code $smarty.block.child}. */
    public static void content(Frame frame, boolean parent) {
        Inheritance page = frame.render.inheritance();
        Shown shown = page.current;
        if (shown == null) {
            throw new SmartyException("$smarty.block is used outside a {block}");
        }
        if (!parent) {
            if (shown.block().child() != null) {
                page.show(shown.block().child(), shown);
            }
        } else if (shown.parent() != null) {
            page.run(shown.parent());
        } else {
            throw new SmartyException(
                    "block '" + shown.block().name() + "' has no parent for $smarty.block.parent to print");
        }
    }

    void show(Definition block, @Nullable Shown parent) {
        if (block.isHidden()) {
            return;
        }
        Shown shown = new Shown(block, parent);
        if (parent == null || !(block.site().prepend() || block.site().append())) {
            showOwn(shown);
            return;
        }
        if (block.site().prepend()) {
            showOwn(shown);
        }
        run(parent);
        if (block.site().append()) {
            showOwn(shown);
        }
    }

    private void showOwn(Shown shown) {
        Definition child = shown.block().child();
        if (child == null || child.isHidden() || shown.block().site().callsChild()) {
            run(shown);
        } else {
            show(child, shown);
        }
    }

    private void run(Shown shown) {
        Frame frame = shown.block().frame();
        Shown outer = current;
        current = shown;
        frame.render.budget.descend();
        try {
            frame.show(shown.block().site().body());
        } finally {
            frame.render.budget.ascend();
            current = outer;
        }
    }
}
