package io.github.smarty4j.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a plugin's parameter from its argument with a static method of the parameter's type, as in
 * {@code @Prepared("compile") Pattern pattern}. A constant is prepared once, when its template compiles. Any other
 * argument is prepared on each call, unless it is short text that was met a moment ago.
 *
 * <p>The method takes one parameter, to which the argument is converted; among overloads, the one for a {@code String}
 * or a {@code CharSequence} counts. Its result must depend on that argument alone, and is shared by all threads.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Prepared {
    /** The name of the static method. */
    String value() default "of";
}
