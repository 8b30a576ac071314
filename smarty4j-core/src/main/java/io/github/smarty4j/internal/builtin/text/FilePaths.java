package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import org.jspecify.annotations.Nullable;

/** Parts of paths with forward slashes. Nothing here looks at the file system. */
public final class FilePaths {
    private FilePaths() {}

    @SmartyModifier
    public static @Nullable String basename(Context context, TextSink out, String path, @Default("") String suffix) {
        int end = beforeSlashes(Cost.read(context, path), path.length());
        int start = path.lastIndexOf('/', end - 1) + 1;
        boolean strip = end - start > suffix.length() && path.startsWith(suffix, end - suffix.length());
        return Cost.part(context, out, path, start, strip ? end - suffix.length() : end);
    }

    @SmartyModifier
    public static String dirname(Context context, String path, @Default("1") long levels) {
        if (levels < 1) {
            throw new SmartyException("dirname cannot go up " + levels + " levels");
        }
        int end = Cost.read(context, path).length();
        for (long level = 0; level < levels && end > 0; level++) {
            end = beforeSlashes(path, path.lastIndexOf('/', beforeSlashes(path, end) - 1) + 1);
        }
        if (end == 0 && !path.isEmpty()) {
            return path.charAt(0) == '/' ? "/" : ".";
        }
        return Cost.made(context, path.substring(0, end));
    }

    private static int beforeSlashes(String path, int end) {
        int index = end;
        while (index > 0 && path.charAt(index - 1) == '/') {
            index--;
        }
        return index;
    }
}
