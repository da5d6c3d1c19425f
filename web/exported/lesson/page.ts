// An exported lesson. The screen and its player's view live after the # sign.

import { button, h, setChildren } from "../../shared/dom.js";
import { paced } from "../../shared/throttle.ts";
import { Player } from "../../player/player.ts";
import { Scene } from "../../scene/scene.ts";
import { unpackShowing } from "../../player/data/showing.ts";
import { playerStyles } from "../../player/styles.ts";
import { fillScreen } from "../../player/tools.ts";
import { unpackTrace } from "../../player/data/trace.ts";
import styles from "./page.css";
import { asked, prose, TOLD, table, varied } from "./parts.ts";

/** @import { Lesson, Still } from "./types.ts" */

const host = /** @type {HTMLElement} */ (document.getElementById("lesson"));
/** @type {Lesson} */
const { title, screens, payloads } = JSON.parse(host.dataset.lesson ?? "");
/** @type {Record<string, number | undefined>} By screen. The history keeps them over a reload. */
const guesses = history.state?.guesses ?? {};
const scene = new Scene();
/** @type {Player | undefined} */
let player;
/** @type {Still | undefined} */
let staged;
let drawn = "";

const indexOf = (/** @type {string} */ wanted) =>
  Math.max(
    0,
    screens.findIndex(({ name }) => name === wanted),
  );
const index = () => indexOf(scene.scene.screen);
const isOpen = (k = index()) => Boolean(screens[k].question) && guesses[k] === undefined;
/** @param {number} k */
function variantAt(k) {
  const wanted = (k === index() && scene.scene.variant) || screens[k].firstVariant;
  return screens[k].variants.find(({ label }) => label === wanted) ?? screens[k].variants[0];
}
const stillAt = (/** @type {number} */ k) =>
  (isOpen(k) && screens[k].asking) || (variantAt(k) ?? screens[k]).stage;
const address = () => `#${new URLSearchParams(scene.scene)}`;
const remember = () => history.replaceState({ guesses }, "", address());

/** @param {number} k */
function show(k) {
  const { present } = scene.scene;
  player?.pause();
  scene.replace({ screen: screens[k].name, ...stillAt(k).view, ...(present && { present }) });
}

/** @param {number} direction */
function turn(direction) {
  if (!screens[index() + direction]) return;
  remember();
  history.pushState({ guesses }, "", address());
  show(index() + direction);
  scrollTo(0, 0);
}

/** @param {number | undefined} guess */
function choose(guess) {
  guesses[index()] = guess;
  if (screens[index()].asking) show(index());
  else scene.set({});
  words.querySelector("button")?.focus({ preventScroll: true });
}

/** @param {string} variant */
function vary(variant) {
  scene.set({ variant, step: null });
  /** @type {HTMLElement | null} */ (words.querySelector("[aria-pressed=true]"))?.focus();
}

/** @param {boolean} isOn */
function present(isOn) {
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

/** @param {Still} still */
async function setStage(still) {
  staged = still;
  player?.dispose();
  player = undefined;
  const unpack = (/** @type {string} */ place) => unpackTrace(payloads[Number(place)]);
  const showing = still.runs && (await unpackShowing(still.runs, unpack));
  if (staged !== still) return;
  setChildren(stage, still.table.length > 0 && table(still.table));
  const plotly = Promise.resolve(window.Plotly);
  if (showing) player = new Player(stage, showing, { ...still.options, scene, part: "", plotly });
}

function draw() {
  const k = index();
  const look = JSON.stringify([k, guesses, scene.scene.present, scene.scene.variant]);
  if (look === drawn) return;
  drawn = look;
  const [screen, still] = [screens[k], stillAt(k)];
  const variant = variantAt(k);
  const tried = screens.flatMap(({ question }, j) => {
    const guess = guesses[j] ?? TOLD;
    return question && guess !== TOLD ? [question.options[guess] === question.answer] : [];
  });
  score.textContent = tried.length
    ? `Score: ${tried.filter(Boolean).length} of ${tried.length}`
    : "";
  position.textContent = `${k + 1} of ${screens.length}`;
  presenting.textContent = scene.scene.present ? "Exit" : "Present";
  [previous.disabled, onward.disabled] = [k === 0, k === screens.length - 1];
  onward.classList.toggle("fv-primary", !isOpen());
  document.body.classList.toggle("fv-projected", Boolean(scene.scene.present));
  words.classList.toggle(
    "fv-of-slide",
    screen.isSlide && screen.text.length + Number(Boolean(screen.question)) > 0,
  );
  setChildren(
    words,
    h("h1", {}, screen.title || title),
    prose((variant ?? screen).text),
    variant && varied(screen, variant, vary),
    screen.question && asked(screen.question, guesses[k], choose),
    still.note && h("p", { class: "fv-missing" }, still.note),
  );
  if (still !== staged) setStage(still);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.key === "Escape" && !document.querySelector(":popover-open")) present(false);
  if (!["PageDown", "PageUp"].includes(event.key) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  const stepper = screens[index()].isSlide ? undefined : player;
  if (event.key === "PageUp") return stepper?.step ? stepper.back() : turn(-1);
  if (stepper && stepper.step < stepper.last) stepper.next();
  else if (isOpen()) choose(TOLD);
  else if (player?.isAsking) player.next();
  else turn(1);
}

function followAddress() {
  const wanted = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const k = indexOf(wanted.screen);
  const isBare = Object.keys(wanted).every((key) => ["screen", "present", "variant"].includes(key));
  scene.replace({ ...(isBare && stillAt(k).view), ...wanted, screen: screens[k].name });
}

document.head.append(h("style", {}, playerStyles, styles));
const steps = h("div", { class: "fv-row" }, score, position, presenting, previous, onward);
setChildren(host, h("nav", { class: "fv fv-row" }, h("b", {}, title), steps), words, stage);
scene.subscribe(draw);
scene.subscribe(paced(remember));
addEventListener("hashchange", followAddress);
addEventListener("keydown", onKey, { capture: true });
addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
followAddress();
