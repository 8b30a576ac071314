package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A quick look over the whole template for what decides the meaning of a tag before the parser reaches it: which tags
 * are closed somewhere, which template functions are defined, and whether there are blocks.
 */
final class TagPrescan {
    private final SourceCursor in;
    private final Set<String> closed = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    private boolean blocks;

    /** For each name, where the tags start that are not closed yet. It is kept only in a second look, for components. */
    private @Nullable Map<String, Deque<Integer>> unclosed;

    private final Set<Integer> paired = new HashSet<>();

    // What looks like a comment or a literal may stand in a string and never end. Each is searched for in vain once.
    private boolean commentsEnd = true;
    private boolean literalsEnd = true;

    TagPrescan(SourceCursor in) {
        this.in = in;
        scan();
    }

    private void scan() {
        commentsEnd = true;
        literalsEnd = true;
        int open = in.nextOpen(0);
        while (open < in.text().length()) {
            open = in.nextOpen(visit(open));
        }
    }

    /** Tells whether there is a closing tag for a {@code name} or an {@code object->member}. */
    boolean closes(String name) {
        return closed.contains(name);
    }

    /** Tells whether the tag whose name starts at an index has a closing tag. Each closes the nearest open one of its name. */
    boolean isPaired(int start) {
        if (unclosed == null) {
            unclosed = new HashMap<>();
            scan();
        }
        return paired.contains(start);
    }

    /** Where a name such as {@code shop.user-card} ends. */
    int afterComponentName(int start) {
        int end = in.afterName(start);
        while (end > start
                && (in.charAt(end) == '.' || in.charAt(end) == '-')
                && in.afterName(end + 1) > end + 1
                && !in.closesAt(end)) {
            end = in.afterName(end + 1);
        }
        return end;
    }

    private void pair(int start, Map<String, Deque<Integer>> open) {
        boolean closing = in.charAt(start) == '/';
        int from = closing ? start + 1 : start;
        int end = afterComponentName(from);
        if (end == from || !(in.closesAt(end) || Ascii.isSpace(in.charAt(end)))) {
            return;
        }
        Deque<Integer> same = open.computeIfAbsent(in.text().substring(from, end), name -> new ArrayDeque<>());
        if (!closing) {
            same.push(start);
        } else if (!same.isEmpty()) {
            paired.add(same.pop());
        }
    }

    boolean hasBlocks() {
        return blocks;
    }

    boolean definesFunction(String name) {
        return functions.contains(name);
    }

    /** Notes the tag that opens at an index, and returns where to go on. */
    private int visit(int open) {
        int start = in.inside(open);
        if (in.charAt(start) == '*' && commentsEnd) {
            int end = Verbatim.commentEnd(in, open);
            commentsEnd = end >= 0;
            return Math.max(start, end);
        }
        int content = Verbatim.tagEnd(in, open, "literal");
        if (content >= 0 && literalsEnd) {
            int end = Verbatim.literalEnd(in, content);
            literalsEnd = end >= 0;
            return Math.max(start, end);
        }
        if (unclosed != null) {
            pair(start, unclosed);
        }
        if (in.charAt(start) == '/') {
            int end = afterComponentName(start + 1);
            if (in.text().startsWith("->", end) && !in.closesAt(end)) {
                end = in.afterName(end + 2);
            }
            blocks |= in.isKeyword(start, "/block");
            closed.add(in.text().substring(start + 1, end));
        } else if (in.isKeyword(start, "function")) {
            noteFunction(in.afterSpace(start + "function".length()));
        }
        return start;
    }

    private void noteFunction(int firstAttribute) {
        int name = firstAttribute;
        for (int i = firstAttribute; i < in.text().length() && !in.closesAt(i) && !in.opensAt(i); i++) {
            if (Ascii.isSpace(in.charAt(i - 1)) && in.isKeyword(i, "name")) {
                int equals = in.afterSpace(i + "name".length());
                name = in.assignsAt(equals) ? in.afterSpace(equals + 1) : name;
            }
        }
        if (in.charAt(name) == '\'' || in.charAt(name) == '"') {
            name++;
        }
        functions.add(in.text().substring(name, in.afterName(name)));
    }
}
