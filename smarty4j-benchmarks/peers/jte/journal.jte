@import io.github.smarty4j.benchmarks.engine.PeerDates
@param io.github.smarty4j.benchmarks.page.Models.Journal m
@template.journal.listing(m = m, title = @`Archive – `, trail = @`<b>Archive</b>`, aside = @`<p>${m.entries().size()} entries</p>`, details = entry -> @`
          <p>${entry.author()}, <time datetime="${PeerDates.isoDay(entry.published())}">${PeerDates.day(entry.published())}</time></p>
          <p>Edited on ${PeerDates.weekdayAndTime(entry.edited())}</p>
@if(entry.replies() > 0)
          <p>Replies: ${entry.replies()}</p>
@endif
`)
