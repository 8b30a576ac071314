package io.github.smarty4j;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Invisibles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template's failure. A plugin throws it with a reason alone, and the engine adds the place:
 *
 * <pre>
 * shop/card.tpl:7:32: unknown modifier 'trunacte'. Did you mean 'truncate'?
 *     &lt;p&gt;{$product.description|trunacte:80}&lt;/p&gt;
 *                              ^
 *   included from shop/page.tpl:14
 * </pre>
 */
public class SmartyException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int EXCERPT = 160;
    private static final int INCLUDES_SHOWN = 12;

    private final String reason;
    private final ArrayList<Location> trail = new ArrayList<>();

    /** Makes a failure that has no place yet. */
    public SmartyException(String reason) {
        this(reason, null);
    }

    /** Makes a failure that has no place yet, with its cause. */
    public SmartyException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.reason = reason;
    }

    /** Records where the failure happened or, if that is known, the next tag outward that led there. */
    public SmartyException addLocation(Location location) {
        trail.add(location);
        return this;
    }

    /** What went wrong, without the place. */
    public String getReason() {
        return reason;
    }

    /** Where it went wrong, or null if no template was running, as when the page itself is missing. */
    public @Nullable Location getLocation() {
        return trail.isEmpty() ? null : trail.get(0);
    }

    /** The tags that included the failing template, innermost first. */
    public List<Location> getIncludeChain() {
        return trail.isEmpty() ? List.of() : List.copyOf(trail.subList(1, trail.size()));
    }

    @Override
    public String getMessage() {
        if (trail.isEmpty()) {
            return Invisibles.reveal(reason);
        }
        StringBuilder message = new StringBuilder();
        message.append(trail.get(0)).append(": ").append(Invisibles.reveal(reason));
        appendExcerpt(message, trail.get(0));
        int shown = Math.min(trail.size(), INCLUDES_SHOWN + 1);
        for (Location from : trail.subList(1, shown)) {
            message.append("\n  included from ")
                    .append(from.template())
                    .append(':')
                    .append(from.line());
        }
        if (shown < trail.size()) {
            message.append("\n  and ").append(trail.size() - shown).append(" more");
        }
        return message.toString();
    }

    private static void appendExcerpt(StringBuilder message, Location at) {
        String line = at.sourceLine();
        if (line.isBlank()) {
            return;
        }
        int caret = Math.max(0, Math.min(at.column() - 1, line.length()));
        int start = line.length() <= EXCERPT ? 0 : Math.max(0, caret - EXCERPT / 2);
        while (start < caret && (Ascii.isSpace(line.charAt(start)) || Character.isLowSurrogate(line.charAt(start)))) {
            start++;
        }
        int end = Math.min(line.length(), start + EXCERPT);
        String before = Invisibles.reveal(line.substring(start, caret));
        message.append("\n    ")
                .append(Invisibles.reveal(line.substring(start, end)).replace('\t', ' '));
        message.append("\n    ")
                .append(" ".repeat(before.codePointCount(0, before.length())))
                .append('^');
    }
}
