// Tells the server that a class has ended, so that it can tell the phones. Each ending is stored
// until the server has heard.
import { readStored, writeStored } from "./record.ts";
import { pause, Refusal, request } from "./requests.ts";

type Ending = { url: string; secret: string };

const KEY = "fairviz-room-endings";
const VERSION = 1;

export function untoldEndings(): Ending[] {
  const stored = readStored(() => localStorage, KEY);
  return stored?.version === VERSION && Array.isArray(stored.endings) ? stored.endings : [];
}

const store = (endings: Ending[]) =>
  writeStored(() => localStorage, KEY, { version: VERSION, endings });

export const noteEnding = (ending: Ending) => store([...untoldEndings(), ending]);

/** Asks the server to end the class, until it has answered. */
export async function tellEnding({ url, secret }: Ending) {
  const isHeard = () =>
    request("DELETE", url, secret).then(
      () => true,
      (error) => error instanceof Refusal && (error.isFinal || error.status === 404),
    );
  while (!(await isHeard())) await pause();
  store(untoldEndings().filter((each) => each.url !== url));
}
