package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {html_image}}. */
public final class HtmlImage {
    private static final Set<String> KNOWN =
            Set.of("file", "width", "height", "dpi", "path_prefix", "basedir", "alt", "href", "link");
    private static final double SCREEN_DPI = 96;

    private HtmlImage() {}

    /** Prints an image, reading its file for a width or a height that is not given. */
    @SmartyFunction("html_image")
    public static Markup htmlImage(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        Map<String, @Nullable Object> extras = attributes.others(KNOWN::contains);
        params.forEach((name, value) -> {
            if (Values.isArray(value)) {
                throw new SmartyException("the attribute '" + name + "' of {html_image} must not be an array");
            }
        });
        String file = attributes.filled("file");
        if (file.isEmpty()) {
            return TagWarning.missing(context, "html_image", "file");
        }
        Object width = attributes.get("width");
        Object height = attributes.get("height");
        if (width == null || height == null) {
            String source = source(file, attributes.text("basedir", ""));
            byte[] content;
            try {
                content = Fetch.read(source, context);
            } catch (SmartyException e) {
                if (Fetch.isAddress(source)) {
                    throw e;
                }
                return TagWarning.of(context, "html_image", e.getReason());
            }
            context.work(1 + content.length / 256);
            ImageSize size = ImageSize.of(content);
            if (size == null) {
                return TagWarning.of(
                        context, "html_image", "'" + file + "' is not a PNG, JPEG, GIF, WebP or BMP image");
            }
            width = width != null ? width : size.width();
            height = height != null ? height : size.height();
        }
        String link = attributes.last("href", "link");
        MarkupBuilder html = new MarkupBuilder(context);
        if (attributes.has(link)) {
            html.raw("<a href=\"").text(attributes.get(link)).raw("\">");
        }
        html.raw("<img src=\"").text(attributes.text("path_prefix", "") + file);
        html.raw("\" alt=\"").text(attributes.get("alt"));
        html.raw("\" width=\"")
                .text(scaled(width, attributes))
                .raw("\" height=\"")
                .text(scaled(height, attributes));
        return html.raw("\"")
                .attributes(extras)
                .raw(attributes.has(link) ? " /></a>" : " />")
                .markup();
    }

    /** The template directories stand in for PHP's document root. */
    private static String source(String file, String base) {
        if (file.contains("://")) {
            return file;
        }
        String relative = file.startsWith("/") ? file.substring(1) : file;
        return base.isEmpty() || base.endsWith("/") ? base + relative : base + "/" + relative;
    }

    private static Object scaled(Object length, TagAttributes attributes) {
        if (!attributes.isSet("dpi")) {
            return length;
        }
        double dpi = Values.number(attributes.get("dpi")).doubleValue();
        if (dpi <= 0) {
            throw new SmartyException("'dpi' of {html_image} must be greater than 0");
        }
        return Math.round(Values.number(length).doubleValue() * (SCREEN_DPI / dpi));
    }
}
