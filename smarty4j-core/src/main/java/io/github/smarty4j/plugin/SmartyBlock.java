package io.github.smarty4j.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a paired tag. It takes a {@link Body} parameter, and binds attributes as a {@link SmartyFunction}
 * does. What it returns is markup, and is not escaped.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SmartyBlock {

    /** The names in templates. The default is the method's name. */
    String[] value() default {};

    /** False if the tag and its body must run on each render of a cached page. */
    boolean cacheable() default true;

    /** Attributes of a tag that is not cacheable whose values are stored with the cached page. */
    String[] cachedAttributes() default {};
}
