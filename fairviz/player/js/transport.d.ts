import type { Player } from "./player.js";
import type { Moment } from "./types";

export function transport(player: Player): { elements: Node[]; draw(moment: Moment): void };
