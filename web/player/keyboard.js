// The keys that drive the player from anywhere on the page.

const OWN_ARROWS =
  "select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]";
const OWN_SPACE = "button, a, summary, select, input, [role=button], [role=tab]";

function isTyping(element) {
  if (element.isContentEditable || element.matches("textarea")) return true;
  if (
    !element.matches("input") ||
    ["range", "checkbox", "radio", "button", "file"].includes(element.type)
  )
    return false;
  // A closed drop-down keeps the focus after a choice, but nobody is typing in it.
  return (
    element.getAttribute("aria-expanded") !== "false" || element.getAttribute("role") !== "combobox"
  );
}

export function listenForKeys(player, signal) {
  const page = (window.fairvizPage ??= {});
  const listen = (type, handler) =>
    document.addEventListener(type, handler, { capture: true, signal });
  // Someone who moves by Tab expects the focused control to keep its own keys; after a click, no one does.
  listen("pointerdown", () => (page.isTabbing = false));
  listen("keyup", (event) => event.key === " " && page.tookSpace && event.preventDefault());
  listen("keydown", (event) => {
    const target = event.composedPath()[0];
    if (event.key === "Tab") page.isTabbing = true;
    page.tookSpace = false;
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping(target))
      player.changes?.[event.shiftKey ? "redo" : "undo"]();
    if (event.ctrlKey || event.metaKey || event.altKey || !player.root.offsetWidth) return;
    if (target instanceof Element) {
      if (isTyping(target) || target.closest("[role=listbox], [role=dialog]")) return;
      if (page.isTabbing && target.closest(event.key === " " ? OWN_SPACE : OWN_ARROWS)) return;
    }
    const action = {
      ArrowRight: () => player.next(),
      ArrowLeft: () => player.back(),
      Home: () => player.jump(0),
      End: () => player.jump(Infinity),
      " ": () => player.togglePlay(),
      ...(player.view.present && { PageDown: () => player.next(), PageUp: () => player.back() }),
    }[event.key];
    if (
      event.key === "Escape" &&
      player.view.present &&
      !document.querySelector(":popover-open")
    )
      player.present(false);
    if (!action) return;
    event.preventDefault();
    // With no step left to take, a clicker's key is the page's, which may have another screen.
    if (event.key === "PageDown" && player.step === player.last) return;
    if (event.key === "PageUp" && player.step === 0 && !player.isAsking) return;
    event.stopPropagation();
    page.tookSpace = event.key === " ";
    action();
  });
}
