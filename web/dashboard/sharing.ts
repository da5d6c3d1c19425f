// Draws "Copy link", and the buttons that save files.

import type { Parameters } from "../player/types.ts";
import { addressOf } from "../scene/address.ts";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { copyLinkInto } from "../shared/copy_link.ts";
import { button, h, icon, popup, setChildren } from "../shared/dom.js";
import { reachableBase } from "./public_address.ts";
import type { DraftValue } from "./types.ts";

const LOCAL_ONLY = "Others cannot open this link: it works only on this computer. ";
const LETTING_OTHERS_IN =
  "To let your network in, start with fairviz --class, or name an address with --public-url.";

export function downloadButton(
  label: string,
  file: { subject: string; suffix: string; draft?: DraftValue; name?: string },
  more: Record<string, unknown> = {},
) {
  const ask = () => store.post({ download: { id: freshId(), ...file } });
  return button([icon("save"), label], ask, more);
}

export function downloads({ files, menu }: { files: string[][]; menu?: string }) {
  const buttons = files.map(([label, subject, suffix]) =>
    downloadButton(label, { subject, suffix }),
  );
  if (!menu) return h("div", { class: "fv-row" }, buttons);
  return popup(button([icon("save"), menu], null), h("div", { class: "fv-menu" }, buttons));
}

function offerFileInstead(sheet: HTMLElement) {
  const why = "This is too large for a link. Send the stream as a file: it opens in Build, Import.";
  setChildren(
    sheet,
    h("p", { role: "status" }, why),
    downloadButton("Download the stream file", { subject: "stream", suffix: ".json" }),
  );
}

/**
 * Makes "Copy link". `note` says what the link opens, where that is not all that is on screen.
 * `scene` is another scene of the same page, to link to in its place.
 */
export function copyLink(note?: string, label = "Copy link", scene?: Parameters) {
  const sheet = h("div", { class: "fv-link" });
  async function copy() {
    // An edit may be on its way, and the link is to hold it.
    if (!store.isSettled) {
      setChildren(sheet, h("p", { role: "status" }, "Waiting for the server…"));
      await store.whenSettled();
    }
    if (!store.update) return;
    const { base, isLocalOnly } = reachableBase();
    const { url, isLink } = addressOf(scene ?? store.scene, store.update, base);
    if (!isLink) return offerFileInstead(sheet);
    const embedding = "Add &embed=true to show it without the menus, in a course page.";
    const advice = isLocalOnly
      ? h("p", { "data-testid": "fairviz-local-only" }, h("b", {}, LOCAL_ONLY), LETTING_OTHERS_IN)
      : h("p", { class: "fv-muted" }, embedding);
    await copyLinkInto(sheet, url, note || "It opens just what you see now.", advice);
  }
  return popup(button(label, copy), sheet);
}
