{extends 'frame.tpl'}
{block title append}: products{/block}
{block content}{block list}<ul>{foreach $products as $product}<li>{$product}{/foreach}</ul>{/block}{/block}
