/** The servlet side of a view: what it reads from the request and writes to the response. */
@NullMarked
package io.github.smarty4j.spring.internal.web;

import org.jspecify.annotations.NullMarked;
