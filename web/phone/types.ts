import type { Card, Fairness, Show } from "../room/types.ts";

export type Question = Extract<Show, { kind: "question" }>;
export type Marking = Extract<Show, { kind: "marking" }>;
export type OwnCard = Omit<Card, "members">;

/** What the server tells one phone; see `phone_view` in fairviz/server/rooms/views.py. */
export interface View {
  show: Question | Marking | Extract<Show, { kind: "idle" | "outcome" }> | { kind: "standing" };
  nickname: string;
  score: number;
  answered: number;
  choice?: number | null;
  /** The milliseconds that remain of an open question's countdown. */
  left?: number;
  counts?: number[];
  high?: boolean[] | null;
  team?: number;
  card?: OwnCard;
}

/** Why a phone has stopped listening. */
export type Ending = "ended" | "removed" | "displaced";

export type ConnectionState =
  | { state: "connecting" | "live" | "lost" | "absent" | Ending }
  | { state: "refused"; problem: string };

export interface Marks {
  id: string;
  high: boolean[];
  team: number;
}

/** What a phone can say, by the address that it is sent to. */
export interface Messages {
  nickname: { nickname: string };
  /** `at` is when it was cast, by this phone's clock. The server is sent its age instead. */
  vote: { id: string; choice: number; at?: number };
  marks: Marks;
}

export type Topic = keyof Messages;

/** The server's reason for not taking something that the phone said. */
export interface Refused {
  problem: string;
  message: Messages[Topic] | undefined;
}

/** What a phone's last screen says, once the class has ended. */
export interface Farewell {
  version: 1;
  nickname: string;
  score: number;
  answered: number;
  fairness: Fairness | null;
  /** False if the phone was out of touch at the end, so that its score may have changed. */
  isFinal: boolean;
}

/** What a phone keeps about one room. */
export interface Remembered extends Partial<Messages> {
  /** Marks that are still being made. */
  draft?: Marks;
  /** What the server has not acknowledged yet. */
  unsent?: Topic[];
  farewell?: Farewell;
}

export interface Memory {
  token: string;
  read(): Remembered;
  write(change: Remembered): void;
}

export interface Answer {
  /** 0 if the server was not reached. */
  status: number;
  problem?: string;
}
