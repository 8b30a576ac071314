<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>{$title}</title></head>
<body>
{capture name=toolbar}<nav><a href="{link action='export' id=0}">{'export'|translate}</a> <b>{$orders|count}</b></nav>{/capture}
{panel title=$title}
{$smarty.capture.toolbar nofilter}
<table>
{foreach $orders as $order}
{include file='row.tpl' order=$order}
{/foreach}
</table>
{$smarty.capture.toolbar nofilter}
{/panel}
</body>
</html>
