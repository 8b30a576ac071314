package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {fetch}}, and the one way by which a tag reads a file or an address. */
public final class Fetch {
    private Fetch() {}

    /** Prints or assigns a file under the template directories, or a page at a trusted address. */
    @SmartyFunction
    public static @Nullable Object fetch(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String file = attributes.filled("file");
        if (file.isEmpty()) {
            return TagWarning.missing(context, "fetch", "file");
        }
        byte[] content = read(file, context);
        context.reserve(content.length);
        return attributes.assignOrPrint(Bytes.decode(content, 0, content.length));
    }

    static byte[] read(String file, Context context) {
        Settings settings = BuiltInContext.of(context).settings();
        return isAddress(file)
                ? new Download(settings, context).read(address(file))
                : BuiltInContext.of(context).templates().readFile(file, settings.get(Option.FETCH_MAX_BYTES));
    }

    static boolean isAddress(String file) {
        return file.contains("://") && !file.startsWith("file://");
    }

    private static URI address(String file) {
        try {
            return new URI(file.replace(" ", "%20"));
        } catch (URISyntaxException e) {
            throw new SmartyException("cannot fetch a malformed address: " + e.getReason(), e);
        }
    }
}
