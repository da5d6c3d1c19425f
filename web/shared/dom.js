// Elements are only ever built here, and text only ever goes in as text nodes.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function h(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function s(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function setChildren(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
}

export function shorten(text, most) {
  const letters = Array.from(text);
  return letters.length > most ? `${letters.slice(0, Math.max(1, most - 1)).join("")}…` : text;
}

export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

export const range = (count, start = 0) =>
  Array.from({ length: Math.max(0, count) }, (_, k) => start + k);

const ICONS = {
  first: "M6 5v14M19 5l-9 7 9 7z",
  back: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  last: "M18 5v14M5 5l9 7-9 7z",
  up: "M5 15l7-7 7 7",
  down: "M5 9l7 7 7-7",
  play: "M7 4l13 8-13 8z",
  pause: "M8 5v14M16 5v14",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
  remove: "M6 6l12 12M18 6L6 18",
};

export function icon(name) {
  return s(
    "svg",
    { class: "fv-icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    s("path", { d: ICONS[name] }),
  );
}

export function iconButton(name, label, onclick, more = {}) {
  const attributes = {
    type: "button",
    class: "fv-button fv-square",
    "aria-label": label,
    title: label,
    onclick,
  };
  return h("button", { ...attributes, ...more }, icon(name));
}

export function button(text, onclick, more = {}) {
  return h("button", { type: "button", class: "fv-button", onclick, ...more }, text);
}

/** A row of buttons, of which one is pressed. `choices` holds [key, text, help]. */
export function chooser(label, choices, onchoose) {
  const buttons = choices.map(([key, text, title]) =>
    button(text, () => onchoose(key), { class: "fv-tab", title }),
  );
  const element = h("div", { class: "fv-tabs", role: "group", "aria-label": label }, buttons);
  const show = (key) =>
    buttons.forEach((each, k) => each.setAttribute("aria-pressed", choices[k][0] === key));
  return { element, show };
}

/** A button that opens a small sheet, which a click elsewhere or Escape closes. */
export function popup(trigger, ...contents) {
  const sheet = h("div", { class: "fv-sheet", popover: "auto" }, contents);
  trigger.popoverTargetElement = sheet;
  sheet.addEventListener("beforetoggle", () => {
    const box = trigger.getBoundingClientRect();
    sheet.style.top = `${Math.min(box.bottom + 4, innerHeight - 140)}px`;
    const side =
      box.right > innerWidth / 2 ? ["right", innerWidth - box.right] : ["left", box.left];
    Object.assign(sheet.style, {
      left: "auto",
      right: "auto",
      [side[0]]: `${innerWidth < 500 ? 8 : side[1]}px`,
    });
  });
  return h("span", { class: "fv-popup" }, trigger, sheet);
}
