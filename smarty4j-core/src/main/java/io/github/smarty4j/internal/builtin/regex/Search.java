package io.github.smarty4j.internal.builtin.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through a subject's matches in PHP's order: after an empty match, a longer one at the same place comes next. */
public final class Search {
    private final Regex regex;
    private final MeteredText subject;
    private final Matcher plain;
    private @Nullable Matcher advancing;
    private Matcher current;
    private int from;
    private int start = -1;

    Search(Regex regex, MeteredText subject, int from) {
        this.regex = regex;
        this.subject = subject;
        this.from = from;
        plain = matcher(regex.pattern(), subject);
        current = plain;
    }

    /** Transparent bounds make each look-around ask the text for its length, which {@link Translator} relies on. */
    private static Matcher matcher(Pattern pattern, MeteredText subject) {
        return pattern.matcher(subject).useTransparentBounds(true).useAnchoringBounds(false);
    }

    /** Finds the next match. */
    public boolean next() {
        boolean found;
        try {
            found = findNext();
        } catch (StackOverflowError e) {
            found = DeepStack.match(this::findNext);
        } finally {
            subject.settle();
        }
        if (!found) {
            return false;
        }
        from = current.end();
        start = current.start();
        for (int reset : regex.groups().resets()) {
            start = Math.min(from, Math.max(start, current.start(reset)));
        }
        return true;
    }

    private boolean findNext() {
        return start == from ? findAfterEmptyMatch() : find(from);
    }

    private boolean find(int index) {
        current = plain;
        return plain.find(index);
    }

    private boolean findAfterEmptyMatch() {
        if (from == subject.length()) {
            return false;
        }
        if (advancing == null) {
            advancing = matcher(regex.advancing(), subject);
        }
        current = advancing;
        return current.region(from, subject.length()).lookingAt()
                || find(Character.offsetByCodePoints(subject, from, 1));
    }

    /** Where a group starts, or -1 if it took no part or does not exist. Group 0 is the whole match. */
    public int start(int group) {
        return group == 0
                ? start
                : group > regex.groups().count()
                        ? -1
                        : current.start(regex.groups().inJava(group));
    }

    /** Where a group ends, or -1. */
    public int end(int group) {
        return group == 0
                ? from
                : group > regex.groups().count()
                        ? -1
                        : current.end(regex.groups().inJava(group));
    }

    /** The highest group that took part in the match. */
    public int lastGroup() {
        int group = regex.groups().count();
        while (start(group) < 0) {
            group--;
        }
        return group;
    }
}
