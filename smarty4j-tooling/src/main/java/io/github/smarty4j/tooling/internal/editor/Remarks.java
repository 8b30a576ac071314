package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Invisibles;
import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Place;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Site;
import io.github.smarty4j.tooling.internal.typecheck.StarterTags;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.typecheck.TypedAudit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the check's verdict on a template into what an editor underlines. */
final class Remarks {
    private static final Pattern TOKEN = Pattern.compile("'[^'\n]*'|\"[^\"\n]*\"|[$/]?[\\w\\x{80}-\\x{10FFFF}]+|.");

    private final @Nullable Analysis template;
    private final String file;
    private final List<Remark> found = new ArrayList<>();

    private Remarks(@Nullable Analysis template, Origin origin) {
        this.template = template;
        this.file = Place.fileOf(origin);
    }

    /** In a project that is only known in part, whatever is not found may be in the rest. */
    static List<Remark> of(IndexedSite site, Origin origin, boolean partial) {
        Site.Verdict verdict = site.verdict(origin);
        Remarks remarks = new Remarks(site.analysis(origin), origin);
        for (Problem error : verdict.errors()) {
            remarks.add(error, !(partial && error.absence()));
        }
        verdict.warnings().forEach(warning -> remarks.add(warning, false));
        for (Need need : verdict.needs()) {
            if (!partial || !StarterTags.NAMES.contains(need.name())) {
                need.uses().forEach(use -> remarks.add(new Problem(use.place(), need.message()), !partial));
            }
        }
        remarks.audit(site.types());
        return remarks.found.stream()
                .distinct()
                .sorted(Comparator.comparing(remark -> remark.range().start()))
                .toList();
    }

    /** Unsafe prints are warnings, unless the build has been told to fail on them: then they are errors already. */
    private void audit(TypeChecker types) {
        Analysis open = template;
        if (open != null) {
            TypedAudit.run(types, open.origin(), open.document(), (where, at, message) -> {
                Remark warning = remark(open, at.caret(), false, message);
                if (where.equals(open.origin()) && !found.contains(remark(open, at.caret(), true, message))) {
                    found.add(warning);
                }
            });
        }
    }

    private void add(Problem problem, boolean error) {
        boolean elsewhere = !problem.place().file().equals(file);
        if (template == null || elsewhere) {
            found.add(new Remark(TextRange.TOP, error, elsewhere ? problem.format(name -> name) : problem.message()));
            return;
        }
        found.add(remark(template, template.map().offset(problem.place()), error, problem.message()));
    }

    private static Remark remark(Analysis template, int start, boolean error, String message) {
        Matcher token =
                TOKEN.matcher(template.text()).region(start, template.text().length());
        return new Remark(
                template.map().range(start, token.lookingAt() ? token.end() : start),
                error,
                Invisibles.reveal(message));
    }
}
