package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is fixed about one call of a component: a {@code {component}} with slots, or a component's own tag. */
public final class ComponentSite {
    final IncludeSite include;
    final IncludeSite withMarkup;
    final SlotSite[] slots;
    final @Nullable String function;
    final Set<String> flags;

    /**
     * Describes a call.
     *
     * @param withMarkup for a template that declares nothing: the same, and then {@code $slot} and {@code $slots}
     * @param function the name of the template function that the tag gives way to, if it could be a call of one
     * @param flags the attributes that are a word alone, which a template function does not get
     */
    public ComponentSite(
            IncludeSite include,
            IncludeSite withMarkup,
            List<SlotSite> slots,
            @Nullable String function,
            Set<String> flags) {
        this.include = include;
        this.withMarkup = withMarkup;
        this.slots = slots.toArray(new SlotSite[0]);
        this.function = function;
        this.flags = Set.copyOf(flags);
    }
}
