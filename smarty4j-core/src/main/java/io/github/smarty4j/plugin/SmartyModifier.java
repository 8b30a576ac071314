package io.github.smarty4j.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a modifier, which templates can also call as a function. The first parameter takes the piped value
 * and the others its arguments, by position or by name, converted to the declared types. A {@link Context} parameter
 * may stand anywhere, and varargs take the remaining arguments.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SmartyModifier {

    /** The names in templates. The default is the method's name. */
    String[] value() default {};

    /** False if the result must never be stored in a cached page. */
    boolean cacheable() default true;
}
