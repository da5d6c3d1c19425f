// Opens a small dialog where the visitor has pointed. A click elsewhere or Escape closes it.
import { type Child, clamp, h } from "./dom.js";

/** @param look A class for the sheet, which goes at the end of `parent`. */
export function showSheet(
  parent: Element,
  anchor: Element,
  { title, look }: { title: string; look: string },
  fill: (close: () => void) => Child,
) {
  const [near, opener] = [anchor.getBoundingClientRect(), document.activeElement];
  const close = () => sheet.hidePopover();
  const sheet = h(
    "div",
    { class: `fv-sheet ${look}`, popover: "auto", role: "dialog", "aria-label": title },
    h("b", {}, title),
    fill(close),
  );
  sheet.addEventListener("toggle", () => {
    if (sheet.matches(":popover-open")) return;
    sheet.remove();
    if (opener instanceof HTMLElement && document.activeElement === document.body)
      opener.focus({ preventScroll: true });
  });
  parent.append(sheet);
  sheet.showPopover();
  sheet.style.left = `${clamp(near.left, 8, innerWidth - sheet.offsetWidth - 8)}px`;
  sheet.style.top = `${clamp(near.bottom + 4, 8, innerHeight - sheet.offsetHeight - 8)}px`;
  const field = sheet.querySelector("input");
  (field ?? sheet.querySelector<HTMLElement>("button, a"))?.focus({ preventScroll: true });
  field?.select();
}
