package io.github.smarty4j.tooling.internal.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** The PHP file that writes recordings. */
public final class RecorderScript {
    private RecorderScript() {}

    public static void writeTo(OutputStream out) throws IOException {
        try (InputStream script = Objects.requireNonNull(RecorderScript.class.getResourceAsStream("Recorder.php"))) {
            script.transferTo(out);
        }
    }
}
