package com.example.shop.checkout;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;

/** What the customer fills in. A message in braces is looked up in the same catalogues as the templates' texts. */
public record CheckoutForm(
        @NotBlank(message = "{Enter your name.}") @Size(max = 100, message = TOO_LONG) @Nullable String name,
        @NotBlank(message = BAD_EMAIL) @Email(message = BAD_EMAIL) @Size(max = 254, message = TOO_LONG) @Nullable String email,
        @NotBlank(message = "{Enter your address.}") @Size(max = 300, message = TOO_LONG) @Nullable String address,
        @NotNull(message = "{Choose a country.}") @Nullable Country country,
        @Future(message = "{Choose a day after today.}") @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) @Nullable LocalDate day,
        @NotNull(message = "{Choose how to pay.}") @Nullable Payment payment,
        @NotNull(message = NO_TERMS) @AssertTrue(message = NO_TERMS) @Nullable Boolean terms)
        implements Serializable {

    static final CheckoutForm BLANK = new CheckoutForm(null, null, null, null, null, Payment.INVOICE, false);

    private static final String TOO_LONG = "{This is too long.}";
    private static final String BAD_EMAIL = "{Enter an e-mail address.}";
    private static final String NO_TERMS = "{Tick this box to go on.}";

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
