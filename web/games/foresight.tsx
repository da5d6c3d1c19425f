// Draws how far one sees against what one can promise. lessons/foresight_words.py has the facts.
import { render } from "preact";

interface Mark {
  id: string;
  kind: "promise" | "ceiling";
  title: string;
  says: string;
  source: string;
}

interface Point {
  kept: number;
  text: string;
  ceiling: number;
  isBelowOne: boolean;
  isOpen: boolean;
  gap: string;
  /** There are none if the point is the same as the one above. */
  marks: Mark[];
}

interface Picture {
  title: string;
  columns: [title: string, meaning: string][];
  rows: { title: string; points: Point[] }[];
  sources: Record<string, string>;
  note: string;
}

export type Open = (id: string, mark: Element) => void;

const percent = (part: number) => `${100 * part}%`;

const Source = ({ name }: { name: string }) => (
  <span class="fv-source" data-source={name}>
    {name}
  </span>
);

function Bar({ kept, text, ceiling, isBelowOne, isOpen, gap }: Point) {
  return (
    <div class="fv-reach">
      {kept > 0 && (
        <b class="fv-reach-kept" style={{ width: percent(kept) }}>
          {text}
        </b>
      )}
      {isOpen && (
        <span class="fv-reach-open" style={{ width: percent(ceiling - kept) }}>
          {gap}
        </span>
      )}
      {(ceiling < 1 || isBelowOne) && (
        <span class="fv-reach-lost">{!isBelowOne && "impossible"}</span>
      )}
    </div>
  );
}

function Cell({ point, measure, open }: { point: Point; measure: string; open: Open }) {
  return (
    <td data-measure={measure}>
      <Bar {...point} />
      {point.marks.map(({ id, kind, title, says, source }) => (
        <button
          type="button"
          key={id}
          data-kind={kind}
          onClick={(event) => open(id, event.currentTarget)}
        >
          <b>{title}</b> {says} <Source name={source} />
        </button>
      ))}
      {!point.marks.length && point.kept > 0 && (
        <span class="fv-muted">Seeing further adds nothing.</span>
      )}
    </td>
  );
}

export function foresightPicture({ title, columns, rows, sources, note }: Picture, open: Open) {
  const root = document.createElement("div");
  render(
    <div class="fv fv-foresight" data-testid="fairviz-foresight">
      <table aria-label={title}>
        <thead>
          <tr>
            <th scope="col">Sees ahead</th>
            {columns.map(([name, meaning]) => (
              <th scope="col" key={name}>
                {name} <span class="fv-muted">{meaning}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.title}>
              <th scope="row">{row.title}</th>
              {row.points.map((point, k) => (
                <Cell key={columns[k][0]} point={point} measure={columns[k][0]} open={open} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="fv-sources">
        {Object.entries(sources).map(([name, meaning]) => (
          <span key={name}>
            <Source name={name} /> {meaning}
          </span>
        ))}
        <span>{note}</span>
      </p>
    </div>,
    root,
  );
  return root;
}
