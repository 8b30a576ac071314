package io.github.smarty4j.spring.internal.jdbc;

import io.github.smarty4j.resource.Resource;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcOperations;

/** Reads one row for each name. The name is always a bound parameter. */
public final class JdbcResource implements Resource {
    private final JdbcOperations jdbc;
    private final String table;
    private final String sourceQuery;
    private final String versionQuery;

    public JdbcResource(JdbcOperations jdbc, SmartyJdbcProperties properties) {
        this.jdbc = jdbc;
        this.table = properties.table();
        String row = " FROM " + table + " WHERE " + properties.nameColumn() + " = ?";
        this.sourceQuery = "SELECT " + properties.sourceColumn() + row;
        this.versionQuery =
                "SELECT " + Objects.requireNonNullElse(properties.versionColumn(), properties.sourceColumn()) + row;
    }

    @Override
    public @Nullable String read(String name) throws IOException {
        return select(sourceQuery, name);
    }

    @Override
    public @Nullable Object version(String name) throws IOException {
        return select(versionQuery, name);
    }

    /** Returns null for no row. A NULL column is empty text, which is how Oracle stores that. */
    private @Nullable String select(String query, String name) throws IOException {
        // No row has such a name, and PostgreSQL would fail the query along with the caller's transaction.
        if (name.indexOf('\0') >= 0) {
            return null;
        }
        List<String> rows;
        try {
            rows = jdbc.query(query, (row, number) -> Objects.requireNonNullElse(row.getString(1), ""), name);
        } catch (DataAccessException e) {
            throw new IOException(
                    "the query on table " + table + " failed: "
                            + e.getMostSpecificCause().getMessage(),
                    e);
        }
        if (rows.size() > 1) {
            throw new IOException("table " + table + " has " + rows.size() + " rows named '" + name + "'");
        }
        return rows.isEmpty() ? null : rows.get(0);
    }
}
