// Built by `make bundle`. Edit the sources, not this file.
var os=`/*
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
`;var rs=`/*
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
`;function an(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function m(e,t={},...n){return an(document.createElement(e),t,n)}function te(e,t={},...n){return an(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function K(e,...t){e.replaceChildren(),an(e,{},t)}var X=(e,t,n)=>Math.max(t,Math.min(n,e)),R=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),yi={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Pe(e){return te("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},te("path",{d:yi[e]}))}function _e(e,t,n,s={}){return m("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Pe(e))}function A(e,t,n={}){return m("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function mt(e,t,n){let s=t.map(([i,a,l])=>A(a,()=>n(i),{class:"fv-tab",title:l}));return{element:m("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===i))}}function je(e,...t){let n=m("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),m("span",{class:"fv-popup"},e,n)}function xi({text:e,bar:t,isBest:n}){let s=(o,r)=>r>0&&m("span",{class:o,style:`width:${100*r}%`});return m("td",{class:n?"fv-top-score":null},e,n&&m("span",{role:"img","aria-label":"the best"}," \u2605"),t&&m("div",{class:"fv-ratio"},s("fv-sure",t[0]),s("fv-unsure",t[1]-t[0])))}function is({rows:e,numbers:t,words:n,note:s}){let o=m("tr",{},m("th",{scope:"col"},"Algorithm"),t.map(({title:i,help:a,isChosen:l})=>m("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>m("th",{scope:"col",class:"fv-in-words"},i))),r=e.map(({title:i,isYou:a},l)=>m("tr",{class:a?"fv-your-score":null},m("th",{scope:"row"},i),t.map(({cells:c})=>xi(c[l])),n.map(({cells:c})=>m("td",{class:"fv-in-words"},c[l]||"\u2013"))));return m("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},m("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},m("table",{},m("thead",{},o),m("tbody",{},r))),m("p",{class:"fv-muted"},s))}var ln=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function gt(e,t){let n=[];for(let r=e.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((c,f)=>c+f.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-e.getBoundingClientRect().top-r;e.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=ln();e.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var as=new WeakMap,ls=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?as.get(n)!==s&&(n.style.minHeight=""):ls.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),as.set(n,s)}}));function ke(e){return ls.observe(e),e}var W,ps,ki,Se,cn,yt,us,wt,hs,pn,fn,Si,Ze=Symbol.for("pv"),xt={},_t=[],$i=/^m(i|n|o|s|text|space)$/,ds=Array.isArray,un=_t.slice,Ae=Object.assign;function Oe(e){e&&e.parentNode&&e.remove()}function hn(e,t,n){var s,o,r,i={},a=arguments.length;for(r in t)r=="key"?s=t[r]:r=="ref"&&typeof e!="function"?o=t[r]:i[r]=t[r];return a>2&&(i.children=a>3?un.call(arguments,2):n),Je(e,i,s,o,null)}function Je(e,t,n,s,o){var r={type:e,props:t,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ze,__v:o||++ps,__i:-1,__u:0};return!o&&W.vnode&&W.vnode(r),r}function Fe(e){return e.children}function He(e,t){this.props=e,this.context=t,this.__g=0}function Ce(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&Ce(e.__,e.__i+1)}function cs(e){(8&e.__g||(e.__g|=8,Se.push(e),yt++))&&cn==W.debounceRendering||((cn=W.debounceRendering)||queueMicrotask)(ms)}function ms(){try{for(var e,t,n,s,o,r,i,a=1;Se.length;)if(W.__k&&W.__k(),Se.length>a&&Se.sort(us),e=Se.shift(),a=Se.length,e&&8&e.__g&&(o=e.__P)&&(s=(t=e.__v).__e,r=[],i=[],(n=Ae({constructor:Ze},t)).__v=t.__v+1,W.vnode&&W.vnode(n),dn(o,n,t,e.__n,o.namespaceURI,32&t.__u?[s]:null,r,s||Ce(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,bs(r,n,i),t.__=t.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(yt=Se.length)&&(cn||queueMicrotask)(ms)}}function gs(e,t,n,s,o,r,i,a,l,c,f){var h,u,p,d,g,v,w,b=s.__k||_t;for(ds(t)||(t=[t]),l=Ti(n,t,b,l,v=t.length),h=0;h<v;h++)(p=n.__k[h])!=null&&(u=~p.__i&&b[p.__i]||xt,p.__i=h,w=dn(e,p,u,o,r,i,a,l,c,f),d=p.__e,(u.ref!=p.ref||8&u.__u)&&(u.ref&&mn(u.ref,null,p,u),p.ref&&f.push(p.ref,p.__c||d,p)),g=g||d,!(4&p.__u)||p.__v&&l&&l==u.__e&&typeof p.type=="function"?typeof p.type=="function"&&w!==void 0?l=w:d&&(l=d.nextSibling):l=vs(p,l,e,!u.__v),u.__&&(u.__=u.__e=null),p.__u&=-21);return n.__e=g,l}function Ti(e,t,n,s,o){var r,i,a,l,c,f,h,u,p,d=n.length,g=d,v=0,w=0,b=e.__k=Array(o);for(r=0;r<o;r++)(i=t[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=b[r]=Je(null,i):ds(i)?i=b[r]=Je(Fe,{children:i}):i.constructor===Ze&&i.__b?i=b[r]=Je(i.type,i.props,i.key,i.ref,i.__v):b[r]=i,l=r+v,i.__=e,i.__b=e.__b+1,a=null,~(c=i.__i=Ei(i,n,l,g))&&(g--,(a=n[c])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,c==l-1?v--:c==l+1?v++:c!=l&&(c>l?v--:v++,w=1)):(~c||(o>d?v--:o<d&&v++),typeof i.type!="function"&&(i.__u|=4))):b[r]=null;if(w){for(f=[],h=[],r=0;r<o;r++)if((i=b[r])&&16&i.__u){for(v=0,u=f.length;v<u;)f[p=v+u>>1]<i.__i?v=p+1:u=p;f[v]=i.__i,h[r]=v+1}for(v=f.length;r--;)h[r]&&(h[r]==v?v--:b[r].__u|=4)}if(g)for(r=0;r<d;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Ce(a)),gn(a,a));return s}function vs(e,t,n,s){var o,r,i,a,l;if(typeof e.type=="function"){if(e.props.__P)return t;if(o=e.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=e,t=vs(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=Ce(e))&&!t.parentNode&&(t=null),a=e.__e,l=t;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,t):n.insertBefore(a,t||null)),t=a;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function Ei(e,t,n,s){var o,r=e.key,i=e.type,a=t[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<t.length;o++)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function fs(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function vt(e,t,n,s,o){var r,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof s=="string"&&(e.style.cssText=s=""),s)for(t in s)n&&t in n||fs(e.style,t);if(n)for(t in n)s&&n[t]===s[t]||fs(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof s=="function"||(i=fn[t]||(fn[t]=Mi(t)),(e.__a||(e.__a={}))[t]=pn,r=t!=(t=t.replace(hs,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,r):e.removeEventListener(t,i,r));else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function Mi(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[wt]==null)t[wt]=pn++;else if(t[wt]<this.__a[e])return;return n(W.event?W.event(t):t)}}}function dn(e,t,n,s,o,r,i,a,l,c){var f,h,u,p,d,g,v,w,b,x,_,S,T,$,P,C,E,O,k=t.type;if(t.constructor!==Ze)return null;128&n.__u&&(l=32&n.__u,f=n.__c.__z)&&(t.__u|=l,h=r=[],f.nodeType==8?a=bt(f,r):r.push(f),a=r[0]||a),(f=W.__b)&&f(t);e:if(typeof k=="function"){u=i.length;try{if(w=t.props,b=(f=k.prototype)&&f.render,x=(f=k.contextType)&&s[f.__c],_=f?x?x.props.value:f.__:s,(p=n.__c)?(t.__c=p,2&p.__g&&(p.__g|=1)):(b?t.__c=p=new k(w,_):(t.__c=p=new He(w,_),p.constructor=k,p.render=Oi),x&&x.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),b&&(p.__s||(p.__s=p.state),k.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=Ae({},p.__s)),Ae(p.__s,k.getDerivedStateFromProps(w,p.__s)))),d=p.props,g=p.state,p.__v=t,n.__c){if(w!==d&&b&&!k.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(w,_),t.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(w,p.__s,_)===!1){t.__v!=n.__v&&(p.props=w,p.state=p.__s,p.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(M){M&&(M.__=t)}),_t.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=Ce(n);break e}p.componentWillUpdate&&p.componentWillUpdate(w,p.__s,_),b&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(d,g,v)})}else b&&!k.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),b&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=_,p.props=w,p.__P=e,p.__g&=-5,S=W.__r,T=b?1:25;do p.__g&=-9,S&&S(t),f=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--T);b&&(_t.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=Ae({},s,p.getChildContext())),b&&n.__c&&p.getSnapshotBeforeUpdate&&(v=p.getSnapshotBeforeUpdate(d,g)),$=f&&f.type===Fe&&f.key==null?f.props.children:f,w.__P&&(f=a,o=(e=w.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=e&&(n.__k.some(function(M){M&&gn(M,M)}),n.__k=null),a=n.__k&&Ce(n,0)),a=gs(e,$,t,n,s,o,r,i,a,l,c),w.__P&&(t.__e=null,a=f),t.__u&=-161,h&&h.some(Oe),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(M){if(i.length=u,t.__v=null,l||r)if(M&&M.then){if(t.__u|=128|l,r){for(~(E=r.indexOf(a||void 0))||(E=r.length);(O=r[E-1])&&O.nodeType==8;)E--;for(;E<r.length;E++)if(O=r[E])if(r[E]=null,P){if(O==C)break}else{if(O.nodeType!=8)break;O.data.startsWith("$s")&&(C=bt(P=O))}}if(!P){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;P=a}(f=bt(P=t.__c.__z||(t.__c.__z=P)))?(t.__e=P,a=f):t.__e=a,a=a&&a.nextSibling}else r&&r.some(Oe);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(L){L&&(L.__=t)}),M&&M.then||ws(t),(f=n.__c)&&f.__v!=t&&((t.__c=f).__v=t),W.__e(M,t,n)}}else a=t.__e=Pi(n.__e,t,n,s,o,r,i,l,c,e);return(f=W.diffed)&&f(t),a}function bt(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function ws(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(ws))}function bs(e,t,n){for(var s=0;s<n.length;)mn(n[s++],n[s++],n[s++]);W.__c&&W.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(r){r.call(o)})}catch(r){W.__e(r,o.__v)}})}function Pi(e,t,n,s,o,r,i,a,l,c){var f,h,u,p,d,g,v,w,b=n.props||xt,x=t.props,_=t.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(f=0;f<r.length;f++)if((d=r[f])&&(_?d.localName==_:d.nodeType==3)){e=d,r[f]=null;break}}if(!e){if(w=c.ownerDocument||document,!_)return w.createTextNode(x);e=w.createElementNS(o,_,x.is?x:c),a&&(W.__m&&W.__m(t,r),a=!1),r=null}if(_){if(c=_=="template"&&e.content||e,r=_=="textarea"&&x.defaultValue!=null?null:r&&un.call(c.childNodes),!a&&r)for(b={},f=0;f<e.attributes.length;f++)b[(d=e.attributes[f]).name]=d.value;for(f in b)d=b[f],f=="dangerouslySetInnerHTML"?u=d:f=="children"||f in x||f=="value"&&"defaultValue"in x||f=="checked"&&"defaultChecked"in x||vt(e,f,null,d,o);for(f in x)d=x[f],f=="children"?p=d:f=="dangerouslySetInnerHTML"?h=d:f=="value"?g=d:f=="checked"?v=d:a&&typeof d!="function"||b[f]===d||vt(e,f,d,b[f],o);h?(a||u&&(h.__html==u.__html||h.__html==e.innerHTML)||(e.innerHTML=h.__html),t.__k=[]):(u&&(e.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&$i.test(_))&&(o="http://www.w3.org/1999/xhtml"),gs(c,p,t,n,s,o,r,i,r?r[0]:n.__k&&Ce(n,0),a,l),r&&r.some(Oe)),a&&_!="textarea"||(f="value",_=="progress"&&g==null?e.removeAttribute(f):g==null||g===e[f]&&(_!="progress"||g)||vt(e,f,g,b[f],o),f="checked",v!=null&&v!=e[f]&&vt(e,f,v,b[f],o))}else b===x||a&&e.data==x||(e.data=x);return e}function mn(e,t,n,s){try{typeof e=="function"?t?t.__x=e(t)||1:s&&(s=s.__c||s.__e)&&(t=s.__x)&&(s.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(o){W.__e(o,n)}}function gn(e,t,n){var s,o,r,i;if(W.unmount&&W.unmount(e),!(s=e.ref)||s.current&&s.current!=e.__e||mn(s,null,t,e),s=e.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){W.__e(a,t)}s.__P=s.__n=null}if(s=e.__k)for(i=0;i<s.length;i++)s[i]&&gn(s[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((s=e.__c)&&(s=s.__z)&&(o=bt(s,r=[]))&&(s==e.__e&&r.some(Oe),Oe(o),Oe(s)),Oe(e.__e)),e.__e=e.__c=e.__=null}function Oi(e,t,n){return this.constructor(e,n)}function We(e,t){var n,s,o,r;W.__&&W.__(e,t),t.nodeType==9&&(t=t.documentElement),s=(n=e&&32&e.__u)?null:t.__k,t.__k=Je(Fe,{children:[e]}),o=[],r=[],dn(t,t.__k,s||xt,xt,t.namespaceURI,s?null:t.firstChild?un.call(t.childNodes):null,o,s?s.__e:t.firstChild,n,r),bs(o,t.__k,r),t.__k.props.children=null}W={__e:function(e,t,n,s){for(var o,r,i;t=t.__;)if((o=t.__c)&&(t=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(e)),o.componentDidCatch&&(o.componentDidCatch(e,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){e=a}}throw yt=0,e}},ps=0,ki=function(e){return e!=null&&e.constructor===Ze},He.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=Ae({},this.state)),typeof e=="function"&&(e=e(Ae({},n),this.props)),e&&(Ae(n,e),this.__v&&(t&&this.__k.push(t),cs(this)))},He.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),cs(this))},He.prototype.render=Fe,Se=[],yt=0,us=function(e,t){return e.__v.__b-t.__v.__b},wt=Symbol(),hs=/(PointerCapture)$|Capture$/i,pn=0,fn={},Si=0;var y=(e,t,...n)=>hn(e,t,...n),G=(e,...t)=>We(t,e),vn=class extends He{shouldComponentUpdate({look:t}){return t!==this.props.look}render(){return this.props.describe()}},we=(e,t)=>hn(vn,{look:e,describe:t});function le(e,t){for(let[n,s]of Object.entries(t))e.getAttribute(n)!==String(s)&&e.setAttribute(n,String(s))}function ze(e,t){for(let n of Object.keys(t))e[n]!==t[n]&&Object.assign(e,{[n]:t[n]})}function J(e,t){let[n,s]=e.childNodes;!(n instanceof Text)||s?e.textContent=t:n.data!==t&&(n.data=t)}function et(e,{width:t,height:n},s){le(e,{width:t,height:n,viewBox:`0 0 ${t} ${n}`,"aria-label":s})}function fe(e,t,n){let s=te("svg",{role:"img"}),o=m("div",{class:"fv-canvas"},s),[r,i]=[m("span",{class:"fv-key"}),m("span")],a=ke(m("p",{class:"fv-caption"},r," ",i));return{title:e,help:t,element:m("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:p}=n(l,c);et(s,c,p),G(s,f),J(r,u),J(i,h)}}}function N(e,t,n,s={}){return y("text",{x:e,y:t,dy:"0.35em",...s},n)}var ys=m("canvas").getContext("2d"),kt=new Map,Ai=12,Ci=5e3;function B(e,t,{font:n}){let s=`${n} ${e}`,o=kt.get(s);return o===void 0&&(kt.size>Ci&&kt.clear(),ys.font=`700 100px ${n}`,o=ys.measureText(e).width/100,kt.set(s,o)),o*t}function Q(e,t,n,s){let o=B(e,n,s);if(o<=t+.5)return e;let r=Array.from(e),i=Math.max(1,Math.floor(r.length*t/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&B(a(),n,s)>t;)i--;return a()}function St(e,t,n,s,o=3){let r=[];for(let i of e.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&B(a,n,s)<=t||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Q(i,t,n,s))}function $t({x:e,y:t,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&y("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,t+5+(.6+1.05*l)*r,a,i))]}function Ve(e,t,n){let s=r=>Math.max(...r.map(i=>B(i,t,n)))+1.7*t,o=s(e.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*t),s(e.map(({brief:r})=>r)))}function Ge(e,{y:t,width:n,size:s},o,r={}){let i=n-1.6*s,a=B(e.name,s,o)<=i+.5?e.name:e.brief,l=s*i/B(a,s,o),c=Math.min(s,Math.max(l,.66*s,Ai));return y("g",r,y("title",{},`${e.name}: ${e.range}`),y("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),N(1.15*s,t,Q(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function Tt(e,{x:t,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=p=>({x:t+p,y:n+p,width:Math.max(0,s-2*p),height:Math.max(0,o-2*p)}),f=i?{fill:e.colour}:{class:"fv-low"},h=o>22?3.5:2,u={"stroke-width":2*h,"pointer-events":"all"};return[y("rect",{...c(h),rx:3,...f,...u}),r&&N(t+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),a&&y("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}var wn=({colour:e,ink:t})=>({class:"fv-tag",style:`background:${e};color:${t}`,"aria-hidden":"true"}),Et=e=>m("span",wn(e),e.tag);function Mt(e,...t){return[Et(e),m("span",{class:"fv-who"},e.name),t]}var xs=(e,t)=>e.x<t.x+t.width+2&&t.x<e.x+e.width+2&&e.y<t.y+t.height+2&&t.y<e.y+e.height+2,tt=({x:e,y:t,width:n,height:s},o)=>({x:Math.max(e,Math.min(e+n,o.x)),y:Math.max(t,Math.min(t+s,o.y))});function Le(e,t){let{x:n,y:s}=tt(e,t);return Math.hypot(n-t.x,s-t.y)}function zi(e,t,n){let s=tt(t,e);for(let o=1;o<8;o++){let r=o/8,i={x:e.x+r*(s.x-e.x),y:e.y+r*(s.y-e.y)};if(n.some(a=>Le(a,i)===0))return!0}return!1}function Li(e,t,n,s,o){let{width:r,height:i}=e,[a,l]=[null,Number.POSITIVE_INFINITY],c=e.y-i/2,f=c-Math.floor((c-t.y)/4)*4;for(let h=f;h+i<=t.y+t.height;h+=4)for(let u=t.x;u+r<=t.x+t.width;u+=4){let p={x:u,y:h,width:r,height:i},d=Le(p,e),g=d+.3*Math.abs(h-c)+.02*Math.abs(u+r/2-e.x);g>=l||n.some(v=>xs(p,v))||s.some(v=>xs(p,v))||(o.some(v=>v!==e&&Le(p,v)<d+4)&&(g+=30),zi(e,p,s)&&(g+=40),g<l&&([a,l]=[p,g]))}return a}function _s(e,t,n){let s=new Map;for(let o of[...e].sort((r,i)=>i.height-r.height)){let r=Li(o,t,n,[...s.values()],e);if(!r)return null;s.set(o,r)}return e.map(o=>s.get(o))}var bn={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},Pt=8,Ri=15,Ss=1.15,yn=.86,Ni=1.25,Bi=200,ks=m("canvas").getContext("2d");function nt(e,t,{font:n}){return ks.font=`700 ${t}px ${n}`,Math.ceil(ks.measureText(e).width)+2}var $s=e=>Object.keys(bn).filter(t=>e.some(({names:n})=>n.some(s=>s.sight===t))),Ts=(e,{x:t,y:n})=>y("path",{d:bn[e].outline,transform:`translate(${t} ${n})`,class:"fv-sight"});function Ii({names:e},t){let n=.45*t.width,s=yn*t.em;return e.flatMap(o=>{let r=Q(o.title,n,t.em,t),i=nt(r,t.em,t),a=i+nt(` ${o.note}`,s,t);if(!o.note)return[{title:r,note:"",width:i}];if(e.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(c=>Q(c,1.8*n,s,t));return[{title:r,note:"",width:i},...l.map(c=>({title:"",note:c,width:nt(c,s,t)}))]})}function ji(e,t,n,{em:s}){let o=Math.sign(n.x-tt(t,n).x),r=t.x+t.width*(o+1)/2,i=["start","middle","end"][o+1];return e.map(({title:a,note:l},c)=>{let f=y("tspan",{style:`font-size:${yn*s}px`},l),h=t.y+(c+.5)*Ss*s;return N(r,h,[a,l&&f],{"text-anchor":i})})}function Hi({points:e,price:t,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,c=yn*l,f=Math.max(...s.ticks.map(({text:k})=>nt(k,c,r)))+6,[h,u]=[f+12,i-1.4*l],[p,d]=[2.6*l,a-3.2*l],g=k=>h+k*(u-h),v=k=>d-k*(d-p),w=e.map(({x:k,y:M})=>({x:g(k),y:v(M[0])})),b=e.map(({y:k},M)=>({x:w[M].x-Pt,y:v(k[1])-Pt,width:2*Pt,height:w[M].y-v(k[1])+2*Pt})),[x,_]=[p-1.05*l,nt(t,l,r)],S=Math.min((w[0].x+u)/2,i-_/2-1),T=e.map(k=>Ii(k,r)),$=w.map((k,M)=>({...k,width:Math.max(...T[M].map(L=>L.width)),height:T[M].length*Ss*l}));t&&b.push({x:w[0].x,y:x,width:0,height:w[0].y-x});let P=p-.8*l,C={x:f,y:P,width:i-f,height:d+.6*l-P},E=_s($,C,b);if(!E)return null;let O={class:"fv-scale",style:`font-size:${c}px`};return y("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:k,text:M})=>[y("path",{d:`M${f} ${v(k)}H${u}`,class:"fv-gridline"}),N(f-5,v(k),M,{...O,"text-anchor":"end"})]),n.ticks.map(({at:k,text:M})=>[y("path",{d:`M${g(k)} ${p}V${d}`,class:"fv-gridline"}),N(g(k),d+1.2*l,M,{...O,"text-anchor":"middle"})]),N(i-1,a-.7*l,`${n.title} \u2192`,{...O,"text-anchor":"end"}),t&&y("g",{class:"fv-price"},y("path",{d:`M${w[0].x} ${w[0].y}V${x}H${u}V${p}`}),N(S,x-.75*l,t,{"text-anchor":"middle"})),e.map((k,M)=>{let[L,j]=[w[M],E[M]],V=tt(j,L),I=w.some(H=>H!==L&&Le(j,H)<Le(j,L)+6)||Le(j,L)>Ri,Z=`M${L.x} ${L.y}V${v(k.y[1])}m-5 0h10`;return y("g",{class:k.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},y("title",{},`${k.names.map(({title:H})=>H).join(", ")}: ${k.reading}`),I&&y("path",{d:`M${L.x} ${L.y}L${V.x} ${V.y}`,class:"fv-to-label"}),k.y[0]<k.y[1]&&y("path",{d:Z,class:"fv-range"}),$s([k]).map(H=>Ts(H,L)),ji(T[M],j,L,r))}))}function Fi({points:e}){let t=(s,o)=>y("span",{},y("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=m("p",{class:"fv-tradeoff-key"});return G(n,$s(e).reverse().map(s=>t(Ts(s,{x:0,y:0}),bn[s].meaning)),e.some(({y:s})=>s[0]<s[1])&&t(y("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),y("span",{},y("b",{},"Bold:"),"the best trade-offs")),n}function Es(e){let t=m("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!t.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(t),[a,l]=[t.clientWidth,Number.parseFloat(o)];if(a<Bi||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let c=null;for(let f=Math.max(8*l,Number.parseFloat(i));!c&&f<300*l;f*=Ni)c=Hi(e,{width:a,height:f,em:l,font:r});G(t,c)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(t),document.fonts.ready.then(()=>{n="",s()}),m("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},m("p",{class:"fv-headline"},e.headline),m("div",{class:"fv-tradeoff-picture"},m("p",{class:"fv-tradeoff-axis"},`\u2191 ${e.up.title}`),t,Fi(e)),m("div",{class:"fv-reasons"},e.reasons.map(o=>m("p",{},o)),m("p",{class:"fv-reasons-help"},e.help)))}var Wi=Symbol.for("pv"),Vi=0;function z(e,t,n,s,o,r){t||(t={});var i,a,l=t;if("ref"in l&&typeof e!="function")for(a in l={},t)a=="ref"?i=t[a]:l[a]=t[a];var c={type:e,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Wi,__v:--Vi,__i:-1,__u:0};return(o||r)&&(c.__source=o,c.__self=r),W.vnode&&W.vnode(c),c}var Ms=e=>`${100*e}%`,Ps=({name:e})=>z("span",{class:"fv-source","data-source":e,children:e});function Gi({kept:e,text:t,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return z("div",{class:"fv-reach",children:[e>0&&z("b",{class:"fv-reach-kept",style:{width:Ms(e)},children:t}),o&&z("span",{class:"fv-reach-open",style:{width:Ms(n-e)},children:r}),(n<1||s)&&z("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function qi({point:e,measure:t,open:n}){return z("td",{"data-measure":t,children:[z(Gi,{...e}),e.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>z("button",{type:"button","data-kind":o,onClick:()=>n(s),children:[z("b",{children:r})," ",i," ",z(Ps,{name:a})]},s)),!e.marks.length&&e.kept>0&&z("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function Os({title:e,columns:t,rows:n,sources:s,note:o},r){let i=document.createElement("div");return We(z("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[z("table",{"aria-label":e,children:[z("thead",{children:z("tr",{children:[z("th",{scope:"col",children:"Sees ahead"}),t.map(([a,l])=>z("th",{scope:"col",children:[a," ",z("span",{class:"fv-muted",children:l})]},a))]})}),z("tbody",{children:n.map(a=>z("tr",{children:[z("th",{scope:"row",children:a.title}),a.points.map((l,c)=>z(qi,{point:l,measure:t[c][0],open:r},t[c][0]))]},a.title))})]}),z("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>z("span",{children:[z(Ps,{name:a})," ",l]},a)),z("span",{children:o})]})]}),i),i}var[pe,qe,ue]=[34,26,200],[Di,st,$e]=[pe+ue,qe+ue,ue/2],Ui=["1","2","\u221E"],Ot=["fv-region-none","fv-region-one","fv-region-never"];function Ki({names:e,marked:t}){return z("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[z("rect",{class:Ot[1],x:pe,y:qe,width:ue,height:ue}),z("rect",{class:Ot[2],x:pe,y:qe+$e,width:$e,height:$e}),z("rect",{class:Ot[0],x:pe,y:qe,width:ue,height:ue}),z("g",{class:"fv-region-names",children:[z("text",{x:pe+$e,y:qe+.2*ue,children:"one good"}),z("text",{x:pe+$e/2,y:st-14,children:"never"}),z("text",{x:pe+$e,y:qe+17,class:"fv-region-edge",children:"on the edge: none"})]}),Ui.map((n,s)=>z("g",{"text-anchor":"middle",children:[z("text",{x:pe+s*$e,y:st+18,children:n}),z("text",{x:pe-14,y:st-s*$e+4,children:n})]},n)),z("text",{x:4,y:12,children:`\u2191 ${e[1]}'s ratio, high \xF7 low`}),z("text",{x:Di,y:st+37,"text-anchor":"end",children:`${e[0]}'s ratio \u2192`}),t&&z("circle",{cx:pe+t.x*ue,cy:st-t.y*ue,r:5})]})}function As(e,t){let n=document.createElement("div");return We(z("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[z(Ki,{...e}),z("ul",{children:[e.regions.map(({title:s,meaning:o,games:r},i)=>z("li",{children:[z("span",{class:`fv-swatch ${Ot[i]}`}),z("div",{children:[z("b",{children:[s,"."]})," ",o,z("div",{class:"fv-row",children:r.map(([a,l])=>z("button",{type:"button",class:"fv-button",onClick:()=>t(a),children:l},a))})]})]},s)),e.marked&&z("li",{children:["\u25CF ",e.marked.text]})]})]}),n),n}var[Yi,Qi]=[640,370],[Cs,Xi]=[.7,.95];async function Ji(e,{data:t,layout:n},s){let o=await s,{color:r,fontFamily:i,borderColor:a}=getComputedStyle(e),l={gridcolor:a,zerolinecolor:a,automargin:!0,title:{standoff:8}},c="rgba(0,0,0,0)",h={font:{color:r,family:i,size:13},paper_bgcolor:c,plot_bgcolor:c,xaxis:l,yaxis:l},u={width:e.clientWidth,height:e.clientHeight},p={...n,...u,template:{layout:h}};await o.react(e,t,p,{staticPlot:!0}),e.dataset.drawn=""}function Zi({kind:e,data:t}){return e==="tradeoff"?Es(t):e==="scoreboard"?is(t):e==="valueMap"?As(t,()=>{}):e==="foresight"?Os(t,()=>{}):m("div",{class:"fv-figure"})}function zs(e,t,n,s){let o=Zi(t),r=m("div",{},o,m("p",{class:"fv-muted"},t.note)),i=m("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},r);e.replaceChildren(i),gt(i,s);function a(){let{clientWidth:c,clientHeight:f}=i;if(!c||!f)return;let h=()=>[r,...r.querySelectorAll(".fv-scores")].some(p=>p.scrollWidth>p.clientWidth+1||p.scrollHeight>p.clientHeight+1),u=Math.max(Cs,Math.min(c/Yi,f/Qi));do r.style.cssText=`width:${c/u}px;height:${f/u}px;scale:${u}`,r.style.setProperty("--chart-height",`${f/u}px`),u*=Xi;while(t.kind!=="figure"&&u>Cs&&h());t.kind==="figure"&&Ji(o,t.data,n())}let l=new ResizeObserver(()=>requestAnimationFrame(a));l.observe(i),s.addEventListener("abort",()=>l.disconnect())}var[ea,ta]=["spread-","over-time-"];function Ls(e,t={}){let n=e.page==="play"&&e["play.view"];if(n==="endless"&&!e["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(e["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(e.page!=="compare")return[];let s=r=>Object.entries(t).map(([i,a])=>[r+i,a]),o=e["compare.view"]==="many"?s(ea):[["scoreboard","The table"],...s(ta)];return[["tradeoff","The picture"],...o]}function Te(e){return Object.keys(e).length?Ls(e).length?"chart":e.page==="play"?"game":(e.page??"explore")==="explore"?"run":"page":"text"}function Rs(e,{shows:t,asks:n}){let s=Te(e);if(s==="text"||s==="page")return[];if(t.length)return t;if(s==="chart")return[Ls(e)[0][0]];if(s==="game"){let o=(e["play.view"]??"allocate")==="allocate",r=e["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return e.versus?["stream","ratios"]:e.presented?e.presented.split("_").slice(0,2):n==="next"||e.quiz?["stream","state"]:["stage"]}var Ns=`/*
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
`;function Bs(){let e=document.documentElement.classList,[t,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(t),e.contains("fv-stirred")!==a&&e.toggle("fv-stirred",a),l&&(t=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:c}){e.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,c-s)<3||([n,s]=[l,c],o(!0,!0)))}function i({key:a}){a==="Tab"&&e.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}async function Is({run:e,before:t,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var sa=9999n;function js(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function ot(e,t){if(t==="1")return String(e);let[n,s]=js(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function Hs(e,t){let[n,s]=js(e,t);return s>sa?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function At(e,t,n){let s=ot(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Fs(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>t?Hs(n,a):ot(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Ws(e,t){let n=e.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,p]=t?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>t?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function De(e,t,n){if(typeof e=="string")return e;if("options"in e)return De(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(r,i)=>De(e.slots[i],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var Vs={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},oa=10;function ra(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function Gs(e){let t=new Response(ra(e)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(oa)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new xn(n,s)}}var xn=class{#e;#t;#n=new Map;constructor(t,n){this.#e=t,this.#t=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#n.get(t)??[];return this.#n.set(t,s),s[n]??=this.#o(t,n),s[n]}#o({kind:t,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Vs[t].BYTES_PER_ELEMENT,i=new Vs[t](this.#e,r,s);if(t==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function qs(e){let{data:t,tables:n}=await Gs(e);return new _n(t,n)}function ia(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var _n=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#o=[];constructor(t,n){this.#e=t,this.#t=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o],brief:t.briefNames[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#s(t,n,s){return this.#t.row(t,n)[s]}#r({items:t,at:n},s){return t[this.#s(n,0,s-1)]}goodName=t=>this.#e.goods[t];announcement=t=>De(this.#e.announcements,t,this.#t);reason=t=>this.#r(this.#e.steps.reasons,t);outlook=t=>this.#r(this.#e.steps.outlooks,t);rules=t=>this.#r(this.#e.steps.rules,t);caption=t=>this.#r(this.#e.steps.captions,t);period=t=>t?this.#r(this.#e.steps.periods,t):"";periodEnds=()=>R(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#r(this.#e.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#r(this.#e.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#r(this.#e.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#t.row(this.#e.counters[t],n);guaranteeStatuses=t=>this.#e.guarantees.map(({status:n})=>this.#s(n,0,t));firstBroken=()=>this.marks.find(({sign:t})=>t==="!")?.t??1/0;guaranteesAt=t=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#s(o,0,t),reading:De(r,t,this.#t),covers:De(i,t,this.#t)}));isHigh=(t,n)=>this.#s(this.#e.high,t,n)===1;value=(t,n)=>this.#s(this.#e.values,t,n);held=(t,n)=>this.#s(this.#e.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?At(n,o,s):ot(n,o)}bundleSize=(t,n)=>ia(this.#n[t],n);bundle=(t,n)=>this.#n[t].slice(0,this.bundleSize(t,n));worth(t,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#s(this.#e.grown[o],t,r))}goodsByValue(t){if(this.#o[t])return this.#o[t];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(t,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#o[t]=n,n}envies(t){let n=R(this.n).map(o=>BigInt(this.held(o,t))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,t);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,t,1)>i})}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#s(r,t,n)))}terms(t,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[t];return[o,r,i??r].map(a=>this.#s(a,n,s))}ratio=(t,n,s)=>Fs(this.terms(t,n,s),this.measures[t].isRatio);fairness(t,n,s){let[o,r,i]=this.terms(t,n,s).map(BigInt);return this.measures[t].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(t,n){let s=R(this.n).map(o=>this.terms(t,o,n));return Ws(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:r}=this.#e.measures[t],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(t){let{line:n}=this.#e.measures[t];return n&&this.#t.row(n)}split(t,n){let s=this.#e.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>R(this.#s(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#s(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=R(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#s(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(t,a))}#i(t,n){let s=new Map;for(let o of n){let r=this.value(t,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Ds(e){let t=A([Pe("play"),"Watch an algorithm"],()=>e.togglePlay(),{class:"fv-button fv-primary"});return m("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},m("h1",{},"Can you share fairly, without knowing what comes next?"),m("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),m("div",{class:"fv-row"},t,A("Try it yourself",()=>e.options.tryIt?.())))}function Us({algorithm:e,recipients:t},n){return[...Array.from(e.name,r=>r.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Ct(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var Ks=(e,t,n)=>[e,t,n.recipients[e-1],Us(n,e)].join("-");function Ys(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=Ct(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var Qs=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:r}=Ct(n);return r||t.recipients[s-1]===void 0?n:Ks(s,o,t)});function Xs(e,t,n){let s=Ct(e.at(-1)??"");return s.good!==t||s.tag!==Us(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var Js=(e,t,n,s)=>[...Ys(e),Ks(t,n,s)];function Zs(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function eo(e){let t=Ys(e).map(Ct).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var aa="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",la="button, a, summary, select, input, [role=button], [role=tab]";function to(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function no(e,t){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!to(r)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||r instanceof Element&&(to(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?la:aa)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var so="_";function zt({player:e},t,n,s){let{scene:o,part:r}=e.options,i=r?"learn.switches":"switches",a=m("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let f=(o.scene[i]??"").split(so).filter(Boolean).map(Number),h=w=>f.includes(w);function u(w,b){let x=f.filter(S=>S!==w&&S!==b),_=h(w)?x:[...x,w];o.set({[i]:_.join(so)||null})}let p=(w,b,x,_)=>{let S={"aria-pressed":String(h(w)),onClick:()=>u(w,_)};return y("button",{type:"button",class:"fv-button",...S,...b},x)},{shapes:d,answer:g}=s({isOn:h,button:p});G(a,d,y("button",{type:"button",class:"fv-button fv-primary",disabled:g===null,onClick:()=>g!==null&&e.options.answer?.(g)},"Check"))}let c=new AbortController;return o.subscribe(l,c.signal),{title:t,help:n,element:a,draw:l,dispose:()=>c.abort()}}var ca="Each row is an agent and each column a good. Click a cell to make it high or low.",oo=e=>zt(e,"Your stream",ca,({isOn:t,button:n})=>{let{agents:s,total:o}=e.trace,r=R(o),i=(h,u)=>s[h][t(h*o+u)?"high":"low"],a=["Good",...R(o,1)].map((h,u)=>y("span",{class:u?"fv-muted fv-over-cells":"fv-muted"},h)),l=s.map(({name:h,brief:u,high:p,low:d,colour:g,ink:v},w)=>[y("span",{},y("b",{},u),y("small",{},`${p} or ${d}`)),r.map(b=>{let x=w*o+b,_={"aria-label":`Good ${b+1} is high for ${h}`,style:t(x)?`background:${g};border-color:${g};color:${v}`:""};return n(x,_,i(w,b))})]),c={class:"fv-switches fv-of-cells",style:`--across:${o}`},f=s.map(({name:h},u)=>`${h} ${r.map(p=>i(u,p)).join(", ")}`);return{shapes:[y("div",c,a,l),y("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:f.join("; ")}});var fa="Click everyone whom each agent envies, say whether EF1 holds, and then check.",ro=e=>zt(e,"Your answer",fa,({isOn:t,button:n})=>{let{n:s,agents:o}=e.trace,[r,i]=[s*s,s*s+1],a=d=>R(s).filter(g=>g!==d),l=(d,g)=>`${o[d].name} envies ${o[g].name}`,c=R(s).map(d=>[y("span",{},`${o[d].brief} envies`),a(d).map(g=>n(d*s+g,{"aria-label":l(d,g)},o[g].brief))]),f=[y("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],u=`${R(s).flatMap(d=>a(d).flatMap(g=>t(d*s+g)?[l(d,g)]:[])).join(", ")||"Nobody is envious"}; EF1 ${t(r)?"holds":"fails"}`,p={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:y("div",p,c,f),answer:t(r)===t(i)?null:u}});var Lt=e=>e>1?1+.4*(1-1/e):e;function Rt(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[r]||Number.isNaN(e[r]))&&(r=a),(e[a]>e[i]||Number.isNaN(e[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>t(e[o]))}}function io(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function ao(e,t,n){let[s,o]=[e.map(({least:r})=>r),e.map(({most:r})=>r)];return{least:io(s,t),most:io(o,n)}}var lo=e=>ao(e,Math.min,Math.max);function co(e,t){let n=t?Math.min:Math.max;return ao(e,n,n)}function kn({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,r]=[[],[]];for(let a=0;a<e.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),r.push([a,n(Math.max(...l(t)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Sn=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),$n=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));var Tn=5,pa="worst off at each step",ua=36,ha=["circle","square","diamond","triangle-up","cross"],[da,Ue]=["rgba(128,134,146,0.2)","#858b97"],ma=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],rt=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function ga(e){let t=1.05/e,n=ma.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Lt(s)),ticktext:n.map(([,s])=>s)}}function va(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function wa(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Rt(e,Lt),name:rt(t),mode:s?"markers":"lines",line:{color:Ue,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Ue,width:3}}}}function En(e,{trace:t,before:n,agents:s,ink:o=Ue},{width:r,height:i,em:a,font:l}){let c=e.isRatio?Lt:Number,f=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},u=$=>$.agents.map((P,C)=>e.range($,C)),p=s.length<t.n&&lo(u(t)),d=s.map($=>({...t.agents[$],rangeIn:P=>e.range(P,$)}));p&&e.worstOff&&d.unshift({name:pa,colour:Ue,stroke:o,rangeIn:$=>co(u($),!!e.isRatio)});let g=d.flatMap(({name:$,colour:P,stroke:C,rangeIn:E},O)=>{let k=E(t),[M,L]=[Sn(k),n&&Sn(E(n))],j=!$n(k.least,k.most),V={...h,name:`${rt($)} (proven range)`,fillcolor:`${P}59`},D={name:`${rt($)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[L&&!$n(L,M)&&{...Rt(L,c),...D,line:{color:P,width:f,dash:"dot"}},j&&{...kn(k,c),...V,line:{color:`${P}99`,width:1}},{...Rt(M,c),name:rt($),...C&&{uid:"-worst"},mode:t.m<=ua?"lines+markers":"lines",line:{color:C??P,width:f},marker:{symbol:ha[O],size:2.5*f}}]}),v=e.line?.(t),w=[p&&{...kn(p,c),...h,name:"all agents",fillcolor:`${Ue}60`},...g,v&&wa(v,e.promised??"")].filter(Boolean),b=i>12*a,x={l:Math.round((b?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((b?2.7:1.5)*a)},_=$=>b?{text:rt($),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},T={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${Ue}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:_(e.axis),...e.isRatio?ga((i-x.t-x.b)/a):va(w),gridcolor:da,ticklabeloverflow:"allow",zeroline:!1}};return{data:w,layout:T,place:c}}var po=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],uo=(e,t,n)=>y("span",{...n,style:`color:${t};${n.style??""}`,"aria-hidden":"true"},po[e]);function ba({layout:e,place:t},n,s){let[o,r]=e.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(t(i)-o)/(r-o)}%`;return uo(l,a,{class:"fv-dot",style:c})})}function ya({trace:e},t,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&r?"everyone":e.agents[s].brief+i;return[": ",y("b",{},t.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function xa(e,{chart:t,agents:n},{data:s},o,r){let{agents:i}=e.trace,a=r!==void 0,l=n.map((f,h)=>{let[{name:u,brief:p,colour:d},{text:g,size:v}]=[i[f],t.reading(f,o)];return y("span",{class:"fv-chip",title:u},uo(h+Number(a),d,{class:"fv-sign"}),y("span",{class:"fv-who"},p),y("b",{},v===null?"\u2013":g))}),c=[n.length<i.length&&`\u2592 all ${i.length} agents`,t.promised&&`\u254C ${t.promised}`,s.some(({meta:f})=>f==="ghost")&&"\u2508 before your change"];return[y("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${po[0]} worst off`,r&&ya(e,t,o,r)),y("span",{class:"fv-keys"},l),y("span",{class:"fv-keys fv-muted"},c.map(f=>f&&y("span",{},f)))]}function ho(e,t,n,s,o){let{player:r}=e,i=m("div",{class:"fv-plot","aria-hidden":"true"}),a=m("div",{class:"fv-veil"}),l=m("div",{class:"fv-dots","aria-hidden":"true"}),c=m("div",{class:"fv-area"},a),f=m("div",{class:"fv-canvas fv-chart"},i,c,l),h=m("div",{class:"fv-legend"}),u=Object.entries(o()),p=m("select",{class:"fv-select","aria-label":t==="measure"?"Measure":"Counter",onchange:()=>r.set({[t]:p.value})},u.map(([b,{title:x,label:_}])=>m("option",{value:b},x??_))),d=r.plotly,g;c.addEventListener("click",b=>{let{left:x,width:_}=c.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((b.clientX-x)/_*S))});function v(){let[{trace:b,isRival:x},_]=[e,o()[r[t]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:T}=r.showing,$=!x&&!r.showing.rival&&T?.n===b.n;return{chart:_,trace:b,before:$?T:null,agents:b.n>Tn?S:R(b.n)}}function w(b,x){let[_,S]=[En(b.chart,b,x),r[t]],{l:T,r:$,t:P,b:C}=_.layout.margin;for(let k of[c,l])k.style.inset=`${P}px ${$}px ${C}px ${T}px`;let[E,O]=_.layout.yaxis.range;return c.style.setProperty("--fair",`${b.chart.isRatio?100*(O-1)/(O-E):0}%`),p.value=S,f.ariaBusy="true",d=d.then(async k=>{if(!r.isAlive||g?.figure!==_)return k;let M=structuredClone({..._.layout,shapes:[]});return await k.react(i,_.data,M,{staticPlot:!0}),f.dataset.drawn=S,f.ariaBusy=null,k}),d.catch(()=>K(i,"The chart did not load. Reload the page to try again.")),_}return{title:n,help:[s,...u.map(([,{label:b,help:x}])=>`${b}: ${x}`)].join(`
`),canvas:f,controls:p,element:m("div",{class:"fv-view fv-series"},m("div",{},f,h)),followsRuns:!0,dispose:()=>d.then(b=>b.purge(i)).catch(()=>{}),draw({t:b,hidesFuture:x},_){let S=v(),T=JSON.stringify([r[t],S.agents,_]);(g?.runs!==r.showing||g.look!==T)&&(g={figure:w(S,_),runs:r.showing,look:T});let $=b/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*$}%)`,a.className=`fv-veil ${x?"fv-opaque":S.before?"fv-thin":""}`;let P=S.agents.length<S.trace.n?S.chart.worstOff?.(b):void 0;G(h,xa(e,S,g.figure,b,P));let C=k=>S.chart.reading(k,b).size,E=S.agents.map(k=>({size:C(k),colour:S.trace.agents[k].colour}));P!==void 0&&E.unshift({size:P&&C(P.agents[0]),colour:"inherit"});let O=E.every(({size:k})=>k===null)&&y("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");G(l,ba(g.figure,E,$),O)},async image(b,x){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[T,$]=[v(),{width:960,height:540}],{data:P,layout:C}=En(T.chart,{...T,ink:_},{...$,em:20,font:"sans-serif"}),E={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},O={...C,font:{...C.font,color:_},showlegend:!0,shapes:[...C.shapes,E],paper_bgcolor:S},k=b==="png"?2:1;return(await r.plotly).toImage({data:P,layout:O},{format:b,...$,scale:k})}}}function mo(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Tn} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return ho(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>e.trace.worstOff(s,r),reading:(r,i)=>e.trace.ratio(s,r,i)};return n})}function go(e){return ho(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=e.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var _a={duration:260,easing:"ease-out"},ka=9;function Sa({block:e,look:t,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=e.name?`${e.name}: ${e.text}`:e.text,f=[c,e.text].find(p=>B(p,l,r)<n-4),h=e.good===void 0?"":`Good ${e.good+1}, `,u=e.isHigh&&(t==="solid"||t==="latest");return[y("title",{},h+(e.name||e.good===void 0?c:`worth ${c}`)),y("rect",{...a,class:`fv-block fv-block-${t}`,style:e.isHigh&&`--block:${o.colour}`}),l>=ka&&f!==void 0&&N(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${u?`;fill:${o.ink}`:""}`})]}function Nt(){let e=te("g",{}),t=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=t;if(!a)for(let{motion:c}of l.values())c?.cancel();t=new Map;for(let c of s){let{block:f,x:h,y:u,width:p,height:d}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,p,d,o.colour,r.em].join(),w=g?.group??e.appendChild(te("g",{"data-block":f.id}));g?.look!==v&&G(w,Sa(c,o,r));let b={group:w,frame:c,look:v,motion:g?.motion};t.set(f.id,b);let x=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&x&&x.x===h&&x.y===u&&x.height===d||(w.setAttribute("transform",`translate(${h} ${u})`),b.motion?.cancel(),!a||!x))continue;let _=`scale(${x.width/p}, ${d?x.height/d:1})`,S=[`translate(${x.x}px, ${x.y}px) ${_}`,`translate(${h}px, ${u}px)`];b.motion=w.animate({transform:S},_a)}for(let{group:c}of l.values())c.remove()}return{element:e,draw:n}}function he(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}var vo=24,$a=7,Bt={ef1:1,ef2:2};function Re({trace:e,eyes:t},n){let s=e.value(t,n),o=e.text(t,s,$a),r=e.goodName(n)===`g${n+1}`?"":e.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:e.isHigh(t,n)}}var Mn=(e,t,n,s)=>n?[{id:`${e} ${t}`,size:s,isHigh:t,text:`${n} ${t?"high":"low"}`}]:[];function Ta(e,t,n){let s=e.bundle(n,e.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(e.value(t,c))>=BigInt(e.value(t,f));for(let[c,f]of s.entries()){let h=e.isHigh(t,f);o[c+1]=o[c]+Number(h),r[c+1]=r[c]+(h?Number(e.value(t,f)):0);let u=l(f,i[c]);i[c+1]=u?f:i[c],a[c+1]=u?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var Ea=he(e=>new Map);function Ma({trace:e,eyes:t},n){let[s,o]=[Ea(e),`${t} ${n}`],r=s.get(o)??Ta(e,t,n);return s.set(o,r),r}function Pa(e,t,n,s){let{trace:o,eyes:r,t:i}=e,[a,l]=[o.bundleSize(t,i),o.worth(r,t,i)],c=l>BigInt(o.held(r,i))?Bt[n]??0:0,{highs:f,highSize:h,best:u,second:p}=Ma(e,t),d=[u[a],p[a]].slice(0,Math.min(c,a)).map(_=>Re(e,_)),g=o.worth(r,t,i,c);if(!s){let _=o.bundle(t,i).filter(S=>!d.some(T=>T.good===S));return{owner:t,worth:l,count:a,blocks:_.map(S=>Re(e,S)),lifted:d,rest:g}}let v=d.filter(({isHigh:_})=>_),w=f[a]-v.length,b=v.reduce((_,{size:S})=>_-S,h[a]),x=[...Mn(`pile ${t}`,!1,a-d.length-w,Number(g)-b),...Mn(`pile ${t}`,!0,w,b)];return{owner:t,worth:l,count:a,blocks:x,lifted:d,rest:g}}var Pn=(e,t)=>+(t>e)-+(e>t);function On({trace:e,eyes:t,t:n},s,o){if(e.n<=o)return R(e.n);let r=R(e.n).filter(i=>i!==t).map(i=>({owner:i,worth:e.worth(t,i,n),rest:e.worth(t,i,n,Bt[s]??0)})).sort((i,a)=>Pn(i.rest,a.rest)||Pn(i.worth,a.worth));return[t,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function It(e,t,n){let s=On(e,t,n),o=s.some(r=>e.trace.bundleSize(r,e.t)>vo);return s.map(r=>Pa(e,r,t,o))}function wo(e,t){let{trace:n,eyes:s,t:o}=e,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((h,[u,p])=>h+BigInt(u)*BigInt(p),0n),count:f.reduce((h,[,u])=>h+u,0)})).sort((f,h)=>Pn(f.worth,h.worth)).slice(-t),i=r.some(({count:f})=>f>vo),a=n.goodsByValue(s),l=new Map,c=(f,h)=>{let u=l.get(f)??0;return l.set(f,u+h),a.get(f)?.slice(u,u+h)??[]};return r.map(({kinds:f,worth:h,count:u},p)=>{let d=f.flatMap(([w,b])=>c(String(w),b)),g=w=>{let b=d.filter(_=>n.isHigh(s,_)===w),x=b.reduce((_,S)=>_+Number(n.value(s,S)),0);return Mn(`split ${p}`,w,b.length,x)},v=i?[...g(!1),...g(!0)]:d.map(w=>Re(e,w));return{owner:null,worth:h,count:u,blocks:v,lifted:[],rest:h}})}var[Oa,Aa,Ca,za,bo]=[3.3,11,2.9,1.4,.45],[La,Ra]=[30,.85],Na=e=>e.slice(e.lastIndexOf(" ")+1),Ba=.97;function jt(e,{width:t,height:n,em:s},o,r=2){let i=o?(t>La*s?8.6:6.4)*s:0,a=X(Math.floor((t-i)/(Oa*s)),r,1/0),l=Math.min(e,a),c=Math.min(Aa*s,(t-i)/l),f=c>=5.6*s,h=n-(f?2.2:Ca)*s;return{count:l,column:c,isRoomy:f,margin:i,left:(t-i-l*c)/2,base:h,tallest:Math.max(1,h-(za+bo)*s),blockWidth:Math.min(.74*c,6.5*s)}}function Ht(e,t,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+t*s+(s-r)/2,h=o,u=(d,g)=>(h-=d.size*i,{block:d,look:g,x:f,y:h,width:r,height:d.size*i}),p=e.blocks.map(d=>u(d,d.good===l?"latest":"solid"));return e.lifted.length&&(h-=bo*a),p.push(...e.lifted.toReversed().map(d=>u(d,"lifted"))),c&&p.push(u(c,"ghost")),{blocks:p,middle:f+r/2,top:h,ghost:c}}function yo(e,t,n,s,o){let{left:r,base:i,margin:a}=t,[l,c]=[r+t.count*t.column,Ra*o.em],f=a-.7*o.em,h=e.every(({name:v,text:w})=>B(`${v} ${w}`,c,o)<f),u=(h?1.35:2.6)*c,p=e.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,w)=>w.y-v.y),d=o.height-u/2;for(let v of p)v.at=Math.min(v.y,d),d=v.at-u;let g=Math.max(0,-d-u/2);return p.map(({level:{kind:v,least:w,most:b,name:x,text:_},y:S,at:T})=>{let[$,P]=[l+.6*o.em,T+g],[C,E]=[i-b*n,v==="even"?i:i-w*n],O={style:`font-size:${c}px`},k=y("tspan",{class:"fv-strong"},Q(_,f,c,o));return y("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},E>C&&y("rect",{x:r,y:C,width:l-r,height:E-C}),y("path",{d:`M${w===b?r:l} ${S}H${l}L${$-2} ${P}`}),h?N($,P,[`${x} `,k],O):[N($,P-.62*c,B(x,c,o)*Ba<f?x:Na(x),O),N($,P+.62*c,k,O)])})}var xo=9;function An({trace:e,eyes:t,t:n}){let[,s]=e.terms("prop",t,n),o=String(BigInt(e.agents[t].scale)*BigInt(e.n));return{size:Number(s)/e.n,text:At(s,o,xo)}}function it({trace:e,eyes:t,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(e.terms(r,t,n)[0]));return(s-o)/BigInt(e.n)}function _o(e,t,n){let{trace:s,eyes:o,t:r}=e;if(!r||!t)return[];let i=u=>s.text(o,u,xo),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(t==="mms"){let[u,p]=s.share(o,r),d=u===p?i(u):`${i(u)} to ${i(p)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(u),most:Number(p),name:g,text:d};return p?[v,c]:[c]}if(t!=="prop"&&t!=="prop1")return[c];let{size:f,text:h}=An(e);return[{kind:"even",least:f,most:f,name:"equal part",text:h},c]}var Ia=12,ja=["ef","envy","ef1","ef2"],at=({trace:e,eyes:t})=>n=>e.text(t,n,Ia);function ko(e,t,n){let s=t?e.worstOff(t,n)?.agents??[]:[];return s.length>0&&e.fairness(t,s[0],n)!=="fair"&&!s.includes(e.focus)?s[0]:e.focus}function Ha(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[at(e),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=t?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,u=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${h}. ${u}.`}function Fa(e,t,n){let{trace:s,eyes:o,t:r}=e,[i,a,l]=[at(e),s.agents[o].brief,BigInt(s.held(o,r))],c=Bt[t]??0,f=x=>On(e,x,2).find(_=>_!==o)??o,h=s.worth(o,f(t),r,c)>l,u=f(h?t:"ef"),[p,d]=[s.agents[u].brief,s.worth(o,u,r)];if(d<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${p}'s pile at ${i(d)}`;if(!c)return`${g}, so envies ${p} by ${i(d-l)}.`;let v=i(s.worth(o,u,r,c)),w=`Lift off its ${c===1?"best good":"two best goods"}`,b=n?"":` (${h?"beyond":"within"} EF${c})`;return h?`${g}. ${w}, and it is still worth ${v}: the envy remains${b}.`:`${g}. ${w}, and it is worth ${v}: the envy is gone${b}.`}function Wa(e,t){let{trace:n,eyes:s,t:o}=e,[r,i,a]=[at(e),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=An(e);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=t==="prop1"?`, or ${r(a+it(e))} with the best good it lacks`:"",h=n.ratio(t,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${h}.`}function Va(e,t,n){let{trace:s,eyes:o,t:r}=e;if(t==="mms")return Ha(e,n);if(ja.includes(t))return Fa(e,t,n);if(t==="prop"||t==="prop1")return Wa(e,t);let i=`${s.agents[o].brief} holds ${at(e)(s.held(o,r))}.`;return t?`${i} ${s.measures[t].label}: ${s.ratio(t,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function Ga({trace:e,eyes:t,t:n},s){let o=s?e.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(t)?t:o.agents[0],i=e.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=e.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function So(e,t,n){return e.t?{verdict:Ga(e,t),why:Va(e,t,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Ft(e,t){let{agents:n}=e.trace,s=t.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${at(e)(i)}.`);return`As ${n[e.eyes].name} sees it: ${s.join(" ")}`}var To="_",qa=20,Da="A block's height is its worth to the agent who looks. Each block is a button.";function Ua(e,t,n){let s=e?.split(To).map(Number);return R(t).map(o=>(s?s[o]||0:o)%n)}function Ka(e,t){return R(e.trace.n).map(n=>{let s=R(t.length).filter(i=>t[i]===n),o=s.reduce((i,a)=>i+BigInt(e.trace.value(e.eyes,a)),0n),r=s.map(i=>Re(e,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var $o=e=>e.reduce((t,n)=>n.worth<t.worth?n:t).worth;function Eo(e){let{player:t}=e,{scene:n,part:s}=t.options,o=t.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[Nt(),te("g",{}),m("div",{class:"fv-handles"})],c=te("svg",{role:"img"},i.element,a),f=m("div",{class:"fv-canvas"},c,l),[h,u]=[m("span"),m("span",{role:"status"})],p="",d=A("This is my best split",()=>t.options.answer?.(p),{class:"fv-button fv-primary"}),g;function v(_,S,T){let{block:$,x:P,y:C,width:E,height:O}=_,k=$.good,M=S.trace.goodName(k),L=()=>{let V=T.with(k,(T[k]+1)%S.trace.n);n.set({[r]:V.join(To)})},j=`${$.name||`good ${k+1}`}, worth ${$.text}`;return y("button",{key:k,type:"button","aria-label":o?`Move ${j}, from pile ${T[k]+1}`:`Lift ${j}`,"data-good":k+1,style:`left:${P}px;top:${C}px;width:${E}px;height:${Math.max(6,O)}px`,onClick:o?L:()=>t.options.answer?.(M)})}function w(_,S){let[{trace:T},$]=[e,t.options.focus??0],P=o?Math.min(_.t,qa):_.t,[C,E]=[{trace:T,eyes:$,t:P},T.agents[$]],O=Ua(n.scene[r],P,T.n),k=o?Ka(C,O):It(C,"",T.n),M=jt(T.n,S,!1,T.n),L=k.map(({worth:F})=>Number(F)),j=o?1.4*L.reduce((F,ee)=>F+ee)/T.n:0,V=M.tallest/(Math.max(j,...L)||1),D=k.map((F,ee)=>Ht(F,ee,M,{unit:V,em:S.em,latest:-1})),I=D.flatMap(F=>F.blocks);et(c,S,Ft(C,k)),i.draw(I,E,S,g?.box===S?I[0]:null);let Z=`M${M.left} ${M.base+.5}h${M.count*M.column}`,H=k.map(({owner:F,worth:ee},ce)=>{let{middle:xe,top:Be}=D[ce],Ie=F===null?`Pile ${ce+1}`:T.agents[F].brief;return[N(xe,Be-.7*S.em,T.text($,ee,9),{class:"fv-value fv-strong"}),N(xe,M.base+S.em,Q(Ie,M.column,S.em,S),{class:"fv-value"})]});G(a,y("path",{d:Z,class:"fv-ground"}),H);let Y=I.filter(({block:{good:F}})=>F!==void 0).filter(({block:F})=>o||T.recipients[F.good]!==$).sort((F,ee)=>Number(F.block.good)-Number(ee.block.good));G(l,Y.map(F=>v(F,C,O))),p=T.text($,$o(k));let[oe,ne]=T.share($,P),me=t.options.respond==="split",ye=$o(k)===ne?" You have reached the maximin share.":` The share is ${oe===ne?"":"at least "}${T.text($,oe)}.`,se=`Click a block to move it on. Your smallest pile is worth ${p}.`,ge=!me&&!t.hides("share");J(h,`As ${E.brief} sees it`),J(u,o?se+(ge?ye:""):"Click a block to lift it off."),d.hidden=!me,g={moment:_,box:S,split:n.scene[r]}}let b=new AbortController;n.subscribe(()=>{g&&g.split!==n.scene[r]&&w(g.moment,g.box)},b.signal);let x=m("p",{class:"fv-row fv-hands-on-story"},u,d);return{title:"The piles",heading:h,help:Da,element:m("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},f,x),canvas:f,picture:c,draw:w,dispose:()=>b.abort()}}var Ya=3,Qa=5,Cn=3;function Mo(e,t,n){if(n==="values")return e.agents.map((i,a)=>y("span",{class:e.isHigh(a,t)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${e.text(a,e.value(a,t),7)} to ${i.brief}`,a<e.n-1&&","));let s=e.agents.filter((i,a)=>e.isHigh(a,t));if(!s.length)return y("span",{class:"fv-muted"},"low for all");let o=s.length>Qa?`${s.length} agents`:s.map(i=>y("span",wn(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&y("span",{class:"fv-muted"},"high for"),y("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function Po(e,{current:t,seenUntil:n},{width:s,em:o}){if(t<0)return[];let r=e.n<=Ya&&s>(9+5.5*e.n)*o,i=Math.max(0,n-t-1);return[y("span",{class:"fv-arrival"},y("b",{},`Good ${t+1}`),Mo(e,t,r?"values":"words")),...R(Math.min(i,Cn),t+1).map(a=>y("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===t+1?"next:":"then",Mo(e,a,a===t+1?"words":"tags"))),i>Cn&&y("span",{class:"fv-muted"},`+${i-Cn}`)]}var Oo=(e,{name:t},n,s)=>A("",()=>e.give?.(n),{class:s,"aria-label":`Give to ${t}`});function Xa(e,t,n){let s=m("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=A([Et(t),m("span",{class:"fv-who"},t.brief)],()=>e.set({focus:e.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${t.name} does`,title:`See it as ${t.name} does`}),r=Oo(e,t,n,"fv-give"),i=m("span",{class:"fv-give-words"});return{element:m("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function Ao(e,t){let n=m("div",{class:"fv-stage-columns"}),s=m("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??Xa(e,t[c],c);return o.set(c,f),f}function a(c,f){let h=document.activeElement;for(let{element:p,pile:d,face:g,give:v,words:w}of c.map(i))f&&v.replaceChildren(w,d),p.replaceChildren(f?v:d,g);n.replaceChildren(...c.map(p=>i(p).element));let u=t.flatMap((p,d)=>{if(!f||c.includes(d))return[];let g=Oo(e,p,d,"fv-give-other");return g.title=p.name,g.append(Et(p)),[g]});K(s,u.length>0&&[c.length?"Or give to":"Give to",u]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:c,eyes:f},h,u,p,d,g){let v=h.filter(b=>b.owner!==null),w=v.map(({owner:b})=>b);r!==`${w} ${d}`&&a(w,d),r=`${w} ${d}`,le(n,{style:`left:${u.left}px;--column:${u.column}px;--base:${u.base}px;--pile:${u.blockWidth}px`,class:u.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:b,worth:x}of v){let{pile:_,face:S,words:T}=i(b),$=`Give to ${t[b].brief}`;d&&J(T,B($,g.em,g)<u.column-g.em?$:"Give"),le(_,{"data-worth":c.text(f,x),style:`height:${Number(x)*p}px`}),le(S,{"aria-pressed":String(b===f)})}}return{element:n,others:s,draw:l}}var Ja=12,Co=4,Za=2.2,zo=({trace:e,eyes:t},n)=>Math.max(...R(e.n).map(s=>Number(e.worth(t,s,n))));function Lo(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[Number(n.agents[s].wholeHigh)||1,zo(e,o)];if(!t){let l=Za*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=zo(e,n.m)||r;for(;a>Ja*r&&a/Co>=i;)a/=Co;return a}var el=350,tl=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function nl({owner:e},t,n,s){let{trace:o,eyes:r,t:i}=t,a=`ghost ${e}`;if(s&&e!==null)return{...Re(t,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||e!==r||!it(t))return;let l=it(t),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function sl(e,t,n,s,o){let{trace:r,eyes:i}=e;return t.map(({owner:a,worth:l,count:c},f)=>{let{middle:h,top:u,ghost:p}=n[f],d=f===t.length-1,g=a===null?d?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),w=r.text(i,l,v),b=p&&`${w} \u2192 ${r.text(i,l+p.worth,v)}`,x=b&&b.length<=v+1?b:w;return y("g",{},c>0&&N(h,u-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),N(h,s.base+o.em,Q(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function ol({player:e,trace:t}){let n=m("option",{value:""},"Worst off"),s=m("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>e.set({focus:s.value?Number(s.value):null})},t.agents.map(({name:r},i)=>m("option",{value:i},r)));function o(r){(e.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),ze(s,{value:e.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function zn(e,t={}){let{player:n}=e,[s,o]=[Nt(),Ao(n,e.trace.agents)],[r,i]=[te("g",{}),te("g",{})],a=te("svg",{role:"img"},r,s.element,i),l=m("div",{class:"fv-canvas"},a,o.element),c=m("div",{class:"fv-arrivals"}),[f,h,u]=[m("b"),m("span"),m("span")],p=ke(m("p",{class:"fv-stage-story"},f," ",h)),{menu:d,showEyes:g}=ol(e),v=()=>(n.view.stage||(t.isSplit?"split":""))==="split",w=A("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),b=m("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,p),x;function _(T,$){let[{trace:P},{t:C}]=[e,T],E=t.measure??n.measure,{isAtDoor:O}=n,k=O?0:ko(P,E,C),M=n.hasChosenFocus?n.focus:k,[L,j]=[{trace:P,eyes:M,t:C},P.agents[M]],V=E==="mms"&&C>0,D=T.isPending&&!!n.give,I=V&&v(),Z=_o(L,E,n.hides("terms")),H=jt(P.n,$,!!E&&!O),Y=I?wo(L,H.count):It(L,E,H.count),oe=Y.map(ve=>nl(ve,L,E,D||O)),ne=Y.map(({worth:ve},dt)=>Number(ve)+(oe[dt]?.size??0)),me=Lo(L,!(n.options.pending||D||O)),ye=D?2.4*$.em:0,se=Math.max(Math.min($.em,H.tallest),H.tallest-ye)/Math.max(me,...ne,...Z.map(({most:ve})=>ve)),ge=T.isPending?-1:C-1,F=Y.map((ve,dt)=>Ht(ve,dt,H,{unit:se,em:$.em,latest:ge,ghost:oe[dt]}));et(a,$,Ft(L,Y));let ee=`M${H.left} ${H.base+.5}h${H.count*H.column}`;G(r,y("path",{d:ee,class:"fv-ground"}),yo(Z,H,se,j.colour,$));let ce=performance.now(),xe=x&&x.t!==C&&ce-x.at<el,Be=x?.box===$&&Math.abs(x.t-C)<=1&&!xe,Ie={x:0,y:-$.em,width:H.blockWidth,height:$.em};s.draw(F.flatMap(ve=>ve.blocks),j,$,Be?Ie:null),G(i,sl(L,Y,F,H,$)),o.draw(L,Y,H,se,D,$),G(c,Po(P,O?{current:0,seenUntil:1}:T,$),y("span",{class:"fv-muted fv-heights"},`All heights are ${j.brief}'s values`)),x={t:C,box:$,at:x?.t===C?x.at:ce};let Xe=So(L,E,n.hides("terms")),ht=I?"smallest ":"",mi=Y.length<P.n?` Shown: ${ht&&"the "}${Y.length} ${ht}of ${P.n} piles.`:"",gi=I&&P.share(M,C)[0]===P.share(M,C)[1],vi=`${j.brief}'s best split${gi?"":" found"}`;J(u,I?vi:`As ${j.brief} sees it`),J(f,Xe.verdict.text),J(h,Xe.why+mi),J(w,I?"Show the piles":"Show the split"),f.className=Xe.verdict.isUnfair?"fv-wrong":"",b.dataset.eyes=String(M+1),w.toggleAttribute("hidden",!V),d.toggleAttribute("hidden",!I&&Y.length===P.n),g(M)}let S=m("div",{class:"fv-row fv-stage-controls"},d,w);return{title:"The piles",heading:u,help:tl,element:b,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var rl=8,[il,al,ll]=[[1,.85,.7],1.7,3.2];function cl(e,t,n){let s=r=>{let i=2*Math.PI*r/360;return{x:t*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of R(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return R(e).map(r=>{let i=(r-(e%2?0:.5)+e)%e/e;return s(o.findIndex(a=>a>=i*o[360]))})}function fl(e,t,n){let s=(i,a)=>{let l=e.map(h=>h[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(h=>f-c<9?0:a*(2*(h-c)/(f-c)-1))},[o,r]=[s("x",t),s("y",n)];return e.map((i,a)=>({x:o[a],y:r[a]}))}function pl(e,t,n,s){for(let o of[ll*s,0])for(let r of il.map(i=>i*s)){let i=Math.min(n/2-r-2,t/2),a=Math.min(t/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=fl(cl(e,a,i),a,i),c=l.flatMap((u,p)=>l.slice(p+1).map(d=>Math.hypot(u.x-d.x,u.y-d.y)));if(Math.min(...c)<2*r+al*s)continue;let f=u=>e<=4?Math.sign(Math.round(u))||1:0;return{places:l.map(({x:u,y:p})=>({x:t/2+u,y:n/2+p,side:f(u)})),radius:r}}return null}var Ln;function Ro(e,{width:t,height:n,em:s}){let o=`${e} ${t} ${n} ${s}`;return Ln?.key!==o&&(Ln={key:o,ring:e>rl?null:pl(e,t,n,s)}),Ln.ring}var ul=4,hl=12,dl=[.5,.35,.65,.25],ml=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,No=({from:e,to:t})=>`${e} ${t}`;function Rn(e,{from:t,to:n,own:s,worth:o,beyond:r}){let[i,a]=[e.agents[t].name,e.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l} its best good.`}function gl(e,t,n,s){let o=Math.hypot(t.x-e.x,t.y-e.y),r=Math.min(.16,1.3*s/o),i={x:(e.x+t.x)/2+(t.y-e.y)*r,y:(e.y+t.y)/2-(t.x-e.x)*r},a=(p,d,g=0)=>{let v=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+d*Math.cos(v),y:p.y+d*Math.sin(v)}},[l,c]=[a(e,n+2),a(t,n+3)],f=a(c,.5*s),h=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],u=(p,d)=>(1-p)**2*l[d]+2*p*(1-p)*i[d]+p**2*f[d];return{length:o-2*n,at:p=>({x:u(p,"x"),y:u(p,"y")}),shapes:[y("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),y("polygon",{points:h.map(({x:p,y:d})=>`${p},${d}`).join(" ")})]}}function vl({trace:e},t,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:u})=>({x:h,y:u,width:2*s,height:2*s})),l=[],c=t.map(h=>{let{length:u,at:p,shapes:d}=gl(n[h.from],n[h.to],s,r),g=e.text(h.from,h.worth-h.own,6),v={width:B(g,.9*r,o)+4,height:1.25*r},w=({x:S,y:T})=>a.every($=>2*Math.abs(S-$.x)>v.width+$.width||2*Math.abs(T-$.y)>v.height+$.height),x=e.n<=ul&&u>v.width+2*r&&dl.map(p).find(w);if(x){a.push({...x,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(x.x,x.y,g,S))}let _={key:No(h),class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return y("g",_,y("title",{},Rn(e,h)),d)}),f=()=>e.agents.map(({name:h,brief:u,colour:p,ink:d,tag:g},v)=>{let{x:w,y:b,side:x}=n[v],_=w+x*(s+4),S=x>0?i-_:_,T=Q(u,S,.9*r,o);return y("g",{class:"fv-pick","data-node":v},y("title",{},h),y("circle",{cx:w,cy:b,r:s,fill:p}),N(w,b,g,{class:"fv-value fv-strong",style:`fill:${d};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&(T===u||T.length>5)&&N(_,b,T,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[y("g",{},c,l),y("g",{},we(JSON.stringify(o),f))]}function wl(e,t,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/e.n,a=(n-r-i*e.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=e.agents.map(({tag:p},d)=>d%l===0&&(e.n-d-.5)*i>=.55*o&&[N(a-r/2,r+(d+.5)*i,p,c),N(a+(d+.5)*i,r/2,p,c)]),h=t.map(p=>{let d=(p.beyond?.04:.25)*i,[g,v]=[a+p.to*i+d,r+p.from*i+d],w={x:g,y:v,width:i-2*d,height:i-2*d},b=p.beyond?"fv-heat fv-beyond":"fv-heat";return y("rect",{...w,key:No(p),class:b},y("title",{},Rn(e,p)))}),u={x:a,y:r,width:i*e.n,height:i*e.n};return[y("g",{},y("rect",{...u,class:"fv-low"}),f),y("g",{},h)]}function Bo(e){let t=fe("Envy",ml,({t:n},s)=>{let{trace:o}=e,[r,i]=[o.envies(n),Ro(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,hl).map(c=>Rn(o,c));return{shapes:i?vl(e,r,i,s):wl(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return t.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&e.focusOn(Number(s.dataset.node))}),{...t,followsRuns:!0}}var[Nn,Io]=[2,3],bl=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function jo(e,t,n,s){let o=m("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(r){let i=s(r);G(o,i.length?i:y("li",{class:"fv-muted"},n))}}}function Ho({trace:e}){return jo("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=bl[r];return y("li",{class:`fv-guarantee ${f}`,title:o},y("span",{class:"fv-sign",role:"img","aria-label":c},l),y("span",{},y("b",{},[s,a].filter(Boolean).join(". "))," ",y("span",{class:"fv-muted"},r===Nn&&"Undecided. ",i)))}))}function Fo(e,t){let n=A("",t,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=e.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Nn)&&([a,l]=[`? ${i(Nn)} undecided`,""]),i(Io)&&([a,l]=[`\u2717 ${i(Io)} broken`,"fv-wrong"]),J(n,`${a} ${o?"\u25BE":"\u25B8"}`),le(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Wo(e){let{trace:t}=e;return jo("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let r=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?t.rules(s).includes(a):!r);return y("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c?"step":null},i)})})}function Vo(e){let{changes:t}=e,n=m("p",{role:"status"}),s=A("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=A("Undo",()=>t?.undo()),r=A("Redo",()=>t?.redo()),i=A("Undo all",()=>t?.undo(1/0)),a=ke(m("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,m("div",{class:"fv-row"},s,t&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.toggleAttribute("hidden",!(f||t?.canRedo||t?.problem)),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=t?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!t?.canRedo,i.hidden=f<2,!0}}}function Go(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function Bn(e,t,n,s){let[o,r]=[t.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=m("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},m("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${X(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${X(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function qo(e,t){let n=Object.values(e).map(a=>m("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=m("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Go(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(e).map((a,l)=>m("label",{},a,n[l])),i=m("button",{class:"fv-button fv-primary"},"Change");return m("form",{onsubmit:o},m("div",{class:"fv-row"},r,i),s)}function Wt(e,t,n){let{name:s,high:o,low:r}=e.trace.agents[n];Bn(e,t,`${s}'s two values`,i=>qo({High:o,Low:r},a=>{i(),e.changes?.add("values",n,...a)}))}function Vt({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function Gt(e,t,n,s){let{trace:o,changes:r}=e,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Wt(e,t,n);if(Vt(e,n)){let f=e.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Bn(e,t,`Good ${s+1}, to ${i}`,f=>qo({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function yl({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return m("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((i,a)=>a!==e.recipients[n]&&A(Mt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&m("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),m("div",{class:"fv-row"},o,r&&A("Let the algorithm choose",r))]}function xl(e,t,n,s){let o=m("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>m("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},i=[A("Change this value",r(Gt)),A("High and low",r(Wt))];return m("div",{class:"fv-row"},"For",o,i)}function qt(e,t,n){let{trace:s}=e,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Bn(e,t,i,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[yl(e,n,l),m("hr"),m("div",{class:"fv-row"},o!==e.step&&A("Go to it",c),A("Move earlier",l("move",o,o-1),{disabled:o===1}),A("Move later",l("move",o,o+1),{disabled:o===s.total}),A("Add one after",l("add",o+1)),A("Remove",l("remove",o))),xl(e,t,n,a)]})}function In({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function Do({player:e},t){let n=o=>{let[r,i]=[In(o,"agent"),In(o,"good")];return!r||!i||!e.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Vt(e,r.agent)&&Gt(e,r.element,r.agent,r.good),s=null}),t.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>In(o,h));r?(!o.detail||!Vt(e,r.agent))&&Gt(e,r.element,r.agent,r.good):i?e.focusOn(i.number):a?Wt(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?qt(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}function _l(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let r=new Set(t<=e.m?e.sittingOut(t):[]),i=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function Ke(e,t,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=e.n>12&&!t.isPresenting,l=_l(e,t,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var lt=7,kl=300,Sl=7,$l=11,Tl=he(e=>{let t=R(Math.min(e.total,kl)),n=e.agents.flatMap((r,i)=>[...new Set(t.map(a=>e.value(i,a)))].map(a=>e.text(i,a,lt))),s=t.map(e.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function jn(e,t,n){if(e<=t)return R(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return R(t,X(o,0,e-t))}function Uo(e,t,n,s,o){let{em:r}=n,i=Tl(e),a=Math.min(B(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||e.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=Ke(e,t,n,c),h=Math.min(f.size,1.2*r),u=f.rowHeight>=2.1*r&&n.width>34*r&&!t.isPresenting,p=Math.max(...e.agents.map(O=>B(O.range,.78*r,n))),d=Math.max(Ve(e.agents,h,n),u?Math.min(p+1.4*r,.27*n.width):0),g=d+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),w=B(i.value,1,n)+.9,b=o?Math.min(f.size,Math.max($l,v/e.total/w)):f.size,x=Math.max(o?0:1.75*r,w*b,B(String(e.total),.82*r,n)+8),_=o?e.total:Math.min(e.total,Sl),S=Math.min(a,v/_),T=l?Math.max(x,S):x,$=Math.max(1,Math.floor(v/T+1e-6)),P=Math.max(0,Math.min(t.current,t.seenUntil-$)),C=t.looksBack?R(Math.min($,e.total),P):jn(e.total,$,Math.max(0,t.current)),E=Math.min(Math.max(3.2*f.size,T),v/Math.max(1,C.length));return{...f,size:b,top:c,names:d,left:g,goods:C,width:E,nameSize:h,hasNames:l,showsRanges:u}}var El={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Ml=["tabindex","role","aria-label"];function Ko(e,t){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=e;n=X(n,o.goods.length?-1:0,o.agents.length-1),s=X(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:h,range:u}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${h}: ${u}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${h}`]}function a(l){let[c,f]=i(),h=t.querySelector(c),{high:u}=h?.dataset??{},p=u&&`: ${u==="true"?"high":"low"}, ${h?.textContent}`;if(h&&le(h,{tabindex:0,role:"button","aria-label":f+(p??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let d of Ml)r?.removeAttribute(d);r=h}return t.setAttribute("role","group"),t.dataset.ownsArrows="",t.addEventListener("keydown",l=>{let c=El[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=t.contains(document.activeElement);o=l(),a(c)}}var Yo=.86,Qo=3,Xo=.8+1.05*Yo*Qo;function Jo(e,{goods:t,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=Yo*l.em,f=e.map(d=>{let g=t.flatMap((v,w)=>v+1>=d.first&&v<Math.min(d.last,a)?[w]:[]);return{...d,x:s+g[0]*o,width:g.length*o}}).filter(d=>d.width>0),h=f.filter(({label:d})=>d).sort((d,g)=>d.x-g.x),u=h.map((d,g)=>{let[v,w]=[h[g-1],h[g+1]],b=v?(v.x+v.width+d.x)/2+2:0,x=w?(d.x+d.width+w.x)/2-2:l.width,_=St(d.label,x-b,c,l,Qo),S=Math.max(..._.map($=>B($,c,l)))/2,T=Math.max(b+S,Math.min(x-S,d.x+d.width/2));return $t({...d,y:r+n.length*i+3,middle:T},_,c)}),p=f.map(({agent:d,x:g,width:v})=>{let w=d===null?-1:n.indexOf(d),[b,x]=[r+(w+1)*i,Math.min(.5*l.em,.2*i)];return R(w<0?0:Math.round(v/o)).map(_=>y("path",{d:`M${g+(_+.5)*o-x} ${b+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return y("g",{class:"fv-pointers"},p,u)}var Pl=4,Ol=1e3,Al="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Cl(e,t,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=e.agents[r],l=e.isHigh(r,t),c=e.text(r,e.value(r,t),lt);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Pl?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function zl({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=e.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!e.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&e.differences.has(i+1),isOverridden:f&&!t&&!!a?.overridden.includes(i+1),clicked:e.clickedCells(i)}}var Ll=he(e=>new Map);function Rl(e,t,n){let[s,o]=[Ll(e),`${t} ${n}`];if(s.size>Ol&&s.clear(),!s.has(o)){let r=n.map(i=>e.text(i,e.value(i,t))+e.isHigh(i,t));s.set(o,JSON.stringify([e.goodName(t),e.recipients[t],r]))}return s.get(o)}function Nl(e,{agents:t,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return t.map((c,f)=>{let h=e.agents[c],u=l.clicked[c],p=!l.isHidden&&(u??e.isHigh(c,i)),d=e.text(c,e.value(c,i),lt),g=u===void 0?d:h[u?"high":"low"],v=e.recipients[i]===c&&(l.isGiven||l.differs),w=v&&l.isOverridden,b=v?"fv-given":l.earlier===c&&"fv-had",x={x:a,y:n+f*s,width:o,height:s},_=l.isHidden?"":g.slice(0,lt+1);return y("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},Tt(h,x,{text:_,isHigh:p,ring:b,size:r}),w&&y("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function Bl(e,t,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:c,rowHeight:f,hasNames:h}=t,u={x:r+.5,y:.5,width:a-1,rx:6},d={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":Q(e.goodName(o),a-4,.82*s.em,s),v=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",w=!e.agents.some(({roundsTo:x})=>x),b=i.isVeiled&&(w?"fv-veiled fv-two-values":"fv-veiled");return y("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},y("title",{},e.goodName(o)),y("rect",{...u,height:l+c.length*f-1,class:v}),y("g",{class:"fv-heading","data-heading":o+1},y("rect",{...u,height:l-2}),i.differs&&y("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,d),h&&N(r+a/2,1.68*s.em,g,d)),y("g",{class:b},Nl(e,t,n)))}function Il(e,t,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=t,{em:f}=n;return o.map((h,u)=>{let[p,d]=[e.agents[h],r+(u+.5)*i],g={y:c?d-.4*f:d,width:a,size:l},v=Q(p.range,a-1.3*f,.78*f,n),w={x:a-.2*f,y:d-i/2,width:1.4*f,height:i};return y("g",{class:"fv-agent-row"},Ge(p,g,n,{class:"fv-pick","data-name":h}),y("g",{"data-values":s?h:null},c&&N(1.15*f,d+.6*f,v,{class:"fv-small fv-muted"}),s&&[y("title",{},`Change ${p.name}'s two values`),y("rect",{...w,class:"fv-blank"}),y("path",{d:Al,class:"fv-pencil",transform:`translate(${a+.5*f} ${d}) scale(${f/14})`})]))})}function jl({left:e,goods:t,width:n,top:s},{em:o}){let r=e+t.length*n;return y("g",{class:"fv-heading","data-adds":!0},y("title",{},"Add a good"),y("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Hl({player:e,trace:t}){let s=[null,...R(Math.ceil(t.n/12)).map(r=>r*12).map(r=>Math.min(r,t.n-12))],o=m("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(r=>m("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Fl({player:e,trace:t},{current:n,seenUntil:s,hidesFuture:o},r){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":e.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<t.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function Zo(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=e.trace.n>12&&!e.isRival?Hl(e):null,i=e.isRival?null:Vo(t),a=fe("The stream",s.filter(Boolean).join(`
`),(f,h)=>{let{trace:u}=e,p=t.options.pointers??[],d=h.height-(p.length?Xo*h.em:0),g=Uo(u,f,{...h,height:d},n,p.length>0),{goods:v,left:w,width:b,agents:x}=g,_=u.agents.some(({roundsTo:k})=>k),S=[x,b,g.rowHeight,g.top,g.size,h.em,_].join(),T=v.map((k,M)=>{let L={good:k,x:w+M*b,look:zl(e,f,k)},j=`${S} ${JSON.stringify(L)} ${Rl(u,k,x)}`;return we(j,()=>Bl(u,g,L,h))}),$=JSON.stringify([S,h,g.names,g.showsRanges,x.map(k=>u.agents[k])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(f));let P=v.at(-1)??-1,C=v.length<u.total&&`Goods ${v[0]+1} to ${P+1} of ${u.total}.`,E=f.current>=0&&Cl(u,f.current,x),O=[E,g.note,!f.isPresenting&&C,!u.total&&"No goods yet."];return{shapes:[T,y("g",{},we($,()=>Il(u,g,h,n))),y("g",{},n&&P===u.total-1&&jl(g,h)),Jo(p,g,f.hidesFuture?f.seenUntil:u.total,h)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:E||!u.total?"":Fl(e,f,n),note:O.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Do(e,a.picture);let l=Ko(e,a.picture);return{...a,draw:(f,h)=>l(()=>(a.draw(f,h),o)),controls:r?.menu,followsRuns:!0}}var Dt=.86,Hn=.45,Fn=e=>e.reduce((t,{size:n})=>t+n,0),Wl=he(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=t.map(({groups:o,limit:r})=>Math.max(r??0,Fn(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Vl({text:e,name:t,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),p=Math.min(u,u*(a-6)/(B(e,u,c)||1)),d=.8*u,g=t&&l>2.3*u&&B(t,d,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",w=(b,x,_)=>N(r+a/2,i+l/2+x,b,{class:b===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${v}`});return[y("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&y("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&y("rect",{...h,class:"fv-ring"}),e&&p>=7&&w(e,g?-.5*d:0,p),g&&w(t,.6*u,d)]}function Gl({groups:e},{left:t,right:n,unit:s},o){let r=t,i=e.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*Fn(a)];r+=h+Hn*o.em;let p=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),d=St(l,p,Dt*o.em,o),g=Math.max(0,...d.map(v=>B(v,Dt*o.em,o)));return{tiles:a,start:f,width:h,lines:d,middle:f+Math.max(h,g)/2}})}function ql(e,t,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[e[t],Wl(e)],c=S=>Math.min(.3*r,Math.max(0,...S.map(T=>T?B(T,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=r-f-h-(l.groups-1)*Hn*o-2,p=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),d=f+p*l.units+(l.groups-1)*Hn*o,g=a.map(S=>Gl(S,{left:f,right:r-2,unit:p},s)),v=g.map(S=>{let T=Math.max(0,...S.map($=>$.lines.length));return(T?1+1.05*Dt*T:.4)*o}),w=i-6-v.reduce((S,T)=>S+T,0),b=Math.max(4,Math.min(2.8*o,w/a.length)),x=Math.min(o,.9*b+2),_=3+Math.max(0,w-b*a.length)/3;return a.map(({label:S,total:T,limit:$},P)=>{let C=_;_+=b+v[P];let E=g[P].map(({tiles:k,start:M,width:L,lines:j,middle:V})=>[k.map((D,I)=>{let H={x:M+p*Fn(k.slice(0,I)),y:C,width:p*D.size,height:b};return Vl(D,n[D.agent],H,s)}),j.length>0&&$t({x:M,y:C+b+3,width:L,middle:V},j,Dt*o)]),O=(k,M,L)=>{let j=Math.max(10,Math.min(x,x*L/B(M,x,s))),V={class:"fv-name",style:`font-size:${j}px`};return M&&N(k,C+b/2,Q(M,L,j,s),V)};return y("g",{},O(0,S,f-.4*o),E,$!==null&&y("path",{d:`M${f+p*$} ${C-3}v${b+6}`,class:"fv-ring"}),O(d+.4*o,T,h-.4*o))})}function Dl({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[e,...n].join(". ")}function er({player:e,trace:t}){let n=e.options.picture??[],o=fe(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:ql(n,r,t.agents,i),label:Dl(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function tr({trace:e}){return fe("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=R(e.n).map(g=>e.counter("H",g,n)),a=R(e.n).sort((g,v)=>i[g]-i[v]),l=3*e.n,[c,f]=[s/e.n,o-1.5*r],h=g=>f-X(g,0,l)/l*(f-1.4*r),u=c>1.4*r,p=a.map((g,v)=>[y("rect",{x:(v+.22)*c,y:h(i[g]),width:.56*c,height:f-h(i[g]),rx:2,fill:e.agents[g].colour}),u&&N((v+.5)*c,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),u&&N((v+.5)*c,f+.8*r,c>4*r?e.agents[g].name.slice(0,8):e.agents[g].tag,{class:"fv-value"}),c>3.5*r&&N(v*c+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),d=`M0 ${f}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[y("path",{d,class:"fv-low"}),p,y("path",{d,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function nr(e,t,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:h}]=[e,n],u=1.5*h,{agents:p,rowHeight:d,size:g,note:v}=Ke(e,t,n,u),w=Math.min(g,1.2*h),b=Math.min(w,.82*h),x={class:"fv-muted",style:`font-size:${b}px`},_=f.length?B(`${e.n}. `,b,n):0,S=Ve(e.agents,w,n),T=_+S,$=Math.max(1,n.width-T-2),P=B(f.length?"\u22488.88":"high",1,n)+.6,C=Math.min(g,t.isPresenting?h:.8*h),E=Math.max(1,Math.floor($/(P*C))),O=jn(o.length,E,a+1-s),k=Math.min(1.5*P*g,$/O.length),M=Math.min(g,k/P),L=O.map((I,Z)=>{let[H,Y]=[s+I,`good ${s+I}`],oe=B(Y,.82*h,n)<k-4?Y:H,ne=H===a+1?"fv-strong":"fv-muted";return N(T+(Z+.5)*k,u/2,oe,{class:`fv-value fv-small ${ne}`})}),j=r.filter(I=>p.includes(I)).map((I,Z)=>{let[H,Y]=[u+Z*d,r.indexOf(I)],oe=O.map((me,ye)=>{let se=s-1+me,ge=e.isHigh(I,se),F=(f[Y]??["low","high"])[+ge],ee=!l&&!c&&"fv-promised",ce=o[me]===I&&(se<i?"fv-given":ee),xe={x:T+ye*k,y:H,width:k,height:d};return Tt(e.agents[I],xe,{text:F,isHigh:ge,ring:ce,size:M})}),ne={y:H+d/2,width:S,size:w};return y("g",{"data-row":I},_>0&&N(0,ne.y,`${Y+1}.`,x),Ge(e.agents[I],ne,n,{transform:`translate(${_})`}),y("g",{"data-deciding":!0},oe))}),V=y("rect",{x:T+O.indexOf(a+1-s)*k,y:0,width:k,height:u+p.length*d,rx:6,class:"fv-now"}),D=O.length<o.length?`${O.length} of the ${o.length} goods.`:"";return{shapes:[V,L,j],label:`Order: ${r.map(I=>e.agents[I].name).join(", ")}`,note:`${v} ${D}`.trim()}}var sr=3,Ul=he(e=>{let t=R(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let h of t)c=Array.from(e.counterSeries(a,h)).reduce((u,p)=>Math.max(u,p),c);let f=(h,u)=>n(e.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[r]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function Kl(e,{t,isPending:n},{key:s,level:o},r){let i=o(r,t);if(!t||n)return{levels:[i],deciding:i};let a=e.compared(t)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,t-1),l,i].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function Yl({name:e,help:t},n,s,o){let r=Q(e,s-4,o.em,o),[i,a]=[t.split(/[.:]/)[0].toLowerCase(),s-B(r,o.em,o)],l=B(i,.76*o.em,o)<a-8;return y("g",{},y("title",{},t),N(n,.75*o.em,[y("tspan",{class:"fv-strong"},r),l&&y("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function or(e,t,n,s){let{t:o,isPending:r}=t,{counters:i,held:a}=Ul(e),l=i.filter(({key:E})=>!s.includes(E)),[c,f]=[l.length?l:[a],1.5*n.em],{agents:h,rowHeight:u,size:p,note:d}=Ke(e,t,n,f),g=Math.min(p,1.2*n.em),v=Ve(e.agents,g,n),w=(n.width-v)/c.length,b=u>=2*n.em,[x,_]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function S(E,O,k,M,L){let{levels:j,deciding:V}=L,{text:D}=E.most,I=B(`${D} \u2192 ${D}`,1,n),Z=I+.75*B(`${D} \u2192 `,1,n),H=Math.min(p,(w-8)/I),Y=Z*H<(b?w-8:.7*w),oe=!r&&_.includes(E.key),ne=j.slice(Y?0:-2),me=R(sr,ne.length-sr).map(F=>{let ee=ne[F],ce=F<ne.indexOf(V),xe=ee===V&&(oe||r||!_.length),Be=F===ne.length-1&&{"data-counter":E.key,"data-agent":O},Ie=ce?"fv-earlier fv-muted":xe&&"fv-strong",Xe={class:Ie,"data-deciding":oe&&ee===V||null},ht=y("tspan",{class:ce?Ie:"fv-muted"},ee?" \u2192 ":"");return[y("tspan",{...Xe,...Be},ee?.text??""),!Be&&ht]}),ye=b?0:(Y?Z:I)*H+4,se=Math.min(.14*u+2,.5*n.em),ge=F=>({x:k+ye,y:b?M+u/2-se-4:M-se/2,width:Math.max(0,w-ye-10)*Math.max(0,F.size)/(E.most.size||1),height:se,rx:2});return[y("rect",{...ge(E.most),class:"fv-low"}),y("rect",{...ge(j[j.length-1]),fill:e.agents[O].colour}),N(k,b?M-se/2-1.5:M,me,{style:`font-size:${H}px`})]}let T=JSON.stringify([n,u,g,v]),$=h.map((E,O)=>{let k=f+(O+.5)*u,M=o>0&&!r&&e.recipients[o-1]===E,L=[M&&"fv-winner",x.includes(E)&&"fv-out"],j={x:0,y:k-u/2,width:n.width,height:u,rx:6};return y("g",{class:L.filter(Boolean).join(" "),"data-row":E},M&&y("rect",{...j,class:"fv-now"}),we(`${T} ${E} ${e.agents[E].range}`,()=>Ge(e.agents[E],{y:k,width:v,size:g},n)),c.map((V,D)=>{let I=Kl(e,t,V,E),Z=JSON.stringify([I,V.key,V.most,_,r]);return we(`${T} ${E} ${w} ${Z}`,()=>S(V,E,v+D*w,k,I))}))}),P=()=>c.map((E,O)=>Yl(E,v+O*w,w,n)),C=({name:E,level:O})=>`${E}: ${h.map(k=>`${e.agents[k].name} ${O(k,o).text}`).join(", ")}`;return{shapes:[we(T+c.map(({key:E})=>E),P),$],label:c.map(C).join(". "),note:d}}var ir=({trace:e,player:t})=>Object.keys(e.algorithm.counters).filter(n=>t.isBlind||t.hides(n));function rr(e){let{algorithm:t,hasBlocks:n}=e.trace;if(n&&!e.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(t.counters).filter(([o])=>!ir(e).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function ar(e){let{title:t,help:n}=rr(e),s=m("span",{},t),r={...fe(t,n,(i,a)=>{let[{trace:l},{t:c,current:f,isPending:h}]=[e,i],u=ir(e);Object.assign(r,rr(e)),J(s,r.title);let p=!e.player.isBlind&&l.block(f+1),d=p?nr(l,i,a,p):or(l,i,a,u),g=h&&!l.sittingOut(c).length,v=c&&!g&&!u.length?l.caption(c):"";return{...d,legend:c||h?"":l.algorithm.summary,note:`${v} ${d.note}`.trim()}}),heading:s,followsRuns:!0};return r}var ct=e=>({name:"Piles",make:t=>zn(t,e),isStage:!0,isForLessons:!0}),re={stage:{name:"Piles",make:zn,isStage:!0},stream:{name:"Stream",make:Zo},state:{name:"Counters or matching",make:ar},envy:{name:"Envy",make:Bo},ratios:{name:"Fairness",make:mo},guarantees:{name:"Guarantees",make:Ho},code:{name:"Code",make:Wo},history:{name:"History",make:go,suits:({trace:e})=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:tr,suits:({trace:e})=>e.algorithm.hasStaircase},picture:{name:"Picture",make:er,suits:({player:e})=>!!e.options.picture?.length,isForLessons:!0},bundles:ct({measure:""}),share:ct({measure:"mms",isSplit:!0}),"hands-on":{...ct({}),make:Eo},"answer-envy":{name:"Your answer",make:ro,isForLessons:!0},"answer-cells":{name:"Your stream",make:oo,isForLessons:!0},"envy-piles":ct({measure:"ef"}),"set-aside-piles":ct({measure:"ef1"})},Ut=["guarantees","code","history","staircase"],Kt=(e,t)=>Object.hasOwn(re,e)&&(re[e].suits?.(t)??!0);var Ql=40,Yt=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=m("div",{class:"fv-body"});#o=m("div",{class:"fv-tools"});#s=m("div",{class:"fv-row"});#r=m("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#l()&&this.draw());constructor(t,n){this.context=t,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":re[r].name]);this.tabs=n.length>1&&mt("Details",s,r=>t.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#s];this.element=m("section",{class:`fv-card fv-card-${this.tabs?"details":re[n[0]].isStage?"stage":n[0]}`},m("header",{},o,this.#o),this.#n)}setExtra(t){K(this.#o,t)}wanted(){let{panel:t}=this.context.player.view;return this.keys.includes(t)?t:this.keys[0]}#a(t){let{player:n,isRival:s}=this.context;this.#e[t]??=re[t].make(this.context);let o=this.#e[t];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=t,K(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(t),K(this.#s,o.controls),K(this.#n,this.tabs&&o.controls&&[o.heading,this.#s],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#l(){let t=this.view?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:r}=t,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let t=this.wanted(),n=this.view&&this.view===this.#e[t]?this.view:this.#a(t);n.canvas&&!this.#t&&this.#l();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>Ql)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[t,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[t])}dispose(){this.#i.disconnect();for(let t of Object.values(this.#e))t.dispose?.()}};var Xl=3,Jl=5,Zl=4,ec=2,tc=["stream","state"],Wn=["stage","stream","state","envy","ratios"],Qt=["stage","stream","state","ratios"],nc=["stream",["state","stage","guarantees","envy"],"ratios"],sc=["stream","state","ratios"],cr="none",oc=({options:e,showing:t,view:n,slidePanels:s})=>!s&&!e.panels&&!t.rival&&!n.present,Xt=({view:e,step:t,trace:n})=>Ut.includes(e.panel)||e.panel!==cr&&t>=n.firstBroken();function lr(e){let t=e.trace.firstBroken()<=e.last?cr:"";e.set({panel:Xt(e)?t:Ut[0]})}function Vn(e){let{view:t,options:n,showing:s,presented:o}=e;return e.slidePanels?e.slidePanels:n.panels?n.panels:s.rival?t.present?sc:nc:t.present?o:Xt(e)?[...Wn,Ut]:Wn}var Ee=(e,t)=>t.length>0&&m("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function rc(e){let t=e.length>Xl?Math.floor(e.length/2):0;return[Ee("fv-upper",e.slice(0,t)),Ee("fv-lower",e.slice(t))]}function ic(e){let t=e.filter(n=>tc.includes(n.keys[0]));return[Ee("fv-tall",t),Ee("fv-stack",e.filter(n=>!t.includes(n)))]}function ac(e,t){let[n,s]=t.slice(Wn.length-1),o=Fo(e.contexts[0],()=>lr(e));n.setExtra(o.element),s?.setExtra(_e("remove","Close the details",()=>lr(e),{class:"fv-tool"}));let r=t.map(a=>a.element),i=!s&&e.trace.n<=Zl;return{cards:t,shape:i?"explored-tall":"explored",groups:r,line:o}}function fr(e,t){let{contexts:n,view:s,trace:o}=e,r=[...t],i=n.map(u=>Vn(e).map(p=>[p].flat().filter(d=>Kt(d,u))).filter(p=>p.length).map(p=>{let d=r.findIndex(v=>v.context===u&&`${v.keys}`==`${p}`),g=d<0?new Yt(u,p):r.splice(d,1)[0];return g.setExtra(null),g})),a=i.flat();if(oc(e))return ac(e,a);let l=s.present&&!e.slidePanels&&o.n>Jl,c=a.map(u=>u.keys[0]);if(s.present&&!l&&`${c}`==`${Qt}`)return{cards:a,shape:"presented",groups:a.map(u=>u.element),line:null};if(i.length===1){let u=c[0]==="stream"&&o.n<=ec;if(e.slidePanels&&u){let d=a.map(g=>Ee("fv-lower",[g]));return{cards:a,shape:"rows",groups:d,line:null}}let p=(l?ic:rc)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let f=u=>{let[p,d,g]=u;return e.slidePanels?u.map(v=>Ee("fv-lower",[v])):[Ee("fv-upper",s.present?[p,d]:[p]),Ee("fv-lower",s.present?[g]:[d,g])]},h=i.map((u,p)=>m("div",{class:"fv-side"},m("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[p]),f(u)));return{cards:a,shape:"sides",groups:h,line:null}}var lc=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function cc(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=m("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of lc){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(te("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function fc(e){let t=m("img",{src:e});await t.decode();let n=m("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function pr(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=cc(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await fc(s))),m("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var pc="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",ur=({cards:e})=>e.flatMap(({view:t,label:n})=>t?[{view:t,label:n}]:[]);function hr(e,t,n){let s=m("div",{class:"fv-player-menu"});return je(A(e,()=>K(s,n()),t),s)}function dr(e){let t=(s,o)=>["SVG","PNG"].map(r=>A(r,()=>pr(e,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=ur(e).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>m("div",{class:"fv-saving"},m("span",{},o),t(s,o)));return n.length>0&&[m("b",{},"Save a picture"),n]}var mr=e=>hr("Share",{},()=>[e.options.sharing,dr(e)]);function gr(e){let t="How to read this page";return hr("?",{class:"fv-button fv-square fv-help","aria-label":t,title:t},()=>{let s=new Map(ur(e).map(({view:o})=>[o.title,o.help]));return[m("p",{},pc),[...s].map(([o,r])=>m("details",{open:s.size===1},m("summary",{},o),r.split(`
`).map(i=>m("p",{},i)))),!e.tools&&dr(e)]})}function vr({trace:e,view:t},n){let s=t.quiz?Xs(t.guesses,n,e):null;if(s==="x")return y("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return y("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function hc(e){let{hasBlocks:t,algorithm:n}=e.trace,s=t||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){e.set({[r]:!e.view[r]}),e.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let c=m("input",{type:"checkbox",name:r,checked:e.view[r],onchange:l});return m("label",{class:"fv-row",title:a},c,i)};return m("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function wr(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>t.agents.map((c,f)=>A(Mt(c),o(()=>e.reveal(f)))),i=()=>s<e.last?A("Next question",o(()=>e.next())):m("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=eo(n.guesses);return[e.isAsking?r():i(),e.options.tools&&hc(e),m("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function dc({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=e.showing,l=i&&y("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",y("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(p=>e.hides(p))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!r&&t.outlook(s)].filter(Boolean).join(" "),u=!i&&`${t.announcement(s-1)} `;return[l,!n&&vr(e,s),u,y("b",{},h)]}if(i)return[l,t.algorithm.summary];if(e.slidePanels&&t.m)return[];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",y("b",{},c)]}function br(e){let t=e.contexts.map(({isRival:o})=>m("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=A("What if\u2026",()=>qt(e,n,e.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=t.map((o,r)=>ke(m("div",{class:"fv-narration"},o,!r&&e.changes&&n)));return{element:m("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of e.contexts.entries())G(t[r],dc(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}var yr=(e,t)=>R(e.n).filter(n=>e.isHigh(n,t)&&!e.sittingOut(t).includes(n)).length>1;function xr(e,t,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<t){for(;o>0&&!yr(e,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<t&&!yr(e,o);)o++;return{...n,step:o}}function Jt(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function _r(e){let[t,n]=[0,1].map(()=>A("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=e.options;s?.prepend(n);let o=A("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>e.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(re).filter(l=>!re[l].isForLessons&&Kt(l,e.contexts[0])).map(l=>m("input",{type:"checkbox",value:l,onchange:r})),a=je(A("Panels",null),i.map(l=>m("label",{class:"fv-row"},l,re[l.value].name)));return{elements:[t,a,o,mr(e)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=e;ze(t,{ariaPressed:String(!!l.quiz)}),t.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!t.hidden),a.toggleAttribute("hidden",!l.present||!!c.rival);let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let u of i)ze(u,{checked:f.includes(u.value)})}}}var Gn=[.5,1,2,4,10],mc=80,gc=300;function vc(e){let{trace:t,showing:n}=e,s=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),r=[...e.differences],i=Math.ceil(r.length/gc),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=mc&&!n.rival&&o.map(f=>m("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>m("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},p)=>{let d=c.slice(0,p).filter(g=>g.t===f).length;return A(h,()=>e.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*d}em`,title:u,"aria-label":u})})]}function kr(e){let t=_e("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=_e("back","Back",()=>e.back()),s=_e("next","Next",()=>e.next()),o=m("select",{class:"fv-select","aria-label":"Speed",onchange:()=>e.set({speed:Gn[o.selectedIndex]})},Gn.map(u=>m("option",{},`${u}\xD7`))),r=m("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),i=m("div",{class:"fv-marks"}),a=A("",null,{class:"fv-position",title:"First step, last step and speed"}),l=m("div",{class:"fv-row"},_e("first","First step",()=>e.jump(0)),_e("last","Last step",()=>e.jump(1/0)),m("label",{class:"fv-row"},"Speed",o)),c=A("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:m("div",{class:"fv-row fv-buttons"},n,t,s),timeline:m("div",{class:"fv-timeline"},r,i),position:je(a,l),onward:c,draw({t:u,hidesFuture:p,isPending:d}){let{trace:g,showing:v,differences:w}=e;h!==v&&(h=v,r.max=String(g.m),K(i,vc(e)),c.hidden=!v.rival,c.disabled=!w.size,c.textContent=w.size?`Next difference (${w.size})`:"No difference");let b=u?`Good ${u} of ${g.total}`:"Start",x=d?`Good ${u+1} is waiting`:[b,!v.rival&&g.period(u)].filter(Boolean).join(", ");J(a,x),r.value=String(u),r.ariaValueText=x,ze(o,{selectedIndex:Gn.indexOf(e.view.speed)}),i.toggleAttribute("hidden",p||e.isAtDoor||e.hides("marks")),n.classList.toggle("fv-spent",u===0),s.classList.toggle("fv-spent",u===e.last),f!==e.isPlaying&&(f=e.isPlaying,K(t,Pe(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var wc=["share","bundles"],Un={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},bc=Object.keys(Un),qn=e=>/^\d+$/.test(e)?Number(e):null,Dn=e=>e==="1"||e==="true",Sr=e=>e.split("_").filter(Boolean),yc={step:qn,focus:qn,rows:qn,speed:e=>Number(e)>0?Number(e):1,guesses:Sr,presented:Sr,present:Dn,blind:Dn,contested:Dn};function $r(e,t){let n=bc.filter(i=>t+i in e).map(i=>[i,(yc[i]??String)(e[t+i])]),s={...Un,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>wc.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function Tr(e,t){let n=Object.entries(e).map(([s,o])=>{let r=Un[s];return JSON.stringify(o)===JSON.stringify(r)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var xc=1200,[_c,kc]=[8,20],Sc=["stream","state"],Er=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];function $c({run:e,rival:t}){let n=[e,t].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var Zt=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#o;#s=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#r(h)),this.transport=kr(this),this.narration=br(this),this.tools=s.tools?_r(this):null,this.door=Ds(this),this.quizBar=m("div",{class:"fv-row fv-quiz"}),this.board=m("div",{class:"fv-board"}),this.notes=m("p",{class:"fv-notes"}),this.caveat=m("p",{class:"fv-caveat fv-muted"}),this.title=m("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=m("div",{class:"fv-row fv-extras"},l,gr(this),this.tools?.elements);this.root=m("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},m("div",{class:"fv-head"},m("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>_c),this.quizBar.classList.toggle("fv-crowd",this.trace.n>kc),t.replaceChildren(this.root);let{signal:f}=this.#s;this.measureRoom=gt(this.root,f),s.scene.subscribe(()=>this.#l(),f),this.load(n),no(this,f)}#r(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":$c(t),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Qs(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return X(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Er([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Er([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:t,present:n,panel:s}=this.view,o=t||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:t,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):t}get presented(){let t=this.view.quiz?Sc:Qt,n=this.view.presented??t,s=o=>Qt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let t=this.options.onSlide?.()??[],n=Object.keys(re).filter(s=>t.includes(s));return n.length?n:null}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(Tr(t,this.options.part))}#i(){let t=$r(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#a(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#l(){this.view=this.#i(),this.#a()!==this.#n&&this.render()}#f(){let{present:t}=this.view,n=JSON.stringify([t,Vn(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=fr(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,K(this.board,r),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=i?n:n-1,l=s.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?t.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let t={step:this.step,quiz:this.view.quiz},n=this.view.contested?xr(this.trace,this.last,t,this.#o):t;if(this.#o=n,n.step!==t.step||n.quiz!==t.quiz)return this.set(n);this.#n=this.#a(),this.#f();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;le(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&K(this.quizBar,wr(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,Xt(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#c(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:X(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??Zs(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Js(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#c(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=xc/this.view.speed;this.#e=window.setTimeout(()=>t(this.step+1),s)}this.#c(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){Jt(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let t of this.cards)t.dispose()}};var Mr=`/*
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
`;var Pr=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Or=`/*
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
`;var Ar=`/*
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
`;var Cr=`/*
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
`;var zr=`/*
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
`;var Lr=`/*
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
`;var Rr=`/*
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
`;var Nr=`/*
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
`;var Br=[Pr,Mr,zr,Nr,Rr,Ar,Or,Lr,Cr].join(`
`);var Ir=`/*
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
`;var en=class{scene;#e=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#e])n()}subscribe(t,n){this.#e.add(t),n?.addEventListener("abort",()=>this.#e.delete(t))}};function jr(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Fr="Write a number such as 7, 3/4 or 0.75.";var Nc=/^(-?)(?:(\d+) (?=\d+\/))?(\d+\.?\d*|\.\d+)(?:\/(\d+\.?\d*|\.\d+))? ?(%?)$/;function Hr(e){let[t,n=""]=e.split(".");return[BigInt(t+n),10n**BigInt(n.length)]}function tn(e){let t=e.replace(/(?=[¼-¾⅐-⅞])/g," ").normalize("NFKC").trim().replace(/\s+/g," ").replace(/ ?[/\u2044:÷] ?/g,"/").replaceAll("\u2212","-").replace(/(?<=^0),|,(?!\d{3}(?!\d))/g,"."),n=e.length<=40&&Nc.exec(t);if(!n)return null;let[,s,o="0",r,i="1",a]=n,[[l,c],[f,h]]=[Hr(r),Hr(i)];if(!f)return null;let u=BigInt(o)*c*f+l*h;return[s?-u:u,c*f*(a?100n:1n)]}function Me({answer:e,alsoRight:t,respond:n},s){if(!["number","split"].includes(n))return[e,...t].includes(s);let[o,r]=[tn(s),tn(e)];return!!(o&&r&&o[0]*r[1]===r[0]*o[1])}function Wr(e,t){let{answer:n,respond:s}=e;return t==="\u2014"?`The answer is ${n}.`:s==="cells"?`Your stream (${t}) does ${Me(e,t)?"it":"not do it"}.`:Me(e,t)?`Right: ${e.options.includes(t)?t:n}.`:s==="envy"?`You said: ${t}. The answer is: ${n}.`:s==="split"?`Your smallest pile is worth ${t}; the best split reaches ${n}.`:`You said ${t}; the answer is ${n}.`}var Vr=`/*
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
`;var Ye=e=>e.map(t=>typeof t=="string"?t:m(t[0],t[1],Ye(t[2])));function Ic(e){let t=m("input",{class:"fv-input","aria-label":"Your answer",autocomplete:"off"}),n=m("span",{class:"fv-wrong",role:"alert"}),s=r=>{r.preventDefault(),tn(t.value)?e(t.value.trim()):n.textContent=Fr},o=A("Check",null,{type:"submit",class:"fv-button fv-primary"});return m("form",{class:"fv-row",onsubmit:s},t,o,n)}function Gr(e,t,n,s){let{prompt:o,options:r,respond:i,reveal:a}=e,l=p=>m("div",{class:"fv-row fv-question"},Ye(o),p);if(t===void 0)return l(i==="number"?Ic(n):!i&&r.map(p=>A(p,()=>n(p))));let[c,f]=Me(e,t)?["fv-right","\u2713 "]:["fv-wrong","\u2717 "],h=Wr(e,t),u=t==="\u2014"?m("b",{},h):m("b",{class:c},f+h);return[l([s,A("Ask again",()=>n(void 0),{class:"fv-button fv-again"})]),m("div",{class:"fv-verdict"},u," ",Ye(a))]}function qr({vary:e,variants:t},n,s){let o=mt(e,t.map(({label:r})=>[r,r]),s);return o.show(n.label),m("div",{class:"fv-row fv-variants"},m("b",{},`${e}:`),o.element,Ye(n.outcome))}function Dr([e,...t]){let n=([o,...r])=>m("tr",{},m("th",{scope:"row"},o),r.map(i=>m("td",{class:i.length>16&&"fv-long"},i))),s=e.map(o=>m("th",{scope:"col"},o));return m("div",{class:"fv fv-sheet-of-rows",tabindex:0},m("table",{},m("thead",{},m("tr",{},s)),m("tbody",{},t.map(n))))}var Ur=e=>e===null?"not answered":e?"right":"wrong",jc=e=>`"${e.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function Hc(e,t){let n=t.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[e,o,`${a+1}`,Ur(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(jc).join()).join(`\r
`)}\r
`}function Fc({title:e,tries:[t,...n]}){let s=[t,...n.filter(i=>i!==null)].map(Ur).join(", then "),[o,r]=t===null?["fv-muted",""]:t?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return m("li",{},m("span",{},e),m("span",{class:o},r+s))}function Kr(e,t){function n(){let o=new Blob([Hc(e,t)],{type:"text/csv"});m("a",{href:URL.createObjectURL(o),download:`${e} results.csv`}).click()}let s=t.filter(({tries:o})=>o[0]).length;return m("div",{class:"fv fv-results","data-testid":"fairviz-results"},m("b",{},`${s} of ${t.length} right at the first try`),m("ul",{},t.map(Fc)),A([Pe("save"),"Download results"],n))}var ft=history.state?.firstMarks??{},Yr=({question:e},t)=>e&&t!==void 0&&t!=="\u2014"?Me(e,t):null;function Qr(e,t){let n=Yr(e,t);n!==null&&(ft[e.name]??=n)}var Xr=(e,t)=>Yr(e,t)===!1?e.another:null;function Jr(e,t){let n=t.filter(({question:s,asideOf:o})=>s&&!o).map(s=>{let o=t.filter(({isSpare:i,asideOf:a})=>i&&a===s.name),r=[s,...o].map(({name:i})=>ft[i]??null);return{title:s.title,tries:r}});return Kr(e,n)}function Zr(e,{until:t,asks:n},s){let o=Te(e)==="run",r=o?s:0,i=X(Number(e.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?e.quiz??"":"";return{start:i,until:X(t??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var Kn=({goods:e},{step:t,quiz:n})=>n==="asking"&&t<e,nn=({asks:e,until:t,goods:n},s)=>e==="next"&&s===t&&s<n;function Wc(e){return{step:e.start,quiz:nn(e,e.start)?"asking":e.quiz,isTold:!1}}var ei=(e,t)=>e.asks==="own"&&(t.isTold||t.step>=e.until&&!Kn(e,t));function ti(e,t){let{step:n,isTold:s}=t,o=r=>nn(e,n+1)?"asking":r;return Kn(e,t)?{...t,step:n+1,quiz:"told"}:nn(e,n)||e.quiz&&n<e.until?{...t,quiz:"asking"}:n<e.until?{...t,step:n+1,quiz:o("")}:e.asks==="own"&&!s?{...t,isTold:!0}:null}function ni(e,t){let{step:n,isTold:s}=t;return s?{...t,isTold:!1}:e.quiz&&Kn(e,t)?n>e.start||Wc(e).quiz==="told"?{...t,quiz:"told"}:null:n<=e.start?null:{...t,step:n-1,quiz:e.quiz||nn(e,n-1)?"asking":""}}var sn=class{#e;#t;#n;#o;constructor(t,{question:n},s,o){[this.#e,this.#t]=[t,s];let r=Zr(t.scene,t,t.goods),i=t.asks==="next"?"":r.quiz;this.#n={...r,quiz:i,asks:n?"own":""},this.#o={step:r.goods?Number(s.scene.step??r.start):0,quiz:r.goods?s.scene.quiz??"":"",isTold:!!n&&o!==void 0}}get isRun(){return Te(this.#e.scene)==="run"}get showsQuestion(){return ei(this.#n,this.#o)}changesFor(t){let n=this.#n.until+ +(t!==void 0);return this.#e.asks==="next"?{step:String(n)}:{}}move(t,n){let s=(t>0?ti:ni)(this.#n,this.#o);return s?(s.isTold!==this.#o.isTold?n(s.isTold?"\u2014":void 0):this.#t.set({step:String(s.step),quiz:s.quiz||null}),!0):!1}};var ri=document.getElementById("lesson"),{title:Qn,screens:U,payloads:Vc}=JSON.parse(ri.dataset.lesson??""),be=history.state?.guesses??{},q=new en,ie,Xn,si="",Yn=new AbortController,oi=new Map,es=e=>Math.max(0,U.findIndex(({name:t})=>t===e)),ae=()=>es(q.scene.screen),pt=(e=ae())=>!!U[e].question&&be[e]===void 0;function ii(e){let t=e===ae()&&q.scene.variant||U[e].firstVariant;return U[e].variants.find(({label:n})=>n===t)??U[e].variants[0]}var ts=e=>pt(e)&&U[e].asking||(ii(e)??U[e]).stage;function ns(){let e=U[ae()];return e.slide&&new sn(e.slide,e,q,be[ae()])}var ai=()=>`#${new URLSearchParams(q.scene)}`,li=()=>history.replaceState({firstMarks:ft,guesses:be},"",ai());function ci(e){let{present:t}=q.scene;ie?.pause(),q.replace({screen:U[e].name,...ts(e).view,...t&&{present:t}})}function Jn(e){e!==null&&(li(),history.pushState({firstMarks:ft,guesses:be},"",ai()),ci(es(e)),scrollTo(0,0))}function ut(e){let{name:t,slide:n,after:s,before:o}=U[ae()],{present:r,...i}=q.scene;n&&oi.set(t,i),Jn(e>0?s:o),e<0&&o!==null&&q.set(oi.get(o)??{})}function rn(e){be[ae()]=e,Qr(U[ae()],e);let t=ns();t?.isRun?q.set(t.changesFor(e)):U[ae()].asking?ci(ae()):q.set({}),e!=="\u2014"&&Qe.querySelector("button")?.focus({preventScroll:!0})}function Gc(e){q.set({variant:e,step:null}),Qe.querySelector("[aria-pressed=true]")?.focus()}function ss(e){Jt(e),q.set({present:e?"1":null})}var fi=m("span",{"data-testid":"fairviz-slide"}),pi=m("b",{"data-testid":"fairviz-lesson-score"}),ui=A("",()=>ss(!q.scene.present),{class:"fv-button fv-present"}),hi=A("Previous",()=>ut(-1)),Zn=A("Continue",()=>ut(1)),Qe=m("div",{class:"fv fv-words","aria-live":"polite"}),on=m("div");async function qc(e){Xn=e,ie?.dispose(),ie=void 0,Yn.abort(),Yn=new AbortController;let{slide:t}=U[ae()],n=r=>qs(Vc[Number(r)]),s=e.runs&&await Is(e.runs,n);if(Xn!==e)return;K(on,e.table.length>0&&Dr(e.table));let o=Promise.resolve(window.Plotly);e.chart&&zs(on,e.chart,()=>o,Yn.signal),s&&(ie=new Zt(on,s,{...e.options,scene:q,part:"",plotly:o,answer:rn,onSlide:()=>t&&Rs(t.scene,t)}))}function Dc(){let e=ae(),t=ns()?.showsQuestion??!0,n=t&&pt(),s=document.documentElement.classList;s.toggle("fv-lecturing",!!(U[e].slide&&q.scene.present)),s.toggle("fv-asking",n||q.scene.quiz==="asking"),s.toggle("fv-asking-own",n&&U[e].slide?.asks==="own");let o=JSON.stringify([e,be,q.scene.present,q.scene.variant,t]);if(o===si)return;si=o;let[r,i]=[U[e],ts(e)],[a,l]=[ii(e),r.slide&&Te(r.slide.scene)],c=n&&l&&i.runs?"":i.note,f=U.flatMap(({question:w},b)=>{let x=be[b]??"\u2014";return w&&x!=="\u2014"?[Me(w,x)]:[]});pi.textContent=f.length?`Score: ${f.filter(Boolean).length} of ${f.length}`:"";let h=U.filter(({asideOf:w})=>!w).map(({name:w})=>w),u=`${h.indexOf(r.asideOf||r.name)+1} of ${h.length}`;fi.textContent=r.asideOf&&!r.isSpare?`Aside from ${u}`:u,ui.textContent=q.scene.present?"Exit":"Present",[hi.disabled,Zn.disabled]=[r.before===null,r.after===null],Zn.classList.toggle("fv-primary",!pt()),document.body.classList.toggle("fv-projected",!!q.scene.present),Qe.classList.toggle("fv-of-slide",l!=="text"&&!!l&&(r.text.length>0||!!(r.question&&t))),Qe.classList.toggle("fv-only-text",l==="text");let p=pt()?[]:U.filter(({asideOf:w})=>w===r.name),d=Xr(r,be[e]),g=d&&A("Another of this kind",()=>Jn(d)),v=p.filter(({isSpare:w})=>!w).map(({name:w,title:b})=>A(b,()=>Jn(w)));K(Qe,m("h1",{},r.title||Qn),Ye((a??r).text),a&&qr(r,a,Gc),t&&r.question&&Gr(r.question,be[e],rn,g),v.length>0&&m("div",{class:"fv-row"},m("b",{},"Go deeper:"),v),r.showsResults&&Jr(Qn,U),c&&m("p",{class:"fv-missing"},c)),i!==Xn&&qc(i)}function Uc(e){if(e.key==="Escape"&&!document.querySelector(":popover-open")&&ss(!1),!["PageDown","PageUp"].includes(e.key)||e.ctrlKey||e.metaKey)return;e.preventDefault(),e.stopPropagation();let[{slide:t},n]=[U[ae()],e.key==="PageUp"?-1:1];if(t&&(n<0||Te(t.scene)!=="page"))return ns()?.move(n,rn)||ut(n);if(n<0)return ie?.step?ie.back():ut(-1);ie&&ie.step<ie.last?ie.next():pt()?rn("\u2014"):ie?.isAsking?ie.next():ut(1)}function di(){let e=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),t=es(e.screen),n=Object.keys(e).every(s=>["screen","present","variant"].includes(s));q.replace({...n&&ts(t).view,...e,screen:U[t].name})}document.head.append(m("style",{},Br,Ir,os,rs,Ns,Vr));Bs();var Kc=m("div",{class:"fv-row"},pi,fi,ui,hi,Zn);K(ri,m("nav",{class:"fv fv-row"},m("b",{},Qn),Kc),Qe,on);q.subscribe(Dc);q.subscribe(jr(li));addEventListener("hashchange",di);addEventListener("keydown",Uc,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||ss(!1));di();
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
