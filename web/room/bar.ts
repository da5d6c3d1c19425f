// The bar that a class has at the top of every page.

import type { Child } from "../player/types.ts";
import { button, h, setChildren } from "../shared/dom.js";
import { leadersOf } from "./asking.ts";
import { room } from "./room.ts";
import { joinAddress, openInvitation, openMarking, openMembers, qrCode } from "./sheets.ts";
import { startButtons } from "./start_buttons.ts";
import { barRows } from "./tally.ts";
import type { Option } from "./types.ts";

const invitation = button("", () => openInvitation(bar), {
  class: "fv-button fv-code",
  title: "Show how to join",
});
const members = button("", () => openMembers(bar));
const status = h("p", { class: "fv-room-status", role: "status" });
const actions = h("div", { class: "fv-row" });
const bars = h("div", { class: "fv-bars", "data-testid": "fairviz-bars" });
const warning = h("p", { class: "fv-wrong fv-room-warning", role: "alert" });
const marking = button("Class as agents", () => openMarking(bar));
export const bar = h(
  "div",
  { class: "fv fv-room" },
  invitation,
  members,
  status,
  actions,
  marking,
  warning,
);

const drawStartButtons = startButtons(() => openInvitation(bar));

const drawn: Map<Element, string> = new Map();

/** Votes arrive many times a second, and must not take a button from under the lecturer's hand. */
function redraw(element: Element, about: unknown, fill: () => Child) {
  if (drawn.get(element) !== JSON.stringify(about)) setChildren(element, fill());
  drawn.set(element, JSON.stringify(about));
}

function barsOf(options: Option[], counts: number[], answer: number | null) {
  return barRows(options, counts, answer).map(({ label, colour, count, share, isRight }) =>
    h(
      "div",
      { class: isRight ? "fv-bar fv-right" : "fv-bar" },
      h("span", { class: "fv-who" }, isRight && "✓ ", label),
      h("b", {}, count),
      h("i", { style: `--part:${share};--colour:${colour ?? "var(--accent)"}` }),
    ),
  );
}

const choosing = (option: number) => () => room.vote?.ballot.choose(option);

function voteActions({ ballot, counts }: NonNullable<typeof room.vote>) {
  const leaders = leadersOf(counts);
  const primary = { class: "fv-button fv-primary" };
  if (ballot.reveal) return null;
  const asMajority = () => {
    const [first, second] = leadersOf(room.vote?.counts ?? []);
    if (!ballot.isMove || second === undefined)
      choosing(first === undefined || second !== undefined ? -1 : first)();
  };
  if (!ballot.isMove) return button("Reveal", asMajority, primary);
  if (leaders.length < 2)
    return button("Make the class's move", asMajority, { ...primary, disabled: !leaders.length });
  return [
    "A tie, which you break:",
    leaders.map((option) => button(ballot.options[option].label, choosing(option))),
  ];
}

/** Says how many of those who are here have answered. */
function turnout(answers: number, verb: string) {
  const here = Math.max(answers, room.attendance);
  return here ? `${answers} of ${here} ${verb}` : "No phone is here yet";
}

function drawActivity() {
  const { vote, record, marks } = room;
  bars.remove();
  if (record?.marking) {
    status.textContent = turnout(marks.length, "have marked the goods");
    return redraw(actions, ["marking", !marks.length], () => [
      button("Use their answers", () => room.useMarks(), {
        class: "fv-button fv-primary",
        disabled: !marks.length,
      }),
      button("Cancel", () => room.askForMarks(null)),
    ]);
  }
  if (!vote) {
    status.textContent = room.isPlayingAgents
      ? "Each phone follows its own bundle"
      : "Turn on Quiz, or open a game or a lesson, and the class can vote";
    return redraw(actions, null, () => null);
  }
  const { ballot, counts, total } = vote;
  const leaders = ballot.isMove ? leadersOf(counts) : [];
  status.textContent = turnout(total, "voted");
  redraw(actions, [ballot.key, ballot.reveal, leaders.length < 2 ? leaders.length : leaders], () =>
    voteActions(vote),
  );
  // A move's votes show as they come, since there is no right answer to give away.
  if (!ballot.reveal && !(ballot.isMove && total)) return;
  redraw(bars, [ballot.key, counts, ballot.reveal], () =>
    barsOf(ballot.options, counts, ballot.reveal?.answer ?? null),
  );
  if (ballot.place) ballot.place.insertBefore(bars, ballot.place.lastElementChild);
  else status.after(bars);
}

function draw() {
  const { record, client, vote, attendance } = room;
  const joined = room.members.length;
  document.documentElement.classList.toggle("fv-has-room", Boolean(record));
  drawStartButtons();
  if (!record) {
    bars.remove();
    return bar.removeAttribute("data-testid");
  }
  Object.assign(bar.dataset, {
    testid: "fairviz-room",
    join: joinAddress(),
    present: joined,
    votes: vote?.total ?? 0,
  });
  redraw(invitation, [joinAddress(), client?.isConnected], () => [
    qrCode(),
    h("b", {}, record.code),
  ]);
  const roll = `${joined} joined${attendance < joined ? `, ${joined - attendance} away` : ""}`;
  redraw(members, roll, () => roll);
  marking.hidden = Boolean(vote || record.marking);
  warning.textContent =
    client?.problem || (client?.isConnected ? room.note : "Connecting to the room…");
  drawActivity();
}

room.onchange = draw;
draw();
