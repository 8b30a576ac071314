package io.github.smarty4j.internal.builtin.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The named character references of one version of HTML, loaded on first use. */
public final class EntityTable {
    private final Map<String, String> textByName = new HashMap<>();
    private final Map<String, String> nameByText = new HashMap<>();

    private static final class Html4 {
        static final EntityTable TABLE = new EntityTable("html4-entities.txt");
    }

    private static final class Html5 {
        static final EntityTable TABLE = new EntityTable("html5-entities.txt");
    }

    private EntityTable(String resource) {
        InputStream in = Objects.requireNonNull(EntityTable.class.getResourceAsStream(resource), resource);
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.startsWith("#")) {
                    add(line.split(" ", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static EntityTable of(boolean html5) {
        return html5 ? Html5.TABLE : Html4.TABLE;
    }

    private void add(String[] fields) {
        String text = "";
        for (String codePoint : fields[0].split("\\+", -1)) {
            text = text.concat(Character.toString(Integer.parseInt(codePoint, 16)));
        }
        nameByText.put(text, fields[1]);
        for (int i = 1; i < fields.length; i++) {
            textByName.put(fields[i], text);
        }
    }

    public @Nullable String text(String name) {
        return textByName.get(name);
    }

    /** The name for one character, or for a pair that HTML5 names as a whole. */
    @Nullable
    String name(String text) {
        return nameByText.get(text);
    }
}
