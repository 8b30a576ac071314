/** How a template reaches the members of a Java object. */
@NullMarked
package io.github.smarty4j.internal.bind.member;

import org.jspecify.annotations.NullMarked;
