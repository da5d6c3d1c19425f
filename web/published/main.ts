// Runs a page of the static site, by the kind that fairviz/publishing/ gave it.

import { lessonStyles } from "../exported/lesson/styles.ts";
import progressStyles from "../progress/progress.css";
import { h } from "../shared/dom.js";
import streamGridStyles from "../stream_grid/stream_grid.css";
import { gamePage } from "./game.ts";
import { lessonPage, lessonsPage } from "./lessons.ts";
import { foresightPage, galleryPage } from "./pictures.ts";
import { runPage } from "./run.ts";
import { data, isEmbedded } from "./site.ts";

const PAGES: Record<string, (ofPage: never) => unknown> = {
  game: gamePage,
  run: runPage,
  lesson: lessonPage,
  lessons: lessonsPage,
  gallery: galleryPage,
  foresight: foresightPage,
};

document.documentElement.classList.toggle("fv-embedded", isEmbedded);
if (isEmbedded)
  for (const link of document.querySelectorAll<HTMLAnchorElement>("main a")) link.search = "embed";
document.head.append(h("style", {}, lessonStyles, progressStyles, streamGridStyles));
PAGES[data.kind]?.(data as never);
