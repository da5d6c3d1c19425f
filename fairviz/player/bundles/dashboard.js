// Built by `make bundle`. Edit the sources, not this file.
var ns=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;function Se(e,t,s){for(let[n,o]of Object.entries(t))o==null||o===!1||(n.startsWith("on")?e.addEventListener(n.slice(2),o):e.setAttribute(n,o===!0?"":o));return e.append(...s.flat(1/0).filter(n=>n||n===0)),e}function h(e,t={},...s){return Se(document.createElement(e),t,s)}function g(e,t={},...s){return Se(document.createElementNS("http://www.w3.org/2000/svg",e),t,s)}function N(e,...t){e.replaceChildren(),Se(e,{},t)}function Pt(e,...t){let s=t.flat(1/0).filter(Boolean),n=[...e.children];if(s.length!==n.length||s.some((o,i)=>o.parentNode&&o!==n[i])){e.replaceChildren(...s);return}s.forEach((o,i)=>o.isEqualNode(n[i])||n[i].replaceWith(o))}function ke(e,t){let s=Array.from(e);return s.length>t?`${s.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var D=(e,t,s)=>Math.max(t,Math.min(s,e)),I=(e,t=0)=>Array.from({length:Math.max(0,e)},(s,n)=>t+n),qn={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function it(e){return g("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},g("path",{d:qn[e]}))}function B(e,t,s,n={}){return h("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:s},...n},it(e))}function S(e,t,s={}){return h("button",{type:"button",class:"fv-button",onclick:t,...s},e)}function Bt(e,t,s){let n=t.map(([r,a,l])=>S(a,()=>s(r),{class:"fv-tab",title:l}));return{element:h("div",{class:"fv-tabs",role:"group","aria-label":e},n),show:r=>n.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function G(e,...t){let s=h("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=s,s.addEventListener("beforetoggle",()=>{let n=e.getBoundingClientRect();s.style.top=`${Math.min(n.bottom+4,innerHeight-140)}px`;let o=n.right>innerWidth/2?["right",innerWidth-n.right]:["left",n.left];Object.assign(s.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),h("span",{class:"fv-popup"},e,s)}var os=`.fv-player {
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

/* Present: everything in one window, with no scrolling. */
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
.fv-presenting .fv-caption {
  min-height: 0;
}
.fv-presenting .fv-narration {
  min-height: 2.7em;
  padding-block: 0;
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
    width: 9.5em;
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

/* A phone: one card under another, with the step buttons and the narration always in reach. */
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
`;var is=`.fv-editor {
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
`;function q(e){return new Promise((t,s)=>{e.oncomplete=e.onsuccess=()=>t(e.result),e.onabort=e.onerror=()=>s(e.error)})}function rt(e,t){let s,n=()=>{if(s)return s;let o=indexedDB.open(e);return o.onupgradeneeded=()=>o.result.createObjectStore(t),s=q(o),s.then(i=>{i.onclose=()=>s=void 0},()=>{s=void 0}),s};return(o,i)=>n().then(r=>i(r.transaction(t,o).objectStore(t)))}var $e;function at(){return $e||($e=rt("keyval-store","keyval")),$e}function St(e,t=at()){return t("readonly",s=>q(s.get(e)))}function Oe(e,t,s=at()){return s("readwrite",n=>(n.put(t,e),q(n.transaction)))}function rs(e,t=at()){return t("readwrite",s=>(s.delete(e),q(s.transaction)))}function Ee(e,t=at()){return t("readwrite",s=>(e.forEach(n=>s.delete(n)),q(s.transaction)))}function as(e,t){return e.openCursor().onsuccess=function(){this.result&&(t(this.result),this.result.continue())},q(e.transaction)}function ls(e=at()){return e("readonly",t=>{if(t.getAllKeys)return q(t.getAllKeys());let s=[];return as(t,n=>s.push(n.key)).then(()=>s)})}function cs(e=at()){return e("readonly",t=>{if(t.getAll)return q(t.getAll());let s=[];return as(t,n=>s.push(n.value)).then(()=>s)})}var jt=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let s=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(s.filter(([,n])=>n!==null)))}replace(t){this.scene=t;for(let s of[...this.#t])s()}subscribe(t,s){this.#t.add(t),s?.addEventListener("abort",()=>this.#t.delete(t))}};var Te={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Ae=Object.keys(Te),Me=e=>/^\d+$/.test(e)?Number(e):null,fs=e=>e.split("_").filter(Boolean),Kn={step:Me,focus:Me,rows:Me,speed:e=>Number(e)>0?Number(e):1,guesses:fs,presented:fs,present:e=>e==="1"||e==="true"};function Ne(e,t){let s=Ae.filter(n=>t+n in e).map(n=>[n,(Kn[n]??String)(e[t+n])]);return{...Te,...Object.fromEntries(s)}}function hs(e,t){let s=Object.entries(e).map(([n,o])=>{let i=Te[n];return JSON.stringify(o)===JSON.stringify(i)?[t+n,null]:Array.isArray(o)?[t+n,o.join("_")]:[t+n,o===!0?"1":String(o)]});return Object.fromEntries(s)}var kt="s",Jn=[kt,"upload.file","upload.pasted"],et=({page:e="explore"})=>e==="explore"?"":e,Le=e=>Jn.map(t=>e[t]).filter(t=>t?.startsWith("~")),Xn=e=>e.slice(0,Math.max(0,e.indexOf(".")));function ds(e,t){return Object.keys({...e,...t}).filter(s=>!Ae.includes(s.replace(/^board\./,""))).every(s=>e[s]===t[s])}function lt(e,{shown:t,version:s,longest:n,streamReference:o},i,r=[]){let{page:a,[kt]:l,...c}=e,f=Object.entries(c).filter(([w])=>t.includes(Xn(w)));f.sort(([w],[O])=>w<O?-1:1);let d=w=>{let O=String(new URLSearchParams([...r,...w]));return i+et(e)+(O&&`?${O}`)},u=w=>d([["v",s],...f,...t.includes("")?[[kt,w]]:[]]),m=u(l),v=!t.includes("")||!l.startsWith("~");if(m.length<=n)return{url:m,isLink:v};let p=u(o);return{url:p.length<=n?p:d([]),isLink:!1}}var j=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Yn=5e4,Ht=class extends jt{update=null;outbox=null;#t=!1;#e="";#s="";#n="";constructor(t){super(),this.port=t}get isSettled(){return!!this.update&&!this.outbox&&!this.#t}post(t={}){this.outbox={...this.outbox,...t,id:j(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#e=this.#s,this.outbox&&!this.#t&&this.port.send(this.outbox)}restore(t){this.outbox=null,this.#t=et(t)!==this.#n,this.scene=t,this.post({restores:!0}),this.replace(t)}receive(t){if(this.#n=t.at,this.#s=`${t.session} ${t.at}`,this.#t)return this.#t=et(this.scene)!==t.at,this.#o();if(this.outbox&&this.outbox.id!==t.acknowledged){this.#e!==this.#s&&this.#o();return}let[s,n]=[this.update,this.outbox],o=s?.session!==t.session,i=this.#i(t);s&&t.places>(o?0:s.places)&&this.port.leave(this.scene),this.update=t,this.scene=i,t.missing.length||(this.outbox=null,o&&!ds(i,t.scene)?this.post({restores:!0}):JSON.stringify(n).length>Yn&&this.post()),this.replace(i)}#i(t){if(t.isRefused)return t.scene;if(!this.update)return this.port.remembered()??t.scene;let s=this.update.session===t.session?this.update.revision:0,n={...this.scene};for(let[o,i]of Object.entries(t.stamps))i<=s||(o in t.scene?n[o]=t.scene[o]:delete n[o]);return n}};var us=1,Qn=190,ct=({id:e,edit:t})=>`${e}.${t}`,Dt=class{streams=new Map;isDurable=!0;#t=new Set;#e;#s;constructor(t="fairviz-streams"){this.#e=rt(t,"streams"),this.#s=new BroadcastChannel(t),this.#s.onmessage=({data:s})=>this.#n(async()=>this.#o(s,await St(s,this.#e))),this.ready=this.#n(async()=>{for(let s of await cs(this.#e))this.#o(s.id,s)})}async#n(t){try{await t()}catch{this.isDurable=!1}this.#i()}#o(t,s){s?.version===us?this.streams.set(t,s):this.streams.delete(t)}#i(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}list(){return[...this.streams.values()].sort((t,s)=>s.updated-t.updated)}freeName(t,s){let n=this.list().filter(r=>r.id!==s),o=t.trim().slice(0,Qn)||"Untitled",i=o;for(let r=2;n.some(a=>a.name===i);r++)i=`${o} ${r}`;return i}save(t,s=t.edit){let n=this.freeName(t.name,t.id),o=structuredClone({updated:Date.now(),...t,name:n,version:us});return this.streams.set(o.id,o),this.#i(),this.#n(async()=>{let i=[o.id];await this.#e("readwrite",r=>{let a=r.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==s){let c=j(),f={...l,id:c,name:this.freeName(`${l.name} (other edit)`,c)};this.#o(c,f),r.put(f,c),i.push(c)}r.put(o,o.id)},q(r.transaction)});for(let r of i)this.#s.postMessage(r)})}remove(t){return this.streams.delete(t),this.#i(),this.#n(async()=>{await rs(t,this.#e),this.#s.postMessage(t)})}close(){this.#s.close()}};var Zn=3e7;function ms(e,t){let s=e.length;for(;e.includes(t(s));)s++;return t(s)}function Wt({agents:e,goods:t},s){let n=e.map(o=>o.name);e.push({name:ms(n,o=>s[o]??`Agent ${o+1}`),high:e.at(-1)?.high??"5",low:e.at(-1)?.low??"1",cells:t.map(()=>"L")})}function ps({agents:e,goods:t}){t.push(ms(t,s=>`g${s+1}`));for(let s of e)s.cells.push("L")}function vs(e,t){Object.assign(e,{agents:[],goods:[],id:j(),name:"Untitled"}),Wt(e,t),Wt(e,t)}var Ft=class{value=null;past=[];future=[];cameWithOtherValues=!1;#t="";#e=new Map;constructor(t,s){this.library=t,this.post=s}async follow({draft:t,name:s,record:n,isExample:o,hasMistake:i,adoption:r}){await this.library.ready;let[a,l]=n.split("."),c=this.library.streams.get(a),f=r!==this.#t;if(this.#t=r,!f)return this.#s(a,l);a&&this.#e.set(a,l);let{agents:d,goods:u}=i&&c?c.draft:t,m={agents:d,goods:u,id:a,name:c?.name??s,isExample:o};return JSON.stringify(m)===JSON.stringify(this.value)?!1:(this.value&&this.#n(),this.value=structuredClone(m),this.cameWithOtherValues=d.some(({cells:v})=>v.some(p=>!/^[HL]$/.test(p))),!0)}#s(t,s){let{value:n}=this;n&&t&&!this.#e.has(t)&&(this.#e.set(t,s),n.id=t);let o=this.library.streams.get(n?.id??"")?.name;return!n||!o||o===n.name?!1:(n.name=o,!0)}#n(){let t=JSON.stringify(this.value);for(this.past.push(t),this.future.length=0;this.past.length>1&&this.past.length*t.length>Zn;)this.past.shift()}#o(t){let{id:s,agents:n,goods:o,isExample:i}=t,r=structuredClone({agents:n,goods:o});if(!s)return this.post({draft:r,name:i?"":t.name,record:""});t.name=this.library.freeName(t.name,s);let a={id:s,edit:j(),name:t.name,draft:r};this.library.save(a,this.#e.get(s)),this.#e.set(s,a.edit),this.post({draft:r,name:t.name,record:ct(a)})}edit(t){let{value:s}=this;if(!s)return;this.#n(),s.name=this.library.streams.get(s.id)?.name??s.name;let n=s.name;t(s),!s.id&&s.name===n&&(s.name+=" (edited)"),s.id||=j(),this.#o(s)}#i(t,s){let n=t.pop();if(!n)return;s.push(JSON.stringify(this.value));let o=JSON.parse(n);this.value=o,this.#o(o)}undo(){this.#i(this.past,this.future)}redo(){this.#i(this.future,this.past)}};var U=40,st=(e,t,s)=>S(e,t,{"data-id":e,...s});function to(e,t){let s=o=>{e.first=o,e.draw()},n=h("input",{type:"number",class:"fv-input fv-level",min:1,max:t,value:e.first+1,"data-id":"go-to",onchange:()=>s((n.valueAsNumber||1)-1)});return h("span",{class:"fv-row fv-pager"},h("label",{class:"fv-row"},"From good",n,`of ${t}`),B("back","Earlier goods",()=>s(e.first-U),{"data-id":"earlier",disabled:e.first===0}),B("next","Later goods",()=>s(e.first+U),{"data-id":"later",disabled:e.first+U>=t}))}function eo(e,t){return t?`${e.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function gs(e,t,{mostAgents:s,mostCells:n,names:o}){let{agents:i,goods:r}=t,a=`The limit is ${s} agents and ${n} agents \xD7 goods`,l=d=>d?{disabled:!0,title:a}:{},c=st("Undo",()=>e.travel("undo")),f=st("Redo",()=>e.travel("redo"));return e.updates.push(()=>{c.disabled=!e.draft.past.length,f.disabled=!e.draft.future.length}),[e.field("stream-name",()=>"Name of the stream",()=>t.name,d=>t.name=d||t.name,"fv-stream-name"),c,f,st("Add good",()=>{e.change(ps),e.first=r.length-U,e.sheet.scrollLeft=e.sheet.scrollWidth},l(i.length*(r.length+1)>n)),st("Add agent",()=>{e.change(d=>Wt(d,o)),e.sheet.scrollTop=e.sheet.scrollHeight},l(i.length>=s||(i.length+1)*r.length>n)),st("Start afresh",()=>e.change(d=>vs(d,o))),st("Type values",()=>e.isTyping=!e.isTyping,{"aria-pressed":String(e.isTyping)}),st("High, low and order",()=>{e.isUnfolded=!e.isUnfolded,e.isUnfolded&&(e.sheet.scrollLeft=0)},{class:"fv-button fv-unfold","aria-pressed":String(e.isUnfolded)}),h("span",{class:"fv-muted fv-hint"},eo(e,r.length)),r.length>U&&to(e,r.length)]}function ws(e,t,s,n,o){let i=o[0].length,r=(l,c,f,d)=>{let u=()=>{for(let p of o){let w=p.splice(s,1);d!==void 0&&p.splice(d,0,...w)}},m=`${t}-${c}-${d??s}`,v=B(l,"",()=>e.change(u,{focus:m}),{class:"fv-tool","data-id":`${t}-${c}-${s}`,disabled:f});return e.updates.push(()=>{v.title=c==="remove"?`Remove ${n()}`:`Move ${n()} ${c}`,v.ariaLabel=v.title}),v},a=t==="agent";return h("div",{class:"fv-movers"},r(a?"up":"back","earlier",s===0,s-1),r(a?"down":"next","later",s===i-1,s+1),r("remove","remove",a&&i===1))}function so(e,{agents:t,goods:s},n,o){let i=t[n],{cells:r}=i,a=()=>r[o]==="H"?i.high:r[o]==="L"?i.low:r[o],l=()=>`${i.name}, ${s[o]}`,c=m=>{m===i.high?r[o]="H":m===i.low?r[o]="L":r[o]=/^[hl]$/.test(m)?m.toUpperCase():m},f=()=>e.change(()=>r[o]=r[o]==="H"?"L":"H",{redraw:!1}),d=`cell-${n}-${o}`,u=e.isTyping?e.field(d,l,a,c,"fv-cell"):S("",f,{class:"fv-button fv-cell","data-id":d});return e.updates.push(()=>{let m=r[o]==="H";u.classList.toggle("fv-high",m),!(u instanceof HTMLInputElement)&&(u.textContent=a(),u.ariaPressed=String(m),u.ariaLabel=`${l()}: ${a()}`)}),h("td",{},u)}function no(e,{agents:t},s){let n=t[s],o=(a,l,c)=>e.field(`${a}-${s}`,l,()=>n[a],f=>n[a]=f,c),i=o("name",()=>`Name of agent ${s+1}`,"fv-agent-name"),r=h("div",{},o("high",()=>`High value of ${n.name}`,"fv-level"),o("low",()=>`Low value of ${n.name}`,"fv-level"),ws(e,"agent",s,()=>n.name,[t]));return[h("th",{scope:"row"},i),h("td",{class:"fv-agent-details"},r)]}function oo(e,{agents:t,goods:s},n){let o=()=>s[n];return h("th",{scope:"col"},ws(e,"good",n,o,[s,...t.map(i=>i.cells)]),e.field(`good-${n}`,()=>`Name of good ${n+1}`,o,i=>s[n]=i,"fv-cell"))}function bs(e,t,{palette:s}){let n=I(Math.min(U,t.goods.length),e.first),o=["High","Low"].map(a=>h("span",{class:"fv-level"},a)),i=h("tr",{},h("th",{scope:"col",class:"fv-muted"},h("span",{class:"fv-agent-name"},"Agent")),h("th",{scope:"col",class:"fv-muted fv-agent-details"},h("div",{},o)),n.map(a=>oo(e,t,a))),r=t.agents.map((a,l)=>{let[c,f]=s[l%s.length];return h("tr",{style:`--colour:${c};--ink:${f}`},no(e,t,l),n.map(d=>so(e,t,l,d)))});return h("table",{},h("thead",{},i),h("tbody",{},r))}function xs({agents:e}){let t=e.map(({high:s,low:n,cells:o})=>({high:s,low:n,cells:o.join("")}));return t.some(({cells:s})=>/[^HL]/.test(s))?null:t}function io(e,t){if(!e||e.length!==t?.length)return 0;let s=e.map(({high:n,low:o,cells:i},r)=>{let a=t[r];if(n!==a.high||o!==a.low)return 0;let l=0;for(;l<i.length&&i[l]===a.cells[l];)l++;return l});return Math.min(...s)}var Gt=class{latest=null;#t=null;#e=h("p",{"data-testid":"fairviz-outcome",role:"status"});root=h("div",{class:"fv fv-outcome","aria-busy":"true"},this.#e,h("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(t,s){let n=this.latest?.run===s?this.latest:null;if(this.root.ariaBusy=String(!n),n)return this.#e.textContent!==n.line&&(this.#e.textContent=n.line),this.#t?.outcome!==n&&(this.#t={outcome:n,rows:xs(t)}),n.recipients;if(s&&(this.#t=null),!this.#t)return[];let{recipients:o,reach:i}=this.#t.outcome,r=io(this.#t.rows,xs(t));return o.slice(0,Math.max(0,r-i))}};var qt=class{data=null;updates=[];outcome=new Gt;toolbar=h("div",{class:"fv-row"});sheet=h("div",{class:"fv-editor-scroll"});root=h("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet);#t="";constructor(t,s){this.store=t,this.draft=new Ft(s,n=>t.post({stream:n})),t.subscribe(()=>this.#t===this.#s()?this.#o():this.draw()),this.root.addEventListener("keydown",n=>{!((n.ctrlKey||n.metaKey)&&n.key.toLowerCase()==="z")||n.target instanceof HTMLInputElement||(n.preventDefault(),this.travel(n.shiftKey?"redo":"undo"))})}async receive(t){let s=await this.draft.follow(t.current);this.data=t,s?this.draw():this.#o()}receiveOutcome(t){this.outcome.latest=t,this.#o()}get isTyping(){let t=this.store.scene["editor.typing"];return t?t==="1":this.draft.cameWithOtherValues}set isTyping(t){this.store.set({"editor.typing":t?"1":"0"})}get isUnfolded(){return this.store.scene["editor.unfolded"]==="1"}set isUnfolded(t){this.store.set({"editor.unfolded":t?"1":null})}get first(){let t=Math.max(0,(this.draft.value?.goods.length??0)-U);return Math.min(Number(this.store.scene["editor.first"]??0),t)}set first(t){this.store.set({"editor.first":t>0?String(Math.floor(t)):null})}change(t,{redraw:s=!0,focus:n}={}){this.draft.edit(t),s?this.draw(n):this.#n()}travel(t){this.draft[t](),this.draw()}field(t,s,n,o,i){let r=h("input",{class:`fv-input ${i}`,"data-id":t,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(r.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(r,{value:n(),title:n(),ariaLabel:s()})),r}draw(t=document.activeElement?.getAttribute("data-id")){let{value:s}=this.draft;if(!s||!this.data||(this.#t=this.#s(),this.updates=[],N(this.toolbar,gs(this,s,this.data.settings)),N(this.sheet,bs(this,s,this.data.settings)),this.#n(),!t))return;let n=this.#e(t);(n?.matches(":enabled")?n:this.toolbar.querySelector("button"))?.focus({preventScroll:!0})}#e(t){return this.root.querySelector(`[data-id="${CSS.escape(t)}"]`)}#s(){return`${this.isTyping} ${this.isUnfolded} ${this.first}`}#n(){for(let t of this.updates)t();this.#o()}#o(){let{value:t}=this.draft;if(!t||!this.data)return;let{current:s,mistaken:n,run:o}=this.data,i=!this.store.outbox?.stream;for(let l of this.root.querySelectorAll("[aria-invalid]"))l.ariaInvalid=null;for(let l of i?n:[])this.#e(l)?.setAttribute("aria-invalid","true");let r=n.some(l=>/^(high|low)-/.test(l));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!r);let a=this.outcome.follow(t,i&&!s.hasMistake?o:null);for(let l of this.root.querySelectorAll(".fv-receives"))l.classList.remove("fv-receives"),l.removeAttribute("aria-description");a.slice(this.first,this.first+U).forEach((l,c)=>{let f=this.#e(`cell-${l}-${this.first+c}`);f?.classList.add("fv-receives"),f?.setAttribute("aria-description","gets this good")})}};var ro="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",ao="button, a, summary, select, input, [role=button], [role=tab]";function ys(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function Ss(e,t){let s=window.fairvizPage??={},n=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});n("pointerdown",()=>s.isTabbing=!1),n("keyup",o=>o.key===" "&&s.tookSpace&&o.preventDefault()),n("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(s.isTabbing=!0),s.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!ys(i)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(ys(i)||i.closest("[role=listbox], [role=dialog]")||s.isTabbing&&i.closest(o.key===" "?ao:ro)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),o.stopPropagation(),s.tookSpace=o.key===" ",r())})}var lo=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function co(e,t){let s=e.cloneNode(!0),n=s.querySelectorAll("*"),o=h("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let c of lo){let f=l.getPropertyValue(c);n[a].style.setProperty(c,f.startsWith("color(")?i(f):f)}}),s.prepend(g("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(s))}`}async function fo(e){let t=h("img",{src:e});await t.decode();let s=h("canvas",{width:3*t.width,height:3*t.height});return s.getContext("2d").drawImage(t,0,0,s.width,s.height),s.toDataURL("image/png")}async function ks(e,t,s){let n;t.image?n=await t.image(s,e.step):(n=co(t.picture,getComputedStyle(e.root).backgroundColor),s==="png"&&(n=await fo(n))),h("a",{href:n,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${s}`}).click()}function Os(e,t){let s=[];for(let i=e.parentElement;i;i=i.parentElement)s.push(i);let n=()=>{let i=s.reduce((l,c)=>l+c.scrollTop,0),r=innerHeight-e.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;e.style.setProperty("--room",`${Math.floor(r)-10}px`),e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(n));for(let i of s)o.observe(i);return addEventListener("resize",n,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),n(),n}var $s=new WeakMap,Es=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let s=t,n=`${s.offsetWidth} ${getComputedStyle(s).fontSize}`;s.isConnected?$s.get(s)!==n&&(s.style.minHeight=""):Es.unobserve(s),s.offsetWidth&&(s.style.minHeight=`${s.getBoundingClientRect().height}px`),$s.set(s,n)}}));function Q(e){return Es.observe(e),e}function V(e,t,s){let n=g("svg",{role:"img"}),o=h("div",{class:"fv-canvas"},n),[i,r]=[h("span",{class:"fv-key"}),h("span")],a=Q(h("p",{class:"fv-caption"},i," ",r));return{title:e,help:t,element:h("div",{class:"fv-view"},o,a),canvas:o,picture:n,caption:a,draw(l,c){let{shapes:f,note:d="",legend:u="",label:m}=s(l,c),{width:v,height:p}=c,w={width:v,height:p,viewBox:`0 0 ${v} ${p}`,"aria-label":m};for(let[O,x]of Object.entries(w))n.getAttribute(O)!==String(x)&&n.setAttribute(O,String(x));Pt(n,f),i.textContent!==u&&(i.textContent=u),r.textContent!==d&&(r.textContent=d)}}}function A(e,t,s,n={}){return g("text",{x:e,y:t,dy:"0.35em",...n},s)}var Ms=h("canvas").getContext("2d"),Ut=new Map,ho=5e3;function P(e,t,{font:s}){let n=`${s} ${e}`,o=Ut.get(n);return o===void 0&&(Ut.size>ho&&Ut.clear(),Ms.font=`700 100px ${s}`,o=Ms.measureText(e).width/100,Ut.set(n,o)),o*t}function nt(e,t,s,n){let o=P(e,s,n);if(o<=t+.5)return e;let i=Array.from(e),r=Math.max(1,Math.floor(i.length*t/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&P(a(),s,n)>t;)r--;return a()}function ft(e,t,s){let n=Math.max(...e.map(({name:o})=>P(o,t,s)));return Math.min(Math.max(.27*s.width,4.2*t),n+1.7*t)}function ht(e,{y:t,width:s,size:n},o,i={}){let r=s-1.6*n,l=nt(e.name,r,n,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return g("g",i,g("title",{},`${e.name}: ${e.range}`),g("circle",{cx:.5*n,cy:t,r:.33*n,fill:e.colour}),A(1.15*n,t,nt(l,r,n,o),{class:"fv-name",style:`font-size:${n}px`}))}function Vt(e,{x:t,y:s,width:n,height:o},{text:i,isHigh:r,ring:a,size:l}){let c=d=>({x:t+d,y:s+d,width:Math.max(0,n-2*d),height:Math.max(0,o-2*d)}),f=r?{fill:e.colour}:{class:"fv-low"};return[g("rect",{...c(o>22?3.5:2),rx:3,...f}),i&&A(t+n/2,s+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&g("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function _e({colour:e,ink:t,tag:s}){let n=`background:${e};color:${t}`;return h("span",{class:"fv-tag",style:n,"aria-hidden":"true"},s)}function Z(e,...t){return[_e(e),h("span",{class:"fv-who"},e.name),t]}function Kt(e){let t=new WeakMap;return s=>t.get(s)??t.set(s,e(s)).get(s)}var uo=8,Ts=5;function Ce(e,{from:t,to:s,own:n,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[s].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,n)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function mo(e,t,s,n,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*n,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*n},a=(m,v,p=0)=>{let w=Math.atan2(r.y-m.y,r.x-m.x)+p;return{x:m.x+v*Math.cos(w),y:m.y+v*Math.sin(w)}},[l,c]=[a(e,s+2),a(t,s+3)],f=a(c,.6*n),d=[c,a(c,.85*n,.42),a(c,.85*n,-.42)],u=m=>.4225*l[m]+.455*r[m]+.1225*f[m];return[g("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${f.x} ${f.y}`}),g("polygon",{points:d.map(({x:m,y:v})=>`${m},${v}`).join(" ")}),o&&A(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function po(e,t,s,{width:n,height:o,em:i}){let{trace:r}=e,a=(r.n>6?1:1.2)*i,l={x:Math.min(n/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},c=r.agents.map((u,m)=>{let v=2*Math.PI*(m-(r.n%2?0:.5))/r.n,p={1:0,4:1.25}[r.n]??1;return{x:n/2+p*l.x*Math.sin(v),y:o/2-p*l.y*Math.cos(v)}}),f=s.map(u=>{let m=r.n<=Ts&&(r.n<3||o>10*i)&&r.text(u.from,u.worth-u.own,6);return g("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},g("title",{},Ce(r,u)),mo(c[u.from],c[u.to],a,i,m))}),d=r.agents.map((u,m)=>{let{x:v,y:p}=c[m],w=r.n>5&&Math.abs(p-o/2)<.65*l.y,O=Math.sign(v-n/2);return g("g",{class:"fv-pick",onclick:()=>e.focusOn(m)},t>0&&r.recipients[t-1]===m&&g("circle",{cx:v,cy:p,r:a+2,class:"fv-ring"}),g("circle",{cx:v,cy:p,r:a,fill:u.colour}),A(v,p,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),w?A(v+O*(a+4),p,ke(u.name,Math.max(3,Math.floor((n/2-Math.abs(v-n/2)-a)/(.55*i)))),{"text-anchor":O>0?"start":"end"}):A(v,p+(p<o/2-1?-1:1)*(a+.8*i),ke(u.name,12),{class:"fv-value fv-halo"}))});return[g("g",{},f),d]}function vo(e,t,{width:s,height:n,em:o}){let i=1.6*o,r=(Math.min(s,n)-i)/e.n,a=(s-i-r*e.n)/2+i,l=Math.ceil(o/r),c=e.agents.map((d,u)=>u%l===0&&[A(a-i/2,i+(u+.5)*r,d.tag,{class:"fv-value fv-small"}),A(a+(u+.5)*r,i/2,d.tag,{class:"fv-value fv-small"})]),f=t.map(d=>{let u=d.beyond?.04*r:.25*r,m={x:a+d.to*r+u,y:i+d.from*r+u,width:r-2*u,height:r-2*u};return g("rect",{...m,class:d.beyond?"fv-heat fv-beyond":"fv-heat"},g("title",{},Ce(e,d)))});return[g("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),c,f]}function As(e){let{trace:t}=e,s=t.n<=uo,n="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=s?`An arrow points at the envied${t.n<=Ts?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return V("Envy",n,({t:i,isPending:r},a)=>{let l=t.envies(i);return{shapes:s?po(e,r?0:i,l,a):vo(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(c=>Ce(t,c)).join(" ")||"Nobody envies anybody."}})}var go=2,wo=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],bo=24;function Ie(e,t,s,n){let o=h("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=n(i);Pt(o,r.length?r:h("li",{class:"fv-muted"},s))}}}function Ns({trace:e}){return Ie("Guarantees","What is proved for this algorithm, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:s})=>e.guaranteesAt(s).map(({title:n,help:o,status:i,reading:r,covers:a})=>{let[l,c,f]=wo[i];return h("li",{class:`fv-guarantee ${f}`,title:o},h("span",{class:"fv-sign",role:"img","aria-label":c},l),h("span",{},h("b",{},[n,a].filter(Boolean).join(". "))," ",h("span",{class:"fv-muted"},i===go&&"Undecided. ",r)))}))}function Ls({trace:e}){return Ie("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:s,current:n})=>e.agents.map((o,i)=>{let r=e.bundle(i,s),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-bo).map(d=>h("span",{class:d===n?"fv-good fv-latest":"fv-good",style:e.isHigh(i,d)&&a,title:`Good ${d+1}, worth ${e.text(i,e.value(i,d))}`},e.goodName(d))),c=`${r.length} good${r.length===1?"":"s"}`,f=e.text(i,e.held(i,s));return h("li",{class:"fv-row fv-bundle"},Z(o,h("span",{class:"fv-muted"},`${c}, worth ${f}`)),r.length>l.length&&"\u2026",l)}))}function _s(e){let{trace:t}=e;return Ie("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:n,isPending:o})=>{let i=!e.isRival&&e.player.showing.whatIf?.overridden.includes(n);return t.algorithm.code.map(({text:r,rule:a,depth:l})=>{let c=n>0&&!o&&(a?t.rules(n).includes(a):!i);return h("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},r)})})}function xo(e,{current:t,rows:s},n){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=n)return o;if(s!==null||t<0)return o.slice(Math.min(s??0,e.n-n)).slice(0,n);let i=new Set(t<=e.m?e.sittingOut(t):[]),r=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(i.has(l)?1:0);return o.sort((l,c)=>r(l)-r(c)).slice(0,n).sort((l,c)=>l-c)}function dt(e,t,{height:s,em:n},o){let i=d=>Math.floor((s-o-1)/d),r=Math.max(1,Math.min(12,i(17)),i(24)),a=e.n>12&&!t.isPresenting,l=xo(e,t,a?Math.min(r,12):r),c=Math.min((s-o-1)/l.length,3.4*n),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(n,.68*c)),1.6*n):Math.min(n,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var $t=7,yo=300,So=7,ko=Kt(e=>{let t=I(Math.min(e.total,yo)),s=e.agents.flatMap((i,r)=>[...new Set(t.map(a=>e.value(r,a)))].map(a=>e.text(r,a,$t))),n=t.map(e.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(s),name:o(n)}});function ze(e,t,s){if(e<=t)return I(e);let n=Math.max(1,Math.floor(t/2)),o=Math.floor((s-Math.floor(t/4))/n)*n;return I(t,D(o,0,e-t))}function Cs(e,t,s,n){let{em:o}=s,i=ko(e),r=i.name!==""&&s.width>26*o,a=(r?2.4:1.5)*o,l=dt(e,t,s,a),c=Math.min(l.size,1.2*o),f=l.rowHeight>=2.1*o&&s.width>34*o&&!t.isPresenting,d=Math.max(...e.agents.map($=>P($.range,.78*o,s))),u=Math.max(ft(e.agents,c,s),f?Math.min(d+1.4*o,.27*s.width):0),m=u+(n?1.2*o:0),v=s.width-m-(n?1.5*o:2),p=Math.max(1.85*o,P(i.value,l.size,s)+.9*l.size,P(String(e.total),.82*o,s)+8),w=Math.min(P(i.name,.82*o,s)+8,8*o),O=Math.min(w,v/Math.min(e.total,So)),x=r?Math.max(p,O):p,E=Math.max(1,Math.floor(v/x+1e-6)),b=ze(e.total,E,Math.max(0,t.current)),k=Math.min(Math.max(3.2*l.size,x),v/Math.max(1,b.length));return{...l,top:a,names:u,left:m,goods:b,width:k,nameSize:c,hasNames:r,showsRanges:f}}function Is(e){let t=0,s=!1,n=()=>{s=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(s)return;let o=t-Date.now()-20*400;s=o>0,s?setTimeout(n,o):n()}}var Jt=e=>requestAnimationFrame(()=>setTimeout(e));function zs(e){let{changes:t}=e,s=h("p",{role:"status"}),n=S("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=S("Undo",()=>t?.undo()),i=S("Redo",()=>t?.redo()),r=S("Undo all",()=>t?.undo(1/0)),a=Q(h("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},s,h("div",{class:"fv-row"},n,t&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.hidden=!(f||t?.canRedo||t?.problem),a.hidden)return!1;let d=[c?.description,!l&&c?.summary].filter(Boolean).join(" "),u=t?.problem||(f?d:"Your changes are undone.");return s.textContent!==u&&(s.textContent=u),s.className=t?.problem?"fv-wrong":"",n.hidden=l||!c?.first,o.disabled=!f,i.hidden=!t?.canRedo,r.hidden=f<2,!0}}}var $o=e=>(e??"").split("_").filter(Boolean);function Rs(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}var Xt=class{problem="";onchange=()=>{};#t=[];constructor(t){this.scene=t}get list(){return $o(this.scene.scene.changes)}#e(t){this.onchange(),this.scene.set({changes:t.join("_")||null})}add(...t){this.problem="",this.#e([...this.list,t.join("-")])}undo(t=1){let s=this.list;if(!s.length)return;let n=s.slice(0,-t);this.#t.push({from:this.#s(n),to:s}),this.problem="",this.#e(n)}#s(t){return[this.scene.scene.s,...t].join("_")}get canRedo(){return this.#t.at(-1)?.from===this.#s(this.list)}redo(){let t=this.canRedo&&this.#t.pop();t&&this.#e(t.to)}drop(t){this.problem=Object.values(t).at(-1)??"",this.#e(this.list.filter((s,n)=>!(n in t)))}clickedCells(t,s){let n=this.list.slice(s).map(o=>o.split("-"));return Object.fromEntries(n.filter(([o,,i,r])=>o==="cell"&&Number(i)===t+1&&/[HL]/.test(r)).map(([,o,,i])=>[o,i==="H"]))}};function Re(e,t,s,n){let[o,i]=[t.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=h("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":s},h("b",{},s),n(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${D(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${D(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Ps(e,t){let s=Object.values(e).map(a=>h("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),n=h("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=s.map(c=>Rs(c.value)??"");for(let[c,f]of s.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):n.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(e).map((a,l)=>h("label",{},a,s[l])),r=h("button",{class:"fv-button fv-primary"},"Change");return h("form",{onsubmit:o},h("div",{class:"fv-row"},i,r),n)}function Yt(e,t,s){let{name:n,high:o,low:i}=e.trace.agents[s];Re(e,t,`${n}'s two values`,r=>Ps({High:o,Low:i},a=>{r(),e.changes?.add("values",s,...a)}))}function Qt({trace:e},t){let{high:s,low:n,roundsTo:o}=e.agents[t];return s!==n&&!o}function Zt(e,t,s,n){let{trace:o,changes:i}=e,{name:r,high:a,low:l}=o.agents[s];if(a===l)return Yt(e,t,s);if(Qt(e,s)){let f=e.clickedCells(n)[s]??o.isHigh(s,n);return i?.add("cell",s,n+1,f?"L":"H")}let c=o.text(s,o.value(s,n));Re(e,t,`Good ${n+1}, to ${r}`,f=>Ps({[`From ${l} to ${a}`]:c},([d])=>{f(),i?.add("cell",s,n+1,d)}))}function Oo({trace:e,showing:{whatIf:t}},s,n){if(t?.overrideRefusal)return h("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((r,a)=>a!==e.recipients[s]&&S(Z(r),n("give",s+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=t?.overridden.includes(s+1)&&n("free",s+1);return[e.n>1&&h("p",{},`What if it had gone, not to ${e.agents[e.recipients[s]].name}, but to`),h("div",{class:"fv-row"},o,i&&S("Let the algorithm choose",i))]}function Eo(e,t,s,n){let o=h("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>h("option",{},a))),i=a=>()=>{let l=o.selectedIndex;n(),a(e,t,l,s)},r=[S("Change this value",i(Zt)),S("High and low",i(Yt))];return h("div",{class:"fv-row"},"For",o,r)}function te(e,t,s){let{trace:n}=e,[o,i]=[s+1,n.goodName(s)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;Re(e,t,r,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[Oo(e,s,l),h("hr"),h("div",{class:"fv-row"},o!==e.step&&S("Go to it",c),S("Move earlier",l("move",o,o-1),{disabled:o===1}),S("Move later",l("move",o,o+1),{disabled:o===n.total}),S("Add one after",l("add",o+1)),S("Remove",l("remove",o))),Eo(e,t,s,a)]})}function Pe({target:e},t){let s=e.closest(`[data-${t}]`);return s&&{element:s,number:Number(s.getAttribute(`data-${t}`))}}function Bs({player:e},t){let s=o=>{let[i,r]=[Pe(o,"agent"),Pe(o,"good")];return!i||!r||!e.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},n=null;t.addEventListener("pointerdown",o=>{n=o.button===0?s(o):null}),t.addEventListener("pointerup",o=>{let i=s(o);i&&i.agent===n?.agent&&i.good===n.good&&Qt(e,i.agent)&&Zt(e,i.element,i.agent,i.good),n=null}),t.addEventListener("click",o=>{let i=s(o),[r,a,l,c,f]=["name","values","heading","column","adds"].map(d=>Pe(o,d));i?(!o.detail||!Qt(e,i.agent))&&Zt(e,i.element,i.agent,i.good):r?e.focusOn(r.number):a?Yt(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?te(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}var Mo=4,To=380,Ao="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function No(e,t,s){let n=s.flatMap(i=>{let{name:r,roundsTo:a}=e.agents[i],l=e.isHigh(i,t),c=e.text(i,e.value(i,t),$t);return a?[`${r} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return n.length>0&&n.length<=Mo?`Good ${t+1} rounded: ${n.join(", ")}.`:""}function Lo({player:e,isRival:t},{t:s,current:n,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=e.showing,c=r>=o,f=r<s||!i,d=f&&!l?a?.moved[r+1]:void 0;return{isVeiled:c,isHidden:c&&i,isCurrent:r===n,isPreview:r>=s&&r!==n&&!c,isWaiting:r===n&&r>=s,isGiven:r<s,earlier:d,differs:d!==void 0||f&&e.differences.has(r+1),isOverridden:f&&!t&&!!a?.overridden.includes(r+1),clicked:e.clickedCells(r)}}function _o(e,{agents:t,top:s,rowHeight:n,width:o,size:i},{good:r,x:a,look:l}){return t.map((c,f)=>{let d=e.agents[c],u=l.clicked[c],m=!l.isHidden&&(u??e.isHigh(c,r)),v=e.text(c,e.value(c,r),$t),p=u===void 0?v:d[u?"high":"low"],w=e.recipients[r]===c&&(l.isGiven||l.differs),O=w?"fv-given":l.earlier===c&&"fv-had",x={x:a,y:s+f*n,width:o,height:n},E=l.isHidden?"":p.slice(0,$t+1);return g("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":r+1,"data-high":l.isHidden?null:String(m)},g("rect",{...x,class:"fv-blank"}),Vt(d,x,{text:E,isHigh:m,ring:O,size:i}),w&&l.isOverridden&&g("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function Co(e,t,s,n){let{good:o,x:i,look:r}=s,{width:a,top:l,agents:c,rowHeight:f,hasNames:d}=t,u={x:i+.5,y:.5,width:a-1,rx:6},v={class:`fv-value fv-small ${r.isCurrent||r.differs?"fv-strong":"fv-muted"}`},p=nt(e.goodName(o),a-4,.82*n.em,n),w=r.isCurrent?"fv-now":r.isPreview?"fv-preview":"fv-blank";return g("g",{class:r.differs?"fv-column fv-differs":"fv-column","data-column":o+1},g("title",{},e.goodName(o)),g("rect",{...u,height:l+c.length*f-1,class:w}),g("g",{class:"fv-heading","data-heading":o+1},g("rect",{...u,height:l-2}),r.differs&&g("path",{d:`M${i+4} ${l-2}h${a-8}`,class:"fv-underline"}),A(i+a/2,.72*n.em,`${o+1}${r.isWaiting?"?":""}`,v),d&&A(i+a/2,1.68*n.em,p,v)),g("g",{class:r.isVeiled?"fv-veiled":null},_o(e,t,s)))}function Io(e,t,s,n){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:c}=t,{em:f}=s;return o.map((d,u)=>{let[m,v]=[e.agents[d],i+(u+.5)*r],p={y:c?v-.4*f:v,width:a,size:l},w=nt(m.range,a-1.3*f,.78*f,s),O={x:a-.2*f,y:v-r/2,width:1.4*f,height:r};return g("g",{class:"fv-agent-row"},ht(m,p,s,{class:"fv-pick","data-name":d}),g("g",{"data-values":n?d:null},c&&A(1.15*f,v+.6*f,w,{class:"fv-small fv-muted"}),n&&[g("title",{},`Change ${m.name}'s two values`),g("rect",{...O,class:"fv-blank"}),g("path",{d:Ao,class:"fv-pencil",transform:`translate(${a+.5*f} ${v}) scale(${f/14})`})]))})}function zo({left:e,goods:t,width:s,top:n},{em:o}){let i=e+t.length*s;return g("g",{class:"fv-heading","data-adds":!0},g("title",{},"Add a good"),g("rect",{x:i,y:.5,width:1.45*o,height:n-2,rx:6}),A(i+.72*o,n/2-1,"+",{class:"fv-value fv-muted"}))}function Ro(e,t,{goods:s,agents:n,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let c=t.recipients[l],[f,d]=[s.indexOf(l),n.indexOf(c)];if(f<0||d<0)return;let u=h("span",{class:"fv-flying",style:`left:${o+f*r}px;width:${r}px;height:${a}px;--colour:${t.agents[c].colour}`}),m=`translateY(${i+d*a}px)`,v=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:m,opacity:1,offset:.7},{transform:m,opacity:0}];e.append(u),u.animate(v,{duration:To,easing:"ease-out"}).onfinish=()=>u.remove()}function Po({player:e,trace:t}){let n=[null,...I(Math.ceil(t.n/12)).map(i=>i*12).map(i=>Math.min(i,t.n-12))],o=h("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:n[o.selectedIndex]})},n.map(i=>h("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:n}}function Bo({player:e},{current:t,seenUntil:s,hidesFuture:n},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",s>t+1&&"Dashed: seen in advance.",!n&&"Faded: yet to come.",o&&!n&&"Click a cell to change it."].filter(Boolean).join(" ")}function js(e){let{player:t}=e,s=!!t.changes,n=["Each row is an agent and each column a good. A cell is that agent's value for that good.",s&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",s&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=new Map,i=Number.NaN,r=e.trace.n>12&&!e.isRival?Po(e):null,a=e.isRival?null:zs(t),l=V("The stream",n.filter(Boolean).join(`
`),(c,f)=>{let{trace:d}=e,u=Cs(d,c,f,s),{goods:m,left:v,width:p,agents:w}=u,O=o;o=new Map;for(let[$,M]of m.entries()){let _={good:M,x:v+$*p,look:Lo(e,c,M)},C=w.map(H=>d.text(H,d.value(H,M))+d.isHigh(H,M)),T=[d.goodName(M),d.recipients[M],C],z=JSON.stringify([_,T,w,p,u.rowHeight,u.top,f.em]);o.set(z,O.get(z)??Co(d,u,_,f))}c.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),c.t===i+1&&Jt(()=>i===c.t&&Ro(l.canvas,d,u,c.t-1)),i=c.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),l.caption.hidden=!!a?.draw(c);let x=m.at(-1)??-1,E=m.length<d.total&&`Goods ${m[0]+1} to ${x+1} of ${d.total}.`,b=c.current>=0&&No(d,c.current,w),k=[b,u.note,!c.isPresenting&&E,!d.total&&"No goods yet."];return{shapes:[[...o.values()],g("g",{},Io(d,u,f,s)),g("g",{},s&&x===d.total-1&&zo(u,f))],label:`The values of ${d.total} goods to ${d.n} agents`,legend:b||!d.total?"":Bo(e,c,s),note:k.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",s),Bs(e,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var ee=e=>e>1?1+.4*(1-1/e):e;function se(e,t){let s=Math.ceil(e.length/600),n=[];for(let o=0;o<e.length;o+=s){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+s,e.length);a++)(e[a]<e[i]||Number.isNaN(e[i]))&&(i=a),(e[a]>e[r]||Number.isNaN(e[r]))&&(r=a);n.push(Math.min(i,r)),i!==r&&n.push(Math.max(i,r))}return{x:n,y:n.map(o=>t(e[o]))}}function Hs(e){let[t,s]=[Float64Array.from(e[0].least),Float64Array.from(e[0].most)];for(let n of e)for(let o=0;o<t.length;o++)(n.least[o]<t[o]||Number.isNaN(t[o]))&&(t[o]=n.least[o]),(n.most[o]>s[o]||Number.isNaN(s[o]))&&(s[o]=n.most[o]);return{least:t,most:s}}function Be({least:e,most:t},s){let n=Math.ceil(e.length/600),[o,i]=[[],[]];for(let a=0;a<e.length;a+=n){let l=c=>Array.from({length:n},(f,d)=>c[a+d]).filter(Number.isFinite);l(e).length&&(o.push([a,s(Math.min(...l(e)))]),i.push([a,s(Math.max(...l(t)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var je=({least:e,most:t})=>e===t?e:Array.from(e,(s,n)=>s===t[n]?s:Number.NaN),He=(e,t)=>e.length===t.length&&Array.from(e).every((s,n)=>Object.is(s,t[n]));function Ds(e,t){let s=[];for(let{agent:n,up:o}of[...e].sort((i,r)=>i.up-r.up)){let i=s.at(-1);i&&o-i.up<t?i.agents.push(n):s.push({up:o,agents:[n]})}return s}var oe=5,jo=150,Ho=["circle","square","diamond","triangle-up","cross"],[Do,ne]=["rgba(128,134,146,0.2)","#858b97"],Wo=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ot=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function Fo(e){let t=1.05/e,s=Wo.filter(([n])=>n!==10||t<.11).filter(([n])=>n!==.25&&n!==.75||t<.17).filter(([n])=>n!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:s.map(([n])=>ee(n)),ticktext:s.map(([,n])=>n)}}function Go(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[s,n]=[Math.min(0,...t),Math.max(1,...t)];return{range:[s-.04*(n-s),n*1.08],...n<=5&&{dtick:1}}}function qo(e,t){let s=Array.from(e,Number.isFinite),n=s.slice(s.indexOf(!0)).includes(!1);return{...se(e,ee),name:Ot(t),mode:n?"markers":"lines",line:{color:ne,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:ne,width:3}}}}function De(e,{trace:t,before:s,agents:n},{width:o,height:i,em:r,font:a}){let l=e.isRatio?ee:Number,c=r/7*(t.m>300?.6:1),f={mode:"lines",line:{width:0}},d=n.length<t.n&&Hs(t.agents.map((b,k)=>e.range(t,k))),u=n.flatMap((b,k)=>{let{name:$,colour:M}=t.agents[b],_=e.range(t,b),[C,T]=[je(_),s&&je(e.range(s,b))],z=!He(_.least,_.most),H={...f,name:`${Ot($)} (proven range)`,fillcolor:`${M}59`},X={name:`${Ot($)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[T&&!He(T,C)&&{...se(T,l),...X,line:{color:M,width:c,dash:"dot"}},z&&{...Be(_,l),...H,line:{color:`${M}99`,width:1}},{...se(C,l),name:Ot($),mode:n.length*t.m<=jo?"lines+markers":"lines",line:{color:M,width:c},marker:{symbol:Ho[k],size:2.5*c}}]}),m=e.line?.(t),v=[d&&{...Be(d,l),...f,name:"all agents",fillcolor:`${ne}45`},...u,m&&qo(m,e.promised??"")].filter(Boolean),p=i>12*r,w={l:Math.round((p?3.3:2.2)*r),r:Math.round(r),t:Math.round(.6*r),b:Math.round((p?2.7:1.5)*r)},O=b=>p?{text:Ot(b),standoff:4}:void 0,x={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},E={width:o,height:i,margin:w,font:{size:.85*r,family:a},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...x,layer:"below",line:{width:0},fillcolor:`${ne}1a`}]:[],xaxis:{title:O("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:O(e.axis),...e.isRatio?Fo((i-w.t-w.b)/r):Go(v),gridcolor:Do,zeroline:!1}};return{data:v,layout:E,place:l}}function Uo({trace:e},{layout:t,place:s},n,o){let[i,r]=t.yaxis.range,a=n.map(({agent:f,size:d})=>({agent:f,up:(s(d)-i)/(r-i)})),l=f=>`left:${100*o}%;bottom:${100*f}%`,c=1.75*t.font.size/(t.height-t.margin.t-t.margin.b);return[a.map(({agent:f,up:d})=>h("span",{class:"fv-dot",style:`${l(d)};background:${e.agents[f].colour}`})),Ds(a,c).map(({up:f,agents:d})=>h("span",{class:o>.7?"fv-flag fv-leftward":"fv-flag",style:l(f)},d.map(u=>_e(e.agents[u]))))]}function Vo(e){let t=e.trace.agents.map(()=>h("b")),s=e.trace.agents.map((o,i)=>S(Z(o,t[i]),()=>e.focusOn(i),{class:e.trace.n>oe?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${o.name} in focus`})),n=h("span",{class:"fv-keys fv-muted"});return{element:Q(h("div",{class:"fv-legend"},s,n)),explain(o,{data:i},r){for(let[l,c]of s.entries())c.classList.toggle("fv-in-band",!r.includes(l)),c.hidden=!r.includes(l)&&s.length>12;let a=[r.length<s.length&&`\u2592 all ${s.length} agents`,o.promised&&`\u254C\u254C ${o.promised}`,i.some(({meta:l})=>l==="ghost")&&"\u2508\u2508 before your change"];N(n,a.map(l=>l&&h("span",{},l)))},read(o,i){for(let[r,a]of s.entries()){if(a.hidden)continue;let{text:l,size:c}=o.reading(r,i);t[r].textContent=c===null?"\u2013":l,t[r].title=l}}}}function Fs(e,t,s,n,o){let{player:i}=e,r=h("div",{class:"fv-plot","aria-hidden":"true"}),a=h("div",{class:"fv-veil"}),l=h("div",{class:"fv-dots","aria-hidden":"true"}),c=h("div",{class:"fv-area"},a),f=h("div",{class:"fv-canvas fv-chart"},r,c,l),d=Vo(e),u=Object.entries(o()).map(([x,E])=>[x,E.label,E.help]),m=Bt(s,u,x=>i.set({[t]:x})),v=i.plotly,p;c.addEventListener("click",x=>{let{left:E,width:b}=c.getBoundingClientRect(),k=p?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((x.clientX-E)/b*k))});function w(){let[{trace:x,isRival:E},b]=[e,o()[i[t]]],k=[...new Set([b.worstOff,i.focus])],{before:$}=i.showing,M=!E&&!i.showing.rival&&$?.n===x.n;return{chart:b,trace:x,before:M?$:null,agents:x.n>oe?k:I(x.n)}}function O(x,E){let[b,k]=[De(x.chart,x,E),i[t]],{l:$,r:M,t:_,b:C}=b.layout.margin;for(let T of[c,l])T.style.inset=`${_}px ${M}px ${C}px ${$}px`;return m.show(k),d.explain(x.chart,b,x.agents),f.ariaBusy="true",v=v.then(async T=>(!i.isAlive||p?.figure!==b||(await T.react(r,b.data,structuredClone(b.layout),{staticPlot:!0}),f.dataset.drawn=k,f.ariaBusy=null),T)),v.catch(()=>N(r,"The chart did not load. Reload the page to try again.")),b}return{title:s,help:[n,...u.map(([,x,E])=>`${x}: ${E}`)].join(`
`),canvas:f,controls:m.element,element:h("div",{class:"fv-view"},f,d.element),followsRuns:!0,dispose:()=>v.then(x=>x.purge(r)).catch(()=>{}),draw({t:x,hidesFuture:E},b){let k=w(),$=JSON.stringify([i[t],k.agents,b]);(p?.runs!==i.showing||p.look!==$)&&(p={figure:O(k,b),runs:i.showing,look:$});let M=x/p.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*M}%)`,a.className=`fv-veil ${E?"fv-opaque":k.before?"fv-thin":""}`,d.read(k.chart,x);let _=k.agents.flatMap(T=>{let{size:z}=k.chart.reading(T,x);return z===null?[]:[{agent:T,size:z}]}),C=!_.length&&h("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");N(l,Uo(e,p.figure,_,M),C)},async image(x,E){let{color:b,backgroundColor:k,fontFamily:$}=getComputedStyle(i.root),[M,_]=[w(),{width:960,height:540}],{data:C,layout:T}=De(M.chart,M,{..._,em:20,font:$}),z={type:"line",x0:E,x1:E,yref:"paper",y0:0,y1:1,line:{color:b,width:1}},H={...T,font:{...T.font,color:b},showlegend:!0,shapes:[...T.shapes,z],paper_bgcolor:k},X=x==="png"?2:1;return(await i.plotly).toImage({data:C,layout:H},{format:x,..._,scale:X})}}}function Gs(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${oe} agents, the one who is ever worst off and the one in focus are drawn over a band that holds them all.`;return Fs(e,"measure","Fairness",t,()=>{let s={};for(let[n,o]of Object.entries(e.trace.measures))s[n]={...o,range:(i,r)=>i.measureSeries(n,r),line:i=>i.promisedSeries(n),reading:(i,r)=>e.trace.ratio(n,i,r)};return s})}function qs(e){return Fs(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let s={};for(let[n,o]of Object.entries(e.trace.algorithm.counters))s[n]={label:n,help:o,axis:n,worstOff:e.trace.focus,range(i,r){let a=i.counterSeries(n,r);return{least:a,most:a}},reading(i,r){let a=e.trace.counter(n,i,r);return{text:String(a),size:a}}};return s})}var Ko=8,We=e=>e.reduce((t,[s,n])=>t+BigInt(s)*BigInt(n),0n);function Jo(e,t,s,{x:n,y:o,height:i,perUnit:r,em:a,isHeld:l}){let c=e.agents[t],f=n;return s.filter(([d,u])=>u&&Number(d)).map(([d,u])=>{let m=Number(d)*r>=4?u:1,v=Number(d)*u*r/m,p=(m<u?`${u} \xD7 `:"")+e.text(t,d,7);return I(m).map(()=>(f+=v,[g("rect",{x:f-v,y:o,width:Math.max(.5,v-1.5),height:i,rx:2,fill:c.colour,"fill-opacity":l?1:.35}),v>p.length*.5*a+2&&A(f-v/2-.75,o+i/2,p,{class:"fv-value fv-small",style:l?`fill:${c.ink}`:null})]))})}function Xo(e,t,s){let{name:n}=e.agents[t],[o,i]=e.share(t,s).map(l=>e.text(t,l)),r=`${n} holds ${e.text(t,e.held(t,s))}`;if(i==="0")return`However ${n} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,s).text;return o===i?`In ${n}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function Us(e){let{trace:t}=e,s="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",n=h("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(n.selectedIndex)},t.agents.map(i=>h("option",{},i.name))),o=V("Maximin share",s,({t:i,focus:r},a)=>{n.selectedIndex=r;let{em:l}=a,c=t.split(r,i).sort((k,$)=>Number(We($)-We(k))).slice(-D(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,Ko)),f=[...c,t.tally(r,t.bundle(r,i))],d=f.map(We),u=d.map(k=>t.text(r,k,8)),m=(a.width-(Math.max(...u.map(k=>k.length))*.6+1)*l)/Math.max(1,...d.map(Number)),v=Math.min(3.2*l,(a.height-3.2*l)/f.length),p=k=>(k<c.length?1.4:3)*l+k*v,w=f.map((k,$)=>[g("rect",{x:0,y:p($),width:2,height:v-3,class:"fv-heat"}),Jo(t,r,k,{x:2,y:p($),height:v-3,perUnit:m,em:l,isHeld:$===c.length}),A(a.width,p($)+v/2-1.5,u[$],{"text-anchor":"end",class:$>=c.length-1?"fv-strong":"fv-muted"})]),O=1.25+Number(d[c.length-1])*m,x=c.length<t.n?`its ${c.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,E=t.share(r,i),b=Xo(t,r,i);return{shapes:[A(0,.6*l,`The best split${E[0]===E[1]?"":" found"}: ${x}`,{class:"fv-small fv-muted"}),A(0,p(c.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),w,O>2&&g("path",{d:`M${O} ${1.2*l}V${p(c.length)+v}`,class:"fv-ring fv-promised"})],note:b,label:b}});return o.element.classList.add("fv-wordy"),o.element.prepend(h("label",{class:"fv-row"},"As seen by",n)),o}function Vs({trace:e}){return V("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:s},{width:n,height:o,em:i})=>{let r=I(e.n).map(p=>e.counter("H",p,s)),a=I(e.n).sort((p,w)=>r[p]-r[w]),l=3*e.n,[c,f]=[n/e.n,o-1.5*i],d=p=>f-D(p,0,l)/l*(f-1.4*i),u=c>1.4*i,m=a.map((p,w)=>[g("rect",{x:(w+.22)*c,y:d(r[p]),width:.56*c,height:f-d(r[p]),rx:2,fill:e.agents[p].colour}),u&&A((w+.5)*c,d(r[p])-.7*i,r[p]>l?`${r[p]} \u2191`:r[p],{class:"fv-value fv-strong"}),u&&A((w+.5)*c,f+.8*i,c>4*i?e.agents[p].name.slice(0,8):e.agents[p].tag,{class:"fv-value"}),c>3.5*i&&A(w*c+3,d(w+1)+.7*i,w+1,{class:"fv-small fv-muted"})]),v=`M0 ${f}${a.map((p,w)=>`V${d(w+1)}H${(w+1)*c}`).join("")}V${f}`;return{shapes:[g("path",{d:v,class:"fv-low"}),m,g("path",{d:v,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(p=>r[p]).join(", ")}`}})}function Ks(e,t,s,[n,o,i]){let{t:r,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:d}]=[e,s],u=1.5*d,{agents:m,rowHeight:v,size:p,note:w}=dt(e,t,s,u),O=Math.min(p,1.2*d),x=f.length?P(`${e.n}. `,.82*d,s):0,E=ft(e.agents,O,s),b=x+E,k=Math.max(1,s.width-b-2),$=P(f.length?"\u22488.88":"high",1,s)+.6,M=Math.min(p,t.isPresenting?d:.8*d),_=Math.max(1,Math.floor(k/($*M))),C=ze(o.length,_,a+1-n),T=Math.min(1.5*$*p,k/C.length),z=Math.min(p,T/$),H=C.map((R,bt)=>{let[Y,W]=[n+R,`good ${n+R}`],ot=P(W,.82*d,s)<T-4?W:Y,F=Y===a+1?"fv-strong":"fv-muted";return A(b+(bt+.5)*T,u/2,ot,{class:`fv-value fv-small ${F}`})}),X=i.filter(R=>m.includes(R)).map((R,bt)=>{let[Y,W]=[u+bt*v,i.indexOf(R)],ot=C.map((xt,It)=>{let zt=n-1+xt,yt=e.isHigh(R,zt),Rt=(f[W]??["low","high"])[+yt],xe=!l&&!c&&"fv-promised",ye=o[xt]===R&&(zt<r?"fv-given":xe),Fn={x:b+It*T,y:Y,width:T,height:v};return Vt(e.agents[R],Fn,{text:Rt,isHigh:yt,ring:ye,size:z})}),F={y:Y+v/2,width:E,size:O};return g("g",{"data-row":R},x>0&&A(0,F.y,`${W+1}.`,{class:"fv-muted fv-small"}),ht(e.agents[R],F,s,{transform:`translate(${x})`}),g("g",{"data-deciding":!0},ot))}),wt=g("rect",{x:b+C.indexOf(a+1-n)*T,y:0,width:T,height:u+m.length*v,rx:6,class:"fv-now"}),Ct=C.length<o.length?`${C.length} of the ${o.length} goods.`:"";return{shapes:[wt,H,X],label:`Order: ${i.map(R=>e.agents[R].name).join(", ")}`,note:`${w} ${Ct}`.trim()}}var Yo=Kt(e=>{let t=I(e.n),s=a=>({size:a,text:String(a)}),n=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let d of t)c=Array.from(e.counterSeries(a,d)).reduce((u,m)=>Math.max(u,m),c);let f=(d,u)=>s(e.counter(a,d,u));return{key:a,name:a,help:l,most:s(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[i]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return n.length?n:[r]});function Qo(e,{t,isPending:s},{key:n,level:o},i){let r=o(i,t);if(!t||s)return{levels:[r],deciding:r};let a=e.compared(t)[n]?.[i],l=a===void 0?r:{size:a,text:String(a)},c=[o(i,t-1),l,r].filter((f,d,u)=>f.text!==u[d+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??r}}function Zo({name:e,help:t},s,n,o){let i=nt(e,n-4,o.em,o),[r,a]=[t.split(/[.:]/)[0].toLowerCase(),n-P(i,o.em,o)],l=P(r,.76*o.em,o)<a-8;return g("g",{},g("title",{},t),A(s,.75*o.em,[g("tspan",{class:"fv-strong"},i),l&&g("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function Js(e,t,s){let{t:n,isPending:o}=t,[i,r]=[Yo(e),1.5*s.em],{agents:a,rowHeight:l,size:c,note:f}=dt(e,t,s,r),d=Math.min(c,1.2*s.em),u=ft(e.agents,d,s),m=(s.width-u)/i.length,v=l>=2*s.em,[p,w]=[e.sittingOut(n),Object.keys(n?e.compared(n):{})];function O(b,k,$,M){let{text:_}=b.most,C=P(`${_} \u2192 ${_}`,1,s),T=C+.75*P(`${_} \u2192 `,1,s),z=Math.min(c,(m-8)/C),H=T*z<(v?m-8:.7*m),{levels:X,deciding:wt}=Qo(e,t,b,k),Ct=!o&&w.includes(b.key),R=X.slice(H?0:-2),bt=R.map((F,xt)=>{let It=xt<R.indexOf(wt),zt=F===wt&&(Ct||o||!w.length),yt=xt===R.length-1&&{"data-counter":b.key,"data-agent":k},Rt=It?"fv-earlier fv-muted":zt&&"fv-strong",xe={class:Rt,"data-deciding":Ct&&F===wt},ye=!yt&&g("tspan",{class:It?Rt:"fv-muted"}," \u2192 ");return[g("tspan",{...xe,...yt},F.text),ye]}),Y=v?0:(H?T:C)*z+4,W=Math.min(.14*l+2,.5*s.em),ot=F=>({x:$+Y,y:v?M+l/2-W-4:M-W/2,width:Math.max(0,m-Y-10)*Math.max(0,F.size)/(b.most.size||1),height:W,rx:2});return[g("rect",{...ot(b.most),class:"fv-low"}),g("rect",{...ot(X[X.length-1]),fill:e.agents[k].colour}),A($,v?M-W/2-1.5:M,bt,{style:`font-size:${z}px`})]}let x=a.map((b,k)=>{let $=r+(k+.5)*l,M=n>0&&!o&&e.recipients[n-1]===b,_=[M&&"fv-winner",p.includes(b)&&"fv-out"],C={x:0,y:$-l/2,width:s.width,height:l,rx:6};return g("g",{class:_.filter(Boolean).join(" "),"data-row":b},M&&g("rect",{...C,class:"fv-now"}),ht(e.agents[b],{y:$,width:u,size:d},s),i.map((T,z)=>O(T,b,u+z*m,$)))}),E=({name:b,level:k})=>`${b}: ${a.map($=>`${e.agents[$].name} ${k($,n).text}`).join(", ")}`;return{shapes:[i.map((b,k)=>Zo(b,u+k*m,m,s)),x],label:i.map(E).join(". "),note:f}}function Xs({trace:e}){let{counters:t,summary:s}=e.algorithm,n=Object.entries(t).map(([r,a])=>`${r}: ${a}`),[o,i]=["Value held","What each bundle is worth to its owner."];return n.length&&([o,i]=["The counters",n.join(`
`)]),e.hasBlocks&&(o="The matching",i="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),V(o,i,(r,a)=>{let{t:l,current:c,isPending:f}=r,d=e.block(c+1),u=d?Ks(e,r,a,d):Js(e,r,a),m=f&&!e.sittingOut(l).length,v=l&&!m?e.caption(l):"";return{...u,legend:l||f?"":s,note:`${v} ${u.note}`.trim()}})}var tt={stream:{name:"Stream",make:js},state:{name:"Counters or matching",make:Xs},envy:{name:"Envy",make:As},ratios:{name:"Fairness",make:Gs},guarantees:{name:"Guarantees",make:Ns},share:{name:"Share",make:Us},bundles:{name:"Bundles",make:Ls},code:{name:"Code",make:_s},history:{name:"History",make:qs,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Vs,suits:e=>e.algorithm.hasStaircase}},Ys=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],ie=(e,t)=>Object.hasOwn(tt,e)&&(tt[e].suits?.(t)??!0);var ti=40,re=class{#t={};#e=null;#s=null;#n=h("div",{class:"fv-body"});#o=h("div",{class:"fv-tools"});#i=h("div",{class:"fv-row"});#r=h("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#c()&&this.draw());constructor(t,s,n){this.stage=t,this.keys=s;let o=s.map(r=>[r,tt[r].name.split(" ")[0]]);this.tabs=s.length>1&&Bt("Details",o,r=>t.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=h("section",{class:`fv-card fv-card-${this.tabs?"details":s[0]}`},h("header",{},i,this.#o,n),this.#n)}wanted(){let{panel:t}=this.stage.player.view;return this.keys.includes(t)?t:this.keys[0]}#l(t){let{player:s,isRival:n}=this.stage;this.#t[t]??=tt[t].make(this.stage);let o=this.#t[t];this.#e=o;let i=s.showing.rival&&s.showing.whatIf?.titles[+n];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=t,this.#r.textContent=o.title,this.tabs&&this.tabs.show(t),N(this.#i,o.controls),N(this.#n,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>S(a.toUpperCase(),()=>ks(s,o,a)));return N(this.#o,G(S("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>h("p",{},a))),o.canvas&&G(B("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),h("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#c(){let t=this.#e?.canvas;if(!t)return!1;let{fontSize:s,fontFamily:n}=getComputedStyle(t),{clientWidth:o,clientHeight:i}=t,r=this.#s;return this.#s={width:o,height:i,em:Number.parseFloat(s),font:n},JSON.stringify(r)!==JSON.stringify(this.#s)}draw(){let t=this.wanted(),s=this.#e&&this.#e===this.#t[t]?this.#e:this.#l(t);s.canvas&&!this.#s&&this.#c();let n=this.#s;(!s.canvas||Math.min(n.width,n.height)>ti)&&s.draw(this.stage.player.moment(this.stage.trace),n)}reload(){for(let[t,s]of Object.entries(this.#t))s.followsRuns||(s.dispose?.(),delete this.#t[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#t))t.dispose?.()}};var ei=3,si=5,ni=["stream","state","bundles"],oi=["stream",["state","guarantees","envy","share"],"ratios"],ii=["stream","state","ratios"],Qs=({view:e,presented:t,options:s,showing:n})=>e.present&&!s.panels&&!n.rival&&e.panel==="share"&&!t.includes("share");function Fe(e){let{view:t,options:s,showing:n,presented:o}=e;return s.panels?s.panels:n.rival?t.present?ii:oi:t.present?Qs(e)?[...o.filter(i=>i!=="envy"),"share"]:o:Ys}var ut=(e,t)=>t.length>0&&h("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(s=>s.element));function ri(e){let t=e.length>ei?Math.floor(e.length/2):0;return[ut("fv-upper",e.slice(0,t)),ut("fv-lower",e.slice(t))]}function ai(e){let t=e.filter(s=>ni.includes(s.keys[0]));return[ut("fv-tall",t),ut("fv-stack",e.filter(s=>!t.includes(s)))]}function Zs(e){let{stages:t,view:s,trace:n}=e,o=B("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),i=t.map(c=>Fe(e).map(f=>[f].flat().filter(d=>ie(d,c.trace))).filter(f=>f.length).map(f=>new re(c,f,f[0]==="share"&&Qs(e)?o:void 0))),r=i.flat(),a=s.present&&n.n>si;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?ai:ri)(r)};let l=i.map(([c,f,d],u)=>h("div",{class:"fv-side"},h("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[u]),ut("fv-upper",s.present?[c,f]:[c]),ut("fv-lower",s.present?[d]:[f,d])));return{cards:r,shape:"sides",groups:l}}function ae(e){let[t,s]=e.split("-").map(Number);return{good:t,agent:s}}var tn=e=>e.filter((t,s)=>e.findIndex(n=>ae(n).good===ae(t).good)===s),en=e=>e.length?ae(e[e.length-1]):null,sn=(e,t,s)=>[...tn(e),`${t}-${s}`];function nn(e,t){let s=tn(e).map(ae);return{right:s.filter(({good:n,agent:o})=>t[n-1]===o).length,asked:s.length}}function on({trace:e,view:t},s){let n=t.quiz&&en(t.guesses);if(!n||n.good!==s||n.agent>=e.n)return null;let o=n.agent===e.recipients[s-1];return h("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[n.agent].name}. `)}function rn(e){let{trace:t,view:s,step:n}=e,o=f=>()=>{f(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=f=>e.set({step:n+1,quiz:"told",guesses:sn(s.guesses,n+1,f)}),r=()=>t.agents.map((f,d)=>S(Z(f),o(()=>i(d)))),a=()=>n<e.last?S("Next question",o(()=>e.next())):h("span",{},"That was the last good."),{right:l,asked:c}=nn(s.guesses,t.recipients);return[e.isAsking?r():a(),h("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${l} of ${c}`)]}function li({player:e,trace:t,isRival:s},{t:n,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=e.showing,l=r&&h("span",{class:"fv-speaker"},`${a?.titles[+s]}. `);if(o)return[l,t.announcement(n)," ",h("b",{},"Who gets this good?")];if(n){let f=[t.reason(n),!i&&t.outlook(n)].filter(Boolean).join(" "),d=!r&&`${t.announcement(n-1)} `;return[l,!s&&on(e,n),d,h("b",{},f)]}if(r)return[l,t.algorithm.summary];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",h("b",{},c)]}function an(e){let t=e.stages.map(({isRival:o})=>h("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),s=S("What if\u2026",()=>te(e,s,e.step-1),{title:"Give this good to someone else, or change it"}),n=t.map((o,i)=>Q(h("div",{class:"fv-narration"},o,!i&&e.changes&&s)));return{element:h("div",{class:"fv-narrations"},n),draw(o){for(let[i,r]of e.stages.entries())N(t[i],li(r,o));s.hidden=!o.t||o.isQuiz;for(let i of n)i.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}function Et(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function ln(e){let t=S("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),s=S("Present",()=>e.present(!e.view.present),{title:"Fill the screen, in large type"}),n=()=>e.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(tt).filter(r=>ie(r,e.trace)).map(r=>h("input",{type:"checkbox",value:r,onchange:n})),i=G(S("Panels",null),o.map(r=>h("label",{class:"fv-row"},r,tt[r.value].name)));return{elements:[t,i,s],draw(){let{view:r,showing:a,presented:l}=e;t.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let c=r.present?"Exit":"Present";s.textContent!==c&&(s.textContent=c);for(let f of o)f.checked=l.includes(f.value)}}}var Ge=[.5,1,2,4,10],ci=80,fi=300;function hi(e){let{trace:t,showing:s}=e,n=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),i=[...e.differences],r=Math.ceil(i.length/fi),a=s.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=ci&&!s.rival&&o.map(f=>h("span",{class:"fv-tick",style:n(f)})),i.filter((f,d)=>d%r===0).map(f=>h("span",{class:"fv-tick fv-difference",style:n(f)})),c.map(({t:f,sign:d,text:u},m)=>{let v=c.slice(0,m).filter(p=>p.t===f).length;return S(d,()=>e.jump(f),{class:d==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${n(f)};margin-left:${-1.1*v}em`,title:u,"aria-label":u})})]}function cn(e){let t=B("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),s=[B("first","First step",()=>e.jump(0)),B("back","Back",()=>e.back())],n=[B("next","Next",()=>e.next()),B("last","Last step",()=>e.jump(1/0))],o=h("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:Ge[o.selectedIndex]})},Ge.map(d=>h("option",{},`${d}\xD7`))),i=h("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=h("div",{class:"fv-marks"}),a=h("span",{class:"fv-position"}),l=S("Next difference",()=>e.nextDifference()),c=!1,f=null;return{buttons:h("div",{class:"fv-row fv-buttons"},s,t,n,o),timeline:h("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:d,hidesFuture:u,isPending:m}){let{trace:v,showing:p,differences:w}=e;f!==p&&(f=p,i.max=String(v.m),N(r,hi(e)),l.hidden=!p.rival,l.disabled=!w.size,l.textContent=w.size?`Next difference (${w.size})`:"No difference");let O=d?`Good ${d} of ${v.total}`:"Start";a.textContent=m?`Good ${d+1} is waiting`:[O,!p.rival&&v.period(d)].filter(Boolean).join(", "),i.value=String(d),i.ariaValueText=a.textContent,o.selectedIndex=Ge.indexOf(e.view.speed),r.hidden=u;for(let x of s)x.classList.toggle("fv-spent",d===0);for(let x of n)x.classList.toggle("fv-spent",d===e.last);c!==e.isPlaying&&(c=e.isPlaying,N(t,it(c?"pause":"play")),t.title=c?"Pause":"Play",t.ariaLabel=t.title)}}}var di=1200,[ui,mi]=[8,20],fn=["stream","state","ratios","envy"],hn=(e,t)=>e.find(s=>s&&Object.hasOwn(t,s))??Object.keys(t)[0],dn=({run:e,rival:t,whatIf:s})=>JSON.stringify([e.algorithm.name,e.agents.map(({name:n})=>n),t&&s?.titles]),le=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#s="";#n=new AbortController;constructor(t,s,n,o){this.showing=s,this.options=n,this.changes=o,this.plotly=n.plotly,this.view=Ne(n.scene.scene,n.part),this.stages=(s.rival?[!1,!0]:[!1]).map(d=>this.#o(d)),this.transport=cn(this),this.narration=an(this),this.tools=n.tools?ln(this):null,this.quizBar=h("div",{class:"fv-row fv-quiz"}),this.board=h("div",{class:"fv-board"}),this.notes=h("p",{class:"fv-notes"}),this.title=h("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,c=h("div",{class:"fv-row fv-extras"},l,this.tools?.elements,n.extraTools);this.root=h("div",{class:n.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},h("div",{class:"fv-head"},h("div",{class:"fv-toolbar"},this.title,i,r,a,c),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!s.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>ui),this.quizBar.classList.toggle("fv-crowd",this.trace.n>mi),t.replaceChildren(this.root);let{signal:f}=this.#n;this.measureRoom=Os(this.root,f),this.load(s),Ss(this,f),n.scene.subscribe(()=>this.#r(),f)}#o(t){let s=this;return{player:s,isRival:t,get trace(){return t&&s.showing.rival||s.showing.run},focusOn:n=>this.focusOn(n)}}load(t){this.showing=t,this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render()}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return D(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get measure(){return hn([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return hn([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.presented??fn,s=n=>fn.indexOf(n)+1||1/0;return t.toSorted((n,o)=>s(n)-s(o)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(hs(t,this.options.part))}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#r(){this.view=Ne(this.options.scene.scene,this.options.part),this.#i()!==this.#s&&this.render()}#a(){let{present:t}=this.view,s=JSON.stringify([t,Fe(this)]);if(s===this.#e)return;this.#e=s,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:n,shape:o,groups:i}=Zs(this);this.cards=n,this.board.dataset.shape=o,N(this.board,i),this.measureRoom()}moment(t=this.trace){let{step:s,options:n,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!n.pending&&s===this.last&&s<t.total,a=r?s:s-1,l=n.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:s,current:a,isPending:r,seenUntil:n.showsAll?t.total:c,focus:this.focus,isQuiz:i,hidesFuture:i||!!n.pending||this.last<t.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#s=this.#i(),this.#a();let{trace:t,root:s}=this,n=this.moment();s.dataset.step=String(n.t),s.dataset.measure=this.measure,s.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,n.t?s.dataset.recipient=t.agents[t.recipients[n.t-1]].name:delete s.dataset.recipient,this.narration.draw(n),this.tools?.draw(),this.quizBar.hidden=!n.isQuiz,n.isQuiz&&N(this.quizBar,rn(this)),this.transport.draw(n);for(let o of this.cards)o.draw()}#l(t){this.set({step:D(t,0,this.last),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}jump(t){this.pause(),this.#l(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(s=>s>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=s=>{if(this.isPlaying=s<this.last,this.isPlaying){let n=di/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),n)}this.#l(s)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){Et(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};async function un({run:e,before:t,rival:s,whatIf:n},o){let[i,r,a]=await Promise.all([o(e),t?o(t):null,s?o(s):null]);return{run:i,before:r,rival:a,whatIf:n}}var pi=9999n;function mn(e,t){let[s,n]=[BigInt(e),BigInt(t)];for(;n;)[s,n]=[n,s%n];return[BigInt(e)/s,BigInt(t)/s]}function Mt(e,t){if(t==="1")return String(e);let[s,n]=mn(e,t);if(n===1n)return String(s);let o=10n**BigInt(30);if(o%n)return`${s}/${n}`;let i=String(s%n*o/n).padStart(30,"0");return`${s/n}.${i.replace(/0+$/,"")}`}function pn(e,t){let[s,n]=mn(e,t);return n>pi?`\u2248${(Number(s)/Number(n)).toPrecision(4)}`:n===1n?String(s):`${s}/${n}`}function vn(e,t,s){let n=Mt(e,t);if(n.length<=s)return n;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function gn(e,t){let[s,n,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>t?pn(s,a):Mt(s,String(a));return{text:n===o||!s?i(o):`${i(o)} to ${i(n)}`,size:Number(s)/Number(o)}}function mt(e,t,s){if(typeof e=="string")return e;if("options"in e)return mt(e.options[s.row(e.at)[t]],t,s);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(i,r)=>mt(e.slots[r],t,s));if("counts"in e)return String(s.row(e.counts)[t]);let n=+`${s.row(e.digits)[t]}e${s.row(e.power)[t]}`,o=!n||n>=1e-4&&n<1e9;return`${s.row(e.exact)[t]?"":"\u2248"}${o?n:n.toExponential()}`}var wn={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},vi=10;function gi(e){let t=atob(e),s=new Uint8Array(t.length);for(let n=0;n<s.length;n++)s[n]=t.charCodeAt(n);return s}async function bn(e){let t=new Blob([gi(e)]).stream().pipeThrough(new DecompressionStream("gzip")),s=await new Response(t).arrayBuffer(),n=new Uint8Array(s).indexOf(vi)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(s,0,n))),tables:new qe(s,n)}}var qe=class{#t;#e;#s=new Map;constructor(t,s){this.#t=t,this.#e=s}row(t,s=0){if(Array.isArray(t))return t[s];let n=this.#s.get(t)??[];return this.#s.set(t,n),n[s]??=this.#n(t,s),n[s]}#n({kind:t,offset:s,shape:[,n]},o){let i=this.#e+s+o*n*wn[t].BYTES_PER_ELEMENT,r=new wn[t](this.#t,i,n);if(t==="f4")return r;let a=new Float64Array(r);for(let l=1;l<n;l++)a[l]+=a[l-1];return a}};async function yn(e){let{data:t,tables:s}=await bn(e);return new Ue(t,s)}function xn(e,t){let[s,n]=[0,e.length];for(;s<n;){let o=s+n>>1;e[o]<t?s=o+1:n=o}return s}var Ue=class{#t;#e;#s;constructor(t,s){this.#t=t,this.#e=s,this.algorithm=t.algorithm,this.agents=t.agents.map((n,o)=>({...n,tag:t.tags[o]})),this.recipients=s.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#s=this.agents.map(()=>[]);for(let n=0;n<this.m;n++)this.#s[this.recipients[n]].push(n)}#n(t,s,n){return this.#e.row(t,s)[n]}#o({items:t,at:s},n){return t[this.#n(s,0,n-1)]}goodName=t=>this.#t.goods[t];announcement=t=>mt(this.#t.announcements,t,this.#e);reason=t=>this.#o(this.#t.steps.reasons,t);outlook=t=>this.#o(this.#t.steps.outlooks,t);rules=t=>this.#o(this.#t.steps.rules,t);caption=t=>this.#o(this.#t.steps.captions,t);period=t=>t?this.#o(this.#t.steps.periods,t):"";periodEnds=()=>I(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#t.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#t.steps.compared,t)??[]).map(([s,...n])=>[s,n]));sittingOut=t=>this.#o(this.#t.steps.sittingOut,t)??[];counter=(t,s,n)=>this.counterSeries(t,s)[n];counterSeries=(t,s)=>this.#e.row(this.#t.counters[t],s);guaranteesAt=t=>this.#t.guarantees.map(({title:s,help:n,status:o,readings:i,covers:r})=>({title:s,help:n,status:this.#n(o,0,t),reading:mt(i,t,this.#e),covers:mt(r,t,this.#e)}));isHigh=(t,s)=>this.#n(this.#t.high,t,s)===1;value=(t,s)=>this.#n(this.#t.values,t,s);held=(t,s)=>this.#n(this.#t.own,t,s);text(t,s,n){let{scale:o}=this.agents[t];return n?vn(s,o,n):Mt(s,o)}bundle=(t,s)=>this.#s[t].slice(0,xn(this.#s[t],s));envies(t){let{grown:s}=this.#t,n=[];for(let o=0;o<this.n;o++){let i=this.#s[o][xn(this.#s[o],t)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,t)),[l,c]=[s.ef,s.ef1].map(f=>BigInt(this.#n(f,r,i)));l>a&&n.push({from:r,to:o,own:a,worth:l,beyond:c>a})}}return n}share(t,s){let{shareLower:n,shareUpper:o}=this.#t;return[n,o??n].map(i=>BigInt(this.#n(i,t,s)))}ratio=(t,s,n)=>{let{top:o,bottom:i,upper:r,isRatio:a}=this.#t.measures[t],l=[o,i,r??i].map(c=>this.#n(c,s,n));return gn(l,a)};measureSeries(t,s){let{top:n,bottom:o,upper:i}=this.#t.measures[t],r=l=>{let[c,f]=[n,l].map(d=>this.#e.row(d,s));return new Float64Array(c.length).map((d,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(t){let{line:s}=this.#t.measures[t];return s&&this.#e.row(s)}split(t,s){let n=this.#t.splits[t];if("levels"in n)return n.kinds.flatMap((a,l)=>I(this.#n(n.counts,l,s)).map(()=>n.levels.map((c,f)=>[c,this.#n(a,f,s)])));let o=Object.keys(n.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=s)),r=I(this.n).map(()=>[]);for(let a=0;a<s;a++)r[this.#n(a<i?n.resplits[i]:n.joins,0,a)].push(a);return r.map(a=>this.tally(t,a))}tally(t,s){let n=new Map;for(let o of s){let i=this.value(t,o);n.set(i,(n.get(i)??0)+1)}return[...n].sort((o,i)=>Number(i[0])-Number(o[0]))}};function J(){let e=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",e.src).href}async function Sn(e){let{ok:t,body:s}=await fetch(J()+e);if(!t||!s)throw new Error("fairviz did not load. Reload the page to try again.");let n=await new Response(s.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([n],{type:"text/javascript;charset=utf-8"}))}var $n=1,wi=15e3,bi=performance.getEntriesByType("navigation")[0],On=window!==window.top,En=`fairviz ${bi?.name}`,kn=[...new URLSearchParams(location.search)].filter(([e])=>e.startsWith("embed")),ce=e=>e?.fairviz===$n?e.scene:null,xi=e=>e?.entries===history.length&&performance.timeOrigin-e.written<wi;function Mn(){try{let e=On?JSON.parse(sessionStorage.getItem(En)??"null"):null;return ce(history.state)??(xi(e)?ce(e):null)}catch{return null}}var yi=()=>location.pathname.slice(new URL(J()).pathname.length),fe=class{#t=!1;#e=!1;#s="";#n=Is(()=>Jt(()=>this.#i()));constructor(t){this.store=t,t.subscribe(()=>this.#o()),addEventListener("popstate",({state:s})=>{!this.#e&&ce(s)&&t.restore(ce(s))}),addEventListener("pagehide",()=>this.#i())}leave(){this.#i(),this.#t=!kn.length}#o(){let{update:t,scene:s,isSettled:n}=this.store;if(!t||t.isRefused)return;let o=n&&t.at!==et(s),i=`${t.session} ${t.revision} ${t.acknowledged}`;o&&this.#s!==i?(this.#s=i,this.#i({moves:!0}),this.#e=!0,dispatchEvent(new PopStateEvent("popstate",{state:history.state})),this.#e=!1):this.#t?this.#i():this.#n()}#i({moves:t=!1}={}){let{update:s,scene:n,outbox:o}=this.store;if(o?.restores||!s||s.isRefused||!t&&yi()!==et(n))return;let i={fairviz:$n,scene:n},{url:r}=lt(n,s,J(),kn),a=this.#t?"pushState":"replaceState";this.#t=!1;try{history[a](i,"",r);let l={...i,entries:history.length,written:Date.now()};On&&sessionStorage.setItem(En,JSON.stringify(l))}catch{}}};var Tn=40,An=1,he=class{recent=new Map;#t=rt("fairviz-kept","texts");#e=rt("fairviz-kept-times","times");async put(t,s){if(!this.recent.has(t)){this.recent.set(t,s),this.recent.size>Tn&&this.recent.delete([...this.recent.keys()][0]);try{await Oe(t,{version:An,text:s},this.#t),await Oe(t,Date.now(),this.#e),await this.#s()}catch{}}}async#s(){let t=await ls(this.#e),s=await Promise.all(t.map(o=>St(o,this.#e))),n=t.map((o,i)=>({reference:o,time:s[i]})).sort((o,i)=>i.time-o.time).slice(Tn).map(({reference:o})=>o);await Promise.all([Ee(n,this.#t),Ee(n,this.#e)])}async find(t){let s=this.recent.get(t);if(s)return s;try{let n=await St(t,this.#t);return n?.version!==An?null:(this.put(t,n.text),n.text)}catch{return null}}};var Ve="data-test-connection-state",Nn="data-test-script-state",Ke=document.querySelector(`[${Ve}]`)??document.body;function Ln(e,t){let s=new MutationObserver(t);return s.observe(Ke,{attributeFilter:[e]}),s}function _n(e){Ln(Ve,()=>Ke.getAttribute(Ve)==="CONNECTED"&&e())}function pt(e){let t=()=>(Ke.getAttribute(Nn)??"notRunning")==="notRunning";if(t())return e();let s=Ln(Nn,()=>{t()&&(s.disconnect(),e())})}var Si=50,Je,y=new Ht({send:e=>Je?.(e),remembered:Mn,leave:()=>ki.leave()}),L=new Dt,ki=new fe(y),vt=new he,de=new Set,Tt=new Promise(e=>y.subscribe(()=>e(null)));function Cn(e){!Je&&y.outbox&&e(y.outbox),Je=e}function ue(e,t){let s=L.streams.get(e);if(!s)return;let{draft:n,name:o}=s;y.post({stream:{draft:n,name:o,record:ct(s),opens:t}})}async function $i(e,t){let s=Uint8Array.from(atob(t),i=>i.charCodeAt(0)),n=new Blob([s]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(n).blob());h("a",{href:o,download:e}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Oi(e){if(e.kind==="download")$i(e.name,e.packed);else if(e.kind==="keep")vt.put(e.reference,e.text);else if(e.kind==="open")ue(e.record,"explore");else if(e.kind==="save"){let[t,s]=e.record.split(".");L.save({id:t,edit:s,name:e.name,draft:e.draft})}else{let[t,s]=e.record.split(".");L.streams.get(t)?.edit===s&&L.remove(t)}}async function Ei(e){if(e.missing.length){let s=await Promise.all(e.missing.map(o=>vt.find(o))),n=Object.fromEntries(e.missing.map((o,i)=>[o,s[i]]));return y.post({kept:n,restores:!0})}let t=y.scene[kt];!t.startsWith("~")&&!lt(y.scene,e,J()).isLink&&vt.put(e.streamReference,t);for(let s of Le(y.scene))de.has(s)||await vt.find(s)||(de.add(s),pt(()=>y.post({wants:[...y.outbox?.wants??[],s]})))}function In(){let e=L.list().slice(0,Si),t=Object.fromEntries(e.map(({id:o,name:i})=>[o,i])),{update:s,isSettled:n}=y;!s||!n||s.at||s.isRefused||JSON.stringify(t)!==JSON.stringify(s.saved)&&y.post({saved:t})}function zn(e){if(e!==y.update){y.receive(e);for(let t of e.errands)de.has(t.id)||Oi(t),de.add(t.id);y.update!==e||e.isRefused||(Ei(e),L.ready.then(()=>pt(In)))}}L.subscribe(()=>pt(In));_n(()=>{if(!y.update)return;let e=Le(y.scene).filter(t=>vt.recent.has(t));y.post({kept:Object.fromEntries(e.map(t=>[t,vt.recent.get(t)??""]))})});var Mi=900,pe=new Xt(y),Xe=!0,At=0,Ye=()=>y.scene.changes??"";function Qe(){At&&(clearTimeout(At),At=0,y.post())}for(let e of["pointerover","focusin"]){let t=({target:s})=>!(s instanceof Element&&s.closest(".fv-player"));addEventListener(e,s=>t(s)&&Qe(),{capture:!0})}async function Ti(){if(!Xe||y.scene.s.startsWith("~"))return null;let e=Object.entries(y.scene).filter(([t])=>!t.includes("."));try{let t=await fetch(`${J()}api/run?${new URLSearchParams(e)}`);return Xe=t.headers.has("x-fairviz")||t.status===414,Xe&&t.ok?await t.json():null}catch{return null}}var me=class{#t=null;#e=null;#s=!1;#n="";constructor(t,s){this.show=t,this.#n=Ye(),y.subscribe(()=>this.#i(),s)}offer(t){this.#e=t,t.base!==this.#t?.base?this.#o(t):this.#i()}#o(t){this.#t=t,this.show(t);let s=t.whatIf?.refusals??{};t.changes===Ye()&&Object.keys(s).length&&pe.drop(s)}async#i(){let[t,s,n]=[this.#t,this.#e,Ye()];!t||t.changes===n?this.#n=n:s?.base===t.base&&s.changes===n?this.#o(s):!this.#s&&this.#n!==n&&await this.#r(n)}async#r(t){this.#s=!0,this.#n=t;let s=await Ti();this.#s=!1,s?s.base===this.#t?.base&&this.#o(s):Qe(),this.#i()}};pe.onchange=()=>{y.scene["own.copy"]||y.set({"own.copy":j()}),clearTimeout(At),At=window.setTimeout(()=>pt(Qe),Mi)};function Nt(e,t,s={}){let n=()=>y.post({download:{id:j(),...t}});return S([it("save"),e],n,s)}function Rn({files:e,menu:t,note:s}){let n=e.map(([o,i,r])=>Nt(o,{subject:i,suffix:r}));return t?G(S([it("save"),t],null),h("div",{class:"fv-menu"},n,h("p",{class:"fv-muted"},s))):h("div",{class:"fv-row"},n)}function Ai(){let e=new AbortController;return new Promise(t=>{let s=()=>y.isSettled&&t(e.abort());y.subscribe(s,e.signal),s()})}function Ni(e){N(e,h("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),Nt("Download the stream file",{subject:"stream",suffix:".json"}))}function ve(e){let t=h("div",{class:"fv-link"});async function s(){if(y.isSettled||(N(t,h("p",{role:"status"},"Waiting for the server\u2026")),await Ai()),!y.update)return;let{url:n,isLink:o}=lt(y.scene,y.update,J().replace("/~/+/","/"));if(!o)return Ni(t);let i=h("input",{class:"fv-input",readonly:!0,value:n,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>i.select()}),r=h("p",{role:"status"});N(t,r,i,h("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page."));let l=e||"It opens just what you see now.";try{await navigator.clipboard.writeText(n),r.textContent=`Link copied. ${l}`}catch{r.textContent=`Copy this link. ${l}`,i.focus()}}return G(S("Copy link",s),t)}var Pn;async function Li(e){let t=await Sn(e);return await new Promise((s,n)=>document.head.append(h("script",{src:t,onload:s,onerror:n}))),URL.revokeObjectURL(t),window.Plotly}var ge=class{#t;#e={part:""};#s="";#n=0;#o=new Map;#i;constructor(t,s,n){this.element=t,this.signal=n,Pn??=Li(s),this.plotly=Pn,n.addEventListener("abort",()=>this.#t?.dispose())}async receive({showing:t,options:s}){if(await Tt,this.#e=s,!s.editable)return this.#r(t);this.#i??=new me(n=>this.#r(n),this.signal),this.#i.offer(t),this.#t&&(this.#t.options.intro=s.intro)}async#r(t){let[s,n]=[++this.#n,this.#o];this.#o=new Map;let o=await un(t,f=>{let d=n.get(f)??yn(f);return this.#o.set(f,d),d});if(s!==this.#n||this.signal.aborted)return;let i=this.#e,r=JSON.stringify([dn(o),i.panels]),a={...i,scene:y,plotly:this.plotly};if(this.#t&&r===this.#s)return this.#t.options=a,this.#t.load(o);this.#s=r,this.#t?.dispose();let l=i.link?ve():void 0,c=i.editable?pe:void 0;this.#t=new le(this.element,o,{...a,extraTools:l},c)}};var _i={explore:"present",play:"board.present",learn:"board.present"},Bn=()=>_i[y.scene.page??"explore"],Lt=()=>!!y.scene[Bn()];function Ze(e){Et(e),e!==Lt()&&y.set({[Bn()]:e?"1":null})}y.subscribe(()=>{let e=document.documentElement.classList;e.contains("fv-presenting-page")&&!Lt()&&Et(!1),e.toggle("fv-presenting-page",Lt())});addEventListener("fullscreenchange",()=>document.fullscreenElement||Ze(!1));addEventListener("keydown",({key:e})=>{e==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&Ze(!1)},{capture:!0});function jn(e){let t=S("",()=>Ze(!Lt()),{title:"Fill the screen, in large type"}),s=()=>{let n=Lt()?"Exit":"Present";t.textContent!==n&&(t.textContent=n)};return y.subscribe(s,e),s(),t}var Hn=`.fv.fv-saved {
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
`;var Ii=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),Dn=(e,t)=>`${e.toLocaleString("en")} ${t}${e===1?"":"s"}`,ts=()=>y.scene["own.record"]?.split(".")[0],we=class{#t=[];#e=null;#s=new Map;#n=h("div",{class:"fv-row"});#o=h("ul",{class:"fv-saved-list"});root=h("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#n,this.#o);constructor(){L.subscribe(()=>this.#e&&this.#c())}receive(t){this.#e=t,this.#c()}#i(t,s){let n=L.streams.get(t);n&&(L.save({...n,name:s}),t===ts()&&(y.set({name:L.streams.get(t)?.name??s}),y.post()))}#r({draft:t,name:s}){let n={id:j(),edit:j(),name:s,draft:t};y.set({"own.record":ct(n),name:L.freeName(s,n.id)}),L.save(n),y.post()}#a(t){let{id:s}=t,n=()=>{let p=t.name;if(!i.value.trim())return c(t);this.#t.push({done:`Renamed \u201C${p}\u201D.`,undo:()=>this.#i(s,p)}),this.#i(s,i.value)},o=()=>{this.#t.push({done:`Deleted \u201C${t.name}\u201D.`,undo:()=>L.save(t)}),L.remove(s),this.#n.querySelector("button")?.focus()},i=h("input",{class:"fv-input",maxlength:190,onchange:n}),[r,a]=[h("span",{class:"fv-muted"}),h("div",{class:"fv-menu"})],l={Open:S("Open",()=>ue(s,"explore")),Edit:S("Edit",()=>ue(s,"build")),Download:S("Download",null),Delete:S("Delete",o)},c=p=>{t=p;let{draft:w}=t;i.value=t.name,i.ariaLabel=`Name of ${t.name}`;for(let[b,k]of Object.entries(l))k.ariaLabel=`${b} ${t.name}`;let O=`${Dn(w.agents.length,"agent")}, ${Dn(w.goods.length,"good")}`,x=s===ts()?" The current stream.":"";r.textContent=`${O}. Edited ${Ii.format(t.updated)}.${x}`;let E={subject:"stream",draft:w,name:t.name};N(a,Nt("As JSON",{...E,suffix:".json"}),Nt("As CSV",{...E,suffix:".csv"}))},{Open:f,Edit:d,Download:u,Delete:m}=l,v=h("div",{class:"fv-row"},f,d,G(u,a),m);return{element:h("li",{},i,r,v),draw:c}}#l(){let[t,s]=[this.#t.at(-1),this.#e],n=L.streams.has(ts()??""),o="They are kept in this browser only. Download any that you cannot afford to lose.";L.streams.size||(o="Streams that you edit or import are kept here by themselves."),L.isDurable||(o="This browser is not storing them, so they last only until you leave. Download them.");let i=()=>this.#t.pop()?.undo();N(this.#n,t&&[h("span",{role:"status"},t.done),S("Undo",i)],s&&!n&&S(`Keep \u201C${s.name}\u201D here`,()=>this.#r(s)),h("span",{class:L.isDurable?"fv-muted":"fv-wrong"},o))}#c(){this.#l();let t=L.list().map(n=>{let o=this.#s.get(n.id)??this.#a(n);return this.#s.set(n.id,o),o.draw(n),o.element}),s=[...this.#o.children];(t.length!==s.length||t.some((n,o)=>n!==s[o]))&&this.#o.replaceChildren(...t)}};document.head.append(h("style",{},ns,os,is,Hn));var es=new WeakMap,be=new qt(y,L),Wn=new we;function _t(e,t){let s=e.shows;return e.shows=JSON.stringify(t),s!==e.shows}function gt(e,t){t.parentElement!==e.element&&e.element.replaceChildren(t)}var ss=e=>h("div",{class:"fv fv-control"},e),zi={inbox:(e,t,{setStateValue:s})=>Cn(n=>s("message",n)),keeper:(e,t)=>_t(e,t)&&zn(t),link:(e,t)=>_t(e,t)&&gt(e,ss(ve(t.note))),present:e=>_t(e,"")&&gt(e,ss(jn(e.life.signal))),downloads:(e,t)=>_t(e,t)&&gt(e,ss(Rn(t))),async editor(e,t){await Tt,await be.receive(t),gt(e,be.root)},outcome(e,t){be.receiveOutcome(t),gt(e,be.outcome.root)},async myStreams(e,t){await Promise.all([Tt,L.ready]),Wn.receive(t),gt(e,Wn.root)},player(e,t,{data:{scripts:s}}){e.player??=new ge(e.element,s.plotly,e.life.signal),_t(e,[t.identity,t.options])&&e.player.receive(t)}};function _c(e){let{data:t,parentElement:s}=e,n=es.get(s)??{element:s.appendChild(h("div")),life:new AbortController};return es.set(s,n),zi[t.kind](n,t.data,e),()=>setTimeout(()=>{s.isConnected||(es.delete(s),n.life.abort())})}export{_c as mount};
