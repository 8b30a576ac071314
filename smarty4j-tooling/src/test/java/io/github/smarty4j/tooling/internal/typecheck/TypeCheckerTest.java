package io.github.smarty4j.tooling.internal.typecheck;

import static org.assertj.core.api.Assertions.assertThat;

import clinic.Model;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an editor asks of the checker. */
class TypeCheckerTest {
    private static final String OWNER = "{* @var clinic.Model.Owner $owner *}";

    @TempDir
    Path root;

    private final Map<Origin, String> texts = new HashMap<>();
    private EngineAccess engine;
    private TypeChecker checker;

    @BeforeEach
    void open() {
        engine = new EngineAccess(Smarty.builder().templateDir(root.toString()).build(), null);
        checker = new TypeChecker(engine, TypeCasesTest.CLASS_PATH, origin -> texts.getOrDefault(origin, ""));
    }

    @Test
    void tellsTheVariablesAtAnOffsetAndTheirMembers() throws Exception {
        String text = OWNER + "{foreach $owner.pets as $pet} {$pet.}{/foreach}";
        TypedTemplate typed = edit("page.tpl", text);
        assertThat(typed.variablesAt(0)).containsOnlyKeys("owner");
        ValueType pet = typed.variablesAt(text.indexOf("$pet.")).get("pet");
        assertThat(pet).hasToString("Pet");
        assertThat(checker.members().members(pet))
                .filteredOn(member -> member.kind() == TypeMember.Kind.PROPERTY)
                .map(TypeMember::name)
                .containsExactly("born", "name", "status");
    }

    @Test
    void tellsTheTypeAndTheJavaMemberOfAnExpression() throws Exception {
        Origin page = origin("page.tpl");
        Document document = engine.parse(page, OWNER + "{$owner.pets}");
        Expr pets = ((Node.Print) document.body().get(0)).value();
        TypedTemplate typed = checker.check(page, document);
        assertThat(typed.typeOf(pets)).hasToString("List<Pet>");
        assertThat(typed.membersOf(pets))
                .map(TypeMember::member)
                .containsExactly(Model.Owner.class.getMethod("getPets"));
    }

    @Test
    void aFindingSpansTheName() throws IOException {
        String text = OWNER + "\n{$owner->fistName}{*\n * @var clinic.Ownr $x *}";
        assertThat(edit("page.tpl", text).findings())
                .map(finding -> finding.at().line() + ":" + finding.at().column() + " "
                        + text.substring(finding.at().start(), finding.at().end()))
                .containsExactly("2:10 fistName", "3:9 clinic.Ownr");
    }

    @Test
    void anEditMakesStaleOnlyWhatDependsOnWhatItChanged() throws IOException {
        edit("card.tpl", "{$who.name}");
        edit("layout.tpl", "{block main}{/block}");
        String page = "{extends 'layout.tpl'}{block main}{include 'card.tpl' who=$owner}{/block}";
        edit("page.tpl", page);
        assertThat(checker.settle()).isEmpty();
        edit("card.tpl", "<b>{$who.name}</b>");
        edit("layout.tpl", "<main>{block main}{/block}</main>");
        assertThat(checker.settle()).isEmpty();
        edit("card.tpl", "{* @var clinic.Model.Pet $who *}");
        assertThat(checker.settle()).containsExactly(origin("page.tpl"));
        edit("card.tpl", "\n{* @var clinic.Model.Pet $who *}");
        assertThat(checker.settle()).isEmpty();
        edit("page.tpl", OWNER + page);
        assertThat(checker.settle()).containsExactlyInAnyOrder(origin("card.tpl"), origin("layout.tpl"));
    }

    @Test
    void halfTypedTextNeverBreaksTheCheck() throws IOException {
        Random random = new Random(1);
        Origin page = origin("page.tpl");
        for (String whole : TypeCasesTest.cases()
                .map(each -> each.getPayload().replace("M.", "clinic.Model."))
                .toList()) {
            for (int i = 0; i < 15; i++) {
                int from = random.nextInt(whole.length());
                String text = whole.substring(0, from)
                        + whole.substring(Math.min(whole.length(), from + (1 << random.nextInt(10))));
                assertThat(checker.check(page, engine.parse(page, text)).findings())
                        .as(text)
                        .allMatch(finding -> finding.at().end() <= text.length());
            }
        }
    }

    private TypedTemplate edit(String name, String text) throws IOException {
        Origin origin = origin(name);
        texts.put(origin, text);
        return checker.check(origin, engine.parse(origin, text));
    }

    private Origin origin(String name) throws IOException {
        Files.writeString(root.resolve(name), "");
        return engine.templates().find(name, null, false);
    }
}
