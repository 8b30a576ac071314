package io.github.smarty4j.internal.runtime;

import java.util.function.LongConsumer;

/**
 * Runs the bodies of a template that can be shown anywhere: the whole, its blocks, its functions and its slots. With
 * escaping by context each is compiled once for each place in a page where it is shown.
 */
public interface Parts {
    /** Runs a body in the version for {@link Render#place}. */
    void run(Frame frame, int section);

    /** Tells whether the template is escaped by context, which may otherwise only be followed through it. */
    boolean escapes();

    /** The template whose source this one was compiled from, which is mostly itself. */
    CompiledTemplate whole();

    /** Finds the version that a {@link Locator} names. */
    CompiledTemplate version(String name);

    /** Has the memory of each version reported as it is compiled, in bytes. */
    void reportVersions(LongConsumer footprints);

    /** Where the template begins as a page. */
    Place page();

    /** Where a template begins whose output is taken for markup. */
    Place markup();

    /** Where in a page a tag shows a body. */
    interface Place {
        /** The same for equal places, in every process. */
        String key();
    }
}
