package io.github.smarty4j.spring;

import io.github.smarty4j.Smarty;

/** A bean that adjusts the engine's builder, after properties and extension beans have been applied to it. */
@FunctionalInterface
public interface SmartyCustomizer {

    /** Changes the builder. */
    void customize(Smarty.Builder builder);
}
