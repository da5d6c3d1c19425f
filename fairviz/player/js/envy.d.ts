import type { PanelView, Stage } from "./types";

export function envyView(stage: Stage): PanelView;
