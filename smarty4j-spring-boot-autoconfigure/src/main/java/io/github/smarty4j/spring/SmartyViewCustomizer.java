package io.github.smarty4j.spring;

import io.github.smarty4j.Template;

/** A bean that adjusts each render of a view, such as to assign a variable or to set a tenant's security policy. */
@FunctionalInterface
public interface SmartyViewCustomizer {

    /** Changes a render that has its model, locale, theme and layout, and is about to run. */
    void customize(Template template, ViewRequest request);
}
