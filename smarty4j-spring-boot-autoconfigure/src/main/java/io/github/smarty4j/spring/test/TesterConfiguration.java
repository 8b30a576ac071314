package io.github.smarty4j.spring.test;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** Spring MVC, and the auto-configurations that are listed under this class's name in {@code META-INF/spring}. */
@EnableWebMvc
@ImportAutoConfiguration
class TesterConfiguration {}
