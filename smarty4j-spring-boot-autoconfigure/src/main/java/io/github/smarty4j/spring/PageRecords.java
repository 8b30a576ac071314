package io.github.smarty4j.spring;

import io.github.smarty4j.Template;
import io.github.smarty4j.internal.framework.PageModel;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Makes variables of the components of a record that stands for the whole page. */
final class PageRecords {
    private PageRecords() {}

    /** Returns the model with those variables added, where it has no attribute of that name. */
    static Map<String, ?> spread(Map<String, ?> model, Template template) {
        Map<String, @Nullable Object> spread = null;
        for (Map.Entry<String, ?> attribute : model.entrySet()) {
            if (attribute.getValue() instanceof Record page && isPage(attribute.getKey(), page.getClass(), template)) {
                spread = spread != null ? spread : new LinkedHashMap<>(model);
                PageModel.variables(page).forEach(spread::putIfAbsent);
            }
        }
        return spread != null ? spread : model;
    }

    /** Spring names a record after its class when a controller returns it, or adds it without a name. */
    private static boolean isPage(String name, Class<?> type, Template template) {
        return type.isAnnotationPresent(SmartyPage.class)
                || (name.equals(ClassUtils.getShortNameAsProperty(type))
                        && template instanceof PageModel page
                        && page.declaresModel(type));
    }
}
