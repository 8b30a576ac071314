package io.github.smarty4j.benchmarks.page;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The data of the pages. The components of a page's root record are its template variables. */
public final class Models {
    private Models() {}

    public record Table(String title, List<Row> rows) {}

    public record Row(String code, String name, String url, int volume, double price, double change, double percent) {}

    public record Shop(Site site, User user, List<Node> menu, Category category, List<Product> products) {}

    public record Site(String name, String lang, int year, Address address) {}

    public record Address(String street, String city) {}

    public record User(String name, Cart cart) {}

    public record Cart(int count, double total) {}

    public record Node(String label, String url, List<Node> children) {}

    public record Category(String name, String description) {}

    public record Product(
            int id,
            String name,
            String description,
            double price,
            double rating,
            int stock,
            @Nullable String badge,
            Brand brand,
            List<String> tags) {}

    public record Brand(String name, Origin origin) {}

    public record Origin(String country) {}

    public record Text(String title, List<Comment> comments) {}

    public record Comment(int id, String author, String body) {}

    public record Form(
            String title,
            String token,
            Map<String, String> countries,
            Map<String, String> tickets,
            Map<String, String> topics,
            List<Guest> guests) {}

    public record Guest(
            int id,
            String name,
            String email,
            String phone,
            String card,
            String country,
            String ticket,
            List<String> topics,
            String notes,
            String error) {}

    public record Journal(String site, String section, Instant updated, List<Entry> entries) {}

    public record Entry(int id, String title, String author, Instant published, Instant edited, int replies) {}

    public record Catalog(
            String title,
            String query,
            String sort,
            Map<String, String> sorts,
            List<Facet> facets,
            List<Article> articles) {}

    public record Facet(String name, int count, boolean active) {}

    public record Article(
            int id,
            String name,
            String url,
            String image,
            String summary,
            double price,
            @Nullable Double oldPrice,
            @Nullable String brand,
            int stock,
            int reviews,
            Instant added,
            List<String> flags,
            List<String> colours) {}

    public record Grid(String title, String base, Map<String, String> statuses, List<Order> orders) {}

    public record Order(
            int id,
            String customer,
            String email,
            String phone,
            String sku,
            String status,
            int quantity,
            double price,
            Instant placed,
            String note,
            String address,
            @Nullable String coupon,
            List<String> tags) {}

    public record Survey(
            String title,
            String token,
            Instant saved,
            Map<String, String> languages,
            Map<String, String> answers,
            Map<String, String> channels,
            List<Group> groups) {}

    public record Group(String title, List<Field> fields) {}

    public record Field(
            String name,
            String kind,
            String label,
            @Nullable String value,
            List<String> chosen,
            @Nullable String help,
            @Nullable String error,
            boolean required) {}
}
