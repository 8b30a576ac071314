package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;

/** The application's plugins on the form page. */
final class FormPlugins {
    @SmartyModifier
    String mask(String text, int shown) {
        return PeerModifiers.mask(text, shown);
    }

    @SmartyBlock
    void fieldset(String legend, Body body, HtmlWriter html) {
        html.markup("<fieldset><legend>")
                .text(legend)
                .markup("</legend>")
                .body(body)
                .markup("</fieldset>");
    }

    @SmartyFunction
    void field(
            String name,
            String label,
            String value,
            @Default("text") String type,
            @Default("") String error,
            HtmlWriter html) {
        html.markup("<label for=\"").text(name).markup("\">").text(label);
        html.markup("</label><input type=\"").text(type).markup("\" id=\"").text(name);
        html.markup("\" name=\"").text(name).markup("\" value=\"").text(value).markup("\">");
        if (!error.isEmpty()) {
            html.markup("<em class=\"error\">").text(error).markup("</em>");
        }
    }
}
