import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { clashes, rawValues, strayInternals, TOKENS, unscopedRules } from "./styles.testing.ts";

const WEB = new URL("../", import.meta.url);
const TEMPLATES = "../fairviz/publishing/templates/";
const read = (path: string) => readFileSync(new URL(path, WEB), "utf8");
const paths = readdirSync(WEB, { recursive: true, encoding: "utf8" }).map((path) =>
  path.replaceAll("\\", "/"),
);
const sheets = Object.fromEntries(
  paths.filter((path) => path.endsWith(".css")).map((path) => [path, read(path)]),
);
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((hit) => hit[1]);
const token = (name: string) => sheets[TOKENS].match(`--${name}: (.*);`)?.[1];
const header = (...lines: string[]) => `/*\n${lines.map((line) => ` * ${line}\n`).join("")} */`;

test("no class is styled by two sheets", () => {
  assert.deepEqual(clashes(sheets), []);
  const map = ".fv-map { .fv-standing { width: 1.7em } }";
  const card = ".fv.fv-standing { display: flex }";
  assert.deepEqual(clashes({ map, card }), [".fv-standing: map, card"]);
  assert.deepEqual(clashes({ map, card: header("Overrides: map") + card }), []);
  assert.deepEqual(clashes({ map, card: ".fv-standing b { display: flex }" }), []);
});

test("every rule stays inside its sheet's scope", () => {
  assert.deepEqual(unscopedRules(sheets), []);
  const rules = ".fv-map { b { top: 0 } } .fv-map i, .fv-map-key, p:not(.fv-map) { top: 0 }";
  assert.deepEqual(unscopedRules({ map: header("Scope: .fv-map") + rules }), [
    "map: .fv-map-key",
    "map: p:not(.fv-map)",
  ]);
});

test("only the sheets in streamlit/ select Streamlit's markup", () => {
  assert.deepEqual(strayInternals(sheets), []);
  const game = ".st-key-game, .stAlert, [data-testid='stHeader'] { top: 0 }";
  assert.equal(strayInternals({ game }).length, 2);
});

test("colours, type sizes and spaces come from the tokens", () => {
  assert.deepEqual(rawValues(sheets), []);
  for (const raw of ["color: #123", "border: 1px solid red", "font-size: 9px", "gap: 0 0.3em"])
    assert.deepEqual(rawValues({ map: `b { ${raw} }` }), [`map: ${raw};`]);
});

test("every class and variable that a sheet names is in use", () => {
  const css = Object.values(sheets).join("\n");
  const isScript = (path: string) => /\.(?:tsx?|js)$/.test(path) && !/\.test(?:ing)?\./.test(path);
  const scripts = paths.filter(isScript).map(read).join("\n");
  const templates = readdirSync(new URL(TEMPLATES, WEB)).map((name) => read(TEMPLATES + name));
  const written = new Set(found(scripts + templates, /(fv-[\w-]+)/g));
  // Scripts put these names together, from a panel, a verdict, a level, or a block's or tile's look.
  const composed = /^fv-(?:card-|point-|block-|level-|(?:aside|bad|empty|plain)$)/;
  const isDead = (name: string) => !written.has(name) && !composed.test(name);
  assert.deepEqual(found(css, /\.(fv-[\w-]+)/g).filter(isDead), []);

  const set = new Set([...found(css, /(--[\w-]+):/g), ...found(scripts, /(--[\w-]+)[:"]/g)]);
  const used = new Set(found(css, /var\((--[\w-]+)/g));
  const unset = [...used].filter((name) => !set.has(name));
  assert.deepEqual(unset, []);
});

test("Streamlit's themes and the exported pages' have the tokens' colours", () => {
  const settings = read("../.streamlit/config.toml");
  const roles = {
    backgroundColor: "bg",
    secondaryBackgroundColor: "panel",
    textColor: "text",
    primaryColor: "accent",
  };
  for (const theme of ["light", "dark"]) {
    const table = settings.split(`[theme.${theme}]`)[1];
    for (const [setting, role] of Object.entries(roles))
      assert.equal(
        found(table, new RegExp(`^${setting} = "(.*)"`, "gm"))[0],
        token(`${theme}-${role}`),
      );
  }
  const colours = ["light", "dark"].flatMap((theme) =>
    ["bg", "text", "accent"].map((role) => token(`${theme}-${role}`)),
  );
  for (const page of ["offline", "lesson"])
    assert.deepEqual(found(read(`../fairviz/player/${page}.html`), /(#[\da-f]{3,})/g), colours);
});
