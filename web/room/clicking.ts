// Lets a clicker act for the class.
import { leadersOf } from "./asking.ts";
import { currentBallot } from "./ballots.ts";
import { room } from "./room.ts";

/** Gives the options on screen that have the most votes, or none if nobody has voted. */
export const classLeaders = () => leadersOf(room.vote?.counts ?? []);

/** Makes the move with the most votes, or the first of those tied. With no votes it says false. */
export function makeClassMove() {
  const [ballot, [leader]] = [currentBallot(), classLeaders()];
  if (!ballot?.isMove || leader === undefined) return false;
  ballot.choose(leader);
  return true;
}

/** Keeps the vote on a move open while the lecturer goes elsewhere without making it. */
export function leaveVoteOpen() {
  if (room.record?.asked) room.record.asked = { ...room.record.asked, isMove: false };
}
