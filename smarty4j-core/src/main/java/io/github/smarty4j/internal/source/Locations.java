package io.github.smarty4j.internal.source;

import java.io.File;
import org.jspecify.annotations.Nullable;

/** Works on locations as text, before anything is asked of the file system. */
final class Locations {

    private Locations() {}

    /** Tells whether a path names its own start: a slash, a drive or the class path. */
    static boolean isAbsolute(String path) {
        return rootLength(path) > 0;
    }

    static boolean isRelativeToCaller(String path) {
        return path.startsWith("./") || path.startsWith("../");
    }

    /**
     * Resolves the dots and doubled slashes of an absolute location.
     *
     * @return null if it climbs above its root
     */
    static @Nullable String normalize(String location) {
        int root = rootLength(location);
        StringBuilder normal = new StringBuilder(location.length() + 1).append(location, 0, root);
        if (root == 0 || location.charAt(root - 1) != '/') {
            normal.append('/');
        }
        int top = normal.length();
        int start = root;
        while (start <= location.length()) {
            int slash = location.indexOf('/', start);
            int end = slash < 0 ? location.length() : slash;
            String segment = location.substring(start, end);
            if (segment.equals("..")) {
                if (normal.length() == top) {
                    return null;
                }
                normal.setLength(Math.max(top, normal.lastIndexOf("/")));
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                normal.append(normal.length() == top ? "" : "/").append(segment);
            }
            start = end + 1;
        }
        return normal.toString();
    }

    private static int rootLength(String path) {
        if (path.startsWith(ClasspathFolder.SCHEME)) {
            return ClasspathFolder.SCHEME.length();
        }
        if (path.startsWith("//") && File.separatorChar == '\\') {
            return 2;
        }
        if (path.startsWith(":/", 1) && Character.isLetter(path.charAt(0))) {
            return 3;
        }
        return path.startsWith("/") ? 1 : 0;
    }
}
