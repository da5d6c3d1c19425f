// Runs a lesson without the dashboard. The address holds the screen and its view, after the # sign.

import { kindOf, shownOf } from "../../lecture/showing.ts";
import { watchForStirring } from "../../lecture/stillness.ts";
import { fillScreen } from "../../player/tools.ts";
import type { PlayerOptions } from "../../player/types.ts";
import { Scene } from "../../scene/scene.ts";
import { button, type Child, h, setChildren } from "../../shared/dom.js";
import { paced } from "../../shared/throttle.ts";
import { dashboardLink, type Elsewhere } from "../dashboard_links.ts";
import { TOLD } from "./marking.ts";
import { prose, questionPart, variantTabs } from "./parts.ts";
import { firstMarks, markOf, noteGuess, resultsOf, spareAfter } from "./practice.ts";
import { SlideOnShow } from "./slide.ts";
import { Stage } from "./stage.ts";
import type { Guess, Lesson } from "./types.ts";

/** Holds what a lesson needs of the page that it is in. */
export interface LessonPage {
  plotly: PlayerOptions["plotly"];
  elsewhere: Elsewhere;
  /** Takes the place of the lesson's title. */
  heading?: Child;
  /** Says where the last screen leads. */
  sequel?: { label: string; href: string };
  /** Hears of each screen that is shown, and whether its question has been answered rightly. */
  onscreen?(name: string, mark: boolean | null): void;
}

export function showLesson(host: HTMLElement, lesson: Lesson, page: LessonPage) {
  const { title, screens, payloads } = lesson;
  /** Holds each screen's guess. The history keeps them over a reload. */
  const guesses: Record<string, Guess> = history.state?.guesses ?? {};
  const scene = new Scene();
  let drawn = "";
  /** Holds each slide's scene as it was left, for PageUp to come back to. */
  const left = new Map<string, Scene["scene"]>();

  const indexOf = (wanted: string) =>
    Math.max(
      0,
      screens.findIndex(({ name }) => name === wanted),
    );
  const index = () => indexOf(scene.scene.screen);
  const isAsking = (k = index()) => Boolean(screens[k].question) && guesses[k] === undefined;
  function variantAt(k: number) {
    const wanted = (k === index() && scene.scene.variant) || screens[k].firstVariant;
    return screens[k].variants.find(({ label }) => label === wanted) ?? screens[k].variants[0];
  }
  const staticAt = (k: number) =>
    (isAsking(k) && screens[k].asking) || (variantAt(k) ?? screens[k]).stage;
  function slideOnShow() {
    const screen = screens[index()];
    return screen.slide && new SlideOnShow(screen.slide, screen, scene, guesses[index()]);
  }
  const address = () => `#${new URLSearchParams(scene.scene)}`;
  const remember = () => history.replaceState({ firstMarks, guesses }, "", address());

  function show(k: number) {
    const { present } = scene.scene;
    stage.leave();
    drawn = "";
    scene.replace({ screen: screens[k].name, ...staticAt(k).view, ...(present && { present }) });
  }

  function open(name: string | null) {
    if (name === null) return;
    remember();
    history.pushState({ firstMarks, guesses }, "", address());
    const hadFocus = words.contains(document.activeElement);
    show(indexOf(name));
    if (hadFocus) focusWords();
    scrollTo(0, 0);
  }

  function turn(direction: number) {
    const { name, slide, after, before } = screens[index()];
    const { present: _, ...view } = scene.scene;
    if (slide) left.set(name, view);
    open(direction > 0 ? after : before);
    if (direction < 0 && before !== null) scene.set(left.get(before) ?? {});
  }

  function choose(guess: Guess) {
    guesses[index()] = guess;
    noteGuess(screens[index()], guess);
    const slide = slideOnShow();
    if (slide?.isRun) scene.set(slide.changesFor(guess));
    else if (screens[index()].asking) show(index());
    else scene.set({});
    if (guess !== TOLD) focusWords("button");
  }

  /** Keeps the keyboard in the words, whose controls have just been drawn anew. */
  function focusWords(selector = "h1") {
    const target = words.querySelector<HTMLElement>(selector) ?? words.querySelector("h1");
    target?.focus({ preventScroll: true });
  }

  function vary(variant: string) {
    scene.set({ variant, step: null, moves: null });
    focusWords("[aria-pressed=true]");
  }

  function present(isOn: boolean) {
    fillScreen(isOn);
    scene.set({ present: isOn ? "1" : null });
  }

  const position = h("span", { "data-testid": "fairviz-slide" });
  const score = h("b", { "data-testid": "fairviz-lesson-score" });
  const presenting = button("", () => present(!scene.scene.present), {
    class: "fv-button fv-present",
  });
  const previous = button("Previous", () => turn(-1));
  const onward = button("", () =>
    screens[index()].after === null && page.sequel ? location.assign(page.sequel.href) : turn(1),
  );
  const words = h("div", { class: "fv fv-words", "aria-live": "polite" });
  const onSlide = () => {
    const { slide } = screens[index()];
    return slide && shownOf(slide.scene, slide);
  };
  const stage = new Stage(
    payloads,
    { scene, plotly: page.plotly, answer: choose, onSlide },
    page.elsewhere,
  );

  function draw() {
    const k = index();
    const showsQuestion = slideOnShow()?.showsQuestion ?? true;
    const isOpen = showsQuestion && isAsking();
    const classes = document.documentElement.classList;
    classes.toggle("fv-lecturing", Boolean(screens[k].slide && scene.scene.present));
    classes.toggle("fv-asking", isOpen || scene.scene.quiz === "asking");
    classes.toggle("fv-asking-own", isOpen && screens[k].slide?.asks === "own");
    const look = JSON.stringify([
      k,
      guesses,
      scene.scene.present,
      scene.scene.variant,
      showsQuestion,
    ]);
    if (look === drawn) return;
    drawn = look;
    const [screen, shown] = [screens[k], staticAt(k)];
    const [variant, kind] = [variantAt(k), screen.slide && kindOf(screen.slide.scene)];
    // A game's note may hold its verdict.
    const note = isOpen && kind && (shown.runs || shown.game) ? "" : shown.note;
    // Where progress is kept, the score is the one that the list of lessons shows.
    const marks = page.onscreen
      ? screens.map(({ name, asideOf }) => (asideOf ? null : (firstMarks[name] ?? null)))
      : screens.map((each, j) => markOf(each, guesses[j]));
    const tried = marks.filter((mark) => mark !== null);
    score.textContent = tried.length
      ? `Score: ${tried.filter(Boolean).length} of ${tried.length}`
      : "";
    const place = `${screen.place} of ${screens.filter(({ asideOf }) => !asideOf).length}`;
    position.textContent = screen.asideOf && !screen.isSpare ? `Aside from ${place}` : place;
    presenting.textContent = scene.scene.present ? "Exit" : "Present";
    previous.disabled = screen.before === null;
    onward.disabled = screen.after === null && !page.sequel;
    onward.textContent = (screen.after === null && page.sequel?.label) || "Continue";
    onward.classList.toggle("fv-primary", !isAsking());
    document.body.classList.toggle("fv-projected", Boolean(scene.scene.present));
    words.classList.toggle(
      "fv-of-slide",
      kind !== "text" &&
        Boolean(kind) &&
        (screen.text.length > 0 || Boolean(screen.question && showsQuestion)),
    );
    words.classList.toggle("fv-only-text", kind === "text");
    const deeper = isAsking() ? [] : screens.filter(({ asideOf }) => asideOf === screen.name);
    const spare = spareAfter(screen, guesses[k]);
    const another = spare && button("Another of this kind", () => open(spare));
    const asides = deeper
      .filter(({ isSpare }) => !isSpare)
      .map(({ name, title }) => button(title, () => open(name), { class: "fv-aside-link" }));
    setChildren(
      words,
      h("h1", { tabindex: -1 }, screen.title || title),
      prose((variant ?? screen).text),
      variant && variantTabs(screen, variant, vary),
      showsQuestion &&
        screen.question &&
        questionPart(screen.question, guesses[k], choose, another),
      asides.length > 0 && h("div", { class: "fv-row" }, h("b", {}, "Go deeper:"), asides),
      screen.showsResults && resultsOf(title, screens),
      note &&
        h(
          "p",
          { class: "fv-missing" },
          note,
          " ",
          shown.address && dashboardLink(page.elsewhere, shown.address, "fv-button fv-primary"),
        ),
    );
    stage.show(shown);
    page.onscreen?.(screen.name, markOf(screen, guesses[k]));
  }

  function onKey(event: KeyboardEvent) {
    if (event.key === "Escape" && !document.querySelector(":popover-open")) present(false);
    if (!["PageDown", "PageUp"].includes(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const [{ slide }, direction] = [screens[index()], event.key === "PageUp" ? -1 : 1];
    // A slide that quotes a lesson's screen goes forward as that does.
    if (slide && (direction < 0 || kindOf(slide.scene) !== "page"))
      return slideOnShow()?.move(direction, choose) || turn(direction);
    const { player } = stage;
    if (direction < 0) return player?.step ? player.back() : turn(-1);
    if (player && player.step < player.last) player.next();
    else if (isAsking()) choose(TOLD);
    else if (player?.isAsking) player.next();
    else turn(1);
  }

  function followAddress() {
    const wanted = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const isHere = screens.some(({ name }) => name === wanted.screen);
    const successor = screens.find(({ formerly }) => formerly.includes(wanted.screen));
    const k = indexOf(isHere || !successor ? wanted.screen : successor.name);
    const isBare = Object.keys(wanted).every((key) =>
      ["screen", "present", "variant"].includes(key),
    );
    if (k !== index()) stage.leave();
    scene.replace({ ...(isBare && staticAt(k).view), ...wanted, screen: screens[k].name });
  }

  watchForStirring();
  const steps = h("div", { class: "fv-row" }, score, position, presenting, previous, onward);
  setChildren(
    host,
    h("nav", { class: "fv fv-row" }, page.heading ?? h("b", {}, title), steps),
    words,
    stage.element,
  );
  scene.subscribe(draw);
  scene.subscribe(paced(remember));
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", onKey, { capture: true });
  addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  followAddress();
}
