{message 'cart.empty'}
{message 'greeting' $name}
{message 'cart.total' args=[$count, $sum] default='Total'}
{include 'button.tpl' label='greeting'|message:$name}
<img alt="{message 'logo' text=true}">
