package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Invisibles;
import java.util.Arrays;

/**
 * A place in the source, with the small steps that all parts of the grammar take. There is no token stream, because
 * what a character means depends on the delimiters, on the white space around it and on the rule being read.
 *
 * <p>After a {@link #fail} the cursor shows the end of the text and a right delimiter. Each rule that is under way then
 * returns what it has read so far, with no code of its own for that, and {@link #resume} goes on after the tag.
 */
final class SourceCursor {
    private static final int MOST_FAILURES = 100;

    final Diagnostics diagnostics;
    private final String text;
    private final Dialect dialect;
    private final int[] lineStarts;
    private int offset;
    private int runStart;
    private int runEnd;

    /** Where the last left delimiter stands that was taken. */
    private int opened;

    /** Where the content starts of the current tag, or of the outermost if they stand within each other. */
    private int tagStart;

    private boolean mayBeScript;

    /** Where to go on after a failure, or -1 if there is none. */
    private int resumeAt = -1;

    private int failedAt;
    private int failures;

    SourceCursor(Diagnostics diagnostics, Dialect dialect) {
        this.diagnostics = diagnostics;
        this.text = diagnostics.source().text();
        this.dialect = dialect;
        this.lineStarts = lineStarts(text);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    String text() {
        return text;
    }

    Dialect dialect() {
        return dialect;
    }

    int offset() {
        return offset;
    }

    void moveTo(int target) {
        offset = hasFailed() ? offset : target;
    }

    void skip(int count) {
        moveTo(offset + count);
    }

    boolean atEnd() {
        return offset >= text.length();
    }

    /** The character at an index, or NUL past the end. */
    char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    char peek() {
        return charAt(offset);
    }

    char peek(int ahead) {
        return charAt(offset + ahead);
    }

    boolean at(String symbol) {
        return text.startsWith(symbol, offset);
    }

    boolean take(char symbol) {
        if (peek() != symbol) {
            return false;
        }
        offset++;
        return true;
    }

    boolean take(String symbol) {
        if (!at(symbol)) {
            return false;
        }
        offset += symbol.length();
        return true;
    }

    /** Takes a symbol with the white space around it, unless it starts the right delimiter. */
    boolean takeSpaced(String symbol) {
        int start = afterSpace(offset);
        if (!text.startsWith(symbol, start) || closesAt(start)) {
            return false;
        }
        offset = afterSpace(start + symbol.length());
        return true;
    }

    /** Takes white space and then a symbol that must follow. */
    void expect(char symbol) {
        skipSpace();
        if (!take(symbol)) {
            expected("'" + symbol + "'");
        }
    }

    int afterSpace(int from) {
        int end = from;
        while (Ascii.isSpace(charAt(end))) {
            end++;
        }
        return end;
    }

    /** Skips white space, and tells whether there was any. */
    boolean skipSpace() {
        int start = offset;
        offset = afterSpace(offset);
        return offset > start;
    }

    /** Where the name that starts at an index ends; the index itself if none does. Digits alone are no name. */
    int afterName(int from) {
        int end = from;
        while (Ascii.isDigit(charAt(end))) {
            end++;
        }
        if (!Ascii.isWord(charAt(end))) {
            return from;
        }
        while (Ascii.isWord(charAt(end))) {
            end++;
        }
        return end;
    }

    boolean atName() {
        return afterName(offset) > offset;
    }

    /** The name that starts here, or the empty string. */
    String peekName() {
        return text.substring(offset, afterName(offset));
    }

    /** Takes a name that must follow; {@code what} describes it if it does not. */
    String name(String what) {
        String name = peekName();
        if (name.isEmpty()) {
            expected(what);
        }
        offset += name.length();
        return name;
    }

    /** As {@link #name}, for a name that stands in the tree as a string. */
    Expr word(String what) {
        Position at = position();
        return atName() ? new Expr.Literal(name(what), span(at)) : expected(what);
    }

    /** Tells whether a whole word, in any letter case, stands at an index. */
    boolean isKeyword(int index, String word) {
        return text.regionMatches(true, index, word, 0, word.length()) && !Ascii.isWord(charAt(index + word.length()));
    }

    /** Takes a word with the white space around it, unless it is the name of an attribute. */
    boolean takeKeyword(String word) {
        int start = afterSpace(offset);
        if (!isKeyword(start, word) || assignsAt(afterSpace(start + word.length()))) {
            return false;
        }
        offset = afterSpace(start + word.length());
        return true;
    }

    /** Tells whether a lone {@code =} stands at an index. */
    boolean assignsAt(int index) {
        return charAt(index) == '=' && charAt(index + 1) != '=' && charAt(index + 1) != '>' && !closesAt(index);
    }

    /** Takes a lone {@code =} with the white space around it. */
    boolean takeEquals() {
        return assignsAt(afterSpace(offset)) && takeSpaced("=");
    }

    /** Tells whether a left delimiter stands at an index and opens a tag. */
    boolean opensAt(int index) {
        return text.startsWith(dialect.leftDelimiter(), index) && literalLength(index) == 0;
    }

    boolean atOpen() {
        return opensAt(offset);
    }

    /** How many characters are text although a left delimiter stands at this index; 0 if it opens a tag. */
    int literalLength(int index) {
        for (String literal : dialect.literals()) {
            if (!literal.isEmpty() && text.startsWith(literal, index)) {
                return literal.length();
            }
        }
        if (text.startsWith("{}", index)) {
            return 1;
        }
        int end = dialect.autoLiteral() ? afterDelimiters(index) : index;
        return Ascii.isSpace(charAt(end)) ? end - index : 0;
    }

    /** Finds the end of a run of left delimiters. It remembers the last run, whose every member may be asked about. */
    private int afterDelimiters(int index) {
        String left = dialect.leftDelimiter();
        if (index < runStart || index >= runEnd || (index - runStart) % left.length() != 0) {
            runStart = index;
            runEnd = index;
            while (text.startsWith(left, runEnd)) {
                runEnd += left.length();
            }
        }
        return runEnd;
    }

    /** Finds the next tag or comment from an index on, or else the end of the text. */
    int nextOpen(int from) {
        int index = text.indexOf(dialect.leftDelimiter(), from);
        while (index >= 0) {
            int literal = literalLength(index);
            if (literal == 0) {
                return index;
            }
            index = text.indexOf(dialect.leftDelimiter(), index + literal);
        }
        return text.length();
    }

    /** Where the content starts of the tag that opens at an index. */
    int inside(int open) {
        return afterSpace(open + dialect.leftDelimiter().length());
    }

    /** Takes the left delimiter that stands here. */
    void open() {
        opened = offset;
        offset = inside(offset);
    }

    /** Notes that the tag just opened stands in no other. */
    void startTag() {
        tagStart = offset;
        mayBeScript = false;
    }

    /** Notes that nothing so far shows the current tag to be Smarty's. */
    void suspectScript() {
        mayBeScript = offset == tagStart;
    }

    boolean closesAt(int index) {
        return text.startsWith(dialect.rightDelimiter(), index) || (hasFailed() && index >= text.length());
    }

    /** Tells whether only white space is left of the current tag. */
    boolean atClose() {
        return closesAt(afterSpace(offset));
    }

    /** Takes the right delimiter that must follow. */
    void close() {
        skipSpace();
        if (!take(dialect.rightDelimiter())) {
            expected("'" + dialect.rightDelimiter() + "'");
        }
    }

    /** Writes a tag with the template's own delimiters, for a message. */
    String tag(String content) {
        return dialect.leftDelimiter() + content + dialect.rightDelimiter();
    }

    Position position() {
        return position(offset);
    }

    /** The position of the name in a tag that has just been opened. */
    Position tagPosition() {
        return position().spanning(opened, offset);
    }

    /** Extends a position to the end of what has been read. */
    Position span(Position at) {
        return span(at.start(), at);
    }

    Position span(int start, Position at) {
        int end = !hasFailed() ? offset : start < tagStart ? resumeAt : failedAt;
        return at.spanning(Math.min(start, end), end);
    }

    Position position(int wanted) {
        int index = hasFailed() ? Math.min(wanted, failedAt) : wanted;
        int found = Arrays.binarySearch(lineStarts, index);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, index - lineStarts[line] + 1, index, index, index);
    }

    /** Reports a fault that does not hinder reading. */
    void report(String reason, Position at) {
        if (!hasFailed()) {
            diagnostics.error(reason, at);
        }
    }

    /** Reports a fault, gives up the rest of the tag, and returns a stand-in for the value that was wanted. */
    Expr fail(String reason, Position at) {
        report(reason, at);
        skipTag();
        return new Expr.Missing(position());
    }

    Expr fail(String reason) {
        return fail(reason, position());
    }

    Expr expected(String what) {
        boolean script = mayBeScript && ":;,".indexOf(peek()) >= 0;
        return fail("expected " + what + " but found " + found() + (script ? scriptHint() : ""));
    }

    /** Fails at a string that is never closed. It is taken to end with its line or its tag. */
    Expr unclosedString(Position quote) {
        moveTo(quote.start() + 1);
        while (!atEnd() && peek() != '\n' && !closesAt(offset)) {
            skip(1);
        }
        fail("unclosed string: expected a closing " + text.charAt(quote.start()), quote);
        return new Expr.Missing(span(quote));
    }

    /** Reports a fault after which nothing more can be read. */
    void abandon(String reason, Position at) {
        report(reason, at);
        failures = MOST_FAILURES;
        stop(text.length());
    }

    /** Gives up the rest of the tag. */
    void skipTag() {
        if (!hasFailed()) {
            int end = TagExtent.end(this, tagStart, offset);
            diagnostics.markBroken(position().spanning(tagStart, end));
            stop(end);
            if (++failures == MOST_FAILURES) {
                diagnostics.error(
                        "too many errors: only the first " + failures + " tags that cannot be read are listed",
                        Position.START);
            }
        }
    }

    /** Ends the rule being read as a failure does, to go on at an index. */
    void stop(int index) {
        if (!hasFailed()) {
            failedAt = Math.min(offset, index);
            resumeAt = index;
            offset = text.length();
        }
    }

    boolean hasFailed() {
        return resumeAt >= 0;
    }

    /** Goes on after a failure, if there was one. */
    void resume() {
        if (hasFailed() && failures < MOST_FAILURES) {
            offset = resumeAt;
            resumeAt = -1;
        }
    }

    /** What to add to a message about a tag that may be none. */
    String scriptHint() {
        return ". If this is CSS or JavaScript, put "
                + (dialect.autoLiteral() ? "a space after '" + dialect.leftDelimiter() + "' or put " : "")
                + "it in " + tag("literal");
    }

    /** Describes what stands here, for a message. */
    String found() {
        if (atEnd()) {
            return "the end of the template";
        }
        if (Ascii.isSpace(peek())) {
            return "white space";
        }
        if (closesAt(offset)) {
            return "'" + dialect.rightDelimiter() + "'";
        }
        if (Invisibles.is(text.codePointAt(offset))) {
            return Invisibles.name(text.codePointAt(offset));
        }
        int end = Math.max(afterName(offset), text.offsetByCodePoints(offset, 1));
        return "'" + text.substring(offset, Math.min(end, offset + 40)) + "'";
    }
}
