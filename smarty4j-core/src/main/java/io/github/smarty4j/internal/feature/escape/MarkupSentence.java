package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.References;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A translated sentence that holds tags. Where its values stand depends on the translation, so each is followed once,
 * when it is first printed.
 */
final class MarkupSentence implements Directive {
    private static final int MOST_KEPT = 256;

    /** Noncharacters, between which a value's number stands in for it. */
    private static final Pattern MARK = Pattern.compile("\uFDD0(\\d+)\uFDD1");

    private final Directive lookup;
    private final Map<String, List<Piece>> sentences = new ConcurrentHashMap<>();

    /** Some text, and then a value unless {@code value} is -1. */
    private record Piece(String text, int value, Escaper escaper) {}

    MarkupSentence(Directive lookup) {
        this.lookup = lookup;
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        Render render = frame.render;
        @Nullable Object[] marked = values.clone();
        for (int i = lookup.firstValueInMarkup(); i < marked.length; i++) {
            marked[i] = "\uFDD0" + i + "\uFDD1";
        }
        int mark = render.out.mark();
        lookup.run(frame, marked, body);
        String sentence = render.take(mark);
        List<Piece> pieces = sentences.get(sentence);
        if (pieces == null) {
            pieces = follow(sentence);
            if (sentences.size() < MOST_KEPT) {
                sentences.put(sentence, pieces);
            }
        }
        for (Piece piece : pieces) {
            render.out.raw(piece.text);
            if (piece.value >= 0 && piece.value < values.length) {
                Markup html = Markup.of(Values.string(values[piece.value]));
                boolean keeps = piece.escaper.spot().isHtml() && piece.escaper.spot() != Spot.TAG;
                render.out.raw(piece.escaper.escape(keeps ? html : References.text(html), render));
            }
        }
    }

    private static List<Piece> follow(String sentence) {
        List<Piece> pieces = new ArrayList<>();
        Escaper nothing = Escaper.of(Spot.NOTHING);
        Paths here = Paths.of(BodySite.TEXT);
        int done = 0;
        for (Matcher mark = MARK.matcher(sentence); mark.find(); done = mark.end()) {
            String text = sentence.substring(done, mark.start());
            here = here.after(text);
            Escaper escaper = here.escaperOrNothing();
            int value = mark.group(1).length() > 4 ? -1 : Integer.parseInt(mark.group(1));
            pieces.add(new Piece(text, value, escaper.spot() == Spot.TAG ? escaper.endedBySpace() : escaper));
            here = here.afterValue();
        }
        pieces.add(new Piece(sentence.substring(done), -1, nothing));
        return pieces;
    }
}
