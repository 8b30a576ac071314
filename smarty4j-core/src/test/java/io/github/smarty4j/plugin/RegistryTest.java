package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How plugins are registered, found and ranked. */
class RegistryTest {
    interface Greeter {
        @SmartyModifier
        String greet(String name);
    }

    static class English implements Greeter {
        @Override
        public String greet(String name) {
            return "Hello " + name;
        }
    }

    static class Statics {
        @SmartyModifier
        static int twice(int n) {
            return 2 * n;
        }

        private Statics() {}
    }

    @Test
    void findsAnnotationsOnSupertypesAndStaticMethods() {
        assertThat(render(Smarty.builder().plugins(new English() {}).plugins(Statics.class), "{2|twice|greet}"))
                .isEqualTo("Hello 4");
    }

    @Test
    void asksForAProxyOnceAndOnlyWhenItIsCalled() {
        AtomicInteger asked = new AtomicInteger();
        Smarty smarty = Smarty.builder()
                .plugins("greeter", Greeter.class, () -> {
                    asked.incrementAndGet();
                    return Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {Greeter.class},
                            (proxy, method, args) -> "Hi " + args[0]);
                })
                .build();
        smarty.fetch("string:{if $no}{1|greet}{/if}", Map.of());
        assertThat(asked).hasValue(0);
        assertThat(smarty.fetch("string:{1|greet} {2|greet}", Map.of())).isEqualTo("Hi 1 Hi 2");
        assertThat(asked).hasValue(1);
    }

    @Test
    void namesBothClaimantsOfOneName() {
        Smarty.Builder builder = Smarty.builder().plugins("bean 'first'", English.class, English::new);
        assertThatThrownBy(() -> builder.plugins("bean 'second'", English.class, English::new))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the modifier 'greet' is registered twice: by bean 'first' and by bean 'second'");
        assertThatThrownBy(
                        () -> builder.function("x", (params, context) -> "").block("x", (params, body, context) -> ""))
                .hasMessageContaining("the tag 'x' is registered twice: by a lambda in "
                        + getClass().getName());
    }

    @Test
    void refusesMethodsThatCannotBePlugins() {
        class NoBody {
            @SmartyBlock
            void box() {}
        }
        class BadDefault {
            @SmartyFunction
            void tag(@Default("wide") int width) {}
        }
        assertThatThrownBy(() -> Smarty.builder().plugins(new NoBody())).hasMessageContaining("must take one Body");
        assertThatThrownBy(() -> Smarty.builder().plugins(new BadDefault()))
                .hasMessageContaining("the default of attribute 'width' of {tag} must be a whole number");
        assertThatThrownBy(() -> Smarty.builder().plugins(English.class))
                .hasMessageContaining("has no static method marked");
    }

    @Test
    void replacesBuiltInsAndCanStillCallThem() {
        Smarty.Builder builder = Smarty.builder()
                .modifier("upper", (value, args) -> "up")
                .modifier("escape", (value, args) -> "esc")
                .block("counter", (params, body, context) -> context.modify("upper", body.render()));
        assertThat(render(builder, "{'a'|upper} {'a'|escape} {counter}b{/counter}"))
                .isEqualTo("up esc B");
    }

    @Test
    void ranksDefaultsBelowTheApplicationInEitherOrder() {
        Extension library = registry -> registry.function("url", (params, context) -> "library");
        BlockPlugin own = (params, body, context) -> "own";
        assertThat(render(Smarty.builder().defaults(library), "{url}")).isEqualTo("library");
        assertThat(render(Smarty.builder().defaults(library).block("url", own), "{url}{/url}"))
                .isEqualTo("own");
        assertThat(render(Smarty.builder().block("url", own).defaults(library), "{url}{/url}"))
                .isEqualTo("own");
        assertThat(render(Smarty.builder().defaults(library), "{function url}template{/function}{url}"))
                .isEqualTo("template");
    }

    @Test
    void passesJavaValuesToLambdasAsTheyAre() {
        List<Object> seen = new ArrayList<>();
        List<Integer> list = List.of(1);
        Smarty.builder()
                .modifier("see", (value, args) -> seen.add(value) && seen.addAll(args))
                .function("see", (params, context) -> seen.addAll(params.values()))
                .build()
                .fetch("string:{$list|see:$n}{see a=$list}", Map.of("list", list, "n", 1));
        assertThat(seen).containsExactly(list, 1, list);
        assertThat(seen.get(0)).isSameAs(list);
    }

    @Test
    void asksFallbacksLastAndOnce() {
        List<String> asked = new ArrayList<>();
        Smarty smarty = Smarty.builder()
                .fallback(new PluginFallback() {
                    @Override
                    public @Nullable Modifier modifier(String name) {
                        asked.add(name);
                        return name.equals("known") ? (value, args) -> "m" : null;
                    }

                    @Override
                    public FunctionPlugin function(String name) {
                        return (params, context) -> "f";
                    }

                    @Override
                    public BlockPlugin block(String name) {
                        return (params, body, context) -> "b" + body.render();
                    }
                })
                .build();
        assertThat(smarty.fetch("string:{1|known|upper}{2|known}{single}{paired}!{/paired}", Map.of()))
                .isEqualTo("Mmfb!");
        assertThat(asked).containsExactly("known");
        assertThatThrownBy(() -> smarty.fetch("string:{1|unknown}", Map.of())).hasMessageContaining("unknown modifier");
    }

    @Test
    void builtInsThatCameLaterGiveWayToTheApplicationsModifiers() {
        Smarty smarty = Smarty.builder()
                .modifier("strtr", (value, args) -> "own")
                .function("through", (params, context) -> context.modify("strtr", "a"))
                .fallback(new PluginFallback() {
                    @Override
                    public @Nullable Modifier modifier(String name) {
                        return name.equals("sha1") || name.equals("md5") ? (value, args) -> "supplied" : null;
                    }
                })
                .build();
        assertThat(smarty.fetch("string:{'a'|strtr} {through} {'a'|sha1} {'a'|md5|strlen} {'a'|ord}", Map.of()))
                .isEqualTo("own own supplied 32 97");
    }

    @Test
    void enginesDoNotSeeLaterRegistrations() {
        Smarty.Builder builder = Smarty.builder();
        Smarty first = builder.build();
        builder.constant("LATE", 1);
        assertThat(first.fetch("string:[{$smarty.const.LATE}]", Map.of())).isEqualTo("[]");
        assertThat(render(builder, "{$smarty.const.LATE} {$smarty.const.PHP_INT_SIZE}"))
                .isEqualTo("1 8");
    }

    @Test
    void loadsExtensionsFromTheJarsOfPluginsDir(@TempDir Path dir) throws Exception {
        Path source = Files.writeString(dir.resolve("Jarred.java"), """
                public class Jarred implements io.github.smarty4j.plugin.Extension {
                    public void register(io.github.smarty4j.plugin.Registry<?> registry) {
                        registry.plugins(Jarred.class);
                    }

                    @io.github.smarty4j.plugin.SmartyModifier
                    public static String jarred(String text) {
                        return text + " from a jar";
                    }
                }
                """);
        Path core = Path.of(Extension.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", core.toString(), source.toString()))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(dir.resolve("plugin.jar")))) {
            jar.putNextEntry(new JarEntry("Jarred.class"));
            Files.copy(dir.resolve("Jarred.class"), jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
            jar.write("Jarred".getBytes(StandardCharsets.UTF_8));
        }
        Smarty.Builder builder = Smarty.builder().option("plugins_dir", dir.toString());
        assertThat(render(builder, "{'hi'|jarred}")).isEqualTo("hi from a jar");
        assertThatThrownBy(() -> render(builder, "{jarred(text: 'hi')}")).hasMessageContaining("-parameters");
    }

    private static String render(Smarty.Builder builder, String template) {
        return builder.build().fetch("string:" + template, Map.of());
    }
}
