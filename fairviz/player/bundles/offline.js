// Built by `make bundle`. Edit the sources, not this file.
async function Le({run:t,before:e,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function ee(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function u(t,e={},...n){return ee(document.createElement(t),e,n)}function y(t,e={},...n){return ee(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function H(t,...e){t.replaceChildren(),ee(t,{},e)}var G=(t,e,n)=>Math.max(e,Math.min(n,t)),B=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),js={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function bt(t){return y("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},y("path",{d:js[t]}))}function st(t,e,n,s={}){return u("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},bt(t))}function O(t,e,n={}){return u("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function Re(t,e,n){let s=e.map(([i,a,l])=>O(a,()=>n(i),{class:"fv-tab",title:l}));return{element:u("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===i))}}function ct(t,...e){let n=u("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),u("span",{class:"fv-popup"},t,n)}var Ws=9999n;function Be(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function yt(t,e){if(e==="1")return String(t);let[n,s]=Be(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function ze(t,e){let[n,s]=Be(t,e);return s>Ws?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function At(t,e,n){let s=yt(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Ie(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>e?ze(n,a):yt(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function _e(t,e){let n=t.map((a,l)=>{let[c,f,h]=a.map(BigInt),[m,d]=e?[h,f]:[f,h];return{agent:l,most:h,worse:[c,m],better:[c,d]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>e?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function ft(t,e,n){if(typeof t=="string")return t;if("options"in t)return ft(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(r,i)=>ft(t.slots[i],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var He={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},Vs=10;function Fs(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function je(t){let e=new Response(Fs(t)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(Vs)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new ne(n,s)}}var ne=class{#t;#e;#o=new Map;constructor(e,n){this.#t=e,this.#e=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#o.get(e)??[];return this.#o.set(e,s),s[n]??=this.#r(e,n),s[n]}#r({kind:e,offset:n,shape:[,s]},o){let r=this.#e+n+o*s*He[e].BYTES_PER_ELEMENT,i=new He[e](this.#t,r,s);if(e==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function We(t){let{data:e,tables:n}=await je(t);return new se(e,n)}function Gs(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var se=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#t;#e;#o;#r=[];constructor(e,n){this.#t=e,this.#e=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o],brief:e.briefNames[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#o=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#o[this.recipients[s]].push(s)}#n(e,n,s){return this.#e.row(e,n)[s]}#s({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#t.goods[e];announcement=e=>ft(this.#t.announcements,e,this.#e);reason=e=>this.#s(this.#t.steps.reasons,e);outlook=e=>this.#s(this.#t.steps.outlooks,e);rules=e=>this.#s(this.#t.steps.rules,e);caption=e=>this.#s(this.#t.steps.captions,e);period=e=>e?this.#s(this.#t.steps.periods,e):"";periodEnds=()=>B(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#s(this.#t.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#s(this.#t.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#s(this.#t.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#e.row(this.#t.counters[e],n);guaranteeStatuses=e=>this.#t.guarantees.map(({status:n})=>this.#n(n,0,e));firstBroken=()=>this.marks.find(({sign:e})=>e==="!")?.t??1/0;guaranteesAt=e=>this.#t.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,e),reading:ft(r,e,this.#e),covers:ft(i,e,this.#e)}));isHigh=(e,n)=>this.#n(this.#t.high,e,n)===1;value=(e,n)=>this.#n(this.#t.values,e,n);held=(e,n)=>this.#n(this.#t.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?At(n,o,s):yt(n,o)}bundleSize=(e,n)=>Gs(this.#o[e],n);bundle=(e,n)=>this.#o[e].slice(0,this.bundleSize(e,n));worth(e,n,s,o=0){let r=this.#o[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#n(this.#t.grown[o],e,r))}goodsByValue(e){if(this.#r[e])return this.#r[e];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(e,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#r[e]=n,n}envies(e){let n=B(this.n).map(o=>BigInt(this.held(o,e))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,e);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,e,1)>i})}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#t;return[s,o??s].map(r=>BigInt(this.#n(r,e,n)))}terms(e,n,s){let{top:o,bottom:r,upper:i}=this.#t.measures[e];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>Ie(this.terms(e,n,s),this.measures[e].isRatio);fairness(e,n,s){let[o,r,i]=this.terms(e,n,s).map(BigInt);return this.measures[e].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(e,n){let s=B(this.n).map(o=>this.terms(e,o,n));return _e(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:r}=this.#t.measures[e],i=l=>{let[c,f]=[s,l].map(h=>this.#e.row(h,n));return new Float64Array(c.length).map((h,m)=>Number(c[m])/(Number(f[m])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(e){let{line:n}=this.#t.measures[e];return n&&this.#e.row(n)}split(e,n){let s=this.#t.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>B(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=B(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(e,a))}#i(e,n){let s=new Map;for(let o of n){let r=this.value(e,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function Ve(t){let e=O([bt("play"),"Watch an algorithm"],()=>t.togglePlay(),{class:"fv-button fv-primary"});return u("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},u("h1",{},"Can you share fairly, without knowing what comes next?"),u("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),u("div",{class:"fv-row"},e,O("Try it yourself",()=>t.options.tryIt?.())))}function Fe({algorithm:t,recipients:e},n){return[...Array.from(t.name,r=>r.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function Ct(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var Ge=(t,e,n)=>[t,e,n.recipients[t-1],Fe(n,t)].join("-");function De(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Ct(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var qe=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:r}=Ct(n);return r||e.recipients[s-1]===void 0?n:Ge(s,o,e)});function Ue(t,e,n){let s=Ct(t.at(-1)??"");return s.good!==e||s.tag!==Fe(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Ke=(t,e,n,s)=>[...De(t),Ge(e,n,s)];function Je(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Xe(t){let e=De(t).map(Ct).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var Ds="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",qs="button, a, summary, select, input, [role=button], [role=tab]";function Ye(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Qe(t,e){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Ye(r)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||r instanceof Element&&(Ye(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?qs:Ds)))return;let i={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var oe=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function tn(t,e){let n=[];for(let r=t.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,c)=>l+c.scrollTop,0),i=innerHeight-t.getBoundingClientRect().top-r;t.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=oe();t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Ze=new WeakMap,en=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Ze.get(n)!==s&&(n.style.minHeight=""):en.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Ze.set(n,s)}}));function ot(t){return en.observe(t),t}var re=new WeakSet;function xt(t){return re.add(t),t}function Ks(t,e){if(t===e)return;if(re.has(t)||re.has(e)||t.nodeName!==e.nodeName)return t.replaceWith(e);if(!t.isEqualNode(e)){if(!(t instanceof Element&&e instanceof Element)){t.nodeValue=e.nodeValue;return}for(let s of t.getAttributeNames())e.hasAttribute(s)||t.removeAttribute(s);for(let{name:s,value:o}of e.attributes)t.getAttribute(s)!==o&&t.setAttribute(s,o);nn(t,[...e.childNodes])}}function nn(t,e){let n=[...t.childNodes];if(e.some((s,o)=>s.parentNode===t&&s!==n[o]))return t.replaceChildren(...e);for(let[s,o]of n.entries())s<e.length?Ks(o,e[s]):o.remove();t.append(...e.slice(n.length))}function K(t,...e){let n=e.flat(1/0).filter(s=>s instanceof Node);nn(t,n)}function nt(t,e){for(let[n,s]of Object.entries(e))t.getAttribute(n)!==String(s)&&t.setAttribute(n,String(s))}function q(t,e){t.textContent!==e&&(t.textContent=e)}function ie(t,{width:e,height:n},s){nt(t,{width:e,height:n,viewBox:`0 0 ${e} ${n}`,"aria-label":s})}function X(t,e,n){let s=y("svg",{role:"img"}),o=u("div",{class:"fv-canvas"},s),[r,i]=[u("span",{class:"fv-key"}),u("span")],a=ot(u("p",{class:"fv-caption"},r," ",i));return{title:t,help:e,element:u("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:m="",label:d}=n(l,c);ie(s,c,d),K(s,f),q(r,m),q(i,h)}}}function N(t,e,n,s={}){return y("text",{x:t,y:e,dy:"0.35em",...s},n)}var sn=u("canvas").getContext("2d"),Nt=new Map,Js=12,Xs=5e3;function C(t,e,{font:n}){let s=`${n} ${t}`,o=Nt.get(s);return o===void 0&&(Nt.size>Xs&&Nt.clear(),sn.font=`700 100px ${n}`,o=sn.measureText(t).width/100,Nt.set(s,o)),o*e}function D(t,e,n,s){let o=C(t,n,s);if(o<=e+.5)return t;let r=Array.from(t),i=Math.max(1,Math.floor(r.length*e/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&C(a(),n,s)>e;)i--;return a()}function Lt(t,e,n,s,o=3){let r=[];for(let i of t.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&C(a,n,s)<=e||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>D(i,e,n,s))}function Rt({x:t,y:e,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&y("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>N(s,e+5+(.6+1.05*l)*r,a,i))]}function ht(t,e,n){let s=r=>Math.max(...r.map(i=>C(i,e,n)))+1.7*e,o=s(t.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*e),s(t.map(({brief:r})=>r)))}function mt(t,{y:e,width:n,size:s},o,r={}){let i=n-1.6*s,a=C(t.name,s,o)<=i+.5?t.name:t.brief,l=s*i/C(a,s,o),c=Math.min(s,Math.max(l,.66*s,Js));return y("g",r,y("title",{},`${t.name}: ${t.range}`),y("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),N(1.15*s,e,D(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function Bt(t,{x:e,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=h=>({x:e+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=i?{fill:t.colour}:{class:"fv-low"};return[y("rect",{...c(o>22?3.5:2),rx:3,...f}),r&&N(e+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${t.ink}`:""}`}),a&&y("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function pt({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return u("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function zt(t,...e){return[pt(t),u("span",{class:"fv-who"},t.name),e]}var It=t=>t>1?1+.4*(1-1/t):t;function _t(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[r]||Number.isNaN(t[r]))&&(r=a),(t[a]>t[i]||Number.isNaN(t[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>e(t[o]))}}function on(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function rn(t,e,n){let[s,o]=[t.map(({least:r})=>r),t.map(({most:r})=>r)];return{least:on(s,e),most:on(o,n)}}var an=t=>rn(t,Math.min,Math.max);function ln(t,e){let n=e?Math.min:Math.max;return rn(t,n,n)}function ae({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,r]=[[],[]];for(let a=0;a<t.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),r.push([a,n(Math.max(...l(e)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var le=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),ce=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));var fe=5,Ys="worst off at each step",Qs=36,Zs=["circle","square","diamond","triangle-up","cross"],[to,ut]=["rgba(128,134,146,0.2)","#858b97"],eo=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],kt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function no(t){let e=1.05/t,n=eo.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>It(s)),ticktext:n.map(([,s])=>s)}}function so(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function oo(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{..._t(t,It),name:kt(e),mode:s?"markers":"lines",line:{color:ut,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:ut,width:3}}}}function he(t,{trace:e,before:n,agents:s,ink:o=ut},{width:r,height:i,em:a,font:l}){let c=t.isRatio?It:Number,f=a/7*(e.m>300?.6:1),h={mode:"lines",line:{width:0}},m=S=>S.agents.map((T,E)=>t.range(S,E)),d=s.length<e.n&&an(m(e)),p=s.map(S=>({...e.agents[S],rangeIn:T=>t.range(T,S)}));d&&t.worstOff&&p.unshift({name:Ys,colour:ut,stroke:o,rangeIn:S=>ln(m(S),!!t.isRatio)});let g=p.flatMap(({name:S,colour:T,stroke:E,rangeIn:P},L)=>{let A=P(e),[R,z]=[le(A),n&&le(P(n))],j=!ce(A.least,A.most),V={...h,name:`${kt(S)} (proven range)`,fillcolor:`${T}59`},F={name:`${kt(S)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[z&&!ce(z,R)&&{..._t(z,c),...F,line:{color:T,width:f,dash:"dot"}},j&&{...ae(A,c),...V,line:{color:`${T}99`,width:1}},{..._t(R,c),name:kt(S),...E&&{uid:"-worst"},mode:e.m<=Qs?"lines+markers":"lines",line:{color:E??T,width:f},marker:{symbol:Zs[L],size:2.5*f}}]}),v=t.line?.(e),x=[d&&{...ae(d,c),...h,name:"all agents",fillcolor:`${ut}60`},...g,v&&oo(v,t.promised??"")].filter(Boolean),w=i>12*a,b={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},$=S=>w?{text:kt(S),standoff:4}:void 0,k={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},M={width:r,height:i,margin:b,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...k,layer:"below",line:{width:0},fillcolor:`${ut}1a`}]:[],xaxis:{title:$("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:$(t.axis),...t.isRatio?no((i-b.t-b.b)/a):so(x),gridcolor:to,ticklabeloverflow:"allow",zeroline:!1}};return{data:x,layout:M,place:c}}var fn=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],hn=(t,e,n)=>u("span",{...n,style:`color:${e};${n.style??""}`,"aria-hidden":"true"},fn[t]);function ro({layout:t,place:e},n,s){let[o,r]=t.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(e(i)-o)/(r-o)}%`;return hn(l,a,{class:"fv-dot",style:c})})}function io({trace:t},e,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&r?"everyone":t.agents[s].brief+i;return[": ",u("b",{},e.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function ao(t){let[e,n]=[u("span",{class:"fv-keys"}),u("span",{class:"fv-keys fv-muted"})],s=u("span",{class:"fv-worst","data-testid":"fairviz-worst-off"}),o=[];return{element:u("div",{class:"fv-legend"},s,e,n),explain(r,{data:i},a){let{agents:l}=t.trace,c=a.length<l.length;o=a.map(h=>({agent:h,element:u("b")})),H(e,o.map(({agent:h,element:m},d)=>{let{name:p,brief:g,colour:v}=l[h],x=hn(d+Number(c&&!!r.worstOff),v,{class:"fv-sign"});return u("span",{class:"fv-chip",title:p},x,u("span",{class:"fv-who"},g),m)}));let f=[c&&`\u2592 all ${l.length} agents`,r.promised&&`\u254C ${r.promised}`,i.some(({meta:h})=>h==="ghost")&&"\u2508 before your change"];H(n,f.map(h=>h&&u("span",{},h)))},read(r,i,a){s.hidden=a===void 0,H(s,`${fn[0]} worst off`,a&&io(t,r,i,a));for(let{agent:l,element:c}of o){let{text:f,size:h}=r.reading(l,i);q(c,h===null?"\u2013":f)}}}}function mn(t,e,n,s,o){let{player:r}=t,i=u("div",{class:"fv-plot","aria-hidden":"true"}),a=u("div",{class:"fv-veil"}),l=u("div",{class:"fv-dots","aria-hidden":"true"}),c=u("div",{class:"fv-area"},a),f=u("div",{class:"fv-canvas fv-chart"},i,c,l),h=ao(t),m=Object.entries(o()),d=u("select",{class:"fv-select","aria-label":e==="measure"?"Measure":"Counter",onchange:()=>r.set({[e]:d.value})},m.map(([w,{title:b,label:$}])=>u("option",{value:w},b??$))),p=r.plotly,g;c.addEventListener("click",w=>{let{left:b,width:$}=c.getBoundingClientRect(),k=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-b)/$*k))});function v(){let[{trace:w,isRival:b},$]=[t,o()[r[e]]],k=$.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:M}=r.showing,S=!b&&!r.showing.rival&&M?.n===w.n;return{chart:$,trace:w,before:S?M:null,agents:w.n>fe?k:B(w.n)}}function x(w,b){let[$,k]=[he(w.chart,w,b),r[e]],{l:M,r:S,t:T,b:E}=$.layout.margin;for(let P of[c,l])P.style.inset=`${T}px ${S}px ${E}px ${M}px`;return d.value=k,h.explain(w.chart,$,w.agents),f.ariaBusy="true",p=p.then(async P=>(!r.isAlive||g?.figure!==$||(await P.react(i,$.data,structuredClone($.layout),{staticPlot:!0}),f.dataset.drawn=k,f.ariaBusy=null),P)),p.catch(()=>H(i,"The chart did not load. Reload the page to try again.")),$}return{title:n,help:[s,...m.map(([,{label:w,help:b}])=>`${w}: ${b}`)].join(`
`),canvas:f,controls:d,element:u("div",{class:"fv-view fv-series"},u("div",{},f,h.element)),followsRuns:!0,dispose:()=>p.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:b},$){let k=v(),M=JSON.stringify([r[e],k.agents,$]);(g?.runs!==r.showing||g.look!==M)&&(g={figure:x(k,$),runs:r.showing,look:M});let S=w/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*S}%)`,a.className=`fv-veil ${b?"fv-opaque":k.before?"fv-thin":""}`;let T=k.agents.length<k.trace.n?k.chart.worstOff?.(w):void 0;h.read(k.chart,w,T);let E=A=>k.chart.reading(A,w).size,P=k.agents.map(A=>({size:E(A),colour:k.trace.agents[A].colour}));T!==void 0&&P.unshift({size:T&&E(T.agents[0]),colour:"inherit"});let L=P.every(({size:A})=>A===null)&&u("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");H(l,ro(g.figure,P,S),L)},async image(w,b){let{color:$,backgroundColor:k}=getComputedStyle(r.root),[M,S]=[v(),{width:960,height:540}],{data:T,layout:E}=he(M.chart,{...M,ink:$},{...S,em:20,font:"sans-serif"}),P={type:"line",x0:b,x1:b,yref:"paper",y0:0,y1:1,line:{color:$,width:1}},L={...E,font:{...E.font,color:$},showlegend:!0,shapes:[...E.shapes,P],paper_bgcolor:k},A=w==="png"?2:1;return(await r.plotly).toImage({data:T,layout:L},{format:w,...S,scale:A})}}}function pn(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${fe} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return mn(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>t.trace.worstOff(s,r),reading:(r,i)=>t.trace.ratio(s,r,i)};return n})}function un(t){return mn(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=t.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var lo=3,co=5,me=3;function dn(t,e,n){if(t.n<=lo&&!n)return t.agents.map((i,a)=>u("span",{class:t.isHigh(a,e)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${t.text(a,t.value(a,e),7)} to ${i.brief}`,a<t.n-1&&","));let s=t.agents.filter((i,a)=>t.isHigh(a,e));if(!s.length)return u("span",{class:"fv-muted"},"low for all");let o=s.length>co?`${s.length} agents`:s.map(pt),r=s.map(({name:i})=>i).join(", ");return[!n&&u("span",{class:"fv-muted"},"high for"),u("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function gn(t,{current:e,seenUntil:n}){if(e<0)return[];let s=Math.max(0,n-e-1);return[u("span",{class:"fv-arrival"},u("b",{},`Good ${e+1}`),dn(t,e,!1)),...B(Math.min(s,me),e+1).map(o=>u("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===e+1?`next: ${o+1}`:o+1,dn(t,o,!0))),s>me&&u("span",{class:"fv-muted"},`+${s-me}`)]}var fo={duration:260,easing:"ease-out"},ho=9;function mo({block:t,look:e,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=t.name?`${t.name}: ${t.text}`:t.text,f=[c,t.text].find(d=>C(d,l,r)<n-4),h=t.good===void 0?"":`Good ${t.good+1}, `,m=t.isHigh&&(e==="solid"||e==="latest");return[y("title",{},h+(t.name||t.good===void 0?c:`worth ${c}`)),y("rect",{...a,class:`fv-block fv-block-${e}`,style:t.isHigh&&`--block:${o.colour}`}),l>=ho&&f!==void 0&&N(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${m?`;fill:${o.ink}`:""}`})].filter(d=>d!==!1)}function vn(){let t=y("g",{}),e=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=e;if(!a)for(let{motion:c}of l.values())c?.cancel();e=new Map;for(let c of s){let{block:f,x:h,y:m,width:d,height:p}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,d,p,o.colour,r.em].join(),x=g?.group??t.appendChild(y("g",{"data-block":f.id}));g?.look!==v&&x.replaceChildren(...mo(c,o,r));let w={group:x,frame:c,look:v,motion:g?.motion};e.set(f.id,w);let b=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&b&&b.x===h&&b.y===m&&b.height===p||(x.setAttribute("transform",`translate(${h} ${m})`),w.motion?.cancel(),!a||!b))continue;let $=`scale(${b.width/d}, ${p?b.height/p:1})`,k=[`translate(${b.x}px, ${b.y}px) ${$}`,`translate(${h}px, ${m}px)`];w.motion=x.animate({transform:k},fo)}for(let{group:c}of l.values())c.remove()}return{element:t,draw:n}}var wn=(t,{name:e},n,s)=>O("",()=>t.options.give?.(n),{class:s,"aria-label":`Give to ${e}`});function po(t,e,n){let s=u("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=O([pt(e),u("span",{class:"fv-who"},e.brief)],()=>t.set({focus:t.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${e.name} does`,title:`See it as ${e.name} does`}),r=wn(t,e,n,"fv-give"),i=u("span",{class:"fv-give-words"});return{element:u("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function bn(t,e){let n=u("div",{class:"fv-stage-columns"}),s=u("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??po(t,e[c],c);return o.set(c,f),f}function a(c,f){let h=document.activeElement;for(let{element:d,pile:p,face:g,give:v,words:x}of c.map(i))f&&v.replaceChildren(x,p),d.replaceChildren(f?v:p,g);n.replaceChildren(...c.map(d=>i(d).element));let m=e.flatMap((d,p)=>{if(!f||c.includes(p))return[];let g=wn(t,d,p,"fv-give-other");return g.title=d.name,g.append(pt(d)),[g]});H(s,m.length>0&&[c.length?"Or give to":"Give to",m]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:c,eyes:f},h,m,d,p,g){let v=h.filter(w=>w.owner!==null),x=v.map(({owner:w})=>w);r!==`${x} ${p}`&&a(x,p),r=`${x} ${p}`,nt(n,{style:`left:${m.left}px;--column:${m.column}px;--base:${m.base}px;--pile:${m.blockWidth}px`,class:m.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:b}of v){let{pile:$,face:k,words:M}=i(w),S=`Give to ${e[w].brief}`;p&&q(M,C(S,g.em,g)<m.column-g.em?S:"Give"),nt($,{"data-worth":c.text(f,b),style:`height:${Number(b)*d}px`}),nt(k,{"aria-pressed":String(w===f)})}}return{element:n,others:s,draw:l}}var yn=9;function pe({trace:t,eyes:e,t:n}){let[,s]=t.terms("prop",e,n),o=String(BigInt(t.agents[e].scale)*BigInt(t.n));return{size:Number(s)/t.n,text:At(s,o,yn)}}function St({trace:t,eyes:e,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(t.terms(r,e,n)[0]));return(s-o)/BigInt(t.n)}function xn(t,e,n){let{trace:s,eyes:o,t:r}=t;if(!r||!e)return[];let i=m=>s.text(o,m,yn),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(e==="mms"){let[m,d]=s.share(o,r),p=m===d?i(m):`${i(m)} to ${i(d)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(m),most:Number(d),name:g,text:p};return d?[v,c]:[c]}if(e!=="prop"&&e!=="prop1")return[c];let{size:f,text:h}=pe(t);return[{kind:"even",least:f,most:f,name:"equal part",text:h},c]}function Y(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var kn=24,uo=7,Ht={ef1:1,ef2:2};function $t({trace:t,eyes:e},n){let s=t.value(e,n),o=t.text(e,s,uo),r=t.goodName(n)===`g${n+1}`?"":t.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:t.isHigh(e,n)}}var ue=(t,e,n,s)=>n?[{id:`${t} ${e}`,size:s,isHigh:e,text:`${n} ${e?"high":"low"}`}]:[];function go(t,e,n){let s=t.bundle(n,t.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(t.value(e,c))>=BigInt(t.value(e,f));for(let[c,f]of s.entries()){let h=t.isHigh(e,f);o[c+1]=o[c]+Number(h),r[c+1]=r[c]+(h?Number(t.value(e,f)):0);let m=l(f,i[c]);i[c+1]=m?f:i[c],a[c+1]=m?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var vo=Y(t=>new Map);function wo({trace:t,eyes:e},n){let[s,o]=[vo(t),`${e} ${n}`],r=s.get(o)??go(t,e,n);return s.set(o,r),r}function bo(t,e,n,s){let{trace:o,eyes:r,t:i}=t,[a,l]=[o.bundleSize(e,i),o.worth(r,e,i)],c=l>BigInt(o.held(r,i))?Ht[n]??0:0,{highs:f,highSize:h,best:m,second:d}=wo(t,e),p=[m[a],d[a]].slice(0,Math.min(c,a)).map($=>$t(t,$)),g=o.worth(r,e,i,c);if(!s){let $=o.bundle(e,i).filter(k=>!p.some(M=>M.good===k));return{owner:e,worth:l,count:a,blocks:$.map(k=>$t(t,k)),lifted:p,rest:g}}let v=p.filter(({isHigh:$})=>$),x=f[a]-v.length,w=v.reduce(($,{size:k})=>$-k,h[a]),b=[...ue(`pile ${e}`,!1,a-p.length-x,Number(g)-w),...ue(`pile ${e}`,!0,x,w)];return{owner:e,worth:l,count:a,blocks:b,lifted:p,rest:g}}var de=(t,e)=>+(e>t)-+(t>e);function ge({trace:t,eyes:e,t:n},s,o){if(t.n<=o)return B(t.n);let r=B(t.n).filter(i=>i!==e).map(i=>({owner:i,worth:t.worth(e,i,n),rest:t.worth(e,i,n,Ht[s]??0)})).sort((i,a)=>de(i.rest,a.rest)||de(i.worth,a.worth));return[e,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function Sn(t,e,n){let s=ge(t,e,n),o=s.some(r=>t.trace.bundleSize(r,t.t)>kn);return s.map(r=>bo(t,r,e,o))}function $n(t,e){let{trace:n,eyes:s,t:o}=t,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((h,[m,d])=>h+BigInt(m)*BigInt(d),0n),count:f.reduce((h,[,m])=>h+m,0)})).sort((f,h)=>de(f.worth,h.worth)).slice(-e),i=r.some(({count:f})=>f>kn),a=n.goodsByValue(s),l=new Map,c=(f,h)=>{let m=l.get(f)??0;return l.set(f,m+h),a.get(f)?.slice(m,m+h)??[]};return r.map(({kinds:f,worth:h,count:m},d)=>{let p=f.flatMap(([x,w])=>c(String(x),w)),g=x=>{let w=p.filter($=>n.isHigh(s,$)===x),b=w.reduce(($,k)=>$+Number(n.value(s,k)),0);return ue(`split ${d}`,x,w.length,b)},v=i?[...g(!1),...g(!0)]:p.map(x=>$t(t,x));return{owner:null,worth:h,count:m,blocks:v,lifted:[],rest:h}})}var[yo,xo,ko,So,Mn]=[3.3,11,2.9,1.4,.45],[$o,Mo]=[30,.85],To=t=>t.slice(t.lastIndexOf(" ")+1),Eo=.97;function Tn(t,{width:e,height:n,em:s},o){let r=o?(e>$o*s?8.6:6.4)*s:0,i=G(Math.floor((e-r)/(yo*s)),2,1/0),a=Math.min(t,i),l=Math.min(xo*s,(e-r)/a),c=l>=5.6*s,f=n-(c?2.2:ko)*s;return{count:a,column:l,isRoomy:c,margin:r,left:(e-r-a*l)/2,base:f,tallest:Math.max(s,f-(So+Mn)*s),blockWidth:Math.min(.74*l,6.5*s)}}function En(t,e,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+e*s+(s-r)/2,h=o,m=(p,g)=>(h-=p.size*i,{block:p,look:g,x:f,y:h,width:r,height:p.size*i}),d=t.blocks.map(p=>m(p,p.good===l?"latest":"solid"));return t.lifted.length&&(h-=Mn*a),d.push(...t.lifted.toReversed().map(p=>m(p,"lifted"))),c&&d.push(m(c,"ghost")),{blocks:d,middle:f+r/2,top:h,ghost:c}}function On(t,e,n,s,o){let{left:r,base:i,margin:a}=e,[l,c]=[r+e.count*e.column,Mo*o.em],f=a-.7*o.em,h=t.every(({name:v,text:x})=>C(`${v} ${x}`,c,o)<f),m=(h?1.35:2.6)*c,d=t.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,x)=>x.y-v.y),p=o.height-m/2;for(let v of d)v.at=Math.min(v.y,p),p=v.at-m;let g=Math.max(0,-p-m/2);return d.map(({level:{kind:v,least:x,most:w,name:b,text:$},y:k,at:M})=>{let[S,T]=[l+.6*o.em,M+g],[E,P]=[i-w*n,v==="even"?i:i-x*n],L={style:`font-size:${c}px`},A=y("tspan",{class:"fv-strong"},D($,f,c,o));return y("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},P>E&&y("rect",{x:r,y:E,width:l-r,height:P-E}),y("path",{d:`M${x===w?r:l} ${k}H${l}L${S-2} ${T}`}),h?N(S,T,[`${b} `,A],L):[N(S,T-.62*c,C(b,c,o)*Eo<f?b:To(b),L),N(S,T+.62*c,A,L)])})}var Oo=12,Pn=4,Po=2.2,An=({trace:t,eyes:e},n)=>Math.max(...B(t.n).map(s=>Number(t.worth(e,s,n))));function Cn(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Number(n.agents[s].wholeHigh)||1,An(t,o)];if(!e){let l=Po*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=An(t,n.m)||r;for(;a>Oo*r&&a/Pn>=i;)a/=Pn;return a}var Ao=12,Co=["ef","envy","ef1","ef2"],Mt=({trace:t,eyes:e})=>n=>t.text(e,n,Ao);function Nn(t,e,n){let s=e?t.worstOff(e,n)?.agents??[]:[];return s.length>0&&t.fairness(e,s[0],n)!=="fair"&&!s.includes(t.focus)?s[0]:t.focus}function No(t,e){let{trace:n,eyes:s,t:o}=t,[r,i]=[Mt(t),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=e?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,m=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${h}. ${m}.`}function Lo(t,e,n){let{trace:s,eyes:o,t:r}=t,[i,a,l]=[Mt(t),s.agents[o].brief,BigInt(s.held(o,r))],c=Ht[e]??0,f=b=>ge(t,b,2).find($=>$!==o)??o,h=s.worth(o,f(e),r,c)>l,m=f(h?e:"ef"),[d,p]=[s.agents[m].brief,s.worth(o,m,r)];if(p<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${d}'s pile at ${i(p)}`;if(!c)return`${g}, so envies ${d} by ${i(p-l)}.`;let v=i(s.worth(o,m,r,c)),x=`Lift off its ${c===1?"best good":"two best goods"}`,w=n?"":` (${h?"beyond":"within"} EF${c})`;return h?`${g}. ${x}, and it is still worth ${v}: the envy remains${w}.`:`${g}. ${x}, and it is worth ${v}: the envy is gone${w}.`}function Ro(t,e){let{trace:n,eyes:s,t:o}=t,[r,i,a]=[Mt(t),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=pe(t);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=e==="prop1"?`, or ${r(a+St(t))} with the best good it lacks`:"",h=n.ratio(e,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${h}.`}function Bo(t,e,n){let{trace:s,eyes:o,t:r}=t;if(e==="mms")return No(t,n);if(Co.includes(e))return Lo(t,e,n);if(e==="prop"||e==="prop1")return Ro(t,e);let i=`${s.agents[o].brief} holds ${Mt(t)(s.held(o,r))}.`;return e?`${i} ${s.measures[e].label}: ${s.ratio(e,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function zo({trace:t,eyes:e,t:n},s){let o=s?t.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(e)?e:o.agents[0],i=t.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=t.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function Ln(t,e,n){return t.t?{verdict:zo(t,e),why:Bo(t,e,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Rn(t,e){let{agents:n}=t.trace,s=e.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${Mt(t)(i)}.`);return`As ${n[t.eyes].name} sees it: ${s.join(" ")}`}var Io=350,_o=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function Ho({owner:t},e,n,s){let{trace:o,eyes:r,t:i}=e,a=`ghost ${t}`;if(s&&t!==null)return{...$t(e,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||t!==r||!St(e))return;let l=St(e),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function jo(t,e,n,s,o){let{trace:r,eyes:i}=t;return e.map(({owner:a,worth:l,count:c},f)=>{let{middle:h,top:m,ghost:d}=n[f],p=f===e.length-1,g=a===null?p?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),x=r.text(i,l,v),w=d&&`${x} \u2192 ${r.text(i,l+d.worth,v)}`,b=w&&w.length<=v+1?w:x;return y("g",{},c>0&&N(h,m-.7*o.em,b,{class:"fv-value fv-strong fv-halo"}),N(h,s.base+o.em,D(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function Wo({player:t,trace:e}){let n=u("option",{value:""},"Worst off"),s=u("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>t.set({focus:s.value?Number(s.value):null})},e.agents.map(({name:r},i)=>u("option",{value:i},r)));function o(r){(t.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=t.hasChosenFocus?String(r):""}return{menu:s,show:o}}function ve(t,e={}){let{player:n}=t,[s,o]=[vn(),bn(n,t.trace.agents)],[r,i]=[y("g",{}),y("g",{})],a=y("svg",{role:"img"},r,s.element,i),l=u("div",{class:"fv-canvas"},a,o.element),c=u("div",{class:"fv-arrivals"}),[f,h,m]=[u("b"),u("span"),u("span")],d=ot(u("p",{class:"fv-stage-story"},f," ",h)),{menu:p,show:g}=Wo(t),v=()=>(n.view.stage||(e.isSplit?"split":""))==="split",x=O("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),w=u("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,d),b;function $(M,S){let[{trace:T},{t:E}]=[t,M],P=e.measure??n.measure,{isAtDoor:L}=n,A=L?0:Nn(T,P,E),R=n.hasChosenFocus?n.focus:A,[z,j]=[{trace:T,eyes:R,t:E},T.agents[R]],V=P==="mms"&&E>0,F=M.isPending&&!!n.options.give,_=V&&v(),J=xn(z,P,n.hides("terms")),I=Tn(T.n,S,!!P&&!L),W=_?$n(z,I.count):Sn(z,P,I.count),U=W.map(et=>Ho(et,z,P,F||L)),Z=W.map(({worth:et},Pt)=>Number(et)+(U[Pt]?.size??0)),rt=Cn(z,!(n.options.pending||F||L)),vt=F?2.4*S.em:0,tt=Math.max(S.em,I.tallest-vt)/Math.max(rt,...Z,...J.map(({most:et})=>et)),it=M.isPending?-1:E-1,lt=W.map((et,Pt)=>En(et,Pt,I,{unit:tt,em:S.em,latest:it,ghost:U[Pt]}));ie(a,S,Rn(z,W));let wt=`M${I.left} ${I.base+.5}h${I.count*I.column}`;K(r,y("path",{d:wt,class:"fv-ground"}),On(J,I,tt,j.colour,S));let Ot=performance.now(),Zt=b&&b.t!==E&&Ot-b.at<Io,Bs=b?.box===S&&Math.abs(b.t-E)<=1&&!Zt,zs={x:0,y:-S.em,width:I.blockWidth,height:S.em};s.draw(lt.flatMap(et=>et.blocks),j,S,Bs?zs:null),K(i,jo(z,W,lt,I,S)),o.draw(z,W,I,tt,F,S),K(c,gn(T,L?{current:0,seenUntil:1}:M),u("span",{class:"fv-muted fv-heights"},`All heights are ${j.brief}'s values`)),b={t:E,box:S,at:b?.t===E?b.at:Ot};let te=Ln(z,P,n.hides("terms")),Ne=_?"smallest ":"",Is=W.length<T.n?` Shown: ${Ne&&"the "}${W.length} ${Ne}of ${T.n} piles.`:"",_s=_&&T.share(R,E)[0]===T.share(R,E)[1],Hs=`${j.brief}'s best split${_s?"":" found"}`;q(m,_?Hs:`As ${j.brief} sees it`),q(f,te.verdict.text),q(h,te.why+Is),q(x,_?"Show the piles":"Show the split"),f.className=te.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(R+1),x.hidden=!V,p.hidden=!_&&W.length===T.n,g(R)}let k=u("div",{class:"fv-row fv-stage-controls"},p,x);return{title:"The piles",heading:m,help:_o,element:w,canvas:l,picture:a,controls:k,draw:$,followsRuns:!0}}var Vo=8,[Fo,Go,Do]=[[1,.85,.7],1.7,3.2];function qo(t,e,n){let s=r=>{let i=2*Math.PI*r/360;return{x:e*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of B(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return B(t).map(r=>{let i=(r-(t%2?0:.5)+t)%t/t;return s(o.findIndex(a=>a>=i*o[360]))})}function Uo(t,e,n){let s=(i,a)=>{let l=t.map(h=>h[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(h=>f-c<9?0:a*(2*(h-c)/(f-c)-1))},[o,r]=[s("x",e),s("y",n)];return t.map((i,a)=>({x:o[a],y:r[a]}))}function Ko(t,e,n,s){for(let o of[Do*s,0])for(let r of Fo.map(i=>i*s)){let i=Math.min(n/2-r-2,e/2),a=Math.min(e/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=Uo(qo(t,a,i),a,i),c=l.flatMap((m,d)=>l.slice(d+1).map(p=>Math.hypot(m.x-p.x,m.y-p.y)));if(Math.min(...c)<2*r+Go*s)continue;let f=m=>t<=4?Math.sign(Math.round(m))||1:0;return{places:l.map(({x:m,y:d})=>({x:e/2+m,y:n/2+d,side:f(m)})),radius:r}}return null}var we;function Bn(t,{width:e,height:n,em:s}){let o=`${t} ${e} ${n} ${s}`;return we?.key!==o&&(we={key:o,ring:t>Vo?null:Ko(t,e,n,s)}),we.ring}var Jo=4,Xo=12,Yo=[.5,.35,.65,.25],Qo=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function be(t,{from:e,to:n,own:s,worth:o,beyond:r}){let[i,a]=[t.agents[e].name,t.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l} its best good.`}function Zo(t,e,n,s){let o=Math.hypot(e.x-t.x,e.y-t.y),r=Math.min(.16,1.3*s/o),i={x:(t.x+e.x)/2+(e.y-t.y)*r,y:(t.y+e.y)/2-(e.x-t.x)*r},a=(d,p,g=0)=>{let v=Math.atan2(i.y-d.y,i.x-d.x)+g;return{x:d.x+p*Math.cos(v),y:d.y+p*Math.sin(v)}},[l,c]=[a(t,n+2),a(e,n+3)],f=a(c,.5*s),h=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],m=(d,p)=>(1-d)**2*l[p]+2*d*(1-d)*i[p]+d**2*f[p];return{length:o-2*n,at:d=>({x:m(d,"x"),y:m(d,"y")}),shapes:[y("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),y("polygon",{points:h.map(({x:d,y:p})=>`${d},${p}`).join(" ")})]}}function tr({trace:t},e,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:m})=>({x:h,y:m,width:2*s,height:2*s})),l=[],c=e.map(h=>{let{length:m,at:d,shapes:p}=Zo(n[h.from],n[h.to],s,r),g=t.text(h.from,h.worth-h.own,6),v={width:C(g,.9*r,o)+4,height:1.25*r},x=({x:k,y:M})=>a.every(S=>2*Math.abs(k-S.x)>v.width+S.width||2*Math.abs(M-S.y)>v.height+S.height),b=t.n<=Jo&&m>v.width+2*r&&Yo.map(d).find(x);if(b){a.push({...b,...v});let k={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(N(b.x,b.y,g,k))}let $={class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return y("g",$,y("title",{},be(t,h)),p)}),f=t.agents.map(({name:h,brief:m,colour:d,ink:p,tag:g},v)=>{let{x,y:w,side:b}=n[v],$=x+b*(s+4),k=b>0?i-$:$,M=D(m,k,.9*r,o);return y("g",{class:"fv-pick","data-node":v},y("title",{},h),y("circle",{cx:x,cy:w,r:s,fill:d}),N(x,w,g,{class:"fv-value fv-strong",style:`fill:${p};font-size:${Math.min(r,1.15*s)}px`}),b!==0&&(M===m||M.length>5)&&N($,w,M,{"text-anchor":b>0?"start":"end",style:`font-size:${.9*r}px`}))});return[y("g",{},c,l),y("g",{},f)]}function er(t,e,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/t.n,a=(n-r-i*t.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=t.agents.map(({tag:d},p)=>p%l===0&&(t.n-p-.5)*i>=.55*o&&[N(a-r/2,r+(p+.5)*i,d,c),N(a+(p+.5)*i,r/2,d,c)]),h=e.map(d=>{let p=(d.beyond?.04:.25)*i,[g,v]=[a+d.to*i+p,r+d.from*i+p],x={x:g,y:v,width:i-2*p,height:i-2*p},w=d.beyond?"fv-heat fv-beyond":"fv-heat";return y("rect",{...x,class:w},y("title",{},be(t,d)))}),m={x:a,y:r,width:i*t.n,height:i*t.n};return[y("g",{},y("rect",{...m,class:"fv-low"}),f),y("g",{},h)]}function zn(t){let e=X("Envy",Qo,({t:n},s)=>{let{trace:o}=t,[r,i]=[o.envies(n),Bn(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,Xo).map(c=>be(o,c));return{shapes:i?tr(t,r,i,s):er(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return e.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&t.focusOn(Number(s.dataset.node))}),{...e,followsRuns:!0}}var[ye,In]=[2,3],nr=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function _n(t,e,n,s){let o=u("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(r){let i=s(r);K(o,i.length?i:u("li",{class:"fv-muted"},n))}}}function Hn({trace:t}){return _n("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=nr[r];return u("li",{class:`fv-guarantee ${f}`,title:o},u("span",{class:"fv-sign",role:"img","aria-label":c},l),u("span",{},u("b",{},[s,a].filter(Boolean).join(". "))," ",u("span",{class:"fv-muted"},r===ye&&"Undecided. ",i)))}))}function jn(t,e){let n=O("",e,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=t.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(ye)&&([a,l]=[`? ${i(ye)} undecided`,""]),i(In)&&([a,l]=[`\u2717 ${i(In)} broken`,"fv-wrong"]),q(n,`${a} ${o?"\u25BE":"\u25B8"}`),nt(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function Wn(t){let{trace:e}=t;return _n("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let r=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?e.rules(s).includes(a):!r);return u("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},i)})})}function Vn(t){let{changes:e}=t,n=u("p",{role:"status"}),s=O("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=O("Undo",()=>e?.undo()),r=O("Redo",()=>e?.redo()),i=O("Undo all",()=>e?.undo(1/0)),a=ot(u("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,u("div",{class:"fv-row"},s,e&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=t.showing,f=e?.list.length??c?.changes??0;if(a.hidden=!(f||e?.canRedo||e?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,m=e?.problem||(f?h:"Your changes are undone.");return n.textContent!==m&&(n.textContent=m),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!e?.canRedo,i.hidden=f<2,!0}}}function Fn(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function xe(t,e,n,s){let[o,r]=[e.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=u("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},u("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${G(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${G(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Gn(t,e){let n=Object.values(t).map(a=>u("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=u("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Fn(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(t).map((a,l)=>u("label",{},a,n[l])),i=u("button",{class:"fv-button fv-primary"},"Change");return u("form",{onsubmit:o},u("div",{class:"fv-row"},r,i),s)}function jt(t,e,n){let{name:s,high:o,low:r}=t.trace.agents[n];xe(t,e,`${s}'s two values`,i=>Gn({High:o,Low:r},a=>{i(),t.changes?.add("values",n,...a)}))}function Wt({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function Vt(t,e,n,s){let{trace:o,changes:r}=t,{name:i,high:a,low:l}=o.agents[n];if(a===l)return jt(t,e,n);if(Wt(t,n)){let f=t.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));xe(t,e,`Good ${s+1}, to ${i}`,f=>Gn({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function sr({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return u("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((i,a)=>a!==t.recipients[n]&&O(zt(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&u("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),u("div",{class:"fv-row"},o,r&&O("Let the algorithm choose",r))]}function or(t,e,n,s){let o=u("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>u("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},i=[O("Change this value",r(Vt)),O("High and low",r(jt))];return u("div",{class:"fv-row"},"For",o,i)}function Ft(t,e,n){let{trace:s}=t,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;xe(t,e,i,a=>{let l=(...f)=>()=>{a(),t.changes?.add(...f)},c=()=>{a(),t.jump(o)};return[sr(t,n,l),u("hr"),u("div",{class:"fv-row"},o!==t.step&&O("Go to it",c),O("Move earlier",l("move",o,o-1),{disabled:o===1}),O("Move later",l("move",o,o+1),{disabled:o===s.total}),O("Add one after",l("add",o+1)),O("Remove",l("remove",o))),or(t,e,n,a)]})}function ke({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Dn({player:t},e){let n=o=>{let[r,i]=[ke(o,"agent"),ke(o,"good")];return!r||!i||!t.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Wt(t,r.agent)&&Vt(t,r.element,r.agent,r.good),s=null}),e.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>ke(o,h));r?(!o.detail||!Wt(t,r.agent))&&Vt(t,r.element,r.agent,r.good):i?t.focusOn(i.number):a?jt(t,a.element,a.number):f?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Ft(t,l.element,l.number-1):c&&(l||!t.changes)&&t.jump(c.number)})}function rr(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,c)=>c);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let r=new Set(e<=t.m?t.sittingOut(e):[]),i=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function dt(t,e,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=t.n>12&&!e.isPresenting,l=rr(t,e,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:e.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<t.n?`${l.length} of ${t.n} agents${f}.`:""}}var Tt=7,ir=300,ar=7,lr=11,cr=Y(t=>{let e=B(Math.min(t.total,ir)),n=t.agents.flatMap((r,i)=>[...new Set(e.map(a=>t.value(i,a)))].map(a=>t.text(i,a,Tt))),s=e.map(t.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Se(t,e,n){if(t<=e)return B(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return B(e,G(o,0,t-e))}function qn(t,e,n,s,o){let{em:r}=n,i=cr(t),a=Math.min(C(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||t.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=dt(t,e,n,c),h=Math.min(f.size,1.2*r),m=f.rowHeight>=2.1*r&&n.width>34*r&&!e.isPresenting,d=Math.max(...t.agents.map(P=>C(P.range,.78*r,n))),p=Math.max(ht(t.agents,h,n),m?Math.min(d+1.4*r,.27*n.width):0),g=p+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),x=C(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(lr,v/t.total/x)):f.size,b=Math.max(o?0:1.75*r,x*w,C(String(t.total),.82*r,n)+8),$=o?t.total:Math.min(t.total,ar),k=Math.min(a,v/$),M=l?Math.max(b,k):b,S=Math.max(1,Math.floor(v/M+1e-6)),T=Se(t.total,S,Math.max(0,e.current)),E=Math.min(Math.max(3.2*f.size,M),v/Math.max(1,T.length));return{...f,size:w,top:c,names:p,left:g,goods:T,width:E,nameSize:h,hasNames:l,showsRanges:m}}var fr={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},hr=["tabindex","role","aria-label"];function Un(t,e){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=t;n=G(n,o.goods.length?-1:0,o.agents.length-1),s=G(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:h,range:m}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${h}: ${m}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${h}`]}function a(l){let[c,f]=i(),h=e.querySelector(c),{high:m}=h?.dataset??{},d=m&&`: ${m==="true"?"high":"low"}, ${h?.textContent}`;if(h&&nt(h,{tabindex:0,role:"button","aria-label":f+(d??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let p of hr)r?.removeAttribute(p);r=h}return e.setAttribute("role","group"),e.dataset.ownsArrows="",e.addEventListener("keydown",l=>{let c=fr[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=e.contains(document.activeElement);o=l(),a(c)}}var Kn=.86,Jn=3,Xn=.8+1.05*Kn*Jn;function Yn(t,{goods:e,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=Kn*l.em,f=t.map(p=>{let g=e.flatMap((v,x)=>v+1>=p.first&&v<Math.min(p.last,a)?[x]:[]);return{...p,x:s+g[0]*o,width:g.length*o}}).filter(p=>p.width>0),h=f.filter(({label:p})=>p).sort((p,g)=>p.x-g.x),m=h.map((p,g)=>{let[v,x]=[h[g-1],h[g+1]],w=v?(v.x+v.width+p.x)/2+2:0,b=x?(p.x+p.width+x.x)/2-2:l.width,$=Lt(p.label,b-w,c,l,Jn),k=Math.max(...$.map(S=>C(S,c,l)))/2,M=Math.max(w+k,Math.min(b-k,p.x+p.width/2));return Rt({...p,y:r+n.length*i+3,middle:M},$,c)}),d=f.map(({agent:p,x:g,width:v})=>{let x=p===null?-1:n.indexOf(p),[w,b]=[r+(x+1)*i,Math.min(.5*l.em,.2*i)];return B(x<0?0:Math.round(v/o)).map($=>y("path",{d:`M${g+($+.5)*o-b} ${w+1}h${2*b}l${-b} ${-1.3*b}z`,class:"fv-wedge"}))});return y("g",{class:"fv-pointers"},d,m)}var mr=4,pr=1e3,ur="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function dr(t,e,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=t.agents[r],l=t.isHigh(r,e),c=t.text(r,t.value(r,e),Tt);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=mr?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function gr({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=t.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!t.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&t.differences.has(i+1),isOverridden:f&&!e&&!!a?.overridden.includes(i+1),clicked:t.clickedCells(i)}}var vr=Y(t=>new Map);function wr(t,e,n){let[s,o]=[vr(t),`${e} ${n}`];if(s.size>pr&&s.clear(),!s.has(o)){let r=n.map(i=>t.text(i,t.value(i,e))+t.isHigh(i,e));s.set(o,JSON.stringify([t.goodName(e),t.recipients[e],r]))}return s.get(o)}var Qn=new WeakMap;function br(t,{agents:e,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},c){return e.map((f,h)=>{let m=t.agents[f],d=l.clicked[f],p=!l.isHidden&&(d??t.isHigh(f,i)),g=t.text(f,t.value(f,i),Tt),v=d===void 0?g:m[d?"high":"low"],x=t.recipients[i]===f&&(l.isGiven||l.differs),w=x&&l.isOverridden,b=x?"fv-given":l.earlier===f&&"fv-had",$={x:a,y:n+h*s,width:o,height:s},k=l.isHidden?"":v.slice(0,Tt+1),M=[f,i,p,k,b,w,r,...Object.values($)].join();if(Qn.get(c[h])===M)return c[h];let S=y("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(p)},y("rect",{...$,class:"fv-blank"}),Bt(m,$,{text:k,isHigh:p,ring:b,size:r}),w&&y("path",{d:`M${a+o-12} ${$.y}h12v12z`,class:"fv-overridden"}));return Qn.set(S,M),xt(S)})}function yr(t,e,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:m}=n,d={x:i+.5,y:.5,width:l-1,rx:6},g={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},v=a.isHidden?"":D(e.goodName(r),l-4,.82*o.em,o),x=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=t.lastElementChild??xt(y("g",{}));w.classList.toggle("fv-veiled",a.isVeiled),w.classList.toggle("fv-two-values",!e.agents.some(({roundsTo:b})=>b)),K(w,br(e,n,s,w.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(r+1),K(t,y("title",{},e.goodName(r)),y("rect",{...d,height:c+f.length*h-1,class:x}),y("g",{class:"fv-heading","data-heading":r+1},y("rect",{...d,height:c-2}),a.differs&&y("path",{d:`M${i+4} ${c-2}h${l-8}`,class:"fv-underline"}),N(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,g),m&&N(i+l/2,1.68*o.em,v,g)),w)}function xr(t,e,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=e,{em:f}=n;return o.map((h,m)=>{let[d,p]=[t.agents[h],r+(m+.5)*i],g={y:c?p-.4*f:p,width:a,size:l},v=D(d.range,a-1.3*f,.78*f,n),x={x:a-.2*f,y:p-i/2,width:1.4*f,height:i};return y("g",{class:"fv-agent-row"},mt(d,g,n,{class:"fv-pick","data-name":h}),y("g",{"data-values":s?h:null},c&&N(1.15*f,p+.6*f,v,{class:"fv-small fv-muted"}),s&&[y("title",{},`Change ${d.name}'s two values`),y("rect",{...x,class:"fv-blank"}),y("path",{d:ur,class:"fv-pencil",transform:`translate(${a+.5*f} ${p}) scale(${f/14})`})]))})}function kr({left:t,goods:e,width:n,top:s},{em:o}){let r=t+e.length*n;return y("g",{class:"fv-heading","data-adds":!0},y("title",{},"Add a good"),y("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),N(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Sr({player:t,trace:e}){let s=[null,...B(Math.ceil(e.n/12)).map(r=>r*12).map(r=>Math.min(r,e.n-12))],o=u("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(r=>u("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function $r({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":t.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function Zn(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=xt(y("g",{})),i="",a={agents:[0],goods:[0]},l=t.trace.n>12&&!t.isRival?Sr(t):null,c=t.isRival?null:Vn(e),f=X("The stream",s.filter(Boolean).join(`
`),(d,p)=>{let{trace:g}=t,v=e.options.pointers??[],x=p.height-(v.length?Xn*p.em:0),w=qn(g,d,{...p,height:x},n,v.length>0),{goods:b,left:$,width:k,agents:M}=w,S=[M,k,w.rowHeight,w.top,p.em].join();o.length=b.length;for(let[R,z]of b.entries()){let j={good:z,x:$+R*k,look:gr(t,d,z)},V=`${S} ${JSON.stringify(j)} ${wr(g,z,M)}`;o[R]??={element:xt(y("g",{class:"fv-column"}))},o[R].key!==V&&yr(o[R].element,g,w,j,p),o[R].key=V}let T=JSON.stringify([S,p,w.names,w.showsRanges,M.map(R=>g.agents[R])]);T!==i&&K(r,xr(g,w,p,n)),[a,i]=[w,T],l&&(l.menu.selectedIndex=Math.max(0,l.choices.indexOf(d.rows))),f.caption.hidden=!!c?.draw(d);let E=b.at(-1)??-1,P=b.length<g.total&&`Goods ${b[0]+1} to ${E+1} of ${g.total}.`,L=d.current>=0&&dr(g,d.current,M),A=[L,w.note,!d.isPresenting&&P,!g.total&&"No goods yet."];return{shapes:[o.map(({element:R})=>R),r,y("g",{},n&&E===g.total-1&&kr(w,p)),Yn(v,w,d.hidesFuture?d.seenUntil:g.total,p)],label:`The values of ${g.total} goods to ${g.n} agents`,legend:L||!g.total?"":$r(t,d,n),note:A.filter(Boolean).join(" ")}});c&&f.element.append(c.element),f.element.classList.toggle("fv-editable",n),Dn(t,f.picture);let h=Un(t,f.picture);return{...f,draw:(d,p)=>h(()=>(f.draw(d,p),a)),controls:l?.menu,followsRuns:!0}}var Gt=.86,$e=.45,Me=t=>t.reduce((e,{size:n})=>e+n,0),Mr=Y(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=e.map(({groups:o,limit:r})=>Math.max(r??0,Me(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Tr({text:t,name:e,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},m=Math.min(c.em,.62*l),d=Math.min(m,m*(a-6)/(C(t,m,c)||1)),p=.8*m,g=e&&l>2.3*m&&C(e,p,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",x=(w,b,$)=>N(r+a/2,i+l/2+b,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${$}px${v}`});return[y("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&y("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&y("rect",{...h,class:"fv-ring"}),t&&d>=7&&x(t,g?-.5*p:0,d),g&&x(e,.6*m,p)]}function Er({groups:t},{left:e,right:n,unit:s},o){let r=e,i=t.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*Me(a)];r+=h+$e*o.em;let d=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),p=Lt(l,d,Gt*o.em,o),g=Math.max(0,...p.map(v=>C(v,Gt*o.em,o)));return{tiles:a,start:f,width:h,lines:p,middle:f+Math.max(h,g)/2}})}function Or(t,e,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[t[e],Mr(t)],c=k=>Math.min(.3*r,Math.max(0,...k.map(M=>M?C(M,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],m=r-f-h-(l.groups-1)*$e*o-2,d=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),p=f+d*l.units+(l.groups-1)*$e*o,g=a.map(k=>Er(k,{left:f,right:r-2,unit:d},s)),v=g.map(k=>{let M=Math.max(0,...k.map(S=>S.lines.length));return(M?1+1.05*Gt*M:.4)*o}),x=i-6-v.reduce((k,M)=>k+M,0),w=Math.max(4,Math.min(2.8*o,x/a.length)),b=Math.min(o,.9*w+2),$=3+Math.max(0,x-w*a.length)/3;return a.map(({label:k,total:M,limit:S},T)=>{let E=$;$+=w+v[T];let P=g[T].map(({tiles:A,start:R,width:z,lines:j,middle:V})=>[A.map((F,_)=>{let I={x:R+d*Me(A.slice(0,_)),y:E,width:d*F.size,height:w};return Tr(F,n[F.agent],I,s)}),j.length>0&&Rt({x:R,y:E+w+3,width:z,middle:V},j,Gt*o)]),L=(A,R,z)=>{let j=Math.max(10,Math.min(b,b*z/C(R,b,s))),V={class:"fv-name",style:`font-size:${j}px`};return R&&N(A,E+w/2,D(R,z,j,s),V)};return y("g",{},L(0,k,f-.4*o),P,S!==null&&y("path",{d:`M${f+d*S} ${E-3}v${w+6}`,class:"fv-ring"}),L(p+.4*o,M,h-.4*o))})}function Pr({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[t,...n].join(". ")}function ts({player:t,trace:e}){let n=t.options.picture??[],o=X(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:Or(n,r,e.agents,i),label:Pr(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function es({trace:t}){return X("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=B(t.n).map(g=>t.counter("H",g,n)),a=B(t.n).sort((g,v)=>i[g]-i[v]),l=3*t.n,[c,f]=[s/t.n,o-1.5*r],h=g=>f-G(g,0,l)/l*(f-1.4*r),m=c>1.4*r,d=a.map((g,v)=>[y("rect",{x:(v+.22)*c,y:h(i[g]),width:.56*c,height:f-h(i[g]),rx:2,fill:t.agents[g].colour}),m&&N((v+.5)*c,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),m&&N((v+.5)*c,f+.8*r,c>4*r?t.agents[g].name.slice(0,8):t.agents[g].tag,{class:"fv-value"}),c>3.5*r&&N(v*c+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),p=`M0 ${f}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[y("path",{d:p,class:"fv-low"}),d,y("path",{d:p,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function ns(t,e,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=e,[{weights:f},{em:h}]=[t,n],m=1.5*h,{agents:d,rowHeight:p,size:g,note:v}=dt(t,e,n,m),x=Math.min(g,1.2*h),w=Math.min(x,.82*h),b={class:"fv-muted",style:`font-size:${w}px`},$=f.length?C(`${t.n}. `,w,n):0,k=ht(t.agents,x,n),M=$+k,S=Math.max(1,n.width-M-2),T=C(f.length?"\u22488.88":"high",1,n)+.6,E=Math.min(g,e.isPresenting?h:.8*h),P=Math.max(1,Math.floor(S/(T*E))),L=Se(o.length,P,a+1-s),A=Math.min(1.5*T*g,S/L.length),R=Math.min(g,A/T),z=L.map((_,J)=>{let[I,W]=[s+_,`good ${s+_}`],U=C(W,.82*h,n)<A-4?W:I,Z=I===a+1?"fv-strong":"fv-muted";return N(M+(J+.5)*A,m/2,U,{class:`fv-value fv-small ${Z}`})}),j=r.filter(_=>d.includes(_)).map((_,J)=>{let[I,W]=[m+J*p,r.indexOf(_)],U=L.map((rt,vt)=>{let tt=s-1+rt,it=t.isHigh(_,tt),lt=(f[W]??["low","high"])[+it],wt=!l&&!c&&"fv-promised",Ot=o[rt]===_&&(tt<i?"fv-given":wt),Zt={x:M+vt*A,y:I,width:A,height:p};return Bt(t.agents[_],Zt,{text:lt,isHigh:it,ring:Ot,size:R})}),Z={y:I+p/2,width:k,size:x};return y("g",{"data-row":_},$>0&&N(0,Z.y,`${W+1}.`,b),mt(t.agents[_],Z,n,{transform:`translate(${$})`}),y("g",{"data-deciding":!0},U))}),V=y("rect",{x:M+L.indexOf(a+1-s)*A,y:0,width:A,height:m+d.length*p,rx:6,class:"fv-now"}),F=L.length<o.length?`${L.length} of the ${o.length} goods.`:"";return{shapes:[V,z,j],label:`Order: ${r.map(_=>t.agents[_].name).join(", ")}`,note:`${v} ${F}`.trim()}}var Ar=Y(t=>{let e=B(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let c=1;for(let h of e)c=Array.from(t.counterSeries(a,h)).reduce((m,d)=>Math.max(m,d),c);let f=(h,m)=>n(t.counter(a,h,m));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[r]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function Cr(t,{t:e,isPending:n},{key:s,level:o},r){let i=o(r,e);if(!e||n)return{levels:[i],deciding:i};let a=t.compared(e)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,e-1),l,i].filter((f,h,m)=>f.text!==m[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function Nr({name:t,help:e},n,s,o){let r=D(t,s-4,o.em,o),[i,a]=[e.split(/[.:]/)[0].toLowerCase(),s-C(r,o.em,o)],l=C(i,.76*o.em,o)<a-8;return y("g",{},y("title",{},e),N(n,.75*o.em,[y("tspan",{class:"fv-strong"},r),l&&y("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function ss(t,e,n,s){let{t:o,isPending:r}=e,[i,a]=[Ar(t).filter(({key:k})=>!s.includes(k)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=dt(t,e,n,a),m=Math.min(f,1.2*n.em),d=ht(t.agents,m,n),p=(n.width-d)/i.length,g=c>=2*n.em,[v,x]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function w(k,M,S,T){let{text:E}=k.most,P=C(`${E} \u2192 ${E}`,1,n),L=P+.75*C(`${E} \u2192 `,1,n),A=Math.min(f,(p-8)/P),R=L*A<(g?p-8:.7*p),{levels:z,deciding:j}=Cr(t,e,k,M),V=!r&&x.includes(k.key),F=z.slice(R?0:-2),_=F.map((U,Z)=>{let rt=Z<F.indexOf(j),vt=U===j&&(V||r||!x.length),tt=Z===F.length-1&&{"data-counter":k.key,"data-agent":M},it=rt?"fv-earlier fv-muted":vt&&"fv-strong",lt={class:it,"data-deciding":V&&U===j},wt=!tt&&y("tspan",{class:rt?it:"fv-muted"}," \u2192 ");return[y("tspan",{...lt,...tt},U.text),wt]}),J=g?0:(R?L:P)*A+4,I=Math.min(.14*c+2,.5*n.em),W=U=>({x:S+J,y:g?T+c/2-I-4:T-I/2,width:Math.max(0,p-J-10)*Math.max(0,U.size)/(k.most.size||1),height:I,rx:2});return[y("rect",{...W(k.most),class:"fv-low"}),y("rect",{...W(z[z.length-1]),fill:t.agents[M].colour}),N(S,g?T-I/2-1.5:T,_,{style:`font-size:${A}px`})]}let b=l.map((k,M)=>{let S=a+(M+.5)*c,T=o>0&&!r&&t.recipients[o-1]===k,E=[T&&"fv-winner",v.includes(k)&&"fv-out"],P={x:0,y:S-c/2,width:n.width,height:c,rx:6};return y("g",{class:E.filter(Boolean).join(" "),"data-row":k},T&&y("rect",{...P,class:"fv-now"}),mt(t.agents[k],{y:S,width:d,size:m},n),i.map((L,A)=>w(L,k,d+A*p,S)))}),$=({name:k,level:M})=>`${k}: ${l.map(S=>`${t.agents[S].name} ${M(S,o).text}`).join(", ")}`;return{shapes:[i.map((k,M)=>Nr(k,d+M*p,p,n)),b],label:i.map($).join(". "),note:h}}function os({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),t.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),X(i,a,(l,c)=>{let{t:f,current:h,isPending:m}=l,d=t.block(h+1),p=d?ns(t,l,c,d):ss(t,l,c,o),g=m&&!t.sittingOut(f).length,v=f&&!g&&!o.length?t.caption(f):"";return{...p,legend:f||m?"":s,note:`${v} ${p.note}`.trim()}})}var Dt=t=>({name:"Piles",make:e=>ve(e,t),isStage:!0,isForLessons:!0}),Q={stage:{name:"Piles",make:ve,isStage:!0},stream:{name:"Stream",make:Zn},state:{name:"Counters or matching",make:os},envy:{name:"Envy",make:zn},ratios:{name:"Fairness",make:pn},guarantees:{name:"Guarantees",make:Hn},code:{name:"Code",make:Wn},history:{name:"History",make:un,suits:({trace:t})=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:es,suits:({trace:t})=>t.algorithm.hasStaircase},picture:{name:"Picture",make:ts,suits:({player:t})=>!!t.options.picture?.length,isForLessons:!0},bundles:Dt({measure:""}),share:Dt({measure:"mms",isSplit:!0}),"envy-piles":Dt({measure:"ef"}),"set-aside-piles":Dt({measure:"ef1"})},qt=["guarantees","code","history","staircase"],Ut=(t,e)=>Object.hasOwn(Q,t)&&(Q[t].suits?.(e)??!0);var Lr=40,Kt=class{context;keys;tabs;element;view=null;label="";#t={};#e=null;#o=u("div",{class:"fv-body"});#r=u("div",{class:"fv-tools"});#n=u("div",{class:"fv-row"});#s=u("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(e,n){this.context=e,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":Q[r].name]);this.tabs=n.length>1&&Re("Details",s,r=>e.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#s,this.#n];this.element=u("section",{class:`fv-card fv-card-${this.tabs?"details":Q[n[0]].isStage?"stage":n[0]}`},u("header",{},o,this.#r),this.#o)}setExtra(e){H(this.#r,e)}wanted(){let{panel:e}=this.context.player.view;return this.keys.includes(e)?e:this.keys[0]}#l(e){let{player:n,isRival:s}=this.context;this.#t[e]??=Q[e].make(this.context);let o=this.#t[e];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=e,H(this.#s,o.heading??o.title),this.tabs&&this.tabs.show(e),H(this.#n,o.controls),H(this.#o,this.tabs&&o.controls&&[o.heading,this.#n],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let e=this.view?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:r}=e,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#e)?!1:(this.#e=i,!0)}draw(){let e=this.wanted(),n=this.view&&this.view===this.#t[e]?this.view:this.#l(e);n.canvas&&!this.#e&&this.#a();let s=this.#e;(!n.canvas||Math.min(s.width,s.height)>Lr)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[e,n]of Object.entries(this.#t))n.followsRuns||(n.dispose?.(),delete this.#t[e])}dispose(){this.#i.disconnect();for(let e of Object.values(this.#t))e.dispose?.()}};var Rr=3,Br=5,zr=4,Ir=["stream","state"],Te=["stage","stream","state","envy","ratios"],Jt=["stage","stream","state","ratios"],_r=["stream",["state","stage","guarantees","envy"],"ratios"],Hr=["stream","state","ratios"],is="none",jr=({options:t,showing:e,view:n})=>!t.panels&&!e.rival&&!n.present,Xt=({view:t,step:e,trace:n})=>qt.includes(t.panel)||t.panel!==is&&e>=n.firstBroken();function rs(t){let e=t.trace.firstBroken()<=t.last?is:"";t.set({panel:Xt(t)?e:qt[0]})}function Ee(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?Hr:_r:e.present?o:Xt(t)?[...Te,qt]:Te}var gt=(t,e)=>e.length>0&&u("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function Wr(t){let e=t.length>Rr?Math.floor(t.length/2):0;return[gt("fv-upper",t.slice(0,e)),gt("fv-lower",t.slice(e))]}function Vr(t){let e=t.filter(n=>Ir.includes(n.keys[0]));return[gt("fv-tall",e),gt("fv-stack",t.filter(n=>!e.includes(n)))]}function Fr(t,e){let[n,s]=e.slice(Te.length-1),o=jn(t.contexts[0],()=>rs(t));n.setExtra(o.element),s?.setExtra(st("remove","Close the details",()=>rs(t),{class:"fv-tool"}));let r=e.map(a=>a.element),i=!s&&t.trace.n<=zr;return{cards:e,shape:i?"explored-tall":"explored",groups:r,line:o}}function as(t,e){let{contexts:n,view:s,trace:o}=t,r=[...e],i=n.map(h=>Ee(t).map(m=>[m].flat().filter(d=>Ut(d,h))).filter(m=>m.length).map(m=>{let d=r.findIndex(g=>g.context===h&&`${g.keys}`==`${m}`),p=d<0?new Kt(h,m):r.splice(d,1)[0];return p.setExtra(null),p})),a=i.flat();if(jr(t))return Fr(t,a);let l=s.present&&o.n>Br,c=a.map(h=>h.keys[0]);if(s.present&&!l&&`${c}`==`${Jt}`)return{cards:a,shape:"presented",groups:a.map(h=>h.element),line:null};if(i.length===1){let h=(l?Vr:Wr)(a);return{cards:a,shape:l?"columns":"rows",groups:h,line:null}}let f=i.map(([h,m,d],p)=>u("div",{class:"fv-side"},u("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[p]),gt("fv-upper",s.present?[h,m]:[h]),gt("fv-lower",s.present?[d]:[m,d])));return{cards:a,shape:"sides",groups:f,line:null}}var Gr=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Dr(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=u("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of Gr){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(y("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function qr(t){let e=u("img",{src:t});await e.decode();let n=u("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function ls(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=Dr(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await qr(s))),u("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}var Ur="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",cs=({cards:t})=>t.flatMap(({view:e,label:n})=>e?[{view:e,label:n}]:[]);function fs(t,e,n){let s=u("div",{class:"fv-player-menu"});return ct(O(t,()=>H(s,n()),e),s)}function hs(t){let e=(s,o)=>["SVG","PNG"].map(r=>O(r,()=>ls(t,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=cs(t).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>u("div",{class:"fv-saving"},u("span",{},o),e(s,o)));return n.length>0&&[u("b",{},"Save a picture"),n]}var ms=t=>fs("Share",{},()=>[t.options.sharing,hs(t)]);function ps(t){let e="How to read this page";return fs("?",{class:"fv-button fv-square fv-help","aria-label":e,title:e},()=>{let s=new Map(cs(t).map(({view:o})=>[o.title,o.help]));return[u("p",{},Ur),[...s].map(([o,r])=>u("details",{open:s.size===1},u("summary",{},o),r.split(`
`).map(i=>u("p",{},i)))),!t.tools&&hs(t)]})}function us({trace:t,view:e},n){let s=e.quiz?Ue(e.guesses,n,t):null;if(s==="x")return u("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return u("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function ds(t){let{trace:e,view:n,step:s}=t,o=c=>()=>{c(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>e.agents.map((c,f)=>O(zt(c),o(()=>t.reveal(f)))),i=()=>s<t.last?O("Next question",o(()=>t.next())):u("span",{},"That was the last good."),{right:a,asked:l}=Xe(n.guesses);return[t.isAsking?r():i(),u("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Jr({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=t.showing,l=i&&u("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",u("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(e.compared(s))].some(d=>t.hides(d))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!r&&e.outlook(s)].filter(Boolean).join(" "),m=!i&&`${e.announcement(s-1)} `;return[l,!n&&us(t,s),m,u("b",{},h)]}if(i)return[l,e.algorithm.summary];let c=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",u("b",{},c)]}function gs(t){let e=t.contexts.map(({isRival:o})=>u("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=O("What if\u2026",()=>Ft(t,n,t.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=e.map((o,r)=>ot(u("div",{class:"fv-narration"},o,!r&&t.changes&&n)));return{element:u("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of t.contexts.entries())H(e[r],Jr(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function vs(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function ws(t){let[e,n]=[0,1].map(()=>O("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=t.options;s?.prepend(n);let o=O("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>t.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(Q).filter(l=>!Q[l].isForLessons&&Ut(l,t.contexts[0])).map(l=>u("input",{type:"checkbox",value:l,onchange:r})),a=ct(O("Panels",null),i.map(l=>u("label",{class:"fv-row"},l,Q[l.value].name)));return{elements:[e,a,o,ms(t)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=t;e.ariaPressed=String(!!l.quiz),e.hidden=!!s&&!l.present&&!l.quiz,n.hidden=!e.hidden,a.hidden=!l.present||!!c.rival;let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let m of i)m.checked=f.includes(m.value)}}}var Oe=[.5,1,2,4,10],Xr=80,Yr=300;function Qr(t){let{trace:e,showing:n}=t,s=f=>`left:${100*f/e.m}%`,o=e.periodEnds(),r=[...t.differences],i=Math.ceil(r.length/Yr),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Xr&&!n.rival&&o.map(f=>u("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>u("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:m},d)=>{let p=c.slice(0,d).filter(g=>g.t===f).length;return O(h,()=>t.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*p}em`,title:m,"aria-label":m})})]}function bs(t){let e=st("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=st("back","Back",()=>t.back()),s=st("next","Next",()=>t.next()),o=u("select",{class:"fv-select","aria-label":"Speed",onchange:()=>t.set({speed:Oe[o.selectedIndex]})},Oe.map(m=>u("option",{},`${m}\xD7`))),r=u("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(r.valueAsNumber)}),i=u("div",{class:"fv-marks"}),a=O("",null,{class:"fv-position",title:"First step, last step and speed"}),l=u("div",{class:"fv-row"},st("first","First step",()=>t.jump(0)),st("last","Last step",()=>t.jump(1/0)),u("label",{class:"fv-row"},"Speed",o)),c=O("Next difference",()=>t.nextDifference()),f=!1,h=null;return{buttons:u("div",{class:"fv-row fv-buttons"},n,e,s),timeline:u("div",{class:"fv-timeline"},r,i),position:ct(a,l),onward:c,draw({t:m,hidesFuture:d,isPending:p}){let{trace:g,showing:v,differences:x}=t;h!==v&&(h=v,r.max=String(g.m),H(i,Qr(t)),c.hidden=!v.rival,c.disabled=!x.size,c.textContent=x.size?`Next difference (${x.size})`:"No difference");let w=m?`Good ${m} of ${g.total}`:"Start";a.textContent=p?`Good ${m+1} is waiting`:[w,!v.rival&&g.period(m)].filter(Boolean).join(", "),r.value=String(m),r.ariaValueText=a.textContent,o.selectedIndex=Oe.indexOf(t.view.speed),i.hidden=d||t.isAtDoor||t.hides("marks"),n.classList.toggle("fv-spent",m===0),s.classList.toggle("fv-spent",m===t.last),f!==t.isPlaying&&(f=t.isPlaying,H(e,bt(f?"pause":"play")),e.title=f?"Pause":"Play",e.ariaLabel=e.title)}}}var Zr=["share","bundles"],Ae={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},ti=Object.keys(Ae),Pe=t=>/^\d+$/.test(t)?Number(t):null,ys=t=>t.split("_").filter(Boolean),ei={step:Pe,focus:Pe,rows:Pe,speed:t=>Number(t)>0?Number(t):1,guesses:ys,presented:ys,present:t=>t==="1"||t==="true"};function xs(t,e){let n=ti.filter(i=>e+i in t).map(i=>[i,(ei[i]??String)(t[e+i])]),s={...Ae,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Zr.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function ks(t,e){let n=Object.entries(t).map(([s,o])=>{let r=Ae[s];return JSON.stringify(o)===JSON.stringify(r)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var ni=1200,[si,oi]=[8,20],ri=["stream","state"],Ss=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0];var Yt=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#o="";#r=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#s(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#n(h)),this.transport=bs(this),this.narration=gs(this),this.tools=s.tools?ws(this):null,this.door=Ve(this),this.quizBar=u("div",{class:"fv-row fv-quiz"}),this.board=u("div",{class:"fv-board"}),this.notes=u("p",{class:"fv-notes"}),this.title=u("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=u("div",{class:"fv-row fv-extras"},l,ps(this),this.tools?.elements);this.root=u("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},u("div",{class:"fv-head"},u("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>si),this.quizBar.classList.toggle("fv-crowd",this.trace.n>oi),e.replaceChildren(this.root);let{signal:f}=this.#r;this.measureRoom=tn(this.root,f),s.scene.subscribe(()=>this.#l(),f),this.load(n),Qe(this,f)}#n(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#s(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=qe(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return G(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Ss([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Ss([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:e,present:n,panel:s}=this.view,o=e||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let e=this.view.quiz?ri:Jt,n=this.view.presented??e,s=o=>Jt.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(ks(e,this.options.part))}#s(){let e=xs(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#s(),this.#i()!==this.#o&&this.render()}#a(){let{present:e}=this.view,n=JSON.stringify([e,Ee(this)]);if(n===this.#e)return;this.#e=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=as(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,H(this.board,r),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=i?n:n-1,l=s.preview??e.algorithm.foresight,c=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?e.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#o=this.#i(),this.#a();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure;let o=this.view.panel||(this.guaranteesLine?"guarantees":"");n.dataset.panel=this.cards.find(r=>r.keys.length>1)?.wanted()??o,n.classList.toggle("fv-at-door",this.isAtDoor),this.door.hidden=!this.isAtDoor,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&H(this.quizBar,ds(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,Xt(this));for(let r of this.cards)r.draw();this.options.onrender?.(this)}#c(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:G(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??Je(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Ke(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#c(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=ni/this.view.speed;this.#t=window.setTimeout(()=>e(this.step+1),s)}this.#c(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){vs(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#r.abort(),this.tools?.dispose();for(let e of this.cards)e.dispose()}};var $s=`/*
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
`;var Ms=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Ts=`/*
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
`;var Es=`/*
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
`;var Os=`/*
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
    display: grid;
    grid-template:
      "stage stream stream" minmax(var(--with-rows), 1fr)
      "stage state envy" minmax(0, 0.3fr)
      "ratios state envy" minmax(max(12em, var(--with-rows) - 4.4em), 0.74fr) /
      minmax(0, 2.15fr) minmax(0, 1.85fr) minmax(0, 1.05fr);
    &[data-shape="explored-tall"] {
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
`;var Ps=`/*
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
`;var As=`/*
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
`;var Cs=`/*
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
`;var Ns=[Ms,$s,Os,Cs,As,Ts,Ps,Es].join(`
`);var Qt=class{scene;#t=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#t])n()}subscribe(e,n){this.#t.add(e),n?.addEventListener("abort",()=>this.#t.delete(e))}};function Ls(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Ce=document.getElementById("player"),Rs=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||Ce.dataset.scene)),Et=new Qt(Rs());Et.subscribe(Ls(()=>history.replaceState(null,"",`#${new URLSearchParams({v:"2",...Et.scene})}`)));addEventListener("hashchange",()=>Et.replace(Rs()));addEventListener("fullscreenchange",()=>document.fullscreenElement||Et.set({present:null}));document.head.append(u("style",{},Ns));var ui=await Le(JSON.parse(Ce.dataset.showing??""),We);new Yt(Ce,ui,{scene:Et,part:"",plotly:Promise.resolve(window.Plotly),tools:!0});
