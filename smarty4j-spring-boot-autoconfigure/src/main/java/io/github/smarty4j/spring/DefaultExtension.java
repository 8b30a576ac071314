package io.github.smarty4j.spring;

import io.github.smarty4j.plugin.Extension;

/**
 * An extension bean that gives way: where the application registers the same name, its own is used. The starter's tags,
 * such as <code>{url}</code>, are registered this way, and a library's may be too.
 */
@FunctionalInterface
public interface DefaultExtension extends Extension {}
