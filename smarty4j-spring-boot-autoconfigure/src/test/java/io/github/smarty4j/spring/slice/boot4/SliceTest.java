package io.github.smarty4j.spring.slice.boot4;

import io.github.smarty4j.spring.slice.SliceContract;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
class SliceTest extends SliceContract {}
