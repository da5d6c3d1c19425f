// The "Copy link" control.
import { button, h, popup, setChildren } from "./dom.js";

/** The address of the dashboard's first page, under whatever path it is served. */
export function appBase() {
  return (
    location.origin +
    location.pathname.replace(/\/(explore|build|play|compare|learn)?\/?$/, "") +
    "/"
  );
}

/** `link` is {page, query, longest, label, saveFile}; `changes` gives the parameters to set as of now. */
export function copyLink(link, changes = () => ({})) {
  const sheet = h("div", { class: "fv-link" });
  async function copy() {
    // Community Cloud serves the app in a frame under /~/+/, which is no part of its address.
    const url = `${appBase().replace("/~/+/", "/")}${link.page}?${new URLSearchParams({ ...link.query, ...changes() })}`;
    if (!link.query || url.length > link.longest) {
      setChildren(
        sheet,
        h(
          "p",
          { role: "status" },
          "This stream is too large for a link. Send it as a file instead: it opens under Build, Import.",
        ),
        link.saveFile && button("Download the stream file", link.saveFile),
      );
      return;
    }
    const field = h("input", {
      class: "fv-input",
      readonly: true,
      value: url,
      "aria-label": "Link",
      "data-testid": "fairviz-link",
      onfocus: () => field.select(),
    });
    const status = h("p", { role: "status" });
    setChildren(
      sheet,
      status,
      field,
      link.page === "" &&
        h("p", { class: "fv-muted" }, "Add &embed=true to show just the player in a course page."),
    );
    try {
      await navigator.clipboard.writeText(url);
      status.textContent = "Link copied. It opens just what you see now.";
    } catch {
      status.textContent = "Copy this link. It opens just what you see now.";
      field.focus();
    }
  }
  return popup(button(link.label ?? "Copy link", copy), sheet);
}
