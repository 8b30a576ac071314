package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.text.HtmlEntities;
import io.github.smarty4j.internal.builtin.text.PercentEncoding;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {mailto}}. */
public final class Mailto {

    private Mailto() {}

    /** Prints a link to an e-mail address, which {@code encode} hides from simple harvesters. */
    @SmartyFunction
    public static Markup mailto(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String address = attributes.filled("address");
        if (address.isEmpty()) {
            return TagWarning.missing(context, "mailto", "address");
        }
        String target = address + query(params, context);
        String text = attributes.text("text", address);
        String extra = attributes.text("extra", "");
        String encoding = attributes.filled("encode");
        return switch (encoding) {
            case "", "none" -> plain(target, text, extra, context).markup();
            case "javascript" -> {
                MarkupBuilder script = new MarkupBuilder(context).raw("<script>document.write(unescape('");
                for (byte b : Bytes.encode(plain(target, text, extra, context).toString())) {
                    script.raw("%").raw(hex(b));
                }
                yield script.raw("'))</script>").markup();
            }
            case "javascript_charcode" -> {
                MarkupBuilder script = new MarkupBuilder(context).raw("<script>document.write(String.fromCharCode(");
                String comma = "";
                for (byte b : Bytes.encode(plain(target, text, extra, context).toString())) {
                    script.raw(comma).raw(Integer.toString(b & 0xff));
                    comma = ",";
                }
                yield script.raw("))</script>").markup();
            }
            case "hex" ->
                target.indexOf('?') >= 0
                        ? TagWarning.of(context, "mailto", "encode=hex cannot take a subject, copies or newsgroups")
                        : hexadecimal(target, text, extra, context);
            default ->
                TagWarning.of(
                        context, "mailto", "encode is none, hex, javascript or javascript_charcode, not " + encoding);
        };
    }

    private static String query(Map<String, @Nullable Object> params, Context context) {
        StringBuilder query = new StringBuilder();
        for (Map.Entry<String, @Nullable Object> param : params.entrySet()) {
            String name = param.getKey();
            boolean addresses = name.equals("cc") || name.equals("bcc") || name.equals("followupto");
            if (addresses ? Values.truth(param.getValue()) : name.equals("subject") || name.equals("newsgroups")) {
                String value = PercentEncoding.rawurlencode(context, Values.string(param.getValue()));
                query.append(query.isEmpty() ? '?' : '&').append(name).append('=');
                query.append(addresses ? value.replace("%40", "@").replace("%2C", ",") : value);
            }
        }
        return query.toString();
    }

    private static MarkupBuilder plain(String target, String text, String extra, Context context) {
        MarkupBuilder link = new MarkupBuilder(context).raw("<a href=\"mailto:").raw(escape(target, context));
        return link.raw("\" ").raw(extra).raw(">").raw(escape(text, context)).raw("</a>");
    }

    private static Markup hexadecimal(String address, String text, String extra, Context context) {
        MarkupBuilder link = new MarkupBuilder(context).raw("<a href=\"&#109;&#97;&#105;&#108;&#116;&#111;&#58;");
        for (int i = 0; i < address.length(); i++) {
            char c = address.charAt(i);
            // Smarty leaves a quote as it is, which would end the attribute.
            boolean hidden = Ascii.isLetterOrDigit(c) || "_\"<>".indexOf(c) >= 0;
            link.raw(hidden ? "%" + hex((byte) c) : String.valueOf(c));
        }
        link.raw("\" ").raw(extra).raw(">");
        for (byte b : Bytes.encode(text)) {
            link.raw("&#x").raw(hex(b)).raw(";");
        }
        return link.raw("</a>").markup();
    }

    private static String escape(String text, Context context) {
        return HtmlEntities.encodeQuoted(context, text);
    }

    private static String hex(byte b) {
        return HexFormat.of().toHexDigits(b);
    }
}
