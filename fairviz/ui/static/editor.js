// The stream editor. Edits apply here at once, and the whole draft then goes to the server.
import { button, clamp, h, iconButton, range, setChildren } from "../../player/js/dom.js";
import { hostIn, page, post } from "./page.js";

const GOODS_PER_PAGE = 40;
const MOST_UNDO_LETTERS = 30e6;

function freshName(taken, candidate) {
  let index = taken.length;
  while (taken.includes(candidate(index))) index++;
  return candidate(index);
}

const moved = (list, from, to) => list.splice(to, 0, ...list.splice(from, 1));

/** The draft is {agents: [{name, high, low, cells}], goods: [name]}; a cell is "H", "L" or a value. */
class Editor {
  constructor() {
    Object.assign(this, { draft: null, past: [], future: [], first: 0, isTyping: false });
    this.toolbar = h("div", { class: "fv-row" });
    this.sheet = h("div", { class: "fv-editor-scroll" });
    this.root = h(
      "div",
      { class: "fv fv-editor", "data-testid": "fairviz-editor" },
      this.toolbar,
      this.sheet,
    );
    this.root.addEventListener("keydown", (event) => {
      if (
        !(event.ctrlKey || event.metaKey) ||
        event.key.toLowerCase() !== "z" ||
        event.target.matches("input")
      )
        return;
      event.preventDefault();
      if (event.shiftKey) this.travel(this.future, this.past);
      else this.travel(this.past, this.future);
    });
  }

  receive(data) {
    const isNew = data.revision !== this.revision;
    Object.assign(this, { revision: data.revision, settings: data.settings });
    const draft = page.draft && (page.outbox || data.isDraftInvalid) ? page.draft : data.draft;
    if (!isNew || JSON.stringify(draft) === JSON.stringify(this.draft)) return;
    // A stream from elsewhere is one more edit, so Undo brings back the one that it replaced.
    if (this.draft) this.record();
    this.draft = structuredClone(draft);
    this.isTyping = this.draft.agents.some((agent) =>
      agent.cells.some((cell) => cell !== "H" && cell !== "L"),
    );
    this.first = 0;
    this.draw();
  }

  record() {
    this.past.push(JSON.stringify(this.draft));
    this.future.length = 0;
    while (this.past.length > 1 && this.past.length * this.past.at(-1).length > MOST_UNDO_LETTERS)
      this.past.shift();
  }

  /** Typing changes the draft but redraws nothing, so that the click which ended it still lands. */
  change(edit, { redraw = true, focus } = {}) {
    this.record();
    edit(this.draft);
    post({ draft: structuredClone(this.draft) });
    if (redraw) this.draw(focus);
    else this.refresh();
  }

  travel(from, to) {
    if (!from.length) return;
    to.push(JSON.stringify(this.draft));
    this.draft = JSON.parse(from.pop());
    post({ draft: structuredClone(this.draft) });
    this.draw();
  }

  addAgent({ agents, goods }) {
    const name = freshName(
      agents.map((agent) => agent.name),
      (index) => this.settings.names[index] ?? `Agent ${index + 1}`,
    );
    agents.push({
      name,
      high: agents.at(-1)?.high ?? "5",
      low: agents.at(-1)?.low ?? "1",
      cells: goods.map(() => "L"),
    });
  }

  addGood({ agents, goods }) {
    goods.push(freshName(goods, (index) => `g${index + 1}`));
    agents.forEach((agent) => agent.cells.push("L"));
    this.first = goods.length;
  }

  startAfresh(draft) {
    Object.assign(draft, { agents: [], goods: [] });
    range(2).forEach(() => this.addAgent(draft));
  }

  /** An input whose text and label follow the draft. */
  field(id, label, read, write, look) {
    const input = h("input", {
      class: `fv-input ${look}`,
      "data-id": id,
      maxlength: 200,
      spellcheck: "false",
      onchange: () => this.change(() => write(input.value.trim()), { redraw: false }),
    });
    this.updates.push(() => Object.assign(input, { value: read(), ariaLabel: label() }));
    return input;
  }

  /** Buttons to move an entry earlier or later, and to remove it. `lists` all hold one item for it. */
  movers(kind, index, count, name, icons, lists) {
    const act = (icon, verb, id, edit, disabled, focus) => {
      const control = iconButton(
        icon,
        verb,
        () => this.change(() => lists().forEach(edit), { focus }),
        { class: "fv-tool", "data-id": `${kind}-${id}-${index}`, disabled },
      );
      this.updates.push(
        () => (control.title = control.ariaLabel = verb.replace("…", () => name())),
      );
      return control;
    };
    return h(
      "div",
      { class: "fv-movers" },
      act(
        icons[0],
        "Move … earlier",
        "earlier",
        (list) => moved(list, index, index - 1),
        index === 0,
        `${kind}-earlier-${index - 1}`,
      ),
      act(
        icons[1],
        "Move … later",
        "later",
        (list) => moved(list, index, index + 1),
        index === count - 1,
        `${kind}-later-${index + 1}`,
      ),
      act(
        "remove",
        "Remove …",
        "remove",
        (list) => list.splice(index, 1),
        kind === "agent" && count === 1,
      ),
    );
  }

  cell(agent, i, good) {
    const text = () => ({ H: agent.high, L: agent.low })[agent.cells[good]] ?? agent.cells[good];
    const label = () => `${agent.name}, ${this.draft.goods[good]}`;
    const write = (value) =>
      (agent.cells[good] =
        { h: "H", l: "L", [agent.low]: "L", [agent.high]: "H" }[value.toLowerCase()] ?? value);
    const toggle = () =>
      this.change(() => (agent.cells[good] = agent.cells[good] === "H" ? "L" : "H"), {
        redraw: false,
      });
    const id = `cell-${i}-${good}`;
    const control = this.isTyping
      ? this.field(id, label, text, write, "fv-cell")
      : button("", toggle, { class: "fv-button fv-cell", "data-id": id });
    this.updates.push(() => {
      const isHigh = agent.cells[good] === "H";
      control.classList.toggle("fv-high", isHigh);
      if (!this.isTyping)
        Object.assign(control, {
          textContent: text(),
          ariaPressed: isHigh,
          ariaLabel: `${label()}: ${text()}`,
        });
    });
    return h("td", {}, control);
  }

  agentRow(agent, i, goods) {
    const { agents } = this.draft;
    const [colour, ink] = this.settings.palette[i % this.settings.palette.length];
    const setting = (key, label, look) =>
      this.field(
        `${key}-${i}`,
        label,
        () => agent[key],
        (value) => (agent[key] = value),
        look,
      );
    return h(
      "tr",
      { style: `--colour:${colour};--ink:${ink}` },
      h(
        "th",
        { scope: "row" },
        h(
          "div",
          { class: "fv-agent" },
          this.movers(
            "agent",
            i,
            agents.length,
            () => agent.name,
            ["up", "down"],
            () => [agents],
          ),
          setting("name", () => `Name of agent ${i + 1}`, "fv-agent-name"),
          setting("high", () => `High value of ${agent.name}`, "fv-level"),
          setting("low", () => `Low value of ${agent.name}`, "fv-level"),
        ),
      ),
      goods.map((good) => this.cell(agent, i, good)),
    );
  }

  drawToolbar() {
    const { agents, goods } = this.draft;
    const { mostAgents, mostCells } = this.settings;
    const tool = (text, action, more) => button(text, action, { "data-id": text, ...more });
    const limit = (isPast) =>
      isPast && {
        disabled: true,
        title: `The limit is ${mostAgents} agents and ${mostCells} agents × goods`,
      };
    const turn = (pages) => () => {
      this.first += pages * GOODS_PER_PAGE;
      this.draw();
    };
    const [undo, redo] = [
      tool("Undo", () => this.travel(this.past, this.future)),
      tool("Redo", () => this.travel(this.future, this.past)),
    ];
    this.updates.push(
      () => ([undo.disabled, redo.disabled] = [!this.past.length, !this.future.length]),
    );
    const goTo = h("input", {
      type: "number",
      class: "fv-input fv-level",
      min: 1,
      max: goods.length,
      value: this.first + 1,
      "data-id": "go-to",
      onchange: () => {
        this.first = (goTo.valueAsNumber || 1) - 1;
        this.draw();
      },
    });
    setChildren(
      this.toolbar,
      tool(
        "Add good",
        () => {
          this.change((draft) => this.addGood(draft));
          this.sheet.scrollLeft = this.sheet.scrollWidth;
        },
        limit(agents.length * (goods.length + 1) > mostCells),
      ),
      tool(
        "Add agent",
        () => this.change((draft) => this.addAgent(draft)),
        limit(agents.length >= mostAgents || (agents.length + 1) * goods.length > mostCells),
      ),
      undo,
      redo,
      tool("Start afresh", () => this.change((draft) => this.startAfresh(draft))),
      tool(
        "Type values",
        () => {
          this.isTyping = !this.isTyping;
          this.draw();
        },
        { "aria-pressed": String(this.isTyping) },
      ),
      h(
        "span",
        { class: "fv-muted" },
        this.isTyping
          ? "Type any value from the agent's low to its high."
          : goods.length
            ? "Click a cell to switch it between low and high."
            : "Add a good to begin.",
      ),
      goods.length > GOODS_PER_PAGE &&
        h(
          "span",
          { class: "fv-row fv-pager" },
          h("label", { class: "fv-row" }, "From good", goTo, `of ${goods.length}`),
          iconButton("back", "Earlier goods", turn(-1), {
            "data-id": "earlier",
            disabled: this.first === 0,
          }),
          iconButton("next", "Later goods", turn(1), {
            "data-id": "later",
            disabled: this.first + GOODS_PER_PAGE >= goods.length,
          }),
        ),
    );
  }

  draw(focus = document.activeElement?.dataset?.id) {
    const { agents, goods } = this.draft;
    this.first = clamp(this.first, 0, Math.max(0, goods.length - GOODS_PER_PAGE));
    this.updates = [];
    const shown = range(Math.min(GOODS_PER_PAGE, goods.length), this.first);
    const headings = shown.map((good) =>
      h(
        "th",
        { scope: "col" },
        this.movers(
          "good",
          good,
          goods.length,
          () => goods[good],
          ["back", "next"],
          () => [goods, ...agents.map((agent) => agent.cells)],
        ),
        this.field(
          `good-${good}`,
          () => `Name of good ${good + 1}`,
          () => goods[good],
          (value) => (goods[good] = value),
          "fv-cell",
        ),
      ),
    );
    const corner = h(
      "th",
      { scope: "col" },
      h(
        "div",
        { class: "fv-agent fv-muted" },
        h("span", { class: "fv-movers" }),
        h("span", { class: "fv-agent-name" }, "Agent"),
        h("span", { class: "fv-level" }, "High"),
        h("span", { class: "fv-level" }, "Low"),
      ),
    );
    this.drawToolbar();
    setChildren(
      this.sheet,
      h(
        "table",
        {},
        h("thead", {}, h("tr", {}, corner, headings)),
        h(
          "tbody",
          {},
          agents.map((agent, i) => this.agentRow(agent, i, shown)),
        ),
      ),
    );
    this.refresh();
    const target = focus && this.root.querySelector(`[data-id="${CSS.escape(focus)}"]`);
    if (focus)
      (target && !target.disabled ? target : this.toolbar.firstChild).focus({
        preventScroll: true,
      });
  }

  refresh() {
    this.updates.forEach((update) => update());
  }
}

export default function ({ data, parentElement }) {
  const editor = (page.editor ??= new Editor());
  editor.receive(data);
  const host = hostIn(parentElement);
  if (editor.root.parentElement !== host) host.replaceChildren(editor.root);
}
