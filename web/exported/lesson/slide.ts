// Runs a lecture's slide in an exported file, by the same beats as the dashboard.
import { type Beat, beatAfter, beatBefore, isPut, planOf } from "../../lecture/beats.ts";
import { kindOf } from "../../lecture/showing.ts";
import type { Scene } from "../../scene/scene.ts";
import { TOLD } from "./marking.ts";
import type { Guess, Screen, Slide } from "./types.ts";

/** Holds a slide with how far it has got. */
export class SlideOnShow {
  readonly #slide: Slide;
  readonly #scene: Scene;
  readonly #plan;
  readonly #beat: Beat;

  constructor(slide: Slide, { question }: Screen, scene: Scene, guess: Guess) {
    [this.#slide, this.#scene] = [slide, scene];
    const plan = planOf(slide.scene, slide, slide.goods);
    // Here the page's words put every question, even that of who gets the next good.
    const quiz = slide.asks === "next" ? "" : plan.quiz;
    this.#plan = { ...plan, quiz, asks: question ? "own" : "" } as const;
    this.#beat = {
      step: plan.goods ? Number(scene.scene.step ?? plan.start) : 0,
      quiz: plan.goods ? (scene.scene.quiz ?? "") : "",
      isTold: Boolean(question) && guess !== undefined,
    };
  }

  get isRun() {
    return kindOf(this.#slide.scene) === "run";
  }

  get showsQuestion() {
    return isPut(this.#plan, this.#beat);
  }

  /** Gives the changes that go with an answer, or with taking it back. */
  changesFor(guess: Guess): Record<string, string> {
    const step = this.#plan.until + Number(guess !== undefined);
    return this.#slide.asks === "next" ? { step: String(step) } : {};
  }

  /** Goes one beat on or back, and says whether there was one. */
  move(direction: number, choose: (guess: Guess) => void) {
    const beat = (direction > 0 ? beatAfter : beatBefore)(this.#plan, this.#beat);
    if (!beat) return false;
    if (beat.isTold !== this.#beat.isTold) choose(beat.isTold ? TOLD : undefined);
    else this.#scene.set({ step: String(beat.step), quiz: beat.quiz || null });
    return true;
  }
}
