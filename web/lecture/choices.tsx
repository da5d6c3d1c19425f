// Lets the lecturer choose what a slide shows, and how far it runs.
import { VIEWS } from "../player/panels.ts";
import { Field, Popup } from "../shared/controls.tsx";
import { chartsOf, GAME_TREE, kindOf, MOST_PANELS, shownOf } from "./showing.ts";
import { lectureStore } from "./slide_scenes.ts";
import { parametersOf } from "./slides.ts";
import type { Slide } from "./types.ts";

/** Every run has these. Others are offered only on a slide that shows them already. */
const PANELS = ["stage", "stream", "state", "envy", "ratios", "guarantees", "code"];

type Props = { slide: Slide; algorithms: Record<string, string> };

function runsTo({ until, asks }: Slide, start: number) {
  const step = Math.max(start, until ?? start);
  if (until === null && !asks) return "to the end";
  if (asks) return step ? `asks after good ${step}` : "asks at the start";
  return step > start ? `to good ${step}` : "stays still";
}

function Until({ slide, start }: { slide: Slide; start: number }) {
  const most = slide.goods ? slide.goods - Number(slide.asks === "next") : Infinity;
  function commit(text: string) {
    const until = text ? Math.max(start, Math.min(most, Math.floor(Number(text)))) : null;
    lectureStore.edit(slide.id, { until });
  }
  return (
    <p class="fv-row fv-slide-until">
      Run to good
      <Field
        class="fv-input"
        type="number"
        aria-label="Run to good"
        min={start}
        max={slide.goods || undefined}
        placeholder={slide.asks ? String(start) : "last"}
        value={String(slide.until ?? "")}
        onCommit={commit}
      />
    </p>
  );
}

/** Shows one button, which says what is chosen and opens the choices. */
export function SlideChoices({ slide, algorithms }: Props) {
  const scene = parametersOf(slide);
  const [kind, shown, start] = [kindOf(scene), shownOf(scene, slide), Number(scene.step ?? 0)];
  const panels = [...new Set([...PANELS, ...(scene.presented?.split("_") ?? []), ...shown])];
  const offered =
    kind === "chart"
      ? chartsOf(scene, algorithms)
      : panels.filter((key) => key in VIEWS).map((key) => [key, VIEWS[key].name]);
  if (kind === "game" && scene["duel.tree"]) offered.push([GAME_TREE, "The game tree"]);
  if (!shown.length || offered.length < 2) return null;
  function toggle(key: string) {
    const others = shown.filter((each) => each !== key && each !== GAME_TREE);
    const most = kind === "chart" || key === GAME_TREE ? 1 : MOST_PANELS;
    // One too many takes the place of the oldest, and the last one stays.
    const shows = shown.includes(key) && others.length ? others : [...others, key].slice(-most);
    lectureStore.edit(slide.id, { shows });
  }
  const names = offered.filter(([key]) => shown.includes(key)).map(([, name]) => name);
  const label = names.join(" and ") + (slide.has_next ? `, ${runsTo(slide, start)}` : "");
  return (
    <Popup class="fv-slide-shows" title="Choose what it shows" label={`${label} ▾`}>
      <p class="fv-muted">{kind === "chart" ? "One chart" : "One or two panels"}</p>
      {offered.map(([key, name]) => (
        <label key={key} class="fv-row">
          <input
            type={kind === "chart" ? "radio" : "checkbox"}
            name={`shows-${slide.id}`}
            checked={shown.includes(key)}
            onChange={() => toggle(key)}
          />
          {name}
        </label>
      ))}
      {slide.has_next && <Until slide={slide} start={start} />}
    </Popup>
  );
}
