// Runs the lecturer's side of a class. The browser holds the room's secret and all that must
// outlive the server; only one of its tabs drives the room.

import type { Update } from "../dashboard/types.ts";
import type { Player } from "../player/player.ts";
import { recordOf } from "../saved/stream_store.ts";
import { freshId } from "../scene/store.ts";
import { savedStreams, store } from "../scene/sync.ts";
import { askForLastingStorage } from "../shared/browser_store.ts";
import { appBase } from "../streamlit/scripts.ts";
import { type Asked, agentsFrom, leadersOf, MOST_AGENTS, showsFor } from "./asking.ts";
import { currentBallot, followBallots, offerBallot } from "./ballots.ts";
import { cardsOf } from "./cards.ts";
import { RoomClient } from "./client.ts";
import { ticker } from "./countdown.ts";
import { noteEnding, tellEnding, untoldEndings } from "./endings.ts";
import { type Extras, extrasIn } from "./extras.ts";
import { quizBallot } from "./from_player.ts";
import { MadeMove } from "./made_move.ts";
import {
  handOver,
  isLapsed,
  newRecord,
  RECORD_KEY,
  storedRoom,
  storeRoom,
  takeHandedOver,
} from "./record.ts";
import { Refusal } from "./requests.ts";
import { totalOf } from "./tally.ts";
import type { MarkingTask, Outcome, RoomRecord, Show, Vote } from "./types.ts";

/** A question is off screen for a moment while a page loads, and must not be dropped for that. */
const MILLISECONDS_BEFORE_IDLE = 1500;
const MILLISECONDS_BETWEEN_STANDINGS = 150;
const MILLISECONDS_BETWEEN_NOTES_OF_ATTENDANCE = 60_000;

class Room {
  /** Null unless this tab drives a room. */
  client: RoomClient | null = null;
  /** The player of Explore, while that is on screen. */
  #player: Player | null = null;
  #timer = 0;
  #isStored = false;
  onchange = () => {};
  /** A warning that the bar shows beside the room's code. */
  note = "";
  /** Names the slide being presented, whose questions keep their votes when they are put again. */
  slide = "";
  /** How the game on screen ended, if it has. */
  outcome: Outcome | null = null;
  /** What is left of the open question's countdown, if it has one. */
  secondsLeft: number | null = null;
  #countdown: { subject: string; deadline: number | null } = { subject: "", deadline: null };
  #countDownTo = ticker((seconds) => {
    this.secondsLeft = seconds;
    if (seconds === 0) this.closeVote();
    this.onchange();
  });
  readonly move = new MadeMove(() => this.onchange());

  constructor() {
    followBallots(() => this.#updatePhones());
    addEventListener("storage", ({ key }) => {
      if (key !== RECORD_KEY) return;
      if (!this.record || storedRoom()?.tab !== this.record.tab) this.#leave();
    });
    addEventListener("pagehide", () => {
      if (this.record) handOver(this.record.tab);
      this.#leave();
    });
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      this.#resume();
      this.#updatePhones();
    });
    this.#resume();
    for (const ending of untoldEndings()) tellEnding(ending);
  }

  get record() {
    return this.client?.record ?? null;
  }

  #resume() {
    const record = takeHandedOver();
    if (record) this.#enter(record);
  }

  #save() {
    const { record } = this;
    // Another tab may have taken the room a moment ago, and its storage event be on the way.
    if (!record || (this.#isStored && storedRoom()?.tab !== record.tab)) return;
    if (storeRoom(record)) this.#isStored = true;
    else this.note = "This browser is not storing the room, so a reload would lose it.";
  }

  /** Opens a new class. One that this browser had not ended is ended once that has worked. */
  async start() {
    const record = newRecord();
    await new RoomClient(appBase(), record).open();
    const earlier = storedRoom();
    if (earlier) this.#end(new RoomClient(appBase(), earlier));
    this.#enter(record);
    this.#updatePhones();
    askForLastingStorage();
  }

  /** Opens the class that this browser has not ended, on the server only. */
  async reopen() {
    const record = storedRoom();
    if (!record) throw new Refusal("That class has been ended in another tab.", 410);
    const client = new RoomClient(appBase(), record);
    await client.open();
    return client;
  }

  /** Makes this the tab that drives the class that this browser has not ended. */
  async goOn() {
    await this.reopen();
    // The tab that was driving may have stored more since.
    const record = storedRoom();
    if (!record) return;
    // Those who left a question half answered last week may not be here, so it is put afresh.
    if (record.asked && isLapsed(record))
      record.asked = { ...record.asked, key: "", isMove: false };
    this.#enter(record);
    this.#updatePhones();
  }

  #enter(stored: RoomRecord) {
    this.client?.leave();
    // With a new id, any other tab that thinks that it drives finds that it does not.
    const record = { ...stored, tab: freshId(), attended: Date.now() };
    const client = new RoomClient(appBase(), record, (mustStore) => {
      if (this.client !== client) return;
      if (isLapsed(record)) return this.#leave();
      const isDue = Date.now() - record.attended > MILLISECONDS_BETWEEN_NOTES_OF_ATTENDANCE;
      if (client.isConnected && isDue) record.attended = Date.now();
      if (mustStore || (client.isConnected && isDue)) this.#save();
      this.onchange();
    });
    [this.client, this.#isStored, this.note] = [client, false, ""];
    this.#save();
    client.stayConnected();
    this.onchange();
  }

  #leave() {
    clearTimeout(this.#timer);
    this.client?.leave();
    this.client = null;
    this.move.forget();
    this.#time(null);
    this.onchange();
  }

  async #end(client: RoomClient) {
    const ending = { url: client.url, secret: client.record.secret };
    storeRoom(null);
    noteEnding(ending);
    await client.leave();
    await tellEnding(ending);
  }

  end() {
    if (this.client) this.#end(this.client);
    this.#leave();
  }

  /** Offers the quiz of Explore's player each time that it is drawn, and null once it is gone. */
  followPlayer(player: Player | null, run = "") {
    this.#player = player;
    offerBallot("quiz", player && quizBallot(player, run));
  }

  /** Takes the end of the game on screen, and null once it is gone or goes on. */
  followGame(outcome: Outcome | null) {
    if (JSON.stringify(outcome) === JSON.stringify(this.outcome)) return;
    this.outcome = outcome;
    this.#updatePhones();
  }

  /** Gives the question on screen. A game can end before the server has withdrawn its last one. */
  get #ballot() {
    const ballot = currentBallot();
    return ballot?.isMove && this.outcome ? null : ballot;
  }

  get extras() {
    return extrasIn(this.record?.extras);
  }

  setExtras(extras: Extras) {
    if (!this.record) return;
    this.record.extras = extras;
    this.#save();
    this.#updatePhones();
  }

  /** Starts the countdown if this question is open and has just come up, and gives its deadline. */
  #time(question: Asked["show"] | null) {
    const isClosed = this.record?.saved?.closed.some(({ id }) => id === question?.id);
    const seconds = question && !question.reveal && !isClosed ? this.extras.seconds : 0;
    const subject = seconds ? `${question?.id} ${seconds}` : "";
    if (subject !== this.#countdown.subject) {
      this.#countdown = { subject, deadline: seconds ? Date.now() + 1000 * seconds : null };
      this.#countDownTo(this.#countdown.deadline);
    }
    return this.#countdown.deadline;
  }

  /** Reveals the answer, or makes the class's move unless that is tied or nobody has voted. */
  closeVote() {
    const { vote } = this;
    if (!vote || vote.ballot.reveal) return;
    const leaders = leadersOf(vote.counts);
    if (leaders.length === 1) vote.ballot.choose(leaders[0]);
    else if (!vote.ballot.isMove) vote.ballot.choose(-1);
  }

  /** Gives the vote on the latest move, until the game's result or the next vote replaces it. */
  get madeMove() {
    return this.move.vote(Boolean(this.outcome || this.vote?.total));
  }

  /** Sends the phones whatever is on screen for them. */
  #updatePhones() {
    const { record, client } = this;
    if (!record || !client) return;
    clearTimeout(this.#timer);
    if (record.marking) {
      const { id, goods, teams } = record.marking;
      this.#time(null);
      client.show({ kind: "marking", id, goods, teams });
      return this.onchange();
    }
    const ballot = this.#ballot;
    const { asked, shows } = showsFor(record.asked, ballot, freshId, this.slide);
    const isAsked = Boolean(ballot) && asked?.key === ballot?.key;
    const tell = () => {
      if (JSON.stringify(asked) !== JSON.stringify(record.asked)) {
        record.asked = asked;
        this.#save();
      }
      const deadline = this.#time(isAsked && asked ? asked.show : null);
      for (const show of shows) client.show(show, show === asked?.show ? deadline : null);
      if (!isAsked) client.show(this.#standing());
      this.onchange();
    };
    const hasNews = this.isPlayingAgents || this.outcome;
    const delay = hasNews ? MILLISECONDS_BETWEEN_STANDINGS : MILLISECONDS_BEFORE_IDLE;
    if (isAsked) tell();
    else {
      this.#timer = window.setTimeout(tell, delay);
      this.onchange();
    }
  }

  /** Says whether Explore shows the stream that the class made. */
  get isPlayingAgents() {
    const names = this.#player?.trace.agents.map(({ name }) => name);
    return Boolean(names) && JSON.stringify(names) === JSON.stringify(this.record?.agents?.names);
  }

  #standing(): Show {
    if (this.outcome) return { kind: "outcome", ...this.outcome };
    if (!this.#player || !this.record?.agents || !this.isPlayingAgents) return { kind: "idle" };
    return { kind: "standing", cards: cardsOf(this.#player, this.record.agents.members) };
  }

  /** Gives the question on screen, if it is the one that the phones have, with its votes. */
  get vote(): Vote | null {
    const [ballot, { record }, question] = [this.#ballot, this, this.client?.report.question];
    const [asked, poll] = [record?.asked, record?.saved?.poll];
    if (!ballot || asked?.key !== ballot.key || record?.marking) return null;
    // A room that has just been reopened shows no question yet, but has its votes.
    const choices = poll?.id === asked.show.id ? Object.values(poll.votes) : [];
    const counts =
      question?.id === asked.show.id
        ? question.counts
        : (record?.saved?.closed.find(({ id }) => id === asked.show.id)?.counts ??
          ballot.options.map((_, option) => choices.filter((each) => each === option).length));
    return { ballot, counts, total: totalOf(counts) };
  }

  get members() {
    const { members = [], scores = [], away = [] } = this.client?.report ?? {};
    const absent = new Set(away);
    return members.map((member, k) => ({
      ...member,
      score: scores[k] ?? 0,
      isAway: absent.has(member.id),
    }));
  }

  /** Counts the members whose phones are in touch. */
  get attendance() {
    return this.members.filter(({ isAway }) => !isAway).length;
  }

  get marks() {
    const marking = this.client?.report.marking;
    return marking && marking.id === this.record?.marking?.id ? marking.entries : [];
  }

  askForMarks(marking: MarkingTask | null) {
    if (!this.record) return;
    this.record.marking = marking && { ...marking, id: freshId() };
    this.note = "";
    this.#save();
    this.#updatePhones();
  }

  /** Makes the class's marks the current stream. */
  useMarks() {
    const { record } = this;
    if (!record?.marking) return;
    const { draft, members, leftOut } = agentsFrom(this.marks, record.marking);
    const saved = { id: freshId(), edit: freshId(), draft };
    const name = savedStreams.freeName(`Class ${record.code}`, saved.id);
    savedStreams.save({ ...saved, name });
    record.agents = { names: draft.agents.map((agent) => agent.name), members };
    this.askForMarks(null);
    if (leftOut)
      this.note = `A stream has at most ${MOST_AGENTS} agents, so ${leftOut} are left out. Teams take everyone.`;
    store.set({ quiz: null });
    store.post({ stream: { draft, name, record: recordOf(saved), opens: "explore" } });
  }
}

export const room = new Room();

/** Offers the class the ballot that the server sent with the page. */
export function followPage(offered: Update["ballot"]) {
  const choose = (option: number) => {
    const sets = (option < 0 ? offered?.unguessed : offered?.options[option])?.sets;
    const watched = ["page", "own.slide", ...Object.keys(sets ?? {})];
    const after: Record<string, string | null | undefined> = { ...store.scene, ...sets };
    const isOnScreen = () =>
      watched.every((key) => (store.scene[key] ?? "") === (after[key] ?? ""));
    if (room.vote?.ballot.isMove && room.vote.total) room.move.keep(room.vote, option, isOnScreen);
    store.set(sets ?? {});
    store.post();
  };
  offerBallot("page", offered && { ...offered, choose });
}
