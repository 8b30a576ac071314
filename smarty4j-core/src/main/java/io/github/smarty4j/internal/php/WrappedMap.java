package io.github.smarty4j.internal.php;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the map behind a view such as {@link Collections#unmodifiableMap}. The view's serial form is the only public way
 * to it, so the view is written to nowhere, and what it refers to is noted and left out.
 */
final class WrappedMap extends ObjectOutputStream {
    private static final String VIEWS = Collections.class.getName() + "$";

    private @Nullable Object behind;

    private WrappedMap() throws IOException {
        super(OutputStream.nullOutputStream());
        enableReplaceObject(true);
    }

    /** The map that does a map's work, which is the map itself unless it is such a view. */
    static Map<?, ?> behind(Map<?, ?> map) {
        if (!isView(map)) {
            return map;
        }
        try (WrappedMap probe = new WrappedMap()) {
            probe.writeObject(map);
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
