package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.recording.RecorderScript;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code smarty4j recorder}. */
@Command(name = "recorder", description = "Print the PHP file that records what a PHP Smarty site renders.")
final class RecorderCommand implements Callable<Integer> {
    private final Streams streams;

    RecorderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        RecorderScript.writeTo(streams.bytes());
        return Main.CLEAN;
    }
}
