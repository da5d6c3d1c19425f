// Built by `make bundle`. Edit the sources, not this file.
var Or=`/*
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
  .fv-in-words:last-child {
    width: 32%;
    min-width: 22em;
    font-size: var(--type-90);
    line-height: 1.2;
    white-space: normal;
  }
}
`;function js(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return js(document.createElement(t),e,n)}function S(t,e={},...n){return js(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function B(t,...e){t.replaceChildren(),js(t,{},e)}function $r(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var Q=(t,e,n)=>Math.max(e,Math.min(n,t)),D=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),xf={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function ie(t){return S("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},S("path",{d:xf[t]}))}function Be(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},ie(t))}function $(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Mr(t,e,n){let s=e.map(([i,a,l])=>$(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function se(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}function _f({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&d("span",{class:o,style:`width:${100*r}%`});return d("td",{class:n?"fv-top-score":null},t,n&&d("span",{role:"img","aria-label":"the best"}," \u2605"),e&&d("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function Pr({rows:t,numbers:e,words:n,note:s}){let o=d("tr",{},d("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>d("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>d("th",{scope:"col"},i))),r=t.map(({title:i,isYou:a},l)=>d("tr",{class:a?"fv-your-score":null},d("th",{scope:"row"},i),e.map(({cells:f})=>_f(f[l])),n.map(({cells:f})=>d("td",{class:"fv-in-words"},f[l]||"\u2013"))));return d("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},d("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},d("table",{},d("thead",{},o),d("tbody",{},r))),d("p",{class:"fv-muted"},s))}var Fs=(t,e)=>()=>setTimeout(()=>t.isConnected||e());var Sf=["--st-background-color","--st-text-color","--st-primary-color"];var Gs=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Vs(t,e){let n=getComputedStyle(t);for(let s of Sf)e.style.setProperty(s,n.getPropertyValue(s));e.style.fontFamily=n.fontFamily}var kf='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function Ef(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function Ws(){if(!Ef())return d("div");let t=new URL(location.href);return t.searchParams.delete("embed"),d("p",{role:"note"},d("style",{},kf),"Your browser does not let a page inside another site upload files. ",d("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Us="data-test-connection-state",Cr="data-test-script-state",qs=()=>document.querySelector(`[${Us}]`)??document.body;function Lr(t,e){let n=new MutationObserver(e);return n.observe(qs(),{attributeFilter:[t]}),n}function Ks(t){Lr(Us,()=>qs().getAttribute(Us)==="CONNECTED"&&t())}function be(t){let e=()=>(qs().getAttribute(Cr)??"notRunning")==="notRunning";if(e())return t();let n=Lr(Cr,()=>{e()&&(n.disconnect(),t())})}var Tf=1e4,Pe=null;function Of({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");Pe=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}function Js(){addEventListener("click",Of,{capture:!0}),addEventListener("popstate",()=>{Pe=null})}function at(t){return(Pe&&Date.now()-Pe.at>Tf||Pe?.link.pathname===location.pathname)&&(Pe=null),Pe!==null&&(t===void 0||Pe.link.pathname===t)}var Ys=()=>be(()=>at()&&Pe?.link.click());function lt(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}function Qs(t){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(t(n)||at(r))&&e(n,s,o)}}function oe(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}var Xs=()=>oe().replace("/~/+/","/");async function Zs(t){let{ok:e,body:n}=await fetch(oe()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}function Ar(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Gs();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Rr=new WeakMap,Nr=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Rr.get(n)!==s&&(n.style.minHeight=""):Nr.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Rr.set(n,s)}}));function Ie(t){return Nr.observe(t),t}var eo=new WeakSet;function Lt(t){return eo.add(t),t}function $f(t,e){if(t===e)return;if(eo.has(t)||eo.has(e)||t.nodeName!==e.nodeName)return t.replaceWith(e);if(!t.isEqualNode(e)){if(!(t instanceof Element&&e instanceof Element)){t.nodeValue=e.nodeValue;return}for(let s of t.getAttributeNames())e.hasAttribute(s)||t.removeAttribute(s);for(let{name:s,value:o}of e.attributes)t.getAttribute(s)!==o&&t.setAttribute(s,o);Br(t,[...e.childNodes])}}function Br(t,e){let n=[...t.childNodes];if(e.some((s,o)=>s.parentNode===t&&s!==n[o]))return t.replaceChildren(...e);for(let[s,o]of n.entries())s<e.length?$f(o,e[s]):o.remove();t.append(...e.slice(n.length))}function ue(t,...e){let n=e.flat(1/0).filter(s=>s instanceof Node);Br(t,n)}function Ce(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function ce(t,e){t.textContent!==e&&(t.textContent=e)}function to(t,{width:e,height:n},s){Ce(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function ye(t,e,n){let s=S("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=Ie(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:p="",legend:m="",label:u}=n(l,f);to(s,f,u),ue(s,c),ce(r,m),ce(i,p)}}}function I(t,e,n,s={}){return S("text",{x:t,y:e,dy:"0.35em",...s},n)}var Ir=d("canvas").getContext("2d"),hn=new Map,Mf=12,Pf=5e3;function j(t,e,{font:n}){let s=`${n} ${t}`,o=hn.get(s);return o===void 0&&(hn.size>Pf&&hn.clear(),Ir.font=`700 100px ${n}`,o=Ir.measureText(t).width/100,hn.set(s,o)),o*e}function Z(t,e,n,s){let o=j(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&j(a(),n,s)>e;)i--;return a()}function gn(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&j(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Z(i,e,n,s))}function vn({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&S("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>I(s,e+5+(.6+1.05*l)*r,a,i))]}function ct(t,e,n){let s=r=>Math.max(...r.map(i=>j(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function ft(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=j(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/j(a,s,o),f=Math.min(s,Math.max(l,.66*s,Mf));return S("g",r,S("title",{},`${t.name}: ${t.range}`),S("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),I(1.15*s,e,Z(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function wn(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=p=>({x:e+p,y:n+p,width:Math.max(0,s-2*p),height:Math.max(0,o-2*p)}),c=i?{fill:t.colour}:{class:"fv-low"};return[S("rect",{...f(o>22?3.5:2),rx:3,...c}),r&&I(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&S("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function dt({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return d("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function bn(t,...e){return[dt(t),d("span",{class:"fv-who"},t.name),e]}var zr=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,Rt=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function qe(t,e){let{x:n,y:s}=Rt(t,e);return Math.hypot(n-e.x,s-e.y)}function Cf(t,e,n){let s=Rt(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>qe(a,i)===0))return!0}return!1}function Lf(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],f=t.y-i/2,c=f-Math.floor((f-e.y)/4)*4;for(let p=c;p+i<=e.y+e.height;p+=4)for(let m=e.x;m+r<=e.x+e.width;m+=4){let u={x:m,y:p,width:r,height:i},h=qe(u,t),g=h+.3*Math.abs(p-f)+.02*Math.abs(m+r/2-t.x);g>=l||n.some(w=>zr(u,w))||s.some(w=>zr(u,w))||(o.some(w=>w!==t&&qe(u,w)<h+4)&&(g+=30),Cf(t,u,s)&&(g+=40),g<l&&([a,l]=[u,g]))}return a}function Hr(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=Lf(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var no={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},yn=8,Rf=15,jr=1.15,so=.86,Af=1.25,Nf=200,Dr=d("canvas").getContext("2d");function At(t,e,{font:n}){return Dr.font=`700 ${e}px ${n}`,Math.ceil(Dr.measureText(t).width)+2}var Fr=t=>Object.keys(no).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),Gr=(t,{x:e,y:n})=>S("path",{d:no[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function Bf({names:t},e){let n=.45*e.width,s=so*e.em;return t.flatMap(o=>{let r=Z(o.title,n,e.em,e),i=At(r,e.em,e),a=i+At(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(f=>Z(f,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(f=>({title:"",note:f,width:At(f,s,e)}))]})}function If(t,e,n,{em:s}){let o=Math.sign(n.x-Rt(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},f)=>{let c=S("tspan",{style:`font-size:${so*s}px`},l),p=e.y+(f+.5)*jr*s;return I(r,p,[a,l&&c],{"text-anchor":i})})}function zf({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,f=so*l,c=Math.max(...s.ticks.map(({text:O})=>At(O,f,r)))+6,[p,m]=[c+12,i-1.4*l],[u,h]=[2.6*l,a-3.2*l],g=O=>p+O*(m-p),w=O=>h-O*(h-u),b=t.map(({x:O,y:C})=>({x:g(O),y:w(C[0])})),y=t.map(({y:O},C)=>({x:b[C].x-yn,y:w(O[1])-yn,width:2*yn,height:b[C].y-w(O[1])+2*yn})),[x,k]=[u-1.05*l,At(e,l,r)],E=Math.min((b[0].x+m)/2,i-k/2-1),M=t.map(O=>Bf(O,r)),T=b.map((O,C)=>({...O,width:Math.max(...M[C].map(N=>N.width)),height:M[C].length*jr*l}));e&&y.push({x:b[0].x,y:x,width:0,height:b[0].y-x});let P=u-.8*l,L={x:c,y:P,width:i-c,height:h+.6*l-P},R=Hr(T,L,y);if(!R)return null;let A={class:"fv-scale",style:`font-size:${f}px`};return S("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:O,text:C})=>[S("path",{d:`M${c} ${w(O)}H${m}`,class:"fv-gridline"}),I(c-5,w(O),C,{...A,"text-anchor":"end"})]),n.ticks.map(({at:O,text:C})=>[S("path",{d:`M${g(O)} ${u}V${h}`,class:"fv-gridline"}),I(g(O),h+1.2*l,C,{...A,"text-anchor":"middle"})]),I(i-1,a-.7*l,`${n.title} \u2192`,{...A,"text-anchor":"end"}),e&&S("g",{class:"fv-price"},S("path",{d:`M${b[0].x} ${b[0].y}V${x}H${m}V${u}`}),I(E,x-.75*l,e,{"text-anchor":"middle"})),t.map((O,C)=>{let[N,W]=[b[C],R[C]],Y=Rt(W,N),q=b.some(F=>F!==N&&qe(W,F)<qe(W,N)+6)||qe(W,N)>Rf,de=`M${N.x} ${N.y}V${w(O.y[1])}m-5 0h10`;return S("g",{class:O.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},S("title",{},`${O.names.map(({title:F})=>F).join(", ")}: ${O.reading}`),q&&S("path",{d:`M${N.x} ${N.y}L${Y.x} ${Y.y}`,class:"fv-to-label"}),O.y[0]<O.y[1]&&S("path",{d:de,class:"fv-range"}),Fr([O]).map(F=>Gr(F,N)),If(M[C],W,N,r))}))}function Hf({points:t}){let e=(n,s)=>d("span",{},S("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},n),s);return d("p",{class:"fv-tradeoff-key"},Fr(t).reverse().map(n=>e(Gr(n,{x:0,y:0}),no[n].meaning)),t.some(({y:n})=>n[0]<n[1])&&e(S("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),d("span",{},d("b",{},"Bold:"),"the best trade-offs"))}function Vr(t){let e=d("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<Nf||n===`${a} ${l}`)return;n=`${a} ${l}`;let f=null;for(let c=Number.parseFloat(i);!f&&c<300*l;c*=Af)f=zf(t,{width:a,height:c,em:l,font:r});B(e,f)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),d("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},d("p",{class:"fv-headline"},t.headline),d("div",{class:"fv-tradeoff-picture"},d("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,Hf(t)),d("div",{class:"fv-reasons"},t.reasons.map(o=>d("p",{},o)),d("p",{class:"fv-reasons-help"},t.help)))}var Wr=`/*
 * The editor of streams, and the line that tells how the edited stream turns out.
 * Scope: .fv-editor, .fv-outcome
 */
.fv-editor {
  --name-width: 9em;
  --cell-width: 5.2em;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-7);
  .fv-stream-name {
    width: 15em;
    font-weight: 600;
  }
  .fv-pager {
    margin-left: auto;
  }
  &.fv .fv-unfold {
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
  table {
    border-collapse: separate;
    border-spacing: 0;
    margin: 0 var(--space-4) var(--space-5) 0;
  }
  :is(th, td) {
    padding: 3px;
    border: 0;
    font-weight: 400;
    text-align: left;
    vertical-align: bottom;
  }
  :is(th, .fv-agent-details) {
    position: sticky;
    z-index: 1;
    background: var(--bg);
  }
  thead th {
    top: 0;
    z-index: 2;
  }
  th:first-child {
    left: 0;
    z-index: 3;
    padding-left: 7px;
  }
  .fv-agent-details {
    left: calc(var(--name-width) + 10px);
  }
  thead :is(th:first-child, .fv-agent-details) {
    z-index: 4;
  }
  tbody th:first-child {
    z-index: 2;
  }
  thead th:not(:first-child, .fv-agent-details) {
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
  .fv-agent-name {
    display: block;
    width: var(--name-width);
    padding: 0 var(--space-4);
    text-overflow: ellipsis;
  }
  input.fv-agent-name {
    border-left: 5px solid var(--colour);
    font-weight: 600;
  }
  .fv-level {
    width: 3.9em;
    padding: 0 var(--space-2);
    text-align: center;
  }
  .fv-pager .fv-level {
    width: 5.5em;
  }
  &.fv .fv-cell {
    display: block;
    width: var(--cell-width);
    padding: 0 var(--space-2);
    text-align: center;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* The cells and their rings match those of player/views/matrix.ts. */
  &.fv td .fv-cell {
    height: 2.1em;
    background: color-mix(in srgb, var(--text) 8%, transparent);
    border-color: transparent;
    border-radius: 3px;
  }
  &.fv td .fv-cell.fv-high,
  &.fv td .fv-cell.fv-high:hover:enabled {
    background: var(--colour);
    color: var(--ink);
    font-weight: 700;
  }
  &.fv td .fv-cell:hover:enabled {
    border-color: var(--text);
  }
  .fv-receives {
    box-shadow:
      0 0 0 1px var(--bg),
      0 0 0 2.7px var(--text);
  }
  &.fv table [aria-invalid][data-id],
  &.fv table [aria-invalid][data-id]:hover:enabled {
    border: 2px dashed var(--bad);
    background: color-mix(in srgb, var(--bad) 14%, var(--bg));
    color: var(--text);
    text-decoration: underline wavy var(--bad);
  }

  @media (max-width: 760px) {
    --name-width: 5.6em;
    .fv-stream-name {
      flex: 1 1 12em;
      width: 0;
    }
    &.fv .fv-unfold {
      display: inline-flex;
    }
    .fv-hint {
      flex-basis: 100%;
    }
    .fv-editor-scroll {
      max-height: 48dvh;
      scroll-padding-left: calc(var(--name-width) + 10px);
    }
    /* Only the names stay put: high, low and the movers would leave no room for goods. */
    .fv-agent-details {
      left: auto;
    }
    thead .fv-agent-details {
      z-index: 3;
    }
    thead th:first-child {
      z-index: 5;
    }
    &.fv-folded {
      --cell-width: 2.8em;
    }
    &.fv-folded :is(.fv-agent-details, .fv-movers) {
      display: none;
    }
  }
}

.fv-outcome {
  /* The two lines share one place, so that nothing moves while an edit is on its way. */
  &.fv {
    display: grid;
    align-items: center;
    font-size: var(--font-m);
  }
  > p {
    grid-area: 1 / 1;
    overflow-wrap: anywhere;
  }
  &[aria-busy="true"] > [role="status"],
  &[aria-busy="false"] > .fv-outcome-wait {
    visibility: hidden;
  }
  /* A quick answer needs no announcing. */
  &[aria-busy="true"] > .fv-outcome-wait {
    animation: fv-outcome-wait 0.3s step-end;
  }
}

@keyframes fv-outcome-wait {
  from {
    opacity: 0;
  }
}
`;var V,Kr,jf,ze,oo,En,Jr,_n,Yr,io,ro,Ff,Bt=Symbol.for("pv"),Tn={},On=[],Gf=/^m(i|n|o|s|text|space)$/,Qr=Array.isArray,ao=On.slice,Je=Object.assign;function Ke(t){t&&t.parentNode&&t.remove()}function ge(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?ao.call(arguments,2):n),Nt(t,i,s,o,null)}function Nt(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Bt,__v:o||++Kr,__i:-1,__u:0};return!o&&V.vnode&&V.vnode(r),r}function K(t){return t.children}function Sn(t,e){this.props=t,this.context=e,this.__g=0}function Ye(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&Ye(t.__,t.__i+1)}function Ur(t){(8&t.__g||(t.__g|=8,ze.push(t),En++))&&oo==V.debounceRendering||((oo=V.debounceRendering)||queueMicrotask)(Xr)}function Xr(){try{for(var t,e,n,s,o,r,i,a=1;ze.length;)if(V.__k&&V.__k(),ze.length>a&&ze.sort(Jr),t=ze.shift(),a=ze.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=Je({constructor:Bt},e)).__v=e.__v+1,V.vnode&&V.vnode(n),lo(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||Ye(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,ni(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(En=ze.length)&&(oo||queueMicrotask)(Xr)}}function Zr(t,e,n,s,o,r,i,a,l,f,c){var p,m,u,h,g,w,b,y=s.__k||On;for(Qr(e)||(e=[e]),l=Vf(n,e,y,l,w=e.length),p=0;p<w;p++)(u=n.__k[p])!=null&&(m=~u.__i&&y[u.__i]||Tn,u.__i=p,b=lo(t,u,m,o,r,i,a,l,f,c),h=u.__e,(m.ref!=u.ref||8&m.__u)&&(m.ref&&co(m.ref,null,u,m),u.ref&&c.push(u.ref,u.__c||h,u)),g=g||h,!(4&u.__u)||u.__v&&l&&l==m.__e&&typeof u.type=="function"?typeof u.type=="function"&&b!==void 0?l=b:h&&(l=h.nextSibling):l=ei(u,l,t,!m.__v),m.__&&(m.__=m.__e=null),u.__u&=-21);return n.__e=g,l}function Vf(t,e,n,s,o){var r,i,a,l,f,c,p,m,u,h=n.length,g=h,w=0,b=0,y=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[r]=Nt(null,i):Qr(i)?i=y[r]=Nt(K,{children:i}):i.constructor===Bt&&i.__b?i=y[r]=Nt(i.type,i.props,i.key,i.ref,i.__v):y[r]=i,l=r+w,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=Wf(i,n,l,g))&&(g--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?w--:f==l+1?w++:f!=l&&(f>l?w--:w++,b=1)):(~f||(o>h?w--:o<h&&w++),typeof i.type!="function"&&(i.__u|=4))):y[r]=null;if(b){for(c=[],p=[],r=0;r<o;r++)if((i=y[r])&&16&i.__u){for(w=0,m=c.length;w<m;)c[u=w+m>>1]<i.__i?w=u+1:m=u;c[w]=i.__i,p[r]=w+1}for(w=c.length;r--;)p[r]&&(p[r]==w?w--:y[r].__u|=4)}if(g)for(r=0;r<h;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Ye(a)),fo(a,a));return s}function ei(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=ei(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=Ye(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function Wf(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function qr(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function xn(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||qr(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||qr(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=ro[e]||(ro[e]=Uf(e)),(t.__a||(t.__a={}))[e]=io,r=e!=(e=e.replace(Yr,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Uf(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[_n]==null)e[_n]=io++;else if(e[_n]<this.__a[t])return;return n(V.event?V.event(e):e)}}}function lo(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,h,g,w,b,y,x,k,E,M,T,P,L,R,A,O=e.type;if(e.constructor!==Bt)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,p=r=[],c.nodeType==8?a=kn(c,r):r.push(c),a=r[0]||a),(c=V.__b)&&c(e);e:if(typeof O=="function"){m=i.length;try{if(b=e.props,y=(c=O.prototype)&&c.render,x=(c=O.contextType)&&s[c.__c],k=c?x?x.props.value:c.__:s,(u=n.__c)?(e.__c=u,2&u.__g&&(u.__g|=1)):(y?e.__c=u=new O(b,k):(e.__c=u=new Sn(b,k),u.constructor=O,u.render=Kf),x&&x.sub(u),u.state||(u.state={}),u.__n=s,u.__g|=8,u.__h=[],u.__k=[]),y&&(u.__s||(u.__s=u.state),O.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=Je({},u.__s)),Je(u.__s,O.getDerivedStateFromProps(b,u.__s)))),h=u.props,g=u.state,u.__v=e,n.__c){if(b!==h&&y&&!O.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(b,k),e.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(b,u.__s,k)===!1){e.__v!=n.__v&&(u.props=b,u.state=u.__s,u.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(C){C&&(C.__=e)}),On.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),a=Ye(n);break e}u.componentWillUpdate&&u.componentWillUpdate(b,u.__s,k),y&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(h,g,w)})}else y&&!O.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),y&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=k,u.props=b,u.__P=t,u.__g&=-5,E=V.__r,M=y?1:25;do u.__g&=-9,E&&E(e),c=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--M);y&&(On.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(s=Je({},s,u.getChildContext())),y&&n.__c&&u.getSnapshotBeforeUpdate&&(w=u.getSnapshotBeforeUpdate(h,g)),T=c&&c.type===K&&c.key==null?c.props.children:c,b.__P&&(c=a,o=(t=b.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(C){C&&fo(C,C)}),n.__k=null),a=n.__k&&Ye(n,0)),a=Zr(t,T,e,n,s,o,r,i,a,l,f),b.__P&&(e.__e=null,a=c),e.__u&=-161,p&&p.some(Ke),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(C){if(i.length=m,e.__v=null,l||r)if(C&&C.then){if(e.__u|=128|l,r){for(~(R=r.indexOf(a||void 0))||(R=r.length);(A=r[R-1])&&A.nodeType==8;)R--;for(;R<r.length;R++)if(A=r[R])if(r[R]=null,P){if(A==L)break}else{if(A.nodeType!=8)break;A.data.startsWith("$s")&&(L=kn(P=A))}}if(!P){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;P=a}(c=kn(P=e.__c.__z||(e.__c.__z=P)))?(e.__e=P,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(Ke);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(N){N&&(N.__=e)}),C&&C.then||ti(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),V.__e(C,e,n)}}else a=e.__e=qf(n.__e,e,n,s,o,r,i,l,f,t);return(c=V.diffed)&&c(e),a}function kn(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function ti(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(ti))}function ni(t,e,n){for(var s=0;s<n.length;)co(n[s++],n[s++],n[s++]);V.__c&&V.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){V.__e(r,o.__v)}})}function qf(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,h,g,w,b,y=n.props||Tn,x=e.props,k=e.type;if(k=="svg"?o="http://www.w3.org/2000/svg":k=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((h=r[c])&&(k?h.localName==k:h.nodeType==3)){t=h,r[c]=null;break}}if(!t){if(b=f.ownerDocument||document,!k)return b.createTextNode(x);t=b.createElementNS(o,k,x.is?x:f),a&&(V.__m&&V.__m(e,r),a=!1),r=null}if(k){if(f=k=="template"&&t.content||t,r=k=="textarea"&&x.defaultValue!=null?null:r&&ao.call(f.childNodes),!a&&r)for(y={},c=0;c<t.attributes.length;c++)y[(h=t.attributes[c]).name]=h.value;for(c in y)h=y[c],c=="dangerouslySetInnerHTML"?m=h:c=="children"||c in x||c=="value"&&"defaultValue"in x||c=="checked"&&"defaultChecked"in x||xn(t,c,null,h,o);for(c in x)h=x[c],c=="children"?u=h:c=="dangerouslySetInnerHTML"?p=h:c=="value"?g=h:c=="checked"?w=h:a&&typeof h!="function"||y[c]===h||xn(t,c,h,y[c],o);p?(a||m&&(p.__html==m.__html||p.__html==t.innerHTML)||(t.innerHTML=p.__html),e.__k=[]):(m&&(t.textContent=""),(k=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&Gf.test(k))&&(o="http://www.w3.org/1999/xhtml"),Zr(f,u,e,n,s,o,r,i,r?r[0]:n.__k&&Ye(n,0),a,l),r&&r.some(Ke)),a&&k!="textarea"||(c="value",k=="progress"&&g==null?t.removeAttribute(c):g==null||g===t[c]&&(k!="progress"||g)||xn(t,c,g,y[c],o),c="checked",w!=null&&w!=t[c]&&xn(t,c,w,y[c],o))}else y===x||a&&t.data==x||(t.data=x);return t}function co(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){V.__e(o,n)}}function fo(t,e,n){var s,o,r,i;if(V.unmount&&V.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||co(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){V.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&fo(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=kn(s,r=[]))&&(s==t.__e&&r.some(Ke),Ke(o),Ke(s)),Ke(t.__e)),t.__e=t.__c=t.__=null}function Kf(t,e,n){return this.constructor(t,n)}function ae(t,e){var n,s,o,r;V.__&&V.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=Nt(K,{children:[t]}),o=[],r=[],lo(e,e.__k,s||Tn,Tn,e.namespaceURI,s?null:e.firstChild?ao.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),ni(o,e.__k,r),e.__k.props.children=null}V={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw En=0,t}},Kr=0,jf=function(t){return t!=null&&t.constructor===Bt},Sn.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=Je({},this.state)),typeof t=="function"&&(t=t(Je({},n),this.props)),t&&(Je(n,t),this.__v&&(e&&this.__k.push(e),Ur(this)))},Sn.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),Ur(this))},Sn.prototype.render=K,ze=[],En=0,Jr=function(t,e){return t.__v.__b-e.__v.__b},_n=Symbol(),Yr=/(PointerCapture)$|Capture$/i,io=0,ro={},Ff=0;var Jf=["share","bundles"],uo={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},mo=Object.keys(uo),po=t=>/^\d+$/.test(t)?Number(t):null,si=t=>t.split("_").filter(Boolean),Yf={step:po,focus:po,rows:po,speed:t=>Number(t)>0?Number(t):1,guesses:si,presented:si,present:t=>t==="1"||t==="true"};function oi(t,e){let n=mo.filter(i=>e+i in t).map(i=>[i,(Yf[i]??String)(t[e+i])]),s={...uo,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Jf.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function $n(t,e){let n=Object.entries(t).map(([s,o])=>{let r=uo[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Qe="s",Mn=[Qe,"upload.file","upload.pasted","learn.file"],pt=({page:t="explore"})=>t==="explore"?"":t,It=t=>Mn.map(e=>t[e]).filter(e=>e?.startsWith("~")),Qf=t=>t.slice(0,Math.max(0,t.indexOf(".")));function ri(t,e){return Object.keys({...t,...e}).filter(n=>!mo.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function He(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[Qe]:l,...f}=t,c=Object.entries(f).filter(([w])=>e.includes(Qf(w)));c.sort(([w],[b])=>w<b?-1:1);let p=w=>{let b=String(new URLSearchParams([...i,...w]));return r+pt(t)+(b&&`?${b}`)},m=w=>p([["v",n],...c,...e.includes("")?[[Qe,w]]:[]]),u=m(l),h=!e.includes("")||!l.startsWith("~");if(u.length<=s)return{url:u,isLink:h};let g=m(o);return{url:g.length<=s?g:p([]),isLink:!1}}var Pn=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var U=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Xf=5e4,Cn=class extends Pn{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#n="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#s(){return this.isMoving&&this.#e!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#e;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:U(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#n=this.#s?"":this.#t,this.outbox&&!this.#s&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.scene=e,this.post({restores:!0}),this.replace(e)}receive(e){this.#e=e.at,this.#t=`${e.session} ${e.at}`;let n=this.#n!==this.#t;this.#s?this.#r():this.outbox?this.isMoving&&n?this.post():this.outbox.id===e.acknowledged?this.#i(e):n&&this.#o():this.#i(e)}#r(){this.#n="",this.port.followAddress()}#i(e){let n=this.update?.session!==e.session,s=this.#l(e),o=this.#c(e);this.isMoving=!1,s&&this.port.leave(this.scene),this.update=e,this.scene=o,e.missing.length||this.#a(e,n),this.replace(o)}#l(e){return!this.update||this.isMoving&&this.outbox?.restores?!1:e.undoable>(this.update.session===e.session?this.update.undoable:0)}#a(e,n){let s=this.outbox;this.outbox=null,n&&!ri(this.scene,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>Xf&&this.post()}#c(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};function ve(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function ut(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=ve(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var ho;function mt(){return ho||(ho=ut("keyval-store","keyval")),ho}function zt(t,e=mt()){return e("readonly",n=>ve(n.get(t)))}function go(t,e,n=mt()){return n("readwrite",s=>(s.put(e,t),ve(s.transaction)))}function vo(t,e=mt()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),ve(n.transaction)))}function ii(t=mt()){return t("readwrite",e=>(e.clear(),ve(e.transaction)))}function ai(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},ve(t.transaction)}function li(t=mt()){return t("readonly",e=>{if(e.getAllKeys)return ve(e.getAllKeys());let n=[];return ai(e,s=>n.push(s.key)).then(()=>n)})}function ci(t=mt()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([ve(e.getAllKeys()),ve(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return ai(e,s=>n.push([s.key,s.value])).then(()=>n)})}var fi=!1;function je(){fi||(fi=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var De=class{ready;isDurable=!0;#e=new Map;#t=new Map;#n=new Set;#s;#o;constructor(e,n){this.#s=ut(e,n),this.#o=new BroadcastChannel(e),this.#o.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#n.add(e),n?.addEventListener("abort",()=>this.#n.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#a(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#s("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let f=l.result&&s?.(l.result);i.push([e,n(l.result)],...f?[f]:[]);for(let[c,p]of i)p===void 0?a.delete(c):a.put(p,c)},ve(a.transaction)}),r(-1);for(let[a,l]of i)this.#l(JSON.stringify(a),l),this.#o.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await ii(this.#s),this.#o.postMessage(null),await this.#i()})}close(){this.#o.close()}async#r(e){this.#l(JSON.stringify(e),await zt(e,this.#s))}async#i(){let e=await ci(this.#s),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#l(s,n.get(s))}#l(e,n){this.#t.get(e)||this.#a(e,n)}#a(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#n)e()}};var di=1,wo=190,Fe=({id:t,edit:e})=>`${t}.${e}`,Ln=class extends De{constructor(e="fairviz-streams"){super(e,"streams")}list(){return this.entries().map(([,e])=>e).filter(e=>e?.version===di).sort((e,n)=>n.updated-e.updated)}get streams(){return new Map(this.list().map(e=>[e.id,e]))}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,wo)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:di}),r=i=>{if(i.edit===n)return;let a=U();return[a,{...i,id:a,name:this.freeName(`${i.name} (other edit)`,a)}]};return je(),this.update(o.id,()=>o,r)}remove(e){return this.update(e,()=>{})}};var Zf=3e7;function pi(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function Rn({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:pi(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function ui({agents:t,goods:e}){e.push(pi(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function mi(t,e){Object.assign(t,{agents:[],goods:[],id:U(),name:"Untitled"}),Rn(t,e),Rn(t,e)}var An=class{value=null;past=[];future=[];cameWithOtherValues=!1;#e;#t;#n="";#s=new Map;constructor(e,n){this.#e=e,this.#t=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.#e.ready;let[a,l]=s.split("."),f=this.#e.streams.get(a),c=i!==this.#n;if(this.#n=i,!c)return this.#o(a,l);a&&this.#s.set(a,l);let{agents:p,goods:m}=r&&f?f.draft:e,u={agents:p,goods:m,id:a,name:f?.name??n,isExample:o};JSON.stringify(u)!==JSON.stringify(this.value)&&(this.value&&this.#r(),this.value=structuredClone(u),this.cameWithOtherValues=p.some(({cells:h})=>h.some(g=>!/^[HL]$/.test(g))))}#o(e,n){let{value:s}=this;s&&e&&!this.#s.has(e)&&(this.#s.set(e,n),s.id=e),s&&(s.name=this.#e.streams.get(s.id)?.name??s.name)}#r(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>Zf;)this.past.shift()}#i(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.#t({draft:i,name:r?"":e.name,record:""});e.name=this.#e.freeName(e.name,n);let a={id:n,edit:U(),name:e.name,draft:i};this.#e.save(a,this.#s.get(n)),this.#s.set(n,a.edit),this.#t({draft:i,name:e.name,record:Fe(a)})}edit(e){let{value:n}=this;if(!n)return;this.#r(),n.name=this.#e.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=U(),this.#i(n)}#l(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#i(o)}undo(){this.#l(this.past,this.future)}redo(){this.#l(this.future,this.past)}};var _i,me,hi,bo=Object.is,Dt=0,Si=[],Nn=[],ne=V,gi=ne.__r,vi=ne.diffed,wi=ne.__c,bi=ne.unmount;function xo(t){var e=_i++;ne.__h&&ne.__h(me,e,Dt||t),Dt=0;var n=me.__H||(me.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function jt(t){return Dt=1,ed($i,t)}function ed(t,e,n){var s,o=xo(2);return o.t=t,o.__c||(o.__=[n?n(e):$i(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);bo(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=me,me.__f||(me.__f=!0,me.shouldComponentUpdate=(s=me.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var f=!1,c=this.props!=r;if(l.__.some(function(m){m.__N&&(f=!0,bo(m.__[0],m.__N[0])||(c=!0))}),s){var p=s.call(this,r,i,a);return f?p||c:p}return!f||c}))),o.__}function ki(t,e){var n=xo(4);!ne.__s&&Oi(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,me.__h.push(n))}function xe(t){return Dt=5,ht(function(){return{current:t}},[])}function ht(t,e){var n=xo(7);return Oi(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function Ei(t,e){return Dt=8,ht(function(){return t},e)}function Ti(t){for(var e,n=[],s=function(){try{Ht(e)}catch(o){t?ne.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=Nn.shift();)s();Nn=n}function td(){var t;do for(Ti(1);t=Si.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Ht),e.__h.some(yo),e.__h=[]}catch(n){e.__h=[],ne.__e(n,t.__v)}}while(Nn.length)}ne.__k=Ti,ne.__r=function(t){gi&&gi(t);var e=t.__c,n=e.__H;n&&(me==e?e.__h=[]:(n.__h.some(Ht),n.__h.some(yo)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),me=e,_i=0},ne.diffed=function(t){vi&&vi(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&xi(Si.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),me=null},ne.__c=function(t,e){e.some(function(n){try{n.__h.some(Ht),n.__h=n.__h.filter(function(s){return!s.__||yo(s)})}catch(s){n.__h=[function(){throw s}]}}),wi&&wi(t,e)},ne.unmount=function(t){bi&&bi(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,xi(Nn.push(o))}else Ht(o)}catch(r){e=r}}),s.__H=void 0,e&&ne.__e(e,s.__v))};var yi=typeof requestAnimationFrame=="function";function nd(t){var e=function(){clearTimeout(n),yi&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=yi&&requestAnimationFrame(e)}function xi(t){t!=1&&hi==ne.requestAnimationFrame||((hi=ne.requestAnimationFrame)||nd)(td)}function Ht(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function yo(t){t.__c=t.__()}function Oi(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!bo(n,t[s])})}function $i(t,e){return typeof e=="function"?e(t):e}var sd=Symbol.for("pv"),od=0;function v(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var f={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:sd,__v:--od,__i:-1,__u:0};return(o||r)&&(f.__source=o,f.__self=r),V.vnode&&V.vnode(f),f}var Ft="fv-button fv-primary",H=t=>v("button",{type:"button",class:"fv-button",...t});function Bn({name:t}){let e=ht(()=>ie(t).firstElementChild?.getAttribute("d")??"",[t]);return v("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true",children:v("path",{d:e})})}function fe(t){let{icon:e,label:n,...s}=t;return v(H,{class:"fv-button fv-square","aria-label":n,title:n,...s,children:v(Bn,{name:e})})}function Mi({label:t,choices:e,chosen:n,onChoose:s}){return v("div",{class:"fv-tabs",role:"group","aria-label":t,children:e.map(({key:o,text:r,...i})=>v(H,{class:"fv-tab","aria-pressed":o===n,onClick:()=>s(o),...i,children:r}))})}function rd(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function id({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left;t.style.top=`${Math.min(e.bottom+4,innerHeight-140)}px`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function In({label:t,children:e,...n}){return v("span",{class:"fv-popup",children:[v(H,{...n,children:t}),v("div",{class:"fv-sheet",popover:"auto",ref:rd,onBeforeToggle:id,children:e})]})}function gt({value:t,onCommit:e,...n}){let[s,o]=jt(null);return v("input",{...n,value:s??t,onInput:({currentTarget:r})=>o(r.value===t?null:r.value),onChange:({currentTarget:r})=>{o(null),e(r.value.trim())}})}var zn=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};var vt=({editor:t,id:e,label:n,class:s,write:o,...r})=>v(gt,{class:`fv-input ${s}`,"data-id":e,"aria-label":n,"aria-invalid":t.isMistaken(e)||void 0,title:r.value,maxLength:200,spellcheck:!1,onCommit:i=>t.change(()=>o(i)),...r});var Le=40,Xe=(t,e,n)=>v(H,{"data-id":t,onClick:e,...n,children:t});function ad({editor:t,goods:e}){let n=t.firstGood;return v("span",{class:"fv-row fv-pager",children:[v("label",{class:"fv-row",children:["From good",v(gt,{type:"number",class:"fv-input fv-level","data-id":"go-to",min:1,max:e,value:String(n+1),onCommit:s=>t.firstGood=(Number(s)||1)-1}),"of ",e]}),v(fe,{icon:"back",label:"Earlier goods","data-id":"earlier",disabled:n===0,onClick:()=>t.firstGood=n-Le}),v(fe,{icon:"next",label:"Later goods","data-id":"later",disabled:n+Le>=e,onClick:()=>t.firstGood=n+Le})]})}function ld(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Pi({editor:t,stream:e,settings:n}){let{draft:s,scroller:o,isTyping:r,isUnfolded:i}=t,{mostAgents:a,mostCells:l,names:f}=n,[c,p]=[e.agents.length,e.goods.length],m=`The limit is ${a} agents and ${l} agents \xD7 goods`,u=b=>b?{disabled:!0,title:m}:{};function h(){t.change(ui),t.firstGood=e.goods.length-Le,o.scrollLeft=o.scrollWidth}function g(){t.change(b=>Rn(b,f)),o.scrollTop=o.scrollHeight}function w(){t.isUnfolded=!i,t.isUnfolded&&(o.scrollLeft=0)}return v(K,{children:[v(vt,{editor:t,id:"stream-name",label:"Name of the stream",class:"fv-stream-name",value:e.name,write:b=>e.name=b||e.name}),Xe("Undo",()=>t.travel("undo"),{disabled:!s.past.length}),Xe("Redo",()=>t.travel("redo"),{disabled:!s.future.length}),Xe("Add good",h,u(c*(p+1)>l)),Xe("Add agent",g,u(c>=a||(c+1)*p>l)),Xe("Start afresh",()=>t.change(b=>mi(b,f))),Xe("Type values",()=>t.isTyping=!r,{"aria-pressed":r}),Xe("High, low and order",w,{class:"fv-button fv-unfold","aria-pressed":i}),v("span",{class:"fv-muted fv-hint",children:ld(t,p)}),p>Le&&v(ad,{editor:t,goods:p})]})}function Ci(t){let{editor:e,stream:n,kind:s,index:o}=t,{agents:r,goods:i}=n,a=s==="agent",l=a?r[o].name:i[o],f=a?[r]:[i,...r.map(({cells:m})=>m)],c=f[0].length,p=(m,u,h,g)=>{let w=()=>{for(let b of f){let y=b.splice(o,1);g!==void 0&&b.splice(g,0,...y)}};return v(fe,{icon:m,label:u==="remove"?`Remove ${l}`:`Move ${l} ${u}`,class:"fv-tool","data-id":`${s}-${u}-${o}`,disabled:h,onClick:()=>e.change(w,`${s}-${u}-${g??o}`)})};return v("div",{class:"fv-movers",children:[p(a?"up":"back","earlier",o===0,o-1),p(a?"down":"next","later",o===c-1,o+1),p("remove","remove",a&&c===1)]})}function cd(t){let{editor:e,stream:n,row:s,good:o,receives:r}=t,{name:i,high:a,low:l,cells:f}=n.agents[s],c=f[o]==="H",p=c?a:f[o]==="L"?l:f[o],[m,u]=[`cell-${s}-${o}`,`${i}, ${n.goods[o]}`],h=`fv-cell${c?" fv-high":""}${r?" fv-receives":""}`,g={"aria-description":r?"gets this good":void 0},w=b=>{b===a?f[o]="H":b===l?f[o]="L":f[o]=/^[hl]$/.test(b)?b.toUpperCase():b};return e.isTyping?v(vt,{editor:e,id:m,label:u,write:w,...g,class:h,value:p}):v(H,{class:`fv-button ${h}`,"data-id":m,"aria-label":`${u}: ${p}`,"aria-pressed":c,"aria-invalid":e.isMistaken(m)||void 0,onClick:()=>e.change(()=>f[o]=c?"L":"H"),...g,children:p})}function fd({editor:t,stream:e,row:n}){let s=e.agents[n],o=(r,i,a)=>v(vt,{editor:t,id:`${r}-${n}`,label:i,class:a,value:s[r],write:l=>s[r]=l});return v(K,{children:[v("th",{scope:"row",children:o("name",`Name of agent ${n+1}`,"fv-agent-name")}),v("td",{class:"fv-agent-details",children:v("div",{children:[o("high",`High value of ${s.name}`,"fv-level"),o("low",`Low value of ${s.name}`,"fv-level"),v(Ci,{editor:t,stream:e,kind:"agent",index:n})]})})]})}var dd=({editor:t,stream:e,good:n})=>v("th",{scope:"col",children:[v(Ci,{editor:t,stream:e,kind:"good",index:n}),v(vt,{editor:t,id:`good-${n}`,label:`Name of good ${n+1}`,class:"fv-cell",value:e.goods[n],write:s=>e.goods[n]=s})]});function Li({settings:t,recipients:e,...n}){let{editor:s,stream:o}=n,r=D(Math.min(Le,o.goods.length),s.firstGood),i=o.agents.map((a,l)=>{let[f,c]=t.palette[l%t.palette.length];return v("tr",{style:{"--colour":f,"--ink":c},children:[v(fd,{...n,row:l}),r.map(p=>v("td",{children:v(cd,{...n,row:l,good:p,receives:e[p]===l})},p))]})});return v("table",{children:[v("thead",{children:v("tr",{children:[v("th",{scope:"col",class:"fv-muted",children:v("span",{class:"fv-agent-name",children:"Agent"})}),v("th",{scope:"col",class:"fv-muted fv-agent-details",children:v("div",{children:[v("span",{class:"fv-level",children:"High"}),v("span",{class:"fv-level",children:"Low"})]})}),r.map(a=>v(dd,{...n,good:a},a))]})}),v("tbody",{children:i})]})}function Ri({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function pd(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var Hn=class{latest=null;#e=null;#t=d("p",{"data-testid":"fairviz-outcome",role:"status"});root=d("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,d("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:Ri(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=pd(this.#e.rows,Ri(e));return o.slice(0,Math.max(0,i-r))}};var Dn=class{root=d("div",{class:"fv fv-editor","data-testid":"fairviz-editor"});outcome=new Hn;draft;scroller=this.root.appendChild(d("div",{class:"fv-editor-scroll"}));#e=this.root.insertBefore(d("div",{class:"fv-row"}),this.scroller);#t;#n=null;constructor(e,n){this.#t=e,this.draft=new An(n,s=>e.post({stream:s})),e.subscribe(()=>this.root.isConnected&&this.#r()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){await this.draft.follow(e.current),this.#n=e,this.#r()}receiveOutcome(e){this.outcome.latest=e,this.#r()}get isTyping(){let e=this.#t.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.#t.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.#t.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.#t.set({"editor.unfolded":e?"1":null})}get firstGood(){let e=Math.max(0,(this.draft.value?.goods.length??0)-Le);return Math.min(Number(this.#t.scene["editor.first"]??0),e)}set firstGood(e){this.#t.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,n){this.draft.edit(e),this.#r(n)}travel(e){this.draft[e](),this.#r()}isMistaken(e){return this.#o&&!!this.#n?.mistaken.includes(e)}get#s(){let e=document.activeElement;return this.root.contains(e)?e?.dataset.id:void 0}get#o(){return!this.#t.outbox?.stream}#r(e=this.#s){let n=this.draft.value;if(!n||!this.#n)return;let{current:s,mistaken:o,run:r,settings:i}=this.#n,a=o.some(m=>/^(high|low)-/.test(m));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!a);let l=this.#o&&!s.hasMistake,f=this.outcome.follow(n,l?r:null),c={editor:this,stream:n,settings:i};if(ae(ge(Pi,c),this.#e),ae(ge(Li,{...c,recipients:f}),this.scroller),!e)return;(this.root.querySelector(`[data-id="${e}"]:enabled`)??this.#e.querySelector("button"))?.focus({preventScroll:!0})}};var Ai=`/*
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
`;async function Ni({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var md=9999n;function Bi(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function Gt(t,e){if(e==="1")return String(t);let[n,s]=Bi(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function Ii(t,e){let[n,s]=Bi(t,e);return s>md?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function jn(t,e,n){let s=Gt(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function zi(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?Ii(n,a):Gt(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Hi(t,e){let n=t.map((a,l)=>{let[f,c,p]=a.map(BigInt),[m,u]=e?[p,c]:[c,p];return{agent:l,most:p,worse:[f,m],better:[f,u]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function wt(t,e,n){if(typeof t=="string")return t;if("options"in t)return wt(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>wt(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var Di={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},hd=10;function gd(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function ji(t){let e=new Response(gd(t)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(hd)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new _o(n,s)}}var _o=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#s(e,n),s[n]}#s({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Di[e].BYTES_PER_ELEMENT,i=new Di[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function ko(t){let{data:e,tables:n}=await ji(t);return new So(e,n)}function vd(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var So=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#s=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#o(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#o(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>wt(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>D(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#o(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#o(o,0,e),reading:wt(r,e,this.#t),covers:wt(i,e,this.#t)}));isHigh=(e,n)=>this.#o(this.#e.high,e,n)===1;value=(e,n)=>this.#o(this.#e.values,e,n);held=(e,n)=>this.#o(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?jn(n,o,s):Gt(n,o)}bundleSize=(e,n)=>vd(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#o(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#s[e])return this.#s[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#s[e]=n,n}envies(e){let n=D(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#o(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#o(a,n,s))}ratio=(e,n,s)=>zi(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=D(this.n).map(o=>this.terms(e,o,n));return Hi(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(p=>this.#t.row(p,n));return new Float64Array(f.length).map((p,m)=>Number(f[m])/(Number(c[m])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>D(this.#o(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#o(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=D(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#o(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Fi(t){let e=$([ie("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},e,$("Try it yourself",()=>t.options.tryIt?.())))}function Gi({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Fn(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var Vi=(t,e,n)=>[t,e,n.recipients[t-1],Gi(n,t)].join("-");function Wi(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Fn(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var Ui=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Fn(n);return r||e.recipients[s-1]===void 0?n:Vi(s,o,e)});function qi(t,e,n){let s=Fn(t.at(-1)??"");return s.good!==e||s.tag!==Gi(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Ki=(t,e,n,s)=>[...Wi(t),Vi(e,n,s)];function Ji(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Yi(t){let e=Wi(t).map(Fn).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var wd="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",bd="button, a, summary, select, input, [role=button], [role=tab]";function Qi(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Xi(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Qi(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Qi(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?bd:wd)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var Gn=t=>t>1?1+.4*(1-1/t):t;function Vn(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Zi(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function ea(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Zi(s,e),most:Zi(o,n)}}var ta=t=>ea(t,Math.min,Math.max);function na(t,e){let n=e?Math.min:Math.max;return ea(t,n,n)}function Eo({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,p)=>f[a+p]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var To=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Oo=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var $o=5,yd="worst off at each step",xd=36,_d=["circle","square","diamond","triangle-up","cross"],[Sd,bt]=["rgba(128,134,146,0.2)","#858b97"],kd=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Vt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Ed(t){let e=1.05/t,n=kd.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Gn(s)),ticktext:n.map(([,s])=>s)}}function Td(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Od(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Vn(t,Gn),name:Vt(e),mode:s?"markers":"lines",line:{color:bt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:bt,width:3}}}}function Mo(t,{trace:e,before:n,agents:s,ink:o=bt},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Gn:Number,c=a/7*(e.m>300?.6:1),p={mode:"lines",line:{width:0}},m=T=>T.agents.map((P,L)=>t.range(T,L)),u=s.length<e.n&&ta(m(e)),h=s.map(T=>({...e.agents[T],rangeIn:P=>t.range(P,T)}));u&&t.worstOff&&h.unshift({name:yd,colour:bt,stroke:o,rangeIn:T=>na(m(T),!!t.isRatio)});let g=h.flatMap(({name:T,colour:P,stroke:L,rangeIn:R},A)=>{let O=R(e),[C,N]=[To(O),n&&To(R(n))],W=!Oo(O.least,O.most),Y={...p,name:`${Vt(T)} (proven range)`,fillcolor:`${P}59`},te={name:`${Vt(T)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[N&&!Oo(N,C)&&{...Vn(N,f),...te,line:{color:P,width:c,dash:"dot"}},W&&{...Eo(O,f),...Y,line:{color:`${P}99`,width:1}},{...Vn(C,f),name:Vt(T),...L&&{uid:"-worst"},mode:e.m<=xd?"lines+markers":"lines",line:{color:L??P,width:c},marker:{symbol:_d[A],size:2.5*c}}]}),w=t.line?.(e),b=[u&&{...Eo(u,f),...p,name:"all agents",fillcolor:`${bt}60`},...g,w&&Od(w,t.promised??"")].filter(Boolean),y=i>12*a,x={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},k=T=>y?{text:Vt(T),standoff:4}:void 0,E={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},M={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...E,layer:"below",line:{width:0},fillcolor:`${bt}1a`}]:[],xaxis:{title:k("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:k(t.axis),...t.isRatio?Ed((i-x.t-x.b)/a):Td(b),gridcolor:Sd,ticklabeloverflow:"allow",zeroline:!1}};return{data:b,layout:M,place:f}}var oa=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],ra=(t,e,n)=>d("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},oa[t]);function $d({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return ra(l,a,{class:"fv-dot",style:f})})}function Md({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",d("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Pd(t){let[e,n]=[d("span",{class:"fv-keys"}),d("span",{class:"fv-keys fv-muted"})],s=d("span",{class:"fv-worst","data-testid":"fairviz-worst-off"}),o=[];return{element:d("div",{class:"fv-legend"},s,e,n),explain(r,{data:i},a){let{agents:l}=t.trace,f=a.length<l.length;o=a.map(p=>({agent:p,element:d("b")})),B(e,o.map(({agent:p,element:m},u)=>{let{name:h,brief:g,colour:w}=l[p],b=ra(u+Number(f&&!!r.worstOff),w,{class:"fv-sign"});return d("span",{class:"fv-chip",title:h},b,d("span",{class:"fv-who"},g),m)}));let c=[f&&`\u2592 all ${l.length} agents`,r.promised&&`\u254C ${r.promised}`,i.some(({meta:p})=>p==="ghost")&&"\u2508 before your change"];B(n,c.map(p=>p&&d("span",{},p)))},read(r,i,a){s.hidden=a===void 0,B(s,`${oa[0]} worst off`,a&&Md(t,r,i,a));for(let{agent:l,element:f}of o){let{text:c,size:p}=r.reading(l,i);ce(f,p===null?"\u2013":c)}}}}function ia(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),p=Pd(t),m=Object.entries(o()),u=d("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:u.value})},m.map(([y,{title:x,label:k}])=>d("option",{value:y},x??k))),h=r.plotly,g;f.addEventListener("click",y=>{let{left:x,width:k}=f.getBoundingClientRect(),E=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-x)/k*E))});function w(){let[{trace:y,isRival:x},k]=[t,o()[r[e]]],E=k.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:M}=r.showing,T=!x&&!r.showing.rival&&M?.n===y.n;return{chart:k,trace:y,before:T?M:null,agents:y.n>$o?E:D(y.n)}}function b(y,x){let[k,E]=[Mo(y.chart,y,x),r[e]],{l:M,r:T,t:P,b:L}=k.layout.margin;for(let R of[f,l])R.style.inset=`${P}px ${T}px ${L}px ${M}px`;return u.value=E,p.explain(y.chart,k,y.agents),c.ariaBusy="true",h=h.then(async R=>(!r.isAlive||g?.figure!==k||(await R.react(i,k.data,structuredClone(k.layout),{staticPlot:!0}),c.dataset.drawn=E,c.ariaBusy=null),R)),h.catch(()=>B(i,"The chart did not load. Reload the page to try again.")),k}return{title:n,help:[s,...m.map(([,{label:y,help:x}])=>`${y}: ${x}`)].join(`
`),canvas:c,controls:u,element:d("div",{class:"fv-view fv-series"},d("div",{},c,p.element)),followsRuns:!0,dispose:()=>h.then(y=>y.purge(i)).catch(()=>{}),draw({t:y,hidesFuture:x},k){let E=w(),M=JSON.stringify([r[e],E.agents,k]);(g?.runs!==r.showing||g.look!==M)&&(g={figure:b(E,k),runs:r.showing,look:M});let T=y/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*T}%)`,a.className=`fv-veil ${x?"fv-opaque":E.before?"fv-thin":""}`;let P=E.agents.length<E.trace.n?E.chart.worstOff?.(y):void 0;p.read(E.chart,y,P);let L=O=>E.chart.reading(O,y).size,R=E.agents.map(O=>({size:L(O),colour:E.trace.agents[O].colour}));P!==void 0&&R.unshift({size:P&&L(P.agents[0]),colour:"inherit"});let A=R.every(({size:O})=>O===null)&&d("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");B(l,$d(g.figure,R,T),A)},async image(y,x){let{color:k,backgroundColor:E}=getComputedStyle(r.root),[M,T]=[w(),{width:960,height:540}],{data:P,layout:L}=Mo(M.chart,{...M,ink:k},{...T,em:20,font:"sans-serif"}),R={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:k,width:1}},A={...L,font:{...L.font,color:k},showlegend:!0,shapes:[...L.shapes,R],paper_bgcolor:E},O=y==="png"?2:1;return(await r.plotly).toImage({data:P,layout:A},{format:y,...T,scale:O})}}}function aa(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${$o} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return ia(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function la(t){return ia(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Cd=3,Ld=5,Po=3;function ca(t,e,n){if(t.n<=Cd&&!n)return t.agents.map((i,a)=>d("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return d("span",{class:"fv-muted"},"low for all");let o=s.length>Ld?`${s.length} agents`:s.map(dt),r=s.map(({name:i})=>i).join(", ");return[!n&&d("span",{class:"fv-muted"},"high for"),d("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function fa(t,{current:e,seenUntil:n}){if(e<0)return[];let s=Math.max(0,n-e-1);return[d("span",{class:"fv-arrival"},d("b",{},`Good ${e+1}`),ca(t,e,!1)),...D(Math.min(s,Po),e+1).map(o=>d("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===e+1?`next: ${o+1}`:o+1,ca(t,o,!0))),s>Po&&d("span",{class:"fv-muted"},`+${s-Po}`)]}var Rd={duration:260,easing:"ease-out"},Ad=9;function Nd({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(u=>j(u,l,r)<n-4),p=t.good===void 0?"":`Good ${t.good+1}, `,m=t.isHigh&&(e==="solid"||e==="latest");return[S("title",{},p+(t.name||t.good===void 0?f:`worth ${f}`)),S("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=Ad&&c!==void 0&&I(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${m?`;fill:${o.ink}`:""}`})].filter(u=>u!==!1)}function da(){let t=S("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:p,y:m,width:u,height:h}=f,g=l.get(c.id);l.delete(c.id);let w=[c.text,c.name,c.isHigh,f.look,u,h,o.colour,r.em].join(),b=g?.group??t.appendChild(S("g",{"data-block":c.id}));g?.look!==w&&b.replaceChildren(...Nd(f,o,r));let y={group:b,frame:f,look:w,motion:g?.motion};e.set(c.id,y);let x=g?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(g&&x&&x.x===p&&x.y===m&&x.height===h||(b.setAttribute("transform",`translate(${p} ${m})`),y.motion?.cancel(),!a||!x))continue;let k=`scale(${x.width/u}, ${h?x.height/h:1})`,E=[`translate(${x.x}px, ${x.y}px) ${k}`,`translate(${p}px, ${m}px)`];y.motion=b.animate({transform:E},Rd)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}var pa=(t,{name:e},n,s)=>$("",()=>t.options.give?.(n),{class:s,"aria-label":`Give to ${e}`});function Bd(t,e,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=$([dt(e),d("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=pa(t,e,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function ua(t,e){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??Bd(t,e[f],f);return o.set(f,c),c}function a(f,c){let p=document.activeElement;for(let{element:u,pile:h,face:g,give:w,words:b}of f.map(i))c&&w.replaceChildren(b,h),u.replaceChildren(c?w:h,g);n.replaceChildren(...f.map(u=>i(u).element));let m=e.flatMap((u,h)=>{if(!c||f.includes(h))return[];let g=pa(t,u,h,"fv-give-other");return g.title=u.name,g.append(dt(u)),[g]});B(s,m.length>0&&[f.length?"Or give to":"Give to",m]),p instanceof HTMLElement&&n.contains(p)&&p.focus({preventScroll:!0})}function l({trace:f,eyes:c},p,m,u,h,g){let w=p.filter(y=>y.owner!==null),b=w.map(({owner:y})=>y);r!==`${b} ${h}`&&a(b,h),r=`${b} ${h}`,Ce(n,{style:`left:${m.left}px;--column:${m.column}px;--base:${m.base}px;--pile:${m.blockWidth}px`,class:m.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:y,worth:x}of w){let{pile:k,face:E,words:M}=i(y),T=`Give to ${e[y].brief}`;h&&ce(M,j(T,g.em,g)<m.column-g.em?T:"Give"),Ce(k,{"data-worth":f.text(c,x),style:`height:${Number(x)*u}px`}),Ce(E,{"aria-pressed":String(y===c)})}}return{element:n,others:s,draw:l}}var ma=9;function Co({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:jn(s,o,ma)}}function Wt({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function ha(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=m=>s.text(o,m,ma),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[m,u]=s.share(o,r),h=m===u?i(m):`${i(m)} to ${i(u)}`,g=n?"fair share":"maximin share",w={kind:"share",least:Number(m),most:Number(u),name:g,text:h};return u?[w,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:p}=Co(t);return[{kind:"even",least:c,most:c,name:"equal part",text:p},f]}function _e(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var ga=24,Id=7,Wn={ef1:1,ef2:2};function Ut({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Id),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Lo=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function zd(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let p=t.isHigh(e,c);o[f+1]=o[f]+Number(p),r[f+1]=r[f]+(p?Number(t.value(e,c)):0);let m=l(c,i[f]);i[f+1]=m?c:i[f],a[f+1]=m?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var Hd=_e(t=>new Map);function Dd({trace:t,eyes:e},n){let[s,o]=[Hd(t),`${e} ${n}`],r=s.get(o)??zd(t,e,n);return s.set(o,r),r}function jd(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?Wn[n]??0:0,{highs:c,highSize:p,best:m,second:u}=Dd(t,e),h=[m[a],u[a]].slice(0,Math.min(f,a)).map(k=>Ut(t,k)),g=o.worth(r,e,i,f);if(!s){let k=o.bundle(e,i).filter(E=>!h.some(M=>M.good===E));return{owner:e,worth:l,count:a,blocks:k.map(E=>Ut(t,E)),lifted:h,rest:g}}let w=h.filter(({isHigh:k})=>k),b=c[a]-w.length,y=w.reduce((k,{size:E})=>k-E,p[a]),x=[...Lo(`pile ${e}`,!1,a-h.length-b,Number(g)-y),...Lo(`pile ${e}`,!0,b,y)];return{owner:e,worth:l,count:a,blocks:x,lifted:h,rest:g}}var Ro=(t,e)=>+(e>t)-+(t>e);function Ao({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return D(t.n);let r=D(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,Wn[s]??0)})).sort((i,a)=>Ro(i.rest,a.rest)||Ro(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function va(t,e,n){let s=Ao(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>ga);return s.map(r=>jd(t,r,e,o))}function wa(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((p,[m,u])=>p+BigInt(m)*BigInt(u),0n),count:c.reduce((p,[,m])=>p+m,0)})).sort((c,p)=>Ro(c.worth,p.worth)).slice(-e),i=r.some(({count:c})=>c>ga),a=n.goodsByValue(s),l=new Map,f=(c,p)=>{let m=l.get(c)??0;return l.set(c,m+p),a.get(c)?.slice(m,m+p)??[]};return r.map(({kinds:c,worth:p,count:m},u)=>{let h=c.flatMap(([b,y])=>f(String(b),y)),g=b=>{let y=h.filter(k=>n.isHigh(s,k)===b),x=y.reduce((k,E)=>k+Number(n.value(s,E)),0);return Lo(`split ${u}`,b,y.length,x)},w=i?[...g(!1),...g(!0)]:h.map(b=>Ut(t,b));return{owner:null,worth:p,count:m,blocks:w,lifted:[],rest:p}})}var[Fd,Gd,Vd,Wd,ba]=[3.3,11,2.9,1.4,.45],[Ud,qd]=[30,.85],Kd=t=>t.slice(t.lastIndexOf(" ")+1),Jd=.97;function ya(t,{width:e,height:n,em:s},o){let r=o?(e>Ud*s?8.6:6.4)*s:0,i=Q(Math.floor((e-r)/(Fd*s)),2,1/0),a=Math.min(t,i),l=Math.min(Gd*s,(e-r)/a),f=l>=5.6*s,c=n-(f?2.2:Vd)*s;return{count:a,column:l,isRoomy:f,margin:r,left:(e-r-a*l)/2,base:c,tallest:Math.max(s,c-(Wd+ba)*s),blockWidth:Math.min(.74*l,6.5*s)}}function xa(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,p=o,m=(h,g)=>(p-=h.size*i,{block:h,look:g,x:c,y:p,width:r,height:h.size*i}),u=t.blocks.map(h=>m(h,h.good===l?"latest":"solid"));return t.lifted.length&&(p-=ba*a),u.push(...t.lifted.toReversed().map(h=>m(h,"lifted"))),f&&u.push(m(f,"ghost")),{blocks:u,middle:c+r/2,top:p,ghost:f}}function _a(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,qd*o.em],c=a-.7*o.em,p=t.every(({name:w,text:b})=>j(`${w} ${b}`,f,o)<c),m=(p?1.35:2.6)*f,u=t.map(w=>({level:w,y:i-(w.least+w.most)/2*n,at:0})).sort((w,b)=>b.y-w.y),h=o.height-m/2;for(let w of u)w.at=Math.min(w.y,h),h=w.at-m;let g=Math.max(0,-h-m/2);return u.map(({level:{kind:w,least:b,most:y,name:x,text:k},y:E,at:M})=>{let[T,P]=[l+.6*o.em,M+g],[L,R]=[i-y*n,w==="even"?i:i-b*n],A={style:`font-size:${f}px`},O=S("tspan",{class:"fv-strong"},Z(k,c,f,o));return S("g",{class:`fv-level fv-level-${w}`,style:w==="held"&&`--level:${s}`},R>L&&S("rect",{x:r,y:L,width:l-r,height:R-L}),S("path",{d:`M${b===y?r:l} ${E}H${l}L${T-2} ${P}`}),p?I(T,P,[`${x} `,O],A):[I(T,P-.62*f,j(x,f,o)*Jd<c?x:Kd(x),A),I(T,P+.62*f,O,A)])})}var Yd=12,Sa=4,Qd=2.2,ka=({trace:t,eyes:e},n)=>Math.max(...D(t.n).map(s=>Number(t.worth(e,s,n))));function Ea(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,ka(t,o)];if(!e){let l=Qd*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=ka(t,n.m)||r;for(;a>Yd*r&&a/Sa>=i;)a/=Sa;return a}var Xd=12,Zd=["ef","envy","ef1","ef2"],qt=({trace:t,eyes:e})=>n=>t.text(e,n,Xd);function Ta(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function ep(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[qt(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",p=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,m=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${p}. ${m}.`}function tp(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[qt(t),s.agents[o].brief,BigInt(s.held(o,r))],f=Wn[e]??0,c=x=>Ao(t,x,2).find(k=>k!==o)??o,p=s.worth(o,c(e),r,f)>l,m=c(p?e:"ef"),[u,h]=[s.agents[m].brief,s.worth(o,m,r)];if(h<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${u}'s pile at ${i(h)}`;if(!f)return`${g}, so envies ${u} by ${i(h-l)}.`;let w=i(s.worth(o,m,r,f)),b=`Lift off its ${f===1?"best good":"two best goods"}`,y=n?"":` (${p?"beyond":"within"} EF${f})`;return p?`${g}. ${b}, and it is still worth ${w}: the envy remains${y}.`:`${g}. ${b}, and it is worth ${w}: the envy is gone${y}.`}function np(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[qt(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Co(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+Wt(t))} with the best good it lacks`:"",p=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${p}.`}function sp(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return ep(t,n);if(Zd.includes(e))return tp(t,e,n);if(e==="prop"||e==="prop1")return np(t,e);let i=`${s.agents[o].brief} holds ${qt(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function op({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function Oa(t,e,n){return t.t?{verdict:op(t,e),why:sp(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function $a(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${qt(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var rp=350,ip=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function ap({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...Ut(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!Wt(e))return;let l=Wt(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function lp(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:p,top:m,ghost:u}=n[c],h=c===e.length-1,g=a===null?h?"smallest":"":r.agents[a].name,w=Math.max(4,Math.floor(s.column/(.62*o.em))),b=r.text(i,l,w),y=u&&`${b} \u2192 ${r.text(i,l+u.worth,w)}`,x=y&&y.length<=w+1?y:b;return S("g",{},f>0&&I(p,m-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),I(p,s.base+o.em,Z(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function cp({player:t,trace:e}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=t.hasChosenFocus?String(r):""}return{menu:s,show:o}}function No(t,e={}){let{player:n}=t,[s,o]=[da(),ua(n,t.trace.agents)],[r,i]=[S("g",{}),S("g",{})],a=S("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),f=d("div",{class:"fv-arrivals"}),[c,p,m]=[d("b"),d("span"),d("span")],u=Ie(d("p",{class:"fv-stage-story"},c," ",p)),{menu:h,show:g}=cp(t),w=()=>(n.view.stage||(e.isSplit?"split":""))==="split",b=$("",()=>n.set({stage:w()?"piles":"split"}),{class:"fv-link-button"}),y=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,u),x;function k(M,T){let[{trace:P},{t:L}]=[t,M],R=e.measure??n.measure,{isAtDoor:A}=n,O=A?0:Ta(P,R,L),C=n.hasChosenFocus?n.focus:O,[N,W]=[{trace:P,eyes:C,t:L},P.agents[C]],Y=R==="mms"&&L>0,te=M.isPending&&!!n.options.give,q=Y&&w(),de=ha(N,R,n.hides("terms")),F=ya(P.n,T,!!R&&!A),X=q?wa(N,F.count):va(N,R,F.count),pe=X.map(Me=>ap(Me,N,R,te||A)),Oe=X.map(({worth:Me},mn)=>Number(Me)+(pe[mn]?.size??0)),We=Ea(N,!(n.options.pending||te||A)),Pt=te?2.4*T.em:0,$e=Math.max(T.em,F.tallest-Pt)/Math.max(We,...Oe,...de.map(({most:Me})=>Me)),Ue=M.isPending?-1:L-1,it=X.map((Me,mn)=>xa(Me,mn,F,{unit:$e,em:T.em,latest:Ue,ghost:pe[mn]}));to(a,T,$a(N,X));let Ct=`M${F.left} ${F.base+.5}h${F.count*F.column}`;ue(r,S("path",{d:Ct,class:"fv-ground"}),_a(de,F,$e,W.colour,T));let un=performance.now(),Hs=x&&x.t!==L&&un-x.at<rp,hf=x?.box===T&&Math.abs(x.t-L)<=1&&!Hs,gf={x:0,y:-T.em,width:F.blockWidth,height:T.em};s.draw(it.flatMap(Me=>Me.blocks),W,T,hf?gf:null),ue(i,lp(N,X,it,F,T)),o.draw(N,X,F,$e,te,T),ue(f,fa(P,A?{current:0,seenUntil:1}:M),d("span",{class:"fv-muted fv-heights"},`All heights are ${W.brief}'s values`)),x={t:L,box:T,at:x?.t===L?x.at:un};let Ds=Oa(N,R,n.hides("terms")),Tr=q?"smallest ":"",vf=X.length<P.n?` Shown: ${Tr&&"the "}${X.length} ${Tr}of ${P.n} piles.`:"",wf=q&&P.share(C,L)[0]===P.share(C,L)[1],bf=`${W.brief}'s best split${wf?"":" found"}`;ce(m,q?bf:`As ${W.brief} sees it`),ce(c,Ds.verdict.text),ce(p,Ds.why+vf),ce(b,q?"Show the piles":"Show the split"),c.className=Ds.verdict.isUnfair?"fv-wrong":"",y.dataset.eyes=String(C+1),b.hidden=!Y,h.hidden=!q&&X.length===P.n,g(C)}let E=d("div",{class:"fv-row fv-stage-controls"},h,b);return{title:"The piles",heading:m,help:ip,element:y,canvas:l,picture:a,controls:E,draw:k,followsRuns:!0}}var fp=8,[dp,pp,up]=[[1,.85,.7],1.7,3.2];function mp(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of D(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return D(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function hp(t,e,n){let s=(i,a)=>{let l=t.map(p=>p[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(p=>c-f<9?0:a*(2*(p-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function gp(t,e,n,s){for(let o of[up*s,0])for(let r of dp.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=hp(mp(t,a,i),a,i),f=l.flatMap((m,u)=>l.slice(u+1).map(h=>Math.hypot(m.x-h.x,m.y-h.y)));if(Math.min(...f)<2*r+pp*s)continue;let c=m=>t<=4?Math.sign(Math.round(m))||1:0;return{places:l.map(({x:m,y:u})=>({x:e/2+m,y:n/2+u,side:c(m)})),radius:r}}return null}var Bo;function Ma(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return Bo?.key!==o&&(Bo={key:o,ring:t>fp?null:gp(t,e,n,s)}),Bo.ring}var vp=4,wp=12,bp=[.5,.35,.65,.25],yp=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function Io(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function xp(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(u,h,g=0)=>{let w=Math.atan2(i.y-u.y,i.x-u.x)+g;return{x:u.x+h*Math.cos(w),y:u.y+h*Math.sin(w)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),p=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],m=(u,h)=>(1-u)**2*l[h]+2*u*(1-u)*i[h]+u**2*c[h];return{length:o-2*n,at:u=>({x:m(u,"x"),y:m(u,"y")}),shapes:[S("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),S("polygon",{points:p.map(({x:u,y:h})=>`${u},${h}`).join(" ")})]}}function _p({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:p,y:m})=>({x:p,y:m,width:2*s,height:2*s})),l=[],f=e.map(p=>{let{length:m,at:u,shapes:h}=xp(n[p.from],n[p.to],s,r),g=t.text(p.from,p.worth-p.own,6),w={width:j(g,.9*r,o)+4,height:1.25*r},b=({x:E,y:M})=>a.every(T=>2*Math.abs(E-T.x)>w.width+T.width||2*Math.abs(M-T.y)>w.height+T.height),x=t.n<=vp&&m>w.width+2*r&&bp.map(u).find(b);if(x){a.push({...x,...w});let E={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(I(x.x,x.y,g,E))}let k={class:p.beyond?"fv-envy fv-beyond":"fv-envy"};return S("g",k,S("title",{},Io(t,p)),h)}),c=t.agents.map(({name:p,brief:m,colour:u,ink:h,tag:g},w)=>{let{x:b,y,side:x}=n[w],k=b+x*(s+4),E=x>0?i-k:k,M=Z(m,E,.9*r,o);return S("g",{class:"fv-pick","data-node":w},S("title",{},p),S("circle",{cx:b,cy:y,r:s,fill:u}),I(b,y,g,{class:"fv-value fv-strong",style:`fill:${h};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&(M===m||M.length>5)&&I(k,y,M,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[S("g",{},f,l),S("g",{},c)]}function Sp(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:u},h)=>h%l===0&&(t.n-h-.5)*i>=.55*o&&[I(a-r/2,r+(h+.5)*i,u,f),I(a+(h+.5)*i,r/2,u,f)]),p=e.map(u=>{let h=(u.beyond?.04:.25)*i,[g,w]=[a+u.to*i+h,r+u.from*i+h],b={x:g,y:w,width:i-2*h,height:i-2*h},y=u.beyond?"fv-heat fv-beyond":"fv-heat";return S("rect",{...b,class:y},S("title",{},Io(t,u)))}),m={x:a,y:r,width:i*t.n,height:i*t.n};return[S("g",{},S("rect",{...m,class:"fv-low"}),c),S("g",{},p)]}function Pa(t){let e=ye("Envy",yp,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Ma(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,wp).map(f=>Io(o,f));return{shapes:i?_p(t,r,i,s):Sp(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[zo,Ca]=[2,3],kp=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function La(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);ue(o,i.length?i:d("li",{class:"fv-muted"},n))}}}function Ra({trace:t}){return La("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=kp[r];return d("li",{class:`fv-guarantee ${c}`,title:o},d("span",{class:"fv-sign",role:"img","aria-label":f},l),d("span",{},d("b",{},[s,a].filter(Boolean).join(". "))," ",d("span",{class:"fv-muted"},r===zo&&"Undecided. ",i)))}))}function Aa(t,e){let n=$("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(zo)&&([a,l]=[`? ${i(zo)} undecided`,""]),i(Ca)&&([a,l]=[`\u2717 ${i(Ca)} broken`,"fv-wrong"]),ce(n,`${a} ${o?"\u25BE":"\u25B8"}`),Ce(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Na(t){let{trace:e}=t;return La("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return d("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},i)})})}function Ba(t){let{changes:e}=t,n=d("p",{role:"status"}),s=$("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=$("Undo",()=>e?.undo()),r=$("Redo",()=>e?.redo()),i=$("Undo all",()=>e?.undo(1/0)),a=Ie(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.hidden=!(c||e?.canRedo||e?.problem),a.hidden)return!1;let p=l?"You have changed this run.":`${f?.description} ${f?.summary}`,m=e?.problem||(c?p:"Your changes are undone.");return n.textContent!==m&&(n.textContent=m),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}var Ep=t=>(t??"").split("_").filter(Boolean);function Kt(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Un=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return Ep(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#n(s),to:n}),this.problem="",this.#t(s)}#n(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#n(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function Ho(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${Q(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${Q(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Ia(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Kt(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function qn(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Ho(t,e,`${s}'s two values`,i=>Ia({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function Kn({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Jn(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return qn(t,e,n);if(Kn(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));Ho(t,e,`Good ${s+1}, to ${i}`,c=>Ia({[`From ${l} to ${a}`]:f},([p])=>{c(),r?.add("cell",n,s+1,p)}))}function Tp({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&$(bn(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&$("Let the algorithm choose",r))]}function Op(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[$("Change this value",r(Jn)),$("High and low",r(qn))];return d("div",{class:"fv-row"},"For",o,i)}function Yn(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Ho(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[Tp(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&$("Go to it",f),$("Move earlier",l("move",o,o-1),{disabled:o===1}),$("Move later",l("move",o,o+1),{disabled:o===s.total}),$("Add one after",l("add",o+1)),$("Remove",l("remove",o))),Op(t,e,n,a)]})}function Do({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function za({player:t},e){let n=o=>{let[r,i]=[Do(o,"agent"),Do(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Kn(t,r.agent)&&Jn(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(p=>Do(o,p));r?(!o.detail||!Kn(t,r.agent))&&Jn(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?qn(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Yn(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function $p(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function yt(t,e,{height:n,em:s},o){let r=p=>Math.floor((n-o-1)/p),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=$p(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var Jt=7,Mp=300,Pp=7,Cp=11,Lp=_e(t=>{let e=D(Math.min(t.total,Mp)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Jt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function jo(t,e,n){if(t<=e)return D(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return D(e,Q(o,0,t-e))}function Ha(t,e,n,s,o){let{em:r}=n,i=Lp(t),a=Math.min(j(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=yt(t,e,n,f),p=Math.min(c.size,1.2*r),m=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,u=Math.max(...t.agents.map(R=>j(R.range,.78*r,n))),h=Math.max(ct(t.agents,p,n),m?Math.min(u+1.4*r,.27*n.width):0),g=h+(s?1.2*r:0),w=n.width-g-(s?1.5*r:2),b=j(i.value,1,n)+.9,y=o?Math.min(c.size,Math.max(Cp,w/t.total/b)):c.size,x=Math.max(o?0:1.75*r,b*y,j(String(t.total),.82*r,n)+8),k=o?t.total:Math.min(t.total,Pp),E=Math.min(a,w/k),M=l?Math.max(x,E):x,T=Math.max(1,Math.floor(w/M+1e-6)),P=jo(t.total,T,Math.max(0,e.current)),L=Math.min(Math.max(3.2*c.size,M),w/Math.max(1,P.length));return{...c,size:y,top:f,names:h,left:g,goods:P,width:L,nameSize:p,hasNames:l,showsRanges:m}}var Rp={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Ap=["tabindex","role","aria-label"];function Da(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=Q(n,o.goods.length?-1:0,o.agents.length-1),s=Q(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:p,range:m}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${p}: ${m}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${p}`]}function a(l){let[f,c]=i(),p=e.querySelector(f),{high:m}=p?.dataset??{},u=m&&`: ${m==="true"?"high":"low"}, ${p?.textContent}`;if(p&&Ce(p,{tabindex:0,role:"button","aria-label":c+(u??"")}),l&&p?.focus({preventScroll:!0}),r!==p)for(let h of Ap)r?.removeAttribute(h);r=p}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=Rp[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var ja=.86,Fa=3,Ga=.8+1.05*ja*Fa;function Va(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=ja*l.em,c=t.map(h=>{let g=e.flatMap((w,b)=>w+1>=h.first&&w<Math.min(h.last,a)?[b]:[]);return{...h,x:s+g[0]*o,width:g.length*o}}).filter(h=>h.width>0),p=c.filter(({label:h})=>h).sort((h,g)=>h.x-g.x),m=p.map((h,g)=>{let[w,b]=[p[g-1],p[g+1]],y=w?(w.x+w.width+h.x)/2+2:0,x=b?(h.x+h.width+b.x)/2-2:l.width,k=gn(h.label,x-y,f,l,Fa),E=Math.max(...k.map(T=>j(T,f,l)))/2,M=Math.max(y+E,Math.min(x-E,h.x+h.width/2));return vn({...h,y:r+n.length*i+3,middle:M},k,f)}),u=c.map(({agent:h,x:g,width:w})=>{let b=h===null?-1:n.indexOf(h),[y,x]=[r+(b+1)*i,Math.min(.5*l.em,.2*i)];return D(b<0?0:Math.round(w/o)).map(k=>S("path",{d:`M${g+(k+.5)*o-x} ${y+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return S("g",{class:"fv-pointers"},u,m)}var Np=4,Bp=1e3,Ip="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function zp(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),Jt);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Np?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Hp({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,p=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:p,differs:p!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var Dp=_e(t=>new Map);function jp(t,e,n){let[s,o]=[Dp(t),`${e} ${n}`];if(s.size>Bp&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}var Wa=new WeakMap;function Fp(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},f){return e.map((c,p)=>{let m=t.agents[c],u=l.clicked[c],h=!l.isHidden&&(u??t.isHigh(c,i)),g=t.text(c,t.value(c,i),Jt),w=u===void 0?g:m[u?"high":"low"],b=t.recipients[i]===c&&(l.isGiven||l.differs),y=b&&l.isOverridden,x=b?"fv-given":l.earlier===c&&"fv-had",k={x:a,y:n+p*s,width:o,height:s},E=l.isHidden?"":w.slice(0,Jt+1),M=[c,i,h,E,x,y,r,...Object.values(k)].join();if(Wa.get(f[p])===M)return f[p];let T=S("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(h)},S("rect",{...k,class:"fv-blank"}),wn(m,k,{text:E,isHigh:h,ring:x,size:r}),y&&S("path",{d:`M${a+o-12} ${k.y}h12v12z`,class:"fv-overridden"}));return Wa.set(T,M),Lt(T)})}function Gp(t,e,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:f,agents:c,rowHeight:p,hasNames:m}=n,u={x:i+.5,y:.5,width:l-1,rx:6},g={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},w=a.isHidden?"":Z(e.goodName(r),l-4,.82*o.em,o),b=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",y=t.lastElementChild??Lt(S("g",{}));y.classList.toggle("fv-veiled",a.isVeiled),y.classList.toggle("fv-two-values",!e.agents.some(({roundsTo:x})=>x)),ue(y,Fp(e,n,s,y.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(r+1),ue(t,S("title",{},e.goodName(r)),S("rect",{...u,height:f+c.length*p-1,class:b}),S("g",{class:"fv-heading","data-heading":r+1},S("rect",{...u,height:f-2}),a.differs&&S("path",{d:`M${i+4} ${f-2}h${l-8}`,class:"fv-underline"}),I(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,g),m&&I(i+l/2,1.68*o.em,w,g)),y)}function Vp(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((p,m)=>{let[u,h]=[t.agents[p],r+(m+.5)*i],g={y:f?h-.4*c:h,width:a,size:l},w=Z(u.range,a-1.3*c,.78*c,n),b={x:a-.2*c,y:h-i/2,width:1.4*c,height:i};return S("g",{class:"fv-agent-row"},ft(u,g,n,{class:"fv-pick","data-name":p}),S("g",{"data-values":s?p:null},f&&I(1.15*c,h+.6*c,w,{class:"fv-small fv-muted"}),s&&[S("title",{},`Change ${u.name}'s two values`),S("rect",{...b,class:"fv-blank"}),S("path",{d:Ip,class:"fv-pencil",transform:`translate(${a+.5*c} ${h}) scale(${c/14})`})]))})}function Wp({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return S("g",{class:"fv-heading","data-adds":!0},S("title",{},"Add a good"),S("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),I(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Up({player:t,trace:e}){let s=[null,...D(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function qp({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Ua(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Lt(S("g",{})),i="",a={agents:[0],goods:[0]},l=t.trace.n>12&&!t.isRival?Up(t):null,f=t.isRival?null:Ba(e),c=ye("The stream",s.filter(Boolean).join(`
`),(u,h)=>{let{trace:g}=t,w=e.options.pointers??[],b=h.height-(w.length?Ga*h.em:0),y=Ha(g,u,{...h,height:b},n,w.length>0),{goods:x,left:k,width:E,agents:M}=y,T=[M,E,y.rowHeight,y.top,h.em].join();o.length=x.length;for(let[C,N]of x.entries()){let W={good:N,x:k+C*E,look:Hp(t,u,N)},Y=`${T} ${JSON.stringify(W)} ${jp(g,N,M)}`;o[C]??={element:Lt(S("g",{class:"fv-column"}))},o[C].key!==Y&&Gp(o[C].element,g,y,W,h),o[C].key=Y}let P=JSON.stringify([T,h,y.names,y.showsRanges,M.map(C=>g.agents[C])]);P!==i&&ue(r,Vp(g,y,h,n)),[a,i]=[y,P],l&&(l.menu.selectedIndex=Math.max(0,l.choices.indexOf(u.rows))),c.caption.hidden=!!f?.draw(u);let L=x.at(-1)??-1,R=x.length<g.total&&`Goods ${x[0]+1} to ${L+1} of ${g.total}.`,A=u.current>=0&&zp(g,u.current,M),O=[A,y.note,!u.isPresenting&&R,!g.total&&"No goods yet."];return{shapes:[o.map(({element:C})=>C),r,S("g",{},n&&L===g.total-1&&Wp(y,h)),Va(w,y,u.hidesFuture?u.seenUntil:g.total,h)],label:`The values of ${g.total} goods to ${g.n} agents`,legend:A||!g.total?"":qp(t,u,n),note:O.filter(Boolean).join(" ")}});f&&c.element.append(f.element),c.element.classList.toggle("fv-editable",n),za(t,c.picture);let p=Da(t,c.picture);return{...c,draw:(u,h)=>p(()=>(c.draw(u,h),a)),controls:l?.menu,followsRuns:!0}}var Qn=.86,Fo=.45,Go=t=>t.reduce((e,{size:n})=>e+n,0),Kp=_e(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Go(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Jp({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),p={x:r+c,y:i,width:a-2*c,height:l,rx:4},m=Math.min(f.em,.62*l),u=Math.min(m,m*(a-6)/(j(t,m,f)||1)),h=.8*m,g=e&&l>2.3*m&&j(e,h,f)<a-2,w=n==="high"?`;fill:${o.ink}`:"",b=(y,x,k)=>I(r+a/2,i+l/2+x,y,{class:y===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${k}px${w}`});return[S("rect",{...p,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&S("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&S("rect",{...p,class:"fv-ring"}),t&&u>=7&&b(t,g?-.5*h:0,u),g&&b(e,.6*m,h)]}function Yp({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,p]=[r,s*Go(a)];r+=p+Fo*o.em;let u=f===i.length-1?n-c:p+(i[f+1].caption?0:2*o.em),h=gn(l,u,Qn*o.em,o),g=Math.max(0,...h.map(w=>j(w,Qn*o.em,o)));return{tiles:a,start:c,width:p,lines:h,middle:c+Math.max(p,g)/2}})}function Qp(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Kp(t)],f=E=>Math.min(.3*r,Math.max(0,...E.map(M=>M?j(M,o,s)+.5*o:0))),[c,p]=[f(l.labels),f(l.totals)],m=r-c-p-(l.groups-1)*Fo*o-2,u=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),h=c+u*l.units+(l.groups-1)*Fo*o,g=a.map(E=>Yp(E,{left:c,right:r-2,unit:u},s)),w=g.map(E=>{let M=Math.max(0,...E.map(T=>T.lines.length));return(M?1+1.05*Qn*M:.4)*o}),b=i-6-w.reduce((E,M)=>E+M,0),y=Math.max(4,Math.min(2.8*o,b/a.length)),x=Math.min(o,.9*y+2),k=3+Math.max(0,b-y*a.length)/3;return a.map(({label:E,total:M,limit:T},P)=>{let L=k;k+=y+w[P];let R=g[P].map(({tiles:O,start:C,width:N,lines:W,middle:Y})=>[O.map((te,q)=>{let F={x:C+u*Go(O.slice(0,q)),y:L,width:u*te.size,height:y};return Jp(te,n[te.agent],F,s)}),W.length>0&&vn({x:C,y:L+y+3,width:N,middle:Y},W,Qn*o)]),A=(O,C,N)=>{let W=Math.max(10,Math.min(x,x*N/j(C,x,s))),Y={class:"fv-name",style:`font-size:${W}px`};return C&&I(O,L+y/2,Z(C,N,W,s),Y)};return S("g",{},A(0,E,c-.4*o),R,T!==null&&S("path",{d:`M${c+u*T} ${L-3}v${y+6}`,class:"fv-ring"}),A(h+.4*o,M,p-.4*o))})}function Xp({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function qa({player:t,trace:e}){let n=t.options.picture??[],o=ye(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Qp(n,r,e.agents,i),label:Xp(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Ka({trace:t}){return ye("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=D(t.n).map(g=>t.counter("H",g,n)),a=D(t.n).sort((g,w)=>i[g]-i[w]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],p=g=>c-Q(g,0,l)/l*(c-1.4*r),m=f>1.4*r,u=a.map((g,w)=>[S("rect",{x:(w+.22)*f,y:p(i[g]),width:.56*f,height:c-p(i[g]),rx:2,fill:t.agents[g].colour}),m&&I((w+.5)*f,p(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),m&&I((w+.5)*f,c+.8*r,f>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),f>3.5*r&&I(w*f+3,p(w+1)+.7*r,w+1,{class:"fv-small fv-muted"})]),h=`M0 ${c}${a.map((g,w)=>`V${p(w+1)}H${(w+1)*f}`).join("")}V${c}`;return{shapes:[S("path",{d:h,class:"fv-low"}),u,S("path",{d:h,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Ja(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:p}]=[t,n],m=1.5*p,{agents:u,rowHeight:h,size:g,note:w}=yt(t,e,n,m),b=Math.min(g,1.2*p),y=Math.min(b,.82*p),x={class:"fv-muted",style:`font-size:${y}px`},k=c.length?j(`${t.n}. `,y,n):0,E=ct(t.agents,b,n),M=k+E,T=Math.max(1,n.width-M-2),P=j(c.length?"\u22488.88":"high",1,n)+.6,L=Math.min(g,e.isPresenting?p:.8*p),R=Math.max(1,Math.floor(T/(P*L))),A=jo(o.length,R,a+1-s),O=Math.min(1.5*P*g,T/A.length),C=Math.min(g,O/P),N=A.map((q,de)=>{let[F,X]=[s+q,`good ${s+q}`],pe=j(X,.82*p,n)<O-4?X:F,Oe=F===a+1?"fv-strong":"fv-muted";return I(M+(de+.5)*O,m/2,pe,{class:`fv-value fv-small ${Oe}`})}),W=r.filter(q=>u.includes(q)).map((q,de)=>{let[F,X]=[m+de*h,r.indexOf(q)],pe=A.map((We,Pt)=>{let $e=s-1+We,Ue=t.isHigh(q,$e),it=(c[X]??["low","high"])[+Ue],Ct=!l&&!f&&"fv-promised",un=o[We]===q&&($e<i?"fv-given":Ct),Hs={x:M+Pt*O,y:F,width:O,height:h};return wn(t.agents[q],Hs,{text:it,isHigh:Ue,ring:un,size:C})}),Oe={y:F+h/2,width:E,size:b};return S("g",{"data-row":q},k>0&&I(0,Oe.y,`${X+1}.`,x),ft(t.agents[q],Oe,n,{transform:`translate(${k})`}),S("g",{"data-deciding":!0},pe))}),Y=S("rect",{x:M+A.indexOf(a+1-s)*O,y:0,width:O,height:m+u.length*h,rx:6,class:"fv-now"}),te=A.length<o.length?`${A.length} of the ${o.length} goods.`:"";return{shapes:[Y,N,W],label:`Order: ${r.map(q=>t.agents[q].name).join(", ")}`,note:`${w} ${te}`.trim()}}var Zp=_e(t=>{let e=D(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let p of e)f=Array.from(t.counterSeries(a,p)).reduce((m,u)=>Math.max(m,u),f);let c=(p,m)=>n(t.counter(a,p,m));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function eu(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,p,m)=>c.text!==m[p+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function tu({name:t,help:e},n,s,o){let r=Z(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-j(r,o.em,o)],l=j(i,.76*o.em,o)<a-8;return S("g",{},S("title",{},e),I(n,.75*o.em,[S("tspan",{class:"fv-strong"},r),l&&S("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Ya(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[Zp(t).filter(({key:E})=>!s.includes(E)),1.5*n.em],{agents:l,rowHeight:f,size:c,note:p}=yt(t,e,n,a),m=Math.min(c,1.2*n.em),u=ct(t.agents,m,n),h=(n.width-u)/i.length,g=f>=2*n.em,[w,b]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function y(E,M,T,P){let{text:L}=E.most,R=j(`${L} \u2192 ${L}`,1,n),A=R+.75*j(`${L} \u2192 `,1,n),O=Math.min(c,(h-8)/R),C=A*O<(g?h-8:.7*h),{levels:N,deciding:W}=eu(t,e,E,M),Y=!r&&b.includes(E.key),te=N.slice(C?0:-2),q=te.map((pe,Oe)=>{let We=Oe<te.indexOf(W),Pt=pe===W&&(Y||r||!b.length),$e=Oe===te.length-1&&{"data-counter":E.key,"data-agent":M},Ue=We?"fv-earlier fv-muted":Pt&&"fv-strong",it={class:Ue,"data-deciding":Y&&pe===W},Ct=!$e&&S("tspan",{class:We?Ue:"fv-muted"}," \u2192 ");return[S("tspan",{...it,...$e},pe.text),Ct]}),de=g?0:(C?A:R)*O+4,F=Math.min(.14*f+2,.5*n.em),X=pe=>({x:T+de,y:g?P+f/2-F-4:P-F/2,width:Math.max(0,h-de-10)*Math.max(0,pe.size)/(E.most.size||1),height:F,rx:2});return[S("rect",{...X(E.most),class:"fv-low"}),S("rect",{...X(N[N.length-1]),fill:t.agents[M].colour}),I(T,g?P-F/2-1.5:P,q,{style:`font-size:${O}px`})]}let x=l.map((E,M)=>{let T=a+(M+.5)*f,P=o>0&&!r&&t.recipients[o-1]===E,L=[P&&"fv-winner",w.includes(E)&&"fv-out"],R={x:0,y:T-f/2,width:n.width,height:f,rx:6};return S("g",{class:L.filter(Boolean).join(" "),"data-row":E},P&&S("rect",{...R,class:"fv-now"}),ft(t.agents[E],{y:T,width:u,size:m},n),i.map((A,O)=>y(A,E,u+O*h,T)))}),k=({name:E,level:M})=>`${E}: ${l.map(T=>`${t.agents[T].name} ${M(T,o).text}`).join(", ")}`;return{shapes:[i.map((E,M)=>tu(E,u+M*h,h,n)),x],label:i.map(k).join(". "),note:p}}function Qa({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,f])=>`${l}: ${f}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),t.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),ye(i,a,(l,f)=>{let{t:c,current:p,isPending:m}=l,u=t.block(p+1),h=u?Ja(t,l,f,u):Ya(t,l,f,o),g=m&&!t.sittingOut(c).length,w=c&&!g&&!o.length?t.caption(c):"";return{...h,legend:c||m?"":s,note:`${w} ${h.note}`.trim()}})}var Xn=t=>({name:"Piles",make:e=>No(e,t),isStage:!0,isForLessons:!0}),Se={stage:{name:"Piles",make:No,isStage:!0},stream:{name:"Stream",make:Ua},state:{name:"Counters or matching",make:Qa},envy:{name:"Envy",make:Pa},ratios:{name:"Fairness",make:aa},guarantees:{name:"Guarantees",make:Ra},code:{name:"Code",make:Na},history:{name:"History",make:la,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:Ka,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:qa,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:Xn({measure:""}),share:Xn({measure:"mms",isSplit:!0}),"envy-piles":Xn({measure:"ef"}),"set-aside-piles":Xn({measure:"ef1"})},Zn=["guarantees","code","history","staircase"],es=(t,e)=>Object.hasOwn(Se,t)&&(Se[t].suits?.(e)??!0);var nu=40,ts=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=d("div",{class:"fv-body"});#s=d("div",{class:"fv-tools"});#o=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":Se[r].name]);this.tabs=n.length>1&&Mr("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#o];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":Se[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#s),this.#n)}setExtra(e){B(this.#s,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=Se[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,B(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),B(this.#o,o.controls),B(this.#n,this.tabs&&o.controls&&[o.heading,this.#o],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#l(e);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>nu)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var su=3,ou=5,ru=4,iu=["stream","state"],Vo=["stage","stream","state","envy","ratios"],ns=["stage","stream","state","ratios"],au=["stream",["state","stage","guarantees","envy"],"ratios"],lu=["stream","state","ratios"],Za="none",cu=({options:t,showing:e,view:n})=>!t.panels&&!e.rival&&!n.present,ss=({view:t,step:e,trace:n})=>Zn.includes(t.panel)||t.panel!==Za&&e>=n.firstBroken();function Xa(t){let e=t.trace.firstBroken()<=t.last?Za:"";t.set({panel:ss(t)?e:Zn[0]})}function Wo(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?lu:au:e.present?o:ss(t)?[...Vo,Zn]:Vo}var xt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function fu(t){let e=t.length>su?Math.floor(t.length/2):0;return[xt("fv-upper",t.slice(0,e)),xt("fv-lower",t.slice(e))]}function du(t){let e=t.filter(n=>iu.includes(n.keys[0]));return[xt("fv-tall",e),xt("fv-stack",t.filter(n=>!e.includes(n)))]}function pu(t,e){let[n,s]=e.slice(Vo.length-1),o=Aa(t.contexts[0],()=>Xa(t));n.setExtra(o.element),s?.setExtra(Be("remove","Close the details",()=>Xa(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=ru;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function el(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(p=>Wo(t).map(m=>[m].flat().filter(u=>es(u,p))).filter(m=>m.length).map(m=>{let u=r.findIndex(g=>g.context===p&&`${g.keys}`==`${m}`),h=u<0?new ts(p,m):r.splice(u,1)[0];return h.setExtra(null),h})),a=i.flat();if(cu(t))return pu(t,a);let l=s.present&&o.n>ou,f=a.map(p=>p.keys[0]);if(s.present&&!l&&`${f}`==`${ns}`)return{cards:a,shape:"presented",groups:a.map(p=>p.element),line:null};if(i.length===1){let p=(l?du:fu)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let c=i.map(([p,m,u],h)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[h]),xt("fv-upper",s.present?[p,m]:[p]),xt("fv-lower",s.present?[u]:[m,u])));return{cards:a,shape:"sides",groups:c,line:null}}var uu=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function mu(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of uu){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(S("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function hu(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function tl(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=mu(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await hu(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var gu="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",nl=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function sl(t,e,n){let s=d("div",{class:"fv-player-menu"});return se($(t,()=>B(s,n()),e),s)}function ol(t){let e=(s,o)=>["SVG","PNG"].map(r=>$(r,()=>tl(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=nl(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),e(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var rl=t=>sl("Share",{},()=>[t.options.sharing,ol(t)]);function il(t){let e="How to read this page";return sl("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(nl(t).map(({view:o})=>[o.title,o.help]));return[d("p",{},gu),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!t.tools&&ol(t)]})}function al({trace:t,view:e},n){let s=e.quiz?qi(e.guesses,n,t):null;if(s==="x")return d("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return d("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function ll(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>$(bn(f),o(()=>t.reveal(c)))),i=()=>s<t.last?$("Next question",o(()=>t.next())):d("span",{},"That was the last good."),{right:a,asked:l}=Yi(n.guesses);return[t.isAsking?r():i(),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function wu({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&d("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",d("b",{},"Who gets this good?")];if(s){let p=["reasons",...Object.keys(e.compared(s))].some(u=>t.hides(u))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),m=!i&&`${e.announcement(s-1)} `;return[l,!n&&al(t,s),m,d("b",{},p)]}if(i)return[l,e.algorithm.summary];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",d("b",{},f)]}function cl(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=$("What if\u2026",()=>Yn(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Ie(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())B(e[r],wu(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function Re(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function fl(t){let[e,n]=[0,1].map(()=>$("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=$("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(Se).filter(l=>!Se[l].isForLessons&&es(l,t.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=se($("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,Se[l.value].name)));return{elements:[e,a,o,rl(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;e.ariaPressed=String(!!l.quiz),e.hidden=!!s&&!l.present&&!l.quiz,n.hidden=!e.hidden,a.hidden=!l.present||!!f.rival;let p=l.present?"Exit":"Present";o.textContent!==p&&(o.textContent=p);for(let m of i)m.checked=c.includes(m.value)}}}var Uo=[.5,1,2,4,10],bu=80,yu=300;function xu(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/yu),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=bu&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,p)=>p%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:p,text:m},u)=>{let h=f.slice(0,u).filter(g=>g.t===c).length;return $(p,()=>t.jump(c),{class:p==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*h}em`,title:m,"aria-label":m})})]}function dl(t){let e=Be("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=Be("back","Back",()=>t.back()),s=Be("next","Next",()=>t.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Uo[o.selectedIndex]})},Uo.map(m=>d("option",{},`${m}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=$("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},Be("first","First step",()=>t.jump(0)),Be("last","Last step",()=>t.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),f=$("Next difference",()=>t.nextDifference()),c=!1,p=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s),timeline:d("div",{class:"fv-timeline"},r,i),position:se(a,l),onward:f,draw({t:m,hidesFuture:u,isPending:h}){let{trace:g,showing:w,differences:b}=t;p!==w&&(p=w,r.max=String(g.m),B(i,xu(t)),f.hidden=!w.rival,f.disabled=!b.size,f.textContent=b.size?`Next difference (${b.size})`:"No difference");let y=m?`Good ${m} of ${g.total}`:"Start";a.textContent=h?`Good ${m+1} is waiting`:[y,!w.rival&&g.period(m)].filter(Boolean).join(", "),r.value=String(m),r.ariaValueText=a.textContent,o.selectedIndex=Uo.indexOf(t.view.speed),i.hidden=u||t.isAtDoor||t.hides("marks"),n.classList.toggle("fv-spent",m===0),s.classList.toggle("fv-spent",m===t.last),c!==t.isPlaying&&(c=t.isPlaying,B(e,ie(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var _u=1200,[Su,ku]=[8,20],Eu=["stream","state"],pl=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],ul=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]),os=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#s=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(p=>this.#o(p)),this.transport=dl(this),this.narration=cl(this),this.tools=s.tools?fl(this):null,this.door=Fi(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,il(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Su),this.quizBar.classList.toggle("fv-crowd",this.trace.n>ku),e.replaceChildren(this.root);let{signal:c}=this.#s;this.measureRoom=Ar(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),Xi(this,c)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Ui(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return Q(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return pl([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return pl([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let e=this.view.quiz?Eu:ns,n=this.view.presented??e,s=o=>ns.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set($n(e,this.options.part))}#r(){let e=oi(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#r(),this.#i()!==this.#n&&this.render()}#a(){let{present:e}=this.view,n=JSON.stringify([e,Wo(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=el(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,B(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#n=this.#i(),this.#a();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure;let o=this.view.panel||(this.guaranteesLine?"guarantees":"");n.dataset.panel=this.cards.find(r=>r.keys.length>1)?.wanted()??o,n.classList.toggle("fv-at-door",this.isAtDoor),this.door.hidden=!this.isAtDoor,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&B(this.quizBar,ll(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,ss(this));for(let r of this.cards)r.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:Q(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??Ji(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Ki(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=_u/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){Re(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var Ko=1,Jo=["seen","right","wrong"],qo=t=>t?.version===Ko&&Jo.includes(t.result)?t.result:void 0,rs=t=>t==="right"||t==="wrong",is=class extends De{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return rs(s)&&je(),this.update([e,n],o=>(o?.version??0)>Ko||rs(qo(o))?o:{version:Ko,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=qo(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a})=>({asks:a,result:qo(this.get([e,i]))})),o=s.map(({asks:i,result:a})=>i?rs(a):!!a),r=s.filter(({asks:i,result:a})=>i&&rs(a));return{isBegun:s.some(({result:i})=>i),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};function ml(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var as=t=>requestAnimationFrame(()=>setTimeout(t));var gl=1,Tu=15e3,Ou=performance.getEntriesByType("navigation")[0],vl=window!==window.top,wl=`fairviz ${Ou?.name}`,hl=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),Yt=t=>t?.fairviz===gl?t.scene:null,$u=t=>t?.entries===history.length&&performance.timeOrigin-t.written<Tu;function bl(){try{let t=vl?JSON.parse(sessionStorage.getItem(wl)??"null"):null;return Yt(history.state)??($u(t)?Yt(t):null)}catch{return null}}var Yo=()=>location.pathname.slice(new URL(oe()).pathname.length),ls=class{store;#e=!1;#t=ml(()=>as(()=>this.#s()));constructor(e){this.store=e,e.subscribe(()=>this.#n()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,Yt(n)?e.restore(Yt(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#s()),Qs(n=>!!Yt(n)||!e.isMoving)}leave(){this.#s(),this.#e=!hl.length}#n(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==pt(n)?(this.store.isMoving=!0,this.#s({moves:!0}),lt()):this.#e?this.#s():this.#t())}#s({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&Yo()!==pt(s))return;let r={fairviz:gl,scene:s},{url:i}=He(s,n,oe(),hl),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};vl&&sessionStorage.setItem(wl,JSON.stringify(l))}catch{}}};var yl=40,xl=1,cs=class{recent=new Map;#e=ut("fairviz-kept","texts");#t=ut("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>yl&&this.recent.delete([...this.recent.keys()][0]);try{await go(e,{version:xl,text:n},this.#e),await go(e,Date.now(),this.#t),await this.#n()}catch{}}}async#n(){let e=await li(this.#t),n=await Promise.all(e.map(o=>zt(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(yl).map(({reference:o})=>o);await Promise.all([vo(s,this.#e),vo(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await zt(e,this.#e);return s?.version!==xl?null:(this.put(e,s.text),s.text)}catch{return null}}};var Mu=50,Qo;Js();var _=new Cn({send:t=>at()||Qo?.(t),remembered:bl,leave:()=>Pu.leave(),pathShown:Yo,followAddress:()=>at()||lt()}),J=new Ln,Ae=new is,Pu=new ls(_),ke=new cs,fs=new Set,et=new Promise(t=>_.subscribe(()=>t(null)));function _l(t){!Qo&&_.outbox&&t(_.outbox),Qo=t}function ds(t,e){let n=J.streams.get(t);if(!n)return;let{draft:s,name:o}=n;_.post({stream:{draft:s,name:o,record:Fe(n),opens:e}})}async function Cu(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());d("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Lu(t){if(t.kind==="download")Cu(t.name,t.packed);else if(t.kind==="rerun")be(()=>_.post());else if(t.kind==="keep")ke.put(t.reference,t.text);else if(t.kind==="progress")Ae.note(t.lesson,t.screen,t.result);else if(t.kind==="open")ds(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");J.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");J.streams.get(e)?.edit===n&&J.remove(e)}}async function Ru(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>ke.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return _.post({kept:s,restores:!0})}let e=_.scene[Qe];!e.startsWith("~")&&!He(_.scene,t,oe()).isLink&&ke.put(t.streamReference,e);for(let n of It(_.scene))fs.has(n)||await ke.find(n)||(fs.add(n),be(()=>_.post({wants:[..._.outbox?.wants??[],n]})))}function Sl(){let t=J.list().slice(0,Mu),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=_;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&_.post({saved:e})}function kl(t){if(t!==_.update){_.receive(t),Ys();for(let e of t.commands)fs.has(e.id)||Lu(e),fs.add(e.id);_.update!==t||t.isRefused||(Ru(t),J.ready.then(()=>be(Sl)))}}J.subscribe(()=>be(Sl));Ks(()=>{if(!_.update)return;_.isMoving&&lt();let t=It(_.scene).filter(e=>ke.recent.has(e));_.post({kept:Object.fromEntries(t.map(e=>[e,ke.recent.get(e)??""]))})});function Au({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function El(t,e,n){let s=[],o=!!e&&t?.key===e?.key,r=t;if(t?.isMove&&!t.show.reveal&&!o&&(r={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},s.push(r.show)),!e||e.reveal&&!o)return{asked:r,shows:s};let{key:i,prompt:a,context:l}=e,f=!!t?.show.reveal&&!e.reveal,c=t&&o&&!f?t.show.id:n(),p={...e.reveal&&{[i]:c},...t?.scored},m=e.reveal&&(p[i]===c?e.reveal:Au(e,e.reveal)),u=e.options.map(({label:g,facts:w,colour:b,ink:y,tag:x})=>({label:g,facts:w,colour:b,ink:y,tag:x})),h=m&&t?{...t.show,reveal:m}:{kind:"question",id:c,prompt:a,context:l,options:u,reveal:m};return{asked:{key:i,isMove:!!e.isMove,scored:p,show:h},shows:[...s,h]}}function Tl(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function Ol(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((c,p)=>c.team-p.team)){let c=f.team?`team ${f.team}`:f.member;o.set(c,[...o.get(c)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,c)=>{let{team:p,nickname:m}=f[0],u=m.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),h=p?`Team ${p}`:u||`Student ${c+1}`,g=h;for(let b=2;i.has(g);b++)g=`${h} ${b}`;i.add(g);let w=e.map((b,y)=>2*f.filter(x=>x.high[y]).length>=f.length?"H":"L");return{name:g,high:n,low:s,cells:w}}),l=r.map(f=>f.map(({member:c})=>c));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}var Nu=["lecture","page","quiz"],$l=new Map,Ml=new Set;function Qt(t,e){$l.set(t,e);for(let n of Ml)n()}var Xt=()=>Nu.map(t=>$l.get(t)).find(Boolean)??null,Pl=t=>Ml.add(t);async function*Cl(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var Bu="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",he=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},ps=t=>t instanceof he?t.message:"The server did not answer. Try again.",Zt=()=>new Promise(t=>setTimeout(t,700));async function en(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new he(Bu,0);if(r.ok)return r;throw new he((await r.json()).problem,r.status)}var Ll=45e3,tt=class{base;record;onchange;problem="";report={members:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#n=!1;#s=new AbortController;#o=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#t}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return en(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await en("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#o=this.#r()}async#r(){let{signal:e}=this.#s;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#i()}catch(n){this.problem=n instanceof he&&n.status!==404?n.message:""}if(this.#t=null,e.aborted)return;this.onchange(!1),await Zt()}}async#i(){let e=new AbortController,n=()=>e.abort();this.#s.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,Ll),o=()=>{clearTimeout(s),s=setTimeout(n,Ll),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of Cl(r,o))this.#l(i)}finally{clearTimeout(s),n()}}#l(e){if(this.#s.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#a(i.id)),this.#t||(this.#t={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#t.wasRefused&&(this.#t.shown=""),this.#c(),this.onchange(!!s)}#a(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e){this.#e=e;let{reveals:n=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#a(e.id)&&(n.some(s=>s.show.id===e.id)||(this.record.reveals=[...n,{show:e,at:Date.now()}],this.onchange(!0))),this.#c()}async#c(){if(!this.#n){this.#n=!0;for(let e=this.#t;e;e=this.#t){let n=this.record.reveals?.find(o=>!e.reveals.has(o)),s=n?.show??this.#e;if(!s||!n&&JSON.stringify(s)===e.shown)break;try{let o=n?`?age=${Math.max(0,Date.now()-n.at)}`:"";await this.request("PUT",`/show${o}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(o){if(!(o instanceof he&&o.isFinal)){await Zt();continue}[this.problem,e.wasRefused]=[o.message,!0],this.record.reveals=this.record.reveals?.filter(r=>r!==n),this.onchange(!0)}e.reveals.add(n),e.shown=JSON.stringify(s)}this.#n=!1}}leave(){return this.#t=null,this.#s.abort(),this.#o}};var us="fairviz-room",Xo="fairviz-room-tab";function ms(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function tn(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function Ee(){let t=ms(()=>localStorage,us);return t?.version===1?t:null}var Zo=t=>tn(()=>localStorage,us,t);function Rl(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var Ge=({attended:t=0})=>Date.now()-t>72e5,Al=t=>tn(()=>sessionStorage,Xo,t);function Nl(){let[t,e]=[ms(()=>sessionStorage,Xo),Ee()];return tn(()=>sessionStorage,Xo,null),e&&e.tab===t&&!Ge(e)?e:null}var Bl="fairviz-room-endings",Il=1;function hs(){let t=ms(()=>localStorage,Bl);return t?.version===Il&&Array.isArray(t.endings)?t.endings:[]}var zl=t=>tn(()=>localStorage,Bl,{version:Il,endings:t}),Hl=t=>zl([...hs(),t]);async function er({url:t,secret:e}){let n=()=>en("DELETE",t,e).then(()=>!0,s=>s instanceof he&&(s.isFinal||s.status===404));for(;!await n();)await Zt();zl(hs().filter(s=>s.url!==t))}var Dl=5,Iu=40;function zu(t,e,n){let s=t.text(e,t.value(e,n),10),o=t.weights.length?t.block(n+1)?.[2]:void 0,r=o?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${s}`,...r.map(i=>`${i} ${t.counter(i,e,n)}`),...o?[`place ${o.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function jl(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=D(Math.min(l,n.total,i+1+Dl)-i,i),c=a?D(i+1-a[0],a[0]-1).slice(-Dl):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...c.map(p=>`Good ${p+1} went to ${n.agents[n.recipients[p]].name}.`),...f.map(p=>n.announcement(p))],options:n.agents.map(({name:p,colour:m,ink:u,tag:h},g)=>({label:p,facts:zu(n,g,i),colour:m,ink:u,tag:h})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:p=>t.reveal(p<0?void 0:p),place:t.quizBar}}function Fl({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name;return t.agents.map(({name:r},i)=>{let a=t.bundle(i,e),l=o===r?"you":o;return{members:s[i],title:r,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(i,t.held(i,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,i,e).text}`],goods:a.slice(-Iu).map(f=>({name:t.goodName(f),high:t.isHigh(i,f)}))}})}var nn=t=>t.reduce((e,n)=>e+n,0);function Hu(t){let e=nn(t)||1;return t.map(n=>n/e)}function Gl(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=nn(e)-nn(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:void 0,count:r,isRight:!1});let i=Hu(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var Du=1500,ju=150,Fu=6e4,tr=class{client=null;#e=null;#t=0;#n=!1;onchange=()=>{};note="";constructor(){Pl(()=>this.#a()),addEventListener("storage",({key:e})=>{e===us&&(!this.record||Ee()?.tab!==this.record.tab)&&this.#i()}),addEventListener("pagehide",()=>{this.record&&Al(this.record.tab),this.#i()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#s(),this.#a())}),this.#s();for(let e of hs())er(e)}get record(){return this.client?.record??null}#s(){let e=Nl();e&&this.#r(e)}#o(){let{record:e}=this;!e||this.#n&&Ee()?.tab!==e.tab||(Zo(e)?this.#n=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=Rl();await new tt(oe(),e).open();let n=Ee();n&&this.#l(new tt(oe(),n)),this.#r(e),this.#a(),je()}async reopen(){let e=Ee();if(!e)throw new he("That class has been ended in another tab.",410);let n=new tt(oe(),e);return await n.open(),n}async goOn(){await this.reopen();let e=Ee();e&&(e.asked&&Ge(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#r(e),this.#a())}#r(e){this.client?.leave();let n={...e,tab:U(),attended:Date.now()},s=new tt(oe(),n,o=>{if(this.client!==s)return;if(Ge(n))return this.#i();let r=Date.now()-n.attended>Fu;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#o(),this.onchange()});[this.client,this.#n,this.note]=[s,!1,""],this.#o(),s.stayConnected(),this.onchange()}#i(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.onchange()}async#l(e){let n={url:e.url,secret:e.record.secret};Zo(null),Hl(n),await e.leave(),await er(n)}end(){this.client&&this.#l(this.client),this.#i()}followPlayer(e,n=""){this.#e=e,Qt("quiz",e&&jl(e,n))}#a(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:f,goods:c,teams:p}=e.marking;return n.show({kind:"marking",id:f,goods:c,teams:p}),this.onchange()}let s=Xt(),{asked:o,shows:r}=El(e.asked,s,U),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#o());for(let f of r)n.show(f);i||n.show(this.#c()),this.onchange()},l=this.isPlayingAgents?ju:Du;i?a():(this.#t=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#c(){return!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:Fl(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[Xt(),this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:e.options.map((l,f)=>i.filter(c=>c===f).length);return{ballot:e,counts:a,total:nn(a)}}get members(){let{members:e=[],away:n=[]}=this.client?.report??{},s=new Set(n);return e.map(o=>({...o,isAway:s.has(o.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:U()},this.note="",this.#o(),this.#a())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=Ol(this.marks,e.marking),r={id:U(),edit:U(),draft:n},i=J.freeName(`Class ${e.code}`,r.id);J.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),_.set({quiz:null}),_.post({stream:{draft:n,name:i,record:Fe(r),opens:"explore"}})}},z=new tr;function Vl(t){Qt("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets;_.set(s??{}),_.post()}})}var Ne=d("div",{class:"fv-menu"});Ne.addEventListener("click",()=>Ne.parentElement?.hidePopover());var le=d("div",{class:"fv fv-corner"},se($("Teach",null),Ne));function Wl(t){Vs(t,le);let e=new URLSearchParams(location.search).has("embed");!le.isConnected&&!e&&document.body.prepend(le)}var vs=class{#e;#t;#n;#s=null;#o=null;#r=!1;#i;constructor(e,n,s,o){this.#e=e,this.#t=n,this.#n=s,this.#i=this.#l,e.subscribe(()=>this.#c(),o)}get#l(){return this.#e.scene.changes??""}reset(){this.#s=null}receiveFromPage(e){this.#o=e,e.base!==this.#s?.base?this.#a(e):this.#c()}#a(e){this.#s=e,this.#n(e)}#c(){let[e,n,s]=[this.#s,this.#o,this.#l];!e||e.changes===s?this.#i=s:n?.base===e.base&&n.changes===s?this.#a(n):!this.#r&&this.#i!==s&&this.#f(s)}async#f(e){this.#r=!0,this.#i=e;let n=await this.#t.fetchRuns();this.#r=!1,n?n.base===this.#s?.base&&this.#a(n):this.#t.rerunPage(),this.#c()}};var Gu=900,nr=!0,sn=0;async function Vu(){if(!nr||_.scene.s.startsWith("~"))return null;let t=Object.entries(_.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${oe()}api/run?${new URLSearchParams(t)}`);return nr=e.headers.has("x-fairviz")||e.status===414,nr&&e.ok?await e.json():null}catch{return null}}function sr(){sn&&(clearTimeout(sn),sn=0,_.post())}function Ul(){clearTimeout(sn),sn=window.setTimeout(()=>be(sr),Gu)}var ql={fetchRuns:Vu,rerunPage:sr};for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&sr(),{capture:!0})}var Wu=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,Uu=t=>Wu.test(new URL(t).hostname);function on(){let t=_.update?.publicBase||Xs();return{base:t,isLocalOnly:Uu(t)}}var qu="Others cannot open this link: it works only on this computer. ",Ku="To let your network in, start with fairviz --class, or name an address with --public-url.";function rn(t,e,n={}){let s=()=>_.post({download:{id:U(),...e}});return $([ie("save"),t],s,n)}function ws({files:t,menu:e}){let n=t.map(([s,o,r])=>rn(s,{subject:o,suffix:r}));return e?se($([ie("save"),e],null),d("div",{class:"fv-menu"},n)):d("div",{class:"fv-row"},n)}function Ju(t){B(t,d("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),rn("Download the stream file",{subject:"stream",suffix:".json"}))}function _t(t,e="Copy link"){let n=d("div",{class:"fv-link"});async function s(){if(_.isSettled||(B(n,d("p",{role:"status"},"Waiting for the server\u2026")),await _.whenSettled()),!_.update)return;let{base:o,isLocalOnly:r}=on(),{url:i,isLink:a}=He(_.scene,_.update,o);if(!a)return Ju(n);let l=d("input",{class:"fv-input",readonly:!0,value:i,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>l.select()}),f=d("p",{role:"status"}),p=r?d("p",{"data-testid":"fairviz-local-only"},d("b",{},qu),Ku):d("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");B(n,f,l,p);let m=t||"It opens just what you see now.";try{await navigator.clipboard.writeText(i),f.textContent=`Link copied. ${m}`}catch{f.textContent=`Copy this link. ${m}`,l.focus()}}return se($(e,s),n)}var bs=new Un(_);bs.onchange=()=>{_.scene["own.copy"]||_.set({"own.copy":U()}),Ul()};function Yu(){let t=Object.entries(_.scene).filter(([n])=>!/^(play|duel|board)\./.test(n)),e={...Object.fromEntries(t),page:"play"};_.port.leave(_.scene),_.scene=e,_.post({restores:!0}),_.replace(e)}var ys=({exports:t,hasDoor:e})=>t&&{sharing:[_t(),ws({files:t,menu:"Export"})],teachMenu:le.isConnected?Ne:void 0,tryIt:e?Yu:void 0};function Kl(t,e){function n(s){t(s);let o=s.whatIf?.refusals??{};s.changes===(_.scene.changes??"")&&Object.keys(o).length&&bs.drop(o)}return new vs(_,ql,n,e)}var Jl;async function Qu(t){let e=await Zs(t);return await new Promise((n,s)=>document.head.append(d("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}var St=class{element;signal;#e;#t;#n={part:""};#s="";#o=0;#r=new Map;#i;constructor(e,n,s){this.element=e,this.signal=s,this.#e=n,s.addEventListener("abort",()=>{this.#t?.dispose(),this.#n.editable&&z.followPlayer(null)})}#l({panels:e}){return e?.every(n=>n==="stage")?new Promise(()=>{}):(Jl??=Qu(this.#e),Jl)}async receive({showing:e,options:n}){if(this.#l(n),await et,this.#n=n,!n.editable)return this.#i?.reset(),this.#a(e);if(this.#i??=Kl(r=>this.#a(r),this.signal),this.#i.receiveFromPage(e),!this.#t)return;let{intro:s,tryIt:o}=this.#t.options;s===n.intro&&!!o==!!n.hasDoor||(Object.assign(this.#t.options,{intro:n.intro},ys(n)),this.#t.render())}prepare(e){for(let n of e)this.#r.set(n,this.#r.get(n)??ko(n))}async#a(e){let[n,s]=[++this.#o,this.#r];this.#r=new Map;let o=await Ni(e,m=>{let u=s.get(m)??ko(m);return this.#r.set(m,u),u});if(n!==this.#o||this.signal.aborted)return;let r=this.#n,i=JSON.stringify([ul(o),r.panels,r.editable]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?m=>z.followPlayer(m,a):void 0,f=()=>{let{vote:m}=z;return m&&m.ballot.place===this.#t?.quizBar?m.counts:[]},c={...r,scene:_,plotly:this.#l(r),onrender:l,votes:f};if(this.#t&&i===this.#s)return this.#t.options={...c,...ys(r)},this.#t.load(o);this.#s=i,this.#t?.dispose();let p=r.editable?bs:void 0;this.#t=new os(this.element,o,{...c,...ys(r)},p)}};var xs="board.",or="_",Yl=(t,e)=>t?t+or+e:String(e),rr=t=>t.split(or).slice(0,-1).join(or),Ql=(t,e)=>({...$n({step:null,measure:"",focus:null,quiz:"",guesses:[]},xs),[t]:e||null});function Xl({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>d("p",{class:"fv-game-score"},d("span",{},r)," ",d("b",{},i)));return d("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},d("div",{class:"fv-game-scores"},o),d("div",{class:"fv-game-story"},d("p",{},d("b",{},e)),d("p",{},n)))}var Xu="(max-width: 700px)",_s=class{root;#e;#t={path:"",positions:[]};#n;#s=!1;#o=d("div",{class:"fv-game-words","aria-live":"polite"});#r=$("Undo",()=>this.#d(rr(this.#c)));#i=$("Start again",()=>this.#d(""));#l=d("div",{class:"fv-row"},this.#r,this.#i);#a;constructor(e,n){this.#e=e;let s=d("div",{class:"fv-game-actions"},this.#l,e.onward);this.#a=d("div",{class:"fv fv-game-banner",hidden:!0},this.#o,s),this.root=d("div",{class:"fv-game"},this.#a,e.board),e.scene.subscribe(()=>this.#u(),n)}load(e){this.#t=e,this.#u()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#d(e){this.#e.move(Ql(this.#t.path,e))}#p=e=>{!this.#f&&!this.#n?.isOver&&this.#d(Yl(this.#c,e))};async#u(){let{path:e,positions:n}=this.#t,s=n.find(({moves:u})=>u===this.#c)??n[0];if(!s)return;let o=this.#e.scene.scene[`${xs}step`],r=o!==void 0&&Number(o)!==s.options.step,i=s!==this.#n,a=i||r!==this.#s;if([this.#n,this.#s]=[s,r],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",r),!a)return;let l=this.#e.board.contains(document.activeElement),f=e&&!s.isOver?this.#p:void 0,p=[...s.options.hides??[],...f?["steps"]:[]].filter(u=>!r||u!=="steps");if(await this.#e.showRun(s.run,{...s.options,part:xs,hides:p,give:f}),s!==this.#n)return;i&&this.#m(s,l);let m=n.filter(({moves:u})=>rr(u)===s.moves);this.#e.prepare(m.map(({run:u})=>u))}#m({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#o.hasChildNodes()&&!this.root.matches(".fv-game-judged"),f=r&&Xl(r);B(this.#o,f??[s&&d("p",{class:"fv-game-task"},s),d("p",{class:"fv-game-prompt"},o)]),this.#a.hidden=!(r||o),this.#e.onward.hidden=!r,this.#l.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!f||!l)&&(i&&f.focus({preventScroll:!0}),matchMedia(Xu).matches&&this.#a.scrollIntoView())}};var Zu=t=>{_.port.leave(_.scene),_.set(t),as(()=>_.post())},Ss=class{game;#e=_t("It opens this game, with every move.","Link to this game");#t;constructor(e,n,s){let o=d("div"),r=new St(o,e,s),i=(c,p)=>r.receive({showing:{run:c},options:p});this.#t=$("Go on to the lessons",()=>n("lessons"),{class:"fv-button fv-primary"});let a=$("Open in Explore",()=>n("explore")),l=d("div",{class:"fv-row fv-game-onward"},this.#e,a,this.#t),f=c=>r.prepare(c);this.game=new _s({scene:_,board:o,showRun:i,prepare:f,move:Zu,onward:l},s)}async receive(e){await et,this.#e.hidden=!e.hasLink,this.#t.hidden=!e.leadsToLessons,this.game.load(e)}};var Zl=`/*
 * The map of verdicts, and its key.
 * Scope: .fv-map
 */
.fv-map {
  &.fv {
    /* The height that the page's heading and controls leave. */
    --side: clamp(21rem, 100vh - 17.5rem, 40rem);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-8) 2.5em;
    font-size: var(--font-l);
  }
  .st-key-lesson-activity &.fv {
    --side: clamp(21rem, 100vh - 24rem, 36rem);
  }
  .fv-presenting-page &.fv {
    --side: clamp(21rem, min(100vh - 12.5rem, 55vw), 60rem);
    gap: var(--space-8) 1.4em;
    font-size: var(--projected-page);
  }
  .fv-presenting-page .st-key-lesson-activity &.fv {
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
  [role="row"] {
    display: grid;
    grid-template-columns: repeat(calc(var(--points) + 1), minmax(0, 1fr));
    align-items: center;
    font-size: max(var(--font-3xs), 2.9cqw);
  }
  [role="rowheader"] {
    padding-right: var(--space-3);
    text-align: right;
  }
  [role="columnheader"] {
    padding-block: var(--space-2);
    text-align: center;
  }
  [role="gridcell"] button {
    position: relative;
    display: block;
    width: 100%;
    aspect-ratio: 1;
    outline: none;
  }
  /* A ring of its own, since the sign would cover an outline. */
  [role="gridcell"] button:is(:hover, :focus-visible, [aria-current])::after {
    content: "";
    position: absolute;
    inset: 0;
    z-index: 1;
    border: 2px solid var(--text);
    border-radius: 22%;
    box-shadow: inset 0 0 0 2px var(--bg);
  }
  [role="gridcell"] button:is(:hover, :focus-visible)::after {
    inset: -3px;
    z-index: 2;
    border: 4px solid var(--accent);
  }

  .fv-point {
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
  .fv-point-kept {
    --ink: var(--good);
  }
  .fv-point-lost {
    --ink: var(--bad);
  }
  .fv-point-always-lost {
    stroke: var(--white);
    stroke-width: 1.6;
    border-radius: 0;
    background: var(--impossible);
  }
  .fv-point-conjectured {
    border: 1px dashed var(--muted);
    border-radius: 0;
    background: none;
  }
  button .fv-point {
    position: absolute;
    inset: 15%;
    z-index: 1;
    width: 70%;
    height: 70%;
  }
  /* The proof covers all that lies between the points, up to the lines at 1 and 2. */
  button[data-outcome="always-lost"]::before {
    content: "";
    position: absolute;
    inset: -50%;
    background: var(--impossible);
    pointer-events: none;
  }

  .fv-map-key {
    display: grid;
    flex: 1 1 15em;
    gap: var(--space-9);
    max-width: 28em;
  }
  .fv-map-reading {
    display: flex;
    align-items: center;
    gap: var(--space-5);
    min-height: 3.4em;
    padding: var(--space-3) var(--space-6);
    border-radius: 8px;
    background: var(--faint);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .fv-map-legend {
    display: grid;
    gap: var(--space-7);
    margin: 0;
    padding: 0 0 0 var(--space-6);
    font-size: inherit;
  }
  .fv-map-legend li {
    display: flex;
    gap: var(--space-5);
    margin: 0;
    padding: 0;
    font-size: inherit;
  }
  .fv-map-key > .fv-muted {
    padding-left: var(--space-6);
    font-size: var(--type-85);
  }
  @media (max-width: 700px) {
    .fv-map-plot {
      flex-grow: 1;
    }
  }
}
`;var ec="M8 8l8 8M16 8l-8 8",tc={kept:"M7 12.5l3.5 3.5L17 8.5",lost:ec,"always-lost":ec,unknown:"M8 12h8"},ir=t=>S("svg",{class:`fv-point fv-point-${t}`,viewBox:"0 0 24 24","aria-hidden":"true"},t in tc&&S("path",{d:tc[t]}));function tm(t,[e,n],s){return{ArrowLeft:[e-1,n],ArrowRight:[e+1,n],ArrowUp:[e,n+1],ArrowDown:[e,n-1],Home:[0,n],End:[s,n]}[t]?.map(r=>Q(r,0,s-1))}function nm({outcomes:t,meanings:e,conjecture:n}){let o=[...Object.entries(e).filter(([r])=>t.flat().includes(r)),["conjectured",["Conjectured",n]]];return d("ul",{class:"fv-map-legend"},o.map(([r,[i,a]])=>d("li",{},ir(r),d("span",{},d("b",{},`${i}. `),a))))}function nc(t,e){let{names:n,ratios:s,outcomes:o,meanings:r,marked:i}=t,a=([g,w,b])=>`${n[0]} ${g}, ${n[1]} ${w}: ${r[b][0].toLowerCase()}`,l=d("p",{class:"fv-map-reading"}),f=g=>B(l,g?[ir(g[2]),a(g)]:"Pick a point to play it"),c=s.map((g,w)=>s.map((b,y)=>{let x=[g,b,o[w][y]],k={type:"button",tabindex:-1,"aria-label":a(x),"aria-current":i?.[0]===g&&i[1]===b&&"true","data-outcome":x[2],"data-id":`point-${w}-${y}`,onclick:()=>e([g,b]),onpointerenter:()=>f(x),onpointerleave:()=>f(i),onfocus:()=>{p(c[w][y]),f(x)},onblur:()=>f(i),onkeydown:E=>m(E,[w,y])};return d("button",k,ir(x[2]))}));function p(g){for(let w of c.flat())w.tabIndex=w===g?0:-1}function m(g,w){let b=tm(g.key,w,s.length);!b||g.altKey||g.ctrlKey||g.metaKey||(g.preventDefault(),c[b[0]][b[1]].focus())}p(c.flat().find(g=>g.ariaCurrent)??c[0][0]),f(i);let u=s.map((g,w)=>d("div",{role:"row"},d("span",{role:"rowheader"},g),c.map(b=>d("span",{role:"gridcell"},b[w])))),h=d("div",{role:"row"},d("span",{role:"gridcell"}),s.map(g=>d("span",{role:"columnheader"},g)));return d("div",{class:"fv fv-map","data-testid":"fairviz-map"},d("div",{class:"fv-map-plot",style:`--points: ${s.length}`},d("p",{class:"fv-map-up"},`\u2191 ${n[1]}'s ratio, high \xF7 low`),d("div",{role:"grid","aria-label":t.title},u.toReversed(),h),d("p",{class:"fv-map-across"},`${n[0]}'s ratio, high \xF7 low \u2192`)),d("div",{class:"fv-map-key"},l,nm(t),d("p",{class:"fv-muted"},`The axes are not to scale. ${t.note}`)))}var sc=`/*
 * An uploaded file's cells, with the role of each row and column.
 * Scope: .fv-file
 */
.fv-file {
  &.fv {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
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
  table {
    min-width: 100%;
    border-spacing: 0;
    border-collapse: separate;
  }
  :is(th, td) {
    padding: var(--space-2) var(--space-4);
    font-weight: 400;
    text-align: left;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }
  tr > :last-child {
    border-right: 0;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  :is(th, thead td) {
    position: sticky;
    background: var(--faint);
  }
  thead :is(th, td) {
    top: 0;
    z-index: 3;
    padding-block: var(--space-3);
    vertical-align: top;
  }
  thead td {
    left: 0;
    z-index: 4;
    width: 1%;
  }
  tbody th {
    left: 0;
    z-index: 1;
  }
  tr.fv-file-pinned {
    position: sticky;
    top: var(--marks-height);
    z-index: 2;
  }
  :where(&) :where(.fv-file-pinned) {
    background: var(--bg);
  }
  @media (min-width: 701px) {
    .fv-file-cells {
      scroll-padding-left: calc(var(--marks-width) + 12em);
    }
    td.fv-file-pinned {
      position: sticky;
      left: var(--marks-width);
    }
  }
  td > div {
    max-width: 11em;
  }
  td > div:has(span + span) {
    width: 7.5em;
  }
  td span {
    display: block;
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  td.fv-file-out > div {
    max-width: 6.5em;
  }
  td.fv-file-label {
    font-weight: 600;
  }
  :where(&) .fv-file-out {
    color: var(--muted);
    text-decoration: line-through;
    background: color-mix(in srgb, var(--text) 3%, var(--bg));
  }
  :where(&) .fv-file-doubt {
    background: color-mix(in srgb, var(--doubt) 13%, var(--bg));
  }
  .fv-file-gap {
    color: var(--muted);
    text-align: center;
    white-space: nowrap;
  }
  .fv-file-head {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .fv-file-number {
    font-size: var(--font-2xs);
    color: var(--muted);
  }
  tbody .fv-file-number {
    min-width: 1.2em;
    text-align: right;
  }
  .fv-file-mark {
    --hue: var(--accent);
    display: inline-flex;
    font-size: var(--font-xs);
    background: color-mix(in srgb, var(--hue) 17%, var(--bg));
    border: 1px solid color-mix(in srgb, var(--hue) 60%, var(--bg));
    border-radius: 6px;
  }
  tbody :is(.fv-file-mark, .fv-file-role) {
    flex: 1;
  }
  .fv-file-mark:is([data-role="good"], [data-role="value"]) {
    --hue: var(--good);
  }
  .fv-file-mark:is(
    [data-role="name"],
    [data-role="heading"],
    [data-role="high"],
    [data-role="low"]
  ) {
    --hue: var(--changed);
  }
  .fv-file-mark:is([data-role="left out"], [data-role=""]) {
    --hue: var(--muted);
    background: var(--bg);
    border-style: dashed;
  }
  .fv-file-mark[data-doubt] {
    background: color-mix(in srgb, var(--doubt) 28%, var(--bg));
    border-color: var(--doubt);
  }
  .fv-file-role {
    min-height: 24px;
    padding: 0 var(--space-4);
    font-weight: 600;
    text-align: left;
    white-space: nowrap;
    border-radius: 5px;
  }
  .fv-file-more {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    font-size: var(--type-80);
    border-left: 1px solid color-mix(in srgb, var(--hue) 30%, var(--bg));
    border-radius: 0 5px 5px 0;
  }
  :is(.fv-file-role, .fv-file-more):hover {
    background: color-mix(in srgb, var(--hue) 25%, var(--bg));
  }
  &.fv .fv-file-reason {
    /* It wraps to its column, and never widens it. */
    width: 0;
    min-width: 100%;
    margin-top: var(--space-1);
    font-size: var(--font-2xs);
    line-height: 1.2;
    color: var(--muted);
  }
  .fv-file-foot {
    display: grid;
    gap: var(--space-2);
    font-size: var(--font-xs);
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
    :is(th, td) {
      padding-inline: var(--space-3);
    }
  }
}
`;var an="left out",ic=18,oc=14,rc=["row","column"],ar=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function om(t){let e=Array.from(t);if(e.length<=ic)return[t];let n=e.indexOf(" ",e.length-oc),s=n<0?e.length-oc:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var lr=({role:t})=>t==="heading"||t==="name",rm=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function im(t,e,n,s){let o=[e.role,n.role],r=o.includes(an),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(lr)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?om(t):[t];return d("td",{class:i.filter(Boolean).join(" "),title:t.length>ic&&t},d("div",{},a.map(l=>d("span",{},l))))}var ks=class{#e;#t=[];#n="";#s=d("div",{class:"fv-file-cells"});#o=d("td");#r=d("div",{class:"fv-file-foot"});root=d("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#s,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#s.style.setProperty("--marks-width",`${n}px`),this.#s.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#l(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},c=$(ie("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),m=(s.switch===an?[...n.choices,[an,"Left out"]]:n.choices).map(([w,b])=>$(b,()=>{c.click(),c.focus(),this.#i([e,o,w])},{"aria-pressed":String(w===s.role)})),u={[an]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",h=$([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):c.click(),{...f,class:"fv-file-role",title:u,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${u}`,"data-id":`${e}-${o}`}),g=d("div",{class:"fv-menu"},d("b",{},`${l} is`),m);return d("th",{scope:e==="row"?"row":"col"},d("div",{class:"fv-file-head"},d("span",{class:"fv-file-number"},o),d("span",{class:"fv-file-mark",...rm(s)},h,n.choices.length>0&&se(c,g))),i&&d("p",{class:"fv-file-reason",title:i},i))}#a({name:e,row:n,column:s,cells:o}){let r=c=>`${c.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(lr),s.marks.findIndex(lr)],l=ar(s.marks,c=>this.#l("column",s,s.marks[c]),c=>d("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(c)} \u2026`)),f=ar(n.marks,c=>d("tr",{class:c===i&&"fv-file-pinned"},this.#l("row",n,n.marks[c]),ar(s.marks,p=>im(o[c][p],n.marks[c],s.marks[p],p===a),()=>d("td",{class:"fv-file-gap"},"\u2026"))),c=>d("tr",{},d("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(c)}`),d("td",{colspan:l.length})));return d("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:c=>this.#p(c)},d("thead",{},d("tr",{},this.#o,l)),d("tbody",{},f))}#c(e,{cut:n,last:s}){let o=d("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,an])},i=$("Leave out",null,{type:"submit","data-id":`submit-${e}`});return d("form",{class:"fv-row",onsubmit:r},d("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#d(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#p(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[Q(s.indexOf(n)+i,0,s.length-1)];this.#d(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],B(this.#s,this.#a(e)),B(this.#r,d("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),rc.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#n&&this.#s.scrollTo(0,0),this.#n=e.name;for(let r of rc)this.#d(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#d(o),o.focus({preventScroll:!0}))}};var am={explore:"present",play:"board.present",learn:"board.present"},ac=()=>am[_.scene.page??"explore"]??"own.present",we=()=>!!_.scene[ac()];function ln(t){Re(t),t!==we()&&_.set({[ac()]:t?"1":null})}_.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!we()&&Re(!1),t.toggle("fv-presenting-page",we())});addEventListener("fullscreenchange",()=>document.fullscreenElement||ln(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&ln(!1)},{capture:!0});function lc(t){let e=$("",()=>ln(!we()),{title:"Fill the screen, in large type"}),n=()=>{let s=we()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return _.subscribe(n,t),n(),e}var Os=1,$s=100,cc=`lecture-${Os}`,Es={version:Os,title:"",summary:"",slides:[]},Ts=class extends De{constructor(e="fairviz-lecture"){super(e,"lectures")}get lecture(){return this.get(cc)??Es}change(e){return je(),this.update(cc,n=>e(n??Es))}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}};var kt=["present","board.present","own.present"];function dc(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!kt.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return He(Object.fromEntries(s),o,"").url}function cn({scene:t}){let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}function pc(t,e){let n=s=>s.startsWith("upload.")||!(Qe in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function fc(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function uc(t){let e=cn(t),n=e.page??"explore",s=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(e.step??0),r=[o?`after good ${o}`:"at the start",e.quiz&&"quiz",e.measure?.toUpperCase(),e.panel&&`${e.panel} panel`];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?r:[],fc(e.changes,"change"),...s.map(i=>fc(e[i],"move"))].filter(Boolean).join(" \xB7 ")}function nt({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var G=new Ts,mc=new Map,fn=null;async function Ms(){await _.whenSettled();let t=It(_.scene).filter(r=>!ke.recent.has(r));t.length&&(_.post({wants:t}),await _.whenSettled());let{update:e}=_,n={..._.scene};if(!e||e.isRefused)return null;for(let r of Mn.filter(i=>n[i]?.startsWith("~"))){let i=await ke.find(n[r]);if(i===null)return null;n[r]=i}let s=document.querySelector(".fv-timeline input"),o=!pt(n)&&Number(n.step??0)<Number(s?.max);return{scene:dc(n,e),about:e.about,has_next:o}}async function hc(t){let e=!!fn;if(fn=t,e)return;await _.whenSettled();let n=pc(fn,_.scene);fn=null;let s={};for(let o of Mn){let r=n[o]??"";r.length<=(_.update?.longest??0)||(n[o]=mc.get(r)??`~${U()}`,mc.set(r,n[o]),s[n[o]]=r,ke.put(n[o],r))}(!_.scene["own.slide"]||!n["own.slide"])&&_.port.leave(_.scene),_.scene=n,_.post({restores:!0,kept:s}),_.replace(n)}function Ps(){let t=(fn??_.scene)["own.slide"];return G.lecture.slides.findIndex(e=>e.id===t)}function Ve(t,e){let n=e?kt.map(r=>[r,"1"]):[],s=e&&t.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...n,...s,["own.slide",t.id]]);return hc({...cn(t),...o})}var dn=()=>hc({page:"learn","learn.view":"lecture"}),pn=({scene:t}=_)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var lm="\u2014",gc=new Map([["PageDown",1],["PageUp",-1]]),vc=t=>document.querySelector(`.st-key-${t} button`);function wc(){let{scene:t}=_;return t.page!=="learn"||t["learn.guess"]||!vc("guess-0")?null:()=>{_.set({"learn.guess":lm,"board.step":null}),_.post()}}function cm(t){let e=Xt();_.isSettled&&e?.place&&e.choose(-1),_.scene.quiz==="asking"&&_.set({quiz:"told",step:String(t+1)})}function cr(t){let{scene:e}=_;if(e["own.slide"]!==t.id)return null;if(nt(t).answer>=0&&!e["own.told"])return()=>_.set({"own.told":"-"});if(e.page||e.quiz!=="asking")return _.isSettled?wc():null;let n=Number(e.step??0);return!t.has_next&&n>=Number(cn(t).step??0)?null:()=>cm(n)}function Cs(t){let{slides:e}=G.lecture,n=t>0&&cr(e[Ps()]),s=e[Ps()+t];n?n():s&&Ve(s,!0)}addEventListener("keydown",t=>{let e=gc.get(t.key);!e||t.ctrlKey||t.metaKey||!we()||Ps()<0||(t.preventDefault(),t.stopPropagation(),t.repeat||Cs(e))},{capture:!0});addEventListener("keydown",t=>{let e=gc.get(t.key);if(!e||t.ctrlKey||t.metaKey||!we()||!_.scene["learn.lesson"]||_.scene.page!=="learn")return;t.preventDefault();let n=e>0&&wc();t.repeat||!_.isSettled||(n?n():vc(e>0?"lesson-continue":"lesson-previous")?.click())});var Et=[];function bc(t,e){Et.push({done:`Deleted scene ${e+1}.`,undo:()=>G.put(t,e)}),G.remove(t.id)}function yc(t,e){let{id:n,scene:s,about:o,has_next:r,asks:i}=G.lecture.slides[t],a=()=>G.edit(n,{scene:s,about:o,has_next:r,asks:i});Et.push({done:`Replaced scene ${t+1}.`,undo:a}),G.edit(n,{...e,asks:i==="next"&&!e.has_next?"":i})}function fr(t,e){let n=G.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>G.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));Et.push({done:e,undo:o}),G.change(()=>t)}var Te=d("section",{class:"fv","aria-label":"Lecture",hidden:!0}),dr=document.documentElement,xc="null",_c=t=>_.set({"own.told":String(t)});function fm(t){let{labels:e,answer:n}=nt(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:_.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:_c}}function dm({slide:t}){if(t.asks==="next"&&!t.text)return v("p",{class:"fv-prompt",children:"Who gets the next good?"});if(t.asks!=="own")return null;let{labels:e,answer:n}=nt(t),s=_.scene["own.told"],o=e.map((r,i)=>s?i===n?v("span",{class:"fv-button fv-right",children:["\u2713 ",r]}):s===`${i}`?v("span",{class:"fv-button fv-wrong",children:["\u2717 ",r]}):v("span",{class:"fv-button fv-muted",children:r}):v(H,{onClick:()=>_c(i),children:r}));return v(K,{children:[v("div",{class:"fv-row",children:[v("p",{class:"fv-prompt",children:t.question}),o]}),s&&t.reveal&&v("p",{class:"fv-slide-why",children:t.reveal})]})}function pm({slide:t,index:e}){let{title:n,slides:s}=G.lecture,o=!!cr(t),r=/^(play|learn)/.test(t.scene)&&n||t.about;return v(K,{children:[v("div",{class:"fv-slide-text","aria-live":"polite",children:[t.text?v("p",{children:t.text}):!t.asks&&v("p",{class:"fv-slide-title",children:r}),v(dm,{slide:t},t.id)]}),v("div",{class:"fv-row fv-slide-steps",children:[v(fe,{icon:"back",label:"Previous slide",disabled:!e,onClick:()=>Cs(-1)}),v("b",{"data-testid":"fairviz-slide",children:`${e+1} of ${s.length}`}),v(fe,{icon:"next",label:o?"Show the answer":"Next slide",disabled:!o&&e===s.length-1,onClick:()=>Cs(1)}),v(H,{onClick:()=>ln(!1),children:"Exit"})]})]})}function um({slide:t,index:e}){async function n(){let r=await Ms();r&&(yc(e,r),dn())}function s(){Re(!0),Ve(t,!0)}let o=()=>_.set({"own.slide":null});return v(K,{children:[v("b",{children:`Scene ${e+1} of ${G.lecture.slides.length}`}),v(H,{onClick:s,children:"Present from here"}),v(H,{title:"Keep what is on screen in its place",onClick:n,children:"Replace with this"}),v(H,{onClick:dn,children:"My lecture"}),v(fe,{icon:"remove",label:"Close this bar",onClick:o})]})}function Sc(){let[{scene:t},{slides:e}]=[_,G.lecture];if(t["own.slide"]&&!we()&&kt.some(a=>t[a]))return _.set(Object.fromEntries(kt.map(a=>[a,null])));let n=e.findIndex(({id:a})=>a===t["own.slide"]),s=pn()?void 0:e[n],o=!!s&&we(),r=o?pm:um;Te.toggleAttribute("hidden",!s),s&&(Te.className=o?"fv fv-slide":"fv fv-row fv-slide-bar"),dr.classList.toggle("fv-lecturing",o),ae(s&&v(r,{slide:s,index:n}),Te);let i=s&&o?fm(s):null;JSON.stringify(i)!==xc&&(xc=JSON.stringify(i),Qt("lecture",i))}new ResizeObserver(()=>{dr.classList.contains("fv-lecturing")&&(dr.style.setProperty("--fv-slide",`${Te.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(Te);_.subscribe(Sc);G.subscribe(Sc);var kc=`/*
 * My lecture: its list, the slide above a presented page, and its parts of the corner.
 * Scope: .fv-lecture, .fv-slide, .fv-slide-bar, .fv-corner, .fv-lesson-menu, [aria-label=Lecture]
 */
.fv-lecture {
  &.fv {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
    max-width: 68em;
    font-size: var(--font-m);
  }
  .fv-input {
    min-width: 0;
  }
  .fv-lecture-title {
    flex: 1 1 14em;
  }
  .fv-lecture-status {
    min-height: 2.3em;
    overflow-wrap: anywhere;
  }
  .fv-lecture-how {
    margin: 0;
    padding: var(--space-10) var(--space-10) var(--space-10) 2em;
    line-height: 1.8;
    background: var(--tint);
    border-radius: 10px;
  }
  .fv-slides {
    display: grid;
    gap: var(--space-6);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .fv-slides > li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-5) var(--space-8);
    margin: 0;
    padding: var(--space-7) var(--space-8);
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
    gap: var(--space-4);
    padding: var(--space-6);
    background: var(--faint);
    border-radius: 8px;
  }
  .fv-slide-options {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13em), 1fr));
    gap: var(--space-4) var(--space-10);
  }
  .fv-slide-options .fv-input {
    flex: 1 1 0;
  }
  .fv-slide-options [type="radio"] {
    width: 1.3em;
    height: 1.3em;
    accent-color: var(--good);
  }
  @media (max-width: 700px) {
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
}

.fv-slide {
  &.fv {
    position: fixed;
    inset: 0 0 auto;
    z-index: 999990;
    display: flex;
    align-items: start;
    gap: var(--space-3) var(--space-10);
    box-sizing: border-box;
    max-height: 45vh;
    padding: var(--space-3) var(--gutter);
    overflow: auto;
    font-size: var(--projected-slide);
    line-height: 1.2;
    border-bottom: 1px solid var(--line);
  }
  .fv-slide-text {
    display: grid;
    flex: 1;
    align-self: center;
    gap: var(--space-2);
    min-width: 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .fv-slide-text > p,
  .fv-slide-text .fv-prompt {
    font-weight: 600;
  }
  .fv-slide-text > .fv-slide-title {
    font-size: calc(0.65 * var(--projected-slide));
    color: var(--muted);
  }
  .fv-slide-text .fv-prompt {
    margin-right: var(--space-4);
    color: var(--accent-text);
  }
  .fv-slide-text .fv-button {
    height: auto;
    min-width: 3em;
    padding: var(--space-2) var(--space-7);
    font-size: var(--type-85);
    white-space: normal;
  }
  .fv-slide-text :is(.fv-right, .fv-wrong) {
    border-color: currentColor;
    background: color-mix(in srgb, currentColor 10%, var(--bg));
  }
  .fv-slide-text > .fv-slide-why {
    font-size: var(--type-85);
    font-weight: 400;
  }
  .fv-slide-steps {
    flex: none;
    font-size: max(var(--font-s), 0.52 * var(--projected-slide));
  }
  .fv-slide-steps > b {
    min-width: 3.8em;
    text-align: center;
  }
  @media (max-width: 700px) {
    &.fv {
      flex-direction: column-reverse;
    }
    .fv-slide-text {
      align-self: stretch;
    }
  }
}

.fv-slide-bar {
  &.fv {
    padding: var(--space-4) var(--space-4) var(--space-4) var(--space-9);
    background: var(--bg);
    border: 1px solid var(--line);
    border-radius: 12px;
    box-shadow: var(--shadow);
    position: fixed;
    inset: auto 0.5rem 0.8rem;
    z-index: 999990;
    justify-content: center;
    width: fit-content;
    margin: auto;
  }
  > b {
    margin-right: var(--space-5);
  }
}

.fv-corner {
  &.fv > .fv-added:empty {
    display: none;
  }
  .fv-added {
    padding: var(--space-4) var(--space-4) var(--space-4) var(--space-9);
    background: var(--bg);
    border: 1px solid var(--line);
    border-radius: 12px;
    box-shadow: var(--shadow);
    position: fixed;
    top: 3.4rem;
    right: 1rem;
    font-size: var(--font-s);
  }
  /* Where the bar has room for it, it covers none of the page's buttons. */
  @media (min-width: 1200px) {
    .fv-added {
      position: absolute;
      inset: -0.45em 100% auto auto;
      width: max-content;
      padding-block: var(--space-2);
    }
  }
}

.fv .fv-lesson-menu .fv-button {
  height: auto;
  min-height: 2.3em;
  text-align: left;
  white-space: normal;
}
.fv[aria-label="Lecture"][hidden] {
  display: none;
}
`;function Tt({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return v("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}var hm=6;function Ot(t){let{label:e,write:n,...s}=t;return v("input",{class:"fv-input","aria-label":e,placeholder:e,maxLength:300,onInput:o=>n(o.currentTarget.value),...s})}function gm(t){let{labels:e,answer:n}=nt(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":`The right answer is \u201C${e[n]}\u201D.`:"Write the question."}function vm({slide:t}){let e=r=>G.edit(t.id,r),n=xe(2),s=t.options.findLastIndex(Boolean)+1;n.current=Math.max(n.current,s,Math.min(s+1,hm));let o=D(n.current).map(r=>t.options[r]??"");return v("div",{class:"fv-slide-question",hidden:t.asks!=="own",children:[v(Ot,{label:"Your question",value:t.question,write:r=>e({question:r})}),v("div",{class:"fv-slide-options",children:o.map((r,i)=>v("div",{class:"fv-row",children:[v("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${i+1} is right`,title:"The right answer",checked:i===t.right,onChange:()=>e({right:i})}),v(Ot,{label:`Option ${i+1}`,maxLength:80,value:r,write:a=>e({options:o.with(i,a)})})]}))}),v(Ot,{label:"Why (optional; shown with the answer)",value:t.reveal,write:r=>e({reveal:r})}),v("span",{class:"fv-muted",children:gm(t)})]})}function Ec({slide:t,index:e,isLast:n,onDelete:s}){let o=f=>G.edit(t.id,f),r=ht(()=>uc(t),[t.scene]),[i,a]=[xe(null),xe(null)];function l(f){G.put(t,e+f);let[c,p]=f<0?[i,a]:[a,i];(c.current?.disabled?p:c).current?.focus()}return v("li",{"aria-label":`Scene ${e+1}`,children:[v("span",{class:"fv-slide-number",children:e+1}),v("div",{class:"fv-slide-about",children:[v("b",{children:t.about}),v("span",{class:"fv-muted",children:r})]}),v("div",{class:"fv-row fv-slide-actions",children:[v(H,{title:"See it, or change and replace it",onClick:()=>Ve(t,!1),children:"Open"}),v(fe,{icon:"up",label:"Move up",ref:i,disabled:!e,onClick:()=>l(-1)}),v(fe,{icon:"down",label:"Move down",ref:a,disabled:n,onClick:()=>l(1)}),v(fe,{icon:"remove",label:"Delete",onClick:s})]}),v("div",{class:"fv-row fv-slide-words",children:[v(Ot,{label:"A line of text to show above it",value:t.text,write:f=>o({text:f})}),v(Mi,{label:"Question",chosen:t.asks,onChoose:f=>o({asks:f}),choices:[{key:"",text:"No question"},{key:"own",text:"Question"},{key:"next",text:"Who gets the next good?",title:"The algorithm gives the answer",hidden:!t.has_next}]})]}),v(vm,{slide:t})]})}var Tc=5,pr=d("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"}),st=null,$t="",Ls=()=>ae(v(_m,{}),pr);G.subscribe(()=>pr.isConnected&&Ls());var ur={receive(t){if(t&&t.id===st?.id){let e=[`Opened \u201C${st.name}\u201D.`,...t.notes??[]].join(" ");if([st,$t]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(s=>({...s,id:U()}));fr({...t.lecture,slides:n,version:Os},e)}}return Ls(),pr}};function Oc(t){[st,$t]=[{id:U(),...t},""],_.post({lecture:st}),Ls()}var wm=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)});async function bm(t){let e=t.size>Tc*1048576,n=e?null:await wm(t).catch(()=>null);if(n!==null)return Oc({kind:"open",name:t.name,file:n});let s=e?`is past the limit of ${Tc} MB`:"cannot be read";$t=`\u201C${t.name}\u201D was not opened: it ${s}.`,Ls()}function ym(){let{lecture:t}=G,e=!t.slides.length,n=xe(null),s=()=>{Re(!0),Ve(t.slides[0],!0)},o=(r,i,a)=>v(H,{title:a,disabled:e,onClick:()=>Oc({kind:r,lecture:t}),children:[v(Bn,{name:"save"}),i]});return v("div",{class:"fv-row",children:[v(Ot,{label:"Title of the lecture",class:"fv-input fv-lecture-title",maxLength:190,value:t.title,write:r=>G.change(i=>({...i,title:r}))}),v(H,{class:Ft,disabled:e,onClick:s,children:[v(Bn,{name:"play"}),"Present"]}),o("save","Save as a file","A lesson file, which opens here again"),o("export","Export as a web page","One HTML file that needs no server and no network"),v(H,{title:"A saved lecture, or a lesson",onClick:()=>n.current?.click(),children:"Open a file"}),v(H,{disabled:e,onClick:()=>fr(Es,"Emptied the lecture."),children:"Start afresh"}),v("input",{type:"file",accept:".toml,.txt",hidden:!0,ref:n,onChange:zn(bm)})]})}function xm(){if(st)return st.kind==="open"?"Opening\u2026":"Making the file\u2026";let t=Et.at(-1),e=()=>{$t="",Et.pop()?.undo()},n=!G.lecture.slides.length,s=G.isDurable?v(Tt,{isEmpty:n,subject:"A lecture is",advice:"\u201CSave as a file\u201D keeps a copy."}):v("span",{class:"fv-wrong",children:"This browser is not storing it. Save it as a file."});return v(K,{children:[t&&v("span",{children:t.done}),t&&v(H,{onClick:e,children:"Undo"}),$t?v("span",{class:"fv-wrong",role:"alert",children:$t}):s]})}function _m(){let{slides:t}=G.lecture,e=xe(null);function n(s,o){bc(s,o),e.current?.querySelector("button")?.focus()}return v(K,{children:[v(ym,{}),v("div",{class:"fv-row fv-lecture-status",role:"status",ref:e,children:v(xm,{})}),v("ol",{class:"fv-lecture-how",hidden:t.length>0,children:[v("li",{children:"Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top."}),v("li",{children:"Come back here to order the scenes, and to give each a line of text or a question."}),v("li",{children:"Press Present, and walk through them with a clicker or PageDown."})]}),v("ol",{class:"fv-slides",children:t.map((s,o)=>v(Ec,{slide:s,index:o,isLast:o===t.length-1,onDelete:()=>n(s,o)},s.id))})]})}var Sm=4e3,km={text:"",asks:"",question:"",options:[],right:0,reveal:""},Rs=d("div",{class:"fv-row fv-added",role:"status"}),$c=0;function mr(t){B(Rs,t,$("My lecture",()=>{B(Rs),dn()})),clearTimeout($c),$c=window.setTimeout(()=>B(Rs),Sm)}async function Em(){let[t]=await Promise.all([Ms(),G.ready]),e=G.lecture.slides.length;if(!t)return mr("This page has nothing to add.");if(e>=$s)return mr(`A lecture holds at most ${$s} scenes.`);await G.put({id:U(),...km,...t},$s),mr(`Added as scene ${e+1}.`)}var hr=$("Add to lecture",Em,{title:"Keep what is on screen as a scene of My lecture"});_.subscribe(()=>{hr.disabled!==pn()&&(hr.disabled=pn())});Ne.prepend(hr);le.append(Rs);document.head.append(d("style",{},kc));function Mc(){le.isConnected&&(Te.style.cssText!==le.style.cssText&&(Te.style.cssText=le.style.cssText),Te.isConnected||document.body.prepend(Te))}function Pc(t){let e=t.map(([s,o])=>$(o,()=>_.post({lecture:{id:U(),kind:"lesson",name:s}})));return se($([ie("save"),"Export as a web page"],null),d("div",{class:"fv-menu fv-lesson-menu"},e,d("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var Cc=`/*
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
  *,
  *::before {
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
`;var Lc=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
  --impossible: #b23a2e;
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
  --projected-player: clamp(15px, min(1.6vw, 2.6vh), 44px);
  --projected-room: clamp(15px, 2.2vh, 30px);
  --projected-slide: clamp(18px, min(2.3vw, 3.9vh), 56px);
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
`;var Rc=`/*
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
`;var Ac=`/*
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
`;var Nc=`/*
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
  &.fv .fv-door .fv-row {
    justify-content: center;
    gap: var(--space-6);
    margin-top: var(--space-3);
  }
  &.fv.fv-at-door :is(.fv-narrations, .fv-card-state, .fv-card-envy, .fv-card-ratios) {
    display: none;
  }
  &.fv.fv-at-door .fv-board[data-shape] {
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
  .fv-score {
    margin-left: auto;
  }
  .fv-notes {
    color: var(--text);
    border-left: 3px solid var(--accent);
    padding-left: var(--space-7);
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
    display: grid;
    grid-template:
      "stage stream stream" minmax(var(--with-rows), 1fr)
      "stage state envy" minmax(0, 0.3fr)
      "ratios state envy" minmax(max(12em, var(--with-rows) - 4.4em), 0.74fr) /
      minmax(0, 2.15fr) minmax(0, 1.85fr) minmax(0, 1.05fr);
    &[data-shape="explored-tall"] {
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
`;var Bc=`/*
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
  /* A slide has its own way out. */
  .fv-lecturing & .fv-extras > .fv-present {
    display: none !important;
  }
}
`;var Ic=`/*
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

  &.fv .fv-stage-story {
    flex: none;
    min-height: 2.7em;
    overflow-wrap: anywhere;
  }
  .fv-stage-controls {
    flex-wrap: nowrap;
  }
}
`;var zc=`/*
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
    visibility: hidden;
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
`;var Hc=[Lc,Cc,Nc,zc,Ic,Rc,Bc,Ac].join(`
`);var Dc=`/*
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
  b {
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
`;var[Fc,gr]=["fairviz-progress",1],jc=200,Gc=t=>new Blob([JSON.stringify({format:Fc,version:gr,screens:t})],{type:"application/json"}),Nm=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&Jo.includes(t[2]);async function Vc(t){if(t.size>jc*1024)throw new Error(`it is past the limit of ${jc} KB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==Fc)throw new Error("it is not a copy of progress in Learn");if(e.version>gr)throw new Error("it is from a later release of fairviz");if(e.version!==gr||!Array.isArray(e.screens)||!e.screens.every(Nm))throw new Error("it is damaged");return e.screens}function Wc(t){let{lesson:e,title:n,screens:s,open:o}=t,{isBegun:r,done:i,answered:a,right:l,next:f}=Ae.inLesson(e,s);return r?v(K,{children:[v("div",{"data-testid":`fairviz-progress-${e}`,children:[v("div",{class:"fv-screens","aria-hidden":"true",children:i.map(c=>v("i",{class:c?"fv-done":void 0}))}),v("b",{children:f?`${i.filter(Boolean).length} of ${i.length} done`:"All done"}),a>0&&v("span",{class:"fv-muted",children:` \xB7 Score: ${l} of ${a}`})]}),f&&v(H,{"aria-label":`Carry on with ${n}`,onClick:()=>o(f),children:"Carry on"})]}):null}function Bm(){Ae.clear(),_.set({"own.answers":null}),_.post()}function Im(){let t=URL.createObjectURL(Gc(Ae.results()));d("a",{href:t,download:"fairviz progress.json"}).click()}async function zm(t){try{return await Promise.all((await Vc(t)).map(e=>Ae.note(...e))),`Opened \u201C${t.name}\u201D.`}catch(e){return`\u201C${t.name}\u201D was not opened: ${e.message}.`}}function Hm(){let[t,e]=jt(!1),n=xe(null);return ki(()=>n.current?.focus(),[t]),t?v(H,{ref:n,onClick:Bm,children:"Forget it all"},"confirm"):v(H,{onClick:()=>e(!0),children:"Forget my progress"})}function Uc(){let{isEmpty:t,isDurable:e}=Ae,[n,s]=jt(),o=xe(null),r=zn(a=>zm(a).then(s));return v(K,{children:[!t&&!e&&v("span",{class:"fv-muted",children:"This browser stores nothing, so your progress lasts until you close or reload."}),v(In,{label:"My progress",children:[v("div",{class:"fv-menu",children:[v(Tt,{isEmpty:t,subject:"What you do in the lessons is"}),!t&&v(H,{onClick:Im,children:"Save a copy"}),v(H,{onClick:()=>o.current?.click(),children:"Open a copy"}),!t&&v(Hm,{})]}),v("p",{role:"status",children:n}),v("input",{type:"file",accept:".json",hidden:!0,ref:o,onChange:r})]})]})}function qc(t,e,n){let s=d("div",{class:`fv fv-control ${t}`}),o=()=>ae(e(),s);return Ae.subscribe(o,n),o(),s}function Kc(t,e,n){return qc("fv-lesson-progress",()=>ge(Wc,{...t,open:e}),n)}var Jc=t=>qc("fv-row fv-my-progress",()=>ge(Uc,{}),t);var Yc=40,Dm=12,ot=()=>`${on().base}j/${z.record?.code}`;function Mt(t,e,n){let s=()=>o.hidePopover(),o=d("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},d("header",{},d("h2",{class:"fv-title"},e),$("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}var As=new Map;function vr(t){let[e,{client:n}]=[ot(),z];if(t&&n&&!As.has(e)){let s=n.request("GET",`/qr?${new URLSearchParams({url:e})}`);As.set(e,s.then(async o=>URL.createObjectURL(await o.blob())))}As.get(e)?.then(s=>t?.setAttribute("src",s),()=>As.delete(e))}function Ns(t){let{base:e,isLocalOnly:n}=on(),s="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class",o=d("img",{class:"fv-qr",alt:`QR code of ${ot()}`});vr(o),Mt(t,"Join the class",()=>[o,d("p",{class:"fv-invitation"},`${e.replace(/^https?:\/\//,"")}j/`,d("b",{},z.record?.code)),n&&d("p",{class:"fv-wrong"},s)]).classList.add("fv-inviting")}async function wr(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());d("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function Qc(t){let{client:e}=z;if(!e)return;let n=d("p",{class:"fv-wrong",role:"alert"}),s=r=>()=>r().catch(i=>B(n,ps(i))),o=z.members.map(({id:r,nickname:i,isAway:a})=>{let l=i||"No nickname",f=()=>e.request("DELETE",`/members/${r}`).then(()=>c.remove()),c=d("li",{},d("span",{class:i?null:"fv-muted"},l,a&&d("span",{class:"fv-muted"}," \xB7 away")),$("Remove",s(f),{"aria-label":`Remove ${l}`}));return c});Mt(t,"The class",r=>{let i=$("End it, and forget its results",()=>{r(),z.end()},{hidden:!0}),a=$("End the class",()=>{[a.hidden,i.hidden]=[!0,!1],i.focus()});return[o.length?d("ul",{class:"fv-members"},o):d("p",{},"Nobody has joined yet."),d("div",{class:"fv-row"},$("Results as CSV",s(()=>wr(e))),a,i),n]})}function jm(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>Yc?`Name from 1 to ${Yc} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&z.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Xc(t){let e=d("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>d("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=z.attendance>Dm,r=d("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>d("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=d("p",{class:"fv-wrong",role:"alert"});Mt(t,"The class as agents",a=>{let l=()=>{let c=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(m=>m.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),p=[Kt(n.value),Kt(s.value)];i.textContent=jm(c,p,Number(r.value)),!i.textContent&&(a(),z.askForMarks({goods:c,teams:Number(r.value),high:p[0]??"",low:p[1]??""}))};return[d("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),d("label",{class:"fv-stacked"},"The goods, in order of arrival",e),d("div",{class:"fv-row"},d("label",{},"High ",n),d("label",{},"Low ",s),d("label",{},"Students ",r)),i,$("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}var br={class:"fv-bars","data-testid":"fairviz-bars"};function yr(){let{vote:t}=z;return t?.ballot.reveal||t?.ballot.isMove&&t.total?t:null}function xr({ballot:t,counts:e}){return Gl(t.options,e,t.reveal?.answer??null).map(({label:s,colour:o,count:r,share:i,isRight:a})=>v("div",{class:a?"fv-bar fv-right":"fv-bar",children:[v("span",{class:"fv-who",children:a?`\u2713 ${s}`:s}),v("b",{children:r}),v("i",{style:{"--part":i,"--colour":o??"var(--accent)"}})]}))}function Fm({ballot:t,counts:e}){if(t.reveal)return null;let n=Tl(e);if(t.isMove&&n.length>1){let o=n.map(r=>v(H,{onClick:()=>t.choose(r),children:t.options[r].label},r));return v(K,{children:["A tie, which you break:",o]})}let s=()=>t.choose(n.length===1?n[0]:-1);return v(H,{class:Ft,disabled:t.isMove&&!n.length,onClick:s,children:t.isMove?"Make the class's move":"Reveal"})}var Gm=()=>v(K,{children:[v(H,{class:Ft,disabled:!z.marks.length,onClick:()=>z.useMarks(),children:"Use their answers"}),v(H,{onClick:()=>z.askForMarks(null),children:"Cancel"})]});function Zc(t,e){let n=Math.max(t,z.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function Vm(){return z.record?.marking?Zc(z.marks.length,"have marked the goods"):z.vote?Zc(z.vote.total,"voted"):z.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote"}function ef({bar:t}){let{record:e,client:n,vote:s,members:o,attendance:r}=z;if(!e||!n)return null;let[i,a]=[yr(),o.length-r],l=n.problem||(n.isConnected?z.note:"Connecting to the room\u2026");return v(K,{children:[v(H,{class:"fv-button fv-code",title:"Show how to join",onClick:()=>Ns(t),children:[v("img",{class:"fv-qr",alt:`QR code of ${ot()}`,ref:vr},`${ot()} ${n.isConnected}`),v("b",{children:e.code})]}),v(H,{onClick:()=>Qc(t),children:`${o.length} joined${a?`, ${a} away`:""}`}),v("p",{class:"fv-room-status",role:"status",children:Vm()}),i&&!i.ballot.place&&v("div",{...br,children:v(xr,{...i})}),v("div",{class:"fv-row",children:[e.marking&&v(Gm,{}),s&&v(Fm,{...s},s.ballot.key)]}),v(H,{hidden:!!(s||e.marking),onClick:()=>Xc(t),children:"Class as agents"}),v("p",{class:"fv-wrong fv-room-warning",role:"alert",children:l||null})]})}var Wm=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),_r=!1,Sr=(t,e)=>async()=>{_r||(_r=!0,await t().catch(n=>e(ps(n))),_r=!1)};function Um({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${Wm.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function qm(t,e){let n=d("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>$(o,Sr(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});Mt(le,`Class ${t.code} has not ended`,o=>[d("p",{},Um(t)),d("p",{},"A new class ends it and forgets its results, so download any that you need."),d("div",{class:"fv-row"},s("Start a new class",()=>z.start().then(o).then(e),Ge(t)),s("Go on with it",()=>z.goOn().then(o).then(e),!Ge(t)),s("Results as CSV",()=>z.reopen().then(wr))),n])}var tf=t=>Mt(le,"The class did not open",()=>d("p",{role:"alert"},t));function nf(t){let e=Sr(()=>z.start().then(t),tf),n=$("Start a class",()=>{let o=Ee();return o?qm(o,t):e()}),s=$("",Sr(()=>z.goOn().then(t),tf),{class:"fv-button fv-go-on"});return le.prepend(s),Ne.append(n),()=>{let o=z.record?null:Ee();n.hidden=!!z.record,s.hidden=!o||Ge(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var rt=d("div",{class:"fv fv-room"}),kr=d("div",br),Km=nf(()=>Ns(rt));function sf(){document.documentElement.classList.toggle("fv-has-room",!!z.record),Km(),ae(ge(ef,{bar:rt}),rt);let t=yr(),e=t?.ballot.place;if(kr.remove(),ae(t&&e&&ge(xr,t),kr),e?.insertBefore(kr,e.lastElementChild),!z.record)return rt.removeAttribute("data-testid");Object.assign(rt.dataset,{testid:"fairviz-room",join:ot(),present:z.members.length,votes:z.vote?.total??0})}z.onchange=sf;sf();var of=`/*
 * The bar of a class, its sheets, and its button in the corner.
 * Scope: .fv-room, .fv-room-sheet, .fv-bars, .fv-corner, .st-key-room
 */
html:not(.fv-has-room) .st-key-room {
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

:is(.fv-room, .fv-room-sheet) {
  :is(.fv-code, .fv-invitation) b {
    font-size: var(--type-120);
    letter-spacing: 0.08em;
  }
  .fv-qr {
    width: 1.9em;
    aspect-ratio: 1;
    border-radius: 4px;
    background: var(--white);
    color: transparent;
  }
}

.fv-room {
  &.fv {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-3) var(--space-7);
    min-height: 3.1em;
    padding: var(--space-2) var(--space-4);
    border-radius: 10px;
    background: var(--faint);
    font-size: var(--font-m);
  }
  .fv-presenting-page &.fv {
    min-height: 2.7em;
    padding-block: var(--space-1);
    font-size: var(--projected-room);
  }
  .fv-code {
    padding-left: var(--space-2);
  }
  .fv-room-status {
    margin-right: auto;
    font-size: var(--type-110);
    font-weight: 600;
  }
  .fv-room-warning:empty {
    display: none;
  }
}

/* The class's votes, in its bar or in the player's quiz. */
.fv-bars {
  flex: 1 1 18em;
  display: flex;
  gap: var(--space-9);
  min-width: 0;
  padding-inline: var(--space-6);
  .fv-bar {
    flex: 1 1 0;
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0 var(--space-4);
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
}

.fv-room-sheet {
  p:empty {
    display: none;
  }

  .fv &:popover-open {
    inset: 0;
    display: grid;
    gap: var(--space-7);
    width: 32em;
    height: fit-content;
    max-width: calc(100vw - 16px);
    max-height: 94vh;
    margin: auto;
  }
  .fv &.fv-sheet p + p {
    margin-top: 0;
  }
  header,
  .fv-members li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-10);
  }
  .fv-title {
    font-size: var(--type-130);
  }
  .fv &.fv-inviting {
    width: min(62vh, 40em);
    text-align: center;
  }
  &.fv-inviting .fv-qr {
    width: 100%;
  }
  .fv-invitation {
    font-size: var(--type-160);
    overflow-wrap: anywhere;
  }
  .fv-members {
    max-height: 50vh;
    margin: 0;
    padding: 0;
    overflow-y: auto;
  }
  .fv-members li {
    margin: var(--space-2) 0;
    overflow-wrap: anywhere;
  }
  .fv-stacked {
    display: grid;
    gap: var(--space-2);
  }
  textarea {
    height: auto;
    padding: var(--space-5) var(--space-8);
  }
}
`;var rf=`/*
 * The list of saved streams.
 * Scope: .fv-saved
 */
.fv-saved {
  &.fv {
    display: grid;
    gap: var(--space-8);
    max-width: 62em;
    font-size: var(--font-m);
  }
  > .fv-row {
    gap: var(--space-4) var(--space-8);
    min-height: 2.3em;
  }
  > .fv-row > .fv-button {
    height: auto;
    min-height: 2.3em;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .fv-saved-list {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .fv-saved-list li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-4) var(--space-10);
    margin: 0;
    padding: var(--space-6) 0;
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
}
`;var Qm=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),Xm="This browser is not storing them, so they last only until you leave. Download them.",af=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`;function Zm({list:t,saved:e}){let{id:n,name:s,draft:o}=e,r=`${af(o.agents.length,"agent")}, ${af(o.goods.length,"good")}`,i=n===t.currentId?" The current stream.":"",a=(f,c)=>v(H,{"aria-label":`${f} ${s}`,onClick:c,children:f}),l=Ei(f=>f?.replaceChildren(rn("As JSON",{subject:"stream",draft:o,name:s,suffix:".json"}),rn("As CSV",{subject:"stream",draft:o,name:s,suffix:".csv"})),[o,s]);return v("li",{children:[v(gt,{class:"fv-input","aria-label":`Name of ${s}`,maxLength:wo,value:s,onCommit:f=>t.rename(e,f)}),v("span",{class:"fv-muted",children:`${r}. Edited ${Qm.format(e.updated)}.${i}`}),v("div",{class:"fv-row",children:[a("Open",()=>ds(n,"explore")),a("Edit",()=>ds(n,"build")),v(In,{label:"Download","aria-label":`Download ${s}`,children:v("div",{class:"fv-menu",ref:l})}),a("Delete",()=>t.remove(e))]})]})}function lf({list:t,current:e}){let[n,s]=[J.list(),t.undoStack.at(-1)],o=n.some(({id:r})=>r===t.currentId);return v(K,{children:[v("div",{class:"fv-row",children:[s&&v("span",{role:"status",children:s.done}),s&&v(H,{onClick:()=>t.undoStack.pop()?.undo(),children:"Undo"}),!o&&v(H,{onClick:()=>t.keep(e),children:["Keep \u201C",e.name,"\u201D here"]}),J.isDurable?v(Tt,{isEmpty:!n.length,subject:"Streams that you edit or import are",advice:"Download a stream to keep a copy."}):v("span",{class:"fv-wrong",children:Xm})]}),v("ul",{class:"fv-saved-list",children:n.map(r=>v(Zm,{list:t,saved:r},r.id))})]})}var Bs=class{root=d("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"});undoStack=[];#e=null;constructor(){J.subscribe(()=>this.root.isConnected&&this.#n())}get currentId(){return _.scene["own.record"]?.split(".")[0]}receive(e){this.#e=e,this.#n()}rename({id:e,name:n},s){s&&(this.undoStack.push({done:`Renamed \u201C${n}\u201D.`,undo:()=>this.#t(e,n)}),this.#t(e,s))}remove(e){this.undoStack.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>J.save(e)}),J.remove(e.id),this.root.querySelector("button")?.focus()}keep({draft:e,name:n}){let s={id:U(),edit:U(),name:n,draft:e};_.set({"own.record":Fe(s),name:J.freeName(n,s.id)}),J.save(s),_.post()}#t(e,n){let s=J.streams.get(e);s&&(J.save({...s,name:n}),e===this.currentId&&(_.set({name:J.streams.get(e)?.name??n}),_.post()))}#n(){let e=this.#e;ae(e&&ge(lf,{list:this,current:e}),this.root)}};var cf=`/*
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
`;var th=8,ff=({colours:t})=>`--colour:${t[0]};--ink:${t[1]}`,df=(t,e,n,s=t)=>d("span",{class:`fv-stream-cell${n?" fv-stream-high":""}`,style:ff(e),title:s},$r(t,th));function nh({agents:t,rows:e}){let n=new Set(e.flatMap(({cells:s})=>s.map(([,o])=>o)));return[d("p",{class:"fv-muted"},"A cell names who got the good. Coloured: high for that agent."),d("ul",{class:"fv-stream-key"},t.map((s,o)=>n.has(o)&&d("li",{},df(s.tag,s,!0),d("span",{class:"fv-who",title:s.name},s.name))))]}function pf(t){let{label:e,agents:n,goods:s,rows:o,marked:r,showsRecipients:i}=t,a=c=>s[c].number===r?"fv-stream-marked":null,l=s.map(({number:c,name:p},m)=>d("th",{scope:"col",class:a(m),title:p||null},c,!i&&p&&d("div",{},p))),f=o.map(({title:c,agent:p,note:m,cells:u})=>d("tr",{},d("th",{scope:"row",title:c},d("div",{},p!==void 0&&d("i",{style:ff(n[p])}),c),m&&d("div",{class:"fv-stream-note"},m)),u.map(([h,g,w],b)=>d("td",{class:a(b)},df(h,n[g],w,i?n[g].name:h)))));return d("div",{class:"fv fv-stream-grid","data-testid":"fairviz-stream-grid"},d("div",{class:"fv-stream-scroll",tabindex:"0",role:"region","aria-label":e},d("table",{},d("thead",{},d("tr",{},d("td"),l)),d("tbody",{},f))),i&&nh(t))}var uf=`/*
 * The Teach menu, at the end of the bar that is on every page.
 * Scope: .fv-corner
 */
.fv-corner {
  &.fv {
    position: fixed;
    top: 0.85rem;
    right: 3.4rem;
    z-index: 999991;
    display: flex;
    gap: var(--space-2);
    background: none;
  }
  &.fv > .fv-button,
  &.fv > .fv-popup > .fv-button {
    height: 2.1em;
    padding: 0 var(--space-6);
    border-color: transparent;
    color: var(--muted);
  }
  .fv-presenting-page & > * {
    display: none;
  }
  @media (max-width: 767px) {
    &.fv {
      right: 2.6rem;
    }
    /* On a phone the bar has no space for a second button, so it hangs below. */
    &.fv > .fv-button {
      position: absolute;
      top: 100%;
      right: 0;
      box-shadow: var(--shadow);
    }
  }
}
`;document.head.append(d("style",{},Hc,uf,of,Or,cf,Wr,rf,Ai,Zl,sc,Dc));var Er=new WeakMap,Is=new Dn(_,J),mf=new Bs;function re(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function ee(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var zs=t=>d("div",{class:"fv fv-control"},t),oh={toServer:(t,e,{setStateValue:n})=>_l(s=>n("message",s)),fromServer(t,e){re(t,e)&&(kl(e),_.update===e&&Vl(e.ballot))},room:t=>ee(t,rt),link:(t,e)=>re(t,e)&&ee(t,zs(_t(e.note))),present:t=>re(t,"")&&ee(t,zs(lc(t.life.signal))),uploadNote:t=>re(t,"")&&ee(t,Ws()),downloads:(t,e)=>re(t,e)&&ee(t,zs(ws(e))),async editor(t,e){await et,await Is.receive(e),ee(t,Is.root)},outcome(t,e){Is.receiveOutcome(e),ee(t,Is.outcome.root)},async myStreams(t,e){await Promise.all([et,J.ready]),mf.receive(e),ee(t,mf.root)},lecture:(t,e)=>ee(t,ur.receive(e)),lessonExport:(t,e)=>re(t,e)&&ee(t,zs(Pc(e))),lessonProgress(t,e){re(t,e)&&ee(t,Kc(e,n=>t.choose?.(n),t.life.signal))},myProgress:t=>re(t,"")&&ee(t,Jc(t.life.signal)),verdictMap(t,e){re(t,e)&&ee(t,nc(e,n=>t.choose?.(n)))},tradeoff:(t,e)=>re(t,e)&&ee(t,Vr(e)),scoreboard:(t,e)=>re(t,e)&&ee(t,Pr(e)),streamGrid:(t,e)=>re(t,e)&&ee(t,pf(e)),fileGrid(t,e){t.grid??=new ks(n=>t.choose?.(n)),ee(t,t.grid.root),re(t,e)&&t.grid.draw(e)},game(t,e,{data:{scripts:n}}){t.game??=new Ss(n.plotly,s=>t.choose?.(s),t.life.signal),ee(t,t.game.game.root),re(t,e)&&t.game.receive(e)},player(t,e,{data:{scripts:n}}){t.player??=new St(t.element,n.plotly,t.life.signal),re(t,[e.identity,e.options])&&t.player.receive(e)}};function s1(t){let{data:e,parentElement:n}=t,s=Er.get(n)??{element:n.appendChild(d("div")),life:new AbortController};return Er.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),Wl(n),Mc(),oh[e.kind](s,e.data,t),Fs(n,()=>{Er.delete(n),s.life.abort()})}export{s1 as mount};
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
