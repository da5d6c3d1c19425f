import type { PanelView, Stage } from "../types.ts";

export function envyView(stage: Stage): PanelView;
