package io.github.smarty4j.spring;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;
import org.springframework.stereotype.Component;

/**
 * Tags a bean whose {@link SmartyModifier}, {@link SmartyFunction} and {@link SmartyBlock} methods are plugins. Put it
 * on the bean's class, which makes that a {@link Component}, or on its {@code @Bean} method.
 *
 * <p>The bean is looked up when a template first calls it, so it may be lazy or proxied, and may inject {@link Smarty}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Component
public @interface SmartyExtension {

    /** The component's name, when the annotation is on a class. */
    @AliasFor(annotation = Component.class)
    String value() default "";
}
