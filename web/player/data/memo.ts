/** Remembers what `work` gives for each run, so that it is worked out once. */
export function onceForEach<Run extends object, Result>(
  work: (run: Run) => Result,
): (run: Run) => Result {
  const results = new WeakMap();
  return (run) => results.get(run) ?? results.set(run, work(run)).get(run);
}
