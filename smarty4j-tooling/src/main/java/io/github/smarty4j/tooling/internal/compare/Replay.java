package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.internal.access.OutputTrace;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.OuterScope;
import io.github.smarty4j.tooling.internal.recording.Answers;
import io.github.smarty4j.tooling.internal.recording.Call;
import io.github.smarty4j.tooling.internal.recording.RecordedObject;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.ValueText;
import io.github.smarty4j.value.Values;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One render of a recording, in which PHP's recorded answers stand in for the plugins that are not ported. */
final class Replay {
    final Recording recording;

    private final OutputTrace trace;
    private final Answers<Call> calls = new Answers<>();
    private final Answers<Call> innerCalls = new Answers<>();

    /** The first thing that went wrong and does not show in the output. */
    private @Nullable PageResult fault;

    private int faultOffset;

    Replay(Recording recording, OutputTrace trace) {
        this.trace = trace;
        this.recording = recording;
        for (Call call : recording.calls()) {
            (call.inner() ? innerCalls : calls)
                    .add(key(call.kind().inTemplates(), call.name(), call.arguments()), call);
        }
        RecordedObject.reportTo(recording, this::unrecorded);
    }

    private static String key(Call.Kind kind, String name, Map<?, ?> arguments) {
        if (!kind.isTag()) {
            return kind + name + ValueText.keyOfArguments(arguments.values());
        }
        Map<String, @Nullable Object> sorted = new TreeMap<>();
        arguments.forEach((key, value) -> sorted.put(key.toString(), value));
        sorted.remove("nocache");
        return kind + name + ValueText.key(sorted);
    }

    /** Gives a render the recorded variables, request and time. */
    Template prepare(Template template, Instant now) {
        recording.config().forEach((name, value) -> template.assign(OutputTrace.CONFIG_PREFIX + name, value));
        trace.start(now);
        return template.assign(recording.variables()).request(group -> {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            Values.array(recording.request().get(group)).forEach((key, value) -> values.put(key.toString(), value));
            return values;
        });
    }

    /** @param expected PHP's page */
    PageResult compare(Template template, String expected) {
        String actual;
        try {
            actual = template.fetch();
        } catch (SmartyException e) {
            return fault != null
                    ? fault
                    : PageResult.of(recording, Verdict.FAILED, e.getLocation(), e.getReason(), "", "");
        }
        int index = PageResult.mismatch(expected, actual);
        if (fault != null && (index < 0 || Bytes.length(actual.substring(0, index)) >= faultOffset)) {
            return fault;
        }
        if (index < 0) {
            return PageResult.of(recording, Verdict.IDENTICAL, null, "", "", "");
        }
        return difference(0, expected, actual);
    }

    private PageResult difference(int base, String expected, String actual) {
        Location place = Blame.of(trace.spans(), base, expected, actual);
        return actual.contains(Recording.MASK) && !expected.contains(Recording.MASK)
                ? PageResult.of(
                        recording,
                        Verdict.UNRECORDED,
                        place,
                        "the page shows a value that was masked",
                        expected,
                        actual)
                : PageResult.of(recording, Verdict.DIFFERENT, place, "", expected, actual);
    }

    /** Returns what has gone wrong since this was last asked, or null. */
    @Nullable
    PageResult takeFault() {
        PageResult taken = fault;
        fault = null;
        return taken;
    }

    private void unrecorded(String what) {
        OutputTrace.Piece running = trace.running();
        Location place = running == null ? null : Blame.start(running);
        fail(PageResult.of(recording, Verdict.UNRECORDED, place, "the recording lacks " + what, "", ""));
    }

    private void fail(PageResult result) {
        if (fault == null) {
            fault = result;
            faultOffset = trace.length();
        }
    }

    private @Nullable Call find(Call.Kind kind, String name, Map<?, ?> arguments) {
        String key = key(kind, name, arguments);
        Call call = calls.next(key);
        // A ported plugin may render the template that PHP's did.
        call = call != null ? call : innerCalls.next(key);
        if (call == null) {
            unrecorded("the call " + Call.describe(kind, name, arguments));
        }
        return call;
    }

    @Nullable
    Object call(Call.Kind kind, String name, Map<?, ?> arguments) {
        Call call = find(kind, name, arguments);
        return call == null ? null : perform(call.steps().get(0));
    }

    String block(String name, Map<?, ?> attributes, Body body) {
        Call call = find(Call.Kind.BLOCK, name, attributes);
        if (call == null) {
            return body.render();
        }
        StringBuilder markup = new StringBuilder();
        for (Call.Step step : call.steps()) {
            if (step.content() != null) {
                String content = body.render();
                // What PHP made of another body says nothing of this one.
                if (!content.equals(step.content())) {
                    fail(difference(trace.length(), step.content(), content));
                }
            }
            assign(step);
            markup.append(step.printed()).append(Values.string(step.result()));
        }
        return markup.toString();
    }

    private @Nullable Object perform(Call.Step step) {
        assign(step);
        trace.print(step.printed());
        return step.result();
    }

    private void assign(Call.Step step) {
        step.shared().forEach(trace::assignToModel);
        step.root().forEach((name, value) -> trace.context().assign(name, value, OuterScope.ROOT));
        step.parent().forEach((name, value) -> trace.context().assign(name, value, OuterScope.PARENT));
        step.assigned().forEach(trace.context()::assign);
        step.config().forEach((name, value) -> trace.assignToModel(OutputTrace.CONFIG_PREFIX + name, value));
    }
}
