// The lecturer's connection to a room. It opens the room again whenever the server has lost it.

/** @import { Report, Show } from "./types" */

const MILLISECONDS_BEFORE_RETRYING = 700;
/** Longer than the gap between the server's heartbeats. */
const MILLISECONDS_OF_SILENCE = 45_000;
export const NO_ROUTES =
  "This host does not pass on the addresses that a class needs. Start fairviz with “make run” or “fairviz” on a machine that the phones can reach.";

export class Refusal extends Error {}

/**
 * The messages of an event stream, as they come.
 * @param {ReadableStream<Uint8Array>} body
 * @param {() => void} onlife
 */
async function* messagesIn(body, onlife) {
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    onlife();
    const events = (text + decoder.decode(part.value, { stream: true })).split("\n\n");
    text = events.pop() ?? "";
    for (const event of events) if (event.startsWith("data:")) yield JSON.parse(event.slice(5));
  }
}

export class RoomClient {
  code = "";
  isConnected = false;
  /** Why the server last refused something. */
  problem = "";
  /** @type {Show[]} Not yet taken by the server, in order. */
  #queue = [];
  /** @type {Show | null} */
  #latest = null;
  #isSending = false;
  #life = new AbortController();

  /**
   * @param {string} base
   * @param {{secret: string, saved?: unknown}} record
   * @param {(report: Report | null) => void} onchange
   */
  constructor(base, record, onchange) {
    this.base = base;
    this.record = record;
    this.onchange = onchange;
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {{body?: unknown, signal?: AbortSignal}} [more]
   */
  async request(method, path, { body, signal } = {}) {
    const response = await fetch(`${this.base}api/rooms${path}`, {
      method,
      signal,
      headers: {
        authorization: `Bearer ${this.record.secret}`,
        "content-type": "application/json",
      },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    // A proxy answers for a server that is restarting.
    if (response.status >= 500) throw new Error("The server is away.");
    if (!response.headers.has("x-fairviz")) throw new Refusal(NO_ROUTES);
    if (response.ok) return response;
    const { problem } = await response.json();
    throw [404, 429].includes(response.status) ? new Error(problem) : new Refusal(problem);
  }

  async open() {
    const { secret, saved } = this.record;
    const response = await this.request("POST", "", { body: { secret, saved } });
    this.code = (await response.json()).code;
  }

  async stayConnected() {
    while (!this.#life.signal.aborted) {
      try {
        await this.open();
        await this.#watch();
      } catch (error) {
        if (error instanceof Refusal) this.problem = error.message;
      }
      this.isConnected = false;
      this.onchange(null);
      await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BEFORE_RETRYING));
    }
  }

  async #watch() {
    const silence = new AbortController();
    const stop = () => silence.abort();
    this.#life.signal.addEventListener("abort", stop, { signal: silence.signal });
    let timer = setTimeout(stop, MILLISECONDS_OF_SILENCE);
    const onlife = () => {
      clearTimeout(timer);
      timer = setTimeout(stop, MILLISECONDS_OF_SILENCE);
    };
    try {
      const { body } = await this.request("GET", `/${this.code}/watch`, { signal: silence.signal });
      this.isConnected = true;
      this.problem = "";
      if (this.#latest && !this.#queue.length) this.#queue.push(this.#latest);
      this.#send();
      if (body) for await (const report of messagesIn(body, onlife)) this.onchange(report);
    } finally {
      clearTimeout(timer);
      stop();
    }
  }

  /** @param {Show} show */
  show(show) {
    if (JSON.stringify(show) === JSON.stringify(this.#latest)) return;
    this.#latest = show;
    // Only a question must reach the server even if something follows it, since a reveal scores.
    this.#queue = [...this.#queue.filter((each, k) => !k || each.kind === "question"), show];
    this.#send();
  }

  async #send() {
    if (this.#isSending) return;
    this.#isSending = true;
    while (this.isConnected && this.#queue.length) {
      try {
        await this.request("PUT", `/${this.code}/show`, { body: this.#queue[0] });
        this.problem = "";
        this.#queue.shift();
      } catch (error) {
        if (error instanceof Refusal) {
          this.problem = error.message;
          this.#queue.shift();
          this.onchange(null);
        } else await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BEFORE_RETRYING));
      }
    }
    this.#isSending = false;
  }

  leave() {
    this.isConnected = false;
    this.#life.abort();
  }
}
