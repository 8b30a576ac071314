package io.github.smarty4j.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Map;

/** Starts the packaged language server and exchanges messages with it, on the caller's thread. */
final class EditorClient implements Closeable {
    private final ObjectMapper json = new ObjectMapper();
    private final Process server;
    private int requests;

    EditorClient(Path root) throws IOException {
        server = new ProcessBuilder(Processes.JAVA, "-jar", NewJvms.COMMAND_LINE.toString(), "lsp")
                .redirectError(Redirect.INHERIT)
                .start();
        ask("initialize", Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of()));
        next();
        tell("initialized", Map.of());
    }

    void ask(String method, Object params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", params));
    }

    void tell(String method, Object params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    private void send(Object message) throws IOException {
        byte[] body = json.writeValueAsBytes(message);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    /** Waits for an answer or a notification, and fails if that is a complaint. */
    JsonNode next() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int read = server.getInputStream().read();
            if (read < 0) {
                throw new EOFException("the language server has ended");
            }
            header.append((char) read);
        }
        int length = Integer.parseInt(Processes.find("Content-Length: (\\d+)", header.toString()));
        JsonNode message = json.readTree(server.getInputStream().readNBytes(length));
        if (message.has("error") || message.path("method").asText().startsWith("window/")) {
            throw new IOException("the language server says " + message);
        }
        return message;
    }

    @Override
    public void close() {
        server.destroy();
    }
}
