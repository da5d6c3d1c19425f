// Shows a class's bar: its code, who has joined, how the vote stands, and what to do next.
import { isOn as isPresenting } from "../dashboard/presenting.ts";
import { Button, PRIMARY } from "../shared/controls.tsx";
import { leadersOf } from "./asking.ts";
import { openMembers } from "./class_sheet.tsx";
import { openLobby } from "./lobby.tsx";
import { room } from "./room.ts";
import { joinAddress, loadQrCode, openMarking } from "./sheets.ts";
import type { Vote } from "./types.ts";
import { VoteBars } from "./votes_view.tsx";
import { largeVote } from "./wall.tsx";

/** Gives the vote if its bars go in the bar. A move has no answer to give away, so its are live. */
function smallVote() {
  const { vote } = room;
  return !largeVote() && vote?.total && (vote.ballot.reveal || vote.ballot.isMove) ? vote : null;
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
  return (
    <Button
      class={PRIMARY}
      disabled={ballot.isMove && !leaders.length}
      onClick={() => room.closeVote()}
    >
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
  if (room.outcome) return "The game is over, and every phone has its result";
  if (room.isPlayingAgents) return "Each phone shows the piles in its owner's eyes";
  // The whole room would read this hint, which is for the lecturer.
  if (isPresenting()) return "";
  return "Turn on Quiz, or open a game or a lesson, and the class can vote";
}

/** Shows the bar's contents. Its sheets open inside `bar`, to take the theme from there. */
export function BarView({ bar }: { bar: HTMLElement }) {
  const { record, client, vote, members, attendance } = room;
  if (!record || !client) return null;
  const [shown, away] = [smallVote(), members.length - attendance];
  const warning = client.problem || (client.isConnected ? room.note : "Connecting to the room…");
  return (
    <>
      <Button class="fv-button fv-code" title="Show how to join" onClick={() => openLobby(bar)}>
        {/* A new key asks for the picture again. */}
        <img
          key={`${joinAddress()} ${client.isConnected}`}
          class="fv-qr"
          alt={`QR code of ${joinAddress()}`}
          ref={loadQrCode}
        />
        <b>{record.code}</b>
      </Button>
      <Button title="Names, countdown, top five and results" onClick={() => openMembers(bar)}>
        {`${members.length} joined${away ? `, ${away} away` : ""}`}
      </Button>
      <p class="fv-room-status" role="status">
        {statusText()}
      </p>
      {shown && <VoteBars {...shown} />}
      {vote && room.secondsLeft !== null && (
        <b class="fv-countdown" role="timer">
          {room.secondsLeft ? `${room.secondsLeft} s` : "Time is up"}
        </b>
      )}
      <div class="fv-row">
        {record.marking && <MarkingActions />}
        {vote && <VoteActions key={vote.ballot.key} {...vote} />}
      </div>
      <Button
        hidden={Boolean(vote || record.marking || room.outcome)}
        onClick={() => openMarking(bar)}
      >
        Class as agents
      </Button>
      <p class="fv-wrong fv-room-warning" role="alert">
        {warning || null}
      </p>
    </>
  );
}
