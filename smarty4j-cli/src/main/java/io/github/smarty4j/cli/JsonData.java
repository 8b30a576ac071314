package io.github.smarty4j.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists and scalars. Comments and trailing commas, which people type, are accepted. */
final class JsonData {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DataFile.DEEPEST)
                    .build())
            .build();

    /** What the library adds to a message about its own settings. */
    private static final Pattern ASIDE =
            Pattern.compile("(?s)(?:\\n| \\((?:start marker|for \\w+ starting) at |: enable `|, from `).*");

    private JsonData() {}

    static @Nullable Object parse(String name, String text) {
        try (JsonParser json = FACTORY.createParser(text)) {
            try {
                Object value = json.nextToken() == null ? null : value(json);
                if (json.nextToken() != null) {
                    throw error(
                            name, json.currentTokenLocation(), "expected the end of the file after the first value");
                }
                return value;
            } catch (JsonProcessingException e) {
                String reason = ASIDE.matcher(e.getOriginalMessage()).replaceFirst("");
                throw error(name, Objects.requireNonNullElse(e.getLocation(), json.currentLocation()), reason);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    json.nextToken();
                    map.put(key, value(json));
                }
                yield map;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(json));
                }
                yield list;
            }
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> null;
        };
    }

    private static IllegalArgumentException error(String name, JsonLocation at, String reason) {
        return DataFile.error(name, at.getLineNr(), at.getColumnNr(), reason);
    }
}
