package io.github.smarty4j.tooling.internal.recording;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One render in PHP. Its objects remember what has been read of them, so it is played once.
 *
 * @param url the path of the request, or empty
 * @param started the second in which the render began
 * @param gaps what could not be recorded. If there is any, the render's data is absent
 * @param statics the constants and static properties that were read, by names such as {@code Tax::RATE}
 * @param unfiltered the page before the output filters, if they changed it
 * @param masked the names whose values are not the real ones
 */
public record Recording(
        Path file,
        String template,
        String url,
        Instant started,
        Instant ended,
        ZoneId zone,
        Setup setup,
        List<String> gaps,
        Map<String, @Nullable Object> variables,
        Map<String, @Nullable Object> request,
        Map<String, @Nullable Object> config,
        Map<String, @Nullable Object> statics,
        List<Call> calls,
        List<RecordedObject> objects,
        List<TemplateUse> templates,
        String output,
        @Nullable String unfiltered,
        List<String> masked) {
    /** What a value that the recorder has masked starts with. */
    public static final String MASK = "[masked ";
}
