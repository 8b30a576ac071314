package io.github.smarty4j.benchmarks.process;

import io.github.smarty4j.benchmarks.engine.PeerModifiers;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Serves {@code shop} on loopback through one engine's starter, and prints the port. The Spring profile picks the starter. */
@Controller
@EnableAutoConfiguration
public class ShopServer {
    private final String view;
    private final Map<String, Object> model;

    ShopServer(Environment environment) throws IOException {
        Record shop = Workload.SHOP.model();
        view = environment.getRequiredProperty("shop.view");
        model = environment.matchesProfiles("jte") ? Map.of("m", shop) : Workload.variables(shop);
        if (environment.matchesProfiles("thymeleaf")) {
            model.put("fn", PeerModifiers.INSTANCE);
        }
    }

    @GetMapping("/shop")
    ModelAndView shop() {
        return new ModelAndView(view, model);
    }

    public static void main(String[] args) {
        ConfigurableApplicationContext context =
                new SpringApplicationBuilder(ShopServer.class).profiles(args[0]).run();
        System.out.println(context.getEnvironment().getRequiredProperty("local.server.port"));
    }
}
