import type { Agent } from "./types";

export function agentChip(agent: Agent): Node[];
