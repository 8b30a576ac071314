package io.github.smarty4j.internal.php;

/** The running render's output, for the few functions that print as well as return. It is a context attribute. */
public interface PagePrinter {

    /** Prints text where the template has got to, escaped if the template is auto-escaped. */
    void echo(String text);
}
