package io.github.smarty4j.spring.internal.jdbc;

import io.github.smarty4j.resource.Resource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.DigestUtils;

/** Reads one row for each name. The name is always a bound parameter. */
public final class JdbcResource implements Resource {
    private final DataSource dataSource;
    private final JdbcTemplate jdbc;
    private final String table;
    private final String sourceQuery;
    private final String versionQuery;
    private final VersionChecks versions = new VersionChecks(this::selectVersion);

    /** Reads nothing yet. */
    public JdbcResource(DataSource dataSource, SmartyJdbcProperties properties) {
        this.dataSource = dataSource;
        this.jdbc = new JdbcTemplate(dataSource);
        this.table = properties.table();
        String row = " FROM " + table + " WHERE " + properties.nameColumn() + " = ?";
        this.sourceQuery = "SELECT " + properties.sourceColumn() + row;
        this.versionQuery =
                "SELECT " + Objects.requireNonNullElse(properties.versionColumn(), properties.sourceColumn()) + row;
    }

    @Override
    public @Nullable String read(String name) throws IOException {
        return ask(name, row -> select(sourceQuery, row));
    }

    @Override
    public @Nullable Object version(String name) throws IOException {
        boolean connected = !isShared() || TransactionSynchronizationManager.hasResource(dataSource);
        return ask(name, connected ? this::selectVersion : versions::of);
    }

    /** Queries join the caller's transaction, which may yet be rolled back. */
    @Override
    public boolean isShared() {
        return !TransactionSynchronizationManager.isActualTransactionActive();
    }

    private @Nullable String ask(String name, Function<String, @Nullable String> query) throws IOException {
        // No row has such a name, and PostgreSQL would fail the query along with the caller's transaction.
        if (name.indexOf('\0') >= 0) {
            return null;
        }
        try {
            return query.apply(name);
        } catch (IncorrectResultSizeDataAccessException e) {
            throw new IOException("table " + table + " has " + e.getActualSize() + " rows named '" + name + "'", e);
        } catch (DataAccessException e) {
            throw new IOException(
                    "the query on table " + table + " failed: "
                            + e.getMostSpecificCause().getMessage(),
                    e);
        }
    }

    /** A digest, since the version may be the whole source, and is kept. */
    private @Nullable String selectVersion(String name) {
        String version = select(versionQuery, name);
        return version == null ? null : DigestUtils.md5DigestAsHex(version.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns null for no row. A NULL column is empty text, which is how Oracle stores that. */
    private @Nullable String select(String query, String name) {
        List<String> rows = jdbc.query(query, (row, number) -> Objects.requireNonNullElse(row.getString(1), ""), name);
        if (rows.size() > 1) {
            throw new IncorrectResultSizeDataAccessException(1, rows.size());
        }
        return rows.isEmpty() ? null : rows.get(0);
    }
}
