// State that lives as long as the browser tab shows the dashboard, across page switches.

export const page = (window.fairvizPage ??= {});

/** The link's parameters, with the step that Explore last showed. */
export function currentQuery(query) {
  return page.shown && page.shown.visit === page.visit
    ? { ...query, step: String(page.shown.step) }
    : query;
}

/** Hand a message to the server. keeper.js repeats it on any page until it is acknowledged. */
export function post(message) {
  page.draft = message.draft;
  page.outbox = { ...message, id: `${Date.now()}-${Math.random()}` };
  page.send?.(page.outbox);
}

export function saveStreamFile() {
  document.querySelector(".st-key-instead-of-link button")?.click();
}

/** One child for us to draw in; Streamlit keeps its own style element beside it. */
export function hostIn(parentElement) {
  return (parentElement.fairvizHost ??= parentElement.appendChild(document.createElement("div")));
}
