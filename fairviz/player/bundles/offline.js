// Built by `make bundle`. Edit the sources, not this file.
var kt=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;var St=`.fv-player {
  container-type: inline-size;
  display: flex;
  flex-direction: column;
  gap: 0.5em;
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

.fv .fv-narration {
  min-height: calc(2.7em + 14px);
  padding: 7px 0.8em;
  font-size: 1.15em;
  background: var(--tint);
  border-radius: 10px;
  overflow-wrap: anywhere;
  align-content: center;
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

.fv-board {
  display: flex;
  flex-direction: column;
  gap: 0.6em;
}
.fv-cards {
  display: flex;
  gap: 0.6em;
}
.fv-board {
  --upper: clamp(12em, 6.4em + var(--agents) * 2.35em, 21em);
}
.fv-upper {
  height: var(--upper);
}
.fv-lower {
  height: clamp(21.5em, 100vh - var(--upper) - 18.5em, 31em);
}
.fv-compact .fv-upper {
  height: clamp(11em, 6.2em + var(--agents) * 2.2em, 19em);
}
.fv-compact .fv-lower {
  height: 20.5em;
}
.fv-compact .fv-card-stream {
  flex-grow: 1.3;
}
.fv-compact .fv-lower:only-child:not(:has(> :nth-child(3))) {
  height: 17.5em;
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
  align-items: center;
  gap: 0.2em 0.7em;
  min-height: 1.9em;
}
.fv .fv-title {
  margin: 0;
  padding: 0;
  font: inherit;
  font-weight: 700;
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
  overflow: hidden auto;
  scrollbar-width: thin;
}
.fv-canvas > svg {
  position: absolute;
  display: block;
}
.fv .fv-caption {
  flex: none;
  height: 1.4em;
  overflow: hidden;
  font-size: 0.9em;
  color: var(--muted);
}
.fv .fv-card-envy .fv-caption,
.fv .fv-card-details .fv-caption,
.fv .fv-card-staircase .fv-caption {
  height: 2.75em;
}
.fv .fv-card .fv-wordy .fv-caption {
  height: 4.1em;
  font-size: 1em;
  color: var(--text);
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
.fv-before {
  fill: none;
  stroke: var(--muted);
  stroke-width: 0.8;
}
.fv-veiled {
  opacity: 0.27;
}
.fv-out [fill] {
  fill: var(--text);
  fill-opacity: 0.25;
}
.fv-out text {
  fill: var(--muted);
  font-style: italic;
}
.fv-column,
.fv-pick,
.fv-area {
  cursor: pointer;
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
.fv-chart {
  overflow: hidden;
}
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
.fv-opaque {
  background: var(--bg);
}
.fv-dots {
  position: absolute;
  pointer-events: none;
  will-change: transform;
}
.fv-dots .fv-tag {
  position: absolute;
  transform: translate(-50%, 50%);
  box-shadow: 0 0 0 1px var(--bg);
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
  height: 3.5em;
  overflow-y: auto;
  scrollbar-width: thin;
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

.fv-while-presenting {
  display: none;
}
.fv.fv-presenting {
  position: fixed;
  inset: 0;
  z-index: 1000000;
  padding: 0.6em 0.9em;
  font-size: clamp(15px, min(1.55vw, 2.6vh), 44px);
  overflow-y: auto;
}
.fv-presenting .fv-while-presenting {
  display: inline;
}
.fv-presenting .fv-toolbar {
  font-size: 0.72em;
}
.fv-presenting :is(.fv-tools, .fv-card-envy .fv-caption) {
  display: none;
}
.fv-presenting .fv-legend {
  height: calc(1.75em * round(up, min(var(--agents), 8) / 4));
}
.fv-presenting .fv-narration {
  min-height: 2.7em;
  padding-block: 0;
  font-size: 1.3em;
}
.fv-presenting .fv-board {
  flex: 1;
  min-height: 0;
}
.fv-presenting .fv-cards {
  flex: 1 1 0;
  height: auto;
  min-height: 0;
}
.fv-presenting .fv-lower {
  flex-grow: 1.15;
}
.fv-presenting .fv-board:has(.fv-lower > :nth-child(4)) {
  font-size: 0.68em;
}

.fv-presenting .fv-card-envy {
  flex-grow: 1;
}
.fv-presenting .fv-board:has(.fv-lower > :nth-child(3)) .fv-legend {
  height: 3.5em;
}

@container (max-width: 860px) {
  .fv-player .fv-cards {
    flex: none !important;
    flex-direction: column;
    height: auto !important;
    font-size: 1em !important;
  }
  .fv-player .fv-board {
    flex: none;
  }
  .fv-card {
    flex: none;
    height: 24em;
  }
  .fv-card-stream,
  .fv-card-state {
    height: clamp(13.5em, 7.6em + var(--agents) * 2.35em, 24em);
  }
  .fv-card-envy {
    height: 19em;
  }
  .fv .fv-caption {
    height: 2.75em;
  }
  .fv .fv-narration {
    min-height: calc(4.05em + 14px);
    font-size: 1.07em;
  }
  .fv-position {
    min-width: 0;
    margin-right: auto;
  }
}
`;function ht(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function f(e,t={},...n){return ht(document.createElement(e),t,n)}function g(e,t={},...n){return ht(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function P(e,...t){e.replaceChildren(),ht(e,{},t)}function Z(e,...t){let n=t.flat(1/0).filter(Boolean),s=[...e.children];if(n.length!==s.length||n.some((o,a)=>o.parentNode&&o!==s[a])){e.replaceChildren(...n);return}n.forEach((o,a)=>o.isEqualNode(s[a])||s[a].replaceWith(o))}function D(e,t){let n=Array.from(e);return n.length>t?`${n.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var _=(e,t,n)=>Math.max(t,Math.min(n,e)),N=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),fe={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function ft(e){return g("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},g("path",{d:fe[e]}))}function W(e,t,n,s={}){return f("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},ft(e))}function j(e,t,n={}){return f("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function tt(e,t,n){let s=t.map(([i,r,l])=>j(r,()=>n(i),{class:"fv-tab",title:l}));return{element:f("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((r,l)=>r.setAttribute("aria-pressed",t[l][0]===i))}}function Q(e,...t){let n=f("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),f("span",{class:"fv-popup"},e,n)}function Mt(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var de="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",pe="button, a, summary, select, input, [role=button], [role=tab]";function ue(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function Ot(e,t){let n=window.fairvizPage??={},s=(o,a)=>document.addEventListener(o,a,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let a=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||a instanceof Element&&(ue(a)||a.closest("[role=listbox]")||n.isTabbing&&a.closest(o.key===" "?pe:de)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!e.root.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),o.stopPropagation(),n.tookSpace=o.key===" ",i())})}function R(e,t,n){let s=g("svg",{role:"img"}),o=f("div",{class:"fv-canvas",tabindex:"-1"},s),a=f("p",{class:"fv-caption"});return{title:e,help:t,element:f("div",{class:"fv-view"},o,a),canvas:o,picture:s,draw(i,r){let{shapes:l,note:p="",label:c,height:h=r.height,reveal:d}=n(i,r),m={width:r.width,height:h,viewBox:`0 0 ${r.width} ${h}`,"aria-label":c};for(let[u,b]of Object.entries(m))s.getAttribute(u)!==String(b)&&s.setAttribute(u,b);Z(s,l),a.title!==p&&(a.title=a.textContent=p),o.tabIndex=h>r.height?0:-1,h>r.height&&d!==void 0&&(o.scrollTop=d-r.height/2)}}}function M(e,t,n,s={}){return g("text",{x:e,y:t,dy:"0.35em",...s},n)}function et(e,t,n=.25){let s=Math.max(...e.agents.map(o=>o.name.length));return Math.min(t.width*n,(s*.58+1.6)*t.em)}function K(e,t,n,s,o={}){return g("g",o,g("title",{},`${e.name}: ${e.range}`),g("circle",{cx:.45*s,cy:t,r:.33*s,fill:e.colour}),M(1.1*s,t,D(e.name,Math.floor((n-1.2*s)/(.56*s))),{class:"fv-name"}))}function st(e,{x:t,y:n,width:s,height:o,text:a,isHigh:i,ring:r,size:l}){let p=h=>({x:t+h,y:n+h,width:s-2*h,height:o-2*h}),c=o>20?3.5:2;return[g("rect",{...p(c),rx:3,class:i?null:"fv-low",fill:i?e.colour:null}),a&&M(t+s/2,n+o/2,a,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),r&&g("rect",{...p(1.2),rx:6,class:`fv-ring ${r}`})]}function J(e,...t){return[f("span",{class:"fv-tag",style:`background:${e.colour};color:${e.ink}`,"aria-hidden":"true"},e.tag),f("span",{class:"fv-who"},e.name),t]}var me=8,Et=5;function dt(e,{from:t,to:n,own:s,worth:o,beyond:a}){let[i,r]=[e.agents[t].name,e.agents[n].name],l=a?"envy remains even without its best good":"no envy without its best good";return`${i} holds ${e.text(t,s)} and values ${r}'s bundle at ${e.text(t,o)}: ${l}.`}function ve(e,t,n,s,o){let a=Math.hypot(t.x-e.x,t.y-e.y),i={x:(e.x+t.x)/2+(t.y-e.y)/a*1.3*s,y:(e.y+t.y)/2-(t.x-e.x)/a*1.3*s},r=(m,u,b=0)=>{let v=Math.atan2(i.y-m.y,i.x-m.x)+b;return{x:m.x+u*Math.cos(v),y:m.y+u*Math.sin(v)}},[l,p]=[r(e,n+2),r(t,n+3)],c=r(p,.6*s),h=[p,r(p,.85*s,.42),r(p,.85*s,-.42)],d=m=>.4225*l[m]+.455*i[m]+.1225*c[m];return[g("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),g("polygon",{points:h.map(({x:m,y:u})=>`${m},${u}`).join(" ")}),o&&M(d("x"),d("y"),o,{class:"fv-value fv-halo fv-strong"})]}function ge(e,t,n,{width:s,height:o,em:a}){let{trace:i}=e,r=(i.n>6?1:1.2)*a,l={x:Math.min(s/2-(i.n>5?4.2:3.6)*a,o*.7),y:o/2-r-1.5*a},p=i.agents.map((d,m)=>{let u=2*Math.PI*(m-(i.n%2?0:.5))/i.n,b={1:0,4:1.25}[i.n]??1;return{x:s/2+b*l.x*Math.sin(u),y:o/2-b*l.y*Math.cos(u)}}),c=n.map(d=>{let m=i.n<=Et&&i.text(d.from,d.worth-d.own,6);return g("g",{class:d.beyond?"fv-envy fv-beyond":"fv-envy"},g("title",{},dt(i,d)),ve(p[d.from],p[d.to],r,a,m))}),h=i.agents.map((d,m)=>{let{x:u,y:b}=p[m],v=i.n>5&&Math.abs(b-o/2)<.65*l.y,$=Math.sign(u-s/2);return g("g",{class:"fv-pick",onclick:()=>e.focusOn(m)},t>0&&i.recipients[t-1]===m&&g("circle",{cx:u,cy:b,r:r+2,class:"fv-ring"}),g("circle",{cx:u,cy:b,r,fill:d.colour}),M(u,b,d.tag,{class:"fv-value fv-strong",style:`fill:${d.ink}`}),v?M(u+$*(r+4),b,D(d.name,Math.max(3,Math.floor((s/2-Math.abs(u-s/2)-r)/(.55*a)))),{"text-anchor":$>0?"start":"end"}):M(u,b+(b<o/2-1?-1:1)*(r+.8*a),D(d.name,12),{class:"fv-value fv-halo"}))});return[g("g",{},c),h]}function we(e,t,{width:n,height:s,em:o}){let a=1.6*o,i=(Math.min(n,s)-a)/e.n,r=(n-a-i*e.n)/2+a,l=Math.ceil(o/i),p=e.agents.map((h,d)=>d%l===0&&[M(r-a/2,a+(d+.5)*i,h.tag,{class:"fv-value fv-small"}),M(r+(d+.5)*i,a/2,h.tag,{class:"fv-value fv-small"})]),c=t.map(h=>{let d=h.beyond?.04*i:.25*i,m={x:r+h.to*i+d,y:a+h.from*i+d,width:i-2*d,height:i-2*d};return g("rect",{...m,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},g("title",{},dt(e,h)))});return[g("rect",{x:r,y:a,width:i*e.n,height:i*e.n,class:"fv-low"}),p,c]}function Tt(e){let{trace:t}=e,n=t.n<=me,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${t.n<=Et?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return R("Envy",s,({t:a},i)=>{let r=t.envies(a);return{shapes:n?ge(e,a,r,i):we(t,r,i),note:r.length?o:"Nobody envies anybody.",label:r.slice(0,12).map(l=>dt(t,l)).join(" ")||"Nobody envies anybody."}})}var be=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function xe(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=f("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),a=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,r)=>{let l=getComputedStyle(i);for(let p of be){let c=l.getPropertyValue(p);s[r].style.setProperty(p,c.startsWith("color(")?a(c):c)}}),n.prepend(g("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function ye(e){let t=f("img",{src:e});await t.decode();let n=f("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function zt(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=xe(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await ye(s))),f("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var $e=9999n;function At(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function X(e,t){if(t==="1")return String(e);let[n,s]=At(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let a=String(n%s*o/s).padStart(30,"0");return`${n/s}.${a.replace(/0+$/,"")}`}function Ct(e,t){let[n,s]=At(e,t);return s>$e?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Nt(e,t,n){let s=X(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function jt({top:e,bottom:t,upper:n,isRatio:s},o,a){let[i,r,l]=[e,t,n??t].map(h=>BigInt(h[o][a]));if(!l)return{text:"nothing owed yet",size:null};let p=h=>s?Ct(i,h):X(i,String(h));return{text:r===l||!i?p(l):`${p(l)} to ${p(r)}`,size:Number(i)/Number(l)}}var Lt=e=>Uint8Array.from(atob(e),t=>t.charCodeAt(0));async function It(e){let t=new Blob([Lt(e)]).stream().pipeThrough(new DecompressionStream("gzip"));return new pt(await new Response(t).json())}var ut=e=>new Float32Array(Lt(e.floats).buffer),V=(e,t)=>e.items[e.at[t]];function ke(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var pt=class{constructor(t){Object.assign(this,t),this.n=this.agents.length,this.m=this.recipients.length,this.goodsOf=this.agents.map(()=>[]),this.recipients.forEach((n,s)=>this.goodsOf[n].push(s)),this.agents.forEach((n,s)=>n.tag=this.tags[s])}isHigh(t,n){return this.high[t][n]==="1"}text(t,n,s=1/0){let{scale:o}=this.agents[t];return s===1/0?X(n,o):Nt(n,o,s)}heldCount(t,n){return ke(this.goodsOf[t],n)}bundle(t,n){return this.goodsOf[t].slice(0,this.heldCount(t,n))}envies(t){let n=[];for(let s=0;s<this.n;s++){let o=this.goodsOf[s][this.heldCount(s,t)-1];for(let a=0;o!==void 0&&a<this.n;a++){let i=BigInt(this.own[a][t]),r=BigInt(this.grown.ef[a][o]);r>i&&n.push({from:a,to:s,own:i,worth:r,beyond:BigInt(this.grown.ef1[a][o])>i})}}return n}share(t,n){return[this.shareLower,this.shareUpper??this.shareLower].map(s=>BigInt(s[t][n]))}ratio(t,n,s){return jt(this.measures[t],n,s)}split(t,n){let{levels:s,kinds:o,counts:a,joins:i,resplits:r}=this.splits[t];if(s)return o.flatMap((c,h)=>N(a[h][n]).map(()=>s.map((d,m)=>[d,c[m][n]])));let l=Math.max(0,...Object.keys(r).map(Number).filter(c=>c<=n)),p=N(this.n).map(()=>[]);return(r[l]??[]).concat(i.slice(l,n)).forEach((c,h)=>p[c].push(h)),p.map(c=>this.tally(t,c))}tally(t,n){let s=new Map;for(let o of n)s.set(this.values[t][o],(s.get(this.values[t][o])??0)+1);return[...s].sort((o,a)=>Number(a[0])-Number(o[0]))}period(t){return t?V(this.panels.periods,t-1):""}};var Se=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Me=24;function mt(e,t,n,s){let o=f("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(a){let i=s(a);Z(o,i.length?i:f("li",{class:"fv-muted"},n))}}}function Bt({trace:e}){return mt("Guarantees","What the paper proves for this algorithm, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guarantees.map(({title:s,help:o,status:a,readings:i,covers:r})=>{let[l,p,c]=Se[a[n]];return f("li",{class:`fv-guarantee ${c}`,title:o},f("span",{class:"fv-sign",role:"img","aria-label":p},l),f("span",{},f("b",{},[s,V(r,n)].filter(Boolean).join(". "))," ",f("span",{class:"fv-muted"},(a[n]===2?"Undecided. ":"")+V(i,n))))}))}function Pt({trace:e}){return mt("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t})=>e.agents.map((n,s)=>{let o=e.bundle(s,t),a=o.slice(-Me).map(r=>f("span",{class:r===t-1?"fv-good fv-latest":"fv-good",style:e.isHigh(s,r)?`background:${n.colour};color:${n.ink};font-weight:600`:null,title:`Good ${r+1}, worth ${e.text(s,e.values[s][r])}`},e.goods[r])),i=o.length-a.length;return f("li",{class:"fv-row fv-bundle"},J(n,f("span",{class:"fv-muted"},`${o.length} good${o.length===1?"":"s"}, worth ${e.text(s,e.own[s][t])}`)),i>0&&"\u2026",a)}))}function _t({trace:e}){return mt("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:n})=>e.algorithm.code.map(({text:s,rule:o,depth:a})=>{let i=n>0&&(!o||V(e.rules,n-1).includes(o));return f("li",{class:i?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*a}em`,"aria-current":i&&"step"},s)}))}var Rt=7;function Oe(e,t,n){if(e<=t)return N(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-t/6)/s)*s;return N(t,_(o,0,e-t))}function Ee(e,t){let s=N(e.n).filter(o=>e.agents[o].roundsTo).map(o=>{let{name:a,roundsTo:i}=e.agents[o],r=e.isHigh(o,t);return`${a} ${e.text(o,e.values[o][t])} \u2192 ${i[+r]} (${r?"high":"low"})`});return s.length?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function Vt(e){let{trace:t}=e,n=t.goods.length,s=Math.max(1,...t.values.map((i,r)=>[...new Set(i)].slice(0,200).reduce((l,p)=>Math.max(l,t.text(r,p,Rt).length),1))),o="Each row is an agent and each column a good. A cell is that agent's value for that good.",a=new Map;return R("The stream",o,({t:i,current:r,seenUntil:l,hidesFuture:p},c)=>{let{em:h}=c,d=1.5*h,m=_((c.height-d-1)/t.n,1.25*h,3*h),u=m>=2.1*h&&c.width>34*h,b=Math.max(...t.agents.map(S=>S.range.length))*.42*h+1.5*h,v=Math.max(et(t,c),u?Math.min(b,c.width*.25):0),$=Math.min(h,m*.62),x=Math.max(1.85*h,s*.6*$+.8*h,String(n).length*.5*h+6),O=Math.max(1,Math.floor((c.width-v)/x)),y=Oe(n,O,Math.max(0,r)),w=Math.min(Math.max(3.2*h,x),(c.width-v-2)/Math.max(1,y.length)),k=d+t.n*m,E=a;a=new Map;let L=y.map((S,I)=>{let A=v+I*w,B=S>=l,U=S>=i&&S!==r&&!B,q=[S,A,w,m,h,B,U,S<i,S===r,p].join();if(E.has(q))return a.set(q,E.get(q)).get(q);let rt={x:A+.5,y:.5,width:w-1,height:k-1,rx:6},F=t.agents.map((lt,H)=>st(lt,{x:A,y:d+H*m,width:w,height:m,size:$,text:B&&p?"":t.text(H,t.values[H][S],Rt),isHigh:!(B&&p)&&t.isHigh(H,S),ring:S<i&&t.recipients[S]===H&&"fv-given"})),Y=g("g",{class:B?"fv-column fv-veiled":"fv-column",onclick:()=>e.jump(S+1)},g("title",{},t.goods[S]),g("rect",{...rt,class:S===r?"fv-now":U?"fv-preview":"fv-blank"}),M(A+w/2,d/2+1,S===r&&S>=i?`${S+1}?`:S+1,{class:S===r?"fv-value fv-small fv-strong":"fv-value fv-small fv-muted"}),F);return a.set(q,Y),Y}),T=t.agents.map((S,I)=>{let A=d+(I+.5)*m;return[K(S,u?A-.4*h:A,v,h,{class:"fv-pick",onclick:()=>e.focusOn(I)}),u&&M(1.1*h,A+.6*h,D(S.range,Math.floor((v-h)/(.4*h))),{class:"fv-small fv-muted"})]}),z=y.length<n?` Goods ${y[0]+1} to ${y.at(-1)+1} of ${n}.`:"",C=`Coloured: high for that agent. Ringed: who got it.${l>r+1?" Dashed: seen in advance.":""}${p?"":" Faded: yet to come."}`;return{shapes:[L,T],height:Math.max(k,c.height),reveal:i?d+t.recipients[i-1]*m:0,label:`The values of ${n} goods to ${t.n} agents`,note:n?(r>=0&&Ee(t,r)||C)+z:"No goods yet."}})}var Te=8;function ze(e){return e.data.map(t=>({...t,...t.x&&{x:ut(t.x)},y:ut(t.y)}))}function qt(e,t,n,s,o){let{trace:a}=e,i=e[t],r="",l=Promise.resolve(),p=f("div",{class:"fv-plot","aria-hidden":"true"}),[c,h]=[f("div",{class:"fv-veil"}),f("div",{class:"fv-dots","aria-hidden":"true"})],d=f("div",{class:"fv-area"},c),m=f("div",{class:"fv-canvas fv-chart"},p,d,h),u=a.agents.map(()=>f("b",{})),b=f("span",{class:"fv-muted"}),v=f("div",{class:"fv-legend"},a.agents.map((y,w)=>j(J(y,u[w]),()=>e.focusOn(w),{class:"fv-chip",title:`Show ${y.name}'s maximin share`})),b),$=tt(n,Object.entries(o).map(([y,w])=>[y,w.label,w.help]),y=>e.set({[t]:y}));d.addEventListener("click",y=>{let w=d.getBoundingClientRect();e.jump(Math.round((y.clientX-w.left)/w.width*o[i].chart.layout.xaxis.range[1]))});function x({width:y,height:w,em:k}){let{chart:E}=o[i],L={l:Math.round(3.3*k),r:Math.round(k),t:Math.round(.6*k),b:Math.round(2.7*k)},T={size:.85*k,family:getComputedStyle(m).fontFamily},z="rgba(0,0,0,0)",C={...structuredClone(E.layout),width:y,height:w,margin:L,font:T,showlegend:!1,paper_bgcolor:z,plot_bgcolor:z};return{data:ze(E),layout:C}}function O(y){let{data:w,layout:k}=x(y),{l:E,r:L,t:T,b:z}=k.margin;d.style.inset=h.style.inset=`${T}px ${L}px ${z}px ${E}px`,$.show(i),b.textContent=o[i].promised?`\u254C\u254C ${o[i].promised}`:"";let C=i;l=l.then(()=>e.plotly).then(S=>e.isAlive&&S.react(p,w,k,{staticPlot:!0}).then(()=>m.dataset.drawn=C),()=>P(p,"The chart library did not load. Reload the page to try again."))}return{title:n,help:s,canvas:m,controls:$.element,element:f("div",{class:"fv-view"},m,v),dispose:()=>l.then(()=>e.plotly).then(y=>y.purge(p),()=>{}),draw({t:y,hidesFuture:w},k){i=e[t];let E=JSON.stringify([i,k]);r!==E&&O(k),r=E;let{xaxis:L,yaxis:T}=o[i].chart.layout,z=100*y/L.range[1];c.style.transform=`translateX(${z}%)`,c.classList.toggle("fv-opaque",w);let C=[],S=a.agents.map((A,B)=>o[i].reading(B,y)),I=S.map(({text:A,size:B},U)=>{if(u[U].textContent=B===null?"\u2013":A,u[U].title=A,B===null||a.n>Te)return null;let q=_((B-T.range[0])/(T.range[1]-T.range[0]),0,1),rt=C.filter(ct=>Math.abs(ct.up-q)*(k.height-3.3*k.em)<k.em).map(ct=>ct.slot),F=0;for(;rt.includes(F);)F++;C.push({up:q,slot:F});let{colour:Y,ink:lt,tag:H}=a.agents[U],le=F*.85*k.em*(z>70?-1:1);return f("span",{class:"fv-tag",style:`left:calc(${z}% + ${le}px);bottom:${100*q}%;background:${Y};color:${lt}`},H)});P(h,I,S.every(({size:A})=>A===null)&&f("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet"))},async image(y,w){let{data:k,layout:E}=x({width:960,height:540,em:20}),L=getComputedStyle(e.root);return Object.assign(E,{showlegend:!0,shapes:[{type:"line",x0:w,x1:w,yref:"paper",y0:0,y1:1,line:{color:"#858b97",width:1}}],paper_bgcolor:L.backgroundColor}),E.font.color=L.color,(await e.plotly).toImage({data:k,layout:E},{format:y,width:960,height:540,scale:y==="png"?2:1})}}}function Dt(e){let{trace:t}=e,n=Object.entries(t.measures).map(([o,a])=>[o,{...a,reading:(i,r)=>t.ratio(o,i,r)}]),s=["How fair the allocation is to each agent. A ratio of 1 is fair; less is not.",...n.map(([,o])=>`${o.label}: ${o.help}`)].join(`
`);return qt(e,"measure","Fairness",s,Object.fromEntries(n))}function Wt(e){let{trace:t}=e,n=Object.entries(t.history).map(([o,a])=>{let i=(r,l)=>({text:String(t.states[l][o][r]),size:t.states[l][o][r]});return[o,{label:o,help:t.algorithm.counters[o],chart:a,reading:i}]}),s=["The algorithm's counters at the end of each step.",...n.map(([o,a])=>`${o}: ${a.help}`)].join(`
`);return qt(e,"counter","History",s,Object.fromEntries(n))}var Ae=8,vt=e=>e.reduce((t,[n,s])=>t+BigInt(n)*BigInt(s),0n);function Ce(e,t,n,{x:s,y:o,height:a,perUnit:i,em:r,isHeld:l}){let p=e.agents[t],c=s;return n.filter(([h,d])=>d&&Number(h)).map(([h,d])=>{let m=Number(h)*i>=4?d:1,u=Number(h)*d*i/m,b=(m<d?`${d} \xD7 `:"")+e.text(t,h,7);return N(m).map(()=>(c+=u,[g("rect",{x:c-u,y:o,width:Math.max(.5,u-1.5),height:a,rx:2,fill:p.colour,"fill-opacity":l?1:.35}),u>b.length*.5*r+2&&M(c-u/2-.75,o+a/2,b,{class:"fv-value fv-small",style:l?`fill:${p.ink}`:null})]))})}function Ne(e,t,n){let{name:s}=e.agents[t],[o,a]=e.share(t,n).map(l=>e.text(t,l)),i=`${s} holds ${e.text(t,e.own[t][n])}`;if(a==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let r=e.ratio("mms",t,n).text;return o===a?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${i}, a ratio of ${r}.`:`The best split found reaches ${o}, and none can pass ${a}; the exact share is not known. ${i}, a ratio from ${r}.`}function Ht(e){let{trace:t}=e,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=f("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(s.selectedIndex)},t.agents.map(a=>f("option",{},a.name))),o=R("Maximin share",n,({t:a,focus:i},r)=>{s.selectedIndex=i;let{em:l}=r,p=t.split(i,a).sort((w,k)=>Number(vt(k)-vt(w))).slice(-Ae),c=[...p,t.tally(i,t.bundle(i,a))],h=c.map(vt),d=h.map(w=>t.text(i,w,8)),m=(r.width-(Math.max(...d.map(w=>w.length))*.6+1)*l)/Math.max(1,...h.map(Number)),u=Math.min(3.2*l,(r.height-3.2*l)/c.length),b=w=>(w<p.length?1.4:3)*l+w*u,v=c.map((w,k)=>[g("rect",{x:0,y:b(k),width:2,height:u-3,class:"fv-heat"}),Ce(t,i,w,{x:2,y:b(k),height:u-3,perUnit:m,em:l,isHeld:k===p.length}),M(r.width,b(k)+u/2-1.5,d[k],{"text-anchor":"end",class:k>=p.length-1?"fv-strong":"fv-muted"})]),$=1.25+Number(h[p.length-1])*m,x=p.length<t.n?`its ${p.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,O=t.share(i,a),y=Ne(t,i,a);return{shapes:[M(0,.6*l,`The best split${O[0]===O[1]?"":" found"}: ${x}`,{class:"fv-small fv-muted"}),M(0,b(p.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),v,$>2&&g("path",{d:`M${$} ${1.2*l}V${b(p.length)+u}`,class:"fv-ring fv-promised"})],note:y,label:y}});return o.element.classList.add("fv-wordy"),o.element.prepend(f("label",{class:"fv-row"},"As seen by",s)),o}function Gt({trace:e}){let t="Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",n=e.states.reduce((s,o)=>Math.max(s,...o.H),e.n);return R("Staircase",t,({t:s},{width:o,height:a,em:i})=>{let{H:r}=e.states[s],l=N(e.n).sort((v,$)=>r[v]-r[$]),p=Math.min(n,3*e.n),[c,h]=[o/e.n,a-1.5*i],d=v=>h-Math.min(v,p)/p*(h-1.4*i),m=c>1.4*i,u=l.map((v,$)=>[g("rect",{x:($+.22)*c,y:d(r[v]),width:.56*c,height:h-d(r[v]),rx:2,fill:e.agents[v].colour}),m&&M(($+.5)*c,d(r[v])-.7*i,r[v]>p?`${r[v]} \u2191`:r[v],{class:"fv-value fv-strong"}),m&&M(($+.5)*c,h+.8*i,c>4*i?e.agents[v].name.slice(0,8):e.agents[v].tag,{class:"fv-value"}),c>3.5*i&&M($*c+3,d($+1)+.7*i,$+1,{class:"fv-small fv-muted"})]),b=`M0 ${h}${l.map((v,$)=>`V${d($+1)}H${($+1)*c}`).join("")}V${h}`;return{shapes:[g("path",{d:b,class:"fv-low"}),u,g("path",{d:b,class:"fv-ring"})],note:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${l.map(v=>r[v]).join(", ")}`}})}function Ut(e,t){let n=1.5*t.em,s=_((t.height-n)/e.n,1.25*t.em,3*t.em);return{top:n,rowHeight:s,left:et(e,t),height:Math.max(t.height,n+e.n*s)}}function je(e,{t,isPending:n},s,o,a){let{top:i,rowHeight:r,left:l,height:p}=Ut(e,s),{em:c}=s,h=(s.width-l)/o.length,d=r>=2*c,m=o.map(({name:v,help:$=""},x)=>g("g",{},g("title",{},$),M(l+x*h,i/2,[g("tspan",{class:"fv-strong"},v),g("tspan",{class:"fv-muted fv-small",dx:5},D($.split(/[.:]/)[0].toLowerCase(),Math.floor(h/(.4*c)-1.4*v.length-1)))]))),u=e.agents.map((v,$)=>{let x=i+($+.5)*r,O=o.map(({key:w,most:k,levels:E},L)=>{let T=E($).slice(n?-1:0).filter((I,A,B)=>!A||I.text!==B[A-1].text),z=l+L*h,C=d?h-c:Math.max(c,h-6.6*c),S=I=>({x:z,y:d?x+.3*c:x-.25*c,width:C*Math.max(0,I.size)/k,height:.5*c,rx:2});return[g("rect",{...S({size:k}),class:"fv-low"}),g("rect",{...S(T.at(-1)),fill:v.colour}),g("rect",{...S(T[0]),class:"fv-before"}),g("text",{x:d?z:z+C+4,y:d?x-.4*c:x,dy:"0.35em",class:d?null:"fv-small"},g("tspan",{class:"fv-muted"},T.slice(0,-1).map(I=>`${I.text} \u2192 `).join("")),g("tspan",{class:"fv-strong","data-counter":w,"data-agent":$},T.at(-1).text))]}),y=t>0&&!n&&e.recipients[t-1]===$;return[g("rect",{x:0,y:x-r/2,width:s.width,height:r,rx:6,class:y?"fv-now":"fv-blank"}),g("g",{class:a.includes($)?"fv-out":null},K(v,x,l,c),O)]}),b=o.map(({name:v,levels:$})=>`${v}: ${e.agents.map((x,O)=>`${x.name} ${$(O).at(-1).text}`).join(", ")}`).join(". ");return{shapes:[m,u],height:p,label:b,reveal:t?i+e.recipients[t-1]*r:0}}function Le(e,{t,isQuiz:n},s,[o,a,i]){let{top:r,rowHeight:l,left:p,height:c}=Ut(e,s),{em:h}=s,{weights:d}=e.panels,m=p+(d.length?1.5*h:0),u=Math.min(5*h,(s.width-m-2)/a.length),b=Math.min(.9*h,l*.6,u/3.3),v=a.map((y,w)=>u>1.6*h&&M(m+(w+.5)*u,r/2,u>4*h?`good ${o+w}`:o+w,{class:`fv-value fv-small ${o+w===t?"fv-strong":"fv-muted"}`})),$=i.map((y,w)=>{let k=r+w*l,E=a.map((L,T)=>{let z=o-1+T,C=e.isHigh(y,z),S=d.length?d[w][+C]:C?"high":"low",I=L===y&&(z<t?"fv-given":!n&&"fv-promised");return st(e.agents[y],{x:m+T*u,y:k,width:u,height:l,text:b>=8&&S,isHigh:C,ring:I,size:b})});return[d.length>0&&M(0,k+l/2,`${w+1}.`,{class:"fv-muted fv-small"}),K(e.agents[y],k+l/2,p,h,{transform:`translate(${m-p})`}),E]}),x=g("rect",{x:m+(t-o)*u,y:0,width:u,height:r+e.n*l,rx:6,class:"fv-now"}),O=`Order: ${i.map(y=>e.agents[y].name).join(", ")}`;return{shapes:[x,v,$],height:c,label:O,reveal:r+i.indexOf(e.recipients[t-1])*l}}function Ft({trace:e}){let{counters:t,summary:n}=e.algorithm,s=Object.keys(t),o=Object.fromEntries(s.map(l=>[l,e.states.reduce((p,c)=>Math.max(p,...c[l]),1)])),a=e.panels.blocks.items.some(Boolean),i=a?"The matching":s.length?"The counters":"Value held",r=a?"The goods decided together. A solid ring is a good given; a dashed ring is a promise.":s.map(l=>`${l}: ${t[l]}`).join(`
`)||"What each bundle is worth to its owner.";return R(i,r,(l,p)=>{let{t:c}=l,h=Math.max(0,c-1),d=c?V(e.panels.captions,c-1):n,m=c&&V(e.panels.blocks,c-1);if(m)return{...Le(e,l,p,m),note:d};let u=c&&e.panels.compared[c-1]||{},b=s.map(x=>({key:x,name:x,help:t[x],most:o[x],levels:O=>[e.states[h][x][O],u[x]?.[O]??e.states[c][x][O],e.states[c][x][O]].map(y=>({size:y,text:String(y)}))})),v=(x,O)=>({size:Number(e.own[x][O])/Number(e.agents[x].scale),text:e.text(x,e.own[x][O],12)}),$={key:"value",name:"By the agent's own values",most:Math.max(...N(e.n).map(x=>v(x,e.m).size))||1,levels:x=>[v(x,h),v(x,c)]};return{...je(e,l,p,b.length?b:[$],c?e.panels.sittingOut[c-1]:[]),note:d}})}var G={stream:{name:"Stream",make:Vt},state:{name:"Counters or matching",make:Ft},envy:{name:"Envy",make:Tt},ratios:{name:"Fairness",make:Dt},guarantees:{name:"Guarantees",make:Bt},share:{name:"Share",make:Ht},bundles:{name:"Bundles",make:Pt},code:{name:"Code",make:_t},history:{name:"History",make:Wt,suits:e=>Object.keys(e.history).length>0},staircase:{name:"Staircase",make:Gt,suits:e=>e.algorithm.hasStaircase}},Jt=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Ie=3,wt=(e,t)=>G[e].suits?.(t)??!0,gt=class{constructor(t,n){Object.assign(this,{player:t,keys:n,views:{}}),this.body=f("div",{class:"fv-body"}),this.tools=f("div",{class:"fv-tools"}),this.controls=f("div",{class:"fv-row"}),this.tabs=n.length>1&&tt("Details",n.map(o=>[o,G[o].name]),o=>t.set({panel:o})),this.heading=f("h2",{class:"fv-title"});let s=f("header",{},this.tabs?this.tabs.element:[this.heading,this.controls],this.tools);this.element=f("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},s,this.body),this.watcher=new ResizeObserver(()=>this.measure()&&this.draw()),this.show(this.wanted())}wanted(){return this.keys.includes(this.player.view.panel)?this.player.view.panel:this.keys[0]}show(t){let{player:n}=this,s=this.view=this.views[t]??=G[t].make(n);this.element.setAttribute("aria-label",s.title),this.heading.textContent=s.title,this.tabs&&this.tabs.show(t),P(this.controls,s.controls),P(this.body,this.tabs&&s.controls&&this.controls,s.element);let o=["svg","png"].map(a=>j(a.toUpperCase(),()=>zt(n,s,a)));P(this.tools,Q(j("?",null,{class:"fv-tool","aria-label":`About ${s.title}`}),s.help.split(`
`).map(a=>f("p",{},a))),s.canvas&&Q(W("save",`Save ${s.title} as an image`,null,{class:"fv-tool"}),f("div",{class:"fv-row"},"Save as",o))),this.box=null,this.watcher.disconnect(),s.canvas&&this.watcher.observe(s.canvas)}measure(){let{canvas:t}=this.view,n={width:t.clientWidth,height:t.clientHeight,em:parseFloat(getComputedStyle(t).fontSize)},s=JSON.stringify(n)!==JSON.stringify(this.box);return this.box=n,s}draw(){this.view!==this.views[this.wanted()]&&this.show(this.wanted()),this.view.canvas&&!this.box&&this.measure(),(!this.view.canvas||this.box.width>40&&this.box.height>40)&&this.view.draw(this.player.moment(),this.box)}dispose(){this.watcher.disconnect(),Object.values(this.views).forEach(t=>t.dispose?.())}};function Qt(e,t){let s=t.map(r=>[r].flat().filter(l=>wt(l,e.trace))).filter(r=>r.length).map(r=>new gt(e,r)),o=s.length>Ie?s.slice(0,Math.floor(s.length/2)):[],a=s.filter(r=>!o.includes(r)),i=[[o,"fv-upper"],[a,"fv-lower"]].filter(([r])=>r.length);return{cards:s,rows:i.map(([r,l])=>f("div",{class:`fv-cards ${l}`},r.map(p=>p.element)))}}function nt(e){let[t,n]=e.split("-").map(Number);return{good:t,agent:n}}var Kt=e=>e.filter((t,n)=>e.findIndex(s=>nt(s).good===nt(t).good)===n),Xt=e=>e.length?nt(e[e.length-1]):null,Yt=(e,t,n)=>[...Kt(e),`${t}-${n}`];function Zt(e,t){let n=Kt(e).map(nt);return{right:n.filter(({good:s,agent:o})=>t[s-1]===o).length,asked:n.length}}function te({trace:e,view:t},n){let s=t.quiz&&Xt(t.guesses);if(!s||s.good!==n||s.agent>=e.n)return null;let o=s.agent===e.recipients[n-1];return f("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s.agent].name}. `)}function ee(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},a=c=>e.set({step:s+1,quiz:"told",guesses:Yt(n.guesses,s+1,c)}),i=()=>t.agents.map((c,h)=>j(J(c),o(()=>a(h)))),r=()=>s<e.last?j("Next question",o(()=>e.next())):f("span",{},"That was the last good."),{right:l,asked:p}=Zt(n.guesses,t.recipients);return[e.isAsking?i():r(),f("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${l} of ${p}`)]}var bt=[.5,1,2,4,10],Be=80;function se(e){let{trace:t}=e,n=W("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),s=[W("first","First step",()=>e.jump(0)),W("back","Back",()=>e.back())],o=[W("next","Next",()=>e.next()),W("last","Last step",()=>e.jump(1/0))],a=f("select",{class:"fv-select","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:bt[a.selectedIndex]})},bt.map(u=>f("option",{},`${u}\xD7`))),i=f("input",{type:"range",min:0,max:t.m,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=u=>`left:${100*u/t.m}%`,l=N(t.m-1,1).filter(u=>t.period(u)!==t.period(u+1)),p=l.length<=Be&&l.map(u=>f("span",{class:"fv-tick",style:r(u)})),c=t.marks.map(({t:u,sign:b,text:v})=>j(b,()=>e.jump(u),{class:"fv-mark",style:r(u),title:v,"aria-label":v})),h=f("div",{class:"fv-marks"},p,c),d=f("span",{class:"fv-position"}),m=!1;return{elements:[f("div",{class:"fv-row fv-buttons"},s,n,o,a),f("div",{class:"fv-timeline"},i,h),d],draw({t:u,hidesFuture:b,isPending:v}){let $=u?`Good ${u} of ${t.goods.length}`:"Start";d.textContent=v?`Good ${u+1} is waiting`:[$,t.period(u)].filter(Boolean).join(", "),i.value=u,a.selectedIndex=bt.indexOf(e.view.speed),i.setAttribute("aria-valuetext",d.textContent),h.hidden=b,s.forEach(x=>x.classList.toggle("fv-spent",u===0)),o.forEach(x=>x.classList.toggle("fv-spent",u===e.last)),m!==e.isPlaying&&(m=e.isPlaying,P(n,ft(m?"pause":"play")),n.title=n.ariaLabel=m?"Pause":"Play")}}}var xt={step:null,measure:"",counter:"",panel:"",focus:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Pe=Object.keys(xt),ne=e=>/^\d+$/.test(e)?Number(e):null,oe=e=>e.split("_").filter(Boolean),_e={step:ne,focus:ne,speed:e=>Number(e)>0?Number(e):1,guesses:oe,presented:oe,present:e=>e==="1"||e==="true"};function yt(e,t){let n=Pe.filter(s=>t+s in e).map(s=>[s,(_e[s]??String)(e[t+s])]);return{...xt,...Object.fromEntries(n)}}function ie(e,t){let n=Object.entries(e).map(([s,o])=>{let a=xt[s];return JSON.stringify(o)===JSON.stringify(a)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Re=1200,Ve=["stream","state","envy","ratios"],ae=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0],ot=class{cards=[];isPlaying=!1;isAlive=!0;#t=0;#s="";#n=new AbortController;#e=[];constructor(t,n,s){this.trace=n,this.options=s,this.plotly=s.plotly,this.view=yt(s.scene.scene,s.part),this.last=Math.min(n.m,s.last??n.m),this.transport=se(this),this.narration=f("p",{class:"fv-narration",role:"status","aria-live":"polite","data-testid":"fairviz-narration"}),this.quizBar=f("div",{class:"fv-row fv-quiz"}),this.board=f("div",{class:"fv-board"}),this.quizButton=j("Quiz",()=>this.toggleQuiz(),{title:"Guess who gets each good"}),this.presentButton=j("Present",()=>this.present(!this.view.present),{title:"Fill the screen, in large type"});let o=s.tools&&[this.quizButton,this.#a(),this.presentButton];this.root=f("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":n.algorithm.name,style:`--agents:${n.n}`},f("div",{class:"fv-toolbar"},this.transport.elements,f("div",{class:"fv-row"},o,s.extraTools)),this.narration,this.quizBar,this.board,n.notes.length>0&&!s.hidesNotes&&f("p",{class:"fv-notes"},n.notes.join(" "))),t.replaceChildren(this.root),this.render();let{signal:a}=this.#n;Ot(this,a),s.scene.subscribe(()=>this.#i(),a);let i=()=>document.fullscreenElement||this.set({present:!1});document.addEventListener("fullscreenchange",i,{signal:a})}get step(){return _(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get measure(){return ae([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return ae([this.view.counter],this.trace.history)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){return(this.view.presented??Ve).filter(t=>Object.hasOwn(G,t))}set(t){this.options.scene.set(ie(t,this.options.part))}#i(){let t=yt(this.options.scene.scene,this.options.part);JSON.stringify(t)!==JSON.stringify(this.view)&&(this.view=t,this.render())}#a(){let t=()=>this.set({presented:this.#e.filter(s=>s.checked).map(s=>s.value)});this.#e=Object.keys(G).filter(s=>wt(s,this.trace)).map(s=>f("input",{type:"checkbox",value:s,onchange:t}));let n=Q(j("Panels",null),this.#e.map(s=>f("label",{class:"fv-row"},s,G[s.value].name)));return n.classList.add("fv-while-presenting"),n}#r(){let{present:t}=this.view,n=t?this.presented:this.options.panels??Jt,s=JSON.stringify([t,n]);if(s===this.#s)return;this.#s=s,this.root.classList.toggle("fv-presenting",t),this.presentButton.textContent=t?"Exit":"Present";for(let i of this.#e)i.checked=this.presented.includes(i.value);for(let i of this.cards)i.dispose();let{cards:o,rows:a}=Qt(this,n);this.cards=o,P(this.board,a)}moment(){let{step:t,trace:n,options:s}=this,o=!!this.view.quiz,a=o?this.isAsking:!!s.pending&&t===this.last&&t<n.goods.length,i=a?t:t-1,r=s.preview??n.algorithm.foresight,l=i<0?0:Math.min(n.goods.length,i+1+r);return{t,current:i,isPending:a,seenUntil:s.showsAll?n.goods.length:l,focus:this.focus,isQuiz:o,hidesFuture:o||!!s.pending||this.last<n.m}}#l({t,isPending:n}){let{trace:s}=this;if(n)return[s.announcements[t]," ",f("b",{},"Who gets this good?")];if(t){let a=f("b",{},V(s.reasons,t-1));return[te(this,t),s.announcements[t-1]," ",a]}let o=s.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[this.options.intro," ",f("b",{},o)]}render(){this.#r();let{trace:t,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??"",s.t?n.dataset.recipient=t.agents[t.recipients[s.t-1]].name:delete n.dataset.recipient,P(this.narration,this.#l(s)),this.quizButton.ariaPressed=String(s.isQuiz),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&P(this.quizBar,ee(this)),this.transport.draw(s);for(let o of this.cards)o.draw()}#o(t){this.set({step:_(t,0,this.last),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}jump(t){this.pause(),this.#o(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Re/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),s)}this.#o(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{}),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};var it=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#t])n()}subscribe(t,n){this.#t.add(t),n?.addEventListener("abort",()=>this.#t.delete(t))}};var $t=document.getElementById("player"),re=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||$t.dataset.scene)),at=new it(re());at.subscribe(Mt(()=>history.replaceState(null,"",`#${new URLSearchParams({v:"2",...at.scene})}`)));addEventListener("hashchange",()=>at.replace(re()));document.head.append(f("style",{},kt,St));var qe=await It($t.dataset.payload??"");new ot($t,qe,{scene:at,part:"",plotly:Promise.resolve(window.Plotly),tools:!0});
