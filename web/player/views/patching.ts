// Brings a drawing up to date in place. Laying out SVG text is most of what a step costs, so an
// element that has not changed is left alone, however deep it lies.
import type { Child } from "../types.ts";

/** Holds the elements that a view keeps and changes by itself. They are placed, never rewritten. */
const kept = new WeakSet<Node>();

export function keep<Kept extends Node>(element: Kept) {
  kept.add(element);
  return element;
}

function patchNode(present: ChildNode, wanted: Node) {
  if (present === wanted) return;
  const isOwned = kept.has(present) || kept.has(wanted);
  if (isOwned || present.nodeName !== wanted.nodeName) return present.replaceWith(wanted);
  if (present.isEqualNode(wanted)) return;
  if (!(present instanceof Element && wanted instanceof Element)) {
    present.nodeValue = wanted.nodeValue;
    return;
  }
  for (const name of present.getAttributeNames())
    if (!wanted.hasAttribute(name)) present.removeAttribute(name);
  for (const { name, value } of wanted.attributes)
    if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  patchNodes(present, [...wanted.childNodes]);
}

function patchNodes(parent: Element, wanted: Node[]) {
  const present = [...parent.childNodes];
  if (wanted.some((node, k) => node.parentNode === parent && node !== present[k]))
    return parent.replaceChildren(...wanted);
  for (const [k, node] of present.entries()) {
    if (k < wanted.length) patchNode(node, wanted[k]);
    else node.remove();
  }
  parent.append(...wanted.slice(present.length));
}

/** Makes the element's children look like these. It copies no event listeners. */
export function patch(parent: Element, ...children: Child[]) {
  const nodes = (children as unknown[]).flat(Infinity).filter((child) => child instanceof Node);
  patchNodes(parent, nodes);
}
