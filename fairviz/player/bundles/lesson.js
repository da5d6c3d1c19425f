// Built by `make bundle`. Edit the sources, not this file.
async function Mt({run:e,before:t,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function Ue(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function p(e,t={},...n){return Ue(document.createElement(e),t,n)}function v(e,t={},...n){return Ue(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function I(e,...t){e.replaceChildren(),Ue(e,{},t)}function oe(e,...t){let n=t.flat(1/0).filter(Boolean),s=[...e.children];if(n.length!==s.length||n.some((o,r)=>o.parentNode&&o!==s[r])){e.replaceChildren(...n);return}n.forEach((o,r)=>o.isEqualNode(s[r])||s[r].replaceWith(o))}function Ke(e,t){let n=Array.from(e);return n.length>t?`${n.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var F=(e,t,n)=>Math.max(t,Math.min(n,e)),N=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),ms={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Je(e){return v("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},v("path",{d:ms[e]}))}function U(e,t,n,s={}){return p("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Je(e))}function O(e,t,n={}){return p("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function ae(e,t,n){let s=t.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:p("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===i))}}function be(e,...t){let n=p("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),p("span",{class:"fv-popup"},e,n)}var gs=9999n;function Tt(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function xe(e,t){if(t==="1")return String(e);let[n,s]=Tt(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function $t(e,t){let[n,s]=Tt(e,t);return s>gs?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Ot(e,t,n){let s=xe(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Et(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>t?$t(n,a):xe(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Pt(e,t){let n=e.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,g]=t?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,g]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>t?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function le(e,t,n){if(typeof e=="string")return e;if("options"in e)return le(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(r,i)=>le(e.slots[i],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var Ct={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},vs=10;function ws(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function At(e){let t=new Blob([ws(e)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(vs)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new Qe(n,s)}}var Qe=class{#e;#t;#s=new Map;constructor(t,n){this.#e=t,this.#t=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#s.get(t)??[];return this.#s.set(t,s),s[n]??=this.#n(t,n),s[n]}#n({kind:t,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Ct[t].BYTES_PER_ELEMENT,i=new Ct[t](this.#e,r,s);if(t==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Rt(e){let{data:t,tables:n}=await At(e);return new Ye(t,n)}function Lt(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var Ye=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#s;constructor(t,n){this.#e=t,this.#t=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(t,n,s){return this.#t.row(t,n)[s]}#o({items:t,at:n},s){return t[this.#n(n,0,s-1)]}goodName=t=>this.#e.goods[t];announcement=t=>le(this.#e.announcements,t,this.#t);reason=t=>this.#o(this.#e.steps.reasons,t);outlook=t=>this.#o(this.#e.steps.outlooks,t);rules=t=>this.#o(this.#e.steps.rules,t);caption=t=>this.#o(this.#e.steps.captions,t);period=t=>t?this.#o(this.#e.steps.periods,t):"";periodEnds=()=>N(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#e.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#e.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#o(this.#e.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#t.row(this.#e.counters[t],n);guaranteesAt=t=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,t),reading:le(r,t,this.#t),covers:le(i,t,this.#t)}));isHigh=(t,n)=>this.#n(this.#e.high,t,n)===1;value=(t,n)=>this.#n(this.#e.values,t,n);held=(t,n)=>this.#n(this.#e.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?Ot(n,o,s):xe(n,o)}bundle=(t,n)=>this.#s[t].slice(0,Lt(this.#s[t],n));envies(t){let{grown:n}=this.#e,s=[];for(let o=0;o<this.n;o++){let r=this.#s[o][Lt(this.#s[o],t)-1];for(let i=0;r!==void 0&&i<this.n;i++){let a=BigInt(this.held(i,t)),[l,c]=[n.ef,n.ef1].map(f=>BigInt(this.#n(f,i,r)));l>a&&s.push({from:i,to:o,own:a,worth:l,beyond:c>a})}}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,t,n)))}#r(t,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[t];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(t,n,s)=>Et(this.#r(t,n,s),this.measures[t].isRatio);worstOff(t,n){let s=N(this.n).map(o=>this.#r(t,o,n));return Pt(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:r}=this.#e.measures[t],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(t){let{line:n}=this.#e.measures[t];return n&&this.#t.row(n)}split(t,n){let s=this.#e.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>N(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=N(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.tally(t,a))}tally(t,n){let s=new Map;for(let o of n){let r=this.value(t,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Nt({algorithm:e,recipients:t},n){return[...Array.from(e.name,r=>r.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Te(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var zt=(e,t,n)=>[e,t,n.recipients[e-1],Nt(n,e)].join("-");function It(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=Te(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var Bt=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:r}=Te(n);return r||t.recipients[s-1]===void 0?n:zt(s,o,t)});function _t(e,t,n){let s=Te(e.at(-1)??"");return s.good!==t||s.tag!==Nt(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var jt=(e,t,n,s)=>[...It(e),zt(t,n,s)];function Ht(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function Vt(e){let t=It(e).map(Te).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var bs="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",xs="button, a, summary, select, input, [role=button], [role=tab]";function Wt(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function Ft(e,t){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Wt(r)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||r instanceof Element&&(Wt(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?xs:bs)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var ys=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function ks(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=p("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of ys){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(v("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Ss(e){let t=p("img",{src:e});await t.decode();let n=p("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function Gt(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=ks(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await Ss(s))),p("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var Xe=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function Dt(e,t){let n=[];for(let r=e.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,c)=>l+c.scrollTop,0),i=innerHeight-e.getBoundingClientRect().top-r;e.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=Xe();e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var qt=new WeakMap,Ut=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?qt.get(n)!==s&&(n.style.minHeight=""):Ut.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),qt.set(n,s)}}));function ee(e){return Ut.observe(e),e}function G(e,t,n){let s=v("svg",{role:"img"}),o=p("div",{class:"fv-canvas"},s),[r,i]=[p("span",{class:"fv-key"}),p("span")],a=ee(p("p",{class:"fv-caption"},r," ",i));return{title:e,help:t,element:p("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:g}=n(l,c),{width:d,height:m}=c,x={width:d,height:m,viewBox:`0 0 ${d} ${m}`,"aria-label":g};for(let[S,w]of Object.entries(x))s.getAttribute(S)!==String(w)&&s.setAttribute(S,String(w));oe(s,f),r.textContent!==u&&(r.textContent=u),i.textContent!==h&&(i.textContent=h)}}}function E(e,t,n,s={}){return v("text",{x:e,y:t,dy:"0.35em",...s},n)}var Kt=p("canvas").getContext("2d"),$e=new Map,Ts=5e3;function L(e,t,{font:n}){let s=`${n} ${e}`,o=$e.get(s);return o===void 0&&($e.size>Ts&&$e.clear(),Kt.font=`700 100px ${n}`,o=Kt.measureText(e).width/100,$e.set(s,o)),o*t}function K(e,t,n,s){let o=L(e,n,s);if(o<=t+.5)return e;let r=Array.from(e),i=Math.max(1,Math.floor(r.length*t/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&L(a(),n,s)>t;)i--;return a()}function Oe(e,t,n,s,o=3){let r=[];for(let i of e.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&L(a,n,s)<=t||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>K(i,t,n,s))}function Ee({x:e,y:t,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&v("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>E(s,t+5+(.6+1.05*l)*r,a,i))]}function ce(e,t,n){let s=Math.max(...e.map(({name:o})=>L(o,t,n)));return Math.min(Math.max(.27*n.width,4.2*t),s+1.7*t)}function fe(e,{y:t,width:n,size:s},o,r={}){let i=n-1.6*s,l=K(e.name,i,s,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return v("g",r,v("title",{},`${e.name}: ${e.range}`),v("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),E(1.15*s,t,K(l,i,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function Pe(e,{x:t,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=h=>({x:t+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=i?{fill:e.colour}:{class:"fv-low"};return[v("rect",{...c(o>22?3.5:2),rx:3,...f}),r&&E(t+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),a&&v("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function Ze({colour:e,ink:t,tag:n}){let s=`background:${e};color:${t}`;return p("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function te(e,...t){return[Ze(e),p("span",{class:"fv-who"},e.name),t]}function he(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}function $s(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let r=new Set(t<=e.m?e.sittingOut(t):[]),i=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function pe(e,t,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=e.n>12&&!t.isPresenting,l=$s(e,t,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var Ce=e=>e>1?1+.4*(1-1/e):e;function Ae(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[r]||Number.isNaN(e[r]))&&(r=a),(e[a]>e[i]||Number.isNaN(e[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>t(e[o]))}}function Jt(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function Qt(e,t,n){let[s,o]=[e.map(({least:r})=>r),e.map(({most:r})=>r)];return{least:Jt(s,t),most:Jt(o,n)}}var Yt=e=>Qt(e,Math.min,Math.max);function Xt(e,t){let n=t?Math.min:Math.max;return Qt(e,n,n)}function et({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,r]=[[],[]];for(let a=0;a<e.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),r.push([a,n(Math.max(...l(t)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var tt=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),nt=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));function Zt(e,t){let n=[];for(let{agent:s,up:o}of[...e].sort((r,i)=>r.up-i.up)){let r=n.at(-1);if(r?.up===o){r.agents.push(s);continue}let i=r&&o-r.up<t?{flags:r.behind.flags+1,tags:r.behind.tags+r.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:i})}return n}var Le=5,st="worst off at each step",Os=150,Es=["circle","square","diamond","triangle-up","cross"],[Ps,de]=["rgba(128,134,146,0.2)","#858b97"],Cs=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ye=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function As(e){let t=1.05/e,n=Cs.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Ce(s)),ticktext:n.map(([,s])=>s)}}function Ls(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Rs(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Ae(e,Ce),name:ye(t),mode:s?"markers":"lines",line:{color:de,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:de,width:3}}}}function ot(e,{trace:t,before:n,agents:s,ink:o=de},{width:r,height:i,em:a,font:l}){let c=e.isRatio?Ce:Number,f=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},u=k=>k.agents.map(($,C)=>e.range(k,C)),g=s.length<t.n&&Yt(u(t)),d=s.map(k=>({...t.agents[k],rangeIn:$=>e.range($,k)}));g&&e.worstOff&&d.unshift({name:st,colour:de,stroke:o,rangeIn:k=>Xt(u(k),!!e.isRatio)});let m=d.flatMap(({name:k,colour:$,stroke:C,rangeIn:A},R)=>{let P=A(t),[z,H]=[tt(P),n&&tt(A(n))],V=!nt(P.least,P.most),D={...h,name:`${ye(k)} (proven range)`,fillcolor:`${$}59`},q={name:`${ye(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[H&&!nt(H,z)&&{...Ae(H,c),...q,line:{color:$,width:f,dash:"dot"}},V&&{...et(P,c),...D,line:{color:`${$}99`,width:1}},{...Ae(z,c),name:ye(k),...C&&{uid:"-worst"},mode:d.length*t.m<=Os?"lines+markers":"lines",line:{color:C??$,width:f},marker:{symbol:Es[R],size:2.5*f}}]}),x=e.line?.(t),S=[g&&{...et(g,c),...h,name:"all agents",fillcolor:`${de}60`},...m,x&&Rs(x,e.promised??"")].filter(Boolean),w=i>12*a,M={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},T=k=>w?{text:ye(k),standoff:4}:void 0,b={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},y={width:r,height:i,margin:M,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...b,layer:"below",line:{width:0},fillcolor:`${de}1a`}]:[],xaxis:{title:T("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:T(e.axis),...e.isRatio?As((i-M.t-M.b)/a):Ls(S),gridcolor:Ps,ticklabeloverflow:"allow",zeroline:!1}};return{data:S,layout:y,place:c}}function Ns({trace:e},{layout:t,place:n},s,o,r){let[i,a]=t.yaxis.range,l=d=>(n(d)-i)/(a-i),c=s.map(({agent:d,size:m})=>({agent:d,up:l(m)})),f=d=>`left:${100*o}%;bottom:${100*d}%`,h=1.35*t.font.size/(t.height-t.margin.t-t.margin.b),u=o>.7?"fv-leftward":"",g=Zt(c,h).map(({up:d,agents:m,behind:x})=>({agents:m,style:`${f(d)};--flags:${x.flags};--tags:${x.tags}`}));return[r!==null&&p("span",{class:"fv-dot",style:`${f(l(r))};background:currentColor`}),c.map(({agent:d,up:m})=>p("span",{class:"fv-dot",style:`${f(m)};background:${e.agents[d].colour}`})),g.map(({style:d})=>p("span",{class:`fv-leader ${u}`,style:d})),g.map(({style:d,agents:m})=>p("span",{class:`fv-flag ${u}`,style:d},m.map(x=>Ze(e.agents[x]))))]}function zs({trace:e},t,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&r?"everyone":e.agents[s].name+i;return[": ",p("b",{},t.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function Is(e){let t=e.trace.agents.map(()=>p("b")),n=e.trace.agents.map((r,i)=>O(te(r,t[i]),()=>e.focusOn(i),{class:e.trace.n>Le?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${r.name} in focus`})),s=p("span",{class:"fv-keys fv-muted"}),o=p("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:ee(p("div",{class:"fv-legend"},o,n,s)),explain(r,{data:i},a){for(let[c,f]of n.entries())f.classList.toggle("fv-in-band",!a.includes(c)),f.hidden=!a.includes(c)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,r.promised&&`\u254C\u254C ${r.promised}`,i.some(({meta:c})=>c==="ghost")&&"\u2508\u2508 before your change"];I(s,l.map(c=>c&&p("span",{},c)))},read(r,i,a){o.hidden=a===void 0,I(o,`\u2501 ${st}`,a&&zs(e,r,i,a));for(let[l,c]of n.entries()){if(c.hidden)continue;let{text:f,size:h}=r.reading(l,i);t[l].textContent=h===null?"\u2013":f,t[l].title=f}}}}function tn(e,t,n,s,o){let{player:r}=e,i=p("div",{class:"fv-plot","aria-hidden":"true"}),a=p("div",{class:"fv-veil"}),l=p("div",{class:"fv-dots","aria-hidden":"true"}),c=p("div",{class:"fv-area"},a),f=p("div",{class:"fv-canvas fv-chart"},i,c,l),h=Is(e),u=Object.entries(o()).map(([w,M])=>[w,M.label,M.help]),g=ae(n,u,w=>r.set({[t]:w})),d=r.plotly,m;c.addEventListener("click",w=>{let{left:M,width:T}=c.getBoundingClientRect(),b=m?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-M)/T*b))});function x(){let[{trace:w,isRival:M},T]=[e,o()[r[t]]],b=T.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:y}=r.showing,k=!M&&!r.showing.rival&&y?.n===w.n;return{chart:T,trace:w,before:k?y:null,agents:w.n>Le?b:N(w.n)}}function S(w,M){let[T,b]=[ot(w.chart,w,M),r[t]],{l:y,r:k,t:$,b:C}=T.layout.margin;for(let A of[c,l])A.style.inset=`${$}px ${k}px ${C}px ${y}px`;return g.show(b),h.explain(w.chart,T,w.agents),f.ariaBusy="true",d=d.then(async A=>(!r.isAlive||m?.figure!==T||(await A.react(i,T.data,structuredClone(T.layout),{staticPlot:!0}),f.dataset.drawn=b,f.ariaBusy=null),A)),d.catch(()=>I(i,"The chart did not load. Reload the page to try again.")),T}return{title:n,help:[s,...u.map(([,w,M])=>`${w}: ${M}`)].join(`
`),canvas:f,controls:g.element,element:p("div",{class:"fv-view"},f,h.element),followsRuns:!0,dispose:()=>d.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:M},T){let b=x(),y=JSON.stringify([r[t],b.agents,T]);(m?.runs!==r.showing||m.look!==y)&&(m={figure:S(b,T),runs:r.showing,look:y});let k=w/m.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*k}%)`,a.className=`fv-veil ${M?"fv-opaque":b.before?"fv-thin":""}`;let $=b.agents.length<b.trace.n?b.chart.worstOff?.(w):void 0;h.read(b.chart,w,$);let C=$?b.chart.reading($.agents[0],w).size:null,A=b.agents.flatMap(P=>{let{size:z}=b.chart.reading(P,w);return z===null?[]:[{agent:P,size:z}]}),R=!A.length&&!$&&p("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");I(l,Ns(e,m.figure,A,k,C),R)},async image(w,M){let{color:T,backgroundColor:b}=getComputedStyle(r.root),[y,k]=[x(),{width:960,height:540}],{data:$,layout:C}=ot(y.chart,{...y,ink:T},{...k,em:20,font:"sans-serif"}),A={type:"line",x0:M,x1:M,yref:"paper",y0:0,y1:1,line:{color:T,width:1}},R={...C,font:{...C.font,color:T},showlegend:!0,shapes:[...C.shapes,A],paper_bgcolor:b},P=w==="png"?2:1;return(await r.plotly).toImage({data:$,layout:R},{format:w,...k,scale:P})}}}function nn(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Le} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return tn(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>e.trace.worstOff(s,r),reading:(r,i)=>e.trace.ratio(s,r,i)};return n})}function sn(e){return tn(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=e.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Bs=8,on=5;function rt(e,{from:t,to:n,own:s,worth:o,beyond:r}){let[i,a]=[e.agents[t].name,e.agents[n].name],l=r?"envy remains even without its best good":"no envy without its best good";return`${i} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function _s(e,t,n,s,o){let r=Math.hypot(t.x-e.x,t.y-e.y),i={x:(e.x+t.x)/2+(t.y-e.y)/r*1.3*s,y:(e.y+t.y)/2-(t.x-e.x)/r*1.3*s},a=(g,d,m=0)=>{let x=Math.atan2(i.y-g.y,i.x-g.x)+m;return{x:g.x+d*Math.cos(x),y:g.y+d*Math.sin(x)}},[l,c]=[a(e,n+2),a(t,n+3)],f=a(c,.6*s),h=[c,a(c,.85*s,.42),a(c,.85*s,-.42)],u=g=>.4225*l[g]+.455*i[g]+.1225*f[g];return[v("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),v("polygon",{points:h.map(({x:g,y:d})=>`${g},${d}`).join(" ")}),o&&E(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function js(e,t,n,{width:s,height:o,em:r}){let{trace:i}=e,a=Math.min((i.n>6?1:1.2)*r,Math.max(.6*r,(o-3*r)/5.5)),l={x:Math.min(s/2-(i.n>5?4.2:3.6)*r,o*.7),y:o/2-a-1.5*r},c=i.agents.map((u,g)=>{let d=2*Math.PI*(g-(i.n%2?0:.5))/i.n,m={1:0,4:1.25}[i.n]??1;return{x:s/2+m*l.x*Math.sin(d),y:o/2-m*l.y*Math.cos(d)}}),f=n.map(u=>{let g=i.n<=on&&(i.n<3||o>10*r)&&i.text(u.from,u.worth-u.own,6);return v("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},v("title",{},rt(i,u)),_s(c[u.from],c[u.to],a,r,g))}),h=i.agents.map((u,g)=>{let{x:d,y:m}=c[g],x=i.n>5&&Math.abs(m-o/2)<.65*l.y,S=Math.sign(d-s/2);return v("g",{class:"fv-pick",onclick:()=>e.focusOn(g)},t>0&&i.recipients[t-1]===g&&v("circle",{cx:d,cy:m,r:a+2,class:"fv-ring"}),v("circle",{cx:d,cy:m,r:a,fill:u.colour}),E(d,m,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),x?E(d+S*(a+4),m,Ke(u.name,Math.max(3,Math.floor((s/2-Math.abs(d-s/2)-a)/(.55*r)))),{"text-anchor":S>0?"start":"end"}):E(d,m+(m<o/2-1?-1:1)*(a+.8*r),Ke(u.name,12),{class:"fv-value fv-halo"}))});return[v("g",{},f),h]}function Hs(e,t,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/e.n,a=(n-r-i*e.n)/2+r,l=Math.ceil(o/i),c=e.agents.map((h,u)=>u%l===0&&(e.n-u-.5)*i>=.55*o&&[E(a-r/2,r+(u+.5)*i,h.tag,{class:"fv-value fv-small"}),E(a+(u+.5)*i,r/2,h.tag,{class:"fv-value fv-small"})]),f=t.map(h=>{let u=h.beyond?.04*i:.25*i,g={x:a+h.to*i+u,y:r+h.from*i+u,width:i-2*u,height:i-2*u};return v("rect",{...g,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},v("title",{},rt(e,h)))});return[v("rect",{x:a,y:r,width:i*e.n,height:i*e.n,class:"fv-low"}),c,f]}function rn(e){let{trace:t}=e,n=t.n<=Bs,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${t.n<=on?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return G("Envy",s,({t:r,isPending:i},a)=>{let l=t.envies(r);return{shapes:n?js(e,i?0:r,l,a):Hs(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(c=>rt(t,c)).join(" ")||"Nobody envies anybody."}})}var Vs=2,Ws=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Fs=24;function it(e,t,n,s){let o=p("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(r){let i=s(r);oe(o,i.length?i:p("li",{class:"fv-muted"},n))}}}function an({trace:e}){return it("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=Ws[r];return p("li",{class:`fv-guarantee ${f}`,title:o},p("span",{class:"fv-sign",role:"img","aria-label":c},l),p("span",{},p("b",{},[s,a].filter(Boolean).join(". "))," ",p("span",{class:"fv-muted"},r===Vs&&"Undecided. ",i)))}))}function ln({trace:e}){return it("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>e.agents.map((o,r)=>{let i=e.bundle(r,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=i.slice(-Fs).map(h=>p("span",{class:h===s?"fv-good fv-latest":"fv-good",style:e.isHigh(r,h)&&a,title:`Good ${h+1}, worth ${e.text(r,e.value(r,h))}`},e.goodName(h))),c=`${i.length} good${i.length===1?"":"s"}`,f=e.text(r,e.held(r,n));return p("li",{class:"fv-row fv-bundle"},te(o,p("span",{class:"fv-muted"},`${c}, worth ${f}`)),i.length>l.length&&"\u2026",l)}))}function cn(e){let{trace:t}=e;return it("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let r=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?t.rules(s).includes(a):!r);return p("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},i)})})}function fn(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var hn=e=>requestAnimationFrame(()=>setTimeout(e));function pn(e){let{changes:t}=e,n=p("p",{role:"status"}),s=O("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>t?.undo()),r=O("Redo",()=>t?.redo()),i=O("Undo all",()=>t?.undo(1/0)),a=ee(p("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,p("div",{class:"fv-row"},s,t&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.hidden=!(f||t?.canRedo||t?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=t?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!t?.canRedo,i.hidden=f<2,!0}}}function dn(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function at(e,t,n,s){let[o,r]=[t.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=p("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},p("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${F(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${F(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function un(e,t){let n=Object.values(e).map(a=>p("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=p("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>dn(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(e).map((a,l)=>p("label",{},a,n[l])),i=p("button",{class:"fv-button fv-primary"},"Change");return p("form",{onsubmit:o},p("div",{class:"fv-row"},r,i),s)}function Re(e,t,n){let{name:s,high:o,low:r}=e.trace.agents[n];at(e,t,`${s}'s two values`,i=>un({High:o,Low:r},a=>{i(),e.changes?.add("values",n,...a)}))}function Ne({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function ze(e,t,n,s){let{trace:o,changes:r}=e,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Re(e,t,n);if(Ne(e,n)){let f=e.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));at(e,t,`Good ${s+1}, to ${i}`,f=>un({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function Gs({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return p("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((i,a)=>a!==e.recipients[n]&&O(te(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&p("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),p("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function qs(e,t,n,s){let o=p("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>p("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},i=[O("Change this value",r(ze)),O("High and low",r(Re))];return p("div",{class:"fv-row"},"For",o,i)}function Ie(e,t,n){let{trace:s}=e,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;at(e,t,i,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[Gs(e,n,l),p("hr"),p("div",{class:"fv-row"},o!==e.step&&O("Go to it",c),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),qs(e,t,n,a)]})}function lt({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function mn({player:e},t){let n=o=>{let[r,i]=[lt(o,"agent"),lt(o,"good")];return!r||!i||!e.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Ne(e,r.agent)&&ze(e,r.element,r.agent,r.good),s=null}),t.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>lt(o,h));r?(!o.detail||!Ne(e,r.agent))&&ze(e,r.element,r.agent,r.good):i?e.focusOn(i.number):a?Re(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?Ie(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}var ke=7,Ds=300,Us=7,Ks=11,Js=he(e=>{let t=N(Math.min(e.total,Ds)),n=e.agents.flatMap((r,i)=>[...new Set(t.map(a=>e.value(i,a)))].map(a=>e.text(i,a,ke))),s=t.map(e.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function ct(e,t,n){if(e<=t)return N(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return N(t,F(o,0,e-t))}function gn(e,t,n,s,o){let{em:r}=n,i=Js(e),a=Math.min(L(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||e.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=pe(e,t,n,c),h=Math.min(f.size,1.2*r),u=f.rowHeight>=2.1*r&&n.width>34*r&&!t.isPresenting,g=Math.max(...e.agents.map(A=>L(A.range,.78*r,n))),d=Math.max(ce(e.agents,h,n),u?Math.min(g+1.4*r,.27*n.width):0),m=d+(s?1.2*r:0),x=n.width-m-(s?1.5*r:2),S=L(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(Ks,x/e.total/S)):f.size,M=Math.max(o?0:1.85*r,S*w,L(String(e.total),.82*r,n)+8),T=o?e.total:Math.min(e.total,Us),b=Math.min(a,x/T),y=l?Math.max(M,b):M,k=Math.max(1,Math.floor(x/y+1e-6)),$=ct(e.total,k,Math.max(0,t.current)),C=Math.min(Math.max(3.2*f.size,y),x/Math.max(1,$.length));return{...f,size:w,top:c,names:d,left:m,goods:$,width:C,nameSize:h,hasNames:l,showsRanges:u}}var vn=.86,wn=3,bn=.8+1.05*vn*wn;function xn(e,{goods:t,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=vn*l.em,f=e.map(d=>{let m=t.flatMap((x,S)=>x+1>=d.first&&x<Math.min(d.last,a)?[S]:[]);return{...d,x:s+m[0]*o,width:m.length*o}}).filter(d=>d.width>0),h=f.filter(({label:d})=>d).sort((d,m)=>d.x-m.x),u=h.map((d,m)=>{let[x,S]=[h[m-1],h[m+1]],w=x?(x.x+x.width+d.x)/2+2:0,M=S?(d.x+d.width+S.x)/2-2:l.width,T=Oe(d.label,M-w,c,l,wn),b=Math.max(...T.map(k=>L(k,c,l)))/2,y=Math.max(w+b,Math.min(M-b,d.x+d.width/2));return Ee({...d,y:r+n.length*i+3,middle:y},T,c)}),g=f.map(({agent:d,x:m,width:x})=>{let S=d===null?-1:n.indexOf(d),[w,M]=[r+(S+1)*i,Math.min(.5*l.em,.2*i)];return N(S<0?0:Math.round(x/o)).map(T=>v("path",{d:`M${m+(T+.5)*o-M} ${w+1}h${2*M}l${-M} ${-1.3*M}z`,class:"fv-wedge"}))});return v("g",{class:"fv-pointers"},g,u)}var Qs=4,Ys=380,Xs="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Zs(e,t,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=e.agents[r],l=e.isHigh(r,t),c=e.text(r,e.value(r,t),ke);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Qs?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function eo({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=e.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&e.differences.has(i+1),isOverridden:f&&!t&&!!a?.overridden.includes(i+1),clicked:e.clickedCells(i)}}var yn=new WeakMap;function to(e,{agents:t,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},c){return t.map((f,h)=>{let u=e.agents[f],g=l.clicked[f],d=!l.isHidden&&(g??e.isHigh(f,i)),m=e.text(f,e.value(f,i),ke),x=g===void 0?m:u[g?"high":"low"],S=e.recipients[i]===f&&(l.isGiven||l.differs),w=S&&l.isOverridden,M=S?"fv-given":l.earlier===f&&"fv-had",T={x:a,y:n+h*s,width:o,height:s},b=l.isHidden?"":x.slice(0,ke+1),y=[f,i,d,b,M,w,r,...Object.values(T)].join();if(yn.get(c[h])===y)return c[h];let k=v("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(d)},v("rect",{...T,class:"fv-blank"}),Pe(u,T,{text:b,isHigh:d,ring:M,size:r}),w&&v("path",{d:`M${a+o-12} ${T.y}h12v12z`,class:"fv-overridden"}));return yn.set(k,y),k})}function no(e,t,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:u}=n,g={x:i+.5,y:.5,width:l-1,rx:6},m={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},x=a.isHidden?"":K(t.goodName(r),l-4,.82*o.em,o),S=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=e.lastElementChild??v("g",{});w.classList.toggle("fv-veiled",a.isVeiled),oe(w,to(t,n,s,w.children)),e.classList.toggle("fv-differs",a.differs),e.dataset.column=String(r+1),oe(e,v("title",{},t.goodName(r)),v("rect",{...g,height:c+f.length*h-1,class:S}),v("g",{class:"fv-heading","data-heading":r+1},v("rect",{...g,height:c-2}),a.differs&&v("path",{d:`M${i+4} ${c-2}h${l-8}`,class:"fv-underline"}),E(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,m),u&&E(i+l/2,1.68*o.em,x,m)),w)}function so(e,t,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=t,{em:f}=n;return o.map((h,u)=>{let[g,d]=[e.agents[h],r+(u+.5)*i],m={y:c?d-.4*f:d,width:a,size:l},x=K(g.range,a-1.3*f,.78*f,n),S={x:a-.2*f,y:d-i/2,width:1.4*f,height:i};return v("g",{class:"fv-agent-row"},fe(g,m,n,{class:"fv-pick","data-name":h}),v("g",{"data-values":s?h:null},c&&E(1.15*f,d+.6*f,x,{class:"fv-small fv-muted"}),s&&[v("title",{},`Change ${g.name}'s two values`),v("rect",{...S,class:"fv-blank"}),v("path",{d:Xs,class:"fv-pencil",transform:`translate(${a+.5*f} ${d}) scale(${f/14})`})]))})}function oo({left:e,goods:t,width:n,top:s},{em:o}){let r=e+t.length*n;return v("g",{class:"fv-heading","data-adds":!0},v("title",{},"Add a good"),v("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),E(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function ro(e,t,{goods:n,agents:s,left:o,top:r,width:i,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let c=t.recipients[l],[f,h]=[n.indexOf(l),s.indexOf(c)];if(f<0||h<0)return;let u=p("span",{class:"fv-flying",style:`left:${o+f*i}px;width:${i}px;height:${a}px;--colour:${t.agents[c].colour}`}),g=`translateY(${r+h*a}px)`,d=[{transform:`translateY(${(r-a)/2}px) scale(0.5)`},{transform:g,opacity:1,offset:.7},{transform:g,opacity:0}];e.append(u),u.animate(d,{duration:Ys,easing:"ease-out"}).onfinish=()=>u.remove()}function io({player:e,trace:t}){let s=[null,...N(Math.ceil(t.n/12)).map(r=>r*12).map(r=>Math.min(r,t.n-12))],o=p("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(r=>p("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function ao({player:e},{current:t,seenUntil:n,hidesFuture:s},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>t+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function kn(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Number.NaN,i=e.trace.n>12&&!e.isRival?io(e):null,a=e.isRival?null:pn(t),l=G("The stream",s.filter(Boolean).join(`
`),(c,f)=>{let{trace:h}=e,u=t.options.pointers??[],g=f.height-(u.length?bn*f.em:0),d=gn(h,c,{...f,height:g},n,u.length>0),{goods:m,left:x,width:S,agents:w}=d;o.length=m.length;for(let[k,$]of m.entries()){let C={good:$,x:x+k*S,look:eo(e,c,$)},A=w.map(z=>h.text(z,h.value(z,$))+h.isHigh(z,$)),R=[h.goodName($),h.recipients[$],A],P=JSON.stringify([C,R,w,S,d.rowHeight,d.top,f.em]);o[k]??={element:v("g",{class:"fv-column"})},o[k].key!==P&&no(o[k].element,h,d,C,f),o[k].key=P}c.t!==r&&l.canvas.querySelector(".fv-flying")?.remove(),c.t===r+1&&hn(()=>r===c.t&&ro(l.canvas,h,d,c.t-1)),r=c.t,i&&(i.menu.selectedIndex=Math.max(0,i.choices.indexOf(c.rows))),l.caption.hidden=!!a?.draw(c);let M=m.at(-1)??-1,T=m.length<h.total&&`Goods ${m[0]+1} to ${M+1} of ${h.total}.`,b=c.current>=0&&Zs(h,c.current,w),y=[b,d.note,!c.isPresenting&&T,!h.total&&"No goods yet."];return{shapes:[o.map(({element:k})=>k),v("g",{},so(h,d,f,n)),v("g",{},n&&M===h.total-1&&oo(d,f)),xn(u,d,c.hidesFuture?c.seenUntil:h.total,f)],label:`The values of ${h.total} goods to ${h.n} agents`,legend:b||!h.total?"":ao(e,c,n),note:y.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),mn(e,l.picture),{...l,controls:i?.menu,followsRuns:!0}}var Be=.86,ft=.45,ht=e=>e.reduce((t,{size:n})=>t+n,0),lo=he(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=t.map(({groups:o,limit:r})=>Math.max(r??0,ht(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function co({text:e,name:t,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),g=Math.min(u,u*(a-6)/(L(e,u,c)||1)),d=.8*u,m=t&&l>2.3*u&&L(t,d,c)<a-2,x=n==="high"?`;fill:${o.ink}`:"",S=(w,M,T)=>E(r+a/2,i+l/2+M,w,{class:w===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${T}px${x}`});return[v("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&v("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&v("rect",{...h,class:"fv-ring"}),e&&g>=7&&S(e,m?-.5*d:0,g),m&&S(t,.6*u,d)]}function fo({groups:e},{left:t,right:n,unit:s},o){let r=t,i=e.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*ht(a)];r+=h+ft*o.em;let g=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),d=Oe(l,g,Be*o.em,o),m=Math.max(0,...d.map(x=>L(x,Be*o.em,o)));return{tiles:a,start:f,width:h,lines:d,middle:f+Math.max(h,m)/2}})}function ho(e,t,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[e[t],lo(e)],c=b=>Math.min(.3*r,Math.max(0,...b.map(y=>y?L(y,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=r-f-h-(l.groups-1)*ft*o-2,g=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),d=f+g*l.units+(l.groups-1)*ft*o,m=a.map(b=>fo(b,{left:f,right:r-2,unit:g},s)),x=m.map(b=>{let y=Math.max(0,...b.map(k=>k.lines.length));return(y?1+1.05*Be*y:.4)*o}),S=i-6-x.reduce((b,y)=>b+y,0),w=Math.max(4,Math.min(2.8*o,S/a.length)),M=Math.min(o,.9*w+2),T=3+Math.max(0,S-w*a.length)/3;return a.map(({label:b,total:y,limit:k},$)=>{let C=T;T+=w+x[$];let A=m[$].map(({tiles:P,start:z,width:H,lines:V,middle:D})=>[P.map((q,B)=>{let W={x:z+g*ht(P.slice(0,B)),y:C,width:g*q.size,height:w};return co(q,n[q.agent],W,s)}),V.length>0&&Ee({x:z,y:C+w+3,width:H,middle:D},V,Be*o)]),R=(P,z,H)=>{let V=Math.max(10,Math.min(M,M*H/L(z,M,s))),D={class:"fv-name",style:`font-size:${V}px`};return z&&E(P,C+w/2,K(z,H,V,s),D)};return v("g",{},R(0,b,f-.4*o),A,k!==null&&v("path",{d:`M${f+g*k} ${C-3}v${w+6}`,class:"fv-ring"}),R(d+.4*o,y,h-.4*o))})}function po({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[e,...n].join(". ")}function Sn({player:e,trace:t}){let n=e.options.picture??[],o=G(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:ho(n,r,t.agents,i),label:po(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}var uo=8,pt=e=>e.reduce((t,[n,s])=>t+BigInt(n)*BigInt(s),0n);function mo(e,t,n,{x:s,y:o,height:r,perUnit:i,em:a,isHeld:l}){let c=e.agents[t],f=s;return n.filter(([h,u])=>u&&Number(h)).map(([h,u])=>{let g=Number(h)*i>=4?u:1,d=Number(h)*u*i/g,m=(g<u?`${u} \xD7 `:"")+e.text(t,h,7);return N(g).map(()=>(f+=d,[v("rect",{x:f-d,y:o,width:Math.max(.5,d-1.5),height:r,rx:2,fill:c.colour,"fill-opacity":l?1:.35}),d>m.length*.5*a+2&&E(f-d/2-.75,o+r/2,m,{class:"fv-value fv-small",style:l?`fill:${c.ink}`:null})]))})}function go(e,t,n){let{name:s}=e.agents[t],[o,r]=e.share(t,n).map(l=>e.text(t,l)),i=`${s} holds ${e.text(t,e.held(t,n))}`;if(r==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,n).text;return o===r?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${i}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${r}; the exact share is not known. ${i}, a ratio from ${a}.`}function Mn(e){let{trace:t}=e,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=p("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(s.selectedIndex)},t.agents.map(r=>p("option",{},r.name))),o=G("Maximin share",n,({t:r,focus:i},a)=>{s.selectedIndex=i;let{em:l}=a,c=t.split(i,r).sort((b,y)=>Number(pt(y)-pt(b))).slice(-F(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,uo)),f=[...c,t.tally(i,t.bundle(i,r))],h=f.map(pt),u=h.map(b=>t.text(i,b,8)),g=(a.width-(Math.max(...u.map(b=>b.length))*.6+1)*l)/Math.max(1,...h.map(Number)),d=Math.min(3.2*l,(a.height-3.2*l)/f.length),m=b=>(b<c.length?1.4:3)*l+b*d,x=f.map((b,y)=>[v("rect",{x:0,y:m(y),width:2,height:d-3,class:"fv-heat"}),mo(t,i,b,{x:2,y:m(y),height:d-3,perUnit:g,em:l,isHeld:y===c.length}),E(a.width,m(y)+d/2-1.5,u[y],{"text-anchor":"end",class:y>=c.length-1?"fv-strong":"fv-muted"})]),S=1.25+Number(h[c.length-1])*g,w=c.length<t.n?`its ${c.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,M=t.share(i,r),T=go(t,i,r);return{shapes:[E(0,.6*l,`The best split${M[0]===M[1]?"":" found"}: ${w}`,{class:"fv-small fv-muted"}),E(0,m(c.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),x,S>2&&v("path",{d:`M${S} ${1.2*l}V${m(c.length)+d}`,class:"fv-ring fv-promised"})],note:T,label:T}});return o.element.classList.add("fv-wordy"),o.element.prepend(p("label",{class:"fv-row"},"As seen by",s)),o}function Tn({trace:e}){return G("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=N(e.n).map(m=>e.counter("H",m,n)),a=N(e.n).sort((m,x)=>i[m]-i[x]),l=3*e.n,[c,f]=[s/e.n,o-1.5*r],h=m=>f-F(m,0,l)/l*(f-1.4*r),u=c>1.4*r,g=a.map((m,x)=>[v("rect",{x:(x+.22)*c,y:h(i[m]),width:.56*c,height:f-h(i[m]),rx:2,fill:e.agents[m].colour}),u&&E((x+.5)*c,h(i[m])-.7*r,i[m]>l?`${i[m]} \u2191`:i[m],{class:"fv-value fv-strong"}),u&&E((x+.5)*c,f+.8*r,c>4*r?e.agents[m].name.slice(0,8):e.agents[m].tag,{class:"fv-value"}),c>3.5*r&&E(x*c+3,h(x+1)+.7*r,x+1,{class:"fv-small fv-muted"})]),d=`M0 ${f}${a.map((m,x)=>`V${h(x+1)}H${(x+1)*c}`).join("")}V${f}`;return{shapes:[v("path",{d,class:"fv-low"}),g,v("path",{d,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(m=>i[m]).join(", ")}`}})}function $n(e,t,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:h}]=[e,n],u=1.5*h,{agents:g,rowHeight:d,size:m,note:x}=pe(e,t,n,u),S=Math.min(m,1.2*h),w=Math.min(S,.82*h),M={class:"fv-muted",style:`font-size:${w}px`},T=f.length?L(`${e.n}. `,w,n):0,b=ce(e.agents,S,n),y=T+b,k=Math.max(1,n.width-y-2),$=L(f.length?"\u22488.88":"high",1,n)+.6,C=Math.min(m,t.isPresenting?h:.8*h),A=Math.max(1,Math.floor(k/($*C))),R=ct(o.length,A,a+1-s),P=Math.min(1.5*$*m,k/R.length),z=Math.min(m,P/$),H=R.map((B,ne)=>{let[W,Z]=[s+B,`good ${s+B}`],Q=L(Z,.82*h,n)<P-4?Z:W,se=W===a+1?"fv-strong":"fv-muted";return E(y+(ne+.5)*P,u/2,Q,{class:`fv-value fv-small ${se}`})}),V=r.filter(B=>g.includes(B)).map((B,ne)=>{let[W,Z]=[u+ne*d,r.indexOf(B)],Q=R.map((ge,Ge)=>{let ve=s-1+ge,we=e.isHigh(B,ve),qe=(f[Z]??["low","high"])[+we],De=!l&&!c&&"fv-promised",ds=o[ge]===B&&(ve<i?"fv-given":De),us={x:y+Ge*P,y:W,width:P,height:d};return Pe(e.agents[B],us,{text:qe,isHigh:we,ring:ds,size:z})}),se={y:W+d/2,width:b,size:S};return v("g",{"data-row":B},T>0&&E(0,se.y,`${Z+1}.`,M),fe(e.agents[B],se,n,{transform:`translate(${T})`}),v("g",{"data-deciding":!0},Q))}),D=v("rect",{x:y+R.indexOf(a+1-s)*P,y:0,width:P,height:u+g.length*d,rx:6,class:"fv-now"}),q=R.length<o.length?`${R.length} of the ${o.length} goods.`:"";return{shapes:[D,H,V],label:`Order: ${r.map(B=>e.agents[B].name).join(", ")}`,note:`${x} ${q}`.trim()}}var vo=he(e=>{let t=N(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let h of t)c=Array.from(e.counterSeries(a,h)).reduce((u,g)=>Math.max(u,g),c);let f=(h,u)=>n(e.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[r]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function wo(e,{t,isPending:n},{key:s,level:o},r){let i=o(r,t);if(!t||n)return{levels:[i],deciding:i};let a=e.compared(t)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,t-1),l,i].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function bo({name:e,help:t},n,s,o){let r=K(e,s-4,o.em,o),[i,a]=[t.split(/[.:]/)[0].toLowerCase(),s-L(r,o.em,o)],l=L(i,.76*o.em,o)<a-8;return v("g",{},v("title",{},t),E(n,.75*o.em,[v("tspan",{class:"fv-strong"},r),l&&v("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function On(e,t,n,s){let{t:o,isPending:r}=t,[i,a]=[vo(e).filter(({key:b})=>!s.includes(b)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=pe(e,t,n,a),u=Math.min(f,1.2*n.em),g=ce(e.agents,u,n),d=(n.width-g)/i.length,m=c>=2*n.em,[x,S]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function w(b,y,k,$){let{text:C}=b.most,A=L(`${C} \u2192 ${C}`,1,n),R=A+.75*L(`${C} \u2192 `,1,n),P=Math.min(f,(d-8)/A),z=R*P<(m?d-8:.7*d),{levels:H,deciding:V}=wo(e,t,b,y),D=!r&&S.includes(b.key),q=H.slice(z?0:-2),B=q.map((Q,se)=>{let ge=se<q.indexOf(V),Ge=Q===V&&(D||r||!S.length),ve=se===q.length-1&&{"data-counter":b.key,"data-agent":y},we=ge?"fv-earlier fv-muted":Ge&&"fv-strong",qe={class:we,"data-deciding":D&&Q===V},De=!ve&&v("tspan",{class:ge?we:"fv-muted"}," \u2192 ");return[v("tspan",{...qe,...ve},Q.text),De]}),ne=m?0:(z?R:A)*P+4,W=Math.min(.14*c+2,.5*n.em),Z=Q=>({x:k+ne,y:m?$+c/2-W-4:$-W/2,width:Math.max(0,d-ne-10)*Math.max(0,Q.size)/(b.most.size||1),height:W,rx:2});return[v("rect",{...Z(b.most),class:"fv-low"}),v("rect",{...Z(H[H.length-1]),fill:e.agents[y].colour}),E(k,m?$-W/2-1.5:$,B,{style:`font-size:${P}px`})]}let M=l.map((b,y)=>{let k=a+(y+.5)*c,$=o>0&&!r&&e.recipients[o-1]===b,C=[$&&"fv-winner",x.includes(b)&&"fv-out"],A={x:0,y:k-c/2,width:n.width,height:c,rx:6};return v("g",{class:C.filter(Boolean).join(" "),"data-row":b},$&&v("rect",{...A,class:"fv-now"}),fe(e.agents[b],{y:k,width:g,size:u},n),i.map((R,P)=>w(R,b,g+P*d,k)))}),T=({name:b,level:y})=>`${b}: ${l.map(k=>`${e.agents[k].name} ${y(k,o).text}`).join(", ")}`;return{shapes:[i.map((b,y)=>bo(b,g+y*d,d,n)),M],label:i.map(T).join(". "),note:h}}function En({trace:e,player:t}){let{counters:n,summary:s}=e.algorithm,o=Object.keys(n).filter(l=>t.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),e.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),G(i,a,(l,c)=>{let{t:f,current:h,isPending:u}=l,g=e.block(h+1),d=g?$n(e,l,c,g):On(e,l,c,o),m=u&&!e.sittingOut(f).length,x=f&&!m&&!o.length?e.caption(f):"";return{...d,legend:f||u?"":s,note:`${x} ${d.note}`.trim()}})}var Y={stream:{name:"Stream",make:kn},state:{name:"Counters or matching",make:En},envy:{name:"Envy",make:rn},ratios:{name:"Fairness",make:nn},guarantees:{name:"Guarantees",make:an},share:{name:"Share",make:Mn},bundles:{name:"Bundles",make:ln},code:{name:"Code",make:cn},history:{name:"History",make:sn,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Tn,suits:e=>e.algorithm.hasStaircase},picture:{name:"Picture",make:Sn,isForLessons:!0}},Pn=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],_e=(e,{trace:t,player:n})=>Object.hasOwn(Y,e)&&(Y[e].suits?.(t)??!0)&&(!Y[e].isForLessons||!!n.options.picture?.length);var xo=40,je=class{context;keys;tabs;element;#e={};#t=null;#s=null;#n=p("div",{class:"fv-body"});#o=p("div",{class:"fv-tools"});#r=p("div",{class:"fv-row"});#i=p("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#l()&&this.draw());constructor(t,n,s){this.context=t,this.keys=n;let o=n.map(i=>[i,i==="state"?"State":Y[i].name]);this.tabs=n.length>1&&ae("Details",o,i=>t.player.set({panel:i}));let r=this.tabs?this.tabs.element:[this.#i,this.#r];this.element=p("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},p("header",{},r,this.#o,s),this.#n)}wanted(){let{panel:t}=this.context.player.view;return this.keys.includes(t)?t:this.keys[0]}#c(t){let{player:n,isRival:s}=this.context;this.#e[t]??=Y[t].make(this.context);let o=this.#e[t];this.#t=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=r?`${o.title}: ${r}`:o.title,this.element.dataset.shows=t,this.#i.textContent=o.title,this.tabs&&this.tabs.show(t),I(this.#r,o.controls),I(this.#n,this.tabs&&o.controls&&this.#r,o.element);let i=["svg","png"].map(a=>O(a.toUpperCase(),()=>Gt(n,o,a)));return I(this.#o,be(O("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>p("p",{},a))),o.canvas&&be(U("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),p("div",{class:"fv-row"},"Save as",i))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#l(){let t=this.#t?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:r}=t,i=this.#s;return this.#s={width:o,height:r,em:Number.parseFloat(n),font:s},JSON.stringify(i)!==JSON.stringify(this.#s)}draw(){let t=this.wanted(),n=this.#t&&this.#t===this.#e[t]?this.#t:this.#c(t);n.canvas&&!this.#s&&this.#l();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>xo)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[t,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#e))t.dispose?.()}};var yo=3,ko=5,So=["stream","state","bundles"],Mo=["stream",["state","guarantees","envy"],"ratios"],To=["stream","state","ratios"],Cn=({view:e,presented:t,options:n,showing:s})=>e.present&&!n.panels&&!s.rival&&e.panel==="share"&&!t.includes("share");function dt(e){let{view:t,options:n,showing:s,presented:o}=e;return n.panels?n.panels:s.rival?t.present?To:Mo:t.present?Cn(e)?[...o.filter(r=>r!=="envy"),"share"]:o:Pn}var ue=(e,t)=>t.length>0&&p("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function $o(e){let t=e.length>yo?Math.floor(e.length/2):0;return[ue("fv-upper",e.slice(0,t)),ue("fv-lower",e.slice(t))]}function Oo(e){let t=e.filter(n=>So.includes(n.keys[0]));return[ue("fv-tall",t),ue("fv-stack",e.filter(n=>!t.includes(n)))]}function An(e){let{contexts:t,view:n,trace:s}=e,o=U("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),r=t.map(c=>dt(e).map(f=>[f].flat().filter(h=>_e(h,c))).filter(f=>f.length).map(f=>new je(c,f,f[0]==="share"&&Cn(e)?o:void 0))),i=r.flat(),a=n.present&&s.n>ko;if(r.length===1)return{cards:i,shape:a?"columns":"rows",groups:(a?Oo:$o)(i)};let l=r.map(([c,f,h],u)=>p("div",{class:"fv-side"},p("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[u]),ue("fv-upper",n.present?[c,f]:[c]),ue("fv-lower",n.present?[h]:[f,h])));return{cards:i,shape:"sides",groups:l}}function Ln({trace:e,view:t},n){let s=t.quiz?_t(t.guesses,n,e):null;if(s==="x")return p("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return p("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function Rn(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>t.agents.map((c,f)=>O(te(c),o(()=>e.reveal(f)))),i=()=>s<e.last?O("Next question",o(()=>e.next())):p("span",{},"That was the last good."),{right:a,asked:l}=Vt(n.guesses);return[e.isAsking?r():i(),p("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Po({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=e.showing,l=i&&p("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",p("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(g=>e.hides(g))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!r&&t.outlook(s)].filter(Boolean).join(" "),u=!i&&`${t.announcement(s-1)} `;return[l,!n&&Ln(e,s),u,p("b",{},h)]}if(i)return[l,t.algorithm.summary];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",p("b",{},c)]}function Nn(e){let t=e.contexts.map(({isRival:o})=>p("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>Ie(e,n,e.step-1),{title:"Give this good to someone else, or change it"}),s=t.map((o,r)=>ee(p("div",{class:"fv-narration"},o,!r&&e.changes&&n)));return{element:p("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of e.contexts.entries())I(t[r],Po(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}function He(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function zn(e){let t=O("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),n=O("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>e.set({presented:o.filter(i=>i.checked).map(i=>i.value)}),o=Object.keys(Y).filter(i=>_e(i,e.contexts[0])).map(i=>p("input",{type:"checkbox",value:i,onchange:s})),r=be(O("Panels",null),o.map(i=>p("label",{class:"fv-row"},i,Y[i.value].name)));return{elements:[t,r,n],draw(){let{view:i,showing:a,presented:l}=e;t.ariaPressed=String(!!i.quiz),r.hidden=!i.present||!!a.rival;let c=i.present?"Exit":"Present";n.textContent!==c&&(n.textContent=c);for(let f of o)f.checked=l.includes(f.value)}}}var ut=[.5,1,2,4,10],Co=80,Ao=300;function Lo(e){let{trace:t,showing:n}=e,s=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),r=[...e.differences],i=Math.ceil(r.length/Ao),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Co&&!n.rival&&o.map(f=>p("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>p("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},g)=>{let d=c.slice(0,g).filter(m=>m.t===f).length;return O(h,()=>e.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*d}em`,title:u,"aria-label":u})})]}function In(e){let t=U("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[U("first","First step",()=>e.jump(0)),U("back","Back",()=>e.back())],s=[U("next","Next",()=>e.next()),U("last","Last step",()=>e.jump(1/0))],o=p("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:ut[o.selectedIndex]})},ut.map(h=>p("option",{},`${h}\xD7`))),r=p("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),i=p("div",{class:"fv-marks"}),a=p("span",{class:"fv-position"}),l=O("Next difference",()=>e.nextDifference()),c=!1,f=null;return{buttons:p("div",{class:"fv-row fv-buttons"},n,t,s,o),timeline:p("div",{class:"fv-timeline"},r,i),position:a,onward:l,draw({t:h,hidesFuture:u,isPending:g}){let{trace:d,showing:m,differences:x}=e;f!==m&&(f=m,r.max=String(d.m),I(i,Lo(e)),l.hidden=!m.rival,l.disabled=!x.size,l.textContent=x.size?`Next difference (${x.size})`:"No difference");let S=h?`Good ${h} of ${d.total}`:"Start";a.textContent=g?`Good ${h+1} is waiting`:[S,!m.rival&&d.period(h)].filter(Boolean).join(", "),r.value=String(h),r.ariaValueText=a.textContent,o.selectedIndex=ut.indexOf(e.view.speed),i.hidden=u||e.hides("marks");for(let w of n)w.classList.toggle("fv-spent",h===0);for(let w of s)w.classList.toggle("fv-spent",h===e.last);c!==e.isPlaying&&(c=e.isPlaying,I(t,Je(c?"pause":"play")),t.title=c?"Pause":"Play",t.ariaLabel=t.title)}}}var gt={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Ro=Object.keys(gt),mt=e=>/^\d+$/.test(e)?Number(e):null,Bn=e=>e.split("_").filter(Boolean),No={step:mt,focus:mt,rows:mt,speed:e=>Number(e)>0?Number(e):1,guesses:Bn,presented:Bn,present:e=>e==="1"||e==="true"};function _n(e,t){let n=Ro.filter(s=>t+s in e).map(s=>[s,(No[s]??String)(e[t+s])]);return{...gt,...Object.fromEntries(n)}}function jn(e,t){let n=Object.entries(e).map(([s,o])=>{let r=gt[s];return JSON.stringify(o)===JSON.stringify(r)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var zo=1200,[Io,Bo]=[8,20],vt=["stream","state","ratios","envy"],Hn=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];var Ve=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#s="";#n=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#r(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#o(h)),this.transport=In(this),this.narration=Nn(this),this.tools=s.tools?zn(this):null,this.quizBar=p("div",{class:"fv-row fv-quiz"}),this.board=p("div",{class:"fv-board"}),this.notes=p("p",{class:"fv-notes"}),this.title=p("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=p("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=p("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},p("div",{class:"fv-head"},p("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Io),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Bo),t.replaceChildren(this.root);let{signal:f}=this.#n;this.measureRoom=Dt(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),Ft(this,f)}#o(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#r(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Bt(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return F(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Hn([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Hn([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.quiz?vt.slice(0,2):vt,n=this.view.presented??t,s=o=>vt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(jn(t,this.options.part))}#r(){let t=_n(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#r(),this.#i()!==this.#s&&this.render()}#c(){let{present:t}=this.view,n=JSON.stringify([t,dt(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let i of this.cards)i.dispose();let{cards:s,shape:o,groups:r}=An(this);this.cards=s,this.board.dataset.shape=o,I(this.board,r),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=i?n:n-1,l=s.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?t.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#s=this.#i(),this.#c();let{trace:t,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=t.agents[t.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&I(this.quizBar,Rn(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:F(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??Ht(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:jt(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#l(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=zo/this.view.speed;this.#e=window.setTimeout(()=>t(this.step+1),s)}this.#l(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){He(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};var Vn=`/*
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
`;var Wn=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Fn=`/*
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
`;var Gn=`/*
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
`;var qn=`/*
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
`;var Dn=`/*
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
`;var Un=`/*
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
`;var Kn=[Wn,Vn,qn,Un,Fn,Dn,Gn].join(`
`);var We=class{scene;#e=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#e])n()}subscribe(t,n){this.#e.add(t),n?.addEventListener("abort",()=>this.#e.delete(t))}};var Jn=`/*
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
`;var Se=-1,me=e=>e.map(t=>typeof t=="string"?t:p(t[0],t[1],me(t[2])));function Qn({prompt:e,options:t,answer:n,reveal:s},o,r){let i=c=>p("div",{class:"fv-row fv-question"},me(e),c);if(o===void 0)return i(t.map((c,f)=>O(c,()=>r(f))));let[a,l]=["fv-wrong",`\u2717 You said ${t[o]}; the answer is ${n}.`];return t[o]===n&&([a,l]=["fv-right",`\u2713 Right: ${n}.`]),o===Se&&([a,l]=["",`The answer is ${n}.`]),[i(O("Ask again",()=>r(void 0),{class:"fv-button fv-again"})),p("div",{class:"fv-verdict"},p("b",{class:a},l)," ",me(s))]}function Yn({vary:e,variants:t},n,s){let o=ae(e,t.map(({label:r})=>[r,r]),s);return o.show(n.label),p("div",{class:"fv-row fv-variants"},p("b",{},`${e}:`),o.element,me(n.outcome))}function Xn([e,...t]){let n=([o,...r])=>p("tr",{},p("th",{scope:"row"},o),r.map(i=>p("td",{class:i.length>16&&"fv-long"},i))),s=e.map(o=>p("th",{scope:"col"},o));return p("div",{class:"fv fv-sheet-of-rows",tabindex:0},p("table",{},p("thead",{},p("tr",{},s)),p("tbody",{},t.map(n))))}var es=document.getElementById("lesson"),{title:ts,screens:j,payloads:Do}=JSON.parse(es.dataset.lesson??""),re=history.state?.guesses??{},_=new We,ie,wt,Zn="",ns=e=>Math.max(0,j.findIndex(({name:t})=>t===e)),X=()=>ns(_.scene.screen),yt=(e=X())=>!!j[e].question&&re[e]===void 0;function ss(e){let t=e===X()&&_.scene.variant||j[e].firstVariant;return j[e].variants.find(({label:n})=>n===t)??j[e].variants[0]}var kt=e=>yt(e)&&j[e].asking||(ss(e)??j[e]).stage,os=()=>`#${new URLSearchParams(_.scene)}`,rs=()=>history.replaceState({guesses:re},"",os());function is(e){let{present:t}=_.scene;ie?.pause(),_.replace({screen:j[e].name,...kt(e).view,...t&&{present:t}})}function Fe(e){j[X()+e]&&(rs(),history.pushState({guesses:re},"",os()),is(X()+e),scrollTo(0,0))}function as(e){re[X()]=e,j[X()].asking?is(X()):_.set({}),Me.querySelector("button")?.focus({preventScroll:!0})}function Uo(e){_.set({variant:e,step:null}),Me.querySelector("[aria-pressed=true]")?.focus()}function St(e){He(e),_.set({present:e?"1":null})}var ls=p("span",{"data-testid":"fairviz-slide"}),cs=p("b",{"data-testid":"fairviz-lesson-score"}),fs=O("",()=>St(!_.scene.present),{class:"fv-button fv-present"}),hs=O("Previous",()=>Fe(-1)),bt=O("Continue",()=>Fe(1)),Me=p("div",{class:"fv fv-words","aria-live":"polite"}),xt=p("div");async function Ko(e){wt=e,ie?.dispose(),ie=void 0;let t=o=>Rt(Do[Number(o)]),n=e.runs&&await Mt(e.runs,t);if(wt!==e)return;I(xt,e.table.length>0&&Xn(e.table));let s=Promise.resolve(window.Plotly);n&&(ie=new Ve(xt,n,{...e.options,scene:_,part:"",plotly:s}))}function Jo(){let e=X(),t=JSON.stringify([e,re,_.scene.present,_.scene.variant]);if(t===Zn)return;Zn=t;let[n,s]=[j[e],kt(e)],o=ss(e),r=j.flatMap(({question:i},a)=>{let l=re[a]??Se;return i&&l!==Se?[i.options[l]===i.answer]:[]});cs.textContent=r.length?`Score: ${r.filter(Boolean).length} of ${r.length}`:"",ls.textContent=`${e+1} of ${j.length}`,fs.textContent=_.scene.present?"Exit":"Present",[hs.disabled,bt.disabled]=[e===0,e===j.length-1],bt.classList.toggle("fv-primary",!yt()),document.body.classList.toggle("fv-projected",!!_.scene.present),Me.classList.toggle("fv-of-slide",n.isSlide&&n.text.length+ +!!n.question>0),I(Me,p("h1",{},n.title||ts),me((o??n).text),o&&Yn(n,o,Uo),n.question&&Qn(n.question,re[e],as),s.note&&p("p",{class:"fv-missing"},s.note)),s!==wt&&Ko(s)}function Qo(e){if(e.key==="Escape"&&!document.querySelector(":popover-open")&&St(!1),!["PageDown","PageUp"].includes(e.key)||e.ctrlKey||e.metaKey)return;e.preventDefault(),e.stopPropagation();let t=j[X()].isSlide?void 0:ie;if(e.key==="PageUp")return t?.step?t.back():Fe(-1);t&&t.step<t.last?t.next():yt()?as(Se):ie?.isAsking?ie.next():Fe(1)}function ps(){let e=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),t=ns(e.screen),n=Object.keys(e).every(s=>["screen","present","variant"].includes(s));_.replace({...n&&kt(t).view,...e,screen:j[t].name})}document.head.append(p("style",{},Kn,Jn));var Yo=p("div",{class:"fv-row"},cs,ls,fs,hs,bt);I(es,p("nav",{class:"fv fv-row"},p("b",{},ts),Yo),Me,xt);_.subscribe(Jo);_.subscribe(fn(rs));addEventListener("hashchange",ps);addEventListener("keydown",Qo,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||St(!1));ps();
