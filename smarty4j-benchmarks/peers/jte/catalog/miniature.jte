@import io.github.smarty4j.benchmarks.engine.PeerDates
@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@import io.github.smarty4j.benchmarks.engine.PeerText
@param io.github.smarty4j.benchmarks.page.Models.Article article
@param int position
<article id="product-${article.id()}" class="miniature ${position % 3 == 1 ? "first" : position % 3 == 2 ? "middle" : "last"}" data-position="${position}" data-colours="${PeerText.json(article.colours())}">
  <a href="${article.url()}"><img src="/thumbs/${PeerText.basename(article.image())}" alt="${article.name()}" loading="lazy"></a>
@if(!article.flags().isEmpty())
  <ul class="flags">@for(var flag : article.flags())<li class="${flag}">${flag.replace('_', ' ')}</li>@endfor</ul>
@endif
  <h2><a href="${article.url()}">${PeerModifiers.truncate(article.name(), 30)}</a></h2>
  <p class="brand">${PeerModifiers.orElse(article.brand(), "Our own make")}</p>
  <p class="summary">${PeerModifiers.truncate(PeerText.stripTags(article.summary(), ""), 90)}</p>
  <p class="price">€${PeerModifiers.money(article.price())}</p>
@if(article.oldPrice() != null)
  <p class="was"><del>€${PeerModifiers.money(article.oldPrice())}</del></p>
@endif
@if(article.stock() == 0)
  <p class="stock none">Sold out</p>
@elseif(article.stock() < 5)
  <p class="stock low">Only ${article.stock()} left</p>
@else
  <p class="stock">In stock</p>
@endif
@if(article.colours().size() > 1)
  <p class="variants">${article.colours().size()} colours</p>
@endif
  <p class="meta"><a href="#product-${article.id()}-reviews">${article.reviews()} reviews</a> since ${PeerDates.month(article.added())}</p>
</article>
