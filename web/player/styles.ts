// The player's style sheets. Later ones overrule earlier ones.
import controls from "../shared/controls.css";
import tokens from "../shared/tokens.css";
import answers from "./answers/answers.css";
import lessons from "./lessons.css";
import phone from "./phone.css";
import frame from "./player.css";
import present from "./present.css";
import stage from "./stage/stage.css";
import views from "./views/views.css";

export const playerStyles = [
  tokens,
  controls,
  frame,
  views,
  stage,
  lessons,
  answers,
  present,
  phone,
].join("\n");
