package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.BlockSite;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Inheritance;
import io.github.smarty4j.internal.runtime.Inheritance.Definition;
import io.github.smarty4j.internal.runtime.Inheritance.Shown;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A page's block table as plain data, so that a hole finds the blocks as they were where it stood. */
final class SavedBlocks {
    private SavedBlocks() {}

    /**
     * Lists the overrides and the blocks being shown, or returns null if there are none.
     *
     * @param wanted which overrides to keep, by name
     */
    static @Nullable PhpArray write(
            Inheritance.BlockTable table, Predicate<String> wanted, ToIntFunction<CompiledTemplate> numbers) {
        PhpArray overrides = new PhpArray();
        for (Definition block : table.overrides()) {
            if (wanted.test(block.name())) {
                overrides.add(chain(block, numbers));
            }
        }
        PhpArray shown = new PhpArray();
        for (Shown each = table.shown(); each != null; each = each.parent()) {
            shown.add(chain(each.block(), numbers));
        }
        return overrides.isEmpty() && shown.isEmpty() ? null : PhpArray.of(table.generation(), overrides, shown);
    }

    /** Lists a block and then those that override it. */
    private static PhpArray chain(Definition first, ToIntFunction<CompiledTemplate> numbers) {
        PhpArray chain = new PhpArray();
        for (Definition block = first; block != null; block = block.child()) {
            BlockSite site = block.site();
            chain.add(PhpArray.of(
                    numbers.applyAsInt(block.frame().unit),
                    block.name(),
                    block.generation(),
                    site.body(),
                    site.append(),
                    site.prepend(),
                    site.hide(),
                    site.callsChild()));
        }
        return chain;
    }

    static Inheritance.BlockTable read(PhpArray saved, IntFunction<Frame> frames) {
        List<Definition> overrides = new ArrayList<>();
        for (Object chain : Values.array(saved.valueAt(1)).values()) {
            overrides.add(block(Values.array(chain), frames));
        }
        PhpArray chains = Values.array(saved.valueAt(2));
        Shown shown = null;
        for (int i = chains.size() - 1; i >= 0; i--) {
            shown = new Shown(block(Values.array(chains.valueAt(i)), frames), shown);
        }
        return new Inheritance.BlockTable(number(saved, 0), overrides, shown);
    }

    private static Definition block(PhpArray chain, IntFunction<Frame> frames) {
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
