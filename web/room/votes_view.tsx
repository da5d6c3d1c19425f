// Shows the class's votes as bars, and its top five.
import { topFive } from "./extras.ts";
import { barRows, percentOf } from "./tally.ts";
import type { Vote } from "./types.ts";

export function VoteBars({ ballot, counts }: Vote) {
  const rows = barRows(ballot.options, counts, ballot.reveal?.answer ?? null);
  return (
    <div class="fv-bars" data-testid="fairviz-bars" style={{ "--bars": rows.length }}>
      {rows.map(({ label, colour, share, isRight }) => (
        <div class={isRight ? "fv-bar fv-right" : "fv-bar"}>
          <span class="fv-who">{isRight ? `✓ ${label}` : label}</span>
          <b>{percentOf(share)}</b>
          <i
            style={{
              "--part": share,
              "--colour": colour ?? (isRight ? "var(--good)" : "var(--accent)"),
            }}
          />
        </div>
      ))}
    </div>
  );
}

export function TopFive({ members }: { members: Parameters<typeof topFive>[0] }) {
  const { leaders, tied } = topFive(members);
  return (
    <section class="fv-top-five" data-testid="fairviz-top-five">
      <p class="fv-muted">{leaders.length ? "Most right answers" : "Nobody has scored yet."}</p>
      {leaders.map(({ place, nickname, score }) => (
        <p class="fv-leader">
          <span class="fv-muted">{place}</span>
          <bdi class={nickname ? "fv-who" : "fv-who fv-muted"}>{nickname || "No nickname"}</bdi>
          <b>{score}</b>
        </p>
      ))}
      {tied > 0 && <p class="fv-muted">{`and ${tied} more with ${leaders.at(-1)?.score}`}</p>}
    </section>
  );
}
