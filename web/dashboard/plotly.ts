// Loads the one Plotly that all of the dashboard's pages draw with.
import type { Plotly } from "../player/types.ts";
import { h } from "../shared/dom.js";
import { fetchScript } from "../streamlit/index.ts";

let plotly: Promise<Plotly> | undefined;

async function load(path: string) {
  const src = await fetchScript(path);
  await new Promise((onload, onerror) =>
    document.head.append(h("script", { src, onload, onerror })),
  );
  URL.revokeObjectURL(src);
  return window.Plotly;
}

/** Makes the function that a chart calls for Plotly. Only the first call of all fetches it. */
export const plotlyAt = (path: string) => () => {
  plotly ??= load(path);
  return plotly;
};
