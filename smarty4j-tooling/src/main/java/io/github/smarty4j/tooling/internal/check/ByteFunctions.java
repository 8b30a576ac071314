package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** On a site that PHP ran in another character set, finds the calls that see UTF-8's bytes here and saw that set's there. */
final class ByteFunctions extends TreeScanner {
    private static final Map<String, String> BY_CHARACTERS =
            Map.of("strlen", "mb_strlen", "substr", "mb_substr", "strpos", "mb_strpos", "str_split", "mb_str_split");
    private static final Set<String> COUNTING =
            Set.of("str_pad", "substr_replace", "stripos", "strrpos", "strripos", "strrev", "ord", "chr");
    private static final Set<String> ENCODING =
            Set.of("urlencode", "rawurlencode", "base64_encode", "bin2hex", "md5", "sha1", "crc32");
    private static final Set<String> ENCODING_ESCAPES = Set.of("url", "urlpathinfo", "hex");
    private static final Map<String, Integer> PATTERN_POSITIONS =
            Map.of("regex_replace", 1, "preg_match", 0, "preg_replace", 0, "preg_split", 0);

    private final Charset charset;
    private final BiConsumer<Position, String> warnings;

    private ByteFunctions(Charset charset, BiConsumer<Position, String> warnings) {
        this.charset = charset;
        this.warnings = warnings;
    }

    /** Returns a scanner, or null if the site is all in UTF-8. */
    static @Nullable ByteFunctions of(Settings settings, BiConsumer<Position, String> warnings) {
        for (Option<Charset> option : List.of(Option.OUTPUT_CHARSET, Option.TEMPLATE_ENCODING)) {
            if (!settings.get(option).equals(StandardCharsets.UTF_8)) {
                return new ByteFunctions(settings.get(option), warnings);
            }
        }
        return null;
    }

    @Override
    protected void expr(Expr expr) {
        if (expr instanceof Expr.Modify call
                && call.plugin() != null
                && call.plugin().builtIn()) {
            examine(call.plugin().name(), call.args(), call.at());
        } else if (expr instanceof Expr.Binary test && test.operator() == Expr.BinaryOperator.MATCHES) {
            examinePattern(test.right(), test.at());
        }
        super.expr(expr);
    }

    private void examine(String name, List<Argument> args, Position at) {
        Integer pattern = PATTERN_POSITIONS.get(name);
        if (pattern != null) {
            if (pattern < args.size()) {
                examinePattern(args.get(pattern).value(), at);
            }
        } else if (args.isEmpty() || isUnaffected(args.get(0).value())) {
            return;
        } else if (BY_CHARACTERS.containsKey(name)) {
            warn(at, name, "use " + BY_CHARACTERS.get(name));
        } else if (COUNTING.contains(name)) {
            warn(at, name, "compare its result for text that is not ASCII");
        } else if (ENCODING.contains(name)) {
            warn(at, name, convertFirst());
        } else if (name.equals("escape")
                && args.size() > 1
                && ENCODING_ESCAPES.contains(text(args.get(1).value()))) {
            warn(at, "escape:'" + text(args.get(1).value()) + "'", convertFirst());
        }
    }

    /** ASCII is the same in both sets, and {@code to_charset} gives the bytes that PHP had. */
    private static boolean isUnaffected(Expr value) {
        return value instanceof Expr.Modify call
                ? call.name().equals("to_charset")
                : value instanceof Expr.Literal && text(value).chars().allMatch(c -> c < 0x80);
    }

    private void examinePattern(Expr pattern, Position at) {
        String written = text(pattern).strip();
        if (!written.isEmpty() && !written.replaceFirst("(?s).*[^A-Za-z]", "").contains("u")) {
            warn(at, "a pattern without the flag u", "add the flag");
        }
    }

    private static String text(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() instanceof String text ? text : "";
    }

    private String convertFirst() {
        return "for the same result, put |to_charset:'" + charset + "' before it";
    }

    private void warn(Position at, String what, String remedy) {
        warnings.accept(at, what + " sees the bytes of UTF-8, where PHP saw those of " + charset + "; " + remedy);
    }
}
