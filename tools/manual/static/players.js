// Fits each player's frame to the page in it, so that only the manual scrolls.

/** If the reader has passed the frame, the text that follows it stays where it is. */
function resize(frame, height) {
  const before = frame.getBoundingClientRect();
  frame.style.height = `${Math.ceil(height)}px`;
  if (before.top < 0 && document.activeElement !== frame)
    scrollBy(0, frame.getBoundingClientRect().bottom - before.bottom);
}

function adopt(frame) {
  const page = frame.contentDocument;
  // There is none if the manual was opened from the disk.
  if (!page?.body) return;
  // Resizing within the observer's own call would be reported as a loop.
  new frame.contentWindow.ResizeObserver(() =>
    requestAnimationFrame(() => resize(frame, page.documentElement.getBoundingClientRect().height)),
  ).observe(page.body);
  // A link to another page takes the whole window.
  page.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href]:not([target])");
    if (!link || link.pathname === page.location.pathname) return;
    link.target = "_top";
    if (link.search === "?embed") link.search = "";
  });
}

// This script is in the head, so it hears of every frame. A load event does not bubble.
document.addEventListener(
  "load",
  ({ target }) => target.matches?.(".player iframe") && adopt(target),
  { capture: true },
);
