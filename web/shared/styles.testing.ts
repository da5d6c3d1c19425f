// Finds the faults that let style sheets collide or drift apart. A sheet's first comment declares
// its `Scope:`, the roots that its rules stay inside, and any sheets that it `Overrides:`.
import { transformSync } from "esbuild";

/** The text of each style sheet, by its path under web/. */
export type Sheets = Record<string, string>;

export const TOKENS = "shared/tokens.css";
const CONTROLS = "shared/controls.css";
/** The only sheet of its page, so it has nothing to collide with. */
const PHONE = "phone/phone.css";

const INTERNALS = /data-testid="?st|\.st(?!-key-)(?:[A-Z]|-)/;
const COLOURED = /color$|^(?:background|border|outline|fill|stroke|box-shadow|text-decoration)/;
/** Any other word in a coloured property is taken for the name of a colour. */
const NOT_COLOURS = new Set(
  `none inherit transparent currentcolor highlight solid dashed inset wavy underline line-through
  round collapse separate in srgb to right`.split(/\s+/),
);

/** Splits a selector at the separators that lie outside all brackets. */
function split(selector: string, separators: string) {
  const parts = [""];
  let depth = 0;
  for (const letter of selector) {
    depth += Number("([".includes(letter)) - Number(")]".includes(letter));
    if (depth === 0 && separators.includes(letter)) parts.push("");
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Lists a sheet's rules, with their nesting written out. */
function rulesOf(css: string) {
  const { code } = transformSync(css, { loader: "css", supported: { nesting: false } });
  const rules = [...code.replace(/@import.*;/g, "").matchAll(/([^{}]+)\{([^{}]*)\}/g)];
  return rules.map(([, head, body]) => ({
    selectors: split(head.replace(/\s+/g, " "), ",").filter((each) => !isKeyframe(each)),
    declarations: [...body.matchAll(/([\w-]+):\s*([^;]+);/g)],
  }));
}

const isKeyframe = (selector: string) => /^(?:from|to|[\d.]+%)$/.test(selector);
const selectorsOf = (css: string) => rulesOf(css).flatMap((rule) => rule.selectors);
const declared = (css: string, field: string) =>
  css.match(new RegExp(`^ \\* ${field}: (.*)`, "m"))?.[1].split(", ") ?? [];
const sharingAPage = (sheets: Sheets) =>
  Object.entries(sheets).filter(([path]) => path !== TOKENS && path !== PHONE);

/** Drops the classes that a selector only asks about, and does not select. */
const withoutConditions = (selector: string) =>
  selector.replace(/:(?:not|has)\((?:[^()]|\([^()]*\))*\)/g, "");

/** Gives our classes on the element that a selector styles. */
function styledClasses(selector: string): string[] {
  const subject = split(withoutConditions(selector), " >+~").at(-1) ?? "";
  const lists = /:(?:is|where)\(((?:[^()]|\([^()]*\))*)\)/g;
  const listed = [...subject.matchAll(lists)].flatMap(([, list]) => split(list, ","));
  const own = subject.replace(lists, "").match(/(?:fv|st-key)-[\w-]+/g) ?? [];
  return [...own, ...listed.flatMap(styledClasses)];
}

/** Finds classes that two sheets style. Any sheet may adjust the shared controls. */
export function clashes(sheets: Sheets) {
  const stylers = new Map<string, Set<string>>();
  for (const [path, css] of sharingAPage(sheets))
    for (const name of selectorsOf(css).flatMap(styledClasses))
      stylers.set(name, (stylers.get(name) ?? new Set<string>()).add(path));
  return [...stylers].flatMap(([name, paths]) => {
    const owners = [...paths].filter(
      (path) => !declared(sheets[path], "Overrides").some((other) => paths.has(other)),
    );
    return owners.length > 1 && !paths.has(CONTROLS) ? `.${name}: ${owners.join(", ")}` : [];
  });
}

/** Tells whether a selector names a root. A root that ends in * is the start of a class's name. */
function names(selector: string, root: string) {
  if (root.endsWith("*")) return selector.includes(root.slice(1, -1));
  const endings = selector.split(root).slice(1);
  return endings.some((rest) => !/^[\w-]/.test(rest));
}

export function unscopedRules(sheets: Sheets) {
  return sharingAPage(sheets).flatMap(([path, css]) =>
    selectorsOf(css)
      .filter((selector) => !(path.startsWith("streamlit/") && INTERNALS.test(selector)))
      .filter(
        (each) => !declared(css, "Scope").some((root) => names(withoutConditions(each), root)),
      )
      .map((selector) => `${path}: ${selector}`),
  );
}

export function strayInternals(sheets: Sheets) {
  return Object.entries(sheets)
    .filter(([path]) => !path.startsWith("streamlit/"))
    .flatMap(([path, css]) =>
      selectorsOf(css)
        .filter((selector) => INTERNALS.test(selector))
        .map((selector) => `${path}: ${selector}`),
    );
}

/** Spaces in pixels are hairlines, and those above 1.25em make room for something; both are free. */
function isRaw(property: string, value: string) {
  const rest = value.replace(/--[\w-]+|!important/g, "");
  if (/#[\da-f]{3}|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(/i.test(rest)) return true;
  if (/^font(?:-size)?$/.test(property)) return /\d(?:px|pt|r?em|%)|small|large/.test(rest);
  if (/^(?:(?:row-|column-)?gap|padding|margin)/.test(property))
    return [...rest.matchAll(/([\d.]+)r?em/g)].some(([, size]) => Number(size) <= 1.25);
  const words = rest.toLowerCase().match(/(?<![\w-])[a-z][a-z-]*(?![\w(-])/g) ?? [];
  return COLOURED.test(property) && words.some((word) => !NOT_COLOURS.has(word));
}

/** Finds the colours, type sizes and spaces that are not taken from the tokens. */
export function rawValues(sheets: Sheets) {
  return Object.entries(sheets)
    .filter(([path]) => path !== TOKENS)
    .flatMap(([path, css]) =>
      rulesOf(css)
        .flatMap((rule) => rule.declarations)
        .filter(([, property, value]) => isRaw(property, value))
        .map(([declaration]) => `${path}: ${declaration}`),
    );
}
