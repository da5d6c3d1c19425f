// Writes and reads the visitor's progress as a file, for another browser or another address.
import { RESULTS, type ScreenResult } from "./progress_store.ts";

const [FORMAT, VERSION] = ["fairviz-progress", 1];
/** Practice adds results without end. This is room for about 100,000 of them. */
const MOST_MEGABYTES = 5;

export const copyOf = (screens: ScreenResult[]) =>
  new Blob([JSON.stringify({ format: FORMAT, version: VERSION, screens })], {
    type: "application/json",
  });

const isResult = (entry: unknown) =>
  Array.isArray(entry) &&
  entry.every((part) => typeof part === "string") &&
  RESULTS.includes(entry[2]);

/** Reads a copy, or fails with the reason in words. */
export async function resultsIn(file: Blob): Promise<ScreenResult[]> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(`it is past the limit of ${MOST_MEGABYTES} MB`);
  const copy = await new Response(file).json().catch(() => null);
  if (copy?.format !== FORMAT) throw new Error("it is not a copy of progress in Learn");
  if (copy.version > VERSION) throw new Error("it is from a later release of fairviz");
  if (copy.version !== VERSION || !Array.isArray(copy.screens) || !copy.screens.every(isResult))
    throw new Error("it is damaged");
  return copy.screens;
}
