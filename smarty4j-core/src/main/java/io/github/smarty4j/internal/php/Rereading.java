package io.github.smarty4j.internal.php;

import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Keeps what a render takes from streams and iterators, wherever it finds them, while it may have to run a part again. */
public final class Rereading {
    private final IdentityHashMap<Object, Items> opened = new IdentityHashMap<>();

    /** What puts back each item that has been taken, in the order of taking. */
    private final List<Runnable> taken = new ArrayList<>();

    private boolean keeping;

    Rereading() {}

    void start() {
        keeping = true;
    }

    /** From now on, items are not kept. Those that have been put back are still given. */
    public void stop() {
        keeping = false;
        taken.clear();
    }

    public int mark() {
        return taken.size();
    }

    public void rewind(int mark) {
        while (taken.size() > mark) {
            taken.remove(taken.size() - 1).run();
        }
    }

    /** Returns a stream or an iterator that gives the rest of this one's items, even to code that is not the engine's. */
    public Object standIn(Object source) {
        Items items = remembered(source);
        if (!(source instanceof Stream)) {
            return items;
        }
        Stream<?> rest = StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
        opened.put(rest, items);
        return rest;
    }

    /** The rest of the items of a value that can be read once. */
    Iterator<?> items(Object source) {
        return keeping || opened.containsKey(source) ? remembered(source) : Containers.open(source);
    }

    private Items remembered(Object source) {
        return source instanceof Items items
                ? items
                : opened.computeIfAbsent(source, key -> new Items(Containers.open(key)));
    }

    private final class Items implements Iterator<@Nullable Object> {
        private final Iterator<?> rest;

        @SuppressWarnings("JdkObsolete") // An item may be null.
        private final Deque<@Nullable Object> putBack = new LinkedList<>();

        Items(Iterator<?> rest) {
            this.rest = rest;
        }

        @Override
        public boolean hasNext() {
            return !putBack.isEmpty() || rest.hasNext();
        }

        @Override
        public @Nullable Object next() {
            Object item = putBack.isEmpty() ? rest.next() : putBack.pop();
            if (keeping) {
                taken.add(() -> putBack.push(item));
            }
            return item;
        }
    }
}
