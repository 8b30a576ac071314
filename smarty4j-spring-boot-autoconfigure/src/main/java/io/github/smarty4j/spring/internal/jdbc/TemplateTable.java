package io.github.smarty4j.spring.internal.jdbc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Creates the table at start-up, under {@code smarty.jdbc.initialize-schema}. */
public final class TemplateTable implements InitializingBean {
    private static final String SCHEMA = "io/github/smarty4j/spring/jdbc/schema.sql";

    private final DataSource dataSource;
    private final SmartyJdbcProperties properties;

    /** Creates nothing yet. */
    public TemplateTable(DataSource dataSource, SmartyJdbcProperties properties) {
        this.dataSource = dataSource;
        this.properties = properties;
    }

    @Override
    public void afterPropertiesSet() throws IOException {
        if (properties.initializeSchema()) {
            new JdbcTemplate(dataSource).execute(schema());
        }
    }

    private String schema() throws IOException {
        if (properties.versionColumn() != null) {
            throw new IllegalStateException("smarty.jdbc.initialize-schema cannot create smarty.jdbc.version-column,"
                    + " whose type and upkeep are the application's. Create the table yourself");
        }
        Map<String, String> names = Map.of(
                "smarty_template", properties.table(),
                "name", properties.nameColumn(),
                "source", properties.sourceColumn());
        String shipped = new ClassPathResource(SCHEMA, TemplateTable.class.getClassLoader())
                .getContentAsString(StandardCharsets.UTF_8);
        return Pattern.compile("\\w+")
                .matcher(shipped)
                .replaceAll(word -> names.getOrDefault(word.group(), word.group()));
    }
}
