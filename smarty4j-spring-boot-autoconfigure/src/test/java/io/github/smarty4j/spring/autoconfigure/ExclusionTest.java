package io.github.smarty4j.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationImportSelector;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.mock.env.MockEnvironment;

class ExclusionTest {
    private static final String ROOT = "io.github.smarty4j.spring.";

    @EnableAutoConfiguration
    static class Plain {}

    @SuppressWarnings("deprecation")
    @EnableAutoConfiguration(exclude = io.github.smarty4j.spring.internal.tags.SmartyTagsAutoConfiguration.class)
    static class WithoutTags {}

    @ParameterizedTest
    @CsvSource({"tags,Tags", "jdbc,Jdbc", "gettext,MessageSource", "caching,Cache"})
    void anAutoConfigurationIsExcludedByEitherName(String formerPackage, String subject) {
        String name = ".Smarty" + subject + "AutoConfiguration";
        String present = ROOT + "autoconfigure" + name;

        assertThat(imports(Plain.class, "")).contains(present);
        assertThat(imports(Plain.class, present)).doesNotContain(present);
        assertThat(imports(Plain.class, ROOT + "internal." + formerPackage + name))
                .doesNotContain(present);
    }

    @Test
    void aFormerClassStillExcludes() {
        assertThat(imports(WithoutTags.class, ""))
                .contains(SmartyAutoConfiguration.class.getName())
                .doesNotContain(SmartyTagsAutoConfiguration.class.getName());
    }

    @ImportAutoConfiguration(SmartyTagsAutoConfiguration.class)
    static class Slice {}

    @ParameterizedTest
    @CsvSource({"internal.tags", "autoconfigure"})
    void aTestSliceHonoursEitherName(String place) {
        ApplicationContextRunner slice = new ApplicationContextRunner().withUserConfiguration(Slice.class);

        slice.run(context -> assertThat(context).hasBean("smartyMessageTags"));
        slice.withPropertyValues("spring.autoconfigure.exclude=" + ROOT + place + ".SmartyTagsAutoConfiguration")
                .run(context -> assertThat(context).doesNotHaveBean("smartyMessageTags"));
    }

    private static List<String> imports(Class<?> application, String excluded) {
        AutoConfigurationImportSelector selector = new AutoConfigurationImportSelector();
        selector.setBeanFactory(new DefaultListableBeanFactory());
        selector.setBeanClassLoader(application.getClassLoader());
        selector.setResourceLoader(new DefaultResourceLoader());
        selector.setEnvironment(new MockEnvironment().withProperty("spring.autoconfigure.exclude", excluded));
        return List.of(selector.selectImports(AnnotationMetadata.introspect(application)));
    }
}
