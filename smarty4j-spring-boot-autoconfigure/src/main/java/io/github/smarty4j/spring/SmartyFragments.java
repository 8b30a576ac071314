package io.github.smarty4j.spring;

import io.github.smarty4j.Template;
import io.github.smarty4j.spring.internal.caching.PersonalValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;

/**
 * A response made of blocks of one view, each run by itself as {@link Template#fragment(String, Map)} does.
 *
 * <pre>{@code
 * return SmartyFragments.of("orders").fragment("row", Map.of("order", order)).fragment("count");
 * }</pre>
 *
 * <p>No view name has this effect, since a name may come from a URL, and such a block skips the conditions around it.
 */
public final class SmartyFragments extends ModelAndView {
    private static final String ATTRIBUTE = SmartyFragments.class.getName();

    private final List<Block> blocks = new ArrayList<>();

    private record Block(String name, Map<String, ? extends @Nullable Object> arguments) {}

    private record Blocks(List<Block> all) {}

    private SmartyFragments(String viewName) {
        super(viewName);
        getModelMap().addAttribute(ATTRIBUTE, new Blocks(blocks));
    }

    /** Starts a response from the blocks of this view. */
    public static SmartyFragments of(String viewName) {
        return new SmartyFragments(viewName);
    }

    /** Adds a block, which sees the model. */
    public SmartyFragments fragment(String name) {
        return fragment(name, Map.of());
    }

    /** Adds a block, which sees these variables and the model. */
    public SmartyFragments fragment(String name, Map<String, ? extends @Nullable Object> arguments) {
        blocks.add(new Block(name, Collections.unmodifiableMap(new LinkedHashMap<>(arguments))));
        return this;
    }

    /** Tells whether a model asks for fragments, but for none at all, as a loop over no rows does. */
    static boolean isNone(Map<String, ?> model) {
        return model.get(ATTRIBUTE) instanceof Blocks wanted && wanted.all().isEmpty();
    }

    static void apply(Template template, Map<String, ?> model) {
        if (model.get(ATTRIBUTE) instanceof Blocks wanted) {
            for (Block block : wanted.all()) {
                template.fragment(block.name(), block.arguments());
                PersonalValues.withhold(template, block.arguments(), model);
            }
            template.option("caching", false);
        }
    }
}
