package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.Recordings;
import io.github.smarty4j.tooling.internal.recording.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renders the recordings of a PHP site again. It is used by one thread. */
public final class Comparer {
    private final Recordings recordings;
    private final Function<Map<String, Object>, Smarty.Builder> builders;
    private final Map<Path, Engines> engines = new HashMap<>();
    private final Tally tally = new Tally();

    /** Pages and calls have an engine each, so that a ported plugin that keeps a count sees each call once. */
    private final class Engines {
        final Setup setup;

        @Nullable
        Stage pages;

        @Nullable
        Stage calls;

        Engines(Setup setup) {
            this.setup = setup;
        }

        Stage pages() {
            if (pages == null) {
                pages = new Stage(setup, builders);
            }
            return pages;
        }

        Stage calls() {
            if (calls == null) {
                calls = new Stage(setup, builders);
            }
            return calls;
        }
    }

    /**
     * @param builders takes the recorded options, and returns a builder with the team's options and plugins over them
     * @throws IllegalArgumentException if a recording is damaged
     */
    public Comparer(Recordings recordings, Function<Map<String, Object>, Smarty.Builder> builders) {
        this.recordings = recordings;
        this.builders = builders;
        // Given no recorded options, a builder has only the team's.
        Settings own = new EngineAccess(builders.apply(Map.of()).build(), null).settings();
        if (own.isSet(Option.TEMPLATE_ENCODING)) {
            recordings.readAs(own.get(Option.TEMPLATE_ENCODING));
        }
        List<Engines> all = new ArrayList<>();
        for (Path file : recordings.files()) {
            Setup setup = recordings.read(file).setup();
            Engines shared = all.stream()
                    .filter(known -> known.setup.absorb(setup))
                    .findFirst()
                    .orElse(null);
            if (shared == null) {
                shared = new Engines(setup);
                all.add(shared);
            }
            engines.put(file, shared);
        }
    }

    public PageResult compare(Path file) {
        Recording recording = recordings.read(file);
        if (!recording.gaps().isEmpty()) {
            return tally.add(
                    PageResult.of(recording, Verdict.UNRECORDED, null, String.join("; ", recording.gaps()), "", ""));
        }
        Engines own = Objects.requireNonNull(engines.get(file));
        Stage stage = own.pages();
        PageResult result = stage.compare(recording, () -> recordings.read(file));
        if (!stage.portedCalls(recording).isEmpty()) {
            result = result.with(own.calls().checkCalls(recordings.read(file)));
        }
        tally.note(recording, stage);
        return tally.add(result);
    }

    /** Compares every recording, and looks for templates with this suffix that none of them reached. */
    public Tally compareAll(String suffix) throws IOException {
        recordings.files().forEach(this::compare);
        for (Engines each : new LinkedHashSet<>(
                recordings.files().stream().map(engines::get).toList())) {
            tally.addTemplates(each.pages().site.templates(suffix));
        }
        return tally;
    }
}
