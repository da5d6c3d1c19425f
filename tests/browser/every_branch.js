// Plays every line of the game on the page by its buttons, and reports what each position shows.
window.everyBranch = async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const found = {};
  async function press(button) {
    button.click();
    await new Promise((done) => scheduler.postTask(done));
  }
  async function walk(line) {
    const [stage] = all("[data-testid=fairviz-stage]");
    const [player] = all("[data-testid=fairviz-player]");
    found[line.join("_")] = {
      ratio: all("[data-testid=fairviz-result]")[0]?.dataset.ratio ?? null,
      step: Number(player.dataset.step),
      eyes: stage.dataset.eyes - 1,
      piles: all("[data-testid=fairviz-pile]").map((pile) => pile.dataset.worth),
    };
    const moves = () => all("button[aria-label^='Give to']");
    for (const agent of moves().keys()) {
      await press(moves()[agent]);
      await walk([...line, agent]);
      await press(all("button").find((button) => button.textContent === "Undo"));
    }
  }
  await walk([]);
  return found;
};
