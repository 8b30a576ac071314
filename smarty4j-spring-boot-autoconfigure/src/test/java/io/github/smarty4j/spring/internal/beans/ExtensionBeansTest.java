package io.github.smarty4j.spring.internal.beans;

import static io.github.smarty4j.spring.Contexts.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.ObjectAccess;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.Registry;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.DefaultExtension;
import io.github.smarty4j.spring.SmartyExtension;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.ValueAdapter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.core.annotation.Order;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class ExtensionBeansTest {
    private final ApplicationContextRunner runner = Contexts.plain();

    @SmartyExtension
    static class ShopPlugins {
        @SmartyModifier
        String euros(long cents) {
            return BigDecimal.valueOf(cents, 2) + " €";
        }

        @SmartyBlock
        String card(String title, Body body, Context context) {
            return "<section><h2>" + context.escape(title) + "</h2>" + body.render() + "</section>";
        }
    }

    @Test
    void registersTheMethodsOfATaggedClass() {
        runner.withUserConfiguration(ShopPlugins.class)
                .run(context -> assertThat(render(context, "{card title='A&B'}{450|euros}{/card}"))
                        .isEqualTo("<section><h2>A&amp;B</h2>4.50 €</section>"));
    }

    record Money(long cents) {}

    static class Locales implements ValueAdapter<Locale> {
        @Override
        public Object adapt(Locale locale) {
            return locale.toLanguageTag();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class AdapterBeans {
        @Bean
        ValueAdapter<Money> money() {
            return money -> BigDecimal.valueOf(money.cents(), 2);
        }

        @Bean
        Extension values() {
            return registry -> registry.global("price", new Money(950)).global("locale", Locale.UK);
        }
    }

    @Test
    void registersAnAdapterForTheTypeThatItDeclares() {
        runner.withUserConfiguration(AdapterBeans.class, Locales.class)
                .run(context ->
                        assertThat(render(context, "{$price} {$locale}")).isEqualTo("9.50 en-GB"));
        runner.withBean("vague", ValueAdapter.class, () -> value -> value)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("'vague' must declare the type that it adapts"));
    }

    interface Greeter {
        String greet(String name);
    }

    static class Greetings implements Greeter {
        @Override
        @SmartyModifier
        public String greet(String name) {
            return "Hi " + name;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class TaggedMethod {
        @Bean
        @SmartyExtension
        Greeter greeter() {
            return new Greetings();
        }
    }

    @Test
    void registersATaggedBeanMethodWhateverTypeItDeclares() {
        runner.withUserConfiguration(TaggedMethod.class)
                .run(context -> assertThat(render(context, "{'Ada'|greet}")).isEqualTo("Hi Ada"));
    }

    @Test
    void ignoresBeansThatAreNotTagged() {
        runner.withBean(Greetings.class)
                .run(context -> assertThatThrownBy(() -> render(context, "{'Ada'|greet}"))
                        .hasMessageContaining("unknown modifier"));
    }

    @SmartyExtension
    static class TaggedGreetings extends Greetings {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsTheAdviceOfAProxiedBean(boolean byClass) {
        DefaultAdvisorAutoProxyCreator proxies = new DefaultAdvisorAutoProxyCreator();
        proxies.setProxyTargetClass(byClass);
        NameMatchMethodPointcutAdvisor advisor =
                new NameMatchMethodPointcutAdvisor((MethodInterceptor) call -> call.proceed() + "!");
        advisor.setMappedName("greet");

        for (Class<?> bean : List.of(TaggedGreetings.class, TaggedMethod.class)) {
            runner.withUserConfiguration(bean)
                    .withBean(DefaultAdvisorAutoProxyCreator.class, () -> proxies)
                    .withBean(Advisor.class, () -> advisor)
                    .run(context -> assertThat(render(context, "{'Ada'|greet}")).isEqualTo("Hi Ada!"));
        }
    }

    @SmartyExtension
    static class Prices implements Greeter {
        private final String currency;
        private int calls;

        Prices() {
            currency = "EUR";
        }

        @Override
        public String greet(String name) {
            return name;
        }

        @SmartyModifier
        @SuppressWarnings("UnusedMethod")
        private String hidden(int amount) {
            return amount + currency + ++calls;
        }

        @SmartyFunction
        public final String fixed(int amount) {
            return amount + currency + ++calls;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void callsPrivateAndFinalMethodsBehindTheProxy(boolean byClass) {
        DefaultAdvisorAutoProxyCreator proxies = new DefaultAdvisorAutoProxyCreator();
        proxies.setProxyTargetClass(byClass);
        NameMatchMethodPointcutAdvisor advisor =
                new NameMatchMethodPointcutAdvisor((MethodInterceptor) call -> call.proceed());
        advisor.setMappedName("greet");

        runner.withBean(Prices.class)
                .withBean(DefaultAdvisorAutoProxyCreator.class, () -> proxies)
                .withBean(Advisor.class, () -> advisor)
                .run(context -> assertThat(render(context, "{1|hidden} {fixed amount=2}"))
                        .isEqualTo("1EUR1 2EUR2"));
    }

    @Test
    void callsPrivateAndFinalMethodsOnEachRequestsOwnBean() {
        Contexts.web()
                .withBean(Prices.class, Prices::new, bean -> bean.setScope("request"))
                .run(context -> {
                    for (int request = 0; request < 2; request++) {
                        RequestContextHolder.setRequestAttributes(
                                new ServletRequestAttributes(new MockHttpServletRequest()));
                        try {
                            assertThat(render(context, "{1|hidden} {fixed amount=2}"))
                                    .isEqualTo("1EUR1 2EUR2");
                        } finally {
                            RequestContextHolder.resetRequestAttributes();
                        }
                    }
                });
    }

    @SmartyExtension
    static class Keys {
        @SmartyModifier
        String listed(PhpArray array) {
            return array.toString();
        }
    }

    @Test
    void aPhpArrayParameterTakesEveryKindOfArray() {
        Map<String, Object> model = Map.of("map", Map.of("a", 1), "list", List.of(2), "ints", new int[] {3});

        runner.withBean(Keys.class).run(context -> {
            Smarty smarty = context.getBean(Smarty.class);
            assertThat(smarty.fetch("string:{$map|listed}{$list|listed}{$ints|listed}", model))
                    .isEqualTo("{a=1}{0=2}{0=3}");
            assertThatThrownBy(() -> render(context, "{'a'|listed}")).hasMessageContaining("must be an array, not 'a'");
        });
    }

    @SmartyExtension("teasers")
    @Lazy
    record Teasers(Smarty smarty) {
        @SmartyFunction
        String teaser() {
            return smarty.fetch("string:{1 + 2}", Map.of());
        }
    }

    @Test
    void createsALazyBeanOnFirstUseAndLetsItInjectTheEngine() {
        runner.withBean("teasers", Teasers.class).run(context -> {
            assertThat(context.getBeanFactory().containsSingleton("teasers")).isFalse();
            assertThat(render(context, "{teaser}")).isEqualTo("3");
        });
    }

    @SmartyExtension
    record Signatures(Smarty smarty) implements Extension, OutputFilter {
        @SmartyFunction
        boolean signed() {
            return smarty.templateExists("string:");
        }

        @Override
        public void register(Registry<?> registry) {
            registry.constant("SHOP", "Acme");
        }

        @Override
        public String filter(String page, Context context) {
            return page + "!";
        }
    }

    @Test
    void letsABeanThatTheEngineIsBuiltFromInjectIt() {
        runner.withBean(Signatures.class)
                .run(context -> assertThat(render(context, "{signed} {SHOP}")).isEqualTo("1 Acme!"));
    }

    static class Counter {
        private int count;

        @SmartyFunction
        public int visits() {
            return ++count;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class BehindScopedProxy {
        @Bean
        @RequestScope
        @SmartyExtension
        Counter counter() {
            return new Counter();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class InScopeWithoutProxy {
        @Bean
        @Scope("request")
        @SmartyExtension
        Counter counter() {
            return new Counter();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {BehindScopedProxy.class, InScopeWithoutProxy.class})
    void givesEachRequestItsOwnScopedBean(Class<?> configuration) {
        Contexts.web().withUserConfiguration(configuration).run(context -> {
            for (int request = 0; request < 2; request++) {
                RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(new MockHttpServletRequest()));
                try {
                    assertThat(render(context, "{visits}{visits}")).isEqualTo("12");
                } finally {
                    RequestContextHolder.resetRequestAttributes();
                }
            }
        });
    }

    @Test
    void namesBothBeansThatClaimOneName() {
        runner.withBean("first", ShopPlugins.class)
                .withBean("second", ShopPlugins.class)
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContainingAll("'first'", "'second'"));
    }

    @SmartyExtension
    static class Forgetful {}

    @Test
    void refusesATaggedBeanThatHasNoPlugins() {
        runner.withBean("forgetful", Forgetful.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("'forgetful'", "no @SmartyModifier"));
    }

    @Test
    void letsTheApplicationReplaceADefaultPlugin() {
        runner.withBean(DefaultExtension.class, () -> registry -> {
                    registry.modifier("euros", (value, args) -> "default");
                    registry.modifier("kept", (value, args) -> "kept");
                })
                .withUserConfiguration(ShopPlugins.class)
                .run(context ->
                        assertThat(render(context, "{1|euros} {1|kept}")).isEqualTo("0.01 € kept"));
    }

    @Configuration(proxyBeanMethods = false)
    static class EveryKind {
        @Bean
        Modifier shout() {
            return (value, args) -> value + "!";
        }

        @Bean
        Extension shop() {
            return registry ->
                    registry.object("stock", new AtomicInteger(7), ObjectAccess.ALL.withPositionalArguments());
        }

        @Bean
        FunctionPlugin nested(Smarty smarty) {
            return (params, context) -> smarty.fetch("string:n", Map.of());
        }

        @Bean
        BlockPlugin twice() {
            return (params, body, context) -> body.render() + body.render();
        }

        @Bean
        CompilerTag line() {
            return (params, at) -> "line " + at.line();
        }

        @Bean
        PluginFallback unknownModifiers() {
            return new PluginFallback() {
                @Override
                public Modifier modifier(String name) {
                    return (value, args) -> name;
                }
            };
        }

        @Bean
        Resource memory() {
            return Map.of("part", "stored")::get;
        }

        @Bean
        Resource templateFallback() {
            return name -> "no " + name;
        }

        @Bean
        Resource configFallback() {
            return name -> "colour = teal";
        }
    }

    @Test
    void registersEachExtensionPointUnderItsBeanName() {
        runner.withUserConfiguration(EveryKind.class)
                .run(context -> assertThat(
                                render(
                                        context,
                                        "{'a'|shout}|{stock->get}|{nested}|{twice}b{/twice}|{line}|{1|whatever}|{include 'memory:part'}|{include 'x.tpl'}|{config_load 'x.conf'}{#colour#}"))
                        .isEqualTo("a!|7|n|bb|line 1|whatever|stored|no x.tpl|teal"));
    }

    @Configuration(proxyBeanMethods = false)
    static class Filtering {
        @Bean
        @Order(2)
        OutputFilter outer() {
            return (page, context) -> "[" + page + "]";
        }

        @Bean
        @Order(1)
        OutputFilter inner() {
            return (page, context) -> "(" + page + ")";
        }

        @Bean
        PreFilter macros() {
            return (source, name) -> source.replace("%", "{$n}");
        }

        @Bean
        PostFilter capitals() {
            return (text, name) -> text.toUpperCase(Locale.ROOT);
        }

        @Bean
        VariableFilter starred() {
            return (value, context) -> value + "*";
        }
    }

    @Test
    void runsFilterBeansInOrderAndSwitchesThemByName() {
        runner.withUserConfiguration(Filtering.class).run(context -> {
            Smarty smarty = context.getBean(Smarty.class);

            assertThat(smarty.fetch("string:a%", Map.of("n", "b"))).isEqualTo("[(Ab*)]");
            assertThat(smarty.createTemplate("string:a").filter("inner", false).fetch())
                    .isEqualTo("[A]");
        });
    }

    @Test
    void tellsObserverBeansOfCompilations() {
        List<String> compiled = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public Span compiling(String template) {
                return failure -> compiled.add(template);
            }
        };

        runner.withBean(Observer.class, () -> observer)
                .run(context -> context.getBean(Smarty.class).fetch("mail/welcome.tpl", Map.of()));

        assertThat(compiled).containsExactly("mail/welcome.tpl");
    }
}
