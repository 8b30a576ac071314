{* @var java.util.stream.Stream<com.example.shop.checkout.OrderSummary> $orders *}
{* Its name makes it CSV, so each value is quoted if need be, and none becomes a formula. *}
{'Order'|trans},{'Name'|trans},{'Items'|trans},{'Total'|trans}
{foreach $orders as $order}
{$order.number},{$order.name},{$order.items},{$order.total}
{/foreach}
