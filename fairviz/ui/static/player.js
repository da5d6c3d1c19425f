// The player as a Streamlit component.
import { h } from "../../player/js/dom.js";
import { Player } from "../../player/js/player.js";
import { appBase } from "../../player/js/share.js";
import { unpackTrace } from "../../player/js/trace.js";
import { hostIn, page, saveStreamFile } from "./page.js";

const MILLISECONDS_BEFORE_ADDRESS_FOLLOWS = 150;

async function fetchPlotly(path) {
  const packed = await fetch(appBase() + path);
  const script = await new Response(
    packed.body.pipeThrough(new DecompressionStream("gzip")),
  ).blob();
  const src = URL.createObjectURL(new Blob([script], { type: "text/javascript;charset=utf-8" }));
  await new Promise((onload, onerror) =>
    document.head.append(h("script", { src, onload, onerror })),
  );
  URL.revokeObjectURL(src);
  return window.Plotly;
}

function noteStep(visit, step) {
  page.shown = { visit, step };
  // Browsers limit how often the address may change.
  clearTimeout(page.addressTimer);
  page.addressTimer = setTimeout(() => page.keep?.(), MILLISECONDS_BEFORE_ADDRESS_FOLLOWS);
}

async function mountPlayer(host, data, wanted) {
  const trace = await unpackTrace(data.payload);
  if (host.wanted !== wanted) return;
  const { visit, options } = data;
  host.player?.dispose();
  host.player = new Player(host, trace, {
    ...options,
    plotly: (page.plotly ??= fetchPlotly(data.plotly)),
    link: options.link && { ...options.link, saveFile: saveStreamFile },
    ...(visit && { memory: (page.memory ??= {}), onstep: (step) => noteStep(visit, step) }),
    ...(visit && page.shown?.visit === visit && { step: page.shown.step }),
  });
}

export default function ({ data, parentElement }) {
  const host = hostIn(parentElement);
  // Streamlit calls this again on every rerun; the player is rebuilt only if something changed.
  const wanted = JSON.stringify([data.identity, data.visit, data.options]);
  if (host.wanted !== wanted) {
    host.wanted = wanted;
    mountPlayer(host, data, wanted);
  }
  return () => {
    host.wanted = null;
    host.player?.dispose();
  };
}
