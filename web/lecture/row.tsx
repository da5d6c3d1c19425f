// Shows one slide in My lecture, with the fields for its text and question.
import { useMemo, useRef } from "preact/hooks";
import { Button, IconButton, Tabs } from "../shared/controls.tsx";
import { range } from "../shared/dom.js";
import { SlideChoices } from "./choices.tsx";
import { startLecture } from "./clicker.ts";
import { lectureStore, openSlide } from "./slide_scenes.ts";
import { choicesOf, detailsOf } from "./slides.ts";
import { Thumbnail } from "./thumbnail.tsx";
import type { Slide } from "./types.ts";

const MOST_OPTIONS = 6;

type TextProps = { label: string; value: string; write(text: string): unknown };

/** Shows an input that reports each keystroke. */
export function Text(props: TextProps & { class?: string; maxLength?: number }) {
  const { label, write, ...more } = props;
  return (
    <input
      class="fv-input"
      aria-label={label}
      placeholder={label}
      maxLength={300}
      onInput={(event) => write(event.currentTarget.value)}
      {...more}
    />
  );
}

/** Says what the question still lacks, or else what its answer is. */
function hintFor(slide: Slide) {
  const { labels, answer } = choicesOf(slide);
  if (!slide.question.trim()) return "Write the question.";
  if (labels.length < 2) return "Give it at least two options.";
  if (new Set(labels).size < labels.length) return "Two options are the same.";
  return answer < 0 ? "Mark the right option." : `The right answer is “${labels[answer]}”.`;
}

function QuestionForm({ slide }: { slide: Slide }) {
  const edit = (changes: Partial<Slide>) => lectureStore.edit(slide.id, changes);
  // There is always an empty option to type in, and emptying one does not take its field away.
  const count = useRef(2);
  const used = slide.options.findLastIndex(Boolean) + 1;
  count.current = Math.max(count.current, used, Math.min(used + 1, MOST_OPTIONS));
  const options = range(count.current).map((k) => slide.options[k] ?? "");
  return (
    <div class="fv-slide-question" hidden={slide.asks !== "own"}>
      <Text label="Your question" value={slide.question} write={(question) => edit({ question })} />
      <div class="fv-slide-options">
        {options.map((option, k) => (
          <div class="fv-row">
            <input
              type="radio"
              name={`right-${slide.id}`}
              aria-label={`Option ${k + 1} is right`}
              title="The right answer"
              checked={k === slide.right}
              onChange={() => edit({ right: k })}
            />
            <Text
              label={`Option ${k + 1}`}
              maxLength={80}
              value={option}
              write={(text) => edit({ options: options.with(k, text) })}
            />
          </div>
        ))}
      </div>
      <Text
        label="Why (optional; shown with the answer)"
        value={slide.reveal}
        write={(reveal) => edit({ reveal })}
      />
      <span class="fv-muted">{hintFor(slide)}</span>
    </div>
  );
}

type RowProps = {
  slide: Slide;
  index: number;
  isLast: boolean;
  algorithms: Record<string, string>;
  onDelete(): void;
};

export function SlideRow({ slide, index, isLast, algorithms, onDelete }: RowProps) {
  const edit = (changes: Partial<Slide>) => lectureStore.edit(slide.id, changes);
  const details = useMemo(() => detailsOf(slide), [slide.scene]);
  // After the last good there is no next one to ask about.
  const isToTheEnd = slide.until === slide.goods;
  const [up, down] = [useRef<HTMLButtonElement>(null), useRef<HTMLButtonElement>(null)];
  function move(by: number) {
    lectureStore.put(slide, index + by);
    // At either end the button is disabled, so the other one takes the focus.
    const [same, other] = by < 0 ? [up, down] : [down, up];
    (same.current?.disabled ? other : same).current?.focus();
  }
  return (
    <li aria-label={`Slide ${index + 1}`}>
      <span class="fv-slide-number">{index + 1}</span>
      <Thumbnail slide={slide} />
      <div class="fv-slide-about">
        <b>{slide.about || "Text"}</b>
        <span class="fv-muted">
          {details} <SlideChoices slide={slide} algorithms={algorithms} />
        </span>
      </div>
      <div class="fv-row fv-slide-actions">
        {slide.scene ? (
          <Button title="See it, or change and replace it" onClick={() => openSlide(slide, false)}>
            Open
          </Button>
        ) : (
          <Button title="Present from here" onClick={() => startLecture(slide)}>
            Show
          </Button>
        )}
        <IconButton icon="up" label="Move up" ref={up} disabled={!index} onClick={() => move(-1)} />
        <IconButton
          icon="down"
          label="Move down"
          ref={down}
          disabled={isLast}
          onClick={() => move(1)}
        />
        <IconButton icon="remove" label="Delete" onClick={onDelete} />
      </div>
      <div class="fv-row fv-slide-words">
        <Text label="Heading" value={slide.text} write={(text) => edit({ text })} />
        <Tabs
          label="Question"
          chosen={slide.asks}
          onChoose={(asks) =>
            edit({ asks, until: asks === "next" && isToTheEnd ? null : slide.until })
          }
          choices={[
            { key: "", text: "No question" },
            { key: "own", text: "Question" },
            {
              key: "next",
              text: "Who gets the next good?",
              title: "The algorithm gives the answer",
              hidden: !slide.has_next,
            },
          ]}
        />
      </div>
      {!slide.scene && (
        <textarea
          class="fv-input fv-slide-lines"
          aria-label="Lines under the heading"
          placeholder="Lines under the heading"
          rows={3}
          maxLength={600}
          value={slide.body}
          onInput={(event) => edit({ body: event.currentTarget.value })}
        />
      )}
      <QuestionForm slide={slide} />
    </li>
  );
}
