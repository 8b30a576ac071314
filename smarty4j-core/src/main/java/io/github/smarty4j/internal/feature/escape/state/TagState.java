package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.AttributeKind;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Within a tag, but in no attribute's value.
 *
 * @param element its name in lower case, after a slash for an end tag; empty once it is known to make no difference
 * @param attribute the name of the attribute that is being read
 */
public record TagState(Step step, String element, String attribute, Role role, Ancestry ancestry) implements State {
    private static final int LONGEST_NAME = 64;

    /** Stands for any attribute that holds text. */
    private static final String ORDINARY = "x";

    private static final Set<String> TAGLESS =
            Set.of("title", "textarea", "iframe", "xmp", "noembed", "noframes", "plaintext");
    private static final Set<String> OTHER_SPECIAL = Set.of(
            "script", "style", "pre", "meta", "object", "embed", "animate", "set", "img", "image", "source", "video",
            "audio", "track", "input", "base", "link");

    /** Where in the tag. */
    public enum Step {
        NAME,
        BEFORE_ATTRIBUTE,
        SLASH,
        ATTRIBUTE,
        AFTER_ATTRIBUTE,
        BEFORE_VALUE
    }

    /** What the {@code type} of a script or the {@code http-equiv} of a {@code <meta>} has said. */
    public enum Role {
        UNSAID,
        /** It is a script or a refresh, or a value decides that. */
        ACTIVE,
        PASSIVE
    }

    /** A tag whose name has yet to be read; {@code element} is a slash for an end tag. */
    public static State begin(String element, Ancestry ancestry) {
        return new TagState(Step.NAME, element, "", Role.UNSAID, ancestry);
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r';
    }

    private static String longer(String name, char c) {
        return name.length() < LONGEST_NAME ? name + Ascii.lower(c) : name;
    }

    private TagState at(Step other, String name) {
        return new TagState(other, element, name, role, ancestry);
    }

    @Override
    public State next(char c) {
        if (step == Step.NAME) {
            boolean ends = isSpace(c) || c == '/' || c == '>';
            return ends ? named().next(c) : new TagState(step, longer(element, c), "", role, ancestry);
        } else if (step == Step.BEFORE_VALUE && c != '>') {
            return isSpace(c)
                    ? this
                    : c == '"' || c == '\''
                            ? value(c)
                            : value(ValueState.NO_QUOTE).next(c);
        }
        boolean hasName = step == Step.ATTRIBUTE || step == Step.AFTER_ATTRIBUTE;
        if (hasName && (c == '=' || isSpace(c))) {
            return at(c == '=' ? Step.BEFORE_VALUE : Step.AFTER_ATTRIBUTE, isOrdinary() ? ORDINARY : attribute);
        } else if (step == Step.ATTRIBUTE && c != '>' && c != '/') {
            return at(step, longer(attribute, c));
        }
        TagState rest = hasName ? afterAttribute("") : this;
        if (c == '>') {
            return rest.content();
        }
        return c == '/' || isSpace(c)
                ? rest.at(c == '/' ? Step.SLASH : Step.BEFORE_ATTRIBUTE, "")
                : rest.at(Step.ATTRIBUTE, longer("", c));
    }

    private TagState named() {
        boolean closing = element.startsWith("/");
        String name = element.substring(closing ? 1 : 0);
        name = ancestry.isXml() ? name.substring(name.indexOf(':') + 1) : name;
        boolean matters =
                ancestry.heeds(name) || (!closing && (ancestry.isPlainXml() ? name.equals("script") : isSpecial(name)));
        return new TagState(Step.BEFORE_ATTRIBUTE, !matters ? "" : closing ? "/" + name : name, "", role, ancestry);
    }

    private static boolean isSpecial(String name) {
        return TAGLESS.contains(name) || OTHER_SPECIAL.contains(name);
    }

    /** Tells whether the name so far is that of an element which a value must not turn into another. */
    public boolean hasSpecialName() {
        return !named().element.isEmpty();
    }

    private boolean isOrdinary() {
        return kind() == AttributeKind.TEXT && !decidesRole();
    }

    boolean decidesRole() {
        return role == Role.UNSAID
                && (element.equals("script")
                        ? attribute.equals("type")
                        : element.equals("meta") && attribute.equals("http-equiv"));
    }

    private AttributeKind kind() {
        AttributeKind kind = AttributeKind.of(element, attribute);
        boolean isLink = attribute.endsWith("href") || attribute.equals("src");
        boolean ignored = (ancestry.isPlainXml() && element.isEmpty())
                ? !isLink
                : kind == AttributeKind.META_CONTENT && role == Role.PASSIVE;
        return ignored ? AttributeKind.TEXT : kind;
    }

    /** Takes the attribute's value, or null if it is not all the template's own text. */
    TagState afterAttribute(@Nullable String value) {
        Role now = !decidesRole() ? role : value == null || isActive(value.strip()) ? Role.ACTIVE : Role.PASSIVE;
        return new TagState(Step.BEFORE_ATTRIBUTE, element, "", now, ancestry);
    }

    /** Only a type that is known to hold markup or text is not read as a script. */
    private boolean isActive(String value) {
        if (element.equals("meta")) {
            return value.equals("refresh");
        }
        return value.contains("script")
                || Stream.of("template", "tmpl", "html", "xml", "handlebars", "mustache", "text/plain")
                        .noneMatch(value::contains);
    }

    private ValueState value(char quote) {
        State language = switch (kind()) {
            case TEXT -> null;
            case URL -> UrlState.start(UrlState.Use.LINK);
            case MEDIA_URL -> UrlState.start(UrlState.Use.MEDIA);
            case URL_LIST -> UrlState.start(UrlState.Use.LIST);
            case META_CONTENT -> UrlState.start(UrlState.Use.REFRESH);
            case SCRIPT -> ScriptState.START;
            case STYLE -> StyleState.DECLARATIONS;
            case PAGE -> TextState.HTML;
            case WORD -> new FixedState(Spot.WORD);
        };
        return new ValueState(
                decidesRole() ? this : at(Step.BEFORE_ATTRIBUTE, ""),
                quote,
                decidesRole() ? "" : null,
                language == null ? null : DecodingState.references(language));
    }

    /** The state before the attribute whose name is being read. */
    public State withoutAttribute() {
        return at(Step.BEFORE_ATTRIBUTE, "");
    }

    /** The state in a value without quotes that something has begun. */
    public State inValue() {
        return value(ValueState.NO_QUOTE);
    }

    private State content() {
        if (element.startsWith("/")) {
            return TextState.in(ancestry.closed(element.substring(1)));
        }
        Ancestry inside = ancestry.opened(element, step == Step.SLASH);
        boolean foreign = ancestry.isForeign()
                && inside.path().length() >= ancestry.path().length();
        if ((element.equals("script") || element.equals("style")) && !(foreign && step == Step.SLASH)) {
            State language = element.equals("style")
                    ? StyleState.SHEET
                    : role == Role.PASSIVE ? TextState.HTML : ScriptState.START;
            return RawTextState.of(element, foreign ? DecodingState.references(language) : language, inside);
        } else if (!foreign && TAGLESS.contains(element)) {
            Spot spot = element.equals("textarea") ? Spot.FIRST_TAGLESS_LINE : Spot.TAGLESS;
            return RawTextState.of(element, new FixedState(spot), inside);
        }
        return new TextState(
                !foreign && element.equals("pre") ? TextState.Step.FIRST_LINE : TextState.Step.DATA, "", inside);
    }

    @Override
    public Escaper escaper() {
        return switch (step) {
            case BEFORE_VALUE -> inValue().escaper().within(Layer.WHOLE_VALUE);
            case NAME, ATTRIBUTE -> Escaper.of(Spot.TAG).within(Layer.SPACE_BEFORE);
            default -> Escaper.of(Spot.TAG);
        };
    }

    @Override
    public List<State> afterValue() {
        if (step == Step.BEFORE_VALUE) {
            List<State> all = new ArrayList<>(inValue().afterValue());
            all.add(afterAttribute(null));
            return all;
        }
        return List.of(this, after(" " + ORDINARY + " "), after(" " + ORDINARY + "=''"));
    }

    @Override
    public List<State> afterPart() {
        List<State> all = new ArrayList<>(afterValue());
        all.add(step == Step.BEFORE_VALUE ? this : after(" " + ORDINARY));
        return all;
    }

    @Override
    public State settled() {
        return step == Step.ATTRIBUTE && isOrdinary() ? at(step, ORDINARY) : this;
    }
}
