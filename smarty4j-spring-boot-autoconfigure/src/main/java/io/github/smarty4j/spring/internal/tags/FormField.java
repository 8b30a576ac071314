package io.github.smarty4j.spring.internal.tags;

import java.util.List;
import java.util.Set;

/**
 * What {@code form_field()} gives a template that writes a control by hand.
 *
 * @param name the request parameter's name
 * @param id the id that the form tags would give the control
 * @param value the rejected or converted value
 * @param values each value of a field that holds several, to look a choice up in
 * @param errors the field's messages
 */
public record FormField(String name, String id, String value, Set<String> values, List<String> errors) {}
