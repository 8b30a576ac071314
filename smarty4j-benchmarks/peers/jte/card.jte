@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@param io.github.smarty4j.benchmarks.page.Models.Product product
@param int position
      <article class="card" data-position="${position}">
        <a href="/products/${product.id()}"><img src="/media/${product.id()}.webp" alt="${product.name()}" width="320" height="240" loading="lazy"></a>
        <span class="badge">${PeerModifiers.orElse(product.badge(), "Classic")}</span>
        <h2>${product.name()}</h2>
        <p class="brand"><a href="/search?brand=${PeerModifiers.url(product.brand().name())}">${PeerModifiers.upper(product.brand().name())}</a> · ${product.brand().origin().country()}</p>
        <p class="summary">${PeerModifiers.truncate(product.description(), 80)}</p>
        <p class="price">€${PeerModifiers.money(product.price())} <span class="rating">★ ${product.rating()}</span></p>
@if(product.stock() == 0)
        <p class="stock none">Sold out</p>
@elseif(product.stock() < 5)
        <p class="stock low">Only ${product.stock()} left</p>
@else
        <p class="stock">In stock</p>
@endif
        <ul class="tags">@for(var tag : product.tags())<li>${tag}</li>@endfor</ul>
        <button type="button" class="buy" data-id="${product.id()}">Add to cart</button>
      </article>
