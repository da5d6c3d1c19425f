// Streamlit sends a component's script along with its data, so this one only fetches the real one.

import type { Mounting } from "../dashboard/types.ts";
import { fetchScript } from "./scripts.ts";

let dashboard: Promise<{ mount(mounting: Mounting): unknown }> | undefined;

export default async function (mounting: Mounting) {
  dashboard ??= fetchScript(mounting.data.scripts.dashboard).then((address) => import(address));
  try {
    return (await dashboard).mount(mounting);
  } catch (error) {
    dashboard = undefined;
    throw error;
  }
}
