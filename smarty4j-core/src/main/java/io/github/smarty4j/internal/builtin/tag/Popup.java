package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Smarty 2's {@code {popup}} and {@code {popup_init}}, which drive the overLib script. */
public final class Popup {
    private static final Set<String> TEXTS = Set.of(
            "caption",
            "closetext",
            "status",
            "fgcolor",
            "bgcolor",
            "textcolor",
            "capcolor",
            "closecolor",
            "textfont",
            "captionfont",
            "closefont",
            "fgbackground",
            "bgbackground",
            "capicon",
            "background",
            "frame",
            "function",
            "inarray",
            "caparray");
    private static final Set<String> NUMBERS = Set.of(
            "textsize",
            "captionsize",
            "closesize",
            "width",
            "height",
            "border",
            "offsetx",
            "offsety",
            "snapx",
            "snapy",
            "fixx",
            "fixy",
            "padx",
            "pady",
            "timeout",
            "delay");
    private static final Set<String> FLAGS = Set.of(
            "sticky",
            "left",
            "right",
            "center",
            "above",
            "below",
            "noclose",
            "autostatus",
            "autostatuscap",
            "fullhtml",
            "hauto",
            "vauto",
            "mouseoff",
            "followmouse",
            "closeclick",
            "wrap");

    /** The references that a browser would turn into a quote, a backslash or a line end before the script runs. */
    private static final List<String> RISKY_REFERENCES = List.of("&#", "&apos;", "&bsol;", "&NewLine;");

    private Popup() {}

    /** Prints the layer and the script that pop-ups need. */
    @SmartyFunction("popup_init")
    public static Markup popupInit(String src, @Default("1000") long zindex, Context context) {
        MarkupBuilder html = new MarkupBuilder(context)
                .raw("<div id=\"overDiv\" style=\"position:absolute; visibility:hidden; z-index:");
        html.raw(Long.toString(zindex)).raw(";\"></div>\n<script type=\"text/javascript\" language=\"JavaScript\"");
        return html.attribute("src", MarkupBuilder.escape(src, context))
                .raw("></script>\n")
                .markup();
    }

    /** Prints the event attributes that show a pop-up for an element. */
    @SmartyFunction
    public static Markup popup(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        if (!attributes.flag("text", false) && !attributes.isSet("inarray") && !attributes.flag("function", false)) {
            return TagWarning.missing(context, "popup", "text");
        }
        String trigger = attributes.flag("trigger", false) ? attributes.text("trigger", "") : "onmouseover";
        if (!trigger.chars().allMatch(Character::isLetter)) {
            throw new SmartyException("the trigger of {popup} must be an event's name, such as onclick");
        }
        MarkupBuilder html = new MarkupBuilder(context).raw(trigger).raw("=\"return overlib(");
        string(html, attributes.text("text", ""));
        attributes
                .others(name -> name.equals("text") || name.equals("trigger"))
                .forEach((name, value) -> command(html, name, value));
        return html.raw(trigger.equals("onmouseover") ? ");\" onmouseout=\"nd();\"" : ");\"")
                .markup();
    }

    private static void command(MarkupBuilder html, String name, @Nullable Object value) {
        String command = "," + name.toUpperCase(Locale.ROOT);
        String text = Values.string(value);
        if (FLAGS.contains(name)) {
            html.raw(Values.truth(value) ? command : "");
        } else if (NUMBERS.contains(name) && text.chars().allMatch(c -> "0123456789-., ".indexOf(c) >= 0)) {
            html.raw(command).raw(",").raw(text);
        } else if (TEXTS.contains(name) || NUMBERS.contains(name)) {
            string(html.raw(command).raw(","), text);
        } else {
            List<String> known = new ArrayList<>(List.of("text", "trigger"));
            List.of(TEXTS, NUMBERS, FLAGS).forEach(known::addAll);
            throw new SmartyException("{popup} has no attribute '" + name + "'" + Spelling.hint(name, known));
        }
    }

    /** Writes a JavaScript string inside an HTML attribute. */
    private static void string(MarkupBuilder html, String text) {
        html.raw("'");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            html.raw(
                    switch (c) {
                        case '\'', '\\' -> "\\" + c;
                        case '\r', '\n' -> "\\r";
                        case '"' -> "&quot;";
                        case '&' -> isRisky(text, i) ? "&amp;" : "&";
                        default -> String.valueOf(c);
                    });
        }
        html.raw("'");
    }

    private static boolean isRisky(String text, int ampersand) {
        return RISKY_REFERENCES.stream().anyMatch(reference -> text.startsWith(reference, ampersand));
    }
}
