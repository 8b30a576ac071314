package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Spelling;
import java.util.HashSet;
import java.util.Set;

/** The one block that a render is to print. */
final class Fragment {
    private final String name;
    private final Set<String> seen = new HashSet<>();

    Fragment(String name) {
        this.name = name;
    }

    /** Tells whether this is the block, and remembers the others for a suggestion. */
    boolean is(String block) {
        seen.add(block);
        return name.equals(block);
    }

    SmartyException missingFrom(CompiledTemplate page) {
        return new SmartyException(
                "'" + page.origin().name() + "' shows no block '" + name + "'" + Spelling.hint(name, seen));
    }

    /** Leaves the page once the block is done. */
    static final class Finished extends Signal {
        private static final long serialVersionUID = 1L;

        final byte[] output;

        Finished(byte[] output) {
            super("the block is done");
            this.output = output;
        }
    }
}
