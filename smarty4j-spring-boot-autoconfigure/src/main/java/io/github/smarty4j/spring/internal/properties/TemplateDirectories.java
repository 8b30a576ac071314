package io.github.smarty4j.spring.internal.properties;

import io.github.smarty4j.internal.framework.EngineOption;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ResourceUtils;

/** The template directories that properties name, for what must be known before there is an engine. */
public final class TemplateDirectories {
    private static final Log logger = LogFactory.getLog(TemplateDirectories.class);

    private final List<String> locations;
    private final boolean alsoOnClassPath;
    private final ClassLoader loader;

    /** Takes the directories from what {@link OptionProperties#bind} returns. */
    public TemplateDirectories(Map<String, Object> options, ClassLoader loader) {
        this.locations = EngineOption.locations(options.get("template_dir"));
        this.alsoOnClassPath =
                Boolean.TRUE.equals(EngineOption.named("use_include_path").convert(options.get("use_include_path")));
        this.loader = loader;
    }

    /** Tells whether one of them has the template. */
    public boolean hold(String template) {
        return locations.stream().anyMatch(location -> exists(location + "/" + template));
    }

    /** Logs each that does not exist. That is no failure: templates may come from a resource, or arrive later. */
    public void warnOfMissing() {
        for (String location : locations) {
            if (!exists(location)) {
                String absolute =
                        isOnClassPath(location) ? location : file(location).getAbsolutePath();
                logger.warn(
                        "The Smarty template directory " + absolute + " does not exist. Add templates there, correct"
                                + " smarty.template-dir, or set smarty.check-template-location=false");
            }
        }
    }

    private boolean exists(String location) {
        if (isOnClassPath(location)) {
            return resourceExists(location.substring(ResourceUtils.CLASSPATH_URL_PREFIX.length()));
        }
        return file(location).exists() || (alsoOnClassPath && resourceExists(location));
    }

    private boolean resourceExists(String path) {
        // A jar, unlike a directory, minds a doubled slash.
        return new ClassPathResource(path.replaceAll("/+", "/"), loader).exists();
    }

    private static boolean isOnClassPath(String location) {
        return location.startsWith(ResourceUtils.CLASSPATH_URL_PREFIX);
    }

    private static File file(String location) {
        return new File(location.replaceFirst("^file:(//)?", ""));
    }
}
