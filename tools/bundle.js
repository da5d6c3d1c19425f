// Builds fairviz/player/bundles/. With --check, fails if the committed bundles are out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "esbuild";

const FOLDER = "fairviz/player/bundles";

const { outputFiles } = await build({
  entryPoints: {
    loader: "fairviz/ui/static/loader.js",
    dashboard: "fairviz/ui/static/dashboard.js",
    lesson: "fairviz/player/js/lesson/page.js",
    offline: "fairviz/player/js/offline.js",
    phone: "fairviz/rooms/phone/phone.js",
  },
  outdir: FOLDER,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".css": "text" },
  // Streamlit takes a script with no line break for the name of a file.
  banner: { js: "// Built by `make bundle`. Edit the sources, not this file." },
  write: false,
});

const stale = outputFiles.filter(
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
