// Shows a slide's text and question above its scene in Present, and a small bar outside Present.
import { render } from "preact";
import { isOn as isPresenting, present } from "../dashboard/presenting.ts";
import { fillScreen } from "../player/tools.ts";
import { offerBallot } from "../room/ballots.ts";
import type { Ballot } from "../room/types.ts";
import { store } from "../scene/sync.ts";
import { Button, IconButton } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { advance, revealOf } from "./clicker.ts";
import { captureScene, isOnList, lectureStore, openList, openSlide } from "./slide_scenes.ts";
import { choicesOf, PRESENT_SWITCHES } from "./slides.ts";
import type { Slide } from "./types.ts";
import { replaceScene } from "./undo.ts";

type Props = { slide: Slide; index: number };

export const banner = h("section", { class: "fv", "aria-label": "Lecture", hidden: true });
const page = document.documentElement;
/** The ballot that the class was last offered, as JSON. */
let offered = "null";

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

function Question({ slide }: { slide: Slide }) {
  // The player's quiz asks this too, so a second line is not spent on it.
  if (slide.asks === "next" && !slide.text) return <p class="fv-prompt">Who gets the next good?</p>;
  if (slide.asks !== "own") return null;
  const { labels, answer } = choicesOf(slide);
  const told = store.scene["own.told"];
  const options = labels.map((label, k) => {
    if (!told) return <Button onClick={() => choose(k)}>{label}</Button>;
    if (k === answer) return <span class="fv-button fv-right">✓ {label}</span>;
    if (told === `${k}`) return <span class="fv-button fv-wrong">✗ {label}</span>;
    return <span class="fv-button fv-muted">{label}</span>;
  });
  return (
    <>
      <div class="fv-row">
        <p class="fv-prompt">{slide.question}</p>
        {options}
      </div>
      {told && slide.reveal && <p class="fv-slide-why">{slide.reveal}</p>}
    </>
  );
}

function PresentedSlide({ slide, index }: Props) {
  const { title, slides } = lectureStore.lecture;
  const isAsking = Boolean(revealOf(slide));
  // A game and a lesson have headings of their own.
  const heading = (/^(play|learn)/.test(slide.scene) && title) || slide.about;
  return (
    <>
      <div class="fv-slide-text" aria-live="polite">
        {slide.text ? <p>{slide.text}</p> : !slide.asks && <p class="fv-slide-title">{heading}</p>}
        <Question key={slide.id} slide={slide} />
      </div>
      <div class="fv-row fv-slide-steps">
        <IconButton
          icon="back"
          label="Previous slide"
          disabled={!index}
          onClick={() => advance(-1)}
        />
        <b data-testid="fairviz-slide">{`${index + 1} of ${slides.length}`}</b>
        <IconButton
          icon="next"
          label={isAsking ? "Show the answer" : "Next slide"}
          disabled={!isAsking && index === slides.length - 1}
          onClick={() => advance(1)}
        />
        <Button onClick={() => present(false)}>Exit</Button>
      </div>
    </>
  );
}

function SlideBar({ slide, index }: Props) {
  async function replace() {
    const captured = await captureScene();
    if (!captured) return;
    replaceScene(index, captured);
    openList();
  }
  function resume() {
    fillScreen(true);
    openSlide(slide, true);
  }
  const close = () => store.set({ "own.slide": null });
  return (
    <>
      <b>{`Scene ${index + 1} of ${lectureStore.lecture.slides.length}`}</b>
      <Button onClick={resume}>Present from here</Button>
      <Button title="Keep what is on screen in its place" onClick={replace}>
        Replace with this
      </Button>
      <Button onClick={openList}>My lecture</Button>
      <IconButton icon="remove" label="Close this bar" onClick={close} />
    </>
  );
}

function draw() {
  const [{ scene }, { slides }] = [store, lectureStore.lecture];
  // Exit turns off only this page's switch, and a slide turns on every page's.
  if (scene["own.slide"] && !isPresenting() && PRESENT_SWITCHES.some((key) => scene[key]))
    return store.set(Object.fromEntries(PRESENT_SWITCHES.map((key) => [key, null])));
  const index = slides.findIndex(({ id }) => id === scene["own.slide"]);
  const slide = isOnList() ? undefined : slides[index];
  const isPresented = Boolean(slide) && isPresenting();
  const View = isPresented ? PresentedSlide : SlideBar;
  banner.toggleAttribute("hidden", !slide);
  if (slide) banner.className = isPresented ? "fv fv-slide" : "fv fv-row fv-slide-bar";
  page.classList.toggle("fv-lecturing", isPresented);
  render(slide && <View slide={slide} index={index} />, banner);
  const ballot = slide && isPresented ? ballotOf(slide) : null;
  if (JSON.stringify(ballot) === offered) return;
  offered = JSON.stringify(ballot);
  offerBallot("lecture", ballot);
}

new ResizeObserver(() => {
  if (!page.classList.contains("fv-lecturing")) return;
  page.style.setProperty("--fv-slide", `${banner.offsetHeight}px`);
  dispatchEvent(new Event("resize")); // The player measures the room that it has left.
}).observe(banner);
store.subscribe(draw);
lectureStore.subscribe(draw);
