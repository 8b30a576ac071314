package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.HtmlSpecials;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Printers for the commonest places, which write the commonest values straight to the page and leave the rest to a
 * {@link PlacePrinter}. Each is a class of its own, so that the JIT compiler inlines only a test or two at each print.
 */
public final class Shortcuts {
    private Shortcuts() {}

    /** Takes the schemes that are allowed. */
    public static ValuePrinter before(PlacePrinter rest, List<String> schemes) {
        Escaper escaper = rest.escaper();
        Spot spot = escaper.spot();
        boolean simple =
                spot.isUrl() ? escaper.isSimplyQuoted() : escaper.layers().isEmpty();
        if (!simple) {
            return rest;
        } else if (rest.source() == PlacePrinter.Source.MARKUP_PLUGIN) {
            boolean quoted = spot == Spot.ATTRIBUTE || spot == Spot.URL_PATH || spot == Spot.URL_START;
            return quoted ? new QuotedMarkup(rest, spot == Spot.URL_START) : rest;
        }
        return switch (spot) {
            case ATTRIBUTE, TAGLESS, URL_PATH -> new AsHtml(rest);
            case FIRST_LINE, FIRST_TAGLESS_LINE, URL_ROOT -> new AfterLetter(rest);
            case URL_START -> schemes.containsAll(List.of("http", "https")) ? new WebUrl(rest) : rest;
            case URL_QUERY -> new Query(rest);
            case PLAIN -> new Plain(rest);
            default -> rest;
        };
    }

    private static void other(@Nullable Object value, PlacePrinter rest, Render render) {
        if (value instanceof Integer number) {
            render.out.number(number.longValue());
        } else if (value instanceof Long number) {
            render.out.number(number.longValue());
        } else {
            rest.print(value, render);
        }
    }

    private record AsHtml(PlacePrinter rest) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (value instanceof String text) {
                render.out.html(text);
            } else {
                other(value, rest, render);
            }
        }
    }

    /** For places where only the first character can be special. */
    private record AfterLetter(PlacePrinter rest) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (value instanceof String text && (text.isEmpty() || Ascii.isLetterOrDigit(text.charAt(0)))) {
                render.out.html(text);
            } else {
                other(value, rest, render);
            }
        }
    }

    private record WebUrl(PlacePrinter rest) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (value instanceof String url
                    && ((!url.isEmpty() && url.charAt(0) == '/')
                            || isHttp(url)
                            || Urls.isAllowed(Spot.URL_START, url, render))) {
                render.out.html(url);
            } else {
                other(value, rest, render);
            }
        }

        /** Spelt out, as {@code startsWith} is a loop. */
        private static boolean isHttp(String url) {
            return url.length() > "https".length()
                    && url.charAt(0) == 'h'
                    && url.charAt(1) == 't'
                    && url.charAt(2) == 't'
                    && url.charAt(3) == 'p'
                    && url.charAt(url.charAt(4) == 's' ? 5 : 4) == ':';
        }
    }

    /** Markup without tags or quotes is an attribute's value as it is. */
    private record QuotedMarkup(PlacePrinter rest, boolean startsUrl) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (value instanceof String html && (!startsUrl || html.startsWith("/")) && staysQuoted(html)) {
                render.out.raw(html);
            } else {
                other(value, rest, render);
            }
        }

        private static boolean staysQuoted(String html) {
            for (int i = 0; i < html.length(); i++) {
                char c = html.charAt(i);
                if (c != '&' && HtmlSpecials.isSpecial(c)) {
                    return false;
                }
            }
            return true;
        }
    }

    private record Query(PlacePrinter rest) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (!(value instanceof String text && Mapper.url(render.out, text, false))) {
                other(value, rest, render);
            }
        }
    }

    private record Plain(PlacePrinter rest) implements ValuePrinter {
        @Override
        public void print(@Nullable Object value, Render render) {
            if (value instanceof String text) {
                render.out.raw(text);
            } else {
                other(value, rest, render);
            }
        }
    }
}
