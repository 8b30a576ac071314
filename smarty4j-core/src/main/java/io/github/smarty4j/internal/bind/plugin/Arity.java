package io.github.smarty4j.internal.bind.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How many arguments a built-in takes, where its signature cannot say: a parameter that may be null is otherwise
 * optional, and surplus arguments are otherwise ignored.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Arity {

    int min();

    int max() default Integer.MAX_VALUE;
}
