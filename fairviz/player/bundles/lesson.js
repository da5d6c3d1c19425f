// Built by `make bundle`. Edit the sources, not this file.
function un(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return un(document.createElement(t),e,n)}function re(t,e={},...n){return un(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function Y(t,...e){t.replaceChildren(),un(t,{},e)}var ne=(t,e,n)=>Math.max(e,Math.min(n,t)),N=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),hi={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Ee(t){return re("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},re("path",{d:hi[t]}))}function be(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},Ee(t))}function C(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function ut(t,e,n){let s=e.map(([i,a,l])=>C(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function Ne(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}var[ui,di]=["spread-","over-time-"];function rs(t,e={}){let n=t.page==="play"&&t["play.view"];if(n==="endless"&&!t["endless.playing"])return[["foresight","The picture"],["value-map","The map of two agents' values"]];if(n==="perfect"&&(t["perfect.side"]??"chart")==="chart")return[["by-length","By length"],["by-foresight","By foresight"]];if(t.page!=="compare")return[];let s=r=>Object.entries(e).map(([i,a])=>[r+i,a]),o=t["compare.view"]==="many"?s(ui):[["scoreboard","The table"],...s(di)];return[["tradeoff","The picture"],...o]}function ye(t){return Object.keys(t).length?rs(t).length?"chart":t.page==="play"?"game":(t.page??"explore")==="explore"?"run":"page":"text"}function is(t,{shows:e,asks:n}){let s=ye(t);if(s==="text"||s==="page")return[];if(e.length)return e;if(s==="chart")return[rs(t)[0][0]];if(s==="game"){let o=(t["play.view"]??"allocate")==="allocate",r=t["duel.opponent"]==="proposition-5.1";return o&&!r?["stage"]:["stage","stream"]}return t.versus?["stream","ratios"]:t.presented?t.presented.split("_").slice(0,2):n==="next"||t.quiz?["stream","state"]:["stage"]}function as(){let t=document.documentElement.classList,[e,n,s]=[0,-1/0,-1/0];function o(a,l=!1){clearTimeout(e),t.contains("fv-stirred")!==a&&t.toggle("fv-stirred",a),l&&(e=window.setTimeout(()=>o(!1),2500))}function r({type:a,screenX:l,screenY:c}){t.contains("fv-lecturing")&&(a==="pointermove"&&Math.hypot(l-n,c-s)<3||([n,s]=[l,c],o(!0,!0)))}function i({key:a}){a==="Tab"&&t.contains("fv-lecturing")?o(!0):(a==="PageDown"||a==="PageUp")&&o(!1)}addEventListener("pointermove",r,{capture:!0}),addEventListener("pointerdown",r,{capture:!0}),addEventListener("keydown",i,{capture:!0})}var mi=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function gi(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of mi){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(re("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function vi(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function ls(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=gi(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await vi(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var wi="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",cs=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function fs(t,e,n){let s=d("div",{class:"fv-player-menu"});return Ne(C(t,()=>Y(s,n()),e),s)}function ps(t){let e=(s,o)=>["SVG","PNG"].map(r=>C(r,()=>ls(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=cs(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),e(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var hs=t=>fs("Share",{},()=>[t.options.sharing,ps(t)]);function us(t){let e="How to read this page";return fs("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(cs(t).map(({view:o})=>[o.title,o.help]));return[d("p",{},wi),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!t.tools&&ps(t)]})}var U,gs,bi,xe,dn,vt,vs,mt,ws,gn,mn,yi,Je=Symbol.for("pv"),wt={},bt=[],xi=/^m(i|n|o|s|text|space)$/,bs=Array.isArray,vn=bt.slice,Oe=Object.assign;function Me(t){t&&t.parentNode&&t.remove()}function wn(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?vn.call(arguments,2):n),Xe(t,i,s,o,null)}function Xe(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Je,__v:o||++gs,__i:-1,__u:0};return!o&&U.vnode&&U.vnode(r),r}function Ie(t){return t.children}function Be(t,e){this.props=t,this.context=e,this.__g=0}function Ae(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&Ae(t.__,t.__i+1)}function ds(t){(8&t.__g||(t.__g|=8,xe.push(t),vt++))&&dn==U.debounceRendering||((dn=U.debounceRendering)||queueMicrotask)(ys)}function ys(){try{for(var t,e,n,s,o,r,i,a=1;xe.length;)if(U.__k&&U.__k(),xe.length>a&&xe.sort(vs),t=xe.shift(),a=xe.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=Oe({constructor:Je},e)).__v=e.__v+1,U.vnode&&U.vnode(n),bn(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||Ae(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Ss(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(vt=xe.length)&&(dn||queueMicrotask)(ys)}}function xs(t,e,n,s,o,r,i,a,l,c,f){var h,u,p,m,g,v,y,w=s.__k||bt;for(bs(e)||(e=[e]),l=_i(n,e,w,l,v=e.length),h=0;h<v;h++)(p=n.__k[h])!=null&&(u=~p.__i&&w[p.__i]||wt,p.__i=h,y=bn(t,p,u,o,r,i,a,l,c,f),m=p.__e,(u.ref!=p.ref||8&u.__u)&&(u.ref&&yn(u.ref,null,p,u),p.ref&&f.push(p.ref,p.__c||m,p)),g=g||m,!(4&p.__u)||p.__v&&l&&l==u.__e&&typeof p.type=="function"?typeof p.type=="function"&&y!==void 0?l=y:m&&(l=m.nextSibling):l=_s(p,l,t,!u.__v),u.__&&(u.__=u.__e=null),p.__u&=-21);return n.__e=g,l}function _i(t,e,n,s,o){var r,i,a,l,c,f,h,u,p,m=n.length,g=m,v=0,y=0,w=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[r]=Xe(null,i):bs(i)?i=w[r]=Xe(Ie,{children:i}):i.constructor===Je&&i.__b?i=w[r]=Xe(i.type,i.props,i.key,i.ref,i.__v):w[r]=i,l=r+v,i.__=t,i.__b=t.__b+1,a=null,~(c=i.__i=ki(i,n,l,g))&&(g--,(a=n[c])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,c==l-1?v--:c==l+1?v++:c!=l&&(c>l?v--:v++,y=1)):(~c||(o>m?v--:o<m&&v++),typeof i.type!="function"&&(i.__u|=4))):w[r]=null;if(y){for(f=[],h=[],r=0;r<o;r++)if((i=w[r])&&16&i.__u){for(v=0,u=f.length;v<u;)f[p=v+u>>1]<i.__i?v=p+1:u=p;f[v]=i.__i,h[r]=v+1}for(v=f.length;r--;)h[r]&&(h[r]==v?v--:w[r].__u|=4)}if(g)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=Ae(a)),xn(a,a));return s}function _s(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=_s(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=Ae(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function ki(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function ms(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function dt(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||ms(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||ms(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=mn[e]||(mn[e]=Si(e)),(t.__a||(t.__a={}))[e]=gn,r=e!=(e=e.replace(ws,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Si(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[mt]==null)e[mt]=gn++;else if(e[mt]<this.__a[t])return;return n(U.event?U.event(e):e)}}}function bn(t,e,n,s,o,r,i,a,l,c){var f,h,u,p,m,g,v,y,w,x,_,S,P,T,O,L,M,A,k=e.type;if(e.constructor!==Je)return null;128&n.__u&&(l=32&n.__u,f=n.__c.__z)&&(e.__u|=l,h=r=[],f.nodeType==8?a=gt(f,r):r.push(f),a=r[0]||a),(f=U.__b)&&f(e);e:if(typeof k=="function"){u=i.length;try{if(y=e.props,w=(f=k.prototype)&&f.render,x=(f=k.contextType)&&s[f.__c],_=f?x?x.props.value:f.__:s,(p=n.__c)?(e.__c=p,2&p.__g&&(p.__g|=1)):(w?e.__c=p=new k(y,_):(e.__c=p=new Be(y,_),p.constructor=k,p.render=$i),x&&x.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),w&&(p.__s||(p.__s=p.state),k.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=Oe({},p.__s)),Oe(p.__s,k.getDerivedStateFromProps(y,p.__s)))),m=p.props,g=p.state,p.__v=e,n.__c){if(y!==m&&w&&!k.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(y,_),e.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(y,p.__s,_)===!1){e.__v!=n.__v&&(p.props=y,p.state=p.__s,p.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(E){E&&(E.__=e)}),bt.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=Ae(n);break e}p.componentWillUpdate&&p.componentWillUpdate(y,p.__s,_),w&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(m,g,v)})}else w&&!k.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),w&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=_,p.props=y,p.__P=t,p.__g&=-5,S=U.__r,P=w?1:25;do p.__g&=-9,S&&S(e),f=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--P);w&&(bt.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=Oe({},s,p.getChildContext())),w&&n.__c&&p.getSnapshotBeforeUpdate&&(v=p.getSnapshotBeforeUpdate(m,g)),T=f&&f.type===Ie&&f.key==null?f.props.children:f,y.__P&&(f=a,o=(t=y.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(E){E&&xn(E,E)}),n.__k=null),a=n.__k&&Ae(n,0)),a=xs(t,T,e,n,s,o,r,i,a,l,c),y.__P&&(e.__e=null,a=f),e.__u&=-161,h&&h.some(Me),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(E){if(i.length=u,e.__v=null,l||r)if(E&&E.then){if(e.__u|=128|l,r){for(~(M=r.indexOf(a||void 0))||(M=r.length);(A=r[M-1])&&A.nodeType==8;)M--;for(;M<r.length;M++)if(A=r[M])if(r[M]=null,O){if(A==L)break}else{if(A.nodeType!=8)break;A.data.startsWith("$s")&&(L=gt(O=A))}}if(!O){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;O=a}(f=gt(O=e.__c.__z||(e.__c.__z=O)))?(e.__e=O,a=f):e.__e=a,a=a&&a.nextSibling}else r&&r.some(Me);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(z){z&&(z.__=e)}),E&&E.then||ks(e),(f=n.__c)&&f.__v!=e&&((e.__c=f).__v=e),U.__e(E,e,n)}}else a=e.__e=Ti(n.__e,e,n,s,o,r,i,l,c,t);return(f=U.diffed)&&f(e),a}function gt(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function ks(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(ks))}function Ss(t,e,n){for(var s=0;s<n.length;)yn(n[s++],n[s++],n[s++]);U.__c&&U.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){U.__e(r,o.__v)}})}function Ti(t,e,n,s,o,r,i,a,l,c){var f,h,u,p,m,g,v,y,w=n.props||wt,x=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(f=0;f<r.length;f++)if((m=r[f])&&(_?m.localName==_:m.nodeType==3)){t=m,r[f]=null;break}}if(!t){if(y=c.ownerDocument||document,!_)return y.createTextNode(x);t=y.createElementNS(o,_,x.is?x:c),a&&(U.__m&&U.__m(e,r),a=!1),r=null}if(_){if(c=_=="template"&&t.content||t,r=_=="textarea"&&x.defaultValue!=null?null:r&&vn.call(c.childNodes),!a&&r)for(w={},f=0;f<t.attributes.length;f++)w[(m=t.attributes[f]).name]=m.value;for(f in w)m=w[f],f=="dangerouslySetInnerHTML"?u=m:f=="children"||f in x||f=="value"&&"defaultValue"in x||f=="checked"&&"defaultChecked"in x||dt(t,f,null,m,o);for(f in x)m=x[f],f=="children"?p=m:f=="dangerouslySetInnerHTML"?h=m:f=="value"?g=m:f=="checked"?v=m:a&&typeof m!="function"||w[f]===m||dt(t,f,m,w[f],o);h?(a||u&&(h.__html==u.__html||h.__html==t.innerHTML)||(t.innerHTML=h.__html),e.__k=[]):(u&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&xi.test(_))&&(o="http://www.w3.org/1999/xhtml"),xs(c,p,e,n,s,o,r,i,r?r[0]:n.__k&&Ae(n,0),a,l),r&&r.some(Me)),a&&_!="textarea"||(f="value",_=="progress"&&g==null?t.removeAttribute(f):g==null||g===t[f]&&(_!="progress"||g)||dt(t,f,g,w[f],o),f="checked",v!=null&&v!=t[f]&&dt(t,f,v,w[f],o))}else w===x||a&&t.data==x||(t.data=x);return t}function yn(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){U.__e(o,n)}}function xn(t,e,n){var s,o,r,i;if(U.unmount&&U.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||yn(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){U.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&xn(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=gt(s,r=[]))&&(s==t.__e&&r.some(Me),Me(o),Me(s)),Me(t.__e)),t.__e=t.__c=t.__=null}function $i(t,e,n){return this.constructor(t,n)}function je(t,e){var n,s,o,r;U.__&&U.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=Xe(Ie,{children:[t]}),o=[],r=[],bn(e,e.__k,s||wt,wt,e.namespaceURI,s?null:e.firstChild?vn.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Ss(o,e.__k,r),e.__k.props.children=null}U={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw vt=0,t}},gs=0,bi=function(t){return t!=null&&t.constructor===Je},Be.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=Oe({},this.state)),typeof t=="function"&&(t=t(Oe({},n),this.props)),t&&(Oe(n,t),this.__v&&(e&&this.__k.push(e),ds(this)))},Be.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),ds(this))},Be.prototype.render=Ie,xe=[],vt=0,vs=function(t,e){return t.__v.__b-e.__v.__b},mt=Symbol(),ws=/(PointerCapture)$|Capture$/i,gn=0,mn={},yi=0;var b=(t,e,...n)=>wn(t,e,...n),X=(t,...e)=>je(e,t),_n=class extends Be{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},we=(t,e)=>wn(_n,{look:t,describe:e});var Ts="_";function yt({player:t},e,n,s){let{scene:o,part:r}=t.options,i=r?"learn.switches":"switches",a=d("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let f=(o.scene[i]??"").split(Ts).filter(Boolean).map(Number),h=y=>f.includes(y);function u(y,w){let x=f.filter(S=>S!==y&&S!==w),_=h(y)?x:[...x,y];o.set({[i]:_.join(Ts)||null})}let p=(y,w,x,_)=>{let S={"aria-pressed":String(h(y)),onClick:()=>u(y,_)};return b("button",{type:"button",class:"fv-button",...S,...w},x)},{shapes:m,answer:g}=s({isOn:h,button:p});X(a,m,b("button",{type:"button",class:"fv-button fv-primary",disabled:g===null,onClick:()=>g!==null&&t.options.answer?.(g)},"Check"))}let c=new AbortController;return o.subscribe(l,c.signal),{title:e,help:n,element:a,draw:l,dispose:()=>c.abort()}}var Pi="Each row is an agent and each column a good. Click a cell to make it high or low.",$s=t=>yt(t,"Your stream",Pi,({isOn:e,button:n})=>{let{agents:s,total:o}=t.trace,r=N(o),i=(h,u)=>s[h][e(h*o+u)?"high":"low"],a=["Good",...N(o,1)].map((h,u)=>b("span",{class:u?"fv-muted fv-over-cells":"fv-muted"},h)),l=s.map(({name:h,brief:u,high:p,low:m,colour:g,ink:v},y)=>[b("span",{},b("b",{},u),b("small",{},`${p} or ${m}`)),r.map(w=>{let x=y*o+w,_={"aria-label":`Good ${w+1} is high for ${h}`,style:e(x)?`background:${g};border-color:${g};color:${v}`:""};return n(x,_,i(y,w))})]),c={class:"fv-switches fv-of-cells",style:`--across:${o}`},f=s.map(({name:h},u)=>`${h} ${r.map(p=>i(u,p)).join(", ")}`);return{shapes:[b("div",c,a,l),b("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:f.join("; ")}});var Ei="Click everyone whom each agent envies, say whether EF1 holds, and then check.",Ps=t=>yt(t,"Your answer",Ei,({isOn:e,button:n})=>{let{n:s,agents:o}=t.trace,[r,i]=[s*s,s*s+1],a=m=>N(s).filter(g=>g!==m),l=(m,g)=>`${o[m].name} envies ${o[g].name}`,c=N(s).map(m=>[b("span",{},`${o[m].brief} envies`),a(m).map(g=>n(m*s+g,{"aria-label":l(m,g)},o[g].brief))]),f=[b("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],u=`${N(s).flatMap(m=>a(m).flatMap(g=>e(m*s+g)?[l(m,g)]:[])).join(", ")||"Nobody is envious"}; EF1 ${e(r)?"holds":"fails"}`,p={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:b("div",p,c,f),answer:e(r)===e(i)?null:u}});var xt=t=>t>1?1+.4*(1-1/t):t;function _t(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Es(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function Ms(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Es(s,e),most:Es(o,n)}}var Os=t=>Ms(t,Math.min,Math.max);function As(t,e){let n=e?Math.min:Math.max;return Ms(t,n,n)}function kn({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Sn=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Tn=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var $n=5,Mi="worst off at each step",Oi=36,Ai=["circle","square","diamond","triangle-up","cross"],[Ci,He]=["rgba(128,134,146,0.2)","#858b97"],Li=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ze=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function zi(t){let e=1.05/t,n=Li.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>xt(s)),ticktext:n.map(([,s])=>s)}}function Ri(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Ni(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{..._t(t,xt),name:Ze(e),mode:s?"markers":"lines",line:{color:He,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:He,width:3}}}}function Pn(t,{trace:e,before:n,agents:s,ink:o=He},{width:r,height:i,em:a,font:l}){let c=t.isRatio?xt:Number,f=a/7*(e.m>300?.6:1),h={mode:"lines",line:{width:0}},u=T=>T.agents.map((O,L)=>t.range(T,L)),p=s.length<e.n&&Os(u(e)),m=s.map(T=>({...e.agents[T],rangeIn:O=>t.range(O,T)}));p&&t.worstOff&&m.unshift({name:Mi,colour:He,stroke:o,rangeIn:T=>As(u(T),!!t.isRatio)});let g=m.flatMap(({name:T,colour:O,stroke:L,rangeIn:M},A)=>{let k=M(e),[E,z]=[Sn(k),n&&Sn(M(n))],W=!Tn(k.least,k.most),q={...h,name:`${Ze(T)} (proven range)`,fillcolor:`${O}59`},Q={name:`${Ze(T)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[z&&!Tn(z,E)&&{..._t(z,c),...Q,line:{color:O,width:f,dash:"dot"}},W&&{...kn(k,c),...q,line:{color:`${O}99`,width:1}},{..._t(E,c),name:Ze(T),...L&&{uid:"-worst"},mode:e.m<=Oi?"lines+markers":"lines",line:{color:L??O,width:f},marker:{symbol:Ai[A],size:2.5*f}}]}),v=t.line?.(e),y=[p&&{...kn(p,c),...h,name:"all agents",fillcolor:`${He}60`},...g,v&&Ni(v,t.promised??"")].filter(Boolean),w=i>12*a,x={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},_=T=>w?{text:Ze(T),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},P={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${He}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?zi((i-x.t-x.b)/a):Ri(y),gridcolor:Ci,ticklabeloverflow:"allow",zeroline:!1}};return{data:y,layout:P,place:c}}var et,Ls;function Bi(t){return Ls??=new Promise(e=>{et=new IntersectionObserver(n=>{n.some(({isIntersecting:s})=>s)&&(et?.disconnect(),et=void 0,e())})}),et?.observe(t),Ls}var Fe=class{#e;#t;#n;#o;constructor(e,n){this.#e=e,this.#t=n}draw(e,n,s){this.#o=e,this.#n??=Bi(this.#e).then(()=>this.#o&&this.#t()),this.#n=this.#n.then(async o=>(!o||this.#o!==e||(await o.react(this.#e,e.data,structuredClone(e.layout),n),s()),o)),this.#n.catch(()=>Y(this.#e,"The chart did not load. Reload the page to try again."))}dispose(){this.#o=void 0,et?.unobserve(this.#e),this.#n?.then(e=>e?.purge(this.#e)).catch(()=>{})}};function zs(t,{data:e,layout:n}){let{color:s,backgroundColor:o,fontFamily:r}=getComputedStyle(t),i="rgba(128,134,146,0.2)",l={gridcolor:i,zerolinecolor:i,automargin:!0,title:{standoff:12,font:{size:13}}},c={font:{color:s,family:r,size:13},paper_bgcolor:o,plot_bgcolor:o,hoverlabel:{bgcolor:o,bordercolor:"#858b97",font:{color:s,family:r}},xaxis:{...l,showgrid:!1},yaxis:{...l,ticklabelstandoff:4}},f={width:t.clientWidth,height:t.clientHeight};return{data:e,layout:{...n,...f,template:{layout:c}}}}var Rs=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],Ns=(t,e,n)=>b("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},Rs[t]);function Ii({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return Ns(l,a,{class:"fv-dot",style:c})})}function ji({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",b("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Hi(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((f,h)=>{let[{name:u,brief:p,colour:m},{text:g,size:v}]=[i[f],e.reading(f,o)];return b("span",{class:"fv-chip",title:u},Ns(h+Number(a),m,{class:"fv-sign"}),b("span",{class:"fv-who"},p),b("b",{},v===null?"\u2013":g))}),c=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:f})=>f==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${Rs[0]} worst off`,r&&ji(t,e,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},c.map(f=>f&&b("span",{},f)))]}function Bs(t,e,n,s,o){let{player:r}=t,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),c=d("div",{class:"fv-area"},a),f=d("div",{class:"fv-canvas fv-chart"},i,c,l),h=d("div",{class:"fv-legend"}),u=Object.entries(o()),p=d("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:p.value})},u.map(([w,{title:x,label:_}])=>d("option",{value:w},x??_))),m=new Fe(i,()=>r.plotly()),g;c.addEventListener("click",w=>{let{left:x,width:_}=c.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-x)/_*S))});function v(){let[{trace:w,isRival:x},_]=[t,o()[r[e]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:P}=r.showing,T=!x&&!r.showing.rival&&P?.n===w.n;return{chart:_,trace:w,before:T?P:null,agents:w.n>$n?S:N(w.n)}}function y(w,x){let[_,S]=[Pn(w.chart,w,x),r[e]],{l:P,r:T,t:O,b:L}=_.layout.margin;for(let E of[c,l])E.style.inset=`${O}px ${T}px ${L}px ${P}px`;let[M,A]=_.layout.yaxis.range;c.style.setProperty("--fair",`${w.chart.isRatio?100*(A-1)/(A-M):0}%`),p.value=S,f.ariaBusy="true";let k={data:_.data,layout:{..._.layout,shapes:[]}};return m.draw(k,{staticPlot:!0},()=>{f.dataset.drawn=S,f.ariaBusy=null}),_}return{title:n,help:[s,...u.map(([,{label:w,help:x}])=>`${w}: ${x}`)].join(`
`),canvas:f,controls:p,element:d("div",{class:"fv-view fv-series"},d("div",{},f,h)),followsRuns:!0,dispose:()=>m.dispose(),draw({t:w,hidesFuture:x},_){let S=v(),P=JSON.stringify([r[e],S.agents,_]);(g?.runs!==r.showing||g.look!==P)&&(g={figure:y(S,_),runs:r.showing,look:P});let T=w/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*T}%)`,a.className=`fv-veil ${x?"fv-opaque":S.before?"fv-thin":""}`;let O=S.agents.length<S.trace.n?S.chart.worstOff?.(w):void 0;X(h,Hi(t,S,g.figure,w,O));let L=k=>S.chart.reading(k,w).size,M=S.agents.map(k=>({size:L(k),colour:S.trace.agents[k].colour}));O!==void 0&&M.unshift({size:O&&L(O.agents[0]),colour:"inherit"});let A=M.every(({size:k})=>k===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");X(l,Ii(g.figure,M,T),A)},async image(w,x){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[P,T]=[v(),{width:960,height:540}],{data:O,layout:L}=Pn(P.chart,{...P,ink:_},{...T,em:20,font:"sans-serif"}),M={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},A={...L,font:{...L.font,color:_},showlegend:!0,shapes:[...L.shapes,M],paper_bgcolor:S},k=w==="png"?2:1;return(await r.plotly()).toImage({data:O,layout:A},{format:w,...T,scale:k})}}}function Is(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${$n} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return Bs(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function js(t){return Bs(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var En=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function kt(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((c,f)=>c+f.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=En();t.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Hs=new WeakMap,Fs=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Hs.get(n)!==s&&(n.style.minHeight=""):Fs.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Hs.set(n,s)}}));function _e(t){return Fs.observe(t),t}function fe(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function Ce(t,e){for(let n of Object.keys(e))t[n]!==e[n]&&Object.assign(t,{[n]:e[n]})}function se(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function tt(t,{width:e,height:n},s){fe(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function he(t,e,n){let s=re("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=_e(d("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:p}=n(l,c);tt(s,c,p),X(s,f),se(r,u),se(i,h)}}}function B(t,e,n,s={}){return b("text",{x:t,y:e,dy:"0.35em",...s},n)}var Ws=d("canvas").getContext("2d"),St=new Map,Wi=12,Gi=5e3;function F(t,e,{font:n}){let s=`${n} ${t}`,o=St.get(s);return o===void 0&&(St.size>Gi&&St.clear(),Ws.font=`700 100px ${n}`,o=Ws.measureText(t).width/100,St.set(s,o)),o*e}function Z(t,e,n,s){let o=F(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&F(a(),n,s)>e;)i--;return a()}function Tt(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&F(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>Z(i,e,n,s))}function $t({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>B(s,e+5+(.6+1.05*l)*r,a,i))]}function We(t,e,n){let s=r=>Math.max(...r.map(i=>F(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function Ge(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=F(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/F(a,s,o),c=Math.min(s,Math.max(l,.66*s,Wi));return b("g",r,b("title",{},`${t.name}: ${t.range}`),b("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),B(1.15*s,e,Z(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function Pt(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=p=>({x:e+p,y:n+p,width:Math.max(0,s-2*p),height:Math.max(0,o-2*p)}),f=i?{fill:t.colour}:{class:"fv-low"},h=o>22?3.5:2,u={"stroke-width":2*h,"pointer-events":"all"};return[b("rect",{...c(h),rx:3,...f,...u}),r&&B(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&b("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}var Mn=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),Et=t=>d("span",Mn(t),t.tag);function Mt(t,...e){return[Et(t),d("span",{class:"fv-who"},t.name),e]}var Vi={duration:260,easing:"ease-out"},qi=9;function Di({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=t.name?`${t.name}: ${t.text}`:t.text,f=[c,t.text].find(p=>F(p,l,r)<n-4),h=t.good===void 0?"":`Good ${t.good+1}, `,u=t.isHigh&&(e==="solid"||e==="latest");return[b("title",{},h+(t.name||t.good===void 0?c:`worth ${c}`)),b("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=qi&&f!==void 0&&B(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${u?`;fill:${o.ink}`:""}`})]}function Ot(){let t=re("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:c}of l.values())c?.cancel();e=new Map;for(let c of s){let{block:f,x:h,y:u,width:p,height:m}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,p,m,o.colour,r.em].join(),y=g?.group??t.appendChild(re("g",{"data-block":f.id}));g?.look!==v&&X(y,Di(c,o,r));let w={group:y,frame:c,look:v,motion:g?.motion};e.set(f.id,w);let x=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&x&&x.x===h&&x.y===u&&x.height===m||(y.setAttribute("transform",`translate(${h} ${u})`),w.motion?.cancel(),!a||!x))continue;let _=`scale(${x.width/p}, ${m?x.height/m:1})`,S=[`translate(${x.x}px, ${x.y}px) ${_}`,`translate(${h}px, ${u}px)`];w.motion=y.animate({transform:S},Vi)}for(let{group:c}of l.values())c.remove()}return{element:t,draw:n}}function ue(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var Gs=24,Ui=7,At={ef1:1,ef2:2};function Le({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Ui),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var On=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Ki(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(t.value(e,c))>=BigInt(t.value(e,f));for(let[c,f]of s.entries()){let h=t.isHigh(e,f);o[c+1]=o[c]+Number(h),r[c+1]=r[c]+(h?Number(t.value(e,f)):0);let u=l(f,i[c]);i[c+1]=u?f:i[c],a[c+1]=u?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var Yi=ue(t=>new Map);function Qi({trace:t,eyes:e},n){let[s,o]=[Yi(t),`${e} ${n}`],r=s.get(o)??Ki(t,e,n);return s.set(o,r),r}function Xi(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],c=l>BigInt(o.held(r,i))?At[n]??0:0,{highs:f,highSize:h,best:u,second:p}=Qi(t,e),m=[u[a],p[a]].slice(0,Math.min(c,a)).map(_=>Le(t,_)),g=o.worth(r,e,i,c);if(!s){let _=o.bundle(e,i).filter(S=>!m.some(P=>P.good===S));return{owner:e,worth:l,count:a,blocks:_.map(S=>Le(t,S)),lifted:m,rest:g}}let v=m.filter(({isHigh:_})=>_),y=f[a]-v.length,w=v.reduce((_,{size:S})=>_-S,h[a]),x=[...On(`pile ${e}`,!1,a-m.length-y,Number(g)-w),...On(`pile ${e}`,!0,y,w)];return{owner:e,worth:l,count:a,blocks:x,lifted:m,rest:g}}var An=(t,e)=>+(e>t)-+(t>e);function Cn({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return N(t.n);let r=N(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,At[s]??0)})).sort((i,a)=>An(i.rest,a.rest)||An(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function Ct(t,e,n){let s=Cn(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>Gs);return s.map(r=>Xi(t,r,e,o))}function Vs(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((h,[u,p])=>h+BigInt(u)*BigInt(p),0n),count:f.reduce((h,[,u])=>h+u,0)})).sort((f,h)=>An(f.worth,h.worth)).slice(-e),i=r.some(({count:f})=>f>Gs),a=n.goodsByValue(s),l=new Map,c=(f,h)=>{let u=l.get(f)??0;return l.set(f,u+h),a.get(f)?.slice(u,u+h)??[]};return r.map(({kinds:f,worth:h,count:u},p)=>{let m=f.flatMap(([y,w])=>c(String(y),w)),g=y=>{let w=m.filter(_=>n.isHigh(s,_)===y),x=w.reduce((_,S)=>_+Number(n.value(s,S)),0);return On(`split ${p}`,y,w.length,x)},v=i?[...g(!1),...g(!0)]:m.map(y=>Le(t,y));return{owner:null,worth:h,count:u,blocks:v,lifted:[],rest:h}})}var[Ji,Zi,ea,ta,qs]=[3.3,11,2.9,1.4,.45],[na,sa]=[30,.85],oa=t=>t.slice(t.lastIndexOf(" ")+1),ra=.97;function Lt(t,{width:e,height:n,em:s},o,r=2){let i=o?(e>na*s?8.6:6.4)*s:0,a=ne(Math.floor((e-i)/(Ji*s)),r,1/0),l=Math.min(t,a),c=Math.min(Zi*s,(e-i)/l),f=c>=5.6*s,h=n-(f?2.2:ea)*s;return{count:l,column:c,isRoomy:f,margin:i,left:(e-i-l*c)/2,base:h,tallest:Math.max(1,h-(ta+qs)*s),blockWidth:Math.min(.74*c,6.5*s)}}function zt(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+e*s+(s-r)/2,h=o,u=(m,g)=>(h-=m.size*i,{block:m,look:g,x:f,y:h,width:r,height:m.size*i}),p=t.blocks.map(m=>u(m,m.good===l?"latest":"solid"));return t.lifted.length&&(h-=qs*a),p.push(...t.lifted.toReversed().map(m=>u(m,"lifted"))),c&&p.push(u(c,"ghost")),{blocks:p,middle:f+r/2,top:h,ghost:c}}function Ds(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,c]=[r+e.count*e.column,sa*o.em],f=a-.7*o.em,h=t.every(({name:v,text:y})=>F(`${v} ${y}`,c,o)<f),u=(h?1.35:2.6)*c,p=t.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,y)=>y.y-v.y),m=o.height-u/2;for(let v of p)v.at=Math.min(v.y,m),m=v.at-u;let g=Math.max(0,-m-u/2);return p.map(({level:{kind:v,least:y,most:w,name:x,text:_},y:S,at:P})=>{let[T,O]=[l+.6*o.em,P+g],[L,M]=[i-w*n,v==="even"?i:i-y*n],A={style:`font-size:${c}px`},k=b("tspan",{class:"fv-strong"},Z(_,f,c,o));return b("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},M>L&&b("rect",{x:r,y:L,width:l-r,height:M-L}),b("path",{d:`M${y===w?r:l} ${S}H${l}L${T-2} ${O}`}),h?B(T,O,[`${x} `,k],A):[B(T,O-.62*c,F(x,c,o)*ra<f?x:oa(x),A),B(T,O+.62*c,k,A)])})}var ia=9999n;function Us(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function nt(t,e){if(e==="1")return String(t);let[n,s]=Us(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function Ks(t,e){let[n,s]=Us(t,e);return s>ia?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Rt(t,e,n){let s=nt(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}var Ys=9;function Ln({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:Rt(s,o,Ys)}}function st({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function Qs(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=u=>s.text(o,u,Ys),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[u,p]=s.share(o,r),m=u===p?i(u):`${i(u)} to ${i(p)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(u),most:Number(p),name:g,text:m};return p?[v,c]:[c]}if(e!=="prop"&&e!=="prop1")return[c];let{size:f,text:h}=Ln(t);return[{kind:"even",least:f,most:f,name:"equal part",text:h},c]}var aa=12,la=["ef","envy","ef1","ef2"],ot=({trace:t,eyes:e})=>n=>t.text(e,n,aa);function Xs(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function ca(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[ot(t),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=e?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,u=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${h}. ${u}.`}function fa(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[ot(t),s.agents[o].brief,BigInt(s.held(o,r))],c=At[e]??0,f=x=>Cn(t,x,2).find(_=>_!==o)??o,h=s.worth(o,f(e),r,c)>l,u=f(h?e:"ef"),[p,m]=[s.agents[u].brief,s.worth(o,u,r)];if(m<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${p}'s pile at ${i(m)}`;if(!c)return`${g}, so envies ${p} by ${i(m-l)}.`;let v=i(s.worth(o,u,r,c)),y=`Lift off its ${c===1?"best good":"two best goods"}`,w=n?"":` (${h?"beyond":"within"} EF${c})`;return h?`${g}. ${y}, and it is still worth ${v}: the envy remains${w}.`:`${g}. ${y}, and it is worth ${v}: the envy is gone${w}.`}function pa(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[ot(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=Ln(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=e==="prop1"?`, or ${r(a+st(t))} with the best good it lacks`:"",h=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${h}.`}function ha(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return ca(t,n);if(la.includes(e))return fa(t,e,n);if(e==="prop"||e==="prop1")return pa(t,e);let i=`${s.agents[o].brief} holds ${ot(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function ua({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function Js(t,e,n){return t.t?{verdict:ua(t,e),why:ha(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Nt(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${ot(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var eo="_",da=20,ma="A block's height is its worth to the agent who looks. Each block is a button.";function ga(t,e,n){let s=t?.split(eo).map(Number);return N(e).map(o=>(s?s[o]||0:o)%n)}function va(t,e){return N(t.trace.n).map(n=>{let s=N(e.length).filter(i=>e[i]===n),o=s.reduce((i,a)=>i+BigInt(t.trace.value(t.eyes,a)),0n),r=s.map(i=>Le(t,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var Zs=t=>t.reduce((e,n)=>n.worth<e.worth?n:e).worth;function to(t){let{player:e}=t,{scene:n,part:s}=e.options,o=e.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[Ot(),re("g",{}),d("div",{class:"fv-handles"})],c=re("svg",{role:"img"},i.element,a),f=d("div",{class:"fv-canvas"},c,l),[h,u]=[d("span"),d("span",{role:"status"})],p="",m=C("This is my best split",()=>e.options.answer?.(p),{class:"fv-button fv-primary"}),g;function v(_,S,P){let{block:T,x:O,y:L,width:M,height:A}=_,k=T.good,E=S.trace.goodName(k),z=()=>{let q=P.with(k,(P[k]+1)%S.trace.n);n.set({[r]:q.join(eo)})},W=`${T.name||`good ${k+1}`}, worth ${T.text}`;return b("button",{key:k,type:"button","aria-label":o?`Move ${W}, from pile ${P[k]+1}`:`Lift ${W}`,"data-good":k+1,style:`left:${O}px;top:${L}px;width:${M}px;height:${Math.max(6,A)}px`,onClick:o?z:()=>e.options.answer?.(E)})}function y(_,S){let[{trace:P},T]=[t,e.options.focus??0],O=o?Math.min(_.t,da):_.t,[L,M]=[{trace:P,eyes:T,t:O},P.agents[T]],A=ga(n.scene[r],O,P.n),k=o?va(L,A):Ct(L,"",P.n),E=Lt(P.n,S,!1,P.n),z=k.map(({worth:V})=>Number(V)),W=o?1.4*z.reduce((V,J)=>V+J)/P.n:0,q=E.tallest/(Math.max(W,...z)||1),Q=k.map((V,J)=>zt(V,J,E,{unit:q,em:S.em,latest:-1})),j=Q.flatMap(V=>V.blocks);tt(c,S,Nt(L,k)),i.draw(j,M,S,g?.box===S?j[0]:null);let ee=`M${E.left} ${E.base+.5}h${E.count*E.column}`,G=k.map(({owner:V,worth:J},le)=>{let{middle:ge,top:pe}=Q[le],ve=V===null?`Pile ${le+1}`:P.agents[V].brief;return[B(ge,pe-.7*S.em,P.text(T,J,9),{class:"fv-value fv-strong"}),B(ge,E.base+S.em,Z(ve,E.column,S.em,S),{class:"fv-value"})]});X(a,b("path",{d:ee,class:"fv-ground"}),G);let $=j.filter(({block:{good:V}})=>V!==void 0).filter(({block:V})=>o||P.recipients[V.good]!==T).sort((V,J)=>Number(V.block.good)-Number(J.block.good));X(l,$.map(V=>v(V,L,A))),p=P.text(T,Zs(k));let[H,D]=P.share(T,O),K=e.options.respond==="split",oe=Zs(k)===D?" You have reached the maximin share.":` The share is ${H===D?"":"at least "}${P.text(T,H)}.`,I=`Click a block to move it on. Your smallest pile is worth ${p}.`,te=!K&&!e.hides("share");se(h,`As ${M.brief} sees it`),se(u,o?I+(te?oe:""):"Click a block to lift it off."),m.hidden=!K,g={moment:_,box:S,split:n.scene[r]}}let w=new AbortController;n.subscribe(()=>{g&&g.split!==n.scene[r]&&y(g.moment,g.box)},w.signal);let x=d("p",{class:"fv-row fv-hands-on-story"},u,m);return{title:"The piles",heading:h,help:ma,element:d("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},f,x),canvas:f,picture:c,draw:y,dispose:()=>w.abort()}}var wa=3,ba=5,zn=3;function no(t,e,n){if(n==="values")return t.agents.map((i,a)=>b("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>ba?`${s.length} agents`:s.map(i=>b("span",Mn(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function so(t,{current:e,seenUntil:n},{width:s,em:o}){if(e<0)return[];let r=t.n<=wa&&s>(9+5.5*t.n)*o,i=Math.max(0,n-e-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${e+1}`),no(t,e,r?"values":"words")),...N(Math.min(i,zn),e+1).map(a=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===e+1?"next:":"then",no(t,a,a===e+1?"words":"tags"))),i>zn&&b("span",{class:"fv-muted"},`+${i-zn}`)]}var oo=(t,{name:e},n,s)=>C("",()=>t.give?.(n),{class:s,"aria-label":`Give to ${e}`});function ya(t,e,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=C([Et(e),d("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=oo(t,e,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function ro(t,e){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??ya(t,e[c],c);return o.set(c,f),f}function a(c,f){let h=document.activeElement;for(let{element:p,pile:m,face:g,give:v,words:y}of c.map(i))f&&v.replaceChildren(y,m),p.replaceChildren(f?v:m,g);n.replaceChildren(...c.map(p=>i(p).element));let u=e.flatMap((p,m)=>{if(!f||c.includes(m))return[];let g=oo(t,p,m,"fv-give-other");return g.title=p.name,g.append(Et(p)),[g]});Y(s,u.length>0&&[c.length?"Or give to":"Give to",u]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:c,eyes:f},h,u,p,m,g){let v=h.filter(w=>w.owner!==null),y=v.map(({owner:w})=>w);r!==`${y} ${m}`&&a(y,m),r=`${y} ${m}`,fe(n,{style:`left:${u.left}px;--column:${u.column}px;--base:${u.base}px;--pile:${u.blockWidth}px`,class:u.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:x}of v){let{pile:_,face:S,words:P}=i(w),T=`Give to ${e[w].brief}`;m&&se(P,F(T,g.em,g)<u.column-g.em?T:"Give"),fe(_,{"data-worth":c.text(f,x),style:`height:${Number(x)*p}px`}),fe(S,{"aria-pressed":String(w===f)})}}return{element:n,others:s,draw:l}}var xa=12,io=4,_a=2.2,ao=({trace:t,eyes:e},n)=>Math.max(...N(t.n).map(s=>Number(t.worth(e,s,n))));function lo(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,ao(t,o)];if(!e){let l=_a*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=ao(t,n.m)||r;for(;a>xa*r&&a/io>=i;)a/=io;return a}var ka=350,Sa=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function Ta({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...Le(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!st(e))return;let l=st(e),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function $a(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:c},f)=>{let{middle:h,top:u,ghost:p}=n[f],m=f===e.length-1,g=a===null?m?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),y=r.text(i,l,v),w=p&&`${y} \u2192 ${r.text(i,l+p.worth,v)}`,x=w&&w.length<=v+1?w:y;return b("g",{},c>0&&B(h,u-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),B(h,s.base+o.em,Z(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function Pa({player:t,trace:e}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),Ce(s,{value:t.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function Rn(t,e={}){let{player:n}=t,[s,o]=[Ot(),ro(n,t.trace.agents)],[r,i]=[re("g",{}),re("g",{})],a=re("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),c=d("div",{class:"fv-arrivals"}),[f,h,u]=[d("b"),d("span"),d("span")],p=_e(d("p",{class:"fv-stage-story"},f," ",h)),{menu:m,showEyes:g}=Pa(t),v=()=>(n.view.stage||(e.isSplit?"split":""))==="split",y=C("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),w=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,p),x;function _(P,T){let[{trace:O},{t:L}]=[t,P],M=e.measure??n.measure,{isAtDoor:A}=n,k=A?0:Xs(O,M,L),E=n.hasChosenFocus?n.focus:k,[z,W]=[{trace:O,eyes:E,t:L},O.agents[E]],q=M==="mms"&&L>0,Q=P.isPending&&!!n.give,j=q&&v(),ee=Qs(z,M,n.hides("terms")),G=Lt(O.n,T,!!M&&!A),$=j?Vs(z,G.count):Ct(z,M,G.count),H=$.map(ae=>Ta(ae,z,M,Q||A)),D=$.map(({worth:ae},ht)=>Number(ae)+(H[ht]?.size??0)),K=lo(z,!(n.options.pending||Q||A)),oe=Q?2.4*T.em:0,I=Math.max(Math.min(T.em,G.tallest),G.tallest-oe)/Math.max(K,...D,...ee.map(({most:ae})=>ae)),te=P.isPending?-1:L-1,V=$.map((ae,ht)=>zt(ae,ht,G,{unit:I,em:T.em,latest:te,ghost:H[ht]}));tt(a,T,Nt(z,$));let J=`M${G.left} ${G.base+.5}h${G.count*G.column}`;X(r,b("path",{d:J,class:"fv-ground"}),Ds(ee,G,I,W.colour,T));let le=performance.now(),ge=x&&x.t!==L&&le-x.at<ka,pe=x?.box===T&&Math.abs(x.t-L)<=1&&!ge,ve={x:0,y:-T.em,width:G.blockWidth,height:T.em};s.draw(V.flatMap(ae=>ae.blocks),W,T,pe?ve:null),X(i,$a(z,$,V,G,T)),o.draw(z,$,G,I,Q,T),X(c,so(O,A?{current:0,seenUntil:1}:P,T),b("span",{class:"fv-muted fv-heights"},`All heights are ${W.brief}'s values`)),x={t:L,box:T,at:x?.t===L?x.at:le};let $e=Js(z,M,n.hides("terms")),Pe=j?"smallest ":"",hn=$.length<O.n?` Shown: ${Pe&&"the "}${$.length} ${Pe}of ${O.n} piles.`:"",pt=j&&O.share(E,L)[0]===O.share(E,L)[1],ie=`${W.brief}'s best split${pt?"":" found"}`;se(u,j?ie:`As ${W.brief} sees it`),se(f,$e.verdict.text),se(h,$e.why+hn),se(y,j?"Show the piles":"Show the split"),f.className=$e.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(E+1),y.toggleAttribute("hidden",!q),m.toggleAttribute("hidden",!j&&$.length===O.n),g(E)}let S=d("div",{class:"fv-row fv-stage-controls"},m,y);return{title:"The piles",heading:u,help:Sa,element:w,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var Ea=8,[Ma,Oa,Aa]=[[1,.85,.7],1.7,3.2];function Ca(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of N(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return N(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function La(t,e,n){let s=(i,a)=>{let l=t.map(h=>h[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(h=>f-c<9?0:a*(2*(h-c)/(f-c)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function za(t,e,n,s){for(let o of[Aa*s,0])for(let r of Ma.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=La(Ca(t,a,i),a,i),c=l.flatMap((u,p)=>l.slice(p+1).map(m=>Math.hypot(u.x-m.x,u.y-m.y)));if(Math.min(...c)<2*r+Oa*s)continue;let f=u=>t<=4?Math.sign(Math.round(u))||1:0;return{places:l.map(({x:u,y:p})=>({x:e/2+u,y:n/2+p,side:f(u)})),radius:r}}return null}var Nn;function co(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return Nn?.key!==o&&(Nn={key:o,ring:t>Ea?null:za(t,e,n,s)}),Nn.ring}var Ra=4,Na=12,Ba=[.5,.35,.65,.25],Ia=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,fo=({from:t,to:e})=>`${t} ${e}`;function Bn(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function ja(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(p,m,g=0)=>{let v=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+m*Math.cos(v),y:p.y+m*Math.sin(v)}},[l,c]=[a(t,n+2),a(e,n+3)],f=a(c,.5*s),h=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],u=(p,m)=>(1-p)**2*l[m]+2*p*(1-p)*i[m]+p**2*f[m];return{length:o-2*n,at:p=>({x:u(p,"x"),y:u(p,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),b("polygon",{points:h.map(({x:p,y:m})=>`${p},${m}`).join(" ")})]}}function Ha({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:u})=>({x:h,y:u,width:2*s,height:2*s})),l=[],c=e.map(h=>{let{length:u,at:p,shapes:m}=ja(n[h.from],n[h.to],s,r),g=t.text(h.from,h.worth-h.own,6),v={width:F(g,.9*r,o)+4,height:1.25*r},y=({x:S,y:P})=>a.every(T=>2*Math.abs(S-T.x)>v.width+T.width||2*Math.abs(P-T.y)>v.height+T.height),x=t.n<=Ra&&u>v.width+2*r&&Ba.map(p).find(y);if(x){a.push({...x,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(B(x.x,x.y,g,S))}let _={key:fo(h),class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},Bn(t,h)),m)}),f=()=>t.agents.map(({name:h,brief:u,colour:p,ink:m,tag:g},v)=>{let{x:y,y:w,side:x}=n[v],_=y+x*(s+4),S=x>0?i-_:_,P=Z(u,S,.9*r,o);return b("g",{class:"fv-pick","data-node":v},b("title",{},h),b("circle",{cx:y,cy:w,r:s,fill:p}),B(y,w,g,{class:"fv-value fv-strong",style:`fill:${m};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&(P===u||P.length>5)&&B(_,w,P,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},c,l),b("g",{},we(JSON.stringify(o),f))]}function Fa(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=t.agents.map(({tag:p},m)=>m%l===0&&(t.n-m-.5)*i>=.55*o&&[B(a-r/2,r+(m+.5)*i,p,c),B(a+(m+.5)*i,r/2,p,c)]),h=e.map(p=>{let m=(p.beyond?.04:.25)*i,[g,v]=[a+p.to*i+m,r+p.from*i+m],y={x:g,y:v,width:i-2*m,height:i-2*m},w=p.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...y,key:fo(p),class:w},b("title",{},Bn(t,p)))}),u={x:a,y:r,width:i*t.n,height:i*t.n};return[b("g",{},b("rect",{...u,class:"fv-low"}),f),b("g",{},h)]}function po(t){let e=he("Envy",Ia,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),co(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,Na).map(c=>Bn(o,c));return{shapes:i?Ha(t,r,i,s):Fa(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[In,ho]=[2,3],Wa=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function uo(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);X(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function mo({trace:t}){return uo("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=Wa[r];return b("li",{class:`fv-guarantee ${f}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":c},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===In&&"Undecided. ",i)))}))}function go(t,e){let n=C("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(In)&&([a,l]=[`? ${i(In)} undecided`,""]),i(ho)&&([a,l]=[`\u2717 ${i(ho)} broken`,"fv-wrong"]),se(n,`${a} ${o?"\u25BE":"\u25B8"}`),fe(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function vo(t){let{trace:e}=t;return uo("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?e.rules(s).includes(a):!r);return b("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c?"step":null},i)})})}function wo(t){let{changes:e}=t,n=d("p",{role:"status"}),s=C("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=C("Undo",()=>e?.undo()),r=C("Redo",()=>e?.redo()),i=C("Undo all",()=>e?.undo(1/0)),a=_e(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=t.showing,f=e?.list.length??c?.changes??0;if(a.toggleAttribute("hidden",!(f||e?.canRedo||e?.problem)),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=e?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!e?.canRedo,i.hidden=f<2,!0}}}function Bt(t,e,{title:n,look:s},o){let[r,i]=[e.getBoundingClientRect(),document.activeElement],a=()=>l.hidePopover(),l=d("div",{class:`fv-sheet ${s}`,popover:"auto",role:"dialog","aria-label":n},d("b",{},n),o(a));l.addEventListener("toggle",()=>{l.matches(":popover-open")||(l.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),t.append(l),l.showPopover(),l.style.left=`${ne(r.left,8,innerWidth-l.offsetWidth-8)}px`,l.style.top=`${ne(r.bottom+4,8,innerHeight-l.offsetHeight-8)}px`;let c=l.querySelector("input");(c??l.querySelector("button, a"))?.focus({preventScroll:!0}),c?.select()}function bo(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function jn(t,e,n,s){t.pause(),Bt(t.root,e,{title:n,look:"fv-what-if"},s)}function yo(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>bo(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function It(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];jn(t,e,`${s}'s two values`,i=>yo({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function jt({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Ht(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return It(t,e,n);if(jt(t,n)){let f=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));jn(t,e,`Good ${s+1}, to ${i}`,f=>yo({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function Ga({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&C(Mt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&C("Let the algorithm choose",r))]}function Va(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[C("Change this value",r(Ht)),C("High and low",r(It))];return d("div",{class:"fv-row"},"For",o,i)}function Ft(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;jn(t,e,i,a=>{let l=(...f)=>()=>{a(),t.changes?.add(...f)},c=()=>{a(),t.jump(o)};return[Ga(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&C("Go to it",c),C("Move earlier",l("move",o,o-1),{disabled:o===1}),C("Move later",l("move",o,o+1),{disabled:o===s.total}),C("Add one after",l("add",o+1)),C("Remove",l("remove",o))),Va(t,e,n,a)]})}function Hn({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function xo({player:t},e){let n=o=>{let[r,i]=[Hn(o,"agent"),Hn(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&jt(t,r.agent)&&Ht(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>Hn(o,h));r?(!o.detail||!jt(t,r.agent))&&Ht(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?It(t,a.element,a.number):f?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Ft(t,l.element,l.number-1):c&&(l||!t.changes)&&t.jump(c.number)})}function qa(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,c)=>c);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function Ve(t,e,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=qa(t,e,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:e.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<t.n?`${l.length} of ${t.n} agents${f}.`:""}}var rt=7,Da=300,Ua=7,Ka=11,Ya=ue(t=>{let e=N(Math.min(t.total,Da)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,rt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Fn(t,e,n){if(t<=e)return N(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return N(e,ne(o,0,t-e))}function _o(t,e,n,s,o){let{em:r}=n,i=Ya(t),a=Math.min(F(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=Ve(t,e,n,c),h=Math.min(f.size,1.2*r),u=f.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,p=Math.max(...t.agents.map(A=>F(A.range,.78*r,n))),m=Math.max(We(t.agents,h,n),u?Math.min(p+1.4*r,.27*n.width):0),g=m+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),y=F(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(Ka,v/t.total/y)):f.size,x=Math.max(o?0:1.75*r,y*w,F(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Ua),S=Math.min(a,v/_),P=l?Math.max(x,S):x,T=Math.max(1,Math.floor(v/P+1e-6)),O=Math.max(0,Math.min(e.current,e.seenUntil-T)),L=e.looksBack?N(Math.min(T,t.total),O):Fn(t.total,T,Math.max(0,e.current)),M=Math.min(Math.max(3.2*f.size,P),v/Math.max(1,L.length));return{...f,size:w,top:c,names:m,left:g,goods:L,width:M,nameSize:h,hasNames:l,showsRanges:u}}var Qa={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Xa=["tabindex","role","aria-label"];function ko(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=ne(n,o.goods.length?-1:0,o.agents.length-1),s=ne(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:h,range:u}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${h}: ${u}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${h}`]}function a(l){let[c,f]=i(),h=e.querySelector(c),{high:u}=h?.dataset??{},p=u&&`: ${u==="true"?"high":"low"}, ${h?.textContent}`;if(h&&fe(h,{tabindex:0,role:"button","aria-label":f+(p??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let m of Xa)r?.removeAttribute(m);r=h}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let c=Qa[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=e.contains(document.activeElement);o=l(),a(c)}}var So=.86,To=3,$o=.8+1.05*So*To;function Po(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=So*l.em,f=t.map(m=>{let g=e.flatMap((v,y)=>v+1>=m.first&&v<Math.min(m.last,a)?[y]:[]);return{...m,x:s+g[0]*o,width:g.length*o}}).filter(m=>m.width>0),h=f.filter(({label:m})=>m).sort((m,g)=>m.x-g.x),u=h.map((m,g)=>{let[v,y]=[h[g-1],h[g+1]],w=v?(v.x+v.width+m.x)/2+2:0,x=y?(m.x+m.width+y.x)/2-2:l.width,_=Tt(m.label,x-w,c,l,To),S=Math.max(..._.map(T=>F(T,c,l)))/2,P=Math.max(w+S,Math.min(x-S,m.x+m.width/2));return $t({...m,y:r+n.length*i+3,middle:P},_,c)}),p=f.map(({agent:m,x:g,width:v})=>{let y=m===null?-1:n.indexOf(m),[w,x]=[r+(y+1)*i,Math.min(.5*l.em,.2*i)];return N(y<0?0:Math.round(v/o)).map(_=>b("path",{d:`M${g+(_+.5)*o-x} ${w+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},p,u)}var Ja=4,Za=1e3,el="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function tl(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),c=t.text(r,t.value(r,e),rt);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Ja?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function nl({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!t.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&t.differences.has(i+1),isOverridden:f&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var sl=ue(t=>new Map);function ol(t,e,n){let[s,o]=[sl(t),`${e} ${n}`];if(s.size>Za&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function rl(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((c,f)=>{let h=t.agents[c],u=l.clicked[c],p=!l.isHidden&&(u??t.isHigh(c,i)),m=t.text(c,t.value(c,i),rt),g=u===void 0?m:h[u?"high":"low"],v=t.recipients[i]===c&&(l.isGiven||l.differs),y=v&&l.isOverridden,w=v?"fv-given":l.earlier===c&&"fv-had",x={x:a,y:n+f*s,width:o,height:s},_=l.isHidden?"":g.slice(0,rt+1);return b("g",{"data-testid":"fairviz-cell","data-agent":c+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},Pt(h,x,{text:_,isHigh:p,ring:w,size:r}),y&&b("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function il(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:c,rowHeight:f,hasNames:h}=e,u={x:r+.5,y:.5,width:a-1,rx:6},m={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":Z(t.goodName(o),a-4,.82*s.em,s),v=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",y=!t.agents.some(({roundsTo:x})=>x),w=i.isVeiled&&(y?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},t.goodName(o)),b("rect",{...u,height:l+c.length*f-1,class:v}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...u,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),B(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,m),h&&B(r+a/2,1.68*s.em,g,m)),b("g",{class:w},rl(t,e,n)))}function al(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=e,{em:f}=n;return o.map((h,u)=>{let[p,m]=[t.agents[h],r+(u+.5)*i],g={y:c?m-.4*f:m,width:a,size:l},v=Z(p.range,a-1.3*f,.78*f,n),y={x:a-.2*f,y:m-i/2,width:1.4*f,height:i};return b("g",{class:"fv-agent-row"},Ge(p,g,n,{class:"fv-pick","data-name":h}),b("g",{"data-values":s?h:null},c&&B(1.15*f,m+.6*f,v,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${p.name}'s two values`),b("rect",{...y,class:"fv-blank"}),b("path",{d:el,class:"fv-pencil",transform:`translate(${a+.5*f} ${m}) scale(${f/14})`})]))})}function ll({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),B(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function cl({player:t,trace:e}){let s=[null,...N(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function fl({player:t,trace:e},{current:n,seenUntil:s,hidesFuture:o},r){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<e.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function Eo(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?cl(t):null,i=t.isRival?null:wo(e),a=he("The stream",s.filter(Boolean).join(`
`),(f,h)=>{let{trace:u}=t,p=e.options.pointers??[],m=h.height-(p.length?$o*h.em:0),g=_o(u,f,{...h,height:m},n,p.length>0),{goods:v,left:y,width:w,agents:x}=g,_=u.agents.some(({roundsTo:k})=>k),S=[x,w,g.rowHeight,g.top,g.size,h.em,_].join(),P=v.map((k,E)=>{let z={good:k,x:y+E*w,look:nl(t,f,k)},W=`${S} ${JSON.stringify(z)} ${ol(u,k,x)}`;return we(W,()=>il(u,g,z,h))}),T=JSON.stringify([S,h,g.names,g.showsRanges,x.map(k=>u.agents[k])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(f.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(f));let O=v.at(-1)??-1,L=v.length<u.total&&`Goods ${v[0]+1} to ${O+1} of ${u.total}.`,M=f.current>=0&&tl(u,f.current,x),A=[M,g.note,!f.isPresenting&&L,!u.total&&"No goods yet."];return{shapes:[P,b("g",{},we(T,()=>al(u,g,h,n))),b("g",{},n&&O===u.total-1&&ll(g,h)),Po(p,g,f.hidesFuture?f.seenUntil:u.total,h)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:M||!u.total?"":fl(t,f,n),note:A.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),xo(t,a.picture);let l=ko(t,a.picture);return{...a,draw:(f,h)=>l(()=>(a.draw(f,h),o)),controls:r?.menu,followsRuns:!0}}var Wt=.86,Wn=.45,Gn=t=>t.reduce((e,{size:n})=>e+n,0),pl=ue(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Gn(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function hl({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),p=Math.min(u,u*(a-6)/(F(t,u,c)||1)),m=.8*u,g=e&&l>2.3*u&&F(e,m,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",y=(w,x,_)=>B(r+a/2,i+l/2+x,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${v}`});return[b("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...h,class:"fv-ring"}),t&&p>=7&&y(t,g?-.5*m:0,p),g&&y(e,.6*u,m)]}function ul({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*Gn(a)];r+=h+Wn*o.em;let p=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),m=Tt(l,p,Wt*o.em,o),g=Math.max(0,...m.map(v=>F(v,Wt*o.em,o)));return{tiles:a,start:f,width:h,lines:m,middle:f+Math.max(h,g)/2}})}function dl(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],pl(t)],c=S=>Math.min(.3*r,Math.max(0,...S.map(P=>P?F(P,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=r-f-h-(l.groups-1)*Wn*o-2,p=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),m=f+p*l.units+(l.groups-1)*Wn*o,g=a.map(S=>ul(S,{left:f,right:r-2,unit:p},s)),v=g.map(S=>{let P=Math.max(0,...S.map(T=>T.lines.length));return(P?1+1.05*Wt*P:.4)*o}),y=i-6-v.reduce((S,P)=>S+P,0),w=Math.max(4,Math.min(2.8*o,y/a.length)),x=Math.min(o,.9*w+2),_=3+Math.max(0,y-w*a.length)/3;return a.map(({label:S,total:P,limit:T},O)=>{let L=_;_+=w+v[O];let M=g[O].map(({tiles:k,start:E,width:z,lines:W,middle:q})=>[k.map((Q,j)=>{let G={x:E+p*Gn(k.slice(0,j)),y:L,width:p*Q.size,height:w};return hl(Q,n[Q.agent],G,s)}),W.length>0&&$t({x:E,y:L+w+3,width:z,middle:q},W,Wt*o)]),A=(k,E,z)=>{let W=Math.max(10,Math.min(x,x*z/F(E,x,s))),q={class:"fv-name",style:`font-size:${W}px`};return E&&B(k,L+w/2,Z(E,z,W,s),q)};return b("g",{},A(0,S,f-.4*o),M,T!==null&&b("path",{d:`M${f+p*T} ${L-3}v${w+6}`,class:"fv-ring"}),A(m+.4*o,P,h-.4*o))})}function ml({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function Mo({player:t,trace:e}){let n=t.options.picture??[],o=he(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:dl(n,r,e.agents,i),label:ml(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Oo({trace:t}){return he("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=N(t.n).map(g=>t.counter("H",g,n)),a=N(t.n).sort((g,v)=>i[g]-i[v]),l=3*t.n,[c,f]=[s/t.n,o-1.5*r],h=g=>f-ne(g,0,l)/l*(f-1.4*r),u=c>1.4*r,p=a.map((g,v)=>[b("rect",{x:(v+.22)*c,y:h(i[g]),width:.56*c,height:f-h(i[g]),rx:2,fill:t.agents[g].colour}),u&&B((v+.5)*c,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),u&&B((v+.5)*c,f+.8*r,c>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),c>3.5*r&&B(v*c+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),m=`M0 ${f}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[b("path",{d:m,class:"fv-low"}),p,b("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Ao(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=e,[{weights:f},{em:h}]=[t,n],u=1.5*h,{agents:p,rowHeight:m,size:g,note:v}=Ve(t,e,n,u),y=Math.min(g,1.2*h),w=Math.min(y,.82*h),x={class:"fv-muted",style:`font-size:${w}px`},_=f.length?F(`${t.n}. `,w,n):0,S=We(t.agents,y,n),P=_+S,T=Math.max(1,n.width-P-2),O=F(f.length?"\u22488.88":"high",1,n)+.6,L=Math.min(g,e.isPresenting?h:.8*h),M=Math.max(1,Math.floor(T/(O*L))),A=Fn(o.length,M,a+1-s),k=Math.min(1.5*O*g,T/A.length),E=Math.min(g,k/O),z=A.map((j,ee)=>{let[G,$]=[s+j,`good ${s+j}`],H=F($,.82*h,n)<k-4?$:G,D=G===a+1?"fv-strong":"fv-muted";return B(P+(ee+.5)*k,u/2,H,{class:`fv-value fv-small ${D}`})}),W=r.filter(j=>p.includes(j)).map((j,ee)=>{let[G,$]=[u+ee*m,r.indexOf(j)],H=A.map((K,oe)=>{let I=s-1+K,te=t.isHigh(j,I),V=(f[$]??["low","high"])[+te],J=!l&&!c&&"fv-promised",le=o[K]===j&&(I<i?"fv-given":J),ge={x:P+oe*k,y:G,width:k,height:m};return Pt(t.agents[j],ge,{text:V,isHigh:te,ring:le,size:E})}),D={y:G+m/2,width:S,size:y};return b("g",{"data-row":j},_>0&&B(0,D.y,`${$+1}.`,x),Ge(t.agents[j],D,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},H))}),q=b("rect",{x:P+A.indexOf(a+1-s)*k,y:0,width:k,height:u+p.length*m,rx:6,class:"fv-now"}),Q=A.length<o.length?`${A.length} of the ${o.length} goods.`:"";return{shapes:[q,z,W],label:`Order: ${r.map(j=>t.agents[j].name).join(", ")}`,note:`${v} ${Q}`.trim()}}var Co=3,gl=ue(t=>{let e=N(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let c=1;for(let h of e)c=Array.from(t.counterSeries(a,h)).reduce((u,p)=>Math.max(u,p),c);let f=(h,u)=>n(t.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function vl(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,e-1),l,i].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function wl({name:t,help:e},n,s,o){let r=Z(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-F(r,o.em,o)],l=F(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},e),B(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Lo(t,e,n,s){let{t:o,isPending:r}=e,{counters:i,held:a}=gl(t),l=i.filter(({key:M})=>!s.includes(M)),[c,f]=[l.length?l:[a],1.5*n.em],{agents:h,rowHeight:u,size:p,note:m}=Ve(t,e,n,f),g=Math.min(p,1.2*n.em),v=We(t.agents,g,n),y=(n.width-v)/c.length,w=u>=2*n.em,[x,_]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function S(M,A,k,E,z){let{levels:W,deciding:q}=z,{text:Q}=M.most,j=F(`${Q} \u2192 ${Q}`,1,n),ee=j+.75*F(`${Q} \u2192 `,1,n),G=Math.min(p,(y-8)/j),$=ee*G<(w?y-8:.7*y),H=!r&&_.includes(M.key),D=W.slice($?0:-2),K=N(Co,D.length-Co).map(V=>{let J=D[V],le=V<D.indexOf(q),ge=J===q&&(H||r||!_.length),pe=V===D.length-1&&{"data-counter":M.key,"data-agent":A},ve=le?"fv-earlier fv-muted":ge&&"fv-strong",$e={class:ve,"data-deciding":H&&J===q||null},Pe=b("tspan",{class:le?ve:"fv-muted"},J?" \u2192 ":"");return[b("tspan",{...$e,...pe},J?.text??""),!pe&&Pe]}),oe=w?0:($?ee:j)*G+4,I=Math.min(.14*u+2,.5*n.em),te=V=>({x:k+oe,y:w?E+u/2-I-4:E-I/2,width:Math.max(0,y-oe-10)*Math.max(0,V.size)/(M.most.size||1),height:I,rx:2});return[b("rect",{...te(M.most),class:"fv-low"}),b("rect",{...te(W[W.length-1]),fill:t.agents[A].colour}),B(k,w?E-I/2-1.5:E,K,{style:`font-size:${G}px`})]}let P=JSON.stringify([n,u,g,v]),T=h.map((M,A)=>{let k=f+(A+.5)*u,E=o>0&&!r&&t.recipients[o-1]===M,z=[E&&"fv-winner",x.includes(M)&&"fv-out"],W={x:0,y:k-u/2,width:n.width,height:u,rx:6};return b("g",{class:z.filter(Boolean).join(" "),"data-row":M},E&&b("rect",{...W,class:"fv-now"}),we(`${P} ${M} ${t.agents[M].range}`,()=>Ge(t.agents[M],{y:k,width:v,size:g},n)),c.map((q,Q)=>{let j=vl(t,e,q,M),ee=JSON.stringify([j,q.key,q.most,_,r]);return we(`${P} ${M} ${y} ${ee}`,()=>S(q,M,v+Q*y,k,j))}))}),O=()=>c.map((M,A)=>wl(M,v+A*y,y,n)),L=({name:M,level:A})=>`${M}: ${h.map(k=>`${t.agents[k].name} ${A(k,o).text}`).join(", ")}`;return{shapes:[we(P+c.map(({key:M})=>M),O),T],label:c.map(L).join(". "),note:m}}var Ro=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.isBlind||e.hides(n));function zo(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n&&!t.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!Ro(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function No(t){let{title:e,help:n}=zo(t),s=d("span",{},e),r={...he(e,n,(i,a)=>{let[{trace:l},{t:c,current:f,isPending:h}]=[t,i],u=Ro(t);Object.assign(r,zo(t)),se(s,r.title);let p=!t.player.isBlind&&l.block(f+1),m=p?Ao(l,i,a,p):Lo(l,i,a,u),g=h&&!l.sittingOut(c).length,v=c&&!g&&!u.length?l.caption(c):"";return{...m,legend:c||h?"":l.algorithm.summary,note:`${v} ${m.note}`.trim()}}),heading:s,followsRuns:!0};return r}var it=t=>({name:"Piles",make:e=>Rn(e,t),isStage:!0,isForLessons:!0}),ce={stage:{name:"Piles",make:Rn,isStage:!0},stream:{name:"Stream",make:Eo},state:{name:"Counters or matching",make:No},envy:{name:"Envy",make:po},ratios:{name:"Fairness",make:Is},guarantees:{name:"Guarantees",make:mo},code:{name:"Code",make:vo},history:{name:"History",make:js,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:Oo,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:Mo,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:it({measure:""}),share:it({measure:"mms",isSplit:!0}),"hands-on":{...it({}),make:to},"answer-envy":{name:"Your answer",make:Ps,isForLessons:!0},"answer-cells":{name:"Your stream",make:$s,isForLessons:!0},"envy-piles":it({measure:"ef"}),"set-aside-piles":it({measure:"ef1"})},Gt=["guarantees","code","history","staircase"],Vt=(t,e)=>Object.hasOwn(ce,t)&&(ce[t].suits?.(e)??!0);function qt(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Bo(t){let[e,n]=[0,1].map(()=>C("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=C("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(ce).filter(l=>!ce[l].isForLessons&&Vt(l,t.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=Ne(C("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,ce[l.value].name)));return{elements:[e,a,o,hs(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=t;Ce(e,{ariaPressed:String(!!l.quiz)}),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!c.rival);let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let u of i)Ce(u,{checked:f.includes(u.value)})}}}var Dt=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])this.#e.has(n)&&n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};function Io(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var bl="http://localhost:8501/";function Vn({dashboard:t},e,n=""){let s=t?"Open it on the dashboard":"Open it in fairviz on this computer",o=(t||bl)+e;return d("a",{href:o,class:n,target:"_top"},s)}function jo(t,e,n,s){if(t.pages[e])return location.assign(t.pages[e]);let o={title:`${s} needs Python`,look:"fv-needs-python"};Bt(n.closest(".fv")??document.body,n,o,()=>[d("p",{},"This page holds only results that were worked out beforehand."),Vn(t,e,"fv-button fv-primary")])}var Fo="Write a number such as 7, 3/4 or 0.75.";var yl=/^(-?)(?:(\d+) (?=\d+\/))?(\d+\.?\d*|\.\d+)(?:\/(\d+\.?\d*|\.\d+))? ?(%?)$/;function Ho(t){let[e,n=""]=t.split(".");return[BigInt(e+n),10n**BigInt(n.length)]}function Ut(t){let e=t.replace(/(?=[¼-¾⅐-⅞])/g," ").normalize("NFKC").trim().replace(/\s+/g," ").replace(/ ?[/\u2044:÷] ?/g,"/").replaceAll("\u2212","-").replace(/(?<=^0),|,(?!\d{3}(?!\d))/g,"."),n=t.length<=40&&yl.exec(e);if(!n)return null;let[,s,o="0",r,i="1",a]=n,[[l,c],[f,h]]=[Ho(r),Ho(i)];if(!f)return null;let u=BigInt(o)*c*f+l*h;return[s?-u:u,c*f*(a?100n:1n)]}function qe({answer:t,alsoRight:e,respond:n},s){if(!["number","split"].includes(n))return[t,...e].includes(s);let[o,r]=[Ut(s),Ut(t)];return!!(o&&r&&o[0]*r[1]===r[0]*o[1])}function Wo(t,e){let{answer:n,respond:s}=t;return e==="\u2014"?`The answer is ${n}.`:s==="cells"?`Your stream (${e}) does ${qe(t,e)?"it":"not do it"}.`:qe(t,e)?`Right: ${t.options.includes(e)?e:n}.`:s==="envy"?`You said: ${e}. The answer is: ${n}.`:s==="split"?`Your smallest pile is worth ${e}; the best split reaches ${n}.`:`You said ${e}; the answer is ${n}.`}var De=t=>t.map(e=>typeof e=="string"?e:d(e[0],e[1],De(e[2])));function xl(t){let e=d("input",{class:"fv-input","aria-label":"Your answer",autocomplete:"off"}),n=d("span",{class:"fv-wrong",role:"alert"}),s=r=>{r.preventDefault(),Ut(e.value)?t(e.value.trim()):n.textContent=Fo},o=C("Check",null,{type:"submit",class:"fv-button fv-primary"});return d("form",{class:"fv-row",onsubmit:s},e,o,n)}function Go(t,e,n,s){let{prompt:o,options:r,respond:i,reveal:a}=t,l=p=>d("div",{class:"fv-row fv-question"},De(o),p);if(e===void 0)return l(i==="number"?xl(n):!i&&r.map(p=>C(p,()=>n(p))));let[c,f]=qe(t,e)?["fv-right","\u2713 "]:["fv-wrong","\u2717 "],h=Wo(t,e),u=e==="\u2014"?d("b",{},h):d("b",{class:c},f+h);return[l([s,C("Ask again",()=>n(void 0),{class:"fv-button fv-again"})]),d("div",{class:"fv-verdict"},u," ",De(a))]}function Vo({vary:t,variants:e},n,s){let o=ut(t,e.map(({label:r})=>[r,r]),s);return o.show(n.label),d("div",{class:"fv-row fv-variants"},d("b",{},`${t}:`),o.element,De(n.outcome))}function qo([t,...e]){let n=([o,...r])=>d("tr",{},d("th",{scope:"row"},o),r.map(i=>d("td",{class:i.length>16&&"fv-long"},i))),s=t.map(o=>d("th",{scope:"col"},o));return d("div",{class:"fv fv-sheet-of-rows",tabindex:0},d("table",{},d("thead",{},d("tr",{},s)),d("tbody",{},e.map(n))))}var Do=t=>t===null?"not answered":t?"right":"wrong",_l=t=>`"${t.replace(/(^\s*|; ?)('*[=+\-@])/g,"$1'$2").replaceAll('"','""')}"`;function kl(t,e){let n=e.flatMap(({title:o,tries:r})=>r.flatMap((i,a)=>a&&i===null?[]:[[t,o,`${a+1}`,Do(i)]]));return`\uFEFF${[["set","exercise","try","result"],...n].map(o=>o.map(_l).join()).join(`\r
`)}\r
`}function Sl({title:t,tries:[e,...n]}){let s=[e,...n.filter(i=>i!==null)].map(Do).join(", then "),[o,r]=e===null?["fv-muted",""]:e?["fv-right","\u2713 "]:["fv-wrong","\u2717 "];return d("li",{},d("span",{},t),d("span",{class:o},r+s))}function Uo(t,e){function n(){let o=new Blob([kl(t,e)],{type:"text/csv"});d("a",{href:URL.createObjectURL(o),download:`${t} results.csv`}).click()}let s=e.filter(({tries:o})=>o[0]).length;return d("div",{class:"fv fv-results","data-testid":"fairviz-results"},d("b",{},`${s} of ${e.length} right at the first try`),d("ul",{},e.map(Sl)),C([Ee("save"),"Download results"],n))}var Ue=history.state?.firstMarks??{},at=({question:t},e)=>t&&e!==void 0&&e!=="\u2014"?qe(t,e):null;function Ko(t,e){let n=at(t,e);n!==null&&(Ue[t.name]??=n)}var Yo=(t,e)=>at(t,e)===!1?t.another:null;function Qo(t,e){let n=e.filter(({question:s,asideOf:o})=>s&&!o).map(s=>{let o=e.filter(({isSpare:i,asideOf:a})=>i&&a===s.name),r=[s,...o].map(({name:i})=>Ue[i]??null);return{title:s.title,tries:r}});return Uo(t,n)}function Xo(t,{until:e,asks:n},s){let o=ye(t)==="run",r=o?s:0,i=ne(Number(t.step??0),0,r),a=Math.max(i,n==="next"?r-1:r),l=o?t.quiz??"":"";return{start:i,until:ne(e??(n?i:r),i,a),goods:r,asks:n,quiz:l}}var qn=({goods:t},{step:e,quiz:n})=>n==="asking"&&e<t,Kt=({asks:t,until:e,goods:n},s)=>t==="next"&&s===e&&s<n;function Tl(t){return{step:t.start,quiz:Kt(t,t.start)?"asking":t.quiz,isTold:!1}}var Jo=(t,e)=>t.asks==="own"&&(e.isTold||e.step>=t.until&&!qn(t,e));function Zo(t,e){let{step:n,isTold:s}=e,o=r=>Kt(t,n+1)?"asking":r;return qn(t,e)?{...e,step:n+1,quiz:"told"}:Kt(t,n)||t.quiz&&n<t.until?{...e,quiz:"asking"}:n<t.until?{...e,step:n+1,quiz:o("")}:t.asks==="own"&&!s?{...e,isTold:!0}:null}function er(t,e){let{step:n,isTold:s}=e;return s?{...e,isTold:!1}:t.quiz&&qn(t,e)?n>t.start||Tl(t).quiz==="told"?{...e,quiz:"told"}:null:n<=t.start?null:{...e,step:n-1,quiz:t.quiz||Kt(t,n-1)?"asking":""}}var Yt=class{#e;#t;#n;#o;constructor(e,{question:n},s,o){[this.#e,this.#t]=[e,s];let r=Xo(e.scene,e,e.goods),i=e.asks==="next"?"":r.quiz;this.#n={...r,quiz:i,asks:n?"own":""},this.#o={step:r.goods?Number(s.scene.step??r.start):0,quiz:r.goods?s.scene.quiz??"":"",isTold:!!n&&o!==void 0}}get isRun(){return ye(this.#e.scene)==="run"}get showsQuestion(){return Jo(this.#n,this.#o)}changesFor(e){let n=this.#n.until+ +(e!==void 0);return this.#e.asks==="next"?{step:String(n)}:{}}move(e,n){let s=(e>0?Zo:er)(this.#n,this.#o);return s?(s.isTold!==this.#o.isTold?n(s.isTold?"\u2014":void 0):this.#t.set({step:String(s.step),quiz:s.quiz||null}),!0):!1}};var $l=Symbol.for("pv"),Pl=0;function R(t,e,n,s,o,r){e||(e={});var i,a,l=e;if("ref"in l&&typeof t!="function")for(a in l={},e)a=="ref"?i=e[a]:l[a]=e[a];var c={type:t,props:l,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:$l,__v:--Pl,__i:-1,__u:0};return(o||r)&&(c.__source=o,c.__self=r),U.vnode&&U.vnode(c),c}var tr=t=>`${100*t}%`,nr=({name:t})=>R("span",{class:"fv-source","data-source":t,children:t});function El({kept:t,text:e,ceiling:n,isBelowOne:s,isOpen:o,gap:r}){return R("div",{class:"fv-reach",children:[t>0&&R("b",{class:"fv-reach-kept",style:{width:tr(t)},children:e}),o&&R("span",{class:"fv-reach-open",style:{width:tr(n-t)},children:r}),(n<1||s)&&R("span",{class:"fv-reach-lost",children:!s&&"impossible"})]})}function Ml({point:t,measure:e,open:n}){return R("td",{"data-measure":e,children:[R(El,{...t}),t.marks.map(({id:s,kind:o,title:r,says:i,source:a})=>R("button",{type:"button","data-kind":o,onClick:l=>n(s,l.currentTarget),children:[R("b",{children:r})," ",i," ",R(nr,{name:a})]},s)),!t.marks.length&&t.kept>0&&R("span",{class:"fv-muted",children:"Seeing further adds nothing."})]})}function Qt({title:t,columns:e,rows:n,sources:s,note:o},r){let i=document.createElement("div");return je(R("div",{class:"fv fv-foresight","data-testid":"fairviz-foresight",children:[R("table",{"aria-label":t,children:[R("thead",{children:R("tr",{children:[R("th",{scope:"col",children:"Sees ahead"}),e.map(([a,l])=>R("th",{scope:"col",children:[a," ",R("span",{class:"fv-muted",children:l})]},a))]})}),R("tbody",{children:n.map(a=>R("tr",{children:[R("th",{scope:"row",children:a.title}),a.points.map((l,c)=>R(Ml,{point:l,measure:e[c][0],open:r},e[c][0]))]},a.title))})]}),R("p",{class:"fv-sources",children:[Object.entries(s).map(([a,l])=>R("span",{children:[R(nr,{name:a})," ",l]},a)),R("span",{children:o})]})]}),i),i}function sr(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?Ks(n,a):nt(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function or(t,e){let n=t.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,p]=e?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>e?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function Ke(t,e,n){if(typeof t=="string")return t;if("options"in t)return Ke(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>Ke(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var rr={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Ol=10;function Al(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}function Jt(t){let e=new Response(Al(t)).body?.pipeThrough(new DecompressionStream("gzip"));return new Response(e).arrayBuffer()}function Zt(t){let e=new Uint8Array(t).indexOf(Ol)+1;return[JSON.parse(new TextDecoder().decode(new Uint8Array(t,0,e))),e]}var Xt=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#o(e,n),s[n]}#o({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*rr[e].BYTES_PER_ELEMENT,i=new rr[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};function Un(t){let[e,n]=Zt(t);return new Dn(e,new Xt(t,n))}var ir=async t=>Un(await Jt(t));function Cl(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Dn=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#o=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#s(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#s(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>Ke(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>N(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#s(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#s(o,0,e),reading:Ke(r,e,this.#t),covers:Ke(i,e,this.#t)}));isHigh=(e,n)=>this.#s(this.#e.high,e,n)===1;value=(e,n)=>this.#s(this.#e.values,e,n);held=(e,n)=>this.#s(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Rt(n,o,s):nt(n,o)}bundleSize=(e,n)=>Cl(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#s(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#o[e])return this.#o[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#o[e]=n,n}envies(e){let n=N(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#s(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#s(a,n,s))}ratio=(e,n,s)=>sr(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=N(this.n).map(o=>this.terms(e,o,n));return or(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>N(this.#s(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#s(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=N(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#s(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function ar(t){let e=C([Ee("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},e,C("Try it yourself",()=>t.options.tryIt?.())),d("p",{class:"fv-muted fv-door-note"},`This algorithm is called ${t.trace.algorithm.title}.`))}function lr({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function en(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var cr=(t,e,n)=>[t,e,n.recipients[t-1],lr(n,t)].join("-");function fr(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=en(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var pr=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=en(n);return r||e.recipients[s-1]===void 0?n:cr(s,o,e)});function hr(t,e,n){let s=en(t.at(-1)??"");return s.good!==e||s.tag!==lr(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var ur=(t,e,n,s)=>[...fr(t),cr(e,n,s)];function dr(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function mr(t){let e=fr(t).map(en).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Ll="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",zl="button, a, summary, select, input, [role=button], [role=tab]";function gr(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function vr(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!gr(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(gr(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?zl:Ll)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var Rl=40,tn=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=d("div",{class:"fv-body"});#o=d("div",{class:"fv-tools"});#s=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":ce[r].name]);this.tabs=n.length>1&&ut("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#s];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":ce[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#o),this.#n)}setExtra(e){Y(this.#o,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=ce[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,Y(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),Y(this.#s,o.controls),Y(this.#n,this.tabs&&o.controls&&[o.heading,this.#s],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#l(e);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>Rl)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var Nl=3,Bl=5,Il=4,jl=2,Hl=["stream","state"],Kn=["stage","stream","state","envy","ratios"],nn=["stage","stream","state","ratios"],Fl=["stream",["state","stage","guarantees","envy"],"ratios"],Wl=["stream","state","ratios"],br="none",Gl=({options:t,showing:e,view:n,slidePanels:s})=>!s&&!t.panels&&!e.rival&&!n.present,sn=({view:t,step:e,trace:n})=>Gt.includes(t.panel)||t.panel!==br&&e>=n.firstBroken();function wr(t){let e=t.trace.firstBroken()<=t.last?br:"";t.set({panel:sn(t)?e:Gt[0]})}function Yn(t){let{view:e,options:n,showing:s,presented:o}=t;return t.slidePanels?t.slidePanels:n.panels?n.panels:s.rival?e.present?Wl:Fl:e.present?o:sn(t)?[...Kn,Gt]:Kn}var Se=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function Vl(t){let e=t.length>Nl?Math.floor(t.length/2):0;return[Se("fv-upper",t.slice(0,e)),Se("fv-lower",t.slice(e))]}function ql(t){let e=t.filter(n=>Hl.includes(n.keys[0]));return[Se("fv-tall",e),Se("fv-stack",t.filter(n=>!e.includes(n)))]}function Dl(t,e){let[n,s]=e.slice(Kn.length-1),o=go(t.contexts[0],()=>wr(t));n.setExtra(o.element),s?.setExtra(be("remove","Close the details",()=>wr(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=Il;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function yr(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(u=>Yn(t).map(p=>[p].flat().filter(m=>Vt(m,u))).filter(p=>p.length).map(p=>{let m=r.findIndex(v=>v.context===u&&`${v.keys}`==`${p}`),g=m<0?new tn(u,p):r.splice(m,1)[0];return g.setExtra(null),g})),a=i.flat();if(Gl(t))return Dl(t,a);let l=s.present&&!t.slidePanels&&o.n>Bl,c=a.map(u=>u.keys[0]);if(s.present&&!l&&`${c}`==`${nn}`)return{cards:a,shape:"presented",groups:a.map(u=>u.element),line:null};if(i.length===1){let u=c[0]==="stream"&&o.n<=jl;if(t.slidePanels&&u){let m=a.map(g=>Se("fv-lower",[g]));return{cards:a,shape:"rows",groups:m,line:null}}let p=(l?ql:Vl)(a);return{cards:a,shape:l?"columns":"rows",groups:p,line:null}}let f=u=>{let[p,m,g]=u;return t.slidePanels?u.map(v=>Se("fv-lower",[v])):[Se("fv-upper",s.present?[p,m]:[p]),Se("fv-lower",s.present?[g]:[m,g])]},h=i.map((u,p)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[p]),f(u)));return{cards:a,shape:"sides",groups:h,line:null}}function xr({trace:t,view:e},n){let s=e.quiz?hr(e.guesses,n,t):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Kl(t){let{hasBlocks:e,algorithm:n}=t.trace,s=e||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){t.set({[r]:!t.view[r]}),t.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let c=d("input",{type:"checkbox",name:r,checked:t.view[r],onchange:l});return d("label",{class:"fv-row",title:a},c,i)};return d("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function _r(t){let{trace:e,view:n,step:s}=t,o=c=>()=>{c(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((c,f)=>C(Mt(c),o(()=>t.reveal(f)))),i=()=>s<t.last?C("Next question",o(()=>t.next())):d("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=mr(n.guesses);return[t.isAsking?r():i(),t.options.tools&&Kl(t),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Yl({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(e.compared(s))].some(p=>t.hides(p))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),u=!i&&`${e.announcement(s-1)} `;return[l,!n&&xr(t,s),u,b("b",{},h)]}if(i)return[l,e.algorithm.summary];if(t.slidePanels&&e.m)return[];let c=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",b("b",{},c)]}function kr(t){let e=t.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=C("What if\u2026",()=>Ft(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>_e(d("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())X(e[r],Yl(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var Sr=(t,e)=>N(t.n).filter(n=>t.isHigh(n,e)&&!t.sittingOut(e).includes(n)).length>1;function Tr(t,e,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<e){for(;o>0&&!Sr(t,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<e&&!Sr(t,o);)o++;return{...n,step:o}}var Qn=[.5,1,2,4,10],Ql=80,Xl=300;function Jl(t){let{trace:e,showing:n}=t,s=f=>`left:${100*f/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/Xl),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Ql&&!n.rival&&o.map(f=>d("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>d("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},p)=>{let m=c.slice(0,p).filter(g=>g.t===f).length;return C(h,()=>t.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*m}em`,title:u,"aria-label":u})})]}function $r(t){let e=be("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=be("back","Back",()=>t.back()),s=be("next","Next",()=>t.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Qn[o.selectedIndex]})},Qn.map(u=>d("option",{},`${u}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=C("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},be("first","First step",()=>t.jump(0)),be("last","Last step",()=>t.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),c=C("Next difference",()=>t.nextDifference()),f=!1,h=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s),timeline:d("div",{class:"fv-timeline"},r,i),position:Ne(a,l),onward:c,draw({t:u,hidesFuture:p,isPending:m}){let{trace:g,showing:v,differences:y}=t;h!==v&&(h=v,r.max=String(g.m),Y(i,Jl(t)),c.hidden=!v.rival,c.disabled=!y.size,c.textContent=y.size?`Next difference (${y.size})`:"No difference");let w=u?`Good ${u} of ${g.total}`:"Start",x=m?`Good ${u+1} is waiting`:[w,!v.rival&&g.period(u)].filter(Boolean).join(", ");se(a,x),r.value=String(u),r.ariaValueText=x,Ce(o,{selectedIndex:Qn.indexOf(t.view.speed)}),i.toggleAttribute("hidden",p||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",u===0),s.classList.toggle("fv-spent",u===t.last),f!==t.isPlaying&&(f=t.isPlaying,Y(e,Ee(f?"pause":"play")),e.title=f?"Pause":"Play",e.ariaLabel=e.title)}}}var Zl=["share","bundles"],Zn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},ec=Object.keys(Zn),Xn=t=>/^\d+$/.test(t)?Number(t):null,Jn=t=>t==="1"||t==="true",Pr=t=>t.split("_").filter(Boolean),tc={step:Xn,focus:Xn,rows:Xn,speed:t=>Number(t)>0?Number(t):1,guesses:Pr,presented:Pr,present:Jn,blind:Jn,contested:Jn};function Er(t,e){let n=ec.filter(i=>e+i in t).map(i=>[i,(tc[i]??String)(t[e+i])]),s={...Zn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Zl.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function on(t,e){let n=Object.entries(t).map(([s,o])=>{let r=Zn[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var nc=1200,[sc,oc]=[8,20],rc=["stream","state"],Mr=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0],Or=({run:t,rival:e,whatIf:n})=>JSON.stringify([t.algorithm.name,t.agents.map(({name:s})=>s),e&&n?.titles]);function ic({run:t,rival:e}){let n=[t,e].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var Ye=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#o;#s=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#r(h)),this.transport=$r(this),this.narration=kr(this),this.tools=s.tools?Bo(this):null,this.door=ar(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.caveat=d("p",{class:"fv-caveat fv-muted"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=d("div",{class:"fv-row fv-extras"},l,us(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>sc),this.quizBar.classList.toggle("fv-crowd",this.trace.n>oc),e.replaceChildren(this.root);let{signal:f}=this.#s;this.measureRoom=kt(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),vr(this,f)}#r(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":ic(e),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=pr(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return ne(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Mr([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Mr([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:e,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):e}get presented(){let e=this.view.quiz?rc:nn,n=this.view.presented??e,s=o=>nn.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let e=this.options.onSlide?.()??[],n=Object.keys(ce).filter(s=>e.includes(s));return n.length?n:null}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(on(e,this.options.part))}#i(){let e=Er(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#l(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#a(){this.view=this.#i(),this.#l()!==this.#n&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,Yn(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=yr(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,Y(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,c=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let e={step:this.step,quiz:this.view.quiz},n=this.view.contested?Tr(this.trace,this.last,e,this.#o):e;if(this.#o=n,n.step!==e.step||n.quiz!==e.quiz)return this.set(n);this.#n=this.#l(),this.#c();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;fe(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&Y(this.quizBar,_r(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,sn(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#f(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:ne(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??dr(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:ur(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#f(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=nc/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#f(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){qt(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var ac="board.",es="_",Ar=(t,e)=>t?t+es+e:String(e),ts=t=>t.split(es).slice(0,-1).join(es);var Cr=(t,e,n=ac)=>({...on({step:null,measure:"",focus:null,quiz:"",guesses:[]},n),[t]:e||null});function Lr({ratio:t,headline:e,story:n,scores:s}){let o=s.map(({name:r,text:i})=>d("p",{class:"fv-game-score"},d("span",{},r)," ",d("b",{},i)));return d("div",{class:"fv-game-result","data-testid":"fairviz-result","data-ratio":t,tabindex:-1},d("div",{class:"fv-game-scores"},o),d("div",{class:"fv-game-story"},d("p",{},d("b",{},e)),d("p",{},n)))}var lc="(max-width: 700px)",cc=700,rn=class{root;#e;#t={path:"",positions:[]};#n;#o=!1;#s=d("div",{class:"fv-game-words","aria-live":"polite"});#r=C("Undo",()=>this.#p(ts(this.#c)));#i=C("Start again",()=>this.#p(""));#l=d("div",{class:"fv-row"},this.#r,this.#i);#a;constructor(e,n){this.#e=e;let s=d("div",{class:"fv-game-actions"},this.#l,e.onward);this.#a=d("div",{class:"fv fv-game-banner",hidden:!0},this.#s,s),this.root=d("div",{class:"fv-game"},this.#a,e.board),e.scene.subscribe(()=>this.#h(),n)}load(e){this.#t=e,this.#h()}get#c(){return this.#e.scene.scene[this.#t.path]??""}get#f(){return this.#n?.moves!==this.#c}#p(e){this.#e.move(Cr(this.#t.path,e,this.#e.part))}#u=e=>{!this.#f&&!this.#n?.isOver&&this.#p(Ar(this.#c,e))};async#h(){let[{path:e,positions:n},{part:s}]=[this.#t,this.#e],o=n.find(({moves:m})=>m===this.#c)??n[0];if(!o)return;let r=this.#e.scene.scene[`${s}step`],i=r!==void 0&&Number(r)!==o.options.step,a=o!==this.#n,l=a||i!==this.#o;if([this.#n,this.#o]=[o,i],this.root.ariaBusy=String(this.#f),this.root.classList.toggle("fv-game-rewound",i),!l)return;let c=this.#e.board.contains(document.activeElement),f=e&&!o.isOver?this.#u:void 0,u=[...o.options.hides??[],...f?["steps"]:[]].filter(m=>!i||m!=="steps");if(await this.#e.showRun(o.run,{...o.options,part:s,hides:u,give:f}),o!==this.#n)return;a&&this.#d(o,c),this.#e.onposition?.(o);let p=n.filter(({moves:m})=>ts(m)===o.moves);this.#e.prepare?.(p.map(({run:m})=>m))}#d({moves:e,isOver:n,task:s,prompt:o,result:r},i){let{path:a}=this.#t,l=this.#s.hasChildNodes()&&!this.root.matches(".fv-game-judged"),c=r&&Lr(r);Y(this.#s,c??[s&&d("p",{class:"fv-game-task"},s),d("p",{class:"fv-game-prompt"},o)]),this.#a.hidden=!(r||o),this.#e.onward.hidden=!r,this.#l.hidden=!a,this.#r.disabled=this.#i.disabled=!e,this.root.classList.toggle("fv-game-judged",!!r),this.root.classList.toggle("fv-game-over",n),this.root.classList.toggle("fv-game-alone",!!s),!(!c||!l)&&(this.#a.style.pointerEvents="none",setTimeout(()=>this.#a.style.removeProperty("pointer-events"),cc),i&&c.focus({preventScroll:!0}),matchMedia(lc).matches&&this.#a.scrollIntoView())}};var ns="moves",fc="This link has moves that cannot be made in this game, so it starts afresh.";async function zr(t){let e=await Jt(t),[n,s]=Zt(e);function o(r){let[i,a]=r.split(" ").map(Number);return Un(e.slice(s+i,s+a))}return{positions:n,traceOf:o}}var an=class{root;player;constructor({positions:e,traceOf:n},s,o){let{onward:r=d("div"),...i}=s,{scene:a}=s,l=d("div"),c=d("p",{class:"fv fv-game-mistake",role:"alert",hidden:!0},fc),f="",h=async(g,v)=>{let[y,w]=[{run:n(g)},{...v,...i}],x=JSON.stringify([Or(y),w.panels]);if(this.player&&x===f)return this.player.options=w,this.player.load(y);f=x,this.player?.dispose(),this.player=new Ye(l,y,w)},u=g=>{c.hidden=!0,a.set(g)};function p(){e.some(({moves:g})=>g===(a.scene[ns]??""))||(c.hidden=!1,a.set({[ns]:null}))}a.subscribe(p,o),p();let m=new rn({scene:a,part:"",board:l,showRun:h,move:u,onward:r},o);this.root=m.root,this.root.prepend(c),o.addEventListener("abort",()=>this.player?.dispose()),queueMicrotask(()=>o.aborted||m.load({path:ns,positions:e}))}};var[de,Qe,me]=[34,26,200],[pc,lt,Te]=[de+me,Qe+me,me/2],hc=["1","2","\u221E"],ln=["fv-region-none","fv-region-one","fv-region-never"];function uc({names:t,marked:e}){return R("svg",{viewBox:"0 0 250 268",role:"img","aria-label":"The three regions, by both agents' ratios",children:[R("rect",{class:ln[1],x:de,y:Qe,width:me,height:me}),R("rect",{class:ln[2],x:de,y:Qe+Te,width:Te,height:Te}),R("rect",{class:ln[0],x:de,y:Qe,width:me,height:me}),R("g",{class:"fv-region-names",children:[R("text",{x:de+Te,y:Qe+.2*me,children:"one good"}),R("text",{x:de+Te/2,y:lt-14,children:"never"}),R("text",{x:de+Te,y:Qe+17,class:"fv-region-edge",children:"on the edge: none"})]}),hc.map((n,s)=>R("g",{"text-anchor":"middle",children:[R("text",{x:de+s*Te,y:lt+18,children:n}),R("text",{x:de-14,y:lt-s*Te+4,children:n})]},n)),R("text",{x:4,y:12,children:`\u2191 ${t[1]}'s ratio, high \xF7 low`}),R("text",{x:pc,y:lt+37,"text-anchor":"end",children:`${t[0]}'s ratio \u2192`}),e&&R("circle",{cx:de+e.x*me,cy:lt-e.y*me,r:5})]})}function cn(t,e){let n=document.createElement("div");return je(R("div",{class:"fv fv-value-map","data-testid":"fairviz-map",children:[R(uc,{...t}),R("ul",{children:[t.regions.map(({title:s,meaning:o,games:r},i)=>R("li",{children:[R("span",{class:`fv-swatch ${ln[i]}`}),R("div",{children:[R("b",{children:[s,"."]})," ",o,R("div",{class:"fv-row",children:r.map(([a,l])=>R("button",{type:"button",class:"fv-button",onClick:c=>e(a,c.currentTarget),children:l},a))})]})]},s)),t.marked&&R("li",{children:["\u25CF ",t.marked.text]})]})]}),n),n}function dc({text:t,bar:e,isBest:n}){let s=(o,r)=>r>0&&d("span",{class:o,style:`width:${100*r}%`});return d("td",{class:n?"fv-top-score":null},t,n&&d("span",{role:"img","aria-label":"the best"}," \u2605"),e&&d("div",{class:"fv-ratio"},s("fv-sure",e[0]),s("fv-unsure",e[1]-e[0])))}function Rr({rows:t,numbers:e,words:n,note:s}){let o=d("tr",{},d("th",{scope:"col"},"Algorithm"),e.map(({title:i,help:a,isChosen:l})=>d("th",{scope:"col",title:a,"aria-sort":l&&"other"},i)),n.map(({title:i})=>d("th",{scope:"col",class:"fv-in-words"},i))),r=t.map(({title:i,isYou:a},l)=>d("tr",{class:a?"fv-your-score":null},d("th",{scope:"row"},i),e.map(({cells:c})=>dc(c[l])),n.map(({cells:c})=>d("td",{class:"fv-in-words"},c[l]||"\u2013"))));return d("div",{class:"fv fv-scoreboard","data-testid":"fairviz-scoreboard"},d("div",{class:"fv-scores",tabindex:"0",role:"region","aria-label":"The scores"},d("table",{},d("thead",{},o),d("tbody",{},r))),d("p",{class:"fv-muted"},s))}var Nr=(t,e)=>t.x<e.x+e.width+2&&e.x<t.x+t.width+2&&t.y<e.y+e.height+2&&e.y<t.y+t.height+2,ct=({x:t,y:e,width:n,height:s},o)=>({x:Math.max(t,Math.min(t+n,o.x)),y:Math.max(e,Math.min(e+s,o.y))});function Re(t,e){let{x:n,y:s}=ct(t,e);return Math.hypot(n-e.x,s-e.y)}function mc(t,e,n){let s=ct(e,t);for(let o=1;o<8;o++){let r=o/8,i={x:t.x+r*(s.x-t.x),y:t.y+r*(s.y-t.y)};if(n.some(a=>Re(a,i)===0))return!0}return!1}function gc(t,e,n,s,o){let{width:r,height:i}=t,[a,l]=[null,Number.POSITIVE_INFINITY],c=t.y-i/2,f=c-Math.floor((c-e.y)/4)*4;for(let h=f;h+i<=e.y+e.height;h+=4)for(let u=e.x;u+r<=e.x+e.width;u+=4){let p={x:u,y:h,width:r,height:i},m=Re(p,t),g=m+.3*Math.abs(h-c)+.02*Math.abs(u+r/2-t.x);g>=l||n.some(v=>Nr(p,v))||s.some(v=>Nr(p,v))||(o.some(v=>v!==t&&Re(p,v)<m+4)&&(g+=30),mc(t,p,s)&&(g+=40),g<l&&([a,l]=[p,g]))}return a}function Br(t,e,n){let s=new Map;for(let o of[...t].sort((r,i)=>i.height-r.height)){let r=gc(o,e,n,[...s.values()],t);if(!r)return null;s.set(o,r)}return t.map(o=>s.get(o))}var ss={all:{outline:"M-7-7h14v14h-14z",meaning:"sees all goods"},some:{outline:"M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z",meaning:"sees a few ahead"},none:{outline:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",meaning:"sees none ahead"}},fn=8,vc=15,jr=1.15,os=.86,wc=1.25,bc=200,Ir=d("canvas").getContext("2d");function ft(t,e,{font:n}){return Ir.font=`700 ${e}px ${n}`,Math.ceil(Ir.measureText(t).width)+2}var Hr=t=>Object.keys(ss).filter(e=>t.some(({names:n})=>n.some(s=>s.sight===e))),Fr=(t,{x:e,y:n})=>b("path",{d:ss[t].outline,transform:`translate(${e} ${n})`,class:"fv-sight"});function yc({names:t},e){let n=.45*e.width,s=os*e.em;return t.flatMap(o=>{let r=Z(o.title,n,e.em,e),i=ft(r,e.em,e),a=i+ft(` ${o.note}`,s,e);if(!o.note)return[{title:r,note:"",width:i}];if(t.length>1&&a<=n)return[{title:r,note:` ${o.note}`,width:a}];let l=o.note.split(", ").map(c=>Z(c,1.8*n,s,e));return[{title:r,note:"",width:i},...l.map(c=>({title:"",note:c,width:ft(c,s,e)}))]})}function xc(t,e,n,{em:s}){let o=Math.sign(n.x-ct(e,n).x),r=e.x+e.width*(o+1)/2,i=["start","middle","end"][o+1];return t.map(({title:a,note:l},c)=>{let f=b("tspan",{style:`font-size:${os*s}px`},l),h=e.y+(c+.5)*jr*s;return B(r,h,[a,l&&f],{"text-anchor":i})})}function _c({points:t,price:e,across:n,up:s,headline:o},r){let{width:i,height:a,em:l}=r,c=os*l,f=Math.max(...s.ticks.map(({text:k})=>ft(k,c,r)))+6,[h,u]=[f+12,i-1.4*l],[p,m]=[2.6*l,a-3.2*l],g=k=>h+k*(u-h),v=k=>m-k*(m-p),y=t.map(({x:k,y:E})=>({x:g(k),y:v(E[0])})),w=t.map(({y:k},E)=>({x:y[E].x-fn,y:v(k[1])-fn,width:2*fn,height:y[E].y-v(k[1])+2*fn})),[x,_]=[p-1.05*l,ft(e,l,r)],S=Math.min((y[0].x+u)/2,i-_/2-1),P=t.map(k=>yc(k,r)),T=y.map((k,E)=>({...k,width:Math.max(...P[E].map(z=>z.width)),height:P[E].length*jr*l}));e&&w.push({x:y[0].x,y:x,width:0,height:y[0].y-x});let O=p-.8*l,L={x:f,y:O,width:i-f,height:m+.6*l-O},M=Br(T,L,w);if(!M)return null;let A={class:"fv-scale",style:`font-size:${c}px`};return b("svg",{width:i,height:a,role:"img","aria-label":`Fairness against total value. ${o}`},s.ticks.map(({at:k,text:E})=>[b("path",{d:`M${f} ${v(k)}H${u}`,class:"fv-gridline"}),B(f-5,v(k),E,{...A,"text-anchor":"end"})]),n.ticks.map(({at:k,text:E})=>[b("path",{d:`M${g(k)} ${p}V${m}`,class:"fv-gridline"}),B(g(k),m+1.2*l,E,{...A,"text-anchor":"middle"})]),B(i-1,a-.7*l,`${n.title} \u2192`,{...A,"text-anchor":"end"}),e&&b("g",{class:"fv-price"},b("path",{d:`M${y[0].x} ${y[0].y}V${x}H${u}V${p}`}),B(S,x-.75*l,e,{"text-anchor":"middle"})),t.map((k,E)=>{let[z,W]=[y[E],M[E]],q=ct(W,z),j=y.some(G=>G!==z&&Re(W,G)<Re(W,z)+6)||Re(W,z)>vc,ee=`M${z.x} ${z.y}V${v(k.y[1])}m-5 0h10`;return b("g",{class:k.isUnbeaten?"fv-choice fv-unbeaten":"fv-choice"},b("title",{},`${k.names.map(({title:G})=>G).join(", ")}: ${k.reading}`),j&&b("path",{d:`M${z.x} ${z.y}L${q.x} ${q.y}`,class:"fv-to-label"}),k.y[0]<k.y[1]&&b("path",{d:ee,class:"fv-range"}),Hr([k]).map(G=>Fr(G,z)),xc(P[E],W,z,r))}))}function kc({points:t}){let e=(s,o)=>b("span",{},b("svg",{viewBox:"-9 -9 18 18","aria-hidden":"true"},s),o),n=d("p",{class:"fv-tradeoff-key"});return X(n,Hr(t).reverse().map(s=>e(Fr(s,{x:0,y:0}),ss[s].meaning)),t.some(({y:s})=>s[0]<s[1])&&e(b("path",{d:"M0 8V-7m-5 0h10",class:"fv-range"}),"known only within this range"),b("span",{},b("b",{},"Bold:"),"the best trade-offs")),n}function Wr(t){let e=d("div",{class:"fv-tradeoff-canvas"}),n="",s=()=>{if(!e.isConnected)return;let{fontSize:o,fontFamily:r,minHeight:i}=getComputedStyle(e),[a,l]=[e.clientWidth,Number.parseFloat(o)];if(a<bc||n===`${a} ${l} ${i}`)return;n=`${a} ${l} ${i}`;let c=null;for(let f=Math.max(8*l,Number.parseFloat(i));!c&&f<300*l;f*=wc)c=_c(t,{width:a,height:f,em:l,font:r});X(e,c)};return new ResizeObserver(()=>requestAnimationFrame(s)).observe(e),document.fonts.ready.then(()=>{n="",s()}),d("div",{class:"fv fv-tradeoff","data-testid":"fairviz-tradeoff"},d("p",{class:"fv-headline"},t.headline),d("div",{class:"fv-tradeoff-picture"},d("p",{class:"fv-tradeoff-axis"},`\u2191 ${t.up.title}`),e,kc(t)),d("div",{class:"fv-reasons"},t.reasons.map(o=>d("p",{},o)),d("p",{class:"fv-reasons-help"},t.help)))}var[Sc,Tc]=[640,370],[Gr,$c]=[.7,.95];function Pc({kind:t,data:e}){return t==="tradeoff"?Wr(e):t==="scoreboard"?Rr(e):t==="valueMap"?cn(e,()=>{}):t==="foresight"?Qt(e,()=>{}):d("div",{class:"fv-figure"})}function Vr(t,e,n,s){let o=Pc(e),r=new Fe(o,n),i=d("div",{},o,d("p",{class:"fv-muted"},e.note)),a=d("div",{class:"fv fv-slide-chart","data-testid":"fairviz-chart"},i);t.replaceChildren(a),kt(a,s);function l(){let{clientWidth:f,clientHeight:h}=a;if(!f||!h)return;let u=()=>[i,...i.querySelectorAll(".fv-scores")].some(m=>m.scrollWidth>m.clientWidth+1||m.scrollHeight>m.clientHeight+1),p=Math.max(Gr,Math.min(f/Sc,h/Tc));do i.style.cssText=`width:${f/p}px;height:${h/p}px;scale:${p}`,i.style.setProperty("--chart-height",`${h/p}px`),p*=$c;while(e.kind!=="figure"&&p>Gr&&u());e.kind==="figure"&&r.draw(zs(o,e.data),{staticPlot:!0},()=>{o.dataset.drawn=""})}let c=new ResizeObserver(()=>requestAnimationFrame(l));c.observe(a),s.addEventListener("abort",()=>{c.disconnect(),r.dispose()})}async function qr({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function Dr(t,e){let n=d("div",{},d("p",{class:"fv fv-verdict"},"Click a block to see its split.")),s=d("p",{role:"status"}),o=new Set,r=t.map(()=>d("span")),i=t.map((c,f)=>{let[h,u,p,m]=c.letters;return C([r[f],`${h} ${u}
${p} ${m}`],()=>a(c))});function a(c){c&&o.add(c);for(let[h,u]of t.entries())i[h].ariaPressed=String(u===c),r[h].textContent=o.has(u)?u.isContested?"\u2694\uFE0E":"\u2713":"";let f=[...o].filter(({isContested:h})=>h).length;s.textContent=`Contested blocks found: ${f}. A tick marks one that splits with no envy.`,c&&e(c.run,n)}a();let l=d("div",{class:"fv"},d("div",{class:"fv-block-table"},i),s);return d("div",{class:"fv-blocks"},l,n)}function Ec({chart:t,openings:e={}},n){return(t?.kind==="valueMap"?cn:Qt)(t?.data,(o,r)=>{let i=e[o].startsWith("play")?"This game":"This run";jo(n,e[o],r,i)})}var pn=class{element=d("div");#e;#t;#n;#o;#s=new AbortController;#r;#i;constructor(e,n,s){[this.#e,this.#t,this.#n]=[e,n,s]}get player(){return this.#i?.player??this.#r}leave(){this.#s.abort(),this.#r?.dispose(),this.#o=this.#r=this.#i=void 0}async show(e){if(e===this.#o)return;this.leave(),[this.#o,this.#s]=[e,new AbortController];let[{element:n},{signal:s}]=[this,this.#s],{runs:o,game:r,blocks:i,chart:a,openings:l}=e;if(o)return this.#l(o,e.options,n);if(r)return this.#a(r);if(a&&!l)return Vr(n,a,this.#t.plotly,s);let c={panels:["state"],compact:!0,step:1};Y(n,e.table.length>0&&qo(e.table),l&&Ec(e,this.#n),i&&Dr(i,(f,h)=>this.#l({run:f},c,h)))}async#l(e,n,s){let{signal:o}=this.#s,r=await qr(e,i=>ir(this.#e[Number(i)]));o.aborted||(this.#r?.dispose(),this.#r=new Ye(s,r,{...n,...this.#t,part:""}))}async#a(e){let{signal:n}=this.#s,s=await zr(this.#e[Number(e)]);n.aborted||(this.#i=new an(s,this.#t,n),Y(this.element,this.#i.root))}};function Ur(t,e,n){let{title:s,screens:o,payloads:r}=e,i=history.state?.guesses??{},a=new Dt,l="",c=new Map,f=$=>Math.max(0,o.findIndex(({name:H})=>H===$)),h=()=>f(a.scene.screen),u=($=h())=>!!o[$].question&&i[$]===void 0;function p($){let H=$===h()&&a.scene.variant||o[$].firstVariant;return o[$].variants.find(({label:D})=>D===H)??o[$].variants[0]}let m=$=>u($)&&o[$].asking||(p($)??o[$]).stage;function g(){let $=o[h()];return $.slide&&new Yt($.slide,$,a,i[h()])}let v=()=>`#${new URLSearchParams(a.scene)}`,y=()=>history.replaceState({firstMarks:Ue,guesses:i},"",v());function w($){let{present:H}=a.scene;q.leave(),l="",a.replace({screen:o[$].name,...m($).view,...H&&{present:H}})}function x($){if($===null)return;y(),history.pushState({firstMarks:Ue,guesses:i},"",v());let H=z.contains(document.activeElement);w(f($)),H&&P(),scrollTo(0,0)}function _($){let{name:H,slide:D,after:K,before:oe}=o[h()],{present:I,...te}=a.scene;D&&c.set(H,te),x($>0?K:oe),$<0&&oe!==null&&a.set(c.get(oe)??{})}function S($){i[h()]=$,Ko(o[h()],$);let H=g();H?.isRun?a.set(H.changesFor($)):o[h()].asking?w(h()):a.set({}),$!=="\u2014"&&P("button")}function P($="h1"){(z.querySelector($)??z.querySelector("h1"))?.focus({preventScroll:!0})}function T($){a.set({variant:$,step:null,moves:null}),P("[aria-pressed=true]")}function O($){qt($),a.set({present:$?"1":null})}let L=d("span",{"data-testid":"fairviz-slide"}),M=d("b",{"data-testid":"fairviz-lesson-score"}),A=C("",()=>O(!a.scene.present),{class:"fv-button fv-present"}),k=C("Previous",()=>_(-1)),E=C("",()=>o[h()].after===null&&n.sequel?location.assign(n.sequel.href):_(1)),z=d("div",{class:"fv fv-words","aria-live":"polite"}),W=()=>{let{slide:$}=o[h()];return $&&is($.scene,$)},q=new pn(r,{scene:a,plotly:n.plotly,answer:S,onSlide:W},n.elsewhere);function Q(){let $=h(),H=g()?.showsQuestion??!0,D=H&&u(),K=document.documentElement.classList;K.toggle("fv-lecturing",!!(o[$].slide&&a.scene.present)),K.toggle("fv-asking",D||a.scene.quiz==="asking"),K.toggle("fv-asking-own",D&&o[$].slide?.asks==="own");let oe=JSON.stringify([$,i,a.scene.present,a.scene.variant,H]);if(oe===l)return;l=oe;let[I,te]=[o[$],m($)],[V,J]=[p($),I.slide&&ye(I.slide.scene)],le=D&&J&&(te.runs||te.game)?"":te.note,pe=(n.onscreen?o.map(({name:ie,asideOf:ae})=>ae?null:Ue[ie]??null):o.map((ie,ae)=>at(ie,i[ae]))).filter(ie=>ie!==null);M.textContent=pe.length?`Score: ${pe.filter(Boolean).length} of ${pe.length}`:"";let ve=`${I.place} of ${o.filter(({asideOf:ie})=>!ie).length}`;L.textContent=I.asideOf&&!I.isSpare?`Aside from ${ve}`:ve,A.textContent=a.scene.present?"Exit":"Present",k.disabled=I.before===null,E.disabled=I.after===null&&!n.sequel,E.textContent=I.after===null&&n.sequel?.label||"Continue",E.classList.toggle("fv-primary",!u()),document.body.classList.toggle("fv-projected",!!a.scene.present),z.classList.toggle("fv-of-slide",J!=="text"&&!!J&&(I.text.length>0||!!(I.question&&H))),z.classList.toggle("fv-only-text",J==="text");let $e=u()?[]:o.filter(({asideOf:ie})=>ie===I.name),Pe=Yo(I,i[$]),hn=Pe&&C("Another of this kind",()=>x(Pe)),pt=$e.filter(({isSpare:ie})=>!ie).map(({name:ie,title:ae})=>C(ae,()=>x(ie),{class:"fv-aside-link"}));Y(z,d("h1",{tabindex:-1},I.title||s),De((V??I).text),V&&Vo(I,V,T),H&&I.question&&Go(I.question,i[$],S,hn),pt.length>0&&d("div",{class:"fv-row"},d("b",{},"Go deeper:"),pt),I.showsResults&&Qo(s,o),le&&d("p",{class:"fv-missing"},le," ",te.address&&Vn(n.elsewhere,te.address,"fv-button fv-primary"))),q.show(te),n.onscreen?.(I.name,at(I,i[$]))}function j($){if($.key==="Escape"&&!document.querySelector(":popover-open")&&O(!1),!["PageDown","PageUp"].includes($.key)||$.ctrlKey||$.metaKey)return;$.preventDefault(),$.stopPropagation();let[{slide:H},D]=[o[h()],$.key==="PageUp"?-1:1];if(H&&(D<0||ye(H.scene)!=="page"))return g()?.move(D,S)||_(D);let{player:K}=q;if(D<0)return K?.step?K.back():_(-1);K&&K.step<K.last?K.next():u()?S("\u2014"):K?.isAsking?K.next():_(1)}function ee(){let $=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),H=o.some(({name:I})=>I===$.screen),D=o.find(({formerly:I})=>I.includes($.screen)),K=f(H||!D?$.screen:D.name),oe=Object.keys($).every(I=>["screen","present","variant"].includes(I));K!==h()&&q.leave(),a.replace({...oe&&m(K).view,...$,screen:o[K].name})}as();let G=d("div",{class:"fv-row"},M,L,A,k,E);Y(t,d("nav",{class:"fv fv-row"},n.heading??d("b",{},s),G),z,q.element),a.subscribe(Q),a.subscribe(Io(y)),addEventListener("hashchange",ee),addEventListener("keydown",j,{capture:!0}),addEventListener("fullscreenchange",()=>document.fullscreenElement||O(!1)),ee()}var Kr=`/*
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
`;var Yr=`/*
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
`;var Qr=`/*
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
`;var Xr=`/*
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
`;var Jr=`/*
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
`;var Zr=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var ei=`/*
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
`;var ti=`/*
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
`;var ni=`/*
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
`;var si=`/*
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
`;var oi=`/*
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
`;var ri=`/*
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
`;var ii=`/*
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
`;var ai=[Zr,Jr,si,ii,ri,ti,ei,oi,ni].join(`
`);var li=`/*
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
`;var ci=`/*
 * An exported lesson: its steps, its words and its tables.
 * Scope: nav.fv, .fv-words, .fv-sheet-of-rows, .fv-blocks, .fv-projected, .fv-lecturing
 * Overrides: player/present.css, games/game.css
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
  &.fv h1:focus-visible {
    outline: none;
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
  &.fv .fv-aside-link {
    margin-left: var(--space-5);
    color: var(--accent-text);
    font-size: var(--type-90);
    text-align: left;
    text-decoration: underline;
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
  .fv-missing .fv-button {
    margin-left: var(--space-5);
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

.fv-blocks {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-10);
  > :first-child {
    flex: 1 1 18em;
    font-size: var(--font-l);
  }
  > :last-child {
    flex: 2 1 28em;
    min-width: 0;
  }
  .fv-block-table {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: var(--space-4);
    margin-bottom: var(--space-7);
  }
  .fv .fv-block-table .fv-button {
    height: 3.6em;
    white-space: pre;
  }
  .fv-button > :empty {
    display: none;
  }
}

.fv-projected {
  padding-bottom: 0;
  footer {
    display: none;
  }
  :is(.fv.fv-words, .fv.fv-sheet-of-rows, .fv.fv-game-banner) {
    font-size: var(--projected-words);
  }
  .fv-game.fv-game-alone {
    max-width: none;
  }
  .fv-game.fv-game-judged .fv-game-words {
    flex-basis: 10em;
    font-size: var(--type-85);
  }
  .fv-game.fv-game-alone.fv-game-judged .fv-game-actions {
    flex: none;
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
  nav.fv > :first-child {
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
`;var fi=[ai,li,Kr,Qr,Yr,Xr,ci].join(`
`);var pi=document.getElementById("lesson");document.head.append(d("style",{},fi));Ur(pi,JSON.parse(pi.dataset.lesson??""),{plotly:async()=>window.Plotly,elsewhere:{dashboard:"",pages:{}}});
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
