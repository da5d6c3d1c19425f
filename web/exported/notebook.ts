// The offline page in a notebook's cell. It has no charts, and it fits itself into the notebook.

import { Player } from "../player/player.ts";
import type { Showing } from "../player/types.ts";
import type { Scene } from "../scene/scene.ts";
import { h } from "../shared/dom.js";
import { setTheme } from "../streamlit/index.ts";
import styles from "./notebook.css";

const TABS = ["state", "envy", "guarantees", "code", "staircase"];
/** With more agents the stream is a tab too, so that the cell fits a laptop's screen. */
const MOST_AGENTS_WITH_THREE_CARDS = 4;

/** Makes the choice of measure, which elsewhere sits on the chart. */
function measureMenu(player: Player) {
  const menu = h(
    "select",
    { class: "fv-select", onchange: () => player.set({ measure: menu.value }) },
    Object.entries(player.trace.measures).map(([value, { label, title }]) =>
      h("option", { value, title, selected: value === player.measure }, label),
    ),
  );
  return h("label", { class: "fv-row" }, "Fairness", menu);
}

function followHeight(frame: HTMLElement) {
  new ResizeObserver(() => {
    // A notebook hides the cells that are far from view, and they then measure nothing.
    const { height, width } = document.body.getBoundingClientRect();
    if (width) frame.style.height = `${Math.ceil(height)}px`;
  }).observe(document.body);
}

/** Takes the dark theme where the notebook's text is light, whatever the device prefers. */
function followTheme(frame: HTMLElement) {
  const pen = h("canvas").getContext("2d") as CanvasRenderingContext2D;
  function match() {
    pen.fillStyle = getComputedStyle(frame).color;
    pen.clearRect(0, 0, 1, 1);
    pen.fillRect(0, 0, 1, 1);
    const [, green] = pen.getImageData(0, 0, 1, 1).data;
    setTheme(document.documentElement, green > 127 ? "dark" : "light");
  }
  // Notebooks name their theme in an attribute of their page's body.
  new MutationObserver(match).observe(frame.ownerDocument.body, { attributes: true });
  match();
}

/** Hands the notebook its keys to leave, run and save a cell, which a frame would swallow. */
function passKeysOn(frame: HTMLElement) {
  addEventListener("keydown", (event) => {
    const isCommand = event.ctrlKey || event.metaKey;
    const isNotebooks =
      (event.key === "Escape" && !document.querySelector(":popover-open")) ||
      (event.key === "Enter" && (event.shiftKey || isCommand)) ||
      (event.key === "s" && isCommand);
    const cell = frame.closest<HTMLElement>(".jp-Cell, .marimo-cell");
    if (!isNotebooks || !cell) return;
    event.preventDefault();
    cell.focus({ preventScroll: true });
    cell.dispatchEvent(new KeyboardEvent("keydown", event));
  });
}

export function showInCell(host: HTMLElement, showing: Showing, scene: Scene) {
  document.head.append(h("style", {}, styles));
  document.body.classList.add("fv-notebook");
  // A notebook that keeps the frame apart gets the frame's own height and the device's theme.
  const frame = window.frameElement as HTMLElement | null;
  if (frame) for (const fit of [followTheme, followHeight, passKeysOn]) fit(frame);
  const plotly = () => Promise.reject(new Error("A cell has no charts."));
  const hasThreeCards = showing.run.n <= MOST_AGENTS_WITH_THREE_CARDS;
  const player = new Player(host, showing, {
    scene,
    part: "",
    plotly,
    panels: hasThreeCards ? ["stage", "stream", TABS] : ["stage", ["stream", ...TABS]],
    compact: true,
  });
  player.root.querySelector(".fv-extras")?.prepend(measureMenu(player));
}
