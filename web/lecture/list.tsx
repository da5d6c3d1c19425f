// Shows My lecture: the list of its slides, and the buttons that present, save and open it.
import { render } from "preact";
import { useRef } from "preact/hooks";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { Button, Icon, onFilePicked, PRIMARY } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { StorageNote } from "../shared/storage_note.tsx";
import { startLecture } from "./clicker.ts";
import { EMPTY, MOST_SLIDES, VERSION } from "./lecture_store.ts";
import { SlideRow, Text } from "./row.tsx";
import { lectureStore } from "./slide_scenes.ts";
import { newSlide } from "./slides.ts";
import type { Answer, Request, Slide } from "./types.ts";
import { removeSlide, replaceLecture, undoStack } from "./undo.ts";

const MOST_MEGABYTES = 5;

const root = h("div", { class: "fv fv-lecture", "data-testid": "fairviz-lecture" });
/** The request that the server has yet to answer. */
let pending: Request | null = null;
let problem = "";
/** Holds the titles of the algorithms in an experiment, by name. */
let algorithms: Record<string, string> = {};

const draw = () => render(<LectureList />, root);
lectureStore.subscribe(() => root.isConnected && draw());

export const lectureList = {
  /** Takes the server's latest answer, which may be an old one, and gives the list's element. */
  receive({ answer, ...offers }: { answer: Answer | null; algorithms: typeof algorithms }) {
    algorithms = offers.algorithms;
    if (answer && answer.id === pending?.id) {
      const done = [`Opened “${pending.name}”.`, ...(answer.notes ?? [])].join(" ");
      [pending, problem] = [null, answer.problem ?? ""];
      if (answer.lecture) {
        const slides = answer.lecture.slides.map((slide) => ({ ...slide, id: freshId() }));
        replaceLecture({ ...answer.lecture, slides, version: VERSION }, done);
      }
    }
    draw();
    return root;
  },
};

function ask(request: Omit<Request, "id">) {
  [pending, problem] = [{ id: freshId(), ...request }, ""];
  store.post({ lecture: pending });
  draw();
}

const inBase64 = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });

async function upload(file: File) {
  const isTooLarge = file.size > MOST_MEGABYTES * 2 ** 20;
  const bytes = isTooLarge ? null : await inBase64(file).catch(() => null);
  if (bytes !== null) return ask({ kind: "open", name: file.name, file: bytes });
  const why = isTooLarge ? `is past the limit of ${MOST_MEGABYTES} MB` : "cannot be read";
  problem = `“${file.name}” was not opened: it ${why}.`;
  draw();
}

function Toolbar() {
  const { lecture } = lectureStore;
  const disabled = !lecture.slides.length;
  const picker = useRef<HTMLInputElement>(null);
  const saving = (kind: "save" | "export", text: string, title: string) => (
    <Button title={title} disabled={disabled} onClick={() => ask({ kind, lecture })}>
      <Icon name="save" />
      {text}
    </Button>
  );
  return (
    <div class="fv-row">
      <Text
        label="Title of the lecture"
        class="fv-input fv-lecture-title"
        maxLength={190}
        value={lecture.title}
        write={(title) => lectureStore.change((old) => ({ ...old, title }))}
      />
      <Button class={PRIMARY} disabled={disabled} onClick={() => startLecture(lecture.slides[0])}>
        <Icon name="play" />
        Present
      </Button>
      {saving("save", "Save as a file", "A lesson file, which opens here again")}
      {saving(
        "export",
        "Export as a web page",
        "One HTML file that needs no server and no network",
      )}
      <Button title="A saved lecture, or a lesson" onClick={() => picker.current?.click()}>
        Open a file
      </Button>
      <Button disabled={disabled} onClick={() => replaceLecture(EMPTY, "Emptied the lecture.")}>
        Start afresh
      </Button>
      <input type="file" accept=".toml,.txt" hidden ref={picker} onChange={onFilePicked(upload)} />
    </div>
  );
}

function Status() {
  if (pending) return pending.kind === "open" ? "Opening…" : "Making the file…";
  const latest = undoStack.at(-1);
  const undo = () => {
    problem = "";
    undoStack.pop()?.undo();
  };
  const isEmpty = !lectureStore.lecture.slides.length;
  const storage = lectureStore.isDurable ? (
    <StorageNote isEmpty={isEmpty} subject="A lecture is" advice="“Save as a file” keeps a copy." />
  ) : (
    <span class="fv-wrong">This browser is not storing it. Save it as a file.</span>
  );
  return (
    <>
      {latest && <span>{latest.done}</span>}
      {latest && <Button onClick={undo}>Undo</Button>}
      {problem ? (
        <span class="fv-wrong" role="alert">
          {problem}
        </span>
      ) : (
        storage
      )}
    </>
  );
}

function LectureList() {
  const { slides } = lectureStore.lecture;
  const status = useRef<HTMLDivElement>(null);
  function remove(slide: Slide, index: number) {
    removeSlide(slide, index);
    status.current?.querySelector("button")?.focus();
  }
  return (
    <>
      <Toolbar />
      <div class="fv-row fv-lecture-status" role="status" ref={status}>
        <Status />
      </div>
      <ol class="fv-lecture-how" hidden={slides.length > 0}>
        <li>Set up what you want to show on any page, and press “Add to lecture” at the top.</li>
        <li>Come back here to order the slides, and to give each a heading or a question.</li>
        <li>Press Present, and walk through them with a clicker or PageDown.</li>
      </ol>
      <ol class="fv-slides">
        {slides.map((slide, index) => (
          <SlideRow
            key={slide.id}
            slide={slide}
            index={index}
            algorithms={algorithms}
            isLast={index === slides.length - 1}
            onDelete={() => remove(slide, index)}
          />
        ))}
      </ol>
      <div class="fv-row">
        <Button
          disabled={slides.length >= MOST_SLIDES}
          onClick={() => lectureStore.put(newSlide(freshId()), MOST_SLIDES)}
        >
          Add a slide of text
        </Button>
      </div>
    </>
  );
}
