/** Built-ins about text: Smarty's string modifiers and PHP's string, HTML, URL and regular-expression functions. */
@NullMarked
package io.github.smarty4j.internal.builtin.text;

import org.jspecify.annotations.NullMarked;
