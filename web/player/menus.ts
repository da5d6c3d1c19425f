// The toolbar's two menus: how to read the pictures, and how to share them.
import { button, h, popup, setChildren } from "../shared/dom.js";
import { saveImage } from "./images.js";
import type { Player } from "./player.ts";
import type { Child, PanelView } from "./types.ts";

const KEYS = "← and → step, Space plays, and Home and End go to either end.";

const viewsOnShow = ({ cards }: Player) =>
  cards.flatMap(({ view, label }) => (view ? [{ view, label }] : []));

/** Makes a menu whose contents are made each time that it opens. */
function menu(label: string, attributes: Record<string, unknown>, contents: () => Child) {
  const sheet = h("div", { class: "fv-player-menu" });
  return popup(
    button(label, () => setChildren(sheet, contents()), attributes),
    sheet,
  );
}

function pictureButtons(player: Player) {
  const saving = (view: PanelView, label: string) =>
    ["SVG", "PNG"].map((format) =>
      button(format, () => saveImage(player, view, format.toLowerCase()), {
        "aria-label": `Save ${label} as ${format}`,
      }),
    );
  const rows = viewsOnShow(player)
    .filter(({ view }) => view.canvas?.offsetWidth)
    .map(({ view, label }) =>
      h("div", { class: "fv-saving" }, h("span", {}, label), saving(view, label)),
    );
  return rows.length > 0 && [h("b", {}, "Save a picture"), rows];
}

export const shareMenu = (player: Player) =>
  menu("Share", {}, () => [player.options.sharing, pictureButtons(player)]);

export function helpMenu(player: Player) {
  const label = "How to read this page";
  const attributes = { class: "fv-button fv-square fv-help", "aria-label": label, title: label };
  return menu("?", attributes, () => {
    const helps = new Map(viewsOnShow(player).map(({ view }) => [view.title, view.help]));
    return [
      h("p", {}, KEYS),
      [...helps].map(([title, help]) =>
        h(
          "details",
          { open: helps.size === 1 },
          h("summary", {}, title),
          help.split("\n").map((line) => h("p", {}, line)),
        ),
      ),
      !player.tools && pictureButtons(player),
    ];
  });
}
