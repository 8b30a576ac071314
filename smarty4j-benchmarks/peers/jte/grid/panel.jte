@param String title
@param gg.jte.Content body
<section class="panel"><h1>${title}</h1>${body}</section>
