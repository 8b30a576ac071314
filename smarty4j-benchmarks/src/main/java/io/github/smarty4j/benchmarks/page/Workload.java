package io.github.smarty4j.benchmarks.page;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A directory under {@code pages}: Smarty templates, their data, and what PHP Smarty prints for them. */
public enum Workload {
    TABLE(Models.Table.class, "rows"),
    SHOP(Models.Shop.class, "products"),
    TEXT(Models.Text.class, "comments"),
    FORM(Models.Form.class, "guests"),
    JOURNAL(Models.Journal.class, "entries"),
    CATALOG(Models.Catalog.class, "articles"),
    GRID(Models.Grid.class, "orders"),
    SURVEY(Models.Survey.class, "groups");

    public static final String TEMPLATE = "page.tpl";

    private static final ObjectMapper JSON =
            new ObjectMapper().registerModule(new SimpleModule().addDeserializer(Instant.class, new EpochSeconds()));

    private final Class<? extends Record> root;
    private final String rows;

    Workload(Class<? extends Record> root, String rows) {
        this.root = root;
        this.rows = rows;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether every peer has this page, and the targets are set for it. */
    public boolean isStandard() {
        return this == TABLE || this == SHOP || this == TEXT;
    }

    public Path directory() {
        return Path.of("pages", id());
    }

    public String expected() throws IOException {
        return Files.readString(directory().resolve("expected.html"));
    }

    public Record model() throws IOException {
        return model(1);
    }

    /** The data with its rows repeated. The copies share no objects, so they fill the processor's caches as real rows do. */
    public Record model(int times) throws IOException {
        JsonNode data = JSON.readTree(directory().resolve("model.json").toFile());
        ArrayNode list = (ArrayNode) data.get(rows);
        ArrayNode original = list.deepCopy();
        for (int i = 1; i < times; i++) {
            list.addAll(original);
        }
        return JSON.readValue(JSON.writeValueAsBytes(data), root);
    }

    /** The variables with the same row objects repeated, which gives a page as large from far less data. */
    public Map<String, Object> sharedRows(int times) throws IOException {
        Map<String, Object> variables = variables(model());
        List<?> original = (List<?>) Objects.requireNonNull(variables.get(rows));
        List<Object> repeated = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            repeated.addAll(original);
        }
        variables.put(rows, repeated);
        return variables;
    }

    /** The variables with a map in place of every record. */
    public Map<String, Object> maps() throws IOException {
        return JSON.readValue(directory().resolve("model.json").toFile(), new TypeReference<>() {});
    }

    public static Map<String, Object> variables(Record model) {
        Map<String, Object> variables = new HashMap<>();
        for (RecordComponent component : model.getClass().getRecordComponents()) {
            try {
                variables.put(component.getName(), component.getAccessor().invoke(model));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("cannot read " + component, e);
            }
        }
        return variables;
    }

    private static final class EpochSeconds extends JsonDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Instant.ofEpochSecond(parser.getLongValue());
        }
    }
}
