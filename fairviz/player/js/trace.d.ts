import type { Interned, Trace } from "./types";

export function unpackTrace(packed: string): Promise<Trace>;
export function lookUp<Item>(interned: Interned<Item>, index: number): Item;
