package io.github.smarty4j.libraries

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonProperty
import io.github.smarty4j.plugin.Context
import io.github.smarty4j.plugin.SmartyFunction
import io.github.smarty4j.plugin.SmartyModifier
import kotlin.time.Duration
import kotlin.time.Duration.Companion.minutes

@JvmInline
value class Email(val value: String)

@JvmInline
value class Id(val value: Long)

data class Customer(
    val id: Id = Id(7),
    val email: Email = Email("ada@example.org"),
    val backup: Email? = null,
    val referrer: Id? = Id(3),
    val visits: UInt = 4_000_000_000u,
    val patience: Duration = 5.minutes,
) {
    fun owns(other: Id): Boolean = other == id
}

data class Login(
    @param:JsonProperty("user_name") val name: String = "ada",
    @param:JsonProperty(access = JsonProperty.Access.WRITE_ONLY) val password: String = "secret",
    @field:JsonIgnore val isAdmin: Boolean = true,
    @get:JsonIgnore val token: String = "secret",
)

class Sequences {
    val squares: Sequence<Int> = generateSequence(1) { it + 1 }.map { it * it }
    val once: Sequence<String> = listOf("a", "b").iterator().asSequence()
    val none: Sequence<Int> = emptySequence()
}

class Plugins {
    @SmartyModifier
    fun money(amount: Int, currency: String = "EUR", places: Int = currency.length - 1): String =
        "$amount $currency $places"

    @SmartyFunction
    fun stock(context: Context, itemCount: Int?, label: String? = "left"): String =
        "${itemCount ?: "none"} $label ${context.timeZone()}"

    @SmartyModifier
    fun String.twice(times: Int = 2): Int = length * times

    @SmartyModifier
    fun domain(email: Email, id: Id = Id(1)): String = email.value.substringAfter('@') + id.value

    @SmartyModifier
    @JvmOverloads
    fun wrap(text: String, mark: String = "*"): String = mark + text + mark
}

@SmartyFunction
fun greet(name: String = "you"): String = "hello $name"

fun customer(): Customer = Customer()
