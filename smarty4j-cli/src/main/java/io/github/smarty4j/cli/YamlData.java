package io.github.smarty4j.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads YAML 1.2, in which {@code no}, {@code 12:30} and dates stay the text that was typed. */
final class YamlData {
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            // An alias shares its value and copies nothing.
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .build();

    private YamlData() {}

    static @Nullable Object parse(String name, String text) {
        try {
            return new Load(SETTINGS).loadFromString(text);
        } catch (MarkedYamlEngineException e) {
            Optional<Mark> at = e.getProblemMark();
            String reason =
                    (e.getContext() == null || e.getContext().isEmpty() ? "" : e.getContext() + ", ") + e.getProblem();
            throw DataFile.error(
                    name,
                    at.map(Mark::getLine).orElse(0) + 1,
                    at.map(Mark::getColumn).orElse(0) + 1,
                    reason);
        } catch (YamlEngineException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException(name + ": the values nest too deeply", e);
        }
    }
}
