package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.internal.web.PageSender;
import io.github.smarty4j.spring.internal.web.RequestAttributes;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletRequest;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FrameworkServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestMethodArgumentResolver;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Tells from the stack on whose behalf the request is being read. Spring reads much of every request, so the readers are
 * listed whose findings are known to stay out of the page, or to end in its key. Any other counts, Spring's own included.
 */
final class Readers {
    /** Hidden frames are those of lambdas, and a theme resolver is often one. */
    private static final StackWalker STACK = StackWalker.getInstance(
            Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

    private static final List<String> PLATFORM = List.of(
            "java.",
            "jdk.",
            "jakarta.servlet.",
            "org.springframework.",
            "org.apache.catalina.",
            "org.eclipse.jetty.",
            "io.undertow.");

    /** Classes, with all that is nested in them, and packages. */
    private static final List<String> HARMLESS = List.of(
            "io.github.smarty4j.spring.ViewRenderer",
            Bypass.class.getName(),
            DefaultId.class.getName(),
            PageSender.class.getName(),
            RequestAttributes.class.getName(),
            ViewCaching.class.getName(),
            "org.springframework.session.web.http.",
            "org.springframework.web.cors.DefaultCorsProcessor",
            "org.springframework.web.filter.AbstractRequestLoggingFilter",
            "org.springframework.web.filter.CorsFilter",
            "org.springframework.web.filter.ForwardedHeaderFilter",
            "org.springframework.web.filter.RequestContextFilter",
            "org.springframework.web.servlet.handler.HandlerMappingIntrospector",
            "org.springframework.web.servlet.mvc.method.annotation.ReactiveTypeHandler",
            "org.springframework.web.servlet.view.ContentNegotiatingViewResolver",
            "org.springframework.boot.actuate.web.exchanges.servlet.",
            "org.springframework.boot.servlet.actuate.web.exchanges.");

    private static final Set<Class<?>> WATCHERS =
            Set.of(Readers.class, RequestWatch.class, RewatchFilter.class, SecurityUser.class);
    private static final Set<String> RESOLVING = Set.of("resolveLocale", "resolveLocaleContext", "resolveTheme");
    private static final Set<Class<?>> ASKERS =
            Set.of(DispatcherServlet.class, RequestContextUtils.class, RequestContext.class);
    private static final Set<String> BINDING = Set.of("addBindValues", "initParameterNames");
    private static final String OBSERVATION_FILTER = "org.springframework.web.filter.ServerHttpObservationFilter";

    /** Spring 7 moved it to another package. */
    private static final String BINDER = ".ExtendedServletRequestDataBinder";

    private enum Role {
        /** Reads for whoever called it. */
        CARRIER,
        /** Keeps what it reads out of the page. That says nothing of application code that it calls. */
        HARMLESS,
        /** Feeds metrics and traces, through whichever libraries. */
        OBSERVER,
        /** Chooses the locale or the theme, which are in the key. */
        RESOLVER,
        /** Hands the request on: what lies beyond it on the stack is not reading. */
        DISPATCHER,
        /** May put what it reads in the page. */
        APPLICATION
    }

    private static final ClassValue<Role> ROLES = new ClassValue<>() {
        @Override
        protected Role computeValue(Class<?> type) {
            return roleOf(type);
        }
    };

    private Readers() {}

    /** The class that is reading, or null if the read is harmless. */
    static @Nullable Class<?> current() {
        return STACK.walk(Readers::readerIn);
    }

    private static @Nullable Class<?> readerIn(Stream<StackFrame> stack) {
        Class<?> reader = null;
        Class<?> last = Thread.class;
        // A resolver is excused only if Spring or the view asked it: one that the application asks may not be the
        // key's.
        boolean resolving = false;
        for (Iterator<StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
            StackFrame frame = frames.next();
            Class<?> type = frame.getDeclaringClass();
            Role role = ROLES.get(type);
            if (role == Role.OBSERVER
                    || (reader == null && (role == Role.HARMLESS || isHarmlessMethod(frame)))
                    || (resolving && (role == Role.HARMLESS || ASKERS.contains(type)))) {
                return null;
            }
            if (role == Role.RESOLVER || role == Role.APPLICATION) {
                resolving = role == Role.RESOLVER && RESOLVING.contains(frame.getMethodName());
            }
            if (role == Role.DISPATCHER) {
                return reader != null ? reader : ServletRequest.class.isAssignableFrom(last) ? type : last;
            }
            if (reader == null && isApplication(type)) {
                reader = type;
            }
            last = type;
        }
        return reader != null ? reader : last;
    }

    /** One gives only a status, and the other an event that follows the dispatch. */
    private static boolean isHarmlessMethod(StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        return (type == ServletWebRequest.class && frame.getMethodName().equals("checkNotModified"))
                || (type == FrameworkServlet.class && frame.getMethodName().equals("publishRequestHandledEvent"));
    }

    private static Role roleOf(Class<?> type) {
        String name = type.getName();
        boolean spring = name.startsWith("org.springframework.");
        if (LocaleResolver.class.isAssignableFrom(type) || SmartyThemeResolver.class.isAssignableFrom(type)) {
            return Role.RESOLVER;
        }
        if (FilterChain.class.isAssignableFrom(type) || (Servlet.class.isAssignableFrom(type) && isPlatform(type))) {
            return Role.DISPATCHER;
        }
        if (ServletRequest.class.isAssignableFrom(type) || WATCHERS.contains(type.getNestHost())) {
            return Role.CARRIER;
        }
        if (name.equals(OBSERVATION_FILTER)) {
            return Role.OBSERVER;
        }
        // The handler is in the key. What Spring Security finds is a user, a session or an attribute, and each is seen.
        if ((spring && HandlerMapping.class.isAssignableFrom(type))
                || (name.startsWith("org.springframework.security.") && Filter.class.isAssignableFrom(type))
                || HARMLESS.stream()
                        .anyMatch(known -> (name + "$").startsWith(known.endsWith(".") ? known : known + "$"))) {
            return Role.HARMLESS;
        }
        return isPlatform(type) && !HandlerMethodArgumentResolver.class.isAssignableFrom(type)
                ? Role.CARRIER
                : Role.APPLICATION;
    }

    private static boolean isPlatform(Class<?> type) {
        return PLATFORM.stream().anyMatch(type.getName()::startsWith);
    }

    /** Tells whether a reader is the application or fills its arguments, and so is no part of dispatching. */
    static boolean isApplication(Class<?> reader) {
        Role role = ROLES.get(reader);
        return role == Role.APPLICATION || role == Role.RESOLVER;
    }

    /** Tells whether Spring is going through all the headers, in search of those that name a form's properties. */
    static boolean isBinding() {
        return STACK.walk(frames -> frames.takeWhile(frame -> ROLES.get(frame.getDeclaringClass()) == Role.CARRIER)
                .anyMatch(frame -> frame.getClassName().contains(BINDER) && BINDING.contains(frame.getMethodName())));
    }

    /** Tells whether the container or Spring is unwrapping the request for itself, and not for the application. */
    static boolean isPlatformUnwrapping() {
        return STACK.walk(
                frames -> frames.filter(frame -> !frame.getMethodName().equals("getNativeRequest"))
                        .map(StackFrame::getDeclaringClass)
                        .filter(type -> type != Readers.class && !ServletRequest.class.isAssignableFrom(type))
                        .findFirst()
                        .filter(type -> isPlatform(type) && type != ServletRequestMethodArgumentResolver.class)
                        .isPresent());
    }
}
