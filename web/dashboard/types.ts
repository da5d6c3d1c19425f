import type { ParameterChanges, Parameters } from "../player/types.ts";
import type { Result } from "../progress/progress_store.ts";
import type { Ballot, Option } from "../room/types.ts";

/** A stream as the editor holds it. A cell is "H", "L" or a number as typed. */
export interface DraftValue {
  agents: { name: string; high: string; low: string; cells: string[] }[];
  goods: string[];
}

/** An entry of My streams. docs/formats.md describes it. */
export interface SavedStream {
  version: number;
  id: string;
  /** Changes with each edit, so that one made on an older copy is noticed. */
  edit: string;
  name: string;
  updated: number;
  draft: DraftValue;
}

/** The current stream, as building/page.py describes it. */
export interface CurrentStream {
  draft: DraftValue;
  name: string;
  record: string;
  isExample: boolean;
  hasMistake: boolean;
  adoption: string;
}

export interface SentDraft {
  draft: DraftValue;
  name: string;
  record: string;
  opens?: string;
}

/** What a message may carry besides the scene; see `Message` in scene_sync.py. */
export interface Extras {
  restores?: boolean;
  kept?: Record<string, string | null>;
  wants?: string[];
  saved?: Record<string, string>;
  stream?: SentDraft;
  lecture?: import("../lecture/types.ts").Request;
  download?: { id: string; subject: string; suffix: string; draft?: DraftValue; name?: string };
}

export interface Message extends Extras {
  id: string;
  scene: Parameters;
  session: string;
  seen: number;
  at?: string;
}

export type Errand = { id: string } & (
  | { kind: "download"; name: string; packed: string }
  | { kind: "again" }
  | { kind: "progress"; lesson: string; screen: string; result: Result }
  | { kind: "keep"; reference: string; text: string }
  | { kind: "open" | "forget"; record: string }
  | { kind: "save"; record: string; name: string; draft: DraftValue }
);

/** How a run ends; see `Keeper.publish`. */
export interface Update {
  session: string;
  acknowledged: string;
  revision: number;
  scene: Parameters;
  stamps: Record<string, number>;
  places: number;
  at: string;
  shown: string[];
  /** The scene in a few words. */
  about: string;
  isRefused: boolean;
  missing: string[];
  streamReference: string;
  saved: Record<string, string>;
  errands: Errand[];
  /** See ballots.py. */
  ballot:
    | (Omit<Ballot, "choose" | "options"> & {
        options: (Option & { sets: ParameterChanges })[];
        unguessed?: { sets: ParameterChanges };
      })
    | null;
  version: string;
  longest: number;
  /** The address for links, if the server knows a better one than the page's own. */
  publicBase: string;
}
