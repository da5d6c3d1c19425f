// Built by `make bundle`. Edit the sources, not this file.
async function yn({run:e,before:t,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function Mt(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function d(e,t={},...n){return Mt(document.createElement(e),t,n)}function Y(e,t={},...n){return Mt(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function j(e,...t){e.replaceChildren(),Mt(e,{},t)}var q=(e,t,n)=>Math.max(t,Math.min(n,e)),z=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),tr={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Ne(e){return Y("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},Y("path",{d:tr[e]}))}function fe(e,t,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Ne(e))}function O(e,t,n={}){return d("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function qe(e,t,n){let s=t.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===i))}}function Se(e,...t){let n=d("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},e,n)}var nr=9999n;function xn(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function Re(e,t){if(t==="1")return String(e);let[n,s]=xn(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function _n(e,t){let[n,s]=xn(e,t);return s>nr?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Ue(e,t,n){let s=Re(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function kn(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>t?_n(n,a):Re(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Sn(e,t){let n=e.map((a,l)=>{let[f,c,h]=a.map(BigInt),[u,p]=t?[h,c]:[c,h];return{agent:l,most:h,worse:[f,u],better:[f,p]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>t?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function $e(e,t,n){if(typeof e=="string")return e;if("options"in e)return $e(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(r,i)=>$e(e.slots[i],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var $n={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},sr=10;function or(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function Tn(e){let t=new Response(or(e)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(sr)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new Pt(n,s)}}var Pt=class{#e;#t;#o=new Map;constructor(t,n){this.#e=t,this.#t=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#o.get(t)??[];return this.#o.set(t,s),s[n]??=this.#r(t,n),s[n]}#r({kind:t,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*$n[t].BYTES_PER_ELEMENT,i=new $n[t](this.#e,r,s);if(t==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Mn(e){let{data:t,tables:n}=await Tn(e);return new Et(t,n)}function rr(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var Et=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#o;#r=[];constructor(t,n){this.#e=t,this.#t=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o],brief:t.briefNames[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#o=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#o[this.recipients[s]].push(s)}#n(t,n,s){return this.#t.row(t,n)[s]}#s({items:t,at:n},s){return t[this.#n(n,0,s-1)]}goodName=t=>this.#e.goods[t];announcement=t=>$e(this.#e.announcements,t,this.#t);reason=t=>this.#s(this.#e.steps.reasons,t);outlook=t=>this.#s(this.#e.steps.outlooks,t);rules=t=>this.#s(this.#e.steps.rules,t);caption=t=>this.#s(this.#e.steps.captions,t);period=t=>t?this.#s(this.#e.steps.periods,t):"";periodEnds=()=>z(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#s(this.#e.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#s(this.#e.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#s(this.#e.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#t.row(this.#e.counters[t],n);guaranteeStatuses=t=>this.#e.guarantees.map(({status:n})=>this.#n(n,0,t));firstBroken=()=>this.marks.find(({sign:t})=>t==="!")?.t??1/0;guaranteesAt=t=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,t),reading:$e(r,t,this.#t),covers:$e(i,t,this.#t)}));isHigh=(t,n)=>this.#n(this.#e.high,t,n)===1;value=(t,n)=>this.#n(this.#e.values,t,n);held=(t,n)=>this.#n(this.#e.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?Ue(n,o,s):Re(n,o)}bundleSize=(t,n)=>rr(this.#o[t],n);bundle=(t,n)=>this.#o[t].slice(0,this.bundleSize(t,n));worth(t,n,s,o=0){let r=this.#o[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#n(this.#e.grown[o],t,r))}goodsByValue(t){if(this.#r[t])return this.#r[t];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(t,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#r[t]=n,n}envies(t){let n=z(this.n).map(o=>BigInt(this.held(o,t))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,t);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,t,1)>i})}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,t,n)))}terms(t,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[t];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(t,n,s)=>kn(this.terms(t,n,s),this.measures[t].isRatio);fairness(t,n,s){let[o,r,i]=this.terms(t,n,s).map(BigInt);return this.measures[t].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(t,n){let s=z(this.n).map(o=>this.terms(t,o,n));return Sn(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:r}=this.#e.measures[t],i=l=>{let[f,c]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(f.length).map((h,u)=>Number(f[u])/(Number(c[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(t){let{line:n}=this.#e.measures[t];return n&&this.#t.row(n)}split(t,n){let s=this.#e.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>z(this.#n(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#n(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=z(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(t,a))}#i(t,n){let s=new Map;for(let o of n){let r=this.value(t,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Pn(e){let t=O([Ne("play"),"Watch an algorithm"],()=>e.togglePlay(),{class:"fv-button fv-primary"});return d("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},d("h1",{},"Can you share fairly, without knowing what comes next?"),d("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),d("div",{class:"fv-row"},t,O("Try it yourself",()=>e.options.tryIt?.())))}function En({algorithm:e,recipients:t},n){return[...Array.from(e.name,r=>r.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Ke(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var On=(e,t,n)=>[e,t,n.recipients[e-1],En(n,e)].join("-");function An(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=Ke(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var Cn=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:r}=Ke(n);return r||t.recipients[s-1]===void 0?n:On(s,o,t)});function Ln(e,t,n){let s=Ke(e.at(-1)??"");return s.good!==t||s.tag!==En(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var Nn=(e,t,n,s)=>[...An(e),On(t,n,s)];function Rn(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function zn(e){let t=An(e).map(Ke).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var ir="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",ar="button, a, summary, select, input, [role=button], [role=tab]";function Bn(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function In(e,t){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Bn(r)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||r instanceof Element&&(Bn(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?ar:ir)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var B,Wn,lr,pe,Ot,Xe,Fn,Qe,Vn,Ct,At,cr,Be=Symbol.for("pv"),Ze={},et=[],fr=/^m(i|n|o|s|text|space)$/,Dn=Array.isArray,Lt=et.slice,ge=Object.assign;function de(e){e&&e.parentNode&&e.remove()}function Nt(e,t,n){var s,o,r,i={},a=arguments.length;for(r in t)r=="key"?s=t[r]:r=="ref"&&typeof e!="function"?o=t[r]:i[r]=t[r];return a>2&&(i.children=a>3?Lt.call(arguments,2):n),ze(e,i,s,o,null)}function ze(e,t,n,s,o){var r={type:e,props:t,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Be,__v:o||++Wn,__i:-1,__u:0};return!o&&B.vnode&&B.vnode(r),r}function tt(e){return e.children}function Te(e,t){this.props=e,this.context=t,this.__g=0}function ve(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&ve(e.__,e.__i+1)}function Hn(e){(8&e.__g||(e.__g|=8,pe.push(e),Xe++))&&Ot==B.debounceRendering||((Ot=B.debounceRendering)||queueMicrotask)(Gn)}function Gn(){try{for(var e,t,n,s,o,r,i,a=1;pe.length;)if(B.__k&&B.__k(),pe.length>a&&pe.sort(Fn),e=pe.shift(),a=pe.length,e&&8&e.__g&&(o=e.__P)&&(s=(t=e.__v).__e,r=[],i=[],(n=ge({constructor:Be},t)).__v=t.__v+1,B.vnode&&B.vnode(n),Rt(o,n,t,e.__n,o.namespaceURI,32&t.__u?[s]:null,r,s||ve(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,Jn(r,n,i),t.__=t.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(Xe=pe.length)&&(Ot||queueMicrotask)(Gn)}}function qn(e,t,n,s,o,r,i,a,l,f,c){var h,u,p,m,g,v,x,w=s.__k||et;for(Dn(t)||(t=[t]),l=pr(n,t,w,l,v=t.length),h=0;h<v;h++)(p=n.__k[h])!=null&&(u=~p.__i&&w[p.__i]||Ze,p.__i=h,x=Rt(e,p,u,o,r,i,a,l,f,c),m=p.__e,(u.ref!=p.ref||8&u.__u)&&(u.ref&&zt(u.ref,null,p,u),p.ref&&c.push(p.ref,p.__c||m,p)),g=g||m,!(4&p.__u)||p.__v&&l&&l==u.__e&&typeof p.type=="function"?typeof p.type=="function"&&x!==void 0?l=x:m&&(l=m.nextSibling):l=Un(p,l,e,!u.__v),u.__&&(u.__=u.__e=null),p.__u&=-21);return n.__e=g,l}function pr(e,t,n,s,o){var r,i,a,l,f,c,h,u,p,m=n.length,g=m,v=0,x=0,w=e.__k=Array(o);for(r=0;r<o;r++)(i=t[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[r]=ze(null,i):Dn(i)?i=w[r]=ze(tt,{children:i}):i.constructor===Be&&i.__b?i=w[r]=ze(i.type,i.props,i.key,i.ref,i.__v):w[r]=i,l=r+v,i.__=e,i.__b=e.__b+1,a=null,~(f=i.__i=hr(i,n,l,g))&&(g--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?v--:f==l+1?v++:f!=l&&(f>l?v--:v++,x=1)):(~f||(o>m?v--:o<m&&v++),typeof i.type!="function"&&(i.__u|=4))):w[r]=null;if(x){for(c=[],h=[],r=0;r<o;r++)if((i=w[r])&&16&i.__u){for(v=0,u=c.length;v<u;)c[p=v+u>>1]<i.__i?v=p+1:u=p;c[v]=i.__i,h[r]=v+1}for(v=c.length;r--;)h[r]&&(h[r]==v?v--:w[r].__u|=4)}if(g)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=ve(a)),Bt(a,a));return s}function Un(e,t,n,s){var o,r,i,a,l;if(typeof e.type=="function"){if(e.props.__P)return t;if(o=e.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=e,t=Un(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=ve(e))&&!t.parentNode&&(t=null),a=e.__e,l=t;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,t):n.insertBefore(a,t||null)),t=a;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function hr(e,t,n,s){var o,r=e.key,i=e.type,a=t[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<t.length;o++)if((a=t[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function jn(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function Je(e,t,n,s,o){var r,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof s=="string"&&(e.style.cssText=s=""),s)for(t in s)n&&t in n||jn(e.style,t);if(n)for(t in n)s&&n[t]===s[t]||jn(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof s=="function"||(i=At[t]||(At[t]=ur(t)),(e.__a||(e.__a={}))[t]=Ct,r=t!=(t=t.replace(Vn,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,r):e.removeEventListener(t,i,r));else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function ur(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[Qe]==null)t[Qe]=Ct++;else if(t[Qe]<this.__a[e])return;return n(B.event?B.event(t):t)}}}function Rt(e,t,n,s,o,r,i,a,l,f){var c,h,u,p,m,g,v,x,w,y,_,S,T,k,$,P,E,A,M=t.type;if(t.constructor!==Be)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(t.__u|=l,h=r=[],c.nodeType==8?a=Ye(c,r):r.push(c),a=r[0]||a),(c=B.__b)&&c(t);e:if(typeof M=="function"){u=i.length;try{if(x=t.props,w=(c=M.prototype)&&c.render,y=(c=M.contextType)&&s[c.__c],_=c?y?y.props.value:c.__:s,(p=n.__c)?(t.__c=p,2&p.__g&&(p.__g|=1)):(w?t.__c=p=new M(x,_):(t.__c=p=new Te(x,_),p.constructor=M,p.render=dr),y&&y.sub(p),p.state||(p.state={}),p.__n=s,p.__g|=8,p.__h=[],p.__k=[]),w&&(p.__s||(p.__s=p.state),M.getDerivedStateFromProps&&(p.__s==p.state&&(p.__s=ge({},p.__s)),ge(p.__s,M.getDerivedStateFromProps(x,p.__s)))),m=p.props,g=p.state,p.__v=t,n.__c){if(x!==m&&w&&!M.getDerivedStateFromProps&&p.componentWillReceiveProps&&p.componentWillReceiveProps(x,_),t.__v==n.__v&&!(8&p.__g)||!(4&p.__g)&&p.shouldComponentUpdate&&p.shouldComponentUpdate(x,p.__s,_)===!1){t.__v!=n.__v&&(p.props=x,p.state=p.__s,p.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(C){C&&(C.__=t)}),et.push.apply(p.__h,p.__k),p.__k=[],p.__h.length&&i.push(p),a=ve(n);break e}p.componentWillUpdate&&p.componentWillUpdate(x,p.__s,_),w&&p.componentDidUpdate&&p.__h.push(function(){p.componentDidUpdate(m,g,v)})}else w&&!M.getDerivedStateFromProps&&p.componentWillMount&&p.componentWillMount(),w&&p.componentDidMount&&p.__h.push(p.componentDidMount);p.context=_,p.props=x,p.__P=e,p.__g&=-5,S=B.__r,T=w?1:25;do p.__g&=-9,S&&S(t),c=p.render(p.props,p.state=p.__s,p.context);while(8&p.__g&&--T);w&&(et.push.apply(p.__h,p.__k),p.__k=[]),p.state=p.__s,p.getChildContext&&(s=ge({},s,p.getChildContext())),w&&n.__c&&p.getSnapshotBeforeUpdate&&(v=p.getSnapshotBeforeUpdate(m,g)),k=c&&c.type===tt&&c.key==null?c.props.children:c,x.__P&&(c=a,o=(e=x.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=e&&(n.__k.some(function(C){C&&Bt(C,C)}),n.__k=null),a=n.__k&&ve(n,0)),a=qn(e,k,t,n,s,o,r,i,a,l,f),x.__P&&(t.__e=null,a=c),t.__u&=-161,h&&h.some(de),p.__h.length&&i.push(p),1&p.__g&&(p.__g&=-4)}catch(C){if(i.length=u,t.__v=null,l||r)if(C&&C.then){if(t.__u|=128|l,r){for(~(E=r.indexOf(a||void 0))||(E=r.length);(A=r[E-1])&&A.nodeType==8;)E--;for(;E<r.length;E++)if(A=r[E])if(r[E]=null,$){if(A==P)break}else{if(A.nodeType!=8)break;A.data.startsWith("$s")&&(P=Ye($=A))}}if(!$){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;$=a}(c=Ye($=t.__c.__z||(t.__c.__z=$)))?(t.__e=$,a=c):t.__e=a,a=a&&a.nextSibling}else r&&r.some(de);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(R){R&&(R.__=t)}),C&&C.then||Kn(t),(c=n.__c)&&c.__v!=t&&((t.__c=c).__v=t),B.__e(C,t,n)}}else a=t.__e=mr(n.__e,t,n,s,o,r,i,l,f,e);return(c=B.diffed)&&c(t),a}function Ye(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function Kn(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(Kn))}function Jn(e,t,n){for(var s=0;s<n.length;)zt(n[s++],n[s++],n[s++]);B.__c&&B.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(r){r.call(o)})}catch(r){B.__e(r,o.__v)}})}function mr(e,t,n,s,o,r,i,a,l,f){var c,h,u,p,m,g,v,x,w=n.props||Ze,y=t.props,_=t.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((m=r[c])&&(_?m.localName==_:m.nodeType==3)){e=m,r[c]=null;break}}if(!e){if(x=f.ownerDocument||document,!_)return x.createTextNode(y);e=x.createElementNS(o,_,y.is?y:f),a&&(B.__m&&B.__m(t,r),a=!1),r=null}if(_){if(f=_=="template"&&e.content||e,r=_=="textarea"&&y.defaultValue!=null?null:r&&Lt.call(f.childNodes),!a&&r)for(w={},c=0;c<e.attributes.length;c++)w[(m=e.attributes[c]).name]=m.value;for(c in w)m=w[c],c=="dangerouslySetInnerHTML"?u=m:c=="children"||c in y||c=="value"&&"defaultValue"in y||c=="checked"&&"defaultChecked"in y||Je(e,c,null,m,o);for(c in y)m=y[c],c=="children"?p=m:c=="dangerouslySetInnerHTML"?h=m:c=="value"?g=m:c=="checked"?v=m:a&&typeof m!="function"||w[c]===m||Je(e,c,m,w[c],o);h?(a||u&&(h.__html==u.__html||h.__html==e.innerHTML)||(e.innerHTML=h.__html),t.__k=[]):(u&&(e.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&fr.test(_))&&(o="http://www.w3.org/1999/xhtml"),qn(f,p,t,n,s,o,r,i,r?r[0]:n.__k&&ve(n,0),a,l),r&&r.some(de)),a&&_!="textarea"||(c="value",_=="progress"&&g==null?e.removeAttribute(c):g==null||g===e[c]&&(_!="progress"||g)||Je(e,c,g,w[c],o),c="checked",v!=null&&v!=e[c]&&Je(e,c,v,w[c],o))}else w===y||a&&e.data==y||(e.data=y);return e}function zt(e,t,n,s){try{typeof e=="function"?t?t.__x=e(t)||1:s&&(s=s.__c||s.__e)&&(t=s.__x)&&(s.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(o){B.__e(o,n)}}function Bt(e,t,n){var s,o,r,i;if(B.unmount&&B.unmount(e),!(s=e.ref)||s.current&&s.current!=e.__e||zt(s,null,t,e),s=e.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){B.__e(a,t)}s.__P=s.__n=null}if(s=e.__k)for(i=0;i<s.length;i++)s[i]&&Bt(s[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((s=e.__c)&&(s=s.__z)&&(o=Ye(s,r=[]))&&(s==e.__e&&r.some(de),de(o),de(s)),de(e.__e)),e.__e=e.__c=e.__=null}function dr(e,t,n){return this.constructor(e,n)}function Qn(e,t){var n,s,o,r;B.__&&B.__(e,t),t.nodeType==9&&(t=t.documentElement),s=(n=e&&32&e.__u)?null:t.__k,t.__k=ze(tt,{children:[e]}),o=[],r=[],Rt(t,t.__k,s||Ze,Ze,t.namespaceURI,s?null:t.firstChild?Lt.call(t.childNodes):null,o,s?s.__e:t.firstChild,n,r),Jn(o,t.__k,r),t.__k.props.children=null}B={__e:function(e,t,n,s){for(var o,r,i;t=t.__;)if((o=t.__c)&&(t=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(e)),o.componentDidCatch&&(o.componentDidCatch(e,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){e=a}}throw Xe=0,e}},Wn=0,lr=function(e){return e!=null&&e.constructor===Be},Te.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=ge({},this.state)),typeof e=="function"&&(e=e(ge({},n),this.props)),e&&(ge(n,e),this.__v&&(t&&this.__k.push(t),Hn(this)))},Te.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),Hn(this))},Te.prototype.render=tt,pe=[],Xe=0,Fn=function(e,t){return e.__v.__b-t.__v.__b},Qe=Symbol(),Vn=/(PointerCapture)$|Capture$/i,Ct=0,At={},cr=0;var b=(e,t,...n)=>Nt(e,t,...n),U=(e,...t)=>Qn(t,e),It=class extends Te{shouldComponentUpdate({look:t}){return t!==this.props.look}render(){return this.props.describe()}},he=(e,t)=>Nt(It,{look:e,describe:t});var nt=e=>e>1?1+.4*(1-1/e):e;function st(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[r]||Number.isNaN(e[r]))&&(r=a),(e[a]>e[i]||Number.isNaN(e[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>t(e[o]))}}function Yn(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function Xn(e,t,n){let[s,o]=[e.map(({least:r})=>r),e.map(({most:r})=>r)];return{least:Yn(s,t),most:Yn(o,n)}}var Zn=e=>Xn(e,Math.min,Math.max);function es(e,t){let n=t?Math.min:Math.max;return Xn(e,n,n)}function Ht({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,r]=[[],[]];for(let a=0;a<e.length;a+=s){let l=f=>Array.from({length:s},(c,h)=>f[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),r.push([a,n(Math.max(...l(t)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var jt=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),Wt=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));var Ft=5,gr="worst off at each step",vr=36,wr=["circle","square","diamond","triangle-up","cross"],[br,Me]=["rgba(128,134,146,0.2)","#858b97"],yr=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ie=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function xr(e){let t=1.05/e,n=yr.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>nt(s)),ticktext:n.map(([,s])=>s)}}function _r(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function kr(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...st(e,nt),name:Ie(t),mode:s?"markers":"lines",line:{color:Me,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Me,width:3}}}}function Vt(e,{trace:t,before:n,agents:s,ink:o=Me},{width:r,height:i,em:a,font:l}){let f=e.isRatio?nt:Number,c=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},u=k=>k.agents.map(($,P)=>e.range(k,P)),p=s.length<t.n&&Zn(u(t)),m=s.map(k=>({...t.agents[k],rangeIn:$=>e.range($,k)}));p&&e.worstOff&&m.unshift({name:gr,colour:Me,stroke:o,rangeIn:k=>es(u(k),!!e.isRatio)});let g=m.flatMap(({name:k,colour:$,stroke:P,rangeIn:E},A)=>{let M=E(t),[C,R]=[jt(M),n&&jt(E(n))],W=!Wt(M.least,M.most),Q={...h,name:`${Ie(k)} (proven range)`,fillcolor:`${$}59`},D={name:`${Ie(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[R&&!Wt(R,C)&&{...st(R,f),...D,line:{color:$,width:c,dash:"dot"}},W&&{...Ht(M,f),...Q,line:{color:`${$}99`,width:1}},{...st(C,f),name:Ie(k),...P&&{uid:"-worst"},mode:t.m<=vr?"lines+markers":"lines",line:{color:P??$,width:c},marker:{symbol:wr[A],size:2.5*c}}]}),v=e.line?.(t),x=[p&&{...Ht(p,f),...h,name:"all agents",fillcolor:`${Me}60`},...g,v&&kr(v,e.promised??"")].filter(Boolean),w=i>12*a,y={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},_=k=>w?{text:Ie(k),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},T={width:r,height:i,margin:y,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${Me}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:_(e.axis),...e.isRatio?xr((i-y.t-y.b)/a):_r(x),gridcolor:br,ticklabeloverflow:"allow",zeroline:!1}};return{data:x,layout:T,place:f}}var ns=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],ss=(e,t,n)=>b("span",{...n,style:`color:${t};${n.style??""}`,"aria-hidden":"true"},ns[e]);function Sr({layout:e,place:t},n,s){let[o,r]=e.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(t(i)-o)/(r-o)}%`;return ss(l,a,{class:"fv-dot",style:f})})}function $r({trace:e},t,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&r?"everyone":e.agents[s].brief+i;return[": ",b("b",{},t.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Tr(e,{chart:t,agents:n},{data:s},o,r){let{agents:i}=e.trace,a=r!==void 0,l=n.map((c,h)=>{let[{name:u,brief:p,colour:m},{text:g,size:v}]=[i[c],t.reading(c,o)];return b("span",{class:"fv-chip",title:u},ss(h+Number(a),m,{class:"fv-sign"}),b("span",{class:"fv-who"},p),b("b",{},v===null?"\u2013":g))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,t.promised&&`\u254C ${t.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${ns[0]} worst off`,r&&$r(e,t,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},f.map(c=>c&&b("span",{},c)))]}function os(e,t,n,s,o){let{player:r}=e,i=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),f=d("div",{class:"fv-area"},a),c=d("div",{class:"fv-canvas fv-chart"},i,f,l),h=d("div",{class:"fv-legend"}),u=Object.entries(o()),p=d("select",{class:"fv-select","aria-label":t==="measure"?"Measure":"Counter",onchange:()=>r.set({[t]:p.value})},u.map(([w,{title:y,label:_}])=>d("option",{value:w},y??_))),m=r.plotly,g;f.addEventListener("click",w=>{let{left:y,width:_}=f.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-y)/_*S))});function v(){let[{trace:w,isRival:y},_]=[e,o()[r[t]]],S=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:T}=r.showing,k=!y&&!r.showing.rival&&T?.n===w.n;return{chart:_,trace:w,before:k?T:null,agents:w.n>Ft?S:z(w.n)}}function x(w,y){let[_,S]=[Vt(w.chart,w,y),r[t]],{l:T,r:k,t:$,b:P}=_.layout.margin;for(let E of[f,l])E.style.inset=`${$}px ${k}px ${P}px ${T}px`;return p.value=S,c.ariaBusy="true",m=m.then(async E=>(!r.isAlive||g?.figure!==_||(await E.react(i,_.data,structuredClone(_.layout),{staticPlot:!0}),c.dataset.drawn=S,c.ariaBusy=null),E)),m.catch(()=>j(i,"The chart did not load. Reload the page to try again.")),_}return{title:n,help:[s,...u.map(([,{label:w,help:y}])=>`${w}: ${y}`)].join(`
`),canvas:c,controls:p,element:d("div",{class:"fv-view fv-series"},d("div",{},c,h)),followsRuns:!0,dispose:()=>m.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:y},_){let S=v(),T=JSON.stringify([r[t],S.agents,_]);(g?.runs!==r.showing||g.look!==T)&&(g={figure:x(S,_),runs:r.showing,look:T});let k=w/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*k}%)`,a.className=`fv-veil ${y?"fv-opaque":S.before?"fv-thin":""}`;let $=S.agents.length<S.trace.n?S.chart.worstOff?.(w):void 0;U(h,Tr(e,S,g.figure,w,$));let P=M=>S.chart.reading(M,w).size,E=S.agents.map(M=>({size:P(M),colour:S.trace.agents[M].colour}));$!==void 0&&E.unshift({size:$&&P($.agents[0]),colour:"inherit"});let A=E.every(({size:M})=>M===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");U(l,Sr(g.figure,E,k),A)},async image(w,y){let{color:_,backgroundColor:S}=getComputedStyle(r.root),[T,k]=[v(),{width:960,height:540}],{data:$,layout:P}=Vt(T.chart,{...T,ink:_},{...k,em:20,font:"sans-serif"}),E={type:"line",x0:y,x1:y,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},A={...P,font:{...P.font,color:_},showlegend:!0,shapes:[...P.shapes,E],paper_bgcolor:S},M=w==="png"?2:1;return(await r.plotly).toImage({data:$,layout:A},{format:w,...k,scale:M})}}}function rs(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Ft} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return os(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>e.trace.worstOff(s,r),reading:(r,i)=>e.trace.ratio(s,r,i)};return n})}function is(e){return os(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=e.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Dt=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function ls(e,t){let n=[];for(let r=e.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,f)=>l+f.scrollTop,0),i=innerHeight-e.getBoundingClientRect().top-r;e.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Dt();e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var as=new WeakMap,cs=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?as.get(n)!==s&&(n.style.minHeight=""):cs.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),as.set(n,s)}}));function ue(e){return cs.observe(e),e}function ee(e,t){for(let[n,s]of Object.entries(t))e.getAttribute(n)!==String(s)&&e.setAttribute(n,String(s))}function K(e,t){let[n,s]=e.childNodes;!(n instanceof Text)||s?e.textContent=t:n.data!==t&&(n.data=t)}function Gt(e,{width:t,height:n},s){ee(e,{width:t,height:n,viewBox:`0 0 ${t} ${n}`,"aria-label":s})}function ne(e,t,n){let s=Y("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[r,i]=[d("span",{class:"fv-key"}),d("span")],a=ue(d("p",{class:"fv-caption"},r," ",i));return{title:e,help:t,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:h="",legend:u="",label:p}=n(l,f);Gt(s,f,p),U(s,c),K(r,u),K(i,h)}}}function N(e,t,n,s={}){return b("text",{x:e,y:t,dy:"0.35em",...s},n)}var fs=d("canvas").getContext("2d"),ot=new Map,Pr=12,Er=5e3;function L(e,t,{font:n}){let s=`${n} ${e}`,o=ot.get(s);return o===void 0&&(ot.size>Er&&ot.clear(),fs.font=`700 100px ${n}`,o=fs.measureText(e).width/100,ot.set(s,o)),o*t}function J(e,t,n,s){let o=L(e,n,s);if(o<=t+.5)return e;let r=Array.from(e),i=Math.max(1,Math.floor(r.length*t/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&L(a(),n,s)>t;)i--;return a()}function rt(e,t,n,s,o=3){let r=[];for(let i of e.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&L(a,n,s)<=t||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>J(i,t,n,s))}function it({x:e,y:t,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,t+5+(.6+1.05*l)*r,a,i))]}function Pe(e,t,n){let s=r=>Math.max(...r.map(i=>L(i,t,n)))+1.7*t,o=s(e.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*t),s(e.map(({brief:r})=>r)))}function Ee(e,{y:t,width:n,size:s},o,r={}){let i=n-1.6*s,a=L(e.name,s,o)<=i+.5?e.name:e.brief,l=s*i/L(a,s,o),f=Math.min(s,Math.max(l,.66*s,Pr));return b("g",r,b("title",{},`${e.name}: ${e.range}`),b("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),N(1.15*s,t,J(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function at(e,{x:t,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=h=>({x:t+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),c=i?{fill:e.colour}:{class:"fv-low"};return[b("rect",{...f(o>22?3.5:2),rx:3,...c}),r&&N(t+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),a&&b("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var qt=({colour:e,ink:t})=>({class:"fv-tag",style:`background:${e};color:${t}`,"aria-hidden":"true"}),lt=e=>d("span",qt(e),e.tag);function ct(e,...t){return[lt(e),d("span",{class:"fv-who"},e.name),t]}var Or=3,Ar=5,Ut=3;function ps(e,t,n){if(e.n<=Or&&!n)return e.agents.map((i,a)=>b("span",{class:e.isHigh(a,t)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${e.text(a,e.value(a,t),7)} to ${i.brief}`,a<e.n-1&&","));let s=e.agents.filter((i,a)=>e.isHigh(a,t));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>Ar?`${s.length} agents`:s.map(i=>b("span",qt(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[!n&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function hs(e,{current:t,seenUntil:n}){if(t<0)return[];let s=Math.max(0,n-t-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${t+1}`),ps(e,t,!1)),...z(Math.min(s,Ut),t+1).map(o=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===t+1?`next: ${o+1}`:o+1,ps(e,o,!0))),s>Ut&&b("span",{class:"fv-muted"},`+${s-Ut}`)]}var Cr={duration:260,easing:"ease-out"},Lr=9;function Nr({block:e,look:t,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=e.name?`${e.name}: ${e.text}`:e.text,c=[f,e.text].find(p=>L(p,l,r)<n-4),h=e.good===void 0?"":`Good ${e.good+1}, `,u=e.isHigh&&(t==="solid"||t==="latest");return[b("title",{},h+(e.name||e.good===void 0?f:`worth ${f}`)),b("rect",{...a,class:`fv-block fv-block-${t}`,style:e.isHigh&&`--block:${o.colour}`}),l>=Lr&&c!==void 0&&N(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${u?`;fill:${o.ink}`:""}`})]}function us(){let e=Y("g",{}),t=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=t;if(!a)for(let{motion:f}of l.values())f?.cancel();t=new Map;for(let f of s){let{block:c,x:h,y:u,width:p,height:m}=f,g=l.get(c.id);l.delete(c.id);let v=[c.text,c.name,c.isHigh,f.look,p,m,o.colour,r.em].join(),x=g?.group??e.appendChild(Y("g",{"data-block":c.id}));g?.look!==v&&U(x,Nr(f,o,r));let w={group:x,frame:f,look:v,motion:g?.motion};t.set(c.id,w);let y=g?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(g&&y&&y.x===h&&y.y===u&&y.height===m||(x.setAttribute("transform",`translate(${h} ${u})`),w.motion?.cancel(),!a||!y))continue;let _=`scale(${y.width/p}, ${m?y.height/m:1})`,S=[`translate(${y.x}px, ${y.y}px) ${_}`,`translate(${h}px, ${u}px)`];w.motion=x.animate({transform:S},Cr)}for(let{group:f}of l.values())f.remove()}return{element:e,draw:n}}var ms=(e,{name:t},n,s)=>O("",()=>e.options.give?.(n),{class:s,"aria-label":`Give to ${t}`});function Rr(e,t,n){let s=d("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=O([lt(t),d("span",{class:"fv-who"},t.brief)],()=>e.set({focus:e.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${t.name} does`,title:`See it as ${t.name} does`}),r=ms(e,t,n,"fv-give"),i=d("span",{class:"fv-give-words"});return{element:d("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function ds(e,t){let n=d("div",{class:"fv-stage-columns"}),s=d("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??Rr(e,t[f],f);return o.set(f,c),c}function a(f,c){let h=document.activeElement;for(let{element:p,pile:m,face:g,give:v,words:x}of f.map(i))c&&v.replaceChildren(x,m),p.replaceChildren(c?v:m,g);n.replaceChildren(...f.map(p=>i(p).element));let u=t.flatMap((p,m)=>{if(!c||f.includes(m))return[];let g=ms(e,p,m,"fv-give-other");return g.title=p.name,g.append(lt(p)),[g]});j(s,u.length>0&&[f.length?"Or give to":"Give to",u]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:f,eyes:c},h,u,p,m,g){let v=h.filter(w=>w.owner!==null),x=v.map(({owner:w})=>w);r!==`${x} ${m}`&&a(x,m),r=`${x} ${m}`,ee(n,{style:`left:${u.left}px;--column:${u.column}px;--base:${u.base}px;--pile:${u.blockWidth}px`,class:u.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:y}of v){let{pile:_,face:S,words:T}=i(w),k=`Give to ${t[w].brief}`;m&&K(T,L(k,g.em,g)<u.column-g.em?k:"Give"),ee(_,{"data-worth":f.text(c,y),style:`height:${Number(y)*p}px`}),ee(S,{"aria-pressed":String(w===c)})}}return{element:n,others:s,draw:l}}var gs=9;function Kt({trace:e,eyes:t,t:n}){let[,s]=e.terms("prop",t,n),o=String(BigInt(e.agents[t].scale)*BigInt(e.n));return{size:Number(s)/e.n,text:Ue(s,o,gs)}}function He({trace:e,eyes:t,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(e.terms(r,t,n)[0]));return(s-o)/BigInt(e.n)}function vs(e,t,n){let{trace:s,eyes:o,t:r}=e;if(!r||!t)return[];let i=u=>s.text(o,u,gs),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(t==="mms"){let[u,p]=s.share(o,r),m=u===p?i(u):`${i(u)} to ${i(p)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(u),most:Number(p),name:g,text:m};return p?[v,f]:[f]}if(t!=="prop"&&t!=="prop1")return[f];let{size:c,text:h}=Kt(e);return[{kind:"even",least:c,most:c,name:"equal part",text:h},f]}function se(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}var ws=24,zr=7,ft={ef1:1,ef2:2};function je({trace:e,eyes:t},n){let s=e.value(t,n),o=e.text(t,s,zr),r=e.goodName(n)===`g${n+1}`?"":e.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:e.isHigh(t,n)}}var Jt=(e,t,n,s)=>n?[{id:`${e} ${t}`,size:s,isHigh:t,text:`${n} ${t?"high":"low"}`}]:[];function Br(e,t,n){let s=e.bundle(n,e.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(e.value(t,f))>=BigInt(e.value(t,c));for(let[f,c]of s.entries()){let h=e.isHigh(t,c);o[f+1]=o[f]+Number(h),r[f+1]=r[f]+(h?Number(e.value(t,c)):0);let u=l(c,i[f]);i[f+1]=u?c:i[f],a[f+1]=u?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var Ir=se(e=>new Map);function Hr({trace:e,eyes:t},n){let[s,o]=[Ir(e),`${t} ${n}`],r=s.get(o)??Br(e,t,n);return s.set(o,r),r}function jr(e,t,n,s){let{trace:o,eyes:r,t:i}=e,[a,l]=[o.bundleSize(t,i),o.worth(r,t,i)],f=l>BigInt(o.held(r,i))?ft[n]??0:0,{highs:c,highSize:h,best:u,second:p}=Hr(e,t),m=[u[a],p[a]].slice(0,Math.min(f,a)).map(_=>je(e,_)),g=o.worth(r,t,i,f);if(!s){let _=o.bundle(t,i).filter(S=>!m.some(T=>T.good===S));return{owner:t,worth:l,count:a,blocks:_.map(S=>je(e,S)),lifted:m,rest:g}}let v=m.filter(({isHigh:_})=>_),x=c[a]-v.length,w=v.reduce((_,{size:S})=>_-S,h[a]),y=[...Jt(`pile ${t}`,!1,a-m.length-x,Number(g)-w),...Jt(`pile ${t}`,!0,x,w)];return{owner:t,worth:l,count:a,blocks:y,lifted:m,rest:g}}var Qt=(e,t)=>+(t>e)-+(e>t);function Yt({trace:e,eyes:t,t:n},s,o){if(e.n<=o)return z(e.n);let r=z(e.n).filter(i=>i!==t).map(i=>({owner:i,worth:e.worth(t,i,n),rest:e.worth(t,i,n,ft[s]??0)})).sort((i,a)=>Qt(i.rest,a.rest)||Qt(i.worth,a.worth));return[t,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function bs(e,t,n){let s=Yt(e,t,n),o=s.some(r=>e.trace.bundleSize(r,e.t)>ws);return s.map(r=>jr(e,r,t,o))}function ys(e,t){let{trace:n,eyes:s,t:o}=e,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((h,[u,p])=>h+BigInt(u)*BigInt(p),0n),count:c.reduce((h,[,u])=>h+u,0)})).sort((c,h)=>Qt(c.worth,h.worth)).slice(-t),i=r.some(({count:c})=>c>ws),a=n.goodsByValue(s),l=new Map,f=(c,h)=>{let u=l.get(c)??0;return l.set(c,u+h),a.get(c)?.slice(u,u+h)??[]};return r.map(({kinds:c,worth:h,count:u},p)=>{let m=c.flatMap(([x,w])=>f(String(x),w)),g=x=>{let w=m.filter(_=>n.isHigh(s,_)===x),y=w.reduce((_,S)=>_+Number(n.value(s,S)),0);return Jt(`split ${p}`,x,w.length,y)},v=i?[...g(!1),...g(!0)]:m.map(x=>je(e,x));return{owner:null,worth:h,count:u,blocks:v,lifted:[],rest:h}})}var[Wr,Fr,Vr,Dr,xs]=[3.3,11,2.9,1.4,.45],[Gr,qr]=[30,.85],Ur=e=>e.slice(e.lastIndexOf(" ")+1),Kr=.97;function _s(e,{width:t,height:n,em:s},o){let r=o?(t>Gr*s?8.6:6.4)*s:0,i=q(Math.floor((t-r)/(Wr*s)),2,1/0),a=Math.min(e,i),l=Math.min(Fr*s,(t-r)/a),f=l>=5.6*s,c=n-(f?2.2:Vr)*s;return{count:a,column:l,isRoomy:f,margin:r,left:(t-r-a*l)/2,base:c,tallest:Math.max(s,c-(Dr+xs)*s),blockWidth:Math.min(.74*l,6.5*s)}}function ks(e,t,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+t*s+(s-r)/2,h=o,u=(m,g)=>(h-=m.size*i,{block:m,look:g,x:c,y:h,width:r,height:m.size*i}),p=e.blocks.map(m=>u(m,m.good===l?"latest":"solid"));return e.lifted.length&&(h-=xs*a),p.push(...e.lifted.toReversed().map(m=>u(m,"lifted"))),f&&p.push(u(f,"ghost")),{blocks:p,middle:c+r/2,top:h,ghost:f}}function Ss(e,t,n,s,o){let{left:r,base:i,margin:a}=t,[l,f]=[r+t.count*t.column,qr*o.em],c=a-.7*o.em,h=e.every(({name:v,text:x})=>L(`${v} ${x}`,f,o)<c),u=(h?1.35:2.6)*f,p=e.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,x)=>x.y-v.y),m=o.height-u/2;for(let v of p)v.at=Math.min(v.y,m),m=v.at-u;let g=Math.max(0,-m-u/2);return p.map(({level:{kind:v,least:x,most:w,name:y,text:_},y:S,at:T})=>{let[k,$]=[l+.6*o.em,T+g],[P,E]=[i-w*n,v==="even"?i:i-x*n],A={style:`font-size:${f}px`},M=b("tspan",{class:"fv-strong"},J(_,c,f,o));return b("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},E>P&&b("rect",{x:r,y:P,width:l-r,height:E-P}),b("path",{d:`M${x===w?r:l} ${S}H${l}L${k-2} ${$}`}),h?N(k,$,[`${y} `,M],A):[N(k,$-.62*f,L(y,f,o)*Kr<c?y:Ur(y),A),N(k,$+.62*f,M,A)])})}var Jr=12,$s=4,Qr=2.2,Ts=({trace:e,eyes:t},n)=>Math.max(...z(e.n).map(s=>Number(e.worth(t,s,n))));function Ms(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[Number(n.agents[s].wholeHigh)||1,Ts(e,o)];if(!t){let l=Qr*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=Ts(e,n.m)||r;for(;a>Jr*r&&a/$s>=i;)a/=$s;return a}var Yr=12,Xr=["ef","envy","ef1","ef2"],We=({trace:e,eyes:t})=>n=>e.text(t,n,Yr);function Ps(e,t,n){let s=t?e.worstOff(t,n)?.agents??[]:[];return s.length>0&&e.fairness(t,s[0],n)!=="fair"&&!s.includes(e.focus)?s[0]:e.focus}function Zr(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[We(e),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=t?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,u=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${h}. ${u}.`}function ei(e,t,n){let{trace:s,eyes:o,t:r}=e,[i,a,l]=[We(e),s.agents[o].brief,BigInt(s.held(o,r))],f=ft[t]??0,c=y=>Yt(e,y,2).find(_=>_!==o)??o,h=s.worth(o,c(t),r,f)>l,u=c(h?t:"ef"),[p,m]=[s.agents[u].brief,s.worth(o,u,r)];if(m<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${p}'s pile at ${i(m)}`;if(!f)return`${g}, so envies ${p} by ${i(m-l)}.`;let v=i(s.worth(o,u,r,f)),x=`Lift off its ${f===1?"best good":"two best goods"}`,w=n?"":` (${h?"beyond":"within"} EF${f})`;return h?`${g}. ${x}, and it is still worth ${v}: the envy remains${w}.`:`${g}. ${x}, and it is worth ${v}: the envy is gone${w}.`}function ti(e,t){let{trace:n,eyes:s,t:o}=e,[r,i,a]=[We(e),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Kt(e);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=t==="prop1"?`, or ${r(a+He(e))} with the best good it lacks`:"",h=n.ratio(t,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${h}.`}function ni(e,t,n){let{trace:s,eyes:o,t:r}=e;if(t==="mms")return Zr(e,n);if(Xr.includes(t))return ei(e,t,n);if(t==="prop"||t==="prop1")return ti(e,t);let i=`${s.agents[o].brief} holds ${We(e)(s.held(o,r))}.`;return t?`${i} ${s.measures[t].label}: ${s.ratio(t,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function si({trace:e,eyes:t,t:n},s){let o=s?e.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(t)?t:o.agents[0],i=e.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=e.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function Es(e,t,n){return e.t?{verdict:si(e,t),why:ni(e,t,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Os(e,t){let{agents:n}=e.trace,s=t.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${We(e)(i)}.`);return`As ${n[e.eyes].name} sees it: ${s.join(" ")}`}var oi=350,ri=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function ii({owner:e},t,n,s){let{trace:o,eyes:r,t:i}=t,a=`ghost ${e}`;if(s&&e!==null)return{...je(t,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||e!==r||!He(t))return;let l=He(t),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function ai(e,t,n,s,o){let{trace:r,eyes:i}=e;return t.map(({owner:a,worth:l,count:f},c)=>{let{middle:h,top:u,ghost:p}=n[c],m=c===t.length-1,g=a===null?m?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),x=r.text(i,l,v),w=p&&`${x} \u2192 ${r.text(i,l+p.worth,v)}`,y=w&&w.length<=v+1?w:x;return b("g",{},f>0&&N(h,u-.7*o.em,y,{class:"fv-value fv-strong fv-halo"}),N(h,s.base+o.em,J(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function li({player:e,trace:t}){let n=d("option",{value:""},"Worst off"),s=d("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>e.set({focus:s.value?Number(s.value):null})},t.agents.map(({name:r},i)=>d("option",{value:i},r)));function o(r){(e.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=e.hasChosenFocus?String(r):""}return{menu:s,showEyes:o}}function Xt(e,t={}){let{player:n}=e,[s,o]=[us(),ds(n,e.trace.agents)],[r,i]=[Y("g",{}),Y("g",{})],a=Y("svg",{role:"img"},r,s.element,i),l=d("div",{class:"fv-canvas"},a,o.element),f=d("div",{class:"fv-arrivals"}),[c,h,u]=[d("b"),d("span"),d("span")],p=ue(d("p",{class:"fv-stage-story"},c," ",h)),{menu:m,showEyes:g}=li(e),v=()=>(n.view.stage||(t.isSplit?"split":""))==="split",x=O("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),w=d("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,p),y;function _(T,k){let[{trace:$},{t:P}]=[e,T],E=t.measure??n.measure,{isAtDoor:A}=n,M=A?0:Ps($,E,P),C=n.hasChosenFocus?n.focus:M,[R,W]=[{trace:$,eyes:C,t:P},$.agents[C]],Q=E==="mms"&&P>0,D=T.isPending&&!!n.options.give,I=Q&&v(),X=vs(R,E,n.hides("terms")),H=_s($.n,k,!!E&&!A),F=I?ys(R,H.count):bs(R,E,H.count),Z=F.map(ae=>ii(ae,R,E,D||A)),re=F.map(({worth:ae},Ge)=>Number(ae)+(Z[Ge]?.size??0)),te=Ms(R,!(n.options.pending||D||A)),ce=D?2.4*k.em:0,ie=Math.max(k.em,H.tallest-ce)/Math.max(te,...re,...X.map(({most:ae})=>ae)),xe=T.isPending?-1:P-1,me=F.map((ae,Ge)=>ks(ae,Ge,H,{unit:ie,em:k.em,latest:xe,ghost:Z[Ge]}));Gt(a,k,Os(R,F));let _e=`M${H.left} ${H.base+.5}h${H.count*H.column}`;U(r,b("path",{d:_e,class:"fv-ground"}),Ss(X,H,ie,W.colour,k));let ke=performance.now(),Le=y&&y.t!==P&&ke-y.at<oi,Qo=y?.box===k&&Math.abs(y.t-P)<=1&&!Le,Yo={x:0,y:-k.em,width:H.blockWidth,height:k.em};s.draw(me.flatMap(ae=>ae.blocks),W,k,Qo?Yo:null),U(i,ai(R,F,me,H,k)),o.draw(R,F,H,ie,D,k),U(f,hs($,A?{current:0,seenUntil:1}:T),b("span",{class:"fv-muted fv-heights"},`All heights are ${W.brief}'s values`)),y={t:P,box:k,at:y?.t===P?y.at:ke};let Tt=Es(R,E,n.hides("terms")),bn=I?"smallest ":"",Xo=F.length<$.n?` Shown: ${bn&&"the "}${F.length} ${bn}of ${$.n} piles.`:"",Zo=I&&$.share(C,P)[0]===$.share(C,P)[1],er=`${W.brief}'s best split${Zo?"":" found"}`;K(u,I?er:`As ${W.brief} sees it`),K(c,Tt.verdict.text),K(h,Tt.why+Xo),K(x,I?"Show the piles":"Show the split"),c.className=Tt.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(C+1),x.toggleAttribute("hidden",!Q),m.toggleAttribute("hidden",!I&&F.length===$.n),g(C)}let S=d("div",{class:"fv-row fv-stage-controls"},m,x);return{title:"The piles",heading:u,help:ri,element:w,canvas:l,picture:a,controls:S,draw:_,followsRuns:!0}}var ci=8,[fi,pi,hi]=[[1,.85,.7],1.7,3.2];function ui(e,t,n){let s=r=>{let i=2*Math.PI*r/360;return{x:t*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of z(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return z(e).map(r=>{let i=(r-(e%2?0:.5)+e)%e/e;return s(o.findIndex(a=>a>=i*o[360]))})}function mi(e,t,n){let s=(i,a)=>{let l=e.map(h=>h[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(h=>c-f<9?0:a*(2*(h-f)/(c-f)-1))},[o,r]=[s("x",t),s("y",n)];return e.map((i,a)=>({x:o[a],y:r[a]}))}function di(e,t,n,s){for(let o of[hi*s,0])for(let r of fi.map(i=>i*s)){let i=Math.min(n/2-r-2,t/2),a=Math.min(t/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=mi(ui(e,a,i),a,i),f=l.flatMap((u,p)=>l.slice(p+1).map(m=>Math.hypot(u.x-m.x,u.y-m.y)));if(Math.min(...f)<2*r+pi*s)continue;let c=u=>e<=4?Math.sign(Math.round(u))||1:0;return{places:l.map(({x:u,y:p})=>({x:t/2+u,y:n/2+p,side:c(u)})),radius:r}}return null}var Zt;function As(e,{width:t,height:n,em:s}){let o=`${e} ${t} ${n} ${s}`;return Zt?.key!==o&&(Zt={key:o,ring:e>ci?null:di(e,t,n,s)}),Zt.ring}var gi=4,vi=12,wi=[.5,.35,.65,.25],bi=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function en(e,{from:t,to:n,own:s,worth:o,beyond:r}){let[i,a]=[e.agents[t].name,e.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l} its best good.`}function yi(e,t,n,s){let o=Math.hypot(t.x-e.x,t.y-e.y),r=Math.min(.16,1.3*s/o),i={x:(e.x+t.x)/2+(t.y-e.y)*r,y:(e.y+t.y)/2-(t.x-e.x)*r},a=(p,m,g=0)=>{let v=Math.atan2(i.y-p.y,i.x-p.x)+g;return{x:p.x+m*Math.cos(v),y:p.y+m*Math.sin(v)}},[l,f]=[a(e,n+2),a(t,n+3)],c=a(f,.5*s),h=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],u=(p,m)=>(1-p)**2*l[m]+2*p*(1-p)*i[m]+p**2*c[m];return{length:o-2*n,at:p=>({x:u(p,"x"),y:u(p,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),b("polygon",{points:h.map(({x:p,y:m})=>`${p},${m}`).join(" ")})]}}function xi({trace:e},t,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:u})=>({x:h,y:u,width:2*s,height:2*s})),l=[],f=t.map(h=>{let{length:u,at:p,shapes:m}=yi(n[h.from],n[h.to],s,r),g=e.text(h.from,h.worth-h.own,6),v={width:L(g,.9*r,o)+4,height:1.25*r},x=({x:S,y:T})=>a.every(k=>2*Math.abs(S-k.x)>v.width+k.width||2*Math.abs(T-k.y)>v.height+k.height),y=e.n<=gi&&u>v.width+2*r&&wi.map(p).find(x);if(y){a.push({...y,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(y.x,y.y,g,S))}let _={class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},en(e,h)),m)}),c=()=>e.agents.map(({name:h,brief:u,colour:p,ink:m,tag:g},v)=>{let{x,y:w,side:y}=n[v],_=x+y*(s+4),S=y>0?i-_:_,T=J(u,S,.9*r,o);return b("g",{class:"fv-pick","data-node":v},b("title",{},h),b("circle",{cx:x,cy:w,r:s,fill:p}),N(x,w,g,{class:"fv-value fv-strong",style:`fill:${m};font-size:${Math.min(r,1.15*s)}px`}),y!==0&&(T===u||T.length>5)&&N(_,w,T,{"text-anchor":y>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},f,l),b("g",{},he(JSON.stringify(o),c))]}function _i(e,t,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/e.n,a=(n-r-i*e.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=e.agents.map(({tag:p},m)=>m%l===0&&(e.n-m-.5)*i>=.55*o&&[N(a-r/2,r+(m+.5)*i,p,f),N(a+(m+.5)*i,r/2,p,f)]),h=t.map(p=>{let m=(p.beyond?.04:.25)*i,[g,v]=[a+p.to*i+m,r+p.from*i+m],x={x:g,y:v,width:i-2*m,height:i-2*m},w=p.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...x,class:w},b("title",{},en(e,p)))}),u={x:a,y:r,width:i*e.n,height:i*e.n};return[b("g",{},b("rect",{...u,class:"fv-low"}),c),b("g",{},h)]}function Cs(e){let t=ne("Envy",bi,({t:n},s)=>{let{trace:o}=e,[r,i]=[o.envies(n),As(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,vi).map(f=>en(o,f));return{shapes:i?xi(e,r,i,s):_i(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return t.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&e.focusOn(Number(s.dataset.node))}),{...t,followsRuns:!0}}var[tn,Ls]=[2,3],ki=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Ns(e,t,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(r){let i=s(r);U(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function Rs({trace:e}){return Ns("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=ki[r];return b("li",{class:`fv-guarantee ${c}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":f},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===tn&&"Undecided. ",i)))}))}function zs(e,t){let n=O("",t,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=e.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(tn)&&([a,l]=[`? ${i(tn)} undecided`,""]),i(Ls)&&([a,l]=[`\u2717 ${i(Ls)} broken`,"fv-wrong"]),K(n,`${a} ${o?"\u25BE":"\u25B8"}`),ee(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Bs(e){let{trace:t}=e;return Ns("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let r=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?t.rules(s).includes(a):!r);return b("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function Is(e){let{changes:t}=e,n=d("p",{role:"status"}),s=O("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>t?.undo()),r=O("Redo",()=>t?.redo()),i=O("Undo all",()=>t?.undo(1/0)),a=ue(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,t&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=e.showing,c=t?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||t?.canRedo||t?.problem)),a.hidden)return!1;let h=l?"You have changed this run.":`${f?.description} ${f?.summary}`,u=t?.problem||(c?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!t?.canRedo,i.hidden=c<2,!0}}}function Hs(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function nn(e,t,n,s){let[o,r]=[t.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${q(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${q(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function js(e,t){let n=Object.values(e).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Hs(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(e).map((a,l)=>d("label",{},a,n[l])),i=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},r,i),s)}function pt(e,t,n){let{name:s,high:o,low:r}=e.trace.agents[n];nn(e,t,`${s}'s two values`,i=>js({High:o,Low:r},a=>{i(),e.changes?.add("values",n,...a)}))}function ht({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function ut(e,t,n,s){let{trace:o,changes:r}=e,{name:i,high:a,low:l}=o.agents[n];if(a===l)return pt(e,t,n);if(ht(e,n)){let c=e.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));nn(e,t,`Good ${s+1}, to ${i}`,c=>js({[`From ${l} to ${a}`]:f},([h])=>{c(),r?.add("cell",n,s+1,h)}))}function Si({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return d("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((i,a)=>a!==e.recipients[n]&&O(ct(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&d("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function $i(e,t,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>d("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},i=[O("Change this value",r(ut)),O("High and low",r(pt))];return d("div",{class:"fv-row"},"For",o,i)}function mt(e,t,n){let{trace:s}=e,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;nn(e,t,i,a=>{let l=(...c)=>()=>{a(),e.changes?.add(...c)},f=()=>{a(),e.jump(o)};return[Si(e,n,l),d("hr"),d("div",{class:"fv-row"},o!==e.step&&O("Go to it",f),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),$i(e,t,n,a)]})}function sn({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function Ws({player:e},t){let n=o=>{let[r,i]=[sn(o,"agent"),sn(o,"good")];return!r||!i||!e.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&ht(e,r.agent)&&ut(e,r.element,r.agent,r.good),s=null}),t.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(h=>sn(o,h));r?(!o.detail||!ht(e,r.agent))&&ut(e,r.element,r.agent,r.good):i?e.focusOn(i.number):a?pt(e,a.element,a.number):c?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?mt(e,l.element,l.number-1):f&&(l||!e.changes)&&e.jump(f.number)})}function Ti(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,f)=>f);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let r=new Set(t<=e.m?e.sittingOut(t):[]),i=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Oe(e,t,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=e.n>12&&!t.isPresenting,l=Ti(e,t,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:t.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<e.n?`${l.length} of ${e.n} agents${c}.`:""}}var Fe=7,Mi=300,Pi=7,Ei=11,Oi=se(e=>{let t=z(Math.min(e.total,Mi)),n=e.agents.flatMap((r,i)=>[...new Set(t.map(a=>e.value(i,a)))].map(a=>e.text(i,a,Fe))),s=t.map(e.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function on(e,t,n){if(e<=t)return z(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return z(t,q(o,0,e-t))}function Fs(e,t,n,s,o){let{em:r}=n,i=Oi(e),a=Math.min(L(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||e.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=Oe(e,t,n,f),h=Math.min(c.size,1.2*r),u=c.rowHeight>=2.1*r&&n.width>34*r&&!t.isPresenting,p=Math.max(...e.agents.map(E=>L(E.range,.78*r,n))),m=Math.max(Pe(e.agents,h,n),u?Math.min(p+1.4*r,.27*n.width):0),g=m+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),x=L(i.value,1,n)+.9,w=o?Math.min(c.size,Math.max(Ei,v/e.total/x)):c.size,y=Math.max(o?0:1.75*r,x*w,L(String(e.total),.82*r,n)+8),_=o?e.total:Math.min(e.total,Pi),S=Math.min(a,v/_),T=l?Math.max(y,S):y,k=Math.max(1,Math.floor(v/T+1e-6)),$=on(e.total,k,Math.max(0,t.current)),P=Math.min(Math.max(3.2*c.size,T),v/Math.max(1,$.length));return{...c,size:w,top:f,names:m,left:g,goods:$,width:P,nameSize:h,hasNames:l,showsRanges:u}}var Ai={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Ci=["tabindex","role","aria-label"];function Vs(e,t){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=e;n=q(n,o.goods.length?-1:0,o.agents.length-1),s=q(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:h,range:u}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${h}: ${u}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${h}`]}function a(l){let[f,c]=i(),h=t.querySelector(f),{high:u}=h?.dataset??{},p=u&&`: ${u==="true"?"high":"low"}, ${h?.textContent}`;if(h&&ee(h,{tabindex:0,role:"button","aria-label":c+(p??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let m of Ci)r?.removeAttribute(m);r=h}return t.setAttribute("role","group"),t.dataset.ownsArrows="",t.addEventListener("keydown",l=>{let f=Ai[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=t.contains(document.activeElement);o=l(),a(f)}}var Ds=.86,Gs=3,qs=.8+1.05*Ds*Gs;function Us(e,{goods:t,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=Ds*l.em,c=e.map(m=>{let g=t.flatMap((v,x)=>v+1>=m.first&&v<Math.min(m.last,a)?[x]:[]);return{...m,x:s+g[0]*o,width:g.length*o}}).filter(m=>m.width>0),h=c.filter(({label:m})=>m).sort((m,g)=>m.x-g.x),u=h.map((m,g)=>{let[v,x]=[h[g-1],h[g+1]],w=v?(v.x+v.width+m.x)/2+2:0,y=x?(m.x+m.width+x.x)/2-2:l.width,_=rt(m.label,y-w,f,l,Gs),S=Math.max(..._.map(k=>L(k,f,l)))/2,T=Math.max(w+S,Math.min(y-S,m.x+m.width/2));return it({...m,y:r+n.length*i+3,middle:T},_,f)}),p=c.map(({agent:m,x:g,width:v})=>{let x=m===null?-1:n.indexOf(m),[w,y]=[r+(x+1)*i,Math.min(.5*l.em,.2*i)];return z(x<0?0:Math.round(v/o)).map(_=>b("path",{d:`M${g+(_+.5)*o-y} ${w+1}h${2*y}l${-y} ${-1.3*y}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},p,u)}var Li=4,Ni=1e3,Ri="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function zi(e,t,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=e.agents[r],l=e.isHigh(r,t),f=e.text(r,e.value(r,t),Fe);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Li?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function Bi({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=e.showing,f=i>=o,c=i<n||!r,h=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!e.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||c&&e.differences.has(i+1),isOverridden:c&&!t&&!!a?.overridden.includes(i+1),clicked:e.clickedCells(i)}}var Ii=se(e=>new Map);function Hi(e,t,n){let[s,o]=[Ii(e),`${t} ${n}`];if(s.size>Ni&&s.clear(),!s.has(o)){let r=n.map(i=>e.text(i,e.value(i,t))+e.isHigh(i,t));s.set(o,JSON.stringify([e.goodName(t),e.recipients[t],r]))}return s.get(o)}function ji(e,{agents:t,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return t.map((f,c)=>{let h=e.agents[f],u=l.clicked[f],p=!l.isHidden&&(u??e.isHigh(f,i)),m=e.text(f,e.value(f,i),Fe),g=u===void 0?m:h[u?"high":"low"],v=e.recipients[i]===f&&(l.isGiven||l.differs),x=v&&l.isOverridden,w=v?"fv-given":l.earlier===f&&"fv-had",y={x:a,y:n+c*s,width:o,height:s},_=l.isHidden?"":g.slice(0,Fe+1);return b("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},b("rect",{...y,class:"fv-blank"}),at(h,y,{text:_,isHigh:p,ring:w,size:r}),x&&b("path",{d:`M${a+o-12} ${y.y}h12v12z`,class:"fv-overridden"}))})}function Wi(e,t,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:h}=t,u={x:r+.5,y:.5,width:a-1,rx:6},m={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},g=i.isHidden?"":J(e.goodName(o),a-4,.82*s.em,s),v=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",x=!e.agents.some(({roundsTo:y})=>y),w=i.isVeiled&&(x?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},e.goodName(o)),b("rect",{...u,height:l+f.length*c-1,class:v}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...u,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,m),h&&N(r+a/2,1.68*s.em,g,m)),b("g",{class:w},ji(e,t,n)))}function Fi(e,t,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=t,{em:c}=n;return o.map((h,u)=>{let[p,m]=[e.agents[h],r+(u+.5)*i],g={y:f?m-.4*c:m,width:a,size:l},v=J(p.range,a-1.3*c,.78*c,n),x={x:a-.2*c,y:m-i/2,width:1.4*c,height:i};return b("g",{class:"fv-agent-row"},Ee(p,g,n,{class:"fv-pick","data-name":h}),b("g",{"data-values":s?h:null},f&&N(1.15*c,m+.6*c,v,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${p.name}'s two values`),b("rect",{...x,class:"fv-blank"}),b("path",{d:Ri,class:"fv-pencil",transform:`translate(${a+.5*c} ${m}) scale(${c/14})`})]))})}function Vi({left:e,goods:t,width:n,top:s},{em:o}){let r=e+t.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Di({player:e,trace:t}){let s=[null,...z(Math.ceil(t.n/12)).map(r=>r*12).map(r=>Math.min(r,t.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(r=>d("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Gi({player:e},{current:t,seenUntil:n,hidesFuture:s},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":e.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>t+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Ks(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=e.trace.n>12&&!e.isRival?Di(e):null,i=e.isRival?null:Is(t),a=ne("The stream",s.filter(Boolean).join(`
`),(c,h)=>{let{trace:u}=e,p=t.options.pointers??[],m=h.height-(p.length?qs*h.em:0),g=Fs(u,c,{...h,height:m},n,p.length>0),{goods:v,left:x,width:w,agents:y}=g,_=u.agents.some(({roundsTo:M})=>M),S=[y,w,g.rowHeight,g.top,g.size,h.em,_].join(),T=v.map((M,C)=>{let R={good:M,x:x+C*w,look:Bi(e,c,M)},W=`${S} ${JSON.stringify(R)} ${Hi(u,M,y)}`;return he(W,()=>Wi(u,g,R,h))}),k=JSON.stringify([S,h,g.names,g.showsRanges,y.map(M=>u.agents[M])]);o=g,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let $=v.at(-1)??-1,P=v.length<u.total&&`Goods ${v[0]+1} to ${$+1} of ${u.total}.`,E=c.current>=0&&zi(u,c.current,y),A=[E,g.note,!c.isPresenting&&P,!u.total&&"No goods yet."];return{shapes:[T,b("g",{},he(k,()=>Fi(u,g,h,n))),b("g",{},n&&$===u.total-1&&Vi(g,h)),Us(p,g,c.hidesFuture?c.seenUntil:u.total,h)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:E||!u.total?"":Gi(e,c,n),note:A.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Ws(e,a.picture);let l=Vs(e,a.picture);return{...a,draw:(c,h)=>l(()=>(a.draw(c,h),o)),controls:r?.menu,followsRuns:!0}}var dt=.86,rn=.45,an=e=>e.reduce((t,{size:n})=>t+n,0),qi=se(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=t.map(({groups:o,limit:r})=>Math.max(r??0,an(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Ui({text:e,name:t,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),h={x:r+c,y:i,width:a-2*c,height:l,rx:4},u=Math.min(f.em,.62*l),p=Math.min(u,u*(a-6)/(L(e,u,f)||1)),m=.8*u,g=t&&l>2.3*u&&L(t,m,f)<a-2,v=n==="high"?`;fill:${o.ink}`:"",x=(w,y,_)=>N(r+a/2,i+l/2+y,w,{class:w===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${v}`});return[b("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...h,class:"fv-ring"}),e&&p>=7&&x(e,g?-.5*m:0,p),g&&x(t,.6*u,m)]}function Ki({groups:e},{left:t,right:n,unit:s},o){let r=t,i=e.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,h]=[r,s*an(a)];r+=h+rn*o.em;let p=f===i.length-1?n-c:h+(i[f+1].caption?0:2*o.em),m=rt(l,p,dt*o.em,o),g=Math.max(0,...m.map(v=>L(v,dt*o.em,o)));return{tiles:a,start:c,width:h,lines:m,middle:c+Math.max(h,g)/2}})}function Ji(e,t,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[e[t],qi(e)],f=S=>Math.min(.3*r,Math.max(0,...S.map(T=>T?L(T,o,s)+.5*o:0))),[c,h]=[f(l.labels),f(l.totals)],u=r-c-h-(l.groups-1)*rn*o-2,p=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),m=c+p*l.units+(l.groups-1)*rn*o,g=a.map(S=>Ki(S,{left:c,right:r-2,unit:p},s)),v=g.map(S=>{let T=Math.max(0,...S.map(k=>k.lines.length));return(T?1+1.05*dt*T:.4)*o}),x=i-6-v.reduce((S,T)=>S+T,0),w=Math.max(4,Math.min(2.8*o,x/a.length)),y=Math.min(o,.9*w+2),_=3+Math.max(0,x-w*a.length)/3;return a.map(({label:S,total:T,limit:k},$)=>{let P=_;_+=w+v[$];let E=g[$].map(({tiles:M,start:C,width:R,lines:W,middle:Q})=>[M.map((D,I)=>{let H={x:C+p*an(M.slice(0,I)),y:P,width:p*D.size,height:w};return Ui(D,n[D.agent],H,s)}),W.length>0&&it({x:C,y:P+w+3,width:R,middle:Q},W,dt*o)]),A=(M,C,R)=>{let W=Math.max(10,Math.min(y,y*R/L(C,y,s))),Q={class:"fv-name",style:`font-size:${W}px`};return C&&N(M,P+w/2,J(C,R,W,s),Q)};return b("g",{},A(0,S,c-.4*o),E,k!==null&&b("path",{d:`M${c+p*k} ${P-3}v${w+6}`,class:"fv-ring"}),A(m+.4*o,T,h-.4*o))})}function Qi({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[e,...n].join(". ")}function Js({player:e,trace:t}){let n=e.options.picture??[],o=ne(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Ji(n,r,t.agents,i),label:Qi(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Qs({trace:e}){return ne("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=z(e.n).map(g=>e.counter("H",g,n)),a=z(e.n).sort((g,v)=>i[g]-i[v]),l=3*e.n,[f,c]=[s/e.n,o-1.5*r],h=g=>c-q(g,0,l)/l*(c-1.4*r),u=f>1.4*r,p=a.map((g,v)=>[b("rect",{x:(v+.22)*f,y:h(i[g]),width:.56*f,height:c-h(i[g]),rx:2,fill:e.agents[g].colour}),u&&N((v+.5)*f,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),u&&N((v+.5)*f,c+.8*r,f>4*r?e.agents[g].name.slice(0,8):e.agents[g].tag,{class:"fv-value"}),f>3.5*r&&N(v*f+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),m=`M0 ${c}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*f}`).join("")}V${c}`;return{shapes:[b("path",{d:m,class:"fv-low"}),p,b("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function Ys(e,t,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=t,[{weights:c},{em:h}]=[e,n],u=1.5*h,{agents:p,rowHeight:m,size:g,note:v}=Oe(e,t,n,u),x=Math.min(g,1.2*h),w=Math.min(x,.82*h),y={class:"fv-muted",style:`font-size:${w}px`},_=c.length?L(`${e.n}. `,w,n):0,S=Pe(e.agents,x,n),T=_+S,k=Math.max(1,n.width-T-2),$=L(c.length?"\u22488.88":"high",1,n)+.6,P=Math.min(g,t.isPresenting?h:.8*h),E=Math.max(1,Math.floor(k/($*P))),A=on(o.length,E,a+1-s),M=Math.min(1.5*$*g,k/A.length),C=Math.min(g,M/$),R=A.map((I,X)=>{let[H,F]=[s+I,`good ${s+I}`],Z=L(F,.82*h,n)<M-4?F:H,re=H===a+1?"fv-strong":"fv-muted";return N(T+(X+.5)*M,u/2,Z,{class:`fv-value fv-small ${re}`})}),W=r.filter(I=>p.includes(I)).map((I,X)=>{let[H,F]=[u+X*m,r.indexOf(I)],Z=A.map((te,ce)=>{let ie=s-1+te,xe=e.isHigh(I,ie),me=(c[F]??["low","high"])[+xe],_e=!l&&!f&&"fv-promised",ke=o[te]===I&&(ie<i?"fv-given":_e),Le={x:T+ce*M,y:H,width:M,height:m};return at(e.agents[I],Le,{text:me,isHigh:xe,ring:ke,size:C})}),re={y:H+m/2,width:S,size:x};return b("g",{"data-row":I},_>0&&N(0,re.y,`${F+1}.`,y),Ee(e.agents[I],re,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},Z))}),Q=b("rect",{x:T+A.indexOf(a+1-s)*M,y:0,width:M,height:u+p.length*m,rx:6,class:"fv-now"}),D=A.length<o.length?`${A.length} of the ${o.length} goods.`:"";return{shapes:[Q,R,W],label:`Order: ${r.map(I=>e.agents[I].name).join(", ")}`,note:`${v} ${D}`.trim()}}var Xs=3,Yi=se(e=>{let t=z(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let f=1;for(let h of t)f=Array.from(e.counterSeries(a,h)).reduce((u,p)=>Math.max(u,p),f);let c=(h,u)=>n(e.counter(a,h,u));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[r]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function Xi(e,{t,isPending:n},{key:s,level:o},r){let i=o(r,t);if(!t||n)return{levels:[i],deciding:i};let a=e.compared(t)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,t-1),l,i].filter((c,h,u)=>c.text!==u[h+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function Zi({name:e,help:t},n,s,o){let r=J(e,s-4,o.em,o),[i,a]=[t.split(/[.:]/)[0].toLowerCase(),s-L(r,o.em,o)],l=L(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},t),N(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function Zs(e,t,n,s){let{t:o,isPending:r}=t,[i,a]=[Yi(e).filter(({key:k})=>!s.includes(k)),1.5*n.em],{agents:l,rowHeight:f,size:c,note:h}=Oe(e,t,n,a),u=Math.min(c,1.2*n.em),p=Pe(e.agents,u,n),m=(n.width-p)/i.length,g=f>=2*n.em,[v,x]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function w(k,$,P,E){let{text:A}=k.most,M=L(`${A} \u2192 ${A}`,1,n),C=M+.75*L(`${A} \u2192 `,1,n),R=Math.min(c,(m-8)/M),W=C*R<(g?m-8:.7*m),{levels:Q,deciding:D}=Xi(e,t,k,$),I=!r&&x.includes(k.key),X=Q.slice(W?0:-2),H=z(Xs,X.length-Xs).map(te=>{let ce=X[te],ie=te<X.indexOf(D),xe=ce===D&&(I||r||!x.length),me=te===X.length-1&&{"data-counter":k.key,"data-agent":$},_e=ie?"fv-earlier fv-muted":xe&&"fv-strong",ke={class:_e,"data-deciding":I&&ce===D||null},Le=b("tspan",{class:ie?_e:"fv-muted"},ce?" \u2192 ":"");return[b("tspan",{...ke,...me},ce?.text??""),!me&&Le]}),F=g?0:(W?C:M)*R+4,Z=Math.min(.14*f+2,.5*n.em),re=te=>({x:P+F,y:g?E+f/2-Z-4:E-Z/2,width:Math.max(0,m-F-10)*Math.max(0,te.size)/(k.most.size||1),height:Z,rx:2});return[b("rect",{...re(k.most),class:"fv-low"}),b("rect",{...re(Q[Q.length-1]),fill:e.agents[$].colour}),N(P,g?E-Z/2-1.5:E,H,{style:`font-size:${R}px`})]}let y=JSON.stringify([n,f,u,p]),_=l.map((k,$)=>{let P=a+($+.5)*f,E=o>0&&!r&&e.recipients[o-1]===k,A=[E&&"fv-winner",v.includes(k)&&"fv-out"],M={x:0,y:P-f/2,width:n.width,height:f,rx:6};return b("g",{class:A.filter(Boolean).join(" "),"data-row":k},E&&b("rect",{...M,class:"fv-now"}),he(`${y} ${k} ${e.agents[k].range}`,()=>Ee(e.agents[k],{y:P,width:p,size:u},n)),i.map((C,R)=>w(C,k,p+R*m,P)))}),S=()=>i.map((k,$)=>Zi(k,p+$*m,m,n)),T=({name:k,level:$})=>`${k}: ${l.map(P=>`${e.agents[P].name} ${$(P,o).text}`).join(", ")}`;return{shapes:[he(y+i.map(({key:k})=>k),S),_],label:i.map(T).join(". "),note:h}}var to=({trace:e,player:t})=>Object.keys(e.algorithm.counters).filter(n=>t.hides(n));function eo(e){let{algorithm:t,hasBlocks:n}=e.trace;if(n)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(t.counters).filter(([o])=>!to(e).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function no(e){let{title:t,help:n}=eo(e),s=d("span",{},t),r={...ne(t,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:h}]=[e,i],u=to(e);Object.assign(r,eo(e)),K(s,r.title);let p=l.block(c+1),m=p?Ys(l,i,a,p):Zs(l,i,a,u),g=h&&!l.sittingOut(f).length,v=f&&!g&&!u.length?l.caption(f):"";return{...m,legend:f||h?"":l.algorithm.summary,note:`${v} ${m.note}`.trim()}}),heading:s,followsRuns:!0};return r}var gt=e=>({name:"Piles",make:t=>Xt(t,e),isStage:!0,isForLessons:!0}),oe={stage:{name:"Piles",make:Xt,isStage:!0},stream:{name:"Stream",make:Ks},state:{name:"Counters or matching",make:no},envy:{name:"Envy",make:Cs},ratios:{name:"Fairness",make:rs},guarantees:{name:"Guarantees",make:Rs},code:{name:"Code",make:Bs},history:{name:"History",make:is,suits:({trace:e})=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Qs,suits:({trace:e})=>e.algorithm.hasStaircase},picture:{name:"Picture",make:Js,suits:({player:e})=>!!e.options.picture?.length,isForLessons:!0},bundles:gt({measure:""}),share:gt({measure:"mms",isSplit:!0}),"envy-piles":gt({measure:"ef"}),"set-aside-piles":gt({measure:"ef1"})},vt=["guarantees","code","history","staircase"],wt=(e,t)=>Object.hasOwn(oe,e)&&(oe[e].suits?.(t)??!0);var ea=40,bt=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#o=d("div",{class:"fv-body"});#r=d("div",{class:"fv-tools"});#n=d("div",{class:"fv-row"});#s=d("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(t,n){this.context=t,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":oe[r].name]);this.tabs=n.length>1&&qe("Details",s,r=>t.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#s,this.#n];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":oe[n[0]].isStage?"stage":n[0]}`},d("header",{},o,this.#r),this.#o)}setExtra(t){j(this.#r,t)}wanted(){let{panel:t}=this.context.player.view;return this.keys.includes(t)?t:this.keys[0]}#l(t){let{player:n,isRival:s}=this.context;this.#e[t]??=oe[t].make(this.context);let o=this.#e[t];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=t,j(this.#s,o.heading??o.title),this.tabs&&this.tabs.show(t),j(this.#n,o.controls),j(this.#o,this.tabs&&o.controls&&[o.heading,this.#n],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let t=this.view?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:r}=t,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let t=this.wanted(),n=this.view&&this.view===this.#e[t]?this.view:this.#l(t);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>ea)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[t,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[t])}dispose(){this.#i.disconnect();for(let t of Object.values(this.#e))t.dispose?.()}};var ta=3,na=5,sa=4,oa=["stream","state"],ln=["stage","stream","state","envy","ratios"],yt=["stage","stream","state","ratios"],ra=["stream",["state","stage","guarantees","envy"],"ratios"],ia=["stream","state","ratios"],oo="none",aa=({options:e,showing:t,view:n})=>!e.panels&&!t.rival&&!n.present,xt=({view:e,step:t,trace:n})=>vt.includes(e.panel)||e.panel!==oo&&t>=n.firstBroken();function so(e){let t=e.trace.firstBroken()<=e.last?oo:"";e.set({panel:xt(e)?t:vt[0]})}function cn(e){let{view:t,options:n,showing:s,presented:o}=e;return n.panels?n.panels:s.rival?t.present?ia:ra:t.present?o:xt(e)?[...ln,vt]:ln}var Ae=(e,t)=>t.length>0&&d("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function la(e){let t=e.length>ta?Math.floor(e.length/2):0;return[Ae("fv-upper",e.slice(0,t)),Ae("fv-lower",e.slice(t))]}function ca(e){let t=e.filter(n=>oa.includes(n.keys[0]));return[Ae("fv-tall",t),Ae("fv-stack",e.filter(n=>!t.includes(n)))]}function fa(e,t){let[n,s]=t.slice(ln.length-1),o=zs(e.contexts[0],()=>so(e));n.setExtra(o.element),s?.setExtra(fe("remove","Close the details",()=>so(e),{class:"fv-tool"}));let r=t.map(a=>a.element),i=!s&&e.trace.n<=sa;return{cards:t,shape:i?"explored-tall":"explored",groups:r,line:o}}function ro(e,t){let{contexts:n,view:s,trace:o}=e,r=[...t],i=n.map(h=>cn(e).map(u=>[u].flat().filter(p=>wt(p,h))).filter(u=>u.length).map(u=>{let p=r.findIndex(g=>g.context===h&&`${g.keys}`==`${u}`),m=p<0?new bt(h,u):r.splice(p,1)[0];return m.setExtra(null),m})),a=i.flat();if(aa(e))return fa(e,a);let l=s.present&&o.n>na,f=a.map(h=>h.keys[0]);if(s.present&&!l&&`${f}`==`${yt}`)return{cards:a,shape:"presented",groups:a.map(h=>h.element),line:null};if(i.length===1){let h=(l?ca:la)(a);return{cards:a,shape:l?"columns":"rows",groups:h,line:null}}let c=i.map(([h,u,p],m)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[m]),Ae("fv-upper",s.present?[h,u]:[h]),Ae("fv-lower",s.present?[p]:[u,p])));return{cards:a,shape:"sides",groups:c,line:null}}var pa=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function ha(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of pa){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(Y("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function ua(e){let t=d("img",{src:e});await t.decode();let n=d("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function io(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=ha(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await ua(s))),d("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var ma="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",ao=({cards:e})=>e.flatMap(({view:t,label:n})=>t?[{view:t,label:n}]:[]);function lo(e,t,n){let s=d("div",{class:"fv-player-menu"});return Se(O(e,()=>j(s,n()),t),s)}function co(e){let t=(s,o)=>["SVG","PNG"].map(r=>O(r,()=>io(e,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=ao(e).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>d("div",{class:"fv-saving"},d("span",{},o),t(s,o)));return n.length>0&&[d("b",{},"Save a picture"),n]}var fo=e=>lo("Share",{},()=>[e.options.sharing,co(e)]);function po(e){let t="How to read this page";return lo("?",{class:"fv-button fv-square fv-help","aria-label":t,title:t},()=>{let s=new Map(ao(e).map(({view:o})=>[o.title,o.help]));return[d("p",{},ma),[...s].map(([o,r])=>d("details",{open:s.size===1},d("summary",{},o),r.split(`
`).map(i=>d("p",{},i)))),!e.tools&&co(e)]})}function ho({trace:e,view:t},n){let s=t.quiz?Ln(t.guesses,n,e):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function uo(e){let{trace:t,view:n,step:s}=e,o=f=>()=>{f(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>t.agents.map((f,c)=>O(ct(f),o(()=>e.reveal(c)))),i=()=>s<e.last?O("Next question",o(()=>e.next())):d("span",{},"That was the last good."),{right:a,asked:l}=zn(n.guesses);return[e.isAsking?r():i(),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function ga({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=e.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(p=>e.hides(p))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!r&&t.outlook(s)].filter(Boolean).join(" "),u=!i&&`${t.announcement(s-1)} `;return[l,!n&&ho(e,s),u,b("b",{},h)]}if(i)return[l,t.algorithm.summary];let f=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",b("b",{},f)]}function mo(e){let t=e.contexts.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>mt(e,n,e.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=t.map((o,r)=>ue(d("div",{class:"fv-narration"},o,!r&&e.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of e.contexts.entries())U(t[r],ga(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}function _t(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function go(e){let[t,n]=[0,1].map(()=>O("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=e.options;s?.prepend(n);let o=O("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>e.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(oe).filter(l=>!oe[l].isForLessons&&wt(l,e.contexts[0])).map(l=>d("input",{type:"checkbox",value:l,onchange:r})),a=Se(O("Panels",null),i.map(l=>d("label",{class:"fv-row"},l,oe[l.value].name)));return{elements:[t,a,o,fo(e)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=e;t.ariaPressed=String(!!l.quiz),t.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!t.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let u of i)u.checked=c.includes(u.value)}}}var fn=[.5,1,2,4,10],va=80,wa=300;function ba(e){let{trace:t,showing:n}=e,s=c=>`left:${100*c/t.m}%`,o=t.periodEnds(),r=[...e.differences],i=Math.ceil(r.length/wa),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=va&&!n.rival&&o.map(c=>d("span",{class:"fv-tick",style:s(c)})),r.filter((c,h)=>h%i===0).map(c=>d("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:h,text:u},p)=>{let m=f.slice(0,p).filter(g=>g.t===c).length;return O(h,()=>e.jump(c),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*m}em`,title:u,"aria-label":u})})]}function vo(e){let t=fe("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=fe("back","Back",()=>e.back()),s=fe("next","Next",()=>e.next()),o=d("select",{class:"fv-select","aria-label":"Speed",onchange:()=>e.set({speed:fn[o.selectedIndex]})},fn.map(u=>d("option",{},`${u}\xD7`))),r=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),i=d("div",{class:"fv-marks"}),a=O("",null,{class:"fv-position",title:"First step, last step and speed"}),l=d("div",{class:"fv-row"},fe("first","First step",()=>e.jump(0)),fe("last","Last step",()=>e.jump(1/0)),d("label",{class:"fv-row"},"Speed",o)),f=O("Next difference",()=>e.nextDifference()),c=!1,h=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,t,s),timeline:d("div",{class:"fv-timeline"},r,i),position:Se(a,l),onward:f,draw({t:u,hidesFuture:p,isPending:m}){let{trace:g,showing:v,differences:x}=e;h!==v&&(h=v,r.max=String(g.m),j(i,ba(e)),f.hidden=!v.rival,f.disabled=!x.size,f.textContent=x.size?`Next difference (${x.size})`:"No difference");let w=u?`Good ${u} of ${g.total}`:"Start",y=m?`Good ${u+1} is waiting`:[w,!v.rival&&g.period(u)].filter(Boolean).join(", ");K(a,y),r.value=String(u),r.ariaValueText=y,o.selectedIndex=fn.indexOf(e.view.speed),i.toggleAttribute("hidden",p||e.isAtDoor||e.hides("marks")),n.classList.toggle("fv-spent",u===0),s.classList.toggle("fv-spent",u===e.last),c!==e.isPlaying&&(c=e.isPlaying,j(t,Ne(c?"pause":"play")),t.title=c?"Pause":"Play",t.ariaLabel=t.title)}}}var ya=["share","bundles"],hn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},xa=Object.keys(hn),pn=e=>/^\d+$/.test(e)?Number(e):null,wo=e=>e.split("_").filter(Boolean),_a={step:pn,focus:pn,rows:pn,speed:e=>Number(e)>0?Number(e):1,guesses:wo,presented:wo,present:e=>e==="1"||e==="true"};function bo(e,t){let n=xa.filter(i=>t+i in e).map(i=>[i,(_a[i]??String)(e[t+i])]),s={...hn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>ya.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function yo(e,t){let n=Object.entries(e).map(([s,o])=>{let r=hn[s];return JSON.stringify(o)===JSON.stringify(r)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var ka=1200,[Sa,$a]=[8,20],Ta=["stream","state"],xo=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];var kt=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#o="";#r=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#s(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#n(h)),this.transport=vo(this),this.narration=mo(this),this.tools=s.tools?go(this):null,this.door=Pn(this),this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=d("div",{class:"fv-row fv-extras"},l,po(this),this.tools?.elements);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Sa),this.quizBar.classList.toggle("fv-crowd",this.trace.n>$a),t.replaceChildren(this.root);let{signal:c}=this.#r;this.measureRoom=ls(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),In(this,c)}#n(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#s(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Cn(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return q(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return xo([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return xo([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:t,present:n,panel:s}=this.view,o=t||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let t=this.view.quiz?Ta:yt,n=this.view.presented??t,s=o=>yt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(yo(t,this.options.part))}#s(){let t=bo(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#s(),this.#i()!==this.#o&&this.render()}#a(){let{present:t}=this.view,n=JSON.stringify([t,cn(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=ro(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,j(this.board,r),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=i?n:n-1,l=s.preview??t.algorithm.foresight,f=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?t.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#o=this.#i(),this.#a();let{trace:t,root:n}=this,s=this.moment(),o=this.view.panel||(this.guaranteesLine?"guarantees":""),r=this.cards.find(i=>i.keys.length>1)?.wanted()??o;ee(n,{"data-step":s.t,"data-measure":this.measure,"data-panel":r}),n.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),s.t?n.dataset.recipient=t.agents[t.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!s.isQuiz),s.isQuiz&&j(this.quizBar,uo(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,xt(this));for(let i of this.cards)i.draw();this.options.onrender?.(this)}#c(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:q(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??Rn(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Nn(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#c(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=ka/this.view.speed;this.#e=window.setTimeout(()=>t(this.step+1),s)}this.#c(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){_t(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#r.abort(),this.tools?.dispose();for(let t of this.cards)t.dispose()}};var _o=`/*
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
`;var ko=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var So=`/*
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
`;var $o=`/*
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
`;var To=`/*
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
`;var Mo=`/*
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
`;var Po=`/*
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
`;var Eo=`/*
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
`;var Oo=[ko,_o,To,Eo,Po,So,Mo,$o].join(`
`);var St=class{scene;#e=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#e])n()}subscribe(t,n){this.#e.add(t),n?.addEventListener("abort",()=>this.#e.delete(t))}};function Ao(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Co=`/*
 * An exported lesson: its steps, its words and its tables.
 * Scope: nav.fv, .fv-words, .fv-sheet-of-rows, .fv-projected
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
`;var Ve=-1,Ce=e=>e.map(t=>typeof t=="string"?t:d(t[0],t[1],Ce(t[2])));function Lo({prompt:e,options:t,answer:n,reveal:s},o,r){let i=f=>d("div",{class:"fv-row fv-question"},Ce(e),f);if(o===void 0)return i(t.map((f,c)=>O(f,()=>r(c))));let[a,l]=["fv-wrong",`\u2717 You said ${t[o]}; the answer is ${n}.`];return t[o]===n&&([a,l]=["fv-right",`\u2713 Right: ${n}.`]),o===Ve&&([a,l]=["",`The answer is ${n}.`]),[i(O("Ask again",()=>r(void 0),{class:"fv-button fv-again"})),d("div",{class:"fv-verdict"},d("b",{class:a},l)," ",Ce(s))]}function No({vary:e,variants:t},n,s){let o=qe(e,t.map(({label:r})=>[r,r]),s);return o.show(n.label),d("div",{class:"fv-row fv-variants"},d("b",{},`${e}:`),o.element,Ce(n.outcome))}function Ro([e,...t]){let n=([o,...r])=>d("tr",{},d("th",{scope:"row"},o),r.map(i=>d("td",{class:i.length>16&&"fv-long"},i))),s=e.map(o=>d("th",{scope:"col"},o));return d("div",{class:"fv fv-sheet-of-rows",tabindex:0},d("table",{},d("thead",{},d("tr",{},s)),d("tbody",{},t.map(n))))}var Bo=document.getElementById("lesson"),{title:Io,screens:G,payloads:za}=JSON.parse(Bo.dataset.lesson??""),be=history.state?.guesses??{},V=new St,ye,un,zo="",Ho=e=>Math.max(0,G.findIndex(({name:t})=>t===e)),le=()=>Ho(V.scene.screen),gn=(e=le())=>!!G[e].question&&be[e]===void 0;function jo(e){let t=e===le()&&V.scene.variant||G[e].firstVariant;return G[e].variants.find(({label:n})=>n===t)??G[e].variants[0]}var vn=e=>gn(e)&&G[e].asking||(jo(e)??G[e]).stage,Wo=()=>`#${new URLSearchParams(V.scene)}`,Fo=()=>history.replaceState({guesses:be},"",Wo());function Vo(e){let{present:t}=V.scene;ye?.pause(),V.replace({screen:G[e].name,...vn(e).view,...t&&{present:t}})}function $t(e){G[le()+e]&&(Fo(),history.pushState({guesses:be},"",Wo()),Vo(le()+e),scrollTo(0,0))}function Do(e){be[le()]=e,G[le()].asking?Vo(le()):V.set({}),De.querySelector("button")?.focus({preventScroll:!0})}function Ba(e){V.set({variant:e,step:null}),De.querySelector("[aria-pressed=true]")?.focus()}function wn(e){_t(e),V.set({present:e?"1":null})}var Go=d("span",{"data-testid":"fairviz-slide"}),qo=d("b",{"data-testid":"fairviz-lesson-score"}),Uo=O("",()=>wn(!V.scene.present),{class:"fv-button fv-present"}),Ko=O("Previous",()=>$t(-1)),mn=O("Continue",()=>$t(1)),De=d("div",{class:"fv fv-words","aria-live":"polite"}),dn=d("div");async function Ia(e){un=e,ye?.dispose(),ye=void 0;let t=o=>Mn(za[Number(o)]),n=e.runs&&await yn(e.runs,t);if(un!==e)return;j(dn,e.table.length>0&&Ro(e.table));let s=Promise.resolve(window.Plotly);n&&(ye=new kt(dn,n,{...e.options,scene:V,part:"",plotly:s}))}function Ha(){let e=le(),t=JSON.stringify([e,be,V.scene.present,V.scene.variant]);if(t===zo)return;zo=t;let[n,s]=[G[e],vn(e)],o=jo(e),r=G.flatMap(({question:i},a)=>{let l=be[a]??Ve;return i&&l!==Ve?[i.options[l]===i.answer]:[]});qo.textContent=r.length?`Score: ${r.filter(Boolean).length} of ${r.length}`:"",Go.textContent=`${e+1} of ${G.length}`,Uo.textContent=V.scene.present?"Exit":"Present",[Ko.disabled,mn.disabled]=[e===0,e===G.length-1],mn.classList.toggle("fv-primary",!gn()),document.body.classList.toggle("fv-projected",!!V.scene.present),De.classList.toggle("fv-of-slide",n.isSlide&&n.text.length+ +!!n.question>0),j(De,d("h1",{},n.title||Io),Ce((o??n).text),o&&No(n,o,Ba),n.question&&Lo(n.question,be[e],Do),s.note&&d("p",{class:"fv-missing"},s.note)),s!==un&&Ia(s)}function ja(e){if(e.key==="Escape"&&!document.querySelector(":popover-open")&&wn(!1),!["PageDown","PageUp"].includes(e.key)||e.ctrlKey||e.metaKey)return;e.preventDefault(),e.stopPropagation();let t=G[le()].isSlide?void 0:ye;if(e.key==="PageUp")return t?.step?t.back():$t(-1);t&&t.step<t.last?t.next():gn()?Do(Ve):ye?.isAsking?ye.next():$t(1)}function Jo(){let e=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),t=Ho(e.screen),n=Object.keys(e).every(s=>["screen","present","variant"].includes(s));V.replace({...n&&vn(t).view,...e,screen:G[t].name})}document.head.append(d("style",{},Oo,Co));var Wa=d("div",{class:"fv-row"},qo,Go,Uo,Ko,mn);j(Bo,d("nav",{class:"fv fv-row"},d("b",{},Io),Wa),De,dn);V.subscribe(Ha);V.subscribe(Ao(Fo));addEventListener("hashchange",Jo);addEventListener("keydown",ja,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||wn(!1));Jo();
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
