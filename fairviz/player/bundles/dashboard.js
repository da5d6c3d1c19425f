// Built by `make bundle`. Edit the sources, not this file.
function Bs(e,t,s){for(let[n,o]of Object.entries(t))o==null||o===!1||(n.startsWith("on")?e.addEventListener(n.slice(2),o):e.setAttribute(n,o===!0?"":o));return e.append(...s.flat(1/0).filter(n=>n||n===0)),e}function c(e,t={},...s){return Bs(document.createElement(e),t,s)}function O(e,t={},...s){return Bs(document.createElementNS("http://www.w3.org/2000/svg",e),t,s)}function N(e,...t){e.replaceChildren(),Bs(e,{},t)}function Lt(e,...t){let s=t.flat(1/0).filter(Boolean),n=[...e.children];if(s.length!==n.length||s.some((o,i)=>o.parentNode&&o!==n[i])){e.replaceChildren(...s);return}s.forEach((o,i)=>o.isEqualNode(n[i])||n[i].replaceWith(o))}function Ps(e,t){let s=Array.from(e);return s.length>t?`${s.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var W=(e,t,s)=>Math.max(t,Math.min(s,e)),B=(e,t=0)=>Array.from({length:Math.max(0,e)},(s,n)=>t+n),ga={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function K(e){return O("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},O("path",{d:ga[e]}))}function q(e,t,s,n={}){return c("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:s},...n},K(e))}function b(e,t,s={}){return c("button",{type:"button",class:"fv-button",onclick:t,...s},e)}function Bt(e,t,s){let n=t.map(([r,a,l])=>b(a,()=>s(r),{class:"fv-tab",title:l}));return{element:c("div",{class:"fv-tabs",role:"group","aria-label":e},n),show:r=>n.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function G(e,...t){let s=c("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=s,s.addEventListener("beforetoggle",()=>{let n=e.getBoundingClientRect();s.style.top=`${Math.min(n.bottom+4,innerHeight-140)}px`;let o=n.right>innerWidth/2?["right",innerWidth-n.right]:["left",n.left];Object.assign(s.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),c("span",{class:"fv-popup"},e,s)}var Hn=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;var Fn=`/* What only a lesson's player has: pointers and pictures. */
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
`;var Wn=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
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
`;var Gn=`/* The player's frame: its toolbar, narration and cards. */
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
`;var Un=`/* Present: everything in one window, with no scrolling. */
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
`;var Vn=`/* What is drawn inside the cards. */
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
.fv-plot .trace-worst .js-line {
  stroke: currentColor !important;
}
.fv-plot .trace-worst .point {
  fill: currentColor !important;
}
.fv-worst {
  width: 100%;
  padding: 0 0.4em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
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
`;var Jn=[Hn,Gn,Vn,Fn,Un,Wn].join(`
`);var Kn=`.fv.fv-corner {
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
`;var Z=c("div",{class:"fv fv-corner"});function Yn(e){let t=getComputedStyle(e);for(let n of["--st-background-color","--st-text-color","--st-primary-color"])Z.style.setProperty(n,t.getPropertyValue(n));Z.style.fontFamily=t.fontFamily;let s=new URLSearchParams(location.search).has("embed");!Z.isConnected&&!s&&document.body.append(Z)}var Qn=`.fv-editor {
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
`;function Y(e){return new Promise((t,s)=>{e.oncomplete=e.onsuccess=()=>t(e.result),e.onabort=e.onerror=()=>s(e.error)})}function at(e,t){let s,n=()=>{if(s)return s;let o=indexedDB.open(e);return o.onupgradeneeded=()=>o.result.createObjectStore(t),s=Y(o),s.then(i=>{i.onclose=()=>s=void 0},()=>{s=void 0}),s};return(o,i)=>n().then(r=>i(r.transaction(t,o).objectStore(t)))}var js;function mt(){return js||(js=at("keyval-store","keyval")),js}function Ct(e,t=mt()){return t("readonly",s=>Y(s.get(e)))}function Ds(e,t,s=mt()){return s("readwrite",n=>(n.put(t,e),Y(n.transaction)))}function Ne(e,t,s=mt()){return s("readwrite",n=>new Promise((o,i)=>{let r=n.get(e);r.onsuccess=function(){try{n.put(t(r.result),e),o(Y(n.transaction))}catch(a){i(a)}},r.onerror=()=>i(r.error)}))}function Xn(e,t=mt()){return t("readwrite",s=>(s.delete(e),Y(s.transaction)))}function qs(e,t=mt()){return t("readwrite",s=>(e.forEach(n=>s.delete(n)),Y(s.transaction)))}function Zn(e=mt()){return e("readwrite",t=>(t.clear(),Y(t.transaction)))}function Hs(e,t){return e.openCursor().onsuccess=function(){this.result&&(t(this.result),this.result.continue())},Y(e.transaction)}function to(e=mt()){return e("readonly",t=>{if(t.getAllKeys)return Y(t.getAllKeys());let s=[];return Hs(t,n=>s.push(n.key)).then(()=>s)})}function eo(e=mt()){return e("readonly",t=>{if(t.getAll)return Y(t.getAll());let s=[];return Hs(t,n=>s.push(n.value)).then(()=>s)})}function so(e=mt()){return e("readonly",t=>{if(t.getAll&&t.getAllKeys)return Promise.all([Y(t.getAllKeys()),Y(t.getAll())]).then(([n,o])=>n.map((i,r)=>[i,o[r]]));let s=[];return Hs(t,n=>s.push([n.key,n.value])).then(()=>s)})}var Ae=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let s=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(s.filter(([,n])=>n!==null)))}replace(t){this.scene=t;for(let s of[...this.#t])s()}subscribe(t,s){this.#t.add(t),s?.addEventListener("abort",()=>this.#t.delete(t))}};var Ws={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Gs=Object.keys(Ws),Fs=e=>/^\d+$/.test(e)?Number(e):null,no=e=>e.split("_").filter(Boolean),Ea={step:Fs,focus:Fs,rows:Fs,speed:e=>Number(e)>0?Number(e):1,guesses:no,presented:no,present:e=>e==="1"||e==="true"};function oo(e,t){let s=Gs.filter(n=>t+n in e).map(n=>[n,(Ea[n]??String)(e[t+n])]);return{...Ws,...Object.fromEntries(s)}}function io(e,t){let s=Object.entries(e).map(([n,o])=>{let i=Ws[n];return JSON.stringify(o)===JSON.stringify(i)?[t+n,null]:Array.isArray(o)?[t+n,o.join("_")]:[t+n,o===!0?"1":String(o)]});return Object.fromEntries(s)}var zt="s",Le=[zt,"upload.file","upload.pasted","learn.file"],Pt=({page:e="explore"})=>e==="explore"?"":e,oe=e=>Le.map(t=>e[t]).filter(t=>t?.startsWith("~")),Ma=e=>e.slice(0,Math.max(0,e.indexOf(".")));function ro(e,t){return Object.keys({...e,...t}).filter(s=>!Gs.includes(s.replace(/^board\./,""))).every(s=>e[s]===t[s])}function xt(e,{shown:t,version:s,longest:n,streamReference:o},i,r=[]){let{page:a,[zt]:l,...f}=e,h=Object.entries(f).filter(([g])=>t.includes(Ma(g)));h.sort(([g],[y])=>g<y?-1:1);let d=g=>{let y=String(new URLSearchParams([...r,...g]));return i+Pt(e)+(y&&`?${y}`)},m=g=>d([["v",s],...h,...t.includes("")?[[zt,g]]:[]]),v=m(l),p=!t.includes("")||!l.startsWith("~");if(v.length<=n)return{url:v,isLink:p};let u=m(o);return{url:u.length<=n?u:d([]),isLink:!1}}var _=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Ta=5e4,Ce=class extends Ae{update=null;outbox=null;isMoving=!1;#t="";#e="";#n="";constructor(t){super(),this.port=t}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let t=new AbortController;return new Promise(s=>{let n=()=>this.isSettled&&s(t.abort());this.subscribe(n,t.signal),n()})}get#s(){return this.isMoving&&this.#n!==this.port.pathShown()}post(t={}){let s=this.isMoving?this.port.pathShown():this.#n;this.outbox={...this.outbox,...t,...t.restores&&{at:s},id:_(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#t=this.#s?"":this.#e,this.outbox&&!this.#s&&this.port.send(this.outbox)}restore(t){this.outbox=null,this.isMoving=!0,this.scene=t,this.post({restores:!0}),this.replace(t)}receive(t){if(this.#n=t.at,this.#e=`${t.session} ${t.at}`,this.#s)return this.#t="",this.port.followAddress();if(this.isMoving&&this.outbox&&this.#t!==this.#e)return this.post();if(this.outbox&&this.outbox.id!==t.acknowledged){this.#t!==this.#e&&this.#o();return}let[s,n]=[this.update,this.outbox],o=this.isMoving&&n?.restores;this.isMoving=!1;let i=s?.session!==t.session,r=this.#i(t);s&&t.places>(i?0:s.places)&&!o&&this.port.leave(this.scene),this.update=t,this.scene=r,t.missing.length||(this.outbox=null,i&&!ro(r,t.scene)?this.post({restores:!0}):JSON.stringify(n).length>Ta&&this.post()),this.replace(r)}#i(t){if(t.isRefused)return t.scene;if(!this.update)return this.port.remembered()??t.scene;let s=this.update.session===t.session?this.update.revision:0,n={...this.scene};for(let[o,i]of Object.entries(t.stamps))i<=s||(o in t.scene?n[o]=t.scene[o]:delete n[o]);return n}};var ao=!1;function yt(){ao||(ao=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var lo=()=>`only in this browser, at ${location.host}`,jt=(e="")=>c("span",{class:"fv-muted","data-testid":"fairviz-storage-note"},`Kept ${lo()}. A browser may clear it, as Safari does after a week without a visit. ${e}`),Dt=e=>c("span",{class:"fv-muted","data-testid":"fairviz-storage-note"},`${e} kept ${lo()}. If earlier work is missing, try the address and port where you made it.`);var co=1,Na=190,qt=({id:e,edit:t})=>`${e}.${t}`,ze=class{streams=new Map;isDurable=!0;#t=new Set;#e;#n;constructor(t="fairviz-streams"){this.#e=at(t,"streams"),this.#n=new BroadcastChannel(t),this.#n.onmessage=({data:s})=>this.#s(async()=>this.#o(s,await Ct(s,this.#e))),this.ready=this.#s(async()=>{for(let s of await eo(this.#e))this.#o(s.id,s)})}async#s(t){try{await t()}catch{this.isDurable=!1}this.#i()}#o(t,s){s?.version===co?this.streams.set(t,s):this.streams.delete(t)}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}list(){return[...this.streams.values()].sort((t,s)=>s.updated-t.updated)}freeName(t,s){let n=this.list().filter(r=>r.id!==s),o=t.trim().slice(0,Na)||"Untitled",i=o;for(let r=2;n.some(a=>a.name===i);r++)i=`${o} ${r}`;return i}save(t,s=t.edit){let n=this.freeName(t.name,t.id),o=structuredClone({updated:Date.now(),...t,name:n,version:co});return yt(),this.streams.set(o.id,o),this.#i(),this.#s(async()=>{let i=[o.id];await this.#e("readwrite",r=>{let a=r.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==s){let f=_(),h={...l,id:f,name:this.freeName(`${l.name} (other edit)`,f)};this.#o(f,h),r.put(h,f),i.push(f)}r.put(o,o.id)},Y(r.transaction)});for(let r of i)this.#n.postMessage(r)})}remove(t){return this.streams.delete(t),this.#i(),this.#s(async()=>{await Xn(t,this.#e),this.#n.postMessage(t)})}close(){this.#n.close()}};var Aa=3e7;function fo(e,t){let s=e.length;for(;e.includes(t(s));)s++;return t(s)}function Ie({agents:e,goods:t},s){let n=e.map(o=>o.name);e.push({name:fo(n,o=>s[o]??`Agent ${o+1}`),high:e.at(-1)?.high??"5",low:e.at(-1)?.low??"1",cells:t.map(()=>"L")})}function ho({agents:e,goods:t}){t.push(fo(t,s=>`g${s+1}`));for(let s of e)s.cells.push("L")}function uo(e,t){Object.assign(e,{agents:[],goods:[],id:_(),name:"Untitled"}),Ie(e,t),Ie(e,t)}var Re=class{value=null;past=[];future=[];cameWithOtherValues=!1;#t="";#e=new Map;constructor(t,s){this.library=t,this.post=s}async follow({draft:t,name:s,record:n,isExample:o,hasMistake:i,adoption:r}){await this.library.ready;let[a,l]=n.split("."),f=this.library.streams.get(a),h=r!==this.#t;if(this.#t=r,!h)return this.#n(a,l);a&&this.#e.set(a,l);let{agents:d,goods:m}=i&&f?f.draft:t,v={agents:d,goods:m,id:a,name:f?.name??s,isExample:o};return JSON.stringify(v)===JSON.stringify(this.value)?!1:(this.value&&this.#s(),this.value=structuredClone(v),this.cameWithOtherValues=d.some(({cells:p})=>p.some(u=>!/^[HL]$/.test(u))),!0)}#n(t,s){let{value:n}=this;n&&t&&!this.#e.has(t)&&(this.#e.set(t,s),n.id=t);let o=this.library.streams.get(n?.id??"")?.name;return!n||!o||o===n.name?!1:(n.name=o,!0)}#s(){let t=JSON.stringify(this.value);for(this.past.push(t),this.future.length=0;this.past.length>1&&this.past.length*t.length>Aa;)this.past.shift()}#o(t){let{id:s,agents:n,goods:o,isExample:i}=t,r=structuredClone({agents:n,goods:o});if(!s)return this.post({draft:r,name:i?"":t.name,record:""});t.name=this.library.freeName(t.name,s);let a={id:s,edit:_(),name:t.name,draft:r};this.library.save(a,this.#e.get(s)),this.#e.set(s,a.edit),this.post({draft:r,name:t.name,record:qt(a)})}edit(t){let{value:s}=this;if(!s)return;this.#s(),s.name=this.library.streams.get(s.id)?.name??s.name;let n=s.name;t(s),!s.id&&s.name===n&&(s.name+=" (edited)"),s.id||=_(),this.#o(s)}#i(t,s){let n=t.pop();if(!n)return;s.push(JSON.stringify(this.value));let o=JSON.parse(n);this.value=o,this.#o(o)}undo(){this.#i(this.past,this.future)}redo(){this.#i(this.future,this.past)}};var lt=40,It=(e,t,s)=>b(e,t,{"data-id":e,...s});function La(e,t){let s=o=>{e.first=o,e.draw()},n=c("input",{type:"number",class:"fv-input fv-level",min:1,max:t,value:e.first+1,"data-id":"go-to",onchange:()=>s((n.valueAsNumber||1)-1)});return c("span",{class:"fv-row fv-pager"},c("label",{class:"fv-row"},"From good",n,`of ${t}`),q("back","Earlier goods",()=>s(e.first-lt),{"data-id":"earlier",disabled:e.first===0}),q("next","Later goods",()=>s(e.first+lt),{"data-id":"later",disabled:e.first+lt>=t}))}function Ca(e,t){return t?`${e.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function po(e,t,{mostAgents:s,mostCells:n,names:o}){let{agents:i,goods:r}=t,a=`The limit is ${s} agents and ${n} agents \xD7 goods`,l=d=>d?{disabled:!0,title:a}:{},f=It("Undo",()=>e.travel("undo")),h=It("Redo",()=>e.travel("redo"));return e.updates.push(()=>{f.disabled=!e.draft.past.length,h.disabled=!e.draft.future.length}),[e.field("stream-name",()=>"Name of the stream",()=>t.name,d=>t.name=d||t.name,"fv-stream-name"),f,h,It("Add good",()=>{e.change(ho),e.first=r.length-lt,e.sheet.scrollLeft=e.sheet.scrollWidth},l(i.length*(r.length+1)>n)),It("Add agent",()=>{e.change(d=>Ie(d,o)),e.sheet.scrollTop=e.sheet.scrollHeight},l(i.length>=s||(i.length+1)*r.length>n)),It("Start afresh",()=>e.change(d=>uo(d,o))),It("Type values",()=>e.isTyping=!e.isTyping,{"aria-pressed":String(e.isTyping)}),It("High, low and order",()=>{e.isUnfolded=!e.isUnfolded,e.isUnfolded&&(e.sheet.scrollLeft=0)},{class:"fv-button fv-unfold","aria-pressed":String(e.isUnfolded)}),c("span",{class:"fv-muted fv-hint"},Ca(e,r.length)),r.length>lt&&La(e,r.length)]}function mo(e,t,s,n,o){let i=o[0].length,r=(l,f,h,d)=>{let m=()=>{for(let u of o){let g=u.splice(s,1);d!==void 0&&u.splice(d,0,...g)}},v=`${t}-${f}-${d??s}`,p=q(l,"",()=>e.change(m,{focus:v}),{class:"fv-tool","data-id":`${t}-${f}-${s}`,disabled:h});return e.updates.push(()=>{p.title=f==="remove"?`Remove ${n()}`:`Move ${n()} ${f}`,p.ariaLabel=p.title}),p},a=t==="agent";return c("div",{class:"fv-movers"},r(a?"up":"back","earlier",s===0,s-1),r(a?"down":"next","later",s===i-1,s+1),r("remove","remove",a&&i===1))}function za(e,{agents:t,goods:s},n,o){let i=t[n],{cells:r}=i,a=()=>r[o]==="H"?i.high:r[o]==="L"?i.low:r[o],l=()=>`${i.name}, ${s[o]}`,f=v=>{v===i.high?r[o]="H":v===i.low?r[o]="L":r[o]=/^[hl]$/.test(v)?v.toUpperCase():v},h=()=>e.change(()=>r[o]=r[o]==="H"?"L":"H",{redraw:!1}),d=`cell-${n}-${o}`,m=e.isTyping?e.field(d,l,a,f,"fv-cell"):b("",h,{class:"fv-button fv-cell","data-id":d});return e.updates.push(()=>{let v=r[o]==="H";m.classList.toggle("fv-high",v),!(m instanceof HTMLInputElement)&&(m.textContent=a(),m.ariaPressed=String(v),m.ariaLabel=`${l()}: ${a()}`)}),c("td",{},m)}function Ia(e,{agents:t},s){let n=t[s],o=(a,l,f)=>e.field(`${a}-${s}`,l,()=>n[a],h=>n[a]=h,f),i=o("name",()=>`Name of agent ${s+1}`,"fv-agent-name"),r=c("div",{},o("high",()=>`High value of ${n.name}`,"fv-level"),o("low",()=>`Low value of ${n.name}`,"fv-level"),mo(e,"agent",s,()=>n.name,[t]));return[c("th",{scope:"row"},i),c("td",{class:"fv-agent-details"},r)]}function Ra(e,{agents:t,goods:s},n){let o=()=>s[n];return c("th",{scope:"col"},mo(e,"good",n,o,[s,...t.map(i=>i.cells)]),e.field(`good-${n}`,()=>`Name of good ${n+1}`,o,i=>s[n]=i,"fv-cell"))}function vo(e,t,{palette:s}){let n=B(Math.min(lt,t.goods.length),e.first),o=["High","Low"].map(a=>c("span",{class:"fv-level"},a)),i=c("tr",{},c("th",{scope:"col",class:"fv-muted"},c("span",{class:"fv-agent-name"},"Agent")),c("th",{scope:"col",class:"fv-muted fv-agent-details"},c("div",{},o)),n.map(a=>Ra(e,t,a))),r=t.agents.map((a,l)=>{let[f,h]=s[l%s.length];return c("tr",{style:`--colour:${f};--ink:${h}`},Ia(e,t,l),n.map(d=>za(e,t,l,d)))});return c("table",{},c("thead",{},i),c("tbody",{},r))}function go({agents:e}){let t=e.map(({high:s,low:n,cells:o})=>({high:s,low:n,cells:o.join("")}));return t.some(({cells:s})=>/[^HL]/.test(s))?null:t}function _a(e,t){if(!e||e.length!==t?.length)return 0;let s=e.map(({high:n,low:o,cells:i},r)=>{let a=t[r];if(n!==a.high||o!==a.low)return 0;let l=0;for(;l<i.length&&i[l]===a.cells[l];)l++;return l});return Math.min(...s)}var _e=class{latest=null;#t=null;#e=c("p",{"data-testid":"fairviz-outcome",role:"status"});root=c("div",{class:"fv fv-outcome","aria-busy":"true"},this.#e,c("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(t,s){let n=this.latest?.run===s?this.latest:null;if(this.root.ariaBusy=String(!n),n)return this.#e.textContent!==n.line&&(this.#e.textContent=n.line),this.#t?.outcome!==n&&(this.#t={outcome:n,rows:go(t)}),n.recipients;if(s&&(this.#t=null),!this.#t)return[];let{recipients:o,reach:i}=this.#t.outcome,r=_a(this.#t.rows,go(t));return o.slice(0,Math.max(0,r-i))}};var Be=class{data=null;updates=[];outcome=new _e;toolbar=c("div",{class:"fv-row"});sheet=c("div",{class:"fv-editor-scroll"});root=c("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet);#t="";constructor(t,s){this.store=t,this.draft=new Re(s,n=>t.post({stream:n})),t.subscribe(()=>this.#t===this.#n()?this.#o():this.draw()),this.root.addEventListener("keydown",n=>{!((n.ctrlKey||n.metaKey)&&n.key.toLowerCase()==="z")||n.target instanceof HTMLInputElement||(n.preventDefault(),this.travel(n.shiftKey?"redo":"undo"))})}async receive(t){let s=await this.draft.follow(t.current);this.data=t,s?this.draw():this.#o()}receiveOutcome(t){this.outcome.latest=t,this.#o()}get isTyping(){let t=this.store.scene["editor.typing"];return t?t==="1":this.draft.cameWithOtherValues}set isTyping(t){this.store.set({"editor.typing":t?"1":"0"})}get isUnfolded(){return this.store.scene["editor.unfolded"]==="1"}set isUnfolded(t){this.store.set({"editor.unfolded":t?"1":null})}get first(){let t=Math.max(0,(this.draft.value?.goods.length??0)-lt);return Math.min(Number(this.store.scene["editor.first"]??0),t)}set first(t){this.store.set({"editor.first":t>0?String(Math.floor(t)):null})}change(t,{redraw:s=!0,focus:n}={}){this.draft.edit(t),s?this.draw(n):this.#s()}travel(t){this.draft[t](),this.draw()}field(t,s,n,o,i){let r=c("input",{class:`fv-input ${i}`,"data-id":t,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(r.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(r,{value:n(),title:n(),ariaLabel:s()})),r}draw(t=document.activeElement?.getAttribute("data-id")){let{value:s}=this.draft;if(!s||!this.data||(this.#t=this.#n(),this.updates=[],N(this.toolbar,po(this,s,this.data.settings)),N(this.sheet,vo(this,s,this.data.settings)),this.#s(),!t))return;let n=this.#e(t);(n?.matches(":enabled")?n:this.toolbar.querySelector("button"))?.focus({preventScroll:!0})}#e(t){return this.root.querySelector(`[data-id="${CSS.escape(t)}"]`)}#n(){return`${this.isTyping} ${this.isUnfolded} ${this.first}`}#s(){for(let t of this.updates)t();this.#o()}#o(){let{value:t}=this.draft;if(!t||!this.data)return;let{current:s,mistaken:n,run:o}=this.data,i=!this.store.outbox?.stream;for(let l of this.root.querySelectorAll("[aria-invalid]"))l.ariaInvalid=null;for(let l of i?n:[])this.#e(l)?.setAttribute("aria-invalid","true");let r=n.some(l=>/^(high|low)-/.test(l));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!r);let a=this.outcome.follow(t,i&&!s.hasMistake?o:null);for(let l of this.root.querySelectorAll(".fv-receives"))l.classList.remove("fv-receives"),l.removeAttribute("aria-description");a.slice(this.first,this.first+lt).forEach((l,f)=>{let h=this.#e(`cell-${l}-${this.first+f}`);h?.classList.add("fv-receives"),h?.setAttribute("aria-description","gets this good")})}};var wo=`.fv.fv-file {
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
`;var ie="left out",yo=18,bo=14,xo=["row","column"],Us=(e,t,s)=>e.flatMap(({index:n},o)=>{let i=o?n-e[o-1].index-1:0;return i?[s(i),t(o)]:[t(o)]});function Pa(e){let t=Array.from(e);if(t.length<=yo)return[e];let s=t.indexOf(" ",t.length-bo),n=s<0?t.length-bo:s;return[t.slice(0,n).join(""),t.slice(n).join("")]}var Vs=({role:e})=>e==="heading"||e==="name",ja=e=>({"data-role":e.role,"data-doubt":e.isDoubt});function Da(e,t,s,n){let o=[t.role,s.role],i=o.includes(ie),r=[i&&"fv-file-out",(t.isIdle||s.isIdle)&&"fv-muted",(t.isDoubt||s.isDoubt)&&"fv-file-doubt",!i&&[t,s].some(Vs)&&"fv-file-label",n&&"fv-file-pinned"],a=o.includes("heading")?Pa(e):[e];return c("td",{class:r.filter(Boolean).join(" "),title:e.length>yo&&e},c("div",{},a.map(l=>c("span",{},l))))}var Pe=class{#t;#e=[];#n="";#s=c("div",{class:"fv-file-cells"});#o=c("td");#i=c("div",{class:"fv-file-foot"});root=c("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#s,this.#i);constructor(t){this.#t=t,new ResizeObserver(()=>{let{width:s,height:n}=this.#o.getBoundingClientRect();this.#s.style.setProperty("--marks-width",`${s}px`),this.#s.style.setProperty("--marks-height",`${n}px`)}).observe(this.#o)}#r(t){this.#e=[...this.#e,t],this.#t(this.#e)}#a(t,s,n){let{number:o,word:i,reason:r,isDoubt:a}=n,l=`${t==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":t},h=b(K("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${t} ${o}`,"data-id":`more-${t}-${o}`}),m=(n.switch===ie?[...s.choices,[ie,"Left out"]]:s.choices).map(([g,y])=>b(y,()=>{h.click(),h.focus(),this.#r([t,o,g])},{"aria-pressed":String(g===n.role)})),v={[ie]:"Leave it out",used:"Use it"}[n.switch??""]??"Change it",p=b([i,a&&"?"],()=>n.switch?this.#r([t,o,n.switch]):h.click(),{...f,class:"fv-file-role",title:v,"aria-label":`${l}: ${i}${a?", in doubt":""}. ${v}`,"data-id":`${t}-${o}`}),u=c("div",{class:"fv-menu"},c("b",{},`${l} is`),m);return c("th",{scope:t==="row"?"row":"col"},c("div",{class:"fv-file-head"},c("span",{class:"fv-file-number"},o),c("span",{class:"fv-file-mark",...ja(n)},p,s.choices.length>0&&G(h,u))),r&&c("p",{class:"fv-file-reason",title:r},r))}#l({name:t,row:s,column:n,cells:o}){let i=h=>`${h.toLocaleString("en")} more`,[r,a]=[s.marks.findLastIndex(Vs),n.marks.findIndex(Vs)],l=Us(n.marks,h=>this.#a("column",n,n.marks[h]),h=>c("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${i(h)} \u2026`)),f=Us(s.marks,h=>c("tr",{class:h===r&&"fv-file-pinned"},this.#a("row",s,s.marks[h]),Us(n.marks,d=>Da(o[h][d],s.marks[h],n.marks[d],d===a),()=>c("td",{class:"fv-file-gap"},"\u2026"))),h=>c("tr",{},c("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${i(h)}`),c("td",{colspan:l.length})));return c("table",{"aria-label":`${t}. Arrow keys move between the marks.`,onkeydown:h=>this.#d(h)},c("thead",{},c("tr",{},this.#o,l)),c("tbody",{},f))}#c(t,{cut:s,last:n}){let o=c("input",{class:"fv-input",type:"number",min:1,max:n,required:!0,placeholder:t,"aria-label":`Number of a ${t} to leave out`,"data-id":`number-${t}`}),i=a=>{a.preventDefault(),this.#r([t,o.valueAsNumber,ie])},r=b("Leave out",null,{type:"submit","data-id":`submit-${t}`});return c("form",{class:"fv-row",onsubmit:i},c("p",{},s),o,r)}#f(t){return[...this.root.querySelectorAll("button")].filter(s=>s.dataset.side===t)}#h(t){for(let s of this.#f(t.dataset.side))s.tabIndex=s===t?0:-1}#d(t){let s=t.target;if(!s.dataset.side||t.altKey||t.ctrlKey||t.metaKey)return;let n=this.#f(s.dataset.side),o=n.filter(l=>s.closest("th")?.contains(l)).length,i=s.dataset.side==="row"?o:0,r={ArrowLeft:-1,ArrowRight:1,ArrowUp:-i,ArrowDown:i,Home:-n.length,End:n.length}[t.key];if(!r)return;t.preventDefault();let a=n[W(n.indexOf(s)+r,0,n.length-1)];this.#h(a),a.focus()}draw(t){let s=document.activeElement,n=this.root.contains(s)&&s?.getAttribute("data-id");this.#e=[],N(this.#s,this.#l(t)),N(this.#i,c("p",{},`${t.size}. Click a mark to use or leave out its line; its arrow has other roles.`),xo.map(i=>t[i].cut&&this.#c(i,t[i]))),t.name!==this.#n&&this.#s.scrollTo(0,0),this.#n=t.name;for(let i of xo)this.#h(this.#f(i)[0]);let o=n&&this.root.querySelector(`[data-id="${n}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#h(o),o.focus({preventScroll:!0}))}};var qa='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function Ha(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function So(){if(!Ha())return c("div");let e=new URL(location.href);return e.searchParams.delete("embed"),c("p",{role:"note"},c("style",{},qa),"Your browser does not let a page inside another site upload files. ",c("a",{href:e.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Js=1,Ks=e=>e?.version===Js&&["seen","right","wrong"].includes(e.result)?e.result:void 0,je=e=>e==="right"||e==="wrong",ko=(e,t)=>e?.version>Js||je(Ks(e))?e:{version:Js,result:t},De=class{isDurable=!0;#t=new Map;#e=new Set;#n=0;#s;#o;constructor(t="fairviz-progress"){this.#s=at(t,"screens"),this.#o=new BroadcastChannel(t),this.#o.onmessage=()=>this.#i(),this.ready=this.#i()}get isEmpty(){return!this.#t.size}async#i(){try{let t=await so(this.#s);this.isDurable&&!this.#n&&(this.#t=new Map(t.map(([s,n])=>[JSON.stringify(s),n])))}catch{this.isDurable=!1}this.#a()}async#r(t){this.#a(),this.#n++;try{await t(),this.#o.postMessage(null)}catch{this.isDurable=!1}--this.#n||await this.#i()}#a(){for(let t of this.#e)t()}subscribe(t,s){this.#e.add(t),s?.addEventListener("abort",()=>this.#e.delete(t))}note(t,s,n){je(n)&&yt();let o=[t,s],i=JSON.stringify(o);return this.#t.set(i,ko(this.#t.get(i),n)),this.#r(()=>Ne(o,r=>ko(r,n),this.#s))}results(){return[...this.#t].flatMap(([t,s])=>{let[[n,o],i]=[JSON.parse(t),Ks(s)];return i?[[n,o,i]]:[]})}forget(){return this.#t.clear(),this.#r(()=>Zn(this.#s))}standing(t,s){let n=s.map(r=>({...r,result:Ks(this.#t.get(JSON.stringify([t,r.name])))})),o=n.map(({asks:r,result:a})=>r?je(a):!!a),i=n.filter(({asks:r,result:a})=>r&&je(a));return{isBegun:n.some(({result:r})=>r),done:o,answered:i.length,right:i.filter(({result:r})=>r==="right").length,next:s.find((r,a)=>!o[a])?.name}}close(){this.#o.close()}};function V(){let e=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",e.src).href}async function Oo(e){let{ok:t,body:s}=await fetch(V()+e);if(!t||!s)throw new Error("fairviz did not load. Reload the page to try again.");let n=await new Response(s.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([n],{type:"text/javascript;charset=utf-8"}))}function $o(e){let t=0,s=!1,n=()=>{s=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(s)return;let o=t-Date.now()-20*400;s=o>0,s?setTimeout(n,o):n()}}var qe=e=>requestAnimationFrame(()=>setTimeout(e));var Ys="data-test-connection-state",Eo="data-test-script-state",Qs=document.querySelector(`[${Ys}]`)??document.body;function Mo(e,t){let s=new MutationObserver(t);return s.observe(Qs,{attributeFilter:[e]}),s}function To(e){Mo(Ys,()=>Qs.getAttribute(Ys)==="CONNECTED"&&e())}function St(e){let t=()=>(Qs.getAttribute(Eo)??"notRunning")==="notRunning";if(t())return e();let s=Mo(Eo,()=>{t()&&(s.disconnect(),e())})}var Fa=1e4,vt=null;function Wa({target:e,isTrusted:t,ctrlKey:s,metaKey:n,shiftKey:o}){if(!t||s||n||o||!(e instanceof Element))return;let i=e.closest("a[data-testid*=NavLink]");vt=i instanceof HTMLAnchorElement?{link:i,at:Date.now()}:null}addEventListener("click",Wa,{capture:!0});addEventListener("popstate",()=>{vt=null});function Ht(e){return(vt&&Date.now()-vt.at>Fa||vt?.link.pathname===location.pathname)&&(vt=null),vt!==null&&(e===void 0||vt.link.pathname===e)}function re(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}var No=()=>St(()=>Ht()&&vt?.link.click());var Lo=1,Ga=15e3,Ua=performance.getEntriesByType("navigation")[0],Co=window!==window.top,zo=`fairviz ${Ua?.name}`,Ao=[...new URLSearchParams(location.search)].filter(([e])=>e.startsWith("embed")),ae=e=>e?.fairviz===Lo?e.scene:null,Va=e=>e?.entries===history.length&&performance.timeOrigin-e.written<Ga;function Io(){try{let e=Co?JSON.parse(sessionStorage.getItem(zo)??"null"):null;return ae(history.state)??(Va(e)?ae(e):null)}catch{return null}}var Xs=()=>location.pathname.slice(new URL(V()).pathname.length),He=class{#t=!1;#e=$o(()=>qe(()=>this.#o()));constructor(t){this.store=t,t.subscribe(()=>this.#s()),addEventListener("popstate",({state:s,isTrusted:n})=>{n&&(this.#t=!1,ae(s)?t.restore(ae(s)):t.isMoving=!1)}),addEventListener("pagehide",()=>this.#o()),this.#n()}#n(){let t=history.pushState.bind(history);history.pushState=(s,n,o)=>{let i=new URL(o??"",location.href).pathname;(ae(s)||!this.store.isMoving||Ht(i))&&t(s,n,o)}}leave(){this.#o(),this.#t=!Ao.length}#s(){let{update:t,scene:s,isSettled:n}=this.store;!t||t.isRefused||(n&&t.at!==Pt(s)?(this.store.isMoving=!0,this.#o({moves:!0}),re()):this.#t?this.#o():this.#e())}#o({moves:t=!1}={}){let{update:s,scene:n,outbox:o}=this.store;if(o?.restores||!s||s.isRefused||!t&&Xs()!==Pt(n))return;let i={fairviz:Lo,scene:n},{url:r}=xt(n,s,V(),Ao),a=this.#t?"pushState":"replaceState";this.#t=!1;try{history[a](i,"",r);let l={...i,entries:history.length,written:Date.now()};Co&&sessionStorage.setItem(zo,JSON.stringify(l))}catch{}}};var Ro=40,_o=1,Fe=class{recent=new Map;#t=at("fairviz-kept","texts");#e=at("fairviz-kept-times","times");async put(t,s){if(!this.recent.has(t)){this.recent.set(t,s),this.recent.size>Ro&&this.recent.delete([...this.recent.keys()][0]);try{await Ds(t,{version:_o,text:s},this.#t),await Ds(t,Date.now(),this.#e),await this.#n()}catch{}}}async#n(){let t=await to(this.#e),s=await Promise.all(t.map(o=>Ct(o,this.#e))),n=t.map((o,i)=>({reference:o,time:s[i]})).sort((o,i)=>i.time-o.time).slice(Ro).map(({reference:o})=>o);await Promise.all([qs(n,this.#t),qs(n,this.#e)])}async find(t){let s=this.recent.get(t);if(s)return s;try{let n=await Ct(t,this.#t);return n?.version!==_o?null:(this.put(t,n.text),n.text)}catch{return null}}};var Ja=50,Zs,w=new Ce({send:e=>Ht()||Zs?.(e),remembered:Io,leave:()=>Ka.leave(),pathShown:Xs,followAddress:()=>Ht()||re()}),P=new ze,ft=new De,Ka=new He(w),ct=new Fe,We=new Set,le=new Promise(e=>w.subscribe(()=>e(null)));function Bo(e){!Zs&&w.outbox&&e(w.outbox),Zs=e}function Ge(e,t){let s=P.streams.get(e);if(!s)return;let{draft:n,name:o}=s;w.post({stream:{draft:n,name:o,record:qt(s),opens:t}})}async function Ya(e,t){let s=Uint8Array.from(atob(t),i=>i.charCodeAt(0)),n=new Blob([s]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(n).blob());c("a",{href:o,download:e}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Qa(e){if(e.kind==="download")Ya(e.name,e.packed);else if(e.kind==="again")St(()=>w.post());else if(e.kind==="keep")ct.put(e.reference,e.text);else if(e.kind==="progress")ft.note(e.lesson,e.screen,e.result);else if(e.kind==="open")Ge(e.record,"explore");else if(e.kind==="save"){let[t,s]=e.record.split(".");P.save({id:t,edit:s,name:e.name,draft:e.draft})}else{let[t,s]=e.record.split(".");P.streams.get(t)?.edit===s&&P.remove(t)}}async function Xa(e){if(e.missing.length){let s=await Promise.all(e.missing.map(o=>ct.find(o))),n=Object.fromEntries(e.missing.map((o,i)=>[o,s[i]]));return w.post({kept:n,restores:!0})}let t=w.scene[zt];!t.startsWith("~")&&!xt(w.scene,e,V()).isLink&&ct.put(e.streamReference,t);for(let s of oe(w.scene))We.has(s)||await ct.find(s)||(We.add(s),St(()=>w.post({wants:[...w.outbox?.wants??[],s]})))}function Po(){let e=P.list().slice(0,Ja),t=Object.fromEntries(e.map(({id:o,name:i})=>[o,i])),{update:s,isSettled:n}=w;!s||!n||s.at||s.isRefused||JSON.stringify(t)!==JSON.stringify(s.saved)&&w.post({saved:t})}function jo(e){if(e!==w.update){w.receive(e),No();for(let t of e.errands)We.has(t.id)||Qa(t),We.add(t.id);w.update!==e||e.isRefused||(Xa(e),P.ready.then(()=>St(Po)))}}P.subscribe(()=>St(Po));To(()=>{if(!w.update)return;w.isMoving&&re();let e=oe(w.scene).filter(t=>ct.recent.has(t));w.post({kept:Object.fromEntries(e.map(t=>[t,ct.recent.get(t)??""]))})});function qo(e,t){let s=[];for(let i=e.parentElement;i;i=i.parentElement)s.push(i);let n=()=>{let i=s.reduce((l,f)=>l+f.scrollTop,0),r=innerHeight-e.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;e.style.setProperty("--room",`${Math.floor(r)-10}px`),e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(n));for(let i of s)o.observe(i);return addEventListener("resize",n,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),n(),n}var Do=new WeakMap,Ho=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let s=t,n=`${s.offsetWidth} ${getComputedStyle(s).fontSize}`;s.isConnected?Do.get(s)!==n&&(s.style.minHeight=""):Ho.unobserve(s),s.offsetWidth&&(s.style.minHeight=`${s.getBoundingClientRect().height}px`),Do.set(s,n)}}));function kt(e){return Ho.observe(e),e}function et(e,t,s){let n=O("svg",{role:"img"}),o=c("div",{class:"fv-canvas"},n),[i,r]=[c("span",{class:"fv-key"}),c("span")],a=kt(c("p",{class:"fv-caption"},i," ",r));return{title:e,help:t,element:c("div",{class:"fv-view"},o,a),canvas:o,picture:n,caption:a,draw(l,f){let{shapes:h,note:d="",legend:m="",label:v}=s(l,f),{width:p,height:u}=f,g={width:p,height:u,viewBox:`0 0 ${p} ${u}`,"aria-label":v};for(let[y,x]of Object.entries(g))n.getAttribute(y)!==String(x)&&n.setAttribute(y,String(x));Lt(n,h),i.textContent!==m&&(i.textContent=m),r.textContent!==d&&(r.textContent=d)}}}function I(e,t,s,n={}){return O("text",{x:e,y:t,dy:"0.35em",...n},s)}var Fo=c("canvas").getContext("2d"),Ue=new Map,Za=5e3;function j(e,t,{font:s}){let n=`${s} ${e}`,o=Ue.get(n);return o===void 0&&(Ue.size>Za&&Ue.clear(),Fo.font=`700 100px ${s}`,o=Fo.measureText(e).width/100,Ue.set(n,o)),o*t}function ht(e,t,s,n){let o=j(e,s,n);if(o<=t+.5)return e;let i=Array.from(e),r=Math.max(1,Math.floor(i.length*t/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&j(a(),s,n)>t;)r--;return a()}function Ve(e,t,s,n,o=3){let i=[];for(let r of e.split(" ").filter(Boolean)){let a=`${i.at(-1)} ${r}`;i.length>0&&j(a,s,n)<=t||i.length===o?i[i.length-1]=a:i.push(r)}return i.map(r=>ht(r,t,s,n))}function Je({x:e,y:t,width:s,middle:n},o,i){let r={class:"fv-value fv-label",style:`font-size:${i}px`};return[s>8&&O("path",{d:`M${e+3} ${t}v4h${s-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>I(n,t+5+(.6+1.05*l)*i,a,r))]}function Ft(e,t,s){let n=Math.max(...e.map(({name:o})=>j(o,t,s)));return Math.min(Math.max(.27*s.width,4.2*t),n+1.7*t)}function Wt(e,{y:t,width:s,size:n},o,i={}){let r=s-1.6*n,l=ht(e.name,r,n,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return O("g",i,O("title",{},`${e.name}: ${e.range}`),O("circle",{cx:.5*n,cy:t,r:.33*n,fill:e.colour}),I(1.15*n,t,ht(l,r,n,o),{class:"fv-name",style:`font-size:${n}px`}))}function Ke(e,{x:t,y:s,width:n,height:o},{text:i,isHigh:r,ring:a,size:l}){let f=d=>({x:t+d,y:s+d,width:Math.max(0,n-2*d),height:Math.max(0,o-2*d)}),h=r?{fill:e.colour}:{class:"fv-low"};return[O("rect",{...f(o>22?3.5:2),rx:3,...h}),i&&I(t+n/2,s+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&O("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function tn({colour:e,ink:t,tag:s}){let n=`background:${e};color:${t}`;return c("span",{class:"fv-tag",style:n,"aria-hidden":"true"},s)}function Ot(e,...t){return[tn(e),c("span",{class:"fv-who"},e.name),t]}function Gt(e){let t=new WeakMap;return s=>t.get(s)??t.set(s,e(s)).get(s)}var tl=8,Wo=5;function en(e,{from:t,to:s,own:n,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[s].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,n)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function el(e,t,s,n,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*n,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*n},a=(v,p,u=0)=>{let g=Math.atan2(r.y-v.y,r.x-v.x)+u;return{x:v.x+p*Math.cos(g),y:v.y+p*Math.sin(g)}},[l,f]=[a(e,s+2),a(t,s+3)],h=a(f,.6*n),d=[f,a(f,.85*n,.42),a(f,.85*n,-.42)],m=v=>.4225*l[v]+.455*r[v]+.1225*h[v];return[O("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${h.x} ${h.y}`}),O("polygon",{points:d.map(({x:v,y:p})=>`${v},${p}`).join(" ")}),o&&I(m("x"),m("y"),o,{class:"fv-value fv-halo fv-strong"})]}function sl(e,t,s,{width:n,height:o,em:i}){let{trace:r}=e,a=Math.min((r.n>6?1:1.2)*i,Math.max(.6*i,(o-3*i)/5.5)),l={x:Math.min(n/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},f=r.agents.map((m,v)=>{let p=2*Math.PI*(v-(r.n%2?0:.5))/r.n,u={1:0,4:1.25}[r.n]??1;return{x:n/2+u*l.x*Math.sin(p),y:o/2-u*l.y*Math.cos(p)}}),h=s.map(m=>{let v=r.n<=Wo&&(r.n<3||o>10*i)&&r.text(m.from,m.worth-m.own,6);return O("g",{class:m.beyond?"fv-envy fv-beyond":"fv-envy"},O("title",{},en(r,m)),el(f[m.from],f[m.to],a,i,v))}),d=r.agents.map((m,v)=>{let{x:p,y:u}=f[v],g=r.n>5&&Math.abs(u-o/2)<.65*l.y,y=Math.sign(p-n/2);return O("g",{class:"fv-pick",onclick:()=>e.focusOn(v)},t>0&&r.recipients[t-1]===v&&O("circle",{cx:p,cy:u,r:a+2,class:"fv-ring"}),O("circle",{cx:p,cy:u,r:a,fill:m.colour}),I(p,u,m.tag,{class:"fv-value fv-strong",style:`fill:${m.ink}`}),g?I(p+y*(a+4),u,Ps(m.name,Math.max(3,Math.floor((n/2-Math.abs(p-n/2)-a)/(.55*i)))),{"text-anchor":y>0?"start":"end"}):I(p,u+(u<o/2-1?-1:1)*(a+.8*i),Ps(m.name,12),{class:"fv-value fv-halo"}))});return[O("g",{},h),d]}function nl(e,t,{width:s,height:n,em:o}){let i=1.6*o,r=(Math.min(s,n)-i)/e.n,a=(s-i-r*e.n)/2+i,l=Math.ceil(o/r),f=e.agents.map((d,m)=>m%l===0&&(e.n-m-.5)*r>=.55*o&&[I(a-i/2,i+(m+.5)*r,d.tag,{class:"fv-value fv-small"}),I(a+(m+.5)*r,i/2,d.tag,{class:"fv-value fv-small"})]),h=t.map(d=>{let m=d.beyond?.04*r:.25*r,v={x:a+d.to*r+m,y:i+d.from*r+m,width:r-2*m,height:r-2*m};return O("rect",{...v,class:d.beyond?"fv-heat fv-beyond":"fv-heat"},O("title",{},en(e,d)))});return[O("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),f,h]}function Go(e){let{trace:t}=e,s=t.n<=tl,n="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=s?`An arrow points at the envied${t.n<=Wo?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return et("Envy",n,({t:i,isPending:r},a)=>{let l=t.envies(i);return{shapes:s?sl(e,r?0:i,l,a):nl(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(f=>en(t,f)).join(" ")||"Nobody envies anybody."}})}var ol=2,il=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],rl=24;function sn(e,t,s,n){let o=c("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=n(i);Lt(o,r.length?r:c("li",{class:"fv-muted"},s))}}}function Uo({trace:e}){return sn("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:s})=>e.guaranteesAt(s).map(({title:n,help:o,status:i,reading:r,covers:a})=>{let[l,f,h]=il[i];return c("li",{class:`fv-guarantee ${h}`,title:o},c("span",{class:"fv-sign",role:"img","aria-label":f},l),c("span",{},c("b",{},[n,a].filter(Boolean).join(". "))," ",c("span",{class:"fv-muted"},i===ol&&"Undecided. ",r)))}))}function Vo({trace:e}){return sn("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:s,current:n})=>e.agents.map((o,i)=>{let r=e.bundle(i,s),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-rl).map(d=>c("span",{class:d===n?"fv-good fv-latest":"fv-good",style:e.isHigh(i,d)&&a,title:`Good ${d+1}, worth ${e.text(i,e.value(i,d))}`},e.goodName(d))),f=`${r.length} good${r.length===1?"":"s"}`,h=e.text(i,e.held(i,s));return c("li",{class:"fv-row fv-bundle"},Ot(o,c("span",{class:"fv-muted"},`${f}, worth ${h}`)),r.length>l.length&&"\u2026",l)}))}function Jo(e){let{trace:t}=e;return sn("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:n,isPending:o})=>{let i=!e.isRival&&e.player.showing.whatIf?.overridden.includes(n);return t.algorithm.code.map(({text:r,rule:a,depth:l})=>{let f=n>0&&!o&&(a?t.rules(n).includes(a):!i);return c("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},r)})})}function al(e,{current:t,rows:s},n){let o=Array.from({length:e.n},(l,f)=>f);if(e.n<=n)return o;if(s!==null||t<0)return o.slice(Math.min(s??0,e.n-n)).slice(0,n);let i=new Set(t<=e.m?e.sittingOut(t):[]),r=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(i.has(l)?1:0);return o.sort((l,f)=>r(l)-r(f)).slice(0,n).sort((l,f)=>l-f)}function Ut(e,t,{height:s,em:n},o){let i=d=>Math.floor((s-o-1)/d),r=Math.max(1,Math.min(12,i(17)),i(24)),a=e.n>12&&!t.isPresenting,l=al(e,t,a?Math.min(r,12):r),f=Math.min((s-o-1)/l.length,3.4*n),h=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:t.isPresenting?Math.min(Math.max(.58*f,Math.min(n,.68*f)),1.6*n):Math.min(n,.68*f),note:l.length<e.n?`${l.length} of ${e.n} agents${h}.`:""}}var ce=7,ll=300,cl=7,fl=11,hl=Gt(e=>{let t=B(Math.min(e.total,ll)),s=e.agents.flatMap((i,r)=>[...new Set(t.map(a=>e.value(r,a)))].map(a=>e.text(r,a,ce))),n=t.map(e.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(s),name:o(n)}});function nn(e,t,s){if(e<=t)return B(e);let n=Math.max(1,Math.floor(t/2)),o=Math.floor((s-Math.floor(t/4))/n)*n;return B(t,W(o,0,e-t))}function Ko(e,t,s,n,o){let{em:i}=s,r=hl(e),a=Math.min(j(r.name,.82*i,s)+8,8*i),l=r.name!==""&&(s.width>26*i||e.total*a<s.width-5*i),f=(l?2.4:1.5)*i,h=Ut(e,t,s,f),d=Math.min(h.size,1.2*i),m=h.rowHeight>=2.1*i&&s.width>34*i&&!t.isPresenting,v=Math.max(...e.agents.map(R=>j(R.range,.78*i,s))),p=Math.max(Ft(e.agents,d,s),m?Math.min(v+1.4*i,.27*s.width):0),u=p+(n?1.2*i:0),g=s.width-u-(n?1.5*i:2),y=j(r.value,1,s)+.9,x=o?Math.min(h.size,Math.max(fl,g/e.total/y)):h.size,E=Math.max(o?0:1.85*i,y*x,j(String(e.total),.82*i,s)+8),M=o?e.total:Math.min(e.total,cl),S=Math.min(a,g/M),k=l?Math.max(E,S):E,$=Math.max(1,Math.floor(g/k+1e-6)),T=nn(e.total,$,Math.max(0,t.current)),A=Math.min(Math.max(3.2*h.size,k),g/Math.max(1,T.length));return{...h,size:x,top:f,names:p,left:u,goods:T,width:A,nameSize:d,hasNames:l,showsRanges:m}}var Yo=.86,Qo=3,Xo=.8+1.05*Yo*Qo;function Zo(e,{goods:t,agents:s,left:n,width:o,top:i,rowHeight:r},a,l){let f=Yo*l.em,h=e.map(p=>{let u=t.flatMap((g,y)=>g+1>=p.first&&g<Math.min(p.last,a)?[y]:[]);return{...p,x:n+u[0]*o,width:u.length*o}}).filter(p=>p.width>0),d=h.filter(({label:p})=>p).sort((p,u)=>p.x-u.x),m=d.map((p,u)=>{let[g,y]=[d[u-1],d[u+1]],x=g?(g.x+g.width+p.x)/2+2:0,E=y?(p.x+p.width+y.x)/2-2:l.width,M=Ve(p.label,E-x,f,l,Qo),S=Math.max(...M.map($=>j($,f,l)))/2,k=Math.max(x+S,Math.min(E-S,p.x+p.width/2));return Je({...p,y:i+s.length*r+3,middle:k},M,f)}),v=h.map(({agent:p,x:u,width:g})=>{let y=p===null?-1:s.indexOf(p),[x,E]=[i+(y+1)*r,Math.min(.5*l.em,.2*r)];return B(y<0?0:Math.round(g/o)).map(M=>O("path",{d:`M${u+(M+.5)*o-E} ${x+1}h${2*E}l${-E} ${-1.3*E}z`,class:"fv-wedge"}))});return O("g",{class:"fv-pointers"},v,m)}function ti(e){let{changes:t}=e,s=c("p",{role:"status"}),n=b("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=b("Undo",()=>t?.undo()),i=b("Redo",()=>t?.redo()),r=b("Undo all",()=>t?.undo(1/0)),a=kt(c("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},s,c("div",{class:"fv-row"},n,t&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=e.showing,h=t?.list.length??f?.changes??0;if(a.hidden=!(h||t?.canRedo||t?.problem),a.hidden)return!1;let d=l?"You have changed this run.":`${f?.description} ${f?.summary}`,m=t?.problem||(h?d:"Your changes are undone.");return s.textContent!==m&&(s.textContent=m),s.className=t?.problem?"fv-wrong":"",n.hidden=l||!f?.first,o.disabled=!h,i.hidden=!t?.canRedo,r.hidden=h<2,!0}}}var dl=e=>(e??"").split("_").filter(Boolean);function fe(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}var Ye=class{problem="";onchange=()=>{};#t=[];constructor(t){this.scene=t}get list(){return dl(this.scene.scene.changes)}#e(t){this.onchange(),this.scene.set({changes:t.join("_")||null})}add(...t){this.problem="",this.#e([...this.list,t.join("-")])}undo(t=1){let s=this.list;if(!s.length)return;let n=s.slice(0,-t);this.#t.push({from:this.#n(n),to:s}),this.problem="",this.#e(n)}#n(t){return[this.scene.scene.s,...t].join("_")}get canRedo(){return this.#t.at(-1)?.from===this.#n(this.list)}redo(){let t=this.canRedo&&this.#t.pop();t&&this.#e(t.to)}drop(t){this.problem=Object.values(t).at(-1)??"",this.#e(this.list.filter((s,n)=>!(n in t)))}clickedCells(t,s){let n=this.list.slice(s).map(o=>o.split("-"));return Object.fromEntries(n.filter(([o,,i,r])=>o==="cell"&&Number(i)===t+1&&/[HL]/.test(r)).map(([,o,,i])=>[o,i==="H"]))}};function on(e,t,s,n){let[o,i]=[t.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=c("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":s},c("b",{},s),n(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${W(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${W(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function ei(e,t){let s=Object.values(e).map(a=>c("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),n=c("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=s.map(f=>fe(f.value)??"");for(let[f,h]of s.entries())h.ariaInvalid=String(!l[f]);l.every(Boolean)?t(l):n.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(e).map((a,l)=>c("label",{},a,s[l])),r=c("button",{class:"fv-button fv-primary"},"Change");return c("form",{onsubmit:o},c("div",{class:"fv-row"},i,r),n)}function Qe(e,t,s){let{name:n,high:o,low:i}=e.trace.agents[s];on(e,t,`${n}'s two values`,r=>ei({High:o,Low:i},a=>{r(),e.changes?.add("values",s,...a)}))}function Xe({trace:e},t){let{high:s,low:n,roundsTo:o}=e.agents[t];return s!==n&&!o}function Ze(e,t,s,n){let{trace:o,changes:i}=e,{name:r,high:a,low:l}=o.agents[s];if(a===l)return Qe(e,t,s);if(Xe(e,s)){let h=e.clickedCells(n)[s]??o.isHigh(s,n);return i?.add("cell",s,n+1,h?"L":"H")}let f=o.text(s,o.value(s,n));on(e,t,`Good ${n+1}, to ${r}`,h=>ei({[`From ${l} to ${a}`]:f},([d])=>{h(),i?.add("cell",s,n+1,d)}))}function ul({trace:e,showing:{whatIf:t}},s,n){if(t?.overrideRefusal)return c("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((r,a)=>a!==e.recipients[s]&&b(Ot(r),n("give",s+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=t?.overridden.includes(s+1)&&n("free",s+1);return[e.n>1&&c("p",{},`What if it had gone, not to ${e.agents[e.recipients[s]].name}, but to`),c("div",{class:"fv-row"},o,i&&b("Let the algorithm choose",i))]}function pl(e,t,s,n){let o=c("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>c("option",{},a))),i=a=>()=>{let l=o.selectedIndex;n(),a(e,t,l,s)},r=[b("Change this value",i(Ze)),b("High and low",i(Qe))];return c("div",{class:"fv-row"},"For",o,r)}function ts(e,t,s){let{trace:n}=e,[o,i]=[s+1,n.goodName(s)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;on(e,t,r,a=>{let l=(...h)=>()=>{a(),e.changes?.add(...h)},f=()=>{a(),e.jump(o)};return[ul(e,s,l),c("hr"),c("div",{class:"fv-row"},o!==e.step&&b("Go to it",f),b("Move earlier",l("move",o,o-1),{disabled:o===1}),b("Move later",l("move",o,o+1),{disabled:o===n.total}),b("Add one after",l("add",o+1)),b("Remove",l("remove",o))),pl(e,t,s,a)]})}function rn({target:e},t){let s=e.closest(`[data-${t}]`);return s&&{element:s,number:Number(s.getAttribute(`data-${t}`))}}function si({player:e},t){let s=o=>{let[i,r]=[rn(o,"agent"),rn(o,"good")];return!i||!r||!e.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},n=null;t.addEventListener("pointerdown",o=>{n=o.button===0?s(o):null}),t.addEventListener("pointerup",o=>{let i=s(o);i&&i.agent===n?.agent&&i.good===n.good&&Xe(e,i.agent)&&Ze(e,i.element,i.agent,i.good),n=null}),t.addEventListener("click",o=>{let i=s(o),[r,a,l,f,h]=["name","values","heading","column","adds"].map(d=>rn(o,d));i?(!o.detail||!Xe(e,i.agent))&&Ze(e,i.element,i.agent,i.good):r?e.focusOn(r.number):a?Qe(e,a.element,a.number):h?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?ts(e,l.element,l.number-1):f&&(l||!e.changes)&&e.jump(f.number)})}var ml=4,vl=380,gl="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function wl(e,t,s){let n=s.flatMap(i=>{let{name:r,roundsTo:a}=e.agents[i],l=e.isHigh(i,t),f=e.text(i,e.value(i,t),ce);return a?[`${r} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return n.length>0&&n.length<=ml?`Good ${t+1} rounded: ${n.join(", ")}.`:""}function bl({player:e,isRival:t},{t:s,current:n,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=e.showing,f=r>=o,h=r<s||!i,d=h&&!l?a?.moved[r+1]:void 0;return{isVeiled:f,isHidden:f&&i,isCurrent:r===n,isPreview:r>=s&&r!==n&&!f,isWaiting:r===n&&r>=s,isGiven:r<s,earlier:d,differs:d!==void 0||h&&e.differences.has(r+1),isOverridden:h&&!t&&!!a?.overridden.includes(r+1),clicked:e.clickedCells(r)}}var ni=new WeakMap;function xl(e,{agents:t,top:s,rowHeight:n,width:o,size:i},{good:r,x:a,look:l},f){return t.map((h,d)=>{let m=e.agents[h],v=l.clicked[h],p=!l.isHidden&&(v??e.isHigh(h,r)),u=e.text(h,e.value(h,r),ce),g=v===void 0?u:m[v?"high":"low"],y=e.recipients[r]===h&&(l.isGiven||l.differs),x=y&&l.isOverridden,E=y?"fv-given":l.earlier===h&&"fv-had",M={x:a,y:s+d*n,width:o,height:n},S=l.isHidden?"":g.slice(0,ce+1),k=[h,r,p,S,E,x,i,...Object.values(M)].join();if(ni.get(f[d])===k)return f[d];let $=O("g",{"data-testid":"fairviz-cell","data-agent":h+1,"data-good":r+1,"data-high":l.isHidden?null:String(p)},O("rect",{...M,class:"fv-blank"}),Ke(m,M,{text:S,isHigh:p,ring:E,size:i}),x&&O("path",{d:`M${a+o-12} ${M.y}h12v12z`,class:"fv-overridden"}));return ni.set($,k),$})}function yl(e,t,s,n,o){let{good:i,x:r,look:a}=n,{width:l,top:f,agents:h,rowHeight:d,hasNames:m}=s,v={x:r+.5,y:.5,width:l-1,rx:6},u={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},g=a.isHidden?"":ht(t.goodName(i),l-4,.82*o.em,o),y=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",x=e.lastElementChild??O("g",{});x.classList.toggle("fv-veiled",a.isVeiled),Lt(x,xl(t,s,n,x.children)),e.classList.toggle("fv-differs",a.differs),e.dataset.column=String(i+1),Lt(e,O("title",{},t.goodName(i)),O("rect",{...v,height:f+h.length*d-1,class:y}),O("g",{class:"fv-heading","data-heading":i+1},O("rect",{...v,height:f-2}),a.differs&&O("path",{d:`M${r+4} ${f-2}h${l-8}`,class:"fv-underline"}),I(r+l/2,.72*o.em,`${i+1}${a.isWaiting?"?":""}`,u),m&&I(r+l/2,1.68*o.em,g,u)),x)}function Sl(e,t,s,n){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:f}=t,{em:h}=s;return o.map((d,m)=>{let[v,p]=[e.agents[d],i+(m+.5)*r],u={y:f?p-.4*h:p,width:a,size:l},g=ht(v.range,a-1.3*h,.78*h,s),y={x:a-.2*h,y:p-r/2,width:1.4*h,height:r};return O("g",{class:"fv-agent-row"},Wt(v,u,s,{class:"fv-pick","data-name":d}),O("g",{"data-values":n?d:null},f&&I(1.15*h,p+.6*h,g,{class:"fv-small fv-muted"}),n&&[O("title",{},`Change ${v.name}'s two values`),O("rect",{...y,class:"fv-blank"}),O("path",{d:gl,class:"fv-pencil",transform:`translate(${a+.5*h} ${p}) scale(${h/14})`})]))})}function kl({left:e,goods:t,width:s,top:n},{em:o}){let i=e+t.length*s;return O("g",{class:"fv-heading","data-adds":!0},O("title",{},"Add a good"),O("rect",{x:i,y:.5,width:1.45*o,height:n-2,rx:6}),I(i+.72*o,n/2-1,"+",{class:"fv-value fv-muted"}))}function Ol(e,t,{goods:s,agents:n,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let f=t.recipients[l],[h,d]=[s.indexOf(l),n.indexOf(f)];if(h<0||d<0)return;let m=c("span",{class:"fv-flying",style:`left:${o+h*r}px;width:${r}px;height:${a}px;--colour:${t.agents[f].colour}`}),v=`translateY(${i+d*a}px)`,p=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:v,opacity:1,offset:.7},{transform:v,opacity:0}];e.append(m),m.animate(p,{duration:vl,easing:"ease-out"}).onfinish=()=>m.remove()}function $l({player:e,trace:t}){let n=[null,...B(Math.ceil(t.n/12)).map(i=>i*12).map(i=>Math.min(i,t.n-12))],o=c("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:n[o.selectedIndex]})},n.map(i=>c("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:n}}function El({player:e},{current:t,seenUntil:s,hidesFuture:n},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",s>t+1&&"Dashed: seen in advance.",!n&&"Faded: yet to come.",o&&!n&&"Click a cell to change it."].filter(Boolean).join(" ")}function oi(e){let{player:t}=e,s=!!t.changes,n=["Each row is an agent and each column a good. A cell is that agent's value for that good.",s&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",s&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],i=Number.NaN,r=e.trace.n>12&&!e.isRival?$l(e):null,a=e.isRival?null:ti(t),l=et("The stream",n.filter(Boolean).join(`
`),(f,h)=>{let{trace:d}=e,m=t.options.pointers??[],v=h.height-(m.length?Xo*h.em:0),p=Ko(d,f,{...h,height:v},s,m.length>0),{goods:u,left:g,width:y,agents:x}=p;o.length=u.length;for(let[$,T]of u.entries()){let A={good:T,x:g+$*y,look:bl(e,f,T)},R=x.map(H=>d.text(H,d.value(H,T))+d.isHigh(H,T)),D=[d.goodName(T),d.recipients[T],R],C=JSON.stringify([A,D,x,y,p.rowHeight,p.top,h.em]);o[$]??={element:O("g",{class:"fv-column"})},o[$].key!==C&&yl(o[$].element,d,p,A,h),o[$].key=C}f.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),f.t===i+1&&qe(()=>i===f.t&&Ol(l.canvas,d,p,f.t-1)),i=f.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),l.caption.hidden=!!a?.draw(f);let E=u.at(-1)??-1,M=u.length<d.total&&`Goods ${u[0]+1} to ${E+1} of ${d.total}.`,S=f.current>=0&&wl(d,f.current,x),k=[S,p.note,!f.isPresenting&&M,!d.total&&"No goods yet."];return{shapes:[o.map(({element:$})=>$),O("g",{},Sl(d,p,h,s)),O("g",{},s&&E===d.total-1&&kl(p,h)),Zo(m,p,f.hidesFuture?f.seenUntil:d.total,h)],label:`The values of ${d.total} goods to ${d.n} agents`,legend:S||!d.total?"":El(e,f,s),note:k.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",s),si(e,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var es=.86,an=.45,ln=e=>e.reduce((t,{size:s})=>t+s,0),Ml=Gt(e=>{let t=e.flatMap(o=>o.rows),s=t.flatMap(({groups:o})=>o.flatMap(i=>i.tiles)),n=t.map(({groups:o,limit:i})=>Math.max(i??0,ln(o.flatMap(r=>r.tiles))));return{units:Math.max(1e-9,...n),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...s.map(({size:o})=>o))}});function Tl({text:e,name:t,look:s,is_ringed:n},o,{x:i,y:r,width:a,height:l},f){let h=Math.min(2,a/5),d={x:i+h,y:r,width:a-2*h,height:l,rx:4},m=Math.min(f.em,.62*l),v=Math.min(m,m*(a-6)/(j(e,m,f)||1)),p=.8*m,u=t&&l>2.3*m&&j(t,p,f)<a-2,g=s==="high"?`;fill:${o.ink}`:"",y=(x,E,M)=>I(i+a/2,r+l/2+E,x,{class:x===e&&s!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${M}px${g}`});return[O("rect",{...d,...s==="high"?{fill:o.colour}:{class:`fv-${s}`}}),s==="aside"&&O("path",{d:`M${i+4} ${r+l-2}L${i+a-4} ${r+2}`,class:"fv-struck"}),n&&O("rect",{...d,class:"fv-ring"}),e&&v>=7&&y(e,u?-.5*p:0,v),u&&y(t,.6*m,p)]}function Nl({groups:e},{left:t,right:s,unit:n},o){let i=t,r=e.filter(({tiles:a,caption:l})=>a.length||l);return r.map(({tiles:a,caption:l},f)=>{let[h,d]=[i,n*ln(a)];i+=d+an*o.em;let v=f===r.length-1?s-h:d+(r[f+1].caption?0:2*o.em),p=Ve(l,v,es*o.em,o),u=Math.max(0,...p.map(g=>j(g,es*o.em,o)));return{tiles:a,start:h,width:d,lines:p,middle:h+Math.max(d,u)/2}})}function Al(e,t,s,n){let{em:o,width:i,height:r}=n,[{rows:a},l]=[e[t],Ml(e)],f=S=>Math.min(.3*i,Math.max(0,...S.map(k=>k?j(k,o,n)+.5*o:0))),[h,d]=[f(l.labels),f(l.totals)],m=i-h-d-(l.groups-1)*an*o-2,v=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),p=h+v*l.units+(l.groups-1)*an*o,u=a.map(S=>Nl(S,{left:h,right:i-2,unit:v},n)),g=u.map(S=>{let k=Math.max(0,...S.map($=>$.lines.length));return(k?1+1.05*es*k:.4)*o}),y=r-6-g.reduce((S,k)=>S+k,0),x=Math.max(4,Math.min(2.8*o,y/a.length)),E=Math.min(o,.9*x+2),M=3+Math.max(0,y-x*a.length)/3;return a.map(({label:S,total:k,limit:$},T)=>{let A=M;M+=x+g[T];let R=u[T].map(({tiles:C,start:H,width:J,lines:X,middle:rt})=>[C.map((ot,F)=>{let tt={x:H+v*ln(C.slice(0,F)),y:A,width:v*ot.size,height:x};return Tl(ot,s[ot.agent],tt,n)}),X.length>0&&Je({x:H,y:A+x+3,width:J,middle:rt},X,es*o)]),D=(C,H,J)=>{let X=Math.max(10,Math.min(E,E*J/j(H,E,n))),rt={class:"fv-name",style:`font-size:${X}px`};return H&&I(C,A+x/2,ht(H,J,X,n),rt)};return O("g",{},D(0,S,h-.4*o),R,$!==null&&O("path",{d:`M${h+v*$} ${A-3}v${x+6}`,class:"fv-ring"}),D(p+.4*o,k,d-.4*o))})}function Ll({title:e,rows:t}){let s=t.map(({label:n,groups:o,total:i})=>{let r=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:h})=>h!=="empty");return[f.map(({text:h})=>h).join(" ").trim()||f.length,l].join(" ")});return`${n}: ${r.join("; ")} ${i}`});return[e,...s].join(". ")}function ii({player:e,trace:t}){let s=e.options.picture??[],o=et(s[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:i},r)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=s[i].title),{shapes:Al(s,i,t.agents,r),label:Ll(s[i]),note:s[i].note}});return o.element.classList.add("fv-wordy"),o}var ss=e=>e>1?1+.4*(1-1/e):e;function ns(e,t){let s=Math.ceil(e.length/600),n=[];for(let o=0;o<e.length;o+=s){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+s,e.length);a++)(e[a]<e[i]||Number.isNaN(e[i]))&&(i=a),(e[a]>e[r]||Number.isNaN(e[r]))&&(r=a);n.push(Math.min(i,r)),i!==r&&n.push(Math.max(i,r))}return{x:n,y:n.map(o=>t(e[o]))}}function ri(e,t){let s=Float64Array.from(e[0]);for(let n of e)for(let o=0;o<s.length;o++)Number.isNaN(s[o])?s[o]=n[o]:Number.isNaN(n[o])||(s[o]=t(s[o],n[o]));return s}function ai(e,t,s){let[n,o]=[e.map(({least:i})=>i),e.map(({most:i})=>i)];return{least:ri(n,t),most:ri(o,s)}}var li=e=>ai(e,Math.min,Math.max);function ci(e,t){let s=t?Math.min:Math.max;return ai(e,s,s)}function cn({least:e,most:t},s){let n=Math.ceil(e.length/600),[o,i]=[[],[]];for(let a=0;a<e.length;a+=n){let l=f=>Array.from({length:n},(h,d)=>f[a+d]).filter(Number.isFinite);l(e).length&&(o.push([a,s(Math.min(...l(e)))]),i.push([a,s(Math.max(...l(t)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var fn=({least:e,most:t})=>e===t?e:Array.from(e,(s,n)=>s===t[n]?s:Number.NaN),hn=(e,t)=>e.length===t.length&&Array.from(e).every((s,n)=>Object.is(s,t[n]));function fi(e,t){let s=[];for(let{agent:n,up:o}of[...e].sort((i,r)=>i.up-r.up)){let i=s.at(-1);if(i?.up===o){i.agents.push(n);continue}let r=i&&o-i.up<t?{flags:i.behind.flags+1,tags:i.behind.tags+i.agents.length}:{flags:0,tags:0};s.push({up:o,agents:[n],behind:r})}return s}var os=5,dn="worst off at each step",Cl=150,zl=["circle","square","diamond","triangle-up","cross"],[Il,Vt]=["rgba(128,134,146,0.2)","#858b97"],Rl=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],he=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function _l(e){let t=1.05/e,s=Rl.filter(([n])=>n!==10||t<.11).filter(([n])=>n!==.25&&n!==.75||t<.17).filter(([n])=>n!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:s.map(([n])=>ss(n)),ticktext:s.map(([,n])=>n)}}function Bl(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[s,n]=[Math.min(0,...t),Math.max(1,...t)];return{range:[s-.04*(n-s),n*1.08],...n<=5&&{dtick:1}}}function Pl(e,t){let s=Array.from(e,Number.isFinite),n=s.slice(s.indexOf(!0)).includes(!1);return{...ns(e,ss),name:he(t),mode:n?"markers":"lines",line:{color:Vt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Vt,width:3}}}}function un(e,{trace:t,before:s,agents:n,ink:o=Vt},{width:i,height:r,em:a,font:l}){let f=e.isRatio?ss:Number,h=a/7*(t.m>300?.6:1),d={mode:"lines",line:{width:0}},m=$=>$.agents.map((T,A)=>e.range($,A)),v=n.length<t.n&&li(m(t)),p=n.map($=>({...t.agents[$],rangeIn:T=>e.range(T,$)}));v&&e.worstOff&&p.unshift({name:dn,colour:Vt,stroke:o,rangeIn:$=>ci(m($),!!e.isRatio)});let u=p.flatMap(({name:$,colour:T,stroke:A,rangeIn:R},D)=>{let C=R(t),[H,J]=[fn(C),s&&fn(R(s))],X=!hn(C.least,C.most),rt={...d,name:`${he($)} (proven range)`,fillcolor:`${T}59`},ot={name:`${he($)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[J&&!hn(J,H)&&{...ns(J,f),...ot,line:{color:T,width:h,dash:"dot"}},X&&{...cn(C,f),...rt,line:{color:`${T}99`,width:1}},{...ns(H,f),name:he($),...A&&{uid:"-worst"},mode:p.length*t.m<=Cl?"lines+markers":"lines",line:{color:A??T,width:h},marker:{symbol:zl[D],size:2.5*h}}]}),g=e.line?.(t),y=[v&&{...cn(v,f),...d,name:"all agents",fillcolor:`${Vt}60`},...u,g&&Pl(g,e.promised??"")].filter(Boolean),x=r>12*a,E={l:Math.round((x?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((x?2.7:1.5)*a)},M=$=>x?{text:he($),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},k={width:i,height:r,margin:E,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${Vt}1a`}]:[],xaxis:{title:M("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:M(e.axis),...e.isRatio?_l((r-E.t-E.b)/a):Bl(y),gridcolor:Il,ticklabeloverflow:"allow",zeroline:!1}};return{data:y,layout:k,place:f}}function jl({trace:e},{layout:t,place:s},n,o,i){let[r,a]=t.yaxis.range,l=p=>(s(p)-r)/(a-r),f=n.map(({agent:p,size:u})=>({agent:p,up:l(u)})),h=p=>`left:${100*o}%;bottom:${100*p}%`,d=1.35*t.font.size/(t.height-t.margin.t-t.margin.b),m=o>.7?"fv-leftward":"",v=fi(f,d).map(({up:p,agents:u,behind:g})=>({agents:u,style:`${h(p)};--flags:${g.flags};--tags:${g.tags}`}));return[i!==null&&c("span",{class:"fv-dot",style:`${h(l(i))};background:currentColor`}),f.map(({agent:p,up:u})=>c("span",{class:"fv-dot",style:`${h(u)};background:${e.agents[p].colour}`})),v.map(({style:p})=>c("span",{class:`fv-leader ${m}`,style:p})),v.map(({style:p,agents:u})=>c("span",{class:`fv-flag ${m}`,style:p},u.map(g=>tn(e.agents[g]))))]}function Dl({trace:e},t,s,{agents:[n,...o],isSure:i}){let r=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&i?"everyone":e.agents[n].name+r;return[": ",c("b",{},t.reading(n,s).text),` (${i?"":"perhaps "}${a})`]}function ql(e){let t=e.trace.agents.map(()=>c("b")),s=e.trace.agents.map((i,r)=>b(Ot(i,t[r]),()=>e.focusOn(r),{class:e.trace.n>os?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${i.name} in focus`})),n=c("span",{class:"fv-keys fv-muted"}),o=c("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:kt(c("div",{class:"fv-legend"},o,s,n)),explain(i,{data:r},a){for(let[f,h]of s.entries())h.classList.toggle("fv-in-band",!a.includes(f)),h.hidden=!a.includes(f)&&s.length>12;let l=[a.length<s.length&&`\u2592 all ${s.length} agents`,i.promised&&`\u254C\u254C ${i.promised}`,r.some(({meta:f})=>f==="ghost")&&"\u2508\u2508 before your change"];N(n,l.map(f=>f&&c("span",{},f)))},read(i,r,a){o.hidden=a===void 0,N(o,`\u2501 ${dn}`,a&&Dl(e,i,r,a));for(let[l,f]of s.entries()){if(f.hidden)continue;let{text:h,size:d}=i.reading(l,r);t[l].textContent=d===null?"\u2013":h,t[l].title=h}}}}function di(e,t,s,n,o){let{player:i}=e,r=c("div",{class:"fv-plot","aria-hidden":"true"}),a=c("div",{class:"fv-veil"}),l=c("div",{class:"fv-dots","aria-hidden":"true"}),f=c("div",{class:"fv-area"},a),h=c("div",{class:"fv-canvas fv-chart"},r,f,l),d=ql(e),m=Object.entries(o()).map(([x,E])=>[x,E.label,E.help]),v=Bt(s,m,x=>i.set({[t]:x})),p=i.plotly,u;f.addEventListener("click",x=>{let{left:E,width:M}=f.getBoundingClientRect(),S=u?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((x.clientX-E)/M*S))});function g(){let[{trace:x,isRival:E},M]=[e,o()[i[t]]],S=M.worstOff&&!i.hasChosenFocus?[]:[i.focus],{before:k}=i.showing,$=!E&&!i.showing.rival&&k?.n===x.n;return{chart:M,trace:x,before:$?k:null,agents:x.n>os?S:B(x.n)}}function y(x,E){let[M,S]=[un(x.chart,x,E),i[t]],{l:k,r:$,t:T,b:A}=M.layout.margin;for(let R of[f,l])R.style.inset=`${T}px ${$}px ${A}px ${k}px`;return v.show(S),d.explain(x.chart,M,x.agents),h.ariaBusy="true",p=p.then(async R=>(!i.isAlive||u?.figure!==M||(await R.react(r,M.data,structuredClone(M.layout),{staticPlot:!0}),h.dataset.drawn=S,h.ariaBusy=null),R)),p.catch(()=>N(r,"The chart did not load. Reload the page to try again.")),M}return{title:s,help:[n,...m.map(([,x,E])=>`${x}: ${E}`)].join(`
`),canvas:h,controls:v.element,element:c("div",{class:"fv-view"},h,d.element),followsRuns:!0,dispose:()=>p.then(x=>x.purge(r)).catch(()=>{}),draw({t:x,hidesFuture:E},M){let S=g(),k=JSON.stringify([i[t],S.agents,M]);(u?.runs!==i.showing||u.look!==k)&&(u={figure:y(S,M),runs:i.showing,look:k});let $=x/u.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*$}%)`,a.className=`fv-veil ${E?"fv-opaque":S.before?"fv-thin":""}`;let T=S.agents.length<S.trace.n?S.chart.worstOff?.(x):void 0;d.read(S.chart,x,T);let A=T?S.chart.reading(T.agents[0],x).size:null,R=S.agents.flatMap(C=>{let{size:H}=S.chart.reading(C,x);return H===null?[]:[{agent:C,size:H}]}),D=!R.length&&!T&&c("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");N(l,jl(e,u.figure,R,$,A),D)},async image(x,E){let{color:M,backgroundColor:S}=getComputedStyle(i.root),[k,$]=[g(),{width:960,height:540}],{data:T,layout:A}=un(k.chart,{...k,ink:M},{...$,em:20,font:"sans-serif"}),R={type:"line",x0:E,x1:E,yref:"paper",y0:0,y1:1,line:{color:M,width:1}},D={...A,font:{...A.font,color:M},showlegend:!0,shapes:[...A.shapes,R],paper_bgcolor:S},C=x==="png"?2:1;return(await i.plotly).toImage({data:T,layout:D},{format:x,...$,scale:C})}}}function ui(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${os} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return di(e,"measure","Fairness",t,()=>{let s={};for(let[n,o]of Object.entries(e.trace.measures))s[n]={...o,range:(i,r)=>i.measureSeries(n,r),line:i=>i.promisedSeries(n),worstOff:i=>e.trace.worstOff(n,i),reading:(i,r)=>e.trace.ratio(n,i,r)};return s})}function pi(e){return di(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let s={};for(let[n,o]of Object.entries(e.trace.algorithm.counters))s[n]={label:n,help:o,axis:n,range(i,r){let a=i.counterSeries(n,r);return{least:a,most:a}},reading(i,r){let a=e.trace.counter(n,i,r);return{text:String(a),size:a}}};return s})}var Hl=8,pn=e=>e.reduce((t,[s,n])=>t+BigInt(s)*BigInt(n),0n);function Fl(e,t,s,{x:n,y:o,height:i,perUnit:r,em:a,isHeld:l}){let f=e.agents[t],h=n;return s.filter(([d,m])=>m&&Number(d)).map(([d,m])=>{let v=Number(d)*r>=4?m:1,p=Number(d)*m*r/v,u=(v<m?`${m} \xD7 `:"")+e.text(t,d,7);return B(v).map(()=>(h+=p,[O("rect",{x:h-p,y:o,width:Math.max(.5,p-1.5),height:i,rx:2,fill:f.colour,"fill-opacity":l?1:.35}),p>u.length*.5*a+2&&I(h-p/2-.75,o+i/2,u,{class:"fv-value fv-small",style:l?`fill:${f.ink}`:null})]))})}function Wl(e,t,s){let{name:n}=e.agents[t],[o,i]=e.share(t,s).map(l=>e.text(t,l)),r=`${n} holds ${e.text(t,e.held(t,s))}`;if(i==="0")return`However ${n} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,s).text;return o===i?`In ${n}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function mi(e){let{trace:t}=e,s="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",n=c("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(n.selectedIndex)},t.agents.map(i=>c("option",{},i.name))),o=et("Maximin share",s,({t:i,focus:r},a)=>{n.selectedIndex=r;let{em:l}=a,f=t.split(r,i).sort((S,k)=>Number(pn(k)-pn(S))).slice(-W(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,Hl)),h=[...f,t.tally(r,t.bundle(r,i))],d=h.map(pn),m=d.map(S=>t.text(r,S,8)),v=(a.width-(Math.max(...m.map(S=>S.length))*.6+1)*l)/Math.max(1,...d.map(Number)),p=Math.min(3.2*l,(a.height-3.2*l)/h.length),u=S=>(S<f.length?1.4:3)*l+S*p,g=h.map((S,k)=>[O("rect",{x:0,y:u(k),width:2,height:p-3,class:"fv-heat"}),Fl(t,r,S,{x:2,y:u(k),height:p-3,perUnit:v,em:l,isHeld:k===f.length}),I(a.width,u(k)+p/2-1.5,m[k],{"text-anchor":"end",class:k>=f.length-1?"fv-strong":"fv-muted"})]),y=1.25+Number(d[f.length-1])*v,x=f.length<t.n?`its ${f.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,E=t.share(r,i),M=Wl(t,r,i);return{shapes:[I(0,.6*l,`The best split${E[0]===E[1]?"":" found"}: ${x}`,{class:"fv-small fv-muted"}),I(0,u(f.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),g,y>2&&O("path",{d:`M${y} ${1.2*l}V${u(f.length)+p}`,class:"fv-ring fv-promised"})],note:M,label:M}});return o.element.classList.add("fv-wordy"),o.element.prepend(c("label",{class:"fv-row"},"As seen by",n)),o}function vi({trace:e}){return et("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:s},{width:n,height:o,em:i})=>{let r=B(e.n).map(u=>e.counter("H",u,s)),a=B(e.n).sort((u,g)=>r[u]-r[g]),l=3*e.n,[f,h]=[n/e.n,o-1.5*i],d=u=>h-W(u,0,l)/l*(h-1.4*i),m=f>1.4*i,v=a.map((u,g)=>[O("rect",{x:(g+.22)*f,y:d(r[u]),width:.56*f,height:h-d(r[u]),rx:2,fill:e.agents[u].colour}),m&&I((g+.5)*f,d(r[u])-.7*i,r[u]>l?`${r[u]} \u2191`:r[u],{class:"fv-value fv-strong"}),m&&I((g+.5)*f,h+.8*i,f>4*i?e.agents[u].name.slice(0,8):e.agents[u].tag,{class:"fv-value"}),f>3.5*i&&I(g*f+3,d(g+1)+.7*i,g+1,{class:"fv-small fv-muted"})]),p=`M0 ${h}${a.map((u,g)=>`V${d(g+1)}H${(g+1)*f}`).join("")}V${h}`;return{shapes:[O("path",{d:p,class:"fv-low"}),v,O("path",{d:p,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(u=>r[u]).join(", ")}`}})}function gi(e,t,s,[n,o,i]){let{t:r,current:a,isQuiz:l,isPending:f}=t,[{weights:h},{em:d}]=[e,s],m=1.5*d,{agents:v,rowHeight:p,size:u,note:g}=Ut(e,t,s,m),y=Math.min(u,1.2*d),x=Math.min(y,.82*d),E={class:"fv-muted",style:`font-size:${x}px`},M=h.length?j(`${e.n}. `,x,s):0,S=Ft(e.agents,y,s),k=M+S,$=Math.max(1,s.width-k-2),T=j(h.length?"\u22488.88":"high",1,s)+.6,A=Math.min(u,t.isPresenting?d:.8*d),R=Math.max(1,Math.floor($/(T*A))),D=nn(o.length,R,a+1-n),C=Math.min(1.5*T*u,$/D.length),H=Math.min(u,C/T),J=D.map((F,Nt)=>{let[tt,bt]=[n+F,`good ${n+F}`],pt=j(bt,.82*d,s)<C-4?bt:tt,At=tt===a+1?"fv-strong":"fv-muted";return I(k+(Nt+.5)*C,m/2,pt,{class:`fv-value fv-small ${At}`})}),X=i.filter(F=>v.includes(F)).map((F,Nt)=>{let[tt,bt]=[m+Nt*p,i.indexOf(F)],pt=D.map((ee,Is)=>{let se=n-1+ee,ne=e.isHigh(F,se),Rs=(h[bt]??["low","high"])[+ne],_s=!l&&!f&&"fv-promised",ma=o[ee]===F&&(se<r?"fv-given":_s),va={x:k+Is*C,y:tt,width:C,height:p};return Ke(e.agents[F],va,{text:Rs,isHigh:ne,ring:ma,size:H})}),At={y:tt+p/2,width:S,size:y};return O("g",{"data-row":F},M>0&&I(0,At.y,`${bt+1}.`,E),Wt(e.agents[F],At,s,{transform:`translate(${M})`}),O("g",{"data-deciding":!0},pt))}),rt=O("rect",{x:k+D.indexOf(a+1-n)*C,y:0,width:C,height:m+v.length*p,rx:6,class:"fv-now"}),ot=D.length<o.length?`${D.length} of the ${o.length} goods.`:"";return{shapes:[rt,J,X],label:`Order: ${i.map(F=>e.agents[F].name).join(", ")}`,note:`${g} ${ot}`.trim()}}var Gl=Gt(e=>{let t=B(e.n),s=a=>({size:a,text:String(a)}),n=Object.entries(e.algorithm.counters).map(([a,l])=>{let f=1;for(let d of t)f=Array.from(e.counterSeries(a,d)).reduce((m,v)=>Math.max(m,v),f);let h=(d,m)=>s(e.counter(a,d,m));return{key:a,name:a,help:l,most:s(f),level:h}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[i]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return n.length?n:[r]});function Ul(e,{t,isPending:s},{key:n,level:o},i){let r=o(i,t);if(!t||s)return{levels:[r],deciding:r};let a=e.compared(t)[n]?.[i],l=a===void 0?r:{size:a,text:String(a)},f=[o(i,t-1),l,r].filter((h,d,m)=>h.text!==m[d+1]?.text);return{levels:f,deciding:f.findLast(h=>h.text===l.text)??r}}function Vl({name:e,help:t},s,n,o){let i=ht(e,n-4,o.em,o),[r,a]=[t.split(/[.:]/)[0].toLowerCase(),n-j(i,o.em,o)],l=j(r,.76*o.em,o)<a-8;return O("g",{},O("title",{},t),I(s,.75*o.em,[O("tspan",{class:"fv-strong"},i),l&&O("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function wi(e,t,s,n){let{t:o,isPending:i}=t,[r,a]=[Gl(e).filter(({key:S})=>!n.includes(S)),1.5*s.em],{agents:l,rowHeight:f,size:h,note:d}=Ut(e,t,s,a),m=Math.min(h,1.2*s.em),v=Ft(e.agents,m,s),p=(s.width-v)/r.length,u=f>=2*s.em,[g,y]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function x(S,k,$,T){let{text:A}=S.most,R=j(`${A} \u2192 ${A}`,1,s),D=R+.75*j(`${A} \u2192 `,1,s),C=Math.min(h,(p-8)/R),H=D*C<(u?p-8:.7*p),{levels:J,deciding:X}=Ul(e,t,S,k),rt=!i&&y.includes(S.key),ot=J.slice(H?0:-2),F=ot.map((pt,At)=>{let ee=At<ot.indexOf(X),Is=pt===X&&(rt||i||!y.length),se=At===ot.length-1&&{"data-counter":S.key,"data-agent":k},ne=ee?"fv-earlier fv-muted":Is&&"fv-strong",Rs={class:ne,"data-deciding":rt&&pt===X},_s=!se&&O("tspan",{class:ee?ne:"fv-muted"}," \u2192 ");return[O("tspan",{...Rs,...se},pt.text),_s]}),Nt=u?0:(H?D:R)*C+4,tt=Math.min(.14*f+2,.5*s.em),bt=pt=>({x:$+Nt,y:u?T+f/2-tt-4:T-tt/2,width:Math.max(0,p-Nt-10)*Math.max(0,pt.size)/(S.most.size||1),height:tt,rx:2});return[O("rect",{...bt(S.most),class:"fv-low"}),O("rect",{...bt(J[J.length-1]),fill:e.agents[k].colour}),I($,u?T-tt/2-1.5:T,F,{style:`font-size:${C}px`})]}let E=l.map((S,k)=>{let $=a+(k+.5)*f,T=o>0&&!i&&e.recipients[o-1]===S,A=[T&&"fv-winner",g.includes(S)&&"fv-out"],R={x:0,y:$-f/2,width:s.width,height:f,rx:6};return O("g",{class:A.filter(Boolean).join(" "),"data-row":S},T&&O("rect",{...R,class:"fv-now"}),Wt(e.agents[S],{y:$,width:v,size:m},s),r.map((D,C)=>x(D,S,v+C*p,$)))}),M=({name:S,level:k})=>`${S}: ${l.map($=>`${e.agents[$].name} ${k($,o).text}`).join(", ")}`;return{shapes:[r.map((S,k)=>Vl(S,v+k*p,p,s)),E],label:r.map(M).join(". "),note:d}}function bi({trace:e,player:t}){let{counters:s,summary:n}=e.algorithm,o=Object.keys(s).filter(l=>t.hides(l)),i=Object.entries(s).filter(([l])=>!o.includes(l)).map(([l,f])=>`${l}: ${f}`),[r,a]=["Value held","What each bundle is worth to its owner."];return i.length&&([r,a]=["The counters",i.join(`
`)]),e.hasBlocks&&(r="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),et(r,a,(l,f)=>{let{t:h,current:d,isPending:m}=l,v=e.block(d+1),p=v?gi(e,l,f,v):wi(e,l,f,o),u=m&&!e.sittingOut(h).length,g=h&&!u&&!o.length?e.caption(h):"";return{...p,legend:h||m?"":n,note:`${g} ${p.note}`.trim()}})}var gt={stream:{name:"Stream",make:oi},state:{name:"Counters or matching",make:bi},envy:{name:"Envy",make:Go},ratios:{name:"Fairness",make:ui},guarantees:{name:"Guarantees",make:Uo},share:{name:"Share",make:mi},bundles:{name:"Bundles",make:Vo},code:{name:"Code",make:Jo},history:{name:"History",make:pi,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:vi,suits:e=>e.algorithm.hasStaircase},picture:{name:"Picture",make:ii,isForLessons:!0}},xi=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],is=(e,{trace:t,player:s})=>Object.hasOwn(gt,e)&&(gt[e].suits?.(t)??!0)&&(!gt[e].isForLessons||!!s.options.picture?.length);function wt(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function yi(e){let t=b("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),s=b("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),n=()=>e.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(gt).filter(r=>is(r,e.stages[0])).map(r=>c("input",{type:"checkbox",value:r,onchange:n})),i=G(b("Panels",null),o.map(r=>c("label",{class:"fv-row"},r,gt[r.value].name)));return{elements:[t,i,s],draw(){let{view:r,showing:a,presented:l}=e;t.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let f=r.present?"Exit":"Present";s.textContent!==f&&(s.textContent=f);for(let h of o)h.checked=l.includes(h.value)}}}var Jl={explore:"present",play:"board.present",learn:"board.present"},Si=()=>Jl[w.scene.page??"explore"]??"own.present",U=()=>!!w.scene[Si()];function de(e){wt(e),e!==U()&&w.set({[Si()]:e?"1":null})}w.subscribe(()=>{let e=document.documentElement.classList;e.contains("fv-presenting-page")&&!U()&&wt(!1),e.toggle("fv-presenting-page",U())});addEventListener("fullscreenchange",()=>document.fullscreenElement||de(!1));addEventListener("keydown",({key:e})=>{e==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&de(!1)},{capture:!0});function ki(e){let t=b("",()=>de(!U()),{title:"Fill the screen, in large type"}),s=()=>{let n=U()?"Exit":"Present";t.textContent!==n&&(t.textContent=n)};return w.subscribe(s,e),s(),t}var Kl=["lecture","page","quiz"],Oi=new Map,$i=new Set;function ue(e,t){Oi.set(e,t);for(let s of $i)s()}var pe=()=>Kl.map(e=>Oi.get(e)).find(Boolean)??null,Ei=e=>$i.add(e);var Jt=["present","board.present","own.present"];function Ti(e,{shown:t,version:s}){let n=Object.entries(e).filter(([i])=>!Jt.includes(i)),o={shown:t,version:s,longest:1/0,streamReference:""};return xt(Object.fromEntries(n),o,"").url}function me({scene:e}){let[t,s]=e.split("?"),{v:n,...o}=Object.fromEntries(new URLSearchParams(s));return t?{...o,page:t}:o}function Ni(e,t){let s=n=>n.startsWith("upload.")||!(zt in e)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(n);return{...Object.fromEntries(Object.entries(t).filter(([n])=>s(n))),...e}}function Mi(e,t){let s=e?e.split("_").length:0;return s>0&&`${s} ${t}${s===1?"":"s"}`}function Ai(e){let t=me(e),s=t.page??"explore",n=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(t.step??0),i=[o?`after good ${o}`:"at the start",t.quiz&&"quiz",t.measure?.toUpperCase(),t.panel&&`${t.panel} panel`];return[s[0].toUpperCase()+s.slice(1),...s==="explore"?i:[],Mi(t.changes,"change"),...n.map(r=>Mi(t[r],"move"))].filter(Boolean).join(" \xB7 ")}function $t({asks:e,options:t,right:s}){let n=e==="own"?[...t.keys()].filter(o=>t[o].trim()):[];return{labels:n.map(o=>t[o].trim()),answer:n.indexOf(s)}}var ls=1,cs=100,Li=`lecture-${ls}`,rs={version:ls,title:"",summary:"",slides:[]},as=class{lecture=rs;isDurable=!0;#t=new Set;#e=0;#n;#s;constructor(t="fairviz-lecture"){this.#n=at(t,"lectures"),this.#s=new BroadcastChannel(t),this.#s.onmessage=()=>this.#o(),this.ready=this.#o()}async#o(){try{let t=await Ct(Li,this.#n);t&&!this.#e&&this.isDurable&&(this.lecture=t)}catch{this.isDurable=!1}this.#i()}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}async change(t){yt(),this.lecture=t(this.lecture),this.#i(),this.#e++;try{await Ne(Li,s=>t(s??rs),this.#n),this.#s.postMessage(null)}catch{this.isDurable=!1}--this.#e||await this.#o()}edit(t,s){return this.change(n=>({...n,slides:n.slides.map(o=>o.id===t?{...o,...s}:o)}))}put(t,s){return this.change(n=>{let o=n.slides.find(({id:r})=>r===t.id)??t,i=n.slides.filter(r=>r!==o);return{...n,slides:i.toSpliced(s,0,o)}})}remove(t){return this.change(s=>({...s,slides:s.slides.filter(n=>n.id!==t)}))}close(){this.#s.close()}};var L=new as,Ci=new Map,ve=null;async function fs(){await w.whenSettled();let e=oe(w.scene).filter(i=>!ct.recent.has(i));e.length&&(w.post({wants:e}),await w.whenSettled());let{update:t}=w,s={...w.scene};if(!t||t.isRefused)return null;for(let i of Le.filter(r=>s[r]?.startsWith("~"))){let r=await ct.find(s[i]);if(r===null)return null;s[i]=r}let n=document.querySelector(".fv-timeline input"),o=!Pt(s)&&Number(s.step??0)<Number(n?.max);return{scene:Ti(s,t),about:t.about,has_next:o}}async function zi(e){let t=!!ve;if(ve=e,t)return;await w.whenSettled();let s=Ni(ve,w.scene);ve=null;let n={};for(let o of Le){let i=s[o]??"";i.length<=(w.update?.longest??0)||(s[o]=Ci.get(i)??`~${_()}`,Ci.set(i,s[o]),n[s[o]]=i,ct.put(s[o],i))}(!w.scene["own.slide"]||!s["own.slide"])&&w.port.leave(w.scene),w.scene=s,w.post({restores:!0,kept:n}),w.replace(s)}function hs(){let e=(ve??w.scene)["own.slide"];return L.lecture.slides.findIndex(t=>t.id===e)}function Et(e,t){let s=t?Jt.map(i=>[i,"1"]):[],n=t&&e.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...s,...n,["own.slide",e.id]]);return zi({...me(e),...o})}var ge=()=>zi({page:"learn","learn.view":"lecture"}),we=({scene:e}=w)=>e.page==="learn"&&e["learn.view"]==="lecture"&&!e["learn.lesson"];var Yl="\u2014",Ii=new Map([["PageDown",1],["PageUp",-1]]),Ri=e=>document.querySelector(`.st-key-${e} button`);function _i(){let{scene:e}=w;return e.page!=="learn"||e["learn.guess"]||!Ri("guess-0")?null:()=>{w.set({"learn.guess":Yl,"board.step":null}),w.post()}}function Ql(e){let t=pe();w.isSettled&&t?.place&&t.choose(-1),w.scene.quiz==="asking"&&w.set({quiz:"told",step:String(e+1)})}function mn(e){let{scene:t}=w;if(t["own.slide"]!==e.id)return null;if($t(e).answer>=0&&!t["own.told"])return()=>w.set({"own.told":"-"});if(t.page||t.quiz!=="asking")return w.isSettled?_i():null;let s=Number(t.step??0);return!e.has_next&&s>=Number(me(e).step??0)?null:()=>Ql(s)}function ds(e){let{slides:t}=L.lecture,s=e>0&&mn(t[hs()]),n=t[hs()+e];s?s():n&&Et(n,!0)}addEventListener("keydown",e=>{let t=Ii.get(e.key);!t||e.ctrlKey||e.metaKey||!U()||hs()<0||(e.preventDefault(),e.stopPropagation(),e.repeat||ds(t))},{capture:!0});addEventListener("keydown",e=>{let t=Ii.get(e.key);if(!t||e.ctrlKey||e.metaKey||!U()||!w.scene["learn.lesson"]||w.scene.page!=="learn")return;e.preventDefault();let s=t>0&&_i();e.repeat||!w.isSettled||(s?s():Ri(t>0?"lesson-continue":"lesson-previous")?.click())});var Rt=[];function Bi(e,t){Rt.push({done:`Deleted scene ${t+1}.`,undo:()=>L.put(e,t)}),L.remove(e.id)}function Pi(e,t){let{id:s,scene:n,about:o,has_next:i,asks:r}=L.lecture.slides[e],a=()=>L.edit(s,{scene:n,about:o,has_next:i,asks:r});Rt.push({done:`Replaced scene ${e+1}.`,undo:a}),L.edit(s,{...t,asks:r==="next"&&!t.has_next?"":r})}function vn(e,t){let s=L.lecture,n=new Set([...e.slides,...s.slides].map(({id:i})=>i)),o=()=>L.change(({slides:i})=>({...s,slides:[...s.slides,...i.filter(({id:r})=>!n.has(r))]}));Rt.push({done:t,undo:o}),L.change(()=>e)}var st=c("section",{class:"fv","aria-label":"Lecture",hidden:!0}),gn=document.documentElement,ji="",Di=e=>w.set({"own.told":String(e)});function Xl(e){let{labels:t,answer:s}=$t(e);return s<0||t.length<2?null:{key:JSON.stringify([e.id,e.question,t]),prompt:e.question,context:e.text?[e.text]:[],options:t.map(n=>({label:n})),reveal:w.scene["own.told"]?{answer:s,reason:e.reveal}:null,choose:Di}}function Zl(e){if(e.asks==="next"&&!e.text)return c("p",{class:"fv-prompt"},"Who gets the next good?");if(e.asks!=="own")return null;let{labels:t,answer:s}=$t(e),n=w.scene["own.told"],o=t.map((i,r)=>{if(!n)return b(i,()=>Di(r));let[a,l]=r===s?["\u2713 ","right"]:n===`${r}`?["\u2717 ","wrong"]:[];return c("span",{class:`fv-button fv-${l??"muted"}`},a,i)});return[c("div",{class:"fv-row"},c("p",{class:"fv-prompt"},e.question),o),n&&e.reveal&&c("p",{class:"fv-slide-why"},e.reveal)]}function tc(e,t,s){let{slides:n}=L.lecture,o=!s&&t===n.length-1,i=/^(play|learn)/.test(e.scene)&&L.lecture.title||e.about,r=!e.asks&&c("p",{class:"fv-slide-title"},i),a=e.text?c("p",{},e.text):r;return[c("div",{class:"fv-slide-text","aria-live":"polite"},a,Zl(e)),c("div",{class:"fv-row fv-slide-steps"},q("back","Previous slide",()=>ds(-1),{disabled:!t}),c("b",{"data-testid":"fairviz-slide"},`${t+1} of ${n.length}`),q("next",s?"Show the answer":"Next slide",()=>ds(1),{disabled:o}),b("Exit",()=>de(!1)))]}function ec(e,t){async function s(){let o=await fs();o&&(Pi(t,o),ge())}function n(){wt(!0),Et(e,!0)}return[c("b",{},`Scene ${t+1} of ${L.lecture.slides.length}`),b("Present from here",n),b("Replace with this",s,{title:"Keep what is on screen in its place"}),b("My lecture",ge),q("remove","Close this bar",()=>w.set({"own.slide":null}))]}function qi(){let{scene:e}=w,t=L.lecture.slides.findIndex(({id:a})=>a===e["own.slide"]),s=we()?void 0:L.lecture.slides[t];if(e["own.slide"]&&!U()&&Jt.some(a=>e[a]))return w.set(Object.fromEntries(Jt.map(a=>[a,null])));let n=!!(s&&U()&&mn(s)),o=L.lecture.slides.length,i=s&&[{...s,scene:0},t,o,U(),n,e["own.told"]];if(JSON.stringify(i??null)===ji)return;ji=JSON.stringify(i??null);let r=[...st.querySelectorAll(".fv-slide-steps button")].indexOf(document.activeElement);st.hidden=!s,st.className=U()?"fv fv-slide":"fv fv-row fv-slide-bar",gn.classList.toggle("fv-lecturing",!!s&&U()),N(st,s&&(U()?tc(s,t,n):ec(s,t))),st.querySelectorAll(".fv-slide-steps button")[r]?.focus(),ue("lecture",s&&U()?Xl(s):null)}new ResizeObserver(()=>{gn.classList.contains("fv-lecturing")&&(gn.style.setProperty("--fv-slide",`${st.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(st);w.subscribe(qi);L.subscribe(qi);var Hi=`.fv-add-short,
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
`;var nc=6;function Kt(e,t,s={}){let o=c("input",{...{class:"fv-input","aria-label":e,placeholder:e,maxlength:300},oninput:()=>t(o.value),...s});return o}function Yt(e,t){e.value!==t&&(e.value=t)}function oc(e){let{labels:t,answer:s}=$t(e);return e.question.trim()?t.length<2?"Give it at least two options.":new Set(t).size<t.length?"Two options are the same.":s<0?"Mark the right option.":"":"Write the question."}function Fi(e){let t=0,s=k=>L.edit(e.id,k);function n(k){L.put(e,t+k);let[$,T]=k<0?[o,i]:[i,o];($.disabled?T:$).focus()}let o=q("up","Move up",()=>n(-1)),i=q("down","Move down",()=>n(1)),[r,a]=[c("span",{class:"fv-slide-number"}),c("b")],l=c("span",{class:"fv-muted"}),f=Kt("A line of text to show above it",k=>s({text:k})),h=Kt("Your question",k=>s({question:k})),d=Kt("Why (optional; shown with the answer)",k=>s({reveal:k})),v=Bt("Question",[["","No question"],["own","Question"],["next","Who gets the next good?","The algorithm gives the answer"]],k=>s({asks:k})),p=c("span",{class:"fv-muted"}),u=c("div",{class:"fv-slide-options"}),g=c("div",{class:"fv-slide-question"},h,u,d,p),y=[];function x(k){let $=R=>s({options:y.map((D,C)=>C===k?R:e.options[C]??"")}),T=Kt(`Option ${k+1}`,$,{maxlength:80}),A=c("input",{type:"radio",name:`right-${e.id}`,"aria-label":`Option ${k+1} is right`,title:"The right answer",onchange:()=>s({right:k})});return{element:c("div",{class:"fv-row"},A,T),mark:A,input:T}}function E(){let k=e.options.findLastIndex(Boolean)+1;for(;y.length<Math.max(2,k,Math.min(k+1,nc));)y.push(x(y.length)),u.append(y[y.length-1].element);for(let[A,{mark:R,input:D}]of y.entries())R.checked=A===e.right,Yt(D,e.options[A]??"");Yt(h,e.question),Yt(d,e.reveal);let{labels:$,answer:T}=$t(e);N(p,oc(e)||`The right answer is \u201C${$[T]}\u201D.`)}let M=c("li",{},r,c("div",{class:"fv-slide-about"},a,l),c("div",{class:"fv-row fv-slide-actions"},b("Open",()=>Et(e,!1),{title:"See it, or change and replace it"}),o,i,q("remove","Delete",()=>Bi(e,t))),c("div",{class:"fv-row fv-slide-words"},f,v.element),g);function S(k,$,T){(k.scene!==e.scene||!l.textContent)&&(l.textContent=Ai(k)),[e,t]=[k,$],M.ariaLabel=`Scene ${$+1}`,r.textContent=String($+1),a.textContent=e.about,[o.disabled,i.disabled]=[$===0,$===T-1],Yt(f,e.text),v.show(e.asks),v.element.lastElementChild?.toggleAttribute("hidden",!e.has_next),g.hidden=e.asks!=="own",g.hidden||E()}return{element:M,draw:S}}var Wi=5,ic=["Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top.","Come back here to order the scenes, and to give each a line of text or a question.","Press Present, and walk through them with a clicker or PageDown."],rc=e=>new Promise((t,s)=>{let n=new FileReader;n.onload=()=>t(String(n.result).split(",")[1]??""),n.onerror=s,n.readAsDataURL(e)}),us=class{#t=null;#e="";#n=new Map;#s=Kt("Title of the lecture",t=>L.change(s=>({...s,title:t})),{class:"fv-input fv-lecture-title",maxlength:190});#o=c("input",{type:"file",accept:".toml,.txt",hidden:!0,onchange:()=>this.#g()});#i=b([K("play"),"Present"],()=>this.#v(),{class:"fv-button fv-primary"});#r=b([K("save"),"Save as a file"],()=>this.#m("save"),{title:"A lesson file, which opens here again"});#a=b([K("save"),"Export as a web page"],()=>this.#m("export"),{title:"One HTML file that needs no server and no network"});#l=b("Start afresh",()=>vn(rs,"Emptied the lecture."));#c=c("div",{class:"fv-row fv-lecture-status",role:"status"});#f="";#h=c("ol",{class:"fv-lecture-how"},ic.map(t=>c("li",{},t)));#d=c("ol",{class:"fv-slides"});root=c("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"},c("div",{class:"fv-row"},this.#s,this.#i,this.#r,this.#a,b("Open a file",()=>this.#o.click(),{title:"A saved lecture, or a lesson"}),this.#l,this.#o),this.#c,this.#h,this.#d);constructor(){L.subscribe(()=>this.root.isConnected&&this.#u())}receive(t){if(t&&t.id===this.#t?.id){let{name:s}=this.#t;if([this.#t,this.#e]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(i=>({...i,id:_()})),o=[`Opened \u201C${s}\u201D.`,...t.notes??[]].join(" ");vn({...t.lecture,slides:n,version:ls},o)}}return this.#u(),this.root}#v(){wt(!0),Et(L.lecture.slides[0],!0)}#p(t){[this.#t,this.#e]=[{id:_(),...t},""],w.post({lecture:this.#t}),this.#u()}#m(t){this.#p({kind:t,lecture:L.lecture})}async#g(){let t=this.#o.files?.[0];if(!t)return;let s=t.size>Wi*2**20,n=s?null:await rc(t).catch(()=>null);if(this.#o.value="",n!==null)return this.#p({kind:"open",name:t.name,file:n});let o=s?`is past the limit of ${Wi} MB`:"cannot be read";this.#e=`\u201C${t.name}\u201D was not opened: it ${o}.`,this.#u()}#w(){let t=Rt.at(-1),s=this.#t&&(this.#t.kind==="open"?"Opening\u2026":"Making the file\u2026"),n=!L.lecture.slides.length,o=JSON.stringify([s,this.#e,Rt.length,L.isDurable,n]);if(o===this.#f)return;this.#f=o;let i=()=>{this.#e="",Rt.pop()?.undo()},r=n?Dt("A lecture is"):jt("\u201CSave as a file\u201D keeps a copy."),a=L.isDurable?r:c("span",{class:"fv-wrong"},"This browser is not storing it. Save it as a file."),l=this.#e&&c("span",{class:"fv-wrong",role:"alert"},this.#e),f=t&&[c("span",{},t.done),b("Undo",i)];N(this.#c,s||[f,l||a])}#u(){let{title:t,slides:s}=L.lecture;Yt(this.#s,t);for(let r of[this.#i,this.#r,this.#a,this.#l])r.disabled=!s.length;this.#h.hidden=s.length>0,this.#w();let n=s.map((r,a)=>{let l=this.#n.get(r.id)??Fi(r);return this.#n.set(r.id,l),l.draw(r,a,s.length),l.element}),o=[...this.#d.children];if(n.length===o.length&&n.every((r,a)=>r===o[a]))return;let i=this.#d.contains(document.activeElement);this.#d.replaceChildren(...n),i&&n.length<o.length&&this.#c.querySelector("button")?.focus()}};var ac=4e3,lc={text:"",asks:"",question:"",options:[],right:0,reveal:""},Ui=new us,ps=c("div",{class:"fv-row fv-added",role:"status"}),Gi=0;function wn(e){N(ps,e,b("My lecture",()=>{N(ps),ge()})),clearTimeout(Gi),Gi=window.setTimeout(()=>N(ps),ac)}async function cc(){let[e]=await Promise.all([fs(),L.ready]),t=L.lecture.slides.length;if(!e)return wn("This page has nothing to add.");if(t>=cs)return wn(`A lecture holds at most ${cs} scenes.`);await L.put({id:_(),...lc,...e},cs),wn(`Added as scene ${t+1}.`)}var bn=b([c("span",{class:"fv-add-long"},"Add to lecture"),c("span",{class:"fv-add-short"},"+ Lecture")],cc,{"aria-label":"Add to lecture",title:"Keep what is on screen as a scene of My lecture"});w.subscribe(()=>{bn.disabled!==we()&&(bn.disabled=we())});Z.prepend(bn,ps);document.head.append(c("style",{},Hi));function Vi(){Z.isConnected&&(st.style.cssText!==Z.style.cssText&&(st.style.cssText=Z.style.cssText),st.isConnected||document.body.prepend(st))}function Ji(e){let t=e.map(([n,o])=>b(o,()=>w.post({lecture:{id:_(),kind:"lesson",name:n}})));return G(b([K("save"),"Export as a web page"],null),c("div",{class:"fv-menu fv-lesson-menu"},t,c("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}function Ki({algorithm:e,recipients:t},s){return[...Array.from(e.name,i=>i.charCodeAt(0)),...Array.from(t).slice(0,s)].reduce((i,r)=>(i*131+r+1)%1679609,0).toString(36)}function ms(e){let[t,s,n,o]=e.split("-");return{good:Number(t),agent:s,answer:n,tag:o}}var Yi=(e,t,s)=>[e,t,s.recipients[e-1],Ki(s,e)].join("-");function Qi(e){let t=new Set;return e.filter(s=>{let{good:n,tag:o}=ms(s);return!t.has(`${n}-${o}`)&&t.add(`${n}-${o}`)})}var Xi=(e,t)=>e.map(s=>{let{good:n,agent:o,answer:i}=ms(s);return i||t.recipients[n-1]===void 0?s:Yi(n,o,t)});function Zi(e,t,s){let n=ms(e.at(-1)??"");return n.good!==t||n.tag!==Ki(s,t)?null:n.agent==="x"?"x":Number(n.agent)}var tr=(e,t,s,n)=>[...Qi(e),Yi(t,s,n)];function er(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function sr(e){let t=Qi(e).map(ms).filter(({answer:s})=>s);return{right:t.filter(({agent:s,answer:n})=>s===n).length,asked:t.length}}var fc="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",hc="button, a, summary, select, input, [role=button], [role=tab]";function nr(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function or(e,t){let s=window.fairvizPage??={},n=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});n("pointerdown",()=>s.isTabbing=!1),n("keyup",o=>o.key===" "&&s.tookSpace&&o.preventDefault()),n("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(s.isTabbing=!0),s.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!nr(i)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(nr(i)||i.closest("[role=listbox], [role=dialog]")||s.isTabbing&&i.closest(o.key===" "?hc:fc)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),s.tookSpace=o.key===" ",r())))})}var dc=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function uc(e,t){let s=e.cloneNode(!0),n=s.querySelectorAll("*"),o=c("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let f of dc){let h=l.getPropertyValue(f);n[a].style.setProperty(f,h.startsWith("color(")?i(h):h)}}),s.prepend(O("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(s))}`}async function pc(e){let t=c("img",{src:e});await t.decode();let s=c("canvas",{width:3*t.width,height:3*t.height});return s.getContext("2d").drawImage(t,0,0,s.width,s.height),s.toDataURL("image/png")}async function ir(e,t,s){let n;t.image?n=await t.image(s,e.step):(n=uc(t.picture,getComputedStyle(e.root).backgroundColor),s==="png"&&(n=await pc(n))),c("a",{href:n,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${s}`}).click()}var mc=40,vs=class{#t={};#e=null;#n=null;#s=c("div",{class:"fv-body"});#o=c("div",{class:"fv-tools"});#i=c("div",{class:"fv-row"});#r=c("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#c()&&this.draw());constructor(t,s,n){this.stage=t,this.keys=s;let o=s.map(r=>[r,r==="state"?"State":gt[r].name]);this.tabs=s.length>1&&Bt("Details",o,r=>t.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=c("section",{class:`fv-card fv-card-${this.tabs?"details":s[0]}`},c("header",{},i,this.#o,n),this.#s)}wanted(){let{panel:t}=this.stage.player.view;return this.keys.includes(t)?t:this.keys[0]}#l(t){let{player:s,isRival:n}=this.stage;this.#t[t]??=gt[t].make(this.stage);let o=this.#t[t];this.#e=o;let i=s.showing.rival&&s.showing.whatIf?.titles[+n];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=t,this.#r.textContent=o.title,this.tabs&&this.tabs.show(t),N(this.#i,o.controls),N(this.#s,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>b(a.toUpperCase(),()=>ir(s,o,a)));return N(this.#o,G(b("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>c("p",{},a))),o.canvas&&G(q("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),c("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#c(){let t=this.#e?.canvas;if(!t)return!1;let{fontSize:s,fontFamily:n}=getComputedStyle(t),{clientWidth:o,clientHeight:i}=t,r=this.#n;return this.#n={width:o,height:i,em:Number.parseFloat(s),font:n},JSON.stringify(r)!==JSON.stringify(this.#n)}draw(){let t=this.wanted(),s=this.#e&&this.#e===this.#t[t]?this.#e:this.#l(t);s.canvas&&!this.#n&&this.#c();let n=this.#n;(!s.canvas||Math.min(n.width,n.height)>mc)&&s.draw(this.stage.player.moment(this.stage.trace),n)}reload(){for(let[t,s]of Object.entries(this.#t))s.followsRuns||(s.dispose?.(),delete this.#t[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#t))t.dispose?.()}};var vc=3,gc=5,wc=["stream","state","bundles"],bc=["stream",["state","guarantees","envy"],"ratios"],xc=["stream","state","ratios"],rr=({view:e,presented:t,options:s,showing:n})=>e.present&&!s.panels&&!n.rival&&e.panel==="share"&&!t.includes("share");function xn(e){let{view:t,options:s,showing:n,presented:o}=e;return s.panels?s.panels:n.rival?t.present?xc:bc:t.present?rr(e)?[...o.filter(i=>i!=="envy"),"share"]:o:xi}var Qt=(e,t)=>t.length>0&&c("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(s=>s.element));function yc(e){let t=e.length>vc?Math.floor(e.length/2):0;return[Qt("fv-upper",e.slice(0,t)),Qt("fv-lower",e.slice(t))]}function Sc(e){let t=e.filter(s=>wc.includes(s.keys[0]));return[Qt("fv-tall",t),Qt("fv-stack",e.filter(s=>!t.includes(s)))]}function ar(e){let{stages:t,view:s,trace:n}=e,o=q("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),i=t.map(f=>xn(e).map(h=>[h].flat().filter(d=>is(d,f))).filter(h=>h.length).map(h=>new vs(f,h,h[0]==="share"&&rr(e)?o:void 0))),r=i.flat(),a=s.present&&n.n>gc;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?Sc:yc)(r)};let l=i.map(([f,h,d],m)=>c("div",{class:"fv-side"},c("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[m]),Qt("fv-upper",s.present?[f,h]:[f]),Qt("fv-lower",s.present?[d]:[h,d])));return{cards:r,shape:"sides",groups:l}}function lr({trace:e,view:t},s){let n=t.quiz?Zi(t.guesses,s,e):null;if(n==="x")return c("b",{},"The vote was tied, so no point. ");if(n===null||n>=e.n)return null;let o=n===e.recipients[s-1];return c("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[n].name}. `)}function cr(e){let{trace:t,view:s,step:n}=e,o=f=>()=>{f(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=()=>t.agents.map((f,h)=>b(Ot(f),o(()=>e.reveal(h)))),r=()=>n<e.last?b("Next question",o(()=>e.next())):c("span",{},"That was the last good."),{right:a,asked:l}=sr(s.guesses);return[e.isAsking?i():r(),c("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Oc({player:e,trace:t,isRival:s},{t:n,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=e.showing,l=r&&c("span",{class:"fv-speaker"},`${a?.titles[+s]}. `);if(o)return[l,t.announcement(n)," ",c("b",{},"Who gets this good?")];if(n){let d=["reasons",...Object.keys(t.compared(n))].some(v=>e.hides(v))?`It goes to ${t.agents[t.recipients[n-1]].name}.`:[t.reason(n),!i&&t.outlook(n)].filter(Boolean).join(" "),m=!r&&`${t.announcement(n-1)} `;return[l,!s&&lr(e,n),m,c("b",{},d)]}if(r)return[l,t.algorithm.summary];let f=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",c("b",{},f)]}function fr(e){let t=e.stages.map(({isRival:o})=>c("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),s=b("What if\u2026",()=>ts(e,s,e.step-1),{title:"Give this good to someone else, or change it"}),n=t.map((o,i)=>kt(c("div",{class:"fv-narration"},o,!i&&e.changes&&s)));return{element:c("div",{class:"fv-narrations"},n),draw(o){for(let[i,r]of e.stages.entries())N(t[i],Oc(r,o));s.hidden=!o.t||o.isQuiz;for(let i of n)i.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}var yn=[.5,1,2,4,10],$c=80,Ec=300;function Mc(e){let{trace:t,showing:s}=e,n=h=>`left:${100*h/t.m}%`,o=t.periodEnds(),i=[...e.differences],r=Math.ceil(i.length/Ec),a=s.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=$c&&!s.rival&&o.map(h=>c("span",{class:"fv-tick",style:n(h)})),i.filter((h,d)=>d%r===0).map(h=>c("span",{class:"fv-tick fv-difference",style:n(h)})),f.map(({t:h,sign:d,text:m},v)=>{let p=f.slice(0,v).filter(u=>u.t===h).length;return b(d,()=>e.jump(h),{class:d==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${n(h)};margin-left:${-1.1*p}em`,title:m,"aria-label":m})})]}function hr(e){let t=q("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),s=[q("first","First step",()=>e.jump(0)),q("back","Back",()=>e.back())],n=[q("next","Next",()=>e.next()),q("last","Last step",()=>e.jump(1/0))],o=c("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:yn[o.selectedIndex]})},yn.map(d=>c("option",{},`${d}\xD7`))),i=c("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=c("div",{class:"fv-marks"}),a=c("span",{class:"fv-position"}),l=b("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:c("div",{class:"fv-row fv-buttons"},s,t,n,o),timeline:c("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:d,hidesFuture:m,isPending:v}){let{trace:p,showing:u,differences:g}=e;h!==u&&(h=u,i.max=String(p.m),N(r,Mc(e)),l.hidden=!u.rival,l.disabled=!g.size,l.textContent=g.size?`Next difference (${g.size})`:"No difference");let y=d?`Good ${d} of ${p.total}`:"Start";a.textContent=v?`Good ${d+1} is waiting`:[y,!u.rival&&p.period(d)].filter(Boolean).join(", "),i.value=String(d),i.ariaValueText=a.textContent,o.selectedIndex=yn.indexOf(e.view.speed),r.hidden=m||e.hides("marks");for(let x of s)x.classList.toggle("fv-spent",d===0);for(let x of n)x.classList.toggle("fv-spent",d===e.last);f!==e.isPlaying&&(f=e.isPlaying,N(t,K(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var Tc=1200,[Nc,Ac]=[8,20],Sn=["stream","state","ratios","envy"],dr=(e,t)=>e.find(s=>s&&Object.hasOwn(t,s))??Object.keys(t)[0],ur=({run:e,rival:t,whatIf:s})=>JSON.stringify([e.algorithm.name,e.agents.map(({name:n})=>n),t&&s?.titles]),gs=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#n="";#s=new AbortController;constructor(t,s,n,o){this.showing=s,this.options=n,this.changes=o,this.plotly=n.plotly,this.view=this.#i(),this.stages=(s.rival?[!1,!0]:[!1]).map(d=>this.#o(d)),this.transport=hr(this),this.narration=fr(this),this.tools=n.tools?yi(this):null,this.quizBar=c("div",{class:"fv-row fv-quiz"}),this.board=c("div",{class:"fv-board"}),this.notes=c("p",{class:"fv-notes"}),this.title=c("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,f=c("div",{class:"fv-row fv-extras"},l,this.tools?.elements,n.extraTools);this.root=c("div",{class:n.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},c("div",{class:"fv-head"},c("div",{class:"fv-toolbar"},this.title,i,r,a,f),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!s.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Nc),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Ac),t.replaceChildren(this.root);let{signal:h}=this.#s;this.measureRoom=qo(this.root,h),n.scene.subscribe(()=>this.#a(),h),this.load(s),or(this,h)}#o(t){let s=this;return{player:s,isRival:t,get trace(){return t&&s.showing.rival||s.showing.run},focusOn:n=>this.focusOn(n)}}load(t){this.showing=t,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let n of this.cards)n.reload();this.render();let s=Xi(this.view.guesses,this.trace);String(s)!==String(this.view.guesses)&&this.set({guesses:s})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return W(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return dr([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return dr([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.quiz?Sn.slice(0,2):Sn,s=this.view.presented??t,n=o=>Sn.indexOf(o)+1||1/0;return s.toSorted((o,i)=>n(o)-n(i)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(io(t,this.options.part))}#i(){let t=oo(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#r(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#i(),this.#r()!==this.#n&&this.render()}#l(){let{present:t}=this.view,s=JSON.stringify([t,xn(this)]);if(s===this.#e)return;this.#e=s,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:n,shape:o,groups:i}=ar(this);this.cards=n,this.board.dataset.shape=o,N(this.board,i),this.measureRoom()}moment(t=this.trace){let{step:s,options:n,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!n.pending&&s===this.last&&s<t.total,a=r?s:s-1,l=n.preview??t.algorithm.foresight,f=a<0?0:Math.min(t.total,a+1+l);return{t:s,current:a,isPending:r,seenUntil:n.showsAll?t.total:f,focus:this.focus,isQuiz:i,hidesFuture:i||this.hides("future")||!!(n.pending||n.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#n=this.#r(),this.#l();let{trace:t,root:s}=this,n=this.moment();s.dataset.step=String(n.t),s.dataset.measure=this.measure,s.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,n.t?s.dataset.recipient=t.agents[t.recipients[n.t-1]].name:delete s.dataset.recipient,this.narration.draw(n),this.tools?.draw(),this.quizBar.hidden=!n.isQuiz,n.isQuiz&&N(this.quizBar,cr(this)),this.transport.draw(n);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#c(t){let s=this.options.isHead?this.trace.total:this.last;this.set({step:W(t,0,s),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[s,{guesses:n}]=[this.step+1,this.view],o=t??er(this.options.votes?.()??[]);this.set({step:s,quiz:"told",guesses:o===null?n:tr(n,s,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#c(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(s=>s>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=s=>{if(this.isPlaying=s<this.last,this.isPlaying){let n=Tc/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),n)}this.#c(s)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){wt(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort();for(let t of this.cards)t.dispose()}};async function pr({run:e,before:t,rival:s,whatIf:n},o){let[i,r,a]=await Promise.all([o(e),t?o(t):null,s?o(s):null]);return{run:i,before:r,rival:a,whatIf:n}}var Lc=9999n;function mr(e,t){let[s,n]=[BigInt(e),BigInt(t)];for(;n;)[s,n]=[n,s%n];return[BigInt(e)/s,BigInt(t)/s]}function be(e,t){if(t==="1")return String(e);let[s,n]=mr(e,t);if(n===1n)return String(s);let o=10n**BigInt(30);if(o%n)return`${s}/${n}`;let i=String(s%n*o/n).padStart(30,"0");return`${s/n}.${i.replace(/0+$/,"")}`}function vr(e,t){let[s,n]=mr(e,t);return n>Lc?`\u2248${(Number(s)/Number(n)).toPrecision(4)}`:n===1n?String(s):`${s}/${n}`}function gr(e,t,s){let n=be(e,t);if(n.length<=s)return n;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function wr(e,t){let[s,n,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>t?vr(s,a):be(s,String(a));return{text:n===o||!s?i(o):`${i(o)} to ${i(n)}`,size:Number(s)/Number(o)}}function br(e,t){let s=e.map((a,l)=>{let[f,h,d]=a.map(BigInt),[m,v]=t?[d,h]:[h,d];return{agent:l,most:d,worse:[f,m],better:[f,v]}}).filter(({most:a})=>a);if(!s.length)return null;let n=([a,l],[f,h])=>t?a*h<f*l:a*h>f*l,o=s.reduce((a,l)=>n(l.worse,a.worse)?l:a),i=s.filter(({worse:a})=>!n(o.worse,a)),r=i.every(({agent:a,better:l})=>s.every(f=>f.agent===a||!n(f.worse,l)));return{agents:i.map(({agent:a})=>a),isSure:r}}function Xt(e,t,s){if(typeof e=="string")return e;if("options"in e)return Xt(e.options[s.row(e.at)[t]],t,s);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(i,r)=>Xt(e.slots[r],t,s));if("counts"in e)return String(s.row(e.counts)[t]);let n=+`${s.row(e.digits)[t]}e${s.row(e.power)[t]}`,o=!n||n>=1e-4&&n<1e9;return`${s.row(e.exact)[t]?"":"\u2248"}${o?n:n.toExponential()}`}var xr={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Cc=10;function zc(e){let t=atob(e),s=new Uint8Array(t.length);for(let n=0;n<s.length;n++)s[n]=t.charCodeAt(n);return s}async function yr(e){let t=new Blob([zc(e)]).stream().pipeThrough(new DecompressionStream("gzip")),s=await new Response(t).arrayBuffer(),n=new Uint8Array(s).indexOf(Cc)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(s,0,n))),tables:new kn(s,n)}}var kn=class{#t;#e;#n=new Map;constructor(t,s){this.#t=t,this.#e=s}row(t,s=0){if(Array.isArray(t))return t[s];let n=this.#n.get(t)??[];return this.#n.set(t,n),n[s]??=this.#s(t,s),n[s]}#s({kind:t,offset:s,shape:[,n]},o){let i=this.#e+s+o*n*xr[t].BYTES_PER_ELEMENT,r=new xr[t](this.#t,i,n);if(t==="f4")return r;let a=new Float64Array(r);for(let l=1;l<n;l++)a[l]+=a[l-1];return a}};async function kr(e){let{data:t,tables:s}=await yr(e);return new On(t,s)}function Sr(e,t){let[s,n]=[0,e.length];for(;s<n;){let o=s+n>>1;e[o]<t?s=o+1:n=o}return s}var On=class{#t;#e;#n;constructor(t,s){this.#t=t,this.#e=s,this.algorithm=t.algorithm,this.agents=t.agents.map((n,o)=>({...n,tag:t.tags[o]})),this.recipients=s.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#n=this.agents.map(()=>[]);for(let n=0;n<this.m;n++)this.#n[this.recipients[n]].push(n)}#s(t,s,n){return this.#e.row(t,s)[n]}#o({items:t,at:s},n){return t[this.#s(s,0,n-1)]}goodName=t=>this.#t.goods[t];announcement=t=>Xt(this.#t.announcements,t,this.#e);reason=t=>this.#o(this.#t.steps.reasons,t);outlook=t=>this.#o(this.#t.steps.outlooks,t);rules=t=>this.#o(this.#t.steps.rules,t);caption=t=>this.#o(this.#t.steps.captions,t);period=t=>t?this.#o(this.#t.steps.periods,t):"";periodEnds=()=>B(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#t.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#t.steps.compared,t)??[]).map(([s,...n])=>[s,n]));sittingOut=t=>this.#o(this.#t.steps.sittingOut,t)??[];counter=(t,s,n)=>this.counterSeries(t,s)[n];counterSeries=(t,s)=>this.#e.row(this.#t.counters[t],s);guaranteesAt=t=>this.#t.guarantees.map(({title:s,help:n,status:o,readings:i,covers:r})=>({title:s,help:n,status:this.#s(o,0,t),reading:Xt(i,t,this.#e),covers:Xt(r,t,this.#e)}));isHigh=(t,s)=>this.#s(this.#t.high,t,s)===1;value=(t,s)=>this.#s(this.#t.values,t,s);held=(t,s)=>this.#s(this.#t.own,t,s);text(t,s,n){let{scale:o}=this.agents[t];return n?gr(s,o,n):be(s,o)}bundle=(t,s)=>this.#n[t].slice(0,Sr(this.#n[t],s));envies(t){let{grown:s}=this.#t,n=[];for(let o=0;o<this.n;o++){let i=this.#n[o][Sr(this.#n[o],t)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,t)),[l,f]=[s.ef,s.ef1].map(h=>BigInt(this.#s(h,r,i)));l>a&&n.push({from:r,to:o,own:a,worth:l,beyond:f>a})}}return n}share(t,s){let{shareLower:n,shareUpper:o}=this.#t;return[n,o??n].map(i=>BigInt(this.#s(i,t,s)))}#i(t,s,n){let{top:o,bottom:i,upper:r}=this.#t.measures[t];return[o,i,r??i].map(a=>this.#s(a,s,n))}ratio=(t,s,n)=>wr(this.#i(t,s,n),this.measures[t].isRatio);worstOff(t,s){let n=B(this.n).map(o=>this.#i(t,o,s));return br(n,this.measures[t].isRatio)}measureSeries(t,s){let{top:n,bottom:o,upper:i}=this.#t.measures[t],r=l=>{let[f,h]=[n,l].map(d=>this.#e.row(d,s));return new Float64Array(f.length).map((d,m)=>Number(f[m])/(Number(h[m])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(t){let{line:s}=this.#t.measures[t];return s&&this.#e.row(s)}split(t,s){let n=this.#t.splits[t];if("levels"in n)return n.kinds.flatMap((a,l)=>B(this.#s(n.counts,l,s)).map(()=>n.levels.map((f,h)=>[f,this.#s(a,h,s)])));let o=Object.keys(n.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=s)),r=B(this.n).map(()=>[]);for(let a=0;a<s;a++)r[this.#s(a<i?n.resplits[i]:n.joins,0,a)].push(a);return r.map(a=>this.tally(t,a))}tally(t,s){let n=new Map;for(let o of s){let i=this.value(t,o);n.set(i,(n.get(i)??0)+1)}return[...n].sort((o,i)=>Number(i[0])-Number(o[0]))}};var Ic=900,bs=new Ye(w),$n=!0,xe=0,En=()=>w.scene.changes??"";function Mn(){xe&&(clearTimeout(xe),xe=0,w.post())}for(let e of["pointerover","focusin"]){let t=({target:s})=>!(s instanceof Element&&s.closest(".fv-player"));addEventListener(e,s=>t(s)&&Mn(),{capture:!0})}async function Rc(){if(!$n||w.scene.s.startsWith("~"))return null;let e=Object.entries(w.scene).filter(([t])=>!t.includes("."));try{let t=await fetch(`${V()}api/run?${new URLSearchParams(e)}`);return $n=t.headers.has("x-fairviz")||t.status===414,$n&&t.ok?await t.json():null}catch{return null}}var ws=class{#t=null;#e=null;#n=!1;#s="";constructor(t,s){this.show=t,this.#s=En(),w.subscribe(()=>this.#i(),s)}forget(){this.#t=null}offer(t){this.#e=t,t.base!==this.#t?.base?this.#o(t):this.#i()}#o(t){this.#t=t,this.show(t);let s=t.whatIf?.refusals??{};t.changes===En()&&Object.keys(s).length&&bs.drop(s)}async#i(){let[t,s,n]=[this.#t,this.#e,En()];!t||t.changes===n?this.#s=n:s?.base===t.base&&s.changes===n?this.#o(s):!this.#n&&this.#s!==n&&await this.#r(n)}async#r(t){this.#n=!0,this.#s=t;let s=await Rc();this.#n=!1,s?s.base===this.#t?.base&&this.#o(s):Mn(),this.#i()}};bs.onchange=()=>{w.scene["own.copy"]||w.set({"own.copy":_()}),clearTimeout(xe),xe=window.setTimeout(()=>St(Mn),Ic)};function _c({options:e},{answer:t,reason:s}){return{answer:null,reason:`${t===null?"":`The answer is ${e[t].label}. `}${s} This was asked before, so it does not score.`}}function Or(e,t,s){let n=[],o=!!t&&e?.key===t?.key,i=e;if(e?.isMove&&!e.show.reveal&&!o&&(i={...e,show:{...e.show,reveal:{answer:null,reason:"The move is made."}}},n.push(i.show)),!t||t.reveal&&!o)return{asked:i,shows:n};let{key:r,prompt:a,context:l}=t,f=!!e?.show.reveal&&!t.reveal,h=e&&o&&!f?e.show.id:s(),d={...t.reveal&&{[r]:h},...e?.scored},m=t.reveal&&(d[r]===h?t.reveal:_c(t,t.reveal)),v=t.options.map(({label:u,facts:g,colour:y,ink:x,tag:E})=>({label:u,facts:g,colour:y,ink:x,tag:E})),p=m&&e?{...e.show,reveal:m}:{kind:"question",id:h,prompt:a,context:l,options:v,reveal:m};return{asked:{key:r,isMove:!!t.isMove,scored:d,show:p},shows:[...n,p]}}function xs(e){let t=Math.max(1,...e);return e.flatMap((s,n)=>s===t?[n]:[])}function $r(e,{goods:t,high:s,low:n}){let o=new Map;for(let f of e.toSorted((h,d)=>h.team-d.team)){let h=f.team?`team ${f.team}`:f.member;o.set(h,[...o.get(h)??[],f])}let i=[...o.values()].slice(0,50),r=new Set,a=i.map((f,h)=>{let{team:d,nickname:m}=f[0],v=m.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),p=d?`Team ${d}`:v||`Student ${h+1}`,u=p;for(let y=2;r.has(u);y++)u=`${p} ${y}`;r.add(u);let g=t.map((y,x)=>2*f.filter(E=>E.high[x]).length>=f.length?"H":"L");return{name:u,high:s,low:n,cells:g}}),l=i.map(f=>f.map(({member:h})=>h));return{draft:{agents:a,goods:t},members:l,leftOut:o.size-i.length}}var Bc="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",nt=class extends Error{constructor(t,s){super(t),this.status=s}get isFinal(){return![0,404,408,429].includes(this.status)}},ys=e=>e instanceof nt?e.message:"The server did not answer. Try again.",ye=()=>new Promise(e=>setTimeout(e,700));async function Se(e,t,s,{body:n,signal:o}={}){let i=await fetch(t,{method:e,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${s}`,"content-type":"application/json"},body:n===void 0?void 0:JSON.stringify(n)});if(i.status>=500)throw new Error("The server is away.");if(!i.headers.has("x-fairviz"))throw new nt(Bc,0);if(i.ok)return i;throw new nt((await i.json()).problem,i.status)}var Er=45e3;async function*Pc(e,t){let[s,n]=[e.getReader(),new TextDecoder],o="";for(let i=await s.read();!i.done;i=await s.read()){t();let r=(o+n.decode(i.value,{stream:!0})).split(`

`);o=r.pop()??"";for(let a of r)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var _t=class{problem="";report={members:[],away:[],question:null,poll:null,marking:null};#t=null;#e=null;#n=!1;#s=new AbortController;#o=Promise.resolve();constructor(t,s,n=()=>{}){this.base=t,this.record=s,this.onchange=n}get isConnected(){return!!this.#e}get url(){return`${this.base}api/rooms/${this.record.code}`}request(t,s,n){return Se(t,this.url+s,this.record.secret,n)}async open(){let{secret:t,saved:s}=this.record,n={secret:t,saved:s},o=await Se("POST",`${this.base}api/rooms`,t,{body:n});this.record.code=(await o.json()).code}stayConnected(){this.#o=this.#i()}async#i(){let{signal:t}=this.#s;for(;!t.aborted;){try{await this.open(),t.aborted||await this.#r()}catch(s){this.problem=s instanceof nt&&s.status!==404?s.message:""}if(this.#e=null,t.aborted)return;this.onchange(!1),await ye()}}async#r(){let t=new AbortController,s=()=>t.abort();this.#s.signal.addEventListener("abort",s,{signal:t.signal});let n=setTimeout(s,Er),o=()=>{clearTimeout(n),n=setTimeout(s,Er),this.onchange(!1)};try{let{body:i}=await this.request("GET","/watch",{signal:t.signal});if(i)for await(let r of Pc(i,o))this.#a(r)}finally{clearTimeout(n),s()}}#a(t){if(this.#s.signal.aborted)return;let{record:s}=this,n=t.saved||JSON.stringify(t.poll)!==JSON.stringify(this.report.poll),o=t.saved??s.saved;this.report=t,s.saved=o&&{...o,poll:t.poll},s.reveals=s.reveals?.filter(({show:r})=>!this.#l(r.id)),this.#e||(this.#e={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let i=this.#t?.kind==="question"?this.#t.id:void 0;t.question?.id!==i&&!this.#e.wasRefused&&(this.#e.shown=""),this.#c(),this.onchange(!!n)}#l(t){return!!this.record.saved?.closed.some(s=>s.id===t)}show(t){this.#t=t;let{reveals:s=[]}=this.record;t.kind==="question"&&t.reveal&&!this.#l(t.id)&&(s.some(n=>n.show.id===t.id)||(this.record.reveals=[...s,{show:t,at:Date.now()}],this.onchange(!0))),this.#c()}async#c(){if(!this.#n){this.#n=!0;for(let t=this.#e;t;t=this.#e){let s=this.record.reveals?.find(o=>!t.reveals.has(o)),n=s?.show??this.#t;if(!n||!s&&JSON.stringify(n)===t.shown)break;try{let o=s?`?age=${Math.max(0,Date.now()-s.at)}`:"";await this.request("PUT",`/show${o}`,{body:n}),[this.problem,t.wasRefused]=["",!1]}catch(o){if(!(o instanceof nt&&o.isFinal)){await ye();continue}[this.problem,t.wasRefused]=[o.message,!0],this.record.reveals=this.record.reveals?.filter(i=>i!==s),this.onchange(!0)}t.reveals.add(s),t.shown=JSON.stringify(n)}this.#n=!1}}leave(){return this.#e=null,this.#s.abort(),this.#o}};var Ss="fairviz-room",Tn="fairviz-room-tab";function ks(e,t){try{return JSON.parse(e().getItem(t)??"null")}catch{return null}}function ke(e,t,s){try{return e().setItem(t,JSON.stringify(s)),!0}catch{return!1}}function ut(){let e=ks(()=>localStorage,Ss);return e?.version===1?e:null}var Nn=e=>ke(()=>localStorage,Ss,e);function Mr(){let e=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(e,s=>s.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var Mt=({attended:e=0})=>Date.now()-e>72e5,Tr=e=>ke(()=>sessionStorage,Tn,e);function Nr(){let[e,t]=[ks(()=>sessionStorage,Tn),ut()];return ke(()=>sessionStorage,Tn,null),t&&t.tab===e&&!Mt(t)?t:null}var Ar="fairviz-room-endings",Lr=1;function Os(){let e=ks(()=>localStorage,Ar);return e?.version===Lr&&Array.isArray(e.endings)?e.endings:[]}var Cr=e=>ke(()=>localStorage,Ar,{version:Lr,endings:e}),zr=e=>Cr([...Os(),e]);async function An({url:e,secret:t}){let s=()=>Se("DELETE",e,t).then(()=>!0,n=>n instanceof nt&&(n.isFinal||n.status===404));for(;!await s();)await ye();Cr(Os().filter(n=>n.url!==e))}var Ir=5,jc=40;function Dc(e,t,s){let n=e.text(t,e.value(t,s),10),o=e.weights.length?e.block(s+1)?.[2]:void 0,i=o?[]:Object.keys(e.algorithm.counters);return[`${e.isHigh(t,s)?"high":"low"}: ${n}`,...i.map(r=>`${r} ${e.counter(r,t,s)}`),...o?[`place ${o.indexOf(t)+1}`]:[],`holds ${e.text(t,e.held(t,s),10)}`,...e.sittingOut(s).includes(t)?["sitting out"]:[]]}function Rr(e,t){let{trace:s,view:n,isAsking:o,step:i}=e,r=o?i:i-1;if(!n.quiz||r<0)return null;let a=s.block(r+1),l=a?a[0]-1+a[1].length:r+1+s.algorithm.foresight,f=B(Math.min(l,s.total,r+1+Ir)-r,r),h=a?B(r+1-a[0],a[0]-1).slice(-Ir):[];return{key:`${t} ${r}`,prompt:`Who gets good ${r+1} under ${e.title.textContent}?`,context:[...h.map(d=>`Good ${d+1} went to ${s.agents[s.recipients[d]].name}.`),...f.map(d=>s.announcement(d))],options:s.agents.map(({name:d,colour:m,ink:v,tag:p},u)=>({label:d,facts:Dc(s,u,r),colour:m,ink:v,tag:p})),reveal:o?null:{answer:s.recipients[r],reason:s.reason(r+1)},choose:d=>e.reveal(d<0?void 0:d),place:e.quizBar}}function _r({trace:e,step:t,measure:s},n){let o=t&&e.agents[e.recipients[t-1]].name;return e.agents.map(({name:i},r)=>{let a=e.bundle(r,t),l=o===i?"you":o;return{members:n[r],title:i,lines:[t?`Good ${t} of ${e.total}, ${e.goodName(t-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${e.text(r,e.held(r,t))} to you.`,`${e.measures[s].axis}: ${e.ratio(s,r,t).text}`],goods:a.slice(-jc).map(f=>({name:e.goodName(f),high:e.isHigh(r,f)}))}})}var Oe=e=>e.reduce((t,s)=>t+s,0);function qc(e){let t=Oe(e)||1;return e.map(s=>s/t)}function Br(e,t,s){let n=t.map((a,l)=>l).sort((a,l)=>t[l]-t[a]),o=e.map(({label:a,colour:l},f)=>({label:a,colour:l,count:t[f],isRight:f===s})).filter(({isRight:a},l)=>a||n.indexOf(l)<6),i=Oe(t)-Oe(o.map(({count:a})=>a));i&&o.push({label:"Others",colour:void 0,count:i,isRight:!1});let r=qc(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:r[l]}))}var Hc=1500,Fc=150,Wc=6e4,Ln=class{client=null;#t=null;#e=0;#n=!1;onchange=()=>{};note="";constructor(){Ei(()=>this.#l()),addEventListener("storage",({key:t})=>{t===Ss&&(!this.record||ut()?.tab!==this.record.tab)&&this.#r()}),addEventListener("pagehide",()=>{this.record&&Tr(this.record.tab),this.#r()}),addEventListener("pageshow",({persisted:t})=>{t&&(this.#s(),this.#l())}),this.#s();for(let t of Os())An(t)}get record(){return this.client?.record??null}#s(){let t=Nr();t&&this.#i(t)}#o(){let{record:t}=this;!t||this.#n&&ut()?.tab!==t.tab||(Nn(t)?this.#n=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let t=Mr();await new _t(V(),t).open();let s=ut();s&&this.#a(new _t(V(),s)),this.#i(t),this.#l(),yt()}async reopen(){let t=ut();if(!t)throw new nt("That class has been ended in another tab.",410);let s=new _t(V(),t);return await s.open(),s}async goOn(){await this.reopen();let t=ut();t&&(t.asked&&Mt(t)&&(t.asked={...t.asked,key:"",isMove:!1}),this.#i(t),this.#l())}#i(t){this.client?.leave();let s={...t,tab:_(),attended:Date.now()},n=new _t(V(),s,o=>{if(this.client!==n)return;if(Mt(s))return this.#r();let i=Date.now()-s.attended>Wc;n.isConnected&&i&&(s.attended=Date.now()),(o||n.isConnected&&i)&&this.#o(),this.onchange()});[this.client,this.#n,this.note]=[n,!1,""],this.#o(),n.stayConnected(),this.onchange()}#r(){clearTimeout(this.#e),this.client?.leave(),this.client=null,this.onchange()}async#a(t){let s={url:t.url,secret:t.record.secret};Nn(null),zr(s),await t.leave(),await An(s)}end(){this.client&&this.#a(this.client),this.#r()}followPlayer(t,s=""){this.#t=t,ue("quiz",t&&Rr(t,s))}#l(){let{record:t,client:s}=this;if(!t||!s)return;if(clearTimeout(this.#e),t.marking){let{id:f,goods:h,teams:d}=t.marking;return s.show({kind:"marking",id:f,goods:h,teams:d}),this.onchange()}let n=pe(),{asked:o,shows:i}=Or(t.asked,n,_),r=!!n&&o?.key===n?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(t.asked)&&(t.asked=o,this.#o());for(let f of i)s.show(f);r||s.show(this.#c()),this.onchange()},l=this.isPlayingAgents?Fc:Hc;r?a():(this.#e=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let t=this.#t?.trace.agents.map(({name:s})=>s);return!!t&&JSON.stringify(t)===JSON.stringify(this.record?.agents?.names)}#c(){return!this.#t||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:_r(this.#t,this.record.agents.members)}}get vote(){let[t,{record:s},n]=[pe(),this,this.client?.report.question],[o,i]=[s?.asked,s?.saved?.poll];if(!t||o?.key!==t.key||s?.marking)return null;let r=i?.id===o.show.id?Object.values(i.votes):[],a=n?.id===o.show.id?n.counts:t.options.map((l,f)=>r.filter(h=>h===f).length);return{ballot:t,counts:a,total:Oe(a)}}get members(){let{members:t=[],away:s=[]}=this.client?.report??{},n=new Set(s);return t.map(o=>({...o,isAway:n.has(o.id)}))}get attendance(){return this.members.filter(({isAway:t})=>!t).length}get marks(){let t=this.client?.report.marking;return t&&t.id===this.record?.marking?.id?t.entries:[]}askForMarks(t){this.record&&(this.record.marking=t&&{...t,id:_()},this.note="",this.#o(),this.#l())}useMarks(){let{record:t}=this;if(!t?.marking)return;let{draft:s,members:n,leftOut:o}=$r(this.marks,t.marking),i={id:_(),edit:_(),draft:s},r=P.freeName(`Class ${t.code}`,i.id);P.save({...i,name:r}),t.agents={names:s.agents.map(a=>a.name),members:n},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),w.set({quiz:null}),w.post({stream:{draft:s,name:r,record:`${i.id}.${i.edit}`,opens:"explore"}})}},z=new Ln;function Pr(e){ue("page",e&&{...e,choose:s=>{let n=(s<0?e?.unguessed:e?.options[s])?.sets;w.set(n??{}),w.post()}})}var Gc=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,Uc=e=>Gc.test(new URL(e).hostname);function $e(){let e=V().replace("/~/+/","/"),t=w.update?.publicBase||e;return{base:t,isLocalOnly:Uc(t)}}var Vc="Others cannot open this link: it works only on this computer. ",Jc="To let your network in, start with fairviz --class, or name an address with --public-url.";function Ee(e,t,s={}){let n=()=>w.post({download:{id:_(),...t}});return b([K("save"),e],n,s)}function jr({files:e,menu:t,note:s}){let n=e.map(([o,i,r])=>Ee(o,{subject:i,suffix:r}));return t?G(b([K("save"),t],null),c("div",{class:"fv-menu"},n,c("p",{class:"fv-muted"},s))):c("div",{class:"fv-row"},n)}function Kc(e){N(e,c("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),Ee("Download the stream file",{subject:"stream",suffix:".json"}))}function Es(e){let t=c("div",{class:"fv-link"});async function s(){if(w.isSettled||(N(t,c("p",{role:"status"},"Waiting for the server\u2026")),await w.whenSettled()),!w.update)return;let{base:n,isLocalOnly:o}=$e(),{url:i,isLink:r}=xt(w.scene,w.update,n);if(!r)return Kc(t);let a=c("input",{class:"fv-input",readonly:!0,value:i,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>a.select()}),l=c("p",{role:"status"}),h=o?c("p",{"data-testid":"fairviz-local-only"},c("b",{},Vc),Jc):c("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");N(t,l,a,h);let d=e||"It opens just what you see now.";try{await navigator.clipboard.writeText(i),l.textContent=`Link copied. ${d}`}catch{l.textContent=`Copy this link. ${d}`,a.focus()}}return G(b("Copy link",s),t)}var Dr;async function Yc(e){let t=await Oo(e);return await new Promise((s,n)=>document.head.append(c("script",{src:t,onload:s,onerror:n}))),URL.revokeObjectURL(t),window.Plotly}var Ms=class{#t;#e={part:""};#n="";#s=0;#o=new Map;#i;constructor(t,s,n){this.element=t,this.signal=n,Dr??=Yc(s),this.plotly=Dr,n.addEventListener("abort",()=>{this.#t?.dispose(),this.#e.editable&&z.followPlayer(null)})}async receive({showing:t,options:s}){if(await le,this.#e=s,!s.editable)return this.#i?.forget(),this.#r(t);this.#i??=new ws(n=>this.#r(n),this.signal),this.#i.offer(t),!(!this.#t||this.#t.options.intro===s.intro)&&(this.#t.options.intro=s.intro,this.#t.render())}async#r(t){let[s,n]=[++this.#s,this.#o];this.#o=new Map;let o=await pr(t,v=>{let p=n.get(v)??kr(v);return this.#o.set(v,p),p});if(s!==this.#s||this.signal.aborted)return;let i=this.#e,r=JSON.stringify([ur(o),i.panels,i.editable]),a="base"in t&&"changes"in t?`${t.base} ${t.changes}`:"",l=i.editable?v=>z.followPlayer(v,a):void 0,f=()=>{let{vote:v}=z;return v&&v.ballot.place===this.#t?.quizBar?v.counts:[]},h={...i,scene:w,plotly:this.plotly,onrender:l,votes:f};if(this.#t&&r===this.#n)return this.#t.options=h,this.#t.load(o);this.#n=r,this.#t?.dispose();let d=i.link?Es():void 0,m=i.editable?bs:void 0;this.#t=new gs(this.element,o,{...h,extraTools:d},m)}};var qr=`.fv.fv-lesson-standing {
  display: flex;
  align-items: center;
  gap: 1em;
  min-height: 2.5rem;
}
.fv-lesson-standing > div {
  flex: 1;
  min-width: 0;
}
.fv-lesson-standing b {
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
.fv-my-progress [role="status"]:not(:empty) {
  max-width: 17em;
  padding-top: 0.5em;
  overflow-wrap: anywhere;
}
/* Until there is progress, the page is laid out as if these were not there. */
.stElementContainer[class*="st-key-standing-"]:not(:has(.fv > *)) {
  display: none;
}
`;var[Fr,Cn]=["fairviz-progress",1],Hr=200,Wr=e=>new Blob([JSON.stringify({format:Fr,version:Cn,screens:e})],{type:"application/json"}),Xc=e=>Array.isArray(e)&&e.every(t=>typeof t=="string")&&["seen","right","wrong"].includes(e[2]);async function Gr(e){if(e.size>Hr*1024)throw new Error(`it is past the limit of ${Hr} KB`);let t=await new Response(e).json().catch(()=>null);if(t?.format!==Fr)throw new Error("it is not a copy of progress in Learn");if(t.version>Cn)throw new Error("it is from a later release of fairviz");if(t.version!==Cn||!Array.isArray(t.screens)||!t.screens.every(Xc))throw new Error("it is damaged");return t.screens}function zn(e,t,s,n){let o=c("div",{class:e}),i="",r=()=>{let a=t();JSON.stringify(a)!==i&&N(o,s(a)),i=JSON.stringify(a)};return ft.subscribe(r,n),r(),o}function Ur({lesson:e,title:t,screens:s},n,o){function i({isBegun:r,done:a,answered:l,right:f,next:h}){if(!r)return null;let d=h?`${a.filter(Boolean).length} of ${a.length} done`:"All done",m=a.map(v=>c("i",{class:v&&"fv-done"}));return[c("div",{"data-testid":`fairviz-standing-${e}`},c("div",{class:"fv-screens","aria-hidden":"true"},m),c("b",{},d),l>0&&c("span",{class:"fv-muted"},` \xB7 Score: ${f} of ${l}`)),h&&b("Carry on",()=>n(h),{"aria-label":`Carry on with ${t}`})]}return zn("fv fv-control fv-lesson-standing",()=>ft.standing(e,s),i,o)}function Zc(){ft.forget(),w.set({"own.answers":null}),w.post()}function tf(){let e=URL.createObjectURL(Wr(ft.results()));c("a",{href:e,download:"fairviz progress.json"}).click()}async function ef(e){try{return await Promise.all((await Gr(e)).map(t=>ft.note(...t))),`Opened \u201C${e.name}\u201D.`}catch(t){return`\u201C${e.name}\u201D was not opened: ${t.message}.`}}function Vr(e){let t=c("p",{role:"status"}),n=c("input",{type:"file",accept:".json",hidden:!0,onchange:async()=>{let f=n.files?.[0];f&&(t.textContent=await ef(f)),n.value=""}});function o({isEmpty:f}){let h=b("Open a copy",()=>n.click());if(f)return[Dt("What you do in the lessons is"),h];let d=b("Forget it all",Zc,{hidden:!0}),m=b("Forget my progress",()=>{[m.hidden,d.hidden]=[!0,!1],d.focus()});return[jt(),b("Save a copy",tf),h,m,d]}let i=zn("fv-menu",()=>({isEmpty:ft.isEmpty}),o,e),r=G(b("My progress",null),i,t,n),a="This browser stores nothing, so your progress lasts until you close or reload.";return zn("fv fv-control fv-row fv-my-progress",()=>!ft.isEmpty&&!ft.isDurable,f=>[f&&c("span",{class:"fv-muted"},a),r],e)}var Jr=40,sf=12,Ns=()=>`${$e().base}j/${z.record?.code}`;function Zt(e,t,s){let n=()=>o.hidePopover(),o=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":t},c("header",{},c("h2",{class:"fv-title"},t),b("Close",n)),s(n));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),e.append(o),o.showPopover(),o}var Ts=new Map;function In(){let[e,{client:t}]=[Ns(),z],s=c("img",{class:"fv-qr",alt:`QR code of ${e}`});if(t&&!Ts.has(e)){let n=t.request("GET",`/qr?${new URLSearchParams({url:e})}`);Ts.set(e,n.then(async o=>URL.createObjectURL(await o.blob())))}return Ts.get(e)?.then(n=>s.setAttribute("src",n),()=>Ts.delete(e)),s}function Rn(e){let{base:t,isLocalOnly:s}=$e(),n="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class";Zt(e,"Join the class",()=>[In(),c("p",{class:"fv-invitation"},`${t.replace(/^https?:\/\//,"")}j/`,c("b",{},z.record?.code)),s&&c("p",{class:"fv-wrong"},n)]).classList.add("fv-inviting")}async function _n(e){let t=await e.request("GET","/results.csv"),s=URL.createObjectURL(await t.blob());c("a",{href:s,download:`class ${e.record.code}.csv`}).click()}function Kr(e){let{client:t}=z;if(!t)return;let s=c("p",{class:"fv-wrong",role:"alert"}),n=i=>()=>i().catch(r=>N(s,ys(r))),o=z.members.map(({id:i,nickname:r,isAway:a})=>{let l=r||"No nickname",f=()=>t.request("DELETE",`/members/${i}`).then(()=>h.remove()),h=c("li",{},c("span",{class:r?null:"fv-muted"},l,a&&c("span",{class:"fv-muted"}," \xB7 away")),b("Remove",n(f),{"aria-label":`Remove ${l}`}));return h});Zt(e,"The class",i=>{let r=b("End it, and forget its results",()=>{i(),z.end()},{hidden:!0}),a=b("End the class",()=>{[a.hidden,r.hidden]=[!0,!1],r.focus()});return[o.length?c("ul",{class:"fv-members"},o):c("p",{},"Nobody has joined yet."),c("div",{class:"fv-row"},b("Results as CSV",n(()=>_n(t))),a,r),s]})}function nf(e,t,s){let[n,o]=t.map(r=>r?.split("/").map(Number).reduce((a,l)=>a/l)),i=e.find((r,a)=>e.indexOf(r)!==a);return!e.length||e.length>Jr?`Name from 1 to ${Jr} goods.`:i?`Two goods are named \u201C${i}\u201D.`:!Number.isFinite(n)||!(Number(n)>Number(o))?"The high value must be a number above the low one.":!s&&z.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Yr(e){let t=c("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[s,n]=["5","1"].map(a=>c("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=z.attendance>sf,i=c("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>c("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),r=c("p",{class:"fv-wrong",role:"alert"});Zt(e,"The class as agents",a=>{let l=()=>{let h=t.value.normalize().split(t.value.includes(`
`)?`
`:",").map(m=>m.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),d=[fe(s.value),fe(n.value)];r.textContent=nf(h,d,Number(i.value)),!r.textContent&&(a(),z.askForMarks({goods:h,teams:Number(i.value),high:d[0]??"",low:d[1]??""}))};return[c("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),c("label",{class:"fv-stacked"},"The goods, in order of arrival",t),c("div",{class:"fv-row"},c("label",{},"High ",s),c("label",{},"Low ",n),c("label",{},"Students ",i)),r,b("Ask the class",l,{class:"fv-button fv-primary"})]}),t.focus()}var of=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),Bn=!1,Pn=(e,t)=>async()=>{Bn||(Bn=!0,await e().catch(s=>t(ys(s))),Bn=!1)};function rf({attended:e,saved:t}){let[s,n]=[t?.members?.length??0,t?.closed?.length??0],o=e?` It was last open on ${of.format(e)}.`:"";return`${s} joined, and ${n} ${n===1?"question was":"questions were"} revealed.${o}`}function af(e,t){let s=c("p",{class:"fv-wrong",role:"alert"}),n=(o,i,r=!1)=>b(o,Pn(i,a=>s.replaceChildren(a)),{class:r?"fv-button fv-primary":"fv-button"});Zt(Z,`Class ${e.code} has not ended`,o=>[c("p",{},rf(e)),c("p",{},"A new class ends it and forgets its results, so download any that you need."),c("div",{class:"fv-row"},n("Start a new class",()=>z.start().then(o).then(t),Mt(e)),n("Go on with it",()=>z.goOn().then(o).then(t),!Mt(e)),n("Results as CSV",()=>z.reopen().then(_n))),s])}var Qr=e=>Zt(Z,"The class did not open",()=>c("p",{role:"alert"},e));function Xr(e){let t=Pn(()=>z.start().then(e),Qr),s=b("Start a class",()=>{let o=ut();return o?af(o,e):t()}),n=b("",Pn(()=>z.goOn().then(e),Qr),{class:"fv-button fv-go-on"});return Z.append(n,s),()=>{let o=z.record?null:ut();s.hidden=!!z.record,n.hidden=!o||Mt(o),o&&(n.textContent=`Go on with class ${o.code}`)}}var sa=b("",()=>Rn(Tt),{class:"fv-button fv-code",title:"Show how to join"}),na=b("",()=>Kr(Tt)),Me=c("p",{class:"fv-room-status",role:"status"}),As=c("div",{class:"fv-row"}),Te=c("div",{class:"fv-bars","data-testid":"fairviz-bars"}),oa=c("p",{class:"fv-wrong fv-room-warning",role:"alert"}),ia=b("Class as agents",()=>Yr(Tt)),Tt=c("div",{class:"fv fv-room"},sa,na,Me,As,ia,oa),lf=Xr(()=>Rn(Tt)),Zr=new Map;function te(e,t,s){Zr.get(e)!==JSON.stringify(t)&&N(e,s()),Zr.set(e,JSON.stringify(t))}function cf(e,t,s){return Br(e,t,s).map(({label:n,colour:o,count:i,share:r,isRight:a})=>c("div",{class:a?"fv-bar fv-right":"fv-bar"},c("span",{class:"fv-who"},a&&"\u2713 ",n),c("b",{},i),c("i",{style:`--part:${r};--colour:${o??"var(--accent)"}`})))}var ta=e=>()=>z.vote?.ballot.choose(e);function ff({ballot:e,counts:t}){let s=xs(t),n={class:"fv-button fv-primary"};if(e.reveal)return null;let o=()=>{let[i,r]=xs(z.vote?.counts??[]);(!e.isMove||r===void 0)&&ta(i===void 0||r!==void 0?-1:i)()};return e.isMove?s.length<2?b("Make the class's move",o,{...n,disabled:!s.length}):["A tie, which you break:",s.map(i=>b(e.options[i].label,ta(i)))]:b("Reveal",o,n)}function ea(e,t){let s=Math.max(e,z.attendance);return s?`${e} of ${s} ${t}`:"No phone is here yet"}function hf(){let{vote:e,record:t,marks:s}=z;if(Te.remove(),t?.marking)return Me.textContent=ea(s.length,"have marked the goods"),te(As,["marking",!s.length],()=>[b("Use their answers",()=>z.useMarks(),{class:"fv-button fv-primary",disabled:!s.length}),b("Cancel",()=>z.askForMarks(null))]);if(!e)return Me.textContent=z.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote",te(As,null,()=>null);let{ballot:n,counts:o,total:i}=e,r=n.isMove?xs(o):[];Me.textContent=ea(i,"voted"),te(As,[n.key,n.reveal,r.length<2?r.length:r],()=>ff(e)),!(!n.reveal&&!(n.isMove&&i))&&(te(Te,[n.key,o,n.reveal],()=>cf(n.options,o,n.reveal?.answer??null)),n.place?n.place.insertBefore(Te,n.place.lastElementChild):Me.after(Te))}function ra(){let{record:e,client:t,vote:s,attendance:n}=z,o=z.members.length;if(document.documentElement.classList.toggle("fv-has-room",!!e),lf(),!e)return Te.remove(),Tt.removeAttribute("data-testid");Object.assign(Tt.dataset,{testid:"fairviz-room",join:Ns(),present:o,votes:s?.total??0}),te(sa,[Ns(),t?.isConnected],()=>[In(),c("b",{},e.code)]);let i=`${o} joined${n<o?`, ${o-n} away`:""}`;te(na,i,()=>i),ia.hidden=!!(s||e.marking),oa.textContent=t?.problem||(t?.isConnected?z.note:"Connecting to the room\u2026"),hf()}z.onchange=ra;ra();var aa=`html:not(.fv-has-room) .st-key-room {
  display: none;
}
.st-key-room {
  opacity: 1 !important;
}
/* The pages' links need the room, and "Start a class" offers the same. */
@media (max-width: 999px) {
  .fv.fv-corner > .fv-go-on {
    display: none;
  }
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
.fv .fv-sheet.fv-room-sheet p + p {
  margin-top: 0;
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
`;var la=`.fv.fv-saved {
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
`;var pf=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),ca=(e,t)=>`${e.toLocaleString("en")} ${t}${e===1?"":"s"}`,jn=()=>w.scene["own.record"]?.split(".")[0],Ls=class{#t=[];#e=null;#n=new Map;#s=c("div",{class:"fv-row"});#o=c("ul",{class:"fv-saved-list"});root=c("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#s,this.#o);constructor(){P.subscribe(()=>this.#e&&this.#c())}receive(t){this.#e=t,this.#c()}#i(t,s){let n=P.streams.get(t);n&&(P.save({...n,name:s}),t===jn()&&(w.set({name:P.streams.get(t)?.name??s}),w.post()))}#r({draft:t,name:s}){let n={id:_(),edit:_(),name:s,draft:t};w.set({"own.record":qt(n),name:P.freeName(s,n.id)}),P.save(n),w.post()}#a(t){let{id:s}=t,n=()=>{let u=t.name;if(!i.value.trim())return f(t);this.#t.push({done:`Renamed \u201C${u}\u201D.`,undo:()=>this.#i(s,u)}),this.#i(s,i.value)},o=()=>{this.#t.push({done:`Deleted \u201C${t.name}\u201D.`,undo:()=>P.save(t)}),P.remove(s),this.#s.querySelector("button")?.focus()},i=c("input",{class:"fv-input",maxlength:190,onchange:n}),[r,a]=[c("span",{class:"fv-muted"}),c("div",{class:"fv-menu"})],l={Open:b("Open",()=>Ge(s,"explore")),Edit:b("Edit",()=>Ge(s,"build")),Download:b("Download",null),Delete:b("Delete",o)},f=u=>{t=u;let{draft:g}=t;i.value=t.name,i.ariaLabel=`Name of ${t.name}`;for(let[M,S]of Object.entries(l))S.ariaLabel=`${M} ${t.name}`;let y=`${ca(g.agents.length,"agent")}, ${ca(g.goods.length,"good")}`,x=s===jn()?" The current stream.":"";r.textContent=`${y}. Edited ${pf.format(t.updated)}.${x}`;let E={subject:"stream",draft:g,name:t.name};N(a,Ee("As JSON",{...E,suffix:".json"}),Ee("As CSV",{...E,suffix:".csv"}))},{Open:h,Edit:d,Download:m,Delete:v}=l,p=c("div",{class:"fv-row"},h,d,G(m,a),v);return{element:c("li",{},i,r,p),draw:f}}#l(){let[t,s]=[this.#t.at(-1),this.#e],n=P.streams.has(jn()??""),o="This browser is not storing them, so they last only until you leave. Download them.",i=jt("Download a stream to keep a copy.");P.streams.size||(i=Dt("Streams that you edit or import are")),P.isDurable||(i=c("span",{class:"fv-wrong"},o));let r=()=>this.#t.pop()?.undo();N(this.#s,t&&[c("span",{role:"status"},t.done),b("Undo",r)],s&&!n&&b(`Keep \u201C${s.name}\u201D here`,()=>this.#r(s)),i)}#c(){this.#l();let t=P.list().map(n=>{let o=this.#n.get(n.id)??this.#a(n);return this.#n.set(n.id,o),o.draw(n),o.element}),s=[...this.#o.children];(t.length!==s.length||t.some((n,o)=>n!==s[o]))&&this.#o.replaceChildren(...t)}};var fa=`.fv.fv-map {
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
`;var ha="M8 8l8 8M16 8l-8 8",da={kept:"M7 12.5l3.5 3.5L17 8.5",lost:ha,"always-lost":ha,unknown:"M8 12h8"},Dn=e=>O("svg",{class:`fv-standing fv-standing-${e}`,viewBox:"0 0 24 24","aria-hidden":"true"},e in da&&O("path",{d:da[e]}));function vf(e,[t,s],n){return{ArrowLeft:[t-1,s],ArrowRight:[t+1,s],ArrowUp:[t,s+1],ArrowDown:[t,s-1],Home:[0,s],End:[n,s]}[e]?.map(i=>W(i,0,n-1))}function gf({standings:e,meanings:t,conjecture:s}){let o=[...Object.entries(t).filter(([i])=>e.flat().includes(i)),["conjectured",["Conjectured",s]]];return c("ul",{class:"fv-map-legend"},o.map(([i,[r,a]])=>c("li",{},Dn(i),c("span",{},c("b",{},`${r}. `),a))))}function ua(e,t){let{names:s,ratios:n,standings:o,meanings:i,marked:r}=e,a=([u,g,y])=>`${s[0]} ${u}, ${s[1]} ${g}: ${i[y][0].toLowerCase()}`,l=c("p",{class:"fv-map-reading"}),f=u=>N(l,u?[Dn(u[2]),a(u)]:"Pick a point to play it"),h=n.map((u,g)=>n.map((y,x)=>{let E=[u,y,o[g][x]],M={type:"button",tabindex:-1,"aria-label":a(E),"aria-current":r?.[0]===u&&r[1]===y&&"true","data-standing":E[2],"data-id":`point-${g}-${x}`,onclick:()=>t([u,y]),onpointerenter:()=>f(E),onpointerleave:()=>f(r),onfocus:()=>{d(h[g][x]),f(E)},onblur:()=>f(r),onkeydown:S=>m(S,[g,x])};return c("button",M,Dn(E[2]))}));function d(u){for(let g of h.flat())g.tabIndex=g===u?0:-1}function m(u,g){let y=vf(u.key,g,n.length);!y||u.altKey||u.ctrlKey||u.metaKey||(u.preventDefault(),h[y[0]][y[1]].focus())}d(h.flat().find(u=>u.ariaCurrent)??h[0][0]),f(r);let v=n.map((u,g)=>c("div",{role:"row"},c("span",{role:"rowheader"},u),h.map(y=>c("span",{role:"gridcell"},y[g])))),p=c("div",{role:"row"},c("span",{role:"gridcell"}),n.map(u=>c("span",{role:"columnheader"},u)));return c("div",{class:"fv fv-map","data-testid":"fairviz-map"},c("div",{class:"fv-map-plot",style:`--points: ${n.length}`},c("p",{class:"fv-map-up"},`\u2191 ${s[1]}'s ratio, high \xF7 low`),c("div",{role:"grid","aria-label":e.title},v.toReversed(),p),c("p",{class:"fv-map-across"},`${s[0]}'s ratio, high \xF7 low \u2192`)),c("div",{class:"fv-map-key"},l,gf(e),c("p",{class:"fv-muted"},`The axes are not to scale. ${e.note}`)))}document.head.append(c("style",{},Jn,Kn,aa,Qn,la,fa,wo,qr));var qn=new WeakMap,Cs=new Be(w,P),pa=new Ls;function it(e,t){let s=e.shows;return e.shows=JSON.stringify(t),s!==e.shows}function Q(e,t){t.parentElement!==e.element&&e.element.replaceChildren(t)}var zs=e=>c("div",{class:"fv fv-control"},e),wf={inbox:(e,t,{setStateValue:s})=>Bo(n=>s("message",n)),keeper(e,t){it(e,t)&&(jo(t),w.update===t&&Pr(t.ballot))},room:e=>Q(e,Tt),link:(e,t)=>it(e,t)&&Q(e,zs(Es(t.note))),present:e=>it(e,"")&&Q(e,zs(ki(e.life.signal))),uploadNote:e=>it(e,"")&&Q(e,So()),downloads:(e,t)=>it(e,t)&&Q(e,zs(jr(t))),async editor(e,t){await le,await Cs.receive(t),Q(e,Cs.root)},outcome(e,t){Cs.receiveOutcome(t),Q(e,Cs.outcome.root)},async myStreams(e,t){await Promise.all([le,P.ready]),pa.receive(t),Q(e,pa.root)},lecture:(e,t)=>Q(e,Ui.receive(t)),lessonExport:(e,t)=>it(e,t)&&Q(e,zs(Ji(t))),lessonStanding(e,t){it(e,t)&&Q(e,Ur(t,s=>e.choose?.(s),e.life.signal))},forgetting:e=>it(e,"")&&Q(e,Vr(e.life.signal)),verdictMap(e,t){it(e,t)&&Q(e,ua(t,s=>e.choose?.(s)))},fileGrid(e,t){e.grid??=new Pe(s=>e.choose?.(s)),Q(e,e.grid.root),it(e,t)&&e.grid.draw(t)},player(e,t,{data:{scripts:s}}){e.player??=new Ms(e.element,s.plotly,e.life.signal),it(e,[t.identity,t.options])&&e.player.receive(t)}};function wg(e){let{data:t,parentElement:s}=e,n=qn.get(s)??{element:s.appendChild(c("div")),life:new AbortController};return qn.set(s,n),n.choose=o=>e.setTriggerValue("choice",o),Yn(s),Vi(),wf[t.kind](n,t.data,e),()=>setTimeout(()=>{s.isConnected||(qn.delete(s),n.life.abort())})}export{wg as mount};
