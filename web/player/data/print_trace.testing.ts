// For tests/player/test_trace.py: prints all that Trace says of each payload in a JSON list on stdin.
import { json } from "node:stream/consumers";
import { range } from "../../shared/dom.js";
import { figureOf } from "../charts/figure.ts";
import { unpackTrace } from "./trace.ts";

/** The one line that the chart draws where no agent has its own, with its ratios as they are placed. */
function worstLine(trace, name) {
  const chart = {
    isRatio: trace.measures[name].isRatio,
    axis: name,
    range: (run, agent) => run.measureSeries(name, agent),
    worstOff: (t) => trace.worstOff(name, t),
  };
  const { data } = figureOf(chart, { trace, agents: [] }, { width: 600, height: 300, em: 16 });
  return data.find((line) => line.name === "worst off at each step").y;
}

function everything(trace) {
  const each = (read) => range(trace.n).map((agent) => read(agent));
  const named = (things, read) =>
    Object.fromEntries(Object.keys(things).map((name) => [name, read(name)]));
  const goods = range(trace.total).map((good) => ({
    name: trace.goodName(good),
    announcement: trace.announcement(good),
    values: each((i) => String(trace.value(i, good))),
    high: each((i) => trace.isHigh(i, good)),
  }));
  const decisions = range(trace.m, 1).map((t) => ({
    recipient: trace.recipients[t - 1],
    words: [trace.reason(t), trace.outlook(t), trace.caption(t), trace.period(t)],
    rules: trace.rules(t),
    compared: trace.compared(t),
    sittingOut: trace.sittingOut(t),
    block: trace.block(t),
  }));
  const steps = range(trace.m + 1).map((t) => ({
    counters: named(trace.algorithm.counters, (name) => each((i) => trace.counter(name, i, t))),
    ticks: trace.guaranteesAt(t),
    held: each((i) => String(trace.held(i, t))),
    shares: each((i) => trace.share(i, t)),
    poorest: each((i) => {
      const worth = (bundle) => bundle.reduce((sum, [v, k]) => sum + BigInt(v) * BigInt(k), 0n);
      return trace
        .split(i, t)
        .map(worth)
        .sort((a, b) => Number(a - b))[0];
    }),
    envies: trace
      .envies(t)
      .map(({ from, to, own, worth, beyond }) => [from, to, worth - own, beyond]),
    ratios: named(trace.measures, (name) => each((i) => trace.ratio(name, i, t).text)),
    worst: named(trace.measures, (name) => trace.worstOff(name, t)),
  }));
  const drawn = named(trace.measures, (name) => ({
    least: each((i) => Array.from(trace.measureSeries(name, i).least)),
    most: each((i) => Array.from(trace.measureSeries(name, i).most)),
    promised: Array.from(trace.promisedSeries(name) ?? []),
    worst: worstLine(trace, name),
  }));
  return { goods, decisions, steps, drawn };
}

const traces = await Promise.all((await json(process.stdin)).map(unpackTrace));
const plain = (_, value) => (typeof value === "bigint" ? String(value) : value);
process.stdout.write(JSON.stringify(traces.map(everything), plain));
