/** The tasks. Their classes may change in any release. */
@NullMarked
package io.github.smarty4j.gradle.internal;

import org.jspecify.annotations.NullMarked;
