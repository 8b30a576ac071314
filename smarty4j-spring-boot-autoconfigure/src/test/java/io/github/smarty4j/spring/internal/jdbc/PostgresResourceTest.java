package io.github.smarty4j.spring.internal.jdbc;

import javax.sql.DataSource;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@EnabledIfEnvironmentVariable(
        named = "SMARTY4J_POSTGRES_URL",
        matches = ".+",
        disabledReason = "SMARTY4J_POSTGRES_URL does not hold the JDBC URL of a PostgreSQL server")
class PostgresResourceTest extends JdbcResourceContract {

    @Override
    DataSource dataSource() {
        return new DriverManagerDataSource(System.getenv("SMARTY4J_POSTGRES_URL"));
    }
}
