// Built by `make bundle`. Edit the sources, not this file.
async function on({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function vt(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function v(t,e={},...n){return vt(document.createElement(t),e,n)}function J(t,e={},...n){return vt(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function F(t,...e){t.replaceChildren(),vt(t,{},e)}var D=(t,e,n)=>Math.max(e,Math.min(n,t)),z=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),$o={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Ee(t){return J("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},J("path",{d:$o[t]}))}function ae(t,e,n,s={}){return v("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},Ee(t))}function O(t,e,n={}){return v("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function rn(t,e,n){let s=e.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:v("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function be(t,...e){let n=v("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),v("span",{class:"fv-popup"},t,n)}var To=9999n;function an(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function Pe(t,e){if(e==="1")return String(t);let[n,s]=an(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function ln(t,e){let[n,s]=an(t,e);return s>To?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function He(t,e,n){let s=Pe(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function cn(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?ln(n,a):Pe(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function fn(t,e){let n=t.map((a,l)=>{let[f,c,u]=a.map(BigInt),[p,h]=e?[u,c]:[c,u];return{agent:l,most:u,worse:[f,p],better:[f,h]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function ye(t,e,n){if(typeof t=="string")return t;if("options"in t)return ye(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>ye(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var hn={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Mo=10;function Eo(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function un(t){let e=new Response(Eo(t)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(Mo)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new wt(n,s)}}var wt=class{#e;#t;#o=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#o.get(e)??[];return this.#o.set(e,s),s[n]??=this.#r(e,n),s[n]}#r({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*hn[e].BYTES_PER_ELEMENT,i=new hn[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function pn(t){let{data:e,tables:n}=await un(t);return new bt(e,n)}function Po(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var bt=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#o;#r=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#o=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#o[this.recipients[s]].push(s)}#n(e,n,s){return this.#t.row(e,n)[s]}#s({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>ye(this.#e.announcements,e,this.#t);reason=e=>this.#s(this.#e.steps.reasons,e);outlook=e=>this.#s(this.#e.steps.outlooks,e);rules=e=>this.#s(this.#e.steps.rules,e);caption=e=>this.#s(this.#e.steps.captions,e);period=e=>e?this.#s(this.#e.steps.periods,e):"";periodEnds=()=>z(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#s(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#s(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#s(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#n(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,e),reading:ye(r,e,this.#t),covers:ye(i,e,this.#t)}));isHigh=(e,n)=>this.#n(this.#e.high,e,n)===1;value=(e,n)=>this.#n(this.#e.values,e,n);held=(e,n)=>this.#n(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?He(n,o,s):Pe(n,o)}bundleSize=(e,n)=>Po(this.#o[e],n);bundle=(e,n)=>this.#o[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#o[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#n(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#r[e])return this.#r[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#r[e]=n,n}envies(e){let n=z(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>cn(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=z(this.n).map(o=>this.terms(e,o,n));return fn(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(u=>this.#t.row(u,n));return new Float64Array(f.length).map((u,p)=>Number(f[p])/(Number(c[p])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>z(this.#n(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#n(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=z(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function mn(t){let e=O([Ee("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return v("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},v("h1",{},"Can you share fairly, without knowing what comes next?"),v("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),v("div",{class:"fv-row"},e,O("Try it yourself",()=>t.options.tryIt?.())))}function dn({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function We(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var gn=(t,e,n)=>[t,e,n.recipients[t-1],dn(n,t)].join("-");function vn(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=We(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var wn=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=We(n);return r||e.recipients[s-1]===void 0?n:gn(s,o,e)});function bn(t,e,n){let s=We(t.at(-1)??"");return s.good!==e||s.tag!==dn(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var yn=(t,e,n,s)=>[...vn(t),gn(e,n,s)];function xn(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function _n(t){let e=vn(t).map(We).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Oo="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",Ao="button, a, summary, select, input, [role=button], [role=tab]";function kn(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Sn(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!kn(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(kn(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?Ao:Oo)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var B,Mn,Co,le,yt,De,En,Fe,Pn,_t,xt,Lo,Ae=Symbol.for("pv"),Ge={},Ue=[],No=/^m(i|n|o|s|text|space)$/,On=Array.isArray,kt=Ue.slice,pe=Object.assign;function ue(t){t&&t.parentNode&&t.remove()}function St(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?kt.call(arguments,2):n),Oe(t,i,s,o,null)}function Oe(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ae,__v:o||++Mn,__i:-1,__u:0};return!o&&B.vnode&&B.vnode(r),r}function qe(t){return t.children}function xe(t,e){this.props=t,this.context=e,this.__g=0}function me(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&me(t.__,t.__i+1)}function $n(t){(8&t.__g||(t.__g|=8,le.push(t),De++))&&yt==B.debounceRendering||((yt=B.debounceRendering)||queueMicrotask)(An)}function An(){try{for(var t,e,n,s,o,r,i,a=1;le.length;)if(B.__k&&B.__k(),le.length>a&&le.sort(En),t=le.shift(),a=le.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=pe({constructor:Ae},e)).__v=e.__v+1,B.vnode&&B.vnode(n),$t(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||me(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Rn(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(De=le.length)&&(yt||queueMicrotask)(An)}}function Cn(t,e,n,s,o,r,i,a,l,f,c){var u,p,h,m,d,g,x,w=s.__k||Ue;for(On(e)||(e=[e]),l=Ro(n,e,w,l,g=e.length),u=0;u<g;u++)(h=n.__k[u])!=null&&(p=~h.__i&&w[h.__i]||Ge,h.__i=u,x=$t(t,h,p,o,r,i,a,l,f,c),m=h.__e,(p.ref!=h.ref||8&p.__u)&&(p.ref&&Tt(p.ref,null,h,p),h.ref&&c.push(h.ref,h.__c||m,h)),d=d||m,!(4&h.__u)||h.__v&&l&&l==p.__e&&typeof h.type=="function"?typeof h.type=="function"&&x!==void 0?l=x:m&&(l=m.nextSibling):l=Ln(h,l,t,!p.__v),p.__&&(p.__=p.__e=null),h.__u&=-21);return n.__e=d,l}function Ro(t,e,n,s,o){var r,i,a,l,f,c,u,p,h,m=n.length,d=m,g=0,x=0,w=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[r]=Oe(null,i):On(i)?i=w[r]=Oe(qe,{children:i}):i.constructor===Ae&&i.__b?i=w[r]=Oe(i.type,i.props,i.key,i.ref,i.__v):w[r]=i,l=r+g,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=zo(i,n,l,d))&&(d--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?g--:f==l+1?g++:f!=l&&(f>l?g--:g++,x=1)):(~f||(o>m?g--:o<m&&g++),typeof i.type!="function"&&(i.__u|=4))):w[r]=null;if(x){for(c=[],u=[],r=0;r<o;r++)if((i=w[r])&&16&i.__u){for(g=0,p=c.length;g<p;)c[h=g+p>>1]<i.__i?g=h+1:p=h;c[g]=i.__i,u[r]=g+1}for(g=c.length;r--;)u[r]&&(u[r]==g?g--:w[r].__u|=4)}if(d)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=me(a)),Mt(a,a));return s}function Ln(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=Ln(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=me(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function zo(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function Tn(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function je(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||Tn(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||Tn(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=xt[e]||(xt[e]=Bo(e)),(t.__a||(t.__a={}))[e]=_t,r=e!=(e=e.replace(Pn,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function Bo(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[Fe]==null)e[Fe]=_t++;else if(e[Fe]<this.__a[t])return;return n(B.event?B.event(e):e)}}}function $t(t,e,n,s,o,r,i,a,l,f){var c,u,p,h,m,d,g,x,w,y,_,S,T,k,$,E,P,A,M=e.type;if(e.constructor!==Ae)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,u=r=[],c.nodeType==8?a=Ve(c,r):r.push(c),a=r[0]||a),(c=B.__b)&&c(e);e:if(typeof M=="function"){p=i.length;try{if(x=e.props,w=(c=M.prototype)&&c.render,y=(c=M.contextType)&&s[c.__c],_=c?y?y.props.value:c.__:s,(h=n.__c)?(e.__c=h,2&h.__g&&(h.__g|=1)):(w?e.__c=h=new M(x,_):(e.__c=h=new xe(x,_),h.constructor=M,h.render=Ho),y&&y.sub(h),h.state||(h.state={}),h.__n=s,h.__g|=8,h.__h=[],h.__k=[]),w&&(h.__s||(h.__s=h.state),M.getDerivedStateFromProps&&(h.__s==h.state&&(h.__s=pe({},h.__s)),pe(h.__s,M.getDerivedStateFromProps(x,h.__s)))),m=h.props,d=h.state,h.__v=e,n.__c){if(x!==m&&w&&!M.getDerivedStateFromProps&&h.componentWillReceiveProps&&h.componentWillReceiveProps(x,_),e.__v==n.__v&&!(8&h.__g)||!(4&h.__g)&&h.shouldComponentUpdate&&h.shouldComponentUpdate(x,h.__s,_)===!1){e.__v!=n.__v&&(h.props=x,h.state=h.__s,h.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(C){C&&(C.__=e)}),Ue.push.apply(h.__h,h.__k),h.__k=[],h.__h.length&&i.push(h),a=me(n);break e}h.componentWillUpdate&&h.componentWillUpdate(x,h.__s,_),w&&h.componentDidUpdate&&h.__h.push(function(){h.componentDidUpdate(m,d,g)})}else w&&!M.getDerivedStateFromProps&&h.componentWillMount&&h.componentWillMount(),w&&h.componentDidMount&&h.__h.push(h.componentDidMount);h.context=_,h.props=x,h.__P=t,h.__g&=-5,S=B.__r,T=w?1:25;do h.__g&=-9,S&&S(e),c=h.render(h.props,h.state=h.__s,h.context);while(8&h.__g&&--T);w&&(Ue.push.apply(h.__h,h.__k),h.__k=[]),h.state=h.__s,h.getChildContext&&(s=pe({},s,h.getChildContext())),w&&n.__c&&h.getSnapshotBeforeUpdate&&(g=h.getSnapshotBeforeUpdate(m,d)),k=c&&c.type===qe&&c.key==null?c.props.children:c,x.__P&&(c=a,o=(t=x.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(C){C&&Mt(C,C)}),n.__k=null),a=n.__k&&me(n,0)),a=Cn(t,k,e,n,s,o,r,i,a,l,f),x.__P&&(e.__e=null,a=c),e.__u&=-161,u&&u.some(ue),h.__h.length&&i.push(h),1&h.__g&&(h.__g&=-4)}catch(C){if(i.length=p,e.__v=null,l||r)if(C&&C.then){if(e.__u|=128|l,r){for(~(P=r.indexOf(a||void 0))||(P=r.length);(A=r[P-1])&&A.nodeType==8;)P--;for(;P<r.length;P++)if(A=r[P])if(r[P]=null,$){if(A==E)break}else{if(A.nodeType!=8)break;A.data.startsWith("$s")&&(E=Ve($=A))}}if(!$){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;$=a}(c=Ve($=e.__c.__z||(e.__c.__z=$)))?(e.__e=$,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(ue);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(R){R&&(R.__=e)}),C&&C.then||Nn(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),B.__e(C,e,n)}}else a=e.__e=Io(n.__e,e,n,s,o,r,i,l,f,t);return(c=B.diffed)&&c(e),a}function Ve(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function Nn(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(Nn))}function Rn(t,e,n){for(var s=0;s<n.length;)Tt(n[s++],n[s++],n[s++]);B.__c&&B.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){B.__e(r,o.__v)}})}function Io(t,e,n,s,o,r,i,a,l,f){var c,u,p,h,m,d,g,x,w=n.props||Ge,y=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((m=r[c])&&(_?m.localName==_:m.nodeType==3)){t=m,r[c]=null;break}}if(!t){if(x=f.ownerDocument||document,!_)return x.createTextNode(y);t=x.createElementNS(o,_,y.is?y:f),a&&(B.__m&&B.__m(e,r),a=!1),r=null}if(_){if(f=_=="template"&&t.content||t,r=_=="textarea"&&y.defaultValue!=null?null:r&&kt.call(f.childNodes),!a&&r)for(w={},c=0;c<t.attributes.length;c++)w[(m=t.attributes[c]).name]=m.value;for(c in w)m=w[c],c=="dangerouslySetInnerHTML"?p=m:c=="children"||c in y||c=="value"&&"defaultValue"in y||c=="checked"&&"defaultChecked"in y||je(t,c,null,m,o);for(c in y)m=y[c],c=="children"?h=m:c=="dangerouslySetInnerHTML"?u=m:c=="value"?d=m:c=="checked"?g=m:a&&typeof m!="function"||w[c]===m||je(t,c,m,w[c],o);u?(a||p&&(u.__html==p.__html||u.__html==t.innerHTML)||(t.innerHTML=u.__html),e.__k=[]):(p&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&No.test(_))&&(o="http://www.w3.org/1999/xhtml"),Cn(f,h,e,n,s,o,r,i,r?r[0]:n.__k&&me(n,0),a,l),r&&r.some(ue)),a&&_!="textarea"||(c="value",_=="progress"&&d==null?t.removeAttribute(c):d==null||d===t[c]&&(_!="progress"||d)||je(t,c,d,w[c],o),c="checked",g!=null&&g!=t[c]&&je(t,c,g,w[c],o))}else w===y||a&&t.data==y||(t.data=y);return t}function Tt(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){B.__e(o,n)}}function Mt(t,e,n){var s,o,r,i;if(B.unmount&&B.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||Tt(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){B.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&Mt(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=Ve(s,r=[]))&&(s==t.__e&&r.some(ue),ue(o),ue(s)),ue(t.__e)),t.__e=t.__c=t.__=null}function Ho(t,e,n){return this.constructor(t,n)}function zn(t,e){var n,s,o,r;B.__&&B.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=Oe(qe,{children:[t]}),o=[],r=[],$t(e,e.__k,s||Ge,Ge,e.namespaceURI,s?null:e.firstChild?kt.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Rn(o,e.__k,r),e.__k.props.children=null}B={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw De=0,t}},Mn=0,Co=function(t){return t!=null&&t.constructor===Ae},xe.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=pe({},this.state)),typeof t=="function"&&(t=t(pe({},n),this.props)),t&&(pe(n,t),this.__v&&(e&&this.__k.push(e),$n(this)))},xe.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),$n(this))},xe.prototype.render=qe,le=[],De=0,En=function(t,e){return t.__v.__b-e.__v.__b},Fe=Symbol(),Pn=/(PointerCapture)$|Capture$/i,_t=0,xt={},Lo=0;var b=(t,e,...n)=>St(t,e,...n),G=(t,...e)=>zn(e,t),Et=class extends xe{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},ce=(t,e)=>St(Et,{look:t,describe:e});var Ke=t=>t>1?1+.4*(1-1/t):t;function Je(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Bn(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function In(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Bn(s,e),most:Bn(o,n)}}var Hn=t=>In(t,Math.min,Math.max);function Wn(t,e){let n=e?Math.min:Math.max;return In(t,n,n)}function Pt({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,u)=>f[a+u]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Ot=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),At=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var Ct=5,Wo="worst off at each step",jo=36,Fo=["circle","square","diamond","triangle-up","cross"],[Vo,_e]=["rgba(128,134,146,0.2)","#858b97"],Do=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ce=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function Go(t){let e=1.05/t,n=Do.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Ke(s)),ticktext:n.map(([,s])=>s)}}function Uo(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function qo(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Je(t,Ke),name:Ce(e),mode:s?"markers":"lines",line:{color:_e,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:_e,width:3}}}}function Lt(t,{trace:e,before:n,agents:s,ink:o=_e},{width:r,height:i,em:a,font:l}){let f=t.isRatio?Ke:Number,c=a/7*(e.m>300?.6:1),u={mode:"lines",line:{width:0}},p=k=>k.agents.map(($,E)=>t.range(k,E)),h=s.length<e.n&&Hn(p(e)),m=s.map(k=>({...e.agents[k],rangeIn:$=>t.range($,k)}));h&&t.worstOff&&m.unshift({name:Wo,colour:_e,stroke:o,rangeIn:k=>Wn(p(k),!!t.isRatio)});let d=m.flatMap(({name:k,colour:$,stroke:E,rangeIn:P},A)=>{let M=P(e),[C,R]=[Ot(M),n&&Ot(P(n))],W=!At(M.least,M.most),K={...u,name:`${Ce(k)} (proven range)`,fillcolor:`${$}59`},V={name:`${Ce(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[R&&!At(R,C)&&{...Je(R,f),...V,line:{color:$,width:c,dash:"dot"}},W&&{...Pt(M,f),...K,line:{color:`${$}99`,width:1}},{...Je(C,f),name:Ce(k),...E&&{uid:"-worst"},mode:e.m<=jo?"lines+markers":"lines",line:{color:E??$,width:c},marker:{symbol:Fo[A],size:2.5*c}}]}),g=t.line?.(e),x=[h&&{...Pt(h,f),...u,name:"all agents",fillcolor:`${_e}60`},...d,g&&qo(g,t.promised??"")].filter(Boolean),w=i>12*a,y={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},_=k=>w?{text:Ce(k),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},T={width:r,height:i,margin:y,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${_e}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?Go((i-y.t-y.b)/a):Uo(x),gridcolor:Vo,ticklabeloverflow:"allow",zeroline:!1}};return{data:x,layout:T,place:f}}var Fn=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],Vn=(t,e,n)=>b("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},Fn[t]);function Ko({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return Vn(l,a,{class:"fv-dot",style:f})})}function Jo({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",b("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Xo(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((c,u)=>{let[{name:p,brief:h,colour:m},{text:d,size:g}]=[i[c],e.reading(c,o)];return b("span",{class:"fv-chip",title:p},Vn(u+Number(a),m,{class:"fv-sign"}),b("span",{class:"fv-who"},h),b("b",{},g===null?"\u2013":d))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${Fn[0]} worst off`,r&&Jo(t,e,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},f.map(c=>c&&b("span",{},c)))]}function Dn(t,e,n,s,o){let{player:r}=t,i=v("div",{class:"fv-plot","aria-hidden":"true"}),a=v("div",{class:"fv-veil"}),l=v("div",{class:"fv-dots","aria-hidden":"true"}),f=v("div",{class:"fv-area"},a),c=v("div",{class:"fv-canvas fv-chart"},i,f,l),u=v("div",{class:"fv-legend"}),p=Object.entries(o()),h=v("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:h.value})},p.map(([w,{title:y,label:_}])=>v("option",{value:w},y??_))),m=r.plotly,d;f.addEventListener("click",w=>{let{left:y,width:_}=f.getBoundingClientRect(),S=d?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-y)/_*S))});function g(){let[{trace:w,isRival:y},_]=[t,o()[r[e]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:T}=r.showing,k=!y&&!r.showing.rival&&T?.n===w.n;return{chart:_,trace:w,before:k?T:null,agents:w.n>Ct?S:z(w.n)}}function x(w,y){let[_,S]=[Lt(w.chart,w,y),r[e]],{l:T,r:k,t:$,b:E}=_.layout.margin;for(let P of[f,l])P.style.inset=`${$}px ${k}px ${E}px ${T}px`;return h.value=S,c.ariaBusy="true",m=m.then(async P=>(!r.isAlive||d?.figure!==_||(await P.react(i,_.data,structuredClone(_.layout),{staticPlot:!0}),c.dataset.drawn=S,c.ariaBusy=null),P)),m.catch(()=>F(i,"The chart did not load. Reload the page to try again.")),_}return{title:n,help:[s,...p.map(([,{label:w,help:y}])=>`${w}: ${y}`)].join(`
`),canvas:c,controls:h,element:v("div",{class:"fv-view fv-series"},v("div",{},c,u)),followsRuns:!0,dispose:()=>m.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:y},_){let S=g(),T=JSON.stringify([r[e],S.agents,_]);(d?.runs!==r.showing||d.look!==T)&&(d={figure:x(S,_),runs:r.showing,look:T});let k=w/d.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*k}%)`,a.className=`fv-veil ${y?"fv-opaque":S.before?"fv-thin":""}`;let $=S.agents.length<S.trace.n?S.chart.worstOff?.(w):void 0;G(u,Xo(t,S,d.figure,w,$));let E=M=>S.chart.reading(M,w).size,P=S.agents.map(M=>({size:E(M),colour:S.trace.agents[M].colour}));$!==void 0&&P.unshift({size:$&&E($.agents[0]),colour:"inherit"});let A=P.every(({size:M})=>M===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");G(l,Ko(d.figure,P,k),A)},async image(w,y){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[T,k]=[g(),{width:960,height:540}],{data:$,layout:E}=Lt(T.chart,{...T,ink:_},{...k,em:20,font:"sans-serif"}),P={type:"line",x0:y,x1:y,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},A={...E,font:{...E.font,color:_},showlegend:!0,shapes:[...E.shapes,P],paper_bgcolor:S},M=w==="png"?2:1;return(await r.plotly).toImage({data:$,layout:A},{format:w,...k,scale:M})}}}function Gn(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Ct} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return Dn(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function Un(t){return Dn(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Nt=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Kn(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Nt();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var qn=new WeakMap,Jn=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?qn.get(n)!==s&&(n.style.minHeight=""):Jn.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),qn.set(n,s)}}));function fe(t){return Jn.observe(t),t}function Q(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function U(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function Rt(t,{width:e,height:n},s){Q(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function ee(t,e,n){let s=J("svg",{role:"img"}),o=v("div",{class:"fv-canvas"},s),[r,i]=[v("span",{class:"fv-key"}),v("span")],a=fe(v("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:v("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:u="",legend:p="",label:h}=n(l,f);Rt(s,f,h),G(s,c),U(r,p),U(i,u)}}}function N(t,e,n,s={}){return b("text",{x:t,y:e,dy:"0.35em",...s},n)}var Xn=v("canvas").getContext("2d"),Xe=new Map,Qo=12,Zo=5e3;function L(t,e,{font:n}){let s=`${n} ${t}`,o=Xe.get(s);return o===void 0&&(Xe.size>Zo&&Xe.clear(),Xn.font=`700 100px ${n}`,o=Xn.measureText(t).width/100,Xe.set(s,o)),o*e}function q(t,e,n,s){let o=L(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&L(a(),n,s)>e;)i--;return a()}function Ye(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&L(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>q(i,e,n,s))}function Qe({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,e+5+(.6+1.05*l)*r,a,i))]}function ke(t,e,n){let s=r=>Math.max(...r.map(i=>L(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function Se(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=L(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/L(a,s,o),f=Math.min(s,Math.max(l,.66*s,Qo));return b("g",r,b("title",{},`${t.name}: ${t.range}`),b("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),N(1.15*s,e,q(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function Ze(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=u=>({x:e+u,y:n+u,width:Math.max(0,s-2*u),height:Math.max(0,o-2*u)}),c=i?{fill:t.colour}:{class:"fv-low"};return[b("rect",{...f(o>22?3.5:2),rx:3,...c}),r&&N(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&b("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var zt=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),et=t=>v("span",zt(t),t.tag);function tt(t,...e){return[et(t),v("span",{class:"fv-who"},t.name),e]}var er=3,tr=5,Bt=3;function Yn(t,e,n){if(t.n<=er&&!n)return t.agents.map((i,a)=>b("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>tr?`${s.length} agents`:s.map(i=>b("span",zt(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[!n&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function Qn(t,{current:e,seenUntil:n}){if(e<0)return[];let s=Math.max(0,n-e-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${e+1}`),Yn(t,e,!1)),...z(Math.min(s,Bt),e+1).map(o=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===e+1?`next: ${o+1}`:o+1,Yn(t,o,!0))),s>Bt&&b("span",{class:"fv-muted"},`+${s-Bt}`)]}var nr={duration:260,easing:"ease-out"},sr=9;function or({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(h=>L(h,l,r)<n-4),u=t.good===void 0?"":`Good ${t.good+1}, `,p=t.isHigh&&(e==="solid"||e==="latest");return[b("title",{},u+(t.name||t.good===void 0?f:`worth ${f}`)),b("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=sr&&c!==void 0&&N(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${p?`;fill:${o.ink}`:""}`})]}function Zn(){let t=J("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:u,y:p,width:h,height:m}=f,d=l.get(c.id);l.delete(c.id);let g=[c.text,c.name,c.isHigh,f.look,h,m,o.colour,r.em].join(),x=d?.group??t.appendChild(J("g",{"data-block":c.id}));d?.look!==g&&G(x,or(f,o,r));let w={group:x,frame:f,look:g,motion:d?.motion};e.set(c.id,w);let y=d?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(d&&y&&y.x===u&&y.y===p&&y.height===m||(x.setAttribute("transform",`translate(${u} ${p})`),w.motion?.cancel(),!a||!y))continue;let _=`scale(${y.width/h}, ${m?y.height/m:1})`,S=[`translate(${y.x}px, ${y.y}px) ${_}`,`translate(${u}px, ${p}px)`];w.motion=x.animate({transform:S},nr)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}var es=(t,{name:e},n,s)=>O("",()=>t.options.give?.(n),{class:s,"aria-label":`Give to ${e}`});function rr(t,e,n){let s=v("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=O([et(e),v("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=es(t,e,n,"fv-give"),i=v("span",{class:"fv-give-words"});return{element:v("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function ts(t,e){let n=v("div",{class:"fv-stage-columns"}),s=v("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??rr(t,e[f],f);return o.set(f,c),c}function a(f,c){let u=document.activeElement;for(let{element:h,pile:m,face:d,give:g,words:x}of f.map(i))c&&g.replaceChildren(x,m),h.replaceChildren(c?g:m,d);n.replaceChildren(...f.map(h=>i(h).element));let p=e.flatMap((h,m)=>{if(!c||f.includes(m))return[];let d=es(t,h,m,"fv-give-other");return d.title=h.name,d.append(et(h)),[d]});F(s,p.length>0&&[f.length?"Or give to":"Give to",p]),u instanceof HTMLElement&&n.contains(u)&&u.focus({preventScroll:!0})}function l({trace:f,eyes:c},u,p,h,m,d){let g=u.filter(w=>w.owner!==null),x=g.map(({owner:w})=>w);r!==`${x} ${m}`&&a(x,m),r=`${x} ${m}`,Q(n,{style:`left:${p.left}px;--column:${p.column}px;--base:${p.base}px;--pile:${p.blockWidth}px`,class:p.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:y}of g){let{pile:_,face:S,words:T}=i(w),k=`Give to ${e[w].brief}`;m&&U(T,L(k,d.em,d)<p.column-d.em?k:"Give"),Q(_,{"data-worth":f.text(c,y),style:`height:${Number(y)*h}px`}),Q(S,{"aria-pressed":String(w===c)})}}return{element:n,others:s,draw:l}}var ns=9;function It({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:He(s,o,ns)}}function Le({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function ss(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=p=>s.text(o,p,ns),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[p,h]=s.share(o,r),m=p===h?i(p):`${i(p)} to ${i(h)}`,d=n?"fair share":"maximin share",g={kind:"share",least:Number(p),most:Number(h),name:d,text:m};return h?[g,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:u}=It(t);return[{kind:"even",least:c,most:c,name:"equal part",text:u},f]}function te(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var os=24,ir=7,nt={ef1:1,ef2:2};function Ne({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,ir),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Ht=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function ar(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let u=t.isHigh(e,c);o[f+1]=o[f]+Number(u),r[f+1]=r[f]+(u?Number(t.value(e,c)):0);let p=l(c,i[f]);i[f+1]=p?c:i[f],a[f+1]=p?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var lr=te(t=>new Map);function cr({trace:t,eyes:e},n){let[s,o]=[lr(t),`${e} ${n}`],r=s.get(o)??ar(t,e,n);return s.set(o,r),r}function fr(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?nt[n]??0:0,{highs:c,highSize:u,best:p,second:h}=cr(t,e),m=[p[a],h[a]].slice(0,Math.min(f,a)).map(_=>Ne(t,_)),d=o.worth(r,e,i,f);if(!s){let _=o.bundle(e,i).filter(S=>!m.some(T=>T.good===S));return{owner:e,worth:l,count:a,blocks:_.map(S=>Ne(t,S)),lifted:m,rest:d}}let g=m.filter(({isHigh:_})=>_),x=c[a]-g.length,w=g.reduce((_,{size:S})=>_-S,u[a]),y=[...Ht(`pile ${e}`,!1,a-m.length-x,Number(d)-w),...Ht(`pile ${e}`,!0,x,w)];return{owner:e,worth:l,count:a,blocks:y,lifted:m,rest:d}}var Wt=(t,e)=>+(e>t)-+(t>e);function jt({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return z(t.n);let r=z(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,nt[s]??0)})).sort((i,a)=>Wt(i.rest,a.rest)||Wt(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function rs(t,e,n){let s=jt(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>os);return s.map(r=>fr(t,r,e,o))}function is(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((u,[p,h])=>u+BigInt(p)*BigInt(h),0n),count:c.reduce((u,[,p])=>u+p,0)})).sort((c,u)=>Wt(c.worth,u.worth)).slice(-e),i=r.some(({count:c})=>c>os),a=n.goodsByValue(s),l=new Map,f=(c,u)=>{let p=l.get(c)??0;return l.set(c,p+u),a.get(c)?.slice(p,p+u)??[]};return r.map(({kinds:c,worth:u,count:p},h)=>{let m=c.flatMap(([x,w])=>f(String(x),w)),d=x=>{let w=m.filter(_=>n.isHigh(s,_)===x),y=w.reduce((_,S)=>_+Number(n.value(s,S)),0);return Ht(`split ${h}`,x,w.length,y)},g=i?[...d(!1),...d(!0)]:m.map(x=>Ne(t,x));return{owner:null,worth:u,count:p,blocks:g,lifted:[],rest:u}})}var[hr,ur,pr,mr,as]=[3.3,11,2.9,1.4,.45],[dr,gr]=[30,.85],vr=t=>t.slice(t.lastIndexOf(" ")+1),wr=.97;function ls(t,{width:e,height:n,em:s},o){let r=o?(e>dr*s?8.6:6.4)*s:0,i=D(Math.floor((e-r)/(hr*s)),2,1/0),a=Math.min(t,i),l=Math.min(ur*s,(e-r)/a),f=l>=5.6*s,c=n-(f?2.2:pr)*s;return{count:a,column:l,isRoomy:f,margin:r,left:(e-r-a*l)/2,base:c,tallest:Math.max(s,c-(mr+as)*s),blockWidth:Math.min(.74*l,6.5*s)}}function cs(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,u=o,p=(m,d)=>(u-=m.size*i,{block:m,look:d,x:c,y:u,width:r,height:m.size*i}),h=t.blocks.map(m=>p(m,m.good===l?"latest":"solid"));return t.lifted.length&&(u-=as*a),h.push(...t.lifted.toReversed().map(m=>p(m,"lifted"))),f&&h.push(p(f,"ghost")),{blocks:h,middle:c+r/2,top:u,ghost:f}}function fs(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,gr*o.em],c=a-.7*o.em,u=t.every(({name:g,text:x})=>L(`${g} ${x}`,f,o)<c),p=(u?1.35:2.6)*f,h=t.map(g=>({level:g,y:i-(g.least+g.most)/2*n,at:0})).sort((g,x)=>x.y-g.y),m=o.height-p/2;for(let g of h)g.at=Math.min(g.y,m),m=g.at-p;let d=Math.max(0,-m-p/2);return h.map(({level:{kind:g,least:x,most:w,name:y,text:_},y:S,at:T})=>{let[k,$]=[l+.6*o.em,T+d],[E,P]=[i-w*n,g==="even"?i:i-x*n],A={style:`font-size:${f}px`},M=b("tspan",{class:"fv-strong"},q(_,c,f,o));return b("g",{class:`fv-level fv-level-${g}`,style:g==="held"&&`--level:${s}`},P>E&&b("rect",{x:r,y:E,width:l-r,height:P-E}),b("path",{d:`M${x===w?r:l} ${S}H${l}L${k-2} ${$}`}),u?N(k,$,[`${y} `,M],A):[N(k,$-.62*f,L(y,f,o)*wr<c?y:vr(y),A),N(k,$+.62*f,M,A)])})}var br=12,hs=4,yr=2.2,us=({trace:t,eyes:e},n)=>Math.max(...z(t.n).map(s=>Number(t.worth(e,s,n))));function ps(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,us(t,o)];if(!e){let l=yr*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=us(t,n.m)||r;for(;a>br*r&&a/hs>=i;)a/=hs;return a}var xr=12,_r=["ef","envy","ef1","ef2"],Re=({trace:t,eyes:e})=>n=>t.text(e,n,xr);function ms(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function kr(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Re(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",u=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,p=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${u}. ${p}.`}function Sr(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[Re(t),s.agents[o].brief,BigInt(s.held(o,r))],f=nt[e]??0,c=y=>jt(t,y,2).find(_=>_!==o)??o,u=s.worth(o,c(e),r,f)>l,p=c(u?e:"ef"),[h,m]=[s.agents[p].brief,s.worth(o,p,r)];if(m<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let d=`${a} holds ${i(l)}, and values ${h}'s pile at ${i(m)}`;if(!f)return`${d}, so envies ${h} by ${i(m-l)}.`;let g=i(s.worth(o,p,r,f)),x=`Lift off its ${f===1?"best good":"two best goods"}`,w=n?"":` (${u?"beyond":"within"} EF${f})`;return u?`${d}. ${x}, and it is still worth ${g}: the envy remains${w}.`:`${d}. ${x}, and it is worth ${g}: the envy is gone${w}.`}function $r(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[Re(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=It(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+Le(t))} with the best good it lacks`:"",u=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${u}.`}function Tr(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return kr(t,n);if(_r.includes(e))return Sr(t,e,n);if(e==="prop"||e==="prop1")return $r(t,e);let i=`${s.agents[o].brief} holds ${Re(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function Mr({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function ds(t,e,n){return t.t?{verdict:Mr(t,e),why:Tr(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function gs(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${Re(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var Er=350,Pr=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function Or({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...Ne(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!Le(e))return;let l=Le(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function Ar(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:u,top:p,ghost:h}=n[c],m=c===e.length-1,d=a===null?m?"smallest":"":r.agents[a].name,g=Math.max(4,Math.floor(s.column/(.62*o.em))),x=r.text(i,l,g),w=h&&`${x} \u2192 ${r.text(i,l+h.worth,g)}`,y=w&&w.length<=g+1?w:x;return b("g",{},f>0&&N(u,p-.7*o.em,y,{class:"fv-value fv-strong fv-halo"}),N(u,s.base+o.em,q(d,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function Cr({player:t,trace:e}){let n=v("option",{value:""},"Worst off"),s=v("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>v("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=t.hasChosenFocus?String(r):""}return{menu:s,showEyes:o}}function Ft(t,e={}){let{player:n}=t,[s,o]=[Zn(),ts(n,t.trace.agents)],[r,i]=[J("g",{}),J("g",{})],a=J("svg",{role:"img"},r,s.element,i),l=v("div",{class:"fv-canvas"},a,o.element),f=v("div",{class:"fv-arrivals"}),[c,u,p]=[v("b"),v("span"),v("span")],h=fe(v("p",{class:"fv-stage-story"},c," ",u)),{menu:m,showEyes:d}=Cr(t),g=()=>(n.view.stage||(e.isSplit?"split":""))==="split",x=O("",()=>n.set({stage:g()?"piles":"split"}),{class:"fv-link-button"}),w=v("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,h),y;function _(T,k){let[{trace:$},{t:E}]=[t,T],P=e.measure??n.measure,{isAtDoor:A}=n,M=A?0:ms($,P,E),C=n.hasChosenFocus?n.focus:M,[R,W]=[{trace:$,eyes:C,t:E},$.agents[C]],K=P==="mms"&&E>0,V=T.isPending&&!!n.options.give,I=K&&g(),X=ss(R,P,n.hides("terms")),H=ls($.n,k,!!P&&!A),j=I?is(R,H.count):rs(R,P,H.count),Y=j.map(re=>Or(re,R,P,V||A)),se=j.map(({worth:re},Ie)=>Number(re)+(Y[Ie]?.size??0)),Z=ps(R,!(n.options.pending||V||A)),ie=V?2.4*k.em:0,oe=Math.max(k.em,H.tallest-ie)/Math.max(Z,...se,...X.map(({most:re})=>re)),ge=T.isPending?-1:E-1,he=j.map((re,Ie)=>cs(re,Ie,H,{unit:oe,em:k.em,latest:ge,ghost:Y[Ie]}));Rt(a,k,gs(R,j));let ve=`M${H.left} ${H.base+.5}h${H.count*H.column}`;G(r,b("path",{d:ve,class:"fv-ground"}),fs(X,H,oe,W.colour,k));let we=performance.now(),Me=y&&y.t!==E&&we-y.at<Er,yo=y?.box===k&&Math.abs(y.t-E)<=1&&!Me,xo={x:0,y:-k.em,width:H.blockWidth,height:k.em};s.draw(he.flatMap(re=>re.blocks),W,k,yo?xo:null),G(i,Ar(R,j,he,H,k)),o.draw(R,j,H,oe,V,k),G(f,Qn($,A?{current:0,seenUntil:1}:T),b("span",{class:"fv-muted fv-heights"},`All heights are ${W.brief}'s values`)),y={t:E,box:k,at:y?.t===E?y.at:we};let gt=ds(R,P,n.hides("terms")),sn=I?"smallest ":"",_o=j.length<$.n?` Shown: ${sn&&"the "}${j.length} ${sn}of ${$.n} piles.`:"",ko=I&&$.share(C,E)[0]===$.share(C,E)[1],So=`${W.brief}'s best split${ko?"":" found"}`;U(p,I?So:`As ${W.brief} sees it`),U(c,gt.verdict.text),U(u,gt.why+_o),U(x,I?"Show the piles":"Show the split"),c.className=gt.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(C+1),x.toggleAttribute("hidden",!K),m.toggleAttribute("hidden",!I&&j.length===$.n),d(C)}let S=v("div",{class:"fv-row fv-stage-controls"},m,x);return{title:"The piles",heading:p,help:Pr,element:w,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var Lr=8,[Nr,Rr,zr]=[[1,.85,.7],1.7,3.2];function Br(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of z(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return z(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function Ir(t,e,n){let s=(i,a)=>{let l=t.map(u=>u[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(u=>c-f<9?0:a*(2*(u-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function Hr(t,e,n,s){for(let o of[zr*s,0])for(let r of Nr.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=Ir(Br(t,a,i),a,i),f=l.flatMap((p,h)=>l.slice(h+1).map(m=>Math.hypot(p.x-m.x,p.y-m.y)));if(Math.min(...f)<2*r+Rr*s)continue;let c=p=>t<=4?Math.sign(Math.round(p))||1:0;return{places:l.map(({x:p,y:h})=>({x:e/2+p,y:n/2+h,side:c(p)})),radius:r}}return null}var Vt;function vs(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return Vt?.key!==o&&(Vt={key:o,ring:t>Lr?null:Hr(t,e,n,s)}),Vt.ring}var Wr=4,jr=12,Fr=[.5,.35,.65,.25],Vr=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function Dt(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function Dr(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(h,m,d=0)=>{let g=Math.atan2(i.y-h.y,i.x-h.x)+d;return{x:h.x+m*Math.cos(g),y:h.y+m*Math.sin(g)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),u=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],p=(h,m)=>(1-h)**2*l[m]+2*h*(1-h)*i[m]+h**2*c[m];return{length:o-2*n,at:h=>({x:p(h,"x"),y:p(h,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),b("polygon",{points:u.map(({x:h,y:m})=>`${h},${m}`).join(" ")})]}}function Gr({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:u,y:p})=>({x:u,y:p,width:2*s,height:2*s})),l=[],f=e.map(u=>{let{length:p,at:h,shapes:m}=Dr(n[u.from],n[u.to],s,r),d=t.text(u.from,u.worth-u.own,6),g={width:L(d,.9*r,o)+4,height:1.25*r},x=({x:S,y:T})=>a.every(k=>2*Math.abs(S-k.x)>g.width+k.width||2*Math.abs(T-k.y)>g.height+k.height),y=t.n<=Wr&&p>g.width+2*r&&Fr.map(h).find(x);if(y){a.push({...y,...g});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(y.x,y.y,d,S))}let _={class:u.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},Dt(t,u)),m)}),c=()=>t.agents.map(({name:u,brief:p,colour:h,ink:m,tag:d},g)=>{let{x,y:w,side:y}=n[g],_=x+y*(s+4),S=y>0?i-_:_,T=q(p,S,.9*r,o);return b("g",{class:"fv-pick","data-node":g},b("title",{},u),b("circle",{cx:x,cy:w,r:s,fill:h}),N(x,w,d,{class:"fv-value fv-strong",style:`fill:${m};font-size:${Math.min(r,1.15*s)}px`}),y!==0&&(T===p||T.length>5)&&N(_,w,T,{"text-anchor":y>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},f,l),b("g",{},ce(JSON.stringify(o),c))]}function Ur(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:h},m)=>m%l===0&&(t.n-m-.5)*i>=.55*o&&[N(a-r/2,r+(m+.5)*i,h,f),N(a+(m+.5)*i,r/2,h,f)]),u=e.map(h=>{let m=(h.beyond?.04:.25)*i,[d,g]=[a+h.to*i+m,r+h.from*i+m],x={x:d,y:g,width:i-2*m,height:i-2*m},w=h.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...x,class:w},b("title",{},Dt(t,h)))}),p={x:a,y:r,width:i*t.n,height:i*t.n};return[b("g",{},b("rect",{...p,class:"fv-low"}),c),b("g",{},u)]}function ws(t){let e=ee("Envy",Vr,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),vs(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,jr).map(f=>Dt(o,f));return{shapes:i?Gr(t,r,i,s):Ur(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[Gt,bs]=[2,3],qr=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function ys(t,e,n,s){let o=v("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);G(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function xs({trace:t}){return ys("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=qr[r];return b("li",{class:`fv-guarantee ${c}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":f},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===Gt&&"Undecided. ",i)))}))}function _s(t,e){let n=O("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(Gt)&&([a,l]=[`? ${i(Gt)} undecided`,""]),i(bs)&&([a,l]=[`\u2717 ${i(bs)} broken`,"fv-wrong"]),U(n,`${a} ${o?"\u25BE":"\u25B8"}`),Q(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function ks(t){let{trace:e}=t;return ys("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return b("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function Ss(t){let{changes:e}=t,n=v("p",{role:"status"}),s=O("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>e?.undo()),r=O("Redo",()=>e?.redo()),i=O("Undo all",()=>e?.undo(1/0)),a=fe(v("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,v("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||e?.canRedo||e?.problem)),a.hidden)return!1;let u=l?"You have changed this run.":`${f?.description} ${f?.summary}`,p=e?.problem||(c?u:"Your changes are undone.");return n.textContent!==p&&(n.textContent=p),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}function $s(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function Ut(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=v("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},v("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${D(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${D(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Ts(t,e){let n=Object.values(t).map(a=>v("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=v("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>$s(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>v("label",{},a,n[l])),i=v("button",{class:"fv-button fv-primary"},"Change");return v("form",{onsubmit:o},v("div",{class:"fv-row"},r,i),s)}function st(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Ut(t,e,`${s}'s two values`,i=>Ts({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function ot({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function rt(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return st(t,e,n);if(ot(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));Ut(t,e,`Good ${s+1}, to ${i}`,c=>Ts({[`From ${l} to ${a}`]:f},([u])=>{c(),r?.add("cell",n,s+1,u)}))}function Kr({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return v("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&O(tt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&v("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),v("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function Jr(t,e,n,s){let o=v("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>v("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[O("Change this value",r(rt)),O("High and low",r(st))];return v("div",{class:"fv-row"},"For",o,i)}function it(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Ut(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[Kr(t,n,l),v("hr"),v("div",{class:"fv-row"},o!==t.step&&O("Go to it",f),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),Jr(t,e,n,a)]})}function qt({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Ms({player:t},e){let n=o=>{let[r,i]=[qt(o,"agent"),qt(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&ot(t,r.agent)&&rt(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(u=>qt(o,u));r?(!o.detail||!ot(t,r.agent))&&rt(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?st(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?it(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function Xr(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function $e(t,e,{height:n,em:s},o){let r=u=>Math.floor((n-o-1)/u),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Xr(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var ze=7,Yr=300,Qr=7,Zr=11,ei=te(t=>{let e=z(Math.min(t.total,Yr)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,ze))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Kt(t,e,n){if(t<=e)return z(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return z(e,D(o,0,t-e))}function Es(t,e,n,s,o){let{em:r}=n,i=ei(t),a=Math.min(L(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=$e(t,e,n,f),u=Math.min(c.size,1.2*r),p=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,h=Math.max(...t.agents.map(P=>L(P.range,.78*r,n))),m=Math.max(ke(t.agents,u,n),p?Math.min(h+1.4*r,.27*n.width):0),d=m+(s?1.2*r:0),g=n.width-d-(s?1.5*r:2),x=L(i.value,1,n)+.9,w=o?Math.min(c.size,Math.max(Zr,g/t.total/x)):c.size,y=Math.max(o?0:1.75*r,x*w,L(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Qr),S=Math.min(a,g/_),T=l?Math.max(y,S):y,k=Math.max(1,Math.floor(g/T+1e-6)),$=Kt(t.total,k,Math.max(0,e.current)),E=Math.min(Math.max(3.2*c.size,T),g/Math.max(1,$.length));return{...c,size:w,top:f,names:m,left:d,goods:$,width:E,nameSize:u,hasNames:l,showsRanges:p}}var ti={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},ni=["tabindex","role","aria-label"];function Ps(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=D(n,o.goods.length?-1:0,o.agents.length-1),s=D(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:u,range:p}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${u}: ${p}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${u}`]}function a(l){let[f,c]=i(),u=e.querySelector(f),{high:p}=u?.dataset??{},h=p&&`: ${p==="true"?"high":"low"}, ${u?.textContent}`;if(u&&Q(u,{tabindex:0,role:"button","aria-label":c+(h??"")}),l&&u?.focus({preventScroll:!0}),r!==u)for(let m of ni)r?.removeAttribute(m);r=u}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=ti[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var Os=.86,As=3,Cs=.8+1.05*Os*As;function Ls(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=Os*l.em,c=t.map(m=>{let d=e.flatMap((g,x)=>g+1>=m.first&&g<Math.min(m.last,a)?[x]:[]);return{...m,x:s+d[0]*o,width:d.length*o}}).filter(m=>m.width>0),u=c.filter(({label:m})=>m).sort((m,d)=>m.x-d.x),p=u.map((m,d)=>{let[g,x]=[u[d-1],u[d+1]],w=g?(g.x+g.width+m.x)/2+2:0,y=x?(m.x+m.width+x.x)/2-2:l.width,_=Ye(m.label,y-w,f,l,As),S=Math.max(..._.map(k=>L(k,f,l)))/2,T=Math.max(w+S,Math.min(y-S,m.x+m.width/2));return Qe({...m,y:r+n.length*i+3,middle:T},_,f)}),h=c.map(({agent:m,x:d,width:g})=>{let x=m===null?-1:n.indexOf(m),[w,y]=[r+(x+1)*i,Math.min(.5*l.em,.2*i)];return z(x<0?0:Math.round(g/o)).map(_=>b("path",{d:`M${d+(_+.5)*o-y} ${w+1}h${2*y}l${-y} ${-1.3*y}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},h,p)}var si=4,oi=1e3,ri="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function ii(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),ze);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=si?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function ai({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,u=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:u,differs:u!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var li=te(t=>new Map);function ci(t,e,n){let[s,o]=[li(t),`${e} ${n}`];if(s.size>oi&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function fi(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((f,c)=>{let u=t.agents[f],p=l.clicked[f],h=!l.isHidden&&(p??t.isHigh(f,i)),m=t.text(f,t.value(f,i),ze),d=p===void 0?m:u[p?"high":"low"],g=t.recipients[i]===f&&(l.isGiven||l.differs),x=g&&l.isOverridden,w=g?"fv-given":l.earlier===f&&"fv-had",y={x:a,y:n+c*s,width:o,height:s},_=l.isHidden?"":d.slice(0,ze+1);return b("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(h)},b("rect",{...y,class:"fv-blank"}),Ze(u,y,{text:_,isHigh:h,ring:w,size:r}),x&&b("path",{d:`M${a+o-12} ${y.y}h12v12z`,class:"fv-overridden"}))})}function hi(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:u}=e,p={x:r+.5,y:.5,width:a-1,rx:6},m={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},d=i.isHidden?"":q(t.goodName(o),a-4,.82*s.em,s),g=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",x=!t.agents.some(({roundsTo:y})=>y),w=i.isVeiled&&(x?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},t.goodName(o)),b("rect",{...p,height:l+f.length*c-1,class:g}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...p,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,m),u&&N(r+a/2,1.68*s.em,d,m)),b("g",{class:w},fi(t,e,n)))}function ui(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((u,p)=>{let[h,m]=[t.agents[u],r+(p+.5)*i],d={y:f?m-.4*c:m,width:a,size:l},g=q(h.range,a-1.3*c,.78*c,n),x={x:a-.2*c,y:m-i/2,width:1.4*c,height:i};return b("g",{class:"fv-agent-row"},Se(h,d,n,{class:"fv-pick","data-name":u}),b("g",{"data-values":s?u:null},f&&N(1.15*c,m+.6*c,g,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${h.name}'s two values`),b("rect",{...x,class:"fv-blank"}),b("path",{d:ri,class:"fv-pencil",transform:`translate(${a+.5*c} ${m}) scale(${c/14})`})]))})}function pi({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function mi({player:t,trace:e}){let s=[null,...z(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=v("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>v("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function di({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Ns(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?mi(t):null,i=t.isRival?null:Ss(e),a=ee("The stream",s.filter(Boolean).join(`
`),(c,u)=>{let{trace:p}=t,h=e.options.pointers??[],m=u.height-(h.length?Cs*u.em:0),d=Es(p,c,{...u,height:m},n,h.length>0),{goods:g,left:x,width:w,agents:y}=d,_=p.agents.some(({roundsTo:M})=>M),S=[y,w,d.rowHeight,d.top,d.size,u.em,_].join(),T=g.map((M,C)=>{let R={good:M,x:x+C*w,look:ai(t,c,M)},W=`${S} ${JSON.stringify(R)} ${ci(p,M,y)}`;return ce(W,()=>hi(p,d,R,u))}),k=JSON.stringify([S,u,d.names,d.showsRanges,y.map(M=>p.agents[M])]);o=d,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let $=g.at(-1)??-1,E=g.length<p.total&&`Goods ${g[0]+1} to ${$+1} of ${p.total}.`,P=c.current>=0&&ii(p,c.current,y),A=[P,d.note,!c.isPresenting&&E,!p.total&&"No goods yet."];return{shapes:[T,b("g",{},ce(k,()=>ui(p,d,u,n))),b("g",{},n&&$===p.total-1&&pi(d,u)),Ls(h,d,c.hidesFuture?c.seenUntil:p.total,u)],label:`The values of ${p.total} goods to ${p.n} agents`,legend:P||!p.total?"":di(t,c,n),note:A.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Ms(t,a.picture);let l=Ps(t,a.picture);return{...a,draw:(c,u)=>l(()=>(a.draw(c,u),o)),controls:r?.menu,followsRuns:!0}}var at=.86,Jt=.45,Xt=t=>t.reduce((e,{size:n})=>e+n,0),gi=te(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Xt(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function vi({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),u={x:r+c,y:i,width:a-2*c,height:l,rx:4},p=Math.min(f.em,.62*l),h=Math.min(p,p*(a-6)/(L(t,p,f)||1)),m=.8*p,d=e&&l>2.3*p&&L(e,m,f)<a-2,g=n==="high"?`;fill:${o.ink}`:"",x=(w,y,_)=>N(r+a/2,i+l/2+y,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${g}`});return[b("rect",{...u,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...u,class:"fv-ring"}),t&&h>=7&&x(t,d?-.5*m:0,h),d&&x(e,.6*p,m)]}function wi({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,u]=[r,s*Xt(a)];r+=u+Jt*o.em;let h=f===i.length-1?n-c:u+(i[f+1].caption?0:2*o.em),m=Ye(l,h,at*o.em,o),d=Math.max(0,...m.map(g=>L(g,at*o.em,o)));return{tiles:a,start:c,width:u,lines:m,middle:c+Math.max(u,d)/2}})}function bi(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],gi(t)],f=S=>Math.min(.3*r,Math.max(0,...S.map(T=>T?L(T,o,s)+.5*o:0))),[c,u]=[f(l.labels),f(l.totals)],p=r-c-u-(l.groups-1)*Jt*o-2,h=Math.min(p/l.units,(l.widestTile>1?1/0:7)*o),m=c+h*l.units+(l.groups-1)*Jt*o,d=a.map(S=>wi(S,{left:c,right:r-2,unit:h},s)),g=d.map(S=>{let T=Math.max(0,...S.map(k=>k.lines.length));return(T?1+1.05*at*T:.4)*o}),x=i-6-g.reduce((S,T)=>S+T,0),w=Math.max(4,Math.min(2.8*o,x/a.length)),y=Math.min(o,.9*w+2),_=3+Math.max(0,x-w*a.length)/3;return a.map(({label:S,total:T,limit:k},$)=>{let E=_;_+=w+g[$];let P=d[$].map(({tiles:M,start:C,width:R,lines:W,middle:K})=>[M.map((V,I)=>{let H={x:C+h*Xt(M.slice(0,I)),y:E,width:h*V.size,height:w};return vi(V,n[V.agent],H,s)}),W.length>0&&Qe({x:C,y:E+w+3,width:R,middle:K},W,at*o)]),A=(M,C,R)=>{let W=Math.max(10,Math.min(y,y*R/L(C,y,s))),K={class:"fv-name",style:`font-size:${W}px`};return C&&N(M,E+w/2,q(C,R,W,s),K)};return b("g",{},A(0,S,c-.4*o),P,k!==null&&b("path",{d:`M${c+h*k} ${E-3}v${w+6}`,class:"fv-ring"}),A(m+.4*o,T,u-.4*o))})}function yi({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function Rs({player:t,trace:e}){let n=t.options.picture??[],o=ee(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:bi(n,r,e.agents,i),label:yi(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function zs({trace:t}){return ee("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=z(t.n).map(d=>t.counter("H",d,n)),a=z(t.n).sort((d,g)=>i[d]-i[g]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],u=d=>c-D(d,0,l)/l*(c-1.4*r),p=f>1.4*r,h=a.map((d,g)=>[b("rect",{x:(g+.22)*f,y:u(i[d]),width:.56*f,height:c-u(i[d]),rx:2,fill:t.agents[d].colour}),p&&N((g+.5)*f,u(i[d])-.7*r,i[d]>l?`${i[d]} \u2191`:i[d],{class:"fv-value fv-strong"}),p&&N((g+.5)*f,c+.8*r,f>4*r?t.agents[d].name.slice(0,8):t.agents[d].tag,{class:"fv-value"}),f>3.5*r&&N(g*f+3,u(g+1)+.7*r,g+1,{class:"fv-small fv-muted"})]),m=`M0 ${c}${a.map((d,g)=>`V${u(g+1)}H${(g+1)*f}`).join("")}V${c}`;return{shapes:[b("path",{d:m,class:"fv-low"}),h,b("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(d=>i[d]).join(", ")}`}})}function Bs(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:u}]=[t,n],p=1.5*u,{agents:h,rowHeight:m,size:d,note:g}=$e(t,e,n,p),x=Math.min(d,1.2*u),w=Math.min(x,.82*u),y={class:"fv-muted",style:`font-size:${w}px`},_=c.length?L(`${t.n}. `,w,n):0,S=ke(t.agents,x,n),T=_+S,k=Math.max(1,n.width-T-2),$=L(c.length?"\u22488.88":"high",1,n)+.6,E=Math.min(d,e.isPresenting?u:.8*u),P=Math.max(1,Math.floor(k/($*E))),A=Kt(o.length,P,a+1-s),M=Math.min(1.5*$*d,k/A.length),C=Math.min(d,M/$),R=A.map((I,X)=>{let[H,j]=[s+I,`good ${s+I}`],Y=L(j,.82*u,n)<M-4?j:H,se=H===a+1?"fv-strong":"fv-muted";return N(T+(X+.5)*M,p/2,Y,{class:`fv-value fv-small ${se}`})}),W=r.filter(I=>h.includes(I)).map((I,X)=>{let[H,j]=[p+X*m,r.indexOf(I)],Y=A.map((Z,ie)=>{let oe=s-1+Z,ge=t.isHigh(I,oe),he=(c[j]??["low","high"])[+ge],ve=!l&&!f&&"fv-promised",we=o[Z]===I&&(oe<i?"fv-given":ve),Me={x:T+ie*M,y:H,width:M,height:m};return Ze(t.agents[I],Me,{text:he,isHigh:ge,ring:we,size:C})}),se={y:H+m/2,width:S,size:x};return b("g",{"data-row":I},_>0&&N(0,se.y,`${j+1}.`,y),Se(t.agents[I],se,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},Y))}),K=b("rect",{x:T+A.indexOf(a+1-s)*M,y:0,width:M,height:p+h.length*m,rx:6,class:"fv-now"}),V=A.length<o.length?`${A.length} of the ${o.length} goods.`:"";return{shapes:[K,R,W],label:`Order: ${r.map(I=>t.agents[I].name).join(", ")}`,note:`${g} ${V}`.trim()}}var Is=3,xi=te(t=>{let e=z(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let u of e)f=Array.from(t.counterSeries(a,u)).reduce((p,h)=>Math.max(p,h),f);let c=(u,p)=>n(t.counter(a,u,p));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function _i(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,u,p)=>c.text!==p[u+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function ki({name:t,help:e},n,s,o){let r=q(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-L(r,o.em,o)],l=L(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},e),N(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Hs(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[xi(t).filter(({key:k})=>!s.includes(k)),1.5*n.em],{agents:l,rowHeight:f,size:c,note:u}=$e(t,e,n,a),p=Math.min(c,1.2*n.em),h=ke(t.agents,p,n),m=(n.width-h)/i.length,d=f>=2*n.em,[g,x]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function w(k,$,E,P){let{text:A}=k.most,M=L(`${A} \u2192 ${A}`,1,n),C=M+.75*L(`${A} \u2192 `,1,n),R=Math.min(c,(m-8)/M),W=C*R<(d?m-8:.7*m),{levels:K,deciding:V}=_i(t,e,k,$),I=!r&&x.includes(k.key),X=K.slice(W?0:-2),H=z(Is,X.length-Is).map(Z=>{let ie=X[Z],oe=Z<X.indexOf(V),ge=ie===V&&(I||r||!x.length),he=Z===X.length-1&&{"data-counter":k.key,"data-agent":$},ve=oe?"fv-earlier fv-muted":ge&&"fv-strong",we={class:ve,"data-deciding":I&&ie===V||null},Me=b("tspan",{class:oe?ve:"fv-muted"},ie?" \u2192 ":"");return[b("tspan",{...we,...he},ie?.text??""),!he&&Me]}),j=d?0:(W?C:M)*R+4,Y=Math.min(.14*f+2,.5*n.em),se=Z=>({x:E+j,y:d?P+f/2-Y-4:P-Y/2,width:Math.max(0,m-j-10)*Math.max(0,Z.size)/(k.most.size||1),height:Y,rx:2});return[b("rect",{...se(k.most),class:"fv-low"}),b("rect",{...se(K[K.length-1]),fill:t.agents[$].colour}),N(E,d?P-Y/2-1.5:P,H,{style:`font-size:${R}px`})]}let y=JSON.stringify([n,f,p,h]),_=l.map((k,$)=>{let E=a+($+.5)*f,P=o>0&&!r&&t.recipients[o-1]===k,A=[P&&"fv-winner",g.includes(k)&&"fv-out"],M={x:0,y:E-f/2,width:n.width,height:f,rx:6};return b("g",{class:A.filter(Boolean).join(" "),"data-row":k},P&&b("rect",{...M,class:"fv-now"}),ce(`${y} ${k} ${t.agents[k].range}`,()=>Se(t.agents[k],{y:E,width:h,size:p},n)),i.map((C,R)=>w(C,k,h+R*m,E)))}),S=()=>i.map((k,$)=>ki(k,h+$*m,m,n)),T=({name:k,level:$})=>`${k}: ${l.map(E=>`${t.agents[E].name} ${$(E,o).text}`).join(", ")}`;return{shapes:[ce(y+i.map(({key:k})=>k),S),_],label:i.map(T).join(". "),note:u}}var js=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.hides(n));function Ws(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!js(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function Fs(t){let{title:e,help:n}=Ws(t),s=v("span",{},e),r={...ee(e,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:u}]=[t,i],p=js(t);Object.assign(r,Ws(t)),U(s,r.title);let h=l.block(c+1),m=h?Bs(l,i,a,h):Hs(l,i,a,p),d=u&&!l.sittingOut(f).length,g=f&&!d&&!p.length?l.caption(f):"";return{...m,legend:f||u?"":l.algorithm.summary,note:`${g} ${m.note}`.trim()}}),heading:s,followsRuns:!0};return r}var lt=t=>({name:"Piles",make:e=>Ft(e,t),isStage:!0,isForLessons:!0}),ne={stage:{name:"Piles",make:Ft,isStage:!0},stream:{name:"Stream",make:Ns},state:{name:"Counters or matching",make:Fs},envy:{name:"Envy",make:ws},ratios:{name:"Fairness",make:Gn},guarantees:{name:"Guarantees",make:xs},code:{name:"Code",make:ks},history:{name:"History",make:Un,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:zs,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:Rs,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:lt({measure:""}),share:lt({measure:"mms",isSplit:!0}),"envy-piles":lt({measure:"ef"}),"set-aside-piles":lt({measure:"ef1"})},ct=["guarantees","code","history","staircase"],ft=(t,e)=>Object.hasOwn(ne,t)&&(ne[t].suits?.(e)??!0);var Si=40,ht=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#o=v("div",{class:"fv-body"});#r=v("div",{class:"fv-tools"});#n=v("div",{class:"fv-row"});#s=v("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":ne[r].name]);this.tabs=n.length>1&&rn("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#s,this.#n];this.element=v("section",{class:`fv-card fv-card-${this.tabs?"details":ne[n[0]].isStage?"stage":n[0]}`},v("header",{},o,this.#r),this.#o)}setExtra(e){F(this.#r,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#e[e]??=ne[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,F(this.#s,o.heading??o.title),this.tabs&&this.tabs.show(e),F(this.#n,o.controls),F(this.#o,this.tabs&&o.controls&&[o.heading,this.#n],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#l(e);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>Si)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var $i=3,Ti=5,Mi=4,Ei=["stream","state"],Yt=["stage","stream","state","envy","ratios"],ut=["stage","stream","state","ratios"],Pi=["stream",["state","stage","guarantees","envy"],"ratios"],Oi=["stream","state","ratios"],Ds="none",Ai=({options:t,showing:e,view:n})=>!t.panels&&!e.rival&&!n.present,pt=({view:t,step:e,trace:n})=>ct.includes(t.panel)||t.panel!==Ds&&e>=n.firstBroken();function Vs(t){let e=t.trace.firstBroken()<=t.last?Ds:"";t.set({panel:pt(t)?e:ct[0]})}function Qt(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?Oi:Pi:e.present?o:pt(t)?[...Yt,ct]:Yt}var Te=(t,e)=>e.length>0&&v("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function Ci(t){let e=t.length>$i?Math.floor(t.length/2):0;return[Te("fv-upper",t.slice(0,e)),Te("fv-lower",t.slice(e))]}function Li(t){let e=t.filter(n=>Ei.includes(n.keys[0]));return[Te("fv-tall",e),Te("fv-stack",t.filter(n=>!e.includes(n)))]}function Ni(t,e){let[n,s]=e.slice(Yt.length-1),o=_s(t.contexts[0],()=>Vs(t));n.setExtra(o.element),s?.setExtra(ae("remove","Close the details",()=>Vs(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=Mi;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function Gs(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(u=>Qt(t).map(p=>[p].flat().filter(h=>ft(h,u))).filter(p=>p.length).map(p=>{let h=r.findIndex(d=>d.context===u&&`${d.keys}`==`${p}`),m=h<0?new ht(u,p):r.splice(h,1)[0];return m.setExtra(null),m})),a=i.flat();if(Ai(t))return Ni(t,a);let l=s.present&&o.n>Ti,f=a.map(u=>u.keys[0]);if(s.present&&!l&&`${f}`==`${ut}`)return{cards:a,shape:"presented",groups:a.map(u=>u.element),line:null};if(i.length===1){let u=(l?Li:Ci)(a);return{cards:a,shape:l?"columns":"rows",groups:u,line:null}}let c=i.map(([u,p,h],m)=>v("div",{class:"fv-side"},v("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[m]),Te("fv-upper",s.present?[u,p]:[u]),Te("fv-lower",s.present?[h]:[p,h])));return{cards:a,shape:"sides",groups:c,line:null}}var Ri=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function zi(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=v("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of Ri){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(J("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Bi(t){let e=v("img",{src:t});await e.decode();let n=v("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function Us(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=zi(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await Bi(s))),v("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Ii="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",qs=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function Ks(t,e,n){let s=v("div",{class:"fv-player-menu"});return be(O(t,()=>F(s,n()),e),s)}function Js(t){let e=(s,o)=>["SVG","PNG"].map(r=>O(r,()=>Us(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=qs(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>v("div",{class:"fv-saving"},v("span",{},o),e(s,o)));return n.length>0&&[v("b",{},"Save a picture"),n]}var Xs=t=>Ks("Share",{},()=>[t.options.sharing,Js(t)]);function Ys(t){let e="How to read this page";return Ks("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(qs(t).map(({view:o})=>[o.title,o.help]));return[v("p",{},Ii),[...s].map(([o,r])=>v("details",{open:s.size===1},v("summary",{},o),r.split(`
`).map(i=>v("p",{},i)))),!t.tools&&Js(t)]})}function Qs({trace:t,view:e},n){let s=e.quiz?bn(e.guesses,n,t):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Zs(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>O(tt(f),o(()=>t.reveal(c)))),i=()=>s<t.last?O("Next question",o(()=>t.next())):v("span",{},"That was the last good."),{right:a,asked:l}=_n(n.guesses);return[t.isAsking?r():i(),v("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Wi({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let u=["reasons",...Object.keys(e.compared(s))].some(h=>t.hides(h))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),p=!i&&`${e.announcement(s-1)} `;return[l,!n&&Qs(t,s),p,b("b",{},u)]}if(i)return[l,e.algorithm.summary];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",b("b",{},f)]}function eo(t){let e=t.contexts.map(({isRival:o})=>v("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>it(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>fe(v("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:v("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())G(e[r],Wi(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function to(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function no(t){let[e,n]=[0,1].map(()=>O("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=O("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(ne).filter(l=>!ne[l].isForLessons&&ft(l,t.contexts[0])).map(l=>v("input",{type:"checkbox",value:l,onchange:r})),a=be(O("Panels",null),i.map(l=>v("label",{class:"fv-row"},l,ne[l.value].name)));return{elements:[e,a,o,Xs(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;e.ariaPressed=String(!!l.quiz),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let u=l.present?"Exit":"Present";o.textContent!==u&&(o.textContent=u);for(let p of i)p.checked=c.includes(p.value)}}}var Zt=[.5,1,2,4,10],ji=80,Fi=300;function Vi(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/Fi),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=ji&&!n.rival&&o.map(c=>v("span",{class:"fv-tick",style:s(c)})),r.filter((c,u)=>u%i===0).map(c=>v("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:u,text:p},h)=>{let m=f.slice(0,h).filter(d=>d.t===c).length;return O(u,()=>t.jump(c),{class:u==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*m}em`,title:p,"aria-label":p})})]}function so(t){let e=ae("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=ae("back","Back",()=>t.back()),s=ae("next","Next",()=>t.next()),o=v("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Zt[o.selectedIndex]})},Zt.map(p=>v("option",{},`${p}\xD7`))),r=v("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=v("div",{class:"fv-marks"}),a=O("",null,{class:"fv-position",title:"First step, last step and speed"}),l=v("div",{class:"fv-row"},ae("first","First step",()=>t.jump(0)),ae("last","Last step",()=>t.jump(1/0)),v("label",{class:"fv-row"},"Speed",o)),f=O("Next difference",()=>t.nextDifference()),c=!1,u=null;return{buttons:v("div",{class:"fv-row fv-buttons"},n,e,s),timeline:v("div",{class:"fv-timeline"},r,i),position:be(a,l),onward:f,draw({t:p,hidesFuture:h,isPending:m}){let{trace:d,showing:g,differences:x}=t;u!==g&&(u=g,r.max=String(d.m),F(i,Vi(t)),f.hidden=!g.rival,f.disabled=!x.size,f.textContent=x.size?`Next difference (${x.size})`:"No difference");let w=p?`Good ${p} of ${d.total}`:"Start",y=m?`Good ${p+1} is waiting`:[w,!g.rival&&d.period(p)].filter(Boolean).join(", ");U(a,y),r.value=String(p),r.ariaValueText=y,o.selectedIndex=Zt.indexOf(t.view.speed),i.toggleAttribute("hidden",h||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",p===0),s.classList.toggle("fv-spent",p===t.last),c!==t.isPlaying&&(c=t.isPlaying,F(e,Ee(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var Di=["share","bundles"],tn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Gi=Object.keys(tn),en=t=>/^\d+$/.test(t)?Number(t):null,oo=t=>t.split("_").filter(Boolean),Ui={step:en,focus:en,rows:en,speed:t=>Number(t)>0?Number(t):1,guesses:oo,presented:oo,present:t=>t==="1"||t==="true"};function ro(t,e){let n=Gi.filter(i=>e+i in t).map(i=>[i,(Ui[i]??String)(t[e+i])]),s={...tn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Di.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function io(t,e){let n=Object.entries(t).map(([s,o])=>{let r=tn[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var qi=1200,[Ki,Ji]=[8,20],Xi=["stream","state"],ao=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0];var mt=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#o="";#r=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#s(),this.contexts=(n.rival?[!1,!0]:[!1]).map(u=>this.#n(u)),this.transport=so(this),this.narration=eo(this),this.tools=s.tools?no(this):null,this.door=mn(this),this.quizBar=v("div",{class:"fv-row fv-quiz"}),this.board=v("div",{class:"fv-board"}),this.notes=v("p",{class:"fv-notes"}),this.title=v("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=v("div",{class:"fv-row fv-extras"},l,Ys(this),this.tools?.elements);this.root=v("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},v("div",{class:"fv-head"},v("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Ki),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Ji),e.replaceChildren(this.root);let{signal:c}=this.#r;this.measureRoom=Kn(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),Sn(this,c)}#n(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#s(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=wn(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return D(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return ao([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return ao([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let e=this.view.quiz?Xi:ut,n=this.view.presented??e,s=o=>ut.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(io(e,this.options.part))}#s(){let e=ro(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#s(),this.#i()!==this.#o&&this.render()}#a(){let{present:e}=this.view,n=JSON.stringify([e,Qt(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=Gs(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,F(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#o=this.#i(),this.#a();let{trace:e,root:n}=this,s=this.moment(),o=this.view.panel||(this.guaranteesLine?"guarantees":""),r=this.cards.find(i=>i.keys.length>1)?.wanted()??o;Q(n,{"data-step":s.t,"data-measure":this.measure,"data-panel":r}),n.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!s.isQuiz),s.isQuiz&&F(this.quizBar,Zs(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,pt(this));for(let i of this.cards)i.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:D(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??xn(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:yn(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=qi/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){to(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#r.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var lo=`/*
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
`;var co=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var fo=`/*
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
`;var ho=`/*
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
`;var uo=`/*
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
`;var po=`/*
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
`;var mo=`/*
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
`;var go=`/*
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
`;var vo=[co,lo,uo,go,mo,fo,po,ho].join(`
`);var dt=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};function wo(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var nn=document.getElementById("player"),bo=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||nn.dataset.scene)),Be=new dt(bo());Be.subscribe(wo(()=>history.replaceState(null,"",`#${new URLSearchParams({v:"2",...Be.scene})}`)));addEventListener("hashchange",()=>Be.replace(bo()));addEventListener("fullscreenchange",()=>document.fullscreenElement||Be.set({present:null}));document.head.append(v("style",{},vo));var ra=await on(JSON.parse(nn.dataset.showing??""),pn);new mt(nn,ra,{scene:Be,part:"",plotly:Promise.resolve(window.Plotly),tools:!0});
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
