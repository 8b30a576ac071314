package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** Finds patterns of Java's {@code DateTimeFormatter} that are given to PHP's date functions, which print nonsense. */
final class DatePatterns {
    /** PHP's letters each stand for a whole field, so no format doubles one. */
    private static final Pattern JAVA =
            Pattern.compile("(?<![\\\\A-Za-z])(yy|yyyy|YYYY|uuuu|MM{1,3}|dd|HH|hh|mm|ss|EEEE?)(?![A-Za-z])|yyyyMM");

    private DatePatterns() {}

    static void check(Findings findings, String modifier, List<Argument> args) {
        int index = modifier.equals("date_format") ? 1 : modifier.equals("date") ? 0 : args.size();
        String format = index < args.size() ? Expr.text(args.get(index).value()) : null;
        if (format != null && !format.contains("%") && JAVA.matcher(format).find()) {
            findings.error(
                    Spelling.quote(format) + " is a pattern of Java's, but " + modifier
                            + " reads PHP's letters, as in 'Y-m-d H:i'. Write those, or use format_date",
                    args.get(index).value().at());
        }
    }
}
