@import gg.jte.Content
@import io.github.smarty4j.benchmarks.page.Models
@param Models.Journal m
@param Content title
@param Content trail
@param Content aside
@param java.util.function.Function<Models.Entry, Content> details
@template.journal.section(m = m, title = title, head = @`<link rel="alternate" href="/news/feed">`, trail = trail, aside = aside, content = @`
      <ol>
@for(var entry : m.entries())
        <li id="e${entry.id()}"><h2><a href="/news/${entry.id()}">${entry.title()}</a></h2>${details.apply(entry)}</li>
@endfor
      </ol>
`)
