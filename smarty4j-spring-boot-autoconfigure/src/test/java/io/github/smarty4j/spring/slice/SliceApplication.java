package io.github.smarty4j.spring.slice;

import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.SmartyExtension;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;

/** An application for {@code @WebMvcTest} to take a slice of. */
@SpringBootApplication
public class SliceApplication {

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

    @SmartyExtension
    record StockPlugins(Inventory inventory) {
        @SmartyFunction
        String stock() {
            return inventory.toString();
        }
    }
}
