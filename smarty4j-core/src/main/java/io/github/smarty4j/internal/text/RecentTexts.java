package io.github.smarty4j.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps what was made from the last few short texts, for all threads. */
public final class RecentTexts<T> {
    /** What is made from a longer text is not kept. */
    public static final int LONGEST = 256;

    private static final int PLACES = 64;

    private final Function<String, T> maker;

    /** Threads may race here, as an entry is immutable and any is as good as another. */
    private final @Nullable Object[] recent = new Object[PLACES];

    private record Kept(String text, Object made) {}

    public RecentTexts(Function<String, T> maker) {
        this.maker = maker;
    }

    @SuppressWarnings("unchecked") // The maker made it.
    public T get(String text) {
        int place = (text.hashCode() ^ text.hashCode() >>> 16) & (PLACES - 1);
        if (recent[place] instanceof Kept kept && kept.text.equals(text)) {
            return (T) kept.made;
        }
        T made = maker.apply(text);
        if (text.length() <= LONGEST) {
            recent[place] = new Kept(text, made);
        }
        return made;
    }
}
