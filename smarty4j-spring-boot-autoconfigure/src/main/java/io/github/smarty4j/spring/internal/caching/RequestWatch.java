package io.github.smarty4j.spring.internal.caching;

import jakarta.servlet.ServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the application has read of one request besides its address, in all its dispatches and threads.
 *
 * <p>Filters and the controller run for every request, so a read of theirs counts only if it finds something: a visitor
 * who does have that header is noticed in turn. A hit skips the template, so once it runs every read counts.
 */
final class RequestWatch {
    static final String ATTRIBUTE = RequestWatch.class.getName();

    /** Stands among the headers for {@code getLocale}, which tells only a part of {@code Accept-Language}. */
    static final String LOCALE = ":locale";

    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> handlers = new LinkedHashSet<>();
    private @Nullable String reason;
    private @Nullable Class<?> form;
    private boolean rendering;

    static @Nullable RequestWatch of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof RequestWatch watch ? watch : null;
    }

    /** Notes a read of something that no key can hold. */
    synchronized void read(String what, boolean found) {
        if (reason == null && (found || rendering)) {
            Class<?> reader = Readers.current();
            if (reader != null) {
                reason = reader.getName() + " reads " + what;
            }
        }
    }

    /** Notes a read of a header, which the key may yet turn out to hold. */
    synchronized void readHeader(String name, boolean found) {
        if (rendering) {
            read(describe(name), true);
        } else if (reason == null && found && !headers.containsKey(name)) {
            Class<?> reader = Readers.current();
            if (reader != null) {
                headers.put(name, reader.getName() + " reads " + describe(name));
            }
        }
    }

    private static String describe(String header) {
        return header.equals(LOCALE) ? "the browser's locale" : "the header " + header;
    }

    /** Notes what rules out sharing the page, whoever saw it. */
    synchronized void refuse(String why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** Why the page is not for all, or null if only {@link #headers} could make it so. */
    synchronized @Nullable String reason() {
        return reason;
    }

    /** The headers that were read, each with a sentence that says by whom. */
    synchronized Map<String, String> headers() {
        return new TreeMap<>(headers);
    }

    synchronized void handledBy(String handler) {
        handlers.add(handler);
    }

    /** More than one after a forward. A mapping may choose among them by any header. */
    synchronized List<String> handlers() {
        return new ArrayList<>(handlers);
    }

    synchronized void binding(Class<?> type) {
        form = type;
    }

    /** The type of the form object that Spring is filling. */
    synchronized @Nullable Class<?> form() {
        return form;
    }

    synchronized void startRendering() {
        rendering = true;
    }
}
