// Describes drawings for Preact, which changes only what differs from the step before.
import { Component, type ComponentChildren, createElement, render } from "preact";

export type Shapes = ComponentChildren;

/** Describes an element. It is made as SVG or as HTML, whichever its parent is. */
export const shape = (tag: string, attributes: Record<string, unknown>, ...children: Shapes[]) =>
  createElement(tag, attributes, ...children);

/** Makes the element's children look like these. */
export const show = (parent: Element, ...children: Shapes[]) => render(children, parent);

type Part = { look: string; describe: () => Shapes };

class Remembered extends Component<Part> {
  override shouldComponentUpdate({ look }: Part) {
    return look !== this.props.look;
  }

  override render() {
    return this.props.describe();
  }
}

/** Skips describing a part until `look`, which must sum up all that it depends on, has changed. */
export const remembered = (look: string, describe: () => Shapes) =>
  createElement(Remembered, { look, describe });
