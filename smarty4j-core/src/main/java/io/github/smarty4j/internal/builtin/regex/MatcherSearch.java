package io.github.smarty4j.internal.builtin.regex;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through a subject's matches in PHP's order: after an empty match, a longer one at the same place comes next. */
final class MatcherSearch implements Search {
    private final Regex regex;
    private final MeteredText subject;
    private final Matcher plain;
    private @Nullable Matcher advancing;
    private Matcher current;
    private int from;
    private int start = -1;

    /** Where the plain matcher would go on by itself, or -1. */
    private int resumesAt;

    MatcherSearch(Regex regex, MeteredText subject, int from) {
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

    @Override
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
        List<Integer> resets = regex.groups().resets();
        for (int i = 0; i < resets.size(); i++) {
            start = Math.min(from, Math.max(start, current.start(resets.get(i))));
        }
        return true;
    }

    private boolean findNext() {
        return start == from ? findAfterEmptyMatch() : find(from);
    }

    private boolean find(int index) {
        // Given an index, the matcher first resets itself. A search that ran out of stack must start anew, though.
        boolean goesOn = index == resumesAt;
        resumesAt = -1;
        current = plain;
        boolean found = goesOn ? plain.find() : plain.find(index);
        resumesAt = found && plain.end() > plain.start() ? plain.end() : -1;
        return found;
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

    @Override
    public int start(int group) {
        return group == 0
                ? start
                : group > regex.groups().count()
                        ? -1
                        : current.start(regex.groups().inJava(group));
    }

    @Override
    public int end(int group) {
        return group == 0
                ? from
                : group > regex.groups().count()
                        ? -1
                        : current.end(regex.groups().inJava(group));
    }

    @Override
    public int lastGroup() {
        int group = regex.groups().count();
        while (start(group) < 0) {
            group--;
        }
        return group;
    }
}
