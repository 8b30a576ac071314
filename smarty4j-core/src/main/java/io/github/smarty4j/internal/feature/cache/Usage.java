package io.github.smarty4j.internal.feature.cache;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What some nodes read and write, and whether they can be recorded. In a set of names, "" stands for a computed one.
 *
 * @param spills the writes that may land in an outer scope: those that name one, and {@code ++} and {@code --}
 * @param captures the captures that they write
 * @param replaceable their tags that give way to a template function of the same name
 * @param includes the templates that they name by a constant, and for each whether its assignments land outside it
 * @param functions the template functions that they define
 * @param blocks for a whole file, what each of its blocks does
 * @param inseparable why they cannot be run apart from the page around them, if so
 */
record Usage(
        Set<Trait> traits,
        Set<String> reads,
        Set<String> writes,
        Set<String> spills,
        Set<String> captures,
        Set<String> blockNames,
        Set<String> replaceable,
        Map<String, Boolean> includes,
        List<Usage> functions,
        List<Block> blocks,
        @Nullable String inseparable) {
    enum Trait {
        /** Uses something that must never be stored: a request variable, or a plugin that is not cacheable. */
        LIVE,
        /** Is marked {@code nocache}. */
        MARKED,
        /** Runs other code, or computes names, and so may read any variable. */
        OPAQUE,
        /** Makes a string of output. */
        COLLECTS,
        /** Prints {@code $smarty.block.parent} or {@code $smarty.block.child}. */
        PRINTS_RELATIVE,
        /** Runs a template that cannot be read ahead: one with a computed name, or {@code {eval}}. */
        RUNS_UNKNOWN,
        /** Prints a slot, which only the call of its component knows. */
        YIELDS,
        CALLS_FUNCTIONS,
        CALLS_METHODS,
        LOADS_CONFIG,
        SPILLS_CONFIG,
        READS_TEMPLATE_NAME,
        READS_CAPTURES
    }

    record Block(String name, Usage usage) {}

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The same, where one of the replaceable tags turns out to be a template function. */
    Usage asCall() {
        Set<Trait> more = EnumSet.of(Trait.OPAQUE, Trait.CALLS_FUNCTIONS);
        more.addAll(traits);
        return new Usage(
                more,
                reads,
                writes,
                spills,
                captures,
                blockNames,
                replaceable,
                includes,
                functions,
                blocks,
                inseparable);
    }

    /** Each stands for one place in a template, and is a key for what is worked out about that place. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
