package io.github.smarty4j.spring;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Knows which views exist. Content negotiation asks for several names that do not on every request, so answers of both
 * kinds are kept for a moment.
 */
final class ViewCatalog {
    private static final Log logger = LogFactory.getLog(SmartyViewResolver.class);
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_ANSWERS = 4096;
    private static final int MOST_WARNINGS = 100;

    private final Smarty smarty;
    private final ViewRenderer renderer;
    private final Map<Object, Answer> answers = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private String prefix = "";
    private boolean remember = true;

    ViewCatalog(Smarty smarty, ViewRenderer renderer) {
        this.smarty = smarty;
        this.renderer = renderer;
    }

    void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    void setRemember(boolean remember) {
        this.remember = remember;
    }

    @Nullable
    SmartyView find(String viewName, @Nullable Theme theme) {
        Object key = theme == null ? viewName : new ThemedName(viewName, theme);
        long now = System.nanoTime();
        Answer answer = answers.get(key);
        if (answer != null && now - answer.time() < FRESH_NANOS) {
            return answer.view();
        }
        if (!ViewName.isPlain(viewName)) {
            return null;
        }
        SmartyView view = look(viewName, theme);
        if (remember) {
            if (answers.size() >= MOST_ANSWERS) {
                answers.clear();
            }
            answers.put(key, new Answer(view, now));
        }
        return view;
    }

    private @Nullable SmartyView look(String viewName, @Nullable Theme theme) {
        String page = ViewName.page(viewName);
        String templateName = prefix + renderer.withSuffix(page);
        Template template = smarty.createTemplate(templateName);
        if (theme != null) {
            template.theme(theme);
        }
        if (template.exists()) {
            return new SmartyView(renderer, templateName, ViewName.block(viewName));
        }
        if (!isRoutineMiss(page, templateName) && warned.size() < MOST_WARNINGS && warned.add(page)) {
            warn(page, template);
        }
        return null;
    }

    /** Content negotiation tries each name with extensions, and Boot tries {@code error} before its own page. */
    private static boolean isRoutineMiss(String page, String templateName) {
        boolean negotiated = page.lastIndexOf('.') > page.lastIndexOf('/') && !templateName.endsWith(page);
        return negotiated || page.equals("error");
    }

    /** Without this the request would end as a 404 that explains nothing. The engine's error names each place tried. */
    private static void warn(String page, Template missing) {
        try {
            missing.fetch();
        } catch (SmartyException notFound) {
            logger.warn("No Smarty view '" + page + "' (if another resolver serves it, set smarty.view-names): "
                    + notFound.getMessage());
        }
    }

    private record ThemedName(String viewName, Theme theme) {}

    private record Answer(@Nullable SmartyView view, long time) {}
}
