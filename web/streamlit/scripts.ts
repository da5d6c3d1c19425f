// Finds the dashboard's address, and fetches the scripts that the Python adapter serves.

/** Returns the address of the dashboard's first page, under whatever path it is served. */
export function appBase() {
  // The page's own path cannot tell: /learn may be a page, or the whole dashboard's sub-path.
  const own = document.querySelector('script[type="module"][src*="static/js/"]');
  return new URL("../../", (own as HTMLScriptElement).src).href;
}

/** Returns `appBase` as a visitor types it. Community Cloud serves an app in a frame, at /~/+/. */
export const outerBase = () => appBase().replace("/~/+/", "/");

/** Fetches and unzips a script, and returns an address that it can be loaded from. */
export async function fetchScript(path: string): Promise<string> {
  const { ok, body } = await fetch(appBase() + path);
  if (!ok || !body) throw new Error("fairviz did not load. Reload the page to try again.");
  const script = await new Response(body.pipeThrough(new DecompressionStream("gzip"))).blob();
  return URL.createObjectURL(new Blob([script], { type: "text/javascript;charset=utf-8" }));
}
