// "Start a class", and the bar that a class then has at the top of every page.
import { button, h, setChildren } from "../../../player/js/dom.js";
import { corner } from "../corner.js";
import { leadersOf } from "./asking.js";
import { Refusal } from "./client.js";
import { room, storedRoom } from "./room.js";
import { joinAddress, openInvitation, openMarking, openMembers, qrCode } from "./sheets.js";

/** @import { Child } from "../../../player/js/types" */
/** @import { Option } from "./types" */

const MOST_BARS = 6;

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

const refusal = h("div", { class: "fv-sheet fv-room-sheet", popover: "auto", role: "alert" });
const start = button("Start a class", async () => {
  try {
    await room.start();
    openInvitation(bar);
  } catch (error) {
    refusal.textContent =
      error instanceof Refusal ? error.message : "The server did not answer. Try again.";
    refusal.showPopover();
  }
});
corner.append(start, refusal);

/** @type {Map<Element, string>} */
const drawn = new Map();

/**
 * Votes arrive many times a second, and must not take a button from under the lecturer's hand.
 * @param {Element} element
 * @param {unknown} about
 * @param {() => Child} fill
 */
function redraw(element, about, fill) {
  if (drawn.get(element) !== JSON.stringify(about)) setChildren(element, fill());
  drawn.set(element, JSON.stringify(about));
}

/**
 * @param {Option[]} options
 * @param {number[]} counts
 * @param {number | null} answer
 */
function barsOf(options, counts, answer) {
  const byVotes = counts.map((_, option) => option).sort((a, b) => counts[b] - counts[a]);
  const shown = counts
    .map((_, option) => option)
    .filter((option) => byVotes.indexOf(option) < MOST_BARS || option === answer);
  const others = counts.reduce(
    (sum, count, option) => (shown.includes(option) ? sum : sum + count),
    0,
  );
  const rows = shown.map((option) => ({
    ...options[option],
    count: counts[option],
    isRight: option === answer,
  }));
  const all = others
    ? [...rows, { label: "Others", colour: undefined, count: others, isRight: false }]
    : rows;
  const most = Math.max(1, ...all.map(({ count }) => count));
  return all.map(({ label, colour, count, isRight }) =>
    h(
      "div",
      { class: isRight ? "fv-bar fv-right" : "fv-bar" },
      h("span", { class: "fv-who" }, isRight && "✓ ", label),
      h("b", {}, count),
      h("i", { style: `--part:${count / most};--colour:${colour ?? "var(--accent)"}` }),
    ),
  );
}

/** @param {number} option */
const choosing = (option) => () => room.vote?.ballot.choose(option);

/** @param {NonNullable<typeof room.vote>} vote */
function voteActions({ ballot, counts }) {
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

function drawActivity() {
  const { vote, record, marks } = room;
  const present = room.report.members.length;
  bars.remove();
  if (record?.marking) {
    status.textContent = `${marks.length} of ${present} have marked the goods`;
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
  status.textContent = `${total} of ${present} voted`;
  redraw(actions, [ballot.key, ballot.reveal, leaders.length < 2 ? leaders.length : leaders], () =>
    voteActions(vote),
  );
  // A move's votes show as they come, since there is no right answer to give away.
  if (!ballot.reveal && !(ballot.isMove && total)) return;
  redraw(bars, [ballot.key, counts], () =>
    barsOf(ballot.options, counts, ballot.reveal?.answer ?? null),
  );
  if (ballot.place) ballot.place.insertBefore(bars, ballot.place.lastElementChild);
  else status.after(bars);
}

function draw() {
  const { record, client, report, vote } = room;
  const earlier = storedRoom();
  document.documentElement.classList.toggle("fv-has-room", Boolean(record));
  start.hidden = Boolean(record);
  start.textContent = earlier && !record ? `Go on with class ${earlier.code}` : "Start a class";
  if (!record) {
    bars.remove();
    return bar.removeAttribute("data-testid");
  }
  Object.assign(bar.dataset, {
    testid: "fairviz-room",
    join: joinAddress(),
    present: report.members.length,
    votes: vote?.total ?? 0,
  });
  redraw(invitation, [joinAddress(), client?.isConnected], () => [
    qrCode(),
    h("b", {}, record.code),
  ]);
  redraw(members, report.members.length, () => `${report.members.length} joined`);
  marking.hidden = Boolean(vote || record.marking);
  warning.textContent =
    client?.problem || (client?.isConnected ? room.note : "Connecting to the room…");
  drawActivity();
}

room.onchange = draw;
draw();
