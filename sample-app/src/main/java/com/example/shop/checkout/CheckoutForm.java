package com.example.shop.checkout;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.format.annotation.DateTimeFormat;

/** What the customer fills in. Its errors' codes, such as {@code NotBlank.name}, are in the gettext catalogues. */
@NullUnmarked
public record CheckoutForm(
        @NotBlank @Size(max = 100) String name,
        @NotBlank @Email @Size(max = 254) String email,
        @NotBlank @Size(max = 300) String address,
        @NotNull Country country,

        @Future @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        LocalDate day,

        @NotNull Payment payment,
        @AssertTrue boolean terms) {

    static final CheckoutForm BLANK = new CheckoutForm(null, null, null, null, null, Payment.INVOICE, false);

    boolean isCashAbroad() {
        return payment == Payment.CASH && country != Country.DE;
    }

    public enum Country {
        DE,
        GB,
        JP,
        US
    }

    public enum Payment {
        INVOICE,
        CASH
    }
}
