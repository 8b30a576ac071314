package io.github.smarty4j.libraries;

import static io.github.smarty4j.libraries.Rendered.page;
import static io.github.smarty4j.libraries.Rendered.sandboxed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Jackson itself says what the JSON must be. */
class JacksonAnnotationsTest {
    private static final String SECRET = "secret";
    private static final ObjectMapper JACKSON = new ObjectMapper();

    public static class User {
        public String getName() {
            return "Ada";
        }

        public String getPasswordHash() {
            return SECRET;
        }
    }

    public static class OnGetter extends User {
        @Override
        @JsonIgnore
        public String getPasswordHash() {
            return SECRET;
        }

        @JsonIgnore
        public String getCostly() {
            throw new IllegalStateException("an ignored getter was called");
        }
    }

    public static class Overriding extends OnGetter {
        @Override
        public String getPasswordHash() {
            return SECRET;
        }
    }

    public interface Credentials {
        @JsonIgnore
        String getPasswordHash();
    }

    public static class OnInterface extends User implements Credentials {}

    public static class OnField extends User {
        @JsonIgnore
        private String passwordHash;

        @JsonIgnore
        public String token = SECRET;
    }

    public static class OnSetter extends User {
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public void setPasswordHash(String hash) {}
    }

    public static class ReadOnly {
        @JsonIgnore
        private int id;

        @JsonGetter("key")
        public int getId() {
            return id;
        }
    }

    @JsonIgnoreProperties("passwordHash")
    public static class OnClass extends User {}

    public static class BelowClass extends OnClass {}

    @JsonIncludeProperties("name")
    public static class Included extends User {}

    @JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
    public static class Undetected extends User {
        @JsonProperty
        public int getAge() {
            return 36;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonIgnore
    public @interface Confidential {}

    @JsonIgnoreType
    public record Key(String bits) {}

    public record Account(
            @JsonProperty("user_name") String name,
            @JsonIgnore String hash,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password,

            @Confidential String pin,
            @JsonBackReference User owner,
            Key key) {}

    public record Post(
            @JsonIgnoreProperties("passwordHash") User author,
            @JsonIncludeProperties("name") List<User> readers) {}

    @JsonIgnoreProperties(value = "id", allowGetters = true)
    public record Shown(int id, @JsonIgnore(false) int size) {}

    public record Sku(@JsonValue String code) {}

    public enum Size {
        @JsonProperty("s")
        SMALL,
        LARGE
    }

    public enum Level {
        LOW {};

        @JsonValue
        int code() {
            return 10;
        }
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Snake(
            String firstName, @JsonProperty("lastName") String last) {}

    @tools.jackson.databind.annotation.JsonNaming(
            tools.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
    public record Kebab(String firstName, @JsonIgnore String hash) {}

    private static Account account() {
        return new Account("Ada", SECRET, SECRET, SECRET, new User(), new Key(SECRET));
    }

    static Stream<Object> models() {
        return Stream.of(
                new OnGetter(),
                new Overriding(),
                new OnInterface(),
                new OnField(),
                new OnSetter(),
                new ReadOnly(),
                new BelowClass(),
                new Included(),
                new Undetected(),
                account(),
                new Post(new User(), List.of(new User())),
                new Shown(1, 2),
                List.of(new Sku("x1"), Size.SMALL, Size.LARGE, Level.LOW),
                new Snake("Ada", "King"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void jsonIsJacksons(Object model) throws IOException {
        page("{$v|json_encode}", model).isEqualTo(JACKSON.writeValueAsString(model));
        sandboxed("{$v|json_encode}", model).isEqualTo(JACKSON.writeValueAsString(model));
    }

    @ParameterizedTest
    @MethodSource("models")
    void noDumpShowsWhatIsHidden(Object model) {
        page("{$v|print_r}{$v|var_dump}{$v|debug_print_var}{$v|http_build_query}", model)
                .doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{foreach $v as $e}{$e}{/foreach}",
                "{$v|join}",
                "{array_merge($v, [])|json_encode}",
                "{$w = $v}{$w.x = 1}{$w|json_encode}",
                "{html_options options=$v}",
                "{debug}"
            })
    void norDoesAnythingElseThatListsProperties(String template) {
        page(template, account()).contains("Ada").doesNotContain(SECRET);
    }

    @Test
    void aTemplateStillReadsWhatItNames() {
        page("{$v.name} {$v.hash} {[$v]|array_column:'hash'|join} {$w = $v}{$w.x = 1}{$w.hash}", account())
                .isEqualTo("Ada secret secret secret");
    }

    @Test
    void aHoleInACachedPageHidesItToo() {
        Smarty smarty = Smarty.builder().option("caching", true).build();
        String template =
                "string:{foreach $v as $a}{make_nocache $a}{nocache}{$a|json_encode nofilter}{/nocache}{/foreach}";

        for (int i = 0; i < 2; i++) {
            assertThat(smarty.fetch(template, Map.of("v", List.of(new Kebab("Ada", SECRET)))))
                    .isEqualTo("{\"first-name\":\"Ada\"}");
        }
    }

    @Test
    void theNamingOfJackson3CountsToo() {
        Kebab model = new Kebab("Ada", SECRET);

        page("{$v|json_encode}", model).isEqualTo(new JsonMapper().writeValueAsString(model));
    }
}
