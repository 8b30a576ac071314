package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.benchmarks.page.Workload;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** Thymeleaf as in Spring Boot, with the SpEL compiler on. */
final class ThymeleafPages {
    private ThymeleafPages() {}

    static Renderer prepare(Workload page, Map<String, Object> variables) {
        FileTemplateResolver resolver = new FileTemplateResolver();
        resolver.setPrefix("peers/thymeleaf/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setEnableSpringELCompiler(true);
        engine.setTemplateResolver(resolver);
        Context context = new Context(Locale.US, variables);
        context.setVariable("fn", PeerModifiers.INSTANCE);
        String name = page.id();
        return sink -> {
            engine.process(name, context, sink.writer());
            sink.writer().flush();
        };
    }
}
