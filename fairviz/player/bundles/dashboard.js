// Built by `make bundle`. Edit the sources, not this file.
function Ss(e,t,s){for(let[n,o]of Object.entries(t))o==null||o===!1||(n.startsWith("on")?e.addEventListener(n.slice(2),o):e.setAttribute(n,o===!0?"":o));return e.append(...s.flat(1/0).filter(n=>n||n===0)),e}function c(e,t={},...s){return Ss(document.createElement(e),t,s)}function S(e,t={},...s){return Ss(document.createElementNS("http://www.w3.org/2000/svg",e),t,s)}function T(e,...t){e.replaceChildren(),Ss(e,{},t)}function Mt(e,...t){let s=t.flat(1/0).filter(Boolean),n=[...e.children];if(s.length!==n.length||s.some((o,i)=>o.parentNode&&o!==n[i])){e.replaceChildren(...s);return}s.forEach((o,i)=>o.isEqualNode(n[i])||n[i].replaceWith(o))}function $s(e,t){let s=Array.from(e);return s.length>t?`${s.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var W=(e,t,s)=>Math.max(t,Math.min(s,e)),j=(e,t=0)=>Array.from({length:Math.max(0,e)},(s,n)=>t+n),Ar={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function V(e){return S("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},S("path",{d:Ar[e]}))}function q(e,t,s,n={}){return c("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:s},...n},V(e))}function b(e,t,s={}){return c("button",{type:"button",class:"fv-button",onclick:t,...s},e)}function zt(e,t,s){let n=t.map(([r,a,l])=>b(a,()=>s(r),{class:"fv-tab",title:l}));return{element:c("div",{class:"fv-tabs",role:"group","aria-label":e},n),show:r=>n.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function F(e,...t){let s=c("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=s,s.addEventListener("beforetoggle",()=>{let n=e.getBoundingClientRect();s.style.top=`${Math.min(n.bottom+4,innerHeight-140)}px`;let o=n.right>innerWidth/2?["right",innerWidth-n.right]:["left",n.left];Object.assign(s.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),c("span",{class:"fv-popup"},e,s)}var $n=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;var On=`/* What only a lesson's player has: pointers and pictures. */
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
.fv-still .fv-head {
  display: none;
}
.fv.fv-compact:is(.fv-pictured, .fv-pointing):not(.fv-presenting) .fv-lower:only-child {
  min-height: calc(11.5em + var(--rows) * 1.7em);
  max-height: calc(14em + var(--rows) * 2.2em);
}
.fv-card-picture {
  flex-grow: 1.15;
}
.fv-presenting.fv-pointing .fv-card-stream {
  flex-grow: 1.7;
}
.fv-compact .fv-three .fv-card-code {
  flex-grow: 1.7;
}
@container (max-width: 860px) {
  .fv-pointing .fv-card-stream .fv-canvas {
    height: calc(5.2em + var(--rows) * 2.3em);
  }
  .fv-pictured .fv-card.fv-card-picture {
    height: calc(12em + var(--rows) * 2.3em);
  }
}
`;var En=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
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
`;var Mn=`/* The player's frame: its toolbar, narration and cards. */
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
`;var Tn=`/* Present: everything in one window, with no scrolling. */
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
`;var Nn=`/* What is drawn inside the cards. */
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
.fv-flag,
.fv-leader {
  --away: calc(0.35em + var(--flags) * 0.4em + var(--tags) * 1.21em);
  position: absolute;
}
.fv-leader {
  width: var(--away);
  border-top: 1px solid var(--muted);
  transform: translateY(50%);
}
.fv-leader.fv-leftward {
  transform: translate(-100%, 50%);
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
  transform: translate(var(--away), 50%);
}
.fv-flag.fv-leftward {
  padding: 0 0.4em 0 0;
  clip-path: polygon(100% 50%, calc(100% - 0.4em) 0, 0 0, 0 100%, calc(100% - 0.4em) 100%);
  transform: translate(calc(-100% - var(--away)), 50%);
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
`;var An=[$n,Mn,Nn,On,Tn,En].join(`
`);var Ln=`.fv.fv-corner {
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
`;var et=c("div",{class:"fv fv-corner"});function Cn(e){let t=getComputedStyle(e);for(let n of["--st-background-color","--st-text-color","--st-primary-color"])et.style.setProperty(n,t.getPropertyValue(n));et.style.fontFamily=t.fontFamily;let s=new URLSearchParams(location.search).has("embed");!et.isConnected&&!s&&document.body.append(et)}var zn=`.fv-editor {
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
`;function J(e){return new Promise((t,s)=>{e.oncomplete=e.onsuccess=()=>t(e.result),e.onabort=e.onerror=()=>s(e.error)})}function ot(e,t){let s,n=()=>{if(s)return s;let o=indexedDB.open(e);return o.onupgradeneeded=()=>o.result.createObjectStore(t),s=J(o),s.then(i=>{i.onclose=()=>s=void 0},()=>{s=void 0}),s};return(o,i)=>n().then(r=>i(r.transaction(t,o).objectStore(t)))}var Os;function ht(){return Os||(Os=ot("keyval-store","keyval")),Os}function Tt(e,t=ht()){return t("readonly",s=>J(s.get(e)))}function Es(e,t,s=ht()){return s("readwrite",n=>(n.put(t,e),J(n.transaction)))}function we(e,t,s=ht()){return s("readwrite",n=>new Promise((o,i)=>{let r=n.get(e);r.onsuccess=function(){try{n.put(t(r.result),e),o(J(n.transaction))}catch(a){i(a)}},r.onerror=()=>i(r.error)}))}function In(e,t=ht()){return t("readwrite",s=>(s.delete(e),J(s.transaction)))}function Ms(e,t=ht()){return t("readwrite",s=>(e.forEach(n=>s.delete(n)),J(s.transaction)))}function _n(e=ht()){return e("readwrite",t=>(t.clear(),J(t.transaction)))}function Ts(e,t){return e.openCursor().onsuccess=function(){this.result&&(t(this.result),this.result.continue())},J(e.transaction)}function Rn(e=ht()){return e("readonly",t=>{if(t.getAllKeys)return J(t.getAllKeys());let s=[];return Ts(t,n=>s.push(n.key)).then(()=>s)})}function Bn(e=ht()){return e("readonly",t=>{if(t.getAll)return J(t.getAll());let s=[];return Ts(t,n=>s.push(n.value)).then(()=>s)})}function Pn(e=ht()){return e("readonly",t=>{if(t.getAll&&t.getAllKeys)return Promise.all([J(t.getAllKeys()),J(t.getAll())]).then(([n,o])=>n.map((i,r)=>[i,o[r]]));let s=[];return Ts(t,n=>s.push([n.key,n.value])).then(()=>s)})}var be=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let s=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(s.filter(([,n])=>n!==null)))}replace(t){this.scene=t;for(let s of[...this.#t])s()}subscribe(t,s){this.#t.add(t),s?.addEventListener("abort",()=>this.#t.delete(t))}};var As={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Ls=Object.keys(As),Ns=e=>/^\d+$/.test(e)?Number(e):null,jn=e=>e.split("_").filter(Boolean),jr={step:Ns,focus:Ns,rows:Ns,speed:e=>Number(e)>0?Number(e):1,guesses:jn,presented:jn,present:e=>e==="1"||e==="true"};function Dn(e,t){let s=Ls.filter(n=>t+n in e).map(n=>[n,(jr[n]??String)(e[t+n])]);return{...As,...Object.fromEntries(s)}}function qn(e,t){let s=Object.entries(e).map(([n,o])=>{let i=As[n];return JSON.stringify(o)===JSON.stringify(i)?[t+n,null]:Array.isArray(o)?[t+n,o.join("_")]:[t+n,o===!0?"1":String(o)]});return Object.fromEntries(s)}var Nt="s",xe=[Nt,"upload.file","upload.pasted","learn.file"],It=({page:e="explore"})=>e==="explore"?"":e,Yt=e=>xe.map(t=>e[t]).filter(t=>t?.startsWith("~")),Dr=e=>e.slice(0,Math.max(0,e.indexOf(".")));function Hn(e,t){return Object.keys({...e,...t}).filter(s=>!Ls.includes(s.replace(/^board\./,""))).every(s=>e[s]===t[s])}function gt(e,{shown:t,version:s,longest:n,streamReference:o},i,r=[]){let{page:a,[Nt]:l,...f}=e,h=Object.entries(f).filter(([w])=>t.includes(Dr(w)));h.sort(([w],[y])=>w<y?-1:1);let d=w=>{let y=String(new URLSearchParams([...r,...w]));return i+It(e)+(y&&`?${y}`)},p=w=>d([["v",s],...h,...t.includes("")?[[Nt,w]]:[]]),v=p(l),m=!t.includes("")||!l.startsWith("~");if(v.length<=n)return{url:v,isLink:m};let u=p(o);return{url:u.length<=n?u:d([]),isLink:!1}}var _=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),qr=5e4,ye=class extends be{update=null;outbox=null;isMoving=!1;#t="";#e="";#s="";constructor(t){super(),this.port=t}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let t=new AbortController;return new Promise(s=>{let n=()=>this.isSettled&&s(t.abort());this.subscribe(n,t.signal),n()})}get#n(){return this.isMoving&&this.#s!==this.port.pathShown()}post(t={}){let s=this.isMoving?this.port.pathShown():this.#s;this.outbox={...this.outbox,...t,...t.restores&&{at:s},id:_(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#t=this.#n?"":this.#e,this.outbox&&!this.#n&&this.port.send(this.outbox)}restore(t){this.outbox=null,this.isMoving=!0,this.scene=t,this.post({restores:!0}),this.replace(t)}receive(t){if(this.#s=t.at,this.#e=`${t.session} ${t.at}`,this.#n)return this.#t="",this.port.followAddress();if(this.isMoving&&this.outbox&&this.#t!==this.#e)return this.post();if(this.outbox&&this.outbox.id!==t.acknowledged){this.#t!==this.#e&&this.#o();return}let[s,n]=[this.update,this.outbox],o=this.isMoving&&n?.restores;this.isMoving=!1;let i=s?.session!==t.session,r=this.#i(t);s&&t.places>(i?0:s.places)&&!o&&this.port.leave(this.scene),this.update=t,this.scene=r,t.missing.length||(this.outbox=null,i&&!Hn(r,t.scene)?this.post({restores:!0}):JSON.stringify(n).length>qr&&this.post()),this.replace(r)}#i(t){if(t.isRefused)return t.scene;if(!this.update)return this.port.remembered()??t.scene;let s=this.update.session===t.session?this.update.revision:0,n={...this.scene};for(let[o,i]of Object.entries(t.stamps))i<=s||(o in t.scene?n[o]=t.scene[o]:delete n[o]);return n}};var Gn=1,Hr=190,_t=({id:e,edit:t})=>`${e}.${t}`,ke=class{streams=new Map;isDurable=!0;#t=new Set;#e;#s;constructor(t="fairviz-streams"){this.#e=ot(t,"streams"),this.#s=new BroadcastChannel(t),this.#s.onmessage=({data:s})=>this.#n(async()=>this.#o(s,await Tt(s,this.#e))),this.ready=this.#n(async()=>{for(let s of await Bn(this.#e))this.#o(s.id,s)})}async#n(t){try{await t()}catch{this.isDurable=!1}this.#i()}#o(t,s){s?.version===Gn?this.streams.set(t,s):this.streams.delete(t)}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}list(){return[...this.streams.values()].sort((t,s)=>s.updated-t.updated)}freeName(t,s){let n=this.list().filter(r=>r.id!==s),o=t.trim().slice(0,Hr)||"Untitled",i=o;for(let r=2;n.some(a=>a.name===i);r++)i=`${o} ${r}`;return i}save(t,s=t.edit){let n=this.freeName(t.name,t.id),o=structuredClone({updated:Date.now(),...t,name:n,version:Gn});return this.streams.set(o.id,o),this.#i(),this.#n(async()=>{let i=[o.id];await this.#e("readwrite",r=>{let a=r.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==s){let f=_(),h={...l,id:f,name:this.freeName(`${l.name} (other edit)`,f)};this.#o(f,h),r.put(h,f),i.push(f)}r.put(o,o.id)},J(r.transaction)});for(let r of i)this.#s.postMessage(r)})}remove(t){return this.streams.delete(t),this.#i(),this.#n(async()=>{await In(t,this.#e),this.#s.postMessage(t)})}close(){this.#s.close()}};var Gr=3e7;function Wn(e,t){let s=e.length;for(;e.includes(t(s));)s++;return t(s)}function Se({agents:e,goods:t},s){let n=e.map(o=>o.name);e.push({name:Wn(n,o=>s[o]??`Agent ${o+1}`),high:e.at(-1)?.high??"5",low:e.at(-1)?.low??"1",cells:t.map(()=>"L")})}function Fn({agents:e,goods:t}){t.push(Wn(t,s=>`g${s+1}`));for(let s of e)s.cells.push("L")}function Un(e,t){Object.assign(e,{agents:[],goods:[],id:_(),name:"Untitled"}),Se(e,t),Se(e,t)}var $e=class{value=null;past=[];future=[];cameWithOtherValues=!1;#t="";#e=new Map;constructor(t,s){this.library=t,this.post=s}async follow({draft:t,name:s,record:n,isExample:o,hasMistake:i,adoption:r}){await this.library.ready;let[a,l]=n.split("."),f=this.library.streams.get(a),h=r!==this.#t;if(this.#t=r,!h)return this.#s(a,l);a&&this.#e.set(a,l);let{agents:d,goods:p}=i&&f?f.draft:t,v={agents:d,goods:p,id:a,name:f?.name??s,isExample:o};return JSON.stringify(v)===JSON.stringify(this.value)?!1:(this.value&&this.#n(),this.value=structuredClone(v),this.cameWithOtherValues=d.some(({cells:m})=>m.some(u=>!/^[HL]$/.test(u))),!0)}#s(t,s){let{value:n}=this;n&&t&&!this.#e.has(t)&&(this.#e.set(t,s),n.id=t);let o=this.library.streams.get(n?.id??"")?.name;return!n||!o||o===n.name?!1:(n.name=o,!0)}#n(){let t=JSON.stringify(this.value);for(this.past.push(t),this.future.length=0;this.past.length>1&&this.past.length*t.length>Gr;)this.past.shift()}#o(t){let{id:s,agents:n,goods:o,isExample:i}=t,r=structuredClone({agents:n,goods:o});if(!s)return this.post({draft:r,name:i?"":t.name,record:""});t.name=this.library.freeName(t.name,s);let a={id:s,edit:_(),name:t.name,draft:r};this.library.save(a,this.#e.get(s)),this.#e.set(s,a.edit),this.post({draft:r,name:t.name,record:_t(a)})}edit(t){let{value:s}=this;if(!s)return;this.#n(),s.name=this.library.streams.get(s.id)?.name??s.name;let n=s.name;t(s),!s.id&&s.name===n&&(s.name+=" (edited)"),s.id||=_(),this.#o(s)}#i(t,s){let n=t.pop();if(!n)return;s.push(JSON.stringify(this.value));let o=JSON.parse(n);this.value=o,this.#o(o)}undo(){this.#i(this.past,this.future)}redo(){this.#i(this.future,this.past)}};var it=40,At=(e,t,s)=>b(e,t,{"data-id":e,...s});function Wr(e,t){let s=o=>{e.first=o,e.draw()},n=c("input",{type:"number",class:"fv-input fv-level",min:1,max:t,value:e.first+1,"data-id":"go-to",onchange:()=>s((n.valueAsNumber||1)-1)});return c("span",{class:"fv-row fv-pager"},c("label",{class:"fv-row"},"From good",n,`of ${t}`),q("back","Earlier goods",()=>s(e.first-it),{"data-id":"earlier",disabled:e.first===0}),q("next","Later goods",()=>s(e.first+it),{"data-id":"later",disabled:e.first+it>=t}))}function Fr(e,t){return t?`${e.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Vn(e,t,{mostAgents:s,mostCells:n,names:o}){let{agents:i,goods:r}=t,a=`The limit is ${s} agents and ${n} agents \xD7 goods`,l=d=>d?{disabled:!0,title:a}:{},f=At("Undo",()=>e.travel("undo")),h=At("Redo",()=>e.travel("redo"));return e.updates.push(()=>{f.disabled=!e.draft.past.length,h.disabled=!e.draft.future.length}),[e.field("stream-name",()=>"Name of the stream",()=>t.name,d=>t.name=d||t.name,"fv-stream-name"),f,h,At("Add good",()=>{e.change(Fn),e.first=r.length-it,e.sheet.scrollLeft=e.sheet.scrollWidth},l(i.length*(r.length+1)>n)),At("Add agent",()=>{e.change(d=>Se(d,o)),e.sheet.scrollTop=e.sheet.scrollHeight},l(i.length>=s||(i.length+1)*r.length>n)),At("Start afresh",()=>e.change(d=>Un(d,o))),At("Type values",()=>e.isTyping=!e.isTyping,{"aria-pressed":String(e.isTyping)}),At("High, low and order",()=>{e.isUnfolded=!e.isUnfolded,e.isUnfolded&&(e.sheet.scrollLeft=0)},{class:"fv-button fv-unfold","aria-pressed":String(e.isUnfolded)}),c("span",{class:"fv-muted fv-hint"},Fr(e,r.length)),r.length>it&&Wr(e,r.length)]}function Jn(e,t,s,n,o){let i=o[0].length,r=(l,f,h,d)=>{let p=()=>{for(let u of o){let w=u.splice(s,1);d!==void 0&&u.splice(d,0,...w)}},v=`${t}-${f}-${d??s}`,m=q(l,"",()=>e.change(p,{focus:v}),{class:"fv-tool","data-id":`${t}-${f}-${s}`,disabled:h});return e.updates.push(()=>{m.title=f==="remove"?`Remove ${n()}`:`Move ${n()} ${f}`,m.ariaLabel=m.title}),m},a=t==="agent";return c("div",{class:"fv-movers"},r(a?"up":"back","earlier",s===0,s-1),r(a?"down":"next","later",s===i-1,s+1),r("remove","remove",a&&i===1))}function Ur(e,{agents:t,goods:s},n,o){let i=t[n],{cells:r}=i,a=()=>r[o]==="H"?i.high:r[o]==="L"?i.low:r[o],l=()=>`${i.name}, ${s[o]}`,f=v=>{v===i.high?r[o]="H":v===i.low?r[o]="L":r[o]=/^[hl]$/.test(v)?v.toUpperCase():v},h=()=>e.change(()=>r[o]=r[o]==="H"?"L":"H",{redraw:!1}),d=`cell-${n}-${o}`,p=e.isTyping?e.field(d,l,a,f,"fv-cell"):b("",h,{class:"fv-button fv-cell","data-id":d});return e.updates.push(()=>{let v=r[o]==="H";p.classList.toggle("fv-high",v),!(p instanceof HTMLInputElement)&&(p.textContent=a(),p.ariaPressed=String(v),p.ariaLabel=`${l()}: ${a()}`)}),c("td",{},p)}function Vr(e,{agents:t},s){let n=t[s],o=(a,l,f)=>e.field(`${a}-${s}`,l,()=>n[a],h=>n[a]=h,f),i=o("name",()=>`Name of agent ${s+1}`,"fv-agent-name"),r=c("div",{},o("high",()=>`High value of ${n.name}`,"fv-level"),o("low",()=>`Low value of ${n.name}`,"fv-level"),Jn(e,"agent",s,()=>n.name,[t]));return[c("th",{scope:"row"},i),c("td",{class:"fv-agent-details"},r)]}function Jr(e,{agents:t,goods:s},n){let o=()=>s[n];return c("th",{scope:"col"},Jn(e,"good",n,o,[s,...t.map(i=>i.cells)]),e.field(`good-${n}`,()=>`Name of good ${n+1}`,o,i=>s[n]=i,"fv-cell"))}function Kn(e,t,{palette:s}){let n=j(Math.min(it,t.goods.length),e.first),o=["High","Low"].map(a=>c("span",{class:"fv-level"},a)),i=c("tr",{},c("th",{scope:"col",class:"fv-muted"},c("span",{class:"fv-agent-name"},"Agent")),c("th",{scope:"col",class:"fv-muted fv-agent-details"},c("div",{},o)),n.map(a=>Jr(e,t,a))),r=t.agents.map((a,l)=>{let[f,h]=s[l%s.length];return c("tr",{style:`--colour:${f};--ink:${h}`},Vr(e,t,l),n.map(d=>Ur(e,t,l,d)))});return c("table",{},c("thead",{},i),c("tbody",{},r))}function Yn({agents:e}){let t=e.map(({high:s,low:n,cells:o})=>({high:s,low:n,cells:o.join("")}));return t.some(({cells:s})=>/[^HL]/.test(s))?null:t}function Kr(e,t){if(!e||e.length!==t?.length)return 0;let s=e.map(({high:n,low:o,cells:i},r)=>{let a=t[r];if(n!==a.high||o!==a.low)return 0;let l=0;for(;l<i.length&&i[l]===a.cells[l];)l++;return l});return Math.min(...s)}var Oe=class{latest=null;#t=null;#e=c("p",{"data-testid":"fairviz-outcome",role:"status"});root=c("div",{class:"fv fv-outcome","aria-busy":"true"},this.#e,c("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(t,s){let n=this.latest?.run===s?this.latest:null;if(this.root.ariaBusy=String(!n),n)return this.#e.textContent!==n.line&&(this.#e.textContent=n.line),this.#t?.outcome!==n&&(this.#t={outcome:n,rows:Yn(t)}),n.recipients;if(s&&(this.#t=null),!this.#t)return[];let{recipients:o,reach:i}=this.#t.outcome,r=Kr(this.#t.rows,Yn(t));return o.slice(0,Math.max(0,r-i))}};var Ee=class{data=null;updates=[];outcome=new Oe;toolbar=c("div",{class:"fv-row"});sheet=c("div",{class:"fv-editor-scroll"});root=c("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet);#t="";constructor(t,s){this.store=t,this.draft=new $e(s,n=>t.post({stream:n})),t.subscribe(()=>this.#t===this.#s()?this.#o():this.draw()),this.root.addEventListener("keydown",n=>{!((n.ctrlKey||n.metaKey)&&n.key.toLowerCase()==="z")||n.target instanceof HTMLInputElement||(n.preventDefault(),this.travel(n.shiftKey?"redo":"undo"))})}async receive(t){let s=await this.draft.follow(t.current);this.data=t,s?this.draw():this.#o()}receiveOutcome(t){this.outcome.latest=t,this.#o()}get isTyping(){let t=this.store.scene["editor.typing"];return t?t==="1":this.draft.cameWithOtherValues}set isTyping(t){this.store.set({"editor.typing":t?"1":"0"})}get isUnfolded(){return this.store.scene["editor.unfolded"]==="1"}set isUnfolded(t){this.store.set({"editor.unfolded":t?"1":null})}get first(){let t=Math.max(0,(this.draft.value?.goods.length??0)-it);return Math.min(Number(this.store.scene["editor.first"]??0),t)}set first(t){this.store.set({"editor.first":t>0?String(Math.floor(t)):null})}change(t,{redraw:s=!0,focus:n}={}){this.draft.edit(t),s?this.draw(n):this.#n()}travel(t){this.draft[t](),this.draw()}field(t,s,n,o,i){let r=c("input",{class:`fv-input ${i}`,"data-id":t,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(r.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(r,{value:n(),title:n(),ariaLabel:s()})),r}draw(t=document.activeElement?.getAttribute("data-id")){let{value:s}=this.draft;if(!s||!this.data||(this.#t=this.#s(),this.updates=[],T(this.toolbar,Vn(this,s,this.data.settings)),T(this.sheet,Kn(this,s,this.data.settings)),this.#n(),!t))return;let n=this.#e(t);(n?.matches(":enabled")?n:this.toolbar.querySelector("button"))?.focus({preventScroll:!0})}#e(t){return this.root.querySelector(`[data-id="${CSS.escape(t)}"]`)}#s(){return`${this.isTyping} ${this.isUnfolded} ${this.first}`}#n(){for(let t of this.updates)t();this.#o()}#o(){let{value:t}=this.draft;if(!t||!this.data)return;let{current:s,mistaken:n,run:o}=this.data,i=!this.store.outbox?.stream;for(let l of this.root.querySelectorAll("[aria-invalid]"))l.ariaInvalid=null;for(let l of i?n:[])this.#e(l)?.setAttribute("aria-invalid","true");let r=n.some(l=>/^(high|low)-/.test(l));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!r);let a=this.outcome.follow(t,i&&!s.hasMistake?o:null);for(let l of this.root.querySelectorAll(".fv-receives"))l.classList.remove("fv-receives"),l.removeAttribute("aria-description");a.slice(this.first,this.first+it).forEach((l,f)=>{let h=this.#e(`cell-${l}-${this.first+f}`);h?.classList.add("fv-receives"),h?.setAttribute("aria-description","gets this good")})}};var Qn=`.fv.fv-file {
  --doubt: #c98a00;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.35em;
}
.fv-file-cells {
  /* The height that the page's heading and controls leave. */
  max-height: max(17rem, 100vh - 25rem);
  overflow: auto;
  /* A mark that gets the focus must not hide under those that stay put. */
  scroll-padding: calc(var(--marks-height) + 4em) 0 0 var(--marks-width);
  border: 1px solid var(--line);
  border-radius: 8px;
}
.fv-file table {
  min-width: 100%;
  border-spacing: 0;
  border-collapse: separate;
}
.fv-file :is(th, td) {
  padding: 0.2em 0.45em;
  font-weight: 400;
  text-align: left;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
}
.fv-file tr > :last-child {
  border-right: 0;
}
.fv-file tbody tr:last-child > * {
  border-bottom: 0;
}
.fv-file :is(th, thead td) {
  position: sticky;
  background: var(--faint);
}
.fv-file thead :is(th, td) {
  top: 0;
  z-index: 3;
  padding-block: 0.35em;
  vertical-align: top;
}
.fv-file thead td {
  left: 0;
  z-index: 4;
  width: 1%;
}
.fv-file tbody th {
  left: 0;
  z-index: 1;
}
.fv-file tr.fv-file-pinned {
  position: sticky;
  top: var(--marks-height);
  z-index: 2;
}
:where(.fv-file-pinned) {
  background: var(--bg);
}
@media (min-width: 701px) {
  .fv-file-cells {
    scroll-padding-left: calc(var(--marks-width) + 12em);
  }
  .fv-file td.fv-file-pinned {
    position: sticky;
    left: var(--marks-width);
  }
}
.fv-file td > div {
  max-width: 11em;
}
.fv-file td > div:has(span + span) {
  width: 7.5em;
}
.fv-file td span {
  display: block;
  white-space: nowrap;
  overflow: hidden;
  text-overflow: ellipsis;
}
.fv-file td.fv-file-out > div {
  max-width: 6.5em;
}
.fv-file td.fv-file-label {
  font-weight: 600;
}
.fv-file-out {
  color: var(--muted);
  text-decoration: line-through;
  background: color-mix(in srgb, var(--text) 3%, var(--bg));
}
.fv-file-doubt {
  background: color-mix(in srgb, var(--doubt) 13%, var(--bg));
}
.fv-file .fv-file-gap {
  color: var(--muted);
  text-align: center;
  white-space: nowrap;
}
.fv-file-head {
  display: flex;
  align-items: center;
  gap: 0.35em;
}
.fv-file-number {
  font-size: 12px;
  color: var(--muted);
}
.fv-file tbody .fv-file-number {
  min-width: 1.2em;
  text-align: right;
}
.fv-file-mark {
  --hue: var(--accent);
  display: inline-flex;
  font-size: 13px;
  background: color-mix(in srgb, var(--hue) 17%, var(--bg));
  border: 1px solid color-mix(in srgb, var(--hue) 60%, var(--bg));
  border-radius: 6px;
}
.fv-file tbody :is(.fv-file-mark, .fv-file-role) {
  flex: 1;
}
.fv-file-mark:is([data-role="good"], [data-role="value"]) {
  --hue: var(--good);
}
.fv-file-mark:is([data-role="name"], [data-role="heading"], [data-role="high"], [data-role="low"]) {
  --hue: var(--changed);
}
.fv-file-mark:is([data-role="left out"], [data-role=""]) {
  --hue: var(--muted);
  background: var(--bg);
  border-style: dashed;
}
.fv-file .fv-file-mark[data-doubt] {
  background: color-mix(in srgb, var(--doubt) 28%, var(--bg));
  border-color: var(--doubt);
}
.fv .fv-file-role {
  min-height: 24px;
  padding: 0 0.4em;
  font-weight: 600;
  text-align: left;
  white-space: nowrap;
  border-radius: 5px;
}
.fv .fv-file-more {
  display: grid;
  place-items: center;
  width: 24px;
  height: 24px;
  font-size: 10px;
  border-left: 1px solid color-mix(in srgb, var(--hue) 30%, var(--bg));
  border-radius: 0 5px 5px 0;
}
.fv :is(.fv-file-role, .fv-file-more):hover {
  background: color-mix(in srgb, var(--hue) 25%, var(--bg));
}
.fv.fv-file .fv-file-reason {
  /* It wraps to its column, and never widens it. */
  width: 0;
  min-width: 100%;
  margin-top: 0.15em;
  font-size: 12px;
  line-height: 1.2;
  color: var(--muted);
}
.fv-file-foot {
  display: grid;
  gap: 0.25em;
  font-size: 13px;
}
.fv-file-foot p {
  flex: 1 1 16em;
  color: var(--muted);
}
.fv-file-foot input {
  width: 7em;
}
@media (max-width: 700px) {
  .fv-file-cells {
    max-height: 50vh;
  }
  .fv-file :is(th, td) {
    padding-inline: 0.3em;
  }
}
`;var Qt="left out",to=18,Xn=14,Zn=["row","column"],Cs=(e,t,s)=>e.flatMap(({index:n},o)=>{let i=o?n-e[o-1].index-1:0;return i?[s(i),t(o)]:[t(o)]});function Qr(e){let t=Array.from(e);if(t.length<=to)return[e];let s=t.indexOf(" ",t.length-Xn),n=s<0?t.length-Xn:s;return[t.slice(0,n).join(""),t.slice(n).join("")]}var zs=({role:e})=>e==="heading"||e==="name",Xr=e=>({"data-role":e.role,"data-doubt":e.isDoubt});function Zr(e,t,s,n){let o=[t.role,s.role],i=o.includes(Qt),r=[i&&"fv-file-out",(t.isIdle||s.isIdle)&&"fv-muted",(t.isDoubt||s.isDoubt)&&"fv-file-doubt",!i&&[t,s].some(zs)&&"fv-file-label",n&&"fv-file-pinned"],a=o.includes("heading")?Qr(e):[e];return c("td",{class:r.filter(Boolean).join(" "),title:e.length>to&&e},c("div",{},a.map(l=>c("span",{},l))))}var Me=class{#t;#e=[];#s="";#n=c("div",{class:"fv-file-cells"});#o=c("td");#i=c("div",{class:"fv-file-foot"});root=c("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#n,this.#i);constructor(t){this.#t=t,new ResizeObserver(()=>{let{width:s,height:n}=this.#o.getBoundingClientRect();this.#n.style.setProperty("--marks-width",`${s}px`),this.#n.style.setProperty("--marks-height",`${n}px`)}).observe(this.#o)}#r(t){this.#e=[...this.#e,t],this.#t(this.#e)}#a(t,s,n){let{number:o,word:i,reason:r,isDoubt:a}=n,l=`${t==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":t},h=b(V("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${t} ${o}`,"data-id":`more-${t}-${o}`}),p=(n.switch===Qt?[...s.choices,[Qt,"Left out"]]:s.choices).map(([w,y])=>b(y,()=>{h.click(),h.focus(),this.#r([t,o,w])},{"aria-pressed":String(w===n.role)})),v={[Qt]:"Leave it out",used:"Use it"}[n.switch??""]??"Change it",m=b([i,a&&"?"],()=>n.switch?this.#r([t,o,n.switch]):h.click(),{...f,class:"fv-file-role",title:v,"aria-label":`${l}: ${i}${a?", in doubt":""}. ${v}`,"data-id":`${t}-${o}`}),u=c("div",{class:"fv-menu"},c("b",{},`${l} is`),p);return c("th",{scope:t==="row"?"row":"col"},c("div",{class:"fv-file-head"},c("span",{class:"fv-file-number"},o),c("span",{class:"fv-file-mark",...Xr(n)},m,s.choices.length>0&&F(h,u))),r&&c("p",{class:"fv-file-reason",title:r},r))}#c({name:t,row:s,column:n,cells:o}){let i=h=>`${h.toLocaleString("en")} more`,[r,a]=[s.marks.findLastIndex(zs),n.marks.findIndex(zs)],l=Cs(n.marks,h=>this.#a("column",n,n.marks[h]),h=>c("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${i(h)} \u2026`)),f=Cs(s.marks,h=>c("tr",{class:h===r&&"fv-file-pinned"},this.#a("row",s,s.marks[h]),Cs(n.marks,d=>Zr(o[h][d],s.marks[h],n.marks[d],d===a),()=>c("td",{class:"fv-file-gap"},"\u2026"))),h=>c("tr",{},c("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${i(h)}`),c("td",{colspan:l.length})));return c("table",{"aria-label":`${t}. Arrow keys move between the marks.`,onkeydown:h=>this.#d(h)},c("thead",{},c("tr",{},this.#o,l)),c("tbody",{},f))}#l(t,{cut:s,last:n}){let o=c("input",{class:"fv-input",type:"number",min:1,max:n,required:!0,placeholder:t,"aria-label":`Number of a ${t} to leave out`,"data-id":`number-${t}`}),i=a=>{a.preventDefault(),this.#r([t,o.valueAsNumber,Qt])},r=b("Leave out",null,{type:"submit","data-id":`submit-${t}`});return c("form",{class:"fv-row",onsubmit:i},c("p",{},s),o,r)}#f(t){return[...this.root.querySelectorAll("button")].filter(s=>s.dataset.side===t)}#h(t){for(let s of this.#f(t.dataset.side))s.tabIndex=s===t?0:-1}#d(t){let s=t.target;if(!s.dataset.side||t.altKey||t.ctrlKey||t.metaKey)return;let n=this.#f(s.dataset.side),o=n.filter(l=>s.closest("th")?.contains(l)).length,i=s.dataset.side==="row"?o:0,r={ArrowLeft:-1,ArrowRight:1,ArrowUp:-i,ArrowDown:i,Home:-n.length,End:n.length}[t.key];if(!r)return;t.preventDefault();let a=n[W(n.indexOf(s)+r,0,n.length-1)];this.#h(a),a.focus()}draw(t){let s=document.activeElement,n=this.root.contains(s)&&s?.getAttribute("data-id");this.#e=[],T(this.#n,this.#c(t)),T(this.#i,c("p",{},`${t.size}. Click a mark to use or leave out its line; its arrow has other roles.`),Zn.map(i=>t[i].cut&&this.#l(i,t[i]))),t.name!==this.#s&&this.#n.scrollTo(0,0),this.#s=t.name;for(let i of Zn)this.#h(this.#f(i)[0]);let o=n&&this.root.querySelector(`[data-id="${n}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#h(o),o.focus({preventScroll:!0}))}};var ta='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function ea(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function eo(){if(!ea())return c("div");let e=new URL(location.href);return e.searchParams.delete("embed"),c("p",{role:"note"},c("style",{},ta),"Your browser does not let a page inside another site upload files. ",c("a",{href:e.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Is=1,no=e=>e?.version===Is&&["seen","right","wrong"].includes(e.result)?e.result:void 0,_s=e=>e==="right"||e==="wrong",so=(e,t)=>e?.version>Is||_s(no(e))?e:{version:Is,result:t},Te=class{isDurable=!0;#t=new Map;#e=new Set;#s=0;#n;#o;constructor(t="fairviz-progress"){this.#n=ot(t,"screens"),this.#o=new BroadcastChannel(t),this.#o.onmessage=()=>this.#i(),this.ready=this.#i()}get isEmpty(){return!this.#t.size}async#i(){try{let t=await Pn(this.#n);this.isDurable&&!this.#s&&(this.#t=new Map(t.map(([s,n])=>[JSON.stringify(s),n])))}catch{this.isDurable=!1}this.#a()}async#r(t){this.#a(),this.#s++;try{await t(),this.#o.postMessage(null)}catch{this.isDurable=!1}--this.#s||await this.#i()}#a(){for(let t of this.#e)t()}subscribe(t,s){this.#e.add(t),s?.addEventListener("abort",()=>this.#e.delete(t))}note(t,s,n){let o=[t,s],i=JSON.stringify(o);return this.#t.set(i,so(this.#t.get(i),n)),this.#r(()=>we(o,r=>so(r,n),this.#n))}forget(){return this.#t.clear(),this.#r(()=>_n(this.#n))}standing(t,s){let n=s.map(r=>({...r,result:no(this.#t.get(JSON.stringify([t,r.name])))})),o=n.map(({asks:r,result:a})=>r?_s(a):!!a),i=n.filter(({asks:r,result:a})=>r&&_s(a));return{isBegun:n.some(({result:r})=>r),done:o,answered:i.length,right:i.filter(({result:r})=>r==="right").length,next:s.find((r,a)=>!o[a])?.name}}close(){this.#o.close()}};function Y(){let e=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",e.src).href}async function oo(e){let{ok:t,body:s}=await fetch(Y()+e);if(!t||!s)throw new Error("fairviz did not load. Reload the page to try again.");let n=await new Response(s.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([n],{type:"text/javascript;charset=utf-8"}))}function io(e){let t=0,s=!1,n=()=>{s=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(s)return;let o=t-Date.now()-20*400;s=o>0,s?setTimeout(n,o):n()}}var Ne=e=>requestAnimationFrame(()=>setTimeout(e));var Rs="data-test-connection-state",ro="data-test-script-state",Bs=document.querySelector(`[${Rs}]`)??document.body;function ao(e,t){let s=new MutationObserver(t);return s.observe(Bs,{attributeFilter:[e]}),s}function lo(e){ao(Rs,()=>Bs.getAttribute(Rs)==="CONNECTED"&&e())}function wt(e){let t=()=>(Bs.getAttribute(ro)??"notRunning")==="notRunning";if(t())return e();let s=ao(ro,()=>{t()&&(s.disconnect(),e())})}var sa=1e4,dt=null;function na({target:e,isTrusted:t,ctrlKey:s,metaKey:n,shiftKey:o}){if(!t||s||n||o||!(e instanceof Element))return;let i=e.closest("a[data-testid*=NavLink]");dt=i instanceof HTMLAnchorElement?{link:i,at:Date.now()}:null}addEventListener("click",na,{capture:!0});addEventListener("popstate",()=>{dt=null});function Rt(e){return(dt&&Date.now()-dt.at>sa||dt?.link.pathname===location.pathname)&&(dt=null),dt!==null&&(e===void 0||dt.link.pathname===e)}function Xt(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}var co=()=>wt(()=>Rt()&&dt?.link.click());var ho=1,oa=15e3,ia=performance.getEntriesByType("navigation")[0],po=window!==window.top,uo=`fairviz ${ia?.name}`,fo=[...new URLSearchParams(location.search)].filter(([e])=>e.startsWith("embed")),Zt=e=>e?.fairviz===ho?e.scene:null,ra=e=>e?.entries===history.length&&performance.timeOrigin-e.written<oa;function mo(){try{let e=po?JSON.parse(sessionStorage.getItem(uo)??"null"):null;return Zt(history.state)??(ra(e)?Zt(e):null)}catch{return null}}var Ps=()=>location.pathname.slice(new URL(Y()).pathname.length),Ae=class{#t=!1;#e=io(()=>Ne(()=>this.#o()));constructor(t){this.store=t,t.subscribe(()=>this.#n()),addEventListener("popstate",({state:s,isTrusted:n})=>{n&&(this.#t=!1,Zt(s)?t.restore(Zt(s)):t.isMoving=!1)}),addEventListener("pagehide",()=>this.#o()),this.#s()}#s(){let t=history.pushState.bind(history);history.pushState=(s,n,o)=>{let i=new URL(o??"",location.href).pathname;(Zt(s)||!this.store.isMoving||Rt(i))&&t(s,n,o)}}leave(){this.#o(),this.#t=!fo.length}#n(){let{update:t,scene:s,isSettled:n}=this.store;!t||t.isRefused||(n&&t.at!==It(s)?(this.store.isMoving=!0,this.#o({moves:!0}),Xt()):this.#t?this.#o():this.#e())}#o({moves:t=!1}={}){let{update:s,scene:n,outbox:o}=this.store;if(o?.restores||!s||s.isRefused||!t&&Ps()!==It(n))return;let i={fairviz:ho,scene:n},{url:r}=gt(n,s,Y(),fo),a=this.#t?"pushState":"replaceState";this.#t=!1;try{history[a](i,"",r);let l={...i,entries:history.length,written:Date.now()};po&&sessionStorage.setItem(uo,JSON.stringify(l))}catch{}}};var vo=40,go=1,Le=class{recent=new Map;#t=ot("fairviz-kept","texts");#e=ot("fairviz-kept-times","times");async put(t,s){if(!this.recent.has(t)){this.recent.set(t,s),this.recent.size>vo&&this.recent.delete([...this.recent.keys()][0]);try{await Es(t,{version:go,text:s},this.#t),await Es(t,Date.now(),this.#e),await this.#s()}catch{}}}async#s(){let t=await Rn(this.#e),s=await Promise.all(t.map(o=>Tt(o,this.#e))),n=t.map((o,i)=>({reference:o,time:s[i]})).sort((o,i)=>i.time-o.time).slice(vo).map(({reference:o})=>o);await Promise.all([Ms(n,this.#t),Ms(n,this.#e)])}async find(t){let s=this.recent.get(t);if(s)return s;try{let n=await Tt(t,this.#t);return n?.version!==go?null:(this.put(t,n.text),n.text)}catch{return null}}};var aa=50,js,g=new ye({send:e=>Rt()||js?.(e),remembered:mo,leave:()=>la.leave(),pathShown:Ps,followAddress:()=>Rt()||Xt()}),R=new ke,Lt=new Te,la=new Ae(g),rt=new Le,Ce=new Set,te=new Promise(e=>g.subscribe(()=>e(null)));function wo(e){!js&&g.outbox&&e(g.outbox),js=e}function ze(e,t){let s=R.streams.get(e);if(!s)return;let{draft:n,name:o}=s;g.post({stream:{draft:n,name:o,record:_t(s),opens:t}})}async function ca(e,t){let s=Uint8Array.from(atob(t),i=>i.charCodeAt(0)),n=new Blob([s]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(n).blob());c("a",{href:o,download:e}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function fa(e){if(e.kind==="download")ca(e.name,e.packed);else if(e.kind==="again")wt(()=>g.post());else if(e.kind==="keep")rt.put(e.reference,e.text);else if(e.kind==="progress")Lt.note(e.lesson,e.screen,e.result);else if(e.kind==="open")ze(e.record,"explore");else if(e.kind==="save"){let[t,s]=e.record.split(".");R.save({id:t,edit:s,name:e.name,draft:e.draft})}else{let[t,s]=e.record.split(".");R.streams.get(t)?.edit===s&&R.remove(t)}}async function ha(e){if(e.missing.length){let s=await Promise.all(e.missing.map(o=>rt.find(o))),n=Object.fromEntries(e.missing.map((o,i)=>[o,s[i]]));return g.post({kept:n,restores:!0})}let t=g.scene[Nt];!t.startsWith("~")&&!gt(g.scene,e,Y()).isLink&&rt.put(e.streamReference,t);for(let s of Yt(g.scene))Ce.has(s)||await rt.find(s)||(Ce.add(s),wt(()=>g.post({wants:[...g.outbox?.wants??[],s]})))}function bo(){let e=R.list().slice(0,aa),t=Object.fromEntries(e.map(({id:o,name:i})=>[o,i])),{update:s,isSettled:n}=g;!s||!n||s.at||s.isRefused||JSON.stringify(t)!==JSON.stringify(s.saved)&&g.post({saved:t})}function xo(e){if(e!==g.update){g.receive(e),co();for(let t of e.errands)Ce.has(t.id)||fa(t),Ce.add(t.id);g.update!==e||e.isRefused||(ha(e),R.ready.then(()=>wt(bo)))}}R.subscribe(()=>wt(bo));lo(()=>{if(!g.update)return;g.isMoving&&Xt();let e=Yt(g.scene).filter(t=>rt.recent.has(t));g.post({kept:Object.fromEntries(e.map(t=>[t,rt.recent.get(t)??""]))})});function ko(e,t){let s=[];for(let i=e.parentElement;i;i=i.parentElement)s.push(i);let n=()=>{let i=s.reduce((l,f)=>l+f.scrollTop,0),r=innerHeight-e.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;e.style.setProperty("--room",`${Math.floor(r)-10}px`),e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(n));for(let i of s)o.observe(i);return addEventListener("resize",n,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),n(),n}var yo=new WeakMap,So=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let s=t,n=`${s.offsetWidth} ${getComputedStyle(s).fontSize}`;s.isConnected?yo.get(s)!==n&&(s.style.minHeight=""):So.unobserve(s),s.offsetWidth&&(s.style.minHeight=`${s.getBoundingClientRect().height}px`),yo.set(s,n)}}));function bt(e){return So.observe(e),e}function X(e,t,s){let n=S("svg",{role:"img"}),o=c("div",{class:"fv-canvas"},n),[i,r]=[c("span",{class:"fv-key"}),c("span")],a=bt(c("p",{class:"fv-caption"},i," ",r));return{title:e,help:t,element:c("div",{class:"fv-view"},o,a),canvas:o,picture:n,caption:a,draw(l,f){let{shapes:h,note:d="",legend:p="",label:v}=s(l,f),{width:m,height:u}=f,w={width:m,height:u,viewBox:`0 0 ${m} ${u}`,"aria-label":v};for(let[y,x]of Object.entries(w))n.getAttribute(y)!==String(x)&&n.setAttribute(y,String(x));Mt(n,h),i.textContent!==p&&(i.textContent=p),r.textContent!==d&&(r.textContent=d)}}}function C(e,t,s,n={}){return S("text",{x:e,y:t,dy:"0.35em",...n},s)}var $o=c("canvas").getContext("2d"),Ie=new Map,da=5e3;function D(e,t,{font:s}){let n=`${s} ${e}`,o=Ie.get(n);return o===void 0&&(Ie.size>da&&Ie.clear(),$o.font=`700 100px ${s}`,o=$o.measureText(e).width/100,Ie.set(n,o)),o*t}function at(e,t,s,n){let o=D(e,s,n);if(o<=t+.5)return e;let i=Array.from(e),r=Math.max(1,Math.floor(i.length*t/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&D(a(),s,n)>t;)r--;return a()}function _e(e,t,s,n,o=3){let i=[];for(let r of e.split(" ").filter(Boolean)){let a=`${i.at(-1)} ${r}`;i.length>0&&D(a,s,n)<=t||i.length===o?i[i.length-1]=a:i.push(r)}return i.map(r=>at(r,t,s,n))}function Re({x:e,y:t,width:s,middle:n},o,i){let r={class:"fv-value fv-label",style:`font-size:${i}px`};return[s>8&&S("path",{d:`M${e+3} ${t}v4h${s-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>C(n,t+5+(.6+1.05*l)*i,a,r))]}function Bt(e,t,s){let n=Math.max(...e.map(({name:o})=>D(o,t,s)));return Math.min(Math.max(.27*s.width,4.2*t),n+1.7*t)}function Pt(e,{y:t,width:s,size:n},o,i={}){let r=s-1.6*n,l=at(e.name,r,n,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return S("g",i,S("title",{},`${e.name}: ${e.range}`),S("circle",{cx:.5*n,cy:t,r:.33*n,fill:e.colour}),C(1.15*n,t,at(l,r,n,o),{class:"fv-name",style:`font-size:${n}px`}))}function Be(e,{x:t,y:s,width:n,height:o},{text:i,isHigh:r,ring:a,size:l}){let f=d=>({x:t+d,y:s+d,width:Math.max(0,n-2*d),height:Math.max(0,o-2*d)}),h=r?{fill:e.colour}:{class:"fv-low"};return[S("rect",{...f(o>22?3.5:2),rx:3,...h}),i&&C(t+n/2,s+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&S("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function Ds({colour:e,ink:t,tag:s}){let n=`background:${e};color:${t}`;return c("span",{class:"fv-tag",style:n,"aria-hidden":"true"},s)}function xt(e,...t){return[Ds(e),c("span",{class:"fv-who"},e.name),t]}function jt(e){let t=new WeakMap;return s=>t.get(s)??t.set(s,e(s)).get(s)}var pa=8,Oo=5;function qs(e,{from:t,to:s,own:n,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[s].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,n)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function ua(e,t,s,n,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*n,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*n},a=(v,m,u=0)=>{let w=Math.atan2(r.y-v.y,r.x-v.x)+u;return{x:v.x+m*Math.cos(w),y:v.y+m*Math.sin(w)}},[l,f]=[a(e,s+2),a(t,s+3)],h=a(f,.6*n),d=[f,a(f,.85*n,.42),a(f,.85*n,-.42)],p=v=>.4225*l[v]+.455*r[v]+.1225*h[v];return[S("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${h.x} ${h.y}`}),S("polygon",{points:d.map(({x:v,y:m})=>`${v},${m}`).join(" ")}),o&&C(p("x"),p("y"),o,{class:"fv-value fv-halo fv-strong"})]}function ma(e,t,s,{width:n,height:o,em:i}){let{trace:r}=e,a=Math.min((r.n>6?1:1.2)*i,Math.max(.6*i,(o-3*i)/5.5)),l={x:Math.min(n/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},f=r.agents.map((p,v)=>{let m=2*Math.PI*(v-(r.n%2?0:.5))/r.n,u={1:0,4:1.25}[r.n]??1;return{x:n/2+u*l.x*Math.sin(m),y:o/2-u*l.y*Math.cos(m)}}),h=s.map(p=>{let v=r.n<=Oo&&(r.n<3||o>10*i)&&r.text(p.from,p.worth-p.own,6);return S("g",{class:p.beyond?"fv-envy fv-beyond":"fv-envy"},S("title",{},qs(r,p)),ua(f[p.from],f[p.to],a,i,v))}),d=r.agents.map((p,v)=>{let{x:m,y:u}=f[v],w=r.n>5&&Math.abs(u-o/2)<.65*l.y,y=Math.sign(m-n/2);return S("g",{class:"fv-pick",onclick:()=>e.focusOn(v)},t>0&&r.recipients[t-1]===v&&S("circle",{cx:m,cy:u,r:a+2,class:"fv-ring"}),S("circle",{cx:m,cy:u,r:a,fill:p.colour}),C(m,u,p.tag,{class:"fv-value fv-strong",style:`fill:${p.ink}`}),w?C(m+y*(a+4),u,$s(p.name,Math.max(3,Math.floor((n/2-Math.abs(m-n/2)-a)/(.55*i)))),{"text-anchor":y>0?"start":"end"}):C(m,u+(u<o/2-1?-1:1)*(a+.8*i),$s(p.name,12),{class:"fv-value fv-halo"}))});return[S("g",{},h),d]}function va(e,t,{width:s,height:n,em:o}){let i=1.6*o,r=(Math.min(s,n)-i)/e.n,a=(s-i-r*e.n)/2+i,l=Math.ceil(o/r),f=e.agents.map((d,p)=>p%l===0&&(e.n-p-.5)*r>=.55*o&&[C(a-i/2,i+(p+.5)*r,d.tag,{class:"fv-value fv-small"}),C(a+(p+.5)*r,i/2,d.tag,{class:"fv-value fv-small"})]),h=t.map(d=>{let p=d.beyond?.04*r:.25*r,v={x:a+d.to*r+p,y:i+d.from*r+p,width:r-2*p,height:r-2*p};return S("rect",{...v,class:d.beyond?"fv-heat fv-beyond":"fv-heat"},S("title",{},qs(e,d)))});return[S("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),f,h]}function Eo(e){let{trace:t}=e,s=t.n<=pa,n="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=s?`An arrow points at the envied${t.n<=Oo?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return X("Envy",n,({t:i,isPending:r},a)=>{let l=t.envies(i);return{shapes:s?ma(e,r?0:i,l,a):va(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(f=>qs(t,f)).join(" ")||"Nobody envies anybody."}})}var ga=2,wa=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],ba=24;function Hs(e,t,s,n){let o=c("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=n(i);Mt(o,r.length?r:c("li",{class:"fv-muted"},s))}}}function Mo({trace:e}){return Hs("Guarantees","What is proved for this algorithm, unless marked as only tested, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:s})=>e.guaranteesAt(s).map(({title:n,help:o,status:i,reading:r,covers:a})=>{let[l,f,h]=wa[i];return c("li",{class:`fv-guarantee ${h}`,title:o},c("span",{class:"fv-sign",role:"img","aria-label":f},l),c("span",{},c("b",{},[n,a].filter(Boolean).join(". "))," ",c("span",{class:"fv-muted"},i===ga&&"Undecided. ",r)))}))}function To({trace:e}){return Hs("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:s,current:n})=>e.agents.map((o,i)=>{let r=e.bundle(i,s),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-ba).map(d=>c("span",{class:d===n?"fv-good fv-latest":"fv-good",style:e.isHigh(i,d)&&a,title:`Good ${d+1}, worth ${e.text(i,e.value(i,d))}`},e.goodName(d))),f=`${r.length} good${r.length===1?"":"s"}`,h=e.text(i,e.held(i,s));return c("li",{class:"fv-row fv-bundle"},xt(o,c("span",{class:"fv-muted"},`${f}, worth ${h}`)),r.length>l.length&&"\u2026",l)}))}function No(e){let{trace:t}=e;return Hs("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:n,isPending:o})=>{let i=!e.isRival&&e.player.showing.whatIf?.overridden.includes(n);return t.algorithm.code.map(({text:r,rule:a,depth:l})=>{let f=n>0&&!o&&(a?t.rules(n).includes(a):!i);return c("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},r)})})}function xa(e,{current:t,rows:s},n){let o=Array.from({length:e.n},(l,f)=>f);if(e.n<=n)return o;if(s!==null||t<0)return o.slice(Math.min(s??0,e.n-n)).slice(0,n);let i=new Set(t<=e.m?e.sittingOut(t):[]),r=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(i.has(l)?1:0);return o.sort((l,f)=>r(l)-r(f)).slice(0,n).sort((l,f)=>l-f)}function Dt(e,t,{height:s,em:n},o){let i=d=>Math.floor((s-o-1)/d),r=Math.max(1,Math.min(12,i(17)),i(24)),a=e.n>12&&!t.isPresenting,l=xa(e,t,a?Math.min(r,12):r),f=Math.min((s-o-1)/l.length,3.4*n),h=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:t.isPresenting?Math.min(Math.max(.58*f,Math.min(n,.68*f)),1.6*n):Math.min(n,.68*f),note:l.length<e.n?`${l.length} of ${e.n} agents${h}.`:""}}var ee=7,ya=300,ka=7,Sa=11,$a=jt(e=>{let t=j(Math.min(e.total,ya)),s=e.agents.flatMap((i,r)=>[...new Set(t.map(a=>e.value(r,a)))].map(a=>e.text(r,a,ee))),n=t.map(e.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(s),name:o(n)}});function Gs(e,t,s){if(e<=t)return j(e);let n=Math.max(1,Math.floor(t/2)),o=Math.floor((s-Math.floor(t/4))/n)*n;return j(t,W(o,0,e-t))}function Ao(e,t,s,n,o){let{em:i}=s,r=$a(e),a=Math.min(D(r.name,.82*i,s)+8,8*i),l=r.name!==""&&(s.width>26*i||e.total*a<s.width-5*i),f=(l?2.4:1.5)*i,h=Dt(e,t,s,f),d=Math.min(h.size,1.2*i),p=h.rowHeight>=2.1*i&&s.width>34*i&&!t.isPresenting,v=Math.max(...e.agents.map(L=>D(L.range,.78*i,s))),m=Math.max(Bt(e.agents,d,s),p?Math.min(v+1.4*i,.27*s.width):0),u=m+(n?1.2*i:0),w=s.width-u-(n?1.5*i:2),y=D(r.value,1,s)+.9,x=o?Math.min(h.size,Math.max(Sa,w/e.total/y)):h.size,O=Math.max(o?0:1.85*i,y*x,D(String(e.total),.82*i,s)+8),M=o?e.total:Math.min(e.total,ka),$=Math.min(a,w/M),k=l?Math.max(O,$):O,E=Math.max(1,Math.floor(w/k+1e-6)),N=Gs(e.total,E,Math.max(0,t.current)),z=Math.min(Math.max(3.2*h.size,k),w/Math.max(1,N.length));return{...h,size:x,top:f,names:m,left:u,goods:N,width:z,nameSize:d,hasNames:l,showsRanges:p}}var Lo=.86,Co=3,zo=.8+1.05*Lo*Co;function Io(e,{goods:t,agents:s,left:n,width:o,top:i,rowHeight:r},a,l){let f=Lo*l.em,h=e.map(m=>{let u=t.flatMap((w,y)=>w+1>=m.first&&w<Math.min(m.last,a)?[y]:[]);return{...m,x:n+u[0]*o,width:u.length*o}}).filter(m=>m.width>0),d=h.filter(({label:m})=>m).sort((m,u)=>m.x-u.x),p=d.map((m,u)=>{let[w,y]=[d[u-1],d[u+1]],x=w?(w.x+w.width+m.x)/2+2:0,O=y?(m.x+m.width+y.x)/2-2:l.width,M=_e(m.label,O-x,f,l,Co),$=Math.max(...M.map(E=>D(E,f,l)))/2,k=Math.max(x+$,Math.min(O-$,m.x+m.width/2));return Re({...m,y:i+s.length*r+3,middle:k},M,f)}),v=h.map(({agent:m,x:u,width:w})=>{let y=m===null?-1:s.indexOf(m),[x,O]=[i+(y+1)*r,Math.min(.5*l.em,.2*r)];return j(y<0?0:Math.round(w/o)).map(M=>S("path",{d:`M${u+(M+.5)*o-O} ${x+1}h${2*O}l${-O} ${-1.3*O}z`,class:"fv-wedge"}))});return S("g",{class:"fv-pointers"},v,p)}function _o(e){let{changes:t}=e,s=c("p",{role:"status"}),n=b("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=b("Undo",()=>t?.undo()),i=b("Redo",()=>t?.redo()),r=b("Undo all",()=>t?.undo(1/0)),a=bt(c("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},s,c("div",{class:"fv-row"},n,t&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=e.showing,h=t?.list.length??f?.changes??0;if(a.hidden=!(h||t?.canRedo||t?.problem),a.hidden)return!1;let d=l?"You have changed this run.":`${f?.description} ${f?.summary}`,p=t?.problem||(h?d:"Your changes are undone.");return s.textContent!==p&&(s.textContent=p),s.className=t?.problem?"fv-wrong":"",n.hidden=l||!f?.first,o.disabled=!h,i.hidden=!t?.canRedo,r.hidden=h<2,!0}}}var Oa=e=>(e??"").split("_").filter(Boolean);function se(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}var Pe=class{problem="";onchange=()=>{};#t=[];constructor(t){this.scene=t}get list(){return Oa(this.scene.scene.changes)}#e(t){this.onchange(),this.scene.set({changes:t.join("_")||null})}add(...t){this.problem="",this.#e([...this.list,t.join("-")])}undo(t=1){let s=this.list;if(!s.length)return;let n=s.slice(0,-t);this.#t.push({from:this.#s(n),to:s}),this.problem="",this.#e(n)}#s(t){return[this.scene.scene.s,...t].join("_")}get canRedo(){return this.#t.at(-1)?.from===this.#s(this.list)}redo(){let t=this.canRedo&&this.#t.pop();t&&this.#e(t.to)}drop(t){this.problem=Object.values(t).at(-1)??"",this.#e(this.list.filter((s,n)=>!(n in t)))}clickedCells(t,s){let n=this.list.slice(s).map(o=>o.split("-"));return Object.fromEntries(n.filter(([o,,i,r])=>o==="cell"&&Number(i)===t+1&&/[HL]/.test(r)).map(([,o,,i])=>[o,i==="H"]))}};function Ws(e,t,s,n){let[o,i]=[t.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=c("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":s},c("b",{},s),n(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${W(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${W(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Ro(e,t){let s=Object.values(e).map(a=>c("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),n=c("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=s.map(f=>se(f.value)??"");for(let[f,h]of s.entries())h.ariaInvalid=String(!l[f]);l.every(Boolean)?t(l):n.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(e).map((a,l)=>c("label",{},a,s[l])),r=c("button",{class:"fv-button fv-primary"},"Change");return c("form",{onsubmit:o},c("div",{class:"fv-row"},i,r),n)}function je(e,t,s){let{name:n,high:o,low:i}=e.trace.agents[s];Ws(e,t,`${n}'s two values`,r=>Ro({High:o,Low:i},a=>{r(),e.changes?.add("values",s,...a)}))}function De({trace:e},t){let{high:s,low:n,roundsTo:o}=e.agents[t];return s!==n&&!o}function qe(e,t,s,n){let{trace:o,changes:i}=e,{name:r,high:a,low:l}=o.agents[s];if(a===l)return je(e,t,s);if(De(e,s)){let h=e.clickedCells(n)[s]??o.isHigh(s,n);return i?.add("cell",s,n+1,h?"L":"H")}let f=o.text(s,o.value(s,n));Ws(e,t,`Good ${n+1}, to ${r}`,h=>Ro({[`From ${l} to ${a}`]:f},([d])=>{h(),i?.add("cell",s,n+1,d)}))}function Ea({trace:e,showing:{whatIf:t}},s,n){if(t?.overrideRefusal)return c("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((r,a)=>a!==e.recipients[s]&&b(xt(r),n("give",s+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=t?.overridden.includes(s+1)&&n("free",s+1);return[e.n>1&&c("p",{},`What if it had gone, not to ${e.agents[e.recipients[s]].name}, but to`),c("div",{class:"fv-row"},o,i&&b("Let the algorithm choose",i))]}function Ma(e,t,s,n){let o=c("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>c("option",{},a))),i=a=>()=>{let l=o.selectedIndex;n(),a(e,t,l,s)},r=[b("Change this value",i(qe)),b("High and low",i(je))];return c("div",{class:"fv-row"},"For",o,r)}function He(e,t,s){let{trace:n}=e,[o,i]=[s+1,n.goodName(s)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;Ws(e,t,r,a=>{let l=(...h)=>()=>{a(),e.changes?.add(...h)},f=()=>{a(),e.jump(o)};return[Ea(e,s,l),c("hr"),c("div",{class:"fv-row"},o!==e.step&&b("Go to it",f),b("Move earlier",l("move",o,o-1),{disabled:o===1}),b("Move later",l("move",o,o+1),{disabled:o===n.total}),b("Add one after",l("add",o+1)),b("Remove",l("remove",o))),Ma(e,t,s,a)]})}function Fs({target:e},t){let s=e.closest(`[data-${t}]`);return s&&{element:s,number:Number(s.getAttribute(`data-${t}`))}}function Bo({player:e},t){let s=o=>{let[i,r]=[Fs(o,"agent"),Fs(o,"good")];return!i||!r||!e.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},n=null;t.addEventListener("pointerdown",o=>{n=o.button===0?s(o):null}),t.addEventListener("pointerup",o=>{let i=s(o);i&&i.agent===n?.agent&&i.good===n.good&&De(e,i.agent)&&qe(e,i.element,i.agent,i.good),n=null}),t.addEventListener("click",o=>{let i=s(o),[r,a,l,f,h]=["name","values","heading","column","adds"].map(d=>Fs(o,d));i?(!o.detail||!De(e,i.agent))&&qe(e,i.element,i.agent,i.good):r?e.focusOn(r.number):a?je(e,a.element,a.number):h?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?He(e,l.element,l.number-1):f&&(l||!e.changes)&&e.jump(f.number)})}var Ta=4,Na=380,Aa="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function La(e,t,s){let n=s.flatMap(i=>{let{name:r,roundsTo:a}=e.agents[i],l=e.isHigh(i,t),f=e.text(i,e.value(i,t),ee);return a?[`${r} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return n.length>0&&n.length<=Ta?`Good ${t+1} rounded: ${n.join(", ")}.`:""}function Ca({player:e,isRival:t},{t:s,current:n,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=e.showing,f=r>=o,h=r<s||!i,d=h&&!l?a?.moved[r+1]:void 0;return{isVeiled:f,isHidden:f&&i,isCurrent:r===n,isPreview:r>=s&&r!==n&&!f,isWaiting:r===n&&r>=s,isGiven:r<s,earlier:d,differs:d!==void 0||h&&e.differences.has(r+1),isOverridden:h&&!t&&!!a?.overridden.includes(r+1),clicked:e.clickedCells(r)}}var Po=new WeakMap;function za(e,{agents:t,top:s,rowHeight:n,width:o,size:i},{good:r,x:a,look:l},f){return t.map((h,d)=>{let p=e.agents[h],v=l.clicked[h],m=!l.isHidden&&(v??e.isHigh(h,r)),u=e.text(h,e.value(h,r),ee),w=v===void 0?u:p[v?"high":"low"],y=e.recipients[r]===h&&(l.isGiven||l.differs),x=y&&l.isOverridden,O=y?"fv-given":l.earlier===h&&"fv-had",M={x:a,y:s+d*n,width:o,height:n},$=l.isHidden?"":w.slice(0,ee+1),k=[h,r,m,$,O,x,i,...Object.values(M)].join();if(Po.get(f[d])===k)return f[d];let E=S("g",{"data-testid":"fairviz-cell","data-agent":h+1,"data-good":r+1,"data-high":l.isHidden?null:String(m)},S("rect",{...M,class:"fv-blank"}),Be(p,M,{text:$,isHigh:m,ring:O,size:i}),x&&S("path",{d:`M${a+o-12} ${M.y}h12v12z`,class:"fv-overridden"}));return Po.set(E,k),E})}function Ia(e,t,s,n,o){let{good:i,x:r,look:a}=n,{width:l,top:f,agents:h,rowHeight:d,hasNames:p}=s,v={x:r+.5,y:.5,width:l-1,rx:6},u={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},w=a.isHidden?"":at(t.goodName(i),l-4,.82*o.em,o),y=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",x=e.lastElementChild??S("g",{});x.classList.toggle("fv-veiled",a.isVeiled),Mt(x,za(t,s,n,x.children)),e.classList.toggle("fv-differs",a.differs),e.dataset.column=String(i+1),Mt(e,S("title",{},t.goodName(i)),S("rect",{...v,height:f+h.length*d-1,class:y}),S("g",{class:"fv-heading","data-heading":i+1},S("rect",{...v,height:f-2}),a.differs&&S("path",{d:`M${r+4} ${f-2}h${l-8}`,class:"fv-underline"}),C(r+l/2,.72*o.em,`${i+1}${a.isWaiting?"?":""}`,u),p&&C(r+l/2,1.68*o.em,w,u)),x)}function _a(e,t,s,n){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:f}=t,{em:h}=s;return o.map((d,p)=>{let[v,m]=[e.agents[d],i+(p+.5)*r],u={y:f?m-.4*h:m,width:a,size:l},w=at(v.range,a-1.3*h,.78*h,s),y={x:a-.2*h,y:m-r/2,width:1.4*h,height:r};return S("g",{class:"fv-agent-row"},Pt(v,u,s,{class:"fv-pick","data-name":d}),S("g",{"data-values":n?d:null},f&&C(1.15*h,m+.6*h,w,{class:"fv-small fv-muted"}),n&&[S("title",{},`Change ${v.name}'s two values`),S("rect",{...y,class:"fv-blank"}),S("path",{d:Aa,class:"fv-pencil",transform:`translate(${a+.5*h} ${m}) scale(${h/14})`})]))})}function Ra({left:e,goods:t,width:s,top:n},{em:o}){let i=e+t.length*s;return S("g",{class:"fv-heading","data-adds":!0},S("title",{},"Add a good"),S("rect",{x:i,y:.5,width:1.45*o,height:n-2,rx:6}),C(i+.72*o,n/2-1,"+",{class:"fv-value fv-muted"}))}function Ba(e,t,{goods:s,agents:n,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let f=t.recipients[l],[h,d]=[s.indexOf(l),n.indexOf(f)];if(h<0||d<0)return;let p=c("span",{class:"fv-flying",style:`left:${o+h*r}px;width:${r}px;height:${a}px;--colour:${t.agents[f].colour}`}),v=`translateY(${i+d*a}px)`,m=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:v,opacity:1,offset:.7},{transform:v,opacity:0}];e.append(p),p.animate(m,{duration:Na,easing:"ease-out"}).onfinish=()=>p.remove()}function Pa({player:e,trace:t}){let n=[null,...j(Math.ceil(t.n/12)).map(i=>i*12).map(i=>Math.min(i,t.n-12))],o=c("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:n[o.selectedIndex]})},n.map(i=>c("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:n}}function ja({player:e},{current:t,seenUntil:s,hidesFuture:n},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",s>t+1&&"Dashed: seen in advance.",!n&&"Faded: yet to come.",o&&!n&&"Click a cell to change it."].filter(Boolean).join(" ")}function jo(e){let{player:t}=e,s=!!t.changes,n=["Each row is an agent and each column a good. A cell is that agent's value for that good.",s&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",s&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],i=Number.NaN,r=e.trace.n>12&&!e.isRival?Pa(e):null,a=e.isRival?null:_o(t),l=X("The stream",n.filter(Boolean).join(`
`),(f,h)=>{let{trace:d}=e,p=t.options.pointers??[],v=h.height-(p.length?zo*h.em:0),m=Ao(d,f,{...h,height:v},s,p.length>0),{goods:u,left:w,width:y,agents:x}=m;o.length=u.length;for(let[E,N]of u.entries()){let z={good:N,x:w+E*y,look:Ca(e,f,N)},L=x.map(H=>d.text(H,d.value(H,N))+d.isHigh(H,N)),P=[d.goodName(N),d.recipients[N],L],I=JSON.stringify([z,P,x,y,m.rowHeight,m.top,h.em]);o[E]??={element:S("g",{class:"fv-column"})},o[E].key!==I&&Ia(o[E].element,d,m,z,h),o[E].key=I}f.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),f.t===i+1&&Ne(()=>i===f.t&&Ba(l.canvas,d,m,f.t-1)),i=f.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),l.caption.hidden=!!a?.draw(f);let O=u.at(-1)??-1,M=u.length<d.total&&`Goods ${u[0]+1} to ${O+1} of ${d.total}.`,$=f.current>=0&&La(d,f.current,x),k=[$,m.note,!f.isPresenting&&M,!d.total&&"No goods yet."];return{shapes:[o.map(({element:E})=>E),S("g",{},_a(d,m,h,s)),S("g",{},s&&O===d.total-1&&Ra(m,h)),Io(p,m,f.hidesFuture?f.seenUntil:d.total,h)],label:`The values of ${d.total} goods to ${d.n} agents`,legend:$||!d.total?"":ja(e,f,s),note:k.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",s),Bo(e,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var Ge=.86,Us=.45,Vs=e=>e.reduce((t,{size:s})=>t+s,0),Da=jt(e=>{let t=e.flatMap(o=>o.rows),s=t.flatMap(({groups:o})=>o.flatMap(i=>i.tiles)),n=t.map(({groups:o,limit:i})=>Math.max(i??0,Vs(o.flatMap(r=>r.tiles))));return{units:Math.max(1e-9,...n),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...s.map(({size:o})=>o))}});function qa({text:e,name:t,look:s,is_ringed:n},o,{x:i,y:r,width:a,height:l},f){let h=Math.min(2,a/5),d={x:i+h,y:r,width:a-2*h,height:l,rx:4},p=Math.min(f.em,.62*l),v=Math.min(p,p*(a-6)/(D(e,p,f)||1)),m=.8*p,u=t&&l>2.3*p&&D(t,m,f)<a-2,w=s==="high"?`;fill:${o.ink}`:"",y=(x,O,M)=>C(i+a/2,r+l/2+O,x,{class:x===e&&s!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${M}px${w}`});return[S("rect",{...d,...s==="high"?{fill:o.colour}:{class:`fv-${s}`}}),s==="aside"&&S("path",{d:`M${i+4} ${r+l-2}L${i+a-4} ${r+2}`,class:"fv-struck"}),n&&S("rect",{...d,class:"fv-ring"}),e&&v>=7&&y(e,u?-.5*m:0,v),u&&y(t,.6*p,m)]}function Ha({groups:e},{left:t,right:s,unit:n},o){let i=t,r=e.filter(({tiles:a,caption:l})=>a.length||l);return r.map(({tiles:a,caption:l},f)=>{let[h,d]=[i,n*Vs(a)];i+=d+Us*o.em;let v=f===r.length-1?s-h:d+(r[f+1].caption?0:2*o.em),m=_e(l,v,Ge*o.em,o),u=Math.max(0,...m.map(w=>D(w,Ge*o.em,o)));return{tiles:a,start:h,width:d,lines:m,middle:h+Math.max(d,u)/2}})}function Ga(e,t,s,n){let{em:o,width:i,height:r}=n,[{rows:a},l]=[e[t],Da(e)],f=$=>Math.min(.3*i,Math.max(0,...$.map(k=>k?D(k,o,n)+.5*o:0))),[h,d]=[f(l.labels),f(l.totals)],p=i-h-d-(l.groups-1)*Us*o-2,v=Math.min(p/l.units,(l.widestTile>1?1/0:7)*o),m=h+v*l.units+(l.groups-1)*Us*o,u=a.map($=>Ha($,{left:h,right:i-2,unit:v},n)),w=u.map($=>{let k=Math.max(0,...$.map(E=>E.lines.length));return(k?1+1.05*Ge*k:.4)*o}),y=r-6-w.reduce(($,k)=>$+k,0),x=Math.max(4,Math.min(2.8*o,y/a.length)),O=Math.min(o,.9*x+2),M=3+Math.max(0,y-x*a.length)/3;return a.map(({label:$,total:k,limit:E},N)=>{let z=M;M+=x+w[N];let L=u[N].map(({tiles:I,start:H,width:nt,lines:tt,middle:mt})=>[I.map((ct,G)=>{let Q={x:H+v*Vs(I.slice(0,G)),y:z,width:v*ct.size,height:x};return qa(ct,s[ct.agent],Q,n)}),tt.length>0&&Re({x:H,y:z+x+3,width:nt,middle:mt},tt,Ge*o)]),P=(I,H,nt)=>{let tt=Math.max(10,Math.min(O,O*nt/D(H,O,n))),mt={class:"fv-name",style:`font-size:${tt}px`};return H&&C(I,z+x/2,at(H,nt,tt,n),mt)};return S("g",{},P(0,$,h-.4*o),L,E!==null&&S("path",{d:`M${h+v*E} ${z-3}v${x+6}`,class:"fv-ring"}),P(m+.4*o,k,d-.4*o))})}function Wa({title:e,rows:t}){let s=t.map(({label:n,groups:o,total:i})=>{let r=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:h})=>h!=="empty");return[f.map(({text:h})=>h).join(" ").trim()||f.length,l].join(" ")});return`${n}: ${r.join("; ")} ${i}`});return[e,...s].join(". ")}function Do({player:e,trace:t}){let s=e.options.picture??[],o=X(s[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:i},r)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=s[i].title),{shapes:Ga(s,i,t.agents,r),label:Wa(s[i]),note:s[i].note}});return o.element.classList.add("fv-wordy"),o}var We=e=>e>1?1+.4*(1-1/e):e;function Fe(e,t){let s=Math.ceil(e.length/600),n=[];for(let o=0;o<e.length;o+=s){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+s,e.length);a++)(e[a]<e[i]||Number.isNaN(e[i]))&&(i=a),(e[a]>e[r]||Number.isNaN(e[r]))&&(r=a);n.push(Math.min(i,r)),i!==r&&n.push(Math.max(i,r))}return{x:n,y:n.map(o=>t(e[o]))}}function qo(e){let[t,s]=[Float64Array.from(e[0].least),Float64Array.from(e[0].most)];for(let n of e)for(let o=0;o<t.length;o++)(n.least[o]<t[o]||Number.isNaN(t[o]))&&(t[o]=n.least[o]),(n.most[o]>s[o]||Number.isNaN(s[o]))&&(s[o]=n.most[o]);return{least:t,most:s}}function Js({least:e,most:t},s){let n=Math.ceil(e.length/600),[o,i]=[[],[]];for(let a=0;a<e.length;a+=n){let l=f=>Array.from({length:n},(h,d)=>f[a+d]).filter(Number.isFinite);l(e).length&&(o.push([a,s(Math.min(...l(e)))]),i.push([a,s(Math.max(...l(t)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var Ks=({least:e,most:t})=>e===t?e:Array.from(e,(s,n)=>s===t[n]?s:Number.NaN),Ys=(e,t)=>e.length===t.length&&Array.from(e).every((s,n)=>Object.is(s,t[n]));function Ho(e,t){let s=[];for(let{agent:n,up:o}of[...e].sort((i,r)=>i.up-r.up)){let i=s.at(-1);if(i?.up===o){i.agents.push(n);continue}let r=i&&o-i.up<t?{flags:i.behind.flags+1,tags:i.behind.tags+i.agents.length}:{flags:0,tags:0};s.push({up:o,agents:[n],behind:r})}return s}var Ve=5,Fa=150,Ua=["circle","square","diamond","triangle-up","cross"],[Va,Ue]=["rgba(128,134,146,0.2)","#858b97"],Ja=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ne=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function Ka(e){let t=1.05/e,s=Ja.filter(([n])=>n!==10||t<.11).filter(([n])=>n!==.25&&n!==.75||t<.17).filter(([n])=>n!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:s.map(([n])=>We(n)),ticktext:s.map(([,n])=>n)}}function Ya(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[s,n]=[Math.min(0,...t),Math.max(1,...t)];return{range:[s-.04*(n-s),n*1.08],...n<=5&&{dtick:1}}}function Qa(e,t){let s=Array.from(e,Number.isFinite),n=s.slice(s.indexOf(!0)).includes(!1);return{...Fe(e,We),name:ne(t),mode:n?"markers":"lines",line:{color:Ue,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Ue,width:3}}}}function Qs(e,{trace:t,before:s,agents:n},{width:o,height:i,em:r,font:a}){let l=e.isRatio?We:Number,f=r/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},d=n.length<t.n&&qo(t.agents.map((M,$)=>e.range(t,$))),p=n.flatMap((M,$)=>{let{name:k,colour:E}=t.agents[M],N=e.range(t,M),[z,L]=[Ks(N),s&&Ks(e.range(s,M))],P=!Ys(N.least,N.most),I={...h,name:`${ne(k)} (proven range)`,fillcolor:`${E}59`},H={name:`${ne(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[L&&!Ys(L,z)&&{...Fe(L,l),...H,line:{color:E,width:f,dash:"dot"}},P&&{...Js(N,l),...I,line:{color:`${E}99`,width:1}},{...Fe(z,l),name:ne(k),mode:n.length*t.m<=Fa?"lines+markers":"lines",line:{color:E,width:f},marker:{symbol:Ua[$],size:2.5*f}}]}),v=e.line?.(t),m=[d&&{...Js(d,l),...h,name:"all agents",fillcolor:`${Ue}60`},...p,v&&Qa(v,e.promised??"")].filter(Boolean),u=i>12*r,w={l:Math.round((u?3.3:2.2)*r),r:Math.round(r),t:Math.round(.6*r),b:Math.round((u?2.7:1.5)*r)},y=M=>u?{text:ne(M),standoff:4}:void 0,x={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},O={width:o,height:i,margin:w,font:{size:.85*r,family:a},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...x,layer:"below",line:{width:0},fillcolor:`${Ue}1a`}]:[],xaxis:{title:y("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:y(e.axis),...e.isRatio?Ka((i-w.t-w.b)/r):Ya(m),gridcolor:Va,ticklabeloverflow:"allow",zeroline:!1}};return{data:m,layout:O,place:l}}function Xa({trace:e},{layout:t,place:s},n,o){let[i,r]=t.yaxis.range,a=n.map(({agent:p,size:v})=>({agent:p,up:(s(v)-i)/(r-i)})),l=p=>`left:${100*o}%;bottom:${100*p}%`,f=1.35*t.font.size/(t.height-t.margin.t-t.margin.b),h=o>.7?"fv-leftward":"",d=Ho(a,f).map(({up:p,agents:v,behind:m})=>({agents:v,style:`${l(p)};--flags:${m.flags};--tags:${m.tags}`}));return[a.map(({agent:p,up:v})=>c("span",{class:"fv-dot",style:`${l(v)};background:${e.agents[p].colour}`})),d.map(({style:p})=>c("span",{class:`fv-leader ${h}`,style:p})),d.map(({style:p,agents:v})=>c("span",{class:`fv-flag ${h}`,style:p},v.map(m=>Ds(e.agents[m]))))]}function Za(e){let t=e.trace.agents.map(()=>c("b")),s=e.trace.agents.map((o,i)=>b(xt(o,t[i]),()=>e.focusOn(i),{class:e.trace.n>Ve?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${o.name} in focus`})),n=c("span",{class:"fv-keys fv-muted"});return{element:bt(c("div",{class:"fv-legend"},s,n)),explain(o,{data:i},r){for(let[l,f]of s.entries())f.classList.toggle("fv-in-band",!r.includes(l)),f.hidden=!r.includes(l)&&s.length>12;let a=[r.length<s.length&&`\u2592 all ${s.length} agents`,o.promised&&`\u254C\u254C ${o.promised}`,i.some(({meta:l})=>l==="ghost")&&"\u2508\u2508 before your change"];T(n,a.map(l=>l&&c("span",{},l)))},read(o,i){for(let[r,a]of s.entries()){if(a.hidden)continue;let{text:l,size:f}=o.reading(r,i);t[r].textContent=f===null?"\u2013":l,t[r].title=l}}}}function Wo(e,t,s,n,o){let{player:i}=e,r=c("div",{class:"fv-plot","aria-hidden":"true"}),a=c("div",{class:"fv-veil"}),l=c("div",{class:"fv-dots","aria-hidden":"true"}),f=c("div",{class:"fv-area"},a),h=c("div",{class:"fv-canvas fv-chart"},r,f,l),d=Za(e),p=Object.entries(o()).map(([x,O])=>[x,O.label,O.help]),v=zt(s,p,x=>i.set({[t]:x})),m=i.plotly,u;f.addEventListener("click",x=>{let{left:O,width:M}=f.getBoundingClientRect(),$=u?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((x.clientX-O)/M*$))});function w(){let[{trace:x,isRival:O},M]=[e,o()[i[t]]],$=[...new Set([M.worstOff,i.focus])],{before:k}=i.showing,E=!O&&!i.showing.rival&&k?.n===x.n;return{chart:M,trace:x,before:E?k:null,agents:x.n>Ve?$:j(x.n)}}function y(x,O){let[M,$]=[Qs(x.chart,x,O),i[t]],{l:k,r:E,t:N,b:z}=M.layout.margin;for(let L of[f,l])L.style.inset=`${N}px ${E}px ${z}px ${k}px`;return v.show($),d.explain(x.chart,M,x.agents),h.ariaBusy="true",m=m.then(async L=>(!i.isAlive||u?.figure!==M||(await L.react(r,M.data,structuredClone(M.layout),{staticPlot:!0}),h.dataset.drawn=$,h.ariaBusy=null),L)),m.catch(()=>T(r,"The chart did not load. Reload the page to try again.")),M}return{title:s,help:[n,...p.map(([,x,O])=>`${x}: ${O}`)].join(`
`),canvas:h,controls:v.element,element:c("div",{class:"fv-view"},h,d.element),followsRuns:!0,dispose:()=>m.then(x=>x.purge(r)).catch(()=>{}),draw({t:x,hidesFuture:O},M){let $=w(),k=JSON.stringify([i[t],$.agents,M]);(u?.runs!==i.showing||u.look!==k)&&(u={figure:y($,M),runs:i.showing,look:k});let E=x/u.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*E}%)`,a.className=`fv-veil ${O?"fv-opaque":$.before?"fv-thin":""}`,d.read($.chart,x);let N=$.agents.flatMap(L=>{let{size:P}=$.chart.reading(L,x);return P===null?[]:[{agent:L,size:P}]}),z=!N.length&&c("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");T(l,Xa(e,u.figure,N,E),z)},async image(x,O){let{color:M,backgroundColor:$,fontFamily:k}=getComputedStyle(i.root),[E,N]=[w(),{width:960,height:540}],{data:z,layout:L}=Qs(E.chart,E,{...N,em:20,font:k}),P={type:"line",x0:O,x1:O,yref:"paper",y0:0,y1:1,line:{color:M,width:1}},I={...L,font:{...L.font,color:M},showlegend:!0,shapes:[...L.shapes,P],paper_bgcolor:$},H=x==="png"?2:1;return(await i.plotly).toImage({data:z,layout:I},{format:x,...N,scale:H})}}}function Fo(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Ve} agents, the one who is ever worst off and the one in focus are drawn over a band that holds them all.`;return Wo(e,"measure","Fairness",t,()=>{let s={};for(let[n,o]of Object.entries(e.trace.measures))s[n]={...o,range:(i,r)=>i.measureSeries(n,r),line:i=>i.promisedSeries(n),reading:(i,r)=>e.trace.ratio(n,i,r)};return s})}function Uo(e){return Wo(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let s={};for(let[n,o]of Object.entries(e.trace.algorithm.counters))s[n]={label:n,help:o,axis:n,worstOff:e.trace.focus,range(i,r){let a=i.counterSeries(n,r);return{least:a,most:a}},reading(i,r){let a=e.trace.counter(n,i,r);return{text:String(a),size:a}}};return s})}var tl=8,Xs=e=>e.reduce((t,[s,n])=>t+BigInt(s)*BigInt(n),0n);function el(e,t,s,{x:n,y:o,height:i,perUnit:r,em:a,isHeld:l}){let f=e.agents[t],h=n;return s.filter(([d,p])=>p&&Number(d)).map(([d,p])=>{let v=Number(d)*r>=4?p:1,m=Number(d)*p*r/v,u=(v<p?`${p} \xD7 `:"")+e.text(t,d,7);return j(v).map(()=>(h+=m,[S("rect",{x:h-m,y:o,width:Math.max(.5,m-1.5),height:i,rx:2,fill:f.colour,"fill-opacity":l?1:.35}),m>u.length*.5*a+2&&C(h-m/2-.75,o+i/2,u,{class:"fv-value fv-small",style:l?`fill:${f.ink}`:null})]))})}function sl(e,t,s){let{name:n}=e.agents[t],[o,i]=e.share(t,s).map(l=>e.text(t,l)),r=`${n} holds ${e.text(t,e.held(t,s))}`;if(i==="0")return`However ${n} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,s).text;return o===i?`In ${n}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function Vo(e){let{trace:t}=e,s="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",n=c("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(n.selectedIndex)},t.agents.map(i=>c("option",{},i.name))),o=X("Maximin share",s,({t:i,focus:r},a)=>{n.selectedIndex=r;let{em:l}=a,f=t.split(r,i).sort(($,k)=>Number(Xs(k)-Xs($))).slice(-W(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,tl)),h=[...f,t.tally(r,t.bundle(r,i))],d=h.map(Xs),p=d.map($=>t.text(r,$,8)),v=(a.width-(Math.max(...p.map($=>$.length))*.6+1)*l)/Math.max(1,...d.map(Number)),m=Math.min(3.2*l,(a.height-3.2*l)/h.length),u=$=>($<f.length?1.4:3)*l+$*m,w=h.map(($,k)=>[S("rect",{x:0,y:u(k),width:2,height:m-3,class:"fv-heat"}),el(t,r,$,{x:2,y:u(k),height:m-3,perUnit:v,em:l,isHeld:k===f.length}),C(a.width,u(k)+m/2-1.5,p[k],{"text-anchor":"end",class:k>=f.length-1?"fv-strong":"fv-muted"})]),y=1.25+Number(d[f.length-1])*v,x=f.length<t.n?`its ${f.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,O=t.share(r,i),M=sl(t,r,i);return{shapes:[C(0,.6*l,`The best split${O[0]===O[1]?"":" found"}: ${x}`,{class:"fv-small fv-muted"}),C(0,u(f.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),w,y>2&&S("path",{d:`M${y} ${1.2*l}V${u(f.length)+m}`,class:"fv-ring fv-promised"})],note:M,label:M}});return o.element.classList.add("fv-wordy"),o.element.prepend(c("label",{class:"fv-row"},"As seen by",n)),o}function Jo({trace:e}){return X("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:s},{width:n,height:o,em:i})=>{let r=j(e.n).map(u=>e.counter("H",u,s)),a=j(e.n).sort((u,w)=>r[u]-r[w]),l=3*e.n,[f,h]=[n/e.n,o-1.5*i],d=u=>h-W(u,0,l)/l*(h-1.4*i),p=f>1.4*i,v=a.map((u,w)=>[S("rect",{x:(w+.22)*f,y:d(r[u]),width:.56*f,height:h-d(r[u]),rx:2,fill:e.agents[u].colour}),p&&C((w+.5)*f,d(r[u])-.7*i,r[u]>l?`${r[u]} \u2191`:r[u],{class:"fv-value fv-strong"}),p&&C((w+.5)*f,h+.8*i,f>4*i?e.agents[u].name.slice(0,8):e.agents[u].tag,{class:"fv-value"}),f>3.5*i&&C(w*f+3,d(w+1)+.7*i,w+1,{class:"fv-small fv-muted"})]),m=`M0 ${h}${a.map((u,w)=>`V${d(w+1)}H${(w+1)*f}`).join("")}V${h}`;return{shapes:[S("path",{d:m,class:"fv-low"}),v,S("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(u=>r[u]).join(", ")}`}})}function Ko(e,t,s,[n,o,i]){let{t:r,current:a,isQuiz:l,isPending:f}=t,[{weights:h},{em:d}]=[e,s],p=1.5*d,{agents:v,rowHeight:m,size:u,note:w}=Dt(e,t,s,p),y=Math.min(u,1.2*d),x=Math.min(y,.82*d),O={class:"fv-muted",style:`font-size:${x}px`},M=h.length?D(`${e.n}. `,x,s):0,$=Bt(e.agents,y,s),k=M+$,E=Math.max(1,s.width-k-2),N=D(h.length?"\u22488.88":"high",1,s)+.6,z=Math.min(u,t.isPresenting?d:.8*d),L=Math.max(1,Math.floor(E/(N*z))),P=Gs(o.length,L,a+1-n),I=Math.min(1.5*N*u,E/P.length),H=Math.min(u,I/N),nt=P.map((G,Ot)=>{let[Q,vt]=[n+G,`good ${n+G}`],ft=D(vt,.82*d,s)<I-4?vt:Q,Et=Q===a+1?"fv-strong":"fv-muted";return C(k+(Ot+.5)*I,p/2,ft,{class:`fv-value fv-small ${Et}`})}),tt=i.filter(G=>v.includes(G)).map((G,Ot)=>{let[Q,vt]=[p+Ot*m,i.indexOf(G)],ft=P.map((Vt,xs)=>{let Jt=n-1+Vt,Kt=e.isHigh(G,Jt),ys=(h[vt]??["low","high"])[+Kt],ks=!l&&!f&&"fv-promised",Tr=o[Vt]===G&&(Jt<r?"fv-given":ks),Nr={x:k+xs*I,y:Q,width:I,height:m};return Be(e.agents[G],Nr,{text:ys,isHigh:Kt,ring:Tr,size:H})}),Et={y:Q+m/2,width:$,size:y};return S("g",{"data-row":G},M>0&&C(0,Et.y,`${vt+1}.`,O),Pt(e.agents[G],Et,s,{transform:`translate(${M})`}),S("g",{"data-deciding":!0},ft))}),mt=S("rect",{x:k+P.indexOf(a+1-n)*I,y:0,width:I,height:p+v.length*m,rx:6,class:"fv-now"}),ct=P.length<o.length?`${P.length} of the ${o.length} goods.`:"";return{shapes:[mt,nt,tt],label:`Order: ${i.map(G=>e.agents[G].name).join(", ")}`,note:`${w} ${ct}`.trim()}}var nl=jt(e=>{let t=j(e.n),s=a=>({size:a,text:String(a)}),n=Object.entries(e.algorithm.counters).map(([a,l])=>{let f=1;for(let d of t)f=Array.from(e.counterSeries(a,d)).reduce((p,v)=>Math.max(p,v),f);let h=(d,p)=>s(e.counter(a,d,p));return{key:a,name:a,help:l,most:s(f),level:h}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[i]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return n.length?n:[r]});function ol(e,{t,isPending:s},{key:n,level:o},i){let r=o(i,t);if(!t||s)return{levels:[r],deciding:r};let a=e.compared(t)[n]?.[i],l=a===void 0?r:{size:a,text:String(a)},f=[o(i,t-1),l,r].filter((h,d,p)=>h.text!==p[d+1]?.text);return{levels:f,deciding:f.findLast(h=>h.text===l.text)??r}}function il({name:e,help:t},s,n,o){let i=at(e,n-4,o.em,o),[r,a]=[t.split(/[.:]/)[0].toLowerCase(),n-D(i,o.em,o)],l=D(r,.76*o.em,o)<a-8;return S("g",{},S("title",{},t),C(s,.75*o.em,[S("tspan",{class:"fv-strong"},i),l&&S("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function Yo(e,t,s,n){let{t:o,isPending:i}=t,[r,a]=[nl(e).filter(({key:$})=>!n.includes($)),1.5*s.em],{agents:l,rowHeight:f,size:h,note:d}=Dt(e,t,s,a),p=Math.min(h,1.2*s.em),v=Bt(e.agents,p,s),m=(s.width-v)/r.length,u=f>=2*s.em,[w,y]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function x($,k,E,N){let{text:z}=$.most,L=D(`${z} \u2192 ${z}`,1,s),P=L+.75*D(`${z} \u2192 `,1,s),I=Math.min(h,(m-8)/L),H=P*I<(u?m-8:.7*m),{levels:nt,deciding:tt}=ol(e,t,$,k),mt=!i&&y.includes($.key),ct=nt.slice(H?0:-2),G=ct.map((ft,Et)=>{let Vt=Et<ct.indexOf(tt),xs=ft===tt&&(mt||i||!y.length),Jt=Et===ct.length-1&&{"data-counter":$.key,"data-agent":k},Kt=Vt?"fv-earlier fv-muted":xs&&"fv-strong",ys={class:Kt,"data-deciding":mt&&ft===tt},ks=!Jt&&S("tspan",{class:Vt?Kt:"fv-muted"}," \u2192 ");return[S("tspan",{...ys,...Jt},ft.text),ks]}),Ot=u?0:(H?P:L)*I+4,Q=Math.min(.14*f+2,.5*s.em),vt=ft=>({x:E+Ot,y:u?N+f/2-Q-4:N-Q/2,width:Math.max(0,m-Ot-10)*Math.max(0,ft.size)/($.most.size||1),height:Q,rx:2});return[S("rect",{...vt($.most),class:"fv-low"}),S("rect",{...vt(nt[nt.length-1]),fill:e.agents[k].colour}),C(E,u?N-Q/2-1.5:N,G,{style:`font-size:${I}px`})]}let O=l.map(($,k)=>{let E=a+(k+.5)*f,N=o>0&&!i&&e.recipients[o-1]===$,z=[N&&"fv-winner",w.includes($)&&"fv-out"],L={x:0,y:E-f/2,width:s.width,height:f,rx:6};return S("g",{class:z.filter(Boolean).join(" "),"data-row":$},N&&S("rect",{...L,class:"fv-now"}),Pt(e.agents[$],{y:E,width:v,size:p},s),r.map((P,I)=>x(P,$,v+I*m,E)))}),M=({name:$,level:k})=>`${$}: ${l.map(E=>`${e.agents[E].name} ${k(E,o).text}`).join(", ")}`;return{shapes:[r.map(($,k)=>il($,v+k*m,m,s)),O],label:r.map(M).join(". "),note:d}}function Qo({trace:e,player:t}){let{counters:s,summary:n}=e.algorithm,o=Object.keys(s).filter(l=>t.hides(l)),i=Object.entries(s).filter(([l])=>!o.includes(l)).map(([l,f])=>`${l}: ${f}`),[r,a]=["Value held","What each bundle is worth to its owner."];return i.length&&([r,a]=["The counters",i.join(`
`)]),e.hasBlocks&&(r="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),X(r,a,(l,f)=>{let{t:h,current:d,isPending:p}=l,v=e.block(d+1),m=v?Ko(e,l,f,v):Yo(e,l,f,o),u=p&&!e.sittingOut(h).length,w=h&&!u&&!o.length?e.caption(h):"";return{...m,legend:h||p?"":n,note:`${w} ${m.note}`.trim()}})}var pt={stream:{name:"Stream",make:jo},state:{name:"Counters or matching",make:Qo},envy:{name:"Envy",make:Eo},ratios:{name:"Fairness",make:Fo},guarantees:{name:"Guarantees",make:Mo},share:{name:"Share",make:Vo},bundles:{name:"Bundles",make:To},code:{name:"Code",make:No},history:{name:"History",make:Uo,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Jo,suits:e=>e.algorithm.hasStaircase},picture:{name:"Picture",make:Do,isForLessons:!0}},Xo=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Je=(e,{trace:t,player:s})=>Object.hasOwn(pt,e)&&(pt[e].suits?.(t)??!0)&&(!pt[e].isForLessons||!!s.options.picture?.length);function ut(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Zo(e){let t=b("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),s=b("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),n=()=>e.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(pt).filter(r=>Je(r,e.stages[0])).map(r=>c("input",{type:"checkbox",value:r,onchange:n})),i=F(b("Panels",null),o.map(r=>c("label",{class:"fv-row"},r,pt[r.value].name)));return{elements:[t,i,s],draw(){let{view:r,showing:a,presented:l}=e;t.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let f=r.present?"Exit":"Present";s.textContent!==f&&(s.textContent=f);for(let h of o)h.checked=l.includes(h.value)}}}var rl={explore:"present",play:"board.present",learn:"board.present"},ti=()=>rl[g.scene.page??"explore"]??"own.present",U=()=>!!g.scene[ti()];function oe(e){ut(e),e!==U()&&g.set({[ti()]:e?"1":null})}g.subscribe(()=>{let e=document.documentElement.classList;e.contains("fv-presenting-page")&&!U()&&ut(!1),e.toggle("fv-presenting-page",U())});addEventListener("fullscreenchange",()=>document.fullscreenElement||oe(!1));addEventListener("keydown",({key:e})=>{e==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&oe(!1)},{capture:!0});function ei(e){let t=b("",()=>oe(!U()),{title:"Fill the screen, in large type"}),s=()=>{let n=U()?"Exit":"Present";t.textContent!==n&&(t.textContent=n)};return g.subscribe(s,e),s(),t}var al=["lecture","page","quiz"],si=new Map,ni=new Set;function ie(e,t){si.set(e,t);for(let s of ni)s()}var Zs=()=>al.map(e=>si.get(e)).find(Boolean)??null,oi=e=>ni.add(e);var qt=["present","board.present","own.present"];function ri(e,{shown:t,version:s}){let n=Object.entries(e).filter(([i])=>!qt.includes(i)),o={shown:t,version:s,longest:1/0,streamReference:""};return gt(Object.fromEntries(n),o,"").url}function re({scene:e}){let[t,s]=e.split("?"),{v:n,...o}=Object.fromEntries(new URLSearchParams(s));return t?{...o,page:t}:o}function ai(e,t){let s=n=>n.startsWith("upload.")||!(Nt in e)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(n);return{...Object.fromEntries(Object.entries(t).filter(([n])=>s(n))),...e}}function ii(e,t){let s=e?e.split("_").length:0;return s>0&&`${s} ${t}${s===1?"":"s"}`}function li(e){let t=re(e),s=t.page??"explore",n=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(t.step??0),i=[o?`after good ${o}`:"at the start",t.quiz&&"quiz",t.measure?.toUpperCase(),t.panel&&`${t.panel} panel`];return[s[0].toUpperCase()+s.slice(1),...s==="explore"?i:[],ii(t.changes,"change"),...n.map(r=>ii(t[r],"move"))].filter(Boolean).join(" \xB7 ")}function yt({asks:e,options:t,right:s}){let n=e==="own"?[...t.keys()].filter(o=>t[o].trim()):[];return{labels:n.map(o=>t[o].trim()),answer:n.indexOf(s)}}var Qe=1,Xe=100,ci=`lecture-${Qe}`,Ke={version:Qe,title:"",summary:"",slides:[]},Ye=class{lecture=Ke;isDurable=!0;#t=new Set;#e=0;#s;#n;constructor(t="fairviz-lecture"){this.#s=ot(t,"lectures"),this.#n=new BroadcastChannel(t),this.#n.onmessage=()=>this.#o(),this.ready=this.#o()}async#o(){try{let t=await Tt(ci,this.#s);t&&!this.#e&&this.isDurable&&(this.lecture=t)}catch{this.isDurable=!1}this.#i()}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}async change(t){this.lecture=t(this.lecture),this.#i(),this.#e++;try{await we(ci,s=>t(s??Ke),this.#s),this.#n.postMessage(null)}catch{this.isDurable=!1}--this.#e||await this.#o()}edit(t,s){return this.change(n=>({...n,slides:n.slides.map(o=>o.id===t?{...o,...s}:o)}))}put(t,s){return this.change(n=>{let o=n.slides.find(({id:r})=>r===t.id)??t,i=n.slides.filter(r=>r!==o);return{...n,slides:i.toSpliced(s,0,o)}})}remove(t){return this.change(s=>({...s,slides:s.slides.filter(n=>n.id!==t)}))}close(){this.#n.close()}};var A=new Ye,fi=new Map,ae=null;async function Ze(){await g.whenSettled();let e=Yt(g.scene).filter(i=>!rt.recent.has(i));e.length&&(g.post({wants:e}),await g.whenSettled());let{update:t}=g,s={...g.scene};if(!t||t.isRefused)return null;for(let i of xe.filter(r=>s[r]?.startsWith("~"))){let r=await rt.find(s[i]);if(r===null)return null;s[i]=r}let n=document.querySelector(".fv-timeline input"),o=!It(s)&&Number(s.step??0)<Number(n?.max);return{scene:ri(s,t),about:t.about,has_next:o}}async function hi(e){let t=!!ae;if(ae=e,t)return;await g.whenSettled();let s=ai(ae,g.scene);ae=null;let n={};for(let o of xe){let i=s[o]??"";i.length<=(g.update?.longest??0)||(s[o]=fi.get(i)??`~${_()}`,fi.set(i,s[o]),n[s[o]]=i,rt.put(s[o],i))}(!g.scene["own.slide"]||!s["own.slide"])&&g.port.leave(g.scene),g.scene=s,g.post({restores:!0,kept:n}),g.replace(s)}function ts(){let e=(ae??g.scene)["own.slide"];return A.lecture.slides.findIndex(t=>t.id===e)}function kt(e,t){let s=t?qt.map(i=>[i,"1"]):[],n=t&&e.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...s,...n,["own.slide",e.id]]);return hi({...re(e),...o})}var le=()=>hi({page:"learn","learn.view":"lecture"}),ce=({scene:e}=g)=>e.page==="learn"&&e["learn.view"]==="lecture"&&!e["learn.lesson"];var ll="\u2014",di=new Map([["PageDown",1],["PageUp",-1]]),pi=e=>document.querySelector(`.st-key-${e} button`);function ui(){let{scene:e}=g;return e.page!=="learn"||e["learn.guess"]||!pi("guess-0")?null:()=>{g.set({"learn.guess":ll,"board.step":null}),g.post()}}function tn(e){let{scene:t}=g;if(t["own.slide"]!==e.id)return null;if(yt(e).answer>=0&&!t["own.told"])return()=>g.set({"own.told":"-"});if(t.page||t.quiz!=="asking")return g.isSettled?ui():null;let s=Number(t.step??0);return!e.has_next&&s>=Number(re(e).step??0)?null:()=>g.set({quiz:"told",step:String(s+1)})}function es(e){let{slides:t}=A.lecture,s=e>0&&tn(t[ts()]),n=t[ts()+e];s?s():n&&kt(n,!0)}addEventListener("keydown",e=>{let t=di.get(e.key);!t||e.ctrlKey||e.metaKey||!U()||ts()<0||(e.preventDefault(),e.stopPropagation(),e.repeat||es(t))},{capture:!0});addEventListener("keydown",e=>{let t=di.get(e.key);if(!t||e.ctrlKey||e.metaKey||!U()||!g.scene["learn.lesson"]||g.scene.page!=="learn")return;e.preventDefault();let s=t>0&&ui();e.repeat||!g.isSettled||(s?s():pi(t>0?"lesson-continue":"lesson-previous")?.click())});var Ct=[];function mi(e,t){Ct.push({done:`Deleted scene ${t+1}.`,undo:()=>A.put(e,t)}),A.remove(e.id)}function vi(e,t){let{id:s,scene:n,about:o,has_next:i,asks:r}=A.lecture.slides[e],a=()=>A.edit(s,{scene:n,about:o,has_next:i,asks:r});Ct.push({done:`Replaced scene ${e+1}.`,undo:a}),A.edit(s,{...t,asks:r==="next"&&!t.has_next?"":r})}function en(e,t){let s=A.lecture,n=new Set([...e.slides,...s.slides].map(({id:i})=>i)),o=()=>A.change(({slides:i})=>({...s,slides:[...s.slides,...i.filter(({id:r})=>!n.has(r))]}));Ct.push({done:t,undo:o}),A.change(()=>e)}var Z=c("section",{class:"fv","aria-label":"Lecture",hidden:!0}),sn=document.documentElement,gi="",wi=e=>g.set({"own.told":String(e)});function cl(e){let{labels:t,answer:s}=yt(e);return s<0||t.length<2?null:{key:JSON.stringify([e.id,e.question,t]),prompt:e.question,context:e.text?[e.text]:[],options:t.map(n=>({label:n})),reveal:g.scene["own.told"]?{answer:s,reason:e.reveal}:null,choose:wi}}function fl(e){if(e.asks==="next"&&!e.text)return c("p",{class:"fv-prompt"},"Who gets the next good?");if(e.asks!=="own")return null;let{labels:t,answer:s}=yt(e),n=g.scene["own.told"],o=t.map((i,r)=>{if(!n)return b(i,()=>wi(r));let[a,l]=r===s?["\u2713 ","right"]:n===`${r}`?["\u2717 ","wrong"]:[];return c("span",{class:`fv-button fv-${l??"muted"}`},a,i)});return[c("div",{class:"fv-row"},c("p",{class:"fv-prompt"},e.question),o),n&&e.reveal&&c("p",{class:"fv-slide-why"},e.reveal)]}function hl(e,t,s){let{slides:n}=A.lecture,o=!s&&t===n.length-1,i=/^(play|learn)/.test(e.scene)&&A.lecture.title||e.about,r=!e.asks&&c("p",{class:"fv-slide-title"},i),a=e.text?c("p",{},e.text):r;return[c("div",{class:"fv-slide-text","aria-live":"polite"},a,fl(e)),c("div",{class:"fv-row fv-slide-steps"},q("back","Previous slide",()=>es(-1),{disabled:!t}),c("b",{"data-testid":"fairviz-slide"},`${t+1} of ${n.length}`),q("next",s?"Show the answer":"Next slide",()=>es(1),{disabled:o}),b("Exit",()=>oe(!1)))]}function dl(e,t){async function s(){let o=await Ze();o&&(vi(t,o),le())}function n(){ut(!0),kt(e,!0)}return[c("b",{},`Scene ${t+1} of ${A.lecture.slides.length}`),b("Present from here",n),b("Replace with this",s,{title:"Keep what is on screen in its place"}),b("My lecture",le),q("remove","Close this bar",()=>g.set({"own.slide":null}))]}function bi(){let{scene:e}=g,t=A.lecture.slides.findIndex(({id:a})=>a===e["own.slide"]),s=ce()?void 0:A.lecture.slides[t];if(e["own.slide"]&&!U()&&qt.some(a=>e[a]))return g.set(Object.fromEntries(qt.map(a=>[a,null])));let n=!!(s&&U()&&tn(s)),o=A.lecture.slides.length,i=s&&[{...s,scene:0},t,o,U(),n,e["own.told"]];if(JSON.stringify(i??null)===gi)return;gi=JSON.stringify(i??null);let r=[...Z.querySelectorAll(".fv-slide-steps button")].indexOf(document.activeElement);Z.hidden=!s,Z.className=U()?"fv fv-slide":"fv fv-row fv-slide-bar",sn.classList.toggle("fv-lecturing",!!s&&U()),T(Z,s&&(U()?hl(s,t,n):dl(s,t))),Z.querySelectorAll(".fv-slide-steps button")[r]?.focus(),ie("lecture",s&&U()?cl(s):null)}new ResizeObserver(()=>{sn.classList.contains("fv-lecturing")&&(sn.style.setProperty("--fv-slide",`${Z.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(Z);g.subscribe(bi);A.subscribe(bi);var xi=`.fv-add-short,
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
`;var ul=6;function Ht(e,t,s={}){let o=c("input",{...{class:"fv-input","aria-label":e,placeholder:e,maxlength:300},oninput:()=>t(o.value),...s});return o}function Gt(e,t){e.value!==t&&(e.value=t)}function ml(e){let{labels:t,answer:s}=yt(e);return e.question.trim()?t.length<2?"Give it at least two options.":new Set(t).size<t.length?"Two options are the same.":s<0?"Mark the right option.":"":"Write the question."}function yi(e){let t=0,s=k=>A.edit(e.id,k);function n(k){A.put(e,t+k);let[E,N]=k<0?[o,i]:[i,o];(E.disabled?N:E).focus()}let o=q("up","Move up",()=>n(-1)),i=q("down","Move down",()=>n(1)),[r,a]=[c("span",{class:"fv-slide-number"}),c("b")],l=c("span",{class:"fv-muted"}),f=Ht("A line of text to show above it",k=>s({text:k})),h=Ht("Your question",k=>s({question:k})),d=Ht("Why (optional; shown with the answer)",k=>s({reveal:k})),v=zt("Question",[["","No question"],["own","Question"],["next","Who gets the next good?","The algorithm gives the answer"]],k=>s({asks:k})),m=c("span",{class:"fv-muted"}),u=c("div",{class:"fv-slide-options"}),w=c("div",{class:"fv-slide-question"},h,u,d,m),y=[];function x(k){let E=L=>s({options:y.map((P,I)=>I===k?L:e.options[I]??"")}),N=Ht(`Option ${k+1}`,E,{maxlength:80}),z=c("input",{type:"radio",name:`right-${e.id}`,"aria-label":`Option ${k+1} is right`,title:"The right answer",onchange:()=>s({right:k})});return{element:c("div",{class:"fv-row"},z,N),mark:z,input:N}}function O(){let k=e.options.findLastIndex(Boolean)+1;for(;y.length<Math.max(2,k,Math.min(k+1,ul));)y.push(x(y.length)),u.append(y[y.length-1].element);for(let[z,{mark:L,input:P}]of y.entries())L.checked=z===e.right,Gt(P,e.options[z]??"");Gt(h,e.question),Gt(d,e.reveal);let{labels:E,answer:N}=yt(e);T(m,ml(e)||`The right answer is \u201C${E[N]}\u201D.`)}let M=c("li",{},r,c("div",{class:"fv-slide-about"},a,l),c("div",{class:"fv-row fv-slide-actions"},b("Open",()=>kt(e,!1),{title:"See it, or change and replace it"}),o,i,q("remove","Delete",()=>mi(e,t))),c("div",{class:"fv-row fv-slide-words"},f,v.element),w);function $(k,E,N){(k.scene!==e.scene||!l.textContent)&&(l.textContent=li(k)),[e,t]=[k,E],M.ariaLabel=`Scene ${E+1}`,r.textContent=String(E+1),a.textContent=e.about,[o.disabled,i.disabled]=[E===0,E===N-1],Gt(f,e.text),v.show(e.asks),v.element.lastElementChild?.toggleAttribute("hidden",!e.has_next),w.hidden=e.asks!=="own",w.hidden||O()}return{element:M,draw:$}}var ki=5,vl=["Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top.","Come back here to order the scenes, and to give each a line of text or a question.","Press Present, and walk through them with a clicker or PageDown."],gl=e=>new Promise((t,s)=>{let n=new FileReader;n.onload=()=>t(String(n.result).split(",")[1]??""),n.onerror=s,n.readAsDataURL(e)}),ss=class{#t=null;#e="";#s=new Map;#n=Ht("Title of the lecture",t=>A.change(s=>({...s,title:t})),{class:"fv-input fv-lecture-title",maxlength:190});#o=c("input",{type:"file",accept:".toml,.txt",hidden:!0,onchange:()=>this.#g()});#i=b([V("play"),"Present"],()=>this.#v(),{class:"fv-button fv-primary"});#r=b([V("save"),"Save as a file"],()=>this.#m("save"),{title:"A lesson file, which opens here again"});#a=b([V("save"),"Export as a web page"],()=>this.#m("export"),{title:"One HTML file that needs no server and no network"});#c=b("Start afresh",()=>en(Ke,"Emptied the lecture."));#l=c("div",{class:"fv-row fv-lecture-status",role:"status"});#f="";#h=c("ol",{class:"fv-lecture-how"},vl.map(t=>c("li",{},t)));#d=c("ol",{class:"fv-slides"});root=c("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"},c("div",{class:"fv-row"},this.#n,this.#i,this.#r,this.#a,b("Open a file",()=>this.#o.click(),{title:"A saved lecture, or a lesson"}),this.#c,this.#o),this.#l,this.#h,this.#d);constructor(){A.subscribe(()=>this.root.isConnected&&this.#p())}receive(t){if(t&&t.id===this.#t?.id){let{name:s}=this.#t;if([this.#t,this.#e]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(i=>({...i,id:_()})),o=[`Opened \u201C${s}\u201D.`,...t.notes??[]].join(" ");en({...t.lecture,slides:n,version:Qe},o)}}return this.#p(),this.root}#v(){ut(!0),kt(A.lecture.slides[0],!0)}#u(t){[this.#t,this.#e]=[{id:_(),...t},""],g.post({lecture:this.#t}),this.#p()}#m(t){this.#u({kind:t,lecture:A.lecture})}async#g(){let t=this.#o.files?.[0];if(!t)return;let s=t.size>ki*2**20,n=s?null:await gl(t).catch(()=>null);if(this.#o.value="",n!==null)return this.#u({kind:"open",name:t.name,file:n});let o=s?`is past the limit of ${ki} MB`:"cannot be read";this.#e=`\u201C${t.name}\u201D was not opened: it ${o}.`,this.#p()}#w(){let t=Ct.at(-1),s=this.#t&&(this.#t.kind==="open"?"Opening\u2026":"Making the file\u2026"),n=JSON.stringify([s,this.#e,Ct.length,A.isDurable]);if(n===this.#f)return;this.#f=n;let o=()=>{this.#e="",Ct.pop()?.undo()},i=A.isDurable?c("span",{class:"fv-muted"},"It is kept in this browser only. Save it to take it along."):c("span",{class:"fv-wrong"},"This browser is not storing it. Save it as a file."),r=this.#e&&c("span",{class:"fv-wrong",role:"alert"},this.#e),a=t&&[c("span",{},t.done),b("Undo",o)];T(this.#l,s||[a,r||i])}#p(){let{title:t,slides:s}=A.lecture;Gt(this.#n,t);for(let r of[this.#i,this.#r,this.#a,this.#c])r.disabled=!s.length;this.#h.hidden=s.length>0,this.#w();let n=s.map((r,a)=>{let l=this.#s.get(r.id)??yi(r);return this.#s.set(r.id,l),l.draw(r,a,s.length),l.element}),o=[...this.#d.children];if(n.length===o.length&&n.every((r,a)=>r===o[a]))return;let i=this.#d.contains(document.activeElement);this.#d.replaceChildren(...n),i&&n.length<o.length&&this.#l.querySelector("button")?.focus()}};var wl=4e3,bl={text:"",asks:"",question:"",options:[],right:0,reveal:""},$i=new ss,ns=c("div",{class:"fv-row fv-added",role:"status"}),Si=0;function nn(e){T(ns,e,b("My lecture",()=>{T(ns),le()})),clearTimeout(Si),Si=window.setTimeout(()=>T(ns),wl)}async function xl(){let[e]=await Promise.all([Ze(),A.ready]),t=A.lecture.slides.length;if(!e)return nn("This page has nothing to add.");if(t>=Xe)return nn(`A lecture holds at most ${Xe} scenes.`);await A.put({id:_(),...bl,...e},Xe),nn(`Added as scene ${t+1}.`)}var on=b([c("span",{class:"fv-add-long"},"Add to lecture"),c("span",{class:"fv-add-short"},"+ Lecture")],xl,{"aria-label":"Add to lecture",title:"Keep what is on screen as a scene of My lecture"});g.subscribe(()=>{on.disabled!==ce()&&(on.disabled=ce())});et.prepend(on,ns);document.head.append(c("style",{},xi));function Oi(){et.isConnected&&(Z.style.cssText!==et.style.cssText&&(Z.style.cssText=et.style.cssText),Z.isConnected||document.body.prepend(Z))}function Ei(e){let t=e.map(([n,o])=>b(o,()=>g.post({lecture:{id:_(),kind:"lesson",name:n}})));return F(b([V("save"),"Export as a web page"],null),c("div",{class:"fv-menu fv-lesson-menu"},t,c("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var yl="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",kl="button, a, summary, select, input, [role=button], [role=tab]";function Mi(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function Ti(e,t){let s=window.fairvizPage??={},n=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});n("pointerdown",()=>s.isTabbing=!1),n("keyup",o=>o.key===" "&&s.tookSpace&&o.preventDefault()),n("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(s.isTabbing=!0),s.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Mi(i)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(Mi(i)||i.closest("[role=listbox], [role=dialog]")||s.isTabbing&&i.closest(o.key===" "?kl:yl)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),s.tookSpace=o.key===" ",r())))})}var Sl=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function $l(e,t){let s=e.cloneNode(!0),n=s.querySelectorAll("*"),o=c("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let f of Sl){let h=l.getPropertyValue(f);n[a].style.setProperty(f,h.startsWith("color(")?i(h):h)}}),s.prepend(S("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(s))}`}async function Ol(e){let t=c("img",{src:e});await t.decode();let s=c("canvas",{width:3*t.width,height:3*t.height});return s.getContext("2d").drawImage(t,0,0,s.width,s.height),s.toDataURL("image/png")}async function Ni(e,t,s){let n;t.image?n=await t.image(s,e.step):(n=$l(t.picture,getComputedStyle(e.root).backgroundColor),s==="png"&&(n=await Ol(n))),c("a",{href:n,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${s}`}).click()}var El=40,os=class{#t={};#e=null;#s=null;#n=c("div",{class:"fv-body"});#o=c("div",{class:"fv-tools"});#i=c("div",{class:"fv-row"});#r=c("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#l()&&this.draw());constructor(t,s,n){this.stage=t,this.keys=s;let o=s.map(r=>[r,r==="state"?"State":pt[r].name]);this.tabs=s.length>1&&zt("Details",o,r=>t.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=c("section",{class:`fv-card fv-card-${this.tabs?"details":s[0]}`},c("header",{},i,this.#o,n),this.#n)}wanted(){let{panel:t}=this.stage.player.view;return this.keys.includes(t)?t:this.keys[0]}#c(t){let{player:s,isRival:n}=this.stage;this.#t[t]??=pt[t].make(this.stage);let o=this.#t[t];this.#e=o;let i=s.showing.rival&&s.showing.whatIf?.titles[+n];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=t,this.#r.textContent=o.title,this.tabs&&this.tabs.show(t),T(this.#i,o.controls),T(this.#n,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>b(a.toUpperCase(),()=>Ni(s,o,a)));return T(this.#o,F(b("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>c("p",{},a))),o.canvas&&F(q("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),c("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#l(){let t=this.#e?.canvas;if(!t)return!1;let{fontSize:s,fontFamily:n}=getComputedStyle(t),{clientWidth:o,clientHeight:i}=t,r=this.#s;return this.#s={width:o,height:i,em:Number.parseFloat(s),font:n},JSON.stringify(r)!==JSON.stringify(this.#s)}draw(){let t=this.wanted(),s=this.#e&&this.#e===this.#t[t]?this.#e:this.#c(t);s.canvas&&!this.#s&&this.#l();let n=this.#s;(!s.canvas||Math.min(n.width,n.height)>El)&&s.draw(this.stage.player.moment(this.stage.trace),n)}reload(){for(let[t,s]of Object.entries(this.#t))s.followsRuns||(s.dispose?.(),delete this.#t[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#t))t.dispose?.()}};var Ml=3,Tl=5,Nl=["stream","state","bundles"],Al=["stream",["state","guarantees","envy"],"ratios"],Ll=["stream","state","ratios"],Ai=({view:e,presented:t,options:s,showing:n})=>e.present&&!s.panels&&!n.rival&&e.panel==="share"&&!t.includes("share");function rn(e){let{view:t,options:s,showing:n,presented:o}=e;return s.panels?s.panels:n.rival?t.present?Ll:Al:t.present?Ai(e)?[...o.filter(i=>i!=="envy"),"share"]:o:Xo}var Wt=(e,t)=>t.length>0&&c("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(s=>s.element));function Cl(e){let t=e.length>Ml?Math.floor(e.length/2):0;return[Wt("fv-upper",e.slice(0,t)),Wt("fv-lower",e.slice(t))]}function zl(e){let t=e.filter(s=>Nl.includes(s.keys[0]));return[Wt("fv-tall",t),Wt("fv-stack",e.filter(s=>!t.includes(s)))]}function Li(e){let{stages:t,view:s,trace:n}=e,o=q("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),i=t.map(f=>rn(e).map(h=>[h].flat().filter(d=>Je(d,f))).filter(h=>h.length).map(h=>new os(f,h,h[0]==="share"&&Ai(e)?o:void 0))),r=i.flat(),a=s.present&&n.n>Tl;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?zl:Cl)(r)};let l=i.map(([f,h,d],p)=>c("div",{class:"fv-side"},c("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[p]),Wt("fv-upper",s.present?[f,h]:[f]),Wt("fv-lower",s.present?[d]:[h,d])));return{cards:r,shape:"sides",groups:l}}function is(e){let[t,s]=e.split("-").map(Number);return{good:t,agent:s}}var Ci=e=>e.filter((t,s)=>e.findIndex(n=>is(n).good===is(t).good)===s),zi=e=>e.length?is(e[e.length-1]):null,rs=(e,t,s)=>[...Ci(e),`${t}-${s}`];function Ii(e,t){let s=Ci(e).map(is);return{right:s.filter(({good:n,agent:o})=>t[n-1]===o).length,asked:s.length}}function _i({trace:e,view:t},s){let n=t.quiz&&zi(t.guesses);if(!n||n.good!==s||n.agent>=e.n)return null;let o=n.agent===e.recipients[s-1];return c("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[n.agent].name}. `)}function Ri(e){let{trace:t,view:s,step:n}=e,o=h=>()=>{h(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=h=>e.set({step:n+1,quiz:"told",guesses:rs(s.guesses,n+1,h)}),r=()=>t.agents.map((h,d)=>b(xt(h),o(()=>i(d)))),a=()=>n<e.last?b("Next question",o(()=>e.next())):c("span",{},"That was the last good."),{right:l,asked:f}=Ii(s.guesses,t.recipients);return[e.isAsking?r():a(),c("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${l} of ${f}`)]}function Il({player:e,trace:t,isRival:s},{t:n,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=e.showing,l=r&&c("span",{class:"fv-speaker"},`${a?.titles[+s]}. `);if(o)return[l,t.announcement(n)," ",c("b",{},"Who gets this good?")];if(n){let d=["reasons",...Object.keys(t.compared(n))].some(v=>e.hides(v))?`It goes to ${t.agents[t.recipients[n-1]].name}.`:[t.reason(n),!i&&t.outlook(n)].filter(Boolean).join(" "),p=!r&&`${t.announcement(n-1)} `;return[l,!s&&_i(e,n),p,c("b",{},d)]}if(r)return[l,t.algorithm.summary];let f=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",c("b",{},f)]}function Bi(e){let t=e.stages.map(({isRival:o})=>c("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),s=b("What if\u2026",()=>He(e,s,e.step-1),{title:"Give this good to someone else, or change it"}),n=t.map((o,i)=>bt(c("div",{class:"fv-narration"},o,!i&&e.changes&&s)));return{element:c("div",{class:"fv-narrations"},n),draw(o){for(let[i,r]of e.stages.entries())T(t[i],Il(r,o));s.hidden=!o.t||o.isQuiz;for(let i of n)i.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}var an=[.5,1,2,4,10],_l=80,Rl=300;function Bl(e){let{trace:t,showing:s}=e,n=h=>`left:${100*h/t.m}%`,o=t.periodEnds(),i=[...e.differences],r=Math.ceil(i.length/Rl),a=s.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=_l&&!s.rival&&o.map(h=>c("span",{class:"fv-tick",style:n(h)})),i.filter((h,d)=>d%r===0).map(h=>c("span",{class:"fv-tick fv-difference",style:n(h)})),f.map(({t:h,sign:d,text:p},v)=>{let m=f.slice(0,v).filter(u=>u.t===h).length;return b(d,()=>e.jump(h),{class:d==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${n(h)};margin-left:${-1.1*m}em`,title:p,"aria-label":p})})]}function Pi(e){let t=q("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),s=[q("first","First step",()=>e.jump(0)),q("back","Back",()=>e.back())],n=[q("next","Next",()=>e.next()),q("last","Last step",()=>e.jump(1/0))],o=c("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:an[o.selectedIndex]})},an.map(d=>c("option",{},`${d}\xD7`))),i=c("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=c("div",{class:"fv-marks"}),a=c("span",{class:"fv-position"}),l=b("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:c("div",{class:"fv-row fv-buttons"},s,t,n,o),timeline:c("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:d,hidesFuture:p,isPending:v}){let{trace:m,showing:u,differences:w}=e;h!==u&&(h=u,i.max=String(m.m),T(r,Bl(e)),l.hidden=!u.rival,l.disabled=!w.size,l.textContent=w.size?`Next difference (${w.size})`:"No difference");let y=d?`Good ${d} of ${m.total}`:"Start";a.textContent=v?`Good ${d+1} is waiting`:[y,!u.rival&&m.period(d)].filter(Boolean).join(", "),i.value=String(d),i.ariaValueText=a.textContent,o.selectedIndex=an.indexOf(e.view.speed),r.hidden=p||e.hides("marks");for(let x of s)x.classList.toggle("fv-spent",d===0);for(let x of n)x.classList.toggle("fv-spent",d===e.last);f!==e.isPlaying&&(f=e.isPlaying,T(t,V(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var Pl=1200,[jl,Dl]=[8,20],ln=["stream","state","ratios","envy"],ji=(e,t)=>e.find(s=>s&&Object.hasOwn(t,s))??Object.keys(t)[0],Di=({run:e,rival:t,whatIf:s})=>JSON.stringify([e.algorithm.name,e.agents.map(({name:n})=>n),t&&s?.titles]),as=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#s="";#n=new AbortController;constructor(t,s,n,o){this.showing=s,this.options=n,this.changes=o,this.plotly=n.plotly,this.view=this.#i(),this.stages=(s.rival?[!1,!0]:[!1]).map(d=>this.#o(d)),this.transport=Pi(this),this.narration=Bi(this),this.tools=n.tools?Zo(this):null,this.quizBar=c("div",{class:"fv-row fv-quiz"}),this.board=c("div",{class:"fv-board"}),this.notes=c("p",{class:"fv-notes"}),this.title=c("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,f=c("div",{class:"fv-row fv-extras"},l,this.tools?.elements,n.extraTools);this.root=c("div",{class:n.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},c("div",{class:"fv-head"},c("div",{class:"fv-toolbar"},this.title,i,r,a,f),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!s.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>jl),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Dl),t.replaceChildren(this.root);let{signal:h}=this.#n;this.measureRoom=ko(this.root,h),this.load(s),Ti(this,h),n.scene.subscribe(()=>this.#a(),h)}#o(t){let s=this;return{player:s,isRival:t,get trace(){return t&&s.showing.rival||s.showing.run},focusOn:n=>this.focusOn(n)}}load(t){this.showing=t,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render()}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return W(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get measure(){return ji([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return ji([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.quiz?ln.slice(0,2):ln,s=this.view.presented??t,n=o=>ln.indexOf(o)+1||1/0;return s.toSorted((o,i)=>n(o)-n(i)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(qn(t,this.options.part))}#i(){let t=Dn(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#r(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#i(),this.#r()!==this.#s&&this.render()}#c(){let{present:t}=this.view,s=JSON.stringify([t,rn(this)]);if(s===this.#e)return;this.#e=s,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:n,shape:o,groups:i}=Li(this);this.cards=n,this.board.dataset.shape=o,T(this.board,i),this.measureRoom()}moment(t=this.trace){let{step:s,options:n,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!n.pending&&s===this.last&&s<t.total,a=r?s:s-1,l=n.preview??t.algorithm.foresight,f=a<0?0:Math.min(t.total,a+1+l);return{t:s,current:a,isPending:r,seenUntil:n.showsAll?t.total:f,focus:this.focus,isQuiz:i,hidesFuture:i||this.hides("future")||!!(n.pending||n.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#s=this.#r(),this.#c();let{trace:t,root:s}=this,n=this.moment();s.dataset.step=String(n.t),s.dataset.measure=this.measure,s.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,n.t?s.dataset.recipient=t.agents[t.recipients[n.t-1]].name:delete s.dataset.recipient,this.narration.draw(n),this.tools?.draw(),this.quizBar.hidden=!n.isQuiz,n.isQuiz&&T(this.quizBar,Ri(this)),this.transport.draw(n);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(t){let s=this.options.isHead?this.trace.total:this.last;this.set({step:W(t,0,s),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}jump(t){this.pause(),this.#l(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(s=>s>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=s=>{if(this.isPlaying=s<this.last,this.isPlaying){let n=Pl/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),n)}this.#l(s)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){ut(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};async function qi({run:e,before:t,rival:s,whatIf:n},o){let[i,r,a]=await Promise.all([o(e),t?o(t):null,s?o(s):null]);return{run:i,before:r,rival:a,whatIf:n}}var ql=9999n;function Hi(e,t){let[s,n]=[BigInt(e),BigInt(t)];for(;n;)[s,n]=[n,s%n];return[BigInt(e)/s,BigInt(t)/s]}function fe(e,t){if(t==="1")return String(e);let[s,n]=Hi(e,t);if(n===1n)return String(s);let o=10n**BigInt(30);if(o%n)return`${s}/${n}`;let i=String(s%n*o/n).padStart(30,"0");return`${s/n}.${i.replace(/0+$/,"")}`}function Gi(e,t){let[s,n]=Hi(e,t);return n>ql?`\u2248${(Number(s)/Number(n)).toPrecision(4)}`:n===1n?String(s):`${s}/${n}`}function Wi(e,t,s){let n=fe(e,t);if(n.length<=s)return n;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Fi(e,t){let[s,n,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>t?Gi(s,a):fe(s,String(a));return{text:n===o||!s?i(o):`${i(o)} to ${i(n)}`,size:Number(s)/Number(o)}}function Ft(e,t,s){if(typeof e=="string")return e;if("options"in e)return Ft(e.options[s.row(e.at)[t]],t,s);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(i,r)=>Ft(e.slots[r],t,s));if("counts"in e)return String(s.row(e.counts)[t]);let n=+`${s.row(e.digits)[t]}e${s.row(e.power)[t]}`,o=!n||n>=1e-4&&n<1e9;return`${s.row(e.exact)[t]?"":"\u2248"}${o?n:n.toExponential()}`}var Ui={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Hl=10;function Gl(e){let t=atob(e),s=new Uint8Array(t.length);for(let n=0;n<s.length;n++)s[n]=t.charCodeAt(n);return s}async function Vi(e){let t=new Blob([Gl(e)]).stream().pipeThrough(new DecompressionStream("gzip")),s=await new Response(t).arrayBuffer(),n=new Uint8Array(s).indexOf(Hl)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(s,0,n))),tables:new cn(s,n)}}var cn=class{#t;#e;#s=new Map;constructor(t,s){this.#t=t,this.#e=s}row(t,s=0){if(Array.isArray(t))return t[s];let n=this.#s.get(t)??[];return this.#s.set(t,n),n[s]??=this.#n(t,s),n[s]}#n({kind:t,offset:s,shape:[,n]},o){let i=this.#e+s+o*n*Ui[t].BYTES_PER_ELEMENT,r=new Ui[t](this.#t,i,n);if(t==="f4")return r;let a=new Float64Array(r);for(let l=1;l<n;l++)a[l]+=a[l-1];return a}};async function Ki(e){let{data:t,tables:s}=await Vi(e);return new fn(t,s)}function Ji(e,t){let[s,n]=[0,e.length];for(;s<n;){let o=s+n>>1;e[o]<t?s=o+1:n=o}return s}var fn=class{#t;#e;#s;constructor(t,s){this.#t=t,this.#e=s,this.algorithm=t.algorithm,this.agents=t.agents.map((n,o)=>({...n,tag:t.tags[o]})),this.recipients=s.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#s=this.agents.map(()=>[]);for(let n=0;n<this.m;n++)this.#s[this.recipients[n]].push(n)}#n(t,s,n){return this.#e.row(t,s)[n]}#o({items:t,at:s},n){return t[this.#n(s,0,n-1)]}goodName=t=>this.#t.goods[t];announcement=t=>Ft(this.#t.announcements,t,this.#e);reason=t=>this.#o(this.#t.steps.reasons,t);outlook=t=>this.#o(this.#t.steps.outlooks,t);rules=t=>this.#o(this.#t.steps.rules,t);caption=t=>this.#o(this.#t.steps.captions,t);period=t=>t?this.#o(this.#t.steps.periods,t):"";periodEnds=()=>j(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#t.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#t.steps.compared,t)??[]).map(([s,...n])=>[s,n]));sittingOut=t=>this.#o(this.#t.steps.sittingOut,t)??[];counter=(t,s,n)=>this.counterSeries(t,s)[n];counterSeries=(t,s)=>this.#e.row(this.#t.counters[t],s);guaranteesAt=t=>this.#t.guarantees.map(({title:s,help:n,status:o,readings:i,covers:r})=>({title:s,help:n,status:this.#n(o,0,t),reading:Ft(i,t,this.#e),covers:Ft(r,t,this.#e)}));isHigh=(t,s)=>this.#n(this.#t.high,t,s)===1;value=(t,s)=>this.#n(this.#t.values,t,s);held=(t,s)=>this.#n(this.#t.own,t,s);text(t,s,n){let{scale:o}=this.agents[t];return n?Wi(s,o,n):fe(s,o)}bundle=(t,s)=>this.#s[t].slice(0,Ji(this.#s[t],s));envies(t){let{grown:s}=this.#t,n=[];for(let o=0;o<this.n;o++){let i=this.#s[o][Ji(this.#s[o],t)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,t)),[l,f]=[s.ef,s.ef1].map(h=>BigInt(this.#n(h,r,i)));l>a&&n.push({from:r,to:o,own:a,worth:l,beyond:f>a})}}return n}share(t,s){let{shareLower:n,shareUpper:o}=this.#t;return[n,o??n].map(i=>BigInt(this.#n(i,t,s)))}ratio=(t,s,n)=>{let{top:o,bottom:i,upper:r,isRatio:a}=this.#t.measures[t],l=[o,i,r??i].map(f=>this.#n(f,s,n));return Fi(l,a)};measureSeries(t,s){let{top:n,bottom:o,upper:i}=this.#t.measures[t],r=l=>{let[f,h]=[n,l].map(d=>this.#e.row(d,s));return new Float64Array(f.length).map((d,p)=>Number(f[p])/(Number(h[p])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(t){let{line:s}=this.#t.measures[t];return s&&this.#e.row(s)}split(t,s){let n=this.#t.splits[t];if("levels"in n)return n.kinds.flatMap((a,l)=>j(this.#n(n.counts,l,s)).map(()=>n.levels.map((f,h)=>[f,this.#n(a,h,s)])));let o=Object.keys(n.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=s)),r=j(this.n).map(()=>[]);for(let a=0;a<s;a++)r[this.#n(a<i?n.resplits[i]:n.joins,0,a)].push(a);return r.map(a=>this.tally(t,a))}tally(t,s){let n=new Map;for(let o of s){let i=this.value(t,o);n.set(i,(n.get(i)??0)+1)}return[...n].sort((o,i)=>Number(i[0])-Number(o[0]))}};var Wl=900,cs=new Pe(g),hn=!0,he=0,dn=()=>g.scene.changes??"";function pn(){he&&(clearTimeout(he),he=0,g.post())}for(let e of["pointerover","focusin"]){let t=({target:s})=>!(s instanceof Element&&s.closest(".fv-player"));addEventListener(e,s=>t(s)&&pn(),{capture:!0})}async function Fl(){if(!hn||g.scene.s.startsWith("~"))return null;let e=Object.entries(g.scene).filter(([t])=>!t.includes("."));try{let t=await fetch(`${Y()}api/run?${new URLSearchParams(e)}`);return hn=t.headers.has("x-fairviz")||t.status===414,hn&&t.ok?await t.json():null}catch{return null}}var ls=class{#t=null;#e=null;#s=!1;#n="";constructor(t,s){this.show=t,this.#n=dn(),g.subscribe(()=>this.#i(),s)}forget(){this.#t=null}offer(t){this.#e=t,t.base!==this.#t?.base?this.#o(t):this.#i()}#o(t){this.#t=t,this.show(t);let s=t.whatIf?.refusals??{};t.changes===dn()&&Object.keys(s).length&&cs.drop(s)}async#i(){let[t,s,n]=[this.#t,this.#e,dn()];!t||t.changes===n?this.#n=n:s?.base===t.base&&s.changes===n?this.#o(s):!this.#s&&this.#n!==n&&await this.#r(n)}async#r(t){this.#s=!0,this.#n=t;let s=await Fl();this.#s=!1,s?s.base===this.#t?.base&&this.#o(s):pn(),this.#i()}};cs.onchange=()=>{g.scene["own.copy"]||g.set({"own.copy":_()}),clearTimeout(he),he=window.setTimeout(()=>wt(pn),Wl)};function Ul({options:e},{answer:t,reason:s}){return{answer:null,reason:`${t===null?"":`The answer is ${e[t].label}. `}${s} This was asked before, so it does not score.`}}function Yi(e,t,s){let n=[],o=!!t&&e?.key===t?.key,i=e;if(e?.isMove&&!e.show.reveal&&!o&&(i={...e,show:{...e.show,reveal:{answer:null,reason:"The move is made."}}},n.push(i.show)),!t||t.reveal&&!o)return{asked:i,shows:n};let{key:r,prompt:a,context:l}=t,f=!!e?.show.reveal&&!t.reveal,h=e&&o&&!f?e.show.id:s(),d={...t.reveal&&{[r]:h},...e?.scored},p=t.reveal&&(d[r]===h?t.reveal:Ul(t,t.reveal)),v=t.options.map(({label:u,facts:w,colour:y,ink:x,tag:O})=>({label:u,facts:w,colour:y,ink:x,tag:O})),m=p&&e?{...e.show,reveal:p}:{kind:"question",id:h,prompt:a,context:l,options:v,reveal:p};return{asked:{key:r,isMove:!!t.isMove,scored:d,show:m},shows:[...n,m]}}function fs(e){let t=Math.max(1,...e);return e.flatMap((s,n)=>s===t?[n]:[])}function Qi(e,{goods:t,high:s,low:n}){let o=new Map;for(let f of e.toSorted((h,d)=>h.team-d.team)){let h=f.team?`team ${f.team}`:f.member;o.set(h,[...o.get(h)??[],f])}let i=[...o.values()].slice(0,50),r=new Set,a=i.map((f,h)=>{let{team:d,nickname:p}=f[0],v=p.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),m=d?`Team ${d}`:v||`Student ${h+1}`,u=m;for(let y=2;r.has(u);y++)u=`${m} ${y}`;r.add(u);let w=t.map((y,x)=>2*f.filter(O=>O.high[x]).length>=f.length?"H":"L");return{name:u,high:s,low:n,cells:w}}),l=i.map(f=>f.map(({member:h})=>h));return{draft:{agents:a,goods:t},members:l,leftOut:o.size-i.length}}var Vl="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",St=class extends Error{};async function*Jl(e,t){let[s,n]=[e.getReader(),new TextDecoder],o="";for(let i=await s.read();!i.done;i=await s.read()){t();let r=(o+n.decode(i.value,{stream:!0})).split(`

`);o=r.pop()??"";for(let a of r)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var de=class{code="";isConnected=!1;problem="";#t=[];#e=null;#s=!1;#n=new AbortController;constructor(t,s,n){this.base=t,this.record=s,this.onchange=n}async request(t,s,{body:n,signal:o}={}){let i=await fetch(`${this.base}api/rooms${s}`,{method:t,signal:o,headers:{authorization:`Bearer ${this.record.secret}`,"content-type":"application/json"},body:n===void 0?void 0:JSON.stringify(n)});if(i.status>=500)throw new Error("The server is away.");if(!i.headers.has("x-fairviz"))throw new St(Vl);if(i.ok)return i;let{problem:r}=await i.json();throw[404,429].includes(i.status)?new Error(r):new St(r)}async open(){let{secret:t,saved:s}=this.record,n=await this.request("POST","",{body:{secret:t,saved:s}});this.code=(await n.json()).code}async stayConnected(){for(;!this.#n.signal.aborted;){try{await this.open(),await this.#o()}catch(t){t instanceof St&&(this.problem=t.message)}this.isConnected=!1,this.onchange(null),await new Promise(t=>setTimeout(t,700))}}async#o(){let t=new AbortController,s=()=>t.abort();this.#n.signal.addEventListener("abort",s,{signal:t.signal});let n=setTimeout(s,45e3),o=()=>{clearTimeout(n),n=setTimeout(s,45e3)};try{let{body:i}=await this.request("GET",`/${this.code}/watch`,{signal:t.signal});if(this.isConnected=!0,this.problem="",this.#e&&!this.#t.length&&this.#t.push(this.#e),this.#i(),i)for await(let r of Jl(i,o))this.onchange(r)}finally{clearTimeout(n),s()}}show(t){JSON.stringify(t)!==JSON.stringify(this.#e)&&(this.#e=t,this.#t=[...this.#t.filter((s,n)=>!n||s.kind==="question"),t],this.#i())}async#i(){if(!this.#s){for(this.#s=!0;this.isConnected&&this.#t.length;)try{await this.request("PUT",`/${this.code}/show`,{body:this.#t[0]}),this.problem="",this.#t.shift()}catch(t){t instanceof St?(this.problem=t.message,this.#t.shift(),this.onchange(null)):await new Promise(s=>setTimeout(s,700))}this.#s=!1}}leave(){this.isConnected=!1,this.#n.abort()}};var Xi=5,Kl=40;function Yl(e,t,s){let n=e.text(t,e.value(t,s),10),o=e.weights.length?e.block(s+1)?.[2]:void 0,i=o?[]:Object.keys(e.algorithm.counters);return[`${e.isHigh(t,s)?"high":"low"}: ${n}`,...i.map(r=>`${r} ${e.counter(r,t,s)}`),...o?[`place ${o.indexOf(t)+1}`]:[],`holds ${e.text(t,e.held(t,s),10)}`,...e.sittingOut(s).includes(t)?["sitting out"]:[]]}function Zi(e,t){let{trace:s,view:n,isAsking:o,step:i}=e,r=o?i:i-1;if(!n.quiz||r<0)return null;let a=s.block(r+1),l=a?a[0]-1+a[1].length:r+1+s.algorithm.foresight,f=j(Math.min(l,s.total,r+1+Xi)-r,r),h=a?j(r+1-a[0],a[0]-1).slice(-Xi):[];return{key:`${t} ${r}`,prompt:`Who gets good ${r+1} under ${e.title.textContent}?`,context:[...h.map(d=>`Good ${d+1} went to ${s.agents[s.recipients[d]].name}.`),...f.map(d=>s.announcement(d))],options:s.agents.map(({name:d,colour:p,ink:v,tag:m},u)=>({label:d,facts:Yl(s,u,r),colour:p,ink:v,tag:m})),reveal:o?null:{answer:s.recipients[r],reason:s.reason(r+1)},choose(d){let p=d<0?n.guesses:rs(n.guesses,r+1,d);e.set({step:r+1,quiz:"told",guesses:p})},place:e.quizBar}}function tr({trace:e,step:t,measure:s},n){let o=t&&e.agents[e.recipients[t-1]].name;return e.agents.map(({name:i},r)=>{let a=e.bundle(r,t),l=o===i?"you":o;return{members:n[r],title:i,lines:[t?`Good ${t} of ${e.total}, ${e.goodName(t-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${e.text(r,e.held(r,t))} to you.`,`${e.measures[s].axis}: ${e.ratio(s,r,t).text}`],goods:a.slice(-Kl).map(f=>({name:e.goodName(f),high:e.isHigh(r,f)}))}})}var[un,er]=["fairviz-room","fairviz-room-tab"],Ql=1500,Xl=150;function sr(e,t){try{return JSON.parse(e().getItem(t)??"null")}catch{return null}}function pe(){let e=sr(()=>localStorage,un);return e?.version===1?e:null}var Zl=()=>Array.from(crypto.getRandomValues(new Uint8Array(24)),e=>e.toString(16).padStart(2,"0")).join(""),mn=class{record=null;client=null;report={members:[],question:null,marking:null};#t=null;#e=0;onchange=()=>{};note="";constructor(){oi(()=>this.#i()),addEventListener("storage",({key:s})=>{s===un&&(this.record&&pe()?.tab!==this.record.tab?this.#o():this.record||this.onchange())});let t=pe();t&&t.tab===sr(()=>sessionStorage,er)&&this.#n(t)}#s(){try{localStorage.setItem(un,JSON.stringify(this.record)),sessionStorage.setItem(er,JSON.stringify(this.record?.tab))}catch{this.note="This browser is not storing the room, so a reload would lose it."}}async start(){let t={version:1,secret:Zl(),code:"",asked:null,marking:null,agents:null},s={...pe()??t,tab:_()},n=new de(Y(),s,()=>{});await n.open(),this.#n({...s,code:n.code}),this.#s(),this.#i()}#n(t){this.record=t;let s=new de(Y(),t,n=>{this.client===s&&(n&&(this.report=n),n?.saved&&(t.saved=n.saved,this.#s()),this.onchange())});s.code=t.code,this.client=s,s.stayConnected(),this.onchange()}#o(){this.client?.leave(),this.client=null,this.record=null,this.report={members:[],question:null,marking:null},this.onchange()}end(){let{client:t}=this;this.#o(),this.#s(),this.onchange(),t?.request("DELETE",`/${t.code}`).catch(()=>{})}followPlayer(t,s=""){this.#t=t,ie("quiz",t&&Zi(t,s))}#i(){let{record:t,client:s}=this;if(!t||!s)return;if(clearTimeout(this.#e),t.marking){let{id:f,goods:h,teams:d}=t.marking;return s.show({kind:"marking",id:f,goods:h,teams:d}),this.onchange()}let n=Zs(),{asked:o,shows:i}=Yi(t.asked,n,_),r=!!n&&o?.key===n?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(t.asked)&&(t.asked=o,this.#s());for(let f of i)s.show(f);r||s.show(this.#r()),this.onchange()},l=this.isPlayingAgents?Xl:Ql;r?a():(this.#e=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let t=this.#t?.trace.agents.map(({name:s})=>s);return!!t&&JSON.stringify(t)===JSON.stringify(this.record?.agents?.names)}#r(){return!this.#t||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:tr(this.#t,this.record.agents.members)}}get vote(){let[t,s,{question:n}]=[Zs(),this.record?.asked,this.report];if(!t||s?.key!==t.key||this.record?.marking)return null;let o=n?.id===s.show.id?n.counts:t.options.map(()=>0);return{ballot:t,counts:o,total:o.reduce((i,r)=>i+r,0)}}get marks(){let{marking:t}=this.report;return t&&t.id===this.record?.marking?.id?t.entries:[]}askForMarks(t){this.record&&(this.record.marking=t&&{...t,id:_()},this.note="",this.#s(),this.#i())}useMarks(){let{record:t}=this;if(!t?.marking)return;let{draft:s,members:n,leftOut:o}=Qi(this.marks,t.marking),i={id:_(),edit:_(),draft:s},r=R.freeName(`Class ${t.code}`,i.id);R.save({...i,name:r}),t.agents={names:s.agents.map(a=>a.name),members:n},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),g.set({quiz:null}),g.post({stream:{draft:s,name:r,record:`${i.id}.${i.edit}`,opens:"explore"}})}},B=new mn;function nr(e){ie("page",e&&{...e,choose:s=>{let n=e?.options[s<0?e.unguessed??0:s].sets;g.set(n??{}),g.post()}})}var tc=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,ec=e=>tc.test(new URL(e).hostname);function ue(){let e=Y().replace("/~/+/","/"),t=g.update?.publicBase||e;return{base:t,isLocalOnly:ec(t)}}var sc="Others cannot open this link: it works only on this computer. ",nc="To let your network in, start with fairviz --class, or name an address with --public-url.";function me(e,t,s={}){let n=()=>g.post({download:{id:_(),...t}});return b([V("save"),e],n,s)}function or({files:e,menu:t,note:s}){let n=e.map(([o,i,r])=>me(o,{subject:i,suffix:r}));return t?F(b([V("save"),t],null),c("div",{class:"fv-menu"},n,c("p",{class:"fv-muted"},s))):c("div",{class:"fv-row"},n)}function oc(e){T(e,c("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),me("Download the stream file",{subject:"stream",suffix:".json"}))}function ds(e){let t=c("div",{class:"fv-link"});async function s(){if(g.isSettled||(T(t,c("p",{role:"status"},"Waiting for the server\u2026")),await g.whenSettled()),!g.update)return;let{base:n,isLocalOnly:o}=ue(),{url:i,isLink:r}=gt(g.scene,g.update,n);if(!r)return oc(t);let a=c("input",{class:"fv-input",readonly:!0,value:i,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>a.select()}),l=c("p",{role:"status"}),h=o?c("p",{"data-testid":"fairviz-local-only"},c("b",{},sc),nc):c("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");T(t,l,a,h);let d=e||"It opens just what you see now.";try{await navigator.clipboard.writeText(i),l.textContent=`Link copied. ${d}`}catch{l.textContent=`Copy this link. ${d}`,a.focus()}}return F(b("Copy link",s),t)}var ir;async function ic(e){let t=await oo(e);return await new Promise((s,n)=>document.head.append(c("script",{src:t,onload:s,onerror:n}))),URL.revokeObjectURL(t),window.Plotly}var ps=class{#t;#e={part:""};#s="";#n=0;#o=new Map;#i;constructor(t,s,n){this.element=t,this.signal=n,ir??=ic(s),this.plotly=ir,n.addEventListener("abort",()=>{this.#t?.dispose(),this.#e.editable&&B.followPlayer(null)})}async receive({showing:t,options:s}){if(await te,this.#e=s,!s.editable)return this.#i?.forget(),this.#r(t);this.#i??=new ls(n=>this.#r(n),this.signal),this.#i.offer(t),!(!this.#t||this.#t.options.intro===s.intro)&&(this.#t.options.intro=s.intro,this.#t.render())}async#r(t){let[s,n]=[++this.#n,this.#o];this.#o=new Map;let o=await qi(t,p=>{let v=n.get(p)??Ki(p);return this.#o.set(p,v),v});if(s!==this.#n||this.signal.aborted)return;let i=this.#e,r=JSON.stringify([Di(o),i.panels,i.editable]),a="base"in t&&"changes"in t?`${t.base} ${t.changes}`:"",l=i.editable?p=>B.followPlayer(p,a):void 0,f={...i,scene:g,plotly:this.plotly,onrender:l};if(this.#t&&r===this.#s)return this.#t.options=f,this.#t.load(o);this.#s=r,this.#t?.dispose();let h=i.link?ds():void 0,d=i.editable?cs:void 0;this.#t=new as(this.element,o,{...f,extraTools:h},d)}};var rr=`.fv.fv-standing {
  display: flex;
  align-items: center;
  gap: 1em;
  min-height: 2.5rem;
}
.fv-standing > div {
  flex: 1;
  min-width: 0;
}
.fv-standing b {
  font-weight: 600;
}
/* A mark for each screen: solid if it is done, and hollow if not. */
.fv-screens {
  display: flex;
  gap: 2px;
  margin-bottom: 0.35em;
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
/* Until there is progress, the page is laid out as if these were not there. */
.stElementContainer:is([class*="st-key-standing-"], .st-key-forgetting):not(:has(.fv > *)) {
  display: none;
}
`;function ar(e,t,s,n){let o=c("div",{class:`fv fv-control ${e}`}),i="",r=()=>{let a=t();JSON.stringify(a)!==i&&T(o,s(a)),i=JSON.stringify(a)};return Lt.subscribe(r,n),r(),o}function lr({lesson:e,title:t,screens:s},n,o){function i({isBegun:r,done:a,answered:l,right:f,next:h}){if(!r)return null;let d=h?`${a.filter(Boolean).length} of ${a.length} done`:"All done",p=a.map(v=>c("i",{class:v&&"fv-done"}));return[c("div",{"data-testid":`fairviz-standing-${e}`},c("div",{class:"fv-screens","aria-hidden":"true"},p),c("b",{},d),l>0&&c("span",{class:"fv-muted"},` \xB7 Score: ${f} of ${l}`)),h&&b("Carry on",()=>n(h),{"aria-label":`Carry on with ${t}`})]}return ar("fv-standing",()=>Lt.standing(e,s),i,o)}function ac(){Lt.forget(),g.set({"own.answers":null}),g.post()}function cr(e){function t({isEmpty:n,isDurable:o}){return n?null:[!o&&c("span",{class:"fv-muted"},"This browser stores nothing, so your progress lasts until you close or reload."),F(b("Forget my progress",null),c("div",{class:"fv-menu"},c("p",{},"What you have done, and your scores, are kept only in this browser."),b("Forget it all",ac)))]}return ar("fv-row fv-forgetting",()=>({isEmpty:Lt.isEmpty,isDurable:Lt.isDurable}),t,e)}var fr=40,lc=12,ms=()=>`${ue().base}j/${B.record?.code}`;function vn(e,t,s){let n=()=>o.hidePopover(),o=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":t},c("header",{},c("h2",{class:"fv-title"},t),b("Close",n)),s(n));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),e.append(o),o.showPopover(),o}var us=new Map;function gn(){let[e,{client:t}]=[ms(),B],s=c("img",{class:"fv-qr",alt:`QR code of ${e}`});if(t&&!us.has(e)){let n=t.request("GET",`/${t.code}/qr?${new URLSearchParams({url:e})}`);us.set(e,n.then(async o=>URL.createObjectURL(await o.blob())))}return us.get(e)?.then(n=>s.setAttribute("src",n),()=>us.delete(e)),s}function wn(e){let{base:t,isLocalOnly:s}=ue(),n="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class";vn(e,"Join the class",()=>[gn(),c("p",{class:"fv-invitation"},`${t.replace(/^https?:\/\//,"")}j/`,c("b",{},B.record?.code)),s&&c("p",{class:"fv-wrong"},n)]).classList.add("fv-inviting")}async function cc(){let{client:e}=B,t=await e?.request("GET",`/${e.code}/results.csv`);if(!t)return;let s=URL.createObjectURL(await t.blob());c("a",{href:s,download:`class ${e?.code}.csv`}).click()}function hr(e){let t=c("p",{class:"fv-wrong",role:"alert"}),s=o=>()=>o()?.catch(i=>T(t,`That did not work: ${i.message}`)),n=B.report.members.map(({id:o,nickname:i})=>{let r=i||"No nickname",a=()=>B.client?.request("DELETE",`/${B.record?.code}/members/${o}`).then(()=>l.remove()),l=c("li",{},c("span",{class:i?null:"fv-muted"},r),b("Remove",s(a),{"aria-label":`Remove ${r}`}));return l});vn(e,"The class",o=>{let i=b("End it, and forget its results",()=>{o(),B.end()},{hidden:!0}),r=b("End the class",()=>{[r.hidden,i.hidden]=[!0,!1],i.focus()});return[n.length?c("ul",{class:"fv-members"},n):c("p",{},"Nobody has joined yet."),c("div",{class:"fv-row"},b("Results as CSV",s(cc)),r,i),t]})}function fc(e,t,s){let[n,o]=t.map(r=>r?.split("/").map(Number).reduce((a,l)=>a/l)),i=e.find((r,a)=>e.indexOf(r)!==a);return!e.length||e.length>fr?`Name from 1 to ${fr} goods.`:i?`Two goods are named \u201C${i}\u201D.`:!Number.isFinite(n)||!(Number(n)>Number(o))?"The high value must be a number above the low one.":!s&&B.report.members.length>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function dr(e){let t=c("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[s,n]=["5","1"].map(a=>c("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=B.report.members.length>lc,i=c("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>c("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),r=c("p",{class:"fv-wrong",role:"alert"});vn(e,"The class as agents",a=>{let l=()=>{let h=t.value.normalize().split(t.value.includes(`
`)?`
`:",").map(p=>p.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),d=[se(s.value),se(n.value)];r.textContent=fc(h,d,Number(i.value)),!r.textContent&&(a(),B.askForMarks({goods:h,teams:Number(i.value),high:d[0]??"",low:d[1]??""}))};return[c("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),c("label",{class:"fv-stacked"},"The goods, in order of arrival",t),c("div",{class:"fv-row"},c("label",{},"High ",s),c("label",{},"Low ",n),c("label",{},"Students ",i)),r,b("Ask the class",l,{class:"fv-button fv-primary"})]}),t.focus()}var hc=6,mr=b("",()=>wn($t),{class:"fv-button fv-code",title:"Show how to join"}),vr=b("",()=>hr($t)),ve=c("p",{class:"fv-room-status",role:"status"}),vs=c("div",{class:"fv-row"}),ge=c("div",{class:"fv-bars","data-testid":"fairviz-bars"}),gr=c("p",{class:"fv-wrong fv-room-warning",role:"alert"}),wr=b("Class as agents",()=>dr($t)),$t=c("div",{class:"fv fv-room"},mr,vr,ve,vs,wr,gr),bn=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"alert"}),xn=b("Start a class",async()=>{try{await B.start(),wn($t)}catch(e){bn.textContent=e instanceof St?e.message:"The server did not answer. Try again.",bn.showPopover()}});et.append(xn,bn);var pr=new Map;function Ut(e,t,s){pr.get(e)!==JSON.stringify(t)&&T(e,s()),pr.set(e,JSON.stringify(t))}function dc(e,t,s){let n=t.map((f,h)=>h).sort((f,h)=>t[h]-t[f]),o=t.map((f,h)=>h).filter(f=>n.indexOf(f)<hc||f===s),i=t.reduce((f,h,d)=>o.includes(d)?f:f+h,0),r=o.map(f=>({...e[f],count:t[f],isRight:f===s})),a=i?[...r,{label:"Others",colour:void 0,count:i,isRight:!1}]:r,l=Math.max(1,...a.map(({count:f})=>f));return a.map(({label:f,colour:h,count:d,isRight:p})=>c("div",{class:p?"fv-bar fv-right":"fv-bar"},c("span",{class:"fv-who"},p&&"\u2713 ",f),c("b",{},d),c("i",{style:`--part:${d/l};--colour:${h??"var(--accent)"}`})))}var ur=e=>()=>B.vote?.ballot.choose(e);function pc({ballot:e,counts:t}){let s=fs(t),n={class:"fv-button fv-primary"};if(e.reveal)return null;let o=()=>{let[i,r]=fs(B.vote?.counts??[]);(!e.isMove||r===void 0)&&ur(i===void 0||r!==void 0?-1:i)()};return e.isMove?s.length<2?b("Make the class's move",o,{...n,disabled:!s.length}):["A tie, which you break:",s.map(i=>b(e.options[i].label,ur(i)))]:b("Reveal",o,n)}function uc(){let{vote:e,record:t,marks:s}=B,n=B.report.members.length;if(ge.remove(),t?.marking)return ve.textContent=`${s.length} of ${n} have marked the goods`,Ut(vs,["marking",!s.length],()=>[b("Use their answers",()=>B.useMarks(),{class:"fv-button fv-primary",disabled:!s.length}),b("Cancel",()=>B.askForMarks(null))]);if(!e)return ve.textContent=B.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote",Ut(vs,null,()=>null);let{ballot:o,counts:i,total:r}=e,a=o.isMove?fs(i):[];ve.textContent=`${r} of ${n} voted`,Ut(vs,[o.key,o.reveal,a.length<2?a.length:a],()=>pc(e)),!(!o.reveal&&!(o.isMove&&r))&&(Ut(ge,[o.key,i],()=>dc(o.options,i,o.reveal?.answer??null)),o.place?o.place.insertBefore(ge,o.place.lastElementChild):ve.after(ge))}function br(){let{record:e,client:t,report:s,vote:n}=B,o=pe();if(document.documentElement.classList.toggle("fv-has-room",!!e),xn.hidden=!!e,xn.textContent=o&&!e?`Go on with class ${o.code}`:"Start a class",!e)return ge.remove(),$t.removeAttribute("data-testid");Object.assign($t.dataset,{testid:"fairviz-room",join:ms(),present:s.members.length,votes:n?.total??0}),Ut(mr,[ms(),t?.isConnected],()=>[gn(),c("b",{},e.code)]),Ut(vr,s.members.length,()=>`${s.members.length} joined`),wr.hidden=!!(n||e.marking),gr.textContent=t?.problem||(t?.isConnected?B.note:"Connecting to the room\u2026"),uc()}B.onchange=br;br();var xr=`html:not(.fv-has-room) .st-key-room {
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
`;var yr=`.fv.fv-saved {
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
`;var gc=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),kr=(e,t)=>`${e.toLocaleString("en")} ${t}${e===1?"":"s"}`,yn=()=>g.scene["own.record"]?.split(".")[0],gs=class{#t=[];#e=null;#s=new Map;#n=c("div",{class:"fv-row"});#o=c("ul",{class:"fv-saved-list"});root=c("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#n,this.#o);constructor(){R.subscribe(()=>this.#e&&this.#l())}receive(t){this.#e=t,this.#l()}#i(t,s){let n=R.streams.get(t);n&&(R.save({...n,name:s}),t===yn()&&(g.set({name:R.streams.get(t)?.name??s}),g.post()))}#r({draft:t,name:s}){let n={id:_(),edit:_(),name:s,draft:t};g.set({"own.record":_t(n),name:R.freeName(s,n.id)}),R.save(n),g.post()}#a(t){let{id:s}=t,n=()=>{let u=t.name;if(!i.value.trim())return f(t);this.#t.push({done:`Renamed \u201C${u}\u201D.`,undo:()=>this.#i(s,u)}),this.#i(s,i.value)},o=()=>{this.#t.push({done:`Deleted \u201C${t.name}\u201D.`,undo:()=>R.save(t)}),R.remove(s),this.#n.querySelector("button")?.focus()},i=c("input",{class:"fv-input",maxlength:190,onchange:n}),[r,a]=[c("span",{class:"fv-muted"}),c("div",{class:"fv-menu"})],l={Open:b("Open",()=>ze(s,"explore")),Edit:b("Edit",()=>ze(s,"build")),Download:b("Download",null),Delete:b("Delete",o)},f=u=>{t=u;let{draft:w}=t;i.value=t.name,i.ariaLabel=`Name of ${t.name}`;for(let[M,$]of Object.entries(l))$.ariaLabel=`${M} ${t.name}`;let y=`${kr(w.agents.length,"agent")}, ${kr(w.goods.length,"good")}`,x=s===yn()?" The current stream.":"";r.textContent=`${y}. Edited ${gc.format(t.updated)}.${x}`;let O={subject:"stream",draft:w,name:t.name};T(a,me("As JSON",{...O,suffix:".json"}),me("As CSV",{...O,suffix:".csv"}))},{Open:h,Edit:d,Download:p,Delete:v}=l,m=c("div",{class:"fv-row"},h,d,F(p,a),v);return{element:c("li",{},i,r,m),draw:f}}#c(){let[t,s]=[this.#t.at(-1),this.#e],n=R.streams.has(yn()??""),o="They are kept in this browser only. Download any that you cannot afford to lose.";R.streams.size||(o="Streams that you edit or import are kept here by themselves."),R.isDurable||(o="This browser is not storing them, so they last only until you leave. Download them.");let i=()=>this.#t.pop()?.undo();T(this.#n,t&&[c("span",{role:"status"},t.done),b("Undo",i)],s&&!n&&b(`Keep \u201C${s.name}\u201D here`,()=>this.#r(s)),c("span",{class:R.isDurable?"fv-muted":"fv-wrong"},o))}#l(){this.#c();let t=R.list().map(n=>{let o=this.#s.get(n.id)??this.#a(n);return this.#s.set(n.id,o),o.draw(n),o.element}),s=[...this.#o.children];(t.length!==s.length||t.some((n,o)=>n!==s[o]))&&this.#o.replaceChildren(...t)}};var Sr=`.fv.fv-map {
  /* The height that the page's heading and controls leave. */
  --side: clamp(21rem, 100vh - 17.5rem, 40rem);
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.8em 2.5em;
  font-size: 16px;
}
.st-key-lesson-activity .fv.fv-map {
  --side: clamp(21rem, 100vh - 24rem, 36rem);
}
.fv-presenting-page .fv.fv-map {
  --side: clamp(21rem, min(100vh - 12.5rem, 55vw), 60rem);
  gap: 0.8em 1.4em;
  font-size: var(--large);
}
.fv-presenting-page .st-key-lesson-activity .fv.fv-map {
  --side: clamp(19rem, min(100vh - 21rem, 50vw), 60rem);
}
.fv-map-plot {
  container-type: inline-size;
  flex: 0 1 var(--side);
  min-width: 0;
}
.fv-map-plot > p {
  font-weight: 600;
}
.fv-map-across {
  text-align: right;
}
.fv-map [role="row"] {
  display: grid;
  grid-template-columns: repeat(calc(var(--points) + 1), minmax(0, 1fr));
  align-items: center;
  font-size: max(11px, 2.9cqw);
}
.fv-map [role="rowheader"] {
  padding-right: 0.35em;
  text-align: right;
}
.fv-map [role="columnheader"] {
  padding-block: 0.25em;
  text-align: center;
}
.fv-map [role="gridcell"] button {
  position: relative;
  display: block;
  width: 100%;
  aspect-ratio: 1;
  outline: none;
}
/* A ring of its own, since the sign would cover an outline. */
.fv-map [role="gridcell"] button:is(:hover, :focus-visible, [aria-current])::after {
  content: "";
  position: absolute;
  inset: 0;
  z-index: 1;
  border: 2px solid var(--text);
  border-radius: 22%;
  box-shadow: inset 0 0 0 2px var(--bg);
}
.fv-map [role="gridcell"] button:is(:hover, :focus-visible)::after {
  inset: -3px;
  z-index: 2;
  border: 4px solid var(--accent);
}

.fv-standing {
  --ink: var(--muted);
  flex: none;
  width: 1.7em;
  height: 1.7em;
  fill: none;
  stroke: var(--ink);
  stroke-width: 2.2;
  stroke-linecap: round;
  stroke-linejoin: round;
  border-radius: 50%;
  background: color-mix(in srgb, var(--ink) 17%, var(--bg));
}
.fv-standing-kept {
  --ink: var(--good);
}
.fv-standing-lost {
  --ink: var(--bad);
}
.fv-standing-always-lost {
  stroke: #fff;
  stroke-width: 1.6;
  border-radius: 0;
  background: #b23a2e;
}
.fv-standing-conjectured {
  border: 1px dashed var(--muted);
  border-radius: 0;
  background: none;
}
.fv-map button .fv-standing {
  position: absolute;
  inset: 15%;
  z-index: 1;
  width: 70%;
  height: 70%;
}
/* The proof covers all that lies between the points, up to the lines at 1 and 2. */
.fv-map button[data-standing="always-lost"]::before {
  content: "";
  position: absolute;
  inset: -50%;
  background: #b23a2e;
  pointer-events: none;
}

.fv-map-key {
  display: grid;
  flex: 1 1 15em;
  gap: 0.9em;
  max-width: 28em;
}
.fv .fv-map-reading {
  display: flex;
  align-items: center;
  gap: 0.55em;
  min-height: 3.4em;
  padding: 0.3em 0.6em;
  border-radius: 8px;
  background: var(--faint);
  font-weight: 600;
  overflow-wrap: anywhere;
}
.fv .fv-map-legend {
  display: grid;
  gap: 0.7em;
  margin: 0;
  padding: 0 0 0 0.6em;
  font-size: inherit;
}
.fv .fv-map-legend li {
  display: flex;
  gap: 0.55em;
  margin: 0;
  padding: 0;
  font-size: inherit;
}
.fv .fv-map-key > .fv-muted {
  padding-left: 0.6em;
  font-size: 0.875em;
}
@media (max-width: 700px) {
  .fv-map-plot {
    flex-grow: 1;
  }
}
`;var $r="M8 8l8 8M16 8l-8 8",Or={kept:"M7 12.5l3.5 3.5L17 8.5",lost:$r,"always-lost":$r,unknown:"M8 12h8"},kn=e=>S("svg",{class:`fv-standing fv-standing-${e}`,viewBox:"0 0 24 24","aria-hidden":"true"},e in Or&&S("path",{d:Or[e]}));function bc(e,[t,s],n){return{ArrowLeft:[t-1,s],ArrowRight:[t+1,s],ArrowUp:[t,s+1],ArrowDown:[t,s-1],Home:[0,s],End:[n,s]}[e]?.map(i=>W(i,0,n-1))}function xc({standings:e,meanings:t,conjecture:s}){let o=[...Object.entries(t).filter(([i])=>e.flat().includes(i)),["conjectured",["Conjectured",s]]];return c("ul",{class:"fv-map-legend"},o.map(([i,[r,a]])=>c("li",{},kn(i),c("span",{},c("b",{},`${r}. `),a))))}function Er(e,t){let{names:s,ratios:n,standings:o,meanings:i,marked:r}=e,a=([u,w,y])=>`${s[0]} ${u}, ${s[1]} ${w}: ${i[y][0].toLowerCase()}`,l=c("p",{class:"fv-map-reading"}),f=u=>T(l,u?[kn(u[2]),a(u)]:"Pick a point to play it"),h=n.map((u,w)=>n.map((y,x)=>{let O=[u,y,o[w][x]],M={type:"button",tabindex:-1,"aria-label":a(O),"aria-current":r?.[0]===u&&r[1]===y&&"true","data-standing":O[2],"data-id":`point-${w}-${x}`,onclick:()=>t([u,y]),onpointerenter:()=>f(O),onpointerleave:()=>f(r),onfocus:()=>{d(h[w][x]),f(O)},onblur:()=>f(r),onkeydown:$=>p($,[w,x])};return c("button",M,kn(O[2]))}));function d(u){for(let w of h.flat())w.tabIndex=w===u?0:-1}function p(u,w){let y=bc(u.key,w,n.length);!y||u.altKey||u.ctrlKey||u.metaKey||(u.preventDefault(),h[y[0]][y[1]].focus())}d(h.flat().find(u=>u.ariaCurrent)??h[0][0]),f(r);let v=n.map((u,w)=>c("div",{role:"row"},c("span",{role:"rowheader"},u),h.map(y=>c("span",{role:"gridcell"},y[w])))),m=c("div",{role:"row"},c("span",{role:"gridcell"}),n.map(u=>c("span",{role:"columnheader"},u)));return c("div",{class:"fv fv-map","data-testid":"fairviz-map"},c("div",{class:"fv-map-plot",style:`--points: ${n.length}`},c("p",{class:"fv-map-up"},`\u2191 ${s[1]}'s ratio, high \xF7 low`),c("div",{role:"grid","aria-label":e.title},v.toReversed(),m),c("p",{class:"fv-map-across"},`${s[0]}'s ratio, high \xF7 low \u2192`)),c("div",{class:"fv-map-key"},l,xc(e),c("p",{class:"fv-muted"},`The axes are not to scale. ${e.note}`)))}document.head.append(c("style",{},An,Ln,xr,zn,yr,Sr,Qn,rr));var Sn=new WeakMap,ws=new Ee(g,R),Mr=new gs;function st(e,t){let s=e.shows;return e.shows=JSON.stringify(t),s!==e.shows}function K(e,t){t.parentElement!==e.element&&e.element.replaceChildren(t)}var bs=e=>c("div",{class:"fv fv-control"},e),yc={inbox:(e,t,{setStateValue:s})=>wo(n=>s("message",n)),keeper(e,t){st(e,t)&&(xo(t),g.update===t&&nr(t.ballot))},room:e=>K(e,$t),link:(e,t)=>st(e,t)&&K(e,bs(ds(t.note))),present:e=>st(e,"")&&K(e,bs(ei(e.life.signal))),uploadNote:e=>st(e,"")&&K(e,eo()),downloads:(e,t)=>st(e,t)&&K(e,bs(or(t))),async editor(e,t){await te,await ws.receive(t),K(e,ws.root)},outcome(e,t){ws.receiveOutcome(t),K(e,ws.outcome.root)},async myStreams(e,t){await Promise.all([te,R.ready]),Mr.receive(t),K(e,Mr.root)},lecture:(e,t)=>K(e,$i.receive(t)),lessonExport:(e,t)=>st(e,t)&&K(e,bs(Ei(t))),lessonStanding(e,t){st(e,t)&&K(e,lr(t,s=>e.choose?.(s),e.life.signal))},forgetting:e=>st(e,"")&&K(e,cr(e.life.signal)),verdictMap(e,t){st(e,t)&&K(e,Er(t,s=>e.choose?.(s)))},fileGrid(e,t){e.grid??=new Me(s=>e.choose?.(s)),K(e,e.grid.root),st(e,t)&&e.grid.draw(t)},player(e,t,{data:{scripts:s}}){e.player??=new ps(e.element,s.plotly,e.life.signal),st(e,[t.identity,t.options])&&e.player.receive(t)}};function Fm(e){let{data:t,parentElement:s}=e,n=Sn.get(s)??{element:s.appendChild(c("div")),life:new AbortController};return Sn.set(s,n),n.choose=o=>e.setTriggerValue("choice",o),Cn(s),Oi(),yc[t.kind](n,t.data,e),()=>setTimeout(()=>{s.isConnected||(Sn.delete(s),n.life.abort())})}export{Fm as mount};
