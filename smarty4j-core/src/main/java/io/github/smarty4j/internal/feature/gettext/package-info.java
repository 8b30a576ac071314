/** Translation: gettext catalogues, the sentences of templates, and their extraction. */
@NullMarked
package io.github.smarty4j.internal.feature.gettext;

import org.jspecify.annotations.NullMarked;
