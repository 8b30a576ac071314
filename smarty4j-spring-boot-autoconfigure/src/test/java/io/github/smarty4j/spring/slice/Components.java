package io.github.smarty4j.spring.slice;

import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.SmartyExtension;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;

/** The application's components, which only a scan finds. */
final class Components {

    private Components() {}

    @Controller
    static class Pages {
        @GetMapping("/")
        String home() {
            return "slice";
        }
    }

    @SmartyExtension
    static class Plugins {
        @SmartyModifier
        String shout(String text) {
            return text + "!";
        }
    }

    /** The slice leaves this out. */
    @Service("inventory")
    static class Inventory {}

    public interface Basket {
        int size();
    }

    @SmartyExtension
    record StockPlugins(Inventory inventory) {
        @SmartyFunction
        String stock() {
            return inventory.toString();
        }
    }
}
