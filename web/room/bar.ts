// Keeps the bar that a class has on every page, and all else on its wall, in step with the room.
import { createElement, render } from "preact";
import { store } from "../scene/sync.ts";
import { h } from "../shared/dom.js";
import { BarView } from "./bar_view.tsx";
import { drawLobby, openLobby } from "./lobby.tsx";
import { room } from "./room.ts";
import { joinAddress } from "./sheets.ts";
import { addStartButtons } from "./start_buttons.ts";
import { drawWall } from "./wall.tsx";

export const bar = h("div", { class: "fv fv-room" });

const drawStartButtons = addStartButtons(() => openLobby(bar));

function draw() {
  document.documentElement.classList.toggle("fv-has-room", Boolean(room.record));
  drawStartButtons();
  render(createElement(BarView, { bar }), bar);
  drawLobby();
  drawWall();

  if (!room.record) return bar.removeAttribute("data-testid");
  Object.assign(bar.dataset, {
    testid: "fairviz-room",
    page: store.scene.page ?? "",
    join: joinAddress(),
    present: room.members.length,
    votes: room.vote?.total ?? 0,
  });
}

room.onchange = draw;
store.subscribe(() => room.record && draw());
draw();
