package io.github.smarty4j.tooling.internal.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The PHP file that writes recordings. Its classes have a file each here, and are joined for easy installing. */
public final class RecorderScript {
    private static final String OPENING = "<?php";
    private static final List<String> CLASSES = List.of(
            "Recorder",
            "Engine",
            "Smarty5",
            "WrappedHandler",
            "Smarty4",
            "Subclass",
            "DefaultHandler",
            "Filters",
            "Instrumenter",
            "Tap",
            "Spy",
            "Reads",
            "Render",
            "Secrets",
            "Encoder",
            "Store");

    private RecorderScript() {}

    public static void writeTo(OutputStream out) throws IOException {
        out.write(OPENING.getBytes(StandardCharsets.US_ASCII));
        for (String name : CLASSES) {
            try (InputStream part =
                    Objects.requireNonNull(RecorderScript.class.getResourceAsStream("php/" + name + ".php"))) {
                part.skipNBytes(OPENING.length());
                part.transferTo(out);
            }
        }
    }
}
