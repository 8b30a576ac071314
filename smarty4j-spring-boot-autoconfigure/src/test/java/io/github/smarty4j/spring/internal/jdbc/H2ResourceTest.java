package io.github.smarty4j.spring.internal.jdbc;

import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class H2ResourceTest extends JdbcResourceContract {

    @Override
    DataSource dataSource() {
        return new DriverManagerDataSource("jdbc:h2:mem:templates;DB_CLOSE_DELAY=-1");
    }
}
