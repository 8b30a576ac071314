@import gg.jte.Content
@import io.github.smarty4j.benchmarks.engine.PeerDates
@param io.github.smarty4j.benchmarks.page.Models.Journal m
@param Content title
@param Content head
@param Content trail
@param Content aside
@param Content content
@template.journal.site(m = m, title = @`${title}${m.section()} – `, head = @`<link rel="stylesheet" href="/css/news.css">${head}`, trail = @`<a href="/news">${m.section()}</a>${trail}`, main = @`
    <section>${content}</section>
    <aside><p>Updated ${PeerDates.day(m.updated())}</p>${aside}</aside>
`)
