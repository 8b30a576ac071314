package io.github.smarty4j.escaping;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Engines that escape by context, over templates in a directory. */
record Pages(Path root) {
    Pages write(String... namesAndTexts) {
        try {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                Files.createDirectories(root.resolve(namesAndTexts[i]).getParent());
                Files.writeString(root.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Smarty.Builder builder() {
        return Smarty.builder()
                .templateDir(root.toString())
                .option("escape_mode", "contextual")
                .block("same", (params, body, context) -> body.render())
                .block("label", (params, body, context) -> context.escape(params.get("text")) + body.render())
                .function("say", (params, context) -> context.escape(params.get("text")));
    }
}
