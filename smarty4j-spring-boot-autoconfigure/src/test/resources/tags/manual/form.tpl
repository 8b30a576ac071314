{form 'order' action='/orders/{id}' params=['id' => $order.id] method='put' error_class='is-invalid'}
  {form_errors element='p' class='alert'}

  {form_label 'email'}E-mail{/form_label}
  {form_input 'email' type='email' required=true}
  {form_errors 'email'}

  {form_select 'address.country' items=$countries item_value='code' item_label='name' prompt='Choose'}
  {form_radios 'speed' options=['SLOW' => 'Next week', 'FAST' => 'Tomorrow']}
  <label>{form_checkbox 'gift'} Wrap it</label>
  <button>Save</button>
{/form}
