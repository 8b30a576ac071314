package io.github.smarty4j.tooling.internal.typecheck;

import java.util.Set;

/** The names of the Spring starter's tags and modifiers, for a class path that lacks it. */
public final class StarterTags {
    public static final Set<String> NAMES = Set.of(
            "authorize",
            "authorized",
            "csrf_field",
            "csrf_header",
            "csrf_token",
            "current_url",
            "current_user",
            "form",
            "form_checkbox",
            "form_checkboxes",
            "form_errors",
            "form_field",
            "form_input",
            "form_label",
            "form_object",
            "form_radio",
            "form_radios",
            "form_select",
            "form_textarea",
            "message",
            "mvc_url",
            "page_links",
            "session_url",
            "sort_link",
            "url");

    private StarterTags() {}
}
