package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.smarty4j.Smarty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkPagesTest {
    private static final Map<String, Class<? extends Record>> MODELS =
            Map.of("table", Table.class, "shop", Shop.class, "text", Text.class);

    record Table(String title, List<Row> rows) {}

    record Row(String code, String name, String url, int volume, double price, double change, double percent) {}

    record Shop(Site site, User user, List<Link> menu, Category category, List<Product> products) {}

    record Site(String name, String lang, int year, Address address) {}

    record Address(String street, String city) {}

    record User(String name, Cart cart) {}

    record Cart(int count, double total) {}

    record Link(String label, String url, List<Link> children) {}

    record Category(String name, String description) {}

    record Product(
            int id,
            String name,
            String description,
            double price,
            double rating,
            int stock,
            String badge,
            Brand brand,
            List<String> tags) {}

    record Brand(String name, Homeland origin) {}

    record Homeland(String country) {}

    record Text(String title, List<Comment> comments) {}

    record Comment(int id, String author, String body) {}

    @ParameterizedTest
    @ValueSource(strings = {"table", "shop", "text"})
    void aPageIsTheSameFromRecordsAndFromMaps(String page) throws IOException, ReflectiveOperationException {
        Path directory = Shared.directory("bench").resolve(page);
        String json = Files.readString(directory.resolve("model.json"));
        Record model = new ObjectMapper().readValue(json, MODELS.get(page));
        Map<String, Object> records = new HashMap<>();
        for (RecordComponent component : model.getClass().getRecordComponents()) {
            records.put(component.getName(), component.getAccessor().invoke(model));
        }
        Smarty smarty = Smarty.builder().templateDir(directory.toString()).build();
        for (Map<String, Object> variables : List.of(records, Case.object(json))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            smarty.display("page.tpl", variables, out);
            assertThat(out.toByteArray()).isEqualTo(Files.readAllBytes(directory.resolve("expected.html")));
        }
    }
}
