@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@import io.github.smarty4j.benchmarks.engine.PeerText
@param io.github.smarty4j.benchmarks.page.Models.Catalog m
@template.catalog.layout(title = m.title(), content = @`
<aside><ul>
@for(var facet : m.facets())
  <li class="${facet.active() ? "active" : null}"><a href="/search?q=${PeerModifiers.url(m.query())}&amp;material=${PeerModifiers.url(facet.name())}">${PeerText.capitalize(facet.name())}</a> (${facet.count()})</li>
@endfor
</ul></aside>
<p>${m.articles().size()} products</p>
<select name="sort">
@template.form.options(options = m.sorts(), selected = m.sort())
</select>
!{int position = 0;}
@for(var article : m.articles())
@template.catalog.miniature(article = article, position = ++position)
@else
<p>Nothing was found.</p>
@endfor
`)
