package io.github.smarty4j.spring.slice.boot4;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.internal.tags.SmartyTagsAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;

@SuppressWarnings("deprecation")
@WebMvcTest(
        excludeAutoConfiguration = SmartyTagsAutoConfiguration.class,
        properties = "smarty.template-dir=classpath:/views/")
class FormerNameSliceTest {
    @Test
    void excludesTheTagsByTheirFormerClass(@Autowired ApplicationContext context) {
        assertThat(context.getBeanNamesForType(Smarty.class)).hasSize(1);
        assertThat(context.getBeanDefinitionNames())
                .doesNotContain("smartyMessageTags", "smartyUrlTags", "smartyFormTags");
    }
}
