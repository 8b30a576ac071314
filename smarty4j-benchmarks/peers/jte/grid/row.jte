@import io.github.smarty4j.benchmarks.engine.GridPlugins
@import io.github.smarty4j.benchmarks.engine.PeerDates
@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@import io.github.smarty4j.benchmarks.engine.PeerText
@param io.github.smarty4j.benchmarks.page.Models.Grid m
@param io.github.smarty4j.benchmarks.page.Models.Order order
@param boolean odd
!{var actions = @`<a href="${m.base()}/${order.id()}/edit">${GridPlugins.translate("edit")}</a>`;}
<tr id="order-${order.id()}" class="${odd ? "odd" : "even"}${PeerText.ALERTS.contains(order.status()) ? " alert" : ""}">
  <td>${PeerText.zeroPadded(order.id(), 7)}</td>
  <td><a href="mailto:${order.email()}">${PeerText.capitalize(order.customer())}</a></td>
  <td><a href="tel:${PeerText.NOT_DIALLED.matcher(order.phone()).replaceAll("")}">${order.phone()}</a></td>
  <td>${PeerModifiers.upper(order.sku().replace('_', '-'))}</td>
  <td>${PeerDates.minute(order.placed())}</td>
  <td>${order.quantity()} × ${PeerText.twoPlaces(order.price())}</td>
  <td>${PeerText.twoPlaces(order.price() * order.quantity() * (1 + 20 / 100.0))}</td>
  <td>${PeerModifiers.orElse(order.coupon(), "none").toLowerCase(java.util.Locale.ROOT)} / ${order.status()}</td>
  <td>${PeerModifiers.truncate(PeerText.stripTags(order.note(), " ").trim(), 50)}</td>
  <td>${String.join(", ", order.tags())}</td>
  <td><select name="status[${order.id()}]">
@template.form.options(options = m.statuses(), selected = order.status())
  </select></td>
  <td>${actions}</td>
</tr>
