package clinic;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.DynamicMembers;
import io.github.smarty4j.value.ValueAdapter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that the cases in {@code types/} declare. */
public final class Model {
    private Model() {}

    public static class Owner {
        public static final Pet MASCOT = new Pet("Rex", Status.ACTIVE, LocalDate.EPOCH);
        public int visits;

        public String getFirstName() {
            return "Ada";
        }

        public boolean isActive() {
            return true;
        }

        public List<Pet> getPets() {
            return List.of();
        }

        public Pet[] getLitter() {
            return new Pet[0];
        }

        public Stream<? extends Pet> getStrays() {
            return Stream.of();
        }

        public Optional<Pet> getFavourite() {
            return Optional.empty();
        }

        public Map<String, Pet> getByName() {
            return Map.of();
        }

        public Shape getGarden() {
            return new Circle(1);
        }

        public Object getAnything() {
            return "";
        }

        public Pet pet(int index) {
            return MASCOT;
        }

        public Owner like(Pet pet) {
            return this;
        }

        public Pet like(Owner owner) {
            return MASCOT;
        }

        public <T> T either(T one, T other) {
            return one;
        }

        public String greet(String... names) {
            return "";
        }

        public static Owner nobody() {
            return new Owner();
        }
    }

    public record Pet(String name, Status status, LocalDate born) {}

    public enum Status {
        ACTIVE,
        RETIRED
    }

    public record OwnerPage(
            Owner owner, List<Pet> pets, @Nullable String notice, Supplier<Pet> oldest) {}

    public sealed interface Shape {}

    public record Circle(int radius) implements Shape {}

    public record Square(int side) implements Shape {}

    public sealed interface Result<T> {}

    public record Success<V>(V value) implements Result<V> {}

    public record Failure<T>(String reason) implements Result<T> {}

    public abstract static class Animal {
        public String getSound() {
            return "";
        }

        public String feed(Pet pet) {
            return "";
        }
    }

    public interface Trained {
        String getTrick();
    }

    public static class Dog extends Animal implements Trained {
        public Pet getFriend() {
            return Owner.MASCOT;
        }

        public String feed(Owner owner) {
            return "";
        }

        @Override
        public String getTrick() {
            return "";
        }
    }

    public interface Projection {
        String getTitle();
    }

    public static class Box<T> {
        public @Nullable T getContent() {
            return null;
        }
    }

    public static class Crate<U> extends Box<List<U>> {}

    public static class Batch<T> implements Iterable<T> {
        public int getTotal() {
            return 0;
        }

        @Override
        public Iterator<T> iterator() {
            return List.<T>of().iterator();
        }
    }

    public static class Waiting extends ArrayList<Pet> {
        private static final long serialVersionUID = 1;

        public int getMinutes() {
            return 0;
        }
    }

    public static class Node {}

    public static class Lazy extends Node implements DynamicMembers {
        @Override
        public Object property(String name) {
            return name;
        }
    }

    public record Money(long cents) {}

    /** An adapter that the engine of the check is not given, as a Spring bean is not. */
    public static ValueAdapter<Money> money() {
        return money -> Map.of("amount", money.cents());
    }

    public static final class Plugins {
        private Plugins() {}

        @SmartyModifier
        public static Pet eldest(Owner owner) {
            return Owner.MASCOT;
        }

        @SmartyModifier
        public static List<Pet> sorted(List<Pet> pets) {
            return pets;
        }

        @SmartyModifier
        public static <T> T first(Context context, List<? extends T> all) {
            return all.get(0);
        }

        @SmartyFunction
        public static Owner keeper(Animal animal) {
            return new Owner();
        }

        @SmartyFunction
        public static String load(@Nullable String into, Context context) {
            context.assign(into == null ? "loaded" : into, 1);
            return "";
        }
    }
}
