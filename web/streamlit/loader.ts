// Fetches the dashboard's script once, and hands it each component to mount.
// Streamlit sends a component's script along with its data in every run, so this one is kept small.

import type { Mounting } from "./component.ts";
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
