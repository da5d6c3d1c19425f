// Shows the editor's table: a row for each agent and a column for each good.
import { Button, IconButton } from "../shared/controls.tsx";
import { range } from "../shared/dom.js";
import { DraftField } from "./field.tsx";
import { GOODS_PER_PAGE } from "./toolbar.tsx";
import type { ViewProps } from "./types.ts";

type Props = Omit<ViewProps, "settings">;

/** Shows the buttons that move an agent or a good earlier or later, and that remove it. */
function OrderButtons(props: Props & { kind: "agent" | "good"; index: number }) {
  const { editor, stream, kind, index } = props;
  const { agents, goods } = stream;
  const isAgent = kind === "agent";
  const name = isAgent ? agents[index].name : goods[index];
  // Each of these lists has one item for the agent or the good.
  const lists: unknown[][] = isAgent ? [agents] : [goods, ...agents.map(({ cells }) => cells)];
  const count = lists[0].length;
  const control = (icon: string, action: string, disabled: boolean, to?: number) => {
    const edit = () => {
      for (const list of lists) {
        const taken = list.splice(index, 1);
        if (to !== undefined) list.splice(to, 0, ...taken);
      }
    };
    return (
      <IconButton
        icon={icon}
        label={action === "remove" ? `Remove ${name}` : `Move ${name} ${action}`}
        class="fv-tool"
        data-id={`${kind}-${action}-${index}`}
        disabled={disabled}
        onClick={() => editor.change(edit, `${kind}-${action}-${to ?? index}`)}
      />
    );
  };
  return (
    <div class="fv-movers">
      {control(isAgent ? "up" : "back", "earlier", index === 0, index - 1)}
      {control(isAgent ? "down" : "next", "later", index === count - 1, index + 1)}
      {control("remove", "remove", isAgent && count === 1)}
    </div>
  );
}

function Cell(props: Props & { row: number; good: number; receives: boolean }) {
  const { editor, stream, row, good, receives } = props;
  const { name, high, low, cells } = stream.agents[row];
  const isHigh = cells[good] === "H";
  const text = isHigh ? high : cells[good] === "L" ? low : cells[good];
  const [id, label] = [`cell-${row}-${good}`, `${name}, ${stream.goods[good]}`];
  const look = `fv-cell${isHigh ? " fv-high" : ""}${receives ? " fv-receives" : ""}`;
  const ring = { "aria-description": receives ? "gets this good" : undefined };
  const write = (typed: string) => {
    if (typed === high) cells[good] = "H";
    else if (typed === low) cells[good] = "L";
    else cells[good] = /^[hl]$/.test(typed) ? typed.toUpperCase() : typed;
  };
  if (editor.isTyping)
    return <DraftField {...{ editor, id, label, write, ...ring }} class={look} value={text} />;
  return (
    <Button
      class={`fv-button ${look}`}
      data-id={id}
      aria-label={`${label}: ${text}`}
      aria-pressed={isHigh}
      aria-invalid={editor.isMistaken(id) || undefined}
      onClick={() => editor.change(() => (cells[good] = isHigh ? "L" : "H"))}
      {...ring}
    >
      {text}
    </Button>
  );
}

function AgentHeading({ editor, stream, row }: Props & { row: number }) {
  const agent = stream.agents[row];
  const field = (key: "name" | "high" | "low", label: string, look: string) => (
    <DraftField
      editor={editor}
      id={`${key}-${row}`}
      label={label}
      class={look}
      value={agent[key]}
      write={(text) => (agent[key] = text)}
    />
  );
  return (
    <>
      <th scope="row">{field("name", `Name of agent ${row + 1}`, "fv-agent-name")}</th>
      <td class="fv-agent-details">
        <div>
          {field("high", `High value of ${agent.name}`, "fv-level")}
          {field("low", `Low value of ${agent.name}`, "fv-level")}
          <OrderButtons editor={editor} stream={stream} kind="agent" index={row} />
        </div>
      </td>
    </>
  );
}

const GoodHeading = ({ editor, stream, good }: Props & { good: number }) => (
  <th scope="col">
    <OrderButtons editor={editor} stream={stream} kind="good" index={good} />
    <DraftField
      editor={editor}
      id={`good-${good}`}
      label={`Name of good ${good + 1}`}
      class="fv-cell"
      value={stream.goods[good]}
      write={(text) => (stream.goods[good] = text)}
    />
  </th>
);

/** Shows one page of goods, with a ring on the cell of each good's recipient. */
export function Grid({ settings, recipients, ...props }: ViewProps & { recipients: number[] }) {
  const { editor, stream } = props;
  const shown = range(Math.min(GOODS_PER_PAGE, stream.goods.length), editor.firstGood);
  const rows = stream.agents.map((_, row) => {
    const [colour, ink] = settings.palette[row % settings.palette.length];
    return (
      <tr style={{ "--colour": colour, "--ink": ink }}>
        <AgentHeading {...props} row={row} />
        {shown.map((good) => (
          <td key={good}>
            <Cell {...props} row={row} good={good} receives={recipients[good] === row} />
          </td>
        ))}
      </tr>
    );
  });
  return (
    <table>
      <thead>
        <tr>
          <th scope="col" class="fv-muted">
            <span class="fv-agent-name">Agent</span>
          </th>
          <th scope="col" class="fv-muted fv-agent-details">
            <div>
              <span class="fv-level">High</span>
              <span class="fv-level">Low</span>
            </div>
          </th>
          {shown.map((good) => (
            <GoodHeading key={good} {...props} good={good} />
          ))}
        </tr>
      </thead>
      <tbody>{rows}</tbody>
    </table>
  );
}
