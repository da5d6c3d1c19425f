// Streamlit sends a component's script along with its data, so this one only fetches the real one.
import { fetchScript } from "./scripts.ts";

/** @import { Mounting } from "../dashboard/types.ts" */

/** @type {Promise<{mount(mounting: Mounting): unknown}> | undefined} */
let dashboard;

/** @param {Mounting} mounting */
export default async function (mounting) {
  dashboard ??= fetchScript(mounting.data.scripts.dashboard).then((address) => import(address));
  try {
    return (await dashboard).mount(mounting);
  } catch (error) {
    dashboard = undefined;
    throw error;
  }
}
