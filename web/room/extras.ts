// Holds what a lecturer may turn on for a class: a countdown, and a top five.

export interface Extras {
  version: 1;
  /** How long each question stays open. 0 is for no countdown. */
  seconds: number;
  hasTopFive: boolean;
}

export const COUNTDOWNS = [0, 10, 20, 30, 60, 120];
const PLACES = 5;

/** Reads what was stored. Whatever is missing or damaged is off. */
export function extrasIn(stored: unknown): Extras {
  const { version, seconds = 0, hasTopFive } = (stored ?? {}) as Partial<Extras>;
  return {
    version: 1,
    seconds: version === 1 && COUNTDOWNS.includes(seconds) ? seconds : 0,
    hasTopFive: version === 1 && hasTopFive === true,
  };
}

/**
 * Gives the five best of those who have scored. Equal scores share a place, and `tied` counts those
 * who are left out with the same score as the last one in.
 */
export function topFive(members: { nickname: string; score: number }[]) {
  // Among equals, those with a name come first, and then those who joined first.
  const ranked = members
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || Number(!a.nickname) - Number(!b.nickname));
  const leaders = ranked.slice(0, PLACES).map(({ nickname, score }) => ({
    nickname,
    score,
    place: 1 + ranked.findIndex((other) => other.score === score),
  }));
  const tied = ranked.slice(PLACES).filter(({ score }) => score === leaders.at(-1)?.score).length;
  return { leaders, tied };
}
