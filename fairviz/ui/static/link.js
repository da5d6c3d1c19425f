// "Copy link" for pages other than Explore.
import { h } from "../../player/js/dom.js";
import { copyLink } from "../../player/js/share.js";
import { currentQuery, hostIn, saveStreamFile } from "./page.js";

export default function ({ data, parentElement }) {
  const host = hostIn(parentElement);
  if (host.dataset.link === JSON.stringify(data)) return;
  host.dataset.link = JSON.stringify(data);
  const changes = () => (data.query?.s ? currentQuery({}) : {});
  host.replaceChildren(
    h("div", { class: "fv" }, copyLink({ ...data, saveFile: saveStreamFile }, changes)),
  );
}
