import type { Player } from "./player.js";

export function listenForKeys(player: Player, signal: AbortSignal): void;
