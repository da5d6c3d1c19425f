// The common controls, for views written with Preact. They match those that dom.js builds.
import type { ComponentChildren, ComponentProps } from "preact";
import { useMemo, useState } from "preact/hooks";
import { icon } from "./dom.js";

export type ButtonProps = ComponentProps<"button">;

export const PRIMARY = "fv-button fv-primary";

export const Button = (props: ButtonProps) => <button type="button" class="fv-button" {...props} />;

export function Icon({ name }: { name: string }) {
  const path = useMemo(() => icon(name).firstElementChild?.getAttribute("d") ?? "", [name]);
  return (
    <svg class="fv-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function IconButton(props: ButtonProps & { icon: string; label: string }) {
  const { icon, label, ...more } = props;
  return (
    <Button class="fv-button fv-square" aria-label={label} title={label} {...more}>
      <Icon name={icon} />
    </Button>
  );
}

interface TabsProps<Key> {
  label: string;
  choices: { key: Key; text: string; title?: string; hidden?: boolean }[];
  chosen: Key;
  onChoose(key: Key): void;
}

/** Shows a row of buttons, of which one is pressed. */
export function Tabs<Key extends string>({ label, choices, chosen, onChoose }: TabsProps<Key>) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: The player's tabs have the same markup.
    <div class="fv-tabs" role="group" aria-label={label}>
      {choices.map(({ key, text, ...more }) => (
        <Button
          class="fv-tab"
          aria-pressed={key === chosen}
          onClick={() => onChoose(key)}
          {...more}
        >
          {text}
        </Button>
      ))}
    </div>
  );
}

function linkToButton(sheet: HTMLElement | null) {
  if (sheet) (sheet.previousElementSibling as HTMLButtonElement).popoverTargetElement = sheet;
}

/** Puts a sheet under its button, on the side of the window that has more room. */
function placeUnderButton({ currentTarget: sheet }: { currentTarget: HTMLElement }) {
  const box = (sheet.previousElementSibling as HTMLElement).getBoundingClientRect();
  const isRight = box.right > innerWidth / 2;
  const gap = innerWidth < 500 ? 8 : isRight ? innerWidth - box.right : box.left;
  const top = Math.min(box.bottom + 4, innerHeight - 170);
  sheet.style.top = `${top}px`;
  sheet.style.maxHeight = `min(70vh, ${innerHeight - top - 4}px)`;
  sheet.style.left = isRight ? "auto" : `${gap}px`;
  sheet.style.right = isRight ? `${gap}px` : "auto";
}

/** Shows a button that opens a small sheet, which a click elsewhere or Escape closes. */
export function Popup({ label, children, ...more }: ButtonProps & { label: ComponentChildren }) {
  return (
    <span class="fv-popup">
      <Button {...more}>{label}</Button>
      <div class="fv-sheet" popover="auto" ref={linkToButton} onBeforeToggle={placeUnderButton}>
        {children}
      </div>
    </span>
  );
}

type FieldProps = ComponentProps<"input"> & { value: string; onCommit(text: string): void };

/** Shows an input that reports its text on Enter or on leaving. A redraw spares what is typed. */
export function Field({ value, onCommit, ...more }: FieldProps) {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <input
      {...more}
      value={typed ?? value}
      onInput={({ currentTarget: input }) => setTyped(input.value === value ? null : input.value)}
      onChange={({ currentTarget: input }) => {
        setTyped(null);
        onCommit(input.value.trim());
      }}
    />
  );
}

/** Makes a file input's handler. It empties the input, so the same file can be picked again. */
export const onFilePicked =
  (open: (file: File) => Promise<unknown>) =>
  async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    if (input.files?.[0]) await open(input.files[0]);
    input.value = "";
  };
