// Built by `make bundle`. Edit the sources, not this file.
async function vn({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function At(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function v(t,e={},...n){return At(document.createElement(t),e,n)}function J(t,e={},...n){return At(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function U(t,...e){t.replaceChildren(),At(t,{},e)}var X=(t,e,n)=>Math.max(e,Math.min(n,t)),C=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),Ko={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Ne(t){return J("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},J("path",{d:Ko[t]}))}function ue(t,e,n,s={}){return v("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},Ne(t))}function L(t,e,n={}){return v("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function wn(t,e,n){let s=e.map(([i,a,l])=>L(a,()=>n(i),{class:"fv-tab",title:l}));return{element:v("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function $e(t,...e){let n=v("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),v("span",{class:"fv-popup"},t,n)}var Yo=9999n;function bn(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function ze(t,e){if(e==="1")return String(t);let[n,s]=bn(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function yn(t,e){let[n,s]=bn(t,e);return s>Yo?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Ue(t,e,n){let s=ze(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function xn(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?yn(n,a):ze(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function _n(t,e){let n=t.map((a,l)=>{let[f,c,p]=a.map(BigInt),[u,h]=e?[p,c]:[c,p];return{agent:l,most:p,worse:[f,u],better:[f,h]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[f,c])=>e?a*c<f*l:a*c>f*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(f=>f.agent===a||!s(f.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function Te(t,e,n){if(typeof t=="string")return t;if("options"in t)return Te(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>Te(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var kn={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Jo=10;function Xo(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}function Sn(t){let e=new Response(Xo(t)).body?.pipeThrough(new DecompressionStream("gzip"));return new Response(e).arrayBuffer()}function $n(t){let e=new Uint8Array(t).indexOf(Jo)+1;return[JSON.parse(new TextDecoder().decode(new Uint8Array(t,0,e))),e]}var Ke=class{#e;#t;#n=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#n.get(e)??[];return this.#n.set(e,s),s[n]??=this.#o(e,n),s[n]}#o({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*kn[e].BYTES_PER_ELEMENT,i=new kn[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};function Qo(t){let[e,n]=$n(t);return new Ct(e,new Ke(t,n))}var Tn=async t=>Qo(await Sn(t));function Zo(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Ct=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#n;#o=[];constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#n=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#n[this.recipients[s]].push(s)}#s(e,n,s){return this.#t.row(e,n)[s]}#r({items:e,at:n},s){return e[this.#s(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>Te(this.#e.announcements,e,this.#t);reason=e=>this.#r(this.#e.steps.reasons,e);outlook=e=>this.#r(this.#e.steps.outlooks,e);rules=e=>this.#r(this.#e.steps.rules,e);caption=e=>this.#r(this.#e.steps.captions,e);period=e=>e?this.#r(this.#e.steps.periods,e):"";periodEnds=()=>C(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#r(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#r(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#r(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteeStatuses=e=>this.#e.guarantees.map(({status:n})=>this.#s(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#s(o,0,e),reading:Te(r,e,this.#t),covers:Te(i,e,this.#t)}));isHigh=(e,n)=>this.#s(this.#e.high,e,n)===1;value=(e,n)=>this.#s(this.#e.values,e,n);held=(e,n)=>this.#s(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Ue(n,o,s):ze(n,o)}bundleSize=(e,n)=>Zo(this.#n[e],n);bundle=(e,n)=>this.#n[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#n[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#s(this.#e.grown[o],e,r))}goodsByValue(e){if(this.#o[e])return this.#o[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#o[e]=n,n}envies(e){let n=C(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#s(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#s(a,n,s))}ratio=(e,n,s)=>xn(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=C(this.n).map(o=>this.terms(e,o,n));return _n(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[f,c]=[s,l].map(p=>this.#t.row(p,n));return new Float64Array(f.length).map((p,u)=>Number(f[u])/(Number(c[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>C(this.#s(s.counts,l,n)).map(()=>s.levels.map((f,c)=>[f,this.#s(a,c,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=C(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#s(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Mn(t){let e=L([Ne("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return v("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},v("h1",{},"Can you share fairly, without knowing what comes next?"),v("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),v("div",{class:"fv-row"},e,L("Try it yourself",()=>t.options.tryIt?.())),v("p",{class:"fv-muted fv-door-note"},`This algorithm is called ${t.trace.algorithm.title}.`))}function Pn({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Ye(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var En=(t,e,n)=>[t,e,n.recipients[t-1],Pn(n,t)].join("-");function On(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Ye(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var An=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Ye(n);return r||e.recipients[s-1]===void 0?n:En(s,o,e)});function Cn(t,e,n){let s=Ye(t.at(-1)??"");return s.good!==e||s.tag!==Pn(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Ln=(t,e,n,s)=>[...On(t),En(e,n,s)];function Nn(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function zn(t){let e=On(t).map(Ye).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var er="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",tr="button, a, summary, select, input, [role=button], [role=tab]";function Rn(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Bn(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Rn(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Rn(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?tr:er)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var F,jn,nr,me,Lt,Ze,Fn,Xe,Wn,zt,Nt,sr,Be=Symbol.for("pv"),et={},tt=[],or=/^m(i|n|o|s|text|space)$/,Vn=Array.isArray,Rt=tt.slice,we=Object.assign;function ve(t){t&&t.parentNode&&t.remove()}function Bt(t,e,n){var s,o,r,i={},a=arguments.length;for(r in e)r=="key"?s=e[r]:r=="ref"&&typeof t!="function"?o=e[r]:i[r]=e[r];return a>2&&(i.children=a>3?Rt.call(arguments,2):n),Re(t,i,s,o,null)}function Re(t,e,n,s,o){var r={type:t,props:e,key:n,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Be,__v:o||++jn,__i:-1,__u:0};return!o&&F.vnode&&F.vnode(r),r}function nt(t){return t.children}function Me(t,e){this.props=t,this.context=e,this.__g=0}function be(t,e){if(e!=null){for(var n;e<t.__k.length;e++)if((n=t.__k[e])&&n.__e)return n.__e;if(typeof t.type!="function"||t.props.__P)return null}return t.__&&be(t.__,t.__i+1)}function In(t){(8&t.__g||(t.__g|=8,me.push(t),Ze++))&&Lt==F.debounceRendering||((Lt=F.debounceRendering)||queueMicrotask)(Dn)}function Dn(){try{for(var t,e,n,s,o,r,i,a=1;me.length;)if(F.__k&&F.__k(),me.length>a&&me.sort(Fn),t=me.shift(),a=me.length,t&&8&t.__g&&(o=t.__P)&&(s=(e=t.__v).__e,r=[],i=[],(n=we({constructor:Be},e)).__v=e.__v+1,F.vnode&&F.vnode(n),It(o,n,e,t.__n,o.namespaceURI,32&e.__u?[s]:null,r,s||be(e),32&e.__u,i),n.__v=e.__v,n.__.__k[n.__i]=n,Kn(r,n,i),e.__=e.__e=null,n.__e!=s))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(l){return l&&(n.__e=l.__e)})}finally{(Ze=me.length)&&(Lt||queueMicrotask)(Dn)}}function Gn(t,e,n,s,o,r,i,a,l,f,c){var p,u,h,m,d,g,y,w=s.__k||tt;for(Vn(e)||(e=[e]),l=rr(n,e,w,l,g=e.length),p=0;p<g;p++)(h=n.__k[p])!=null&&(u=~h.__i&&w[h.__i]||et,h.__i=p,y=It(t,h,u,o,r,i,a,l,f,c),m=h.__e,(u.ref!=h.ref||8&u.__u)&&(u.ref&&Ht(u.ref,null,h,u),h.ref&&c.push(h.ref,h.__c||m,h)),d=d||m,!(4&h.__u)||h.__v&&l&&l==u.__e&&typeof h.type=="function"?typeof h.type=="function"&&y!==void 0?l=y:m&&(l=m.nextSibling):l=qn(h,l,t,!u.__v),u.__&&(u.__=u.__e=null),h.__u&=-21);return n.__e=d,l}function rr(t,e,n,s,o){var r,i,a,l,f,c,p,u,h,m=n.length,d=m,g=0,y=0,w=t.__k=Array(o);for(r=0;r<o;r++)(i=e[r])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[r]=Re(null,i):Vn(i)?i=w[r]=Re(nt,{children:i}):i.constructor===Be&&i.__b?i=w[r]=Re(i.type,i.props,i.key,i.ref,i.__v):w[r]=i,l=r+g,i.__=t,i.__b=t.__b+1,a=null,~(f=i.__i=ir(i,n,l,d))&&(d--,(a=n[f])&&(a.__u|=2)),a&&a.__v?(i.__u|=16,f==l-1?g--:f==l+1?g++:f!=l&&(f>l?g--:g++,y=1)):(~f||(o>m?g--:o<m&&g++),typeof i.type!="function"&&(i.__u|=4))):w[r]=null;if(y){for(c=[],p=[],r=0;r<o;r++)if((i=w[r])&&16&i.__u){for(g=0,u=c.length;g<u;)c[h=g+u>>1]<i.__i?g=h+1:u=h;c[g]=i.__i,p[r]=g+1}for(g=c.length;r--;)p[r]&&(p[r]==g?g--:w[r].__u|=4)}if(d)for(r=0;r<m;r++)!(a=n[r])||2&a.__u||(a.__e==s&&(s=be(a)),jt(a,a));return s}function qn(t,e,n,s){var o,r,i,a,l;if(typeof t.type=="function"){if(t.props.__P)return e;if(o=t.__k)for(r=0;r<o.length;r++)(i=o[r])&&(i.__=t,e=qn(i,e,n,!1));return e}for(e&&!e.parentNode&&(e=be(t))&&!e.parentNode&&(e=null),a=t.__e,l=e;l&&l.nodeType==8;)l=l.nextSibling;for(a!=l&&(!s&&n.moveBefore&&a.parentNode?n.moveBefore(a,e):n.insertBefore(a,e||null)),e=a;(e=e&&e.nextSibling)&&e.nodeType==8&&!e.data.startsWith("$s"););return e}function ir(t,e,n,s){var o,r=t.key,i=t.type,a=e[n],l=a&&!(2&a.__u);if(a===null&&r==null||l&&r==a.key&&i==a.type)return n;if(s>(l?1:0)){for(o=n-1;o>=0;o--)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o;for(o=n+1;o<e.length;o++)if((a=e[o])&&!(2&a.__u)&&r==a.key&&i==a.type)return o}return-1}function Hn(t,e,n){n==null&&(n=""),e[0]=="-"?t.setProperty(e,n):t[e]=n}function Je(t,e,n,s,o){var r,i;if(e=="style")if(typeof n=="string")t.style.cssText=n;else{if(typeof s=="string"&&(t.style.cssText=s=""),s)for(e in s)n&&e in n||Hn(t.style,e);if(n)for(e in n)s&&n[e]===s[e]||Hn(t.style,e,n[e])}else if(e[0]=="o"&&e[1]=="n")typeof n!="function"&&(n=null),(t.__e||(t.__e={}))[e]=n,n&&typeof s=="function"||(i=Nt[e]||(Nt[e]=ar(e)),(t.__a||(t.__a={}))[e]=zt,r=e!=(e=e.replace(Wn,"$1")),(e=e.slice(2))[0]<"a"&&(e=e.toLowerCase()),n?t.addEventListener(e,i,r):t.removeEventListener(e,i,r));else{if(o=="http://www.w3.org/2000/svg")e=e.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(e!="width"&&e!="height"&&e!="href"&&e!="list"&&e!="form"&&e!="tabIndex"&&e!="download"&&e!="rowSpan"&&e!="colSpan"&&e!="role"&&e!="popover"&&e in t)try{return void(t[e]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&e[4]!="-"?t.removeAttribute(e):t.setAttribute(e,e=="popover"&&n==1?"":n)}}function ar(t){return function(e){var n=this.__e;if(n){if(n=n[t],e[Xe]==null)e[Xe]=zt++;else if(e[Xe]<this.__a[t])return;return n(F.event?F.event(e):e)}}}function It(t,e,n,s,o,r,i,a,l,f){var c,p,u,h,m,d,g,y,w,x,_,k,$,S,P,A,M,E,T=e.type;if(e.constructor!==Be)return null;128&n.__u&&(l=32&n.__u,c=n.__c.__z)&&(e.__u|=l,p=r=[],c.nodeType==8?a=Qe(c,r):r.push(c),a=r[0]||a),(c=F.__b)&&c(e);e:if(typeof T=="function"){u=i.length;try{if(y=e.props,w=(c=T.prototype)&&c.render,x=(c=T.contextType)&&s[c.__c],_=c?x?x.props.value:c.__:s,(h=n.__c)?(e.__c=h,2&h.__g&&(h.__g|=1)):(w?e.__c=h=new T(y,_):(e.__c=h=new Me(y,_),h.constructor=T,h.render=cr),x&&x.sub(h),h.state||(h.state={}),h.__n=s,h.__g|=8,h.__h=[],h.__k=[]),w&&(h.__s||(h.__s=h.state),T.getDerivedStateFromProps&&(h.__s==h.state&&(h.__s=we({},h.__s)),we(h.__s,T.getDerivedStateFromProps(y,h.__s)))),m=h.props,d=h.state,h.__v=e,n.__c){if(y!==m&&w&&!T.getDerivedStateFromProps&&h.componentWillReceiveProps&&h.componentWillReceiveProps(y,_),e.__v==n.__v&&!(8&h.__g)||!(4&h.__g)&&h.shouldComponentUpdate&&h.shouldComponentUpdate(y,h.__s,_)===!1){e.__v!=n.__v&&(h.props=y,h.state=h.__s,h.__g&=-9),e.__e=n.__e,e.__k=n.__k,e.__k.some(function(O){O&&(O.__=e)}),tt.push.apply(h.__h,h.__k),h.__k=[],h.__h.length&&i.push(h),a=be(n);break e}h.componentWillUpdate&&h.componentWillUpdate(y,h.__s,_),w&&h.componentDidUpdate&&h.__h.push(function(){h.componentDidUpdate(m,d,g)})}else w&&!T.getDerivedStateFromProps&&h.componentWillMount&&h.componentWillMount(),w&&h.componentDidMount&&h.__h.push(h.componentDidMount);h.context=_,h.props=y,h.__P=t,h.__g&=-5,k=F.__r,$=w?1:25;do h.__g&=-9,k&&k(e),c=h.render(h.props,h.state=h.__s,h.context);while(8&h.__g&&--$);w&&(tt.push.apply(h.__h,h.__k),h.__k=[]),h.state=h.__s,h.getChildContext&&(s=we({},s,h.getChildContext())),w&&n.__c&&h.getSnapshotBeforeUpdate&&(g=h.getSnapshotBeforeUpdate(m,d)),S=c&&c.type===nt&&c.key==null?c.props.children:c,y.__P&&(c=a,o=(t=y.__P).namespaceURI,l=r=null,n.props&&n.props.__P!=t&&(n.__k.some(function(O){O&&jt(O,O)}),n.__k=null),a=n.__k&&be(n,0)),a=Gn(t,S,e,n,s,o,r,i,a,l,f),y.__P&&(e.__e=null,a=c),e.__u&=-161,p&&p.some(ve),h.__h.length&&i.push(h),1&h.__g&&(h.__g&=-4)}catch(O){if(i.length=u,e.__v=null,l||r)if(O&&O.then){if(e.__u|=128|l,r){for(~(M=r.indexOf(a||void 0))||(M=r.length);(E=r[M-1])&&E.nodeType==8;)M--;for(;M<r.length;M++)if(E=r[M])if(r[M]=null,P){if(E==A)break}else{if(E.nodeType!=8)break;E.data.startsWith("$s")&&(A=Qe(P=E))}}if(!P){for(;a&&a.nodeType==8&&a.nextSibling;)a=a.nextSibling;P=a}(c=Qe(P=e.__c.__z||(e.__c.__z=P)))?(e.__e=P,a=c):e.__e=a,a=a&&a.nextSibling}else r&&r.some(ve);else e.__e=n.__e;e.__k||(e.__k=n.__k||[]),e.__k.some(function(R){R&&(R.__=e)}),O&&O.then||Un(e),(c=n.__c)&&c.__v!=e&&((e.__c=c).__v=e),F.__e(O,e,n)}}else a=e.__e=lr(n.__e,e,n,s,o,r,i,l,f,t);return(c=F.diffed)&&c(e),a}function Qe(t,e){if(t&&t.nodeType==8&&t.data.startsWith("$s"))for(var n=1;t=t.nextSibling;){if(t.nodeType==8){if(t.data.startsWith("$s"))n++;else if(t.data.startsWith("/$s")&&!--n)return t}e&&e.push(t)}}function Un(t){t&&(t.__c&&(t.__c.__g|=4),t.__k&&t.__k.some(Un))}function Kn(t,e,n){for(var s=0;s<n.length;)Ht(n[s++],n[s++],n[s++]);F.__c&&F.__c(e,t),t.some(function(o){try{t=o.__h,o.__h=[],t.some(function(r){r.call(o)})}catch(r){F.__e(r,o.__v)}})}function lr(t,e,n,s,o,r,i,a,l,f){var c,p,u,h,m,d,g,y,w=n.props||et,x=e.props,_=e.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),r){for(c=0;c<r.length;c++)if((m=r[c])&&(_?m.localName==_:m.nodeType==3)){t=m,r[c]=null;break}}if(!t){if(y=f.ownerDocument||document,!_)return y.createTextNode(x);t=y.createElementNS(o,_,x.is?x:f),a&&(F.__m&&F.__m(e,r),a=!1),r=null}if(_){if(f=_=="template"&&t.content||t,r=_=="textarea"&&x.defaultValue!=null?null:r&&Rt.call(f.childNodes),!a&&r)for(w={},c=0;c<t.attributes.length;c++)w[(m=t.attributes[c]).name]=m.value;for(c in w)m=w[c],c=="dangerouslySetInnerHTML"?u=m:c=="children"||c in x||c=="value"&&"defaultValue"in x||c=="checked"&&"defaultChecked"in x||Je(t,c,null,m,o);for(c in x)m=x[c],c=="children"?h=m:c=="dangerouslySetInnerHTML"?p=m:c=="value"?d=m:c=="checked"?g=m:a&&typeof m!="function"||w[c]===m||Je(t,c,m,w[c],o);p?(a||u&&(p.__html==u.__html||p.__html==t.innerHTML)||(t.innerHTML=p.__html),e.__k=[]):(u&&(t.textContent=""),(_=="foreignObject"||o=="http://www.w3.org/1998/Math/MathML"&&or.test(_))&&(o="http://www.w3.org/1999/xhtml"),Gn(f,h,e,n,s,o,r,i,r?r[0]:n.__k&&be(n,0),a,l),r&&r.some(ve)),a&&_!="textarea"||(c="value",_=="progress"&&d==null?t.removeAttribute(c):d==null||d===t[c]&&(_!="progress"||d)||Je(t,c,d,w[c],o),c="checked",g!=null&&g!=t[c]&&Je(t,c,g,w[c],o))}else w===x||a&&t.data==x||(t.data=x);return t}function Ht(t,e,n,s){try{typeof t=="function"?e?e.__x=t(e)||1:s&&(s=s.__c||s.__e)&&(e=s.__x)&&(s.__x=null,typeof e=="function"?e():t(null)):t.current=e}catch(o){F.__e(o,n)}}function jt(t,e,n){var s,o,r,i;if(F.unmount&&F.unmount(t),!(s=t.ref)||s.current&&s.current!=t.__e||Ht(s,null,e,t),s=t.__c){if(s.componentWillUnmount)try{s.componentWillUnmount()}catch(a){F.__e(a,e)}s.__P=s.__n=null}if(s=t.__k)for(i=0;i<s.length;i++)s[i]&&jt(s[i],e,typeof t.type!="function"||n&&!t.props.__P);n||((s=t.__c)&&(s=s.__z)&&(o=Qe(s,r=[]))&&(s==t.__e&&r.some(ve),ve(o),ve(s)),ve(t.__e)),t.__e=t.__c=t.__=null}function cr(t,e,n){return this.constructor(t,n)}function Yn(t,e){var n,s,o,r;F.__&&F.__(t,e),e.nodeType==9&&(e=e.documentElement),s=(n=t&&32&t.__u)?null:e.__k,e.__k=Re(nt,{children:[t]}),o=[],r=[],It(e,e.__k,s||et,et,e.namespaceURI,s?null:e.firstChild?Rt.call(e.childNodes):null,o,s?s.__e:e.firstChild,n,r),Kn(o,e.__k,r),e.__k.props.children=null}F={__e:function(t,e,n,s){for(var o,r,i;e=e.__;)if((o=e.__c)&&(e=o.__v)&&!(1&o.__g)){o.__g|=4;try{if((i=(r=o.constructor)&&r.getDerivedStateFromError)&&o.setState(r.getDerivedStateFromError(t)),o.componentDidCatch&&(o.componentDidCatch(t,s||{}),i=1),i&&8&o.__g)return void(o.__g|=2)}catch(a){t=a}}throw Ze=0,t}},jn=0,nr=function(t){return t!=null&&t.constructor===Be},Me.prototype.setState=function(t,e){var n=this.__s;n&&n!=this.state||(n=this.__s=we({},this.state)),typeof t=="function"&&(t=t(we({},n),this.props)),t&&(we(n,t),this.__v&&(e&&this.__k.push(e),In(this)))},Me.prototype.forceUpdate=function(t){this.__v&&(this.__g|=4,t&&this.__h.push(t),In(this))},Me.prototype.render=nt,me=[],Ze=0,Fn=function(t,e){return t.__v.__b-e.__v.__b},Xe=Symbol(),Wn=/(PointerCapture)$|Capture$/i,zt=0,Nt={},sr=0;var b=(t,e,...n)=>Bt(t,e,...n),G=(t,...e)=>Yn(e,t),Ft=class extends Me{shouldComponentUpdate({look:e}){return e!==this.props.look}render(){return this.props.describe()}},fe=(t,e)=>Bt(Ft,{look:t,describe:e});var Jn="_";function st({player:t},e,n,s){let{scene:o,part:r}=t.options,i=r?"learn.switches":"switches",a=v("div",{class:"fv-view fv-answer","data-testid":"fairviz-answer"});function l(){let c=(o.scene[i]??"").split(Jn).filter(Boolean).map(Number),p=y=>c.includes(y);function u(y,w){let x=c.filter(k=>k!==y&&k!==w),_=p(y)?x:[...x,y];o.set({[i]:_.join(Jn)||null})}let h=(y,w,x,_)=>{let k={"aria-pressed":String(p(y)),onClick:()=>u(y,_)};return b("button",{type:"button",class:"fv-button",...k,...w},x)},{shapes:m,answer:d}=s({isOn:p,button:h});G(a,m,b("button",{type:"button",class:"fv-button fv-primary",disabled:d===null,onClick:()=>d!==null&&t.options.answer?.(d)},"Check"))}let f=new AbortController;return o.subscribe(l,f.signal),{title:e,help:n,element:a,draw:l,dispose:()=>f.abort()}}var fr="Each row is an agent and each column a good. Click a cell to make it high or low.",Xn=t=>st(t,"Your stream",fr,({isOn:e,button:n})=>{let{agents:s,total:o}=t.trace,r=C(o),i=(p,u)=>s[p][e(p*o+u)?"high":"low"],a=["Good",...C(o,1)].map((p,u)=>b("span",{class:u?"fv-muted fv-over-cells":"fv-muted"},p)),l=s.map(({name:p,brief:u,high:h,low:m,colour:d,ink:g},y)=>[b("span",{},b("b",{},u),b("small",{},`${h} or ${m}`)),r.map(w=>{let x=y*o+w,_={"aria-label":`Good ${w+1} is high for ${p}`,style:e(x)?`background:${d};border-color:${d};color:${g}`:""};return n(x,_,i(y,w))})]),f={class:"fv-switches fv-of-cells",style:`--across:${o}`},c=s.map(({name:p},u)=>`${p} ${r.map(h=>i(u,h)).join(", ")}`);return{shapes:[b("div",f,a,l),b("p",{class:"fv-muted"},"Click a cell to make it high or low.")],answer:c.join("; ")}});var hr="Click everyone whom each agent envies, say whether EF1 holds, and then check.",Qn=t=>st(t,"Your answer",hr,({isOn:e,button:n})=>{let{n:s,agents:o}=t.trace,[r,i]=[s*s,s*s+1],a=m=>C(s).filter(d=>d!==m),l=(m,d)=>`${o[m].name} envies ${o[d].name}`,f=C(s).map(m=>[b("span",{},`${o[m].brief} envies`),a(m).map(d=>n(m*s+d,{"aria-label":l(m,d)},o[d].brief))]),c=[b("b",{class:"fv-first-in-row"},"EF1"),n(r,{"aria-label":"EF1 holds"},"holds",i),n(i,{"aria-label":"EF1 fails"},"fails",r)],u=`${C(s).flatMap(m=>a(m).flatMap(d=>e(m*s+d)?[l(m,d)]:[])).join(", ")||"Nobody is envious"}; EF1 ${e(r)?"holds":"fails"}`,h={class:"fv-switches",style:`--across:${Math.max(2,s-1)}`};return{shapes:b("div",h,f,c),answer:e(r)===e(i)?null:u}});var ot=t=>t>1?1+.4*(1-1/t):t;function rt(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function Zn(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function es(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:Zn(s,e),most:Zn(o,n)}}var ts=t=>es(t,Math.min,Math.max);function ns(t,e){let n=e?Math.min:Math.max;return es(t,n,n)}function Wt({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=f=>Array.from({length:s},(c,p)=>f[a+p]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var Vt=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Dt=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var Gt=5,pr="worst off at each step",ur=36,mr=["circle","square","diamond","triangle-up","cross"],[dr,Pe]=["rgba(128,134,146,0.2)","#858b97"],gr=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Ie=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function vr(t){let e=1.05/t,n=gr.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>ot(s)),ticktext:n.map(([,s])=>s)}}function wr(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function br(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...rt(t,ot),name:Ie(e),mode:s?"markers":"lines",line:{color:Pe,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:Pe,width:3}}}}function qt(t,{trace:e,before:n,agents:s,ink:o=Pe},{width:r,height:i,em:a,font:l}){let f=t.isRatio?ot:Number,c=a/7*(e.m>300?.6:1),p={mode:"lines",line:{width:0}},u=S=>S.agents.map((P,A)=>t.range(S,A)),h=s.length<e.n&&ts(u(e)),m=s.map(S=>({...e.agents[S],rangeIn:P=>t.range(P,S)}));h&&t.worstOff&&m.unshift({name:pr,colour:Pe,stroke:o,rangeIn:S=>ns(u(S),!!t.isRatio)});let d=m.flatMap(({name:S,colour:P,stroke:A,rangeIn:M},E)=>{let T=M(e),[O,R]=[Vt(T),n&&Vt(M(n))],H=!Dt(T.least,T.most),W={...p,name:`${Ie(S)} (proven range)`,fillcolor:`${P}59`},V={name:`${Ie(S)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[R&&!Dt(R,O)&&{...rt(R,f),...V,line:{color:P,width:c,dash:"dot"}},H&&{...Wt(T,f),...W,line:{color:`${P}99`,width:1}},{...rt(O,f),name:Ie(S),...A&&{uid:"-worst"},mode:e.m<=ur?"lines+markers":"lines",line:{color:A??P,width:c},marker:{symbol:mr[E],size:2.5*c}}]}),g=t.line?.(e),y=[h&&{...Wt(h,f),...p,name:"all agents",fillcolor:`${Pe}60`},...d,g&&br(g,t.promised??"")].filter(Boolean),w=i>12*a,x={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},_=S=>w?{text:Ie(S),standoff:4}:void 0,k={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},$={width:r,height:i,margin:x,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...k,layer:"below",line:{width:0},fillcolor:`${Pe}1a`}]:[],xaxis:{title:_("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:_(t.axis),...t.isRatio?vr((i-x.t-x.b)/a):wr(y),gridcolor:dr,ticklabeloverflow:"allow",zeroline:!1}};return{data:y,layout:$,place:f}}var He,os;function yr(t){return os??=new Promise(e=>{He=new IntersectionObserver(n=>{n.some(({isIntersecting:s})=>s)&&(He?.disconnect(),He=void 0,e())})}),He?.observe(t),os}var it=class{#e;#t;#n;#o;constructor(e,n){this.#e=e,this.#t=n}draw(e,n,s){this.#o=e,this.#n??=yr(this.#e).then(()=>this.#o&&this.#t()),this.#n=this.#n.then(async o=>(!o||this.#o!==e||(await o.react(this.#e,e.data,structuredClone(e.layout),n),s()),o)),this.#n.catch(()=>U(this.#e,"The chart did not load. Reload the page to try again."))}dispose(){this.#o=void 0,He?.unobserve(this.#e),this.#n?.then(e=>e?.purge(this.#e)).catch(()=>{})}};var rs=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],is=(t,e,n)=>b("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},rs[t]);function xr({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let f=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return is(l,a,{class:"fv-dot",style:f})})}function _r({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",b("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function kr(t,{chart:e,agents:n},{data:s},o,r){let{agents:i}=t.trace,a=r!==void 0,l=n.map((c,p)=>{let[{name:u,brief:h,colour:m},{text:d,size:g}]=[i[c],e.reading(c,o)];return b("span",{class:"fv-chip",title:u},is(p+Number(a),m,{class:"fv-sign"}),b("span",{class:"fv-who"},h),b("b",{},g===null?"\u2013":d))}),f=[n.length<i.length&&`\u2592 all ${i.length} agents`,e.promised&&`\u254C ${e.promised}`,s.some(({meta:c})=>c==="ghost")&&"\u2508 before your change"];return[b("span",{class:"fv-worst","data-testid":"fairviz-worst-off",hidden:!a},`${rs[0]} worst off`,r&&_r(t,e,o,r)),b("span",{class:"fv-keys"},l),b("span",{class:"fv-keys fv-muted"},f.map(c=>c&&b("span",{},c)))]}function as(t,e,n,s,o){let{player:r}=t,i=v("div",{class:"fv-plot","aria-hidden":"true"}),a=v("div",{class:"fv-veil"}),l=v("div",{class:"fv-dots","aria-hidden":"true"}),f=v("div",{class:"fv-area"},a),c=v("div",{class:"fv-canvas fv-chart"},i,f,l),p=v("div",{class:"fv-legend"}),u=Object.entries(o()),h=v("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:h.value})},u.map(([w,{title:x,label:_}])=>v("option",{value:w},x??_))),m=new it(i,()=>r.plotly()),d;f.addEventListener("click",w=>{let{left:x,width:_}=f.getBoundingClientRect(),k=d?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-x)/_*k))});function g(){let[{trace:w,isRival:x},_]=[t,o()[r[e]]],k=_.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:$}=r.showing,S=!x&&!r.showing.rival&&$?.n===w.n;return{chart:_,trace:w,before:S?$:null,agents:w.n>Gt?k:C(w.n)}}function y(w,x){let[_,k]=[qt(w.chart,w,x),r[e]],{l:$,r:S,t:P,b:A}=_.layout.margin;for(let O of[f,l])O.style.inset=`${P}px ${S}px ${A}px ${$}px`;let[M,E]=_.layout.yaxis.range;f.style.setProperty("--fair",`${w.chart.isRatio?100*(E-1)/(E-M):0}%`),h.value=k,c.ariaBusy="true";let T={data:_.data,layout:{..._.layout,shapes:[]}};return m.draw(T,{staticPlot:!0},()=>{c.dataset.drawn=k,c.ariaBusy=null}),_}return{title:n,help:[s,...u.map(([,{label:w,help:x}])=>`${w}: ${x}`)].join(`
`),canvas:c,controls:h,element:v("div",{class:"fv-view fv-series"},v("div",{},c,p)),followsRuns:!0,dispose:()=>m.dispose(),draw({t:w,hidesFuture:x},_){let k=g(),$=JSON.stringify([r[e],k.agents,_]);(d?.runs!==r.showing||d.look!==$)&&(d={figure:y(k,_),runs:r.showing,look:$});let S=w/d.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*S}%)`,a.className=`fv-veil ${x?"fv-opaque":k.before?"fv-thin":""}`;let P=k.agents.length<k.trace.n?k.chart.worstOff?.(w):void 0;G(p,kr(t,k,d.figure,w,P));let A=T=>k.chart.reading(T,w).size,M=k.agents.map(T=>({size:A(T),colour:k.trace.agents[T].colour}));P!==void 0&&M.unshift({size:P&&A(P.agents[0]),colour:"inherit"});let E=M.every(({size:T})=>T===null)&&b("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");G(l,xr(d.figure,M,S),E)},async image(w,x){let{color:_,backgroundColor:k}=getComputedStyle(r.root),[$,S]=[g(),{width:960,height:540}],{data:P,layout:A}=qt($.chart,{...$,ink:_},{...S,em:20,font:"sans-serif"}),M={type:"line",x0:x,x1:x,yref:"paper",y0:0,y1:1,line:{color:_,width:1}},E={...A,font:{...A.font,color:_},showlegend:!0,shapes:[...A.shapes,M],paper_bgcolor:k},T=w==="png"?2:1;return(await r.plotly()).toImage({data:P,layout:E},{format:w,...S,scale:T})}}}function ls(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Gt} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return as(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function cs(t){return as(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Sr=["--st-background-color","--st-text-color","--st-primary-color"];var Ut=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Kt({style:t},e){t.colorScheme=e;for(let[n,s]of["bg","text","accent"].entries())t.setProperty(Sr[n],`var(--${e}-${s})`)}function hs(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((f,c)=>f+c.scrollTop,0),i=Number.parseFloat(document.documentElement.style.getPropertyValue("--fv-covered"))||0,a=innerHeight-i-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(a)-10}px`);let l=Ut();t.style.setProperty("--header",`${l}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var fs=new WeakMap,ps=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?fs.get(n)!==s&&(n.style.minHeight=""):ps.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),fs.set(n,s)}}));function de(t){return ps.observe(t),t}function se(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function ye(t,e){for(let n of Object.keys(e))t[n]!==e[n]&&Object.assign(t,{[n]:e[n]})}function q(t,e){let[n,s]=t.childNodes;!(n instanceof Text)||s?t.textContent=e:n.data!==e&&(n.data=e)}function je(t,{width:e,height:n},s){se(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function re(t,e,n){let s=J("svg",{role:"img"}),o=v("div",{class:"fv-canvas"},s),[r,i]=[v("span",{class:"fv-key"}),v("span")],a=de(v("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:v("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,f){let{shapes:c,note:p="",legend:u="",label:h}=n(l,f);je(s,f,h),G(s,c),q(r,u),q(i,p)}}}function N(t,e,n,s={}){return b("text",{x:t,y:e,dy:"0.35em",...s},n)}var us=v("canvas").getContext("2d"),at=new Map,Tr=12,Mr=5e3;function z(t,e,{font:n}){let s=`${n} ${t}`,o=at.get(s);return o===void 0&&(at.size>Mr&&at.clear(),us.font=`700 100px ${n}`,o=us.measureText(t).width/100,at.set(s,o)),o*e}function K(t,e,n,s){let o=z(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&z(a(),n,s)>e;)i--;return a()}function lt(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&z(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>K(i,e,n,s))}function ct({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&b("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,e+5+(.6+1.05*l)*r,a,i))]}function Ee(t,e,n){let s=r=>Math.max(...r.map(i=>z(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function Oe(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=z(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/z(a,s,o),f=Math.min(s,Math.max(l,.66*s,Tr));return b("g",r,b("title",{},`${t.name}: ${t.range}`),b("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),N(1.15*s,e,K(a,i,f,o),{class:"fv-name",style:`font-size:${f}px`}))}function ft(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let f=h=>({x:e+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),c=i?{fill:t.colour}:{class:"fv-low"},p=o>22?3.5:2,u={"stroke-width":2*p,"pointer-events":"all"};return[b("rect",{...f(p),rx:3,...c,...u}),r&&N(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&b("rect",{...f(1.2),rx:6,class:`fv-ring ${a}`})]}var Yt=({colour:t,ink:e})=>({class:"fv-tag",style:`background:${t};color:${e}`,"aria-hidden":"true"}),ht=t=>v("span",Yt(t),t.tag);function pt(t,...e){return[ht(t),v("span",{class:"fv-who"},t.name),e]}var Pr={duration:260,easing:"ease-out"},Er=9;function Or({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),f=t.name?`${t.name}: ${t.text}`:t.text,c=[f,t.text].find(h=>z(h,l,r)<n-4),p=t.good===void 0?"":`Good ${t.good+1}, `,u=t.isHigh&&(e==="solid"||e==="latest");return[b("title",{},p+(t.name||t.good===void 0?f:`worth ${f}`)),b("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=Er&&c!==void 0&&N(n/2,s/2,c,{class:"fv-value",style:`font-size:${l}px${u?`;fill:${o.ink}`:""}`})]}function ut(){let t=J("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:f}of l.values())f?.cancel();e=new Map;for(let f of s){let{block:c,x:p,y:u,width:h,height:m}=f,d=l.get(c.id);l.delete(c.id);let g=[c.text,c.name,c.isHigh,f.look,h,m,o.colour,r.em].join(),y=d?.group??t.appendChild(J("g",{"data-block":c.id}));d?.look!==g&&G(y,Or(f,o,r));let w={group:y,frame:f,look:g,motion:d?.motion};e.set(c.id,w);let x=d?.frame??(f.look!=="ghost"&&c.good!==void 0&&i);if(d&&x&&x.x===p&&x.y===u&&x.height===m||(y.setAttribute("transform",`translate(${p} ${u})`),w.motion?.cancel(),!a||!x))continue;let _=`scale(${x.width/h}, ${m?x.height/m:1})`,k=[`translate(${x.x}px, ${x.y}px) ${_}`,`translate(${p}px, ${u}px)`];w.motion=y.animate({transform:k},Pr)}for(let{group:f}of l.values())f.remove()}return{element:t,draw:n}}function ie(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var ms=24,Ar=7,mt={ef1:1,ef2:2};function xe({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,Ar),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var Jt=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function Cr(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(f,c)=>c<0||BigInt(t.value(e,f))>=BigInt(t.value(e,c));for(let[f,c]of s.entries()){let p=t.isHigh(e,c);o[f+1]=o[f]+Number(p),r[f+1]=r[f]+(p?Number(t.value(e,c)):0);let u=l(c,i[f]);i[f+1]=u?c:i[f],a[f+1]=u?i[f]:l(c,a[f])?c:a[f]}return{highs:o,highSize:r,best:i,second:a}}var Lr=ie(t=>new Map);function Nr({trace:t,eyes:e},n){let[s,o]=[Lr(t),`${e} ${n}`],r=s.get(o)??Cr(t,e,n);return s.set(o,r),r}function zr(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],f=l>BigInt(o.held(r,i))?mt[n]??0:0,{highs:c,highSize:p,best:u,second:h}=Nr(t,e),m=[u[a],h[a]].slice(0,Math.min(f,a)).map(_=>xe(t,_)),d=o.worth(r,e,i,f);if(!s){let _=o.bundle(e,i).filter(k=>!m.some($=>$.good===k));return{owner:e,worth:l,count:a,blocks:_.map(k=>xe(t,k)),lifted:m,rest:d}}let g=m.filter(({isHigh:_})=>_),y=c[a]-g.length,w=g.reduce((_,{size:k})=>_-k,p[a]),x=[...Jt(`pile ${e}`,!1,a-m.length-y,Number(d)-w),...Jt(`pile ${e}`,!0,y,w)];return{owner:e,worth:l,count:a,blocks:x,lifted:m,rest:d}}var Xt=(t,e)=>+(e>t)-+(t>e);function Qt({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return C(t.n);let r=C(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,mt[s]??0)})).sort((i,a)=>Xt(i.rest,a.rest)||Xt(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function dt(t,e,n){let s=Qt(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>ms);return s.map(r=>zr(t,r,e,o))}function ds(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(c=>({kinds:c,worth:c.reduce((p,[u,h])=>p+BigInt(u)*BigInt(h),0n),count:c.reduce((p,[,u])=>p+u,0)})).sort((c,p)=>Xt(c.worth,p.worth)).slice(-e),i=r.some(({count:c})=>c>ms),a=n.goodsByValue(s),l=new Map,f=(c,p)=>{let u=l.get(c)??0;return l.set(c,u+p),a.get(c)?.slice(u,u+p)??[]};return r.map(({kinds:c,worth:p,count:u},h)=>{let m=c.flatMap(([y,w])=>f(String(y),w)),d=y=>{let w=m.filter(_=>n.isHigh(s,_)===y),x=w.reduce((_,k)=>_+Number(n.value(s,k)),0);return Jt(`split ${h}`,y,w.length,x)},g=i?[...d(!1),...d(!0)]:m.map(y=>xe(t,y));return{owner:null,worth:p,count:u,blocks:g,lifted:[],rest:p}})}var[Rr,Br,Ir,Hr,gs]=[3.3,11,2.9,1.4,.45],[jr,Fr]=[30,.85],Wr=t=>t.slice(t.lastIndexOf(" ")+1),Vr=.97;function gt(t,{width:e,height:n,em:s},o,r=2){let i=o?(e>jr*s?8.6:6.4)*s:0,a=X(Math.floor((e-i)/(Rr*s)),r,1/0),l=Math.min(t,a),f=Math.min(Br*s,(e-i)/l),c=f>=5.6*s,p=n-(c?2.2:Ir)*s;return{count:l,column:f,isRoomy:c,margin:i,left:(e-i-l*f)/2,base:p,tallest:Math.max(1,p-(Hr+gs)*s),blockWidth:Math.min(.74*f,6.5*s)}}function vt(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:f}){let c=n+e*s+(s-r)/2,p=o,u=(m,d)=>(p-=m.size*i,{block:m,look:d,x:c,y:p,width:r,height:m.size*i}),h=t.blocks.map(m=>u(m,m.good===l?"latest":"solid"));return t.lifted.length&&(p-=gs*a),h.push(...t.lifted.toReversed().map(m=>u(m,"lifted"))),f&&h.push(u(f,"ghost")),{blocks:h,middle:c+r/2,top:p,ghost:f}}function vs(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,f]=[r+e.count*e.column,Fr*o.em],c=a-.7*o.em,p=t.every(({name:g,text:y})=>z(`${g} ${y}`,f,o)<c),u=(p?1.35:2.6)*f,h=t.map(g=>({level:g,y:i-(g.least+g.most)/2*n,at:0})).sort((g,y)=>y.y-g.y),m=o.height-u/2;for(let g of h)g.at=Math.min(g.y,m),m=g.at-u;let d=Math.max(0,-m-u/2);return h.map(({level:{kind:g,least:y,most:w,name:x,text:_},y:k,at:$})=>{let[S,P]=[l+.6*o.em,$+d],[A,M]=[i-w*n,g==="even"?i:i-y*n],E={style:`font-size:${f}px`},T=b("tspan",{class:"fv-strong"},K(_,c,f,o));return b("g",{class:`fv-level fv-level-${g}`,style:g==="held"&&`--level:${s}`},M>A&&b("rect",{x:r,y:A,width:l-r,height:M-A}),b("path",{d:`M${y===w?r:l} ${k}H${l}L${S-2} ${P}`}),p?N(S,P,[`${x} `,T],E):[N(S,P-.62*f,z(x,f,o)*Vr<c?x:Wr(x),E),N(S,P+.62*f,T,E)])})}var ws=9;function Zt({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:Ue(s,o,ws)}}function Fe({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function bs(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=u=>s.text(o,u,ws),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,f={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[u,h]=s.share(o,r),m=u===h?i(u):`${i(u)} to ${i(h)}`,d=n?"fair share":"maximin share",g={kind:"share",least:Number(u),most:Number(h),name:d,text:m};return h?[g,f]:[f]}if(e!=="prop"&&e!=="prop1")return[f];let{size:c,text:p}=Zt(t);return[{kind:"even",least:c,most:c,name:"equal part",text:p},f]}var Dr=12,Gr=["ef","envy","ef1","ef2"],We=({trace:t,eyes:e})=>n=>t.text(e,n,Dr);function ys(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function qr(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[We(t),n.agents[s].brief],[a,l]=n.share(s,o),f=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${f}, one is worth 0.`;let c=e?"fair share":"maximin share",p=a===l?`could be sure of ${r(a)} (the ${c})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,u=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${f} and taking the smallest, ${i} ${p}. ${u}.`}function Ur(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[We(t),s.agents[o].brief,BigInt(s.held(o,r))],f=mt[e]??0,c=x=>Qt(t,x,2).find(_=>_!==o)??o,p=s.worth(o,c(e),r,f)>l,u=c(p?e:"ef"),[h,m]=[s.agents[u].brief,s.worth(o,u,r)];if(m<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let d=`${a} holds ${i(l)}, and values ${h}'s pile at ${i(m)}`;if(!f)return`${d}, so envies ${h} by ${i(m-l)}.`;let g=i(s.worth(o,u,r,f)),y=`Lift off its ${f===1?"best good":"two best goods"}`,w=n?"":` (${p?"beyond":"within"} EF${f})`;return p?`${d}. ${y}, and it is still worth ${g}: the envy remains${w}.`:`${d}. ${y}, and it is worth ${g}: the envy is gone${w}.`}function Kr(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[We(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:f}=Zt(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let c=e==="prop1"?`, or ${r(a+Fe(t))} with the best good it lacks`:"",p=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${f}. ${i}'s is worth ${r(a)}${c}, a ratio of ${p}.`}function Yr(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return qr(t,n);if(Gr.includes(e))return Ur(t,e,n);if(e==="prop"||e==="prop1")return Kr(t,e);let i=`${s.agents[o].brief} holds ${We(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function Jr({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),f=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${f} treated worst.`,isUnfair:!0}}function xs(t,e,n){return t.t?{verdict:Jr(t,e),why:Yr(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function wt(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${We(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var ks="_",Xr=20,Qr="A block's height is its worth to the agent who looks. Each block is a button.";function Zr(t,e,n){let s=t?.split(ks).map(Number);return C(e).map(o=>(s?s[o]||0:o)%n)}function ei(t,e){return C(t.trace.n).map(n=>{let s=C(e.length).filter(i=>e[i]===n),o=s.reduce((i,a)=>i+BigInt(t.trace.value(t.eyes,a)),0n),r=s.map(i=>xe(t,i));return{owner:null,worth:o,count:s.length,blocks:r,lifted:[],rest:o}})}var _s=t=>t.reduce((e,n)=>n.worth<e.worth?n:e).worth;function Ss(t){let{player:e}=t,{scene:n,part:s}=e.options,o=e.options.respond!=="block",r=s?"learn.split":"split",[i,a,l]=[ut(),J("g",{}),v("div",{class:"fv-handles"})],f=J("svg",{role:"img"},i.element,a),c=v("div",{class:"fv-canvas"},f,l),[p,u]=[v("span"),v("span",{role:"status"})],h="",m=L("This is my best split",()=>e.options.answer?.(h),{class:"fv-button fv-primary"}),d;function g(_,k,$){let{block:S,x:P,y:A,width:M,height:E}=_,T=S.good,O=k.trace.goodName(T),R=()=>{let W=$.with(T,($[T]+1)%k.trace.n);n.set({[r]:W.join(ks)})},H=`${S.name||`good ${T+1}`}, worth ${S.text}`;return b("button",{key:T,type:"button","aria-label":o?`Move ${H}, from pile ${$[T]+1}`:`Lift ${H}`,"data-good":T+1,style:`left:${P}px;top:${A}px;width:${M}px;height:${Math.max(6,E)}px`,onClick:o?R:()=>e.options.answer?.(O)})}function y(_,k){let[{trace:$},S]=[t,e.options.focus??0],P=o?Math.min(_.t,Xr):_.t,[A,M]=[{trace:$,eyes:S,t:P},$.agents[S]],E=Zr(n.scene[r],P,$.n),T=o?ei(A,E):dt(A,"",$.n),O=gt($.n,k,!1,$.n),R=T.map(({worth:I})=>Number(I)),H=o?1.4*R.reduce((I,Y)=>I+Y)/$.n:0,W=O.tallest/(Math.max(H,...R)||1),V=T.map((I,Y)=>vt(I,Y,O,{unit:W,em:k.em,latest:-1})),B=V.flatMap(I=>I.blocks);je(f,k,wt(A,T)),i.draw(B,M,k,d?.box===k?B[0]:null);let Q=`M${O.left} ${O.base+.5}h${O.count*O.column}`,j=T.map(({owner:I,worth:Y},oe)=>{let{middle:pe,top:ke}=V[oe],Se=I===null?`Pile ${oe+1}`:$.agents[I].brief;return[N(pe,ke-.7*k.em,$.text(S,Y,9),{class:"fv-value fv-strong"}),N(pe,O.base+k.em,K(Se,O.column,k.em,k),{class:"fv-value"})]});G(a,b("path",{d:Q,class:"fv-ground"}),j);let D=B.filter(({block:{good:I}})=>I!==void 0).filter(({block:I})=>o||$.recipients[I.good]!==S).sort((I,Y)=>Number(I.block.good)-Number(Y.block.good));G(l,D.map(I=>g(I,A,E))),h=$.text(S,_s(T));let[te,Z]=$.share(S,P),ae=e.options.respond==="split",he=_s(T)===Z?" You have reached the maximin share.":` The share is ${te===Z?"":"at least "}${$.text(S,te)}.`,ee=`Click a block to move it on. Your smallest pile is worth ${h}.`,le=!ae&&!e.hides("share");q(p,`As ${M.brief} sees it`),q(u,o?ee+(le?he:""):"Click a block to lift it off."),m.hidden=!ae,d={moment:_,box:k,split:n.scene[r]}}let w=new AbortController;n.subscribe(()=>{d&&d.split!==n.scene[r]&&y(d.moment,d.box)},w.signal);let x=v("p",{class:"fv-row fv-hands-on-story"},u,m);return{title:"The piles",heading:p,help:Qr,element:v("div",{class:"fv-view fv-stage","data-testid":"fairviz-hands-on"},c,x),canvas:c,picture:f,draw:y,dispose:()=>w.abort()}}var ti=3,ni=5,en=3;function $s(t,e,n){if(n==="values")return t.agents.map((i,a)=>b("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return b("span",{class:"fv-muted"},"low for all");let o=s.length>ni?`${s.length} agents`:s.map(i=>b("span",Yt(i),i.tag)),r=s.map(({name:i})=>i).join(", ");return[n==="words"&&b("span",{class:"fv-muted"},"high for"),b("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function Ts(t,{current:e,seenUntil:n},{width:s,em:o}){if(e<0)return[];let r=t.n<=ti&&s>(9+5.5*t.n)*o,i=Math.max(0,n-e-1);return[b("span",{class:"fv-arrival"},b("b",{},`Good ${e+1}`),$s(t,e,r?"values":"words")),...C(Math.min(i,en),e+1).map(a=>b("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},a===e+1?"next:":"then",$s(t,a,a===e+1?"words":"tags"))),i>en&&b("span",{class:"fv-muted"},`+${i-en}`)]}var Ms=(t,{name:e},n,s)=>L("",()=>t.give?.(n),{class:s,"aria-label":`Give to ${e}`});function si(t,e,n){let s=v("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=L([ht(e),v("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=Ms(t,e,n,"fv-give"),i=v("span",{class:"fv-give-words"});return{element:v("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function Ps(t,e){let n=v("div",{class:"fv-stage-columns"}),s=v("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(f){let c=o.get(f)??si(t,e[f],f);return o.set(f,c),c}function a(f,c){let p=document.activeElement;for(let{element:h,pile:m,face:d,give:g,words:y}of f.map(i))c&&g.replaceChildren(y,m),h.replaceChildren(c?g:m,d);n.replaceChildren(...f.map(h=>i(h).element));let u=e.flatMap((h,m)=>{if(!c||f.includes(m))return[];let d=Ms(t,h,m,"fv-give-other");return d.title=h.name,d.append(ht(h)),[d]});U(s,u.length>0&&[f.length?"Or give to":"Give to",u]),p instanceof HTMLElement&&n.contains(p)&&p.focus({preventScroll:!0})}function l({trace:f,eyes:c},p,u,h,m,d){let g=p.filter(w=>w.owner!==null),y=g.map(({owner:w})=>w);r!==`${y} ${m}`&&a(y,m),r=`${y} ${m}`,se(n,{style:`left:${u.left}px;--column:${u.column}px;--base:${u.base}px;--pile:${u.blockWidth}px`,class:u.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:x}of g){let{pile:_,face:k,words:$}=i(w),S=`Give to ${e[w].brief}`;m&&q($,z(S,d.em,d)<u.column-d.em?S:"Give"),se(_,{"data-worth":f.text(c,x),style:`height:${Number(x)*h}px`}),se(k,{"aria-pressed":String(w===c)})}}return{element:n,others:s,draw:l}}var oi=12,Es=4,ri=2.2,Os=({trace:t,eyes:e},n)=>Math.max(...C(t.n).map(s=>Number(t.worth(e,s,n))));function As(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,Os(t,o)];if(!e){let l=ri*r,f=o<n.total?Number(n.value(s,o)):0;for(;l<i+f;)l*=2;return l}let a=Os(t,n.m)||r;for(;a>oi*r&&a/Es>=i;)a/=Es;return a}var ii=350,ai=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function li({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...xe(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!Fe(e))return;let l=Fe(e),f=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:f,isHigh:!1,worth:l}}function ci(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:f},c)=>{let{middle:p,top:u,ghost:h}=n[c],m=c===e.length-1,d=a===null?m?"smallest":"":r.agents[a].name,g=Math.max(4,Math.floor(s.column/(.62*o.em))),y=r.text(i,l,g),w=h&&`${y} \u2192 ${r.text(i,l+h.worth,g)}`,x=w&&w.length<=g+1?w:y;return b("g",{},f>0&&N(p,u-.7*o.em,x,{class:"fv-value fv-strong fv-halo"}),N(p,s.base+o.em,K(d,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function fi({player:t,trace:e}){let n=v("option",{value:""},"Worst off"),s=v("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>v("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),ye(s,{value:t.hasChosenFocus?String(r):""})}return{menu:s,showEyes:o}}function tn(t,e={}){let{player:n}=t,[s,o]=[ut(),Ps(n,t.trace.agents)],[r,i]=[J("g",{}),J("g",{})],a=J("svg",{role:"img"},r,s.element,i),l=v("div",{class:"fv-canvas"},a,o.element),f=v("div",{class:"fv-arrivals"}),[c,p,u]=[v("b"),v("span"),v("span")],h=de(v("p",{class:"fv-stage-story"},c," ",p)),{menu:m,showEyes:d}=fi(t),g=()=>(n.view.stage||(e.isSplit?"split":""))==="split",y=L("",()=>n.set({stage:g()?"piles":"split"}),{class:"fv-link-button"}),w=v("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},f,l,o.others,h),x;function _($,S){let[{trace:P},{t:A}]=[t,$],M=e.measure??n.measure,{isAtDoor:E}=n,T=E?0:ys(P,M,A),O=n.hasChosenFocus?n.focus:T,[R,H]=[{trace:P,eyes:O,t:A},P.agents[O]],W=M==="mms"&&A>0,V=$.isPending&&!!n.give,B=W&&g(),Q=bs(R,M,n.hides("terms")),j=gt(P.n,S,!!M&&!E),D=B?ds(R,j.count):dt(R,M,j.count),te=D.map(ce=>li(ce,R,M,V||E)),Z=D.map(({worth:ce},qe)=>Number(ce)+(te[qe]?.size??0)),ae=As(R,!(n.options.pending||V||E)),he=V?2.4*S.em:0,ee=Math.max(Math.min(S.em,j.tallest),j.tallest-he)/Math.max(ae,...Z,...Q.map(({most:ce})=>ce)),le=$.isPending?-1:A-1,I=D.map((ce,qe)=>vt(ce,qe,j,{unit:ee,em:S.em,latest:le,ghost:te[qe]}));je(a,S,wt(R,D));let Y=`M${j.left} ${j.base+.5}h${j.count*j.column}`;G(r,b("path",{d:Y,class:"fv-ground"}),vs(Q,j,ee,H.colour,S));let oe=performance.now(),pe=x&&x.t!==A&&oe-x.at<ii,ke=x?.box===S&&Math.abs(x.t-A)<=1&&!pe,Se={x:0,y:-S.em,width:j.blockWidth,height:S.em};s.draw(I.flatMap(ce=>ce.blocks),H,S,ke?Se:null),G(i,ci(R,D,I,j,S)),o.draw(R,D,j,ee,V,S),G(f,Ts(P,E?{current:0,seenUntil:1}:$,S),b("span",{class:"fv-muted fv-heights"},`All heights are ${H.brief}'s values`)),x={t:A,box:S,at:x?.t===A?x.at:oe};let Le=xs(R,M,n.hides("terms")),Ge=B?"smallest ":"",Go=D.length<P.n?` Shown: ${Ge&&"the "}${D.length} ${Ge}of ${P.n} piles.`:"",qo=B&&P.share(O,A)[0]===P.share(O,A)[1],Uo=`${H.brief}'s best split${qo?"":" found"}`;q(u,B?Uo:`As ${H.brief} sees it`),q(c,Le.verdict.text),q(p,Le.why+Go),q(y,B?"Show the piles":"Show the split"),c.className=Le.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(O+1),y.toggleAttribute("hidden",!W),m.toggleAttribute("hidden",!B&&D.length===P.n),d(O)}let k=v("div",{class:"fv-row fv-stage-controls"},m,y);return{title:"The piles",heading:u,help:ai,element:w,canvas:l,picture:a,controls:k,draw:_,followsRuns:!0}}var hi=8,[pi,ui,mi]=[[1,.85,.7],1.7,3.2];function di(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of C(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return C(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function gi(t,e,n){let s=(i,a)=>{let l=t.map(p=>p[i]),[f,c]=[Math.min(...l),Math.max(...l)];return l.map(p=>c-f<9?0:a*(2*(p-f)/(c-f)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function vi(t,e,n,s){for(let o of[mi*s,0])for(let r of pi.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=gi(di(t,a,i),a,i),f=l.flatMap((u,h)=>l.slice(h+1).map(m=>Math.hypot(u.x-m.x,u.y-m.y)));if(Math.min(...f)<2*r+ui*s)continue;let c=u=>t<=4?Math.sign(Math.round(u))||1:0;return{places:l.map(({x:u,y:h})=>({x:e/2+u,y:n/2+h,side:c(u)})),radius:r}}return null}var nn;function Cs(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return nn?.key!==o&&(nn={key:o,ring:t>hi?null:vi(t,e,n,s)}),nn.ring}var wi=4,bi=12,yi=[.5,.35,.65,.25],xi=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`,Ls=({from:t,to:e})=>`${t} ${e}`;function sn(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function _i(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(h,m,d=0)=>{let g=Math.atan2(i.y-h.y,i.x-h.x)+d;return{x:h.x+m*Math.cos(g),y:h.y+m*Math.sin(g)}},[l,f]=[a(t,n+2),a(e,n+3)],c=a(f,.5*s),p=[f,a(f,.7*s,.45),a(f,.7*s,-.45)],u=(h,m)=>(1-h)**2*l[m]+2*h*(1-h)*i[m]+h**2*c[m];return{length:o-2*n,at:h=>({x:u(h,"x"),y:u(h,"y")}),shapes:[b("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${c.x} ${c.y}`}),b("polygon",{points:p.map(({x:h,y:m})=>`${h},${m}`).join(" ")})]}}function ki({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:p,y:u})=>({x:p,y:u,width:2*s,height:2*s})),l=[],f=e.map(p=>{let{length:u,at:h,shapes:m}=_i(n[p.from],n[p.to],s,r),d=t.text(p.from,p.worth-p.own,6),g={width:z(d,.9*r,o)+4,height:1.25*r},y=({x:k,y:$})=>a.every(S=>2*Math.abs(k-S.x)>g.width+S.width||2*Math.abs($-S.y)>g.height+S.height),x=t.n<=wi&&u>g.width+2*r&&yi.map(h).find(y);if(x){a.push({...x,...g});let k={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(x.x,x.y,d,k))}let _={key:Ls(p),class:p.beyond?"fv-envy fv-beyond":"fv-envy"};return b("g",_,b("title",{},sn(t,p)),m)}),c=()=>t.agents.map(({name:p,brief:u,colour:h,ink:m,tag:d},g)=>{let{x:y,y:w,side:x}=n[g],_=y+x*(s+4),k=x>0?i-_:_,$=K(u,k,.9*r,o);return b("g",{class:"fv-pick","data-node":g},b("title",{},p),b("circle",{cx:y,cy:w,r:s,fill:h}),N(y,w,d,{class:"fv-value fv-strong",style:`fill:${m};font-size:${Math.min(r,1.15*s)}px`}),x!==0&&($===u||$.length>5)&&N(_,w,$,{"text-anchor":x>0?"start":"end",style:`font-size:${.9*r}px`}))});return[b("g",{},f,l),b("g",{},fe(JSON.stringify(o),c))]}function Si(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),f={class:"fv-value fv-small"},c=t.agents.map(({tag:h},m)=>m%l===0&&(t.n-m-.5)*i>=.55*o&&[N(a-r/2,r+(m+.5)*i,h,f),N(a+(m+.5)*i,r/2,h,f)]),p=e.map(h=>{let m=(h.beyond?.04:.25)*i,[d,g]=[a+h.to*i+m,r+h.from*i+m],y={x:d,y:g,width:i-2*m,height:i-2*m},w=h.beyond?"fv-heat fv-beyond":"fv-heat";return b("rect",{...y,key:Ls(h),class:w},b("title",{},sn(t,h)))}),u={x:a,y:r,width:i*t.n,height:i*t.n};return[b("g",{},b("rect",{...u,class:"fv-low"}),c),b("g",{},p)]}function Ns(t){let e=re("Envy",xi,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Cs(o.n,s)],a=r.some(({beyond:f})=>f)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,bi).map(f=>sn(o,f));return{shapes:i?ki(t,r,i,s):Si(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[on,zs]=[2,3],$i=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Rs(t,e,n,s){let o=v("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);G(o,i.length?i:b("li",{class:"fv-muted"},n))}}}function Bs({trace:t}){return Rs("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,f,c]=$i[r];return b("li",{class:`fv-guarantee ${c}`,title:o},b("span",{class:"fv-sign",role:"img","aria-label":f},l),b("span",{},b("b",{},[s,a].filter(Boolean).join(". "))," ",b("span",{class:"fv-muted"},r===on&&"Undecided. ",i)))}))}function Is(t,e){let n=L("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=f=>r.filter(c=>c===f).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(on)&&([a,l]=[`? ${i(on)} undecided`,""]),i(zs)&&([a,l]=[`\u2717 ${i(zs)} broken`,"fv-wrong"]),q(n,`${a} ${o?"\u25BE":"\u25B8"}`),se(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Hs(t){let{trace:e}=t;return Rs("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let f=s>0&&!o&&(a?e.rules(s).includes(a):!r);return b("li",{class:f?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":f?"step":null},i)})})}function js(t){let{changes:e}=t,n=v("p",{role:"status"}),s=L("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=L("Undo",()=>e?.undo()),r=L("Redo",()=>e?.redo()),i=L("Undo all",()=>e?.undo(1/0)),a=de(v("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,v("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:f}=t.showing,c=e?.list.length??f?.changes??0;if(a.toggleAttribute("hidden",!(c||e?.canRedo||e?.problem)),a.hidden)return!1;let p=l?"You have changed this run.":`${f?.description} ${f?.summary}`,u=e?.problem||(c?p:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!f?.first,o.disabled=!c,r.hidden=!e?.canRedo,i.hidden=c<2,!0}}}function Fs(t,e,{title:n,look:s},o){let[r,i]=[e.getBoundingClientRect(),document.activeElement],a=()=>l.hidePopover(),l=v("div",{class:`fv-sheet ${s}`,popover:"auto",role:"dialog","aria-label":n},v("b",{},n),o(a));l.addEventListener("toggle",()=>{l.matches(":popover-open")||(l.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),t.append(l),l.showPopover(),l.style.left=`${X(r.left,8,innerWidth-l.offsetWidth-8)}px`,l.style.top=`${X(r.bottom+4,8,innerHeight-l.offsetHeight-8)}px`;let f=l.querySelector("input");(f??l.querySelector("button, a"))?.focus({preventScroll:!0}),f?.select()}function Ws(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function rn(t,e,n,s){t.pause(),Fs(t.root,e,{title:n,look:"fv-what-if"},s)}function Vs(t,e){let n=Object.values(t).map(a=>v("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=v("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(f=>Ws(f.value)??"");for(let[f,c]of n.entries())c.ariaInvalid=String(!l[f]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>v("label",{},a,n[l])),i=v("button",{class:"fv-button fv-primary"},"Change");return v("form",{onsubmit:o},v("div",{class:"fv-row"},r,i),s)}function bt(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];rn(t,e,`${s}'s two values`,i=>Vs({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function yt({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function xt(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return bt(t,e,n);if(yt(t,n)){let c=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,c?"L":"H")}let f=o.text(n,o.value(n,s));rn(t,e,`Good ${s+1}, to ${i}`,c=>Vs({[`From ${l} to ${a}`]:f},([p])=>{c(),r?.add("cell",n,s+1,p)}))}function Ti({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return v("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&L(pt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&v("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),v("div",{class:"fv-row"},o,r&&L("Let the algorithm choose",r))]}function Mi(t,e,n,s){let o=v("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>v("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[L("Change this value",r(xt)),L("High and low",r(bt))];return v("div",{class:"fv-row"},"For",o,i)}function _t(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;rn(t,e,i,a=>{let l=(...c)=>()=>{a(),t.changes?.add(...c)},f=()=>{a(),t.jump(o)};return[Ti(t,n,l),v("hr"),v("div",{class:"fv-row"},o!==t.step&&L("Go to it",f),L("Move earlier",l("move",o,o-1),{disabled:o===1}),L("Move later",l("move",o,o+1),{disabled:o===s.total}),L("Add one after",l("add",o+1)),L("Remove",l("remove",o))),Mi(t,e,n,a)]})}function an({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Ds({player:t},e){let n=o=>{let[r,i]=[an(o,"agent"),an(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&yt(t,r.agent)&&xt(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,f,c]=["name","values","heading","column","adds"].map(p=>an(o,p));r?(!o.detail||!yt(t,r.agent))&&xt(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?bt(t,a.element,a.number):c?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?_t(t,l.element,l.number-1):f&&(l||!t.changes)&&t.jump(f.number)})}function Pi(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,f)=>f);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,f)=>i(l)-i(f)).slice(0,s).sort((l,f)=>l-f)}function Ae(t,e,{height:n,em:s},o){let r=p=>Math.floor((n-o-1)/p),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Pi(t,e,a?Math.min(i,12):i),f=Math.min((n-o-1)/l.length,3.4*s),c=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:f,size:e.isPresenting?Math.min(Math.max(.58*f,Math.min(s,.68*f)),1.6*s):Math.min(s,.68*f),note:l.length<t.n?`${l.length} of ${t.n} agents${c}.`:""}}var Ve=7,Ei=300,Oi=7,Ai=11,Ci=ie(t=>{let e=C(Math.min(t.total,Ei)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Ve))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function ln(t,e,n){if(t<=e)return C(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return C(e,X(o,0,t-e))}function Gs(t,e,n,s,o){let{em:r}=n,i=Ci(t),a=Math.min(z(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),f=(l?2.4:1.5)*r,c=Ae(t,e,n,f),p=Math.min(c.size,1.2*r),u=c.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,h=Math.max(...t.agents.map(E=>z(E.range,.78*r,n))),m=Math.max(Ee(t.agents,p,n),u?Math.min(h+1.4*r,.27*n.width):0),d=m+(s?1.2*r:0),g=n.width-d-(s?1.5*r:2),y=z(i.value,1,n)+.9,w=o?Math.min(c.size,Math.max(Ai,g/t.total/y)):c.size,x=Math.max(o?0:1.75*r,y*w,z(String(t.total),.82*r,n)+8),_=o?t.total:Math.min(t.total,Oi),k=Math.min(a,g/_),$=l?Math.max(x,k):x,S=Math.max(1,Math.floor(g/$+1e-6)),P=Math.max(0,Math.min(e.current,e.seenUntil-S)),A=e.looksBack?C(Math.min(S,t.total),P):ln(t.total,S,Math.max(0,e.current)),M=Math.min(Math.max(3.2*c.size,$),g/Math.max(1,A.length));return{...c,size:w,top:f,names:m,left:d,goods:A,width:M,nameSize:p,hasNames:l,showsRanges:u}}var Li={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Ni=["tabindex","role","aria-label"];function qs(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=X(n,o.goods.length?-1:0,o.agents.length-1),s=X(s,n<0?0:-1,o.goods.length-1);let[f,c]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${c+1}"]`,`Good ${c+1}`];let{name:p,range:u}=l.agents[f];return s<0?[`[data-name="${f}"]`,`${p}: ${u}`]:[`[data-agent="${f+1}"][data-good="${c+1}"]`,`Good ${c+1} to ${p}`]}function a(l){let[f,c]=i(),p=e.querySelector(f),{high:u}=p?.dataset??{},h=u&&`: ${u==="true"?"high":"low"}, ${p?.textContent}`;if(p&&se(p,{tabindex:0,role:"button","aria-label":c+(h??"")}),l&&p?.focus({preventScroll:!0}),r!==p)for(let m of Ni)r?.removeAttribute(m);r=p}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let f=Li[l.key];if(f)[n,s]=[n+f[0],s+f[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let f=e.contains(document.activeElement);o=l(),a(f)}}var Us=.86,Ks=3,Ys=.8+1.05*Us*Ks;function Js(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let f=Us*l.em,c=t.map(m=>{let d=e.flatMap((g,y)=>g+1>=m.first&&g<Math.min(m.last,a)?[y]:[]);return{...m,x:s+d[0]*o,width:d.length*o}}).filter(m=>m.width>0),p=c.filter(({label:m})=>m).sort((m,d)=>m.x-d.x),u=p.map((m,d)=>{let[g,y]=[p[d-1],p[d+1]],w=g?(g.x+g.width+m.x)/2+2:0,x=y?(m.x+m.width+y.x)/2-2:l.width,_=lt(m.label,x-w,f,l,Ks),k=Math.max(..._.map(S=>z(S,f,l)))/2,$=Math.max(w+k,Math.min(x-k,m.x+m.width/2));return ct({...m,y:r+n.length*i+3,middle:$},_,f)}),h=c.map(({agent:m,x:d,width:g})=>{let y=m===null?-1:n.indexOf(m),[w,x]=[r+(y+1)*i,Math.min(.5*l.em,.2*i)];return C(y<0?0:Math.round(g/o)).map(_=>b("path",{d:`M${d+(_+.5)*o-x} ${w+1}h${2*x}l${-x} ${-1.3*x}z`,class:"fv-wedge"}))});return b("g",{class:"fv-pointers"},h,u)}var zi=4,Ri=1e3,Bi="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Ii(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),f=t.text(r,t.value(r,e),Ve);return a?[`${i} ${f} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=zi?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Hi({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,f=i>=o,c=i<n||!r,p=c&&!l?a?.moved[i+1]:void 0;return{isVeiled:f&&!t.isAtDoor,isHidden:f&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!f,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:p,differs:p!==void 0||c&&t.differences.has(i+1),isOverridden:c&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var ji=ie(t=>new Map);function Fi(t,e,n){let[s,o]=[ji(t),`${e} ${n}`];if(s.size>Ri&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}function Wi(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l}){return e.map((f,c)=>{let p=t.agents[f],u=l.clicked[f],h=!l.isHidden&&(u??t.isHigh(f,i)),m=t.text(f,t.value(f,i),Ve),d=u===void 0?m:p[u?"high":"low"],g=t.recipients[i]===f&&(l.isGiven||l.differs),y=g&&l.isOverridden,w=g?"fv-given":l.earlier===f&&"fv-had",x={x:a,y:n+c*s,width:o,height:s},_=l.isHidden?"":d.slice(0,Ve+1);return b("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(h)},ft(p,x,{text:_,isHigh:h,ring:w,size:r}),y&&b("path",{d:`M${a+o-12} ${x.y}h12v12z`,class:"fv-overridden"}))})}function Vi(t,e,n,s){let{good:o,x:r,look:i}=n,{width:a,top:l,agents:f,rowHeight:c,hasNames:p}=e,u={x:r+.5,y:.5,width:a-1,rx:6},m={class:`fv-value fv-small ${i.isCurrent||i.differs?"fv-strong":"fv-muted"}`},d=i.isHidden?"":K(t.goodName(o),a-4,.82*s.em,s),g=i.isCurrent?"fv-now":i.isPreview?"fv-preview":"fv-blank",y=!t.agents.some(({roundsTo:x})=>x),w=i.isVeiled&&(y?"fv-veiled fv-two-values":"fv-veiled");return b("g",{class:i.differs?"fv-column fv-differs":"fv-column","data-column":o+1},b("title",{},t.goodName(o)),b("rect",{...u,height:l+f.length*c-1,class:g}),b("g",{class:"fv-heading","data-heading":o+1},b("rect",{...u,height:l-2}),i.differs&&b("path",{d:`M${r+4} ${l-2}h${a-8}`,class:"fv-underline"}),N(r+a/2,.72*s.em,`${o+1}${i.isWaiting?"?":""}`,m),p&&N(r+a/2,1.68*s.em,d,m)),b("g",{class:w},Wi(t,e,n)))}function Di(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:f}=e,{em:c}=n;return o.map((p,u)=>{let[h,m]=[t.agents[p],r+(u+.5)*i],d={y:f?m-.4*c:m,width:a,size:l},g=K(h.range,a-1.3*c,.78*c,n),y={x:a-.2*c,y:m-i/2,width:1.4*c,height:i};return b("g",{class:"fv-agent-row"},Oe(h,d,n,{class:"fv-pick","data-name":p}),b("g",{"data-values":s?p:null},f&&N(1.15*c,m+.6*c,g,{class:"fv-small fv-muted"}),s&&[b("title",{},`Change ${h.name}'s two values`),b("rect",{...y,class:"fv-blank"}),b("path",{d:Bi,class:"fv-pencil",transform:`translate(${a+.5*c} ${m}) scale(${c/14})`})]))})}function Gi({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return b("g",{class:"fv-heading","data-adds":!0},b("title",{},"Add a good"),b("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function qi({player:t,trace:e}){let s=[null,...C(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=v("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>v("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function Ui({player:t,trace:e},{current:n,seenUntil:s,hidesFuture:o},r){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",s>n+1&&"Dashed: seen in advance.",!o&&s<e.total&&"Faded: to come.",r&&!o&&"Click a cell to change it."].filter(Boolean).join(" ")}function Xs(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o={agents:[0],goods:[0]},r=t.trace.n>12&&!t.isRival?qi(t):null,i=t.isRival?null:js(e),a=re("The stream",s.filter(Boolean).join(`
`),(c,p)=>{let{trace:u}=t,h=e.options.pointers??[],m=p.height-(h.length?Ys*p.em:0),d=Gs(u,c,{...p,height:m},n,h.length>0),{goods:g,left:y,width:w,agents:x}=d,_=u.agents.some(({roundsTo:T})=>T),k=[x,w,d.rowHeight,d.top,d.size,p.em,_].join(),$=g.map((T,O)=>{let R={good:T,x:y+O*w,look:Hi(t,c,T)},H=`${k} ${JSON.stringify(R)} ${Fi(u,T,x)}`;return fe(H,()=>Vi(u,d,R,p))}),S=JSON.stringify([k,p,d.names,d.showsRanges,x.map(T=>u.agents[T])]);o=d,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),a.caption.toggleAttribute("hidden",!!i?.draw(c));let P=g.at(-1)??-1,A=g.length<u.total&&`Goods ${g[0]+1} to ${P+1} of ${u.total}.`,M=c.current>=0&&Ii(u,c.current,x),E=[M,d.note,!c.isPresenting&&A,!u.total&&"No goods yet."];return{shapes:[$,b("g",{},fe(S,()=>Di(u,d,p,n))),b("g",{},n&&P===u.total-1&&Gi(d,p)),Js(h,d,c.hidesFuture?c.seenUntil:u.total,p)],label:`The values of ${u.total} goods to ${u.n} agents`,legend:M||!u.total?"":Ui(t,c,n),note:E.filter(Boolean).join(" ")}});i&&a.element.append(i.element),a.element.classList.toggle("fv-editable",n),Ds(t,a.picture);let l=qs(t,a.picture);return{...a,draw:(c,p)=>l(()=>(a.draw(c,p),o)),controls:r?.menu,followsRuns:!0}}var kt=.86,cn=.45,fn=t=>t.reduce((e,{size:n})=>e+n,0),Ki=ie(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,fn(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Yi({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},f){let c=Math.min(2,a/5),p={x:r+c,y:i,width:a-2*c,height:l,rx:4},u=Math.min(f.em,.62*l),h=Math.min(u,u*(a-6)/(z(t,u,f)||1)),m=.8*u,d=e&&l>2.3*u&&z(e,m,f)<a-2,g=n==="high"?`;fill:${o.ink}`:"",y=(w,x,_)=>N(r+a/2,i+l/2+x,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${_}px${g}`});return[b("rect",{...p,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&b("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&b("rect",{...p,class:"fv-ring"}),t&&h>=7&&y(t,d?-.5*m:0,h),d&&y(e,.6*u,m)]}function Ji({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},f)=>{let[c,p]=[r,s*fn(a)];r+=p+cn*o.em;let h=f===i.length-1?n-c:p+(i[f+1].caption?0:2*o.em),m=lt(l,h,kt*o.em,o),d=Math.max(0,...m.map(g=>z(g,kt*o.em,o)));return{tiles:a,start:c,width:p,lines:m,middle:c+Math.max(p,d)/2}})}function Xi(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Ki(t)],f=k=>Math.min(.3*r,Math.max(0,...k.map($=>$?z($,o,s)+.5*o:0))),[c,p]=[f(l.labels),f(l.totals)],u=r-c-p-(l.groups-1)*cn*o-2,h=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),m=c+h*l.units+(l.groups-1)*cn*o,d=a.map(k=>Ji(k,{left:c,right:r-2,unit:h},s)),g=d.map(k=>{let $=Math.max(0,...k.map(S=>S.lines.length));return($?1+1.05*kt*$:.4)*o}),y=i-6-g.reduce((k,$)=>k+$,0),w=Math.max(4,Math.min(2.8*o,y/a.length)),x=Math.min(o,.9*w+2),_=3+Math.max(0,y-w*a.length)/3;return a.map(({label:k,total:$,limit:S},P)=>{let A=_;_+=w+g[P];let M=d[P].map(({tiles:T,start:O,width:R,lines:H,middle:W})=>[T.map((V,B)=>{let j={x:O+h*fn(T.slice(0,B)),y:A,width:h*V.size,height:w};return Yi(V,n[V.agent],j,s)}),H.length>0&&ct({x:O,y:A+w+3,width:R,middle:W},H,kt*o)]),E=(T,O,R)=>{let H=Math.max(10,Math.min(x,x*R/z(O,x,s))),W={class:"fv-name",style:`font-size:${H}px`};return O&&N(T,A+w/2,K(O,R,H,s),W)};return b("g",{},E(0,k,c-.4*o),M,S!==null&&b("path",{d:`M${c+h*S} ${A-3}v${w+6}`,class:"fv-ring"}),E(m+.4*o,$,p-.4*o))})}function Qi({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let f=a.filter(({look:c})=>c!=="empty");return[f.map(({text:c})=>c).join(" ").trim()||f.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function Qs({player:t,trace:e}){let n=t.options.picture??[],o=re(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Xi(n,r,e.agents,i),label:Qi(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function Zs({trace:t}){return re("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=C(t.n).map(d=>t.counter("H",d,n)),a=C(t.n).sort((d,g)=>i[d]-i[g]),l=3*t.n,[f,c]=[s/t.n,o-1.5*r],p=d=>c-X(d,0,l)/l*(c-1.4*r),u=f>1.4*r,h=a.map((d,g)=>[b("rect",{x:(g+.22)*f,y:p(i[d]),width:.56*f,height:c-p(i[d]),rx:2,fill:t.agents[d].colour}),u&&N((g+.5)*f,p(i[d])-.7*r,i[d]>l?`${i[d]} \u2191`:i[d],{class:"fv-value fv-strong"}),u&&N((g+.5)*f,c+.8*r,f>4*r?t.agents[d].name.slice(0,8):t.agents[d].tag,{class:"fv-value"}),f>3.5*r&&N(g*f+3,p(g+1)+.7*r,g+1,{class:"fv-small fv-muted"})]),m=`M0 ${c}${a.map((d,g)=>`V${p(g+1)}H${(g+1)*f}`).join("")}V${c}`;return{shapes:[b("path",{d:m,class:"fv-low"}),h,b("path",{d:m,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(d=>i[d]).join(", ")}`}})}function eo(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:f}=e,[{weights:c},{em:p}]=[t,n],u=1.5*p,{agents:h,rowHeight:m,size:d,note:g}=Ae(t,e,n,u),y=Math.min(d,1.2*p),w=Math.min(y,.82*p),x={class:"fv-muted",style:`font-size:${w}px`},_=c.length?z(`${t.n}. `,w,n):0,k=Ee(t.agents,y,n),$=_+k,S=Math.max(1,n.width-$-2),P=z(c.length?"\u22488.88":"high",1,n)+.6,A=Math.min(d,e.isPresenting?p:.8*p),M=Math.max(1,Math.floor(S/(P*A))),E=ln(o.length,M,a+1-s),T=Math.min(1.5*P*d,S/E.length),O=Math.min(d,T/P),R=E.map((B,Q)=>{let[j,D]=[s+B,`good ${s+B}`],te=z(D,.82*p,n)<T-4?D:j,Z=j===a+1?"fv-strong":"fv-muted";return N($+(Q+.5)*T,u/2,te,{class:`fv-value fv-small ${Z}`})}),H=r.filter(B=>h.includes(B)).map((B,Q)=>{let[j,D]=[u+Q*m,r.indexOf(B)],te=E.map((ae,he)=>{let ee=s-1+ae,le=t.isHigh(B,ee),I=(c[D]??["low","high"])[+le],Y=!l&&!f&&"fv-promised",oe=o[ae]===B&&(ee<i?"fv-given":Y),pe={x:$+he*T,y:j,width:T,height:m};return ft(t.agents[B],pe,{text:I,isHigh:le,ring:oe,size:O})}),Z={y:j+m/2,width:k,size:y};return b("g",{"data-row":B},_>0&&N(0,Z.y,`${D+1}.`,x),Oe(t.agents[B],Z,n,{transform:`translate(${_})`}),b("g",{"data-deciding":!0},te))}),W=b("rect",{x:$+E.indexOf(a+1-s)*T,y:0,width:T,height:u+h.length*m,rx:6,class:"fv-now"}),V=E.length<o.length?`${E.length} of the ${o.length} goods.`:"";return{shapes:[W,R,H],label:`Order: ${r.map(B=>t.agents[B].name).join(", ")}`,note:`${g} ${V}`.trim()}}var to=3,Zi=ie(t=>{let e=C(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let f=1;for(let p of e)f=Array.from(t.counterSeries(a,p)).reduce((u,h)=>Math.max(u,h),f);let c=(p,u)=>n(t.counter(a,p,u));return{key:a,name:a,help:l,most:n(f),level:c}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size);return{counters:s,held:{key:"value",name:"By the agent's own values",help:"",most:r,level:o}}});function ea(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},f=[o(r,e-1),l,i].filter((c,p,u)=>c.text!==u[p+1]?.text);return{levels:f,deciding:f.findLast(c=>c.text===l.text)??i}}function ta({name:t,help:e},n,s,o){let r=K(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-z(r,o.em,o)],l=z(i,.76*o.em,o)<a-8;return b("g",{},b("title",{},e),N(n,.75*o.em,[b("tspan",{class:"fv-strong"},r),l&&b("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function no(t,e,n,s){let{t:o,isPending:r}=e,{counters:i,held:a}=Zi(t),l=i.filter(({key:M})=>!s.includes(M)),[f,c]=[l.length?l:[a],1.5*n.em],{agents:p,rowHeight:u,size:h,note:m}=Ae(t,e,n,c),d=Math.min(h,1.2*n.em),g=Ee(t.agents,d,n),y=(n.width-g)/f.length,w=u>=2*n.em,[x,_]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function k(M,E,T,O,R){let{levels:H,deciding:W}=R,{text:V}=M.most,B=z(`${V} \u2192 ${V}`,1,n),Q=B+.75*z(`${V} \u2192 `,1,n),j=Math.min(h,(y-8)/B),D=Q*j<(w?y-8:.7*y),te=!r&&_.includes(M.key),Z=H.slice(D?0:-2),ae=C(to,Z.length-to).map(I=>{let Y=Z[I],oe=I<Z.indexOf(W),pe=Y===W&&(te||r||!_.length),ke=I===Z.length-1&&{"data-counter":M.key,"data-agent":E},Se=oe?"fv-earlier fv-muted":pe&&"fv-strong",Le={class:Se,"data-deciding":te&&Y===W||null},Ge=b("tspan",{class:oe?Se:"fv-muted"},Y?" \u2192 ":"");return[b("tspan",{...Le,...ke},Y?.text??""),!ke&&Ge]}),he=w?0:(D?Q:B)*j+4,ee=Math.min(.14*u+2,.5*n.em),le=I=>({x:T+he,y:w?O+u/2-ee-4:O-ee/2,width:Math.max(0,y-he-10)*Math.max(0,I.size)/(M.most.size||1),height:ee,rx:2});return[b("rect",{...le(M.most),class:"fv-low"}),b("rect",{...le(H[H.length-1]),fill:t.agents[E].colour}),N(T,w?O-ee/2-1.5:O,ae,{style:`font-size:${j}px`})]}let $=JSON.stringify([n,u,d,g]),S=p.map((M,E)=>{let T=c+(E+.5)*u,O=o>0&&!r&&t.recipients[o-1]===M,R=[O&&"fv-winner",x.includes(M)&&"fv-out"],H={x:0,y:T-u/2,width:n.width,height:u,rx:6};return b("g",{class:R.filter(Boolean).join(" "),"data-row":M},O&&b("rect",{...H,class:"fv-now"}),fe(`${$} ${M} ${t.agents[M].range}`,()=>Oe(t.agents[M],{y:T,width:g,size:d},n)),f.map((W,V)=>{let B=ea(t,e,W,M),Q=JSON.stringify([B,W.key,W.most,_,r]);return fe(`${$} ${M} ${y} ${Q}`,()=>k(W,M,g+V*y,T,B))}))}),P=()=>f.map((M,E)=>ta(M,g+E*y,y,n)),A=({name:M,level:E})=>`${M}: ${p.map(T=>`${t.agents[T].name} ${E(T,o).text}`).join(", ")}`;return{shapes:[fe($+f.map(({key:M})=>M),P),S],label:f.map(A).join(". "),note:m}}var oo=({trace:t,player:e})=>Object.keys(t.algorithm.counters).filter(n=>e.isBlind||e.hides(n));function so(t){let{algorithm:e,hasBlocks:n}=t.trace;if(n&&!t.player.isBlind)return{title:"The matching",help:"The goods decided together. A solid ring is a good given; a dashed ring is a promise."};let s=Object.entries(e.counters).filter(([o])=>!oo(t).includes(o)).map(([o,r])=>`${o}: ${r}`);return s.length?{title:"The counters",help:s.join(`
`)}:{title:"Value held",help:"What each bundle is worth to its owner."}}function ro(t){let{title:e,help:n}=so(t),s=v("span",{},e),r={...re(e,n,(i,a)=>{let[{trace:l},{t:f,current:c,isPending:p}]=[t,i],u=oo(t);Object.assign(r,so(t)),q(s,r.title);let h=!t.player.isBlind&&l.block(c+1),m=h?eo(l,i,a,h):no(l,i,a,u),d=p&&!l.sittingOut(f).length,g=f&&!d&&!u.length?l.caption(f):"";return{...m,legend:f||p?"":l.algorithm.summary,note:`${g} ${m.note}`.trim()}}),heading:s,followsRuns:!0};return r}var De=t=>({name:"Piles",make:e=>tn(e,t),isStage:!0,isForLessons:!0}),ne={stage:{name:"Piles",make:tn,isStage:!0},stream:{name:"Stream",make:Xs},state:{name:"Counters or matching",make:ro},envy:{name:"Envy",make:Ns},ratios:{name:"Fairness",make:ls},guarantees:{name:"Guarantees",make:Bs},code:{name:"Code",make:Hs},history:{name:"History",make:cs,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:Zs,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:Qs,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:De({measure:""}),share:De({measure:"mms",isSplit:!0}),"hands-on":{...De({}),make:Ss},"answer-envy":{name:"Your answer",make:Qn,isForLessons:!0},"answer-cells":{name:"Your stream",make:Xn,isForLessons:!0},"envy-piles":De({measure:"ef"}),"set-aside-piles":De({measure:"ef1"})},St=["guarantees","code","history","staircase"],$t=(t,e)=>Object.hasOwn(ne,t)&&(ne[t].suits?.(e)??!0);var na=40,Tt=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#n=v("div",{class:"fv-body"});#o=v("div",{class:"fv-tools"});#s=v("div",{class:"fv-row"});#r=v("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#l()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":ne[r].name]);this.tabs=n.length>1&&wn("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#r,this.#s];this.element=v("section",{class:`fv-card fv-card-${this.tabs?"details":ne[n[0]].isStage?"stage":n[0]}`},v("header",{},o,this.#o),this.#n)}setExtra(e){U(this.#o,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#a(e){let{player:n,isRival:s}=this.context;this.#e[e]??=ne[e].make(this.context);let o=this.#e[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,U(this.#r,o.heading??o.title),this.tabs&&this.tabs.show(e),U(this.#s,o.controls),U(this.#n,this.tabs&&o.controls&&[o.heading,this.#s],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#l(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#e[e]?this.view:this.#a(e);n.canvas&&!this.#t&&this.#l();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>na)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var sa=3,oa=5,ra=4,ia=2,aa=["stream","state"],hn=["stage","stream","state","envy","ratios"],Mt=["stage","stream","state","ratios"],la=["stream",["state","stage","guarantees","envy"],"ratios"],ca=["stream","state","ratios"],ao="none",fa=({options:t,showing:e,view:n,slidePanels:s})=>!s&&!t.panels&&!e.rival&&!n.present,Pt=({view:t,step:e,trace:n})=>St.includes(t.panel)||t.panel!==ao&&e>=n.firstBroken();function io(t){let e=t.trace.firstBroken()<=t.last?ao:"";t.set({panel:Pt(t)?e:St[0]})}function pn(t){let{view:e,options:n,showing:s,presented:o}=t;return t.slidePanels?t.slidePanels:n.panels?n.panels:s.rival?e.present?ca:la:e.present?o:Pt(t)?[...hn,St]:hn}var ge=(t,e)=>e.length>0&&v("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function ha(t){let e=t.length>sa?Math.floor(t.length/2):0;return[ge("fv-upper",t.slice(0,e)),ge("fv-lower",t.slice(e))]}function pa(t){let e=t.filter(n=>aa.includes(n.keys[0]));return[ge("fv-tall",e),ge("fv-stack",t.filter(n=>!e.includes(n)))]}function ua(t,e){let[n,s]=e.slice(hn.length-1),o=Is(t.contexts[0],()=>io(t));n.setExtra(o.element),s?.setExtra(ue("remove","Close the details",()=>io(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=ra;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function lo(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(u=>pn(t).map(h=>[h].flat().filter(m=>$t(m,u))).filter(h=>h.length).map(h=>{let m=r.findIndex(g=>g.context===u&&`${g.keys}`==`${h}`),d=m<0?new Tt(u,h):r.splice(m,1)[0];return d.setExtra(null),d})),a=i.flat();if(fa(t))return ua(t,a);let l=s.present&&!t.slidePanels&&o.n>oa,f=a.map(u=>u.keys[0]);if(s.present&&!l&&`${f}`==`${Mt}`)return{cards:a,shape:"presented",groups:a.map(u=>u.element),line:null};if(i.length===1){let u=f[0]==="stream"&&o.n<=ia;if(t.slidePanels&&u){let m=a.map(d=>ge("fv-lower",[d]));return{cards:a,shape:"rows",groups:m,line:null}}let h=(l?pa:ha)(a);return{cards:a,shape:l?"columns":"rows",groups:h,line:null}}let c=u=>{let[h,m,d]=u;return t.slidePanels?u.map(g=>ge("fv-lower",[g])):[ge("fv-upper",s.present?[h,m]:[h]),ge("fv-lower",s.present?[d]:[m,d])]},p=i.map((u,h)=>v("div",{class:"fv-side"},v("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[h]),c(u)));return{cards:a,shape:"sides",groups:p,line:null}}var ma=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function da(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=v("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let f of ma){let c=l.getPropertyValue(f);s[a].style.setProperty(f,c.startsWith("color(")?r(c):c)}}),n.prepend(J("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function ga(t){let e=v("img",{src:t});await e.decode();let n=v("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function co(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=da(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await ga(s))),v("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var va="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",fo=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function ho(t,e,n){let s=v("div",{class:"fv-player-menu"});return $e(L(t,()=>U(s,n()),e),s)}function po(t){let e=(s,o)=>["SVG","PNG"].map(r=>L(r,()=>co(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=fo(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>v("div",{class:"fv-saving"},v("span",{},o),e(s,o)));return n.length>0&&[v("b",{},"Save a picture"),n]}var uo=t=>ho("Share",{},()=>[t.options.sharing,po(t)]);function mo(t){let e="How to read this page";return ho("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(fo(t).map(({view:o})=>[o.title,o.help]));return[v("p",{},va),[...s].map(([o,r])=>v("details",{open:s.size===1},v("summary",{},o),r.split(`
`).map(i=>v("p",{},i)))),!t.tools&&po(t)]})}function go({trace:t,view:e},n){let s=e.quiz?Cn(e.guesses,n,t):null;if(s==="x")return b("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return b("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function ba(t){let{hasBlocks:e,algorithm:n}=t.trace,s=e||Object.keys(n.counters).length>0,o=(r,i,a)=>{function l(){t.set({[r]:!t.view[r]}),t.quizBar.querySelector(`[name=${r}]`)?.focus({preventScroll:!0})}let f=v("input",{type:"checkbox",name:r,checked:t.view[r],onchange:l});return v("label",{class:"fv-row",title:a},f,i)};return v("span",{class:"fv-row fv-quiz-options"},s&&o("blind","Hide counters","They show again with each answer"),o("contested","Only contested","Skip a good unless two active agents find it high"))}function vo(t){let{trace:e,view:n,step:s}=t,o=f=>()=>{f(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((f,c)=>L(pt(f),o(()=>t.reveal(c)))),i=()=>s<t.last?L("Next question",o(()=>t.next())):v("span",{},n.contested?"No contested good is left.":"That was the last good."),{right:a,asked:l}=zn(n.guesses);return[t.isAsking?r():i(),t.options.tools&&ba(t),v("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function ya({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&b("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",b("b",{},"Who gets this good?")];if(s){let p=["reasons",...Object.keys(e.compared(s))].some(h=>t.hides(h))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),u=!i&&`${e.announcement(s-1)} `;return[l,!n&&go(t,s),u,b("b",{},p)]}if(i)return[l,e.algorithm.summary];if(t.slidePanels&&e.m)return[];let f=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",b("b",{},f)]}function wo(t){let e=t.contexts.map(({isRival:o})=>v("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=L("What if\u2026",()=>_t(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>de(v("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:v("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())G(e[r],ya(i,o));n.toggleAttribute("hidden",!o.t||o.isQuiz);for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}var bo=(t,e)=>C(t.n).filter(n=>t.isHigh(n,e)&&!t.sittingOut(e).includes(n)).length>1;function yo(t,e,n,s){let{step:o}=n;if(s?.quiz==="asking"&&o===s.step-+(n.quiz==="asking")&&n.quiz&&o<e){for(;o>0&&!bo(t,o-1);)o--;return{step:o,quiz:"told"}}for(;n.quiz==="asking"&&o<e&&!bo(t,o);)o++;return{...n,step:o}}function xo(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function _o(t){let[e,n]=[0,1].map(()=>L("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=L("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(ne).filter(l=>!ne[l].isForLessons&&$t(l,t.contexts[0])).map(l=>v("input",{type:"checkbox",value:l,onchange:r})),a=$e(L("Panels",null),i.map(l=>v("label",{class:"fv-row"},l,ne[l.value].name)));return{elements:[e,a,o,uo(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:f,presented:c}=t;ye(e,{ariaPressed:String(!!l.quiz)}),e.toggleAttribute("hidden",!!s&&!l.present&&!l.quiz),n.toggleAttribute("hidden",!e.hidden),a.toggleAttribute("hidden",!l.present||!!f.rival);let p=l.present?"Exit":"Present";o.textContent!==p&&(o.textContent=p);for(let u of i)ye(u,{checked:c.includes(u.value)})}}}var un=[.5,1,2,4,10],xa=80,_a=300;function ka(t){let{trace:e,showing:n}=t,s=c=>`left:${100*c/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/_a),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,f=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=xa&&!n.rival&&o.map(c=>v("span",{class:"fv-tick",style:s(c)})),r.filter((c,p)=>p%i===0).map(c=>v("span",{class:"fv-tick fv-difference",style:s(c)})),f.map(({t:c,sign:p,text:u},h)=>{let m=f.slice(0,h).filter(d=>d.t===c).length;return L(p,()=>t.jump(c),{class:p==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(c)};margin-left:${-1.1*m}em`,title:u,"aria-label":u})})]}function ko(t){let e=ue("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=ue("back","Back",()=>t.back()),s=ue("next","Next",()=>t.next()),o=v("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:un[o.selectedIndex]})},un.map(u=>v("option",{},`${u}\xD7`))),r=v("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=v("div",{class:"fv-marks"}),a=L("",null,{class:"fv-position",title:"First step, last step and speed"}),l=v("div",{class:"fv-row"},ue("first","First step",()=>t.jump(0)),ue("last","Last step",()=>t.jump(1/0)),v("label",{class:"fv-row"},"Speed",o)),f=L("Next difference",()=>t.nextDifference()),c=!1,p=null;return{buttons:v("div",{class:"fv-row fv-buttons"},n,e,s),timeline:v("div",{class:"fv-timeline"},r,i),position:$e(a,l),onward:f,draw({t:u,hidesFuture:h,isPending:m}){let{trace:d,showing:g,differences:y}=t;p!==g&&(p=g,r.max=String(d.m),U(i,ka(t)),f.hidden=!g.rival,f.disabled=!y.size,f.textContent=y.size?`Next difference (${y.size})`:"No difference");let w=u?`Good ${u} of ${d.total}`:"Start",x=m?`Good ${u+1} is waiting`:[w,!g.rival&&d.period(u)].filter(Boolean).join(", ");q(a,x),r.value=String(u),r.ariaValueText=x,ye(o,{selectedIndex:un.indexOf(t.view.speed)}),i.toggleAttribute("hidden",h||t.isAtDoor||t.hides("marks")),n.classList.toggle("fv-spent",u===0),s.classList.toggle("fv-spent",u===t.last),c!==t.isPlaying&&(c=t.isPlaying,U(e,Ne(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var Sa=["share","bundles"],gn={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",blind:!1,contested:!1,guesses:[],present:!1,presented:null},$a=Object.keys(gn),mn=t=>/^\d+$/.test(t)?Number(t):null,dn=t=>t==="1"||t==="true",So=t=>t.split("_").filter(Boolean),Ta={step:mn,focus:mn,rows:mn,speed:t=>Number(t)>0?Number(t):1,guesses:So,presented:So,present:dn,blind:dn,contested:dn};function $o(t,e){let n=$a.filter(i=>e+i in t).map(i=>[i,(Ta[i]??String)(t[e+i])]),s={...gn,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Sa.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function To(t,e){let n=Object.entries(t).map(([s,o])=>{let r=gn[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Ma=1200,[Pa,Ea]=[8,20],Oa=["stream","state"],Mo=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0];function Aa({run:t,rival:e}){let n=[t,e].flatMap(o=>o?.algorithm.caveat?[o.algorithm]:[]),s=new Set(n.map(({title:o})=>o));return n.length?`${[...s].join(" and ")}: ${n[0].caveat}`:""}var Ce=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;caveat;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#n="";#o;#s=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.contexts=(n.rival?[!1,!0]:[!1]).map(p=>this.#r(p)),this.transport=ko(this),this.narration=wo(this),this.tools=s.tools?_o(this):null,this.door=Mn(this),this.quizBar=v("div",{class:"fv-row fv-quiz"}),this.board=v("div",{class:"fv-board"}),this.notes=v("p",{class:"fv-notes"}),this.caveat=v("p",{class:"fv-caveat fv-muted"}),this.title=v("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,f=v("div",{class:"fv-row fv-extras"},l,mo(this),this.tools?.elements);this.root=v("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},v("div",{class:"fv-head"},v("div",{class:"fv-toolbar"},this.title,r,i,a,f),this.door,this.narration.element,this.quizBar),this.caveat,this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Pa),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Ea),e.replaceChildren(this.root);let{signal:c}=this.#s;this.measureRoom=hs(this.root,c),s.scene.subscribe(()=>this.#l(),c),this.load(n),Bn(this,c)}#r(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.caveat.textContent=this.hides("caveat")?"":Aa(e),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=An(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return X(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Mo([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Mo([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isBlind(){return this.view.blind&&this.isAsking}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get give(){let{give:e,respond:n,answer:s}=this.options;return n==="pile"?o=>s?.(this.trace.agents[o].name):e}get presented(){let e=this.view.quiz?Oa:Mt,n=this.view.presented??e,s=o=>Mt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}get slidePanels(){let e=this.options.onSlide?.()??[],n=Object.keys(ne).filter(s=>e.includes(s));return n.length?n:null}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(To(e,this.options.part))}#i(){let e=$o(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#a(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem,this.slidePanels])}#l(){this.view=this.#i(),this.#a()!==this.#n&&this.render()}#f(){let{present:e}=this.view,n=JSON.stringify([e,pn(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=lo(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,U(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,f=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:f,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,looksBack:r&&o.blind,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){let e={step:this.step,quiz:this.view.quiz},n=this.view.contested?yo(this.trace,this.last,e,this.#o):e;if(this.#o=n,n.step!==e.step||n.quiz!==e.quiz)return this.set(n);this.#n=this.#a(),this.#f();let{trace:s,root:o}=this,r=this.moment(),i=this.view.panel||(this.guaranteesLine?"guarantees":""),a=this.cards.find(l=>l.keys.length>1)?.wanted()??i;se(o,{"data-step":r.t,"data-measure":this.measure,"data-panel":a}),o.classList.toggle("fv-blind",this.isBlind),o.classList.toggle("fv-at-door",this.isAtDoor),this.door.toggleAttribute("hidden",!this.isAtDoor),r.t?o.dataset.recipient=s.agents[s.recipients[r.t-1]].name:delete o.dataset.recipient,this.narration.draw(r),this.tools?.draw(),this.quizBar.toggleAttribute("hidden",!r.isQuiz),r.isQuiz&&U(this.quizBar,vo(this)),this.transport.draw(r),this.guaranteesLine?.draw(r.t,Pt(this));for(let l of this.cards)l.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:X(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??Nn(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Ln(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Ma/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){xo(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#s.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var Po=`/*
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
`;var Eo=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Oo=`/*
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
`;var Ao=`/*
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
`;var Co=`/*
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
`;var Lo=`/*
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
`;var No=`/*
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
`;var zo=`/*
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
`;var Ro=`/*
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
`;var Bo=[Eo,Po,Lo,Ro,zo,Ao,Oo,No,Co].join(`
`);function Io(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Et=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])this.#e.has(n)&&n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var Fa=t=>`#${new URLSearchParams({v:"2",...t})}`;function Ho(t=""){let e=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||t)),n=new Et(e());return location.protocol!=="about:"&&n.subscribe(Io(()=>history.replaceState(null,"",Fa(n.scene)))),addEventListener("hashchange",()=>n.replace(e())),addEventListener("fullscreenchange",()=>document.fullscreenElement||n.set({present:null})),n}var jo=`/*
 * The player in a notebook's cell. The frame follows the page's height, so no height here may
 * follow the frame's.
 * Scope: .fv-notebook
 * Overrides: player/player.css, player/phone.css, player/present.css
 */
.fv-notebook {
  padding: var(--space-4);
  & > footer,
  & > main > h1 {
    display: none;
  }
  .fv.fv-player {
    min-height: 0;
  }
  .fv.fv-player .fv-head {
    position: static;
  }
  .fv.fv-player .fv-extras {
    display: flex;
  }
  .fv-card-stage .fv-title {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .fv.fv-player .fv-card-stage header .fv-row {
    flex: none;
  }

  @media (min-width: 640px) {
    /* A cell is often narrower than the width at which the player takes its layout for phones. */
    .fv.fv-player {
      container-type: normal;
    }
    .fv.fv-player .fv-board .fv-cards.fv-lower {
      display: grid;
      grid-template: 29em / repeat(2, minmax(0, 1fr));
      max-height: none !important;
      font-size: var(--unit) !important;
      &.fv-three {
        grid-template-rows: calc(7.6em + var(--rows) * 1.5em) 15em;
      }
    }
    .fv-card-stage {
      grid-row: 1 / -1;
    }
  }
}
`;var Fo=["state","envy","guarantees","code","staircase"],Va=4;function Da(t){let e=v("select",{class:"fv-select",onchange:()=>t.set({measure:e.value})},Object.entries(t.trace.measures).map(([n,{label:s,title:o}])=>v("option",{value:n,title:o,selected:n===t.measure},s)));return v("label",{class:"fv-row"},"Fairness",e)}function Ga(t){new ResizeObserver(()=>{let{height:e,width:n}=document.body.getBoundingClientRect();n&&(t.style.height=`${Math.ceil(e)}px`)}).observe(document.body)}function qa(t){let e=v("canvas").getContext("2d");function n(){e.fillStyle=getComputedStyle(t).color,e.clearRect(0,0,1,1),e.fillRect(0,0,1,1);let[,s]=e.getImageData(0,0,1,1).data;Kt(document.documentElement,s>127?"dark":"light")}new MutationObserver(n).observe(t.ownerDocument.body,{attributes:!0}),n()}function Ua(t){addEventListener("keydown",e=>{let n=e.ctrlKey||e.metaKey,s=e.key==="Escape"&&!document.querySelector(":popover-open")||e.key==="Enter"&&(e.shiftKey||n)||e.key==="s"&&n,o=t.closest(".jp-Cell, .marimo-cell");!s||!o||(e.preventDefault(),o.focus({preventScroll:!0}),o.dispatchEvent(new KeyboardEvent("keydown",e)))})}function Wo(t,e,n){document.head.append(v("style",{},jo)),document.body.classList.add("fv-notebook");let s=window.frameElement;if(s)for(let a of[qa,Ga,Ua])a(s);let o=()=>Promise.reject(new Error("A cell has no charts.")),r=e.run.n<=Va,i=new Ce(t,e,{scene:n,part:"",plotly:o,panels:r?["stage","stream",Fo]:["stage",["stream",...Fo]],compact:!0});i.root.querySelector(".fv-extras")?.prepend(Da(i))}var Ot=document.getElementById("player"),Vo=Ho(Ot.dataset.scene);document.head.append(v("style",{},Bo));var Do=await vn(JSON.parse(Ot.dataset.showing??""),Tn);window.Plotly?new Ce(Ot,Do,{scene:Vo,part:"",plotly:async()=>window.Plotly,tools:!0}):Wo(Ot,Do,Vo);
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
