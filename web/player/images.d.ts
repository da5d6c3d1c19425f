import type { Player } from "./player.ts";
import type { PanelView } from "./types.ts";

export function saveImage(player: Player, view: PanelView, format: string): Promise<void>;
