/** The Smarty template engine. An application opens to it the packages of its plugins and of its templates' data. */
@SuppressWarnings("module") // The starter is built after this module.
module io.github.smarty4j {
    requires com.github.benmanes.caffeine;
    requires java.net.http;
    requires org.objectweb.asm;
    requires static transitive org.jspecify;

    exports io.github.smarty4j;
    exports io.github.smarty4j.cache;
    exports io.github.smarty4j.plugin;
    exports io.github.smarty4j.resource;
    exports io.github.smarty4j.value;
    exports io.github.smarty4j.internal.framework to
            io.github.smarty4j.spring;

    uses io.github.smarty4j.plugin.Extension;
}
