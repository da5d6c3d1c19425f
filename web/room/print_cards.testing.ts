// For tests/server/rooms/test_cards.py: prints the cards at every step of each payload on stdin.
import { json } from "node:stream/consumers";
import { unpackTrace } from "../player/data/trace.ts";
import { range } from "../shared/dom.js";
import { cardsOf } from "./cards.ts";

function cardsByStep(trace) {
  const members = range(trace.n).map(() => []);
  return range(trace.m + 1).map((step) =>
    cardsOf({ trace, step, measure: step % 2 ? "ef1" : "mms" }, members),
  );
}

const traces = await Promise.all((await json(process.stdin)).map(unpackTrace));
process.stdout.write(JSON.stringify(traces.map(cardsByStep)));
