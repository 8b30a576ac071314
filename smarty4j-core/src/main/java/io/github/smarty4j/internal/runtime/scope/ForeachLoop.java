package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** {@code {foreach}}. It reads its source in place and one item at a time, so a stream is never buffered. */
public final class ForeachLoop extends Loop {
    /**
     * The source if it is a list with random access. Generated code calls {@code get} on it itself, so that each loop
     * has a type profile of its own.
     */
    public @Nullable List<?> list;

    private final Variable item;
    private final @Nullable Object itemBefore;
    private final @Nullable Loop loopBefore;
    private @Nullable Borrowed borrowed;
    private boolean running = true;

    /** Whether the iterator gives the entries of a map. */
    private boolean keyed;

    private @Nullable Object source;
    private @Nullable Iterator<?> iterator;
    private @Nullable Object current;

    /** The number of items, or -1 until it is known. */
    private int total = -1;

    /** The loop's key or its name, which most loops do not have, and what that variable held before. */
    private record Borrowed(
            Variable variable,
            boolean named,
            @Nullable Object value,
            @Nullable Loop loop,
            @Nullable Borrowed next) {}

    /** Starts a loop. A value that is no array is a list of one, and null a list of none. */
    public ForeachLoop(Variables variables, @Nullable Object from, Variable item) {
        this.item = item;
        this.itemBefore = item.value;
        // One that has ended is let go, or each turn of an outer loop would add a link to a chain.
        this.loopBefore = item.loop != null && item.loop.isRunningForeach() ? item.loop : null;
        // Class checks come first: one against an interface is much slower on Java 17.
        List<?> items = Containers.arrayBacked(from);
        if (items != null) {
            openList(items);
        } else {
            open(from, variables);
        }
        variables.assign(item, null);
        item.loop = this;
    }

    private void openList(List<?> items) {
        list = items;
        total = items.size();
    }

    private void openMap(Map<?, ?> map) {
        iterator = map.entrySet().iterator();
        keyed = true;
    }

    private void open(@Nullable Object from, Variables variables) {
        source = from;
        if (from == null) {
            total = 0;
        } else if (from instanceof PhpArray array) {
            total = array.size();
        } else if (from instanceof AbstractMap<?, ?> map) {
            openMap(map);
        } else if (from instanceof List<?> items && from instanceof RandomAccess) {
            openList(items);
        } else if (from instanceof Map<?, ?> map) {
            openMap(map);
        } else if (from instanceof Object[] items) {
            openList(Arrays.asList(items));
        } else if (from.getClass().isArray()) {
            total = Array.getLength(from);
        } else if (from instanceof Enumeration && !(from instanceof Iterable)) {
            iterator = Containers.iterator(from);
        } else if (from instanceof Optional<?> optional) {
            open(optional.orElse(null), variables);
        } else if (!Values.isArray(from)) {
            open(variables.toArray(from), variables);
        } else if (Values.plain(from) != from) {
            open(Values.plain(from), variables);
        } else {
            if (variables.streams != null) {
                variables.streams.add(from);
            }
            iterator = Containers.iterator(from);
        }
    }

    /** Names the variable that takes each key. */
    public void withKey(Variable variable) {
        borrowed = new Borrowed(variable, false, variable.value, null, borrowed);
    }

    /** Makes the loop readable as {@code $smarty.foreach.name}. */
    public void withName(Variable variable, Variables variables) {
        borrowed = new Borrowed(variable, true, variable.value, variable.loop, borrowed);
        variables.assign(variable, null);
        variable.loop = this;
    }

    @Override
    public boolean advance() {
        if (iterator != null) {
            return advance(iterator);
        }
        if (index + 1 >= total) {
            return false;
        }
        index++;
        return true;
    }

    private boolean advance(Iterator<?> items) {
        if (!items.hasNext()) {
            total = (int) Math.min(index + 1, Integer.MAX_VALUE);
            return false;
        }
        current = items.next();
        index++;
        return true;
    }

    /** The current item, when there is no {@link #list}. */
    public @Nullable Object value() {
        if (source instanceof PhpArray array) {
            return array.valueAt((int) index);
        }
        if (iterator == null) {
            return Array.get(source, (int) index);
        }
        return keyed ? ((Map.Entry<?, ?>) Objects.requireNonNull(current)).getValue() : current;
    }

    public @Nullable Object key() {
        if (index < 0) {
            return null;
        }
        if (list == null && source instanceof PhpArray array) {
            return array.keyAt((int) index);
        }
        if (keyed) {
            return MapKeys.shown(((Map.Entry<?, ?>) Objects.requireNonNull(current)).getKey());
        }
        return index;
    }

    public boolean isFirst() {
        return index == 0;
    }

    public boolean isLast() {
        if (total < 0 && iterator != null) {
            return !iterator.hasNext();
        }
        return index >= 0 && index + 1 == total;
    }

    boolean canCount() {
        return total >= 0
                || !(source instanceof Iterator || source instanceof BaseStream || source instanceof Enumeration);
    }

    private long total() {
        if (total < 0) {
            if (!canCount()) {
                throw new SmartyException(
                        "the total of a loop over a stream or an iterator is not known until it ends");
            }
            total = (int) Math.min(Values.count(source), Integer.MAX_VALUE);
        }
        return total;
    }

    /** Gives the variables their earlier values back, if they had any. */
    public void end(Variables variables) {
        running = false;
        if (iterator != null && variables.streams != null) {
            variables.streams.finished(source);
        }
        restore(item, itemBefore, variables);
        if (loopBefore != null && loopBefore.isRunningForeach()) {
            item.loop = loopBefore;
        }
        for (Borrowed other = borrowed; other != null; other = other.next()) {
            restore(other.variable(), other.value(), variables);
            if (other.named() && other.loop() != null) {
                other.variable().loop = other.loop();
            }
        }
    }

    @Override
    boolean isRunningForeach() {
        return running;
    }

    private static void restore(Variable variable, @Nullable Object before, Variables variables) {
        if (!(before instanceof Deferred.Unset)) {
            variables.assign(variable, before instanceof Deferred deferred ? deferred.afterLoop(variable) : before);
        }
    }

    @Override
    protected @Nullable Object property(String property) {
        return switch (property) {
            case "index" -> index;
            case "iteration" -> index + 1;
            case "first" -> isFirst();
            case "last" -> isLast();
            case "total" -> total();
            case "show" -> index >= 0;
            case "key" -> key();
            default -> null;
        };
    }
}
