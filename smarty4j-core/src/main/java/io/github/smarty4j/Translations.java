package io.github.smarty4j;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The gettext catalogues in an engine's {@code locale_dir}, for code that shares them with templates. A lookup falls
 * back from {@code pt_BR} to {@code pt}, and throws a {@link SmartyException} if a catalogue is broken. It is
 * thread-safe.
 *
 * <p>Applications do not implement this interface: later versions may add methods.
 */
public interface Translations {

    /**
     * Returns a message's translation as it stands in the catalogue, or null if there is none.
     *
     * @param domain null for the {@code default_domain}
     * @param context the message's {@code msgctxt}, if it has one
     */
    @Nullable
    String find(Locale locale, @Nullable String domain, @Nullable String context, String id);

    /** Returns the plural form of a message's translation that suits a count, or null if there is none. */
    @Nullable
    String find(Locale locale, @Nullable String domain, @Nullable String context, String id, long count);
}
