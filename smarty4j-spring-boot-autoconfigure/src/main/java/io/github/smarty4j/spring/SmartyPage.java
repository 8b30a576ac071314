package io.github.smarty4j.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record whose components are a page's variables, when a controller returns it or adds it to the model.
 *
 * <pre>
 * &#64;SmartyPage("owners/detail")
 * record OwnerPage(Owner owner, List&lt;Pet&gt; pets) {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SmartyPage {
    /** The view that is shown when a controller returns the record. By default it follows from the request's path. */
    String value() default "";
}
