package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.bind.member.Suppliers;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.text.Bytes;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a variable holds when its value is not simply there. Templates and plugins never see one. */
public abstract class Deferred {
    public abstract @Nullable Object get();

    /** Tells whether reading it would compute it, or is not possible yet. */
    public boolean isPending() {
        return false;
    }

    /** What a variable gets back when a {@code {foreach}} that has borrowed it ends. */
    protected Object afterLoop(Variable variable) {
        return this;
    }

    public void print(Output out, boolean escape) {
        if (escape) {
            out.html(get());
        } else {
            out.raw(get());
        }
    }

    /** Prepares a value that the application gave for a variable. */
    public static @Nullable Object of(@Nullable Object value) {
        if (value instanceof String) {
            return value;
        }
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        }
        return value instanceof Supplier<?> supplier && Suppliers.isLazy(supplier.getClass())
                ? new Lazy(supplier)
                : value;
    }

    /** No value. */
    public static final class Unset extends Deferred {
        static final Unset VALUE = new Unset();

        @Override
        @Nullable
        public Object get() {
            return null;
        }
    }

    /** A supplier that is called on first use. */
    static final class Lazy extends Deferred {
        private @Nullable Supplier<?> supplier;
        private @Nullable Object value;

        Lazy(Supplier<?> supplier) {
            this.supplier = supplier;
        }

        @Override
        public boolean isPending() {
            return supplier != null;
        }

        @Override
        @Nullable
        public Object get() {
            if (supplier != null) {
                Object supplied = supplier.get();
                value = supplied instanceof Optional<?> optional ? optional.orElse(null) : supplied;
                supplier = null;
            }
            return value;
        }
    }

    /** A string that a template keeps adding to, so that building it in a loop takes linear time. */
    public static final class GrowingText extends Deferred {
        private final StringBuilder text = new StringBuilder();
        private final Budget budget;
        private @Nullable String whole;

        GrowingText(Budget budget) {
            this.budget = budget;
        }

        public long weight() {
            return 2L * text.length() + (whole == null ? 0 : whole.length());
        }

        @Override
        protected Object afterLoop(Variable variable) {
            return get();
        }

        void append(String more) {
            // The builder keeps up to twice what it needs.
            budget.reserve(2L * more.length());
            text.append(more);
            whole = null;
        }

        @Override
        public Object get() {
            if (whole == null) {
                budget.reserve(text.length());
                whole = Bytes.normalize(text.toString());
            }
            return whole;
        }
    }
}
