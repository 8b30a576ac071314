package io.github.smarty4j.tooling.internal.recording;

import static io.github.smarty4j.tooling.internal.recording.ValueReader.as;
import static io.github.smarty4j.tooling.internal.recording.ValueReader.fields;
import static io.github.smarty4j.tooling.internal.recording.ValueReader.list;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.tooling.internal.recording.ValueReader.Malformed;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads one page of format 1. */
final class RecordingReader {
    private static final long FORMAT = 1;

    /** A recording sets no other options, so that it cannot make the engine load code or reach the network. */
    private static final List<String> OPTIONS = List.of(
            "template_dir",
            "config_dir",
            "template_encoding",
            "left_delimiter",
            "right_delimiter",
            "auto_literal",
            "literals",
            "escape_html",
            "default_modifiers",
            "config_booleanize",
            "config_overwrite",
            "config_read_hidden",
            "default_resource_type");

    private final Path file;
    private final @Nullable Charset charset;
    private final ValueReader values;
    private final List<RecordedObject> standIns = new ArrayList<>();

    RecordingReader(Path file, Path data, @Nullable Charset charset) {
        this.charset = charset;
        this.file = file;
        this.values = new ValueReader(data);
    }

    Recording read() {
        if (!(JsonFile.read(file) instanceof Map<?, ?> page) || !(page.get("format") instanceof Long format)) {
            throw new IllegalArgumentException(file + " is not a recording");
        }
        if (format != FORMAT) {
            throw new IllegalArgumentException(file + " has the format " + format + ", and this version reads " + FORMAT
                    + ": record with the file that its command 'recorder' prints");
        }
        try {
            return page(page);
        } catch (Malformed | DateTimeException | IllegalArgumentException | SmartyException e) {
            throw new IllegalArgumentException(file + ": the recording is damaged: " + e.getMessage(), e);
        }
    }

    private Recording page(Map<?, ?> page) {
        Setup setup = new Setup(
                options(page),
                new HashMap<>(),
                new HashMap<>(),
                new HashMap<>(),
                new HashSet<>(),
                new HashMap<>(),
                new TreeSet<>(),
                new LinkedHashSet<>());
        List<String> gaps = strings(list(page.get("gaps"), "'gaps'"));
        if (gaps.isEmpty()) {
            objects(list(page.get("objects"), "'objects'"), list(page.get("reads"), "'reads'"));
        }
        values.array(page.get("undefined"), "'undefined'")
                .forEach((key, name) -> setup.constants().put(Values.string(name), Optional.empty()));
        values.named(page.get("constants"), "'constants'")
                .forEach((name, value) -> setup.constants().put(name, Optional.ofNullable(value)));
        Map<String, @Nullable Object> statics = values.named(page.get("statics"), "'statics'");
        setup.members().addAll(statics.keySet());
        List<TemplateUse> templates = templates(page, setup);
        return new Recording(
                file,
                values.text(page.get("template"), "'template'"),
                gaps.isEmpty() ? values.text(page.get("url"), "'url'") : "",
                Instant.ofEpochSecond(as(Long.class, page.get("started"), "'started'")),
                Instant.ofEpochSecond(as(Long.class, page.get("ended"), "'ended'")),
                ZoneId.of(as(String.class, page.get("zone"), "'zone'"), ZoneId.SHORT_IDS),
                setup,
                gaps,
                values.named(page.get("variables"), "'variables'"),
                values.named(page.get("request"), "'request'"),
                values.named(page.get("config"), "'config'"),
                statics,
                gaps.isEmpty() ? calls(list(page.get("calls"), "'calls'"), setup) : List.of(),
                standIns,
                templates,
                gaps.isEmpty() ? values.text(page.get("output"), "'output'") : "",
                page.get("unfiltered") == null ? null : values.text(page.get("unfiltered"), "'unfiltered'"),
                strings(values.array(page.get("masked"), "'masked'").values()));
    }

    private static List<String> strings(Collection<?> values) {
        return values.stream().map(Values::string).toList();
    }

    private Map<String, Object> options(Map<?, ?> page) {
        PhpArray settings = as(PhpArray.class, values.value(page.get("settings")), "'settings'");
        Map<String, Object> options = new LinkedHashMap<>();
        for (String name : OPTIONS) {
            Object value = settings.get(name);
            if (value instanceof PhpArray array) {
                options.put(name, array.isList() ? strings(array.values()) : byName(array));
            } else if (value != null) {
                options.put(name, value);
            }
        }
        if (charset != null) {
            options.put("template_encoding", charset.name());
        }
        values.charset = Charset.forName(Values.string(options.getOrDefault("template_encoding", "UTF-8")));
        options.put("smarty_version", as(String.class, page.get("smarty"), "'smarty'"));
        options.put(
                "time_zone",
                ZoneId.of(as(String.class, page.get("zone"), "'zone'"), ZoneId.SHORT_IDS)
                        .getId());
        String locale = as(String.class, page.get("locale"), "'locale'").replaceAll("[.@].*", "");
        if (locale.matches("[a-z]{2,3}(_[A-Z]{2})?")) {
            options.put("locale", locale);
        }
        return options;
    }

    private static Map<String, String> byName(PhpArray array) {
        Map<String, String> named = new LinkedHashMap<>();
        array.forEach((key, value) -> named.put(key.toString(), Values.string(value)));
        return named;
    }

    private List<TemplateUse> templates(Map<?, ?> page, Setup setup) {
        List<TemplateUse> uses = new ArrayList<>();
        for (Object entry : values.array(page.get("templates"), "'templates'").values()) {
            PhpArray template = as(PhpArray.class, entry, "a template");
            String type = Values.string(template.get("type"));
            String name = Values.string(template.get("name"));
            if (template.get("source") instanceof String source) {
                if (!Set.of("file", "string", "eval", "extends").contains(type)) {
                    setup.sources().put(type + ":" + name, source);
                }
                if (template.get("filtered") instanceof String filtered) {
                    setup.filtered().put(source.replaceAll("\r\n?", "\n"), filtered.replaceAll("\r\n?", "\n"));
                }
            }
            setup.functions()
                    .addAll(strings(Values.array(template.get("functions")).values()));
            strings(Values.array(template.get("classes")).values())
                    .forEach(used -> setup.classes().put(used, used));
            uses.add(new TemplateUse(
                    name,
                    template.get("path") instanceof String path ? path : null,
                    Values.truth(template.get("inner"))));
        }
        values.named(page.get("classes"), "'classes'")
                .forEach((alias, type) ->
                        setup.classes().put(alias, Values.string(type).replaceFirst("^\\\\", "")));
        return uses;
    }

    private List<Call> calls(List<?> entries, Setup setup) {
        List<Call> calls = new ArrayList<>();
        for (Object entry : entries) {
            Map<?, ?> call = fields(entry, "a call");
            Call.Kind kind = Arrays.stream(Call.Kind.values())
                    .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(call.get("kind")))
                    .findFirst()
                    .orElseThrow(
                            () -> new Malformed("a call has the unknown kind " + ValueText.brief(call.get("kind"))));
            String name = as(String.class, call.get("name"), "a call's name");
            List<Call.Step> steps = list(call.get("steps"), "'steps'").stream()
                    .map(step -> step(fields(step, "a step")))
                    .toList();
            if (steps.isEmpty()) {
                throw new Malformed("a call of " + name + " has no result");
            }
            calls.add(new Call(
                    kind,
                    name,
                    values.array(call.get("arguments"), "'arguments'"),
                    Values.truth(call.get("inner")),
                    steps));
            if (kind == Call.Kind.STATIC) {
                setup.members().add(name + "()");
            } else {
                setup.plugins().add(new Setup.Name(kind, name));
            }
        }
        return calls;
    }

    private Call.Step step(Map<?, ?> step) {
        return new Call.Step(
                step.get("content") == null ? null : values.text(step.get("content"), "'content'"),
                values.value(step.get("result")),
                Values.string(values.value(step.get("printed"))),
                values.named(step.get("asked"), "'asked'"),
                values.named(step.get("assigned"), "'assigned'"),
                values.named(step.get("parent"), "'parent'"),
                values.named(step.get("root"), "'root'"),
                values.named(step.get("shared"), "'shared'"),
                values.named(step.get("config"), "'config'"));
    }

    private void objects(List<?> described, List<?> reads) {
        Set<Object> withMembers = new HashSet<>();
        for (Object read : reads) {
            if (list(read, "a read").size() != 5) {
                throw new Malformed("a read has not five parts");
            }
            withMembers.add(as(Long.class, list(read, "a read").get(0), "an object's number"));
        }
        for (Object entry : described) {
            Map<?, ?> object = fields(entry, "an object");
            int number = values.objects.size();
            RecordedObject standIn =
                    new RecordedObject(as(String.class, object.get("class"), "a class") + "#" + number);
            standIn.date = object.get("date") instanceof String date ? date : null;
            standIns.add(standIn);
            values.objects.add(
                    standIn.date != null && !withMembers.contains((long) number)
                            ? OffsetDateTime.parse(standIn.date)
                            : standIn);
        }
        for (int i = 0; i < described.size(); i++) {
            Object fields = fields(described.get(i), "an object").get("fields");
            if (fields != null) {
                standIns.get(i).entries = values.array(fields, "'fields'");
                standIns.get(i).complete = true;
            }
        }
        reads.forEach(read -> addRead(list(read, "a read")));
    }

    private void addRead(List<?> read) {
        RecordedObject object = as(RecordedObject.class, values.object(read.get(0)), "an object");
        String name = Values.string(values.value(read.get(2)));
        Object value = values.value(read.get(4));
        switch (as(String.class, read.get(1), "a read's kind")) {
            case "property" -> object.addProperty(name, value);
            case "isset" -> object.addTest(name, Values.truth(value));
            case "method" ->
                object.addResult(name, values.array(read.get(3), "'arguments'").values(), value);
            case "text" -> object.addText(value);
            case "count" -> object.count = as(Long.class, value, "a count");
            case "entries" -> {
                // A loop that was left early saw only some.
                if (value instanceof PhpArray entries
                        && (object.entries == null || entries.size() >= object.entries.size())) {
                    object.entries = entries;
                }
            }
            default -> throw new Malformed("a read has the unknown kind " + read.get(1));
        }
    }
}
