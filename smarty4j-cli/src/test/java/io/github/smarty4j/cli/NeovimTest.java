package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code java -jar smarty4j.jar lsp} under a real editor, which is set up with the manual's lines. */
@EnabledIf(value = "isInstalled", disabledReason = "nvim is not on the PATH")
class NeovimTest {
    private static final String SESSION = """
            vim.cmd.edit('src/main/resources/templates/page.tpl')
            assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic came')
            local fault = vim.diagnostic.get(0)[1]
            local marked = vim.api.nvim_buf_get_text(0, fault.lnum, fault.col, fault.end_lnum, fault.end_col, {})[1]
            io.write('diagnostic: ', marked, ': ', fault.message, '\\n')

            local function ask(method, column)
              vim.api.nvim_win_set_cursor(0, { 3, column })
              local buffer = vim.api.nvim_get_current_buf()
              local client = vim.lsp.get_clients({ bufnr = buffer })[1]
              return client:request_sync(method, vim.lsp.util.make_position_params(0, 'utf-16'), 60000, buffer).result
            end
            vim.api.nvim_buf_set_lines(0, 2, 2, true, { '😀{$owner.firstName}{$owner. ' })
            for _, item in ipairs(ask('textDocument/completion', 30).items) do
              io.write('completion: ', item.label, '\\n')
            end
            local place = ask('textDocument/definition', 14)[1]
            io.write('definition: ', vim.fs.basename(place.uri), ':', place.range.start.line + 1, '\\n')
            vim.lsp.get_clients()[1]:stop()
            assert(vim.wait(60000, function() return #vim.lsp.get_clients() == 0 end), 'the server did not end')
            """;

    @TempDir
    Path project;

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "nvim")));
    }

    @Test
    void getsADiagnosticACompletionAndADefinition() throws Exception {
        write("pom.xml", "");
        write("src/main/resources/templates/page.tpl", "{* @var shop.Owner $owner *}\r\n😀 {$owner.fistName}\r\n");
        Path source =
                write("src/main/java/shop/Owner.java", "package shop;\npublic record Owner(\nString firstName) {}");
        String classes =
                Files.createDirectories(project.resolve("target/classes")).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes, source.toString()))
                .isZero();
        Matcher setUp =
                Pattern.compile("(?ms)^```lua\n(.*?)^```$").matcher(Files.readString(Path.of("../docs/editors.md")));
        assertThat(setUp.find()).isTrue();
        write("init.lua", setUp.group(1).replace("/path/to/smarty4j.jar", jar().toString()));
        write("session.lua", SESSION);

        Path log = project.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-l", "session.lua")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("XDG_STATE_HOME", project.resolve("state").toString());
        Process editor = builder.start();
        try {
            assertThat(editor.waitFor(3, TimeUnit.MINUTES)).isTrue();
            assertThat(editor.exitValue()).as(Files.readString(log)).isZero();
            assertThat(Files.readString(log))
                    .contains(
                            "diagnostic: fistName: ",
                            "Did you mean 'firstName'?",
                            "completion: firstName",
                            "definition: Owner.java:3");
        } finally {
            editor.destroy();
        }
    }

    /** The real jar is packaged after the tests. This one leads to the same classes. */
    private Path jar() throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = project.resolve("smarty4j.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    private Path write(String name, String text) throws IOException {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
