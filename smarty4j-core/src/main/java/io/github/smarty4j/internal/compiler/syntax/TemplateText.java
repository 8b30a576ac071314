package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the text between tags, with comments, {@code {literal}} and {@code {strip}}. */
final class TemplateText implements Content {

    private final SourceCursor in;
    private final List<Document.Comment> comments = new ArrayList<>();

    private boolean strip;

    TemplateText(SourceCursor in) {
        this.in = in;
    }

    List<Document.Comment> comments() {
        return Collections.unmodifiableList(comments);
    }

    @Override
    public boolean readUntilTag(Nodes out) {
        do {
            Position at = in.position();
            String run = textAroundComments();
            if (strip || !run.isEmpty()) {
                out.add(new Node.Run(run, strip ? Node.Spacing.STRIPPED : Node.Spacing.PLAIN, in.span(at)));
            }
            if (in.atEnd()) {
                return false;
            }
        } while (literal(out) || switchStrip("strip", true) || switchStrip("/strip", false));
        return true;
    }

    private String textAroundComments() {
        StringBuilder run = new StringBuilder();
        do {
            int open = in.nextOpen(in.offset());
            run.append(in.text(), in.offset(), open);
            in.moveTo(open);
        } while (!in.atEnd() && comment());
        return run.toString();
    }

    private boolean comment() {
        int star = in.inside(in.offset());
        if (in.charAt(star) != '*') {
            return false;
        }
        int end = Verbatim.commentEnd(in, in.offset());
        if (end < 0) {
            in.abandon("unclosed comment: expected '*" + in.dialect().rightDelimiter() + "'", in.position());
            return false;
        }
        int lastStar = end - in.dialect().rightDelimiter().length() - 1;
        comments.add(new Document.Comment(
                in.text().substring(star + 1, Math.max(star + 1, lastStar)),
                in.position(star + 1).spanning(in.offset(), end)));
        in.moveTo(end);
        in.take('\n');
        return true;
    }

    private boolean literal(Nodes out) {
        int start = Verbatim.tagEnd(in, in.offset(), "literal");
        if (start < 0) {
            return false;
        }
        int end = Verbatim.literalEnd(in, start);
        if (end < 0) {
            in.abandon(
                    "unclosed " + in.tag("literal") + ": expected " + in.tag("/literal"),
                    in.position(in.inside(in.offset())));
            return true;
        }
        out.add(new Node.Run(
                in.text().substring(start, end),
                Node.Spacing.PLAIN,
                in.position(start).spanning(start, end)));
        in.moveTo(Verbatim.tagEnd(in, end, "/literal"));
        return true;
    }

    private boolean switchStrip(String tag, boolean on) {
        int end = Verbatim.tagEnd(in, in.offset(), tag);
        if (end < 0) {
            return false;
        }
        strip = on;
        in.moveTo(end);
        return true;
    }
}
