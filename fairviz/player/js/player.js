// The player: draws its part of the scene, and changes it. No step involves the server.
import { button, clamp, h, popup, setChildren } from "./dom.js";
import { listenForKeys } from "./keyboard.js";
import { ALL_PANELS, arrange, suitsTrace, VIEWS } from "./panels.js";
import { quizControls, quizVerdict } from "./quiz.js";
import { lookUp } from "./trace.js";
import { transport } from "./transport.js";
import { parametersFor, viewIn } from "./view.js";

/** @import { Card, Moment, PlayerOptions, Trace, View } from "./types" */

const MILLISECONDS_PER_STEP = 1200;
const PRESENTED_AT_FIRST = ["stream", "state", "envy", "ratios"];

/**
 * @param {(string | undefined)[]} wishes
 * @param {object} offers
 */
const firstOnOffer = (wishes, offers) =>
  wishes.find((key) => key && Object.hasOwn(offers, key)) ?? Object.keys(offers)[0];

export class Player {
  /** @type {Card[]} */
  cards = [];
  isPlaying = false;
  isAlive = true;
  #timer = 0;
  #laidOut = "";
  #listeners = new AbortController();
  /** @type {HTMLInputElement[]} */
  #panelBoxes = [];

  /**
   * @param {HTMLElement} parent
   * @param {Trace} trace
   * @param {PlayerOptions} options
   */
  constructor(parent, trace, options) {
    this.trace = trace;
    this.options = options;
    this.plotly = options.plotly;
    this.view = viewIn(options.scene.scene, options.part);
    this.last = Math.min(trace.m, options.last ?? trace.m);

    this.transport = transport(this);
    this.narration = h("p", {
      class: "fv-narration",
      role: "status",
      "aria-live": "polite",
      "data-testid": "fairviz-narration",
    });
    this.quizBar = h("div", { class: "fv-row fv-quiz" });
    this.board = h("div", { class: "fv-board" });
    this.quizButton = button("Quiz", () => this.toggleQuiz(), {
      title: "Guess who gets each good",
    });
    this.presentButton = button("Present", () => this.present(!this.view.present), {
      title: "Fill the screen, in large type",
    });
    const tools = options.tools && [this.quizButton, this.#panelMenu(), this.presentButton];
    this.root = h(
      "div",
      {
        class: options.compact ? "fv fv-player fv-compact" : "fv fv-player",
        "data-testid": "fairviz-player",
        "data-algorithm": trace.algorithm.name,
        style: `--agents:${trace.n}`,
      },
      h(
        "div",
        { class: "fv-toolbar" },
        this.transport.elements,
        h("div", { class: "fv-row" }, tools, options.extraTools),
      ),
      this.narration,
      this.quizBar,
      this.board,
      trace.notes.length > 0 &&
        !options.hidesNotes &&
        h("p", { class: "fv-notes" }, trace.notes.join(" ")),
    );
    parent.replaceChildren(this.root);
    this.render();

    const { signal } = this.#listeners;
    listenForKeys(this, signal);
    options.scene.subscribe(() => this.#follow(), signal);
    const leaveWithFullScreen = () => document.fullscreenElement || this.set({ present: false });
    document.addEventListener("fullscreenchange", leaveWithFullScreen, { signal });
  }

  get step() {
    return clamp(this.view.step ?? this.options.step ?? 0, 0, this.last);
  }

  get focus() {
    const wanted = this.view.focus ?? this.options.focus ?? this.trace.focus;
    return wanted < this.trace.n ? wanted : this.trace.focus;
  }

  get measure() {
    return firstOnOffer([this.view.measure, this.options.measure], this.trace.measures);
  }

  get counter() {
    return firstOnOffer([this.view.counter], this.trace.history);
  }

  get isAsking() {
    return this.view.quiz === "asking" && this.step < this.last;
  }

  get presented() {
    return (this.view.presented ?? PRESENTED_AT_FIRST).filter((key) => Object.hasOwn(VIEWS, key));
  }

  /** @param {Partial<View>} changes */
  set(changes) {
    this.options.scene.set(parametersFor(changes, this.options.part));
  }

  #follow() {
    const view = viewIn(this.options.scene.scene, this.options.part);
    if (JSON.stringify(view) === JSON.stringify(this.view)) return;
    this.view = view;
    this.render();
  }

  #panelMenu() {
    const choose = () =>
      this.set({
        presented: this.#panelBoxes.filter((box) => box.checked).map((box) => box.value),
      });
    this.#panelBoxes = Object.keys(VIEWS)
      .filter((key) => suitsTrace(key, this.trace))
      .map((key) => h("input", { type: "checkbox", value: key, onchange: choose }));
    const menu = popup(
      button("Panels", null),
      this.#panelBoxes.map((box) => h("label", { class: "fv-row" }, box, VIEWS[box.value].name)),
    );
    menu.classList.add("fv-while-presenting");
    return menu;
  }

  #layOut() {
    const { present } = this.view;
    const panels = present ? this.presented : (this.options.panels ?? ALL_PANELS);
    const wanted = JSON.stringify([present, panels]);
    if (wanted === this.#laidOut) return;
    this.#laidOut = wanted;
    this.root.classList.toggle("fv-presenting", present);
    this.presentButton.textContent = present ? "Exit" : "Present";
    for (const box of this.#panelBoxes) box.checked = this.presented.includes(box.value);
    for (const card of this.cards) card.dispose();
    const { cards, rows } = arrange(this, panels);
    this.cards = cards;
    setChildren(this.board, rows);
  }

  /** @returns {Moment} */
  moment() {
    const { step: t, trace, options } = this;
    const isQuiz = Boolean(this.view.quiz);
    const isPending = isQuiz
      ? this.isAsking
      : Boolean(options.pending) && t === this.last && t < trace.goods.length;
    const current = isPending ? t : t - 1;
    const preview = options.preview ?? trace.algorithm.foresight;
    const seen = current < 0 ? 0 : Math.min(trace.goods.length, current + 1 + preview);
    return {
      t,
      current,
      isPending,
      seenUntil: options.showsAll ? trace.goods.length : seen,
      focus: this.focus,
      isQuiz,
      hidesFuture: isQuiz || Boolean(options.pending) || this.last < trace.m,
    };
  }

  /** @param {Moment} moment */
  #story({ t, isPending }) {
    const { trace } = this;
    if (isPending) return [trace.announcements[t], " ", h("b", {}, "Who gets this good?")];
    if (t) {
      const reason = h("b", {}, lookUp(trace.reasons, t - 1));
      return [quizVerdict(this, t), trace.announcements[t - 1], " ", reason];
    }
    const start = trace.m
      ? "Press → or the play button to bring in the first good."
      : "No good has been given yet.";
    return [this.options.intro, " ", h("b", {}, start)];
  }

  render() {
    this.#layOut();
    const { trace, root } = this;
    const moment = this.moment();
    root.dataset.step = String(moment.t);
    root.dataset.measure = this.measure;
    root.dataset.panel = this.cards.find((card) => card.keys.length > 1)?.wanted() ?? "";
    if (moment.t) root.dataset.recipient = trace.agents[trace.recipients[moment.t - 1]].name;
    else delete root.dataset.recipient;

    setChildren(this.narration, this.#story(moment));
    this.quizButton.ariaPressed = String(moment.isQuiz);
    this.quizBar.hidden = !moment.isQuiz;
    if (moment.isQuiz) setChildren(this.quizBar, quizControls(this));
    this.transport.draw(moment);
    for (const card of this.cards) card.draw();
  }

  /** @param {number} step */
  #show(step) {
    this.set({ step: clamp(step, 0, this.last), quiz: this.view.quiz && "told" });
    this.transport.draw(this.moment());
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.#show(step);
  }

  next() {
    if (this.view.quiz && !this.isAsking && this.step < this.last) this.set({ quiz: "asking" });
    else this.jump(this.step + 1);
  }

  back() {
    this.jump(this.isAsking ? this.step : this.step - 1);
  }

  pause() {
    this.isPlaying = false;
    clearTimeout(this.#timer);
  }

  togglePlay() {
    if (this.view.quiz) return this.next();
    if (this.isPlaying) return this.jump(this.step);
    /** @param {number} step */
    const advance = (step) => {
      this.isPlaying = step < this.last;
      if (this.isPlaying) {
        const delay = MILLISECONDS_PER_STEP / this.view.speed;
        this.#timer = window.setTimeout(() => advance(this.step + 1), delay);
      }
      this.#show(step);
    };
    advance(this.step === this.last ? 0 : this.step + 1);
  }

  /** @param {number} agent */
  focusOn(agent) {
    this.set({ focus: agent, panel: "share" });
  }

  toggleQuiz() {
    this.pause();
    if (this.view.quiz) this.set({ quiz: "", guesses: [] });
    else this.set({ quiz: "asking", step: this.step === this.last ? 0 : this.step });
  }

  /** @param {boolean} isOn */
  present(isOn) {
    // Where full screen is refused, as in some frames, the player still fills the window.
    if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    this.set({ present: isOn });
  }

  dispose() {
    this.isAlive = false;
    this.pause();
    this.#listeners.abort();
    for (const card of this.cards) card.dispose();
  }
}
