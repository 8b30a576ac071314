package io.github.smarty4j.spring.tutorial;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

public record Entry(@NotBlank String name, @Size(max = 200) String text) {}
