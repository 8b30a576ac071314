package io.github.smarty4j.spring.internal.jdbc;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where in the database templates are kept.
 *
 * @param enabled Whether to read templates and config files from the application's DataSource.
 * @param type Prefix of their names, as in "db:home".
 * @param table Table or view, optionally qualified by its schema.
 * @param nameColumn Column that holds a template's name.
 * @param sourceColumn Column that holds its text.
 * @param versionColumn Column that changes whenever the text does. Without one the text itself is compared.
 * @param initializeSchema Whether to create the table on start-up if it does not exist.
 */
@ConfigurationProperties("smarty.jdbc")
public record SmartyJdbcProperties(
        @DefaultValue("false") Boolean enabled,
        @DefaultValue("db") String type,
        @DefaultValue("smarty_template") String table,
        @DefaultValue("name") String nameColumn,
        @DefaultValue("source") String sourceColumn,
        @Nullable String versionColumn,
        @DefaultValue("false") Boolean initializeSchema) {

    private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*";
    private static final Pattern COLUMN = Pattern.compile(IDENTIFIER);
    private static final Pattern TABLE = Pattern.compile(IDENTIFIER + "(\\." + IDENTIFIER + "){0,2}");

    /** An empty value means the default. Names cannot be bound as parameters, so only plain ones are taken. */
    public SmartyJdbcProperties {
        enabled = Boolean.TRUE.equals(enabled);
        initializeSchema = Boolean.TRUE.equals(initializeSchema);
        type = checked("type", type, "db", COLUMN);
        table = checked("table", table, "smarty_template", TABLE);
        nameColumn = checked("name-column", nameColumn, "name", COLUMN);
        sourceColumn = checked("source-column", sourceColumn, "source", COLUMN);
        versionColumn = versionColumn == null || versionColumn.isBlank()
                ? null
                : checked("version-column", versionColumn, "", COLUMN);
    }

    private static String checked(String key, String value, String fallback, Pattern valid) {
        if (value.isBlank()) {
            return fallback;
        }
        if (!valid.matcher(value).matches()) {
            throw new IllegalArgumentException("smarty.jdbc." + key
                    + " must be a plain name of letters, digits and underscores, not '" + value + "'");
        }
        return value;
    }
}
