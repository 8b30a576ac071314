import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { type IRawGrammar, parseRawGrammar, Registry } from "vscode-textmate";

/** Stands in for VS Code's own HTML grammar, with the one construct that tags must be found within. */
const html = { scopeName: "text.html.derivative", patterns: [{ name: "string.html", begin: '="', end: '"' }] };

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: (scope): Promise<IRawGrammar> =>
    Promise.resolve(
      parseRawGrammar(
        scope === html.scopeName ? JSON.stringify(html) : readFileSync("syntaxes/smarty.tmLanguage.json", "utf8"),
        "grammar.json",
      ),
    ),
});

/** A line, a piece of it, and the innermost scope of that piece. */
const cases: [string, string, string][] = [
  ["{if $a gt 1}", "if", "keyword.control.smarty"],
  ["{if $a gt 1}", "gt", "keyword.operator.word.smarty"],
  ["{$owner.name|truncate:20}", "name", "variable.other.property.smarty"],
  ["{$owner.name|truncate:20}", "truncate", "support.function.modifier.smarty"],
  ["{if $a||true}", "true", "constant.language.smarty"],
  ["{form action='}'} after", "action", "entity.other.attribute-name.smarty"],
  ["{form action='}'} after", "after", "text.html.smarty"],
  ['{say text="a {$b} c"}', "$b", "variable.other.smarty"],
  ["<a href=\"{url '/'}\">", "url", "entity.name.function.smarty"],
  ["{* @var Owner $owner {if} *}", "@var", "storage.type.annotation.smarty"],
  ["{* @var Owner $owner {if} *}", "if", "comment.block.smarty"],
  ["{literal}{$a}{/literal}", "$a", "meta.literal.smarty"],
  ["p { color: red }", "color", "text.html.smarty"],
];

for (const [line, piece, scope] of cases) {
  void test(`${piece} in ${line} is ${scope}`, async () => {
    const grammar = await registry.loadGrammar("text.html.smarty");
    const token = grammar?.tokenizeLine(line, null).tokens.find((each) => each.endIndex > line.indexOf(piece));
    assert.equal(token?.scopes.at(-1), scope);
  });
}
