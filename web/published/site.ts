// Gives what every page of the static site has: its data, its address and the ways out of it.
// fairviz/publishing/pages.py writes the data.

import type { Elsewhere } from "../exported/dashboard_links.ts";
import type { Plotly } from "../player/types.ts";
import { copyLinkInto } from "../shared/copy_link.ts";
import { button, h, popup } from "../shared/dom.js";

interface Shared {
  kind: string;
  /** Leads from this page to the top of the site. */
  root: string;
  dashboard: string;
  plotly: string;
  pages?: Record<string, string>;
}

export const part = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;

// biome-ignore lint/suspicious/noExplicitAny: Each kind of page has its own data, beside this.
export const data: Shared & any = JSON.parse(part("data").textContent ?? "");
const shared: Shared = data;

export const host = part("host");
export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** Gives the address of a file of the site. In a frame, the next page has no header either. */
export const href = (path: string) =>
  shared.root + (isEmbedded ? path.replace(/\.html(?=#|$)/, "$&?embed") : path);

export const elsewhere: Elsewhere = {
  dashboard: shared.dashboard,
  pages: Object.fromEntries(
    Object.entries(shared.pages ?? {}).map(([scene, path]) => [scene, href(path)]),
  ),
};

let loading: Promise<Plotly> | undefined;

export function plotly() {
  loading ??= new Promise((onload, onerror) =>
    document.head.append(h("script", { src: href(shared.plotly), onload, onerror })),
  ).then(() => window.Plotly);
  return loading;
}

/** Makes a button that copies a link to this page, with what `hash` gives after the # sign. */
export function copyLink(label: string, promise: string, hash: () => string) {
  const sheet = h("div", { class: "fv-link" });
  const copy = () =>
    copyLinkInto(sheet, new URL(location.pathname + hash(), location.href).href, promise);
  return popup(button(label, copy), sheet);
}
