// Shows a slide's text and question above its scene in Present, and a small bar outside Present.
import { render } from "preact";
import { isOn as isPresenting, present } from "../dashboard/presenting.ts";
import { offerBallot } from "../room/ballots.ts";
import { room } from "../room/room.ts";
import type { Ballot } from "../room/types.ts";
import { store } from "../scene/sync.ts";
import { Button, IconButton } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { isPut } from "./beats.ts";
import { startLecture, turn } from "./clicker.ts";
import { beatOf, PUT_AWAY, planFor, presentedSlide } from "./presented.ts";
import { captureScene, isOnList, lectureStore, openList, sketchSoon } from "./slide_scenes.ts";
import { choicesOf, headingOf, PRESENT_SWITCHES, parametersOf } from "./slides.ts";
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

/** Tells whether the lecturer's own question is on the wall. */
const showsQuestion = (slide: Slide) =>
  store.scene["own.told"] !== PUT_AWAY && isPut(planNow(slide), beatOf(slide));

/** Until the server has answered, the run's length that it last told is of another slide. */
const planNow = (slide: Slide) =>
  planFor(slide, store.isSettled ? undefined : slide.goods || Infinity);

function PresentedSlide({ slide, index }: Props) {
  const { slides } = lectureStore.lecture;
  const isAsked = showsQuestion(slide);
  // A lesson's screen has a heading of its own, and a question can be the heading.
  const isTitled = slide.scene.startsWith("learn") || isAsked;
  const isGuessed = slide.asks === "next" && beatOf(slide).step >= planNow(slide).until;
  const heading = slide.text || (isGuessed ? headingOf(slide) : !isTitled && slide.about);
  const isNamed = heading === slide.about || slide.scene.startsWith("learn");
  return (
    <>
      <div class="fv-slide-text" aria-live="polite">
        {heading && <h1>{heading}</h1>}
        {slide.body && <p class="fv-slide-body">{slide.body}</p>}
        {isAsked && <Question key={slide.id} slide={slide} />}
        {slide.about && !isNamed && <p class="fv-slide-title">{slide.about}</p>}
      </div>
      <div class="fv-row fv-slide-steps">
        <span class="fv-row">
          <Button onClick={() => present(false)}>Exit</Button>
          <IconButton
            icon="back"
            label="Previous slide"
            disabled={!index}
            onClick={() => turn(-1)}
          />
          <IconButton
            icon="next"
            label="Next slide"
            disabled={index === slides.length - 1}
            onClick={() => turn(1)}
          />
        </span>
        <b data-testid="fairviz-slide">{`${index + 1} of ${slides.length}`}</b>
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
  const close = () => store.set({ "own.slide": null });
  return (
    <>
      <b>{`Slide ${index + 1} of ${lectureStore.lecture.slides.length}`}</b>
      <Button onClick={() => startLecture(slide)}>Present from here</Button>
      <Button title="Keep what is on screen in its place" onClick={replace}>
        Replace with this
      </Button>
      <Button onClick={openList}>My lecture</Button>
      <IconButton icon="remove" label="Close this bar" onClick={close} />
    </>
  );
}

/** Ends the lecture's hold on the page. Exit has turned off only this page's switch. */
function stopPresenting() {
  const hadChart = store.scene["own.chart"];
  const keys = [...PRESENT_SWITCHES, "own.told", "own.chart"];
  store.set(Object.fromEntries(keys.map((key) => [key, null])));
  if (hadChart) store.post();
}

function markPage(slide: Slide | undefined) {
  const beat = slide && beatOf(slide);
  const isAskingOwn = Boolean(slide && showsQuestion(slide) && !beat?.isTold);
  page.classList.toggle("fv-lecturing", Boolean(slide));
  page.classList.toggle("fv-asking-own", isAskingOwn);
  page.classList.toggle("fv-asking", isAskingOwn || beat?.quiz === "asking");
  room.slide = slide?.id ?? "";
}

/** Tells whether the page still shows the slide's own run. */
const isAsSaved = (slide: Slide) =>
  Object.entries(parametersOf(slide)).every(
    ([key, text]) => store.scene[key] === text || store.scene[key]?.startsWith("~"),
  );

function draw() {
  const [{ scene }, { slides }] = [store, lectureStore.lecture];
  if (scene["own.present"] && !PRESENT_SWITCHES.every((key) => scene[key])) return stopPresenting();
  const presented = presentedSlide();
  const index = slides.findIndex(({ id }) => id === scene["own.slide"]);
  // What is presented after a lecture has nothing to do with its slide.
  const slide = presented ?? (isOnList() || isPresenting() ? undefined : slides[index]);
  const View = presented ? PresentedSlide : SlideBar;
  banner.toggleAttribute("hidden", !slide);
  if (slide) banner.className = presented ? "fv fv-slide" : "fv fv-row fv-slide-bar";
  banner.classList.toggle("fv-of-text", slide?.scene === "");
  markPage(presented);
  render(slide && <View slide={slide} index={index} />, banner);
  if (slide && !slide.sketch && store.isSettled && isAsSaved(slide)) sketchSoon(slide);
  const ballot = presented && showsQuestion(presented) ? ballotOf(presented) : null;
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
