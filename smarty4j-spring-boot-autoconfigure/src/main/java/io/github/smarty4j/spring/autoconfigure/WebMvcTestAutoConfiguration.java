package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.spring.internal.beans.SliceScanner;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Import;

/** Imported by {@code @WebMvcTest} alone, to bring the application's plugins into the slice. */
@AutoConfiguration(before = {SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class})
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@Import(SliceScanner.class)
class WebMvcTestAutoConfiguration {}
