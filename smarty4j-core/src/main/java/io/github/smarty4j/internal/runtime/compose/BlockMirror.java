package io.github.smarty4j.internal.runtime.compose;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.compose.Inheritance.Definition;
import io.github.smarty4j.internal.runtime.compose.Inheritance.Shown;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a page's block table into data and back, so that a hole finds the blocks as they were where it stood. */
public final class BlockMirror {
    private BlockMirror() {}

    /** Tells whether a child template is declaring its blocks. */
    public static boolean isDeclaring(Render render) {
        return render.inheritance != null && render.inheritance.isCollecting();
    }

    /** The name of the block that is being shown, or null. */
    public static @Nullable String shownName(Render render) {
        Shown shown = render.inheritance == null ? null : render.inheritance.current;
        return shown == null ? null : shown.block().name();
    }

    /**
     * Describes the overrides and the blocks being shown, or returns null if there are none.
     *
     * @param wanted which overrides to keep, by name
     */
    public static @Nullable PhpArray describe(
            Render render, Predicate<String> wanted, ToIntFunction<CompiledTemplate> numbers) {
        Inheritance page = render.inheritance;
        if (page == null) {
            return null;
        }
        PhpArray overrides = new PhpArray();
        page.overrides.forEach((name, block) -> {
            if (wanted.test(name)) {
                overrides.add(describe(block, numbers));
            }
        });
        PhpArray shown = new PhpArray();
        for (Shown each = page.current; each != null; each = each.parent()) {
            shown.add(describe(each.block(), numbers));
        }
        return overrides.isEmpty() && shown.isEmpty() ? null : PhpArray.of((long) page.generation, overrides, shown);
    }

    /** Lists a block and then those that override it. */
    private static PhpArray describe(Definition first, ToIntFunction<CompiledTemplate> numbers) {
        PhpArray chain = new PhpArray();
        for (Definition block = first; block != null; block = block.child()) {
            BlockSite site = block.site();
            chain.add(PhpArray.of(
                    (long) numbers.applyAsInt(block.frame().unit),
                    block.name(),
                    (long) block.generation(),
                    (long) site.body(),
                    site.append(),
                    site.prepend(),
                    site.hide(),
                    site.callsChild()));
        }
        return chain;
    }

    /** Gives the render the table that was described, and returns what undoes that. */
    public static Runnable restore(Render render, PhpArray described, IntFunction<Frame> frames) {
        Inheritance page = new Inheritance();
        page.generation = number(described, 0);
        for (Object chain : Values.array(described.valueAt(1)).values()) {
            Definition block = restore(Values.array(chain), frames);
            page.overrides.put(block.name(), block);
        }
        PhpArray shown = Values.array(described.valueAt(2));
        for (int i = shown.size() - 1; i >= 0; i--) {
            page.current = new Shown(restore(Values.array(shown.valueAt(i)), frames), page.current);
        }
        Inheritance before = render.inheritance;
        render.inheritance = page;
        return () -> render.inheritance = before;
    }

    private static Definition restore(PhpArray chain, IntFunction<Frame> frames) {
        Definition block = null;
        for (int i = chain.size() - 1; i >= 0; i--) {
            PhpArray fields = Values.array(chain.valueAt(i));
            BlockSite site = new BlockSite(
                    number(fields, 3), flag(fields, 4), flag(fields, 5), flag(fields, 6), flag(fields, 7));
            block = new Definition(
                    frames.apply(number(fields, 0)), site, Values.string(fields.valueAt(1)), number(fields, 2), block);
        }
        return Objects.requireNonNull(block);
    }

    private static int number(PhpArray fields, int position) {
        return (int) Values.integer(fields.valueAt(position));
    }

    private static boolean flag(PhpArray fields, int position) {
        return Values.truth(fields.valueAt(position));
    }
}
