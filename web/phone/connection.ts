// The phone's stream from its room, which comes back by itself, and its requests.
import type { Answer, Ending, Link, View } from "./types.ts";

// The server's heartbeat comes every 10 s.
const SILENCE_MS = 25_000;
const REQUEST_MS = 8000;
const STATES: Record<number, Ending | "absent"> = { 403: "removed", 404: "absent", 410: "ended" };

/**
 * Spread out, so that a class does not return all at once; slower for a page that was forgotten.
 */
export function pause(failures: number, random = Math.random) {
  const most = failures > 200 ? 30_000 : Math.min(3000, 500 * 2 ** failures);
  return most * (0.5 + random() / 2);
}

/** @param onsign Called for anything that arrives, a heartbeat included. */
export async function* events(body: ReadableStream<Uint8Array>, onsign: () => void) {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    onsign();
    const blocks = (rest + decoder.decode(part.value, { stream: true })).split("\n\n");
    rest = blocks.pop() ?? "";
    for (const block of blocks) if (block.startsWith("data: ")) yield JSON.parse(block.slice(6));
  }
}

/** A proxy's own error says nothing about the room, so it counts as no answer. */
async function answerOf(response: Response): Promise<Answer> {
  if (!response.headers.has("x-fairviz")) return { status: 0 };
  return { status: response.status, problem: (await response.json()).problem };
}

/** @param address The room's. */
export function connection(
  address: string,
  token: string,
  { onview, onlink }: { onview(view: View): void; onlink(link: Link): void },
) {
  const headers = { authorization: `Bearer ${token}` };
  let current: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  /** @returns How the stream ended. */
  async function follow(signal: AbortSignal): Promise<Link> {
    const expect = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        onlink({ state: "lost" });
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
    for await (const event of events(response.body, expect)) {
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
    const link = await follow(signal).catch(() => ({ state: "lost" }) as Link);
    if (signal.aborted) return;
    clearTimeout(timer);
    onlink(link);
    if (["lost", "absent", "refused"].includes(link.state)) {
      timer = setTimeout(listen, pause(failures++));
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
