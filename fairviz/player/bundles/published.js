// Built by `make bundle`. Edit the sources, not this file.
"use strict";(()=>{var Us=`/*
 * Compare's picture of fairness against total value, and its table of scores.
 * Scope: .fv-tradeoff, .fv-scoreboard
 */
.fv-tradeoff {
  &.fv {
    display: grid;
    grid-template: "picture headline" auto "picture reasons" 1fr / minmax(0, 8fr) minmax(0, 5fr);
    gap: var(--space-8) 2.5em;
  }
  &.fv .fv-headline {
    grid-area: headline;
    padding-top: var(--space-6);
    font-size: var(--type-160);
    font-weight: 700;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .fv-reasons {
    grid-area: reasons;
    display: grid;
    align-content: start;
    gap: var(--space-6);
    font-size: var(--type-115);
    overflow-wrap: anywhere;
  }
  &.fv .fv-reasons-help {
    color: var(--muted);
    font-size: var(--type-80);
  }
  .fv-tradeoff-picture {
    grid-area: picture;
  }
  &.fv :is(.fv-tradeoff-axis, .fv-tradeoff-key) {
    color: var(--muted);
    font-size: var(--type-85);
  }
  .fv-tradeoff-canvas {
    min-height: clamp(19em, 38vh, 32em);
  }
  .fv-tradeoff-canvas > svg {
    display: block;
  }
  .fv-tradeoff-key,
  .fv-tradeoff-key span {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .fv-tradeoff-key {
    flex-wrap: wrap;
    column-gap: var(--space-12);
  }
  .fv-tradeoff-key svg {
    width: 1.3em;
    height: 1.3em;
  }
  text {
    fill: var(--text);
    white-space: pre;
  }
  .fv-scale,
  tspan {
    fill: var(--muted);
    font-weight: 400;
  }
  .fv-gridline {
    stroke: var(--line);
    stroke-opacity: 0.6;
  }
  .fv-price path {
    fill: none;
    stroke: var(--accent-text);
    stroke-dasharray: 3 3;
  }
  .fv-price text {
    fill: var(--accent-text);
    font-weight: 700;
  }
  .fv-sight {
    fill: var(--muted);
    stroke: var(--bg);
    stroke-width: 1.2;
  }
  .fv-to-label {
    stroke: var(--muted);
    stroke-opacity: 0.6;
  }
  .fv-range {
    stroke: var(--muted);
    stroke-width: 2;
  }
  /* A halo keeps the grid from running through a name. */
  .fv-choice text {
    paint-order: stroke;
    stroke: var(--bg);
    stroke-width: 4px;
    stroke-linejoin: round;
  }
  .fv-unbeaten {
    font-weight: 700;
  }
  .fv-unbeaten .fv-sight {
    fill: var(--accent-text);
  }
  .fv-presenting-page &.fv {
    font-size: calc(0.8 * var(--projected-page));
  }

  @media (max-width: 760px) {
    &.fv {
      grid-template: "headline" "picture" "reasons" / minmax(0, 1fr);
    }
    &.fv .fv-headline {
      padding-top: 0;
      font-size: var(--type-130);
    }
    .fv-tradeoff-canvas {
      min-height: 24em;
      font-size: var(--font-xs);
    }
  }
}

.fv-scoreboard {
  &.fv {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-6);
  }
  .fv-presenting-page &.fv {
    font-size: calc(0.85 * var(--projected-page));
  }
  .fv-scores {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
  }
  :is(th, td) {
    padding: var(--space-3) var(--space-7);
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: baseline;
    white-space: nowrap;
  }
  thead th {
    color: var(--muted);
    font-weight: 400;
  }
  thead [aria-sort] {
    border-bottom: 2px solid var(--accent);
    color: var(--text);
    font-weight: 700;
  }
  /* The names stay in view while a narrow screen scrolls through the measures. */
  th:first-child {
    position: sticky;
    left: 0;
    padding-left: 0;
    background: var(--bg);
  }
  tbody th {
    font-weight: 600;
  }
  .fv-your-score > :is(th, td) {
    background: var(--tint);
  }
  .fv-ratio {
    display: flex;
    min-width: 3.6em;
    height: 5px;
    margin-bottom: 2px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--faint);
    color: color-mix(in srgb, var(--text) 42%, var(--bg));
  }
  .fv-sure {
    background: currentcolor;
  }
  .fv-unsure {
    background: repeating-linear-gradient(to right, transparent 0 2px, currentcolor 2px 4px);
  }
  .fv-top-score {
    font-weight: 700;
  }
  .fv-top-score :is(.fv-ratio, [role="img"]) {
    color: var(--accent-text);
  }
  .fv-in-words {
    color: var(--muted);
  }
  td.fv-in-words:last-child {
    width: 32%;
    min-width: 22em;
    font-size: var(--type-90);
    line-height: 1.2;
    white-space: normal;
  }
}
`;var Ks=`/*
 * The picture of what foresight buys, and the map of two agents' values.
 * Scope: .fv-foresight, .fv-value-map
 */
.fv-foresight {
  container-type: inline-size;
  .fv-presenting-page &.fv {
    font-size: calc(0.8 * var(--projected-page));
  }
  table {
    width: 100%;
    table-layout: fixed;
    border-collapse: collapse;
  }
  th,
  td {
    padding: var(--space-5) var(--space-12) var(--space-5) 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
  th {
    font-size: var(--type-110);
    font-weight: 600;
  }
  th:first-child {
    width: 9.4em;
  }
  th span {
    display: block;
    font-size: var(--type-85);
    font-weight: 400;
  }
  .fv-reach {
    display: flex;
    height: 1.6em;
    margin-bottom: var(--space-2);
    overflow: hidden;
    border-radius: 5px;
    line-height: 1.6;
    text-align: center;
    white-space: nowrap;
  }
  .fv-reach-kept {
    flex: none;
    background: var(--good);
    color: var(--bg);
  }
  .fv-reach-open {
    border: 1.5px dashed var(--muted);
    border-radius: 5px;
    color: var(--muted);
    line-height: 1.4;
  }
  .fv-reach-lost {
    flex: 1 0 0.4em;
    border-left: 3px solid var(--bad);
    background: color-mix(in srgb, var(--bad) 11%, var(--bg));
    color: var(--muted);
  }
  &.fv td button {
    position: relative;
    display: block;
    padding: var(--space-1) 0 var(--space-1) var(--space-12);
    text-align: left;
  }
  td button::before {
    position: absolute;
    left: 0;
    font-weight: 700;
  }
  [data-kind="promise"]::before {
    content: "\u2713" / "";
    color: var(--good);
  }
  [data-kind="ceiling"]::before {
    content: "\u2717" / "";
    color: var(--bad);
  }
  td button b {
    color: var(--accent-text);
    font-weight: 600;
  }
  td button:hover b {
    text-decoration: underline;
  }
  .fv-source {
    padding: 0 var(--space-4);
    border: 1px solid var(--line);
    border-radius: 1em;
    font-size: var(--type-85);
  }
  [data-source="ours"] {
    border-color: var(--accent);
    background: var(--tint);
  }
  [data-source="computed"] {
    border: 1px dashed var(--muted);
  }
  &.fv .fv-sources {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-12);
    margin-top: var(--space-5);
    color: var(--muted);
  }
  @container (max-width: 46em) {
    thead {
      display: none;
    }
    tr > :is(th, td) {
      display: block;
      width: auto !important;
      padding-right: 0;
    }
    tr > td:not(:last-child),
    tr > th {
      padding-bottom: 0;
      border: 0;
    }
    tbody th::before {
      content: "Sees ahead: ";
    }
    td::before {
      content: attr(data-measure);
    }
  }
}

.fv-value-map {
  &.fv {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-8) 2.5em;
    font-size: var(--font-l);
  }
  .fv-presenting-page &.fv {
    font-size: var(--projected-page);
  }
  .fv-slide-chart &.fv {
    flex-wrap: nowrap;
    font-size: var(--font-s);
  }
  svg {
    flex: 0 1 23em;
    min-width: 0;
    fill: var(--text);
    font-size: var(--font-2xs);
  }
  .fv-region-none {
    fill: none;
    stroke: var(--accent);
    stroke-width: 5;
    background: var(--accent);
  }
  .fv-region-one {
    fill: color-mix(in srgb, var(--good) 22%, var(--bg));
    background: color-mix(in srgb, var(--good) 22%, var(--bg));
  }
  .fv-region-never {
    fill: color-mix(in srgb, var(--bad) 34%, var(--bg));
    background: color-mix(in srgb, var(--bad) 34%, var(--bg));
  }
  .fv-region-names {
    font-weight: 700;
    text-anchor: middle;
  }
  .fv-region-edge {
    fill: var(--accent-text);
  }
  circle {
    stroke: var(--bg);
    stroke-width: 1.5;
  }
  &.fv ul {
    display: grid;
    flex: 1 1 18em;
    gap: var(--space-9);
    margin: 0;
    padding: 0;
    font-size: inherit;
  }
  &.fv li {
    display: flex;
    gap: var(--space-6);
    margin: 0;
    padding: 0;
    font-size: inherit;
  }
  .fv-swatch {
    flex: none;
    width: 1.3em;
    height: 1.3em;
    border-radius: 4px;
  }
  li > div {
    line-height: 1.7;
  }
}
`;var Ys=`/*
 * A game's banner: what to do and, at the end, the result. The stage takes the rest of the window.
 * Scope: .fv-game
 * Overrides: player/player.css, player/phone.css, player/stage/stage.css
 */
.fv-game {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);

  .fv-game-banner {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-5) var(--space-12);
    font-size: var(--font-m);
    scroll-margin-top: 4rem;
  }
  .fv.fv-game-mistake {
    margin: 0;
    color: var(--bad);
  }
  .fv-game-banner[hidden] {
    display: none;
  }
  .fv-game-words {
    flex: 1 1 10em;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .fv-game-prompt {
    font-size: var(--type-110);
  }
  .fv-game-actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4);
    font-size: var(--type-90);
  }

  &.fv-game-judged .fv-game-banner {
    padding: var(--space-6) var(--space-10);
    background: var(--tint);
    border-radius: 10px;
  }
  &.fv-game-judged .fv-game-words {
    flex-basis: 42em;
  }
  .fv-game-result {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-4) var(--space-12);
  }
  .fv-game-result:focus-visible {
    outline: none;
  }
  .fv-game-scores {
    display: flex;
    gap: var(--space-12);
  }
  .fv-game-score {
    display: grid;
    justify-items: center;
  }
  .fv-game-score b {
    font-size: var(--type-180);
    line-height: 1.15;
  }
  .fv-game-story {
    flex: 1 1 18em;
  }
  .fv-game-story b {
    font-size: var(--type-115);
  }
  /* The result speaks for the step that the game ends on. */
  &.fv-game-over:not(.fv-game-rewound) .fv-narrations {
    display: none;
  }

  /* The opening game is one column. It is just wider than the player's layout for phones. */
  &.fv-game-alone {
    max-width: 900px;
    margin-inline: auto;
  }
  &.fv-game-alone:not(.fv-game-judged) .fv-game-words {
    display: contents;
  }
  &.fv-game-alone .fv-game-task {
    flex-basis: 100%;
    font-size: var(--type-150);
    font-weight: 700;
    line-height: 1.2;
  }
  &.fv-game-alone .fv-game-prompt {
    flex: 1 1 8em;
    font-size: var(--type-120);
  }
  &.fv-game-alone.fv-game-judged .fv-game-actions {
    flex: 1 1 100%;
    justify-content: space-between;
  }
  &.fv-game-rewound .fv-game-prompt,
  &.fv-game-alone .fv-game-actions button:disabled {
    visibility: hidden;
  }
  /* The prompt has said what the good is worth. */
  &.fv-game-alone .fv-arrivals {
    display: none;
  }
  /* This leaves a row for the page's other games. */
  &.fv-game-alone .fv-player {
    min-height: min(var(--free-height) - 4em, 33em);
  }

  @media (max-width: 700px) {
    &.fv-game-alone .fv-game-task {
      font-size: var(--type-120);
    }
    &.fv-game-alone .fv-game-prompt {
      font-size: var(--type-110);
    }
    &.fv-game-alone.fv-game-judged .fv-game-actions {
      justify-content: start;
    }
    .fv-game-actions > .fv-row {
      display: contents;
    }
  }

  .fv-presenting-page & .fv-game-banner {
    font-size: var(--projected-page);
    line-height: 1.2;
  }
  .fv-presenting-page & .fv-game-words {
    flex-basis: 10em;
  }
  .fv-presenting-page &.fv-game-alone {
    max-width: none;
    margin-inline: 0;
  }
  /* The button that leaves Present is in this corner. */
  .fv-presenting-page &.fv-game-alone .fv-game-banner {
    margin-right: 4.5rem;
  }
}
`;var Js=`/*
 * What a presented slide leaves out, and its chart. The dashboard and exported files share this.
 * Scope: .fv-lecturing, .fv-slide-chart
 * Overrides: player/player.css, player/present.css, player/views/views.css, player/stage/stage.css, compare/compare.css, games/foresight.css, games/game.css, room/room.css, room/wall.css
 */
.fv-lecturing {
  .fv.fv-player {
    position: relative;
    min-height: 16em;
    font-size: var(--projected-panel);
  }
  .fv.fv-player .fv-toolbar {
    position: absolute;
    inset: auto 0 0;
    z-index: 5;
    margin: 0;
    padding: var(--space-4) var(--space-8);
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--bg);
    font-size: var(--font-l);
  }
  .fv.fv-player.fv-still .fv-toolbar,
  .fv.fv-player .fv-extras > :not(.fv-button:first-child),
  .fv.fv-player .fv-narration .fv-link-button,
  .fv.fv-player .fv-changes,
  .fv-slide-chart .fv-in-words {
    display: none;
  }
  .fv.fv-player.fv-presenting .fv-narration,
  .fv.fv-player.fv-presenting .fv-card:only-child .fv-stage-story {
    font-size: var(--type-105);
  }
  /* The class's votes take the foot of the wall, and the panels need what is left. */
  &.fv-shows-votes :is(.fv-game-task, .fv-quiz) {
    display: none;
  }
  /* These stay where they are, so that Tab reaches them and nothing moves when they show. */
  &:not(.fv-stirred)
    :is(
      .fv-toolbar,
      .fv-stage-controls,
      .fv-card header .fv-tabs,
      .fv-give-words,
      .fv-give-others,
      .fv-game-actions,
      .fv-room > .fv-row,
      .fv-room > .fv-row + .fv-button,
      .fv-votes .fv-button,
      .fv-quiz > .fv-button:not(:has(.fv-tag)),
      .fv-quiz > :not(.fv-button)
    ) {
    opacity: 0;
  }
  &:not(.fv-stirred) .fv-card .fv-select {
    appearance: none;
    border-color: transparent;
    background: none;
  }
  /* A pointer that rests on an option must not look like a hint. */
  &:not(.fv-stirred) .fv :is(.fv-give, .fv-button:not(.fv-primary)):hover:enabled {
    background: none;
  }
  &:not(.fv-stirred),
  &:not(.fv-stirred) .fv :is(button, svg *) {
    cursor: none;
  }
  /* The chart keeps what is to come to itself, and nothing spells out an open question's answer. */
  .fv.fv-player .fv-veil {
    background: var(--bg);
  }
  &.fv-asking
    :is(
      .fv-stage-story,
      .fv-legend,
      .fv-caption,
      .fv-marks,
      .fv-price,
      .fv-top-score [role="img"]
    ) {
    visibility: hidden;
  }
  &.fv-asking .fv-game-judged .fv.fv-game-banner,
  &.fv-asking-own .fv-narrations {
    display: none;
  }
}

.fv-slide-chart {
  &.fv {
    height: var(--free-height);
    min-height: 16em;
    overflow: hidden auto;
    position: relative;
  }
  > div {
    position: absolute;
    display: flex;
    flex-direction: column;
    justify-content: safe center;
    gap: var(--space-3);
    transform-origin: 0 0;
  }
  &.fv > div > p {
    font-size: var(--font-3xs);
  }
  &.fv > div .fv.fv.fv {
    font-size: var(--font-s);
  }
  .fv-figure {
    flex: 1 1 0;
    min-height: 0;
  }
  &.fv .fv.fv-tradeoff {
    display: block;
  }
  &.fv .fv-tradeoff :is(.fv-headline, .fv-reasons) {
    display: none;
  }
  &.fv .fv-tradeoff-canvas {
    min-height: calc(var(--chart-height) - 5.4em);
  }
  &.fv .fv-foresight th:first-child {
    width: 6.5em;
  }
  &.fv .fv-reach-open {
    align-content: center;
    font-size: var(--font-3xs);
  }
  &.fv .fv-foresight button {
    pointer-events: none;
  }
  &.fv .fv-value-map .fv-row {
    display: none;
  }
}
`;var Qs=`/*
 * The controls that every component shares. A component may adjust them inside its own scope.
 * \`:where(&)\` keeps a rule weak enough for that.
 * Scope: .fv
 */
.fv {
  color: var(--text);
  background: var(--bg);
  font-size: var(--font-s);
  line-height: 1.35;
  font-variant-numeric: tabular-nums;
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  p {
    margin: 0;
    font-size: inherit;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  :where(&).fv-row,
  :where(&) .fv-row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-3) var(--space-4);
    margin: 0;
  }
  :where(&) .fv-muted {
    color: var(--muted);
  }

  button,
  :where(&) .fv-select,
  :where(&) .fv-input {
    font: inherit;
    color: inherit;
    background: none;
  }
  button {
    cursor: pointer;
    border: 0;
    padding: 0;
  }
  button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  .fv-button,
  :where(&) .fv-select,
  :where(&) .fv-input {
    height: 2.3em;
    padding: 0 var(--space-8);
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--bg);
  }
  .fv-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-4);
    white-space: nowrap;
  }
  :where(&) a {
    color: var(--accent-text);
  }
  :where(&) a:where(.fv-button) {
    color: inherit;
    text-decoration: none;
  }
  a.fv-button:hover:not(.fv-primary),
  .fv-button:hover:enabled,
  .fv-tool:hover:enabled,
  .fv-tab:hover {
    background: var(--faint);
  }
  .fv-button[aria-pressed="true"] {
    background: var(--tint);
    border-color: var(--accent);
  }
  .fv-square {
    width: 2.5em;
    padding: 0;
  }
  .fv-primary,
  .fv-primary:hover:enabled {
    background: var(--accent);
    border-color: var(--accent);
    color: var(--white);
  }
  .fv-tool {
    display: inline-grid;
    place-items: center;
    width: 1.72em;
    height: 1.72em;
    border-radius: 6px;
    color: var(--muted);
  }
  :where(&) .fv-select {
    padding: 0 var(--space-3);
    max-width: 14em;
  }
  :where(&) .fv-icon {
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :where(&) .fv-tag {
    display: inline-grid;
    place-items: center;
    flex: none;
    width: 1.55em;
    height: 1.55em;
    border-radius: 50%;
    font-size: var(--type-80);
    font-weight: 700;
    line-height: 1;
  }
  :where(&) .fv-who {
    max-width: 9em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :where(&) .fv-right {
    color: var(--good);
  }
  :where(&) .fv-wrong {
    color: var(--bad);
  }
  .fv-title {
    margin: 0;
    padding: 0;
    font: inherit;
    font-weight: 700;
    line-height: 1.85;
    letter-spacing: 0;
    white-space: nowrap;
  }
  :where(&) .fv-tabs {
    display: flex;
    flex-wrap: wrap;
  }
  .fv-tab {
    padding: var(--space-2) var(--space-4);
    border-radius: 6px;
    color: var(--muted);
  }
  .fv-tab[aria-pressed="true"] {
    background: var(--tint);
    color: var(--text);
    text-decoration: underline;
    text-underline-offset: 0.25em;
  }

  :where(&) .fv-sheet {
    position: fixed;
    inset: auto;
    margin: 0;
    max-width: min(28em, 100vw - 16px);
    max-height: 70vh;
    padding: var(--space-8) var(--space-10);
    color: var(--text);
    background: var(--bg);
    border: 1px solid var(--line);
    border-radius: 10px;
    box-shadow: var(--shadow);
  }
  .fv-sheet p + p {
    margin-top: var(--space-5);
  }
  :where(&) .fv-needs-python:popover-open {
    display: grid;
    gap: var(--space-5);
    max-width: min(22em, 100vw - 16px);
  }
  :where(&) .fv-link {
    display: grid;
    gap: var(--space-5);
    width: min(25em, 80vw);
  }
  :where(&) .fv-menu {
    display: grid;
    gap: var(--space-4);
    max-width: 17em;
  }
  .fv-menu .fv-button {
    justify-content: start;
  }
  /* Beside Streamlit's own buttons, ours take their size. */
  :where(&).fv-control .fv-button {
    height: 2.5rem;
  }
}
`;var Xs=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

:root {
  /* The two themes. .streamlit/config.toml and the exported pages' templates repeat them. */
  --light-bg: #ffffff;
  --light-panel: #f4f5f9;
  --light-text: #1c2230;
  --light-accent: #2f55c8;
  --dark-bg: #11151d;
  --dark-panel: #1b212d;
  --dark-text: #e8ebf2;
  --dark-accent: #4a6fe0;

  /* Colours that suit both themes. The agents' are the first three of the charts' palette. */
  --white: #ffffff;
  --rule: rgb(128 134 146 / 0.3);
  --doubt: #c98a00;
  --doubt-tint: rgb(230 160 0 / 0.13);
  --agent-1: #0072b2;
  --agent-2: #e69f00;
  --agent-3: #009e73;
  --shadow: 0 6px 24px rgb(0 0 0 / 0.2);

  /* Fixed type sizes, for a component's root and as the least that small text may shrink to. */
  --font-3xs: 11px;
  --font-2xs: 12px;
  --font-xs: 13px;
  --font-s: 14px;
  --font-m: 15px;
  --font-l: 16px;
  --font-xl: 17px;

  /* Type sizes at a projector, which grow with the window. */
  --projected-page: clamp(1.1rem, min(1.85vw, 2.62vh), 2.2rem);
  --projected-panel: clamp(16px, min(2vw, 3vh), 60px);
  --projected-player: clamp(15px, min(1.6vw, 2.6vh), 44px);
  --projected-room: clamp(15px, 2.2vh, 30px);
  --projected-names: calc(1.8vw + 2.5vh);
  --projected-votes: min(8vw, 11vh);
  --projected-slide: clamp(18px, min(2.6vw, 3.9vh), 80px);
  --projected-words: clamp(17px, min(1.7vw, 2.8vh), 40px);

  /* The margin at the sides of a presented page. */
  --gutter: 1rem;
}

/* Outside a component, as on the phones' page, the colours follow the device's theme. */
:root {
  --unit: 1rem;
  --bg: var(--light-panel);
  --card: var(--light-bg);
  --text: var(--light-text);
  --accent: var(--light-accent);
  --muted: #566074;
  --neutral: #566074;
  --line: #d5d9e4;
  --tint: #e8edfc;
  --good: #0c5a2a;
  --good-tint: #dff3e5;
  --warn: #5f4400;
  --warn-tint: #fdf0cf;
}
@media (prefers-color-scheme: dark) {
  :root {
    --bg: var(--dark-bg);
    --card: var(--dark-panel);
    --text: var(--dark-text);
    --accent: #93adff;
    --muted: #a3adc0;
    --neutral: #66728a;
    --line: #333c4f;
    --tint: #222d4d;
    --good: #8fe0a9;
    --good-tint: #163323;
    --warn: #f5d488;
    --warn-tint: #382e16;
  }
}

/* Inside a component they are mixed from the theme that the page hands it. */
.fv {
  --unit: 1em;
  --bg: var(--st-background-color);
  --text: var(--st-text-color);
  --accent: var(--st-primary-color);
  --accent-text: color-mix(in srgb, var(--accent) 70%, var(--text));
  --muted: color-mix(in srgb, var(--text) 72%, var(--bg));
  --line: color-mix(in srgb, var(--text) 16%, var(--bg));
  --faint: color-mix(in srgb, var(--text) 7%, var(--bg));
  --tint: color-mix(in srgb, var(--accent) 16%, var(--bg));
  --good: color-mix(in srgb, #0a9a5c 68%, var(--text));
  --bad: color-mix(in srgb, #f0402e 76%, var(--text));
  --changed: color-mix(in srgb, #b13be0 82%, var(--text));
}

/*
 * Type in hundredths, and space in tenths, of --unit. That is the page's type size outside a
 * component, and the type size at hand inside one, so that a component grows as a whole.
 */
:root,
.fv {
  --type-72: calc(0.72 * var(--unit));
  --type-80: calc(0.8 * var(--unit));
  --type-85: calc(0.85 * var(--unit));
  --type-90: calc(0.9 * var(--unit));
  --type-105: calc(1.05 * var(--unit));
  --type-110: calc(1.1 * var(--unit));
  --type-115: calc(1.15 * var(--unit));
  --type-120: calc(1.2 * var(--unit));
  --type-130: calc(1.3 * var(--unit));
  --type-150: calc(1.5 * var(--unit));
  --type-160: calc(1.6 * var(--unit));
  --type-180: calc(1.8 * var(--unit));

  --space-1: calc(0.1 * var(--unit));
  --space-2: calc(0.2 * var(--unit));
  --space-3: calc(0.3 * var(--unit));
  --space-4: calc(0.4 * var(--unit));
  --space-5: calc(0.5 * var(--unit));
  --space-6: calc(0.6 * var(--unit));
  --space-7: calc(0.7 * var(--unit));
  --space-8: calc(0.8 * var(--unit));
  --space-9: calc(0.9 * var(--unit));
  --space-10: calc(1 * var(--unit));
  --space-12: calc(1.2 * var(--unit));
}
`;var Zs=`/*
 * The panels in which an answer is put together.
 * Scope: .fv-answer
 */
.fv-answer {
  .fv-card &.fv-answer {
    align-items: center;
    justify-content: safe center;
    gap: var(--space-6);
    overflow: auto;
  }
  > * {
    flex: none;
  }
  .fv-switches {
    display: grid;
    grid-template-columns: auto repeat(var(--across), minmax(0, 4.6em));
    align-items: center;
    gap: var(--space-3);
    max-width: 100%;
    padding: var(--space-2);
  }
  .fv-switches > span {
    padding-right: var(--space-4);
  }
  .fv-switches > :is(.fv-first-in-row, span:not(.fv-over-cells)) {
    grid-column: 1;
  }
  .fv-switches > .fv-button {
    padding: 0;
    overflow: hidden;
  }
  .fv-switches > [aria-pressed="true"] {
    font-weight: 700;
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .fv-of-cells > .fv-button {
    height: 3em;
    background: var(--faint);
    box-shadow: none;
  }
  .fv-switches > .fv-over-cells {
    padding: 0;
    text-align: center;
  }
  small {
    display: block;
    color: var(--muted);
  }
}
`;var eo=`/*
 * What only a lesson's player has: pointers and pictures.
 * Scope: .fv-player
 * Overrides: player/player.css
 */
:where(.fv-player) {
  .fv-pointed {
    fill: none;
    stroke: var(--changed);
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .fv-wedge {
    fill: var(--changed);
    stroke: var(--bg);
    stroke-width: 1.5;
  }
  .fv-canvas .fv-label {
    fill: var(--changed);
    font-weight: 600;
  }
  .fv-empty,
  .fv-aside {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 3 3;
  }
  .fv-struck {
    stroke: var(--muted);
    stroke-width: 1.2;
  }
  .fv-bad {
    fill: var(--bad);
    fill-opacity: 0.3;
    stroke: var(--bad);
    stroke-width: 2;
  }
  &.fv-still .fv-head {
    display: none;
  }
  &.fv.fv-compact:is(.fv-pictured, .fv-pointing):not(.fv-presenting) .fv-lower:only-child {
    min-height: calc(11.5em + var(--rows) * 1.7em);
    max-height: calc(14em + var(--rows) * 2.2em);
  }
  .fv-card-picture {
    flex-grow: 1.15;
  }
  &.fv-presenting.fv-pointing .fv-card-stream {
    flex-grow: 1.7;
  }
  &.fv-compact .fv-three .fv-card-code {
    flex-grow: 1.7;
  }
  @container (max-width: 860px) {
    &.fv-pointing .fv-card-stream .fv-canvas {
      height: calc(5.2em + var(--rows) * 2.3em);
    }
    &.fv-pictured .fv-card.fv-card-picture {
      height: calc(12em + var(--rows) * 2.3em);
    }
  }
}
`;var to=`/*
 * The player on a phone: one card under another, with the step buttons always in reach.
 * Scope: .fv-player
 * Overrides: player/player.css
 */
:where(.fv-player) {
  @container (max-width: 860px) {
    .fv-head {
      position: sticky;
      top: var(--header);
      z-index: 2;
    }
    /* In Explore the toolbar is at the bottom, under the thumb. */
    &:not(.fv-compact) .fv-head {
      display: contents;
    }
    &:not(.fv-compact) .fv-narrations {
      position: sticky;
      top: var(--header);
      z-index: 2;
      background: var(--bg);
    }
    &:not(.fv-compact) .fv-toolbar {
      position: sticky;
      bottom: 0;
      z-index: 2;
      order: 1;
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 0 var(--space-5);
      padding-bottom: var(--space-5);
      border-top: 1px solid var(--line);
      background: var(--bg);
    }
    &:not(.fv-compact) .fv-buttons {
      order: 1;
      justify-self: end;
      font-size: var(--type-130);
    }
    &.fv .fv-extras {
      margin-left: 0;
    }
    &:not(.fv-compact) .fv-algorithm {
      grid-column: span 2;
    }
    .fv-toolbar {
      gap: var(--space-5);
    }
    &.fv-compact .fv-extras {
      display: none;
    }
    .fv-door {
      padding: 0 0 var(--space-4);
      font-size: var(--type-110);
    }
    &.fv .fv-door h1 {
      font-size: var(--type-150);
    }
    .fv-timeline {
      flex-basis: 3em;
    }
    &.fv.fv-compact .fv-position {
      min-width: 0;
      width: 6.4em;
      font-size: var(--type-85);
      line-height: 1.1;
      white-space: normal;
    }
    .fv-narrations {
      grid-auto-flow: row;
      gap: var(--space-3);
    }
    &.fv .fv-narration {
      min-height: 4.05em;
      font-size: var(--unit) !important;
    }
    &.fv-versus .fv-narration {
      min-height: 0;
    }
    &.fv .fv-board,
    &.fv .fv-cards,
    .fv-side {
      flex: none !important;
      flex-direction: column !important;
      height: auto !important;
      min-height: 0 !important;
      max-height: none !important;
      font-size: var(--unit) !important;
    }
    &.fv .fv-board[data-shape] {
      display: flex;
    }
    &.fv.fv-compact:not(.fv-presenting) .fv-cards:has(> .fv-card-stage) {
      max-height: none !important;
    }
    .fv-side-title {
      display: block;
    }
    &.fv .fv-card {
      flex: none !important;
      width: auto !important;
      height: 22em;
    }
    &.fv .fv-board .fv-card-stage {
      order: -1;
      height: 24em;
    }
    &.fv :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) {
      height: auto;
    }
    /* Here a card grows with its caption, so that the rows stay put. */
    :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) .fv-canvas {
      flex: none;
      height: calc(1.6em + var(--rows) * 2.3em);
    }
    &.fv .fv-card-envy {
      height: 17em;
    }
  }
}
`;var no=`/*
 * The player's frame: its toolbar, narration and cards.
 * Scope: .fv-player
 */
:where(.fv-player) {
  &.fv {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: var(--space-5);
    /* The board takes the room that the window has left, within reason. */
    min-height: min(var(--free-height), 48em + var(--rows) * 2.35em);
  }
  .fv-head {
    display: flex;
    flex-direction: column;
    gap: var(--space-5);
    background: var(--bg);
  }
  .fv-algorithm {
    font-size: var(--type-110);
  }
  .fv-toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-5) var(--space-8);
    /* The page may have controls of its own at the start of this row. */
    min-height: var(--toolbar-height, 0);
    margin-left: var(--beside-toolbar, 0);
  }
  .fv-buttons {
    flex-wrap: nowrap;
    gap: var(--space-2);
  }
  .fv-spent .fv-icon {
    opacity: 0.35;
  }
  &.fv .fv-position {
    min-width: 12em;
    padding: 0 var(--space-4);
    border-color: transparent;
    font-weight: 600;
    white-space: nowrap;
  }
  .fv-timeline {
    position: relative;
    flex: 1 1 6em;
    height: 2.3em;
    display: flex;
    align-items: center;
  }
  .fv-timeline input {
    width: 100%;
    margin: 0;
    /* On the dark theme, Chromium gives a dim accent a white track. */
    accent-color: light-dark(var(--accent), var(--accent-text));
    cursor: pointer;
  }
  .fv-marks {
    position: absolute;
    inset: 0 8px;
    pointer-events: none;
  }
  .fv-tick {
    position: absolute;
    bottom: 0;
    height: 0.5em;
    border-left: 1.5px solid var(--muted);
  }
  &.fv .fv-mark {
    position: absolute;
    top: -0.5em;
    width: 1.7em;
    height: 1.3em;
    transform: translateX(-50%);
    color: var(--bad);
    font-size: var(--type-90);
    font-weight: 700;
    pointer-events: auto;
  }

  .fv-tick.fv-difference {
    height: 0.65em;
    border-left: 2.5px solid var(--changed);
  }
  &.fv .fv-mark.fv-difference {
    color: var(--changed);
  }

  .fv-narrations {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: 1fr;
    gap: var(--space-6);
  }
  .fv-narration {
    display: flex;
    align-items: center;
    gap: var(--space-8);
    min-width: 0;
    min-height: 2.7em;
    font-size: var(--type-120);
  }
  &.fv .fv-narration p {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .fv-narration.fv-differs {
    box-shadow: inset 0 -3px var(--changed);
  }
  &.fv .fv-link-button {
    min-height: 1.8em;
    color: var(--accent-text);
    white-space: nowrap;
  }
  &.fv .fv-link-button:hover {
    text-decoration: underline;
  }
  &.fv .fv-link-button.fv-right {
    color: var(--good);
  }
  &.fv .fv-link-button.fv-wrong {
    color: var(--bad);
    font-weight: 700;
  }
  &.fv .fv-narration .fv-link-button {
    font-size: var(--font-s);
  }
  .fv-player-menu {
    display: grid;
    gap: var(--space-5);
    font-size: var(--font-s);
  }
  &.fv .fv-player-menu > .fv-popup > .fv-button {
    width: 100%;
  }
  .fv-player-menu summary {
    font-weight: 600;
    cursor: pointer;
  }
  .fv-saving {
    display: grid;
    grid-template-columns: 1fr auto auto;
    align-items: center;
    gap: var(--space-4);
  }

  .fv-door {
    display: grid;
    justify-items: center;
    gap: var(--space-6);
    padding: clamp(var(--space-2), 5vh, 4em) 0;
    font-size: var(--type-130);
    text-align: center;
  }
  &.fv .fv-door h1 {
    margin: 0;
    padding: 0;
    font-size: var(--type-180);
    line-height: 1.15;
  }
  .fv-door p {
    max-width: 42em;
  }
  &.fv .fv-door-note {
    font-size: var(--font-s);
  }
  &.fv .fv-door .fv-row {
    justify-content: center;
    gap: var(--space-6);
    margin-top: var(--space-3);
  }
  &.fv.fv-at-door :is(.fv-narrations, .fv-card-state, .fv-card-envy, .fv-card-ratios) {
    display: none;
  }
  &.fv.fv-at-door .fv-board[data-shape] {
    min-height: 20em;
    grid-template: "stage stream" 20em / minmax(0, 2.05fr) minmax(0, 3fr);
  }
  .fv-narration b {
    font-weight: 600;
  }
  .fv-quiz.fv-crowd .fv-who {
    position: absolute;
    clip-path: inset(50%);
  }
  .fv-quiz.fv-crowd .fv-button {
    position: relative;
    padding: 0 var(--space-3);
  }
  .fv-score,
  .fv-quiz-options {
    margin-left: auto;
  }
  .fv-quiz-options {
    gap: var(--space-3) var(--space-8);
    font-size: var(--font-s);
    color: var(--muted);
  }
  .fv-quiz-options + .fv-score {
    margin-left: var(--space-8);
  }
  /* These two draw the counters, and so wait for the answer too. */
  &.fv-blind :is([data-shows="history"], [data-shows="staircase"]) .fv-body {
    opacity: 0;
    visibility: hidden;
  }
  .fv-notes {
    color: var(--text);
    border-left: 3px solid var(--accent);
    padding-left: var(--space-7);
  }
  /* It sits on the cards' top border, since the board has no height to spare. */
  &.fv .fv-caveat {
    position: relative;
    z-index: 1;
    align-self: flex-end;
    margin: calc(var(--type-80) / -2) var(--space-8) calc(var(--type-80) / -2 - var(--space-5));
    padding: 0 var(--space-4);
    background: var(--bg);
    font-size: var(--type-80);
    line-height: 1;
  }
  .fv-notes:empty,
  .fv-caveat:empty {
    display: none;
  }

  .fv-board,
  .fv-side {
    flex: 1;
    min-width: 0;
    display: flex;
    flex-direction: column;
    gap: var(--space-6);
  }
  .fv-board {
    --upper: calc(7.2em + min(var(--rows) * 2.35em, 6em + var(--rows) * 1.1em));
  }
  .fv-board:is([data-shape="sides"], [data-shape="columns"]) {
    flex-direction: row;
  }
  .fv-cards {
    display: flex;
    gap: var(--space-6);
  }
  .fv-upper {
    flex: none;
    height: var(--upper);
  }
  .fv-lower {
    flex: 1;
    min-height: 20em;
  }
  /* The chart stands under the stage, unless few agents leave it a row of its own. */
  .fv-board[data-shape^="explored"] {
    --with-rows: calc(8.6em + var(--rows) * 1.3em);
    --lowest-row: max(12em, var(--with-rows) - 4.4em);
    /* With its least height stated, the grid is laid out once a step, and not measured first. */
    flex-basis: 0;
    min-height: calc(1.3 * var(--with-rows) + var(--lowest-row) + 2 * var(--space-6));
    display: grid;
    grid-template:
      "stage stream stream" minmax(var(--with-rows), 1fr)
      "stage state envy" minmax(0, 0.3fr)
      "ratios state envy" minmax(var(--lowest-row), 0.74fr) /
      minmax(0, 2.15fr) minmax(0, 1.85fr) minmax(0, 1.05fr);
    &[data-shape="explored-tall"] {
      min-height: calc(3 * 12.6em + 2 * var(--space-6));
      grid-template:
        "stage stream stream" minmax(12.6em, 1fr)
        "stage state envy" minmax(12em, 1fr)
        "stage ratios ratios" minmax(12em, 1fr) /
        minmax(0, 2.05fr) minmax(0, 1.85fr) minmax(0, 1.1fr);
    }
    & > .fv-card-details {
      grid-area: 1 / 4 / 4;
      width: clamp(17em, 23cqw, 28em);
    }
  }
  .fv-board > .fv-card-stage {
    grid-area: stage;
  }
  .fv-board > .fv-card-stream {
    grid-area: stream;
  }
  .fv-board > .fv-card-state {
    grid-area: state;
  }
  .fv-board > .fv-card-envy {
    grid-area: envy;
  }
  .fv-board > .fv-card-ratios {
    grid-area: ratios;
  }
  .fv-extras {
    margin-left: auto;
  }
  .fv-side .fv-lower {
    min-height: max(20em, var(--upper) + 1em);
  }
  /* Piles need more space than the other tabs beside the chart. */
  &.fv .fv-side [data-shows="stage"] {
    flex-grow: 2.2;
    min-height: 30em;
  }
  .fv-side .fv-card-ratios .fv-title {
    position: absolute;
    clip-path: inset(50%);
  }
  .fv-side-title {
    display: none;
  }
  &.fv-compact {
    min-height: min(var(--free-height), 34em + var(--rows) * 2.35em);
  }
  &.fv-compact .fv-board {
    --upper: calc(6em + min(var(--rows) * 2.2em, 6em + var(--rows) * 1.1em));
  }
  &.fv-compact .fv-lower {
    min-height: 13.5em;
  }
  &.fv-compact .fv-card-stream {
    flex-grow: 1.1;
  }
  /* Piles need height, so a row that has the stage takes more of it. */
  &.fv.fv-compact:not(.fv-presenting) .fv-cards:has(> .fv-card-stage) {
    min-height: max(19em, var(--upper)) !important;
    max-height: 28em !important;
  }
  &.fv-compact .fv-lower:only-child {
    min-height: max(16em, var(--upper));
    max-height: 24em;
  }
  &.fv-compact:not(.fv-presenting) .fv-lower:only-child:not(.fv-three) {
    max-height: max(19em, var(--upper));
    font-size: var(--type-120);
  }
  .fv-card {
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
    display: flex;
    flex-direction: column;
    padding: var(--space-4) var(--space-7) var(--space-5);
    border: 1px solid var(--line);
    border-radius: 10px;
  }
  .fv-card-stage {
    background: color-mix(in srgb, var(--accent) 5%, var(--bg));
  }
  .fv-card-stream {
    flex-grow: 1.3;
  }
  .fv-card-envy {
    flex-grow: 0.7;
  }
  .fv-card-ratios {
    flex-grow: 1.2;
  }
  .fv-card header {
    display: flex;
    align-items: center;
    gap: 0 var(--space-7);
    min-height: 1.9em;
  }
  .fv-card header .fv-select {
    height: 1.8em;
    max-width: min(100%, 16em);
    text-overflow: ellipsis;
  }
  .fv-card header .fv-row {
    min-width: 0;
  }
  .fv-card-stage header .fv-row {
    margin-left: auto;
  }
  .fv-card-stage header .fv-select {
    min-width: 3em;
    max-width: 7em;
  }
  .fv-card header > :empty {
    display: none;
  }
  .fv-tools {
    display: flex;
    margin-left: auto;
  }
  .fv-body,
  .fv-view {
    flex: 1;
    min-height: 0;
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }
  .fv-view .fv-select {
    height: 1.8em;
  }
  .fv-canvas {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    contain: strict;
  }
  .fv-canvas > svg {
    position: absolute;
    display: block;
  }
  &.fv .fv-caption {
    flex: none;
    min-height: 1.4em;
    font-size: var(--type-90);
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  /* The bar takes the caption's place, and no cell may move under the pointer when it does. */
  &.fv .fv-editable .fv-caption,
  .fv-changes {
    min-height: 26px;
    align-content: center;
  }
  .fv-changes {
    flex: none;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-6);
  }
  &.fv .fv-changes p {
    flex: 1 1 14em;
    font-size: var(--type-90);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  &.fv .fv-changes .fv-button {
    height: 25px;
    padding: 0 var(--space-6);
    font-size: var(--font-s);
  }
  &.fv .fv-what-if:popover-open {
    display: grid;
    gap: var(--space-5);
    font-size: max(var(--font-s), var(--type-85));
  }
  .fv-what-if hr {
    width: 100%;
    margin: 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
  .fv-what-if label {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    margin: 0;
  }
  .fv-what-if [aria-invalid="true"] {
    border: 2px solid var(--bad);
  }
}
`;var so=`/*
 * The player in Present: everything in one window, with no scrolling.
 * Scope: .fv-player
 * Overrides: player/player.css, player/views/views.css, player/stage/stage.css
 */
:where(.fv-player) {
  &.fv.fv-presenting {
    height: var(--free-height);
    min-height: 24em;
    font-size: var(--projected-player);
  }
  &.fv-presenting .fv-toolbar,
  &.fv-presenting .fv-tabs {
    font-size: max(var(--font-xs), var(--type-72));
  }
  &.fv-presenting :is(.fv-help, .fv-key, .fv-notes, .fv-card-stream .fv-select) {
    display: none !important;
  }
  &.fv-presenting :is(.fv-legend, .fv-stage-story, .fv-arrivals, .fv-card header) {
    font-size: max(var(--font-xs), var(--type-85));
  }
  &.fv.fv-presenting .fv-card:only-child .fv-stage-story {
    font-size: var(--type-120);
  }
  /* The stream shows the arriving good too, and the piles need the height. */
  &.fv-presenting:not(.fv-compact):has(.fv-card-stream) .fv-arrivals {
    display: none;
  }
  &.fv-presenting .fv-caption {
    min-height: 0;
  }
  &.fv-presenting .fv-narration {
    min-height: 2.7em;
    padding-block: var(--space-1);
    font-size: var(--type-130);
  }
  &.fv-presenting.fv-versus .fv-narration,
  &.fv-presenting.fv-compact .fv-narration {
    font-size: var(--type-105);
  }
  &.fv-presenting.fv-compact .fv-narration {
    min-height: 1.8em;
  }
  &.fv-presenting .fv-quiz.fv-many {
    font-size: max(var(--font-xs), var(--type-72));
  }
  &.fv-presenting .fv-board {
    min-height: 0;
  }
  &.fv.fv-presenting .fv-cards {
    flex: 1 1 0;
    min-width: 0;
    height: auto;
    min-height: 0;
    max-height: none;
  }
  &.fv.fv-presenting .fv-upper {
    flex-grow: calc(0.85 + var(--rows) * 0.1);
  }
  /* The piles and the counters both need height, so they stand in different columns. */
  .fv-board[data-shape="presented"] {
    display: grid;
    grid-template:
      "stage stream" minmax(0, 0.46fr)
      "stage state" minmax(0, 0.2fr)
      "ratios state" minmax(0, 0.34fr) /
      minmax(0, 1fr) minmax(0, 1.1fr);
  }
  &.fv-presenting .fv-card-stream {
    flex-grow: 1.1;
  }
  &.fv.fv-presenting .fv-tall {
    flex-grow: 1.5;
  }
  .fv-stack {
    flex-direction: column;
  }
  .fv-stack .fv-card-stage {
    flex-grow: 1.5;
  }
  .fv-stack.fv-three {
    flex-flow: row wrap;
    flex-grow: 2 !important;
  }
  .fv-stack.fv-three > .fv-card {
    flex: 1 1 45%;
  }
  &.fv-presenting :is(.fv-stack, .fv-side, .fv-four) {
    font-size: max(var(--font-xs), var(--type-80));
  }
}
`;var oo=`/*
 * The stage: its blocks, levels, faces and sentence.
 * Scope: .fv-player
 */
:where(.fv-player) {
  .fv-arrivals {
    flex: none;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-5) var(--space-4);
    height: 1.8em;
    /* A waiting good that does not fit wraps out of sight. */
    overflow: hidden;
    white-space: nowrap;
  }
  .fv-arrival {
    display: inline-flex;
    align-items: center;
    gap: var(--space-3);
    height: 1.8em;
    padding: 0 var(--space-5);
    border: 1.5px solid var(--text);
    border-radius: 6px;
    background: var(--bg);
  }
  .fv-arrival-next {
    border: 1.5px dashed var(--accent);
    color: var(--muted);
  }
  .fv-heights {
    margin-left: auto;
    font-size: var(--type-90);
  }
  .fv-keen {
    display: inline-flex;
    gap: var(--space-1);
  }

  .fv-block {
    fill: var(--block, color-mix(in srgb, var(--text) 17%, var(--bg)));
  }
  .fv-block-latest {
    stroke: var(--text);
    stroke-width: 2;
  }
  .fv-block-lifted,
  .fv-block-ghost {
    fill-opacity: 0.22;
    stroke: var(--block, var(--muted));
    stroke-width: 1.5;
    stroke-dasharray: 4 3;
  }
  .fv-block-ghost {
    fill-opacity: 0;
    stroke: var(--accent-text);
  }
  .fv-block-solid {
    stroke: none;
  }
  .fv-ground {
    stroke: var(--muted);
  }
  .fv-level path {
    fill: none;
    stroke: var(--level, var(--text));
    stroke-width: 1.5;
  }
  .fv-level rect {
    fill: var(--accent);
    fill-opacity: 0.16;
  }
  .fv-level-share path,
  .fv-level-even path {
    stroke-dasharray: 5 3;
  }
  .fv-level-held path {
    stroke-width: 2;
  }
  /* A saved picture has no faces, so it shows these names. */
  .fv-only-saved {
    display: none;
  }

  .fv-stage-columns {
    position: absolute;
    top: 0;
    bottom: 0;
    display: flex;
    /* Only the buttons take the pointer, so that a block can say which good it is. */
    pointer-events: none;
  }
  .fv-stage-columns button {
    pointer-events: auto;
  }
  .fv-stage-column {
    position: relative;
    width: var(--column);
  }
  .fv-pile {
    position: absolute;
    top: var(--base);
    left: 50%;
    width: var(--pile);
    transform: translate(-50%, -100%);
  }
  &.fv .fv-face {
    position: absolute;
    inset: calc(var(--base) + 3px) 0 1px;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0 var(--space-3);
    border-radius: 8px;
  }
  &.fv .fv-face:hover {
    background: var(--line);
  }
  &.fv .fv-face[aria-pressed="true"] {
    background: var(--bg);
    box-shadow: inset 0 0 0 1.5px var(--text);
  }
  &.fv .fv-stage-narrow .fv-face {
    flex-direction: column;
    padding-inline: 3px;
    font-size: var(--type-85);
    line-height: 1.15;
  }
  .fv-face .fv-who {
    max-width: 100%;
  }
  &.fv .fv-give {
    position: absolute;
    inset: 0 3px auto;
    height: var(--base);
    border-radius: 8px;
    outline-offset: -2px;
  }
  &.fv .fv-give:hover {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  .fv-give-words {
    position: absolute;
    inset: var(--space-2) 0 auto;
    padding: var(--space-3) var(--space-2);
    overflow: hidden;
    border-radius: 8px;
    background: var(--accent);
    color: var(--white);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fv-give-others:empty {
    display: none !important;
  }
  &.fv .fv-give-other {
    font-size: var(--type-120);
  }

  &.fv .fv-handles button {
    position: absolute;
    border-radius: 4px;
  }
  &.fv .fv-handles button:hover {
    box-shadow: 0 0 0 2.5px var(--text);
  }
  &.fv .fv-hands-on-story {
    flex: none;
    justify-content: center;
    gap: var(--space-3) var(--space-10);
  }

  &.fv .fv-stage-story {
    flex: none;
    min-height: 2.7em;
    overflow-wrap: anywhere;
  }
  .fv-stage-controls {
    flex-wrap: nowrap;
  }
}
`;var ro=`/*
 * What is drawn inside the cards.
 * Scope: .fv-player
 */
:where(.fv-player) {
  .fv-canvas text {
    fill: var(--text);
    white-space: pre;
  }
  .fv-canvas .fv-muted,
  .fv-plot text {
    fill: var(--muted) !important;
  }
  .fv-value {
    text-anchor: middle;
  }
  .fv-strong {
    font-weight: 700;
  }
  .fv-name {
    font-weight: 600;
  }
  .fv-small {
    font-size: var(--type-80);
  }
  .fv-halo {
    paint-order: stroke;
    stroke: var(--bg);
    stroke-width: 5px;
    stroke-linejoin: round;
  }
  .fv-low {
    fill: var(--text);
    fill-opacity: 0.08;
  }
  .fv-now {
    fill: var(--accent);
    fill-opacity: 0.17;
  }
  .fv-blank {
    fill: transparent;
  }
  .fv-preview {
    fill: transparent;
    stroke: var(--accent);
    stroke-width: 1.5;
    stroke-dasharray: 4 3;
  }
  .fv-ring {
    fill: none;
    stroke: var(--text);
    stroke-width: 2.2;
  }
  .fv-promised {
    stroke-dasharray: 4 3;
  }
  .fv-had {
    stroke: var(--changed);
    stroke-dasharray: 1 4;
    stroke-linecap: round;
    stroke-width: 2.6;
  }
  .fv-underline {
    stroke: var(--changed);
    stroke-width: 3;
  }
  .fv-overridden {
    fill: var(--changed);
    stroke: var(--bg);
  }
  .fv-veiled {
    opacity: 0.27;
  }
  /* The goods to come are colours alone, until one is pointed at. */
  .fv-veiled.fv-two-values:not(:hover, :focus-within) text {
    display: none;
  }
  .fv-differs .fv-veiled {
    opacity: 0.6;
  }
  .fv-earlier {
    font-size: var(--type-72);
  }
  .fv-out [fill] {
    fill: var(--text);
    fill-opacity: 0.25;
  }
  .fv-out:not(.fv-winner) text {
    fill: var(--muted);
  }
  .fv-column,
  .fv-pick,
  .fv-area,
  [data-values],
  .fv-heading {
    cursor: pointer;
  }
  .fv-editable svg {
    user-select: none;
    touch-action: manipulation;
  }
  .fv-heading rect {
    fill: transparent;
  }
  .fv-pencil {
    fill: var(--muted);
    opacity: 0;
  }
  @media (hover: hover) {
    .fv-heading:hover rect {
      fill: var(--line);
    }
    .fv-editable [data-high]:hover > rect:first-child {
      stroke: var(--line);
    }
    .fv-editable .fv-veiled:hover {
      opacity: 0.7;
    }
    .fv-agent-row:hover .fv-pencil {
      opacity: 1;
    }
  }
  @media (hover: none) {
    .fv-pencil {
      opacity: 0.6;
    }
  }
  .fv-envy path {
    fill: none;
    stroke: var(--muted);
    stroke-width: 0.11em;
  }
  .fv-envy polygon,
  .fv-heat {
    fill: var(--muted);
  }
  .fv-beyond path {
    stroke: var(--bad);
    stroke-width: 0.28em;
  }
  .fv-beyond polygon,
  .fv-heat.fv-beyond {
    fill: var(--bad);
  }

  /* The plot has a layer of its own, so that moving the veil never repaints its lines. */
  .fv-plot {
    position: absolute;
    inset: 0;
    will-change: transform;
  }
  .fv-area {
    position: absolute;
    overflow: hidden;
    background: linear-gradient(color-mix(in srgb, var(--rule) 33%, transparent) var(--fair), transparent 0);
  }
  .fv-veil {
    height: 100%;
    border-left: 1.5px solid var(--muted);
    background: color-mix(in srgb, var(--bg) 76%, transparent);
    will-change: transform;
  }
  .fv-thin {
    background: color-mix(in srgb, var(--bg) 35%, transparent);
  }
  .fv-opaque {
    background: var(--bg);
  }
  .fv-dots {
    position: absolute;
    pointer-events: none;
    will-change: transform;
  }
  .fv-dot {
    position: absolute;
    line-height: 1;
    text-shadow: 0 0 2px var(--bg);
    transform: translate(-50%, 50%);
  }
  .fv-waiting {
    position: absolute;
    top: 0;
    right: 0;
    padding: 0 var(--space-4);
    background: var(--bg);
  }
  .fv-series {
    container-type: inline-size;
  }
  .fv-series > div {
    flex: 1;
    min-height: 0;
    display: flex;
    flex-direction: column;
  }
  .fv-legend {
    flex: none;
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 var(--space-7);
    min-height: 2.7em;
    font-size: var(--type-90);
  }
  /* A wide, low chart keeps its height by having its legend at the side. */
  @container (min-width: 26em) {
    .fv-series > div {
      flex-direction: row;
    }
    .fv-legend {
      flex-flow: column nowrap;
      justify-content: safe center;
      width: 9.6em;
      line-height: 1.25;
    }
  }
  .fv-plot .trace-worst .js-line {
    stroke: currentColor !important;
  }
  .fv-plot .trace-worst .point {
    fill: currentColor !important;
  }
  .fv-worst,
  .fv-keys > span {
    max-width: 100%;
    overflow-wrap: anywhere;
  }
  .fv-keys {
    display: contents;
  }
  .fv-chip {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }

  &.fv .fv-list {
    flex: 1;
    min-height: 0;
    margin: 0;
    padding: var(--space-2) 0 0;
    list-style: none;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  &.fv .fv-list li {
    margin: 0;
    font-size: inherit;
    overflow-wrap: anywhere;
  }
  &.fv .fv-guarantee {
    display: flex;
    gap: var(--space-5);
    padding: var(--space-2) 0;
  }
  .fv-guarantee b {
    display: block;
    font-weight: 600;
  }
  .fv-sign {
    flex: none;
    width: 1em;
    text-align: center;
    font-weight: 700;
    color: var(--muted);
  }
  .fv-holds .fv-sign {
    color: var(--good);
  }
  .fv-broken .fv-sign,
  .fv-broken b {
    color: var(--bad);
  }
  &.fv .fv-line {
    padding-block: var(--space-2);
    border-left: 3px solid transparent;
    color: var(--muted);
  }
  &.fv .fv-lit {
    border-color: var(--accent);
    background: var(--tint);
    color: var(--text);
  }
}
`;var io=[Xs,Qs,no,ro,oo,eo,Zs,so,to].join(`
`);var ao=`/*
 * The results of a set of exercises.
 * Scope: .fv-results
 */
.fv-results {
  &.fv {
    font-size: var(--font-l);
  }
  > b {
    font-size: var(--type-130);
  }
  ul {
    max-width: 56em;
    margin: var(--space-6) 0 var(--space-10);
    padding: 0;
    columns: 2 22em;
    column-gap: 3em;
  }
  li {
    display: flex;
    justify-content: space-between;
    gap: var(--space-10);
    margin: 0;
    padding: var(--space-4) 0;
    border-bottom: 1px solid var(--line);
    font-size: inherit;
    break-inside: avoid;
  }
  li > :last-child {
    text-align: right;
  }
}
`;var lo=`/*
 * An exported lesson: its steps, its words and its tables.
 * Scope: nav.fv, .fv-words, .fv-sheet-of-rows, .fv-blocks, .fv-projected, .fv-lecturing
 * Overrides: player/present.css, games/game.css
 */
nav.fv {
  justify-content: space-between;
  gap: var(--space-4) var(--space-10);
  overflow-wrap: anywhere;
  .fv-row > :is(b, span):not(:empty) {
    margin-right: var(--space-6);
  }
  @media (max-width: 700px) {
    > .fv-row {
      flex: 1 0 100%;
      justify-content: end;
      margin-bottom: var(--space-4);
    }
    > .fv-row > span {
      flex: 1;
      white-space: nowrap;
    }
    body:not(.fv-projected) & .fv-present {
      display: none;
    }
    .fv-button {
      padding-inline: var(--space-5);
    }
  }
}

.fv-words {
  &.fv {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    margin: var(--space-2) 0 var(--space-7);
    font-size: var(--font-xl);
    overflow-wrap: anywhere;
  }
  > * {
    margin: 0;
  }
  > p {
    max-width: 62em;
  }
  h1 {
    font-size: var(--type-150);
    line-height: 1.15;
  }
  &.fv h1:focus-visible {
    outline: none;
  }
  /* A slide's title only describes its scene; the lecturer's words come first. */
  &.fv-of-slide h1 {
    font-size: max(var(--font-s), var(--type-72));
    font-weight: 400;
    color: var(--muted);
  }
  .fv-plain {
    white-space: pre-wrap;
  }
  &.fv.fv-of-slide > .fv-plain,
  &.fv.fv-of-slide .fv-question > .fv-plain {
    font-size: var(--type-130);
    font-weight: 600;
  }
  pre {
    overflow: auto;
  }
  .fv-question > p {
    margin-right: var(--space-4);
    font-weight: 700;
    color: var(--accent-text);
  }
  .fv-question .fv-button {
    height: auto;
    min-width: 3em;
    padding-block: var(--space-3);
    white-space: normal;
  }
  .fv-question .fv-again {
    font-size: var(--font-s);
  }
  &.fv .fv-aside-link {
    margin-left: var(--space-5);
    color: var(--accent-text);
    font-size: var(--type-90);
    text-align: left;
    text-decoration: underline;
  }
  .fv-variants .fv-tab {
    min-width: 2.4em;
    margin-right: var(--space-2);
    padding-inline: var(--space-6);
    border: 1px solid var(--line);
  }
  .fv-variants > p {
    flex: 1 1 20em;
  }
  .fv-verdict {
    padding: var(--space-4) var(--space-7);
    background: var(--faint);
    border-radius: 10px;
  }
  .fv-verdict > p {
    display: inline;
  }
  .fv-missing .fv-button {
    margin-left: var(--space-5);
  }
  &.fv .fv-missing {
    padding-left: var(--space-7);
    font-size: max(var(--font-s), var(--type-72));
    color: var(--muted);
    border-left: 3px solid var(--accent);
  }
}

.fv-sheet-of-rows {
  &.fv {
    overflow: auto;
    font-size: var(--font-l);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  :is(th, td) {
    padding: var(--space-5) var(--space-7);
    text-align: left;
    white-space: nowrap;
    border-bottom: 1px solid var(--line);
  }
  td.fv-long {
    min-width: 16em;
    white-space: normal;
  }
}

.fv-blocks {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-10);
  > :first-child {
    flex: 1 1 18em;
    font-size: var(--font-l);
  }
  > :last-child {
    flex: 2 1 28em;
    min-width: 0;
  }
  .fv-block-table {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: var(--space-4);
    margin-bottom: var(--space-7);
  }
  .fv .fv-block-table .fv-button {
    height: 3.6em;
    white-space: pre;
  }
  .fv-button > :empty {
    display: none;
  }
}

.fv-projected {
  padding-bottom: 0;
  footer {
    display: none;
  }
  :is(.fv.fv-words, .fv.fv-sheet-of-rows, .fv.fv-game-banner) {
    font-size: var(--projected-words);
  }
  .fv-game.fv-game-alone {
    max-width: none;
  }
  .fv-game.fv-game-judged .fv-game-words {
    flex-basis: 10em;
    font-size: var(--type-85);
  }
  .fv-game.fv-game-alone.fv-game-judged .fv-game-actions {
    flex: none;
  }
}

/* A presented slide keeps its number in the corner, and the rest of the bar for a moving mouse. */
.fv-lecturing {
  nav.fv {
    position: fixed;
    top: var(--space-6);
    right: var(--gutter);
    z-index: 10;
    background: none;
    font-size: max(var(--font-s), 0.5 * var(--projected-slide));
  }
  nav.fv > :first-child {
    display: none;
  }
  nav.fv > .fv-row {
    background: var(--bg);
  }
  nav.fv .fv-row > span {
    order: 1;
    margin-left: var(--space-6);
    color: var(--muted);
  }
  &:not(.fv-stirred) nav.fv > .fv-row {
    background: none;
  }
  &:not(.fv-stirred) :is(nav.fv .fv-row > :not(span), .fv-again) {
    opacity: 0;
  }
  .fv.fv.fv-words {
    gap: var(--space-2);
    margin: 0 3em var(--space-3) 0;
    font-size: var(--projected-slide);
    line-height: 1.2;
  }
  .fv-words h1 {
    font-size: var(--type-130);
  }
  .fv.fv-words.fv-of-slide h1,
  .fv.fv.fv-words .fv-missing {
    order: 1;
    font-size: calc(0.6 * var(--projected-slide));
  }
  .fv.fv.fv-words.fv-of-slide .fv-question > .fv-plain {
    font-size: inherit;
  }
  .fv-words :is(.fv-question .fv-button, .fv-verdict) {
    font-size: var(--type-85);
  }
  .fv.fv.fv-words.fv-only-text {
    align-content: center;
    gap: var(--space-8);
    min-height: 92vh;
    padding-left: 6vw;
    font-size: calc(1.25 * var(--projected-slide));
    line-height: 1.45;
  }
  .fv-words.fv-only-text h1 {
    font-size: var(--type-160);
  }
}
`;var co=[io,ao,Us,Ys,Ks,Js,lo].join(`
`);var fo=`/*
 * How far a visitor has come in a lesson, and the menu My progress.
 * Scope: .fv-lesson-progress, .fv-my-progress
 */
.fv-lesson-progress {
  &.fv {
    display: flex;
    align-items: center;
    gap: var(--space-10);
    min-height: 2.5rem;
  }
  > div {
    flex: 1;
    min-width: 0;
  }
  span {
    white-space: nowrap;
  }
  b {
    margin-right: var(--space-4);
    font-weight: 600;
  }
  /* A mark for each screen: solid if it is done, and hollow if not. */
  .fv-screens {
    display: flex;
    gap: 2px;
    margin-bottom: var(--space-3);
  }
  .fv-screens i {
    flex: 1;
    height: 6px;
    border: 1px solid color-mix(in srgb, var(--text) 30%, var(--bg));
    border-radius: 3px;
  }
  .fv-screens .fv-done {
    border-color: var(--accent);
    background: var(--accent);
  }
}

.fv-my-progress [role="status"]:not(:empty) {
  max-width: 17em;
  padding-top: var(--space-5);
  overflow-wrap: anywhere;
}
`;function Dn(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function h(t,e={},...n){return Dn(document.createElement(t),e,n)}function ie(t,e={},...n){return Dn(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function K(t,...e){t.replaceChildren(),Dn(t,{},e)}function po(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var ne=(t,e,n)=>Math.max(e,Math.min(n,t)),B=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),nl={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Te(t){return ie("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},ie("path",{d:nl[t]}))}function $e(t,e,n,s={}){return h("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},Te(t))}function C(t,e,n={}){return h("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Xe(t,e,n){let s=e.map(([i,a,l])=>C(a,()=>n(i),{class:"fv-tab",title:l}));return{element:h("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function Ee(t,...e){let n=h("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),h("span",{class:"fv-popup"},t,n)}var uo=`/*
 * A stream outside the player. Its cells match those of player/views/matrix.ts.
 * Scope: .fv-stream-grid
 */
.fv-stream-grid {
  &.fv {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
  }
  .fv-stream-scroll {
    overflow-x: auto;
  }
  table {
    border-collapse: separate;
    border-spacing: 0;
  }
  :is(th, td) {
    padding: 3px;
    white-space: nowrap;
  }
  th div {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  thead th {
    color: var(--muted);
    font-size: var(--type-80);
    font-weight: 400;
    text-align: center;
    vertical-align: top;
  }
  thead th div {
    max-width: 8em;
  }
  /* The names stay in view while the goods scroll. */
  tr > :first-child {
    position: sticky;
    left: 0;
    padding: 0 var(--space-8) 0 0;
    background: var(--bg);
    font-weight: 600;
    line-height: 1.15;
    text-align: left;
  }
  tbody th div {
    max-width: min(12em, 32vw);
  }
  tbody th i {
    display: inline-block;
    width: 0.66em;
    height: 0.66em;
    margin-right: var(--space-4);
    border-radius: 50%;
    background: var(--colour);
  }
  .fv-stream-note {
    padding-left: 1.33em;
    color: var(--muted);
    font-size: var(--type-80);
    font-weight: 400;
  }
  .fv-stream-cell {
    display: block;
    min-width: 1.9em;
    padding: 0 var(--space-3);
    border-radius: 3px;
    background: color-mix(in srgb, var(--text) 8%, transparent);
    line-height: 1.9;
    text-align: center;
  }
  .fv-stream-high {
    background: var(--colour);
    color: var(--ink);
    font-weight: 700;
  }
  .fv-stream-marked {
    background: var(--tint);
  }
  thead .fv-stream-marked {
    border-radius: 6px 6px 0 0;
    color: var(--text);
    font-weight: 700;
    text-decoration: underline;
  }
  .fv-stream-key,
  .fv-stream-key li {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    margin: 0;
    padding: 0;
    font-size: inherit;
  }
  .fv-stream-key {
    flex-wrap: wrap;
    column-gap: var(--space-12);
  }
  .fv-stream-key .fv-who {
    max-width: 20em;
  }
  .fv-stream-key .fv-stream-cell {
    min-width: 1.5em;
    line-height: 1.5;
  }
}
`;var ol=["share","bundles"],Yn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},rl=Object.keys(Yn),Un=t=>/^\d+$/.test(t)?Number(t):null,Kn=t=>t==="1"||t==="true",ho=t=>t.split("_").filter(Boolean),il={step:Un,focus:Un,rows:Un,speed:t=>Number(t)>0?Number(t):1,guesses:ho,presented:ho,present:Kn,blind:Kn,contested:Kn};function Nt(t,e){let n=rl.filter(i=>e+i in t).map(i=>[i,(il[i]??String)(t[e+i])]),s={...Yn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>ol.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function Ze(t,e){let n=Object.entries(t).map(([s,o])=>{let r=Yn[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var al="board.",Jn="_",mo=(t,e)=>t?t+Jn+e:String(e),It=t=>t.split(Jn).slice(0,-1).join(Jn),Qn=t=>t?[...Qn(It(t)),t]:[""],Ht=(t,e,n=al)=>({...Ze({step:null,measure:"",focus:null,quiz:"",guesses:[]},n),[t]:e||null});var ll=9999n;function go(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function vt(t,e){if(e==="1")return String(t);let[n,s]=go(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function vo(t,e){let[n,s]=go(t,e);return s>ll?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function jt(t,e,n){let s=vt(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function wo(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?vo(n,a):vt(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function bo(t,e){let n=t.map((a,l)=>{let[c,f,u]=a.map(BigInt),[d,p]=e?[u,f]:[f,u];return{agent:l,most:u,worse:[c,d],better:[c,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>e?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function et(t,e,n){if(typeof t=="string")return t;if("options"in t)return et(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>et(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var yo={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},cl=10;function fl(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}function Gt(t){let e=new Response(fl(t)).body?.pipeThrough(new DecompressionStream("gzip"));return new Response(e).arrayBuffer()}function Vt(t){let e=new Uint8Array(t).indexOf(cl)+1;return[JSON.parse(new TextDecoder().decode(new Uint8Array(t,0,e))),e]}var Ft=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#o(e,n),s[n]}#o({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*yo[e].BYTES_PER_ELEMENT,i=new yo[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};function Zn(t){let[e,n]=Vt(t);return new Xn(e,new Ft(t,n))}var Wt=async t=>Zn(await Gt(t));function pl(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Xn=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#o=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#s(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#s(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>et(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>B(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#s(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#s(o,0,e),reading:et(r,e,this.#t),covers:et(i,e,this.#t)}));isHigh=(e,n)=>this.#s(this.#e.high,e,n)===1;value=(e,n)=>this.#s(this.#e.values,e,n);held=(e,n)=>this.#s(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?jt(n,o,s):vt(n,o)}bundleSize=(e,n)=>pl(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#s(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#o[e])return this.#o[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#o[e]=n,n}envies(e){let n=B(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#s(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#s(a,n,s))}ratio=(e,n,s)=>wo(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=B(this.n).map(o=>this.terms(e,o,n));return bo(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[c,f]=[s,l].map(u=>this.#t.row(u,n));return new Float64Array(c.length).map((u,d)=>Number(c[d])/(Number(f[d])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>B(this.#s(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#s(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=B(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#s(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function xo(t){let e=C([Te("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return h("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},h("h1",{},"Can you share fairly, without knowing what comes next?"),h("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),h("div",{class:"fv-row"},e,C("Try it yourself",()=>t.options.tryIt?.())),h("p",{class:"fv-muted fv-door-note"},`This algorithm is called ${t.trace.algorithm.title}.`))}function _o({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function qt(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var ko=(t,e,n)=>[t,e,n.recipients[t-1],_o(n,t)].join("-");function So(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=qt(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var Po=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=qt(n);return r||e.recipients[s-1]===void 0?n:ko(s,o,e)});function To(t,e,n){let s=qt(t.at(-1)??"");return s.good!==e||s.tag!==_o(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var $o=(t,e,n,s)=>[...So(t),ko(e,n,s)];function Eo(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Mo(t){let e=So(t).map(qt).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var ul="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",hl="button, a, summary, select, input, [role=button], [role=tab]";function Oo(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Ao(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Oo(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Oo(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?hl:ul)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var D,zo,dl,Me,es,Yt,Ro,Ut,Bo,ns,ts,ml,bt=Symbol.for("pv"),Jt={},Qt=[],gl=/^m(i|n|o|s|text|space)$/,No=Array.isArray,ss=Qt.slice,Ve=Object.assign;function Ge(t){t&&t.parentNode&&t.remove()}function nt(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?ss.call(arguments,2):n),wt(t,i,s,o,null)}function wt(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:bt,__v:o||++zo,__i:-1,__u:0};return!o&&D.vnode&&D.vnode(r),r}function xe(t){return t.children}function tt(t,e){this.props=t,this.context=e,this.__g=0}function We(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&We(t.__,t.__i+1)}function Co(t){(8&t.__g||(t.__g|=8,Me.push(t),Yt++))&&es==D.debounceRendering||((es=D.debounceRendering)||queueMicrotask)(Io)}function Io(){try{for(var t,e,n,s,o,r,i,a=1;Me.length;)if(D.__k&&D.__k(),Me.length>a&&Me.sort(Ro),t=Me.shift(),a=Me.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=Ve({constructor:bt},e)).__v=e.__v+1,D.vnode&&D.vnode(n),os(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||We(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Go(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(Yt=Me.length)&&(es||queueMicrotask)(Io)}}function Ho(t,e,n,s,o,r,i,a,l,c,f){var u,d,p,m,g,v,y,w=s.__k||Qt;for(No(e)||(e=[e]),l=vl(n,e,w,l,v=e.length),u=0;u<v;u++)(p=n.__k[u])!=null&&(d=~p.__i&&w[p.__i]||Jt,p.__i=u,y=os(t,p,d,o,r,i,a,l,c,f),m=p.__e,(d.ref!=p.ref||8&d.__u)&&(d.ref&&rs(d.ref,null,p,d),p.ref&&f.push(p.ref,p.__c||m,p)),g=g||m,!(4&p.__u)||p.__v&&l&&l==d.__e&&typeof p.type=="function"?typeof p.type=="function"&&y!==void 0?l=y:m&&(l=m.nextSibling):l=jo(p,l,t,!d.__v),d.__&&(d.__=d.__e=null),p.__u&=-21);return n.__e=g,l}function vl(t,e,n,s,o){var r,i,a,l,c,f,u,d,p,m=n.length,g=m,v=0,y=0,w=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[r]=wt(null,i):No(i)?i=w[r]=wt(xe,{children:i}):i.constructor===bt&&i.__b?i=w[r]=wt(i.type,i.props,i.key,i.ref,i.__v):w[r]=i,l=r+v,i.__=t,i.__b=t.__b+1,a=null,~(c=i.__i=wl(i,n,l,g))&&(g--,(a=n[c])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,c==l-1?v--:c==l+1?v++:c!=l&&(c>l?v--:v++,y=1)):(~c||(o>m?v--:o<m&&v++),typeof i.type!="function"&&(i.__u|=4))):w[r]=null;if(y){for(f=[],u=[],r=0;r<o;r++)if((i=w[r])&&16&i.__u){for(v=0,d=f.length;v<d;)f[p=v+d>>1]<i.__i?v=p+1:d=p;f[v]=i.__i,u[r]=v+1}for(v=f.length;r--;)u[r]&&(u[r]==v?v--:w[r].__u|=4)}if(g)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=We(a)),is(a,a));return s}function jo(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=jo(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=We(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function wl(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function Lo(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function Dt(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||Lo(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||Lo(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=ts[e]||(ts[e]=bl(e)),(t.__a||(t.__a={}))[e]=ns,r=e!=(e=e.replace(Bo,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function bl(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[Ut]==null)e[Ut]=ns++;else if(e[Ut]<this.__a[t])return;return n(D.event?D.event(e):e)}}}function os(t,e,n,s,o,r,i,a,l,c){var f,u,d,p,m,g,v,y,w,x,_,S,$,P,A,z,O,L,k=e.type;if(e.constructor!==bt)return null;128&n.__u&&(l=32&n.__u,f=n.__c.__z)&&(e.__u|=l,u=r=[],f.nodeType==8?a=Kt(f,r):r.push(f),a=r[0]||a),(f=D.__b)&&f(e);e:if(typeof k=="function"){d=i.length;try{if(y=e.props,w=(f=k.prototype)&&f.render,x=(f=k.contextType)&&s[f.__c],_=f?x?x.props.value:f.__:s,(p=n.__c)?(e.__c=p,2&p.__g&&(p.__g|=1)):(w?e.__c=p=new k(y,_):(e.__c=p=new tt(y,_),p.constructor=k,p.render=xl),x&&x.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),w&&(p.__s||(p.__s=p.state),k.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=Ve({},p.__s)),Ve(p.__s,k.getDerivedStateFromProps(y,p.__s)))),m=p.props,g=p.state,p.__v=e,n.__c){if(y!==m&&w&&!k.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(y,_),e.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(y,p.__s,_)===!1){e.__v!=n.__v&&(p.props=y,p.state=p.__s,p.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(M){M&&(M.__=e)}),Qt.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=We(n);break e}p.componentWillUpdate&&p.componentWillUpdate(y,p.__s,_),w&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(m,g,v)})}else w&&!k.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),w&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=_,p.props=y,p.__P=t,p.__g&=-5,S=D.__r,$=w?1:25;do p.__g&=-9,S&&S(e),f=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--$);w&&(Qt.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=Ve({},s,p.getChildContext())),w&&n.__c&&p.getSnapshotBeforeUpdate&&(v=p.getSnapshotBeforeUpdate(m,g)),P=f&&f.type===xe&&f.key==null?f.props.children:f,y.__P&&(f=a,o=(t=y.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(M){M&&is(M,M)}),n.__k=null),a=n.__k&&We(n,0)),a=Ho(t,P,e,n,s,o,r,i,a,l,c),y.__P&&(e.__e=null,a=f),e.__u&=-161,u&&u.some(Ge),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(M){if(i.length=d,e.__v=null,l||r)if(M&&M.then){if(e.__u|=128|l,r){for(~(O=r.indexOf(a||void 0))||(O=r.length);(L=r[O-1])&&L.nodeType==8;)O--;for(;O<r.length;O++)if(L=r[O])if(r[O]=null,A){if(L==z)break}else{if(L.nodeType!=8)break;L.data.startsWith("$s")&&(z=Kt(A=L))}}if(!A){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;A=a}(f=Kt(A=e.__c.__z||(e.__c.__z=A)))?(e.__e=A,a=f):e.__e=a,a=a&&a.nextSibling}else r&&r.some(Ge);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(R){R&&(R.__=e)}),M&&M.then||Fo(e),(f=n.__c)&&f.__v!=e&&((e.__c=f).__v=e),D.__e(M,e,n)}}else a=e.__e=yl(n.__e,e,n,s,o,r,i,l,c,t);return(f=D.diffed)&&f(e),a}function Kt(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function Fo(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(Fo))}function Go(t,e,n){for(var s=0;s<n.length;)rs(n[s++],n[s++],n[s++]);D.__c&&D.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){D.__e(r,o.__v)}})}function yl(t,e,n,s,o,r,i,a,l,c){var f,u,d,p,m,g,v,y,w=n.props||Jt,x=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(f=0;f<r.length;f++)if((m=r[f])&&(_?m.localName==_:m.nodeType==3)){t=m,r[f]=null;break}}if(!t){if(y=c.ownerDocument||document,!_)return y.createTextNode(x);t=y.createElementNS(o,_,x.is?x:c),a&&(D.__m&&D.__m(e,r),a=!1),r=null}if(_){if(c=_=="template"&&t.content||t,r=_=="textarea"&&x.defaultValue!=null?null:r&&ss.call(c.childNodes),!a&&r)for(w={},f=0;f<t.attributes.length;f++)w[(m=t.attributes[f]).name]=m.value;for(f in w)m=w[f],f=="dangerouslySetInnerHTML"?d=m:f=="children"||f in x||f=="value"&&"defaultValue"in x||f=="checked"&&"defaultChecked"in x||Dt(t,f,null,m,o);for(f in x)m=x[f],f=="children"?p=m:f=="dangerouslySetInnerHTML"?u=m:f=="value"?g=m:f=="checked"?v=m:a&&typeof m!="function"||w[f]===m||Dt(t,f,m,w[f],o);u?(a||d&&(u.__html==d.__html||u.__html==t.innerHTML)||(t.innerHTML=u.__html),e.__k=[]):(d&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&gl.test(_))&&(o="http://www.w3.org/1999/xhtml"),Ho(c,p,e,n,s,o,r,i,r?r[0]:n.__k&&We(n,0),a,l),r&&r.some(Ge)),a&&_!="textarea"||(f="value",_=="progress"&&g==null?t.removeAttribute(f):g==null||g===t[f]&&(_!="progress"||g)||Dt(t,f,g,w[f],o),f="checked",v!=null&&v!=t[f]&&Dt(t,f,v,w[f],o))}else w===x||a&&t.data==x||(t.data=x);return t}function rs(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){D.__e(o,n)}}function is(t,e,n){var s,o,r,i;if(D.unmount&&D.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||rs(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){D.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&is(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=Kt(s,r=[]))&&(s==t.__e&&r.some(Ge),Ge(o),Ge(s)),Ge(t.__e)),t.__e=t.__c=t.__=null}function xl(t,e,n){return this.constructor(t,n)}function Oe(t,e){var n,s,o,r;D.__&&D.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=wt(xe,{children:[t]}),o=[],r=[],os(e,e.__k,s||Jt,Jt,e.namespaceURI,s?null:e.firstChild?ss.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Go(o,e.__k,r),e.__k.props.children=null}D={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw Yt=0,t}},zo=0,dl=function(t){return t!=null&&t.constructor===bt},tt.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=Ve({},this.state)),typeof t=="function"&&(t=t(Ve({},n),this.props)),t&&(Ve(n,t),this.__v&&(e&&this.__k.push(e),Co(this)))},tt.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),Co(this))},tt.prototype.render=xe,Me=[],Yt=0,Ro=function(t,e){return t.__v.__b-e.__v.__b},Ut=Symbol(),Bo=/(PointerCapture)$|Capture$/i,ns=0,ts={},ml=0;var b=(t,e,...n)=>nt(t,e,...n),Q=(t,...e)=>Oe(e,t),as=class extends tt{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},_e=(t,e)=>nt(as,{look:t,describe:e});var Vo="_";function Xt({player:t},e,n,s){let{scene:o,part:r}=t.options,i=r?"learn.switches":"switches",a=h("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let f=(o.scene[i]??"").split(Vo).filter(Boolean).map(Number),u=y=>f.includes(y);function d(y,w){let x=f.filter(S=>S!==y&&S!==w),_=u(y)?x:[...x,y];o.set({[i]:_.join(Vo)||null})}let p=(y,w,x,_)=>{let S={"aria-pressed":String(u(y)),onClick:()=>d(y,_)};return b("button",{type:"button",class:"fv-button",...S,...w},x)},{shapes:m,answer:g}=s({isOn:u,button:p});Q(a,m,b("button",{type:"button",class:"fv-button fv-primary",disabled:g===null,onClick:()=>g!==null&&t.options.answer?.(g)},"Check"))}let c=new AbortController;return o.subscribe(l,c.signal),{title:e,help:n,element:a,draw:l,dispose:()=>c.abort()}}var _l="Each row is an agent and each column a good. Click a cell to make it high or low.",Wo=t=>Xt(t,"Your stream",_l,({isOn:e,button:n})=>{let{agents:s,total:o}=t.trace,r=B(o),i=(u,d)=>s[u][e(u*o+d)?"high":"low"],a=["Good",...B(o,1)].map((u,d)=>b("span",{class:d?"fv-muted fv-over-cells":"fv-muted"},u)),l=s.map(({name:u,brief:d,high:p,low:m,colour:g,ink:v},y)=>[b("span",{},b("b",{},d),b("small",{},`${p} or ${m}`)),r.map(w=>{let x=y*o+w,_={"aria-label":`Good ${w+1} is high for ${u}`,style:e(x)?`background:${g};border-color:${g};color:${v}`:""};return n(x,_,i(y,w))})]),c={class:"fv-switches fv-of-cells",style:`--across:${o}`},f=s.map(({name:u},d)=>`${u} ${r.map(p=>i(d,p)).join(", ")}`);return{shapes:[b("div",c,a,l),b("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:f.join("; ")}});var kl="Click everyone whom each agent envies, say whether EF1 holds, and then check.",qo=t=>Xt(t,"Your answer",kl,({isOn:e,button:n})=>{let{n:s,agents:o}=t.trace,[r,i]=[s*s,s*s+1],a=m=>B(s).filter(g=>g!==m),l=(m,g)=>`${o[m].name} envies ${o[g].name}`,c=B(s).map(m=>[b("span",{},`${o[m].brief} envies`),a(m).map(g=>n(m*s+g,{"aria-label":l(m,g)},o[g].brief))]),f=[b("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],d=`${B(s).flatMap(m=>a(m).flatMap(g=>e(m*s+g)?[l(m,g)]:[])).join(", ")||"Nobody is envious"}; EF1 ${e(r)?"holds":"fails"}`,p={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:b("div",p,c,f),answer:e(r)===e(i)?null:d}});var Zt=t=>t>1?1+.4*(1-1/t):t;function en(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Do(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function Uo(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Do(s,e),most:Do(o,n)}}var Ko=t=>Uo(t,Math.min,Math.max);function Yo(t,e){let n=e?Math.min:Math.max;return Uo(t,n,n)}function ls({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=c=>Array.from({length:s},(f,u)=>c[a+u]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var cs=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),fs=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var ps=5,Sl="worst off at each step",Pl=36,Tl=["circle","square","diamond","triangle-up","cross"],[$l,st]=["rgba(128,134,146,0.2)","#858b97"],El=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],yt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Ml(t){let e=1.05/t,n=El.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Zt(s)),ticktext:n.map(([,s])=>s)}}function Ol(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Al(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...en(t,Zt),name:yt(e),mode:s?"markers":"lines",line:{color:st,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:st,width:3}}}}function us(t,{trace:e,before:n,agents:s,ink:o=st},{width:r,height:i,em:a,font:l}){let c=t.isRatio?Zt:Number,f=a/7*(e.m>300?.6:1),u={mode:"lines",line:{width:0}},d=P=>P.agents.map((A,z)=>t.range(P,z)),p=s.length<e.n&&Ko(d(e)),m=s.map(P=>({...e.agents[P],rangeIn:A=>t.range(A,P)}));p&&t.worstOff&&m.unshift({name:Sl,colour:st,stroke:o,rangeIn:P=>Yo(d(P),!!t.isRatio)});let g=m.flatMap(({name:P,colour:A,stroke:z,rangeIn:O},L)=>{let k=O(e),[M,R]=[cs(k),n&&cs(O(n))],G=!fs(k.least,k.most),q={...u,name:`${yt(P)} (proven range)`,fillcolor:`${A}59`},J={name:`${yt(P)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[R&&!fs(R,M)&&{...en(R,c),...J,line:{color:A,width:f,dash:"dot"}},G&&{...ls(k,c),...q,line:{color:`${A}99`,width:1}},{...en(M,c),name:yt(P),...z&&{uid:"-worst"},mode:e.m<=Pl?"lines+markers":"lines",line:{color:z??A,width:f},marker:{symbol:Tl[L],size:2.5*f}}]}),v=t.line?.(e),y=[p&&{...ls(p,c),...u,name:"all agents",fillcolor:`${st}60`},...g,v&&Al(v,t.promised??"")].filter(Boolean),w=i>12*a,x={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},_=P=>w?{text:yt(P),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},$={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${st}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?Ml((i-x.t-x.b)/a):Ol(y),gridcolor:$l,ticklabeloverflow:"allow",zeroline:!1}};return{data:y,layout:$,place:c}}var xt,Qo;function Cl(t){return Qo??=new Promise(e=>{xt=new IntersectionObserver(n=>{n.some(({isIntersecting:s})=>s)&&(xt?.disconnect(),xt=void 0,e())})}),xt?.observe(t),Qo}var ot=class{#e;#t;#n;#o;constructor(e,n){this.#e=e,this.#t=n}draw(e,n,s){this.#o=e,this.#n??=Cl(this.#e).then(()=>this.#o&&this.#t()),this.#n=this.#n.then(async o=>(!o||this.#o!==e||(await o.react(this.#e,e.data,structuredClone(e.layout),n),s()),o)),this.#n.catch(()=>K(this.#e,"The chart did not load. Reload the page to try again."))}dispose(){this.#o=void 0,xt?.unobserve(this.#e),this.#n?.then(e=>e?.purge(this.#e)).catch(()=>{})}};function Xo(t,{data:e,layout:n}){let{color:s,backgroundColor:o,fontFamily:r}=getComputedStyle(t),i="rgba(128,134,146,0.2)",l={gridcolor:i,zerolinecolor:i,automargin:!0,title:{standoff:12,font:{size:13}}},c={font:{color:s,family:r,size:13},paper_bgcolor:o,plot_bgcolor:o,hoverlabel:{bgcolor:o,bordercolor:"#858b97",font:{color:s,family:r}},xaxis:{...l,showgrid:!1},yaxis:{...l,ticklabelstandoff:4}},f={width:t.clientWidth,height:t.clientHeight};return{data:e,layout:{...n,...f,template:{layout:c}}}}var Zo=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],er=(t,e,n)=>b("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},Zo[t]);function Ll({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return er(l,a,{class:"fv-dot",style:c})})}function zl({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",b("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Rl(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((f,u)=>{let[{name:d,brief:p,colour:m},{text:g,size:v}]=[i[f],e.reading(f,o)];return b("span",{class:"fv-chip",title:d},er(u+Number(a),m,{class:"fv-sign"}),b("span",{class:"fv-who"},p),b("b",{},v===null?"\u2013":g))}),c=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:f})=>f==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${Zo[0]} worst off`,r&&zl(t,e,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},c.map(f=>f&&b("span",{},f)))]}function tr(t,e,n,s,o){let{player:r}=t,i=h("div",{class:"fv-plot","aria-hidden":"true"}),a=h("div",{class:"fv-veil"}),l=h("div",{class:"fv-dots","aria-hidden":"true"}),c=h("div",{class:"fv-area"},a),f=h("div",{class:"fv-canvas fv-chart"},i,c,l),u=h("div",{class:"fv-legend"}),d=Object.entries(o()),p=h("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:p.value})},d.map(([w,{title:x,label:_}])=>h("option",{value:w},x??_))),m=new ot(i,()=>r.plotly()),g;c.addEventListener("click",w=>{let{left:x,width:_}=c.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-x)/_*S))});function v(){let[{trace:w,isRival:x},_]=[t,o()[r[e]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:$}=r.showing,P=!x&&!r.showing.rival&&$?.n===w.n;return{chart:_,trace:w,before:P?$:null,agents:w.n>ps?S:B(w.n)}}function y(w,x){let[_,S]=[us(w.chart,w,x),r[e]],{l:$,r:P,t:A,b:z}=_.layout.margin;for(let M of[c,l])M.style.inset=`${A}px ${P}px ${z}px ${$}px`;let[O,L]=_.layout.yaxis.range;c.style.setProperty("--fair",`${w.chart.isRatio?100*(L-1)/(L-O):0}%`),p.value=S,f.ariaBusy="true";let k={data:_.data,layout:{..._.layout,shapes:[]}};return m.draw(k,{staticPlot:!0},()=>{f.dataset.drawn=S,f.ariaBusy=null}),_}return{title:n,help:[s,...d.map(([,{label:w,help:x}])=>`${w}: ${x}`)].join(`
`),canvas:f,controls:p,element:h("div",{class:"fv-view fv-series"},h("div",{},f,u)),followsRuns:!0,dispose:()=>m.dispose(),draw({t:w,hidesFuture:x},_){let S=v(),$=JSON.stringify([r[e],S.agents,_]);(g?.runs!==r.showing||g.look!==$)&&(g={figure:y(S,_),runs:r.showing,look:$});let P=w/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*P}%)`,a.className=`fv-veil ${x?"fv-opaque":S.before?"fv-thin":""}`;let A=S.agents.length<S.trace.n?S.chart.worstOff?.(w):void 0;Q(u,Rl(t,S,g.figure,w,A));let z=k=>S.chart.reading(k,w).size,O=S.agents.map(k=>({size:z(k),colour:S.trace.agents[k].colour}));A!==void 0&&O.unshift({size:A&&z(A.agents[0]),colour:"inherit"});let L=O.every(({size:k})=>k===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");Q(l,Ll(g.figure,O,P),L)},async image(w,x){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[$,P]=[v(),{width:960,height:540}],{data:A,layout:z}=us($.chart,{...$,ink:_},{...P,em:20,font:"sans-serif"}),O={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},L={...z,font:{...z.font,color:_},showlegend:!0,shapes:[...z.shapes,O],paper_bgcolor:S},k=w==="png"?2:1;return(await r.plotly()).toImage({data:A,layout:L},{format:w,...P,scale:k})}}}function nr(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${ps} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return tr(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function sr(t){return tr(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var hs=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function tn(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((c,f)=>c+f.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=hs();t.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var or=new WeakMap,rr=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?or.get(n)!==s&&(n.style.minHeight=""):rr.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),or.set(n,s)}}));function Ae(t){return rr.observe(t),t}function he(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function qe(t,e){for(let n of Object.keys(e))t[n]!==e[n]&&Object.assign(t,{[n]:e[n]})}function se(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function _t(t,{width:e,height:n},s){he(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function me(t,e,n){let s=ie("svg",{role:"img"}),o=h("div",{class:"fv-canvas"},s),[r,i]=[h("span",{class:"fv-key"}),h("span")],a=Ae(h("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:h("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:u="",legend:d="",label:p}=n(l,c);_t(s,c,p),Q(s,f),se(r,d),se(i,u)}}}function N(t,e,n,s={}){return b("text",{x:t,y:e,dy:"0.35em",...s},n)}var ir=h("canvas").getContext("2d"),nn=new Map,Nl=12,Il=5e3;function F(t,e,{font:n}){let s=`${n} ${t}`,o=nn.get(s);return o===void 0&&(nn.size>Il&&nn.clear(),ir.font=`700 100px ${n}`,o=ir.measureText(t).width/100,nn.set(s,o)),o*e}function Z(t,e,n,s){let o=F(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&F(a(),n,s)>e;)i--;return a()}function sn(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&F(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Z(i,e,n,s))}function on({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,e+5+(.6+1.05*l)*r,a,i))]}function rt(t,e,n){let s=r=>Math.max(...r.map(i=>F(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function it(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=F(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/F(a,s,o),c=Math.min(s,Math.max(l,.66*s,Nl));return b("g",r,b("title",{},`${t.name}: ${t.range}`),b("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),N(1.15*s,e,Z(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function rn(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=p=>({x:e+p,y:n+p,width:Math.max(0,s-2*p),height:Math.max(0,o-2*p)}),f=i?{fill:t.colour}:{class:"fv-low"},u=o>22?3.5:2,d={"stroke-width":2*u,"pointer-events":"all"};return[b("rect",{...c(u),rx:3,...f,...d}),r&&N(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&b("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}var ds=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),an=t=>h("span",ds(t),t.tag);function ln(t,...e){return[an(t),h("span",{class:"fv-who"},t.name),e]}var Hl={duration:260,easing:"ease-out"},jl=9;function Fl({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=t.name?`${t.name}: ${t.text}`:t.text,f=[c,t.text].find(p=>F(p,l,r)<n-4),u=t.good===void 0?"":`Good ${t.good+1}, `,d=t.isHigh&&(e==="solid"||e==="latest");return[b("title",{},u+(t.name||t.good===void 0?c:`worth ${c}`)),b("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=jl&&f!==void 0&&N(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${d?`;fill:${o.ink}`:""}`})]}function cn(){let t=ie("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:c}of l.values())c?.cancel();e=new Map;for(let c of s){let{block:f,x:u,y:d,width:p,height:m}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,p,m,o.colour,r.em].join(),y=g?.group??t.appendChild(ie("g",{"data-block":f.id}));g?.look!==v&&Q(y,Fl(c,o,r));let w={group:y,frame:c,look:v,motion:g?.motion};e.set(f.id,w);let x=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&x&&x.x===u&&x.y===d&&x.height===m||(y.setAttribute("transform",`translate(${u} ${d})`),w.motion?.cancel(),!a||!x))continue;let _=`scale(${x.width/p}, ${m?x.height/m:1})`,S=[`translate(${x.x}px, ${x.y}px) ${_}`,`translate(${u}px, ${d}px)`];w.motion=y.animate({transform:S},Hl)}for(let{group:c}of l.values())c.remove()}return{element:t,draw:n}}function ge(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var ar=24,Gl=7,fn={ef1:1,ef2:2};function De({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Gl),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var ms=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Vl(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(t.value(e,c))>=BigInt(t.value(e,f));for(let[c,f]of s.entries()){let u=t.isHigh(e,f);o[c+1]=o[c]+Number(u),r[c+1]=r[c]+(u?Number(t.value(e,f)):0);let d=l(f,i[c]);i[c+1]=d?f:i[c],a[c+1]=d?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var Wl=ge(t=>new Map);function ql({trace:t,eyes:e},n){let[s,o]=[Wl(t),`${e} ${n}`],r=s.get(o)??Vl(t,e,n);return s.set(o,r),r}function Dl(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],c=l>BigInt(o.held(r,i))?fn[n]??0:0,{highs:f,highSize:u,best:d,second:p}=ql(t,e),m=[d[a],p[a]].slice(0,Math.min(c,a)).map(_=>De(t,_)),g=o.worth(r,e,i,c);if(!s){let _=o.bundle(e,i).filter(S=>!m.some($=>$.good===S));return{owner:e,worth:l,count:a,blocks:_.map(S=>De(t,S)),lifted:m,rest:g}}let v=m.filter(({isHigh:_})=>_),y=f[a]-v.length,w=v.reduce((_,{size:S})=>_-S,u[a]),x=[...ms(`pile ${e}`,!1,a-m.length-y,Number(g)-w),...ms(`pile ${e}`,!0,y,w)];return{owner:e,worth:l,count:a,blocks:x,lifted:m,rest:g}}var gs=(t,e)=>+(e>t)-+(t>e);function vs({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return B(t.n);let r=B(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,fn[s]??0)})).sort((i,a)=>gs(i.rest,a.rest)||gs(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function pn(t,e,n){let s=vs(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>ar);return s.map(r=>Dl(t,r,e,o))}function lr(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((u,[d,p])=>u+BigInt(d)*BigInt(p),0n),count:f.reduce((u,[,d])=>u+d,0)})).sort((f,u)=>gs(f.worth,u.worth)).slice(-e),i=r.some(({count:f})=>f>ar),a=n.goodsByValue(s),l=new Map,c=(f,u)=>{let d=l.get(f)??0;return l.set(f,d+u),a.get(f)?.slice(d,d+u)??[]};return r.map(({kinds:f,worth:u,count:d},p)=>{let m=f.flatMap(([y,w])=>c(String(y),w)),g=y=>{let w=m.filter(_=>n.isHigh(s,_)===y),x=w.reduce((_,S)=>_+Number(n.value(s,S)),0);return ms(`split ${p}`,y,w.length,x)},v=i?[...g(!1),...g(!0)]:m.map(y=>De(t,y));return{owner:null,worth:u,count:d,blocks:v,lifted:[],rest:u}})}var[Ul,Kl,Yl,Jl,cr]=[3.3,11,2.9,1.4,.45],[Ql,Xl]=[30,.85],Zl=t=>t.slice(t.lastIndexOf(" ")+1),ec=.97;function un(t,{width:e,height:n,em:s},o,r=2){let i=o?(e>Ql*s?8.6:6.4)*s:0,a=ne(Math.floor((e-i)/(Ul*s)),r,1/0),l=Math.min(t,a),c=Math.min(Kl*s,(e-i)/l),f=c>=5.6*s,u=n-(f?2.2:Yl)*s;return{count:l,column:c,isRoomy:f,margin:i,left:(e-i-l*c)/2,base:u,tallest:Math.max(1,u-(Jl+cr)*s),blockWidth:Math.min(.74*c,6.5*s)}}function hn(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+e*s+(s-r)/2,u=o,d=(m,g)=>(u-=m.size*i,{block:m,look:g,x:f,y:u,width:r,height:m.size*i}),p=t.blocks.map(m=>d(m,m.good===l?"latest":"solid"));return t.lifted.length&&(u-=cr*a),p.push(...t.lifted.toReversed().map(m=>d(m,"lifted"))),c&&p.push(d(c,"ghost")),{blocks:p,middle:f+r/2,top:u,ghost:c}}function fr(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,c]=[r+e.count*e.column,Xl*o.em],f=a-.7*o.em,u=t.every(({name:v,text:y})=>F(`${v} ${y}`,c,o)<f),d=(u?1.35:2.6)*c,p=t.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,y)=>y.y-v.y),m=o.height-d/2;for(let v of p)v.at=Math.min(v.y,m),m=v.at-d;let g=Math.max(0,-m-d/2);return p.map(({level:{kind:v,least:y,most:w,name:x,text:_},y:S,at:$})=>{let[P,A]=[l+.6*o.em,$+g],[z,O]=[i-w*n,v==="even"?i:i-y*n],L={style:`font-size:${c}px`},k=b("tspan",{class:"fv-strong"},Z(_,f,c,o));return b("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},O>z&&b("rect",{x:r,y:z,width:l-r,height:O-z}),b("path",{d:`M${y===w?r:l} ${S}H${l}L${P-2} ${A}`}),u?N(P,A,[`${x} `,k],L):[N(P,A-.62*c,F(x,c,o)*ec<f?x:Zl(x),L),N(P,A+.62*c,k,L)])})}var pr=9;function ws({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:jt(s,o,pr)}}function kt({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function ur(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=d=>s.text(o,d,pr),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[d,p]=s.share(o,r),m=d===p?i(d):`${i(d)} to ${i(p)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(d),most:Number(p),name:g,text:m};return p?[v,c]:[c]}if(e!=="prop"&&e!=="prop1")return[c];let{size:f,text:u}=ws(t);return[{kind:"even",least:f,most:f,name:"equal part",text:u},c]}var tc=12,nc=["ef","envy","ef1","ef2"],St=({trace:t,eyes:e})=>n=>t.text(e,n,tc);function hr(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function sc(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[St(t),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=e?"fair share":"maximin share",u=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,d=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${u}. ${d}.`}function oc(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[St(t),s.agents[o].brief,BigInt(s.held(o,r))],c=fn[e]??0,f=x=>vs(t,x,2).find(_=>_!==o)??o,u=s.worth(o,f(e),r,c)>l,d=f(u?e:"ef"),[p,m]=[s.agents[d].brief,s.worth(o,d,r)];if(m<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${p}'s pile at ${i(m)}`;if(!c)return`${g}, so envies ${p} by ${i(m-l)}.`;let v=i(s.worth(o,d,r,c)),y=`Lift off its ${c===1?"best good":"two best goods"}`,w=n?"":` (${u?"beyond":"within"} EF${c})`;return u?`${g}. ${y}, and it is still worth ${v}: the envy remains${w}.`:`${g}. ${y}, and it is worth ${v}: the envy is gone${w}.`}function rc(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[St(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=ws(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=e==="prop1"?`, or ${r(a+kt(t))} with the best good it lacks`:"",u=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${u}.`}function ic(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return sc(t,n);if(nc.includes(e))return oc(t,e,n);if(e==="prop"||e==="prop1")return rc(t,e);let i=`${s.agents[o].brief} holds ${St(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function ac({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function dr(t,e,n){return t.t?{verdict:ac(t,e),why:ic(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function dn(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${St(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var gr="_",lc=20,cc="A block's height is its worth to the agent who looks. Each block is a button.";function fc(t,e,n){let s=t?.split(gr).map(Number);return B(e).map(o=>(s?s[o]||0:o)%n)}function pc(t,e){return B(t.trace.n).map(n=>{let s=B(e.length).filter(i=>e[i]===n),o=s.reduce((i,a)=>i+BigInt(t.trace.value(t.eyes,a)),0n),r=s.map(i=>De(t,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var mr=t=>t.reduce((e,n)=>n.worth<e.worth?n:e).worth;function vr(t){let{player:e}=t,{scene:n,part:s}=e.options,o=e.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[cn(),ie("g",{}),h("div",{class:"fv-handles"})],c=ie("svg",{role:"img"},i.element,a),f=h("div",{class:"fv-canvas"},c,l),[u,d]=[h("span"),h("span",{role:"status"})],p="",m=C("This is my best split",()=>e.options.answer?.(p),{class:"fv-button fv-primary"}),g;function v(_,S,$){let{block:P,x:A,y:z,width:O,height:L}=_,k=P.good,M=S.trace.goodName(k),R=()=>{let q=$.with(k,($[k]+1)%S.trace.n);n.set({[r]:q.join(gr)})},G=`${P.name||`good ${k+1}`}, worth ${P.text}`;return b("button",{key:k,type:"button","aria-label":o?`Move ${G}, from pile ${$[k]+1}`:`Lift ${G}`,"data-good":k+1,style:`left:${A}px;top:${z}px;width:${O}px;height:${Math.max(6,L)}px`,onClick:o?R:()=>e.options.answer?.(M)})}function y(_,S){let[{trace:$},P]=[t,e.options.focus??0],A=o?Math.min(_.t,lc):_.t,[z,O]=[{trace:$,eyes:P,t:A},$.agents[P]],L=fc(n.scene[r],A,$.n),k=o?pc(z,L):pn(z,"",$.n),M=un($.n,S,!1,$.n),R=k.map(({worth:W})=>Number(W)),G=o?1.4*R.reduce((W,X)=>W+X)/$.n:0,q=M.tallest/(Math.max(G,...R)||1),J=k.map((W,X)=>hn(W,X,M,{unit:q,em:S.em,latest:-1})),H=J.flatMap(W=>W.blocks);_t(c,S,dn(z,k)),i.draw(H,O,S,g?.box===S?H[0]:null);let ee=`M${M.left} ${M.base+.5}h${M.count*M.column}`,V=k.map(({owner:W,worth:X},fe)=>{let{middle:be,top:de}=J[fe],ye=W===null?`Pile ${fe+1}`:$.agents[W].brief;return[N(be,de-.7*S.em,$.text(P,X,9),{class:"fv-value fv-strong"}),N(be,M.base+S.em,Z(ye,M.column,S.em,S),{class:"fv-value"})]});Q(a,b("path",{d:ee,class:"fv-ground"}),V);let T=H.filter(({block:{good:W}})=>W!==void 0).filter(({block:W})=>o||$.recipients[W.good]!==P).sort((W,X)=>Number(W.block.good)-Number(X.block.good));Q(l,T.map(W=>v(W,z,L))),p=$.text(P,mr(k));let[j,U]=$.share(P,A),Y=e.options.respond==="split",oe=mr(k)===U?" You have reached the maximin share.":` The share is ${j===U?"":"at least "}${$.text(P,j)}.`,I=`Click a block to move it on. Your smallest pile is worth ${p}.`,te=!Y&&!e.hides("share");se(u,`As ${O.brief} sees it`),se(d,o?I+(te?oe:""):"Click a block to lift it off."),m.hidden=!Y,g={moment:_,box:S,split:n.scene[r]}}let w=new AbortController;n.subscribe(()=>{g&&g.split!==n.scene[r]&&y(g.moment,g.box)},w.signal);let x=h("p",{class:"fv-row fv-hands-on-story"},d,m);return{title:"The piles",heading:u,help:cc,element:h("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},f,x),canvas:f,picture:c,draw:y,dispose:()=>w.abort()}}var uc=3,hc=5,bs=3;function wr(t,e,n){if(n==="values")return t.agents.map((i,a)=>b("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>hc?`${s.length} agents`:s.map(i=>b("span",ds(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function br(t,{current:e,seenUntil:n},{width:s,em:o}){if(e<0)return[];let r=t.n<=uc&&s>(9+5.5*t.n)*o,i=Math.max(0,n-e-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${e+1}`),wr(t,e,r?"values":"words")),...B(Math.min(i,bs),e+1).map(a=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===e+1?"next:":"then",wr(t,a,a===e+1?"words":"tags"))),i>bs&&b("span",{class:"fv-muted"},`+${i-bs}`)]}var yr=(t,{name:e},n,s)=>C("",()=>t.give?.(n),{class:s,"aria-label":`Give to ${e}`});function dc(t,e,n){let s=h("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=C([an(e),h("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=yr(t,e,n,"fv-give"),i=h("span",{class:"fv-give-words"});return{element:h("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function xr(t,e){let n=h("div",{class:"fv-stage-columns"}),s=h("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??dc(t,e[c],c);return o.set(c,f),f}function a(c,f){let u=document.activeElement;for(let{element:p,pile:m,face:g,give:v,words:y}of c.map(i))f&&v.replaceChildren(y,m),p.replaceChildren(f?v:m,g);n.replaceChildren(...c.map(p=>i(p).element));let d=e.flatMap((p,m)=>{if(!f||c.includes(m))return[];let g=yr(t,p,m,"fv-give-other");return g.title=p.name,g.append(an(p)),[g]});K(s,d.length>0&&[c.length?"Or give to":"Give to",d]),u instanceof HTMLElement&&n.contains(u)&&u.focus({preventScroll:!0})}function l({trace:c,eyes:f},u,d,p,m,g){let v=u.filter(w=>w.owner!==null),y=v.map(({owner:w})=>w);r!==`${y} ${m}`&&a(y,m),r=`${y} ${m}`,he(n,{style:`left:${d.left}px;--column:${d.column}px;--base:${d.base}px;--pile:${d.blockWidth}px`,class:d.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:x}of v){let{pile:_,face:S,words:$}=i(w),P=`Give to ${e[w].brief}`;m&&se($,F(P,g.em,g)<d.column-g.em?P:"Give"),he(_,{"data-worth":c.text(f,x),style:`height:${Number(x)*p}px`}),he(S,{"aria-pressed":String(w===f)})}}return{element:n,others:s,draw:l}}var mc=12,_r=4,gc=2.2,kr=({trace:t,eyes:e},n)=>Math.max(...B(t.n).map(s=>Number(t.worth(e,s,n))));function Sr(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,kr(t,o)];if(!e){let l=gc*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=kr(t,n.m)||r;for(;a>mc*r&&a/_r>=i;)a/=_r;return a}var vc=350,wc=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function bc({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...De(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!kt(e))return;let l=kt(e),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function yc(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:c},f)=>{let{middle:u,top:d,ghost:p}=n[f],m=f===e.length-1,g=a===null?m?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),y=r.text(i,l,v),w=p&&`${y} \u2192 ${r.text(i,l+p.worth,v)}`,x=w&&w.length<=v+1?w:y;return b("g",{},c>0&&N(u,d-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),N(u,s.base+o.em,Z(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function xc({player:t,trace:e}){let n=h("option",{value:""},"Worst off"),s=h("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>h("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),qe(s,{value:t.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function ys(t,e={}){let{player:n}=t,[s,o]=[cn(),xr(n,t.trace.agents)],[r,i]=[ie("g",{}),ie("g",{})],a=ie("svg",{role:"img"},r,s.element,i),l=h("div",{class:"fv-canvas"},a,o.element),c=h("div",{class:"fv-arrivals"}),[f,u,d]=[h("b"),h("span"),h("span")],p=Ae(h("p",{class:"fv-stage-story"},f," ",u)),{menu:m,showEyes:g}=xc(t),v=()=>(n.view.stage||(e.isSplit?"split":""))==="split",y=C("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),w=h("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,p),x;function _($,P){let[{trace:A},{t:z}]=[t,$],O=e.measure??n.measure,{isAtDoor:L}=n,k=L?0:hr(A,O,z),M=n.hasChosenFocus?n.focus:k,[R,G]=[{trace:A,eyes:M,t:z},A.agents[M]],q=O==="mms"&&z>0,J=$.isPending&&!!n.give,H=q&&v(),ee=ur(R,O,n.hides("terms")),V=un(A.n,P,!!O&&!L),T=H?lr(R,V.count):pn(R,O,V.count),j=T.map(le=>bc(le,R,O,J||L)),U=T.map(({worth:le},Bt)=>Number(le)+(j[Bt]?.size??0)),Y=Sr(R,!(n.options.pending||J||L)),oe=J?2.4*P.em:0,I=Math.max(Math.min(P.em,V.tallest),V.tallest-oe)/Math.max(Y,...U,...ee.map(({most:le})=>le)),te=$.isPending?-1:z-1,W=T.map((le,Bt)=>hn(le,Bt,V,{unit:I,em:P.em,latest:te,ghost:j[Bt]}));_t(a,P,dn(R,T));let X=`M${V.left} ${V.base+.5}h${V.count*V.column}`;Q(r,b("path",{d:X,class:"fv-ground"}),fr(ee,V,I,G.colour,P));let fe=performance.now(),be=x&&x.t!==z&&fe-x.at<vc,de=x?.box===P&&Math.abs(x.t-z)<=1&&!be,ye={x:0,y:-P.em,width:V.blockWidth,height:P.em};s.draw(W.flatMap(le=>le.blocks),G,P,de?ye:null),Q(i,yc(R,T,W,V,P)),o.draw(R,T,V,I,J,P),Q(c,br(A,L?{current:0,seenUntil:1}:$,P),b("span",{class:"fv-muted fv-heights"},`All heights are ${G.brief}'s values`)),x={t:z,box:P,at:x?.t===z?x.at:fe};let je=dr(R,O,n.hides("terms")),Fe=H?"smallest ":"",qn=T.length<A.n?` Shown: ${Fe&&"the "}${T.length} ${Fe}of ${A.n} piles.`:"",Rt=H&&A.share(M,z)[0]===A.share(M,z)[1],ae=`${G.brief}'s best split${Rt?"":" found"}`;se(d,H?ae:`As ${G.brief} sees it`),se(f,je.verdict.text),se(u,je.why+qn),se(y,H?"Show the piles":"Show the split"),f.className=je.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(M+1),y.toggleAttribute("hidden",!q),m.toggleAttribute("hidden",!H&&T.length===A.n),g(M)}let S=h("div",{class:"fv-row fv-stage-controls"},m,y);return{title:"The piles",heading:d,help:wc,element:w,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var _c=8,[kc,Sc,Pc]=[[1,.85,.7],1.7,3.2];function Tc(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of B(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return B(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function $c(t,e,n){let s=(i,a)=>{let l=t.map(u=>u[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(u=>f-c<9?0:a*(2*(u-c)/(f-c)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function Ec(t,e,n,s){for(let o of[Pc*s,0])for(let r of kc.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=$c(Tc(t,a,i),a,i),c=l.flatMap((d,p)=>l.slice(p+1).map(m=>Math.hypot(d.x-m.x,d.y-m.y)));if(Math.min(...c)<2*r+Sc*s)continue;let f=d=>t<=4?Math.sign(Math.round(d))||1:0;return{places:l.map(({x:d,y:p})=>({x:e/2+d,y:n/2+p,side:f(d)})),radius:r}}return null}var xs;function Pr(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return xs?.key!==o&&(xs={key:o,ring:t>_c?null:Ec(t,e,n,s)}),xs.ring}var Mc=4,Oc=12,Ac=[.5,.35,.65,.25],Cc=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,Tr=({from:t,to:e})=>`${t} ${e}`;function _s(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function Lc(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(p,m,g=0)=>{let v=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+m*Math.cos(v),y:p.y+m*Math.sin(v)}},[l,c]=[a(t,n+2),a(e,n+3)],f=a(c,.5*s),u=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],d=(p,m)=>(1-p)**2*l[m]+2*p*(1-p)*i[m]+p**2*f[m];return{length:o-2*n,at:p=>({x:d(p,"x"),y:d(p,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),b("polygon",{points:u.map(({x:p,y:m})=>`${p},${m}`).join(" ")})]}}function zc({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:u,y:d})=>({x:u,y:d,width:2*s,height:2*s})),l=[],c=e.map(u=>{let{length:d,at:p,shapes:m}=Lc(n[u.from],n[u.to],s,r),g=t.text(u.from,u.worth-u.own,6),v={width:F(g,.9*r,o)+4,height:1.25*r},y=({x:S,y:$})=>a.every(P=>2*Math.abs(S-P.x)>v.width+P.width||2*Math.abs($-P.y)>v.height+P.height),x=t.n<=Mc&&d>v.width+2*r&&Ac.map(p).find(y);if(x){a.push({...x,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(x.x,x.y,g,S))}let _={key:Tr(u),class:u.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},_s(t,u)),m)}),f=()=>t.agents.map(({name:u,brief:d,colour:p,ink:m,tag:g},v)=>{let{x:y,y:w,side:x}=n[v],_=y+x*(s+4),S=x>0?i-_:_,$=Z(d,S,.9*r,o);return b("g",{class:"fv-pick","data-node":v},b("title",{},u),b("circle",{cx:y,cy:w,r:s,fill:p}),N(y,w,g,{class:"fv-value fv-strong",style:`fill:${m};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&($===d||$.length>5)&&N(_,w,$,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},c,l),b("g",{},_e(JSON.stringify(o),f))]}function Rc(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=t.agents.map(({tag:p},m)=>m%l===0&&(t.n-m-.5)*i>=.55*o&&[N(a-r/2,r+(m+.5)*i,p,c),N(a+(m+.5)*i,r/2,p,c)]),u=e.map(p=>{let m=(p.beyond?.04:.25)*i,[g,v]=[a+p.to*i+m,r+p.from*i+m],y={x:g,y:v,width:i-2*m,height:i-2*m},w=p.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...y,key:Tr(p),class:w},b("title",{},_s(t,p)))}),d={x:a,y:r,width:i*t.n,height:i*t.n};return[b("g",{},b("rect",{...d,class:"fv-low"}),f),b("g",{},u)]}function $r(t){let e=me("Envy",Cc,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Pr(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,Oc).map(c=>_s(o,c));return{shapes:i?zc(t,r,i,s):Rc(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[ks,Er]=[2,3],Bc=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Mr(t,e,n,s){let o=h("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);Q(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function Or({trace:t}){return Mr("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=Bc[r];return b("li",{class:`fv-guarantee ${f}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":c},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===ks&&"Undecided. ",i)))}))}function Ar(t,e){let n=C("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(ks)&&([a,l]=[`? ${i(ks)} undecided`,""]),i(Er)&&([a,l]=[`\u2717 ${i(Er)} broken`,"fv-wrong"]),se(n,`${a} ${o?"\u25BE":"\u25B8"}`),he(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Cr(t){let{trace:e}=t;return Mr("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?e.rules(s).includes(a):!r);return b("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c?"step":null},i)})})}function Lr(t){let{changes:e}=t,n=h("p",{role:"status"}),s=C("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=C("Undo",()=>e?.undo()),r=C("Redo",()=>e?.redo()),i=C("Undo all",()=>e?.undo(1/0)),a=Ae(h("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,h("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=t.showing,f=e?.list.length??c?.changes??0;if(a.toggleAttribute("hidden",!(f||e?.canRedo||e?.problem)),a.hidden)return!1;let u=l?"You have changed this run.":`${c?.description} ${c?.summary}`,d=e?.problem||(f?u:"Your changes are undone.");return n.textContent!==d&&(n.textContent=d),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!e?.canRedo,i.hidden=f<2,!0}}}function mn(t,e,{title:n,look:s},o){let[r,i]=[e.getBoundingClientRect(),document.activeElement],a=()=>l.hidePopover(),l=h("div",{class:`fv-sheet ${s}`,popover:"auto",role:"dialog","aria-label":n},h("b",{},n),o(a));l.addEventListener("toggle",()=>{l.matches(":popover-open")||(l.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),t.append(l),l.showPopover(),l.style.left=`${ne(r.left,8,innerWidth-l.offsetWidth-8)}px`,l.style.top=`${ne(r.bottom+4,8,innerHeight-l.offsetHeight-8)}px`;let c=l.querySelector("input");(c??l.querySelector("button, a"))?.focus({preventScroll:!0}),c?.select()}function zr(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function Ss(t,e,n,s){t.pause(),mn(t.root,e,{title:n,look:"fv-what-if"},s)}function Rr(t,e){let n=Object.values(t).map(a=>h("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=h("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>zr(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>h("label",{},a,n[l])),i=h("button",{class:"fv-button fv-primary"},"Change");return h("form",{onsubmit:o},h("div",{class:"fv-row"},r,i),s)}function gn(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Ss(t,e,`${s}'s two values`,i=>Rr({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function at({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function vn(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return gn(t,e,n);if(at(t,n)){let f=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Ss(t,e,`Good ${s+1}, to ${i}`,f=>Rr({[`From ${l} to ${a}`]:c},([u])=>{f(),r?.add("cell",n,s+1,u)}))}function Nc({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return h("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&C(ln(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&h("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),h("div",{class:"fv-row"},o,r&&C("Let the algorithm choose",r))]}function Ic(t,e,n,s){let o=h("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>h("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[C("Change this value",r(vn)),C("High and low",r(gn))];return h("div",{class:"fv-row"},"For",o,i)}function wn(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Ss(t,e,i,a=>{let l=(...f)=>()=>{a(),t.changes?.add(...f)},c=()=>{a(),t.jump(o)};return[Nc(t,n,l),h("hr"),h("div",{class:"fv-row"},o!==t.step&&C("Go to it",c),C("Move earlier",l("move",o,o-1),{disabled:o===1}),C("Move later",l("move",o,o+1),{disabled:o===s.total}),C("Add one after",l("add",o+1)),C("Remove",l("remove",o))),Ic(t,e,n,a)]})}function Ps({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Br({player:t},e){let n=o=>{let[r,i]=[Ps(o,"agent"),Ps(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&at(t,r.agent)&&vn(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(u=>Ps(o,u));r?(!o.detail||!at(t,r.agent))&&vn(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?gn(t,a.element,a.number):f?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?wn(t,l.element,l.number-1):c&&(l||!t.changes)&&t.jump(c.number)})}function Hc(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,c)=>c);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function lt(t,e,{height:n,em:s},o){let r=u=>Math.floor((n-o-1)/u),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Hc(t,e,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:e.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<t.n?`${l.length} of ${t.n} agents${f}.`:""}}var Pt=7,jc=300,Fc=7,Gc=11,Vc=ge(t=>{let e=B(Math.min(t.total,jc)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Pt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Ts(t,e,n){if(t<=e)return B(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return B(e,ne(o,0,t-e))}function Nr(t,e,n,s,o){let{em:r}=n,i=Vc(t),a=Math.min(F(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=lt(t,e,n,c),u=Math.min(f.size,1.2*r),d=f.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,p=Math.max(...t.agents.map(L=>F(L.range,.78*r,n))),m=Math.max(rt(t.agents,u,n),d?Math.min(p+1.4*r,.27*n.width):0),g=m+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),y=F(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(Gc,v/t.total/y)):f.size,x=Math.max(o?0:1.75*r,y*w,F(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Fc),S=Math.min(a,v/_),$=l?Math.max(x,S):x,P=Math.max(1,Math.floor(v/$+1e-6)),A=Math.max(0,Math.min(e.current,e.seenUntil-P)),z=e.looksBack?B(Math.min(P,t.total),A):Ts(t.total,P,Math.max(0,e.current)),O=Math.min(Math.max(3.2*f.size,$),v/Math.max(1,z.length));return{...f,size:w,top:c,names:m,left:g,goods:z,width:O,nameSize:u,hasNames:l,showsRanges:d}}var Wc={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},qc=["tabindex","role","aria-label"];function Ir(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=ne(n,o.goods.length?-1:0,o.agents.length-1),s=ne(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:u,range:d}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${u}: ${d}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${u}`]}function a(l){let[c,f]=i(),u=e.querySelector(c),{high:d}=u?.dataset??{},p=d&&`: ${d==="true"?"high":"low"}, ${u?.textContent}`;if(u&&he(u,{tabindex:0,role:"button","aria-label":f+(p??"")}),l&&u?.focus({preventScroll:!0}),r!==u)for(let m of qc)r?.removeAttribute(m);r=u}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let c=Wc[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=e.contains(document.activeElement);o=l(),a(c)}}var Hr=.86,jr=3,Fr=.8+1.05*Hr*jr;function Gr(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=Hr*l.em,f=t.map(m=>{let g=e.flatMap((v,y)=>v+1>=m.first&&v<Math.min(m.last,a)?[y]:[]);return{...m,x:s+g[0]*o,width:g.length*o}}).filter(m=>m.width>0),u=f.filter(({label:m})=>m).sort((m,g)=>m.x-g.x),d=u.map((m,g)=>{let[v,y]=[u[g-1],u[g+1]],w=v?(v.x+v.width+m.x)/2+2:0,x=y?(m.x+m.width+y.x)/2-2:l.width,_=sn(m.label,x-w,c,l,jr),S=Math.max(..._.map(P=>F(P,c,l)))/2,$=Math.max(w+S,Math.min(x-S,m.x+m.width/2));return on({...m,y:r+n.length*i+3,middle:$},_,c)}),p=f.map(({agent:m,x:g,width:v})=>{let y=m===null?-1:n.indexOf(m),[w,x]=[r+(y+1)*i,Math.min(.5*l.em,.2*i)];return B(y<0?0:Math.round(v/o)).map(_=>b("path",{d:`M${g+(_+.5)*o-x} ${w+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},p,d)}var Dc=4,Uc=1e3,Kc="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Yc(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),c=t.text(r,t.value(r,e),Pt);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Dc?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Jc({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,c=i>=o,f=i<n||!r,u=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!t.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:u,differs:u!==void 0||f&&t.differences.has(i+1),isOverridden:f&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var Qc=ge(t=>new Map);function Xc(t,e,n){let[s,o]=[Qc(t),`${e} ${n}`];if(s.size>Uc&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function Zc(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((c,f)=>{let u=t.agents[c],d=l.clicked[c],p=!l.isHidden&&(d??t.isHigh(c,i)),m=t.text(c,t.value(c,i),Pt),g=d===void 0?m:u[d?"high":"low"],v=t.recipients[i]===c&&(l.isGiven||l.differs),y=v&&l.isOverridden,w=v?"fv-given":l.earlier===c&&"fv-had",x={x:a,y:n+f*s,width:o,height:s},_=l.isHidden?"":g.slice(0,Pt+1);return b("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},rn(u,x,{text:_,isHigh:p,ring:w,size:r}),y&&b("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function ef(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:c,rowHeight:f,hasNames:u}=e,d={x:r+.5,y:.5,width:a-1,rx:6},m={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":Z(t.goodName(o),a-4,.82*s.em,s),v=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",y=!t.agents.some(({roundsTo:x})=>x),w=i.isVeiled&&(y?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},t.goodName(o)),b("rect",{...d,height:l+c.length*f-1,class:v}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...d,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,m),u&&N(r+a/2,1.68*s.em,g,m)),b("g",{class:w},Zc(t,e,n)))}function tf(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=e,{em:f}=n;return o.map((u,d)=>{let[p,m]=[t.agents[u],r+(d+.5)*i],g={y:c?m-.4*f:m,width:a,size:l},v=Z(p.range,a-1.3*f,.78*f,n),y={x:a-.2*f,y:m-i/2,width:1.4*f,height:i};return b("g",{class:"fv-agent-row"},it(p,g,n,{class:"fv-pick","data-name":u}),b("g",{"data-values":s?u:null},c&&N(1.15*f,m+.6*f,v,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${p.name}'s two values`),b("rect",{...y,class:"fv-blank"}),b("path",{d:Kc,class:"fv-pencil",transform:`translate(${a+.5*f} ${m}) scale(${f/14})`})]))})}function nf({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function sf({player:t,trace:e}){let s=[null,...B(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=h("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>h("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function of({player:t,trace:e},{current:n,seenUntil:s,hidesFuture:o},r){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<e.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function Vr(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?sf(t):null,i=t.isRival?null:Lr(e),a=me("The stream",s.filter(Boolean).join(`
`),(f,u)=>{let{trace:d}=t,p=e.options.pointers??[],m=u.height-(p.length?Fr*u.em:0),g=Nr(d,f,{...u,height:m},n,p.length>0),{goods:v,left:y,width:w,agents:x}=g,_=d.agents.some(({roundsTo:k})=>k),S=[x,w,g.rowHeight,g.top,g.size,u.em,_].join(),$=v.map((k,M)=>{let R={good:k,x:y+M*w,look:Jc(t,f,k)},G=`${S} ${JSON.stringify(R)} ${Xc(d,k,x)}`;return _e(G,()=>ef(d,g,R,u))}),P=JSON.stringify([S,u,g.names,g.showsRanges,x.map(k=>d.agents[k])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(f));let A=v.at(-1)??-1,z=v.length<d.total&&`Goods ${v[0]+1} to ${A+1} of ${d.total}.`,O=f.current>=0&&Yc(d,f.current,x),L=[O,g.note,!f.isPresenting&&z,!d.total&&"No goods yet."];return{shapes:[$,b("g",{},_e(P,()=>tf(d,g,u,n))),b("g",{},n&&A===d.total-1&&nf(g,u)),Gr(p,g,f.hidesFuture?f.seenUntil:d.total,u)],label:`The values of ${d.total} goods to ${d.n} agents`,legend:O||!d.total?"":of(t,f,n),note:L.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Br(t,a.picture);let l=Ir(t,a.picture);return{...a,draw:(f,u)=>l(()=>(a.draw(f,u),o)),controls:r?.menu,followsRuns:!0}}var bn=.86,$s=.45,Es=t=>t.reduce((e,{size:n})=>e+n,0),rf=ge(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Es(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function af({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),u={x:r+f,y:i,width:a-2*f,height:l,rx:4},d=Math.min(c.em,.62*l),p=Math.min(d,d*(a-6)/(F(t,d,c)||1)),m=.8*d,g=e&&l>2.3*d&&F(e,m,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",y=(w,x,_)=>N(r+a/2,i+l/2+x,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${v}`});return[b("rect",{...u,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...u,class:"fv-ring"}),t&&p>=7&&y(t,g?-.5*m:0,p),g&&y(e,.6*d,m)]}function lf({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,u]=[r,s*Es(a)];r+=u+$s*o.em;let p=c===i.length-1?n-f:u+(i[c+1].caption?0:2*o.em),m=sn(l,p,bn*o.em,o),g=Math.max(0,...m.map(v=>F(v,bn*o.em,o)));return{tiles:a,start:f,width:u,lines:m,middle:f+Math.max(u,g)/2}})}function cf(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],rf(t)],c=S=>Math.min(.3*r,Math.max(0,...S.map($=>$?F($,o,s)+.5*o:0))),[f,u]=[c(l.labels),c(l.totals)],d=r-f-u-(l.groups-1)*$s*o-2,p=Math.min(d/l.units,(l.widestTile>1?1/0:7)*o),m=f+p*l.units+(l.groups-1)*$s*o,g=a.map(S=>lf(S,{left:f,right:r-2,unit:p},s)),v=g.map(S=>{let $=Math.max(0,...S.map(P=>P.lines.length));return($?1+1.05*bn*$:.4)*o}),y=i-6-v.reduce((S,$)=>S+$,0),w=Math.max(4,Math.min(2.8*o,y/a.length)),x=Math.min(o,.9*w+2),_=3+Math.max(0,y-w*a.length)/3;return a.map(({label:S,total:$,limit:P},A)=>{let z=_;_+=w+v[A];let O=g[A].map(({tiles:k,start:M,width:R,lines:G,middle:q})=>[k.map((J,H)=>{let V={x:M+p*Es(k.slice(0,H)),y:z,width:p*J.size,height:w};return af(J,n[J.agent],V,s)}),G.length>0&&on({x:M,y:z+w+3,width:R,middle:q},G,bn*o)]),L=(k,M,R)=>{let G=Math.max(10,Math.min(x,x*R/F(M,x,s))),q={class:"fv-name",style:`font-size:${G}px`};return M&&N(k,z+w/2,Z(M,R,G,s),q)};return b("g",{},L(0,S,f-.4*o),O,P!==null&&b("path",{d:`M${f+p*P} ${z-3}v${w+6}`,class:"fv-ring"}),L(m+.4*o,$,u-.4*o))})}function ff({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function Wr({player:t,trace:e}){let n=t.options.picture??[],o=me(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:cf(n,r,e.agents,i),label:ff(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function qr({trace:t}){return me("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=B(t.n).map(g=>t.counter("H",g,n)),a=B(t.n).sort((g,v)=>i[g]-i[v]),l=3*t.n,[c,f]=[s/t.n,o-1.5*r],u=g=>f-ne(g,0,l)/l*(f-1.4*r),d=c>1.4*r,p=a.map((g,v)=>[b("rect",{x:(v+.22)*c,y:u(i[g]),width:.56*c,height:f-u(i[g]),rx:2,fill:t.agents[g].colour}),d&&N((v+.5)*c,u(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),d&&N((v+.5)*c,f+.8*r,c>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),c>3.5*r&&N(v*c+3,u(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),m=`M0 ${f}${a.map((g,v)=>`V${u(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[b("path",{d:m,class:"fv-low"}),p,b("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Dr(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=e,[{weights:f},{em:u}]=[t,n],d=1.5*u,{agents:p,rowHeight:m,size:g,note:v}=lt(t,e,n,d),y=Math.min(g,1.2*u),w=Math.min(y,.82*u),x={class:"fv-muted",style:`font-size:${w}px`},_=f.length?F(`${t.n}. `,w,n):0,S=rt(t.agents,y,n),$=_+S,P=Math.max(1,n.width-$-2),A=F(f.length?"\u22488.88":"high",1,n)+.6,z=Math.min(g,e.isPresenting?u:.8*u),O=Math.max(1,Math.floor(P/(A*z))),L=Ts(o.length,O,a+1-s),k=Math.min(1.5*A*g,P/L.length),M=Math.min(g,k/A),R=L.map((H,ee)=>{let[V,T]=[s+H,`good ${s+H}`],j=F(T,.82*u,n)<k-4?T:V,U=V===a+1?"fv-strong":"fv-muted";return N($+(ee+.5)*k,d/2,j,{class:`fv-value fv-small ${U}`})}),G=r.filter(H=>p.includes(H)).map((H,ee)=>{let[V,T]=[d+ee*m,r.indexOf(H)],j=L.map((Y,oe)=>{let I=s-1+Y,te=t.isHigh(H,I),W=(f[T]??["low","high"])[+te],X=!l&&!c&&"fv-promised",fe=o[Y]===H&&(I<i?"fv-given":X),be={x:$+oe*k,y:V,width:k,height:m};return rn(t.agents[H],be,{text:W,isHigh:te,ring:fe,size:M})}),U={y:V+m/2,width:S,size:y};return b("g",{"data-row":H},_>0&&N(0,U.y,`${T+1}.`,x),it(t.agents[H],U,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},j))}),q=b("rect",{x:$+L.indexOf(a+1-s)*k,y:0,width:k,height:d+p.length*m,rx:6,class:"fv-now"}),J=L.length<o.length?`${L.length} of the ${o.length} goods.`:"";return{shapes:[q,R,G],label:`Order: ${r.map(H=>t.agents[H].name).join(", ")}`,note:`${v} ${J}`.trim()}}var Ur=3,pf=ge(t=>{let e=B(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let c=1;for(let u of e)c=Array.from(t.counterSeries(a,u)).reduce((d,p)=>Math.max(d,p),c);let f=(u,d)=>n(t.counter(a,u,d));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function uf(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,e-1),l,i].filter((f,u,d)=>f.text!==d[u+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function hf({name:t,help:e},n,s,o){let r=Z(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-F(r,o.em,o)],l=F(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},e),N(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Kr(t,e,n,s){let{t:o,isPending:r}=e,{counters:i,held:a}=pf(t),l=i.filter(({key:O})=>!s.includes(O)),[c,f]=[l.length?l:[a],1.5*n.em],{agents:u,rowHeight:d,size:p,note:m}=lt(t,e,n,f),g=Math.min(p,1.2*n.em),v=rt(t.agents,g,n),y=(n.width-v)/c.length,w=d>=2*n.em,[x,_]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function S(O,L,k,M,R){let{levels:G,deciding:q}=R,{text:J}=O.most,H=F(`${J} \u2192 ${J}`,1,n),ee=H+.75*F(`${J} \u2192 `,1,n),V=Math.min(p,(y-8)/H),T=ee*V<(w?y-8:.7*y),j=!r&&_.includes(O.key),U=G.slice(T?0:-2),Y=B(Ur,U.length-Ur).map(W=>{let X=U[W],fe=W<U.indexOf(q),be=X===q&&(j||r||!_.length),de=W===U.length-1&&{"data-counter":O.key,"data-agent":L},ye=fe?"fv-earlier fv-muted":be&&"fv-strong",je={class:ye,"data-deciding":j&&X===q||null},Fe=b("tspan",{class:fe?ye:"fv-muted"},X?" \u2192 ":"");return[b("tspan",{...je,...de},X?.text??""),!de&&Fe]}),oe=w?0:(T?ee:H)*V+4,I=Math.min(.14*d+2,.5*n.em),te=W=>({x:k+oe,y:w?M+d/2-I-4:M-I/2,width:Math.max(0,y-oe-10)*Math.max(0,W.size)/(O.most.size||1),height:I,rx:2});return[b("rect",{...te(O.most),class:"fv-low"}),b("rect",{...te(G[G.length-1]),fill:t.agents[L].colour}),N(k,w?M-I/2-1.5:M,Y,{style:`font-size:${V}px`})]}let $=JSON.stringify([n,d,g,v]),P=u.map((O,L)=>{let k=f+(L+.5)*d,M=o>0&&!r&&t.recipients[o-1]===O,R=[M&&"fv-winner",x.includes(O)&&"fv-out"],G={x:0,y:k-d/2,width:n.width,height:d,rx:6};return b("g",{class:R.filter(Boolean).join(" "),"data-row":O},M&&b("rect",{...G,class:"fv-now"}),_e(`${$} ${O} ${t.agents[O].range}`,()=>it(t.agents[O],{y:k,width:v,size:g},n)),c.map((q,J)=>{let H=uf(t,e,q,O),ee=JSON.stringify([H,q.key,q.most,_,r]);return _e(`${$} ${O} ${y} ${ee}`,()=>S(q,O,v+J*y,k,H))}))}),A=()=>c.map((O,L)=>hf(O,v+L*y,y,n)),z=({name:O,level:L})=>`${O}: ${u.map(k=>`${t.agents[k].name} ${L(k,o).text}`).join(", ")}`;return{shapes:[_e($+c.map(({key:O})=>O),A),P],label:c.map(z).join(". "),note:m}}var Jr=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.isBlind||e.hides(n));function Yr(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n&&!t.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!Jr(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function Qr(t){let{title:e,help:n}=Yr(t),s=h("span",{},e),r={...me(e,n,(i,a)=>{let[{trace:l},{t:c,current:f,isPending:u}]=[t,i],d=Jr(t);Object.assign(r,Yr(t)),se(s,r.title);let p=!t.player.isBlind&&l.block(f+1),m=p?Dr(l,i,a,p):Kr(l,i,a,d),g=u&&!l.sittingOut(c).length,v=c&&!g&&!d.length?l.caption(c):"";return{...m,legend:c||u?"":l.algorithm.summary,note:`${v} ${m.note}`.trim()}}),heading:s,followsRuns:!0};return r}var Tt=t=>({name:"Piles",make:e=>ys(e,t),isStage:!0,isForLessons:!0}),ce={stage:{name:"Piles",make:ys,isStage:!0},stream:{name:"Stream",make:Vr},state:{name:"Counters or matching",make:Qr},envy:{name:"Envy",make:$r},ratios:{name:"Fairness",make:nr},guarantees:{name:"Guarantees",make:Or},code:{name:"Code",make:Cr},history:{name:"History",make:sr,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:qr,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:Wr,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:Tt({measure:""}),share:Tt({measure:"mms",isSplit:!0}),"hands-on":{...Tt({}),make:vr},"answer-envy":{name:"Your answer",make:qo,isForLessons:!0},"answer-cells":{name:"Your stream",make:Wo,isForLessons:!0},"envy-piles":Tt({measure:"ef"}),"set-aside-piles":Tt({measure:"ef1"})},yn=["guarantees","code","history","staircase"],xn=(t,e)=>Object.hasOwn(ce,t)&&(ce[t].suits?.(e)??!0);var df=40,_n=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=h("div",{class:"fv-body"});#o=h("div",{class:"fv-tools"});#s=h("div",{class:"fv-row"});#r=h("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":ce[r].name]);this.tabs=n.length>1&&Xe("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#s];this.element=h("section",{class:`fv-card fv-card-${this.tabs?"details":ce[n[0]].isStage?"stage":n[0]}`},h("header",{},o,this.#o),this.#n)}setExtra(e){K(this.#o,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=ce[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,K(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),K(this.#s,o.controls),K(this.#n,this.tabs&&o.controls&&[o.heading,this.#s],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#l(e);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>df)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var mf=3,gf=5,vf=4,wf=2,bf=["stream","state"],Ms=["stage","stream","state","envy","ratios"],kn=["stage","stream","state","ratios"],yf=["stream",["state","stage","guarantees","envy"],"ratios"],xf=["stream","state","ratios"],Zr="none",_f=({options:t,showing:e,view:n,slidePanels:s})=>!s&&!t.panels&&!e.rival&&!n.present,Sn=({view:t,step:e,trace:n})=>yn.includes(t.panel)||t.panel!==Zr&&e>=n.firstBroken();function Xr(t){let e=t.trace.firstBroken()<=t.last?Zr:"";t.set({panel:Sn(t)?e:yn[0]})}function Os(t){let{view:e,options:n,showing:s,presented:o}=t;return t.slidePanels?t.slidePanels:n.panels?n.panels:s.rival?e.present?xf:yf:e.present?o:Sn(t)?[...Ms,yn]:Ms}var Ce=(t,e)=>e.length>0&&h("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function kf(t){let e=t.length>mf?Math.floor(t.length/2):0;return[Ce("fv-upper",t.slice(0,e)),Ce("fv-lower",t.slice(e))]}function Sf(t){let e=t.filter(n=>bf.includes(n.keys[0]));return[Ce("fv-tall",e),Ce("fv-stack",t.filter(n=>!e.includes(n)))]}function Pf(t,e){let[n,s]=e.slice(Ms.length-1),o=Ar(t.contexts[0],()=>Xr(t));n.setExtra(o.element),s?.setExtra($e("remove","Close the details",()=>Xr(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=vf;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function ei(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(d=>Os(t).map(p=>[p].flat().filter(m=>xn(m,d))).filter(p=>p.length).map(p=>{let m=r.findIndex(v=>v.context===d&&`${v.keys}`==`${p}`),g=m<0?new _n(d,p):r.splice(m,1)[0];return g.setExtra(null),g})),a=i.flat();if(_f(t))return Pf(t,a);let l=s.present&&!t.slidePanels&&o.n>gf,c=a.map(d=>d.keys[0]);if(s.present&&!l&&`${c}`==`${kn}`)return{cards:a,shape:"presented",groups:a.map(d=>d.element),line:null};if(i.length===1){let d=c[0]==="stream"&&o.n<=wf;if(t.slidePanels&&d){let m=a.map(g=>Ce("fv-lower",[g]));return{cards:a,shape:"rows",groups:m,line:null}}let p=(l?Sf:kf)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let f=d=>{let[p,m,g]=d;return t.slidePanels?d.map(v=>Ce("fv-lower",[v])):[Ce("fv-upper",s.present?[p,m]:[p]),Ce("fv-lower",s.present?[g]:[m,g])]},u=i.map((d,p)=>h("div",{class:"fv-side"},h("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[p]),f(d)));return{cards:a,shape:"sides",groups:u,line:null}}var Tf=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function $f(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=h("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of Tf){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(ie("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Ef(t){let e=h("img",{src:t});await e.decode();let n=h("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function ti(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=$f(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await Ef(s))),h("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Mf="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",ni=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function si(t,e,n){let s=h("div",{class:"fv-player-menu"});return Ee(C(t,()=>K(s,n()),e),s)}function oi(t){let e=(s,o)=>["SVG","PNG"].map(r=>C(r,()=>ti(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=ni(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>h("div",{class:"fv-saving"},h("span",{},o),e(s,o)));return n.length>0&&[h("b",{},"Save a picture"),n]}var ri=t=>si("Share",{},()=>[t.options.sharing,oi(t)]);function ii(t){let e="How to read this page";return si("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(ni(t).map(({view:o})=>[o.title,o.help]));return[h("p",{},Mf),[...s].map(([o,r])=>h("details",{open:s.size===1},h("summary",{},o),r.split(`
`).map(i=>h("p",{},i)))),!t.tools&&oi(t)]})}function ai({trace:t,view:e},n){let s=e.quiz?To(e.guesses,n,t):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Af(t){let{hasBlocks:e,algorithm:n}=t.trace,s=e||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){t.set({[r]:!t.view[r]}),t.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let c=h("input",{type:"checkbox",name:r,checked:t.view[r],onchange:l});return h("label",{class:"fv-row",title:a},c,i)};return h("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function li(t){let{trace:e,view:n,step:s}=t,o=c=>()=>{c(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((c,f)=>C(ln(c),o(()=>t.reveal(f)))),i=()=>s<t.last?C("Next question",o(()=>t.next())):h("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=Mo(n.guesses);return[t.isAsking?r():i(),t.options.tools&&Af(t),h("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Cf({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let u=["reasons",...Object.keys(e.compared(s))].some(p=>t.hides(p))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),d=!i&&`${e.announcement(s-1)} `;return[l,!n&&ai(t,s),d,b("b",{},u)]}if(i)return[l,e.algorithm.summary];if(t.slidePanels&&e.m)return[];let c=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",b("b",{},c)]}function ci(t){let e=t.contexts.map(({isRival:o})=>h("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=C("What if\u2026",()=>wn(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Ae(h("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:h("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())Q(e[r],Cf(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var fi=(t,e)=>B(t.n).filter(n=>t.isHigh(n,e)&&!t.sittingOut(e).includes(n)).length>1;function pi(t,e,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<e){for(;o>0&&!fi(t,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<e&&!fi(t,o);)o++;return{...n,step:o}}function Pn(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function ui(t){let[e,n]=[0,1].map(()=>C("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=C("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(ce).filter(l=>!ce[l].isForLessons&&xn(l,t.contexts[0])).map(l=>h("input",{type:"checkbox",value:l,onchange:r})),a=Ee(C("Panels",null),i.map(l=>h("label",{class:"fv-row"},l,ce[l.value].name)));return{elements:[e,a,o,ri(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=t;qe(e,{ariaPressed:String(!!l.quiz)}),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!c.rival);let u=l.present?"Exit":"Present";o.textContent!==u&&(o.textContent=u);for(let d of i)qe(d,{checked:f.includes(d.value)})}}}var As=[.5,1,2,4,10],Lf=80,zf=300;function Rf(t){let{trace:e,showing:n}=t,s=f=>`left:${100*f/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/zf),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Lf&&!n.rival&&o.map(f=>h("span",{class:"fv-tick",style:s(f)})),r.filter((f,u)=>u%i===0).map(f=>h("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:u,text:d},p)=>{let m=c.slice(0,p).filter(g=>g.t===f).length;return C(u,()=>t.jump(f),{class:u==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*m}em`,title:d,"aria-label":d})})]}function hi(t){let e=$e("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=$e("back","Back",()=>t.back()),s=$e("next","Next",()=>t.next()),o=h("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:As[o.selectedIndex]})},As.map(d=>h("option",{},`${d}\xD7`))),r=h("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=h("div",{class:"fv-marks"}),a=C("",null,{class:"fv-position",title:"First step, last step and speed"}),l=h("div",{class:"fv-row"},$e("first","First step",()=>t.jump(0)),$e("last","Last step",()=>t.jump(1/0)),h("label",{class:"fv-row"},"Speed",o)),c=C("Next difference",()=>t.nextDifference()),f=!1,u=null;return{buttons:h("div",{class:"fv-row fv-buttons"},n,e,s),timeline:h("div",{class:"fv-timeline"},r,i),position:Ee(a,l),onward:c,draw({t:d,hidesFuture:p,isPending:m}){let{trace:g,showing:v,differences:y}=t;u!==v&&(u=v,r.max=String(g.m),K(i,Rf(t)),c.hidden=!v.rival,c.disabled=!y.size,c.textContent=y.size?`Next difference (${y.size})`:"No difference");let w=d?`Good ${d} of ${g.total}`:"Start",x=m?`Good ${d+1} is waiting`:[w,!v.rival&&g.period(d)].filter(Boolean).join(", ");se(a,x),r.value=String(d),r.ariaValueText=x,qe(o,{selectedIndex:As.indexOf(t.view.speed)}),i.toggleAttribute("hidden",p||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",d===0),s.classList.toggle("fv-spent",d===t.last),f!==t.isPlaying&&(f=t.isPlaying,K(e,Te(f?"pause":"play")),e.title=f?"Pause":"Play",e.ariaLabel=e.title)}}}var Bf=1200,[Nf,If]=[8,20],Hf=["stream","state"],di=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],mi=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]);function jf({run:t,rival:e}){let n=[t,e].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var Le=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#o;#s=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(u=>this.#r(u)),this.transport=hi(this),this.narration=ci(this),this.tools=s.tools?ui(this):null,this.door=xo(this),this.quizBar=h("div",{class:"fv-row fv-quiz"}),this.board=h("div",{class:"fv-board"}),this.notes=h("p",{class:"fv-notes"}),this.caveat=h("p",{class:"fv-caveat fv-muted"}),this.title=h("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=h("div",{class:"fv-row fv-extras"},l,ii(this),this.tools?.elements);this.root=h("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},h("div",{class:"fv-head"},h("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Nf),this.quizBar.classList.toggle("fv-crowd",this.trace.n>If),e.replaceChildren(this.root);let{signal:f}=this.#s;this.measureRoom=tn(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),Ao(this,f)}#r(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":jf(e),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Po(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return ne(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return di([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return di([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:e,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):e}get presented(){let e=this.view.quiz?Hf:kn,n=this.view.presented??e,s=o=>kn.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let e=this.options.onSlide?.()??[],n=Object.keys(ce).filter(s=>e.includes(s));return n.length?n:null}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(Ze(e,this.options.part))}#i(){let e=Nt(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#l(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#a(){this.view=this.#i(),this.#l()!==this.#n&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,Os(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=ei(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,K(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,c=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let e={step:this.step,quiz:this.view.quiz},n=this.view.contested?pi(this.trace,this.last,e,this.#o):e;if(this.#o=n,n.step!==e.step||n.quiz!==e.quiz)return this.set(n);this.#n=this.#l(),this.#c();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;he(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&K(this.quizBar,li(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,Sn(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#f(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:ne(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??Eo(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:$o(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#f(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Bf/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#f(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){Pn(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};function gi({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>h("p",{class:"fv-game-score"},h("span",{},r)," ",h("b",{},i)));return h("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},h("div",{class:"fv-game-scores"},o),h("div",{class:"fv-game-story"},h("p",{},h("b",{},e)),h("p",{},n)))}var Ff="(max-width: 700px)",Gf=700,Tn=class{root;#e;#t={path:"",positions:[]};#n;#o=!1;#s=h("div",{class:"fv-game-words","aria-live":"polite"});#r=C("Undo",()=>this.#p(It(this.#c)));#i=C("Start again",()=>this.#p(""));#l=h("div",{class:"fv-row"},this.#r,this.#i);#a;constructor(e,n){this.#e=e;let s=h("div",{class:"fv-game-actions"},this.#l,e.onward);this.#a=h("div",{class:"fv fv-game-banner",hidden:!0},this.#s,s),this.root=h("div",{class:"fv-game"},this.#a,e.board),e.scene.subscribe(()=>this.#u(),n)}load(e){this.#t=e,this.#u()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#p(e){this.#e.move(Ht(this.#t.path,e,this.#e.part))}#h=e=>{!this.#f&&!this.#n?.isOver&&this.#p(mo(this.#c,e))};async#u(){let[{path:e,positions:n},{part:s}]=[this.#t,this.#e],o=n.find(({moves:m})=>m===this.#c)??n[0];if(!o)return;let r=this.#e.scene.scene[`${s}step`],i=r!==void 0&&Number(r)!==o.options.step,a=o!==this.#n,l=a||i!==this.#o;if([this.#n,this.#o]=[o,i],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",i),!l)return;let c=this.#e.board.contains(document.activeElement),f=e&&!o.isOver?this.#h:void 0,d=[...o.options.hides??[],...f?["steps"]:[]].filter(m=>!i||m!=="steps");if(await this.#e.showRun(o.run,{...o.options,part:s,hides:d,give:f}),o!==this.#n)return;a&&this.#d(o,c),this.#e.onposition?.(o);let p=n.filter(({moves:m})=>It(m)===o.moves);this.#e.prepare?.(p.map(({run:m})=>m))}#d({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#s.hasChildNodes()&&!this.root.matches(".fv-game-judged"),c=r&&gi(r);K(this.#s,c??[s&&h("p",{class:"fv-game-task"},s),h("p",{class:"fv-game-prompt"},o)]),this.#a.hidden=!(r||o),this.#e.onward.hidden=!r,this.#l.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!c||!l)&&(this.#a.style.pointerEvents="none",setTimeout(()=>this.#a.style.removeProperty("pointer-events"),Gf),i&&c.focus({preventScroll:!0}),matchMedia(Ff).matches&&this.#a.scrollIntoView())}};var ke="moves",Vf="This link has moves that cannot be made in this game, so it starts afresh.";async function $n(t){let e=await Gt(t),[n,s]=Vt(e);function o(r){let[i,a]=r.split(" ").map(Number);return Zn(e.slice(s+i,s+a))}return{positions:n,traceOf:o}}var ct=class{root;player;constructor({positions:e,traceOf:n},s,o){let{onward:r=h("div"),...i}=s,{scene:a}=s,l=h("div"),c=h("p",{class:"fv fv-game-mistake",role:"alert",hidden:!0},Vf),f="",u=async(g,v)=>{let[y,w]=[{run:n(g)},{...v,...i}],x=JSON.stringify([mi(y),w.panels]);if(this.player&&x===f)return this.player.options=w,this.player.load(y);f=x,this.player?.dispose(),this.player=new Le(l,y,w)},d=g=>{c.hidden=!0,a.set(g)};function p(){e.some(({moves:g})=>g===(a.scene[ke]??""))||(c.hidden=!1,a.set({[ke]:null}))}a.subscribe(p,o),p();let m=new Tn({scene:a,part:"",board:l,showRun:u,move:d,onward:r},o);this.root=m.root,this.root.prepend(c),o.addEventListener("abort",()=>this.player?.dispose()),queueMicrotask(()=>o.aborted||m.load({path:ke,positions:e}))}};function En(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var ze=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])this.#e.has(n)&&n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var ft=t=>`#${new URLSearchParams({v:"2",...t})}`;function pt(t=""){let e=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||t)),n=new ze(e());return location.protocol!=="about:"&&n.subscribe(En(()=>history.replaceState(null,"",ft(n.scene)))),addEventListener("hashchange",()=>n.replace(e())),addEventListener("fullscreenchange",()=>document.fullscreenElement||n.set({present:null})),n}async function vi(t,e,n,s){let o=h("input",{class:"fv-input",readonly:!0,value:e,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>o.select()}),r=h("p",{role:"status"});K(t,r,o,s);try{await navigator.clipboard.writeText(e),r.textContent=`Link copied. ${n}`}catch{r.textContent=`Copy this link. ${n}`,o.focus()}}var pe=t=>document.getElementById(t),ut=JSON.parse(pe("data").textContent??""),Mn=ut,Se=pe("host"),Ke=new URLSearchParams(location.search).has("embed"),Ye=t=>Mn.root+(Ke?t.replace(/\.html(?=#|$)/,"$&?embed"):t),Pe={dashboard:Mn.dashboard,pages:Object.fromEntries(Object.entries(Mn.pages??{}).map(([t,e])=>[t,Ye(e)]))},wi;function ht(){return wi??=new Promise((t,e)=>document.head.append(h("script",{src:Ye(Mn.plotly),onload:t,onerror:e}))).then(()=>window.Plotly),wi}function On(t,e,n){let s=h("div",{class:"fv-link"});return Ee(C(t,()=>vi(s,new URL(location.pathname+n(),location.href).href,e)),s)}var Wf=600,qf="This is a replay of the sender's game, so \u201Cyou\u201D means them.";async function Df(t){let e=Qn(t.scene[ke]??"");if(e.length<2)return;matchMedia("(prefers-reduced-motion: reduce)").matches&&e.splice(0,e.length-1);let n=a=>t.set({...Ht(ke,a,""),replay:null}),s=C("Try it yourself",()=>{r.abort(),n("")},{class:"fv-button fv-primary"}),o=h("p",{class:"fv fv-row fv-site-notice"},qf,s),r=new AbortController,i=e[0];n(i),Se.before(o),r.signal.addEventListener("abort",()=>o.remove()),t.subscribe(()=>(t.scene[ke]??"")===i||r.abort(),r.signal);for(let a of e.slice(1)){if(await new Promise(l=>setTimeout(l,Wf)),r.signal.aborted)return;i=a,n(a)}}async function bi({game:t}){let e=pt(),n=h("div",{class:"fv-row fv-game-onward"},On("Link to this game","It replays this game, move by move.",()=>ft({[ke]:e.scene[ke],replay:"1"})),h("a",{class:"fv-button fv-primary",href:`${ut.root}learn/index.html`,target:"_top"},"Go on to the lessons")),{signal:s}=new AbortController;Se.append(new ct(await $n(t),{scene:e,plotly:ht,onward:n},s).root);let o=()=>e.scene.replay&&Df(e);addEventListener("hashchange",o),o()}var Uf="http://localhost:8501/";function $t({dashboard:t},e,n=""){let s=t?"Open it on the dashboard":"Open it in fairviz on this computer",o=(t||Uf)+e;return h("a",{href:o,class:n,target:"_top"},s)}function Et(t,e,n,s){if(t.pages[e])return location.assign(t.pages[e]);let o={title:`${s} needs Python`,look:"fv-needs-python"};mn(n.closest(".fv")??document.body,n,o,()=>[h("p",{},"This page holds only results that were worked out beforehand."),$t(t,e,"fv-button fv-primary")])}var[Kf,Yf]=["spread-","over-time-"];function yi(t,e={}){let n=t.page==="play"&&t["play.view"];if(n==="endless"&&!t["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(t["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(t.page!=="compare")return[];let s=r=>Object.entries(e).map(([i,a])=>[r+i,a]),o=t["compare.view"]==="many"?s(Kf):[["scoreboard","The table"],...s(Yf)];return[["tradeoff","The picture"],...o]}function Re(t){return Object.keys(t).length?yi(t).length?"chart":t.page==="play"?"game":(t.page??"explore")==="explore"?"run":"page":"text"}function xi(t,{shows:e,asks:n}){let s=Re(t);if(s==="text"||s==="page")return[];if(e.length)return e;if(s==="chart")return[yi(t)[0][0]];if(s==="game"){let o=(t["play.view"]??"allocate")==="allocate",r=t["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return t.versus?["stream","ratios"]:t.presented?t.presented.split("_").slice(0,2):n==="next"||t.quiz?["stream","state"]:["stage"]}function _i(){let t=document.documentElement.classList,[e,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(e),t.contains("fv-stirred")!==a&&t.toggle("fv-stirred",a),l&&(e=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:c}){t.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,c-s)<3||([n,s]=[l,c],o(!0,!0)))}function i({key:a}){a==="Tab"&&t.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}var Si="Write a number such as 7, 3/4 or 0.75.";var Jf=/^(-?)(?:(\d+) (?=\d+\/))?(\d+\.?\d*|\.\d+)(?:\/(\d+\.?\d*|\.\d+))? ?(%?)$/;function ki(t){let[e,n=""]=t.split(".");return[BigInt(e+n),10n**BigInt(n.length)]}function An(t){let e=t.replace(/(?=[¼-¾⅐-⅞])/g," ").normalize("NFKC").trim().replace(/\s+/g," ").replace(/ ?[/\u2044:÷] ?/g,"/").replaceAll("\u2212","-").replace(/(?<=^0),|,(?!\d{3}(?!\d))/g,"."),n=t.length<=40&&Jf.exec(e);if(!n)return null;let[,s,o="0",r,i="1",a]=n,[[l,c],[f,u]]=[ki(r),ki(i)];if(!f)return null;let d=BigInt(o)*c*f+l*u;return[s?-d:d,c*f*(a?100n:1n)]}function dt({answer:t,alsoRight:e,respond:n},s){if(!["number","split"].includes(n))return[t,...e].includes(s);let[o,r]=[An(s),An(t)];return!!(o&&r&&o[0]*r[1]===r[0]*o[1])}function Pi(t,e){let{answer:n,respond:s}=t;return e==="\u2014"?`The answer is ${n}.`:s==="cells"?`Your stream (${e}) does ${dt(t,e)?"it":"not do it"}.`:dt(t,e)?`Right: ${t.options.includes(e)?e:n}.`:s==="envy"?`You said: ${e}. The answer is: ${n}.`:s==="split"?`Your smallest pile is worth ${e}; the best split reaches ${n}.`:`You said ${e}; the answer is ${n}.`}var mt=t=>t.map(e=>typeof e=="string"?e:h(e[0],e[1],mt(e[2])));function Qf(t){let e=h("input",{class:"fv-input","aria-label":"Your answer",autocomplete:"off"}),n=h("span",{class:"fv-wrong",role:"alert"}),s=r=>{r.preventDefault(),An(e.value)?t(e.value.trim()):n.textContent=Si},o=C("Check",null,{type:"submit",class:"fv-button fv-primary"});return h("form",{class:"fv-row",onsubmit:s},e,o,n)}function Ti(t,e,n,s){let{prompt:o,options:r,respond:i,reveal:a}=t,l=p=>h("div",{class:"fv-row fv-question"},mt(o),p);if(e===void 0)return l(i==="number"?Qf(n):!i&&r.map(p=>C(p,()=>n(p))));let[c,f]=dt(t,e)?["fv-right","\u2713 "]:["fv-wrong","\u2717 "],u=Pi(t,e),d=e==="\u2014"?h("b",{},u):h("b",{class:c},f+u);return[l([s,C("Ask again",()=>n(void 0),{class:"fv-button fv-again"})]),h("div",{class:"fv-verdict"},d," ",mt(a))]}function $i({vary:t,variants:e},n,s){let o=Xe(t,e.map(({label:r})=>[r,r]),s);return o.show(n.label),h("div",{class:"fv-row fv-variants"},h("b",{},`${t}:`),o.element,mt(n.outcome))}function Ei([t,...e]){let n=([o,...r])=>h("tr",{},h("th",{scope:"row"},o),r.map(i=>h("td",{class:i.length>16&&"fv-long"},i))),s=t.map(o=>h("th",{scope:"col"},o));return h("div",{class:"fv fv-sheet-of-rows",tabindex:0},h("table",{},h("thead",{},h("tr",{},s)),h("tbody",{},e.map(n))))}var Mi=t=>t===null?"not answered":t?"right":"wrong",Xf=t=>`"${t.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function Zf(t,e){let n=e.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[t,o,`${a+1}`,Mi(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(Xf).join()).join(`\r
`)}\r
`}function ep({title:t,tries:[e,...n]}){let s=[e,...n.filter(i=>i!==null)].map(Mi).join(", then "),[o,r]=e===null?["fv-muted",""]:e?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return h("li",{},h("span",{},t),h("span",{class:o},r+s))}function Oi(t,e){function n(){let o=new Blob([Zf(t,e)],{type:"text/csv"});h("a",{href:URL.createObjectURL(o),download:`${t} results.csv`}).click()}let s=e.filter(({tries:o})=>o[0]).length;return h("div",{class:"fv fv-results","data-testid":"fairviz-results"},h("b",{},`${s} of ${e.length} right at the first try`),h("ul",{},e.map(ep)),C([Te("save"),"Download results"],n))}var Ne=history.state?.firstMarks??{},Mt=({question:t},e)=>t&&e!==void 0&&e!=="\u2014"?dt(t,e):null;function Ai(t,e){let n=Mt(t,e);n!==null&&(Ne[t.name]??=n)}var Ci=(t,e)=>Mt(t,e)===!1?t.another:null;function Li(t,e){let n=e.filter(({question:s,asideOf:o})=>s&&!o).map(s=>{let o=e.filter(({isSpare:i,asideOf:a})=>i&&a===s.name),r=[s,...o].map(({name:i})=>Ne[i]??null);return{title:s.title,tries:r}});return Oi(t,n)}function zi(t,{until:e,asks:n},s){let o=Re(t)==="run",r=o?s:0,i=ne(Number(t.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?t.quiz??"":"";return{start:i,until:ne(e??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var Cs=({goods:t},{step:e,quiz:n})=>n==="asking"&&e<t,Cn=({asks:t,until:e,goods:n},s)=>t==="next"&&s===e&&s<n;function tp(t){return{step:t.start,quiz:Cn(t,t.start)?"asking":t.quiz,isTold:!1}}var Ri=(t,e)=>t.asks==="own"&&(e.isTold||e.step>=t.until&&!Cs(t,e));function Bi(t,e){let{step:n,isTold:s}=e,o=r=>Cn(t,n+1)?"asking":r;return Cs(t,e)?{...e,step:n+1,quiz:"told"}:Cn(t,n)||t.quiz&&n<t.until?{...e,quiz:"asking"}:n<t.until?{...e,step:n+1,quiz:o("")}:t.asks==="own"&&!s?{...e,isTold:!0}:null}function Ni(t,e){let{step:n,isTold:s}=e;return s?{...e,isTold:!1}:t.quiz&&Cs(t,e)?n>t.start||tp(t).quiz==="told"?{...e,quiz:"told"}:null:n<=t.start?null:{...e,step:n-1,quiz:t.quiz||Cn(t,n-1)?"asking":""}}var Ln=class{#e;#t;#n;#o;constructor(e,{question:n},s,o){[this.#e,this.#t]=[e,s];let r=zi(e.scene,e,e.goods),i=e.asks==="next"?"":r.quiz;this.#n={...r,quiz:i,asks:n?"own":""},this.#o={step:r.goods?Number(s.scene.step??r.start):0,quiz:r.goods?s.scene.quiz??"":"",isTold:!!n&&o!==void 0}}get isRun(){return Re(this.#e.scene)==="run"}get showsQuestion(){return Ri(this.#n,this.#o)}changesFor(e){let n=this.#n.until+ +(e!==void 0);return this.#e.asks==="next"?{step:String(n)}:{}}move(e,n){let s=(e>0?Bi:Ni)(this.#n,this.#o);return s?(s.isTold!==this.#o.isTold?n(s.isTold?"\u2014":void 0):this.#t.set({step:String(s.step),quiz:s.quiz||null}),!0):!1}};var np=Symbol.for("pv"),sp=0;function E(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var c={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:np,__v:--sp,__i:-1,__u:0};return(o||r)&&(c.__source=o,c.__self=r),D.vnode&&D.vnode(c),c}var Ii=t=>`${100*t}%`,Hi=({name:t})=>E("span",{class:"fv-source","data-source":t,children:t});function op({kept:t,text:e,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return E("div",{class:"fv-reach",children:[t>0&&E("b",{class:"fv-reach-kept",style:{width:Ii(t)},children:e}),o&&E("span",{class:"fv-reach-open",style:{width:Ii(n-t)},children:r}),(n<1||s)&&E("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function rp({point:t,measure:e,open:n}){return E("td",{"data-measure":e,children:[E(op,{...t}),t.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>E("button",{type:"button","data-kind":o,onClick:l=>n(s,l.currentTarget),children:[E("b",{children:r})," ",i," ",E(Hi,{name:a})]},s)),!t.marks.length&&t.kept>0&&E("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function zn({title:t,columns:e,rows:n,sources:s,note:o},r){let i=document.createElement("div");return Oe(E("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[E("table",{"aria-label":t,children:[E("thead",{children:E("tr",{children:[E("th",{scope:"col",children:"Sees ahead"}),e.map(([a,l])=>E("th",{scope:"col",children:[a," ",E("span",{class:"fv-muted",children:l})]},a))]})}),E("tbody",{children:n.map(a=>E("tr",{children:[E("th",{scope:"row",children:a.title}),a.points.map((l,c)=>E(rp,{point:l,measure:e[c][0],open:r},e[c][0]))]},a.title))})]}),E("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>E("span",{children:[E(Hi,{name:a})," ",l]},a)),E("span",{children:o})]})]}),i),i}var[ve,gt,we]=[34,26,200],[ip,Ot,Ie]=[ve+we,gt+we,we/2],ap=["1","2","\u221E"],Rn=["fv-region-none","fv-region-one","fv-region-never"];function lp({names:t,marked:e}){return E("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[E("rect",{class:Rn[1],x:ve,y:gt,width:we,height:we}),E("rect",{class:Rn[2],x:ve,y:gt+Ie,width:Ie,height:Ie}),E("rect",{class:Rn[0],x:ve,y:gt,width:we,height:we}),E("g",{class:"fv-region-names",children:[E("text",{x:ve+Ie,y:gt+.2*we,children:"one good"}),E("text",{x:ve+Ie/2,y:Ot-14,children:"never"}),E("text",{x:ve+Ie,y:gt+17,class:"fv-region-edge",children:"on the edge: none"})]}),ap.map((n,s)=>E("g",{"text-anchor":"middle",children:[E("text",{x:ve+s*Ie,y:Ot+18,children:n}),E("text",{x:ve-14,y:Ot-s*Ie+4,children:n})]},n)),E("text",{x:4,y:12,children:`\u2191 ${t[1]}'s ratio, high \xF7 low`}),E("text",{x:ip,y:Ot+37,"text-anchor":"end",children:`${t[0]}'s ratio \u2192`}),e&&E("circle",{cx:ve+e.x*we,cy:Ot-e.y*we,r:5})]})}function Bn(t,e){let n=document.createElement("div");return Oe(E("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[E(lp,{...t}),E("ul",{children:[t.regions.map(({title:s,meaning:o,games:r},i)=>E("li",{children:[E("span",{class:`fv-swatch ${Rn[i]}`}),E("div",{children:[E("b",{children:[s,"."]})," ",o,E("div",{class:"fv-row",children:r.map(([a,l])=>E("button",{type:"button",class:"fv-button",onClick:c=>e(a,c.currentTarget),children:l},a))})]})]},s)),t.marked&&E("li",{children:["\u25CF ",t.marked.text]})]})]}),n),n}function cp({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&h("span",{class:o,style:`width:${100*r}%`});return h("td",{class:n?"fv-top-score":null},t,n&&h("span",{role:"img","aria-label":"the best"}," \u2605"),e&&h("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function ji({rows:t,numbers:e,words:n,note:s}){let o=h("tr",{},h("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>h("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>h("th",{scope:"col",class:"fv-in-words"},i))),r=t.map(({title:i,isYou:a},l)=>h("tr",{class:a?"fv-your-score":null},h("th",{scope:"row"},i),e.map(({cells:c})=>cp(c[l])),n.map(({cells:c})=>h("td",{class:"fv-in-words"},c[l]||"\u2013"))));return h("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},h("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},h("table",{},h("thead",{},o),h("tbody",{},r))),h("p",{class:"fv-muted"},s))}var Fi=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,At=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function Je(t,e){let{x:n,y:s}=At(t,e);return Math.hypot(n-e.x,s-e.y)}function fp(t,e,n){let s=At(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>Je(a,i)===0))return!0}return!1}function pp(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],c=t.y-i/2,f=c-Math.floor((c-e.y)/4)*4;for(let u=f;u+i<=e.y+e.height;u+=4)for(let d=e.x;d+r<=e.x+e.width;d+=4){let p={x:d,y:u,width:r,height:i},m=Je(p,t),g=m+.3*Math.abs(u-c)+.02*Math.abs(d+r/2-t.x);g>=l||n.some(v=>Fi(p,v))||s.some(v=>Fi(p,v))||(o.some(v=>v!==t&&Je(p,v)<m+4)&&(g+=30),fp(t,p,s)&&(g+=40),g<l&&([a,l]=[p,g]))}return a}function Gi(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=pp(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var Ls={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},Nn=8,up=15,Wi=1.15,zs=.86,hp=1.25,dp=200,Vi=h("canvas").getContext("2d");function Ct(t,e,{font:n}){return Vi.font=`700 ${e}px ${n}`,Math.ceil(Vi.measureText(t).width)+2}var qi=t=>Object.keys(Ls).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),Di=(t,{x:e,y:n})=>b("path",{d:Ls[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function mp({names:t},e){let n=.45*e.width,s=zs*e.em;return t.flatMap(o=>{let r=Z(o.title,n,e.em,e),i=Ct(r,e.em,e),a=i+Ct(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(c=>Z(c,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(c=>({title:"",note:c,width:Ct(c,s,e)}))]})}function gp(t,e,n,{em:s}){let o=Math.sign(n.x-At(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},c)=>{let f=b("tspan",{style:`font-size:${zs*s}px`},l),u=e.y+(c+.5)*Wi*s;return N(r,u,[a,l&&f],{"text-anchor":i})})}function vp({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,c=zs*l,f=Math.max(...s.ticks.map(({text:k})=>Ct(k,c,r)))+6,[u,d]=[f+12,i-1.4*l],[p,m]=[2.6*l,a-3.2*l],g=k=>u+k*(d-u),v=k=>m-k*(m-p),y=t.map(({x:k,y:M})=>({x:g(k),y:v(M[0])})),w=t.map(({y:k},M)=>({x:y[M].x-Nn,y:v(k[1])-Nn,width:2*Nn,height:y[M].y-v(k[1])+2*Nn})),[x,_]=[p-1.05*l,Ct(e,l,r)],S=Math.min((y[0].x+d)/2,i-_/2-1),$=t.map(k=>mp(k,r)),P=y.map((k,M)=>({...k,width:Math.max(...$[M].map(R=>R.width)),height:$[M].length*Wi*l}));e&&w.push({x:y[0].x,y:x,width:0,height:y[0].y-x});let A=p-.8*l,z={x:f,y:A,width:i-f,height:m+.6*l-A},O=Gi(P,z,w);if(!O)return null;let L={class:"fv-scale",style:`font-size:${c}px`};return b("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:k,text:M})=>[b("path",{d:`M${f} ${v(k)}H${d}`,class:"fv-gridline"}),N(f-5,v(k),M,{...L,"text-anchor":"end"})]),n.ticks.map(({at:k,text:M})=>[b("path",{d:`M${g(k)} ${p}V${m}`,class:"fv-gridline"}),N(g(k),m+1.2*l,M,{...L,"text-anchor":"middle"})]),N(i-1,a-.7*l,`${n.title} \u2192`,{...L,"text-anchor":"end"}),e&&b("g",{class:"fv-price"},b("path",{d:`M${y[0].x} ${y[0].y}V${x}H${d}V${p}`}),N(S,x-.75*l,e,{"text-anchor":"middle"})),t.map((k,M)=>{let[R,G]=[y[M],O[M]],q=At(G,R),H=y.some(V=>V!==R&&Je(G,V)<Je(G,R)+6)||Je(G,R)>up,ee=`M${R.x} ${R.y}V${v(k.y[1])}m-5 0h10`;return b("g",{class:k.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},b("title",{},`${k.names.map(({title:V})=>V).join(", ")}: ${k.reading}`),H&&b("path",{d:`M${R.x} ${R.y}L${q.x} ${q.y}`,class:"fv-to-label"}),k.y[0]<k.y[1]&&b("path",{d:ee,class:"fv-range"}),qi([k]).map(V=>Di(V,R)),gp($[M],G,R,r))}))}function wp({points:t}){let e=(s,o)=>b("span",{},b("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=h("p",{class:"fv-tradeoff-key"});return Q(n,qi(t).reverse().map(s=>e(Di(s,{x:0,y:0}),Ls[s].meaning)),t.some(({y:s})=>s[0]<s[1])&&e(b("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),b("span",{},b("b",{},"Bold:"),"the best trade-offs")),n}function Ui(t){let e=h("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<dp||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let c=null;for(let f=Math.max(8*l,Number.parseFloat(i));!c&&f<300*l;f*=hp)c=vp(t,{width:a,height:f,em:l,font:r});Q(e,c)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),h("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},h("p",{class:"fv-headline"},t.headline),h("div",{class:"fv-tradeoff-picture"},h("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,wp(t)),h("div",{class:"fv-reasons"},t.reasons.map(o=>h("p",{},o)),h("p",{class:"fv-reasons-help"},t.help)))}var[bp,yp]=[640,370],[Ki,xp]=[.7,.95];function _p({kind:t,data:e}){return t==="tradeoff"?Ui(e):t==="scoreboard"?ji(e):t==="valueMap"?Bn(e,()=>{}):t==="foresight"?zn(e,()=>{}):h("div",{class:"fv-figure"})}function Yi(t,e,n,s){let o=_p(e),r=new ot(o,n),i=h("div",{},o,h("p",{class:"fv-muted"},e.note)),a=h("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},i);t.replaceChildren(a),tn(a,s);function l(){let{clientWidth:f,clientHeight:u}=a;if(!f||!u)return;let d=()=>[i,...i.querySelectorAll(".fv-scores")].some(m=>m.scrollWidth>m.clientWidth+1||m.scrollHeight>m.clientHeight+1),p=Math.max(Ki,Math.min(f/bp,u/yp));do i.style.cssText=`width:${f/p}px;height:${u/p}px;scale:${p}`,i.style.setProperty("--chart-height",`${u/p}px`),p*=xp;while(e.kind!=="figure"&&p>Ki&&d());e.kind==="figure"&&r.draw(Xo(o,e.data),{staticPlot:!0},()=>{o.dataset.drawn=""})}let c=new ResizeObserver(()=>requestAnimationFrame(l));c.observe(a),s.addEventListener("abort",()=>{c.disconnect(),r.dispose()})}async function Ji({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function Qi(t,e){let n=h("div",{},h("p",{class:"fv fv-verdict"},"Click a block to see its split.")),s=h("p",{role:"status"}),o=new Set,r=t.map(()=>h("span")),i=t.map((c,f)=>{let[u,d,p,m]=c.letters;return C([r[f],`${u} ${d}
${p} ${m}`],()=>a(c))});function a(c){c&&o.add(c);for(let[u,d]of t.entries())i[u].ariaPressed=String(d===c),r[u].textContent=o.has(d)?d.isContested?"\u2694\uFE0E":"\u2713":"";let f=[...o].filter(({isContested:u})=>u).length;s.textContent=`Contested blocks found: ${f}. A tick marks one that splits with no envy.`,c&&e(c.run,n)}a();let l=h("div",{class:"fv"},h("div",{class:"fv-block-table"},i),s);return h("div",{class:"fv-blocks"},l,n)}function Hn({chart:t,openings:e={}},n){return(t?.kind==="valueMap"?Bn:zn)(t?.data,(o,r)=>{let i=e[o].startsWith("play")?"This game":"This run";Et(n,e[o],r,i)})}var In=class{element=h("div");#e;#t;#n;#o;#s=new AbortController;#r;#i;constructor(e,n,s){[this.#e,this.#t,this.#n]=[e,n,s]}get player(){return this.#i?.player??this.#r}leave(){this.#s.abort(),this.#r?.dispose(),this.#o=this.#r=this.#i=void 0}async show(e){if(e===this.#o)return;this.leave(),[this.#o,this.#s]=[e,new AbortController];let[{element:n},{signal:s}]=[this,this.#s],{runs:o,game:r,blocks:i,chart:a,openings:l}=e;if(o)return this.#l(o,e.options,n);if(r)return this.#a(r);if(a&&!l)return Yi(n,a,this.#t.plotly,s);let c={panels:["state"],compact:!0,step:1};K(n,e.table.length>0&&Ei(e.table),l&&Hn(e,this.#n),i&&Qi(i,(f,u)=>this.#l({run:f},c,u)))}async#l(e,n,s){let{signal:o}=this.#s,r=await Ji(e,i=>Wt(this.#e[Number(i)]));o.aborted||(this.#r?.dispose(),this.#r=new Le(s,r,{...n,...this.#t,part:""}))}async#a(e){let{signal:n}=this.#s,s=await $n(this.#e[Number(e)]);n.aborted||(this.#i=new ct(s,this.#t,n),K(this.element,this.#i.root))}};function Xi(t,e,n){let{title:s,screens:o,payloads:r}=e,i=history.state?.guesses??{},a=new ze,l="",c=new Map,f=T=>Math.max(0,o.findIndex(({name:j})=>j===T)),u=()=>f(a.scene.screen),d=(T=u())=>!!o[T].question&&i[T]===void 0;function p(T){let j=T===u()&&a.scene.variant||o[T].firstVariant;return o[T].variants.find(({label:U})=>U===j)??o[T].variants[0]}let m=T=>d(T)&&o[T].asking||(p(T)??o[T]).stage;function g(){let T=o[u()];return T.slide&&new Ln(T.slide,T,a,i[u()])}let v=()=>`#${new URLSearchParams(a.scene)}`,y=()=>history.replaceState({firstMarks:Ne,guesses:i},"",v());function w(T){let{present:j}=a.scene;q.leave(),l="",a.replace({screen:o[T].name,...m(T).view,...j&&{present:j}})}function x(T){if(T===null)return;y(),history.pushState({firstMarks:Ne,guesses:i},"",v());let j=R.contains(document.activeElement);w(f(T)),j&&$(),scrollTo(0,0)}function _(T){let{name:j,slide:U,after:Y,before:oe}=o[u()],{present:I,...te}=a.scene;U&&c.set(j,te),x(T>0?Y:oe),T<0&&oe!==null&&a.set(c.get(oe)??{})}function S(T){i[u()]=T,Ai(o[u()],T);let j=g();j?.isRun?a.set(j.changesFor(T)):o[u()].asking?w(u()):a.set({}),T!=="\u2014"&&$("button")}function $(T="h1"){(R.querySelector(T)??R.querySelector("h1"))?.focus({preventScroll:!0})}function P(T){a.set({variant:T,step:null,moves:null}),$("[aria-pressed=true]")}function A(T){Pn(T),a.set({present:T?"1":null})}let z=h("span",{"data-testid":"fairviz-slide"}),O=h("b",{"data-testid":"fairviz-lesson-score"}),L=C("",()=>A(!a.scene.present),{class:"fv-button fv-present"}),k=C("Previous",()=>_(-1)),M=C("",()=>o[u()].after===null&&n.sequel?location.assign(n.sequel.href):_(1)),R=h("div",{class:"fv fv-words","aria-live":"polite"}),G=()=>{let{slide:T}=o[u()];return T&&xi(T.scene,T)},q=new In(r,{scene:a,plotly:n.plotly,answer:S,onSlide:G},n.elsewhere);function J(){let T=u(),j=g()?.showsQuestion??!0,U=j&&d(),Y=document.documentElement.classList;Y.toggle("fv-lecturing",!!(o[T].slide&&a.scene.present)),Y.toggle("fv-asking",U||a.scene.quiz==="asking"),Y.toggle("fv-asking-own",U&&o[T].slide?.asks==="own");let oe=JSON.stringify([T,i,a.scene.present,a.scene.variant,j]);if(oe===l)return;l=oe;let[I,te]=[o[T],m(T)],[W,X]=[p(T),I.slide&&Re(I.slide.scene)],fe=U&&X&&(te.runs||te.game)?"":te.note,de=(n.onscreen?o.map(({name:ae,asideOf:le})=>le?null:Ne[ae]??null):o.map((ae,le)=>Mt(ae,i[le]))).filter(ae=>ae!==null);O.textContent=de.length?`Score: ${de.filter(Boolean).length} of ${de.length}`:"";let ye=`${I.place} of ${o.filter(({asideOf:ae})=>!ae).length}`;z.textContent=I.asideOf&&!I.isSpare?`Aside from ${ye}`:ye,L.textContent=a.scene.present?"Exit":"Present",k.disabled=I.before===null,M.disabled=I.after===null&&!n.sequel,M.textContent=I.after===null&&n.sequel?.label||"Continue",M.classList.toggle("fv-primary",!d()),document.body.classList.toggle("fv-projected",!!a.scene.present),R.classList.toggle("fv-of-slide",X!=="text"&&!!X&&(I.text.length>0||!!(I.question&&j))),R.classList.toggle("fv-only-text",X==="text");let je=d()?[]:o.filter(({asideOf:ae})=>ae===I.name),Fe=Ci(I,i[T]),qn=Fe&&C("Another of this kind",()=>x(Fe)),Rt=je.filter(({isSpare:ae})=>!ae).map(({name:ae,title:le})=>C(le,()=>x(ae),{class:"fv-aside-link"}));K(R,h("h1",{tabindex:-1},I.title||s),mt((W??I).text),W&&$i(I,W,P),j&&I.question&&Ti(I.question,i[T],S,qn),Rt.length>0&&h("div",{class:"fv-row"},h("b",{},"Go deeper:"),Rt),I.showsResults&&Li(s,o),fe&&h("p",{class:"fv-missing"},fe," ",te.address&&$t(n.elsewhere,te.address,"fv-button fv-primary"))),q.show(te),n.onscreen?.(I.name,Mt(I,i[T]))}function H(T){if(T.key==="Escape"&&!document.querySelector(":popover-open")&&A(!1),!["PageDown","PageUp"].includes(T.key)||T.ctrlKey||T.metaKey)return;T.preventDefault(),T.stopPropagation();let[{slide:j},U]=[o[u()],T.key==="PageUp"?-1:1];if(j&&(U<0||Re(j.scene)!=="page"))return g()?.move(U,S)||_(U);let{player:Y}=q;if(U<0)return Y?.step?Y.back():_(-1);Y&&Y.step<Y.last?Y.next():d()?S("\u2014"):Y?.isAsking?Y.next():_(1)}function ee(){let T=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),j=o.some(({name:I})=>I===T.screen),U=o.find(({formerly:I})=>I.includes(T.screen)),Y=f(j||!U?T.screen:U.name),oe=Object.keys(T).every(I=>["screen","present","variant"].includes(I));Y!==u()&&q.leave(),a.replace({...oe&&m(Y).view,...T,screen:o[Y].name})}_i();let V=h("div",{class:"fv-row"},O,z,L,k,M);K(t,h("nav",{class:"fv fv-row"},n.heading??h("b",{},s),V),R,q.element),a.subscribe(J),a.subscribe(En(y)),addEventListener("hashchange",ee),addEventListener("keydown",H,{capture:!0}),addEventListener("fullscreenchange",()=>document.fullscreenElement||A(!1)),ee()}var ia,ue,Zi,Rs=Object.is,jn=0,aa=[],Fn=[],re=D,ea=re.__r,ta=re.diffed,na=re.__c,sa=re.unmount;function Ns(t){var e=ia++;re.__h&&re.__h(ue,e,jn||t),jn=0;var n=ue.__H||(ue.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function Gn(t){return jn=1,kp(ua,t)}function kp(t,e,n){var s,o=Ns(2);return o.t=t,o.__c||(o.__=[n?n(e):ua(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);Rs(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=ue,ue.__f||(ue.__f=!0,ue.shouldComponentUpdate=(s=ue.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var c=!1,f=this.props!=r;if(l.__.some(function(d){d.__N&&(c=!0,Rs(d.__[0],d.__N[0])||(f=!0))}),s){var u=s.call(this,r,i,a);return c?u||f:u}return!c||f}))),o.__}function la(t,e){var n=Ns(4);!re.__s&&pa(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,ue.__h.push(n))}function Is(t){return jn=5,ca(function(){return{current:t}},[])}function ca(t,e){var n=Ns(7);return pa(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function fa(t){for(var e,n=[],s=function(){try{Lt(e)}catch(o){t?re.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=Fn.shift();)s();Fn=n}function Sp(){var t;do for(fa(1);t=aa.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Lt),e.__h.some(Bs),e.__h=[]}catch(n){e.__h=[],re.__e(n,t.__v)}}while(Fn.length)}re.__k=fa,re.__r=function(t){ea&&ea(t);var e=t.__c,n=e.__H;n&&(ue==e?e.__h=[]:(n.__h.some(Lt),n.__h.some(Bs)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),ue=e,ia=0},re.diffed=function(t){ta&&ta(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&ra(aa.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),ue=null},re.__c=function(t,e){e.some(function(n){try{n.__h.some(Lt),n.__h=n.__h.filter(function(s){return!s.__||Bs(s)})}catch(s){n.__h=[function(){throw s}]}}),na&&na(t,e)},re.unmount=function(t){sa&&sa(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,ra(Fn.push(o))}else Lt(o)}catch(r){e=r}}),s.__H=void 0,e&&re.__e(e,s.__v))};var oa=typeof requestAnimationFrame=="function";function Pp(t){var e=function(){clearTimeout(n),oa&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=oa&&requestAnimationFrame(e)}function ra(t){t!=1&&Zi==re.requestAnimationFrame||((Zi=re.requestAnimationFrame)||Pp)(Sp)}function Lt(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function Bs(t){t.__c=t.__()}function pa(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!Rs(n,t[s])})}function ua(t,e){return typeof e=="function"?e(t):e}var Qe=t=>E("button",{type:"button",class:"fv-button",...t});function Tp(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function $p({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left,o=Math.min(e.bottom+4,innerHeight-170);t.style.top=`${o}px`,t.style.maxHeight=`min(70vh, ${innerHeight-o-4}px)`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function ha({label:t,children:e,...n}){return E("span",{class:"fv-popup",children:[E(Qe,{...n,children:t}),E("div",{class:"fv-sheet",popover:"auto",ref:Tp,onBeforeToggle:$p,children:e})]})}var da=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};function ma({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return E("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}function He(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function js(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=He(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var Hs;function Fs(){return Hs||(Hs=js("keyval-store","keyval")),Hs}function ga(t,e=Fs()){return e("readonly",n=>He(n.get(t)))}function va(t=Fs()){return t("readwrite",e=>(e.clear(),He(e.transaction)))}function Ep(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},He(t.transaction)}function wa(t=Fs()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([He(e.getAllKeys()),He(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return Ep(e,s=>n.push([s.key,s.value])).then(()=>n)})}var ba=!1;function ya(){ba||(ba=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var Vn=class{ready;isDurable=!0;#e=new Map;#t=new Map;#n=new Set;#o;#s;constructor(e,n){this.#o=js(e,n),this.#s=new BroadcastChannel(e),this.#s.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#n.add(e),n?.addEventListener("abort",()=>this.#n.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#a(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#o("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let c=l.result&&s?.(l.result);i.push([e,n(l.result)],...c?[c]:[]);for(let[f,u]of i)u===void 0?a.delete(f):a.put(u,f)},He(a.transaction)}),r(-1);for(let[a,l]of i)this.#l(JSON.stringify(a),l),this.#s.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await va(this.#o),this.#s.postMessage(null),await this.#i()})}close(){this.#s.close()}async#r(e){this.#l(JSON.stringify(e),await ga(e,this.#o))}async#i(){let e=await wa(this.#o),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#l(s,n.get(s))}#l(e,n){this.#t.get(e)||this.#a(e,n)}#a(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#n)e()}};var Vs=1,Ws=["seen","right","wrong"],Gs=t=>t?.version===Vs&&Ws.includes(t.result)?t.result:void 0,zt=t=>t==="right"||t==="wrong",Wn=class extends Vn{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return zt(s)&&ya(),this.update([e,n],o=>(o?.version??0)>Vs||zt(Gs(o))?o:{version:Vs,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=Gs(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a,formerly:l=[]})=>{let[c,...f]=[i,...l].map(d=>Gs(this.get([e,d]))),u=(a?zt(c):!!c)||f.some(Boolean);return{asks:a,isDone:u,result:[c,...f].find(zt)??c}}),o=s.map(({isDone:i})=>i),r=s.filter(({asks:i,result:a})=>i&&zt(a));return{isBegun:s.some(({result:i,isDone:a})=>i||a),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};var[_a,qs]=["fairviz-progress",1],xa=5,ka=t=>new Blob([JSON.stringify({format:_a,version:qs,screens:t})],{type:"application/json"}),Mp=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&Ws.includes(t[2]);async function Sa(t){if(t.size>xa*2**20)throw new Error(`it is past the limit of ${xa} MB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==_a)throw new Error("it is not a copy of progress in Learn");if(e.version>qs)throw new Error("it is from a later release of fairviz");if(e.version!==qs||!Array.isArray(e.screens)||!e.screens.every(Mp))throw new Error("it is damaged");return e.screens}function Pa(t){let{progress:e,lesson:n,title:s,screens:o,open:r}=t,{isBegun:i,done:a,answered:l,right:c,next:f}=e.inLesson(n,o);return i?E(xe,{children:[E("div",{"data-testid":`fairviz-progress-${n}`,children:[E("div",{class:"fv-screens","aria-hidden":"true",children:a.map(u=>E("i",{class:u?"fv-done":void 0}))}),E("b",{children:f?`${a.filter(Boolean).length} of ${a.length} done`:"All done"})," ",l>0&&E("span",{class:"fv-muted",children:`Score: ${c} of ${l}`})]}),f&&E(Qe,{"aria-label":`Carry on with ${s}`,onClick:()=>r(f),children:"Carry on"})]}):null}function Op(t){let e=URL.createObjectURL(ka(t.results()));h("a",{href:e,download:"fairviz progress.json"}).click()}async function Ap(t,e){try{return await Promise.all((await Sa(e)).map(n=>t.note(...n))),`Opened \u201C${e.name}\u201D.`}catch(n){return`\u201C${e.name}\u201D was not opened: ${n.message}.`}}function Cp({forget:t}){let[e,n]=Gn(!1),s=Is(null);return la(()=>s.current?.focus(),[e]),e?E(Qe,{ref:s,onClick:t,children:"Forget it all"},"confirm"):E(Qe,{onClick:()=>n(!0),children:"Forget my progress"})}function Ta({progress:t,onforget:e}){let{isEmpty:n,isDurable:s}=t,[o,r]=Gn(),i=Is(null),a=da(f=>Ap(t,f).then(r));function l(){t.clear(),e?.()}let c="This browser stores nothing, so your progress lasts until you close or reload.";return E(xe,{children:[!n&&!s&&E("span",{class:"fv-muted",children:c}),E(ha,{label:"My progress",children:[E("div",{class:"fv-menu",children:[s||!n?E(ma,{isEmpty:n,subject:"What you do in the lessons is"}):E("span",{class:"fv-muted",children:c}),!n&&E(Qe,{onClick:()=>Op(t),children:"Save a copy"}),E(Qe,{onClick:()=>i.current?.click(),children:"Open a copy"}),!n&&E(Cp,{forget:l})]}),E("p",{role:"status",children:o}),E("input",{type:"file",accept:".json",hidden:!0,ref:i,onChange:a})]})]})}function $a(t,e,n,s){let o=h("div",{class:`fv fv-control ${e}`}),r=()=>Oe(n(),o);return t.subscribe(r,s),r(),o}function Ea(t,e,n,s){return $a(t,"fv-lesson-progress",()=>nt(Pa,{...e,progress:t,open:n}),s)}function Ma(t,e,n){return $a(t,"fv-row fv-my-progress",()=>nt(Ta,{progress:t,onforget:e}),n)}var Lp="This browser stores nothing, so your progress is lost when you leave this page.",Oa=()=>new Wn(`fairviz-progress ${new URL(Ye("."),location.href).pathname}`);async function Aa(t){let{name:e,lesson:n,home:s,sequel:o}=t,r=Oa();await r.ready;for(let[i,a,l]of r.results())i===e&&l!=="seen"&&(Ne[a]=l==="right");r.isDurable||Se.before(h("p",{class:"fv fv-site-notice"},Lp)),Xi(Se,n,{plotly:ht,elsewhere:Pe,heading:h("span",{},h("a",{href:Ye(s[1])},s[0])," \u203A ",h("b",{},n.title)),sequel:{label:o[0],href:Ye(o[1])},onscreen:(i,a)=>r.note(e,i,a===null?"seen":a?"right":"wrong")})}function Ca({cards:t}){let e=Oa(),n=document.querySelectorAll(".fv-progress-place");for(let[o,{path:r,...i}]of t.entries()){let a=l=>location.assign(`${Ye(r)}#${new URLSearchParams({screen:l})}`);n[o].append(Ea(e,i,a))}if(pe("my-progress").append(Ma(e)),pe("more").children.length)return;let s=$t(Pe,"learn?v=2&learn.view=practice");pe("more").append(h("span",{},"Making fresh sets needs Python. ",s))}var zp=8,La=({colours:t})=>`--colour:${t[0]};--ink:${t[1]}`,za=(t,e,n,s=t)=>h("span",{class:`fv-stream-cell${n?" fv-stream-high":""}`,style:La(e),title:s},po(t,zp));function Rp({agents:t,rows:e}){let n=new Set(e.flatMap(({cells:s})=>s.map(([,o])=>o)));return[h("p",{class:"fv-muted"},"A cell names who got the good. Coloured: high for that agent."),h("ul",{class:"fv-stream-key"},t.map((s,o)=>n.has(o)&&h("li",{},za(s.tag,s,!0),h("span",{class:"fv-who",title:s.name},s.name))))]}function Ra(t){let{label:e,agents:n,goods:s,rows:o,marked:r,showsRecipients:i}=t,a=f=>s[f].number===r?"fv-stream-marked":null,l=s.map(({number:f,name:u},d)=>h("th",{scope:"col",class:a(d),title:u||null},f,!i&&u&&h("div",{},u))),c=o.map(({title:f,agent:u,note:d,cells:p})=>h("tr",{},h("th",{scope:"row",title:f},h("div",{},u!==void 0&&h("i",{style:La(n[u])}),f),d&&h("div",{class:"fv-stream-note"},d)),p.map(([m,g,v],y)=>h("td",{class:a(y)},za(m,n[g],v,i?n[g].name:m)))));return h("div",{class:"fv fv-stream-grid","data-testid":"fairviz-stream-grid"},h("div",{class:"fv-stream-scroll",tabindex:"0",role:"region","aria-label":e},h("table",{},h("thead",{},h("tr",{},h("td"),l)),h("tbody",{},c))),i&&Rp(t))}function Ba({grids:t}){let e=document.querySelectorAll(".fv-glimpse");for(let[n,s]of t.entries())e[n].append(Ra(s))}function Na({pictures:t,map:e}){let[n,s]=[pt(),Object.keys(t)],o=Xe("Agents",s.map(i=>[i,i]),i=>n.set({agents:i}));function r(){let i=s.find(a=>a===n.scene.agents)??s[0];o.show(i),K(pe("picture"),Hn(t[i],Pe))}n.subscribe(r),r(),pe("agents").append(h("b",{},"Agents:"),o.element),pe("map").append(Hn(e,Pe))}var Ds="fairviz-menu";function Ia(t,{view:e},n=null){let s=new ze;s.set({...Ze({...e,present:!1},""),changes:n});let o=String(new URLSearchParams(s.scene));return o?t.replace("&s=",()=>`&${o}&s=`):t}function Bp(t,e){function n(o){let r=o.target.closest("[data-good][data-high]");if(!r)return;o.stopPropagation(),t.jump(t.step);let{agent:i,good:a,high:l}=r.dataset,c=Number(i)-1,f=`cell-${c}-${a}-${l==="true"?"L":"H"}`,u=Ia(e,t,at(t,c)?f:null);Et(Pe,u,r,"Changing a cell")}Se.addEventListener("click",n,{capture:!0});let s=pe("change");s.onclick=()=>Et(Pe,Ia(e,t),s,"Changing the run")}function Np(t){try{let e=sessionStorage.getItem(Ds);sessionStorage.removeItem(Ds);for(let n of t)n.id===e&&n.focus({preventScroll:!0}),n.addEventListener("change",()=>sessionStorage.setItem(Ds,n.id))}catch{}}async function Ha(t){let e=pt(),n=Nt(e.scene,"").presented?.filter(a=>Object.hasOwn(ce,a)),s=Ke&&n?.length?n:void 0,o=new Le(Se,{run:await Wt(t.run)},{scene:e,part:"",plotly:ht,panels:s,compact:!!s,tools:!s,intro:t.intro,namesAlgorithm:Ke,sharing:[On("Copy link","It opens just what you see now.",()=>ft(e.scene))]});Bp(o,t.scene);let[r,i]=["algorithm","example"].map(pe);r.onchange=()=>{let{guesses:a,...l}=e.scene;location.assign(r.value+ft(l))},i.onchange=()=>location.assign(i.value),Np([r,i]),addEventListener("pageshow",()=>{for(let a of[...r.options,...i.options])a.selected=a.defaultSelected})}var Ip={game:bi,run:Ha,lesson:Aa,lessons:Ca,gallery:Ba,foresight:Na};document.documentElement.classList.toggle("fv-embedded",Ke);if(Ke)for(let t of document.querySelectorAll("main a"))t.search="embed";document.head.append(h("style",{},co,fo,uo));Ip[ut.kind]?.(ut);})();
/*! idb-keyval
Copyright 2016, Jake Archibald

Licensed under the Apache License, Version 2.0 (the "License");
you may not use this file except in compliance with the License.
You may obtain a copy of the License at

    http://www.apache.org/licenses/LICENSE-2.0

Unless required by applicable law or agreed to in writing, software
distributed under the License is distributed on an "AS IS" BASIS,
WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
See the License for the specific language governing permissions and
limitations under the License.
*/
/*! preact
The MIT License (MIT)

Copyright (c) 2015-present Jason Miller

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.
*/
