package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.benchmarks.page.Models;
import io.jstach.jstache.JStache;
import io.jstach.jstache.JStacheFlags;
import io.jstach.jstache.JStacheLambda;
import io.jstach.jstache.JStachePath;

/** JStachio with pre-encoded text and no null checks. Mustache has no expressions, so conditions and modifiers are lambdas. */
public final class JStachioPages {
    private JStachioPages() {}

    static Renderer prepare(Record model) {
        if (model instanceof Models.Table table) {
            TableRoot root = new TableRoot(table);
            return sink -> TableStache.of().write(root, sink);
        }
        if (model instanceof Models.Shop shop) {
            ShopRoot root = new ShopRoot(shop);
            return sink -> ShopStache.of().write(root, sink);
        }
        TextRoot root = new TextRoot((Models.Text) model);
        return sink -> TextStache.of().write(root, sink);
    }

    public record Condition(boolean yes) {}

    public record Supply(boolean soldOut, boolean scarce, boolean plenty) {}

    @JStache(path = "table", name = "TableStache")
    @JStachePath(prefix = "mustache/", suffix = ".mustache")
    @JStacheFlags(flags = {JStacheFlags.Flag.NO_NULL_CHECKING, JStacheFlags.Flag.CONTEXT_SUPPORT_DISABLE})
    public record TableRoot(Models.Table m) {
        @JStacheLambda
        public Condition odd(int index) {
            return new Condition((index & 1) == 1);
        }

        @JStacheLambda
        public Condition falling(Models.Row row) {
            return new Condition(row.change() < 0);
        }
    }

    @JStache(path = "shop", name = "ShopStache")
    @JStachePath(prefix = "mustache/", suffix = ".mustache")
    @JStacheFlags(flags = {JStacheFlags.Flag.NO_NULL_CHECKING, JStacheFlags.Flag.CONTEXT_SUPPORT_DISABLE})
    public record ShopRoot(Models.Shop m) {
        @JStacheLambda
        public String upper(String text) {
            return PeerModifiers.upper(text);
        }

        @JStacheLambda
        public String urlEncoded(String text) {
            return PeerModifiers.url(text);
        }

        @JStacheLambda
        public String truncated(String text) {
            return PeerModifiers.truncate(text, 80);
        }

        @JStacheLambda
        public String money(double amount) {
            return PeerModifiers.money(amount);
        }

        @JStacheLambda
        public String badgeText(Models.Product product) {
            return PeerModifiers.orElse(product.badge(), "Classic");
        }

        @JStacheLambda
        public Supply supply(Models.Product product) {
            int stock = product.stock();
            return new Supply(stock == 0, stock > 0 && stock < 5, stock >= 5);
        }
    }

    @JStache(path = "text", name = "TextStache")
    @JStachePath(prefix = "mustache/", suffix = ".mustache")
    @JStacheFlags(flags = {JStacheFlags.Flag.NO_NULL_CHECKING, JStacheFlags.Flag.CONTEXT_SUPPORT_DISABLE})
    public record TextRoot(Models.Text m) {}
}
