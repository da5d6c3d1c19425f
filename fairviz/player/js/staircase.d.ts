import type { PanelView, Stage } from "./types";

export function staircaseView(stage: Stage): PanelView;
