package com.example.shop.site;

import com.example.shop.cart.Shipping;
import io.github.smarty4j.Theme;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.ObjectAccess;
import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

@Configuration(proxyBeanMethods = false)
class SiteConfiguration implements WebMvcConfigurer {
    private static final Theme NIGHT = Theme.of("night", "classpath:/themes/night/");

    /** A theme's directory is searched first, so it holds only the templates that differ. */
    @Bean
    SmartyThemeResolver themes() {
        return request -> Preference.THEME.of(request).filter("night"::equals).isPresent() ? NIGHT : null;
    }

    /** Gives templates <code>{shipping->cost subtotal=$sum}</code>. */
    @Bean
    Extension shippingObject(Shipping shipping) {
        return registry -> registry.object(
                "shipping", shipping, ObjectAccess.ALL.only("cost", "freeFrom").withPositionalArguments());
    }

    /** Assigns a variable for every view, error pages included. */
    @Bean
    SmartyViewCustomizer languageVariable() {
        return (template, view) -> template.assign(
                "language", RequestContextUtils.getLocale(view.request()).getLanguage());
    }

    /** The visitor's choice of language, or else the browser's. */
    @Bean
    LocaleResolver localeResolver() {
        AcceptHeaderLocaleResolver resolver = new AcceptHeaderLocaleResolver() {
            @Override
            public Locale resolveLocale(HttpServletRequest request) {
                return Preference.LANGUAGE
                        .of(request)
                        .map(Locale::forLanguageTag)
                        .orElseGet(() -> super.resolveLocale(request));
            }
        };
        resolver.setSupportedLocales(Preference.LANGUAGE.choices().stream()
                .map(Locale::forLanguageTag)
                .toList());
        resolver.setDefaultLocale(Locale.ENGLISH);
        return resolver;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new PreferenceInterceptor());
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/login").setViewName("login");
        registry.addViewController("/expired").setViewName("expired");
    }
}
