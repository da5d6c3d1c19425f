// Connects a phone to its room: it listens to the server's events, reconnects, and sends requests.
import { serverEvents } from "../shared/server_events.ts";
import type { Answer, ConnectionState, Ending, View } from "./types.ts";

// The server's heartbeat comes every 10 s.
const SILENCE_MS = 25_000;
const REQUEST_MS = 8000;
const STATES: Record<number, Ending | "absent"> = { 403: "removed", 404: "absent", 410: "ended" };

/** Picks a wait at random, so that a class does not return at once. A forgotten page waits long. */
export function retryDelay(failures: number, random = Math.random) {
  const most = failures > 200 ? 30_000 : Math.min(3000, 500 * 2 ** failures);
  return most * (0.5 + random() / 2);
}

/** Reads the room's answer. A proxy's own error counts as no answer. */
async function answerOf(response: Response): Promise<Answer> {
  if (!response.headers.has("x-fairviz")) return { status: 0 };
  return { status: response.status, problem: (await response.json()).problem };
}

/** Makes the functions that listen to the room at an address, and that send to it. */
export function connection(
  address: string,
  token: string,
  { onview, onstate }: { onview(view: View): void; onstate(state: ConnectionState): void },
) {
  const headers = { authorization: `Bearer ${token}` };
  let current: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  /** Reads the room's events until they stop, and says why they did. */
  async function follow(signal: AbortSignal): Promise<ConnectionState> {
    const expect = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        onstate({ state: "lost" });
        listen();
      }, SILENCE_MS);
    };
    expect();
    const response = await fetch(`${address}/phone`, { headers, signal, cache: "no-store" });
    if (!response.ok || !response.body) {
      const { status, problem } = await answerOf(response);
      if (STATES[status]) return { state: STATES[status] };
      return problem ? { state: "refused", problem } : { state: "lost" };
    }
    for await (const event of serverEvents(response.body, expect)) {
      if (event.over) return { state: event.over };
      failures = 0;
      onview(event);
    }
    return { state: "lost" };
  }

  async function listen() {
    current?.abort();
    current = new AbortController();
    const { signal } = current;
    const ended = await follow(signal).catch(() => ({ state: "lost" }) as ConnectionState);
    if (signal.aborted) return;
    clearTimeout(timer);
    onstate(ended);
    if (["lost", "absent", "refused"].includes(ended.state)) {
      timer = setTimeout(listen, retryDelay(failures++));
    }
  }

  async function send(topic: string, message: unknown): Promise<Answer> {
    const patience = new AbortController();
    const limit = setTimeout(() => patience.abort(), REQUEST_MS);
    try {
      const request = { method: "PUT", headers, body: JSON.stringify(message) };
      return await answerOf(
        await fetch(`${address}/${topic}`, { ...request, signal: patience.signal }),
      );
    } catch {
      return { status: 0 };
    } finally {
      clearTimeout(limit);
    }
  }

  return { listen, send };
}
