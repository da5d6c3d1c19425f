import type { PanelContext, PanelView } from "../types.ts";

export function splitView(context: PanelContext): PanelView;
