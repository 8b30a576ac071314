package io.github.smarty4j.internal.options;

import io.github.smarty4j.Caching;
import io.github.smarty4j.CompileCheck;
import io.github.smarty4j.internal.text.Spelling;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table of all options.
 *
 * @param <T> the type of the option's value
 */
public final class Option<T> {
    private static final Map<String, Option<?>> BY_NAME = new LinkedHashMap<>(128);
    private static final long KB = 1024;
    private static final long MB = KB * KB;
    private static final String IN_MEMORY = "templates compile to classes in memory, and no compiled files are written";
    private static final String LOADED = "included templates are classes in memory, so merging would save no reads";
    private static final String NO_PHP = "templates cannot run PHP";

    public static final Option<List<Directory>> TEMPLATE_DIR = engine(
            "template_dir", OptionKind.DIRECTORIES, at("templates"), "Where templates are, in the order searched.");
    public static final Option<String> COMPONENT_FILES = engine(
            "component_files",
            OptionKind.TEXT,
            "components/*.tpl",
            "The templates that can be called as tags; * stands for the tag's name.");
    public static final Option<List<Directory>> CONFIG_DIR = engine(
            "config_dir", OptionKind.DIRECTORIES, at("configs"), "Where config files are, in the order searched.");
    public static final Option<List<Directory>> PLUGINS_DIR = engine(
            "plugins_dir", OptionKind.DIRECTORIES, List.of(), "Directories whose jars are searched for extensions.");
    public static final Option<Boolean> USE_INCLUDE_PATH = engine(
            "use_include_path",
            OptionKind.FLAG,
            false,
            "Whether relative template and config directories are also searched on the class path.");
    public static final Option<String> DEFAULT_RESOURCE_TYPE = engine(
            "default_resource_type", OptionKind.TEXT, "file", "The resource of template names that have no prefix.");
    public static final Option<String> DEFAULT_CONFIG_TYPE = engine(
            "default_config_type", OptionKind.TEXT, "file", "The resource of config file names that have no prefix.");
    public static final Option<Charset> TEMPLATE_ENCODING = engine(
            "template_encoding",
            OptionKind.CHARSET,
            StandardCharsets.UTF_8,
            "The character set of template and config files that have no byte-order mark.");

    public static final Option<String> LEFT_DELIMITER =
            engine("left_delimiter", OptionKind.TEXT, "{", "What starts a tag.");
    public static final Option<String> RIGHT_DELIMITER =
            engine("right_delimiter", OptionKind.TEXT, "}", "What ends a tag.");
    public static final Option<Boolean> AUTO_LITERAL =
            engine("auto_literal", OptionKind.FLAG, true, "Whether a left delimiter followed by white space is text.");
    public static final Option<List<String>> LITERALS = engine(
            "literals",
            OptionKind.LIST,
            List.of(),
            "Sequences that are text although they start with the left delimiter.");
    public static final Option<Boolean> ESCAPE_HTML =
            render("escape_html", OptionKind.FLAG, true, "Whether printed values are escaped for HTML, in html mode.");
    public static final Option<String> ESCAPE_MODE = render(
            "escape_mode",
            OptionKind.ESCAPE_MODE,
            "html",
            "With contextual, each value is escaped for its place in the page; with html, always as HTML text.");
    public static final Option<List<String>> CONTEXTUAL_TEMPLATES = engine(
            "contextual_templates",
            OptionKind.LIST,
            List.of(),
            "Patterns, such as admin/**, of the templates that are escaped by context even in html mode.");
    public static final Option<String> OUTPUT_FORMAT = render(
            "output_format",
            OptionKind.OUTPUT_FORMAT,
            "",
            "The format that a page is escaped for, by context, whatever its name and the escape mode.");
    public static final Option<List<String>> URL_SCHEMES = engine(
            "url_schemes",
            OptionKind.SCHEMES,
            List.of("http", "https", "mailto", "tel"),
            "The schemes that a value may give a URL when it is escaped by context.");
    public static final Option<List<String>> SCRIPT_HOSTS = engine(
            "script_hosts",
            OptionKind.HOSTS,
            List.of(),
            "The hosts besides the page's own from which a value may load a script or a style sheet.");
    public static final Option<List<String>> SCRIPT_BLOCKS = engine(
            "script_blocks", OptionKind.LIST, List.of(), "Block plugins that put their body into a script element.");
    public static final Option<List<String>> STYLE_BLOCKS = engine(
            "style_blocks", OptionKind.LIST, List.of(), "Block plugins that put their body into a style element.");
    public static final Option<List<String>> DEFAULT_MODIFIERS =
            engine("default_modifiers", OptionKind.LIST, List.of(), "Modifiers applied to every printed value.");
    public static final Option<Boolean> STRICT_VARIABLES =
            engine("strict_variables", OptionKind.FLAG, false, "Whether reading an undefined variable is an error.");
    public static final Option<String> MISSING_MEMBERS = engine(
            "missing_members",
            OptionKind.REACTION,
            "ignore",
            "What reading a property that an object's class lacks does: ignore, warn once in the log, or error.");
    public static final Option<String> RECORD_TYPES = engine(
            "record_types", OptionKind.TEXT, "", "A file to which the types that templates are given are added.");
    public static final Option<Boolean> MAP_MODIFIERS_OVER_ARRAYS = engine(
            "map_modifiers_over_arrays",
            OptionKind.FLAG,
            false,
            "Whether a modifier written without @ applies to each element of an array, as in Smarty 2.");
    public static final Option<String> SMARTY_VERSION = engine(
            "smarty_version",
            OptionKind.SMARTY_VERSION,
            "5.8.4",
            "The version of PHP Smarty that the templates were written for, such as 4 or 3.1.47.");
    public static final Option<List<String>> AUTOLOAD_FILTERS =
            engine("autoload_filters", OptionKind.FILTERS, List.of(), "The shipped filters to turn on.");
    public static final Option<Boolean> TRIM_WHITESPACE =
            engine("trim_whitespace", OptionKind.FLAG, false, "Whether the output filter trimwhitespace is on.");

    public static final Option<Boolean> CONFIG_BOOLEANIZE = engine(
            "config_booleanize",
            OptionKind.FLAG,
            true,
            "Whether on, yes, true, off, no and false in config files are booleans.");
    public static final Option<Boolean> CONFIG_OVERWRITE = engine(
            "config_overwrite",
            OptionKind.FLAG,
            true,
            "Whether a repeated config variable replaces the earlier one; if not, the values form an array.");
    public static final Option<Boolean> CONFIG_READ_HIDDEN = engine(
            "config_read_hidden",
            OptionKind.FLAG,
            false,
            "Whether config sections whose names start with a dot can be loaded.");

    public static final Option<Locale> LOCALE = render(
            "locale",
            OptionKind.LOCALE,
            Locale.ENGLISH,
            "The locale of translations, month and day names, and localised numbers.");
    public static final Option<ZoneId> TIME_ZONE = new Option<>(
            "time_zone",
            OptionKind.ZONE,
            null,
            null,
            true,
            "The zone in which dates are read and written; the JVM's by default.");
    public static final Option<List<Directory>> LOCALE_DIR = engine(
            "locale_dir", OptionKind.DIRECTORIES, at("locale"), "Where gettext catalogues are, in the order searched.");
    public static final Option<String> DEFAULT_DOMAIN =
            render("default_domain", OptionKind.TEXT, "messages", "The gettext domain of messages that name none.");
    public static final Option<Long> MAX_CATALOGUE_BYTES =
            engine("max_catalogue_bytes", OptionKind.BYTES, 16 * MB, "How big a gettext catalogue may be.");

    public static final Option<CompileCheck> COMPILE_CHECK = render(
            "compile_check",
            OptionKind.COMPILE_CHECK,
            CompileCheck.ON,
            "Whether changed templates, config files and catalogues are read again.");
    public static final Option<Duration> COMPILE_CHECK_INTERVAL = engine(
            "compile_check_interval",
            OptionKind.DURATION,
            Duration.ofMillis(200),
            "How long a file is trusted after a check; 0 checks it in every render.");
    public static final Option<Boolean> FORCE_COMPILE =
            render("force_compile", OptionKind.FLAG, false, "Whether templates are compiled again for every render.");
    public static final Option<String> COMPILE_ID = render(
            "compile_id",
            OptionKind.TEXT,
            "",
            "Keeps compiled templates and cached pages apart from those of other ids.");
    public static final Option<Integer> MAX_COMPILED_TEMPLATES =
            engine("max_compiled_templates", OptionKind.COUNT, 10_000, "How many compiled templates are kept.");

    public static final Option<Caching> CACHING = render(
            "caching",
            OptionKind.CACHING,
            Caching.OFF,
            "Whether pages are cached, and under the current or the saved lifetime.");
    public static final Option<Duration> CACHE_LIFETIME = render(
            "cache_lifetime",
            OptionKind.LIFETIME,
            Duration.ofHours(1),
            "How long a cached page is served; -1 for ever.");
    public static final Option<String> CACHE_ID =
            render("cache_id", OptionKind.TEXT, "", "Tells a cached page from others of the same template.");
    public static final Option<Boolean> CACHE_REQUIRES_ID = render(
            "cache_requires_id",
            OptionKind.FLAG,
            false,
            "Whether only renders that have a cache id use the page cache. The Spring starter turns it on.");
    public static final Option<Boolean> FORCE_CACHE = render(
            "force_cache", OptionKind.FLAG, false, "Whether a page is rendered and stored even if it is cached.");
    public static final Option<Boolean> CACHE_MODIFIED_CHECK = render(
            "cache_modified_check",
            OptionKind.FLAG,
            false,
            "Whether conditional requests for cached pages without holes are answered with 304.");
    public static final Option<Boolean> CACHE_LOCKING = render(
            "cache_locking",
            OptionKind.FLAG,
            false,
            "Whether a missing page is rendered by only one of the processes that share a store.");
    public static final Option<Duration> LOCKING_TIMEOUT = render(
            "locking_timeout",
            OptionKind.DURATION,
            Duration.ofSeconds(10),
            "How long to wait for a page that another process is rendering.");
    public static final Option<String> CACHING_TYPE =
            engine("caching_type", OptionKind.TEXT, "memory", "The store of cached pages, such as memory or file.");
    public static final Option<String> CACHE_DIR =
            engine("cache_dir", OptionKind.TEXT, "cache", "Where the file store keeps pages.");
    public static final Option<Duration> CACHE_STORE_TIMEOUT = engine(
            "cache_store_timeout",
            OptionKind.DURATION,
            Duration.ofSeconds(1),
            "How long a render waits for the cache store before it goes on without it.");
    public static final Option<Long> CACHE_MAX_BYTES =
            engine("cache_max_bytes", OptionKind.BYTES, 64 * MB, "How many bytes of pages the memory store keeps.");

    public static final Option<Charset> OUTPUT_CHARSET = render(
            "output_charset",
            OptionKind.PAGE_CHARSET,
            StandardCharsets.UTF_8,
            "The character set in which pages are written.");

    public static final Option<Boolean> STREAMING = render(
            "streaming", OptionKind.FLAG, false, "Whether a page is sent as it is made, and not when it is complete.");

    public static final Option<Boolean> DEBUGGING =
            render("debugging", OptionKind.FLAG, false, "Whether the debug console is added to pages.");
    public static final Option<String> DEBUGGING_CTRL = engine(
            "debugging_ctrl",
            OptionKind.DEBUG_CONTROL,
            "NONE",
            "URL lets a query parameter turn the debug console on; NONE does not.");
    public static final Option<String> SMARTY_DEBUG_ID = engine(
            "smarty_debug_id", OptionKind.TEXT, "SMARTY_DEBUG", "The query parameter that turns the debug console on.");
    public static final Option<String> DEBUG_TPL =
            engine("debug_tpl", OptionKind.TEXT, "", "A template to use as the debug console.");

    public static final Option<Object> SECURITY = render(
            "security",
            OptionKind.SECURITY,
            false,
            "The policy that restricts what templates may do; true gives safe defaults.");
    public static final Option<List<String>> TRUSTED_URI = engine(
            "trusted_uri",
            OptionKind.PATTERNS,
            List.of(),
            "Regular expressions for the addresses that fetch and html_image may read.");
    public static final Option<Duration> FETCH_TIMEOUT = engine(
            "fetch_timeout",
            OptionKind.DURATION,
            Duration.ofSeconds(10),
            "How long fetch and html_image wait for an address.");
    public static final Option<Long> FETCH_MAX_BYTES =
            engine("fetch_max_bytes", OptionKind.BYTES, 8 * MB, "How many bytes fetch and html_image read.");

    public static final Option<Long> MAX_STEPS = limit(
            "max_steps",
            OptionKind.BUDGET,
            0L,
            5_000_000L,
            "How many loop iterations, calls and includes a render may make; 0 for no limit.");
    public static final Option<Duration> MAX_RENDER_TIME = limit(
            "max_render_time",
            OptionKind.DURATION,
            Duration.ZERO,
            Duration.ofMillis(1500),
            "How long a render may take; 0 for no limit.");
    public static final Option<Long> MAX_OUTPUT_BYTES =
            limit("max_output_bytes", OptionKind.BYTES, 64 * MB, 8 * MB, "How many bytes a render may print.");
    public static final Option<Long> MAX_MEMORY_BYTES = limit(
            "max_memory_bytes",
            OptionKind.BYTES,
            128 * MB,
            16 * MB,
            "How many bytes of strings and arrays a render may build.");
    public static final Option<Integer> MAX_CALL_DEPTH = limit(
            "max_call_depth", OptionKind.COUNT, 256, 64, "How deep includes, blocks and template functions may nest.");
    public static final Option<Long> MAX_SOURCE_BYTES =
            limit("max_source_bytes", OptionKind.BYTES, 32 * MB, 128 * KB, "How big a template or config file may be.");
    public static final Option<Integer> MAX_NESTING_DEPTH = limit(
            "max_nesting_depth",
            OptionKind.COUNT,
            200,
            64,
            "How deep tags and expressions may nest in a template's source.");

    static {
        ignored("allow_php_templates", NO_PHP);
        ignored("php_handling", NO_PHP + ", and PHP's tags are text");
        ignored("trusted_dir", NO_PHP);
        ignored("compile_dir", IN_MEMORY);
        ignored("compile_locking", IN_MEMORY);
        ignored("use_sub_dirs", IN_MEMORY);
        ignored("direct_access_security", IN_MEMORY);
        ignored("compiler_class", "it names a PHP class; compiler tags and pre-filters extend the compiler");
        ignored("merge_compiled_includes", LOADED);
        ignored("inheritance_merge_compiled_includes", LOADED);
        ignored("error_reporting", "there are no PHP notices; strict_variables reports undefined variables");
        ignored("default_template_handler_func", "it names a PHP function; register a template fallback");
        ignored("default_config_handler_func", "it names a PHP function; register a config fallback");
    }

    private final int index;
    private final String name;
    private final OptionKind kind;
    private final @Nullable T open;
    private final @Nullable T sandboxed;
    private final boolean perRender;
    private final String description;

    private Option(
            String name,
            OptionKind kind,
            @Nullable T open,
            @Nullable T sandboxed,
            boolean perRender,
            String description) {
        this.index = BY_NAME.size();
        this.name = name;
        this.kind = kind;
        this.open = open;
        this.sandboxed = sandboxed;
        this.perRender = perRender;
        this.description = description;
        BY_NAME.put(name, this);
    }

    private static <T> Option<T> engine(String name, OptionKind kind, T initial, String description) {
        return new Option<>(name, kind, initial, initial, false, description);
    }

    private static <T> Option<T> render(String name, OptionKind kind, T initial, String description) {
        return new Option<>(name, kind, initial, initial, true, description);
    }

    private static <T> Option<T> limit(String name, OptionKind kind, T open, T sandboxed, String description) {
        return new Option<>(name, kind, open, sandboxed, true, description);
    }

    private static Option<String> ignored(String name, String why) {
        return engine(name, OptionKind.IGNORED, "", why);
    }

    private static List<Directory> at(String location) {
        return List.of(new Directory("0", location));
    }

    /** All options, in the order of the manual. */
    public static Collection<Option<?>> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    /**
     * Finds an option.
     *
     * @throws IllegalArgumentException if there is none of this name
     */
    public static Option<?> named(String name) {
        Option<?> option = BY_NAME.get(name);
        if (option == null) {
            throw new IllegalArgumentException("unknown option '" + name + "'" + Spelling.hint(name, BY_NAME.keySet()));
        }
        return option;
    }

    /** The name in snake case. */
    public String name() {
        return name;
    }

    /** The sort of value it takes. */
    public OptionKind kind() {
        return kind;
    }

    /** One sentence on what it does or, if it is {@linkplain OptionKind#IGNORED ignored}, a clause on why it is not needed. */
    public String description() {
        return description;
    }

    /** Whether one render may override it. */
    public boolean perRender() {
        return perRender;
    }

    /** The value when it is not set, which for a limit depends on whether a security policy applies. */
    @SuppressWarnings("unchecked")
    public T defaultValue(boolean underPolicy) {
        T value = underPolicy ? sandboxed : open;
        // Only time_zone has no constant: the JVM's zone is slow to load, and most pages never ask for it.
        return value != null ? value : (T) ZoneId.systemDefault();
    }

    /**
     * Converts what a user wrote to the option's type, or to null if it is null or empty and so asks for the default.
     *
     * @throws IllegalArgumentException if the value does not suit the option
     */
    @SuppressWarnings("unchecked")
    public @Nullable T convert(@Nullable Object value) {
        return (T) OptionReader.convert(this, value);
    }

    int index() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
