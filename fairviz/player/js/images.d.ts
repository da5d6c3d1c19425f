import type { Player } from "./player.js";
import type { PanelView } from "./types";

export function saveImage(player: Player, view: PanelView, format: string): Promise<void>;
