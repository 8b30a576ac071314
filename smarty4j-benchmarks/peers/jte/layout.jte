@import io.github.smarty4j.benchmarks.engine.PeerModifiers
@param io.github.smarty4j.benchmarks.page.Models.Shop m
@param gg.jte.Content title
@param gg.jte.Content content
@template.base(m = m, title = title, body = @`
  <header>
    <a class="logo" href="/">${PeerModifiers.upper(m.site().name())}</a>
    <p class="account">Hello, ${m.user().name()}! <a href="/cart">${m.user().cart().count()} items, €${PeerModifiers.money(m.user().cart().total())}</a></p>
  </header>
  <nav>
@template.menu(nodes = m.menu(), level = 0)
  </nav>
  <main>
${content}
  </main>
`)
