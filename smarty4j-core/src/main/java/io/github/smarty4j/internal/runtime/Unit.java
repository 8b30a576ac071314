package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.php.Spelling;
import io.github.smarty4j.internal.source.Origin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A compiled template. It is immutable and shared by all threads; what belongs to one render is in a {@link Frame}.
 */
public final class Unit {
    private static final int BYTES_PER_CLASS = 8 * 1024;
    private static final int BYTES_PER_SITE = 400;

    final Section[] sections;
    final String[] names;
    final int links;
    final Map<String, TemplateFunction> functions;
    final List<LateTag> lateTags;
    final boolean child;
    private final Origin origin;
    private final int siteCount;
    private final IntFunction<Location> sites;

    /** A tag that is no plugin and that the template does not define, so that an includer must. */
    public record LateTag(String name, int site) {}

    /**
     * Gathers what the compiler made.
     *
     * @param sections the whole body first
     * @param names the variables, by slot
     * @param links how many tags name another template by a constant
     * @param child whether it extends another template
     * @param sites finds the place of a numbered site
     */
    public Unit(Origin origin, List<Section> sections, List<String> names, int links, Map<String, TemplateFunction> functions, List<LateTag> lateTags, boolean child, int siteCount, IntFunction<Location> sites) {
        this.origin = origin;
        this.sections = sections.toArray(new Section[0]);
        this.names = names.toArray(new String[0]);
        this.links = links;
        this.functions = Map.copyOf(functions);
        this.lateTags = List.copyOf(lateTags);
        this.child = child;
        this.siteCount = siteCount;
        this.sites = sites;
    }

    public Origin origin() {
        return origin;
    }

    /** Estimates the memory that its classes and call sites take once they have run. */
    public long footprint() {
        return BYTES_PER_CLASS + (long) BYTES_PER_SITE * siteCount;
    }

    /** The names of the template functions that it defines. */
    public Set<String> functionNames() {
        return functions.keySet();
    }

    public List<LateTag> lateTags() {
        return lateTags;
    }

    /** Makes the failure for a tag that nothing defines. */
    public TemplateSyntaxException unknown(LateTag tag, Iterable<String> known) {
        return new TemplateSyntaxException("unknown tag '" + tag.name() + "'" + Spelling.hint(tag.name(), known), locate(tag.site()));
    }

    /** The last place that is known, for a failure that shows only when the template has ended. */
    Location end() {
        return siteCount == 0 ? new Location(origin.name(), 1, 1, "") : locate(siteCount - 1);
    }

    Location locate(int site) {
        return sites.apply(site);
    }
}
