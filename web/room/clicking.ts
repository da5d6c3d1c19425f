// Lets a clicker act for the class.
import { leadersOf } from "./asking.ts";
import { currentBallot } from "./ballots.ts";
import { room } from "./room.ts";

/** Makes the move with the most votes, or the first of those tied. With no votes it says false. */
export function makeClassMove() {
  const [ballot, [leader]] = [currentBallot(), leadersOf(room.vote?.counts ?? [])];
  if (!ballot?.isMove || leader === undefined) return false;
  ballot.choose(leader);
  return true;
}

/** Keeps the vote on a move open while the lecturer goes elsewhere without making it. */
export function leaveVoteOpen() {
  if (room.record?.asked) room.record.asked = { ...room.record.asked, isMove: false };
}

/** Lets the class vote anew on the questions of one slide, or of all. */
export function forgetVotes(slide = "") {
  const asked = room.record?.asked;
  const others = Object.entries(asked?.kept ?? {}).filter(([place]) => !place.startsWith(slide));
  if (asked) asked.kept = Object.fromEntries(others);
}
