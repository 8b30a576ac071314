package io.github.smarty4j.spring.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyJdbcAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** What the JDBC resource does on any database. Each test has a table of its own. */
abstract class JdbcResourceContract {
    private final String table = "t" + UUID.randomUUID().toString().replace("-", "");
    private JdbcTemplate jdbc;
    private ApplicationContextRunner runner;

    abstract DataSource dataSource();

    @BeforeEach
    void connect() {
        DataSource dataSource = dataSource();
        jdbc = new JdbcTemplate(dataSource);
        runner = runnerOn(dataSource);
    }

    private ApplicationContextRunner runnerOn(DataSource dataSource) {
        return new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyJdbcAutoConfiguration.class))
                .withBean(DataSource.class, () -> dataSource)
                .withPropertyValues(
                        "smarty.compile-check=true", "smarty.jdbc.enabled=true", "smarty.jdbc.table=" + table);
    }

    @AfterEach
    void dropTable() {
        if (jdbc != null) {
            jdbc.execute("DROP TABLE IF EXISTS " + table);
        }
    }

    private void withShippedSchema(Consumer<Smarty> test) {
        runner.withPropertyValues("smarty.jdbc.initialize-schema=true")
                .run(context -> test.accept(context.getBean(Smarty.class)));
    }

    private void insert(String name, String source) {
        jdbc.update("INSERT INTO " + table + " (name, source) VALUES (?, ?)", name, source);
    }

    private static void eventually(Callable<Boolean> condition) {
        Awaitility.await().atMost(Duration.ofSeconds(30)).until(condition);
    }

    @Test
    void servesTemplatesParentsAndConfigFiles() {
        withShippedSchema(smarty -> {
            insert("site.conf", "title = Grüße");
            insert("layout", "{config_load 'db:site.conf'}{#title#}: {block body}{/block}");
            insert("home", "{extends 'db:layout'}{block body}日本 {$name}{/block}");

            assertThat(smarty.fetch("db:home", Map.of("name", "<a>"))).isEqualTo("Grüße: 日本 &lt;a&gt;");
        });
    }

    @Test
    void keepsItsRowsWhenTheApplicationStartsAgain() {
        withShippedSchema(smarty -> insert("long", "x".repeat(200_000)));
        withShippedSchema(
                smarty -> assertThat(smarty.fetch("db:long", Map.of())).hasSize(200_000));
    }

    @Test
    void followsAChangeAndADeletion() {
        withShippedSchema(smarty -> {
            insert("home", "old");
            assertThat(smarty.fetch("db:home", Map.of())).isEqualTo("old");

            jdbc.update("UPDATE " + table + " SET source = 'new'");
            eventually(() -> smarty.fetch("db:home", Map.of()).equals("new"));

            jdbc.update("DELETE FROM " + table);
            eventually(() -> !smarty.templateExists("db:home"));
        });
    }

    @Test
    void readsAnApplicationsOwnTableByItsVersionColumn() {
        jdbc.execute("CREATE TABLE " + table + " (path VARCHAR(80), body TEXT, changed TIMESTAMP)");
        jdbc.update("INSERT INTO " + table + " VALUES ('home', 'old', NULL)");

        runner.withPropertyValues(
                        "smarty.jdbc.type=cms",
                        "smarty.jdbc.name-column=path",
                        "smarty.jdbc.source_column=body",
                        "smarty.jdbc.version-column=changed")
                .run(context -> {
                    Smarty smarty = context.getBean(Smarty.class);
                    assertThat(smarty.fetch("cms:home", Map.of())).isEqualTo("old");

                    jdbc.update("UPDATE " + table + " SET body = 'new', changed = CURRENT_TIMESTAMP");
                    eventually(() -> smarty.fetch("cms:home", Map.of()).equals("new"));

                    jdbc.update("INSERT INTO " + table + " VALUES ('twice', 'a', NULL), ('twice', 'b', NULL)");
                    assertThatThrownBy(() -> smarty.fetch("cms:twice", Map.of()))
                            .hasMessageContaining("2 rows named 'twice'");
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void showsAnUncommittedChangeToNoOtherThread(boolean compileCheck) {
        runner = runner.withPropertyValues("smarty.compile-check=" + compileCheck, "smarty.compile-check-interval=1h");
        withShippedSchema(smarty -> {
            insert("home", "public {include 'db:part'}");
            insert("part", "public");
            insert("old", "old");
            Supplier<String> site = () -> smarty.fetch("db:home", Map.of()) + " " + smarty.templateExists("db:new")
                    + " " + smarty.templateExists("db:old");

            new TransactionTemplate(new DataSourceTransactionManager(jdbc.getDataSource()))
                    .executeWithoutResult(transaction -> {
                        jdbc.update("UPDATE " + table + " SET source = REPLACE(source, 'public', 'draft')");
                        jdbc.update("UPDATE " + table + " SET name = 'new' WHERE name = 'old'");

                        assertThat(site.get()).isEqualTo("draft draft true false");
                        assertThat(CompletableFuture.supplyAsync(site).join()).isEqualTo("public public false true");
                        transaction.setRollbackOnly();
                    });

            assertThat(site.get()).isEqualTo("public public false true");
        });
    }

    @Test
    void rendersACompiledTemplateWhileThePoolIsEmpty() {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setDataSource(dataSource());
            pool.setMaximumPoolSize(1);
            runnerOn(pool)
                    .withPropertyValues("smarty.jdbc.initialize-schema=true", "smarty.compile-check-interval=0")
                    .run(context -> {
                        Smarty smarty = context.getBean(Smarty.class);
                        insert("home", "old");
                        smarty.fetch("db:home", Map.of());

                        try (Connection last = pool.getConnection()) {
                            jdbc.update("UPDATE " + table + " SET source = 'new'");

                            assertThat(smarty.fetch("db:home", Map.of())).isEqualTo("old");
                            assertThat(last.isClosed()).isFalse();
                        }

                        eventually(() -> smarty.fetch("db:home", Map.of()).equals("new"));
                    });
        }
    }

    @Test
    void createsItsTableBeforeBootsScriptsRun(@TempDir Path scripts) throws IOException {
        Path data =
                Files.writeString(scripts.resolve("data.sql"), "INSERT INTO " + table + " VALUES ('home', 'seeded');");

        runner.withConfiguration(Contexts.named("JdbcTemplate", "SqlInitialization", "DataSourceInitialization"))
                .withUserConfiguration(Repository.class)
                .withPropertyValues(
                        "smarty.jdbc.initialize-schema=true",
                        "spring.sql.init.mode=always",
                        "spring.sql.init.data-locations=" + data.toUri())
                .run(context -> assertThat(context.getBean(Smarty.class).fetch("db:home", Map.of()))
                        .isEqualTo("seeded"));
    }

    record Repository(JdbcTemplate jdbc) {}

    @Test
    void aNameIsOnlyEverAValue() {
        withShippedSchema(smarty -> {
            insert("it's", "quoted");

            assertThat(smarty.fetch("db:it's", Map.of())).isEqualTo("quoted");
            assertThat(List.of("db:x' OR '1'='1", "db:%", "db:it's\0")).noneMatch(smarty::templateExists);
        });
    }

    @Test
    void aMissingTableIsAnErrorThatNamesIt() {
        runner.run(context -> assertThatThrownBy(
                        () -> context.getBean(Smarty.class).fetch("db:home", Map.of()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("the query on table " + table + " failed"));
    }
}
