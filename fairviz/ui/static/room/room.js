// The lecturer's side of a class. The browser holds the room's secret and all that must outlive
// the server; only one of its tabs drives the room.
import { library, store } from "../scene/keeper.js";
import { freshId } from "../scene/store.js";
import { appBase } from "../scripts.js";
import { agentsFrom, follow, MOST_AGENTS } from "./asking.js";
import { currentBallot, followBallots, offerBallot } from "./ballots.js";
import { RoomClient } from "./client.js";
import { cardsOf, quizBallot } from "./from_player.js";

/** @import { Player } from "../../../player/js/player.js" */
/** @import { Asked } from "./asking.js" */
/** @import { Report } from "./types" */
/** @typedef {{id: string, goods: string[], teams: number, high: string, low: string}} Marking */
/**
 * @typedef {object} RoomRecord
 * @property {1} version
 * @property {string} secret
 * @property {string} code
 * @property {string} tab The one that drives.
 * @property {unknown} [saved]
 * @property {Asked | null} asked
 * @property {Marking | null} marking
 * @property {{names: string[], members: string[][]} | null} agents
 */

const [RECORD_KEY, TAB_KEY] = ["fairviz-room", "fairviz-room-tab"];
/** A question is off screen for a moment while a page loads, and must not be dropped for that. */
const MILLISECONDS_BEFORE_IDLE = 1500;
const MILLISECONDS_BETWEEN_STANDINGS = 150;

/**
 * @param {() => Storage} storage
 * @param {string} key
 */
function stored(storage, key) {
  try {
    return JSON.parse(storage().getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/** @returns {RoomRecord | null} */
export function storedRoom() {
  const record = stored(() => localStorage, RECORD_KEY);
  return record?.version === 1 ? record : null;
}

const newSecret = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");

export class Room {
  /** @type {RoomRecord | null} */
  record = null;
  /** @type {RoomClient | null} */
  client = null;
  /** @type {Report} */
  report = { members: [], question: null, marking: null };
  /** @type {Player | null} Explore's. */
  #player = null;
  #timer = 0;
  onchange = () => {};
  /** Said once, beside the room's code. */
  note = "";

  constructor() {
    followBallots(() => this.#conduct());
    addEventListener("storage", ({ key }) => {
      if (key !== RECORD_KEY) return;
      if (this.record && storedRoom()?.tab !== this.record.tab) this.#leave();
      else if (!this.record) this.onchange();
    });
    const record = storedRoom();
    if (record && record.tab === stored(() => sessionStorage, TAB_KEY)) this.#enter(record);
  }

  #save() {
    try {
      localStorage.setItem(RECORD_KEY, JSON.stringify(this.record));
      sessionStorage.setItem(TAB_KEY, JSON.stringify(this.record?.tab));
    } catch {
      this.note = "This browser is not storing the room, so a reload would lose it.";
    }
  }

  /** Opens the class that this browser has not ended, or else a new one. */
  async start() {
    const fresh = {
      version: /** @type {const} */ (1),
      secret: newSecret(),
      code: "",
      asked: null,
      marking: null,
      agents: null,
    };
    const record = { ...(storedRoom() ?? fresh), tab: freshId() };
    const probe = new RoomClient(appBase(), record, () => {});
    await probe.open();
    this.#enter({ ...record, code: probe.code });
    this.#save();
    this.#conduct();
  }

  /** @param {RoomRecord} record */
  #enter(record) {
    this.record = record;
    const client = new RoomClient(appBase(), record, (report) => {
      if (this.client !== client) return;
      if (report) this.report = report;
      if (report?.saved) {
        record.saved = report.saved;
        this.#save();
      }
      this.onchange();
    });
    client.code = record.code;
    this.client = client;
    client.stayConnected();
    this.onchange();
  }

  #leave() {
    this.client?.leave();
    this.client = null;
    this.record = null;
    this.report = { members: [], question: null, marking: null };
    this.onchange();
  }

  end() {
    const { client } = this;
    this.#leave();
    this.#save();
    this.onchange();
    client?.request("DELETE", `/${client.code}`).catch(() => {});
  }

  /**
   * @param {Player | null} player Explore's, each time that it is drawn; null once it is gone.
   * @param {string} [run]
   */
  followPlayer(player, run = "") {
    this.#player = player;
    offerBallot("quiz", player && quizBallot(player, run));
  }

  #conduct() {
    const { record, client } = this;
    if (!record || !client) return;
    clearTimeout(this.#timer);
    if (record.marking) {
      const { id, goods, teams } = record.marking;
      client.show({ kind: "marking", id, goods, teams });
      return this.onchange();
    }
    const ballot = currentBallot();
    const { asked, shows } = follow(record.asked, ballot, freshId);
    const isAsked = Boolean(ballot) && asked?.key === ballot?.key;
    const tell = () => {
      if (JSON.stringify(asked) !== JSON.stringify(record.asked)) {
        record.asked = asked;
        this.#save();
      }
      for (const show of shows) client.show(show);
      if (!isAsked) client.show(this.#standing());
      this.onchange();
    };
    const delay = this.isPlayingAgents ? MILLISECONDS_BETWEEN_STANDINGS : MILLISECONDS_BEFORE_IDLE;
    if (isAsked) tell();
    else {
      this.#timer = window.setTimeout(tell, delay);
      this.onchange();
    }
  }

  /** Whether Explore shows the stream that the class made. */
  get isPlayingAgents() {
    const names = this.#player?.trace.agents.map(({ name }) => name);
    return Boolean(names) && JSON.stringify(names) === JSON.stringify(this.record?.agents?.names);
  }

  /** @returns {import("./types").Show} */
  #standing() {
    if (!this.#player || !this.record?.agents || !this.isPlayingAgents) return { kind: "idle" };
    return { kind: "standing", cards: cardsOf(this.#player, this.record.agents.members) };
  }

  /** The question on screen, if it is the one that the phones have, with its votes. */
  get vote() {
    const [ballot, asked, { question }] = [currentBallot(), this.record?.asked, this.report];
    if (!ballot || asked?.key !== ballot.key || this.record?.marking) return null;
    const counts = question?.id === asked.show.id ? question.counts : ballot.options.map(() => 0);
    return { ballot, counts, total: counts.reduce((sum, count) => sum + count, 0) };
  }

  get marks() {
    const { marking } = this.report;
    return marking && marking.id === this.record?.marking?.id ? marking.entries : [];
  }

  /** @param {Omit<Marking, "id"> | null} marking */
  askForMarks(marking) {
    if (!this.record) return;
    this.record.marking = marking && { ...marking, id: freshId() };
    this.note = "";
    this.#save();
    this.#conduct();
  }

  /** The class's marks become the current stream. */
  useMarks() {
    const { record } = this;
    if (!record?.marking) return;
    const { draft, members, leftOut } = agentsFrom(this.marks, record.marking);
    const saved = { id: freshId(), edit: freshId(), draft };
    const name = library.freeName(`Class ${record.code}`, saved.id);
    library.save({ ...saved, name });
    record.agents = { names: draft.agents.map((agent) => agent.name), members };
    this.askForMarks(null);
    if (leftOut)
      this.note = `A stream has at most ${MOST_AGENTS} agents, so ${leftOut} are left out. Teams take everyone.`;
    store.set({ quiz: null });
    store.post({ stream: { draft, name, record: `${saved.id}.${saved.edit}`, opens: "explore" } });
  }
}

export const room = new Room();

/** @param {import("../types").Update["ballot"]} offered By the page. */
export function followPage(offered) {
  /** @param {number} option */
  const choose = (option) => {
    const sets = offered?.options[option < 0 ? (offered.unguessed ?? 0) : option].sets;
    store.set(sets ?? {});
    store.post();
  };
  offerBallot("page", offered && { ...offered, choose });
}
