// Built by `make bundle`. Edit the sources, not this file.
var Xi=`/*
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
`;function Qo(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return Qo(document.createElement(t),e,n)}function de(t,e={},...n){return Qo(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function V(t,...e){t.replaceChildren(),Qo(t,{},e)}function rs(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var se=(t,e,n)=>Math.max(e,Math.min(n,t)),R=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),bd={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function ue(t){return de("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},de("path",{d:bd[t]}))}function Je(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},ue(t))}function $(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Zi(t,e,n){let s=e.map(([i,a,l])=>$(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function me(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}function yd({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&d("span",{class:o,style:`width:${100*r}%`});return d("td",{class:n?"fv-top-score":null},t,n&&d("span",{role:"img","aria-label":"the best"}," \u2605"),e&&d("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function is({rows:t,numbers:e,words:n,note:s}){let o=d("tr",{},d("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>d("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>d("th",{scope:"col",class:"fv-in-words"},i))),r=t.map(({title:i,isYou:a},l)=>d("tr",{class:a?"fv-your-score":null},d("th",{scope:"row"},i),e.map(({cells:f})=>yd(f[l])),n.map(({cells:f})=>d("td",{class:"fv-in-words"},f[l]||"\u2013"))));return d("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},d("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},d("table",{},d("thead",{},o),d("tbody",{},r))),d("p",{class:"fv-muted"},s))}var Xo=(t,e)=>()=>setTimeout(()=>t.isConnected||e());var xd=["--st-background-color","--st-text-color","--st-primary-color"],Zo=t=>document.querySelector(`.st-key-${t} button`),er=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function tr(t,e){let n=getComputedStyle(t);for(let s of xd)e.style.setProperty(s,n.getPropertyValue(s));e.style.fontFamily=n.fontFamily}var Sd='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function kd(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function nr(){if(!kd())return d("div");let t=new URL(location.href);return t.searchParams.delete("embed"),d("p",{role:"note"},d("style",{},Sd),"Your browser does not let a page inside another site upload files. ",d("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var sr="data-test-connection-state",ea="data-test-script-state",or=()=>document.querySelector(`[${sr}]`)??document.body;function ta(t,e){let n=new MutationObserver(e);return n.observe(or(),{attributeFilter:[t]}),n}function rr(t){ta(sr,()=>or().getAttribute(sr)==="CONNECTED"&&t())}function $e(t){let e=()=>(or().getAttribute(ea)??"notRunning")==="notRunning";if(e())return t();let n=ta(ea,()=>{e()&&(n.disconnect(),t())})}var _d=1e4,De=null;function Td({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");De=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}function ir(){addEventListener("click",Td,{capture:!0}),addEventListener("popstate",()=>{De=null})}function Nt(t){return(De&&Date.now()-De.at>_d||De?.link.pathname===location.pathname)&&(De=null),De!==null&&(t===void 0||De.link.pathname===t)}var ar=()=>$e(()=>Nt()&&De?.link.click());function Bt(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}function lr(t){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(t(n)||Nt(r))&&e(n,s,o)}}function ge(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}var cr=()=>ge().replace("/~/+/","/");async function fr(t){let{ok:e,body:n}=await fetch(ge()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}function as(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((f,c)=>f+c.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=er();t.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var na=new WeakMap,sa=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?na.get(n)!==s&&(n.style.minHeight=""):sa.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),na.set(n,s)}}));function Ye(t){return sa.observe(t),t}var q,ia,Ed,Qe,pr,ps,aa,cs,la,ur,dr,Od,hn=Symbol.for("pv"),ds={},us=[],Md=/^m(i|n|o|s|text|space)$/,ca=Array.isArray,hr=us.slice,ht=Object.assign;function ut(t){t&&t.parentNode&&t.remove()}function xe(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?hr.call(arguments,2):n),un(t,i,s,o,null)}function un(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:hn,__v:o||++ia,__i:-1,__u:0};return!o&&q.vnode&&q.vnode(r),r}function J(t){return t.children}function zt(t,e){this.props=t,this.context=e,this.__g=0}function mt(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&mt(t.__,t.__i+1)}function oa(t){(8&t.__g||(t.__g|=8,Qe.push(t),ps++))&&pr==q.debounceRendering||((pr=q.debounceRendering)||queueMicrotask)(fa)}function fa(){try{for(var t,e,n,s,o,r,i,a=1;Qe.length;)if(q.__k&&q.__k(),Qe.length>a&&Qe.sort(aa),t=Qe.shift(),a=Qe.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=ht({constructor:hn},e)).__v=e.__v+1,q.vnode&&q.vnode(n),mr(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||mt(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,ha(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(ps=Qe.length)&&(pr||queueMicrotask)(fa)}}function pa(t,e,n,s,o,r,i,a,l,f,c){var p,m,u,g,v,w,b,y=s.__k||us;for(ca(e)||(e=[e]),l=Pd(n,e,y,l,w=e.length),p=0;p<w;p++)(u=n.__k[p])!=null&&(m=~u.__i&&y[u.__i]||ds,u.__i=p,b=mr(t,u,m,o,r,i,a,l,f,c),g=u.__e,(m.ref!=u.ref||8&m.__u)&&(m.ref&&gr(m.ref,null,u,m),u.ref&&c.push(u.ref,u.__c||g,u)),v=v||g,!(4&u.__u)||u.__v&&l&&l==m.__e&&typeof u.type=="function"?typeof u.type=="function"&&b!==void 0?l=b:g&&(l=g.nextSibling):l=da(u,l,t,!m.__v),m.__&&(m.__=m.__e=null),u.__u&=-21);return n.__e=v,l}function Pd(t,e,n,s,o){var r,i,a,l,f,c,p,m,u,g=n.length,v=g,w=0,b=0,y=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[r]=un(null,i):ca(i)?i=y[r]=un(J,{children:i}):i.constructor===hn&&i.__b?i=y[r]=un(i.type,i.props,i.key,i.ref,i.__v):y[r]=i,l=r+w,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=$d(i,n,l,v))&&(v--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?w--:f==l+1?w++:f!=l&&(f>l?w--:w++,b=1)):(~f||(o>g?w--:o<g&&w++),typeof i.type!="function"&&(i.__u|=4))):y[r]=null;if(b){for(c=[],p=[],r=0;r<o;r++)if((i=y[r])&&16&i.__u){for(w=0,m=c.length;w<m;)c[u=w+m>>1]<i.__i?w=u+1:m=u;c[w]=i.__i,p[r]=w+1}for(w=c.length;r--;)p[r]&&(p[r]==w?w--:y[r].__u|=4)}if(v)for(r=0;r<g;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=mt(a)),vr(a,a));return s}function da(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=da(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=mt(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function $d(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function ra(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function ls(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||ra(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||ra(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=dr[e]||(dr[e]=Ld(e)),(t.__a||(t.__a={}))[e]=ur,r=e!=(e=e.replace(la,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Ld(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[cs]==null)e[cs]=ur++;else if(e[cs]<this.__a[t])return;return n(q.event?q.event(e):e)}}}function mr(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,g,v,w,b,y,k,_,E,P,O,A,B,L,N,T=e.type;if(e.constructor!==hn)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,p=r=[],c.nodeType==8?a=fs(c,r):r.push(c),a=r[0]||a),(c=q.__b)&&c(e);e:if(typeof T=="function"){m=i.length;try{if(b=e.props,y=(c=T.prototype)&&c.render,k=(c=T.contextType)&&s[c.__c],_=c?k?k.props.value:c.__:s,(u=n.__c)?(e.__c=u,2&u.__g&&(u.__g|=1)):(y?e.__c=u=new T(b,_):(e.__c=u=new zt(b,_),u.constructor=T,u.render=Ad),k&&k.sub(u),u.state||(u.state={}),u.__n=s,u.__g|=8,u.__h=[],u.__k=[]),y&&(u.__s||(u.__s=u.state),T.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=ht({},u.__s)),ht(u.__s,T.getDerivedStateFromProps(b,u.__s)))),g=u.props,v=u.state,u.__v=e,n.__c){if(b!==g&&y&&!T.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(b,_),e.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(b,u.__s,_)===!1){e.__v!=n.__v&&(u.props=b,u.state=u.__s,u.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(C){C&&(C.__=e)}),us.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),a=mt(n);break e}u.componentWillUpdate&&u.componentWillUpdate(b,u.__s,_),y&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(g,v,w)})}else y&&!T.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),y&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=_,u.props=b,u.__P=t,u.__g&=-5,E=q.__r,P=y?1:25;do u.__g&=-9,E&&E(e),c=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--P);y&&(us.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(s=ht({},s,u.getChildContext())),y&&n.__c&&u.getSnapshotBeforeUpdate&&(w=u.getSnapshotBeforeUpdate(g,v)),O=c&&c.type===J&&c.key==null?c.props.children:c,b.__P&&(c=a,o=(t=b.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(C){C&&vr(C,C)}),n.__k=null),a=n.__k&&mt(n,0)),a=pa(t,O,e,n,s,o,r,i,a,l,f),b.__P&&(e.__e=null,a=c),e.__u&=-161,p&&p.some(ut),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(C){if(i.length=m,e.__v=null,l||r)if(C&&C.then){if(e.__u|=128|l,r){for(~(L=r.indexOf(a||void 0))||(L=r.length);(N=r[L-1])&&N.nodeType==8;)L--;for(;L<r.length;L++)if(N=r[L])if(r[L]=null,A){if(N==B)break}else{if(N.nodeType!=8)break;N.data.startsWith("$s")&&(B=fs(A=N))}}if(!A){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;A=a}(c=fs(A=e.__c.__z||(e.__c.__z=A)))?(e.__e=A,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(ut);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(z){z&&(z.__=e)}),C&&C.then||ua(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),q.__e(C,e,n)}}else a=e.__e=Cd(n.__e,e,n,s,o,r,i,l,f,t);return(c=q.diffed)&&c(e),a}function fs(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function ua(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(ua))}function ha(t,e,n){for(var s=0;s<n.length;)gr(n[s++],n[s++],n[s++]);q.__c&&q.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){q.__e(r,o.__v)}})}function Cd(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,g,v,w,b,y=n.props||ds,k=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((g=r[c])&&(_?g.localName==_:g.nodeType==3)){t=g,r[c]=null;break}}if(!t){if(b=f.ownerDocument||document,!_)return b.createTextNode(k);t=b.createElementNS(o,_,k.is?k:f),a&&(q.__m&&q.__m(e,r),a=!1),r=null}if(_){if(f=_=="template"&&t.content||t,r=_=="textarea"&&k.defaultValue!=null?null:r&&hr.call(f.childNodes),!a&&r)for(y={},c=0;c<t.attributes.length;c++)y[(g=t.attributes[c]).name]=g.value;for(c in y)g=y[c],c=="dangerouslySetInnerHTML"?m=g:c=="children"||c in k||c=="value"&&"defaultValue"in k||c=="checked"&&"defaultChecked"in k||ls(t,c,null,g,o);for(c in k)g=k[c],c=="children"?u=g:c=="dangerouslySetInnerHTML"?p=g:c=="value"?v=g:c=="checked"?w=g:a&&typeof g!="function"||y[c]===g||ls(t,c,g,y[c],o);p?(a||m&&(p.__html==m.__html||p.__html==t.innerHTML)||(t.innerHTML=p.__html),e.__k=[]):(m&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&Md.test(_))&&(o="http://www.w3.org/1999/xhtml"),pa(f,u,e,n,s,o,r,i,r?r[0]:n.__k&&mt(n,0),a,l),r&&r.some(ut)),a&&_!="textarea"||(c="value",_=="progress"&&v==null?t.removeAttribute(c):v==null||v===t[c]&&(_!="progress"||v)||ls(t,c,v,y[c],o),c="checked",w!=null&&w!=t[c]&&ls(t,c,w,y[c],o))}else y===k||a&&t.data==k||(t.data=k);return t}function gr(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){q.__e(o,n)}}function vr(t,e,n){var s,o,r,i;if(q.unmount&&q.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||gr(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){q.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&vr(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=fs(s,r=[]))&&(s==t.__e&&r.some(ut),ut(o),ut(s)),ut(t.__e)),t.__e=t.__c=t.__=null}function Ad(t,e,n){return this.constructor(t,n)}function Q(t,e){var n,s,o,r;q.__&&q.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=un(J,{children:[t]}),o=[],r=[],mr(e,e.__k,s||ds,ds,e.namespaceURI,s?null:e.firstChild?hr.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),ha(o,e.__k,r),e.__k.props.children=null}q={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw ps=0,t}},ia=0,Ed=function(t){return t!=null&&t.constructor===hn},zt.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=ht({},this.state)),typeof t=="function"&&(t=t(ht({},n),this.props)),t&&(ht(n,t),this.__v&&(e&&this.__k.push(e),oa(this)))},zt.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),oa(this))},zt.prototype.render=J,Qe=[],ps=0,aa=function(t,e){return t.__v.__b-e.__v.__b},cs=Symbol(),la=/(PointerCapture)$|Capture$/i,ur=0,dr={},Od=0;var x=(t,e,...n)=>xe(t,e,...n),Z=(t,...e)=>Q(e,t),wr=class extends zt{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},je=(t,e)=>xe(wr,{look:t,describe:e});function Ee(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function gt(t,e){for(let n of Object.keys(e))t[n]!==e[n]&&Object.assign(t,{[n]:e[n]})}function ae(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function mn(t,{width:e,height:n},s){Ee(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function Le(t,e,n){let s=de("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=Ye(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:p="",legend:m="",label:u}=n(l,f);mn(s,f,u),Z(s,c),ae(r,m),ae(i,p)}}}function I(t,e,n,s={}){return x("text",{x:t,y:e,dy:"0.35em",...s},n)}var ma=d("canvas").getContext("2d"),hs=new Map,Rd=12,Nd=5e3;function D(t,e,{font:n}){let s=`${n} ${t}`,o=hs.get(s);return o===void 0&&(hs.size>Nd&&hs.clear(),ma.font=`700 100px ${n}`,o=ma.measureText(t).width/100,hs.set(s,o)),o*e}function oe(t,e,n,s){let o=D(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&D(a(),n,s)>e;)i--;return a()}function ms(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&D(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>oe(i,e,n,s))}function gs({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&x("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>I(s,e+5+(.6+1.05*l)*r,a,i))]}function It(t,e,n){let s=r=>Math.max(...r.map(i=>D(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function Ht(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=D(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/D(a,s,o),f=Math.min(s,Math.max(l,.66*s,Rd));return x("g",r,x("title",{},`${t.name}: ${t.range}`),x("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),I(1.15*s,e,oe(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function vs(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=u=>({x:e+u,y:n+u,width:Math.max(0,s-2*u),height:Math.max(0,o-2*u)}),c=i?{fill:t.colour}:{class:"fv-low"},p=o>22?3.5:2,m={"stroke-width":2*p,"pointer-events":"all"};return[x("rect",{...f(p),rx:3,...c,...m}),r&&I(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&x("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var br=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),ws=t=>d("span",br(t),t.tag);function bs(t,...e){return[ws(t),d("span",{class:"fv-who"},t.name),e]}var ga=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,gn=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function vt(t,e){let{x:n,y:s}=gn(t,e);return Math.hypot(n-e.x,s-e.y)}function Bd(t,e,n){let s=gn(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>vt(a,i)===0))return!0}return!1}function zd(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],f=t.y-i/2,c=f-Math.floor((f-e.y)/4)*4;for(let p=c;p+i<=e.y+e.height;p+=4)for(let m=e.x;m+r<=e.x+e.width;m+=4){let u={x:m,y:p,width:r,height:i},g=vt(u,t),v=g+.3*Math.abs(p-f)+.02*Math.abs(m+r/2-t.x);v>=l||n.some(w=>ga(u,w))||s.some(w=>ga(u,w))||(o.some(w=>w!==t&&vt(u,w)<g+4)&&(v+=30),Bd(t,u,s)&&(v+=40),v<l&&([a,l]=[u,v]))}return a}function va(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=zd(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var yr={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},ys=8,Id=15,ba=1.15,xr=.86,Hd=1.25,Fd=200,wa=d("canvas").getContext("2d");function vn(t,e,{font:n}){return wa.font=`700 ${e}px ${n}`,Math.ceil(wa.measureText(t).width)+2}var ya=t=>Object.keys(yr).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),xa=(t,{x:e,y:n})=>x("path",{d:yr[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function Dd({names:t},e){let n=.45*e.width,s=xr*e.em;return t.flatMap(o=>{let r=oe(o.title,n,e.em,e),i=vn(r,e.em,e),a=i+vn(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(f=>oe(f,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(f=>({title:"",note:f,width:vn(f,s,e)}))]})}function jd(t,e,n,{em:s}){let o=Math.sign(n.x-gn(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},f)=>{let c=x("tspan",{style:`font-size:${xr*s}px`},l),p=e.y+(f+.5)*ba*s;return I(r,p,[a,l&&c],{"text-anchor":i})})}function Vd({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,f=xr*l,c=Math.max(...s.ticks.map(({text:T})=>vn(T,f,r)))+6,[p,m]=[c+12,i-1.4*l],[u,g]=[2.6*l,a-3.2*l],v=T=>p+T*(m-p),w=T=>g-T*(g-u),b=t.map(({x:T,y:C})=>({x:v(T),y:w(C[0])})),y=t.map(({y:T},C)=>({x:b[C].x-ys,y:w(T[1])-ys,width:2*ys,height:b[C].y-w(T[1])+2*ys})),[k,_]=[u-1.05*l,vn(e,l,r)],E=Math.min((b[0].x+m)/2,i-_/2-1),P=t.map(T=>Dd(T,r)),O=b.map((T,C)=>({...T,width:Math.max(...P[C].map(z=>z.width)),height:P[C].length*ba*l}));e&&y.push({x:b[0].x,y:k,width:0,height:b[0].y-k});let A=u-.8*l,B={x:c,y:A,width:i-c,height:g+.6*l-A},L=va(O,B,y);if(!L)return null;let N={class:"fv-scale",style:`font-size:${f}px`};return x("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:T,text:C})=>[x("path",{d:`M${c} ${w(T)}H${m}`,class:"fv-gridline"}),I(c-5,w(T),C,{...N,"text-anchor":"end"})]),n.ticks.map(({at:T,text:C})=>[x("path",{d:`M${v(T)} ${u}V${g}`,class:"fv-gridline"}),I(v(T),g+1.2*l,C,{...N,"text-anchor":"middle"})]),I(i-1,a-.7*l,`${n.title} \u2192`,{...N,"text-anchor":"end"}),e&&x("g",{class:"fv-price"},x("path",{d:`M${b[0].x} ${b[0].y}V${k}H${m}V${u}`}),I(E,k-.75*l,e,{"text-anchor":"middle"})),t.map((T,C)=>{let[z,W]=[b[C],L[C]],Y=gn(W,z),j=b.some(G=>G!==z&&vt(W,G)<vt(W,z)+6)||vt(W,z)>Id,fe=`M${z.x} ${z.y}V${w(T.y[1])}m-5 0h10`;return x("g",{class:T.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},x("title",{},`${T.names.map(({title:G})=>G).join(", ")}: ${T.reading}`),j&&x("path",{d:`M${z.x} ${z.y}L${Y.x} ${Y.y}`,class:"fv-to-label"}),T.y[0]<T.y[1]&&x("path",{d:fe,class:"fv-range"}),ya([T]).map(G=>xa(G,z)),jd(P[C],W,z,r))}))}function Wd({points:t}){let e=(s,o)=>x("span",{},x("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=d("p",{class:"fv-tradeoff-key"});return Z(n,ya(t).reverse().map(s=>e(xa(s,{x:0,y:0}),yr[s].meaning)),t.some(({y:s})=>s[0]<s[1])&&e(x("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),x("span",{},x("b",{},"Bold:"),"the best trade-offs")),n}function xs(t){let e=d("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<Fd||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let f=null;for(let c=Math.max(8*l,Number.parseFloat(i));!f&&c<300*l;c*=Hd)f=Vd(t,{width:a,height:c,em:l,font:r});Z(e,f)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),d("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},d("p",{class:"fv-headline"},t.headline),d("div",{class:"fv-tradeoff-picture"},d("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,Wd(t)),d("div",{class:"fv-reasons"},t.reasons.map(o=>d("p",{},o)),d("p",{class:"fv-reasons-help"},t.help)))}var Sa=`/*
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
`;var qd=["share","bundles"],_r={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},Tr=Object.keys(_r),Sr=t=>/^\d+$/.test(t)?Number(t):null,kr=t=>t==="1"||t==="true",ka=t=>t.split("_").filter(Boolean),Ud={step:Sr,focus:Sr,rows:Sr,speed:t=>Number(t)>0?Number(t):1,guesses:ka,presented:ka,present:kr,blind:kr,contested:kr};function _a(t,e){let n=Tr.filter(i=>e+i in t).map(i=>[i,(Ud[i]??String)(t[e+i])]),s={..._r,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>qd.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function Ss(t,e){let n=Object.entries(t).map(([s,o])=>{let r=_r[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var wt="s",ks=[wt,"upload.file","upload.pasted","learn.file"],Ft=({page:t="explore"})=>t==="explore"?"":t,wn=t=>ks.map(e=>t[e]).filter(e=>e?.startsWith("~")),Kd=t=>t.slice(0,Math.max(0,t.indexOf(".")));function Ta(t,e){return Object.keys({...t,...e}).filter(n=>!Tr.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function Xe(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[wt]:l,...f}=t,c=Object.entries(f).filter(([w])=>e.includes(Kd(w)));c.sort(([w],[b])=>w<b?-1:1);let p=w=>{let b=String(new URLSearchParams([...i,...w]));return r+Ft(t)+(b&&`?${b}`)},m=w=>p([["v",n],...c,...e.includes("")?[[wt,w]]:[]]),u=m(l),g=!e.includes("")||!l.startsWith("~");if(u.length<=s)return{url:u,isLink:g};let v=m(o);return{url:v.length<=s?v:p([]),isLink:!1}}var _s=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])this.#e.has(n)&&n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var K=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Jd=5e4,Ts=class extends _s{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#n="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#s(){return this.isMoving&&this.#e!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#e;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:K(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#n=this.#s?"":this.#t,this.outbox&&!this.#s&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.open(e,{opensEntry:!1})}open(e,{opensEntry:n=!0,extras:s={}}={}){n&&this.port.leave(this.scene),this.scene=e,this.post({...s,restores:!0}),this.replace(e)}receive(e){this.#e=e.at,this.#t=`${e.session} ${e.at}`;let n=this.#n!==this.#t;this.#s?this.#r():this.outbox?this.isMoving&&n?this.post():this.outbox.id===e.acknowledged?this.#i(e):n&&this.#o():this.#i(e)}#r(){this.#n="",this.port.followAddress()}#i(e){let n=this.update?.session!==e.session,s=this.#a(e),o=this.#c(e);this.isMoving=!1,s&&this.port.leave(this.scene),this.update=e,this.scene=o,e.missing.length||this.#l(e,n),this.replace(o)}#a(e){return!this.update||this.isMoving&&this.outbox?.restores?!1:e.undoable>(this.update.session===e.session?this.update.undoable:0)}#l(e,n){let s=this.outbox;this.outbox=null,n&&!Ta(this.scene,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>Jd&&this.post()}#c(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};function Oe(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function Dt(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=Oe(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var Er;function jt(){return Er||(Er=Dt("keyval-store","keyval")),Er}function bn(t,e=jt()){return e("readonly",n=>Oe(n.get(t)))}function Or(t,e,n=jt()){return n("readwrite",s=>(s.put(e,t),Oe(s.transaction)))}function Mr(t,e=jt()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),Oe(n.transaction)))}function Ea(t=jt()){return t("readwrite",e=>(e.clear(),Oe(e.transaction)))}function Oa(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},Oe(t.transaction)}function Ma(t=jt()){return t("readonly",e=>{if(e.getAllKeys)return Oe(e.getAllKeys());let n=[];return Oa(e,s=>n.push(s.key)).then(()=>n)})}function Pa(t=jt()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([Oe(e.getAllKeys()),Oe(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return Oa(e,s=>n.push([s.key,s.value])).then(()=>n)})}var $a=!1;function et(){$a||($a=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var Ze=class{ready;isDurable=!0;#e=new Map;#t=new Map;#n=new Set;#s;#o;constructor(e,n){this.#s=Dt(e,n),this.#o=new BroadcastChannel(e),this.#o.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#n.add(e),n?.addEventListener("abort",()=>this.#n.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#l(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#s("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let f=l.result&&s?.(l.result);i.push([e,n(l.result)],...f?[f]:[]);for(let[c,p]of i)p===void 0?a.delete(c):a.put(p,c)},Oe(a.transaction)}),r(-1);for(let[a,l]of i)this.#a(JSON.stringify(a),l),this.#o.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await Ea(this.#s),this.#o.postMessage(null),await this.#i()})}close(){this.#o.close()}async#r(e){this.#a(JSON.stringify(e),await bn(e,this.#s))}async#i(){let e=await Pa(this.#s),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#a(s,n.get(s))}#a(e,n){this.#t.get(e)||this.#l(e,n)}#l(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#n)e()}};var La=1,Pr=190,tt=({id:t,edit:e})=>`${t}.${e}`,Es=class extends Ze{constructor(e="fairviz-streams"){super(e,"streams")}list(){return this.entries().map(([,e])=>e).filter(e=>e?.version===La).sort((e,n)=>n.updated-e.updated)}get streams(){return new Map(this.list().map(e=>[e.id,e]))}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,Pr)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:La}),r=i=>{if(i.edit===n)return;let a=K();return[a,{...i,id:a,name:this.freeName(`${i.name} (other edit)`,a)}]};return et(),this.update(o.id,()=>o,r)}remove(e){return this.update(e,()=>{})}};var Yd=3e7;function Ca(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function Os({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:Ca(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function Aa({agents:t,goods:e}){e.push(Ca(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function Ra(t,e){Object.assign(t,{agents:[],goods:[],id:K(),name:"Untitled"}),Os(t,e),Os(t,e)}var Ms=class{value=null;past=[];future=[];cameWithOtherValues=!1;#e;#t;#n="";#s=new Map;constructor(e,n){this.#e=e,this.#t=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.#e.ready;let[a,l]=s.split("."),f=this.#e.streams.get(a),c=i!==this.#n;if(this.#n=i,!c)return this.#o(a,l);a&&this.#s.set(a,l);let{agents:p,goods:m}=r&&f?f.draft:e,u={agents:p,goods:m,id:a,name:f?.name??n,isExample:o};JSON.stringify(u)!==JSON.stringify(this.value)&&(this.value&&this.#r(),this.value=structuredClone(u),this.cameWithOtherValues=p.some(({cells:g})=>g.some(v=>!/^[HL]$/.test(v))))}#o(e,n){let{value:s}=this;s&&e&&!this.#s.has(e)&&(this.#s.set(e,n),s.id=e),s&&(s.name=this.#e.streams.get(s.id)?.name??s.name)}#r(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>Yd;)this.past.shift()}#i(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.#t({draft:i,name:r?"":e.name,record:""});e.name=this.#e.freeName(e.name,n);let a={id:n,edit:K(),name:e.name,draft:i};this.#e.save(a,this.#s.get(n)),this.#s.set(n,a.edit),this.#t({draft:i,name:e.name,record:tt(a)})}edit(e){let{value:n}=this;if(!n)return;this.#r(),n.name=this.#e.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=K(),this.#i(n)}#a(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#i(o)}undo(){this.#a(this.past,this.future)}redo(){this.#a(this.future,this.past)}};var ja,_e,Na,$r=Object.is,xn=0,Va=[],Ps=[],le=q,Ba=le.__r,za=le.diffed,Ia=le.__c,Ha=le.unmount;function Cr(t){var e=ja++;le.__h&&le.__h(_e,e,xn||t),xn=0;var n=_e.__H||(_e.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function nt(t){return xn=1,Qd(Ka,t)}function Qd(t,e,n){var s,o=Cr(2);return o.t=t,o.__c||(o.__=[n?n(e):Ka(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);$r(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=_e,_e.__f||(_e.__f=!0,_e.shouldComponentUpdate=(s=_e.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var f=!1,c=this.props!=r;if(l.__.some(function(m){m.__N&&(f=!0,$r(m.__[0],m.__N[0])||(c=!0))}),s){var p=s.call(this,r,i,a);return f?p||c:p}return!f||c}))),o.__}function Wa(t,e){var n=Cr(4);!le.__s&&Ua(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,_e.__h.push(n))}function Ce(t){return xn=5,Vt(function(){return{current:t}},[])}function Vt(t,e){var n=Cr(7);return Ua(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function Ga(t,e){return xn=8,Vt(function(){return t},e)}function qa(t){for(var e,n=[],s=function(){try{yn(e)}catch(o){t?le.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=Ps.shift();)s();Ps=n}function Xd(){var t;do for(qa(1);t=Va.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(yn),e.__h.some(Lr),e.__h=[]}catch(n){e.__h=[],le.__e(n,t.__v)}}while(Ps.length)}le.__k=qa,le.__r=function(t){Ba&&Ba(t);var e=t.__c,n=e.__H;n&&(_e==e?e.__h=[]:(n.__h.some(yn),n.__h.some(Lr)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),_e=e,ja=0},le.diffed=function(t){za&&za(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&Da(Va.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),_e=null},le.__c=function(t,e){e.some(function(n){try{n.__h.some(yn),n.__h=n.__h.filter(function(s){return!s.__||Lr(s)})}catch(s){n.__h=[function(){throw s}]}}),Ia&&Ia(t,e)},le.unmount=function(t){Ha&&Ha(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,Da(Ps.push(o))}else yn(o)}catch(r){e=r}}),s.__H=void 0,e&&le.__e(e,s.__v))};var Fa=typeof requestAnimationFrame=="function";function Zd(t){var e=function(){clearTimeout(n),Fa&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=Fa&&requestAnimationFrame(e)}function Da(t){t!=1&&Na==le.requestAnimationFrame||((Na=le.requestAnimationFrame)||Zd)(Xd)}function yn(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function Lr(t){t.__c=t.__()}function Ua(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!$r(n,t[s])})}function Ka(t,e){return typeof e=="function"?e(t):e}var eu=Symbol.for("pv"),tu=0;function h(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var f={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:eu,__v:--tu,__i:-1,__u:0};return(o||r)&&(f.__source=o,f.__self=r),q.vnode&&q.vnode(f),f}var Sn="fv-button fv-primary",H=t=>h("button",{type:"button",class:"fv-button",...t});function $s({name:t}){let e=Vt(()=>ue(t).firstElementChild?.getAttribute("d")??"",[t]);return h("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true",children:h("path",{d:e})})}function ve(t){let{icon:e,label:n,...s}=t;return h(H,{class:"fv-button fv-square","aria-label":n,title:n,...s,children:h($s,{name:e})})}function Ja({label:t,choices:e,chosen:n,onChoose:s}){return h("div",{class:"fv-tabs",role:"group","aria-label":t,children:e.map(({key:o,text:r,...i})=>h(H,{class:"fv-tab","aria-pressed":o===n,onClick:()=>s(o),...i,children:r}))})}function nu(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function su({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left,o=Math.min(e.bottom+4,innerHeight-170);t.style.top=`${o}px`,t.style.maxHeight=`min(70vh, ${innerHeight-o-4}px)`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function Wt({label:t,children:e,...n}){return h("span",{class:"fv-popup",children:[h(H,{...n,children:t}),h("div",{class:"fv-sheet",popover:"auto",ref:nu,onBeforeToggle:su,children:e})]})}function st({value:t,onCommit:e,...n}){let[s,o]=nt(null);return h("input",{...n,value:s??t,onInput:({currentTarget:r})=>o(r.value===t?null:r.value),onChange:({currentTarget:r})=>{o(null),e(r.value.trim())}})}var Ls=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};var Gt=({editor:t,id:e,label:n,class:s,write:o,...r})=>h(st,{class:`fv-input ${s}`,"data-id":e,"aria-label":n,"aria-invalid":t.isMistaken(e)||void 0,title:r.value,maxLength:200,spellcheck:!1,onCommit:i=>t.change(()=>o(i)),...r});var Ve=40,bt=(t,e,n)=>h(H,{"data-id":t,onClick:e,...n,children:t});function ou({editor:t,goods:e}){let n=t.firstGood;return h("span",{class:"fv-row fv-pager",children:[h("label",{class:"fv-row",children:["From good",h(st,{type:"number",class:"fv-input fv-level","data-id":"go-to",min:1,max:e,value:String(n+1),onCommit:s=>t.firstGood=(Number(s)||1)-1}),"of ",e]}),h(ve,{icon:"back",label:"Earlier goods","data-id":"earlier",disabled:n===0,onClick:()=>t.firstGood=n-Ve}),h(ve,{icon:"next",label:"Later goods","data-id":"later",disabled:n+Ve>=e,onClick:()=>t.firstGood=n+Ve})]})}function ru(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Ya({editor:t,stream:e,settings:n}){let{draft:s,scroller:o,isTyping:r,isUnfolded:i}=t,{mostAgents:a,mostCells:l,names:f}=n,[c,p]=[e.agents.length,e.goods.length],m=`The limit is ${a} agents and ${l} agents \xD7 goods`,u=b=>b?{disabled:!0,title:m}:{};function g(){t.change(Aa),t.firstGood=e.goods.length-Ve,o.scrollLeft=o.scrollWidth}function v(){t.change(b=>Os(b,f)),o.scrollTop=o.scrollHeight}function w(){t.isUnfolded=!i,t.isUnfolded&&(o.scrollLeft=0)}return h(J,{children:[h(Gt,{editor:t,id:"stream-name",label:"Name of the stream",class:"fv-stream-name",value:e.name,write:b=>e.name=b||e.name}),bt("Undo",()=>t.travel("undo"),{disabled:!s.past.length}),bt("Redo",()=>t.travel("redo"),{disabled:!s.future.length}),bt("Add good",g,u(c*(p+1)>l)),bt("Add agent",v,u(c>=a||(c+1)*p>l)),bt("Start afresh",()=>t.change(b=>Ra(b,f))),bt("Type values",()=>t.isTyping=!r,{"aria-pressed":r}),bt("High, low and order",w,{class:"fv-button fv-unfold","aria-pressed":i}),h("span",{class:"fv-muted fv-hint",children:ru(t,p)}),p>Ve&&h(ou,{editor:t,goods:p})]})}function Qa(t){let{editor:e,stream:n,kind:s,index:o}=t,{agents:r,goods:i}=n,a=s==="agent",l=a?r[o].name:i[o],f=a?[r]:[i,...r.map(({cells:m})=>m)],c=f[0].length,p=(m,u,g,v)=>{let w=()=>{for(let b of f){let y=b.splice(o,1);v!==void 0&&b.splice(v,0,...y)}};return h(ve,{icon:m,label:u==="remove"?`Remove ${l}`:`Move ${l} ${u}`,class:"fv-tool","data-id":`${s}-${u}-${o}`,disabled:g,onClick:()=>e.change(w,`${s}-${u}-${v??o}`)})};return h("div",{class:"fv-movers",children:[p(a?"up":"back","earlier",o===0,o-1),p(a?"down":"next","later",o===c-1,o+1),p("remove","remove",a&&c===1)]})}function iu(t){let{editor:e,stream:n,row:s,good:o,receives:r}=t,{name:i,high:a,low:l,cells:f}=n.agents[s],c=f[o]==="H",p=c?a:f[o]==="L"?l:f[o],[m,u]=[`cell-${s}-${o}`,`${i}, ${n.goods[o]}`],g=`fv-cell${c?" fv-high":""}${r?" fv-receives":""}`,v={"aria-description":r?"gets this good":void 0},w=b=>{b===a?f[o]="H":b===l?f[o]="L":f[o]=/^[hl]$/.test(b)?b.toUpperCase():b};return e.isTyping?h(Gt,{editor:e,id:m,label:u,write:w,...v,class:g,value:p}):h(H,{class:`fv-button ${g}`,"data-id":m,"aria-label":`${u}: ${p}`,"aria-pressed":c,"aria-invalid":e.isMistaken(m)||void 0,onClick:()=>e.change(()=>f[o]=c?"L":"H"),...v,children:p})}function au({editor:t,stream:e,row:n}){let s=e.agents[n],o=(r,i,a)=>h(Gt,{editor:t,id:`${r}-${n}`,label:i,class:a,value:s[r],write:l=>s[r]=l});return h(J,{children:[h("th",{scope:"row",children:o("name",`Name of agent ${n+1}`,"fv-agent-name")}),h("td",{class:"fv-agent-details",children:h("div",{children:[o("high",`High value of ${s.name}`,"fv-level"),o("low",`Low value of ${s.name}`,"fv-level"),h(Qa,{editor:t,stream:e,kind:"agent",index:n})]})})]})}var lu=({editor:t,stream:e,good:n})=>h("th",{scope:"col",children:[h(Qa,{editor:t,stream:e,kind:"good",index:n}),h(Gt,{editor:t,id:`good-${n}`,label:`Name of good ${n+1}`,class:"fv-cell",value:e.goods[n],write:s=>e.goods[n]=s})]});function Xa({settings:t,recipients:e,...n}){let{editor:s,stream:o}=n,r=R(Math.min(Ve,o.goods.length),s.firstGood),i=o.agents.map((a,l)=>{let[f,c]=t.palette[l%t.palette.length];return h("tr",{style:{"--colour":f,"--ink":c},children:[h(au,{...n,row:l}),r.map(p=>h("td",{children:h(iu,{...n,row:l,good:p,receives:e[p]===l})},p))]})});return h("table",{children:[h("thead",{children:h("tr",{children:[h("th",{scope:"col",class:"fv-muted",children:h("span",{class:"fv-agent-name",children:"Agent"})}),h("th",{scope:"col",class:"fv-muted fv-agent-details",children:h("div",{children:[h("span",{class:"fv-level",children:"High"}),h("span",{class:"fv-level",children:"Low"})]})}),r.map(a=>h(lu,{...n,good:a},a))]})}),h("tbody",{children:i})]})}function Za({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function cu(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var Cs=class{latest=null;#e=null;#t=d("p",{"data-testid":"fairviz-outcome",role:"status"});root=d("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,d("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:Za(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=cu(this.#e.rows,Za(e));return o.slice(0,Math.max(0,i-r))}};var As=class{root=d("div",{class:"fv fv-editor","data-testid":"fairviz-editor"});outcome=new Cs;draft;scroller=this.root.appendChild(d("div",{class:"fv-editor-scroll"}));#e=this.root.insertBefore(d("div",{class:"fv-row"}),this.scroller);#t;#n=null;constructor(e,n){this.#t=e,this.draft=new Ms(n,s=>e.post({stream:s})),e.subscribe(()=>this.root.isConnected&&this.#r()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){await this.draft.follow(e.current),this.#n=e,this.#r()}receiveOutcome(e){this.outcome.latest=e,this.#r()}get isTyping(){let e=this.#t.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.#t.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.#t.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.#t.set({"editor.unfolded":e?"1":null})}get firstGood(){let e=Math.max(0,(this.draft.value?.goods.length??0)-Ve);return Math.min(Number(this.#t.scene["editor.first"]??0),e)}set firstGood(e){this.#t.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,n){this.draft.edit(e),this.#r(n)}travel(e){this.draft[e](),this.#r()}isMistaken(e){return this.#o&&!!this.#n?.mistaken.includes(e)}get#s(){let e=document.activeElement;return this.root.contains(e)?e?.dataset.id:void 0}get#o(){return!this.#t.outbox?.stream}#r(e=this.#s){let n=this.draft.value;if(!n||!this.#n)return;let{current:s,mistaken:o,run:r,settings:i}=this.#n,a=o.some(m=>/^(high|low)-/.test(m));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!a);let l=this.#o&&!s.hasMistake,f=this.outcome.follow(n,l?r:null),c={editor:this,stream:n,settings:i};if(Q(xe(Ya,c),this.#e),Q(xe(Xa,{...c,recipients:f}),this.scroller),!e)return;(this.root.querySelector(`[data-id="${e}"]:enabled`)??this.#e.querySelector("button"))?.focus({preventScroll:!0})}};var el=`/*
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
`;var tl=t=>`${100*t}%`,nl=({name:t})=>h("span",{class:"fv-source","data-source":t,children:t});function pu({kept:t,text:e,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return h("div",{class:"fv-reach",children:[t>0&&h("b",{class:"fv-reach-kept",style:{width:tl(t)},children:e}),o&&h("span",{class:"fv-reach-open",style:{width:tl(n-t)},children:r}),(n<1||s)&&h("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function du({point:t,measure:e,open:n}){return h("td",{"data-measure":e,children:[h(pu,{...t}),t.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>h("button",{type:"button","data-kind":o,onClick:l=>n(s,l.currentTarget),children:[h("b",{children:r})," ",i," ",h(nl,{name:a})]},s)),!t.marks.length&&t.kept>0&&h("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function Rs({title:t,columns:e,rows:n,sources:s,note:o},r){let i=document.createElement("div");return Q(h("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[h("table",{"aria-label":t,children:[h("thead",{children:h("tr",{children:[h("th",{scope:"col",children:"Sees ahead"}),e.map(([a,l])=>h("th",{scope:"col",children:[a," ",h("span",{class:"fv-muted",children:l})]},a))]})}),h("tbody",{children:n.map(a=>h("tr",{children:[h("th",{scope:"row",children:a.title}),a.points.map((l,f)=>h(du,{point:l,measure:e[f][0],open:r},e[f][0]))]},a.title))})]}),h("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>h("span",{children:[h(nl,{name:a})," ",l]},a)),h("span",{children:o})]})]}),i),i}var sl=`/*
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
  .fv.fv-game-mistake {
    margin: 0;
    color: var(--bad);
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
`;async function ol({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var hu=9999n;function rl(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function kn(t,e){if(e==="1")return String(t);let[n,s]=rl(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function il(t,e){let[n,s]=rl(t,e);return s>hu?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Ns(t,e,n){let s=kn(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function al(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?il(n,a):kn(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Bs(t,e){let n=t.map((a,l)=>{let[f,c,p]=a.map(BigInt),[m,u]=e?[p,c]:[c,p];return{agent:l,most:p,worse:[f,m],better:[f,u]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function qt(t,e,n){if(typeof t=="string")return t;if("options"in t)return qt(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>qt(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var ll={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},mu=10;function gu(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}function cl(t){let e=new Response(gu(t)).body?.pipeThrough(new DecompressionStream("gzip"));return new Response(e).arrayBuffer()}function fl(t){let e=new Uint8Array(t).indexOf(mu)+1;return[JSON.parse(new TextDecoder().decode(new Uint8Array(t,0,e))),e]}var zs=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#s(e,n),s[n]}#s({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*ll[e].BYTES_PER_ELEMENT,i=new ll[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};function vu(t){let[e,n]=fl(t);return new Ar(e,new zs(t,n))}var Rr=async t=>vu(await cl(t));function wu(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Ar=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#s=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#o(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#o(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>qt(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>R(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#o(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#o(o,0,e),reading:qt(r,e,this.#t),covers:qt(i,e,this.#t)}));isHigh=(e,n)=>this.#o(this.#e.high,e,n)===1;value=(e,n)=>this.#o(this.#e.values,e,n);held=(e,n)=>this.#o(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Ns(n,o,s):kn(n,o)}bundleSize=(e,n)=>wu(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#o(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#s[e])return this.#s[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#s[e]=n,n}envies(e){let n=R(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#o(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#o(a,n,s))}ratio=(e,n,s)=>al(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=R(this.n).map(o=>this.terms(e,o,n));return Bs(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(p=>this.#t.row(p,n));return new Float64Array(f.length).map((p,m)=>Number(f[m])/(Number(c[m])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>R(this.#o(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#o(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=R(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#o(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function pl(t){let e=$([ue("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},e,$("Try it yourself",()=>t.options.tryIt?.())),d("p",{class:"fv-muted fv-door-note"},`This algorithm is called ${t.trace.algorithm.title}.`))}function dl({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Is(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var ul=(t,e,n)=>[t,e,n.recipients[t-1],dl(n,t)].join("-");function hl(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Is(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var ml=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Is(n);return r||e.recipients[s-1]===void 0?n:ul(s,o,e)});function gl(t,e,n){let s=Is(t.at(-1)??"");return s.good!==e||s.tag!==dl(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var vl=(t,e,n,s)=>[...hl(t),ul(e,n,s)];function wl(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function bl(t){let e=hl(t).map(Is).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var bu="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",yu="button, a, summary, select, input, [role=button], [role=tab]";function yl(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function xl(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!yl(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(yl(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?yu:bu)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var Sl="_";function Hs({player:t},e,n,s){let{scene:o,part:r}=t.options,i=r?"learn.switches":"switches",a=d("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let c=(o.scene[i]??"").split(Sl).filter(Boolean).map(Number),p=b=>c.includes(b);function m(b,y){let k=c.filter(E=>E!==b&&E!==y),_=p(b)?k:[...k,b];o.set({[i]:_.join(Sl)||null})}let u=(b,y,k,_)=>{let E={"aria-pressed":String(p(b)),onClick:()=>m(b,_)};return x("button",{type:"button",class:"fv-button",...E,...y},k)},{shapes:g,answer:v}=s({isOn:p,button:u});Z(a,g,x("button",{type:"button",class:"fv-button fv-primary",disabled:v===null,onClick:()=>v!==null&&t.options.answer?.(v)},"Check"))}let f=new AbortController;return o.subscribe(l,f.signal),{title:e,help:n,element:a,draw:l,dispose:()=>f.abort()}}var xu="Each row is an agent and each column a good. Click a cell to make it high or low.",kl=t=>Hs(t,"Your stream",xu,({isOn:e,button:n})=>{let{agents:s,total:o}=t.trace,r=R(o),i=(p,m)=>s[p][e(p*o+m)?"high":"low"],a=["Good",...R(o,1)].map((p,m)=>x("span",{class:m?"fv-muted fv-over-cells":"fv-muted"},p)),l=s.map(({name:p,brief:m,high:u,low:g,colour:v,ink:w},b)=>[x("span",{},x("b",{},m),x("small",{},`${u} or ${g}`)),r.map(y=>{let k=b*o+y,_={"aria-label":`Good ${y+1} is high for ${p}`,style:e(k)?`background:${v};border-color:${v};color:${w}`:""};return n(k,_,i(b,y))})]),f={class:"fv-switches fv-of-cells",style:`--across:${o}`},c=s.map(({name:p},m)=>`${p} ${r.map(u=>i(m,u)).join(", ")}`);return{shapes:[x("div",f,a,l),x("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:c.join("; ")}});var Su="Click everyone whom each agent envies, say whether EF1 holds, and then check.",_l=t=>Hs(t,"Your answer",Su,({isOn:e,button:n})=>{let{n:s,agents:o}=t.trace,[r,i]=[s*s,s*s+1],a=g=>R(s).filter(v=>v!==g),l=(g,v)=>`${o[g].name} envies ${o[v].name}`,f=R(s).map(g=>[x("span",{},`${o[g].brief} envies`),a(g).map(v=>n(g*s+v,{"aria-label":l(g,v)},o[v].brief))]),c=[x("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],m=`${R(s).flatMap(g=>a(g).flatMap(v=>e(g*s+v)?[l(g,v)]:[])).join(", ")||"Nobody is envious"}; EF1 ${e(r)?"holds":"fails"}`,u={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:x("div",u,f,c),answer:e(r)===e(i)?null:m}});var Fs=t=>t>1?1+.4*(1-1/t):t;function Ds(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Tl(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function El(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Tl(s,e),most:Tl(o,n)}}var Ol=t=>El(t,Math.min,Math.max);function Ml(t,e){let n=e?Math.min:Math.max;return El(t,n,n)}function Nr({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,p)=>f[a+p]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Br=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),zr=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var Ir=5,ku="worst off at each step",_u=36,Tu=["circle","square","diamond","triangle-up","cross"],[Eu,Ut]=["rgba(128,134,146,0.2)","#858b97"],Ou=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],_n=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Mu(t){let e=1.05/t,n=Ou.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Fs(s)),ticktext:n.map(([,s])=>s)}}function Pu(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function $u(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Ds(t,Fs),name:_n(e),mode:s?"markers":"lines",line:{color:Ut,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Ut,width:3}}}}function Hr(t,{trace:e,before:n,agents:s,ink:o=Ut},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Fs:Number,c=a/7*(e.m>300?.6:1),p={mode:"lines",line:{width:0}},m=O=>O.agents.map((A,B)=>t.range(O,B)),u=s.length<e.n&&Ol(m(e)),g=s.map(O=>({...e.agents[O],rangeIn:A=>t.range(A,O)}));u&&t.worstOff&&g.unshift({name:ku,colour:Ut,stroke:o,rangeIn:O=>Ml(m(O),!!t.isRatio)});let v=g.flatMap(({name:O,colour:A,stroke:B,rangeIn:L},N)=>{let T=L(e),[C,z]=[Br(T),n&&Br(L(n))],W=!zr(T.least,T.most),Y={...p,name:`${_n(O)} (proven range)`,fillcolor:`${A}59`},ee={name:`${_n(O)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[z&&!zr(z,C)&&{...Ds(z,f),...ee,line:{color:A,width:c,dash:"dot"}},W&&{...Nr(T,f),...Y,line:{color:`${A}99`,width:1}},{...Ds(C,f),name:_n(O),...B&&{uid:"-worst"},mode:e.m<=_u?"lines+markers":"lines",line:{color:B??A,width:c},marker:{symbol:Tu[N],size:2.5*c}}]}),w=t.line?.(e),b=[u&&{...Nr(u,f),...p,name:"all agents",fillcolor:`${Ut}60`},...v,w&&$u(w,t.promised??"")].filter(Boolean),y=i>12*a,k={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},_=O=>y?{text:_n(O),standoff:4}:void 0,E={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},P={width:r,height:i,margin:k,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...E,layer:"below",line:{width:0},fillcolor:`${Ut}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?Mu((i-k.t-k.b)/a):Pu(b),gridcolor:Eu,ticklabeloverflow:"allow",zeroline:!1}};return{data:b,layout:P,place:f}}var Tn,$l;function Lu(t){return $l??=new Promise(e=>{Tn=new IntersectionObserver(n=>{n.some(({isIntersecting:s})=>s)&&(Tn?.disconnect(),Tn=void 0,e())})}),Tn?.observe(t),$l}var ot=class{#e;#t;#n;#s;constructor(e,n){this.#e=e,this.#t=n}draw(e,n,s){this.#s=e,this.#n??=Lu(this.#e).then(()=>this.#s&&this.#t()),this.#n=this.#n.then(async o=>(!o||this.#s!==e||(await o.react(this.#e,e.data,structuredClone(e.layout),n),s()),o)),this.#n.catch(()=>V(this.#e,"The chart did not load. Reload the page to try again."))}dispose(){this.#s=void 0,Tn?.unobserve(this.#e),this.#n?.then(e=>e?.purge(this.#e)).catch(()=>{})}};function js(t,{data:e,layout:n}){let{color:s,backgroundColor:o,fontFamily:r}=getComputedStyle(t),i="rgba(128,134,146,0.2)",l={gridcolor:i,zerolinecolor:i,automargin:!0,title:{standoff:12,font:{size:13}}},f={font:{color:s,family:r,size:13},paper_bgcolor:o,plot_bgcolor:o,hoverlabel:{bgcolor:o,bordercolor:"#858b97",font:{color:s,family:r}},xaxis:{...l,showgrid:!1},yaxis:{...l,ticklabelstandoff:4}},c={width:t.clientWidth,height:t.clientHeight};return{data:e,layout:{...n,...c,template:{layout:f}}}}var Ll=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],Cl=(t,e,n)=>x("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},Ll[t]);function Cu({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return Cl(l,a,{class:"fv-dot",style:f})})}function Au({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",x("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Ru(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((c,p)=>{let[{name:m,brief:u,colour:g},{text:v,size:w}]=[i[c],e.reading(c,o)];return x("span",{class:"fv-chip",title:m},Cl(p+Number(a),g,{class:"fv-sign"}),x("span",{class:"fv-who"},u),x("b",{},w===null?"\u2013":v))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[x("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${Ll[0]} worst off`,r&&Au(t,e,o,r)),x("span",{class:"fv-keys"},l),x("span",{class:"fv-keys fv-muted"},f.map(c=>c&&x("span",{},c)))]}function Al(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),p=d("div",{class:"fv-legend"}),m=Object.entries(o()),u=d("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:u.value})},m.map(([y,{title:k,label:_}])=>d("option",{value:y},k??_))),g=new ot(i,()=>r.plotly()),v;f.addEventListener("click",y=>{let{left:k,width:_}=f.getBoundingClientRect(),E=v?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-k)/_*E))});function w(){let[{trace:y,isRival:k},_]=[t,o()[r[e]]],E=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:P}=r.showing,O=!k&&!r.showing.rival&&P?.n===y.n;return{chart:_,trace:y,before:O?P:null,agents:y.n>Ir?E:R(y.n)}}function b(y,k){let[_,E]=[Hr(y.chart,y,k),r[e]],{l:P,r:O,t:A,b:B}=_.layout.margin;for(let C of[f,l])C.style.inset=`${A}px ${O}px ${B}px ${P}px`;let[L,N]=_.layout.yaxis.range;f.style.setProperty("--fair",`${y.chart.isRatio?100*(N-1)/(N-L):0}%`),u.value=E,c.ariaBusy="true";let T={data:_.data,layout:{..._.layout,shapes:[]}};return g.draw(T,{staticPlot:!0},()=>{c.dataset.drawn=E,c.ariaBusy=null}),_}return{title:n,help:[s,...m.map(([,{label:y,help:k}])=>`${y}: ${k}`)].join(`
`),canvas:c,controls:u,element:d("div",{class:"fv-view fv-series"},d("div",{},c,p)),followsRuns:!0,dispose:()=>g.dispose(),draw({t:y,hidesFuture:k},_){let E=w(),P=JSON.stringify([r[e],E.agents,_]);(v?.runs!==r.showing||v.look!==P)&&(v={figure:b(E,_),runs:r.showing,look:P});let O=y/v.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*O}%)`,a.className=`fv-veil ${k?"fv-opaque":E.before?"fv-thin":""}`;let A=E.agents.length<E.trace.n?E.chart.worstOff?.(y):void 0;Z(p,Ru(t,E,v.figure,y,A));let B=T=>E.chart.reading(T,y).size,L=E.agents.map(T=>({size:B(T),colour:E.trace.agents[T].colour}));A!==void 0&&L.unshift({size:A&&B(A.agents[0]),colour:"inherit"});let N=L.every(({size:T})=>T===null)&&x("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");Z(l,Cu(v.figure,L,O),N)},async image(y,k){let{color:_,backgroundColor:E}=getComputedStyle(r.root),[P,O]=[w(),{width:960,height:540}],{data:A,layout:B}=Hr(P.chart,{...P,ink:_},{...O,em:20,font:"sans-serif"}),L={type:"line",x0:k,x1:k,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},N={...B,font:{...B.font,color:_},showlegend:!0,shapes:[...B.shapes,L],paper_bgcolor:E},T=y==="png"?2:1;return(await r.plotly()).toImage({data:A,layout:N},{format:y,...O,scale:T})}}}function Rl(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Ir} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return Al(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function Nl(t){return Al(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Nu={duration:260,easing:"ease-out"},Bu=9;function zu({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(u=>D(u,l,r)<n-4),p=t.good===void 0?"":`Good ${t.good+1}, `,m=t.isHigh&&(e==="solid"||e==="latest");return[x("title",{},p+(t.name||t.good===void 0?f:`worth ${f}`)),x("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=Bu&&c!==void 0&&I(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${m?`;fill:${o.ink}`:""}`})]}function Vs(){let t=de("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:p,y:m,width:u,height:g}=f,v=l.get(c.id);l.delete(c.id);let w=[c.text,c.name,c.isHigh,f.look,u,g,o.colour,r.em].join(),b=v?.group??t.appendChild(de("g",{"data-block":c.id}));v?.look!==w&&Z(b,zu(f,o,r));let y={group:b,frame:f,look:w,motion:v?.motion};e.set(c.id,y);let k=v?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(v&&k&&k.x===p&&k.y===m&&k.height===g||(b.setAttribute("transform",`translate(${p} ${m})`),y.motion?.cancel(),!a||!k))continue;let _=`scale(${k.width/u}, ${g?k.height/g:1})`,E=[`translate(${k.x}px, ${k.y}px) ${_}`,`translate(${p}px, ${m}px)`];y.motion=b.animate({transform:E},Nu)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}function Ae(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var Bl=24,Iu=7,Ws={ef1:1,ef2:2};function yt({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Iu),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Fr=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Hu(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let p=t.isHigh(e,c);o[f+1]=o[f]+Number(p),r[f+1]=r[f]+(p?Number(t.value(e,c)):0);let m=l(c,i[f]);i[f+1]=m?c:i[f],a[f+1]=m?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var Fu=Ae(t=>new Map);function Du({trace:t,eyes:e},n){let[s,o]=[Fu(t),`${e} ${n}`],r=s.get(o)??Hu(t,e,n);return s.set(o,r),r}function ju(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?Ws[n]??0:0,{highs:c,highSize:p,best:m,second:u}=Du(t,e),g=[m[a],u[a]].slice(0,Math.min(f,a)).map(_=>yt(t,_)),v=o.worth(r,e,i,f);if(!s){let _=o.bundle(e,i).filter(E=>!g.some(P=>P.good===E));return{owner:e,worth:l,count:a,blocks:_.map(E=>yt(t,E)),lifted:g,rest:v}}let w=g.filter(({isHigh:_})=>_),b=c[a]-w.length,y=w.reduce((_,{size:E})=>_-E,p[a]),k=[...Fr(`pile ${e}`,!1,a-g.length-b,Number(v)-y),...Fr(`pile ${e}`,!0,b,y)];return{owner:e,worth:l,count:a,blocks:k,lifted:g,rest:v}}var Dr=(t,e)=>+(e>t)-+(t>e);function jr({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return R(t.n);let r=R(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,Ws[s]??0)})).sort((i,a)=>Dr(i.rest,a.rest)||Dr(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function Kt(t,e,n){let s=jr(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>Bl);return s.map(r=>ju(t,r,e,o))}function zl(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((p,[m,u])=>p+BigInt(m)*BigInt(u),0n),count:c.reduce((p,[,m])=>p+m,0)})).sort((c,p)=>Dr(c.worth,p.worth)).slice(-e),i=r.some(({count:c})=>c>Bl),a=n.goodsByValue(s),l=new Map,f=(c,p)=>{let m=l.get(c)??0;return l.set(c,m+p),a.get(c)?.slice(m,m+p)??[]};return r.map(({kinds:c,worth:p,count:m},u)=>{let g=c.flatMap(([b,y])=>f(String(b),y)),v=b=>{let y=g.filter(_=>n.isHigh(s,_)===b),k=y.reduce((_,E)=>_+Number(n.value(s,E)),0);return Fr(`split ${u}`,b,y.length,k)},w=i?[...v(!1),...v(!0)]:g.map(b=>yt(t,b));return{owner:null,worth:p,count:m,blocks:w,lifted:[],rest:p}})}var[Vu,Wu,Gu,qu,Il]=[3.3,11,2.9,1.4,.45],[Uu,Ku]=[30,.85],Ju=t=>t.slice(t.lastIndexOf(" ")+1),Yu=.97;function Gs(t,{width:e,height:n,em:s},o,r=2){let i=o?(e>Uu*s?8.6:6.4)*s:0,a=se(Math.floor((e-i)/(Vu*s)),r,1/0),l=Math.min(t,a),f=Math.min(Wu*s,(e-i)/l),c=f>=5.6*s,p=n-(c?2.2:Gu)*s;return{count:l,column:f,isRoomy:c,margin:i,left:(e-i-l*f)/2,base:p,tallest:Math.max(1,p-(qu+Il)*s),blockWidth:Math.min(.74*f,6.5*s)}}function qs(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,p=o,m=(g,v)=>(p-=g.size*i,{block:g,look:v,x:c,y:p,width:r,height:g.size*i}),u=t.blocks.map(g=>m(g,g.good===l?"latest":"solid"));return t.lifted.length&&(p-=Il*a),u.push(...t.lifted.toReversed().map(g=>m(g,"lifted"))),f&&u.push(m(f,"ghost")),{blocks:u,middle:c+r/2,top:p,ghost:f}}function Hl(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,Ku*o.em],c=a-.7*o.em,p=t.every(({name:w,text:b})=>D(`${w} ${b}`,f,o)<c),m=(p?1.35:2.6)*f,u=t.map(w=>({level:w,y:i-(w.least+w.most)/2*n,at:0})).sort((w,b)=>b.y-w.y),g=o.height-m/2;for(let w of u)w.at=Math.min(w.y,g),g=w.at-m;let v=Math.max(0,-g-m/2);return u.map(({level:{kind:w,least:b,most:y,name:k,text:_},y:E,at:P})=>{let[O,A]=[l+.6*o.em,P+v],[B,L]=[i-y*n,w==="even"?i:i-b*n],N={style:`font-size:${f}px`},T=x("tspan",{class:"fv-strong"},oe(_,c,f,o));return x("g",{class:`fv-level fv-level-${w}`,style:w==="held"&&`--level:${s}`},L>B&&x("rect",{x:r,y:B,width:l-r,height:L-B}),x("path",{d:`M${b===y?r:l} ${E}H${l}L${O-2} ${A}`}),p?I(O,A,[`${k} `,T],N):[I(O,A-.62*f,D(k,f,o)*Yu<c?k:Ju(k),N),I(O,A+.62*f,T,N)])})}var Fl=9;function Vr({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:Ns(s,o,Fl)}}function En({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function Us(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=m=>s.text(o,m,Fl),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[m,u]=s.share(o,r),g=m===u?i(m):`${i(m)} to ${i(u)}`,v=n?"fair share":"maximin share",w={kind:"share",least:Number(m),most:Number(u),name:v,text:g};return u?[w,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:p}=Vr(t);return[{kind:"even",least:c,most:c,name:"equal part",text:p},f]}var Qu=12,Xu=["ef","envy","ef1","ef2"],On=({trace:t,eyes:e})=>n=>t.text(e,n,Qu);function Dl(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function Zu(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[On(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",p=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,m=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${p}. ${m}.`}function eh(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[On(t),s.agents[o].brief,BigInt(s.held(o,r))],f=Ws[e]??0,c=k=>jr(t,k,2).find(_=>_!==o)??o,p=s.worth(o,c(e),r,f)>l,m=c(p?e:"ef"),[u,g]=[s.agents[m].brief,s.worth(o,m,r)];if(g<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let v=`${a} holds ${i(l)}, and values ${u}'s pile at ${i(g)}`;if(!f)return`${v}, so envies ${u} by ${i(g-l)}.`;let w=i(s.worth(o,m,r,f)),b=`Lift off its ${f===1?"best good":"two best goods"}`,y=n?"":` (${p?"beyond":"within"} EF${f})`;return p?`${v}. ${b}, and it is still worth ${w}: the envy remains${y}.`:`${v}. ${b}, and it is worth ${w}: the envy is gone${y}.`}function th(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[On(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Vr(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+En(t))} with the best good it lacks`:"",p=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${p}.`}function nh(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return Zu(t,n);if(Xu.includes(e))return eh(t,e,n);if(e==="prop"||e==="prop1")return th(t,e);let i=`${s.agents[o].brief} holds ${On(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function sh({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function Mn(t,e,n){return t.t?{verdict:sh(t,e),why:nh(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Jt(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${On(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var Vl="_",oh=20,rh="A block's height is its worth to the agent who looks. Each block is a button.";function ih(t,e,n){let s=t?.split(Vl).map(Number);return R(e).map(o=>(s?s[o]||0:o)%n)}function ah(t,e){return R(t.trace.n).map(n=>{let s=R(e.length).filter(i=>e[i]===n),o=s.reduce((i,a)=>i+BigInt(t.trace.value(t.eyes,a)),0n),r=s.map(i=>yt(t,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var jl=t=>t.reduce((e,n)=>n.worth<e.worth?n:e).worth;function Wl(t){let{player:e}=t,{scene:n,part:s}=e.options,o=e.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[Vs(),de("g",{}),d("div",{class:"fv-handles"})],f=de("svg",{role:"img"},i.element,a),c=d("div",{class:"fv-canvas"},f,l),[p,m]=[d("span"),d("span",{role:"status"})],u="",g=$("This is my best split",()=>e.options.answer?.(u),{class:"fv-button fv-primary"}),v;function w(_,E,P){let{block:O,x:A,y:B,width:L,height:N}=_,T=O.good,C=E.trace.goodName(T),z=()=>{let Y=P.with(T,(P[T]+1)%E.trace.n);n.set({[r]:Y.join(Vl)})},W=`${O.name||`good ${T+1}`}, worth ${O.text}`;return x("button",{key:T,type:"button","aria-label":o?`Move ${W}, from pile ${P[T]+1}`:`Lift ${W}`,"data-good":T+1,style:`left:${A}px;top:${B}px;width:${L}px;height:${Math.max(6,N)}px`,onClick:o?z:()=>e.options.answer?.(C)})}function b(_,E){let[{trace:P},O]=[t,e.options.focus??0],A=o?Math.min(_.t,oh):_.t,[B,L]=[{trace:P,eyes:O,t:A},P.agents[O]],N=ih(n.scene[r],A,P.n),T=o?ah(B,N):Kt(B,"",P.n),C=Gs(P.n,E,!1,P.n),z=T.map(({worth:U})=>Number(U)),W=o?1.4*z.reduce((U,pe)=>U+pe)/P.n:0,Y=C.tallest/(Math.max(W,...z)||1),ee=T.map((U,pe)=>qs(U,pe,C,{unit:Y,em:E.em,latest:-1})),j=ee.flatMap(U=>U.blocks);mn(f,E,Jt(B,T)),i.draw(j,L,E,v?.box===E?j[0]:null);let fe=`M${C.left} ${C.base+.5}h${C.count*C.column}`,G=T.map(({owner:U,worth:pe},Pe)=>{let{middle:Ke,top:At}=ee[Pe],Rt=U===null?`Pile ${Pe+1}`:P.agents[U].brief;return[I(Ke,At-.7*E.em,P.text(O,pe,9),{class:"fv-value fv-strong"}),I(Ke,C.base+E.em,oe(Rt,C.column,E.em,E),{class:"fv-value"})]});Z(a,x("path",{d:fe,class:"fv-ground"}),G);let ne=j.filter(({block:{good:U}})=>U!==void 0).filter(({block:U})=>o||P.recipients[U.good]!==O).sort((U,pe)=>Number(U.block.good)-Number(pe.block.good));Z(l,ne.map(U=>w(U,B,N))),u=P.text(O,jl(T));let[ke,be]=P.share(O,A),Ie=e.options.respond==="split",Ue=jl(T)===be?" You have reached the maximin share.":` The share is ${ke===be?"":"at least "}${P.text(O,ke)}.`,ye=`Click a block to move it on. Your smallest pile is worth ${u}.`,He=!Ie&&!e.hides("share");ae(p,`As ${L.brief} sees it`),ae(m,o?ye+(He?Ue:""):"Click a block to lift it off."),g.hidden=!Ie,v={moment:_,box:E,split:n.scene[r]}}let y=new AbortController;n.subscribe(()=>{v&&v.split!==n.scene[r]&&b(v.moment,v.box)},y.signal);let k=d("p",{class:"fv-row fv-hands-on-story"},m,g);return{title:"The piles",heading:p,help:rh,element:d("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},c,k),canvas:c,picture:f,draw:b,dispose:()=>y.abort()}}var lh=3,ch=5,Wr=3;function Gl(t,e,n){if(n==="values")return t.agents.map((i,a)=>x("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return x("span",{class:"fv-muted"},"low for all");let o=s.length>ch?`${s.length} agents`:s.map(i=>x("span",br(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&x("span",{class:"fv-muted"},"high for"),x("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function ql(t,{current:e,seenUntil:n},{width:s,em:o}){if(e<0)return[];let r=t.n<=lh&&s>(9+5.5*t.n)*o,i=Math.max(0,n-e-1);return[x("span",{class:"fv-arrival"},x("b",{},`Good ${e+1}`),Gl(t,e,r?"values":"words")),...R(Math.min(i,Wr),e+1).map(a=>x("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===e+1?"next:":"then",Gl(t,a,a===e+1?"words":"tags"))),i>Wr&&x("span",{class:"fv-muted"},`+${i-Wr}`)]}var Ul=(t,{name:e},n,s)=>$("",()=>t.give?.(n),{class:s,"aria-label":`Give to ${e}`});function fh(t,e,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=$([ws(e),d("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=Ul(t,e,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function Kl(t,e){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??fh(t,e[f],f);return o.set(f,c),c}function a(f,c){let p=document.activeElement;for(let{element:u,pile:g,face:v,give:w,words:b}of f.map(i))c&&w.replaceChildren(b,g),u.replaceChildren(c?w:g,v);n.replaceChildren(...f.map(u=>i(u).element));let m=e.flatMap((u,g)=>{if(!c||f.includes(g))return[];let v=Ul(t,u,g,"fv-give-other");return v.title=u.name,v.append(ws(u)),[v]});V(s,m.length>0&&[f.length?"Or give to":"Give to",m]),p instanceof HTMLElement&&n.contains(p)&&p.focus({preventScroll:!0})}function l({trace:f,eyes:c},p,m,u,g,v){let w=p.filter(y=>y.owner!==null),b=w.map(({owner:y})=>y);r!==`${b} ${g}`&&a(b,g),r=`${b} ${g}`,Ee(n,{style:`left:${m.left}px;--column:${m.column}px;--base:${m.base}px;--pile:${m.blockWidth}px`,class:m.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:y,worth:k}of w){let{pile:_,face:E,words:P}=i(y),O=`Give to ${e[y].brief}`;g&&ae(P,D(O,v.em,v)<m.column-v.em?O:"Give"),Ee(_,{"data-worth":f.text(c,k),style:`height:${Number(k)*u}px`}),Ee(E,{"aria-pressed":String(y===c)})}}return{element:n,others:s,draw:l}}var ph=12,Jl=4,dh=2.2,Yl=({trace:t,eyes:e},n)=>Math.max(...R(t.n).map(s=>Number(t.worth(e,s,n))));function Ks(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,Yl(t,o)];if(!e){let l=dh*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=Yl(t,n.m)||r;for(;a>ph*r&&a/Jl>=i;)a/=Jl;return a}var uh=350,hh=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function mh({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...yt(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!En(e))return;let l=En(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function gh(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:p,top:m,ghost:u}=n[c],g=c===e.length-1,v=a===null?g?"smallest":"":r.agents[a].name,w=Math.max(4,Math.floor(s.column/(.62*o.em))),b=r.text(i,l,w),y=u&&`${b} \u2192 ${r.text(i,l+u.worth,w)}`,k=y&&y.length<=w+1?y:b;return x("g",{},f>0&&I(p,m-.7*o.em,k,{class:"fv-value fv-strong fv-halo"}),I(p,s.base+o.em,oe(v,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function vh({player:t,trace:e}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),gt(s,{value:t.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function Gr(t,e={}){let{player:n}=t,[s,o]=[Vs(),Kl(n,t.trace.agents)],[r,i]=[de("g",{}),de("g",{})],a=de("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),f=d("div",{class:"fv-arrivals"}),[c,p,m]=[d("b"),d("span"),d("span")],u=Ye(d("p",{class:"fv-stage-story"},c," ",p)),{menu:g,showEyes:v}=vh(t),w=()=>(n.view.stage||(e.isSplit?"split":""))==="split",b=$("",()=>n.set({stage:w()?"piles":"split"}),{class:"fv-link-button"}),y=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,u),k;function _(P,O){let[{trace:A},{t:B}]=[t,P],L=e.measure??n.measure,{isAtDoor:N}=n,T=N?0:Dl(A,L,B),C=n.hasChosenFocus?n.focus:T,[z,W]=[{trace:A,eyes:C,t:B},A.agents[C]],Y=L==="mms"&&B>0,ee=P.isPending&&!!n.give,j=Y&&w(),fe=Us(z,L,n.hides("terms")),G=Gs(A.n,O,!!L&&!N),ne=j?zl(z,G.count):Kt(z,L,G.count),ke=ne.map(Fe=>mh(Fe,z,L,ee||N)),be=ne.map(({worth:Fe},os)=>Number(Fe)+(ke[os]?.size??0)),Ie=Ks(z,!(n.options.pending||ee||N)),Ue=ee?2.4*O.em:0,ye=Math.max(Math.min(O.em,G.tallest),G.tallest-Ue)/Math.max(Ie,...be,...fe.map(({most:Fe})=>Fe)),He=P.isPending?-1:B-1,U=ne.map((Fe,os)=>qs(Fe,os,G,{unit:ye,em:O.em,latest:He,ghost:ke[os]}));mn(a,O,Jt(z,ne));let pe=`M${G.left} ${G.base+.5}h${G.count*G.column}`;Z(r,x("path",{d:pe,class:"fv-ground"}),Hl(fe,G,ye,W.colour,O));let Pe=performance.now(),Ke=k&&k.t!==B&&Pe-k.at<uh,At=k?.box===O&&Math.abs(k.t-B)<=1&&!Ke,Rt={x:0,y:-O.em,width:G.blockWidth,height:O.em};s.draw(U.flatMap(Fe=>Fe.blocks),W,O,At?Rt:null),Z(i,gh(z,ne,U,G,O)),o.draw(z,ne,G,ye,ee,O),Z(f,ql(A,N?{current:0,seenUntil:1}:P,O),x("span",{class:"fv-muted fv-heights"},`All heights are ${W.brief}'s values`)),k={t:B,box:O,at:k?.t===B?k.at:Pe};let dn=Mn(z,L,n.hides("terms")),ss=j?"smallest ":"",md=ne.length<A.n?` Shown: ${ss&&"the "}${ne.length} ${ss}of ${A.n} piles.`:"",gd=j&&A.share(C,B)[0]===A.share(C,B)[1],vd=`${W.brief}'s best split${gd?"":" found"}`;ae(m,j?vd:`As ${W.brief} sees it`),ae(c,dn.verdict.text),ae(p,dn.why+md),ae(b,j?"Show the piles":"Show the split"),c.className=dn.verdict.isUnfair?"fv-wrong":"",y.dataset.eyes=String(C+1),b.toggleAttribute("hidden",!Y),g.toggleAttribute("hidden",!j&&ne.length===A.n),v(C)}let E=d("div",{class:"fv-row fv-stage-controls"},g,b);return{title:"The piles",heading:m,help:hh,element:y,canvas:l,picture:a,controls:E,draw:_,followsRuns:!0}}var wh=8,[bh,yh,xh]=[[1,.85,.7],1.7,3.2];function Sh(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of R(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return R(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function kh(t,e,n){let s=(i,a)=>{let l=t.map(p=>p[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(p=>c-f<9?0:a*(2*(p-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function _h(t,e,n,s){for(let o of[xh*s,0])for(let r of bh.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=kh(Sh(t,a,i),a,i),f=l.flatMap((m,u)=>l.slice(u+1).map(g=>Math.hypot(m.x-g.x,m.y-g.y)));if(Math.min(...f)<2*r+yh*s)continue;let c=m=>t<=4?Math.sign(Math.round(m))||1:0;return{places:l.map(({x:m,y:u})=>({x:e/2+m,y:n/2+u,side:c(m)})),radius:r}}return null}var qr;function Ql(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return qr?.key!==o&&(qr={key:o,ring:t>wh?null:_h(t,e,n,s)}),qr.ring}var Th=4,Eh=12,Oh=[.5,.35,.65,.25],Mh=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,Xl=({from:t,to:e})=>`${t} ${e}`;function Ur(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function Ph(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(u,g,v=0)=>{let w=Math.atan2(i.y-u.y,i.x-u.x)+v;return{x:u.x+g*Math.cos(w),y:u.y+g*Math.sin(w)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),p=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],m=(u,g)=>(1-u)**2*l[g]+2*u*(1-u)*i[g]+u**2*c[g];return{length:o-2*n,at:u=>({x:m(u,"x"),y:m(u,"y")}),shapes:[x("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),x("polygon",{points:p.map(({x:u,y:g})=>`${u},${g}`).join(" ")})]}}function $h({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:p,y:m})=>({x:p,y:m,width:2*s,height:2*s})),l=[],f=e.map(p=>{let{length:m,at:u,shapes:g}=Ph(n[p.from],n[p.to],s,r),v=t.text(p.from,p.worth-p.own,6),w={width:D(v,.9*r,o)+4,height:1.25*r},b=({x:E,y:P})=>a.every(O=>2*Math.abs(E-O.x)>w.width+O.width||2*Math.abs(P-O.y)>w.height+O.height),k=t.n<=Th&&m>w.width+2*r&&Oh.map(u).find(b);if(k){a.push({...k,...w});let E={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(I(k.x,k.y,v,E))}let _={key:Xl(p),class:p.beyond?"fv-envy fv-beyond":"fv-envy"};return x("g",_,x("title",{},Ur(t,p)),g)}),c=()=>t.agents.map(({name:p,brief:m,colour:u,ink:g,tag:v},w)=>{let{x:b,y,side:k}=n[w],_=b+k*(s+4),E=k>0?i-_:_,P=oe(m,E,.9*r,o);return x("g",{class:"fv-pick","data-node":w},x("title",{},p),x("circle",{cx:b,cy:y,r:s,fill:u}),I(b,y,v,{class:"fv-value fv-strong",style:`fill:${g};font-size:${Math.min(r,1.15*s)}px`}),k!==0&&(P===m||P.length>5)&&I(_,y,P,{"text-anchor":k>0?"start":"end",style:`font-size:${.9*r}px`}))});return[x("g",{},f,l),x("g",{},je(JSON.stringify(o),c))]}function Lh(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:u},g)=>g%l===0&&(t.n-g-.5)*i>=.55*o&&[I(a-r/2,r+(g+.5)*i,u,f),I(a+(g+.5)*i,r/2,u,f)]),p=e.map(u=>{let g=(u.beyond?.04:.25)*i,[v,w]=[a+u.to*i+g,r+u.from*i+g],b={x:v,y:w,width:i-2*g,height:i-2*g},y=u.beyond?"fv-heat fv-beyond":"fv-heat";return x("rect",{...b,key:Xl(u),class:y},x("title",{},Ur(t,u)))}),m={x:a,y:r,width:i*t.n,height:i*t.n};return[x("g",{},x("rect",{...m,class:"fv-low"}),c),x("g",{},p)]}function Zl(t){let e=Le("Envy",Mh,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Ql(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,Eh).map(f=>Ur(o,f));return{shapes:i?$h(t,r,i,s):Lh(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[Kr,ec]=[2,3],Ch=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function tc(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);Z(o,i.length?i:x("li",{class:"fv-muted"},n))}}}function nc({trace:t}){return tc("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=Ch[r];return x("li",{class:`fv-guarantee ${c}`,title:o},x("span",{class:"fv-sign",role:"img","aria-label":f},l),x("span",{},x("b",{},[s,a].filter(Boolean).join(". "))," ",x("span",{class:"fv-muted"},r===Kr&&"Undecided. ",i)))}))}function sc(t,e){let n=$("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Kr)&&([a,l]=[`? ${i(Kr)} undecided`,""]),i(ec)&&([a,l]=[`\u2717 ${i(ec)} broken`,"fv-wrong"]),ae(n,`${a} ${o?"\u25BE":"\u25B8"}`),Ee(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function oc(t){let{trace:e}=t;return tc("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return x("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function rc(t){let{changes:e}=t,n=d("p",{role:"status"}),s=$("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=$("Undo",()=>e?.undo()),r=$("Redo",()=>e?.redo()),i=$("Undo all",()=>e?.undo(1/0)),a=Ye(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||e?.canRedo||e?.problem)),a.hidden)return!1;let p=l?"You have changed this run.":`${f?.description} ${f?.summary}`,m=e?.problem||(c?p:"Your changes are undone.");return n.textContent!==m&&(n.textContent=m),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}function ic(t,e,{title:n,look:s},o){let[r,i]=[e.getBoundingClientRect(),document.activeElement],a=()=>l.hidePopover(),l=d("div",{class:`fv-sheet ${s}`,popover:"auto",role:"dialog","aria-label":n},d("b",{},n),o(a));l.addEventListener("toggle",()=>{l.matches(":popover-open")||(l.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),t.append(l),l.showPopover(),l.style.left=`${se(r.left,8,innerWidth-l.offsetWidth-8)}px`,l.style.top=`${se(r.bottom+4,8,innerHeight-l.offsetHeight-8)}px`;let f=l.querySelector("input");(f??l.querySelector("button, a"))?.focus({preventScroll:!0}),f?.select()}var Ah=t=>(t??"").split("_").filter(Boolean);function Pn(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Js=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return Ah(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#n(s),to:n}),this.problem="",this.#t(s)}#n(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#n(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function Jr(t,e,n,s){t.pause(),ic(t.root,e,{title:n,look:"fv-what-if"},s)}function ac(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Pn(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function Ys(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Jr(t,e,`${s}'s two values`,i=>ac({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function Qs({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Xs(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Ys(t,e,n);if(Qs(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));Jr(t,e,`Good ${s+1}, to ${i}`,c=>ac({[`From ${l} to ${a}`]:f},([p])=>{c(),r?.add("cell",n,s+1,p)}))}function Rh({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&$(bs(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&$("Let the algorithm choose",r))]}function Nh(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[$("Change this value",r(Xs)),$("High and low",r(Ys))];return d("div",{class:"fv-row"},"For",o,i)}function Zs(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Jr(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[Rh(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&$("Go to it",f),$("Move earlier",l("move",o,o-1),{disabled:o===1}),$("Move later",l("move",o,o+1),{disabled:o===s.total}),$("Add one after",l("add",o+1)),$("Remove",l("remove",o))),Nh(t,e,n,a)]})}function Yr({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function lc({player:t},e){let n=o=>{let[r,i]=[Yr(o,"agent"),Yr(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Qs(t,r.agent)&&Xs(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(p=>Yr(o,p));r?(!o.detail||!Qs(t,r.agent))&&Xs(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?Ys(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Zs(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function Bh(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Yt(t,e,{height:n,em:s},o){let r=p=>Math.floor((n-o-1)/p),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Bh(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var $n=7,zh=300,Ih=7,Hh=11,Fh=Ae(t=>{let e=R(Math.min(t.total,zh)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,$n))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Qr(t,e,n){if(t<=e)return R(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return R(e,se(o,0,t-e))}function cc(t,e,n,s,o){let{em:r}=n,i=Fh(t),a=Math.min(D(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=Yt(t,e,n,f),p=Math.min(c.size,1.2*r),m=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,u=Math.max(...t.agents.map(N=>D(N.range,.78*r,n))),g=Math.max(It(t.agents,p,n),m?Math.min(u+1.4*r,.27*n.width):0),v=g+(s?1.2*r:0),w=n.width-v-(s?1.5*r:2),b=D(i.value,1,n)+.9,y=o?Math.min(c.size,Math.max(Hh,w/t.total/b)):c.size,k=Math.max(o?0:1.75*r,b*y,D(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Ih),E=Math.min(a,w/_),P=l?Math.max(k,E):k,O=Math.max(1,Math.floor(w/P+1e-6)),A=Math.max(0,Math.min(e.current,e.seenUntil-O)),B=e.looksBack?R(Math.min(O,t.total),A):Qr(t.total,O,Math.max(0,e.current)),L=Math.min(Math.max(3.2*c.size,P),w/Math.max(1,B.length));return{...c,size:y,top:f,names:g,left:v,goods:B,width:L,nameSize:p,hasNames:l,showsRanges:m}}var Dh={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},jh=["tabindex","role","aria-label"];function fc(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=se(n,o.goods.length?-1:0,o.agents.length-1),s=se(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:p,range:m}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${p}: ${m}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${p}`]}function a(l){let[f,c]=i(),p=e.querySelector(f),{high:m}=p?.dataset??{},u=m&&`: ${m==="true"?"high":"low"}, ${p?.textContent}`;if(p&&Ee(p,{tabindex:0,role:"button","aria-label":c+(u??"")}),l&&p?.focus({preventScroll:!0}),r!==p)for(let g of jh)r?.removeAttribute(g);r=p}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=Dh[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var pc=.86,dc=3,uc=.8+1.05*pc*dc;function hc(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=pc*l.em,c=t.map(g=>{let v=e.flatMap((w,b)=>w+1>=g.first&&w<Math.min(g.last,a)?[b]:[]);return{...g,x:s+v[0]*o,width:v.length*o}}).filter(g=>g.width>0),p=c.filter(({label:g})=>g).sort((g,v)=>g.x-v.x),m=p.map((g,v)=>{let[w,b]=[p[v-1],p[v+1]],y=w?(w.x+w.width+g.x)/2+2:0,k=b?(g.x+g.width+b.x)/2-2:l.width,_=ms(g.label,k-y,f,l,dc),E=Math.max(..._.map(O=>D(O,f,l)))/2,P=Math.max(y+E,Math.min(k-E,g.x+g.width/2));return gs({...g,y:r+n.length*i+3,middle:P},_,f)}),u=c.map(({agent:g,x:v,width:w})=>{let b=g===null?-1:n.indexOf(g),[y,k]=[r+(b+1)*i,Math.min(.5*l.em,.2*i)];return R(b<0?0:Math.round(w/o)).map(_=>x("path",{d:`M${v+(_+.5)*o-k} ${y+1}h${2*k}l${-k} ${-1.3*k}z`,class:"fv-wedge"}))});return x("g",{class:"fv-pointers"},u,m)}var Vh=4,Wh=1e3,Gh="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function qh(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),$n);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Vh?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Uh({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,p=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:p,differs:p!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var Kh=Ae(t=>new Map);function Jh(t,e,n){let[s,o]=[Kh(t),`${e} ${n}`];if(s.size>Wh&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function Yh(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((f,c)=>{let p=t.agents[f],m=l.clicked[f],u=!l.isHidden&&(m??t.isHigh(f,i)),g=t.text(f,t.value(f,i),$n),v=m===void 0?g:p[m?"high":"low"],w=t.recipients[i]===f&&(l.isGiven||l.differs),b=w&&l.isOverridden,y=w?"fv-given":l.earlier===f&&"fv-had",k={x:a,y:n+c*s,width:o,height:s},_=l.isHidden?"":v.slice(0,$n+1);return x("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(u)},vs(p,k,{text:_,isHigh:u,ring:y,size:r}),b&&x("path",{d:`M${a+o-12} ${k.y}h12v12z`,class:"fv-overridden"}))})}function Qh(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:p}=e,m={x:r+.5,y:.5,width:a-1,rx:6},g={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},v=i.isHidden?"":oe(t.goodName(o),a-4,.82*s.em,s),w=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",b=!t.agents.some(({roundsTo:k})=>k),y=i.isVeiled&&(b?"fv-veiled fv-two-values":"fv-veiled");return x("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},x("title",{},t.goodName(o)),x("rect",{...m,height:l+f.length*c-1,class:w}),x("g",{class:"fv-heading","data-heading":o+1},x("rect",{...m,height:l-2}),i.differs&&x("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),I(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,g),p&&I(r+a/2,1.68*s.em,v,g)),x("g",{class:y},Yh(t,e,n)))}function Xh(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((p,m)=>{let[u,g]=[t.agents[p],r+(m+.5)*i],v={y:f?g-.4*c:g,width:a,size:l},w=oe(u.range,a-1.3*c,.78*c,n),b={x:a-.2*c,y:g-i/2,width:1.4*c,height:i};return x("g",{class:"fv-agent-row"},Ht(u,v,n,{class:"fv-pick","data-name":p}),x("g",{"data-values":s?p:null},f&&I(1.15*c,g+.6*c,w,{class:"fv-small fv-muted"}),s&&[x("title",{},`Change ${u.name}'s two values`),x("rect",{...b,class:"fv-blank"}),x("path",{d:Gh,class:"fv-pencil",transform:`translate(${a+.5*c} ${g}) scale(${c/14})`})]))})}function Zh({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return x("g",{class:"fv-heading","data-adds":!0},x("title",{},"Add a good"),x("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),I(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function em({player:t,trace:e}){let s=[null,...R(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function tm({player:t,trace:e},{current:n,seenUntil:s,hidesFuture:o},r){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<e.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function mc(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?em(t):null,i=t.isRival?null:rc(e),a=Le("The stream",s.filter(Boolean).join(`
`),(c,p)=>{let{trace:m}=t,u=e.options.pointers??[],g=p.height-(u.length?uc*p.em:0),v=cc(m,c,{...p,height:g},n,u.length>0),{goods:w,left:b,width:y,agents:k}=v,_=m.agents.some(({roundsTo:T})=>T),E=[k,y,v.rowHeight,v.top,v.size,p.em,_].join(),P=w.map((T,C)=>{let z={good:T,x:b+C*y,look:Uh(t,c,T)},W=`${E} ${JSON.stringify(z)} ${Jh(m,T,k)}`;return je(W,()=>Qh(m,v,z,p))}),O=JSON.stringify([E,p,v.names,v.showsRanges,k.map(T=>m.agents[T])]);o=v,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let A=w.at(-1)??-1,B=w.length<m.total&&`Goods ${w[0]+1} to ${A+1} of ${m.total}.`,L=c.current>=0&&qh(m,c.current,k),N=[L,v.note,!c.isPresenting&&B,!m.total&&"No goods yet."];return{shapes:[P,x("g",{},je(O,()=>Xh(m,v,p,n))),x("g",{},n&&A===m.total-1&&Zh(v,p)),hc(u,v,c.hidesFuture?c.seenUntil:m.total,p)],label:`The values of ${m.total} goods to ${m.n} agents`,legend:L||!m.total?"":tm(t,c,n),note:N.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),lc(t,a.picture);let l=fc(t,a.picture);return{...a,draw:(c,p)=>l(()=>(a.draw(c,p),o)),controls:r?.menu,followsRuns:!0}}var eo=.86,Xr=.45,Zr=t=>t.reduce((e,{size:n})=>e+n,0),nm=Ae(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Zr(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function sm({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),p={x:r+c,y:i,width:a-2*c,height:l,rx:4},m=Math.min(f.em,.62*l),u=Math.min(m,m*(a-6)/(D(t,m,f)||1)),g=.8*m,v=e&&l>2.3*m&&D(e,g,f)<a-2,w=n==="high"?`;fill:${o.ink}`:"",b=(y,k,_)=>I(r+a/2,i+l/2+k,y,{class:y===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${w}`});return[x("rect",{...p,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&x("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&x("rect",{...p,class:"fv-ring"}),t&&u>=7&&b(t,v?-.5*g:0,u),v&&b(e,.6*m,g)]}function om({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,p]=[r,s*Zr(a)];r+=p+Xr*o.em;let u=f===i.length-1?n-c:p+(i[f+1].caption?0:2*o.em),g=ms(l,u,eo*o.em,o),v=Math.max(0,...g.map(w=>D(w,eo*o.em,o)));return{tiles:a,start:c,width:p,lines:g,middle:c+Math.max(p,v)/2}})}function rm(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],nm(t)],f=E=>Math.min(.3*r,Math.max(0,...E.map(P=>P?D(P,o,s)+.5*o:0))),[c,p]=[f(l.labels),f(l.totals)],m=r-c-p-(l.groups-1)*Xr*o-2,u=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),g=c+u*l.units+(l.groups-1)*Xr*o,v=a.map(E=>om(E,{left:c,right:r-2,unit:u},s)),w=v.map(E=>{let P=Math.max(0,...E.map(O=>O.lines.length));return(P?1+1.05*eo*P:.4)*o}),b=i-6-w.reduce((E,P)=>E+P,0),y=Math.max(4,Math.min(2.8*o,b/a.length)),k=Math.min(o,.9*y+2),_=3+Math.max(0,b-y*a.length)/3;return a.map(({label:E,total:P,limit:O},A)=>{let B=_;_+=y+w[A];let L=v[A].map(({tiles:T,start:C,width:z,lines:W,middle:Y})=>[T.map((ee,j)=>{let G={x:C+u*Zr(T.slice(0,j)),y:B,width:u*ee.size,height:y};return sm(ee,n[ee.agent],G,s)}),W.length>0&&gs({x:C,y:B+y+3,width:z,middle:Y},W,eo*o)]),N=(T,C,z)=>{let W=Math.max(10,Math.min(k,k*z/D(C,k,s))),Y={class:"fv-name",style:`font-size:${W}px`};return C&&I(T,B+y/2,oe(C,z,W,s),Y)};return x("g",{},N(0,E,c-.4*o),L,O!==null&&x("path",{d:`M${c+u*O} ${B-3}v${y+6}`,class:"fv-ring"}),N(g+.4*o,P,p-.4*o))})}function im({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function gc({player:t,trace:e}){let n=t.options.picture??[],o=Le(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:rm(n,r,e.agents,i),label:im(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function vc({trace:t}){return Le("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=R(t.n).map(v=>t.counter("H",v,n)),a=R(t.n).sort((v,w)=>i[v]-i[w]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],p=v=>c-se(v,0,l)/l*(c-1.4*r),m=f>1.4*r,u=a.map((v,w)=>[x("rect",{x:(w+.22)*f,y:p(i[v]),width:.56*f,height:c-p(i[v]),rx:2,fill:t.agents[v].colour}),m&&I((w+.5)*f,p(i[v])-.7*r,i[v]>l?`${i[v]} \u2191`:i[v],{class:"fv-value fv-strong"}),m&&I((w+.5)*f,c+.8*r,f>4*r?t.agents[v].name.slice(0,8):t.agents[v].tag,{class:"fv-value"}),f>3.5*r&&I(w*f+3,p(w+1)+.7*r,w+1,{class:"fv-small fv-muted"})]),g=`M0 ${c}${a.map((v,w)=>`V${p(w+1)}H${(w+1)*f}`).join("")}V${c}`;return{shapes:[x("path",{d:g,class:"fv-low"}),u,x("path",{d:g,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(v=>i[v]).join(", ")}`}})}function wc(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:p}]=[t,n],m=1.5*p,{agents:u,rowHeight:g,size:v,note:w}=Yt(t,e,n,m),b=Math.min(v,1.2*p),y=Math.min(b,.82*p),k={class:"fv-muted",style:`font-size:${y}px`},_=c.length?D(`${t.n}. `,y,n):0,E=It(t.agents,b,n),P=_+E,O=Math.max(1,n.width-P-2),A=D(c.length?"\u22488.88":"high",1,n)+.6,B=Math.min(v,e.isPresenting?p:.8*p),L=Math.max(1,Math.floor(O/(A*B))),N=Qr(o.length,L,a+1-s),T=Math.min(1.5*A*v,O/N.length),C=Math.min(v,T/A),z=N.map((j,fe)=>{let[G,ne]=[s+j,`good ${s+j}`],ke=D(ne,.82*p,n)<T-4?ne:G,be=G===a+1?"fv-strong":"fv-muted";return I(P+(fe+.5)*T,m/2,ke,{class:`fv-value fv-small ${be}`})}),W=r.filter(j=>u.includes(j)).map((j,fe)=>{let[G,ne]=[m+fe*g,r.indexOf(j)],ke=N.map((Ie,Ue)=>{let ye=s-1+Ie,He=t.isHigh(j,ye),U=(c[ne]??["low","high"])[+He],pe=!l&&!f&&"fv-promised",Pe=o[Ie]===j&&(ye<i?"fv-given":pe),Ke={x:P+Ue*T,y:G,width:T,height:g};return vs(t.agents[j],Ke,{text:U,isHigh:He,ring:Pe,size:C})}),be={y:G+g/2,width:E,size:b};return x("g",{"data-row":j},_>0&&I(0,be.y,`${ne+1}.`,k),Ht(t.agents[j],be,n,{transform:`translate(${_})`}),x("g",{"data-deciding":!0},ke))}),Y=x("rect",{x:P+N.indexOf(a+1-s)*T,y:0,width:T,height:m+u.length*g,rx:6,class:"fv-now"}),ee=N.length<o.length?`${N.length} of the ${o.length} goods.`:"";return{shapes:[Y,z,W],label:`Order: ${r.map(j=>t.agents[j].name).join(", ")}`,note:`${w} ${ee}`.trim()}}var bc=3,am=Ae(t=>{let e=R(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let p of e)f=Array.from(t.counterSeries(a,p)).reduce((m,u)=>Math.max(m,u),f);let c=(p,m)=>n(t.counter(a,p,m));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function lm(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,p,m)=>c.text!==m[p+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function cm({name:t,help:e},n,s,o){let r=oe(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-D(r,o.em,o)],l=D(i,.76*o.em,o)<a-8;return x("g",{},x("title",{},e),I(n,.75*o.em,[x("tspan",{class:"fv-strong"},r),l&&x("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function yc(t,e,n,s){let{t:o,isPending:r}=e,{counters:i,held:a}=am(t),l=i.filter(({key:L})=>!s.includes(L)),[f,c]=[l.length?l:[a],1.5*n.em],{agents:p,rowHeight:m,size:u,note:g}=Yt(t,e,n,c),v=Math.min(u,1.2*n.em),w=It(t.agents,v,n),b=(n.width-w)/f.length,y=m>=2*n.em,[k,_]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function E(L,N,T,C,z){let{levels:W,deciding:Y}=z,{text:ee}=L.most,j=D(`${ee} \u2192 ${ee}`,1,n),fe=j+.75*D(`${ee} \u2192 `,1,n),G=Math.min(u,(b-8)/j),ne=fe*G<(y?b-8:.7*b),ke=!r&&_.includes(L.key),be=W.slice(ne?0:-2),Ie=R(bc,be.length-bc).map(U=>{let pe=be[U],Pe=U<be.indexOf(Y),Ke=pe===Y&&(ke||r||!_.length),At=U===be.length-1&&{"data-counter":L.key,"data-agent":N},Rt=Pe?"fv-earlier fv-muted":Ke&&"fv-strong",dn={class:Rt,"data-deciding":ke&&pe===Y||null},ss=x("tspan",{class:Pe?Rt:"fv-muted"},pe?" \u2192 ":"");return[x("tspan",{...dn,...At},pe?.text??""),!At&&ss]}),Ue=y?0:(ne?fe:j)*G+4,ye=Math.min(.14*m+2,.5*n.em),He=U=>({x:T+Ue,y:y?C+m/2-ye-4:C-ye/2,width:Math.max(0,b-Ue-10)*Math.max(0,U.size)/(L.most.size||1),height:ye,rx:2});return[x("rect",{...He(L.most),class:"fv-low"}),x("rect",{...He(W[W.length-1]),fill:t.agents[N].colour}),I(T,y?C-ye/2-1.5:C,Ie,{style:`font-size:${G}px`})]}let P=JSON.stringify([n,m,v,w]),O=p.map((L,N)=>{let T=c+(N+.5)*m,C=o>0&&!r&&t.recipients[o-1]===L,z=[C&&"fv-winner",k.includes(L)&&"fv-out"],W={x:0,y:T-m/2,width:n.width,height:m,rx:6};return x("g",{class:z.filter(Boolean).join(" "),"data-row":L},C&&x("rect",{...W,class:"fv-now"}),je(`${P} ${L} ${t.agents[L].range}`,()=>Ht(t.agents[L],{y:T,width:w,size:v},n)),f.map((Y,ee)=>{let j=lm(t,e,Y,L),fe=JSON.stringify([j,Y.key,Y.most,_,r]);return je(`${P} ${L} ${b} ${fe}`,()=>E(Y,L,w+ee*b,T,j))}))}),A=()=>f.map((L,N)=>cm(L,w+N*b,b,n)),B=({name:L,level:N})=>`${L}: ${p.map(T=>`${t.agents[T].name} ${N(T,o).text}`).join(", ")}`;return{shapes:[je(P+f.map(({key:L})=>L),A),O],label:f.map(B).join(". "),note:g}}var Sc=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.isBlind||e.hides(n));function xc(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n&&!t.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!Sc(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function kc(t){let{title:e,help:n}=xc(t),s=d("span",{},e),r={...Le(e,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:p}]=[t,i],m=Sc(t);Object.assign(r,xc(t)),ae(s,r.title);let u=!t.player.isBlind&&l.block(c+1),g=u?wc(l,i,a,u):yc(l,i,a,m),v=p&&!l.sittingOut(f).length,w=f&&!v&&!m.length?l.caption(f):"";return{...g,legend:f||p?"":l.algorithm.summary,note:`${w} ${g.note}`.trim()}}),heading:s,followsRuns:!0};return r}var Ln=t=>({name:"Piles",make:e=>Gr(e,t),isStage:!0,isForLessons:!0}),we={stage:{name:"Piles",make:Gr,isStage:!0},stream:{name:"Stream",make:mc},state:{name:"Counters or matching",make:kc},envy:{name:"Envy",make:Zl},ratios:{name:"Fairness",make:Rl},guarantees:{name:"Guarantees",make:nc},code:{name:"Code",make:oc},history:{name:"History",make:Nl,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:vc,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:gc,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:Ln({measure:""}),share:Ln({measure:"mms",isSplit:!0}),"hands-on":{...Ln({}),make:Wl},"answer-envy":{name:"Your answer",make:_l,isForLessons:!0},"answer-cells":{name:"Your stream",make:kl,isForLessons:!0},"envy-piles":Ln({measure:"ef"}),"set-aside-piles":Ln({measure:"ef1"})},to=["guarantees","code","history","staircase"],no=(t,e)=>Object.hasOwn(we,t)&&(we[t].suits?.(e)??!0);var fm=40,so=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=d("div",{class:"fv-body"});#s=d("div",{class:"fv-tools"});#o=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#l()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":we[r].name]);this.tabs=n.length>1&&Zi("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#o];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":we[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#s),this.#n)}setExtra(e){V(this.#s,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#a(e){let{player:n,isRival:s}=this.context;this.#e[e]??=we[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,V(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),V(this.#o,o.controls),V(this.#n,this.tabs&&o.controls&&[o.heading,this.#o],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#l(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#a(e);n.canvas&&!this.#t&&this.#l();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>fm)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var pm=3,dm=5,um=4,hm=2,mm=["stream","state"],ei=["stage","stream","state","envy","ratios"],oo=["stage","stream","state","ratios"],gm=["stream",["state","stage","guarantees","envy"],"ratios"],vm=["stream","state","ratios"],Tc="none",wm=({options:t,showing:e,view:n,slidePanels:s})=>!s&&!t.panels&&!e.rival&&!n.present,ro=({view:t,step:e,trace:n})=>to.includes(t.panel)||t.panel!==Tc&&e>=n.firstBroken();function _c(t){let e=t.trace.firstBroken()<=t.last?Tc:"";t.set({panel:ro(t)?e:to[0]})}function ti(t){let{view:e,options:n,showing:s,presented:o}=t;return t.slidePanels?t.slidePanels:n.panels?n.panels:s.rival?e.present?vm:gm:e.present?o:ro(t)?[...ei,to]:ei}var rt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function bm(t){let e=t.length>pm?Math.floor(t.length/2):0;return[rt("fv-upper",t.slice(0,e)),rt("fv-lower",t.slice(e))]}function ym(t){let e=t.filter(n=>mm.includes(n.keys[0]));return[rt("fv-tall",e),rt("fv-stack",t.filter(n=>!e.includes(n)))]}function xm(t,e){let[n,s]=e.slice(ei.length-1),o=sc(t.contexts[0],()=>_c(t));n.setExtra(o.element),s?.setExtra(Je("remove","Close the details",()=>_c(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=um;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function Ec(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(m=>ti(t).map(u=>[u].flat().filter(g=>no(g,m))).filter(u=>u.length).map(u=>{let g=r.findIndex(w=>w.context===m&&`${w.keys}`==`${u}`),v=g<0?new so(m,u):r.splice(g,1)[0];return v.setExtra(null),v})),a=i.flat();if(wm(t))return xm(t,a);let l=s.present&&!t.slidePanels&&o.n>dm,f=a.map(m=>m.keys[0]);if(s.present&&!l&&`${f}`==`${oo}`)return{cards:a,shape:"presented",groups:a.map(m=>m.element),line:null};if(i.length===1){let m=f[0]==="stream"&&o.n<=hm;if(t.slidePanels&&m){let g=a.map(v=>rt("fv-lower",[v]));return{cards:a,shape:"rows",groups:g,line:null}}let u=(l?ym:bm)(a);return{cards:a,shape:l?"columns":"rows",groups:u,line:null}}let c=m=>{let[u,g,v]=m;return t.slidePanels?m.map(w=>rt("fv-lower",[w])):[rt("fv-upper",s.present?[u,g]:[u]),rt("fv-lower",s.present?[v]:[g,v])]},p=i.map((m,u)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[u]),c(m)));return{cards:a,shape:"sides",groups:p,line:null}}var Sm=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function km(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of Sm){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(de("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function _m(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function Oc(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=km(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await _m(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Tm="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",Mc=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function Pc(t,e,n){let s=d("div",{class:"fv-player-menu"});return me($(t,()=>V(s,n()),e),s)}function $c(t){let e=(s,o)=>["SVG","PNG"].map(r=>$(r,()=>Oc(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=Mc(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),e(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var Lc=t=>Pc("Share",{},()=>[t.options.sharing,$c(t)]);function Cc(t){let e="How to read this page";return Pc("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(Mc(t).map(({view:o})=>[o.title,o.help]));return[d("p",{},Tm),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!t.tools&&$c(t)]})}function Ac({trace:t,view:e},n){let s=e.quiz?gl(e.guesses,n,t):null;if(s==="x")return x("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return x("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Om(t){let{hasBlocks:e,algorithm:n}=t.trace,s=e||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){t.set({[r]:!t.view[r]}),t.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let f=d("input",{type:"checkbox",name:r,checked:t.view[r],onchange:l});return d("label",{class:"fv-row",title:a},f,i)};return d("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function Rc(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>$(bs(f),o(()=>t.reveal(c)))),i=()=>s<t.last?$("Next question",o(()=>t.next())):d("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=bl(n.guesses);return[t.isAsking?r():i(),t.options.tools&&Om(t),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Mm({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&x("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",x("b",{},"Who gets this good?")];if(s){let p=["reasons",...Object.keys(e.compared(s))].some(u=>t.hides(u))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),m=!i&&`${e.announcement(s-1)} `;return[l,!n&&Ac(t,s),m,x("b",{},p)]}if(i)return[l,e.algorithm.summary];if(t.slidePanels&&e.m)return[];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",x("b",{},f)]}function Nc(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=$("What if\u2026",()=>Zs(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Ye(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())Z(e[r],Mm(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var Bc=(t,e)=>R(t.n).filter(n=>t.isHigh(n,e)&&!t.sittingOut(e).includes(n)).length>1;function zc(t,e,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<e){for(;o>0&&!Bc(t,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<e&&!Bc(t,o);)o++;return{...n,step:o}}function St(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Ic(t){let[e,n]=[0,1].map(()=>$("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=$("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(we).filter(l=>!we[l].isForLessons&&no(l,t.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=me($("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,we[l.value].name)));return{elements:[e,a,o,Lc(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;gt(e,{ariaPressed:String(!!l.quiz)}),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let p=l.present?"Exit":"Present";o.textContent!==p&&(o.textContent=p);for(let m of i)gt(m,{checked:c.includes(m.value)})}}}var ni=[.5,1,2,4,10],Pm=80,$m=300;function Lm(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/$m),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Pm&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,p)=>p%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:p,text:m},u)=>{let g=f.slice(0,u).filter(v=>v.t===c).length;return $(p,()=>t.jump(c),{class:p==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*g}em`,title:m,"aria-label":m})})]}function Hc(t){let e=Je("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=Je("back","Back",()=>t.back()),s=Je("next","Next",()=>t.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:ni[o.selectedIndex]})},ni.map(m=>d("option",{},`${m}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=$("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},Je("first","First step",()=>t.jump(0)),Je("last","Last step",()=>t.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),f=$("Next difference",()=>t.nextDifference()),c=!1,p=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s),timeline:d("div",{class:"fv-timeline"},r,i),position:me(a,l),onward:f,draw({t:m,hidesFuture:u,isPending:g}){let{trace:v,showing:w,differences:b}=t;p!==w&&(p=w,r.max=String(v.m),V(i,Lm(t)),f.hidden=!w.rival,f.disabled=!b.size,f.textContent=b.size?`Next difference (${b.size})`:"No difference");let y=m?`Good ${m} of ${v.total}`:"Start",k=g?`Good ${m+1} is waiting`:[y,!w.rival&&v.period(m)].filter(Boolean).join(", ");ae(a,k),r.value=String(m),r.ariaValueText=k,gt(o,{selectedIndex:ni.indexOf(t.view.speed)}),i.toggleAttribute("hidden",u||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",m===0),s.classList.toggle("fv-spent",m===t.last),c!==t.isPlaying&&(c=t.isPlaying,V(e,ue(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var Cm=1200,[Am,Rm]=[8,20],Nm=["stream","state"],Fc=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],Dc=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]);function Bm({run:t,rival:e}){let n=[t,e].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var io=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#s;#o=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(p=>this.#r(p)),this.transport=Hc(this),this.narration=Nc(this),this.tools=s.tools?Ic(this):null,this.door=pl(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.caveat=d("p",{class:"fv-caveat fv-muted"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,Cc(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Am),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Rm),e.replaceChildren(this.root);let{signal:c}=this.#o;this.measureRoom=as(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),xl(this,c)}#r(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":Bm(e),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=ml(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return se(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Fc([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Fc([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:e,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):e}get presented(){let e=this.view.quiz?Nm:oo,n=this.view.presented??e,s=o=>oo.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let e=this.options.onSlide?.()??[],n=Object.keys(we).filter(s=>e.includes(s));return n.length?n:null}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(Ss(e,this.options.part))}#i(){let e=_a(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#a(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#l(){this.view=this.#i(),this.#a()!==this.#n&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,ti(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=Ec(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,V(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let e={step:this.step,quiz:this.view.quiz},n=this.view.contested?zc(this.trace,this.last,e,this.#s):e;if(this.#s=n,n.step!==e.step||n.quiz!==e.quiz)return this.set(n);this.#n=this.#a(),this.#c();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;Ee(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&V(this.quizBar,Rc(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,ro(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#f(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:se(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??wl(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:vl(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#f(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Cm/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#f(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){St(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#o.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var oi=1,ri=["seen","right","wrong"],si=t=>t?.version===oi&&ri.includes(t.result)?t.result:void 0,Cn=t=>t==="right"||t==="wrong",ao=class extends Ze{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return Cn(s)&&et(),this.update([e,n],o=>(o?.version??0)>oi||Cn(si(o))?o:{version:oi,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=si(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a,formerly:l=[]})=>{let[f,...c]=[i,...l].map(m=>si(this.get([e,m]))),p=(a?Cn(f):!!f)||c.some(Boolean);return{asks:a,isDone:p,result:[f,...c].find(Cn)??f}}),o=s.map(({isDone:i})=>i),r=s.filter(({asks:i,result:a})=>i&&Cn(a));return{isBegun:s.some(({result:i,isDone:a})=>i||a),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};function jc(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var lo=t=>requestAnimationFrame(()=>setTimeout(t));var Wc=1,zm=15e3,Im=performance.getEntriesByType("navigation")[0],Gc=window!==window.top,qc=`fairviz ${Im?.name}`,Vc=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),An=t=>t?.fairviz===Wc?t.scene:null,Hm=t=>t?.entries===history.length&&performance.timeOrigin-t.written<zm;function Uc(){try{let t=Gc?JSON.parse(sessionStorage.getItem(qc)??"null"):null;return An(history.state)??(Hm(t)?An(t):null)}catch{return null}}var ii=()=>location.pathname.slice(new URL(ge()).pathname.length),co=class{store;#e=!1;#t=jc(()=>lo(()=>this.#s()));constructor(e){this.store=e,e.subscribe(()=>this.#n()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,An(n)?e.restore(An(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#s()),lr(n=>!!An(n)||!e.isMoving)}leave(){this.#s(),this.#e=!Vc.length}#n(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==Ft(n)?(this.store.isMoving=!0,this.#s({moves:!0}),Bt()):this.#e?this.#s():this.#t())}#s({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&ii()!==Ft(s))return;let r={fairviz:Wc,scene:s},{url:i}=Xe(s,n,ge(),Vc),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};Gc&&sessionStorage.setItem(qc,JSON.stringify(l))}catch{}}};var Kc=40,Jc=1,fo=class{recent=new Map;#e=Dt("fairviz-kept","texts");#t=Dt("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>Kc&&this.recent.delete([...this.recent.keys()][0]);try{await Or(e,{version:Jc,text:n},this.#e),await Or(e,Date.now(),this.#t),await this.#n()}catch{}}}async#n(){let e=await Ma(this.#t),n=await Promise.all(e.map(o=>bn(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(Kc).map(({reference:o})=>o);await Promise.all([Mr(s,this.#e),Mr(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await bn(e,this.#e);return s?.version!==Jc?null:(this.put(e,s.text),s.text)}catch{return null}}};var Fm=50,ai;ir();var S=new Ts({send:t=>Nt()||ai?.(t),remembered:Uc,leave:()=>Dm.leave(),pathShown:ii,followAddress:()=>Nt()||Bt()}),X=new Es,kt=new ao,Dm=new co(S),Re=new fo,po=new Set,_t=new Promise(t=>S.subscribe(()=>t(null)));function Yc(t){!ai&&S.outbox&&t(S.outbox),ai=t}function uo(t,e){let n=X.streams.get(t);if(!n)return;let{draft:s,name:o}=n;S.post({stream:{draft:s,name:o,record:tt(n),opens:e}})}async function jm(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());d("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Vm(t){if(t.kind==="download")jm(t.name,t.packed);else if(t.kind==="rerun")$e(()=>S.post());else if(t.kind==="keep")Re.put(t.reference,t.text);else if(t.kind==="progress")kt.note(t.lesson,t.screen,t.result);else if(t.kind==="open")uo(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");X.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");X.streams.get(e)?.edit===n&&X.remove(e)}}async function Wm(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>Re.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return S.post({kept:s,restores:!0})}let e=S.scene[wt];!e.startsWith("~")&&!Xe(S.scene,t,ge()).isLink&&Re.put(t.streamReference,e);for(let n of wn(S.scene))po.has(n)||await Re.find(n)||(po.add(n),$e(()=>S.post({wants:[...S.outbox?.wants??[],n]})))}function Qc(){let t=X.list().slice(0,Fm),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=S;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&S.post({saved:e})}function Xc(t){if(t!==S.update){S.receive(t),ar();for(let e of t.commands)po.has(e.id)||Vm(e),po.add(e.id);S.update!==t||t.isRefused||(Wm(t),X.ready.then(()=>$e(Qc)))}}X.subscribe(()=>$e(Qc));rr(()=>{if(!S.update)return;S.isMoving&&Bt();let t=wn(S.scene).filter(e=>Re.recent.has(e));S.post({kept:Object.fromEntries(t.map(e=>[e,Re.recent.get(e)??""]))})});function Gm({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function Zc(t,e,n,s=""){let o=[],r=!!e&&t?.key===e?.key,i=t;t?.isMove&&!t.show.reveal&&!r&&(i={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},o.push(i.show));let a=`${s} ${e?.key}`,l=s&&t?.kept?.[a];if(!e||e.reveal&&!r&&!l)return{asked:i,shows:o};let{key:f,prompt:c,context:p}=e,m=!!t?.show.reveal&&!e.reveal,u=l||(t&&r&&!m?t.show.id:n()),g=s?{...t?.kept,[a]:u}:t?.kept,v={...e.reveal&&{[f]:u},...t?.scored},w=e.reveal&&(v[f]===u?e.reveal:Gm(e,e.reveal)),b=e.options.map(({label:k,facts:_,colour:E,ink:P,tag:O})=>({label:k,facts:_,colour:E,ink:P,tag:O})),y=w&&t?.show.id===u?{...t.show,reveal:w}:{kind:"question",id:u,prompt:c,context:p,options:b,reveal:w};return{asked:{key:f,isMove:!!e.isMove,scored:v,kept:g,show:y},shows:[...o,y]}}function it(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function ef(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((c,p)=>c.team-p.team)){let c=f.team?`team ${f.team}`:f.member;o.set(c,[...o.get(c)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,c)=>{let{team:p,nickname:m}=f[0],u=m.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),g=p?`Team ${p}`:u||`Student ${c+1}`,v=g;for(let b=2;i.has(v);b++)v=`${g} ${b}`;i.add(v);let w=e.map((b,y)=>2*f.filter(k=>k.high[y]).length>=f.length?"H":"L");return{name:v,high:n,low:s,cells:w}}),l=r.map(f=>f.map(({member:c})=>c));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}var qm=["lecture","page","quiz"],tf=new Map,nf=new Set;function Rn(t,e){tf.set(t,e);for(let n of nf)n()}var Qt=()=>qm.map(t=>tf.get(t)).find(Boolean)??null,sf=t=>nf.add(t);var Um=40,[Km,Jm]=[4,25e4],[Ym,Qm]=[6,12],of=({good:t,size:e,text:n,isHigh:s,name:o=""})=>[t??null,e,n,s,rs(o,Qm)];function Xm(t,e){let{trace:n,eyes:s,t:o}=t,r=Kt(t,e,Km),i=Us(t,e,!1);return{piles:r.map(({owner:a,worth:l,blocks:f,lifted:c})=>{let{brief:p,colour:m,ink:u,tag:g}=n.agents[a??s];return{owner:{label:p,colour:m,ink:u,tag:g},isOwn:a===s,worth:n.text(s,l,Ym),blocks:f.map(of),lifted:c.map(of)}}),agents:n.n,levels:i.map(a=>a.kind==="held"?{...a,name:"you hold"}:a),full:Math.max(Ks(t,!0),...r.map(({worth:a})=>Number(a)),...i.map(({most:a})=>a)),latest:o?o-1:null,spoken:Jt(t,r)}}function Zm({trace:t,eyes:e,t:n}){let{text:s,size:o}=t.ratio("mms",e,n);return o===null?"Your maximin share was 0":t.fairness("mms",e,n)==="fair"?"You got at least your maximin share":`You got ${o?s:"none"} of your maximin share`}function eg({trace:t,eyes:e,t:n}){let s=R(n+1).map(a=>t.terms("mms",e,a)),o=Bs(s,!0);if(!o?.isSure||o.agents.includes(n))return[];let[r]=o.agents;if(t.fairness("mms",e,r)!=="short")return[];let{text:i}=t.ratio("mms",e,r);return[`On the way, the ratio was lowest after good ${r}, at ${i}.`]}var tg=t=>({title:Zm(t),lines:[Mn(t,"mms",!1).why,...eg(t),Mn(t,"ef1",!1).why]});function rf({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name,r=t.agents.map(({name:a},l)=>{let f={trace:t,eyes:l,t:e},c=o===a?"you":o;return{members:s[l],title:a,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${c}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(l,t.held(l,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,l,e).text}`],goods:t.bundle(l,e).slice(-Um).map(p=>({name:t.goodName(p),high:t.isHigh(l,p)})),stage:Xm(f,n),fairness:e===t.total?tg(f):void 0}});return new TextEncoder().encode(JSON.stringify(r)).length<=Jm?r:r.map(a=>({...a,stage:void 0}))}async function*af(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var ng="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",Te=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},Xt=t=>t instanceof Te?t.message:"The server did not answer. Try again.",Nn=()=>new Promise(t=>setTimeout(t,700));async function Bn(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new Te(ng,0);if(r.ok)return r;throw new Te((await r.json()).problem,r.status)}var lf=45e3,Tt=class{base;record;onchange;problem="";report={members:[],scores:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#n=null;#s=!1;#o=new AbortController;#r=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#n}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return Bn(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await Bn("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#r=this.#i()}async#i(){let{signal:e}=this.#o;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#a()}catch(n){this.problem=n instanceof Te&&n.status!==404?n.message:""}if(this.#n=null,e.aborted)return;this.onchange(!1),await Nn()}}async#a(){let e=new AbortController,n=()=>e.abort();this.#o.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,lf),o=()=>{clearTimeout(s),s=setTimeout(n,lf),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of af(r,o))this.#l(i)}finally{clearTimeout(s),n()}}#l(e){if(this.#o.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#c(i.id)),this.#n||(this.#n={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#n.wasRefused&&(this.#n.shown=""),this.#f(),this.onchange(!!s)}#c(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e,n=null){[this.#e,this.#t]=[e,n];let{reveals:s=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#c(e.id)&&(s.some(o=>o.show.id===e.id)||(this.record.reveals=[...s,{show:e,at:Date.now()}],this.onchange(!0))),this.#f()}async#f(){if(!this.#s){this.#s=!0;for(let e=this.#n;e;e=this.#n){let n=this.record.reveals?.find(i=>!e.reveals.has(i)),s=n?.show??this.#e,o=n?null:this.#t,r=JSON.stringify([s,o]);if(!s||!n&&r===e.shown)break;try{let i=n?`?age=${Math.max(0,Date.now()-n.at)}`:"",a=o?`?left=${Math.max(0,o-Date.now())}`:"";await this.request("PUT",`/show${i||a}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(i){if(!(i instanceof Te&&i.isFinal)){await Nn();continue}[this.problem,e.wasRefused]=[i.message,!0],this.record.reveals=this.record.reveals?.filter(a=>a!==n),this.onchange(!0)}e.reveals.add(n),e.shown=r}this.#s=!1}}leave(){return this.#n=null,this.#o.abort(),this.#r}};function cf(t){let e;return function n(s){if(clearTimeout(e),s===null)return t(null);let o=Math.max(0,s-Date.now());o&&(e=setTimeout(()=>n(s),o%1e3||1e3)),t(Math.ceil(o/1e3))}}var ho="fairviz-room",li="fairviz-room-tab";function mo(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function zn(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function Ne(){let t=mo(()=>localStorage,ho);return t?.version===1?t:null}var ci=t=>zn(()=>localStorage,ho,t);function ff(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var at=({attended:t=0})=>Date.now()-t>72e5,pf=t=>zn(()=>sessionStorage,li,t);function df(){let[t,e]=[mo(()=>sessionStorage,li),Ne()];return zn(()=>sessionStorage,li,null),e&&e.tab===t&&!at(e)?e:null}var uf="fairviz-room-endings",hf=1;function go(){let t=mo(()=>localStorage,uf);return t?.version===hf&&Array.isArray(t.endings)?t.endings:[]}var mf=t=>zn(()=>localStorage,uf,{version:hf,endings:t}),gf=t=>mf([...go(),t]);async function fi({url:t,secret:e}){let n=()=>Bn("DELETE",t,e).then(()=>!0,s=>s instanceof Te&&(s.isFinal||s.status===404));for(;!await n();)await Nn();mf(go().filter(s=>s.url!==t))}var pi=[0,10,20,30,60,120],vf=5;function wf(t){let{version:e,seconds:n=0,hasTopFive:s}=t??{};return{version:1,seconds:e===1&&pi.includes(n)?n:0,hasTopFive:e===1&&s===!0}}function bf(t){let e=t.filter(({score:o})=>o>0).sort((o,r)=>r.score-o.score||+!o.nickname-+!r.nickname),n=e.slice(0,vf).map(({nickname:o,score:r})=>({nickname:o,score:r,place:1+e.findIndex(i=>i.score===r)})),s=e.slice(vf).filter(({score:o})=>o===n.at(-1)?.score).length;return{leaders:n,tied:s}}var yf=5;function sg(t,e,n,s){let o=t.text(e,t.value(e,n),10),r=t.weights.length&&!s?t.block(n+1)?.[2]:void 0,i=r||s?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${o}`,...i.map(a=>`${a} ${t.counter(a,e,n)}`),...r?[`place ${r.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function xf(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=R(Math.min(l,n.total,i+1+yf)-i,i),c=a?R(i+1-a[0],a[0]-1).slice(-yf):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...c.map(p=>`Good ${p+1} went to ${n.agents[n.recipients[p]].name}.`),...f.map(p=>n.announcement(p))],options:n.agents.map(({name:p,colour:m,ink:u,tag:g},v)=>({label:p,facts:sg(n,v,i,s.blind),colour:m,ink:u,tag:g})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:p=>t.reveal(p<0?void 0:p),place:t.quizBar}}var og=6e3,vo=class{#e=null;#t;constructor(e){this.#t=e}keep({ballot:e,counts:n,total:s},o,r){let i=it(n).length>1?"A tie, broken for":"The class chose",a={answer:o,reason:`${i}: ${e.options[o].label}`},l={vote:{ballot:{...e,reveal:a},counts:n,total:s},isOnScreen:r,isNew:!0};this.#e=l,setTimeout(()=>{l.isNew=!1,this.#t()},og)}forget(){this.#e=null}vote(e){return(!this.#e?.isOnScreen()||e&&!this.#e.isNew)&&this.forget(),this.#e?.vote??null}};var In=t=>t.reduce((e,n)=>e+n,0);function rg(t){let e=In(t)||1;return t.map(n=>n/e)}function Sf(t){let e=Math.round(100*t);return e===0&&t>0?"<1%":e===100&&t<1?">99%":`${e}%`}function kf(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=In(e)-In(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:"var(--muted)",count:r,isRight:!1});let i=rg(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var ig=1500,ag=150,lg=6e4,di=class{client=null;#e=null;#t=0;#n=!1;onchange=()=>{};note="";slide="";outcome=null;secondsLeft=null;#s={subject:"",deadline:null};#o=cf(e=>{this.secondsLeft=e,e===0&&this.closeVote(),this.onchange()});move=new vo(()=>this.onchange());constructor(){sf(()=>this.#d()),addEventListener("storage",({key:e})=>{e===ho&&(!this.record||Ne()?.tab!==this.record.tab)&&this.#l()}),addEventListener("pagehide",()=>{this.record&&pf(this.record.tab),this.#l()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#r(),this.#d())}),this.#r();for(let e of go())fi(e)}get record(){return this.client?.record??null}#r(){let e=df();e&&this.#a(e)}#i(){let{record:e}=this;!e||this.#n&&Ne()?.tab!==e.tab||(ci(e)?this.#n=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=ff();await new Tt(ge(),e).open();let n=Ne();n&&this.#c(new Tt(ge(),n)),this.#a(e),this.#d(),et()}async reopen(){let e=Ne();if(!e)throw new Te("That class has been ended in another tab.",410);let n=new Tt(ge(),e);return await n.open(),n}async goOn(){await this.reopen();let e=Ne();e&&(e.asked&&at(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#a(e),this.#d())}#a(e){this.client?.leave();let n={...e,tab:K(),attended:Date.now()},s=new Tt(ge(),n,o=>{if(this.client!==s)return;if(at(n))return this.#l();let r=Date.now()-n.attended>lg;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#i(),this.onchange()});[this.client,this.#n,this.note]=[s,!1,""],this.#i(),s.stayConnected(),this.onchange()}#l(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.move.forget(),this.#p(null),this.onchange()}async#c(e){let n={url:e.url,secret:e.record.secret};ci(null),gf(n),await e.leave(),await fi(n)}end(){this.client&&this.#c(this.client),this.#l()}followPlayer(e,n=""){this.#e=e,Rn("quiz",e&&xf(e,n))}followGame(e){JSON.stringify(e)!==JSON.stringify(this.outcome)&&(this.outcome=e,this.#d())}get#f(){let e=Qt();return e?.isMove&&this.outcome?null:e}get extras(){return wf(this.record?.extras)}setExtras(e){this.record&&(this.record.extras=e,this.#i(),this.#d())}#p(e){let n=this.record?.saved?.closed.some(({id:r})=>r===e?.id),s=e&&!e.reveal&&!n?this.extras.seconds:0,o=s?`${e?.id} ${s}`:"";return o!==this.#s.subject&&(this.#s={subject:o,deadline:s?Date.now()+1e3*s:null},this.#o(this.#s.deadline)),this.#s.deadline}closeVote(){let{vote:e}=this;if(!e||e.ballot.reveal)return;let n=it(e.counts);n.length===1?e.ballot.choose(n[0]):e.ballot.isMove||e.ballot.choose(-1)}get madeMove(){return this.move.vote(!!(this.outcome||this.vote?.total))}#d(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:c,goods:p,teams:m}=e.marking;return this.#p(null),n.show({kind:"marking",id:c,goods:p,teams:m}),this.onchange()}let s=this.#f,{asked:o,shows:r}=Zc(e.asked,s,K,this.slide),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#i());let c=this.#p(i&&o?o.show:null);for(let p of r)n.show(p,p===o?.show?c:null);i||n.show(this.#u()),this.onchange()},f=this.isPlayingAgents||this.outcome?ag:ig;i?a():(this.#t=window.setTimeout(a,f),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#u(){return this.outcome?{kind:"outcome",...this.outcome}:!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:rf(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[this.#f,this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:n?.saved?.closed.find(({id:l})=>l===o.show.id)?.counts??e.options.map((l,f)=>i.filter(c=>c===f).length);return{ballot:e,counts:a,total:In(a)}}get members(){let{members:e=[],scores:n=[],away:s=[]}=this.client?.report??{},o=new Set(s);return e.map((r,i)=>({...r,score:n[i]??0,isAway:o.has(r.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:K()},this.note="",this.#i(),this.#d())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=ef(this.marks,e.marking),r={id:K(),edit:K(),draft:n},i=X.freeName(`Class ${e.code}`,r.id);X.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),S.set({quiz:null}),S.post({stream:{draft:n,name:i,record:tt(r),opens:"explore"}})}},M=new di;function _f(t){Rn("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets,o=["page","own.slide",...Object.keys(s??{})],r={...S.scene,...s},i=()=>o.every(a=>(S.scene[a]??"")===(r[a]??""));M.vote?.ballot.isMove&&M.vote.total&&M.move.keep(M.vote,n,i),S.set(s??{}),S.post()}})}var We=d("div",{class:"fv-menu"});We.addEventListener("click",()=>We.parentElement?.hidePopover());var ce=d("div",{class:"fv fv-corner"},me($("Teach",null),We));function Tf(t){tr(t,ce);let e=new URLSearchParams(location.search).has("embed");!ce.isConnected&&!e&&document.body.prepend(ce)}var bo=class{#e;#t;#n;#s=null;#o=null;#r=!1;#i;constructor(e,n,s,o){this.#e=e,this.#t=n,this.#n=s,this.#i=this.#a,e.subscribe(()=>this.#c(),o)}get#a(){return this.#e.scene.changes??""}reset(){this.#s=null}receiveFromPage(e){this.#o=e,e.base!==this.#s?.base?this.#l(e):this.#c()}#l(e){this.#s=e,this.#n(e)}#c(){let[e,n,s]=[this.#s,this.#o,this.#a];!e||e.changes===s?this.#i=s:n?.base===e.base&&n.changes===s?this.#l(n):!this.#r&&this.#i!==s&&this.#f(s)}async#f(e){this.#r=!0,this.#i=e;let n=await this.#t.fetchRuns();this.#r=!1,n?n.base===this.#s?.base&&this.#l(n):this.#t.rerunPage(),this.#c()}};var cg=900,ui=!0,Hn=0;async function fg(){if(!ui||S.scene.s.startsWith("~"))return null;let t=Object.entries(S.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${ge()}api/run?${new URLSearchParams(t)}`);return ui=e.headers.has("x-fairviz")||e.status===414,ui&&e.ok?await e.json():null}catch{return null}}function hi(){Hn&&(clearTimeout(Hn),Hn=0,S.post())}function Ef(){clearTimeout(Hn),Hn=window.setTimeout(()=>$e(hi),cg)}var Of={fetchRuns:fg,rerunPage:hi};for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&hi(),{capture:!0})}async function Mf(t,e,n,s){let o=d("input",{class:"fv-input",readonly:!0,value:e,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>o.select()}),r=d("p",{role:"status"});V(t,r,o,s);try{await navigator.clipboard.writeText(e),r.textContent=`Link copied. ${n}`}catch{r.textContent=`Copy this link. ${n}`,o.focus()}}var pg=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,dg=t=>pg.test(new URL(t).hostname);function Zt(){let t=S.update?.publicBase||cr();return{base:t,isLocalOnly:dg(t)}}var ug="Others cannot open this link: it works only on this computer. ",hg="To let your network in, start with fairviz --class, or name an address with --public-url.";function Fn(t,e,n={}){let s=()=>S.post({download:{id:K(),...e}});return $([ue("save"),t],s,n)}function yo({files:t,menu:e}){let n=t.map(([s,o,r])=>Fn(s,{subject:o,suffix:r}));return e?me($([ue("save"),e],null),d("div",{class:"fv-menu"},n)):d("div",{class:"fv-row"},n)}function mg(t){V(t,d("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),Fn("Download the stream file",{subject:"stream",suffix:".json"}))}function Et(t,e="Copy link",n){let s=d("div",{class:"fv-link"});async function o(){if(S.isSettled||(V(s,d("p",{role:"status"},"Waiting for the server\u2026")),await S.whenSettled()),!S.update)return;let{base:r,isLocalOnly:i}=Zt(),{url:a,isLink:l}=Xe(n??S.scene,S.update,r);if(!l)return mg(s);let c=i?d("p",{"data-testid":"fairviz-local-only"},d("b",{},ug),hg):d("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");await Mf(s,a,t||"It opens just what you see now.",c)}return me($(e,o),s)}var xo=new Js(S);xo.onchange=()=>{S.scene["own.copy"]||S.set({"own.copy":K()}),Ef()};function gg(){let t=Object.entries(S.scene).filter(([e])=>!/^(play|duel|board)\./.test(e));S.open({...Object.fromEntries(t),page:"play"})}var So=({exports:t,hasDoor:e},n)=>t&&{sharing:n??[Et(),yo({files:t,menu:"Export"})],teachMenu:ce.isConnected?We:void 0,tryIt:e?gg:void 0};function Pf(t,e){function n(s){t(s);let o=s.whatIf?.refusals??{};s.changes===(S.scene.changes??"")&&Object.keys(o).length&&xo.drop(o)}return new bo(S,Of,n,e)}var $f;async function vg(t){let e=await fr(t);return await new Promise((n,s)=>document.head.append(d("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}var Dn=t=>()=>($f??=vg(t),$f);var mi;async function jn(){let t=await mi;return t?.isAlive&&t.root.isConnected?t:void 0}var lt=class t{static onSlide=()=>null;element;signal;#e;#t;#n={part:""};#s="";#o=0;#r=new Map;#i;constructor(e,n,s){this.element=e,this.signal=s,this.#e=n,s.addEventListener("abort",()=>{this.#t?.dispose(),this.#n.editable&&M.followPlayer(null)})}async receive({showing:e,options:n}){if(await _t,this.#n=n,!n.editable)return this.#i?.reset(),this.#a(e);if(this.#i??=Pf(r=>this.#a(r),this.signal),this.#i.receiveFromPage(e),!this.#t)return;let{intro:s,tryIt:o}=this.#t.options;s===n.intro&&!!o==!!n.hasDoor||(Object.assign(this.#t.options,{intro:n.intro},So(n)),this.#t.render())}prepare(e){for(let n of e)this.#r.set(n,this.#r.get(n)??Rr(n))}#a(e){return mi=this.#l(e).then(()=>this.#t),mi}async#l(e){let[n,s]=[++this.#o,this.#r];this.#r=new Map;let o=await ol(e,m=>{let u=s.get(m)??Rr(m);return this.#r.set(m,u),u});if(n!==this.#o||this.signal.aborted)return;let r=this.#n,i=JSON.stringify([Dc(o),r.panels,r.editable,t.onSlide()]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?m=>M.followPlayer(m,a):void 0,f=()=>{let{vote:m}=M;return m&&m.ballot.place===this.#t?.quizBar?m.counts:[]},c={...r,scene:S,plotly:Dn(this.#e),onrender:l,onSlide:t.onSlide,votes:f};if(this.#t&&i===this.#s){let{sharing:m}=this.#t.options;return this.#t.options={...c,...So(r,m)},this.#t.load(o)}this.#s=i,this.#t?.dispose();let p=r.editable?xo:void 0;this.#t=new io(this.element,o,{...c,...So(r)},p)}};var vi="board.",gi="_",Lf=(t,e)=>t?t+gi+e:String(e),Vn=t=>t.split(gi).slice(0,-1).join(gi);var ko=(t,e,n=vi)=>({...Ss({step:null,measure:"",focus:null,quiz:"",guesses:[]},n),[t]:e||null});function Cf({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>d("p",{class:"fv-game-score"},d("span",{},r)," ",d("b",{},i)));return d("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},d("div",{class:"fv-game-scores"},o),d("div",{class:"fv-game-story"},d("p",{},d("b",{},e)),d("p",{},n)))}var wg="(max-width: 700px)",bg=700,_o=class{root;#e;#t={path:"",positions:[]};#n;#s=!1;#o=d("div",{class:"fv-game-words","aria-live":"polite"});#r=$("Undo",()=>this.#p(Vn(this.#c)));#i=$("Start again",()=>this.#p(""));#a=d("div",{class:"fv-row"},this.#r,this.#i);#l;constructor(e,n){this.#e=e;let s=d("div",{class:"fv-game-actions"},this.#a,e.onward);this.#l=d("div",{class:"fv fv-game-banner",hidden:!0},this.#o,s),this.root=d("div",{class:"fv-game"},this.#l,e.board),e.scene.subscribe(()=>this.#u(),n)}load(e){this.#t=e,this.#u()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#p(e){this.#e.move(ko(this.#t.path,e,this.#e.part))}#d=e=>{!this.#f&&!this.#n?.isOver&&this.#p(Lf(this.#c,e))};async#u(){let[{path:e,positions:n},{part:s}]=[this.#t,this.#e],o=n.find(({moves:g})=>g===this.#c)??n[0];if(!o)return;let r=this.#e.scene.scene[`${s}step`],i=r!==void 0&&Number(r)!==o.options.step,a=o!==this.#n,l=a||i!==this.#s;if([this.#n,this.#s]=[o,i],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",i),!l)return;let f=this.#e.board.contains(document.activeElement),c=e&&!o.isOver?this.#d:void 0,m=[...o.options.hides??[],...c?["steps"]:[]].filter(g=>!i||g!=="steps");if(await this.#e.showRun(o.run,{...o.options,part:s,hides:m,give:c}),o!==this.#n)return;a&&this.#h(o,f),this.#e.onposition?.(o);let u=n.filter(({moves:g})=>Vn(g)===o.moves);this.#e.prepare?.(u.map(({run:g})=>g))}#h({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#o.hasChildNodes()&&!this.root.matches(".fv-game-judged"),f=r&&Cf(r);V(this.#o,f??[s&&d("p",{class:"fv-game-task"},s),d("p",{class:"fv-game-prompt"},o)]),this.#l.hidden=!(r||o),this.#e.onward.hidden=!r,this.#a.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!f||!l)&&(this.#l.style.pointerEvents="none",setTimeout(()=>this.#l.style.removeProperty("pointer-events"),bg),i&&f.focus({preventScroll:!0}),matchMedia(wg).matches&&this.#l.scrollIntoView())}};var yg=t=>{S.port.leave(S.scene),S.set(t),lo(()=>S.post())};function xg({isOver:t,result:e}){let{headline:n="",story:s="",scores:o=[]}=e??{};return t?{headline:n,story:s,scores:o}:null}var Af,To=class{game;#e=Et("It opens this game, with every move.","Link to this game");#t;constructor(e,n,s){let o=d("div"),r=new lt(o,e,s),i=(p,m)=>r.receive({showing:{run:p},options:m});this.#t=$("Go on to the lessons",()=>n("lessons"),{class:"fv-button fv-primary"});let a=$("Open in Explore",()=>n("explore")),l=d("div",{class:"fv-row fv-game-onward"},this.#e,a,this.#t),f=p=>r.prepare(p),c=p=>{s.aborted||(Af=this,M.followGame(xg(p)))};s.addEventListener("abort",()=>Af===this&&M.followGame(null)),this.game=new _o({scene:S,part:vi,board:o,showRun:i,prepare:f,move:yg,onposition:c,onward:l},s)}async receive(e){await _t,this.#e.hidden=!e.hasLink,this.#t.hidden=!e.leadsToLessons,this.game.load(e)}};var[Be,en,ze]=[34,26,200],[Sg,Wn,ct]=[Be+ze,en+ze,ze/2],kg=["1","2","\u221E"],Eo=["fv-region-none","fv-region-one","fv-region-never"];function _g({names:t,marked:e}){return h("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[h("rect",{class:Eo[1],x:Be,y:en,width:ze,height:ze}),h("rect",{class:Eo[2],x:Be,y:en+ct,width:ct,height:ct}),h("rect",{class:Eo[0],x:Be,y:en,width:ze,height:ze}),h("g",{class:"fv-region-names",children:[h("text",{x:Be+ct,y:en+.2*ze,children:"one good"}),h("text",{x:Be+ct/2,y:Wn-14,children:"never"}),h("text",{x:Be+ct,y:en+17,class:"fv-region-edge",children:"on the edge: none"})]}),kg.map((n,s)=>h("g",{"text-anchor":"middle",children:[h("text",{x:Be+s*ct,y:Wn+18,children:n}),h("text",{x:Be-14,y:Wn-s*ct+4,children:n})]},n)),h("text",{x:4,y:12,children:`\u2191 ${t[1]}'s ratio, high \xF7 low`}),h("text",{x:Sg,y:Wn+37,"text-anchor":"end",children:`${t[0]}'s ratio \u2192`}),e&&h("circle",{cx:Be+e.x*ze,cy:Wn-e.y*ze,r:5})]})}function Oo(t,e){let n=document.createElement("div");return Q(h("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[h(_g,{...t}),h("ul",{children:[t.regions.map(({title:s,meaning:o,games:r},i)=>h("li",{children:[h("span",{class:`fv-swatch ${Eo[i]}`}),h("div",{children:[h("b",{children:[s,"."]})," ",o,h("div",{class:"fv-row",children:r.map(([a,l])=>h("button",{type:"button",class:"fv-button",onClick:f=>e(a,f.currentTarget),children:l},a))})]})]},s)),t.marked&&h("li",{children:["\u25CF ",t.marked.text]})]})]}),n),n}var Rf=`/*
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
`;var Gn="left out",zf=18,Nf=14,Bf=["row","column"],wi=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function Eg(t){let e=Array.from(t);if(e.length<=zf)return[t];let n=e.indexOf(" ",e.length-Nf),s=n<0?e.length-Nf:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var bi=({role:t})=>t==="heading"||t==="name",Og=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function Mg(t,e,n,s){let o=[e.role,n.role],r=o.includes(Gn),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(bi)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?Eg(t):[t];return d("td",{class:i.filter(Boolean).join(" "),title:t.length>zf&&t},d("div",{},a.map(l=>d("span",{},l))))}var Mo=class{#e;#t=[];#n="";#s=d("div",{class:"fv-file-cells"});#o=d("td");#r=d("div",{class:"fv-file-foot"});root=d("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#s,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#s.style.setProperty("--marks-width",`${n}px`),this.#s.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#a(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},c=$(ue("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),m=(s.switch===Gn?[...n.choices,[Gn,"Left out"]]:n.choices).map(([w,b])=>$(b,()=>{c.click(),c.focus(),this.#i([e,o,w])},{"aria-pressed":String(w===s.role)})),u={[Gn]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",g=$([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):c.click(),{...f,class:"fv-file-role",title:u,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${u}`,"data-id":`${e}-${o}`}),v=d("div",{class:"fv-menu"},d("b",{},`${l} is`),m);return d("th",{scope:e==="row"?"row":"col"},d("div",{class:"fv-file-head"},d("span",{class:"fv-file-number"},o),d("span",{class:"fv-file-mark",...Og(s)},g,n.choices.length>0&&me(c,v))),i&&d("p",{class:"fv-file-reason",title:i},i))}#l({name:e,row:n,column:s,cells:o}){let r=c=>`${c.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(bi),s.marks.findIndex(bi)],l=wi(s.marks,c=>this.#a("column",s,s.marks[c]),c=>d("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(c)} \u2026`)),f=wi(n.marks,c=>d("tr",{class:c===i&&"fv-file-pinned"},this.#a("row",n,n.marks[c]),wi(s.marks,p=>Mg(o[c][p],n.marks[c],s.marks[p],p===a),()=>d("td",{class:"fv-file-gap"},"\u2026"))),c=>d("tr",{},d("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(c)}`),d("td",{colspan:l.length})));return d("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:c=>this.#d(c)},d("thead",{},d("tr",{},this.#o,l)),d("tbody",{},f))}#c(e,{cut:n,last:s}){let o=d("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,Gn])},i=$("Leave out",null,{type:"submit","data-id":`submit-${e}`});return d("form",{class:"fv-row",onsubmit:r},d("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#p(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#d(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[se(s.indexOf(n)+i,0,s.length-1)];this.#p(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],V(this.#s,this.#l(e)),V(this.#r,d("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),Bf.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#n&&this.#s.scrollTo(0,0),this.#n=e.name;for(let r of Bf)this.#p(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#p(o),o.focus({preventScroll:!0}))}};var[Pg,$g]=[640,370],[If,Lg]=[.7,.95];function Cg({kind:t,data:e}){return t==="tradeoff"?xs(e):t==="scoreboard"?is(e):t==="valueMap"?Oo(e,()=>{}):t==="foresight"?Rs(e,()=>{}):d("div",{class:"fv-figure"})}function Hf(t,e,n,s){let o=Cg(e),r=new ot(o,n),i=d("div",{},o,d("p",{class:"fv-muted"},e.note)),a=d("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},i);t.replaceChildren(a),as(a,s);function l(){let{clientWidth:c,clientHeight:p}=a;if(!c||!p)return;let m=()=>[i,...i.querySelectorAll(".fv-scores")].some(g=>g.scrollWidth>g.clientWidth+1||g.scrollHeight>g.clientHeight+1),u=Math.max(If,Math.min(c/Pg,p/$g));do i.style.cssText=`width:${c/u}px;height:${p/u}px;scale:${u}`,i.style.setProperty("--chart-height",`${p/u}px`),u*=Lg;while(e.kind!=="figure"&&u>If&&m());e.kind==="figure"&&r.draw(js(o,e.data),{staticPlot:!0},()=>{o.dataset.drawn=""})}let f=new ResizeObserver(()=>requestAnimationFrame(l));f.observe(a),s.addEventListener("abort",()=>{f.disconnect(),r.dispose()})}var Ag={explore:"present",play:"board.present",learn:"board.present"},Ff=()=>Ag[S.scene.page??"explore"]??"own.present",Se=()=>!!S.scene[Ff()];function qn(t){St(t),t!==Se()&&S.set({[Ff()]:t?"1":null})}S.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!Se()&&St(!1),t.toggle("fv-presenting-page",Se())});addEventListener("fullscreenchange",()=>document.fullscreenElement||qn(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&qn(!1)},{capture:!0});function Df(t){let e=$("",()=>qn(!Se()),{title:"Fill the screen, in large type"}),n=()=>{let s=Se()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return S.subscribe(n,t),n(),e}var[Un,yi]=["spread-","over-time-"],tn="game-tree",Kn=["duel.moves","attack.moves","perfect.given","perfect.sent","endless.given","endless.sent","learn.moves"];function Po(t,e={}){let n=t.page==="play"&&t["play.view"];if(n==="endless"&&!t["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(t["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(t.page!=="compare")return[];let s=r=>Object.entries(e).map(([i,a])=>[r+i,a]),o=t["compare.view"]==="many"?s(Un):[["scoreboard","The table"],...s(yi)];return[["tradeoff","The picture"],...o]}function he(t){return Object.keys(t).length?Po(t).length?"chart":t.page==="play"?"game":(t.page??"explore")==="explore"?"run":"page":"text"}function ft(t,{shows:e,asks:n}){let s=he(t);if(s==="text"||s==="page")return[];if(e.length)return e;if(s==="chart")return[Po(t)[0][0]];if(s==="game"){let o=(t["play.view"]??"allocate")==="allocate",r=t["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return t.versus?["stream","ratios"]:t.presented?t.presented.split("_").slice(0,2):n==="next"||t.quiz?["stream","state"]:["stage"]}function Lo(t,{until:e,asks:n},s){let o=he(t)==="run",r=o?s:0,i=se(Number(t.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?t.quiz??"":"";return{start:i,until:se(e??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var xi=({goods:t},{step:e,quiz:n})=>n==="asking"&&e<t,$o=({asks:t,until:e,goods:n},s)=>t==="next"&&s===e&&s<n;function Si(t){return{step:t.start,quiz:$o(t,t.start)?"asking":t.quiz,isTold:!1}}var jf=(t,e)=>t.asks==="own"&&(e.isTold||e.step>=t.until&&!xi(t,e));function ki(t,e){let{step:n,isTold:s}=e,o=r=>$o(t,n+1)?"asking":r;return xi(t,e)?{...e,step:n+1,quiz:"told"}:$o(t,n)||t.quiz&&n<t.until?{...e,quiz:"asking"}:n<t.until?{...e,step:n+1,quiz:o("")}:t.asks==="own"&&!s?{...e,isTold:!0}:null}function _i(t,e){let{step:n,isTold:s}=e;return s?{...e,isTold:!1}:t.quiz&&xi(t,e)?n>t.start||Si(t).quiz==="told"?{...e,quiz:"told"}:null:n<=t.start?null:{...e,step:n-1,quiz:t.quiz||$o(t,n-1)?"asking":""}}function Ti(){let[t,[e]]=[Qt(),it(M.vote?.counts??[])];return!t?.isMove||e===void 0?!1:(t.choose(e),!0)}function Co(){M.record?.asked&&(M.record.asked={...M.record.asked,isMove:!1})}function Ei(t=""){let e=M.record?.asked,n=Object.entries(e?.kept??{}).filter(([s])=>!s.startsWith(t));e&&(e.kept=Object.fromEntries(n))}var Jn=2,Ot=100,Vf=`lecture-${Jn}`,Oi={version:Jn,title:"",summary:"",slides:[]};function Rg(t){let e=t.slides.map(n=>({...n,body:"",shows:[],until:null}));return{...t,version:Jn,slides:e}}var Ao=class extends Ze{#e;constructor(e="fairviz-lecture"){super(e,"lectures")}get lecture(){return this.get(Vf)??this.#t}get#t(){let e=this.get("lecture-1");return e?(this.#e??=Rg(e),this.#e):Oi}change(e){return et(),this.update(Vf,n=>e(n??this.#t))}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}};var[Ng,Bg]=[8,12];function Mi({trace:t,measure:e}){let n=R(Math.min(t.m,Bg)),s=t.agents.slice(0,Ng).map(({colour:i},a)=>{let l=f=>"lhLH"[Number(t.isHigh(a,f))+2*+(t.recipients[f]===a)];return{colour:i,cells:n.map(l).join("")}}),o=(i,a)=>{let[l,,f]=t.terms(e,i,a).map(Number);return f?Math.round(100*Math.min(1,l/f)):100},r=n.map(i=>Math.min(...R(t.n).map(a=>o(a,i+1))));return{agents:s,line:r}}var pt=["present","board.present","own.present"];function Gf(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!pt.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return Xe(Object.fromEntries(s),o,"").url}function ie({scene:t}){if(!t)return{};let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}var Ro=(t,e)=>({id:t,scene:"",about:"",has_next:!1,text:"",body:"",shows:[],until:null,asks:"",question:"",options:[],right:0,reveal:"",...e}),No=({text:t,asks:e,question:n,about:s})=>t||{own:n,next:"Who gets the next good?","":""}[e]||s;function qf(t,e){let n=s=>s.startsWith("upload.")||!(wt in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function Wf(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function Uf(t){if(!t.scene)return"";let e=ie(t),n=e.page??"explore",s=Number(e.step??0),o=[s?`from good ${s}`:"from the start",e.quiz&&"quiz",e.measure?.toUpperCase()];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?o:[],Wf(e.changes,"change"),...Kn.map(r=>Wf(e[r],"move"))].filter(Boolean).join(" \xB7 ")}function Mt({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var zg=600,Yf={page:"learn","learn.view":"lecture"},F=new Ao,Kf=new Map,Yn=null,Jf=0;async function Bo(){await S.whenSettled();let t=wn(S.scene).filter(r=>!Re.recent.has(r));t.length&&(S.post({wants:t}),await S.whenSettled());let{update:e}=S,n={...S.scene};if(!e||e.isRefused)return null;for(let r of ks.filter(i=>n[i]?.startsWith("~"))){let i=await Re.find(n[r]);if(i===null)return null;n[r]=i}let s=await jn(),o=Ft(n)?0:s?.trace.total??0;return{scene:Gf(n,e),about:e.about,has_next:Number(n.step??0)<o,goods:o,sketch:s&&Mi(s)}}function Qf({id:t,scene:e}){clearTimeout(Jf),Jf=window.setTimeout(async()=>{let n=await jn();if(!n||!S.isSettled||S.scene["own.slide"]!==t)return;let s=e.startsWith("?")?n.trace.total:0;F.edit(t,{sketch:Mi(n),goods:s})},zg)}async function Xf(t){let e=!!Yn;if(Yn=t,e)return;await S.whenSettled();let n=qf(Yn,S.scene);Yn=null;let s={};for(let r of ks){let i=n[r]??"";i.length<=(S.update?.longest??0)||(n[r]=Kf.get(i)??`~${K()}`,Kf.set(i,n[r]),s[n[r]]=i,Re.put(n[r],i))}let o=!S.scene["own.slide"]||!n["own.slide"];S.open(n,{opensEntry:o,extras:{kept:s}})}async function Zf(){do await S.whenSettled();while(Yn||!S.isSettled)}function Ig(t){let e=ie(t),n=he(e),{quiz:s}=Si(Lo(e,t,t.goods||1/0));return{...n==="text"?Yf:e,...Object.fromEntries(pt.map(o=>[o,"1"])),...s&&{quiz:s},...(n==="chart"||t.shows[0]===tn)&&{"own.chart":ft(e,t)[0]}}}function Qn(t,e,n){let s=n??(e?Ig(t):ie(t));return Xf({...s,"own.slide":t.id})}var Xn=()=>Xf(Yf),Zn=({scene:t}=S)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var nn="over";function Pt(){let{scene:t}=S;if(pt.every(e=>t[e]))return F.lecture.slides.find(({id:e})=>e===t["own.slide"])}var ep=()=>{let t=Pt();return t?ft(ie(t),t):null};function sn(t,e=S.update?.goods??0){let n=t.asks==="own"&&Mt(t).answer<0?"":t.asks;return Lo(ie(t),{...t,asks:n},e)}function Ge(t){let{step:e="0",quiz:n="","own.told":s}=S.scene,o=he(ie(t))==="run";return{step:o?Number(e):0,quiz:o?n:"",isTold:!!s}}var np="\u2014",Hg=new Map([["PageDown",1],["PageUp",-1]]),Fg=4,$i=new Map,tp=Promise.resolve(),Pi=0,zo={slide:"",moves:0},Li=(t="")=>t?t.split("_").length:0,sp=()=>S.scene.page==="learn"&&!S.scene["learn.guess"]&&!!document.querySelector(".st-key-lesson-question");function op(t){return S.set(t),S.post(),!0}var Ci=t=>op({"learn.guess":t,"board.step":null});function Ai(t,e){if(!e)return!1;let[n,s]=[Ge(t),Qt()];return e.isTold!==n.isTold?S.set({"own.told":e.isTold?"-":null}):(n.quiz==="asking"&&e.step>n.step&&s?.place&&s.choose(-1),S.set({step:String(e.step),quiz:e.quiz||null})),!0}async function rp(t){let e=he(ie(t))==="page"?await jn():void 0;return e?.hides("steps")||S.update?.ballot?.isMove?void 0:e}async function Dg(t){let[e,n]=[S.update?.ballot,S.scene["own.told"]];if(Ai(t,ki(sn(t),Ge(t))))return!0;let s=e&&!e.reveal&&(M.record||!e.isMove);if(n&&n!==nn&&s)return S.set({"own.told":nn}),!0;let o=await rp(t);return o&&o.step<o.last?(o.next(),!0):sp()?Ci(np):Ti()}async function jg(t){let[{scene:e},n]=[S,ie(t)],s=Kn.find(r=>Li(e[r])>Li(n[r]));if(s){Co(),zo.moves--;let r=s.replace(/\..*/,".ended");return op({...ko(s,Vn(e[s])),[r]:null})}let o=await rp(t);return o&&o.step>Number(n["board.step"]??o.options.step??0)&&(e["learn.guess"]===n["learn.guess"]||o.step>(o.options.step??0))?(o.back(),!0):e["learn.guess"]&&!n["learn.guess"]?Ci(null):e["own.told"]===nn?(Co(),S.set({"own.told":"-"}),!0):Ai(t,_i(sn(t),Ge(t)))}function Io(t){let[{slides:e},n]=[F.lecture,Pt()],s=n&&e[e.indexOf(n)+t];if(!(!n||!s))return $i.set(n.id,S.scene),Co(),Qn(s,!0,t<0?$i.get(s.id):void 0)}function on(t){St(!0),$i.clear(),t===F.lecture.slides[0]&&Ei(),Qn(t,!0)}async function Vg(t,e){await Zf();let n=Pt();if(n)if(e){let s=Ge(n),o=(t>0?ki:_i)(sn(n),s);!s.quiz&&o?.step!==s.step&&Ai(n,o)}else await(t>0?Dg:jg)(n)||await Io(t)}S.subscribe(()=>{let t=S.scene["own.slide"]??"",e=Kn.reduce((n,s)=>n+Li(S.scene[s]),0);t&&t===zo.slide&&e<zo.moves&&Ei(t),zo={slide:t,moves:e}});var ip=({key:t,ctrlKey:e,metaKey:n})=>e||n||!Se()?void 0:Hg.get(t);addEventListener("keydown",t=>{let e=ip(t);!e||!Pt()||(t.preventDefault(),t.stopPropagation(),!(Pi>=(t.repeat?1:Fg))&&(Pi++,tp=tp.then(()=>Vg(e,t.repeat)).catch(reportError).then(()=>{Pi--})))},{capture:!0});addEventListener("keydown",t=>{let e=ip(t);!e||S.scene.page!=="learn"||!S.scene["learn.lesson"]||(t.preventDefault(),!(t.repeat||!S.isSettled)&&(e>0&&sp()?Ci(np):(e<0||!Ti())&&Zo(e>0?"lesson-continue":"lesson-previous")?.click()))});var rn=[];function ap(t,e){rn.push({done:`Deleted slide ${e+1}.`,undo:()=>F.put(t,e)}),F.remove(t.id)}function lp(t,e){let n=F.lecture.slides[t],{id:s,scene:o,about:r,has_next:i,goods:a,sketch:l,asks:f,shows:c,until:p}=n,m={scene:o,about:r,has_next:i,goods:a,sketch:l,asks:f,shows:c,until:p},u=()=>F.edit(s,m);rn.push({done:`Replaced slide ${t+1}.`,undo:u});let[g,v]=[n,e].map(ie),w=["page","play.view","compare.view"].every(b=>g[b]===v[b]);F.edit(s,{...e,asks:f==="next"&&!e.has_next?"":f,shows:w&&he(g)===he(v)?c:[],until:e.has_next&&p!==null&&p<(e.goods??0)?p:null})}function Ri(t,e){let n=F.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>F.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));rn.push({done:e,undo:o}),F.change(()=>t)}var Me=d("section",{class:"fv","aria-label":"Lecture",hidden:!0}),es=document.documentElement,cp="null",fp=t=>S.set({"own.told":String(t)});function Wg(t){let{labels:e,answer:n}=Mt(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:S.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:fp}}function Gg({slide:t}){let{labels:e,answer:n}=Mt(t),s=S.scene["own.told"],o=e.map((r,i)=>s?i===n?h("span",{class:"fv-button fv-right",children:["\u2713 ",r]}):s===`${i}`?h("span",{class:"fv-button fv-wrong",children:["\u2717 ",r]}):h("span",{class:"fv-button fv-muted",children:r}):h(H,{onClick:()=>fp(i),children:r}));return h(J,{children:[h("div",{class:"fv-row",children:[h("p",{class:"fv-prompt",children:t.question}),o]}),s&&t.reveal&&h("p",{class:"fv-slide-why",children:t.reveal})]})}var Ni=t=>S.scene["own.told"]!==nn&&jf(pp(t),Ge(t)),pp=t=>sn(t,S.isSettled?void 0:t.goods||1/0);function qg({slide:t,index:e}){let{slides:n}=F.lecture,s=Ni(t),o=t.scene.startsWith("learn")||s,r=t.asks==="next"&&Ge(t).step>=pp(t).until,i=t.text||(r?No(t):!o&&t.about),a=i===t.about||t.scene.startsWith("learn");return h(J,{children:[h("div",{class:"fv-slide-text","aria-live":"polite",children:[i&&h("h1",{children:i}),t.body&&h("p",{class:"fv-slide-body",children:t.body}),s&&h(Gg,{slide:t},t.id),t.about&&!a&&h("p",{class:"fv-slide-title",children:t.about})]}),h("div",{class:"fv-row fv-slide-steps",children:[h("span",{class:"fv-row",children:[h(H,{onClick:()=>qn(!1),children:"Exit"}),h(ve,{icon:"back",label:"Previous slide",disabled:!e,onClick:()=>Io(-1)}),h(ve,{icon:"next",label:"Next slide",disabled:e===n.length-1,onClick:()=>Io(1)})]}),h("b",{"data-testid":"fairviz-slide",children:`${e+1} of ${n.length}`})]})]})}function Ug({slide:t,index:e}){async function n(){let o=await Bo();o&&(lp(e,o),Xn())}let s=()=>S.set({"own.slide":null});return h(J,{children:[h("b",{children:`Slide ${e+1} of ${F.lecture.slides.length}`}),h(H,{onClick:()=>on(t),children:"Present from here"}),h(H,{title:"Keep what is on screen in its place",onClick:n,children:"Replace with this"}),h(H,{onClick:Xn,children:"My lecture"}),h(ve,{icon:"remove",label:"Close this bar",onClick:s})]})}function Kg(){let t=S.scene["own.chart"],e=[...pt,"own.told","own.chart"];S.set(Object.fromEntries(e.map(n=>[n,null]))),t&&S.post()}function Jg(t){let e=t&&Ge(t),n=!!(t&&Ni(t)&&!e?.isTold);es.classList.toggle("fv-lecturing",!!t),es.classList.toggle("fv-asking-own",n),es.classList.toggle("fv-asking",n||e?.quiz==="asking"),M.slide=t?.id??""}var Yg=t=>Object.entries(ie(t)).every(([e,n])=>S.scene[e]===n||S.scene[e]?.startsWith("~"));function dp(){let[{scene:t},{slides:e}]=[S,F.lecture];if(t["own.present"]&&!pt.every(a=>t[a]))return Kg();let n=Pt(),s=e.findIndex(({id:a})=>a===t["own.slide"]),o=n??(Zn()||Se()?void 0:e[s]),r=n?qg:Ug;Me.toggleAttribute("hidden",!o),o&&(Me.className=n?"fv fv-slide":"fv fv-row fv-slide-bar"),Me.classList.toggle("fv-of-text",o?.scene===""),Jg(n),Q(o&&h(r,{slide:o,index:s}),Me),o&&!o.sketch&&S.isSettled&&Yg(o)&&Qf(o);let i=n&&Ni(n)?Wg(n):null;JSON.stringify(i)!==cp&&(cp=JSON.stringify(i),Rn("lecture",i))}new ResizeObserver(()=>{es.classList.contains("fv-lecturing")&&(es.style.setProperty("--fv-slide",`${Me.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(Me);S.subscribe(dp);F.subscribe(dp);var up=`/*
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
`;var hp=`/*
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
      .fv-price,
      .fv-top-score [role="img"]
    ) {
    visibility: hidden;
  }
  &.fv-asking .fv-game-judged .fv.fv-game-banner,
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
  &.fv .fv-value-map .fv-row {
    display: none;
  }
}
`;function mp(){let t=document.documentElement.classList,[e,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(e),t.contains("fv-stirred")!==a&&t.toggle("fv-stirred",a),l&&(e=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:f}){t.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,f-s)<3||([n,s]=[l,f],o(!0,!0)))}function i({key:a}){a==="Tab"&&t.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}function an({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return h("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}var ev=["stage","stream","state","envy","ratios","guarantees","code"];function tv({until:t,asks:e},n){let s=Math.max(n,t??n);return t===null&&!e?"to the end":e?s?`asks after good ${s}`:"asks at the start":s>n?`to good ${s}`:"stays still"}function nv({slide:t,start:e}){let n=t.goods?t.goods-+(t.asks==="next"):1/0;function s(o){let r=o?Math.max(e,Math.min(n,Math.floor(Number(o)))):null;F.edit(t.id,{until:r})}return h("p",{class:"fv-row fv-slide-until",children:["Run to good",h(st,{class:"fv-input",type:"number","aria-label":"Run to good",min:e,max:t.goods||void 0,placeholder:t.asks?String(e):"last",value:String(t.until??""),onCommit:s})]})}function gp({slide:t,algorithms:e}){let n=ie(t),[s,o,r]=[he(n),ft(n,t),Number(n.step??0)],i=[...new Set([...ev,...n.presented?.split("_")??[],...o])],a=s==="chart"?Po(n,e):i.filter(p=>p in we).map(p=>[p,we[p].name]);if(s==="game"&&n["duel.tree"]&&a.push([tn,"The game tree"]),!o.length||a.length<2)return null;function l(p){let m=o.filter(v=>v!==p&&v!==tn),u=s==="chart"||p===tn?1:2,g=o.includes(p)&&m.length?m:[...m,p].slice(-u);F.edit(t.id,{shows:g})}let c=a.filter(([p])=>o.includes(p)).map(([,p])=>p).join(" and ")+(t.has_next?`, ${tv(t,r)}`:"");return h(Wt,{class:"fv-slide-shows",title:"Choose what it shows",label:`${c} \u25BE`,children:[h("p",{class:"fv-muted",children:s==="chart"?"One chart":"One or two panels"}),a.map(([p,m])=>h("label",{class:"fv-row",children:[h("input",{type:s==="chart"?"radio":"checkbox",name:`shows-${t.id}`,checked:o.includes(p),onChange:()=>l(p)}),m]},p)),t.has_next&&h(nv,{slide:t,start:r})]})}var[Bi,ts]=[100,60],sv="M12 14h76M12 30h76M12 46h48",$t="M8 4v50h88",ov={stage:"M8 54h84M18 54v-22h16v22M42 54v-40h16v40M66 54v-30h16v30",stream:"M8 12h84v36h-84zM8 30h84M29 12v36M50 12v36M71 12v36",state:"M10 14h30M10 30h18M10 46h36M56 14h20M56 30h34M56 46h12",envy:"M26 46L50 12L74 46zM50 12v.1",ratios:`${$t}M14 14h18l14 20l16-10h30`,history:`${$t}M14 40h16v-20h18v14h18v-22h26`,staircase:"M10 54v-12h20v-12h20v-12h20v-12h20v48z",tradeoff:`${$t}M26 12h3v3h-3zM52 16h3v3h-3zM44 34h3v3h-3zM70 26h3v3h-3zM86 44h3v3h-3z`,scoreboard:"M6 10h88M6 24h20m10 0h22m10 0h24M6 37h20m10 0h16m16 0h14M6 50h20m10 0h8m24 0h18",foresight:"M6 12h12m10 0h10m26 0h8M6 30h12m10 0h20m16 0h16M6 48h12m10 0h28m8 0h28","value-map":"M26 6h48v48h-48zM26 30h24v24","game-tree":"M50 8l-24 22l-12 22m12-22l12 22M50 8l24 22l-12 22m12-22l12 22","by-length":`${$t}M14 10h20l16 14h42M14 10l16 26h20l14 6h28`,"by-foresight":`${$t}M16 40l36-22l38-8`,[Un]:`${$t}M20 12h14v16h-14zM27 28v12M46 18h14v18h-14zM53 36v10M72 26h14v16h-14z`},rv=t=>t<"a",vp=t=>t.toLowerCase()==="h";function iv({agents:t}){let e=t.map(({cells:r})=>[...r].filter(rv).map(i=>vp(i)?3:1)),n=r=>r.reduce((i,a)=>i+a,0),[s,o]=[Bi/t.length,ts/Math.max(4,...e.map(n))];return e.map((r,i)=>r.map((a,l)=>h("rect",{x:(i+.15)*s,y:ts-o*n(r.slice(0,l+1)),width:.7*s,height:o*a-1,fill:t[i].colour})))}function av({agents:t}){let e=Bi/Math.max(4,t[0].cells.length),n=Math.min(1.6*e,ts/t.length),s=(ts-n*t.length)/2;return t.map(({colour:o,cells:r},i)=>R(r.length).map(a=>h("rect",{x:a*e,y:s+i*n,width:e-1,height:n-1,fill:o,opacity:vp(r[a])?1:.25})))}function lv(t,e){if(e&&e.line.length>1){if(t==="stage")return iv(e);if(t==="stream")return av(e);let n=e.line.map((s,o,r)=>`${14+80*o/(r.length-1)} ${52-.44*s}`);if(t==="ratios")return h("path",{d:`${$t}M${n.join("L")}`})}return h("path",{d:ov[t.startsWith(Un)?Un:t.startsWith(yi)?"ratios":t]??sv})}function wp({slide:t}){let e=ie(t),n=he(e)==="page"?["page"]:ft(e,t);return h("span",{class:n.length?"fv-thumbnail":"fv-thumbnail fv-of-text","aria-hidden":"true",children:[h("b",{children:No(t)}),h("span",{children:[n.map(s=>h("svg",{viewBox:`0 0 ${Bi} ${ts}`,"data-panel":s,"aria-hidden":"true",children:lv(s,t.sketch)},s)),t.body]})]})}var cv=6;function ln(t){let{label:e,write:n,...s}=t;return h("input",{class:"fv-input","aria-label":e,placeholder:e,maxLength:300,onInput:o=>n(o.currentTarget.value),...s})}function fv(t){let{labels:e,answer:n}=Mt(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":`The right answer is \u201C${e[n]}\u201D.`:"Write the question."}function pv({slide:t}){let e=r=>F.edit(t.id,r),n=Ce(2),s=t.options.findLastIndex(Boolean)+1;n.current=Math.max(n.current,s,Math.min(s+1,cv));let o=R(n.current).map(r=>t.options[r]??"");return h("div",{class:"fv-slide-question",hidden:t.asks!=="own",children:[h(ln,{label:"Your question",value:t.question,write:r=>e({question:r})}),h("div",{class:"fv-slide-options",children:o.map((r,i)=>h("div",{class:"fv-row",children:[h("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${i+1} is right`,title:"The right answer",checked:i===t.right,onChange:()=>e({right:i})}),h(ln,{label:`Option ${i+1}`,maxLength:80,value:r,write:a=>e({options:o.with(i,a)})})]}))}),h(ln,{label:"Why (optional; shown with the answer)",value:t.reveal,write:r=>e({reveal:r})}),h("span",{class:"fv-muted",children:fv(t)})]})}function bp({slide:t,index:e,isLast:n,algorithms:s,onDelete:o}){let r=p=>F.edit(t.id,p),i=Vt(()=>Uf(t),[t.scene]),a=t.until===t.goods,[l,f]=[Ce(null),Ce(null)];function c(p){F.put(t,e+p);let[m,u]=p<0?[l,f]:[f,l];(m.current?.disabled?u:m).current?.focus()}return h("li",{"aria-label":`Slide ${e+1}`,children:[h("span",{class:"fv-slide-number",children:e+1}),h(wp,{slide:t}),h("div",{class:"fv-slide-about",children:[h("b",{children:t.about||"Text"}),h("span",{class:"fv-muted",children:[i," ",h(gp,{slide:t,algorithms:s})]})]}),h("div",{class:"fv-row fv-slide-actions",children:[t.scene?h(H,{title:"See it, or change and replace it",onClick:()=>Qn(t,!1),children:"Open"}):h(H,{title:"Present from here",onClick:()=>on(t),children:"Show"}),h(ve,{icon:"up",label:"Move up",ref:l,disabled:!e,onClick:()=>c(-1)}),h(ve,{icon:"down",label:"Move down",ref:f,disabled:n,onClick:()=>c(1)}),h(ve,{icon:"remove",label:"Delete",onClick:o})]}),h("div",{class:"fv-row fv-slide-words",children:[h(ln,{label:"Heading",value:t.text,write:p=>r({text:p})}),h(Ja,{label:"Question",chosen:t.asks,onChoose:p=>r({asks:p,until:p==="next"&&a?null:t.until}),choices:[{key:"",text:"No question"},{key:"own",text:"Question"},{key:"next",text:"Who gets the next good?",title:"The algorithm gives the answer",hidden:!t.has_next}]})]}),!t.scene&&h("textarea",{class:"fv-input fv-slide-lines","aria-label":"Lines under the heading",placeholder:"Lines under the heading",rows:3,maxLength:600,value:t.body,onInput:p=>r({body:p.currentTarget.value})}),h(pv,{slide:t})]})}var yp=5,zi=d("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"}),Lt=null,cn="",xp={},Ho=()=>Q(h(gv,{}),zi);F.subscribe(()=>zi.isConnected&&Ho());var Ii={receive({answer:t,...e}){if(xp=e.algorithms,t&&t.id===Lt?.id){let n=[`Opened \u201C${Lt.name}\u201D.`,...t.notes??[]].join(" ");if([Lt,cn]=[null,t.problem??""],t.lecture){let s=t.lecture.slides.map(o=>({...o,id:K()}));Ri({...t.lecture,slides:s,version:Jn},n)}}return Ho(),zi}};function Sp(t){[Lt,cn]=[{id:K(),...t},""],S.post({lecture:Lt}),Ho()}var dv=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)});async function uv(t){let e=t.size>yp*1048576,n=e?null:await dv(t).catch(()=>null);if(n!==null)return Sp({kind:"open",name:t.name,file:n});let s=e?`is past the limit of ${yp} MB`:"cannot be read";cn=`\u201C${t.name}\u201D was not opened: it ${s}.`,Ho()}function hv(){let{lecture:t}=F,e=!t.slides.length,n=Ce(null),s=(o,r,i)=>h(H,{title:i,disabled:e,onClick:()=>Sp({kind:o,lecture:t}),children:[h($s,{name:"save"}),r]});return h("div",{class:"fv-row",children:[h(ln,{label:"Title of the lecture",class:"fv-input fv-lecture-title",maxLength:190,value:t.title,write:o=>F.change(r=>({...r,title:o}))}),h(H,{class:Sn,disabled:e,onClick:()=>on(t.slides[0]),children:[h($s,{name:"play"}),"Present"]}),s("save","Save as a file","A lesson file, which opens here again"),s("export","Export as a web page","One HTML file that needs no server and no network"),h(H,{title:"A saved lecture, or a lesson",onClick:()=>n.current?.click(),children:"Open a file"}),h(H,{disabled:e,onClick:()=>Ri(Oi,"Emptied the lecture."),children:"Start afresh"}),h("input",{type:"file",accept:".toml,.txt",hidden:!0,ref:n,onChange:Ls(uv)})]})}function mv(){if(Lt)return Lt.kind==="open"?"Opening\u2026":"Making the file\u2026";let t=rn.at(-1),e=()=>{cn="",rn.pop()?.undo()},n=!F.lecture.slides.length,s=F.isDurable?h(an,{isEmpty:n,subject:"A lecture is",advice:"\u201CSave as a file\u201D keeps a copy."}):h("span",{class:"fv-wrong",children:"This browser is not storing it. Save it as a file."});return h(J,{children:[t&&h("span",{children:t.done}),t&&h(H,{onClick:e,children:"Undo"}),cn?h("span",{class:"fv-wrong",role:"alert",children:cn}):s]})}function gv(){let{slides:t}=F.lecture,e=Ce(null);function n(s,o){ap(s,o),e.current?.querySelector("button")?.focus()}return h(J,{children:[h(hv,{}),h("div",{class:"fv-row fv-lecture-status",role:"status",ref:e,children:h(mv,{})}),h("ol",{class:"fv-lecture-how",hidden:t.length>0,children:[h("li",{children:"Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top."}),h("li",{children:"Come back here to order the slides, and to give each a heading or a question."}),h("li",{children:"Press Present, and walk through them with a clicker or PageDown."})]}),h("ol",{class:"fv-slides",children:t.map((s,o)=>h(bp,{slide:s,index:o,algorithms:xp,isLast:o===t.length-1,onDelete:()=>n(s,o)},s.id))}),h("div",{class:"fv-row",children:h(H,{disabled:t.length>=Ot,onClick:()=>F.put(Ro(K()),Ot),children:"Add a slide of text"})})]})}var vv=4e3,Fo=d("div",{class:"fv-row fv-added",role:"status"}),kp=0;function Hi(t){V(Fo,t,$("My lecture",()=>{V(Fo),Xn()})),clearTimeout(kp),kp=window.setTimeout(()=>V(Fo),vv)}async function wv(){let[t]=await Promise.all([Bo(),F.ready]),e=F.lecture.slides.length;if(!t)return Hi("This page has nothing to add.");if(e>=Ot)return Hi(`A lecture holds at most ${Ot} slides.`);await F.put(Ro(K(),t),Ot),Hi(`Added as slide ${e+1}.`)}var Fi=$("Add to lecture",wv,{title:"Keep what is on screen as a slide of My lecture"});S.subscribe(()=>{Fi.disabled!==Zn()&&(Fi.disabled=Zn())});We.prepend(Fi);ce.append(Fo);document.head.append(d("style",{},up,hp));mp();lt.onSlide=ep;function _p(){ce.isConnected&&(Me.style.cssText!==ce.style.cssText&&(Me.style.cssText=ce.style.cssText),Me.isConnected||document.body.prepend(Me))}function Tp(t){let e=t.map(([s,o])=>$(o,()=>S.post({lecture:{id:K(),kind:"lesson",name:s}})));return me($([ue("save"),"Export as a web page"],null),d("div",{class:"fv-menu fv-lesson-menu"},e,d("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var Ep=`/*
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
  :where(&) a {
    color: var(--accent-text);
  }
  :where(&) a:where(.fv-button) {
    color: inherit;
    text-decoration: none;
  }
  a.fv-button:hover:not(.fv-primary),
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
  :where(&) .fv-needs-python:popover-open {
    display: grid;
    gap: var(--space-5);
    max-width: min(22em, 100vw - 16px);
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
`;var Op=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Mp=`/*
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
`;var Pp=`/*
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
`;var $p=`/*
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
`;var Lp=`/*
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
  &.fv .fv-door-note {
    font-size: var(--font-s);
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
`;var Cp=`/*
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
`;var Ap=`/*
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
`;var Rp=`/*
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
`;var Np=[Op,Ep,Lp,Rp,Ap,Pp,Mp,Cp,$p].join(`
`);var Bp=`/*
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
`;var zp=t=>t===null?"not answered":t?"right":"wrong",Pv=t=>`"${t.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function $v(t,e){let n=e.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[t,o,`${a+1}`,zp(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(Pv).join()).join(`\r
`)}\r
`}function Lv({title:t,tries:[e,...n]}){let s=[e,...n.filter(i=>i!==null)].map(zp).join(", then "),[o,r]=e===null?["fv-muted",""]:e?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return d("li",{},d("span",{},t),d("span",{class:o},r+s))}function Ip(t,e){function n(){let o=new Blob([$v(t,e)],{type:"text/csv"});d("a",{href:URL.createObjectURL(o),download:`${t} results.csv`}).click()}let s=e.filter(({tries:o})=>o[0]).length;return d("div",{class:"fv fv-results","data-testid":"fairviz-results"},d("b",{},`${s} of ${e.length} right at the first try`),d("ul",{},e.map(Lv)),$([ue("save"),"Download results"],n))}function Hp({lesson:t,title:e,exercises:n},s){let o=d("div");function r(a){let{answered:l,right:f}=kt.inLesson(t,[{name:a,asks:!0}]);return l?f>0:null}function i(){let a=n.map(l=>({...l,tries:l.screens.map(r)}));V(o,Ip(e,a))}return kt.subscribe(i,s),i(),o}var Fp=`/*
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
  span {
    white-space: nowrap;
  }
  b {
    margin-right: var(--space-4);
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
`;var[jp,Di]=["fairviz-progress",1],Dp=5,Vp=t=>new Blob([JSON.stringify({format:jp,version:Di,screens:t})],{type:"application/json"}),Av=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&ri.includes(t[2]);async function Wp(t){if(t.size>Dp*2**20)throw new Error(`it is past the limit of ${Dp} MB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==jp)throw new Error("it is not a copy of progress in Learn");if(e.version>Di)throw new Error("it is from a later release of fairviz");if(e.version!==Di||!Array.isArray(e.screens)||!e.screens.every(Av))throw new Error("it is damaged");return e.screens}function Gp(t){let{progress:e,lesson:n,title:s,screens:o,open:r}=t,{isBegun:i,done:a,answered:l,right:f,next:c}=e.inLesson(n,o);return i?h(J,{children:[h("div",{"data-testid":`fairviz-progress-${n}`,children:[h("div",{class:"fv-screens","aria-hidden":"true",children:a.map(p=>h("i",{class:p?"fv-done":void 0}))}),h("b",{children:c?`${a.filter(Boolean).length} of ${a.length} done`:"All done"})," ",l>0&&h("span",{class:"fv-muted",children:`Score: ${f} of ${l}`})]}),c&&h(H,{"aria-label":`Carry on with ${s}`,onClick:()=>r(c),children:"Carry on"})]}):null}function Rv(t){let e=URL.createObjectURL(Vp(t.results()));d("a",{href:e,download:"fairviz progress.json"}).click()}async function Nv(t,e){try{return await Promise.all((await Wp(e)).map(n=>t.note(...n))),`Opened \u201C${e.name}\u201D.`}catch(n){return`\u201C${e.name}\u201D was not opened: ${n.message}.`}}function Bv({forget:t}){let[e,n]=nt(!1),s=Ce(null);return Wa(()=>s.current?.focus(),[e]),e?h(H,{ref:s,onClick:t,children:"Forget it all"},"confirm"):h(H,{onClick:()=>n(!0),children:"Forget my progress"})}function qp({progress:t,onforget:e}){let{isEmpty:n,isDurable:s}=t,[o,r]=nt(),i=Ce(null),a=Ls(c=>Nv(t,c).then(r));function l(){t.clear(),e?.()}let f="This browser stores nothing, so your progress lasts until you close or reload.";return h(J,{children:[!n&&!s&&h("span",{class:"fv-muted",children:f}),h(Wt,{label:"My progress",children:[h("div",{class:"fv-menu",children:[s||!n?h(an,{isEmpty:n,subject:"What you do in the lessons is"}):h("span",{class:"fv-muted",children:f}),!n&&h(H,{onClick:()=>Rv(t),children:"Save a copy"}),h(H,{onClick:()=>i.current?.click(),children:"Open a copy"}),!n&&h(Bv,{forget:l})]}),h("p",{role:"status",children:o}),h("input",{type:"file",accept:".json",hidden:!0,ref:i,onChange:a})]})]})}function Up(t,e,n,s){let o=d("div",{class:`fv fv-control ${e}`}),r=()=>Q(n(),o);return t.subscribe(r,s),r(),o}function Kp(t,e,n,s){return Up(t,"fv-lesson-progress",()=>xe(Gp,{...e,progress:t,open:n}),s)}function Jp(t,e,n){return Up(t,"fv-row fv-my-progress",()=>xe(qp,{progress:t,onforget:e}),n)}var Yp=40,zv=12,dt=()=>`${Zt().base}j/${M.record?.code}`;function qe(t,e,n){let s=()=>o.hidePopover(),o=d("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},d("header",{},d("h2",{class:"fv-title"},e),$("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}addEventListener("keydown",({key:t})=>{!Se()||t!=="PageDown"&&t!=="PageUp"||document.querySelector(".fv-room-sheet:popover-open")?.hidePopover()},{capture:!0});var Do=new Map;function jo(t){let[e,{client:n}]=[dt(),M];if(t&&n&&!Do.has(e)){let s=n.request("GET",`/qr?${new URLSearchParams({url:e})}`);Do.set(e,s.then(async o=>URL.createObjectURL(await o.blob())))}Do.get(e)?.then(s=>t?.setAttribute("src",s),()=>Do.delete(e))}async function Vo(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());d("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function Iv(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>Yp?`Name from 1 to ${Yp} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&M.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Qp(t){let e=d("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>d("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=M.attendance>zv,r=d("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>d("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=d("p",{class:"fv-wrong",role:"alert"});qe(t,"The class as agents",a=>{let l=()=>{let c=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(m=>m.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),p=[Pn(n.value),Pn(s.value)];i.textContent=Iv(c,p,Number(r.value)),!i.textContent&&(a(),M.askForMarks({goods:c,teams:Number(r.value),high:p[0]??"",low:p[1]??""}))};return[d("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),d("label",{class:"fv-stacked"},"The goods, in order of arrival",e),d("div",{class:"fv-row"},d("label",{},"High ",n),d("label",{},"Low ",s),d("label",{},"Students ",r)),i,$("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}function Wo({ballot:t,counts:e}){let n=kf(t.options,e,t.reveal?.answer??null);return h("div",{class:"fv-bars","data-testid":"fairviz-bars",style:{"--bars":n.length},children:n.map(({label:s,colour:o,share:r,isRight:i})=>h("div",{class:i?"fv-bar fv-right":"fv-bar",children:[h("span",{class:"fv-who",children:i?`\u2713 ${s}`:s}),h("b",{children:Sf(r)}),h("i",{style:{"--part":r,"--colour":o??(i?"var(--good)":"var(--accent)")}})]}))})}function Go({members:t}){let{leaders:e,tied:n}=bf(t);return h("section",{class:"fv-top-five","data-testid":"fairviz-top-five",children:[h("p",{class:"fv-muted",children:e.length?"Most right answers":"Nobody has scored yet."}),e.map(({place:s,nickname:o,score:r})=>h("p",{class:"fv-leader",children:[h("span",{class:"fv-muted",children:s}),h("bdi",{class:o?"fv-who":"fv-who fv-muted",children:o||"No nickname"}),h("b",{children:r})]})),n>0&&h("p",{class:"fv-muted",children:`and ${n} more with ${e.at(-1)?.score}`})]})}var ji=d("div"),fn=d("div",{class:"fv fv-wall"},ji),qo=document.documentElement,Vi="";function Wi(){let t=M.madeMove??M.vote;return t?.ballot.reveal&&t.total&&t.ballot.key!==Vi?t:null}function Hv(t){let{ballot:e,total:n}=t,s=()=>{Vi=e.key,M.onchange()},o=Math.max(n,M.attendance);return h("section",{class:"fv-votes","data-testid":"fairviz-votes","aria-label":"The class's votes",children:[h("header",{children:[h("p",{class:"fv-votes-prompt",children:e.prompt}),h("p",{class:"fv-muted",children:`${n} of ${o} voted`}),h(ve,{icon:"down",label:"Shrink the votes",onClick:s})]}),h(Wo,{...t}),M.extras.hasTopFive&&!e.isMove&&h(Go,{members:M.members}),h("p",{class:"fv-votes-reason",children:e.reveal?.reason})]})}function Gi(){!M.vote?.ballot.reveal&&!M.madeMove&&(Vi="");let t=Wi();M.record&&!fn.isConnected&&document.body.append(fn),fn.style.cssText!==ce.style.cssText&&(fn.style.cssText=ce.style.cssText),Q(t&&h(Hv,{...t}),ji),qo.classList.toggle("fv-shows-votes",!!t),qo.classList.toggle("fv-shows-reason",!!(t?.ballot.reveal?.reason&&!t.ballot.isMove));let e=t?`${ji.firstChild.offsetHeight}px`:"";e!==qo.style.getPropertyValue("--fv-covered")&&(qo.style.setProperty("--fv-covered",e),dispatchEvent(new Event("resize")))}addEventListener("resize",({isTrusted:t})=>t&&Gi());function Fv(){let{seconds:t,hasTopFive:e}=M.extras,n=()=>M.setExtras({version:1,seconds:Number(s.value),hasTopFive:o.checked}),s=d("select",{class:"fv-select",onchange:n},pi.map(r=>d("option",{value:r,selected:r===t},r?`${r} seconds`:"Off"))),o=d("input",{type:"checkbox",checked:e,onchange:n});return d("div",{class:"fv-row fv-room-extras"},d("label",{},"Countdown ",s),d("label",{},o," Show a top five"))}function Dv(){let{members:t,extras:e}=M;if(M.end(),!t.length)return;let n=d("div",{class:"fv-farewell"});Q(h(J,{children:[h("p",{children:`${t.length} joined in. Thank you.`}),e.hasTopFive&&h(Go,{members:t})]}),n),qe(fn,"The class has ended",()=>n).classList.add("fv-parting")}function Xp(t){let{client:e}=M;if(!e)return;let n=d("p",{class:"fv-wrong",role:"alert"}),s=i=>()=>i().catch(a=>V(n,Xt(a))),r=M.members.sort((i,a)=>+!i.nickname-+!a.nickname||i.nickname.localeCompare(a.nickname)).map(({id:i,nickname:a,isAway:l})=>{let f=a||"No nickname",c=()=>e.request("DELETE",`/members/${i}`).then(()=>p.remove()),p=d("li",{},d("span",{class:a?null:"fv-muted"},f,l&&d("span",{class:"fv-muted"}," \xB7 away")),$("Remove",s(c),{"aria-label":`Remove ${f}`}));return p});qe(t,"The class",i=>{let a=$("End it, and forget its results",()=>{i(),Dv()},{hidden:!0}),l=$("End the class",()=>{[l.hidden,a.hidden]=[!0,!1],a.focus()});return[r.length?d("ul",{class:"fv-members"},r):d("p",{},"Nobody has joined yet."),Fv(),d("div",{class:"fv-row"},$("Results as CSV",s(()=>Vo(e))),l,a),n]})}var jv="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class",Vv=210,qi=d("div",{class:"fv-lobby"});function Wv(t){let e=t.reduce((n,s)=>n+s.length+4,0);return Math.min(1,Math.floor(10*Math.sqrt(Vv/e))/10)}function Gv(){let{base:t,isLocalOnly:e}=Zt();return h("div",{class:"fv-invitation",children:[h("img",{class:"fv-qr",alt:`QR code of ${dt()}`,ref:jo},M.client?.isConnected),h("p",{class:"fv-address",children:[`${t.replace(/^https?:\/\//,"")}j/`,h("b",{children:M.record?.code})]}),e&&h("p",{class:"fv-wrong",children:jv})]})}function qv(){let[t,e]=nt(""),[n,s]=nt(""),o=M.members.filter(({isAway:c})=>!c),r=o.filter(({nickname:c})=>c).reverse(),[i,a]=[r.find(({id:c})=>c===t),o.length-r.length],l=()=>M.client?.request("DELETE",`/members/${t}`).then(()=>s(""),c=>s(Xt(c))),f=Wv(r.map(({nickname:c})=>c));return h("div",{class:"fv-joiners",children:[h("p",{class:"fv-headcount",children:[h("b",{children:o.length?`${o.length} here`:"Nobody is here yet"}),a>0&&h("span",{class:"fv-muted",children:` \xB7 ${a} without a name`})]}),h("div",{class:"fv-nicknames","data-testid":"fairviz-names",style:{"--scale":f},children:r.map(({id:c,nickname:p})=>h(H,{class:"fv-nickname","aria-pressed":c===t,onClick:()=>e(c===t?"":c),children:h("bdi",{children:p})},c))}),i&&h("div",{class:"fv-row",children:[h(H,{onClick:l,children:["Remove ",h("bdi",{children:i.nickname})]}),h("p",{class:"fv-wrong",role:"alert",children:n})]})]})}var Ui=()=>Q(qi.isConnected&&M.record&&[h(Gv,{}),h(qv,{})],qi);function Uo(t){qe(t,"Join the class",()=>qi).classList.add("fv-inviting"),Ui()}function Uv(){let{vote:t}=M;return!Wi()&&t?.total&&(t.ballot.reveal||t.ballot.isMove)?t:null}function Kv({ballot:t,counts:e}){if(t.reveal)return null;let n=it(e);if(t.isMove&&n.length>1){let s=n.map(o=>h(H,{onClick:()=>t.choose(o),children:t.options[o].label},o));return h(J,{children:["A tie, which you break:",s]})}return h(H,{class:Sn,disabled:t.isMove&&!n.length,onClick:()=>M.closeVote(),children:t.isMove?"Make the class's move":"Reveal"})}var Jv=()=>h(J,{children:[h(H,{class:Sn,disabled:!M.marks.length,onClick:()=>M.useMarks(),children:"Use their answers"}),h(H,{onClick:()=>M.askForMarks(null),children:"Cancel"})]});function Zp(t,e){let n=Math.max(t,M.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function Yv(){return M.record?.marking?Zp(M.marks.length,"have marked the goods"):M.vote?Zp(M.vote.total,"voted"):M.outcome?"The game is over, and every phone has its result":M.isPlayingAgents?"Each phone shows the piles in its owner's eyes":Se()?"":"Turn on Quiz, or open a game or a lesson, and the class can vote"}function ed({bar:t}){let{record:e,client:n,vote:s,members:o,attendance:r}=M;if(!e||!n)return null;let[i,a]=[Uv(),o.length-r],l=n.problem||(n.isConnected?M.note:"Connecting to the room\u2026");return h(J,{children:[h(H,{class:"fv-button fv-code",title:"Show how to join",onClick:()=>Uo(t),children:[h("img",{class:"fv-qr",alt:`QR code of ${dt()}`,ref:jo},`${dt()} ${n.isConnected}`),h("b",{children:e.code})]}),h(H,{title:"Names, countdown, top five and results",onClick:()=>Xp(t),children:`${o.length} joined${a?`, ${a} away`:""}`}),h("p",{class:"fv-room-status",role:"status",children:Yv()}),i&&h(Wo,{...i}),s&&M.secondsLeft!==null&&h("b",{class:"fv-countdown",role:"timer",children:M.secondsLeft?`${M.secondsLeft} s`:"Time is up"}),h("div",{class:"fv-row",children:[e.marking&&h(Jv,{}),s&&h(Kv,{...s},s.ballot.key)]}),h(H,{hidden:!!(s||e.marking||M.outcome),onClick:()=>Qp(t),children:"Class as agents"}),h("p",{class:"fv-wrong fv-room-warning",role:"alert",children:l||null})]})}var Qv=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),Ki=!1,Ji=(t,e)=>async()=>{Ki||(Ki=!0,await t().catch(n=>e(Xt(n))),Ki=!1)};function Xv({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${Qv.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function Zv(t,e){let n=d("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>$(o,Ji(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});qe(ce,`Class ${t.code} has not ended`,o=>[d("p",{},Xv(t)),d("p",{},"A new class ends it and forgets its results, so download any that you need."),d("div",{class:"fv-row"},s("Start a new class",()=>M.start().then(o).then(e),at(t)),s("Go on with it",()=>M.goOn().then(o).then(e),!at(t)),s("Results as CSV",()=>M.reopen().then(Vo))),n])}var td=t=>qe(ce,"The class did not open",()=>d("p",{role:"alert"},t));function nd(t){let e=Ji(()=>M.start().then(t),td),n=$("Start a class",()=>{let o=Ne();return o?Zv(o,t):e()}),s=$("",Ji(()=>M.goOn().then(t),td),{class:"fv-button fv-go-on"});return ce.prepend(s),We.append(n),()=>{let o=M.record?null:Ne();n.hidden=!!M.record,s.hidden=!o||at(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var Ct=d("div",{class:"fv fv-room"}),ew=nd(()=>Uo(Ct));function Yi(){if(document.documentElement.classList.toggle("fv-has-room",!!M.record),ew(),Q(xe(ed,{bar:Ct}),Ct),Ui(),Gi(),!M.record)return Ct.removeAttribute("data-testid");Object.assign(Ct.dataset,{testid:"fairviz-room",page:S.scene.page??"",join:dt(),present:M.members.length,votes:M.vote?.total??0})}M.onchange=Yi;S.subscribe(()=>M.record&&Yi());Yi();var sd=`/*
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
`;var od=`/*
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
`;var rd=`/*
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
`;var ow=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),rw="This browser is not storing them, so they last only until you leave. Download them.",id=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`;function iw({list:t,saved:e}){let{id:n,name:s,draft:o}=e,r=`${id(o.agents.length,"agent")}, ${id(o.goods.length,"good")}`,i=n===t.currentId?" The current stream.":"",a=(f,c)=>h(H,{"aria-label":`${f} ${s}`,onClick:c,children:f}),l=Ga(f=>f?.replaceChildren(Fn("As JSON",{subject:"stream",draft:o,name:s,suffix:".json"}),Fn("As CSV",{subject:"stream",draft:o,name:s,suffix:".csv"})),[o,s]);return h("li",{children:[h(st,{class:"fv-input","aria-label":`Name of ${s}`,maxLength:Pr,value:s,onCommit:f=>t.rename(e,f)}),h("span",{class:"fv-muted",children:`${r}. Edited ${ow.format(e.updated)}.${i}`}),h("div",{class:"fv-row",children:[a("Open",()=>uo(n,"explore")),a("Edit",()=>uo(n,"build")),h(Wt,{label:"Download","aria-label":`Download ${s}`,children:h("div",{class:"fv-menu",ref:l})}),a("Delete",()=>t.remove(e))]})]})}function ad({list:t,current:e}){let[n,s]=[X.list(),t.undoStack.at(-1)],o=n.some(({id:r})=>r===t.currentId);return h(J,{children:[h("div",{class:"fv-row",children:[s&&h("span",{role:"status",children:s.done}),s&&h(H,{onClick:()=>t.undoStack.pop()?.undo(),children:"Undo"}),!o&&h(H,{onClick:()=>t.keep(e),children:["Keep \u201C",e.name,"\u201D here"]}),X.isDurable?h(an,{isEmpty:!n.length,subject:"Streams that you edit or import are",advice:"Download a stream to keep a copy."}):h("span",{class:"fv-wrong",children:rw})]}),h("ul",{class:"fv-saved-list",children:n.map(r=>h(iw,{list:t,saved:r},r.id))})]})}var Ko=class{root=d("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"});undoStack=[];#e=null;constructor(){X.subscribe(()=>this.root.isConnected&&this.#n())}get currentId(){return S.scene["own.record"]?.split(".")[0]}receive(e){this.#e=e,this.#n()}rename({id:e,name:n},s){s&&(this.undoStack.push({done:`Renamed \u201C${n}\u201D.`,undo:()=>this.#t(e,n)}),this.#t(e,s))}remove(e){this.undoStack.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>X.save(e)}),X.remove(e.id),this.root.querySelector("button")?.focus()}keep({draft:e,name:n}){let s={id:K(),edit:K(),name:n,draft:e};S.set({"own.record":tt(s),name:X.freeName(n,s.id)}),X.save(s),S.post()}#t(e,n){let s=X.streams.get(e);s&&(X.save({...s,name:n}),e===this.currentId&&(S.set({name:X.streams.get(e)?.name??n}),S.post()))}#n(){let e=this.#e;Q(e&&xe(ad,{list:this,current:e}),this.root)}};var ld=`/*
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
`;var lw=8,cd=({colours:t})=>`--colour:${t[0]};--ink:${t[1]}`,fd=(t,e,n,s=t)=>d("span",{class:`fv-stream-cell${n?" fv-stream-high":""}`,style:cd(e),title:s},rs(t,lw));function cw({agents:t,rows:e}){let n=new Set(e.flatMap(({cells:s})=>s.map(([,o])=>o)));return[d("p",{class:"fv-muted"},"A cell names who got the good. Coloured: high for that agent."),d("ul",{class:"fv-stream-key"},t.map((s,o)=>n.has(o)&&d("li",{},fd(s.tag,s,!0),d("span",{class:"fv-who",title:s.name},s.name))))]}function pd(t){let{label:e,agents:n,goods:s,rows:o,marked:r,showsRecipients:i}=t,a=c=>s[c].number===r?"fv-stream-marked":null,l=s.map(({number:c,name:p},m)=>d("th",{scope:"col",class:a(m),title:p||null},c,!i&&p&&d("div",{},p))),f=o.map(({title:c,agent:p,note:m,cells:u})=>d("tr",{},d("th",{scope:"row",title:c},d("div",{},p!==void 0&&d("i",{style:cd(n[p])}),c),m&&d("div",{class:"fv-stream-note"},m)),u.map(([g,v,w],b)=>d("td",{class:a(b)},fd(g,n[v],w,i?n[v].name:g)))));return d("div",{class:"fv fv-stream-grid","data-testid":"fairviz-stream-grid"},d("div",{class:"fv-stream-scroll",tabindex:"0",role:"region","aria-label":e},d("table",{},d("thead",{},d("tr",{},d("td"),l)),d("tbody",{},f))),i&&cw(t))}var dd=`/*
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
`;var ud=`/*
 * One of Python's figures in a page.
 * Scope: .fv-page-figure
 */
.fv-page-figure {
  overflow: hidden;
  /* The end of this tells page_figure.ts that the theme has changed. */
  transition: color 1ms;
}
`;var dw=t=>new Promise(e=>setTimeout(e,0,t)),Jo=class{root=d("div",{class:"fv fv-page-figure",role:"figure"});#e;#t;constructor(e,n){this.#e=new ot(this.root,()=>e().then(dw));let s=new ResizeObserver(()=>this.#n());s.observe(this.root),this.root.addEventListener("transitionend",({target:o})=>{o===this.root&&this.#n()}),n.addEventListener("abort",()=>{s.disconnect(),this.#e.dispose()})}receive(e){let n=!this.#t;this.#t=e,this.root.ariaLabel=e.description,this.root.ariaBusy="true",this.root.style.height=`${e.figure.layout.height}px`,n||this.#n()}#n(){if(!this.#t||!this.root.clientWidth)return;let e={displaylogo:!1,modeBarButtons:[["toImage"]],toImageButtonOptions:{...this.#t.image,scale:2}};this.root.ariaBusy="true",this.#e.draw(js(this.root,this.#t.figure),e,()=>{this.root.dataset.drawn="",this.root.ariaBusy=null})}};document.head.append(d("style",{},Np,dd,ud,sd,od,Xi,ld,Sa,rd,sl,el,Rf,Fp,Bp));var Qi=new WeakMap,Yo=new As(S,X),hd=new Ko;function re(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function te(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var pn=t=>e=>t.choose?.(e);function uw(){S.set({"own.answers":null}),S.post()}var ns=t=>d("div",{class:"fv fv-control"},t),hw={toServer:(t,e,{setStateValue:n})=>Yc(s=>n("message",s)),fromServer(t,e){re(t,e)&&(Xc(e),S.update===e&&_f(e.ballot))},room:t=>te(t,Ct),link:(t,e)=>re(t,e)&&te(t,ns(Et(e.note))),present:t=>re(t,"")&&te(t,ns(Df(t.life.signal))),uploadNote:t=>re(t,"")&&te(t,nr()),downloads:(t,e)=>re(t,e)&&te(t,ns(yo(e))),async editor(t,e){await _t,await Yo.receive(e),te(t,Yo.root)},outcome(t,e){Yo.receiveOutcome(e),te(t,Yo.outcome.root)},async myStreams(t,e){await Promise.all([_t,X.ready]),hd.receive(e),te(t,hd.root)},lecture:(t,e)=>te(t,Ii.receive(e)),slideChart(t,e,{data:{scripts:n}}){re(t,e)&&Hf(t.element,e,Dn(n.plotly),t.life.signal)},figure(t,e,{data:{scripts:n}}){t.figure??=new Jo(Dn(n.plotly),t.life.signal),te(t,t.figure.root),re(t,e)&&t.figure.receive(e)},lessonExport:(t,e)=>re(t,e)&&te(t,ns(Tp(e))),lessonProgress(t,e){re(t,e)&&te(t,Kp(kt,e,pn(t),t.life.signal))},results:(t,e)=>re(t,e)&&te(t,Hp(e,t.life.signal)),practiceLink(t,e){if(!re(t,e))return;te(t,ns(Et("It opens the first exercise.","Link for the class",{page:"learn","learn.lesson":e})))},myProgress:t=>re(t,"")&&te(t,Jp(kt,uw,t.life.signal)),foresight:(t,e)=>re(t,e)&&te(t,Rs(e,pn(t))),valueMap:(t,e)=>re(t,e)&&te(t,Oo(e,pn(t))),tradeoff:(t,e)=>re(t,e)&&te(t,xs(e)),scoreboard:(t,e)=>re(t,e)&&te(t,is(e)),streamGrid:(t,e)=>re(t,e)&&te(t,pd(e)),fileGrid(t,e){t.grid??=new Mo(pn(t)),te(t,t.grid.root),re(t,e)&&t.grid.draw(e)},game(t,e,{data:{scripts:n}}){t.game??=new To(n.plotly,pn(t),t.life.signal),te(t,t.game.game.root),re(t,e)&&t.game.receive(e)},player(t,e,{data:{scripts:n}}){t.player??=new lt(t.element,n.plotly,t.life.signal);let s={...e.options,answer:pn(t)};re(t,[e.identity,e.options])&&t.player.receive({...e,options:s})}};function UP(t){let{data:e,parentElement:n}=t,s=Qi.get(n)??{element:n.appendChild(d("div")),life:new AbortController};return Qi.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),Tf(n),_p(),hw[e.kind](s,e.data,t),Xo(n,()=>{Qi.delete(n),s.life.abort()})}export{UP as mount};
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
