// Holds what the room's sheets share, and opens the one that names the goods for the class to mark.

import { isOn as isPresenting } from "../dashboard/presenting.ts";
import { reachableBase } from "../dashboard/public_address.ts";
import { valueIn } from "../player/what_if/changes.ts";
import { button, type Child, h } from "../shared/dom.js";
import { MOST_AGENTS } from "./asking.ts";
import type { RoomClient } from "./client.ts";
import { room } from "./room.ts";

const MOST_GOODS = 40;
const MOST_ALONE_AT_FIRST = 12;

export const joinAddress = () => `${reachableBase().base}j/${room.record?.code}`;

export function openSheet(parent: HTMLElement, title: string, fill: (close: () => void) => Child) {
  const close = () => sheet.hidePopover();
  const sheet: HTMLElement = h(
    "div",
    { class: "fv-sheet fv-room-sheet", popover: "auto", role: "dialog", "aria-label": title },
    h("header", {}, h("h2", { class: "fv-title" }, title), button("Close", close)),
    fill(close),
  );
  sheet.addEventListener("toggle", () => sheet.matches(":popover-open") || sheet.remove());
  parent.append(sheet);
  sheet.showPopover();
  return sheet;
}

// A clicker cannot reach a sheet's button, so its keys close the sheet on their way to the page.
addEventListener(
  "keydown",
  ({ key }) => {
    if (!isPresenting() || (key !== "PageDown" && key !== "PageUp")) return;
    document.querySelector<HTMLElement>(".fv-room-sheet:popover-open")?.hidePopover();
  },
  { capture: true },
);

/** Holds the object URL of each address's QR code. */
const qrCodes = new Map<string, Promise<string>>();

/** Puts the QR code of the join address into an image. One that fails is asked for next time. */
export function loadQrCode(image: HTMLImageElement | null) {
  const [url, { client }] = [joinAddress(), room];
  if (image && client && !qrCodes.has(url)) {
    const response = client.request("GET", `/qr?${new URLSearchParams({ url })}`);
    qrCodes.set(
      url,
      response.then(async (each) => URL.createObjectURL(await each.blob())),
    );
  }
  qrCodes.get(url)?.then(
    (address) => image?.setAttribute("src", address),
    () => qrCodes.delete(url),
  );
}

export async function downloadResults(client: RoomClient) {
  const response = await client.request("GET", "/results.csv");
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: `class ${client.record.code}.csv` }).click();
}

/** Says what is wrong with the form, or gives "". `values` has the high value, then the low. */
function markingProblem(goods: string[], values: (string | null)[], teams: number) {
  const [high, low] = values.map((text) =>
    text
      ?.split("/")
      .map(Number)
      .reduce((a, b) => a / b),
  );
  const repeated = goods.find((name, k) => goods.indexOf(name) !== k);
  if (!goods.length || goods.length > MOST_GOODS) return `Name from 1 to ${MOST_GOODS} goods.`;
  if (repeated) return `Two goods are named “${repeated}”.`;
  if (!Number.isFinite(high) || !(Number(high) > Number(low)))
    return "The high value must be a number above the low one.";
  if (!teams && room.attendance > MOST_AGENTS)
    return `A stream has at most ${MOST_AGENTS} agents, so a class this large needs teams.`;
  return "";
}

export function openMarking(parent: HTMLElement) {
  const names = h("textarea", {
    class: "fv-input",
    rows: 4,
    placeholder: "bread, milk, apples, tea",
  });
  const [high, low] = ["5", "1"].map((value) =>
    h("input", { class: "fv-input", value, size: 4, maxlength: 12 }),
  );
  const isLarge = room.attendance > MOST_ALONE_AT_FIRST;
  const teams = h(
    "select",
    { class: "fv-select" },
    [0, 2, 3, 4, 5, 6, 8, 10, 12].map((value) =>
      h(
        "option",
        { value, selected: value === (isLarge ? 6 : 0) },
        value ? `In ${value} teams` : "Each alone",
      ),
    ),
  );
  const problem = h("p", { class: "fv-wrong", role: "alert" });
  openSheet(parent, "The class as agents", (close) => {
    const ask = () => {
      const typed = names.value.normalize().split(names.value.includes("\n") ? "\n" : ",");
      const goods = typed
        .map((name) => name.replace(/\s+/g, " ").trim().slice(0, 60))
        .filter(Boolean);
      const values = [valueIn(high.value), valueIn(low.value)];
      problem.textContent = markingProblem(goods, values, Number(teams.value));
      if (problem.textContent) return;
      close();
      room.askForMarks({
        goods,
        teams: Number(teams.value),
        high: values[0] ?? "",
        low: values[1] ?? "",
      });
    };
    return [
      h(
        "p",
        {},
        "Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames.",
      ),
      h("label", { class: "fv-stacked" }, "The goods, in order of arrival", names),
      h(
        "div",
        { class: "fv-row" },
        h("label", {}, "High ", high),
        h("label", {}, "Low ", low),
        h("label", {}, "Students ", teams),
      ),
      problem,
      button("Ask the class", ask, { class: "fv-button fv-primary" }),
    ];
  });
  names.focus();
}
