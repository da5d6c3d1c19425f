// Built by `make bundle`. Edit the sources, not this file.
var ss=`/*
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
`;var os=`/*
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
`;function on(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function m(e,t={},...n){return on(document.createElement(e),t,n)}function Z(e,t={},...n){return on(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function K(e,...t){e.replaceChildren(),on(e,{},t)}var X=(e,t,n)=>Math.max(t,Math.min(n,e)),R=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),wi={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Pe(e){return Z("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},Z("path",{d:wi[e]}))}function xe(e,t,n,s={}){return m("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Pe(e))}function A(e,t,n={}){return m("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function ht(e,t,n){let s=t.map(([i,a,l])=>A(a,()=>n(i),{class:"fv-tab",title:l}));return{element:m("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===i))}}function Be(e,...t){let n=m("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),m("span",{class:"fv-popup"},e,n)}function bi({text:e,bar:t,isBest:n}){let s=(o,r)=>r>0&&m("span",{class:o,style:`width:${100*r}%`});return m("td",{class:n?"fv-top-score":null},e,n&&m("span",{role:"img","aria-label":"the best"}," \u2605"),t&&m("div",{class:"fv-ratio"},s("fv-sure",t[0]),s("fv-unsure",t[1]-t[0])))}function rs({rows:e,numbers:t,words:n,note:s}){let o=m("tr",{},m("th",{scope:"col"},"Algorithm"),t.map(({title:i,help:a,isChosen:l})=>m("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>m("th",{scope:"col",class:"fv-in-words"},i))),r=e.map(({title:i,isYou:a},l)=>m("tr",{class:a?"fv-your-score":null},m("th",{scope:"row"},i),t.map(({cells:c})=>bi(c[l])),n.map(({cells:c})=>m("td",{class:"fv-in-words"},c[l]||"\u2013"))));return m("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},m("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},m("table",{},m("thead",{},o),m("tbody",{},r))),m("p",{class:"fv-muted"},s))}var rn=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function dt(e,t){let n=[];for(let r=e.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((c,f)=>c+f.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-e.getBoundingClientRect().top-r;e.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=rn();e.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var is=new WeakMap,as=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?is.get(n)!==s&&(n.style.minHeight=""):as.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),is.set(n,s)}}));function _e(e){return as.observe(e),e}var F,fs,xi,ke,an,wt,ps,gt,us,cn,ln,_i,Je=Symbol.for("pv"),bt={},yt=[],ki=/^m(i|n|o|s|text|space)$/,hs=Array.isArray,fn=yt.slice,Ae=Object.assign;function Oe(e){e&&e.parentNode&&e.remove()}function pn(e,t,n){var s,o,r,i={},a=arguments.length;for(r in t)r=="key"?s=t[r]:r=="ref"&&typeof e!="function"?o=t[r]:i[r]=t[r];return a>2&&(i.children=a>3?fn.call(arguments,2):n),Xe(e,i,s,o,null)}function Xe(e,t,n,s,o){var r={type:e,props:t,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Je,__v:o||++fs,__i:-1,__u:0};return!o&&F.vnode&&F.vnode(r),r}function je(e){return e.children}function Ie(e,t){this.props=e,this.context=t,this.__g=0}function Ce(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&Ce(e.__,e.__i+1)}function ls(e){(8&e.__g||(e.__g|=8,ke.push(e),wt++))&&an==F.debounceRendering||((an=F.debounceRendering)||queueMicrotask)(ds)}function ds(){try{for(var e,t,n,s,o,r,i,a=1;ke.length;)if(F.__k&&F.__k(),ke.length>a&&ke.sort(ps),e=ke.shift(),a=ke.length,e&&8&e.__g&&(o=e.__P)&&(s=(t=e.__v).__e,r=[],i=[],(n=Ae({constructor:Je},t)).__v=t.__v+1,F.vnode&&F.vnode(n),un(o,n,t,e.__n,o.namespaceURI,32&t.__u?[s]:null,r,s||Ce(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,ws(r,n,i),t.__=t.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(wt=ke.length)&&(an||queueMicrotask)(ds)}}function ms(e,t,n,s,o,r,i,a,l,c,f){var h,u,p,d,g,v,w,y=s.__k||yt;for(hs(t)||(t=[t]),l=Si(n,t,y,l,v=t.length),h=0;h<v;h++)(p=n.__k[h])!=null&&(u=~p.__i&&y[p.__i]||bt,p.__i=h,w=un(e,p,u,o,r,i,a,l,c,f),d=p.__e,(u.ref!=p.ref||8&u.__u)&&(u.ref&&hn(u.ref,null,p,u),p.ref&&f.push(p.ref,p.__c||d,p)),g=g||d,!(4&p.__u)||p.__v&&l&&l==u.__e&&typeof p.type=="function"?typeof p.type=="function"&&w!==void 0?l=w:d&&(l=d.nextSibling):l=gs(p,l,e,!u.__v),u.__&&(u.__=u.__e=null),p.__u&=-21);return n.__e=g,l}function Si(e,t,n,s,o){var r,i,a,l,c,f,h,u,p,d=n.length,g=d,v=0,w=0,y=e.__k=Array(o);for(r=0;r<o;r++)(i=t[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[r]=Xe(null,i):hs(i)?i=y[r]=Xe(je,{children:i}):i.constructor===Je&&i.__b?i=y[r]=Xe(i.type,i.props,i.key,i.ref,i.__v):y[r]=i,l=r+v,i.__=e,i.__b=e.__b+1,a=null,~(c=i.__i=$i(i,n,l,g))&&(g--,(a=n[c])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,c==l-1?v--:c==l+1?v++:c!=l&&(c>l?v--:v++,w=1)):(~c||(o>d?v--:o<d&&v++),typeof i.type!="function"&&(i.__u|=4))):y[r]=null;if(w){for(f=[],h=[],r=0;r<o;r++)if((i=y[r])&&16&i.__u){for(v=0,u=f.length;v<u;)f[p=v+u>>1]<i.__i?v=p+1:u=p;f[v]=i.__i,h[r]=v+1}for(v=f.length;r--;)h[r]&&(h[r]==v?v--:y[r].__u|=4)}if(g)for(r=0;r<d;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Ce(a)),dn(a,a));return s}function gs(e,t,n,s){var o,r,i,a,l;if(typeof e.type=="function"){if(e.props.__P)return t;if(o=e.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=e,t=gs(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=Ce(e))&&!t.parentNode&&(t=null),a=e.__e,l=t;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,t):n.insertBefore(a,t||null)),t=a;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function $i(e,t,n,s){var o,r=e.key,i=e.type,a=t[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<t.length;o++)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function cs(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function mt(e,t,n,s,o){var r,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof s=="string"&&(e.style.cssText=s=""),s)for(t in s)n&&t in n||cs(e.style,t);if(n)for(t in n)s&&n[t]===s[t]||cs(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof s=="function"||(i=ln[t]||(ln[t]=Ti(t)),(e.__a||(e.__a={}))[t]=cn,r=t!=(t=t.replace(us,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,r):e.removeEventListener(t,i,r));else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function Ti(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[gt]==null)t[gt]=cn++;else if(t[gt]<this.__a[e])return;return n(F.event?F.event(t):t)}}}function un(e,t,n,s,o,r,i,a,l,c){var f,h,u,p,d,g,v,w,y,x,_,S,T,$,P,C,M,O,k=t.type;if(t.constructor!==Je)return null;128&n.__u&&(l=32&n.__u,f=n.__c.__z)&&(t.__u|=l,h=r=[],f.nodeType==8?a=vt(f,r):r.push(f),a=r[0]||a),(f=F.__b)&&f(t);e:if(typeof k=="function"){u=i.length;try{if(w=t.props,y=(f=k.prototype)&&f.render,x=(f=k.contextType)&&s[f.__c],_=f?x?x.props.value:f.__:s,(p=n.__c)?(t.__c=p,2&p.__g&&(p.__g|=1)):(y?t.__c=p=new k(w,_):(t.__c=p=new Ie(w,_),p.constructor=k,p.render=Ei),x&&x.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),y&&(p.__s||(p.__s=p.state),k.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=Ae({},p.__s)),Ae(p.__s,k.getDerivedStateFromProps(w,p.__s)))),d=p.props,g=p.state,p.__v=t,n.__c){if(w!==d&&y&&!k.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(w,_),t.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(w,p.__s,_)===!1){t.__v!=n.__v&&(p.props=w,p.state=p.__s,p.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(E){E&&(E.__=t)}),yt.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=Ce(n);break e}p.componentWillUpdate&&p.componentWillUpdate(w,p.__s,_),y&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(d,g,v)})}else y&&!k.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),y&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=_,p.props=w,p.__P=e,p.__g&=-5,S=F.__r,T=y?1:25;do p.__g&=-9,S&&S(t),f=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--T);y&&(yt.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=Ae({},s,p.getChildContext())),y&&n.__c&&p.getSnapshotBeforeUpdate&&(v=p.getSnapshotBeforeUpdate(d,g)),$=f&&f.type===je&&f.key==null?f.props.children:f,w.__P&&(f=a,o=(e=w.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=e&&(n.__k.some(function(E){E&&dn(E,E)}),n.__k=null),a=n.__k&&Ce(n,0)),a=ms(e,$,t,n,s,o,r,i,a,l,c),w.__P&&(t.__e=null,a=f),t.__u&=-161,h&&h.some(Oe),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(E){if(i.length=u,t.__v=null,l||r)if(E&&E.then){if(t.__u|=128|l,r){for(~(M=r.indexOf(a||void 0))||(M=r.length);(O=r[M-1])&&O.nodeType==8;)M--;for(;M<r.length;M++)if(O=r[M])if(r[M]=null,P){if(O==C)break}else{if(O.nodeType!=8)break;O.data.startsWith("$s")&&(C=vt(P=O))}}if(!P){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;P=a}(f=vt(P=t.__c.__z||(t.__c.__z=P)))?(t.__e=P,a=f):t.__e=a,a=a&&a.nextSibling}else r&&r.some(Oe);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(L){L&&(L.__=t)}),E&&E.then||vs(t),(f=n.__c)&&f.__v!=t&&((t.__c=f).__v=t),F.__e(E,t,n)}}else a=t.__e=Mi(n.__e,t,n,s,o,r,i,l,c,e);return(f=F.diffed)&&f(t),a}function vt(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function vs(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(vs))}function ws(e,t,n){for(var s=0;s<n.length;)hn(n[s++],n[s++],n[s++]);F.__c&&F.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(r){r.call(o)})}catch(r){F.__e(r,o.__v)}})}function Mi(e,t,n,s,o,r,i,a,l,c){var f,h,u,p,d,g,v,w,y=n.props||bt,x=t.props,_=t.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(f=0;f<r.length;f++)if((d=r[f])&&(_?d.localName==_:d.nodeType==3)){e=d,r[f]=null;break}}if(!e){if(w=c.ownerDocument||document,!_)return w.createTextNode(x);e=w.createElementNS(o,_,x.is?x:c),a&&(F.__m&&F.__m(t,r),a=!1),r=null}if(_){if(c=_=="template"&&e.content||e,r=_=="textarea"&&x.defaultValue!=null?null:r&&fn.call(c.childNodes),!a&&r)for(y={},f=0;f<e.attributes.length;f++)y[(d=e.attributes[f]).name]=d.value;for(f in y)d=y[f],f=="dangerouslySetInnerHTML"?u=d:f=="children"||f in x||f=="value"&&"defaultValue"in x||f=="checked"&&"defaultChecked"in x||mt(e,f,null,d,o);for(f in x)d=x[f],f=="children"?p=d:f=="dangerouslySetInnerHTML"?h=d:f=="value"?g=d:f=="checked"?v=d:a&&typeof d!="function"||y[f]===d||mt(e,f,d,y[f],o);h?(a||u&&(h.__html==u.__html||h.__html==e.innerHTML)||(e.innerHTML=h.__html),t.__k=[]):(u&&(e.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&ki.test(_))&&(o="http://www.w3.org/1999/xhtml"),ms(c,p,t,n,s,o,r,i,r?r[0]:n.__k&&Ce(n,0),a,l),r&&r.some(Oe)),a&&_!="textarea"||(f="value",_=="progress"&&g==null?e.removeAttribute(f):g==null||g===e[f]&&(_!="progress"||g)||mt(e,f,g,y[f],o),f="checked",v!=null&&v!=e[f]&&mt(e,f,v,y[f],o))}else y===x||a&&e.data==x||(e.data=x);return e}function hn(e,t,n,s){try{typeof e=="function"?t?t.__x=e(t)||1:s&&(s=s.__c||s.__e)&&(t=s.__x)&&(s.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(o){F.__e(o,n)}}function dn(e,t,n){var s,o,r,i;if(F.unmount&&F.unmount(e),!(s=e.ref)||s.current&&s.current!=e.__e||hn(s,null,t,e),s=e.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){F.__e(a,t)}s.__P=s.__n=null}if(s=e.__k)for(i=0;i<s.length;i++)s[i]&&dn(s[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((s=e.__c)&&(s=s.__z)&&(o=vt(s,r=[]))&&(s==e.__e&&r.some(Oe),Oe(o),Oe(s)),Oe(e.__e)),e.__e=e.__c=e.__=null}function Ei(e,t,n){return this.constructor(e,n)}function He(e,t){var n,s,o,r;F.__&&F.__(e,t),t.nodeType==9&&(t=t.documentElement),s=(n=e&&32&e.__u)?null:t.__k,t.__k=Xe(je,{children:[e]}),o=[],r=[],un(t,t.__k,s||bt,bt,t.namespaceURI,s?null:t.firstChild?fn.call(t.childNodes):null,o,s?s.__e:t.firstChild,n,r),ws(o,t.__k,r),t.__k.props.children=null}F={__e:function(e,t,n,s){for(var o,r,i;t=t.__;)if((o=t.__c)&&(t=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(e)),o.componentDidCatch&&(o.componentDidCatch(e,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){e=a}}throw wt=0,e}},fs=0,xi=function(e){return e!=null&&e.constructor===Je},Ie.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=Ae({},this.state)),typeof e=="function"&&(e=e(Ae({},n),this.props)),e&&(Ae(n,e),this.__v&&(t&&this.__k.push(t),ls(this)))},Ie.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),ls(this))},Ie.prototype.render=je,ke=[],wt=0,ps=function(e,t){return e.__v.__b-t.__v.__b},gt=Symbol(),us=/(PointerCapture)$|Capture$/i,cn=0,ln={},_i=0;var b=(e,t,...n)=>pn(e,t,...n),V=(e,...t)=>He(t,e),mn=class extends Ie{shouldComponentUpdate({look:t}){return t!==this.props.look}render(){return this.props.describe()}},Se=(e,t)=>pn(mn,{look:e,describe:t});function ce(e,t){for(let[n,s]of Object.entries(t))e.getAttribute(n)!==String(s)&&e.setAttribute(n,String(s))}function J(e,t){let[n,s]=e.childNodes;!(n instanceof Text)||s?e.textContent=t:n.data!==t&&(n.data=t)}function Ze(e,{width:t,height:n},s){ce(e,{width:t,height:n,viewBox:`0 0 ${t} ${n}`,"aria-label":s})}function ue(e,t,n){let s=Z("svg",{role:"img"}),o=m("div",{class:"fv-canvas"},s),[r,i]=[m("span",{class:"fv-key"}),m("span")],a=_e(m("p",{class:"fv-caption"},r," ",i));return{title:e,help:t,element:m("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:p}=n(l,c);Ze(s,c,p),V(s,f),J(r,u),J(i,h)}}}function N(e,t,n,s={}){return b("text",{x:e,y:t,dy:"0.35em",...s},n)}var bs=m("canvas").getContext("2d"),xt=new Map,Pi=12,Oi=5e3;function B(e,t,{font:n}){let s=`${n} ${e}`,o=xt.get(s);return o===void 0&&(xt.size>Oi&&xt.clear(),bs.font=`700 100px ${n}`,o=bs.measureText(e).width/100,xt.set(s,o)),o*t}function Q(e,t,n,s){let o=B(e,n,s);if(o<=t+.5)return e;let r=Array.from(e),i=Math.max(1,Math.floor(r.length*t/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&B(a(),n,s)>t;)i--;return a()}function _t(e,t,n,s,o=3){let r=[];for(let i of e.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&B(a,n,s)<=t||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Q(i,t,n,s))}function kt({x:e,y:t,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,t+5+(.6+1.05*l)*r,a,i))]}function Fe(e,t,n){let s=r=>Math.max(...r.map(i=>B(i,t,n)))+1.7*t,o=s(e.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*t),s(e.map(({brief:r})=>r)))}function We(e,{y:t,width:n,size:s},o,r={}){let i=n-1.6*s,a=B(e.name,s,o)<=i+.5?e.name:e.brief,l=s*i/B(a,s,o),c=Math.min(s,Math.max(l,.66*s,Pi));return b("g",r,b("title",{},`${e.name}: ${e.range}`),b("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),N(1.15*s,t,Q(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function St(e,{x:t,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=h=>({x:t+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=i?{fill:e.colour}:{class:"fv-low"};return[b("rect",{...c(o>22?3.5:2),rx:3,...f}),r&&N(t+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),a&&b("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}var gn=({colour:e,ink:t})=>({class:"fv-tag",style:`background:${e};color:${t}`,"aria-hidden":"true"}),$t=e=>m("span",gn(e),e.tag);function Tt(e,...t){return[$t(e),m("span",{class:"fv-who"},e.name),t]}var ys=(e,t)=>e.x<t.x+t.width+2&&t.x<e.x+e.width+2&&e.y<t.y+t.height+2&&t.y<e.y+e.height+2,et=({x:e,y:t,width:n,height:s},o)=>({x:Math.max(e,Math.min(e+n,o.x)),y:Math.max(t,Math.min(t+s,o.y))});function ze(e,t){let{x:n,y:s}=et(e,t);return Math.hypot(n-t.x,s-t.y)}function Ai(e,t,n){let s=et(t,e);for(let o=1;o<8;o++){let r=o/8,i={x:e.x+r*(s.x-e.x),y:e.y+r*(s.y-e.y)};if(n.some(a=>ze(a,i)===0))return!0}return!1}function Ci(e,t,n,s,o){let{width:r,height:i}=e,[a,l]=[null,Number.POSITIVE_INFINITY],c=e.y-i/2,f=c-Math.floor((c-t.y)/4)*4;for(let h=f;h+i<=t.y+t.height;h+=4)for(let u=t.x;u+r<=t.x+t.width;u+=4){let p={x:u,y:h,width:r,height:i},d=ze(p,e),g=d+.3*Math.abs(h-c)+.02*Math.abs(u+r/2-e.x);g>=l||n.some(v=>ys(p,v))||s.some(v=>ys(p,v))||(o.some(v=>v!==e&&ze(p,v)<d+4)&&(g+=30),Ai(e,p,s)&&(g+=40),g<l&&([a,l]=[p,g]))}return a}function xs(e,t,n){let s=new Map;for(let o of[...e].sort((r,i)=>i.height-r.height)){let r=Ci(o,t,n,[...s.values()],e);if(!r)return null;s.set(o,r)}return e.map(o=>s.get(o))}var vn={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},Mt=8,zi=15,ks=1.15,wn=.86,Li=1.25,Ri=200,_s=m("canvas").getContext("2d");function tt(e,t,{font:n}){return _s.font=`700 ${t}px ${n}`,Math.ceil(_s.measureText(e).width)+2}var Ss=e=>Object.keys(vn).filter(t=>e.some(({names:n})=>n.some(s=>s.sight===t))),$s=(e,{x:t,y:n})=>b("path",{d:vn[e].outline,transform:`translate(${t} ${n})`,class:"fv-sight"});function Ni({names:e},t){let n=.45*t.width,s=wn*t.em;return e.flatMap(o=>{let r=Q(o.title,n,t.em,t),i=tt(r,t.em,t),a=i+tt(` ${o.note}`,s,t);if(!o.note)return[{title:r,note:"",width:i}];if(e.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(c=>Q(c,1.8*n,s,t));return[{title:r,note:"",width:i},...l.map(c=>({title:"",note:c,width:tt(c,s,t)}))]})}function Bi(e,t,n,{em:s}){let o=Math.sign(n.x-et(t,n).x),r=t.x+t.width*(o+1)/2,i=["start","middle","end"][o+1];return e.map(({title:a,note:l},c)=>{let f=b("tspan",{style:`font-size:${wn*s}px`},l),h=t.y+(c+.5)*ks*s;return N(r,h,[a,l&&f],{"text-anchor":i})})}function Ii({points:e,price:t,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,c=wn*l,f=Math.max(...s.ticks.map(({text:k})=>tt(k,c,r)))+6,[h,u]=[f+12,i-1.4*l],[p,d]=[2.6*l,a-3.2*l],g=k=>h+k*(u-h),v=k=>d-k*(d-p),w=e.map(({x:k,y:E})=>({x:g(k),y:v(E[0])})),y=e.map(({y:k},E)=>({x:w[E].x-Mt,y:v(k[1])-Mt,width:2*Mt,height:w[E].y-v(k[1])+2*Mt})),[x,_]=[p-1.05*l,tt(t,l,r)],S=Math.min((w[0].x+u)/2,i-_/2-1),T=e.map(k=>Ni(k,r)),$=w.map((k,E)=>({...k,width:Math.max(...T[E].map(L=>L.width)),height:T[E].length*ks*l}));t&&y.push({x:w[0].x,y:x,width:0,height:w[0].y-x});let P=p-.8*l,C={x:f,y:P,width:i-f,height:d+.6*l-P},M=xs($,C,y);if(!M)return null;let O={class:"fv-scale",style:`font-size:${c}px`};return b("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:k,text:E})=>[b("path",{d:`M${f} ${v(k)}H${u}`,class:"fv-gridline"}),N(f-5,v(k),E,{...O,"text-anchor":"end"})]),n.ticks.map(({at:k,text:E})=>[b("path",{d:`M${g(k)} ${p}V${d}`,class:"fv-gridline"}),N(g(k),d+1.2*l,E,{...O,"text-anchor":"middle"})]),N(i-1,a-.7*l,`${n.title} \u2192`,{...O,"text-anchor":"end"}),t&&b("g",{class:"fv-price"},b("path",{d:`M${w[0].x} ${w[0].y}V${x}H${u}V${p}`}),N(S,x-.75*l,t,{"text-anchor":"middle"})),e.map((k,E)=>{let[L,I]=[w[E],M[E]],q=et(I,L),H=w.some(j=>j!==L&&ze(I,j)<ze(I,L)+6)||ze(I,L)>zi,ee=`M${L.x} ${L.y}V${v(k.y[1])}m-5 0h10`;return b("g",{class:k.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},b("title",{},`${k.names.map(({title:j})=>j).join(", ")}: ${k.reading}`),H&&b("path",{d:`M${L.x} ${L.y}L${q.x} ${q.y}`,class:"fv-to-label"}),k.y[0]<k.y[1]&&b("path",{d:ee,class:"fv-range"}),Ss([k]).map(j=>$s(j,L)),Bi(T[E],I,L,r))}))}function ji({points:e}){let t=(s,o)=>b("span",{},b("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=m("p",{class:"fv-tradeoff-key"});return V(n,Ss(e).reverse().map(s=>t($s(s,{x:0,y:0}),vn[s].meaning)),e.some(({y:s})=>s[0]<s[1])&&t(b("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),b("span",{},b("b",{},"Bold:"),"the best trade-offs")),n}function Ts(e){let t=m("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!t.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(t),[a,l]=[t.clientWidth,Number.parseFloat(o)];if(a<Ri||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let c=null;for(let f=Math.max(8*l,Number.parseFloat(i));!c&&f<300*l;f*=Li)c=Ii(e,{width:a,height:f,em:l,font:r});V(t,c)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(t),document.fonts.ready.then(()=>{n="",s()}),m("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},m("p",{class:"fv-headline"},e.headline),m("div",{class:"fv-tradeoff-picture"},m("p",{class:"fv-tradeoff-axis"},`\u2191 ${e.up.title}`),t,ji(e)),m("div",{class:"fv-reasons"},e.reasons.map(o=>m("p",{},o)),m("p",{class:"fv-reasons-help"},e.help)))}var Hi=Symbol.for("pv"),Fi=0;function z(e,t,n,s,o,r){t||(t={});var i,a,l=t;if("ref"in l&&typeof e!="function")for(a in l={},t)a=="ref"?i=t[a]:l[a]=t[a];var c={type:e,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Hi,__v:--Fi,__i:-1,__u:0};return(o||r)&&(c.__source=o,c.__self=r),F.vnode&&F.vnode(c),c}var Ms=e=>`${100*e}%`,Es=({name:e})=>z("span",{class:"fv-source","data-source":e,children:e});function Wi({kept:e,text:t,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return z("div",{class:"fv-reach",children:[e>0&&z("b",{class:"fv-reach-kept",style:{width:Ms(e)},children:t}),o&&z("span",{class:"fv-reach-open",style:{width:Ms(n-e)},children:r}),(n<1||s)&&z("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function Vi({point:e,measure:t,open:n}){return z("td",{"data-measure":t,children:[z(Wi,{...e}),e.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>z("button",{type:"button","data-kind":o,onClick:()=>n(s),children:[z("b",{children:r})," ",i," ",z(Es,{name:a})]},s)),!e.marks.length&&e.kept>0&&z("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function Ps({title:e,columns:t,rows:n,sources:s,note:o},r){let i=document.createElement("div");return He(z("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[z("table",{"aria-label":e,children:[z("thead",{children:z("tr",{children:[z("th",{scope:"col",children:"Sees ahead"}),t.map(([a,l])=>z("th",{scope:"col",children:[a," ",z("span",{class:"fv-muted",children:l})]},a))]})}),z("tbody",{children:n.map(a=>z("tr",{children:[z("th",{scope:"row",children:a.title}),a.points.map((l,c)=>z(Vi,{point:l,measure:t[c][0],open:r},t[c][0]))]},a.title))})]}),z("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>z("span",{children:[z(Es,{name:a})," ",l]},a)),z("span",{children:o})]})]}),i),i}var[he,Ve,de]=[34,26,200],[Gi,nt,$e]=[he+de,Ve+de,de/2],qi=["1","2","\u221E"],Et=["fv-region-none","fv-region-one","fv-region-never"];function Di({names:e,marked:t}){return z("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[z("rect",{class:Et[1],x:he,y:Ve,width:de,height:de}),z("rect",{class:Et[2],x:he,y:Ve+$e,width:$e,height:$e}),z("rect",{class:Et[0],x:he,y:Ve,width:de,height:de}),z("g",{class:"fv-region-names",children:[z("text",{x:he+$e,y:Ve+.2*de,children:"one good"}),z("text",{x:he+$e/2,y:nt-14,children:"never"}),z("text",{x:he+$e,y:Ve+17,class:"fv-region-edge",children:"on the edge: none"})]}),qi.map((n,s)=>z("g",{"text-anchor":"middle",children:[z("text",{x:he+s*$e,y:nt+18,children:n}),z("text",{x:he-14,y:nt-s*$e+4,children:n})]},n)),z("text",{x:4,y:12,children:`\u2191 ${e[1]}'s ratio, high \xF7 low`}),z("text",{x:Gi,y:nt+37,"text-anchor":"end",children:`${e[0]}'s ratio \u2192`}),t&&z("circle",{cx:he+t.x*de,cy:nt-t.y*de,r:5})]})}function Os(e,t){let n=document.createElement("div");return He(z("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[z(Di,{...e}),z("ul",{children:[e.regions.map(({title:s,meaning:o,games:r},i)=>z("li",{children:[z("span",{class:`fv-swatch ${Et[i]}`}),z("div",{children:[z("b",{children:[s,"."]})," ",o,z("div",{class:"fv-row",children:r.map(([a,l])=>z("button",{type:"button",class:"fv-button",onClick:()=>t(a),children:l},a))})]})]},s)),e.marked&&z("li",{children:["\u25CF ",e.marked.text]})]})]}),n),n}var[Ui,Ki]=[640,370],[As,Yi]=[.7,.95];async function Qi(e,{data:t,layout:n},s){let o=await s,{color:r,fontFamily:i,borderColor:a}=getComputedStyle(e),l={gridcolor:a,zerolinecolor:a,automargin:!0,title:{standoff:8}},c="rgba(0,0,0,0)",h={font:{color:r,family:i,size:13},paper_bgcolor:c,plot_bgcolor:c,xaxis:l,yaxis:l},u={width:e.clientWidth,height:e.clientHeight},p={...n,...u,template:{layout:h}};await o.react(e,t,p,{staticPlot:!0}),e.dataset.drawn=""}function Xi({kind:e,data:t}){return e==="tradeoff"?Ts(t):e==="scoreboard"?rs(t):e==="valueMap"?Os(t,()=>{}):e==="foresight"?Ps(t,()=>{}):m("div",{class:"fv-figure"})}function Cs(e,t,n,s){let o=Xi(t),r=m("div",{},o,m("p",{class:"fv-muted"},t.note)),i=m("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},r);e.replaceChildren(i),dt(i,s);function a(){let{clientWidth:c,clientHeight:f}=i;if(!c||!f)return;let h=()=>[r,...r.querySelectorAll(".fv-scores")].some(p=>p.scrollWidth>p.clientWidth+1||p.scrollHeight>p.clientHeight+1),u=Math.max(As,Math.min(c/Ui,f/Ki));do r.style.cssText=`width:${c/u}px;height:${f/u}px;scale:${u}`,r.style.setProperty("--chart-height",`${f/u}px`),u*=Yi;while(t.kind!=="figure"&&u>As&&h());t.kind==="figure"&&Qi(o,t.data,n())}let l=new ResizeObserver(()=>requestAnimationFrame(a));l.observe(i),s.addEventListener("abort",()=>l.disconnect())}var[Ji,Zi]=["spread-","over-time-"];function zs(e,t={}){let n=e.page==="play"&&e["play.view"];if(n==="endless"&&!e["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(e["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(e.page!=="compare")return[];let s=r=>Object.entries(t).map(([i,a])=>[r+i,a]),o=e["compare.view"]==="many"?s(Ji):[["scoreboard","The table"],...s(Zi)];return[["tradeoff","The picture"],...o]}function Te(e){return Object.keys(e).length?zs(e).length?"chart":e.page==="play"?"game":(e.page??"explore")==="explore"?"run":"page":"text"}function Ls(e,{shows:t,asks:n}){let s=Te(e);if(s==="text"||s==="page")return[];if(t.length)return t;if(s==="chart")return[zs(e)[0][0]];if(s==="game"){let o=(e["play.view"]??"allocate")==="allocate",r=e["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return e.versus?["stream","ratios"]:e.presented?e.presented.split("_").slice(0,2):n==="next"||e.quiz?["stream","state"]:["stage"]}var Rs=`/*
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
      .fv-game-result,
      .fv-price,
      .fv-top-score [role="img"]
    ) {
    visibility: hidden;
  }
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
    border-color: var(--rule);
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
}
`;function Ns(){let e=document.documentElement.classList,[t,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(t),e.contains("fv-stirred")!==a&&e.toggle("fv-stirred",a),l&&(t=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:c}){e.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,c-s)<3||([n,s]=[l,c],o(!0,!0)))}function i({key:a}){a==="Tab"&&e.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}async function Bs({run:e,before:t,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var ta=9999n;function Is(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function st(e,t){if(t==="1")return String(e);let[n,s]=Is(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function js(e,t){let[n,s]=Is(e,t);return s>ta?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Pt(e,t,n){let s=st(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Hs(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>t?js(n,a):st(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Fs(e,t){let n=e.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,p]=t?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>t?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function Ge(e,t,n){if(typeof e=="string")return e;if("options"in e)return Ge(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(r,i)=>Ge(e.slots[i],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var Ws={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},na=10;function sa(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function Vs(e){let t=new Response(sa(e)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(na)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new bn(n,s)}}var bn=class{#e;#t;#n=new Map;constructor(t,n){this.#e=t,this.#t=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#n.get(t)??[];return this.#n.set(t,s),s[n]??=this.#o(t,n),s[n]}#o({kind:t,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Ws[t].BYTES_PER_ELEMENT,i=new Ws[t](this.#e,r,s);if(t==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Gs(e){let{data:t,tables:n}=await Vs(e);return new yn(t,n)}function oa(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var yn=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#o=[];constructor(t,n){this.#e=t,this.#t=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o],brief:t.briefNames[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#s(t,n,s){return this.#t.row(t,n)[s]}#r({items:t,at:n},s){return t[this.#s(n,0,s-1)]}goodName=t=>this.#e.goods[t];announcement=t=>Ge(this.#e.announcements,t,this.#t);reason=t=>this.#r(this.#e.steps.reasons,t);outlook=t=>this.#r(this.#e.steps.outlooks,t);rules=t=>this.#r(this.#e.steps.rules,t);caption=t=>this.#r(this.#e.steps.captions,t);period=t=>t?this.#r(this.#e.steps.periods,t):"";periodEnds=()=>R(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#r(this.#e.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#r(this.#e.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#r(this.#e.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#t.row(this.#e.counters[t],n);guaranteeStatuses=t=>this.#e.guarantees.map(({status:n})=>this.#s(n,0,t));firstBroken=()=>this.marks.find(({sign:t})=>t==="!")?.t??1/0;guaranteesAt=t=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#s(o,0,t),reading:Ge(r,t,this.#t),covers:Ge(i,t,this.#t)}));isHigh=(t,n)=>this.#s(this.#e.high,t,n)===1;value=(t,n)=>this.#s(this.#e.values,t,n);held=(t,n)=>this.#s(this.#e.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?Pt(n,o,s):st(n,o)}bundleSize=(t,n)=>oa(this.#n[t],n);bundle=(t,n)=>this.#n[t].slice(0,this.bundleSize(t,n));worth(t,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#s(this.#e.grown[o],t,r))}goodsByValue(t){if(this.#o[t])return this.#o[t];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(t,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#o[t]=n,n}envies(t){let n=R(this.n).map(o=>BigInt(this.held(o,t))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,t);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,t,1)>i})}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#s(r,t,n)))}terms(t,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[t];return[o,r,i??r].map(a=>this.#s(a,n,s))}ratio=(t,n,s)=>Hs(this.terms(t,n,s),this.measures[t].isRatio);fairness(t,n,s){let[o,r,i]=this.terms(t,n,s).map(BigInt);return this.measures[t].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(t,n){let s=R(this.n).map(o=>this.terms(t,o,n));return Fs(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:r}=this.#e.measures[t],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(t){let{line:n}=this.#e.measures[t];return n&&this.#t.row(n)}split(t,n){let s=this.#e.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>R(this.#s(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#s(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=R(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#s(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(t,a))}#i(t,n){let s=new Map;for(let o of n){let r=this.value(t,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function qs(e){let t=A([Pe("play"),"Watch an algorithm"],()=>e.togglePlay(),{class:"fv-button fv-primary"});return m("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},m("h1",{},"Can you share fairly, without knowing what comes next?"),m("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),m("div",{class:"fv-row"},t,A("Try it yourself",()=>e.options.tryIt?.())))}function Ds({algorithm:e,recipients:t},n){return[...Array.from(e.name,r=>r.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Ot(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var Us=(e,t,n)=>[e,t,n.recipients[e-1],Ds(n,e)].join("-");function Ks(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=Ot(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var Ys=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:r}=Ot(n);return r||t.recipients[s-1]===void 0?n:Us(s,o,t)});function Qs(e,t,n){let s=Ot(e.at(-1)??"");return s.good!==t||s.tag!==Ds(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var Xs=(e,t,n,s)=>[...Ks(e),Us(t,n,s)];function Js(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function Zs(e){let t=Ks(e).map(Ot).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var ra="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",ia="button, a, summary, select, input, [role=button], [role=tab]";function eo(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function to(e,t){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!eo(r)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||r instanceof Element&&(eo(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?ia:ra)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var no="_";function At({player:e},t,n,s){let{scene:o,part:r}=e.options,i=r?"learn.switches":"switches",a=m("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let f=(o.scene[i]??"").split(no).filter(Boolean).map(Number),h=w=>f.includes(w);function u(w,y){let x=f.filter(S=>S!==w&&S!==y),_=h(w)?x:[...x,w];o.set({[i]:_.join(no)||null})}let p=(w,y,x,_)=>{let S={"aria-pressed":String(h(w)),onClick:()=>u(w,_)};return b("button",{type:"button",class:"fv-button",...S,...y},x)},{shapes:d,answer:g}=s({isOn:h,button:p});V(a,d,b("button",{type:"button",class:"fv-button fv-primary",disabled:g===null,onClick:()=>g!==null&&e.options.answer?.(g)},"Check"))}let c=new AbortController;return o.subscribe(l,c.signal),{title:t,help:n,element:a,draw:l,dispose:()=>c.abort()}}var aa="Each row is an agent and each column a good. Click a cell to make it high or low.",so=e=>At(e,"Your stream",aa,({isOn:t,button:n})=>{let{agents:s,total:o}=e.trace,r=R(o),i=(h,u)=>s[h][t(h*o+u)?"high":"low"],a=["Good",...R(o,1)].map((h,u)=>b("span",{class:u?"fv-muted fv-over-cells":"fv-muted"},h)),l=s.map(({name:h,brief:u,high:p,low:d,colour:g,ink:v},w)=>[b("span",{},b("b",{},u),b("small",{},`${p} or ${d}`)),r.map(y=>{let x=w*o+y,_={"aria-label":`Good ${y+1} is high for ${h}`,style:t(x)?`background:${g};border-color:${g};color:${v}`:""};return n(x,_,i(w,y))})]),c={class:"fv-switches fv-of-cells",style:`--across:${o}`},f=s.map(({name:h},u)=>`${h} ${r.map(p=>i(u,p)).join(", ")}`);return{shapes:[b("div",c,a,l),b("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:f.join("; ")}});var la="Click everyone whom each agent envies, say whether EF1 holds, and then check.",oo=e=>At(e,"Your answer",la,({isOn:t,button:n})=>{let{n:s,agents:o}=e.trace,[r,i]=[s*s,s*s+1],a=d=>R(s).filter(g=>g!==d),l=(d,g)=>`${o[d].name} envies ${o[g].name}`,c=R(s).map(d=>[b("span",{},`${o[d].brief} envies`),a(d).map(g=>n(d*s+g,{"aria-label":l(d,g)},o[g].brief))]),f=[b("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],u=`${R(s).flatMap(d=>a(d).flatMap(g=>t(d*s+g)?[l(d,g)]:[])).join(", ")||"Nobody is envious"}; EF1 ${t(r)?"holds":"fails"}`,p={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:b("div",p,c,f),answer:t(r)===t(i)?null:u}});var Ct=e=>e>1?1+.4*(1-1/e):e;function zt(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[r]||Number.isNaN(e[r]))&&(r=a),(e[a]>e[i]||Number.isNaN(e[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>t(e[o]))}}function ro(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function io(e,t,n){let[s,o]=[e.map(({least:r})=>r),e.map(({most:r})=>r)];return{least:ro(s,t),most:ro(o,n)}}var ao=e=>io(e,Math.min,Math.max);function lo(e,t){let n=t?Math.min:Math.max;return io(e,n,n)}function xn({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,r]=[[],[]];for(let a=0;a<e.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),r.push([a,n(Math.max(...l(t)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var _n=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),kn=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));var Sn=5,ca="worst off at each step",fa=36,pa=["circle","square","diamond","triangle-up","cross"],[ua,qe]=["rgba(128,134,146,0.2)","#858b97"],ha=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ot=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function da(e){let t=1.05/e,n=ha.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Ct(s)),ticktext:n.map(([,s])=>s)}}function ma(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function ga(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...zt(e,Ct),name:ot(t),mode:s?"markers":"lines",line:{color:qe,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:qe,width:3}}}}function $n(e,{trace:t,before:n,agents:s,ink:o=qe},{width:r,height:i,em:a,font:l}){let c=e.isRatio?Ct:Number,f=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},u=$=>$.agents.map((P,C)=>e.range($,C)),p=s.length<t.n&&ao(u(t)),d=s.map($=>({...t.agents[$],rangeIn:P=>e.range(P,$)}));p&&e.worstOff&&d.unshift({name:ca,colour:qe,stroke:o,rangeIn:$=>lo(u($),!!e.isRatio)});let g=d.flatMap(({name:$,colour:P,stroke:C,rangeIn:M},O)=>{let k=M(t),[E,L]=[_n(k),n&&_n(M(n))],I=!kn(k.least,k.most),q={...h,name:`${ot($)} (proven range)`,fillcolor:`${P}59`},D={name:`${ot($)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[L&&!kn(L,E)&&{...zt(L,c),...D,line:{color:P,width:f,dash:"dot"}},I&&{...xn(k,c),...q,line:{color:`${P}99`,width:1}},{...zt(E,c),name:ot($),...C&&{uid:"-worst"},mode:t.m<=fa?"lines+markers":"lines",line:{color:C??P,width:f},marker:{symbol:pa[O],size:2.5*f}}]}),v=e.line?.(t),w=[p&&{...xn(p,c),...h,name:"all agents",fillcolor:`${qe}60`},...g,v&&ga(v,e.promised??"")].filter(Boolean),y=i>12*a,x={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},_=$=>y?{text:ot($),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},T={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${qe}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:_(e.axis),...e.isRatio?da((i-x.t-x.b)/a):ma(w),gridcolor:ua,ticklabeloverflow:"allow",zeroline:!1}};return{data:w,layout:T,place:c}}var fo=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],po=(e,t,n)=>b("span",{...n,style:`color:${t};${n.style??""}`,"aria-hidden":"true"},fo[e]);function va({layout:e,place:t},n,s){let[o,r]=e.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(t(i)-o)/(r-o)}%`;return po(l,a,{class:"fv-dot",style:c})})}function wa({trace:e},t,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&r?"everyone":e.agents[s].brief+i;return[": ",b("b",{},t.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function ba(e,{chart:t,agents:n},{data:s},o,r){let{agents:i}=e.trace,a=r!==void 0,l=n.map((f,h)=>{let[{name:u,brief:p,colour:d},{text:g,size:v}]=[i[f],t.reading(f,o)];return b("span",{class:"fv-chip",title:u},po(h+Number(a),d,{class:"fv-sign"}),b("span",{class:"fv-who"},p),b("b",{},v===null?"\u2013":g))}),c=[n.length<i.length&&`\u2592 all ${i.length} agents`,t.promised&&`\u254C ${t.promised}`,s.some(({meta:f})=>f==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${fo[0]} worst off`,r&&wa(e,t,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},c.map(f=>f&&b("span",{},f)))]}function uo(e,t,n,s,o){let{player:r}=e,i=m("div",{class:"fv-plot","aria-hidden":"true"}),a=m("div",{class:"fv-veil"}),l=m("div",{class:"fv-dots","aria-hidden":"true"}),c=m("div",{class:"fv-area"},a),f=m("div",{class:"fv-canvas fv-chart"},i,c,l),h=m("div",{class:"fv-legend"}),u=Object.entries(o()),p=m("select",{class:"fv-select","aria-label":t==="measure"?"Measure":"Counter",onchange:()=>r.set({[t]:p.value})},u.map(([y,{title:x,label:_}])=>m("option",{value:y},x??_))),d=r.plotly,g;c.addEventListener("click",y=>{let{left:x,width:_}=c.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-x)/_*S))});function v(){let[{trace:y,isRival:x},_]=[e,o()[r[t]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:T}=r.showing,$=!x&&!r.showing.rival&&T?.n===y.n;return{chart:_,trace:y,before:$?T:null,agents:y.n>Sn?S:R(y.n)}}function w(y,x){let[_,S]=[$n(y.chart,y,x),r[t]],{l:T,r:$,t:P,b:C}=_.layout.margin;for(let k of[c,l])k.style.inset=`${P}px ${$}px ${C}px ${T}px`;let[M,O]=_.layout.yaxis.range;return c.style.setProperty("--fair",`${y.chart.isRatio?100*(O-1)/(O-M):0}%`),p.value=S,f.ariaBusy="true",d=d.then(async k=>{if(!r.isAlive||g?.figure!==_)return k;let E=structuredClone({..._.layout,shapes:[]});return await k.react(i,_.data,E,{staticPlot:!0}),f.dataset.drawn=S,f.ariaBusy=null,k}),d.catch(()=>K(i,"The chart did not load. Reload the page to try again.")),_}return{title:n,help:[s,...u.map(([,{label:y,help:x}])=>`${y}: ${x}`)].join(`
`),canvas:f,controls:p,element:m("div",{class:"fv-view fv-series"},m("div",{},f,h)),followsRuns:!0,dispose:()=>d.then(y=>y.purge(i)).catch(()=>{}),draw({t:y,hidesFuture:x},_){let S=v(),T=JSON.stringify([r[t],S.agents,_]);(g?.runs!==r.showing||g.look!==T)&&(g={figure:w(S,_),runs:r.showing,look:T});let $=y/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*$}%)`,a.className=`fv-veil ${x?"fv-opaque":S.before?"fv-thin":""}`;let P=S.agents.length<S.trace.n?S.chart.worstOff?.(y):void 0;V(h,ba(e,S,g.figure,y,P));let C=k=>S.chart.reading(k,y).size,M=S.agents.map(k=>({size:C(k),colour:S.trace.agents[k].colour}));P!==void 0&&M.unshift({size:P&&C(P.agents[0]),colour:"inherit"});let O=M.every(({size:k})=>k===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");V(l,va(g.figure,M,$),O)},async image(y,x){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[T,$]=[v(),{width:960,height:540}],{data:P,layout:C}=$n(T.chart,{...T,ink:_},{...$,em:20,font:"sans-serif"}),M={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},O={...C,font:{...C.font,color:_},showlegend:!0,shapes:[...C.shapes,M],paper_bgcolor:S},k=y==="png"?2:1;return(await r.plotly).toImage({data:P,layout:O},{format:y,...$,scale:k})}}}function ho(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Sn} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return uo(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>e.trace.worstOff(s,r),reading:(r,i)=>e.trace.ratio(s,r,i)};return n})}function mo(e){return uo(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=e.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var ya={duration:260,easing:"ease-out"},xa=9;function _a({block:e,look:t,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=e.name?`${e.name}: ${e.text}`:e.text,f=[c,e.text].find(p=>B(p,l,r)<n-4),h=e.good===void 0?"":`Good ${e.good+1}, `,u=e.isHigh&&(t==="solid"||t==="latest");return[b("title",{},h+(e.name||e.good===void 0?c:`worth ${c}`)),b("rect",{...a,class:`fv-block fv-block-${t}`,style:e.isHigh&&`--block:${o.colour}`}),l>=xa&&f!==void 0&&N(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${u?`;fill:${o.ink}`:""}`})]}function Lt(){let e=Z("g",{}),t=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=t;if(!a)for(let{motion:c}of l.values())c?.cancel();t=new Map;for(let c of s){let{block:f,x:h,y:u,width:p,height:d}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,p,d,o.colour,r.em].join(),w=g?.group??e.appendChild(Z("g",{"data-block":f.id}));g?.look!==v&&V(w,_a(c,o,r));let y={group:w,frame:c,look:v,motion:g?.motion};t.set(f.id,y);let x=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&x&&x.x===h&&x.y===u&&x.height===d||(w.setAttribute("transform",`translate(${h} ${u})`),y.motion?.cancel(),!a||!x))continue;let _=`scale(${x.width/p}, ${d?x.height/d:1})`,S=[`translate(${x.x}px, ${x.y}px) ${_}`,`translate(${h}px, ${u}px)`];y.motion=w.animate({transform:S},ya)}for(let{group:c}of l.values())c.remove()}return{element:e,draw:n}}function me(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}var go=24,ka=7,Rt={ef1:1,ef2:2};function Le({trace:e,eyes:t},n){let s=e.value(t,n),o=e.text(t,s,ka),r=e.goodName(n)===`g${n+1}`?"":e.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:e.isHigh(t,n)}}var Tn=(e,t,n,s)=>n?[{id:`${e} ${t}`,size:s,isHigh:t,text:`${n} ${t?"high":"low"}`}]:[];function Sa(e,t,n){let s=e.bundle(n,e.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(e.value(t,c))>=BigInt(e.value(t,f));for(let[c,f]of s.entries()){let h=e.isHigh(t,f);o[c+1]=o[c]+Number(h),r[c+1]=r[c]+(h?Number(e.value(t,f)):0);let u=l(f,i[c]);i[c+1]=u?f:i[c],a[c+1]=u?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var $a=me(e=>new Map);function Ta({trace:e,eyes:t},n){let[s,o]=[$a(e),`${t} ${n}`],r=s.get(o)??Sa(e,t,n);return s.set(o,r),r}function Ma(e,t,n,s){let{trace:o,eyes:r,t:i}=e,[a,l]=[o.bundleSize(t,i),o.worth(r,t,i)],c=l>BigInt(o.held(r,i))?Rt[n]??0:0,{highs:f,highSize:h,best:u,second:p}=Ta(e,t),d=[u[a],p[a]].slice(0,Math.min(c,a)).map(_=>Le(e,_)),g=o.worth(r,t,i,c);if(!s){let _=o.bundle(t,i).filter(S=>!d.some(T=>T.good===S));return{owner:t,worth:l,count:a,blocks:_.map(S=>Le(e,S)),lifted:d,rest:g}}let v=d.filter(({isHigh:_})=>_),w=f[a]-v.length,y=v.reduce((_,{size:S})=>_-S,h[a]),x=[...Tn(`pile ${t}`,!1,a-d.length-w,Number(g)-y),...Tn(`pile ${t}`,!0,w,y)];return{owner:t,worth:l,count:a,blocks:x,lifted:d,rest:g}}var Mn=(e,t)=>+(t>e)-+(e>t);function En({trace:e,eyes:t,t:n},s,o){if(e.n<=o)return R(e.n);let r=R(e.n).filter(i=>i!==t).map(i=>({owner:i,worth:e.worth(t,i,n),rest:e.worth(t,i,n,Rt[s]??0)})).sort((i,a)=>Mn(i.rest,a.rest)||Mn(i.worth,a.worth));return[t,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function Nt(e,t,n){let s=En(e,t,n),o=s.some(r=>e.trace.bundleSize(r,e.t)>go);return s.map(r=>Ma(e,r,t,o))}function vo(e,t){let{trace:n,eyes:s,t:o}=e,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((h,[u,p])=>h+BigInt(u)*BigInt(p),0n),count:f.reduce((h,[,u])=>h+u,0)})).sort((f,h)=>Mn(f.worth,h.worth)).slice(-t),i=r.some(({count:f})=>f>go),a=n.goodsByValue(s),l=new Map,c=(f,h)=>{let u=l.get(f)??0;return l.set(f,u+h),a.get(f)?.slice(u,u+h)??[]};return r.map(({kinds:f,worth:h,count:u},p)=>{let d=f.flatMap(([w,y])=>c(String(w),y)),g=w=>{let y=d.filter(_=>n.isHigh(s,_)===w),x=y.reduce((_,S)=>_+Number(n.value(s,S)),0);return Tn(`split ${p}`,w,y.length,x)},v=i?[...g(!1),...g(!0)]:d.map(w=>Le(e,w));return{owner:null,worth:h,count:u,blocks:v,lifted:[],rest:h}})}var[Ea,Pa,Oa,Aa,wo]=[3.3,11,2.9,1.4,.45],[Ca,za]=[30,.85],La=e=>e.slice(e.lastIndexOf(" ")+1),Ra=.97;function Bt(e,{width:t,height:n,em:s},o,r=2){let i=o?(t>Ca*s?8.6:6.4)*s:0,a=X(Math.floor((t-i)/(Ea*s)),r,1/0),l=Math.min(e,a),c=Math.min(Pa*s,(t-i)/l),f=c>=5.6*s,h=n-(f?2.2:Oa)*s;return{count:l,column:c,isRoomy:f,margin:i,left:(t-i-l*c)/2,base:h,tallest:Math.max(1,h-(Aa+wo)*s),blockWidth:Math.min(.74*c,6.5*s)}}function It(e,t,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+t*s+(s-r)/2,h=o,u=(d,g)=>(h-=d.size*i,{block:d,look:g,x:f,y:h,width:r,height:d.size*i}),p=e.blocks.map(d=>u(d,d.good===l?"latest":"solid"));return e.lifted.length&&(h-=wo*a),p.push(...e.lifted.toReversed().map(d=>u(d,"lifted"))),c&&p.push(u(c,"ghost")),{blocks:p,middle:f+r/2,top:h,ghost:c}}function bo(e,t,n,s,o){let{left:r,base:i,margin:a}=t,[l,c]=[r+t.count*t.column,za*o.em],f=a-.7*o.em,h=e.every(({name:v,text:w})=>B(`${v} ${w}`,c,o)<f),u=(h?1.35:2.6)*c,p=e.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,w)=>w.y-v.y),d=o.height-u/2;for(let v of p)v.at=Math.min(v.y,d),d=v.at-u;let g=Math.max(0,-d-u/2);return p.map(({level:{kind:v,least:w,most:y,name:x,text:_},y:S,at:T})=>{let[$,P]=[l+.6*o.em,T+g],[C,M]=[i-y*n,v==="even"?i:i-w*n],O={style:`font-size:${c}px`},k=b("tspan",{class:"fv-strong"},Q(_,f,c,o));return b("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},M>C&&b("rect",{x:r,y:C,width:l-r,height:M-C}),b("path",{d:`M${w===y?r:l} ${S}H${l}L${$-2} ${P}`}),h?N($,P,[`${x} `,k],O):[N($,P-.62*c,B(x,c,o)*Ra<f?x:La(x),O),N($,P+.62*c,k,O)])})}var yo=9;function Pn({trace:e,eyes:t,t:n}){let[,s]=e.terms("prop",t,n),o=String(BigInt(e.agents[t].scale)*BigInt(e.n));return{size:Number(s)/e.n,text:Pt(s,o,yo)}}function rt({trace:e,eyes:t,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(e.terms(r,t,n)[0]));return(s-o)/BigInt(e.n)}function xo(e,t,n){let{trace:s,eyes:o,t:r}=e;if(!r||!t)return[];let i=u=>s.text(o,u,yo),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(t==="mms"){let[u,p]=s.share(o,r),d=u===p?i(u):`${i(u)} to ${i(p)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(u),most:Number(p),name:g,text:d};return p?[v,c]:[c]}if(t!=="prop"&&t!=="prop1")return[c];let{size:f,text:h}=Pn(e);return[{kind:"even",least:f,most:f,name:"equal part",text:h},c]}var Na=12,Ba=["ef","envy","ef1","ef2"],it=({trace:e,eyes:t})=>n=>e.text(t,n,Na);function _o(e,t,n){let s=t?e.worstOff(t,n)?.agents??[]:[];return s.length>0&&e.fairness(t,s[0],n)!=="fair"&&!s.includes(e.focus)?s[0]:e.focus}function Ia(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[it(e),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=t?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,u=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${h}. ${u}.`}function ja(e,t,n){let{trace:s,eyes:o,t:r}=e,[i,a,l]=[it(e),s.agents[o].brief,BigInt(s.held(o,r))],c=Rt[t]??0,f=x=>En(e,x,2).find(_=>_!==o)??o,h=s.worth(o,f(t),r,c)>l,u=f(h?t:"ef"),[p,d]=[s.agents[u].brief,s.worth(o,u,r)];if(d<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${p}'s pile at ${i(d)}`;if(!c)return`${g}, so envies ${p} by ${i(d-l)}.`;let v=i(s.worth(o,u,r,c)),w=`Lift off its ${c===1?"best good":"two best goods"}`,y=n?"":` (${h?"beyond":"within"} EF${c})`;return h?`${g}. ${w}, and it is still worth ${v}: the envy remains${y}.`:`${g}. ${w}, and it is worth ${v}: the envy is gone${y}.`}function Ha(e,t){let{trace:n,eyes:s,t:o}=e,[r,i,a]=[it(e),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=Pn(e);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=t==="prop1"?`, or ${r(a+rt(e))} with the best good it lacks`:"",h=n.ratio(t,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${h}.`}function Fa(e,t,n){let{trace:s,eyes:o,t:r}=e;if(t==="mms")return Ia(e,n);if(Ba.includes(t))return ja(e,t,n);if(t==="prop"||t==="prop1")return Ha(e,t);let i=`${s.agents[o].brief} holds ${it(e)(s.held(o,r))}.`;return t?`${i} ${s.measures[t].label}: ${s.ratio(t,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function Wa({trace:e,eyes:t,t:n},s){let o=s?e.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(t)?t:o.agents[0],i=e.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=e.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function ko(e,t,n){return e.t?{verdict:Wa(e,t),why:Fa(e,t,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function jt(e,t){let{agents:n}=e.trace,s=t.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${it(e)(i)}.`);return`As ${n[e.eyes].name} sees it: ${s.join(" ")}`}var $o="_",Va=20,Ga="A block's height is its worth to the agent who looks. Each block is a button.";function qa(e,t,n){let s=e?.split($o).map(Number);return R(t).map(o=>(s?s[o]||0:o)%n)}function Da(e,t){return R(e.trace.n).map(n=>{let s=R(t.length).filter(i=>t[i]===n),o=s.reduce((i,a)=>i+BigInt(e.trace.value(e.eyes,a)),0n),r=s.map(i=>Le(e,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var So=e=>e.reduce((t,n)=>n.worth<t.worth?n:t).worth;function To(e){let{player:t}=e,{scene:n,part:s}=t.options,o=t.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[Lt(),Z("g",{}),m("div",{class:"fv-handles"})],c=Z("svg",{role:"img"},i.element,a),f=m("div",{class:"fv-canvas"},c,l),[h,u]=[m("span"),m("span",{role:"status"})],p="",d=A("This is my best split",()=>t.options.answer?.(p),{class:"fv-button fv-primary"}),g;function v(_,S,T){let{block:$,x:P,y:C,width:M,height:O}=_,k=$.good,E=S.trace.goodName(k),L=()=>{let q=T.with(k,(T[k]+1)%S.trace.n);n.set({[r]:q.join($o)})},I=`${$.name||`good ${k+1}`}, worth ${$.text}`;return b("button",{key:k,type:"button","aria-label":o?`Move ${I}, from pile ${T[k]+1}`:`Lift ${I}`,"data-good":k+1,style:`left:${P}px;top:${C}px;width:${M}px;height:${Math.max(6,O)}px`,onClick:o?L:()=>t.options.answer?.(E)})}function w(_,S){let[{trace:T},$]=[e,t.options.focus??0],P=o?Math.min(_.t,Va):_.t,[C,M]=[{trace:T,eyes:$,t:P},T.agents[$]],O=qa(n.scene[r],P,T.n),k=o?Da(C,O):Nt(C,"",T.n),E=Bt(T.n,S,!1,T.n),L=k.map(({worth:W})=>Number(W)),I=o?1.4*L.reduce((W,ne)=>W+ne)/T.n:0,q=E.tallest/(Math.max(I,...L)||1),D=k.map((W,ne)=>It(W,ne,E,{unit:q,em:S.em,latest:-1})),H=D.flatMap(W=>W.blocks);Ze(c,S,jt(C,k)),i.draw(H,M,S,g?.box===S?H[0]:null);let ee=`M${E.left} ${E.base+.5}h${E.count*E.column}`,j=k.map(({owner:W,worth:ne},ve)=>{let{middle:we,top:Ne}=D[ve],Ye=W===null?`Pile ${ve+1}`:T.agents[W].brief;return[N(we,Ne-.7*S.em,T.text($,ne,9),{class:"fv-value fv-strong"}),N(we,E.base+S.em,Q(Ye,E.column,S.em,S),{class:"fv-value"})]});V(a,b("path",{d:ee,class:"fv-ground"}),j);let Y=H.filter(({block:{good:W}})=>W!==void 0).filter(({block:W})=>o||T.recipients[W.good]!==$).sort((W,ne)=>Number(W.block.good)-Number(ne.block.good));V(l,Y.map(W=>v(W,C,O))),p=T.text($,So(k));let[te,ae]=T.share($,P),fe=t.options.respond==="split",pe=So(k)===ae?" You have reached the maximin share.":` The share is ${te===ae?"":"at least "}${T.text($,te)}.`,le=`Click a block to move it on. Your smallest pile is worth ${p}.`,se=!fe&&!t.hides("share");J(h,`As ${M.brief} sees it`),J(u,o?le+(se?pe:""):"Click a block to lift it off."),d.hidden=!fe,g={moment:_,box:S,split:n.scene[r]}}let y=new AbortController;n.subscribe(()=>{g&&g.split!==n.scene[r]&&w(g.moment,g.box)},y.signal);let x=m("p",{class:"fv-row fv-hands-on-story"},u,d);return{title:"The piles",heading:h,help:Ga,element:m("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},f,x),canvas:f,picture:c,draw:w,dispose:()=>y.abort()}}var Ua=3,Ka=5,On=3;function Mo(e,t,n){if(n==="values")return e.agents.map((i,a)=>b("span",{class:e.isHigh(a,t)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${e.text(a,e.value(a,t),7)} to ${i.brief}`,a<e.n-1&&","));let s=e.agents.filter((i,a)=>e.isHigh(a,t));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>Ka?`${s.length} agents`:s.map(i=>b("span",gn(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function Eo(e,{current:t,seenUntil:n},{width:s,em:o}){if(t<0)return[];let r=e.n<=Ua&&s>(9+5.5*e.n)*o,i=Math.max(0,n-t-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${t+1}`),Mo(e,t,r?"values":"words")),...R(Math.min(i,On),t+1).map(a=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===t+1?"next:":"then",Mo(e,a,a===t+1?"words":"tags"))),i>On&&b("span",{class:"fv-muted"},`+${i-On}`)]}var Po=(e,{name:t},n,s)=>A("",()=>e.give?.(n),{class:s,"aria-label":`Give to ${t}`});function Ya(e,t,n){let s=m("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=A([$t(t),m("span",{class:"fv-who"},t.brief)],()=>e.set({focus:e.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${t.name} does`,title:`See it as ${t.name} does`}),r=Po(e,t,n,"fv-give"),i=m("span",{class:"fv-give-words"});return{element:m("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function Oo(e,t){let n=m("div",{class:"fv-stage-columns"}),s=m("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??Ya(e,t[c],c);return o.set(c,f),f}function a(c,f){let h=document.activeElement;for(let{element:p,pile:d,face:g,give:v,words:w}of c.map(i))f&&v.replaceChildren(w,d),p.replaceChildren(f?v:d,g);n.replaceChildren(...c.map(p=>i(p).element));let u=t.flatMap((p,d)=>{if(!f||c.includes(d))return[];let g=Po(e,p,d,"fv-give-other");return g.title=p.name,g.append($t(p)),[g]});K(s,u.length>0&&[c.length?"Or give to":"Give to",u]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:c,eyes:f},h,u,p,d,g){let v=h.filter(y=>y.owner!==null),w=v.map(({owner:y})=>y);r!==`${w} ${d}`&&a(w,d),r=`${w} ${d}`,ce(n,{style:`left:${u.left}px;--column:${u.column}px;--base:${u.base}px;--pile:${u.blockWidth}px`,class:u.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:y,worth:x}of v){let{pile:_,face:S,words:T}=i(y),$=`Give to ${t[y].brief}`;d&&J(T,B($,g.em,g)<u.column-g.em?$:"Give"),ce(_,{"data-worth":c.text(f,x),style:`height:${Number(x)*p}px`}),ce(S,{"aria-pressed":String(y===f)})}}return{element:n,others:s,draw:l}}var Qa=12,Ao=4,Xa=2.2,Co=({trace:e,eyes:t},n)=>Math.max(...R(e.n).map(s=>Number(e.worth(t,s,n))));function zo(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[Number(n.agents[s].wholeHigh)||1,Co(e,o)];if(!t){let l=Xa*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=Co(e,n.m)||r;for(;a>Qa*r&&a/Ao>=i;)a/=Ao;return a}var Ja=350,Za=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function el({owner:e},t,n,s){let{trace:o,eyes:r,t:i}=t,a=`ghost ${e}`;if(s&&e!==null)return{...Le(t,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||e!==r||!rt(t))return;let l=rt(t),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function tl(e,t,n,s,o){let{trace:r,eyes:i}=e;return t.map(({owner:a,worth:l,count:c},f)=>{let{middle:h,top:u,ghost:p}=n[f],d=f===t.length-1,g=a===null?d?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),w=r.text(i,l,v),y=p&&`${w} \u2192 ${r.text(i,l+p.worth,v)}`,x=y&&y.length<=v+1?y:w;return b("g",{},c>0&&N(h,u-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),N(h,s.base+o.em,Q(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function nl({player:e,trace:t}){let n=m("option",{value:""},"Worst off"),s=m("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>e.set({focus:s.value?Number(s.value):null})},t.agents.map(({name:r},i)=>m("option",{value:i},r)));function o(r){(e.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=e.hasChosenFocus?String(r):""}return{menu:s,showEyes:o}}function An(e,t={}){let{player:n}=e,[s,o]=[Lt(),Oo(n,e.trace.agents)],[r,i]=[Z("g",{}),Z("g",{})],a=Z("svg",{role:"img"},r,s.element,i),l=m("div",{class:"fv-canvas"},a,o.element),c=m("div",{class:"fv-arrivals"}),[f,h,u]=[m("b"),m("span"),m("span")],p=_e(m("p",{class:"fv-stage-story"},f," ",h)),{menu:d,showEyes:g}=nl(e),v=()=>(n.view.stage||(t.isSplit?"split":""))==="split",w=A("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),y=m("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,p),x;function _(T,$){let[{trace:P},{t:C}]=[e,T],M=t.measure??n.measure,{isAtDoor:O}=n,k=O?0:_o(P,M,C),E=n.hasChosenFocus?n.focus:k,[L,I]=[{trace:P,eyes:E,t:C},P.agents[E]],q=M==="mms"&&C>0,D=T.isPending&&!!n.give,H=q&&v(),ee=xo(L,M,n.hides("terms")),j=Bt(P.n,$,!!M&&!O),Y=H?vo(L,j.count):Nt(L,M,j.count),te=Y.map(be=>el(be,L,M,D||O)),ae=Y.map(({worth:be},ut)=>Number(be)+(te[ut]?.size??0)),fe=zo(L,!(n.options.pending||D||O)),pe=D?2.4*$.em:0,le=Math.max(Math.min($.em,j.tallest),j.tallest-pe)/Math.max(fe,...ae,...ee.map(({most:be})=>be)),se=T.isPending?-1:C-1,W=Y.map((be,ut)=>It(be,ut,j,{unit:le,em:$.em,latest:se,ghost:te[ut]}));Ze(a,$,jt(L,Y));let ne=`M${j.left} ${j.base+.5}h${j.count*j.column}`;V(r,b("path",{d:ne,class:"fv-ground"}),bo(ee,j,le,I.colour,$));let ve=performance.now(),we=x&&x.t!==C&&ve-x.at<Ja,Ne=x?.box===$&&Math.abs(x.t-C)<=1&&!we,Ye={x:0,y:-$.em,width:j.blockWidth,height:$.em};s.draw(W.flatMap(be=>be.blocks),I,$,Ne?Ye:null),V(i,tl(L,Y,W,j,$)),o.draw(L,Y,j,le,D,$),V(c,Eo(P,O?{current:0,seenUntil:1}:T,$),b("span",{class:"fv-muted fv-heights"},`All heights are ${I.brief}'s values`)),x={t:C,box:$,at:x?.t===C?x.at:ve};let Qe=ko(L,M,n.hides("terms")),ns=H?"smallest ":"",hi=Y.length<P.n?` Shown: ${ns&&"the "}${Y.length} ${ns}of ${P.n} piles.`:"",di=H&&P.share(E,C)[0]===P.share(E,C)[1],mi=`${I.brief}'s best split${di?"":" found"}`;J(u,H?mi:`As ${I.brief} sees it`),J(f,Qe.verdict.text),J(h,Qe.why+hi),J(w,H?"Show the piles":"Show the split"),f.className=Qe.verdict.isUnfair?"fv-wrong":"",y.dataset.eyes=String(E+1),w.toggleAttribute("hidden",!q),d.toggleAttribute("hidden",!H&&Y.length===P.n),g(E)}let S=m("div",{class:"fv-row fv-stage-controls"},d,w);return{title:"The piles",heading:u,help:Za,element:y,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var sl=8,[ol,rl,il]=[[1,.85,.7],1.7,3.2];function al(e,t,n){let s=r=>{let i=2*Math.PI*r/360;return{x:t*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of R(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return R(e).map(r=>{let i=(r-(e%2?0:.5)+e)%e/e;return s(o.findIndex(a=>a>=i*o[360]))})}function ll(e,t,n){let s=(i,a)=>{let l=e.map(h=>h[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(h=>f-c<9?0:a*(2*(h-c)/(f-c)-1))},[o,r]=[s("x",t),s("y",n)];return e.map((i,a)=>({x:o[a],y:r[a]}))}function cl(e,t,n,s){for(let o of[il*s,0])for(let r of ol.map(i=>i*s)){let i=Math.min(n/2-r-2,t/2),a=Math.min(t/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=ll(al(e,a,i),a,i),c=l.flatMap((u,p)=>l.slice(p+1).map(d=>Math.hypot(u.x-d.x,u.y-d.y)));if(Math.min(...c)<2*r+rl*s)continue;let f=u=>e<=4?Math.sign(Math.round(u))||1:0;return{places:l.map(({x:u,y:p})=>({x:t/2+u,y:n/2+p,side:f(u)})),radius:r}}return null}var Cn;function Lo(e,{width:t,height:n,em:s}){let o=`${e} ${t} ${n} ${s}`;return Cn?.key!==o&&(Cn={key:o,ring:e>sl?null:cl(e,t,n,s)}),Cn.ring}var fl=4,pl=12,ul=[.5,.35,.65,.25],hl=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function zn(e,{from:t,to:n,own:s,worth:o,beyond:r}){let[i,a]=[e.agents[t].name,e.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l} its best good.`}function dl(e,t,n,s){let o=Math.hypot(t.x-e.x,t.y-e.y),r=Math.min(.16,1.3*s/o),i={x:(e.x+t.x)/2+(t.y-e.y)*r,y:(e.y+t.y)/2-(t.x-e.x)*r},a=(p,d,g=0)=>{let v=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+d*Math.cos(v),y:p.y+d*Math.sin(v)}},[l,c]=[a(e,n+2),a(t,n+3)],f=a(c,.5*s),h=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],u=(p,d)=>(1-p)**2*l[d]+2*p*(1-p)*i[d]+p**2*f[d];return{length:o-2*n,at:p=>({x:u(p,"x"),y:u(p,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),b("polygon",{points:h.map(({x:p,y:d})=>`${p},${d}`).join(" ")})]}}function ml({trace:e},t,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:u})=>({x:h,y:u,width:2*s,height:2*s})),l=[],c=t.map(h=>{let{length:u,at:p,shapes:d}=dl(n[h.from],n[h.to],s,r),g=e.text(h.from,h.worth-h.own,6),v={width:B(g,.9*r,o)+4,height:1.25*r},w=({x:S,y:T})=>a.every($=>2*Math.abs(S-$.x)>v.width+$.width||2*Math.abs(T-$.y)>v.height+$.height),x=e.n<=fl&&u>v.width+2*r&&ul.map(p).find(w);if(x){a.push({...x,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(x.x,x.y,g,S))}let _={class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},zn(e,h)),d)}),f=()=>e.agents.map(({name:h,brief:u,colour:p,ink:d,tag:g},v)=>{let{x:w,y,side:x}=n[v],_=w+x*(s+4),S=x>0?i-_:_,T=Q(u,S,.9*r,o);return b("g",{class:"fv-pick","data-node":v},b("title",{},h),b("circle",{cx:w,cy:y,r:s,fill:p}),N(w,y,g,{class:"fv-value fv-strong",style:`fill:${d};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&(T===u||T.length>5)&&N(_,y,T,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},c,l),b("g",{},Se(JSON.stringify(o),f))]}function gl(e,t,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/e.n,a=(n-r-i*e.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=e.agents.map(({tag:p},d)=>d%l===0&&(e.n-d-.5)*i>=.55*o&&[N(a-r/2,r+(d+.5)*i,p,c),N(a+(d+.5)*i,r/2,p,c)]),h=t.map(p=>{let d=(p.beyond?.04:.25)*i,[g,v]=[a+p.to*i+d,r+p.from*i+d],w={x:g,y:v,width:i-2*d,height:i-2*d},y=p.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...w,class:y},b("title",{},zn(e,p)))}),u={x:a,y:r,width:i*e.n,height:i*e.n};return[b("g",{},b("rect",{...u,class:"fv-low"}),f),b("g",{},h)]}function Ro(e){let t=ue("Envy",hl,({t:n},s)=>{let{trace:o}=e,[r,i]=[o.envies(n),Lo(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,pl).map(c=>zn(o,c));return{shapes:i?ml(e,r,i,s):gl(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return t.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&e.focusOn(Number(s.dataset.node))}),{...t,followsRuns:!0}}var[Ln,No]=[2,3],vl=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Bo(e,t,n,s){let o=m("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(r){let i=s(r);V(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function Io({trace:e}){return Bo("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=vl[r];return b("li",{class:`fv-guarantee ${f}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":c},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===Ln&&"Undecided. ",i)))}))}function jo(e,t){let n=A("",t,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=e.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Ln)&&([a,l]=[`? ${i(Ln)} undecided`,""]),i(No)&&([a,l]=[`\u2717 ${i(No)} broken`,"fv-wrong"]),J(n,`${a} ${o?"\u25BE":"\u25B8"}`),ce(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Ho(e){let{trace:t}=e;return Bo("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let r=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?t.rules(s).includes(a):!r);return b("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c?"step":null},i)})})}function Fo(e){let{changes:t}=e,n=m("p",{role:"status"}),s=A("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=A("Undo",()=>t?.undo()),r=A("Redo",()=>t?.redo()),i=A("Undo all",()=>t?.undo(1/0)),a=_e(m("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,m("div",{class:"fv-row"},s,t&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.toggleAttribute("hidden",!(f||t?.canRedo||t?.problem)),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=t?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!t?.canRedo,i.hidden=f<2,!0}}}function Wo(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function Rn(e,t,n,s){let[o,r]=[t.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=m("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},m("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${X(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${X(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Vo(e,t){let n=Object.values(e).map(a=>m("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=m("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Wo(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(e).map((a,l)=>m("label",{},a,n[l])),i=m("button",{class:"fv-button fv-primary"},"Change");return m("form",{onsubmit:o},m("div",{class:"fv-row"},r,i),s)}function Ht(e,t,n){let{name:s,high:o,low:r}=e.trace.agents[n];Rn(e,t,`${s}'s two values`,i=>Vo({High:o,Low:r},a=>{i(),e.changes?.add("values",n,...a)}))}function Ft({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function Wt(e,t,n,s){let{trace:o,changes:r}=e,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Ht(e,t,n);if(Ft(e,n)){let f=e.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Rn(e,t,`Good ${s+1}, to ${i}`,f=>Vo({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function wl({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return m("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((i,a)=>a!==e.recipients[n]&&A(Tt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&m("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),m("div",{class:"fv-row"},o,r&&A("Let the algorithm choose",r))]}function bl(e,t,n,s){let o=m("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>m("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},i=[A("Change this value",r(Wt)),A("High and low",r(Ht))];return m("div",{class:"fv-row"},"For",o,i)}function Vt(e,t,n){let{trace:s}=e,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Rn(e,t,i,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[wl(e,n,l),m("hr"),m("div",{class:"fv-row"},o!==e.step&&A("Go to it",c),A("Move earlier",l("move",o,o-1),{disabled:o===1}),A("Move later",l("move",o,o+1),{disabled:o===s.total}),A("Add one after",l("add",o+1)),A("Remove",l("remove",o))),bl(e,t,n,a)]})}function Nn({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function Go({player:e},t){let n=o=>{let[r,i]=[Nn(o,"agent"),Nn(o,"good")];return!r||!i||!e.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Ft(e,r.agent)&&Wt(e,r.element,r.agent,r.good),s=null}),t.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>Nn(o,h));r?(!o.detail||!Ft(e,r.agent))&&Wt(e,r.element,r.agent,r.good):i?e.focusOn(i.number):a?Ht(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?Vt(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}function yl(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let r=new Set(t<=e.m?e.sittingOut(t):[]),i=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function De(e,t,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=e.n>12&&!t.isPresenting,l=yl(e,t,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var at=7,xl=300,_l=7,kl=11,Sl=me(e=>{let t=R(Math.min(e.total,xl)),n=e.agents.flatMap((r,i)=>[...new Set(t.map(a=>e.value(i,a)))].map(a=>e.text(i,a,at))),s=t.map(e.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Bn(e,t,n){if(e<=t)return R(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return R(t,X(o,0,e-t))}function qo(e,t,n,s,o){let{em:r}=n,i=Sl(e),a=Math.min(B(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||e.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=De(e,t,n,c),h=Math.min(f.size,1.2*r),u=f.rowHeight>=2.1*r&&n.width>34*r&&!t.isPresenting,p=Math.max(...e.agents.map(O=>B(O.range,.78*r,n))),d=Math.max(Fe(e.agents,h,n),u?Math.min(p+1.4*r,.27*n.width):0),g=d+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),w=B(i.value,1,n)+.9,y=o?Math.min(f.size,Math.max(kl,v/e.total/w)):f.size,x=Math.max(o?0:1.75*r,w*y,B(String(e.total),.82*r,n)+8),_=o?e.total:Math.min(e.total,_l),S=Math.min(a,v/_),T=l?Math.max(x,S):x,$=Math.max(1,Math.floor(v/T+1e-6)),P=Math.max(0,Math.min(t.current,t.seenUntil-$)),C=t.looksBack?R(Math.min($,e.total),P):Bn(e.total,$,Math.max(0,t.current)),M=Math.min(Math.max(3.2*f.size,T),v/Math.max(1,C.length));return{...f,size:y,top:c,names:d,left:g,goods:C,width:M,nameSize:h,hasNames:l,showsRanges:u}}var $l={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Tl=["tabindex","role","aria-label"];function Do(e,t){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=e;n=X(n,o.goods.length?-1:0,o.agents.length-1),s=X(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:h,range:u}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${h}: ${u}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${h}`]}function a(l){let[c,f]=i(),h=t.querySelector(c),{high:u}=h?.dataset??{},p=u&&`: ${u==="true"?"high":"low"}, ${h?.textContent}`;if(h&&ce(h,{tabindex:0,role:"button","aria-label":f+(p??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let d of Tl)r?.removeAttribute(d);r=h}return t.setAttribute("role","group"),t.dataset.ownsArrows="",t.addEventListener("keydown",l=>{let c=$l[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=t.contains(document.activeElement);o=l(),a(c)}}var Uo=.86,Ko=3,Yo=.8+1.05*Uo*Ko;function Qo(e,{goods:t,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=Uo*l.em,f=e.map(d=>{let g=t.flatMap((v,w)=>v+1>=d.first&&v<Math.min(d.last,a)?[w]:[]);return{...d,x:s+g[0]*o,width:g.length*o}}).filter(d=>d.width>0),h=f.filter(({label:d})=>d).sort((d,g)=>d.x-g.x),u=h.map((d,g)=>{let[v,w]=[h[g-1],h[g+1]],y=v?(v.x+v.width+d.x)/2+2:0,x=w?(d.x+d.width+w.x)/2-2:l.width,_=_t(d.label,x-y,c,l,Ko),S=Math.max(..._.map($=>B($,c,l)))/2,T=Math.max(y+S,Math.min(x-S,d.x+d.width/2));return kt({...d,y:r+n.length*i+3,middle:T},_,c)}),p=f.map(({agent:d,x:g,width:v})=>{let w=d===null?-1:n.indexOf(d),[y,x]=[r+(w+1)*i,Math.min(.5*l.em,.2*i)];return R(w<0?0:Math.round(v/o)).map(_=>b("path",{d:`M${g+(_+.5)*o-x} ${y+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},p,u)}var Ml=4,El=1e3,Pl="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Ol(e,t,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=e.agents[r],l=e.isHigh(r,t),c=e.text(r,e.value(r,t),at);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Ml?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function Al({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=e.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!e.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&e.differences.has(i+1),isOverridden:f&&!t&&!!a?.overridden.includes(i+1),clicked:e.clickedCells(i)}}var Cl=me(e=>new Map);function zl(e,t,n){let[s,o]=[Cl(e),`${t} ${n}`];if(s.size>El&&s.clear(),!s.has(o)){let r=n.map(i=>e.text(i,e.value(i,t))+e.isHigh(i,t));s.set(o,JSON.stringify([e.goodName(t),e.recipients[t],r]))}return s.get(o)}function Ll(e,{agents:t,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return t.map((c,f)=>{let h=e.agents[c],u=l.clicked[c],p=!l.isHidden&&(u??e.isHigh(c,i)),d=e.text(c,e.value(c,i),at),g=u===void 0?d:h[u?"high":"low"],v=e.recipients[i]===c&&(l.isGiven||l.differs),w=v&&l.isOverridden,y=v?"fv-given":l.earlier===c&&"fv-had",x={x:a,y:n+f*s,width:o,height:s},_=l.isHidden?"":g.slice(0,at+1);return b("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},b("rect",{...x,class:"fv-blank"}),St(h,x,{text:_,isHigh:p,ring:y,size:r}),w&&b("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function Rl(e,t,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:c,rowHeight:f,hasNames:h}=t,u={x:r+.5,y:.5,width:a-1,rx:6},d={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":Q(e.goodName(o),a-4,.82*s.em,s),v=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",w=!e.agents.some(({roundsTo:x})=>x),y=i.isVeiled&&(w?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},e.goodName(o)),b("rect",{...u,height:l+c.length*f-1,class:v}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...u,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,d),h&&N(r+a/2,1.68*s.em,g,d)),b("g",{class:y},Ll(e,t,n)))}function Nl(e,t,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=t,{em:f}=n;return o.map((h,u)=>{let[p,d]=[e.agents[h],r+(u+.5)*i],g={y:c?d-.4*f:d,width:a,size:l},v=Q(p.range,a-1.3*f,.78*f,n),w={x:a-.2*f,y:d-i/2,width:1.4*f,height:i};return b("g",{class:"fv-agent-row"},We(p,g,n,{class:"fv-pick","data-name":h}),b("g",{"data-values":s?h:null},c&&N(1.15*f,d+.6*f,v,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${p.name}'s two values`),b("rect",{...w,class:"fv-blank"}),b("path",{d:Pl,class:"fv-pencil",transform:`translate(${a+.5*f} ${d}) scale(${f/14})`})]))})}function Bl({left:e,goods:t,width:n,top:s},{em:o}){let r=e+t.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Il({player:e,trace:t}){let s=[null,...R(Math.ceil(t.n/12)).map(r=>r*12).map(r=>Math.min(r,t.n-12))],o=m("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(r=>m("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function jl({player:e,trace:t},{current:n,seenUntil:s,hidesFuture:o},r){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":e.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<t.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function Xo(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=e.trace.n>12&&!e.isRival?Il(e):null,i=e.isRival?null:Fo(t),a=ue("The stream",s.filter(Boolean).join(`
`),(f,h)=>{let{trace:u}=e,p=t.options.pointers??[],d=h.height-(p.length?Yo*h.em:0),g=qo(u,f,{...h,height:d},n,p.length>0),{goods:v,left:w,width:y,agents:x}=g,_=u.agents.some(({roundsTo:k})=>k),S=[x,y,g.rowHeight,g.top,g.size,h.em,_].join(),T=v.map((k,E)=>{let L={good:k,x:w+E*y,look:Al(e,f,k)},I=`${S} ${JSON.stringify(L)} ${zl(u,k,x)}`;return Se(I,()=>Rl(u,g,L,h))}),$=JSON.stringify([S,h,g.names,g.showsRanges,x.map(k=>u.agents[k])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(f));let P=v.at(-1)??-1,C=v.length<u.total&&`Goods ${v[0]+1} to ${P+1} of ${u.total}.`,M=f.current>=0&&Ol(u,f.current,x),O=[M,g.note,!f.isPresenting&&C,!u.total&&"No goods yet."];return{shapes:[T,b("g",{},Se($,()=>Nl(u,g,h,n))),b("g",{},n&&P===u.total-1&&Bl(g,h)),Qo(p,g,f.hidesFuture?f.seenUntil:u.total,h)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:M||!u.total?"":jl(e,f,n),note:O.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Go(e,a.picture);let l=Do(e,a.picture);return{...a,draw:(f,h)=>l(()=>(a.draw(f,h),o)),controls:r?.menu,followsRuns:!0}}var Gt=.86,In=.45,jn=e=>e.reduce((t,{size:n})=>t+n,0),Hl=me(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=t.map(({groups:o,limit:r})=>Math.max(r??0,jn(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Fl({text:e,name:t,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),p=Math.min(u,u*(a-6)/(B(e,u,c)||1)),d=.8*u,g=t&&l>2.3*u&&B(t,d,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",w=(y,x,_)=>N(r+a/2,i+l/2+x,y,{class:y===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${v}`});return[b("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...h,class:"fv-ring"}),e&&p>=7&&w(e,g?-.5*d:0,p),g&&w(t,.6*u,d)]}function Wl({groups:e},{left:t,right:n,unit:s},o){let r=t,i=e.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*jn(a)];r+=h+In*o.em;let p=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),d=_t(l,p,Gt*o.em,o),g=Math.max(0,...d.map(v=>B(v,Gt*o.em,o)));return{tiles:a,start:f,width:h,lines:d,middle:f+Math.max(h,g)/2}})}function Vl(e,t,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[e[t],Hl(e)],c=S=>Math.min(.3*r,Math.max(0,...S.map(T=>T?B(T,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=r-f-h-(l.groups-1)*In*o-2,p=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),d=f+p*l.units+(l.groups-1)*In*o,g=a.map(S=>Wl(S,{left:f,right:r-2,unit:p},s)),v=g.map(S=>{let T=Math.max(0,...S.map($=>$.lines.length));return(T?1+1.05*Gt*T:.4)*o}),w=i-6-v.reduce((S,T)=>S+T,0),y=Math.max(4,Math.min(2.8*o,w/a.length)),x=Math.min(o,.9*y+2),_=3+Math.max(0,w-y*a.length)/3;return a.map(({label:S,total:T,limit:$},P)=>{let C=_;_+=y+v[P];let M=g[P].map(({tiles:k,start:E,width:L,lines:I,middle:q})=>[k.map((D,H)=>{let j={x:E+p*jn(k.slice(0,H)),y:C,width:p*D.size,height:y};return Fl(D,n[D.agent],j,s)}),I.length>0&&kt({x:E,y:C+y+3,width:L,middle:q},I,Gt*o)]),O=(k,E,L)=>{let I=Math.max(10,Math.min(x,x*L/B(E,x,s))),q={class:"fv-name",style:`font-size:${I}px`};return E&&N(k,C+y/2,Q(E,L,I,s),q)};return b("g",{},O(0,S,f-.4*o),M,$!==null&&b("path",{d:`M${f+p*$} ${C-3}v${y+6}`,class:"fv-ring"}),O(d+.4*o,T,h-.4*o))})}function Gl({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[e,...n].join(". ")}function Jo({player:e,trace:t}){let n=e.options.picture??[],o=ue(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Vl(n,r,t.agents,i),label:Gl(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Zo({trace:e}){return ue("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=R(e.n).map(g=>e.counter("H",g,n)),a=R(e.n).sort((g,v)=>i[g]-i[v]),l=3*e.n,[c,f]=[s/e.n,o-1.5*r],h=g=>f-X(g,0,l)/l*(f-1.4*r),u=c>1.4*r,p=a.map((g,v)=>[b("rect",{x:(v+.22)*c,y:h(i[g]),width:.56*c,height:f-h(i[g]),rx:2,fill:e.agents[g].colour}),u&&N((v+.5)*c,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),u&&N((v+.5)*c,f+.8*r,c>4*r?e.agents[g].name.slice(0,8):e.agents[g].tag,{class:"fv-value"}),c>3.5*r&&N(v*c+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),d=`M0 ${f}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[b("path",{d,class:"fv-low"}),p,b("path",{d,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function er(e,t,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:h}]=[e,n],u=1.5*h,{agents:p,rowHeight:d,size:g,note:v}=De(e,t,n,u),w=Math.min(g,1.2*h),y=Math.min(w,.82*h),x={class:"fv-muted",style:`font-size:${y}px`},_=f.length?B(`${e.n}. `,y,n):0,S=Fe(e.agents,w,n),T=_+S,$=Math.max(1,n.width-T-2),P=B(f.length?"\u22488.88":"high",1,n)+.6,C=Math.min(g,t.isPresenting?h:.8*h),M=Math.max(1,Math.floor($/(P*C))),O=Bn(o.length,M,a+1-s),k=Math.min(1.5*P*g,$/O.length),E=Math.min(g,k/P),L=O.map((H,ee)=>{let[j,Y]=[s+H,`good ${s+H}`],te=B(Y,.82*h,n)<k-4?Y:j,ae=j===a+1?"fv-strong":"fv-muted";return N(T+(ee+.5)*k,u/2,te,{class:`fv-value fv-small ${ae}`})}),I=r.filter(H=>p.includes(H)).map((H,ee)=>{let[j,Y]=[u+ee*d,r.indexOf(H)],te=O.map((fe,pe)=>{let le=s-1+fe,se=e.isHigh(H,le),W=(f[Y]??["low","high"])[+se],ne=!l&&!c&&"fv-promised",ve=o[fe]===H&&(le<i?"fv-given":ne),we={x:T+pe*k,y:j,width:k,height:d};return St(e.agents[H],we,{text:W,isHigh:se,ring:ve,size:E})}),ae={y:j+d/2,width:S,size:w};return b("g",{"data-row":H},_>0&&N(0,ae.y,`${Y+1}.`,x),We(e.agents[H],ae,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},te))}),q=b("rect",{x:T+O.indexOf(a+1-s)*k,y:0,width:k,height:u+p.length*d,rx:6,class:"fv-now"}),D=O.length<o.length?`${O.length} of the ${o.length} goods.`:"";return{shapes:[q,L,I],label:`Order: ${r.map(H=>e.agents[H].name).join(", ")}`,note:`${v} ${D}`.trim()}}var tr=3,ql=me(e=>{let t=R(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let h of t)c=Array.from(e.counterSeries(a,h)).reduce((u,p)=>Math.max(u,p),c);let f=(h,u)=>n(e.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[r]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function Dl(e,{t,isPending:n},{key:s,level:o},r){let i=o(r,t);if(!t||n)return{levels:[i],deciding:i};let a=e.compared(t)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,t-1),l,i].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function Ul({name:e,help:t},n,s,o){let r=Q(e,s-4,o.em,o),[i,a]=[t.split(/[.:]/)[0].toLowerCase(),s-B(r,o.em,o)],l=B(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},t),N(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function nr(e,t,n,s){let{t:o,isPending:r}=t,{counters:i,held:a}=ql(e),l=i.filter(({key:M})=>!s.includes(M)),[c,f]=[l.length?l:[a],1.5*n.em],{agents:h,rowHeight:u,size:p,note:d}=De(e,t,n,f),g=Math.min(p,1.2*n.em),v=Fe(e.agents,g,n),w=(n.width-v)/c.length,y=u>=2*n.em,[x,_]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function S(M,O,k,E){let{text:L}=M.most,I=B(`${L} \u2192 ${L}`,1,n),q=I+.75*B(`${L} \u2192 `,1,n),D=Math.min(p,(w-8)/I),H=q*D<(y?w-8:.7*w),{levels:ee,deciding:j}=Dl(e,t,M,O),Y=!r&&_.includes(M.key),te=ee.slice(H?0:-2),ae=R(tr,te.length-tr).map(se=>{let W=te[se],ne=se<te.indexOf(j),ve=W===j&&(Y||r||!_.length),we=se===te.length-1&&{"data-counter":M.key,"data-agent":O},Ne=ne?"fv-earlier fv-muted":ve&&"fv-strong",Ye={class:Ne,"data-deciding":Y&&W===j||null},Qe=b("tspan",{class:ne?Ne:"fv-muted"},W?" \u2192 ":"");return[b("tspan",{...Ye,...we},W?.text??""),!we&&Qe]}),fe=y?0:(H?q:I)*D+4,pe=Math.min(.14*u+2,.5*n.em),le=se=>({x:k+fe,y:y?E+u/2-pe-4:E-pe/2,width:Math.max(0,w-fe-10)*Math.max(0,se.size)/(M.most.size||1),height:pe,rx:2});return[b("rect",{...le(M.most),class:"fv-low"}),b("rect",{...le(ee[ee.length-1]),fill:e.agents[O].colour}),N(k,y?E-pe/2-1.5:E,ae,{style:`font-size:${D}px`})]}let T=JSON.stringify([n,u,g,v]),$=h.map((M,O)=>{let k=f+(O+.5)*u,E=o>0&&!r&&e.recipients[o-1]===M,L=[E&&"fv-winner",x.includes(M)&&"fv-out"],I={x:0,y:k-u/2,width:n.width,height:u,rx:6};return b("g",{class:L.filter(Boolean).join(" "),"data-row":M},E&&b("rect",{...I,class:"fv-now"}),Se(`${T} ${M} ${e.agents[M].range}`,()=>We(e.agents[M],{y:k,width:v,size:g},n)),c.map((q,D)=>S(q,M,v+D*w,k)))}),P=()=>c.map((M,O)=>Ul(M,v+O*w,w,n)),C=({name:M,level:O})=>`${M}: ${h.map(k=>`${e.agents[k].name} ${O(k,o).text}`).join(", ")}`;return{shapes:[Se(T+c.map(({key:M})=>M),P),$],label:c.map(C).join(". "),note:d}}var or=({trace:e,player:t})=>Object.keys(e.algorithm.counters).filter(n=>t.isBlind||t.hides(n));function sr(e){let{algorithm:t,hasBlocks:n}=e.trace;if(n&&!e.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(t.counters).filter(([o])=>!or(e).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function rr(e){let{title:t,help:n}=sr(e),s=m("span",{},t),r={...ue(t,n,(i,a)=>{let[{trace:l},{t:c,current:f,isPending:h}]=[e,i],u=or(e);Object.assign(r,sr(e)),J(s,r.title);let p=!e.player.isBlind&&l.block(f+1),d=p?er(l,i,a,p):nr(l,i,a,u),g=h&&!l.sittingOut(c).length,v=c&&!g&&!u.length?l.caption(c):"";return{...d,legend:c||h?"":l.algorithm.summary,note:`${v} ${d.note}`.trim()}}),heading:s,followsRuns:!0};return r}var lt=e=>({name:"Piles",make:t=>An(t,e),isStage:!0,isForLessons:!0}),oe={stage:{name:"Piles",make:An,isStage:!0},stream:{name:"Stream",make:Xo},state:{name:"Counters or matching",make:rr},envy:{name:"Envy",make:Ro},ratios:{name:"Fairness",make:ho},guarantees:{name:"Guarantees",make:Io},code:{name:"Code",make:Ho},history:{name:"History",make:mo,suits:({trace:e})=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Zo,suits:({trace:e})=>e.algorithm.hasStaircase},picture:{name:"Picture",make:Jo,suits:({player:e})=>!!e.options.picture?.length,isForLessons:!0},bundles:lt({measure:""}),share:lt({measure:"mms",isSplit:!0}),"hands-on":{...lt({}),make:To},"answer-envy":{name:"Your answer",make:oo,isForLessons:!0},"answer-cells":{name:"Your stream",make:so,isForLessons:!0},"envy-piles":lt({measure:"ef"}),"set-aside-piles":lt({measure:"ef1"})},qt=["guarantees","code","history","staircase"],Dt=(e,t)=>Object.hasOwn(oe,e)&&(oe[e].suits?.(t)??!0);var Kl=40,Ut=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=m("div",{class:"fv-body"});#o=m("div",{class:"fv-tools"});#s=m("div",{class:"fv-row"});#r=m("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#l()&&this.draw());constructor(t,n){this.context=t,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":oe[r].name]);this.tabs=n.length>1&&ht("Details",s,r=>t.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#s];this.element=m("section",{class:`fv-card fv-card-${this.tabs?"details":oe[n[0]].isStage?"stage":n[0]}`},m("header",{},o,this.#o),this.#n)}setExtra(t){K(this.#o,t)}wanted(){let{panel:t}=this.context.player.view;return this.keys.includes(t)?t:this.keys[0]}#a(t){let{player:n,isRival:s}=this.context;this.#e[t]??=oe[t].make(this.context);let o=this.#e[t];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=t,K(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(t),K(this.#s,o.controls),K(this.#n,this.tabs&&o.controls&&[o.heading,this.#s],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#l(){let t=this.view?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:r}=t,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let t=this.wanted(),n=this.view&&this.view===this.#e[t]?this.view:this.#a(t);n.canvas&&!this.#t&&this.#l();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>Kl)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[t,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[t])}dispose(){this.#i.disconnect();for(let t of Object.values(this.#e))t.dispose?.()}};var Yl=3,Ql=5,Xl=4,Jl=2,Zl=["stream","state"],Hn=["stage","stream","state","envy","ratios"],Kt=["stage","stream","state","ratios"],ec=["stream",["state","stage","guarantees","envy"],"ratios"],tc=["stream","state","ratios"],ar="none",nc=({options:e,showing:t,view:n,slidePanels:s})=>!s&&!e.panels&&!t.rival&&!n.present,Yt=({view:e,step:t,trace:n})=>qt.includes(e.panel)||e.panel!==ar&&t>=n.firstBroken();function ir(e){let t=e.trace.firstBroken()<=e.last?ar:"";e.set({panel:Yt(e)?t:qt[0]})}function Fn(e){let{view:t,options:n,showing:s,presented:o}=e;return e.slidePanels?e.slidePanels:n.panels?n.panels:s.rival?t.present?tc:ec:t.present?o:Yt(e)?[...Hn,qt]:Hn}var Me=(e,t)=>t.length>0&&m("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function sc(e){let t=e.length>Yl?Math.floor(e.length/2):0;return[Me("fv-upper",e.slice(0,t)),Me("fv-lower",e.slice(t))]}function oc(e){let t=e.filter(n=>Zl.includes(n.keys[0]));return[Me("fv-tall",t),Me("fv-stack",e.filter(n=>!t.includes(n)))]}function rc(e,t){let[n,s]=t.slice(Hn.length-1),o=jo(e.contexts[0],()=>ir(e));n.setExtra(o.element),s?.setExtra(xe("remove","Close the details",()=>ir(e),{class:"fv-tool"}));let r=t.map(a=>a.element),i=!s&&e.trace.n<=Xl;return{cards:t,shape:i?"explored-tall":"explored",groups:r,line:o}}function lr(e,t){let{contexts:n,view:s,trace:o}=e,r=[...t],i=n.map(u=>Fn(e).map(p=>[p].flat().filter(d=>Dt(d,u))).filter(p=>p.length).map(p=>{let d=r.findIndex(v=>v.context===u&&`${v.keys}`==`${p}`),g=d<0?new Ut(u,p):r.splice(d,1)[0];return g.setExtra(null),g})),a=i.flat();if(nc(e))return rc(e,a);let l=s.present&&!e.slidePanels&&o.n>Ql,c=a.map(u=>u.keys[0]);if(s.present&&!l&&`${c}`==`${Kt}`)return{cards:a,shape:"presented",groups:a.map(u=>u.element),line:null};if(i.length===1){let u=c[0]==="stream"&&o.n<=Jl;if(e.slidePanels&&u){let d=a.map(g=>Me("fv-lower",[g]));return{cards:a,shape:"rows",groups:d,line:null}}let p=(l?oc:sc)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let f=u=>{let[p,d,g]=u;return e.slidePanels?u.map(v=>Me("fv-lower",[v])):[Me("fv-upper",s.present?[p,d]:[p]),Me("fv-lower",s.present?[g]:[d,g])]},h=i.map((u,p)=>m("div",{class:"fv-side"},m("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[p]),f(u)));return{cards:a,shape:"sides",groups:h,line:null}}var ic=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function ac(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=m("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of ic){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(Z("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function lc(e){let t=m("img",{src:e});await t.decode();let n=m("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function cr(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=ac(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await lc(s))),m("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var cc="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",fr=({cards:e})=>e.flatMap(({view:t,label:n})=>t?[{view:t,label:n}]:[]);function pr(e,t,n){let s=m("div",{class:"fv-player-menu"});return Be(A(e,()=>K(s,n()),t),s)}function ur(e){let t=(s,o)=>["SVG","PNG"].map(r=>A(r,()=>cr(e,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=fr(e).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>m("div",{class:"fv-saving"},m("span",{},o),t(s,o)));return n.length>0&&[m("b",{},"Save a picture"),n]}var hr=e=>pr("Share",{},()=>[e.options.sharing,ur(e)]);function dr(e){let t="How to read this page";return pr("?",{class:"fv-button fv-square fv-help","aria-label":t,title:t},()=>{let s=new Map(fr(e).map(({view:o})=>[o.title,o.help]));return[m("p",{},cc),[...s].map(([o,r])=>m("details",{open:s.size===1},m("summary",{},o),r.split(`
`).map(i=>m("p",{},i)))),!e.tools&&ur(e)]})}function mr({trace:e,view:t},n){let s=t.quiz?Qs(t.guesses,n,e):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function pc(e){let{hasBlocks:t,algorithm:n}=e.trace,s=t||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){e.set({[r]:!e.view[r]}),e.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let c=m("input",{type:"checkbox",name:r,checked:e.view[r],onchange:l});return m("label",{class:"fv-row",title:a},c,i)};return m("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function gr(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>t.agents.map((c,f)=>A(Tt(c),o(()=>e.reveal(f)))),i=()=>s<e.last?A("Next question",o(()=>e.next())):m("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=Zs(n.guesses);return[e.isAsking?r():i(),e.options.tools&&pc(e),m("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function uc({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=e.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(p=>e.hides(p))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!r&&t.outlook(s)].filter(Boolean).join(" "),u=!i&&`${t.announcement(s-1)} `;return[l,!n&&mr(e,s),u,b("b",{},h)]}if(i)return[l,t.algorithm.summary];if(e.slidePanels&&t.m)return[];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",b("b",{},c)]}function vr(e){let t=e.contexts.map(({isRival:o})=>m("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=A("What if\u2026",()=>Vt(e,n,e.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=t.map((o,r)=>_e(m("div",{class:"fv-narration"},o,!r&&e.changes&&n)));return{element:m("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of e.contexts.entries())V(t[r],uc(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}var wr=(e,t)=>R(e.n).filter(n=>e.isHigh(n,t)&&!e.sittingOut(t).includes(n)).length>1;function br(e,t,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<t){for(;o>0&&!wr(e,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<t&&!wr(e,o);)o++;return{...n,step:o}}function Qt(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function yr(e){let[t,n]=[0,1].map(()=>A("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=e.options;s?.prepend(n);let o=A("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>e.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(oe).filter(l=>!oe[l].isForLessons&&Dt(l,e.contexts[0])).map(l=>m("input",{type:"checkbox",value:l,onchange:r})),a=Be(A("Panels",null),i.map(l=>m("label",{class:"fv-row"},l,oe[l.value].name)));return{elements:[t,a,o,hr(e)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=e;t.ariaPressed=String(!!l.quiz),t.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!t.hidden),a.toggleAttribute("hidden",!l.present||!!c.rival);let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let u of i)u.checked=f.includes(u.value)}}}var Wn=[.5,1,2,4,10],hc=80,dc=300;function mc(e){let{trace:t,showing:n}=e,s=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),r=[...e.differences],i=Math.ceil(r.length/dc),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=hc&&!n.rival&&o.map(f=>m("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>m("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},p)=>{let d=c.slice(0,p).filter(g=>g.t===f).length;return A(h,()=>e.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*d}em`,title:u,"aria-label":u})})]}function xr(e){let t=xe("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=xe("back","Back",()=>e.back()),s=xe("next","Next",()=>e.next()),o=m("select",{class:"fv-select","aria-label":"Speed",onchange:()=>e.set({speed:Wn[o.selectedIndex]})},Wn.map(u=>m("option",{},`${u}\xD7`))),r=m("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),i=m("div",{class:"fv-marks"}),a=A("",null,{class:"fv-position",title:"First step, last step and speed"}),l=m("div",{class:"fv-row"},xe("first","First step",()=>e.jump(0)),xe("last","Last step",()=>e.jump(1/0)),m("label",{class:"fv-row"},"Speed",o)),c=A("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:m("div",{class:"fv-row fv-buttons"},n,t,s),timeline:m("div",{class:"fv-timeline"},r,i),position:Be(a,l),onward:c,draw({t:u,hidesFuture:p,isPending:d}){let{trace:g,showing:v,differences:w}=e;h!==v&&(h=v,r.max=String(g.m),K(i,mc(e)),c.hidden=!v.rival,c.disabled=!w.size,c.textContent=w.size?`Next difference (${w.size})`:"No difference");let y=u?`Good ${u} of ${g.total}`:"Start",x=d?`Good ${u+1} is waiting`:[y,!v.rival&&g.period(u)].filter(Boolean).join(", ");J(a,x),r.value=String(u),r.ariaValueText=x,o.selectedIndex=Wn.indexOf(e.view.speed),i.toggleAttribute("hidden",p||e.isAtDoor||e.hides("marks")),n.classList.toggle("fv-spent",u===0),s.classList.toggle("fv-spent",u===e.last),f!==e.isPlaying&&(f=e.isPlaying,K(t,Pe(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var gc=["share","bundles"],qn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},vc=Object.keys(qn),Vn=e=>/^\d+$/.test(e)?Number(e):null,Gn=e=>e==="1"||e==="true",_r=e=>e.split("_").filter(Boolean),wc={step:Vn,focus:Vn,rows:Vn,speed:e=>Number(e)>0?Number(e):1,guesses:_r,presented:_r,present:Gn,blind:Gn,contested:Gn};function kr(e,t){let n=vc.filter(i=>t+i in e).map(i=>[i,(wc[i]??String)(e[t+i])]),s={...qn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>gc.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function Sr(e,t){let n=Object.entries(e).map(([s,o])=>{let r=qn[s];return JSON.stringify(o)===JSON.stringify(r)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var bc=1200,[yc,xc]=[8,20],_c=["stream","state"],$r=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];function kc({run:e,rival:t}){let n=[e,t].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var Xt=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#o;#s=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#r(h)),this.transport=xr(this),this.narration=vr(this),this.tools=s.tools?yr(this):null,this.door=qs(this),this.quizBar=m("div",{class:"fv-row fv-quiz"}),this.board=m("div",{class:"fv-board"}),this.notes=m("p",{class:"fv-notes"}),this.caveat=m("p",{class:"fv-caveat fv-muted"}),this.title=m("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=m("div",{class:"fv-row fv-extras"},l,dr(this),this.tools?.elements);this.root=m("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},m("div",{class:"fv-head"},m("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>yc),this.quizBar.classList.toggle("fv-crowd",this.trace.n>xc),t.replaceChildren(this.root);let{signal:f}=this.#s;this.measureRoom=dt(this.root,f),s.scene.subscribe(()=>this.#l(),f),this.load(n),to(this,f)}#r(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":kc(t),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Ys(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return X(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return $r([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return $r([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:t,present:n,panel:s}=this.view,o=t||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:t,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):t}get presented(){let t=this.view.quiz?_c:Kt,n=this.view.presented??t,s=o=>Kt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let t=this.options.onSlide?.()??[],n=Object.keys(oe).filter(s=>t.includes(s));return n.length?n:null}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(Sr(t,this.options.part))}#i(){let t=kr(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#a(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#l(){this.view=this.#i(),this.#a()!==this.#n&&this.render()}#f(){let{present:t}=this.view,n=JSON.stringify([t,Fn(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=lr(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,K(this.board,r),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=i?n:n-1,l=s.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?t.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let t={step:this.step,quiz:this.view.quiz},n=this.view.contested?br(this.trace,this.last,t,this.#o):t;if(this.#o=n,n.step!==t.step||n.quiz!==t.quiz)return this.set(n);this.#n=this.#a(),this.#f();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;ce(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&K(this.quizBar,gr(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,Yt(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#c(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:X(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??Js(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Xs(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#c(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=bc/this.view.speed;this.#e=window.setTimeout(()=>t(this.step+1),s)}this.#c(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){Qt(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let t of this.cards)t.dispose()}};var Tr=`/*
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
`;var Mr=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Er=`/*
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
`;var Pr=`/*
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
`;var Or=`/*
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
`;var Ar=`/*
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
`;var Cr=`/*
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
`;var zr=`/*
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
`;var Lr=`/*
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
`;var Rr=[Mr,Tr,Ar,Lr,zr,Pr,Er,Cr,Or].join(`
`);var Nr=`/*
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
`;var Jt=class{scene;#e=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#e])n()}subscribe(t,n){this.#e.add(t),n?.addEventListener("abort",()=>this.#e.delete(t))}};function Br(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var jr="Write a number such as 7, 3/4 or 0.75.";var Lc=/^(-?)(?:(\d+) (?=\d+\/))?(\d+\.?\d*|\.\d+)(?:\/(\d+\.?\d*|\.\d+))? ?(%?)$/;function Ir(e){let[t,n=""]=e.split(".");return[BigInt(t+n),10n**BigInt(n.length)]}function Zt(e){let t=e.replace(/(?=[¼-¾⅐-⅞])/g," ").normalize("NFKC").trim().replace(/\s+/g," ").replace(/ ?[/\u2044:÷] ?/g,"/").replaceAll("\u2212","-").replace(/(?<=^0),|,(?!\d{3}(?!\d))/g,"."),n=e.length<=40&&Lc.exec(t);if(!n)return null;let[,s,o="0",r,i="1",a]=n,[[l,c],[f,h]]=[Ir(r),Ir(i)];if(!f)return null;let u=BigInt(o)*c*f+l*h;return[s?-u:u,c*f*(a?100n:1n)]}function Ee({answer:e,alsoRight:t,respond:n},s){if(!["number","split"].includes(n))return[e,...t].includes(s);let[o,r]=[Zt(s),Zt(e)];return!!(o&&r&&o[0]*r[1]===r[0]*o[1])}function Hr(e,t){let{answer:n,respond:s}=e;return t==="\u2014"?`The answer is ${n}.`:s==="cells"?`Your stream (${t}) does ${Ee(e,t)?"it":"not do it"}.`:Ee(e,t)?`Right: ${e.options.includes(t)?t:n}.`:s==="envy"?`You said: ${t}. The answer is: ${n}.`:s==="split"?`Your smallest pile is worth ${t}; the best split reaches ${n}.`:`You said ${t}; the answer is ${n}.`}var Fr=`/*
 * An exported lesson: its steps, its words and its tables.
 * Scope: nav.fv, .fv-words, .fv-sheet-of-rows, .fv-projected, .fv-lecturing
 * Overrides: player/present.css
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

.fv-projected {
  padding-bottom: 0;
  footer {
    display: none;
  }
  :is(.fv.fv-words, .fv.fv-sheet-of-rows) {
    font-size: var(--projected-words);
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
  nav.fv > b {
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
`;var Ue=e=>e.map(t=>typeof t=="string"?t:m(t[0],t[1],Ue(t[2])));function Nc(e){let t=m("input",{class:"fv-input","aria-label":"Your answer",autocomplete:"off"}),n=m("span",{class:"fv-wrong",role:"alert"}),s=r=>{r.preventDefault(),Zt(t.value)?e(t.value.trim()):n.textContent=jr},o=A("Check",null,{type:"submit",class:"fv-button fv-primary"});return m("form",{class:"fv-row",onsubmit:s},t,o,n)}function Wr(e,t,n,s){let{prompt:o,options:r,respond:i,reveal:a}=e,l=p=>m("div",{class:"fv-row fv-question"},Ue(o),p);if(t===void 0)return l(i==="number"?Nc(n):!i&&r.map(p=>A(p,()=>n(p))));let[c,f]=Ee(e,t)?["fv-right","\u2713 "]:["fv-wrong","\u2717 "],h=Hr(e,t),u=t==="\u2014"?m("b",{},h):m("b",{class:c},f+h);return[l([s,A("Ask again",()=>n(void 0),{class:"fv-button fv-again"})]),m("div",{class:"fv-verdict"},u," ",Ue(a))]}function Vr({vary:e,variants:t},n,s){let o=ht(e,t.map(({label:r})=>[r,r]),s);return o.show(n.label),m("div",{class:"fv-row fv-variants"},m("b",{},`${e}:`),o.element,Ue(n.outcome))}function Gr([e,...t]){let n=([o,...r])=>m("tr",{},m("th",{scope:"row"},o),r.map(i=>m("td",{class:i.length>16&&"fv-long"},i))),s=e.map(o=>m("th",{scope:"col"},o));return m("div",{class:"fv fv-sheet-of-rows",tabindex:0},m("table",{},m("thead",{},m("tr",{},s)),m("tbody",{},t.map(n))))}var qr=e=>e===null?"not answered":e?"right":"wrong",Bc=e=>`"${e.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function Ic(e,t){let n=t.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[e,o,`${a+1}`,qr(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(Bc).join()).join(`\r
`)}\r
`}function jc({title:e,tries:[t,...n]}){let s=[t,...n.filter(i=>i!==null)].map(qr).join(", then "),[o,r]=t===null?["fv-muted",""]:t?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return m("li",{},m("span",{},e),m("span",{class:o},r+s))}function Dr(e,t){function n(){let o=new Blob([Ic(e,t)],{type:"text/csv"});m("a",{href:URL.createObjectURL(o),download:`${e} results.csv`}).click()}let s=t.filter(({tries:o})=>o[0]).length;return m("div",{class:"fv fv-results","data-testid":"fairviz-results"},m("b",{},`${s} of ${t.length} right at the first try`),m("ul",{},t.map(jc)),A([Pe("save"),"Download results"],n))}var ct=history.state?.firstMarks??{},Ur=({question:e},t)=>e&&t!==void 0&&t!=="\u2014"?Ee(e,t):null;function Kr(e,t){let n=Ur(e,t);n!==null&&(ct[e.name]??=n)}var Yr=(e,t)=>Ur(e,t)===!1?e.another:null;function Qr(e,t){let n=t.filter(({question:s,asideOf:o})=>s&&!o).map(s=>{let o=t.filter(({isSpare:i,asideOf:a})=>i&&a===s.name),r=[s,...o].map(({name:i})=>ct[i]??null);return{title:s.title,tries:r}});return Dr(e,n)}function Xr(e,{until:t,asks:n},s){let o=Te(e)==="run",r=o?s:0,i=X(Number(e.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?e.quiz??"":"";return{start:i,until:X(t??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var Dn=({goods:e},{step:t,quiz:n})=>n==="asking"&&t<e,en=({asks:e,until:t,goods:n},s)=>e==="next"&&s===t&&s<n;function Hc(e){return{step:e.start,quiz:en(e,e.start)?"asking":e.quiz,isTold:!1}}var Jr=(e,t)=>e.asks==="own"&&(t.isTold||t.step>=e.until&&!Dn(e,t));function Zr(e,t){let{step:n,isTold:s}=t,o=r=>en(e,n+1)?"asking":r;return Dn(e,t)?{...t,step:n+1,quiz:"told"}:en(e,n)||e.quiz&&n<e.until?{...t,quiz:"asking"}:n<e.until?{...t,step:n+1,quiz:o("")}:e.asks==="own"&&!s?{...t,isTold:!0}:null}function ei(e,t){let{step:n,isTold:s}=t;return s?{...t,isTold:!1}:e.quiz&&Dn(e,t)?n>e.start||Hc(e).quiz==="told"?{...t,quiz:"told"}:null:n<=e.start?null:{...t,step:n-1,quiz:e.quiz||en(e,n-1)?"asking":""}}var tn=class{#e;#t;#n;#o;constructor(t,{question:n},s,o){[this.#e,this.#t]=[t,s];let r=Xr(t.scene,t,t.goods),i=t.asks==="next"?"":r.quiz;this.#n={...r,quiz:i,asks:n?"own":""},this.#o={step:r.goods?Number(s.scene.step??r.start):0,quiz:r.goods?s.scene.quiz??"":"",isTold:!!n&&o!==void 0}}get isRun(){return Te(this.#e.scene)==="run"}get showsQuestion(){return Jr(this.#n,this.#o)}changesFor(t){let n=this.#n.until+ +(t!==void 0);return this.#e.asks==="next"?{step:String(n)}:{}}move(t,n){let s=(t>0?Zr:ei)(this.#n,this.#o);return s?(s.isTold!==this.#o.isTold?n(s.isTold?"\u2014":void 0):this.#t.set({step:String(s.step),quiz:s.quiz||null}),!0):!1}};var si=document.getElementById("lesson"),{title:Kn,screens:U,payloads:Fc}=JSON.parse(si.dataset.lesson??""),ye=history.state?.guesses??{},G=new Jt,re,Yn,ti="",Un=new AbortController,ni=new Map,Jn=e=>Math.max(0,U.findIndex(({name:t})=>t===e)),ie=()=>Jn(G.scene.screen),ft=(e=ie())=>!!U[e].question&&ye[e]===void 0;function oi(e){let t=e===ie()&&G.scene.variant||U[e].firstVariant;return U[e].variants.find(({label:n})=>n===t)??U[e].variants[0]}var Zn=e=>ft(e)&&U[e].asking||(oi(e)??U[e]).stage;function es(){let e=U[ie()];return e.slide&&new tn(e.slide,e,G,ye[ie()])}var ri=()=>`#${new URLSearchParams(G.scene)}`,ii=()=>history.replaceState({firstMarks:ct,guesses:ye},"",ri());function ai(e){let{present:t}=G.scene;re?.pause(),G.replace({screen:U[e].name,...Zn(e).view,...t&&{present:t}})}function Qn(e){e!==null&&(ii(),history.pushState({firstMarks:ct,guesses:ye},"",ri()),ai(Jn(e)),scrollTo(0,0))}function pt(e){let{name:t,slide:n,after:s,before:o}=U[ie()],{present:r,...i}=G.scene;n&&ni.set(t,i),Qn(e>0?s:o),e<0&&o!==null&&G.set(ni.get(o)??{})}function sn(e){ye[ie()]=e,Kr(U[ie()],e);let t=es();t?.isRun?G.set(t.changesFor(e)):U[ie()].asking?ai(ie()):G.set({}),e!=="\u2014"&&Ke.querySelector("button")?.focus({preventScroll:!0})}function Wc(e){G.set({variant:e,step:null}),Ke.querySelector("[aria-pressed=true]")?.focus()}function ts(e){Qt(e),G.set({present:e?"1":null})}var li=m("span",{"data-testid":"fairviz-slide"}),ci=m("b",{"data-testid":"fairviz-lesson-score"}),fi=A("",()=>ts(!G.scene.present),{class:"fv-button fv-present"}),pi=A("Previous",()=>pt(-1)),Xn=A("Continue",()=>pt(1)),Ke=m("div",{class:"fv fv-words","aria-live":"polite"}),nn=m("div");async function Vc(e){Yn=e,re?.dispose(),re=void 0,Un.abort(),Un=new AbortController;let{slide:t}=U[ie()],n=r=>Gs(Fc[Number(r)]),s=e.runs&&await Bs(e.runs,n);if(Yn!==e)return;K(nn,e.table.length>0&&Gr(e.table));let o=Promise.resolve(window.Plotly);e.chart&&Cs(nn,e.chart,()=>o,Un.signal),s&&(re=new Xt(nn,s,{...e.options,scene:G,part:"",plotly:o,answer:sn,onSlide:()=>t&&Ls(t.scene,t)}))}function Gc(){let e=ie(),t=es()?.showsQuestion??!0,n=t&&ft(),s=document.documentElement.classList;s.toggle("fv-lecturing",!!(U[e].slide&&G.scene.present)),s.toggle("fv-asking",n||G.scene.quiz==="asking"),s.toggle("fv-asking-own",n&&U[e].slide?.asks==="own");let o=JSON.stringify([e,ye,G.scene.present,G.scene.variant,t]);if(o===ti)return;ti=o;let[r,i]=[U[e],Zn(e)],[a,l]=[oi(e),r.slide&&Te(r.slide.scene)],c=n&&l&&i.runs?"":i.note,f=U.flatMap(({question:w},y)=>{let x=ye[y]??"\u2014";return w&&x!=="\u2014"?[Ee(w,x)]:[]});ci.textContent=f.length?`Score: ${f.filter(Boolean).length} of ${f.length}`:"";let h=U.filter(({asideOf:w})=>!w).map(({name:w})=>w),u=`${h.indexOf(r.asideOf||r.name)+1} of ${h.length}`;li.textContent=r.asideOf&&!r.isSpare?`Aside from ${u}`:u,fi.textContent=G.scene.present?"Exit":"Present",[pi.disabled,Xn.disabled]=[r.before===null,r.after===null],Xn.classList.toggle("fv-primary",!ft()),document.body.classList.toggle("fv-projected",!!G.scene.present),Ke.classList.toggle("fv-of-slide",l!=="text"&&!!l&&(r.text.length>0||!!(r.question&&t))),Ke.classList.toggle("fv-only-text",l==="text");let p=ft()?[]:U.filter(({asideOf:w})=>w===r.name),d=Yr(r,ye[e]),g=d&&A("Another of this kind",()=>Qn(d)),v=p.filter(({isSpare:w})=>!w).map(({name:w,title:y})=>A(y,()=>Qn(w)));K(Ke,m("h1",{},r.title||Kn),Ue((a??r).text),a&&Vr(r,a,Wc),t&&r.question&&Wr(r.question,ye[e],sn,g),v.length>0&&m("div",{class:"fv-row"},m("b",{},"Go deeper:"),v),r.showsResults&&Qr(Kn,U),c&&m("p",{class:"fv-missing"},c)),i!==Yn&&Vc(i)}function qc(e){if(e.key==="Escape"&&!document.querySelector(":popover-open")&&ts(!1),!["PageDown","PageUp"].includes(e.key)||e.ctrlKey||e.metaKey)return;e.preventDefault(),e.stopPropagation();let[{slide:t},n]=[U[ie()],e.key==="PageUp"?-1:1];if(t&&(n<0||Te(t.scene)!=="page"))return es()?.move(n,sn)||pt(n);if(n<0)return re?.step?re.back():pt(-1);re&&re.step<re.last?re.next():ft()?sn("\u2014"):re?.isAsking?re.next():pt(1)}function ui(){let e=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),t=Jn(e.screen),n=Object.keys(e).every(s=>["screen","present","variant"].includes(s));G.replace({...n&&Zn(t).view,...e,screen:U[t].name})}document.head.append(m("style",{},Rr,Nr,ss,os,Rs,Fr));Ns();var Dc=m("div",{class:"fv-row"},ci,li,fi,pi,Xn);K(si,m("nav",{class:"fv fv-row"},m("b",{},Kn),Dc),Ke,nn);G.subscribe(Gc);G.subscribe(Br(ii));addEventListener("hashchange",ui);addEventListener("keydown",qc,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||ts(!1));ui();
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
