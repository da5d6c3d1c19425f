import type { Whole } from "../player/types.ts";

export function valueText(whole: Whole | bigint, scale: string): string;
export function fractionText(numerator: Whole | bigint, denominator: Whole | bigint): string;
export function briefValue(whole: Whole | bigint, scale: string, most: number): string;
