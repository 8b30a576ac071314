package io.github.smarty4j.internal.runtime.limits;

/** What {@link HeldMemoryLimit} needs to know of a render. */
public interface Holdings {
    /** The bytes of the strings and arrays that the render can still reach, or {@code most} if there are more. */
    long weigh(long most);

    /** A hash that changes when a variable gets another value, or the page grows by more than these last bytes. */
    int progress(long ignoredOutput);
}
