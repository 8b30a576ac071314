package io.github.smarty4j.spring.internal.development;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.env.MockEnvironment;

class DevelopmentTest {

    @Test
    void isOnUnderDevToolsAndOffInAPlainLaunch() {
        MockEnvironment environment = new MockEnvironment();
        assertThat(Launch.isDevelopment(environment)).isFalse();

        environment.getPropertySources().addLast(new MapPropertySource("devtools", Map.of()));
        assertThat(Launch.isDevelopment(environment)).isTrue();
    }

    @Test
    void isOffOnAServerThatDevToolsMayUpdate() {
        MockEnvironment environment = new MockEnvironment().withProperty("spring.devtools.remote.secret", "s");
        environment.getPropertySources().addLast(new MapPropertySource("devtools", Map.of()));

        assertThat(Launch.isDevelopment(environment)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "java Launcher spring-boot:run, true",
        "java Launcher -q spring-boot:test-run -pl app, true",
        "java Launcher org.springframework.boot:spring-boot-maven-plugin:3.5.0:run, true",
        "java Launcher spring-boot:repackage, false",
        "sh /opt/spring-boot/run, false"
    })
    void recognisesMavensRunGoal(String commandLine, boolean expected) {
        assertThat(Launch.hasRunGoal(commandLine)).isEqualTo(expected);
    }

    @Test
    void readsTemplatesFromTheSourceTreeAheadOfTheBuildsCopies(@TempDir Path project) throws IOException {
        Path built = Files.createDirectories(project.resolve("target/classes/pages"));
        Path source = Files.createDirectories(project.resolve("src/main/resources/pages"));
        Files.writeString(built.resolve("home.tpl"), "stale");
        Files.writeString(built.resolve("generated.tpl"), "generated");
        Files.writeString(source.resolve("home.tpl"), "edited {include 'new.tpl'} {include 'generated.tpl'}");
        Files.writeString(source.resolve("new.tpl"), "new");

        try (URLClassLoader application =
                        new URLClassLoader(new URL[] {built.getParent().toUri().toURL()});
                SourceTreeLoader loader = new SourceTreeLoader(application)) {
            Smarty smarty = Smarty.builder()
                    .classLoader(loader)
                    .option("template_dir", "classpath:/pages/")
                    .build();

            assertThat(smarty.fetch("home.tpl", Map.of())).isEqualTo("edited new generated");
        }
    }
}
