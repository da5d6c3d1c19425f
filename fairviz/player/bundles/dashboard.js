// Built by `make bundle`. Edit the sources, not this file.
var Fo=`/*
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
  &.fv td .fv-cell {
    background: var(--faint);
    border-color: transparent;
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
      0 0 0 2px var(--text),
      inset 0 0 0 1.5px var(--bg);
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
`;var H,Wo,jl,$e,hs,en,Uo,Qt,Go,gs,ms,Fl,_t=Symbol.for("pv"),tn={},nn=[],Vl=/^m(i|n|o|s|text|space)$/,Ko=Array.isArray,vs=nn.slice,je=Object.assign;function De(t){t&&t.parentNode&&t.remove()}function ce(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?vs.call(arguments,2):n),xt(t,i,s,o,null)}function xt(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:_t,__v:o||++Wo,__i:-1,__u:0};return!o&&H.vnode&&H.vnode(r),r}function V(t){return t.children}function Xt(t,e){this.props=t,this.context=e,this.__g=0}function Fe(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&Fe(t.__,t.__i+1)}function Vo(t){(8&t.__g||(t.__g|=8,$e.push(t),en++))&&hs==H.debounceRendering||((hs=H.debounceRendering)||queueMicrotask)(Jo)}function Jo(){try{for(var t,e,n,s,o,r,i,a=1;$e.length;)if(H.__k&&H.__k(),$e.length>a&&$e.sort(Uo),t=$e.shift(),a=$e.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=je({constructor:_t},e)).__v=e.__v+1,H.vnode&&H.vnode(n),ws(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||Fe(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Zo(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(en=$e.length)&&(hs||queueMicrotask)(Jo)}}function Yo(t,e,n,s,o,r,i,a,l,f,c){var u,v,p,m,g,w,y,b=s.__k||nn;for(Ko(e)||(e=[e]),l=ql(n,e,b,l,w=e.length),u=0;u<w;u++)(p=n.__k[u])!=null&&(v=~p.__i&&b[p.__i]||tn,p.__i=u,y=ws(t,p,v,o,r,i,a,l,f,c),m=p.__e,(v.ref!=p.ref||8&v.__u)&&(v.ref&&bs(v.ref,null,p,v),p.ref&&c.push(p.ref,p.__c||m,p)),g=g||m,!(4&p.__u)||p.__v&&l&&l==v.__e&&typeof p.type=="function"?typeof p.type=="function"&&y!==void 0?l=y:m&&(l=m.nextSibling):l=Qo(p,l,t,!v.__v),v.__&&(v.__=v.__e=null),p.__u&=-21);return n.__e=g,l}function ql(t,e,n,s,o){var r,i,a,l,f,c,u,v,p,m=n.length,g=m,w=0,y=0,b=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=b[r]=xt(null,i):Ko(i)?i=b[r]=xt(V,{children:i}):i.constructor===_t&&i.__b?i=b[r]=xt(i.type,i.props,i.key,i.ref,i.__v):b[r]=i,l=r+w,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=Wl(i,n,l,g))&&(g--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?w--:f==l+1?w++:f!=l&&(f>l?w--:w++,y=1)):(~f||(o>m?w--:o<m&&w++),typeof i.type!="function"&&(i.__u|=4))):b[r]=null;if(y){for(c=[],u=[],r=0;r<o;r++)if((i=b[r])&&16&i.__u){for(w=0,v=c.length;w<v;)c[p=w+v>>1]<i.__i?w=p+1:v=p;c[w]=i.__i,u[r]=w+1}for(w=c.length;r--;)u[r]&&(u[r]==w?w--:b[r].__u|=4)}if(g)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Fe(a)),ys(a,a));return s}function Qo(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=Qo(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=Fe(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function Wl(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function qo(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function Yt(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||qo(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||qo(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=ms[e]||(ms[e]=Ul(e)),(t.__a||(t.__a={}))[e]=gs,r=e!=(e=e.replace(Go,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Ul(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[Qt]==null)e[Qt]=gs++;else if(e[Qt]<this.__a[t])return;return n(H.event?H.event(e):e)}}}function ws(t,e,n,s,o,r,i,a,l,f){var c,u,v,p,m,g,w,y,b,k,T,_,E,M,$,N,L,D,C=e.type;if(e.constructor!==_t)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,u=r=[],c.nodeType==8?a=Zt(c,r):r.push(c),a=r[0]||a),(c=H.__b)&&c(e);e:if(typeof C=="function"){v=i.length;try{if(y=e.props,b=(c=C.prototype)&&c.render,k=(c=C.contextType)&&s[c.__c],T=c?k?k.props.value:c.__:s,(p=n.__c)?(e.__c=p,2&p.__g&&(p.__g|=1)):(b?e.__c=p=new C(y,T):(e.__c=p=new Xt(y,T),p.constructor=C,p.render=Kl),k&&k.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),b&&(p.__s||(p.__s=p.state),C.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=je({},p.__s)),je(p.__s,C.getDerivedStateFromProps(y,p.__s)))),m=p.props,g=p.state,p.__v=e,n.__c){if(y!==m&&b&&!C.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(y,T),e.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(y,p.__s,T)===!1){e.__v!=n.__v&&(p.props=y,p.state=p.__s,p.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(A){A&&(A.__=e)}),nn.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=Fe(n);break e}p.componentWillUpdate&&p.componentWillUpdate(y,p.__s,T),b&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(m,g,w)})}else b&&!C.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),b&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=T,p.props=y,p.__P=t,p.__g&=-5,_=H.__r,E=b?1:25;do p.__g&=-9,_&&_(e),c=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--E);b&&(nn.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=je({},s,p.getChildContext())),b&&n.__c&&p.getSnapshotBeforeUpdate&&(w=p.getSnapshotBeforeUpdate(m,g)),M=c&&c.type===V&&c.key==null?c.props.children:c,y.__P&&(c=a,o=(t=y.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(A){A&&ys(A,A)}),n.__k=null),a=n.__k&&Fe(n,0)),a=Yo(t,M,e,n,s,o,r,i,a,l,f),y.__P&&(e.__e=null,a=c),e.__u&=-161,u&&u.some(De),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(A){if(i.length=v,e.__v=null,l||r)if(A&&A.then){if(e.__u|=128|l,r){for(~(L=r.indexOf(a||void 0))||(L=r.length);(D=r[L-1])&&D.nodeType==8;)L--;for(;L<r.length;L++)if(D=r[L])if(r[L]=null,$){if(D==N)break}else{if(D.nodeType!=8)break;D.data.startsWith("$s")&&(N=Zt($=D))}}if(!$){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;$=a}(c=Zt($=e.__c.__z||(e.__c.__z=$)))?(e.__e=$,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(De);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(U){U&&(U.__=e)}),A&&A.then||Xo(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),H.__e(A,e,n)}}else a=e.__e=Gl(n.__e,e,n,s,o,r,i,l,f,t);return(c=H.diffed)&&c(e),a}function Zt(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function Xo(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(Xo))}function Zo(t,e,n){for(var s=0;s<n.length;)bs(n[s++],n[s++],n[s++]);H.__c&&H.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){H.__e(r,o.__v)}})}function Gl(t,e,n,s,o,r,i,a,l,f){var c,u,v,p,m,g,w,y,b=n.props||tn,k=e.props,T=e.type;if(T=="svg"?o="http://www.w3.org/2000/svg":T=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((m=r[c])&&(T?m.localName==T:m.nodeType==3)){t=m,r[c]=null;break}}if(!t){if(y=f.ownerDocument||document,!T)return y.createTextNode(k);t=y.createElementNS(o,T,k.is?k:f),a&&(H.__m&&H.__m(e,r),a=!1),r=null}if(T){if(f=T=="template"&&t.content||t,r=T=="textarea"&&k.defaultValue!=null?null:r&&vs.call(f.childNodes),!a&&r)for(b={},c=0;c<t.attributes.length;c++)b[(m=t.attributes[c]).name]=m.value;for(c in b)m=b[c],c=="dangerouslySetInnerHTML"?v=m:c=="children"||c in k||c=="value"&&"defaultValue"in k||c=="checked"&&"defaultChecked"in k||Yt(t,c,null,m,o);for(c in k)m=k[c],c=="children"?p=m:c=="dangerouslySetInnerHTML"?u=m:c=="value"?g=m:c=="checked"?w=m:a&&typeof m!="function"||b[c]===m||Yt(t,c,m,b[c],o);u?(a||v&&(u.__html==v.__html||u.__html==t.innerHTML)||(t.innerHTML=u.__html),e.__k=[]):(v&&(t.textContent=""),(T=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&Vl.test(T))&&(o="http://www.w3.org/1999/xhtml"),Yo(f,p,e,n,s,o,r,i,r?r[0]:n.__k&&Fe(n,0),a,l),r&&r.some(De)),a&&T!="textarea"||(c="value",T=="progress"&&g==null?t.removeAttribute(c):g==null||g===t[c]&&(T!="progress"||g)||Yt(t,c,g,b[c],o),c="checked",w!=null&&w!=t[c]&&Yt(t,c,w,b[c],o))}else b===k||a&&t.data==k||(t.data=k);return t}function bs(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){H.__e(o,n)}}function ys(t,e,n){var s,o,r,i;if(H.unmount&&H.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||bs(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){H.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&ys(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=Zt(s,r=[]))&&(s==t.__e&&r.some(De),De(o),De(s)),De(t.__e)),t.__e=t.__c=t.__=null}function Kl(t,e,n){return this.constructor(t,n)}function Q(t,e){var n,s,o,r;H.__&&H.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=xt(V,{children:[t]}),o=[],r=[],ws(e,e.__k,s||tn,tn,e.namespaceURI,s?null:e.firstChild?vs.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Zo(o,e.__k,r),e.__k.props.children=null}H={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw en=0,t}},Wo=0,jl=function(t){return t!=null&&t.constructor===_t},Xt.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=je({},this.state)),typeof t=="function"&&(t=t(je({},n),this.props)),t&&(je(n,t),this.__v&&(e&&this.__k.push(e),Vo(this)))},Xt.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),Vo(this))},Xt.prototype.render=V,$e=[],en=0,Uo=function(t,e){return t.__v.__b-e.__v.__b},Qt=Symbol(),Go=/(PointerCapture)$|Capture$/i,gs=0,ms={},Fl=0;function xs(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return xs(document.createElement(t),e,n)}function S(t,e={},...n){return xs(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function I(t,...e){t.replaceChildren(),xs(t,{},e)}function Ve(t,...e){let n=e.flat(1/0).filter(Boolean),s=[...t.children];if(n.length!==s.length||n.some((o,r)=>o.parentNode&&o!==s[r])){t.replaceChildren(...n);return}n.forEach((o,r)=>o.isEqualNode(s[r])||s[r].replaceWith(o))}function _s(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var J=(t,e,n)=>Math.max(e,Math.min(n,t)),j=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),Jl={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function ne(t){return S("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},S("path",{d:Jl[t]}))}function he(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},ne(t))}function O(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function sn(t,e,n){let s=e.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function se(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}var ks={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Ts=Object.keys(ks),Ss=t=>/^\d+$/.test(t)?Number(t):null,er=t=>t.split("_").filter(Boolean),Yl={step:Ss,focus:Ss,rows:Ss,speed:t=>Number(t)>0?Number(t):1,guesses:er,presented:er,present:t=>t==="1"||t==="true"};function tr(t,e){let n=Ts.filter(s=>e+s in t).map(s=>[s,(Yl[s]??String)(t[e+s])]);return{...ks,...Object.fromEntries(n)}}function nr(t,e){let n=Object.entries(t).map(([s,o])=>{let r=ks[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var qe="s",on=[qe,"upload.file","upload.pasted","learn.file"],Qe=({page:t="explore"})=>t==="explore"?"":t,St=t=>on.map(e=>t[e]).filter(e=>e?.startsWith("~")),Ql=t=>t.slice(0,Math.max(0,t.indexOf(".")));function sr(t,e){return Object.keys({...t,...e}).filter(n=>!Ts.includes(n.replace(/^board\./,""))).every(n=>t[n]===e[n])}function Ce(t,{shown:e,version:n,longest:s,streamReference:o},r,i=[]){let{page:a,[qe]:l,...f}=t,c=Object.entries(f).filter(([w])=>e.includes(Ql(w)));c.sort(([w],[y])=>w<y?-1:1);let u=w=>{let y=String(new URLSearchParams([...i,...w]));return r+Qe(t)+(y&&`?${y}`)},v=w=>u([["v",n],...c,...e.includes("")?[[qe,w]]:[]]),p=v(l),m=!e.includes("")||!l.startsWith("~");if(p.length<=s)return{url:p,isLink:m};let g=v(o);return{url:g.length<=s?g:u([]),isLink:!1}}var rn=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var F=()=>Math.random().toString(36).slice(2,12)+Date.now().toString(36),Xl=5e4,an=class extends rn{port;update=null;outbox=null;isMoving=!1;#e="";#t="";#s="";constructor(e){super(),this.port=e}get isSettled(){return!!this.update&&!this.outbox&&!this.isMoving}whenSettled(){let e=new AbortController;return new Promise(n=>{let s=()=>this.isSettled&&n(e.abort());this.subscribe(s,e.signal),s()})}get#n(){return this.isMoving&&this.#e!==this.port.pathShown()}post(e={}){let n=this.isMoving?this.port.pathShown():this.#e;this.outbox={...this.outbox,...e,...e.restores&&{at:n},id:F(),scene:this.scene,session:this.update?.session??"",seen:this.update?.revision??0},this.#o()}#o(){this.#s=this.#n?"":this.#t,this.outbox&&!this.#n&&this.port.send(this.outbox)}restore(e){this.outbox=null,this.isMoving=!0,this.scene=e,this.post({restores:!0}),this.replace(e)}receive(e){this.#e=e.at,this.#t=`${e.session} ${e.at}`;let n=this.#s!==this.#t;this.#n?this.#r():this.outbox?this.isMoving&&n?this.post():this.outbox.id===e.acknowledged?this.#i(e):n&&this.#o():this.#i(e)}#r(){this.#s="",this.port.followAddress()}#i(e){let n=this.update?.session!==e.session,s=this.#a(e),o=this.#c(e);this.isMoving=!1,s&&this.port.leave(this.scene),this.update=e,this.scene=o,e.missing.length||this.#l(e,n),this.replace(o)}#a(e){return!this.update||this.isMoving&&this.outbox?.restores?!1:e.undoable>(this.update.session===e.session?this.update.undoable:0)}#l(e,n){let s=this.outbox;this.outbox=null,n&&!sr(this.scene,e.scene)?this.post({restores:!0}):JSON.stringify(s).length>Xl&&this.post()}#c(e){if(e.isRefused)return e.scene;if(!this.update)return this.port.remembered()??e.scene;let n=this.update.session===e.session?this.update.revision:0,s={...this.scene};for(let[o,r]of Object.entries(e.stamps))r<=n||(o in e.scene?s[o]=e.scene[o]:delete s[o]);return s}};function fe(t){return new Promise((e,n)=>{t.oncomplete=t.onsuccess=()=>e(t.result),t.onabort=t.onerror=()=>n(t.error)})}function Xe(t,e){let n,s=()=>{if(n)return n;let o=indexedDB.open(t);return o.onupgradeneeded=()=>o.result.createObjectStore(e),n=fe(o),n.then(r=>{r.onclose=()=>n=void 0},()=>{n=void 0}),n};return(o,r)=>s().then(i=>r(i.transaction(e,o).objectStore(e)))}var Os;function Ze(){return Os||(Os=Xe("keyval-store","keyval")),Os}function kt(t,e=Ze()){return e("readonly",n=>fe(n.get(t)))}function Es(t,e,n=Ze()){return n("readwrite",s=>(s.put(e,t),fe(s.transaction)))}function Ms(t,e=Ze()){return e("readwrite",n=>(t.forEach(s=>n.delete(s)),fe(n.transaction)))}function or(t=Ze()){return t("readwrite",e=>(e.clear(),fe(e.transaction)))}function rr(t,e){return t.openCursor().onsuccess=function(){this.result&&(e(this.result),this.result.continue())},fe(t.transaction)}function ir(t=Ze()){return t("readonly",e=>{if(e.getAllKeys)return fe(e.getAllKeys());let n=[];return rr(e,s=>n.push(s.key)).then(()=>n)})}function ar(t=Ze()){return t("readonly",e=>{if(e.getAll&&e.getAllKeys)return Promise.all([fe(e.getAllKeys()),fe(e.getAll())]).then(([s,o])=>s.map((r,i)=>[r,o[i]]));let n=[];return rr(e,s=>n.push([s.key,s.value])).then(()=>n)})}var lr=!1;function Re(){lr||(lr=!0,globalThis.navigator?.storage?.persist?.().catch(()=>{}))}var Pe=class{ready;isDurable=!0;#e=new Map;#t=new Map;#s=new Set;#n;#o;constructor(e,n){this.#n=Xe(e,n),this.#o=new BroadcastChannel(e),this.#o.onmessage=({data:s})=>this.#c(()=>s===null?this.#i():this.#r(s)),this.ready=this.#c(()=>this.#i())}subscribe(e,n){this.#s.add(e),n?.addEventListener("abort",()=>this.#s.delete(e))}get(e){return this.#e.get(JSON.stringify(e))}entries(){return[...this.#e].map(([e,n])=>[JSON.parse(e),n])}update(e,n,s){let o=JSON.stringify(e),r=i=>this.#t.set(o,(this.#t.get(o)??0)+i);return this.#l(o,n(this.get(e))),r(1),this.#f(),this.#c(async()=>{let i=[];await this.#n("readwrite",a=>{let l=a.get(e);return l.onsuccess=()=>{let f=l.result&&s?.(l.result);i.push([e,n(l.result)],...f?[f]:[]);for(let[c,u]of i)u===void 0?a.delete(c):a.put(u,c)},fe(a.transaction)}),r(-1);for(let[a,l]of i)this.#a(JSON.stringify(a),l),this.#o.postMessage(a)})}clear(){return this.#e.clear(),this.#f(),this.#c(async()=>{await or(this.#n),this.#o.postMessage(null),await this.#i()})}close(){this.#o.close()}async#r(e){this.#a(JSON.stringify(e),await kt(e,this.#n))}async#i(){let e=await ar(this.#n),n=new Map(e.map(([s,o])=>[JSON.stringify(s),o]));for(let s of[...this.#e.keys(),...n.keys()])this.#a(s,n.get(s))}#a(e,n){this.#t.get(e)||this.#l(e,n)}#l(e,n){n===void 0?this.#e.delete(e):this.#e.set(e,n)}async#c(e){try{await e()}catch{this.isDurable=!1}this.#f()}#f(){for(let e of this.#s)e()}};var cr=1,$s=190,Le=({id:t,edit:e})=>`${t}.${e}`,ln=class extends Pe{constructor(e="fairviz-streams"){super(e,"streams")}list(){return this.entries().map(([,e])=>e).filter(e=>e?.version===cr).sort((e,n)=>n.updated-e.updated)}get streams(){return new Map(this.list().map(e=>[e.id,e]))}freeName(e,n){let s=this.list().filter(i=>i.id!==n),o=e.trim().slice(0,$s)||"Untitled",r=o;for(let i=2;s.some(a=>a.name===r);i++)r=`${o} ${i}`;return r}save(e,n=e.edit){let s=this.freeName(e.name,e.id),o=structuredClone({updated:Date.now(),...e,name:s,version:cr}),r=i=>{if(i.edit===n)return;let a=F();return[a,{...i,id:a,name:this.freeName(`${i.name} (other edit)`,a)}]};return Re(),this.update(o.id,()=>o,r)}remove(e){return this.update(e,()=>{})}};var Zl=3e7;function fr(t,e){let n=t.length;for(;t.includes(e(n));)n++;return e(n)}function cn({agents:t,goods:e},n){let s=t.map(o=>o.name);t.push({name:fr(s,o=>n[o]??`Agent ${o+1}`),high:t.at(-1)?.high??"5",low:t.at(-1)?.low??"1",cells:e.map(()=>"L")})}function dr({agents:t,goods:e}){e.push(fr(e,n=>`g${n+1}`));for(let n of t)n.cells.push("L")}function ur(t,e){Object.assign(t,{agents:[],goods:[],id:F(),name:"Untitled"}),cn(t,e),cn(t,e)}var fn=class{value=null;past=[];future=[];cameWithOtherValues=!1;#e;#t;#s="";#n=new Map;constructor(e,n){this.#e=e,this.#t=n}async follow({draft:e,name:n,record:s,isExample:o,hasMistake:r,adoption:i}){await this.#e.ready;let[a,l]=s.split("."),f=this.#e.streams.get(a),c=i!==this.#s;if(this.#s=i,!c)return this.#o(a,l);a&&this.#n.set(a,l);let{agents:u,goods:v}=r&&f?f.draft:e,p={agents:u,goods:v,id:a,name:f?.name??n,isExample:o};JSON.stringify(p)!==JSON.stringify(this.value)&&(this.value&&this.#r(),this.value=structuredClone(p),this.cameWithOtherValues=u.some(({cells:m})=>m.some(g=>!/^[HL]$/.test(g))))}#o(e,n){let{value:s}=this;s&&e&&!this.#n.has(e)&&(this.#n.set(e,n),s.id=e),s&&(s.name=this.#e.streams.get(s.id)?.name??s.name)}#r(){let e=JSON.stringify(this.value);for(this.past.push(e),this.future.length=0;this.past.length>1&&this.past.length*e.length>Zl;)this.past.shift()}#i(e){let{id:n,agents:s,goods:o,isExample:r}=e,i=structuredClone({agents:s,goods:o});if(!n)return this.#t({draft:i,name:r?"":e.name,record:""});e.name=this.#e.freeName(e.name,n);let a={id:n,edit:F(),name:e.name,draft:i};this.#e.save(a,this.#n.get(n)),this.#n.set(n,a.edit),this.#t({draft:i,name:e.name,record:Le(a)})}edit(e){let{value:n}=this;if(!n)return;this.#r(),n.name=this.#e.streams.get(n.id)?.name??n.name;let s=n.name;e(n),!n.id&&n.name===s&&(n.name+=" (edited)"),n.id||=F(),this.#i(n)}#a(e,n){let s=e.pop();if(!s)return;n.push(JSON.stringify(this.value));let o=JSON.parse(s);this.value=o,this.#i(o)}undo(){this.#a(this.past,this.future)}redo(){this.#a(this.future,this.past)}};var yr,oe,pr,Cs=Object.is,Ot=0,xr=[],dn=[],K=H,hr=K.__r,mr=K.diffed,gr=K.__c,vr=K.unmount;function Rs(t){var e=yr++;K.__h&&K.__h(oe,e,Ot||t),Ot=0;var n=oe.__H||(oe.__H={__:[],__h:[]});return n.__[e]||(n.__[e]={})}function Et(t){return Ot=1,ec(Or,t)}function ec(t,e,n){var s,o=Rs(2);return o.t=t,o.__c||(o.__=[n?n(e):Or(void 0,e),function(r){var i=(o.__N||o.__)[0],a=o.t(i,r);Cs(i,a)||(o.__N=[a,o.__[1]],o.__c.setState({}))}],o.__c=oe,oe.__f||(oe.__f=!0,oe.shouldComponentUpdate=(s=oe.shouldComponentUpdate,function(r,i,a){var l=this.__H;if(!l)return!0;var f=!1,c=this.props!=r;if(l.__.some(function(v){v.__N&&(f=!0,Cs(v.__[0],v.__N[0])||(c=!0))}),s){var u=s.call(this,r,i,a);return f?u||c:u}return!f||c}))),o.__}function _r(t,e){var n=Rs(4);!K.__s&&Tr(n.__H,e)&&(n.__P=!1,n.__=t,n.u=e,oe.__h.push(n))}function me(t){return Ot=5,et(function(){return{current:t}},[])}function et(t,e){var n=Rs(7);return Tr(n.__H,e)&&(n.__=t(),n.__H=e),n.__}function Sr(t,e){return Ot=8,et(function(){return t},e)}function kr(t){for(var e,n=[],s=function(){try{Tt(e)}catch(o){t?K.__e(o,{__:(e=e.__P)&&e.__v}):(e.__c=function(){throw o},n.push(e))}};e=dn.shift();)s();dn=n}function tc(){var t;do for(kr(1);t=xr.shift();){var e=t.__H;if(t.__P&&e)try{e.__h.some(Tt),e.__h.some(Ps),e.__h=[]}catch(n){e.__h=[],K.__e(n,t.__v)}}while(dn.length)}K.__k=kr,K.__r=function(t){hr&&hr(t);var e=t.__c,n=e.__H;n&&(oe==e?e.__h=[]:(n.__h.some(Tt),n.__h.some(Ps)),n.__h=[],n.__.some(function(s){s.__N&&(s.__=s.__N),s.u=s.__N=void 0})),oe=e,yr=0},K.diffed=function(t){mr&&mr(t);var e=t.__c;e&&e.__H&&(e.__H.__h.length&&br(xr.push(e)),e.__H.__.some(function(n){n.u&&(n.__H=n.u)})),oe=null},K.__c=function(t,e){e.some(function(n){try{n.__h.some(Tt),n.__h=n.__h.filter(function(s){return!s.__||Ps(s)})}catch(s){n.__h=[function(){throw s}]}}),gr&&gr(t,e)},K.unmount=function(t){vr&&vr(t);var e,n,s=t.__c;s&&s.__H&&(s.__H.__.some(function(o){try{if(o.__P&&o.__c){if(n===void 0){for(n=t.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}o.__P=n,br(dn.push(o))}else Tt(o)}catch(r){e=r}}),s.__H=void 0,e&&K.__e(e,s.__v))};var wr=typeof requestAnimationFrame=="function";function nc(t){var e=function(){clearTimeout(n),wr&&cancelAnimationFrame(s),setTimeout(t)},n=setTimeout(e,35),s=wr&&requestAnimationFrame(e)}function br(t){t!=1&&pr==K.requestAnimationFrame||((pr=K.requestAnimationFrame)||nc)(tc)}function Tt(t){var e=t.__c;typeof e=="function"&&(t.__c=void 0,e())}function Ps(t){t.__c=t.__()}function Tr(t,e){return!t||t.length!=e.length||e.some(function(n,s){return!Cs(n,t[s])})}function Or(t,e){return typeof e=="function"?e(t):e}var sc=Symbol.for("pv"),oc=0;function h(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var f={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:sc,__v:--oc,__i:-1,__u:0};return(o||r)&&(f.__source=o,f.__self=r),H.vnode&&H.vnode(f),f}var Mt="fv-button fv-primary",R=t=>h("button",{type:"button",class:"fv-button",...t});function un({name:t}){let e=et(()=>ne(t).firstElementChild?.getAttribute("d")??"",[t]);return h("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true",children:h("path",{d:e})})}function ee(t){let{icon:e,label:n,...s}=t;return h(R,{class:"fv-button fv-square","aria-label":n,title:n,...s,children:h(un,{name:e})})}function Er({label:t,choices:e,chosen:n,onChoose:s}){return h("div",{class:"fv-tabs",role:"group","aria-label":t,children:e.map(({key:o,text:r,...i})=>h(R,{class:"fv-tab","aria-pressed":o===n,onClick:()=>s(o),...i,children:r}))})}function rc(t){t&&(t.previousElementSibling.popoverTargetElement=t)}function ic({currentTarget:t}){let e=t.previousElementSibling.getBoundingClientRect(),n=e.right>innerWidth/2,s=innerWidth<500?8:n?innerWidth-e.right:e.left;t.style.top=`${Math.min(e.bottom+4,innerHeight-140)}px`,t.style.left=n?"auto":`${s}px`,t.style.right=n?`${s}px`:"auto"}function pn({label:t,children:e,...n}){return h("span",{class:"fv-popup",children:[h(R,{...n,children:t}),h("div",{class:"fv-sheet",popover:"auto",ref:rc,onBeforeToggle:ic,children:e})]})}function tt({value:t,onCommit:e,...n}){let[s,o]=Et(null);return h("input",{...n,value:s??t,onInput:({currentTarget:r})=>o(r.value===t?null:r.value),onChange:({currentTarget:r})=>{o(null),e(r.value.trim())}})}var hn=t=>async({currentTarget:e})=>{e.files?.[0]&&await t(e.files[0]),e.value=""};var nt=({editor:t,id:e,label:n,class:s,write:o,...r})=>h(tt,{class:`fv-input ${s}`,"data-id":e,"aria-label":n,"aria-invalid":t.isMistaken(e)||void 0,title:r.value,maxLength:200,spellcheck:!1,onCommit:i=>t.change(()=>o(i)),...r});var Se=40,We=(t,e,n)=>h(R,{"data-id":t,onClick:e,...n,children:t});function ac({editor:t,goods:e}){let n=t.firstGood;return h("span",{class:"fv-row fv-pager",children:[h("label",{class:"fv-row",children:["From good",h(tt,{type:"number",class:"fv-input fv-level","data-id":"go-to",min:1,max:e,value:String(n+1),onCommit:s=>t.firstGood=(Number(s)||1)-1}),"of ",e]}),h(ee,{icon:"back",label:"Earlier goods","data-id":"earlier",disabled:n===0,onClick:()=>t.firstGood=n-Se}),h(ee,{icon:"next",label:"Later goods","data-id":"later",disabled:n+Se>=e,onClick:()=>t.firstGood=n+Se})]})}function lc(t,e){return e?`${t.isTyping?"Type a value from low to high.":"Click to switch low and high."} Ringed: who gets it.`:"Add a good to begin."}function Mr({editor:t,stream:e,settings:n}){let{draft:s,scroller:o,isTyping:r,isUnfolded:i}=t,{mostAgents:a,mostCells:l,names:f}=n,[c,u]=[e.agents.length,e.goods.length],v=`The limit is ${a} agents and ${l} agents \xD7 goods`,p=y=>y?{disabled:!0,title:v}:{};function m(){t.change(dr),t.firstGood=e.goods.length-Se,o.scrollLeft=o.scrollWidth}function g(){t.change(y=>cn(y,f)),o.scrollTop=o.scrollHeight}function w(){t.isUnfolded=!i,t.isUnfolded&&(o.scrollLeft=0)}return h(V,{children:[h(nt,{editor:t,id:"stream-name",label:"Name of the stream",class:"fv-stream-name",value:e.name,write:y=>e.name=y||e.name}),We("Undo",()=>t.travel("undo"),{disabled:!s.past.length}),We("Redo",()=>t.travel("redo"),{disabled:!s.future.length}),We("Add good",m,p(c*(u+1)>l)),We("Add agent",g,p(c>=a||(c+1)*u>l)),We("Start afresh",()=>t.change(y=>ur(y,f))),We("Type values",()=>t.isTyping=!r,{"aria-pressed":r}),We("High, low and order",w,{class:"fv-button fv-unfold","aria-pressed":i}),h("span",{class:"fv-muted fv-hint",children:lc(t,u)}),u>Se&&h(ac,{editor:t,goods:u})]})}function $r(t){let{editor:e,stream:n,kind:s,index:o}=t,{agents:r,goods:i}=n,a=s==="agent",l=a?r[o].name:i[o],f=a?[r]:[i,...r.map(({cells:v})=>v)],c=f[0].length,u=(v,p,m,g)=>{let w=()=>{for(let y of f){let b=y.splice(o,1);g!==void 0&&y.splice(g,0,...b)}};return h(ee,{icon:v,label:p==="remove"?`Remove ${l}`:`Move ${l} ${p}`,class:"fv-tool","data-id":`${s}-${p}-${o}`,disabled:m,onClick:()=>e.change(w,`${s}-${p}-${g??o}`)})};return h("div",{class:"fv-movers",children:[u(a?"up":"back","earlier",o===0,o-1),u(a?"down":"next","later",o===c-1,o+1),u("remove","remove",a&&c===1)]})}function cc(t){let{editor:e,stream:n,row:s,good:o,receives:r}=t,{name:i,high:a,low:l,cells:f}=n.agents[s],c=f[o]==="H",u=c?a:f[o]==="L"?l:f[o],[v,p]=[`cell-${s}-${o}`,`${i}, ${n.goods[o]}`],m=`fv-cell${c?" fv-high":""}${r?" fv-receives":""}`,g={"aria-description":r?"gets this good":void 0},w=y=>{y===a?f[o]="H":y===l?f[o]="L":f[o]=/^[hl]$/.test(y)?y.toUpperCase():y};return e.isTyping?h(nt,{editor:e,id:v,label:p,write:w,...g,class:m,value:u}):h(R,{class:`fv-button ${m}`,"data-id":v,"aria-label":`${p}: ${u}`,"aria-pressed":c,"aria-invalid":e.isMistaken(v)||void 0,onClick:()=>e.change(()=>f[o]=c?"L":"H"),...g,children:u})}function fc({editor:t,stream:e,row:n}){let s=e.agents[n],o=(r,i,a)=>h(nt,{editor:t,id:`${r}-${n}`,label:i,class:a,value:s[r],write:l=>s[r]=l});return h(V,{children:[h("th",{scope:"row",children:o("name",`Name of agent ${n+1}`,"fv-agent-name")}),h("td",{class:"fv-agent-details",children:h("div",{children:[o("high",`High value of ${s.name}`,"fv-level"),o("low",`Low value of ${s.name}`,"fv-level"),h($r,{editor:t,stream:e,kind:"agent",index:n})]})})]})}var dc=({editor:t,stream:e,good:n})=>h("th",{scope:"col",children:[h($r,{editor:t,stream:e,kind:"good",index:n}),h(nt,{editor:t,id:`good-${n}`,label:`Name of good ${n+1}`,class:"fv-cell",value:e.goods[n],write:s=>e.goods[n]=s})]});function Cr({settings:t,recipients:e,...n}){let{editor:s,stream:o}=n,r=j(Math.min(Se,o.goods.length),s.firstGood),i=o.agents.map((a,l)=>{let[f,c]=t.palette[l%t.palette.length];return h("tr",{style:{"--colour":f,"--ink":c},children:[h(fc,{...n,row:l}),r.map(u=>h("td",{children:h(cc,{...n,row:l,good:u,receives:e[u]===l})},u))]})});return h("table",{children:[h("thead",{children:h("tr",{children:[h("th",{scope:"col",class:"fv-muted",children:h("span",{class:"fv-agent-name",children:"Agent"})}),h("th",{scope:"col",class:"fv-muted fv-agent-details",children:h("div",{children:[h("span",{class:"fv-level",children:"High"}),h("span",{class:"fv-level",children:"Low"})]})}),r.map(a=>h(dc,{...n,good:a},a))]})}),h("tbody",{children:i})]})}function Pr({agents:t}){let e=t.map(({high:n,low:s,cells:o})=>({high:n,low:s,cells:o.join("")}));return e.some(({cells:n})=>/[^HL]/.test(n))?null:e}function uc(t,e){if(!t||t.length!==e?.length)return 0;let n=t.map(({high:s,low:o,cells:r},i)=>{let a=e[i];if(s!==a.high||o!==a.low)return 0;let l=0;for(;l<r.length&&r[l]===a.cells[l];)l++;return l});return Math.min(...n)}var mn=class{latest=null;#e=null;#t=d("p",{"data-testid":"fairviz-outcome",role:"status"});root=d("div",{class:"fv fv-outcome","aria-busy":"true"},this.#t,d("p",{class:"fv-muted fv-outcome-wait"},"Working it out\u2026"));follow(e,n){let s=this.latest?.run===n?this.latest:null;if(this.root.ariaBusy=String(!s),s)return this.#t.textContent!==s.line&&(this.#t.textContent=s.line),this.#e?.outcome!==s&&(this.#e={outcome:s,rows:Pr(e)}),s.recipients;if(n&&(this.#e=null),!this.#e)return[];let{recipients:o,reach:r}=this.#e.outcome,i=uc(this.#e.rows,Pr(e));return o.slice(0,Math.max(0,i-r))}};var gn=class{root=d("div",{class:"fv fv-editor","data-testid":"fairviz-editor"});outcome=new mn;draft;scroller=this.root.appendChild(d("div",{class:"fv-editor-scroll"}));#e=this.root.insertBefore(d("div",{class:"fv-row"}),this.scroller);#t;#s=null;constructor(e,n){this.#t=e,this.draft=new fn(n,s=>e.post({stream:s})),e.subscribe(()=>this.root.isConnected&&this.#r()),this.root.addEventListener("keydown",s=>{!((s.ctrlKey||s.metaKey)&&s.key.toLowerCase()==="z")||s.target instanceof HTMLInputElement||(s.preventDefault(),this.travel(s.shiftKey?"redo":"undo"))})}async receive(e){await this.draft.follow(e.current),this.#s=e,this.#r()}receiveOutcome(e){this.outcome.latest=e,this.#r()}get isTyping(){let e=this.#t.scene["editor.typing"];return e?e==="1":this.draft.cameWithOtherValues}set isTyping(e){this.#t.set({"editor.typing":e?"1":"0"})}get isUnfolded(){return this.#t.scene["editor.unfolded"]==="1"}set isUnfolded(e){this.#t.set({"editor.unfolded":e?"1":null})}get firstGood(){let e=Math.max(0,(this.draft.value?.goods.length??0)-Se);return Math.min(Number(this.#t.scene["editor.first"]??0),e)}set firstGood(e){this.#t.set({"editor.first":e>0?String(Math.floor(e)):null})}change(e,n){this.draft.edit(e),this.#r(n)}travel(e){this.draft[e](),this.#r()}isMistaken(e){return this.#o&&!!this.#s?.mistaken.includes(e)}get#n(){let e=document.activeElement;return this.root.contains(e)?e?.dataset.id:void 0}get#o(){return!this.#t.outbox?.stream}#r(e=this.#n){let n=this.draft.value;if(!n||!this.#s)return;let{current:s,mistaken:o,run:r,settings:i}=this.#s,a=o.some(v=>/^(high|low)-/.test(v));this.root.classList.toggle("fv-folded",!this.isUnfolded&&!a);let l=this.#o&&!s.hasMistake,f=this.outcome.follow(n,l?r:null),c={editor:this,stream:n,settings:i};if(Q(ce(Mr,c),this.#e),Q(ce(Cr,{...c,recipients:f}),this.scroller),!e)return;(this.root.querySelector(`[data-id="${e}"]:enabled`)??this.#e.querySelector("button"))?.focus({preventScroll:!0})}};var Rr=`/*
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
`;var Lr="M8 8l8 8M16 8l-8 8",Ar={kept:"M7 12.5l3.5 3.5L17 8.5",lost:Lr,"always-lost":Lr,unknown:"M8 12h8"},Ls=t=>S("svg",{class:`fv-point fv-point-${t}`,viewBox:"0 0 24 24","aria-hidden":"true"},t in Ar&&S("path",{d:Ar[t]}));function hc(t,[e,n],s){return{ArrowLeft:[e-1,n],ArrowRight:[e+1,n],ArrowUp:[e,n+1],ArrowDown:[e,n-1],Home:[0,n],End:[s,n]}[t]?.map(r=>J(r,0,s-1))}function mc({outcomes:t,meanings:e,conjecture:n}){let o=[...Object.entries(e).filter(([r])=>t.flat().includes(r)),["conjectured",["Conjectured",n]]];return d("ul",{class:"fv-map-legend"},o.map(([r,[i,a]])=>d("li",{},Ls(r),d("span",{},d("b",{},`${i}. `),a))))}function Nr(t,e){let{names:n,ratios:s,outcomes:o,meanings:r,marked:i}=t,a=([g,w,y])=>`${n[0]} ${g}, ${n[1]} ${w}: ${r[y][0].toLowerCase()}`,l=d("p",{class:"fv-map-reading"}),f=g=>I(l,g?[Ls(g[2]),a(g)]:"Pick a point to play it"),c=s.map((g,w)=>s.map((y,b)=>{let k=[g,y,o[w][b]],T={type:"button",tabindex:-1,"aria-label":a(k),"aria-current":i?.[0]===g&&i[1]===y&&"true","data-outcome":k[2],"data-id":`point-${w}-${b}`,onclick:()=>e([g,y]),onpointerenter:()=>f(k),onpointerleave:()=>f(i),onfocus:()=>{u(c[w][b]),f(k)},onblur:()=>f(i),onkeydown:_=>v(_,[w,b])};return d("button",T,Ls(k[2]))}));function u(g){for(let w of c.flat())w.tabIndex=w===g?0:-1}function v(g,w){let y=hc(g.key,w,s.length);!y||g.altKey||g.ctrlKey||g.metaKey||(g.preventDefault(),c[y[0]][y[1]].focus())}u(c.flat().find(g=>g.ariaCurrent)??c[0][0]),f(i);let p=s.map((g,w)=>d("div",{role:"row"},d("span",{role:"rowheader"},g),c.map(y=>d("span",{role:"gridcell"},y[w])))),m=d("div",{role:"row"},d("span",{role:"gridcell"}),s.map(g=>d("span",{role:"columnheader"},g)));return d("div",{class:"fv fv-map","data-testid":"fairviz-map"},d("div",{class:"fv-map-plot",style:`--points: ${s.length}`},d("p",{class:"fv-map-up"},`\u2191 ${n[1]}'s ratio, high \xF7 low`),d("div",{role:"grid","aria-label":t.title},p.toReversed(),m),d("p",{class:"fv-map-across"},`${n[0]}'s ratio, high \xF7 low \u2192`)),d("div",{class:"fv-map-key"},l,mc(t),d("p",{class:"fv-muted"},`The axes are not to scale. ${t.note}`)))}var Br=`/*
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
`;var $t="left out",Hr=18,Ir=14,zr=["row","column"],As=(t,e,n)=>t.flatMap(({index:s},o)=>{let r=o?s-t[o-1].index-1:0;return r?[n(r),e(o)]:[e(o)]});function vc(t){let e=Array.from(t);if(e.length<=Hr)return[t];let n=e.indexOf(" ",e.length-Ir),s=n<0?e.length-Ir:n;return[e.slice(0,s).join(""),e.slice(s).join("")]}var Ns=({role:t})=>t==="heading"||t==="name",wc=t=>({"data-role":t.role,"data-doubt":t.isDoubt});function bc(t,e,n,s){let o=[e.role,n.role],r=o.includes($t),i=[r&&"fv-file-out",(e.isIdle||n.isIdle)&&"fv-muted",(e.isDoubt||n.isDoubt)&&"fv-file-doubt",!r&&[e,n].some(Ns)&&"fv-file-label",s&&"fv-file-pinned"],a=o.includes("heading")?vc(t):[t];return d("td",{class:i.filter(Boolean).join(" "),title:t.length>Hr&&t},d("div",{},a.map(l=>d("span",{},l))))}var vn=class{#e;#t=[];#s="";#n=d("div",{class:"fv-file-cells"});#o=d("td");#r=d("div",{class:"fv-file-foot"});root=d("div",{class:"fv fv-file","data-testid":"fairviz-file"},this.#n,this.#r);constructor(e){this.#e=e,new ResizeObserver(()=>{let{width:n,height:s}=this.#o.getBoundingClientRect();this.#n.style.setProperty("--marks-width",`${n}px`),this.#n.style.setProperty("--marks-height",`${s}px`)}).observe(this.#o)}#i(e){this.#t=[...this.#t,e],this.#e(this.#t)}#a(e,n,s){let{number:o,word:r,reason:i,isDoubt:a}=s,l=`${e==="row"?"Row":"Column"} ${o}`,f={tabindex:-1,"data-side":e},c=O(ne("down"),null,{...f,class:"fv-file-more","aria-label":`Other roles for ${e} ${o}`,"data-id":`more-${e}-${o}`}),v=(s.switch===$t?[...n.choices,[$t,"Left out"]]:n.choices).map(([w,y])=>O(y,()=>{c.click(),c.focus(),this.#i([e,o,w])},{"aria-pressed":String(w===s.role)})),p={[$t]:"Leave it out",used:"Use it"}[s.switch??""]??"Change it",m=O([r,a&&"?"],()=>s.switch?this.#i([e,o,s.switch]):c.click(),{...f,class:"fv-file-role",title:p,"aria-label":`${l}: ${r}${a?", in doubt":""}. ${p}`,"data-id":`${e}-${o}`}),g=d("div",{class:"fv-menu"},d("b",{},`${l} is`),v);return d("th",{scope:e==="row"?"row":"col"},d("div",{class:"fv-file-head"},d("span",{class:"fv-file-number"},o),d("span",{class:"fv-file-mark",...wc(s)},m,n.choices.length>0&&se(c,g))),i&&d("p",{class:"fv-file-reason",title:i},i))}#l({name:e,row:n,column:s,cells:o}){let r=c=>`${c.toLocaleString("en")} more`,[i,a]=[n.marks.findLastIndex(Ns),s.marks.findIndex(Ns)],l=As(s.marks,c=>this.#a("column",s,s.marks[c]),c=>d("th",{class:"fv-file-gap",scope:"col"},`\u2026 ${r(c)} \u2026`)),f=As(n.marks,c=>d("tr",{class:c===i&&"fv-file-pinned"},this.#a("row",n,n.marks[c]),As(s.marks,u=>bc(o[c][u],n.marks[c],s.marks[u],u===a),()=>d("td",{class:"fv-file-gap"},"\u2026"))),c=>d("tr",{},d("th",{class:"fv-file-gap",scope:"row"},`\u22EE ${r(c)}`),d("td",{colspan:l.length})));return d("table",{"aria-label":`${e}. Arrow keys move between the marks.`,onkeydown:c=>this.#u(c)},d("thead",{},d("tr",{},this.#o,l)),d("tbody",{},f))}#c(e,{cut:n,last:s}){let o=d("input",{class:"fv-input",type:"number",min:1,max:s,required:!0,placeholder:e,"aria-label":`Number of a ${e} to leave out`,"data-id":`number-${e}`}),r=a=>{a.preventDefault(),this.#i([e,o.valueAsNumber,$t])},i=O("Leave out",null,{type:"submit","data-id":`submit-${e}`});return d("form",{class:"fv-row",onsubmit:r},d("p",{},n),o,i)}#f(e){return[...this.root.querySelectorAll("button")].filter(n=>n.dataset.side===e)}#d(e){for(let n of this.#f(e.dataset.side))n.tabIndex=n===e?0:-1}#u(e){let n=e.target;if(!n.dataset.side||e.altKey||e.ctrlKey||e.metaKey)return;let s=this.#f(n.dataset.side),o=s.filter(l=>n.closest("th")?.contains(l)).length,r=n.dataset.side==="row"?o:0,i={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-s.length,End:s.length}[e.key];if(!i)return;e.preventDefault();let a=s[J(s.indexOf(n)+i,0,s.length-1)];this.#d(a),a.focus()}draw(e){let n=document.activeElement,s=this.root.contains(n)&&n?.getAttribute("data-id");this.#t=[],I(this.#n,this.#l(e)),I(this.#r,d("p",{},`${e.size}. Click a mark to use or leave out its line; its arrow has other roles.`),zr.map(r=>e[r].cut&&this.#c(r,e[r]))),e.name!==this.#s&&this.#n.scrollTo(0,0),this.#s=e.name;for(let r of zr)this.#d(this.#f(r)[0]);let o=s&&this.root.querySelector(`[data-id="${s}"]`);o instanceof HTMLElement&&(o.dataset.side&&this.#d(o),o.focus({preventScroll:!0}))}};var Bs=(t,e)=>()=>setTimeout(()=>t.isConnected||e());var yc=["--st-background-color","--st-text-color","--st-primary-color"];var Is=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function zs(t,e){let n=getComputedStyle(t);for(let s of yc)e.style.setProperty(s,n.getPropertyValue(s));e.style.fontFamily=n.fontFamily}var xc='[class*="st-key-uploader-"] [data-testid="stFileUploader"] {display: none}';function _c(){if(window.top===window)return!1;try{return!document.cookie.includes("_xsrf=")}catch{return!0}}function Hs(){if(!_c())return d("div");let t=new URL(location.href);return t.searchParams.delete("embed"),d("p",{role:"note"},d("style",{},xc),"Your browser does not let a page inside another site upload files. ",d("a",{href:t.href,target:"_blank",rel:"noopener"},"Open it in its own tab")," to choose a file.")}var Ds="data-test-connection-state",Dr="data-test-script-state",js=()=>document.querySelector(`[${Ds}]`)??document.body;function jr(t,e){let n=new MutationObserver(e);return n.observe(js(),{attributeFilter:[t]}),n}function Fs(t){jr(Ds,()=>js().getAttribute(Ds)==="CONNECTED"&&t())}function ge(t){let e=()=>(js().getAttribute(Dr)??"notRunning")==="notRunning";if(e())return t();let n=jr(Dr,()=>{e()&&(n.disconnect(),t())})}var Sc=1e4,ke=null;function kc({target:t,isTrusted:e,ctrlKey:n,metaKey:s,shiftKey:o}){if(!e||n||s||o||!(t instanceof Element))return;let r=t.closest("a[data-testid*=NavLink]");ke=r instanceof HTMLAnchorElement?{link:r,at:Date.now()}:null}function Vs(){addEventListener("click",kc,{capture:!0}),addEventListener("popstate",()=>{ke=null})}function st(t){return(ke&&Date.now()-ke.at>Sc||ke?.link.pathname===location.pathname)&&(ke=null),ke!==null&&(t===void 0||ke.link.pathname===t)}var qs=()=>ge(()=>st()&&ke?.link.click());function ot(){dispatchEvent(new PopStateEvent("popstate",{state:history.state}))}function Ws(t){let e=history.pushState.bind(history);history.pushState=(n,s,o)=>{let r=new URL(o??"",location.href).pathname;(t(n)||st(r))&&e(n,s,o)}}function Y(){let t=document.querySelector('script[type="module"][src*="static/js/"]');return new URL("../../",t.src).href}var Us=()=>Y().replace("/~/+/","/");async function Gs(t){let{ok:e,body:n}=await fetch(Y()+t);if(!e||!n)throw new Error("fairviz did not load. Reload the page to try again.");let s=await new Response(n.pipeThrough(new DecompressionStream("gzip"))).blob();return URL.createObjectURL(new Blob([s],{type:"text/javascript;charset=utf-8"}))}var re=d("div",{class:"fv fv-corner"});function Fr(t){zs(t,re);let e=new URLSearchParams(location.search).has("embed");!re.isConnected&&!e&&document.body.append(re)}var Js=1,Ys=["seen","right","wrong"],Ks=t=>t?.version===Js&&Ys.includes(t.result)?t.result:void 0,wn=t=>t==="right"||t==="wrong",bn=class extends Pe{constructor(e="fairviz-progress"){super(e,"screens")}get isEmpty(){return!this.entries().length}note(e,n,s){return wn(s)&&Re(),this.update([e,n],o=>(o?.version??0)>Js||wn(Ks(o))?o:{version:Js,result:s})}results(){return this.entries().flatMap(([n,s])=>{let o=Ks(s);return o?[[n[0],n[1],o]]:[]}).sort()}inLesson(e,n){let s=n.map(({name:i,asks:a})=>({asks:a,result:Ks(this.get([e,i]))})),o=s.map(({asks:i,result:a})=>i?wn(a):!!a),r=s.filter(({asks:i,result:a})=>i&&wn(a));return{isBegun:s.some(({result:i})=>i),done:o,answered:r.length,right:r.filter(({result:i})=>i==="right").length,next:n.find((i,a)=>!o[a])?.name}}};function Vr(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var yn=t=>requestAnimationFrame(()=>setTimeout(t));var Wr=1,Tc=15e3,Oc=performance.getEntriesByType("navigation")[0],Ur=window!==window.top,Gr=`fairviz ${Oc?.name}`,qr=[...new URLSearchParams(location.search)].filter(([t])=>t.startsWith("embed")),Ct=t=>t?.fairviz===Wr?t.scene:null,Ec=t=>t?.entries===history.length&&performance.timeOrigin-t.written<Tc;function Kr(){try{let t=Ur?JSON.parse(sessionStorage.getItem(Gr)??"null"):null;return Ct(history.state)??(Ec(t)?Ct(t):null)}catch{return null}}var Qs=()=>location.pathname.slice(new URL(Y()).pathname.length),xn=class{store;#e=!1;#t=Vr(()=>yn(()=>this.#n()));constructor(e){this.store=e,e.subscribe(()=>this.#s()),addEventListener("popstate",({state:n,isTrusted:s})=>{s&&(this.#e=!1,Ct(n)?e.restore(Ct(n)):e.isMoving=!1)}),addEventListener("pagehide",()=>this.#n()),Ws(n=>!!Ct(n)||!e.isMoving)}leave(){this.#n(),this.#e=!qr.length}#s(){let{update:e,scene:n,isSettled:s}=this.store;!e||e.isRefused||(s&&e.at!==Qe(n)?(this.store.isMoving=!0,this.#n({moves:!0}),ot()):this.#e?this.#n():this.#t())}#n({moves:e=!1}={}){let{update:n,scene:s,outbox:o}=this.store;if(o?.restores||!n||n.isRefused||!e&&Qs()!==Qe(s))return;let r={fairviz:Wr,scene:s},{url:i}=Ce(s,n,Y(),qr),a=this.#e?"pushState":"replaceState";this.#e=!1;try{history[a](r,"",i);let l={...r,entries:history.length,written:Date.now()};Ur&&sessionStorage.setItem(Gr,JSON.stringify(l))}catch{}}};var Jr=40,Yr=1,_n=class{recent=new Map;#e=Xe("fairviz-kept","texts");#t=Xe("fairviz-kept-times","times");async put(e,n){if(!this.recent.has(e)){this.recent.set(e,n),this.recent.size>Jr&&this.recent.delete([...this.recent.keys()][0]);try{await Es(e,{version:Yr,text:n},this.#e),await Es(e,Date.now(),this.#t),await this.#s()}catch{}}}async#s(){let e=await ir(this.#t),n=await Promise.all(e.map(o=>kt(o,this.#t))),s=e.map((o,r)=>({reference:o,time:n[r]})).sort((o,r)=>r.time-o.time).slice(Jr).map(({reference:o})=>o);await Promise.all([Ms(s,this.#e),Ms(s,this.#t)])}async find(e){let n=this.recent.get(e);if(n)return n;try{let s=await kt(e,this.#e);return s?.version!==Yr?null:(this.put(e,s.text),s.text)}catch{return null}}};var Mc=50,Xs;Vs();var x=new an({send:t=>st()||Xs?.(t),remembered:Kr,leave:()=>$c.leave(),pathShown:Qs,followAddress:()=>st()||ot()}),W=new ln,Te=new bn,$c=new xn(x),ve=new _n,Sn=new Set,Pt=new Promise(t=>x.subscribe(()=>t(null)));function Qr(t){!Xs&&x.outbox&&t(x.outbox),Xs=t}function kn(t,e){let n=W.streams.get(t);if(!n)return;let{draft:s,name:o}=n;x.post({stream:{draft:s,name:o,record:Le(n),opens:e}})}async function Cc(t,e){let n=Uint8Array.from(atob(e),r=>r.charCodeAt(0)),s=new Blob([n]).stream().pipeThrough(new DecompressionStream("gzip")),o=URL.createObjectURL(await new Response(s).blob());d("a",{href:o,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(o),6e4)}function Pc(t){if(t.kind==="download")Cc(t.name,t.packed);else if(t.kind==="rerun")ge(()=>x.post());else if(t.kind==="keep")ve.put(t.reference,t.text);else if(t.kind==="progress")Te.note(t.lesson,t.screen,t.result);else if(t.kind==="open")kn(t.record,"explore");else if(t.kind==="save"){let[e,n]=t.record.split(".");W.save({id:e,edit:n,name:t.name,draft:t.draft})}else{let[e,n]=t.record.split(".");W.streams.get(e)?.edit===n&&W.remove(e)}}async function Rc(t){if(t.missing.length){let n=await Promise.all(t.missing.map(o=>ve.find(o))),s=Object.fromEntries(t.missing.map((o,r)=>[o,n[r]]));return x.post({kept:s,restores:!0})}let e=x.scene[qe];!e.startsWith("~")&&!Ce(x.scene,t,Y()).isLink&&ve.put(t.streamReference,e);for(let n of St(x.scene))Sn.has(n)||await ve.find(n)||(Sn.add(n),ge(()=>x.post({wants:[...x.outbox?.wants??[],n]})))}function Xr(){let t=W.list().slice(0,Mc),e=Object.fromEntries(t.map(({id:o,name:r})=>[o,r])),{update:n,isSettled:s}=x;!n||!s||n.at||n.isRefused||JSON.stringify(e)!==JSON.stringify(n.saved)&&x.post({saved:e})}function Zr(t){if(t!==x.update){x.receive(t),qs();for(let e of t.commands)Sn.has(e.id)||Pc(e),Sn.add(e.id);x.update!==t||t.isRefused||(Rc(t),W.ready.then(()=>ge(Xr)))}}W.subscribe(()=>ge(Xr));Fs(()=>{if(!x.update)return;x.isMoving&&ot();let t=St(x.scene).filter(e=>ve.recent.has(e));x.post({kept:Object.fromEntries(t.map(e=>[e,ve.recent.get(e)??""]))})});function ti(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Is();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var ei=new WeakMap,ni=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?ei.get(n)!==s&&(n.style.minHeight=""):ni.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),ei.set(n,s)}}));function Ae(t){return ni.observe(t),t}function ie(t,e,n){let s=S("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=Ae(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:u="",legend:v="",label:p}=n(l,f),{width:m,height:g}=f,w={width:m,height:g,viewBox:`0 0 ${m} ${g}`,"aria-label":p};for(let[y,b]of Object.entries(w))s.getAttribute(y)!==String(b)&&s.setAttribute(y,String(b));Ve(s,c),r.textContent!==v&&(r.textContent=v),i.textContent!==u&&(i.textContent=u)}}}function B(t,e,n,s={}){return S("text",{x:t,y:e,dy:"0.35em",...s},n)}var si=d("canvas").getContext("2d"),Tn=new Map,Lc=5e3;function q(t,e,{font:n}){let s=`${n} ${t}`,o=Tn.get(s);return o===void 0&&(Tn.size>Lc&&Tn.clear(),si.font=`700 100px ${n}`,o=si.measureText(t).width/100,Tn.set(s,o)),o*e}function we(t,e,n,s){let o=q(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&q(a(),n,s)>e;)i--;return a()}function On(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&q(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>we(i,e,n,s))}function En({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&S("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>B(s,e+5+(.6+1.05*l)*r,a,i))]}function rt(t,e,n){let s=Math.max(...t.map(({name:o})=>q(o,e,n)));return Math.min(Math.max(.27*n.width,4.2*e),s+1.7*e)}function it(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,l=we(t.name,i,s,o)!==t.name&&!t.name.startsWith(t.tag)?`${t.tag} ${t.name}`:t.name;return S("g",r,S("title",{},`${t.name}: ${t.range}`),S("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),B(1.15*s,e,we(l,i,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function Mn(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=u=>({x:e+u,y:n+u,width:Math.max(0,s-2*u),height:Math.max(0,o-2*u)}),c=i?{fill:t.colour}:{class:"fv-low"};return[S("rect",{...f(o>22?3.5:2),rx:3,...c}),r&&B(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&S("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}function Zs({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return d("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function Ne(t,...e){return[Zs(t),d("span",{class:"fv-who"},t.name),e]}function at(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}function Ac(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function lt(t,e,{height:n,em:s},o){let r=u=>Math.floor((n-o-1)/u),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Ac(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var $n=t=>t>1?1+.4*(1-1/t):t;function Cn(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function oi(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function ri(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:oi(s,e),most:oi(o,n)}}var ii=t=>ri(t,Math.min,Math.max);function ai(t,e){let n=e?Math.min:Math.max;return ri(t,n,n)}function eo({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,u)=>f[a+u]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var to=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),no=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));function li(t,e){let n=[];for(let{agent:s,up:o}of[...t].sort((r,i)=>r.up-i.up)){let r=n.at(-1);if(r?.up===o){r.agents.push(s);continue}let i=r&&o-r.up<e?{flags:r.behind.flags+1,tags:r.behind.tags+r.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:i})}return n}var Pn=5,so="worst off at each step",Nc=150,Bc=["circle","square","diamond","triangle-up","cross"],[Ic,ct]=["rgba(128,134,146,0.2)","#858b97"],zc=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Rt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Hc(t){let e=1.05/t,n=zc.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>$n(s)),ticktext:n.map(([,s])=>s)}}function Dc(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function jc(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Cn(t,$n),name:Rt(e),mode:s?"markers":"lines",line:{color:ct,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:ct,width:3}}}}function oo(t,{trace:e,before:n,agents:s,ink:o=ct},{width:r,height:i,em:a,font:l}){let f=t.isRatio?$n:Number,c=a/7*(e.m>300?.6:1),u={mode:"lines",line:{width:0}},v=M=>M.agents.map(($,N)=>t.range(M,N)),p=s.length<e.n&&ii(v(e)),m=s.map(M=>({...e.agents[M],rangeIn:$=>t.range($,M)}));p&&t.worstOff&&m.unshift({name:so,colour:ct,stroke:o,rangeIn:M=>ai(v(M),!!t.isRatio)});let g=m.flatMap(({name:M,colour:$,stroke:N,rangeIn:L},D)=>{let C=L(e),[A,U]=[to(C),n&&to(L(n))],Z=!no(C.least,C.most),pe={...u,name:`${Rt(M)} (proven range)`,fillcolor:`${$}59`},le={name:`${Rt(M)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[U&&!no(U,A)&&{...Cn(U,f),...le,line:{color:$,width:c,dash:"dot"}},Z&&{...eo(C,f),...pe,line:{color:`${$}99`,width:1}},{...Cn(A,f),name:Rt(M),...N&&{uid:"-worst"},mode:m.length*e.m<=Nc?"lines+markers":"lines",line:{color:N??$,width:c},marker:{symbol:Bc[D],size:2.5*c}}]}),w=t.line?.(e),y=[p&&{...eo(p,f),...u,name:"all agents",fillcolor:`${ct}60`},...g,w&&jc(w,t.promised??"")].filter(Boolean),b=i>12*a,k={l:Math.round((b?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((b?2.7:1.5)*a)},T=M=>b?{text:Rt(M),standoff:4}:void 0,_={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},E={width:r,height:i,margin:k,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{..._,layer:"below",line:{width:0},fillcolor:`${ct}1a`}]:[],xaxis:{title:T("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:T(t.axis),...t.isRatio?Hc((i-k.t-k.b)/a):Dc(y),gridcolor:Ic,ticklabeloverflow:"allow",zeroline:!1}};return{data:y,layout:E,place:f}}function Fc({trace:t},{layout:e,place:n},s,o,r){let[i,a]=e.yaxis.range,l=m=>(n(m)-i)/(a-i),f=s.map(({agent:m,size:g})=>({agent:m,up:l(g)})),c=m=>`left:${100*o}%;bottom:${100*m}%`,u=1.35*e.font.size/(e.height-e.margin.t-e.margin.b),v=o>.7?"fv-leftward":"",p=li(f,u).map(({up:m,agents:g,behind:w})=>({agents:g,style:`${c(m)};--flags:${w.flags};--tags:${w.tags}`}));return[r!==null&&d("span",{class:"fv-dot",style:`${c(l(r))};background:currentColor`}),f.map(({agent:m,up:g})=>d("span",{class:"fv-dot",style:`${c(g)};background:${t.agents[m].colour}`})),p.map(({style:m})=>d("span",{class:`fv-leader ${v}`,style:m})),p.map(({style:m,agents:g})=>d("span",{class:`fv-flag ${v}`,style:m},g.map(w=>Zs(t.agents[w]))))]}function Vc({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].name+i;return[": ",d("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function qc(t){let e=t.trace.agents.map(()=>d("b")),n=t.trace.agents.map((r,i)=>O(Ne(r,e[i]),()=>t.focusOn(i),{class:t.trace.n>Pn?"fv-chip fv-in-band":"fv-chip",hidden:t.trace.n>12,title:`Put ${r.name} in focus`})),s=d("span",{class:"fv-keys fv-muted"}),o=d("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:Ae(d("div",{class:"fv-legend"},o,n,s)),explain(r,{data:i},a){for(let[f,c]of n.entries())c.classList.toggle("fv-in-band",!a.includes(f)),c.hidden=!a.includes(f)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,r.promised&&`\u254C\u254C ${r.promised}`,i.some(({meta:f})=>f==="ghost")&&"\u2508\u2508 before your change"];I(s,l.map(f=>f&&d("span",{},f)))},read(r,i,a){o.hidden=a===void 0,I(o,`\u2501 ${so}`,a&&Vc(t,r,i,a));for(let[l,f]of n.entries()){if(f.hidden)continue;let{text:c,size:u}=r.reading(l,i);e[l].textContent=u===null?"\u2013":c,e[l].title=c}}}}function fi(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),u=qc(t),v=Object.entries(o()).map(([b,k])=>[b,k.label,k.help]),p=sn(n,v,b=>r.set({[e]:b})),m=r.plotly,g;f.addEventListener("click",b=>{let{left:k,width:T}=f.getBoundingClientRect(),_=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((b.clientX-k)/T*_))});function w(){let[{trace:b,isRival:k},T]=[t,o()[r[e]]],_=T.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:E}=r.showing,M=!k&&!r.showing.rival&&E?.n===b.n;return{chart:T,trace:b,before:M?E:null,agents:b.n>Pn?_:j(b.n)}}function y(b,k){let[T,_]=[oo(b.chart,b,k),r[e]],{l:E,r:M,t:$,b:N}=T.layout.margin;for(let L of[f,l])L.style.inset=`${$}px ${M}px ${N}px ${E}px`;return p.show(_),u.explain(b.chart,T,b.agents),c.ariaBusy="true",m=m.then(async L=>(!r.isAlive||g?.figure!==T||(await L.react(i,T.data,structuredClone(T.layout),{staticPlot:!0}),c.dataset.drawn=_,c.ariaBusy=null),L)),m.catch(()=>I(i,"The chart did not load. Reload the page to try again.")),T}return{title:n,help:[s,...v.map(([,b,k])=>`${b}: ${k}`)].join(`
`),canvas:c,controls:p.element,element:d("div",{class:"fv-view"},c,u.element),followsRuns:!0,dispose:()=>m.then(b=>b.purge(i)).catch(()=>{}),draw({t:b,hidesFuture:k},T){let _=w(),E=JSON.stringify([r[e],_.agents,T]);(g?.runs!==r.showing||g.look!==E)&&(g={figure:y(_,T),runs:r.showing,look:E});let M=b/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*M}%)`,a.className=`fv-veil ${k?"fv-opaque":_.before?"fv-thin":""}`;let $=_.agents.length<_.trace.n?_.chart.worstOff?.(b):void 0;u.read(_.chart,b,$);let N=$?_.chart.reading($.agents[0],b).size:null,L=_.agents.flatMap(C=>{let{size:A}=_.chart.reading(C,b);return A===null?[]:[{agent:C,size:A}]}),D=!L.length&&!$&&d("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");I(l,Fc(t,g.figure,L,M,N),D)},async image(b,k){let{color:T,backgroundColor:_}=getComputedStyle(r.root),[E,M]=[w(),{width:960,height:540}],{data:$,layout:N}=oo(E.chart,{...E,ink:T},{...M,em:20,font:"sans-serif"}),L={type:"line",x0:k,x1:k,yref:"paper",y0:0,y1:1,line:{color:T,width:1}},D={...N,font:{...N.font,color:T},showlegend:!0,shapes:[...N.shapes,L],paper_bgcolor:_},C=b==="png"?2:1;return(await r.plotly).toImage({data:$,layout:D},{format:b,...M,scale:C})}}}function di(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Pn} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return fi(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function ui(t){return fi(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Wc=8,pi=5;function ro(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without its best good":"no envy without its best good";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l}.`}function Uc(t,e,n,s,o){let r=Math.hypot(e.x-t.x,e.y-t.y),i={x:(t.x+e.x)/2+(e.y-t.y)/r*1.3*s,y:(t.y+e.y)/2-(e.x-t.x)/r*1.3*s},a=(p,m,g=0)=>{let w=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+m*Math.cos(w),y:p.y+m*Math.sin(w)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.6*s),u=[f,a(f,.85*s,.42),a(f,.85*s,-.42)],v=p=>.4225*l[p]+.455*i[p]+.1225*c[p];return[S("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),S("polygon",{points:u.map(({x:p,y:m})=>`${p},${m}`).join(" ")}),o&&B(v("x"),v("y"),o,{class:"fv-value fv-halo fv-strong"})]}function Gc(t,e,n,{width:s,height:o,em:r}){let{trace:i}=t,a=Math.min((i.n>6?1:1.2)*r,Math.max(.6*r,(o-3*r)/5.5)),l={x:Math.min(s/2-(i.n>5?4.2:3.6)*r,o*.7),y:o/2-a-1.5*r},f=i.agents.map((v,p)=>{let m=2*Math.PI*(p-(i.n%2?0:.5))/i.n,g={1:0,4:1.25}[i.n]??1;return{x:s/2+g*l.x*Math.sin(m),y:o/2-g*l.y*Math.cos(m)}}),c=n.map(v=>{let p=i.n<=pi&&(i.n<3||o>10*r)&&i.text(v.from,v.worth-v.own,6);return S("g",{class:v.beyond?"fv-envy fv-beyond":"fv-envy"},S("title",{},ro(i,v)),Uc(f[v.from],f[v.to],a,r,p))}),u=i.agents.map((v,p)=>{let{x:m,y:g}=f[p],w=i.n>5&&Math.abs(g-o/2)<.65*l.y,y=Math.sign(m-s/2);return S("g",{class:"fv-pick",onclick:()=>t.focusOn(p)},e>0&&i.recipients[e-1]===p&&S("circle",{cx:m,cy:g,r:a+2,class:"fv-ring"}),S("circle",{cx:m,cy:g,r:a,fill:v.colour}),B(m,g,v.tag,{class:"fv-value fv-strong",style:`fill:${v.ink}`}),w?B(m+y*(a+4),g,_s(v.name,Math.max(3,Math.floor((s/2-Math.abs(m-s/2)-a)/(.55*r)))),{"text-anchor":y>0?"start":"end"}):B(m,g+(g<o/2-1?-1:1)*(a+.8*r),_s(v.name,12),{class:"fv-value fv-halo"}))});return[S("g",{},c),u]}function Kc(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(o/i),f=t.agents.map((u,v)=>v%l===0&&(t.n-v-.5)*i>=.55*o&&[B(a-r/2,r+(v+.5)*i,u.tag,{class:"fv-value fv-small"}),B(a+(v+.5)*i,r/2,u.tag,{class:"fv-value fv-small"})]),c=e.map(u=>{let v=u.beyond?.04*i:.25*i,p={x:a+u.to*i+v,y:r+u.from*i+v,width:i-2*v,height:i-2*v};return S("rect",{...p,class:u.beyond?"fv-heat fv-beyond":"fv-heat"},S("title",{},ro(t,u)))});return[S("rect",{x:a,y:r,width:i*t.n,height:i*t.n,class:"fv-low"}),f,c]}function hi(t){let{trace:e}=t,n=e.n<=Wc,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${e.n<=pi?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return ie("Envy",s,({t:r,isPending:i},a)=>{let l=e.envies(r);return{shapes:n?Gc(t,i?0:r,l,a):Kc(e,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(f=>ro(e,f)).join(" ")||"Nobody envies anybody."}})}var Jc=2,Yc=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Qc=24;function io(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);Ve(o,i.length?i:d("li",{class:"fv-muted"},n))}}}function mi({trace:t}){return io("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=Yc[r];return d("li",{class:`fv-guarantee ${c}`,title:o},d("span",{class:"fv-sign",role:"img","aria-label":f},l),d("span",{},d("b",{},[s,a].filter(Boolean).join(". "))," ",d("span",{class:"fv-muted"},r===Jc&&"Undecided. ",i)))}))}function gi({trace:t}){return io("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>t.agents.map((o,r)=>{let i=t.bundle(r,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=i.slice(-Qc).map(u=>d("span",{class:u===s?"fv-good fv-latest":"fv-good",style:t.isHigh(r,u)&&a,title:`Good ${u+1}, worth ${t.text(r,t.value(r,u))}`},t.goodName(u))),f=`${i.length} good${i.length===1?"":"s"}`,c=t.text(r,t.held(r,n));return d("li",{class:"fv-row fv-bundle"},Ne(o,d("span",{class:"fv-muted"},`${f}, worth ${c}`)),i.length>l.length&&"\u2026",l)}))}function vi(t){let{trace:e}=t;return io("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return d("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f&&"step"},i)})})}function wi(t){let{changes:e}=t,n=d("p",{role:"status"}),s=O("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>e?.undo()),r=O("Redo",()=>e?.redo()),i=O("Undo all",()=>e?.undo(1/0)),a=Ae(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.hidden=!(c||e?.canRedo||e?.problem),a.hidden)return!1;let u=l?"You have changed this run.":`${f?.description} ${f?.summary}`,v=e?.problem||(c?u:"Your changes are undone.");return n.textContent!==v&&(n.textContent=v),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}var Xc=t=>(t??"").split("_").filter(Boolean);function Lt(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}var Rn=class{scene;problem="";onchange=()=>{};#e=[];constructor(e){this.scene=e}get list(){return Xc(this.scene.scene.changes)}#t(e){this.onchange(),this.scene.set({changes:e.join("_")||null})}add(...e){this.problem="",this.#t([...this.list,e.join("-")])}undo(e=1){let n=this.list;if(!n.length)return;let s=n.slice(0,-e);this.#e.push({from:this.#s(s),to:n}),this.problem="",this.#t(s)}#s(e){return[this.scene.scene.s,...e].join("_")}get canRedo(){return this.#e.at(-1)?.from===this.#s(this.list)}redo(){let e=this.canRedo&&this.#e.pop();e&&this.#t(e.to)}drop(e){this.problem=Object.values(e).at(-1)??"",this.#t(this.list.filter((n,s)=>!(s in e)))}clickedCells(e,n){let s=this.list.slice(n).map(o=>o.split("-"));return Object.fromEntries(s.filter(([o,,r,i])=>o==="cell"&&Number(r)===e+1&&/[HL]/.test(i)).map(([,o,,r])=>[o,r==="H"]))}};function ao(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${J(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${J(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function bi(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Lt(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function Ln(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];ao(t,e,`${s}'s two values`,i=>bi({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function An({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Nn(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Ln(t,e,n);if(An(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));ao(t,e,`Good ${s+1}, to ${i}`,c=>bi({[`From ${l} to ${a}`]:f},([u])=>{c(),r?.add("cell",n,s+1,u)}))}function Zc({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&O(Ne(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function ef(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[O("Change this value",r(Nn)),O("High and low",r(Ln))];return d("div",{class:"fv-row"},"For",o,i)}function Bn(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;ao(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[Zc(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&O("Go to it",f),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),ef(t,e,n,a)]})}function lo({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function yi({player:t},e){let n=o=>{let[r,i]=[lo(o,"agent"),lo(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&An(t,r.agent)&&Nn(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(u=>lo(o,u));r?(!o.detail||!An(t,r.agent))&&Nn(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?Ln(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Bn(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}var At=7,tf=300,nf=7,sf=11,of=at(t=>{let e=j(Math.min(t.total,tf)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,At))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function co(t,e,n){if(t<=e)return j(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return j(e,J(o,0,t-e))}function xi(t,e,n,s,o){let{em:r}=n,i=of(t),a=Math.min(q(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=lt(t,e,n,f),u=Math.min(c.size,1.2*r),v=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,p=Math.max(...t.agents.map(L=>q(L.range,.78*r,n))),m=Math.max(rt(t.agents,u,n),v?Math.min(p+1.4*r,.27*n.width):0),g=m+(s?1.2*r:0),w=n.width-g-(s?1.5*r:2),y=q(i.value,1,n)+.9,b=o?Math.min(c.size,Math.max(sf,w/t.total/y)):c.size,k=Math.max(o?0:1.85*r,y*b,q(String(t.total),.82*r,n)+8),T=o?t.total:Math.min(t.total,nf),_=Math.min(a,w/T),E=l?Math.max(k,_):k,M=Math.max(1,Math.floor(w/E+1e-6)),$=co(t.total,M,Math.max(0,e.current)),N=Math.min(Math.max(3.2*c.size,E),w/Math.max(1,$.length));return{...c,size:b,top:f,names:m,left:g,goods:$,width:N,nameSize:u,hasNames:l,showsRanges:v}}var _i=.86,Si=3,ki=.8+1.05*_i*Si;function Ti(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=_i*l.em,c=t.map(m=>{let g=e.flatMap((w,y)=>w+1>=m.first&&w<Math.min(m.last,a)?[y]:[]);return{...m,x:s+g[0]*o,width:g.length*o}}).filter(m=>m.width>0),u=c.filter(({label:m})=>m).sort((m,g)=>m.x-g.x),v=u.map((m,g)=>{let[w,y]=[u[g-1],u[g+1]],b=w?(w.x+w.width+m.x)/2+2:0,k=y?(m.x+m.width+y.x)/2-2:l.width,T=On(m.label,k-b,f,l,Si),_=Math.max(...T.map(M=>q(M,f,l)))/2,E=Math.max(b+_,Math.min(k-_,m.x+m.width/2));return En({...m,y:r+n.length*i+3,middle:E},T,f)}),p=c.map(({agent:m,x:g,width:w})=>{let y=m===null?-1:n.indexOf(m),[b,k]=[r+(y+1)*i,Math.min(.5*l.em,.2*i)];return j(y<0?0:Math.round(w/o)).map(T=>S("path",{d:`M${g+(T+.5)*o-k} ${b+1}h${2*k}l${-k} ${-1.3*k}z`,class:"fv-wedge"}))});return S("g",{class:"fv-pointers"},p,v)}var rf=4,af=380,lf="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function cf(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),At);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=rf?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function ff({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,u=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:u,differs:u!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var Oi=new WeakMap;function df(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},f){return e.map((c,u)=>{let v=t.agents[c],p=l.clicked[c],m=!l.isHidden&&(p??t.isHigh(c,i)),g=t.text(c,t.value(c,i),At),w=p===void 0?g:v[p?"high":"low"],y=t.recipients[i]===c&&(l.isGiven||l.differs),b=y&&l.isOverridden,k=y?"fv-given":l.earlier===c&&"fv-had",T={x:a,y:n+u*s,width:o,height:s},_=l.isHidden?"":w.slice(0,At+1),E=[c,i,m,_,k,b,r,...Object.values(T)].join();if(Oi.get(f[u])===E)return f[u];let M=S("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(m)},S("rect",{...T,class:"fv-blank"}),Mn(v,T,{text:_,isHigh:m,ring:k,size:r}),b&&S("path",{d:`M${a+o-12} ${T.y}h12v12z`,class:"fv-overridden"}));return Oi.set(M,E),M})}function uf(t,e,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:f,agents:c,rowHeight:u,hasNames:v}=n,p={x:i+.5,y:.5,width:l-1,rx:6},g={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},w=a.isHidden?"":we(e.goodName(r),l-4,.82*o.em,o),y=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",b=t.lastElementChild??S("g",{});b.classList.toggle("fv-veiled",a.isVeiled),Ve(b,df(e,n,s,b.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(r+1),Ve(t,S("title",{},e.goodName(r)),S("rect",{...p,height:f+c.length*u-1,class:y}),S("g",{class:"fv-heading","data-heading":r+1},S("rect",{...p,height:f-2}),a.differs&&S("path",{d:`M${i+4} ${f-2}h${l-8}`,class:"fv-underline"}),B(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,g),v&&B(i+l/2,1.68*o.em,w,g)),b)}function pf(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((u,v)=>{let[p,m]=[t.agents[u],r+(v+.5)*i],g={y:f?m-.4*c:m,width:a,size:l},w=we(p.range,a-1.3*c,.78*c,n),y={x:a-.2*c,y:m-i/2,width:1.4*c,height:i};return S("g",{class:"fv-agent-row"},it(p,g,n,{class:"fv-pick","data-name":u}),S("g",{"data-values":s?u:null},f&&B(1.15*c,m+.6*c,w,{class:"fv-small fv-muted"}),s&&[S("title",{},`Change ${p.name}'s two values`),S("rect",{...y,class:"fv-blank"}),S("path",{d:lf,class:"fv-pencil",transform:`translate(${a+.5*c} ${m}) scale(${c/14})`})]))})}function hf({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return S("g",{class:"fv-heading","data-adds":!0},S("title",{},"Add a good"),S("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),B(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function mf(t,e,{goods:n,agents:s,left:o,top:r,width:i,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let f=e.recipients[l],[c,u]=[n.indexOf(l),s.indexOf(f)];if(c<0||u<0)return;let v=d("span",{class:"fv-flying",style:`left:${o+c*i}px;width:${i}px;height:${a}px;--colour:${e.agents[f].colour}`}),p=`translateY(${r+u*a}px)`,m=[{transform:`translateY(${(r-a)/2}px) scale(0.5)`},{transform:p,opacity:1,offset:.7},{transform:p,opacity:0}];t.append(v),v.animate(m,{duration:af,easing:"ease-out"}).onfinish=()=>v.remove()}function gf({player:t,trace:e}){let s=[null,...j(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function vf({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Ei(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Number.NaN,i=t.trace.n>12&&!t.isRival?gf(t):null,a=t.isRival?null:wi(e),l=ie("The stream",s.filter(Boolean).join(`
`),(f,c)=>{let{trace:u}=t,v=e.options.pointers??[],p=c.height-(v.length?ki*c.em:0),m=xi(u,f,{...c,height:p},n,v.length>0),{goods:g,left:w,width:y,agents:b}=m;o.length=g.length;for(let[M,$]of g.entries()){let N={good:$,x:w+M*y,look:ff(t,f,$)},L=b.map(A=>u.text(A,u.value(A,$))+u.isHigh(A,$)),D=[u.goodName($),u.recipients[$],L],C=JSON.stringify([N,D,b,y,m.rowHeight,m.top,c.em]);o[M]??={element:S("g",{class:"fv-column"})},o[M].key!==C&&uf(o[M].element,u,m,N,c),o[M].key=C}f.t!==r&&l.canvas.querySelector(".fv-flying")?.remove(),f.t===r+1&&yn(()=>r===f.t&&mf(l.canvas,u,m,f.t-1)),r=f.t,i&&(i.menu.selectedIndex=Math.max(0,i.choices.indexOf(f.rows))),l.caption.hidden=!!a?.draw(f);let k=g.at(-1)??-1,T=g.length<u.total&&`Goods ${g[0]+1} to ${k+1} of ${u.total}.`,_=f.current>=0&&cf(u,f.current,b),E=[_,m.note,!f.isPresenting&&T,!u.total&&"No goods yet."];return{shapes:[o.map(({element:M})=>M),S("g",{},pf(u,m,c,n)),S("g",{},n&&k===u.total-1&&hf(m,c)),Ti(v,m,f.hidesFuture?f.seenUntil:u.total,c)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:_||!u.total?"":vf(t,f,n),note:E.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),yi(t,l.picture),{...l,controls:i?.menu,followsRuns:!0}}var In=.86,fo=.45,uo=t=>t.reduce((e,{size:n})=>e+n,0),wf=at(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,uo(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function bf({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),u={x:r+c,y:i,width:a-2*c,height:l,rx:4},v=Math.min(f.em,.62*l),p=Math.min(v,v*(a-6)/(q(t,v,f)||1)),m=.8*v,g=e&&l>2.3*v&&q(e,m,f)<a-2,w=n==="high"?`;fill:${o.ink}`:"",y=(b,k,T)=>B(r+a/2,i+l/2+k,b,{class:b===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${T}px${w}`});return[S("rect",{...u,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&S("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&S("rect",{...u,class:"fv-ring"}),t&&p>=7&&y(t,g?-.5*m:0,p),g&&y(e,.6*v,m)]}function yf({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,u]=[r,s*uo(a)];r+=u+fo*o.em;let p=f===i.length-1?n-c:u+(i[f+1].caption?0:2*o.em),m=On(l,p,In*o.em,o),g=Math.max(0,...m.map(w=>q(w,In*o.em,o)));return{tiles:a,start:c,width:u,lines:m,middle:c+Math.max(u,g)/2}})}function xf(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],wf(t)],f=_=>Math.min(.3*r,Math.max(0,..._.map(E=>E?q(E,o,s)+.5*o:0))),[c,u]=[f(l.labels),f(l.totals)],v=r-c-u-(l.groups-1)*fo*o-2,p=Math.min(v/l.units,(l.widestTile>1?1/0:7)*o),m=c+p*l.units+(l.groups-1)*fo*o,g=a.map(_=>yf(_,{left:c,right:r-2,unit:p},s)),w=g.map(_=>{let E=Math.max(0,..._.map(M=>M.lines.length));return(E?1+1.05*In*E:.4)*o}),y=i-6-w.reduce((_,E)=>_+E,0),b=Math.max(4,Math.min(2.8*o,y/a.length)),k=Math.min(o,.9*b+2),T=3+Math.max(0,y-b*a.length)/3;return a.map(({label:_,total:E,limit:M},$)=>{let N=T;T+=b+w[$];let L=g[$].map(({tiles:C,start:A,width:U,lines:Z,middle:pe})=>[C.map((le,G)=>{let te={x:A+p*uo(C.slice(0,G)),y:N,width:p*le.size,height:b};return bf(le,n[le.agent],te,s)}),Z.length>0&&En({x:A,y:N+b+3,width:U,middle:pe},Z,In*o)]),D=(C,A,U)=>{let Z=Math.max(10,Math.min(k,k*U/q(A,k,s))),pe={class:"fv-name",style:`font-size:${Z}px`};return A&&B(C,N+b/2,we(A,U,Z,s),pe)};return S("g",{},D(0,_,c-.4*o),L,M!==null&&S("path",{d:`M${c+p*M} ${N-3}v${b+6}`,class:"fv-ring"}),D(m+.4*o,E,u-.4*o))})}function _f({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function Mi({player:t,trace:e}){let n=t.options.picture??[],o=ie(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:xf(n,r,e.agents,i),label:_f(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}var Sf=8,po=t=>t.reduce((e,[n,s])=>e+BigInt(n)*BigInt(s),0n);function kf(t,e,n,{x:s,y:o,height:r,perUnit:i,em:a,isHeld:l}){let f=t.agents[e],c=s;return n.filter(([u,v])=>v&&Number(u)).map(([u,v])=>{let p=Number(u)*i>=4?v:1,m=Number(u)*v*i/p,g=(p<v?`${v} \xD7 `:"")+t.text(e,u,7);return j(p).map(()=>(c+=m,[S("rect",{x:c-m,y:o,width:Math.max(.5,m-1.5),height:r,rx:2,fill:f.colour,"fill-opacity":l?1:.35}),m>g.length*.5*a+2&&B(c-m/2-.75,o+r/2,g,{class:"fv-value fv-small",style:l?`fill:${f.ink}`:null})]))})}function Tf(t,e,n){let{name:s}=t.agents[e],[o,r]=t.share(e,n).map(l=>t.text(e,l)),i=`${s} holds ${t.text(e,t.held(e,n))}`;if(r==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=t.ratio("mms",e,n).text;return o===r?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${i}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${r}; the exact share is not known. ${i}, a ratio from ${a}.`}function $i(t){let{trace:e}=t,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=d("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>t.focusOn(s.selectedIndex)},e.agents.map(r=>d("option",{},r.name))),o=ie("Maximin share",n,({t:r,focus:i},a)=>{s.selectedIndex=i;let{em:l}=a,f=e.split(i,r).sort((_,E)=>Number(po(E)-po(_))).slice(-J(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,Sf)),c=[...f,e.tally(i,e.bundle(i,r))],u=c.map(po),v=u.map(_=>e.text(i,_,8)),p=(a.width-(Math.max(...v.map(_=>_.length))*.6+1)*l)/Math.max(1,...u.map(Number)),m=Math.min(3.2*l,(a.height-3.2*l)/c.length),g=_=>(_<f.length?1.4:3)*l+_*m,w=c.map((_,E)=>[S("rect",{x:0,y:g(E),width:2,height:m-3,class:"fv-heat"}),kf(e,i,_,{x:2,y:g(E),height:m-3,perUnit:p,em:l,isHeld:E===f.length}),B(a.width,g(E)+m/2-1.5,v[E],{"text-anchor":"end",class:E>=f.length-1?"fv-strong":"fv-muted"})]),y=1.25+Number(u[f.length-1])*p,b=f.length<e.n?`its ${f.length} poorest of ${e.n} bundles`:`${e.n} bundle${e.n>1?"s":""}`,k=e.share(i,r),T=Tf(e,i,r);return{shapes:[B(0,.6*l,`The best split${k[0]===k[1]?"":" found"}: ${b}`,{class:"fv-small fv-muted"}),B(0,g(f.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),w,y>2&&S("path",{d:`M${y} ${1.2*l}V${g(f.length)+m}`,class:"fv-ring fv-promised"})],note:T,label:T}});return o.element.classList.add("fv-wordy"),o.element.prepend(d("label",{class:"fv-row"},"As seen by",s)),o}function Ci({trace:t}){return ie("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=j(t.n).map(g=>t.counter("H",g,n)),a=j(t.n).sort((g,w)=>i[g]-i[w]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],u=g=>c-J(g,0,l)/l*(c-1.4*r),v=f>1.4*r,p=a.map((g,w)=>[S("rect",{x:(w+.22)*f,y:u(i[g]),width:.56*f,height:c-u(i[g]),rx:2,fill:t.agents[g].colour}),v&&B((w+.5)*f,u(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),v&&B((w+.5)*f,c+.8*r,f>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),f>3.5*r&&B(w*f+3,u(w+1)+.7*r,w+1,{class:"fv-small fv-muted"})]),m=`M0 ${c}${a.map((g,w)=>`V${u(w+1)}H${(w+1)*f}`).join("")}V${c}`;return{shapes:[S("path",{d:m,class:"fv-low"}),p,S("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Pi(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:u}]=[t,n],v=1.5*u,{agents:p,rowHeight:m,size:g,note:w}=lt(t,e,n,v),y=Math.min(g,1.2*u),b=Math.min(y,.82*u),k={class:"fv-muted",style:`font-size:${b}px`},T=c.length?q(`${t.n}. `,b,n):0,_=rt(t.agents,y,n),E=T+_,M=Math.max(1,n.width-E-2),$=q(c.length?"\u22488.88":"high",1,n)+.6,N=Math.min(g,e.isPresenting?u:.8*u),L=Math.max(1,Math.floor(M/($*N))),D=co(o.length,L,a+1-s),C=Math.min(1.5*$*g,M/D.length),A=Math.min(g,C/$),U=D.map((G,ze)=>{let[te,Me]=[s+G,`good ${s+G}`],_e=q(Me,.82*u,n)<C-4?Me:te,He=te===a+1?"fv-strong":"fv-muted";return B(E+(ze+.5)*C,v/2,_e,{class:`fv-value fv-small ${He}`})}),Z=r.filter(G=>p.includes(G)).map((G,ze)=>{let[te,Me]=[v+ze*m,r.indexOf(G)],_e=D.map((wt,ds)=>{let bt=s-1+wt,yt=t.isHigh(G,bt),us=(c[Me]??["low","high"])[+yt],ps=!l&&!f&&"fv-promised",zl=o[wt]===G&&(bt<i?"fv-given":ps),Hl={x:E+ds*C,y:te,width:C,height:m};return Mn(t.agents[G],Hl,{text:us,isHigh:yt,ring:zl,size:A})}),He={y:te+m/2,width:_,size:y};return S("g",{"data-row":G},T>0&&B(0,He.y,`${Me+1}.`,k),it(t.agents[G],He,n,{transform:`translate(${T})`}),S("g",{"data-deciding":!0},_e))}),pe=S("rect",{x:E+D.indexOf(a+1-s)*C,y:0,width:C,height:v+p.length*m,rx:6,class:"fv-now"}),le=D.length<o.length?`${D.length} of the ${o.length} goods.`:"";return{shapes:[pe,U,Z],label:`Order: ${r.map(G=>t.agents[G].name).join(", ")}`,note:`${w} ${le}`.trim()}}var Of=at(t=>{let e=j(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let u of e)f=Array.from(t.counterSeries(a,u)).reduce((v,p)=>Math.max(v,p),f);let c=(u,v)=>n(t.counter(a,u,v));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function Ef(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,u,v)=>c.text!==v[u+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function Mf({name:t,help:e},n,s,o){let r=we(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-q(r,o.em,o)],l=q(i,.76*o.em,o)<a-8;return S("g",{},S("title",{},e),B(n,.75*o.em,[S("tspan",{class:"fv-strong"},r),l&&S("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Ri(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[Of(t).filter(({key:_})=>!s.includes(_)),1.5*n.em],{agents:l,rowHeight:f,size:c,note:u}=lt(t,e,n,a),v=Math.min(c,1.2*n.em),p=rt(t.agents,v,n),m=(n.width-p)/i.length,g=f>=2*n.em,[w,y]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function b(_,E,M,$){let{text:N}=_.most,L=q(`${N} \u2192 ${N}`,1,n),D=L+.75*q(`${N} \u2192 `,1,n),C=Math.min(c,(m-8)/L),A=D*C<(g?m-8:.7*m),{levels:U,deciding:Z}=Ef(t,e,_,E),pe=!r&&y.includes(_.key),le=U.slice(A?0:-2),G=le.map((_e,He)=>{let wt=He<le.indexOf(Z),ds=_e===Z&&(pe||r||!y.length),bt=He===le.length-1&&{"data-counter":_.key,"data-agent":E},yt=wt?"fv-earlier fv-muted":ds&&"fv-strong",us={class:yt,"data-deciding":pe&&_e===Z},ps=!bt&&S("tspan",{class:wt?yt:"fv-muted"}," \u2192 ");return[S("tspan",{...us,...bt},_e.text),ps]}),ze=g?0:(A?D:L)*C+4,te=Math.min(.14*f+2,.5*n.em),Me=_e=>({x:M+ze,y:g?$+f/2-te-4:$-te/2,width:Math.max(0,m-ze-10)*Math.max(0,_e.size)/(_.most.size||1),height:te,rx:2});return[S("rect",{...Me(_.most),class:"fv-low"}),S("rect",{...Me(U[U.length-1]),fill:t.agents[E].colour}),B(M,g?$-te/2-1.5:$,G,{style:`font-size:${C}px`})]}let k=l.map((_,E)=>{let M=a+(E+.5)*f,$=o>0&&!r&&t.recipients[o-1]===_,N=[$&&"fv-winner",w.includes(_)&&"fv-out"],L={x:0,y:M-f/2,width:n.width,height:f,rx:6};return S("g",{class:N.filter(Boolean).join(" "),"data-row":_},$&&S("rect",{...L,class:"fv-now"}),it(t.agents[_],{y:M,width:p,size:v},n),i.map((D,C)=>b(D,_,p+C*m,M)))}),T=({name:_,level:E})=>`${_}: ${l.map(M=>`${t.agents[M].name} ${E(M,o).text}`).join(", ")}`;return{shapes:[i.map((_,E)=>Mf(_,p+E*m,m,n)),k],label:i.map(T).join(". "),note:u}}function Li({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,f])=>`${l}: ${f}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),t.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),ie(i,a,(l,f)=>{let{t:c,current:u,isPending:v}=l,p=t.block(u+1),m=p?Pi(t,l,f,p):Ri(t,l,f,o),g=v&&!t.sittingOut(c).length,w=c&&!g&&!o.length?t.caption(c):"";return{...m,legend:c||v?"":s,note:`${w} ${m.note}`.trim()}})}var Oe={stream:{name:"Stream",make:Ei},state:{name:"Counters or matching",make:Li},envy:{name:"Envy",make:hi},ratios:{name:"Fairness",make:di},guarantees:{name:"Guarantees",make:mi},share:{name:"Share",make:$i},bundles:{name:"Bundles",make:gi},code:{name:"Code",make:vi},history:{name:"History",make:ui,suits:t=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:Ci,suits:t=>t.algorithm.hasStaircase},picture:{name:"Picture",make:Mi,isForLessons:!0}},Ai=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],zn=(t,{trace:e,player:n})=>Object.hasOwn(Oe,t)&&(Oe[t].suits?.(e)??!0)&&(!Oe[t].isForLessons||!!n.options.picture?.length);function Ee(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Ni(t){let e=O("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"}),n=O("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>t.set({presented:o.filter(i=>i.checked).map(i=>i.value)}),o=Object.keys(Oe).filter(i=>zn(i,t.contexts[0])).map(i=>d("input",{type:"checkbox",value:i,onchange:s})),r=se(O("Panels",null),o.map(i=>d("label",{class:"fv-row"},i,Oe[i.value].name)));return{elements:[e,r,n],draw(){let{view:i,showing:a,presented:l}=t;e.ariaPressed=String(!!i.quiz),r.hidden=!i.present||!!a.rival;let f=i.present?"Exit":"Present";n.textContent!==f&&(n.textContent=f);for(let c of o)c.checked=l.includes(c.value)}}}var $f={explore:"present",play:"board.present",learn:"board.present"},Bi=()=>$f[x.scene.page??"explore"]??"own.present",de=()=>!!x.scene[Bi()];function Nt(t){Ee(t),t!==de()&&x.set({[Bi()]:t?"1":null})}x.subscribe(()=>{let t=document.documentElement.classList;t.contains("fv-presenting-page")&&!de()&&Ee(!1),t.toggle("fv-presenting-page",de())});addEventListener("fullscreenchange",()=>document.fullscreenElement||Nt(!1));addEventListener("keydown",({key:t})=>{t==="Escape"&&!document.querySelector(":popover-open, [role=listbox], [role=dialog]")&&Nt(!1)},{capture:!0});function Ii(t){let e=O("",()=>Nt(!de()),{title:"Fill the screen, in large type"}),n=()=>{let s=de()?"Exit":"Present";e.textContent!==s&&(e.textContent=s)};return x.subscribe(n,t),n(),e}var Cf=["lecture","page","quiz"],zi=new Map,Hi=new Set;function Bt(t,e){zi.set(t,e);for(let n of Hi)n()}var It=()=>Cf.map(t=>zi.get(t)).find(Boolean)??null,Di=t=>Hi.add(t);var jn=1,Fn=100,ji=`lecture-${jn}`,Hn={version:jn,title:"",summary:"",slides:[]},Dn=class extends Pe{constructor(e="fairviz-lecture"){super(e,"lectures")}get lecture(){return this.get(ji)??Hn}change(e){return Re(),this.update(ji,n=>e(n??Hn))}edit(e,n){return this.change(s=>({...s,slides:s.slides.map(o=>o.id===e?{...o,...n}:o)}))}put(e,n){return this.change(s=>{let o=s.slides.find(({id:i})=>i===e.id)??e,r=s.slides.filter(i=>i!==o);return{...s,slides:r.toSpliced(n,0,o)}})}remove(e){return this.change(n=>({...n,slides:n.slides.filter(s=>s.id!==e)}))}};var ft=["present","board.present","own.present"];function Vi(t,{shown:e,version:n}){let s=Object.entries(t).filter(([r])=>!ft.includes(r)),o={shown:e,version:n,longest:1/0,streamReference:""};return Ce(Object.fromEntries(s),o,"").url}function zt({scene:t}){let[e,n]=t.split("?"),{v:s,...o}=Object.fromEntries(new URLSearchParams(n));return e?{...o,page:e}:o}function qi(t,e){let n=s=>s.startsWith("upload.")||!(qe in t)&&/^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(s);return{...Object.fromEntries(Object.entries(e).filter(([s])=>n(s))),...t}}function Fi(t,e){let n=t?t.split("_").length:0;return n>0&&`${n} ${e}${n===1?"":"s"}`}function Wi(t){let e=zt(t),n=e.page??"explore",s=["duel.moves","attack.moves","perfect.given","perfect.sent","learn.moves"],o=Number(e.step??0),r=[o?`after good ${o}`:"at the start",e.quiz&&"quiz",e.measure?.toUpperCase(),e.panel&&`${e.panel} panel`];return[n[0].toUpperCase()+n.slice(1),...n==="explore"?r:[],Fi(e.changes,"change"),...s.map(i=>Fi(e[i],"move"))].filter(Boolean).join(" \xB7 ")}function Ue({asks:t,options:e,right:n}){let s=t==="own"?[...e.keys()].filter(o=>e[o].trim()):[];return{labels:s.map(o=>e[o].trim()),answer:s.indexOf(n)}}var z=new Dn,Ui=new Map,Ht=null;async function Vn(){await x.whenSettled();let t=St(x.scene).filter(r=>!ve.recent.has(r));t.length&&(x.post({wants:t}),await x.whenSettled());let{update:e}=x,n={...x.scene};if(!e||e.isRefused)return null;for(let r of on.filter(i=>n[i]?.startsWith("~"))){let i=await ve.find(n[r]);if(i===null)return null;n[r]=i}let s=document.querySelector(".fv-timeline input"),o=!Qe(n)&&Number(n.step??0)<Number(s?.max);return{scene:Vi(n,e),about:e.about,has_next:o}}async function Gi(t){let e=!!Ht;if(Ht=t,e)return;await x.whenSettled();let n=qi(Ht,x.scene);Ht=null;let s={};for(let o of on){let r=n[o]??"";r.length<=(x.update?.longest??0)||(n[o]=Ui.get(r)??`~${F()}`,Ui.set(r,n[o]),s[n[o]]=r,ve.put(n[o],r))}(!x.scene["own.slide"]||!n["own.slide"])&&x.port.leave(x.scene),x.scene=n,x.post({restores:!0,kept:s}),x.replace(n)}function qn(){let t=(Ht??x.scene)["own.slide"];return z.lecture.slides.findIndex(e=>e.id===t)}function Be(t,e){let n=e?ft.map(r=>[r,"1"]):[],s=e&&t.asks==="next"?[["quiz","asking"]]:[],o=Object.fromEntries([...n,...s,["own.slide",t.id]]);return Gi({...zt(t),...o})}var Dt=()=>Gi({page:"learn","learn.view":"lecture"}),jt=({scene:t}=x)=>t.page==="learn"&&t["learn.view"]==="lecture"&&!t["learn.lesson"];var Pf="\u2014",Ki=new Map([["PageDown",1],["PageUp",-1]]),Ji=t=>document.querySelector(`.st-key-${t} button`);function Yi(){let{scene:t}=x;return t.page!=="learn"||t["learn.guess"]||!Ji("guess-0")?null:()=>{x.set({"learn.guess":Pf,"board.step":null}),x.post()}}function Rf(t){let e=It();x.isSettled&&e?.place&&e.choose(-1),x.scene.quiz==="asking"&&x.set({quiz:"told",step:String(t+1)})}function ho(t){let{scene:e}=x;if(e["own.slide"]!==t.id)return null;if(Ue(t).answer>=0&&!e["own.told"])return()=>x.set({"own.told":"-"});if(e.page||e.quiz!=="asking")return x.isSettled?Yi():null;let n=Number(e.step??0);return!t.has_next&&n>=Number(zt(t).step??0)?null:()=>Rf(n)}function Wn(t){let{slides:e}=z.lecture,n=t>0&&ho(e[qn()]),s=e[qn()+t];n?n():s&&Be(s,!0)}addEventListener("keydown",t=>{let e=Ki.get(t.key);!e||t.ctrlKey||t.metaKey||!de()||qn()<0||(t.preventDefault(),t.stopPropagation(),t.repeat||Wn(e))},{capture:!0});addEventListener("keydown",t=>{let e=Ki.get(t.key);if(!e||t.ctrlKey||t.metaKey||!de()||!x.scene["learn.lesson"]||x.scene.page!=="learn")return;t.preventDefault();let n=e>0&&Yi();t.repeat||!x.isSettled||(n?n():Ji(e>0?"lesson-continue":"lesson-previous")?.click())});var dt=[];function Qi(t,e){dt.push({done:`Deleted scene ${e+1}.`,undo:()=>z.put(t,e)}),z.remove(t.id)}function Xi(t,e){let{id:n,scene:s,about:o,has_next:r,asks:i}=z.lecture.slides[t],a=()=>z.edit(n,{scene:s,about:o,has_next:r,asks:i});dt.push({done:`Replaced scene ${t+1}.`,undo:a}),z.edit(n,{...e,asks:i==="next"&&!e.has_next?"":i})}function mo(t,e){let n=z.lecture,s=new Set([...t.slides,...n.slides].map(({id:r})=>r)),o=()=>z.change(({slides:r})=>({...n,slides:[...n.slides,...r.filter(({id:i})=>!s.has(i))]}));dt.push({done:e,undo:o}),z.change(()=>t)}var ye=d("section",{class:"fv","aria-label":"Lecture",hidden:!0}),go=document.documentElement,Zi="null",ea=t=>x.set({"own.told":String(t)});function Lf(t){let{labels:e,answer:n}=Ue(t);return n<0||e.length<2?null:{key:JSON.stringify([t.id,t.question,e]),prompt:t.question,context:t.text?[t.text]:[],options:e.map(s=>({label:s})),reveal:x.scene["own.told"]?{answer:n,reason:t.reveal}:null,choose:ea}}function Af({slide:t}){if(t.asks==="next"&&!t.text)return h("p",{class:"fv-prompt",children:"Who gets the next good?"});if(t.asks!=="own")return null;let{labels:e,answer:n}=Ue(t),s=x.scene["own.told"],o=e.map((r,i)=>s?i===n?h("span",{class:"fv-button fv-right",children:["\u2713 ",r]}):s===`${i}`?h("span",{class:"fv-button fv-wrong",children:["\u2717 ",r]}):h("span",{class:"fv-button fv-muted",children:r}):h(R,{onClick:()=>ea(i),children:r}));return h(V,{children:[h("div",{class:"fv-row",children:[h("p",{class:"fv-prompt",children:t.question}),o]}),s&&t.reveal&&h("p",{class:"fv-slide-why",children:t.reveal})]})}function Nf({slide:t,index:e}){let{title:n,slides:s}=z.lecture,o=!!ho(t),r=/^(play|learn)/.test(t.scene)&&n||t.about;return h(V,{children:[h("div",{class:"fv-slide-text","aria-live":"polite",children:[t.text?h("p",{children:t.text}):!t.asks&&h("p",{class:"fv-slide-title",children:r}),h(Af,{slide:t},t.id)]}),h("div",{class:"fv-row fv-slide-steps",children:[h(ee,{icon:"back",label:"Previous slide",disabled:!e,onClick:()=>Wn(-1)}),h("b",{"data-testid":"fairviz-slide",children:`${e+1} of ${s.length}`}),h(ee,{icon:"next",label:o?"Show the answer":"Next slide",disabled:!o&&e===s.length-1,onClick:()=>Wn(1)}),h(R,{onClick:()=>Nt(!1),children:"Exit"})]})]})}function Bf({slide:t,index:e}){async function n(){let r=await Vn();r&&(Xi(e,r),Dt())}function s(){Ee(!0),Be(t,!0)}let o=()=>x.set({"own.slide":null});return h(V,{children:[h("b",{children:`Scene ${e+1} of ${z.lecture.slides.length}`}),h(R,{onClick:s,children:"Present from here"}),h(R,{title:"Keep what is on screen in its place",onClick:n,children:"Replace with this"}),h(R,{onClick:Dt,children:"My lecture"}),h(ee,{icon:"remove",label:"Close this bar",onClick:o})]})}function ta(){let[{scene:t},{slides:e}]=[x,z.lecture];if(t["own.slide"]&&!de()&&ft.some(a=>t[a]))return x.set(Object.fromEntries(ft.map(a=>[a,null])));let n=e.findIndex(({id:a})=>a===t["own.slide"]),s=jt()?void 0:e[n],o=!!s&&de(),r=o?Nf:Bf;ye.toggleAttribute("hidden",!s),s&&(ye.className=o?"fv fv-slide":"fv fv-row fv-slide-bar"),go.classList.toggle("fv-lecturing",o),Q(s&&h(r,{slide:s,index:n}),ye);let i=s&&o?Lf(s):null;JSON.stringify(i)!==Zi&&(Zi=JSON.stringify(i),Bt("lecture",i))}new ResizeObserver(()=>{go.classList.contains("fv-lecturing")&&(go.style.setProperty("--fv-slide",`${ye.offsetHeight}px`),dispatchEvent(new Event("resize")))}).observe(ye);x.subscribe(ta);z.subscribe(ta);var na=`/*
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
  .fv-add-short,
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
  @media (max-width: 1023px) {
    .fv-add-long {
      display: none;
    }
    .fv-add-short {
      display: inline;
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
`;function ut({isEmpty:t,subject:e,advice:n=""}){let s=`only in this browser, at ${location.host}`;return h("span",{class:"fv-muted","data-testid":"fairviz-storage-note",children:t?`${e} kept ${s}. If earlier work is missing, try the address and port where you made it.`:`Kept ${s}. A browser may clear it, as Safari does after a week without a visit. ${n}`})}var zf=6;function pt(t){let{label:e,write:n,...s}=t;return h("input",{class:"fv-input","aria-label":e,placeholder:e,maxLength:300,onInput:o=>n(o.currentTarget.value),...s})}function Hf(t){let{labels:e,answer:n}=Ue(t);return t.question.trim()?e.length<2?"Give it at least two options.":new Set(e).size<e.length?"Two options are the same.":n<0?"Mark the right option.":`The right answer is \u201C${e[n]}\u201D.`:"Write the question."}function Df({slide:t}){let e=r=>z.edit(t.id,r),n=me(2),s=t.options.findLastIndex(Boolean)+1;n.current=Math.max(n.current,s,Math.min(s+1,zf));let o=j(n.current).map(r=>t.options[r]??"");return h("div",{class:"fv-slide-question",hidden:t.asks!=="own",children:[h(pt,{label:"Your question",value:t.question,write:r=>e({question:r})}),h("div",{class:"fv-slide-options",children:o.map((r,i)=>h("div",{class:"fv-row",children:[h("input",{type:"radio",name:`right-${t.id}`,"aria-label":`Option ${i+1} is right`,title:"The right answer",checked:i===t.right,onChange:()=>e({right:i})}),h(pt,{label:`Option ${i+1}`,maxLength:80,value:r,write:a=>e({options:o.with(i,a)})})]}))}),h(pt,{label:"Why (optional; shown with the answer)",value:t.reveal,write:r=>e({reveal:r})}),h("span",{class:"fv-muted",children:Hf(t)})]})}function sa({slide:t,index:e,isLast:n,onDelete:s}){let o=f=>z.edit(t.id,f),r=et(()=>Wi(t),[t.scene]),[i,a]=[me(null),me(null)];function l(f){z.put(t,e+f);let[c,u]=f<0?[i,a]:[a,i];(c.current?.disabled?u:c).current?.focus()}return h("li",{"aria-label":`Scene ${e+1}`,children:[h("span",{class:"fv-slide-number",children:e+1}),h("div",{class:"fv-slide-about",children:[h("b",{children:t.about}),h("span",{class:"fv-muted",children:r})]}),h("div",{class:"fv-row fv-slide-actions",children:[h(R,{title:"See it, or change and replace it",onClick:()=>Be(t,!1),children:"Open"}),h(ee,{icon:"up",label:"Move up",ref:i,disabled:!e,onClick:()=>l(-1)}),h(ee,{icon:"down",label:"Move down",ref:a,disabled:n,onClick:()=>l(1)}),h(ee,{icon:"remove",label:"Delete",onClick:s})]}),h("div",{class:"fv-row fv-slide-words",children:[h(pt,{label:"A line of text to show above it",value:t.text,write:f=>o({text:f})}),h(Er,{label:"Question",chosen:t.asks,onChoose:f=>o({asks:f}),choices:[{key:"",text:"No question"},{key:"own",text:"Question"},{key:"next",text:"Who gets the next good?",title:"The algorithm gives the answer",hidden:!t.has_next}]})]}),h(Df,{slide:t})]})}var oa=5,vo=d("div",{class:"fv fv-lecture","data-testid":"fairviz-lecture"}),Ge=null,ht="",Un=()=>Q(h(Wf,{}),vo);z.subscribe(()=>vo.isConnected&&Un());var wo={receive(t){if(t&&t.id===Ge?.id){let e=[`Opened \u201C${Ge.name}\u201D.`,...t.notes??[]].join(" ");if([Ge,ht]=[null,t.problem??""],t.lecture){let n=t.lecture.slides.map(s=>({...s,id:F()}));mo({...t.lecture,slides:n,version:jn},e)}}return Un(),vo}};function ra(t){[Ge,ht]=[{id:F(),...t},""],x.post({lecture:Ge}),Un()}var jf=t=>new Promise((e,n)=>{let s=new FileReader;s.onload=()=>e(String(s.result).split(",")[1]??""),s.onerror=n,s.readAsDataURL(t)});async function Ff(t){let e=t.size>oa*1048576,n=e?null:await jf(t).catch(()=>null);if(n!==null)return ra({kind:"open",name:t.name,file:n});let s=e?`is past the limit of ${oa} MB`:"cannot be read";ht=`\u201C${t.name}\u201D was not opened: it ${s}.`,Un()}function Vf(){let{lecture:t}=z,e=!t.slides.length,n=me(null),s=()=>{Ee(!0),Be(t.slides[0],!0)},o=(r,i,a)=>h(R,{title:a,disabled:e,onClick:()=>ra({kind:r,lecture:t}),children:[h(un,{name:"save"}),i]});return h("div",{class:"fv-row",children:[h(pt,{label:"Title of the lecture",class:"fv-input fv-lecture-title",maxLength:190,value:t.title,write:r=>z.change(i=>({...i,title:r}))}),h(R,{class:Mt,disabled:e,onClick:s,children:[h(un,{name:"play"}),"Present"]}),o("save","Save as a file","A lesson file, which opens here again"),o("export","Export as a web page","One HTML file that needs no server and no network"),h(R,{title:"A saved lecture, or a lesson",onClick:()=>n.current?.click(),children:"Open a file"}),h(R,{disabled:e,onClick:()=>mo(Hn,"Emptied the lecture."),children:"Start afresh"}),h("input",{type:"file",accept:".toml,.txt",hidden:!0,ref:n,onChange:hn(Ff)})]})}function qf(){if(Ge)return Ge.kind==="open"?"Opening\u2026":"Making the file\u2026";let t=dt.at(-1),e=()=>{ht="",dt.pop()?.undo()},n=!z.lecture.slides.length,s=z.isDurable?h(ut,{isEmpty:n,subject:"A lecture is",advice:"\u201CSave as a file\u201D keeps a copy."}):h("span",{class:"fv-wrong",children:"This browser is not storing it. Save it as a file."});return h(V,{children:[t&&h("span",{children:t.done}),t&&h(R,{onClick:e,children:"Undo"}),ht?h("span",{class:"fv-wrong",role:"alert",children:ht}):s]})}function Wf(){let{slides:t}=z.lecture,e=me(null);function n(s,o){Qi(s,o),e.current?.querySelector("button")?.focus()}return h(V,{children:[h(Vf,{}),h("div",{class:"fv-row fv-lecture-status",role:"status",ref:e,children:h(qf,{})}),h("ol",{class:"fv-lecture-how",hidden:t.length>0,children:[h("li",{children:"Set up what you want to show on any page, and press \u201CAdd to lecture\u201D at the top."}),h("li",{children:"Come back here to order the scenes, and to give each a line of text or a question."}),h("li",{children:"Press Present, and walk through them with a clicker or PageDown."})]}),h("ol",{class:"fv-slides",children:t.map((s,o)=>h(sa,{slide:s,index:o,isLast:o===t.length-1,onDelete:()=>n(s,o)},s.id))})]})}var Uf=4e3,Gf={text:"",asks:"",question:"",options:[],right:0,reveal:""},Gn=d("div",{class:"fv-row fv-added",role:"status"}),ia=0;function bo(t){I(Gn,t,O("My lecture",()=>{I(Gn),Dt()})),clearTimeout(ia),ia=window.setTimeout(()=>I(Gn),Uf)}async function Kf(){let[t]=await Promise.all([Vn(),z.ready]),e=z.lecture.slides.length;if(!t)return bo("This page has nothing to add.");if(e>=Fn)return bo(`A lecture holds at most ${Fn} scenes.`);await z.put({id:F(),...Gf,...t},Fn),bo(`Added as scene ${e+1}.`)}var yo=O([d("span",{class:"fv-add-long"},"Add to lecture"),d("span",{class:"fv-add-short"},"+ Lecture")],Kf,{"aria-label":"Add to lecture",title:"Keep what is on screen as a scene of My lecture"});x.subscribe(()=>{yo.disabled!==jt()&&(yo.disabled=jt())});re.prepend(yo,Gn);document.head.append(d("style",{},na));function aa(){re.isConnected&&(ye.style.cssText!==re.style.cssText&&(ye.style.cssText=re.style.cssText),ye.isConnected||document.body.prepend(ye))}function la(t){let e=t.map(([s,o])=>O(o,()=>x.post({lecture:{id:F(),kind:"lesson",name:s}})));return se(O([ne("save"),"Export as a web page"],null),d("div",{class:"fv-menu fv-lesson-menu"},e,d("p",{class:"fv-muted"},"One HTML file that needs no server or network. Games and activities stay in the dashboard.")))}var ca=`/*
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
`;var fa=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var da=`/*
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
`;var ua=`/*
 * The player on a phone: one card under another, with the step buttons always in reach.
 * Scope: .fv-player
 * Overrides: player/player.css
 */
:where(.fv-player) {
  @container (max-width: 860px) {
    .fv-head {
      position: sticky;
      top: calc(var(--header) - 2.8em);
      z-index: 2;
      padding-bottom: var(--space-3);
    }
    &.fv-compact .fv-head {
      top: var(--header);
    }
    .fv-toolbar {
      gap: var(--space-5);
    }
    .fv-extras {
      order: -1;
      width: 100%;
      flex-wrap: nowrap;
    }
    &.fv-compact .fv-extras,
    .fv-speed {
      display: none;
    }
    .fv-timeline {
      flex-basis: 3em;
    }
    .fv-position {
      min-width: 0;
      width: 5.6em;
      font-size: var(--type-85);
      line-height: 1.1;
      white-space: normal;
    }
    .fv-narrations {
      grid-auto-flow: row;
      gap: var(--space-3);
    }
    &.fv .fv-narration {
      min-height: calc(4.05em + 14px);
      font-size: var(--unit) !important;
    }
    &.fv-versus .fv-narration {
      min-height: 0;
    }
    &.fv .fv-narration .fv-button {
      padding: 0 var(--space-4);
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
    .fv-side-title {
      display: block;
    }
    &.fv .fv-card {
      flex: none !important;
      height: 22em;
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
      height: 19em;
    }
  }
}
`;var pa=`/*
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
    min-height: min(var(--free-height), 45em + var(--rows) * 2.35em);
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
    gap: var(--space-5) var(--space-10);
  }
  .fv-buttons {
    flex-wrap: nowrap;
    gap: var(--space-2);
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
    min-height: calc(2.7em + 14px);
    padding: 7px var(--space-8);
    font-size: var(--type-115);
    background: var(--tint);
    border-radius: 10px;
  }
  &.fv .fv-narration p {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .fv-narration.fv-differs {
    box-shadow: inset 0 -3px var(--changed);
  }
  &.fv .fv-narration .fv-button {
    font-size: var(--font-s);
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
  .fv-close {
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
    flex-grow: 1.3;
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
    gap: var(--space-2) var(--space-7);
    min-height: 1.9em;
  }
  .fv-card header .fv-select {
    height: 1.8em;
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
  &.fv .fv-card .fv-wordy .fv-caption {
    font-size: var(--unit);
    color: var(--text);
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
`;var ha=`/*
 * The player in Present: everything in one window, with no scrolling.
 * Scope: .fv-player
 * Overrides: player/player.css, player/views/views.css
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
  &.fv-presenting
    :is(.fv-tools, .fv-key, .fv-notes, .fv-in-band, .fv-wordy > label, .fv-card-stream .fv-select) {
    display: none !important;
  }
  &.fv-presenting .fv-keys {
    font-size: var(--type-85);
    line-height: 1.15;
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
  &.fv-presenting .fv-card-stream {
    flex-grow: 1.25;
  }
  &.fv-presenting .fv-lower .fv-card-ratios {
    flex-grow: 2.2;
  }
  /* A wide, low chart keeps its height by having its legend at the side. */
  @container (min-width: 861px) {
    &.fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-card-ratios .fv-view {
      flex-direction: row;
    }
    &.fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-legend {
      flex-flow: column nowrap;
      align-items: start;
      width: 13em;
      min-height: 0 !important;
      font-size: var(--type-90);
    }
    &.fv-presenting .fv-chip {
      max-width: 100%;
      height: 1.45em;
    }
  }
  &.fv-presenting .fv-card-share {
    flex-grow: 1.6;
  }
  &.fv.fv-presenting .fv-tall {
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
  &.fv-presenting :is(.fv-stack, .fv-side, .fv-four) {
    font-size: max(var(--font-xs), var(--type-80));
  }
  /* A slide has its own way out. */
  .fv-lecturing & .fv-extras > .fv-present {
    display: none !important;
  }
}
`;var ma=`/*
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
    --away: calc(0.35em + var(--flags) * 0.4em + var(--tags) * 1.24em);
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
    padding-left: var(--space-4);
    background: var(--muted);
    clip-path: polygon(0 50%, 0.4em 0, 100% 0, 100% 100%, 0.4em 100%);
    transform: translate(var(--away), 50%);
  }
  .fv-flag.fv-leftward {
    padding: 0 var(--space-4) 0 0;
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
    padding: 0 var(--space-4);
    background: var(--bg);
  }
  .fv-legend {
    flex: none;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    align-content: start;
    gap: 0 var(--space-2);
  }
  .fv-plot .trace-worst .js-line {
    stroke: currentColor !important;
  }
  .fv-plot .trace-worst .point {
    fill: currentColor !important;
  }
  .fv-worst {
    width: 100%;
    padding: 0 var(--space-4);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fv-keys {
    display: contents;
  }
  .fv-keys span {
    padding: 0 var(--space-4);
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
  &.fv .fv-chip {
    display: inline-flex;
    align-items: center;
    gap: var(--space-3);
    height: 1.72em;
    padding: 0 var(--space-2);
    border-radius: 6px;
    white-space: nowrap;
  }
  &.fv .fv-chip:hover {
    background: var(--faint);
  }
  .fv-chip b {
    min-width: 2.6em;
    text-align: left;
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
  &.fv .fv-bundle {
    padding: var(--space-3) 2px;
  }
  .fv-good {
    max-width: 10em;
    padding: 0 var(--space-4);
    border-radius: 4px;
    background: var(--faint);
    font-size: var(--type-90);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fv-latest {
    outline: 2px solid var(--text);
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
`;var ga=[fa,ca,pa,ma,da,ha,ua].join(`
`);var va=`/*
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
`;var[ba,xo]=["fairviz-progress",1],wa=200,ya=t=>new Blob([JSON.stringify({format:ba,version:xo,screens:t})],{type:"application/json"}),sd=t=>Array.isArray(t)&&t.every(e=>typeof e=="string")&&Ys.includes(t[2]);async function xa(t){if(t.size>wa*1024)throw new Error(`it is past the limit of ${wa} KB`);let e=await new Response(t).json().catch(()=>null);if(e?.format!==ba)throw new Error("it is not a copy of progress in Learn");if(e.version>xo)throw new Error("it is from a later release of fairviz");if(e.version!==xo||!Array.isArray(e.screens)||!e.screens.every(sd))throw new Error("it is damaged");return e.screens}function _a(t){let{lesson:e,title:n,screens:s,open:o}=t,{isBegun:r,done:i,answered:a,right:l,next:f}=Te.inLesson(e,s);return r?h(V,{children:[h("div",{"data-testid":`fairviz-progress-${e}`,children:[h("div",{class:"fv-screens","aria-hidden":"true",children:i.map(c=>h("i",{class:c?"fv-done":void 0}))}),h("b",{children:f?`${i.filter(Boolean).length} of ${i.length} done`:"All done"}),a>0&&h("span",{class:"fv-muted",children:` \xB7 Score: ${l} of ${a}`})]}),f&&h(R,{"aria-label":`Carry on with ${n}`,onClick:()=>o(f),children:"Carry on"})]}):null}function od(){Te.clear(),x.set({"own.answers":null}),x.post()}function rd(){let t=URL.createObjectURL(ya(Te.results()));d("a",{href:t,download:"fairviz progress.json"}).click()}async function id(t){try{return await Promise.all((await xa(t)).map(e=>Te.note(...e))),`Opened \u201C${t.name}\u201D.`}catch(e){return`\u201C${t.name}\u201D was not opened: ${e.message}.`}}function ad(){let[t,e]=Et(!1),n=me(null);return _r(()=>n.current?.focus(),[t]),t?h(R,{ref:n,onClick:od,children:"Forget it all"},"confirm"):h(R,{onClick:()=>e(!0),children:"Forget my progress"})}function Sa(){let{isEmpty:t,isDurable:e}=Te,[n,s]=Et(),o=me(null),r=hn(a=>id(a).then(s));return h(V,{children:[!t&&!e&&h("span",{class:"fv-muted",children:"This browser stores nothing, so your progress lasts until you close or reload."}),h(pn,{label:"My progress",children:[h("div",{class:"fv-menu",children:[h(ut,{isEmpty:t,subject:"What you do in the lessons is"}),!t&&h(R,{onClick:rd,children:"Save a copy"}),h(R,{onClick:()=>o.current?.click(),children:"Open a copy"}),!t&&h(ad,{})]}),h("p",{role:"status",children:n}),h("input",{type:"file",accept:".json",hidden:!0,ref:o,onChange:r})]})]})}function ka(t,e,n){let s=d("div",{class:`fv fv-control ${t}`}),o=()=>Q(e(),s);return Te.subscribe(o,n),o(),s}function Ta(t,e,n){return ka("fv-lesson-progress",()=>ce(_a,{...t,open:e}),n)}var Oa=t=>ka("fv-row fv-my-progress",()=>ce(Sa,{}),t);function ld({options:t},{answer:e,reason:n}){return{answer:null,reason:`${e===null?"":`The answer is ${t[e].label}. `}${n} This was asked before, so it does not score.`}}function Ea(t,e,n){let s=[],o=!!e&&t?.key===e?.key,r=t;if(t?.isMove&&!t.show.reveal&&!o&&(r={...t,show:{...t.show,reveal:{answer:null,reason:"The move is made."}}},s.push(r.show)),!e||e.reveal&&!o)return{asked:r,shows:s};let{key:i,prompt:a,context:l}=e,f=!!t?.show.reveal&&!e.reveal,c=t&&o&&!f?t.show.id:n(),u={...e.reveal&&{[i]:c},...t?.scored},v=e.reveal&&(u[i]===c?e.reveal:ld(e,e.reveal)),p=e.options.map(({label:g,facts:w,colour:y,ink:b,tag:k})=>({label:g,facts:w,colour:y,ink:b,tag:k})),m=v&&t?{...t.show,reveal:v}:{kind:"question",id:c,prompt:a,context:l,options:p,reveal:v};return{asked:{key:i,isMove:!!e.isMove,scored:u,show:m},shows:[...s,m]}}function Ma(t){let e=Math.max(1,...t);return t.flatMap((n,s)=>n===e?[s]:[])}function $a(t,{goods:e,high:n,low:s}){let o=new Map;for(let f of t.toSorted((c,u)=>c.team-u.team)){let c=f.team?`team ${f.team}`:f.member;o.set(c,[...o.get(c)??[],f])}let r=[...o.values()].slice(0,50),i=new Set,a=r.map((f,c)=>{let{team:u,nickname:v}=f[0],p=v.normalize().replace(/[\s\p{Cc}\u200b\ufeff]+/gu," ").trim(),m=u?`Team ${u}`:p||`Student ${c+1}`,g=m;for(let y=2;i.has(g);y++)g=`${m} ${y}`;i.add(g);let w=e.map((y,b)=>2*f.filter(k=>k.high[b]).length>=f.length?"H":"L");return{name:g,high:n,low:s,cells:w}}),l=r.map(f=>f.map(({member:c})=>c));return{draft:{agents:a,goods:e},members:l,leftOut:o.size-r.length}}async function*Ca(t,e){let[n,s]=[t.getReader(),new TextDecoder],o="";for(let r=await n.read();!r.done;r=await n.read()){e();let i=(o+s.decode(r.value,{stream:!0})).split(`

`);o=i.pop()??"";for(let a of i)a.startsWith("data:")&&(yield JSON.parse(a.slice(5)))}}var cd="This host does not pass on the addresses that a class needs. Start fairviz with \u201Cmake run\u201D or \u201Cfairviz\u201D on a machine that the phones can reach.",ae=class extends Error{status;constructor(e,n){super(e),this.status=n}get isFinal(){return![0,404,408,429].includes(this.status)}},Kn=t=>t instanceof ae?t.message:"The server did not answer. Try again.",Ft=()=>new Promise(t=>setTimeout(t,700));async function Vt(t,e,n,{body:s,signal:o}={}){let r=await fetch(e,{method:t,signal:o??AbortSignal.timeout(3e4),headers:{authorization:`Bearer ${n}`,"content-type":"application/json"},body:s===void 0?void 0:JSON.stringify(s)});if(r.status>=500)throw new Error("The server is away.");if(!r.headers.has("x-fairviz"))throw new ae(cd,0);if(r.ok)return r;throw new ae((await r.json()).problem,r.status)}var Pa=45e3,Ke=class{base;record;onchange;problem="";report={members:[],away:[],question:null,poll:null,marking:null};#e=null;#t=null;#s=!1;#n=new AbortController;#o=Promise.resolve();constructor(e,n,s=()=>{}){this.base=e,this.record=n,this.onchange=s}get isConnected(){return!!this.#t}get url(){return`${this.base}api/rooms/${this.record.code}`}request(e,n,s){return Vt(e,this.url+n,this.record.secret,s)}async open(){let{secret:e,saved:n}=this.record,s={secret:e,saved:n},o=await Vt("POST",`${this.base}api/rooms`,e,{body:s});this.record.code=(await o.json()).code}stayConnected(){this.#o=this.#r()}async#r(){let{signal:e}=this.#n;for(;!e.aborted;){try{await this.open(),e.aborted||await this.#i()}catch(n){this.problem=n instanceof ae&&n.status!==404?n.message:""}if(this.#t=null,e.aborted)return;this.onchange(!1),await Ft()}}async#i(){let e=new AbortController,n=()=>e.abort();this.#n.signal.addEventListener("abort",n,{signal:e.signal});let s=setTimeout(n,Pa),o=()=>{clearTimeout(s),s=setTimeout(n,Pa),this.onchange(!1)};try{let{body:r}=await this.request("GET","/watch",{signal:e.signal});if(r)for await(let i of Ca(r,o))this.#a(i)}finally{clearTimeout(s),n()}}#a(e){if(this.#n.signal.aborted)return;let{record:n}=this,s=e.saved||JSON.stringify(e.poll)!==JSON.stringify(this.report.poll),o=e.saved??n.saved;this.report=e,n.saved=o&&{...o,poll:e.poll},n.reveals=n.reveals?.filter(({show:i})=>!this.#l(i.id)),this.#t||(this.#t={reveals:new Set,shown:"",wasRefused:!1},this.problem="");let r=this.#e?.kind==="question"?this.#e.id:void 0;e.question?.id!==r&&!this.#t.wasRefused&&(this.#t.shown=""),this.#c(),this.onchange(!!s)}#l(e){return!!this.record.saved?.closed.some(n=>n.id===e)}show(e){this.#e=e;let{reveals:n=[]}=this.record;e.kind==="question"&&e.reveal&&!this.#l(e.id)&&(n.some(s=>s.show.id===e.id)||(this.record.reveals=[...n,{show:e,at:Date.now()}],this.onchange(!0))),this.#c()}async#c(){if(!this.#s){this.#s=!0;for(let e=this.#t;e;e=this.#t){let n=this.record.reveals?.find(o=>!e.reveals.has(o)),s=n?.show??this.#e;if(!s||!n&&JSON.stringify(s)===e.shown)break;try{let o=n?`?age=${Math.max(0,Date.now()-n.at)}`:"";await this.request("PUT",`/show${o}`,{body:s}),[this.problem,e.wasRefused]=["",!1]}catch(o){if(!(o instanceof ae&&o.isFinal)){await Ft();continue}[this.problem,e.wasRefused]=[o.message,!0],this.record.reveals=this.record.reveals?.filter(r=>r!==n),this.onchange(!0)}e.reveals.add(n),e.shown=JSON.stringify(s)}this.#s=!1}}leave(){return this.#t=null,this.#n.abort(),this.#o}};var Jn="fairviz-room",_o="fairviz-room-tab";function Yn(t,e){try{return JSON.parse(t().getItem(e)??"null")}catch{return null}}function qt(t,e,n){try{return t().setItem(e,JSON.stringify(n)),!0}catch{return!1}}function xe(){let t=Yn(()=>localStorage,Jn);return t?.version===1?t:null}var So=t=>qt(()=>localStorage,Jn,t);function Ra(){let t=crypto.getRandomValues(new Uint8Array(24));return{version:1,secret:Array.from(t,n=>n.toString(16).padStart(2,"0")).join(""),code:"",tab:"",asked:null,marking:null,agents:null}}var Ie=({attended:t=0})=>Date.now()-t>72e5,La=t=>qt(()=>sessionStorage,_o,t);function Aa(){let[t,e]=[Yn(()=>sessionStorage,_o),xe()];return qt(()=>sessionStorage,_o,null),e&&e.tab===t&&!Ie(e)?e:null}var Na="fairviz-room-endings",Ba=1;function Qn(){let t=Yn(()=>localStorage,Na);return t?.version===Ba&&Array.isArray(t.endings)?t.endings:[]}var Ia=t=>qt(()=>localStorage,Na,{version:Ba,endings:t}),za=t=>Ia([...Qn(),t]);async function ko({url:t,secret:e}){let n=()=>Vt("DELETE",t,e).then(()=>!0,s=>s instanceof ae&&(s.isFinal||s.status===404));for(;!await n();)await Ft();Ia(Qn().filter(s=>s.url!==t))}var Ha=5,fd=40;function dd(t,e,n){let s=t.text(e,t.value(e,n),10),o=t.weights.length?t.block(n+1)?.[2]:void 0,r=o?[]:Object.keys(t.algorithm.counters);return[`${t.isHigh(e,n)?"high":"low"}: ${s}`,...r.map(i=>`${i} ${t.counter(i,e,n)}`),...o?[`place ${o.indexOf(e)+1}`]:[],`holds ${t.text(e,t.held(e,n),10)}`,...t.sittingOut(n).includes(e)?["sitting out"]:[]]}function Da(t,e){let{trace:n,view:s,isAsking:o,step:r}=t,i=o?r:r-1;if(!s.quiz||i<0)return null;let a=n.block(i+1),l=a?a[0]-1+a[1].length:i+1+n.algorithm.foresight,f=j(Math.min(l,n.total,i+1+Ha)-i,i),c=a?j(i+1-a[0],a[0]-1).slice(-Ha):[];return{key:`${e} ${i}`,prompt:`Who gets good ${i+1} under ${t.title.textContent}?`,context:[...c.map(u=>`Good ${u+1} went to ${n.agents[n.recipients[u]].name}.`),...f.map(u=>n.announcement(u))],options:n.agents.map(({name:u,colour:v,ink:p,tag:m},g)=>({label:u,facts:dd(n,g,i),colour:v,ink:p,tag:m})),reveal:o?null:{answer:n.recipients[i],reason:n.reason(i+1)},choose:u=>t.reveal(u<0?void 0:u),place:t.quizBar}}function ja({trace:t,step:e,measure:n},s){let o=e&&t.agents[t.recipients[e-1]].name;return t.agents.map(({name:r},i)=>{let a=t.bundle(i,e),l=o===r?"you":o;return{members:s[i],title:r,lines:[e?`Good ${e} of ${t.total}, ${t.goodName(e-1)}, went to ${l}.`:"No good has arrived yet.",`Your bundle is worth ${t.text(i,t.held(i,e))} to you.`,`${t.measures[n].axis}: ${t.ratio(n,i,e).text}`],goods:a.slice(-fd).map(f=>({name:t.goodName(f),high:t.isHigh(i,f)}))}})}var Wt=t=>t.reduce((e,n)=>e+n,0);function ud(t){let e=Wt(t)||1;return t.map(n=>n/e)}function Fa(t,e,n){let s=e.map((a,l)=>l).sort((a,l)=>e[l]-e[a]),o=t.map(({label:a,colour:l},f)=>({label:a,colour:l,count:e[f],isRight:f===n})).filter(({isRight:a},l)=>a||s.indexOf(l)<6),r=Wt(e)-Wt(o.map(({count:a})=>a));r&&o.push({label:"Others",colour:void 0,count:r,isRight:!1});let i=ud(o.map(({count:a})=>a));return o.map((a,l)=>({...a,share:i[l]}))}var pd=1500,hd=150,md=6e4,To=class{client=null;#e=null;#t=0;#s=!1;onchange=()=>{};note="";constructor(){Di(()=>this.#l()),addEventListener("storage",({key:e})=>{e===Jn&&(!this.record||xe()?.tab!==this.record.tab)&&this.#i()}),addEventListener("pagehide",()=>{this.record&&La(this.record.tab),this.#i()}),addEventListener("pageshow",({persisted:e})=>{e&&(this.#n(),this.#l())}),this.#n();for(let e of Qn())ko(e)}get record(){return this.client?.record??null}#n(){let e=Aa();e&&this.#r(e)}#o(){let{record:e}=this;!e||this.#s&&xe()?.tab!==e.tab||(So(e)?this.#s=!0:this.note="This browser is not storing the room, so a reload would lose it.")}async start(){let e=Ra();await new Ke(Y(),e).open();let n=xe();n&&this.#a(new Ke(Y(),n)),this.#r(e),this.#l(),Re()}async reopen(){let e=xe();if(!e)throw new ae("That class has been ended in another tab.",410);let n=new Ke(Y(),e);return await n.open(),n}async goOn(){await this.reopen();let e=xe();e&&(e.asked&&Ie(e)&&(e.asked={...e.asked,key:"",isMove:!1}),this.#r(e),this.#l())}#r(e){this.client?.leave();let n={...e,tab:F(),attended:Date.now()},s=new Ke(Y(),n,o=>{if(this.client!==s)return;if(Ie(n))return this.#i();let r=Date.now()-n.attended>md;s.isConnected&&r&&(n.attended=Date.now()),(o||s.isConnected&&r)&&this.#o(),this.onchange()});[this.client,this.#s,this.note]=[s,!1,""],this.#o(),s.stayConnected(),this.onchange()}#i(){clearTimeout(this.#t),this.client?.leave(),this.client=null,this.onchange()}async#a(e){let n={url:e.url,secret:e.record.secret};So(null),za(n),await e.leave(),await ko(n)}end(){this.client&&this.#a(this.client),this.#i()}followPlayer(e,n=""){this.#e=e,Bt("quiz",e&&Da(e,n))}#l(){let{record:e,client:n}=this;if(!e||!n)return;if(clearTimeout(this.#t),e.marking){let{id:f,goods:c,teams:u}=e.marking;return n.show({kind:"marking",id:f,goods:c,teams:u}),this.onchange()}let s=It(),{asked:o,shows:r}=Ea(e.asked,s,F),i=!!s&&o?.key===s?.key,a=()=>{JSON.stringify(o)!==JSON.stringify(e.asked)&&(e.asked=o,this.#o());for(let f of r)n.show(f);i||n.show(this.#c()),this.onchange()},l=this.isPlayingAgents?hd:pd;i?a():(this.#t=window.setTimeout(a,l),this.onchange())}get isPlayingAgents(){let e=this.#e?.trace.agents.map(({name:n})=>n);return!!e&&JSON.stringify(e)===JSON.stringify(this.record?.agents?.names)}#c(){return!this.#e||!this.record?.agents||!this.isPlayingAgents?{kind:"idle"}:{kind:"standing",cards:ja(this.#e,this.record.agents.members)}}get vote(){let[e,{record:n},s]=[It(),this,this.client?.report.question],[o,r]=[n?.asked,n?.saved?.poll];if(!e||o?.key!==e.key||n?.marking)return null;let i=r?.id===o.show.id?Object.values(r.votes):[],a=s?.id===o.show.id?s.counts:e.options.map((l,f)=>i.filter(c=>c===f).length);return{ballot:e,counts:a,total:Wt(a)}}get members(){let{members:e=[],away:n=[]}=this.client?.report??{},s=new Set(n);return e.map(o=>({...o,isAway:s.has(o.id)}))}get attendance(){return this.members.filter(({isAway:e})=>!e).length}get marks(){let e=this.client?.report.marking;return e&&e.id===this.record?.marking?.id?e.entries:[]}askForMarks(e){this.record&&(this.record.marking=e&&{...e,id:F()},this.note="",this.#o(),this.#l())}useMarks(){let{record:e}=this;if(!e?.marking)return;let{draft:n,members:s,leftOut:o}=$a(this.marks,e.marking),r={id:F(),edit:F(),draft:n},i=W.freeName(`Class ${e.code}`,r.id);W.save({...r,name:i}),e.agents={names:n.agents.map(a=>a.name),members:s},this.askForMarks(null),o&&(this.note=`A stream has at most ${50} agents, so ${o} are left out. Teams take everyone.`),x.set({quiz:null}),x.post({stream:{draft:n,name:i,record:Le(r),opens:"explore"}})}},P=new To;function Va(t){Bt("page",t&&{...t,choose:n=>{let s=(n<0?t?.unguessed:t?.options[n])?.sets;x.set(s??{}),x.post()}})}var gd=/^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/,vd=t=>gd.test(new URL(t).hostname);function Ut(){let t=x.update?.publicBase||Us();return{base:t,isLocalOnly:vd(t)}}var qa=40,wd=12,Je=()=>`${Ut().base}j/${P.record?.code}`;function mt(t,e,n){let s=()=>o.hidePopover(),o=d("div",{class:"fv-sheet fv-room-sheet",popover:"auto",role:"dialog","aria-label":e},d("header",{},d("h2",{class:"fv-title"},e),O("Close",s)),n(s));return o.addEventListener("toggle",()=>o.matches(":popover-open")||o.remove()),t.append(o),o.showPopover(),o}var Zn=new Map;function Oo(t){let[e,{client:n}]=[Je(),P];if(t&&n&&!Zn.has(e)){let s=n.request("GET",`/qr?${new URLSearchParams({url:e})}`);Zn.set(e,s.then(async o=>URL.createObjectURL(await o.blob())))}Zn.get(e)?.then(s=>t?.setAttribute("src",s),()=>Zn.delete(e))}function es(t){let{base:e,isLocalOnly:n}=Ut(),s="Only this computer can open that address. For phones, start fairviz with --class, as in: make run ARGS=--class",o=d("img",{class:"fv-qr",alt:`QR code of ${Je()}`});Oo(o),mt(t,"Join the class",()=>[o,d("p",{class:"fv-invitation"},`${e.replace(/^https?:\/\//,"")}j/`,d("b",{},P.record?.code)),n&&d("p",{class:"fv-wrong"},s)]).classList.add("fv-inviting")}async function Eo(t){let e=await t.request("GET","/results.csv"),n=URL.createObjectURL(await e.blob());d("a",{href:n,download:`class ${t.record.code}.csv`}).click()}function Wa(t){let{client:e}=P;if(!e)return;let n=d("p",{class:"fv-wrong",role:"alert"}),s=r=>()=>r().catch(i=>I(n,Kn(i))),o=P.members.map(({id:r,nickname:i,isAway:a})=>{let l=i||"No nickname",f=()=>e.request("DELETE",`/members/${r}`).then(()=>c.remove()),c=d("li",{},d("span",{class:i?null:"fv-muted"},l,a&&d("span",{class:"fv-muted"}," \xB7 away")),O("Remove",s(f),{"aria-label":`Remove ${l}`}));return c});mt(t,"The class",r=>{let i=O("End it, and forget its results",()=>{r(),P.end()},{hidden:!0}),a=O("End the class",()=>{[a.hidden,i.hidden]=[!0,!1],i.focus()});return[o.length?d("ul",{class:"fv-members"},o):d("p",{},"Nobody has joined yet."),d("div",{class:"fv-row"},O("Results as CSV",s(()=>Eo(e))),a,i),n]})}function bd(t,e,n){let[s,o]=e.map(i=>i?.split("/").map(Number).reduce((a,l)=>a/l)),r=t.find((i,a)=>t.indexOf(i)!==a);return!t.length||t.length>qa?`Name from 1 to ${qa} goods.`:r?`Two goods are named \u201C${r}\u201D.`:!Number.isFinite(s)||!(Number(s)>Number(o))?"The high value must be a number above the low one.":!n&&P.attendance>50?`A stream has at most ${50} agents, so a class this large needs teams.`:""}function Ua(t){let e=d("textarea",{class:"fv-input",rows:4,placeholder:"bread, milk, apples, tea"}),[n,s]=["5","1"].map(a=>d("input",{class:"fv-input",value:a,size:4,maxlength:12})),o=P.attendance>wd,r=d("select",{class:"fv-select"},[0,2,3,4,5,6,8,10,12].map(a=>d("option",{value:a,selected:a===(o?6:0)},a?`In ${a} teams`:"Each alone"))),i=d("p",{class:"fv-wrong",role:"alert"});mt(t,"The class as agents",a=>{let l=()=>{let c=e.value.normalize().split(e.value.includes(`
`)?`
`:",").map(v=>v.replace(/\s+/g," ").trim().slice(0,60)).filter(Boolean),u=[Lt(n.value),Lt(s.value)];i.textContent=bd(c,u,Number(r.value)),!i.textContent&&(a(),P.askForMarks({goods:c,teams:Number(r.value),high:u[0]??"",low:u[1]??""}))};return[d("p",{},"Students mark each good high or low, and their answers become the stream. It shows on this screen, with their nicknames."),d("label",{class:"fv-stacked"},"The goods, in order of arrival",e),d("div",{class:"fv-row"},d("label",{},"High ",n),d("label",{},"Low ",s),d("label",{},"Students ",r)),i,O("Ask the class",l,{class:"fv-button fv-primary"})]}),e.focus()}var Mo={class:"fv-bars","data-testid":"fairviz-bars"};function $o(){let{vote:t}=P;return t?.ballot.reveal||t?.ballot.isMove&&t.total?t:null}function Co({ballot:t,counts:e}){return Fa(t.options,e,t.reveal?.answer??null).map(({label:s,colour:o,count:r,share:i,isRight:a})=>h("div",{class:a?"fv-bar fv-right":"fv-bar",children:[h("span",{class:"fv-who",children:a?`\u2713 ${s}`:s}),h("b",{children:r}),h("i",{style:{"--part":i,"--colour":o??"var(--accent)"}})]}))}function yd({ballot:t,counts:e}){if(t.reveal)return null;let n=Ma(e);if(t.isMove&&n.length>1){let o=n.map(r=>h(R,{onClick:()=>t.choose(r),children:t.options[r].label},r));return h(V,{children:["A tie, which you break:",o]})}let s=()=>t.choose(n.length===1?n[0]:-1);return h(R,{class:Mt,disabled:t.isMove&&!n.length,onClick:s,children:t.isMove?"Make the class's move":"Reveal"})}var xd=()=>h(V,{children:[h(R,{class:Mt,disabled:!P.marks.length,onClick:()=>P.useMarks(),children:"Use their answers"}),h(R,{onClick:()=>P.askForMarks(null),children:"Cancel"})]});function Ga(t,e){let n=Math.max(t,P.attendance);return n?`${t} of ${n} ${e}`:"No phone is here yet"}function _d(){return P.record?.marking?Ga(P.marks.length,"have marked the goods"):P.vote?Ga(P.vote.total,"voted"):P.isPlayingAgents?"Each phone follows its own bundle":"Turn on Quiz, or open a game or a lesson, and the class can vote"}function Ka({bar:t}){let{record:e,client:n,vote:s,members:o,attendance:r}=P;if(!e||!n)return null;let[i,a]=[$o(),o.length-r],l=n.problem||(n.isConnected?P.note:"Connecting to the room\u2026");return h(V,{children:[h(R,{class:"fv-button fv-code",title:"Show how to join",onClick:()=>es(t),children:[h("img",{class:"fv-qr",alt:`QR code of ${Je()}`,ref:Oo},`${Je()} ${n.isConnected}`),h("b",{children:e.code})]}),h(R,{onClick:()=>Wa(t),children:`${o.length} joined${a?`, ${a} away`:""}`}),h("p",{class:"fv-room-status",role:"status",children:_d()}),i&&!i.ballot.place&&h("div",{...Mo,children:h(Co,{...i})}),h("div",{class:"fv-row",children:[e.marking&&h(xd,{}),s&&h(yd,{...s},s.ballot.key)]}),h(R,{hidden:!!(s||e.marking),onClick:()=>Ua(t),children:"Class as agents"}),h("p",{class:"fv-wrong fv-room-warning",role:"alert",children:l||null})]})}var Sd=new Intl.DateTimeFormat("en-GB",{dateStyle:"full",timeStyle:"short"}),Po=!1,Ro=(t,e)=>async()=>{Po||(Po=!0,await t().catch(n=>e(Kn(n))),Po=!1)};function kd({attended:t,saved:e}){let[n,s]=[e?.members?.length??0,e?.closed?.length??0],o=t?` It was last open on ${Sd.format(t)}.`:"";return`${n} joined, and ${s} ${s===1?"question was":"questions were"} revealed.${o}`}function Td(t,e){let n=d("p",{class:"fv-wrong",role:"alert"}),s=(o,r,i=!1)=>O(o,Ro(r,a=>n.replaceChildren(a)),{class:i?"fv-button fv-primary":"fv-button"});mt(re,`Class ${t.code} has not ended`,o=>[d("p",{},kd(t)),d("p",{},"A new class ends it and forgets its results, so download any that you need."),d("div",{class:"fv-row"},s("Start a new class",()=>P.start().then(o).then(e),Ie(t)),s("Go on with it",()=>P.goOn().then(o).then(e),!Ie(t)),s("Results as CSV",()=>P.reopen().then(Eo))),n])}var Ja=t=>mt(re,"The class did not open",()=>d("p",{role:"alert"},t));function Ya(t){let e=Ro(()=>P.start().then(t),Ja),n=O("Start a class",()=>{let o=xe();return o?Td(o,t):e()}),s=O("",Ro(()=>P.goOn().then(t),Ja),{class:"fv-button fv-go-on"});return re.append(s,n),()=>{let o=P.record?null:xe();n.hidden=!!P.record,s.hidden=!o||Ie(o),o&&(s.textContent=`Go on with class ${o.code}`)}}var Ye=d("div",{class:"fv fv-room"}),Lo=d("div",Mo),Od=Ya(()=>es(Ye));function Qa(){document.documentElement.classList.toggle("fv-has-room",!!P.record),Od(),Q(ce(Ka,{bar:Ye}),Ye);let t=$o(),e=t?.ballot.place;if(Lo.remove(),Q(t&&e&&ce(Co,t),Lo),e?.insertBefore(Lo,e.lastElementChild),!P.record)return Ye.removeAttribute("data-testid");Object.assign(Ye.dataset,{testid:"fairviz-room",join:Je(),present:P.members.length,votes:P.vote?.total??0})}P.onchange=Qa;Qa();var Xa=`/*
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
`;var Za=`/*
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
`;var $d="Others cannot open this link: it works only on this computer. ",Cd="To let your network in, start with fairviz --class, or name an address with --public-url.";function Gt(t,e,n={}){let s=()=>x.post({download:{id:F(),...e}});return O([ne("save"),t],s,n)}function el({files:t,menu:e,note:n}){let s=t.map(([o,r,i])=>Gt(o,{subject:r,suffix:i}));return e?se(O([ne("save"),e],null),d("div",{class:"fv-menu"},s,d("p",{class:"fv-muted"},n))):d("div",{class:"fv-row"},s)}function Pd(t){I(t,d("p",{role:"status"},"This is too large for a link. Send the stream as a file: it opens in Build, Import."),Gt("Download the stream file",{subject:"stream",suffix:".json"}))}function ts(t){let e=d("div",{class:"fv-link"});async function n(){if(x.isSettled||(I(e,d("p",{role:"status"},"Waiting for the server\u2026")),await x.whenSettled()),!x.update)return;let{base:s,isLocalOnly:o}=Ut(),{url:r,isLink:i}=Ce(x.scene,x.update,s);if(!i)return Pd(e);let a=d("input",{class:"fv-input",readonly:!0,value:r,"aria-label":"Link","data-testid":"fairviz-link",onfocus:()=>a.select()}),l=d("p",{role:"status"}),c=o?d("p",{"data-testid":"fairviz-local-only"},d("b",{},$d),Cd):d("p",{class:"fv-muted"},"Add &embed=true to show it without the menus, in a course page.");I(e,l,a,c);let u=t||"It opens just what you see now.";try{await navigator.clipboard.writeText(r),l.textContent=`Link copied. ${u}`}catch{l.textContent=`Copy this link. ${u}`,a.focus()}}return se(O("Copy link",n),e)}var Rd=new Intl.DateTimeFormat("en-GB",{dateStyle:"medium",timeStyle:"short"}),Ld="This browser is not storing them, so they last only until you leave. Download them.",tl=(t,e)=>`${t.toLocaleString("en")} ${e}${t===1?"":"s"}`;function Ad({list:t,saved:e}){let{id:n,name:s,draft:o}=e,r=`${tl(o.agents.length,"agent")}, ${tl(o.goods.length,"good")}`,i=n===t.currentId?" The current stream.":"",a=(f,c)=>h(R,{"aria-label":`${f} ${s}`,onClick:c,children:f}),l=Sr(f=>f?.replaceChildren(Gt("As JSON",{subject:"stream",draft:o,name:s,suffix:".json"}),Gt("As CSV",{subject:"stream",draft:o,name:s,suffix:".csv"})),[o,s]);return h("li",{children:[h(tt,{class:"fv-input","aria-label":`Name of ${s}`,maxLength:$s,value:s,onCommit:f=>t.rename(e,f)}),h("span",{class:"fv-muted",children:`${r}. Edited ${Rd.format(e.updated)}.${i}`}),h("div",{class:"fv-row",children:[a("Open",()=>kn(n,"explore")),a("Edit",()=>kn(n,"build")),h(pn,{label:"Download","aria-label":`Download ${s}`,children:h("div",{class:"fv-menu",ref:l})}),a("Delete",()=>t.remove(e))]})]})}function nl({list:t,current:e}){let[n,s]=[W.list(),t.undoStack.at(-1)],o=n.some(({id:r})=>r===t.currentId);return h(V,{children:[h("div",{class:"fv-row",children:[s&&h("span",{role:"status",children:s.done}),s&&h(R,{onClick:()=>t.undoStack.pop()?.undo(),children:"Undo"}),!o&&h(R,{onClick:()=>t.keep(e),children:["Keep \u201C",e.name,"\u201D here"]}),W.isDurable?h(ut,{isEmpty:!n.length,subject:"Streams that you edit or import are",advice:"Download a stream to keep a copy."}):h("span",{class:"fv-wrong",children:Ld})]}),h("ul",{class:"fv-saved-list",children:n.map(r=>h(Ad,{list:t,saved:r},r.id))})]})}var ns=class{root=d("div",{class:"fv fv-saved","data-testid":"fairviz-my-streams"});undoStack=[];#e=null;constructor(){W.subscribe(()=>this.root.isConnected&&this.#s())}get currentId(){return x.scene["own.record"]?.split(".")[0]}receive(e){this.#e=e,this.#s()}rename({id:e,name:n},s){s&&(this.undoStack.push({done:`Renamed \u201C${n}\u201D.`,undo:()=>this.#t(e,n)}),this.#t(e,s))}remove(e){this.undoStack.push({done:`Deleted \u201C${e.name}\u201D.`,undo:()=>W.save(e)}),W.remove(e.id),this.root.querySelector("button")?.focus()}keep({draft:e,name:n}){let s={id:F(),edit:F(),name:n,draft:e};x.set({"own.record":Le(s),name:W.freeName(n,s.id)}),W.save(s),x.post()}#t(e,n){let s=W.streams.get(e);s&&(W.save({...s,name:n}),e===this.currentId&&(x.set({name:W.streams.get(e)?.name??n}),x.post()))}#s(){let e=this.#e;Q(e&&ce(nl,{list:this,current:e}),this.root)}};var sl=`/*
 * The teacher's buttons, at the end of the bar that is on every page.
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
  /* Narrower than this, the pages' own links need the room. */
  @media (min-width: 768px) and (max-width: 899px) {
    &.fv {
      font-size: var(--font-3xs);
    }
  }
}
`;async function ol({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}var Bd=9999n;function rl(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function Kt(t,e){if(e==="1")return String(t);let[n,s]=rl(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function il(t,e){let[n,s]=rl(t,e);return s>Bd?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function al(t,e,n){let s=Kt(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function ll(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?il(n,a):Kt(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function cl(t,e){let n=t.map((a,l)=>{let[f,c,u]=a.map(BigInt),[v,p]=e?[u,c]:[c,u];return{agent:l,most:u,worse:[f,v],better:[f,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function gt(t,e,n){if(typeof t=="string")return t;if("options"in t)return gt(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>gt(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var fl={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Id=10;function zd(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function dl(t){let e=new Blob([zd(t)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(Id)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new Ao(n,s)}}var Ao=class{#e;#t;#s=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#s.get(e)??[];return this.#s.set(e,s),s[n]??=this.#n(e,n),s[n]}#n({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*fl[e].BYTES_PER_ELEMENT,i=new fl[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function pl(t){let{data:e,tables:n}=await dl(t);return new No(e,n)}function ul(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var No=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#s;constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(e,n,s){return this.#t.row(e,n)[s]}#o({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>gt(this.#e.announcements,e,this.#t);reason=e=>this.#o(this.#e.steps.reasons,e);outlook=e=>this.#o(this.#e.steps.outlooks,e);rules=e=>this.#o(this.#e.steps.rules,e);caption=e=>this.#o(this.#e.steps.captions,e);period=e=>e?this.#o(this.#e.steps.periods,e):"";periodEnds=()=>j(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#o(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#o(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#o(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,e),reading:gt(r,e,this.#t),covers:gt(i,e,this.#t)}));isHigh=(e,n)=>this.#n(this.#e.high,e,n)===1;value=(e,n)=>this.#n(this.#e.values,e,n);held=(e,n)=>this.#n(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?al(n,o,s):Kt(n,o)}bundle=(e,n)=>this.#s[e].slice(0,ul(this.#s[e],n));envies(e){let{grown:n}=this.#e,s=[];for(let o=0;o<this.n;o++){let r=this.#s[o][ul(this.#s[o],e)-1];for(let i=0;r!==void 0&&i<this.n;i++){let a=BigInt(this.held(i,e)),[l,f]=[n.ef,n.ef1].map(c=>BigInt(this.#n(c,i,r)));l>a&&s.push({from:i,to:o,own:a,worth:l,beyond:f>a})}}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,e,n)))}#r(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>ll(this.#r(e,n,s),this.measures[e].isRatio);worstOff(e,n){let s=j(this.n).map(o=>this.#r(e,o,n));return cl(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(u=>this.#t.row(u,n));return new Float64Array(f.length).map((u,v)=>Number(f[v])/(Number(c[v])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>j(this.#n(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#n(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=j(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.tally(e,a))}tally(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function hl({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function ss(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var ml=(t,e,n)=>[t,e,n.recipients[t-1],hl(n,t)].join("-");function gl(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=ss(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var vl=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=ss(n);return r||e.recipients[s-1]===void 0?n:ml(s,o,e)});function wl(t,e,n){let s=ss(t.at(-1)??"");return s.good!==e||s.tag!==hl(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var bl=(t,e,n,s)=>[...gl(t),ml(e,n,s)];function yl(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function xl(t){let e=gl(t).map(ss).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Hd="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",Dd="button, a, summary, select, input, [role=button], [role=tab]";function _l(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Sl(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!_l(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(_l(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?Dd:Hd)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var jd=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Fd(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of jd){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(S("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Vd(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function kl(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=Fd(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await Vd(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var qd=40,os=class{context;keys;tabs;element;#e={};#t=null;#s=null;#n=d("div",{class:"fv-body"});#o=d("div",{class:"fv-tools"});#r=d("div",{class:"fv-row"});#i=d("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#c()&&this.draw());constructor(e,n,s){this.context=e,this.keys=n;let o=n.map(i=>[i,i==="state"?"State":Oe[i].name]);this.tabs=n.length>1&&sn("Details",o,i=>e.player.set({panel:i}));let r=this.tabs?this.tabs.element:[this.#i,this.#r];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},d("header",{},r,this.#o,s),this.#n)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=Oe[e].make(this.context);let o=this.#e[e];this.#t=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=r?`${o.title}: ${r}`:o.title,this.element.dataset.shows=e,this.#i.textContent=o.title,this.tabs&&this.tabs.show(e),I(this.#r,o.controls),I(this.#n,this.tabs&&o.controls&&this.#r,o.element);let i=["svg","png"].map(a=>O(a.toUpperCase(),()=>kl(n,o,a)));return I(this.#o,se(O("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>d("p",{},a))),o.canvas&&se(he("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),d("div",{class:"fv-row"},"Save as",i))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#c(){let e=this.#t?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i=this.#s;return this.#s={width:o,height:r,em:Number.parseFloat(n),font:s},JSON.stringify(i)!==JSON.stringify(this.#s)}draw(){let e=this.wanted(),n=this.#t&&this.#t===this.#e[e]?this.#t:this.#l(e);n.canvas&&!this.#s&&this.#c();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>qd)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#a.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var Wd=3,Ud=5,Gd=["stream","state","bundles"],Kd=["stream",["state","guarantees","envy"],"ratios"],Jd=["stream","state","ratios"],Tl=({view:t,presented:e,options:n,showing:s})=>t.present&&!n.panels&&!s.rival&&t.panel==="share"&&!e.includes("share");function Bo(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?Jd:Kd:e.present?Tl(t)?[...o.filter(r=>r!=="envy"),"share"]:o:Ai}var vt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function Yd(t){let e=t.length>Wd?Math.floor(t.length/2):0;return[vt("fv-upper",t.slice(0,e)),vt("fv-lower",t.slice(e))]}function Qd(t){let e=t.filter(n=>Gd.includes(n.keys[0]));return[vt("fv-tall",e),vt("fv-stack",t.filter(n=>!e.includes(n)))]}function Ol(t){let{contexts:e,view:n,trace:s}=t,o=he("remove","Close the split",()=>t.set({panel:""}),{class:"fv-tool fv-close"}),r=e.map(f=>Bo(t).map(c=>[c].flat().filter(u=>zn(u,f))).filter(c=>c.length).map(c=>new os(f,c,c[0]==="share"&&Tl(t)?o:void 0))),i=r.flat(),a=n.present&&s.n>Ud;if(r.length===1)return{cards:i,shape:a?"columns":"rows",groups:(a?Qd:Yd)(i)};let l=r.map(([f,c,u],v)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[v]),vt("fv-upper",n.present?[f,c]:[f]),vt("fv-lower",n.present?[u]:[c,u])));return{cards:i,shape:"sides",groups:l}}function El({trace:t,view:e},n){let s=e.quiz?wl(e.guesses,n,t):null;if(s==="x")return d("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return d("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Ml(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>O(Ne(f),o(()=>t.reveal(c)))),i=()=>s<t.last?O("Next question",o(()=>t.next())):d("span",{},"That was the last good."),{right:a,asked:l}=xl(n.guesses);return[t.isAsking?r():i(),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Zd({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&d("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",d("b",{},"Who gets this good?")];if(s){let u=["reasons",...Object.keys(e.compared(s))].some(p=>t.hides(p))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),v=!i&&`${e.announcement(s-1)} `;return[l,!n&&El(t,s),v,d("b",{},u)]}if(i)return[l,e.algorithm.summary];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",d("b",{},f)]}function $l(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>Bn(t,n,t.step-1),{title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Ae(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())I(e[r],Zd(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var Io=[.5,1,2,4,10],eu=80,tu=300;function nu(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/tu),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=eu&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,u)=>u%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:u,text:v},p)=>{let m=f.slice(0,p).filter(g=>g.t===c).length;return O(u,()=>t.jump(c),{class:u==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*m}em`,title:v,"aria-label":v})})]}function Cl(t){let e=he("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[he("first","First step",()=>t.jump(0)),he("back","Back",()=>t.back())],s=[he("next","Next",()=>t.next()),he("last","Last step",()=>t.jump(1/0))],o=d("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>t.set({speed:Io[o.selectedIndex]})},Io.map(u=>d("option",{},`${u}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=d("span",{class:"fv-position"}),l=O("Next difference",()=>t.nextDifference()),f=!1,c=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s,o),timeline:d("div",{class:"fv-timeline"},r,i),position:a,onward:l,draw({t:u,hidesFuture:v,isPending:p}){let{trace:m,showing:g,differences:w}=t;c!==g&&(c=g,r.max=String(m.m),I(i,nu(t)),l.hidden=!g.rival,l.disabled=!w.size,l.textContent=w.size?`Next difference (${w.size})`:"No difference");let y=u?`Good ${u} of ${m.total}`:"Start";a.textContent=p?`Good ${u+1} is waiting`:[y,!g.rival&&m.period(u)].filter(Boolean).join(", "),r.value=String(u),r.ariaValueText=a.textContent,o.selectedIndex=Io.indexOf(t.view.speed),i.hidden=v||t.hides("marks");for(let b of n)b.classList.toggle("fv-spent",u===0);for(let b of s)b.classList.toggle("fv-spent",u===t.last);f!==t.isPlaying&&(f=t.isPlaying,I(e,ne(f?"pause":"play")),e.title=f?"Pause":"Play",e.ariaLabel=e.title)}}}var su=1200,[ou,ru]=[8,20],zo=["stream","state","ratios","envy"],Pl=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],Rl=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]),rs=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#s="";#n=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(u=>this.#o(u)),this.transport=Cl(this),this.narration=$l(this),this.tools=s.tools?Ni(this):null,this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>ou),this.quizBar.classList.toggle("fv-crowd",this.trace.n>ru),e.replaceChildren(this.root);let{signal:c}=this.#n;this.measureRoom=ti(this.root,c),s.scene.subscribe(()=>this.#a(),c),this.load(n),Sl(this,c)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=vl(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return J(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Pl([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Pl([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let e=this.view.quiz?zo.slice(0,2):zo,n=this.view.presented??e,s=o=>zo.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(nr(e,this.options.part))}#r(){let e=tr(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#r(),this.#i()!==this.#s&&this.render()}#l(){let{present:e}=this.view,n=JSON.stringify([e,Bo(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);for(let i of this.cards)i.dispose();let{cards:s,shape:o,groups:r}=Ol(this);this.cards=s,this.board.dataset.shape=o,I(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#s=this.#i(),this.#l();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&I(this.quizBar,Ml(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:J(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??yl(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:bl(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=su/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){Ee(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let e of this.cards)e.dispose()}};var is=class{#e;#t;#s;#n=null;#o=null;#r=!1;#i;constructor(e,n,s,o){this.#e=e,this.#t=n,this.#s=s,this.#i=this.#a,e.subscribe(()=>this.#c(),o)}get#a(){return this.#e.scene.changes??""}reset(){this.#n=null}receiveFromPage(e){this.#o=e,e.base!==this.#n?.base?this.#l(e):this.#c()}#l(e){this.#n=e,this.#s(e)}#c(){let[e,n,s]=[this.#n,this.#o,this.#a];!e||e.changes===s?this.#i=s:n?.base===e.base&&n.changes===s?this.#l(n):!this.#r&&this.#i!==s&&this.#f(s)}async#f(e){this.#r=!0,this.#i=e;let n=await this.#t.fetchRuns();this.#r=!1,n?n.base===this.#n?.base&&this.#l(n):this.#t.rerunPage(),this.#c()}};var iu=900,Ho=!0,Jt=0;async function au(){if(!Ho||x.scene.s.startsWith("~"))return null;let t=Object.entries(x.scene).filter(([e])=>!e.includes("."));try{let e=await fetch(`${Y()}api/run?${new URLSearchParams(t)}`);return Ho=e.headers.has("x-fairviz")||e.status===414,Ho&&e.ok?await e.json():null}catch{return null}}function Do(){Jt&&(clearTimeout(Jt),Jt=0,x.post())}function Ll(){clearTimeout(Jt),Jt=window.setTimeout(()=>ge(Do),iu)}var Al={fetchRuns:au,rerunPage:Do};for(let t of["pointerover","focusin"]){let e=({target:n})=>!(n instanceof Element&&n.closest(".fv-player"));addEventListener(t,n=>e(n)&&Do(),{capture:!0})}var as=new Rn(x);as.onchange=()=>{x.scene["own.copy"]||x.set({"own.copy":F()}),Ll()};function Nl(t,e){function n(s){t(s);let o=s.whatIf?.refusals??{};s.changes===(x.scene.changes??"")&&Object.keys(o).length&&as.drop(o)}return new is(x,Al,n,e)}var Bl;async function lu(t){let e=await Gs(t);return await new Promise((n,s)=>document.head.append(d("script",{src:e,onload:n,onerror:s}))),URL.revokeObjectURL(e),window.Plotly}var ls=class{element;signal;plotly;#e;#t={part:""};#s="";#n=0;#o=new Map;#r;constructor(e,n,s){this.element=e,this.signal=s,Bl??=lu(n),this.plotly=Bl,s.addEventListener("abort",()=>{this.#e?.dispose(),this.#t.editable&&P.followPlayer(null)})}async receive({showing:e,options:n}){if(await Pt,this.#t=n,!n.editable)return this.#r?.reset(),this.#i(e);this.#r??=Nl(s=>this.#i(s),this.signal),this.#r.receiveFromPage(e),!(!this.#e||this.#e.options.intro===n.intro)&&(this.#e.options.intro=n.intro,this.#e.render())}async#i(e){let[n,s]=[++this.#n,this.#o];this.#o=new Map;let o=await ol(e,p=>{let m=s.get(p)??pl(p);return this.#o.set(p,m),m});if(n!==this.#n||this.signal.aborted)return;let r=this.#t,i=JSON.stringify([Rl(o),r.panels,r.editable]),a="base"in e&&"changes"in e?`${e.base} ${e.changes}`:"",l=r.editable?p=>P.followPlayer(p,a):void 0,f=()=>{let{vote:p}=P;return p&&p.ballot.place===this.#e?.quizBar?p.counts:[]},c={...r,scene:x,plotly:this.plotly,onrender:l,votes:f};if(this.#e&&i===this.#s)return this.#e.options=c,this.#e.load(o);this.#s=i,this.#e?.dispose();let u=r.link?ts():void 0,v=r.editable?as:void 0;this.#e=new rs(this.element,o,{...c,extraTools:u},v)}};document.head.append(d("style",{},ga,sl,Xa,Fo,Za,Rr,Br,va));var jo=new WeakMap,cs=new gn(x,W),Il=new ns;function ue(t,e){let n=t.shows;return t.shows=JSON.stringify(e),n!==t.shows}function X(t,e){e.parentElement!==t.element&&t.element.replaceChildren(e)}var fs=t=>d("div",{class:"fv fv-control"},t),cu={toServer:(t,e,{setStateValue:n})=>Qr(s=>n("message",s)),fromServer(t,e){ue(t,e)&&(Zr(e),x.update===e&&Va(e.ballot))},room:t=>X(t,Ye),link:(t,e)=>ue(t,e)&&X(t,fs(ts(e.note))),present:t=>ue(t,"")&&X(t,fs(Ii(t.life.signal))),uploadNote:t=>ue(t,"")&&X(t,Hs()),downloads:(t,e)=>ue(t,e)&&X(t,fs(el(e))),async editor(t,e){await Pt,await cs.receive(e),X(t,cs.root)},outcome(t,e){cs.receiveOutcome(e),X(t,cs.outcome.root)},async myStreams(t,e){await Promise.all([Pt,W.ready]),Il.receive(e),X(t,Il.root)},lecture:(t,e)=>X(t,wo.receive(e)),lessonExport:(t,e)=>ue(t,e)&&X(t,fs(la(e))),lessonProgress(t,e){ue(t,e)&&X(t,Ta(e,n=>t.choose?.(n),t.life.signal))},myProgress:t=>ue(t,"")&&X(t,Oa(t.life.signal)),verdictMap(t,e){ue(t,e)&&X(t,Nr(e,n=>t.choose?.(n)))},fileGrid(t,e){t.grid??=new vn(n=>t.choose?.(n)),X(t,t.grid.root),ue(t,e)&&t.grid.draw(e)},player(t,e,{data:{scripts:n}}){t.player??=new ls(t.element,n.plotly,t.life.signal),ue(t,[e.identity,e.options])&&t.player.receive(e)}};function Ey(t){let{data:e,parentElement:n}=t,s=jo.get(n)??{element:n.appendChild(d("div")),life:new AbortController};return jo.set(n,s),s.choose=o=>t.setTriggerValue("choice",o),Fr(n),aa(),cu[e.kind](s,e.data,t),Bs(n,()=>{jo.delete(n),s.life.abort()})}export{Ey as mount};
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
