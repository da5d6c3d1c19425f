// The buttons and the timeline that move through the steps.
import { button, h, icon, iconButton, range, setChildren } from "./dom.js";

const SPEEDS = [0.5, 1, 2, 4, 10];
const MOST_PERIOD_TICKS = 80;

export function transport(player) {
  const { trace } = player;
  const play = iconButton("play", "Play", () => player.togglePlay(), {
    class: "fv-button fv-square fv-primary",
  });
  const backward = [
    iconButton("first", "First step", () => player.jump(0)),
    iconButton("back", "Back", () => player.back()),
  ];
  const forward = [
    iconButton("next", "Next", () => player.next()),
    iconButton("last", "Last step", () => player.jump(Infinity)),
  ];
  const speed = h(
    "select",
    {
      class: "fv-select",
      "aria-label": "Speed",
      title: "Speed",
      onchange: () => player.set({ speed: SPEEDS[speed.selectedIndex] }),
    },
    SPEEDS.map((each) => h("option", {}, `${each}×`)),
  );
  const slider = h("input", {
    type: "range",
    min: 0,
    max: trace.m,
    "aria-label": "Timeline",
    oninput: () => player.jump(slider.valueAsNumber),
  });
  const at = (t) => `left:${(100 * t) / trace.m}%`;
  const ends = range(trace.m - 1, 1).filter((t) => trace.period(t) !== trace.period(t + 1));
  const ticks =
    ends.length <= MOST_PERIOD_TICKS &&
    ends.map((t) => h("span", { class: "fv-tick", style: at(t) }));
  const flags = trace.marks.map(({ t, sign, text }) =>
    button(sign, () => player.jump(t), {
      class: "fv-mark",
      style: at(t),
      title: text,
      "aria-label": text,
    }),
  );
  const marks = h("div", { class: "fv-marks" }, ticks, flags);
  const position = h("span", { class: "fv-position" });
  let wasPlaying = false;

  return {
    elements: [
      h("div", { class: "fv-row fv-buttons" }, backward, play, forward, speed),
      h("div", { class: "fv-timeline" }, slider, marks),
      position,
    ],
    draw({ t, hidesFuture, isPending }) {
      const where = t ? `Good ${t} of ${trace.goods.length}` : "Start";
      position.textContent = isPending
        ? `Good ${t + 1} is waiting`
        : [where, trace.period(t)].filter(Boolean).join(", ");
      slider.value = t;
      speed.selectedIndex = SPEEDS.indexOf(player.view.speed);
      slider.setAttribute("aria-valuetext", position.textContent);
      marks.hidden = hidesFuture;
      backward.forEach((each) => each.classList.toggle("fv-spent", t === 0));
      forward.forEach((each) => each.classList.toggle("fv-spent", t === player.last));
      if (wasPlaying !== player.isPlaying) {
        wasPlaying = player.isPlaying;
        setChildren(play, icon(wasPlaying ? "pause" : "play"));
        play.title = play.ariaLabel = wasPlaying ? "Pause" : "Play";
      }
    },
  };
}
