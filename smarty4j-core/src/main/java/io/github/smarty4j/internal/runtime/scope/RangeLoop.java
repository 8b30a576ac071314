package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code {for $i = start to end}}. The number of turns is fixed first, whatever the body does to the variable. */
public final class RangeLoop extends Loop {
    private final Variables variables;
    private final Variable variable;
    private final @Nullable Object start;
    private final @Nullable Object step;
    private final long total;

    private RangeLoop(
            Variables variables,
            Variable variable,
            @Nullable Object start,
            @Nullable Object end,
            @Nullable Object step,
            @Nullable Object max) {
        this.variables = variables;
        this.variable = variable;
        this.start = start;
        this.step = step;
        double stride = Values.number(step).doubleValue();
        Object span = stride > 0
                ? Arithmetic.subtract(Arithmetic.add(end, 1L), start)
                : Arithmetic.add(Arithmetic.subtract(start, end), 1L);
        double turns = Math.ceil(Values.decimal(Arithmetic.divide(span, Math.abs(stride))));
        this.total = (long) (max == null ? turns : Math.min(turns, Values.decimal(max)));
    }

    /** Starts a loop; {@code max} is null if the tag has none. */
    public static RangeLoop start(
            Variables variables,
            Variable variable,
            @Nullable Object start,
            @Nullable Object end,
            @Nullable Object step,
            @Nullable Object max) {
        RangeLoop loop = new RangeLoop(variables, variable, start, end, step, max);
        variables.assign(variable, null);
        variable.loop = loop;
        return loop;
    }

    @Override
    public boolean advance() {
        if (total <= 0) {
            return false;
        }
        variables.assign(variable, index < 0 ? start : Arithmetic.add(variable.get(), step));
        return ++index < total;
    }

    @Override
    protected @Nullable Object property(String name) {
        if (index < 0) {
            return name.equals("total") ? total : null;
        }
        return switch (name) {
            case "iteration" -> index + 1;
            case "total" -> total;
            case "first" -> Math.min(index, total - 1) == 0;
            case "last" -> index + 1 >= total;
            case "step" -> step;
            default -> null;
        };
    }
}
