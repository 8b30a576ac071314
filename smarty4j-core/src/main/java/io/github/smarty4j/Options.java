package io.github.smarty4j;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sets the engine's options, by name or through a typed method for each. The manual lists their defaults.
 *
 * <p>Applications do not implement this interface: later versions may add methods.
 *
 * @param <B> the builder that each method returns
 */
public interface Options<B> {

    /**
     * Sets one option by Smarty's name for it, such as {@code escape_html}.
     *
     * @throws IllegalArgumentException if the name is unknown or the value does not suit it
     */
    B option(String name, @Nullable Object value);

    /** Sets several options by name. Values are strings, numbers, booleans, lists and maps. */
    B options(Map<String, ? extends @Nullable Object> options);

    /** Sets where templates are, in the order searched. Each is a path or a {@code classpath:} location. */
    default B templateDir(String... locations) {
        return option("template_dir", List.of(locations));
    }

    /** Sets where templates are, in the order searched. */
    default B templateDir(Path first, Path... others) {
        return option("template_dir", paths(first, others));
    }

    /** Sets named directories, as in {@code [admin]page.tpl}, searched in the map's order. */
    default B templateDir(Map<String, String> named) {
        return option("template_dir", named);
    }

    /** Sets where config files are, in the order searched. Each is a path or a {@code classpath:} location. */
    default B configDir(String... locations) {
        return option("config_dir", List.of(locations));
    }

    /** Sets where config files are, in the order searched. */
    default B configDir(Path first, Path... others) {
        return option("config_dir", paths(first, others));
    }

    /** Sets named directories, as in {@code [admin]page.conf}, searched in the map's order. */
    default B configDir(Map<String, String> named) {
        return option("config_dir", named);
    }

    /** Sets directories whose jars are searched for extensions. */
    default B pluginsDir(String... locations) {
        return option("plugins_dir", List.of(locations));
    }

    /** Sets directories whose jars are searched for extensions. */
    default B pluginsDir(Path first, Path... others) {
        return option("plugins_dir", paths(first, others));
    }

    /** Sets whether relative template and config directories are also searched on the class path. */
    default B useIncludePath(boolean on) {
        return option("use_include_path", on);
    }

    /** Sets the resource of template names that have no prefix. */
    default B defaultResourceType(String type) {
        return option("default_resource_type", type);
    }

    /** Sets the resource of config file names that have no prefix. */
    default B defaultConfigType(String type) {
        return option("default_config_type", type);
    }

    /** Sets the character set of template and config files that have no byte-order mark. */
    default B templateEncoding(Charset charset) {
        return option("template_encoding", charset);
    }

    /** Sets the character set in which pages are written. */
    default B outputCharset(Charset charset) {
        return option("output_charset", charset);
    }

    /** Sets whether a page is sent as it is made, and not when it is complete. */
    default B streaming(boolean on) {
        return option("streaming", on);
    }

    /** Sets the templates that can be called as tags, with {@code *} for the name. */
    default B componentFiles(String pattern) {
        return option("component_files", pattern);
    }

    /** Sets what follows when a Java object lacks a member: {@code ignore}, {@code warn} or {@code error}. */
    default B missingMembers(String reaction) {
        return option("missing_members", reaction);
    }

    /** Sets a file to which the types that templates are given are added. */
    default B recordTypes(Path file) {
        return option("record_types", file.toString());
    }

    /** Sets what starts a tag. */
    default B leftDelimiter(String delimiter) {
        return option("left_delimiter", delimiter);
    }

    /** Sets what ends a tag. */
    default B rightDelimiter(String delimiter) {
        return option("right_delimiter", delimiter);
    }

    /** Sets whether a left delimiter followed by white space is text. */
    default B autoLiteral(boolean on) {
        return option("auto_literal", on);
    }

    /** Sets sequences that are text although they start with the left delimiter. */
    default B literals(String... sequences) {
        return option("literals", List.of(sequences));
    }

    /** Sets whether printed values are escaped for HTML. */
    default B escapeHtml(boolean on) {
        return option("escape_html", on);
    }

    /** Sets how values are escaped: {@code html}, always as HTML text, or {@code contextual}, each for its place. */
    default B escapeMode(String mode) {
        return option("escape_mode", mode);
    }

    /** Sets patterns, such as {@code admin/**}, of the templates that are escaped by context even in {@code html} mode. */
    default B contextualTemplates(String... patterns) {
        return option("contextual_templates", List.of(patterns));
    }

    /** Sets the format that pages are escaped for, by context, such as {@code text} or {@code csv}. */
    default B outputFormat(String format) {
        return option("output_format", format);
    }

    /** Sets the schemes that a value may give a URL when it is escaped by context. */
    default B urlSchemes(String... schemes) {
        return option("url_schemes", List.of(schemes));
    }

    /** Sets the hosts besides the page's own from which a value may load a script or a style sheet. */
    default B scriptHosts(String... hosts) {
        return option("script_hosts", List.of(hosts));
    }

    /** Names the block plugins that put their body into a script element. */
    default B scriptBlocks(String... names) {
        return option("script_blocks", List.of(names));
    }

    /** Names the block plugins that put their body into a style element. */
    default B styleBlocks(String... names) {
        return option("style_blocks", List.of(names));
    }

    /** Sets modifiers applied to every printed value. */
    default B defaultModifiers(String... modifiers) {
        return option("default_modifiers", List.of(modifiers));
    }

    /** Sets whether reading an undefined variable is an error. */
    default B strictVariables(boolean on) {
        return option("strict_variables", on);
    }

    /** Sets whether a modifier written without an at sign applies to each element of an array, as in Smarty 2. */
    default B mapModifiersOverArrays(boolean on) {
        return option("map_modifiers_over_arrays", on);
    }

    /** Sets the version of PHP Smarty that the templates were written for, such as {@code 4} or {@code 3.1.47}. */
    default B smartyVersion(String version) {
        return option("smarty_version", version);
    }

    /** Sets the shipped filters to turn on. */
    default B autoloadFilters(String... names) {
        return option("autoload_filters", List.of(names));
    }

    /** Sets whether the output filter trimwhitespace is on. */
    default B trimWhitespace(boolean on) {
        return option("trim_whitespace", on);
    }

    /** Sets whether on, yes, true, off, no and false in config files are booleans. */
    default B configBooleanize(boolean on) {
        return option("config_booleanize", on);
    }

    /** Sets whether a repeated config variable replaces the earlier one; if not, the values form an array. */
    default B configOverwrite(boolean on) {
        return option("config_overwrite", on);
    }

    /** Sets whether config sections whose names start with a dot can be loaded. */
    default B configReadHidden(boolean on) {
        return option("config_read_hidden", on);
    }

    /** Sets the locale of translations, month and day names, and localised numbers. */
    default B locale(Locale locale) {
        return option("locale", locale);
    }

    /** Sets the zone in which dates are read and written; the JVM's by default. */
    default B timeZone(ZoneId zone) {
        return option("time_zone", zone);
    }

    /** Sets where gettext catalogues are, in the order searched. Each is a path or a {@code classpath:} location. */
    default B localeDir(String... locations) {
        return option("locale_dir", List.of(locations));
    }

    /** Sets where gettext catalogues are, in the order searched. */
    default B localeDir(Path first, Path... others) {
        return option("locale_dir", paths(first, others));
    }

    /** Sets the gettext domain of messages that name none. */
    default B defaultDomain(String domain) {
        return option("default_domain", domain);
    }

    /** Sets how big a gettext catalogue may be. */
    default B maxCatalogueBytes(long bytes) {
        return option("max_catalogue_bytes", bytes);
    }

    /** Sets whether changed templates, config files and catalogues are read again. */
    default B compileCheck(CompileCheck mode) {
        return option("compile_check", mode);
    }

    /** Sets how long a file is trusted after a check; zero checks it in every render. */
    default B compileCheckInterval(Duration interval) {
        return option("compile_check_interval", interval);
    }

    /** Sets whether templates are compiled again for every render. */
    default B forceCompile(boolean on) {
        return option("force_compile", on);
    }

    /** Sets the id that keeps compiled templates and cached pages apart from those of other ids. */
    default B compileId(String id) {
        return option("compile_id", id);
    }

    /** Sets how many compiled templates are kept. */
    default B maxCompiledTemplates(int limit) {
        return option("max_compiled_templates", limit);
    }

    /** Sets whether pages are cached, and under the current or the saved lifetime. */
    default B caching(Caching mode) {
        return option("caching", mode);
    }

    /** Sets how long a cached page is served; a negative duration is for ever. */
    default B cacheLifetime(Duration duration) {
        return option("cache_lifetime", duration);
    }

    /** Sets the id that tells a cached page from others of the same template. */
    default B cacheId(String id) {
        return option("cache_id", id);
    }

    /** Sets whether only renders that have a cache id use the page cache. */
    default B cacheRequiresId(boolean on) {
        return option("cache_requires_id", on);
    }

    /** Sets how long a render waits for the cache store before it goes on without it. */
    default B cacheStoreTimeout(Duration timeout) {
        return option("cache_store_timeout", timeout);
    }

    /** Sets whether a page is rendered and stored even if it is cached. */
    default B forceCache(boolean on) {
        return option("force_cache", on);
    }

    /** Sets whether conditional requests for cached pages without holes are answered with 304. */
    default B cacheModifiedCheck(boolean on) {
        return option("cache_modified_check", on);
    }

    /** Sets whether a missing page is rendered by only one of the processes that share a store. */
    default B cacheLocking(boolean on) {
        return option("cache_locking", on);
    }

    /** Sets how long to wait for a page that another process is rendering. */
    default B lockingTimeout(Duration duration) {
        return option("locking_timeout", duration);
    }

    /** Sets the store of cached pages, such as memory or file. */
    default B cachingType(String type) {
        return option("caching_type", type);
    }

    /** Sets where the file store keeps pages. */
    default B cacheDir(String directory) {
        return option("cache_dir", directory);
    }

    /** Sets how many bytes of pages the memory store keeps. */
    default B cacheMaxBytes(long bytes) {
        return option("cache_max_bytes", bytes);
    }

    /** Sets whether the debug console is added to pages. */
    default B debugging(boolean on) {
        return option("debugging", on);
    }

    /** Sets whether a query parameter may turn the debug console on: {@code URL} or {@code NONE}. */
    default B debuggingCtrl(String control) {
        return option("debugging_ctrl", control);
    }

    /** Sets the query parameter that turns the debug console on. */
    default B smartyDebugId(String id) {
        return option("smarty_debug_id", id);
    }

    /** Sets a template to use as the debug console. */
    default B debugTpl(String template) {
        return option("debug_tpl", template);
    }

    /** Turns the default security policy on or off. */
    default B security(boolean on) {
        return option("security", on);
    }

    /** Sets the policy that restricts what templates may do. */
    default B security(SecurityPolicy policy) {
        return option("security", policy);
    }

    /** Sets regular expressions for the addresses that fetch and html_image may read. */
    default B trustedUri(String... patterns) {
        return option("trusted_uri", List.of(patterns));
    }

    /** Sets how long fetch and html_image wait for an address. */
    default B fetchTimeout(Duration duration) {
        return option("fetch_timeout", duration);
    }

    /** Sets how many bytes fetch and html_image read. */
    default B fetchMaxBytes(long bytes) {
        return option("fetch_max_bytes", bytes);
    }

    /** Sets how many loop iterations, calls and includes a render may make; 0 for no limit. */
    default B maxSteps(long limit) {
        return option("max_steps", limit);
    }

    /** Sets how long a render may take; 0 for no limit. */
    default B maxRenderTime(Duration duration) {
        return option("max_render_time", duration);
    }

    /** Sets how many bytes a render may print. */
    default B maxOutputBytes(long bytes) {
        return option("max_output_bytes", bytes);
    }

    /** Sets how many bytes of strings and arrays a render may build. */
    default B maxMemoryBytes(long bytes) {
        return option("max_memory_bytes", bytes);
    }

    /** Sets how deep includes, blocks and template functions may nest. */
    default B maxCallDepth(int limit) {
        return option("max_call_depth", limit);
    }

    /** Sets how big a template or config file may be. */
    default B maxSourceBytes(long bytes) {
        return option("max_source_bytes", bytes);
    }

    /** Sets how deep tags and expressions may nest in a template's source. */
    default B maxNestingDepth(int limit) {
        return option("max_nesting_depth", limit);
    }

    private static List<Path> paths(Path first, Path... others) {
        List<Path> paths = new ArrayList<>(List.of(first));
        paths.addAll(List.of(others));
        return paths;
    }
}
