package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Observer;
import io.github.smarty4j.internal.compiler.tree.Document;

/** An observer that adds its own nodes to each template, once that is escaped. */
public interface TreeObserver extends Observer {
    Document instrument(Document document);
}
