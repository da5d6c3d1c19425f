// Built by `make bundle`. Edit the sources, not this file.
var Mr=`/*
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
`;function js(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return js(document.createElement(t),e,n)}function oe(t,e={},...n){return js(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function F(t,...e){t.replaceChildren(),js(t,{},e)}function Pr(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var Y=(t,e,n)=>Math.max(e,Math.min(n,t)),z=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),kf={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function de(t){return oe("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},oe("path",{d:kf[t]}))}function He(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},de(t))}function O(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Cr(t,e,n){let s=e.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function ie(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}function Ef({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&d("span",{class:o,style:`width:${100*r}%`});return d("td",{class:n?"fv-top-score":null},t,n&&d("span",{role:"img","aria-label":"the best"}," \u2605"),e&&d("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function Ar({rows:t,numbers:e,words:n,note:s}){let o=d("tr",{},d("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>d("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>d("th",{scope:"col"},i))),r=t.map(({title:i,isYou:a},l)=>d("tr",{class:a?"fv-your-score":null},d("th",{scope:"row"},i),e.map(({cells:f})=>Ef(f[l])),n.map(({cells:f})=>d("td",{class:"fv-in-words"},f[l]||"\u2013"))));return d("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},d("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},d("table",{},d("thead",{},o),d("tbody",{},r))),d("p",{class:"fv-muted"},s))}var Gs=(t,e)=>()=>setTimeout(()=>t.isConnected||e());var Tf=["--st-background-color","--st-text-color","--st-primary-color"];var Vs=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Ws(t,e){let n=getComputedStyle(t);for(let s of Tf)e.style.setProperty(s,n.getPropertyValue(s));e.style.fontFamily=n.fontFamily}var Of='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function $f(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function Us(){if(!$f())return d("div");let t=new URL(location.href);return t.searchParams.delete("embed"),d("p",{role:"note"},d("style",{},Of),"Your browser does not let a page inside another site upload files. ",d("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var qs="data-test-connection-state",Rr="data-test-script-state",Ks=()=>document.querySelector(`[${qs}]`)??document.body;function Lr(t,e){let n=new MutationObserver(e);return n.observe(Ks(),{attributeFilter:[t]}),n}function Js(t){Lr(qs,()=>Ks().getAttribute(qs)==="CONNECTED"&&t())}function _e(t){let e=()=>(Ks().getAttribute(Rr)??"notRunning")==="notRunning";if(e())return t();let n=Lr(Rr,()=>{e()&&(n.disconnect(),t())})}var Mf=1e4,Re=null;function Pf({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");Re=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}function Ys(){addEventListener("click",Pf,{capture:!0}),addEventListener("popstate",()=>{Re=null})}function pt(t){return(Re&&Date.now()-Re.at>Mf||Re?.link.pathname===location.pathname)&&(Re=null),Re!==null&&(t===void 0||Re.link.pathname===t)}var Qs=()=>_e(()=>pt()&&Re?.link.click());function ut(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}function Xs(t){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(t(n)||pt(r))&&e(n,s,o)}}function ae(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}var Zs=()=>ae().replace("/~/+/","/");async function eo(t){let{ok:e,body:n}=await fetch(ae()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}function Br(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Vs();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Nr=new WeakMap,Ir=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Nr.get(n)!==s&&(n.style.minHeight=""):Ir.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Nr.set(n,s)}}));function De(t){return Ir.observe(t),t}var G,Dr,Cf,Fe,to,yn,Fr,wn,jr,so,no,Af,It=Symbol.for("pv"),xn={},_n=[],Rf=/^m(i|n|o|s|text|space)$/,Gr=Array.isArray,oo=_n.slice,Qe=Object.assign;function Ye(t){t&&t.parentNode&&t.remove()}function pe(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?oo.call(arguments,2):n),Bt(t,i,s,o,null)}function Bt(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:It,__v:o||++Dr,__i:-1,__u:0};return!o&&G.vnode&&G.vnode(r),r}function K(t){return t.children}function mt(t,e){this.props=t,this.context=e,this.__g=0}function Xe(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&Xe(t.__,t.__i+1)}function zr(t){(8&t.__g||(t.__g|=8,Fe.push(t),yn++))&&to==G.debounceRendering||((to=G.debounceRendering)||queueMicrotask)(Vr)}function Vr(){try{for(var t,e,n,s,o,r,i,a=1;Fe.length;)if(G.__k&&G.__k(),Fe.length>a&&Fe.sort(Fr),t=Fe.shift(),a=Fe.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=Qe({constructor:It},e)).__v=e.__v+1,G.vnode&&G.vnode(n),ro(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||Xe(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Kr(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(yn=Fe.length)&&(to||queueMicrotask)(Vr)}}function Wr(t,e,n,s,o,r,i,a,l,f,c){var p,m,u,h,g,w,b,y=s.__k||_n;for(Gr(e)||(e=[e]),l=Lf(n,e,y,l,w=e.length),p=0;p<w;p++)(u=n.__k[p])!=null&&(m=~u.__i&&y[u.__i]||xn,u.__i=p,b=ro(t,u,m,o,r,i,a,l,f,c),h=u.__e,(m.ref!=u.ref||8&m.__u)&&(m.ref&&io(m.ref,null,u,m),u.ref&&c.push(u.ref,u.__c||h,u)),g=g||h,!(4&u.__u)||u.__v&&l&&l==m.__e&&typeof u.type=="function"?typeof u.type=="function"&&b!==void 0?l=b:h&&(l=h.nextSibling):l=Ur(u,l,t,!m.__v),m.__&&(m.__=m.__e=null),u.__u&=-21);return n.__e=g,l}function Lf(t,e,n,s,o){var r,i,a,l,f,c,p,m,u,h=n.length,g=h,w=0,b=0,y=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=y[r]=Bt(null,i):Gr(i)?i=y[r]=Bt(K,{children:i}):i.constructor===It&&i.__b?i=y[r]=Bt(i.type,i.props,i.key,i.ref,i.__v):y[r]=i,l=r+w,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=Nf(i,n,l,g))&&(g--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?w--:f==l+1?w++:f!=l&&(f>l?w--:w++,b=1)):(~f||(o>h?w--:o<h&&w++),typeof i.type!="function"&&(i.__u|=4))):y[r]=null;if(b){for(c=[],p=[],r=0;r<o;r++)if((i=y[r])&&16&i.__u){for(w=0,m=c.length;w<m;)c[u=w+m>>1]<i.__i?w=u+1:m=u;c[w]=i.__i,p[r]=w+1}for(w=c.length;r--;)p[r]&&(p[r]==w?w--:y[r].__u|=4)}if(g)for(r=0;r<h;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Xe(a)),ao(a,a));return s}function Ur(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=Ur(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=Xe(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function Nf(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function Hr(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function vn(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||Hr(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||Hr(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=no[e]||(no[e]=Bf(e)),(t.__a||(t.__a={}))[e]=so,r=e!=(e=e.replace(jr,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Bf(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[wn]==null)e[wn]=so++;else if(e[wn]<this.__a[t])return;return n(G.event?G.event(e):e)}}}function ro(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,h,g,w,b,y,_,k,$,P,E,M,C,A,L,T=e.type;if(e.constructor!==It)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,p=r=[],c.nodeType==8?a=bn(c,r):r.push(c),a=r[0]||a),(c=G.__b)&&c(e);e:if(typeof T=="function"){m=i.length;try{if(b=e.props,y=(c=T.prototype)&&c.render,_=(c=T.contextType)&&s[c.__c],k=c?_?_.props.value:c.__:s,(u=n.__c)?(e.__c=u,2&u.__g&&(u.__g|=1)):(y?e.__c=u=new T(b,k):(e.__c=u=new mt(b,k),u.constructor=T,u.render=zf),_&&_.sub(u),u.state||(u.state={}),u.__n=s,u.__g|=8,u.__h=[],u.__k=[]),y&&(u.__s||(u.__s=u.state),T.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=Qe({},u.__s)),Qe(u.__s,T.getDerivedStateFromProps(b,u.__s)))),h=u.props,g=u.state,u.__v=e,n.__c){if(b!==h&&y&&!T.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(b,k),e.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(b,u.__s,k)===!1){e.__v!=n.__v&&(u.props=b,u.state=u.__s,u.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(R){R&&(R.__=e)}),_n.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),a=Xe(n);break e}u.componentWillUpdate&&u.componentWillUpdate(b,u.__s,k),y&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(h,g,w)})}else y&&!T.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),y&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=k,u.props=b,u.__P=t,u.__g&=-5,$=G.__r,P=y?1:25;do u.__g&=-9,$&&$(e),c=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--P);y&&(_n.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(s=Qe({},s,u.getChildContext())),y&&n.__c&&u.getSnapshotBeforeUpdate&&(w=u.getSnapshotBeforeUpdate(h,g)),E=c&&c.type===K&&c.key==null?c.props.children:c,b.__P&&(c=a,o=(t=b.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(R){R&&ao(R,R)}),n.__k=null),a=n.__k&&Xe(n,0)),a=Wr(t,E,e,n,s,o,r,i,a,l,f),b.__P&&(e.__e=null,a=c),e.__u&=-161,p&&p.some(Ye),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(R){if(i.length=m,e.__v=null,l||r)if(R&&R.then){if(e.__u|=128|l,r){for(~(A=r.indexOf(a||void 0))||(A=r.length);(L=r[A-1])&&L.nodeType==8;)A--;for(;A<r.length;A++)if(L=r[A])if(r[A]=null,M){if(L==C)break}else{if(L.nodeType!=8)break;L.data.startsWith("$s")&&(C=bn(M=L))}}if(!M){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;M=a}(c=bn(M=e.__c.__z||(e.__c.__z=M)))?(e.__e=M,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(Ye);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(N){N&&(N.__=e)}),R&&R.then||qr(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),G.__e(R,e,n)}}else a=e.__e=If(n.__e,e,n,s,o,r,i,l,f,t);return(c=G.diffed)&&c(e),a}function bn(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function qr(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(qr))}function Kr(t,e,n){for(var s=0;s<n.length;)io(n[s++],n[s++],n[s++]);G.__c&&G.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){G.__e(r,o.__v)}})}function If(t,e,n,s,o,r,i,a,l,f){var c,p,m,u,h,g,w,b,y=n.props||xn,_=e.props,k=e.type;if(k=="svg"?o="http://www.w3.org/2000/svg":k=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((h=r[c])&&(k?h.localName==k:h.nodeType==3)){t=h,r[c]=null;break}}if(!t){if(b=f.ownerDocument||document,!k)return b.createTextNode(_);t=b.createElementNS(o,k,_.is?_:f),a&&(G.__m&&G.__m(e,r),a=!1),r=null}if(k){if(f=k=="template"&&t.content||t,r=k=="textarea"&&_.defaultValue!=null?null:r&&oo.call(f.childNodes),!a&&r)for(y={},c=0;c<t.attributes.length;c++)y[(h=t.attributes[c]).name]=h.value;for(c in y)h=y[c],c=="dangerouslySetInnerHTML"?m=h:c=="children"||c in _||c=="value"&&"defaultValue"in _||c=="checked"&&"defaultChecked"in _||vn(t,c,null,h,o);for(c in _)h=_[c],c=="children"?u=h:c=="dangerouslySetInnerHTML"?p=h:c=="value"?g=h:c=="checked"?w=h:a&&typeof h!="function"||y[c]===h||vn(t,c,h,y[c],o);p?(a||m&&(p.__html==m.__html||p.__html==t.innerHTML)||(t.innerHTML=p.__html),e.__k=[]):(m&&(t.textContent=""),(k=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&Rf.test(k))&&(o="http://www.w3.org/1999/xhtml"),Wr(f,u,e,n,s,o,r,i,r?r[0]:n.__k&&Xe(n,0),a,l),r&&r.some(Ye)),a&&k!="textarea"||(c="value",k=="progress"&&g==null?t.removeAttribute(c):g==null||g===t[c]&&(k!="progress"||g)||vn(t,c,g,y[c],o),c="checked",w!=null&&w!=t[c]&&vn(t,c,w,y[c],o))}else y===_||a&&t.data==_||(t.data=_);return t}function io(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){G.__e(o,n)}}function ao(t,e,n){var s,o,r,i;if(G.unmount&&G.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||io(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){G.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&ao(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=bn(s,r=[]))&&(s==t.__e&&r.some(Ye),Ye(o),Ye(s)),Ye(t.__e)),t.__e=t.__c=t.__=null}function zf(t,e,n){return this.constructor(t,n)}function re(t,e){var n,s,o,r;G.__&&G.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=Bt(K,{children:[t]}),o=[],r=[],ro(e,e.__k,s||xn,xn,e.namespaceURI,s?null:e.firstChild?oo.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Kr(o,e.__k,r),e.__k.props.children=null}G={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw yn=0,t}},Dr=0,Cf=function(t){return t!=null&&t.constructor===It},mt.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=Qe({},this.state)),typeof t=="function"&&(t=t(Qe({},n),this.props)),t&&(Qe(n,t),this.__v&&(e&&this.__k.push(e),zr(this)))},mt.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),zr(this))},mt.prototype.render=K,Fe=[],yn=0,Fr=function(t,e){return t.__v.__b-e.__v.__b},wn=Symbol(),jr=/(PointerCapture)$|Capture$/i,so=0,no={},Af=0;var x=(t,e,...n)=>pe(t,e,...n),X=(t,...e)=>re(e,t),lo=class extends mt{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},je=(t,e)=>pe(lo,{look:t,describe:e});function we(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function le(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function co(t,{width:e,height:n},s){we(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function Se(t,e,n){let s=oe("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=De(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:p="",legend:m="",label:u}=n(l,f);co(s,f,u),X(s,c),le(r,m),le(i,p)}}}function B(t,e,n,s={}){return x("text",{x:t,y:e,dy:"0.35em",...s},n)}var Jr=d("canvas").getContext("2d"),Sn=new Map,Hf=12,Df=5e3;function D(t,e,{font:n}){let s=`${n} ${t}`,o=Sn.get(s);return o===void 0&&(Sn.size>Df&&Sn.clear(),Jr.font=`700 100px ${n}`,o=Jr.measureText(t).width/100,Sn.set(s,o)),o*e}function Z(t,e,n,s){let o=D(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&D(a(),n,s)>e;)i--;return a()}function kn(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&D(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Z(i,e,n,s))}function En({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&x("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>B(s,e+5+(.6+1.05*l)*r,a,i))]}function ht(t,e,n){let s=r=>Math.max(...r.map(i=>D(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function gt(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=D(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/D(a,s,o),f=Math.min(s,Math.max(l,.66*s,Hf));return x("g",r,x("title",{},`${t.name}: ${t.range}`),x("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),B(1.15*s,e,Z(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function Tn(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=p=>({x:e+p,y:n+p,width:Math.max(0,s-2*p),height:Math.max(0,o-2*p)}),c=i?{fill:t.colour}:{class:"fv-low"};return[x("rect",{...f(o>22?3.5:2),rx:3,...c}),r&&B(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&x("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var fo=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),On=t=>d("span",fo(t),t.tag);function $n(t,...e){return[On(t),d("span",{class:"fv-who"},t.name),e]}var Yr=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,zt=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function Ze(t,e){let{x:n,y:s}=zt(t,e);return Math.hypot(n-e.x,s-e.y)}function Ff(t,e,n){let s=zt(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>Ze(a,i)===0))return!0}return!1}function jf(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],f=t.y-i/2,c=f-Math.floor((f-e.y)/4)*4;for(let p=c;p+i<=e.y+e.height;p+=4)for(let m=e.x;m+r<=e.x+e.width;m+=4){let u={x:m,y:p,width:r,height:i},h=Ze(u,t),g=h+.3*Math.abs(p-f)+.02*Math.abs(m+r/2-t.x);g>=l||n.some(w=>Yr(u,w))||s.some(w=>Yr(u,w))||(o.some(w=>w!==t&&Ze(u,w)<h+4)&&(g+=30),Ff(t,u,s)&&(g+=40),g<l&&([a,l]=[u,g]))}return a}function Qr(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=jf(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var po={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},Mn=8,Gf=15,Zr=1.15,uo=.86,Vf=1.25,Wf=200,Xr=d("canvas").getContext("2d");function Ht(t,e,{font:n}){return Xr.font=`700 ${e}px ${n}`,Math.ceil(Xr.measureText(t).width)+2}var ei=t=>Object.keys(po).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),ti=(t,{x:e,y:n})=>x("path",{d:po[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function Uf({names:t},e){let n=.45*e.width,s=uo*e.em;return t.flatMap(o=>{let r=Z(o.title,n,e.em,e),i=Ht(r,e.em,e),a=i+Ht(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(f=>Z(f,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(f=>({title:"",note:f,width:Ht(f,s,e)}))]})}function qf(t,e,n,{em:s}){let o=Math.sign(n.x-zt(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},f)=>{let c=x("tspan",{style:`font-size:${uo*s}px`},l),p=e.y+(f+.5)*Zr*s;return B(r,p,[a,l&&c],{"text-anchor":i})})}function Kf({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,f=uo*l,c=Math.max(...s.ticks.map(({text:T})=>Ht(T,f,r)))+6,[p,m]=[c+12,i-1.4*l],[u,h]=[2.6*l,a-3.2*l],g=T=>p+T*(m-p),w=T=>h-T*(h-u),b=t.map(({x:T,y:R})=>({x:g(T),y:w(R[0])})),y=t.map(({y:T},R)=>({x:b[R].x-Mn,y:w(T[1])-Mn,width:2*Mn,height:b[R].y-w(T[1])+2*Mn})),[_,k]=[u-1.05*l,Ht(e,l,r)],$=Math.min((b[0].x+m)/2,i-k/2-1),P=t.map(T=>Uf(T,r)),E=b.map((T,R)=>({...T,width:Math.max(...P[R].map(N=>N.width)),height:P[R].length*Zr*l}));e&&y.push({x:b[0].x,y:_,width:0,height:b[0].y-_});let M=u-.8*l,C={x:c,y:M,width:i-c,height:h+.6*l-M},A=Qr(E,C,y);if(!A)return null;let L={class:"fv-scale",style:`font-size:${f}px`};return x("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:T,text:R})=>[x("path",{d:`M${c} ${w(T)}H${m}`,class:"fv-gridline"}),B(c-5,w(T),R,{...L,"text-anchor":"end"})]),n.ticks.map(({at:T,text:R})=>[x("path",{d:`M${g(T)} ${u}V${h}`,class:"fv-gridline"}),B(g(T),h+1.2*l,R,{...L,"text-anchor":"middle"})]),B(i-1,a-.7*l,`${n.title} \u2192`,{...L,"text-anchor":"end"}),e&&x("g",{class:"fv-price"},x("path",{d:`M${b[0].x} ${b[0].y}V${_}H${m}V${u}`}),B($,_-.75*l,e,{"text-anchor":"middle"})),t.map((T,R)=>{let[N,q]=[b[R],A[R]],te=zt(q,N),U=b.some(V=>V!==N&&Ze(q,V)<Ze(q,N)+6)||Ze(q,N)>Gf,fe=`M${N.x} ${N.y}V${w(T.y[1])}m-5 0h10`;return x("g",{class:T.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},x("title",{},`${T.names.map(({title:V})=>V).join(", ")}: ${T.reading}`),U&&x("path",{d:`M${N.x} ${N.y}L${te.x} ${te.y}`,class:"fv-to-label"}),T.y[0]<T.y[1]&&x("path",{d:fe,class:"fv-range"}),ei([T]).map(V=>ti(V,N)),qf(P[R],q,N,r))}))}function Jf({points:t}){let e=(s,o)=>x("span",{},x("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=d("p",{class:"fv-tradeoff-key"});return X(n,ei(t).reverse().map(s=>e(ti(s,{x:0,y:0}),po[s].meaning)),t.some(({y:s})=>s[0]<s[1])&&e(x("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),x("span",{},x("b",{},"Bold:"),"the best trade-offs")),n}function ni(t){let e=d("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<Wf||n===`${a} ${l}`)return;n=`${a} ${l}`;let f=null;for(let c=Number.parseFloat(i);!f&&c<300*l;c*=Vf)f=Kf(t,{width:a,height:c,em:l,font:r});X(e,f)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),d("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},d("p",{class:"fv-headline"},t.headline),d("div",{class:"fv-tradeoff-picture"},d("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,Jf(t)),d("div",{class:"fv-reasons"},t.reasons.map(o=>d("p",{},o)),d("p",{class:"fv-reasons-help"},t.help)))}var si=`/*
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
`;var Qf=["share","bundles"],ho={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},go=Object.keys(ho),mo=t=>/^\d+$/.test(t)?Number(t):null,oi=t=>t.split("_").filter(Boolean),Xf={step:mo,focus:mo,rows:mo,speed:t=>Number(t)>0?Number(t):1,guesses:oi,presented:oi,present:t=>t==="1"||t==="true"};function ri(t,e){let n=go.filter(i=>e+i in t).map(i=>[i,(Xf[i]??String)(t[e+i])]),s={...ho,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Qf.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function Pn(t,e){let n=Object.entries(t).map(([s,o])=>{let r=ho[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var et="s",Cn=[et,"upload.file","upload.pasted","learn.file"],vt=({page:t="explore"})=>t==="explore"?"":t,Dt=t=>Cn.map(e=>t[e]).filter(e=>e?.startsWith("~")),Zf=t=>t.slice(0,Math.max(0,t.indexOf(".")));function ii(t,e){return Object.keys({...t,...e}).filter(n=>!go.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function Ge(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[et]:l,...f}=t,c=Object.entries(f).filter(([w])=>e.includes(Zf(w)));c.sort(([w],[b])=>w<b?-1:1);let p=w=>{let b=String(new URLSearchParams([...i,...w]));return r+vt(t)+(b&&`?${b}`)},m=w=>p([["v",n],...c,...e.includes("")?[[et,w]]:[]]),u=m(l),h=!e.includes("")||!l.startsWith("~");if(u.length<=s)return{url:u,isLink:h};let g=m(o);return{url:g.length<=s?g:p([]),isLink:!1}}var An=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var W=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),ed=5e4,Rn=class extends An{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#n="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#s(){return this.isMoving&&this.#e!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#e;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:W(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#n=this.#s?"":this.#t,this.outbox&&!this.#s&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.open(e,{opensEntry:!1})}open(e,{opensEntry:n=!0,extras:s={}}={}){n&&this.port.leave(this.scene),this.scene=e,this.post({...s,restores:!0}),this.replace(e)}receive(e){this.#e=e.at,this.#t=`${e.session} ${e.at}`;let n=this.#n!==this.#t;this.#s?this.#r():this.outbox?this.isMoving&&n?this.post():this.outbox.id===e.acknowledged?this.#i(e):n&&this.#o():this.#i(e)}#r(){this.#n="",this.port.followAddress()}#i(e){let n=this.update?.session!==e.session,s=this.#l(e),o=this.#c(e);this.isMoving=!1,s&&this.port.leave(this.scene),this.update=e,this.scene=o,e.missing.length||this.#a(e,n),this.replace(o)}#l(e){return!this.update||this.isMoving&&this.outbox?.restores?!1:e.undoable>(this.update.session===e.session?this.update.undoable:0)}#a(e,n){let s=this.outbox;this.outbox=null,n&&!ii(this.scene,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>ed&&this.post()}#c(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};function be(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function wt(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=be(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var vo;function bt(){return vo||(vo=wt("keyval-store","keyval")),vo}function Ft(t,e=bt()){return e("readonly",n=>be(n.get(t)))}function wo(t,e,n=bt()){return n("readwrite",s=>(s.put(e,t),be(s.transaction)))}function bo(t,e=bt()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),be(n.transaction)))}function ai(t=bt()){return t("readwrite",e=>(e.clear(),be(e.transaction)))}function li(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},be(t.transaction)}function ci(t=bt()){return t("readonly",e=>{if(e.getAllKeys)return be(e.getAllKeys());let n=[];return li(e,s=>n.push(s.key)).then(()=>n)})}function fi(t=bt()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([be(e.getAllKeys()),be(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return li(e,s=>n.push([s.key,s.value])).then(()=>n)})}var di=!1;function We(){di||(di=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var Ve=class{ready;isDurable=!0;#e=new Map;#t=new Map;#n=new Set;#s;#o;constructor(e,n){this.#s=wt(e,n),this.#o=new BroadcastChannel(e),this.#o.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#n.add(e),n?.addEventListener("abort",()=>this.#n.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#a(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#s("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let f=l.result&&s?.(l.result);i.push([e,n(l.result)],...f?[f]:[]);for(let[c,p]of i)p===void 0?a.delete(c):a.put(p,c)},be(a.transaction)}),r(-1);for(let[a,l]of i)this.#l(JSON.stringify(a),l),this.#o.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await ai(this.#s),this.#o.postMessage(null),await this.#i()})}close(){this.#o.close()}async#r(e){this.#l(JSON.stringify(e),await Ft(e,this.#s))}async#i(){let e=await fi(this.#s),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#l(s,n.get(s))}#l(e,n){this.#t.get(e)||this.#a(e,n)}#a(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#n)e()}};var pi=1,yo=190,Ue=({id:t,edit:e})=>`${t}.${e}`,Ln=class extends Ve{constructor(e="fairviz-streams"){super(e,"streams")}list(){return this.entries().map(([,e])=>e).filter(e=>e?.version===pi).sort((e,n)=>n.updated-e.updated)}get streams(){return new Map(this.list().map(e=>[e.id,e]))}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,yo)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:pi}),r=i=>{if(i.edit===n)return;let a=W();return[a,{...i,id:a,name:this.freeName(`${i.name} (other edit)`,a)}]};return We(),this.update(o.id,()=>o,r)}remove(e){return this.update(e,()=>{})}};var td=3e7;function ui(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function Nn({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:ui(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function mi({agents:t,goods:e}){e.push(ui(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function hi(t,e){Object.assign(t,{agents:[],goods:[],id:W(),name:"Untitled"}),Nn(t,e),Nn(t,e)}var Bn=class{value=null;past=[];future=[];cameWithOtherValues=!1;#e;#t;#n="";#s=new Map;constructor(e,n){this.#e=e,this.#t=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.#e.ready;let[a,l]=s.split("."),f=this.#e.streams.get(a),c=i!==this.#n;if(this.#n=i,!c)return this.#o(a,l);a&&this.#s.set(a,l);let{agents:p,goods:m}=r&&f?f.draft:e,u={agents:p,goods:m,id:a,name:f?.name??n,isExample:o};JSON.stringify(u)!==JSON.stringify(this.value)&&(this.value&&this.#r(),this.value=structuredClone(u),this.cameWithOtherValues=p.some(({cells:h})=>h.some(g=>!/^[HL]$/.test(g))))}#o(e,n){let{value:s}=this;s&&e&&!this.#s.has(e)&&(this.#s.set(e,n),s.id=e),s&&(s.name=this.#e.streams.get(s.id)?.name??s.name)}#r(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>td;)this.past.shift()}#i(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.#t({draft:i,name:r?"":e.name,record:""});e.name=this.#e.freeName(e.name,n);let a={id:n,edit:W(),name:e.name,draft:i};this.#e.save(a,this.#s.get(n)),this.#s.set(n,a.edit),this.#t({draft:i,name:e.name,record:Ue(a)})}edit(e){let{value:n}=this;if(!n)return;this.#r(),n.name=this.#e.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=W(),this.#i(n)}#l(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#i(o)}undo(){this.#l(this.past,this.future)}redo(){this.#l(this.future,this.past)}};var Si,he,gi,xo=Object.is,Gt=0,ki=[],In=[],se=G,vi=se.__r,wi=se.diffed,bi=se.__c,yi=se.unmount;function So(t){var e=Si++;se.__h&&se.__h(he,e,Gt||t),Gt=0;var n=he.__H||(he.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function Vt(t){return Gt=1,nd(Mi,t)}function nd(t,e,n){var s,o=So(2);return o.t=t,o.__c||(o.__=[n?n(e):Mi(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);xo(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=he,he.__f||(he.__f=!0,he.shouldComponentUpdate=(s=he.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var f=!1,c=this.props!=r;if(l.__.some(function(m){m.__N&&(f=!0,xo(m.__[0],m.__N[0])||(c=!0))}),s){var p=s.call(this,r,i,a);return f?p||c:p}return!f||c}))),o.__}function Ei(t,e){var n=So(4);!se.__s&&$i(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,he.__h.push(n))}function ke(t){return Gt=5,yt(function(){return{current:t}},[])}function yt(t,e){var n=So(7);return $i(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function Ti(t,e){return Gt=8,yt(function(){return t},e)}function Oi(t){for(var e,n=[],s=function(){try{jt(e)}catch(o){t?se.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=In.shift();)s();In=n}function sd(){var t;do for(Oi(1);t=ki.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(jt),e.__h.some(_o),e.__h=[]}catch(n){e.__h=[],se.__e(n,t.__v)}}while(In.length)}se.__k=Oi,se.__r=function(t){vi&&vi(t);var e=t.__c,n=e.__H;n&&(he==e?e.__h=[]:(n.__h.some(jt),n.__h.some(_o)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),he=e,Si=0},se.diffed=function(t){wi&&wi(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&_i(ki.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),he=null},se.__c=function(t,e){e.some(function(n){try{n.__h.some(jt),n.__h=n.__h.filter(function(s){return!s.__||_o(s)})}catch(s){n.__h=[function(){throw s}]}}),bi&&bi(t,e)},se.unmount=function(t){yi&&yi(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,_i(In.push(o))}else jt(o)}catch(r){e=r}}),s.__H=void 0,e&&se.__e(e,s.__v))};var xi=typeof requestAnimationFrame=="function";function od(t){var e=function(){clearTimeout(n),xi&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=xi&&requestAnimationFrame(e)}function _i(t){t!=1&&gi==se.requestAnimationFrame||((gi=se.requestAnimationFrame)||od)(sd)}function jt(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function _o(t){t.__c=t.__()}function $i(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!xo(n,t[s])})}function Mi(t,e){return typeof e=="function"?e(t):e}var rd=Symbol.for("pv"),id=0;function v(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var f={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:rd,__v:--id,__i:-1,__u:0};return(o||r)&&(f.__source=o,f.__self=r),G.vnode&&G.vnode(f),f}var Wt="fv-button fv-primary",H=t=>v("button",{type:"button",class:"fv-button",...t});function zn({name:t}){let e=yt(()=>de(t).firstElementChild?.getAttribute("d")??"",[t]);return v("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true",children:v("path",{d:e})})}function me(t){let{icon:e,label:n,...s}=t;return v(H,{class:"fv-button fv-square","aria-label":n,title:n,...s,children:v(zn,{name:e})})}function Pi({label:t,choices:e,chosen:n,onChoose:s}){return v("div",{class:"fv-tabs",role:"group","aria-label":t,children:e.map(({key:o,text:r,...i})=>v(H,{class:"fv-tab","aria-pressed":o===n,onClick:()=>s(o),...i,children:r}))})}function ad(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function ld({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left;t.style.top=`${Math.min(e.bottom+4,innerHeight-140)}px`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function Hn({label:t,children:e,...n}){return v("span",{class:"fv-popup",children:[v(H,{...n,children:t}),v("div",{class:"fv-sheet",popover:"auto",ref:ad,onBeforeToggle:ld,children:e})]})}function xt({value:t,onCommit:e,...n}){let[s,o]=Vt(null);return v("input",{...n,value:s??t,onInput:({currentTarget:r})=>o(r.value===t?null:r.value),onChange:({currentTarget:r})=>{o(null),e(r.value.trim())}})}var Dn=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};var _t=({editor:t,id:e,label:n,class:s,write:o,...r})=>v(xt,{class:`fv-input ${s}`,"data-id":e,"aria-label":n,"aria-invalid":t.isMistaken(e)||void 0,title:r.value,maxLength:200,spellcheck:!1,onCommit:i=>t.change(()=>o(i)),...r});var Le=40,tt=(t,e,n)=>v(H,{"data-id":t,onClick:e,...n,children:t});function cd({editor:t,goods:e}){let n=t.firstGood;return v("span",{class:"fv-row fv-pager",children:[v("label",{class:"fv-row",children:["From good",v(xt,{type:"number",class:"fv-input fv-level","data-id":"go-to",min:1,max:e,value:String(n+1),onCommit:s=>t.firstGood=(Number(s)||1)-1}),"of ",e]}),v(me,{icon:"back",label:"Earlier goods","data-id":"earlier",disabled:n===0,onClick:()=>t.firstGood=n-Le}),v(me,{icon:"next",label:"Later goods","data-id":"later",disabled:n+Le>=e,onClick:()=>t.firstGood=n+Le})]})}function fd(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Ci({editor:t,stream:e,settings:n}){let{draft:s,scroller:o,isTyping:r,isUnfolded:i}=t,{mostAgents:a,mostCells:l,names:f}=n,[c,p]=[e.agents.length,e.goods.length],m=`The limit is ${a} agents and ${l} agents \xD7 goods`,u=b=>b?{disabled:!0,title:m}:{};function h(){t.change(mi),t.firstGood=e.goods.length-Le,o.scrollLeft=o.scrollWidth}function g(){t.change(b=>Nn(b,f)),o.scrollTop=o.scrollHeight}function w(){t.isUnfolded=!i,t.isUnfolded&&(o.scrollLeft=0)}return v(K,{children:[v(_t,{editor:t,id:"stream-name",label:"Name of the stream",class:"fv-stream-name",value:e.name,write:b=>e.name=b||e.name}),tt("Undo",()=>t.travel("undo"),{disabled:!s.past.length}),tt("Redo",()=>t.travel("redo"),{disabled:!s.future.length}),tt("Add good",h,u(c*(p+1)>l)),tt("Add agent",g,u(c>=a||(c+1)*p>l)),tt("Start afresh",()=>t.change(b=>hi(b,f))),tt("Type values",()=>t.isTyping=!r,{"aria-pressed":r}),tt("High, low and order",w,{class:"fv-button fv-unfold","aria-pressed":i}),v("span",{class:"fv-muted fv-hint",children:fd(t,p)}),p>Le&&v(cd,{editor:t,goods:p})]})}function Ai(t){let{editor:e,stream:n,kind:s,index:o}=t,{agents:r,goods:i}=n,a=s==="agent",l=a?r[o].name:i[o],f=a?[r]:[i,...r.map(({cells:m})=>m)],c=f[0].length,p=(m,u,h,g)=>{let w=()=>{for(let b of f){let y=b.splice(o,1);g!==void 0&&b.splice(g,0,...y)}};return v(me,{icon:m,label:u==="remove"?`Remove ${l}`:`Move ${l} ${u}`,class:"fv-tool","data-id":`${s}-${u}-${o}`,disabled:h,onClick:()=>e.change(w,`${s}-${u}-${g??o}`)})};return v("div",{class:"fv-movers",children:[p(a?"up":"back","earlier",o===0,o-1),p(a?"down":"next","later",o===c-1,o+1),p("remove","remove",a&&c===1)]})}function dd(t){let{editor:e,stream:n,row:s,good:o,receives:r}=t,{name:i,high:a,low:l,cells:f}=n.agents[s],c=f[o]==="H",p=c?a:f[o]==="L"?l:f[o],[m,u]=[`cell-${s}-${o}`,`${i}, ${n.goods[o]}`],h=`fv-cell${c?" fv-high":""}${r?" fv-receives":""}`,g={"aria-description":r?"gets this good":void 0},w=b=>{b===a?f[o]="H":b===l?f[o]="L":f[o]=/^[hl]$/.test(b)?b.toUpperCase():b};return e.isTyping?v(_t,{editor:e,id:m,label:u,write:w,...g,class:h,value:p}):v(H,{class:`fv-button ${h}`,"data-id":m,"aria-label":`${u}: ${p}`,"aria-pressed":c,"aria-invalid":e.isMistaken(m)||void 0,onClick:()=>e.change(()=>f[o]=c?"L":"H"),...g,children:p})}function pd({editor:t,stream:e,row:n}){let s=e.agents[n],o=(r,i,a)=>v(_t,{editor:t,id:`${r}-${n}`,label:i,class:a,value:s[r],write:l=>s[r]=l});return v(K,{children:[v("th",{scope:"row",children:o("name",`Name of agent ${n+1}`,"fv-agent-name")}),v("td",{class:"fv-agent-details",children:v("div",{children:[o("high",`High value of ${s.name}`,"fv-level"),o("low",`Low value of ${s.name}`,"fv-level"),v(Ai,{editor:t,stream:e,kind:"agent",index:n})]})})]})}var ud=({editor:t,stream:e,good:n})=>v("th",{scope:"col",children:[v(Ai,{editor:t,stream:e,kind:"good",index:n}),v(_t,{editor:t,id:`good-${n}`,label:`Name of good ${n+1}`,class:"fv-cell",value:e.goods[n],write:s=>e.goods[n]=s})]});function Ri({settings:t,recipients:e,...n}){let{editor:s,stream:o}=n,r=z(Math.min(Le,o.goods.length),s.firstGood),i=o.agents.map((a,l)=>{let[f,c]=t.palette[l%t.palette.length];return v("tr",{style:{"--colour":f,"--ink":c},children:[v(pd,{...n,row:l}),r.map(p=>v("td",{children:v(dd,{...n,row:l,good:p,receives:e[p]===l})},p))]})});return v("table",{children:[v("thead",{children:v("tr",{children:[v("th",{scope:"col",class:"fv-muted",children:v("span",{class:"fv-agent-name",children:"Agent"})}),v("th",{scope:"col",class:"fv-muted fv-agent-details",children:v("div",{children:[v("span",{class:"fv-level",children:"High"}),v("span",{class:"fv-level",children:"Low"})]})}),r.map(a=>v(ud,{...n,good:a},a))]})}),v("tbody",{children:i})]})}function Li({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function md(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var Fn=class{latest=null;#e=null;#t=d("p",{"data-testid":"fairviz-outcome",role:"status"});root=d("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,d("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:Li(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=md(this.#e.rows,Li(e));return o.slice(0,Math.max(0,i-r))}};var jn=class{root=d("div",{class:"fv fv-editor","data-testid":"fairviz-editor"});outcome=new Fn;draft;scroller=this.root.appendChild(d("div",{class:"fv-editor-scroll"}));#e=this.root.insertBefore(d("div",{class:"fv-row"}),this.scroller);#t;#n=null;constructor(e,n){this.#t=e,this.draft=new Bn(n,s=>e.post({stream:s})),e.subscribe(()=>this.root.isConnected&&this.#r()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){await this.draft.follow(e.current),this.#n=e,this.#r()}receiveOutcome(e){this.outcome.latest=e,this.#r()}get isTyping(){let e=this.#t.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.#t.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.#t.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.#t.set({"editor.unfolded":e?"1":null})}get firstGood(){let e=Math.max(0,(this.draft.value?.goods.length??0)-Le);return Math.min(Number(this.#t.scene["editor.first"]??0),e)}set firstGood(e){this.#t.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,n){this.draft.edit(e),this.#r(n)}travel(e){this.draft[e](),this.#r()}isMistaken(e){return this.#o&&!!this.#n?.mistaken.includes(e)}get#s(){let e=document.activeElement;return this.root.contains(e)?e?.dataset.id:void 0}get#o(){return!this.#t.outbox?.stream}#r(e=this.#s){let n=this.draft.value;if(!n||!this.#n)return;let{current:s,mistaken:o,run:r,settings:i}=this.#n,a=o.some(m=>/^(high|low)-/.test(m));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!a);let l=this.#o&&!s.hasMistake,f=this.outcome.follow(n,l?r:null),c={editor:this,stream:n,settings:i};if(re(pe(Ci,c),this.#e),re(pe(Ri,{...c,recipients:f}),this.scroller),!e)return;(this.root.querySelector(`[data-id="${e}"]:enabled`)??this.#e.querySelector("button"))?.focus({preventScroll:!0})}};var Ni=`/*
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
`;async function Bi({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var gd=9999n;function Ii(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function Ut(t,e){if(e==="1")return String(t);let[n,s]=Ii(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function zi(t,e){let[n,s]=Ii(t,e);return s>gd?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Gn(t,e,n){let s=Ut(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Hi(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?zi(n,a):Ut(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Di(t,e){let n=t.map((a,l)=>{let[f,c,p]=a.map(BigInt),[m,u]=e?[p,c]:[c,p];return{agent:l,most:p,worse:[f,m],better:[f,u]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function St(t,e,n){if(typeof t=="string")return t;if("options"in t)return St(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>St(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var Fi={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},vd=10;function wd(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function ji(t){let e=new Response(wd(t)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(vd)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new ko(n,s)}}var ko=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#s(e,n),s[n]}#s({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Fi[e].BYTES_PER_ELEMENT,i=new Fi[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function To(t){let{data:e,tables:n}=await ji(t);return new Eo(e,n)}function bd(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Eo=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#s=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#o(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#o(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>St(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>z(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#o(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#o(o,0,e),reading:St(r,e,this.#t),covers:St(i,e,this.#t)}));isHigh=(e,n)=>this.#o(this.#e.high,e,n)===1;value=(e,n)=>this.#o(this.#e.values,e,n);held=(e,n)=>this.#o(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Gn(n,o,s):Ut(n,o)}bundleSize=(e,n)=>bd(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#o(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#s[e])return this.#s[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#s[e]=n,n}envies(e){let n=z(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#o(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#o(a,n,s))}ratio=(e,n,s)=>Hi(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=z(this.n).map(o=>this.terms(e,o,n));return Di(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(p=>this.#t.row(p,n));return new Float64Array(f.length).map((p,m)=>Number(f[m])/(Number(c[m])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>z(this.#o(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#o(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=z(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#o(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Gi(t){let e=O([de("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},e,O("Try it yourself",()=>t.options.tryIt?.())))}function Vi({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Vn(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var Wi=(t,e,n)=>[t,e,n.recipients[t-1],Vi(n,t)].join("-");function Ui(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Vn(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var qi=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Vn(n);return r||e.recipients[s-1]===void 0?n:Wi(s,o,e)});function Ki(t,e,n){let s=Vn(t.at(-1)??"");return s.good!==e||s.tag!==Vi(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Ji=(t,e,n,s)=>[...Ui(t),Wi(e,n,s)];function Yi(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Qi(t){let e=Ui(t).map(Vn).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var yd="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",xd="button, a, summary, select, input, [role=button], [role=tab]";function Xi(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Zi(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Xi(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Xi(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?xd:yd)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var Wn=t=>t>1?1+.4*(1-1/t):t;function Un(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function ea(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function ta(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:ea(s,e),most:ea(o,n)}}var na=t=>ta(t,Math.min,Math.max);function sa(t,e){let n=e?Math.min:Math.max;return ta(t,n,n)}function Oo({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,p)=>f[a+p]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var $o=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Mo=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var Po=5,_d="worst off at each step",Sd=36,kd=["circle","square","diamond","triangle-up","cross"],[Ed,kt]=["rgba(128,134,146,0.2)","#858b97"],Td=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],qt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Od(t){let e=1.05/t,n=Td.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Wn(s)),ticktext:n.map(([,s])=>s)}}function $d(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Md(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Un(t,Wn),name:qt(e),mode:s?"markers":"lines",line:{color:kt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:kt,width:3}}}}function Co(t,{trace:e,before:n,agents:s,ink:o=kt},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Wn:Number,c=a/7*(e.m>300?.6:1),p={mode:"lines",line:{width:0}},m=E=>E.agents.map((M,C)=>t.range(E,C)),u=s.length<e.n&&na(m(e)),h=s.map(E=>({...e.agents[E],rangeIn:M=>t.range(M,E)}));u&&t.worstOff&&h.unshift({name:_d,colour:kt,stroke:o,rangeIn:E=>sa(m(E),!!t.isRatio)});let g=h.flatMap(({name:E,colour:M,stroke:C,rangeIn:A},L)=>{let T=A(e),[R,N]=[$o(T),n&&$o(A(n))],q=!Mo(T.least,T.most),te={...p,name:`${qt(E)} (proven range)`,fillcolor:`${M}59`},ne={name:`${qt(E)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[N&&!Mo(N,R)&&{...Un(N,f),...ne,line:{color:M,width:c,dash:"dot"}},q&&{...Oo(T,f),...te,line:{color:`${M}99`,width:1}},{...Un(R,f),name:qt(E),...C&&{uid:"-worst"},mode:e.m<=Sd?"lines+markers":"lines",line:{color:C??M,width:c},marker:{symbol:kd[L],size:2.5*c}}]}),w=t.line?.(e),b=[u&&{...Oo(u,f),...p,name:"all agents",fillcolor:`${kt}60`},...g,w&&Md(w,t.promised??"")].filter(Boolean),y=i>12*a,_={l:Math.round((y?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((y?2.7:1.5)*a)},k=E=>y?{text:qt(E),standoff:4}:void 0,$={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},P={width:r,height:i,margin:_,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...$,layer:"below",line:{width:0},fillcolor:`${kt}1a`}]:[],xaxis:{title:k("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:k(t.axis),...t.isRatio?Od((i-_.t-_.b)/a):$d(b),gridcolor:Ed,ticklabeloverflow:"allow",zeroline:!1}};return{data:b,layout:P,place:f}}var ra=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],ia=(t,e,n)=>x("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},ra[t]);function Pd({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return ia(l,a,{class:"fv-dot",style:f})})}function Cd({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",x("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Ad(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((c,p)=>{let[{name:m,brief:u,colour:h},{text:g,size:w}]=[i[c],e.reading(c,o)];return x("span",{class:"fv-chip",title:m},ia(p+Number(a),h,{class:"fv-sign"}),x("span",{class:"fv-who"},u),x("b",{},w===null?"\u2013":g))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[x("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${ra[0]} worst off`,r&&Cd(t,e,o,r)),x("span",{class:"fv-keys"},l),x("span",{class:"fv-keys fv-muted"},f.map(c=>c&&x("span",{},c)))]}function aa(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),p=d("div",{class:"fv-legend"}),m=Object.entries(o()),u=d("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:u.value})},m.map(([y,{title:_,label:k}])=>d("option",{value:y},_??k))),h=r.plotly,g;f.addEventListener("click",y=>{let{left:_,width:k}=f.getBoundingClientRect(),$=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((y.clientX-_)/k*$))});function w(){let[{trace:y,isRival:_},k]=[t,o()[r[e]]],$=k.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:P}=r.showing,E=!_&&!r.showing.rival&&P?.n===y.n;return{chart:k,trace:y,before:E?P:null,agents:y.n>Po?$:z(y.n)}}function b(y,_){let[k,$]=[Co(y.chart,y,_),r[e]],{l:P,r:E,t:M,b:C}=k.layout.margin;for(let A of[f,l])A.style.inset=`${M}px ${E}px ${C}px ${P}px`;return u.value=$,c.ariaBusy="true",h=h.then(async A=>(!r.isAlive||g?.figure!==k||(await A.react(i,k.data,structuredClone(k.layout),{staticPlot:!0}),c.dataset.drawn=$,c.ariaBusy=null),A)),h.catch(()=>F(i,"The chart did not load. Reload the page to try again.")),k}return{title:n,help:[s,...m.map(([,{label:y,help:_}])=>`${y}: ${_}`)].join(`
`),canvas:c,controls:u,element:d("div",{class:"fv-view fv-series"},d("div",{},c,p)),followsRuns:!0,dispose:()=>h.then(y=>y.purge(i)).catch(()=>{}),draw({t:y,hidesFuture:_},k){let $=w(),P=JSON.stringify([r[e],$.agents,k]);(g?.runs!==r.showing||g.look!==P)&&(g={figure:b($,k),runs:r.showing,look:P});let E=y/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*E}%)`,a.className=`fv-veil ${_?"fv-opaque":$.before?"fv-thin":""}`;let M=$.agents.length<$.trace.n?$.chart.worstOff?.(y):void 0;X(p,Ad(t,$,g.figure,y,M));let C=T=>$.chart.reading(T,y).size,A=$.agents.map(T=>({size:C(T),colour:$.trace.agents[T].colour}));M!==void 0&&A.unshift({size:M&&C(M.agents[0]),colour:"inherit"});let L=A.every(({size:T})=>T===null)&&x("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");X(l,Pd(g.figure,A,E),L)},async image(y,_){let{color:k,backgroundColor:$}=getComputedStyle(r.root),[P,E]=[w(),{width:960,height:540}],{data:M,layout:C}=Co(P.chart,{...P,ink:k},{...E,em:20,font:"sans-serif"}),A={type:"line",x0:_,x1:_,yref:"paper",y0:0,y1:1,line:{color:k,width:1}},L={...C,font:{...C.font,color:k},showlegend:!0,shapes:[...C.shapes,A],paper_bgcolor:$},T=y==="png"?2:1;return(await r.plotly).toImage({data:M,layout:L},{format:y,...E,scale:T})}}}function la(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Po} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return aa(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function ca(t){return aa(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Rd=3,Ld=5,Ao=3;function fa(t,e,n){if(t.n<=Rd&&!n)return t.agents.map((i,a)=>x("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return x("span",{class:"fv-muted"},"low for all");let o=s.length>Ld?`${s.length} agents`:s.map(i=>x("span",fo(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[!n&&x("span",{class:"fv-muted"},"high for"),x("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function da(t,{current:e,seenUntil:n}){if(e<0)return[];let s=Math.max(0,n-e-1);return[x("span",{class:"fv-arrival"},x("b",{},`Good ${e+1}`),fa(t,e,!1)),...z(Math.min(s,Ao),e+1).map(o=>x("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===e+1?`next: ${o+1}`:o+1,fa(t,o,!0))),s>Ao&&x("span",{class:"fv-muted"},`+${s-Ao}`)]}var Nd={duration:260,easing:"ease-out"},Bd=9;function Id({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(u=>D(u,l,r)<n-4),p=t.good===void 0?"":`Good ${t.good+1}, `,m=t.isHigh&&(e==="solid"||e==="latest");return[x("title",{},p+(t.name||t.good===void 0?f:`worth ${f}`)),x("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=Bd&&c!==void 0&&B(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${m?`;fill:${o.ink}`:""}`})]}function pa(){let t=oe("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:p,y:m,width:u,height:h}=f,g=l.get(c.id);l.delete(c.id);let w=[c.text,c.name,c.isHigh,f.look,u,h,o.colour,r.em].join(),b=g?.group??t.appendChild(oe("g",{"data-block":c.id}));g?.look!==w&&X(b,Id(f,o,r));let y={group:b,frame:f,look:w,motion:g?.motion};e.set(c.id,y);let _=g?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(g&&_&&_.x===p&&_.y===m&&_.height===h||(b.setAttribute("transform",`translate(${p} ${m})`),y.motion?.cancel(),!a||!_))continue;let k=`scale(${_.width/u}, ${h?_.height/h:1})`,$=[`translate(${_.x}px, ${_.y}px) ${k}`,`translate(${p}px, ${m}px)`];y.motion=b.animate({transform:$},Nd)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}var ua=(t,{name:e},n,s)=>O("",()=>t.options.give?.(n),{class:s,"aria-label":`Give to ${e}`});function zd(t,e,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=O([On(e),d("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=ua(t,e,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function ma(t,e){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??zd(t,e[f],f);return o.set(f,c),c}function a(f,c){let p=document.activeElement;for(let{element:u,pile:h,face:g,give:w,words:b}of f.map(i))c&&w.replaceChildren(b,h),u.replaceChildren(c?w:h,g);n.replaceChildren(...f.map(u=>i(u).element));let m=e.flatMap((u,h)=>{if(!c||f.includes(h))return[];let g=ua(t,u,h,"fv-give-other");return g.title=u.name,g.append(On(u)),[g]});F(s,m.length>0&&[f.length?"Or give to":"Give to",m]),p instanceof HTMLElement&&n.contains(p)&&p.focus({preventScroll:!0})}function l({trace:f,eyes:c},p,m,u,h,g){let w=p.filter(y=>y.owner!==null),b=w.map(({owner:y})=>y);r!==`${b} ${h}`&&a(b,h),r=`${b} ${h}`,we(n,{style:`left:${m.left}px;--column:${m.column}px;--base:${m.base}px;--pile:${m.blockWidth}px`,class:m.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:y,worth:_}of w){let{pile:k,face:$,words:P}=i(y),E=`Give to ${e[y].brief}`;h&&le(P,D(E,g.em,g)<m.column-g.em?E:"Give"),we(k,{"data-worth":f.text(c,_),style:`height:${Number(_)*u}px`}),we($,{"aria-pressed":String(y===c)})}}return{element:n,others:s,draw:l}}var ha=9;function Ro({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:Gn(s,o,ha)}}function Kt({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function ga(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=m=>s.text(o,m,ha),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[m,u]=s.share(o,r),h=m===u?i(m):`${i(m)} to ${i(u)}`,g=n?"fair share":"maximin share",w={kind:"share",least:Number(m),most:Number(u),name:g,text:h};return u?[w,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:p}=Ro(t);return[{kind:"even",least:c,most:c,name:"equal part",text:p},f]}function Ee(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var va=24,Hd=7,qn={ef1:1,ef2:2};function Jt({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Hd),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Lo=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Dd(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let p=t.isHigh(e,c);o[f+1]=o[f]+Number(p),r[f+1]=r[f]+(p?Number(t.value(e,c)):0);let m=l(c,i[f]);i[f+1]=m?c:i[f],a[f+1]=m?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var Fd=Ee(t=>new Map);function jd({trace:t,eyes:e},n){let[s,o]=[Fd(t),`${e} ${n}`],r=s.get(o)??Dd(t,e,n);return s.set(o,r),r}function Gd(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?qn[n]??0:0,{highs:c,highSize:p,best:m,second:u}=jd(t,e),h=[m[a],u[a]].slice(0,Math.min(f,a)).map(k=>Jt(t,k)),g=o.worth(r,e,i,f);if(!s){let k=o.bundle(e,i).filter($=>!h.some(P=>P.good===$));return{owner:e,worth:l,count:a,blocks:k.map($=>Jt(t,$)),lifted:h,rest:g}}let w=h.filter(({isHigh:k})=>k),b=c[a]-w.length,y=w.reduce((k,{size:$})=>k-$,p[a]),_=[...Lo(`pile ${e}`,!1,a-h.length-b,Number(g)-y),...Lo(`pile ${e}`,!0,b,y)];return{owner:e,worth:l,count:a,blocks:_,lifted:h,rest:g}}var No=(t,e)=>+(e>t)-+(t>e);function Bo({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return z(t.n);let r=z(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,qn[s]??0)})).sort((i,a)=>No(i.rest,a.rest)||No(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function wa(t,e,n){let s=Bo(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>va);return s.map(r=>Gd(t,r,e,o))}function ba(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((p,[m,u])=>p+BigInt(m)*BigInt(u),0n),count:c.reduce((p,[,m])=>p+m,0)})).sort((c,p)=>No(c.worth,p.worth)).slice(-e),i=r.some(({count:c})=>c>va),a=n.goodsByValue(s),l=new Map,f=(c,p)=>{let m=l.get(c)??0;return l.set(c,m+p),a.get(c)?.slice(m,m+p)??[]};return r.map(({kinds:c,worth:p,count:m},u)=>{let h=c.flatMap(([b,y])=>f(String(b),y)),g=b=>{let y=h.filter(k=>n.isHigh(s,k)===b),_=y.reduce((k,$)=>k+Number(n.value(s,$)),0);return Lo(`split ${u}`,b,y.length,_)},w=i?[...g(!1),...g(!0)]:h.map(b=>Jt(t,b));return{owner:null,worth:p,count:m,blocks:w,lifted:[],rest:p}})}var[Vd,Wd,Ud,qd,ya]=[3.3,11,2.9,1.4,.45],[Kd,Jd]=[30,.85],Yd=t=>t.slice(t.lastIndexOf(" ")+1),Qd=.97;function xa(t,{width:e,height:n,em:s},o){let r=o?(e>Kd*s?8.6:6.4)*s:0,i=Y(Math.floor((e-r)/(Vd*s)),2,1/0),a=Math.min(t,i),l=Math.min(Wd*s,(e-r)/a),f=l>=5.6*s,c=n-(f?2.2:Ud)*s;return{count:a,column:l,isRoomy:f,margin:r,left:(e-r-a*l)/2,base:c,tallest:Math.max(s,c-(qd+ya)*s),blockWidth:Math.min(.74*l,6.5*s)}}function _a(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,p=o,m=(h,g)=>(p-=h.size*i,{block:h,look:g,x:c,y:p,width:r,height:h.size*i}),u=t.blocks.map(h=>m(h,h.good===l?"latest":"solid"));return t.lifted.length&&(p-=ya*a),u.push(...t.lifted.toReversed().map(h=>m(h,"lifted"))),f&&u.push(m(f,"ghost")),{blocks:u,middle:c+r/2,top:p,ghost:f}}function Sa(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,Jd*o.em],c=a-.7*o.em,p=t.every(({name:w,text:b})=>D(`${w} ${b}`,f,o)<c),m=(p?1.35:2.6)*f,u=t.map(w=>({level:w,y:i-(w.least+w.most)/2*n,at:0})).sort((w,b)=>b.y-w.y),h=o.height-m/2;for(let w of u)w.at=Math.min(w.y,h),h=w.at-m;let g=Math.max(0,-h-m/2);return u.map(({level:{kind:w,least:b,most:y,name:_,text:k},y:$,at:P})=>{let[E,M]=[l+.6*o.em,P+g],[C,A]=[i-y*n,w==="even"?i:i-b*n],L={style:`font-size:${f}px`},T=x("tspan",{class:"fv-strong"},Z(k,c,f,o));return x("g",{class:`fv-level fv-level-${w}`,style:w==="held"&&`--level:${s}`},A>C&&x("rect",{x:r,y:C,width:l-r,height:A-C}),x("path",{d:`M${b===y?r:l} ${$}H${l}L${E-2} ${M}`}),p?B(E,M,[`${_} `,T],L):[B(E,M-.62*f,D(_,f,o)*Qd<c?_:Yd(_),L),B(E,M+.62*f,T,L)])})}var Xd=12,ka=4,Zd=2.2,Ea=({trace:t,eyes:e},n)=>Math.max(...z(t.n).map(s=>Number(t.worth(e,s,n))));function Ta(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,Ea(t,o)];if(!e){let l=Zd*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=Ea(t,n.m)||r;for(;a>Xd*r&&a/ka>=i;)a/=ka;return a}var ep=12,tp=["ef","envy","ef1","ef2"],Yt=({trace:t,eyes:e})=>n=>t.text(e,n,ep);function Oa(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function np(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Yt(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",p=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,m=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${p}. ${m}.`}function sp(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[Yt(t),s.agents[o].brief,BigInt(s.held(o,r))],f=qn[e]??0,c=_=>Bo(t,_,2).find(k=>k!==o)??o,p=s.worth(o,c(e),r,f)>l,m=c(p?e:"ef"),[u,h]=[s.agents[m].brief,s.worth(o,m,r)];if(h<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${u}'s pile at ${i(h)}`;if(!f)return`${g}, so envies ${u} by ${i(h-l)}.`;let w=i(s.worth(o,m,r,f)),b=`Lift off its ${f===1?"best good":"two best goods"}`,y=n?"":` (${p?"beyond":"within"} EF${f})`;return p?`${g}. ${b}, and it is still worth ${w}: the envy remains${y}.`:`${g}. ${b}, and it is worth ${w}: the envy is gone${y}.`}function op(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[Yt(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Ro(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+Kt(t))} with the best good it lacks`:"",p=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${p}.`}function rp(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return np(t,n);if(tp.includes(e))return sp(t,e,n);if(e==="prop"||e==="prop1")return op(t,e);let i=`${s.agents[o].brief} holds ${Yt(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function ip({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function $a(t,e,n){return t.t?{verdict:ip(t,e),why:rp(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Ma(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${Yt(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var ap=350,lp=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function cp({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...Jt(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!Kt(e))return;let l=Kt(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function fp(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:p,top:m,ghost:u}=n[c],h=c===e.length-1,g=a===null?h?"smallest":"":r.agents[a].name,w=Math.max(4,Math.floor(s.column/(.62*o.em))),b=r.text(i,l,w),y=u&&`${b} \u2192 ${r.text(i,l+u.worth,w)}`,_=y&&y.length<=w+1?y:b;return x("g",{},f>0&&B(p,m-.7*o.em,_,{class:"fv-value fv-strong fv-halo"}),B(p,s.base+o.em,Z(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function dp({player:t,trace:e}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=t.hasChosenFocus?String(r):""}return{menu:s,showEyes:o}}function Io(t,e={}){let{player:n}=t,[s,o]=[pa(),ma(n,t.trace.agents)],[r,i]=[oe("g",{}),oe("g",{})],a=oe("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),f=d("div",{class:"fv-arrivals"}),[c,p,m]=[d("b"),d("span"),d("span")],u=De(d("p",{class:"fv-stage-story"},c," ",p)),{menu:h,showEyes:g}=dp(t),w=()=>(n.view.stage||(e.isSplit?"split":""))==="split",b=O("",()=>n.set({stage:w()?"piles":"split"}),{class:"fv-link-button"}),y=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,u),_;function k(P,E){let[{trace:M},{t:C}]=[t,P],A=e.measure??n.measure,{isAtDoor:L}=n,T=L?0:Oa(M,A,C),R=n.hasChosenFocus?n.focus:T,[N,q]=[{trace:M,eyes:R,t:C},M.agents[R]],te=A==="mms"&&C>0,ne=P.isPending&&!!n.options.give,U=te&&w(),fe=ga(N,A,n.hides("terms")),V=xa(M.n,E,!!A&&!L),Q=U?ba(N,V.count):wa(N,A,V.count),ve=Q.map(Ae=>cp(Ae,N,A,ne||L)),Pe=Q.map(({worth:Ae},gn)=>Number(Ae)+(ve[gn]?.size??0)),xe=Ta(N,!(n.options.pending||ne||L)),ze=ne?2.4*E.em:0,Ce=Math.max(E.em,V.tallest-ze)/Math.max(xe,...Pe,...fe.map(({most:Ae})=>Ae)),ct=P.isPending?-1:C-1,Je=Q.map((Ae,gn)=>_a(Ae,gn,V,{unit:Ce,em:E.em,latest:ct,ghost:ve[gn]}));co(a,E,Ma(N,Q));let ft=`M${V.left} ${V.base+.5}h${V.count*V.column}`;X(r,x("path",{d:ft,class:"fv-ground"}),Sa(fe,V,Ce,q.colour,E));let dt=performance.now(),Nt=_&&_.t!==C&&dt-_.at<ap,wf=_?.box===E&&Math.abs(_.t-C)<=1&&!Nt,bf={x:0,y:-E.em,width:V.blockWidth,height:E.em};s.draw(Je.flatMap(Ae=>Ae.blocks),q,E,wf?bf:null),X(i,fp(N,Q,Je,V,E)),o.draw(N,Q,V,Ce,ne,E),X(f,da(M,L?{current:0,seenUntil:1}:P),x("span",{class:"fv-muted fv-heights"},`All heights are ${q.brief}'s values`)),_={t:C,box:E,at:_?.t===C?_.at:dt};let Fs=$a(N,A,n.hides("terms")),$r=U?"smallest ":"",yf=Q.length<M.n?` Shown: ${$r&&"the "}${Q.length} ${$r}of ${M.n} piles.`:"",xf=U&&M.share(R,C)[0]===M.share(R,C)[1],_f=`${q.brief}'s best split${xf?"":" found"}`;le(m,U?_f:`As ${q.brief} sees it`),le(c,Fs.verdict.text),le(p,Fs.why+yf),le(b,U?"Show the piles":"Show the split"),c.className=Fs.verdict.isUnfair?"fv-wrong":"",y.dataset.eyes=String(R+1),b.toggleAttribute("hidden",!te),h.toggleAttribute("hidden",!U&&Q.length===M.n),g(R)}let $=d("div",{class:"fv-row fv-stage-controls"},h,b);return{title:"The piles",heading:m,help:lp,element:y,canvas:l,picture:a,controls:$,draw:k,followsRuns:!0}}var pp=8,[up,mp,hp]=[[1,.85,.7],1.7,3.2];function gp(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of z(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return z(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function vp(t,e,n){let s=(i,a)=>{let l=t.map(p=>p[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(p=>c-f<9?0:a*(2*(p-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function wp(t,e,n,s){for(let o of[hp*s,0])for(let r of up.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=vp(gp(t,a,i),a,i),f=l.flatMap((m,u)=>l.slice(u+1).map(h=>Math.hypot(m.x-h.x,m.y-h.y)));if(Math.min(...f)<2*r+mp*s)continue;let c=m=>t<=4?Math.sign(Math.round(m))||1:0;return{places:l.map(({x:m,y:u})=>({x:e/2+m,y:n/2+u,side:c(m)})),radius:r}}return null}var zo;function Pa(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return zo?.key!==o&&(zo={key:o,ring:t>pp?null:wp(t,e,n,s)}),zo.ring}var bp=4,yp=12,xp=[.5,.35,.65,.25],_p=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function Ho(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function Sp(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(u,h,g=0)=>{let w=Math.atan2(i.y-u.y,i.x-u.x)+g;return{x:u.x+h*Math.cos(w),y:u.y+h*Math.sin(w)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),p=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],m=(u,h)=>(1-u)**2*l[h]+2*u*(1-u)*i[h]+u**2*c[h];return{length:o-2*n,at:u=>({x:m(u,"x"),y:m(u,"y")}),shapes:[x("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),x("polygon",{points:p.map(({x:u,y:h})=>`${u},${h}`).join(" ")})]}}function kp({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:p,y:m})=>({x:p,y:m,width:2*s,height:2*s})),l=[],f=e.map(p=>{let{length:m,at:u,shapes:h}=Sp(n[p.from],n[p.to],s,r),g=t.text(p.from,p.worth-p.own,6),w={width:D(g,.9*r,o)+4,height:1.25*r},b=({x:$,y:P})=>a.every(E=>2*Math.abs($-E.x)>w.width+E.width||2*Math.abs(P-E.y)>w.height+E.height),_=t.n<=bp&&m>w.width+2*r&&xp.map(u).find(b);if(_){a.push({..._,...w});let $={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(B(_.x,_.y,g,$))}let k={class:p.beyond?"fv-envy fv-beyond":"fv-envy"};return x("g",k,x("title",{},Ho(t,p)),h)}),c=()=>t.agents.map(({name:p,brief:m,colour:u,ink:h,tag:g},w)=>{let{x:b,y,side:_}=n[w],k=b+_*(s+4),$=_>0?i-k:k,P=Z(m,$,.9*r,o);return x("g",{class:"fv-pick","data-node":w},x("title",{},p),x("circle",{cx:b,cy:y,r:s,fill:u}),B(b,y,g,{class:"fv-value fv-strong",style:`fill:${h};font-size:${Math.min(r,1.15*s)}px`}),_!==0&&(P===m||P.length>5)&&B(k,y,P,{"text-anchor":_>0?"start":"end",style:`font-size:${.9*r}px`}))});return[x("g",{},f,l),x("g",{},je(JSON.stringify(o),c))]}function Ep(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:u},h)=>h%l===0&&(t.n-h-.5)*i>=.55*o&&[B(a-r/2,r+(h+.5)*i,u,f),B(a+(h+.5)*i,r/2,u,f)]),p=e.map(u=>{let h=(u.beyond?.04:.25)*i,[g,w]=[a+u.to*i+h,r+u.from*i+h],b={x:g,y:w,width:i-2*h,height:i-2*h},y=u.beyond?"fv-heat fv-beyond":"fv-heat";return x("rect",{...b,class:y},x("title",{},Ho(t,u)))}),m={x:a,y:r,width:i*t.n,height:i*t.n};return[x("g",{},x("rect",{...m,class:"fv-low"}),c),x("g",{},p)]}function Ca(t){let e=Se("Envy",_p,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Pa(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,yp).map(f=>Ho(o,f));return{shapes:i?kp(t,r,i,s):Ep(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[Do,Aa]=[2,3],Tp=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Ra(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);X(o,i.length?i:x("li",{class:"fv-muted"},n))}}}function La({trace:t}){return Ra("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=Tp[r];return x("li",{class:`fv-guarantee ${c}`,title:o},x("span",{class:"fv-sign",role:"img","aria-label":f},l),x("span",{},x("b",{},[s,a].filter(Boolean).join(". "))," ",x("span",{class:"fv-muted"},r===Do&&"Undecided. ",i)))}))}function Na(t,e){let n=O("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Do)&&([a,l]=[`? ${i(Do)} undecided`,""]),i(Aa)&&([a,l]=[`\u2717 ${i(Aa)} broken`,"fv-wrong"]),le(n,`${a} ${o?"\u25BE":"\u25B8"}`),we(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Ba(t){let{trace:e}=t;return Ra("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return x("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function Ia(t){let{changes:e}=t,n=d("p",{role:"status"}),s=O("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>e?.undo()),r=O("Redo",()=>e?.redo()),i=O("Undo all",()=>e?.undo(1/0)),a=De(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||e?.canRedo||e?.problem)),a.hidden)return!1;let p=l?"You have changed this run.":`${f?.description} ${f?.summary}`,m=e?.problem||(c?p:"Your changes are undone.");return n.textContent!==m&&(n.textContent=m),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}var Op=t=>(t??"").split("_").filter(Boolean);function Qt(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Kn=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return Op(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#n(s),to:n}),this.problem="",this.#t(s)}#n(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#n(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function Fo(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${Y(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${Y(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function za(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Qt(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function Jn(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Fo(t,e,`${s}'s two values`,i=>za({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function Yn({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Qn(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Jn(t,e,n);if(Yn(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));Fo(t,e,`Good ${s+1}, to ${i}`,c=>za({[`From ${l} to ${a}`]:f},([p])=>{c(),r?.add("cell",n,s+1,p)}))}function $p({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&O($n(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function Mp(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[O("Change this value",r(Qn)),O("High and low",r(Jn))];return d("div",{class:"fv-row"},"For",o,i)}function Xn(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Fo(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[$p(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&O("Go to it",f),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),Mp(t,e,n,a)]})}function jo({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Ha({player:t},e){let n=o=>{let[r,i]=[jo(o,"agent"),jo(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Yn(t,r.agent)&&Qn(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(p=>jo(o,p));r?(!o.detail||!Yn(t,r.agent))&&Qn(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?Jn(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Xn(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function Pp(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Et(t,e,{height:n,em:s},o){let r=p=>Math.floor((n-o-1)/p),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Pp(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var Xt=7,Cp=300,Ap=7,Rp=11,Lp=Ee(t=>{let e=z(Math.min(t.total,Cp)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Xt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Go(t,e,n){if(t<=e)return z(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return z(e,Y(o,0,t-e))}function Da(t,e,n,s,o){let{em:r}=n,i=Lp(t),a=Math.min(D(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=Et(t,e,n,f),p=Math.min(c.size,1.2*r),m=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,u=Math.max(...t.agents.map(A=>D(A.range,.78*r,n))),h=Math.max(ht(t.agents,p,n),m?Math.min(u+1.4*r,.27*n.width):0),g=h+(s?1.2*r:0),w=n.width-g-(s?1.5*r:2),b=D(i.value,1,n)+.9,y=o?Math.min(c.size,Math.max(Rp,w/t.total/b)):c.size,_=Math.max(o?0:1.75*r,b*y,D(String(t.total),.82*r,n)+8),k=o?t.total:Math.min(t.total,Ap),$=Math.min(a,w/k),P=l?Math.max(_,$):_,E=Math.max(1,Math.floor(w/P+1e-6)),M=Go(t.total,E,Math.max(0,e.current)),C=Math.min(Math.max(3.2*c.size,P),w/Math.max(1,M.length));return{...c,size:y,top:f,names:h,left:g,goods:M,width:C,nameSize:p,hasNames:l,showsRanges:m}}var Np={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Bp=["tabindex","role","aria-label"];function Fa(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=Y(n,o.goods.length?-1:0,o.agents.length-1),s=Y(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:p,range:m}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${p}: ${m}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${p}`]}function a(l){let[f,c]=i(),p=e.querySelector(f),{high:m}=p?.dataset??{},u=m&&`: ${m==="true"?"high":"low"}, ${p?.textContent}`;if(p&&we(p,{tabindex:0,role:"button","aria-label":c+(u??"")}),l&&p?.focus({preventScroll:!0}),r!==p)for(let h of Bp)r?.removeAttribute(h);r=p}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=Np[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var ja=.86,Ga=3,Va=.8+1.05*ja*Ga;function Wa(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=ja*l.em,c=t.map(h=>{let g=e.flatMap((w,b)=>w+1>=h.first&&w<Math.min(h.last,a)?[b]:[]);return{...h,x:s+g[0]*o,width:g.length*o}}).filter(h=>h.width>0),p=c.filter(({label:h})=>h).sort((h,g)=>h.x-g.x),m=p.map((h,g)=>{let[w,b]=[p[g-1],p[g+1]],y=w?(w.x+w.width+h.x)/2+2:0,_=b?(h.x+h.width+b.x)/2-2:l.width,k=kn(h.label,_-y,f,l,Ga),$=Math.max(...k.map(E=>D(E,f,l)))/2,P=Math.max(y+$,Math.min(_-$,h.x+h.width/2));return En({...h,y:r+n.length*i+3,middle:P},k,f)}),u=c.map(({agent:h,x:g,width:w})=>{let b=h===null?-1:n.indexOf(h),[y,_]=[r+(b+1)*i,Math.min(.5*l.em,.2*i)];return z(b<0?0:Math.round(w/o)).map(k=>x("path",{d:`M${g+(k+.5)*o-_} ${y+1}h${2*_}l${-_} ${-1.3*_}z`,class:"fv-wedge"}))});return x("g",{class:"fv-pointers"},u,m)}var Ip=4,zp=1e3,Hp="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Dp(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),Xt);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Ip?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Fp({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,p=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:p,differs:p!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var jp=Ee(t=>new Map);function Gp(t,e,n){let[s,o]=[jp(t),`${e} ${n}`];if(s.size>zp&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function Vp(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((f,c)=>{let p=t.agents[f],m=l.clicked[f],u=!l.isHidden&&(m??t.isHigh(f,i)),h=t.text(f,t.value(f,i),Xt),g=m===void 0?h:p[m?"high":"low"],w=t.recipients[i]===f&&(l.isGiven||l.differs),b=w&&l.isOverridden,y=w?"fv-given":l.earlier===f&&"fv-had",_={x:a,y:n+c*s,width:o,height:s},k=l.isHidden?"":g.slice(0,Xt+1);return x("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(u)},x("rect",{..._,class:"fv-blank"}),Tn(p,_,{text:k,isHigh:u,ring:y,size:r}),b&&x("path",{d:`M${a+o-12} ${_.y}h12v12z`,class:"fv-overridden"}))})}function Wp(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:p}=e,m={x:r+.5,y:.5,width:a-1,rx:6},h={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":Z(t.goodName(o),a-4,.82*s.em,s),w=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",b=!t.agents.some(({roundsTo:_})=>_),y=i.isVeiled&&(b?"fv-veiled fv-two-values":"fv-veiled");return x("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},x("title",{},t.goodName(o)),x("rect",{...m,height:l+f.length*c-1,class:w}),x("g",{class:"fv-heading","data-heading":o+1},x("rect",{...m,height:l-2}),i.differs&&x("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),B(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,h),p&&B(r+a/2,1.68*s.em,g,h)),x("g",{class:y},Vp(t,e,n)))}function Up(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((p,m)=>{let[u,h]=[t.agents[p],r+(m+.5)*i],g={y:f?h-.4*c:h,width:a,size:l},w=Z(u.range,a-1.3*c,.78*c,n),b={x:a-.2*c,y:h-i/2,width:1.4*c,height:i};return x("g",{class:"fv-agent-row"},gt(u,g,n,{class:"fv-pick","data-name":p}),x("g",{"data-values":s?p:null},f&&B(1.15*c,h+.6*c,w,{class:"fv-small fv-muted"}),s&&[x("title",{},`Change ${u.name}'s two values`),x("rect",{...b,class:"fv-blank"}),x("path",{d:Hp,class:"fv-pencil",transform:`translate(${a+.5*c} ${h}) scale(${c/14})`})]))})}function qp({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return x("g",{class:"fv-heading","data-adds":!0},x("title",{},"Add a good"),x("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),B(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Kp({player:t,trace:e}){let s=[null,...z(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Jp({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Ua(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?Kp(t):null,i=t.isRival?null:Ia(e),a=Se("The stream",s.filter(Boolean).join(`
`),(c,p)=>{let{trace:m}=t,u=e.options.pointers??[],h=p.height-(u.length?Va*p.em:0),g=Da(m,c,{...p,height:h},n,u.length>0),{goods:w,left:b,width:y,agents:_}=g,k=m.agents.some(({roundsTo:T})=>T),$=[_,y,g.rowHeight,g.top,g.size,p.em,k].join(),P=w.map((T,R)=>{let N={good:T,x:b+R*y,look:Fp(t,c,T)},q=`${$} ${JSON.stringify(N)} ${Gp(m,T,_)}`;return je(q,()=>Wp(m,g,N,p))}),E=JSON.stringify([$,p,g.names,g.showsRanges,_.map(T=>m.agents[T])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let M=w.at(-1)??-1,C=w.length<m.total&&`Goods ${w[0]+1} to ${M+1} of ${m.total}.`,A=c.current>=0&&Dp(m,c.current,_),L=[A,g.note,!c.isPresenting&&C,!m.total&&"No goods yet."];return{shapes:[P,x("g",{},je(E,()=>Up(m,g,p,n))),x("g",{},n&&M===m.total-1&&qp(g,p)),Wa(u,g,c.hidesFuture?c.seenUntil:m.total,p)],label:`The values of ${m.total} goods to ${m.n} agents`,legend:A||!m.total?"":Jp(t,c,n),note:L.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Ha(t,a.picture);let l=Fa(t,a.picture);return{...a,draw:(c,p)=>l(()=>(a.draw(c,p),o)),controls:r?.menu,followsRuns:!0}}var Zn=.86,Vo=.45,Wo=t=>t.reduce((e,{size:n})=>e+n,0),Yp=Ee(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Wo(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Qp({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),p={x:r+c,y:i,width:a-2*c,height:l,rx:4},m=Math.min(f.em,.62*l),u=Math.min(m,m*(a-6)/(D(t,m,f)||1)),h=.8*m,g=e&&l>2.3*m&&D(e,h,f)<a-2,w=n==="high"?`;fill:${o.ink}`:"",b=(y,_,k)=>B(r+a/2,i+l/2+_,y,{class:y===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${k}px${w}`});return[x("rect",{...p,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&x("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&x("rect",{...p,class:"fv-ring"}),t&&u>=7&&b(t,g?-.5*h:0,u),g&&b(e,.6*m,h)]}function Xp({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,p]=[r,s*Wo(a)];r+=p+Vo*o.em;let u=f===i.length-1?n-c:p+(i[f+1].caption?0:2*o.em),h=kn(l,u,Zn*o.em,o),g=Math.max(0,...h.map(w=>D(w,Zn*o.em,o)));return{tiles:a,start:c,width:p,lines:h,middle:c+Math.max(p,g)/2}})}function Zp(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Yp(t)],f=$=>Math.min(.3*r,Math.max(0,...$.map(P=>P?D(P,o,s)+.5*o:0))),[c,p]=[f(l.labels),f(l.totals)],m=r-c-p-(l.groups-1)*Vo*o-2,u=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),h=c+u*l.units+(l.groups-1)*Vo*o,g=a.map($=>Xp($,{left:c,right:r-2,unit:u},s)),w=g.map($=>{let P=Math.max(0,...$.map(E=>E.lines.length));return(P?1+1.05*Zn*P:.4)*o}),b=i-6-w.reduce(($,P)=>$+P,0),y=Math.max(4,Math.min(2.8*o,b/a.length)),_=Math.min(o,.9*y+2),k=3+Math.max(0,b-y*a.length)/3;return a.map(({label:$,total:P,limit:E},M)=>{let C=k;k+=y+w[M];let A=g[M].map(({tiles:T,start:R,width:N,lines:q,middle:te})=>[T.map((ne,U)=>{let V={x:R+u*Wo(T.slice(0,U)),y:C,width:u*ne.size,height:y};return Qp(ne,n[ne.agent],V,s)}),q.length>0&&En({x:R,y:C+y+3,width:N,middle:te},q,Zn*o)]),L=(T,R,N)=>{let q=Math.max(10,Math.min(_,_*N/D(R,_,s))),te={class:"fv-name",style:`font-size:${q}px`};return R&&B(T,C+y/2,Z(R,N,q,s),te)};return x("g",{},L(0,$,c-.4*o),A,E!==null&&x("path",{d:`M${c+u*E} ${C-3}v${y+6}`,class:"fv-ring"}),L(h+.4*o,P,p-.4*o))})}function eu({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function qa({player:t,trace:e}){let n=t.options.picture??[],o=Se(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Zp(n,r,e.agents,i),label:eu(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Ka({trace:t}){return Se("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=z(t.n).map(g=>t.counter("H",g,n)),a=z(t.n).sort((g,w)=>i[g]-i[w]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],p=g=>c-Y(g,0,l)/l*(c-1.4*r),m=f>1.4*r,u=a.map((g,w)=>[x("rect",{x:(w+.22)*f,y:p(i[g]),width:.56*f,height:c-p(i[g]),rx:2,fill:t.agents[g].colour}),m&&B((w+.5)*f,p(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),m&&B((w+.5)*f,c+.8*r,f>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),f>3.5*r&&B(w*f+3,p(w+1)+.7*r,w+1,{class:"fv-small fv-muted"})]),h=`M0 ${c}${a.map((g,w)=>`V${p(w+1)}H${(w+1)*f}`).join("")}V${c}`;return{shapes:[x("path",{d:h,class:"fv-low"}),u,x("path",{d:h,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Ja(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:p}]=[t,n],m=1.5*p,{agents:u,rowHeight:h,size:g,note:w}=Et(t,e,n,m),b=Math.min(g,1.2*p),y=Math.min(b,.82*p),_={class:"fv-muted",style:`font-size:${y}px`},k=c.length?D(`${t.n}. `,y,n):0,$=ht(t.agents,b,n),P=k+$,E=Math.max(1,n.width-P-2),M=D(c.length?"\u22488.88":"high",1,n)+.6,C=Math.min(g,e.isPresenting?p:.8*p),A=Math.max(1,Math.floor(E/(M*C))),L=Go(o.length,A,a+1-s),T=Math.min(1.5*M*g,E/L.length),R=Math.min(g,T/M),N=L.map((U,fe)=>{let[V,Q]=[s+U,`good ${s+U}`],ve=D(Q,.82*p,n)<T-4?Q:V,Pe=V===a+1?"fv-strong":"fv-muted";return B(P+(fe+.5)*T,m/2,ve,{class:`fv-value fv-small ${Pe}`})}),q=r.filter(U=>u.includes(U)).map((U,fe)=>{let[V,Q]=[m+fe*h,r.indexOf(U)],ve=L.map((xe,ze)=>{let Ce=s-1+xe,ct=t.isHigh(U,Ce),Je=(c[Q]??["low","high"])[+ct],ft=!l&&!f&&"fv-promised",dt=o[xe]===U&&(Ce<i?"fv-given":ft),Nt={x:P+ze*T,y:V,width:T,height:h};return Tn(t.agents[U],Nt,{text:Je,isHigh:ct,ring:dt,size:R})}),Pe={y:V+h/2,width:$,size:b};return x("g",{"data-row":U},k>0&&B(0,Pe.y,`${Q+1}.`,_),gt(t.agents[U],Pe,n,{transform:`translate(${k})`}),x("g",{"data-deciding":!0},ve))}),te=x("rect",{x:P+L.indexOf(a+1-s)*T,y:0,width:T,height:m+u.length*h,rx:6,class:"fv-now"}),ne=L.length<o.length?`${L.length} of the ${o.length} goods.`:"";return{shapes:[te,N,q],label:`Order: ${r.map(U=>t.agents[U].name).join(", ")}`,note:`${w} ${ne}`.trim()}}var Ya=3,tu=Ee(t=>{let e=z(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let p of e)f=Array.from(t.counterSeries(a,p)).reduce((m,u)=>Math.max(m,u),f);let c=(p,m)=>n(t.counter(a,p,m));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function nu(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,p,m)=>c.text!==m[p+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function su({name:t,help:e},n,s,o){let r=Z(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-D(r,o.em,o)],l=D(i,.76*o.em,o)<a-8;return x("g",{},x("title",{},e),B(n,.75*o.em,[x("tspan",{class:"fv-strong"},r),l&&x("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Qa(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[tu(t).filter(({key:E})=>!s.includes(E)),1.5*n.em],{agents:l,rowHeight:f,size:c,note:p}=Et(t,e,n,a),m=Math.min(c,1.2*n.em),u=ht(t.agents,m,n),h=(n.width-u)/i.length,g=f>=2*n.em,[w,b]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function y(E,M,C,A){let{text:L}=E.most,T=D(`${L} \u2192 ${L}`,1,n),R=T+.75*D(`${L} \u2192 `,1,n),N=Math.min(c,(h-8)/T),q=R*N<(g?h-8:.7*h),{levels:te,deciding:ne}=nu(t,e,E,M),U=!r&&b.includes(E.key),fe=te.slice(q?0:-2),V=z(Ya,fe.length-Ya).map(xe=>{let ze=fe[xe],Ce=xe<fe.indexOf(ne),ct=ze===ne&&(U||r||!b.length),Je=xe===fe.length-1&&{"data-counter":E.key,"data-agent":M},ft=Ce?"fv-earlier fv-muted":ct&&"fv-strong",dt={class:ft,"data-deciding":U&&ze===ne||null},Nt=x("tspan",{class:Ce?ft:"fv-muted"},ze?" \u2192 ":"");return[x("tspan",{...dt,...Je},ze?.text??""),!Je&&Nt]}),Q=g?0:(q?R:T)*N+4,ve=Math.min(.14*f+2,.5*n.em),Pe=xe=>({x:C+Q,y:g?A+f/2-ve-4:A-ve/2,width:Math.max(0,h-Q-10)*Math.max(0,xe.size)/(E.most.size||1),height:ve,rx:2});return[x("rect",{...Pe(E.most),class:"fv-low"}),x("rect",{...Pe(te[te.length-1]),fill:t.agents[M].colour}),B(C,g?A-ve/2-1.5:A,V,{style:`font-size:${N}px`})]}let _=JSON.stringify([n,f,m,u]),k=l.map((E,M)=>{let C=a+(M+.5)*f,A=o>0&&!r&&t.recipients[o-1]===E,L=[A&&"fv-winner",w.includes(E)&&"fv-out"],T={x:0,y:C-f/2,width:n.width,height:f,rx:6};return x("g",{class:L.filter(Boolean).join(" "),"data-row":E},A&&x("rect",{...T,class:"fv-now"}),je(`${_} ${E} ${t.agents[E].range}`,()=>gt(t.agents[E],{y:C,width:u,size:m},n)),i.map((R,N)=>y(R,E,u+N*h,C)))}),$=()=>i.map((E,M)=>su(E,u+M*h,h,n)),P=({name:E,level:M})=>`${E}: ${l.map(C=>`${t.agents[C].name} ${M(C,o).text}`).join(", ")}`;return{shapes:[je(_+i.map(({key:E})=>E),$),k],label:i.map(P).join(". "),note:p}}var Za=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.hides(n));function Xa(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!Za(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function el(t){let{title:e,help:n}=Xa(t),s=d("span",{},e),r={...Se(e,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:p}]=[t,i],m=Za(t);Object.assign(r,Xa(t)),le(s,r.title);let u=l.block(c+1),h=u?Ja(l,i,a,u):Qa(l,i,a,m),g=p&&!l.sittingOut(f).length,w=f&&!g&&!m.length?l.caption(f):"";return{...h,legend:f||p?"":l.algorithm.summary,note:`${w} ${h.note}`.trim()}}),heading:s,followsRuns:!0};return r}var es=t=>({name:"Piles",make:e=>Io(e,t),isStage:!0,isForLessons:!0}),Te={stage:{name:"Piles",make:Io,isStage:!0},stream:{name:"Stream",make:Ua},state:{name:"Counters or matching",make:el},envy:{name:"Envy",make:Ca},ratios:{name:"Fairness",make:la},guarantees:{name:"Guarantees",make:La},code:{name:"Code",make:Ba},history:{name:"History",make:ca,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:Ka,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:qa,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:es({measure:""}),share:es({measure:"mms",isSplit:!0}),"envy-piles":es({measure:"ef"}),"set-aside-piles":es({measure:"ef1"})},ts=["guarantees","code","history","staircase"],ns=(t,e)=>Object.hasOwn(Te,t)&&(Te[t].suits?.(e)??!0);var ou=40,ss=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=d("div",{class:"fv-body"});#s=d("div",{class:"fv-tools"});#o=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":Te[r].name]);this.tabs=n.length>1&&Cr("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#o];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":Te[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#s),this.#n)}setExtra(e){F(this.#s,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=Te[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,F(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),F(this.#o,o.controls),F(this.#n,this.tabs&&o.controls&&[o.heading,this.#o],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#l(e);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>ou)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var ru=3,iu=5,au=4,lu=["stream","state"],Uo=["stage","stream","state","envy","ratios"],os=["stage","stream","state","ratios"],cu=["stream",["state","stage","guarantees","envy"],"ratios"],fu=["stream","state","ratios"],nl="none",du=({options:t,showing:e,view:n})=>!t.panels&&!e.rival&&!n.present,rs=({view:t,step:e,trace:n})=>ts.includes(t.panel)||t.panel!==nl&&e>=n.firstBroken();function tl(t){let e=t.trace.firstBroken()<=t.last?nl:"";t.set({panel:rs(t)?e:ts[0]})}function qo(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?fu:cu:e.present?o:rs(t)?[...Uo,ts]:Uo}var Tt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function pu(t){let e=t.length>ru?Math.floor(t.length/2):0;return[Tt("fv-upper",t.slice(0,e)),Tt("fv-lower",t.slice(e))]}function uu(t){let e=t.filter(n=>lu.includes(n.keys[0]));return[Tt("fv-tall",e),Tt("fv-stack",t.filter(n=>!e.includes(n)))]}function mu(t,e){let[n,s]=e.slice(Uo.length-1),o=Na(t.contexts[0],()=>tl(t));n.setExtra(o.element),s?.setExtra(He("remove","Close the details",()=>tl(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=au;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function sl(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(p=>qo(t).map(m=>[m].flat().filter(u=>ns(u,p))).filter(m=>m.length).map(m=>{let u=r.findIndex(g=>g.context===p&&`${g.keys}`==`${m}`),h=u<0?new ss(p,m):r.splice(u,1)[0];return h.setExtra(null),h})),a=i.flat();if(du(t))return mu(t,a);let l=s.present&&o.n>iu,f=a.map(p=>p.keys[0]);if(s.present&&!l&&`${f}`==`${os}`)return{cards:a,shape:"presented",groups:a.map(p=>p.element),line:null};if(i.length===1){let p=(l?uu:pu)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let c=i.map(([p,m,u],h)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[h]),Tt("fv-upper",s.present?[p,m]:[p]),Tt("fv-lower",s.present?[u]:[m,u])));return{cards:a,shape:"sides",groups:c,line:null}}var hu=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function gu(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of hu){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(oe("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function vu(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function ol(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=gu(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await vu(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var wu="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",rl=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function il(t,e,n){let s=d("div",{class:"fv-player-menu"});return ie(O(t,()=>F(s,n()),e),s)}function al(t){let e=(s,o)=>["SVG","PNG"].map(r=>O(r,()=>ol(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=rl(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),e(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var ll=t=>il("Share",{},()=>[t.options.sharing,al(t)]);function cl(t){let e="How to read this page";return il("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(rl(t).map(({view:o})=>[o.title,o.help]));return[d("p",{},wu),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!t.tools&&al(t)]})}function fl({trace:t,view:e},n){let s=e.quiz?Ki(e.guesses,n,t):null;if(s==="x")return x("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return x("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function dl(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>O($n(f),o(()=>t.reveal(c)))),i=()=>s<t.last?O("Next question",o(()=>t.next())):d("span",{},"That was the last good."),{right:a,asked:l}=Qi(n.guesses);return[t.isAsking?r():i(),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function yu({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&x("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",x("b",{},"Who gets this good?")];if(s){let p=["reasons",...Object.keys(e.compared(s))].some(u=>t.hides(u))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),m=!i&&`${e.announcement(s-1)} `;return[l,!n&&fl(t,s),m,x("b",{},p)]}if(i)return[l,e.algorithm.summary];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",x("b",{},f)]}function pl(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>Xn(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>De(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())X(e[r],yu(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function Ne(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function ul(t){let[e,n]=[0,1].map(()=>O("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=O("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(Te).filter(l=>!Te[l].isForLessons&&ns(l,t.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=ie(O("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,Te[l.value].name)));return{elements:[e,a,o,ll(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;e.ariaPressed=String(!!l.quiz),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let p=l.present?"Exit":"Present";o.textContent!==p&&(o.textContent=p);for(let m of i)m.checked=c.includes(m.value)}}}var Ko=[.5,1,2,4,10],xu=80,_u=300;function Su(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/_u),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=xu&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,p)=>p%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:p,text:m},u)=>{let h=f.slice(0,u).filter(g=>g.t===c).length;return O(p,()=>t.jump(c),{class:p==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*h}em`,title:m,"aria-label":m})})]}function ml(t){let e=He("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=He("back","Back",()=>t.back()),s=He("next","Next",()=>t.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Ko[o.selectedIndex]})},Ko.map(m=>d("option",{},`${m}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=O("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},He("first","First step",()=>t.jump(0)),He("last","Last step",()=>t.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),f=O("Next difference",()=>t.nextDifference()),c=!1,p=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s),timeline:d("div",{class:"fv-timeline"},r,i),position:ie(a,l),onward:f,draw({t:m,hidesFuture:u,isPending:h}){let{trace:g,showing:w,differences:b}=t;p!==w&&(p=w,r.max=String(g.m),F(i,Su(t)),f.hidden=!w.rival,f.disabled=!b.size,f.textContent=b.size?`Next difference (${b.size})`:"No difference");let y=m?`Good ${m} of ${g.total}`:"Start",_=h?`Good ${m+1} is waiting`:[y,!w.rival&&g.period(m)].filter(Boolean).join(", ");le(a,_),r.value=String(m),r.ariaValueText=_,o.selectedIndex=Ko.indexOf(t.view.speed),i.toggleAttribute("hidden",u||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",m===0),s.classList.toggle("fv-spent",m===t.last),c!==t.isPlaying&&(c=t.isPlaying,F(e,de(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var ku=1200,[Eu,Tu]=[8,20],Ou=["stream","state"],hl=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],gl=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]),is=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#s=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(p=>this.#o(p)),this.transport=ml(this),this.narration=pl(this),this.tools=s.tools?ul(this):null,this.door=Gi(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,cl(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Eu),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Tu),e.replaceChildren(this.root);let{signal:c}=this.#s;this.measureRoom=Br(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),Zi(this,c)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=qi(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return Y(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return hl([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return hl([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let e=this.view.quiz?Ou:os,n=this.view.presented??e,s=o=>os.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(Pn(e,this.options.part))}#r(){let e=ri(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#r(),this.#i()!==this.#n&&this.render()}#a(){let{present:e}=this.view,n=JSON.stringify([e,qo(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=sl(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,F(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#n=this.#i(),this.#a();let{trace:e,root:n}=this,s=this.moment(),o=this.view.panel||(this.guaranteesLine?"guarantees":""),r=this.cards.find(i=>i.keys.length>1)?.wanted()??o;we(n,{"data-step":s.t,"data-measure":this.measure,"data-panel":r}),n.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!s.isQuiz),s.isQuiz&&F(this.quizBar,dl(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,rs(this));for(let i of this.cards)i.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:Y(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??Yi(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Ji(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=ku/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){Ne(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var Yo=1,Qo=["seen","right","wrong"],Jo=t=>t?.version===Yo&&Qo.includes(t.result)?t.result:void 0,as=t=>t==="right"||t==="wrong",ls=class extends Ve{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return as(s)&&We(),this.update([e,n],o=>(o?.version??0)>Yo||as(Jo(o))?o:{version:Yo,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=Jo(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a})=>({asks:a,result:Jo(this.get([e,i]))})),o=s.map(({asks:i,result:a})=>i?as(a):!!a),r=s.filter(({asks:i,result:a})=>i&&as(a));return{isBegun:s.some(({result:i})=>i),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};function vl(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var cs=t=>requestAnimationFrame(()=>setTimeout(t));var bl=1,$u=15e3,Mu=performance.getEntriesByType("navigation")[0],yl=window!==window.top,xl=`fairviz ${Mu?.name}`,wl=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),Zt=t=>t?.fairviz===bl?t.scene:null,Pu=t=>t?.entries===history.length&&performance.timeOrigin-t.written<$u;function _l(){try{let t=yl?JSON.parse(sessionStorage.getItem(xl)??"null"):null;return Zt(history.state)??(Pu(t)?Zt(t):null)}catch{return null}}var Xo=()=>location.pathname.slice(new URL(ae()).pathname.length),fs=class{store;#e=!1;#t=vl(()=>cs(()=>this.#s()));constructor(e){this.store=e,e.subscribe(()=>this.#n()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,Zt(n)?e.restore(Zt(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#s()),Xs(n=>!!Zt(n)||!e.isMoving)}leave(){this.#s(),this.#e=!wl.length}#n(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==vt(n)?(this.store.isMoving=!0,this.#s({moves:!0}),ut()):this.#e?this.#s():this.#t())}#s({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&Xo()!==vt(s))return;let r={fairviz:bl,scene:s},{url:i}=Ge(s,n,ae(),wl),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};yl&&sessionStorage.setItem(xl,JSON.stringify(l))}catch{}}};var Sl=40,kl=1,ds=class{recent=new Map;#e=wt("fairviz-kept","texts");#t=wt("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>Sl&&this.recent.delete([...this.recent.keys()][0]);try{await wo(e,{version:kl,text:n},this.#e),await wo(e,Date.now(),this.#t),await this.#n()}catch{}}}async#n(){let e=await ci(this.#t),n=await Promise.all(e.map(o=>Ft(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(Sl).map(({reference:o})=>o);await Promise.all([bo(s,this.#e),bo(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await Ft(e,this.#e);return s?.version!==kl?null:(this.put(e,s.text),s.text)}catch{return null}}};var Cu=50,Zo;Ys();var S=new Rn({send:t=>pt()||Zo?.(t),remembered:_l,leave:()=>Au.leave(),pathShown:Xo,followAddress:()=>pt()||ut()}),J=new Ln,Be=new ls,Au=new fs(S),Oe=new ds,ps=new Set,st=new Promise(t=>S.subscribe(()=>t(null)));function El(t){!Zo&&S.outbox&&t(S.outbox),Zo=t}function us(t,e){let n=J.streams.get(t);if(!n)return;let{draft:s,name:o}=n;S.post({stream:{draft:s,name:o,record:Ue(n),opens:e}})}async function Ru(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());d("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Lu(t){if(t.kind==="download")Ru(t.name,t.packed);else if(t.kind==="rerun")_e(()=>S.post());else if(t.kind==="keep")Oe.put(t.reference,t.text);else if(t.kind==="progress")Be.note(t.lesson,t.screen,t.result);else if(t.kind==="open")us(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");J.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");J.streams.get(e)?.edit===n&&J.remove(e)}}async function Nu(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>Oe.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return S.post({kept:s,restores:!0})}let e=S.scene[et];!e.startsWith("~")&&!Ge(S.scene,t,ae()).isLink&&Oe.put(t.streamReference,e);for(let n of Dt(S.scene))ps.has(n)||await Oe.find(n)||(ps.add(n),_e(()=>S.post({wants:[...S.outbox?.wants??[],n]})))}function Tl(){let t=J.list().slice(0,Cu),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=S;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&S.post({saved:e})}function Ol(t){if(t!==S.update){S.receive(t),Qs();for(let e of t.commands)ps.has(e.id)||Lu(e),ps.add(e.id);S.update!==t||t.isRefused||(Nu(t),J.ready.then(()=>_e(Tl)))}}J.subscribe(()=>_e(Tl));Js(()=>{if(!S.update)return;S.isMoving&&ut();let t=Dt(S.scene).filter(e=>Oe.recent.has(e));S.post({kept:Object.fromEntries(t.map(e=>[e,Oe.recent.get(e)??""]))})});function Bu({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function $l(t,e,n){let s=[],o=!!e&&t?.key===e?.key,r=t;if(t?.isMove&&!t.show.reveal&&!o&&(r={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},s.push(r.show)),!e||e.reveal&&!o)return{asked:r,shows:s};let{key:i,prompt:a,context:l}=e,f=!!t?.show.reveal&&!e.reveal,c=t&&o&&!f?t.show.id:n(),p={...e.reveal&&{[i]:c},...t?.scored},m=e.reveal&&(p[i]===c?e.reveal:Bu(e,e.reveal)),u=e.options.map(({label:g,facts:w,colour:b,ink:y,tag:_})=>({label:g,facts:w,colour:b,ink:y,tag:_})),h=m&&t?{...t.show,reveal:m}:{kind:"question",id:c,prompt:a,context:l,options:u,reveal:m};return{asked:{key:i,isMove:!!e.isMove,scored:p,show:h},shows:[...s,h]}}function Ml(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function Pl(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((c,p)=>c.team-p.team)){let c=f.team?`team ${f.team}`:f.member;o.set(c,[...o.get(c)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,c)=>{let{team:p,nickname:m}=f[0],u=m.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),h=p?`Team ${p}`:u||`Student ${c+1}`,g=h;for(let b=2;i.has(g);b++)g=`${h} ${b}`;i.add(g);let w=e.map((b,y)=>2*f.filter(_=>_.high[y]).length>=f.length?"H":"L");return{name:g,high:n,low:s,cells:w}}),l=r.map(f=>f.map(({member:c})=>c));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}var Iu=["lecture","page","quiz"],Cl=new Map,Al=new Set;function en(t,e){Cl.set(t,e);for(let n of Al)n()}var tn=()=>Iu.map(t=>Cl.get(t)).find(Boolean)??null,Rl=t=>Al.add(t);async function*Ll(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var zu="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",ge=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},ms=t=>t instanceof ge?t.message:"The server did not answer. Try again.",nn=()=>new Promise(t=>setTimeout(t,700));async function sn(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new ge(zu,0);if(r.ok)return r;throw new ge((await r.json()).problem,r.status)}var Nl=45e3,ot=class{base;record;onchange;problem="";report={members:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#n=!1;#s=new AbortController;#o=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#t}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return sn(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await sn("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#o=this.#r()}async#r(){let{signal:e}=this.#s;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#i()}catch(n){this.problem=n instanceof ge&&n.status!==404?n.message:""}if(this.#t=null,e.aborted)return;this.onchange(!1),await nn()}}async#i(){let e=new AbortController,n=()=>e.abort();this.#s.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,Nl),o=()=>{clearTimeout(s),s=setTimeout(n,Nl),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of Ll(r,o))this.#l(i)}finally{clearTimeout(s),n()}}#l(e){if(this.#s.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#a(i.id)),this.#t||(this.#t={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#t.wasRefused&&(this.#t.shown=""),this.#c(),this.onchange(!!s)}#a(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e){this.#e=e;let{reveals:n=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#a(e.id)&&(n.some(s=>s.show.id===e.id)||(this.record.reveals=[...n,{show:e,at:Date.now()}],this.onchange(!0))),this.#c()}async#c(){if(!this.#n){this.#n=!0;for(let e=this.#t;e;e=this.#t){let n=this.record.reveals?.find(o=>!e.reveals.has(o)),s=n?.show??this.#e;if(!s||!n&&JSON.stringify(s)===e.shown)break;try{let o=n?`?age=${Math.max(0,Date.now()-n.at)}`:"";await this.request("PUT",`/show${o}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(o){if(!(o instanceof ge&&o.isFinal)){await nn();continue}[this.problem,e.wasRefused]=[o.message,!0],this.record.reveals=this.record.reveals?.filter(r=>r!==n),this.onchange(!0)}e.reveals.add(n),e.shown=JSON.stringify(s)}this.#n=!1}}leave(){return this.#t=null,this.#s.abort(),this.#o}};var hs="fairviz-room",er="fairviz-room-tab";function gs(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function on(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function $e(){let t=gs(()=>localStorage,hs);return t?.version===1?t:null}var tr=t=>on(()=>localStorage,hs,t);function Bl(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var qe=({attended:t=0})=>Date.now()-t>72e5,Il=t=>on(()=>sessionStorage,er,t);function zl(){let[t,e]=[gs(()=>sessionStorage,er),$e()];return on(()=>sessionStorage,er,null),e&&e.tab===t&&!qe(e)?e:null}var Hl="fairviz-room-endings",Dl=1;function vs(){let t=gs(()=>localStorage,Hl);return t?.version===Dl&&Array.isArray(t.endings)?t.endings:[]}var Fl=t=>on(()=>localStorage,Hl,{version:Dl,endings:t}),jl=t=>Fl([...vs(),t]);async function nr({url:t,secret:e}){let n=()=>sn("DELETE",t,e).then(()=>!0,s=>s instanceof ge&&(s.isFinal||s.status===404));for(;!await n();)await nn();Fl(vs().filter(s=>s.url!==t))}var Gl=5,Hu=40;function Du(t,e,n){let s=t.text(e,t.value(e,n),10),o=t.weights.length?t.block(n+1)?.[2]:void 0,r=o?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${s}`,...r.map(i=>`${i} ${t.counter(i,e,n)}`),...o?[`place ${o.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function Vl(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=z(Math.min(l,n.total,i+1+Gl)-i,i),c=a?z(i+1-a[0],a[0]-1).slice(-Gl):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...c.map(p=>`Good ${p+1} went to ${n.agents[n.recipients[p]].name}.`),...f.map(p=>n.announcement(p))],options:n.agents.map(({name:p,colour:m,ink:u,tag:h},g)=>({label:p,facts:Du(n,g,i),colour:m,ink:u,tag:h})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:p=>t.reveal(p<0?void 0:p),place:t.quizBar}}function Wl({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name;return t.agents.map(({name:r},i)=>{let a=t.bundle(i,e),l=o===r?"you":o;return{members:s[i],title:r,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(i,t.held(i,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,i,e).text}`],goods:a.slice(-Hu).map(f=>({name:t.goodName(f),high:t.isHigh(i,f)}))}})}var rn=t=>t.reduce((e,n)=>e+n,0);function Fu(t){let e=rn(t)||1;return t.map(n=>n/e)}function Ul(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=rn(e)-rn(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:void 0,count:r,isRight:!1});let i=Fu(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var ju=1500,Gu=150,Vu=6e4,sr=class{client=null;#e=null;#t=0;#n=!1;onchange=()=>{};note="";constructor(){Rl(()=>this.#a()),addEventListener("storage",({key:e})=>{e===hs&&(!this.record||$e()?.tab!==this.record.tab)&&this.#i()}),addEventListener("pagehide",()=>{this.record&&Il(this.record.tab),this.#i()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#s(),this.#a())}),this.#s();for(let e of vs())nr(e)}get record(){return this.client?.record??null}#s(){let e=zl();e&&this.#r(e)}#o(){let{record:e}=this;!e||this.#n&&$e()?.tab!==e.tab||(tr(e)?this.#n=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=Bl();await new ot(ae(),e).open();let n=$e();n&&this.#l(new ot(ae(),n)),this.#r(e),this.#a(),We()}async reopen(){let e=$e();if(!e)throw new ge("That class has been ended in another tab.",410);let n=new ot(ae(),e);return await n.open(),n}async goOn(){await this.reopen();let e=$e();e&&(e.asked&&qe(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#r(e),this.#a())}#r(e){this.client?.leave();let n={...e,tab:W(),attended:Date.now()},s=new ot(ae(),n,o=>{if(this.client!==s)return;if(qe(n))return this.#i();let r=Date.now()-n.attended>Vu;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#o(),this.onchange()});[this.client,this.#n,this.note]=[s,!1,""],this.#o(),s.stayConnected(),this.onchange()}#i(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.onchange()}async#l(e){let n={url:e.url,secret:e.record.secret};tr(null),jl(n),await e.leave(),await nr(n)}end(){this.client&&this.#l(this.client),this.#i()}followPlayer(e,n=""){this.#e=e,en("quiz",e&&Vl(e,n))}#a(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:f,goods:c,teams:p}=e.marking;return n.show({kind:"marking",id:f,goods:c,teams:p}),this.onchange()}let s=tn(),{asked:o,shows:r}=$l(e.asked,s,W),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#o());for(let f of r)n.show(f);i||n.show(this.#c()),this.onchange()},l=this.isPlayingAgents?Gu:ju;i?a():(this.#t=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#c(){return!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:Wl(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[tn(),this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:e.options.map((l,f)=>i.filter(c=>c===f).length);return{ballot:e,counts:a,total:rn(a)}}get members(){let{members:e=[],away:n=[]}=this.client?.report??{},s=new Set(n);return e.map(o=>({...o,isAway:s.has(o.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:W()},this.note="",this.#o(),this.#a())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=Pl(this.marks,e.marking),r={id:W(),edit:W(),draft:n},i=J.freeName(`Class ${e.code}`,r.id);J.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),S.set({quiz:null}),S.post({stream:{draft:n,name:i,record:Ue(r),opens:"explore"}})}},I=new sr;function ql(t){en("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets;S.set(s??{}),S.post()}})}var Ie=d("div",{class:"fv-menu"});Ie.addEventListener("click",()=>Ie.parentElement?.hidePopover());var ue=d("div",{class:"fv fv-corner"},ie(O("Teach",null),Ie));function Kl(t){Ws(t,ue);let e=new URLSearchParams(location.search).has("embed");!ue.isConnected&&!e&&document.body.prepend(ue)}var bs=class{#e;#t;#n;#s=null;#o=null;#r=!1;#i;constructor(e,n,s,o){this.#e=e,this.#t=n,this.#n=s,this.#i=this.#l,e.subscribe(()=>this.#c(),o)}get#l(){return this.#e.scene.changes??""}reset(){this.#s=null}receiveFromPage(e){this.#o=e,e.base!==this.#s?.base?this.#a(e):this.#c()}#a(e){this.#s=e,this.#n(e)}#c(){let[e,n,s]=[this.#s,this.#o,this.#l];!e||e.changes===s?this.#i=s:n?.base===e.base&&n.changes===s?this.#a(n):!this.#r&&this.#i!==s&&this.#f(s)}async#f(e){this.#r=!0,this.#i=e;let n=await this.#t.fetchRuns();this.#r=!1,n?n.base===this.#s?.base&&this.#a(n):this.#t.rerunPage(),this.#c()}};var Wu=900,or=!0,an=0;async function Uu(){if(!or||S.scene.s.startsWith("~"))return null;let t=Object.entries(S.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${ae()}api/run?${new URLSearchParams(t)}`);return or=e.headers.has("x-fairviz")||e.status===414,or&&e.ok?await e.json():null}catch{return null}}function rr(){an&&(clearTimeout(an),an=0,S.post())}function Jl(){clearTimeout(an),an=window.setTimeout(()=>_e(rr),Wu)}var Yl={fetchRuns:Uu,rerunPage:rr};for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&rr(),{capture:!0})}var qu=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,Ku=t=>qu.test(new URL(t).hostname);function ln(){let t=S.update?.publicBase||Zs();return{base:t,isLocalOnly:Ku(t)}}var Ju="Others cannot open this link: it works only on this computer. ",Yu="To let your network in, start with fairviz --class, or name an address with --public-url.";function cn(t,e,n={}){let s=()=>S.post({download:{id:W(),...e}});return O([de("save"),t],s,n)}function ys({files:t,menu:e}){let n=t.map(([s,o,r])=>cn(s,{subject:o,suffix:r}));return e?ie(O([de("save"),e],null),d("div",{class:"fv-menu"},n)):d("div",{class:"fv-row"},n)}function Qu(t){F(t,d("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),cn("Download the stream file",{subject:"stream",suffix:".json"}))}function Ot(t,e="Copy link"){let n=d("div",{class:"fv-link"});async function s(){if(S.isSettled||(F(n,d("p",{role:"status"},"Waiting for the server\u2026")),await S.whenSettled()),!S.update)return;let{base:o,isLocalOnly:r}=ln(),{url:i,isLink:a}=Ge(S.scene,S.update,o);if(!a)return Qu(n);let l=d("input",{class:"fv-input",readonly:!0,value:i,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>l.select()}),f=d("p",{role:"status"}),p=r?d("p",{"data-testid":"fairviz-local-only"},d("b",{},Ju),Yu):d("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");F(n,f,l,p);let m=t||"It opens just what you see now.";try{await navigator.clipboard.writeText(i),f.textContent=`Link copied. ${m}`}catch{f.textContent=`Copy this link. ${m}`,l.focus()}}return ie(O(e,s),n)}var xs=new Kn(S);xs.onchange=()=>{S.scene["own.copy"]||S.set({"own.copy":W()}),Jl()};function Xu(){let t=Object.entries(S.scene).filter(([e])=>!/^(play|duel|board)\./.test(e));S.open({...Object.fromEntries(t),page:"play"})}var _s=({exports:t,hasDoor:e},n)=>t&&{sharing:n??[Ot(),ys({files:t,menu:"Export"})],teachMenu:ue.isConnected?Ie:void 0,tryIt:e?Xu:void 0};function Ql(t,e){function n(s){t(s);let o=s.whatIf?.refusals??{};s.changes===(S.scene.changes??"")&&Object.keys(o).length&&xs.drop(o)}return new bs(S,Yl,n,e)}var Xl;async function Zu(t){let e=await eo(t);return await new Promise((n,s)=>document.head.append(d("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}var $t=class{element;signal;#e;#t;#n={part:""};#s="";#o=0;#r=new Map;#i;constructor(e,n,s){this.element=e,this.signal=s,this.#e=n,s.addEventListener("abort",()=>{this.#t?.dispose(),this.#n.editable&&I.followPlayer(null)})}#l({panels:e}){return e?.every(n=>n==="stage")?new Promise(()=>{}):(Xl??=Zu(this.#e),Xl)}async receive({showing:e,options:n}){if(this.#l(n),await st,this.#n=n,!n.editable)return this.#i?.reset(),this.#a(e);if(this.#i??=Ql(r=>this.#a(r),this.signal),this.#i.receiveFromPage(e),!this.#t)return;let{intro:s,tryIt:o}=this.#t.options;s===n.intro&&!!o==!!n.hasDoor||(Object.assign(this.#t.options,{intro:n.intro},_s(n)),this.#t.render())}prepare(e){for(let n of e)this.#r.set(n,this.#r.get(n)??To(n))}async#a(e){let[n,s]=[++this.#o,this.#r];this.#r=new Map;let o=await Bi(e,m=>{let u=s.get(m)??To(m);return this.#r.set(m,u),u});if(n!==this.#o||this.signal.aborted)return;let r=this.#n,i=JSON.stringify([gl(o),r.panels,r.editable]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?m=>I.followPlayer(m,a):void 0,f=()=>{let{vote:m}=I;return m&&m.ballot.place===this.#t?.quizBar?m.counts:[]},c={...r,scene:S,plotly:this.#l(r),onrender:l,votes:f};if(this.#t&&i===this.#s){let{sharing:m}=this.#t.options;return this.#t.options={...c,..._s(r,m)},this.#t.load(o)}this.#s=i,this.#t?.dispose();let p=r.editable?xs:void 0;this.#t=new is(this.element,o,{...c,..._s(r)},p)}};var Ss="board.",ir="_",Zl=(t,e)=>t?t+ir+e:String(e),ar=t=>t.split(ir).slice(0,-1).join(ir),ec=(t,e)=>({...Pn({step:null,measure:"",focus:null,quiz:"",guesses:[]},Ss),[t]:e||null});function tc({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>d("p",{class:"fv-game-score"},d("span",{},r)," ",d("b",{},i)));return d("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},d("div",{class:"fv-game-scores"},o),d("div",{class:"fv-game-story"},d("p",{},d("b",{},e)),d("p",{},n)))}var em="(max-width: 700px)",ks=class{root;#e;#t={path:"",positions:[]};#n;#s=!1;#o=d("div",{class:"fv-game-words","aria-live":"polite"});#r=O("Undo",()=>this.#d(ar(this.#c)));#i=O("Start again",()=>this.#d(""));#l=d("div",{class:"fv-row"},this.#r,this.#i);#a;constructor(e,n){this.#e=e;let s=d("div",{class:"fv-game-actions"},this.#l,e.onward);this.#a=d("div",{class:"fv fv-game-banner",hidden:!0},this.#o,s),this.root=d("div",{class:"fv-game"},this.#a,e.board),e.scene.subscribe(()=>this.#u(),n)}load(e){this.#t=e,this.#u()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#d(e){this.#e.move(ec(this.#t.path,e))}#p=e=>{!this.#f&&!this.#n?.isOver&&this.#d(Zl(this.#c,e))};async#u(){let{path:e,positions:n}=this.#t,s=n.find(({moves:u})=>u===this.#c)??n[0];if(!s)return;let o=this.#e.scene.scene[`${Ss}step`],r=o!==void 0&&Number(o)!==s.options.step,i=s!==this.#n,a=i||r!==this.#s;if([this.#n,this.#s]=[s,r],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",r),!a)return;let l=this.#e.board.contains(document.activeElement),f=e&&!s.isOver?this.#p:void 0,p=[...s.options.hides??[],...f?["steps"]:[]].filter(u=>!r||u!=="steps");if(await this.#e.showRun(s.run,{...s.options,part:Ss,hides:p,give:f}),s!==this.#n)return;i&&this.#m(s,l);let m=n.filter(({moves:u})=>ar(u)===s.moves);this.#e.prepare(m.map(({run:u})=>u))}#m({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#o.hasChildNodes()&&!this.root.matches(".fv-game-judged"),f=r&&tc(r);F(this.#o,f??[s&&d("p",{class:"fv-game-task"},s),d("p",{class:"fv-game-prompt"},o)]),this.#a.hidden=!(r||o),this.#e.onward.hidden=!r,this.#l.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!f||!l)&&(i&&f.focus({preventScroll:!0}),matchMedia(em).matches&&this.#a.scrollIntoView())}};var tm=t=>{S.port.leave(S.scene),S.set(t),cs(()=>S.post())},Es=class{game;#e=Ot("It opens this game, with every move.","Link to this game");#t;constructor(e,n,s){let o=d("div"),r=new $t(o,e,s),i=(c,p)=>r.receive({showing:{run:c},options:p});this.#t=O("Go on to the lessons",()=>n("lessons"),{class:"fv-button fv-primary"});let a=O("Open in Explore",()=>n("explore")),l=d("div",{class:"fv-row fv-game-onward"},this.#e,a,this.#t),f=c=>r.prepare(c);this.game=new ks({scene:S,board:o,showRun:i,prepare:f,move:tm,onward:l},s)}async receive(e){await st,this.#e.hidden=!e.hasLink,this.#t.hidden=!e.leadsToLessons,this.game.load(e)}};var nc=`/*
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
`;var sc="M8 8l8 8M16 8l-8 8",oc={kept:"M7 12.5l3.5 3.5L17 8.5",lost:sc,"always-lost":sc,unknown:"M8 12h8"},lr=t=>oe("svg",{class:`fv-point fv-point-${t}`,viewBox:"0 0 24 24","aria-hidden":"true"},t in oc&&oe("path",{d:oc[t]}));function sm(t,[e,n],s){return{ArrowLeft:[e-1,n],ArrowRight:[e+1,n],ArrowUp:[e,n+1],ArrowDown:[e,n-1],Home:[0,n],End:[s,n]}[t]?.map(r=>Y(r,0,s-1))}function om({outcomes:t,meanings:e,conjecture:n}){let o=[...Object.entries(e).filter(([r])=>t.flat().includes(r)),["conjectured",["Conjectured",n]]];return d("ul",{class:"fv-map-legend"},o.map(([r,[i,a]])=>d("li",{},lr(r),d("span",{},d("b",{},`${i}. `),a))))}function rc(t,e){let{names:n,ratios:s,outcomes:o,meanings:r,marked:i}=t,a=([g,w,b])=>`${n[0]} ${g}, ${n[1]} ${w}: ${r[b][0].toLowerCase()}`,l=d("p",{class:"fv-map-reading"}),f=g=>F(l,g?[lr(g[2]),a(g)]:"Pick a point to play it"),c=s.map((g,w)=>s.map((b,y)=>{let _=[g,b,o[w][y]],k={type:"button",tabindex:-1,"aria-label":a(_),"aria-current":i?.[0]===g&&i[1]===b&&"true","data-outcome":_[2],"data-id":`point-${w}-${y}`,onclick:()=>e([g,b]),onpointerenter:()=>f(_),onpointerleave:()=>f(i),onfocus:()=>{p(c[w][y]),f(_)},onblur:()=>f(i),onkeydown:$=>m($,[w,y])};return d("button",k,lr(_[2]))}));function p(g){for(let w of c.flat())w.tabIndex=w===g?0:-1}function m(g,w){let b=sm(g.key,w,s.length);!b||g.altKey||g.ctrlKey||g.metaKey||(g.preventDefault(),c[b[0]][b[1]].focus())}p(c.flat().find(g=>g.ariaCurrent)??c[0][0]),f(i);let u=s.map((g,w)=>d("div",{role:"row"},d("span",{role:"rowheader"},g),c.map(b=>d("span",{role:"gridcell"},b[w])))),h=d("div",{role:"row"},d("span",{role:"gridcell"}),s.map(g=>d("span",{role:"columnheader"},g)));return d("div",{class:"fv fv-map","data-testid":"fairviz-map"},d("div",{class:"fv-map-plot",style:`--points: ${s.length}`},d("p",{class:"fv-map-up"},`\u2191 ${n[1]}'s ratio, high \xF7 low`),d("div",{role:"grid","aria-label":t.title},u.toReversed(),h),d("p",{class:"fv-map-across"},`${n[0]}'s ratio, high \xF7 low \u2192`)),d("div",{class:"fv-map-key"},l,om(t),d("p",{class:"fv-muted"},`The axes are not to scale. ${t.note}`)))}var ic=`/*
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
`;var fn="left out",cc=18,ac=14,lc=["row","column"],cr=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function im(t){let e=Array.from(t);if(e.length<=cc)return[t];let n=e.indexOf(" ",e.length-ac),s=n<0?e.length-ac:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var fr=({role:t})=>t==="heading"||t==="name",am=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function lm(t,e,n,s){let o=[e.role,n.role],r=o.includes(fn),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(fr)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?im(t):[t];return d("td",{class:i.filter(Boolean).join(" "),title:t.length>cc&&t},d("div",{},a.map(l=>d("span",{},l))))}var Ts=class{#e;#t=[];#n="";#s=d("div",{class:"fv-file-cells"});#o=d("td");#r=d("div",{class:"fv-file-foot"});root=d("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#s,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#s.style.setProperty("--marks-width",`${n}px`),this.#s.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#l(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},c=O(de("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),m=(s.switch===fn?[...n.choices,[fn,"Left out"]]:n.choices).map(([w,b])=>O(b,()=>{c.click(),c.focus(),this.#i([e,o,w])},{"aria-pressed":String(w===s.role)})),u={[fn]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",h=O([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):c.click(),{...f,class:"fv-file-role",title:u,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${u}`,"data-id":`${e}-${o}`}),g=d("div",{class:"fv-menu"},d("b",{},`${l} is`),m);return d("th",{scope:e==="row"?"row":"col"},d("div",{class:"fv-file-head"},d("span",{class:"fv-file-number"},o),d("span",{class:"fv-file-mark",...am(s)},h,n.choices.length>0&&ie(c,g))),i&&d("p",{class:"fv-file-reason",title:i},i))}#a({name:e,row:n,column:s,cells:o}){let r=c=>`${c.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(fr),s.marks.findIndex(fr)],l=cr(s.marks,c=>this.#l("column",s,s.marks[c]),c=>d("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(c)} \u2026`)),f=cr(n.marks,c=>d("tr",{class:c===i&&"fv-file-pinned"},this.#l("row",n,n.marks[c]),cr(s.marks,p=>lm(o[c][p],n.marks[c],s.marks[p],p===a),()=>d("td",{class:"fv-file-gap"},"\u2026"))),c=>d("tr",{},d("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(c)}`),d("td",{colspan:l.length})));return d("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:c=>this.#p(c)},d("thead",{},d("tr",{},this.#o,l)),d("tbody",{},f))}#c(e,{cut:n,last:s}){let o=d("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,fn])},i=O("Leave out",null,{type:"submit","data-id":`submit-${e}`});return d("form",{class:"fv-row",onsubmit:r},d("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#d(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#p(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[Y(s.indexOf(n)+i,0,s.length-1)];this.#d(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],F(this.#s,this.#a(e)),F(this.#r,d("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),lc.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#n&&this.#s.scrollTo(0,0),this.#n=e.name;for(let r of lc)this.#d(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#d(o),o.focus({preventScroll:!0}))}};var cm={explore:"present",play:"board.present",learn:"board.present"},fc=()=>cm[S.scene.page??"explore"]??"own.present",ye=()=>!!S.scene[fc()];function dn(t){Ne(t),t!==ye()&&S.set({[fc()]:t?"1":null})}S.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!ye()&&Ne(!1),t.toggle("fv-presenting-page",ye())});addEventListener("fullscreenchange",()=>document.fullscreenElement||dn(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&dn(!1)},{capture:!0});function dc(t){let e=O("",()=>dn(!ye()),{title:"Fill the screen, in large type"}),n=()=>{let s=ye()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return S.subscribe(n,t),n(),e}var Ms=1,Ps=100,pc=`lecture-${Ms}`,Os={version:Ms,title:"",summary:"",slides:[]},$s=class extends Ve{constructor(e="fairviz-lecture"){super(e,"lectures")}get lecture(){return this.get(pc)??Os}change(e){return We(),this.update(pc,n=>e(n??Os))}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}};var Mt=["present","board.present","own.present"];function mc(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!Mt.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return Ge(Object.fromEntries(s),o,"").url}function pn({scene:t}){let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}function hc(t,e){let n=s=>s.startsWith("upload.")||!(et in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function uc(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function gc(t){let e=pn(t),n=e.page??"explore",s=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(e.step??0),r=[o?`after good ${o}`:"at the start",e.quiz&&"quiz",e.measure?.toUpperCase(),e.panel&&`${e.panel} panel`];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?r:[],uc(e.changes,"change"),...s.map(i=>uc(e[i],"move"))].filter(Boolean).join(" \xB7 ")}function rt({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var j=new $s,vc=new Map,un=null;async function Cs(){await S.whenSettled();let t=Dt(S.scene).filter(r=>!Oe.recent.has(r));t.length&&(S.post({wants:t}),await S.whenSettled());let{update:e}=S,n={...S.scene};if(!e||e.isRefused)return null;for(let r of Cn.filter(i=>n[i]?.startsWith("~"))){let i=await Oe.find(n[r]);if(i===null)return null;n[r]=i}let s=document.querySelector(".fv-timeline input"),o=!vt(n)&&Number(n.step??0)<Number(s?.max);return{scene:mc(n,e),about:e.about,has_next:o}}async function wc(t){let e=!!un;if(un=t,e)return;await S.whenSettled();let n=hc(un,S.scene);un=null;let s={};for(let r of Cn){let i=n[r]??"";i.length<=(S.update?.longest??0)||(n[r]=vc.get(i)??`~${W()}`,vc.set(i,n[r]),s[n[r]]=i,Oe.put(n[r],i))}let o=!S.scene["own.slide"]||!n["own.slide"];S.open(n,{opensEntry:o,extras:{kept:s}})}function As(){let t=(un??S.scene)["own.slide"];return j.lecture.slides.findIndex(e=>e.id===t)}function Ke(t,e){let n=e?Mt.map(r=>[r,"1"]):[],s=e&&t.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...n,...s,["own.slide",t.id]]);return wc({...pn(t),...o})}var mn=()=>wc({page:"learn","learn.view":"lecture"}),hn=({scene:t}=S)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var fm="\u2014",bc=new Map([["PageDown",1],["PageUp",-1]]),yc=t=>document.querySelector(`.st-key-${t} button`);function xc(){let{scene:t}=S;return t.page!=="learn"||t["learn.guess"]||!yc("guess-0")?null:()=>{S.set({"learn.guess":fm,"board.step":null}),S.post()}}function dm(t){let e=tn();S.isSettled&&e?.place&&e.choose(-1),S.scene.quiz==="asking"&&S.set({quiz:"told",step:String(t+1)})}function dr(t){let{scene:e}=S;if(e["own.slide"]!==t.id)return null;if(rt(t).answer>=0&&!e["own.told"])return()=>S.set({"own.told":"-"});if(e.page||e.quiz!=="asking")return S.isSettled?xc():null;let n=Number(e.step??0);return!t.has_next&&n>=Number(pn(t).step??0)?null:()=>dm(n)}function Rs(t){let{slides:e}=j.lecture,n=t>0&&dr(e[As()]),s=e[As()+t];n?n():s&&Ke(s,!0)}addEventListener("keydown",t=>{let e=bc.get(t.key);!e||t.ctrlKey||t.metaKey||!ye()||As()<0||(t.preventDefault(),t.stopPropagation(),t.repeat||Rs(e))},{capture:!0});addEventListener("keydown",t=>{let e=bc.get(t.key);if(!e||t.ctrlKey||t.metaKey||!ye()||!S.scene["learn.lesson"]||S.scene.page!=="learn")return;t.preventDefault();let n=e>0&&xc();t.repeat||!S.isSettled||(n?n():yc(e>0?"lesson-continue":"lesson-previous")?.click())});var Pt=[];function _c(t,e){Pt.push({done:`Deleted scene ${e+1}.`,undo:()=>j.put(t,e)}),j.remove(t.id)}function Sc(t,e){let{id:n,scene:s,about:o,has_next:r,asks:i}=j.lecture.slides[t],a=()=>j.edit(n,{scene:s,about:o,has_next:r,asks:i});Pt.push({done:`Replaced scene ${t+1}.`,undo:a}),j.edit(n,{...e,asks:i==="next"&&!e.has_next?"":i})}function pr(t,e){let n=j.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>j.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));Pt.push({done:e,undo:o}),j.change(()=>t)}var Me=d("section",{class:"fv","aria-label":"Lecture",hidden:!0}),ur=document.documentElement,kc="null",Ec=t=>S.set({"own.told":String(t)});function pm(t){let{labels:e,answer:n}=rt(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:S.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:Ec}}function um({slide:t}){if(t.asks==="next"&&!t.text)return v("p",{class:"fv-prompt",children:"Who gets the next good?"});if(t.asks!=="own")return null;let{labels:e,answer:n}=rt(t),s=S.scene["own.told"],o=e.map((r,i)=>s?i===n?v("span",{class:"fv-button fv-right",children:["\u2713 ",r]}):s===`${i}`?v("span",{class:"fv-button fv-wrong",children:["\u2717 ",r]}):v("span",{class:"fv-button fv-muted",children:r}):v(H,{onClick:()=>Ec(i),children:r}));return v(K,{children:[v("div",{class:"fv-row",children:[v("p",{class:"fv-prompt",children:t.question}),o]}),s&&t.reveal&&v("p",{class:"fv-slide-why",children:t.reveal})]})}function mm({slide:t,index:e}){let{title:n,slides:s}=j.lecture,o=!!dr(t),r=/^(play|learn)/.test(t.scene)&&n||t.about;return v(K,{children:[v("div",{class:"fv-slide-text","aria-live":"polite",children:[t.text?v("p",{children:t.text}):!t.asks&&v("p",{class:"fv-slide-title",children:r}),v(um,{slide:t},t.id)]}),v("div",{class:"fv-row fv-slide-steps",children:[v(me,{icon:"back",label:"Previous slide",disabled:!e,onClick:()=>Rs(-1)}),v("b",{"data-testid":"fairviz-slide",children:`${e+1} of ${s.length}`}),v(me,{icon:"next",label:o?"Show the answer":"Next slide",disabled:!o&&e===s.length-1,onClick:()=>Rs(1)}),v(H,{onClick:()=>dn(!1),children:"Exit"})]})]})}function hm({slide:t,index:e}){async function n(){let r=await Cs();r&&(Sc(e,r),mn())}function s(){Ne(!0),Ke(t,!0)}let o=()=>S.set({"own.slide":null});return v(K,{children:[v("b",{children:`Scene ${e+1} of ${j.lecture.slides.length}`}),v(H,{onClick:s,children:"Present from here"}),v(H,{title:"Keep what is on screen in its place",onClick:n,children:"Replace with this"}),v(H,{onClick:mn,children:"My lecture"}),v(me,{icon:"remove",label:"Close this bar",onClick:o})]})}function Tc(){let[{scene:t},{slides:e}]=[S,j.lecture];if(t["own.slide"]&&!ye()&&Mt.some(a=>t[a]))return S.set(Object.fromEntries(Mt.map(a=>[a,null])));let n=e.findIndex(({id:a})=>a===t["own.slide"]),s=hn()?void 0:e[n],o=!!s&&ye(),r=o?mm:hm;Me.toggleAttribute("hidden",!s),s&&(Me.className=o?"fv fv-slide":"fv fv-row fv-slide-bar"),ur.classList.toggle("fv-lecturing",o),re(s&&v(r,{slide:s,index:n}),Me);let i=s&&o?pm(s):null;JSON.stringify(i)!==kc&&(kc=JSON.stringify(i),en("lecture",i))}new ResizeObserver(()=>{ur.classList.contains("fv-lecturing")&&(ur.style.setProperty("--fv-slide",`${Me.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(Me);S.subscribe(Tc);j.subscribe(Tc);var Oc=`/*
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
`;function Ct({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return v("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}var vm=6;function At(t){let{label:e,write:n,...s}=t;return v("input",{class:"fv-input","aria-label":e,placeholder:e,maxLength:300,onInput:o=>n(o.currentTarget.value),...s})}function wm(t){let{labels:e,answer:n}=rt(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":`The right answer is \u201C${e[n]}\u201D.`:"Write the question."}function bm({slide:t}){let e=r=>j.edit(t.id,r),n=ke(2),s=t.options.findLastIndex(Boolean)+1;n.current=Math.max(n.current,s,Math.min(s+1,vm));let o=z(n.current).map(r=>t.options[r]??"");return v("div",{class:"fv-slide-question",hidden:t.asks!=="own",children:[v(At,{label:"Your question",value:t.question,write:r=>e({question:r})}),v("div",{class:"fv-slide-options",children:o.map((r,i)=>v("div",{class:"fv-row",children:[v("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${i+1} is right`,title:"The right answer",checked:i===t.right,onChange:()=>e({right:i})}),v(At,{label:`Option ${i+1}`,maxLength:80,value:r,write:a=>e({options:o.with(i,a)})})]}))}),v(At,{label:"Why (optional; shown with the answer)",value:t.reveal,write:r=>e({reveal:r})}),v("span",{class:"fv-muted",children:wm(t)})]})}function $c({slide:t,index:e,isLast:n,onDelete:s}){let o=f=>j.edit(t.id,f),r=yt(()=>gc(t),[t.scene]),[i,a]=[ke(null),ke(null)];function l(f){j.put(t,e+f);let[c,p]=f<0?[i,a]:[a,i];(c.current?.disabled?p:c).current?.focus()}return v("li",{"aria-label":`Scene ${e+1}`,children:[v("span",{class:"fv-slide-number",children:e+1}),v("div",{class:"fv-slide-about",children:[v("b",{children:t.about}),v("span",{class:"fv-muted",children:r})]}),v("div",{class:"fv-row fv-slide-actions",children:[v(H,{title:"See it, or change and replace it",onClick:()=>Ke(t,!1),children:"Open"}),v(me,{icon:"up",label:"Move up",ref:i,disabled:!e,onClick:()=>l(-1)}),v(me,{icon:"down",label:"Move down",ref:a,disabled:n,onClick:()=>l(1)}),v(me,{icon:"remove",label:"Delete",onClick:s})]}),v("div",{class:"fv-row fv-slide-words",children:[v(At,{label:"A line of text to show above it",value:t.text,write:f=>o({text:f})}),v(Pi,{label:"Question",chosen:t.asks,onChoose:f=>o({asks:f}),choices:[{key:"",text:"No question"},{key:"own",text:"Question"},{key:"next",text:"Who gets the next good?",title:"The algorithm gives the answer",hidden:!t.has_next}]})]}),v(bm,{slide:t})]})}var Mc=5,mr=d("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"}),it=null,Rt="",Ls=()=>re(v(km,{}),mr);j.subscribe(()=>mr.isConnected&&Ls());var hr={receive(t){if(t&&t.id===it?.id){let e=[`Opened \u201C${it.name}\u201D.`,...t.notes??[]].join(" ");if([it,Rt]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(s=>({...s,id:W()}));pr({...t.lecture,slides:n,version:Ms},e)}}return Ls(),mr}};function Pc(t){[it,Rt]=[{id:W(),...t},""],S.post({lecture:it}),Ls()}var ym=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)});async function xm(t){let e=t.size>Mc*1048576,n=e?null:await ym(t).catch(()=>null);if(n!==null)return Pc({kind:"open",name:t.name,file:n});let s=e?`is past the limit of ${Mc} MB`:"cannot be read";Rt=`\u201C${t.name}\u201D was not opened: it ${s}.`,Ls()}function _m(){let{lecture:t}=j,e=!t.slides.length,n=ke(null),s=()=>{Ne(!0),Ke(t.slides[0],!0)},o=(r,i,a)=>v(H,{title:a,disabled:e,onClick:()=>Pc({kind:r,lecture:t}),children:[v(zn,{name:"save"}),i]});return v("div",{class:"fv-row",children:[v(At,{label:"Title of the lecture",class:"fv-input fv-lecture-title",maxLength:190,value:t.title,write:r=>j.change(i=>({...i,title:r}))}),v(H,{class:Wt,disabled:e,onClick:s,children:[v(zn,{name:"play"}),"Present"]}),o("save","Save as a file","A lesson file, which opens here again"),o("export","Export as a web page","One HTML file that needs no server and no network"),v(H,{title:"A saved lecture, or a lesson",onClick:()=>n.current?.click(),children:"Open a file"}),v(H,{disabled:e,onClick:()=>pr(Os,"Emptied the lecture."),children:"Start afresh"}),v("input",{type:"file",accept:".toml,.txt",hidden:!0,ref:n,onChange:Dn(xm)})]})}function Sm(){if(it)return it.kind==="open"?"Opening\u2026":"Making the file\u2026";let t=Pt.at(-1),e=()=>{Rt="",Pt.pop()?.undo()},n=!j.lecture.slides.length,s=j.isDurable?v(Ct,{isEmpty:n,subject:"A lecture is",advice:"\u201CSave as a file\u201D keeps a copy."}):v("span",{class:"fv-wrong",children:"This browser is not storing it. Save it as a file."});return v(K,{children:[t&&v("span",{children:t.done}),t&&v(H,{onClick:e,children:"Undo"}),Rt?v("span",{class:"fv-wrong",role:"alert",children:Rt}):s]})}function km(){let{slides:t}=j.lecture,e=ke(null);function n(s,o){_c(s,o),e.current?.querySelector("button")?.focus()}return v(K,{children:[v(_m,{}),v("div",{class:"fv-row fv-lecture-status",role:"status",ref:e,children:v(Sm,{})}),v("ol",{class:"fv-lecture-how",hidden:t.length>0,children:[v("li",{children:"Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top."}),v("li",{children:"Come back here to order the scenes, and to give each a line of text or a question."}),v("li",{children:"Press Present, and walk through them with a clicker or PageDown."})]}),v("ol",{class:"fv-slides",children:t.map((s,o)=>v($c,{slide:s,index:o,isLast:o===t.length-1,onDelete:()=>n(s,o)},s.id))})]})}var Em=4e3,Tm={text:"",asks:"",question:"",options:[],right:0,reveal:""},Ns=d("div",{class:"fv-row fv-added",role:"status"}),Cc=0;function gr(t){F(Ns,t,O("My lecture",()=>{F(Ns),mn()})),clearTimeout(Cc),Cc=window.setTimeout(()=>F(Ns),Em)}async function Om(){let[t]=await Promise.all([Cs(),j.ready]),e=j.lecture.slides.length;if(!t)return gr("This page has nothing to add.");if(e>=Ps)return gr(`A lecture holds at most ${Ps} scenes.`);await j.put({id:W(),...Tm,...t},Ps),gr(`Added as scene ${e+1}.`)}var vr=O("Add to lecture",Om,{title:"Keep what is on screen as a scene of My lecture"});S.subscribe(()=>{vr.disabled!==hn()&&(vr.disabled=hn())});Ie.prepend(vr);ue.append(Ns);document.head.append(d("style",{},Oc));function Ac(){ue.isConnected&&(Me.style.cssText!==ue.style.cssText&&(Me.style.cssText=ue.style.cssText),Me.isConnected||document.body.prepend(Me))}function Rc(t){let e=t.map(([s,o])=>O(o,()=>S.post({lecture:{id:W(),kind:"lesson",name:s}})));return ie(O([de("save"),"Export as a web page"],null),d("div",{class:"fv-menu fv-lesson-menu"},e,d("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var Lc=`/*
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
`;var Nc=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Bc=`/*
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
`;var Ic=`/*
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
`;var zc=`/*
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
`;var Hc=`/*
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
`;var Dc=`/*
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
`;var Fc=`/*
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
`;var jc=[Nc,Lc,zc,Fc,Dc,Bc,Hc,Ic].join(`
`);var Gc=`/*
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
`;var[Wc,wr]=["fairviz-progress",1],Vc=200,Uc=t=>new Blob([JSON.stringify({format:Wc,version:wr,screens:t})],{type:"application/json"}),Im=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&Qo.includes(t[2]);async function qc(t){if(t.size>Vc*1024)throw new Error(`it is past the limit of ${Vc} KB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==Wc)throw new Error("it is not a copy of progress in Learn");if(e.version>wr)throw new Error("it is from a later release of fairviz");if(e.version!==wr||!Array.isArray(e.screens)||!e.screens.every(Im))throw new Error("it is damaged");return e.screens}function Kc(t){let{lesson:e,title:n,screens:s,open:o}=t,{isBegun:r,done:i,answered:a,right:l,next:f}=Be.inLesson(e,s);return r?v(K,{children:[v("div",{"data-testid":`fairviz-progress-${e}`,children:[v("div",{class:"fv-screens","aria-hidden":"true",children:i.map(c=>v("i",{class:c?"fv-done":void 0}))}),v("b",{children:f?`${i.filter(Boolean).length} of ${i.length} done`:"All done"}),a>0&&v("span",{class:"fv-muted",children:` \xB7 Score: ${l} of ${a}`})]}),f&&v(H,{"aria-label":`Carry on with ${n}`,onClick:()=>o(f),children:"Carry on"})]}):null}function zm(){Be.clear(),S.set({"own.answers":null}),S.post()}function Hm(){let t=URL.createObjectURL(Uc(Be.results()));d("a",{href:t,download:"fairviz progress.json"}).click()}async function Dm(t){try{return await Promise.all((await qc(t)).map(e=>Be.note(...e))),`Opened \u201C${t.name}\u201D.`}catch(e){return`\u201C${t.name}\u201D was not opened: ${e.message}.`}}function Fm(){let[t,e]=Vt(!1),n=ke(null);return Ei(()=>n.current?.focus(),[t]),t?v(H,{ref:n,onClick:zm,children:"Forget it all"},"confirm"):v(H,{onClick:()=>e(!0),children:"Forget my progress"})}function Jc(){let{isEmpty:t,isDurable:e}=Be,[n,s]=Vt(),o=ke(null),r=Dn(a=>Dm(a).then(s));return v(K,{children:[!t&&!e&&v("span",{class:"fv-muted",children:"This browser stores nothing, so your progress lasts until you close or reload."}),v(Hn,{label:"My progress",children:[v("div",{class:"fv-menu",children:[v(Ct,{isEmpty:t,subject:"What you do in the lessons is"}),!t&&v(H,{onClick:Hm,children:"Save a copy"}),v(H,{onClick:()=>o.current?.click(),children:"Open a copy"}),!t&&v(Fm,{})]}),v("p",{role:"status",children:n}),v("input",{type:"file",accept:".json",hidden:!0,ref:o,onChange:r})]})]})}function Yc(t,e,n){let s=d("div",{class:`fv fv-control ${t}`}),o=()=>re(e(),s);return Be.subscribe(o,n),o(),s}function Qc(t,e,n){return Yc("fv-lesson-progress",()=>pe(Kc,{...t,open:e}),n)}var Xc=t=>Yc("fv-row fv-my-progress",()=>pe(Jc,{}),t);var Zc=40,jm=12,at=()=>`${ln().base}j/${I.record?.code}`;function Lt(t,e,n){let s=()=>o.hidePopover(),o=d("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},d("header",{},d("h2",{class:"fv-title"},e),O("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}var Bs=new Map;function br(t){let[e,{client:n}]=[at(),I];if(t&&n&&!Bs.has(e)){let s=n.request("GET",`/qr?${new URLSearchParams({url:e})}`);Bs.set(e,s.then(async o=>URL.createObjectURL(await o.blob())))}Bs.get(e)?.then(s=>t?.setAttribute("src",s),()=>Bs.delete(e))}function Is(t){let{base:e,isLocalOnly:n}=ln(),s="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class",o=d("img",{class:"fv-qr",alt:`QR code of ${at()}`});br(o),Lt(t,"Join the class",()=>[o,d("p",{class:"fv-invitation"},`${e.replace(/^https?:\/\//,"")}j/`,d("b",{},I.record?.code)),n&&d("p",{class:"fv-wrong"},s)]).classList.add("fv-inviting")}async function yr(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());d("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function ef(t){let{client:e}=I;if(!e)return;let n=d("p",{class:"fv-wrong",role:"alert"}),s=r=>()=>r().catch(i=>F(n,ms(i))),o=I.members.map(({id:r,nickname:i,isAway:a})=>{let l=i||"No nickname",f=()=>e.request("DELETE",`/members/${r}`).then(()=>c.remove()),c=d("li",{},d("span",{class:i?null:"fv-muted"},l,a&&d("span",{class:"fv-muted"}," \xB7 away")),O("Remove",s(f),{"aria-label":`Remove ${l}`}));return c});Lt(t,"The class",r=>{let i=O("End it, and forget its results",()=>{r(),I.end()},{hidden:!0}),a=O("End the class",()=>{[a.hidden,i.hidden]=[!0,!1],i.focus()});return[o.length?d("ul",{class:"fv-members"},o):d("p",{},"Nobody has joined yet."),d("div",{class:"fv-row"},O("Results as CSV",s(()=>yr(e))),a,i),n]})}function Gm(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>Zc?`Name from 1 to ${Zc} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&I.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function tf(t){let e=d("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>d("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=I.attendance>jm,r=d("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>d("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=d("p",{class:"fv-wrong",role:"alert"});Lt(t,"The class as agents",a=>{let l=()=>{let c=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(m=>m.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),p=[Qt(n.value),Qt(s.value)];i.textContent=Gm(c,p,Number(r.value)),!i.textContent&&(a(),I.askForMarks({goods:c,teams:Number(r.value),high:p[0]??"",low:p[1]??""}))};return[d("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),d("label",{class:"fv-stacked"},"The goods, in order of arrival",e),d("div",{class:"fv-row"},d("label",{},"High ",n),d("label",{},"Low ",s),d("label",{},"Students ",r)),i,O("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}var xr={class:"fv-bars","data-testid":"fairviz-bars"};function _r(){let{vote:t}=I;return t?.ballot.reveal||t?.ballot.isMove&&t.total?t:null}function Sr({ballot:t,counts:e}){return Ul(t.options,e,t.reveal?.answer??null).map(({label:s,colour:o,count:r,share:i,isRight:a})=>v("div",{class:a?"fv-bar fv-right":"fv-bar",children:[v("span",{class:"fv-who",children:a?`\u2713 ${s}`:s}),v("b",{children:r}),v("i",{style:{"--part":i,"--colour":o??"var(--accent)"}})]}))}function Vm({ballot:t,counts:e}){if(t.reveal)return null;let n=Ml(e);if(t.isMove&&n.length>1){let o=n.map(r=>v(H,{onClick:()=>t.choose(r),children:t.options[r].label},r));return v(K,{children:["A tie, which you break:",o]})}let s=()=>t.choose(n.length===1?n[0]:-1);return v(H,{class:Wt,disabled:t.isMove&&!n.length,onClick:s,children:t.isMove?"Make the class's move":"Reveal"})}var Wm=()=>v(K,{children:[v(H,{class:Wt,disabled:!I.marks.length,onClick:()=>I.useMarks(),children:"Use their answers"}),v(H,{onClick:()=>I.askForMarks(null),children:"Cancel"})]});function nf(t,e){let n=Math.max(t,I.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function Um(){return I.record?.marking?nf(I.marks.length,"have marked the goods"):I.vote?nf(I.vote.total,"voted"):I.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote"}function sf({bar:t}){let{record:e,client:n,vote:s,members:o,attendance:r}=I;if(!e||!n)return null;let[i,a]=[_r(),o.length-r],l=n.problem||(n.isConnected?I.note:"Connecting to the room\u2026");return v(K,{children:[v(H,{class:"fv-button fv-code",title:"Show how to join",onClick:()=>Is(t),children:[v("img",{class:"fv-qr",alt:`QR code of ${at()}`,ref:br},`${at()} ${n.isConnected}`),v("b",{children:e.code})]}),v(H,{onClick:()=>ef(t),children:`${o.length} joined${a?`, ${a} away`:""}`}),v("p",{class:"fv-room-status",role:"status",children:Um()}),i&&!i.ballot.place&&v("div",{...xr,children:v(Sr,{...i})}),v("div",{class:"fv-row",children:[e.marking&&v(Wm,{}),s&&v(Vm,{...s},s.ballot.key)]}),v(H,{hidden:!!(s||e.marking),onClick:()=>tf(t),children:"Class as agents"}),v("p",{class:"fv-wrong fv-room-warning",role:"alert",children:l||null})]})}var qm=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),kr=!1,Er=(t,e)=>async()=>{kr||(kr=!0,await t().catch(n=>e(ms(n))),kr=!1)};function Km({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${qm.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function Jm(t,e){let n=d("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>O(o,Er(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});Lt(ue,`Class ${t.code} has not ended`,o=>[d("p",{},Km(t)),d("p",{},"A new class ends it and forgets its results, so download any that you need."),d("div",{class:"fv-row"},s("Start a new class",()=>I.start().then(o).then(e),qe(t)),s("Go on with it",()=>I.goOn().then(o).then(e),!qe(t)),s("Results as CSV",()=>I.reopen().then(yr))),n])}var of=t=>Lt(ue,"The class did not open",()=>d("p",{role:"alert"},t));function rf(t){let e=Er(()=>I.start().then(t),of),n=O("Start a class",()=>{let o=$e();return o?Jm(o,t):e()}),s=O("",Er(()=>I.goOn().then(t),of),{class:"fv-button fv-go-on"});return ue.prepend(s),Ie.append(n),()=>{let o=I.record?null:$e();n.hidden=!!I.record,s.hidden=!o||qe(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var lt=d("div",{class:"fv fv-room"}),Tr=d("div",xr),Ym=rf(()=>Is(lt));function af(){document.documentElement.classList.toggle("fv-has-room",!!I.record),Ym(),re(pe(sf,{bar:lt}),lt);let t=_r(),e=t?.ballot.place;if(Tr.remove(),re(t&&e&&pe(Sr,t),Tr),e?.insertBefore(Tr,e.lastElementChild),!I.record)return lt.removeAttribute("data-testid");Object.assign(lt.dataset,{testid:"fairviz-room",join:at(),present:I.members.length,votes:I.vote?.total??0})}I.onchange=af;af();var lf=`/*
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
`;var cf=`/*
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
`;var Zm=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),eh="This browser is not storing them, so they last only until you leave. Download them.",ff=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`;function th({list:t,saved:e}){let{id:n,name:s,draft:o}=e,r=`${ff(o.agents.length,"agent")}, ${ff(o.goods.length,"good")}`,i=n===t.currentId?" The current stream.":"",a=(f,c)=>v(H,{"aria-label":`${f} ${s}`,onClick:c,children:f}),l=Ti(f=>f?.replaceChildren(cn("As JSON",{subject:"stream",draft:o,name:s,suffix:".json"}),cn("As CSV",{subject:"stream",draft:o,name:s,suffix:".csv"})),[o,s]);return v("li",{children:[v(xt,{class:"fv-input","aria-label":`Name of ${s}`,maxLength:yo,value:s,onCommit:f=>t.rename(e,f)}),v("span",{class:"fv-muted",children:`${r}. Edited ${Zm.format(e.updated)}.${i}`}),v("div",{class:"fv-row",children:[a("Open",()=>us(n,"explore")),a("Edit",()=>us(n,"build")),v(Hn,{label:"Download","aria-label":`Download ${s}`,children:v("div",{class:"fv-menu",ref:l})}),a("Delete",()=>t.remove(e))]})]})}function df({list:t,current:e}){let[n,s]=[J.list(),t.undoStack.at(-1)],o=n.some(({id:r})=>r===t.currentId);return v(K,{children:[v("div",{class:"fv-row",children:[s&&v("span",{role:"status",children:s.done}),s&&v(H,{onClick:()=>t.undoStack.pop()?.undo(),children:"Undo"}),!o&&v(H,{onClick:()=>t.keep(e),children:["Keep \u201C",e.name,"\u201D here"]}),J.isDurable?v(Ct,{isEmpty:!n.length,subject:"Streams that you edit or import are",advice:"Download a stream to keep a copy."}):v("span",{class:"fv-wrong",children:eh})]}),v("ul",{class:"fv-saved-list",children:n.map(r=>v(th,{list:t,saved:r},r.id))})]})}var zs=class{root=d("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"});undoStack=[];#e=null;constructor(){J.subscribe(()=>this.root.isConnected&&this.#n())}get currentId(){return S.scene["own.record"]?.split(".")[0]}receive(e){this.#e=e,this.#n()}rename({id:e,name:n},s){s&&(this.undoStack.push({done:`Renamed \u201C${n}\u201D.`,undo:()=>this.#t(e,n)}),this.#t(e,s))}remove(e){this.undoStack.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>J.save(e)}),J.remove(e.id),this.root.querySelector("button")?.focus()}keep({draft:e,name:n}){let s={id:W(),edit:W(),name:n,draft:e};S.set({"own.record":Ue(s),name:J.freeName(n,s.id)}),J.save(s),S.post()}#t(e,n){let s=J.streams.get(e);s&&(J.save({...s,name:n}),e===this.currentId&&(S.set({name:J.streams.get(e)?.name??n}),S.post()))}#n(){let e=this.#e;re(e&&pe(df,{list:this,current:e}),this.root)}};var pf=`/*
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
`;var sh=8,uf=({colours:t})=>`--colour:${t[0]};--ink:${t[1]}`,mf=(t,e,n,s=t)=>d("span",{class:`fv-stream-cell${n?" fv-stream-high":""}`,style:uf(e),title:s},Pr(t,sh));function oh({agents:t,rows:e}){let n=new Set(e.flatMap(({cells:s})=>s.map(([,o])=>o)));return[d("p",{class:"fv-muted"},"A cell names who got the good. Coloured: high for that agent."),d("ul",{class:"fv-stream-key"},t.map((s,o)=>n.has(o)&&d("li",{},mf(s.tag,s,!0),d("span",{class:"fv-who",title:s.name},s.name))))]}function hf(t){let{label:e,agents:n,goods:s,rows:o,marked:r,showsRecipients:i}=t,a=c=>s[c].number===r?"fv-stream-marked":null,l=s.map(({number:c,name:p},m)=>d("th",{scope:"col",class:a(m),title:p||null},c,!i&&p&&d("div",{},p))),f=o.map(({title:c,agent:p,note:m,cells:u})=>d("tr",{},d("th",{scope:"row",title:c},d("div",{},p!==void 0&&d("i",{style:uf(n[p])}),c),m&&d("div",{class:"fv-stream-note"},m)),u.map(([h,g,w],b)=>d("td",{class:a(b)},mf(h,n[g],w,i?n[g].name:h)))));return d("div",{class:"fv fv-stream-grid","data-testid":"fairviz-stream-grid"},d("div",{class:"fv-stream-scroll",tabindex:"0",role:"region","aria-label":e},d("table",{},d("thead",{},d("tr",{},d("td"),l)),d("tbody",{},f))),i&&oh(t))}var gf=`/*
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
`;document.head.append(d("style",{},jc,gf,lf,Mr,pf,si,cf,Ni,nc,ic,Gc));var Or=new WeakMap,Hs=new jn(S,J),vf=new zs;function ce(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function ee(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var Ds=t=>d("div",{class:"fv fv-control"},t),ih={toServer:(t,e,{setStateValue:n})=>El(s=>n("message",s)),fromServer(t,e){ce(t,e)&&(Ol(e),S.update===e&&ql(e.ballot))},room:t=>ee(t,lt),link:(t,e)=>ce(t,e)&&ee(t,Ds(Ot(e.note))),present:t=>ce(t,"")&&ee(t,Ds(dc(t.life.signal))),uploadNote:t=>ce(t,"")&&ee(t,Us()),downloads:(t,e)=>ce(t,e)&&ee(t,Ds(ys(e))),async editor(t,e){await st,await Hs.receive(e),ee(t,Hs.root)},outcome(t,e){Hs.receiveOutcome(e),ee(t,Hs.outcome.root)},async myStreams(t,e){await Promise.all([st,J.ready]),vf.receive(e),ee(t,vf.root)},lecture:(t,e)=>ee(t,hr.receive(e)),lessonExport:(t,e)=>ce(t,e)&&ee(t,Ds(Rc(e))),lessonProgress(t,e){ce(t,e)&&ee(t,Qc(e,n=>t.choose?.(n),t.life.signal))},myProgress:t=>ce(t,"")&&ee(t,Xc(t.life.signal)),verdictMap(t,e){ce(t,e)&&ee(t,rc(e,n=>t.choose?.(n)))},tradeoff:(t,e)=>ce(t,e)&&ee(t,ni(e)),scoreboard:(t,e)=>ce(t,e)&&ee(t,Ar(e)),streamGrid:(t,e)=>ce(t,e)&&ee(t,hf(e)),fileGrid(t,e){t.grid??=new Ts(n=>t.choose?.(n)),ee(t,t.grid.root),ce(t,e)&&t.grid.draw(e)},game(t,e,{data:{scripts:n}}){t.game??=new Es(n.plotly,s=>t.choose?.(s),t.life.signal),ee(t,t.game.game.root),ce(t,e)&&t.game.receive(e)},player(t,e,{data:{scripts:n}}){t.player??=new $t(t.element,n.plotly,t.life.signal),ce(t,[e.identity,e.options])&&t.player.receive(e)}};function w1(t){let{data:e,parentElement:n}=t,s=Or.get(n)??{element:n.appendChild(d("div")),life:new AbortController};return Or.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),Kl(n),Ac(),ih[e.kind](s,e.data,t),Gs(n,()=>{Or.delete(n),s.life.abort()})}export{w1 as mount};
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
