export type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, unknown>;
type Handler = ((event: MouseEvent) => unknown) | null;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes?: Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[Tag];
export function s<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes?: Attributes,
  ...children: Child[]
): SVGElementTagNameMap[Tag];
export function setChildren(element: Element, ...children: Child[]): void;
export function shorten(text: string, most: number): string;
export function clamp(value: number, least: number, most: number): number;
export function range(count: number, start?: number): number[];
export function icon(name: string): SVGElement;
export function iconButton(
  name: string,
  label: string,
  onclick: Handler,
  more?: Attributes,
): HTMLButtonElement;
export function button(text: Child, onclick: Handler, more?: Attributes): HTMLButtonElement;
export function chooser(
  label: string,
  choices: (string | undefined)[][],
  onchoose: (key: string) => void,
): { element: HTMLElement; show(key: string): void };
export function popup(trigger: HTMLButtonElement, ...contents: Child[]): HTMLElement;
