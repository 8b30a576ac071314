package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.ViewRequest;
import io.github.smarty4j.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.expression.EvaluationContext;
import org.springframework.security.access.expression.SecurityExpressionHandler;
import org.springframework.security.access.expression.SecurityExpressionOperations;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.FilterInvocation;
import org.springframework.security.web.access.WebInvocationPrivilegeEvaluator;
import org.springframework.security.web.access.expression.DefaultHttpSecurityExpressionHandler;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.context.DelegatingSecurityContextRepository;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.util.function.SingletonSupplier;

/** Who the visitor is and what they may do, as Spring Security sees it. None of it is ever cached. */
public final class SecurityTags {
    /** Stands in where no security filter has run, as on some error pages. */
    private static final Authentication NOBODY = new AnonymousAuthenticationToken(
            "smarty", "anonymousUser", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));

    private static final SecurityContextRepository SAVED = new DelegatingSecurityContextRepository(
            new RequestAttributeSecurityContextRepository(), new HttpSessionSecurityContextRepository());

    private final SingletonSupplier<SecurityContextHolderStrategy> holder;
    private final SingletonSupplier<Optional<SecurityExpressionHandler<FilterInvocation>>> handler;
    private final SingletonSupplier<WebInvocationPrivilegeEvaluator> privileges;

    public SecurityTags(ApplicationContext beans) {
        holder = SingletonSupplier.of(() -> beans.getBeanProvider(SecurityContextHolderStrategy.class)
                .getIfUnique(SecurityContextHolder::getContextHolderStrategy));
        handler = SingletonSupplier.of(() -> beans.<SecurityExpressionHandler<FilterInvocation>>getBeanProvider(
                        ResolvableType.forClassWithGenerics(SecurityExpressionHandler.class, FilterInvocation.class))
                .orderedStream()
                .findFirst());
        privileges = SingletonSupplier.of(() ->
                beans.getBeanProvider(WebInvocationPrivilegeEvaluator.class).getIfUnique());
    }

    /**
     * Prints its body if the visitor meets every condition given, or with none if they are logged in. The conditions
     * come as a map, because one that is written but null must deny, not count as left out.
     */
    @SmartyBlock(cacheable = false)
    public void authorize(Map<String, @Nullable Object> conditions, Body body, HtmlWriter out, Context context) {
        ViewRequest view = Views.require("authorize", context);
        SecurityExpressionOperations user = operations(view);
        boolean allowed = !conditions.isEmpty() || user.isAuthenticated();
        for (String condition : conditions.keySet()) {
            allowed &= meets(condition, conditions, user, view, context);
        }
        if (allowed) {
            out.body(body);
        }
    }

    /** Decides an access rule in an expression, where there can be an {@code else}. */
    @SmartyModifier(cacheable = false)
    public boolean authorized(String access, Context context) {
        return AccessRule.allows(access, operations(Views.require("authorized", context)));
    }

    /** Returns a property of the {@link Authentication}, or null if nobody is logged in or there is no request. */
    @SmartyFunction(value = "current_user", cacheable = false)
    public @Nullable Object currentUser(@Default("name") String property, Context context) {
        ViewRequest view = context.attribute(ViewRequest.class);
        if (view == null || !operations(view).isAuthenticated()) {
            return null;
        }
        Authentication user = authentication(view);
        // The credentials are left out, and the authorities are plain names.
        Map<String, @Nullable Object> visible = new HashMap<>();
        visible.put("name", user.getName());
        visible.put("principal", user.getPrincipal());
        visible.put("details", user.getDetails());
        visible.put("authorities", new TreeSet<>(AuthorityUtils.authorityListToSet(user.getAuthorities())));
        String first = property.split("[.\\[]", 2)[0];
        if (!visible.containsKey(first)) {
            throw new SmartyException("the current user has a name, a principal, details and authorities, but no '"
                    + first + "'" + Suggestions.hint(first, visible.keySet()));
        }
        return PropertyPath.read(visible, property, context);
    }

    private boolean meets(
            String condition,
            Map<String, @Nullable Object> conditions,
            SecurityExpressionOperations user,
            ViewRequest view,
            Context context) {
        Object value = conditions.get(condition);
        return switch (condition) {
            case "0", "access" -> AccessRule.allows(Values.string(value), user);
            case "role" -> hasAny(value, user::hasRole, context);
            case "authority" -> hasAny(value, user::hasAuthority, context);
            case "url" -> value != null && mayRequest(Values.string(value), conditions.get("method"), view);
            case "permission" -> {
                Object target = conditions.get("target");
                yield value != null && target != null && user.hasPermission(target, value);
            }
            case "method" -> requirePartner(condition, "url", conditions);
            case "target" -> requirePartner(condition, "permission", conditions);
            default ->
                throw new SmartyException("{authorize} has no attribute '" + condition + "'"
                        + Suggestions.hint(
                                condition,
                                List.of("access", "role", "authority", "url", "method", "permission", "target")));
        };
    }

    private boolean mayRequest(String url, @Nullable Object method, ViewRequest view) {
        WebInvocationPrivilegeEvaluator evaluator = privileges.get();
        if (evaluator == null) {
            throw new SmartyException("{authorize url=…} needs one WebInvocationPrivilegeEvaluator bean, which "
                    + "@EnableWebSecurity provides");
        }
        String verb = method == null ? "GET" : Values.string(method).toUpperCase(Locale.ROOT);
        return evaluator.isAllowed(view.request().getContextPath(), url, verb, authentication(view));
    }

    /** The application's handler knows its role hierarchy, role prefix and permission evaluator. */
    private SecurityExpressionOperations operations(ViewRequest view) {
        Authentication user = authentication(view);
        EvaluationContext evaluation = handler.obtain()
                .map(configured -> configured.createEvaluationContext(
                        user, new FilterInvocation(view.request(), view.response(), (request, response) -> {})))
                .orElseGet(() -> new DefaultHttpSecurityExpressionHandler()
                        .createEvaluationContext(user, new RequestAuthorizationContext(view.request())));
        return (SecurityExpressionOperations)
                Objects.requireNonNull(evaluation.getRootObject().getValue());
    }

    private Authentication authentication(ViewRequest view) {
        Authentication user = holder.obtain().getContext().getAuthentication();
        if (user == null && view.request().isAsyncStarted()) {
            // A server-sent event is rendered on the application's own thread, where no filter has run.
            user = SAVED.loadDeferredContext(view.request()).get().getAuthentication();
        }
        return Objects.requireNonNullElse(user, NOBODY);
    }

    private static boolean hasAny(@Nullable Object names, Predicate<String> granted, Context context) {
        return Items.of(names, context).stream().map(Values::string).anyMatch(granted);
    }

    private static boolean requirePartner(String attribute, String partner, Map<String, @Nullable Object> conditions) {
        if (!conditions.containsKey(partner)) {
            throw new SmartyException("'" + attribute + "' of {authorize} goes with '" + partner + "'");
        }
        return true;
    }
}
