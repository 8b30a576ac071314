package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.Urls;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * In a URL.
 *
 * @param word the scheme so far, or the media type of a {@code data:} URL
 * @param inner the script of a {@code javascript:} URL
 */
public record UrlState(
        Use use, Step step, String word, @Nullable State inner) implements State {
    private static final int LONGEST_WORD = 32;
    private static final Pattern INERT_DATA = Pattern.compile(
            "(?:image/(?!svg)|audio/|video/|font/|text/(?:plain|csv|calendar|vcard)|application/(?:json|pdf|octet-stream)).*");

    /** What the URL is for. */
    public enum Use {
        LINK,
        MEDIA,
        LIST,
        REFRESH
    }

    /** Where in the URL. */
    public enum Step {
        START,
        SCHEME,
        /** After a value, which may have been the first part of a scheme. */
        UNSURE,
        /** Among parts whose result is checked as a whole. */
        CHECKED,
        /** A value has given the scheme, and nothing checks it. */
        UNCHECKED,
        ROOT,
        PATH,
        QUERY,
        MEDIA_TYPE,
        /** In a document or a script that the URL itself holds. */
        CONTENT
    }

    static State start(Use use) {
        return new UrlState(use, Step.START, "", null);
    }

    public UrlState at(Step other) {
        return new UrlState(use, other, "", null);
    }

    @Override
    public State next(char c) {
        if (inner != null) {
            // A URL loses its line breaks, so none ends a comment.
            return c == '\n' || c == '\r' || c == '\t' ? this : around(inner.next(c));
        } else if (use == Use.LIST && step != Step.CHECKED && (c <= ' ' || c == ',' || c == ';')) {
            return c < ' ' && step == Step.UNSURE ? this : at(Step.START);
        }
        return switch (step) {
            case START, SCHEME, UNSURE, CHECKED -> head(c);
            case ROOT, PATH -> at(c == '?' || c == '#' || c == '&' ? Step.QUERY : Step.PATH);
            case MEDIA_TYPE ->
                c == ',' ? at(INERT_DATA.matcher(word).matches() ? Step.QUERY : Step.CONTENT) : longer(c);
            default -> this;
        };
    }

    private State head(char c) {
        boolean literal = step == Step.START || step == Step.SCHEME;
        if (c == ':') {
            return literal ? afterScheme() : at(step == Step.UNSURE && use != Use.MEDIA ? Step.UNCHECKED : Step.PATH);
        } else if (c == '?' || c == '#' || c == '&') {
            return at(Step.QUERY);
        } else if (c == '/' || c == '\\') {
            return at(step == Step.START ? Step.ROOT : Step.PATH);
        } else if (use == Use.REFRESH && step != Step.CHECKED && " ;,='\"".indexOf(c) >= 0) {
            return step == Step.UNSURE && c == ' ' ? this : at(Step.START);
        } else if (Urls.isInScheme(c)) {
            return literal ? new UrlState(use, Step.SCHEME, word, null).longer(c) : this;
        }
        return c < ' ' || (c == ' ' && step != Step.SCHEME) ? this : at(Step.PATH);
    }

    private State longer(char c) {
        return word.length() < LONGEST_WORD ? new UrlState(use, step, word + Ascii.lower(c), null) : this;
    }

    private State afterScheme() {
        return switch (word) {
            case "javascript" -> around(DecodingState.percents(ScriptState.START));
            case "vbscript" -> at(Step.CONTENT);
            case "data" -> at(use == Use.MEDIA ? Step.PATH : Step.MEDIA_TYPE);
            default -> at(Step.PATH);
        };
    }

    /** The spot of a whole URL of this use. */
    public Spot whole() {
        return use == Use.LIST ? Spot.URL_LIST : use == Use.REFRESH ? Spot.REFRESH : Spot.URL_START;
    }

    @Override
    public Escaper escaper() {
        if (inner != null) {
            return inner.escaper();
        }
        return Escaper.of(
                switch (step) {
                    case START -> whole();
                    case SCHEME, UNSURE -> use == Use.LIST ? Spot.URL_QUERY : Spot.URL_SCHEME;
                    case CHECKED -> Spot.URL_CHECKED;
                    case ROOT -> use == Use.LIST ? Spot.URL_LIST : Spot.URL_ROOT;
                    case PATH -> use == Use.LIST ? Spot.URL_LIST : Spot.URL_PATH;
                    case QUERY -> Spot.URL_QUERY;
                    case MEDIA_TYPE, CONTENT, UNCHECKED -> Spot.NOTHING;
                });
    }

    @Override
    public List<State> afterValue() {
        return inner != null ? aroundEach(inner.afterValue()) : List.of(settled());
    }

    @Override
    public List<State> afterPart() {
        if (inner != null) {
            return aroundEach(inner.afterPart());
        }
        boolean beforeQuery = step.compareTo(Step.QUERY) < 0;
        return beforeQuery ? List.of(settled(), at(Step.PATH), at(Step.QUERY)) : afterValue();
    }

    @Override
    public State settled() {
        if (inner != null) {
            return around(inner.settled());
        }
        return step == Step.START || step == Step.SCHEME ? at(Step.UNSURE) : step == Step.ROOT ? at(Step.PATH) : this;
    }

    @Override
    public State around(State other) {
        return new UrlState(use, Step.CONTENT, "", other);
    }
}
