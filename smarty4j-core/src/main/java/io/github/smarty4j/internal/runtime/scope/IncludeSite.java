package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.bind.component.CallPlan;
import io.github.smarty4j.internal.text.WrittenText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is fixed about one {@code {include}} tag. */
public final class IncludeSite {
    /** A variable that templates cannot name, to which a pass may move a file name that was not computed. */
    public static final String FIXED_NAME = Variables.NAMED_LOOP + "file";

    public final int link;
    public final List<String> names;
    public final int[] slots;
    public final Reach reach;
    public final boolean inherit;
    public final boolean computed;

    /** The attributes whose text is written out. */
    public final Map<String, WrittenText> texts;

    /** How it was last matched to a component. A plan is immutable, so threads may race to set it. */
    public @Nullable CallPlan plan;

    /**
     * Describes a tag.
     *
     * @param link the tag's number if its file name is a constant, or else -1
     * @param names its parameters, with their {@code slots} in the including template
     * @param computed whether the template's author computes the file name
     */
    public IncludeSite(
            int link,
            List<String> names,
            int[] slots,
            Reach reach,
            boolean inherit,
            boolean computed,
            Map<String, WrittenText> texts) {
        this.texts = texts;
        this.link = link;
        this.names = List.copyOf(names);
        this.slots = slots.clone();
        this.reach = reach;
        this.inherit = inherit;
        this.computed = computed;
    }
}
