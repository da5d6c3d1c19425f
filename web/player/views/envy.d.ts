import type { PanelContext, PanelView } from "../types.ts";

export function envyView(context: PanelContext): PanelView;
