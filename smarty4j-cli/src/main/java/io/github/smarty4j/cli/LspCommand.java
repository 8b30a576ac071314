package io.github.smarty4j.cli;

import io.github.smarty4j.lsp.SmartyServer;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code smarty4j lsp}. */
@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final Streams streams;

    /** Many editors add it to any server's command. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    LspCommand(Streams streams) {
        this.streams = streams;
    }

    /** What an application's extension prints must not get between the messages. */
    @Override
    public Integer call() {
        PrintStream out = System.out;
        System.setOut(System.err);
        try {
            return SmartyServer.serve(streams.in(), streams.bytes());
        } finally {
            System.setOut(out);
        }
    }
}
