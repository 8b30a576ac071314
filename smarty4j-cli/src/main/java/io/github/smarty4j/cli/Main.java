package io.github.smarty4j.cli;

import io.github.smarty4j.SmartyException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code smarty4j.jar}. */
@Command(
        name = "smarty4j",
        description = "Checks and renders Smarty templates, extracts their messages, and compares them with PHP.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:All is well.",
            "1:A template has a finding, failed, or differs from its recording.",
            "2:An argument or a data file is wrong."
        })
public final class Main {
    static final int CLEAN = 0;
    static final int FINDINGS = 1;
    static final int MISUSE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command, and ends the JVM with its exit code. */
    public static void main(String[] args) {
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "warning: %5$s%n");
        System.exit(run(
                new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, Streams.isTerminal()),
                args));
    }

    static int run(Streams streams, String... args) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new CheckCommand(streams))
                .addSubcommand(new DeclareCommand(streams))
                .addSubcommand(new LspCommand(streams))
                .addSubcommand(new RenderCommand(streams))
                .addSubcommand(new ExtractCommand(streams))
                .addSubcommand(new RecorderCommand(streams))
                .addSubcommand(new CompareCommand(streams))
                .setOut(streams.out())
                .setErr(streams.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::explain);
        line.getCommandSpec()
                .version("smarty4j "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        try {
            return line.execute(args);
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    private static int explain(Exception failure, CommandLine line, ParseResult parsed) throws Exception {
        if (failure instanceof SmartyException) {
            line.getErr().println(failure.getMessage());
            return FINDINGS;
        }
        Throwable cause = failure instanceof UncheckedIOException wrapped ? wrapped.getCause() : failure;
        if (cause instanceof IllegalArgumentException || cause instanceof IOException) {
            line.getErr().println("smarty4j: " + cause.getMessage() + reason(cause));
            return MISUSE;
        }
        throw failure;
    }

    /** The message of these is only the file's name. */
    private static String reason(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return ": no such file";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return ": it exists already";
        }
        return failure instanceof AccessDeniedException ? ": permission denied" : "";
    }
}
