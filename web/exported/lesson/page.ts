// Runs an exported lesson. The address holds the screen and its player's view, after the # sign.

import compareStyles from "../../compare/compare.css";
import foresightStyles from "../../games/foresight.css";
import { showChart } from "../../lecture/chart.ts";
import { kindOf, shownOf } from "../../lecture/showing.ts";
import slideStyles from "../../lecture/slide.css";
import { watchForStirring } from "../../lecture/stillness.ts";
import { unpackShowing } from "../../player/data/showing.ts";
import { unpackTrace } from "../../player/data/trace.ts";
import { Player } from "../../player/player.ts";
import { playerStyles } from "../../player/styles.ts";
import { fillScreen } from "../../player/tools.ts";
import resultStyles from "../../practice/results.css";
import { Scene } from "../../scene/scene.ts";
import { button, h, setChildren } from "../../shared/dom.js";
import { paced } from "../../shared/throttle.ts";
import { isRight, TOLD } from "./marking.ts";
import styles from "./page.css";
import { prose, questionPart, table, variantTabs } from "./parts.ts";
import { firstMarks, noteGuess, resultsOf, spareAfter } from "./practice.ts";
import { SlideOnShow } from "./slide.ts";
import type { Guess, Lesson, StaticScreen } from "./types.ts";

const host = document.getElementById("lesson") as HTMLElement;
const { title, screens, payloads }: Lesson = JSON.parse(host.dataset.lesson ?? "");
/** Holds each screen's guess. The history keeps them over a reload. */
const guesses: Record<string, Guess> = history.state?.guesses ?? {};
const scene = new Scene();
let player: Player | undefined;
let staged: StaticScreen | undefined;
let drawn = "";
let charting = new AbortController();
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
  player?.pause();
  scene.replace({ screen: screens[k].name, ...staticAt(k).view, ...(present && { present }) });
}

function open(name: string | null) {
  if (name === null) return;
  remember();
  history.pushState({ firstMarks, guesses }, "", address());
  show(indexOf(name));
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
  if (guess !== TOLD) words.querySelector("button")?.focus({ preventScroll: true });
}

function vary(variant: string) {
  scene.set({ variant, step: null });
  (words.querySelector("[aria-pressed=true]") as HTMLElement | null)?.focus();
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
const onward = button("Continue", () => turn(1));
const words = h("div", { class: "fv fv-words", "aria-live": "polite" });
const stage = h("div");

async function setStage(shown: StaticScreen) {
  staged = shown;
  player?.dispose();
  player = undefined;
  charting.abort();
  charting = new AbortController();
  const { slide } = screens[index()];
  const unpack = (place: string) => unpackTrace(payloads[Number(place)]);
  const showing = shown.runs && (await unpackShowing(shown.runs, unpack));
  if (staged !== shown) return;
  setChildren(stage, shown.table.length > 0 && table(shown.table));
  const plotly = async () => window.Plotly;
  if (shown.chart) showChart(stage, shown.chart, plotly, charting.signal);
  if (showing)
    player = new Player(stage, showing, {
      ...shown.options,
      scene,
      part: "",
      plotly,
      answer: choose,
      onSlide: () => slide && shownOf(slide.scene, slide),
    });
}

function draw() {
  const k = index();
  const showsQuestion = slideOnShow()?.showsQuestion ?? true;
  const isOpen = showsQuestion && isAsking();
  const page = document.documentElement.classList;
  page.toggle("fv-lecturing", Boolean(screens[k].slide && scene.scene.present));
  page.toggle("fv-asking", isOpen || scene.scene.quiz === "asking");
  page.toggle("fv-asking-own", isOpen && screens[k].slide?.asks === "own");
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
  const note = isOpen && kind && shown.runs ? "" : shown.note;
  const tried = screens.flatMap(({ question }, j) => {
    const guess = guesses[j] ?? TOLD;
    return question && guess !== TOLD ? [isRight(question, guess)] : [];
  });
  score.textContent = tried.length
    ? `Score: ${tried.filter(Boolean).length} of ${tried.length}`
    : "";
  const path = screens.filter(({ asideOf }) => !asideOf).map(({ name }) => name);
  const place = `${path.indexOf(screen.asideOf || screen.name) + 1} of ${path.length}`;
  position.textContent = screen.asideOf && !screen.isSpare ? `Aside from ${place}` : place;
  presenting.textContent = scene.scene.present ? "Exit" : "Present";
  [previous.disabled, onward.disabled] = [screen.before === null, screen.after === null];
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
    .map(({ name, title }) => button(title, () => open(name)));
  setChildren(
    words,
    h("h1", {}, screen.title || title),
    prose((variant ?? screen).text),
    variant && variantTabs(screen, variant, vary),
    showsQuestion && screen.question && questionPart(screen.question, guesses[k], choose, another),
    asides.length > 0 && h("div", { class: "fv-row" }, h("b", {}, "Go deeper:"), asides),
    screen.showsResults && resultsOf(title, screens),
    note && h("p", { class: "fv-missing" }, note),
  );
  if (shown !== staged) setStage(shown);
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
  if (direction < 0) return player?.step ? player.back() : turn(-1);
  if (player && player.step < player.last) player.next();
  else if (isAsking()) choose(TOLD);
  else if (player?.isAsking) player.next();
  else turn(1);
}

function followAddress() {
  const wanted = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const k = indexOf(wanted.screen);
  const isBare = Object.keys(wanted).every((key) => ["screen", "present", "variant"].includes(key));
  scene.replace({ ...(isBare && staticAt(k).view), ...wanted, screen: screens[k].name });
}

document.head.append(
  h("style", {}, playerStyles, resultStyles, compareStyles, foresightStyles, slideStyles, styles),
);
watchForStirring();
const steps = h("div", { class: "fv-row" }, score, position, presenting, previous, onward);
setChildren(host, h("nav", { class: "fv fv-row" }, h("b", {}, title), steps), words, stage);
scene.subscribe(draw);
scene.subscribe(paced(remember));
addEventListener("hashchange", followAddress);
addEventListener("keydown", onKey, { capture: true });
addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
followAddress();
