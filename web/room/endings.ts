// Classes that the lecturer has ended. Each is stored until the server has heard, and so can tell
// the phones.
import { readStored, writeStored } from "./record.ts";
import { pause, Refusal, request } from "./requests.ts";

/** @typedef {{url: string, secret: string}} Ending */

const KEY = "fairviz-room-endings";
const VERSION = 1;

/** @returns {Ending[]} */
export function untoldEndings() {
  const stored = readStored(() => localStorage, KEY);
  return stored?.version === VERSION && Array.isArray(stored.endings) ? stored.endings : [];
}

/** @param {Ending[]} endings */
const store = (endings) => writeStored(() => localStorage, KEY, { version: VERSION, endings });

/** @param {Ending} ending */
export const noteEnding = (ending) => store([...untoldEndings(), ending]);

/**
 * Asks the server to end the class, until it has answered.
 * @param {Ending} ending
 */
export async function tellEnding({ url, secret }) {
  const isHeard = () =>
    request("DELETE", url, secret).then(
      () => true,
      (error) => error instanceof Refusal && (error.isFinal || error.status === 404),
    );
  while (!(await isHeard())) await pause();
  store(untoldEndings().filter((each) => each.url !== url));
}
