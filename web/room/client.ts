// Connects the lecturer to a room, and opens the room again whenever the server has lost it.
import { serverEvents } from "../shared/server_events.ts";
import { pause, Refusal, request } from "./requests.ts";
import type { Report, RoomRecord, Show } from "./types.ts";

/** What the server has been sent since the connection was last made. */
type Sent = { reveals: Set<unknown>; shown: string; wasRefused: boolean };

/** Longer than the gap between the server's heartbeats. */
const MILLISECONDS_OF_SILENCE = 45_000;

export class RoomClient {
  readonly base: string;
  /** The client keeps this record's `code`, `saved` and `reveals` up to date. */
  readonly record: RoomRecord;
  /** Hears of each change, and of each sign of life from the server. */
  readonly onchange: (mustStore: boolean) => void;
  /** Why the server last refused something. */
  problem = "";
  report: Report = { members: [], scores: [], away: [], question: null, poll: null, marking: null };
  #latest: Show | null = null;
  /** When the countdown of the latest show ends, as `Date.now()` gives it. */
  #deadline: number | null = null;
  /** Null while there is no connection. */
  #sent: Sent | null = null;
  #isSending = false;
  #life = new AbortController();
  #following = Promise.resolve();

  constructor(base: string, record: RoomRecord, onchange: (mustStore: boolean) => void = () => {}) {
    this.base = base;
    this.record = record;
    this.onchange = onchange;
  }

  get isConnected() {
    return Boolean(this.#sent);
  }

  get url() {
    return `${this.base}api/rooms/${this.record.code}`;
  }

  /** Sends a request to a path under the room's address. */
  request(method: string, path: string, more?: { body?: unknown; signal?: AbortSignal }) {
    return request(method, this.url + path, this.record.secret, more);
  }

  async open() {
    const { secret, saved } = this.record;
    const body = { secret, saved };
    const response = await request("POST", `${this.base}api/rooms`, secret, { body });
    this.record.code = (await response.json()).code;
  }

  stayConnected() {
    this.#following = this.#follow();
  }

  async #follow() {
    const { signal } = this.#life;
    while (!signal.aborted) {
      try {
        await this.open();
        if (!signal.aborted) await this.#watch();
      } catch (error) {
        this.problem = error instanceof Refusal && error.status !== 404 ? error.message : "";
      }
      this.#sent = null;
      if (signal.aborted) return;
      this.onchange(false);
      await pause();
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
      this.onchange(false);
    };
    try {
      const { body } = await this.request("GET", "/watch", { signal: silence.signal });
      if (body) for await (const report of serverEvents(body, onlife)) this.#receive(report);
    } finally {
      clearTimeout(timer);
      stop();
    }
  }

  #receive(report: Report) {
    if (this.#life.signal.aborted) return;
    const { record } = this;
    const isNews = report.saved || JSON.stringify(report.poll) !== JSON.stringify(this.report.poll);
    const saved = report.saved ?? record.saved;
    this.report = report;
    // The open votes come with every report, and the rest of `saved` less often.
    record.saved = saved && { ...saved, poll: report.poll };
    record.reveals = record.reveals?.filter(({ show }) => !this.#isSavedAsClosed(show.id));
    if (!this.#sent) {
      this.#sent = { reveals: new Set(), shown: "", wasRefused: false };
      this.problem = "";
    }
    // A request from a tab that has just lost the room can arrive after ours.
    const asked = this.#latest?.kind === "question" ? this.#latest.id : undefined;
    if (report.question?.id !== asked && !this.#sent.wasRefused) this.#sent.shown = "";
    this.#send();
    this.onchange(Boolean(isNews));
  }

  #isSavedAsClosed(id: string) {
    return Boolean(this.record.saved?.closed.some((closed) => closed.id === id));
  }

  show(show: Show, deadline: number | null = null) {
    [this.#latest, this.#deadline] = [show, deadline];
    const { reveals = [] } = this.record;
    // A reveal scores, so it is kept, through reloads and restarts, until `saved` has its result.
    if (show.kind === "question" && show.reveal && !this.#isSavedAsClosed(show.id)) {
      if (!reveals.some((each) => each.show.id === show.id)) {
        this.record.reveals = [...reveals, { show, at: Date.now() }];
        this.onchange(true);
      }
    }
    this.#send();
  }

  /** Sends the reveals in order, and then the latest show. */
  async #send() {
    if (this.#isSending) return;
    this.#isSending = true;
    for (let sent = this.#sent; sent; sent = this.#sent) {
      const reveal = this.record.reveals?.find((each) => !sent.reveals.has(each));
      const show = reveal?.show ?? this.#latest;
      const deadline = reveal ? null : this.#deadline;
      const look = JSON.stringify([show, deadline]);
      if (!show || (!reveal && look === sent.shown)) break;
      try {
        const age = reveal ? `?age=${Math.max(0, Date.now() - reveal.at)}` : "";
        const left = deadline ? `?left=${Math.max(0, deadline - Date.now())}` : "";
        await this.request("PUT", `/show${age || left}`, { body: show });
        [this.problem, sent.wasRefused] = ["", false];
      } catch (error) {
        if (!(error instanceof Refusal && error.isFinal)) {
          await pause();
          continue;
        }
        [this.problem, sent.wasRefused] = [error.message, true];
        this.record.reveals = this.record.reveals?.filter((each) => each !== reveal);
        this.onchange(true);
      }
      sent.reveals.add(reveal);
      sent.shown = look;
    }
    this.#isSending = false;
  }

  /** Stops following the room. It resolves when no request is left that would open it again. */
  leave() {
    this.#sent = null;
    this.#life.abort();
    return this.#following;
  }
}
