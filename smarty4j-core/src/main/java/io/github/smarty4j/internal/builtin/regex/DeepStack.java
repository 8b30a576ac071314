package io.github.smarty4j.internal.builtin.regex;

import io.github.smarty4j.SmartyException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;

/**
 * Runs a match that has overflowed the caller's stack. The JDK recurses for each repetition of a group such as {@code
 * (a|bc)*}, so an ordinary stack holds fewer than the 8,000 or so that PCRE manages.
 */
final class DeepStack {
    private static final long BYTES = 16L << 20;

    private DeepStack() {}

    /** Waits even if interrupted, as the match uses the render's state. The match's own limits bound the wait. */
    static boolean match(BooleanSupplier match) {
        try {
            return CompletableFuture.supplyAsync(match::getAsBoolean, DeepStack::start)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof StackOverflowError overflow) {
                throw new SmartyException(
                        "the regular expression repeats a group too often for the JVM's stack; repeat a character class, or make the repetition possessive, as in (?:a|bc)*+",
                        overflow);
            }
            throw e;
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(null, work, "smarty4j-regex", BYTES, false);
        thread.setDaemon(true);
        thread.start();
    }
}
