package io.github.smarty4j.internal.php;

import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * An array that a template has written to. Each write makes a new revision, which takes over the store of the one
 * before and leaves it a note of what changed. An old revision that is read again rebuilds a store of its own from the
 * notes. So a copy is made only where PHP, which counts references, would make one.
 */
final class Revision extends PhpArray {
    private static final int FREE_OVERWRITES = 16;

    /** The application's object that the first revision copied, which still answers for its methods. */
    final @Nullable Object original;

    private PhpArray store;
    private @Nullable Object owner;
    /** Blank while this is the latest revision. Notes point forward only, so those that nobody needs are collected. */
    private Note note;

    private final int overwrites;

    private static final class Note {
        @Nullable
        Note next;

        @Nullable
        Object overwrittenKey;

        @Nullable
        Object overwrittenValue;

        int size;
    }

    private Revision(@Nullable Object original, PhpArray store, @Nullable Object owner, Note note, int overwrites) {
        this.original = original;
        this.store = store;
        this.owner = owner;
        this.note = note;
        this.overwrites = overwrites;
    }

    /** A revision of the container that the owner may build on. */
    static Revision writable(@Nullable Object container, Object owner) {
        if (container instanceof Revision revision && revision.isWritableBy(owner)) {
            return revision;
        }
        return copying(Elements.original(container), Values.array(container), owner);
    }

    static Revision copying(@Nullable Object original, PhpArray elements, Object owner) {
        boolean own = original != null
                && !(original instanceof PhpArray || original instanceof CharSequence || original instanceof Enum)
                && original.getClass().getClassLoader() != null;
        return new Revision(own ? original : null, elements.copy(), owner, new Note(), 0);
    }

    /** Starting afresh now and then keeps the notes behind an old revision in proportion to the array. */
    boolean isWritableBy(Object writer) {
        return owner == writer && overwrites < size() + FREE_OVERWRITES;
    }

    boolean isLatest() {
        return note.next == null;
    }

    Revision with(Object key, @Nullable Object value) {
        PhpArray shared = current();
        int size = shared.size();
        Object previous = shared.put(key, value);
        if (shared.size() > size) {
            return next(size, overwrites);
        }
        note.overwrittenKey = key;
        note.overwrittenValue = previous;
        return next(size, overwrites + 1);
    }

    Revision plus(@Nullable Object value) {
        PhpArray shared = current();
        shared.add(value);
        return next(shared.size() - 1, overwrites);
    }

    private Revision next(int sizeBefore, int overwritten) {
        Note blank = new Note();
        note.size = sizeBefore;
        note.next = blank;
        return new Revision(original, store, owner, blank, overwritten);
    }

    private PhpArray current() {
        return note.next == null ? store : rebuild();
    }

    /** Synchronized, as a revision that has outlived its render may be read by several threads. */
    private synchronized PhpArray rebuild() {
        if (note.next == null) {
            return store;
        }
        PhpArray originals = new PhpArray();
        for (Note later = note; later != null; later = later.next) {
            if (later.overwrittenKey != null && !originals.containsKey(later.overwrittenKey)) {
                originals.put(later.overwrittenKey, later.overwrittenValue);
            }
        }
        PhpArray own = new PhpArray();
        for (int i = 0; i < note.size; i++) {
            Object key = store.keyAt(i);
            own.put(key, originals.getOrDefault(key, store.valueAt(i)));
        }
        store = own;
        VarHandle.releaseFence();
        note = new Note();
        return own;
    }

    /** A plugin that changes this array must not reach the revisions that share its store. */
    private PhpArray detached() {
        if (owner != null) {
            store = current().copy();
            note = new Note();
            owner = null;
        }
        return store;
    }

    @Override
    public int size() {
        Note seen = note;
        return seen.next == null ? store.size() : seen.size;
    }

    @Override
    public boolean isList() {
        return current().isList();
    }

    @Override
    public Object keyAt(int position) {
        return current().keyAt(position);
    }

    @Override
    public @Nullable Object valueAt(int position) {
        return current().valueAt(position);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return current().get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return current().containsKey(key);
    }

    @Override
    public PhpArray copy() {
        return current().copy();
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        return detached().put(key, value);
    }

    @Override
    public void add(@Nullable Object value) {
        detached().add(value);
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        return detached().remove(key);
    }

    @Override
    public void clear() {
        detached().clear();
    }
}
