package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled template. It is shared by all threads; what belongs to one render is in a {@link Frame}.
 */
public final class CompiledTemplate {
    private static final int BYTES_PER_CLASS = 8 * 1024;
    private static final int BYTES_PER_SITE = 400;

    public final Sections sections;
    final String[] names;
    final int links;
    public final Map<String, TemplateFunction> functions;
    public final List<LateTag> lateTags;
    final List<Reference> references;
    public final boolean child;

    /** Whether its text is its name. */
    public final boolean inline;

    final Declarations declarations;

    /** What it declares as a component, if anything. */
    final @Nullable Signature signature;

    /** Where the bodies of slots start among the sections. They come last, as stored holes count only the others. */
    final int firstSlot;

    /** Set before the template is shared, where anything is escaped by context. */
    public @Nullable Parts parts;

    private final Origin origin;
    private final int siteCount;
    private final Source source;
    private @Nullable Locator locator;
    private volatile long fingerprint;

    /** What a template keeps of its text. */
    public interface Source {
        /** Finds the place of a numbered site. */
        Location locate(int site);

        String text();
    }

    /** A tag that is no plugin and that the template does not define, so that another template must. */
    public record LateTag(String name, int site) {}

    /** A template that this one includes or extends. The name is null if it is computed. */
    public record Reference(@Nullable String name, boolean extending) {}

    /**
     * Gathers what the compiler made.
     *
     * @param sections the whole body first
     * @param names the variables, by slot
     * @param links how many tags name another template by a constant
     * @param child whether it extends another template
     */
    public CompiledTemplate(
            Origin origin,
            Sections sections,
            int firstSlot,
            @Nullable Signature signature,
            List<String> names,
            int links,
            Map<String, TemplateFunction> functions,
            List<LateTag> lateTags,
            List<Reference> references,
            boolean child,
            Declarations declarations,
            int siteCount,
            Source source) {
        this.origin = origin;
        this.inline = origin.isInline();
        this.firstSlot = firstSlot;
        this.signature = signature;
        this.sections = sections;
        this.names = new String[names.size()];
        for (int i = 0; i < this.names.length; i++) {
            // Other templates and the application's literals then have the very same keys.
            this.names[i] = names.get(i).intern();
        }
        this.links = links;
        // A call looks here, and a hash map finds a name without the division of Map.copyOf.
        this.functions = functions.isEmpty() ? Map.of() : new HashMap<>(functions);
        this.lateTags = List.copyOf(lateTags);
        this.references = List.copyOf(references);
        this.child = child;
        this.declarations = declarations;
        this.siteCount = siteCount;
        this.source = source;
    }

    public Origin origin() {
        return origin;
    }

    /** Estimates the memory that its classes and call sites take once they have run. */
    public long footprint() {
        return BYTES_PER_CLASS + (long) BYTES_PER_SITE * siteCount;
    }

    public int sourceLength() {
        return source.text().length();
    }

    /** A way in which it was last found. Any is as good as another, so threads may race to set it. */
    public Locator locator() {
        return Objects.requireNonNull(locator);
    }

    /** Notes how it was found; {@code from} is the template that named it, if that matters. */
    public CompiledTemplate foundBy(Locator.Way way, String name, @Nullable CompiledTemplate from) {
        Locator known = locator;
        if (known == null
                || known.way() != way
                || !known.name().equals(name)
                || (known.from() == null) != (from == null)) {
            // Templates that name each other must not make the chain grow for ever.
            if (known == null || from == null || from.locator().from() == null) {
                locator = new Locator(way, name, from == null ? null : from.locator());
            }
        }
        return this;
    }

    /** Tells this version of the template, and of its sections, from any other. */
    public long fingerprint() {
        if (fingerprint == 0) {
            fingerprint = Fingerprint.of(source.text()) + firstSlot;
        }
        return fingerprint;
    }

    /** Tells this version of the template from any other, however it was compiled. */
    public long sourceFingerprint() {
        return fingerprint() - firstSlot;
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
        return new TemplateSyntaxException(
                "unknown tag '" + tag.name() + "'" + Spelling.hint(tag.name(), known), locate(tag.site()));
    }

    /** The last place that is known, for a failure that shows only when the template has ended. */
    Location end() {
        return siteCount == 0 ? new Location(origin.name(), 1, 1, "") : locate(siteCount - 1);
    }

    String text() {
        return source.text();
    }

    Location locate(int site) {
        return source.locate(site);
    }
}
