@param io.github.smarty4j.benchmarks.page.Models.Shop m
@template.layout(m = m, title = @`${m.category().name()}`, content = @`
    <h1>${m.category().name()}</h1>
    <p class="lead">${m.category().description()}</p>
    <section class="grid">
!{int i = 0;}
@for(var item : m.products())
@template.card(product = item, position = ++i)
@endfor
    </section>
`)
