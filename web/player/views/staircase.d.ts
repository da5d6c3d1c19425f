import type { PanelView, Stage } from "../types.ts";

export function staircaseView(stage: Stage): PanelView;
