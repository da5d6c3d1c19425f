// Shows My streams: a bar with Undo, and a row for each stream.
import { useCallback } from "preact/hooks";
import { downloadButton } from "../dashboard/sharing.ts";
import type { CurrentStream, SavedStream } from "../dashboard/types.ts";
import { openSaved, savedStreams } from "../scene/sync.ts";
import { Button, Field, Popup } from "../shared/controls.tsx";
import { StorageNote } from "../shared/storage_note.tsx";
import type { SavedList } from "./list.ts";
import { LONGEST_NAME } from "./stream_store.ts";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const NOT_STORED =
  "This browser is not storing them, so they last only until you leave. Download them.";

const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function Row({ list, saved }: { list: SavedList; saved: SavedStream }) {
  const { id, name, draft } = saved;
  const size = `${counted(draft.agents.length, "agent")}, ${counted(draft.goods.length, "good")}`;
  const mark = id === list.currentId ? " The current stream." : "";
  const action = (verb: string, onClick: () => void) => (
    <Button aria-label={`${verb} ${name}`} onClick={onClick}>
      {verb}
    </Button>
  );
  const fillDownloads = useCallback(
    (menu: HTMLElement | null) =>
      menu?.replaceChildren(
        downloadButton("As JSON", { subject: "stream", draft, name, suffix: ".json" }),
        downloadButton("As CSV", { subject: "stream", draft, name, suffix: ".csv" }),
      ),
    [draft, name],
  );
  return (
    <li>
      <Field
        class="fv-input"
        aria-label={`Name of ${name}`}
        maxLength={LONGEST_NAME}
        value={name}
        onCommit={(text) => list.rename(saved, text)}
      />
      <span class="fv-muted">{`${size}. Edited ${WHEN.format(saved.updated)}.${mark}`}</span>
      <div class="fv-row">
        {action("Open", () => openSaved(id, "explore"))}
        {action("Edit", () => openSaved(id, "build"))}
        <Popup label="Download" aria-label={`Download ${name}`}>
          <div class="fv-menu" ref={fillDownloads} />
        </Popup>
        {action("Delete", () => list.remove(saved))}
      </div>
    </li>
  );
}

export function ListView({ list, current }: { list: SavedList; current: CurrentStream }) {
  const [streams, latest] = [savedStreams.list(), list.undoStack.at(-1)];
  const isKept = streams.some(({ id }) => id === list.currentId);
  return (
    <>
      <div class="fv-row">
        {latest && <span role="status">{latest.done}</span>}
        {latest && <Button onClick={() => list.undoStack.pop()?.undo()}>Undo</Button>}
        {!isKept && <Button onClick={() => list.keep(current)}>Keep “{current.name}” here</Button>}
        {savedStreams.isDurable ? (
          <StorageNote
            isEmpty={!streams.length}
            subject="Streams that you edit or import are"
            advice="Download a stream to keep a copy."
          />
        ) : (
          <span class="fv-wrong">{NOT_STORED}</span>
        )}
      </div>
      <ul class="fv-saved-list">
        {streams.map((saved) => (
          <Row key={saved.id} list={list} saved={saved} />
        ))}
      </ul>
    </>
  );
}
