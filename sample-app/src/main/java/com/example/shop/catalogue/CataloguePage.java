package com.example.shop.catalogue;

import java.util.List;
import java.util.function.Supplier;

/**
 * The variables of {@code catalogue.tpl}, which names this record as its model.
 *
 * @param products runs only if the template reads it, so a page from the cache costs no query
 */
public record CataloguePage(String q, Supplier<List<Product>> products) {}
