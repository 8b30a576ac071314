package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.access.OutputTrace;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.tooling.internal.recording.Call;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An engine that is set up as the recorded one was, with what the team has changed or ported laid over it. */
final class Stage {
    /** A render that took longer is tried only in its first seconds. */
    private static final int MOST_SECONDS = 5;

    final SiteCopy site;

    private final OutputTrace trace = new OutputTrace();
    private final Smarty smarty;
    private final Settings settings;
    private final Registrations team;
    private final StaticStandIns statics;
    private @Nullable Replay current;

    Stage(Setup setup, Function<Map<String, Object>, Smarty.Builder> engine) {
        Smarty.Builder builder = engine.apply(setup.options());
        builder.option("caching", false).option("debugging", false);
        EngineAccess before = new EngineAccess(builder.build(), null);
        settings = before.settings();
        team = before.registrations();
        site = new SiteCopy(setup, settings);
        Supplier<Replay> replay = () -> Objects.requireNonNull(current);
        new StandIns(setup, team, replay).addTo(builder);
        statics = new StaticStandIns(setup, replay);
        statics.addTo(builder, team);
        PortedCalls.addTagsTo(builder);
        builder.templateFallback(name -> {
            Path moved = site.find(name);
            return moved == null ? null : Files.readString(moved, settings.get(Option.TEMPLATE_ENCODING));
        });
        smarty = builder.observer(trace.observer()).build();
    }

    /** Whether PHP's output filters changed a page, and there is no Java filter to do the same. */
    boolean leavesOutFilters(Recording recording) {
        return recording.unfiltered() != null
                && team.outputFilters().isEmpty()
                && !settings.get(Option.TRIM_WHITESPACE)
                && !settings.isSet(Option.AUTOLOAD_FILTERS);
    }

    /** @param again reads the recording afresh */
    PageResult compare(Recording recording, Supplier<Recording> again) {
        PageResult result = compare(recording, recording.started());
        // The clock may have moved on before the template read it.
        long seconds = Math.min(
                MOST_SECONDS,
                Duration.between(recording.started(), recording.ended()).toSeconds());
        for (int late = 1; late <= seconds && result.verdict() != Verdict.IDENTICAL; late++) {
            PageResult later = compare(again.get(), recording.started().plusSeconds(late));
            result = later.verdict() == Verdict.IDENTICAL ? later : result;
        }
        return result;
    }

    private PageResult compare(Recording recording, Instant now) {
        Replay replay = start(recording);
        Path moved = site.find(recording.template());
        Template template = smarty.createTemplate(moved == null ? recording.template() : "file:" + moved);
        String expected =
                leavesOutFilters(recording) ? Objects.requireNonNull(recording.unfiltered()) : recording.output();
        return replay.compare(replay.prepare(template, now), expected);
    }

    List<Call> portedCalls(Recording recording) {
        return recording.calls().stream()
                .filter(call -> StandIns.isPorted(call.kind(), call.name(), team))
                .toList();
    }

    List<CallResult> checkCalls(Recording recording) {
        return new PortedCalls(
                        start(recording),
                        portedCalls(recording),
                        settings.get(Option.LEFT_DELIMITER),
                        settings.get(Option.RIGHT_DELIMITER))
                .run(smarty);
    }

    /** A name for each use of something that has no Java form yet. */
    Stream<String> standingIn(Recording recording) {
        Setup setup = recording.setup();
        Stream<String> calls =
                recording.calls().stream().filter(call -> standsIn(call, setup)).map(Call::name);
        Stream<String> resources = setup.sources().keySet().stream()
                .map(name -> name.substring(0, name.indexOf(':')))
                .filter(type -> team.resource(type) == null)
                .map(type -> "resource " + type);
        Stream<String> filters = setup.filtered().keySet().stream()
                .filter(source -> team.preFilters().isEmpty())
                .map(source -> "pre-filters");
        return Stream.of(calls, resources, filters).flatMap(names -> names);
    }

    private boolean standsIn(Call call, Setup setup) {
        return switch (call.kind()) {
            case PHP -> team.modifier(call.name()) == null;
            case STATIC ->
                setup.classes().entrySet().stream()
                        .filter(type -> call.name().startsWith(type.getValue() + "::"))
                        .allMatch(type -> team.staticClass(type.getKey()) == null);
            default -> !StandIns.isPorted(call.kind(), call.name(), team);
        };
    }

    private Replay start(Recording recording) {
        statics.load(recording);
        current = new Replay(recording, trace);
        return current;
    }
}
