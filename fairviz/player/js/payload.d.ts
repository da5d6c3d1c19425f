// What player/payload.py sends.

/** A string where a number would lose digits. */
export type Whole = number | string;
export type Interned<Item> = { items: Item[]; at: number[] };
/** The number of its first good, each good's owner, and the agents in order. */
export type Block = [number, number[], number[]];

export interface Agent {
  name: string;
  colour: string;
  ink: string;
  scale: string;
  high: string;
  low: string;
  range: string;
  /** Where it has values in between: what a low one and a high one count as. */
  roundsTo?: string[];
}

export interface MeasureFacts {
  label: string;
  help: string;
  axis: string;
  isRatio: boolean;
  /** The agent who is worst off by it, at some step. */
  worstOff: number;
  /** The legend of the guaranteed line. */
  promised: string;
}

export interface Measure extends MeasureFacts {
  top: Whole[][];
  bottom: Whole[][];
  upper: Whole[][] | null;
  line: { floats: string } | null;
}

export interface Tick {
  title: string;
  help: string;
  status: number;
  reading: string;
  covers: string;
}

export interface Payload {
  algorithm: {
    name: string;
    title: string;
    summary: string;
    foresight: number;
    counters: Record<string, string>;
    code: { text: string; rule: string; depth: number }[];
    hasStaircase: boolean;
  };
  agents: Agent[];
  tags: string[];
  focus: number;
  goods: string[];
  values: Whole[][];
  high: string[];
  notes: string[];
  announcements: string[];
  recipients: number[];
  reasons: Interned<string>;
  outlooks: Interned<string>;
  rules: Interned<string[]>;
  states: Record<string, number[]>[];
  panels: {
    captions: Interned<string>;
    periods: Interned<string>;
    compared: Record<string, number[]>[];
    sittingOut: number[][];
    blocks: Interned<Block | null>;
    weights: string[][];
  };
  own: Whole[][];
  grown: { ef: Whole[][]; ef1: Whole[][] };
  shareLower: Whole[][];
  shareUpper: Whole[][] | null;
  splits: (
    | { levels: string[]; kinds: number[][][]; counts: number[][] }
    | { joins: number[]; resplits: Record<number, number[]> }
  )[];
  guarantees: {
    title: string;
    help: string;
    status: number[];
    readings: Interned<string>;
    covers: Interned<string>;
  }[];
  marks: { t: number; sign: string; text: string }[];
  measures: Record<string, Measure>;
}
