// Built by `make bundle`. Edit the sources, not this file.
function ds(e,t,s){for(let[n,o]of Object.entries(t))o==null||o===!1||(n.startsWith("on")?e.addEventListener(n.slice(2),o):e.setAttribute(n,o===!0?"":o));return e.append(...s.flat(1/0).filter(n=>n||n===0)),e}function c(e,t={},...s){return ds(document.createElement(e),t,s)}function x(e,t={},...s){return ds(document.createElementNS("http://www.w3.org/2000/svg",e),t,s)}function T(e,...t){e.replaceChildren(),ds(e,{},t)}function he(e,...t){let s=t.flat(1/0).filter(Boolean),n=[...e.children];if(s.length!==n.length||s.some((o,i)=>o.parentNode&&o!==n[i])){e.replaceChildren(...s);return}s.forEach((o,i)=>o.isEqualNode(n[i])||n[i].replaceWith(o))}function us(e,t){let s=Array.from(e);return s.length>t?`${s.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var F=(e,t,s)=>Math.max(t,Math.min(s,e)),B=(e,t=0)=>Array.from({length:Math.max(0,e)},(s,n)=>t+n),Vi={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function U(e){return x("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},x("path",{d:Vi[e]}))}function j(e,t,s,n={}){return c("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:s},...n},U(e))}function w(e,t,s={}){return c("button",{type:"button",class:"fv-button",onclick:t,...s},e)}function Mt(e,t,s){let n=t.map(([r,a,l])=>w(a,()=>s(r),{class:"fv-tab",title:l}));return{element:c("div",{class:"fv-tabs",role:"group","aria-label":e},n),show:r=>n.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function V(e,...t){let s=c("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=s,s.addEventListener("beforetoggle",()=>{let n=e.getBoundingClientRect();s.style.top=`${Math.min(n.bottom+4,innerHeight-140)}px`;let o=n.right>innerWidth/2?["right",innerWidth-n.right]:["left",n.left];Object.assign(s.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),c("span",{class:"fv-popup"},e,s)}var ln=`/* Colours and controls shared by the player and the dashboard's other components. */
.fv {
  --bg: var(--st-background-color);
  --text: var(--st-text-color);
  --accent: var(--st-primary-color);
  --muted: color-mix(in srgb, var(--text) 72%, var(--bg));
  --line: color-mix(in srgb, var(--text) 16%, var(--bg));
  --faint: color-mix(in srgb, var(--text) 7%, var(--bg));
  --tint: color-mix(in srgb, var(--accent) 16%, var(--bg));
  --good: color-mix(in srgb, #0a9a5c 68%, var(--text));
  --bad: color-mix(in srgb, #f0402e 76%, var(--text));
  --changed: color-mix(in srgb, #b13be0 82%, var(--text));
  color: var(--text);
  background: var(--bg);
  font-size: 14px;
  line-height: 1.35;
  font-variant-numeric: tabular-nums;
}
.fv *,
.fv *::before {
  box-sizing: border-box;
}
.fv [hidden] {
  display: none !important;
}
.fv p {
  margin: 0;
  font-size: inherit;
}
.fv :focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
.fv-row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.3em 0.4em;
  margin: 0;
}
.fv-muted {
  color: var(--muted);
}

.fv button,
.fv-select,
.fv-input {
  font: inherit;
  color: inherit;
  background: none;
}
.fv button {
  cursor: pointer;
  border: 0;
  padding: 0;
}
.fv button:disabled {
  opacity: 0.35;
  cursor: default;
}
.fv .fv-button,
.fv-select,
.fv-input {
  height: 2.3em;
  padding: 0 0.8em;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--bg);
}
.fv .fv-button {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  gap: 0.4em;
  white-space: nowrap;
}
.fv .fv-button:hover:enabled,
.fv .fv-tool:hover:enabled,
.fv .fv-tab:hover,
.fv .fv-chip:hover {
  background: var(--faint);
}
.fv .fv-button[aria-pressed="true"] {
  background: var(--tint);
  border-color: var(--accent);
}
.fv .fv-square {
  width: 2.5em;
  padding: 0;
}
.fv .fv-primary,
.fv .fv-primary:hover:enabled {
  background: var(--accent);
  border-color: var(--accent);
  color: #fff;
}
.fv .fv-tool {
  display: inline-grid;
  place-items: center;
  width: 1.72em;
  height: 1.72em;
  border-radius: 6px;
  color: var(--muted);
}
.fv-select {
  padding: 0 0.3em;
  max-width: 14em;
}
.fv-icon {
  width: 1.15em;
  height: 1.15em;
  fill: none;
  stroke: currentColor;
  stroke-width: 2.2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.fv-tag {
  display: inline-grid;
  place-items: center;
  flex: none;
  width: 1.55em;
  height: 1.55em;
  border-radius: 50%;
  font-size: 0.78em;
  font-weight: 700;
  line-height: 1;
}
.fv-who {
  max-width: 9em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.fv-sheet {
  position: fixed;
  inset: auto;
  margin: 0;
  max-width: min(28em, 100vw - 16px);
  max-height: 70vh;
  padding: 0.8em 1em;
  color: var(--text);
  background: var(--bg);
  border: 1px solid var(--line);
  border-radius: 10px;
  box-shadow: 0 6px 24px rgb(0 0 0 / 0.2);
}
.fv .fv-sheet p + p {
  margin-top: 0.5em;
}
.fv-link {
  display: grid;
  gap: 0.5em;
  width: min(25em, 80vw);
}
.fv-menu {
  display: grid;
  gap: 0.4em;
  max-width: 17em;
}
.fv .fv-menu .fv-button {
  justify-content: start;
}
/* Beside Streamlit's own buttons, ours take their size. */
.fv-control .fv-button {
  height: 2.5rem;
}
`;var cn=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
@container (max-width: 860px) {
  .fv-head {
    position: sticky;
    top: calc(var(--header) - 2.8em);
    z-index: 2;
    padding-bottom: 0.3em;
  }
  .fv-compact .fv-head {
    top: var(--header);
  }
  .fv-toolbar {
    gap: 0.5em;
  }
  .fv-extras {
    order: -1;
    width: 100%;
    flex-wrap: nowrap;
  }
  .fv-compact .fv-extras,
  .fv-speed {
    display: none;
  }
  .fv-timeline {
    flex-basis: 3em;
  }
  .fv-position {
    min-width: 0;
    width: 5.6em;
    font-size: 0.85em;
    line-height: 1.1;
    white-space: normal;
  }
  .fv-narrations {
    grid-auto-flow: row;
    gap: 0.3em;
  }
  .fv-player .fv-narration {
    min-height: calc(4.05em + 14px);
    font-size: 1em !important;
  }
  .fv-versus .fv-narration {
    min-height: 0;
  }
  .fv .fv-narration .fv-button {
    padding: 0 0.4em;
  }
  .fv-player .fv-board,
  .fv-player .fv-cards,
  .fv-side {
    flex: none !important;
    flex-direction: column !important;
    height: auto !important;
    min-height: 0 !important;
    max-height: none !important;
    font-size: 1em !important;
  }
  .fv-side-title {
    display: block;
  }
  .fv-player .fv-card {
    flex: none !important;
    height: 22em;
  }
  .fv-player :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) {
    height: auto;
  }
  /* Here a card grows with its caption, so that the rows stay put. */
  :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) .fv-canvas {
    flex: none;
    height: calc(1.6em + var(--rows) * 2.3em);
  }
  .fv-player .fv-card-envy {
    height: 19em;
  }
}
`;var fn=`/* The player's frame: its toolbar, narration and cards. */
.fv-player {
  container-type: inline-size;
  display: flex;
  flex-direction: column;
  gap: 0.5em;
  /* The board takes the room that the window has left, within reason. */
  min-height: min(var(--room), 45em + var(--rows) * 2.35em);
}
.fv-head {
  display: flex;
  flex-direction: column;
  gap: 0.5em;
  background: var(--bg);
}
.fv-algorithm {
  font-size: 1.1em;
}
.fv-toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5em 1em;
}
.fv-buttons {
  flex-wrap: nowrap;
  gap: 0.25em;
}
.fv-spent .fv-icon {
  opacity: 0.35;
}
.fv-position {
  min-width: 11.5em;
  font-weight: 600;
  white-space: nowrap;
}
.fv-timeline {
  position: relative;
  flex: 1 1 10em;
  height: 2.3em;
  display: flex;
  align-items: center;
}
.fv-timeline input {
  width: 100%;
  margin: 0;
  accent-color: var(--accent);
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
.fv .fv-mark {
  position: absolute;
  top: -0.5em;
  width: 1.7em;
  height: 1.3em;
  transform: translateX(-50%);
  color: var(--bad);
  font-size: 0.9em;
  font-weight: 700;
  pointer-events: auto;
}

.fv-tick.fv-difference {
  height: 0.65em;
  border-left: 2.5px solid var(--changed);
}
.fv .fv-mark.fv-difference {
  color: var(--changed);
}

.fv-narrations {
  display: grid;
  grid-auto-flow: column;
  grid-auto-columns: 1fr;
  gap: 0.6em;
}
.fv-narration {
  display: flex;
  align-items: center;
  gap: 0.8em;
  min-width: 0;
  min-height: calc(2.7em + 14px);
  padding: 7px 0.8em;
  font-size: 1.15em;
  background: var(--tint);
  border-radius: 10px;
}
.fv .fv-narration p {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.fv-narration.fv-differs {
  box-shadow: inset 0 -3px var(--changed);
}
.fv .fv-narration .fv-button {
  font-size: 14px;
}
.fv-narration b {
  font-weight: 600;
}
.fv-right {
  color: var(--good);
}
.fv-wrong {
  color: var(--bad);
}
.fv-score {
  margin-left: auto;
}
.fv-notes {
  color: var(--text);
  border-left: 3px solid var(--accent);
  padding-left: 0.7em;
}
.fv-notes:empty {
  display: none;
}

.fv-board,
.fv-side {
  flex: 1;
  min-width: 0;
  display: flex;
  flex-direction: column;
  gap: 0.6em;
}
.fv-board {
  --upper: calc(7.2em + min(var(--rows) * 2.35em, 6em + var(--rows) * 1.1em));
}
.fv-board:is([data-shape="sides"], [data-shape="columns"]) {
  flex-direction: row;
}
.fv-cards {
  display: flex;
  gap: 0.6em;
}
.fv-upper {
  flex: none;
  height: var(--upper);
}
.fv-lower {
  flex: 1;
  min-height: 20em;
}
.fv-side .fv-lower {
  min-height: max(20em, var(--upper) + 1em);
}
.fv-side .fv-card-ratios .fv-title {
  position: absolute;
  clip-path: inset(50%);
}
.fv-side-title {
  display: none;
}
.fv-compact {
  min-height: min(var(--room), 34em + var(--rows) * 2.35em);
}
.fv-compact .fv-board {
  --upper: calc(6em + min(var(--rows) * 2.2em, 6em + var(--rows) * 1.1em));
}
.fv-compact .fv-lower {
  min-height: 13.5em;
}
.fv-compact .fv-card-stream {
  flex-grow: 1.3;
}
.fv-compact .fv-lower:only-child {
  min-height: max(16em, var(--upper));
  max-height: 24em;
}
.fv-compact:not(.fv-presenting) .fv-lower:only-child:not(.fv-three) {
  max-height: max(19em, var(--upper));
  font-size: 1.2em;
}
.fv-card {
  flex: 1 1 0;
  min-width: 0;
  min-height: 0;
  display: flex;
  flex-direction: column;
  padding: 0.4em 0.7em 0.5em;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.fv-card-stream {
  flex-grow: 1.9;
}
.fv-card-envy {
  flex-grow: 0.7;
}
.fv-card-ratios {
  flex-grow: 1.2;
}
.fv-card header {
  display: flex;
  align-items: start;
  gap: 0.2em 0.7em;
  min-height: 1.9em;
}
.fv-card header .fv-select {
  height: 1.8em;
}
.fv .fv-title {
  margin: 0;
  padding: 0;
  font: inherit;
  font-weight: 700;
  line-height: 1.85;
  letter-spacing: 0;
  white-space: nowrap;
}
.fv-tools {
  display: flex;
  margin-left: auto;
}
.fv-tabs {
  display: flex;
  flex-wrap: wrap;
}
.fv .fv-tab {
  padding: 0.25em 0.45em;
  border-radius: 6px;
  color: var(--muted);
}
.fv .fv-tab[aria-pressed="true"] {
  background: var(--tint);
  color: var(--text);
  text-decoration: underline;
  text-underline-offset: 0.25em;
}
.fv-body,
.fv-view {
  flex: 1;
  min-height: 0;
  display: flex;
  flex-direction: column;
  gap: 0.2em;
}
.fv-view .fv-select {
  height: 1.8em;
}
.fv-canvas {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
.fv-canvas > svg {
  position: absolute;
  display: block;
}
.fv .fv-caption {
  flex: none;
  min-height: 1.4em;
  font-size: 0.9em;
  color: var(--muted);
  overflow-wrap: anywhere;
}
.fv .fv-card .fv-wordy .fv-caption {
  font-size: 1em;
  color: var(--text);
}
/* The bar takes the caption's place, and no cell may move under the pointer when it does. */
.fv .fv-editable .fv-caption,
.fv-changes {
  min-height: 26px;
  align-content: center;
}
.fv-changes {
  flex: none;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 0.6em;
}
.fv .fv-changes p {
  flex: 1 1 14em;
  font-size: 0.93em;
  line-height: 1.2;
  overflow-wrap: anywhere;
}
.fv .fv-changes .fv-button {
  height: 25px;
  padding: 0 0.6em;
  font-size: 14px;
}
.fv .fv-what-if:popover-open {
  display: grid;
  gap: 0.55em;
  font-size: max(14px, 0.85em);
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
  gap: 0.4em;
  margin: 0;
}
.fv-what-if [aria-invalid="true"] {
  border: 2px solid var(--bad);
}
`;var hn=`/* Present: everything in one window, with no scrolling. */
.fv.fv-presenting {
  height: var(--room);
  min-height: 24em;
  font-size: clamp(15px, min(1.6vw, 2.6vh), 44px);
}
.fv-presenting .fv-toolbar,
.fv-presenting .fv-tabs {
  font-size: max(13px, 0.72em);
}
.fv-presenting :is(.fv-tools, .fv-key, .fv-notes, .fv-in-band, .fv-wordy > label, .fv-card-stream .fv-select) {
  display: none !important;
}
.fv-presenting .fv-keys {
  font-size: 0.85em;
  line-height: 1.15;
}
.fv-presenting .fv-caption {
  min-height: 0;
}
.fv-presenting .fv-narration {
  min-height: 2.7em;
  padding-block: 0.1em;
  font-size: 1.3em;
}
.fv-presenting.fv-versus .fv-narration,
.fv-presenting.fv-compact .fv-narration {
  font-size: 1.05em;
}
.fv-presenting.fv-compact .fv-narration {
  min-height: 1.8em;
}
.fv-presenting .fv-quiz.fv-many {
  font-size: max(13px, 0.7em);
}
.fv-quiz.fv-crowd .fv-who {
  position: absolute;
  clip-path: inset(50%);
}
.fv-quiz.fv-crowd .fv-button {
  position: relative;
  padding: 0 0.35em;
}
.fv-presenting .fv-board {
  min-height: 0;
}
.fv.fv-presenting .fv-cards {
  flex: 1 1 0;
  min-width: 0;
  height: auto;
  min-height: 0;
  max-height: none;
}
.fv.fv-presenting .fv-upper {
  flex-grow: calc(0.85 + var(--rows) * 0.1);
}
.fv-presenting .fv-card-stream {
  flex-grow: 1.25;
}
.fv-presenting .fv-lower .fv-card-ratios {
  flex-grow: 2.2;
}
/* A wide, low chart keeps its height by having its legend at the side. */
@container (min-width: 861px) {
  .fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-card-ratios .fv-view {
    flex-direction: row;
  }
  .fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-legend {
    flex-flow: column nowrap;
    align-items: start;
    width: 13em;
    min-height: 0 !important;
    font-size: 0.9em;
  }
  .fv-presenting .fv-chip {
    max-width: 100%;
    height: 1.45em;
  }
}
.fv-presenting .fv-card-share {
  flex-grow: 1.6;
}
.fv-close {
  margin-left: auto;
}
.fv.fv-presenting .fv-tall {
  flex-grow: 1.8;
}
.fv-stack {
  flex-direction: column;
}
.fv-stack .fv-card-ratios {
  flex-grow: 1.5;
}
.fv-stack.fv-three {
  flex-flow: row wrap;
  flex-grow: 2 !important;
}
.fv-stack.fv-three > .fv-card {
  flex: 1 1 45%;
}
.fv-presenting :is(.fv-stack, .fv-side, .fv-four) {
  font-size: max(13px, 0.8em);
}
`;var dn=`/* What is drawn inside the cards. */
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
  font-size: 0.82em;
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
.fv-differs .fv-veiled {
  opacity: 0.6;
}
.fv-earlier {
  font-size: 0.75em;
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
  .fv-heading:hover rect,
  .fv-editable [data-high]:hover > .fv-blank {
    fill: var(--line);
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
.fv-flying {
  position: absolute;
  top: 0;
  border: 2px solid var(--text);
  border-radius: 6px;
  background: color-mix(in srgb, var(--colour) 70%, transparent);
  pointer-events: none;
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
.fv-dot,
.fv-flag {
  position: absolute;
}
.fv-dot {
  width: 0.65em;
  height: 0.65em;
  border-radius: 50%;
  box-shadow: 0 0 0 1px var(--bg);
  transform: translate(-50%, 50%);
}
/* A label, and so not to be taken for a point at a later step. */
.fv-flag {
  display: flex;
  overflow: hidden;
  padding-left: 0.4em;
  background: var(--muted);
  clip-path: polygon(0 50%, 0.4em 0, 100% 0, 100% 100%, 0.4em 100%);
  transform: translate(0.35em, 50%);
}
.fv-leftward {
  padding: 0 0.4em 0 0;
  clip-path: polygon(100% 50%, calc(100% - 0.4em) 0, 0 0, 0 100%, calc(100% - 0.4em) 100%);
  transform: translate(calc(-100% - 0.35em), 50%);
}
.fv-flag .fv-tag {
  height: 1.4em;
  border-radius: 0;
}
.fv-waiting {
  position: absolute;
  top: 0;
  right: 0;
  padding: 0 0.4em;
  background: var(--bg);
}
.fv-legend {
  flex: none;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  align-content: start;
  gap: 0 0.2em;
}
.fv-keys {
  display: contents;
}
.fv-keys span {
  padding: 0 0.4em;
}
.fv-in-band {
  color: var(--muted) !important;
}
.fv-in-band b {
  font-weight: 400;
}
.fv-in-band .fv-who {
  max-width: 4em;
}
.fv .fv-chip {
  display: inline-flex;
  align-items: center;
  gap: 0.3em;
  height: 1.72em;
  padding: 0 0.25em;
  border-radius: 6px;
  white-space: nowrap;
}
.fv-chip b {
  min-width: 2.6em;
  text-align: left;
}

.fv .fv-list {
  flex: 1;
  min-height: 0;
  margin: 0;
  padding: 0.2em 0 0;
  list-style: none;
  overflow-y: auto;
  scrollbar-width: thin;
}
.fv .fv-list li {
  margin: 0;
  font-size: inherit;
  overflow-wrap: anywhere;
}
.fv .fv-guarantee {
  display: flex;
  gap: 0.5em;
  padding: 0.25em 0;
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
.fv .fv-bundle {
  padding: 0.35em 2px;
}
.fv-good {
  max-width: 10em;
  padding: 0 0.4em;
  border-radius: 4px;
  background: var(--faint);
  font-size: 0.9em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.fv-latest {
  outline: 2px solid var(--text);
}
.fv .fv-line {
  padding-block: 0.2em;
  border-left: 3px solid transparent;
  color: var(--muted);
}
.fv .fv-lit {
  border-color: var(--accent);
  background: var(--tint);
  color: var(--text);
}
`;var un=[ln,fn,dn,hn,cn].join(`
`);var mn=`.fv.fv-corner {
  position: fixed;
  top: 0.85rem;
  right: 3.4rem;
  z-index: 999991;
  display: flex;
  gap: 0.2em;
  background: none;
}
.fv.fv-corner > .fv-button,
.fv.fv-corner > .fv-popup > .fv-button {
  height: 2.1em;
  padding: 0 0.6em;
  border-color: transparent;
  color: var(--muted);
}
.fv-presenting-page .fv-corner > * {
  display: none;
}
/* Narrower than this, the pages' own links need the room. */
@media (min-width: 768px) and (max-width: 899px) {
  .fv.fv-corner {
    font-size: 11px;
  }
}
`;var Y=c("div",{class:"fv fv-corner"});function pn(e){let t=getComputedStyle(e);for(let n of["--st-background-color","--st-text-color","--st-primary-color"])Y.style.setProperty(n,t.getPropertyValue(n));Y.style.fontFamily=t.fontFamily;let s=new URLSearchParams(location.search).has("embed");!Y.isConnected&&!s&&document.body.append(Y)}var vn=`.fv-editor {
  --name-width: 9em;
  --cell-width: 5.2em;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.7em;
}
.fv-editor .fv-stream-name {
  width: 15em;
  font-weight: 600;
}
.fv-pager {
  margin-left: auto;
}
.fv.fv-editor .fv-unfold {
  display: none;
}
/* The grid scrolls, not the page, so the headings and the outcome stay in view. */
.fv-editor-scroll {
  max-height: max(16em, 100dvh - 21rem);
  overflow: auto;
  scroll-padding: 4.6em 0 0 calc(var(--name-width) + 15em);
  border: 1px solid var(--line);
  border-radius: 10px;
  isolation: isolate;
}
.fv-editor table {
  border-collapse: separate;
  border-spacing: 0;
  margin: 0 0.4em 0.5em 0;
}
.fv-editor :is(th, td) {
  padding: 3px;
  border: 0;
  font-weight: 400;
  text-align: left;
  vertical-align: bottom;
}
.fv-editor :is(th, .fv-agent-details) {
  position: sticky;
  z-index: 1;
  background: var(--bg);
}
.fv-editor thead th {
  top: 0;
  z-index: 2;
}
.fv-editor th:first-child {
  left: 0;
  z-index: 3;
  padding-left: 7px;
}
.fv-editor .fv-agent-details {
  left: calc(var(--name-width) + 10px);
}
.fv-editor thead :is(th:first-child, .fv-agent-details) {
  z-index: 4;
}
.fv-editor tbody th:first-child {
  z-index: 2;
}
.fv-editor thead th:not(:first-child, .fv-agent-details) {
  z-index: 3;
}
.fv-agent-details > div {
  display: flex;
  align-items: center;
  gap: 4px;
}
.fv-movers {
  display: flex;
  flex: none;
  width: 5.2em;
}
.fv-movers .fv-icon {
  width: 0.9em;
  height: 0.9em;
}
.fv-editor .fv-agent-name {
  display: block;
  width: var(--name-width);
  padding: 0 0.4em;
  text-overflow: ellipsis;
}
.fv-editor input.fv-agent-name {
  border-left: 5px solid var(--colour);
  font-weight: 600;
}
.fv-editor .fv-level {
  width: 3.9em;
  padding: 0 0.2em;
  text-align: center;
}
.fv-pager .fv-level {
  width: 5.5em;
}
.fv.fv-editor .fv-cell {
  display: block;
  width: var(--cell-width);
  padding: 0 0.2em;
  text-align: center;
  overflow: hidden;
  text-overflow: ellipsis;
}
.fv.fv-editor td .fv-cell {
  background: var(--faint);
  border-color: transparent;
}
.fv.fv-editor td .fv-cell.fv-high,
.fv.fv-editor td .fv-cell.fv-high:hover:enabled {
  background: var(--colour);
  color: var(--ink);
  font-weight: 700;
}
.fv.fv-editor td .fv-cell:hover:enabled {
  border-color: var(--text);
}
.fv-editor .fv-receives {
  box-shadow:
    0 0 0 2px var(--text),
    inset 0 0 0 1.5px var(--bg);
}
.fv.fv-editor table [aria-invalid][data-id],
.fv.fv-editor table [aria-invalid][data-id]:hover:enabled {
  border: 2px dashed var(--bad);
  background: color-mix(in srgb, var(--bad) 14%, var(--bg));
  color: var(--text);
  text-decoration: underline wavy var(--bad);
}

/* The two lines share one place, so that nothing moves while an edit is on its way. */
.fv.fv-outcome {
  display: grid;
  align-items: center;
  font-size: 1rem;
}
.fv-outcome > p {
  grid-area: 1 / 1;
  overflow-wrap: anywhere;
}
.fv-outcome[aria-busy="true"] > [role="status"],
.fv-outcome[aria-busy="false"] > .fv-outcome-wait {
  visibility: hidden;
}
/* A quick answer needs no announcing. */
.fv-outcome[aria-busy="true"] > .fv-outcome-wait {
  animation: fv-outcome-wait 0.3s step-end;
}
@keyframes fv-outcome-wait {
  from {
    opacity: 0;
  }
}

@media (max-width: 760px) {
  .fv-editor {
    --name-width: 5.6em;
  }
  .fv-editor .fv-stream-name {
    flex: 1 1 12em;
    width: 0;
  }
  .fv.fv-editor .fv-unfold {
    display: inline-flex;
  }
  .fv-editor .fv-hint {
    flex-basis: 100%;
  }
  .fv-editor-scroll {
    max-height: 48dvh;
    scroll-padding-left: calc(var(--name-width) + 10px);
  }
  /* Only the names stay put: high, low and the movers would leave no room for goods. */
  .fv-editor .fv-agent-details {
    left: auto;
  }
  .fv-editor thead .fv-agent-details {
    z-index: 3;
  }
  .fv-editor thead th:first-child {
    z-index: 5;
  }
  .fv-folded {
    --cell-width: 2.8em;
  }
  .fv-folded :is(.fv-agent-details, .fv-movers) {
    display: none;
  }
}
`;function Q(e){return new Promise((t,s)=>{e.oncomplete=e.onsuccess=()=>t(e.result),e.onabort=e.onerror=()=>s(e.error)})}function lt(e,t){let s,n=()=>{if(s)return s;let o=indexedDB.open(e);return o.onupgradeneeded=()=>o.result.createObjectStore(t),s=Q(o),s.then(i=>{i.onclose=()=>s=void 0},()=>{s=void 0}),s};return(o,i)=>n().then(r=>i(r.transaction(t,o).objectStore(t)))}var ms;function xt(){return ms||(ms=lt("keyval-store","keyval")),ms}function yt(e,t=xt()){return t("readonly",s=>Q(s.get(e)))}function ps(e,t,s=xt()){return s("readwrite",n=>(n.put(t,e),Q(n.transaction)))}function gn(e,t,s=xt()){return s("readwrite",n=>new Promise((o,i)=>{let r=n.get(e);r.onsuccess=function(){try{n.put(t(r.result),e),o(Q(n.transaction))}catch(a){i(a)}},r.onerror=()=>i(r.error)}))}function wn(e,t=xt()){return t("readwrite",s=>(s.delete(e),Q(s.transaction)))}function vs(e,t=xt()){return t("readwrite",s=>(e.forEach(n=>s.delete(n)),Q(s.transaction)))}function bn(e,t){return e.openCursor().onsuccess=function(){this.result&&(t(this.result),this.result.continue())},Q(e.transaction)}function xn(e=xt()){return e("readonly",t=>{if(t.getAllKeys)return Q(t.getAllKeys());let s=[];return bn(t,n=>s.push(n.key)).then(()=>s)})}function yn(e=xt()){return e("readonly",t=>{if(t.getAll)return Q(t.getAll());let s=[];return bn(t,n=>s.push(n.value)).then(()=>s)})}var de=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let s=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(s.filter(([,n])=>n!==null)))}replace(t){this.scene=t;for(let s of[...this.#t])s()}subscribe(t,s){this.#t.add(t),s?.addEventListener("abort",()=>this.#t.delete(t))}};var ws={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},bs=Object.keys(ws),gs=e=>/^\d+$/.test(e)?Number(e):null,Sn=e=>e.split("_").filter(Boolean),er={step:gs,focus:gs,rows:gs,speed:e=>Number(e)>0?Number(e):1,guesses:Sn,presented:Sn,present:e=>e==="1"||e==="true"};function xs(e,t){let s=bs.filter(n=>t+n in e).map(n=>[n,(er[n]??String)(e[t+n])]);return{...ws,...Object.fromEntries(s)}}function kn(e,t){let s=Object.entries(e).map(([n,o])=>{let i=ws[n];return JSON.stringify(o)===JSON.stringify(i)?[t+n,null]:Array.isArray(o)?[t+n,o.join("_")]:[t+n,o===!0?"1":String(o)]});return Object.fromEntries(s)}var St="s",ue=[St,"upload.file","upload.pasted","learn.file"],X=({page:e="explore"})=>e==="explore"?"":e,Ht=e=>ue.map(t=>e[t]).filter(t=>t?.startsWith("~")),sr=e=>e.slice(0,Math.max(0,e.indexOf(".")));function On(e,t){return Object.keys({...e,...t}).filter(s=>!bs.includes(s.replace(/^board\./,""))).every(s=>e[s]===t[s])}function ct(e,{shown:t,version:s,longest:n,streamReference:o},i,r=[]){let{page:a,[St]:l,...f}=e,h=Object.entries(f).filter(([b])=>t.includes(sr(b)));h.sort(([b],[$])=>b<$?-1:1);let d=b=>{let $=String(new URLSearchParams([...r,...b]));return i+X(e)+($&&`?${$}`)},u=b=>d([["v",s],...h,...t.includes("")?[[St,b]]:[]]),m=u(l),g=!t.includes("")||!l.startsWith("~");if(m.length<=n)return{url:m,isLink:g};let p=u(o);return{url:p.length<=n?p:d([]),isLink:!1}}var _=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),nr=5e4,me=class extends de{update=null;outbox=null;isMoving=!1;#t=!1;#e="";#s="";#n="";constructor(t){super(),this.port=t}get isSettled(){return!!this.update&&!this.outbox&&!this.#t}post(t={}){this.outbox={...this.outbox,...t,id:_(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#e=this.isMoving?"":this.#s,this.outbox&&!this.#t&&!this.isMoving&&this.port.send(this.outbox)}restore(t){this.outbox=null,this.isMoving=!1,this.#t=X(t)!==this.#n,this.scene=t,this.post({restores:!0}),this.replace(t)}receive(t){if(this.isMoving=!1,this.#n=t.at,this.#s=`${t.session} ${t.at}`,this.#t)return this.#t=X(this.scene)!==t.at,this.#o();if(this.outbox&&this.outbox.id!==t.acknowledged){this.#e!==this.#s&&this.#o();return}let[s,n]=[this.update,this.outbox],o=s?.session!==t.session,i=this.#i(t);s&&t.places>(o?0:s.places)&&this.port.leave(this.scene),this.update=t,this.scene=i,t.missing.length||(this.outbox=null,o&&!On(i,t.scene)?this.post({restores:!0}):JSON.stringify(n).length>nr&&this.post()),this.replace(i)}#i(t){if(t.isRefused)return t.scene;if(!this.update)return this.port.remembered()??t.scene;let s=this.update.session===t.session?this.update.revision:0,n={...this.scene};for(let[o,i]of Object.entries(t.stamps))i<=s||(o in t.scene?n[o]=t.scene[o]:delete n[o]);return n}};var $n=1,or=190,Nt=({id:e,edit:t})=>`${e}.${t}`,pe=class{streams=new Map;isDurable=!0;#t=new Set;#e;#s;constructor(t="fairviz-streams"){this.#e=lt(t,"streams"),this.#s=new BroadcastChannel(t),this.#s.onmessage=({data:s})=>this.#n(async()=>this.#o(s,await yt(s,this.#e))),this.ready=this.#n(async()=>{for(let s of await yn(this.#e))this.#o(s.id,s)})}async#n(t){try{await t()}catch{this.isDurable=!1}this.#i()}#o(t,s){s?.version===$n?this.streams.set(t,s):this.streams.delete(t)}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}list(){return[...this.streams.values()].sort((t,s)=>s.updated-t.updated)}freeName(t,s){let n=this.list().filter(r=>r.id!==s),o=t.trim().slice(0,or)||"Untitled",i=o;for(let r=2;n.some(a=>a.name===i);r++)i=`${o} ${r}`;return i}save(t,s=t.edit){let n=this.freeName(t.name,t.id),o=structuredClone({updated:Date.now(),...t,name:n,version:$n});return this.streams.set(o.id,o),this.#i(),this.#n(async()=>{let i=[o.id];await this.#e("readwrite",r=>{let a=r.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==s){let f=_(),h={...l,id:f,name:this.freeName(`${l.name} (other edit)`,f)};this.#o(f,h),r.put(h,f),i.push(f)}r.put(o,o.id)},Q(r.transaction)});for(let r of i)this.#s.postMessage(r)})}remove(t){return this.streams.delete(t),this.#i(),this.#n(async()=>{await wn(t,this.#e),this.#s.postMessage(t)})}close(){this.#s.close()}};var ir=3e7;function En(e,t){let s=e.length;for(;e.includes(t(s));)s++;return t(s)}function ve({agents:e,goods:t},s){let n=e.map(o=>o.name);e.push({name:En(n,o=>s[o]??`Agent ${o+1}`),high:e.at(-1)?.high??"5",low:e.at(-1)?.low??"1",cells:t.map(()=>"L")})}function Tn({agents:e,goods:t}){t.push(En(t,s=>`g${s+1}`));for(let s of e)s.cells.push("L")}function Mn(e,t){Object.assign(e,{agents:[],goods:[],id:_(),name:"Untitled"}),ve(e,t),ve(e,t)}var ge=class{value=null;past=[];future=[];cameWithOtherValues=!1;#t="";#e=new Map;constructor(t,s){this.library=t,this.post=s}async follow({draft:t,name:s,record:n,isExample:o,hasMistake:i,adoption:r}){await this.library.ready;let[a,l]=n.split("."),f=this.library.streams.get(a),h=r!==this.#t;if(this.#t=r,!h)return this.#s(a,l);a&&this.#e.set(a,l);let{agents:d,goods:u}=i&&f?f.draft:t,m={agents:d,goods:u,id:a,name:f?.name??s,isExample:o};return JSON.stringify(m)===JSON.stringify(this.value)?!1:(this.value&&this.#n(),this.value=structuredClone(m),this.cameWithOtherValues=d.some(({cells:g})=>g.some(p=>!/^[HL]$/.test(p))),!0)}#s(t,s){let{value:n}=this;n&&t&&!this.#e.has(t)&&(this.#e.set(t,s),n.id=t);let o=this.library.streams.get(n?.id??"")?.name;return!n||!o||o===n.name?!1:(n.name=o,!0)}#n(){let t=JSON.stringify(this.value);for(this.past.push(t),this.future.length=0;this.past.length>1&&this.past.length*t.length>ir;)this.past.shift()}#o(t){let{id:s,agents:n,goods:o,isExample:i}=t,r=structuredClone({agents:n,goods:o});if(!s)return this.post({draft:r,name:i?"":t.name,record:""});t.name=this.library.freeName(t.name,s);let a={id:s,edit:_(),name:t.name,draft:r};this.library.save(a,this.#e.get(s)),this.#e.set(s,a.edit),this.post({draft:r,name:t.name,record:Nt(a)})}edit(t){let{value:s}=this;if(!s)return;this.#n(),s.name=this.library.streams.get(s.id)?.name??s.name;let n=s.name;t(s),!s.id&&s.name===n&&(s.name+=" (edited)"),s.id||=_(),this.#o(s)}#i(t,s){let n=t.pop();if(!n)return;s.push(JSON.stringify(this.value));let o=JSON.parse(n);this.value=o,this.#o(o)}undo(){this.#i(this.past,this.future)}redo(){this.#i(this.future,this.past)}};var Z=40,kt=(e,t,s)=>w(e,t,{"data-id":e,...s});function rr(e,t){let s=o=>{e.first=o,e.draw()},n=c("input",{type:"number",class:"fv-input fv-level",min:1,max:t,value:e.first+1,"data-id":"go-to",onchange:()=>s((n.valueAsNumber||1)-1)});return c("span",{class:"fv-row fv-pager"},c("label",{class:"fv-row"},"From good",n,`of ${t}`),j("back","Earlier goods",()=>s(e.first-Z),{"data-id":"earlier",disabled:e.first===0}),j("next","Later goods",()=>s(e.first+Z),{"data-id":"later",disabled:e.first+Z>=t}))}function ar(e,t){return t?`${e.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Nn(e,t,{mostAgents:s,mostCells:n,names:o}){let{agents:i,goods:r}=t,a=`The limit is ${s} agents and ${n} agents \xD7 goods`,l=d=>d?{disabled:!0,title:a}:{},f=kt("Undo",()=>e.travel("undo")),h=kt("Redo",()=>e.travel("redo"));return e.updates.push(()=>{f.disabled=!e.draft.past.length,h.disabled=!e.draft.future.length}),[e.field("stream-name",()=>"Name of the stream",()=>t.name,d=>t.name=d||t.name,"fv-stream-name"),f,h,kt("Add good",()=>{e.change(Tn),e.first=r.length-Z,e.sheet.scrollLeft=e.sheet.scrollWidth},l(i.length*(r.length+1)>n)),kt("Add agent",()=>{e.change(d=>ve(d,o)),e.sheet.scrollTop=e.sheet.scrollHeight},l(i.length>=s||(i.length+1)*r.length>n)),kt("Start afresh",()=>e.change(d=>Mn(d,o))),kt("Type values",()=>e.isTyping=!e.isTyping,{"aria-pressed":String(e.isTyping)}),kt("High, low and order",()=>{e.isUnfolded=!e.isUnfolded,e.isUnfolded&&(e.sheet.scrollLeft=0)},{class:"fv-button fv-unfold","aria-pressed":String(e.isUnfolded)}),c("span",{class:"fv-muted fv-hint"},ar(e,r.length)),r.length>Z&&rr(e,r.length)]}function An(e,t,s,n,o){let i=o[0].length,r=(l,f,h,d)=>{let u=()=>{for(let p of o){let b=p.splice(s,1);d!==void 0&&p.splice(d,0,...b)}},m=`${t}-${f}-${d??s}`,g=j(l,"",()=>e.change(u,{focus:m}),{class:"fv-tool","data-id":`${t}-${f}-${s}`,disabled:h});return e.updates.push(()=>{g.title=f==="remove"?`Remove ${n()}`:`Move ${n()} ${f}`,g.ariaLabel=g.title}),g},a=t==="agent";return c("div",{class:"fv-movers"},r(a?"up":"back","earlier",s===0,s-1),r(a?"down":"next","later",s===i-1,s+1),r("remove","remove",a&&i===1))}function lr(e,{agents:t,goods:s},n,o){let i=t[n],{cells:r}=i,a=()=>r[o]==="H"?i.high:r[o]==="L"?i.low:r[o],l=()=>`${i.name}, ${s[o]}`,f=m=>{m===i.high?r[o]="H":m===i.low?r[o]="L":r[o]=/^[hl]$/.test(m)?m.toUpperCase():m},h=()=>e.change(()=>r[o]=r[o]==="H"?"L":"H",{redraw:!1}),d=`cell-${n}-${o}`,u=e.isTyping?e.field(d,l,a,f,"fv-cell"):w("",h,{class:"fv-button fv-cell","data-id":d});return e.updates.push(()=>{let m=r[o]==="H";u.classList.toggle("fv-high",m),!(u instanceof HTMLInputElement)&&(u.textContent=a(),u.ariaPressed=String(m),u.ariaLabel=`${l()}: ${a()}`)}),c("td",{},u)}function cr(e,{agents:t},s){let n=t[s],o=(a,l,f)=>e.field(`${a}-${s}`,l,()=>n[a],h=>n[a]=h,f),i=o("name",()=>`Name of agent ${s+1}`,"fv-agent-name"),r=c("div",{},o("high",()=>`High value of ${n.name}`,"fv-level"),o("low",()=>`Low value of ${n.name}`,"fv-level"),An(e,"agent",s,()=>n.name,[t]));return[c("th",{scope:"row"},i),c("td",{class:"fv-agent-details"},r)]}function fr(e,{agents:t,goods:s},n){let o=()=>s[n];return c("th",{scope:"col"},An(e,"good",n,o,[s,...t.map(i=>i.cells)]),e.field(`good-${n}`,()=>`Name of good ${n+1}`,o,i=>s[n]=i,"fv-cell"))}function Ln(e,t,{palette:s}){let n=B(Math.min(Z,t.goods.length),e.first),o=["High","Low"].map(a=>c("span",{class:"fv-level"},a)),i=c("tr",{},c("th",{scope:"col",class:"fv-muted"},c("span",{class:"fv-agent-name"},"Agent")),c("th",{scope:"col",class:"fv-muted fv-agent-details"},c("div",{},o)),n.map(a=>fr(e,t,a))),r=t.agents.map((a,l)=>{let[f,h]=s[l%s.length];return c("tr",{style:`--colour:${f};--ink:${h}`},cr(e,t,l),n.map(d=>lr(e,t,l,d)))});return c("table",{},c("thead",{},i),c("tbody",{},r))}function Cn({agents:e}){let t=e.map(({high:s,low:n,cells:o})=>({high:s,low:n,cells:o.join("")}));return t.some(({cells:s})=>/[^HL]/.test(s))?null:t}function hr(e,t){if(!e||e.length!==t?.length)return 0;let s=e.map(({high:n,low:o,cells:i},r)=>{let a=t[r];if(n!==a.high||o!==a.low)return 0;let l=0;for(;l<i.length&&i[l]===a.cells[l];)l++;return l});return Math.min(...s)}var we=class{latest=null;#t=null;#e=c("p",{"data-testid":"fairviz-outcome",role:"status"});root=c("div",{class:"fv fv-outcome","aria-busy":"true"},this.#e,c("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(t,s){let n=this.latest?.run===s?this.latest:null;if(this.root.ariaBusy=String(!n),n)return this.#e.textContent!==n.line&&(this.#e.textContent=n.line),this.#t?.outcome!==n&&(this.#t={outcome:n,rows:Cn(t)}),n.recipients;if(s&&(this.#t=null),!this.#t)return[];let{recipients:o,reach:i}=this.#t.outcome,r=hr(this.#t.rows,Cn(t));return o.slice(0,Math.max(0,r-i))}};var be=class{data=null;updates=[];outcome=new we;toolbar=c("div",{class:"fv-row"});sheet=c("div",{class:"fv-editor-scroll"});root=c("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet);#t="";constructor(t,s){this.store=t,this.draft=new ge(s,n=>t.post({stream:n})),t.subscribe(()=>this.#t===this.#s()?this.#o():this.draw()),this.root.addEventListener("keydown",n=>{!((n.ctrlKey||n.metaKey)&&n.key.toLowerCase()==="z")||n.target instanceof HTMLInputElement||(n.preventDefault(),this.travel(n.shiftKey?"redo":"undo"))})}async receive(t){let s=await this.draft.follow(t.current);this.data=t,s?this.draw():this.#o()}receiveOutcome(t){this.outcome.latest=t,this.#o()}get isTyping(){let t=this.store.scene["editor.typing"];return t?t==="1":this.draft.cameWithOtherValues}set isTyping(t){this.store.set({"editor.typing":t?"1":"0"})}get isUnfolded(){return this.store.scene["editor.unfolded"]==="1"}set isUnfolded(t){this.store.set({"editor.unfolded":t?"1":null})}get first(){let t=Math.max(0,(this.draft.value?.goods.length??0)-Z);return Math.min(Number(this.store.scene["editor.first"]??0),t)}set first(t){this.store.set({"editor.first":t>0?String(Math.floor(t)):null})}change(t,{redraw:s=!0,focus:n}={}){this.draft.edit(t),s?this.draw(n):this.#n()}travel(t){this.draft[t](),this.draw()}field(t,s,n,o,i){let r=c("input",{class:`fv-input ${i}`,"data-id":t,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(r.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(r,{value:n(),title:n(),ariaLabel:s()})),r}draw(t=document.activeElement?.getAttribute("data-id")){let{value:s}=this.draft;if(!s||!this.data||(this.#t=this.#s(),this.updates=[],T(this.toolbar,Nn(this,s,this.data.settings)),T(this.sheet,Ln(this,s,this.data.settings)),this.#n(),!t))return;let n=this.#e(t);(n?.matches(":enabled")?n:this.toolbar.querySelector("button"))?.focus({preventScroll:!0})}#e(t){return this.root.querySelector(`[data-id="${CSS.escape(t)}"]`)}#s(){return`${this.isTyping} ${this.isUnfolded} ${this.first}`}#n(){for(let t of this.updates)t();this.#o()}#o(){let{value:t}=this.draft;if(!t||!this.data)return;let{current:s,mistaken:n,run:o}=this.data,i=!this.store.outbox?.stream;for(let l of this.root.querySelectorAll("[aria-invalid]"))l.ariaInvalid=null;for(let l of i?n:[])this.#e(l)?.setAttribute("aria-invalid","true");let r=n.some(l=>/^(high|low)-/.test(l));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!r);let a=this.outcome.follow(t,i&&!s.hasMistake?o:null);for(let l of this.root.querySelectorAll(".fv-receives"))l.classList.remove("fv-receives"),l.removeAttribute("aria-description");a.slice(this.first,this.first+Z).forEach((l,f)=>{let h=this.#e(`cell-${l}-${this.first+f}`);h?.classList.add("fv-receives"),h?.setAttribute("aria-description","gets this good")})}};var dr='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function ur(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function _n(){if(!ur())return c("div");let e=new URL(location.href);return e.searchParams.delete("embed"),c("p",{role:"note"},c("style",{},dr),"Your browser does not let a page inside another site upload files. ",c("a",{href:e.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}function G(){let e=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",e.src).href}async function In(e){let{ok:t,body:s}=await fetch(G()+e);if(!t||!s)throw new Error("fairviz did not load. Reload the page to try again.");let n=await new Response(s.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([n],{type:"text/javascript;charset=utf-8"}))}function zn(e){let t=0,s=!1,n=()=>{s=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(s)return;let o=t-Date.now()-20*400;s=o>0,s?setTimeout(n,o):n()}}var xe=e=>requestAnimationFrame(()=>setTimeout(e));var Pn=1,mr=15e3,pr=performance.getEntriesByType("navigation")[0],Bn=window!==window.top,jn=`fairviz ${pr?.name}`,Rn=[...new URLSearchParams(location.search)].filter(([e])=>e.startsWith("embed")),ye=e=>e?.fairviz===Pn?e.scene:null,vr=e=>e?.entries===history.length&&performance.timeOrigin-e.written<mr;function Dn(){try{let e=Bn?JSON.parse(sessionStorage.getItem(jn)??"null"):null;return ye(history.state)??(vr(e)?ye(e):null)}catch{return null}}var gr=()=>location.pathname.slice(new URL(G()).pathname.length),Se=class{#t=!1;#e=!1;#s="";#n=zn(()=>xe(()=>this.#i()));constructor(t){this.store=t,t.subscribe(()=>this.#o()),addEventListener("popstate",({state:s})=>{!this.#e&&ye(s)&&t.restore(ye(s))}),addEventListener("pagehide",()=>this.#i())}leave(){this.#i(),this.#t=!Rn.length}#o(){let{update:t,scene:s,isSettled:n}=this.store;if(!t||t.isRefused)return;let o=n&&t.at!==X(s),i=`${t.session} ${t.revision} ${t.acknowledged}`;o&&this.#s!==i?(this.#s=i,this.store.isMoving=!0,this.#i({moves:!0}),this.#e=!0,dispatchEvent(new PopStateEvent("popstate",{state:history.state})),this.#e=!1):this.#t?this.#i():this.#n()}#i({moves:t=!1}={}){let{update:s,scene:n,outbox:o}=this.store;if(o?.restores||!s||s.isRefused||!t&&gr()!==X(n))return;let i={fairviz:Pn,scene:n},{url:r}=ct(n,s,G(),Rn),a=this.#t?"pushState":"replaceState";this.#t=!1;try{history[a](i,"",r);let l={...i,entries:history.length,written:Date.now()};Bn&&sessionStorage.setItem(jn,JSON.stringify(l))}catch{}}};var qn=40,Hn=1,ke=class{recent=new Map;#t=lt("fairviz-kept","texts");#e=lt("fairviz-kept-times","times");async put(t,s){if(!this.recent.has(t)){this.recent.set(t,s),this.recent.size>qn&&this.recent.delete([...this.recent.keys()][0]);try{await ps(t,{version:Hn,text:s},this.#t),await ps(t,Date.now(),this.#e),await this.#s()}catch{}}}async#s(){let t=await xn(this.#e),s=await Promise.all(t.map(o=>yt(o,this.#e))),n=t.map((o,i)=>({reference:o,time:s[i]})).sort((o,i)=>i.time-o.time).slice(qn).map(({reference:o})=>o);await Promise.all([vs(n,this.#t),vs(n,this.#e)])}async find(t){let s=this.recent.get(t);if(s)return s;try{let n=await yt(t,this.#t);return n?.version!==Hn?null:(this.put(t,n.text),n.text)}catch{return null}}};var ys="data-test-connection-state",Wn="data-test-script-state",Ss=document.querySelector(`[${ys}]`)??document.body;function Gn(e,t){let s=new MutationObserver(t);return s.observe(Ss,{attributeFilter:[e]}),s}function Fn(e){Gn(ys,()=>Ss.getAttribute(ys)==="CONNECTED"&&e())}function ht(e){let t=()=>(Ss.getAttribute(Wn)??"notRunning")==="notRunning";if(t())return e();let s=Gn(Wn,()=>{t()&&(s.disconnect(),e())})}var wr=1e4,ft=null;function br({target:e,isTrusted:t,ctrlKey:s,metaKey:n,shiftKey:o}){if(!t||s||n||o||!(e instanceof Element))return;let i=e.closest("a[data-testid*=NavLink]");ft=i instanceof HTMLAnchorElement?{link:i,at:Date.now()}:null}addEventListener("click",br,{capture:!0});addEventListener("popstate",()=>{ft=null});function ks(){return(ft&&Date.now()-ft.at>wr||ft?.link.pathname===location.pathname)&&(ft=null),ft!==null}var Un=()=>ht(()=>ks()&&ft?.link.click());var xr=50,Os,v=new me({send:e=>ks()||Os?.(e),remembered:Dn,leave:()=>yr.leave()}),I=new pe,yr=new Se(v),tt=new ke,Oe=new Set,Wt=new Promise(e=>v.subscribe(()=>e(null)));function Vn(e){!Os&&v.outbox&&e(v.outbox),Os=e}function $e(e,t){let s=I.streams.get(e);if(!s)return;let{draft:n,name:o}=s;v.post({stream:{draft:n,name:o,record:Nt(s),opens:t}})}async function Sr(e,t){let s=Uint8Array.from(atob(t),i=>i.charCodeAt(0)),n=new Blob([s]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(n).blob());c("a",{href:o,download:e}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function kr(e){if(e.kind==="download")Sr(e.name,e.packed);else if(e.kind==="again")ht(()=>v.post());else if(e.kind==="keep")tt.put(e.reference,e.text);else if(e.kind==="open")$e(e.record,"explore");else if(e.kind==="save"){let[t,s]=e.record.split(".");I.save({id:t,edit:s,name:e.name,draft:e.draft})}else{let[t,s]=e.record.split(".");I.streams.get(t)?.edit===s&&I.remove(t)}}async function Or(e){if(e.missing.length){let s=await Promise.all(e.missing.map(o=>tt.find(o))),n=Object.fromEntries(e.missing.map((o,i)=>[o,s[i]]));return v.post({kept:n,restores:!0})}let t=v.scene[St];!t.startsWith("~")&&!ct(v.scene,e,G()).isLink&&tt.put(e.streamReference,t);for(let s of Ht(v.scene))Oe.has(s)||await tt.find(s)||(Oe.add(s),ht(()=>v.post({wants:[...v.outbox?.wants??[],s]})))}function Jn(){let e=I.list().slice(0,xr),t=Object.fromEntries(e.map(({id:o,name:i})=>[o,i])),{update:s,isSettled:n}=v;!s||!n||s.at||s.isRefused||JSON.stringify(t)!==JSON.stringify(s.saved)&&v.post({saved:t})}function Kn(e){if(e!==v.update){v.receive(e),Un();for(let t of e.errands)Oe.has(t.id)||kr(t),Oe.add(t.id);v.update!==e||e.isRefused||(Or(e),I.ready.then(()=>ht(Jn)))}}I.subscribe(()=>ht(Jn));Fn(()=>{if(!v.update)return;v.isMoving=!1;let e=Ht(v.scene).filter(t=>tt.recent.has(t));v.post({kept:Object.fromEntries(e.map(t=>[t,tt.recent.get(t)??""]))})});function Qn(e,t){let s=[];for(let i=e.parentElement;i;i=i.parentElement)s.push(i);let n=()=>{let i=s.reduce((l,f)=>l+f.scrollTop,0),r=innerHeight-e.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;e.style.setProperty("--room",`${Math.floor(r)-10}px`),e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(n));for(let i of s)o.observe(i);return addEventListener("resize",n,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),n(),n}var Yn=new WeakMap,Xn=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let s=t,n=`${s.offsetWidth} ${getComputedStyle(s).fontSize}`;s.isConnected?Yn.get(s)!==n&&(s.style.minHeight=""):Xn.unobserve(s),s.offsetWidth&&(s.style.minHeight=`${s.getBoundingClientRect().height}px`),Yn.set(s,n)}}));function dt(e){return Xn.observe(e),e}function et(e,t,s){let n=x("svg",{role:"img"}),o=c("div",{class:"fv-canvas"},n),[i,r]=[c("span",{class:"fv-key"}),c("span")],a=dt(c("p",{class:"fv-caption"},i," ",r));return{title:e,help:t,element:c("div",{class:"fv-view"},o,a),canvas:o,picture:n,caption:a,draw(l,f){let{shapes:h,note:d="",legend:u="",label:m}=s(l,f),{width:g,height:p}=f,b={width:g,height:p,viewBox:`0 0 ${g} ${p}`,"aria-label":m};for(let[$,S]of Object.entries(b))n.getAttribute($)!==String(S)&&n.setAttribute($,String(S));he(n,h),i.textContent!==u&&(i.textContent=u),r.textContent!==d&&(r.textContent=d)}}}function C(e,t,s,n={}){return x("text",{x:e,y:t,dy:"0.35em",...n},s)}var Zn=c("canvas").getContext("2d"),Ee=new Map,$r=5e3;function q(e,t,{font:s}){let n=`${s} ${e}`,o=Ee.get(n);return o===void 0&&(Ee.size>$r&&Ee.clear(),Zn.font=`700 100px ${s}`,o=Zn.measureText(e).width/100,Ee.set(n,o)),o*t}function Ot(e,t,s,n){let o=q(e,s,n);if(o<=t+.5)return e;let i=Array.from(e),r=Math.max(1,Math.floor(i.length*t/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&q(a(),s,n)>t;)r--;return a()}function At(e,t,s){let n=Math.max(...e.map(({name:o})=>q(o,t,s)));return Math.min(Math.max(.27*s.width,4.2*t),n+1.7*t)}function Lt(e,{y:t,width:s,size:n},o,i={}){let r=s-1.6*n,l=Ot(e.name,r,n,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return x("g",i,x("title",{},`${e.name}: ${e.range}`),x("circle",{cx:.5*n,cy:t,r:.33*n,fill:e.colour}),C(1.15*n,t,Ot(l,r,n,o),{class:"fv-name",style:`font-size:${n}px`}))}function Te(e,{x:t,y:s,width:n,height:o},{text:i,isHigh:r,ring:a,size:l}){let f=d=>({x:t+d,y:s+d,width:Math.max(0,n-2*d),height:Math.max(0,o-2*d)}),h=r?{fill:e.colour}:{class:"fv-low"};return[x("rect",{...f(o>22?3.5:2),rx:3,...h}),i&&C(t+n/2,s+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&x("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function $s({colour:e,ink:t,tag:s}){let n=`background:${e};color:${t}`;return c("span",{class:"fv-tag",style:n,"aria-hidden":"true"},s)}function ut(e,...t){return[$s(e),c("span",{class:"fv-who"},e.name),t]}function Me(e){let t=new WeakMap;return s=>t.get(s)??t.set(s,e(s)).get(s)}var Er=8,to=5;function Es(e,{from:t,to:s,own:n,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[s].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,n)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function Tr(e,t,s,n,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*n,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*n},a=(m,g,p=0)=>{let b=Math.atan2(r.y-m.y,r.x-m.x)+p;return{x:m.x+g*Math.cos(b),y:m.y+g*Math.sin(b)}},[l,f]=[a(e,s+2),a(t,s+3)],h=a(f,.6*n),d=[f,a(f,.85*n,.42),a(f,.85*n,-.42)],u=m=>.4225*l[m]+.455*r[m]+.1225*h[m];return[x("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${h.x} ${h.y}`}),x("polygon",{points:d.map(({x:m,y:g})=>`${m},${g}`).join(" ")}),o&&C(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function Mr(e,t,s,{width:n,height:o,em:i}){let{trace:r}=e,a=Math.min((r.n>6?1:1.2)*i,Math.max(.6*i,(o-3*i)/5.5)),l={x:Math.min(n/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},f=r.agents.map((u,m)=>{let g=2*Math.PI*(m-(r.n%2?0:.5))/r.n,p={1:0,4:1.25}[r.n]??1;return{x:n/2+p*l.x*Math.sin(g),y:o/2-p*l.y*Math.cos(g)}}),h=s.map(u=>{let m=r.n<=to&&(r.n<3||o>10*i)&&r.text(u.from,u.worth-u.own,6);return x("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},x("title",{},Es(r,u)),Tr(f[u.from],f[u.to],a,i,m))}),d=r.agents.map((u,m)=>{let{x:g,y:p}=f[m],b=r.n>5&&Math.abs(p-o/2)<.65*l.y,$=Math.sign(g-n/2);return x("g",{class:"fv-pick",onclick:()=>e.focusOn(m)},t>0&&r.recipients[t-1]===m&&x("circle",{cx:g,cy:p,r:a+2,class:"fv-ring"}),x("circle",{cx:g,cy:p,r:a,fill:u.colour}),C(g,p,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),b?C(g+$*(a+4),p,us(u.name,Math.max(3,Math.floor((n/2-Math.abs(g-n/2)-a)/(.55*i)))),{"text-anchor":$>0?"start":"end"}):C(g,p+(p<o/2-1?-1:1)*(a+.8*i),us(u.name,12),{class:"fv-value fv-halo"}))});return[x("g",{},h),d]}function Nr(e,t,{width:s,height:n,em:o}){let i=1.6*o,r=(Math.min(s,n)-i)/e.n,a=(s-i-r*e.n)/2+i,l=Math.ceil(o/r),f=e.agents.map((d,u)=>u%l===0&&(e.n-u-.5)*r>=.55*o&&[C(a-i/2,i+(u+.5)*r,d.tag,{class:"fv-value fv-small"}),C(a+(u+.5)*r,i/2,d.tag,{class:"fv-value fv-small"})]),h=t.map(d=>{let u=d.beyond?.04*r:.25*r,m={x:a+d.to*r+u,y:i+d.from*r+u,width:r-2*u,height:r-2*u};return x("rect",{...m,class:d.beyond?"fv-heat fv-beyond":"fv-heat"},x("title",{},Es(e,d)))});return[x("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),f,h]}function eo(e){let{trace:t}=e,s=t.n<=Er,n="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=s?`An arrow points at the envied${t.n<=to?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return et("Envy",n,({t:i,isPending:r},a)=>{let l=t.envies(i);return{shapes:s?Mr(e,r?0:i,l,a):Nr(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(f=>Es(t,f)).join(" ")||"Nobody envies anybody."}})}var Ar=2,Lr=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Cr=24;function Ts(e,t,s,n){let o=c("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=n(i);he(o,r.length?r:c("li",{class:"fv-muted"},s))}}}function so({trace:e}){return Ts("Guarantees","What is proved for this algorithm, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:s})=>e.guaranteesAt(s).map(({title:n,help:o,status:i,reading:r,covers:a})=>{let[l,f,h]=Lr[i];return c("li",{class:`fv-guarantee ${h}`,title:o},c("span",{class:"fv-sign",role:"img","aria-label":f},l),c("span",{},c("b",{},[n,a].filter(Boolean).join(". "))," ",c("span",{class:"fv-muted"},i===Ar&&"Undecided. ",r)))}))}function no({trace:e}){return Ts("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:s,current:n})=>e.agents.map((o,i)=>{let r=e.bundle(i,s),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-Cr).map(d=>c("span",{class:d===n?"fv-good fv-latest":"fv-good",style:e.isHigh(i,d)&&a,title:`Good ${d+1}, worth ${e.text(i,e.value(i,d))}`},e.goodName(d))),f=`${r.length} good${r.length===1?"":"s"}`,h=e.text(i,e.held(i,s));return c("li",{class:"fv-row fv-bundle"},ut(o,c("span",{class:"fv-muted"},`${f}, worth ${h}`)),r.length>l.length&&"\u2026",l)}))}function oo(e){let{trace:t}=e;return Ts("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:n,isPending:o})=>{let i=!e.isRival&&e.player.showing.whatIf?.overridden.includes(n);return t.algorithm.code.map(({text:r,rule:a,depth:l})=>{let f=n>0&&!o&&(a?t.rules(n).includes(a):!i);return c("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},r)})})}function _r(e,{current:t,rows:s},n){let o=Array.from({length:e.n},(l,f)=>f);if(e.n<=n)return o;if(s!==null||t<0)return o.slice(Math.min(s??0,e.n-n)).slice(0,n);let i=new Set(t<=e.m?e.sittingOut(t):[]),r=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(i.has(l)?1:0);return o.sort((l,f)=>r(l)-r(f)).slice(0,n).sort((l,f)=>l-f)}function Ct(e,t,{height:s,em:n},o){let i=d=>Math.floor((s-o-1)/d),r=Math.max(1,Math.min(12,i(17)),i(24)),a=e.n>12&&!t.isPresenting,l=_r(e,t,a?Math.min(r,12):r),f=Math.min((s-o-1)/l.length,3.4*n),h=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:t.isPresenting?Math.min(Math.max(.58*f,Math.min(n,.68*f)),1.6*n):Math.min(n,.68*f),note:l.length<e.n?`${l.length} of ${e.n} agents${h}.`:""}}var Gt=7,Ir=300,zr=7,Rr=Me(e=>{let t=B(Math.min(e.total,Ir)),s=e.agents.flatMap((i,r)=>[...new Set(t.map(a=>e.value(r,a)))].map(a=>e.text(r,a,Gt))),n=t.map(e.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(s),name:o(n)}});function Ms(e,t,s){if(e<=t)return B(e);let n=Math.max(1,Math.floor(t/2)),o=Math.floor((s-Math.floor(t/4))/n)*n;return B(t,F(o,0,e-t))}function io(e,t,s,n){let{em:o}=s,i=Rr(e),r=i.name!==""&&s.width>26*o,a=(r?2.4:1.5)*o,l=Ct(e,t,s,a),f=Math.min(l.size,1.2*o),h=l.rowHeight>=2.1*o&&s.width>34*o&&!t.isPresenting,d=Math.max(...e.agents.map(y=>q(y.range,.78*o,s))),u=Math.max(At(e.agents,f,s),h?Math.min(d+1.4*o,.27*s.width):0),m=u+(n?1.2*o:0),g=s.width-m-(n?1.5*o:2),p=Math.max(1.85*o,q(i.value,l.size,s)+.9*l.size,q(String(e.total),.82*o,s)+8),b=Math.min(q(i.name,.82*o,s)+8,8*o),$=Math.min(b,g/Math.min(e.total,zr)),S=r?Math.max(p,$):p,M=Math.max(1,Math.floor(g/S+1e-6)),k=Ms(e.total,M,Math.max(0,t.current)),O=Math.min(Math.max(3.2*l.size,S),g/Math.max(1,k.length));return{...l,top:a,names:u,left:m,goods:k,width:O,nameSize:f,hasNames:r,showsRanges:h}}function ro(e){let{changes:t}=e,s=c("p",{role:"status"}),n=w("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=w("Undo",()=>t?.undo()),i=w("Redo",()=>t?.redo()),r=w("Undo all",()=>t?.undo(1/0)),a=dt(c("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},s,c("div",{class:"fv-row"},n,t&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=e.showing,h=t?.list.length??f?.changes??0;if(a.hidden=!(h||t?.canRedo||t?.problem),a.hidden)return!1;let d=l?"You have changed this run.":`${f?.description} ${f?.summary}`,u=t?.problem||(h?d:"Your changes are undone.");return s.textContent!==u&&(s.textContent=u),s.className=t?.problem?"fv-wrong":"",n.hidden=l||!f?.first,o.disabled=!h,i.hidden=!t?.canRedo,r.hidden=h<2,!0}}}var Pr=e=>(e??"").split("_").filter(Boolean);function Ft(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}var Ne=class{problem="";onchange=()=>{};#t=[];constructor(t){this.scene=t}get list(){return Pr(this.scene.scene.changes)}#e(t){this.onchange(),this.scene.set({changes:t.join("_")||null})}add(...t){this.problem="",this.#e([...this.list,t.join("-")])}undo(t=1){let s=this.list;if(!s.length)return;let n=s.slice(0,-t);this.#t.push({from:this.#s(n),to:s}),this.problem="",this.#e(n)}#s(t){return[this.scene.scene.s,...t].join("_")}get canRedo(){return this.#t.at(-1)?.from===this.#s(this.list)}redo(){let t=this.canRedo&&this.#t.pop();t&&this.#e(t.to)}drop(t){this.problem=Object.values(t).at(-1)??"",this.#e(this.list.filter((s,n)=>!(n in t)))}clickedCells(t,s){let n=this.list.slice(s).map(o=>o.split("-"));return Object.fromEntries(n.filter(([o,,i,r])=>o==="cell"&&Number(i)===t+1&&/[HL]/.test(r)).map(([,o,,i])=>[o,i==="H"]))}};function Ns(e,t,s,n){let[o,i]=[t.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=c("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":s},c("b",{},s),n(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${F(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${F(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function ao(e,t){let s=Object.values(e).map(a=>c("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),n=c("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=s.map(f=>Ft(f.value)??"");for(let[f,h]of s.entries())h.ariaInvalid=String(!l[f]);l.every(Boolean)?t(l):n.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(e).map((a,l)=>c("label",{},a,s[l])),r=c("button",{class:"fv-button fv-primary"},"Change");return c("form",{onsubmit:o},c("div",{class:"fv-row"},i,r),n)}function Ae(e,t,s){let{name:n,high:o,low:i}=e.trace.agents[s];Ns(e,t,`${n}'s two values`,r=>ao({High:o,Low:i},a=>{r(),e.changes?.add("values",s,...a)}))}function Le({trace:e},t){let{high:s,low:n,roundsTo:o}=e.agents[t];return s!==n&&!o}function Ce(e,t,s,n){let{trace:o,changes:i}=e,{name:r,high:a,low:l}=o.agents[s];if(a===l)return Ae(e,t,s);if(Le(e,s)){let h=e.clickedCells(n)[s]??o.isHigh(s,n);return i?.add("cell",s,n+1,h?"L":"H")}let f=o.text(s,o.value(s,n));Ns(e,t,`Good ${n+1}, to ${r}`,h=>ao({[`From ${l} to ${a}`]:f},([d])=>{h(),i?.add("cell",s,n+1,d)}))}function Br({trace:e,showing:{whatIf:t}},s,n){if(t?.overrideRefusal)return c("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((r,a)=>a!==e.recipients[s]&&w(ut(r),n("give",s+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=t?.overridden.includes(s+1)&&n("free",s+1);return[e.n>1&&c("p",{},`What if it had gone, not to ${e.agents[e.recipients[s]].name}, but to`),c("div",{class:"fv-row"},o,i&&w("Let the algorithm choose",i))]}function jr(e,t,s,n){let o=c("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>c("option",{},a))),i=a=>()=>{let l=o.selectedIndex;n(),a(e,t,l,s)},r=[w("Change this value",i(Ce)),w("High and low",i(Ae))];return c("div",{class:"fv-row"},"For",o,r)}function _e(e,t,s){let{trace:n}=e,[o,i]=[s+1,n.goodName(s)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;Ns(e,t,r,a=>{let l=(...h)=>()=>{a(),e.changes?.add(...h)},f=()=>{a(),e.jump(o)};return[Br(e,s,l),c("hr"),c("div",{class:"fv-row"},o!==e.step&&w("Go to it",f),w("Move earlier",l("move",o,o-1),{disabled:o===1}),w("Move later",l("move",o,o+1),{disabled:o===n.total}),w("Add one after",l("add",o+1)),w("Remove",l("remove",o))),jr(e,t,s,a)]})}function As({target:e},t){let s=e.closest(`[data-${t}]`);return s&&{element:s,number:Number(s.getAttribute(`data-${t}`))}}function lo({player:e},t){let s=o=>{let[i,r]=[As(o,"agent"),As(o,"good")];return!i||!r||!e.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},n=null;t.addEventListener("pointerdown",o=>{n=o.button===0?s(o):null}),t.addEventListener("pointerup",o=>{let i=s(o);i&&i.agent===n?.agent&&i.good===n.good&&Le(e,i.agent)&&Ce(e,i.element,i.agent,i.good),n=null}),t.addEventListener("click",o=>{let i=s(o),[r,a,l,f,h]=["name","values","heading","column","adds"].map(d=>As(o,d));i?(!o.detail||!Le(e,i.agent))&&Ce(e,i.element,i.agent,i.good):r?e.focusOn(r.number):a?Ae(e,a.element,a.number):h?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?_e(e,l.element,l.number-1):f&&(l||!e.changes)&&e.jump(f.number)})}var Dr=4,qr=380,Hr="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Wr(e,t,s){let n=s.flatMap(i=>{let{name:r,roundsTo:a}=e.agents[i],l=e.isHigh(i,t),f=e.text(i,e.value(i,t),Gt);return a?[`${r} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return n.length>0&&n.length<=Dr?`Good ${t+1} rounded: ${n.join(", ")}.`:""}function Gr({player:e,isRival:t},{t:s,current:n,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=e.showing,f=r>=o,h=r<s||!i,d=h&&!l?a?.moved[r+1]:void 0;return{isVeiled:f,isHidden:f&&i,isCurrent:r===n,isPreview:r>=s&&r!==n&&!f,isWaiting:r===n&&r>=s,isGiven:r<s,earlier:d,differs:d!==void 0||h&&e.differences.has(r+1),isOverridden:h&&!t&&!!a?.overridden.includes(r+1),clicked:e.clickedCells(r)}}function Fr(e,{agents:t,top:s,rowHeight:n,width:o,size:i},{good:r,x:a,look:l}){return t.map((f,h)=>{let d=e.agents[f],u=l.clicked[f],m=!l.isHidden&&(u??e.isHigh(f,r)),g=e.text(f,e.value(f,r),Gt),p=u===void 0?g:d[u?"high":"low"],b=e.recipients[r]===f&&(l.isGiven||l.differs),$=b?"fv-given":l.earlier===f&&"fv-had",S={x:a,y:s+h*n,width:o,height:n},M=l.isHidden?"":p.slice(0,Gt+1);return x("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":r+1,"data-high":l.isHidden?null:String(m)},x("rect",{...S,class:"fv-blank"}),Te(d,S,{text:M,isHigh:m,ring:$,size:i}),b&&l.isOverridden&&x("path",{d:`M${a+o-12} ${S.y}h12v12z`,class:"fv-overridden"}))})}function Ur(e,t,s,n){let{good:o,x:i,look:r}=s,{width:a,top:l,agents:f,rowHeight:h,hasNames:d}=t,u={x:i+.5,y:.5,width:a-1,rx:6},g={class:`fv-value fv-small ${r.isCurrent||r.differs?"fv-strong":"fv-muted"}`},p=Ot(e.goodName(o),a-4,.82*n.em,n),b=r.isCurrent?"fv-now":r.isPreview?"fv-preview":"fv-blank";return x("g",{class:r.differs?"fv-column fv-differs":"fv-column","data-column":o+1},x("title",{},e.goodName(o)),x("rect",{...u,height:l+f.length*h-1,class:b}),x("g",{class:"fv-heading","data-heading":o+1},x("rect",{...u,height:l-2}),r.differs&&x("path",{d:`M${i+4} ${l-2}h${a-8}`,class:"fv-underline"}),C(i+a/2,.72*n.em,`${o+1}${r.isWaiting?"?":""}`,g),d&&C(i+a/2,1.68*n.em,p,g)),x("g",{class:r.isVeiled?"fv-veiled":null},Fr(e,t,s)))}function Vr(e,t,s,n){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:f}=t,{em:h}=s;return o.map((d,u)=>{let[m,g]=[e.agents[d],i+(u+.5)*r],p={y:f?g-.4*h:g,width:a,size:l},b=Ot(m.range,a-1.3*h,.78*h,s),$={x:a-.2*h,y:g-r/2,width:1.4*h,height:r};return x("g",{class:"fv-agent-row"},Lt(m,p,s,{class:"fv-pick","data-name":d}),x("g",{"data-values":n?d:null},f&&C(1.15*h,g+.6*h,b,{class:"fv-small fv-muted"}),n&&[x("title",{},`Change ${m.name}'s two values`),x("rect",{...$,class:"fv-blank"}),x("path",{d:Hr,class:"fv-pencil",transform:`translate(${a+.5*h} ${g}) scale(${h/14})`})]))})}function Jr({left:e,goods:t,width:s,top:n},{em:o}){let i=e+t.length*s;return x("g",{class:"fv-heading","data-adds":!0},x("title",{},"Add a good"),x("rect",{x:i,y:.5,width:1.45*o,height:n-2,rx:6}),C(i+.72*o,n/2-1,"+",{class:"fv-value fv-muted"}))}function Kr(e,t,{goods:s,agents:n,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let f=t.recipients[l],[h,d]=[s.indexOf(l),n.indexOf(f)];if(h<0||d<0)return;let u=c("span",{class:"fv-flying",style:`left:${o+h*r}px;width:${r}px;height:${a}px;--colour:${t.agents[f].colour}`}),m=`translateY(${i+d*a}px)`,g=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:m,opacity:1,offset:.7},{transform:m,opacity:0}];e.append(u),u.animate(g,{duration:qr,easing:"ease-out"}).onfinish=()=>u.remove()}function Yr({player:e,trace:t}){let n=[null,...B(Math.ceil(t.n/12)).map(i=>i*12).map(i=>Math.min(i,t.n-12))],o=c("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:n[o.selectedIndex]})},n.map(i=>c("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:n}}function Qr({player:e},{current:t,seenUntil:s,hidesFuture:n},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",s>t+1&&"Dashed: seen in advance.",!n&&"Faded: yet to come.",o&&!n&&"Click a cell to change it."].filter(Boolean).join(" ")}function co(e){let{player:t}=e,s=!!t.changes,n=["Each row is an agent and each column a good. A cell is that agent's value for that good.",s&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",s&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=new Map,i=Number.NaN,r=e.trace.n>12&&!e.isRival?Yr(e):null,a=e.isRival?null:ro(t),l=et("The stream",n.filter(Boolean).join(`
`),(f,h)=>{let{trace:d}=e,u=io(d,f,h,s),{goods:m,left:g,width:p,agents:b}=u,$=o;o=new Map;for(let[y,E]of m.entries()){let A={good:E,x:g+y*p,look:Gr(e,f,E)},P=b.map(D=>d.text(D,d.value(D,E))+d.isHigh(D,E)),L=[d.goodName(E),d.recipients[E],P],R=JSON.stringify([A,L,b,p,u.rowHeight,u.top,h.em]);o.set(R,$.get(R)??Ur(d,u,A,h))}f.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),f.t===i+1&&xe(()=>i===f.t&&Kr(l.canvas,d,u,f.t-1)),i=f.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),l.caption.hidden=!!a?.draw(f);let S=m.at(-1)??-1,M=m.length<d.total&&`Goods ${m[0]+1} to ${S+1} of ${d.total}.`,k=f.current>=0&&Wr(d,f.current,b),O=[k,u.note,!f.isPresenting&&M,!d.total&&"No goods yet."];return{shapes:[[...o.values()],x("g",{},Vr(d,u,h,s)),x("g",{},s&&S===d.total-1&&Jr(u,h))],label:`The values of ${d.total} goods to ${d.n} agents`,legend:k||!d.total?"":Qr(e,f,s),note:O.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",s),lo(e,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var Ie=e=>e>1?1+.4*(1-1/e):e;function ze(e,t){let s=Math.ceil(e.length/600),n=[];for(let o=0;o<e.length;o+=s){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+s,e.length);a++)(e[a]<e[i]||Number.isNaN(e[i]))&&(i=a),(e[a]>e[r]||Number.isNaN(e[r]))&&(r=a);n.push(Math.min(i,r)),i!==r&&n.push(Math.max(i,r))}return{x:n,y:n.map(o=>t(e[o]))}}function fo(e){let[t,s]=[Float64Array.from(e[0].least),Float64Array.from(e[0].most)];for(let n of e)for(let o=0;o<t.length;o++)(n.least[o]<t[o]||Number.isNaN(t[o]))&&(t[o]=n.least[o]),(n.most[o]>s[o]||Number.isNaN(s[o]))&&(s[o]=n.most[o]);return{least:t,most:s}}function Ls({least:e,most:t},s){let n=Math.ceil(e.length/600),[o,i]=[[],[]];for(let a=0;a<e.length;a+=n){let l=f=>Array.from({length:n},(h,d)=>f[a+d]).filter(Number.isFinite);l(e).length&&(o.push([a,s(Math.min(...l(e)))]),i.push([a,s(Math.max(...l(t)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var Cs=({least:e,most:t})=>e===t?e:Array.from(e,(s,n)=>s===t[n]?s:Number.NaN),_s=(e,t)=>e.length===t.length&&Array.from(e).every((s,n)=>Object.is(s,t[n]));function ho(e,t){let s=[];for(let{agent:n,up:o}of[...e].sort((i,r)=>i.up-r.up)){let i=s.at(-1);i&&o-i.up<t?i.agents.push(n):s.push({up:o,agents:[n]})}return s}var Pe=5,Xr=150,Zr=["circle","square","diamond","triangle-up","cross"],[ta,Re]=["rgba(128,134,146,0.2)","#858b97"],ea=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ut=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function sa(e){let t=1.05/e,s=ea.filter(([n])=>n!==10||t<.11).filter(([n])=>n!==.25&&n!==.75||t<.17).filter(([n])=>n!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:s.map(([n])=>Ie(n)),ticktext:s.map(([,n])=>n)}}function na(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[s,n]=[Math.min(0,...t),Math.max(1,...t)];return{range:[s-.04*(n-s),n*1.08],...n<=5&&{dtick:1}}}function oa(e,t){let s=Array.from(e,Number.isFinite),n=s.slice(s.indexOf(!0)).includes(!1);return{...ze(e,Ie),name:Ut(t),mode:n?"markers":"lines",line:{color:Re,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Re,width:3}}}}function Is(e,{trace:t,before:s,agents:n},{width:o,height:i,em:r,font:a}){let l=e.isRatio?Ie:Number,f=r/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},d=n.length<t.n&&fo(t.agents.map((k,O)=>e.range(t,O))),u=n.flatMap((k,O)=>{let{name:y,colour:E}=t.agents[k],A=e.range(t,k),[P,L]=[Cs(A),s&&Cs(e.range(s,k))],R=!_s(A.least,A.most),D={...h,name:`${Ut(y)} (proven range)`,fillcolor:`${E}59`},ot={name:`${Ut(y)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[L&&!_s(L,P)&&{...ze(L,l),...ot,line:{color:E,width:f,dash:"dot"}},R&&{...Ls(A,l),...D,line:{color:`${E}99`,width:1}},{...ze(P,l),name:Ut(y),mode:n.length*t.m<=Xr?"lines+markers":"lines",line:{color:E,width:f},marker:{symbol:Zr[O],size:2.5*f}}]}),m=e.line?.(t),g=[d&&{...Ls(d,l),...h,name:"all agents",fillcolor:`${Re}60`},...u,m&&oa(m,e.promised??"")].filter(Boolean),p=i>12*r,b={l:Math.round((p?3.3:2.2)*r),r:Math.round(r),t:Math.round(.6*r),b:Math.round((p?2.7:1.5)*r)},$=k=>p?{text:Ut(k),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},M={width:o,height:i,margin:b,font:{size:.85*r,family:a},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${Re}1a`}]:[],xaxis:{title:$("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:$(e.axis),...e.isRatio?sa((i-b.t-b.b)/r):na(g),gridcolor:ta,zeroline:!1}};return{data:g,layout:M,place:l}}function ia({trace:e},{layout:t,place:s},n,o){let[i,r]=t.yaxis.range,a=n.map(({agent:h,size:d})=>({agent:h,up:(s(d)-i)/(r-i)})),l=h=>`left:${100*o}%;bottom:${100*h}%`,f=1.75*t.font.size/(t.height-t.margin.t-t.margin.b);return[a.map(({agent:h,up:d})=>c("span",{class:"fv-dot",style:`${l(d)};background:${e.agents[h].colour}`})),ho(a,f).map(({up:h,agents:d})=>c("span",{class:o>.7?"fv-flag fv-leftward":"fv-flag",style:l(h)},d.map(u=>$s(e.agents[u]))))]}function ra(e){let t=e.trace.agents.map(()=>c("b")),s=e.trace.agents.map((o,i)=>w(ut(o,t[i]),()=>e.focusOn(i),{class:e.trace.n>Pe?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${o.name} in focus`})),n=c("span",{class:"fv-keys fv-muted"});return{element:dt(c("div",{class:"fv-legend"},s,n)),explain(o,{data:i},r){for(let[l,f]of s.entries())f.classList.toggle("fv-in-band",!r.includes(l)),f.hidden=!r.includes(l)&&s.length>12;let a=[r.length<s.length&&`\u2592 all ${s.length} agents`,o.promised&&`\u254C\u254C ${o.promised}`,i.some(({meta:l})=>l==="ghost")&&"\u2508\u2508 before your change"];T(n,a.map(l=>l&&c("span",{},l)))},read(o,i){for(let[r,a]of s.entries()){if(a.hidden)continue;let{text:l,size:f}=o.reading(r,i);t[r].textContent=f===null?"\u2013":l,t[r].title=l}}}}function mo(e,t,s,n,o){let{player:i}=e,r=c("div",{class:"fv-plot","aria-hidden":"true"}),a=c("div",{class:"fv-veil"}),l=c("div",{class:"fv-dots","aria-hidden":"true"}),f=c("div",{class:"fv-area"},a),h=c("div",{class:"fv-canvas fv-chart"},r,f,l),d=ra(e),u=Object.entries(o()).map(([S,M])=>[S,M.label,M.help]),m=Mt(s,u,S=>i.set({[t]:S})),g=i.plotly,p;f.addEventListener("click",S=>{let{left:M,width:k}=f.getBoundingClientRect(),O=p?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((S.clientX-M)/k*O))});function b(){let[{trace:S,isRival:M},k]=[e,o()[i[t]]],O=[...new Set([k.worstOff,i.focus])],{before:y}=i.showing,E=!M&&!i.showing.rival&&y?.n===S.n;return{chart:k,trace:S,before:E?y:null,agents:S.n>Pe?O:B(S.n)}}function $(S,M){let[k,O]=[Is(S.chart,S,M),i[t]],{l:y,r:E,t:A,b:P}=k.layout.margin;for(let L of[f,l])L.style.inset=`${A}px ${E}px ${P}px ${y}px`;return m.show(O),d.explain(S.chart,k,S.agents),h.ariaBusy="true",g=g.then(async L=>(!i.isAlive||p?.figure!==k||(await L.react(r,k.data,structuredClone(k.layout),{staticPlot:!0}),h.dataset.drawn=O,h.ariaBusy=null),L)),g.catch(()=>T(r,"The chart did not load. Reload the page to try again.")),k}return{title:s,help:[n,...u.map(([,S,M])=>`${S}: ${M}`)].join(`
`),canvas:h,controls:m.element,element:c("div",{class:"fv-view"},h,d.element),followsRuns:!0,dispose:()=>g.then(S=>S.purge(r)).catch(()=>{}),draw({t:S,hidesFuture:M},k){let O=b(),y=JSON.stringify([i[t],O.agents,k]);(p?.runs!==i.showing||p.look!==y)&&(p={figure:$(O,k),runs:i.showing,look:y});let E=S/p.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*E}%)`,a.className=`fv-veil ${M?"fv-opaque":O.before?"fv-thin":""}`,d.read(O.chart,S);let A=O.agents.flatMap(L=>{let{size:R}=O.chart.reading(L,S);return R===null?[]:[{agent:L,size:R}]}),P=!A.length&&c("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");T(l,ia(e,p.figure,A,E),P)},async image(S,M){let{color:k,backgroundColor:O,fontFamily:y}=getComputedStyle(i.root),[E,A]=[b(),{width:960,height:540}],{data:P,layout:L}=Is(E.chart,E,{...A,em:20,font:y}),R={type:"line",x0:M,x1:M,yref:"paper",y0:0,y1:1,line:{color:k,width:1}},D={...L,font:{...L.font,color:k},showlegend:!0,shapes:[...L.shapes,R],paper_bgcolor:O},ot=S==="png"?2:1;return(await i.plotly).toImage({data:P,layout:D},{format:S,...A,scale:ot})}}}function po(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Pe} agents, the one who is ever worst off and the one in focus are drawn over a band that holds them all.`;return mo(e,"measure","Fairness",t,()=>{let s={};for(let[n,o]of Object.entries(e.trace.measures))s[n]={...o,range:(i,r)=>i.measureSeries(n,r),line:i=>i.promisedSeries(n),reading:(i,r)=>e.trace.ratio(n,i,r)};return s})}function vo(e){return mo(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let s={};for(let[n,o]of Object.entries(e.trace.algorithm.counters))s[n]={label:n,help:o,axis:n,worstOff:e.trace.focus,range(i,r){let a=i.counterSeries(n,r);return{least:a,most:a}},reading(i,r){let a=e.trace.counter(n,i,r);return{text:String(a),size:a}}};return s})}var aa=8,zs=e=>e.reduce((t,[s,n])=>t+BigInt(s)*BigInt(n),0n);function la(e,t,s,{x:n,y:o,height:i,perUnit:r,em:a,isHeld:l}){let f=e.agents[t],h=n;return s.filter(([d,u])=>u&&Number(d)).map(([d,u])=>{let m=Number(d)*r>=4?u:1,g=Number(d)*u*r/m,p=(m<u?`${u} \xD7 `:"")+e.text(t,d,7);return B(m).map(()=>(h+=g,[x("rect",{x:h-g,y:o,width:Math.max(.5,g-1.5),height:i,rx:2,fill:f.colour,"fill-opacity":l?1:.35}),g>p.length*.5*a+2&&C(h-g/2-.75,o+i/2,p,{class:"fv-value fv-small",style:l?`fill:${f.ink}`:null})]))})}function ca(e,t,s){let{name:n}=e.agents[t],[o,i]=e.share(t,s).map(l=>e.text(t,l)),r=`${n} holds ${e.text(t,e.held(t,s))}`;if(i==="0")return`However ${n} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,s).text;return o===i?`In ${n}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function go(e){let{trace:t}=e,s="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",n=c("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(n.selectedIndex)},t.agents.map(i=>c("option",{},i.name))),o=et("Maximin share",s,({t:i,focus:r},a)=>{n.selectedIndex=r;let{em:l}=a,f=t.split(r,i).sort((O,y)=>Number(zs(y)-zs(O))).slice(-F(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,aa)),h=[...f,t.tally(r,t.bundle(r,i))],d=h.map(zs),u=d.map(O=>t.text(r,O,8)),m=(a.width-(Math.max(...u.map(O=>O.length))*.6+1)*l)/Math.max(1,...d.map(Number)),g=Math.min(3.2*l,(a.height-3.2*l)/h.length),p=O=>(O<f.length?1.4:3)*l+O*g,b=h.map((O,y)=>[x("rect",{x:0,y:p(y),width:2,height:g-3,class:"fv-heat"}),la(t,r,O,{x:2,y:p(y),height:g-3,perUnit:m,em:l,isHeld:y===f.length}),C(a.width,p(y)+g/2-1.5,u[y],{"text-anchor":"end",class:y>=f.length-1?"fv-strong":"fv-muted"})]),$=1.25+Number(d[f.length-1])*m,S=f.length<t.n?`its ${f.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,M=t.share(r,i),k=ca(t,r,i);return{shapes:[C(0,.6*l,`The best split${M[0]===M[1]?"":" found"}: ${S}`,{class:"fv-small fv-muted"}),C(0,p(f.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),b,$>2&&x("path",{d:`M${$} ${1.2*l}V${p(f.length)+g}`,class:"fv-ring fv-promised"})],note:k,label:k}});return o.element.classList.add("fv-wordy"),o.element.prepend(c("label",{class:"fv-row"},"As seen by",n)),o}function wo({trace:e}){return et("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:s},{width:n,height:o,em:i})=>{let r=B(e.n).map(p=>e.counter("H",p,s)),a=B(e.n).sort((p,b)=>r[p]-r[b]),l=3*e.n,[f,h]=[n/e.n,o-1.5*i],d=p=>h-F(p,0,l)/l*(h-1.4*i),u=f>1.4*i,m=a.map((p,b)=>[x("rect",{x:(b+.22)*f,y:d(r[p]),width:.56*f,height:h-d(r[p]),rx:2,fill:e.agents[p].colour}),u&&C((b+.5)*f,d(r[p])-.7*i,r[p]>l?`${r[p]} \u2191`:r[p],{class:"fv-value fv-strong"}),u&&C((b+.5)*f,h+.8*i,f>4*i?e.agents[p].name.slice(0,8):e.agents[p].tag,{class:"fv-value"}),f>3.5*i&&C(b*f+3,d(b+1)+.7*i,b+1,{class:"fv-small fv-muted"})]),g=`M0 ${h}${a.map((p,b)=>`V${d(b+1)}H${(b+1)*f}`).join("")}V${h}`;return{shapes:[x("path",{d:g,class:"fv-low"}),m,x("path",{d:g,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(p=>r[p]).join(", ")}`}})}function bo(e,t,s,[n,o,i]){let{t:r,current:a,isQuiz:l,isPending:f}=t,[{weights:h},{em:d}]=[e,s],u=1.5*d,{agents:m,rowHeight:g,size:p,note:b}=Ct(e,t,s,u),$=Math.min(p,1.2*d),S=Math.min($,.82*d),M={class:"fv-muted",style:`font-size:${S}px`},k=h.length?q(`${e.n}. `,S,s):0,O=At(e.agents,$,s),y=k+O,E=Math.max(1,s.width-y-2),A=q(h.length?"\u22488.88":"high",1,s)+.6,P=Math.min(p,t.isPresenting?d:.8*d),L=Math.max(1,Math.floor(E/(A*P))),R=Ms(o.length,L,a+1-n),D=Math.min(1.5*A*p,E/R.length),ot=Math.min(p,D/A),jt=R.map((H,rt)=>{let[at,K]=[n+H,`good ${n+H}`],Tt=q(K,.82*d,s)<D-4?K:at,bt=at===a+1?"fv-strong":"fv-muted";return C(y+(rt+.5)*D,u/2,Tt,{class:`fv-value fv-small ${bt}`})}),ae=i.filter(H=>m.includes(H)).map((H,rt)=>{let[at,K]=[u+rt*g,i.indexOf(H)],Tt=R.map((le,ce)=>{let qt=n-1+le,fe=e.isHigh(H,qt),hs=(h[K]??["low","high"])[+fe],Gi=!l&&!f&&"fv-promised",Fi=o[le]===H&&(qt<r?"fv-given":Gi),Ui={x:y+ce*D,y:at,width:D,height:g};return Te(e.agents[H],Ui,{text:hs,isHigh:fe,ring:Fi,size:ot})}),bt={y:at+g/2,width:O,size:$};return x("g",{"data-row":H},k>0&&C(0,bt.y,`${K+1}.`,M),Lt(e.agents[H],bt,s,{transform:`translate(${k})`}),x("g",{"data-deciding":!0},Tt))}),Dt=x("rect",{x:y+R.indexOf(a+1-n)*D,y:0,width:D,height:u+m.length*g,rx:6,class:"fv-now"}),fs=R.length<o.length?`${R.length} of the ${o.length} goods.`:"";return{shapes:[Dt,jt,ae],label:`Order: ${i.map(H=>e.agents[H].name).join(", ")}`,note:`${b} ${fs}`.trim()}}var fa=Me(e=>{let t=B(e.n),s=a=>({size:a,text:String(a)}),n=Object.entries(e.algorithm.counters).map(([a,l])=>{let f=1;for(let d of t)f=Array.from(e.counterSeries(a,d)).reduce((u,m)=>Math.max(u,m),f);let h=(d,u)=>s(e.counter(a,d,u));return{key:a,name:a,help:l,most:s(f),level:h}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[i]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return n.length?n:[r]});function ha(e,{t,isPending:s},{key:n,level:o},i){let r=o(i,t);if(!t||s)return{levels:[r],deciding:r};let a=e.compared(t)[n]?.[i],l=a===void 0?r:{size:a,text:String(a)},f=[o(i,t-1),l,r].filter((h,d,u)=>h.text!==u[d+1]?.text);return{levels:f,deciding:f.findLast(h=>h.text===l.text)??r}}function da({name:e,help:t},s,n,o){let i=Ot(e,n-4,o.em,o),[r,a]=[t.split(/[.:]/)[0].toLowerCase(),n-q(i,o.em,o)],l=q(r,.76*o.em,o)<a-8;return x("g",{},x("title",{},t),C(s,.75*o.em,[x("tspan",{class:"fv-strong"},i),l&&x("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function xo(e,t,s){let{t:n,isPending:o}=t,[i,r]=[fa(e),1.5*s.em],{agents:a,rowHeight:l,size:f,note:h}=Ct(e,t,s,r),d=Math.min(f,1.2*s.em),u=At(e.agents,d,s),m=(s.width-u)/i.length,g=l>=2*s.em,[p,b]=[e.sittingOut(n),Object.keys(n?e.compared(n):{})];function $(k,O,y,E){let{text:A}=k.most,P=q(`${A} \u2192 ${A}`,1,s),L=P+.75*q(`${A} \u2192 `,1,s),R=Math.min(f,(m-8)/P),D=L*R<(g?m-8:.7*m),{levels:ot,deciding:jt}=ha(e,t,k,O),ae=!o&&b.includes(k.key),Dt=ot.slice(D?0:-2),fs=Dt.map((K,Tt)=>{let bt=Tt<Dt.indexOf(jt),le=K===jt&&(ae||o||!b.length),ce=Tt===Dt.length-1&&{"data-counter":k.key,"data-agent":O},qt=bt?"fv-earlier fv-muted":le&&"fv-strong",fe={class:qt,"data-deciding":ae&&K===jt},hs=!ce&&x("tspan",{class:bt?qt:"fv-muted"}," \u2192 ");return[x("tspan",{...fe,...ce},K.text),hs]}),H=g?0:(D?L:P)*R+4,rt=Math.min(.14*l+2,.5*s.em),at=K=>({x:y+H,y:g?E+l/2-rt-4:E-rt/2,width:Math.max(0,m-H-10)*Math.max(0,K.size)/(k.most.size||1),height:rt,rx:2});return[x("rect",{...at(k.most),class:"fv-low"}),x("rect",{...at(ot[ot.length-1]),fill:e.agents[O].colour}),C(y,g?E-rt/2-1.5:E,fs,{style:`font-size:${R}px`})]}let S=a.map((k,O)=>{let y=r+(O+.5)*l,E=n>0&&!o&&e.recipients[n-1]===k,A=[E&&"fv-winner",p.includes(k)&&"fv-out"],P={x:0,y:y-l/2,width:s.width,height:l,rx:6};return x("g",{class:A.filter(Boolean).join(" "),"data-row":k},E&&x("rect",{...P,class:"fv-now"}),Lt(e.agents[k],{y,width:u,size:d},s),i.map((L,R)=>$(L,k,u+R*m,y)))}),M=({name:k,level:O})=>`${k}: ${a.map(y=>`${e.agents[y].name} ${O(y,n).text}`).join(", ")}`;return{shapes:[i.map((k,O)=>da(k,u+O*m,m,s)),S],label:i.map(M).join(". "),note:h}}function yo({trace:e}){let{counters:t,summary:s}=e.algorithm,n=Object.entries(t).map(([r,a])=>`${r}: ${a}`),[o,i]=["Value held","What each bundle is worth to its owner."];return n.length&&([o,i]=["The counters",n.join(`
`)]),e.hasBlocks&&(o="The matching",i="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),et(o,i,(r,a)=>{let{t:l,current:f,isPending:h}=r,d=e.block(f+1),u=d?bo(e,r,a,d):xo(e,r,a),m=h&&!e.sittingOut(l).length,g=l&&!m?e.caption(l):"";return{...u,legend:l||h?"":s,note:`${g} ${u.note}`.trim()}})}var mt={stream:{name:"Stream",make:co},state:{name:"Counters or matching",make:yo},envy:{name:"Envy",make:eo},ratios:{name:"Fairness",make:po},guarantees:{name:"Guarantees",make:so},share:{name:"Share",make:go},bundles:{name:"Bundles",make:no},code:{name:"Code",make:oo},history:{name:"History",make:vo,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:wo,suits:e=>e.algorithm.hasStaircase}},So=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Be=(e,t)=>Object.hasOwn(mt,e)&&(mt[e].suits?.(t)??!0);function it(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function ko(e){let t=w("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),s=w("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),n=()=>e.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(mt).filter(r=>Be(r,e.trace)).map(r=>c("input",{type:"checkbox",value:r,onchange:n})),i=V(w("Panels",null),o.map(r=>c("label",{class:"fv-row"},r,mt[r.value].name)));return{elements:[t,i,s],draw(){let{view:r,showing:a,presented:l}=e;t.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let f=r.present?"Exit":"Present";s.textContent!==f&&(s.textContent=f);for(let h of o)h.checked=l.includes(h.value)}}}var ua={explore:"present",play:"board.present",learn:"board.present"},Oo=()=>ua[v.scene.page??"explore"]??"own.present",W=()=>!!v.scene[Oo()];function Vt(e){it(e),e!==W()&&v.set({[Oo()]:e?"1":null})}v.subscribe(()=>{let e=document.documentElement.classList;e.contains("fv-presenting-page")&&!W()&&it(!1),e.toggle("fv-presenting-page",W())});addEventListener("fullscreenchange",()=>document.fullscreenElement||Vt(!1));addEventListener("keydown",({key:e})=>{e==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&Vt(!1)},{capture:!0});function $o(e){let t=w("",()=>Vt(!W()),{title:"Fill the screen, in large type"}),s=()=>{let n=W()?"Exit":"Present";t.textContent!==n&&(t.textContent=n)};return v.subscribe(s,e),s(),t}var ma=["lecture","page","quiz"],Eo=new Map,To=new Set;function Jt(e,t){Eo.set(e,t);for(let s of To)s()}var Rs=()=>ma.map(e=>Eo.get(e)).find(Boolean)??null,Mo=e=>To.add(e);var _t=["present","board.present","own.present"];function Ao(e,{shown:t,version:s}){let n=Object.entries(e).filter(([i])=>!_t.includes(i)),o={shown:t,version:s,longest:1/0,streamReference:""};return ct(Object.fromEntries(n),o,"").url}function Kt({scene:e}){let[t,s]=e.split("?"),{v:n,...o}=Object.fromEntries(new URLSearchParams(s));return t?{...o,page:t}:o}function Lo(e,t){let s=n=>n.startsWith("upload.")||!(St in e)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(n);return{...Object.fromEntries(Object.entries(t).filter(([n])=>s(n))),...e}}function No(e,t){let s=e?e.split("_").length:0;return s>0&&`${s} ${t}${s===1?"":"s"}`}function Co(e){let t=Kt(e),s=t.page??"explore",n=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(t.step??0),i=[o?`after good ${o}`:"at the start",t.quiz&&"quiz",t.measure?.toUpperCase(),t.panel&&`${t.panel} panel`];return[s[0].toUpperCase()+s.slice(1),...s==="explore"?i:[],No(t.changes,"change"),...n.map(r=>No(t[r],"move"))].filter(Boolean).join(" \xB7 ")}function pt({asks:e,options:t,right:s}){let n=e==="own"?[...t.keys()].filter(o=>t[o].trim()):[];return{labels:n.map(o=>t[o].trim()),answer:n.indexOf(s)}}var qe=1,He=100,_o=`lecture-${qe}`,je={version:qe,title:"",summary:"",slides:[]},De=class{lecture=je;isDurable=!0;#t=new Set;#e=0;#s;#n;constructor(t="fairviz-lecture"){this.#s=lt(t,"lectures"),this.#n=new BroadcastChannel(t),this.#n.onmessage=()=>this.#o(),this.ready=this.#o()}async#o(){try{let t=await yt(_o,this.#s);t&&!this.#e&&this.isDurable&&(this.lecture=t)}catch{this.isDurable=!1}this.#i()}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}async change(t){this.lecture=t(this.lecture),this.#i(),this.#e++;try{await gn(_o,s=>t(s??je),this.#s),this.#n.postMessage(null)}catch{this.isDurable=!1}--this.#e||await this.#o()}edit(t,s){return this.change(n=>({...n,slides:n.slides.map(o=>o.id===t?{...o,...s}:o)}))}put(t,s){return this.change(n=>{let o=n.slides.find(({id:r})=>r===t.id)??t,i=n.slides.filter(r=>r!==o);return{...n,slides:i.toSpliced(s,0,o)}})}remove(t){return this.change(s=>({...s,slides:s.slides.filter(n=>n.id!==t)}))}close(){this.#n.close()}};var N=new De,Io=new Map,Yt=null,Bs=()=>v.isSettled&&(v.update?.isRefused||v.update?.at===X(v.scene));function Ps(){let e=new AbortController;return new Promise(t=>{let s=()=>Bs()&&t(e.abort());v.subscribe(s,e.signal),s()})}async function We(){await Ps();let e=Ht(v.scene).filter(i=>!tt.recent.has(i));e.length&&(v.post({wants:e}),await Ps());let{update:t}=v,s={...v.scene};if(!t||t.isRefused)return null;for(let i of ue.filter(r=>s[r]?.startsWith("~"))){let r=await tt.find(s[i]);if(r===null)return null;s[i]=r}let n=document.querySelector(".fv-timeline input"),o=!X(s)&&Number(s.step??0)<Number(n?.max);return{scene:Ao(s,t),about:t.about,has_next:o}}async function zo(e){let t=!!Yt;if(Yt=e,t)return;await Ps();let s=Lo(Yt,v.scene);Yt=null;let n={};for(let o of ue){let i=s[o]??"";i.length<=(v.update?.longest??0)||(s[o]=Io.get(i)??`~${_()}`,Io.set(i,s[o]),n[s[o]]=i,tt.put(s[o],i))}(!v.scene["own.slide"]||!s["own.slide"])&&v.port.leave(v.scene),v.scene=s,v.post({restores:!0,kept:n}),v.replace(s)}function Ge(){let e=(Yt??v.scene)["own.slide"];return N.lecture.slides.findIndex(t=>t.id===e)}function vt(e,t){let s=t?_t.map(i=>[i,"1"]):[],n=t&&e.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...s,...n,["own.slide",e.id]]);return zo({...Kt(e),...o})}var Qt=()=>zo({page:"learn","learn.view":"lecture"}),Xt=({scene:e}=v)=>e.page==="learn"&&e["learn.view"]==="lecture"&&!e["learn.lesson"];var pa="\u2014",Ro=new Map([["PageDown",1],["PageUp",-1]]),Po=e=>document.querySelector(`.st-key-${e} button`);function Bo(){let{scene:e}=v;return e.page!=="learn"||e["learn.guess"]||!Po("guess-0")?null:()=>{v.set({"learn.guess":pa,"board.step":null}),v.post()}}function js(e){let{scene:t}=v;if(t["own.slide"]!==e.id)return null;if(pt(e).answer>=0&&!t["own.told"])return()=>v.set({"own.told":"-"});if(t.page||t.quiz!=="asking")return Bs()?Bo():null;let s=Number(t.step??0);return!e.has_next&&s>=Number(Kt(e).step??0)?null:()=>v.set({quiz:"told",step:String(s+1)})}function Fe(e){let{slides:t}=N.lecture,s=e>0&&js(t[Ge()]),n=t[Ge()+e];s?s():n&&vt(n,!0)}addEventListener("keydown",e=>{let t=Ro.get(e.key);!t||e.ctrlKey||e.metaKey||!W()||Ge()<0||(e.preventDefault(),e.stopPropagation(),e.repeat||Fe(t))},{capture:!0});addEventListener("keydown",e=>{let t=Ro.get(e.key);if(!t||e.ctrlKey||e.metaKey||!W()||!v.scene["learn.lesson"]||v.scene.page!=="learn")return;e.preventDefault();let s=t>0&&Bo();e.repeat||!v.isSettled||(s?s():Po(t>0?"lesson-continue":"lesson-previous")?.click())});var $t=[];function jo(e,t){$t.push({done:`Deleted scene ${t+1}.`,undo:()=>N.put(e,t)}),N.remove(e.id)}function Do(e,t){let{id:s,scene:n,about:o,has_next:i,asks:r}=N.lecture.slides[e],a=()=>N.edit(s,{scene:n,about:o,has_next:i,asks:r});$t.push({done:`Replaced scene ${e+1}.`,undo:a}),N.edit(s,{...t,asks:r==="next"&&!t.has_next?"":r})}function Ds(e,t){let s=N.lecture,n=new Set([...e.slides,...s.slides].map(({id:i})=>i)),o=()=>N.change(({slides:i})=>({...s,slides:[...s.slides,...i.filter(({id:r})=>!n.has(r))]}));$t.push({done:t,undo:o}),N.change(()=>e)}var J=c("section",{class:"fv","aria-label":"Lecture",hidden:!0}),qs=document.documentElement,qo="",Ho=e=>v.set({"own.told":String(e)});function va(e){let{labels:t,answer:s}=pt(e);return s<0||t.length<2?null:{key:JSON.stringify([e.id,e.question,t]),prompt:e.question,context:e.text?[e.text]:[],options:t.map(n=>({label:n})),reveal:v.scene["own.told"]?{answer:s,reason:e.reveal}:null,choose:Ho}}function ga(e){if(e.asks==="next"&&!e.text)return c("p",{class:"fv-prompt"},"Who gets the next good?");if(e.asks!=="own")return null;let{labels:t,answer:s}=pt(e),n=v.scene["own.told"],o=t.map((i,r)=>{if(!n)return w(i,()=>Ho(r));let[a,l]=r===s?["\u2713 ","right"]:n===`${r}`?["\u2717 ","wrong"]:[];return c("span",{class:`fv-button fv-${l??"muted"}`},a,i)});return[c("div",{class:"fv-row"},c("p",{class:"fv-prompt"},e.question),o),n&&e.reveal&&c("p",{class:"fv-slide-why"},e.reveal)]}function wa(e,t,s){let{slides:n}=N.lecture,o=!s&&t===n.length-1,i=/^(play|learn)/.test(e.scene)&&N.lecture.title||e.about,r=!e.asks&&c("p",{class:"fv-slide-title"},i),a=e.text?c("p",{},e.text):r;return[c("div",{class:"fv-slide-text","aria-live":"polite"},a,ga(e)),c("div",{class:"fv-row fv-slide-steps"},j("back","Previous slide",()=>Fe(-1),{disabled:!t}),c("b",{"data-testid":"fairviz-slide"},`${t+1} of ${n.length}`),j("next",s?"Show the answer":"Next slide",()=>Fe(1),{disabled:o}),w("Exit",()=>Vt(!1)))]}function ba(e,t){async function s(){let o=await We();o&&(Do(t,o),Qt())}function n(){it(!0),vt(e,!0)}return[c("b",{},`Scene ${t+1} of ${N.lecture.slides.length}`),w("Present from here",n),w("Replace with this",s,{title:"Keep what is on screen in its place"}),w("My lecture",Qt),j("remove","Close this bar",()=>v.set({"own.slide":null}))]}function Wo(){let{scene:e}=v,t=N.lecture.slides.findIndex(({id:a})=>a===e["own.slide"]),s=Xt()?void 0:N.lecture.slides[t];if(e["own.slide"]&&!W()&&_t.some(a=>e[a]))return v.set(Object.fromEntries(_t.map(a=>[a,null])));let n=!!(s&&W()&&js(s)),o=N.lecture.slides.length,i=s&&[{...s,scene:0},t,o,W(),n,e["own.told"]];if(JSON.stringify(i??null)===qo)return;qo=JSON.stringify(i??null);let r=[...J.querySelectorAll(".fv-slide-steps button")].indexOf(document.activeElement);J.hidden=!s,J.className=W()?"fv fv-slide":"fv fv-row fv-slide-bar",qs.classList.toggle("fv-lecturing",!!s&&W()),T(J,s&&(W()?wa(s,t,n):ba(s,t))),J.querySelectorAll(".fv-slide-steps button")[r]?.focus(),Jt("lecture",s&&W()?va(s):null)}new ResizeObserver(()=>{qs.classList.contains("fv-lecturing")&&(qs.style.setProperty("--fv-slide",`${J.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(J);v.subscribe(Wo);N.subscribe(Wo);var Go=`.fv-add-short,
.fv.fv-corner > .fv-added:empty,
.fv[aria-label="Lecture"][hidden] {
  display: none;
}
.fv-added,
.fv.fv-slide-bar {
  padding: 0.45em 0.45em 0.45em 0.9em;
  background: var(--bg);
  border: 1px solid var(--line);
  border-radius: 12px;
  box-shadow: 0 6px 24px rgb(0 0 0 / 0.2);
}
.fv-added {
  position: fixed;
  top: 3.4rem;
  right: 1rem;
  gap: 0.8em;
  font-size: 14px;
}
.fv.fv-slide-bar {
  position: fixed;
  inset: auto 0.5rem 0.8rem;
  z-index: 999990;
  justify-content: center;
  width: fit-content;
  margin: auto;
}
.fv-slide-bar > b {
  margin-right: 0.5em;
}
.fv-lesson-menu {
  max-width: 22em;
}
.fv .fv-lesson-menu .fv-button {
  height: auto;
  min-height: 2.3em;
  text-align: left;
  white-space: normal;
}

.fv.fv-lecture {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.5em;
  max-width: 68em;
  font-size: 15px;
}
.fv-lecture .fv-input {
  min-width: 0;
}
.fv-lecture-title {
  flex: 1 1 14em;
  font-weight: 600;
}
.fv-lecture-status {
  gap: 0.3em 0.8em;
  min-height: 2.3em;
  overflow-wrap: anywhere;
}
.fv .fv-lecture-how {
  margin: 0;
  padding: 1em 1em 1em 2em;
  line-height: 1.8;
  background: var(--tint);
  border-radius: 10px;
}
.fv .fv-slides {
  display: grid;
  gap: 0.6em;
  margin: 0;
  padding: 0;
  list-style: none;
}
.fv .fv-slides > li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  gap: 0.5em 0.8em;
  margin: 0;
  padding: 0.7em 0.8em;
  font-size: inherit;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.fv-slide-number {
  display: grid;
  place-items: center;
  width: 2em;
  height: 2em;
  font-weight: 700;
  background: var(--tint);
  border-radius: 50%;
}
.fv-slide-about {
  display: grid;
  overflow-wrap: anywhere;
}
.fv-slide-words,
.fv-slide-question {
  grid-column: 2 / -1;
}
.fv-slide-words > .fv-input {
  flex: 1 1 18em;
}
.fv-slide-question {
  display: grid;
  gap: 0.4em;
  padding: 0.6em;
  background: var(--faint);
  border-radius: 8px;
}
.fv-slide-options {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 13em), 1fr));
  gap: 0.4em 1em;
}
.fv-slide-options .fv-input {
  flex: 1 1 0;
}
.fv-slide-options [type="radio"] {
  width: 1.3em;
  height: 1.3em;
  accent-color: var(--good);
}

.fv.fv-slide {
  position: fixed;
  inset: 0 0 auto;
  z-index: 999990;
  display: flex;
  align-items: start;
  gap: 0.3em 1em;
  box-sizing: border-box;
  max-height: 45vh;
  padding: 0.35em 1rem;
  overflow: auto;
  font-size: clamp(18px, min(2.3vw, 3.9vh), 56px);
  line-height: 1.2;
  border-bottom: 1px solid var(--line);
}
.fv-slide-text {
  display: grid;
  flex: 1;
  align-self: center;
  gap: 0.25em;
  min-width: 0;
  font-weight: 600;
  overflow-wrap: anywhere;
}
.fv .fv-slide-text > p,
.fv .fv-slide-text .fv-prompt {
  font-weight: 600;
}
.fv .fv-slide-text > .fv-slide-title {
  font-size: 0.65em;
  color: var(--muted);
}
.fv .fv-slide-text .fv-prompt {
  margin-right: 0.4em;
  color: color-mix(in srgb, var(--accent) 70%, var(--text));
}
.fv .fv-slide-text .fv-button {
  height: auto;
  min-width: 3em;
  padding: 0.2em 0.7em;
  font-size: 0.85em;
  white-space: normal;
}
.fv .fv-slide-text :is(.fv-right, .fv-wrong) {
  border-color: currentColor;
  background: color-mix(in srgb, currentColor 10%, var(--bg));
}
.fv .fv-slide-text > .fv-slide-why {
  font-size: 0.85em;
  font-weight: 400;
}
.fv-slide-steps {
  flex: none;
  font-size: max(14px, 0.52em);
}
.fv-slide-steps > b {
  min-width: 3.8em;
  text-align: center;
}
:root.fv-lecturing [data-testid="stMainBlockContainer"] {
  padding-top: calc(var(--fv-slide, 3rem) + 0.4rem);
}
/* The slide has its own way on and out, and says what it is about. */
.fv-lecturing .st-key-lesson-navigation,
.fv-lecturing .st-key-explore-controls,
.fv-presenting-page .st-key-lesson-export,
.fv-lecturing .st-key-present,
.fv-lecturing .fv-extras > .fv-present {
  display: none !important;
}
.fv-lecturing .st-key-scoreboard p {
  font-size: calc(0.95 * var(--large));
}

/* Where the bar has room for it, it covers none of the page's buttons. */
@media (min-width: 1200px) {
  .fv-added {
    position: absolute;
    inset: -0.45em 100% auto auto;
    width: max-content;
    margin-right: 0.5em;
    padding-block: 0.25em;
  }
}
@media (max-width: 1023px) {
  .fv-add-long {
    display: none;
  }
  .fv-add-short {
    display: inline;
  }
}
@media (max-width: 700px) {
  .fv.fv-slide {
    flex-direction: column-reverse;
  }
  .fv-slide-text {
    align-self: stretch;
  }
  .fv-lecture-title {
    flex-basis: 100%;
  }
  .fv-slide-about {
    grid-column: 2 / -1;
  }
  .fv-slide-actions,
  .fv-slide-words,
  .fv-slide-question {
    grid-column: 1 / -1;
  }
  .fv-slide-actions {
    order: 1;
  }
}
`;var ya=6;function It(e,t,s={}){let o=c("input",{...{class:"fv-input","aria-label":e,placeholder:e,maxlength:300},oninput:()=>t(o.value),...s});return o}function zt(e,t){e.value!==t&&(e.value=t)}function Sa(e){let{labels:t,answer:s}=pt(e);return e.question.trim()?t.length<2?"Give it at least two options.":new Set(t).size<t.length?"Two options are the same.":s<0?"Mark the right option.":"":"Write the question."}function Fo(e){let t=0,s=y=>N.edit(e.id,y);function n(y){N.put(e,t+y);let[E,A]=y<0?[o,i]:[i,o];(E.disabled?A:E).focus()}let o=j("up","Move up",()=>n(-1)),i=j("down","Move down",()=>n(1)),[r,a]=[c("span",{class:"fv-slide-number"}),c("b")],l=c("span",{class:"fv-muted"}),f=It("A line of text to show above it",y=>s({text:y})),h=It("Your question",y=>s({question:y})),d=It("Why (optional; shown with the answer)",y=>s({reveal:y})),m=Mt("Question",[["","No question"],["own","Question"],["next","Who gets the next good?","The algorithm gives the answer"]],y=>s({asks:y})),g=c("span",{class:"fv-muted"}),p=c("div",{class:"fv-slide-options"}),b=c("div",{class:"fv-slide-question"},h,p,d,g),$=[];function S(y){let E=L=>s({options:$.map((R,D)=>D===y?L:e.options[D]??"")}),A=It(`Option ${y+1}`,E,{maxlength:80}),P=c("input",{type:"radio",name:`right-${e.id}`,"aria-label":`Option ${y+1} is right`,title:"The right answer",onchange:()=>s({right:y})});return{element:c("div",{class:"fv-row"},P,A),mark:P,input:A}}function M(){let y=e.options.findLastIndex(Boolean)+1;for(;$.length<Math.max(2,y,Math.min(y+1,ya));)$.push(S($.length)),p.append($[$.length-1].element);for(let[P,{mark:L,input:R}]of $.entries())L.checked=P===e.right,zt(R,e.options[P]??"");zt(h,e.question),zt(d,e.reveal);let{labels:E,answer:A}=pt(e);T(g,Sa(e)||`The right answer is \u201C${E[A]}\u201D.`)}let k=c("li",{},r,c("div",{class:"fv-slide-about"},a,l),c("div",{class:"fv-row fv-slide-actions"},w("Open",()=>vt(e,!1),{title:"See it, or change and replace it"}),o,i,j("remove","Delete",()=>jo(e,t))),c("div",{class:"fv-row fv-slide-words"},f,m.element),b);function O(y,E,A){(y.scene!==e.scene||!l.textContent)&&(l.textContent=Co(y)),[e,t]=[y,E],k.ariaLabel=`Scene ${E+1}`,r.textContent=String(E+1),a.textContent=e.about,[o.disabled,i.disabled]=[E===0,E===A-1],zt(f,e.text),m.show(e.asks),m.element.lastElementChild?.toggleAttribute("hidden",!e.has_next),b.hidden=e.asks!=="own",b.hidden||M()}return{element:k,draw:O}}var Uo=5,ka=["Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top.","Come back here to order the scenes, and to give each a line of text or a question.","Press Present, and walk through them with a clicker or PageDown."],Oa=e=>new Promise((t,s)=>{let n=new FileReader;n.onload=()=>t(String(n.result).split(",")[1]??""),n.onerror=s,n.readAsDataURL(e)}),Ue=class{#t=null;#e="";#s=new Map;#n=It("Title of the lecture",t=>N.change(s=>({...s,title:t})),{class:"fv-input fv-lecture-title",maxlength:190});#o=c("input",{type:"file",accept:".toml,.txt",hidden:!0,onchange:()=>this.#g()});#i=w([U("play"),"Present"],()=>this.#v(),{class:"fv-button fv-primary"});#r=w([U("save"),"Save as a file"],()=>this.#p("save"),{title:"A lesson file, which opens here again"});#a=w([U("save"),"Export as a web page"],()=>this.#p("export"),{title:"One HTML file that needs no server and no network"});#l=w("Start afresh",()=>Ds(je,"Emptied the lecture."));#c=c("div",{class:"fv-row fv-lecture-status",role:"status"});#d="";#u=c("ol",{class:"fv-lecture-how"},ka.map(t=>c("li",{},t)));#f=c("ol",{class:"fv-slides"});root=c("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"},c("div",{class:"fv-row"},this.#n,this.#i,this.#r,this.#a,w("Open a file",()=>this.#o.click(),{title:"A saved lecture, or a lesson"}),this.#l,this.#o),this.#c,this.#u,this.#f);constructor(){N.subscribe(()=>this.root.isConnected&&this.#h())}receive(t){if(t&&t.id===this.#t?.id){let{name:s}=this.#t;if([this.#t,this.#e]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(i=>({...i,id:_()})),o=[`Opened \u201C${s}\u201D.`,...t.notes??[]].join(" ");Ds({...t.lecture,slides:n,version:qe},o)}}return this.#h(),this.root}#v(){it(!0),vt(N.lecture.slides[0],!0)}#m(t){[this.#t,this.#e]=[{id:_(),...t},""],v.post({lecture:this.#t}),this.#h()}#p(t){this.#m({kind:t,lecture:N.lecture})}async#g(){let t=this.#o.files?.[0];if(!t)return;let s=t.size>Uo*2**20,n=s?null:await Oa(t).catch(()=>null);if(this.#o.value="",n!==null)return this.#m({kind:"open",name:t.name,file:n});let o=s?`is past the limit of ${Uo} MB`:"cannot be read";this.#e=`\u201C${t.name}\u201D was not opened: it ${o}.`,this.#h()}#w(){let t=$t.at(-1),s=this.#t&&(this.#t.kind==="open"?"Opening\u2026":"Making the file\u2026"),n=JSON.stringify([s,this.#e,$t.length,N.isDurable]);if(n===this.#d)return;this.#d=n;let o=()=>{this.#e="",$t.pop()?.undo()},i=N.isDurable?c("span",{class:"fv-muted"},"It is kept in this browser only. Save it to take it along."):c("span",{class:"fv-wrong"},"This browser is not storing it. Save it as a file."),r=this.#e&&c("span",{class:"fv-wrong",role:"alert"},this.#e),a=t&&[c("span",{},t.done),w("Undo",o)];T(this.#c,s||[a,r||i])}#h(){let{title:t,slides:s}=N.lecture;zt(this.#n,t);for(let r of[this.#i,this.#r,this.#a,this.#l])r.disabled=!s.length;this.#u.hidden=s.length>0,this.#w();let n=s.map((r,a)=>{let l=this.#s.get(r.id)??Fo(r);return this.#s.set(r.id,l),l.draw(r,a,s.length),l.element}),o=[...this.#f.children];if(n.length===o.length&&n.every((r,a)=>r===o[a]))return;let i=this.#f.contains(document.activeElement);this.#f.replaceChildren(...n),i&&n.length<o.length&&this.#c.querySelector("button")?.focus()}};var $a=4e3,Ea={text:"",asks:"",question:"",options:[],right:0,reveal:""},Jo=new Ue,Ve=c("div",{class:"fv-row fv-added",role:"status"}),Vo=0;function Hs(e){T(Ve,e,w("My lecture",()=>{T(Ve),Qt()})),clearTimeout(Vo),Vo=window.setTimeout(()=>T(Ve),$a)}async function Ta(){let[e]=await Promise.all([We(),N.ready]),t=N.lecture.slides.length;if(!e)return Hs("This page has nothing to add.");if(t>=He)return Hs(`A lecture holds at most ${He} scenes.`);await N.put({id:_(),...Ea,...e},He),Hs(`Added as scene ${t+1}.`)}var Ws=w([c("span",{class:"fv-add-long"},"Add to lecture"),c("span",{class:"fv-add-short"},"+ Lecture")],Ta,{"aria-label":"Add to lecture",title:"Keep what is on screen as a scene of My lecture"});v.subscribe(()=>{Ws.disabled!==Xt()&&(Ws.disabled=Xt())});Y.prepend(Ws,Ve);document.head.append(c("style",{},Go));function Ko(){Y.isConnected&&(J.style.cssText!==Y.style.cssText&&(J.style.cssText=Y.style.cssText),J.isConnected||document.body.prepend(J))}function Yo(e){let t=e.map(([n,o])=>w(o,()=>v.post({lecture:{id:_(),kind:"lesson",name:n}})));return V(w([U("save"),"Export as a web page"],null),c("div",{class:"fv-menu fv-lesson-menu"},t,c("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var Ma="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",Na="button, a, summary, select, input, [role=button], [role=tab]";function Qo(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function Xo(e,t){let s=window.fairvizPage??={},n=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});n("pointerdown",()=>s.isTabbing=!1),n("keyup",o=>o.key===" "&&s.tookSpace&&o.preventDefault()),n("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(s.isTabbing=!0),s.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Qo(i)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(Qo(i)||i.closest("[role=listbox], [role=dialog]")||s.isTabbing&&i.closest(o.key===" "?Na:Ma)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),s.tookSpace=o.key===" ",r())))})}var Aa=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function La(e,t){let s=e.cloneNode(!0),n=s.querySelectorAll("*"),o=c("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let f of Aa){let h=l.getPropertyValue(f);n[a].style.setProperty(f,h.startsWith("color(")?i(h):h)}}),s.prepend(x("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(s))}`}async function Ca(e){let t=c("img",{src:e});await t.decode();let s=c("canvas",{width:3*t.width,height:3*t.height});return s.getContext("2d").drawImage(t,0,0,s.width,s.height),s.toDataURL("image/png")}async function Zo(e,t,s){let n;t.image?n=await t.image(s,e.step):(n=La(t.picture,getComputedStyle(e.root).backgroundColor),s==="png"&&(n=await Ca(n))),c("a",{href:n,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${s}`}).click()}var _a=40,Je=class{#t={};#e=null;#s=null;#n=c("div",{class:"fv-body"});#o=c("div",{class:"fv-tools"});#i=c("div",{class:"fv-row"});#r=c("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#c()&&this.draw());constructor(t,s,n){this.stage=t,this.keys=s;let o=s.map(r=>[r,r==="state"?"State":mt[r].name]);this.tabs=s.length>1&&Mt("Details",o,r=>t.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=c("section",{class:`fv-card fv-card-${this.tabs?"details":s[0]}`},c("header",{},i,this.#o,n),this.#n)}wanted(){let{panel:t}=this.stage.player.view;return this.keys.includes(t)?t:this.keys[0]}#l(t){let{player:s,isRival:n}=this.stage;this.#t[t]??=mt[t].make(this.stage);let o=this.#t[t];this.#e=o;let i=s.showing.rival&&s.showing.whatIf?.titles[+n];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=t,this.#r.textContent=o.title,this.tabs&&this.tabs.show(t),T(this.#i,o.controls),T(this.#n,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>w(a.toUpperCase(),()=>Zo(s,o,a)));return T(this.#o,V(w("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>c("p",{},a))),o.canvas&&V(j("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),c("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#c(){let t=this.#e?.canvas;if(!t)return!1;let{fontSize:s,fontFamily:n}=getComputedStyle(t),{clientWidth:o,clientHeight:i}=t,r=this.#s;return this.#s={width:o,height:i,em:Number.parseFloat(s),font:n},JSON.stringify(r)!==JSON.stringify(this.#s)}draw(){let t=this.wanted(),s=this.#e&&this.#e===this.#t[t]?this.#e:this.#l(t);s.canvas&&!this.#s&&this.#c();let n=this.#s;(!s.canvas||Math.min(n.width,n.height)>_a)&&s.draw(this.stage.player.moment(this.stage.trace),n)}reload(){for(let[t,s]of Object.entries(this.#t))s.followsRuns||(s.dispose?.(),delete this.#t[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#t))t.dispose?.()}};var Ia=3,za=5,Ra=["stream","state","bundles"],Pa=["stream",["state","guarantees","envy"],"ratios"],Ba=["stream","state","ratios"],ti=({view:e,presented:t,options:s,showing:n})=>e.present&&!s.panels&&!n.rival&&e.panel==="share"&&!t.includes("share");function Gs(e){let{view:t,options:s,showing:n,presented:o}=e;return s.panels?s.panels:n.rival?t.present?Ba:Pa:t.present?ti(e)?[...o.filter(i=>i!=="envy"),"share"]:o:So}var Rt=(e,t)=>t.length>0&&c("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(s=>s.element));function ja(e){let t=e.length>Ia?Math.floor(e.length/2):0;return[Rt("fv-upper",e.slice(0,t)),Rt("fv-lower",e.slice(t))]}function Da(e){let t=e.filter(s=>Ra.includes(s.keys[0]));return[Rt("fv-tall",t),Rt("fv-stack",e.filter(s=>!t.includes(s)))]}function ei(e){let{stages:t,view:s,trace:n}=e,o=j("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),i=t.map(f=>Gs(e).map(h=>[h].flat().filter(d=>Be(d,f.trace))).filter(h=>h.length).map(h=>new Je(f,h,h[0]==="share"&&ti(e)?o:void 0))),r=i.flat(),a=s.present&&n.n>za;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?Da:ja)(r)};let l=i.map(([f,h,d],u)=>c("div",{class:"fv-side"},c("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[u]),Rt("fv-upper",s.present?[f,h]:[f]),Rt("fv-lower",s.present?[d]:[h,d])));return{cards:r,shape:"sides",groups:l}}function Ke(e){let[t,s]=e.split("-").map(Number);return{good:t,agent:s}}var si=e=>e.filter((t,s)=>e.findIndex(n=>Ke(n).good===Ke(t).good)===s),ni=e=>e.length?Ke(e[e.length-1]):null,Ye=(e,t,s)=>[...si(e),`${t}-${s}`];function oi(e,t){let s=si(e).map(Ke);return{right:s.filter(({good:n,agent:o})=>t[n-1]===o).length,asked:s.length}}function ii({trace:e,view:t},s){let n=t.quiz&&ni(t.guesses);if(!n||n.good!==s||n.agent>=e.n)return null;let o=n.agent===e.recipients[s-1];return c("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[n.agent].name}. `)}function ri(e){let{trace:t,view:s,step:n}=e,o=h=>()=>{h(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=h=>e.set({step:n+1,quiz:"told",guesses:Ye(s.guesses,n+1,h)}),r=()=>t.agents.map((h,d)=>w(ut(h),o(()=>i(d)))),a=()=>n<e.last?w("Next question",o(()=>e.next())):c("span",{},"That was the last good."),{right:l,asked:f}=oi(s.guesses,t.recipients);return[e.isAsking?r():a(),c("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${l} of ${f}`)]}function qa({player:e,trace:t,isRival:s},{t:n,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=e.showing,l=r&&c("span",{class:"fv-speaker"},`${a?.titles[+s]}. `);if(o)return[l,t.announcement(n)," ",c("b",{},"Who gets this good?")];if(n){let h=[t.reason(n),!i&&t.outlook(n)].filter(Boolean).join(" "),d=!r&&`${t.announcement(n-1)} `;return[l,!s&&ii(e,n),d,c("b",{},h)]}if(r)return[l,t.algorithm.summary];let f=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",c("b",{},f)]}function ai(e){let t=e.stages.map(({isRival:o})=>c("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),s=w("What if\u2026",()=>_e(e,s,e.step-1),{title:"Give this good to someone else, or change it"}),n=t.map((o,i)=>dt(c("div",{class:"fv-narration"},o,!i&&e.changes&&s)));return{element:c("div",{class:"fv-narrations"},n),draw(o){for(let[i,r]of e.stages.entries())T(t[i],qa(r,o));s.hidden=!o.t||o.isQuiz;for(let i of n)i.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}var Fs=[.5,1,2,4,10],Ha=80,Wa=300;function Ga(e){let{trace:t,showing:s}=e,n=h=>`left:${100*h/t.m}%`,o=t.periodEnds(),i=[...e.differences],r=Math.ceil(i.length/Wa),a=s.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Ha&&!s.rival&&o.map(h=>c("span",{class:"fv-tick",style:n(h)})),i.filter((h,d)=>d%r===0).map(h=>c("span",{class:"fv-tick fv-difference",style:n(h)})),f.map(({t:h,sign:d,text:u},m)=>{let g=f.slice(0,m).filter(p=>p.t===h).length;return w(d,()=>e.jump(h),{class:d==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${n(h)};margin-left:${-1.1*g}em`,title:u,"aria-label":u})})]}function li(e){let t=j("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),s=[j("first","First step",()=>e.jump(0)),j("back","Back",()=>e.back())],n=[j("next","Next",()=>e.next()),j("last","Last step",()=>e.jump(1/0))],o=c("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:Fs[o.selectedIndex]})},Fs.map(d=>c("option",{},`${d}\xD7`))),i=c("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=c("div",{class:"fv-marks"}),a=c("span",{class:"fv-position"}),l=w("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:c("div",{class:"fv-row fv-buttons"},s,t,n,o),timeline:c("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:d,hidesFuture:u,isPending:m}){let{trace:g,showing:p,differences:b}=e;h!==p&&(h=p,i.max=String(g.m),T(r,Ga(e)),l.hidden=!p.rival,l.disabled=!b.size,l.textContent=b.size?`Next difference (${b.size})`:"No difference");let $=d?`Good ${d} of ${g.total}`:"Start";a.textContent=m?`Good ${d+1} is waiting`:[$,!p.rival&&g.period(d)].filter(Boolean).join(", "),i.value=String(d),i.ariaValueText=a.textContent,o.selectedIndex=Fs.indexOf(e.view.speed),r.hidden=u;for(let S of s)S.classList.toggle("fv-spent",d===0);for(let S of n)S.classList.toggle("fv-spent",d===e.last);f!==e.isPlaying&&(f=e.isPlaying,T(t,U(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var Fa=1200,[Ua,Va]=[8,20],Us=["stream","state","ratios","envy"],ci=(e,t)=>e.find(s=>s&&Object.hasOwn(t,s))??Object.keys(t)[0],fi=({run:e,rival:t,whatIf:s})=>JSON.stringify([e.algorithm.name,e.agents.map(({name:n})=>n),t&&s?.titles]),Qe=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#s="";#n=new AbortController;constructor(t,s,n,o){this.showing=s,this.options=n,this.changes=o,this.plotly=n.plotly,this.view=xs(n.scene.scene,n.part),this.stages=(s.rival?[!1,!0]:[!1]).map(d=>this.#o(d)),this.transport=li(this),this.narration=ai(this),this.tools=n.tools?ko(this):null,this.quizBar=c("div",{class:"fv-row fv-quiz"}),this.board=c("div",{class:"fv-board"}),this.notes=c("p",{class:"fv-notes"}),this.title=c("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,f=c("div",{class:"fv-row fv-extras"},l,this.tools?.elements,n.extraTools);this.root=c("div",{class:n.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},c("div",{class:"fv-head"},c("div",{class:"fv-toolbar"},this.title,i,r,a,f),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!s.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Ua),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Va),t.replaceChildren(this.root);let{signal:h}=this.#n;this.measureRoom=Qn(this.root,h),this.load(s),Xo(this,h),n.scene.subscribe(()=>this.#r(),h)}#o(t){let s=this;return{player:s,isRival:t,get trace(){return t&&s.showing.rival||s.showing.run},focusOn:n=>this.focusOn(n)}}load(t){this.showing=t,this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render()}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return F(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get measure(){return ci([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return ci([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.quiz?Us.slice(0,2):Us,s=this.view.presented??t,n=o=>Us.indexOf(o)+1||1/0;return s.toSorted((o,i)=>n(o)-n(i)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(kn(t,this.options.part))}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#r(){this.view=xs(this.options.scene.scene,this.options.part),this.#i()!==this.#s&&this.render()}#a(){let{present:t}=this.view,s=JSON.stringify([t,Gs(this)]);if(s===this.#e)return;this.#e=s,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:n,shape:o,groups:i}=ei(this);this.cards=n,this.board.dataset.shape=o,T(this.board,i),this.measureRoom()}moment(t=this.trace){let{step:s,options:n,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!n.pending&&s===this.last&&s<t.total,a=r?s:s-1,l=n.preview??t.algorithm.foresight,f=a<0?0:Math.min(t.total,a+1+l);return{t:s,current:a,isPending:r,seenUntil:n.showsAll?t.total:f,focus:this.focus,isQuiz:i,hidesFuture:i||!!(n.pending||n.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#s=this.#i(),this.#a();let{trace:t,root:s}=this,n=this.moment();s.dataset.step=String(n.t),s.dataset.measure=this.measure,s.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,n.t?s.dataset.recipient=t.agents[t.recipients[n.t-1]].name:delete s.dataset.recipient,this.narration.draw(n),this.tools?.draw(),this.quizBar.hidden=!n.isQuiz,n.isQuiz&&T(this.quizBar,ri(this)),this.transport.draw(n);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(t){let s=this.options.isHead?this.trace.total:this.last;this.set({step:F(t,0,s),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}jump(t){this.pause(),this.#l(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(s=>s>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=s=>{if(this.isPlaying=s<this.last,this.isPlaying){let n=Fa/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),n)}this.#l(s)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){it(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};async function hi({run:e,before:t,rival:s,whatIf:n},o){let[i,r,a]=await Promise.all([o(e),t?o(t):null,s?o(s):null]);return{run:i,before:r,rival:a,whatIf:n}}var Ja=9999n;function di(e,t){let[s,n]=[BigInt(e),BigInt(t)];for(;n;)[s,n]=[n,s%n];return[BigInt(e)/s,BigInt(t)/s]}function Zt(e,t){if(t==="1")return String(e);let[s,n]=di(e,t);if(n===1n)return String(s);let o=10n**BigInt(30);if(o%n)return`${s}/${n}`;let i=String(s%n*o/n).padStart(30,"0");return`${s/n}.${i.replace(/0+$/,"")}`}function ui(e,t){let[s,n]=di(e,t);return n>Ja?`\u2248${(Number(s)/Number(n)).toPrecision(4)}`:n===1n?String(s):`${s}/${n}`}function mi(e,t,s){let n=Zt(e,t);if(n.length<=s)return n;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function pi(e,t){let[s,n,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>t?ui(s,a):Zt(s,String(a));return{text:n===o||!s?i(o):`${i(o)} to ${i(n)}`,size:Number(s)/Number(o)}}function Pt(e,t,s){if(typeof e=="string")return e;if("options"in e)return Pt(e.options[s.row(e.at)[t]],t,s);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(i,r)=>Pt(e.slots[r],t,s));if("counts"in e)return String(s.row(e.counts)[t]);let n=+`${s.row(e.digits)[t]}e${s.row(e.power)[t]}`,o=!n||n>=1e-4&&n<1e9;return`${s.row(e.exact)[t]?"":"\u2248"}${o?n:n.toExponential()}`}var vi={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Ka=10;function Ya(e){let t=atob(e),s=new Uint8Array(t.length);for(let n=0;n<s.length;n++)s[n]=t.charCodeAt(n);return s}async function gi(e){let t=new Blob([Ya(e)]).stream().pipeThrough(new DecompressionStream("gzip")),s=await new Response(t).arrayBuffer(),n=new Uint8Array(s).indexOf(Ka)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(s,0,n))),tables:new Vs(s,n)}}var Vs=class{#t;#e;#s=new Map;constructor(t,s){this.#t=t,this.#e=s}row(t,s=0){if(Array.isArray(t))return t[s];let n=this.#s.get(t)??[];return this.#s.set(t,n),n[s]??=this.#n(t,s),n[s]}#n({kind:t,offset:s,shape:[,n]},o){let i=this.#e+s+o*n*vi[t].BYTES_PER_ELEMENT,r=new vi[t](this.#t,i,n);if(t==="f4")return r;let a=new Float64Array(r);for(let l=1;l<n;l++)a[l]+=a[l-1];return a}};async function bi(e){let{data:t,tables:s}=await gi(e);return new Js(t,s)}function wi(e,t){let[s,n]=[0,e.length];for(;s<n;){let o=s+n>>1;e[o]<t?s=o+1:n=o}return s}var Js=class{#t;#e;#s;constructor(t,s){this.#t=t,this.#e=s,this.algorithm=t.algorithm,this.agents=t.agents.map((n,o)=>({...n,tag:t.tags[o]})),this.recipients=s.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#s=this.agents.map(()=>[]);for(let n=0;n<this.m;n++)this.#s[this.recipients[n]].push(n)}#n(t,s,n){return this.#e.row(t,s)[n]}#o({items:t,at:s},n){return t[this.#n(s,0,n-1)]}goodName=t=>this.#t.goods[t];announcement=t=>Pt(this.#t.announcements,t,this.#e);reason=t=>this.#o(this.#t.steps.reasons,t);outlook=t=>this.#o(this.#t.steps.outlooks,t);rules=t=>this.#o(this.#t.steps.rules,t);caption=t=>this.#o(this.#t.steps.captions,t);period=t=>t?this.#o(this.#t.steps.periods,t):"";periodEnds=()=>B(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#t.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#t.steps.compared,t)??[]).map(([s,...n])=>[s,n]));sittingOut=t=>this.#o(this.#t.steps.sittingOut,t)??[];counter=(t,s,n)=>this.counterSeries(t,s)[n];counterSeries=(t,s)=>this.#e.row(this.#t.counters[t],s);guaranteesAt=t=>this.#t.guarantees.map(({title:s,help:n,status:o,readings:i,covers:r})=>({title:s,help:n,status:this.#n(o,0,t),reading:Pt(i,t,this.#e),covers:Pt(r,t,this.#e)}));isHigh=(t,s)=>this.#n(this.#t.high,t,s)===1;value=(t,s)=>this.#n(this.#t.values,t,s);held=(t,s)=>this.#n(this.#t.own,t,s);text(t,s,n){let{scale:o}=this.agents[t];return n?mi(s,o,n):Zt(s,o)}bundle=(t,s)=>this.#s[t].slice(0,wi(this.#s[t],s));envies(t){let{grown:s}=this.#t,n=[];for(let o=0;o<this.n;o++){let i=this.#s[o][wi(this.#s[o],t)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,t)),[l,f]=[s.ef,s.ef1].map(h=>BigInt(this.#n(h,r,i)));l>a&&n.push({from:r,to:o,own:a,worth:l,beyond:f>a})}}return n}share(t,s){let{shareLower:n,shareUpper:o}=this.#t;return[n,o??n].map(i=>BigInt(this.#n(i,t,s)))}ratio=(t,s,n)=>{let{top:o,bottom:i,upper:r,isRatio:a}=this.#t.measures[t],l=[o,i,r??i].map(f=>this.#n(f,s,n));return pi(l,a)};measureSeries(t,s){let{top:n,bottom:o,upper:i}=this.#t.measures[t],r=l=>{let[f,h]=[n,l].map(d=>this.#e.row(d,s));return new Float64Array(f.length).map((d,u)=>Number(f[u])/(Number(h[u])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(t){let{line:s}=this.#t.measures[t];return s&&this.#e.row(s)}split(t,s){let n=this.#t.splits[t];if("levels"in n)return n.kinds.flatMap((a,l)=>B(this.#n(n.counts,l,s)).map(()=>n.levels.map((f,h)=>[f,this.#n(a,h,s)])));let o=Object.keys(n.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=s)),r=B(this.n).map(()=>[]);for(let a=0;a<s;a++)r[this.#n(a<i?n.resplits[i]:n.joins,0,a)].push(a);return r.map(a=>this.tally(t,a))}tally(t,s){let n=new Map;for(let o of s){let i=this.value(t,o);n.set(i,(n.get(i)??0)+1)}return[...n].sort((o,i)=>Number(i[0])-Number(o[0]))}};var Qa=900,Ze=new Ne(v),Ks=!0,te=0,Ys=()=>v.scene.changes??"";function Qs(){te&&(clearTimeout(te),te=0,v.post())}for(let e of["pointerover","focusin"]){let t=({target:s})=>!(s instanceof Element&&s.closest(".fv-player"));addEventListener(e,s=>t(s)&&Qs(),{capture:!0})}async function Xa(){if(!Ks||v.scene.s.startsWith("~"))return null;let e=Object.entries(v.scene).filter(([t])=>!t.includes("."));try{let t=await fetch(`${G()}api/run?${new URLSearchParams(e)}`);return Ks=t.headers.has("x-fairviz")||t.status===414,Ks&&t.ok?await t.json():null}catch{return null}}var Xe=class{#t=null;#e=null;#s=!1;#n="";constructor(t,s){this.show=t,this.#n=Ys(),v.subscribe(()=>this.#i(),s)}forget(){this.#t=null}offer(t){this.#e=t,t.base!==this.#t?.base?this.#o(t):this.#i()}#o(t){this.#t=t,this.show(t);let s=t.whatIf?.refusals??{};t.changes===Ys()&&Object.keys(s).length&&Ze.drop(s)}async#i(){let[t,s,n]=[this.#t,this.#e,Ys()];!t||t.changes===n?this.#n=n:s?.base===t.base&&s.changes===n?this.#o(s):!this.#s&&this.#n!==n&&await this.#r(n)}async#r(t){this.#s=!0,this.#n=t;let s=await Xa();this.#s=!1,s?s.base===this.#t?.base&&this.#o(s):Qs(),this.#i()}};Ze.onchange=()=>{v.scene["own.copy"]||v.set({"own.copy":_()}),clearTimeout(te),te=window.setTimeout(()=>ht(Qs),Qa)};function Za({options:e},{answer:t,reason:s}){return{answer:null,reason:`${t===null?"":`The answer is ${e[t].label}. `}${s} This was asked before, so it does not score.`}}function xi(e,t,s){let n=[],o=!!t&&e?.key===t?.key,i=e;if(e?.isMove&&!e.show.reveal&&!o&&(i={...e,show:{...e.show,reveal:{answer:null,reason:"The move is made."}}},n.push(i.show)),!t||t.reveal&&!o)return{asked:i,shows:n};let{key:r,prompt:a,context:l}=t,f=!!e?.show.reveal&&!t.reveal,h=e&&o&&!f?e.show.id:s(),d={...t.reveal&&{[r]:h},...e?.scored},u=t.reveal&&(d[r]===h?t.reveal:Za(t,t.reveal)),m=t.options.map(({label:p,facts:b,colour:$,ink:S,tag:M})=>({label:p,facts:b,colour:$,ink:S,tag:M})),g=u&&e?{...e.show,reveal:u}:{kind:"question",id:h,prompt:a,context:l,options:m,reveal:u};return{asked:{key:r,isMove:!!t.isMove,scored:d,show:g},shows:[...n,g]}}function ts(e){let t=Math.max(1,...e);return e.flatMap((s,n)=>s===t?[n]:[])}function yi(e,{goods:t,high:s,low:n}){let o=new Map;for(let f of e.toSorted((h,d)=>h.team-d.team)){let h=f.team?`team ${f.team}`:f.member;o.set(h,[...o.get(h)??[],f])}let i=[...o.values()].slice(0,50),r=new Set,a=i.map((f,h)=>{let{team:d,nickname:u}=f[0],m=u.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),g=d?`Team ${d}`:m||`Student ${h+1}`,p=g;for(let $=2;r.has(p);$++)p=`${g} ${$}`;r.add(p);let b=t.map(($,S)=>2*f.filter(M=>M.high[S]).length>=f.length?"H":"L");return{name:p,high:s,low:n,cells:b}}),l=i.map(f=>f.map(({member:h})=>h));return{draft:{agents:a,goods:t},members:l,leftOut:o.size-i.length}}var tl="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",gt=class extends Error{};async function*el(e,t){let[s,n]=[e.getReader(),new TextDecoder],o="";for(let i=await s.read();!i.done;i=await s.read()){t();let r=(o+n.decode(i.value,{stream:!0})).split(`

`);o=r.pop()??"";for(let a of r)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var ee=class{code="";isConnected=!1;problem="";#t=[];#e=null;#s=!1;#n=new AbortController;constructor(t,s,n){this.base=t,this.record=s,this.onchange=n}async request(t,s,{body:n,signal:o}={}){let i=await fetch(`${this.base}api/rooms${s}`,{method:t,signal:o,headers:{authorization:`Bearer ${this.record.secret}`,"content-type":"application/json"},body:n===void 0?void 0:JSON.stringify(n)});if(i.status>=500)throw new Error("The server is away.");if(!i.headers.has("x-fairviz"))throw new gt(tl);if(i.ok)return i;let{problem:r}=await i.json();throw[404,429].includes(i.status)?new Error(r):new gt(r)}async open(){let{secret:t,saved:s}=this.record,n=await this.request("POST","",{body:{secret:t,saved:s}});this.code=(await n.json()).code}async stayConnected(){for(;!this.#n.signal.aborted;){try{await this.open(),await this.#o()}catch(t){t instanceof gt&&(this.problem=t.message)}this.isConnected=!1,this.onchange(null),await new Promise(t=>setTimeout(t,700))}}async#o(){let t=new AbortController,s=()=>t.abort();this.#n.signal.addEventListener("abort",s,{signal:t.signal});let n=setTimeout(s,45e3),o=()=>{clearTimeout(n),n=setTimeout(s,45e3)};try{let{body:i}=await this.request("GET",`/${this.code}/watch`,{signal:t.signal});if(this.isConnected=!0,this.problem="",this.#e&&!this.#t.length&&this.#t.push(this.#e),this.#i(),i)for await(let r of el(i,o))this.onchange(r)}finally{clearTimeout(n),s()}}show(t){JSON.stringify(t)!==JSON.stringify(this.#e)&&(this.#e=t,this.#t=[...this.#t.filter((s,n)=>!n||s.kind==="question"),t],this.#i())}async#i(){if(!this.#s){for(this.#s=!0;this.isConnected&&this.#t.length;)try{await this.request("PUT",`/${this.code}/show`,{body:this.#t[0]}),this.problem="",this.#t.shift()}catch(t){t instanceof gt?(this.problem=t.message,this.#t.shift(),this.onchange(null)):await new Promise(s=>setTimeout(s,700))}this.#s=!1}}leave(){this.isConnected=!1,this.#n.abort()}};var Si=5,sl=40;function nl(e,t,s){let n=e.text(t,e.value(t,s),10),o=e.weights.length?e.block(s+1)?.[2]:void 0,i=o?[]:Object.keys(e.algorithm.counters);return[`${e.isHigh(t,s)?"high":"low"}: ${n}`,...i.map(r=>`${r} ${e.counter(r,t,s)}`),...o?[`place ${o.indexOf(t)+1}`]:[],`holds ${e.text(t,e.held(t,s),10)}`,...e.sittingOut(s).includes(t)?["sitting out"]:[]]}function ki(e,t){let{trace:s,view:n,isAsking:o,step:i}=e,r=o?i:i-1;if(!n.quiz||r<0)return null;let a=s.block(r+1),l=a?a[0]-1+a[1].length:r+1+s.algorithm.foresight,f=B(Math.min(l,s.total,r+1+Si)-r,r),h=a?B(r+1-a[0],a[0]-1).slice(-Si):[];return{key:`${t} ${r}`,prompt:`Who gets good ${r+1} under ${e.title.textContent}?`,context:[...h.map(d=>`Good ${d+1} went to ${s.agents[s.recipients[d]].name}.`),...f.map(d=>s.announcement(d))],options:s.agents.map(({name:d,colour:u,ink:m,tag:g},p)=>({label:d,facts:nl(s,p,r),colour:u,ink:m,tag:g})),reveal:o?null:{answer:s.recipients[r],reason:s.reason(r+1)},choose(d){let u=d<0?n.guesses:Ye(n.guesses,r+1,d);e.set({step:r+1,quiz:"told",guesses:u})},place:e.quizBar}}function Oi({trace:e,step:t,measure:s},n){let o=t&&e.agents[e.recipients[t-1]].name;return e.agents.map(({name:i},r)=>{let a=e.bundle(r,t),l=o===i?"you":o;return{members:n[r],title:i,lines:[t?`Good ${t} of ${e.total}, ${e.goodName(t-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${e.text(r,e.held(r,t))} to you.`,`${e.measures[s].axis}: ${e.ratio(s,r,t).text}`],goods:a.slice(-sl).map(f=>({name:e.goodName(f),high:e.isHigh(r,f)}))}})}var[Xs,$i]=["fairviz-room","fairviz-room-tab"],ol=1500,il=150;function Ei(e,t){try{return JSON.parse(e().getItem(t)??"null")}catch{return null}}function se(){let e=Ei(()=>localStorage,Xs);return e?.version===1?e:null}var rl=()=>Array.from(crypto.getRandomValues(new Uint8Array(24)),e=>e.toString(16).padStart(2,"0")).join(""),Zs=class{record=null;client=null;report={members:[],question:null,marking:null};#t=null;#e=0;onchange=()=>{};note="";constructor(){Mo(()=>this.#i()),addEventListener("storage",({key:s})=>{s===Xs&&(this.record&&se()?.tab!==this.record.tab?this.#o():this.record||this.onchange())});let t=se();t&&t.tab===Ei(()=>sessionStorage,$i)&&this.#n(t)}#s(){try{localStorage.setItem(Xs,JSON.stringify(this.record)),sessionStorage.setItem($i,JSON.stringify(this.record?.tab))}catch{this.note="This browser is not storing the room, so a reload would lose it."}}async start(){let t={version:1,secret:rl(),code:"",asked:null,marking:null,agents:null},s={...se()??t,tab:_()},n=new ee(G(),s,()=>{});await n.open(),this.#n({...s,code:n.code}),this.#s(),this.#i()}#n(t){this.record=t;let s=new ee(G(),t,n=>{this.client===s&&(n&&(this.report=n),n?.saved&&(t.saved=n.saved,this.#s()),this.onchange())});s.code=t.code,this.client=s,s.stayConnected(),this.onchange()}#o(){this.client?.leave(),this.client=null,this.record=null,this.report={members:[],question:null,marking:null},this.onchange()}end(){let{client:t}=this;this.#o(),this.#s(),this.onchange(),t?.request("DELETE",`/${t.code}`).catch(()=>{})}followPlayer(t,s=""){this.#t=t,Jt("quiz",t&&ki(t,s))}#i(){let{record:t,client:s}=this;if(!t||!s)return;if(clearTimeout(this.#e),t.marking){let{id:f,goods:h,teams:d}=t.marking;return s.show({kind:"marking",id:f,goods:h,teams:d}),this.onchange()}let n=Rs(),{asked:o,shows:i}=xi(t.asked,n,_),r=!!n&&o?.key===n?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(t.asked)&&(t.asked=o,this.#s());for(let f of i)s.show(f);r||s.show(this.#r()),this.onchange()},l=this.isPlayingAgents?il:ol;r?a():(this.#e=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let t=this.#t?.trace.agents.map(({name:s})=>s);return!!t&&JSON.stringify(t)===JSON.stringify(this.record?.agents?.names)}#r(){return!this.#t||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:Oi(this.#t,this.record.agents.members)}}get vote(){let[t,s,{question:n}]=[Rs(),this.record?.asked,this.report];if(!t||s?.key!==t.key||this.record?.marking)return null;let o=n?.id===s.show.id?n.counts:t.options.map(()=>0);return{ballot:t,counts:o,total:o.reduce((i,r)=>i+r,0)}}get marks(){let{marking:t}=this.report;return t&&t.id===this.record?.marking?.id?t.entries:[]}askForMarks(t){this.record&&(this.record.marking=t&&{...t,id:_()},this.note="",this.#s(),this.#i())}useMarks(){let{record:t}=this;if(!t?.marking)return;let{draft:s,members:n,leftOut:o}=yi(this.marks,t.marking),i={id:_(),edit:_(),draft:s},r=I.freeName(`Class ${t.code}`,i.id);I.save({...i,name:r}),t.agents={names:s.agents.map(a=>a.name),members:n},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),v.set({quiz:null}),v.post({stream:{draft:s,name:r,record:`${i.id}.${i.edit}`,opens:"explore"}})}},z=new Zs;function Ti(e){Jt("page",e&&{...e,choose:s=>{let n=e?.options[s<0?e.unguessed??0:s].sets;v.set(n??{}),v.post()}})}var al=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,ll=e=>al.test(new URL(e).hostname);function ne(){let e=G().replace("/~/+/","/"),t=v.update?.publicBase||e;return{base:t,isLocalOnly:ll(t)}}var cl="Others cannot open this link: it works only on this computer. ",fl="To let your network in, start with fairviz --class, or name an address with --public-url.";function oe(e,t,s={}){let n=()=>v.post({download:{id:_(),...t}});return w([U("save"),e],n,s)}function Mi({files:e,menu:t,note:s}){let n=e.map(([o,i,r])=>oe(o,{subject:i,suffix:r}));return t?V(w([U("save"),t],null),c("div",{class:"fv-menu"},n,c("p",{class:"fv-muted"},s))):c("div",{class:"fv-row"},n)}function hl(){let e=new AbortController;return new Promise(t=>{let s=()=>v.isSettled&&t(e.abort());v.subscribe(s,e.signal),s()})}function dl(e){T(e,c("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),oe("Download the stream file",{subject:"stream",suffix:".json"}))}function ss(e){let t=c("div",{class:"fv-link"});async function s(){if(v.isSettled||(T(t,c("p",{role:"status"},"Waiting for the server\u2026")),await hl()),!v.update)return;let{base:n,isLocalOnly:o}=ne(),{url:i,isLink:r}=ct(v.scene,v.update,n);if(!r)return dl(t);let a=c("input",{class:"fv-input",readonly:!0,value:i,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>a.select()}),l=c("p",{role:"status"}),h=o?c("p",{"data-testid":"fairviz-local-only"},c("b",{},cl),fl):c("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");T(t,l,a,h);let d=e||"It opens just what you see now.";try{await navigator.clipboard.writeText(i),l.textContent=`Link copied. ${d}`}catch{l.textContent=`Copy this link. ${d}`,a.focus()}}return V(w("Copy link",s),t)}var Ni;async function ul(e){let t=await In(e);return await new Promise((s,n)=>document.head.append(c("script",{src:t,onload:s,onerror:n}))),URL.revokeObjectURL(t),window.Plotly}var ns=class{#t;#e={part:""};#s="";#n=0;#o=new Map;#i;constructor(t,s,n){this.element=t,this.signal=n,Ni??=ul(s),this.plotly=Ni,n.addEventListener("abort",()=>{this.#t?.dispose(),this.#e.editable&&z.followPlayer(null)})}async receive({showing:t,options:s}){if(await Wt,this.#e=s,!s.editable)return this.#i?.forget(),this.#r(t);this.#i??=new Xe(n=>this.#r(n),this.signal),this.#i.offer(t),!(!this.#t||this.#t.options.intro===s.intro)&&(this.#t.options.intro=s.intro,this.#t.render())}async#r(t){let[s,n]=[++this.#n,this.#o];this.#o=new Map;let o=await hi(t,u=>{let m=n.get(u)??bi(u);return this.#o.set(u,m),m});if(s!==this.#n||this.signal.aborted)return;let i=this.#e,r=JSON.stringify([fi(o),i.panels,i.editable]),a="base"in t&&"changes"in t?`${t.base} ${t.changes}`:"",l=i.editable?u=>z.followPlayer(u,a):void 0,f={...i,scene:v,plotly:this.plotly,onrender:l};if(this.#t&&r===this.#s)return this.#t.options=f,this.#t.load(o);this.#s=r,this.#t?.dispose();let h=i.link?ss():void 0,d=i.editable?Ze:void 0;this.#t=new Qe(this.element,o,{...f,extraTools:h},d)}};var Ai=40,ml=12,is=()=>`${ne().base}j/${z.record?.code}`;function tn(e,t,s){let n=()=>o.hidePopover(),o=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":t},c("header",{},c("h2",{class:"fv-title"},t),w("Close",n)),s(n));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),e.append(o),o.showPopover(),o}var os=new Map;function en(){let[e,{client:t}]=[is(),z],s=c("img",{class:"fv-qr",alt:`QR code of ${e}`});if(t&&!os.has(e)){let n=t.request("GET",`/${t.code}/qr?${new URLSearchParams({url:e})}`);os.set(e,n.then(async o=>URL.createObjectURL(await o.blob())))}return os.get(e)?.then(n=>s.setAttribute("src",n),()=>os.delete(e)),s}function sn(e){let{base:t,isLocalOnly:s}=ne(),n="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class";tn(e,"Join the class",()=>[en(),c("p",{class:"fv-invitation"},`${t.replace(/^https?:\/\//,"")}j/`,c("b",{},z.record?.code)),s&&c("p",{class:"fv-wrong"},n)]).classList.add("fv-inviting")}async function pl(){let{client:e}=z,t=await e?.request("GET",`/${e.code}/results.csv`);if(!t)return;let s=URL.createObjectURL(await t.blob());c("a",{href:s,download:`class ${e?.code}.csv`}).click()}function Li(e){let t=c("p",{class:"fv-wrong",role:"alert"}),s=o=>()=>o()?.catch(i=>T(t,`That did not work: ${i.message}`)),n=z.report.members.map(({id:o,nickname:i})=>{let r=i||"No nickname",a=()=>z.client?.request("DELETE",`/${z.record?.code}/members/${o}`).then(()=>l.remove()),l=c("li",{},c("span",{class:i?null:"fv-muted"},r),w("Remove",s(a),{"aria-label":`Remove ${r}`}));return l});tn(e,"The class",o=>{let i=w("End it, and forget its results",()=>{o(),z.end()},{hidden:!0}),r=w("End the class",()=>{[r.hidden,i.hidden]=[!0,!1],i.focus()});return[n.length?c("ul",{class:"fv-members"},n):c("p",{},"Nobody has joined yet."),c("div",{class:"fv-row"},w("Results as CSV",s(pl)),r,i),t]})}function vl(e,t,s){let[n,o]=t.map(r=>r?.split("/").map(Number).reduce((a,l)=>a/l)),i=e.find((r,a)=>e.indexOf(r)!==a);return!e.length||e.length>Ai?`Name from 1 to ${Ai} goods.`:i?`Two goods are named \u201C${i}\u201D.`:!Number.isFinite(n)||!(Number(n)>Number(o))?"The high value must be a number above the low one.":!s&&z.report.members.length>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Ci(e){let t=c("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[s,n]=["5","1"].map(a=>c("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=z.report.members.length>ml,i=c("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>c("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),r=c("p",{class:"fv-wrong",role:"alert"});tn(e,"The class as agents",a=>{let l=()=>{let h=t.value.normalize().split(t.value.includes(`
`)?`
`:",").map(u=>u.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),d=[Ft(s.value),Ft(n.value)];r.textContent=vl(h,d,Number(i.value)),!r.textContent&&(a(),z.askForMarks({goods:h,teams:Number(i.value),high:d[0]??"",low:d[1]??""}))};return[c("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),c("label",{class:"fv-stacked"},"The goods, in order of arrival",t),c("div",{class:"fv-row"},c("label",{},"High ",s),c("label",{},"Low ",n),c("label",{},"Students ",i)),r,w("Ask the class",l,{class:"fv-button fv-primary"})]}),t.focus()}var gl=6,zi=w("",()=>sn(wt),{class:"fv-button fv-code",title:"Show how to join"}),Ri=w("",()=>Li(wt)),ie=c("p",{class:"fv-room-status",role:"status"}),rs=c("div",{class:"fv-row"}),re=c("div",{class:"fv-bars","data-testid":"fairviz-bars"}),Pi=c("p",{class:"fv-wrong fv-room-warning",role:"alert"}),Bi=w("Class as agents",()=>Ci(wt)),wt=c("div",{class:"fv fv-room"},zi,Ri,ie,rs,Bi,Pi),nn=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"alert"}),on=w("Start a class",async()=>{try{await z.start(),sn(wt)}catch(e){nn.textContent=e instanceof gt?e.message:"The server did not answer. Try again.",nn.showPopover()}});Y.append(on,nn);var _i=new Map;function Bt(e,t,s){_i.get(e)!==JSON.stringify(t)&&T(e,s()),_i.set(e,JSON.stringify(t))}function wl(e,t,s){let n=t.map((f,h)=>h).sort((f,h)=>t[h]-t[f]),o=t.map((f,h)=>h).filter(f=>n.indexOf(f)<gl||f===s),i=t.reduce((f,h,d)=>o.includes(d)?f:f+h,0),r=o.map(f=>({...e[f],count:t[f],isRight:f===s})),a=i?[...r,{label:"Others",colour:void 0,count:i,isRight:!1}]:r,l=Math.max(1,...a.map(({count:f})=>f));return a.map(({label:f,colour:h,count:d,isRight:u})=>c("div",{class:u?"fv-bar fv-right":"fv-bar"},c("span",{class:"fv-who"},u&&"\u2713 ",f),c("b",{},d),c("i",{style:`--part:${d/l};--colour:${h??"var(--accent)"}`})))}var Ii=e=>()=>z.vote?.ballot.choose(e);function bl({ballot:e,counts:t}){let s=ts(t),n={class:"fv-button fv-primary"};if(e.reveal)return null;let o=()=>{let[i,r]=ts(z.vote?.counts??[]);(!e.isMove||r===void 0)&&Ii(i===void 0||r!==void 0?-1:i)()};return e.isMove?s.length<2?w("Make the class's move",o,{...n,disabled:!s.length}):["A tie, which you break:",s.map(i=>w(e.options[i].label,Ii(i)))]:w("Reveal",o,n)}function xl(){let{vote:e,record:t,marks:s}=z,n=z.report.members.length;if(re.remove(),t?.marking)return ie.textContent=`${s.length} of ${n} have marked the goods`,Bt(rs,["marking",!s.length],()=>[w("Use their answers",()=>z.useMarks(),{class:"fv-button fv-primary",disabled:!s.length}),w("Cancel",()=>z.askForMarks(null))]);if(!e)return ie.textContent=z.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote",Bt(rs,null,()=>null);let{ballot:o,counts:i,total:r}=e,a=o.isMove?ts(i):[];ie.textContent=`${r} of ${n} voted`,Bt(rs,[o.key,o.reveal,a.length<2?a.length:a],()=>bl(e)),!(!o.reveal&&!(o.isMove&&r))&&(Bt(re,[o.key,i],()=>wl(o.options,i,o.reveal?.answer??null)),o.place?o.place.insertBefore(re,o.place.lastElementChild):ie.after(re))}function ji(){let{record:e,client:t,report:s,vote:n}=z,o=se();if(document.documentElement.classList.toggle("fv-has-room",!!e),on.hidden=!!e,on.textContent=o&&!e?`Go on with class ${o.code}`:"Start a class",!e)return re.remove(),wt.removeAttribute("data-testid");Object.assign(wt.dataset,{testid:"fairviz-room",join:is(),present:s.members.length,votes:n?.total??0}),Bt(zi,[is(),t?.isConnected],()=>[en(),c("b",{},e.code)]),Bt(Ri,s.members.length,()=>`${s.members.length} joined`),Bi.hidden=!!(n||e.marking),Pi.textContent=t?.problem||(t?.isConnected?z.note:"Connecting to the room\u2026"),xl()}z.onchange=ji;ji();var Di=`html:not(.fv-has-room) .st-key-room {
  display: none;
}
.st-key-room {
  opacity: 1 !important;
}
.fv.fv-room {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.3em 0.7em;
  min-height: 3.1em;
  padding: 0.25em 0.4em;
  border-radius: 10px;
  background: var(--faint);
  font-size: 15px;
}
.fv-presenting-page .fv.fv-room {
  min-height: 2.7em;
  padding-block: 0.1em;
  font-size: clamp(15px, 2.2vh, 30px);
}
.fv .fv-code {
  padding-left: 0.2em;
}
.fv-code b,
.fv-invitation b {
  font-size: 1.25em;
  letter-spacing: 0.08em;
}
.fv-qr {
  width: 1.9em;
  aspect-ratio: 1;
  border-radius: 4px;
  background: #fff;
  color: transparent;
}
.fv .fv-room-status {
  margin-right: auto;
  font-size: 1.1em;
  font-weight: 600;
}
.fv-room-warning:empty,
.fv-room-sheet p:empty {
  display: none;
}

.fv-bars {
  flex: 1 1 18em;
  display: flex;
  gap: 0.9em;
  min-width: 0;
  padding-inline: 0.6em;
}
.fv-bar {
  flex: 1 1 0;
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 0 0.4em;
  min-width: 0;
  max-width: 14em;
  line-height: 1.25;
}
.fv-bar.fv-right {
  font-weight: 700;
}
.fv-bar i {
  grid-column: 1 / -1;
  height: 0.8em;
  border-radius: 3px;
  background: linear-gradient(to right, var(--colour) calc(100% * var(--part)), var(--line) 0);
}

.fv .fv-room-sheet:popover-open {
  inset: 0;
  display: grid;
  gap: 0.7em;
  width: 32em;
  height: fit-content;
  max-width: calc(100vw - 16px);
  max-height: 94vh;
  margin: auto;
}
.fv-room-sheet header,
.fv-members li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 1em;
}
.fv-room-sheet .fv-title {
  font-size: 1.3em;
}
.fv .fv-room-sheet.fv-inviting {
  width: min(62vh, 40em);
  text-align: center;
}
.fv-inviting .fv-qr {
  width: 100%;
}
.fv .fv-invitation {
  font-size: 1.6em;
  overflow-wrap: anywhere;
}
.fv .fv-members {
  max-height: 50vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
}
.fv .fv-members li {
  margin: 0.2em 0;
  overflow-wrap: anywhere;
}
.fv-stacked {
  display: grid;
  gap: 0.2em;
}
.fv-room-sheet textarea {
  height: auto;
  padding: 0.5em 0.8em;
}
`;var qi=`.fv.fv-saved {
  display: grid;
  gap: 0.8em;
  max-width: 62em;
  font-size: 15px;
}
.fv-saved > .fv-row {
  gap: 0.4em 0.8em;
  min-height: 2.3em;
}
.fv-saved > .fv-row > .fv-button {
  height: auto;
  min-height: 2.3em;
  white-space: normal;
  overflow-wrap: anywhere;
}
.fv .fv-saved-list {
  margin: 0;
  padding: 0;
  list-style: none;
}
.fv .fv-saved-list li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.4em 1em;
  margin: 0;
  padding: 0.6em 0;
  border-top: 1px solid var(--line);
}
.fv-saved-list .fv-input {
  flex: 1 1 13em;
  min-width: 0;
  font-weight: 600;
}
.fv-saved-list li > .fv-muted {
  flex: 1.4 1 15em;
}
`;var kl=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),Hi=(e,t)=>`${e.toLocaleString("en")} ${t}${e===1?"":"s"}`,rn=()=>v.scene["own.record"]?.split(".")[0],as=class{#t=[];#e=null;#s=new Map;#n=c("div",{class:"fv-row"});#o=c("ul",{class:"fv-saved-list"});root=c("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#n,this.#o);constructor(){I.subscribe(()=>this.#e&&this.#c())}receive(t){this.#e=t,this.#c()}#i(t,s){let n=I.streams.get(t);n&&(I.save({...n,name:s}),t===rn()&&(v.set({name:I.streams.get(t)?.name??s}),v.post()))}#r({draft:t,name:s}){let n={id:_(),edit:_(),name:s,draft:t};v.set({"own.record":Nt(n),name:I.freeName(s,n.id)}),I.save(n),v.post()}#a(t){let{id:s}=t,n=()=>{let p=t.name;if(!i.value.trim())return f(t);this.#t.push({done:`Renamed \u201C${p}\u201D.`,undo:()=>this.#i(s,p)}),this.#i(s,i.value)},o=()=>{this.#t.push({done:`Deleted \u201C${t.name}\u201D.`,undo:()=>I.save(t)}),I.remove(s),this.#n.querySelector("button")?.focus()},i=c("input",{class:"fv-input",maxlength:190,onchange:n}),[r,a]=[c("span",{class:"fv-muted"}),c("div",{class:"fv-menu"})],l={Open:w("Open",()=>$e(s,"explore")),Edit:w("Edit",()=>$e(s,"build")),Download:w("Download",null),Delete:w("Delete",o)},f=p=>{t=p;let{draft:b}=t;i.value=t.name,i.ariaLabel=`Name of ${t.name}`;for(let[k,O]of Object.entries(l))O.ariaLabel=`${k} ${t.name}`;let $=`${Hi(b.agents.length,"agent")}, ${Hi(b.goods.length,"good")}`,S=s===rn()?" The current stream.":"";r.textContent=`${$}. Edited ${kl.format(t.updated)}.${S}`;let M={subject:"stream",draft:b,name:t.name};T(a,oe("As JSON",{...M,suffix:".json"}),oe("As CSV",{...M,suffix:".csv"}))},{Open:h,Edit:d,Download:u,Delete:m}=l,g=c("div",{class:"fv-row"},h,d,V(u,a),m);return{element:c("li",{},i,r,g),draw:f}}#l(){let[t,s]=[this.#t.at(-1),this.#e],n=I.streams.has(rn()??""),o="They are kept in this browser only. Download any that you cannot afford to lose.";I.streams.size||(o="Streams that you edit or import are kept here by themselves."),I.isDurable||(o="This browser is not storing them, so they last only until you leave. Download them.");let i=()=>this.#t.pop()?.undo();T(this.#n,t&&[c("span",{role:"status"},t.done),w("Undo",i)],s&&!n&&w(`Keep \u201C${s.name}\u201D here`,()=>this.#r(s)),c("span",{class:I.isDurable?"fv-muted":"fv-wrong"},o))}#c(){this.#l();let t=I.list().map(n=>{let o=this.#s.get(n.id)??this.#a(n);return this.#s.set(n.id,o),o.draw(n),o.element}),s=[...this.#o.children];(t.length!==s.length||t.some((n,o)=>n!==s[o]))&&this.#o.replaceChildren(...t)}};document.head.append(c("style",{},un,mn,Di,vn,qi));var an=new WeakMap,ls=new be(v,I),Wi=new as;function Et(e,t){let s=e.shows;return e.shows=JSON.stringify(t),s!==e.shows}function nt(e,t){t.parentElement!==e.element&&e.element.replaceChildren(t)}var cs=e=>c("div",{class:"fv fv-control"},e),Ol={inbox:(e,t,{setStateValue:s})=>Vn(n=>s("message",n)),keeper(e,t){Et(e,t)&&(Kn(t),v.update===t&&Ti(t.ballot))},room:e=>nt(e,wt),link:(e,t)=>Et(e,t)&&nt(e,cs(ss(t.note))),present:e=>Et(e,"")&&nt(e,cs($o(e.life.signal))),uploadNote:e=>Et(e,"")&&nt(e,_n()),downloads:(e,t)=>Et(e,t)&&nt(e,cs(Mi(t))),async editor(e,t){await Wt,await ls.receive(t),nt(e,ls.root)},outcome(e,t){ls.receiveOutcome(t),nt(e,ls.outcome.root)},async myStreams(e,t){await Promise.all([Wt,I.ready]),Wi.receive(t),nt(e,Wi.root)},lecture:(e,t)=>nt(e,Jo.receive(t)),lessonExport:(e,t)=>Et(e,t)&&nt(e,cs(Yo(t))),player(e,t,{data:{scripts:s}}){e.player??=new ns(e.element,s.plotly,e.life.signal),Et(e,[t.identity,t.options])&&e.player.receive(t)}};function wm(e){let{data:t,parentElement:s}=e,n=an.get(s)??{element:s.appendChild(c("div")),life:new AbortController};return an.set(s,n),pn(s),Ko(),Ol[t.kind](n,t.data,e),()=>setTimeout(()=>{s.isConnected||(an.delete(s),n.life.abort())})}export{wm as mount};
