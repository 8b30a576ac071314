package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.internal.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells an attribute that is meant for an HTML element from a misspelt parameter. */
final class AttributeNames {
    /** The attributes of HTML, and the common ones of SVG, that have no hyphen. */
    private static final String STANDARD =
            " abbr accept accesskey action allow allowfullscreen alt as async autocapitalize"
                    + " autocomplete autocorrect autofocus autoplay blocking charset checked cite class closedby color cols colspan"
                    + " command commandfor content contenteditable controls coords crossorigin cx cy d data datetime decoding"
                    + " default defer dir dirname disabled download draggable dx dy enctype enterkeyhint fetchpriority fill filter"
                    + " focusable for form formaction formenctype formmethod formnovalidate formtarget headers height hidden high"
                    + " href hreflang id inert inputmode integrity is ismap itemid itemprop itemref itemscope itemtype kind label"
                    + " lang list loading loop low mask max maxlength media method min minlength multiple muted name nomodule"
                    + " nonce novalidate opacity open optimum part pattern ping placeholder playsinline points popover"
                    + " popovertarget popovertargetaction poster preload r readonly referrerpolicy rel required reversed role rows"
                    + " rowspan rx ry sandbox scope selected shape size sizes slot span spellcheck src srcdoc srclang srcset"
                    + " start step stroke style tabindex target title transform translate type usemap value viewBox width wrap x"
                    + " xmlns y ";

    /** Those that calls pass most often. Were all candidates, too many sound names would be near one. */
    private static final List<String> COMMON = List.of("class", "style", "href", "disabled", "placeholder");

    private AttributeNames() {}

    /** Returns the name that an undeclared one seems to be a slip for, or null if it may go to the bag. */
    static @Nullable String meant(String name, List<String> declared) {
        String joined = name.replace('-', '_');
        if (declared.contains(joined)) {
            return joined;
        }
        if (name.indexOf('-') >= 0 || name.indexOf(':') >= 0 || STANDARD.contains(" " + name + " ")) {
            return null;
        }
        String parameter = Spelling.nearest(name, declared);
        // An event handler is often one word away from a parameter, as onclick is from click.
        if (parameter != null && !name.equals("on" + parameter)) {
            return parameter;
        }
        return Spelling.nearest(name, COMMON);
    }
}
