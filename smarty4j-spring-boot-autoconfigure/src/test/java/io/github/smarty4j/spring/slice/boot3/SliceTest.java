package io.github.smarty4j.spring.slice.boot3;

import io.github.smarty4j.spring.slice.SliceContract;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest
class SliceTest extends SliceContract {}
