package io.github.smarty4j.internal.bind.policy;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a security policy says of names. The compiler asks about those that are written out, and the run time about
 * those that are computed. Each check throws a {@link SmartyException} that names the rule.
 */
public final class Permissions {
    /** The permissions of a render with no policy. */
    public static final Permissions ALL = new Permissions(null);

    /** The modifiers of Smarty's manual, which {@code php_modifiers} does not restrict. */
    private static final String OWN_MODIFIERS =
            " capitalize cat count count_characters count_paragraphs count_sentences"
                    + " count_words date_format debug_print_var default empty escape explode from_charset implode in_array indent"
                    + " is_array isset join json_encode lower nl2br nofilter noprint number_format raw regex_replace replace round"
                    + " spacify split str_repeat string_format strip strip_tags strlen substr to_charset truncate unescape upper"
                    + " wordwrap ";

    private final @Nullable Map<String, Object> rules;

    private Permissions(@Nullable Map<String, Object> rules) {
        this.rules = rules;
    }

    /** Wraps a policy, which costs nothing to speak of. */
    public static Permissions of(@Nullable SecurityPolicy policy) {
        return policy == null ? ALL : new Permissions(policy.rules());
    }

    /** The patterns of {@code trusted_uri}. */
    public List<String> trustedUris() {
        return listOrEmpty("trusted_uri");
    }

    /** The directories of {@code secure_dir}. */
    public List<String> secureDirs() {
        return listOrEmpty("secure_dir");
    }

    /** Checks how many templates are running inside one another. */
    public void checkNesting(int templates) {
        if (rules != null
                && rules.get("max_template_nesting") instanceof Integer most
                && most > 0
                && templates > most) {
            throw refusal("templates nested more than " + most + " deep", "max_template_nesting");
        }
    }

    /** Tells whether templates see the engine's globals. */
    public boolean seesGlobals() {
        return flag("allow_globals", false);
    }

    /** Checks a tag by the name that opens it. */
    public void checkTag(String name) {
        if (rules == null) {
            return;
        }
        String what = "the tag {" + name + "}";
        checkLists(what, name, "allowed_tags", "disabled_tags");
        if (list("allowed_tags") == null) {
            if (name.equals("debug")) {
                throw refusal(what, "allowed_tags");
            }
            if (name.equals("fetch") && trustedUris().isEmpty() && secureDirs().isEmpty()) {
                throw refusal(what, "trusted_uri and secure_dir");
            }
        }
    }

    /** Tells whether components have tags of their own. A policy cannot list them all, so refusing a loading tag does. */
    public boolean allowsComponentTags() {
        List<String> allowed = list("allowed_tags");
        List<String> disabled = listOrEmpty("disabled_tags");
        return (allowed == null || allowed.contains("component"))
                && !disabled.contains("component")
                && !disabled.contains("include");
    }

    /** Checks a modifier after a pipe or, if {@code called}, as a function or a callback. */
    public void checkModifier(String name, boolean builtIn, boolean called) {
        if (rules == null) {
            return;
        }
        String what = (called ? "the function " : "the modifier ") + Spelling.quote(name);
        checkLists(what, name, "allowed_modifiers", "disabled_modifiers");
        String rule = called ? "php_functions" : "php_modifiers";
        List<String> php = list(rule);
        if (builtIn && php != null && !php.contains(name) && (called || !OWN_MODIFIERS.contains(" " + name + " "))) {
            throw refusal(what, rule);
        }
    }

    /** Checks a member of {@code $smarty}, such as {@code now}. */
    public void checkSpecial(String name) {
        if (listOrEmpty("disabled_special_smarty_vars").contains(name)) {
            throw refusal("$smarty." + name, "disabled_special_smarty_vars");
        }
    }

    /** Checks a group of request variables, such as {@code session}. */
    public void checkRequest(String group) {
        checkSpecial(group);
        if (!flag("allow_super_globals", false)) {
            throw refusal("$smarty." + group, "allow_super_globals");
        }
    }

    /** Checks a constant; null stands for a name that is not known yet. */
    public void checkConstant(@Nullable String name) {
        if (rules == null) {
            return;
        }
        checkSpecial("const");
        List<String> trusted = list("trusted_constants");
        String what = name == null ? "constants" : "the constant " + Spelling.quote(name);
        if (trusted == null ? !flag("allow_constants", true) : name != null && !trusted.contains(name)) {
            throw refusal(what, trusted == null ? "allow_constants" : "trusted_constants");
        }
    }

    /** Checks the scheme of a stream variable. */
    public void checkStream(String scheme) {
        if (rules != null && !listOrEmpty("streams").contains(scheme)) {
            throw refusal("the stream " + Spelling.quote(scheme), "streams");
        }
    }

    /** Checks a static method or field of a registered class. */
    public void checkStatic(String alias, String member, boolean method) {
        if (rules == null) {
            return;
        }
        String owner = Names.unqualified(alias);
        String rule = method ? "trusted_static_methods" : "trusted_static_properties";
        boolean restricted = false;
        for (String trusted : listOrEmpty(rule)) {
            if (Names.unqualified(trusted).equals(owner + "::" + member)) {
                return;
            }
            restricted |= Names.unqualified(trusted).startsWith(owner + "::");
        }
        List<String> classes = listOrEmpty("static_classes");
        if (restricted || !(classes.contains(owner) || classes.contains("\\" + owner))) {
            throw refusal(Spelling.quote(owner + "::" + member), restricted ? rule : "static_classes");
        }
    }

    private void checkLists(String what, String name, String allowing, String disabling) {
        List<String> allowed = list(allowing);
        if (allowed != null && !allowed.contains(name)) {
            throw refusal(what, allowing);
        }
        if (listOrEmpty(disabling).contains(name)) {
            throw refusal(what, disabling);
        }
    }

    private boolean flag(String rule, boolean otherwise) {
        return rules == null || (rules.get(rule) instanceof Boolean flag ? flag : otherwise);
    }

    @SuppressWarnings("unchecked") // A policy's lists hold strings.
    private @Nullable List<String> list(String rule) {
        return rules == null ? null : (List<String>) rules.get(rule);
    }

    private List<String> listOrEmpty(String rule) {
        return Objects.requireNonNullElse(list(rule), List.of());
    }

    private static SmartyException refusal(String what, String rule) {
        return new SmartyException("the security policy does not allow " + what + "; see " + rule);
    }
}
