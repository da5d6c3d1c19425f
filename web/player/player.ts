// The player: draws its part of the scene, and changes it. No step involves the server.
import { clamp, h, setChildren } from "../shared/dom.js";
import type { Card } from "./card.ts";
import type { Trace } from "./data/trace.ts";
import { frontDoor } from "./door.ts";
import { classGuess, marked, withGuess } from "./guesses.ts";
import { listenForKeys } from "./keyboard.js";
import { arrange, PRESENTED_AT_FIRST, panelsOf, showsDetails } from "./layout.ts";
import { helpMenu } from "./menus.ts";
import { narration } from "./narration.ts";
import { VIEWS } from "./panels.ts";
import { quizControls } from "./quiz.ts";
import { followSpace } from "./sizing.ts";
import { type Place, skipped } from "./skipping.ts";
import { fillScreen, tools } from "./tools.ts";
import { transport } from "./transport.ts";
import type { Moment, PanelContext, PlayerOptions, Showing, View } from "./types.ts";
import { parametersFor, viewIn } from "./view.ts";
import { setAttributes } from "./views/drawing.ts";
import { AGENTS_THAT_FIT } from "./views/rows.ts";
import type { Changes } from "./what_if/changes.ts";

const MILLISECONDS_PER_STEP = 1200;
const [MOST_LARGE_BUTTONS, MOST_NAMED_BUTTONS] = [8, 20];
const PRESENTED_IN_A_QUIZ = ["stream", "state"];

const firstOnOffer = (wishes: (string | undefined)[], offers: object) =>
  wishes.find((key) => key && Object.hasOwn(offers, key)) ?? Object.keys(offers)[0];

/** Sums up what a player is built around, and cannot change without being built again. */
export const shapeOf = ({ run, rival, whatIf }: Showing) =>
  JSON.stringify([run.algorithm.name, run.agents.map(({ name }) => name), rival && whatIf?.titles]);

/** Says once which of the algorithms on show rest on unrefereed results. */
function caveatOn({ run, rival }: Showing) {
  const ours = [run, rival].flatMap((each) => (each?.algorithm.caveat ? [each.algorithm] : []));
  const titles = new Set(ours.map(({ title }) => title));
  return ours.length ? `${[...titles].join(" and ")}: ${ours[0].caveat}` : "";
}

export class Player {
  showing: Showing;
  options: PlayerOptions;
  changes: Changes | undefined;
  plotly;
  view;
  contexts;
  transport;
  narration;
  tools;
  quizBar;
  board;
  notes;
  caveat;
  title;
  root;
  measureRoom;
  door;
  cards: Card[] = [];
  guaranteesLine: ReturnType<typeof arrange>["line"] = null;
  isPlaying = false;
  isAlive = true;
  differences: Set<number> = new Set();
  #timer = 0;
  #laidOut = "";
  #drawn = "";
  #place: Place | undefined;
  #listeners = new AbortController();

  /** Makes a player. With `changes`, the run can be changed from inside it. */
  constructor(parent: HTMLElement, showing: Showing, options: PlayerOptions, changes?: Changes) {
    this.showing = showing;
    this.options = options;
    this.changes = changes;
    this.plotly = options.plotly;
    this.view = this.#viewInScene();
    this.contexts = (showing.rival ? [false, true] : [false]).map((isRival) =>
      this.#context(isRival),
    );

    this.transport = transport(this);
    this.narration = narration(this);
    this.tools = options.tools ? tools(this) : null;
    this.door = frontDoor(this);
    this.quizBar = h("div", { class: "fv-row fv-quiz" });
    this.board = h("div", { class: "fv-board" });
    this.notes = h("p", { class: "fv-notes" });
    this.caveat = h("p", { class: "fv-caveat fv-muted" });
    this.title = h("b", { class: "fv-algorithm" });
    const { buttons, timeline, position, onward } = this.transport;
    const toolRow = h(
      "div",
      { class: "fv-row fv-extras" },
      onward,
      helpMenu(this),
      this.tools?.elements,
    );
    this.root = h(
      "div",
      {
        class: options.compact ? "fv fv-player fv-compact" : "fv fv-player",
        "data-testid": "fairviz-player",
        "data-algorithm": this.trace.algorithm.name,
        style: `--rows:${Math.min(this.trace.n, AGENTS_THAT_FIT)}`,
      },
      h(
        "div",
        { class: "fv-head" },
        h("div", { class: "fv-toolbar" }, this.title, buttons, timeline, position, toolRow),
        this.door,
        this.narration.element,
        this.quizBar,
      ),
      this.caveat,
      this.board,
      this.notes,
    );
    this.root.classList.toggle("fv-versus", Boolean(showing.rival));
    this.quizBar.classList.toggle("fv-many", this.trace.n > MOST_LARGE_BUTTONS);
    this.quizBar.classList.toggle("fv-crowd", this.trace.n > MOST_NAMED_BUTTONS);
    parent.replaceChildren(this.root);

    const { signal } = this.#listeners;
    this.measureRoom = followSpace(this.root, signal);
    options.scene.subscribe(() => this.#follow(), signal);
    this.load(showing);
    listenForKeys(this, signal);
  }

  #context(isRival: boolean): PanelContext {
    const player = this;
    return {
      player,
      isRival,
      get trace() {
        return (isRival && player.showing.rival) || player.showing.run;
      },
      focusOn: (agent) => this.focusOn(agent),
    };
  }

  /** Shows other runs in place. They must have the same `shapeOf`. */
  load(showing: Showing) {
    this.showing = showing;
    this.view = this.#viewInScene();
    this.root.classList.toggle("fv-still", this.hides("steps"));
    this.root.classList.toggle("fv-pictured", Boolean(this.options.picture?.length));
    this.root.classList.toggle("fv-pointing", Boolean(this.options.pointers?.length));
    this.differences = new Set(showing.whatIf?.differences);
    this.notes.textContent = this.options.hidesNotes ? "" : this.trace.notes.join(" ");
    this.caveat.textContent = this.hides("caveat") ? "" : caveatOn(showing);
    this.title.textContent = showing.whatIf?.titles[0] ?? this.trace.algorithm.title;
    this.root.dataset.changes = String(showing.whatIf?.changes ?? 0);
    for (const card of this.cards) card.reload();
    this.render();
    const guesses = marked(this.view.guesses, this.trace);
    if (String(guesses) !== String(this.view.guesses)) this.set({ guesses });
  }

  get trace() {
    return this.showing.run;
  }

  get last() {
    return Math.min(this.trace.m, this.options.last ?? Infinity);
  }

  get step() {
    return clamp(this.view.step ?? this.options.step ?? 0, 0, this.last);
  }

  get focus() {
    const wanted = this.view.focus ?? this.options.focus ?? this.trace.focus;
    return wanted < this.trace.n ? wanted : this.trace.focus;
  }

  /** Whether the visitor or the page has put an agent in focus. */
  get hasChosenFocus() {
    return (this.view.focus ?? this.options.focus ?? Infinity) < this.trace.n;
  }

  get measure() {
    return firstOnOffer([this.view.measure, this.options.measure], this.trace.measures);
  }

  get counter() {
    return firstOnOffer([this.view.counter], this.trace.algorithm.counters);
  }

  get isAsking() {
    return this.view.quiz === "asking" && this.step < this.last;
  }

  /** Whether the open question is to be answered without the algorithm's counters. */
  get isBlind() {
    return this.view.blind && this.isAsking;
  }

  /** Whether this is a stranger's first sight of the product, before any term is explained. */
  get isAtDoor() {
    const { quiz, present, panel } = this.view;
    const isBusy = quiz || present || panel || this.showing.rival;
    return Boolean(this.options.tryIt) && this.step === 0 && this.last > 0 && !isBusy;
  }

  /** What a click on a pile does: it makes a game's move, or answers a lesson's question. */
  get give() {
    const { give, respond, answer } = this.options;
    return respond === "pile" ? (agent: number) => answer?.(this.trace.agents[agent].name) : give;
  }

  get presented() {
    // A quiz is about the rule, and its buttons need the space.
    const usual = this.view.quiz ? PRESENTED_IN_A_QUIZ : PRESENTED_AT_FIRST;
    const chosen = this.view.presented ?? usual;
    const place = (key: string) => PRESENTED_AT_FIRST.indexOf(key) + 1 || Infinity;
    return chosen.toSorted((first, second) => place(first) - place(second) || 0);
  }

  /** The panels that a slide has chosen, in their usual order. */
  get slidePanels() {
    const chosen = this.options.onSlide?.() ?? [];
    const panels = Object.keys(VIEWS).filter((key) => chosen.includes(key));
    return panels.length ? panels : null;
  }

  clickedCells(good: number) {
    return this.changes?.clickedCells(good, this.showing.whatIf?.changes ?? 0) ?? {};
  }

  set(changes: Partial<View>) {
    this.options.scene.set(parametersFor(changes, this.options.part));
  }

  #viewInScene(): View {
    const view = viewIn(this.options.scene.scene, this.options.part);
    return this.options.isQuiz && !view.quiz ? { ...view, quiz: "asking" } : view;
  }

  hides(part: string) {
    return Boolean(this.options.hides?.includes(part));
  }

  #look() {
    return JSON.stringify([this.view, this.changes?.list, this.changes?.problem, this.slidePanels]);
  }

  #follow() {
    this.view = this.#viewInScene();
    if (this.#look() !== this.#drawn) this.render();
  }

  #layOut() {
    const { present } = this.view;
    const wanted = JSON.stringify([present, panelsOf(this)]);
    if (wanted === this.#laidOut) return;
    this.#laidOut = wanted;
    this.root.classList.toggle("fv-presenting", present);
    this.title.hidden =
      Boolean(this.showing.rival) ||
      !this.options.tools ||
      !(present || this.options.namesAlgorithm);
    const { cards, shape, groups, line } = arrange(this, this.cards);
    for (const card of this.cards) if (!cards.includes(card)) card.dispose();
    this.cards = cards;
    this.guaranteesLine = line;
    this.board.dataset.shape = shape;
    setChildren(this.board, groups);
    this.measureRoom();
  }

  moment(trace: Trace = this.trace): Moment {
    const { step: t, options, view } = this;
    const isQuiz = Boolean(view.quiz);
    const isPending = isQuiz
      ? this.isAsking
      : Boolean(options.pending) && t === this.last && t < trace.total;
    const current = isPending ? t : t - 1;
    const preview = options.preview ?? trace.algorithm.foresight;
    const seen = current < 0 ? 0 : Math.min(trace.total, current + 1 + preview);
    return {
      t,
      current,
      isPending,
      seenUntil: options.showsAll ? trace.total : seen,
      focus: this.focus,
      isQuiz,
      hidesFuture:
        isQuiz ||
        this.hides("future") ||
        Boolean(options.pending || options.isHead) ||
        this.last < trace.m,
      looksBack: isQuiz && view.blind,
      isPresenting: view.present,
      rows: view.present || isQuiz ? null : view.rows,
    };
  }

  render() {
    // The scene's step is moved, so that links, the clicker and a class all follow the skipping.
    const now = { step: this.step, quiz: this.view.quiz };
    const place = this.view.contested ? skipped(this.trace, this.last, now, this.#place) : now;
    this.#place = place;
    if (place.step !== now.step || place.quiz !== now.quiz) return this.set(place);
    this.#drawn = this.#look();
    this.#layOut();
    const { trace, root } = this;
    const moment = this.moment();
    const folded = this.view.panel || (this.guaranteesLine ? "guarantees" : "");
    const panel = this.cards.find((card) => card.keys.length > 1)?.wanted() ?? folded;
    setAttributes(root, {
      "data-step": moment.t,
      "data-measure": this.measure,
      "data-panel": panel,
    });
    root.classList.toggle("fv-blind", this.isBlind);
    root.classList.toggle("fv-at-door", this.isAtDoor);
    this.door.toggleAttribute("hidden", !this.isAtDoor);
    if (moment.t) root.dataset.recipient = trace.agents[trace.recipients[moment.t - 1]].name;
    else delete root.dataset.recipient;

    this.narration.draw(moment);
    this.tools?.draw();
    this.quizBar.toggleAttribute("hidden", !moment.isQuiz);
    if (moment.isQuiz) setChildren(this.quizBar, quizControls(this));
    this.transport.draw(moment);
    this.guaranteesLine?.draw(moment.t, showsDetails(this));
    for (const card of this.cards) card.draw();
    this.options.onrender?.(this);
  }

  #show(step: number) {
    const furthest = this.options.isHead ? this.trace.total : this.last;
    this.set({ step: clamp(step, 0, furthest), quiz: this.view.quiz && "told" });
    this.transport.draw(this.moment());
  }

  /**
   * Answers the quiz's open question, and scores the guess.
   * @param agent The guess. By default it is the class's, if anyone has voted.
   */
  reveal(agent?: number) {
    if (!this.isAsking) return;
    const [good, { guesses }] = [this.step + 1, this.view];
    const guess = agent ?? classGuess(this.options.votes?.() ?? []);
    this.set({
      step: good,
      quiz: "told",
      guesses: guess === null ? guesses : withGuess(guesses, good, guess, this.trace),
    });
  }

  jump(step: number) {
    this.pause();
    if (this.isAsking && step === this.step + 1) this.reveal();
    else this.#show(step);
  }

  next() {
    if (this.view.quiz && !this.isAsking && this.step < this.last) this.set({ quiz: "asking" });
    else this.jump(this.step + 1);
  }

  back() {
    this.jump(this.isAsking ? this.step : this.step - 1);
  }

  nextDifference() {
    const steps = [...this.differences];
    this.jump(steps.find((t) => t > this.step) ?? steps[0] ?? this.step);
  }

  pause() {
    this.isPlaying = false;
    clearTimeout(this.#timer);
  }

  togglePlay() {
    if (this.view.quiz) return this.next();
    if (this.isPlaying) return this.jump(this.step);
    const advance = (step: number) => {
      this.isPlaying = step < this.last;
      if (this.isPlaying) {
        const delay = MILLISECONDS_PER_STEP / this.view.speed;
        this.#timer = window.setTimeout(() => advance(this.step + 1), delay);
      }
      this.#show(step);
    };
    advance(this.step === this.last ? 0 : this.step + 1);
  }

  focusOn(agent: number) {
    this.set({ focus: agent });
  }

  toggleQuiz() {
    this.pause();
    if (this.view.quiz) this.set({ quiz: "", guesses: [] });
    else this.set({ quiz: "asking", step: this.step === this.last ? 0 : this.step });
  }

  present(isOn: boolean) {
    fillScreen(isOn);
    this.set({ present: isOn });
  }

  dispose() {
    this.isAlive = false;
    this.pause();
    this.#listeners.abort();
    this.tools?.dispose();
    for (const card of this.cards) card.dispose();
  }
}
