// The buttons and the timeline that move through the steps.
import { button, h, icon, iconButton, popup, setChildren } from "../shared/dom.js";
import type { Player } from "./player.ts";
import type { Moment } from "./types.ts";
import { setProperties, setText } from "./views/drawing.ts";

const SPEEDS = [0.5, 1, 2, 4, 10];
const MOST_TICKS = 80;
const MOST_DIFFERENCES_MARKED = 300;

function marksOf(player: Player) {
  const { trace, showing } = player;
  const at = (t: number) => `left:${(100 * t) / trace.m}%`;
  const ends = trace.periodEnds();
  const differences = [...player.differences];
  const stride = Math.ceil(differences.length / MOST_DIFFERENCES_MARKED);
  const first = showing.whatIf?.first;
  const text = `First decision that differs: good ${first}`;
  const flags = [...trace.marks, ...(first ? [{ t: first, sign: "≠", text }] : [])];
  return [
    ends.length <= MOST_TICKS &&
      !showing.rival &&
      ends.map((t) => h("span", { class: "fv-tick", style: at(t) })),
    differences
      .filter((_, k) => k % stride === 0)
      .map((t) => h("span", { class: "fv-tick fv-difference", style: at(t) })),
    flags.map(({ t, sign, text }, k) => {
      const beside = flags.slice(0, k).filter((other) => other.t === t).length;
      return button(sign, () => player.jump(t), {
        class: sign === "≠" ? "fv-mark fv-difference" : "fv-mark",
        style: `${at(t)};margin-left:${-1.1 * beside}em`,
        title: text,
        "aria-label": text,
      });
    }),
  ];
}

export function transport(player: Player) {
  const play = iconButton("play", "Play", () => player.togglePlay(), {
    class: "fv-button fv-square fv-primary",
  });
  const back = iconButton("back", "Back", () => player.back());
  const next = iconButton("next", "Next", () => player.next());
  const speed = h(
    "select",
    {
      class: "fv-select",
      "aria-label": "Speed",
      onchange: () => player.set({ speed: SPEEDS[speed.selectedIndex] }),
    },
    SPEEDS.map((each) => h("option", {}, `${each}×`)),
  );
  const slider = h("input", {
    type: "range",
    min: 0,
    "aria-label": "Timeline",
    oninput: () => player.jump(slider.valueAsNumber),
  });
  const marks = h("div", { class: "fv-marks" });
  const position = button("", null, {
    class: "fv-position",
    title: "First step, last step and speed",
  });
  const more = h(
    "div",
    { class: "fv-row" },
    iconButton("first", "First step", () => player.jump(0)),
    iconButton("last", "Last step", () => player.jump(Infinity)),
    h("label", { class: "fv-row" }, "Speed", speed),
  );
  const onward = button("Next difference", () => player.nextDifference());
  let wasPlaying = false;
  let marked: unknown = null;

  return {
    buttons: h("div", { class: "fv-row fv-buttons" }, back, play, next),
    timeline: h("div", { class: "fv-timeline" }, slider, marks),
    position: popup(position, more),
    onward,
    draw({ t, hidesFuture, isPending }: Moment) {
      const { trace, showing, differences } = player;
      if (marked !== showing) {
        marked = showing;
        slider.max = String(trace.m);
        setChildren(marks, marksOf(player));
        onward.hidden = !showing.rival;
        onward.disabled = !differences.size;
        onward.textContent = differences.size
          ? `Next difference (${differences.size})`
          : "No difference";
      }
      const where = t ? `Good ${t} of ${trace.total}` : "Start";
      const words = isPending
        ? `Good ${t + 1} is waiting`
        : [where, !showing.rival && trace.period(t)].filter(Boolean).join(", ");
      setText(position, words);
      slider.value = String(t);
      slider.ariaValueText = words;
      setProperties(speed, { selectedIndex: SPEEDS.indexOf(player.view.speed) });
      marks.toggleAttribute("hidden", hidesFuture || player.isAtDoor || player.hides("marks"));
      back.classList.toggle("fv-spent", t === 0);
      next.classList.toggle("fv-spent", t === player.last);
      if (wasPlaying !== player.isPlaying) {
        wasPlaying = player.isPlaying;
        setChildren(play, icon(wasPlaying ? "pause" : "play"));
        play.title = wasPlaying ? "Pause" : "Play";
        play.ariaLabel = play.title;
      }
    },
  };
}
