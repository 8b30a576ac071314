package io.github.smarty4j.spring.forms;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;

/** A search form, whose values go back into links. */
public record Filter(
        String q,
        List<DayOfWeek> days,
        Optional<Boolean> open,
        Optional<String> none,
        @JsonIgnore String secret) {}
