{extends 'layout.tpl'}

{block title}{trans}Checkout{/trans}{/block}

{block content}
  <h1>{trans}Checkout{/trans}</h1>
  <div class="columns wide-left">
    {* novalidate leaves the checks to the server, to show its messages. *}
    {form 'checkout' action='/checkout' id='checkout' class='fields' novalidate=true}
      {form_errors element='p' class='notice error' role='alert'}

      <div class="half">
        {form_label 'name'}{trans}Name{/trans}{/form_label}
        {form_input 'name' autocomplete='name'}
        {form_errors 'name' class='error'}
      </div>
      <div class="half">
        {form_label 'email'}{trans}E-mail{/trans}{/form_label}
        {form_input 'email' type='email' autocomplete='email'}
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
      <fieldset>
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

    <aside class="panel">
      {foreach $bill.lines as $line}
        <p>{$line.quantity} × {$line.product.name}</p>
      {/foreach}
      {include 'parts/totals.tpl'}
    </aside>
  </div>
{/block}
