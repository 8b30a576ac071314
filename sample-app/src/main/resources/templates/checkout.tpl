{* @var com.example.shop.cart.Bill $bill *}
{* @var com.example.shop.checkout.CheckoutForm $checkout *}
{extends 'layout.tpl'}

{block title}{trans}Checkout{/trans}{/block}

{block content}
  <h1>{trans}Checkout{/trans}</h1>
  {* On a phone the fields are out of sight, so all mistakes are also listed at the top. *}
  {form_object 'checkout'}
    {if form_errors('*')}
      <div class="notice mistakes" role="alert" tabindex="-1" autofocus>
        {form_errors element='p' class='error'}
        {foreach ['name', 'email', 'address', 'country', 'day', 'payment', 'terms'] as $field}
          {foreach form_errors($field) as $message}
            <p><a href="#{$field}">{$message}</a></p>
          {/foreach}
        {/foreach}
      </div>
    {/if}
  {/form_object}

  <div class="columns wide-left">
    {card}
      {foreach $bill.lines as $line}
        <p class="item"><span>{$line.quantity} × {$line.product.name}</span> <span>{$line.total|price}</span></p>
      {/foreach}
      {shipping->cost subtotal=$bill.subtotal assign=shipping}
      {totals subtotal=$bill.subtotal shipping=$shipping}
    {/card}

    {* The server checks the fields. The browser must check the day, as it would send 31 February as no day at all. *}
    {form 'checkout' action='/checkout' id='checkout' class='fields'}
      <input type="hidden" name="cart" value="{$bill.cart}">
      <input type="hidden" name="subtotal" value="{$bill.subtotal}">

      {field name='name' label='Name'|trans half autocomplete='name'}
      {field name='email' label='E-mail'|trans half inputmode='email' autocapitalize='none' autocomplete='email'}
      {field name='address' label='Address'|trans}
        {form_textarea 'address' rows=3 autocomplete='street-address'}
      {/field}
      {field name='country' label='Country'|trans half}
        {form_select 'country' prompt='' options=[
          'DE' => 'Germany'|trans, 'JP' => 'Japan'|trans, 'GB' => 'United Kingdom'|trans, 'US' => 'United States'|trans
        ]}
      {/field}
      {field name='day' label='Delivery day (optional)'|trans half type='date'}
      <fieldset id="payment">
        <legend>{trans}Payment{/trans}</legend>
        {form_radios 'payment' options=['INVOICE' => 'Invoice'|trans, 'CASH' => 'Cash on delivery'|trans]}
        {form_errors 'payment' class='error'}
      </fieldset>
      <div>
        <label class="plain">{form_checkbox 'terms'} {trans}I know that this is a sample and nothing will arrive.{/trans}</label>
        {form_errors 'terms' class='error'}
      </div>
      <div><button>{trans}Place order{/trans}</button></div>
    {/form}
  </div>
{/block}
