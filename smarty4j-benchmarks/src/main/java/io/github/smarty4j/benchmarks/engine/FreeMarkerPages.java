package io.github.smarty4j.benchmarks.engine;

import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateNumberModel;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** FreeMarker with its plain number format and no checks for changed templates. */
final class FreeMarkerPages {
    private FreeMarkerPages() {}

    static Renderer prepare(Workload page, Map<String, Object> variables) throws IOException {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setDirectoryForTemplateLoading(
                Path.of("peers", "freemarker").toFile());
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.US);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        TemplateMethodModelEx money = arguments -> PeerModifiers.money(
                ((TemplateNumberModel) arguments.get(0)).getAsNumber().doubleValue());
        TemplateMethodModelEx url =
                arguments -> PeerModifiers.url(arguments.get(0).toString());
        TemplateMethodModelEx truncate =
                arguments -> PeerModifiers.truncate(arguments.get(0).toString(), 80);
        configuration.setSharedVariable("money", money);
        configuration.setSharedVariable("url", url);
        configuration.setSharedVariable("truncate80", truncate);
        Template template = configuration.getTemplate(page.id() + ".ftlh");
        return sink -> {
            template.process(variables, sink.writer());
            sink.writer().flush();
        };
    }
}
