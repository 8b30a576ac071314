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
    <aside class="panel">
      {foreach $bill.lines as $line}
        <p class="item"><span>{$line.quantity} × {$line.product.name}</span> <span>{$line.total|price}</span></p>
      {/foreach}
      {shipping->cost subtotal=$bill.subtotal assign=shipping}
      {include 'parts/totals.tpl' subtotal=$bill.subtotal shipping=$shipping}
    </aside>

    {* The server checks the fields. The browser must check the day, as it would send 31 February as no day at all. *}
    {form 'checkout' action='/checkout' id='checkout' class='fields'}
      <input type="hidden" name="cart" value="{$bill.cart}">
      <input type="hidden" name="subtotal" value="{$bill.subtotal}">

      <div class="half">
        {form_label 'name'}{trans}Name{/trans}{/form_label}
        {form_input 'name' autocomplete='name'}
        {form_errors 'name' class='error'}
      </div>
      <div class="half">
        {form_label 'email'}{trans}E-mail{/trans}{/form_label}
        {form_input 'email' inputmode='email' autocapitalize='none' autocomplete='email'}
        {form_errors 'email' class='error'}
      </div>
      <div>
        {form_label 'address'}{trans}Address{/trans}{/form_label}
        {form_textarea 'address' rows=3 autocomplete='street-address'}
        {form_errors 'address' class='error'}
      </div>
      <div class="half">
        {form_label 'country'}{trans}Country{/trans}{/form_label}
        {form_select 'country' prompt='' options=[
          'DE' => 'Germany'|trans, 'JP' => 'Japan'|trans, 'GB' => 'United Kingdom'|trans, 'US' => 'United States'|trans
        ]}
        {form_errors 'country' class='error'}
      </div>
      <div class="half">
        {form_label 'day'}{trans}Delivery day (optional){/trans}{/form_label}
        {form_input 'day' type='date'}
        {form_errors 'day' class='error'}
      </div>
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
