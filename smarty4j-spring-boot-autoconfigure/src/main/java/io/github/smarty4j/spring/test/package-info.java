/** Renders one view in a test. It needs {@code spring-test}, which {@code spring-boot-starter-test} brings. */
@NullMarked
package io.github.smarty4j.spring.test;

import org.jspecify.annotations.NullMarked;
