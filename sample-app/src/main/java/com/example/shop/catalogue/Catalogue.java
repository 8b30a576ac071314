package com.example.shop.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Catalogue {
    private static final String PRODUCTS = """
            SELECT p.slug, shape, glaze, price, name, description
            FROM product p JOIN product_text t ON t.slug = p.slug
            WHERE language = :language
            """;

    private final JdbcClient database;

    Catalogue(JdbcClient database) {
        this.database = database;
    }

    public List<Product> search(String words, Locale locale) {
        return database.sql(
                        PRODUCTS + "AND LOCATE(LOWER(:words), LOWER(name || ' ' || description)) > 0 ORDER BY position")
                .param("language", locale.getLanguage())
                .param("words", words.strip())
                .query(Product.class)
                .list();
    }

    public Optional<Product> find(String slug, Locale locale) {
        return database.sql(PRODUCTS + "AND p.slug = :slug")
                .param("language", locale.getLanguage())
                .param("slug", slug)
                .query(Product.class)
                .optional();
    }
}
