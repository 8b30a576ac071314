package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Points a form's labels at its controls. A label is printed first, with its field's id, and only later is it known
 * that the controls have others, as the numbered buttons of a radio group do.
 */
final class Labels {
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, List<String>> controls = new HashMap<>();

    void addLabel(String fieldId) {
        counts.merge(fieldId, 1, Integer::sum);
    }

    void addControl(String fieldId, String controlId) {
        controls.computeIfAbsent(fieldId, id -> new ArrayList<>()).add(controlId);
    }

    /** As many labels as controls are paired in order. Otherwise a label is the group's, and names the first. */
    String connect(String body, Context context) {
        String html = body;
        for (Map.Entry<String, Integer> labelled : counts.entrySet()) {
            String id = labelled.getKey();
            List<String> ids = controls.getOrDefault(id, List.of(id));
            if (ids.contains(id) || html.contains(" id=\"" + context.escape(id) + "\"")) {
                continue;
            }
            context.work(html.length() / 64);
            boolean paired = ids.size() == labelled.getValue();
            Iterator<String> next = ids.iterator();
            html = Pattern.compile(start(id, context), Pattern.LITERAL)
                    .matcher(html)
                    .replaceAll(label -> Matcher.quoteReplacement(
                            start(paired && next.hasNext() ? next.next() : ids.get(0), context)));
        }
        return html;
    }

    private static String start(String id, Context context) {
        return "<label for=\"" + context.escape(id) + "\"";
    }
}
