package io.github.smarty4j.cli;

import java.io.Console;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The standard streams of one run. Text is written as UTF-8, as pages are. */
final class Streams {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.bytes = out;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    /** Java 22 to 24 have a console even when output is redirected, and only they and later ones have a way to ask. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    InputStream in() {
        return in;
    }

    /** Standard output, for a page, which need not be valid UTF-8. */
    OutputStream bytes() {
        return bytes;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean terminal() {
        return terminal;
    }

    void warn(String message) {
        err.println("warning: " + message);
    }

    /** Spells an absolute path relative to the working directory if it lies below that. */
    static String shorten(String file) {
        String here = Path.of("").toAbsolutePath().toString().replace(File.separatorChar, '/') + "/";
        return file.startsWith(here) ? file.substring(here.length()) : file;
    }
}
