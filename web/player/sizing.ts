// Sizes that follow the page, so that nothing is cut off and little moves from step to step.

import { headerHeight } from "../streamlit/index.ts";

/**
 * Keeps --free-height at the height left in the window from the element's top down, and --header at the
 * height of what covers the top of the window.
 */
export function followSpace(element: HTMLElement, signal: AbortSignal) {
  const ancestors: HTMLElement[] = [];
  for (let each = element.parentElement; each; each = each.parentElement) ancestors.push(each);
  const measure = () => {
    const scrolled = ancestors.reduce((sum, each) => sum + each.scrollTop, 0);
    // A class's votes may cover the foot of the window.
    const covered =
      Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered")) || 0;
    const space = innerHeight - covered - element.getBoundingClientRect().top - scrolled;
    element.style.setProperty("--free-height", `${Math.floor(space) - 10}px`);
    const header = headerHeight();
    element.style.setProperty("--header", `${header}px`);
  };
  // Whatever appears above the element makes one of its ancestors taller.
  const watcher = new ResizeObserver(() => requestAnimationFrame(measure));
  for (const each of ancestors) watcher.observe(each);
  addEventListener("resize", measure, { signal });
  signal.addEventListener("abort", () => watcher.disconnect());
  measure();
  return measure;
}

const heldAt: WeakMap<Element, string> = new WeakMap();

const holder = new ResizeObserver((entries) =>
  requestAnimationFrame(() => {
    for (const { target } of entries) {
      const element = target as HTMLElement;
      const shape = `${element.offsetWidth} ${getComputedStyle(element).fontSize}`;
      if (!element.isConnected) holder.unobserve(element);
      else if (heldAt.get(element) !== shape) element.style.minHeight = "";
      if (element.offsetWidth)
        element.style.minHeight = `${element.getBoundingClientRect().height}px`;
      heldAt.set(element, shape);
    }
  }),
);

/** Text that may take as many lines as it needs, but then keeps them. */
export function keepingHeight<Text extends HTMLElement>(element: Text) {
  holder.observe(element);
  return element;
}
