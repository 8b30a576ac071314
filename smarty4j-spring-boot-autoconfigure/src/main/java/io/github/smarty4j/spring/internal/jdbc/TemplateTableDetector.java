package io.github.smarty4j.spring.internal.jdbc;

import java.util.Set;
import org.springframework.boot.sql.init.dependency.AbstractBeansOfTypeDatabaseInitializerDetector;
import org.springframework.core.Ordered;

/** Gives {@link TemplateTable} its turn among Boot's database initializers, all of which precede a {@code JdbcTemplate}. */
final class TemplateTableDetector extends AbstractBeansOfTypeDatabaseInitializerDetector {

    @Override
    protected Set<Class<?>> getDatabaseInitializerBeanTypes() {
        return Set.of(TemplateTable.class);
    }

    /** Just before Boot's scripts, which may fill the table, and after Flyway, which refuses a schema that has tables. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 101;
    }
}
