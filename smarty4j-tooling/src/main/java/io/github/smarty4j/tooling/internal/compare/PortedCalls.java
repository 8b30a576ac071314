package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.tooling.internal.recording.Call;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.ValueText;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the recorded calls of ported plugins again, in their order and within one render. Each call is a small template
 * of its own, so that arguments are converted, text is escaped and {@code assign} is handled as on a page.
 */
final class PortedCalls {
    private static final String ALL = "smarty4j_calls";
    private static final String BODY = "smarty4j_body";
    private static final String END = "smarty4j_end";
    private static final String RESULT = "smarty4j_result";
    private static final String ARGUMENT = "smarty4j_argument";

    private final Replay replay;
    private final List<Call> calls;
    private final String left;
    private final String right;
    private final List<CallResult> results = new ArrayList<>();

    /** The variables that the call under way should assign, or that its body has seen. */
    private final Map<String, @Nullable Object> expected = new TreeMap<>();

    private final Map<String, @Nullable Object> actual = new TreeMap<>();
    private List<Call.Step> steps = List.of();
    private int turn;

    PortedCalls(Replay replay, List<Call> calls, String left, String right) {
        this.replay = replay;
        this.calls = calls;
        this.left = left;
        this.right = right;
    }

    static void addTagsTo(Smarty.Builder builder) {
        builder.function(ALL, (params, context) -> of(context).checkAll(context))
                .function(BODY, (params, context) -> of(context).body(context))
                .function(END, (params, context) -> of(context).end(context));
    }

    private static PortedCalls of(Context context) {
        return Objects.requireNonNull(context.attribute(PortedCalls.class));
    }

    List<CallResult> run(Smarty smarty) {
        replay.prepare(smarty.createTemplate("string:" + tag(ALL)), replay.recording.started())
                .attribute(PortedCalls.class, this)
                .fetch();
        return results;
    }

    private String tag(String content) {
        return left + content + right;
    }

    private String checkAll(Context context) {
        calls.forEach(call -> results.add(check(call, context)));
        return "";
    }

    private CallResult check(Call call, Context context) {
        if (ValueText.exact(call.arguments()).contains(Recording.MASK)) {
            return new CallResult(call.name(), call.describe(), Verdict.UNRECORDED, "", "an argument was masked");
        }
        steps = call.steps();
        turn = 0;
        expected.clear();
        actual.clear();
        Map<String, @Nullable Object> variables = new HashMap<>();
        StringBuilder printed = new StringBuilder();
        for (Call.Step step : steps) {
            step.asked().forEach(variables::putIfAbsent);
            printed.append(step.printed()).append(call.kind().isTag() ? Values.string(step.result()) : "");
        }
        if (!call.kind().isTag()) {
            expected.put(RESULT, steps.get(0).result());
        } else if (call.kind() == Call.Kind.FUNCTION) {
            expected.putAll(steps.get(0).assigned());
        }
        String source = source(call, variables);
        String php = outcome(printed.toString(), expected);
        String java;
        boolean agrees = false;
        try {
            String output = context.render("string:" + source, variables).toString();
            outside(steps).forEach((name, value) -> {
                expected.put(name + " in its includer", value);
                actual.put(name + " in its includer", context.get(name));
            });
            agrees = output.contentEquals(printed) && agree();
            php = outcome(printed.toString(), expected);
            java = outcome(output, actual);
        } catch (SmartyException e) {
            java = "fails: " + e.getReason();
        }
        PageResult fault = replay.takeFault();
        if (fault != null) {
            return new CallResult(call.name(), call.describe(), Verdict.UNRECORDED, "", fault.message());
        }
        return agrees
                ? new CallResult(call.name(), "", Verdict.IDENTICAL, "", "")
                : new CallResult(call.name(), call.describe(), Verdict.DIFFERENT, php, java);
    }

    /** What a call assigned beyond its own template. Of an array for all templates, only parts are recorded. */
    private static Map<String, @Nullable Object> outside(List<Call.Step> steps) {
        Map<String, @Nullable Object> assigned = new HashMap<>();
        for (Call.Step step : steps) {
            step.shared().forEach((name, value) -> {
                if (!(value instanceof PhpArray)) {
                    assigned.put(name, value);
                }
            });
            assigned.putAll(step.root());
            assigned.putAll(step.parent());
        }
        return assigned;
    }

    /** Values agree if they print the same, so that a Java plugin may return {@code 3} for PHP's {@code 3.0}. */
    private boolean agree() {
        return ValueText.key(expected).equals(ValueText.key(actual));
    }

    private String source(Call call, Map<String, @Nullable Object> variables) {
        StringJoiner arguments = new StringJoiner(call.kind().isTag() ? " " : ", ");
        PhpArray given = call.arguments();
        for (int i = 0; i < given.size(); i++) {
            variables.put(ARGUMENT + i, given.valueAt(i));
            arguments.add((given.keyAt(i) instanceof String name ? name + "=" : "") + "$" + ARGUMENT + i);
        }
        return switch (call.kind()) {
                    case FUNCTION -> tag(call.name() + " " + arguments);
                    case BLOCK -> tag(call.name() + " " + arguments) + tag(BODY) + tag("/" + call.name());
                    default -> tag("$" + RESULT + " = " + call.name() + "(" + arguments + ")");
                }
                + tag(END);
    }

    /** The body of a block prints what PHP's did in the same turn, and sees what the plugin assigned before that. */
    private String body(Context context) {
        if (++turn >= steps.size()) {
            throw new SmartyException("it renders its body more often than PHP's " + (steps.size() - 1) + " times");
        }
        steps.get(turn - 1).assigned().forEach((name, value) -> {
            expected.put(name + " in turn " + turn, value);
            actual.put(name + " in turn " + turn, context.get(name));
        });
        return Objects.requireNonNullElse(steps.get(turn).content(), "");
    }

    private String end(Context context) {
        expected.keySet().stream()
                .filter(name -> !actual.containsKey(name))
                .forEach(name -> actual.put(name, context.get(name)));
        return "";
    }

    private static String outcome(String printed, Map<String, @Nullable Object> variables) {
        StringJoiner text = new StringJoiner(" and ");
        if (!printed.isEmpty() || variables.isEmpty()) {
            text.add("prints " + ValueText.brief(printed));
        }
        variables.forEach((name, value) ->
                text.add((name.equals(RESULT) ? "gives " : "assigns $" + name + " = ") + ValueText.brief(value)));
        return text.toString();
    }
}
