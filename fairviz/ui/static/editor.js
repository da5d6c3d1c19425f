// The stream editor. Edits apply here at once, and the whole draft then goes to the server.
import { button, h, iconButton, range, setChildren } from "../../player/js/dom.js";
import { Draft, addAgent, addGood, startAfresh } from "./draft.js";

const GOODS_PER_PAGE = 40;

const moved = (list, from, to) => list.splice(to, 0, ...list.splice(from, 1));

export class Editor {
  constructor(store, library) {
    Object.assign(this, { store, draft: new Draft(library, (stream) => store.post({ stream })) });
    store.subscribe(() => this.draft.value && this.drawn !== this.look() && this.draw());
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
      if (event.shiftKey) this.travel("redo");
      else this.travel("undo");
    });
  }

  async receive({ current, settings }) {
    this.settings = settings;
    if (await this.draft.follow(current)) this.draw();
  }

  get isTyping() {
    const chosen = this.store.scene["editor.typing"];
    return chosen ? chosen === "1" : this.draft.cameWithOtherValues;
  }

  set isTyping(isOn) {
    this.store.set({ "editor.typing": isOn ? "1" : "0" });
  }

  get first() {
    const last = Math.max(0, this.draft.value.goods.length - GOODS_PER_PAGE);
    return Math.min(Number(this.store.scene["editor.first"] ?? 0), last);
  }

  set first(good) {
    this.store.set({ "editor.first": good > 0 ? String(Math.floor(good)) : null });
  }

  /** Typing changes the draft but redraws nothing, so that the click which ended it still lands. */
  change(edit, { redraw = true, focus } = {}) {
    this.draft.edit(edit);
    if (redraw) this.draw(focus);
    else this.refresh();
  }

  /** `direction` is "undo" or "redo". */
  travel(direction) {
    this.draft[direction]();
    this.draw();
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
    const text = () =>
      ({ __proto__: null, H: agent.high, L: agent.low })[agent.cells[good]] ?? agent.cells[good];
    const label = () => `${agent.name}, ${this.draft.value.goods[good]}`;
    const write = (value) =>
      (agent.cells[good] =
        { __proto__: null, h: "H", l: "L", [agent.low]: "L", [agent.high]: "H" }[
          value.toLowerCase()
        ] ?? value);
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
    const { agents } = this.draft.value;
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
    const { agents, goods } = this.draft.value;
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
      tool("Undo", () => this.travel("undo")),
      tool("Redo", () => this.travel("redo")),
    ];
    this.updates.push(
      () => ([undo.disabled, redo.disabled] = [!this.draft.past.length, !this.draft.future.length]),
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
      this.field(
        "stream-name",
        () => "Name of the stream",
        () => this.draft.value.name,
        (name) => (this.draft.value.name = name || this.draft.value.name),
        "fv-stream-name",
      ),
      tool(
        "Add good",
        () => {
          this.change(addGood);
          this.first = goods.length - GOODS_PER_PAGE;
          this.sheet.scrollLeft = this.sheet.scrollWidth;
        },
        limit(agents.length * (goods.length + 1) > mostCells),
      ),
      tool(
        "Add agent",
        () => this.change((draft) => addAgent(draft, this.settings.names)),
        limit(agents.length >= mostAgents || (agents.length + 1) * goods.length > mostCells),
      ),
      undo,
      redo,
      tool("Start afresh", () => this.change((draft) => startAfresh(draft, this.settings.names))),
      tool(
        "Type values",
        () => (this.isTyping = !this.isTyping),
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
    const { agents, goods } = this.draft.value;
    this.drawn = this.look();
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
      (target && !target.disabled ? target : this.toolbar.querySelector("button")).focus({
        preventScroll: true,
      });
  }

  look() {
    return `${this.isTyping} ${this.first}`;
  }

  refresh() {
    this.updates.forEach((update) => update());
  }
}
