package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Theme;
import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.SmartyView;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Reader;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.catalina.connector.RequestFacade;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.FileCopyUtils;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** Reads requests in every way, and shows what it read as {@code $q}, beside the number of the {@code $visit}. */
@Controller
@EnableWebSecurity
@EnableAutoConfiguration
class NosyApplication implements WebMvcConfigurer {
    private static final AtomicInteger visits = new AtomicInteger();
    private static final ThreadLocal<String> tenant = new ThreadLocal<>();

    @Autowired
    HttpServletRequest injected;

    static final class Search {
        private String q;

        public void setQ(String q) {
            this.q = q;
        }
    }

    record Query(String q) {}

    record Renamed(@BindParam("Q") String text) {}

    private static ModelAndView page(Object q) {
        return new ModelAndView(
                "page", Map.of("q", Objects.requireNonNullElse(q, "-"), "visit", visits.incrementAndGet()));
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .formLogin(login -> {})
                .build();
    }

    /** Where Boot would put it. */
    @Bean
    FilterRegistrationBean<Filter> securityFilter(Filter springSecurityFilterChain) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(springSecurityFilterChain);
        registration.setOrder(-100);
        return registration;
    }

    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowSemicolon(true);
        return firewall;
    }

    @Bean
    FilterRegistrationBean<Filter> foremostFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            HttpServletRequest http = (HttpServletRequest) request;
            tenant.set(http.getRequestURI().equals("/thread-local") ? http.getHeader("Q") : null);
            request.setAttribute("app.nonce", visits.get());
            chain.doFilter(request, response);
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    /** Hands on what Spring has copied from the request. */
    @Bean
    FilterRegistrationBean<Filter> copyingFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            String path = ((HttpServletRequest) request).getRequestURI();
            if (path.equals("/filter-locale")) {
                tenant.set(LocaleContextHolder.getLocale().getLanguage());
            } else if (path.equals("/filter-details")) {
                tenant.set(anonymousDetails());
            }
            chain.doFilter(request, response);
        });
        registration.setOrder(0);
        return registration;
    }

    /** The browser's locale is then not the page's. */
    @Bean
    LocaleResolver localeResolver() {
        AcceptHeaderLocaleResolver resolver = new AcceptHeaderLocaleResolver();
        resolver.setSupportedLocales(List.of(Locale.ENGLISH, Locale.GERMAN));
        resolver.setDefaultLocale(Locale.ENGLISH);
        return resolver;
    }

    @Bean
    SmartyThemeResolver themes() {
        return request ->
                "dark".equals(request.getHeader("User-Agent")) ? Theme.of("dark", "classpath:/themes/dark/") : null;
    }

    @Bean
    SmartyViewCustomizer customizer() {
        return (template, view) -> {
            if (view.request().getRequestURI().equals("/customizer")) {
                template.assign("q", Objects.toString(view.request().getHeader("Q"), "-"));
            }
        };
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .GET(
                        "/router",
                        request -> ServerResponse.ok()
                                .render(
                                        "page",
                                        page(request.headers().firstHeader("Q")).getModel()))
                .build();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public void postHandle(
                            HttpServletRequest request,
                            HttpServletResponse response,
                            Object handler,
                            ModelAndView view) {
                        view.addObject("q", Objects.toString(request.getHeader("Q"), "-"));
                    }
                })
                .addPathPatterns("/interceptor");
    }

    @ModelAttribute("early")
    String early(HttpServletRequest request) {
        return request.getRequestURI().equals("/model-method") ? request.getHeader("Q") : null;
    }

    @GetMapping({"/plain", "/interceptor", "/customizer"})
    ModelAndView plain() {
        return page(null);
    }

    @GetMapping("/p/{name}")
    ModelAndView ordinary(@PathVariable String name, Principal user, Locale locale, HttpServletRequest request) {
        return page(name + request.getRequestURL() + user + locale + request.getLocale());
    }

    @GetMapping("/second-resolver")
    ModelAndView secondResolver(HttpServletRequest request) {
        String language = new CookieLocaleResolver("q").resolveLocale(request).getLanguage();
        return page(language.equals("secret") ? language : null);
    }

    @GetMapping("/param")
    ModelAndView param(@RequestParam(required = false) String q) {
        return page(q);
    }

    @GetMapping("/form")
    ModelAndView form(Search search) {
        return page(search.q);
    }

    @GetMapping("/record")
    ModelAndView record(Query query) {
        return page(query.q());
    }

    @GetMapping("/renamed")
    ModelAndView renamed(Renamed renamed) {
        return page(renamed.text());
    }

    @GetMapping("/header")
    ModelAndView header(@RequestHeader(required = false) String q) {
        return page(q);
    }

    @GetMapping("/vary")
    ModelAndView vary(@RequestHeader(required = false) String q, HttpServletResponse response) {
        response.addHeader("Vary", "Q");
        return page(q);
    }

    @GetMapping("/promise")
    ModelAndView promise(@RequestHeader(required = false) String q) {
        return page(q).addObject(SmartyView.CACHE_ID_ATTRIBUTE, "promise");
    }

    @GetMapping("/cookie")
    ModelAndView cookie(@CookieValue(required = false) String q) {
        return page(q);
    }

    @GetMapping("/entity")
    ModelAndView entity(HttpEntity<String> entity) {
        return page(entity.getHeaders().getFirst("Q"));
    }

    @GetMapping("/web-request")
    ModelAndView webRequest(WebRequest request) {
        return page(request.getHeader("Q"));
    }

    @GetMapping("/model-method")
    ModelAndView modelMethod(Model model) {
        return page(model.getAttribute("early"));
    }

    @GetMapping("/bean")
    ModelAndView bean() {
        return page(injected.getHeader("Q"));
    }

    @GetMapping("/holder")
    ModelAndView holder() {
        return page(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                .getRequest()
                .getHeader("Q"));
    }

    @GetMapping({"/thread-local", "/filter-locale", "/filter-details"})
    ModelAndView threadLocal() {
        return page(tenant.get());
    }

    @GetMapping("/unwrapped")
    ModelAndView unwrapped(HttpServletRequest request) {
        HttpServletRequest inner = request;
        while (inner instanceof ServletRequestWrapper wrapper) {
            inner = (HttpServletRequest) wrapper.getRequest();
        }
        return page(inner.getHeader("Q"));
    }

    @GetMapping("/native")
    ModelAndView nativeRequest(NativeWebRequest request) {
        return page(request.getNativeRequest(RequestFacade.class).getHeader("Q"));
    }

    @GetMapping("/native-argument")
    ModelAndView nativeArgument(RequestFacade request) {
        return page(request.getHeader("Q"));
    }

    @GetMapping("/future")
    CompletableFuture<ModelAndView> future(HttpServletResponse response) {
        response.setHeader("Cache-Control", "no-cache");
        return CompletableFuture.completedFuture(page(null));
    }

    @GetMapping("/supplier")
    ModelAndView supplier(HttpServletRequest request) {
        return page((Supplier<String>) () -> Objects.toString(request.getHeader("Q"), "-"));
    }

    @GetMapping("/async")
    Callable<ModelAndView> async(HttpServletRequest request, HttpServletResponse response) {
        // Otherwise Spring Security marks it no-store when the first dispatch ends.
        response.setHeader("Cache-Control", "no-cache");
        return () -> page(request.getHeader("Q"));
    }

    @GetMapping("/forward")
    String forward(HttpServletRequest request) {
        tenant.set(request.getHeader("Q"));
        return "forward:/thread-local";
    }

    @GetMapping("/mapped")
    ModelAndView unmapped() {
        return page(null);
    }

    @GetMapping(path = "/mapped", headers = "Q")
    ModelAndView mapped() {
        return page("secret");
    }

    @GetMapping("/body")
    ModelAndView body(Reader body) throws IOException {
        return page(FileCopyUtils.copyToString(body));
    }

    @GetMapping("/attribute")
    ModelAndView attribute(@RequestAttribute("app.nonce") int nonce) {
        return page(nonce);
    }

    @GetMapping("/address")
    ModelAndView address(HttpServletRequest request) {
        return page(request.getRemoteAddr());
    }

    @GetMapping("/details")
    ModelAndView details() {
        return page(anonymousDetails());
    }

    private static String anonymousDetails() {
        return SecurityContextHolder.getContext()
                .getAuthentication()
                .getDetails()
                .toString();
    }

    @GetMapping("/no-store")
    ModelAndView noStore(HttpServletResponse response) {
        response.setHeader("Cache-Control", "no-store");
        return page(null);
    }

    @GetMapping("/ended-session")
    ModelAndView endedSession(HttpServletRequest request) {
        String id = request.getSession().getId();
        request.getSession().invalidate();
        return page(id);
    }

    @GetMapping("/method")
    ModelAndView method(HttpMethod method) {
        return page(method.name());
    }
}
