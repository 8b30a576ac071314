package io.github.smarty4j.internal.framework;

/** What a web framework knows of the visitor for whom a page is rendered. It is an attribute of the render. */
public interface VisitorKey {
    /** Tells this visitor's pages and components from those of others with the same ids, as the host name does. */
    String variant();

    /**
     * Describes what the visitor has been given so far, such as a session. If that changes while a page is recorded, the
     * page may hold it, and so is not stored.
     */
    Object belongings();
}
