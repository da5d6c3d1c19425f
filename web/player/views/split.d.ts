import type { PanelView, Stage } from "../types.ts";

export function splitView(stage: Stage): PanelView;
