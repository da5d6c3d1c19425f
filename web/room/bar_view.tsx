// Shows a class's bar: its code, who has joined, how the vote stands, and what to do next.
import { Button, PRIMARY } from "../shared/controls.tsx";
import { leadersOf } from "./asking.ts";
import { room } from "./room.ts";
import { joinAddress, loadQrCode, openInvitation, openMarking, openMembers } from "./sheets.ts";
import { barRows } from "./tally.ts";
import type { Vote } from "./types.ts";

export const VOTE_BARS = { class: "fv-bars", "data-testid": "fairviz-bars" };

/** Gives the vote if its bars may show. A move has no answer to give away, so its bars are live. */
export function shownVote() {
  const { vote } = room;
  return vote?.ballot.reveal || (vote?.ballot.isMove && vote.total) ? vote : null;
}

export function VoteBars({ ballot, counts }: Vote) {
  const rows = barRows(ballot.options, counts, ballot.reveal?.answer ?? null);
  return rows.map(({ label, colour, count, share, isRight }) => (
    <div class={isRight ? "fv-bar fv-right" : "fv-bar"}>
      <span class="fv-who">{isRight ? `✓ ${label}` : label}</span>
      <b>{count}</b>
      <i style={{ "--part": share, "--colour": colour ?? "var(--accent)" }} />
    </div>
  ));
}

function VoteActions({ ballot, counts }: Vote) {
  if (ballot.reveal) return null;
  const leaders = leadersOf(counts);
  if (ballot.isMove && leaders.length > 1) {
    const tied = leaders.map((option) => (
      <Button key={option} onClick={() => ballot.choose(option)}>
        {ballot.options[option].label}
      </Button>
    ));
    return <>A tie, which you break:{tied}</>;
  }
  const chooseAsClass = () => ballot.choose(leaders.length === 1 ? leaders[0] : -1);
  return (
    <Button class={PRIMARY} disabled={ballot.isMove && !leaders.length} onClick={chooseAsClass}>
      {ballot.isMove ? "Make the class's move" : "Reveal"}
    </Button>
  );
}

const MarkingActions = () => (
  <>
    <Button class={PRIMARY} disabled={!room.marks.length} onClick={() => room.useMarks()}>
      Use their answers
    </Button>
    <Button onClick={() => room.askForMarks(null)}>Cancel</Button>
  </>
);

/** Says how many of those who are here have answered. */
function turnout(answers: number, verb: string) {
  const here = Math.max(answers, room.attendance);
  return here ? `${answers} of ${here} ${verb}` : "No phone is here yet";
}

function statusText() {
  if (room.record?.marking) return turnout(room.marks.length, "have marked the goods");
  if (room.vote) return turnout(room.vote.total, "voted");
  if (room.isPlayingAgents) return "Each phone follows its own bundle";
  return "Turn on Quiz, or open a game or a lesson, and the class can vote";
}

/** Shows the bar's contents. Its sheets open inside `bar`, to take the theme from there. */
export function BarView({ bar }: { bar: HTMLElement }) {
  const { record, client, vote, members, attendance } = room;
  if (!record || !client) return null;
  const [shown, away] = [shownVote(), members.length - attendance];
  const warning = client.problem || (client.isConnected ? room.note : "Connecting to the room…");
  return (
    <>
      <Button
        class="fv-button fv-code"
        title="Show how to join"
        onClick={() => openInvitation(bar)}
      >
        {/* A new key asks for the picture again. */}
        <img
          key={`${joinAddress()} ${client.isConnected}`}
          class="fv-qr"
          alt={`QR code of ${joinAddress()}`}
          ref={loadQrCode}
        />
        <b>{record.code}</b>
      </Button>
      <Button onClick={() => openMembers(bar)}>
        {`${members.length} joined${away ? `, ${away} away` : ""}`}
      </Button>
      <p class="fv-room-status" role="status">
        {statusText()}
      </p>
      {shown && !shown.ballot.place && (
        <div {...VOTE_BARS}>
          <VoteBars {...shown} />
        </div>
      )}
      <div class="fv-row">
        {record.marking && <MarkingActions />}
        {vote && <VoteActions key={vote.ballot.key} {...vote} />}
      </div>
      <Button hidden={Boolean(vote || record.marking)} onClick={() => openMarking(bar)}>
        Class as agents
      </Button>
      <p class="fv-wrong fv-room-warning" role="alert">
        {warning || null}
      </p>
    </>
  );
}
