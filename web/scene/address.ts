// Writes the scene as an address, which scene/links.py reads.

import type { Update } from "../dashboard/types.ts";
import type { Parameters } from "../player/types.ts";
import { VIEW_FIELDS } from "../player/view.ts";

export const STREAM = "s";
export const CAN_BE_LONG = [STREAM, "upload.file", "upload.pasted", "learn.file"];

export const pathOf = ({ page = "explore" }: Parameters) => (page === "explore" ? "" : page);

/** Lists the references that stand in the scene for texts too long for an address. */
export const referencesIn = (scene: Parameters) =>
  CAN_BE_LONG.map((key) => scene[key]).filter((text) => text?.startsWith("~"));

const partOf = (key: string) => key.slice(0, Math.max(0, key.indexOf(".")));

/** Tells whether the server would draw the same page for both, ignoring the players' views. */
export function drawsSamePage(first: Parameters, second: Parameters) {
  return Object.keys({ ...first, ...second })
    .filter((key) => !VIEW_FIELDS.includes(key.replace(/^board\./, "")))
    .every((key) => first[key] === second[key]);
}

/**
 * Writes the scene's address. `isLink` says whether it opens in any browser, not only in this one.
 * @param others Parameters that are not ours, to be left in.
 */
export function addressOf(
  scene: Parameters,
  {
    shown,
    version,
    longest,
    streamReference,
  }: Pick<Update, "shown" | "version" | "longest" | "streamReference">,
  base: string,
  others: [string, string][] = [],
) {
  const { page: _, [STREAM]: stream, ...rest } = scene;
  const entries = Object.entries(rest).filter(([key]) => shown.includes(partOf(key)));
  entries.sort(([first], [second]) => (first < second ? -1 : 1));
  const write = (pairs: string[][]) => {
    const query = String(new URLSearchParams([...others, ...pairs]));
    return base + pathOf(scene) + (query && `?${query}`);
  };
  // The stream comes last and has a checksum, so a link cut anywhere is noticed.
  const withStream = (text: string) =>
    write([["v", version], ...entries, ...(shown.includes("") ? [[STREAM, text]] : [])]);

  const whole = withStream(stream);
  const holdsStream = !shown.includes("") || !stream.startsWith("~");
  if (whole.length <= longest) return { url: whole, isLink: holdsStream };
  const short = withStream(streamReference);
  return { url: short.length <= longest ? short : write([]), isLink: false };
}
