// Built by `make bundle`. Edit the sources, not this file.
var Ki=`/*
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
`;function qo(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return qo(document.createElement(t),e,n)}function de(t,e={},...n){return qo(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function G(t,...e){t.replaceChildren(),qo(t,{},e)}function ns(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var se=(t,e,n)=>Math.max(e,Math.min(n,t)),R=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),fd={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function ue(t){return de("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},de("path",{d:fd[t]}))}function Ye(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},ue(t))}function P(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Ji(t,e,n){let s=e.map(([i,a,l])=>P(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function me(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}function pd({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&d("span",{class:o,style:`width:${100*r}%`});return d("td",{class:n?"fv-top-score":null},t,n&&d("span",{role:"img","aria-label":"the best"}," \u2605"),e&&d("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function ss({rows:t,numbers:e,words:n,note:s}){let o=d("tr",{},d("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>d("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>d("th",{scope:"col",class:"fv-in-words"},i))),r=t.map(({title:i,isYou:a},l)=>d("tr",{class:a?"fv-your-score":null},d("th",{scope:"row"},i),e.map(({cells:f})=>pd(f[l])),n.map(({cells:f})=>d("td",{class:"fv-in-words"},f[l]||"\u2013"))));return d("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},d("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},d("table",{},d("thead",{},o),d("tbody",{},r))),d("p",{class:"fv-muted"},s))}var Uo=(t,e)=>()=>setTimeout(()=>t.isConnected||e());var dd=["--st-background-color","--st-text-color","--st-primary-color"],Ko=t=>document.querySelector(`.st-key-${t} button`),Jo=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Yo(t,e){let n=getComputedStyle(t);for(let s of dd)e.style.setProperty(s,n.getPropertyValue(s));e.style.fontFamily=n.fontFamily}var ud='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function hd(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function Qo(){if(!hd())return d("div");let t=new URL(location.href);return t.searchParams.delete("embed"),d("p",{role:"note"},d("style",{},ud),"Your browser does not let a page inside another site upload files. ",d("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Xo="data-test-connection-state",Yi="data-test-script-state",Zo=()=>document.querySelector(`[${Xo}]`)??document.body;function Qi(t,e){let n=new MutationObserver(e);return n.observe(Zo(),{attributeFilter:[t]}),n}function er(t){Qi(Xo,()=>Zo().getAttribute(Xo)==="CONNECTED"&&t())}function Le(t){let e=()=>(Zo().getAttribute(Yi)??"notRunning")==="notRunning";if(e())return t();let n=Qi(Yi,()=>{e()&&(n.disconnect(),t())})}var md=1e4,je=null;function gd({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");je=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}function tr(){addEventListener("click",gd,{capture:!0}),addEventListener("popstate",()=>{je=null})}function Rt(t){return(je&&Date.now()-je.at>md||je?.link.pathname===location.pathname)&&(je=null),je!==null&&(t===void 0||je.link.pathname===t)}var nr=()=>Le(()=>Rt()&&je?.link.click());function Nt(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}function sr(t){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(t(n)||Rt(r))&&e(n,s,o)}}function ge(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}var or=()=>ge().replace("/~/+/","/");async function rr(t){let{ok:e,body:n}=await fetch(ge()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}function os(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((f,c)=>f+c.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=Jo();t.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Xi=new WeakMap,Zi=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Xi.get(n)!==s&&(n.style.minHeight=""):Zi.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Xi.set(n,s)}}));function Qe(t){return Zi.observe(t),t}var q,na,vd,Xe,ir,ls,sa,is,oa,lr,ar,wd,un=Symbol.for("pv"),cs={},fs=[],bd=/^m(i|n|o|s|text|space)$/,ra=Array.isArray,cr=fs.slice,ht=Object.assign;function ut(t){t&&t.parentNode&&t.remove()}function xe(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?cr.call(arguments,2):n),dn(t,i,s,o,null)}function dn(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:un,__v:o||++na,__i:-1,__u:0};return!o&&q.vnode&&q.vnode(r),r}function J(t){return t.children}function Bt(t,e){this.props=t,this.context=e,this.__g=0}function mt(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&mt(t.__,t.__i+1)}function ea(t){(8&t.__g||(t.__g|=8,Xe.push(t),ls++))&&ir==q.debounceRendering||((ir=q.debounceRendering)||queueMicrotask)(ia)}function ia(){try{for(var t,e,n,s,o,r,i,a=1;Xe.length;)if(q.__k&&q.__k(),Xe.length>a&&Xe.sort(sa),t=Xe.shift(),a=Xe.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=ht({constructor:un},e)).__v=e.__v+1,q.vnode&&q.vnode(n),fr(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||mt(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,fa(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(ls=Xe.length)&&(ir||queueMicrotask)(ia)}}function aa(t,e,n,s,o,r,i,a,l,f,c){var p,h,u,g,v,w,b,y=s.__k||fs;for(ra(e)||(e=[e]),l=yd(n,e,y,l,w=e.length),p=0;p<w;p++)(u=n.__k[p])!=null&&(h=~u.__i&&y[u.__i]||cs,u.__i=p,b=fr(t,u,h,o,r,i,a,l,f,c),g=u.__e,(h.ref!=u.ref||8&h.__u)&&(h.ref&&pr(h.ref,null,u,h),u.ref&&c.push(u.ref,u.__c||g,u)),v=v||g,!(4&u.__u)||u.__v&&l&&l==h.__e&&typeof u.type=="function"?typeof u.type=="function"&&b!==void 0?l=b:g&&(l=g.nextSibling):l=la(u,l,t,!h.__v),h.__&&(h.__=h.__e=null),u.__u&=-21);return n.__e=v,l}function yd(t,e,n,s,o){var r,i,a,l,f,c,p,h,u,g=n.length,v=g,w=0,b=0,y=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[r]=dn(null,i):ra(i)?i=y[r]=dn(J,{children:i}):i.constructor===un&&i.__b?i=y[r]=dn(i.type,i.props,i.key,i.ref,i.__v):y[r]=i,l=r+w,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=xd(i,n,l,v))&&(v--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?w--:f==l+1?w++:f!=l&&(f>l?w--:w++,b=1)):(~f||(o>g?w--:o<g&&w++),typeof i.type!="function"&&(i.__u|=4))):y[r]=null;if(b){for(c=[],p=[],r=0;r<o;r++)if((i=y[r])&&16&i.__u){for(w=0,h=c.length;w<h;)c[u=w+h>>1]<i.__i?w=u+1:h=u;c[w]=i.__i,p[r]=w+1}for(w=c.length;r--;)p[r]&&(p[r]==w?w--:y[r].__u|=4)}if(v)for(r=0;r<g;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=mt(a)),dr(a,a));return s}function la(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=la(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=mt(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function xd(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function ta(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function rs(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||ta(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||ta(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=ar[e]||(ar[e]=Sd(e)),(t.__a||(t.__a={}))[e]=lr,r=e!=(e=e.replace(oa,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Sd(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[is]==null)e[is]=lr++;else if(e[is]<this.__a[t])return;return n(q.event?q.event(e):e)}}}function fr(t,e,n,s,o,r,i,a,l,f){var c,p,h,u,g,v,w,b,y,k,_,E,$,O,A,B,L,N,T=e.type;if(e.constructor!==un)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,p=r=[],c.nodeType==8?a=as(c,r):r.push(c),a=r[0]||a),(c=q.__b)&&c(e);e:if(typeof T=="function"){h=i.length;try{if(b=e.props,y=(c=T.prototype)&&c.render,k=(c=T.contextType)&&s[c.__c],_=c?k?k.props.value:c.__:s,(u=n.__c)?(e.__c=u,2&u.__g&&(u.__g|=1)):(y?e.__c=u=new T(b,_):(e.__c=u=new Bt(b,_),u.constructor=T,u.render=_d),k&&k.sub(u),u.state||(u.state={}),u.__n=s,u.__g|=8,u.__h=[],u.__k=[]),y&&(u.__s||(u.__s=u.state),T.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=ht({},u.__s)),ht(u.__s,T.getDerivedStateFromProps(b,u.__s)))),g=u.props,v=u.state,u.__v=e,n.__c){if(b!==g&&y&&!T.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(b,_),e.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(b,u.__s,_)===!1){e.__v!=n.__v&&(u.props=b,u.state=u.__s,u.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(C){C&&(C.__=e)}),fs.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),a=mt(n);break e}u.componentWillUpdate&&u.componentWillUpdate(b,u.__s,_),y&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(g,v,w)})}else y&&!T.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),y&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=_,u.props=b,u.__P=t,u.__g&=-5,E=q.__r,$=y?1:25;do u.__g&=-9,E&&E(e),c=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--$);y&&(fs.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(s=ht({},s,u.getChildContext())),y&&n.__c&&u.getSnapshotBeforeUpdate&&(w=u.getSnapshotBeforeUpdate(g,v)),O=c&&c.type===J&&c.key==null?c.props.children:c,b.__P&&(c=a,o=(t=b.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(C){C&&dr(C,C)}),n.__k=null),a=n.__k&&mt(n,0)),a=aa(t,O,e,n,s,o,r,i,a,l,f),b.__P&&(e.__e=null,a=c),e.__u&=-161,p&&p.some(ut),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(C){if(i.length=h,e.__v=null,l||r)if(C&&C.then){if(e.__u|=128|l,r){for(~(L=r.indexOf(a||void 0))||(L=r.length);(N=r[L-1])&&N.nodeType==8;)L--;for(;L<r.length;L++)if(N=r[L])if(r[L]=null,A){if(N==B)break}else{if(N.nodeType!=8)break;N.data.startsWith("$s")&&(B=as(A=N))}}if(!A){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;A=a}(c=as(A=e.__c.__z||(e.__c.__z=A)))?(e.__e=A,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(ut);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(z){z&&(z.__=e)}),C&&C.then||ca(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),q.__e(C,e,n)}}else a=e.__e=kd(n.__e,e,n,s,o,r,i,l,f,t);return(c=q.diffed)&&c(e),a}function as(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function ca(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(ca))}function fa(t,e,n){for(var s=0;s<n.length;)pr(n[s++],n[s++],n[s++]);q.__c&&q.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){q.__e(r,o.__v)}})}function kd(t,e,n,s,o,r,i,a,l,f){var c,p,h,u,g,v,w,b,y=n.props||cs,k=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((g=r[c])&&(_?g.localName==_:g.nodeType==3)){t=g,r[c]=null;break}}if(!t){if(b=f.ownerDocument||document,!_)return b.createTextNode(k);t=b.createElementNS(o,_,k.is?k:f),a&&(q.__m&&q.__m(e,r),a=!1),r=null}if(_){if(f=_=="template"&&t.content||t,r=_=="textarea"&&k.defaultValue!=null?null:r&&cr.call(f.childNodes),!a&&r)for(y={},c=0;c<t.attributes.length;c++)y[(g=t.attributes[c]).name]=g.value;for(c in y)g=y[c],c=="dangerouslySetInnerHTML"?h=g:c=="children"||c in k||c=="value"&&"defaultValue"in k||c=="checked"&&"defaultChecked"in k||rs(t,c,null,g,o);for(c in k)g=k[c],c=="children"?u=g:c=="dangerouslySetInnerHTML"?p=g:c=="value"?v=g:c=="checked"?w=g:a&&typeof g!="function"||y[c]===g||rs(t,c,g,y[c],o);p?(a||h&&(p.__html==h.__html||p.__html==t.innerHTML)||(t.innerHTML=p.__html),e.__k=[]):(h&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&bd.test(_))&&(o="http://www.w3.org/1999/xhtml"),aa(f,u,e,n,s,o,r,i,r?r[0]:n.__k&&mt(n,0),a,l),r&&r.some(ut)),a&&_!="textarea"||(c="value",_=="progress"&&v==null?t.removeAttribute(c):v==null||v===t[c]&&(_!="progress"||v)||rs(t,c,v,y[c],o),c="checked",w!=null&&w!=t[c]&&rs(t,c,w,y[c],o))}else y===k||a&&t.data==k||(t.data=k);return t}function pr(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){q.__e(o,n)}}function dr(t,e,n){var s,o,r,i;if(q.unmount&&q.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||pr(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){q.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&dr(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=as(s,r=[]))&&(s==t.__e&&r.some(ut),ut(o),ut(s)),ut(t.__e)),t.__e=t.__c=t.__=null}function _d(t,e,n){return this.constructor(t,n)}function Q(t,e){var n,s,o,r;q.__&&q.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=dn(J,{children:[t]}),o=[],r=[],fr(e,e.__k,s||cs,cs,e.namespaceURI,s?null:e.firstChild?cr.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),fa(o,e.__k,r),e.__k.props.children=null}q={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw ls=0,t}},na=0,vd=function(t){return t!=null&&t.constructor===un},Bt.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=ht({},this.state)),typeof t=="function"&&(t=t(ht({},n),this.props)),t&&(ht(n,t),this.__v&&(e&&this.__k.push(e),ea(this)))},Bt.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),ea(this))},Bt.prototype.render=J,Xe=[],ls=0,sa=function(t,e){return t.__v.__b-e.__v.__b},is=Symbol(),oa=/(PointerCapture)$|Capture$/i,lr=0,ar={},wd=0;var x=(t,e,...n)=>xe(t,e,...n),Z=(t,...e)=>Q(e,t),ur=class extends Bt{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},Ve=(t,e)=>xe(ur,{look:t,describe:e});function Oe(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function gt(t,e){for(let n of Object.keys(e))t[n]!==e[n]&&Object.assign(t,{[n]:e[n]})}function ae(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function hn(t,{width:e,height:n},s){Oe(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function Ce(t,e,n){let s=de("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=Qe(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:p="",legend:h="",label:u}=n(l,f);hn(s,f,u),Z(s,c),ae(r,h),ae(i,p)}}}function I(t,e,n,s={}){return x("text",{x:t,y:e,dy:"0.35em",...s},n)}var pa=d("canvas").getContext("2d"),ps=new Map,Td=12,Ed=5e3;function F(t,e,{font:n}){let s=`${n} ${t}`,o=ps.get(s);return o===void 0&&(ps.size>Ed&&ps.clear(),pa.font=`700 100px ${n}`,o=pa.measureText(t).width/100,ps.set(s,o)),o*e}function oe(t,e,n,s){let o=F(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&F(a(),n,s)>e;)i--;return a()}function ds(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&F(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>oe(i,e,n,s))}function us({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&x("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>I(s,e+5+(.6+1.05*l)*r,a,i))]}function zt(t,e,n){let s=r=>Math.max(...r.map(i=>F(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function It(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=F(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/F(a,s,o),f=Math.min(s,Math.max(l,.66*s,Td));return x("g",r,x("title",{},`${t.name}: ${t.range}`),x("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),I(1.15*s,e,oe(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function hs(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=u=>({x:e+u,y:n+u,width:Math.max(0,s-2*u),height:Math.max(0,o-2*u)}),c=i?{fill:t.colour}:{class:"fv-low"},p=o>22?3.5:2,h={"stroke-width":2*p,"pointer-events":"all"};return[x("rect",{...f(p),rx:3,...c,...h}),r&&I(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&x("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var hr=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),ms=t=>d("span",hr(t),t.tag);function gs(t,...e){return[ms(t),d("span",{class:"fv-who"},t.name),e]}var da=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,mn=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function vt(t,e){let{x:n,y:s}=mn(t,e);return Math.hypot(n-e.x,s-e.y)}function Od(t,e,n){let s=mn(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>vt(a,i)===0))return!0}return!1}function Md(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],f=t.y-i/2,c=f-Math.floor((f-e.y)/4)*4;for(let p=c;p+i<=e.y+e.height;p+=4)for(let h=e.x;h+r<=e.x+e.width;h+=4){let u={x:h,y:p,width:r,height:i},g=vt(u,t),v=g+.3*Math.abs(p-f)+.02*Math.abs(h+r/2-t.x);v>=l||n.some(w=>da(u,w))||s.some(w=>da(u,w))||(o.some(w=>w!==t&&vt(u,w)<g+4)&&(v+=30),Od(t,u,s)&&(v+=40),v<l&&([a,l]=[u,v]))}return a}function ua(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=Md(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var mr={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},vs=8,$d=15,ma=1.15,gr=.86,Pd=1.25,Ld=200,ha=d("canvas").getContext("2d");function gn(t,e,{font:n}){return ha.font=`700 ${e}px ${n}`,Math.ceil(ha.measureText(t).width)+2}var ga=t=>Object.keys(mr).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),va=(t,{x:e,y:n})=>x("path",{d:mr[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function Cd({names:t},e){let n=.45*e.width,s=gr*e.em;return t.flatMap(o=>{let r=oe(o.title,n,e.em,e),i=gn(r,e.em,e),a=i+gn(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(f=>oe(f,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(f=>({title:"",note:f,width:gn(f,s,e)}))]})}function Ad(t,e,n,{em:s}){let o=Math.sign(n.x-mn(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},f)=>{let c=x("tspan",{style:`font-size:${gr*s}px`},l),p=e.y+(f+.5)*ma*s;return I(r,p,[a,l&&c],{"text-anchor":i})})}function Rd({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,f=gr*l,c=Math.max(...s.ticks.map(({text:T})=>gn(T,f,r)))+6,[p,h]=[c+12,i-1.4*l],[u,g]=[2.6*l,a-3.2*l],v=T=>p+T*(h-p),w=T=>g-T*(g-u),b=t.map(({x:T,y:C})=>({x:v(T),y:w(C[0])})),y=t.map(({y:T},C)=>({x:b[C].x-vs,y:w(T[1])-vs,width:2*vs,height:b[C].y-w(T[1])+2*vs})),[k,_]=[u-1.05*l,gn(e,l,r)],E=Math.min((b[0].x+h)/2,i-_/2-1),$=t.map(T=>Cd(T,r)),O=b.map((T,C)=>({...T,width:Math.max(...$[C].map(z=>z.width)),height:$[C].length*ma*l}));e&&y.push({x:b[0].x,y:k,width:0,height:b[0].y-k});let A=u-.8*l,B={x:c,y:A,width:i-c,height:g+.6*l-A},L=ua(O,B,y);if(!L)return null;let N={class:"fv-scale",style:`font-size:${f}px`};return x("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:T,text:C})=>[x("path",{d:`M${c} ${w(T)}H${h}`,class:"fv-gridline"}),I(c-5,w(T),C,{...N,"text-anchor":"end"})]),n.ticks.map(({at:T,text:C})=>[x("path",{d:`M${v(T)} ${u}V${g}`,class:"fv-gridline"}),I(v(T),g+1.2*l,C,{...N,"text-anchor":"middle"})]),I(i-1,a-.7*l,`${n.title} \u2192`,{...N,"text-anchor":"end"}),e&&x("g",{class:"fv-price"},x("path",{d:`M${b[0].x} ${b[0].y}V${k}H${h}V${u}`}),I(E,k-.75*l,e,{"text-anchor":"middle"})),t.map((T,C)=>{let[z,V]=[b[C],L[C]],Y=mn(V,z),j=b.some(W=>W!==z&&vt(V,W)<vt(V,z)+6)||vt(V,z)>$d,fe=`M${z.x} ${z.y}V${w(T.y[1])}m-5 0h10`;return x("g",{class:T.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},x("title",{},`${T.names.map(({title:W})=>W).join(", ")}: ${T.reading}`),j&&x("path",{d:`M${z.x} ${z.y}L${Y.x} ${Y.y}`,class:"fv-to-label"}),T.y[0]<T.y[1]&&x("path",{d:fe,class:"fv-range"}),ga([T]).map(W=>va(W,z)),Ad($[C],V,z,r))}))}function Nd({points:t}){let e=(s,o)=>x("span",{},x("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=d("p",{class:"fv-tradeoff-key"});return Z(n,ga(t).reverse().map(s=>e(va(s,{x:0,y:0}),mr[s].meaning)),t.some(({y:s})=>s[0]<s[1])&&e(x("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),x("span",{},x("b",{},"Bold:"),"the best trade-offs")),n}function ws(t){let e=d("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<Ld||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let f=null;for(let c=Math.max(8*l,Number.parseFloat(i));!f&&c<300*l;c*=Pd)f=Rd(t,{width:a,height:c,em:l,font:r});Z(e,f)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),d("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},d("p",{class:"fv-headline"},t.headline),d("div",{class:"fv-tradeoff-picture"},d("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,Nd(t)),d("div",{class:"fv-reasons"},t.reasons.map(o=>d("p",{},o)),d("p",{class:"fv-reasons-help"},t.help)))}var wa=`/*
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
`;var zd=["share","bundles"],br={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},yr=Object.keys(br),vr=t=>/^\d+$/.test(t)?Number(t):null,wr=t=>t==="1"||t==="true",ba=t=>t.split("_").filter(Boolean),Id={step:vr,focus:vr,rows:vr,speed:t=>Number(t)>0?Number(t):1,guesses:ba,presented:ba,present:wr,blind:wr,contested:wr};function ya(t,e){let n=yr.filter(i=>e+i in t).map(i=>[i,(Id[i]??String)(t[e+i])]),s={...br,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>zd.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function bs(t,e){let n=Object.entries(t).map(([s,o])=>{let r=br[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var wt="s",ys=[wt,"upload.file","upload.pasted","learn.file"],Ht=({page:t="explore"})=>t==="explore"?"":t,vn=t=>ys.map(e=>t[e]).filter(e=>e?.startsWith("~")),Hd=t=>t.slice(0,Math.max(0,t.indexOf(".")));function xa(t,e){return Object.keys({...t,...e}).filter(n=>!yr.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function Ze(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[wt]:l,...f}=t,c=Object.entries(f).filter(([w])=>e.includes(Hd(w)));c.sort(([w],[b])=>w<b?-1:1);let p=w=>{let b=String(new URLSearchParams([...i,...w]));return r+Ht(t)+(b&&`?${b}`)},h=w=>p([["v",n],...c,...e.includes("")?[[wt,w]]:[]]),u=h(l),g=!e.includes("")||!l.startsWith("~");if(u.length<=s)return{url:u,isLink:g};let v=h(o);return{url:v.length<=s?v:p([]),isLink:!1}}var xs=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var K=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Dd=5e4,Ss=class extends xs{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#n="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#s(){return this.isMoving&&this.#e!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#e;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:K(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#n=this.#s?"":this.#t,this.outbox&&!this.#s&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.open(e,{opensEntry:!1})}open(e,{opensEntry:n=!0,extras:s={}}={}){n&&this.port.leave(this.scene),this.scene=e,this.post({...s,restores:!0}),this.replace(e)}receive(e){this.#e=e.at,this.#t=`${e.session} ${e.at}`;let n=this.#n!==this.#t;this.#s?this.#r():this.outbox?this.isMoving&&n?this.post():this.outbox.id===e.acknowledged?this.#i(e):n&&this.#o():this.#i(e)}#r(){this.#n="",this.port.followAddress()}#i(e){let n=this.update?.session!==e.session,s=this.#a(e),o=this.#c(e);this.isMoving=!1,s&&this.port.leave(this.scene),this.update=e,this.scene=o,e.missing.length||this.#l(e,n),this.replace(o)}#a(e){return!this.update||this.isMoving&&this.outbox?.restores?!1:e.undoable>(this.update.session===e.session?this.update.undoable:0)}#l(e,n){let s=this.outbox;this.outbox=null,n&&!xa(this.scene,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>Dd&&this.post()}#c(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};function Me(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function Dt(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=Me(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var xr;function Ft(){return xr||(xr=Dt("keyval-store","keyval")),xr}function wn(t,e=Ft()){return e("readonly",n=>Me(n.get(t)))}function Sr(t,e,n=Ft()){return n("readwrite",s=>(s.put(e,t),Me(s.transaction)))}function kr(t,e=Ft()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),Me(n.transaction)))}function Sa(t=Ft()){return t("readwrite",e=>(e.clear(),Me(e.transaction)))}function ka(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},Me(t.transaction)}function _a(t=Ft()){return t("readonly",e=>{if(e.getAllKeys)return Me(e.getAllKeys());let n=[];return ka(e,s=>n.push(s.key)).then(()=>n)})}function Ta(t=Ft()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([Me(e.getAllKeys()),Me(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return ka(e,s=>n.push([s.key,s.value])).then(()=>n)})}var Ea=!1;function tt(){Ea||(Ea=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var et=class{ready;isDurable=!0;#e=new Map;#t=new Map;#n=new Set;#s;#o;constructor(e,n){this.#s=Dt(e,n),this.#o=new BroadcastChannel(e),this.#o.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#n.add(e),n?.addEventListener("abort",()=>this.#n.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#l(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#s("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let f=l.result&&s?.(l.result);i.push([e,n(l.result)],...f?[f]:[]);for(let[c,p]of i)p===void 0?a.delete(c):a.put(p,c)},Me(a.transaction)}),r(-1);for(let[a,l]of i)this.#a(JSON.stringify(a),l),this.#o.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await Sa(this.#s),this.#o.postMessage(null),await this.#i()})}close(){this.#o.close()}async#r(e){this.#a(JSON.stringify(e),await wn(e,this.#s))}async#i(){let e=await Ta(this.#s),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#a(s,n.get(s))}#a(e,n){this.#t.get(e)||this.#l(e,n)}#l(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#n)e()}};var Oa=1,_r=190,nt=({id:t,edit:e})=>`${t}.${e}`,ks=class extends et{constructor(e="fairviz-streams"){super(e,"streams")}list(){return this.entries().map(([,e])=>e).filter(e=>e?.version===Oa).sort((e,n)=>n.updated-e.updated)}get streams(){return new Map(this.list().map(e=>[e.id,e]))}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,_r)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:Oa}),r=i=>{if(i.edit===n)return;let a=K();return[a,{...i,id:a,name:this.freeName(`${i.name} (other edit)`,a)}]};return tt(),this.update(o.id,()=>o,r)}remove(e){return this.update(e,()=>{})}};var Fd=3e7;function Ma(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function _s({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:Ma(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function $a({agents:t,goods:e}){e.push(Ma(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function Pa(t,e){Object.assign(t,{agents:[],goods:[],id:K(),name:"Untitled"}),_s(t,e),_s(t,e)}var Ts=class{value=null;past=[];future=[];cameWithOtherValues=!1;#e;#t;#n="";#s=new Map;constructor(e,n){this.#e=e,this.#t=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.#e.ready;let[a,l]=s.split("."),f=this.#e.streams.get(a),c=i!==this.#n;if(this.#n=i,!c)return this.#o(a,l);a&&this.#s.set(a,l);let{agents:p,goods:h}=r&&f?f.draft:e,u={agents:p,goods:h,id:a,name:f?.name??n,isExample:o};JSON.stringify(u)!==JSON.stringify(this.value)&&(this.value&&this.#r(),this.value=structuredClone(u),this.cameWithOtherValues=p.some(({cells:g})=>g.some(v=>!/^[HL]$/.test(v))))}#o(e,n){let{value:s}=this;s&&e&&!this.#s.has(e)&&(this.#s.set(e,n),s.id=e),s&&(s.name=this.#e.streams.get(s.id)?.name??s.name)}#r(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>Fd;)this.past.shift()}#i(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.#t({draft:i,name:r?"":e.name,record:""});e.name=this.#e.freeName(e.name,n);let a={id:n,edit:K(),name:e.name,draft:i};this.#e.save(a,this.#s.get(n)),this.#s.set(n,a.edit),this.#t({draft:i,name:e.name,record:nt(a)})}edit(e){let{value:n}=this;if(!n)return;this.#r(),n.name=this.#e.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=K(),this.#i(n)}#a(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#i(o)}undo(){this.#a(this.past,this.future)}redo(){this.#a(this.future,this.past)}};var Ia,_e,La,Tr=Object.is,yn=0,Ha=[],Es=[],le=q,Ca=le.__r,Aa=le.diffed,Ra=le.__c,Na=le.unmount;function Or(t){var e=Ia++;le.__h&&le.__h(_e,e,yn||t),yn=0;var n=_e.__H||(_e.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function st(t){return yn=1,jd(Wa,t)}function jd(t,e,n){var s,o=Or(2);return o.t=t,o.__c||(o.__=[n?n(e):Wa(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);Tr(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=_e,_e.__f||(_e.__f=!0,_e.shouldComponentUpdate=(s=_e.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var f=!1,c=this.props!=r;if(l.__.some(function(h){h.__N&&(f=!0,Tr(h.__[0],h.__N[0])||(c=!0))}),s){var p=s.call(this,r,i,a);return f?p||c:p}return!f||c}))),o.__}function Da(t,e){var n=Or(4);!le.__s&&Va(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,_e.__h.push(n))}function Ae(t){return yn=5,jt(function(){return{current:t}},[])}function jt(t,e){var n=Or(7);return Va(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function Fa(t,e){return yn=8,jt(function(){return t},e)}function ja(t){for(var e,n=[],s=function(){try{bn(e)}catch(o){t?le.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=Es.shift();)s();Es=n}function Vd(){var t;do for(ja(1);t=Ha.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(bn),e.__h.some(Er),e.__h=[]}catch(n){e.__h=[],le.__e(n,t.__v)}}while(Es.length)}le.__k=ja,le.__r=function(t){Ca&&Ca(t);var e=t.__c,n=e.__H;n&&(_e==e?e.__h=[]:(n.__h.some(bn),n.__h.some(Er)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),_e=e,Ia=0},le.diffed=function(t){Aa&&Aa(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&za(Ha.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),_e=null},le.__c=function(t,e){e.some(function(n){try{n.__h.some(bn),n.__h=n.__h.filter(function(s){return!s.__||Er(s)})}catch(s){n.__h=[function(){throw s}]}}),Ra&&Ra(t,e)},le.unmount=function(t){Na&&Na(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,za(Es.push(o))}else bn(o)}catch(r){e=r}}),s.__H=void 0,e&&le.__e(e,s.__v))};var Ba=typeof requestAnimationFrame=="function";function Wd(t){var e=function(){clearTimeout(n),Ba&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=Ba&&requestAnimationFrame(e)}function za(t){t!=1&&La==le.requestAnimationFrame||((La=le.requestAnimationFrame)||Wd)(Vd)}function bn(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function Er(t){t.__c=t.__()}function Va(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!Tr(n,t[s])})}function Wa(t,e){return typeof e=="function"?e(t):e}var Gd=Symbol.for("pv"),qd=0;function m(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var f={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Gd,__v:--qd,__i:-1,__u:0};return(o||r)&&(f.__source=o,f.__self=r),q.vnode&&q.vnode(f),f}var xn="fv-button fv-primary",H=t=>m("button",{type:"button",class:"fv-button",...t});function Os({name:t}){let e=jt(()=>ue(t).firstElementChild?.getAttribute("d")??"",[t]);return m("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true",children:m("path",{d:e})})}function ve(t){let{icon:e,label:n,...s}=t;return m(H,{class:"fv-button fv-square","aria-label":n,title:n,...s,children:m(Os,{name:e})})}function Ga({label:t,choices:e,chosen:n,onChoose:s}){return m("div",{class:"fv-tabs",role:"group","aria-label":t,children:e.map(({key:o,text:r,...i})=>m(H,{class:"fv-tab","aria-pressed":o===n,onClick:()=>s(o),...i,children:r}))})}function Ud(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function Kd({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left,o=Math.min(e.bottom+4,innerHeight-170);t.style.top=`${o}px`,t.style.maxHeight=`min(70vh, ${innerHeight-o-4}px)`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function Vt({label:t,children:e,...n}){return m("span",{class:"fv-popup",children:[m(H,{...n,children:t}),m("div",{class:"fv-sheet",popover:"auto",ref:Ud,onBeforeToggle:Kd,children:e})]})}function ot({value:t,onCommit:e,...n}){let[s,o]=st(null);return m("input",{...n,value:s??t,onInput:({currentTarget:r})=>o(r.value===t?null:r.value),onChange:({currentTarget:r})=>{o(null),e(r.value.trim())}})}var Ms=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};var Wt=({editor:t,id:e,label:n,class:s,write:o,...r})=>m(ot,{class:`fv-input ${s}`,"data-id":e,"aria-label":n,"aria-invalid":t.isMistaken(e)||void 0,title:r.value,maxLength:200,spellcheck:!1,onCommit:i=>t.change(()=>o(i)),...r});var We=40,bt=(t,e,n)=>m(H,{"data-id":t,onClick:e,...n,children:t});function Jd({editor:t,goods:e}){let n=t.firstGood;return m("span",{class:"fv-row fv-pager",children:[m("label",{class:"fv-row",children:["From good",m(ot,{type:"number",class:"fv-input fv-level","data-id":"go-to",min:1,max:e,value:String(n+1),onCommit:s=>t.firstGood=(Number(s)||1)-1}),"of ",e]}),m(ve,{icon:"back",label:"Earlier goods","data-id":"earlier",disabled:n===0,onClick:()=>t.firstGood=n-We}),m(ve,{icon:"next",label:"Later goods","data-id":"later",disabled:n+We>=e,onClick:()=>t.firstGood=n+We})]})}function Yd(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function qa({editor:t,stream:e,settings:n}){let{draft:s,scroller:o,isTyping:r,isUnfolded:i}=t,{mostAgents:a,mostCells:l,names:f}=n,[c,p]=[e.agents.length,e.goods.length],h=`The limit is ${a} agents and ${l} agents \xD7 goods`,u=b=>b?{disabled:!0,title:h}:{};function g(){t.change($a),t.firstGood=e.goods.length-We,o.scrollLeft=o.scrollWidth}function v(){t.change(b=>_s(b,f)),o.scrollTop=o.scrollHeight}function w(){t.isUnfolded=!i,t.isUnfolded&&(o.scrollLeft=0)}return m(J,{children:[m(Wt,{editor:t,id:"stream-name",label:"Name of the stream",class:"fv-stream-name",value:e.name,write:b=>e.name=b||e.name}),bt("Undo",()=>t.travel("undo"),{disabled:!s.past.length}),bt("Redo",()=>t.travel("redo"),{disabled:!s.future.length}),bt("Add good",g,u(c*(p+1)>l)),bt("Add agent",v,u(c>=a||(c+1)*p>l)),bt("Start afresh",()=>t.change(b=>Pa(b,f))),bt("Type values",()=>t.isTyping=!r,{"aria-pressed":r}),bt("High, low and order",w,{class:"fv-button fv-unfold","aria-pressed":i}),m("span",{class:"fv-muted fv-hint",children:Yd(t,p)}),p>We&&m(Jd,{editor:t,goods:p})]})}function Ua(t){let{editor:e,stream:n,kind:s,index:o}=t,{agents:r,goods:i}=n,a=s==="agent",l=a?r[o].name:i[o],f=a?[r]:[i,...r.map(({cells:h})=>h)],c=f[0].length,p=(h,u,g,v)=>{let w=()=>{for(let b of f){let y=b.splice(o,1);v!==void 0&&b.splice(v,0,...y)}};return m(ve,{icon:h,label:u==="remove"?`Remove ${l}`:`Move ${l} ${u}`,class:"fv-tool","data-id":`${s}-${u}-${o}`,disabled:g,onClick:()=>e.change(w,`${s}-${u}-${v??o}`)})};return m("div",{class:"fv-movers",children:[p(a?"up":"back","earlier",o===0,o-1),p(a?"down":"next","later",o===c-1,o+1),p("remove","remove",a&&c===1)]})}function Qd(t){let{editor:e,stream:n,row:s,good:o,receives:r}=t,{name:i,high:a,low:l,cells:f}=n.agents[s],c=f[o]==="H",p=c?a:f[o]==="L"?l:f[o],[h,u]=[`cell-${s}-${o}`,`${i}, ${n.goods[o]}`],g=`fv-cell${c?" fv-high":""}${r?" fv-receives":""}`,v={"aria-description":r?"gets this good":void 0},w=b=>{b===a?f[o]="H":b===l?f[o]="L":f[o]=/^[hl]$/.test(b)?b.toUpperCase():b};return e.isTyping?m(Wt,{editor:e,id:h,label:u,write:w,...v,class:g,value:p}):m(H,{class:`fv-button ${g}`,"data-id":h,"aria-label":`${u}: ${p}`,"aria-pressed":c,"aria-invalid":e.isMistaken(h)||void 0,onClick:()=>e.change(()=>f[o]=c?"L":"H"),...v,children:p})}function Xd({editor:t,stream:e,row:n}){let s=e.agents[n],o=(r,i,a)=>m(Wt,{editor:t,id:`${r}-${n}`,label:i,class:a,value:s[r],write:l=>s[r]=l});return m(J,{children:[m("th",{scope:"row",children:o("name",`Name of agent ${n+1}`,"fv-agent-name")}),m("td",{class:"fv-agent-details",children:m("div",{children:[o("high",`High value of ${s.name}`,"fv-level"),o("low",`Low value of ${s.name}`,"fv-level"),m(Ua,{editor:t,stream:e,kind:"agent",index:n})]})})]})}var Zd=({editor:t,stream:e,good:n})=>m("th",{scope:"col",children:[m(Ua,{editor:t,stream:e,kind:"good",index:n}),m(Wt,{editor:t,id:`good-${n}`,label:`Name of good ${n+1}`,class:"fv-cell",value:e.goods[n],write:s=>e.goods[n]=s})]});function Ka({settings:t,recipients:e,...n}){let{editor:s,stream:o}=n,r=R(Math.min(We,o.goods.length),s.firstGood),i=o.agents.map((a,l)=>{let[f,c]=t.palette[l%t.palette.length];return m("tr",{style:{"--colour":f,"--ink":c},children:[m(Xd,{...n,row:l}),r.map(p=>m("td",{children:m(Qd,{...n,row:l,good:p,receives:e[p]===l})},p))]})});return m("table",{children:[m("thead",{children:m("tr",{children:[m("th",{scope:"col",class:"fv-muted",children:m("span",{class:"fv-agent-name",children:"Agent"})}),m("th",{scope:"col",class:"fv-muted fv-agent-details",children:m("div",{children:[m("span",{class:"fv-level",children:"High"}),m("span",{class:"fv-level",children:"Low"})]})}),r.map(a=>m(Zd,{...n,good:a},a))]})}),m("tbody",{children:i})]})}function Ja({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function eu(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var $s=class{latest=null;#e=null;#t=d("p",{"data-testid":"fairviz-outcome",role:"status"});root=d("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,d("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:Ja(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=eu(this.#e.rows,Ja(e));return o.slice(0,Math.max(0,i-r))}};var Ps=class{root=d("div",{class:"fv fv-editor","data-testid":"fairviz-editor"});outcome=new $s;draft;scroller=this.root.appendChild(d("div",{class:"fv-editor-scroll"}));#e=this.root.insertBefore(d("div",{class:"fv-row"}),this.scroller);#t;#n=null;constructor(e,n){this.#t=e,this.draft=new Ts(n,s=>e.post({stream:s})),e.subscribe(()=>this.root.isConnected&&this.#r()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){await this.draft.follow(e.current),this.#n=e,this.#r()}receiveOutcome(e){this.outcome.latest=e,this.#r()}get isTyping(){let e=this.#t.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.#t.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.#t.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.#t.set({"editor.unfolded":e?"1":null})}get firstGood(){let e=Math.max(0,(this.draft.value?.goods.length??0)-We);return Math.min(Number(this.#t.scene["editor.first"]??0),e)}set firstGood(e){this.#t.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,n){this.draft.edit(e),this.#r(n)}travel(e){this.draft[e](),this.#r()}isMistaken(e){return this.#o&&!!this.#n?.mistaken.includes(e)}get#s(){let e=document.activeElement;return this.root.contains(e)?e?.dataset.id:void 0}get#o(){return!this.#t.outbox?.stream}#r(e=this.#s){let n=this.draft.value;if(!n||!this.#n)return;let{current:s,mistaken:o,run:r,settings:i}=this.#n,a=o.some(h=>/^(high|low)-/.test(h));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!a);let l=this.#o&&!s.hasMistake,f=this.outcome.follow(n,l?r:null),c={editor:this,stream:n,settings:i};if(Q(xe(qa,c),this.#e),Q(xe(Ka,{...c,recipients:f}),this.scroller),!e)return;(this.root.querySelector(`[data-id="${e}"]:enabled`)??this.#e.querySelector("button"))?.focus({preventScroll:!0})}};var Ya=`/*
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
`;var Qa=t=>`${100*t}%`,Xa=({name:t})=>m("span",{class:"fv-source","data-source":t,children:t});function nu({kept:t,text:e,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return m("div",{class:"fv-reach",children:[t>0&&m("b",{class:"fv-reach-kept",style:{width:Qa(t)},children:e}),o&&m("span",{class:"fv-reach-open",style:{width:Qa(n-t)},children:r}),(n<1||s)&&m("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function su({point:t,measure:e,open:n}){return m("td",{"data-measure":e,children:[m(nu,{...t}),t.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>m("button",{type:"button","data-kind":o,onClick:()=>n(s),children:[m("b",{children:r})," ",i," ",m(Xa,{name:a})]},s)),!t.marks.length&&t.kept>0&&m("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function Ls({title:t,columns:e,rows:n,sources:s,note:o},r){let i=document.createElement("div");return Q(m("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[m("table",{"aria-label":t,children:[m("thead",{children:m("tr",{children:[m("th",{scope:"col",children:"Sees ahead"}),e.map(([a,l])=>m("th",{scope:"col",children:[a," ",m("span",{class:"fv-muted",children:l})]},a))]})}),m("tbody",{children:n.map(a=>m("tr",{children:[m("th",{scope:"row",children:a.title}),a.points.map((l,f)=>m(su,{point:l,measure:e[f][0],open:r},e[f][0]))]},a.title))})]}),m("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>m("span",{children:[m(Xa,{name:a})," ",l]},a)),m("span",{children:o})]})]}),i),i}var Za=`/*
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
`;async function el({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var ru=9999n;function tl(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function Sn(t,e){if(e==="1")return String(t);let[n,s]=tl(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function nl(t,e){let[n,s]=tl(t,e);return s>ru?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Cs(t,e,n){let s=Sn(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function sl(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?nl(n,a):Sn(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function As(t,e){let n=t.map((a,l)=>{let[f,c,p]=a.map(BigInt),[h,u]=e?[p,c]:[c,p];return{agent:l,most:p,worse:[f,h],better:[f,u]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function Gt(t,e,n){if(typeof t=="string")return t;if("options"in t)return Gt(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>Gt(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var ol={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},iu=10;function au(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function rl(t){let e=new Response(au(t)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(iu)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new Mr(n,s)}}var Mr=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#s(e,n),s[n]}#s({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*ol[e].BYTES_PER_ELEMENT,i=new ol[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Pr(t){let{data:e,tables:n}=await rl(t);return new $r(e,n)}function lu(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var $r=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#s=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#o(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#o(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>Gt(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>R(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#o(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#o(o,0,e),reading:Gt(r,e,this.#t),covers:Gt(i,e,this.#t)}));isHigh=(e,n)=>this.#o(this.#e.high,e,n)===1;value=(e,n)=>this.#o(this.#e.values,e,n);held=(e,n)=>this.#o(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Cs(n,o,s):Sn(n,o)}bundleSize=(e,n)=>lu(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#o(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#s[e])return this.#s[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#s[e]=n,n}envies(e){let n=R(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#o(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#o(a,n,s))}ratio=(e,n,s)=>sl(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=R(this.n).map(o=>this.terms(e,o,n));return As(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(p=>this.#t.row(p,n));return new Float64Array(f.length).map((p,h)=>Number(f[h])/(Number(c[h])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>R(this.#o(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#o(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=R(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#o(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function il(t){let e=P([ue("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},e,P("Try it yourself",()=>t.options.tryIt?.())))}function al({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Rs(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var ll=(t,e,n)=>[t,e,n.recipients[t-1],al(n,t)].join("-");function cl(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Rs(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var fl=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Rs(n);return r||e.recipients[s-1]===void 0?n:ll(s,o,e)});function pl(t,e,n){let s=Rs(t.at(-1)??"");return s.good!==e||s.tag!==al(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var dl=(t,e,n,s)=>[...cl(t),ll(e,n,s)];function ul(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function hl(t){let e=cl(t).map(Rs).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var cu="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",fu="button, a, summary, select, input, [role=button], [role=tab]";function ml(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function gl(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!ml(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(ml(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?fu:cu)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var vl="_";function Ns({player:t},e,n,s){let{scene:o,part:r}=t.options,i=r?"learn.switches":"switches",a=d("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let c=(o.scene[i]??"").split(vl).filter(Boolean).map(Number),p=b=>c.includes(b);function h(b,y){let k=c.filter(E=>E!==b&&E!==y),_=p(b)?k:[...k,b];o.set({[i]:_.join(vl)||null})}let u=(b,y,k,_)=>{let E={"aria-pressed":String(p(b)),onClick:()=>h(b,_)};return x("button",{type:"button",class:"fv-button",...E,...y},k)},{shapes:g,answer:v}=s({isOn:p,button:u});Z(a,g,x("button",{type:"button",class:"fv-button fv-primary",disabled:v===null,onClick:()=>v!==null&&t.options.answer?.(v)},"Check"))}let f=new AbortController;return o.subscribe(l,f.signal),{title:e,help:n,element:a,draw:l,dispose:()=>f.abort()}}var pu="Each row is an agent and each column a good. Click a cell to make it high or low.",wl=t=>Ns(t,"Your stream",pu,({isOn:e,button:n})=>{let{agents:s,total:o}=t.trace,r=R(o),i=(p,h)=>s[p][e(p*o+h)?"high":"low"],a=["Good",...R(o,1)].map((p,h)=>x("span",{class:h?"fv-muted fv-over-cells":"fv-muted"},p)),l=s.map(({name:p,brief:h,high:u,low:g,colour:v,ink:w},b)=>[x("span",{},x("b",{},h),x("small",{},`${u} or ${g}`)),r.map(y=>{let k=b*o+y,_={"aria-label":`Good ${y+1} is high for ${p}`,style:e(k)?`background:${v};border-color:${v};color:${w}`:""};return n(k,_,i(b,y))})]),f={class:"fv-switches fv-of-cells",style:`--across:${o}`},c=s.map(({name:p},h)=>`${p} ${r.map(u=>i(h,u)).join(", ")}`);return{shapes:[x("div",f,a,l),x("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:c.join("; ")}});var du="Click everyone whom each agent envies, say whether EF1 holds, and then check.",bl=t=>Ns(t,"Your answer",du,({isOn:e,button:n})=>{let{n:s,agents:o}=t.trace,[r,i]=[s*s,s*s+1],a=g=>R(s).filter(v=>v!==g),l=(g,v)=>`${o[g].name} envies ${o[v].name}`,f=R(s).map(g=>[x("span",{},`${o[g].brief} envies`),a(g).map(v=>n(g*s+v,{"aria-label":l(g,v)},o[v].brief))]),c=[x("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],h=`${R(s).flatMap(g=>a(g).flatMap(v=>e(g*s+v)?[l(g,v)]:[])).join(", ")||"Nobody is envious"}; EF1 ${e(r)?"holds":"fails"}`,u={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:x("div",u,f,c),answer:e(r)===e(i)?null:h}});var Bs=t=>t>1?1+.4*(1-1/t):t;function zs(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function yl(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function xl(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:yl(s,e),most:yl(o,n)}}var Sl=t=>xl(t,Math.min,Math.max);function kl(t,e){let n=e?Math.min:Math.max;return xl(t,n,n)}function Lr({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,p)=>f[a+p]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Cr=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Ar=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var Rr=5,uu="worst off at each step",hu=36,mu=["circle","square","diamond","triangle-up","cross"],[gu,qt]=["rgba(128,134,146,0.2)","#858b97"],vu=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],kn=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function wu(t){let e=1.05/t,n=vu.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Bs(s)),ticktext:n.map(([,s])=>s)}}function bu(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function yu(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...zs(t,Bs),name:kn(e),mode:s?"markers":"lines",line:{color:qt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:qt,width:3}}}}function Nr(t,{trace:e,before:n,agents:s,ink:o=qt},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Bs:Number,c=a/7*(e.m>300?.6:1),p={mode:"lines",line:{width:0}},h=O=>O.agents.map((A,B)=>t.range(O,B)),u=s.length<e.n&&Sl(h(e)),g=s.map(O=>({...e.agents[O],rangeIn:A=>t.range(A,O)}));u&&t.worstOff&&g.unshift({name:uu,colour:qt,stroke:o,rangeIn:O=>kl(h(O),!!t.isRatio)});let v=g.flatMap(({name:O,colour:A,stroke:B,rangeIn:L},N)=>{let T=L(e),[C,z]=[Cr(T),n&&Cr(L(n))],V=!Ar(T.least,T.most),Y={...p,name:`${kn(O)} (proven range)`,fillcolor:`${A}59`},ee={name:`${kn(O)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[z&&!Ar(z,C)&&{...zs(z,f),...ee,line:{color:A,width:c,dash:"dot"}},V&&{...Lr(T,f),...Y,line:{color:`${A}99`,width:1}},{...zs(C,f),name:kn(O),...B&&{uid:"-worst"},mode:e.m<=hu?"lines+markers":"lines",line:{color:B??A,width:c},marker:{symbol:mu[N],size:2.5*c}}]}),w=t.line?.(e),b=[u&&{...Lr(u,f),...p,name:"all agents",fillcolor:`${qt}60`},...v,w&&yu(w,t.promised??"")].filter(Boolean),y=i>12*a,k={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},_=O=>y?{text:kn(O),standoff:4}:void 0,E={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},$={width:r,height:i,margin:k,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...E,layer:"below",line:{width:0},fillcolor:`${qt}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?wu((i-k.t-k.b)/a):bu(b),gridcolor:gu,ticklabeloverflow:"allow",zeroline:!1}};return{data:b,layout:$,place:f}}var Tl=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],El=(t,e,n)=>x("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},Tl[t]);function xu({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return El(l,a,{class:"fv-dot",style:f})})}function Su({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",x("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function ku(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((c,p)=>{let[{name:h,brief:u,colour:g},{text:v,size:w}]=[i[c],e.reading(c,o)];return x("span",{class:"fv-chip",title:h},El(p+Number(a),g,{class:"fv-sign"}),x("span",{class:"fv-who"},u),x("b",{},w===null?"\u2013":v))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[x("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${Tl[0]} worst off`,r&&Su(t,e,o,r)),x("span",{class:"fv-keys"},l),x("span",{class:"fv-keys fv-muted"},f.map(c=>c&&x("span",{},c)))]}function Ol(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),p=d("div",{class:"fv-legend"}),h=Object.entries(o()),u=d("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:u.value})},h.map(([y,{title:k,label:_}])=>d("option",{value:y},k??_))),g=r.plotly,v;f.addEventListener("click",y=>{let{left:k,width:_}=f.getBoundingClientRect(),E=v?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-k)/_*E))});function w(){let[{trace:y,isRival:k},_]=[t,o()[r[e]]],E=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:$}=r.showing,O=!k&&!r.showing.rival&&$?.n===y.n;return{chart:_,trace:y,before:O?$:null,agents:y.n>Rr?E:R(y.n)}}function b(y,k){let[_,E]=[Nr(y.chart,y,k),r[e]],{l:$,r:O,t:A,b:B}=_.layout.margin;for(let T of[f,l])T.style.inset=`${A}px ${O}px ${B}px ${$}px`;let[L,N]=_.layout.yaxis.range;return f.style.setProperty("--fair",`${y.chart.isRatio?100*(N-1)/(N-L):0}%`),u.value=E,c.ariaBusy="true",g=g.then(async T=>{if(!r.isAlive||v?.figure!==_)return T;let C=structuredClone({..._.layout,shapes:[]});return await T.react(i,_.data,C,{staticPlot:!0}),c.dataset.drawn=E,c.ariaBusy=null,T}),g.catch(()=>G(i,"The chart did not load. Reload the page to try again.")),_}return{title:n,help:[s,...h.map(([,{label:y,help:k}])=>`${y}: ${k}`)].join(`
`),canvas:c,controls:u,element:d("div",{class:"fv-view fv-series"},d("div",{},c,p)),followsRuns:!0,dispose:()=>g.then(y=>y.purge(i)).catch(()=>{}),draw({t:y,hidesFuture:k},_){let E=w(),$=JSON.stringify([r[e],E.agents,_]);(v?.runs!==r.showing||v.look!==$)&&(v={figure:b(E,_),runs:r.showing,look:$});let O=y/v.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*O}%)`,a.className=`fv-veil ${k?"fv-opaque":E.before?"fv-thin":""}`;let A=E.agents.length<E.trace.n?E.chart.worstOff?.(y):void 0;Z(p,ku(t,E,v.figure,y,A));let B=T=>E.chart.reading(T,y).size,L=E.agents.map(T=>({size:B(T),colour:E.trace.agents[T].colour}));A!==void 0&&L.unshift({size:A&&B(A.agents[0]),colour:"inherit"});let N=L.every(({size:T})=>T===null)&&x("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");Z(l,xu(v.figure,L,O),N)},async image(y,k){let{color:_,backgroundColor:E}=getComputedStyle(r.root),[$,O]=[w(),{width:960,height:540}],{data:A,layout:B}=Nr($.chart,{...$,ink:_},{...O,em:20,font:"sans-serif"}),L={type:"line",x0:k,x1:k,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},N={...B,font:{...B.font,color:_},showlegend:!0,shapes:[...B.shapes,L],paper_bgcolor:E},T=y==="png"?2:1;return(await r.plotly).toImage({data:A,layout:N},{format:y,...O,scale:T})}}}function Ml(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Rr} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return Ol(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function $l(t){return Ol(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var _u={duration:260,easing:"ease-out"},Tu=9;function Eu({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(u=>F(u,l,r)<n-4),p=t.good===void 0?"":`Good ${t.good+1}, `,h=t.isHigh&&(e==="solid"||e==="latest");return[x("title",{},p+(t.name||t.good===void 0?f:`worth ${f}`)),x("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=Tu&&c!==void 0&&I(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${h?`;fill:${o.ink}`:""}`})]}function Is(){let t=de("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:p,y:h,width:u,height:g}=f,v=l.get(c.id);l.delete(c.id);let w=[c.text,c.name,c.isHigh,f.look,u,g,o.colour,r.em].join(),b=v?.group??t.appendChild(de("g",{"data-block":c.id}));v?.look!==w&&Z(b,Eu(f,o,r));let y={group:b,frame:f,look:w,motion:v?.motion};e.set(c.id,y);let k=v?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(v&&k&&k.x===p&&k.y===h&&k.height===g||(b.setAttribute("transform",`translate(${p} ${h})`),y.motion?.cancel(),!a||!k))continue;let _=`scale(${k.width/u}, ${g?k.height/g:1})`,E=[`translate(${k.x}px, ${k.y}px) ${_}`,`translate(${p}px, ${h}px)`];y.motion=b.animate({transform:E},_u)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}function Re(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var Pl=24,Ou=7,Hs={ef1:1,ef2:2};function yt({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Ou),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Br=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Mu(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let p=t.isHigh(e,c);o[f+1]=o[f]+Number(p),r[f+1]=r[f]+(p?Number(t.value(e,c)):0);let h=l(c,i[f]);i[f+1]=h?c:i[f],a[f+1]=h?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var $u=Re(t=>new Map);function Pu({trace:t,eyes:e},n){let[s,o]=[$u(t),`${e} ${n}`],r=s.get(o)??Mu(t,e,n);return s.set(o,r),r}function Lu(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?Hs[n]??0:0,{highs:c,highSize:p,best:h,second:u}=Pu(t,e),g=[h[a],u[a]].slice(0,Math.min(f,a)).map(_=>yt(t,_)),v=o.worth(r,e,i,f);if(!s){let _=o.bundle(e,i).filter(E=>!g.some($=>$.good===E));return{owner:e,worth:l,count:a,blocks:_.map(E=>yt(t,E)),lifted:g,rest:v}}let w=g.filter(({isHigh:_})=>_),b=c[a]-w.length,y=w.reduce((_,{size:E})=>_-E,p[a]),k=[...Br(`pile ${e}`,!1,a-g.length-b,Number(v)-y),...Br(`pile ${e}`,!0,b,y)];return{owner:e,worth:l,count:a,blocks:k,lifted:g,rest:v}}var zr=(t,e)=>+(e>t)-+(t>e);function Ir({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return R(t.n);let r=R(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,Hs[s]??0)})).sort((i,a)=>zr(i.rest,a.rest)||zr(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function Ut(t,e,n){let s=Ir(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>Pl);return s.map(r=>Lu(t,r,e,o))}function Ll(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((p,[h,u])=>p+BigInt(h)*BigInt(u),0n),count:c.reduce((p,[,h])=>p+h,0)})).sort((c,p)=>zr(c.worth,p.worth)).slice(-e),i=r.some(({count:c})=>c>Pl),a=n.goodsByValue(s),l=new Map,f=(c,p)=>{let h=l.get(c)??0;return l.set(c,h+p),a.get(c)?.slice(h,h+p)??[]};return r.map(({kinds:c,worth:p,count:h},u)=>{let g=c.flatMap(([b,y])=>f(String(b),y)),v=b=>{let y=g.filter(_=>n.isHigh(s,_)===b),k=y.reduce((_,E)=>_+Number(n.value(s,E)),0);return Br(`split ${u}`,b,y.length,k)},w=i?[...v(!1),...v(!0)]:g.map(b=>yt(t,b));return{owner:null,worth:p,count:h,blocks:w,lifted:[],rest:p}})}var[Cu,Au,Ru,Nu,Cl]=[3.3,11,2.9,1.4,.45],[Bu,zu]=[30,.85],Iu=t=>t.slice(t.lastIndexOf(" ")+1),Hu=.97;function Ds(t,{width:e,height:n,em:s},o,r=2){let i=o?(e>Bu*s?8.6:6.4)*s:0,a=se(Math.floor((e-i)/(Cu*s)),r,1/0),l=Math.min(t,a),f=Math.min(Au*s,(e-i)/l),c=f>=5.6*s,p=n-(c?2.2:Ru)*s;return{count:l,column:f,isRoomy:c,margin:i,left:(e-i-l*f)/2,base:p,tallest:Math.max(1,p-(Nu+Cl)*s),blockWidth:Math.min(.74*f,6.5*s)}}function Fs(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,p=o,h=(g,v)=>(p-=g.size*i,{block:g,look:v,x:c,y:p,width:r,height:g.size*i}),u=t.blocks.map(g=>h(g,g.good===l?"latest":"solid"));return t.lifted.length&&(p-=Cl*a),u.push(...t.lifted.toReversed().map(g=>h(g,"lifted"))),f&&u.push(h(f,"ghost")),{blocks:u,middle:c+r/2,top:p,ghost:f}}function Al(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,zu*o.em],c=a-.7*o.em,p=t.every(({name:w,text:b})=>F(`${w} ${b}`,f,o)<c),h=(p?1.35:2.6)*f,u=t.map(w=>({level:w,y:i-(w.least+w.most)/2*n,at:0})).sort((w,b)=>b.y-w.y),g=o.height-h/2;for(let w of u)w.at=Math.min(w.y,g),g=w.at-h;let v=Math.max(0,-g-h/2);return u.map(({level:{kind:w,least:b,most:y,name:k,text:_},y:E,at:$})=>{let[O,A]=[l+.6*o.em,$+v],[B,L]=[i-y*n,w==="even"?i:i-b*n],N={style:`font-size:${f}px`},T=x("tspan",{class:"fv-strong"},oe(_,c,f,o));return x("g",{class:`fv-level fv-level-${w}`,style:w==="held"&&`--level:${s}`},L>B&&x("rect",{x:r,y:B,width:l-r,height:L-B}),x("path",{d:`M${b===y?r:l} ${E}H${l}L${O-2} ${A}`}),p?I(O,A,[`${k} `,T],N):[I(O,A-.62*f,F(k,f,o)*Hu<c?k:Iu(k),N),I(O,A+.62*f,T,N)])})}var Rl=9;function Hr({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:Cs(s,o,Rl)}}function _n({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function js(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=h=>s.text(o,h,Rl),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[h,u]=s.share(o,r),g=h===u?i(h):`${i(h)} to ${i(u)}`,v=n?"fair share":"maximin share",w={kind:"share",least:Number(h),most:Number(u),name:v,text:g};return u?[w,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:p}=Hr(t);return[{kind:"even",least:c,most:c,name:"equal part",text:p},f]}var Du=12,Fu=["ef","envy","ef1","ef2"],Tn=({trace:t,eyes:e})=>n=>t.text(e,n,Du);function Nl(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function ju(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Tn(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",p=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,h=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${p}. ${h}.`}function Vu(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[Tn(t),s.agents[o].brief,BigInt(s.held(o,r))],f=Hs[e]??0,c=k=>Ir(t,k,2).find(_=>_!==o)??o,p=s.worth(o,c(e),r,f)>l,h=c(p?e:"ef"),[u,g]=[s.agents[h].brief,s.worth(o,h,r)];if(g<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let v=`${a} holds ${i(l)}, and values ${u}'s pile at ${i(g)}`;if(!f)return`${v}, so envies ${u} by ${i(g-l)}.`;let w=i(s.worth(o,h,r,f)),b=`Lift off its ${f===1?"best good":"two best goods"}`,y=n?"":` (${p?"beyond":"within"} EF${f})`;return p?`${v}. ${b}, and it is still worth ${w}: the envy remains${y}.`:`${v}. ${b}, and it is worth ${w}: the envy is gone${y}.`}function Wu(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[Tn(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Hr(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+_n(t))} with the best good it lacks`:"",p=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${p}.`}function Gu(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return ju(t,n);if(Fu.includes(e))return Vu(t,e,n);if(e==="prop"||e==="prop1")return Wu(t,e);let i=`${s.agents[o].brief} holds ${Tn(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function qu({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function En(t,e,n){return t.t?{verdict:qu(t,e),why:Gu(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Kt(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${Tn(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var zl="_",Uu=20,Ku="A block's height is its worth to the agent who looks. Each block is a button.";function Ju(t,e,n){let s=t?.split(zl).map(Number);return R(e).map(o=>(s?s[o]||0:o)%n)}function Yu(t,e){return R(t.trace.n).map(n=>{let s=R(e.length).filter(i=>e[i]===n),o=s.reduce((i,a)=>i+BigInt(t.trace.value(t.eyes,a)),0n),r=s.map(i=>yt(t,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var Bl=t=>t.reduce((e,n)=>n.worth<e.worth?n:e).worth;function Il(t){let{player:e}=t,{scene:n,part:s}=e.options,o=e.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[Is(),de("g",{}),d("div",{class:"fv-handles"})],f=de("svg",{role:"img"},i.element,a),c=d("div",{class:"fv-canvas"},f,l),[p,h]=[d("span"),d("span",{role:"status"})],u="",g=P("This is my best split",()=>e.options.answer?.(u),{class:"fv-button fv-primary"}),v;function w(_,E,$){let{block:O,x:A,y:B,width:L,height:N}=_,T=O.good,C=E.trace.goodName(T),z=()=>{let Y=$.with(T,($[T]+1)%E.trace.n);n.set({[r]:Y.join(zl)})},V=`${O.name||`good ${T+1}`}, worth ${O.text}`;return x("button",{key:T,type:"button","aria-label":o?`Move ${V}, from pile ${$[T]+1}`:`Lift ${V}`,"data-good":T+1,style:`left:${A}px;top:${B}px;width:${L}px;height:${Math.max(6,N)}px`,onClick:o?z:()=>e.options.answer?.(C)})}function b(_,E){let[{trace:$},O]=[t,e.options.focus??0],A=o?Math.min(_.t,Uu):_.t,[B,L]=[{trace:$,eyes:O,t:A},$.agents[O]],N=Ju(n.scene[r],A,$.n),T=o?Yu(B,N):Ut(B,"",$.n),C=Ds($.n,E,!1,$.n),z=T.map(({worth:U})=>Number(U)),V=o?1.4*z.reduce((U,pe)=>U+pe)/$.n:0,Y=C.tallest/(Math.max(V,...z)||1),ee=T.map((U,pe)=>Fs(U,pe,C,{unit:Y,em:E.em,latest:-1})),j=ee.flatMap(U=>U.blocks);hn(f,E,Kt(B,T)),i.draw(j,L,E,v?.box===E?j[0]:null);let fe=`M${C.left} ${C.base+.5}h${C.count*C.column}`,W=T.map(({owner:U,worth:pe},Pe)=>{let{middle:Je,top:Ct}=ee[Pe],At=U===null?`Pile ${Pe+1}`:$.agents[U].brief;return[I(Je,Ct-.7*E.em,$.text(O,pe,9),{class:"fv-value fv-strong"}),I(Je,C.base+E.em,oe(At,C.column,E.em,E),{class:"fv-value"})]});Z(a,x("path",{d:fe,class:"fv-ground"}),W);let ne=j.filter(({block:{good:U}})=>U!==void 0).filter(({block:U})=>o||$.recipients[U.good]!==O).sort((U,pe)=>Number(U.block.good)-Number(pe.block.good));Z(l,ne.map(U=>w(U,B,N))),u=$.text(O,Bl(T));let[ke,be]=$.share(O,A),He=e.options.respond==="split",Ke=Bl(T)===be?" You have reached the maximin share.":` The share is ${ke===be?"":"at least "}${$.text(O,ke)}.`,ye=`Click a block to move it on. Your smallest pile is worth ${u}.`,De=!He&&!e.hides("share");ae(p,`As ${L.brief} sees it`),ae(h,o?ye+(De?Ke:""):"Click a block to lift it off."),g.hidden=!He,v={moment:_,box:E,split:n.scene[r]}}let y=new AbortController;n.subscribe(()=>{v&&v.split!==n.scene[r]&&b(v.moment,v.box)},y.signal);let k=d("p",{class:"fv-row fv-hands-on-story"},h,g);return{title:"The piles",heading:p,help:Ku,element:d("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},c,k),canvas:c,picture:f,draw:b,dispose:()=>y.abort()}}var Qu=3,Xu=5,Dr=3;function Hl(t,e,n){if(n==="values")return t.agents.map((i,a)=>x("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return x("span",{class:"fv-muted"},"low for all");let o=s.length>Xu?`${s.length} agents`:s.map(i=>x("span",hr(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&x("span",{class:"fv-muted"},"high for"),x("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function Dl(t,{current:e,seenUntil:n},{width:s,em:o}){if(e<0)return[];let r=t.n<=Qu&&s>(9+5.5*t.n)*o,i=Math.max(0,n-e-1);return[x("span",{class:"fv-arrival"},x("b",{},`Good ${e+1}`),Hl(t,e,r?"values":"words")),...R(Math.min(i,Dr),e+1).map(a=>x("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===e+1?"next:":"then",Hl(t,a,a===e+1?"words":"tags"))),i>Dr&&x("span",{class:"fv-muted"},`+${i-Dr}`)]}var Fl=(t,{name:e},n,s)=>P("",()=>t.give?.(n),{class:s,"aria-label":`Give to ${e}`});function Zu(t,e,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=P([ms(e),d("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=Fl(t,e,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function jl(t,e){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??Zu(t,e[f],f);return o.set(f,c),c}function a(f,c){let p=document.activeElement;for(let{element:u,pile:g,face:v,give:w,words:b}of f.map(i))c&&w.replaceChildren(b,g),u.replaceChildren(c?w:g,v);n.replaceChildren(...f.map(u=>i(u).element));let h=e.flatMap((u,g)=>{if(!c||f.includes(g))return[];let v=Fl(t,u,g,"fv-give-other");return v.title=u.name,v.append(ms(u)),[v]});G(s,h.length>0&&[f.length?"Or give to":"Give to",h]),p instanceof HTMLElement&&n.contains(p)&&p.focus({preventScroll:!0})}function l({trace:f,eyes:c},p,h,u,g,v){let w=p.filter(y=>y.owner!==null),b=w.map(({owner:y})=>y);r!==`${b} ${g}`&&a(b,g),r=`${b} ${g}`,Oe(n,{style:`left:${h.left}px;--column:${h.column}px;--base:${h.base}px;--pile:${h.blockWidth}px`,class:h.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:y,worth:k}of w){let{pile:_,face:E,words:$}=i(y),O=`Give to ${e[y].brief}`;g&&ae($,F(O,v.em,v)<h.column-v.em?O:"Give"),Oe(_,{"data-worth":f.text(c,k),style:`height:${Number(k)*u}px`}),Oe(E,{"aria-pressed":String(y===c)})}}return{element:n,others:s,draw:l}}var eh=12,Vl=4,th=2.2,Wl=({trace:t,eyes:e},n)=>Math.max(...R(t.n).map(s=>Number(t.worth(e,s,n))));function Vs(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,Wl(t,o)];if(!e){let l=th*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=Wl(t,n.m)||r;for(;a>eh*r&&a/Vl>=i;)a/=Vl;return a}var nh=350,sh=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function oh({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...yt(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!_n(e))return;let l=_n(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function rh(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:p,top:h,ghost:u}=n[c],g=c===e.length-1,v=a===null?g?"smallest":"":r.agents[a].name,w=Math.max(4,Math.floor(s.column/(.62*o.em))),b=r.text(i,l,w),y=u&&`${b} \u2192 ${r.text(i,l+u.worth,w)}`,k=y&&y.length<=w+1?y:b;return x("g",{},f>0&&I(p,h-.7*o.em,k,{class:"fv-value fv-strong fv-halo"}),I(p,s.base+o.em,oe(v,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function ih({player:t,trace:e}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),gt(s,{value:t.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function Fr(t,e={}){let{player:n}=t,[s,o]=[Is(),jl(n,t.trace.agents)],[r,i]=[de("g",{}),de("g",{})],a=de("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),f=d("div",{class:"fv-arrivals"}),[c,p,h]=[d("b"),d("span"),d("span")],u=Qe(d("p",{class:"fv-stage-story"},c," ",p)),{menu:g,showEyes:v}=ih(t),w=()=>(n.view.stage||(e.isSplit?"split":""))==="split",b=P("",()=>n.set({stage:w()?"piles":"split"}),{class:"fv-link-button"}),y=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,u),k;function _($,O){let[{trace:A},{t:B}]=[t,$],L=e.measure??n.measure,{isAtDoor:N}=n,T=N?0:Nl(A,L,B),C=n.hasChosenFocus?n.focus:T,[z,V]=[{trace:A,eyes:C,t:B},A.agents[C]],Y=L==="mms"&&B>0,ee=$.isPending&&!!n.give,j=Y&&w(),fe=js(z,L,n.hides("terms")),W=Ds(A.n,O,!!L&&!N),ne=j?Ll(z,W.count):Ut(z,L,W.count),ke=ne.map(Fe=>oh(Fe,z,L,ee||N)),be=ne.map(({worth:Fe},ts)=>Number(Fe)+(ke[ts]?.size??0)),He=Vs(z,!(n.options.pending||ee||N)),Ke=ee?2.4*O.em:0,ye=Math.max(Math.min(O.em,W.tallest),W.tallest-Ke)/Math.max(He,...be,...fe.map(({most:Fe})=>Fe)),De=$.isPending?-1:B-1,U=ne.map((Fe,ts)=>Fs(Fe,ts,W,{unit:ye,em:O.em,latest:De,ghost:ke[ts]}));hn(a,O,Kt(z,ne));let pe=`M${W.left} ${W.base+.5}h${W.count*W.column}`;Z(r,x("path",{d:pe,class:"fv-ground"}),Al(fe,W,ye,V.colour,O));let Pe=performance.now(),Je=k&&k.t!==B&&Pe-k.at<nh,Ct=k?.box===O&&Math.abs(k.t-B)<=1&&!Je,At={x:0,y:-O.em,width:W.blockWidth,height:O.em};s.draw(U.flatMap(Fe=>Fe.blocks),V,O,Ct?At:null),Z(i,rh(z,ne,U,W,O)),o.draw(z,ne,W,ye,ee,O),Z(f,Dl(A,N?{current:0,seenUntil:1}:$,O),x("span",{class:"fv-muted fv-heights"},`All heights are ${V.brief}'s values`)),k={t:B,box:O,at:k?.t===B?k.at:Pe};let pn=En(z,L,n.hides("terms")),es=j?"smallest ":"",id=ne.length<A.n?` Shown: ${es&&"the "}${ne.length} ${es}of ${A.n} piles.`:"",ad=j&&A.share(C,B)[0]===A.share(C,B)[1],ld=`${V.brief}'s best split${ad?"":" found"}`;ae(h,j?ld:`As ${V.brief} sees it`),ae(c,pn.verdict.text),ae(p,pn.why+id),ae(b,j?"Show the piles":"Show the split"),c.className=pn.verdict.isUnfair?"fv-wrong":"",y.dataset.eyes=String(C+1),b.toggleAttribute("hidden",!Y),g.toggleAttribute("hidden",!j&&ne.length===A.n),v(C)}let E=d("div",{class:"fv-row fv-stage-controls"},g,b);return{title:"The piles",heading:h,help:sh,element:y,canvas:l,picture:a,controls:E,draw:_,followsRuns:!0}}var ah=8,[lh,ch,fh]=[[1,.85,.7],1.7,3.2];function ph(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of R(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return R(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function dh(t,e,n){let s=(i,a)=>{let l=t.map(p=>p[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(p=>c-f<9?0:a*(2*(p-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function uh(t,e,n,s){for(let o of[fh*s,0])for(let r of lh.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=dh(ph(t,a,i),a,i),f=l.flatMap((h,u)=>l.slice(u+1).map(g=>Math.hypot(h.x-g.x,h.y-g.y)));if(Math.min(...f)<2*r+ch*s)continue;let c=h=>t<=4?Math.sign(Math.round(h))||1:0;return{places:l.map(({x:h,y:u})=>({x:e/2+h,y:n/2+u,side:c(h)})),radius:r}}return null}var jr;function Gl(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return jr?.key!==o&&(jr={key:o,ring:t>ah?null:uh(t,e,n,s)}),jr.ring}var hh=4,mh=12,gh=[.5,.35,.65,.25],vh=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,ql=({from:t,to:e})=>`${t} ${e}`;function Vr(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function wh(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(u,g,v=0)=>{let w=Math.atan2(i.y-u.y,i.x-u.x)+v;return{x:u.x+g*Math.cos(w),y:u.y+g*Math.sin(w)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),p=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],h=(u,g)=>(1-u)**2*l[g]+2*u*(1-u)*i[g]+u**2*c[g];return{length:o-2*n,at:u=>({x:h(u,"x"),y:h(u,"y")}),shapes:[x("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),x("polygon",{points:p.map(({x:u,y:g})=>`${u},${g}`).join(" ")})]}}function bh({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:p,y:h})=>({x:p,y:h,width:2*s,height:2*s})),l=[],f=e.map(p=>{let{length:h,at:u,shapes:g}=wh(n[p.from],n[p.to],s,r),v=t.text(p.from,p.worth-p.own,6),w={width:F(v,.9*r,o)+4,height:1.25*r},b=({x:E,y:$})=>a.every(O=>2*Math.abs(E-O.x)>w.width+O.width||2*Math.abs($-O.y)>w.height+O.height),k=t.n<=hh&&h>w.width+2*r&&gh.map(u).find(b);if(k){a.push({...k,...w});let E={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(I(k.x,k.y,v,E))}let _={key:ql(p),class:p.beyond?"fv-envy fv-beyond":"fv-envy"};return x("g",_,x("title",{},Vr(t,p)),g)}),c=()=>t.agents.map(({name:p,brief:h,colour:u,ink:g,tag:v},w)=>{let{x:b,y,side:k}=n[w],_=b+k*(s+4),E=k>0?i-_:_,$=oe(h,E,.9*r,o);return x("g",{class:"fv-pick","data-node":w},x("title",{},p),x("circle",{cx:b,cy:y,r:s,fill:u}),I(b,y,v,{class:"fv-value fv-strong",style:`fill:${g};font-size:${Math.min(r,1.15*s)}px`}),k!==0&&($===h||$.length>5)&&I(_,y,$,{"text-anchor":k>0?"start":"end",style:`font-size:${.9*r}px`}))});return[x("g",{},f,l),x("g",{},Ve(JSON.stringify(o),c))]}function yh(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:u},g)=>g%l===0&&(t.n-g-.5)*i>=.55*o&&[I(a-r/2,r+(g+.5)*i,u,f),I(a+(g+.5)*i,r/2,u,f)]),p=e.map(u=>{let g=(u.beyond?.04:.25)*i,[v,w]=[a+u.to*i+g,r+u.from*i+g],b={x:v,y:w,width:i-2*g,height:i-2*g},y=u.beyond?"fv-heat fv-beyond":"fv-heat";return x("rect",{...b,key:ql(u),class:y},x("title",{},Vr(t,u)))}),h={x:a,y:r,width:i*t.n,height:i*t.n};return[x("g",{},x("rect",{...h,class:"fv-low"}),c),x("g",{},p)]}function Ul(t){let e=Ce("Envy",vh,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Gl(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,mh).map(f=>Vr(o,f));return{shapes:i?bh(t,r,i,s):yh(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[Wr,Kl]=[2,3],xh=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Jl(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);Z(o,i.length?i:x("li",{class:"fv-muted"},n))}}}function Yl({trace:t}){return Jl("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=xh[r];return x("li",{class:`fv-guarantee ${c}`,title:o},x("span",{class:"fv-sign",role:"img","aria-label":f},l),x("span",{},x("b",{},[s,a].filter(Boolean).join(". "))," ",x("span",{class:"fv-muted"},r===Wr&&"Undecided. ",i)))}))}function Ql(t,e){let n=P("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Wr)&&([a,l]=[`? ${i(Wr)} undecided`,""]),i(Kl)&&([a,l]=[`\u2717 ${i(Kl)} broken`,"fv-wrong"]),ae(n,`${a} ${o?"\u25BE":"\u25B8"}`),Oe(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Xl(t){let{trace:e}=t;return Jl("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return x("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function Zl(t){let{changes:e}=t,n=d("p",{role:"status"}),s=P("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=P("Undo",()=>e?.undo()),r=P("Redo",()=>e?.redo()),i=P("Undo all",()=>e?.undo(1/0)),a=Qe(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||e?.canRedo||e?.problem)),a.hidden)return!1;let p=l?"You have changed this run.":`${f?.description} ${f?.summary}`,h=e?.problem||(c?p:"Your changes are undone.");return n.textContent!==h&&(n.textContent=h),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}var Sh=t=>(t??"").split("_").filter(Boolean);function On(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Ws=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return Sh(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#n(s),to:n}),this.problem="",this.#t(s)}#n(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#n(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function Gr(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${se(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${se(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function ec(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>On(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function Gs(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Gr(t,e,`${s}'s two values`,i=>ec({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function qs({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Us(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Gs(t,e,n);if(qs(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));Gr(t,e,`Good ${s+1}, to ${i}`,c=>ec({[`From ${l} to ${a}`]:f},([p])=>{c(),r?.add("cell",n,s+1,p)}))}function kh({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&P(gs(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&P("Let the algorithm choose",r))]}function _h(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[P("Change this value",r(Us)),P("High and low",r(Gs))];return d("div",{class:"fv-row"},"For",o,i)}function Ks(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Gr(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[kh(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&P("Go to it",f),P("Move earlier",l("move",o,o-1),{disabled:o===1}),P("Move later",l("move",o,o+1),{disabled:o===s.total}),P("Add one after",l("add",o+1)),P("Remove",l("remove",o))),_h(t,e,n,a)]})}function qr({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function tc({player:t},e){let n=o=>{let[r,i]=[qr(o,"agent"),qr(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&qs(t,r.agent)&&Us(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(p=>qr(o,p));r?(!o.detail||!qs(t,r.agent))&&Us(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?Gs(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Ks(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function Th(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Jt(t,e,{height:n,em:s},o){let r=p=>Math.floor((n-o-1)/p),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Th(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var Mn=7,Eh=300,Oh=7,Mh=11,$h=Re(t=>{let e=R(Math.min(t.total,Eh)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Mn))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Ur(t,e,n){if(t<=e)return R(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return R(e,se(o,0,t-e))}function nc(t,e,n,s,o){let{em:r}=n,i=$h(t),a=Math.min(F(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=Jt(t,e,n,f),p=Math.min(c.size,1.2*r),h=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,u=Math.max(...t.agents.map(N=>F(N.range,.78*r,n))),g=Math.max(zt(t.agents,p,n),h?Math.min(u+1.4*r,.27*n.width):0),v=g+(s?1.2*r:0),w=n.width-v-(s?1.5*r:2),b=F(i.value,1,n)+.9,y=o?Math.min(c.size,Math.max(Mh,w/t.total/b)):c.size,k=Math.max(o?0:1.75*r,b*y,F(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Oh),E=Math.min(a,w/_),$=l?Math.max(k,E):k,O=Math.max(1,Math.floor(w/$+1e-6)),A=Math.max(0,Math.min(e.current,e.seenUntil-O)),B=e.looksBack?R(Math.min(O,t.total),A):Ur(t.total,O,Math.max(0,e.current)),L=Math.min(Math.max(3.2*c.size,$),w/Math.max(1,B.length));return{...c,size:y,top:f,names:g,left:v,goods:B,width:L,nameSize:p,hasNames:l,showsRanges:h}}var Ph={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Lh=["tabindex","role","aria-label"];function sc(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=se(n,o.goods.length?-1:0,o.agents.length-1),s=se(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:p,range:h}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${p}: ${h}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${p}`]}function a(l){let[f,c]=i(),p=e.querySelector(f),{high:h}=p?.dataset??{},u=h&&`: ${h==="true"?"high":"low"}, ${p?.textContent}`;if(p&&Oe(p,{tabindex:0,role:"button","aria-label":c+(u??"")}),l&&p?.focus({preventScroll:!0}),r!==p)for(let g of Lh)r?.removeAttribute(g);r=p}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=Ph[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var oc=.86,rc=3,ic=.8+1.05*oc*rc;function ac(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=oc*l.em,c=t.map(g=>{let v=e.flatMap((w,b)=>w+1>=g.first&&w<Math.min(g.last,a)?[b]:[]);return{...g,x:s+v[0]*o,width:v.length*o}}).filter(g=>g.width>0),p=c.filter(({label:g})=>g).sort((g,v)=>g.x-v.x),h=p.map((g,v)=>{let[w,b]=[p[v-1],p[v+1]],y=w?(w.x+w.width+g.x)/2+2:0,k=b?(g.x+g.width+b.x)/2-2:l.width,_=ds(g.label,k-y,f,l,rc),E=Math.max(..._.map(O=>F(O,f,l)))/2,$=Math.max(y+E,Math.min(k-E,g.x+g.width/2));return us({...g,y:r+n.length*i+3,middle:$},_,f)}),u=c.map(({agent:g,x:v,width:w})=>{let b=g===null?-1:n.indexOf(g),[y,k]=[r+(b+1)*i,Math.min(.5*l.em,.2*i)];return R(b<0?0:Math.round(w/o)).map(_=>x("path",{d:`M${v+(_+.5)*o-k} ${y+1}h${2*k}l${-k} ${-1.3*k}z`,class:"fv-wedge"}))});return x("g",{class:"fv-pointers"},u,h)}var Ch=4,Ah=1e3,Rh="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Nh(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),Mn);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Ch?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Bh({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,p=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:p,differs:p!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var zh=Re(t=>new Map);function Ih(t,e,n){let[s,o]=[zh(t),`${e} ${n}`];if(s.size>Ah&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function Hh(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((f,c)=>{let p=t.agents[f],h=l.clicked[f],u=!l.isHidden&&(h??t.isHigh(f,i)),g=t.text(f,t.value(f,i),Mn),v=h===void 0?g:p[h?"high":"low"],w=t.recipients[i]===f&&(l.isGiven||l.differs),b=w&&l.isOverridden,y=w?"fv-given":l.earlier===f&&"fv-had",k={x:a,y:n+c*s,width:o,height:s},_=l.isHidden?"":v.slice(0,Mn+1);return x("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(u)},hs(p,k,{text:_,isHigh:u,ring:y,size:r}),b&&x("path",{d:`M${a+o-12} ${k.y}h12v12z`,class:"fv-overridden"}))})}function Dh(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:p}=e,h={x:r+.5,y:.5,width:a-1,rx:6},g={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},v=i.isHidden?"":oe(t.goodName(o),a-4,.82*s.em,s),w=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",b=!t.agents.some(({roundsTo:k})=>k),y=i.isVeiled&&(b?"fv-veiled fv-two-values":"fv-veiled");return x("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},x("title",{},t.goodName(o)),x("rect",{...h,height:l+f.length*c-1,class:w}),x("g",{class:"fv-heading","data-heading":o+1},x("rect",{...h,height:l-2}),i.differs&&x("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),I(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,g),p&&I(r+a/2,1.68*s.em,v,g)),x("g",{class:y},Hh(t,e,n)))}function Fh(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((p,h)=>{let[u,g]=[t.agents[p],r+(h+.5)*i],v={y:f?g-.4*c:g,width:a,size:l},w=oe(u.range,a-1.3*c,.78*c,n),b={x:a-.2*c,y:g-i/2,width:1.4*c,height:i};return x("g",{class:"fv-agent-row"},It(u,v,n,{class:"fv-pick","data-name":p}),x("g",{"data-values":s?p:null},f&&I(1.15*c,g+.6*c,w,{class:"fv-small fv-muted"}),s&&[x("title",{},`Change ${u.name}'s two values`),x("rect",{...b,class:"fv-blank"}),x("path",{d:Rh,class:"fv-pencil",transform:`translate(${a+.5*c} ${g}) scale(${c/14})`})]))})}function jh({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return x("g",{class:"fv-heading","data-adds":!0},x("title",{},"Add a good"),x("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),I(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Vh({player:t,trace:e}){let s=[null,...R(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Wh({player:t,trace:e},{current:n,seenUntil:s,hidesFuture:o},r){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<e.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function lc(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?Vh(t):null,i=t.isRival?null:Zl(e),a=Ce("The stream",s.filter(Boolean).join(`
`),(c,p)=>{let{trace:h}=t,u=e.options.pointers??[],g=p.height-(u.length?ic*p.em:0),v=nc(h,c,{...p,height:g},n,u.length>0),{goods:w,left:b,width:y,agents:k}=v,_=h.agents.some(({roundsTo:T})=>T),E=[k,y,v.rowHeight,v.top,v.size,p.em,_].join(),$=w.map((T,C)=>{let z={good:T,x:b+C*y,look:Bh(t,c,T)},V=`${E} ${JSON.stringify(z)} ${Ih(h,T,k)}`;return Ve(V,()=>Dh(h,v,z,p))}),O=JSON.stringify([E,p,v.names,v.showsRanges,k.map(T=>h.agents[T])]);o=v,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let A=w.at(-1)??-1,B=w.length<h.total&&`Goods ${w[0]+1} to ${A+1} of ${h.total}.`,L=c.current>=0&&Nh(h,c.current,k),N=[L,v.note,!c.isPresenting&&B,!h.total&&"No goods yet."];return{shapes:[$,x("g",{},Ve(O,()=>Fh(h,v,p,n))),x("g",{},n&&A===h.total-1&&jh(v,p)),ac(u,v,c.hidesFuture?c.seenUntil:h.total,p)],label:`The values of ${h.total} goods to ${h.n} agents`,legend:L||!h.total?"":Wh(t,c,n),note:N.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),tc(t,a.picture);let l=sc(t,a.picture);return{...a,draw:(c,p)=>l(()=>(a.draw(c,p),o)),controls:r?.menu,followsRuns:!0}}var Js=.86,Kr=.45,Jr=t=>t.reduce((e,{size:n})=>e+n,0),Gh=Re(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Jr(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function qh({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),p={x:r+c,y:i,width:a-2*c,height:l,rx:4},h=Math.min(f.em,.62*l),u=Math.min(h,h*(a-6)/(F(t,h,f)||1)),g=.8*h,v=e&&l>2.3*h&&F(e,g,f)<a-2,w=n==="high"?`;fill:${o.ink}`:"",b=(y,k,_)=>I(r+a/2,i+l/2+k,y,{class:y===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${w}`});return[x("rect",{...p,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&x("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&x("rect",{...p,class:"fv-ring"}),t&&u>=7&&b(t,v?-.5*g:0,u),v&&b(e,.6*h,g)]}function Uh({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,p]=[r,s*Jr(a)];r+=p+Kr*o.em;let u=f===i.length-1?n-c:p+(i[f+1].caption?0:2*o.em),g=ds(l,u,Js*o.em,o),v=Math.max(0,...g.map(w=>F(w,Js*o.em,o)));return{tiles:a,start:c,width:p,lines:g,middle:c+Math.max(p,v)/2}})}function Kh(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Gh(t)],f=E=>Math.min(.3*r,Math.max(0,...E.map($=>$?F($,o,s)+.5*o:0))),[c,p]=[f(l.labels),f(l.totals)],h=r-c-p-(l.groups-1)*Kr*o-2,u=Math.min(h/l.units,(l.widestTile>1?1/0:7)*o),g=c+u*l.units+(l.groups-1)*Kr*o,v=a.map(E=>Uh(E,{left:c,right:r-2,unit:u},s)),w=v.map(E=>{let $=Math.max(0,...E.map(O=>O.lines.length));return($?1+1.05*Js*$:.4)*o}),b=i-6-w.reduce((E,$)=>E+$,0),y=Math.max(4,Math.min(2.8*o,b/a.length)),k=Math.min(o,.9*y+2),_=3+Math.max(0,b-y*a.length)/3;return a.map(({label:E,total:$,limit:O},A)=>{let B=_;_+=y+w[A];let L=v[A].map(({tiles:T,start:C,width:z,lines:V,middle:Y})=>[T.map((ee,j)=>{let W={x:C+u*Jr(T.slice(0,j)),y:B,width:u*ee.size,height:y};return qh(ee,n[ee.agent],W,s)}),V.length>0&&us({x:C,y:B+y+3,width:z,middle:Y},V,Js*o)]),N=(T,C,z)=>{let V=Math.max(10,Math.min(k,k*z/F(C,k,s))),Y={class:"fv-name",style:`font-size:${V}px`};return C&&I(T,B+y/2,oe(C,z,V,s),Y)};return x("g",{},N(0,E,c-.4*o),L,O!==null&&x("path",{d:`M${c+u*O} ${B-3}v${y+6}`,class:"fv-ring"}),N(g+.4*o,$,p-.4*o))})}function Jh({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function cc({player:t,trace:e}){let n=t.options.picture??[],o=Ce(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Kh(n,r,e.agents,i),label:Jh(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function fc({trace:t}){return Ce("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=R(t.n).map(v=>t.counter("H",v,n)),a=R(t.n).sort((v,w)=>i[v]-i[w]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],p=v=>c-se(v,0,l)/l*(c-1.4*r),h=f>1.4*r,u=a.map((v,w)=>[x("rect",{x:(w+.22)*f,y:p(i[v]),width:.56*f,height:c-p(i[v]),rx:2,fill:t.agents[v].colour}),h&&I((w+.5)*f,p(i[v])-.7*r,i[v]>l?`${i[v]} \u2191`:i[v],{class:"fv-value fv-strong"}),h&&I((w+.5)*f,c+.8*r,f>4*r?t.agents[v].name.slice(0,8):t.agents[v].tag,{class:"fv-value"}),f>3.5*r&&I(w*f+3,p(w+1)+.7*r,w+1,{class:"fv-small fv-muted"})]),g=`M0 ${c}${a.map((v,w)=>`V${p(w+1)}H${(w+1)*f}`).join("")}V${c}`;return{shapes:[x("path",{d:g,class:"fv-low"}),u,x("path",{d:g,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(v=>i[v]).join(", ")}`}})}function pc(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:p}]=[t,n],h=1.5*p,{agents:u,rowHeight:g,size:v,note:w}=Jt(t,e,n,h),b=Math.min(v,1.2*p),y=Math.min(b,.82*p),k={class:"fv-muted",style:`font-size:${y}px`},_=c.length?F(`${t.n}. `,y,n):0,E=zt(t.agents,b,n),$=_+E,O=Math.max(1,n.width-$-2),A=F(c.length?"\u22488.88":"high",1,n)+.6,B=Math.min(v,e.isPresenting?p:.8*p),L=Math.max(1,Math.floor(O/(A*B))),N=Ur(o.length,L,a+1-s),T=Math.min(1.5*A*v,O/N.length),C=Math.min(v,T/A),z=N.map((j,fe)=>{let[W,ne]=[s+j,`good ${s+j}`],ke=F(ne,.82*p,n)<T-4?ne:W,be=W===a+1?"fv-strong":"fv-muted";return I($+(fe+.5)*T,h/2,ke,{class:`fv-value fv-small ${be}`})}),V=r.filter(j=>u.includes(j)).map((j,fe)=>{let[W,ne]=[h+fe*g,r.indexOf(j)],ke=N.map((He,Ke)=>{let ye=s-1+He,De=t.isHigh(j,ye),U=(c[ne]??["low","high"])[+De],pe=!l&&!f&&"fv-promised",Pe=o[He]===j&&(ye<i?"fv-given":pe),Je={x:$+Ke*T,y:W,width:T,height:g};return hs(t.agents[j],Je,{text:U,isHigh:De,ring:Pe,size:C})}),be={y:W+g/2,width:E,size:b};return x("g",{"data-row":j},_>0&&I(0,be.y,`${ne+1}.`,k),It(t.agents[j],be,n,{transform:`translate(${_})`}),x("g",{"data-deciding":!0},ke))}),Y=x("rect",{x:$+N.indexOf(a+1-s)*T,y:0,width:T,height:h+u.length*g,rx:6,class:"fv-now"}),ee=N.length<o.length?`${N.length} of the ${o.length} goods.`:"";return{shapes:[Y,z,V],label:`Order: ${r.map(j=>t.agents[j].name).join(", ")}`,note:`${w} ${ee}`.trim()}}var dc=3,Yh=Re(t=>{let e=R(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let p of e)f=Array.from(t.counterSeries(a,p)).reduce((h,u)=>Math.max(h,u),f);let c=(p,h)=>n(t.counter(a,p,h));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function Qh(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,p,h)=>c.text!==h[p+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function Xh({name:t,help:e},n,s,o){let r=oe(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-F(r,o.em,o)],l=F(i,.76*o.em,o)<a-8;return x("g",{},x("title",{},e),I(n,.75*o.em,[x("tspan",{class:"fv-strong"},r),l&&x("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function uc(t,e,n,s){let{t:o,isPending:r}=e,{counters:i,held:a}=Yh(t),l=i.filter(({key:L})=>!s.includes(L)),[f,c]=[l.length?l:[a],1.5*n.em],{agents:p,rowHeight:h,size:u,note:g}=Jt(t,e,n,c),v=Math.min(u,1.2*n.em),w=zt(t.agents,v,n),b=(n.width-w)/f.length,y=h>=2*n.em,[k,_]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function E(L,N,T,C,z){let{levels:V,deciding:Y}=z,{text:ee}=L.most,j=F(`${ee} \u2192 ${ee}`,1,n),fe=j+.75*F(`${ee} \u2192 `,1,n),W=Math.min(u,(b-8)/j),ne=fe*W<(y?b-8:.7*b),ke=!r&&_.includes(L.key),be=V.slice(ne?0:-2),He=R(dc,be.length-dc).map(U=>{let pe=be[U],Pe=U<be.indexOf(Y),Je=pe===Y&&(ke||r||!_.length),Ct=U===be.length-1&&{"data-counter":L.key,"data-agent":N},At=Pe?"fv-earlier fv-muted":Je&&"fv-strong",pn={class:At,"data-deciding":ke&&pe===Y||null},es=x("tspan",{class:Pe?At:"fv-muted"},pe?" \u2192 ":"");return[x("tspan",{...pn,...Ct},pe?.text??""),!Ct&&es]}),Ke=y?0:(ne?fe:j)*W+4,ye=Math.min(.14*h+2,.5*n.em),De=U=>({x:T+Ke,y:y?C+h/2-ye-4:C-ye/2,width:Math.max(0,b-Ke-10)*Math.max(0,U.size)/(L.most.size||1),height:ye,rx:2});return[x("rect",{...De(L.most),class:"fv-low"}),x("rect",{...De(V[V.length-1]),fill:t.agents[N].colour}),I(T,y?C-ye/2-1.5:C,He,{style:`font-size:${W}px`})]}let $=JSON.stringify([n,h,v,w]),O=p.map((L,N)=>{let T=c+(N+.5)*h,C=o>0&&!r&&t.recipients[o-1]===L,z=[C&&"fv-winner",k.includes(L)&&"fv-out"],V={x:0,y:T-h/2,width:n.width,height:h,rx:6};return x("g",{class:z.filter(Boolean).join(" "),"data-row":L},C&&x("rect",{...V,class:"fv-now"}),Ve(`${$} ${L} ${t.agents[L].range}`,()=>It(t.agents[L],{y:T,width:w,size:v},n)),f.map((Y,ee)=>{let j=Qh(t,e,Y,L),fe=JSON.stringify([j,Y.key,Y.most,_,r]);return Ve(`${$} ${L} ${b} ${fe}`,()=>E(Y,L,w+ee*b,T,j))}))}),A=()=>f.map((L,N)=>Xh(L,w+N*b,b,n)),B=({name:L,level:N})=>`${L}: ${p.map(T=>`${t.agents[T].name} ${N(T,o).text}`).join(", ")}`;return{shapes:[Ve($+f.map(({key:L})=>L),A),O],label:f.map(B).join(". "),note:g}}var mc=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.isBlind||e.hides(n));function hc(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n&&!t.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!mc(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function gc(t){let{title:e,help:n}=hc(t),s=d("span",{},e),r={...Ce(e,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:p}]=[t,i],h=mc(t);Object.assign(r,hc(t)),ae(s,r.title);let u=!t.player.isBlind&&l.block(c+1),g=u?pc(l,i,a,u):uc(l,i,a,h),v=p&&!l.sittingOut(f).length,w=f&&!v&&!h.length?l.caption(f):"";return{...g,legend:f||p?"":l.algorithm.summary,note:`${w} ${g.note}`.trim()}}),heading:s,followsRuns:!0};return r}var $n=t=>({name:"Piles",make:e=>Fr(e,t),isStage:!0,isForLessons:!0}),we={stage:{name:"Piles",make:Fr,isStage:!0},stream:{name:"Stream",make:lc},state:{name:"Counters or matching",make:gc},envy:{name:"Envy",make:Ul},ratios:{name:"Fairness",make:Ml},guarantees:{name:"Guarantees",make:Yl},code:{name:"Code",make:Xl},history:{name:"History",make:$l,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:fc,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:cc,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:$n({measure:""}),share:$n({measure:"mms",isSplit:!0}),"hands-on":{...$n({}),make:Il},"answer-envy":{name:"Your answer",make:bl,isForLessons:!0},"answer-cells":{name:"Your stream",make:wl,isForLessons:!0},"envy-piles":$n({measure:"ef"}),"set-aside-piles":$n({measure:"ef1"})},Ys=["guarantees","code","history","staircase"],Qs=(t,e)=>Object.hasOwn(we,t)&&(we[t].suits?.(e)??!0);var Zh=40,Xs=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=d("div",{class:"fv-body"});#s=d("div",{class:"fv-tools"});#o=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#l()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":we[r].name]);this.tabs=n.length>1&&Ji("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#o];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":we[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#s),this.#n)}setExtra(e){G(this.#s,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#a(e){let{player:n,isRival:s}=this.context;this.#e[e]??=we[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,G(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),G(this.#o,o.controls),G(this.#n,this.tabs&&o.controls&&[o.heading,this.#o],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#l(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#a(e);n.canvas&&!this.#t&&this.#l();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>Zh)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var em=3,tm=5,nm=4,sm=2,om=["stream","state"],Yr=["stage","stream","state","envy","ratios"],Zs=["stage","stream","state","ratios"],rm=["stream",["state","stage","guarantees","envy"],"ratios"],im=["stream","state","ratios"],wc="none",am=({options:t,showing:e,view:n,slidePanels:s})=>!s&&!t.panels&&!e.rival&&!n.present,eo=({view:t,step:e,trace:n})=>Ys.includes(t.panel)||t.panel!==wc&&e>=n.firstBroken();function vc(t){let e=t.trace.firstBroken()<=t.last?wc:"";t.set({panel:eo(t)?e:Ys[0]})}function Qr(t){let{view:e,options:n,showing:s,presented:o}=t;return t.slidePanels?t.slidePanels:n.panels?n.panels:s.rival?e.present?im:rm:e.present?o:eo(t)?[...Yr,Ys]:Yr}var rt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function lm(t){let e=t.length>em?Math.floor(t.length/2):0;return[rt("fv-upper",t.slice(0,e)),rt("fv-lower",t.slice(e))]}function cm(t){let e=t.filter(n=>om.includes(n.keys[0]));return[rt("fv-tall",e),rt("fv-stack",t.filter(n=>!e.includes(n)))]}function fm(t,e){let[n,s]=e.slice(Yr.length-1),o=Ql(t.contexts[0],()=>vc(t));n.setExtra(o.element),s?.setExtra(Ye("remove","Close the details",()=>vc(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=nm;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function bc(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(h=>Qr(t).map(u=>[u].flat().filter(g=>Qs(g,h))).filter(u=>u.length).map(u=>{let g=r.findIndex(w=>w.context===h&&`${w.keys}`==`${u}`),v=g<0?new Xs(h,u):r.splice(g,1)[0];return v.setExtra(null),v})),a=i.flat();if(am(t))return fm(t,a);let l=s.present&&!t.slidePanels&&o.n>tm,f=a.map(h=>h.keys[0]);if(s.present&&!l&&`${f}`==`${Zs}`)return{cards:a,shape:"presented",groups:a.map(h=>h.element),line:null};if(i.length===1){let h=f[0]==="stream"&&o.n<=sm;if(t.slidePanels&&h){let g=a.map(v=>rt("fv-lower",[v]));return{cards:a,shape:"rows",groups:g,line:null}}let u=(l?cm:lm)(a);return{cards:a,shape:l?"columns":"rows",groups:u,line:null}}let c=h=>{let[u,g,v]=h;return t.slidePanels?h.map(w=>rt("fv-lower",[w])):[rt("fv-upper",s.present?[u,g]:[u]),rt("fv-lower",s.present?[v]:[g,v])]},p=i.map((h,u)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[u]),c(h)));return{cards:a,shape:"sides",groups:p,line:null}}var pm=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function dm(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of pm){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(de("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function um(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function yc(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=dm(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await um(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var hm="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",xc=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function Sc(t,e,n){let s=d("div",{class:"fv-player-menu"});return me(P(t,()=>G(s,n()),e),s)}function kc(t){let e=(s,o)=>["SVG","PNG"].map(r=>P(r,()=>yc(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=xc(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),e(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var _c=t=>Sc("Share",{},()=>[t.options.sharing,kc(t)]);function Tc(t){let e="How to read this page";return Sc("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(xc(t).map(({view:o})=>[o.title,o.help]));return[d("p",{},hm),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!t.tools&&kc(t)]})}function Ec({trace:t,view:e},n){let s=e.quiz?pl(e.guesses,n,t):null;if(s==="x")return x("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return x("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function gm(t){let{hasBlocks:e,algorithm:n}=t.trace,s=e||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){t.set({[r]:!t.view[r]}),t.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let f=d("input",{type:"checkbox",name:r,checked:t.view[r],onchange:l});return d("label",{class:"fv-row",title:a},f,i)};return d("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function Oc(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>P(gs(f),o(()=>t.reveal(c)))),i=()=>s<t.last?P("Next question",o(()=>t.next())):d("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=hl(n.guesses);return[t.isAsking?r():i(),t.options.tools&&gm(t),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function vm({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&x("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",x("b",{},"Who gets this good?")];if(s){let p=["reasons",...Object.keys(e.compared(s))].some(u=>t.hides(u))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),h=!i&&`${e.announcement(s-1)} `;return[l,!n&&Ec(t,s),h,x("b",{},p)]}if(i)return[l,e.algorithm.summary];if(t.slidePanels&&e.m)return[];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",x("b",{},f)]}function Mc(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=P("What if\u2026",()=>Ks(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Qe(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())Z(e[r],vm(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var $c=(t,e)=>R(t.n).filter(n=>t.isHigh(n,e)&&!t.sittingOut(e).includes(n)).length>1;function Pc(t,e,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<e){for(;o>0&&!$c(t,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<e&&!$c(t,o);)o++;return{...n,step:o}}function St(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Lc(t){let[e,n]=[0,1].map(()=>P("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=P("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(we).filter(l=>!we[l].isForLessons&&Qs(l,t.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=me(P("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,we[l.value].name)));return{elements:[e,a,o,_c(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;gt(e,{ariaPressed:String(!!l.quiz)}),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let p=l.present?"Exit":"Present";o.textContent!==p&&(o.textContent=p);for(let h of i)gt(h,{checked:c.includes(h.value)})}}}var Xr=[.5,1,2,4,10],wm=80,bm=300;function ym(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/bm),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=wm&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,p)=>p%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:p,text:h},u)=>{let g=f.slice(0,u).filter(v=>v.t===c).length;return P(p,()=>t.jump(c),{class:p==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*g}em`,title:h,"aria-label":h})})]}function Cc(t){let e=Ye("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=Ye("back","Back",()=>t.back()),s=Ye("next","Next",()=>t.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Xr[o.selectedIndex]})},Xr.map(h=>d("option",{},`${h}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=P("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},Ye("first","First step",()=>t.jump(0)),Ye("last","Last step",()=>t.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),f=P("Next difference",()=>t.nextDifference()),c=!1,p=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s),timeline:d("div",{class:"fv-timeline"},r,i),position:me(a,l),onward:f,draw({t:h,hidesFuture:u,isPending:g}){let{trace:v,showing:w,differences:b}=t;p!==w&&(p=w,r.max=String(v.m),G(i,ym(t)),f.hidden=!w.rival,f.disabled=!b.size,f.textContent=b.size?`Next difference (${b.size})`:"No difference");let y=h?`Good ${h} of ${v.total}`:"Start",k=g?`Good ${h+1} is waiting`:[y,!w.rival&&v.period(h)].filter(Boolean).join(", ");ae(a,k),r.value=String(h),r.ariaValueText=k,gt(o,{selectedIndex:Xr.indexOf(t.view.speed)}),i.toggleAttribute("hidden",u||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",h===0),s.classList.toggle("fv-spent",h===t.last),c!==t.isPlaying&&(c=t.isPlaying,G(e,ue(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var xm=1200,[Sm,km]=[8,20],_m=["stream","state"],Ac=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],Rc=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]);function Tm({run:t,rival:e}){let n=[t,e].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var to=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#s;#o=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(p=>this.#r(p)),this.transport=Cc(this),this.narration=Mc(this),this.tools=s.tools?Lc(this):null,this.door=il(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.caveat=d("p",{class:"fv-caveat fv-muted"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,Tc(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Sm),this.quizBar.classList.toggle("fv-crowd",this.trace.n>km),e.replaceChildren(this.root);let{signal:c}=this.#o;this.measureRoom=os(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),gl(this,c)}#r(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":Tm(e),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=fl(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return se(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Ac([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Ac([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:e,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):e}get presented(){let e=this.view.quiz?_m:Zs,n=this.view.presented??e,s=o=>Zs.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let e=this.options.onSlide?.()??[],n=Object.keys(we).filter(s=>e.includes(s));return n.length?n:null}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(bs(e,this.options.part))}#i(){let e=ya(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#a(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#l(){this.view=this.#i(),this.#a()!==this.#n&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,Qr(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=bc(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,G(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let e={step:this.step,quiz:this.view.quiz},n=this.view.contested?Pc(this.trace,this.last,e,this.#s):e;if(this.#s=n,n.step!==e.step||n.quiz!==e.quiz)return this.set(n);this.#n=this.#a(),this.#c();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;Oe(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&G(this.quizBar,Oc(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,eo(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#f(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:se(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??ul(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:dl(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#f(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=xm/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#f(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){St(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#o.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var ei=1,ti=["seen","right","wrong"],Zr=t=>t?.version===ei&&ti.includes(t.result)?t.result:void 0,Pn=t=>t==="right"||t==="wrong",no=class extends et{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return Pn(s)&&tt(),this.update([e,n],o=>(o?.version??0)>ei||Pn(Zr(o))?o:{version:ei,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=Zr(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a,formerly:l=[]})=>{let[f,...c]=[i,...l].map(h=>Zr(this.get([e,h]))),p=(a?Pn(f):!!f)||c.some(Boolean);return{asks:a,isDone:p,result:[f,...c].find(Pn)??f}}),o=s.map(({isDone:i})=>i),r=s.filter(({asks:i,result:a})=>i&&Pn(a));return{isBegun:s.some(({result:i,isDone:a})=>i||a),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};function Nc(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var so=t=>requestAnimationFrame(()=>setTimeout(t));var zc=1,Em=15e3,Om=performance.getEntriesByType("navigation")[0],Ic=window!==window.top,Hc=`fairviz ${Om?.name}`,Bc=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),Ln=t=>t?.fairviz===zc?t.scene:null,Mm=t=>t?.entries===history.length&&performance.timeOrigin-t.written<Em;function Dc(){try{let t=Ic?JSON.parse(sessionStorage.getItem(Hc)??"null"):null;return Ln(history.state)??(Mm(t)?Ln(t):null)}catch{return null}}var ni=()=>location.pathname.slice(new URL(ge()).pathname.length),oo=class{store;#e=!1;#t=Nc(()=>so(()=>this.#s()));constructor(e){this.store=e,e.subscribe(()=>this.#n()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,Ln(n)?e.restore(Ln(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#s()),sr(n=>!!Ln(n)||!e.isMoving)}leave(){this.#s(),this.#e=!Bc.length}#n(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==Ht(n)?(this.store.isMoving=!0,this.#s({moves:!0}),Nt()):this.#e?this.#s():this.#t())}#s({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&ni()!==Ht(s))return;let r={fairviz:zc,scene:s},{url:i}=Ze(s,n,ge(),Bc),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};Ic&&sessionStorage.setItem(Hc,JSON.stringify(l))}catch{}}};var Fc=40,jc=1,ro=class{recent=new Map;#e=Dt("fairviz-kept","texts");#t=Dt("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>Fc&&this.recent.delete([...this.recent.keys()][0]);try{await Sr(e,{version:jc,text:n},this.#e),await Sr(e,Date.now(),this.#t),await this.#n()}catch{}}}async#n(){let e=await _a(this.#t),n=await Promise.all(e.map(o=>wn(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(Fc).map(({reference:o})=>o);await Promise.all([kr(s,this.#e),kr(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await wn(e,this.#e);return s?.version!==jc?null:(this.put(e,s.text),s.text)}catch{return null}}};var $m=50,si;tr();var S=new Ss({send:t=>Rt()||si?.(t),remembered:Dc,leave:()=>Pm.leave(),pathShown:ni,followAddress:()=>Rt()||Nt()}),X=new ks,Te=new no,Pm=new oo(S),Ne=new ro,io=new Set,kt=new Promise(t=>S.subscribe(()=>t(null)));function Vc(t){!si&&S.outbox&&t(S.outbox),si=t}function ao(t,e){let n=X.streams.get(t);if(!n)return;let{draft:s,name:o}=n;S.post({stream:{draft:s,name:o,record:nt(n),opens:e}})}async function Lm(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());d("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Cm(t){if(t.kind==="download")Lm(t.name,t.packed);else if(t.kind==="rerun")Le(()=>S.post());else if(t.kind==="keep")Ne.put(t.reference,t.text);else if(t.kind==="progress")Te.note(t.lesson,t.screen,t.result);else if(t.kind==="open")ao(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");X.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");X.streams.get(e)?.edit===n&&X.remove(e)}}async function Am(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>Ne.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return S.post({kept:s,restores:!0})}let e=S.scene[wt];!e.startsWith("~")&&!Ze(S.scene,t,ge()).isLink&&Ne.put(t.streamReference,e);for(let n of vn(S.scene))io.has(n)||await Ne.find(n)||(io.add(n),Le(()=>S.post({wants:[...S.outbox?.wants??[],n]})))}function Wc(){let t=X.list().slice(0,$m),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=S;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&S.post({saved:e})}function Gc(t){if(t!==S.update){S.receive(t),nr();for(let e of t.commands)io.has(e.id)||Cm(e),io.add(e.id);S.update!==t||t.isRefused||(Am(t),X.ready.then(()=>Le(Wc)))}}X.subscribe(()=>Le(Wc));er(()=>{if(!S.update)return;S.isMoving&&Nt();let t=vn(S.scene).filter(e=>Ne.recent.has(e));S.post({kept:Object.fromEntries(t.map(e=>[e,Ne.recent.get(e)??""]))})});function Rm({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function qc(t,e,n,s=""){let o=[],r=!!e&&t?.key===e?.key,i=t;t?.isMove&&!t.show.reveal&&!r&&(i={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},o.push(i.show));let a=`${s} ${e?.key}`,l=s&&t?.kept?.[a];if(!e||e.reveal&&!r&&!l)return{asked:i,shows:o};let{key:f,prompt:c,context:p}=e,h=!!t?.show.reveal&&!e.reveal,u=l||(t&&r&&!h?t.show.id:n()),g=s?{...t?.kept,[a]:u}:t?.kept,v={...e.reveal&&{[f]:u},...t?.scored},w=e.reveal&&(v[f]===u?e.reveal:Rm(e,e.reveal)),b=e.options.map(({label:k,facts:_,colour:E,ink:$,tag:O})=>({label:k,facts:_,colour:E,ink:$,tag:O})),y=w&&t?.show.id===u?{...t.show,reveal:w}:{kind:"question",id:u,prompt:c,context:p,options:b,reveal:w};return{asked:{key:f,isMove:!!e.isMove,scored:v,kept:g,show:y},shows:[...o,y]}}function it(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function Uc(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((c,p)=>c.team-p.team)){let c=f.team?`team ${f.team}`:f.member;o.set(c,[...o.get(c)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,c)=>{let{team:p,nickname:h}=f[0],u=h.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),g=p?`Team ${p}`:u||`Student ${c+1}`,v=g;for(let b=2;i.has(v);b++)v=`${g} ${b}`;i.add(v);let w=e.map((b,y)=>2*f.filter(k=>k.high[y]).length>=f.length?"H":"L");return{name:v,high:n,low:s,cells:w}}),l=r.map(f=>f.map(({member:c})=>c));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}var Nm=["lecture","page","quiz"],Kc=new Map,Jc=new Set;function Cn(t,e){Kc.set(t,e);for(let n of Jc)n()}var Yt=()=>Nm.map(t=>Kc.get(t)).find(Boolean)??null,Yc=t=>Jc.add(t);var Bm=40,[zm,Im]=[4,25e4],[Hm,Dm]=[6,12],Qc=({good:t,size:e,text:n,isHigh:s,name:o=""})=>[t??null,e,n,s,ns(o,Dm)];function Fm(t,e){let{trace:n,eyes:s,t:o}=t,r=Ut(t,e,zm),i=js(t,e,!1);return{piles:r.map(({owner:a,worth:l,blocks:f,lifted:c})=>{let{brief:p,colour:h,ink:u,tag:g}=n.agents[a??s];return{owner:{label:p,colour:h,ink:u,tag:g},isOwn:a===s,worth:n.text(s,l,Hm),blocks:f.map(Qc),lifted:c.map(Qc)}}),agents:n.n,levels:i.map(a=>a.kind==="held"?{...a,name:"you hold"}:a),full:Math.max(Vs(t,!0),...r.map(({worth:a})=>Number(a)),...i.map(({most:a})=>a)),latest:o?o-1:null,spoken:Kt(t,r)}}function jm({trace:t,eyes:e,t:n}){let{text:s,size:o}=t.ratio("mms",e,n);return o===null?"Your maximin share was 0":t.fairness("mms",e,n)==="fair"?"You got at least your maximin share":`You got ${o?s:"none"} of your maximin share`}function Vm({trace:t,eyes:e,t:n}){let s=R(n+1).map(a=>t.terms("mms",e,a)),o=As(s,!0);if(!o?.isSure||o.agents.includes(n))return[];let[r]=o.agents;if(t.fairness("mms",e,r)!=="short")return[];let{text:i}=t.ratio("mms",e,r);return[`On the way, the ratio was lowest after good ${r}, at ${i}.`]}var Wm=t=>({title:jm(t),lines:[En(t,"mms",!1).why,...Vm(t),En(t,"ef1",!1).why]});function Xc({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name,r=t.agents.map(({name:a},l)=>{let f={trace:t,eyes:l,t:e},c=o===a?"you":o;return{members:s[l],title:a,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${c}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(l,t.held(l,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,l,e).text}`],goods:t.bundle(l,e).slice(-Bm).map(p=>({name:t.goodName(p),high:t.isHigh(l,p)})),stage:Fm(f,n),fairness:e===t.total?Wm(f):void 0}});return new TextEncoder().encode(JSON.stringify(r)).length<=Im?r:r.map(a=>({...a,stage:void 0}))}async function*Zc(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var Gm="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",Ee=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},Qt=t=>t instanceof Ee?t.message:"The server did not answer. Try again.",An=()=>new Promise(t=>setTimeout(t,700));async function Rn(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new Ee(Gm,0);if(r.ok)return r;throw new Ee((await r.json()).problem,r.status)}var ef=45e3,_t=class{base;record;onchange;problem="";report={members:[],scores:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#n=null;#s=!1;#o=new AbortController;#r=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#n}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return Rn(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await Rn("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#r=this.#i()}async#i(){let{signal:e}=this.#o;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#a()}catch(n){this.problem=n instanceof Ee&&n.status!==404?n.message:""}if(this.#n=null,e.aborted)return;this.onchange(!1),await An()}}async#a(){let e=new AbortController,n=()=>e.abort();this.#o.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,ef),o=()=>{clearTimeout(s),s=setTimeout(n,ef),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of Zc(r,o))this.#l(i)}finally{clearTimeout(s),n()}}#l(e){if(this.#o.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#c(i.id)),this.#n||(this.#n={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#n.wasRefused&&(this.#n.shown=""),this.#f(),this.onchange(!!s)}#c(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e,n=null){[this.#e,this.#t]=[e,n];let{reveals:s=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#c(e.id)&&(s.some(o=>o.show.id===e.id)||(this.record.reveals=[...s,{show:e,at:Date.now()}],this.onchange(!0))),this.#f()}async#f(){if(!this.#s){this.#s=!0;for(let e=this.#n;e;e=this.#n){let n=this.record.reveals?.find(i=>!e.reveals.has(i)),s=n?.show??this.#e,o=n?null:this.#t,r=JSON.stringify([s,o]);if(!s||!n&&r===e.shown)break;try{let i=n?`?age=${Math.max(0,Date.now()-n.at)}`:"",a=o?`?left=${Math.max(0,o-Date.now())}`:"";await this.request("PUT",`/show${i||a}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(i){if(!(i instanceof Ee&&i.isFinal)){await An();continue}[this.problem,e.wasRefused]=[i.message,!0],this.record.reveals=this.record.reveals?.filter(a=>a!==n),this.onchange(!0)}e.reveals.add(n),e.shown=r}this.#s=!1}}leave(){return this.#n=null,this.#o.abort(),this.#r}};function tf(t){let e;return function n(s){if(clearTimeout(e),s===null)return t(null);let o=Math.max(0,s-Date.now());o&&(e=setTimeout(()=>n(s),o%1e3||1e3)),t(Math.ceil(o/1e3))}}var lo="fairviz-room",oi="fairviz-room-tab";function co(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function Nn(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function Be(){let t=co(()=>localStorage,lo);return t?.version===1?t:null}var ri=t=>Nn(()=>localStorage,lo,t);function nf(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var at=({attended:t=0})=>Date.now()-t>72e5,sf=t=>Nn(()=>sessionStorage,oi,t);function of(){let[t,e]=[co(()=>sessionStorage,oi),Be()];return Nn(()=>sessionStorage,oi,null),e&&e.tab===t&&!at(e)?e:null}var rf="fairviz-room-endings",af=1;function fo(){let t=co(()=>localStorage,rf);return t?.version===af&&Array.isArray(t.endings)?t.endings:[]}var lf=t=>Nn(()=>localStorage,rf,{version:af,endings:t}),cf=t=>lf([...fo(),t]);async function ii({url:t,secret:e}){let n=()=>Rn("DELETE",t,e).then(()=>!0,s=>s instanceof Ee&&(s.isFinal||s.status===404));for(;!await n();)await An();lf(fo().filter(s=>s.url!==t))}var ai=[0,10,20,30,60,120],ff=5;function pf(t){let{version:e,seconds:n=0,hasTopFive:s}=t??{};return{version:1,seconds:e===1&&ai.includes(n)?n:0,hasTopFive:e===1&&s===!0}}function df(t){let e=t.filter(({score:o})=>o>0).sort((o,r)=>r.score-o.score||+!o.nickname-+!r.nickname),n=e.slice(0,ff).map(({nickname:o,score:r})=>({nickname:o,score:r,place:1+e.findIndex(i=>i.score===r)})),s=e.slice(ff).filter(({score:o})=>o===n.at(-1)?.score).length;return{leaders:n,tied:s}}var uf=5;function qm(t,e,n,s){let o=t.text(e,t.value(e,n),10),r=t.weights.length&&!s?t.block(n+1)?.[2]:void 0,i=r||s?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${o}`,...i.map(a=>`${a} ${t.counter(a,e,n)}`),...r?[`place ${r.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function hf(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=R(Math.min(l,n.total,i+1+uf)-i,i),c=a?R(i+1-a[0],a[0]-1).slice(-uf):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...c.map(p=>`Good ${p+1} went to ${n.agents[n.recipients[p]].name}.`),...f.map(p=>n.announcement(p))],options:n.agents.map(({name:p,colour:h,ink:u,tag:g},v)=>({label:p,facts:qm(n,v,i,s.blind),colour:h,ink:u,tag:g})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:p=>t.reveal(p<0?void 0:p),place:t.quizBar}}var Um=6e3,po=class{#e=null;#t;constructor(e){this.#t=e}keep({ballot:e,counts:n,total:s},o,r){let i=it(n).length>1?"A tie, broken for":"The class chose",a={answer:o,reason:`${i}: ${e.options[o].label}`},l={vote:{ballot:{...e,reveal:a},counts:n,total:s},isOnScreen:r,isNew:!0};this.#e=l,setTimeout(()=>{l.isNew=!1,this.#t()},Um)}forget(){this.#e=null}vote(e){return(!this.#e?.isOnScreen()||e&&!this.#e.isNew)&&this.forget(),this.#e?.vote??null}};var Bn=t=>t.reduce((e,n)=>e+n,0);function Km(t){let e=Bn(t)||1;return t.map(n=>n/e)}function mf(t){let e=Math.round(100*t);return e===0&&t>0?"<1%":e===100&&t<1?">99%":`${e}%`}function gf(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=Bn(e)-Bn(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:"var(--muted)",count:r,isRight:!1});let i=Km(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var Jm=1500,Ym=150,Qm=6e4,li=class{client=null;#e=null;#t=0;#n=!1;onchange=()=>{};note="";slide="";outcome=null;secondsLeft=null;#s={subject:"",deadline:null};#o=tf(e=>{this.secondsLeft=e,e===0&&this.closeVote(),this.onchange()});move=new po(()=>this.onchange());constructor(){Yc(()=>this.#d()),addEventListener("storage",({key:e})=>{e===lo&&(!this.record||Be()?.tab!==this.record.tab)&&this.#l()}),addEventListener("pagehide",()=>{this.record&&sf(this.record.tab),this.#l()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#r(),this.#d())}),this.#r();for(let e of fo())ii(e)}get record(){return this.client?.record??null}#r(){let e=of();e&&this.#a(e)}#i(){let{record:e}=this;!e||this.#n&&Be()?.tab!==e.tab||(ri(e)?this.#n=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=nf();await new _t(ge(),e).open();let n=Be();n&&this.#c(new _t(ge(),n)),this.#a(e),this.#d(),tt()}async reopen(){let e=Be();if(!e)throw new Ee("That class has been ended in another tab.",410);let n=new _t(ge(),e);return await n.open(),n}async goOn(){await this.reopen();let e=Be();e&&(e.asked&&at(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#a(e),this.#d())}#a(e){this.client?.leave();let n={...e,tab:K(),attended:Date.now()},s=new _t(ge(),n,o=>{if(this.client!==s)return;if(at(n))return this.#l();let r=Date.now()-n.attended>Qm;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#i(),this.onchange()});[this.client,this.#n,this.note]=[s,!1,""],this.#i(),s.stayConnected(),this.onchange()}#l(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.move.forget(),this.#p(null),this.onchange()}async#c(e){let n={url:e.url,secret:e.record.secret};ri(null),cf(n),await e.leave(),await ii(n)}end(){this.client&&this.#c(this.client),this.#l()}followPlayer(e,n=""){this.#e=e,Cn("quiz",e&&hf(e,n))}followGame(e){JSON.stringify(e)!==JSON.stringify(this.outcome)&&(this.outcome=e,this.#d())}get#f(){let e=Yt();return e?.isMove&&this.outcome?null:e}get extras(){return pf(this.record?.extras)}setExtras(e){this.record&&(this.record.extras=e,this.#i(),this.#d())}#p(e){let n=this.record?.saved?.closed.some(({id:r})=>r===e?.id),s=e&&!e.reveal&&!n?this.extras.seconds:0,o=s?`${e?.id} ${s}`:"";return o!==this.#s.subject&&(this.#s={subject:o,deadline:s?Date.now()+1e3*s:null},this.#o(this.#s.deadline)),this.#s.deadline}closeVote(){let{vote:e}=this;if(!e||e.ballot.reveal)return;let n=it(e.counts);n.length===1?e.ballot.choose(n[0]):e.ballot.isMove||e.ballot.choose(-1)}get madeMove(){return this.move.vote(!!(this.outcome||this.vote?.total))}#d(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:c,goods:p,teams:h}=e.marking;return this.#p(null),n.show({kind:"marking",id:c,goods:p,teams:h}),this.onchange()}let s=this.#f,{asked:o,shows:r}=qc(e.asked,s,K,this.slide),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#i());let c=this.#p(i&&o?o.show:null);for(let p of r)n.show(p,p===o?.show?c:null);i||n.show(this.#u()),this.onchange()},f=this.isPlayingAgents||this.outcome?Ym:Jm;i?a():(this.#t=window.setTimeout(a,f),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#u(){return this.outcome?{kind:"outcome",...this.outcome}:!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:Xc(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[this.#f,this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:n?.saved?.closed.find(({id:l})=>l===o.show.id)?.counts??e.options.map((l,f)=>i.filter(c=>c===f).length);return{ballot:e,counts:a,total:Bn(a)}}get members(){let{members:e=[],scores:n=[],away:s=[]}=this.client?.report??{},o=new Set(s);return e.map((r,i)=>({...r,score:n[i]??0,isAway:o.has(r.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:K()},this.note="",this.#i(),this.#d())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=Uc(this.marks,e.marking),r={id:K(),edit:K(),draft:n},i=X.freeName(`Class ${e.code}`,r.id);X.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),S.set({quiz:null}),S.post({stream:{draft:n,name:i,record:nt(r),opens:"explore"}})}},M=new li;function vf(t){Cn("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets,o=["page","own.slide",...Object.keys(s??{})],r={...S.scene,...s},i=()=>o.every(a=>(S.scene[a]??"")===(r[a]??""));M.vote?.ballot.isMove&&M.vote.total&&M.move.keep(M.vote,n,i),S.set(s??{}),S.post()}})}var Ge=d("div",{class:"fv-menu"});Ge.addEventListener("click",()=>Ge.parentElement?.hidePopover());var ce=d("div",{class:"fv fv-corner"},me(P("Teach",null),Ge));function wf(t){Yo(t,ce);let e=new URLSearchParams(location.search).has("embed");!ce.isConnected&&!e&&document.body.prepend(ce)}var ho=class{#e;#t;#n;#s=null;#o=null;#r=!1;#i;constructor(e,n,s,o){this.#e=e,this.#t=n,this.#n=s,this.#i=this.#a,e.subscribe(()=>this.#c(),o)}get#a(){return this.#e.scene.changes??""}reset(){this.#s=null}receiveFromPage(e){this.#o=e,e.base!==this.#s?.base?this.#l(e):this.#c()}#l(e){this.#s=e,this.#n(e)}#c(){let[e,n,s]=[this.#s,this.#o,this.#a];!e||e.changes===s?this.#i=s:n?.base===e.base&&n.changes===s?this.#l(n):!this.#r&&this.#i!==s&&this.#f(s)}async#f(e){this.#r=!0,this.#i=e;let n=await this.#t.fetchRuns();this.#r=!1,n?n.base===this.#s?.base&&this.#l(n):this.#t.rerunPage(),this.#c()}};var Xm=900,ci=!0,zn=0;async function Zm(){if(!ci||S.scene.s.startsWith("~"))return null;let t=Object.entries(S.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${ge()}api/run?${new URLSearchParams(t)}`);return ci=e.headers.has("x-fairviz")||e.status===414,ci&&e.ok?await e.json():null}catch{return null}}function fi(){zn&&(clearTimeout(zn),zn=0,S.post())}function bf(){clearTimeout(zn),zn=window.setTimeout(()=>Le(fi),Xm)}var yf={fetchRuns:Zm,rerunPage:fi};for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&fi(),{capture:!0})}var eg=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,tg=t=>eg.test(new URL(t).hostname);function Xt(){let t=S.update?.publicBase||or();return{base:t,isLocalOnly:tg(t)}}var ng="Others cannot open this link: it works only on this computer. ",sg="To let your network in, start with fairviz --class, or name an address with --public-url.";function In(t,e,n={}){let s=()=>S.post({download:{id:K(),...e}});return P([ue("save"),t],s,n)}function mo({files:t,menu:e}){let n=t.map(([s,o,r])=>In(s,{subject:o,suffix:r}));return e?me(P([ue("save"),e],null),d("div",{class:"fv-menu"},n)):d("div",{class:"fv-row"},n)}function og(t){G(t,d("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),In("Download the stream file",{subject:"stream",suffix:".json"}))}function Tt(t,e="Copy link",n){let s=d("div",{class:"fv-link"});async function o(){if(S.isSettled||(G(s,d("p",{role:"status"},"Waiting for the server\u2026")),await S.whenSettled()),!S.update)return;let{base:r,isLocalOnly:i}=Xt(),{url:a,isLink:l}=Ze(n??S.scene,S.update,r);if(!l)return og(s);let f=d("input",{class:"fv-input",readonly:!0,value:a,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>f.select()}),c=d("p",{role:"status"}),h=i?d("p",{"data-testid":"fairviz-local-only"},d("b",{},ng),sg):d("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");G(s,c,f,h);let u=t||"It opens just what you see now.";try{await navigator.clipboard.writeText(a),c.textContent=`Link copied. ${u}`}catch{c.textContent=`Copy this link. ${u}`,f.focus()}}return me(P(e,o),s)}var go=new Ws(S);go.onchange=()=>{S.scene["own.copy"]||S.set({"own.copy":K()}),bf()};function rg(){let t=Object.entries(S.scene).filter(([e])=>!/^(play|duel|board)\./.test(e));S.open({...Object.fromEntries(t),page:"play"})}var vo=({exports:t,hasDoor:e},n)=>t&&{sharing:n??[Tt(),mo({files:t,menu:"Export"})],teachMenu:ce.isConnected?Ge:void 0,tryIt:e?rg:void 0};function xf(t,e){function n(s){t(s);let o=s.whatIf?.refusals??{};s.changes===(S.scene.changes??"")&&Object.keys(o).length&&go.drop(o)}return new ho(S,yf,n,e)}var Sf;async function ig(t){let e=await rr(t);return await new Promise((n,s)=>document.head.append(d("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}function di(t){return Sf??=ig(t),Sf}var pi;async function Hn(){let t=await pi;return t?.isAlive&&t.root.isConnected?t:void 0}var lt=class t{static onSlide=()=>null;element;signal;#e;#t;#n={part:""};#s="";#o=0;#r=new Map;#i;constructor(e,n,s){this.element=e,this.signal=s,this.#e=n,s.addEventListener("abort",()=>{this.#t?.dispose(),this.#n.editable&&M.followPlayer(null)})}#a({panels:e}){return[...e??["ratios"],...t.onSlide()??[]].every(s=>s==="stage")?new Promise(()=>{}):di(this.#e)}async receive({showing:e,options:n}){if(this.#a(n),await kt,this.#n=n,!n.editable)return this.#i?.reset(),this.#l(e);if(this.#i??=xf(r=>this.#l(r),this.signal),this.#i.receiveFromPage(e),!this.#t)return;let{intro:s,tryIt:o}=this.#t.options;s===n.intro&&!!o==!!n.hasDoor||(Object.assign(this.#t.options,{intro:n.intro},vo(n)),this.#t.render())}prepare(e){for(let n of e)this.#r.set(n,this.#r.get(n)??Pr(n))}#l(e){return pi=this.#c(e).then(()=>this.#t),pi}async#c(e){let[n,s]=[++this.#o,this.#r];this.#r=new Map;let o=await el(e,h=>{let u=s.get(h)??Pr(h);return this.#r.set(h,u),u});if(n!==this.#o||this.signal.aborted)return;let r=this.#n,i=JSON.stringify([Rc(o),r.panels,r.editable,t.onSlide()]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?h=>M.followPlayer(h,a):void 0,f=()=>{let{vote:h}=M;return h&&h.ballot.place===this.#t?.quizBar?h.counts:[]},c={...r,scene:S,plotly:this.#a(r),onrender:l,onSlide:t.onSlide,votes:f};if(this.#t&&i===this.#s){let{sharing:h}=this.#t.options;return this.#t.options={...c,...vo(r,h)},this.#t.load(o)}this.#s=i,this.#t?.dispose();let p=r.editable?go:void 0;this.#t=new to(this.element,o,{...c,...vo(r)},p)}};var wo="board.",ui="_",kf=(t,e)=>t?t+ui+e:String(e),Dn=t=>t.split(ui).slice(0,-1).join(ui),bo=(t,e)=>({...bs({step:null,measure:"",focus:null,quiz:"",guesses:[]},wo),[t]:e||null});function _f({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>d("p",{class:"fv-game-score"},d("span",{},r)," ",d("b",{},i)));return d("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},d("div",{class:"fv-game-scores"},o),d("div",{class:"fv-game-story"},d("p",{},d("b",{},e)),d("p",{},n)))}var ag="(max-width: 700px)",yo=class{root;#e;#t={path:"",positions:[]};#n;#s=!1;#o=d("div",{class:"fv-game-words","aria-live":"polite"});#r=P("Undo",()=>this.#p(Dn(this.#c)));#i=P("Start again",()=>this.#p(""));#a=d("div",{class:"fv-row"},this.#r,this.#i);#l;constructor(e,n){this.#e=e;let s=d("div",{class:"fv-game-actions"},this.#a,e.onward);this.#l=d("div",{class:"fv fv-game-banner",hidden:!0},this.#o,s),this.root=d("div",{class:"fv-game"},this.#l,e.board),e.scene.subscribe(()=>this.#u(),n)}load(e){this.#t=e,this.#u()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#p(e){this.#e.move(bo(this.#t.path,e))}#d=e=>{!this.#f&&!this.#n?.isOver&&this.#p(kf(this.#c,e))};async#u(){let{path:e,positions:n}=this.#t,s=n.find(({moves:u})=>u===this.#c)??n[0];if(!s)return;let o=this.#e.scene.scene[`${wo}step`],r=o!==void 0&&Number(o)!==s.options.step,i=s!==this.#n,a=i||r!==this.#s;if([this.#n,this.#s]=[s,r],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",r),!a)return;let l=this.#e.board.contains(document.activeElement),f=e&&!s.isOver?this.#d:void 0,p=[...s.options.hides??[],...f?["steps"]:[]].filter(u=>!r||u!=="steps");if(await this.#e.showRun(s.run,{...s.options,part:wo,hides:p,give:f}),s!==this.#n)return;i&&this.#h(s,l),this.#e.onposition?.(s);let h=n.filter(({moves:u})=>Dn(u)===s.moves);this.#e.prepare(h.map(({run:u})=>u))}#h({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#o.hasChildNodes()&&!this.root.matches(".fv-game-judged"),f=r&&_f(r);G(this.#o,f??[s&&d("p",{class:"fv-game-task"},s),d("p",{class:"fv-game-prompt"},o)]),this.#l.hidden=!(r||o),this.#e.onward.hidden=!r,this.#a.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!f||!l)&&(i&&f.focus({preventScroll:!0}),matchMedia(ag).matches&&this.#l.scrollIntoView())}};var lg=t=>{S.port.leave(S.scene),S.set(t),so(()=>S.post())};function cg({isOver:t,result:e}){let{headline:n="",story:s="",scores:o=[]}=e??{};return t?{headline:n,story:s,scores:o}:null}var Tf,xo=class{game;#e=Tt("It opens this game, with every move.","Link to this game");#t;constructor(e,n,s){let o=d("div"),r=new lt(o,e,s),i=(p,h)=>r.receive({showing:{run:p},options:h});this.#t=P("Go on to the lessons",()=>n("lessons"),{class:"fv-button fv-primary"});let a=P("Open in Explore",()=>n("explore")),l=d("div",{class:"fv-row fv-game-onward"},this.#e,a,this.#t),f=p=>r.prepare(p),c=p=>{s.aborted||(Tf=this,M.followGame(cg(p)))};s.addEventListener("abort",()=>Tf===this&&M.followGame(null)),this.game=new yo({scene:S,board:o,showRun:i,prepare:f,move:lg,onposition:c,onward:l},s)}async receive(e){await kt,this.#e.hidden=!e.hasLink,this.#t.hidden=!e.leadsToLessons,this.game.load(e)}};var[ze,Zt,Ie]=[34,26,200],[fg,Fn,ct]=[ze+Ie,Zt+Ie,Ie/2],pg=["1","2","\u221E"],So=["fv-region-none","fv-region-one","fv-region-never"];function dg({names:t,marked:e}){return m("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[m("rect",{class:So[1],x:ze,y:Zt,width:Ie,height:Ie}),m("rect",{class:So[2],x:ze,y:Zt+ct,width:ct,height:ct}),m("rect",{class:So[0],x:ze,y:Zt,width:Ie,height:Ie}),m("g",{class:"fv-region-names",children:[m("text",{x:ze+ct,y:Zt+.2*Ie,children:"one good"}),m("text",{x:ze+ct/2,y:Fn-14,children:"never"}),m("text",{x:ze+ct,y:Zt+17,class:"fv-region-edge",children:"on the edge: none"})]}),pg.map((n,s)=>m("g",{"text-anchor":"middle",children:[m("text",{x:ze+s*ct,y:Fn+18,children:n}),m("text",{x:ze-14,y:Fn-s*ct+4,children:n})]},n)),m("text",{x:4,y:12,children:`\u2191 ${t[1]}'s ratio, high \xF7 low`}),m("text",{x:fg,y:Fn+37,"text-anchor":"end",children:`${t[0]}'s ratio \u2192`}),e&&m("circle",{cx:ze+e.x*Ie,cy:Fn-e.y*Ie,r:5})]})}function ko(t,e){let n=document.createElement("div");return Q(m("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[m(dg,{...t}),m("ul",{children:[t.regions.map(({title:s,meaning:o,games:r},i)=>m("li",{children:[m("span",{class:`fv-swatch ${So[i]}`}),m("div",{children:[m("b",{children:[s,"."]})," ",o,m("div",{class:"fv-row",children:r.map(([a,l])=>m("button",{type:"button",class:"fv-button",onClick:()=>e(a),children:l},a))})]})]},s)),t.marked&&m("li",{children:["\u25CF ",t.marked.text]})]})]}),n),n}var Ef=`/*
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
`;var jn="left out",$f=18,Of=14,Mf=["row","column"],hi=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function hg(t){let e=Array.from(t);if(e.length<=$f)return[t];let n=e.indexOf(" ",e.length-Of),s=n<0?e.length-Of:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var mi=({role:t})=>t==="heading"||t==="name",mg=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function gg(t,e,n,s){let o=[e.role,n.role],r=o.includes(jn),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(mi)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?hg(t):[t];return d("td",{class:i.filter(Boolean).join(" "),title:t.length>$f&&t},d("div",{},a.map(l=>d("span",{},l))))}var _o=class{#e;#t=[];#n="";#s=d("div",{class:"fv-file-cells"});#o=d("td");#r=d("div",{class:"fv-file-foot"});root=d("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#s,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#s.style.setProperty("--marks-width",`${n}px`),this.#s.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#a(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},c=P(ue("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),h=(s.switch===jn?[...n.choices,[jn,"Left out"]]:n.choices).map(([w,b])=>P(b,()=>{c.click(),c.focus(),this.#i([e,o,w])},{"aria-pressed":String(w===s.role)})),u={[jn]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",g=P([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):c.click(),{...f,class:"fv-file-role",title:u,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${u}`,"data-id":`${e}-${o}`}),v=d("div",{class:"fv-menu"},d("b",{},`${l} is`),h);return d("th",{scope:e==="row"?"row":"col"},d("div",{class:"fv-file-head"},d("span",{class:"fv-file-number"},o),d("span",{class:"fv-file-mark",...mg(s)},g,n.choices.length>0&&me(c,v))),i&&d("p",{class:"fv-file-reason",title:i},i))}#l({name:e,row:n,column:s,cells:o}){let r=c=>`${c.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(mi),s.marks.findIndex(mi)],l=hi(s.marks,c=>this.#a("column",s,s.marks[c]),c=>d("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(c)} \u2026`)),f=hi(n.marks,c=>d("tr",{class:c===i&&"fv-file-pinned"},this.#a("row",n,n.marks[c]),hi(s.marks,p=>gg(o[c][p],n.marks[c],s.marks[p],p===a),()=>d("td",{class:"fv-file-gap"},"\u2026"))),c=>d("tr",{},d("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(c)}`),d("td",{colspan:l.length})));return d("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:c=>this.#d(c)},d("thead",{},d("tr",{},this.#o,l)),d("tbody",{},f))}#c(e,{cut:n,last:s}){let o=d("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,jn])},i=P("Leave out",null,{type:"submit","data-id":`submit-${e}`});return d("form",{class:"fv-row",onsubmit:r},d("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#p(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#d(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[se(s.indexOf(n)+i,0,s.length-1)];this.#p(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],G(this.#s,this.#l(e)),G(this.#r,d("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),Mf.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#n&&this.#s.scrollTo(0,0),this.#n=e.name;for(let r of Mf)this.#p(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#p(o),o.focus({preventScroll:!0}))}};var[vg,wg]=[640,370],[Pf,bg]=[.7,.95];async function yg(t,{data:e,layout:n},s){let o=await s,{color:r,fontFamily:i,borderColor:a}=getComputedStyle(t),l={gridcolor:a,zerolinecolor:a,automargin:!0,title:{standoff:8}},f="rgba(0,0,0,0)",p={font:{color:r,family:i,size:13},paper_bgcolor:f,plot_bgcolor:f,xaxis:l,yaxis:l},h={width:t.clientWidth,height:t.clientHeight},u={...n,...h,template:{layout:p}};await o.react(t,e,u,{staticPlot:!0}),t.dataset.drawn=""}function xg({kind:t,data:e}){return t==="tradeoff"?ws(e):t==="scoreboard"?ss(e):t==="valueMap"?ko(e,()=>{}):t==="foresight"?Ls(e,()=>{}):d("div",{class:"fv-figure"})}function Lf(t,e,n,s){let o=xg(e),r=d("div",{},o,d("p",{class:"fv-muted"},e.note)),i=d("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},r);t.replaceChildren(i),os(i,s);function a(){let{clientWidth:f,clientHeight:c}=i;if(!f||!c)return;let p=()=>[r,...r.querySelectorAll(".fv-scores")].some(u=>u.scrollWidth>u.clientWidth+1||u.scrollHeight>u.clientHeight+1),h=Math.max(Pf,Math.min(f/vg,c/wg));do r.style.cssText=`width:${f/h}px;height:${c/h}px;scale:${h}`,r.style.setProperty("--chart-height",`${c/h}px`),h*=bg;while(e.kind!=="figure"&&h>Pf&&p());e.kind==="figure"&&yg(o,e.data,n())}let l=new ResizeObserver(()=>requestAnimationFrame(a));l.observe(i),s.addEventListener("abort",()=>l.disconnect())}var Sg={explore:"present",play:"board.present",learn:"board.present"},Cf=()=>Sg[S.scene.page??"explore"]??"own.present",Se=()=>!!S.scene[Cf()];function Vn(t){St(t),t!==Se()&&S.set({[Cf()]:t?"1":null})}S.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!Se()&&St(!1),t.toggle("fv-presenting-page",Se())});addEventListener("fullscreenchange",()=>document.fullscreenElement||Vn(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&Vn(!1)},{capture:!0});function Af(t){let e=P("",()=>Vn(!Se()),{title:"Fill the screen, in large type"}),n=()=>{let s=Se()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return S.subscribe(n,t),n(),e}var[Wn,gi]=["spread-","over-time-"],en="game-tree",Gn=["duel.moves","attack.moves","perfect.given","perfect.sent","endless.given","endless.sent","learn.moves"];function To(t,e={}){let n=t.page==="play"&&t["play.view"];if(n==="endless"&&!t["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(t["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(t.page!=="compare")return[];let s=r=>Object.entries(e).map(([i,a])=>[r+i,a]),o=t["compare.view"]==="many"?s(Wn):[["scoreboard","The table"],...s(gi)];return[["tradeoff","The picture"],...o]}function he(t){return Object.keys(t).length?To(t).length?"chart":t.page==="play"?"game":(t.page??"explore")==="explore"?"run":"page":"text"}function ft(t,{shows:e,asks:n}){let s=he(t);if(s==="text"||s==="page")return[];if(e.length)return e;if(s==="chart")return[To(t)[0][0]];if(s==="game"){let o=(t["play.view"]??"allocate")==="allocate",r=t["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return t.versus?["stream","ratios"]:t.presented?t.presented.split("_").slice(0,2):n==="next"||t.quiz?["stream","state"]:["stage"]}function Oo(t,{until:e,asks:n},s){let o=he(t)==="run",r=o?s:0,i=se(Number(t.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?t.quiz??"":"";return{start:i,until:se(e??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var vi=({goods:t},{step:e,quiz:n})=>n==="asking"&&e<t,Eo=({asks:t,until:e,goods:n},s)=>t==="next"&&s===e&&s<n;function wi(t){return{step:t.start,quiz:Eo(t,t.start)?"asking":t.quiz,isTold:!1}}var Rf=(t,e)=>t.asks==="own"&&(e.isTold||e.step>=t.until&&!vi(t,e));function bi(t,e){let{step:n,isTold:s}=e,o=r=>Eo(t,n+1)?"asking":r;return vi(t,e)?{...e,step:n+1,quiz:"told"}:Eo(t,n)||t.quiz&&n<t.until?{...e,quiz:"asking"}:n<t.until?{...e,step:n+1,quiz:o("")}:t.asks==="own"&&!s?{...e,isTold:!0}:null}function yi(t,e){let{step:n,isTold:s}=e;return s?{...e,isTold:!1}:t.quiz&&vi(t,e)?n>t.start||wi(t).quiz==="told"?{...e,quiz:"told"}:null:n<=t.start?null:{...e,step:n-1,quiz:t.quiz||Eo(t,n-1)?"asking":""}}function xi(){let[t,[e]]=[Yt(),it(M.vote?.counts??[])];return!t?.isMove||e===void 0?!1:(t.choose(e),!0)}function Mo(){M.record?.asked&&(M.record.asked={...M.record.asked,isMove:!1})}function Si(t=""){let e=M.record?.asked,n=Object.entries(e?.kept??{}).filter(([s])=>!s.startsWith(t));e&&(e.kept=Object.fromEntries(n))}var qn=2,Et=100,Nf=`lecture-${qn}`,ki={version:qn,title:"",summary:"",slides:[]};function kg(t){let e=t.slides.map(n=>({...n,body:"",shows:[],until:null}));return{...t,version:qn,slides:e}}var $o=class extends et{#e;constructor(e="fairviz-lecture"){super(e,"lectures")}get lecture(){return this.get(Nf)??this.#t}get#t(){let e=this.get("lecture-1");return e?(this.#e??=kg(e),this.#e):ki}change(e){return tt(),this.update(Nf,n=>e(n??this.#t))}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}};var[_g,Tg]=[8,12];function _i({trace:t,measure:e}){let n=R(Math.min(t.m,Tg)),s=t.agents.slice(0,_g).map(({colour:i},a)=>{let l=f=>"lhLH"[Number(t.isHigh(a,f))+2*+(t.recipients[f]===a)];return{colour:i,cells:n.map(l).join("")}}),o=(i,a)=>{let[l,,f]=t.terms(e,i,a).map(Number);return f?Math.round(100*Math.min(1,l/f)):100},r=n.map(i=>Math.min(...R(t.n).map(a=>o(a,i+1))));return{agents:s,line:r}}var pt=["present","board.present","own.present"];function zf(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!pt.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return Ze(Object.fromEntries(s),o,"").url}function re({scene:t}){if(!t)return{};let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}var Po=(t,e)=>({id:t,scene:"",about:"",has_next:!1,text:"",body:"",shows:[],until:null,asks:"",question:"",options:[],right:0,reveal:"",...e}),Lo=({text:t,asks:e,question:n,about:s})=>t||{own:n,next:"Who gets the next good?","":""}[e]||s;function If(t,e){let n=s=>s.startsWith("upload.")||!(wt in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function Bf(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function Hf(t){if(!t.scene)return"";let e=re(t),n=e.page??"explore",s=Number(e.step??0),o=[s?`from good ${s}`:"from the start",e.quiz&&"quiz",e.measure?.toUpperCase()];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?o:[],Bf(e.changes,"change"),...Gn.map(r=>Bf(e[r],"move"))].filter(Boolean).join(" \xB7 ")}function Ot({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var Eg=600,jf={page:"learn","learn.view":"lecture"},D=new $o,Df=new Map,Un=null,Ff=0;async function Co(){await S.whenSettled();let t=vn(S.scene).filter(r=>!Ne.recent.has(r));t.length&&(S.post({wants:t}),await S.whenSettled());let{update:e}=S,n={...S.scene};if(!e||e.isRefused)return null;for(let r of ys.filter(i=>n[i]?.startsWith("~"))){let i=await Ne.find(n[r]);if(i===null)return null;n[r]=i}let s=await Hn(),o=Ht(n)?0:s?.trace.total??0;return{scene:zf(n,e),about:e.about,has_next:Number(n.step??0)<o,goods:o,sketch:s&&_i(s)}}function Vf({id:t,scene:e}){clearTimeout(Ff),Ff=window.setTimeout(async()=>{let n=await Hn();if(!n||!S.isSettled||S.scene["own.slide"]!==t)return;let s=e.startsWith("?")?n.trace.total:0;D.edit(t,{sketch:_i(n),goods:s})},Eg)}async function Wf(t){let e=!!Un;if(Un=t,e)return;await S.whenSettled();let n=If(Un,S.scene);Un=null;let s={};for(let r of ys){let i=n[r]??"";i.length<=(S.update?.longest??0)||(n[r]=Df.get(i)??`~${K()}`,Df.set(i,n[r]),s[n[r]]=i,Ne.put(n[r],i))}let o=!S.scene["own.slide"]||!n["own.slide"];S.open(n,{opensEntry:o,extras:{kept:s}})}async function Gf(){do await S.whenSettled();while(Un||!S.isSettled)}function Og(t){let e=re(t),n=he(e),{quiz:s}=wi(Oo(e,t,t.goods||1/0));return{...n==="text"?jf:e,...Object.fromEntries(pt.map(o=>[o,"1"])),...s&&{quiz:s},...(n==="chart"||t.shows[0]===en)&&{"own.chart":ft(e,t)[0]}}}function Kn(t,e,n){let s=n??(e?Og(t):re(t));return Wf({...s,"own.slide":t.id})}var Jn=()=>Wf(jf),Yn=({scene:t}=S)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var tn="over";function Mt(){let{scene:t}=S;if(pt.every(e=>t[e]))return D.lecture.slides.find(({id:e})=>e===t["own.slide"])}var qf=()=>{let t=Mt();return t?ft(re(t),t):null};function nn(t,e=S.update?.goods??0){let n=t.asks==="own"&&Ot(t).answer<0?"":t.asks;return Oo(re(t),{...t,asks:n},e)}function qe(t){let{step:e="0",quiz:n="","own.told":s}=S.scene,o=he(re(t))==="run";return{step:o?Number(e):0,quiz:o?n:"",isTold:!!s}}var Kf="\u2014",Mg=new Map([["PageDown",1],["PageUp",-1]]),$g=4,Ei=new Map,Uf=Promise.resolve(),Ti=0,Ao={slide:"",moves:0},Oi=(t="")=>t?t.split("_").length:0,Jf=()=>S.scene.page==="learn"&&!S.scene["learn.guess"]&&!!document.querySelector(".st-key-lesson-question");function Yf(t){return S.set(t),S.post(),!0}var Mi=t=>Yf({"learn.guess":t,"board.step":null});function $i(t,e){if(!e)return!1;let[n,s]=[qe(t),Yt()];return e.isTold!==n.isTold?S.set({"own.told":e.isTold?"-":null}):(n.quiz==="asking"&&e.step>n.step&&s?.place&&s.choose(-1),S.set({step:String(e.step),quiz:e.quiz||null})),!0}async function Qf(t){let e=he(re(t))==="page"?await Hn():void 0;return e?.hides("steps")||S.update?.ballot?.isMove?void 0:e}async function Pg(t){let[e,n]=[S.update?.ballot,S.scene["own.told"]];if($i(t,bi(nn(t),qe(t))))return!0;let s=e&&!e.reveal&&(M.record||!e.isMove);if(n&&n!==tn&&s)return S.set({"own.told":tn}),!0;let o=await Qf(t);return o&&o.step<o.last?(o.next(),!0):Jf()?Mi(Kf):xi()}async function Lg(t){let[{scene:e},n]=[S,re(t)],s=Gn.find(r=>Oi(e[r])>Oi(n[r]));if(s){Mo(),Ao.moves--;let r=s.replace(/\..*/,".ended");return Yf({...bo(s,Dn(e[s])),[r]:null})}let o=await Qf(t);return o&&o.step>Number(n["board.step"]??o.options.step??0)&&(e["learn.guess"]===n["learn.guess"]||o.step>(o.options.step??0))?(o.back(),!0):e["learn.guess"]&&!n["learn.guess"]?Mi(null):e["own.told"]===tn?(Mo(),S.set({"own.told":"-"}),!0):$i(t,yi(nn(t),qe(t)))}function Ro(t){let[{slides:e},n]=[D.lecture,Mt()],s=n&&e[e.indexOf(n)+t];if(!(!n||!s))return Ei.set(n.id,S.scene),Mo(),Kn(s,!0,t<0?Ei.get(s.id):void 0)}function sn(t){St(!0),Ei.clear(),t===D.lecture.slides[0]&&Si(),Kn(t,!0)}async function Cg(t,e){await Gf();let n=Mt();if(n)if(e){let s=qe(n),o=(t>0?bi:yi)(nn(n),s);!s.quiz&&o?.step!==s.step&&$i(n,o)}else await(t>0?Pg:Lg)(n)||await Ro(t)}S.subscribe(()=>{let t=S.scene["own.slide"]??"",e=Gn.reduce((n,s)=>n+Oi(S.scene[s]),0);t&&t===Ao.slide&&e<Ao.moves&&Si(t),Ao={slide:t,moves:e}});var Xf=({key:t,ctrlKey:e,metaKey:n})=>e||n||!Se()?void 0:Mg.get(t);addEventListener("keydown",t=>{let e=Xf(t);!e||!Mt()||(t.preventDefault(),t.stopPropagation(),!(Ti>=(t.repeat?1:$g))&&(Ti++,Uf=Uf.then(()=>Cg(e,t.repeat)).catch(reportError).then(()=>{Ti--})))},{capture:!0});addEventListener("keydown",t=>{let e=Xf(t);!e||S.scene.page!=="learn"||!S.scene["learn.lesson"]||(t.preventDefault(),!(t.repeat||!S.isSettled)&&(e>0&&Jf()?Mi(Kf):(e<0||!xi())&&Ko(e>0?"lesson-continue":"lesson-previous")?.click()))});var on=[];function Zf(t,e){on.push({done:`Deleted slide ${e+1}.`,undo:()=>D.put(t,e)}),D.remove(t.id)}function ep(t,e){let n=D.lecture.slides[t],{id:s,scene:o,about:r,has_next:i,goods:a,sketch:l,asks:f,shows:c,until:p}=n,h={scene:o,about:r,has_next:i,goods:a,sketch:l,asks:f,shows:c,until:p},u=()=>D.edit(s,h);on.push({done:`Replaced slide ${t+1}.`,undo:u});let[g,v]=[n,e].map(re),w=["page","play.view","compare.view"].every(b=>g[b]===v[b]);D.edit(s,{...e,asks:f==="next"&&!e.has_next?"":f,shows:w&&he(g)===he(v)?c:[],until:e.has_next&&p!==null&&p<(e.goods??0)?p:null})}function Pi(t,e){let n=D.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>D.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));on.push({done:e,undo:o}),D.change(()=>t)}var $e=d("section",{class:"fv","aria-label":"Lecture",hidden:!0}),Qn=document.documentElement,tp="null",np=t=>S.set({"own.told":String(t)});function Ag(t){let{labels:e,answer:n}=Ot(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:S.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:np}}function Rg({slide:t}){let{labels:e,answer:n}=Ot(t),s=S.scene["own.told"],o=e.map((r,i)=>s?i===n?m("span",{class:"fv-button fv-right",children:["\u2713 ",r]}):s===`${i}`?m("span",{class:"fv-button fv-wrong",children:["\u2717 ",r]}):m("span",{class:"fv-button fv-muted",children:r}):m(H,{onClick:()=>np(i),children:r}));return m(J,{children:[m("div",{class:"fv-row",children:[m("p",{class:"fv-prompt",children:t.question}),o]}),s&&t.reveal&&m("p",{class:"fv-slide-why",children:t.reveal})]})}var Li=t=>S.scene["own.told"]!==tn&&Rf(sp(t),qe(t)),sp=t=>nn(t,S.isSettled?void 0:t.goods||1/0);function Ng({slide:t,index:e}){let{slides:n}=D.lecture,s=Li(t),o=t.scene.startsWith("learn")||s,r=t.asks==="next"&&qe(t).step>=sp(t).until,i=t.text||(r?Lo(t):!o&&t.about),a=i===t.about||t.scene.startsWith("learn");return m(J,{children:[m("div",{class:"fv-slide-text","aria-live":"polite",children:[i&&m("h1",{children:i}),t.body&&m("p",{class:"fv-slide-body",children:t.body}),s&&m(Rg,{slide:t},t.id),t.about&&!a&&m("p",{class:"fv-slide-title",children:t.about})]}),m("div",{class:"fv-row fv-slide-steps",children:[m("span",{class:"fv-row",children:[m(H,{onClick:()=>Vn(!1),children:"Exit"}),m(ve,{icon:"back",label:"Previous slide",disabled:!e,onClick:()=>Ro(-1)}),m(ve,{icon:"next",label:"Next slide",disabled:e===n.length-1,onClick:()=>Ro(1)})]}),m("b",{"data-testid":"fairviz-slide",children:`${e+1} of ${n.length}`})]})]})}function Bg({slide:t,index:e}){async function n(){let o=await Co();o&&(ep(e,o),Jn())}let s=()=>S.set({"own.slide":null});return m(J,{children:[m("b",{children:`Slide ${e+1} of ${D.lecture.slides.length}`}),m(H,{onClick:()=>sn(t),children:"Present from here"}),m(H,{title:"Keep what is on screen in its place",onClick:n,children:"Replace with this"}),m(H,{onClick:Jn,children:"My lecture"}),m(ve,{icon:"remove",label:"Close this bar",onClick:s})]})}function zg(){let t=S.scene["own.chart"],e=[...pt,"own.told","own.chart"];S.set(Object.fromEntries(e.map(n=>[n,null]))),t&&S.post()}function Ig(t){let e=t&&qe(t),n=!!(t&&Li(t)&&!e?.isTold);Qn.classList.toggle("fv-lecturing",!!t),Qn.classList.toggle("fv-asking-own",n),Qn.classList.toggle("fv-asking",n||e?.quiz==="asking"),M.slide=t?.id??""}var Hg=t=>Object.entries(re(t)).every(([e,n])=>S.scene[e]===n||S.scene[e]?.startsWith("~"));function op(){let[{scene:t},{slides:e}]=[S,D.lecture];if(t["own.present"]&&!pt.every(a=>t[a]))return zg();let n=Mt(),s=e.findIndex(({id:a})=>a===t["own.slide"]),o=n??(Yn()||Se()?void 0:e[s]),r=n?Ng:Bg;$e.toggleAttribute("hidden",!o),o&&($e.className=n?"fv fv-slide":"fv fv-row fv-slide-bar"),$e.classList.toggle("fv-of-text",o?.scene===""),Ig(n),Q(o&&m(r,{slide:o,index:s}),$e),o&&!o.sketch&&S.isSettled&&Hg(o)&&Vf(o);let i=n&&Li(n)?Ag(n):null;JSON.stringify(i)!==tp&&(tp=JSON.stringify(i),Cn("lecture",i))}new ResizeObserver(()=>{Qn.classList.contains("fv-lecturing")&&(Qn.style.setProperty("--fv-slide",`${$e.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe($e);S.subscribe(op);D.subscribe(op);var rp=`/*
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
  .fv-lecturing &.fv {
    display: none;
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
    grid-template-columns: auto auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-5) var(--space-8);
    margin: 0;
    padding: var(--space-7) var(--space-8);
    font-size: inherit;
    border: 1px solid var(--line);
    border-radius: 10px;
  }
  .fv-slide-number {
    grid-row: span 2;
    min-width: 1.2em;
    font-weight: 700;
    text-align: center;
  }
  .fv-thumbnail {
    grid-row: span 2;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 3px;
    width: 168px;
    height: 94px;
    padding: 5px 7px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--faint);
    font-size: var(--font-3xs);
    line-height: 1.2;
  }
  .fv-thumbnail > b {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fv-thumbnail > span {
    display: flex;
    gap: 6px;
    overflow: hidden;
    color: var(--muted);
    white-space: pre-line;
  }
  .fv-thumbnail svg {
    flex: 1 1 0;
    min-width: 0;
    height: 100%;
  }
  .fv-thumbnail path {
    fill: none;
    stroke: var(--accent-text);
    stroke-width: 2.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .fv-slide-about {
    display: grid;
    overflow-wrap: anywhere;
  }
  &.fv .fv-slide-shows {
    margin-left: var(--space-5);
    color: var(--accent-text);
    text-align: left;
  }
  .fv-slide-about .fv-sheet > label {
    display: inline-flex;
    margin: var(--space-3) var(--space-10) var(--space-3) 0;
  }
  .fv-slide-until .fv-input {
    width: 6em;
  }
  .fv-slide-words,
  .fv-slide-lines,
  .fv-slide-question {
    grid-column: 3 / -1;
  }
  .fv-slide-lines {
    height: auto;
    padding-block: var(--space-4);
    resize: vertical;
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
    .fv-slide-number,
    .fv-thumbnail {
      grid-row: 1;
    }
    .fv-slide-about,
    .fv-slide-lines,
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
    padding: var(--space-4) var(--gutter) var(--space-2);
    overflow: auto;
    font-size: var(--projected-slide);
    line-height: 1.2;
  }
  h1 {
    margin: 0;
    padding: 0;
    font: inherit;
    font-size: var(--type-130);
    font-weight: 700;
    line-height: 1.1;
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
    font-size: calc(0.6 * var(--projected-slide));
    font-weight: 400;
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
    position: relative;
    flex: none;
    font-size: max(var(--font-s), 0.52 * var(--projected-slide));
  }
  .fv-slide-steps > b {
    color: var(--muted);
    font-weight: 400;
    line-height: 2.3;
  }
  /* The buttons lie over the heading's end, so that it has the whole width while they are gone. */
  .fv-slide-steps > span {
    position: absolute;
    right: 100%;
    flex-wrap: nowrap;
    padding-inline: var(--space-6);
    background: var(--bg);
  }
  html:not(.fv-stirred) & .fv-slide-steps > span {
    opacity: 0;
  }
  /* Text alone fills the wall, but leaves a class its bar. */
  &.fv.fv-of-text {
    height: 100vh;
    max-height: none;
  }
  .fv-has-room &.fv.fv-of-text {
    height: auto;
    min-height: 88vh;
    max-height: 88vh;
  }
  .fv-has-room.fv-shows-votes &.fv.fv-of-text {
    min-height: 57vh;
  }
  /* The votes have the reason under them. */
  .fv-shows-reason & :is(.fv-slide-why, .fv-slide-title) {
    display: none;
  }
  &.fv-of-text .fv-slide-text {
    align-self: safe center;
    gap: var(--space-8);
    padding: 4vh 0 4vh 6vw;
    font-size: calc(1.25 * var(--projected-slide));
  }
  &.fv-of-text h1 {
    font-size: var(--type-160);
  }
  .fv-slide-text > .fv-slide-body {
    font-weight: 400;
    line-height: 1.45;
    white-space: pre-line;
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
`;var ip=`/*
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
`;function ap(){let t=document.documentElement.classList,[e,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(e),t.contains("fv-stirred")!==a&&t.toggle("fv-stirred",a),l&&(e=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:f}){t.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,f-s)<3||([n,s]=[l,f],o(!0,!0)))}function i({key:a}){a==="Tab"&&t.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}function rn({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return m("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}var Vg=["stage","stream","state","envy","ratios","guarantees","code"];function Wg({until:t,asks:e},n){let s=Math.max(n,t??n);return t===null&&!e?"to the end":e?s?`asks after good ${s}`:"asks at the start":s>n?`to good ${s}`:"stays still"}function Gg({slide:t,start:e}){let n=t.goods?t.goods-+(t.asks==="next"):1/0;function s(o){let r=o?Math.max(e,Math.min(n,Math.floor(Number(o)))):null;D.edit(t.id,{until:r})}return m("p",{class:"fv-row fv-slide-until",children:["Run to good",m(ot,{class:"fv-input",type:"number","aria-label":"Run to good",min:e,max:t.goods||void 0,placeholder:t.asks?String(e):"last",value:String(t.until??""),onCommit:s})]})}function lp({slide:t,algorithms:e}){let n=re(t),[s,o,r]=[he(n),ft(n,t),Number(n.step??0)],i=[...new Set([...Vg,...n.presented?.split("_")??[],...o])],a=s==="chart"?To(n,e):i.filter(p=>p in we).map(p=>[p,we[p].name]);if(s==="game"&&n["duel.tree"]&&a.push([en,"The game tree"]),!o.length||a.length<2)return null;function l(p){let h=o.filter(v=>v!==p&&v!==en),u=s==="chart"||p===en?1:2,g=o.includes(p)&&h.length?h:[...h,p].slice(-u);D.edit(t.id,{shows:g})}let c=a.filter(([p])=>o.includes(p)).map(([,p])=>p).join(" and ")+(t.has_next?`, ${Wg(t,r)}`:"");return m(Vt,{class:"fv-slide-shows",title:"Choose what it shows",label:`${c} \u25BE`,children:[m("p",{class:"fv-muted",children:s==="chart"?"One chart":"One or two panels"}),a.map(([p,h])=>m("label",{class:"fv-row",children:[m("input",{type:s==="chart"?"radio":"checkbox",name:`shows-${t.id}`,checked:o.includes(p),onChange:()=>l(p)}),h]},p)),t.has_next&&m(Gg,{slide:t,start:r})]})}var[Ci,Xn]=[100,60],qg="M12 14h76M12 30h76M12 46h48",$t="M8 4v50h88",Ug={stage:"M8 54h84M18 54v-22h16v22M42 54v-40h16v40M66 54v-30h16v30",stream:"M8 12h84v36h-84zM8 30h84M29 12v36M50 12v36M71 12v36",state:"M10 14h30M10 30h18M10 46h36M56 14h20M56 30h34M56 46h12",envy:"M26 46L50 12L74 46zM50 12v.1",ratios:`${$t}M14 14h18l14 20l16-10h30`,history:`${$t}M14 40h16v-20h18v14h18v-22h26`,staircase:"M10 54v-12h20v-12h20v-12h20v-12h20v48z",tradeoff:`${$t}M26 12h3v3h-3zM52 16h3v3h-3zM44 34h3v3h-3zM70 26h3v3h-3zM86 44h3v3h-3z`,scoreboard:"M6 10h88M6 24h20m10 0h22m10 0h24M6 37h20m10 0h16m16 0h14M6 50h20m10 0h8m24 0h18",foresight:"M6 12h12m10 0h10m26 0h8M6 30h12m10 0h20m16 0h16M6 48h12m10 0h28m8 0h28","value-map":"M26 6h48v48h-48zM26 30h24v24","game-tree":"M50 8l-24 22l-12 22m12-22l12 22M50 8l24 22l-12 22m12-22l12 22","by-length":`${$t}M14 10h20l16 14h42M14 10l16 26h20l14 6h28`,"by-foresight":`${$t}M16 40l36-22l38-8`,[Wn]:`${$t}M20 12h14v16h-14zM27 28v12M46 18h14v18h-14zM53 36v10M72 26h14v16h-14z`},Kg=t=>t<"a",cp=t=>t.toLowerCase()==="h";function Jg({agents:t}){let e=t.map(({cells:r})=>[...r].filter(Kg).map(i=>cp(i)?3:1)),n=r=>r.reduce((i,a)=>i+a,0),[s,o]=[Ci/t.length,Xn/Math.max(4,...e.map(n))];return e.map((r,i)=>r.map((a,l)=>m("rect",{x:(i+.15)*s,y:Xn-o*n(r.slice(0,l+1)),width:.7*s,height:o*a-1,fill:t[i].colour})))}function Yg({agents:t}){let e=Ci/Math.max(4,t[0].cells.length),n=Math.min(1.6*e,Xn/t.length),s=(Xn-n*t.length)/2;return t.map(({colour:o,cells:r},i)=>R(r.length).map(a=>m("rect",{x:a*e,y:s+i*n,width:e-1,height:n-1,fill:o,opacity:cp(r[a])?1:.25})))}function Qg(t,e){if(e&&e.line.length>1){if(t==="stage")return Jg(e);if(t==="stream")return Yg(e);let n=e.line.map((s,o,r)=>`${14+80*o/(r.length-1)} ${52-.44*s}`);if(t==="ratios")return m("path",{d:`${$t}M${n.join("L")}`})}return m("path",{d:Ug[t.startsWith(Wn)?Wn:t.startsWith(gi)?"ratios":t]??qg})}function fp({slide:t}){let e=re(t),n=he(e)==="page"?["page"]:ft(e,t);return m("span",{class:n.length?"fv-thumbnail":"fv-thumbnail fv-of-text","aria-hidden":"true",children:[m("b",{children:Lo(t)}),m("span",{children:[n.map(s=>m("svg",{viewBox:`0 0 ${Ci} ${Xn}`,"data-panel":s,"aria-hidden":"true",children:Qg(s,t.sketch)},s)),t.body]})]})}var Xg=6;function an(t){let{label:e,write:n,...s}=t;return m("input",{class:"fv-input","aria-label":e,placeholder:e,maxLength:300,onInput:o=>n(o.currentTarget.value),...s})}function Zg(t){let{labels:e,answer:n}=Ot(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":`The right answer is \u201C${e[n]}\u201D.`:"Write the question."}function ev({slide:t}){let e=r=>D.edit(t.id,r),n=Ae(2),s=t.options.findLastIndex(Boolean)+1;n.current=Math.max(n.current,s,Math.min(s+1,Xg));let o=R(n.current).map(r=>t.options[r]??"");return m("div",{class:"fv-slide-question",hidden:t.asks!=="own",children:[m(an,{label:"Your question",value:t.question,write:r=>e({question:r})}),m("div",{class:"fv-slide-options",children:o.map((r,i)=>m("div",{class:"fv-row",children:[m("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${i+1} is right`,title:"The right answer",checked:i===t.right,onChange:()=>e({right:i})}),m(an,{label:`Option ${i+1}`,maxLength:80,value:r,write:a=>e({options:o.with(i,a)})})]}))}),m(an,{label:"Why (optional; shown with the answer)",value:t.reveal,write:r=>e({reveal:r})}),m("span",{class:"fv-muted",children:Zg(t)})]})}function pp({slide:t,index:e,isLast:n,algorithms:s,onDelete:o}){let r=p=>D.edit(t.id,p),i=jt(()=>Hf(t),[t.scene]),a=t.until===t.goods,[l,f]=[Ae(null),Ae(null)];function c(p){D.put(t,e+p);let[h,u]=p<0?[l,f]:[f,l];(h.current?.disabled?u:h).current?.focus()}return m("li",{"aria-label":`Slide ${e+1}`,children:[m("span",{class:"fv-slide-number",children:e+1}),m(fp,{slide:t}),m("div",{class:"fv-slide-about",children:[m("b",{children:t.about||"Text"}),m("span",{class:"fv-muted",children:[i," ",m(lp,{slide:t,algorithms:s})]})]}),m("div",{class:"fv-row fv-slide-actions",children:[t.scene?m(H,{title:"See it, or change and replace it",onClick:()=>Kn(t,!1),children:"Open"}):m(H,{title:"Present from here",onClick:()=>sn(t),children:"Show"}),m(ve,{icon:"up",label:"Move up",ref:l,disabled:!e,onClick:()=>c(-1)}),m(ve,{icon:"down",label:"Move down",ref:f,disabled:n,onClick:()=>c(1)}),m(ve,{icon:"remove",label:"Delete",onClick:o})]}),m("div",{class:"fv-row fv-slide-words",children:[m(an,{label:"Heading",value:t.text,write:p=>r({text:p})}),m(Ga,{label:"Question",chosen:t.asks,onChoose:p=>r({asks:p,until:p==="next"&&a?null:t.until}),choices:[{key:"",text:"No question"},{key:"own",text:"Question"},{key:"next",text:"Who gets the next good?",title:"The algorithm gives the answer",hidden:!t.has_next}]})]}),!t.scene&&m("textarea",{class:"fv-input fv-slide-lines","aria-label":"Lines under the heading",placeholder:"Lines under the heading",rows:3,maxLength:600,value:t.body,onInput:p=>r({body:p.currentTarget.value})}),m(ev,{slide:t})]})}var dp=5,Ai=d("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"}),Pt=null,ln="",up={},No=()=>Q(m(rv,{}),Ai);D.subscribe(()=>Ai.isConnected&&No());var Ri={receive({answer:t,...e}){if(up=e.algorithms,t&&t.id===Pt?.id){let n=[`Opened \u201C${Pt.name}\u201D.`,...t.notes??[]].join(" ");if([Pt,ln]=[null,t.problem??""],t.lecture){let s=t.lecture.slides.map(o=>({...o,id:K()}));Pi({...t.lecture,slides:s,version:qn},n)}}return No(),Ai}};function hp(t){[Pt,ln]=[{id:K(),...t},""],S.post({lecture:Pt}),No()}var tv=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)});async function nv(t){let e=t.size>dp*1048576,n=e?null:await tv(t).catch(()=>null);if(n!==null)return hp({kind:"open",name:t.name,file:n});let s=e?`is past the limit of ${dp} MB`:"cannot be read";ln=`\u201C${t.name}\u201D was not opened: it ${s}.`,No()}function sv(){let{lecture:t}=D,e=!t.slides.length,n=Ae(null),s=(o,r,i)=>m(H,{title:i,disabled:e,onClick:()=>hp({kind:o,lecture:t}),children:[m(Os,{name:"save"}),r]});return m("div",{class:"fv-row",children:[m(an,{label:"Title of the lecture",class:"fv-input fv-lecture-title",maxLength:190,value:t.title,write:o=>D.change(r=>({...r,title:o}))}),m(H,{class:xn,disabled:e,onClick:()=>sn(t.slides[0]),children:[m(Os,{name:"play"}),"Present"]}),s("save","Save as a file","A lesson file, which opens here again"),s("export","Export as a web page","One HTML file that needs no server and no network"),m(H,{title:"A saved lecture, or a lesson",onClick:()=>n.current?.click(),children:"Open a file"}),m(H,{disabled:e,onClick:()=>Pi(ki,"Emptied the lecture."),children:"Start afresh"}),m("input",{type:"file",accept:".toml,.txt",hidden:!0,ref:n,onChange:Ms(nv)})]})}function ov(){if(Pt)return Pt.kind==="open"?"Opening\u2026":"Making the file\u2026";let t=on.at(-1),e=()=>{ln="",on.pop()?.undo()},n=!D.lecture.slides.length,s=D.isDurable?m(rn,{isEmpty:n,subject:"A lecture is",advice:"\u201CSave as a file\u201D keeps a copy."}):m("span",{class:"fv-wrong",children:"This browser is not storing it. Save it as a file."});return m(J,{children:[t&&m("span",{children:t.done}),t&&m(H,{onClick:e,children:"Undo"}),ln?m("span",{class:"fv-wrong",role:"alert",children:ln}):s]})}function rv(){let{slides:t}=D.lecture,e=Ae(null);function n(s,o){Zf(s,o),e.current?.querySelector("button")?.focus()}return m(J,{children:[m(sv,{}),m("div",{class:"fv-row fv-lecture-status",role:"status",ref:e,children:m(ov,{})}),m("ol",{class:"fv-lecture-how",hidden:t.length>0,children:[m("li",{children:"Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top."}),m("li",{children:"Come back here to order the slides, and to give each a heading or a question."}),m("li",{children:"Press Present, and walk through them with a clicker or PageDown."})]}),m("ol",{class:"fv-slides",children:t.map((s,o)=>m(pp,{slide:s,index:o,algorithms:up,isLast:o===t.length-1,onDelete:()=>n(s,o)},s.id))}),m("div",{class:"fv-row",children:m(H,{disabled:t.length>=Et,onClick:()=>D.put(Po(K()),Et),children:"Add a slide of text"})})]})}var iv=4e3,Bo=d("div",{class:"fv-row fv-added",role:"status"}),mp=0;function Ni(t){G(Bo,t,P("My lecture",()=>{G(Bo),Jn()})),clearTimeout(mp),mp=window.setTimeout(()=>G(Bo),iv)}async function av(){let[t]=await Promise.all([Co(),D.ready]),e=D.lecture.slides.length;if(!t)return Ni("This page has nothing to add.");if(e>=Et)return Ni(`A lecture holds at most ${Et} slides.`);await D.put(Po(K(),t),Et),Ni(`Added as slide ${e+1}.`)}var Bi=P("Add to lecture",av,{title:"Keep what is on screen as a slide of My lecture"});S.subscribe(()=>{Bi.disabled!==Yn()&&(Bi.disabled=Yn())});Ge.prepend(Bi);ce.append(Bo);document.head.append(d("style",{},rp,ip));ap();lt.onSlide=qf;function gp(){ce.isConnected&&($e.style.cssText!==ce.style.cssText&&($e.style.cssText=ce.style.cssText),$e.isConnected||document.body.prepend($e))}function vp(t){let e=t.map(([s,o])=>P(o,()=>S.post({lecture:{id:K(),kind:"lesson",name:s}})));return me(P([ue("save"),"Export as a web page"],null),d("div",{class:"fv-menu fv-lesson-menu"},e,d("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var wp=`/*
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
`;var bp=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var yp=`/*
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
`;var xp=`/*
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
`;var Sp=`/*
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
`;var kp=`/*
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
`;var _p=`/*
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
`;var Tp=`/*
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
`;var Ep=`/*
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
`;var Op=[bp,wp,kp,Ep,Tp,xp,yp,_p,Sp].join(`
`);var Mp=`/*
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
`;var $p=t=>t===null?"not answered":t?"right":"wrong",wv=t=>`"${t.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function bv(t,e){let n=e.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[t,o,`${a+1}`,$p(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(wv).join()).join(`\r
`)}\r
`}function yv({title:t,tries:[e,...n]}){let s=[e,...n.filter(i=>i!==null)].map($p).join(", then "),[o,r]=e===null?["fv-muted",""]:e?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return d("li",{},d("span",{},t),d("span",{class:o},r+s))}function Pp(t,e){function n(){let o=new Blob([bv(t,e)],{type:"text/csv"});d("a",{href:URL.createObjectURL(o),download:`${t} results.csv`}).click()}let s=e.filter(({tries:o})=>o[0]).length;return d("div",{class:"fv fv-results","data-testid":"fairviz-results"},d("b",{},`${s} of ${e.length} right at the first try`),d("ul",{},e.map(yv)),P([ue("save"),"Download results"],n))}function Lp({lesson:t,title:e,exercises:n},s){let o=d("div");function r(a){let{answered:l,right:f}=Te.inLesson(t,[{name:a,asks:!0}]);return l?f>0:null}function i(){let a=n.map(l=>({...l,tries:l.screens.map(r)}));G(o,Pp(e,a))}return Te.subscribe(i,s),i(),o}var Cp=`/*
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
`;var[Rp,zi]=["fairviz-progress",1],Ap=5,Np=t=>new Blob([JSON.stringify({format:Rp,version:zi,screens:t})],{type:"application/json"}),Sv=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&ti.includes(t[2]);async function Bp(t){if(t.size>Ap*2**20)throw new Error(`it is past the limit of ${Ap} MB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==Rp)throw new Error("it is not a copy of progress in Learn");if(e.version>zi)throw new Error("it is from a later release of fairviz");if(e.version!==zi||!Array.isArray(e.screens)||!e.screens.every(Sv))throw new Error("it is damaged");return e.screens}function zp(t){let{lesson:e,title:n,screens:s,open:o}=t,{isBegun:r,done:i,answered:a,right:l,next:f}=Te.inLesson(e,s);return r?m(J,{children:[m("div",{"data-testid":`fairviz-progress-${e}`,children:[m("div",{class:"fv-screens","aria-hidden":"true",children:i.map(c=>m("i",{class:c?"fv-done":void 0}))}),m("b",{children:f?`${i.filter(Boolean).length} of ${i.length} done`:"All done"}),a>0&&m("span",{class:"fv-muted",children:` \xB7 Score: ${l} of ${a}`})]}),f&&m(H,{"aria-label":`Carry on with ${n}`,onClick:()=>o(f),children:"Carry on"})]}):null}function kv(){Te.clear(),S.set({"own.answers":null}),S.post()}function _v(){let t=URL.createObjectURL(Np(Te.results()));d("a",{href:t,download:"fairviz progress.json"}).click()}async function Tv(t){try{return await Promise.all((await Bp(t)).map(e=>Te.note(...e))),`Opened \u201C${t.name}\u201D.`}catch(e){return`\u201C${t.name}\u201D was not opened: ${e.message}.`}}function Ev(){let[t,e]=st(!1),n=Ae(null);return Da(()=>n.current?.focus(),[t]),t?m(H,{ref:n,onClick:kv,children:"Forget it all"},"confirm"):m(H,{onClick:()=>e(!0),children:"Forget my progress"})}function Ip(){let{isEmpty:t,isDurable:e}=Te,[n,s]=st(),o=Ae(null),r=Ms(a=>Tv(a).then(s));return m(J,{children:[!t&&!e&&m("span",{class:"fv-muted",children:"This browser stores nothing, so your progress lasts until you close or reload."}),m(Vt,{label:"My progress",children:[m("div",{class:"fv-menu",children:[m(rn,{isEmpty:t,subject:"What you do in the lessons is"}),!t&&m(H,{onClick:_v,children:"Save a copy"}),m(H,{onClick:()=>o.current?.click(),children:"Open a copy"}),!t&&m(Ev,{})]}),m("p",{role:"status",children:n}),m("input",{type:"file",accept:".json",hidden:!0,ref:o,onChange:r})]})]})}function Hp(t,e,n){let s=d("div",{class:`fv fv-control ${t}`}),o=()=>Q(e(),s);return Te.subscribe(o,n),o(),s}function Dp(t,e,n){return Hp("fv-lesson-progress",()=>xe(zp,{...t,open:e}),n)}var Fp=t=>Hp("fv-row fv-my-progress",()=>xe(Ip,{}),t);var jp=40,Ov=12,dt=()=>`${Xt().base}j/${M.record?.code}`;function Ue(t,e,n){let s=()=>o.hidePopover(),o=d("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},d("header",{},d("h2",{class:"fv-title"},e),P("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}addEventListener("keydown",({key:t})=>{!Se()||t!=="PageDown"&&t!=="PageUp"||document.querySelector(".fv-room-sheet:popover-open")?.hidePopover()},{capture:!0});var zo=new Map;function Io(t){let[e,{client:n}]=[dt(),M];if(t&&n&&!zo.has(e)){let s=n.request("GET",`/qr?${new URLSearchParams({url:e})}`);zo.set(e,s.then(async o=>URL.createObjectURL(await o.blob())))}zo.get(e)?.then(s=>t?.setAttribute("src",s),()=>zo.delete(e))}async function Ho(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());d("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function Mv(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>jp?`Name from 1 to ${jp} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&M.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Vp(t){let e=d("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>d("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=M.attendance>Ov,r=d("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>d("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=d("p",{class:"fv-wrong",role:"alert"});Ue(t,"The class as agents",a=>{let l=()=>{let c=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(h=>h.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),p=[On(n.value),On(s.value)];i.textContent=Mv(c,p,Number(r.value)),!i.textContent&&(a(),M.askForMarks({goods:c,teams:Number(r.value),high:p[0]??"",low:p[1]??""}))};return[d("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),d("label",{class:"fv-stacked"},"The goods, in order of arrival",e),d("div",{class:"fv-row"},d("label",{},"High ",n),d("label",{},"Low ",s),d("label",{},"Students ",r)),i,P("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}function Do({ballot:t,counts:e}){let n=gf(t.options,e,t.reveal?.answer??null);return m("div",{class:"fv-bars","data-testid":"fairviz-bars",style:{"--bars":n.length},children:n.map(({label:s,colour:o,share:r,isRight:i})=>m("div",{class:i?"fv-bar fv-right":"fv-bar",children:[m("span",{class:"fv-who",children:i?`\u2713 ${s}`:s}),m("b",{children:mf(r)}),m("i",{style:{"--part":r,"--colour":o??(i?"var(--good)":"var(--accent)")}})]}))})}function Fo({members:t}){let{leaders:e,tied:n}=df(t);return m("section",{class:"fv-top-five","data-testid":"fairviz-top-five",children:[m("p",{class:"fv-muted",children:e.length?"Most right answers":"Nobody has scored yet."}),e.map(({place:s,nickname:o,score:r})=>m("p",{class:"fv-leader",children:[m("span",{class:"fv-muted",children:s}),m("bdi",{class:o?"fv-who":"fv-who fv-muted",children:o||"No nickname"}),m("b",{children:r})]})),n>0&&m("p",{class:"fv-muted",children:`and ${n} more with ${e.at(-1)?.score}`})]})}var Ii=d("div"),cn=d("div",{class:"fv fv-wall"},Ii),jo=document.documentElement,Hi="";function Di(){let t=M.madeMove??M.vote;return t?.ballot.reveal&&t.total&&t.ballot.key!==Hi?t:null}function $v(t){let{ballot:e,total:n}=t,s=()=>{Hi=e.key,M.onchange()},o=Math.max(n,M.attendance);return m("section",{class:"fv-votes","data-testid":"fairviz-votes","aria-label":"The class's votes",children:[m("header",{children:[m("p",{class:"fv-votes-prompt",children:e.prompt}),m("p",{class:"fv-muted",children:`${n} of ${o} voted`}),m(ve,{icon:"down",label:"Shrink the votes",onClick:s})]}),m(Do,{...t}),M.extras.hasTopFive&&!e.isMove&&m(Fo,{members:M.members}),m("p",{class:"fv-votes-reason",children:e.reveal?.reason})]})}function Fi(){!M.vote?.ballot.reveal&&!M.madeMove&&(Hi="");let t=Di();M.record&&!cn.isConnected&&document.body.append(cn),cn.style.cssText!==ce.style.cssText&&(cn.style.cssText=ce.style.cssText),Q(t&&m($v,{...t}),Ii),jo.classList.toggle("fv-shows-votes",!!t),jo.classList.toggle("fv-shows-reason",!!(t?.ballot.reveal?.reason&&!t.ballot.isMove));let e=t?`${Ii.firstChild.offsetHeight}px`:"";e!==jo.style.getPropertyValue("--fv-covered")&&(jo.style.setProperty("--fv-covered",e),dispatchEvent(new Event("resize")))}addEventListener("resize",({isTrusted:t})=>t&&Fi());function Pv(){let{seconds:t,hasTopFive:e}=M.extras,n=()=>M.setExtras({version:1,seconds:Number(s.value),hasTopFive:o.checked}),s=d("select",{class:"fv-select",onchange:n},ai.map(r=>d("option",{value:r,selected:r===t},r?`${r} seconds`:"Off"))),o=d("input",{type:"checkbox",checked:e,onchange:n});return d("div",{class:"fv-row fv-room-extras"},d("label",{},"Countdown ",s),d("label",{},o," Show a top five"))}function Lv(){let{members:t,extras:e}=M;if(M.end(),!t.length)return;let n=d("div",{class:"fv-farewell"});Q(m(J,{children:[m("p",{children:`${t.length} joined in. Thank you.`}),e.hasTopFive&&m(Fo,{members:t})]}),n),Ue(cn,"The class has ended",()=>n).classList.add("fv-parting")}function Wp(t){let{client:e}=M;if(!e)return;let n=d("p",{class:"fv-wrong",role:"alert"}),s=i=>()=>i().catch(a=>G(n,Qt(a))),r=M.members.sort((i,a)=>+!i.nickname-+!a.nickname||i.nickname.localeCompare(a.nickname)).map(({id:i,nickname:a,isAway:l})=>{let f=a||"No nickname",c=()=>e.request("DELETE",`/members/${i}`).then(()=>p.remove()),p=d("li",{},d("span",{class:a?null:"fv-muted"},f,l&&d("span",{class:"fv-muted"}," \xB7 away")),P("Remove",s(c),{"aria-label":`Remove ${f}`}));return p});Ue(t,"The class",i=>{let a=P("End it, and forget its results",()=>{i(),Lv()},{hidden:!0}),l=P("End the class",()=>{[l.hidden,a.hidden]=[!0,!1],a.focus()});return[r.length?d("ul",{class:"fv-members"},r):d("p",{},"Nobody has joined yet."),Pv(),d("div",{class:"fv-row"},P("Results as CSV",s(()=>Ho(e))),l,a),n]})}var Cv="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class",Av=210,ji=d("div",{class:"fv-lobby"});function Rv(t){let e=t.reduce((n,s)=>n+s.length+4,0);return Math.min(1,Math.floor(10*Math.sqrt(Av/e))/10)}function Nv(){let{base:t,isLocalOnly:e}=Xt();return m("div",{class:"fv-invitation",children:[m("img",{class:"fv-qr",alt:`QR code of ${dt()}`,ref:Io},M.client?.isConnected),m("p",{class:"fv-address",children:[`${t.replace(/^https?:\/\//,"")}j/`,m("b",{children:M.record?.code})]}),e&&m("p",{class:"fv-wrong",children:Cv})]})}function Bv(){let[t,e]=st(""),[n,s]=st(""),o=M.members.filter(({isAway:c})=>!c),r=o.filter(({nickname:c})=>c).reverse(),[i,a]=[r.find(({id:c})=>c===t),o.length-r.length],l=()=>M.client?.request("DELETE",`/members/${t}`).then(()=>s(""),c=>s(Qt(c))),f=Rv(r.map(({nickname:c})=>c));return m("div",{class:"fv-joiners",children:[m("p",{class:"fv-headcount",children:[m("b",{children:o.length?`${o.length} here`:"Nobody is here yet"}),a>0&&m("span",{class:"fv-muted",children:` \xB7 ${a} without a name`})]}),m("div",{class:"fv-nicknames","data-testid":"fairviz-names",style:{"--scale":f},children:r.map(({id:c,nickname:p})=>m(H,{class:"fv-nickname","aria-pressed":c===t,onClick:()=>e(c===t?"":c),children:m("bdi",{children:p})},c))}),i&&m("div",{class:"fv-row",children:[m(H,{onClick:l,children:["Remove ",m("bdi",{children:i.nickname})]}),m("p",{class:"fv-wrong",role:"alert",children:n})]})]})}var Vi=()=>Q(ji.isConnected&&M.record&&[m(Nv,{}),m(Bv,{})],ji);function Vo(t){Ue(t,"Join the class",()=>ji).classList.add("fv-inviting"),Vi()}function zv(){let{vote:t}=M;return!Di()&&t?.total&&(t.ballot.reveal||t.ballot.isMove)?t:null}function Iv({ballot:t,counts:e}){if(t.reveal)return null;let n=it(e);if(t.isMove&&n.length>1){let s=n.map(o=>m(H,{onClick:()=>t.choose(o),children:t.options[o].label},o));return m(J,{children:["A tie, which you break:",s]})}return m(H,{class:xn,disabled:t.isMove&&!n.length,onClick:()=>M.closeVote(),children:t.isMove?"Make the class's move":"Reveal"})}var Hv=()=>m(J,{children:[m(H,{class:xn,disabled:!M.marks.length,onClick:()=>M.useMarks(),children:"Use their answers"}),m(H,{onClick:()=>M.askForMarks(null),children:"Cancel"})]});function Gp(t,e){let n=Math.max(t,M.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function Dv(){return M.record?.marking?Gp(M.marks.length,"have marked the goods"):M.vote?Gp(M.vote.total,"voted"):M.outcome?"The game is over, and every phone has its result":M.isPlayingAgents?"Each phone shows the piles in its owner's eyes":Se()?"":"Turn on Quiz, or open a game or a lesson, and the class can vote"}function qp({bar:t}){let{record:e,client:n,vote:s,members:o,attendance:r}=M;if(!e||!n)return null;let[i,a]=[zv(),o.length-r],l=n.problem||(n.isConnected?M.note:"Connecting to the room\u2026");return m(J,{children:[m(H,{class:"fv-button fv-code",title:"Show how to join",onClick:()=>Vo(t),children:[m("img",{class:"fv-qr",alt:`QR code of ${dt()}`,ref:Io},`${dt()} ${n.isConnected}`),m("b",{children:e.code})]}),m(H,{title:"Names, countdown, top five and results",onClick:()=>Wp(t),children:`${o.length} joined${a?`, ${a} away`:""}`}),m("p",{class:"fv-room-status",role:"status",children:Dv()}),i&&m(Do,{...i}),s&&M.secondsLeft!==null&&m("b",{class:"fv-countdown",role:"timer",children:M.secondsLeft?`${M.secondsLeft} s`:"Time is up"}),m("div",{class:"fv-row",children:[e.marking&&m(Hv,{}),s&&m(Iv,{...s},s.ballot.key)]}),m(H,{hidden:!!(s||e.marking||M.outcome),onClick:()=>Vp(t),children:"Class as agents"}),m("p",{class:"fv-wrong fv-room-warning",role:"alert",children:l||null})]})}var Fv=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),Wi=!1,Gi=(t,e)=>async()=>{Wi||(Wi=!0,await t().catch(n=>e(Qt(n))),Wi=!1)};function jv({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${Fv.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function Vv(t,e){let n=d("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>P(o,Gi(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});Ue(ce,`Class ${t.code} has not ended`,o=>[d("p",{},jv(t)),d("p",{},"A new class ends it and forgets its results, so download any that you need."),d("div",{class:"fv-row"},s("Start a new class",()=>M.start().then(o).then(e),at(t)),s("Go on with it",()=>M.goOn().then(o).then(e),!at(t)),s("Results as CSV",()=>M.reopen().then(Ho))),n])}var Up=t=>Ue(ce,"The class did not open",()=>d("p",{role:"alert"},t));function Kp(t){let e=Gi(()=>M.start().then(t),Up),n=P("Start a class",()=>{let o=Be();return o?Vv(o,t):e()}),s=P("",Gi(()=>M.goOn().then(t),Up),{class:"fv-button fv-go-on"});return ce.prepend(s),Ge.append(n),()=>{let o=M.record?null:Be();n.hidden=!!M.record,s.hidden=!o||at(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var Lt=d("div",{class:"fv fv-room"}),Wv=Kp(()=>Vo(Lt));function qi(){if(document.documentElement.classList.toggle("fv-has-room",!!M.record),Wv(),Q(xe(qp,{bar:Lt}),Lt),Vi(),Fi(),!M.record)return Lt.removeAttribute("data-testid");Object.assign(Lt.dataset,{testid:"fairviz-room",page:S.scene.page??"",join:dt(),present:M.members.length,votes:M.vote?.total??0})}M.onchange=qi;S.subscribe(()=>M.record&&qi());qi();var Jp=`/*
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
  :is(.fv-code, .fv-address) b {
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
  /* The button that leaves Present is in this corner. */
  .fv-presenting-page:not(.fv-lecturing) &[data-page="play"] {
    margin-right: 3.8rem;
  }
  .fv-code {
    padding-left: var(--space-2);
  }
  .fv-room-status {
    margin-right: auto;
    font-size: var(--type-110);
    font-weight: 600;
  }
  .fv-countdown {
    font-size: var(--type-180);
    line-height: 1;
  }
  .fv-room-warning:empty {
    display: none;
  }
}

/* The class's votes, as its bar shows them. wall.css makes them large. */
.fv-bars {
  flex: 1 1 calc(var(--bars) * 7em);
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
  .fv-room-extras {
    column-gap: 2em;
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
`;var Yp=`/*
 * What a whole room reads: the names as they come in, a revealed vote, and the class's last words.
 * Scope: .fv-wall, .fv-room-sheet, .fv-shows-votes, .fv-shows-reason
 * Overrides: room/room.css, player/player.css, player/present.css, player/phone.css, player/stage/stage.css, games/game.css
 */

/* It leaves the page's header and the class's bar in reach. */
.fv .fv-room-sheet.fv-inviting:popover-open {
  inset: 7.6rem 2vw 2vh;
  grid-template-rows: auto minmax(0, 1fr);
  width: auto;
  height: auto;
  max-height: none;
  font-size: var(--projected-room);
}
.fv-room-sheet {
  .fv-lobby {
    display: grid;
    grid-template: minmax(0, 1fr) / min(38vw, 54vh) minmax(0, 1fr);
    gap: 2em;
  }
  .fv-invitation,
  .fv-joiners {
    display: flex;
    flex-direction: column;
    gap: var(--space-5);
    min-height: 0;
  }
  .fv-invitation {
    text-align: center;
  }
  .fv-invitation .fv-qr {
    width: 100%;
    min-height: 0;
    object-fit: contain;
  }
  .fv & .fv-invitation .fv-wrong {
    font-size: var(--type-80);
  }
  .fv & .fv-address,
  .fv & .fv-headcount {
    font-size: var(--type-150);
    overflow-wrap: anywhere;
  }
  .fv-address b {
    white-space: nowrap;
  }
  .fv-nicknames {
    flex: 1;
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: var(--space-3);
    padding-bottom: 2em;
    overflow-y: auto;
    font-size: max(0.85 * var(--projected-room), var(--scale) * var(--projected-names));
    /* The names that do not fit fade out, and can be scrolled to. */
    mask-image: linear-gradient(to top, transparent, var(--white) 2em);
  }
  .fv & .fv-nickname {
    max-width: 100%;
    padding: var(--space-1) var(--space-6);
    overflow: hidden;
    border-radius: 1em;
    background: var(--tint);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
    outline-offset: -2px;
  }
  .fv & .fv-nickname[aria-pressed="true"] {
    background: var(--accent);
    color: var(--white);
  }
  @media (max-width: 700px) {
    .fv-lobby {
      grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr);
      gap: var(--space-5);
    }
  }
}

.fv-wall {
  .fv-votes {
    position: fixed;
    inset: auto 0 0;
    z-index: 999992;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) auto;
    row-gap: var(--space-3);
    min-height: 43vh;
    max-height: 70vh;
    padding: var(--space-4) 2.5vw var(--space-7);
    border-top: 1px solid var(--line);
    background: var(--bg);
    box-shadow: var(--shadow);
    font-size: var(--projected-words);
  }
  .fv-votes > header {
    grid-column: 1 / -1;
    display: flex;
    align-items: center;
    gap: var(--space-8);
    white-space: nowrap;
  }
  .fv-votes > header .fv-button {
    flex: none;
    font-size: var(--type-72);
  }
  .fv-votes-prompt {
    flex: 1;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .fv-votes-reason {
    grid-column: 1 / -1;
    max-height: 22vh;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .fv-bars {
    /* The more bars there are, the smaller each is. */
    --figure: min(var(--projected-votes), 2.2 * var(--projected-votes) / var(--bars));
    display: grid;
    grid-template-columns: fit-content(38%) minmax(0, 1fr) auto;
    grid-auto-flow: dense;
    align-content: space-evenly;
    align-items: center;
    gap: 0 var(--space-8);
    padding: 0;
  }
  .fv-bars .fv-bar {
    display: contents;
  }
  .fv-bars .fv-who {
    display: -webkit-box;
    max-width: none;
    font-size: max(var(--type-90), 0.42 * var(--figure));
    line-height: 1.12;
    white-space: normal;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .fv-bars .fv-bar b {
    grid-column: 3;
    font-size: var(--figure);
    line-height: 1.1;
    text-align: end;
  }
  .fv-bars .fv-bar i {
    grid-column: 2;
    height: calc(0.85 * var(--figure));
    border-radius: 8px;
    background: linear-gradient(to right, var(--colour) calc(100% * var(--part)), var(--faint) 0);
  }

  .fv-top-five {
    display: grid;
    align-content: center;
    gap: var(--space-1);
  }
  .fv-votes .fv-top-five {
    width: min(13em, 30vw);
    margin-left: 2.5vw;
    padding-left: 2vw;
    border-left: 1px solid var(--line);
  }
  .fv-leader {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: var(--space-6);
  }
  .fv-leader .fv-who {
    max-width: 100%;
    justify-self: start;
  }
  .fv-room-sheet.fv-parting:popover-open {
    width: 22em;
    font-size: var(--projected-slide);
  }
  .fv-parting .fv-button {
    font-size: var(--projected-room);
  }
  .fv-farewell {
    display: grid;
    gap: var(--space-7);
  }
}

/* A presented player gives way to the votes, and keeps its pictures rather than its words. */
.fv-shows-votes .fv-player.fv.fv-presenting {
  min-height: 11em;
  :is(.fv-arrivals, .fv-caption) {
    display: none;
  }
  .fv-stage-story {
    min-height: 0 !important;
  }
}
.fv-shows-votes.fv-presenting-page .fv-game-task {
  display: none;
}
/* Where a question has no reason of its own, the stage's sentence stays to give one. */
:is(.fv-shows-reason, .fv-shows-votes .fv-game) .fv-player.fv.fv-presenting .fv-stage-story {
  display: none;
}
/* The reason is under the votes, or on the stage. A screen reader still hears the narration. */
.fv-shows-votes .fv-presenting:not(.fv-versus) .fv-narrations {
  position: absolute;
  clip-path: inset(50%);
  pointer-events: none;
}
`;var Qp=`/*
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
`;var Kv=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),Jv="This browser is not storing them, so they last only until you leave. Download them.",Xp=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`;function Yv({list:t,saved:e}){let{id:n,name:s,draft:o}=e,r=`${Xp(o.agents.length,"agent")}, ${Xp(o.goods.length,"good")}`,i=n===t.currentId?" The current stream.":"",a=(f,c)=>m(H,{"aria-label":`${f} ${s}`,onClick:c,children:f}),l=Fa(f=>f?.replaceChildren(In("As JSON",{subject:"stream",draft:o,name:s,suffix:".json"}),In("As CSV",{subject:"stream",draft:o,name:s,suffix:".csv"})),[o,s]);return m("li",{children:[m(ot,{class:"fv-input","aria-label":`Name of ${s}`,maxLength:_r,value:s,onCommit:f=>t.rename(e,f)}),m("span",{class:"fv-muted",children:`${r}. Edited ${Kv.format(e.updated)}.${i}`}),m("div",{class:"fv-row",children:[a("Open",()=>ao(n,"explore")),a("Edit",()=>ao(n,"build")),m(Vt,{label:"Download","aria-label":`Download ${s}`,children:m("div",{class:"fv-menu",ref:l})}),a("Delete",()=>t.remove(e))]})]})}function Zp({list:t,current:e}){let[n,s]=[X.list(),t.undoStack.at(-1)],o=n.some(({id:r})=>r===t.currentId);return m(J,{children:[m("div",{class:"fv-row",children:[s&&m("span",{role:"status",children:s.done}),s&&m(H,{onClick:()=>t.undoStack.pop()?.undo(),children:"Undo"}),!o&&m(H,{onClick:()=>t.keep(e),children:["Keep \u201C",e.name,"\u201D here"]}),X.isDurable?m(rn,{isEmpty:!n.length,subject:"Streams that you edit or import are",advice:"Download a stream to keep a copy."}):m("span",{class:"fv-wrong",children:Jv})]}),m("ul",{class:"fv-saved-list",children:n.map(r=>m(Yv,{list:t,saved:r},r.id))})]})}var Wo=class{root=d("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"});undoStack=[];#e=null;constructor(){X.subscribe(()=>this.root.isConnected&&this.#n())}get currentId(){return S.scene["own.record"]?.split(".")[0]}receive(e){this.#e=e,this.#n()}rename({id:e,name:n},s){s&&(this.undoStack.push({done:`Renamed \u201C${n}\u201D.`,undo:()=>this.#t(e,n)}),this.#t(e,s))}remove(e){this.undoStack.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>X.save(e)}),X.remove(e.id),this.root.querySelector("button")?.focus()}keep({draft:e,name:n}){let s={id:K(),edit:K(),name:n,draft:e};S.set({"own.record":nt(s),name:X.freeName(n,s.id)}),X.save(s),S.post()}#t(e,n){let s=X.streams.get(e);s&&(X.save({...s,name:n}),e===this.currentId&&(S.set({name:X.streams.get(e)?.name??n}),S.post()))}#n(){let e=this.#e;Q(e&&xe(Zp,{list:this,current:e}),this.root)}};var ed=`/*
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
`;var Xv=8,td=({colours:t})=>`--colour:${t[0]};--ink:${t[1]}`,nd=(t,e,n,s=t)=>d("span",{class:`fv-stream-cell${n?" fv-stream-high":""}`,style:td(e),title:s},ns(t,Xv));function Zv({agents:t,rows:e}){let n=new Set(e.flatMap(({cells:s})=>s.map(([,o])=>o)));return[d("p",{class:"fv-muted"},"A cell names who got the good. Coloured: high for that agent."),d("ul",{class:"fv-stream-key"},t.map((s,o)=>n.has(o)&&d("li",{},nd(s.tag,s,!0),d("span",{class:"fv-who",title:s.name},s.name))))]}function sd(t){let{label:e,agents:n,goods:s,rows:o,marked:r,showsRecipients:i}=t,a=c=>s[c].number===r?"fv-stream-marked":null,l=s.map(({number:c,name:p},h)=>d("th",{scope:"col",class:a(h),title:p||null},c,!i&&p&&d("div",{},p))),f=o.map(({title:c,agent:p,note:h,cells:u})=>d("tr",{},d("th",{scope:"row",title:c},d("div",{},p!==void 0&&d("i",{style:td(n[p])}),c),h&&d("div",{class:"fv-stream-note"},h)),u.map(([g,v,w],b)=>d("td",{class:a(b)},nd(g,n[v],w,i?n[v].name:g)))));return d("div",{class:"fv fv-stream-grid","data-testid":"fairviz-stream-grid"},d("div",{class:"fv-stream-scroll",tabindex:"0",role:"region","aria-label":e},d("table",{},d("thead",{},d("tr",{},d("td"),l)),d("tbody",{},f))),i&&Zv(t))}var od=`/*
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
`;document.head.append(d("style",{},Op,od,Jp,Yp,Ki,ed,wa,Qp,Za,Ya,Ef,Cp,Mp));var Ui=new WeakMap,Go=new Ps(S,X),rd=new Wo;function ie(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function te(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var fn=t=>e=>t.choose?.(e),Zn=t=>d("div",{class:"fv fv-control"},t),tw={toServer:(t,e,{setStateValue:n})=>Vc(s=>n("message",s)),fromServer(t,e){ie(t,e)&&(Gc(e),S.update===e&&vf(e.ballot))},room:t=>te(t,Lt),link:(t,e)=>ie(t,e)&&te(t,Zn(Tt(e.note))),present:t=>ie(t,"")&&te(t,Zn(Af(t.life.signal))),uploadNote:t=>ie(t,"")&&te(t,Qo()),downloads:(t,e)=>ie(t,e)&&te(t,Zn(mo(e))),async editor(t,e){await kt,await Go.receive(e),te(t,Go.root)},outcome(t,e){Go.receiveOutcome(e),te(t,Go.outcome.root)},async myStreams(t,e){await Promise.all([kt,X.ready]),rd.receive(e),te(t,rd.root)},lecture:(t,e)=>te(t,Ri.receive(e)),slideChart(t,e,{data:{scripts:n}}){ie(t,e)&&Lf(t.element,e,()=>di(n.plotly),t.life.signal)},lessonExport:(t,e)=>ie(t,e)&&te(t,Zn(vp(e))),lessonProgress(t,e){ie(t,e)&&te(t,Dp(e,fn(t),t.life.signal))},results:(t,e)=>ie(t,e)&&te(t,Lp(e,t.life.signal)),practiceLink(t,e){if(!ie(t,e))return;te(t,Zn(Tt("It opens the first exercise.","Link for the class",{page:"learn","learn.lesson":e})))},myProgress:t=>ie(t,"")&&te(t,Fp(t.life.signal)),foresight:(t,e)=>ie(t,e)&&te(t,Ls(e,fn(t))),valueMap:(t,e)=>ie(t,e)&&te(t,ko(e,fn(t))),tradeoff:(t,e)=>ie(t,e)&&te(t,ws(e)),scoreboard:(t,e)=>ie(t,e)&&te(t,ss(e)),streamGrid:(t,e)=>ie(t,e)&&te(t,sd(e)),fileGrid(t,e){t.grid??=new _o(fn(t)),te(t,t.grid.root),ie(t,e)&&t.grid.draw(e)},game(t,e,{data:{scripts:n}}){t.game??=new xo(n.plotly,fn(t),t.life.signal),te(t,t.game.game.root),ie(t,e)&&t.game.receive(e)},player(t,e,{data:{scripts:n}}){t.player??=new lt(t.element,n.plotly,t.life.signal);let s={...e.options,answer:fn(t)};ie(t,[e.identity,e.options])&&t.player.receive({...e,options:s})}};function m$(t){let{data:e,parentElement:n}=t,s=Ui.get(n)??{element:n.appendChild(d("div")),life:new AbortController};return Ui.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),wf(n),gp(),tw[e.kind](s,e.data,t),Uo(n,()=>{Ui.delete(n),s.life.abort()})}export{m$ as mount};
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
