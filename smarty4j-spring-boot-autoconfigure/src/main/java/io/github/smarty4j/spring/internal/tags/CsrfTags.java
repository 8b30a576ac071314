package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.SmartyFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;

/** Spring Security's CSRF token, for forms written by hand and for scripts. With CSRF off they print nothing. */
public final class CsrfTags {

    /** Prints the hidden field. */
    @SmartyFunction(value = "csrf_field", cacheable = false)
    public void field(HtmlWriter out, Context context) {
        CsrfToken token = find("csrf_field", context);
        if (token != null) {
            Form.hidden(token.getParameterName(), token.getToken(), out, context);
        }
    }

    /** Returns the token. */
    @SmartyFunction(value = "csrf_token", cacheable = false)
    public String token(Context context) {
        CsrfToken token = find("csrf_token", context);
        return token == null ? "" : token.getToken();
    }

    /** Returns the name of the header in which a script sends the token. */
    @SmartyFunction(value = "csrf_header", cacheable = false)
    public String header(Context context) {
        CsrfToken token = find("csrf_header", context);
        return token == null ? "" : token.getHeaderName();
    }

    private static @Nullable CsrfToken find(String tag, Context context) {
        return (CsrfToken) Views.require(tag, context).request().getAttribute(CsrfToken.class.getName());
    }
}
