/** Spring Boot's auto-configuration of the engine and its views. */
@NullMarked
package io.github.smarty4j.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
