// Shows the visitor's progress: how far each lesson has got, and the "My progress" menu.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, onFilePicked, Popup } from "../shared/controls.tsx";
import { h } from "../shared/dom.js";
import { StorageNote } from "../shared/storage_note.tsx";
import { copyOf, resultsIn } from "./copy.ts";
import type { ProgressStore, Screen } from "./progress_store.ts";

export type LessonOutline = { lesson: string; title: string; screens: Screen[] };

export function LessonProgress(
  props: LessonOutline & { progress: ProgressStore; open(screen: string): void },
) {
  const { progress, lesson, title, screens, open } = props;
  const { isBegun, done, answered, right, next } = progress.inLesson(lesson, screens);
  if (!isBegun) return null;
  return (
    <>
      <div data-testid={`fairviz-progress-${lesson}`}>
        <div class="fv-screens" aria-hidden="true">
          {done.map((isDone) => (
            <i class={isDone ? "fv-done" : undefined} />
          ))}
        </div>
        <b>{next ? `${done.filter(Boolean).length} of ${done.length} done` : "All done"}</b>{" "}
        {answered > 0 && <span class="fv-muted">{`Score: ${right} of ${answered}`}</span>}
      </div>
      {next && (
        <Button aria-label={`Carry on with ${title}`} onClick={() => open(next)}>
          Carry on
        </Button>
      )}
    </>
  );
}

function saveCopy(progress: ProgressStore) {
  const href = URL.createObjectURL(copyOf(progress.results()));
  h("a", { href, download: "fairviz progress.json" }).click();
}

/** Adds a copy's results to those that are here, and says what came of it. */
async function openCopy(progress: ProgressStore, file: File) {
  try {
    await Promise.all((await resultsIn(file)).map((result) => progress.note(...result)));
    return `Opened “${file.name}”.`;
  } catch (error) {
    return `“${file.name}” was not opened: ${(error as Error).message}.`;
  }
}

/** Forgets the progress after a second click. */
function ForgetButton({ forget }: { forget(): void }) {
  const [isAsking, setAsking] = useState(false);
  const confirm = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => confirm.current?.focus(), [isAsking]);
  if (!isAsking) return <Button onClick={() => setAsking(true)}>Forget my progress</Button>;
  return (
    <Button key="confirm" ref={confirm} onClick={forget}>
      Forget it all
    </Button>
  );
}

/** Says where the progress is kept, and saves, opens or forgets it. */
export function MyProgress({ progress, onforget }: { progress: ProgressStore; onforget?(): void }) {
  const { isEmpty, isDurable } = progress;
  const [outcome, setOutcome] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const open = onFilePicked((file) => openCopy(progress, file).then(setOutcome));
  function forget() {
    progress.clear();
    onforget?.();
  }
  const warning = "This browser stores nothing, so your progress lasts until you close or reload.";
  return (
    <>
      {!isEmpty && !isDurable && <span class="fv-muted">{warning}</span>}
      <Popup label="My progress">
        <div class="fv-menu">
          {isDurable || !isEmpty ? (
            <StorageNote isEmpty={isEmpty} subject="What you do in the lessons is" />
          ) : (
            <span class="fv-muted">{warning}</span>
          )}
          {!isEmpty && <Button onClick={() => saveCopy(progress)}>Save a copy</Button>}
          <Button onClick={() => picker.current?.click()}>Open a copy</Button>
          {!isEmpty && <ForgetButton forget={forget} />}
        </div>
        <p role="status">{outcome}</p>
        <input type="file" accept=".json" hidden ref={picker} onChange={open} />
      </Popup>
    </>
  );
}
