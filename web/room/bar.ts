// Keeps the bar that a class has at the top of every page in step with the room.
import { createElement, render } from "preact";
import { h } from "../shared/dom.js";
import { BarView, shownVote, VOTE_BARS, VoteBars } from "./bar_view.tsx";
import { room } from "./room.ts";
import { joinAddress, openInvitation } from "./sheets.ts";
import { addStartButtons } from "./start_buttons.ts";

export const bar = h("div", { class: "fv fv-room" });
/** Holds the votes where a ballot has a place of its own for them, as a player's quiz does. */
const placedBars = h("div", VOTE_BARS);

const drawStartButtons = addStartButtons(() => openInvitation(bar));

function draw() {
  document.documentElement.classList.toggle("fv-has-room", Boolean(room.record));
  drawStartButtons();
  render(createElement(BarView, { bar }), bar);

  const vote = shownVote();
  const place = vote?.ballot.place;
  placedBars.remove();
  render(vote && place && createElement(VoteBars, vote), placedBars);
  place?.insertBefore(placedBars, place.lastElementChild);

  if (!room.record) return bar.removeAttribute("data-testid");
  Object.assign(bar.dataset, {
    testid: "fairviz-room",
    join: joinAddress(),
    present: room.members.length,
    votes: room.vote?.total ?? 0,
  });
}

room.onchange = draw;
draw();
