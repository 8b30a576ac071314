package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.spring.SmartyViewResolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.MimeTypeUtils;

/**
 * Properties of Smarty views. The engine's own options, such as {@code smarty.escape-html}, share the prefix; they are
 * read by name from the engine's table of options, and have no field here.
 */
@ConfigurationProperties("smarty")
public class SmartyProperties {

    /** Whether to configure the Smarty engine and its view resolver. */
    private Boolean enabled = true;

    /** Prefix that goes before view names, such as "pages/" or "db:". */
    private String prefix = "";

    /** Suffix that goes after view names. */
    private String suffix = ".tpl";

    /** Patterns of the view names to resolve, in which "*" is any text. By default, all. */
    private List<String> viewNames = new ArrayList<>();

    /** Content type of pages whose controller sets none. Its charset is that of smarty.output-charset. */
    private String contentType = "text/html";

    /** Place of the view resolver among others. Lower comes first. */
    private Integer order = SmartyViewResolver.DEFAULT_ORDER;

    /** Template that wraps every whole page, and gets it as $content. */
    private String layout = "";

    /** Public address of the application, such as "https://example.org/shop", for absolute URLs. By default, that of the request. */
    private String baseUrl = "";

    /** Whether to compile every template at start-up, and fail with all the errors. */
    private Boolean precompile = false;

    /** Whether to warn at start-up of a template directory that does not exist. */
    private Boolean checkTemplateLocation = true;

    /** Whether to read templates from the source tree and show their failures in the browser. By default, only under DevTools or spring-boot:run. */
    private @Nullable Boolean development;

    public Boolean getEnabled() {
        return enabled;
    }

    public void setEnabled(Boolean enabled) {
        this.enabled = enabled;
    }

    public String getPrefix() {
        return prefix;
    }

    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    public String getSuffix() {
        return suffix;
    }

    public void setSuffix(String suffix) {
        this.suffix = suffix.isEmpty() ? SmartyViewResolver.DEFAULT_SUFFIX : suffix;
    }

    public List<String> getViewNames() {
        return viewNames;
    }

    public void setViewNames(List<String> viewNames) {
        this.viewNames = viewNames;
    }

    public String getContentType() {
        return contentType;
    }

    public void setContentType(String contentType) {
        this.contentType = contentType.isEmpty() ? MimeTypeUtils.TEXT_HTML_VALUE : contentType;
    }

    public Integer getOrder() {
        return order;
    }

    public void setOrder(Integer order) {
        this.order = order;
    }

    public String getLayout() {
        return layout;
    }

    public void setLayout(String layout) {
        this.layout = layout;
    }

    public String getBaseUrl() {
        return baseUrl;
    }

    public void setBaseUrl(String baseUrl) {
        this.baseUrl = baseUrl;
    }

    public Boolean getPrecompile() {
        return precompile;
    }

    public void setPrecompile(Boolean precompile) {
        this.precompile = precompile;
    }

    public Boolean getCheckTemplateLocation() {
        return checkTemplateLocation;
    }

    public void setCheckTemplateLocation(Boolean checkTemplateLocation) {
        this.checkTemplateLocation = checkTemplateLocation;
    }

    public @Nullable Boolean getDevelopment() {
        return development;
    }

    public void setDevelopment(@Nullable Boolean development) {
        this.development = development;
    }
}
