// Offers a tab of its own in place of an uploader that cannot work.
// Streamlit refuses an upload that lacks its cookie, and another site's frame gets no cookie.
import { h } from "../shared/dom.js";

const HIDE_UPLOADER = '[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';

function isUploadBlocked() {
  if (window.top === window) return false;
  try {
    return !document.cookie.includes("_xsrf=");
  } catch {
    return true;
  }
}

export function uploadNote() {
  if (!isUploadBlocked()) return h("div");
  const address = new URL(location.href);
  address.searchParams.delete("embed");
  return h(
    "p",
    { role: "note" },
    h("style", {}, HIDE_UPLOADER),
    "Your browser does not let a page inside another site upload files. ",
    h("a", { href: address.href, target: "_blank", rel: "noopener" }, "Open it in its own tab"),
    " to choose a file.",
  );
}
