// The style sheets of a lesson without the dashboard. Later ones overrule earlier ones.
import compare from "../../compare/compare.css";
import foresight from "../../games/foresight.css";
import game from "../../games/game.css";
import slide from "../../lecture/slide.css";
import { playerStyles } from "../../player/styles.ts";
import results from "../../practice/results.css";
import page from "./page.css";

export const lessonStyles = [playerStyles, results, compare, game, foresight, slide, page].join(
  "\n",
);
