package io.github.smarty4j.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a tag. Attributes bind to parameters by name ({@code max_width} or {@code maxWidth}) or by position,
 * or to the components of a single record parameter. A returned string is text and is auto-escaped, unless it is
 * {@link io.github.smarty4j.value.Markup}; {@code assign=} stores the result in place of printing it.
 *
 * <p>A method whose only attribute parameter is a {@code Map<String, Object>} works as a {@link FunctionPlugin} does.
 * A {@link Context} parameter may stand anywhere.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SmartyFunction {

    /** The names in templates. The default is the method's name. */
    String[] value() default {};

    /** False if the tag must run on each render of a cached page. */
    boolean cacheable() default true;

    /** Attributes of a tag that is not cacheable whose values are stored with the cached page. */
    String[] cachedAttributes() default {};

    /**
     * How long to keep the output for each set of attributes, across all pages, written as {@code cache_lifetime} is.
     * By default it is not kept.
     */
    String cacheFor() default "";
}
