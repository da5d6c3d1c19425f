// The player: holds the step, and asks each part to draw it. No step involves the server.
import { button, clamp, h, popup, setChildren } from "./dom.js";
import { listenForKeys } from "./keyboard.js";
import { ALL_PANELS, VIEWS, arrange, suitsTrace } from "./panels.js";
import { Quiz } from "./quiz.js";
import { copyLink } from "./share.js";
import { lookUp } from "./trace.js";
import { transport } from "./transport.js";

const MILLISECONDS_PER_STEP = 1200;
const PRESENTED_AT_FIRST = ["stream", "state", "envy", "ratios"];

export class Player {
  /**
   * options: plotly (a promise of it), step, last (the furthest step allowed), panels, intro,
   * pending (at the last step, show the next good undecided), preview (how many more are seen then),
   * showsAll (veil nothing), compact, hidesNotes, focus (whose maximin split to show),
   * tools (offer quiz and presenter modes), link, memory (settings that outlive the player), onstep.
   */
  constructor(parent, trace, options) {
    Object.assign(this, { trace, options, plotly: options.plotly, memory: options.memory ?? {} });
    Object.assign(this, {
      quiz: null,
      isPlaying: false,
      isPresenting: false,
      isAlive: true,
      cards: [],
    });
    this.last = Math.min(trace.m, options.last ?? trace.m);
    this.step = clamp(options.step ?? 0, 0, this.last);
    this.focus = options.focus ?? trace.focus;

    this.transport = transport(this);
    this.narration = h("p", {
      class: "fv-narration",
      role: "status",
      "aria-live": "polite",
      "data-testid": "fairviz-narration",
    });
    this.quizBar = h("div", { class: "fv-row fv-quiz" });
    this.board = h("div", { class: "fv-board" });
    this.root = h(
      "div",
      {
        class: options.compact ? "fv fv-player fv-compact" : "fv fv-player",
        "data-testid": "fairviz-player",
        style: `--agents:${trace.n}`,
      },
      h("div", { class: "fv-toolbar" }, this.transport.elements, this.makeTools()),
      this.narration,
      this.quizBar,
      this.board,
      trace.notes.length > 0 &&
        !options.hidesNotes &&
        h("p", { class: "fv-notes" }, trace.notes.join(" ")),
    );
    parent.replaceChildren(this.root);
    this.layOut();

    this.listeners = new AbortController();
    listenForKeys(this, this.listeners.signal);
    const leaveWithFullScreen = () =>
      !document.fullscreenElement && this.isPresenting && this.present(false);
    document.addEventListener("fullscreenchange", leaveWithFullScreen, {
      signal: this.listeners.signal,
    });
  }

  makeTools() {
    const { tools, link } = this.options;
    this.quizButton = button("Quiz", () => this.toggleQuiz(), {
      "aria-pressed": "false",
      title: "Guess who gets each good",
    });
    this.presentButton = button("Present", () => this.present(!this.isPresenting), {
      title: "Fill the screen, in large type",
    });
    const boxes = Object.keys(VIEWS)
      .filter((key) => suitsTrace(key, this.trace))
      .map((key) =>
        h("input", {
          type: "checkbox",
          value: key,
          checked: (this.recall("presented") ?? PRESENTED_AT_FIRST).includes(key),
          onchange: () => {
            this.remember(
              "presented",
              boxes.filter((box) => box.checked).map((box) => box.value),
            );
            this.layOut();
          },
        }),
      );
    const panels = popup(
      button("Panels", null),
      boxes.map((box) => h("label", { class: "fv-row" }, box, VIEWS[box.value].name)),
    );
    panels.classList.add("fv-while-presenting");
    return h(
      "div",
      { class: "fv-row" },
      tools && [this.quizButton, panels, this.presentButton],
      link && copyLink(link, () => ({ step: this.step })),
    );
  }

  remember(setting, value) {
    return (this.memory[setting] = value);
  }

  recall(setting) {
    return this.memory[setting];
  }

  layOut() {
    this.cards.forEach((card) => card.dispose());
    const panels = this.isPresenting
      ? (this.recall("presented") ?? PRESENTED_AT_FIRST)
      : (this.options.panels ?? ALL_PANELS);
    const { cards, rows } = arrange(this, panels);
    this.cards = cards;
    setChildren(this.board, rows);
    this.render();
  }

  /** What the views need to know. `current` is the good in the spotlight, from 0. */
  moment() {
    const { step: t, trace, options } = this;
    const isPending = this.quiz
      ? this.quiz.isAsking
      : Boolean(options.pending) && t === this.last && t < trace.goods.length;
    const current = isPending ? t : t - 1;
    const preview = options.preview ?? trace.algorithm.foresight;
    const seen = current < 0 ? 0 : Math.min(trace.goods.length, current + 1 + preview);
    const seenUntil = options.showsAll ? trace.goods.length : seen;
    return {
      t,
      current,
      isPending,
      seenUntil,
      focus: this.focus,
      isQuiz: Boolean(this.quiz),
      hidesFuture: Boolean(this.quiz || options.pending) || this.last < trace.m,
    };
  }

  render() {
    const { trace, root, quiz } = this;
    const moment = this.moment();
    const { t, isPending } = moment;
    root.dataset.step = t;
    if (t) root.dataset.recipient = trace.agents[trace.recipients[t - 1]].name;
    else delete root.dataset.recipient;

    const start = trace.m
      ? "Press → or the play button to bring in the first good."
      : "No good has been given yet.";
    if (isPending)
      setChildren(this.narration, trace.announcements[t], " ", h("b", {}, "Who gets this good?"));
    else if (t)
      setChildren(
        this.narration,
        quiz?.verdict(t),
        trace.announcements[t - 1],
        " ",
        h("b", {}, lookUp(trace.reasons, t - 1)),
      );
    else setChildren(this.narration, this.options.intro, " ", h("b", {}, start));
    this.quizBar.hidden = !quiz;
    if (quiz) setChildren(this.quizBar, quiz.controls());
    this.transport.draw(moment);
    this.cards.forEach((card) => card.draw());
    this.options.onstep?.(t);
  }

  show(step) {
    this.step = clamp(step, 0, this.last);
    if (this.quiz) this.quiz.isAsking = false;
    this.render();
  }

  jump(step) {
    this.pause();
    this.show(step);
  }

  next() {
    if (!this.quiz || this.quiz.isAsking || this.step === this.last)
      return this.jump(this.step + 1);
    this.quiz.isAsking = true;
    this.render();
  }

  back() {
    this.jump(this.quiz?.isAsking ? this.step : this.step - 1);
  }

  pause() {
    this.isPlaying = false;
    clearTimeout(this.timer);
  }

  togglePlay() {
    if (this.quiz) return this.next();
    if (this.isPlaying) return this.jump(this.step);
    const advance = (step) => {
      this.isPlaying = step < this.last;
      if (this.isPlaying)
        this.timer = setTimeout(
          () => advance(step + 1),
          MILLISECONDS_PER_STEP / (this.recall("speed") ?? 1),
        );
      this.show(step);
    };
    advance(this.step === this.last ? 0 : this.step + 1);
  }

  focusOn(agent) {
    this.focus = agent;
    const card = this.cards.find((each) => each.keys.includes("share"));
    if (card && card.view !== card.views.share) card.open("share");
    this.render();
  }

  toggleQuiz() {
    this.pause();
    if (!this.quiz && this.step === this.last) this.step = 0;
    this.quiz = this.quiz ? null : new Quiz(this);
    this.quizButton.setAttribute("aria-pressed", Boolean(this.quiz));
    this.render();
  }

  present(isOn) {
    this.isPresenting = isOn;
    this.root.classList.toggle("fv-presenting", isOn);
    this.presentButton.textContent = isOn ? "Exit" : "Present";
    // Where full screen is refused, as in some frames, the player still fills the window.
    if (isOn) this.root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    this.layOut();
  }

  dispose() {
    this.isAlive = false;
    this.pause();
    this.listeners.abort();
    this.cards.forEach((card) => card.dispose());
  }
}
