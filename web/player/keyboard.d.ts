import type { Player } from "./player.ts";

export function listenForKeys(player: Player, signal: AbortSignal): void;
