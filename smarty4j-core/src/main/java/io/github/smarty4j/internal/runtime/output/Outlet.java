package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.limits.Budget;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Where a streamed page goes while it is made. Once it has failed it stays failed, whatever a plugin catches. */
public final class Outlet {
    /** How much is gathered before it is sent unasked. A shorter page that fails has sent nothing. */
    static final int CHUNK = 32 * 1024;

    private static final System.Logger LOGGER = System.getLogger("io.github.smarty4j.streaming");

    private final OutputStream stream;
    private final String page;
    private final Budget budget;
    private final long limit;
    private boolean explained;
    private @Nullable RuntimeException failure;

    public Outlet(OutputStream stream, String page, Budget budget) {
        this.stream = stream;
        this.page = page;
        this.budget = budget;
        this.limit = budget.streamLimit();
    }

    /** Tells the debug log why a page, or a part of it, waits in memory. */
    public static void explain(String page, String reason) {
        LOGGER.log(Level.DEBUG, () -> "'" + page + "' is not sent as it is made: " + reason);
    }

    void send(Output out) {
        check(out);
        if (out.holds > 0) {
            if (!explained) {
                explained = true;
                explain(
                        page,
                        "a part of it is captured, assigned, cached or handed to a plugin, and so is needed whole");
            }
            return;
        }
        try {
            stream.write(out.bytes, 0, out.size);
            stream.flush();
        } catch (IOException e) {
            failure = new UncheckedIOException(e);
            throw failure;
        }
        if (out.size > 0) {
            budget.delivered();
        }
        out.sent += out.size;
        out.size = 0;
    }

    void check(Output out) {
        if (failure != null) {
            throw failure;
        }
        if (out.position() > limit) {
            throw Budget.exceeded("printed more than " + limit + " bytes", Option.MAX_OUTPUT_BYTES);
        }
    }

    /** Notes that output which has left was to be taken back. */
    void spoil() {
        if (failure == null) {
            failure = new SmartyException(
                    "a plugin went on after its body had failed, but a part of that body was already sent (option streaming)");
        }
    }

    /** The stream's own failure, if it had one, and otherwise the given one. */
    public RuntimeException cause(RuntimeException thrown) {
        return failure instanceof UncheckedIOException ? failure : thrown;
    }
}
