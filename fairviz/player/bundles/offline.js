// Built by `make bundle`. Edit the sources, not this file.
async function ft({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function _e(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function m(t,e={},...n){return _e(document.createElement(t),e,n)}function v(t,e={},...n){return _e(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function B(t,...e){t.replaceChildren(),_e(t,{},e)}function te(t,...e){let n=e.flat(1/0).filter(Boolean),s=[...t.children];if(n.length!==s.length||n.some((o,r)=>o.parentNode&&o!==s[r])){t.replaceChildren(...n);return}n.forEach((o,r)=>o.isEqualNode(s[r])||s[r].replaceWith(o))}function He(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var W=(t,e,n)=>Math.max(e,Math.min(n,t)),N=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),Hn={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function je(t){return v("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},v("path",{d:Hn[t]}))}function q(t,e,n,s={}){return m("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},je(t))}function O(t,e,n={}){return m("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function ve(t,e,n){let s=e.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:m("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function pe(t,...e){let n=m("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),m("span",{class:"fv-popup"},t,n)}var jn=9999n;function ht(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function me(t,e){if(e==="1")return String(t);let[n,s]=ht(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function pt(t,e){let[n,s]=ht(t,e);return s>jn?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function mt(t,e,n){let s=me(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function ut(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?pt(n,a):me(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function dt(t,e){let n=t.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,g]=e?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,g]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>e?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function ne(t,e,n){if(typeof t=="string")return t;if("options"in t)return ne(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>ne(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var gt={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Wn=10;function Vn(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function vt(t){let e=new Blob([Vn(t)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(Wn)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new We(n,s)}}var We=class{#e;#t;#s=new Map;constructor(e,n){this.#e=e,this.#t=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#s.get(e)??[];return this.#s.set(e,s),s[n]??=this.#n(e,n),s[n]}#n({kind:e,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*gt[e].BYTES_PER_ELEMENT,i=new gt[e](this.#e,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function bt(t){let{data:e,tables:n}=await vt(t);return new Ve(e,n)}function wt(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var Ve=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#s;constructor(e,n){this.#e=e,this.#t=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(e,n,s){return this.#t.row(e,n)[s]}#o({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#e.goods[e];announcement=e=>ne(this.#e.announcements,e,this.#t);reason=e=>this.#o(this.#e.steps.reasons,e);outlook=e=>this.#o(this.#e.steps.outlooks,e);rules=e=>this.#o(this.#e.steps.rules,e);caption=e=>this.#o(this.#e.steps.captions,e);period=e=>e?this.#o(this.#e.steps.periods,e):"";periodEnds=()=>N(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#o(this.#e.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#o(this.#e.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#o(this.#e.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#t.row(this.#e.counters[e],n);guaranteesAt=e=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,e),reading:ne(r,e,this.#t),covers:ne(i,e,this.#t)}));isHigh=(e,n)=>this.#n(this.#e.high,e,n)===1;value=(e,n)=>this.#n(this.#e.values,e,n);held=(e,n)=>this.#n(this.#e.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?mt(n,o,s):me(n,o)}bundle=(e,n)=>this.#s[e].slice(0,wt(this.#s[e],n));envies(e){let{grown:n}=this.#e,s=[];for(let o=0;o<this.n;o++){let r=this.#s[o][wt(this.#s[o],e)-1];for(let i=0;r!==void 0&&i<this.n;i++){let a=BigInt(this.held(i,e)),[l,c]=[n.ef,n.ef1].map(f=>BigInt(this.#n(f,i,r)));l>a&&s.push({from:i,to:o,own:a,worth:l,beyond:c>a})}}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,e,n)))}#r(e,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[e];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>ut(this.#r(e,n,s),this.measures[e].isRatio);worstOff(e,n){let s=N(this.n).map(o=>this.#r(e,o,n));return dt(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#e.measures[e],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#e.measures[e];return n&&this.#t.row(n)}split(e,n){let s=this.#e.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>N(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=N(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.tally(e,a))}tally(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function xt({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function we(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var yt=(t,e,n)=>[t,e,n.recipients[t-1],xt(n,t)].join("-");function kt(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=we(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var St=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=we(n);return r||e.recipients[s-1]===void 0?n:yt(s,o,e)});function Mt(t,e,n){let s=we(t.at(-1)??"");return s.good!==e||s.tag!==xt(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Tt=(t,e,n,s)=>[...kt(t),yt(e,n,s)];function $t(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Ot(t){let e=kt(t).map(we).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Fn="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",Gn="button, a, summary, select, input, [role=button], [role=tab]";function Et(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Ct(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Et(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Et(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?Gn:Fn)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var qn=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Dn(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=m("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of qn){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(v("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Un(t){let e=m("img",{src:t});await e.decode();let n=m("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function Pt(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=Dn(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await Un(s))),m("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Fe=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Lt(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,c)=>l+c.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Fe();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var At=new WeakMap,Rt=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?At.get(n)!==s&&(n.style.minHeight=""):Rt.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),At.set(n,s)}}));function Q(t){return Rt.observe(t),t}function V(t,e,n){let s=v("svg",{role:"img"}),o=m("div",{class:"fv-canvas"},s),[r,i]=[m("span",{class:"fv-key"}),m("span")],a=Q(m("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:m("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:g}=n(l,c),{width:p,height:d}=c,x={width:p,height:d,viewBox:`0 0 ${p} ${d}`,"aria-label":g};for(let[S,w]of Object.entries(x))s.getAttribute(S)!==String(w)&&s.setAttribute(S,String(w));te(s,f),r.textContent!==u&&(r.textContent=u),i.textContent!==h&&(i.textContent=h)}}}function E(t,e,n,s={}){return v("text",{x:t,y:e,dy:"0.35em",...s},n)}var Nt=m("canvas").getContext("2d"),be=new Map,Jn=5e3;function L(t,e,{font:n}){let s=`${n} ${t}`,o=be.get(s);return o===void 0&&(be.size>Jn&&be.clear(),Nt.font=`700 100px ${n}`,o=Nt.measureText(t).width/100,be.set(s,o)),o*e}function D(t,e,n,s){let o=L(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&L(a(),n,s)>e;)i--;return a()}function xe(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&L(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>D(i,e,n,s))}function ye({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&v("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>E(s,e+5+(.6+1.05*l)*r,a,i))]}function se(t,e,n){let s=Math.max(...t.map(({name:o})=>L(o,e,n)));return Math.min(Math.max(.27*n.width,4.2*e),s+1.7*e)}function oe(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,l=D(t.name,i,s,o)!==t.name&&!t.name.startsWith(t.tag)?`${t.tag} ${t.name}`:t.name;return v("g",r,v("title",{},`${t.name}: ${t.range}`),v("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),E(1.15*s,e,D(l,i,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function ke(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=h=>({x:e+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=i?{fill:t.colour}:{class:"fv-low"};return[v("rect",{...c(o>22?3.5:2),rx:3,...f}),r&&E(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&v("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function Ge({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return m("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function X(t,...e){return[Ge(t),m("span",{class:"fv-who"},t.name),e]}function re(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}function Yn(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,c)=>c);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function ie(t,e,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=Yn(t,e,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:e.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<t.n?`${l.length} of ${t.n} agents${f}.`:""}}var Se=t=>t>1?1+.4*(1-1/t):t;function Me(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function It(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function zt(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:It(s,e),most:It(o,n)}}var Bt=t=>zt(t,Math.min,Math.max);function _t(t,e){let n=e?Math.min:Math.max;return zt(t,n,n)}function qe({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var De=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),Ue=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));function Ht(t,e){let n=[];for(let{agent:s,up:o}of[...t].sort((r,i)=>r.up-i.up)){let r=n.at(-1);if(r?.up===o){r.agents.push(s);continue}let i=r&&o-r.up<e?{flags:r.behind.flags+1,tags:r.behind.tags+r.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:i})}return n}var Te=5,Ke="worst off at each step",Qn=150,Xn=["circle","square","diamond","triangle-up","cross"],[Zn,ae]=["rgba(128,134,146,0.2)","#858b97"],es=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ue=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function ts(t){let e=1.05/t,n=es.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Se(s)),ticktext:n.map(([,s])=>s)}}function ns(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function ss(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Me(t,Se),name:ue(e),mode:s?"markers":"lines",line:{color:ae,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:ae,width:3}}}}function Je(t,{trace:e,before:n,agents:s,ink:o=ae},{width:r,height:i,em:a,font:l}){let c=t.isRatio?Se:Number,f=a/7*(e.m>300?.6:1),h={mode:"lines",line:{width:0}},u=k=>k.agents.map(($,P)=>t.range(k,P)),g=s.length<e.n&&Bt(u(e)),p=s.map(k=>({...e.agents[k],rangeIn:$=>t.range($,k)}));g&&t.worstOff&&p.unshift({name:Ke,colour:ae,stroke:o,rangeIn:k=>_t(u(k),!!t.isRatio)});let d=p.flatMap(({name:k,colour:$,stroke:P,rangeIn:A},R)=>{let C=A(e),[I,_]=[De(C),n&&De(A(n))],H=!Ue(C.least,C.most),G={...h,name:`${ue(k)} (proven range)`,fillcolor:`${$}59`},F={name:`${ue(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[_&&!Ue(_,I)&&{...Me(_,c),...F,line:{color:$,width:f,dash:"dot"}},H&&{...qe(C,c),...G,line:{color:`${$}99`,width:1}},{...Me(I,c),name:ue(k),...P&&{uid:"-worst"},mode:p.length*e.m<=Qn?"lines+markers":"lines",line:{color:P??$,width:f},marker:{symbol:Xn[R],size:2.5*f}}]}),x=t.line?.(e),S=[g&&{...qe(g,c),...h,name:"all agents",fillcolor:`${ae}60`},...d,x&&ss(x,t.promised??"")].filter(Boolean),w=i>12*a,M={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},T=k=>w?{text:ue(k),standoff:4}:void 0,b={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},y={width:r,height:i,margin:M,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...b,layer:"below",line:{width:0},fillcolor:`${ae}1a`}]:[],xaxis:{title:T("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:T(t.axis),...t.isRatio?ts((i-M.t-M.b)/a):ns(S),gridcolor:Zn,ticklabeloverflow:"allow",zeroline:!1}};return{data:S,layout:y,place:c}}function os({trace:t},{layout:e,place:n},s,o,r){let[i,a]=e.yaxis.range,l=p=>(n(p)-i)/(a-i),c=s.map(({agent:p,size:d})=>({agent:p,up:l(d)})),f=p=>`left:${100*o}%;bottom:${100*p}%`,h=1.35*e.font.size/(e.height-e.margin.t-e.margin.b),u=o>.7?"fv-leftward":"",g=Ht(c,h).map(({up:p,agents:d,behind:x})=>({agents:d,style:`${f(p)};--flags:${x.flags};--tags:${x.tags}`}));return[r!==null&&m("span",{class:"fv-dot",style:`${f(l(r))};background:currentColor`}),c.map(({agent:p,up:d})=>m("span",{class:"fv-dot",style:`${f(d)};background:${t.agents[p].colour}`})),g.map(({style:p})=>m("span",{class:`fv-leader ${u}`,style:p})),g.map(({style:p,agents:d})=>m("span",{class:`fv-flag ${u}`,style:p},d.map(x=>Ge(t.agents[x]))))]}function rs({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].name+i;return[": ",m("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function is(t){let e=t.trace.agents.map(()=>m("b")),n=t.trace.agents.map((r,i)=>O(X(r,e[i]),()=>t.focusOn(i),{class:t.trace.n>Te?"fv-chip fv-in-band":"fv-chip",hidden:t.trace.n>12,title:`Put ${r.name} in focus`})),s=m("span",{class:"fv-keys fv-muted"}),o=m("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:Q(m("div",{class:"fv-legend"},o,n,s)),explain(r,{data:i},a){for(let[c,f]of n.entries())f.classList.toggle("fv-in-band",!a.includes(c)),f.hidden=!a.includes(c)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,r.promised&&`\u254C\u254C ${r.promised}`,i.some(({meta:c})=>c==="ghost")&&"\u2508\u2508 before your change"];B(s,l.map(c=>c&&m("span",{},c)))},read(r,i,a){o.hidden=a===void 0,B(o,`\u2501 ${Ke}`,a&&rs(t,r,i,a));for(let[l,c]of n.entries()){if(c.hidden)continue;let{text:f,size:h}=r.reading(l,i);e[l].textContent=h===null?"\u2013":f,e[l].title=f}}}}function Wt(t,e,n,s,o){let{player:r}=t,i=m("div",{class:"fv-plot","aria-hidden":"true"}),a=m("div",{class:"fv-veil"}),l=m("div",{class:"fv-dots","aria-hidden":"true"}),c=m("div",{class:"fv-area"},a),f=m("div",{class:"fv-canvas fv-chart"},i,c,l),h=is(t),u=Object.entries(o()).map(([w,M])=>[w,M.label,M.help]),g=ve(n,u,w=>r.set({[e]:w})),p=r.plotly,d;c.addEventListener("click",w=>{let{left:M,width:T}=c.getBoundingClientRect(),b=d?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-M)/T*b))});function x(){let[{trace:w,isRival:M},T]=[t,o()[r[e]]],b=T.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:y}=r.showing,k=!M&&!r.showing.rival&&y?.n===w.n;return{chart:T,trace:w,before:k?y:null,agents:w.n>Te?b:N(w.n)}}function S(w,M){let[T,b]=[Je(w.chart,w,M),r[e]],{l:y,r:k,t:$,b:P}=T.layout.margin;for(let A of[c,l])A.style.inset=`${$}px ${k}px ${P}px ${y}px`;return g.show(b),h.explain(w.chart,T,w.agents),f.ariaBusy="true",p=p.then(async A=>(!r.isAlive||d?.figure!==T||(await A.react(i,T.data,structuredClone(T.layout),{staticPlot:!0}),f.dataset.drawn=b,f.ariaBusy=null),A)),p.catch(()=>B(i,"The chart did not load. Reload the page to try again.")),T}return{title:n,help:[s,...u.map(([,w,M])=>`${w}: ${M}`)].join(`
`),canvas:f,controls:g.element,element:m("div",{class:"fv-view"},f,h.element),followsRuns:!0,dispose:()=>p.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:M},T){let b=x(),y=JSON.stringify([r[e],b.agents,T]);(d?.runs!==r.showing||d.look!==y)&&(d={figure:S(b,T),runs:r.showing,look:y});let k=w/d.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*k}%)`,a.className=`fv-veil ${M?"fv-opaque":b.before?"fv-thin":""}`;let $=b.agents.length<b.trace.n?b.chart.worstOff?.(w):void 0;h.read(b.chart,w,$);let P=$?b.chart.reading($.agents[0],w).size:null,A=b.agents.flatMap(C=>{let{size:I}=b.chart.reading(C,w);return I===null?[]:[{agent:C,size:I}]}),R=!A.length&&!$&&m("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");B(l,os(t,d.figure,A,k,P),R)},async image(w,M){let{color:T,backgroundColor:b}=getComputedStyle(r.root),[y,k]=[x(),{width:960,height:540}],{data:$,layout:P}=Je(y.chart,{...y,ink:T},{...k,em:20,font:"sans-serif"}),A={type:"line",x0:M,x1:M,yref:"paper",y0:0,y1:1,line:{color:T,width:1}},R={...P,font:{...P.font,color:T},showlegend:!0,shapes:[...P.shapes,A],paper_bgcolor:b},C=w==="png"?2:1;return(await r.plotly).toImage({data:$,layout:R},{format:w,...k,scale:C})}}}function Vt(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Te} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return Wt(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function Ft(t){return Wt(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var as=8,Gt=5;function Ye(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without its best good":"no envy without its best good";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l}.`}function ls(t,e,n,s,o){let r=Math.hypot(e.x-t.x,e.y-t.y),i={x:(t.x+e.x)/2+(e.y-t.y)/r*1.3*s,y:(t.y+e.y)/2-(e.x-t.x)/r*1.3*s},a=(g,p,d=0)=>{let x=Math.atan2(i.y-g.y,i.x-g.x)+d;return{x:g.x+p*Math.cos(x),y:g.y+p*Math.sin(x)}},[l,c]=[a(t,n+2),a(e,n+3)],f=a(c,.6*s),h=[c,a(c,.85*s,.42),a(c,.85*s,-.42)],u=g=>.4225*l[g]+.455*i[g]+.1225*f[g];return[v("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),v("polygon",{points:h.map(({x:g,y:p})=>`${g},${p}`).join(" ")}),o&&E(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function cs(t,e,n,{width:s,height:o,em:r}){let{trace:i}=t,a=Math.min((i.n>6?1:1.2)*r,Math.max(.6*r,(o-3*r)/5.5)),l={x:Math.min(s/2-(i.n>5?4.2:3.6)*r,o*.7),y:o/2-a-1.5*r},c=i.agents.map((u,g)=>{let p=2*Math.PI*(g-(i.n%2?0:.5))/i.n,d={1:0,4:1.25}[i.n]??1;return{x:s/2+d*l.x*Math.sin(p),y:o/2-d*l.y*Math.cos(p)}}),f=n.map(u=>{let g=i.n<=Gt&&(i.n<3||o>10*r)&&i.text(u.from,u.worth-u.own,6);return v("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},v("title",{},Ye(i,u)),ls(c[u.from],c[u.to],a,r,g))}),h=i.agents.map((u,g)=>{let{x:p,y:d}=c[g],x=i.n>5&&Math.abs(d-o/2)<.65*l.y,S=Math.sign(p-s/2);return v("g",{class:"fv-pick",onclick:()=>t.focusOn(g)},e>0&&i.recipients[e-1]===g&&v("circle",{cx:p,cy:d,r:a+2,class:"fv-ring"}),v("circle",{cx:p,cy:d,r:a,fill:u.colour}),E(p,d,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),x?E(p+S*(a+4),d,He(u.name,Math.max(3,Math.floor((s/2-Math.abs(p-s/2)-a)/(.55*r)))),{"text-anchor":S>0?"start":"end"}):E(p,d+(d<o/2-1?-1:1)*(a+.8*r),He(u.name,12),{class:"fv-value fv-halo"}))});return[v("g",{},f),h]}function fs(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(o/i),c=t.agents.map((h,u)=>u%l===0&&(t.n-u-.5)*i>=.55*o&&[E(a-r/2,r+(u+.5)*i,h.tag,{class:"fv-value fv-small"}),E(a+(u+.5)*i,r/2,h.tag,{class:"fv-value fv-small"})]),f=e.map(h=>{let u=h.beyond?.04*i:.25*i,g={x:a+h.to*i+u,y:r+h.from*i+u,width:i-2*u,height:i-2*u};return v("rect",{...g,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},v("title",{},Ye(t,h)))});return[v("rect",{x:a,y:r,width:i*t.n,height:i*t.n,class:"fv-low"}),c,f]}function qt(t){let{trace:e}=t,n=e.n<=as,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${e.n<=Gt?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return V("Envy",s,({t:r,isPending:i},a)=>{let l=e.envies(r);return{shapes:n?cs(t,i?0:r,l,a):fs(e,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(c=>Ye(e,c)).join(" ")||"Nobody envies anybody."}})}var hs=2,ps=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],ms=24;function Qe(t,e,n,s){let o=m("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);te(o,i.length?i:m("li",{class:"fv-muted"},n))}}}function Dt({trace:t}){return Qe("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=ps[r];return m("li",{class:`fv-guarantee ${f}`,title:o},m("span",{class:"fv-sign",role:"img","aria-label":c},l),m("span",{},m("b",{},[s,a].filter(Boolean).join(". "))," ",m("span",{class:"fv-muted"},r===hs&&"Undecided. ",i)))}))}function Ut({trace:t}){return Qe("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>t.agents.map((o,r)=>{let i=t.bundle(r,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=i.slice(-ms).map(h=>m("span",{class:h===s?"fv-good fv-latest":"fv-good",style:t.isHigh(r,h)&&a,title:`Good ${h+1}, worth ${t.text(r,t.value(r,h))}`},t.goodName(h))),c=`${i.length} good${i.length===1?"":"s"}`,f=t.text(r,t.held(r,n));return m("li",{class:"fv-row fv-bundle"},X(o,m("span",{class:"fv-muted"},`${c}, worth ${f}`)),i.length>l.length&&"\u2026",l)}))}function Kt(t){let{trace:e}=t;return Qe("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?e.rules(s).includes(a):!r);return m("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},i)})})}function Jt(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Yt=t=>requestAnimationFrame(()=>setTimeout(t));function Qt(t){let{changes:e}=t,n=m("p",{role:"status"}),s=O("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>e?.undo()),r=O("Redo",()=>e?.redo()),i=O("Undo all",()=>e?.undo(1/0)),a=Q(m("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,m("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=t.showing,f=e?.list.length??c?.changes??0;if(a.hidden=!(f||e?.canRedo||e?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=e?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!e?.canRedo,i.hidden=f<2,!0}}}function Xt(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function Xe(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=m("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},m("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${W(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${W(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Zt(t,e){let n=Object.values(t).map(a=>m("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=m("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Xt(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>m("label",{},a,n[l])),i=m("button",{class:"fv-button fv-primary"},"Change");return m("form",{onsubmit:o},m("div",{class:"fv-row"},r,i),s)}function $e(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];Xe(t,e,`${s}'s two values`,i=>Zt({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function Oe({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Ee(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return $e(t,e,n);if(Oe(t,n)){let f=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Xe(t,e,`Good ${s+1}, to ${i}`,f=>Zt({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function us({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return m("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&O(X(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&m("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),m("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function ds(t,e,n,s){let o=m("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>m("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[O("Change this value",r(Ee)),O("High and low",r($e))];return m("div",{class:"fv-row"},"For",o,i)}function Ce(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Xe(t,e,i,a=>{let l=(...f)=>()=>{a(),t.changes?.add(...f)},c=()=>{a(),t.jump(o)};return[us(t,n,l),m("hr"),m("div",{class:"fv-row"},o!==t.step&&O("Go to it",c),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),ds(t,e,n,a)]})}function Ze({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function en({player:t},e){let n=o=>{let[r,i]=[Ze(o,"agent"),Ze(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Oe(t,r.agent)&&Ee(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>Ze(o,h));r?(!o.detail||!Oe(t,r.agent))&&Ee(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?$e(t,a.element,a.number):f?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Ce(t,l.element,l.number-1):c&&(l||!t.changes)&&t.jump(c.number)})}var de=7,gs=300,vs=7,ws=11,bs=re(t=>{let e=N(Math.min(t.total,gs)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,de))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function et(t,e,n){if(t<=e)return N(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return N(e,W(o,0,t-e))}function tn(t,e,n,s,o){let{em:r}=n,i=bs(t),a=Math.min(L(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=ie(t,e,n,c),h=Math.min(f.size,1.2*r),u=f.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,g=Math.max(...t.agents.map(A=>L(A.range,.78*r,n))),p=Math.max(se(t.agents,h,n),u?Math.min(g+1.4*r,.27*n.width):0),d=p+(s?1.2*r:0),x=n.width-d-(s?1.5*r:2),S=L(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(ws,x/t.total/S)):f.size,M=Math.max(o?0:1.85*r,S*w,L(String(t.total),.82*r,n)+8),T=o?t.total:Math.min(t.total,vs),b=Math.min(a,x/T),y=l?Math.max(M,b):M,k=Math.max(1,Math.floor(x/y+1e-6)),$=et(t.total,k,Math.max(0,e.current)),P=Math.min(Math.max(3.2*f.size,y),x/Math.max(1,$.length));return{...f,size:w,top:c,names:p,left:d,goods:$,width:P,nameSize:h,hasNames:l,showsRanges:u}}var nn=.86,sn=3,on=.8+1.05*nn*sn;function rn(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=nn*l.em,f=t.map(p=>{let d=e.flatMap((x,S)=>x+1>=p.first&&x<Math.min(p.last,a)?[S]:[]);return{...p,x:s+d[0]*o,width:d.length*o}}).filter(p=>p.width>0),h=f.filter(({label:p})=>p).sort((p,d)=>p.x-d.x),u=h.map((p,d)=>{let[x,S]=[h[d-1],h[d+1]],w=x?(x.x+x.width+p.x)/2+2:0,M=S?(p.x+p.width+S.x)/2-2:l.width,T=xe(p.label,M-w,c,l,sn),b=Math.max(...T.map(k=>L(k,c,l)))/2,y=Math.max(w+b,Math.min(M-b,p.x+p.width/2));return ye({...p,y:r+n.length*i+3,middle:y},T,c)}),g=f.map(({agent:p,x:d,width:x})=>{let S=p===null?-1:n.indexOf(p),[w,M]=[r+(S+1)*i,Math.min(.5*l.em,.2*i)];return N(S<0?0:Math.round(x/o)).map(T=>v("path",{d:`M${d+(T+.5)*o-M} ${w+1}h${2*M}l${-M} ${-1.3*M}z`,class:"fv-wedge"}))});return v("g",{class:"fv-pointers"},g,u)}var xs=4,ys=380,ks="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Ss(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),c=t.text(r,t.value(r,e),de);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=xs?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Ms({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&t.differences.has(i+1),isOverridden:f&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var an=new WeakMap;function Ts(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},c){return e.map((f,h)=>{let u=t.agents[f],g=l.clicked[f],p=!l.isHidden&&(g??t.isHigh(f,i)),d=t.text(f,t.value(f,i),de),x=g===void 0?d:u[g?"high":"low"],S=t.recipients[i]===f&&(l.isGiven||l.differs),w=S&&l.isOverridden,M=S?"fv-given":l.earlier===f&&"fv-had",T={x:a,y:n+h*s,width:o,height:s},b=l.isHidden?"":x.slice(0,de+1),y=[f,i,p,b,M,w,r,...Object.values(T)].join();if(an.get(c[h])===y)return c[h];let k=v("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},v("rect",{...T,class:"fv-blank"}),ke(u,T,{text:b,isHigh:p,ring:M,size:r}),w&&v("path",{d:`M${a+o-12} ${T.y}h12v12z`,class:"fv-overridden"}));return an.set(k,y),k})}function $s(t,e,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:u}=n,g={x:i+.5,y:.5,width:l-1,rx:6},d={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},x=a.isHidden?"":D(e.goodName(r),l-4,.82*o.em,o),S=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=t.lastElementChild??v("g",{});w.classList.toggle("fv-veiled",a.isVeiled),te(w,Ts(e,n,s,w.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(r+1),te(t,v("title",{},e.goodName(r)),v("rect",{...g,height:c+f.length*h-1,class:S}),v("g",{class:"fv-heading","data-heading":r+1},v("rect",{...g,height:c-2}),a.differs&&v("path",{d:`M${i+4} ${c-2}h${l-8}`,class:"fv-underline"}),E(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,d),u&&E(i+l/2,1.68*o.em,x,d)),w)}function Os(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=e,{em:f}=n;return o.map((h,u)=>{let[g,p]=[t.agents[h],r+(u+.5)*i],d={y:c?p-.4*f:p,width:a,size:l},x=D(g.range,a-1.3*f,.78*f,n),S={x:a-.2*f,y:p-i/2,width:1.4*f,height:i};return v("g",{class:"fv-agent-row"},oe(g,d,n,{class:"fv-pick","data-name":h}),v("g",{"data-values":s?h:null},c&&E(1.15*f,p+.6*f,x,{class:"fv-small fv-muted"}),s&&[v("title",{},`Change ${g.name}'s two values`),v("rect",{...S,class:"fv-blank"}),v("path",{d:ks,class:"fv-pencil",transform:`translate(${a+.5*f} ${p}) scale(${f/14})`})]))})}function Es({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return v("g",{class:"fv-heading","data-adds":!0},v("title",{},"Add a good"),v("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),E(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Cs(t,e,{goods:n,agents:s,left:o,top:r,width:i,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let c=e.recipients[l],[f,h]=[n.indexOf(l),s.indexOf(c)];if(f<0||h<0)return;let u=m("span",{class:"fv-flying",style:`left:${o+f*i}px;width:${i}px;height:${a}px;--colour:${e.agents[c].colour}`}),g=`translateY(${r+h*a}px)`,p=[{transform:`translateY(${(r-a)/2}px) scale(0.5)`},{transform:g,opacity:1,offset:.7},{transform:g,opacity:0}];t.append(u),u.animate(p,{duration:ys,easing:"ease-out"}).onfinish=()=>u.remove()}function Ps({player:t,trace:e}){let s=[null,...N(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=m("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>m("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function As({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function ln(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Number.NaN,i=t.trace.n>12&&!t.isRival?Ps(t):null,a=t.isRival?null:Qt(e),l=V("The stream",s.filter(Boolean).join(`
`),(c,f)=>{let{trace:h}=t,u=e.options.pointers??[],g=f.height-(u.length?on*f.em:0),p=tn(h,c,{...f,height:g},n,u.length>0),{goods:d,left:x,width:S,agents:w}=p;o.length=d.length;for(let[k,$]of d.entries()){let P={good:$,x:x+k*S,look:Ms(t,c,$)},A=w.map(I=>h.text(I,h.value(I,$))+h.isHigh(I,$)),R=[h.goodName($),h.recipients[$],A],C=JSON.stringify([P,R,w,S,p.rowHeight,p.top,f.em]);o[k]??={element:v("g",{class:"fv-column"})},o[k].key!==C&&$s(o[k].element,h,p,P,f),o[k].key=C}c.t!==r&&l.canvas.querySelector(".fv-flying")?.remove(),c.t===r+1&&Yt(()=>r===c.t&&Cs(l.canvas,h,p,c.t-1)),r=c.t,i&&(i.menu.selectedIndex=Math.max(0,i.choices.indexOf(c.rows))),l.caption.hidden=!!a?.draw(c);let M=d.at(-1)??-1,T=d.length<h.total&&`Goods ${d[0]+1} to ${M+1} of ${h.total}.`,b=c.current>=0&&Ss(h,c.current,w),y=[b,p.note,!c.isPresenting&&T,!h.total&&"No goods yet."];return{shapes:[o.map(({element:k})=>k),v("g",{},Os(h,p,f,n)),v("g",{},n&&M===h.total-1&&Es(p,f)),rn(u,p,c.hidesFuture?c.seenUntil:h.total,f)],label:`The values of ${h.total} goods to ${h.n} agents`,legend:b||!h.total?"":As(t,c,n),note:y.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),en(t,l.picture),{...l,controls:i?.menu,followsRuns:!0}}var Pe=.86,tt=.45,nt=t=>t.reduce((e,{size:n})=>e+n,0),Ls=re(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,nt(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Rs({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),g=Math.min(u,u*(a-6)/(L(t,u,c)||1)),p=.8*u,d=e&&l>2.3*u&&L(e,p,c)<a-2,x=n==="high"?`;fill:${o.ink}`:"",S=(w,M,T)=>E(r+a/2,i+l/2+M,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${T}px${x}`});return[v("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&v("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&v("rect",{...h,class:"fv-ring"}),t&&g>=7&&S(t,d?-.5*p:0,g),d&&S(e,.6*u,p)]}function Ns({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*nt(a)];r+=h+tt*o.em;let g=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),p=xe(l,g,Pe*o.em,o),d=Math.max(0,...p.map(x=>L(x,Pe*o.em,o)));return{tiles:a,start:f,width:h,lines:p,middle:f+Math.max(h,d)/2}})}function Is(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Ls(t)],c=b=>Math.min(.3*r,Math.max(0,...b.map(y=>y?L(y,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=r-f-h-(l.groups-1)*tt*o-2,g=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),p=f+g*l.units+(l.groups-1)*tt*o,d=a.map(b=>Ns(b,{left:f,right:r-2,unit:g},s)),x=d.map(b=>{let y=Math.max(0,...b.map(k=>k.lines.length));return(y?1+1.05*Pe*y:.4)*o}),S=i-6-x.reduce((b,y)=>b+y,0),w=Math.max(4,Math.min(2.8*o,S/a.length)),M=Math.min(o,.9*w+2),T=3+Math.max(0,S-w*a.length)/3;return a.map(({label:b,total:y,limit:k},$)=>{let P=T;T+=w+x[$];let A=d[$].map(({tiles:C,start:I,width:_,lines:H,middle:G})=>[C.map((F,z)=>{let j={x:I+g*nt(C.slice(0,z)),y:P,width:g*F.size,height:w};return Rs(F,n[F.agent],j,s)}),H.length>0&&ye({x:I,y:P+w+3,width:_,middle:G},H,Pe*o)]),R=(C,I,_)=>{let H=Math.max(10,Math.min(M,M*_/L(I,M,s))),G={class:"fv-name",style:`font-size:${H}px`};return I&&E(C,P+w/2,D(I,_,H,s),G)};return v("g",{},R(0,b,f-.4*o),A,k!==null&&v("path",{d:`M${f+g*k} ${P-3}v${w+6}`,class:"fv-ring"}),R(p+.4*o,y,h-.4*o))})}function zs({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function cn({player:t,trace:e}){let n=t.options.picture??[],o=V(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Is(n,r,e.agents,i),label:zs(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}var Bs=8,st=t=>t.reduce((e,[n,s])=>e+BigInt(n)*BigInt(s),0n);function _s(t,e,n,{x:s,y:o,height:r,perUnit:i,em:a,isHeld:l}){let c=t.agents[e],f=s;return n.filter(([h,u])=>u&&Number(h)).map(([h,u])=>{let g=Number(h)*i>=4?u:1,p=Number(h)*u*i/g,d=(g<u?`${u} \xD7 `:"")+t.text(e,h,7);return N(g).map(()=>(f+=p,[v("rect",{x:f-p,y:o,width:Math.max(.5,p-1.5),height:r,rx:2,fill:c.colour,"fill-opacity":l?1:.35}),p>d.length*.5*a+2&&E(f-p/2-.75,o+r/2,d,{class:"fv-value fv-small",style:l?`fill:${c.ink}`:null})]))})}function Hs(t,e,n){let{name:s}=t.agents[e],[o,r]=t.share(e,n).map(l=>t.text(e,l)),i=`${s} holds ${t.text(e,t.held(e,n))}`;if(r==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=t.ratio("mms",e,n).text;return o===r?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${i}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${r}; the exact share is not known. ${i}, a ratio from ${a}.`}function fn(t){let{trace:e}=t,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=m("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>t.focusOn(s.selectedIndex)},e.agents.map(r=>m("option",{},r.name))),o=V("Maximin share",n,({t:r,focus:i},a)=>{s.selectedIndex=i;let{em:l}=a,c=e.split(i,r).sort((b,y)=>Number(st(y)-st(b))).slice(-W(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,Bs)),f=[...c,e.tally(i,e.bundle(i,r))],h=f.map(st),u=h.map(b=>e.text(i,b,8)),g=(a.width-(Math.max(...u.map(b=>b.length))*.6+1)*l)/Math.max(1,...h.map(Number)),p=Math.min(3.2*l,(a.height-3.2*l)/f.length),d=b=>(b<c.length?1.4:3)*l+b*p,x=f.map((b,y)=>[v("rect",{x:0,y:d(y),width:2,height:p-3,class:"fv-heat"}),_s(e,i,b,{x:2,y:d(y),height:p-3,perUnit:g,em:l,isHeld:y===c.length}),E(a.width,d(y)+p/2-1.5,u[y],{"text-anchor":"end",class:y>=c.length-1?"fv-strong":"fv-muted"})]),S=1.25+Number(h[c.length-1])*g,w=c.length<e.n?`its ${c.length} poorest of ${e.n} bundles`:`${e.n} bundle${e.n>1?"s":""}`,M=e.share(i,r),T=Hs(e,i,r);return{shapes:[E(0,.6*l,`The best split${M[0]===M[1]?"":" found"}: ${w}`,{class:"fv-small fv-muted"}),E(0,d(c.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),x,S>2&&v("path",{d:`M${S} ${1.2*l}V${d(c.length)+p}`,class:"fv-ring fv-promised"})],note:T,label:T}});return o.element.classList.add("fv-wordy"),o.element.prepend(m("label",{class:"fv-row"},"As seen by",s)),o}function hn({trace:t}){return V("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=N(t.n).map(d=>t.counter("H",d,n)),a=N(t.n).sort((d,x)=>i[d]-i[x]),l=3*t.n,[c,f]=[s/t.n,o-1.5*r],h=d=>f-W(d,0,l)/l*(f-1.4*r),u=c>1.4*r,g=a.map((d,x)=>[v("rect",{x:(x+.22)*c,y:h(i[d]),width:.56*c,height:f-h(i[d]),rx:2,fill:t.agents[d].colour}),u&&E((x+.5)*c,h(i[d])-.7*r,i[d]>l?`${i[d]} \u2191`:i[d],{class:"fv-value fv-strong"}),u&&E((x+.5)*c,f+.8*r,c>4*r?t.agents[d].name.slice(0,8):t.agents[d].tag,{class:"fv-value"}),c>3.5*r&&E(x*c+3,h(x+1)+.7*r,x+1,{class:"fv-small fv-muted"})]),p=`M0 ${f}${a.map((d,x)=>`V${h(x+1)}H${(x+1)*c}`).join("")}V${f}`;return{shapes:[v("path",{d:p,class:"fv-low"}),g,v("path",{d:p,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(d=>i[d]).join(", ")}`}})}function pn(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=e,[{weights:f},{em:h}]=[t,n],u=1.5*h,{agents:g,rowHeight:p,size:d,note:x}=ie(t,e,n,u),S=Math.min(d,1.2*h),w=Math.min(S,.82*h),M={class:"fv-muted",style:`font-size:${w}px`},T=f.length?L(`${t.n}. `,w,n):0,b=se(t.agents,S,n),y=T+b,k=Math.max(1,n.width-y-2),$=L(f.length?"\u22488.88":"high",1,n)+.6,P=Math.min(d,e.isPresenting?h:.8*h),A=Math.max(1,Math.floor(k/($*P))),R=et(o.length,A,a+1-s),C=Math.min(1.5*$*d,k/R.length),I=Math.min(d,C/$),_=R.map((z,Z)=>{let[j,Y]=[s+z,`good ${s+z}`],K=L(Y,.82*h,n)<C-4?Y:j,ee=j===a+1?"fv-strong":"fv-muted";return E(y+(Z+.5)*C,u/2,K,{class:`fv-value fv-small ${ee}`})}),H=r.filter(z=>g.includes(z)).map((z,Z)=>{let[j,Y]=[u+Z*p,r.indexOf(z)],K=R.map((ce,Ie)=>{let fe=s-1+ce,he=t.isHigh(z,fe),ze=(f[Y]??["low","high"])[+he],Be=!l&&!c&&"fv-promised",Bn=o[ce]===z&&(fe<i?"fv-given":Be),_n={x:y+Ie*C,y:j,width:C,height:p};return ke(t.agents[z],_n,{text:ze,isHigh:he,ring:Bn,size:I})}),ee={y:j+p/2,width:b,size:S};return v("g",{"data-row":z},T>0&&E(0,ee.y,`${Y+1}.`,M),oe(t.agents[z],ee,n,{transform:`translate(${T})`}),v("g",{"data-deciding":!0},K))}),G=v("rect",{x:y+R.indexOf(a+1-s)*C,y:0,width:C,height:u+g.length*p,rx:6,class:"fv-now"}),F=R.length<o.length?`${R.length} of the ${o.length} goods.`:"";return{shapes:[G,_,H],label:`Order: ${r.map(z=>t.agents[z].name).join(", ")}`,note:`${x} ${F}`.trim()}}var js=re(t=>{let e=N(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let c=1;for(let h of e)c=Array.from(t.counterSeries(a,h)).reduce((u,g)=>Math.max(u,g),c);let f=(h,u)=>n(t.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function Ws(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,e-1),l,i].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function Vs({name:t,help:e},n,s,o){let r=D(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-L(r,o.em,o)],l=L(i,.76*o.em,o)<a-8;return v("g",{},v("title",{},e),E(n,.75*o.em,[v("tspan",{class:"fv-strong"},r),l&&v("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function mn(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[js(t).filter(({key:b})=>!s.includes(b)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=ie(t,e,n,a),u=Math.min(f,1.2*n.em),g=se(t.agents,u,n),p=(n.width-g)/i.length,d=c>=2*n.em,[x,S]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function w(b,y,k,$){let{text:P}=b.most,A=L(`${P} \u2192 ${P}`,1,n),R=A+.75*L(`${P} \u2192 `,1,n),C=Math.min(f,(p-8)/A),I=R*C<(d?p-8:.7*p),{levels:_,deciding:H}=Ws(t,e,b,y),G=!r&&S.includes(b.key),F=_.slice(I?0:-2),z=F.map((K,ee)=>{let ce=ee<F.indexOf(H),Ie=K===H&&(G||r||!S.length),fe=ee===F.length-1&&{"data-counter":b.key,"data-agent":y},he=ce?"fv-earlier fv-muted":Ie&&"fv-strong",ze={class:he,"data-deciding":G&&K===H},Be=!fe&&v("tspan",{class:ce?he:"fv-muted"}," \u2192 ");return[v("tspan",{...ze,...fe},K.text),Be]}),Z=d?0:(I?R:A)*C+4,j=Math.min(.14*c+2,.5*n.em),Y=K=>({x:k+Z,y:d?$+c/2-j-4:$-j/2,width:Math.max(0,p-Z-10)*Math.max(0,K.size)/(b.most.size||1),height:j,rx:2});return[v("rect",{...Y(b.most),class:"fv-low"}),v("rect",{...Y(_[_.length-1]),fill:t.agents[y].colour}),E(k,d?$-j/2-1.5:$,z,{style:`font-size:${C}px`})]}let M=l.map((b,y)=>{let k=a+(y+.5)*c,$=o>0&&!r&&t.recipients[o-1]===b,P=[$&&"fv-winner",x.includes(b)&&"fv-out"],A={x:0,y:k-c/2,width:n.width,height:c,rx:6};return v("g",{class:P.filter(Boolean).join(" "),"data-row":b},$&&v("rect",{...A,class:"fv-now"}),oe(t.agents[b],{y:k,width:g,size:u},n),i.map((R,C)=>w(R,b,g+C*p,k)))}),T=({name:b,level:y})=>`${b}: ${l.map(k=>`${t.agents[k].name} ${y(k,o).text}`).join(", ")}`;return{shapes:[i.map((b,y)=>Vs(b,g+y*p,p,n)),M],label:i.map(T).join(". "),note:h}}function un({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),t.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),V(i,a,(l,c)=>{let{t:f,current:h,isPending:u}=l,g=t.block(h+1),p=g?pn(t,l,c,g):mn(t,l,c,o),d=u&&!t.sittingOut(f).length,x=f&&!d&&!o.length?t.caption(f):"";return{...p,legend:f||u?"":s,note:`${x} ${p.note}`.trim()}})}var J={stream:{name:"Stream",make:ln},state:{name:"Counters or matching",make:un},envy:{name:"Envy",make:qt},ratios:{name:"Fairness",make:Vt},guarantees:{name:"Guarantees",make:Dt},share:{name:"Share",make:fn},bundles:{name:"Bundles",make:Ut},code:{name:"Code",make:Kt},history:{name:"History",make:Ft,suits:t=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:hn,suits:t=>t.algorithm.hasStaircase},picture:{name:"Picture",make:cn,isForLessons:!0}},dn=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Ae=(t,{trace:e,player:n})=>Object.hasOwn(J,t)&&(J[t].suits?.(e)??!0)&&(!J[t].isForLessons||!!n.options.picture?.length);var Fs=40,Le=class{context;keys;tabs;element;#e={};#t=null;#s=null;#n=m("div",{class:"fv-body"});#o=m("div",{class:"fv-tools"});#r=m("div",{class:"fv-row"});#i=m("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#l()&&this.draw());constructor(e,n,s){this.context=e,this.keys=n;let o=n.map(i=>[i,i==="state"?"State":J[i].name]);this.tabs=n.length>1&&ve("Details",o,i=>e.player.set({panel:i}));let r=this.tabs?this.tabs.element:[this.#i,this.#r];this.element=m("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},m("header",{},r,this.#o,s),this.#n)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#c(e){let{player:n,isRival:s}=this.context;this.#e[e]??=J[e].make(this.context);let o=this.#e[e];this.#t=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=r?`${o.title}: ${r}`:o.title,this.element.dataset.shows=e,this.#i.textContent=o.title,this.tabs&&this.tabs.show(e),B(this.#r,o.controls),B(this.#n,this.tabs&&o.controls&&this.#r,o.element);let i=["svg","png"].map(a=>O(a.toUpperCase(),()=>Pt(n,o,a)));return B(this.#o,pe(O("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>m("p",{},a))),o.canvas&&pe(q("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),m("div",{class:"fv-row"},"Save as",i))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#l(){let e=this.#t?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i=this.#s;return this.#s={width:o,height:r,em:Number.parseFloat(n),font:s},JSON.stringify(i)!==JSON.stringify(this.#s)}draw(){let e=this.wanted(),n=this.#t&&this.#t===this.#e[e]?this.#t:this.#c(e);n.canvas&&!this.#s&&this.#l();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>Fs)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[e])}dispose(){this.#a.disconnect();for(let e of Object.values(this.#e))e.dispose?.()}};var Gs=3,qs=5,Ds=["stream","state","bundles"],Us=["stream",["state","guarantees","envy"],"ratios"],Ks=["stream","state","ratios"],gn=({view:t,presented:e,options:n,showing:s})=>t.present&&!n.panels&&!s.rival&&t.panel==="share"&&!e.includes("share");function ot(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?Ks:Us:e.present?gn(t)?[...o.filter(r=>r!=="envy"),"share"]:o:dn}var le=(t,e)=>e.length>0&&m("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function Js(t){let e=t.length>Gs?Math.floor(t.length/2):0;return[le("fv-upper",t.slice(0,e)),le("fv-lower",t.slice(e))]}function Ys(t){let e=t.filter(n=>Ds.includes(n.keys[0]));return[le("fv-tall",e),le("fv-stack",t.filter(n=>!e.includes(n)))]}function vn(t){let{contexts:e,view:n,trace:s}=t,o=q("remove","Close the split",()=>t.set({panel:""}),{class:"fv-tool fv-close"}),r=e.map(c=>ot(t).map(f=>[f].flat().filter(h=>Ae(h,c))).filter(f=>f.length).map(f=>new Le(c,f,f[0]==="share"&&gn(t)?o:void 0))),i=r.flat(),a=n.present&&s.n>qs;if(r.length===1)return{cards:i,shape:a?"columns":"rows",groups:(a?Ys:Js)(i)};let l=r.map(([c,f,h],u)=>m("div",{class:"fv-side"},m("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[u]),le("fv-upper",n.present?[c,f]:[c]),le("fv-lower",n.present?[h]:[f,h])));return{cards:i,shape:"sides",groups:l}}function wn({trace:t,view:e},n){let s=e.quiz?Mt(e.guesses,n,t):null;if(s==="x")return m("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return m("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function bn(t){let{trace:e,view:n,step:s}=t,o=c=>()=>{c(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((c,f)=>O(X(c),o(()=>t.reveal(f)))),i=()=>s<t.last?O("Next question",o(()=>t.next())):m("span",{},"That was the last good."),{right:a,asked:l}=Ot(n.guesses);return[t.isAsking?r():i(),m("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Xs({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&m("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",m("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(e.compared(s))].some(g=>t.hides(g))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),u=!i&&`${e.announcement(s-1)} `;return[l,!n&&wn(t,s),u,m("b",{},h)]}if(i)return[l,e.algorithm.summary];let c=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",m("b",{},c)]}function xn(t){let e=t.contexts.map(({isRival:o})=>m("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>Ce(t,n,t.step-1),{title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>Q(m("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:m("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())B(e[r],Xs(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function yn(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function kn(t){let e=O("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"}),n=O("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>t.set({presented:o.filter(i=>i.checked).map(i=>i.value)}),o=Object.keys(J).filter(i=>Ae(i,t.contexts[0])).map(i=>m("input",{type:"checkbox",value:i,onchange:s})),r=pe(O("Panels",null),o.map(i=>m("label",{class:"fv-row"},i,J[i.value].name)));return{elements:[e,r,n],draw(){let{view:i,showing:a,presented:l}=t;e.ariaPressed=String(!!i.quiz),r.hidden=!i.present||!!a.rival;let c=i.present?"Exit":"Present";n.textContent!==c&&(n.textContent=c);for(let f of o)f.checked=l.includes(f.value)}}}var rt=[.5,1,2,4,10],Zs=80,eo=300;function to(t){let{trace:e,showing:n}=t,s=f=>`left:${100*f/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/eo),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Zs&&!n.rival&&o.map(f=>m("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>m("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},g)=>{let p=c.slice(0,g).filter(d=>d.t===f).length;return O(h,()=>t.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*p}em`,title:u,"aria-label":u})})]}function Sn(t){let e=q("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[q("first","First step",()=>t.jump(0)),q("back","Back",()=>t.back())],s=[q("next","Next",()=>t.next()),q("last","Last step",()=>t.jump(1/0))],o=m("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>t.set({speed:rt[o.selectedIndex]})},rt.map(h=>m("option",{},`${h}\xD7`))),r=m("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=m("div",{class:"fv-marks"}),a=m("span",{class:"fv-position"}),l=O("Next difference",()=>t.nextDifference()),c=!1,f=null;return{buttons:m("div",{class:"fv-row fv-buttons"},n,e,s,o),timeline:m("div",{class:"fv-timeline"},r,i),position:a,onward:l,draw({t:h,hidesFuture:u,isPending:g}){let{trace:p,showing:d,differences:x}=t;f!==d&&(f=d,r.max=String(p.m),B(i,to(t)),l.hidden=!d.rival,l.disabled=!x.size,l.textContent=x.size?`Next difference (${x.size})`:"No difference");let S=h?`Good ${h} of ${p.total}`:"Start";a.textContent=g?`Good ${h+1} is waiting`:[S,!d.rival&&p.period(h)].filter(Boolean).join(", "),r.value=String(h),r.ariaValueText=a.textContent,o.selectedIndex=rt.indexOf(t.view.speed),i.hidden=u||t.hides("marks");for(let w of n)w.classList.toggle("fv-spent",h===0);for(let w of s)w.classList.toggle("fv-spent",h===t.last);c!==t.isPlaying&&(c=t.isPlaying,B(e,je(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var at={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},no=Object.keys(at),it=t=>/^\d+$/.test(t)?Number(t):null,Mn=t=>t.split("_").filter(Boolean),so={step:it,focus:it,rows:it,speed:t=>Number(t)>0?Number(t):1,guesses:Mn,presented:Mn,present:t=>t==="1"||t==="true"};function Tn(t,e){let n=no.filter(s=>e+s in t).map(s=>[s,(so[s]??String)(t[e+s])]);return{...at,...Object.fromEntries(n)}}function $n(t,e){let n=Object.entries(t).map(([s,o])=>{let r=at[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var oo=1200,[ro,io]=[8,20],lt=["stream","state","ratios","envy"],On=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0];var Re=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#s="";#n=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#o(h)),this.transport=Sn(this),this.narration=xn(this),this.tools=s.tools?kn(this):null,this.quizBar=m("div",{class:"fv-row fv-quiz"}),this.board=m("div",{class:"fv-board"}),this.notes=m("p",{class:"fv-notes"}),this.title=m("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=m("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=m("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},m("div",{class:"fv-head"},m("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>ro),this.quizBar.classList.toggle("fv-crowd",this.trace.n>io),e.replaceChildren(this.root);let{signal:f}=this.#n;this.measureRoom=Lt(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),Ct(this,f)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=St(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return W(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return On([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return On([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let e=this.view.quiz?lt.slice(0,2):lt,n=this.view.presented??e,s=o=>lt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set($n(e,this.options.part))}#r(){let e=Tn(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#r(),this.#i()!==this.#s&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,ot(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);for(let i of this.cards)i.dispose();let{cards:s,shape:o,groups:r}=vn(this);this.cards=s,this.board.dataset.shape=o,B(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,c=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#s=this.#i(),this.#c();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&B(this.quizBar,bn(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:W(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??$t(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Tt(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#l(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=oo/this.view.speed;this.#e=window.setTimeout(()=>e(this.step+1),s)}this.#l(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){yn(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let e of this.cards)e.dispose()}};var En=`/*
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
`;var Cn=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Pn=`/*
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
`;var An=`/*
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
`;var Ln=`/*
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
`;var Rn=`/*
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
`;var Nn=`/*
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
`;var In=[Cn,En,Ln,Nn,Pn,Rn,An].join(`
`);var Ne=class{scene;#e=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#e])n()}subscribe(e,n){this.#e.add(e),n?.addEventListener("abort",()=>this.#e.delete(e))}};var ct=document.getElementById("player"),zn=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||ct.dataset.scene)),ge=new Ne(zn());ge.subscribe(Jt(()=>history.replaceState(null,"",`#${new URLSearchParams({v:"2",...ge.scene})}`)));addEventListener("hashchange",()=>ge.replace(zn()));addEventListener("fullscreenchange",()=>document.fullscreenElement||ge.set({present:null}));document.head.append(m("style",{},In));var uo=await ft(JSON.parse(ct.dataset.showing??""),bt);new Re(ct,uo,{scene:ge,part:"",plotly:Promise.resolve(window.Plotly),tools:!0});
