package io.github.smarty4j.internal.php;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the map behind a view such as {@link Collections#unmodifiableMap}. The view's serial form is the only public way
 * to it, so the view is written to nowhere, and what it refers to is noted and left out.
 */
final class WrappedMap extends ObjectOutputStream {
    private static final String VIEWS = Collections.class.getName() + "$";

    /** A look takes microseconds, and a loop asks about one view again and again. */
    private static volatile WeakReference<@Nullable WrappedMap> last = new WeakReference<>(null);

    private final Map<?, ?> view;
    private @Nullable Object behind;

    private WrappedMap(Map<?, ?> view) throws IOException {
        super(OutputStream.nullOutputStream());
        this.view = view;
        enableReplaceObject(true);
    }

    /** The map that does a map's work, which is the map itself unless it is such a view. */
    @SuppressWarnings("ReferenceEquality") // Comparing maps would walk them.
    static Map<?, ?> behind(Map<?, ?> map) {
        if (!isView(map)) {
            return map;
        }
        try {
            WrappedMap probe = last.get();
            if (probe == null || probe.view != map) {
                probe = new WrappedMap(map);
                probe.writeObject(map);
                last = new WeakReference<>(probe);
            }
            return probe.behind instanceof Map<?, ?> inner ? inner : map;
        } catch (IOException refusedByTheInnerMap) {
            return map;
        }
    }

    private static boolean isView(Object object) {
        String name = object.getClass().getName();
        return name.startsWith(VIEWS)
                && (name.contains("$Unmodifiable") || name.contains("$Synchronized") || name.contains("$Checked"));
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
        if (isView(object)) {
            return object;
        }
        behind = behind == null ? object : behind;
        return null;
    }
}
