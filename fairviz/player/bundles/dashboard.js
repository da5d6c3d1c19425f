// Built by `make bundle`. Edit the sources, not this file.
var ie=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;function Pt(e,t,s){for(let[n,o]of Object.entries(t))o==null||o===!1||(n.startsWith("on")?e.addEventListener(n.slice(2),o):e.setAttribute(n,o===!0?"":o));return e.append(...s.flat(1/0).filter(n=>n||n===0)),e}function c(e,t={},...s){return Pt(document.createElement(e),t,s)}function w(e,t={},...s){return Pt(document.createElementNS("http://www.w3.org/2000/svg",e),t,s)}function N(e,...t){e.replaceChildren(),Pt(e,{},t)}function mt(e,...t){let s=t.flat(1/0).filter(Boolean),n=[...e.children];if(s.length!==n.length||s.some((o,i)=>o.parentNode&&o!==n[i])){e.replaceChildren(...s);return}s.forEach((o,i)=>o.isEqualNode(n[i])||n[i].replaceWith(o))}function J(e,t){let s=Array.from(e);return s.length>t?`${s.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var q=(e,t,s)=>Math.max(t,Math.min(s,e)),_=(e,t=0)=>Array.from({length:Math.max(0,e)},(s,n)=>t+n),ys={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function et(e){return w("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},w("path",{d:ys[e]}))}function D(e,t,s,n={}){return c("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:s},...n},et(e))}function E(e,t,s={}){return c("button",{type:"button",class:"fv-button",onclick:t,...s},e)}function vt(e,t,s){let n=t.map(([r,a,l])=>E(a,()=>s(r),{class:"fv-tab",title:l}));return{element:c("div",{class:"fv-tabs",role:"group","aria-label":e},n),show:r=>n.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function W(e,...t){let s=c("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=s,s.addEventListener("beforetoggle",()=>{let n=e.getBoundingClientRect();s.style.top=`${Math.min(n.bottom+4,innerHeight-140)}px`;let o=n.right>innerWidth/2?["right",innerWidth-n.right]:["left",n.left];Object.assign(s.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),c("span",{class:"fv-popup"},e,s)}var Ss="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",$s="button, a, summary, select, input, [role=button], [role=tab]";function ks(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function re(e,t){let s=window.fairvizPage??={},n=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});n("pointerdown",()=>s.isTabbing=!1),n("keyup",o=>o.key===" "&&s.tookSpace&&o.preventDefault()),n("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(s.isTabbing=!0),s.tookSpace=!1,o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(ks(i)||i.closest("[role=listbox]")||s.isTabbing&&i.closest(o.key===" "?$s:Ss)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!e.root.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),o.stopPropagation(),s.tookSpace=o.key===" ",r())})}function U(e,t,s){let n=w("svg",{role:"img"}),o=c("div",{class:"fv-canvas",tabindex:"-1"},n),i=c("p",{class:"fv-caption"});return{title:e,help:t,element:c("div",{class:"fv-view"},o,i),canvas:o,picture:n,draw(r,a){let{shapes:l,note:d="",label:f,height:h=a.height,reveal:u}=s(r,a),m={width:a.width,height:h,viewBox:`0 0 ${a.width} ${h}`,"aria-label":f};for(let[p,g]of Object.entries(m))n.getAttribute(p)!==String(g)&&n.setAttribute(p,g);mt(n,l),i.title!==d&&(i.title=i.textContent=d),o.tabIndex=h>a.height?0:-1,h>a.height&&u!==void 0&&(o.scrollTop=u-a.height/2)}}}function M(e,t,s,n={}){return w("text",{x:e,y:t,dy:"0.35em",...n},s)}function gt(e,t,s=.25){let n=Math.max(...e.agents.map(o=>o.name.length));return Math.min(t.width*s,(n*.58+1.6)*t.em)}function ct(e,t,s,n,o={}){return w("g",o,w("title",{},`${e.name}: ${e.range}`),w("circle",{cx:.45*n,cy:t,r:.33*n,fill:e.colour}),M(1.1*n,t,J(e.name,Math.floor((s-1.2*n)/(.56*n))),{class:"fv-name"}))}function wt(e,{x:t,y:s,width:n,height:o,text:i,isHigh:r,ring:a,size:l}){let d=h=>({x:t+h,y:s+h,width:n-2*h,height:o-2*h}),f=o>20?3.5:2;return[w("rect",{...d(f),rx:3,class:r?null:"fv-low",fill:r?e.colour:null}),i&&M(t+n/2,s+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&w("rect",{...d(1.2),rx:6,class:`fv-ring ${a}`})]}function st(e,...t){return[c("span",{class:"fv-tag",style:`background:${e.colour};color:${e.ink}`,"aria-hidden":"true"},e.tag),c("span",{class:"fv-who"},e.name),t]}var Os=8,ae=5;function Dt(e,{from:t,to:s,own:n,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[s].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,n)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function Es(e,t,s,n,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*n,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*n},a=(m,p,g=0)=>{let v=Math.atan2(r.y-m.y,r.x-m.x)+g;return{x:m.x+p*Math.cos(v),y:m.y+p*Math.sin(v)}},[l,d]=[a(e,s+2),a(t,s+3)],f=a(d,.6*n),h=[d,a(d,.85*n,.42),a(d,.85*n,-.42)],u=m=>.4225*l[m]+.455*r[m]+.1225*f[m];return[w("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${f.x} ${f.y}`}),w("polygon",{points:h.map(({x:m,y:p})=>`${m},${p}`).join(" ")}),o&&M(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function Ms(e,t,s,{width:n,height:o,em:i}){let{trace:r}=e,a=(r.n>6?1:1.2)*i,l={x:Math.min(n/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},d=r.agents.map((u,m)=>{let p=2*Math.PI*(m-(r.n%2?0:.5))/r.n,g={1:0,4:1.25}[r.n]??1;return{x:n/2+g*l.x*Math.sin(p),y:o/2-g*l.y*Math.cos(p)}}),f=s.map(u=>{let m=r.n<=ae&&r.text(u.from,u.worth-u.own,6);return w("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},w("title",{},Dt(r,u)),Es(d[u.from],d[u.to],a,i,m))}),h=r.agents.map((u,m)=>{let{x:p,y:g}=d[m],v=r.n>5&&Math.abs(g-o/2)<.65*l.y,b=Math.sign(p-n/2);return w("g",{class:"fv-pick",onclick:()=>e.focusOn(m)},t>0&&r.recipients[t-1]===m&&w("circle",{cx:p,cy:g,r:a+2,class:"fv-ring"}),w("circle",{cx:p,cy:g,r:a,fill:u.colour}),M(p,g,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),v?M(p+b*(a+4),g,J(u.name,Math.max(3,Math.floor((n/2-Math.abs(p-n/2)-a)/(.55*i)))),{"text-anchor":b>0?"start":"end"}):M(p,g+(g<o/2-1?-1:1)*(a+.8*i),J(u.name,12),{class:"fv-value fv-halo"}))});return[w("g",{},f),h]}function Ts(e,t,{width:s,height:n,em:o}){let i=1.6*o,r=(Math.min(s,n)-i)/e.n,a=(s-i-r*e.n)/2+i,l=Math.ceil(o/r),d=e.agents.map((h,u)=>u%l===0&&[M(a-i/2,i+(u+.5)*r,h.tag,{class:"fv-value fv-small"}),M(a+(u+.5)*r,i/2,h.tag,{class:"fv-value fv-small"})]),f=t.map(h=>{let u=h.beyond?.04*r:.25*r,m={x:a+h.to*r+u,y:i+h.from*r+u,width:r-2*u,height:r-2*u};return w("rect",{...m,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},w("title",{},Dt(e,h)))});return[w("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),d,f]}function le(e){let{trace:t}=e,s=t.n<=Os,n="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=s?`An arrow points at the envied${t.n<=ae?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return U("Envy",n,({t:i},r)=>{let a=t.envies(i);return{shapes:s?Ms(e,i,a,r):Ts(t,a,r),note:a.length?o:"Nobody envies anybody.",label:a.slice(0,12).map(l=>Dt(t,l)).join(" ")||"Nobody envies anybody."}})}var Ns=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Ls(e,t){let s=e.cloneNode(!0),n=s.querySelectorAll("*"),o=c("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let d of Ns){let f=l.getPropertyValue(d);n[a].style.setProperty(d,f.startsWith("color(")?i(f):f)}}),s.prepend(w("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(s))}`}async function As(e){let t=c("img",{src:e});await t.decode();let s=c("canvas",{width:3*t.width,height:3*t.height});return s.getContext("2d").drawImage(t,0,0,s.width,s.height),s.toDataURL("image/png")}async function ce(e,t,s){let n;t.image?n=await t.image(s,e.step):(n=Ls(t.picture,getComputedStyle(e.root).backgroundColor),s==="png"&&(n=await As(n))),c("a",{href:n,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${s}`}).click()}var Cs=9999n;function he(e,t){let[s,n]=[BigInt(e),BigInt(t)];for(;n;)[s,n]=[n,s%n];return[BigInt(e)/s,BigInt(t)/s]}function ht(e,t){if(t==="1")return String(e);let[s,n]=he(e,t);if(n===1n)return String(s);let o=10n**BigInt(30);if(o%n)return`${s}/${n}`;let i=String(s%n*o/n).padStart(30,"0");return`${s/n}.${i.replace(/0+$/,"")}`}function fe(e,t){let[s,n]=he(e,t);return n>Cs?`\u2248${(Number(s)/Number(n)).toPrecision(4)}`:n===1n?String(s):`${s}/${n}`}function de(e,t,s){let n=ht(e,t);if(n.length<=s)return n;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function ue({top:e,bottom:t,upper:s,isRatio:n},o,i){let[r,a,l]=[e,t,s??t].map(h=>BigInt(h[o][i]));if(!l)return{text:"nothing owed yet",size:null};let d=h=>n?fe(r,h):ht(r,String(h));return{text:a===l||!r?d(l):`${d(l)} to ${d(a)}`,size:Number(r)/Number(l)}}var pe=e=>Uint8Array.from(atob(e),t=>t.charCodeAt(0));async function me(e){let t=new Blob([pe(e)]).stream().pipeThrough(new DecompressionStream("gzip"));return new Vt(await new Response(t).json())}var qt=e=>new Float32Array(pe(e.floats).buffer),H=(e,t)=>e.items[e.at[t]];function zs(e,t){let[s,n]=[0,e.length];for(;s<n;){let o=s+n>>1;e[o]<t?s=o+1:n=o}return s}var Vt=class{constructor(t){Object.assign(this,t),this.n=this.agents.length,this.m=this.recipients.length,this.goodsOf=this.agents.map(()=>[]),this.recipients.forEach((s,n)=>this.goodsOf[s].push(n)),this.agents.forEach((s,n)=>s.tag=this.tags[n])}isHigh(t,s){return this.high[t][s]==="1"}text(t,s,n=1/0){let{scale:o}=this.agents[t];return n===1/0?ht(s,o):de(s,o,n)}heldCount(t,s){return zs(this.goodsOf[t],s)}bundle(t,s){return this.goodsOf[t].slice(0,this.heldCount(t,s))}envies(t){let s=[];for(let n=0;n<this.n;n++){let o=this.goodsOf[n][this.heldCount(n,t)-1];for(let i=0;o!==void 0&&i<this.n;i++){let r=BigInt(this.own[i][t]),a=BigInt(this.grown.ef[i][o]);a>r&&s.push({from:i,to:n,own:r,worth:a,beyond:BigInt(this.grown.ef1[i][o])>r})}}return s}share(t,s){return[this.shareLower,this.shareUpper??this.shareLower].map(n=>BigInt(n[t][s]))}ratio(t,s,n){return ue(this.measures[t],s,n)}split(t,s){let{levels:n,kinds:o,counts:i,joins:r,resplits:a}=this.splits[t];if(n)return o.flatMap((f,h)=>_(i[h][s]).map(()=>n.map((u,m)=>[u,f[m][s]])));let l=Math.max(0,...Object.keys(a).map(Number).filter(f=>f<=s)),d=_(this.n).map(()=>[]);return(a[l]??[]).concat(r.slice(l,s)).forEach((f,h)=>d[f].push(h)),d.map(f=>this.tally(t,f))}tally(t,s){let n=new Map;for(let o of s)n.set(this.values[t][o],(n.get(this.values[t][o])??0)+1);return[...n].sort((o,i)=>Number(i[0])-Number(o[0]))}period(t){return t?H(this.panels.periods,t-1):""}};var js=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],_s=24;function Wt(e,t,s,n){let o=c("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=n(i);mt(o,r.length?r:c("li",{class:"fv-muted"},s))}}}function ve({trace:e}){return Wt("Guarantees","What the paper proves for this algorithm, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:s})=>e.guarantees.map(({title:n,help:o,status:i,readings:r,covers:a})=>{let[l,d,f]=js[i[s]];return c("li",{class:`fv-guarantee ${f}`,title:o},c("span",{class:"fv-sign",role:"img","aria-label":d},l),c("span",{},c("b",{},[n,H(a,s)].filter(Boolean).join(". "))," ",c("span",{class:"fv-muted"},(i[s]===2?"Undecided. ":"")+H(r,s))))}))}function ge({trace:e}){return Wt("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t})=>e.agents.map((s,n)=>{let o=e.bundle(n,t),i=o.slice(-_s).map(a=>c("span",{class:a===t-1?"fv-good fv-latest":"fv-good",style:e.isHigh(n,a)?`background:${s.colour};color:${s.ink};font-weight:600`:null,title:`Good ${a+1}, worth ${e.text(n,e.values[n][a])}`},e.goods[a])),r=o.length-i.length;return c("li",{class:"fv-row fv-bundle"},st(s,c("span",{class:"fv-muted"},`${o.length} good${o.length===1?"":"s"}, worth ${e.text(n,e.own[n][t])}`)),r>0&&"\u2026",i)}))}function we({trace:e}){return Wt("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s})=>e.algorithm.code.map(({text:n,rule:o,depth:i})=>{let r=s>0&&(!o||H(e.rules,s-1).includes(o));return c("li",{class:r?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*i}em`,"aria-current":r&&"step"},n)}))}var be=7;function Is(e,t,s){if(e<=t)return _(e);let n=Math.max(1,Math.floor(t/2)),o=Math.floor((s-t/6)/n)*n;return _(t,q(o,0,e-t))}function Rs(e,t){let n=_(e.n).filter(o=>e.agents[o].roundsTo).map(o=>{let{name:i,roundsTo:r}=e.agents[o],a=e.isHigh(o,t);return`${i} ${e.text(o,e.values[o][t])} \u2192 ${r[+a]} (${a?"high":"low"})`});return n.length?`Good ${t+1} rounded: ${n.join(", ")}.`:""}function xe(e){let{trace:t}=e,s=t.goods.length,n=Math.max(1,...t.values.map((r,a)=>[...new Set(r)].slice(0,200).reduce((l,d)=>Math.max(l,t.text(a,d,be).length),1))),o="Each row is an agent and each column a good. A cell is that agent's value for that good.",i=new Map;return U("The stream",o,({t:r,current:a,seenUntil:l,hidesFuture:d},f)=>{let{em:h}=f,u=1.5*h,m=q((f.height-u-1)/t.n,1.25*h,3*h),p=m>=2.1*h&&f.width>34*h,g=Math.max(...t.agents.map(O=>O.range.length))*.42*h+1.5*h,v=Math.max(gt(t,f),p?Math.min(g,f.width*.25):0),b=Math.min(h,m*.62),y=Math.max(1.85*h,n*.6*b+.8*h,String(s).length*.5*h+6),T=Math.max(1,Math.floor((f.width-v)/y)),S=Is(s,T,Math.max(0,a)),x=Math.min(Math.max(3.2*h,y),(f.width-v-2)/Math.max(1,S.length)),$=u+t.n*m,A=i;i=new Map;let R=S.map((O,B)=>{let j=v+B*x,P=O>=l,Z=O>=r&&O!==a&&!P,F=[O,j,x,m,h,P,Z,O<r,O===a,d].join();if(A.has(F))return i.set(F,A.get(F)).get(F);let It={x:j+.5,y:.5,width:x-1,height:$-1,rx:6},tt=t.agents.map((Rt,Q)=>wt(Rt,{x:j,y:u+Q*m,width:x,height:m,size:b,text:P&&d?"":t.text(Q,t.values[Q][O],be),isHigh:!(P&&d)&&t.isHigh(Q,O),ring:O<r&&t.recipients[O]===Q&&"fv-given"})),pt=w("g",{class:P?"fv-column fv-veiled":"fv-column",onclick:()=>e.jump(O+1)},w("title",{},t.goods[O]),w("rect",{...It,class:O===a?"fv-now":Z?"fv-preview":"fv-blank"}),M(j+x/2,u/2+1,O===a&&O>=r?`${O+1}?`:O+1,{class:O===a?"fv-value fv-small fv-strong":"fv-value fv-small fv-muted"}),tt);return i.set(F,pt),pt}),C=t.agents.map((O,B)=>{let j=u+(B+.5)*m;return[ct(O,p?j-.4*h:j,v,h,{class:"fv-pick",onclick:()=>e.focusOn(B)}),p&&M(1.1*h,j+.6*h,J(O.range,Math.floor((v-h)/(.4*h))),{class:"fv-small fv-muted"})]}),z=S.length<s?` Goods ${S[0]+1} to ${S.at(-1)+1} of ${s}.`:"",I=`Coloured: high for that agent. Ringed: who got it.${l>a+1?" Dashed: seen in advance.":""}${d?"":" Faded: yet to come."}`;return{shapes:[R,C],height:Math.max($,f.height),reveal:r?u+t.recipients[r-1]*m:0,label:`The values of ${s} goods to ${t.n} agents`,note:s?(a>=0&&Rs(t,a)||I)+z:"No goods yet."}})}var Bs=8;function Ps(e){return e.data.map(t=>({...t,...t.x&&{x:qt(t.x)},y:qt(t.y)}))}function ye(e,t,s,n,o){let{trace:i}=e,r=e[t],a="",l=Promise.resolve(),d=c("div",{class:"fv-plot","aria-hidden":"true"}),[f,h]=[c("div",{class:"fv-veil"}),c("div",{class:"fv-dots","aria-hidden":"true"})],u=c("div",{class:"fv-area"},f),m=c("div",{class:"fv-canvas fv-chart"},d,u,h),p=i.agents.map(()=>c("b",{})),g=c("span",{class:"fv-muted"}),v=c("div",{class:"fv-legend"},i.agents.map((S,x)=>E(st(S,p[x]),()=>e.focusOn(x),{class:"fv-chip",title:`Show ${S.name}'s maximin share`})),g),b=vt(s,Object.entries(o).map(([S,x])=>[S,x.label,x.help]),S=>e.set({[t]:S}));u.addEventListener("click",S=>{let x=u.getBoundingClientRect();e.jump(Math.round((S.clientX-x.left)/x.width*o[r].chart.layout.xaxis.range[1]))});function y({width:S,height:x,em:$}){let{chart:A}=o[r],R={l:Math.round(3.3*$),r:Math.round($),t:Math.round(.6*$),b:Math.round(2.7*$)},C={size:.85*$,family:getComputedStyle(m).fontFamily},z="rgba(0,0,0,0)",I={...structuredClone(A.layout),width:S,height:x,margin:R,font:C,showlegend:!1,paper_bgcolor:z,plot_bgcolor:z};return{data:Ps(A),layout:I}}function T(S){let{data:x,layout:$}=y(S),{l:A,r:R,t:C,b:z}=$.margin;u.style.inset=h.style.inset=`${C}px ${R}px ${z}px ${A}px`,b.show(r),g.textContent=o[r].promised?`\u254C\u254C ${o[r].promised}`:"";let I=r;l=l.then(()=>e.plotly).then(O=>e.isAlive&&O.react(d,x,$,{staticPlot:!0}).then(()=>m.dataset.drawn=I),()=>N(d,"The chart library did not load. Reload the page to try again."))}return{title:s,help:n,canvas:m,controls:b.element,element:c("div",{class:"fv-view"},m,v),dispose:()=>l.then(()=>e.plotly).then(S=>S.purge(d),()=>{}),draw({t:S,hidesFuture:x},$){r=e[t];let A=JSON.stringify([r,$]);a!==A&&T($),a=A;let{xaxis:R,yaxis:C}=o[r].chart.layout,z=100*S/R.range[1];f.style.transform=`translateX(${z}%)`,f.classList.toggle("fv-opaque",x);let I=[],O=i.agents.map((j,P)=>o[r].reading(P,S)),B=O.map(({text:j,size:P},Z)=>{if(p[Z].textContent=P===null?"\u2013":j,p[Z].title=j,P===null||i.n>Bs)return null;let F=q((P-C.range[0])/(C.range[1]-C.range[0]),0,1),It=I.filter(Bt=>Math.abs(Bt.up-F)*($.height-3.3*$.em)<$.em).map(Bt=>Bt.slot),tt=0;for(;It.includes(tt);)tt++;I.push({up:F,slot:tt});let{colour:pt,ink:Rt,tag:Q}=i.agents[Z],bs=tt*.85*$.em*(z>70?-1:1);return c("span",{class:"fv-tag",style:`left:calc(${z}% + ${bs}px);bottom:${100*F}%;background:${pt};color:${Rt}`},Q)});N(h,B,O.every(({size:j})=>j===null)&&c("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet"))},async image(S,x){let{data:$,layout:A}=y({width:960,height:540,em:20}),R=getComputedStyle(e.root);return Object.assign(A,{showlegend:!0,shapes:[{type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:"#858b97",width:1}}],paper_bgcolor:R.backgroundColor}),A.font.color=R.color,(await e.plotly).toImage({data:$,layout:A},{format:S,width:960,height:540,scale:S==="png"?2:1})}}}function Se(e){let{trace:t}=e,s=Object.entries(t.measures).map(([o,i])=>[o,{...i,reading:(r,a)=>t.ratio(o,r,a)}]),n=["How fair the allocation is to each agent. A ratio of 1 is fair; less is not.",...s.map(([,o])=>`${o.label}: ${o.help}`)].join(`
`);return ye(e,"measure","Fairness",n,Object.fromEntries(s))}function $e(e){let{trace:t}=e,s=Object.entries(t.history).map(([o,i])=>{let r=(a,l)=>({text:String(t.states[l][o][a]),size:t.states[l][o][a]});return[o,{label:o,help:t.algorithm.counters[o],chart:i,reading:r}]}),n=["The algorithm's counters at the end of each step.",...s.map(([o,i])=>`${o}: ${i.help}`)].join(`
`);return ye(e,"counter","History",n,Object.fromEntries(s))}var Ds=8,Ut=e=>e.reduce((t,[s,n])=>t+BigInt(s)*BigInt(n),0n);function Vs(e,t,s,{x:n,y:o,height:i,perUnit:r,em:a,isHeld:l}){let d=e.agents[t],f=n;return s.filter(([h,u])=>u&&Number(h)).map(([h,u])=>{let m=Number(h)*r>=4?u:1,p=Number(h)*u*r/m,g=(m<u?`${u} \xD7 `:"")+e.text(t,h,7);return _(m).map(()=>(f+=p,[w("rect",{x:f-p,y:o,width:Math.max(.5,p-1.5),height:i,rx:2,fill:d.colour,"fill-opacity":l?1:.35}),p>g.length*.5*a+2&&M(f-p/2-.75,o+i/2,g,{class:"fv-value fv-small",style:l?`fill:${d.ink}`:null})]))})}function qs(e,t,s){let{name:n}=e.agents[t],[o,i]=e.share(t,s).map(l=>e.text(t,l)),r=`${n} holds ${e.text(t,e.own[t][s])}`;if(i==="0")return`However ${n} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,s).text;return o===i?`In ${n}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function ke(e){let{trace:t}=e,s="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",n=c("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(n.selectedIndex)},t.agents.map(i=>c("option",{},i.name))),o=U("Maximin share",s,({t:i,focus:r},a)=>{n.selectedIndex=r;let{em:l}=a,d=t.split(r,i).sort((x,$)=>Number(Ut($)-Ut(x))).slice(-Ds),f=[...d,t.tally(r,t.bundle(r,i))],h=f.map(Ut),u=h.map(x=>t.text(r,x,8)),m=(a.width-(Math.max(...u.map(x=>x.length))*.6+1)*l)/Math.max(1,...h.map(Number)),p=Math.min(3.2*l,(a.height-3.2*l)/f.length),g=x=>(x<d.length?1.4:3)*l+x*p,v=f.map((x,$)=>[w("rect",{x:0,y:g($),width:2,height:p-3,class:"fv-heat"}),Vs(t,r,x,{x:2,y:g($),height:p-3,perUnit:m,em:l,isHeld:$===d.length}),M(a.width,g($)+p/2-1.5,u[$],{"text-anchor":"end",class:$>=d.length-1?"fv-strong":"fv-muted"})]),b=1.25+Number(h[d.length-1])*m,y=d.length<t.n?`its ${d.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,T=t.share(r,i),S=qs(t,r,i);return{shapes:[M(0,.6*l,`The best split${T[0]===T[1]?"":" found"}: ${y}`,{class:"fv-small fv-muted"}),M(0,g(d.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),v,b>2&&w("path",{d:`M${b} ${1.2*l}V${g(d.length)+p}`,class:"fv-ring fv-promised"})],note:S,label:S}});return o.element.classList.add("fv-wordy"),o.element.prepend(c("label",{class:"fv-row"},"As seen by",n)),o}function Oe({trace:e}){let t="Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",s=e.states.reduce((n,o)=>Math.max(n,...o.H),e.n);return U("Staircase",t,({t:n},{width:o,height:i,em:r})=>{let{H:a}=e.states[n],l=_(e.n).sort((v,b)=>a[v]-a[b]),d=Math.min(s,3*e.n),[f,h]=[o/e.n,i-1.5*r],u=v=>h-Math.min(v,d)/d*(h-1.4*r),m=f>1.4*r,p=l.map((v,b)=>[w("rect",{x:(b+.22)*f,y:u(a[v]),width:.56*f,height:h-u(a[v]),rx:2,fill:e.agents[v].colour}),m&&M((b+.5)*f,u(a[v])-.7*r,a[v]>d?`${a[v]} \u2191`:a[v],{class:"fv-value fv-strong"}),m&&M((b+.5)*f,h+.8*r,f>4*r?e.agents[v].name.slice(0,8):e.agents[v].tag,{class:"fv-value"}),f>3.5*r&&M(b*f+3,u(b+1)+.7*r,b+1,{class:"fv-small fv-muted"})]),g=`M0 ${h}${l.map((v,b)=>`V${u(b+1)}H${(b+1)*f}`).join("")}V${h}`;return{shapes:[w("path",{d:g,class:"fv-low"}),p,w("path",{d:g,class:"fv-ring"})],note:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${l.map(v=>a[v]).join(", ")}`}})}function Ee(e,t){let s=1.5*t.em,n=q((t.height-s)/e.n,1.25*t.em,3*t.em);return{top:s,rowHeight:n,left:gt(e,t),height:Math.max(t.height,s+e.n*n)}}function Ws(e,{t,isPending:s},n,o,i){let{top:r,rowHeight:a,left:l,height:d}=Ee(e,n),{em:f}=n,h=(n.width-l)/o.length,u=a>=2*f,m=o.map(({name:v,help:b=""},y)=>w("g",{},w("title",{},b),M(l+y*h,r/2,[w("tspan",{class:"fv-strong"},v),w("tspan",{class:"fv-muted fv-small",dx:5},J(b.split(/[.:]/)[0].toLowerCase(),Math.floor(h/(.4*f)-1.4*v.length-1)))]))),p=e.agents.map((v,b)=>{let y=r+(b+.5)*a,T=o.map(({key:x,most:$,levels:A},R)=>{let C=A(b).slice(s?-1:0).filter((B,j,P)=>!j||B.text!==P[j-1].text),z=l+R*h,I=u?h-f:Math.max(f,h-6.6*f),O=B=>({x:z,y:u?y+.3*f:y-.25*f,width:I*Math.max(0,B.size)/$,height:.5*f,rx:2});return[w("rect",{...O({size:$}),class:"fv-low"}),w("rect",{...O(C.at(-1)),fill:v.colour}),w("rect",{...O(C[0]),class:"fv-before"}),w("text",{x:u?z:z+I+4,y:u?y-.4*f:y,dy:"0.35em",class:u?null:"fv-small"},w("tspan",{class:"fv-muted"},C.slice(0,-1).map(B=>`${B.text} \u2192 `).join("")),w("tspan",{class:"fv-strong","data-counter":x,"data-agent":b},C.at(-1).text))]}),S=t>0&&!s&&e.recipients[t-1]===b;return[w("rect",{x:0,y:y-a/2,width:n.width,height:a,rx:6,class:S?"fv-now":"fv-blank"}),w("g",{class:i.includes(b)?"fv-out":null},ct(v,y,l,f),T)]}),g=o.map(({name:v,levels:b})=>`${v}: ${e.agents.map((y,T)=>`${y.name} ${b(T).at(-1).text}`).join(", ")}`).join(". ");return{shapes:[m,p],height:d,label:g,reveal:t?r+e.recipients[t-1]*a:0}}function Us(e,{t,isQuiz:s},n,[o,i,r]){let{top:a,rowHeight:l,left:d,height:f}=Ee(e,n),{em:h}=n,{weights:u}=e.panels,m=d+(u.length?1.5*h:0),p=Math.min(5*h,(n.width-m-2)/i.length),g=Math.min(.9*h,l*.6,p/3.3),v=i.map((S,x)=>p>1.6*h&&M(m+(x+.5)*p,a/2,p>4*h?`good ${o+x}`:o+x,{class:`fv-value fv-small ${o+x===t?"fv-strong":"fv-muted"}`})),b=r.map((S,x)=>{let $=a+x*l,A=i.map((R,C)=>{let z=o-1+C,I=e.isHigh(S,z),O=u.length?u[x][+I]:I?"high":"low",B=R===S&&(z<t?"fv-given":!s&&"fv-promised");return wt(e.agents[S],{x:m+C*p,y:$,width:p,height:l,text:g>=8&&O,isHigh:I,ring:B,size:g})});return[u.length>0&&M(0,$+l/2,`${x+1}.`,{class:"fv-muted fv-small"}),ct(e.agents[S],$+l/2,d,h,{transform:`translate(${m-d})`}),A]}),y=w("rect",{x:m+(t-o)*p,y:0,width:p,height:a+e.n*l,rx:6,class:"fv-now"}),T=`Order: ${r.map(S=>e.agents[S].name).join(", ")}`;return{shapes:[y,v,b],height:f,label:T,reveal:a+r.indexOf(e.recipients[t-1])*l}}function Me({trace:e}){let{counters:t,summary:s}=e.algorithm,n=Object.keys(t),o=Object.fromEntries(n.map(l=>[l,e.states.reduce((d,f)=>Math.max(d,...f[l]),1)])),i=e.panels.blocks.items.some(Boolean),r=i?"The matching":n.length?"The counters":"Value held",a=i?"The goods decided together. A solid ring is a good given; a dashed ring is a promise.":n.map(l=>`${l}: ${t[l]}`).join(`
`)||"What each bundle is worth to its owner.";return U(r,a,(l,d)=>{let{t:f}=l,h=Math.max(0,f-1),u=f?H(e.panels.captions,f-1):s,m=f&&H(e.panels.blocks,f-1);if(m)return{...Us(e,l,d,m),note:u};let p=f&&e.panels.compared[f-1]||{},g=n.map(y=>({key:y,name:y,help:t[y],most:o[y],levels:T=>[e.states[h][y][T],p[y]?.[T]??e.states[f][y][T],e.states[f][y][T]].map(S=>({size:S,text:String(S)}))})),v=(y,T)=>({size:Number(e.own[y][T])/Number(e.agents[y].scale),text:e.text(y,e.own[y][T],12)}),b={key:"value",name:"By the agent's own values",most:Math.max(..._(e.n).map(y=>v(y,e.m).size))||1,levels:y=>[v(y,h),v(y,f)]};return{...Ws(e,l,d,g.length?g:[b],f?e.panels.sittingOut[f-1]:[]),note:u}})}var X={stream:{name:"Stream",make:xe},state:{name:"Counters or matching",make:Me},envy:{name:"Envy",make:le},ratios:{name:"Fairness",make:Se},guarantees:{name:"Guarantees",make:ve},share:{name:"Share",make:ke},bundles:{name:"Bundles",make:ge},code:{name:"Code",make:we},history:{name:"History",make:$e,suits:e=>Object.keys(e.history).length>0},staircase:{name:"Staircase",make:Oe,suits:e=>e.algorithm.hasStaircase}},Te=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Hs=3,Gt=(e,t)=>X[e].suits?.(t)??!0,Ht=class{constructor(t,s){Object.assign(this,{player:t,keys:s,views:{}}),this.body=c("div",{class:"fv-body"}),this.tools=c("div",{class:"fv-tools"}),this.controls=c("div",{class:"fv-row"}),this.tabs=s.length>1&&vt("Details",s.map(o=>[o,X[o].name]),o=>t.set({panel:o})),this.heading=c("h2",{class:"fv-title"});let n=c("header",{},this.tabs?this.tabs.element:[this.heading,this.controls],this.tools);this.element=c("section",{class:`fv-card fv-card-${this.tabs?"details":s[0]}`},n,this.body),this.watcher=new ResizeObserver(()=>this.measure()&&this.draw()),this.show(this.wanted())}wanted(){return this.keys.includes(this.player.view.panel)?this.player.view.panel:this.keys[0]}show(t){let{player:s}=this,n=this.view=this.views[t]??=X[t].make(s);this.element.setAttribute("aria-label",n.title),this.heading.textContent=n.title,this.tabs&&this.tabs.show(t),N(this.controls,n.controls),N(this.body,this.tabs&&n.controls&&this.controls,n.element);let o=["svg","png"].map(i=>E(i.toUpperCase(),()=>ce(s,n,i)));N(this.tools,W(E("?",null,{class:"fv-tool","aria-label":`About ${n.title}`}),n.help.split(`
`).map(i=>c("p",{},i))),n.canvas&&W(D("save",`Save ${n.title} as an image`,null,{class:"fv-tool"}),c("div",{class:"fv-row"},"Save as",o))),this.box=null,this.watcher.disconnect(),n.canvas&&this.watcher.observe(n.canvas)}measure(){let{canvas:t}=this.view,s={width:t.clientWidth,height:t.clientHeight,em:parseFloat(getComputedStyle(t).fontSize)},n=JSON.stringify(s)!==JSON.stringify(this.box);return this.box=s,n}draw(){this.view!==this.views[this.wanted()]&&this.show(this.wanted()),this.view.canvas&&!this.box&&this.measure(),(!this.view.canvas||this.box.width>40&&this.box.height>40)&&this.view.draw(this.player.moment(),this.box)}dispose(){this.watcher.disconnect(),Object.values(this.views).forEach(t=>t.dispose?.())}};function Ne(e,t){let n=t.map(a=>[a].flat().filter(l=>Gt(l,e.trace))).filter(a=>a.length).map(a=>new Ht(e,a)),o=n.length>Hs?n.slice(0,Math.floor(n.length/2)):[],i=n.filter(a=>!o.includes(a)),r=[[o,"fv-upper"],[i,"fv-lower"]].filter(([a])=>a.length);return{cards:n,rows:r.map(([a,l])=>c("div",{class:`fv-cards ${l}`},a.map(d=>d.element)))}}function bt(e){let[t,s]=e.split("-").map(Number);return{good:t,agent:s}}var Le=e=>e.filter((t,s)=>e.findIndex(n=>bt(n).good===bt(t).good)===s),Ae=e=>e.length?bt(e[e.length-1]):null,Ce=(e,t,s)=>[...Le(e),`${t}-${s}`];function ze(e,t){let s=Le(e).map(bt);return{right:s.filter(({good:n,agent:o})=>t[n-1]===o).length,asked:s.length}}function je({trace:e,view:t},s){let n=t.quiz&&Ae(t.guesses);if(!n||n.good!==s||n.agent>=e.n)return null;let o=n.agent===e.recipients[s-1];return c("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[n.agent].name}. `)}function _e(e){let{trace:t,view:s,step:n}=e,o=f=>()=>{f(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=f=>e.set({step:n+1,quiz:"told",guesses:Ce(s.guesses,n+1,f)}),r=()=>t.agents.map((f,h)=>E(st(f),o(()=>i(h)))),a=()=>n<e.last?E("Next question",o(()=>e.next())):c("span",{},"That was the last good."),{right:l,asked:d}=ze(s.guesses,t.recipients);return[e.isAsking?r():a(),c("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${l} of ${d}`)]}var Ft=[.5,1,2,4,10],Gs=80;function Ie(e){let{trace:t}=e,s=D("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[D("first","First step",()=>e.jump(0)),D("back","Back",()=>e.back())],o=[D("next","Next",()=>e.next()),D("last","Last step",()=>e.jump(1/0))],i=c("select",{class:"fv-select","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:Ft[i.selectedIndex]})},Ft.map(p=>c("option",{},`${p}\xD7`))),r=c("input",{type:"range",min:0,max:t.m,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),a=p=>`left:${100*p/t.m}%`,l=_(t.m-1,1).filter(p=>t.period(p)!==t.period(p+1)),d=l.length<=Gs&&l.map(p=>c("span",{class:"fv-tick",style:a(p)})),f=t.marks.map(({t:p,sign:g,text:v})=>E(g,()=>e.jump(p),{class:"fv-mark",style:a(p),title:v,"aria-label":v})),h=c("div",{class:"fv-marks"},d,f),u=c("span",{class:"fv-position"}),m=!1;return{elements:[c("div",{class:"fv-row fv-buttons"},n,s,o,i),c("div",{class:"fv-timeline"},r,h),u],draw({t:p,hidesFuture:g,isPending:v}){let b=p?`Good ${p} of ${t.goods.length}`:"Start";u.textContent=v?`Good ${p+1} is waiting`:[b,t.period(p)].filter(Boolean).join(", "),r.value=p,i.selectedIndex=Ft.indexOf(e.view.speed),r.setAttribute("aria-valuetext",u.textContent),h.hidden=g,n.forEach(y=>y.classList.toggle("fv-spent",p===0)),o.forEach(y=>y.classList.toggle("fv-spent",p===e.last)),m!==e.isPlaying&&(m=e.isPlaying,N(s,et(m?"pause":"play")),s.title=s.ariaLabel=m?"Pause":"Play")}}}var Jt={step:null,measure:"",counter:"",panel:"",focus:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Kt=Object.keys(Jt),Re=e=>/^\d+$/.test(e)?Number(e):null,Be=e=>e.split("_").filter(Boolean),Fs={step:Re,focus:Re,speed:e=>Number(e)>0?Number(e):1,guesses:Be,presented:Be,present:e=>e==="1"||e==="true"};function Qt(e,t){let s=Kt.filter(n=>t+n in e).map(n=>[n,(Fs[n]??String)(e[t+n])]);return{...Jt,...Object.fromEntries(s)}}function Pe(e,t){let s=Object.entries(e).map(([n,o])=>{let i=Jt[n];return JSON.stringify(o)===JSON.stringify(i)?[t+n,null]:Array.isArray(o)?[t+n,o.join("_")]:[t+n,o===!0?"1":String(o)]});return Object.fromEntries(s)}var Js=1200,Ks=["stream","state","envy","ratios"],De=(e,t)=>e.find(s=>s&&Object.hasOwn(t,s))??Object.keys(t)[0],xt=class{cards=[];isPlaying=!1;isAlive=!0;#t=0;#e="";#s=new AbortController;#n=[];constructor(t,s,n){this.trace=s,this.options=n,this.plotly=n.plotly,this.view=Qt(n.scene.scene,n.part),this.last=Math.min(s.m,n.last??s.m),this.transport=Ie(this),this.narration=c("p",{class:"fv-narration",role:"status","aria-live":"polite","data-testid":"fairviz-narration"}),this.quizBar=c("div",{class:"fv-row fv-quiz"}),this.board=c("div",{class:"fv-board"}),this.quizButton=E("Quiz",()=>this.toggleQuiz(),{title:"Guess who gets each good"}),this.presentButton=E("Present",()=>this.present(!this.view.present),{title:"Fill the screen, in large type"});let o=n.tools&&[this.quizButton,this.#o(),this.presentButton];this.root=c("div",{class:n.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":s.algorithm.name,style:`--agents:${s.n}`},c("div",{class:"fv-toolbar"},this.transport.elements,c("div",{class:"fv-row"},o,n.extraTools)),this.narration,this.quizBar,this.board,s.notes.length>0&&!n.hidesNotes&&c("p",{class:"fv-notes"},s.notes.join(" "))),t.replaceChildren(this.root),this.render();let{signal:i}=this.#s;re(this,i),n.scene.subscribe(()=>this.#i(),i);let r=()=>document.fullscreenElement||this.set({present:!1});document.addEventListener("fullscreenchange",r,{signal:i})}get step(){return q(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get measure(){return De([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return De([this.view.counter],this.trace.history)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){return(this.view.presented??Ks).filter(t=>Object.hasOwn(X,t))}set(t){this.options.scene.set(Pe(t,this.options.part))}#i(){let t=Qt(this.options.scene.scene,this.options.part);JSON.stringify(t)!==JSON.stringify(this.view)&&(this.view=t,this.render())}#o(){let t=()=>this.set({presented:this.#n.filter(n=>n.checked).map(n=>n.value)});this.#n=Object.keys(X).filter(n=>Gt(n,this.trace)).map(n=>c("input",{type:"checkbox",value:n,onchange:t}));let s=W(E("Panels",null),this.#n.map(n=>c("label",{class:"fv-row"},n,X[n.value].name)));return s.classList.add("fv-while-presenting"),s}#a(){let{present:t}=this.view,s=t?this.presented:this.options.panels??Te,n=JSON.stringify([t,s]);if(n===this.#e)return;this.#e=n,this.root.classList.toggle("fv-presenting",t),this.presentButton.textContent=t?"Exit":"Present";for(let r of this.#n)r.checked=this.presented.includes(r.value);for(let r of this.cards)r.dispose();let{cards:o,rows:i}=Ne(this,s);this.cards=o,N(this.board,i)}moment(){let{step:t,trace:s,options:n}=this,o=!!this.view.quiz,i=o?this.isAsking:!!n.pending&&t===this.last&&t<s.goods.length,r=i?t:t-1,a=n.preview??s.algorithm.foresight,l=r<0?0:Math.min(s.goods.length,r+1+a);return{t,current:r,isPending:i,seenUntil:n.showsAll?s.goods.length:l,focus:this.focus,isQuiz:o,hidesFuture:o||!!n.pending||this.last<s.m}}#l({t,isPending:s}){let{trace:n}=this;if(s)return[n.announcements[t]," ",c("b",{},"Who gets this good?")];if(t){let i=c("b",{},H(n.reasons,t-1));return[je(this,t),n.announcements[t-1]," ",i]}let o=n.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[this.options.intro," ",c("b",{},o)]}render(){this.#a();let{trace:t,root:s}=this,n=this.moment();s.dataset.step=String(n.t),s.dataset.measure=this.measure,s.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??"",n.t?s.dataset.recipient=t.agents[t.recipients[n.t-1]].name:delete s.dataset.recipient,N(this.narration,this.#l(n)),this.quizButton.ariaPressed=String(n.isQuiz),this.quizBar.hidden=!n.isQuiz,n.isQuiz&&N(this.quizBar,_e(this)),this.transport.draw(n);for(let o of this.cards)o.draw()}#r(t){this.set({step:q(t,0,this.last),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}jump(t){this.pause(),this.#r(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=s=>{if(this.isPlaying=s<this.last,this.isPlaying){let n=Js/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),n)}this.#r(s)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{}),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort();for(let t of this.cards)t.dispose()}};var Ve=`.fv-player {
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
`;var qe=`.fv-editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.7em;
}
.fv-pager {
  margin-left: auto;
}
.fv-editor-scroll {
  max-height: 66vh;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 10px;
}
.fv-editor table {
  border-collapse: separate;
  border-spacing: 0;
  margin: 0 0.4em 0.5em 0;
}
.fv-editor th,
.fv-editor td {
  padding: 2px;
  border: 0;
  font-weight: 400;
  vertical-align: bottom;
}
.fv-editor thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--bg);
}
.fv-editor th:first-child {
  position: sticky;
  left: 0;
  z-index: 2;
  padding: 2px 0.7em 2px 0.3em;
  background: var(--bg);
}
.fv-editor thead th:first-child {
  z-index: 3;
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
.fv-agent {
  display: flex;
  align-items: center;
  gap: 4px;
  text-align: left;
}
.fv-agent-name {
  width: 8.5em;
}
input.fv-agent-name {
  border-left: 5px solid var(--colour);
  font-weight: 600;
}
.fv-level {
  width: 4.2em;
}
.fv-pager .fv-level {
  width: 6.5em;
}
.fv-editor .fv-cell {
  width: 5.2em;
  padding: 0 0.2em;
  text-align: center;
  overflow: hidden;
  text-overflow: ellipsis;
}
.fv-editor td .fv-cell {
  background: var(--faint);
  border-color: transparent;
}
.fv.fv-editor td .fv-high,
.fv.fv-editor td .fv-high:hover:enabled {
  background: var(--colour);
  color: var(--ink);
  border-color: transparent;
  font-weight: 700;
}
.fv.fv-editor td .fv-cell:hover:enabled {
  border-color: var(--text);
}
@media (max-width: 700px) {
  .fv-editor th:first-child {
    position: static;
  }
  .fv-agent-name {
    width: 5.5em;
  }
  .fv-level {
    width: 3em;
  }
}
.fv-stream-name {
  width: 15em;
  font-weight: 600 !important;
}
`;function G(e){return new Promise((t,s)=>{e.oncomplete=e.onsuccess=()=>t(e.result),e.onabort=e.onerror=()=>s(e.error)})}function nt(e,t){let s,n=()=>{if(s)return s;let o=indexedDB.open(e);return o.onupgradeneeded=()=>o.result.createObjectStore(t),s=G(o),s.then(i=>{i.onclose=()=>s=void 0},()=>{s=void 0}),s};return(o,i)=>n().then(r=>i(r.transaction(t,o).objectStore(t)))}var Xt;function ot(){return Xt||(Xt=nt("keyval-store","keyval")),Xt}function ft(e,t=ot()){return t("readonly",s=>G(s.get(e)))}function Yt(e,t,s=ot()){return s("readwrite",n=>(n.put(t,e),G(n.transaction)))}function We(e,t=ot()){return t("readwrite",s=>(s.delete(e),G(s.transaction)))}function Zt(e,t=ot()){return t("readwrite",s=>(e.forEach(n=>s.delete(n)),G(s.transaction)))}function Ue(e,t){return e.openCursor().onsuccess=function(){this.result&&(t(this.result),this.result.continue())},G(e.transaction)}function He(e=ot()){return e("readonly",t=>{if(t.getAllKeys)return G(t.getAllKeys());let s=[];return Ue(t,n=>s.push(n.key)).then(()=>s)})}function Ge(e=ot()){return e("readonly",t=>{if(t.getAll)return G(t.getAll());let s=[];return Ue(t,n=>s.push(n.value)).then(()=>s)})}var yt=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let s=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(s.filter(([,n])=>n!==null)))}replace(t){this.scene=t;for(let s of[...this.#t])s()}subscribe(t,s){this.#t.add(t),s?.addEventListener("abort",()=>this.#t.delete(t))}};var dt="s",Ys=[dt,"upload.file","upload.pasted"],Y=({page:e="explore"})=>e==="explore"?"":e,te=e=>Ys.map(t=>e[t]).filter(t=>t?.startsWith("~")),Zs=e=>e.slice(0,Math.max(0,e.indexOf(".")));function Fe(e,t){return Object.keys({...e,...t}).filter(s=>!Kt.includes(s.replace(/^board\./,""))).every(s=>e[s]===t[s])}function it(e,{shown:t,version:s,longest:n,streamReference:o},i,r=[]){let{page:a,[dt]:l,...d}=e,f=Object.entries(d).filter(([v])=>t.includes(Zs(v)));f.sort(([v],[b])=>v<b?-1:1);let h=v=>{let b=String(new URLSearchParams([...r,...v]));return i+Y(e)+(b&&`?${b}`)},u=v=>h([["v",s],...f,...t.includes("")?[[dt,v]]:[]]),m=u(l),p=!t.includes("")||!l.startsWith("~");if(m.length<=n)return{url:m,isLink:p};let g=u(o);return{url:g.length<=n?g:h([]),isLink:!1}}var V=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),tn=5e4,St=class extends yt{update=null;outbox=null;#t=!1;#e="";#s="";#n="";constructor(t){super(),this.port=t}get isSettled(){return!!this.update&&!this.outbox&&!this.#t}post(t={}){this.outbox={...this.outbox,...t,id:V(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#i()}#i(){this.#e=this.#s,this.outbox&&!this.#t&&this.port.send(this.outbox)}restore(t){this.outbox=null,this.#t=Y(t)!==this.#n,this.scene=t,this.post({restores:!0}),this.replace(t)}receive(t){if(this.#n=t.at,this.#s=`${t.session} ${t.at}`,this.#t)return this.#t=Y(this.scene)!==t.at,this.#i();if(this.outbox&&this.outbox.id!==t.acknowledged){this.#e!==this.#s&&this.#i();return}let[s,n]=[this.update,this.outbox],o=s?.session!==t.session,i=this.#o(t);s&&t.places>(o?0:s.places)&&this.port.leave(this.scene),this.update=t,this.scene=i,t.missing.length||(this.outbox=null,o&&!Fe(i,t.scene)?this.post({restores:!0}):JSON.stringify(n).length>tn&&this.post()),this.replace(i)}#o(t){if(t.isRefused)return t.scene;if(!this.update)return this.port.remembered()??t.scene;let s=this.update.session===t.session?this.update.revision:0,n={...this.scene};for(let[o,i]of Object.entries(t.stamps))i<=s||(o in t.scene?n[o]=t.scene[o]:delete n[o]);return n}};var Je=1,en=190,rt=({id:e,edit:t})=>`${e}.${t}`,$t=class{streams=new Map;isDurable=!0;#t=new Set;#e;#s;constructor(t="fairviz-streams"){this.#e=nt(t,"streams"),this.#s=new BroadcastChannel(t),this.#s.onmessage=({data:s})=>this.#n(async()=>this.#i(s,await ft(s,this.#e))),this.ready=this.#n(async()=>{for(let s of await Ge(this.#e))this.#i(s.id,s)})}async#n(t){try{await t()}catch{this.isDurable=!1}this.#o()}#i(t,s){s?.version===Je?this.streams.set(t,s):this.streams.delete(t)}#o(){for(let t of this.#t)t()}subscribe(t){this.#t.add(t)}list(){return[...this.streams.values()].sort((t,s)=>s.updated-t.updated)}freeName(t,s){let n=this.list().filter(r=>r.id!==s),o=t.trim().slice(0,en)||"Untitled",i=o;for(let r=2;n.some(a=>a.name===i);r++)i=`${o} ${r}`;return i}save(t,s=t.edit){let n=this.freeName(t.name,t.id),o=structuredClone({updated:Date.now(),...t,name:n,version:Je});return this.streams.set(o.id,o),this.#o(),this.#n(async()=>{let i=[o.id];await this.#e("readwrite",r=>{let a=r.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==s){let d=V(),f={...l,id:d,name:this.freeName(`${l.name} (other edit)`,d)};this.#i(d,f),r.put(f,d),i.push(d)}r.put(o,o.id)},G(r.transaction)});for(let r of i)this.#s.postMessage(r)})}remove(t){return this.streams.delete(t),this.#o(),this.#n(async()=>{await We(t,this.#e),this.#s.postMessage(t)})}close(){this.#s.close()}};var sn=3e7;function Ke(e,t){let s=e.length;for(;e.includes(t(s));)s++;return t(s)}function kt({agents:e,goods:t},s){let n=e.map(o=>o.name);e.push({name:Ke(n,o=>s[o]??`Agent ${o+1}`),high:e.at(-1)?.high??"5",low:e.at(-1)?.low??"1",cells:t.map(()=>"L")})}function Qe({agents:e,goods:t}){t.push(Ke(t,s=>`g${s+1}`));for(let s of e)s.cells.push("L")}function Xe(e,t){Object.assign(e,{agents:[],goods:[],id:V(),name:"Untitled"}),kt(e,t),kt(e,t)}var Ot=class{value=null;past=[];future=[];cameWithOtherValues=!1;#t="";#e=new Map;constructor(t,s){this.library=t,this.post=s}async follow({draft:t,name:s,record:n,isExample:o,hasMistake:i,adoption:r}){await this.library.ready;let[a,l]=n.split("."),d=this.library.streams.get(a),f=r!==this.#t;if(this.#t=r,!f)return this.#s(a,l);a&&this.#e.set(a,l);let{agents:h,goods:u}=i&&d?d.draft:t,m={agents:h,goods:u,id:a,name:d?.name??s,isExample:o};return JSON.stringify(m)===JSON.stringify(this.value)?!1:(this.value&&this.#n(),this.value=structuredClone(m),this.cameWithOtherValues=h.some(({cells:p})=>p.some(g=>!/^[HL]$/.test(g))),!0)}#s(t,s){let{value:n}=this;n&&t&&!this.#e.has(t)&&(this.#e.set(t,s),n.id=t);let o=this.library.streams.get(n?.id??"")?.name;return!n||!o||o===n.name?!1:(n.name=o,!0)}#n(){let t=JSON.stringify(this.value);for(this.past.push(t),this.future.length=0;this.past.length>1&&this.past.length*t.length>sn;)this.past.shift()}#i(t){let{id:s,agents:n,goods:o,isExample:i}=t,r=structuredClone({agents:n,goods:o});if(!s)return this.post({draft:r,name:i?"":t.name,record:""});t.name=this.library.freeName(t.name,s);let a={id:s,edit:V(),name:t.name,draft:r};this.library.save(a,this.#e.get(s)),this.#e.set(s,a.edit),this.post({draft:r,name:t.name,record:rt(a)})}edit(t){let{value:s}=this;if(!s)return;this.#n(),s.name=this.library.streams.get(s.id)?.name??s.name;let n=s.name;t(s),!s.id&&s.name===n&&(s.name+=" (edited)"),s.id||=V(),this.#i(s)}#o(t,s){let n=t.pop();if(!n)return;s.push(JSON.stringify(this.value));let o=JSON.parse(n);this.value=o,this.#i(o)}undo(){this.#o(this.past,this.future)}redo(){this.#o(this.future,this.past)}};var at=40,Ye=(e,t,s)=>e.splice(s,0,...e.splice(t,1)),Et=class{constructor(t,s){Object.assign(this,{store:t,draft:new Ot(s,n=>t.post({stream:n}))}),t.subscribe(()=>this.draft.value&&this.drawn!==this.look()&&this.draw()),this.toolbar=c("div",{class:"fv-row"}),this.sheet=c("div",{class:"fv-editor-scroll"}),this.root=c("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet),this.root.addEventListener("keydown",n=>{!(n.ctrlKey||n.metaKey)||n.key.toLowerCase()!=="z"||n.target.matches("input")||(n.preventDefault(),n.shiftKey?this.travel("redo"):this.travel("undo"))})}async receive({current:t,settings:s}){this.settings=s,await this.draft.follow(t)&&this.draw()}get isTyping(){let t=this.store.scene["editor.typing"];return t?t==="1":this.draft.cameWithOtherValues}set isTyping(t){this.store.set({"editor.typing":t?"1":"0"})}get first(){let t=Math.max(0,this.draft.value.goods.length-at);return Math.min(Number(this.store.scene["editor.first"]??0),t)}set first(t){this.store.set({"editor.first":t>0?String(Math.floor(t)):null})}change(t,{redraw:s=!0,focus:n}={}){this.draft.edit(t),s?this.draw(n):this.refresh()}travel(t){this.draft[t](),this.draw()}field(t,s,n,o,i){let r=c("input",{class:`fv-input ${i}`,"data-id":t,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(r.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(r,{value:n(),ariaLabel:s()})),r}movers(t,s,n,o,i,r){let a=(l,d,f,h,u,m)=>{let p=D(l,d,()=>this.change(()=>r().forEach(h),{focus:m}),{class:"fv-tool","data-id":`${t}-${f}-${s}`,disabled:u});return this.updates.push(()=>p.title=p.ariaLabel=d.replace("\u2026",()=>o())),p};return c("div",{class:"fv-movers"},a(i[0],"Move \u2026 earlier","earlier",l=>Ye(l,s,s-1),s===0,`${t}-earlier-${s-1}`),a(i[1],"Move \u2026 later","later",l=>Ye(l,s,s+1),s===n-1,`${t}-later-${s+1}`),a("remove","Remove \u2026","remove",l=>l.splice(s,1),t==="agent"&&n===1))}cell(t,s,n){let o=()=>({__proto__:null,H:t.high,L:t.low})[t.cells[n]]??t.cells[n],i=()=>`${t.name}, ${this.draft.value.goods[n]}`,r=f=>t.cells[n]={__proto__:null,h:"H",l:"L",[t.low]:"L",[t.high]:"H"}[f.toLowerCase()]??f,a=()=>this.change(()=>t.cells[n]=t.cells[n]==="H"?"L":"H",{redraw:!1}),l=`cell-${s}-${n}`,d=this.isTyping?this.field(l,i,o,r,"fv-cell"):E("",a,{class:"fv-button fv-cell","data-id":l});return this.updates.push(()=>{let f=t.cells[n]==="H";d.classList.toggle("fv-high",f),this.isTyping||Object.assign(d,{textContent:o(),ariaPressed:f,ariaLabel:`${i()}: ${o()}`})}),c("td",{},d)}agentRow(t,s,n){let{agents:o}=this.draft.value,[i,r]=this.settings.palette[s%this.settings.palette.length],a=(l,d,f)=>this.field(`${l}-${s}`,d,()=>t[l],h=>t[l]=h,f);return c("tr",{style:`--colour:${i};--ink:${r}`},c("th",{scope:"row"},c("div",{class:"fv-agent"},this.movers("agent",s,o.length,()=>t.name,["up","down"],()=>[o]),a("name",()=>`Name of agent ${s+1}`,"fv-agent-name"),a("high",()=>`High value of ${t.name}`,"fv-level"),a("low",()=>`Low value of ${t.name}`,"fv-level"))),n.map(l=>this.cell(t,s,l)))}drawToolbar(){let{agents:t,goods:s}=this.draft.value,{mostAgents:n,mostCells:o}=this.settings,i=(h,u,m)=>E(h,u,{"data-id":h,...m}),r=h=>h&&{disabled:!0,title:`The limit is ${n} agents and ${o} agents \xD7 goods`},a=h=>()=>{this.first+=h*at,this.draw()},[l,d]=[i("Undo",()=>this.travel("undo")),i("Redo",()=>this.travel("redo"))];this.updates.push(()=>[l.disabled,d.disabled]=[!this.draft.past.length,!this.draft.future.length]);let f=c("input",{type:"number",class:"fv-input fv-level",min:1,max:s.length,value:this.first+1,"data-id":"go-to",onchange:()=>{this.first=(f.valueAsNumber||1)-1,this.draw()}});N(this.toolbar,this.field("stream-name",()=>"Name of the stream",()=>this.draft.value.name,h=>this.draft.value.name=h||this.draft.value.name,"fv-stream-name"),i("Add good",()=>{this.change(Qe),this.first=s.length-at,this.sheet.scrollLeft=this.sheet.scrollWidth},r(t.length*(s.length+1)>o)),i("Add agent",()=>this.change(h=>kt(h,this.settings.names)),r(t.length>=n||(t.length+1)*s.length>o)),l,d,i("Start afresh",()=>this.change(h=>Xe(h,this.settings.names))),i("Type values",()=>this.isTyping=!this.isTyping,{"aria-pressed":String(this.isTyping)}),c("span",{class:"fv-muted"},this.isTyping?"Type any value from the agent's low to its high.":s.length?"Click a cell to switch it between low and high.":"Add a good to begin."),s.length>at&&c("span",{class:"fv-row fv-pager"},c("label",{class:"fv-row"},"From good",f,`of ${s.length}`),D("back","Earlier goods",a(-1),{"data-id":"earlier",disabled:this.first===0}),D("next","Later goods",a(1),{"data-id":"later",disabled:this.first+at>=s.length})))}draw(t=document.activeElement?.dataset?.id){let{agents:s,goods:n}=this.draft.value;this.drawn=this.look(),this.updates=[];let o=_(Math.min(at,n.length),this.first),i=o.map(l=>c("th",{scope:"col"},this.movers("good",l,n.length,()=>n[l],["back","next"],()=>[n,...s.map(d=>d.cells)]),this.field(`good-${l}`,()=>`Name of good ${l+1}`,()=>n[l],d=>n[l]=d,"fv-cell"))),r=c("th",{scope:"col"},c("div",{class:"fv-agent fv-muted"},c("span",{class:"fv-movers"}),c("span",{class:"fv-agent-name"},"Agent"),c("span",{class:"fv-level"},"High"),c("span",{class:"fv-level"},"Low")));this.drawToolbar(),N(this.sheet,c("table",{},c("thead",{},c("tr",{},r,i)),c("tbody",{},s.map((l,d)=>this.agentRow(l,d,o))))),this.refresh();let a=t&&this.root.querySelector(`[data-id="${CSS.escape(t)}"]`);t&&(a&&!a.disabled?a:this.toolbar.querySelector("button")).focus({preventScroll:!0})}look(){return`${this.isTyping} ${this.first}`}refresh(){this.updates.forEach(t=>t())}};var Ze=`.fv.fv-saved {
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
`;function K(){let e=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",e.src).href}async function ts(e){let{ok:t,body:s}=await fetch(K()+e);if(!t||!s)throw new Error("fairviz did not load. Reload the page to try again.");let n=await new Response(s.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([n],{type:"text/javascript;charset=utf-8"}))}function es(e){let t=0,s=!1,n=()=>{s=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(s)return;let o=t-Date.now()-20*400;s=o>0,s?setTimeout(n,o):n()}}var ns=1,on=15e3,rn=performance.getEntriesByType("navigation")[0],os=window!==window.top,is=`fairviz ${rn?.name}`,ss=[...new URLSearchParams(location.search)].filter(([e])=>e.startsWith("embed")),Mt=e=>e?.fairviz===ns?e.scene:null,an=e=>e?.entries===history.length&&performance.timeOrigin-e.written<on;function rs(){try{let e=os?JSON.parse(sessionStorage.getItem(is)??"null"):null;return Mt(history.state)??(an(e)?Mt(e):null)}catch{return null}}var ln=()=>location.pathname.slice(new URL(K()).pathname.length),Tt=class{#t=!1;#e=!1;#s="";#n=es(()=>this.#o());constructor(t){this.store=t,t.subscribe(()=>this.#i()),addEventListener("popstate",({state:s})=>{!this.#e&&Mt(s)&&t.restore(Mt(s))}),addEventListener("pagehide",()=>this.#o())}leave(){this.#o(),this.#t=!ss.length}#i(){let{update:t,scene:s,isSettled:n}=this.store;if(!t||t.isRefused)return;let o=n&&t.at!==Y(s),i=`${t.session} ${t.revision} ${t.acknowledged}`;o&&this.#s!==i?(this.#s=i,this.#o({moves:!0}),this.#e=!0,dispatchEvent(new PopStateEvent("popstate",{state:history.state})),this.#e=!1):this.#t?this.#o():this.#n()}#o({moves:t=!1}={}){let{update:s,scene:n,outbox:o}=this.store;if(o?.restores||!s||s.isRefused||!t&&ln()!==Y(n))return;let i={fairviz:ns,scene:n},{url:r}=it(n,s,K(),ss),a=this.#t?"pushState":"replaceState";this.#t=!1;try{history[a](i,"",r);let l={...i,entries:history.length,written:Date.now()};os&&sessionStorage.setItem(is,JSON.stringify(l))}catch{}}};var as=40,ls=1,Nt=class{recent=new Map;#t=nt("fairviz-kept","texts");#e=nt("fairviz-kept-times","times");async put(t,s){if(!this.recent.has(t)){this.recent.set(t,s),this.recent.size>as&&this.recent.delete([...this.recent.keys()][0]);try{await Yt(t,{version:ls,text:s},this.#t),await Yt(t,Date.now(),this.#e),await this.#s()}catch{}}}async#s(){let t=await He(this.#e),s=await Promise.all(t.map(o=>ft(o,this.#e))),n=t.map((o,i)=>({reference:o,time:s[i]})).sort((o,i)=>i.time-o.time).slice(as).map(({reference:o})=>o);await Promise.all([Zt(n,this.#t),Zt(n,this.#e)])}async find(t){let s=this.recent.get(t);if(s)return s;try{let n=await ft(t,this.#t);return n?.version!==ls?null:(this.put(t,n.text),n.text)}catch{return null}}};var cn=50,ee="data-test-connection-state",se,k=new St({send:e=>se?.(e),remembered:rs,leave:()=>hn.leave()}),L=new $t,hn=new Tt(k),lt=new Nt,Lt=new Set,At=new Promise(e=>k.subscribe(()=>e(null)));function cs(e){!se&&k.outbox&&e(k.outbox),se=e}function Ct(e,t){let s=L.streams.get(e);if(!s)return;let{draft:n,name:o}=s;k.post({stream:{draft:n,name:o,record:rt(s),opens:t}})}async function fn(e,t){let s=Uint8Array.from(atob(t),i=>i.charCodeAt(0)),n=new Blob([s]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(n).blob());c("a",{href:o,download:e}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function dn(e){if(e.kind==="download")fn(e.name,e.packed);else if(e.kind==="keep")lt.put(e.reference,e.text);else if(e.kind==="open")Ct(e.record,"explore");else{let[t,s]=e.record.split(".");L.save({id:t,edit:s,name:e.name,draft:e.draft})}}async function un(e){if(e.missing.length){let s=await Promise.all(e.missing.map(o=>lt.find(o))),n=Object.fromEntries(e.missing.map((o,i)=>[o,s[i]]));return k.post({kept:n,restores:!0})}let t=k.scene[dt];!t.startsWith("~")&&!it(k.scene,e,K()).isLink&&lt.put(e.streamReference,t);for(let s of te(k.scene))Lt.has(s)||await lt.find(s)||(Lt.add(s),k.post({wants:[...k.outbox?.wants??[],s]}))}function hs(){let e=L.list().slice(0,cn),t=Object.fromEntries(e.map(({id:o,name:i})=>[o,i])),{update:s,isSettled:n}=k;!s||!n||s.at||s.isRefused||JSON.stringify(t)!==JSON.stringify(s.saved)&&k.post({saved:t})}function fs(e){if(e!==k.update){k.receive(e);for(let t of e.errands)Lt.has(t.id)||dn(t),Lt.add(t.id);k.update!==e||e.isRefused||(un(e),L.ready.then(hs))}}function pn(){let e=document.querySelector(`[${ee}]`);e&&new MutationObserver(()=>{if(e.getAttribute(ee)!=="CONNECTED"||!k.update)return;let t=te(k.scene).filter(s=>lt.recent.has(s));k.post({kept:Object.fromEntries(t.map(s=>[s,lt.recent.get(s)??""]))})}).observe(e,{attributeFilter:[ee]})}L.subscribe(hs);pn();function ut(e,t,s={}){let n=()=>k.post({download:{id:V(),...t}});return E([et("save"),e],n,s)}function ds({files:e,menu:t,note:s}){let n=e.map(([o,i,r])=>ut(o,{subject:i,suffix:r}));return t?W(E([et("save"),t],null),c("div",{class:"fv-menu"},n,c("p",{class:"fv-muted"},s))):c("div",{class:"fv-row"},n)}function mn(){let e=new AbortController;return new Promise(t=>{let s=()=>k.isSettled&&t(e.abort());k.subscribe(s,e.signal),s()})}function vn(e){N(e,c("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),ut("Download the stream file",{subject:"stream",suffix:".json"}))}function ne(e){let t=c("div",{class:"fv-link"});async function s(){if(k.isSettled||(N(t,c("p",{role:"status"},"Waiting for the server\u2026")),await mn()),!k.update)return;let{url:n,isLink:o}=it(k.scene,k.update,K().replace("/~/+/","/"));if(!o)return vn(t);let i=c("input",{class:"fv-input",readonly:!0,value:n,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>i.select()}),r=c("p",{role:"status"});N(t,r,i,c("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page."));let l=e||"It opens just what you see now.";try{await navigator.clipboard.writeText(n),r.textContent=`Link copied. ${l}`}catch{r.textContent=`Copy this link. ${l}`,i.focus()}}return W(E("Copy link",s),t)}var gn=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),us=(e,t)=>`${e.toLocaleString("en")} ${t}${e===1?"":"s"}`,oe=()=>k.scene["own.record"]?.split(".")[0],zt=class{#t=[];#e=null;#s=new Map;#n=c("div",{class:"fv-row"});#i=c("ul",{class:"fv-saved-list"});root=c("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#n,this.#i);constructor(){L.subscribe(()=>this.#e&&this.#c())}receive(t){this.#e=t,this.#c()}#o(t,s){let n=L.streams.get(t);n&&(L.save({...n,name:s}),t===oe()&&(k.set({name:L.streams.get(t)?.name??s}),k.post()))}#a({draft:t,name:s}){let n={id:V(),edit:V(),name:s,draft:t};k.set({"own.record":rt(n),name:L.freeName(s,n.id)}),L.save(n),k.post()}#l(t){let{id:s}=t,n=()=>{let g=t.name;if(!i.value.trim())return d(t);this.#t.push({done:`Renamed \u201C${g}\u201D.`,undo:()=>this.#o(s,g)}),this.#o(s,i.value)},o=()=>{this.#t.push({done:`Deleted \u201C${t.name}\u201D.`,undo:()=>L.save(t)}),L.remove(s),this.#n.querySelector("button")?.focus()},i=c("input",{class:"fv-input",maxlength:190,onchange:n}),[r,a]=[c("span",{class:"fv-muted"}),c("div",{class:"fv-menu"})],l={Open:E("Open",()=>Ct(s,"explore")),Edit:E("Edit",()=>Ct(s,"build")),Download:E("Download",null),Delete:E("Delete",o)},d=g=>{t=g;let{draft:v}=t;i.value=t.name,i.ariaLabel=`Name of ${t.name}`;for(let[S,x]of Object.entries(l))x.ariaLabel=`${S} ${t.name}`;let b=`${us(v.agents.length,"agent")}, ${us(v.goods.length,"good")}`,y=s===oe()?" The current stream.":"";r.textContent=`${b}. Edited ${gn.format(t.updated)}.${y}`;let T={subject:"stream",draft:v,name:t.name};N(a,ut("As JSON",{...T,suffix:".json"}),ut("As CSV",{...T,suffix:".csv"}))},{Open:f,Edit:h,Download:u,Delete:m}=l,p=c("div",{class:"fv-row"},f,h,W(u,a),m);return{element:c("li",{},i,r,p),draw:d}}#r(){let[t,s]=[this.#t.at(-1),this.#e],n=L.streams.has(oe()??""),o="They are kept in this browser only. Download any that you cannot afford to lose.";L.streams.size||(o="Streams that you edit or import are kept here by themselves."),L.isDurable||(o="This browser is not storing them, so they last only until you leave. Download them.");let i=()=>this.#t.pop()?.undo();N(this.#n,t&&[c("span",{role:"status"},t.done),E("Undo",i)],s&&!n&&E(`Keep \u201C${s.name}\u201D here`,()=>this.#a(s)),c("span",{class:L.isDurable?"fv-muted":"fv-wrong"},o))}#c(){this.#r();let t=L.list().map(n=>{let o=this.#s.get(n.id)??this.#l(n);return this.#s.set(n.id,o),o.draw(n),o.element}),s=[...this.#i.children];(t.length!==s.length||t.some((n,o)=>n!==s[o]))&&this.#i.replaceChildren(...t)}};document.head.append(c("style",{},ie,Ve,qe,Ze));var ps=new WeakMap,ms=new Et(k,L),vs=new zt,gs;async function wn(e){let t=await ts(e);return await new Promise((s,n)=>document.head.append(c("script",{src:t,onload:s,onerror:n}))),URL.revokeObjectURL(t),window.Plotly}function jt(e,t){let s=e.shows;return e.shows=JSON.stringify(t),s!==e.shows}function _t(e,t){t.parentElement!==e.element&&e.element.replaceChildren(t)}var ws=e=>c("div",{class:"fv fv-control"},e),bn={inbox:(e,t,{setStateValue:s})=>cs(n=>s("message",n)),keeper:(e,t)=>jt(e,t)&&fs(t),link:(e,t)=>jt(e,t)&&_t(e,ws(ne(t.note))),downloads:(e,t)=>jt(e,t)&&_t(e,ws(ds(t))),async editor(e,t){await At,await ms.receive(t),_t(e,ms.root)},async myStreams(e,t){await Promise.all([At,L.ready]),vs.receive(t),_t(e,vs.root)},async player(e,{payload:t,identity:s,part:n,options:o},{data:{scripts:i}}){if(!jt(e,[s,o]))return;let r=e.shows;gs??=wn(i.plotly);let[a]=await Promise.all([me(t),At]);if(e.shows!==r)return;e.player?.dispose();let l=o.link&&ne();e.player=new xt(e.element,a,{...o,scene:k,part:n,plotly:gs,extraTools:l})}};function Ii(e){let{data:t,parentElement:s}=e,n=ps.get(s)??{element:s.appendChild(c("div"))};return ps.set(s,n),bn[t.kind](n,t.data,e),()=>setTimeout(()=>{s.isConnected||(n.shows=void 0,n.player?.dispose())})}export{Ii as mount};
