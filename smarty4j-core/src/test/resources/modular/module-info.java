module shop {
    requires io.github.smarty4j;

    opens shop to io.github.smarty4j;

    provides io.github.smarty4j.plugin.Extension with shop.Shop;
}
