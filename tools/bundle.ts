// Builds fairviz/player/bundles/. With --check, fails if the committed bundles are out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { build } from "esbuild";

const FOLDER = "fairviz/player/bundles";

const script = (format: "esm" | "iife", entryPoints: Record<string, string>) =>
  build({
    entryPoints,
    outdir: FOLDER,
    bundle: true,
    minify: true,
    format,
    target: "es2022",
    loader: { ".css": "text" },
    // Streamlit takes a script with no line break for the name of a file.
    banner: { js: "// Built by `make bundle`. Edit the sources, not this file." },
    metafile: true,
    write: false,
  });

const scripts = [
  await script("esm", {
    loader: "web/streamlit/loader.ts",
    dashboard: "web/dashboard/dashboard.ts",
    lesson: "web/exported/lesson/file.ts",
    offline: "web/exported/offline.ts",
    phone: "web/phone/phone.ts",
  }),
  // A site that is opened from the disk could not load a module.
  await script("iife", { published: "web/published/main.ts" }),
];
const outputs = Object.fromEntries(
  scripts.flatMap(({ metafile }) => Object.entries(metafile.outputs)),
);

// Python puts these style sheets into a page itself, so that they apply before any script has run.
const sheets = await build({
  entryPoints: {
    page: "web/streamlit/page.css",
    embedded: "web/streamlit/embedded.css",
    games: "web/games/games.css",
    presenting: "web/dashboard/presenting.css",
    phone: "web/phone/phone.css",
    published: "web/published/published.css",
  },
  outdir: FOLDER,
  bundle: true,
  minify: true,
  // Students' phones may be too old for nested rules.
  supported: { nesting: false },
  write: false,
});

function licenceOf(name: string) {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`The package ${name} has no licence file.`);
  return `/*! ${name}\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n*/\n`;
}

/** Gives the licence of each package that a script contains, as comments to end the script with. */
function licencesIn(path: string) {
  const { inputs } = outputs[`${FOLDER}/${basename(path)}`];
  const names = Object.keys(inputs).flatMap(
    (input) => input.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? [],
  );
  return [...new Set(names)].sort().map(licenceOf).join("");
}

// This is the smallest of Plotly's own builds that has box plots. It is copied as it is.
const PLOTLY = "plotly.js-cartesian-dist-min";
const plotly = {
  path: `${FOLDER}/plotly.js`,
  text: `${readFileSync(`node_modules/${PLOTLY}/plotly-cartesian.min.js`, "utf8")}\n${licenceOf(PLOTLY)}`,
};

const licensed = scripts
  .flatMap(({ outputFiles }) => outputFiles)
  .map(({ path, text }) => ({
    path,
    text: text + licencesIn(path),
  }));
const stale = [...licensed, plotly, ...sheets.outputFiles].filter(
  ({ path, text }) => !existsSync(path) || readFileSync(path, "utf8") !== text,
);
if (!process.argv.includes("--check")) {
  mkdirSync(FOLDER, { recursive: true });
  for (const { path, text } of stale) writeFileSync(path, text);
} else if (stale.length) {
  const names = stale.map(({ path }) => relative(".", path)).join(", ");
  console.error(`Out of date: ${names}. Run \`make bundle\`.`);
  process.exitCode = 1;
}
