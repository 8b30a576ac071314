/** What changes while an application runs on a developer's machine. */
@NullMarked
package io.github.smarty4j.spring.internal.development;

import org.jspecify.annotations.NullMarked;
