package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.internal.properties.OptionProperties;
import io.github.smarty4j.spring.internal.properties.TemplateDirectories;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.PatternMatchUtils;

/** Tells Boot whether there is a template for an error page or the welcome page. */
class SmartyTemplateAvailabilityProvider implements TemplateAvailabilityProvider {

    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader classLoader, ResourceLoader resourceLoader) {
        SmartyProperties properties = Binder.get(environment).bindOrCreate("smarty", SmartyProperties.class);
        String[] patterns = properties.getViewNames().toArray(new String[0]);
        if (!properties.getEnabled() || (patterns.length > 0 && !PatternMatchUtils.simpleMatch(patterns, view))) {
            return false;
        }
        OptionProperties options = new OptionProperties(environment);
        String template = options.viewPrefix(properties.getPrefix()) + view + properties.getSuffix();
        // The engine knows of resources and customizers too, but Boot also asks before there are any beans.
        if (resourceLoader instanceof ConfigurableApplicationContext context && context.isRunning()) {
            Smarty smarty = context.getBeanProvider(Smarty.class).getIfUnique();
            return smarty != null && smarty.templateExists(template);
        }
        return new TemplateDirectories(options.bind(), classLoader).hold(template);
    }
}
