package io.github.smarty4j.spring.slice;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application for {@code @WebMvcTest} to take a slice of. */
@SpringBootApplication
public class SliceApplication {}
