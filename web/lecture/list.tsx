// My lecture: the list of its slides, and saving and opening it.

import { fillScreen } from "../player/tools.ts";
import { emptyNote, storageNote } from "../shared/storage_note.tsx";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { button, h, icon, setChildren } from "../shared/dom.js";
import { past, replaceAll } from "./undo.ts";
import { EMPTY, VERSION } from "./lecture_store.ts";
import { field, fill, slideRow } from "./row.tsx";
import { lectureStore, openSlide } from "./slide_scenes.ts";
import type { Answer, Request } from "./types.ts";

const MOST_MEGABYTES = 5;
const HOW = [
  "Set up what you want to show on any page, and press “Add to lecture” at the top.",
  "Come back here to order the scenes, and to give each a line of text or a question.",
  "Press Present, and walk through them with a clicker or PageDown.",
];

const inBase64 = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });

export class LectureList {
  #asked: Request | null = null;
  #problem = "";
  #rows: Map<string, ReturnType<typeof slideRow>> = new Map();
  #title = field(
    "Title of the lecture",
    (title) => lectureStore.change((old) => ({ ...old, title })),
    {
      class: "fv-input fv-lecture-title",
      maxlength: 190,
    },
  );
  #picker = h("input", {
    type: "file",
    accept: ".toml,.txt",
    hidden: true,
    onchange: () => this.#upload(),
  });
  #present = button([icon("play"), "Present"], () => this.#start(), {
    class: "fv-button fv-primary",
  });
  #save = button([icon("save"), "Save as a file"], () => this.#write("save"), {
    title: "A lesson file, which opens here again",
  });
  #export = button([icon("save"), "Export as a web page"], () => this.#write("export"), {
    title: "One HTML file that needs no server and no network",
  });
  #clear = button("Start afresh", () => replaceAll(EMPTY, "Emptied the lecture."));
  #status = h("div", { class: "fv-row fv-lecture-status", role: "status" });
  #said = "";
  #how = h(
    "ol",
    { class: "fv-lecture-how" },
    HOW.map((step) => h("li", {}, step)),
  );
  #list = h("ol", { class: "fv-slides" });
  root = h(
    "div",
    { class: "fv fv-lecture", "data-testid": "fairviz-lecture" },
    h(
      "div",
      { class: "fv-row" },
      this.#title,
      this.#present,
      this.#save,
      this.#export,
      button("Open a file", () => this.#picker.click(), { title: "A saved lecture, or a lesson" }),
      this.#clear,
      this.#picker,
    ),
    this.#status,
    this.#how,
    this.#list,
  );

  constructor() {
    lectureStore.subscribe(() => this.root.isConnected && this.#draw());
  }

  /** @param answer The server's latest, which may be an old one. */
  receive(answer: Answer | null) {
    if (answer && answer.id === this.#asked?.id) {
      const { name } = this.#asked;
      [this.#asked, this.#problem] = [null, answer.problem ?? ""];
      if (answer.lecture) {
        const slides = answer.lecture.slides.map((slide) => ({ ...slide, id: freshId() }));
        const done = [`Opened “${name}”.`, ...(answer.notes ?? [])].join(" ");
        replaceAll({ ...answer.lecture, slides, version: VERSION }, done);
      }
    }
    this.#draw();
    return this.root;
  }

  #start() {
    fillScreen(true);
    openSlide(lectureStore.lecture.slides[0], true);
  }

  #ask(request: Omit<Request, "id">) {
    [this.#asked, this.#problem] = [{ id: freshId(), ...request }, ""];
    store.post({ lecture: this.#asked });
    this.#draw();
  }

  #write(kind: "save" | "export") {
    this.#ask({ kind, lecture: lectureStore.lecture });
  }

  async #upload() {
    const file = this.#picker.files?.[0];
    if (!file) return;
    const isTooLarge = file.size > MOST_MEGABYTES * 2 ** 20;
    const bytes = isTooLarge ? null : await inBase64(file).catch(() => null);
    this.#picker.value = "";
    if (bytes !== null) return this.#ask({ kind: "open", name: file.name, file: bytes });
    const why = isTooLarge ? `is past the limit of ${MOST_MEGABYTES} MB` : "cannot be read";
    this.#problem = `“${file.name}” was not opened: it ${why}.`;
    this.#draw();
  }

  #drawStatus() {
    const latest = past.at(-1);
    const busy = this.#asked && (this.#asked.kind === "open" ? "Opening…" : "Making the file…");
    const isEmpty = !lectureStore.lecture.slides.length;
    const said = JSON.stringify([
      busy,
      this.#problem,
      past.length,
      lectureStore.isDurable,
      isEmpty,
    ]);
    if (said === this.#said) return;
    this.#said = said;
    const undo = () => {
      this.#problem = "";
      past.pop()?.undo();
    };
    const note = isEmpty
      ? emptyNote("A lecture is")
      : storageNote("“Save as a file” keeps a copy.");
    const where = lectureStore.isDurable
      ? note
      : h("span", { class: "fv-wrong" }, "This browser is not storing it. Save it as a file.");
    const problem = this.#problem && h("span", { class: "fv-wrong", role: "alert" }, this.#problem);
    const undoing = latest && [h("span", {}, latest.done), button("Undo", undo)];
    setChildren(this.#status, busy || [undoing, problem || where]);
  }

  #draw() {
    const { title, slides } = lectureStore.lecture;
    fill(this.#title, title);
    for (const each of [this.#present, this.#save, this.#export, this.#clear])
      each.disabled = !slides.length;
    this.#how.hidden = slides.length > 0;
    this.#drawStatus();
    const elements = slides.map((slide, index) => {
      const row = this.#rows.get(slide.id) ?? slideRow(slide);
      this.#rows.set(slide.id, row);
      row.draw(slide, index, slides.length);
      return row.element;
    });
    const shown = [...this.#list.children];
    if (elements.length === shown.length && elements.every((each, k) => each === shown[k])) return;
    const hadFocus = this.#list.contains(document.activeElement);
    this.#list.replaceChildren(...elements);
    if (hadFocus && elements.length < shown.length) this.#status.querySelector("button")?.focus();
  }
}
