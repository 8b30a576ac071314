package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.source.Decoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a project's text files other than templates. */
public final class SourceFiles {
    private SourceFiles() {}

    /** Returns the text without a byte-order mark, and with LF for line ends. Without a mark, it must be UTF-8. */
    public static String read(Path file) throws IOException {
        try {
            return Decoder.decode(
                    file.toString(), Files.readAllBytes(file), StandardCharsets.UTF_8, "Save the file as UTF-8");
        } catch (SmartyException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** As Java does for a bundle, it takes what is not UTF-8 for ISO-8859-1. */
    public static String readProperties(Path file) throws IOException {
        try {
            return read(file);
        } catch (IOException e) {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        }
    }
}
