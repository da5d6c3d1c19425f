// Built by `make bundle`. Edit the sources, not this file.
var qs=`.fv-editor {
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
`;function Bn(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function c(t,e={},...n){return Bn(document.createElement(t),e,n)}function O(t,e={},...n){return Bn(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function L(t,...e){t.replaceChildren(),Bn(t,{},e)}function Ce(t,...e){let n=e.flat(1/0).filter(Boolean),s=[...t.children];if(n.length!==s.length||n.some((o,r)=>o.parentNode&&o!==s[r])){t.replaceChildren(...n);return}n.forEach((o,r)=>o.isEqualNode(s[r])||s[r].replaceWith(o))}function Dn(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var W=(t,e,n)=>Math.max(e,Math.min(n,t)),_=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),ba={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function J(t){return O("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},O("path",{d:ba[t]}))}function j(t,e,n,s={}){return c("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},J(t))}function b(t,e,n={}){return c("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function _e(t,e,n){let s=e.map(([i,a,l])=>b(a,()=>n(i),{class:"fv-tab",title:l}));return{element:c("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function V(t,...e){let n=c("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),c("span",{class:"fv-popup"},t,n)}function Y(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function ae(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=Y(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var Hn;function pe(){return Hn||(Hn=ae("keyval-store","keyval")),Hn}function Re(t,e=pe()){return e("readonly",n=>Y(n.get(t)))}function jn(t,e,n=pe()){return n("readwrite",s=>(s.put(e,t),Y(s.transaction)))}function Lt(t,e,n=pe()){return n("readwrite",s=>new Promise((o,r)=>{let i=s.get(t);i.onsuccess=function(){try{s.put(e(i.result),t),o(Y(s.transaction))}catch(a){r(a)}},i.onerror=()=>r(i.error)}))}function Fs(t,e=pe()){return e("readwrite",n=>(n.delete(t),Y(n.transaction)))}function qn(t,e=pe()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),Y(n.transaction)))}function Ws(t=pe()){return t("readwrite",e=>(e.clear(),Y(e.transaction)))}function Fn(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},Y(t.transaction)}function Vs(t=pe()){return t("readonly",e=>{if(e.getAllKeys)return Y(e.getAllKeys());let n=[];return Fn(e,s=>n.push(s.key)).then(()=>n)})}function Gs(t=pe()){return t("readonly",e=>{if(e.getAll)return Y(e.getAll());let n=[];return Fn(e,s=>n.push(s.value)).then(()=>n)})}function Us(t=pe()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([Y(e.getAllKeys()),Y(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return Fn(e,s=>n.push([s.key,s.value])).then(()=>n)})}var Vn={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Gn=Object.keys(Vn),Wn=t=>/^\d+$/.test(t)?Number(t):null,Ks=t=>t.split("_").filter(Boolean),ya={step:Wn,focus:Wn,rows:Wn,speed:t=>Number(t)>0?Number(t):1,guesses:Ks,presented:Ks,present:t=>t==="1"||t==="true"};function Js(t,e){let n=Gn.filter(s=>e+s in t).map(s=>[s,(ya[s]??String)(t[e+s])]);return{...Vn,...Object.fromEntries(n)}}function Ys(t,e){let n=Object.entries(t).map(([s,o])=>{let r=Vn[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Ne="s",At=[Ne,"upload.file","upload.pasted","learn.file"],Be=({page:t="explore"})=>t==="explore"?"":t,ot=t=>At.map(e=>t[e]).filter(e=>e?.startsWith("~")),xa=t=>t.slice(0,Math.max(0,t.indexOf(".")));function Qs(t,e){return Object.keys({...t,...e}).filter(n=>!Gn.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function ye(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[Ne]:l,...f}=t,d=Object.entries(f).filter(([v])=>e.includes(xa(v)));d.sort(([v],[x])=>v<x?-1:1);let m=v=>{let x=String(new URLSearchParams([...i,...v]));return r+Be(t)+(x&&`?${x}`)},p=v=>m([["v",n],...d,...e.includes("")?[[Ne,v]]:[]]),g=p(l),u=!e.includes("")||!l.startsWith("~");if(g.length<=s)return{url:g,isLink:u};let h=p(o);return{url:h.length<=s?h:m([]),isLink:!1}}var Ct=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var z=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Sa=5e4,Rt=class extends Ct{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#s="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#n(){return this.isMoving&&this.#s!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#s;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:z(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#e=this.#n?"":this.#t,this.outbox&&!this.#n&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.scene=e,this.post({restores:!0}),this.replace(e)}receive(e){if(this.#s=e.at,this.#t=`${e.session} ${e.at}`,this.#n)return this.#e="",this.port.followAddress();if(this.isMoving&&this.outbox&&this.#e!==this.#t)return this.post();if(this.outbox&&this.outbox.id!==e.acknowledged){this.#e!==this.#t&&this.#o();return}let[n,s]=[this.update,this.outbox],o=this.isMoving&&s?.restores;this.isMoving=!1;let r=n?.session!==e.session,i=this.#r(e);n&&e.places>(r?0:n.places)&&!o&&this.port.leave(this.scene),this.update=e,this.scene=i,e.missing.length||(this.outbox=null,r&&!Qs(i,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>Sa&&this.post()),this.replace(i)}#r(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};var Xs=!1;function xe(){Xs||(Xs=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var Zs=()=>`only in this browser, at ${location.host}`,De=(t="")=>c("span",{class:"fv-muted","data-testid":"fairviz-storage-note"},`Kept ${Zs()}. A browser may clear it, as Safari does after a week without a visit. ${t}`),He=t=>c("span",{class:"fv-muted","data-testid":"fairviz-storage-note"},`${t} kept ${Zs()}. If earlier work is missing, try the address and port where you made it.`);var eo=1,ka=190,je=({id:t,edit:e})=>`${t}.${e}`,Nt=class{ready;streams=new Map;isDurable=!0;#e=new Set;#t;#s;constructor(e="fairviz-streams"){this.#t=ae(e,"streams"),this.#s=new BroadcastChannel(e),this.#s.onmessage=({data:n})=>this.#n(async()=>this.#o(n,await Re(n,this.#t))),this.ready=this.#n(async()=>{for(let n of await Gs(this.#t))this.#o(n.id,n)})}async#n(e){try{await e()}catch{this.isDurable=!1}this.#r()}#o(e,n){n?.version===eo?this.streams.set(e,n):this.streams.delete(e)}#r(){for(let e of this.#e)e()}subscribe(e){this.#e.add(e)}list(){return[...this.streams.values()].sort((e,n)=>n.updated-e.updated)}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,ka)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:eo});return xe(),this.streams.set(o.id,o),this.#r(),this.#n(async()=>{let r=[o.id];await this.#t("readwrite",i=>{let a=i.get(o.id);return a.onsuccess=()=>{let l=a.result;if(l&&l.edit!==n){let f=z(),d={...l,id:f,name:this.freeName(`${l.name} (other edit)`,f)};this.#o(f,d),i.put(d,f),r.push(f)}i.put(o,o.id)},Y(i.transaction)});for(let i of r)this.#s.postMessage(i)})}remove(e){return this.streams.delete(e),this.#r(),this.#n(async()=>{await Fs(e,this.#t),this.#s.postMessage(e)})}close(){this.#s.close()}};var Oa=3e7;function to(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function Pt({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:to(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function no({agents:t,goods:e}){e.push(to(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function so(t,e){Object.assign(t,{agents:[],goods:[],id:z(),name:"Untitled"}),Pt(t,e),Pt(t,e)}var It=class{library;post;value=null;past=[];future=[];cameWithOtherValues=!1;#e="";#t=new Map;constructor(e,n){this.library=e,this.post=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.library.ready;let[a,l]=s.split("."),f=this.library.streams.get(a),d=i!==this.#e;if(this.#e=i,!d)return this.#s(a,l);a&&this.#t.set(a,l);let{agents:m,goods:p}=r&&f?f.draft:e,g={agents:m,goods:p,id:a,name:f?.name??n,isExample:o};return JSON.stringify(g)===JSON.stringify(this.value)?!1:(this.value&&this.#n(),this.value=structuredClone(g),this.cameWithOtherValues=m.some(({cells:u})=>u.some(h=>!/^[HL]$/.test(h))),!0)}#s(e,n){let{value:s}=this;s&&e&&!this.#t.has(e)&&(this.#t.set(e,n),s.id=e);let o=this.library.streams.get(s?.id??"")?.name;return!s||!o||o===s.name?!1:(s.name=o,!0)}#n(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>Oa;)this.past.shift()}#o(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.post({draft:i,name:r?"":e.name,record:""});e.name=this.library.freeName(e.name,n);let a={id:n,edit:z(),name:e.name,draft:i};this.library.save(a,this.#t.get(n)),this.#t.set(n,a.edit),this.post({draft:i,name:e.name,record:je(a)})}edit(e){let{value:n}=this;if(!n)return;this.#n(),n.name=this.library.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=z(),this.#o(n)}#r(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#o(o)}undo(){this.#r(this.past,this.future)}redo(){this.#r(this.future,this.past)}};var le=40,Pe=(t,e,n)=>b(t,e,{"data-id":t,...n});function Ea(t,e){let n=o=>{t.first=o,t.draw()},s=c("input",{type:"number",class:"fv-input fv-level",min:1,max:e,value:t.first+1,"data-id":"go-to",onchange:()=>n((s.valueAsNumber||1)-1)});return c("span",{class:"fv-row fv-pager"},c("label",{class:"fv-row"},"From good",s,`of ${e}`),j("back","Earlier goods",()=>n(t.first-le),{"data-id":"earlier",disabled:t.first===0}),j("next","Later goods",()=>n(t.first+le),{"data-id":"later",disabled:t.first+le>=e}))}function Ma(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function oo(t,e,{mostAgents:n,mostCells:s,names:o}){let{agents:r,goods:i}=e,a=`The limit is ${n} agents and ${s} agents \xD7 goods`,l=m=>m?{disabled:!0,title:a}:{},f=Pe("Undo",()=>t.travel("undo")),d=Pe("Redo",()=>t.travel("redo"));return t.updates.push(()=>{f.disabled=!t.draft.past.length,d.disabled=!t.draft.future.length}),[t.field("stream-name",()=>"Name of the stream",()=>e.name,m=>e.name=m||e.name,"fv-stream-name"),f,d,Pe("Add good",()=>{t.change(no),t.first=i.length-le,t.sheet.scrollLeft=t.sheet.scrollWidth},l(r.length*(i.length+1)>s)),Pe("Add agent",()=>{t.change(m=>Pt(m,o)),t.sheet.scrollTop=t.sheet.scrollHeight},l(r.length>=n||(r.length+1)*i.length>s)),Pe("Start afresh",()=>t.change(m=>so(m,o))),Pe("Type values",()=>t.isTyping=!t.isTyping,{"aria-pressed":String(t.isTyping)}),Pe("High, low and order",()=>{t.isUnfolded=!t.isUnfolded,t.isUnfolded&&(t.sheet.scrollLeft=0)},{class:"fv-button fv-unfold","aria-pressed":String(t.isUnfolded)}),c("span",{class:"fv-muted fv-hint"},Ma(t,i.length)),i.length>le&&Ea(t,i.length)]}function ro(t,e,n,s,o){let r=o[0].length,i=(l,f,d,m)=>{let p=()=>{for(let h of o){let v=h.splice(n,1);m!==void 0&&h.splice(m,0,...v)}},g=`${e}-${f}-${m??n}`,u=j(l,"",()=>t.change(p,{focus:g}),{class:"fv-tool","data-id":`${e}-${f}-${n}`,disabled:d});return t.updates.push(()=>{u.title=f==="remove"?`Remove ${s()}`:`Move ${s()} ${f}`,u.ariaLabel=u.title}),u},a=e==="agent";return c("div",{class:"fv-movers"},i(a?"up":"back","earlier",n===0,n-1),i(a?"down":"next","later",n===r-1,n+1),i("remove","remove",a&&r===1))}function $a(t,{agents:e,goods:n},s,o){let r=e[s],{cells:i}=r,a=()=>i[o]==="H"?r.high:i[o]==="L"?r.low:i[o],l=()=>`${r.name}, ${n[o]}`,f=g=>{g===r.high?i[o]="H":g===r.low?i[o]="L":i[o]=/^[hl]$/.test(g)?g.toUpperCase():g},d=()=>t.change(()=>i[o]=i[o]==="H"?"L":"H",{redraw:!1}),m=`cell-${s}-${o}`,p=t.isTyping?t.field(m,l,a,f,"fv-cell"):b("",d,{class:"fv-button fv-cell","data-id":m});return t.updates.push(()=>{let g=i[o]==="H";p.classList.toggle("fv-high",g),!(p instanceof HTMLInputElement)&&(p.textContent=a(),p.ariaPressed=String(g),p.ariaLabel=`${l()}: ${a()}`)}),c("td",{},p)}function Ta(t,{agents:e},n){let s=e[n],o=(a,l,f)=>t.field(`${a}-${n}`,l,()=>s[a],d=>s[a]=d,f),r=o("name",()=>`Name of agent ${n+1}`,"fv-agent-name"),i=c("div",{},o("high",()=>`High value of ${s.name}`,"fv-level"),o("low",()=>`Low value of ${s.name}`,"fv-level"),ro(t,"agent",n,()=>s.name,[e]));return[c("th",{scope:"row"},r),c("td",{class:"fv-agent-details"},i)]}function La(t,{agents:e,goods:n},s){let o=()=>n[s];return c("th",{scope:"col"},ro(t,"good",s,o,[n,...e.map(r=>r.cells)]),t.field(`good-${s}`,()=>`Name of good ${s+1}`,o,r=>n[s]=r,"fv-cell"))}function io(t,e,{palette:n}){let s=_(Math.min(le,e.goods.length),t.first),o=["High","Low"].map(a=>c("span",{class:"fv-level"},a)),r=c("tr",{},c("th",{scope:"col",class:"fv-muted"},c("span",{class:"fv-agent-name"},"Agent")),c("th",{scope:"col",class:"fv-muted fv-agent-details"},c("div",{},o)),s.map(a=>La(t,e,a))),i=e.agents.map((a,l)=>{let[f,d]=n[l%n.length];return c("tr",{style:`--colour:${f};--ink:${d}`},Ta(t,e,l),s.map(m=>$a(t,e,l,m)))});return c("table",{},c("thead",{},r),c("tbody",{},i))}function ao({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function Aa(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var zt=class{latest=null;#e=null;#t=c("p",{"data-testid":"fairviz-outcome",role:"status"});root=c("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,c("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:ao(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=Aa(this.#e.rows,ao(e));return o.slice(0,Math.max(0,i-r))}};var _t=class{store;draft;data=null;updates=[];outcome=new zt;toolbar=c("div",{class:"fv-row"});sheet=c("div",{class:"fv-editor-scroll"});root=c("div",{class:"fv fv-editor","data-testid":"fairviz-editor"},this.toolbar,this.sheet);#e="";constructor(e,n){this.store=e,this.draft=new It(n,s=>e.post({stream:s})),e.subscribe(()=>this.#e===this.#s()?this.#o():this.draw()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){let n=await this.draft.follow(e.current);this.data=e,n?this.draw():this.#o()}receiveOutcome(e){this.outcome.latest=e,this.#o()}get isTyping(){let e=this.store.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.store.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.store.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.store.set({"editor.unfolded":e?"1":null})}get first(){let e=Math.max(0,(this.draft.value?.goods.length??0)-le);return Math.min(Number(this.store.scene["editor.first"]??0),e)}set first(e){this.store.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,{redraw:n=!0,focus:s}={}){this.draft.edit(e),n?this.draw(s):this.#n()}travel(e){this.draft[e](),this.draw()}field(e,n,s,o,r){let i=c("input",{class:`fv-input ${r}`,"data-id":e,maxlength:200,spellcheck:"false",onchange:()=>this.change(()=>o(i.value.trim()),{redraw:!1})});return this.updates.push(()=>Object.assign(i,{value:s(),title:s(),ariaLabel:n()})),i}draw(e=document.activeElement?.getAttribute("data-id")){let{value:n}=this.draft;if(!n||!this.data||(this.#e=this.#s(),this.updates=[],L(this.toolbar,oo(this,n,this.data.settings)),L(this.sheet,io(this,n,this.data.settings)),this.#n(),!e))return;let s=this.#t(e);(s?.matches(":enabled")?s:this.toolbar.querySelector("button"))?.focus({preventScroll:!0})}#t(e){return this.root.querySelector(`[data-id="${CSS.escape(e)}"]`)}#s(){return`${this.isTyping} ${this.isUnfolded} ${this.first}`}#n(){for(let e of this.updates)e();this.#o()}#o(){let{value:e}=this.draft;if(!e||!this.data)return;let{current:n,mistaken:s,run:o}=this.data,r=!this.store.outbox?.stream;for(let l of this.root.querySelectorAll("[aria-invalid]"))l.ariaInvalid=null;for(let l of r?s:[])this.#t(l)?.setAttribute("aria-invalid","true");let i=s.some(l=>/^(high|low)-/.test(l));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!i);let a=this.outcome.follow(e,r&&!n.hasMistake?o:null);for(let l of this.root.querySelectorAll(".fv-receives"))l.classList.remove("fv-receives"),l.removeAttribute("aria-description");a.slice(this.first,this.first+le).forEach((l,f)=>{let d=this.#t(`cell-${l}-${this.first+f}`);d?.classList.add("fv-receives"),d?.setAttribute("aria-description","gets this good")})}};var lo=`.fv.fv-map {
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
`;var co="M8 8l8 8M16 8l-8 8",fo={kept:"M7 12.5l3.5 3.5L17 8.5",lost:co,"always-lost":co,unknown:"M8 12h8"},Un=t=>O("svg",{class:`fv-standing fv-standing-${t}`,viewBox:"0 0 24 24","aria-hidden":"true"},t in fo&&O("path",{d:fo[t]}));function Ra(t,[e,n],s){return{ArrowLeft:[e-1,n],ArrowRight:[e+1,n],ArrowUp:[e,n+1],ArrowDown:[e,n-1],Home:[0,n],End:[s,n]}[t]?.map(r=>W(r,0,s-1))}function Na({standings:t,meanings:e,conjecture:n}){let o=[...Object.entries(e).filter(([r])=>t.flat().includes(r)),["conjectured",["Conjectured",n]]];return c("ul",{class:"fv-map-legend"},o.map(([r,[i,a]])=>c("li",{},Un(r),c("span",{},c("b",{},`${i}. `),a))))}function mo(t,e){let{names:n,ratios:s,standings:o,meanings:r,marked:i}=t,a=([h,v,x])=>`${n[0]} ${h}, ${n[1]} ${v}: ${r[x][0].toLowerCase()}`,l=c("p",{class:"fv-map-reading"}),f=h=>L(l,h?[Un(h[2]),a(h)]:"Pick a point to play it"),d=s.map((h,v)=>s.map((x,y)=>{let M=[h,x,o[v][y]],$={type:"button",tabindex:-1,"aria-label":a(M),"aria-current":i?.[0]===h&&i[1]===x&&"true","data-standing":M[2],"data-id":`point-${v}-${y}`,onclick:()=>e([h,x]),onpointerenter:()=>f(M),onpointerleave:()=>f(i),onfocus:()=>{m(d[v][y]),f(M)},onblur:()=>f(i),onkeydown:S=>p(S,[v,y])};return c("button",$,Un(M[2]))}));function m(h){for(let v of d.flat())v.tabIndex=v===h?0:-1}function p(h,v){let x=Ra(h.key,v,s.length);!x||h.altKey||h.ctrlKey||h.metaKey||(h.preventDefault(),d[x[0]][x[1]].focus())}m(d.flat().find(h=>h.ariaCurrent)??d[0][0]),f(i);let g=s.map((h,v)=>c("div",{role:"row"},c("span",{role:"rowheader"},h),d.map(x=>c("span",{role:"gridcell"},x[v])))),u=c("div",{role:"row"},c("span",{role:"gridcell"}),s.map(h=>c("span",{role:"columnheader"},h)));return c("div",{class:"fv fv-map","data-testid":"fairviz-map"},c("div",{class:"fv-map-plot",style:`--points: ${s.length}`},c("p",{class:"fv-map-up"},`\u2191 ${n[1]}'s ratio, high \xF7 low`),c("div",{role:"grid","aria-label":t.title},g.toReversed(),u),c("p",{class:"fv-map-across"},`${n[0]}'s ratio, high \xF7 low \u2192`)),c("div",{class:"fv-map-key"},l,Na(t),c("p",{class:"fv-muted"},`The axes are not to scale. ${t.note}`)))}var ho=`.fv.fv-file {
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
`;var rt="left out",go=18,uo=14,po=["row","column"],Kn=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function Ia(t){let e=Array.from(t);if(e.length<=go)return[t];let n=e.indexOf(" ",e.length-uo),s=n<0?e.length-uo:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var Jn=({role:t})=>t==="heading"||t==="name",za=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function _a(t,e,n,s){let o=[e.role,n.role],r=o.includes(rt),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(Jn)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?Ia(t):[t];return c("td",{class:i.filter(Boolean).join(" "),title:t.length>go&&t},c("div",{},a.map(l=>c("span",{},l))))}var Bt=class{#e;#t=[];#s="";#n=c("div",{class:"fv-file-cells"});#o=c("td");#r=c("div",{class:"fv-file-foot"});root=c("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#n,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#n.style.setProperty("--marks-width",`${n}px`),this.#n.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#a(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},d=b(J("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),p=(s.switch===rt?[...n.choices,[rt,"Left out"]]:n.choices).map(([v,x])=>b(x,()=>{d.click(),d.focus(),this.#i([e,o,v])},{"aria-pressed":String(v===s.role)})),g={[rt]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",u=b([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):d.click(),{...f,class:"fv-file-role",title:g,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${g}`,"data-id":`${e}-${o}`}),h=c("div",{class:"fv-menu"},c("b",{},`${l} is`),p);return c("th",{scope:e==="row"?"row":"col"},c("div",{class:"fv-file-head"},c("span",{class:"fv-file-number"},o),c("span",{class:"fv-file-mark",...za(s)},u,n.choices.length>0&&V(d,h))),i&&c("p",{class:"fv-file-reason",title:i},i))}#l({name:e,row:n,column:s,cells:o}){let r=d=>`${d.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(Jn),s.marks.findIndex(Jn)],l=Kn(s.marks,d=>this.#a("column",s,s.marks[d]),d=>c("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(d)} \u2026`)),f=Kn(n.marks,d=>c("tr",{class:d===i&&"fv-file-pinned"},this.#a("row",n,n.marks[d]),Kn(s.marks,m=>_a(o[d][m],n.marks[d],s.marks[m],m===a),()=>c("td",{class:"fv-file-gap"},"\u2026"))),d=>c("tr",{},c("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(d)}`),c("td",{colspan:l.length})));return c("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:d=>this.#m(d)},c("thead",{},c("tr",{},this.#o,l)),c("tbody",{},f))}#c(e,{cut:n,last:s}){let o=c("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,rt])},i=b("Leave out",null,{type:"submit","data-id":`submit-${e}`});return c("form",{class:"fv-row",onsubmit:r},c("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#d(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#m(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[W(s.indexOf(n)+i,0,s.length-1)];this.#d(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],L(this.#n,this.#l(e)),L(this.#r,c("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),po.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#s&&this.#n.scrollTo(0,0),this.#s=e.name;for(let r of po)this.#d(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#d(o),o.focus({preventScroll:!0}))}};var Z=c("div",{class:"fv fv-corner"});function vo(t){let e=getComputedStyle(t);for(let s of["--st-background-color","--st-text-color","--st-primary-color"])Z.style.setProperty(s,e.getPropertyValue(s));Z.style.fontFamily=e.fontFamily;let n=new URLSearchParams(location.search).has("embed");!Z.isConnected&&!n&&document.body.append(Z)}var Yn=1,bo=t=>t??{};function Qn(t){let{version:e,result:n}=bo(t);return e===Yn&&["seen","right","wrong"].includes(n??"")?n:void 0}var Dt=t=>t==="right"||t==="wrong",wo=(t,e)=>(bo(t).version??0)>Yn||Dt(Qn(t))?t:{version:Yn,result:e},Ht=class{ready;isDurable=!0;#e=new Map;#t=new Set;#s=0;#n;#o;constructor(e="fairviz-progress"){this.#n=ae(e,"screens"),this.#o=new BroadcastChannel(e),this.#o.onmessage=()=>this.#r(),this.ready=this.#r()}get isEmpty(){return!this.#e.size}async#r(){try{let e=await Us(this.#n);this.isDurable&&!this.#s&&(this.#e=new Map(e.map(([n,s])=>[JSON.stringify(n),s])))}catch{this.isDurable=!1}this.#a()}async#i(e){this.#a(),this.#s++;try{await e(),this.#o.postMessage(null)}catch{this.isDurable=!1}--this.#s||await this.#r()}#a(){for(let e of this.#t)e()}subscribe(e,n){this.#t.add(e),n?.addEventListener("abort",()=>this.#t.delete(e))}note(e,n,s){Dt(s)&&xe();let o=[e,n],r=JSON.stringify(o);return this.#e.set(r,wo(this.#e.get(r),s)),this.#i(()=>Lt(o,i=>wo(i,s),this.#n))}results(){return[...this.#e].flatMap(([e,n])=>{let[[s,o],r]=[JSON.parse(e),Qn(n)];return r?[[s,o,r]]:[]})}forget(){return this.#e.clear(),this.#i(()=>Ws(this.#n))}standing(e,n){let s=n.map(i=>({...i,result:Qn(this.#e.get(JSON.stringify([e,i.name])))})),o=s.map(({asks:i,result:a})=>i?Dt(a):!!a),r=s.filter(({asks:i,result:a})=>i&&Dt(a));return{isBegun:s.some(({result:i})=>i),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}close(){this.#o.close()}};function U(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}async function yo(t){let{ok:e,body:n}=await fetch(U()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}var Xn="data-test-connection-state",xo="data-test-script-state",Zn=document.querySelector(`[${Xn}]`)??document.body;function So(t,e){let n=new MutationObserver(e);return n.observe(Zn,{attributeFilter:[t]}),n}function ko(t){So(Xn,()=>Zn.getAttribute(Xn)==="CONNECTED"&&t())}function Se(t){let e=()=>(Zn.getAttribute(xo)??"notRunning")==="notRunning";if(e())return t();let n=So(xo,()=>{e()&&(n.disconnect(),t())})}var Ba=1e4,ge=null;function Da({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");ge=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}addEventListener("click",Da,{capture:!0});addEventListener("popstate",()=>{ge=null});function qe(t){return(ge&&Date.now()-ge.at>Ba||ge?.link.pathname===location.pathname)&&(ge=null),ge!==null&&(t===void 0||ge.link.pathname===t)}function it(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}var Oo=()=>Se(()=>qe()&&ge?.link.click());function Eo(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var jt=t=>requestAnimationFrame(()=>setTimeout(t));var $o=1,Ha=15e3,ja=performance.getEntriesByType("navigation")[0],To=window!==window.top,Lo=`fairviz ${ja?.name}`,Mo=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),at=t=>t?.fairviz===$o?t.scene:null,qa=t=>t?.entries===history.length&&performance.timeOrigin-t.written<Ha;function Ao(){try{let t=To?JSON.parse(sessionStorage.getItem(Lo)??"null"):null;return at(history.state)??(qa(t)?at(t):null)}catch{return null}}var es=()=>location.pathname.slice(new URL(U()).pathname.length),qt=class{store;#e=!1;#t=Eo(()=>jt(()=>this.#o()));constructor(e){this.store=e,e.subscribe(()=>this.#n()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,at(n)?e.restore(at(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#o()),this.#s()}#s(){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(at(n)||!this.store.isMoving||qe(r))&&e(n,s,o)}}leave(){this.#o(),this.#e=!Mo.length}#n(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==Be(n)?(this.store.isMoving=!0,this.#o({moves:!0}),it()):this.#e?this.#o():this.#t())}#o({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&es()!==Be(s))return;let r={fairviz:$o,scene:s},{url:i}=ye(s,n,U(),Mo),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};To&&sessionStorage.setItem(Lo,JSON.stringify(l))}catch{}}};var Co=40,Ro=1,Ft=class{recent=new Map;#e=ae("fairviz-kept","texts");#t=ae("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>Co&&this.recent.delete([...this.recent.keys()][0]);try{await jn(e,{version:Ro,text:n},this.#e),await jn(e,Date.now(),this.#t),await this.#s()}catch{}}}async#s(){let e=await Vs(this.#t),n=await Promise.all(e.map(o=>Re(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(Co).map(({reference:o})=>o);await Promise.all([qn(s,this.#e),qn(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await Re(e,this.#e);return s?.version!==Ro?null:(this.put(e,s.text),s.text)}catch{return null}}};var Fa=50,ts,w=new Rt({send:t=>qe()||ts?.(t),remembered:Ao,leave:()=>Wa.leave(),pathShown:es,followAddress:()=>qe()||it()}),B=new Nt,fe=new Ht,Wa=new qt(w),ce=new Ft,Wt=new Set,lt=new Promise(t=>w.subscribe(()=>t(null)));function No(t){!ts&&w.outbox&&t(w.outbox),ts=t}function Vt(t,e){let n=B.streams.get(t);if(!n)return;let{draft:s,name:o}=n;w.post({stream:{draft:s,name:o,record:je(n),opens:e}})}async function Va(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());c("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Ga(t){if(t.kind==="download")Va(t.name,t.packed);else if(t.kind==="again")Se(()=>w.post());else if(t.kind==="keep")ce.put(t.reference,t.text);else if(t.kind==="progress")fe.note(t.lesson,t.screen,t.result);else if(t.kind==="open")Vt(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");B.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");B.streams.get(e)?.edit===n&&B.remove(e)}}async function Ua(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>ce.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return w.post({kept:s,restores:!0})}let e=w.scene[Ne];!e.startsWith("~")&&!ye(w.scene,t,U()).isLink&&ce.put(t.streamReference,e);for(let n of ot(w.scene))Wt.has(n)||await ce.find(n)||(Wt.add(n),Se(()=>w.post({wants:[...w.outbox?.wants??[],n]})))}function Po(){let t=B.list().slice(0,Fa),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=w;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&w.post({saved:e})}function Io(t){if(t!==w.update){w.receive(t),Oo();for(let e of t.errands)Wt.has(e.id)||Ga(e),Wt.add(e.id);w.update!==t||t.isRefused||(Ua(t),B.ready.then(()=>Se(Po)))}}B.subscribe(()=>Se(Po));ko(()=>{if(!w.update)return;w.isMoving&&it();let t=ot(w.scene).filter(e=>ce.recent.has(e));w.post({kept:Object.fromEntries(t.map(e=>[e,ce.recent.get(e)??""]))})});function _o(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;t.style.setProperty("--room",`${Math.floor(i)-10}px`),t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var zo=new WeakMap,Bo=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?zo.get(n)!==s&&(n.style.minHeight=""):Bo.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),zo.set(n,s)}}));function ke(t){return Bo.observe(t),t}function te(t,e,n){let s=O("svg",{role:"img"}),o=c("div",{class:"fv-canvas"},s),[r,i]=[c("span",{class:"fv-key"}),c("span")],a=ke(c("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:c("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:d,note:m="",legend:p="",label:g}=n(l,f),{width:u,height:h}=f,v={width:u,height:h,viewBox:`0 0 ${u} ${h}`,"aria-label":g};for(let[x,y]of Object.entries(v))s.getAttribute(x)!==String(y)&&s.setAttribute(x,String(y));Ce(s,d),r.textContent!==p&&(r.textContent=p),i.textContent!==m&&(i.textContent=m)}}}function P(t,e,n,s={}){return O("text",{x:t,y:e,dy:"0.35em",...s},n)}var Do=c("canvas").getContext("2d"),Gt=new Map,Ka=5e3;function D(t,e,{font:n}){let s=`${n} ${t}`,o=Gt.get(s);return o===void 0&&(Gt.size>Ka&&Gt.clear(),Do.font=`700 100px ${n}`,o=Do.measureText(t).width/100,Gt.set(s,o)),o*e}function de(t,e,n,s){let o=D(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&D(a(),n,s)>e;)i--;return a()}function Ut(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&D(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>de(i,e,n,s))}function Kt({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&O("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>P(s,e+5+(.6+1.05*l)*r,a,i))]}function Fe(t,e,n){let s=Math.max(...t.map(({name:o})=>D(o,e,n)));return Math.min(Math.max(.27*n.width,4.2*e),s+1.7*e)}function We(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,l=de(t.name,i,s,o)!==t.name&&!t.name.startsWith(t.tag)?`${t.tag} ${t.name}`:t.name;return O("g",r,O("title",{},`${t.name}: ${t.range}`),O("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),P(1.15*s,e,de(l,i,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function Jt(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=m=>({x:e+m,y:n+m,width:Math.max(0,s-2*m),height:Math.max(0,o-2*m)}),d=i?{fill:t.colour}:{class:"fv-low"};return[O("rect",{...f(o>22?3.5:2),rx:3,...d}),r&&P(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&O("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function ns({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return c("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function Oe(t,...e){return[ns(t),c("span",{class:"fv-who"},t.name),e]}function Ve(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}function Ja(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Ge(t,e,{height:n,em:s},o){let r=m=>Math.floor((n-o-1)/m),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Ja(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),d=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${d}.`:""}}var Yt=t=>t>1?1+.4*(1-1/t):t;function Qt(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Ho(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function jo(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Ho(s,e),most:Ho(o,n)}}var qo=t=>jo(t,Math.min,Math.max);function Fo(t,e){let n=e?Math.min:Math.max;return jo(t,n,n)}function ss({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(d,m)=>f[a+m]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var os=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),rs=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));function Wo(t,e){let n=[];for(let{agent:s,up:o}of[...t].sort((r,i)=>r.up-i.up)){let r=n.at(-1);if(r?.up===o){r.agents.push(s);continue}let i=r&&o-r.up<e?{flags:r.behind.flags+1,tags:r.behind.tags+r.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:i})}return n}var Xt=5,is="worst off at each step",Ya=150,Qa=["circle","square","diamond","triangle-up","cross"],[Xa,Ue]=["rgba(128,134,146,0.2)","#858b97"],Za=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ct=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function el(t){let e=1.05/t,n=Za.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Yt(s)),ticktext:n.map(([,s])=>s)}}function tl(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function nl(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Qt(t,Yt),name:ct(e),mode:s?"markers":"lines",line:{color:Ue,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Ue,width:3}}}}function as(t,{trace:e,before:n,agents:s,ink:o=Ue},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Yt:Number,d=a/7*(e.m>300?.6:1),m={mode:"lines",line:{width:0}},p=E=>E.agents.map((T,A)=>t.range(E,A)),g=s.length<e.n&&qo(p(e)),u=s.map(E=>({...e.agents[E],rangeIn:T=>t.range(T,E)}));g&&t.worstOff&&u.unshift({name:is,colour:Ue,stroke:o,rangeIn:E=>Fo(p(E),!!t.isRatio)});let h=u.flatMap(({name:E,colour:T,stroke:A,rangeIn:I},H)=>{let R=I(e),[q,K]=[os(R),n&&os(I(n))],X=!rs(R.least,R.most),ie={...m,name:`${ct(E)} (proven range)`,fillcolor:`${T}59`},oe={name:`${ct(E)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[K&&!rs(K,q)&&{...Qt(K,f),...oe,line:{color:T,width:d,dash:"dot"}},X&&{...ss(R,f),...ie,line:{color:`${T}99`,width:1}},{...Qt(q,f),name:ct(E),...A&&{uid:"-worst"},mode:u.length*e.m<=Ya?"lines+markers":"lines",line:{color:A??T,width:d},marker:{symbol:Qa[H],size:2.5*d}}]}),v=t.line?.(e),x=[g&&{...ss(g,f),...m,name:"all agents",fillcolor:`${Ue}60`},...h,v&&nl(v,t.promised??"")].filter(Boolean),y=i>12*a,M={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},$=E=>y?{text:ct(E),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},k={width:r,height:i,margin:M,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${Ue}1a`}]:[],xaxis:{title:$("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:$(t.axis),...t.isRatio?el((i-M.t-M.b)/a):tl(x),gridcolor:Xa,ticklabeloverflow:"allow",zeroline:!1}};return{data:x,layout:k,place:f}}function sl({trace:t},{layout:e,place:n},s,o,r){let[i,a]=e.yaxis.range,l=u=>(n(u)-i)/(a-i),f=s.map(({agent:u,size:h})=>({agent:u,up:l(h)})),d=u=>`left:${100*o}%;bottom:${100*u}%`,m=1.35*e.font.size/(e.height-e.margin.t-e.margin.b),p=o>.7?"fv-leftward":"",g=Wo(f,m).map(({up:u,agents:h,behind:v})=>({agents:h,style:`${d(u)};--flags:${v.flags};--tags:${v.tags}`}));return[r!==null&&c("span",{class:"fv-dot",style:`${d(l(r))};background:currentColor`}),f.map(({agent:u,up:h})=>c("span",{class:"fv-dot",style:`${d(h)};background:${t.agents[u].colour}`})),g.map(({style:u})=>c("span",{class:`fv-leader ${p}`,style:u})),g.map(({style:u,agents:h})=>c("span",{class:`fv-flag ${p}`,style:u},h.map(v=>ns(t.agents[v]))))]}function ol({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].name+i;return[": ",c("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function rl(t){let e=t.trace.agents.map(()=>c("b")),n=t.trace.agents.map((r,i)=>b(Oe(r,e[i]),()=>t.focusOn(i),{class:t.trace.n>Xt?"fv-chip fv-in-band":"fv-chip",hidden:t.trace.n>12,title:`Put ${r.name} in focus`})),s=c("span",{class:"fv-keys fv-muted"}),o=c("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:ke(c("div",{class:"fv-legend"},o,n,s)),explain(r,{data:i},a){for(let[f,d]of n.entries())d.classList.toggle("fv-in-band",!a.includes(f)),d.hidden=!a.includes(f)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,r.promised&&`\u254C\u254C ${r.promised}`,i.some(({meta:f})=>f==="ghost")&&"\u2508\u2508 before your change"];L(s,l.map(f=>f&&c("span",{},f)))},read(r,i,a){o.hidden=a===void 0,L(o,`\u2501 ${is}`,a&&ol(t,r,i,a));for(let[l,f]of n.entries()){if(f.hidden)continue;let{text:d,size:m}=r.reading(l,i);e[l].textContent=m===null?"\u2013":d,e[l].title=d}}}}function Go(t,e,n,s,o){let{player:r}=t,i=c("div",{class:"fv-plot","aria-hidden":"true"}),a=c("div",{class:"fv-veil"}),l=c("div",{class:"fv-dots","aria-hidden":"true"}),f=c("div",{class:"fv-area"},a),d=c("div",{class:"fv-canvas fv-chart"},i,f,l),m=rl(t),p=Object.entries(o()).map(([y,M])=>[y,M.label,M.help]),g=_e(n,p,y=>r.set({[e]:y})),u=r.plotly,h;f.addEventListener("click",y=>{let{left:M,width:$}=f.getBoundingClientRect(),S=h?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-M)/$*S))});function v(){let[{trace:y,isRival:M},$]=[t,o()[r[e]]],S=$.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:k}=r.showing,E=!M&&!r.showing.rival&&k?.n===y.n;return{chart:$,trace:y,before:E?k:null,agents:y.n>Xt?S:_(y.n)}}function x(y,M){let[$,S]=[as(y.chart,y,M),r[e]],{l:k,r:E,t:T,b:A}=$.layout.margin;for(let I of[f,l])I.style.inset=`${T}px ${E}px ${A}px ${k}px`;return g.show(S),m.explain(y.chart,$,y.agents),d.ariaBusy="true",u=u.then(async I=>(!r.isAlive||h?.figure!==$||(await I.react(i,$.data,structuredClone($.layout),{staticPlot:!0}),d.dataset.drawn=S,d.ariaBusy=null),I)),u.catch(()=>L(i,"The chart did not load. Reload the page to try again.")),$}return{title:n,help:[s,...p.map(([,y,M])=>`${y}: ${M}`)].join(`
`),canvas:d,controls:g.element,element:c("div",{class:"fv-view"},d,m.element),followsRuns:!0,dispose:()=>u.then(y=>y.purge(i)).catch(()=>{}),draw({t:y,hidesFuture:M},$){let S=v(),k=JSON.stringify([r[e],S.agents,$]);(h?.runs!==r.showing||h.look!==k)&&(h={figure:x(S,$),runs:r.showing,look:k});let E=y/h.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*E}%)`,a.className=`fv-veil ${M?"fv-opaque":S.before?"fv-thin":""}`;let T=S.agents.length<S.trace.n?S.chart.worstOff?.(y):void 0;m.read(S.chart,y,T);let A=T?S.chart.reading(T.agents[0],y).size:null,I=S.agents.flatMap(R=>{let{size:q}=S.chart.reading(R,y);return q===null?[]:[{agent:R,size:q}]}),H=!I.length&&!T&&c("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");L(l,sl(t,h.figure,I,E,A),H)},async image(y,M){let{color:$,backgroundColor:S}=getComputedStyle(r.root),[k,E]=[v(),{width:960,height:540}],{data:T,layout:A}=as(k.chart,{...k,ink:$},{...E,em:20,font:"sans-serif"}),I={type:"line",x0:M,x1:M,yref:"paper",y0:0,y1:1,line:{color:$,width:1}},H={...A,font:{...A.font,color:$},showlegend:!0,shapes:[...A.shapes,I],paper_bgcolor:S},R=y==="png"?2:1;return(await r.plotly).toImage({data:T,layout:H},{format:y,...E,scale:R})}}}function Uo(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Xt} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return Go(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function Ko(t){return Go(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var il=8,Jo=5;function ls(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without its best good":"no envy without its best good";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l}.`}function al(t,e,n,s,o){let r=Math.hypot(e.x-t.x,e.y-t.y),i={x:(t.x+e.x)/2+(e.y-t.y)/r*1.3*s,y:(t.y+e.y)/2-(e.x-t.x)/r*1.3*s},a=(g,u,h=0)=>{let v=Math.atan2(i.y-g.y,i.x-g.x)+h;return{x:g.x+u*Math.cos(v),y:g.y+u*Math.sin(v)}},[l,f]=[a(t,n+2),a(e,n+3)],d=a(f,.6*s),m=[f,a(f,.85*s,.42),a(f,.85*s,-.42)],p=g=>.4225*l[g]+.455*i[g]+.1225*d[g];return[O("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${d.x} ${d.y}`}),O("polygon",{points:m.map(({x:g,y:u})=>`${g},${u}`).join(" ")}),o&&P(p("x"),p("y"),o,{class:"fv-value fv-halo fv-strong"})]}function ll(t,e,n,{width:s,height:o,em:r}){let{trace:i}=t,a=Math.min((i.n>6?1:1.2)*r,Math.max(.6*r,(o-3*r)/5.5)),l={x:Math.min(s/2-(i.n>5?4.2:3.6)*r,o*.7),y:o/2-a-1.5*r},f=i.agents.map((p,g)=>{let u=2*Math.PI*(g-(i.n%2?0:.5))/i.n,h={1:0,4:1.25}[i.n]??1;return{x:s/2+h*l.x*Math.sin(u),y:o/2-h*l.y*Math.cos(u)}}),d=n.map(p=>{let g=i.n<=Jo&&(i.n<3||o>10*r)&&i.text(p.from,p.worth-p.own,6);return O("g",{class:p.beyond?"fv-envy fv-beyond":"fv-envy"},O("title",{},ls(i,p)),al(f[p.from],f[p.to],a,r,g))}),m=i.agents.map((p,g)=>{let{x:u,y:h}=f[g],v=i.n>5&&Math.abs(h-o/2)<.65*l.y,x=Math.sign(u-s/2);return O("g",{class:"fv-pick",onclick:()=>t.focusOn(g)},e>0&&i.recipients[e-1]===g&&O("circle",{cx:u,cy:h,r:a+2,class:"fv-ring"}),O("circle",{cx:u,cy:h,r:a,fill:p.colour}),P(u,h,p.tag,{class:"fv-value fv-strong",style:`fill:${p.ink}`}),v?P(u+x*(a+4),h,Dn(p.name,Math.max(3,Math.floor((s/2-Math.abs(u-s/2)-a)/(.55*r)))),{"text-anchor":x>0?"start":"end"}):P(u,h+(h<o/2-1?-1:1)*(a+.8*r),Dn(p.name,12),{class:"fv-value fv-halo"}))});return[O("g",{},d),m]}function cl(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(o/i),f=t.agents.map((m,p)=>p%l===0&&(t.n-p-.5)*i>=.55*o&&[P(a-r/2,r+(p+.5)*i,m.tag,{class:"fv-value fv-small"}),P(a+(p+.5)*i,r/2,m.tag,{class:"fv-value fv-small"})]),d=e.map(m=>{let p=m.beyond?.04*i:.25*i,g={x:a+m.to*i+p,y:r+m.from*i+p,width:i-2*p,height:i-2*p};return O("rect",{...g,class:m.beyond?"fv-heat fv-beyond":"fv-heat"},O("title",{},ls(t,m)))});return[O("rect",{x:a,y:r,width:i*t.n,height:i*t.n,class:"fv-low"}),f,d]}function Yo(t){let{trace:e}=t,n=e.n<=il,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${e.n<=Jo?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return te("Envy",s,({t:r,isPending:i},a)=>{let l=e.envies(r);return{shapes:n?ll(t,i?0:r,l,a):cl(e,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(f=>ls(e,f)).join(" ")||"Nobody envies anybody."}})}var fl=2,dl=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],ml=24;function cs(t,e,n,s){let o=c("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);Ce(o,i.length?i:c("li",{class:"fv-muted"},n))}}}function Qo({trace:t}){return cs("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,d]=dl[r];return c("li",{class:`fv-guarantee ${d}`,title:o},c("span",{class:"fv-sign",role:"img","aria-label":f},l),c("span",{},c("b",{},[s,a].filter(Boolean).join(". "))," ",c("span",{class:"fv-muted"},r===fl&&"Undecided. ",i)))}))}function Xo({trace:t}){return cs("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>t.agents.map((o,r)=>{let i=t.bundle(r,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=i.slice(-ml).map(m=>c("span",{class:m===s?"fv-good fv-latest":"fv-good",style:t.isHigh(r,m)&&a,title:`Good ${m+1}, worth ${t.text(r,t.value(r,m))}`},t.goodName(m))),f=`${i.length} good${i.length===1?"":"s"}`,d=t.text(r,t.held(r,n));return c("li",{class:"fv-row fv-bundle"},Oe(o,c("span",{class:"fv-muted"},`${f}, worth ${d}`)),i.length>l.length&&"\u2026",l)}))}function Zo(t){let{trace:e}=t;return cs("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return c("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},i)})})}function er(t){let{changes:e}=t,n=c("p",{role:"status"}),s=b("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=b("Undo",()=>e?.undo()),r=b("Redo",()=>e?.redo()),i=b("Undo all",()=>e?.undo(1/0)),a=ke(c("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,c("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,d=e?.list.length??f?.changes??0;if(a.hidden=!(d||e?.canRedo||e?.problem),a.hidden)return!1;let m=l?"You have changed this run.":`${f?.description} ${f?.summary}`,p=e?.problem||(d?m:"Your changes are undone.");return n.textContent!==p&&(n.textContent=p),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!d,r.hidden=!e?.canRedo,i.hidden=d<2,!0}}}var hl=t=>(t??"").split("_").filter(Boolean);function ft(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Zt=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return hl(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#s(s),to:n}),this.problem="",this.#t(s)}#s(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#s(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function fs(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=c("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},c("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${W(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${W(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function tr(t,e){let n=Object.values(t).map(a=>c("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=c("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>ft(f.value)??"");for(let[f,d]of n.entries())d.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>c("label",{},a,n[l])),i=c("button",{class:"fv-button fv-primary"},"Change");return c("form",{onsubmit:o},c("div",{class:"fv-row"},r,i),s)}function en(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];fs(t,e,`${s}'s two values`,i=>tr({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function tn({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function nn(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return en(t,e,n);if(tn(t,n)){let d=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,d?"L":"H")}let f=o.text(n,o.value(n,s));fs(t,e,`Good ${s+1}, to ${i}`,d=>tr({[`From ${l} to ${a}`]:f},([m])=>{d(),r?.add("cell",n,s+1,m)}))}function ul({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return c("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&b(Oe(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&c("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),c("div",{class:"fv-row"},o,r&&b("Let the algorithm choose",r))]}function pl(t,e,n,s){let o=c("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>c("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[b("Change this value",r(nn)),b("High and low",r(en))];return c("div",{class:"fv-row"},"For",o,i)}function sn(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;fs(t,e,i,a=>{let l=(...d)=>()=>{a(),t.changes?.add(...d)},f=()=>{a(),t.jump(o)};return[ul(t,n,l),c("hr"),c("div",{class:"fv-row"},o!==t.step&&b("Go to it",f),b("Move earlier",l("move",o,o-1),{disabled:o===1}),b("Move later",l("move",o,o+1),{disabled:o===s.total}),b("Add one after",l("add",o+1)),b("Remove",l("remove",o))),pl(t,e,n,a)]})}function ds({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function nr({player:t},e){let n=o=>{let[r,i]=[ds(o,"agent"),ds(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&tn(t,r.agent)&&nn(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,d]=["name","values","heading","column","adds"].map(m=>ds(o,m));r?(!o.detail||!tn(t,r.agent))&&nn(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?en(t,a.element,a.number):d?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?sn(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}var dt=7,gl=300,vl=7,wl=11,bl=Ve(t=>{let e=_(Math.min(t.total,gl)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,dt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function ms(t,e,n){if(t<=e)return _(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return _(e,W(o,0,t-e))}function sr(t,e,n,s,o){let{em:r}=n,i=bl(t),a=Math.min(D(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,d=Ge(t,e,n,f),m=Math.min(d.size,1.2*r),p=d.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,g=Math.max(...t.agents.map(I=>D(I.range,.78*r,n))),u=Math.max(Fe(t.agents,m,n),p?Math.min(g+1.4*r,.27*n.width):0),h=u+(s?1.2*r:0),v=n.width-h-(s?1.5*r:2),x=D(i.value,1,n)+.9,y=o?Math.min(d.size,Math.max(wl,v/t.total/x)):d.size,M=Math.max(o?0:1.85*r,x*y,D(String(t.total),.82*r,n)+8),$=o?t.total:Math.min(t.total,vl),S=Math.min(a,v/$),k=l?Math.max(M,S):M,E=Math.max(1,Math.floor(v/k+1e-6)),T=ms(t.total,E,Math.max(0,e.current)),A=Math.min(Math.max(3.2*d.size,k),v/Math.max(1,T.length));return{...d,size:y,top:f,names:u,left:h,goods:T,width:A,nameSize:m,hasNames:l,showsRanges:p}}var or=.86,rr=3,ir=.8+1.05*or*rr;function ar(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=or*l.em,d=t.map(u=>{let h=e.flatMap((v,x)=>v+1>=u.first&&v<Math.min(u.last,a)?[x]:[]);return{...u,x:s+h[0]*o,width:h.length*o}}).filter(u=>u.width>0),m=d.filter(({label:u})=>u).sort((u,h)=>u.x-h.x),p=m.map((u,h)=>{let[v,x]=[m[h-1],m[h+1]],y=v?(v.x+v.width+u.x)/2+2:0,M=x?(u.x+u.width+x.x)/2-2:l.width,$=Ut(u.label,M-y,f,l,rr),S=Math.max(...$.map(E=>D(E,f,l)))/2,k=Math.max(y+S,Math.min(M-S,u.x+u.width/2));return Kt({...u,y:r+n.length*i+3,middle:k},$,f)}),g=d.map(({agent:u,x:h,width:v})=>{let x=u===null?-1:n.indexOf(u),[y,M]=[r+(x+1)*i,Math.min(.5*l.em,.2*i)];return _(x<0?0:Math.round(v/o)).map($=>O("path",{d:`M${h+($+.5)*o-M} ${y+1}h${2*M}l${-M} ${-1.3*M}z`,class:"fv-wedge"}))});return O("g",{class:"fv-pointers"},g,p)}var yl=4,xl=380,Sl="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function kl(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),dt);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=yl?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Ol({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,d=i<n||!r,m=d&&!l?a?.moved[i+1]:void 0;return{isVeiled:f,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:m,differs:m!==void 0||d&&t.differences.has(i+1),isOverridden:d&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var lr=new WeakMap;function El(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},f){return e.map((d,m)=>{let p=t.agents[d],g=l.clicked[d],u=!l.isHidden&&(g??t.isHigh(d,i)),h=t.text(d,t.value(d,i),dt),v=g===void 0?h:p[g?"high":"low"],x=t.recipients[i]===d&&(l.isGiven||l.differs),y=x&&l.isOverridden,M=x?"fv-given":l.earlier===d&&"fv-had",$={x:a,y:n+m*s,width:o,height:s},S=l.isHidden?"":v.slice(0,dt+1),k=[d,i,u,S,M,y,r,...Object.values($)].join();if(lr.get(f[m])===k)return f[m];let E=O("g",{"data-testid":"fairviz-cell","data-agent":d+1,"data-good":i+1,"data-high":l.isHidden?null:String(u)},O("rect",{...$,class:"fv-blank"}),Jt(p,$,{text:S,isHigh:u,ring:M,size:r}),y&&O("path",{d:`M${a+o-12} ${$.y}h12v12z`,class:"fv-overridden"}));return lr.set(E,k),E})}function Ml(t,e,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:f,agents:d,rowHeight:m,hasNames:p}=n,g={x:i+.5,y:.5,width:l-1,rx:6},h={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},v=a.isHidden?"":de(e.goodName(r),l-4,.82*o.em,o),x=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",y=t.lastElementChild??O("g",{});y.classList.toggle("fv-veiled",a.isVeiled),Ce(y,El(e,n,s,y.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(r+1),Ce(t,O("title",{},e.goodName(r)),O("rect",{...g,height:f+d.length*m-1,class:x}),O("g",{class:"fv-heading","data-heading":r+1},O("rect",{...g,height:f-2}),a.differs&&O("path",{d:`M${i+4} ${f-2}h${l-8}`,class:"fv-underline"}),P(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,h),p&&P(i+l/2,1.68*o.em,v,h)),y)}function $l(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:d}=n;return o.map((m,p)=>{let[g,u]=[t.agents[m],r+(p+.5)*i],h={y:f?u-.4*d:u,width:a,size:l},v=de(g.range,a-1.3*d,.78*d,n),x={x:a-.2*d,y:u-i/2,width:1.4*d,height:i};return O("g",{class:"fv-agent-row"},We(g,h,n,{class:"fv-pick","data-name":m}),O("g",{"data-values":s?m:null},f&&P(1.15*d,u+.6*d,v,{class:"fv-small fv-muted"}),s&&[O("title",{},`Change ${g.name}'s two values`),O("rect",{...x,class:"fv-blank"}),O("path",{d:Sl,class:"fv-pencil",transform:`translate(${a+.5*d} ${u}) scale(${d/14})`})]))})}function Tl({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return O("g",{class:"fv-heading","data-adds":!0},O("title",{},"Add a good"),O("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),P(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Ll(t,e,{goods:n,agents:s,left:o,top:r,width:i,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let f=e.recipients[l],[d,m]=[n.indexOf(l),s.indexOf(f)];if(d<0||m<0)return;let p=c("span",{class:"fv-flying",style:`left:${o+d*i}px;width:${i}px;height:${a}px;--colour:${e.agents[f].colour}`}),g=`translateY(${r+m*a}px)`,u=[{transform:`translateY(${(r-a)/2}px) scale(0.5)`},{transform:g,opacity:1,offset:.7},{transform:g,opacity:0}];t.append(p),p.animate(u,{duration:xl,easing:"ease-out"}).onfinish=()=>p.remove()}function Al({player:t,trace:e}){let s=[null,..._(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=c("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>c("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Cl({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function cr(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Number.NaN,i=t.trace.n>12&&!t.isRival?Al(t):null,a=t.isRival?null:er(e),l=te("The stream",s.filter(Boolean).join(`
`),(f,d)=>{let{trace:m}=t,p=e.options.pointers??[],g=d.height-(p.length?ir*d.em:0),u=sr(m,f,{...d,height:g},n,p.length>0),{goods:h,left:v,width:x,agents:y}=u;o.length=h.length;for(let[E,T]of h.entries()){let A={good:T,x:v+E*x,look:Ol(t,f,T)},I=y.map(q=>m.text(q,m.value(q,T))+m.isHigh(q,T)),H=[m.goodName(T),m.recipients[T],I],R=JSON.stringify([A,H,y,x,u.rowHeight,u.top,d.em]);o[E]??={element:O("g",{class:"fv-column"})},o[E].key!==R&&Ml(o[E].element,m,u,A,d),o[E].key=R}f.t!==r&&l.canvas.querySelector(".fv-flying")?.remove(),f.t===r+1&&jt(()=>r===f.t&&Ll(l.canvas,m,u,f.t-1)),r=f.t,i&&(i.menu.selectedIndex=Math.max(0,i.choices.indexOf(f.rows))),l.caption.hidden=!!a?.draw(f);let M=h.at(-1)??-1,$=h.length<m.total&&`Goods ${h[0]+1} to ${M+1} of ${m.total}.`,S=f.current>=0&&kl(m,f.current,y),k=[S,u.note,!f.isPresenting&&$,!m.total&&"No goods yet."];return{shapes:[o.map(({element:E})=>E),O("g",{},$l(m,u,d,n)),O("g",{},n&&M===m.total-1&&Tl(u,d)),ar(p,u,f.hidesFuture?f.seenUntil:m.total,d)],label:`The values of ${m.total} goods to ${m.n} agents`,legend:S||!m.total?"":Cl(t,f,n),note:k.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),nr(t,l.picture),{...l,controls:i?.menu,followsRuns:!0}}var on=.86,hs=.45,us=t=>t.reduce((e,{size:n})=>e+n,0),Rl=Ve(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,us(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Nl({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let d=Math.min(2,a/5),m={x:r+d,y:i,width:a-2*d,height:l,rx:4},p=Math.min(f.em,.62*l),g=Math.min(p,p*(a-6)/(D(t,p,f)||1)),u=.8*p,h=e&&l>2.3*p&&D(e,u,f)<a-2,v=n==="high"?`;fill:${o.ink}`:"",x=(y,M,$)=>P(r+a/2,i+l/2+M,y,{class:y===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${$}px${v}`});return[O("rect",{...m,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&O("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&O("rect",{...m,class:"fv-ring"}),t&&g>=7&&x(t,h?-.5*u:0,g),h&&x(e,.6*p,u)]}function Pl({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[d,m]=[r,s*us(a)];r+=m+hs*o.em;let g=f===i.length-1?n-d:m+(i[f+1].caption?0:2*o.em),u=Ut(l,g,on*o.em,o),h=Math.max(0,...u.map(v=>D(v,on*o.em,o)));return{tiles:a,start:d,width:m,lines:u,middle:d+Math.max(m,h)/2}})}function Il(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Rl(t)],f=S=>Math.min(.3*r,Math.max(0,...S.map(k=>k?D(k,o,s)+.5*o:0))),[d,m]=[f(l.labels),f(l.totals)],p=r-d-m-(l.groups-1)*hs*o-2,g=Math.min(p/l.units,(l.widestTile>1?1/0:7)*o),u=d+g*l.units+(l.groups-1)*hs*o,h=a.map(S=>Pl(S,{left:d,right:r-2,unit:g},s)),v=h.map(S=>{let k=Math.max(0,...S.map(E=>E.lines.length));return(k?1+1.05*on*k:.4)*o}),x=i-6-v.reduce((S,k)=>S+k,0),y=Math.max(4,Math.min(2.8*o,x/a.length)),M=Math.min(o,.9*y+2),$=3+Math.max(0,x-y*a.length)/3;return a.map(({label:S,total:k,limit:E},T)=>{let A=$;$+=y+v[T];let I=h[T].map(({tiles:R,start:q,width:K,lines:X,middle:ie})=>[R.map((oe,F)=>{let ee={x:q+g*us(R.slice(0,F)),y:A,width:g*oe.size,height:y};return Nl(oe,n[oe.agent],ee,s)}),X.length>0&&Kt({x:q,y:A+y+3,width:K,middle:ie},X,on*o)]),H=(R,q,K)=>{let X=Math.max(10,Math.min(M,M*K/D(q,M,s))),ie={class:"fv-name",style:`font-size:${X}px`};return q&&P(R,A+y/2,de(q,K,X,s),ie)};return O("g",{},H(0,S,d-.4*o),I,E!==null&&O("path",{d:`M${d+g*E} ${A-3}v${y+6}`,class:"fv-ring"}),H(u+.4*o,k,m-.4*o))})}function zl({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:d})=>d!=="empty");return[f.map(({text:d})=>d).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function fr({player:t,trace:e}){let n=t.options.picture??[],o=te(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Il(n,r,e.agents,i),label:zl(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}var _l=8,ps=t=>t.reduce((e,[n,s])=>e+BigInt(n)*BigInt(s),0n);function Bl(t,e,n,{x:s,y:o,height:r,perUnit:i,em:a,isHeld:l}){let f=t.agents[e],d=s;return n.filter(([m,p])=>p&&Number(m)).map(([m,p])=>{let g=Number(m)*i>=4?p:1,u=Number(m)*p*i/g,h=(g<p?`${p} \xD7 `:"")+t.text(e,m,7);return _(g).map(()=>(d+=u,[O("rect",{x:d-u,y:o,width:Math.max(.5,u-1.5),height:r,rx:2,fill:f.colour,"fill-opacity":l?1:.35}),u>h.length*.5*a+2&&P(d-u/2-.75,o+r/2,h,{class:"fv-value fv-small",style:l?`fill:${f.ink}`:null})]))})}function Dl(t,e,n){let{name:s}=t.agents[e],[o,r]=t.share(e,n).map(l=>t.text(e,l)),i=`${s} holds ${t.text(e,t.held(e,n))}`;if(r==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=t.ratio("mms",e,n).text;return o===r?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${i}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${r}; the exact share is not known. ${i}, a ratio from ${a}.`}function dr(t){let{trace:e}=t,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=c("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>t.focusOn(s.selectedIndex)},e.agents.map(r=>c("option",{},r.name))),o=te("Maximin share",n,({t:r,focus:i},a)=>{s.selectedIndex=i;let{em:l}=a,f=e.split(i,r).sort((S,k)=>Number(ps(k)-ps(S))).slice(-W(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,_l)),d=[...f,e.tally(i,e.bundle(i,r))],m=d.map(ps),p=m.map(S=>e.text(i,S,8)),g=(a.width-(Math.max(...p.map(S=>S.length))*.6+1)*l)/Math.max(1,...m.map(Number)),u=Math.min(3.2*l,(a.height-3.2*l)/d.length),h=S=>(S<f.length?1.4:3)*l+S*u,v=d.map((S,k)=>[O("rect",{x:0,y:h(k),width:2,height:u-3,class:"fv-heat"}),Bl(e,i,S,{x:2,y:h(k),height:u-3,perUnit:g,em:l,isHeld:k===f.length}),P(a.width,h(k)+u/2-1.5,p[k],{"text-anchor":"end",class:k>=f.length-1?"fv-strong":"fv-muted"})]),x=1.25+Number(m[f.length-1])*g,y=f.length<e.n?`its ${f.length} poorest of ${e.n} bundles`:`${e.n} bundle${e.n>1?"s":""}`,M=e.share(i,r),$=Dl(e,i,r);return{shapes:[P(0,.6*l,`The best split${M[0]===M[1]?"":" found"}: ${y}`,{class:"fv-small fv-muted"}),P(0,h(f.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),v,x>2&&O("path",{d:`M${x} ${1.2*l}V${h(f.length)+u}`,class:"fv-ring fv-promised"})],note:$,label:$}});return o.element.classList.add("fv-wordy"),o.element.prepend(c("label",{class:"fv-row"},"As seen by",s)),o}function mr({trace:t}){return te("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=_(t.n).map(h=>t.counter("H",h,n)),a=_(t.n).sort((h,v)=>i[h]-i[v]),l=3*t.n,[f,d]=[s/t.n,o-1.5*r],m=h=>d-W(h,0,l)/l*(d-1.4*r),p=f>1.4*r,g=a.map((h,v)=>[O("rect",{x:(v+.22)*f,y:m(i[h]),width:.56*f,height:d-m(i[h]),rx:2,fill:t.agents[h].colour}),p&&P((v+.5)*f,m(i[h])-.7*r,i[h]>l?`${i[h]} \u2191`:i[h],{class:"fv-value fv-strong"}),p&&P((v+.5)*f,d+.8*r,f>4*r?t.agents[h].name.slice(0,8):t.agents[h].tag,{class:"fv-value"}),f>3.5*r&&P(v*f+3,m(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),u=`M0 ${d}${a.map((h,v)=>`V${m(v+1)}H${(v+1)*f}`).join("")}V${d}`;return{shapes:[O("path",{d:u,class:"fv-low"}),g,O("path",{d:u,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(h=>i[h]).join(", ")}`}})}function hr(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:d},{em:m}]=[t,n],p=1.5*m,{agents:g,rowHeight:u,size:h,note:v}=Ge(t,e,n,p),x=Math.min(h,1.2*m),y=Math.min(x,.82*m),M={class:"fv-muted",style:`font-size:${y}px`},$=d.length?D(`${t.n}. `,y,n):0,S=Fe(t.agents,x,n),k=$+S,E=Math.max(1,n.width-k-2),T=D(d.length?"\u22488.88":"high",1,n)+.6,A=Math.min(h,e.isPresenting?m:.8*m),I=Math.max(1,Math.floor(E/(T*A))),H=ms(o.length,I,a+1-s),R=Math.min(1.5*T*h,E/H.length),q=Math.min(h,R/T),K=H.map((F,Le)=>{let[ee,be]=[s+F,`good ${s+F}`],ue=D(be,.82*m,n)<R-4?be:ee,Ae=ee===a+1?"fv-strong":"fv-muted";return P(k+(Le+.5)*R,p/2,ue,{class:`fv-value fv-small ${Ae}`})}),X=r.filter(F=>g.includes(F)).map((F,Le)=>{let[ee,be]=[p+Le*u,r.indexOf(F)],ue=H.map((tt,In)=>{let nt=s-1+tt,st=t.isHigh(F,nt),zn=(d[be]??["low","high"])[+st],_n=!l&&!f&&"fv-promised",ga=o[tt]===F&&(nt<i?"fv-given":_n),va={x:k+In*R,y:ee,width:R,height:u};return Jt(t.agents[F],va,{text:zn,isHigh:st,ring:ga,size:q})}),Ae={y:ee+u/2,width:S,size:x};return O("g",{"data-row":F},$>0&&P(0,Ae.y,`${be+1}.`,M),We(t.agents[F],Ae,n,{transform:`translate(${$})`}),O("g",{"data-deciding":!0},ue))}),ie=O("rect",{x:k+H.indexOf(a+1-s)*R,y:0,width:R,height:p+g.length*u,rx:6,class:"fv-now"}),oe=H.length<o.length?`${H.length} of the ${o.length} goods.`:"";return{shapes:[ie,K,X],label:`Order: ${r.map(F=>t.agents[F].name).join(", ")}`,note:`${v} ${oe}`.trim()}}var Hl=Ve(t=>{let e=_(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let m of e)f=Array.from(t.counterSeries(a,m)).reduce((p,g)=>Math.max(p,g),f);let d=(m,p)=>n(t.counter(a,m,p));return{key:a,name:a,help:l,most:n(f),level:d}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function jl(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((d,m,p)=>d.text!==p[m+1]?.text);return{levels:f,deciding:f.findLast(d=>d.text===l.text)??i}}function ql({name:t,help:e},n,s,o){let r=de(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-D(r,o.em,o)],l=D(i,.76*o.em,o)<a-8;return O("g",{},O("title",{},e),P(n,.75*o.em,[O("tspan",{class:"fv-strong"},r),l&&O("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function ur(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[Hl(t).filter(({key:S})=>!s.includes(S)),1.5*n.em],{agents:l,rowHeight:f,size:d,note:m}=Ge(t,e,n,a),p=Math.min(d,1.2*n.em),g=Fe(t.agents,p,n),u=(n.width-g)/i.length,h=f>=2*n.em,[v,x]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function y(S,k,E,T){let{text:A}=S.most,I=D(`${A} \u2192 ${A}`,1,n),H=I+.75*D(`${A} \u2192 `,1,n),R=Math.min(d,(u-8)/I),q=H*R<(h?u-8:.7*u),{levels:K,deciding:X}=jl(t,e,S,k),ie=!r&&x.includes(S.key),oe=K.slice(q?0:-2),F=oe.map((ue,Ae)=>{let tt=Ae<oe.indexOf(X),In=ue===X&&(ie||r||!x.length),nt=Ae===oe.length-1&&{"data-counter":S.key,"data-agent":k},st=tt?"fv-earlier fv-muted":In&&"fv-strong",zn={class:st,"data-deciding":ie&&ue===X},_n=!nt&&O("tspan",{class:tt?st:"fv-muted"}," \u2192 ");return[O("tspan",{...zn,...nt},ue.text),_n]}),Le=h?0:(q?H:I)*R+4,ee=Math.min(.14*f+2,.5*n.em),be=ue=>({x:E+Le,y:h?T+f/2-ee-4:T-ee/2,width:Math.max(0,u-Le-10)*Math.max(0,ue.size)/(S.most.size||1),height:ee,rx:2});return[O("rect",{...be(S.most),class:"fv-low"}),O("rect",{...be(K[K.length-1]),fill:t.agents[k].colour}),P(E,h?T-ee/2-1.5:T,F,{style:`font-size:${R}px`})]}let M=l.map((S,k)=>{let E=a+(k+.5)*f,T=o>0&&!r&&t.recipients[o-1]===S,A=[T&&"fv-winner",v.includes(S)&&"fv-out"],I={x:0,y:E-f/2,width:n.width,height:f,rx:6};return O("g",{class:A.filter(Boolean).join(" "),"data-row":S},T&&O("rect",{...I,class:"fv-now"}),We(t.agents[S],{y:E,width:g,size:p},n),i.map((H,R)=>y(H,S,g+R*u,E)))}),$=({name:S,level:k})=>`${S}: ${l.map(E=>`${t.agents[E].name} ${k(E,o).text}`).join(", ")}`;return{shapes:[i.map((S,k)=>ql(S,g+k*u,u,n)),M],label:i.map($).join(". "),note:m}}function pr({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,f])=>`${l}: ${f}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),t.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),te(i,a,(l,f)=>{let{t:d,current:m,isPending:p}=l,g=t.block(m+1),u=g?hr(t,l,f,g):ur(t,l,f,o),h=p&&!t.sittingOut(d).length,v=d&&!h&&!o.length?t.caption(d):"";return{...u,legend:d||p?"":s,note:`${v} ${u.note}`.trim()}})}var ve={stream:{name:"Stream",make:cr},state:{name:"Counters or matching",make:pr},envy:{name:"Envy",make:Yo},ratios:{name:"Fairness",make:Uo},guarantees:{name:"Guarantees",make:Qo},share:{name:"Share",make:dr},bundles:{name:"Bundles",make:Xo},code:{name:"Code",make:Zo},history:{name:"History",make:Ko,suits:t=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:mr,suits:t=>t.algorithm.hasStaircase},picture:{name:"Picture",make:fr,isForLessons:!0}},gr=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],rn=(t,{trace:e,player:n})=>Object.hasOwn(ve,t)&&(ve[t].suits?.(e)??!0)&&(!ve[t].isForLessons||!!n.options.picture?.length);function we(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function vr(t){let e=b("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"}),n=b("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>t.set({presented:o.filter(i=>i.checked).map(i=>i.value)}),o=Object.keys(ve).filter(i=>rn(i,t.contexts[0])).map(i=>c("input",{type:"checkbox",value:i,onchange:s})),r=V(b("Panels",null),o.map(i=>c("label",{class:"fv-row"},i,ve[i.value].name)));return{elements:[e,r,n],draw(){let{view:i,showing:a,presented:l}=t;e.ariaPressed=String(!!i.quiz),r.hidden=!i.present||!!a.rival;let f=i.present?"Exit":"Present";n.textContent!==f&&(n.textContent=f);for(let d of o)d.checked=l.includes(d.value)}}}var Fl={explore:"present",play:"board.present",learn:"board.present"},wr=()=>Fl[w.scene.page??"explore"]??"own.present",G=()=>!!w.scene[wr()];function mt(t){we(t),t!==G()&&w.set({[wr()]:t?"1":null})}w.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!G()&&we(!1),t.toggle("fv-presenting-page",G())});addEventListener("fullscreenchange",()=>document.fullscreenElement||mt(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&mt(!1)},{capture:!0});function br(t){let e=b("",()=>mt(!G()),{title:"Fill the screen, in large type"}),n=()=>{let s=G()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return w.subscribe(n,t),n(),e}var Wl=["lecture","page","quiz"],yr=new Map,xr=new Set;function ht(t,e){yr.set(t,e);for(let n of xr)n()}var ut=()=>Wl.map(t=>yr.get(t)).find(Boolean)??null,Sr=t=>xr.add(t);var cn=1,fn=100,kr=`lecture-${cn}`,an={version:cn,title:"",summary:"",slides:[]},ln=class{ready;lecture=an;isDurable=!0;#e=new Set;#t=0;#s;#n;constructor(e="fairviz-lecture"){this.#s=ae(e,"lectures"),this.#n=new BroadcastChannel(e),this.#n.onmessage=()=>this.#o(),this.ready=this.#o()}async#o(){try{let e=await Re(kr,this.#s);e&&!this.#t&&this.isDurable&&(this.lecture=e)}catch{this.isDurable=!1}this.#r()}#r(){for(let e of this.#e)e()}subscribe(e){this.#e.add(e)}async change(e){xe(),this.lecture=e(this.lecture),this.#r(),this.#t++;try{await Lt(kr,n=>e(n??an),this.#s),this.#n.postMessage(null)}catch{this.isDurable=!1}--this.#t||await this.#o()}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}close(){this.#n.close()}};var Ke=["present","board.present","own.present"];function Er(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!Ke.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return ye(Object.fromEntries(s),o,"").url}function pt({scene:t}){let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}function Mr(t,e){let n=s=>s.startsWith("upload.")||!(Ne in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function Or(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function $r(t){let e=pt(t),n=e.page??"explore",s=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(e.step??0),r=[o?`after good ${o}`:"at the start",e.quiz&&"quiz",e.measure?.toUpperCase(),e.panel&&`${e.panel} panel`];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?r:[],Or(e.changes,"change"),...s.map(i=>Or(e[i],"move"))].filter(Boolean).join(" \xB7 ")}function Ee({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var C=new ln,Tr=new Map,gt=null;async function dn(){await w.whenSettled();let t=ot(w.scene).filter(r=>!ce.recent.has(r));t.length&&(w.post({wants:t}),await w.whenSettled());let{update:e}=w,n={...w.scene};if(!e||e.isRefused)return null;for(let r of At.filter(i=>n[i]?.startsWith("~"))){let i=await ce.find(n[r]);if(i===null)return null;n[r]=i}let s=document.querySelector(".fv-timeline input"),o=!Be(n)&&Number(n.step??0)<Number(s?.max);return{scene:Er(n,e),about:e.about,has_next:o}}async function Lr(t){let e=!!gt;if(gt=t,e)return;await w.whenSettled();let n=Mr(gt,w.scene);gt=null;let s={};for(let o of At){let r=n[o]??"";r.length<=(w.update?.longest??0)||(n[o]=Tr.get(r)??`~${z()}`,Tr.set(r,n[o]),s[n[o]]=r,ce.put(n[o],r))}(!w.scene["own.slide"]||!n["own.slide"])&&w.port.leave(w.scene),w.scene=n,w.post({restores:!0,kept:s}),w.replace(n)}function mn(){let t=(gt??w.scene)["own.slide"];return C.lecture.slides.findIndex(e=>e.id===t)}function Me(t,e){let n=e?Ke.map(r=>[r,"1"]):[],s=e&&t.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...n,...s,["own.slide",t.id]]);return Lr({...pt(t),...o})}var vt=()=>Lr({page:"learn","learn.view":"lecture"}),wt=({scene:t}=w)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var Vl="\u2014",Ar=new Map([["PageDown",1],["PageUp",-1]]),Cr=t=>document.querySelector(`.st-key-${t} button`);function Rr(){let{scene:t}=w;return t.page!=="learn"||t["learn.guess"]||!Cr("guess-0")?null:()=>{w.set({"learn.guess":Vl,"board.step":null}),w.post()}}function Gl(t){let e=ut();w.isSettled&&e?.place&&e.choose(-1),w.scene.quiz==="asking"&&w.set({quiz:"told",step:String(t+1)})}function gs(t){let{scene:e}=w;if(e["own.slide"]!==t.id)return null;if(Ee(t).answer>=0&&!e["own.told"])return()=>w.set({"own.told":"-"});if(e.page||e.quiz!=="asking")return w.isSettled?Rr():null;let n=Number(e.step??0);return!t.has_next&&n>=Number(pt(t).step??0)?null:()=>Gl(n)}function hn(t){let{slides:e}=C.lecture,n=t>0&&gs(e[mn()]),s=e[mn()+t];n?n():s&&Me(s,!0)}addEventListener("keydown",t=>{let e=Ar.get(t.key);!e||t.ctrlKey||t.metaKey||!G()||mn()<0||(t.preventDefault(),t.stopPropagation(),t.repeat||hn(e))},{capture:!0});addEventListener("keydown",t=>{let e=Ar.get(t.key);if(!e||t.ctrlKey||t.metaKey||!G()||!w.scene["learn.lesson"]||w.scene.page!=="learn")return;t.preventDefault();let n=e>0&&Rr();t.repeat||!w.isSettled||(n?n():Cr(e>0?"lesson-continue":"lesson-previous")?.click())});var Ie=[];function Nr(t,e){Ie.push({done:`Deleted scene ${e+1}.`,undo:()=>C.put(t,e)}),C.remove(t.id)}function Pr(t,e){let{id:n,scene:s,about:o,has_next:r,asks:i}=C.lecture.slides[t],a=()=>C.edit(n,{scene:s,about:o,has_next:r,asks:i});Ie.push({done:`Replaced scene ${t+1}.`,undo:a}),C.edit(n,{...e,asks:i==="next"&&!e.has_next?"":i})}function vs(t,e){let n=C.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>C.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));Ie.push({done:e,undo:o}),C.change(()=>t)}var ne=c("section",{class:"fv","aria-label":"Lecture",hidden:!0}),ws=document.documentElement,Ir="",zr=t=>w.set({"own.told":String(t)});function Ul(t){let{labels:e,answer:n}=Ee(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:w.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:zr}}function Kl(t){if(t.asks==="next"&&!t.text)return c("p",{class:"fv-prompt"},"Who gets the next good?");if(t.asks!=="own")return null;let{labels:e,answer:n}=Ee(t),s=w.scene["own.told"],o=e.map((r,i)=>{if(!s)return b(r,()=>zr(i));let[a,l]=i===n?["\u2713 ","right"]:s===`${i}`?["\u2717 ","wrong"]:[];return c("span",{class:`fv-button fv-${l??"muted"}`},a,r)});return[c("div",{class:"fv-row"},c("p",{class:"fv-prompt"},t.question),o),s&&t.reveal&&c("p",{class:"fv-slide-why"},t.reveal)]}function Jl(t,e,n){let{slides:s}=C.lecture,o=!n&&e===s.length-1,r=/^(play|learn)/.test(t.scene)&&C.lecture.title||t.about,i=!t.asks&&c("p",{class:"fv-slide-title"},r),a=t.text?c("p",{},t.text):i;return[c("div",{class:"fv-slide-text","aria-live":"polite"},a,Kl(t)),c("div",{class:"fv-row fv-slide-steps"},j("back","Previous slide",()=>hn(-1),{disabled:!e}),c("b",{"data-testid":"fairviz-slide"},`${e+1} of ${s.length}`),j("next",n?"Show the answer":"Next slide",()=>hn(1),{disabled:o}),b("Exit",()=>mt(!1)))]}function Yl(t,e){async function n(){let o=await dn();o&&(Pr(e,o),vt())}function s(){we(!0),Me(t,!0)}return[c("b",{},`Scene ${e+1} of ${C.lecture.slides.length}`),b("Present from here",s),b("Replace with this",n,{title:"Keep what is on screen in its place"}),b("My lecture",vt),j("remove","Close this bar",()=>w.set({"own.slide":null}))]}function _r(){let{scene:t}=w,e=C.lecture.slides.findIndex(({id:a})=>a===t["own.slide"]),n=wt()?void 0:C.lecture.slides[e];if(t["own.slide"]&&!G()&&Ke.some(a=>t[a]))return w.set(Object.fromEntries(Ke.map(a=>[a,null])));let s=!!(n&&G()&&gs(n)),o=C.lecture.slides.length,r=n&&[{...n,scene:0},e,o,G(),s,t["own.told"]];if(JSON.stringify(r??null)===Ir)return;Ir=JSON.stringify(r??null);let i=[...ne.querySelectorAll(".fv-slide-steps button")].indexOf(document.activeElement);ne.hidden=!n,ne.className=G()?"fv fv-slide":"fv fv-row fv-slide-bar",ws.classList.toggle("fv-lecturing",!!n&&G()),L(ne,n&&(G()?Jl(n,e,s):Yl(n,e))),ne.querySelectorAll(".fv-slide-steps button")[i]?.focus(),ht("lecture",n&&G()?Ul(n):null)}new ResizeObserver(()=>{ws.classList.contains("fv-lecturing")&&(ws.style.setProperty("--fv-slide",`${ne.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(ne);w.subscribe(_r);C.subscribe(_r);var Br=`.fv-add-short,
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
`;var Xl=6;function Je(t,e,n={}){let o=c("input",{...{class:"fv-input","aria-label":t,placeholder:t,maxlength:300},oninput:()=>e(o.value),...n});return o}function Ye(t,e){t.value!==e&&(t.value=e)}function Zl(t){let{labels:e,answer:n}=Ee(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":"":"Write the question."}function Dr(t){let e=0,n=k=>C.edit(t.id,k);function s(k){C.put(t,e+k);let[E,T]=k<0?[o,r]:[r,o];(E.disabled?T:E).focus()}let o=j("up","Move up",()=>s(-1)),r=j("down","Move down",()=>s(1)),[i,a]=[c("span",{class:"fv-slide-number"}),c("b")],l=c("span",{class:"fv-muted"}),f=Je("A line of text to show above it",k=>n({text:k})),d=Je("Your question",k=>n({question:k})),m=Je("Why (optional; shown with the answer)",k=>n({reveal:k})),g=_e("Question",[["","No question"],["own","Question"],["next","Who gets the next good?","The algorithm gives the answer"]],k=>n({asks:k})),u=c("span",{class:"fv-muted"}),h=c("div",{class:"fv-slide-options"}),v=c("div",{class:"fv-slide-question"},d,h,m,u),x=[];function y(k){let E=I=>n({options:x.map((H,R)=>R===k?I:t.options[R]??"")}),T=Je(`Option ${k+1}`,E,{maxlength:80}),A=c("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${k+1} is right`,title:"The right answer",onchange:()=>n({right:k})});return{element:c("div",{class:"fv-row"},A,T),mark:A,input:T}}function M(){let k=t.options.findLastIndex(Boolean)+1;for(;x.length<Math.max(2,k,Math.min(k+1,Xl));)x.push(y(x.length)),h.append(x[x.length-1].element);for(let[A,{mark:I,input:H}]of x.entries())I.checked=A===t.right,Ye(H,t.options[A]??"");Ye(d,t.question),Ye(m,t.reveal);let{labels:E,answer:T}=Ee(t);L(u,Zl(t)||`The right answer is \u201C${E[T]}\u201D.`)}let $=c("li",{},i,c("div",{class:"fv-slide-about"},a,l),c("div",{class:"fv-row fv-slide-actions"},b("Open",()=>Me(t,!1),{title:"See it, or change and replace it"}),o,r,j("remove","Delete",()=>Nr(t,e))),c("div",{class:"fv-row fv-slide-words"},f,g.element),v);function S(k,E,T){(k.scene!==t.scene||!l.textContent)&&(l.textContent=$r(k)),[t,e]=[k,E],$.ariaLabel=`Scene ${E+1}`,i.textContent=String(E+1),a.textContent=t.about,[o.disabled,r.disabled]=[E===0,E===T-1],Ye(f,t.text),g.show(t.asks),g.element.lastElementChild?.toggleAttribute("hidden",!t.has_next),v.hidden=t.asks!=="own",v.hidden||M()}return{element:$,draw:S}}var Hr=5,ec=["Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top.","Come back here to order the scenes, and to give each a line of text or a question.","Press Present, and walk through them with a clicker or PageDown."],tc=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)}),un=class{#e=null;#t="";#s=new Map;#n=Je("Title of the lecture",e=>C.change(n=>({...n,title:e})),{class:"fv-input fv-lecture-title",maxlength:190});#o=c("input",{type:"file",accept:".toml,.txt",hidden:!0,onchange:()=>this.#v()});#r=b([J("play"),"Present"],()=>this.#g(),{class:"fv-button fv-primary"});#i=b([J("save"),"Save as a file"],()=>this.#p("save"),{title:"A lesson file, which opens here again"});#a=b([J("save"),"Export as a web page"],()=>this.#p("export"),{title:"One HTML file that needs no server and no network"});#l=b("Start afresh",()=>vs(an,"Emptied the lecture."));#c=c("div",{class:"fv-row fv-lecture-status",role:"status"});#f="";#d=c("ol",{class:"fv-lecture-how"},ec.map(e=>c("li",{},e)));#m=c("ol",{class:"fv-slides"});root=c("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"},c("div",{class:"fv-row"},this.#n,this.#r,this.#i,this.#a,b("Open a file",()=>this.#o.click(),{title:"A saved lecture, or a lesson"}),this.#l,this.#o),this.#c,this.#d,this.#m);constructor(){C.subscribe(()=>this.root.isConnected&&this.#h())}receive(e){if(e&&e.id===this.#e?.id){let{name:n}=this.#e;if([this.#e,this.#t]=[null,e.problem??""],e.lecture){let s=e.lecture.slides.map(r=>({...r,id:z()})),o=[`Opened \u201C${n}\u201D.`,...e.notes??[]].join(" ");vs({...e.lecture,slides:s,version:cn},o)}}return this.#h(),this.root}#g(){we(!0),Me(C.lecture.slides[0],!0)}#u(e){[this.#e,this.#t]=[{id:z(),...e},""],w.post({lecture:this.#e}),this.#h()}#p(e){this.#u({kind:e,lecture:C.lecture})}async#v(){let e=this.#o.files?.[0];if(!e)return;let n=e.size>Hr*2**20,s=n?null:await tc(e).catch(()=>null);if(this.#o.value="",s!==null)return this.#u({kind:"open",name:e.name,file:s});let o=n?`is past the limit of ${Hr} MB`:"cannot be read";this.#t=`\u201C${e.name}\u201D was not opened: it ${o}.`,this.#h()}#w(){let e=Ie.at(-1),n=this.#e&&(this.#e.kind==="open"?"Opening\u2026":"Making the file\u2026"),s=!C.lecture.slides.length,o=JSON.stringify([n,this.#t,Ie.length,C.isDurable,s]);if(o===this.#f)return;this.#f=o;let r=()=>{this.#t="",Ie.pop()?.undo()},i=s?He("A lecture is"):De("\u201CSave as a file\u201D keeps a copy."),a=C.isDurable?i:c("span",{class:"fv-wrong"},"This browser is not storing it. Save it as a file."),l=this.#t&&c("span",{class:"fv-wrong",role:"alert"},this.#t),f=e&&[c("span",{},e.done),b("Undo",r)];L(this.#c,n||[f,l||a])}#h(){let{title:e,slides:n}=C.lecture;Ye(this.#n,e);for(let i of[this.#r,this.#i,this.#a,this.#l])i.disabled=!n.length;this.#d.hidden=n.length>0,this.#w();let s=n.map((i,a)=>{let l=this.#s.get(i.id)??Dr(i);return this.#s.set(i.id,l),l.draw(i,a,n.length),l.element}),o=[...this.#m.children];if(s.length===o.length&&s.every((i,a)=>i===o[a]))return;let r=this.#m.contains(document.activeElement);this.#m.replaceChildren(...s),r&&s.length<o.length&&this.#c.querySelector("button")?.focus()}};var nc=4e3,sc={text:"",asks:"",question:"",options:[],right:0,reveal:""},qr=new un,pn=c("div",{class:"fv-row fv-added",role:"status"}),jr=0;function bs(t){L(pn,t,b("My lecture",()=>{L(pn),vt()})),clearTimeout(jr),jr=window.setTimeout(()=>L(pn),nc)}async function oc(){let[t]=await Promise.all([dn(),C.ready]),e=C.lecture.slides.length;if(!t)return bs("This page has nothing to add.");if(e>=fn)return bs(`A lecture holds at most ${fn} scenes.`);await C.put({id:z(),...sc,...t},fn),bs(`Added as scene ${e+1}.`)}var ys=b([c("span",{class:"fv-add-long"},"Add to lecture"),c("span",{class:"fv-add-short"},"+ Lecture")],oc,{"aria-label":"Add to lecture",title:"Keep what is on screen as a scene of My lecture"});w.subscribe(()=>{ys.disabled!==wt()&&(ys.disabled=wt())});Z.prepend(ys,pn);document.head.append(c("style",{},Br));function Fr(){Z.isConnected&&(ne.style.cssText!==Z.style.cssText&&(ne.style.cssText=Z.style.cssText),ne.isConnected||document.body.prepend(ne))}function Wr(t){let e=t.map(([s,o])=>b(o,()=>w.post({lecture:{id:z(),kind:"lesson",name:s}})));return V(b([J("save"),"Export as a web page"],null),c("div",{class:"fv-menu fv-lesson-menu"},e,c("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var Vr=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;var Gr=`/* What only a lesson's player has: pointers and pictures. */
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
`;var Ur=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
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
`;var Kr=`/* The player's frame: its toolbar, narration and cards. */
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
`;var Jr=`/* Present: everything in one window, with no scrolling. */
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
`;var Yr=`/* What is drawn inside the cards. */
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
`;var Qr=[Vr,Kr,Yr,Gr,Jr,Ur].join(`
`);var Xr=`.fv.fv-lesson-standing {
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
`;var[ei,xs]=["fairviz-progress",1],Zr=200,ti=t=>new Blob([JSON.stringify({format:ei,version:xs,screens:t})],{type:"application/json"}),mc=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&["seen","right","wrong"].includes(t[2]);async function ni(t){if(t.size>Zr*1024)throw new Error(`it is past the limit of ${Zr} KB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==ei)throw new Error("it is not a copy of progress in Learn");if(e.version>xs)throw new Error("it is from a later release of fairviz");if(e.version!==xs||!Array.isArray(e.screens)||!e.screens.every(mc))throw new Error("it is damaged");return e.screens}function Ss(t,e,n,s){let o=c("div",{class:t}),r="",i=()=>{let a=e();JSON.stringify(a)!==r&&L(o,n(a)),r=JSON.stringify(a)};return fe.subscribe(i,s),i(),o}function si({lesson:t,title:e,screens:n},s,o){function r({isBegun:i,done:a,answered:l,right:f,next:d}){if(!i)return null;let m=d?`${a.filter(Boolean).length} of ${a.length} done`:"All done",p=a.map(g=>c("i",{class:g&&"fv-done"}));return[c("div",{"data-testid":`fairviz-standing-${t}`},c("div",{class:"fv-screens","aria-hidden":"true"},p),c("b",{},m),l>0&&c("span",{class:"fv-muted"},` \xB7 Score: ${f} of ${l}`)),d&&b("Carry on",()=>s(d),{"aria-label":`Carry on with ${e}`})]}return Ss("fv fv-control fv-lesson-standing",()=>fe.standing(t,n),r,o)}function hc(){fe.forget(),w.set({"own.answers":null}),w.post()}function uc(){let t=URL.createObjectURL(ti(fe.results()));c("a",{href:t,download:"fairviz progress.json"}).click()}async function pc(t){try{return await Promise.all((await ni(t)).map(e=>fe.note(...e))),`Opened \u201C${t.name}\u201D.`}catch(e){return`\u201C${t.name}\u201D was not opened: ${e.message}.`}}function oi(t){let e=c("p",{role:"status"}),s=c("input",{type:"file",accept:".json",hidden:!0,onchange:async()=>{let f=s.files?.[0];f&&(e.textContent=await pc(f)),s.value=""}});function o({isEmpty:f}){let d=b("Open a copy",()=>s.click());if(f)return[He("What you do in the lessons is"),d];let m=b("Forget it all",hc,{hidden:!0}),p=b("Forget my progress",()=>{[p.hidden,m.hidden]=[!0,!1],m.focus()});return[De(),b("Save a copy",uc),d,p,m]}let r=Ss("fv-menu",()=>({isEmpty:fe.isEmpty}),o,t),i=V(b("My progress",null),r,e,s),a="This browser stores nothing, so your progress lasts until you close or reload.";return Ss("fv fv-control fv-row fv-my-progress",()=>!fe.isEmpty&&!fe.isDurable,f=>[f&&c("span",{class:"fv-muted"},a),i],t)}function gc({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function ri(t,e,n){let s=[],o=!!e&&t?.key===e?.key,r=t;if(t?.isMove&&!t.show.reveal&&!o&&(r={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},s.push(r.show)),!e||e.reveal&&!o)return{asked:r,shows:s};let{key:i,prompt:a,context:l}=e,f=!!t?.show.reveal&&!e.reveal,d=t&&o&&!f?t.show.id:n(),m={...e.reveal&&{[i]:d},...t?.scored},p=e.reveal&&(m[i]===d?e.reveal:gc(e,e.reveal)),g=e.options.map(({label:h,facts:v,colour:x,ink:y,tag:M})=>({label:h,facts:v,colour:x,ink:y,tag:M})),u=p&&t?{...t.show,reveal:p}:{kind:"question",id:d,prompt:a,context:l,options:g,reveal:p};return{asked:{key:i,isMove:!!e.isMove,scored:m,show:u},shows:[...s,u]}}function gn(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function ii(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((d,m)=>d.team-m.team)){let d=f.team?`team ${f.team}`:f.member;o.set(d,[...o.get(d)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,d)=>{let{team:m,nickname:p}=f[0],g=p.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),u=m?`Team ${m}`:g||`Student ${d+1}`,h=u;for(let x=2;i.has(h);x++)h=`${u} ${x}`;i.add(h);let v=e.map((x,y)=>2*f.filter(M=>M.high[y]).length>=f.length?"H":"L");return{name:h,high:n,low:s,cells:v}}),l=r.map(f=>f.map(({member:d})=>d));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}var vc="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",se=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},vn=t=>t instanceof se?t.message:"The server did not answer. Try again.",bt=()=>new Promise(t=>setTimeout(t,700));async function yt(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new se(vc,0);if(r.ok)return r;throw new se((await r.json()).problem,r.status)}var ai=45e3;async function*wc(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var ze=class{base;record;onchange;problem="";report={members:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#s=!1;#n=new AbortController;#o=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#t}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return yt(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await yt("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#o=this.#r()}async#r(){let{signal:e}=this.#n;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#i()}catch(n){this.problem=n instanceof se&&n.status!==404?n.message:""}if(this.#t=null,e.aborted)return;this.onchange(!1),await bt()}}async#i(){let e=new AbortController,n=()=>e.abort();this.#n.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,ai),o=()=>{clearTimeout(s),s=setTimeout(n,ai),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of wc(r,o))this.#a(i)}finally{clearTimeout(s),n()}}#a(e){if(this.#n.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#l(i.id)),this.#t||(this.#t={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#t.wasRefused&&(this.#t.shown=""),this.#c(),this.onchange(!!s)}#l(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e){this.#e=e;let{reveals:n=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#l(e.id)&&(n.some(s=>s.show.id===e.id)||(this.record.reveals=[...n,{show:e,at:Date.now()}],this.onchange(!0))),this.#c()}async#c(){if(!this.#s){this.#s=!0;for(let e=this.#t;e;e=this.#t){let n=this.record.reveals?.find(o=>!e.reveals.has(o)),s=n?.show??this.#e;if(!s||!n&&JSON.stringify(s)===e.shown)break;try{let o=n?`?age=${Math.max(0,Date.now()-n.at)}`:"";await this.request("PUT",`/show${o}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(o){if(!(o instanceof se&&o.isFinal)){await bt();continue}[this.problem,e.wasRefused]=[o.message,!0],this.record.reveals=this.record.reveals?.filter(r=>r!==n),this.onchange(!0)}e.reveals.add(n),e.shown=JSON.stringify(s)}this.#s=!1}}leave(){return this.#t=null,this.#n.abort(),this.#o}};var wn="fairviz-room",ks="fairviz-room-tab";function bn(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function xt(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function he(){let t=bn(()=>localStorage,wn);return t?.version===1?t:null}var Os=t=>xt(()=>localStorage,wn,t);function li(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var $e=({attended:t=0})=>Date.now()-t>72e5,ci=t=>xt(()=>sessionStorage,ks,t);function fi(){let[t,e]=[bn(()=>sessionStorage,ks),he()];return xt(()=>sessionStorage,ks,null),e&&e.tab===t&&!$e(e)?e:null}var di="fairviz-room-endings",mi=1;function yn(){let t=bn(()=>localStorage,di);return t?.version===mi&&Array.isArray(t.endings)?t.endings:[]}var hi=t=>xt(()=>localStorage,di,{version:mi,endings:t}),ui=t=>hi([...yn(),t]);async function Es({url:t,secret:e}){let n=()=>yt("DELETE",t,e).then(()=>!0,s=>s instanceof se&&(s.isFinal||s.status===404));for(;!await n();)await bt();hi(yn().filter(s=>s.url!==t))}var pi=5,bc=40;function yc(t,e,n){let s=t.text(e,t.value(e,n),10),o=t.weights.length?t.block(n+1)?.[2]:void 0,r=o?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${s}`,...r.map(i=>`${i} ${t.counter(i,e,n)}`),...o?[`place ${o.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function gi(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=_(Math.min(l,n.total,i+1+pi)-i,i),d=a?_(i+1-a[0],a[0]-1).slice(-pi):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...d.map(m=>`Good ${m+1} went to ${n.agents[n.recipients[m]].name}.`),...f.map(m=>n.announcement(m))],options:n.agents.map(({name:m,colour:p,ink:g,tag:u},h)=>({label:m,facts:yc(n,h,i),colour:p,ink:g,tag:u})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:m=>t.reveal(m<0?void 0:m),place:t.quizBar}}function vi({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name;return t.agents.map(({name:r},i)=>{let a=t.bundle(i,e),l=o===r?"you":o;return{members:s[i],title:r,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(i,t.held(i,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,i,e).text}`],goods:a.slice(-bc).map(f=>({name:t.goodName(f),high:t.isHigh(i,f)}))}})}var St=t=>t.reduce((e,n)=>e+n,0);function xc(t){let e=St(t)||1;return t.map(n=>n/e)}function wi(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=St(e)-St(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:void 0,count:r,isRight:!1});let i=xc(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var Sc=1500,kc=150,Oc=6e4,Ms=class{client=null;#e=null;#t=0;#s=!1;onchange=()=>{};note="";constructor(){Sr(()=>this.#l()),addEventListener("storage",({key:e})=>{e===wn&&(!this.record||he()?.tab!==this.record.tab)&&this.#i()}),addEventListener("pagehide",()=>{this.record&&ci(this.record.tab),this.#i()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#n(),this.#l())}),this.#n();for(let e of yn())Es(e)}get record(){return this.client?.record??null}#n(){let e=fi();e&&this.#r(e)}#o(){let{record:e}=this;!e||this.#s&&he()?.tab!==e.tab||(Os(e)?this.#s=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=li();await new ze(U(),e).open();let n=he();n&&this.#a(new ze(U(),n)),this.#r(e),this.#l(),xe()}async reopen(){let e=he();if(!e)throw new se("That class has been ended in another tab.",410);let n=new ze(U(),e);return await n.open(),n}async goOn(){await this.reopen();let e=he();e&&(e.asked&&$e(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#r(e),this.#l())}#r(e){this.client?.leave();let n={...e,tab:z(),attended:Date.now()},s=new ze(U(),n,o=>{if(this.client!==s)return;if($e(n))return this.#i();let r=Date.now()-n.attended>Oc;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#o(),this.onchange()});[this.client,this.#s,this.note]=[s,!1,""],this.#o(),s.stayConnected(),this.onchange()}#i(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.onchange()}async#a(e){let n={url:e.url,secret:e.record.secret};Os(null),ui(n),await e.leave(),await Es(n)}end(){this.client&&this.#a(this.client),this.#i()}followPlayer(e,n=""){this.#e=e,ht("quiz",e&&gi(e,n))}#l(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:f,goods:d,teams:m}=e.marking;return n.show({kind:"marking",id:f,goods:d,teams:m}),this.onchange()}let s=ut(),{asked:o,shows:r}=ri(e.asked,s,z),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#o());for(let f of r)n.show(f);i||n.show(this.#c()),this.onchange()},l=this.isPlayingAgents?kc:Sc;i?a():(this.#t=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#c(){return!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:vi(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[ut(),this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:e.options.map((l,f)=>i.filter(d=>d===f).length);return{ballot:e,counts:a,total:St(a)}}get members(){let{members:e=[],away:n=[]}=this.client?.report??{},s=new Set(n);return e.map(o=>({...o,isAway:s.has(o.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:z()},this.note="",this.#o(),this.#l())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=ii(this.marks,e.marking),r={id:z(),edit:z(),draft:n},i=B.freeName(`Class ${e.code}`,r.id);B.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),w.set({quiz:null}),w.post({stream:{draft:n,name:i,record:`${r.id}.${r.edit}`,opens:"explore"}})}},N=new Ms;function bi(t){ht("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets;w.set(s??{}),w.post()}})}var Ec=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,Mc=t=>Ec.test(new URL(t).hostname);function kt(){let t=U().replace("/~/+/","/"),e=w.update?.publicBase||t;return{base:e,isLocalOnly:Mc(e)}}var yi=40,$c=12,kn=()=>`${kt().base}j/${N.record?.code}`;function Qe(t,e,n){let s=()=>o.hidePopover(),o=c("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},c("header",{},c("h2",{class:"fv-title"},e),b("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}var Sn=new Map;function $s(){let[t,{client:e}]=[kn(),N],n=c("img",{class:"fv-qr",alt:`QR code of ${t}`});if(e&&!Sn.has(t)){let s=e.request("GET",`/qr?${new URLSearchParams({url:t})}`);Sn.set(t,s.then(async o=>URL.createObjectURL(await o.blob())))}return Sn.get(t)?.then(s=>n.setAttribute("src",s),()=>Sn.delete(t)),n}function Ts(t){let{base:e,isLocalOnly:n}=kt(),s="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class";Qe(t,"Join the class",()=>[$s(),c("p",{class:"fv-invitation"},`${e.replace(/^https?:\/\//,"")}j/`,c("b",{},N.record?.code)),n&&c("p",{class:"fv-wrong"},s)]).classList.add("fv-inviting")}async function Ls(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());c("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function xi(t){let{client:e}=N;if(!e)return;let n=c("p",{class:"fv-wrong",role:"alert"}),s=r=>()=>r().catch(i=>L(n,vn(i))),o=N.members.map(({id:r,nickname:i,isAway:a})=>{let l=i||"No nickname",f=()=>e.request("DELETE",`/members/${r}`).then(()=>d.remove()),d=c("li",{},c("span",{class:i?null:"fv-muted"},l,a&&c("span",{class:"fv-muted"}," \xB7 away")),b("Remove",s(f),{"aria-label":`Remove ${l}`}));return d});Qe(t,"The class",r=>{let i=b("End it, and forget its results",()=>{r(),N.end()},{hidden:!0}),a=b("End the class",()=>{[a.hidden,i.hidden]=[!0,!1],i.focus()});return[o.length?c("ul",{class:"fv-members"},o):c("p",{},"Nobody has joined yet."),c("div",{class:"fv-row"},b("Results as CSV",s(()=>Ls(e))),a,i),n]})}function Tc(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>yi?`Name from 1 to ${yi} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&N.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Si(t){let e=c("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>c("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=N.attendance>$c,r=c("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>c("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=c("p",{class:"fv-wrong",role:"alert"});Qe(t,"The class as agents",a=>{let l=()=>{let d=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(p=>p.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),m=[ft(n.value),ft(s.value)];i.textContent=Tc(d,m,Number(r.value)),!i.textContent&&(a(),N.askForMarks({goods:d,teams:Number(r.value),high:m[0]??"",low:m[1]??""}))};return[c("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),c("label",{class:"fv-stacked"},"The goods, in order of arrival",e),c("div",{class:"fv-row"},c("label",{},"High ",n),c("label",{},"Low ",s),c("label",{},"Students ",r)),i,b("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}var Lc=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),As=!1,Cs=(t,e)=>async()=>{As||(As=!0,await t().catch(n=>e(vn(n))),As=!1)};function Ac({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${Lc.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function Cc(t,e){let n=c("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>b(o,Cs(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});Qe(Z,`Class ${t.code} has not ended`,o=>[c("p",{},Ac(t)),c("p",{},"A new class ends it and forgets its results, so download any that you need."),c("div",{class:"fv-row"},s("Start a new class",()=>N.start().then(o).then(e),$e(t)),s("Go on with it",()=>N.goOn().then(o).then(e),!$e(t)),s("Results as CSV",()=>N.reopen().then(Ls))),n])}var ki=t=>Qe(Z,"The class did not open",()=>c("p",{role:"alert"},t));function Oi(t){let e=Cs(()=>N.start().then(t),ki),n=b("Start a class",()=>{let o=he();return o?Cc(o,t):e()}),s=b("",Cs(()=>N.goOn().then(t),ki),{class:"fv-button fv-go-on"});return Z.append(s,n),()=>{let o=N.record?null:he();n.hidden=!!N.record,s.hidden=!o||$e(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var Ti=b("",()=>Ts(Te),{class:"fv-button fv-code",title:"Show how to join"}),Li=b("",()=>xi(Te)),Ot=c("p",{class:"fv-room-status",role:"status"}),On=c("div",{class:"fv-row"}),Et=c("div",{class:"fv-bars","data-testid":"fairviz-bars"}),Ai=c("p",{class:"fv-wrong fv-room-warning",role:"alert"}),Ci=b("Class as agents",()=>Si(Te)),Te=c("div",{class:"fv fv-room"},Ti,Li,Ot,On,Ci,Ai),Rc=Oi(()=>Ts(Te)),Ei=new Map;function Xe(t,e,n){Ei.get(t)!==JSON.stringify(e)&&L(t,n()),Ei.set(t,JSON.stringify(e))}function Nc(t,e,n){return wi(t,e,n).map(({label:s,colour:o,count:r,share:i,isRight:a})=>c("div",{class:a?"fv-bar fv-right":"fv-bar"},c("span",{class:"fv-who"},a&&"\u2713 ",s),c("b",{},r),c("i",{style:`--part:${i};--colour:${o??"var(--accent)"}`})))}var Mi=t=>()=>N.vote?.ballot.choose(t);function Pc({ballot:t,counts:e}){let n=gn(e),s={class:"fv-button fv-primary"};if(t.reveal)return null;let o=()=>{let[r,i]=gn(N.vote?.counts??[]);(!t.isMove||i===void 0)&&Mi(r===void 0||i!==void 0?-1:r)()};return t.isMove?n.length<2?b("Make the class's move",o,{...s,disabled:!n.length}):["A tie, which you break:",n.map(r=>b(t.options[r].label,Mi(r)))]:b("Reveal",o,s)}function $i(t,e){let n=Math.max(t,N.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function Ic(){let{vote:t,record:e,marks:n}=N;if(Et.remove(),e?.marking)return Ot.textContent=$i(n.length,"have marked the goods"),Xe(On,["marking",!n.length],()=>[b("Use their answers",()=>N.useMarks(),{class:"fv-button fv-primary",disabled:!n.length}),b("Cancel",()=>N.askForMarks(null))]);if(!t)return Ot.textContent=N.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote",Xe(On,null,()=>null);let{ballot:s,counts:o,total:r}=t,i=s.isMove?gn(o):[];Ot.textContent=$i(r,"voted"),Xe(On,[s.key,s.reveal,i.length<2?i.length:i],()=>Pc(t)),!(!s.reveal&&!(s.isMove&&r))&&(Xe(Et,[s.key,o,s.reveal],()=>Nc(s.options,o,s.reveal?.answer??null)),s.place?s.place.insertBefore(Et,s.place.lastElementChild):Ot.after(Et))}function Ri(){let{record:t,client:e,vote:n,attendance:s}=N,o=N.members.length;if(document.documentElement.classList.toggle("fv-has-room",!!t),Rc(),!t)return Et.remove(),Te.removeAttribute("data-testid");Object.assign(Te.dataset,{testid:"fairviz-room",join:kn(),present:o,votes:n?.total??0}),Xe(Ti,[kn(),e?.isConnected],()=>[$s(),c("b",{},t.code)]);let r=`${o} joined${s<o?`, ${o-s} away`:""}`;Xe(Li,r,()=>r),Ci.hidden=!!(n||t.marking),Ai.textContent=e?.problem||(e?.isConnected?N.note:"Connecting to the room\u2026"),Ic()}N.onchange=Ri;Ri();var Ni=`html:not(.fv-has-room) .st-key-room {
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
`;var Pi=`.fv.fv-saved {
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
`;var Bc="Others cannot open this link: it works only on this computer. ",Dc="To let your network in, start with fairviz --class, or name an address with --public-url.";function Mt(t,e,n={}){let s=()=>w.post({download:{id:z(),...e}});return b([J("save"),t],s,n)}function Ii({files:t,menu:e,note:n}){let s=t.map(([o,r,i])=>Mt(o,{subject:r,suffix:i}));return e?V(b([J("save"),e],null),c("div",{class:"fv-menu"},s,c("p",{class:"fv-muted"},n))):c("div",{class:"fv-row"},s)}function Hc(t){L(t,c("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),Mt("Download the stream file",{subject:"stream",suffix:".json"}))}function En(t){let e=c("div",{class:"fv-link"});async function n(){if(w.isSettled||(L(e,c("p",{role:"status"},"Waiting for the server\u2026")),await w.whenSettled()),!w.update)return;let{base:s,isLocalOnly:o}=kt(),{url:r,isLink:i}=ye(w.scene,w.update,s);if(!i)return Hc(e);let a=c("input",{class:"fv-input",readonly:!0,value:r,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>a.select()}),l=c("p",{role:"status"}),d=o?c("p",{"data-testid":"fairviz-local-only"},c("b",{},Bc),Dc):c("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");L(e,l,a,d);let m=t||"It opens just what you see now.";try{await navigator.clipboard.writeText(r),l.textContent=`Link copied. ${m}`}catch{l.textContent=`Copy this link. ${m}`,a.focus()}}return V(b("Copy link",n),e)}var jc=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),zi=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`,Rs=()=>w.scene["own.record"]?.split(".")[0],Mn=class{#e=[];#t=null;#s=new Map;#n=c("div",{class:"fv-row"});#o=c("ul",{class:"fv-saved-list"});root=c("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"},this.#n,this.#o);constructor(){B.subscribe(()=>this.#t&&this.#c())}receive(e){this.#t=e,this.#c()}#r(e,n){let s=B.streams.get(e);s&&(B.save({...s,name:n}),e===Rs()&&(w.set({name:B.streams.get(e)?.name??n}),w.post()))}#i({draft:e,name:n}){let s={id:z(),edit:z(),name:n,draft:e};w.set({"own.record":je(s),name:B.freeName(n,s.id)}),B.save(s),w.post()}#a(e){let{id:n}=e,s=()=>{let h=e.name;if(!r.value.trim())return f(e);this.#e.push({done:`Renamed \u201C${h}\u201D.`,undo:()=>this.#r(n,h)}),this.#r(n,r.value)},o=()=>{this.#e.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>B.save(e)}),B.remove(n),this.#n.querySelector("button")?.focus()},r=c("input",{class:"fv-input",maxlength:190,onchange:s}),[i,a]=[c("span",{class:"fv-muted"}),c("div",{class:"fv-menu"})],l={Open:b("Open",()=>Vt(n,"explore")),Edit:b("Edit",()=>Vt(n,"build")),Download:b("Download",null),Delete:b("Delete",o)},f=h=>{e=h;let{draft:v}=e;r.value=e.name,r.ariaLabel=`Name of ${e.name}`;for(let[$,S]of Object.entries(l))S.ariaLabel=`${$} ${e.name}`;let x=`${zi(v.agents.length,"agent")}, ${zi(v.goods.length,"good")}`,y=n===Rs()?" The current stream.":"";i.textContent=`${x}. Edited ${jc.format(e.updated)}.${y}`;let M={subject:"stream",draft:v,name:e.name};L(a,Mt("As JSON",{...M,suffix:".json"}),Mt("As CSV",{...M,suffix:".csv"}))},{Open:d,Edit:m,Download:p,Delete:g}=l,u=c("div",{class:"fv-row"},d,m,V(p,a),g);return{element:c("li",{},r,i,u),draw:f}}#l(){let[e,n]=[this.#e.at(-1),this.#t],s=B.streams.has(Rs()??""),o="This browser is not storing them, so they last only until you leave. Download them.",r=De("Download a stream to keep a copy.");B.streams.size||(r=He("Streams that you edit or import are")),B.isDurable||(r=c("span",{class:"fv-wrong"},o));let i=()=>this.#e.pop()?.undo();L(this.#n,e&&[c("span",{role:"status"},e.done),b("Undo",i)],n&&!s&&b(`Keep \u201C${n.name}\u201D here`,()=>this.#i(n)),r)}#c(){this.#l();let e=B.list().map(s=>{let o=this.#s.get(s.id)??this.#a(s);return this.#s.set(s.id,o),o.draw(s),o.element}),n=[...this.#o.children];(e.length!==n.length||e.some((s,o)=>s!==n[o]))&&this.#o.replaceChildren(...e)}};var qc='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function Fc(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function _i(){if(!Fc())return c("div");let t=new URL(location.href);return t.searchParams.delete("embed"),c("p",{role:"note"},c("style",{},qc),"Your browser does not let a page inside another site upload files. ",c("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Bi=`.fv.fv-corner {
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
`;async function Di({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var Vc=9999n;function Hi(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function $t(t,e){if(e==="1")return String(t);let[n,s]=Hi(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function ji(t,e){let[n,s]=Hi(t,e);return s>Vc?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function qi(t,e,n){let s=$t(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Fi(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?ji(n,a):$t(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Wi(t,e){let n=t.map((a,l)=>{let[f,d,m]=a.map(BigInt),[p,g]=e?[m,d]:[d,m];return{agent:l,most:m,worse:[f,p],better:[f,g]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,d])=>e?a*d<f*l:a*d>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function Ze(t,e,n){if(typeof t=="string")return t;if("options"in t)return Ze(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>Ze(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var Vi={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Gc=10;function Uc(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function Gi(t){let e=new Blob([Uc(t)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(Gc)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new Ns(n,s)}}var Ns=class{#e;#t;#s=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#s.get(e)??[];return this.#s.set(e,s),s[n]??=this.#n(e,n),s[n]}#n({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Vi[e].BYTES_PER_ELEMENT,i=new Vi[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Ki(t){let{data:e,tables:n}=await Gi(t);return new Ps(e,n)}function Ui(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Ps=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#s;constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(e,n,s){return this.#t.row(e,n)[s]}#o({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>Ze(this.#e.announcements,e,this.#t);reason=e=>this.#o(this.#e.steps.reasons,e);outlook=e=>this.#o(this.#e.steps.outlooks,e);rules=e=>this.#o(this.#e.steps.rules,e);caption=e=>this.#o(this.#e.steps.captions,e);period=e=>e?this.#o(this.#e.steps.periods,e):"";periodEnds=()=>_(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#o(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#o(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#o(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,e),reading:Ze(r,e,this.#t),covers:Ze(i,e,this.#t)}));isHigh=(e,n)=>this.#n(this.#e.high,e,n)===1;value=(e,n)=>this.#n(this.#e.values,e,n);held=(e,n)=>this.#n(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?qi(n,o,s):$t(n,o)}bundle=(e,n)=>this.#s[e].slice(0,Ui(this.#s[e],n));envies(e){let{grown:n}=this.#e,s=[];for(let o=0;o<this.n;o++){let r=this.#s[o][Ui(this.#s[o],e)-1];for(let i=0;r!==void 0&&i<this.n;i++){let a=BigInt(this.held(i,e)),[l,f]=[n.ef,n.ef1].map(d=>BigInt(this.#n(d,i,r)));l>a&&s.push({from:i,to:o,own:a,worth:l,beyond:f>a})}}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,e,n)))}#r(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>Fi(this.#r(e,n,s),this.measures[e].isRatio);worstOff(e,n){let s=_(this.n).map(o=>this.#r(e,o,n));return Wi(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,d]=[s,l].map(m=>this.#t.row(m,n));return new Float64Array(f.length).map((m,p)=>Number(f[p])/(Number(d[p])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>_(this.#n(s.counts,l,n)).map(()=>s.levels.map((f,d)=>[f,this.#n(a,d,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=_(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.tally(e,a))}tally(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Ji({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function $n(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var Yi=(t,e,n)=>[t,e,n.recipients[t-1],Ji(n,t)].join("-");function Qi(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=$n(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var Xi=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=$n(n);return r||e.recipients[s-1]===void 0?n:Yi(s,o,e)});function Zi(t,e,n){let s=$n(t.at(-1)??"");return s.good!==e||s.tag!==Ji(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var ea=(t,e,n,s)=>[...Qi(t),Yi(e,n,s)];function ta(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function na(t){let e=Qi(t).map($n).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Kc="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",Jc="button, a, summary, select, input, [role=button], [role=tab]";function sa(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function oa(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!sa(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(sa(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?Jc:Kc)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var Yc=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Qc(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=c("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of Yc){let d=l.getPropertyValue(f);s[a].style.setProperty(f,d.startsWith("color(")?r(d):d)}}),n.prepend(O("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Xc(t){let e=c("img",{src:t});await e.decode();let n=c("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function ra(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=Qc(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await Xc(s))),c("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Zc=40,Tn=class{context;keys;tabs;element;#e={};#t=null;#s=null;#n=c("div",{class:"fv-body"});#o=c("div",{class:"fv-tools"});#r=c("div",{class:"fv-row"});#i=c("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#c()&&this.draw());constructor(e,n,s){this.context=e,this.keys=n;let o=n.map(i=>[i,i==="state"?"State":ve[i].name]);this.tabs=n.length>1&&_e("Details",o,i=>e.player.set({panel:i}));let r=this.tabs?this.tabs.element:[this.#i,this.#r];this.element=c("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},c("header",{},r,this.#o,s),this.#n)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=ve[e].make(this.context);let o=this.#e[e];this.#t=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=r?`${o.title}: ${r}`:o.title,this.element.dataset.shows=e,this.#i.textContent=o.title,this.tabs&&this.tabs.show(e),L(this.#r,o.controls),L(this.#n,this.tabs&&o.controls&&this.#r,o.element);let i=["svg","png"].map(a=>b(a.toUpperCase(),()=>ra(n,o,a)));return L(this.#o,V(b("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>c("p",{},a))),o.canvas&&V(j("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),c("div",{class:"fv-row"},"Save as",i))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#c(){let e=this.#t?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i=this.#s;return this.#s={width:o,height:r,em:Number.parseFloat(n),font:s},JSON.stringify(i)!==JSON.stringify(this.#s)}draw(){let e=this.wanted(),n=this.#t&&this.#t===this.#e[e]?this.#t:this.#l(e);n.canvas&&!this.#s&&this.#c();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>Zc)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#a.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var ef=3,tf=5,nf=["stream","state","bundles"],sf=["stream",["state","guarantees","envy"],"ratios"],of=["stream","state","ratios"],ia=({view:t,presented:e,options:n,showing:s})=>t.present&&!n.panels&&!s.rival&&t.panel==="share"&&!e.includes("share");function Is(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?of:sf:e.present?ia(t)?[...o.filter(r=>r!=="envy"),"share"]:o:gr}var et=(t,e)=>e.length>0&&c("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function rf(t){let e=t.length>ef?Math.floor(t.length/2):0;return[et("fv-upper",t.slice(0,e)),et("fv-lower",t.slice(e))]}function af(t){let e=t.filter(n=>nf.includes(n.keys[0]));return[et("fv-tall",e),et("fv-stack",t.filter(n=>!e.includes(n)))]}function aa(t){let{contexts:e,view:n,trace:s}=t,o=j("remove","Close the split",()=>t.set({panel:""}),{class:"fv-tool fv-close"}),r=e.map(f=>Is(t).map(d=>[d].flat().filter(m=>rn(m,f))).filter(d=>d.length).map(d=>new Tn(f,d,d[0]==="share"&&ia(t)?o:void 0))),i=r.flat(),a=n.present&&s.n>tf;if(r.length===1)return{cards:i,shape:a?"columns":"rows",groups:(a?af:rf)(i)};let l=r.map(([f,d,m],p)=>c("div",{class:"fv-side"},c("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[p]),et("fv-upper",n.present?[f,d]:[f]),et("fv-lower",n.present?[m]:[d,m])));return{cards:i,shape:"sides",groups:l}}function la({trace:t,view:e},n){let s=e.quiz?Zi(e.guesses,n,t):null;if(s==="x")return c("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return c("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function ca(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,d)=>b(Oe(f),o(()=>t.reveal(d)))),i=()=>s<t.last?b("Next question",o(()=>t.next())):c("span",{},"That was the last good."),{right:a,asked:l}=na(n.guesses);return[t.isAsking?r():i(),c("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function cf({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&c("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",c("b",{},"Who gets this good?")];if(s){let m=["reasons",...Object.keys(e.compared(s))].some(g=>t.hides(g))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),p=!i&&`${e.announcement(s-1)} `;return[l,!n&&la(t,s),p,c("b",{},m)]}if(i)return[l,e.algorithm.summary];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",c("b",{},f)]}function fa(t){let e=t.contexts.map(({isRival:o})=>c("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=b("What if\u2026",()=>sn(t,n,t.step-1),{title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>ke(c("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:c("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())L(e[r],cf(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var zs=[.5,1,2,4,10],ff=80,df=300;function mf(t){let{trace:e,showing:n}=t,s=d=>`left:${100*d/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/df),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=ff&&!n.rival&&o.map(d=>c("span",{class:"fv-tick",style:s(d)})),r.filter((d,m)=>m%i===0).map(d=>c("span",{class:"fv-tick fv-difference",style:s(d)})),f.map(({t:d,sign:m,text:p},g)=>{let u=f.slice(0,g).filter(h=>h.t===d).length;return b(m,()=>t.jump(d),{class:m==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(d)};margin-left:${-1.1*u}em`,title:p,"aria-label":p})})]}function da(t){let e=j("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[j("first","First step",()=>t.jump(0)),j("back","Back",()=>t.back())],s=[j("next","Next",()=>t.next()),j("last","Last step",()=>t.jump(1/0))],o=c("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>t.set({speed:zs[o.selectedIndex]})},zs.map(m=>c("option",{},`${m}\xD7`))),r=c("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=c("div",{class:"fv-marks"}),a=c("span",{class:"fv-position"}),l=b("Next difference",()=>t.nextDifference()),f=!1,d=null;return{buttons:c("div",{class:"fv-row fv-buttons"},n,e,s,o),timeline:c("div",{class:"fv-timeline"},r,i),position:a,onward:l,draw({t:m,hidesFuture:p,isPending:g}){let{trace:u,showing:h,differences:v}=t;d!==h&&(d=h,r.max=String(u.m),L(i,mf(t)),l.hidden=!h.rival,l.disabled=!v.size,l.textContent=v.size?`Next difference (${v.size})`:"No difference");let x=m?`Good ${m} of ${u.total}`:"Start";a.textContent=g?`Good ${m+1} is waiting`:[x,!h.rival&&u.period(m)].filter(Boolean).join(", "),r.value=String(m),r.ariaValueText=a.textContent,o.selectedIndex=zs.indexOf(t.view.speed),i.hidden=p||t.hides("marks");for(let y of n)y.classList.toggle("fv-spent",m===0);for(let y of s)y.classList.toggle("fv-spent",m===t.last);f!==t.isPlaying&&(f=t.isPlaying,L(e,J(f?"pause":"play")),e.title=f?"Pause":"Play",e.ariaLabel=e.title)}}}var hf=1200,[uf,pf]=[8,20],_s=["stream","state","ratios","envy"],ma=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],ha=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]),Ln=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#s="";#n=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(m=>this.#o(m)),this.transport=da(this),this.narration=fa(this),this.tools=s.tools?vr(this):null,this.quizBar=c("div",{class:"fv-row fv-quiz"}),this.board=c("div",{class:"fv-board"}),this.notes=c("p",{class:"fv-notes"}),this.title=c("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=c("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=c("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},c("div",{class:"fv-head"},c("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>uf),this.quizBar.classList.toggle("fv-crowd",this.trace.n>pf),e.replaceChildren(this.root);let{signal:d}=this.#n;this.measureRoom=_o(this.root,d),s.scene.subscribe(()=>this.#a(),d),this.load(n),oa(this,d)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Xi(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return W(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return ma([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return ma([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let e=this.view.quiz?_s.slice(0,2):_s,n=this.view.presented??e,s=o=>_s.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(Ys(e,this.options.part))}#r(){let e=Js(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#r(),this.#i()!==this.#s&&this.render()}#l(){let{present:e}=this.view,n=JSON.stringify([e,Is(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);for(let i of this.cards)i.dispose();let{cards:s,shape:o,groups:r}=aa(this);this.cards=s,this.board.dataset.shape=o,L(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#s=this.#i(),this.#l();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&L(this.quizBar,ca(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:W(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??ta(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:ea(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=hf/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){we(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let e of this.cards)e.dispose()}};var gf=900,Cn=new Zt(w),Bs=!0,Tt=0,Ds=()=>w.scene.changes??"";function Hs(){Tt&&(clearTimeout(Tt),Tt=0,w.post())}for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&Hs(),{capture:!0})}async function vf(){if(!Bs||w.scene.s.startsWith("~"))return null;let t=Object.entries(w.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${U()}api/run?${new URLSearchParams(t)}`);return Bs=e.headers.has("x-fairviz")||e.status===414,Bs&&e.ok?await e.json():null}catch{return null}}var An=class{show;#e=null;#t=null;#s=!1;#n="";constructor(e,n){this.show=e,this.#n=Ds(),w.subscribe(()=>this.#r(),n)}forget(){this.#e=null}offer(e){this.#t=e,e.base!==this.#e?.base?this.#o(e):this.#r()}#o(e){this.#e=e,this.show(e);let n=e.whatIf?.refusals??{};e.changes===Ds()&&Object.keys(n).length&&Cn.drop(n)}async#r(){let[e,n,s]=[this.#e,this.#t,Ds()];!e||e.changes===s?this.#n=s:n?.base===e.base&&n.changes===s?this.#o(n):!this.#s&&this.#n!==s&&await this.#i(s)}async#i(e){this.#s=!0,this.#n=e;let n=await vf();this.#s=!1,n?n.base===this.#e?.base&&this.#o(n):Hs(),this.#r()}};Cn.onchange=()=>{w.scene["own.copy"]||w.set({"own.copy":z()}),clearTimeout(Tt),Tt=window.setTimeout(()=>Se(Hs),gf)};var ua;async function wf(t){let e=await yo(t);return await new Promise((n,s)=>document.head.append(c("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}var Rn=class{element;signal;plotly;#e;#t={part:""};#s="";#n=0;#o=new Map;#r;constructor(e,n,s){this.element=e,this.signal=s,ua??=wf(n),this.plotly=ua,s.addEventListener("abort",()=>{this.#e?.dispose(),this.#t.editable&&N.followPlayer(null)})}async receive({showing:e,options:n}){if(await lt,this.#t=n,!n.editable)return this.#r?.forget(),this.#i(e);this.#r??=new An(s=>this.#i(s),this.signal),this.#r.offer(e),!(!this.#e||this.#e.options.intro===n.intro)&&(this.#e.options.intro=n.intro,this.#e.render())}async#i(e){let[n,s]=[++this.#n,this.#o];this.#o=new Map;let o=await Di(e,g=>{let u=s.get(g)??Ki(g);return this.#o.set(g,u),u});if(n!==this.#n||this.signal.aborted)return;let r=this.#t,i=JSON.stringify([ha(o),r.panels,r.editable]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?g=>N.followPlayer(g,a):void 0,f=()=>{let{vote:g}=N;return g&&g.ballot.place===this.#e?.quizBar?g.counts:[]},d={...r,scene:w,plotly:this.plotly,onrender:l,votes:f};if(this.#e&&i===this.#s)return this.#e.options=d,this.#e.load(o);this.#s=i,this.#e?.dispose();let m=r.link?En():void 0,p=r.editable?Cn:void 0;this.#e=new Ln(this.element,o,{...d,extraTools:m},p)}};document.head.append(c("style",{},Qr,Bi,Ni,qs,Pi,lo,ho,Xr));var js=new WeakMap,Nn=new _t(w,B),pa=new Mn;function re(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function Q(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var Pn=t=>c("div",{class:"fv fv-control"},t),bf={inbox:(t,e,{setStateValue:n})=>No(s=>n("message",s)),keeper(t,e){re(t,e)&&(Io(e),w.update===e&&bi(e.ballot))},room:t=>Q(t,Te),link:(t,e)=>re(t,e)&&Q(t,Pn(En(e.note))),present:t=>re(t,"")&&Q(t,Pn(br(t.life.signal))),uploadNote:t=>re(t,"")&&Q(t,_i()),downloads:(t,e)=>re(t,e)&&Q(t,Pn(Ii(e))),async editor(t,e){await lt,await Nn.receive(e),Q(t,Nn.root)},outcome(t,e){Nn.receiveOutcome(e),Q(t,Nn.outcome.root)},async myStreams(t,e){await Promise.all([lt,B.ready]),pa.receive(e),Q(t,pa.root)},lecture:(t,e)=>Q(t,qr.receive(e)),lessonExport:(t,e)=>re(t,e)&&Q(t,Pn(Wr(e))),lessonStanding(t,e){re(t,e)&&Q(t,si(e,n=>t.choose?.(n),t.life.signal))},forgetting:t=>re(t,"")&&Q(t,oi(t.life.signal)),verdictMap(t,e){re(t,e)&&Q(t,mo(e,n=>t.choose?.(n)))},fileGrid(t,e){t.grid??=new Bt(n=>t.choose?.(n)),Q(t,t.grid.root),re(t,e)&&t.grid.draw(e)},player(t,e,{data:{scripts:n}}){t.player??=new Rn(t.element,n.plotly,t.life.signal),re(t,[e.identity,e.options])&&t.player.receive(e)}};function bv(t){let{data:e,parentElement:n}=t,s=js.get(n)??{element:n.appendChild(c("div")),life:new AbortController};return js.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),vo(n),Fr(),bf[e.kind](s,e.data,t),()=>setTimeout(()=>{n.isConnected||(js.delete(n),s.life.abort())})}export{bv as mount};
