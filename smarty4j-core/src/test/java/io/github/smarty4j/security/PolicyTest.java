package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.plugin.ObjectAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of a policy, with a case that it refuses and a near one that it allows. */
class PolicyTest {
    public interface Priced {
        int price(int count);
    }

    public static class Cart implements Priced {
        public static final int MOST = 9;
        public static final int LEAST = 1;

        public static int one() {
            return 1;
        }

        public static int two() {
            return 2;
        }

        public String getOwner() {
            return "Ada";
        }

        public String getOwner(String title) {
            return title + " Ada";
        }

        @Override
        public int price(int count) {
            return 5 * count;
        }

        public int getAndIncrement() {
            return 0;
        }

        public String getOrCreateDraft() {
            return "draft";
        }

        public String empty() {
            return "emptied";
        }
    }

    record Upload(String name, java.io.File file) {}

    @TempDir
    Path dir;

    private Smarty smarty;

    @BeforeEach
    void build() throws IOException {
        Path templates = Files.createDirectory(dir.resolve("templates"));
        Files.writeString(Files.createDirectory(dir.resolve("shared")).resolve("note.tpl"), "note");
        Files.writeString(dir.resolve("secret.tpl"), "secret = 1");
        Files.writeString(templates.resolve("upper.tpl"), "{'a'|upper}{block b}{/block}");
        Files.writeString(templates.resolve("nested.tpl"), "{include 'upper.tpl'}");
        Files.createSymbolicLink(templates.resolve("link.tpl"), dir.resolve("secret.tpl"));
        smarty = Smarty.builder()
                .option("template_dir", templates.toString())
                .option("escape_html", false)
                .staticClass("Cart", Cart.class)
                .object("shop", new Cart(), ObjectAccess.ALL.withPositionalArguments())
                .constant("A", "a")
                .constant("B", "b")
                .global("site", "Acme")
                .stream("env", name -> "env")
                .stream("cfg", name -> "cfg")
                .modifier("own", (value, args) -> "own")
                .build();
    }

    /** The columns are the rules, a template that they refuse, the rule named, a template that they allow, and its output. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            - ; {$smarty.get.q} ; allow_super_globals ; {$smarty.ldelim} ; {
            - ; {$smarty.session.q} ; allow_super_globals ; [{$site}{$n = 'site'}{${$n}}] ; []
            allow_super_globals=true disabled_special_smarty_vars=session ; {$smarty.session.q} ; disabled_special ; {$smarty.get.q} ; get
            allow_globals=true ; {$smarty.env.q} ; allow_super_globals ; {$site} ; Acme
            - ; {debug} ; allowed_tags ; {if 1}ok{/if} ; ok
            - ; {fetch file='upper.tpl'} ; trusted_uri ; {include 'upper.tpl'} ; A
            - ; {$env:HOME} ; streams ; {$smarty.const.A}{A} ; aa
            streams=cfg ; {$env:HOME} ; streams ; {$cfg:x} ; cfg
            - ; {Cart::one()} ; static_classes ; {$cart instanceof Cart} ; 1
            - ; {$c = 'Cart'}{$c::MOST} ; static_classes ; {$cart.owner} ; Ada
            static_classes=Cart trusted_static_methods=Cart::one ; {Cart::two()} ; trusted_static_methods ; {Cart::one()}{Cart::MOST} ; 19
            trusted_static_methods=Cart::one ; {$c = 'Cart'}{$c::two()} ; trusted_static_methods ; {$c = 'Cart'}{$c::one()} ; 1
            trusted_static_properties=Cart::MOST ; {Cart::LEAST} ; trusted_static_properties ; {Cart::MOST} ; 9
            allow_constants=false ; {$smarty.const.A} ; allow_constants ; {'A'} ; A
            allow_constants=false ; {$n = 'A'}{$smarty.const.$n} ; allow_constants ; {1} ; 1
            trusted_constants=A ; {B} ; trusted_constants ; {A} ; a
            trusted_constants=A ; {$n = 'B'}{$smarty.const.$n} ; trusted_constants ; {$n = 'A'}{$smarty.const.$n} ; a
            disabled_special_smarty_vars=template ; {$smarty.template} ; disabled_special ; {$smarty.version} ; 5.8.4
            disabled_special_smarty_vars=foreach ; {$smarty.foreach.x.index} ; disabled_special ; {foreach [1] as $x}{$x@index}{/foreach} ; 0
            disabled_tags=while ; {while 0}{/while} ; disabled_tags ; {for $i = 1 to 2}{$i}{/for} ; 12
            disabled_tags=counter ; {$x = "{counter}"} ; disabled_tags ; {cycle values='a,b'} ; a
            disabled_tags=eval,while ; {while 0}{/while} ; disabled_tags ; {if 1}1{/if} ; 1
            disabled_tags=include ; {include 'string:x'} ; disabled_tags ; {component 'string:x'}{/component} ; x
            disabled_tags=component ; {component 'string:x'}{/component} ; disabled_tags ; {include 'string:x'} ; x
            disabled_tags=assign ; {$x = 1} ; disabled_tags ; {1} ; 1
            allowed_tags=if ; {foreach [] as $x}{/foreach} ; allowed_tags ; {if 0}{else}{1}{/if} ; 1
            allowed_tags=if ; {shop->owner} ; allowed_tags ; {if 1}1{/if} ; 1
            allowed_tags= ; {if 1}{/if} ; allowed_tags ; text {1} ; text 1
            disabled_modifiers=upper ; {'a'|upper} ; disabled_modifiers ; {'A'|lower} ; a
            disabled_modifiers=upper ; {upper('a')} ; disabled_modifiers ; {lower('A')} ; a
            disabled_modifiers=upper ; {setfilter upper}{1}{/setfilter} ; disabled_modifiers ; {setfilter lower}{'A'}{/setfilter} ; a
            disabled_modifiers=upper ; {eval var="{ldelim}1|upper{rdelim}"} ; disabled_modifiers ; {eval var='{1|lower}'} ; 1
            disabled_modifiers=upper ; {include 'string:{1|upper}'} ; disabled_modifiers ; {include 'string:{1|lower}'} ; 1
            disabled_modifiers=upper ; {include 'nested.tpl'} ; disabled_modifiers ; {1} ; 1
            disabled_modifiers=upper ; {extends 'upper.tpl'} ; disabled_modifiers ; {1} ; 1
            disabled_modifiers=raw ; {'<'|raw} ; disabled_modifiers ; {1} ; 1
            disabled_modifiers=upper ; {'a'|UPPER} ; disabled_modifiers ; {'A'|LOWER} ; a
            disabled_tags=while ; {WHILE 0}{/WHILE} ; disabled_tags ; {IF 1}1{/IF} ; 1
            disabled_modifiers=sqrt ; {math equation='sqrt(4)'} ; disabled_modifiers ; {math equation='abs(-4)'} ; 4
            disabled_modifiers=strlen ; {$f = 'strlen'}{array_filter(['a'], $f)|count} ; disabled_modifiers ; {array_filter(['a', ''], 'trim')|count} ; 1
            allowed_modifiers=lower ; {1|own} ; allowed_modifiers ; {'A'|lower} ; a
            allowed_modifiers= ; {1|lower} ; allowed_modifiers ; {isset($cart)} ; 1
            php_functions=count ; {md5('a')} ; php_functions ; {count([1])}{own(1)}{'a'|ucfirst} ; 1ownA
            php_modifiers=trim ; {'a'|md5} ; php_modifiers ; {' a'|trim|upper}{ucfirst('b')} ; AB
            max_template_nesting=2 ; {include 'nested.tpl'} ; max_template_nesting ; {include 'upper.tpl'}{include 'upper.tpl'} ; AA
            - ; {$cart->empty()} ; allowed_types ; {$cart->getOwner()} {$cart->owner} ; Ada Ada
            - ; {$cart->getOwner('Dr')} ; allowed_types ; {$upload->name()} ; u
            - ; {$m = 'empty'}{$cart->$m()} ; allowed_types ; {$m = 'getOwner'}{$cart->$m()} ; Ada
            - ; {$upload.name->repeat(2)} ; allowed_types ; {$date.year} {$date.month.name} ; 2024 MAY
            - ; {$upload.name->getBytes()} ; allowed_types ; {$upload.name->isPresent()} ; 1
            - ; {$cart.orCreateDraft} ; allowed_types ; {$cart.owner->orElse('')} ; Ada
            - ; {$failure.stackTrace[0].className} ; allowed_types ; {$failure.message} ; failed
            - ; {$cart.andIncrement} ; allowed_types ; {$cart|json_encode} ; {"owner":"Ada"}
            - ; {$upload.file.parent} ; allowed_types ; {$upload.name} ; u
            - ; {shop->empty} ; allowed_types ; {shop->owner} ; Ada
            allowed_types=$Priced ; {$cart->empty()} ; allowed_types ; {$cart->price(2)} {shop->price n=1} ; 10 5
            allowed_members=$Cart::empty ; {$cart->price(2)} ; allowed_members ; {$cart->Empty()} ; emptied
            allowed_members=java.io.File::getName ; {$upload.file.path} ; allowed_members ; {$upload.file.name} ; b
            """)
    void refusesAndAllows(String rules, String refused, String rule, String allowed, String output) {
        SecurityPolicy policy = policy(rules);
        assertThatThrownBy(() -> render(policy, refused))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(rule)
                .hasMessageContaining(":1:");
        assertThat(render(policy, allowed)).isEqualTo(output);
    }

    @Test
    void refusesWhatIsWrittenOutEvenIfItNeverRuns() {
        for (String code : List.of(
                "{$smarty.get.q}",
                "{Cart::one()}",
                "{$env:HOME}",
                "{debug}",
                "{function f}{$x = [1 => $smarty.post]}{/function}")) {
            assertThatThrownBy(() -> render(true, "{if $no}" + code + "{/if}"))
                    .as(code)
                    .isInstanceOf(TemplateSyntaxException.class);
        }
    }

    @Test
    void neverSharesCompiledCodeBetweenPolicies() {
        String template = "{$cart->empty()}{include 'upper.tpl'}";
        SecurityPolicy trusting =
                SecurityPolicy.builder().allowedTypes(Cart.class).build();
        for (int i = 0; i < 2; i++) {
            assertThat(render(false, template)).isEqualTo("emptiedA");
            assertThatThrownBy(() -> render(true, template)).hasMessageContaining("allowed_types");
            assertThat(render(trusting, template)).isEqualTo("emptiedA");
            assertThatThrownBy(() -> render(
                            trusting.toBuilder().disabledModifiers("upper").build(), template))
                    .hasMessageContaining("disabled_modifiers");
        }
    }

    @Test
    void neverSharesCachedOutputBetweenPolicies() throws IOException {
        Files.writeString(dir.resolve("templates/page.tpl"), "[{$site}]");
        Files.writeString(dir.resolve("templates/part.tpl"), "{cache key=k}[{$site}]{/cache}");
        for (String name : List.of("page.tpl", "part.tpl")) {
            Function<Boolean, String> fetch = security -> smarty.createTemplate(name)
                    .option("caching", name.equals("page.tpl"))
                    .cacheId("id")
                    .option("security", security)
                    .fetch();
            assertThat(List.of(fetch.apply(false), fetch.apply(true), fetch.apply(false)))
                    .containsExactly("[Acme]", "[]", "[Acme]");
        }
    }

    @Test
    void allowedTypesDoNotLiftTheRulesThatAlwaysHold() {
        SecurityPolicy policy = SecurityPolicy.builder()
                .allowedTypes(Object.class, List.class, Class.class)
                .build();
        assertThatThrownBy(() -> render(policy, "{$cart->getClass()}")).hasMessageContaining("may not use");
        assertThatThrownBy(() -> render(policy, "{$list->clear()}")).hasMessageContaining("may not change");
        assertThat(render(policy, "{$list->size()}")).isEqualTo("0");
    }

    @Test
    void loadsOnlyFromTheTemplateDirectoriesAndSecureDir() {
        String note = dir.resolve("shared/note.tpl").toString();
        SecurityPolicy policy = SecurityPolicy.builder()
                .secureDir(dir.resolve("shared").toString())
                .build();
        assertThat(render(policy, "{include '" + note + "'} {fetch file='" + note + "'}"))
                .isEqualTo("note note");
        for (Object security : List.of(false, true, policy)) {
            for (String name : List.of(
                    "../secret.tpl",
                    "classpath:security/endless.txt",
                    "link.tpl",
                    dir.resolve("secret.tpl").toString(),
                    "file:" + dir.resolve("shared/../secret.tpl"))) {
                for (String tag : List.of("include", "extends", "fetch", "config_load")) {
                    assertThatThrownBy(() -> render(security, "{" + tag + " file='" + name + "'}"), tag + " " + name)
                            .isInstanceOf(SmartyException.class);
                }
            }
        }
        assertThatThrownBy(() -> render(true, "{include '" + note + "'}")).isInstanceOf(SmartyException.class);
    }

    @Test
    void aGlobalAssignmentEndsWithItsRender() {
        render(true, "{assign var=site value=defaced scope=global}");
        assertThat(render(false, "{$site}")).isEqualTo("Acme");
    }

    @Test
    void policiesWithTheSameRulesAreEqual() {
        SecurityPolicy built = SecurityPolicy.builder()
                .disabledTags("b", "a")
                .trustedStaticMethods("C::", "C::m")
                .allowConstants(false)
                .build();
        SecurityPolicy read = SecurityPolicy.of(Map.of(
                "disabled_tags",
                List.of("a", "b"),
                "trusted_static_methods",
                Map.of("C", List.of("m")),
                "allow_constants",
                "false"));
        assertThat(read).isEqualTo(built).hasSameHashCodeAs(built).hasToString(built.toString());
        assertThat(SecurityPolicy.builder().allowedTags().build()).isNotEqualTo(SecurityPolicy.defaults());
    }

    @Test
    void refusesMisspeltAndMalformedRules() {
        assertThatThrownBy(() -> SecurityPolicy.of(Map.of("disabled_tag", "x")))
                .hasMessageContaining("Did you mean 'disabled_tags'?");
        assertThatThrownBy(() -> SecurityPolicy.of(Map.of("allow_constants", "maybe")))
                .hasMessageContaining("true or false");
        assertThatThrownBy(() -> SecurityPolicy.of(Map.of("allowed_members", "total")))
                .hasMessageContaining("Cart::total");
        assertThatThrownBy(() -> SecurityPolicy.of(Map.of("max_template_nesting", -1)))
                .hasMessageContaining("whole number");
    }

    @Test
    void appliesToOneRender() {
        String source = "{$cart->price(2)}";
        Cart cart = new Cart();
        SecurityPolicy policy = SecurityPolicy.builder()
                .disabledTags("eval")
                .allowedTypes(Cart.class)
                .build();
        String page = smarty.createTemplate("string:" + source)
                .option("security", policy)
                .assign("cart", cart)
                .fetch();
        assertThat(page).isEqualTo("10");
    }

    private static SecurityPolicy policy(String rules) {
        SecurityPolicy.Builder builder = SecurityPolicy.builder();
        for (String rule : rules.equals("-") ? new String[0] : rules.split(" ", -1)) {
            String[] parts = rule.split("=", 2);
            builder.rule(parts[0], parts[1].replace("$", PolicyTest.class.getName() + "$"));
        }
        return builder.build();
    }

    private String render(Object security, String template) {
        return smarty.createTemplate("string:" + template)
                .option("security", security)
                .request(group -> Map.of("q", group))
                .assign("cart", new Cart())
                .assign("failure", new IllegalStateException("failed"))
                .assign("list", new ArrayList<>())
                .assign("date", LocalDate.of(2024, 5, 1))
                .assign("upload", new Upload("u", new java.io.File("a/b")))
                .fetch();
    }
}
