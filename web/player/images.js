// Saving a view as an SVG or PNG file.
import { h, s } from "../shared/dom.js";

const COPIED_STYLES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "opacity",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "paint-order",
  "font-style",
];

/** A copy that looks the same with no style sheet. */
function standalone(picture, background) {
  const copy = picture.cloneNode(true);
  const copies = copy.querySelectorAll("*");
  const pen = h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  // Slide programs know rgb() but not the color() that mixed colours compute to.
  const plainColour = (colour) => {
    pen.fillStyle = background;
    pen.fillRect(0, 0, 1, 1);
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
    return `rgb(${pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join(",")})`;
  };
  picture.querySelectorAll("*").forEach((original, k) => {
    const computed = getComputedStyle(original);
    for (const name of COPIED_STYLES) {
      const value = computed.getPropertyValue(name);
      copies[k].style.setProperty(name, value.startsWith("color(") ? plainColour(value) : value);
    }
  });
  copy.prepend(s("rect", { width: "100%", height: "100%", fill: background }));
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
}

async function rasterised(url) {
  const image = h("img", { src: url });
  await image.decode();
  const canvas = h("canvas", { width: 3 * image.width, height: 3 * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}

export async function saveImage(player, view, format) {
  let url;
  if (view.image) url = await view.image(format, player.step);
  else {
    url = standalone(view.picture, getComputedStyle(player.root).backgroundColor);
    if (format === "png") url = await rasterised(url);
  }
  h("a", {
    href: url,
    download: `${view.title.toLowerCase().replaceAll(" ", "-")}-step-${player.step}.${format}`,
  }).click();
}
