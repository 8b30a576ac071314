package shop;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.Registry;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.util.List;
import java.util.Map;

/** An application in a module that exports nothing. It prints the template that is its argument. */
public final class Shop implements Extension {
    record Item(String name, int cents) {}

    @Override
    public void register(Registry<?> registry) {
        registry.plugins(this);
    }

    @SmartyModifier
    String money(int cents, @Default("EUR") String currency) {
        return cents / 100 + " " + currency;
    }

    @SmartyFunction
    String label(Item item) {
        return item.name() + "=" + item.cents();
    }

    public static void main(String[] args) {
        Smarty smarty = Smarty.builder().option("caching", "current").build();
        Map<String, Object> variables = Map.of("items", List.of(new Item("tea & milk", 300)));
        System.out.print(smarty.fetch("string:" + args[0], variables));
    }
}
