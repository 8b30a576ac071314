package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.check.TemplateCheck;

/** A counter on one line of a terminal, which is wiped at the end. Elsewhere it shows nothing. */
final class ProgressLine implements TemplateCheck.Progress, AutoCloseable {
    private final Streams streams;
    private long percent = -1;
    private int width;

    ProgressLine(Streams streams) {
        this.streams = streams;
    }

    @Override
    public synchronized void advanced(int done, int total) {
        long reached = 100L * done / total;
        if (streams.terminal() && reached > percent) {
            percent = reached;
            String text = "Checking " + done + " of " + total;
            width = Math.max(width, text.length());
            streams.err().append('\r').append(text).flush();
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            streams.err().append('\r').append(" ".repeat(width)).append('\r').flush();
        }
    }
}
