package io.github.smarty4j;

import io.github.smarty4j.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a template that is not trusted may do. Set it as the option {@code security}, for an engine or for one render:
 *
 * <pre>{@code
 * SecurityPolicy policy = SecurityPolicy.builder().disabledTags("eval").allowedTypes(Cart.class).build();
 * String page = smarty.createTemplate("shop.tpl").option("security", policy).fetch();
 * }</pre>
 *
 * <p>An allow-list that is set but empty allows nothing. A policy is immutable, and equal to any other with the same
 * rules; equal policies share their compiled templates.
 */
public final class SecurityPolicy {
    private static final Set<String> LISTS = Set.of(
            "secure_dir",
            "trusted_uri",
            "static_classes",
            "php_functions",
            "php_modifiers",
            "streams",
            "allowed_tags",
            "disabled_tags",
            "allowed_modifiers",
            "disabled_modifiers",
            "disabled_special_smarty_vars",
            "trusted_constants",
            "allowed_types");
    private static final Set<String> MEMBER_LISTS =
            Set.of("trusted_static_methods", "trusted_static_properties", "allowed_members");
    private static final Set<String> FLAGS = Set.of("allow_constants", "allow_super_globals", "allow_globals");
    private static final String NESTING = "max_template_nesting";
    private static final SecurityPolicy DEFAULTS = builder().build();

    private final Map<String, Object> rules;
    private final int hash;

    private SecurityPolicy(Map<String, Object> rules) {
        this.rules = Collections.unmodifiableMap(new TreeMap<>(rules));
        this.hash = rules.hashCode();
    }

    /**
     * The policy of {@code security: true}: no request or session variables, globals, registered classes, streams,
     * {@code {fetch}}, {@code {debug}} or methods other than getters.
     */
    public static SecurityPolicy defaults() {
        return DEFAULTS;
    }

    /** Starts from the {@linkplain #defaults defaults}. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Makes a policy from rules by name, as {@link Builder#rule} takes them.
     *
     * @throws IllegalArgumentException if a name is unknown or a value does not suit it
     */
    public static SecurityPolicy of(Map<String, ? extends @Nullable Object> rules) {
        Builder builder = builder();
        rules.forEach(builder::rule);
        return builder.build();
    }

    /** Starts another policy from this one. */
    public Builder toBuilder() {
        Builder builder = builder();
        builder.rules.putAll(rules);
        return builder;
    }

    /** The rules that were set, by name. Each is a Boolean, an Integer or a list of strings. */
    public Map<String, Object> rules() {
        return rules;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof SecurityPolicy policy && hash == policy.hash && rules.equals(policy.rules));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Lists the rules. Equal policies give the same text in every JVM. */
    @Override
    public String toString() {
        return "SecurityPolicy" + rules;
    }

    /** Collects a policy's rules. Each method replaces the earlier value of its rule. */
    public static final class Builder {
        private final Map<String, Object> rules = new HashMap<>();

        private Builder() {}

        /**
         * Sets a rule by its name, such as {@code disabled_tags}; null restores the default. A list of names may be
         * given as one string with commas, and a list of members also as a map from each class to its members.
         *
         * @throws IllegalArgumentException if the name is unknown or the value does not suit it
         */
        public Builder rule(String name, @Nullable Object value) {
            if (!LISTS.contains(name)
                    && !MEMBER_LISTS.contains(name)
                    && !FLAGS.contains(name)
                    && !name.equals(NESTING)) {
                List<String> known = new ArrayList<>(LISTS);
                known.addAll(MEMBER_LISTS);
                known.addAll(FLAGS);
                known.add(NESTING);
                throw new IllegalArgumentException("unknown security rule '" + name + "'" + Spelling.hint(name, known));
            }
            if (value == null) {
                rules.remove(name);
            } else if (FLAGS.contains(name)) {
                rules.put(name, flag(name, value));
            } else if (name.equals(NESTING)) {
                rules.put(name, depth(value));
            } else {
                List<String> items = MEMBER_LISTS.contains(name) ? members(name, value) : strings(name, value);
                rules.put(name, List.copyOf(new TreeSet<>(items)));
            }
            return this;
        }

        /** Directories, besides the template directories, from which templates may include and fetch files. */
        public Builder secureDir(String... directories) {
            return rule("secure_dir", directories);
        }

        /** Regular expressions, in PHP's form, for the addresses that {@code {fetch}} may read. */
        public Builder trustedUri(String... patterns) {
            return rule("trusted_uri", patterns);
        }

        /** The aliases of the registered classes whose static members templates may use. */
        public Builder staticClasses(String... aliases) {
            return rule("static_classes", aliases);
        }

        /** Static methods, each as {@code Alias::name}. Of a class named here, no other method may be called. */
        public Builder trustedStaticMethods(String... methods) {
            return rule("trusted_static_methods", methods);
        }

        /** Static fields and constants, each as {@code Alias::name}. Of a class named here, no other may be read. */
        public Builder trustedStaticProperties(String... properties) {
            return rule("trusted_static_properties", properties);
        }

        /** The only PHP functions that templates may call as functions. */
        public Builder phpFunctions(String... names) {
            return rule("php_functions", names);
        }

        /** The only PHP functions that templates may use as modifiers. */
        public Builder phpModifiers(String... names) {
            return rule("php_modifiers", names);
        }

        /** The schemes whose stream variables templates may read. */
        public Builder streams(String... schemes) {
            return rule("streams", schemes);
        }

        /** The only tags that templates may use. */
        public Builder allowedTags(String... names) {
            return rule("allowed_tags", names);
        }

        /** Tags that templates may not use. */
        public Builder disabledTags(String... names) {
            return rule("disabled_tags", names);
        }

        /** The only modifiers and functions that templates may use. */
        public Builder allowedModifiers(String... names) {
            return rule("allowed_modifiers", names);
        }

        /** Modifiers and functions that templates may not use. */
        public Builder disabledModifiers(String... names) {
            return rule("disabled_modifiers", names);
        }

        /** Members of {@code $smarty}, such as {@code template}, that templates may not read. */
        public Builder disabledSpecialSmartyVars(String... names) {
            return rule("disabled_special_smarty_vars", names);
        }

        /** Whether templates may read constants. They may by default. */
        public Builder allowConstants(boolean allow) {
            return rule("allow_constants", allow);
        }

        /** The only constants that templates may read, whatever {@link #allowConstants} says. */
        public Builder trustedConstants(String... names) {
            return rule("trusted_constants", names);
        }

        /** Whether templates may read {@code $smarty.get}, {@code $smarty.session} and their kin. */
        public Builder allowSuperGlobals(boolean allow) {
            return rule("allow_super_globals", allow);
        }

        /** Whether templates see the engine's global variables. */
        public Builder allowGlobals(boolean allow) {
            return rule("allow_globals", allow);
        }

        /** How deep templates may include each other; 0 leaves it to the engine's limit on depth. */
        public Builder maxTemplateNesting(int depth) {
            return rule(NESTING, depth);
        }

        /** Types whose public methods, inherited ones included, templates may call on any instance. */
        public Builder allowedTypes(Class<?>... types) {
            return rule("allowed_types", types);
        }

        /** Methods that templates may call, each as {@code com.example.Cart::total}. */
        public Builder allowedMembers(String... members) {
            return rule("allowed_members", members);
        }

        /** Builds the policy. */
        public SecurityPolicy build() {
            return new SecurityPolicy(rules);
        }

        private static boolean flag(String name, Object value) {
            return switch (value.toString()) {
                case "true" -> true;
                case "false" -> false;
                default -> throw unsuitable(name, "true or false", value);
            };
        }

        private static int depth(Object value) {
            if (!value.toString().matches("\\d{1,9}")) {
                throw unsuitable(NESTING, "a whole number from 0", value);
            }
            return Integer.parseInt(value.toString());
        }

        private static List<String> strings(String name, Object value) {
            Collection<?> items = value instanceof Collection<?> collection
                    ? collection
                    : value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
            List<String> strings = new ArrayList<>();
            for (Object item : items) {
                if (item instanceof Class<?> type) {
                    strings.add(type.getName());
                } else if (item instanceof CharSequence || item instanceof Path) {
                    // Read as one name, "a, b" would disable nothing. Only paths and patterns can hold commas.
                    boolean whole = name.equals("secure_dir") || name.equals("trusted_uri");
                    for (String part : item.toString().split(",", whole ? 1 : -1)) {
                        strings.add(part.strip());
                    }
                } else {
                    throw unsuitable(name, "a list of strings", item);
                }
            }
            // An empty list in a properties file arrives as an empty string.
            strings.removeIf(String::isEmpty);
            return strings;
        }

        private static List<String> members(String name, Object value) {
            List<String> members = new ArrayList<>();
            if (value instanceof Map<?, ?> byClass) {
                byClass.forEach((key, names) -> {
                    String owner = (key instanceof Class<?> type ? type.getName() : key) + "::";
                    // The bare class stands for its empty list, which allows nothing.
                    members.add(owner);
                    strings(name, names == null ? List.of() : names).forEach(member -> members.add(owner + member));
                });
                return members;
            }
            for (String member : strings(name, value)) {
                if (member.indexOf("::") <= 0) {
                    throw unsuitable(name, "names such as Cart::total", member);
                }
                members.add(member);
            }
            return members;
        }

        private static IllegalArgumentException unsuitable(String name, String expected, @Nullable Object value) {
            return new IllegalArgumentException(
                    "security rule '" + name + "' takes " + expected + ", not '" + value + "'");
        }
    }
}
