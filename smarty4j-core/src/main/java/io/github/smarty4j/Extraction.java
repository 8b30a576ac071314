package io.github.smarty4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The messages found in a set of templates, as gettext's {@code .pot} files.
 *
 * @param files the text of each domain's {@code .pot}, in order of domain
 * @param errors templates that could not be read, whose messages are therefore missing
 * @param warnings messages that were left out, such as those computed at run time
 */
public record Extraction(Map<String, String> files, List<SmartyException> errors, List<SmartyException> warnings) {

    /** Copies the collections. */
    public Extraction {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }

    /**
     * Writes each domain's messages to {@code <domain>.pot} in a directory, which is created if need be.
     *
     * @return the files written
     */
    public List<Path> writeTo(Path directory) throws IOException {
        Files.createDirectories(directory);
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            written.add(Files.writeString(directory.resolve(file.getKey() + ".pot"), file.getValue()));
        }
        return written;
    }
}
