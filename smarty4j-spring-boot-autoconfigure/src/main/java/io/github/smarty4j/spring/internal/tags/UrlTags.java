package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.UrlParameters;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.ViewRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * Links. Only <code>{session_url}</code> asks the container to encode one, which may add a session id. The others are
 * the same for every visitor, so a cached page of a hundred links does not have a hundred holes.
 */
public final class UrlTags {
    private final SingletonSupplier<ResourceUrlProvider> assets;
    private final String configuredContextPath;
    private final String servletPath;
    private final @Nullable BaseUrl base;

    public UrlTags(
            ObjectProvider<ResourceUrlProvider> assets,
            String configuredContextPath,
            String servletPath,
            @Nullable BaseUrl base) {
        this.base = base;
        this.assets = SingletonSupplier.of(assets::getIfUnique);
        this.configuredContextPath = StringUtils.trimTrailingCharacter(configuredContextPath.strip(), '/');
        this.servletPath = StringUtils.trimTrailingCharacter(servletPath.strip(), '/');
    }

    /** Builds a URL under the context path. Attributes fill the path's variables, and the rest form the query. */
    @SmartyFunction
    public String url(
            String path,
            @Nullable Object params,
            @Default("false") boolean absolute,
            @OtherAttributes Map<String, @Nullable Object> others,
            Context context) {
        Link link = Link.expand(path, merge(params, others, context), context);
        ViewRequest view = context.attribute(ViewRequest.class);
        String contextPath =
                view == null ? configuredContextPath : view.request().getContextPath();
        String url =
                versioned(link).under(absolute && base != null && !base.path().isEmpty() ? base.path() : contextPath);
        if (!absolute || link.external()) {
            return url;
        }
        if (!url.startsWith("/")) {
            throw new SmartyException("an absolute URL needs a path that starts with '/', not '" + path + "'");
        }
        if (base != null) {
            return base.origin() + url;
        }
        if (view == null) {
            throw new SmartyException("{url absolute=true} needs a web request, or the property smarty.base-url");
        }
        return origin(view) + url;
    }

    /** The address of this page, with the given parameters changed. Null removes one. */
    @SmartyFunction(value = "current_url", cacheable = false)
    public String currentUrl(
            @Nullable Object params, @OtherAttributes Map<String, @Nullable Object> others, Context context) {
        return CurrentUrl.of(Views.require("current_url", context).request())
                .with(merge(params, others, context), context);
    }

    /** The same as an expression: {@code current_url(['page' => 2])}. */
    @SmartyModifier(value = "current_url", cacheable = false)
    public String currentUrlModifier(@Nullable Object params, Context context) {
        return currentUrl(params, Map.of(), context);
    }

    /** The same as an expression: {@code {include 'button.tpl' href='/cart'|url}}. */
    @SmartyModifier("url")
    public String urlModifier(String path, @Nullable Object params, Context context) {
        return url(path, params, false, Map.of(), context);
    }

    /** As {@code url}, with the session id where the container tracks sessions in URLs. */
    @SmartyFunction(value = "session_url", cacheable = false)
    public String sessionUrl(
            String path,
            @Nullable Object params,
            @OtherAttributes Map<String, @Nullable Object> others,
            Context context) {
        ViewRequest view = Views.require("session_url", context);
        String url = url(path, params, false, others, context);
        RequestDataValueProcessor processor = view.requestContext().getRequestDataValueProcessor();
        return view.response().encodeURL(processor == null ? url : processor.processUrl(view.request(), url));
    }

    /** Builds the URL of a controller's method from its mapping name, such as {@code PC#show}, and its arguments. */
    @SmartyFunction("mvc_url")
    public String mvcUrl(String name, @Nullable Object args, Context context, @Nullable Object... more) {
        return ControllerUrl.of(name, Items.of(args, more, context), Views.require("mvc_url", context), context);
    }

    /** The scheme, host and port by which the request came. */
    static String origin(ViewRequest view) {
        return ServletUriComponentsBuilder.fromContextPath(view.request())
                .replacePath(null)
                .toUriString();
    }

    /** Only a name with an extension is looked up: Spring caches the assets that it finds, but not the misses. */
    private Link versioned(Link link) {
        String path = link.path();
        if (!link.inApplication()
                || path.lastIndexOf('.') < path.lastIndexOf('/')
                || !path.startsWith(servletPath + "/")) {
            return link;
        }
        ResourceUrlProvider provider = assets.get();
        String versioned = provider == null ? null : provider.getForLookupPath(path.substring(servletPath.length()));
        return versioned == null ? link : link.withPath(servletPath + versioned);
    }

    private static Map<?, ?> merge(@Nullable Object params, Map<String, @Nullable Object> others, Context context) {
        if (params == null) {
            return others;
        }
        Map<Object, @Nullable Object> all = new LinkedHashMap<>(UrlParameters.of(params, context));
        all.putAll(others);
        return all;
    }
}
