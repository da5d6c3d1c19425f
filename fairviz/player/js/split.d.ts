import type { PanelView, Stage } from "./types";

export function splitView(stage: Stage): PanelView;
