// Copies a link, and shows it in case the browser refuses to.
import { type Child, h, setChildren } from "./dom.js";

/** @param promise Says what the link opens. */
export async function copyLinkInto(
  sheet: HTMLElement,
  url: string,
  promise: string,
  advice?: Child,
) {
  const field = h("input", {
    class: "fv-input",
    readonly: true,
    value: url,
    "aria-label": "Link",
    "data-testid": "fairviz-link",
    onfocus: () => field.select(),
  });
  const status = h("p", { role: "status" });
  setChildren(sheet, status, field, advice);
  try {
    await navigator.clipboard.writeText(url);
    status.textContent = `Link copied. ${promise}`;
  } catch {
    status.textContent = `Copy this link. ${promise}`;
    field.focus();
  }
}
