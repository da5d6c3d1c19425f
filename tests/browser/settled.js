// Runs before a page's own scripts, and gives it `settled()`: the one signal that tests wait on.
// It watches the work that the page starts, so the dashboard needs no code for its tests.
(() => {
  // Longer timers put a message away or give up on a request. Shorter ones delay some work.
  const LONGEST_DELAY = 400;
  // Field numbers and a status from Streamlit's BackMsg and ForwardMsg. test_settled.py checks them.
  const [RERUN_SCRIPT, NEW_SESSION, SCRIPT_FINISHED, FINISHED_EARLY_FOR_RERUN] = [11, 4, 6, 2];
  const UNDRAWN = `.fv-player:not(.fv-at-door) .fv-chart:not([data-drawn]),
    [aria-busy=true], [data-testid=stSkeleton],
    [class*=st-key-player-]:not(:has(.fv-player))`;

  /** Tells whether this is a chart that is not due yet, since none has come on screen. */
  function isUnseen(element) {
    if (!element.matches(".fv-chart, .fv-page-figure")) return false;
    const { top, bottom } = element.getBoundingClientRect();
    return (top > innerHeight || bottom < 0) && !document.querySelector("[data-drawn]");
  }

  /** Each piece of work under way, with a word for it. */
  const pending = new Map();
  let run = "the first run";
  let changes = 0;

  function begin(key, what) {
    pending.set(key, what);
    return () => {
      changes += pending.delete(key);
    };
  }

  /** Calls `watch` with the result of each call of a method. */
  function after(owner, method, watch) {
    const original = owner[method];
    owner[method] = function (...words) {
      const result = original.apply(this, words);
      watch(result, ...words);
      return result;
    };
  }

  const { setTimeout: later } = window;
  window.setTimeout = (action, delay = 0, ...words) => {
    if (delay > LONGEST_DELAY) return later(action, delay, ...words);
    const timer = later(() => {
      pending.delete(timer);
      action(...words);
    }, delay);
    pending.set(timer, `a timer of ${delay} ms`);
    return timer;
  };
  after(window, "clearTimeout", (_, timer) => pending.delete(timer));

  const bodies = ["arrayBuffer", "blob", "json", "text"].map((name) => [Response.prototype, name]);
  for (const [owner, method] of [[window, "fetch"], ...bodies]) {
    const original = owner[method];
    owner[method] = function (...words) {
      return original.apply(this, words).finally(begin({}, `${method}(${words[0] ?? ""})`));
    };
  }

  function storing(...endings) {
    return (request) => {
      const end = begin(request, "IndexedDB");
      for (const ending of endings) request.addEventListener(ending, end);
    };
  }
  after(IDBFactory.prototype, "open", storing("success", "error"));
  after(IDBDatabase.prototype, "transaction", storing("complete", "abort"));

  /** Reads a protocol buffer's top level: each field's value if it is a number, else its length. */
  function fieldsOf(data) {
    const [bytes, fields] = [new Uint8Array(data), new Map()];
    let at = 0;
    const number = () => (bytes[at] < 128 ? bytes[at++] : bytes[at++] - 128 + 128 * number());
    while (at < bytes.length) {
      const [tag, value] = [number(), number()];
      fields.set(tag >> 3, value);
      if (tag % 8 === 2) at += value;
    }
    return fields;
  }

  // Streamlit's own state says nothing between a click and the start of its run.
  // This waits for the document, so as to wrap the socket that a test's relay may put in place.
  document.addEventListener("readystatechange", watchSockets, { once: true });
  function watchSockets() {
    window.WebSocket = class extends WebSocket {
      constructor(...words) {
        super(...words);
        this.addEventListener("close", () => {
          run = "";
        });
        this.addEventListener("message", ({ data }) => {
          const fields = fieldsOf(data);
          const status = fields.get(SCRIPT_FINISHED) ?? FINISHED_EARLY_FOR_RERUN;
          if (fields.has(NEW_SESSION)) run = "a run";
          else if (run === "a run" && status !== FINISHED_EARLY_FOR_RERUN) run = "";
          changes += 1;
        });
      }

      send(data) {
        if (fieldsOf(data).has(RERUN_SCRIPT)) run = "a run that was asked for";
        super.send(data);
      }
    };
  }

  function awaited({ withCharts, withServer }) {
    const isStarted = document.querySelector("[data-test-script-state=notRunning] .fv, .fv-site");
    const undrawn =
      withCharts && [...document.querySelectorAll(UNDRAWN)].find((each) => !isUnseen(each));
    const parts = [
      withServer && run,
      !isStarted && "the page",
      undrawn && `<${undrawn.className}>`,
    ];
    return [...parts.filter(Boolean), ...pending.values()];
  }

  const idleFrame = () =>
    new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done, { timeout: 500 })));

  /** Resolves once nothing is under way and two idle frames have changed nothing. */
  window.settled = async (options) => {
    const deadline = performance.now() + 1000 * options.seconds;
    const watcher = new MutationObserver(() => changes++);
    watcher.observe(document, { subtree: true, childList: true, attributes: true });
    try {
      for (let quiet = 0; quiet < 2; ) {
        const [earlier, work] = [changes, awaited(options)];
        if (performance.now() > deadline) throw new Error(`Not settled: ${work.join(", ")}`);
        await (work.length ? new Promise((done) => later(done, 20)) : idleFrame());
        const isQuiet = !work.length && changes === earlier && !awaited(options).length;
        quiet = isQuiet ? quiet + 1 : 0;
      }
    } finally {
      watcher.disconnect();
    }
  };
})();
