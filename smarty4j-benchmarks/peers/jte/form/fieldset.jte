@param String legend
@param gg.jte.Content body
<fieldset><legend>${legend}</legend>${body}</fieldset>
