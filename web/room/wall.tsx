// Shows a revealed vote large, across the foot of the window. It takes no key, so a clicker goes on.
import { render } from "preact";
import { corner } from "../dashboard/corner.ts";
import { IconButton } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { room } from "./room.ts";
import type { Vote } from "./types.ts";
import { TopFive, VoteBars } from "./votes_view.tsx";

const votes = h("div");
/** Lies outside every component, so that it also outlives the class's bar. */
export const wall = h("div", { class: "fv fv-wall" }, votes);
const page = document.documentElement;
/** The key of the question whose votes the lecturer has put away. */
let shrunk = "";

/** Gives the vote to show large: on a move that has just been made, or on an answered question. */
export function largeVote() {
  const vote = room.madeMove ?? room.vote;
  return vote?.ballot.reveal && vote.total && vote.ballot.key !== shrunk ? vote : null;
}

function LargeVote(vote: Vote) {
  const { ballot, total } = vote;
  const shrink = () => {
    shrunk = ballot.key;
    room.onchange();
  };
  const here = Math.max(total, room.attendance);
  return (
    <section class="fv-votes" data-testid="fairviz-votes" aria-label="The class's votes">
      <header>
        <p class="fv-votes-prompt">{ballot.prompt}</p>
        <p class="fv-muted">{`${total} of ${here} voted`}</p>
        <IconButton icon="down" label="Shrink the votes" onClick={shrink} />
      </header>
      <VoteBars {...vote} />
      {room.extras.hasTopFive && !ballot.isMove && <TopFive members={room.members} />}
      <p class="fv-votes-reason">{ballot.reveal?.reason}</p>
    </section>
  );
}

export function drawWall() {
  if (!room.vote?.ballot.reveal && !room.madeMove) shrunk = "";
  const vote = largeVote();
  if (room.record && !wall.isConnected) document.body.append(wall);
  if (wall.style.cssText !== corner.style.cssText) wall.style.cssText = corner.style.cssText;
  render(vote && <LargeVote {...vote} />, votes);
  page.classList.toggle("fv-shows-votes", Boolean(vote));
  page.classList.toggle(
    "fv-shows-reason",
    Boolean(vote?.ballot.reveal?.reason && !vote.ballot.isMove),
  );
  const covered = vote ? `${(votes.firstChild as HTMLElement).offsetHeight}px` : "";
  if (covered === page.style.getPropertyValue("--fv-covered")) return;
  page.style.setProperty("--fv-covered", covered);
  dispatchEvent(new Event("resize")); // The player measures the room that it has left.
}

addEventListener("resize", ({ isTrusted }) => isTrusted && drawWall());
