package io.github.smarty4j.spring.forms;

import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.format.annotation.NumberFormat;

/** A form bean with a property of each kind. Templates cannot read classes in internal packages. */
public class Order {
    public record Country(String code, String name) {}

    public enum Topping {
        OLIVES,
        ONIONS
    }

    public static class Address {
        private String city;

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Size(max = 6, message = "Too <long>")
    private String name;

    private int count = 1;

    @NumberFormat(pattern = "#,##0.00")
    private BigDecimal tip;

    private LocalDate day;
    private boolean gift = true;
    private Topping favourite;
    private List<Topping> toppings = new ArrayList<>();
    private List<Address> addresses = new ArrayList<>();

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public int getCount() {
        return count;
    }

    public void setCount(int count) {
        this.count = count;
    }

    public BigDecimal getTip() {
        return tip;
    }

    public void setTip(BigDecimal tip) {
        this.tip = tip;
    }

    public LocalDate getDay() {
        return day;
    }

    public void setDay(LocalDate day) {
        this.day = day;
    }

    public boolean isGift() {
        return gift;
    }

    public void setGift(boolean gift) {
        this.gift = gift;
    }

    public Topping getFavourite() {
        return favourite;
    }

    public void setFavourite(Topping favourite) {
        this.favourite = favourite;
    }

    public List<Topping> getToppings() {
        return toppings;
    }

    public void setToppings(List<Topping> toppings) {
        this.toppings = toppings;
    }

    public List<Address> getAddresses() {
        return addresses;
    }

    public void setAddresses(List<Address> addresses) {
        this.addresses = addresses;
    }
}
