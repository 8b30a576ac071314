package com.example.shop.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Catalogue {
    private static final String PRODUCTS = """
            SELECT p.slug, shape, glaze, price, name, description
            FROM product p JOIN product_text t ON t.slug = p.slug
            WHERE language = ?
            """;
    private static final String HAS_WORD = "AND LOCATE(LOWER(?), LOWER(name || ' ' || description)) > 0 ";

    /** Any space ends a word, the wide one of Japanese keyboards too. */
    private static final Pattern WORD = Pattern.compile("\\S+", Pattern.UNICODE_CHARACTER_CLASS);

    private final JdbcClient database;

    Catalogue(JdbcClient database) {
        this.database = database;
    }

    /** Finds the products whose name and description hold all the words, in any order. */
    public List<Product> search(String query, Locale locale) {
        List<String> words =
                WORD.matcher(query).results().map(MatchResult::group).distinct().toList();
        return database.sql(PRODUCTS + HAS_WORD.repeat(words.size()) + "ORDER BY position")
                .param(locale.getLanguage())
                .params(words)
                .query(Product.class)
                .list();
    }

    public Optional<Product> find(String slug, Locale locale) {
        return database.sql(PRODUCTS + "AND p.slug = ?")
                .params(locale.getLanguage(), slug)
                .query(Product.class)
                .optional();
    }
}
