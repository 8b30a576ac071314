@import gg.jte.Content
@import io.github.smarty4j.benchmarks.engine.PeerDates
@param io.github.smarty4j.benchmarks.page.Models.Journal m
@param Content title
@param Content head
@param Content trail
@param Content main
@template.journal.document(m = m, title = title, head = head, body = @`
  <nav><a href="/">${m.site()}</a>${trail}</nav>
  <main>${main}</main>
  <footer>© ${PeerDates.year(m.updated())} ${m.site()}</footer>
`)
