import type { PanelContext, PanelView } from "../types.ts";

export function staircaseView(context: PanelContext): PanelView;
