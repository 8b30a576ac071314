package io.github.smarty4j.tooling.internal.compare;

/**
 * A recorded call, made again with the plugin that is written in Java.
 *
 * @param call as a template would write it
 * @param expected what PHP did, in brief; empty if they agree
 */
public record CallResult(String plugin, String call, Verdict verdict, String expected, String actual) {
    /** Says how the two differ. */
    public String describe() {
        return PageResult.visible(
                call + ": " + (verdict == Verdict.UNRECORDED ? actual : "PHP " + expected + ", Java " + actual));
    }
}
