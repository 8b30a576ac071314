package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the text between tags, with comments, {@code {literal}} and {@code {strip}}.
 *
 * <p>PHP swallows a newline that directly follows code, so Smarty drops one at the start of a template and after most
 * tags that print nothing. Comments and other tags that leave no code let that state pass through them.
 */
final class TemplateText implements Content {
    private static final List<String> CODELESS = List.of("strip", "nocache", "/nocache", "/setfilter");

    private final SourceCursor in;
    private final Map<Integer, String> comments = new HashMap<>();
    private boolean dropNewline;
    private boolean strip;

    /** Where the text starts that goes on, past a tag that leaves no code, from a line break under {@code {strip}}. */
    private int continuesAt = -1;

    TemplateText(SourceCursor in, TagPrescan survey) {
        this.in = in;
        // Smarty starts a template that has blocks with code that takes the dropped newline for itself.
        this.dropNewline = !survey.hasBlocks();
    }

    Map<Integer, String> comments() {
        return Collections.unmodifiableMap(comments);
    }

    boolean dropsNewline() {
        return dropNewline;
    }

    @Override
    public void dropNewline(boolean drop) {
        dropNewline = drop;
    }

    @Override
    public boolean readUntilTag(Nodes out) {
        do {
            Position at = in.position();
            int start = in.offset();
            String run = textAroundComments();
            add(strip ? stripped(run, start) : run, at, out);
            if (in.atEnd()) {
                return false;
            }
        } while (literal(out) || switchStrip("strip", true) || switchStrip("/strip", false));
        return true;
    }

    /** A line break on one side of a tag that leaves no code also takes the blanks on its other side. */
    private String stripped(String run, int start) {
        String joined = start == continuesAt ? "\n" + run : run;
        int next = in.atEnd() ? -1 : codelessTagEnd();
        continuesAt = next >= 0 && Strip.endsWithBreak(joined) ? next : -1;
        return Strip.apply(next >= 0 && Strip.startsWithBreak(in.text(), next) ? joined + "\n" : joined);
    }

    private int codelessTagEnd() {
        for (String tag : CODELESS) {
            int end = Verbatim.tagEnd(in, in.offset(), tag);
            if (end >= 0) {
                return end;
            }
        }
        return -1;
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
            throw in.error("unclosed comment: expected '*" + in.dialect().rightDelimiter() + "'");
        }
        int lastStar = end - in.dialect().rightDelimiter().length() - 1;
        comments.put(in.position(end).line(), in.text().substring(star + 1, Math.max(star + 1, lastStar)));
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
            throw in.error(
                    "unclosed " + in.tag("literal") + ": expected " + in.tag("/literal"),
                    in.position(in.inside(in.offset())));
        }
        add(in.text().substring(start, end), in.position(start), out);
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

    private void add(String text, Position at, Nodes out) {
        if (text.isEmpty()) {
            return;
        }
        if (dropNewline && text.charAt(0) == '\n') {
            out.add(new Node.Text(text.substring(1), in.position(at.caret() + 1)));
        } else {
            out.add(new Node.Text(text, at));
        }
        dropNewline = false;
    }
}
