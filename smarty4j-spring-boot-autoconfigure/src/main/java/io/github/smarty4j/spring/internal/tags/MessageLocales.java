package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.internal.framework.BoundedLocales;
import io.github.smarty4j.plugin.Context;
import java.util.Locale;
import java.util.ResourceBundle;
import org.springframework.context.ApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Chooses the locale in which a render asks for messages. Message sources keep something for each, for good. */
final class MessageLocales {
    private static final ResourceBundle.Control NAMES = new ResourceBundle.Control() {};

    private record Chosen(Locale locale) {}

    private MessageLocales() {}

    static Locale of(Context render, ApplicationContext application) {
        return render.state(
                        Chosen.class,
                        () -> new Chosen(BoundedLocales.forApplication(
                                render.locale(), locale -> hasBundle(application, locale))))
                .locale();
    }

    private static boolean hasBundle(ApplicationContext application, Locale locale) {
        Object source = application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME);
        while (source instanceof HierarchicalMessageSource each) {
            if (each instanceof AbstractResourceBasedMessageSource bundles) {
                for (String base : bundles.getBasenameSet()) {
                    String stem =
                            each instanceof ResourceBundleMessageSource ? "classpath:" + base.replace('.', '/') : base;
                    if (application
                            .getResource(NAMES.toBundleName(stem, locale) + ".properties")
                            .exists()) {
                        return true;
                    }
                }
            }
            source = each.getParentMessageSource();
        }
        return false;
    }
}
