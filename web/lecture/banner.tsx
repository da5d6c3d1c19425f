// What a slide puts above its scene in Present, and the small bar of a slide opened outside it.

import { isOn, present } from "../dashboard/presenting.ts";
import { fillScreen } from "../player/tools.ts";
import { offerBallot } from "../room/ballots.ts";
import type { Ballot } from "../room/types.ts";
import { store } from "../scene/sync.ts";
import { button, h, iconButton, setChildren } from "../shared/dom.js";
import { advance, revealOf } from "./clicker.ts";
import { replace } from "./undo.ts";
import { capture, isOnList, lectureStore, openList, openSlide } from "./slide_scenes.ts";
import { choicesOf, PRESENT_SWITCHES } from "./slides.ts";
import type { Slide } from "./types.ts";

export const banner = h("section", { class: "fv", "aria-label": "Lecture", hidden: true });
const page = document.documentElement;
let drawn = "";

const choose = (option: number) => store.set({ "own.told": String(option) });

function ballotOf(slide: Slide): Ballot | null {
  const { labels, answer } = choicesOf(slide);
  if (answer < 0 || labels.length < 2) return null;
  return {
    key: JSON.stringify([slide.id, slide.question, labels]),
    prompt: slide.question,
    context: slide.text ? [slide.text] : [],
    options: labels.map((label) => ({ label })),
    reveal: store.scene["own.told"] ? { answer, reason: slide.reveal } : null,
    choose,
  };
}

function question(slide: Slide) {
  // The player's quiz asks this too, so a second line is not spent on it.
  if (slide.asks === "next" && !slide.text)
    return h("p", { class: "fv-prompt" }, "Who gets the next good?");
  if (slide.asks !== "own") return null;
  const { labels, answer } = choicesOf(slide);
  const told = store.scene["own.told"];
  const options = labels.map((label, k) => {
    if (!told) return button(label, () => choose(k));
    const [mark, look] = k === answer ? ["✓ ", "right"] : told === `${k}` ? ["✗ ", "wrong"] : [];
    return h("span", { class: `fv-button fv-${look ?? "muted"}` }, mark, label);
  });
  return [
    h("div", { class: "fv-row" }, h("p", { class: "fv-prompt" }, slide.question), options),
    told && slide.reveal && h("p", { class: "fv-slide-why" }, slide.reveal),
  ];
}

/** @param isOpen Whether a question waits for its answer. */
function presented(slide: Slide, index: number, isOpen: boolean) {
  const { slides } = lectureStore.lecture;
  const isEnd = !isOpen && index === slides.length - 1;
  // A game and a lesson have headings of their own.
  const heading = (/^(play|learn)/.test(slide.scene) && lectureStore.lecture.title) || slide.about;
  const title = !slide.asks && h("p", { class: "fv-slide-title" }, heading);
  const text = slide.text ? h("p", {}, slide.text) : title;
  return [
    h("div", { class: "fv-slide-text", "aria-live": "polite" }, text, question(slide)),
    h(
      "div",
      { class: "fv-row fv-slide-steps" },
      iconButton("back", "Previous slide", () => advance(-1), { disabled: !index }),
      h("b", { "data-testid": "fairviz-slide" }, `${index + 1} of ${slides.length}`),
      iconButton("next", isOpen ? "Show the answer" : "Next slide", () => advance(1), {
        disabled: isEnd,
      }),
      button("Exit", () => present(false)),
    ),
  ];
}

function opened(slide: Slide, index: number) {
  async function replaceScene() {
    const taken = await capture();
    if (!taken) return;
    replace(index, taken);
    openList();
  }
  function resume() {
    fillScreen(true);
    openSlide(slide, true);
  }
  return [
    h("b", {}, `Scene ${index + 1} of ${lectureStore.lecture.slides.length}`),
    button("Present from here", resume),
    button("Replace with this", replaceScene, { title: "Keep what is on screen in its place" }),
    button("My lecture", openList),
    iconButton("remove", "Close this bar", () => store.set({ "own.slide": null })),
  ];
}

function draw() {
  const { scene } = store;
  const index = lectureStore.lecture.slides.findIndex(({ id }) => id === scene["own.slide"]);
  const slide = isOnList() ? undefined : lectureStore.lecture.slides[index];
  // Exit turns off only this page's switch, and a slide turns on every page's.
  if (scene["own.slide"] && !isOn() && PRESENT_SWITCHES.some((key) => scene[key]))
    return store.set(Object.fromEntries(PRESENT_SWITCHES.map((key) => [key, null])));
  const isOpen = Boolean(slide && isOn() && revealOf(slide));
  const count = lectureStore.lecture.slides.length;
  const look = slide && [{ ...slide, scene: 0 }, index, count, isOn(), isOpen, scene["own.told"]];
  if (JSON.stringify(look ?? null) === drawn) return;
  drawn = JSON.stringify(look ?? null);
  const focused = [...banner.querySelectorAll(".fv-slide-steps button")].indexOf(
    document.activeElement as Element,
  );
  banner.hidden = !slide;
  banner.className = isOn() ? "fv fv-slide" : "fv fv-row fv-slide-bar";
  page.classList.toggle("fv-lecturing", Boolean(slide) && isOn());
  setChildren(banner, slide && (isOn() ? presented(slide, index, isOpen) : opened(slide, index)));
  (banner.querySelectorAll(".fv-slide-steps button")[focused] as HTMLElement | undefined)?.focus();
  offerBallot("lecture", slide && isOn() ? ballotOf(slide) : null);
}

new ResizeObserver(() => {
  if (!page.classList.contains("fv-lecturing")) return;
  page.style.setProperty("--fv-slide", `${banner.offsetHeight}px`);
  dispatchEvent(new Event("resize")); // The player measures the room that it has left.
}).observe(banner);
store.subscribe(draw);
lectureStore.subscribe(draw);
