// Built by `make bundle`. Edit the sources, not this file.
async function Kt({run:e,before:t,rival:n,whatIf:s},o){let[r,i,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:r,before:i,rival:a,whatIf:s}}function ht(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function p(e,t={},...n){return ht(document.createElement(e),t,n)}function y(e,t={},...n){return ht(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function I(e,...t){e.replaceChildren(),ht(e,{},t)}var q=(e,t,n)=>Math.max(t,Math.min(n,e)),z=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),vo={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Te(e){return y("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},y("path",{d:vo[e]}))}function ie(e,t,n,s={}){return p("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Te(e))}function E(e,t,n={}){return p("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function Ie(e,t,n){let s=t.map(([i,a,l])=>E(a,()=>n(i),{class:"fv-tab",title:l}));return{element:p("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:i=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===i))}}function ue(e,...t){let n=p("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),p("span",{class:"fv-popup"},e,n)}var wo=9999n;function Jt(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function Me(e,t){if(t==="1")return String(e);let[n,s]=Jt(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let r=String(n%s*o/s).padStart(30,"0");return`${n/s}.${r.replace(/0+$/,"")}`}function Yt(e,t){let[n,s]=Jt(e,t);return s>wo?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function _e(e,t,n){let s=Me(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Qt(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let r=a=>t?Yt(n,a):Me(n,String(a));return{text:s===o||!n?r(o):`${r(o)} to ${r(s)}`,size:Number(n)/Number(o)}}function Xt(e,t){let n=e.map((a,l)=>{let[c,f,h]=a.map(BigInt),[m,d]=t?[h,f]:[f,h];return{agent:l,most:h,worse:[c,m],better:[c,d]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>t?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),r=n.filter(({worse:a})=>!s(o.worse,a)),i=r.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:r.map(({agent:a})=>a),isSure:i}}function de(e,t,n){if(typeof e=="string")return e;if("options"in e)return de(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(r,i)=>de(e.slots[i],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var Zt={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},bo=10;function yo(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function en(e){let t=new Response(yo(e)).body?.pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(bo)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new pt(n,s)}}var pt=class{#e;#t;#o=new Map;constructor(t,n){this.#e=t,this.#t=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#o.get(t)??[];return this.#o.set(t,s),s[n]??=this.#r(t,n),s[n]}#r({kind:t,offset:n,shape:[,s]},o){let r=this.#t+n+o*s*Zt[t].BYTES_PER_ELEMENT,i=new Zt[t](this.#e,r,s);if(t==="f4")return i;let a=new Float64Array(i);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function tn(e){let{data:t,tables:n}=await en(e);return new mt(t,n)}function xo(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var mt=class{algorithm;agents;recipients;n;m;total;focus;notes;marks;weights;hasBlocks;measures;#e;#t;#o;#r=[];constructor(t,n){this.#e=t,this.#t=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o],brief:t.briefNames[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#o=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#o[this.recipients[s]].push(s)}#n(t,n,s){return this.#t.row(t,n)[s]}#s({items:t,at:n},s){return t[this.#n(n,0,s-1)]}goodName=t=>this.#e.goods[t];announcement=t=>de(this.#e.announcements,t,this.#t);reason=t=>this.#s(this.#e.steps.reasons,t);outlook=t=>this.#s(this.#e.steps.outlooks,t);rules=t=>this.#s(this.#e.steps.rules,t);caption=t=>this.#s(this.#e.steps.captions,t);period=t=>t?this.#s(this.#e.steps.periods,t):"";periodEnds=()=>z(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#s(this.#e.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#s(this.#e.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#s(this.#e.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#t.row(this.#e.counters[t],n);guaranteeStatuses=t=>this.#e.guarantees.map(({status:n})=>this.#n(n,0,t));firstBroken=()=>this.marks.find(({sign:t})=>t==="!")?.t??1/0;guaranteesAt=t=>this.#e.guarantees.map(({title:n,help:s,status:o,readings:r,covers:i})=>({title:n,help:s,status:this.#n(o,0,t),reading:de(r,t,this.#t),covers:de(i,t,this.#t)}));isHigh=(t,n)=>this.#n(this.#e.high,t,n)===1;value=(t,n)=>this.#n(this.#e.values,t,n);held=(t,n)=>this.#n(this.#e.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?_e(n,o,s):Me(n,o)}bundleSize=(t,n)=>xo(this.#o[t],n);bundle=(t,n)=>this.#o[t].slice(0,this.bundleSize(t,n));worth(t,n,s,o=0){let r=this.#o[n][this.bundleSize(n,s)-1];return r===void 0?0n:BigInt(this.#n(this.#e.grown[o],t,r))}goodsByValue(t){if(this.#r[t])return this.#r[t];let n=new Map;for(let s=0;s<this.total;s++){let o=String(this.value(t,s));n.has(o)||n.set(o,[]),n.get(o)?.push(s)}return this.#r[t]=n,n}envies(t){let n=z(this.n).map(o=>BigInt(this.held(o,t))),s=[];for(let o=0;o<this.n;o++)for(let[r,i]of n.entries()){let a=this.worth(r,o,t);a>i&&s.push({from:r,to:o,own:i,worth:a,beyond:this.worth(r,o,t,1)>i})}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#e;return[s,o??s].map(r=>BigInt(this.#n(r,t,n)))}terms(t,n,s){let{top:o,bottom:r,upper:i}=this.#e.measures[t];return[o,r,i??r].map(a=>this.#n(a,n,s))}ratio=(t,n,s)=>Qt(this.terms(t,n,s),this.measures[t].isRatio);fairness(t,n,s){let[o,r,i]=this.terms(t,n,s).map(BigInt);return this.measures[t].isRatio?o>=i?"fair":o<r?"short":"unsure":o>0n?"short":"fair"}worstOff(t,n){let s=z(this.n).map(o=>this.terms(t,o,n));return Xt(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:r}=this.#e.measures[t],i=l=>{let[c,f]=[s,l].map(h=>this.#t.row(h,n));return new Float64Array(c.length).map((h,m)=>Number(c[m])/(Number(f[m])||Number.NaN))},a=i(o);return{least:r?i(r):a,most:a}}promisedSeries(t){let{line:n}=this.#e.measures[t];return n&&this.#t.row(n)}split(t,n){let s=this.#e.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>z(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),r=Math.max(0,...o.filter(a=>a<=n)),i=z(this.n).map(()=>[]);for(let a=0;a<n;a++)i[this.#n(a<r?s.resplits[r]:s.joins,0,a)].push(a);return i.map(a=>this.#i(t,a))}#i(t,n){let s=new Map;for(let o of n){let r=this.value(t,o);s.set(r,(s.get(r)??0)+1)}return[...s].sort((o,r)=>Number(r[0])-Number(o[0]))}};function nn(e){let t=E([Te("play"),"Watch an algorithm"],()=>e.togglePlay(),{class:"fv-button fv-primary"});return p("div",{class:"fv-door","data-testid":"fairviz-door",hidden:!0},p("h1",{},"Can you share fairly, without knowing what comes next?"),p("p",{},"Goods, such as donated food, arrive in a stream, one at a time. Each must be given to somebody at once, and people value them differently."),p("div",{class:"fv-row"},t,E("Try it yourself",()=>e.options.tryIt?.())))}function sn({algorithm:e,recipients:t},n){return[...Array.from(e.name,r=>r.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((r,i)=>(r*131+i+1)%1679609,0).toString(36)}function He(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var on=(e,t,n)=>[e,t,n.recipients[e-1],sn(n,e)].join("-");function rn(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=He(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var an=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:r}=He(n);return r||t.recipients[s-1]===void 0?n:on(s,o,t)});function ln(e,t,n){let s=He(e.at(-1)??"");return s.good!==t||s.tag!==sn(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var cn=(e,t,n,s)=>[...rn(e),on(t,n,s)];function fn(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function hn(e){let t=rn(e).map(He).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var So="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem], [data-owns-arrows]",ko="button, a, summary, select, input, [role=button], [role=tab]";function pn(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function mn(e,t){let n=window.fairvizPage??={},s=(o,r)=>document.addEventListener(o,r,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let r=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!pn(r)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||r instanceof Element&&(pn(r)||r.closest("[role=listbox], [role=dialog]")||n.isTabbing&&r.closest(o.key===" "?ko:So)))return;let i={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),i&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",i())))})}var ut=()=>document.querySelector("[data-testid=stHeader]")?.clientHeight??0;function dn(e,t){let n=[];for(let r=e.parentElement;r;r=r.parentElement)n.push(r);let s=()=>{let r=n.reduce((l,c)=>l+c.scrollTop,0),i=innerHeight-e.getBoundingClientRect().top-r;e.style.setProperty("--free-height",`${Math.floor(i)-10}px`);let a=ut();e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let r of n)o.observe(r);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var un=new WeakMap,gn=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?un.get(n)!==s&&(n.style.minHeight=""):gn.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),un.set(n,s)}}));function ae(e){return gn.observe(e),e}var dt=new WeakSet;function Ee(e){return dt.add(e),e}function To(e,t){if(e===t)return;if(dt.has(e)||dt.has(t)||e.nodeName!==t.nodeName)return e.replaceWith(t);if(!e.isEqualNode(t)){if(!(e instanceof Element&&t instanceof Element)){e.nodeValue=t.nodeValue;return}for(let s of e.getAttributeNames())t.hasAttribute(s)||e.removeAttribute(s);for(let{name:s,value:o}of t.attributes)e.getAttribute(s)!==o&&e.setAttribute(s,o);vn(e,[...t.childNodes])}}function vn(e,t){let n=[...e.childNodes];if(t.some((s,o)=>s.parentNode===e&&s!==n[o]))return e.replaceChildren(...t);for(let[s,o]of n.entries())s<t.length?To(o,t[s]):o.remove();e.append(...t.slice(n.length))}function Y(e,...t){let n=t.flat(1/0).filter(s=>s instanceof Node);vn(e,n)}function oe(e,t){for(let[n,s]of Object.entries(t))e.getAttribute(n)!==String(s)&&e.setAttribute(n,String(s))}function K(e,t){e.textContent!==t&&(e.textContent=t)}function gt(e,{width:t,height:n},s){oe(e,{width:t,height:n,viewBox:`0 0 ${t} ${n}`,"aria-label":s})}function X(e,t,n){let s=y("svg",{role:"img"}),o=p("div",{class:"fv-canvas"},s),[r,i]=[p("span",{class:"fv-key"}),p("span")],a=ae(p("p",{class:"fv-caption"},r," ",i));return{title:e,help:t,element:p("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:m="",label:d}=n(l,c);gt(s,c,d),Y(s,f),K(r,m),K(i,h)}}}function L(e,t,n,s={}){return y("text",{x:e,y:t,dy:"0.35em",...s},n)}var wn=p("canvas").getContext("2d"),je=new Map,Mo=12,Eo=5e3;function C(e,t,{font:n}){let s=`${n} ${e}`,o=je.get(s);return o===void 0&&(je.size>Eo&&je.clear(),wn.font=`700 100px ${n}`,o=wn.measureText(e).width/100,je.set(s,o)),o*t}function U(e,t,n,s){let o=C(e,n,s);if(o<=t+.5)return e;let r=Array.from(e),i=Math.max(1,Math.floor(r.length*t/o)),a=()=>`${r.slice(0,i).join("").trimEnd()}\u2026`;for(;i>1&&C(a(),n,s)>t;)i--;return a()}function We(e,t,n,s,o=3){let r=[];for(let i of e.split(" ").filter(Boolean)){let a=`${r.at(-1)} ${i}`;r.length>0&&C(a,n,s)<=t||r.length===o?r[r.length-1]=a:r.push(i)}return r.map(i=>U(i,t,n,s))}function Ve({x:e,y:t,width:n,middle:s},o,r){let i={class:"fv-value fv-label",style:`font-size:${r}px`};return[n>8&&y("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>L(s,t+5+(.6+1.05*l)*r,a,i))]}function ge(e,t,n){let s=r=>Math.max(...r.map(i=>C(i,t,n)))+1.7*t,o=s(e.map(({name:r})=>r));return o<=.27*n.width?o:Math.min(Math.max(.38*n.width,5.5*t),s(e.map(({brief:r})=>r)))}function ve(e,{y:t,width:n,size:s},o,r={}){let i=n-1.6*s,a=C(e.name,s,o)<=i+.5?e.name:e.brief,l=s*i/C(a,s,o),c=Math.min(s,Math.max(l,.66*s,Mo));return y("g",r,y("title",{},`${e.name}: ${e.range}`),y("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),L(1.15*s,t,U(a,i,c,o),{class:"fv-name",style:`font-size:${c}px`}))}function Ge(e,{x:t,y:n,width:s,height:o},{text:r,isHigh:i,ring:a,size:l}){let c=h=>({x:t+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=i?{fill:e.colour}:{class:"fv-low"};return[y("rect",{...c(o>22?3.5:2),rx:3,...f}),r&&L(t+s/2,n+o/2,r,{class:i?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${i?`;fill:${e.ink}`:""}`}),a&&y("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function we({colour:e,ink:t,tag:n}){let s=`background:${e};color:${t}`;return p("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function Fe(e,...t){return[we(e),p("span",{class:"fv-who"},e.name),t]}var De=e=>e>1?1+.4*(1-1/e):e;function qe(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[r,i]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[r]||Number.isNaN(e[r]))&&(r=a),(e[a]>e[i]||Number.isNaN(e[i]))&&(i=a);s.push(Math.min(r,i)),r!==i&&s.push(Math.max(r,i))}return{x:s,y:s.map(o=>t(e[o]))}}function bn(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function yn(e,t,n){let[s,o]=[e.map(({least:r})=>r),e.map(({most:r})=>r)];return{least:bn(s,t),most:bn(o,n)}}var xn=e=>yn(e,Math.min,Math.max);function Sn(e,t){let n=t?Math.min:Math.max;return yn(e,n,n)}function vt({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,r]=[[],[]];for(let a=0;a<e.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),r.push([a,n(Math.max(...l(t)))]))}let i=[...o,...r.reverse()];return{x:i.map(([a])=>a),y:i.map(([,a])=>a),fill:"toself"}}var wt=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),bt=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));var yt=5,Oo="worst off at each step",Po=36,Ao=["circle","square","diamond","triangle-up","cross"],[Co,be]=["rgba(128,134,146,0.2)","#858b97"],Lo=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],Oe=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function No(e){let t=1.05/e,n=Lo.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>De(s)),ticktext:n.map(([,s])=>s)}}function Ro(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function zo(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...qe(e,De),name:Oe(t),mode:s?"markers":"lines",line:{color:be,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:be,width:3}}}}function xt(e,{trace:t,before:n,agents:s,ink:o=be},{width:r,height:i,em:a,font:l}){let c=e.isRatio?De:Number,f=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},m=k=>k.agents.map((M,O)=>e.range(k,O)),d=s.length<t.n&&xn(m(t)),u=s.map(k=>({...t.agents[k],rangeIn:M=>e.range(M,k)}));d&&e.worstOff&&u.unshift({name:Oo,colour:be,stroke:o,rangeIn:k=>Sn(m(k),!!e.isRatio)});let g=u.flatMap(({name:k,colour:M,stroke:O,rangeIn:P},N)=>{let A=P(t),[R,B]=[wt(A),n&&wt(P(n))],j=!bt(A.least,A.most),G={...h,name:`${Oe(k)} (proven range)`,fillcolor:`${M}59`},F={name:`${Oe(k)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[B&&!bt(B,R)&&{...qe(B,c),...F,line:{color:M,width:f,dash:"dot"}},j&&{...vt(A,c),...G,line:{color:`${M}99`,width:1}},{...qe(R,c),name:Oe(k),...O&&{uid:"-worst"},mode:t.m<=Po?"lines+markers":"lines",line:{color:O??M,width:f},marker:{symbol:Ao[N],size:2.5*f}}]}),v=e.line?.(t),x=[d&&{...vt(d,c),...h,name:"all agents",fillcolor:`${be}60`},...g,v&&zo(v,e.promised??"")].filter(Boolean),w=i>12*a,b={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},$=k=>w?{text:Oe(k),standoff:4}:void 0,S={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},T={width:r,height:i,margin:b,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...S,layer:"below",line:{width:0},fillcolor:`${be}1a`}]:[],xaxis:{title:$("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:$(e.axis),...e.isRatio?No((i-b.t-b.b)/a):Ro(x),gridcolor:Co,ticklabeloverflow:"allow",zeroline:!1}};return{data:x,layout:T,place:c}}var $n=["\u25CF","\u25A0","\u25C6","\u25B2","\u271A"],Tn=(e,t,n)=>p("span",{...n,style:`color:${t};${n.style??""}`,"aria-hidden":"true"},$n[e]);function Bo({layout:e,place:t},n,s){let[o,r]=e.yaxis.range;return n.map(({size:i,colour:a},l)=>{if(i===null)return null;let c=`left:${100*s}%;bottom:${100*(t(i)-o)/(r-o)}%`;return Tn(l,a,{class:"fv-dot",style:c})})}function Io({trace:e},t,n,{agents:[s,...o],isSure:r}){let i=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&r?"everyone":e.agents[s].brief+i;return[": ",p("b",{},t.reading(s,n).text),` (${r?"":"perhaps "}${a})`]}function _o(e){let[t,n]=[p("span",{class:"fv-keys"}),p("span",{class:"fv-keys fv-muted"})],s=p("span",{class:"fv-worst","data-testid":"fairviz-worst-off"}),o=[];return{element:p("div",{class:"fv-legend"},s,t,n),explain(r,{data:i},a){let{agents:l}=e.trace,c=a.length<l.length;o=a.map(h=>({agent:h,element:p("b")})),I(t,o.map(({agent:h,element:m},d)=>{let{name:u,brief:g,colour:v}=l[h],x=Tn(d+Number(c&&!!r.worstOff),v,{class:"fv-sign"});return p("span",{class:"fv-chip",title:u},x,p("span",{class:"fv-who"},g),m)}));let f=[c&&`\u2592 all ${l.length} agents`,r.promised&&`\u254C ${r.promised}`,i.some(({meta:h})=>h==="ghost")&&"\u2508 before your change"];I(n,f.map(h=>h&&p("span",{},h)))},read(r,i,a){s.hidden=a===void 0,I(s,`${$n[0]} worst off`,a&&Io(e,r,i,a));for(let{agent:l,element:c}of o){let{text:f,size:h}=r.reading(l,i);K(c,h===null?"\u2013":f)}}}}function Mn(e,t,n,s,o){let{player:r}=e,i=p("div",{class:"fv-plot","aria-hidden":"true"}),a=p("div",{class:"fv-veil"}),l=p("div",{class:"fv-dots","aria-hidden":"true"}),c=p("div",{class:"fv-area"},a),f=p("div",{class:"fv-canvas fv-chart"},i,c,l),h=_o(e),m=Object.entries(o()),d=p("select",{class:"fv-select","aria-label":t==="measure"?"Measure":"Counter",onchange:()=>r.set({[t]:d.value})},m.map(([w,{title:b,label:$}])=>p("option",{value:w},b??$))),u=r.plotly,g;c.addEventListener("click",w=>{let{left:b,width:$}=c.getBoundingClientRect(),S=g?.figure.layout.xaxis.range[1]??0;r.jump(Math.round((w.clientX-b)/$*S))});function v(){let[{trace:w,isRival:b},$]=[e,o()[r[t]]],S=$.worstOff&&!r.hasChosenFocus?[]:[r.focus],{before:T}=r.showing,k=!b&&!r.showing.rival&&T?.n===w.n;return{chart:$,trace:w,before:k?T:null,agents:w.n>yt?S:z(w.n)}}function x(w,b){let[$,S]=[xt(w.chart,w,b),r[t]],{l:T,r:k,t:M,b:O}=$.layout.margin;for(let P of[c,l])P.style.inset=`${M}px ${k}px ${O}px ${T}px`;return d.value=S,h.explain(w.chart,$,w.agents),f.ariaBusy="true",u=u.then(async P=>(!r.isAlive||g?.figure!==$||(await P.react(i,$.data,structuredClone($.layout),{staticPlot:!0}),f.dataset.drawn=S,f.ariaBusy=null),P)),u.catch(()=>I(i,"The chart did not load. Reload the page to try again.")),$}return{title:n,help:[s,...m.map(([,{label:w,help:b}])=>`${w}: ${b}`)].join(`
`),canvas:f,controls:d,element:p("div",{class:"fv-view fv-series"},p("div",{},f,h.element)),followsRuns:!0,dispose:()=>u.then(w=>w.purge(i)).catch(()=>{}),draw({t:w,hidesFuture:b},$){let S=v(),T=JSON.stringify([r[t],S.agents,$]);(g?.runs!==r.showing||g.look!==T)&&(g={figure:x(S,$),runs:r.showing,look:T});let k=w/g.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*k}%)`,a.className=`fv-veil ${b?"fv-opaque":S.before?"fv-thin":""}`;let M=S.agents.length<S.trace.n?S.chart.worstOff?.(w):void 0;h.read(S.chart,w,M);let O=A=>S.chart.reading(A,w).size,P=S.agents.map(A=>({size:O(A),colour:S.trace.agents[A].colour}));M!==void 0&&P.unshift({size:M&&O(M.agents[0]),colour:"inherit"});let N=P.every(({size:A})=>A===null)&&p("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");I(l,Bo(g.figure,P,k),N)},async image(w,b){let{color:$,backgroundColor:S}=getComputedStyle(r.root),[T,k]=[v(),{width:960,height:540}],{data:M,layout:O}=xt(T.chart,{...T,ink:$},{...k,em:20,font:"sans-serif"}),P={type:"line",x0:b,x1:b,yref:"paper",y0:0,y1:1,line:{color:$,width:1}},N={...O,font:{...O.font,color:$},showlegend:!0,shapes:[...O.shapes,P],paper_bgcolor:S},A=w==="png"?2:1;return(await r.plotly).toImage({data:M,layout:N},{format:w,...k,scale:A})}}}function En(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${yt} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;return Mn(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(r,i)=>r.measureSeries(s,i),line:r=>r.promisedSeries(s),worstOff:r=>e.trace.worstOff(s,r),reading:(r,i)=>e.trace.ratio(s,r,i)};return n})}function On(e){return Mn(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(r,i){let a=r.counterSeries(s,i);return{least:a,most:a}},reading(r,i){let a=e.trace.counter(s,r,i);return{text:String(a),size:a}}};return n})}var Ho=3,jo=5,St=3;function Pn(e,t,n){if(e.n<=Ho&&!n)return e.agents.map((i,a)=>p("span",{class:e.isHigh(a,t)?"fv-strong":"fv-muted"},`${a?"":"is worth "}${e.text(a,e.value(a,t),7)} to ${i.brief}`,a<e.n-1&&","));let s=e.agents.filter((i,a)=>e.isHigh(a,t));if(!s.length)return p("span",{class:"fv-muted"},"low for all");let o=s.length>jo?`${s.length} agents`:s.map(we),r=s.map(({name:i})=>i).join(", ");return[!n&&p("span",{class:"fv-muted"},"high for"),p("span",{class:"fv-keen",role:"img","aria-label":r,title:r},o)]}function An(e,{current:t,seenUntil:n}){if(t<0)return[];let s=Math.max(0,n-t-1);return[p("span",{class:"fv-arrival"},p("b",{},`Good ${t+1}`),Pn(e,t,!1)),...z(Math.min(s,St),t+1).map(o=>p("span",{class:"fv-arrival fv-arrival-next",title:"Seen in advance"},o===t+1?`next: ${o+1}`:o+1,Pn(e,o,!0))),s>St&&p("span",{class:"fv-muted"},`+${s-St}`)]}var Wo={duration:260,easing:"ease-out"},Vo=9;function Go({block:e,look:t,width:n,height:s},o,r){let i=Math.min(1,s/6),a={y:i,width:n,height:Math.max(.8,s-2*i),rx:Math.min(4,s/3)},l=Math.min(r.em,.85*s),c=e.name?`${e.name}: ${e.text}`:e.text,f=[c,e.text].find(d=>C(d,l,r)<n-4),h=e.good===void 0?"":`Good ${e.good+1}, `,m=e.isHigh&&(t==="solid"||t==="latest");return[y("title",{},h+(e.name||e.good===void 0?c:`worth ${c}`)),y("rect",{...a,class:`fv-block fv-block-${t}`,style:e.isHigh&&`--block:${o.colour}`}),l>=Vo&&f!==void 0&&L(n/2,s/2,f,{class:"fv-value",style:`font-size:${l}px${m?`;fill:${o.ink}`:""}`})].filter(d=>d!==!1)}function Cn(){let e=y("g",{}),t=new Map;function n(s,o,r,i){let a=i&&!matchMedia("(prefers-reduced-motion: reduce)").matches,l=t;if(!a)for(let{motion:c}of l.values())c?.cancel();t=new Map;for(let c of s){let{block:f,x:h,y:m,width:d,height:u}=c,g=l.get(f.id);l.delete(f.id);let v=[f.text,f.name,f.isHigh,c.look,d,u,o.colour,r.em].join(),x=g?.group??e.appendChild(y("g",{"data-block":f.id}));g?.look!==v&&x.replaceChildren(...Go(c,o,r));let w={group:x,frame:c,look:v,motion:g?.motion};t.set(f.id,w);let b=g?.frame??(c.look!=="ghost"&&f.good!==void 0&&i);if(g&&b&&b.x===h&&b.y===m&&b.height===u||(x.setAttribute("transform",`translate(${h} ${m})`),w.motion?.cancel(),!a||!b))continue;let $=`scale(${b.width/d}, ${u?b.height/u:1})`,S=[`translate(${b.x}px, ${b.y}px) ${$}`,`translate(${h}px, ${m}px)`];w.motion=x.animate({transform:S},Wo)}for(let{group:c}of l.values())c.remove()}return{element:e,draw:n}}var Ln=(e,{name:t},n,s)=>E("",()=>e.options.give?.(n),{class:s,"aria-label":`Give to ${t}`});function Fo(e,t,n){let s=p("div",{class:"fv-pile","data-testid":"fairviz-pile","data-agent":n+1}),o=E([we(t),p("span",{class:"fv-who"},t.brief)],()=>e.set({focus:e.view.focus===n?null:n}),{class:"fv-face","data-testid":"fairviz-face","data-agent":n+1,"aria-label":`See it as ${t.name} does`,title:`See it as ${t.name} does`}),r=Ln(e,t,n,"fv-give"),i=p("span",{class:"fv-give-words"});return{element:p("div",{class:"fv-stage-column"},s,o),pile:s,face:o,give:r,words:i}}function Nn(e,t){let n=p("div",{class:"fv-stage-columns"}),s=p("div",{class:"fv-row fv-give-others"}),o=new Map,r="";function i(c){let f=o.get(c)??Fo(e,t[c],c);return o.set(c,f),f}function a(c,f){let h=document.activeElement;for(let{element:d,pile:u,face:g,give:v,words:x}of c.map(i))f&&v.replaceChildren(x,u),d.replaceChildren(f?v:u,g);n.replaceChildren(...c.map(d=>i(d).element));let m=t.flatMap((d,u)=>{if(!f||c.includes(u))return[];let g=Ln(e,d,u,"fv-give-other");return g.title=d.name,g.append(we(d)),[g]});I(s,m.length>0&&[c.length?"Or give to":"Give to",m]),h instanceof HTMLElement&&n.contains(h)&&h.focus({preventScroll:!0})}function l({trace:c,eyes:f},h,m,d,u,g){let v=h.filter(w=>w.owner!==null),x=v.map(({owner:w})=>w);r!==`${x} ${u}`&&a(x,u),r=`${x} ${u}`,oe(n,{style:`left:${m.left}px;--column:${m.column}px;--base:${m.base}px;--pile:${m.blockWidth}px`,class:m.isRoomy?"fv-stage-columns":"fv-stage-columns fv-stage-narrow"});for(let{owner:w,worth:b}of v){let{pile:$,face:S,words:T}=i(w),k=`Give to ${t[w].brief}`;u&&K(T,C(k,g.em,g)<m.column-g.em?k:"Give"),oe($,{"data-worth":c.text(f,b),style:`height:${Number(b)*d}px`}),oe(S,{"aria-pressed":String(w===f)})}}return{element:n,others:s,draw:l}}var Rn=9;function kt({trace:e,eyes:t,t:n}){let[,s]=e.terms("prop",t,n),o=String(BigInt(e.agents[t].scale)*BigInt(e.n));return{size:Number(s)/e.n,text:_e(s,o,Rn)}}function Pe({trace:e,eyes:t,t:n}){let[s,o]=["prop1","prop"].map(r=>BigInt(e.terms(r,t,n)[0]));return(s-o)/BigInt(e.n)}function zn(e,t,n){let{trace:s,eyes:o,t:r}=e;if(!r||!t)return[];let i=m=>s.text(o,m,Rn),a=BigInt(s.held(o,r)),l=`${s.agents[o].brief} holds`,c={kind:"held",least:Number(a),most:Number(a),name:l,text:i(a)};if(t==="mms"){let[m,d]=s.share(o,r),u=m===d?i(m):`${i(m)} to ${i(d)}`,g=n?"fair share":"maximin share",v={kind:"share",least:Number(m),most:Number(d),name:g,text:u};return d?[v,c]:[c]}if(t!=="prop"&&t!=="prop1")return[c];let{size:f,text:h}=kt(e);return[{kind:"even",least:f,most:f,name:"equal part",text:h},c]}function Z(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}var Bn=24,Do=7,Ue={ef1:1,ef2:2};function Ae({trace:e,eyes:t},n){let s=e.value(t,n),o=e.text(t,s,Do),r=e.goodName(n)===`g${n+1}`?"":e.goodName(n);return{id:`good ${n}`,good:n,name:r,size:Number(s),text:o,isHigh:e.isHigh(t,n)}}var $t=(e,t,n,s)=>n?[{id:`${e} ${t}`,size:s,isHigh:t,text:`${n} ${t?"high":"low"}`}]:[];function qo(e,t,n){let s=e.bundle(n,e.m),[o,r]=[0,1].map(()=>new Float64Array(s.length+1)),[i,a]=[0,1].map(()=>new Int32Array(s.length+1).fill(-1)),l=(c,f)=>f<0||BigInt(e.value(t,c))>=BigInt(e.value(t,f));for(let[c,f]of s.entries()){let h=e.isHigh(t,f);o[c+1]=o[c]+Number(h),r[c+1]=r[c]+(h?Number(e.value(t,f)):0);let m=l(f,i[c]);i[c+1]=m?f:i[c],a[c+1]=m?i[c]:l(f,a[c])?f:a[c]}return{highs:o,highSize:r,best:i,second:a}}var Uo=Z(e=>new Map);function Ko({trace:e,eyes:t},n){let[s,o]=[Uo(e),`${t} ${n}`],r=s.get(o)??qo(e,t,n);return s.set(o,r),r}function Jo(e,t,n,s){let{trace:o,eyes:r,t:i}=e,[a,l]=[o.bundleSize(t,i),o.worth(r,t,i)],c=l>BigInt(o.held(r,i))?Ue[n]??0:0,{highs:f,highSize:h,best:m,second:d}=Ko(e,t),u=[m[a],d[a]].slice(0,Math.min(c,a)).map($=>Ae(e,$)),g=o.worth(r,t,i,c);if(!s){let $=o.bundle(t,i).filter(S=>!u.some(T=>T.good===S));return{owner:t,worth:l,count:a,blocks:$.map(S=>Ae(e,S)),lifted:u,rest:g}}let v=u.filter(({isHigh:$})=>$),x=f[a]-v.length,w=v.reduce(($,{size:S})=>$-S,h[a]),b=[...$t(`pile ${t}`,!1,a-u.length-x,Number(g)-w),...$t(`pile ${t}`,!0,x,w)];return{owner:t,worth:l,count:a,blocks:b,lifted:u,rest:g}}var Tt=(e,t)=>+(t>e)-+(e>t);function Mt({trace:e,eyes:t,t:n},s,o){if(e.n<=o)return z(e.n);let r=z(e.n).filter(i=>i!==t).map(i=>({owner:i,worth:e.worth(t,i,n),rest:e.worth(t,i,n,Ue[s]??0)})).sort((i,a)=>Tt(i.rest,a.rest)||Tt(i.worth,a.worth));return[t,...r.slice(0,o-1).map(({owner:i})=>i)].sort((i,a)=>i-a)}function In(e,t,n){let s=Mt(e,t,n),o=s.some(r=>e.trace.bundleSize(r,e.t)>Bn);return s.map(r=>Jo(e,r,t,o))}function _n(e,t){let{trace:n,eyes:s,t:o}=e,r=n.split(s,o).map(f=>({kinds:f,worth:f.reduce((h,[m,d])=>h+BigInt(m)*BigInt(d),0n),count:f.reduce((h,[,m])=>h+m,0)})).sort((f,h)=>Tt(f.worth,h.worth)).slice(-t),i=r.some(({count:f})=>f>Bn),a=n.goodsByValue(s),l=new Map,c=(f,h)=>{let m=l.get(f)??0;return l.set(f,m+h),a.get(f)?.slice(m,m+h)??[]};return r.map(({kinds:f,worth:h,count:m},d)=>{let u=f.flatMap(([x,w])=>c(String(x),w)),g=x=>{let w=u.filter($=>n.isHigh(s,$)===x),b=w.reduce(($,S)=>$+Number(n.value(s,S)),0);return $t(`split ${d}`,x,w.length,b)},v=i?[...g(!1),...g(!0)]:u.map(x=>Ae(e,x));return{owner:null,worth:h,count:m,blocks:v,lifted:[],rest:h}})}var[Yo,Qo,Xo,Zo,Hn]=[3.3,11,2.9,1.4,.45],[er,tr]=[30,.85],nr=e=>e.slice(e.lastIndexOf(" ")+1),sr=.97;function jn(e,{width:t,height:n,em:s},o){let r=o?(t>er*s?8.6:6.4)*s:0,i=q(Math.floor((t-r)/(Yo*s)),2,1/0),a=Math.min(e,i),l=Math.min(Qo*s,(t-r)/a),c=l>=5.6*s,f=n-(c?2.2:Xo)*s;return{count:a,column:l,isRoomy:c,margin:r,left:(t-r-a*l)/2,base:f,tallest:Math.max(s,f-(Zo+Hn)*s),blockWidth:Math.min(.74*l,6.5*s)}}function Wn(e,t,{left:n,column:s,base:o,blockWidth:r},{unit:i,em:a,latest:l,ghost:c}){let f=n+t*s+(s-r)/2,h=o,m=(u,g)=>(h-=u.size*i,{block:u,look:g,x:f,y:h,width:r,height:u.size*i}),d=e.blocks.map(u=>m(u,u.good===l?"latest":"solid"));return e.lifted.length&&(h-=Hn*a),d.push(...e.lifted.toReversed().map(u=>m(u,"lifted"))),c&&d.push(m(c,"ghost")),{blocks:d,middle:f+r/2,top:h,ghost:c}}function Vn(e,t,n,s,o){let{left:r,base:i,margin:a}=t,[l,c]=[r+t.count*t.column,tr*o.em],f=a-.7*o.em,h=e.every(({name:v,text:x})=>C(`${v} ${x}`,c,o)<f),m=(h?1.35:2.6)*c,d=e.map(v=>({level:v,y:i-(v.least+v.most)/2*n,at:0})).sort((v,x)=>x.y-v.y),u=o.height-m/2;for(let v of d)v.at=Math.min(v.y,u),u=v.at-m;let g=Math.max(0,-u-m/2);return d.map(({level:{kind:v,least:x,most:w,name:b,text:$},y:S,at:T})=>{let[k,M]=[l+.6*o.em,T+g],[O,P]=[i-w*n,v==="even"?i:i-x*n],N={style:`font-size:${c}px`},A=y("tspan",{class:"fv-strong"},U($,f,c,o));return y("g",{class:`fv-level fv-level-${v}`,style:v==="held"&&`--level:${s}`},P>O&&y("rect",{x:r,y:O,width:l-r,height:P-O}),y("path",{d:`M${x===w?r:l} ${S}H${l}L${k-2} ${M}`}),h?L(k,M,[`${b} `,A],N):[L(k,M-.62*c,C(b,c,o)*sr<f?b:nr(b),N),L(k,M+.62*c,A,N)])})}var or=12,Gn=4,rr=2.2,Fn=({trace:e,eyes:t},n)=>Math.max(...z(e.n).map(s=>Number(e.worth(t,s,n))));function Dn(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[Number(n.agents[s].wholeHigh)||1,Fn(e,o)];if(!t){let l=rr*r,c=o<n.total?Number(n.value(s,o)):0;for(;l<i+c;)l*=2;return l}let a=Fn(e,n.m)||r;for(;a>or*r&&a/Gn>=i;)a/=Gn;return a}var ir=12,ar=["ef","envy","ef1","ef2"],Ce=({trace:e,eyes:t})=>n=>e.text(t,n,ir);function qn(e,t,n){let s=t?e.worstOff(t,n)?.agents??[]:[];return s.length>0&&e.fairness(t,s[0],n)!=="fair"&&!s.includes(e.focus)?s[0]:e.focus}function lr(e,t){let{trace:n,eyes:s,t:o}=e,[r,i]=[Ce(e),n.agents[s].brief],[a,l]=n.share(s,o),c=`${n.n} pile${n.n>1?"s":""}`;if(!l)return`Nothing is owed to ${i} yet: in any split into ${c}, one is worth 0.`;let f=t?"fair share":"maximin share",h=a===l?`could be sure of ${r(a)} (the ${f})`:`could be sure of between ${r(a)} and ${r(l)} (the exact share is not known)`,m=`${i} holds ${r(n.held(s,o))}, a ratio of ${n.ratio("mms",s,o).text}`;return`By splitting the goods into ${c} and taking the smallest, ${i} ${h}. ${m}.`}function cr(e,t,n){let{trace:s,eyes:o,t:r}=e,[i,a,l]=[Ce(e),s.agents[o].brief,BigInt(s.held(o,r))],c=Ue[t]??0,f=b=>Mt(e,b,2).find($=>$!==o)??o,h=s.worth(o,f(t),r,c)>l,m=f(h?t:"ef"),[d,u]=[s.agents[m].brief,s.worth(o,m,r)];if(u<=l)return`${a} holds ${i(l)} and sees no taller pile, so envies nobody.`;let g=`${a} holds ${i(l)}, and values ${d}'s pile at ${i(u)}`;if(!c)return`${g}, so envies ${d} by ${i(u-l)}.`;let v=i(s.worth(o,m,r,c)),x=`Lift off its ${c===1?"best good":"two best goods"}`,w=n?"":` (${h?"beyond":"within"} EF${c})`;return h?`${g}. ${x}, and it is still worth ${v}: the envy remains${w}.`:`${g}. ${x}, and it is worth ${v}: the envy is gone${w}.`}function fr(e,t){let{trace:n,eyes:s,t:o}=e,[r,i,a]=[Ce(e),n.agents[s].brief,BigInt(n.held(s,o))],{size:l,text:c}=kt(e);if(!l)return`Nothing is owed to ${i} yet: the goods so far are worth 0.`;let f=t==="prop1"?`, or ${r(a+Pe(e))} with the best good it lacks`:"",h=n.ratio(t,s,o).text;return`Poured even, every pile would be worth ${c}. ${i}'s is worth ${r(a)}${f}, a ratio of ${h}.`}function hr(e,t,n){let{trace:s,eyes:o,t:r}=e;if(t==="mms")return lr(e,n);if(ar.includes(t))return cr(e,t,n);if(t==="prop"||t==="prop1")return fr(e,t);let i=`${s.agents[o].brief} holds ${Ce(e)(s.held(o,r))}.`;return t?`${i} ${s.measures[t].label}: ${s.ratio(t,o,r).text}.`:`A block's height is its worth to ${s.agents[o].brief}. ${i}`}function pr({trace:e,eyes:t,t:n},s){let o=s?e.worstOff(s,n):null;if(!o)return{text:"",isUnfair:!1};let r=o.agents.includes(t)?t:o.agents[0],i=e.fairness(s,r,n);if(i==="fair")return{text:"Nobody falls short.",isUnfair:!1};let a=o.agents.length-1,l=e.agents[r].brief+(a?` and ${a} more`:""),c=o.isSure&&i==="short"?a?"are":"is":"may be";return{text:`${l} ${c} treated worst.`,isUnfair:!0}}function Un(e,t,n){return e.t?{verdict:pr(e,t),why:hr(e,t,n)}:{verdict:{text:"",isUnfair:!1},why:"The first good must go on one of these piles. The taller a block, the more it is worth."}}function Kn(e,t){let{agents:n}=e.trace,s=t.map(({owner:o,count:r,worth:i},a)=>`${o===null?`Pile ${a+1} of the split`:n[o].name} has ${r} good${r===1?"":"s"}, worth ${Ce(e)(i)}.`);return`As ${n[e.eyes].name} sees it: ${s.join(" ")}`}var mr=350,ur=["Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.","The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.","The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown."].join(`
`);function dr({owner:e},t,n,s){let{trace:o,eyes:r,t:i}=t,a=`ghost ${e}`;if(s&&e!==null)return{...Ae(t,i),id:a,worth:BigInt(o.value(r,i))};if(n!=="prop1"||e!==r||!Pe(t))return;let l=Pe(t),c=`+${o.text(r,l,7)}`;return{id:a,size:Number(l),text:c,isHigh:!1,worth:l}}function gr(e,t,n,s,o){let{trace:r,eyes:i}=e;return t.map(({owner:a,worth:l,count:c},f)=>{let{middle:h,top:m,ghost:d}=n[f],u=f===t.length-1,g=a===null?u?"smallest":"":r.agents[a].name,v=Math.max(4,Math.floor(s.column/(.62*o.em))),x=r.text(i,l,v),w=d&&`${x} \u2192 ${r.text(i,l+d.worth,v)}`,b=w&&w.length<=v+1?w:x;return y("g",{},c>0&&L(h,m-.7*o.em,b,{class:"fv-value fv-strong fv-halo"}),L(h,s.base+o.em,U(g,s.column,.8*o.em,o),{class:a===null?"fv-value fv-small":"fv-value fv-small fv-only-saved"}))})}function vr({player:e,trace:t}){let n=p("option",{value:""},"Worst off"),s=p("select",{class:"fv-select","aria-label":"Whose eyes",onchange:()=>e.set({focus:s.value?Number(s.value):null})},t.agents.map(({name:r},i)=>p("option",{value:i},r)));function o(r){(e.options.focus??null)!==null?n.remove():n.parentNode||s.prepend(n),s.value=e.hasChosenFocus?String(r):""}return{menu:s,show:o}}function Et(e,t={}){let{player:n}=e,[s,o]=[Cn(),Nn(n,e.trace.agents)],[r,i]=[y("g",{}),y("g",{})],a=y("svg",{role:"img"},r,s.element,i),l=p("div",{class:"fv-canvas"},a,o.element),c=p("div",{class:"fv-arrivals"}),[f,h,m]=[p("b"),p("span"),p("span")],d=ae(p("p",{class:"fv-stage-story"},f," ",h)),{menu:u,show:g}=vr(e),v=()=>(n.view.stage||(t.isSplit?"split":""))==="split",x=E("",()=>n.set({stage:v()?"piles":"split"}),{class:"fv-link-button"}),w=p("div",{class:"fv-view fv-stage","data-testid":"fairviz-stage"},c,l,o.others,d),b;function $(T,k){let[{trace:M},{t:O}]=[e,T],P=t.measure??n.measure,{isAtDoor:N}=n,A=N?0:qn(M,P,O),R=n.hasChosenFocus?n.focus:A,[B,j]=[{trace:M,eyes:R,t:O},M.agents[R]],G=P==="mms"&&O>0,F=T.isPending&&!!n.options.give,H=G&&v(),Q=zn(B,P,n.hides("terms")),_=jn(M.n,k,!!P&&!N),W=H?_n(B,_.count):In(B,P,_.count),J=W.map(se=>dr(se,B,P,F||N)),te=W.map(({worth:se},Be)=>Number(se)+(J[Be]?.size??0)),le=Dn(B,!(n.options.pending||F||N)),ke=F?2.4*k.em:0,ne=Math.max(k.em,_.tallest-ke)/Math.max(le,...te,...Q.map(({most:se})=>se)),ce=T.isPending?-1:O-1,me=W.map((se,Be)=>Wn(se,Be,_,{unit:ne,em:k.em,latest:ce,ghost:J[Be]}));gt(a,k,Kn(B,W));let $e=`M${_.left} ${_.base+.5}h${_.count*_.column}`;Y(r,y("path",{d:$e,class:"fv-ground"}),Vn(Q,_,ne,j.colour,k));let ze=performance.now(),ct=b&&b.t!==O&&ze-b.at<mr,ho=b?.box===k&&Math.abs(b.t-O)<=1&&!ct,po={x:0,y:-k.em,width:_.blockWidth,height:k.em};s.draw(me.flatMap(se=>se.blocks),j,k,ho?po:null),Y(i,gr(B,W,me,_,k)),o.draw(B,W,_,ne,F,k),Y(c,An(M,N?{current:0,seenUntil:1}:T),p("span",{class:"fv-muted fv-heights"},`All heights are ${j.brief}'s values`)),b={t:O,box:k,at:b?.t===O?b.at:ze};let ft=Un(B,P,n.hides("terms")),Ut=H?"smallest ":"",mo=W.length<M.n?` Shown: ${Ut&&"the "}${W.length} ${Ut}of ${M.n} piles.`:"",uo=H&&M.share(R,O)[0]===M.share(R,O)[1],go=`${j.brief}'s best split${uo?"":" found"}`;K(m,H?go:`As ${j.brief} sees it`),K(f,ft.verdict.text),K(h,ft.why+mo),K(x,H?"Show the piles":"Show the split"),f.className=ft.verdict.isUnfair?"fv-wrong":"",w.dataset.eyes=String(R+1),x.hidden=!G,u.hidden=!H&&W.length===M.n,g(R)}let S=p("div",{class:"fv-row fv-stage-controls"},u,x);return{title:"The piles",heading:m,help:ur,element:w,canvas:l,picture:a,controls:S,draw:$,followsRuns:!0}}var wr=8,[br,yr,xr]=[[1,.85,.7],1.7,3.2];function Sr(e,t,n){let s=r=>{let i=2*Math.PI*r/360;return{x:t*Math.sin(i),y:-n*Math.cos(i)}},o=[0];for(let r of z(360)){let[i,a]=[s(r),s(r+1)];o.push(o[r]+Math.hypot(a.x-i.x,a.y-i.y))}return z(e).map(r=>{let i=(r-(e%2?0:.5)+e)%e/e;return s(o.findIndex(a=>a>=i*o[360]))})}function kr(e,t,n){let s=(i,a)=>{let l=e.map(h=>h[i]),[c,f]=[Math.min(...l),Math.max(...l)];return l.map(h=>f-c<9?0:a*(2*(h-c)/(f-c)-1))},[o,r]=[s("x",t),s("y",n)];return e.map((i,a)=>({x:o[a],y:r[a]}))}function $r(e,t,n,s){for(let o of[xr*s,0])for(let r of br.map(i=>i*s)){let i=Math.min(n/2-r-2,t/2),a=Math.min(t/2-r-2-o,Math.max(2.2*i,4*s));if(a<0||i<0)continue;let l=kr(Sr(e,a,i),a,i),c=l.flatMap((m,d)=>l.slice(d+1).map(u=>Math.hypot(m.x-u.x,m.y-u.y)));if(Math.min(...c)<2*r+yr*s)continue;let f=m=>e<=4?Math.sign(Math.round(m))||1:0;return{places:l.map(({x:m,y:d})=>({x:t/2+m,y:n/2+d,side:f(m)})),radius:r}}return null}var Ot;function Jn(e,{width:t,height:n,em:s}){let o=`${e} ${t} ${n} ${s}`;return Ot?.key!==o&&(Ot={key:o,ring:e>wr?null:$r(e,t,n,s)}),Ot.ring}var Tr=4,Mr=12,Er=[.5,.35,.65,.25],Or=`An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.
The envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.
With many agents, a square says that its row envies its column.`;function Pt(e,{from:t,to:n,own:s,worth:o,beyond:r}){let[i,a]=[e.agents[t].name,e.agents[n].name],l=r?"envy remains even without":"no envy without";return`${i} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l} its best good.`}function Pr(e,t,n,s){let o=Math.hypot(t.x-e.x,t.y-e.y),r=Math.min(.16,1.3*s/o),i={x:(e.x+t.x)/2+(t.y-e.y)*r,y:(e.y+t.y)/2-(t.x-e.x)*r},a=(d,u,g=0)=>{let v=Math.atan2(i.y-d.y,i.x-d.x)+g;return{x:d.x+u*Math.cos(v),y:d.y+u*Math.sin(v)}},[l,c]=[a(e,n+2),a(t,n+3)],f=a(c,.5*s),h=[c,a(c,.7*s,.45),a(c,.7*s,-.45)],m=(d,u)=>(1-d)**2*l[u]+2*d*(1-d)*i[u]+d**2*f[u];return{length:o-2*n,at:d=>({x:m(d,"x"),y:m(d,"y")}),shapes:[y("path",{d:`M${l.x} ${l.y}Q${i.x} ${i.y} ${f.x} ${f.y}`}),y("polygon",{points:h.map(({x:d,y:u})=>`${d},${u}`).join(" ")})]}}function Ar({trace:e},t,{places:n,radius:s},o){let{em:r,width:i}=o,a=n.map(({x:h,y:m})=>({x:h,y:m,width:2*s,height:2*s})),l=[],c=t.map(h=>{let{length:m,at:d,shapes:u}=Pr(n[h.from],n[h.to],s,r),g=e.text(h.from,h.worth-h.own,6),v={width:C(g,.9*r,o)+4,height:1.25*r},x=({x:S,y:T})=>a.every(k=>2*Math.abs(S-k.x)>v.width+k.width||2*Math.abs(T-k.y)>v.height+k.height),b=e.n<=Tr&&m>v.width+2*r&&Er.map(d).find(x);if(b){a.push({...b,...v});let S={class:"fv-value fv-halo fv-strong",style:`font-size:${.9*r}px`};l.push(L(b.x,b.y,g,S))}let $={class:h.beyond?"fv-envy fv-beyond":"fv-envy"};return y("g",$,y("title",{},Pt(e,h)),u)}),f=e.agents.map(({name:h,brief:m,colour:d,ink:u,tag:g},v)=>{let{x,y:w,side:b}=n[v],$=x+b*(s+4),S=b>0?i-$:$,T=U(m,S,.9*r,o);return y("g",{class:"fv-pick","data-node":v},y("title",{},h),y("circle",{cx:x,cy:w,r:s,fill:d}),L(x,w,g,{class:"fv-value fv-strong",style:`fill:${u};font-size:${Math.min(r,1.15*s)}px`}),b!==0&&(T===m||T.length>5)&&L($,w,T,{"text-anchor":b>0?"start":"end",style:`font-size:${.9*r}px`}))});return[y("g",{},c,l),y("g",{},f)]}function Cr(e,t,{width:n,height:s,em:o}){let r=1.6*o,i=(Math.min(n,s)-r)/e.n,a=(n-r-i*e.n)/2+r,l=Math.ceil(1.1*o/i),c={class:"fv-value fv-small"},f=e.agents.map(({tag:d},u)=>u%l===0&&(e.n-u-.5)*i>=.55*o&&[L(a-r/2,r+(u+.5)*i,d,c),L(a+(u+.5)*i,r/2,d,c)]),h=t.map(d=>{let u=(d.beyond?.04:.25)*i,[g,v]=[a+d.to*i+u,r+d.from*i+u],x={x:g,y:v,width:i-2*u,height:i-2*u},w=d.beyond?"fv-heat fv-beyond":"fv-heat";return y("rect",{...x,class:w},y("title",{},Pt(e,d)))}),m={x:a,y:r,width:i*e.n,height:i*e.n};return[y("g",{},y("rect",{...m,class:"fv-low"}),f),y("g",{},h)]}function Yn(e){let t=X("Envy",Or,({t:n},s)=>{let{trace:o}=e,[r,i]=[o.envies(n),Jn(o.n,s)],a=r.some(({beyond:c})=>c)?"Red: by more than one good.":i?"Arrows point at the envied.":"A row envies a column.",l=r.slice(0,Mr).map(c=>Pt(o,c));return{shapes:i?Ar(e,r,i,s):Cr(o,r,s),legend:r.length?a:"",note:r.length?"":"Nobody envies anybody.",label:l.join(" ")||"Nobody envies anybody."}});return t.picture.addEventListener("click",({target:n})=>{let s=n.closest("[data-node]");s&&e.focusOn(Number(s.dataset.node))}),{...t,followsRuns:!0}}var[At,Qn]=[2,3],Lr=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]];function Xn(e,t,n,s){let o=p("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(r){let i=s(r);Y(o,i.length?i:p("li",{class:"fv-muted"},n))}}}function Zn({trace:e}){return Xn("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:r,reading:i,covers:a})=>{let[l,c,f]=Lr[r];return p("li",{class:`fv-guarantee ${f}`,title:o},p("span",{class:"fv-sign",role:"img","aria-label":c},l),p("span",{},p("b",{},[s,a].filter(Boolean).join(". "))," ",p("span",{class:"fv-muted"},r===At&&"Undecided. ",i)))}))}function es(e,t){let n=E("",t,{title:"Show the guarantees, the code and more","data-testid":"fairviz-guarantees"});return{element:n,draw(s,o){let r=e.trace.guaranteeStatuses(s),i=c=>r.filter(f=>f===c).length,[a,l]=r.length?["\u2713 Guarantees hold","fv-right"]:["No guarantees",""];i(At)&&([a,l]=[`? ${i(At)} undecided`,""]),i(Qn)&&([a,l]=[`\u2717 ${i(Qn)} broken`,"fv-wrong"]),K(n,`${a} ${o?"\u25BE":"\u25B8"}`),oe(n,{class:`fv-link-button ${l}`,"aria-expanded":String(o)})}}}function ts(e){let{trace:t}=e;return Xn("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let r=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:i,rule:a,depth:l})=>{let c=s>0&&!o&&(a?t.rules(s).includes(a):!r);return p("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},i)})})}function ns(e){let{changes:t}=e,n=p("p",{role:"status"}),s=E("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=E("Undo",()=>t?.undo()),r=E("Redo",()=>t?.redo()),i=E("Undo all",()=>t?.undo(1/0)),a=ae(p("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,p("div",{class:"fv-row"},s,t&&[o,r,i])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.hidden=!(f||t?.canRedo||t?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,m=t?.problem||(f?h:"Your changes are undone.");return n.textContent!==m&&(n.textContent=m),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,r.hidden=!t?.canRedo,i.hidden=f<2,!0}}}function ss(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function Ct(e,t,n,s){let[o,r]=[t.getBoundingClientRect(),document.activeElement],i=()=>a.hidePopover(),a=p("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},p("b",{},n),s(i));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),r instanceof HTMLElement&&document.activeElement===document.body&&r.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${q(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${q(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function os(e,t){let n=Object.values(e).map(a=>p("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=p("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>ss(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},r=Object.keys(e).map((a,l)=>p("label",{},a,n[l])),i=p("button",{class:"fv-button fv-primary"},"Change");return p("form",{onsubmit:o},p("div",{class:"fv-row"},r,i),s)}function Ke(e,t,n){let{name:s,high:o,low:r}=e.trace.agents[n];Ct(e,t,`${s}'s two values`,i=>os({High:o,Low:r},a=>{i(),e.changes?.add("values",n,...a)}))}function Je({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function Ye(e,t,n,s){let{trace:o,changes:r}=e,{name:i,high:a,low:l}=o.agents[n];if(a===l)return Ke(e,t,n);if(Je(e,n)){let f=e.clickedCells(s)[n]??o.isHigh(n,s);return r?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Ct(e,t,`Good ${s+1}, to ${i}`,f=>os({[`From ${l} to ${a}`]:c},([h])=>{f(),r?.add("cell",n,s+1,h)}))}function Nr({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return p("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((i,a)=>a!==e.recipients[n]&&E(Fe(i),s("give",n+1,a),{"aria-label":`What if ${i.name} had got it?`})),r=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&p("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),p("div",{class:"fv-row"},o,r&&E("Let the algorithm choose",r))]}function Rr(e,t,n,s){let o=p("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>p("option",{},a))),r=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},i=[E("Change this value",r(Ye)),E("High and low",r(Ke))];return p("div",{class:"fv-row"},"For",o,i)}function Qe(e,t,n){let{trace:s}=e,[o,r]=[n+1,s.goodName(n)],i=r===`g${o}`?`Good ${o}`:`Good ${o}: ${r}`;Ct(e,t,i,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[Nr(e,n,l),p("hr"),p("div",{class:"fv-row"},o!==e.step&&E("Go to it",c),E("Move earlier",l("move",o,o-1),{disabled:o===1}),E("Move later",l("move",o,o+1),{disabled:o===s.total}),E("Add one after",l("add",o+1)),E("Remove",l("remove",o))),Rr(e,t,n,a)]})}function Lt({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function rs({player:e},t){let n=o=>{let[r,i]=[Lt(o,"agent"),Lt(o,"good")];return!r||!i||!e.changes||!i.element.hasAttribute("data-high")?null:{element:i.element,agent:r.number-1,good:i.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let r=n(o);r&&r.agent===s?.agent&&r.good===s.good&&Je(e,r.agent)&&Ye(e,r.element,r.agent,r.good),s=null}),t.addEventListener("click",o=>{let r=n(o),[i,a,l,c,f]=["name","values","heading","column","adds"].map(h=>Lt(o,h));r?(!o.detail||!Je(e,r.agent))&&Ye(e,r.element,r.agent,r.good):i?e.focusOn(i.number):a?Ke(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?Qe(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}function zr(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let r=new Set(t<=e.m?e.sittingOut(t):[]),i=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(r.has(l)?1:0);return o.sort((l,c)=>i(l)-i(c)).slice(0,s).sort((l,c)=>l-c)}function ye(e,t,{height:n,em:s},o){let r=h=>Math.floor((n-o-1)/h),i=Math.max(1,Math.min(12,r(17)),r(24)),a=e.n>12&&!t.isPresenting,l=zr(e,t,a?Math.min(i,12):i),c=Math.min((n-o-1)/l.length,3.4*s),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var Le=7,Br=300,Ir=7,_r=11,Hr=Z(e=>{let t=z(Math.min(e.total,Br)),n=e.agents.flatMap((r,i)=>[...new Set(t.map(a=>e.value(i,a)))].map(a=>e.text(i,a,Le))),s=t.map(e.goodName).filter(r=>!/^g\d+$/.test(r)),o=r=>r.reduce((i,a)=>a.length>i.length?a:i,"");return{value:o(n),name:o(s)}});function Nt(e,t,n){if(e<=t)return z(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return z(t,q(o,0,e-t))}function is(e,t,n,s,o){let{em:r}=n,i=Hr(e),a=Math.min(C(i.name,.82*r,n)+8,8*r),l=i.name!==""&&(n.width>26*r||e.total*a<n.width-5*r),c=(l?2.4:1.5)*r,f=ye(e,t,n,c),h=Math.min(f.size,1.2*r),m=f.rowHeight>=2.1*r&&n.width>34*r&&!t.isPresenting,d=Math.max(...e.agents.map(P=>C(P.range,.78*r,n))),u=Math.max(ge(e.agents,h,n),m?Math.min(d+1.4*r,.27*n.width):0),g=u+(s?1.2*r:0),v=n.width-g-(s?1.5*r:2),x=C(i.value,1,n)+.9,w=o?Math.min(f.size,Math.max(_r,v/e.total/x)):f.size,b=Math.max(o?0:1.75*r,x*w,C(String(e.total),.82*r,n)+8),$=o?e.total:Math.min(e.total,Ir),S=Math.min(a,v/$),T=l?Math.max(b,S):b,k=Math.max(1,Math.floor(v/T+1e-6)),M=Nt(e.total,k,Math.max(0,t.current)),O=Math.min(Math.max(3.2*f.size,T),v/Math.max(1,M.length));return{...f,size:w,top:c,names:u,left:g,goods:M,width:O,nameSize:h,hasNames:l,showsRanges:m}}var jr={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]},Wr=["tabindex","role","aria-label"];function as(e,t){let[n,s]=[0,0],o={agents:[],goods:[]},r=null;function i(){let{trace:l}=e;n=q(n,o.goods.length?-1:0,o.agents.length-1),s=q(s,n<0?0:-1,o.goods.length-1);let[c,f]=[o.agents[n],o.goods[s]];if(n<0)return[`[data-heading="${f+1}"]`,`Good ${f+1}`];let{name:h,range:m}=l.agents[c];return s<0?[`[data-name="${c}"]`,`${h}: ${m}`]:[`[data-agent="${c+1}"][data-good="${f+1}"]`,`Good ${f+1} to ${h}`]}function a(l){let[c,f]=i(),h=t.querySelector(c),{high:m}=h?.dataset??{},d=m&&`: ${m==="true"?"high":"low"}, ${h?.textContent}`;if(h&&oe(h,{tabindex:0,role:"button","aria-label":f+(d??"")}),l&&h?.focus({preventScroll:!0}),r!==h)for(let u of Wr)r?.removeAttribute(u);r=h}return t.setAttribute("role","group"),t.dataset.ownsArrows="",t.addEventListener("keydown",l=>{let c=jr[l.key];if(c)[n,s]=[n+c[0],s+c[1]],a(!0);else if(l.key==="Enter"||l.key===" ")r?.dispatchEvent(new MouseEvent("click",{bubbles:!0}));else return;l.preventDefault()}),l=>{let c=t.contains(document.activeElement);o=l(),a(c)}}var ls=.86,cs=3,fs=.8+1.05*ls*cs;function hs(e,{goods:t,agents:n,left:s,width:o,top:r,rowHeight:i},a,l){let c=ls*l.em,f=e.map(u=>{let g=t.flatMap((v,x)=>v+1>=u.first&&v<Math.min(u.last,a)?[x]:[]);return{...u,x:s+g[0]*o,width:g.length*o}}).filter(u=>u.width>0),h=f.filter(({label:u})=>u).sort((u,g)=>u.x-g.x),m=h.map((u,g)=>{let[v,x]=[h[g-1],h[g+1]],w=v?(v.x+v.width+u.x)/2+2:0,b=x?(u.x+u.width+x.x)/2-2:l.width,$=We(u.label,b-w,c,l,cs),S=Math.max(...$.map(k=>C(k,c,l)))/2,T=Math.max(w+S,Math.min(b-S,u.x+u.width/2));return Ve({...u,y:r+n.length*i+3,middle:T},$,c)}),d=f.map(({agent:u,x:g,width:v})=>{let x=u===null?-1:n.indexOf(u),[w,b]=[r+(x+1)*i,Math.min(.5*l.em,.2*i)];return z(x<0?0:Math.round(v/o)).map($=>y("path",{d:`M${g+($+.5)*o-b} ${w+1}h${2*b}l${-b} ${-1.3*b}z`,class:"fv-wedge"}))});return y("g",{class:"fv-pointers"},d,m)}var Vr=4,Gr=1e3,Fr="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Dr(e,t,n){let s=n.flatMap(r=>{let{name:i,roundsTo:a}=e.agents[r],l=e.isHigh(r,t),c=e.text(r,e.value(r,t),Le);return a?[`${i} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Vr?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function qr({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:r},i){let{whatIf:a,rival:l}=e.showing,c=i>=o,f=i<n||!r,h=f&&!l?a?.moved[i+1]:void 0;return{isVeiled:c&&!e.isAtDoor,isHidden:c&&r,isCurrent:i===s,isPreview:i>=n&&i!==s&&!c,isWaiting:i===s&&i>=n,isGiven:i<n,earlier:h,differs:h!==void 0||f&&e.differences.has(i+1),isOverridden:f&&!t&&!!a?.overridden.includes(i+1),clicked:e.clickedCells(i)}}var Ur=Z(e=>new Map);function Kr(e,t,n){let[s,o]=[Ur(e),`${t} ${n}`];if(s.size>Gr&&s.clear(),!s.has(o)){let r=n.map(i=>e.text(i,e.value(i,t))+e.isHigh(i,t));s.set(o,JSON.stringify([e.goodName(t),e.recipients[t],r]))}return s.get(o)}var ps=new WeakMap;function Jr(e,{agents:t,top:n,rowHeight:s,width:o,size:r},{good:i,x:a,look:l},c){return t.map((f,h)=>{let m=e.agents[f],d=l.clicked[f],u=!l.isHidden&&(d??e.isHigh(f,i)),g=e.text(f,e.value(f,i),Le),v=d===void 0?g:m[d?"high":"low"],x=e.recipients[i]===f&&(l.isGiven||l.differs),w=x&&l.isOverridden,b=x?"fv-given":l.earlier===f&&"fv-had",$={x:a,y:n+h*s,width:o,height:s},S=l.isHidden?"":v.slice(0,Le+1),T=[f,i,u,S,b,w,r,...Object.values($)].join();if(ps.get(c[h])===T)return c[h];let k=y("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":i+1,"data-high":l.isHidden?null:String(u)},y("rect",{...$,class:"fv-blank"}),Ge(m,$,{text:S,isHigh:u,ring:b,size:r}),w&&y("path",{d:`M${a+o-12} ${$.y}h12v12z`,class:"fv-overridden"}));return ps.set(k,T),Ee(k)})}function Yr(e,t,n,s,o){let{good:r,x:i,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:m}=n,d={x:i+.5,y:.5,width:l-1,rx:6},g={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},v=a.isHidden?"":U(t.goodName(r),l-4,.82*o.em,o),x=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=e.lastElementChild??Ee(y("g",{}));w.classList.toggle("fv-veiled",a.isVeiled),w.classList.toggle("fv-two-values",!t.agents.some(({roundsTo:b})=>b)),Y(w,Jr(t,n,s,w.children)),e.classList.toggle("fv-differs",a.differs),e.dataset.column=String(r+1),Y(e,y("title",{},t.goodName(r)),y("rect",{...d,height:c+f.length*h-1,class:x}),y("g",{class:"fv-heading","data-heading":r+1},y("rect",{...d,height:c-2}),a.differs&&y("path",{d:`M${i+4} ${c-2}h${l-8}`,class:"fv-underline"}),L(i+l/2,.72*o.em,`${r+1}${a.isWaiting?"?":""}`,g),m&&L(i+l/2,1.68*o.em,v,g)),w)}function Qr(e,t,n,s){let{agents:o,top:r,rowHeight:i,names:a,nameSize:l,showsRanges:c}=t,{em:f}=n;return o.map((h,m)=>{let[d,u]=[e.agents[h],r+(m+.5)*i],g={y:c?u-.4*f:u,width:a,size:l},v=U(d.range,a-1.3*f,.78*f,n),x={x:a-.2*f,y:u-i/2,width:1.4*f,height:i};return y("g",{class:"fv-agent-row"},ve(d,g,n,{class:"fv-pick","data-name":h}),y("g",{"data-values":s?h:null},c&&L(1.15*f,u+.6*f,v,{class:"fv-small fv-muted"}),s&&[y("title",{},`Change ${d.name}'s two values`),y("rect",{...x,class:"fv-blank"}),y("path",{d:Fr,class:"fv-pencil",transform:`translate(${a+.5*f} ${u}) scale(${f/14})`})]))})}function Xr({left:e,goods:t,width:n,top:s},{em:o}){let r=e+t.length*n;return y("g",{class:"fv-heading","data-adds":!0},y("title",{},"Add a good"),y("rect",{x:r,y:.5,width:1.45*o,height:s-2,rx:6}),L(r+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Zr({player:e,trace:t}){let s=[null,...z(Math.ceil(t.n/12)).map(r=>r*12).map(r=>Math.min(r,t.n-12))],o=p("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(r=>p("option",{},r===null?"This good's agents":`Agents ${r+1} to ${r+12}`)));return{menu:o,choices:s}}function ei({player:e},{current:t,seenUntil:n,hidesFuture:s},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":e.isAtDoor?"Each column is a good. Coloured: that person values it highly.":["Coloured: high. Ringed: who got it.",n>t+1&&"Dashed: seen in advance.",!s&&"Faded: to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function ms(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],r=Ee(y("g",{})),i="",a={agents:[0],goods:[0]},l=e.trace.n>12&&!e.isRival?Zr(e):null,c=e.isRival?null:ns(t),f=X("The stream",s.filter(Boolean).join(`
`),(d,u)=>{let{trace:g}=e,v=t.options.pointers??[],x=u.height-(v.length?fs*u.em:0),w=is(g,d,{...u,height:x},n,v.length>0),{goods:b,left:$,width:S,agents:T}=w,k=[T,S,w.rowHeight,w.top,u.em].join();o.length=b.length;for(let[R,B]of b.entries()){let j={good:B,x:$+R*S,look:qr(e,d,B)},G=`${k} ${JSON.stringify(j)} ${Kr(g,B,T)}`;o[R]??={element:Ee(y("g",{class:"fv-column"}))},o[R].key!==G&&Yr(o[R].element,g,w,j,u),o[R].key=G}let M=JSON.stringify([k,u,w.names,w.showsRanges,T.map(R=>g.agents[R])]);M!==i&&Y(r,Qr(g,w,u,n)),[a,i]=[w,M],l&&(l.menu.selectedIndex=Math.max(0,l.choices.indexOf(d.rows))),f.caption.hidden=!!c?.draw(d);let O=b.at(-1)??-1,P=b.length<g.total&&`Goods ${b[0]+1} to ${O+1} of ${g.total}.`,N=d.current>=0&&Dr(g,d.current,T),A=[N,w.note,!d.isPresenting&&P,!g.total&&"No goods yet."];return{shapes:[o.map(({element:R})=>R),r,y("g",{},n&&O===g.total-1&&Xr(w,u)),hs(v,w,d.hidesFuture?d.seenUntil:g.total,u)],label:`The values of ${g.total} goods to ${g.n} agents`,legend:N||!g.total?"":ei(e,d,n),note:A.filter(Boolean).join(" ")}});c&&f.element.append(c.element),f.element.classList.toggle("fv-editable",n),rs(e,f.picture);let h=as(e,f.picture);return{...f,draw:(d,u)=>h(()=>(f.draw(d,u),a)),controls:l?.menu,followsRuns:!0}}var Xe=.86,Rt=.45,zt=e=>e.reduce((t,{size:n})=>t+n,0),ti=Z(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(r=>r.tiles)),s=t.map(({groups:o,limit:r})=>Math.max(r??0,zt(o.flatMap(i=>i.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function ni({text:e,name:t,look:n,is_ringed:s},o,{x:r,y:i,width:a,height:l},c){let f=Math.min(2,a/5),h={x:r+f,y:i,width:a-2*f,height:l,rx:4},m=Math.min(c.em,.62*l),d=Math.min(m,m*(a-6)/(C(e,m,c)||1)),u=.8*m,g=t&&l>2.3*m&&C(t,u,c)<a-2,v=n==="high"?`;fill:${o.ink}`:"",x=(w,b,$)=>L(r+a/2,i+l/2+b,w,{class:w===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${$}px${v}`});return[y("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&y("path",{d:`M${r+4} ${i+l-2}L${r+a-4} ${i+2}`,class:"fv-struck"}),s&&y("rect",{...h,class:"fv-ring"}),e&&d>=7&&x(e,g?-.5*u:0,d),g&&x(t,.6*m,u)]}function si({groups:e},{left:t,right:n,unit:s},o){let r=t,i=e.filter(({tiles:a,caption:l})=>a.length||l);return i.map(({tiles:a,caption:l},c)=>{let[f,h]=[r,s*zt(a)];r+=h+Rt*o.em;let d=c===i.length-1?n-f:h+(i[c+1].caption?0:2*o.em),u=We(l,d,Xe*o.em,o),g=Math.max(0,...u.map(v=>C(v,Xe*o.em,o)));return{tiles:a,start:f,width:h,lines:u,middle:f+Math.max(h,g)/2}})}function oi(e,t,n,s){let{em:o,width:r,height:i}=s,[{rows:a},l]=[e[t],ti(e)],c=S=>Math.min(.3*r,Math.max(0,...S.map(T=>T?C(T,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],m=r-f-h-(l.groups-1)*Rt*o-2,d=Math.min(m/l.units,(l.widestTile>1?1/0:7)*o),u=f+d*l.units+(l.groups-1)*Rt*o,g=a.map(S=>si(S,{left:f,right:r-2,unit:d},s)),v=g.map(S=>{let T=Math.max(0,...S.map(k=>k.lines.length));return(T?1+1.05*Xe*T:.4)*o}),x=i-6-v.reduce((S,T)=>S+T,0),w=Math.max(4,Math.min(2.8*o,x/a.length)),b=Math.min(o,.9*w+2),$=3+Math.max(0,x-w*a.length)/3;return a.map(({label:S,total:T,limit:k},M)=>{let O=$;$+=w+v[M];let P=g[M].map(({tiles:A,start:R,width:B,lines:j,middle:G})=>[A.map((F,H)=>{let _={x:R+d*zt(A.slice(0,H)),y:O,width:d*F.size,height:w};return ni(F,n[F.agent],_,s)}),j.length>0&&Ve({x:R,y:O+w+3,width:B,middle:G},j,Xe*o)]),N=(A,R,B)=>{let j=Math.max(10,Math.min(b,b*B/C(R,b,s))),G={class:"fv-name",style:`font-size:${j}px`};return R&&L(A,O+w/2,U(R,B,j,s),G)};return y("g",{},N(0,S,f-.4*o),P,k!==null&&y("path",{d:`M${f+d*k} ${O-3}v${w+6}`,class:"fv-ring"}),N(u+.4*o,T,h-.4*o))})}function ri({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:r})=>{let i=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${i.join("; ")} ${r}`});return[e,...n].join(". ")}function us({player:e,trace:t}){let n=e.options.picture??[],o=X(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:r},i)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[r].title),{shapes:oi(n,r,t.agents,i),label:ri(n[r]),note:n[r].note}});return o.element.classList.add("fv-wordy"),o}function ds({trace:e}){return X("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:r})=>{let i=z(e.n).map(g=>e.counter("H",g,n)),a=z(e.n).sort((g,v)=>i[g]-i[v]),l=3*e.n,[c,f]=[s/e.n,o-1.5*r],h=g=>f-q(g,0,l)/l*(f-1.4*r),m=c>1.4*r,d=a.map((g,v)=>[y("rect",{x:(v+.22)*c,y:h(i[g]),width:.56*c,height:f-h(i[g]),rx:2,fill:e.agents[g].colour}),m&&L((v+.5)*c,h(i[g])-.7*r,i[g]>l?`${i[g]} \u2191`:i[g],{class:"fv-value fv-strong"}),m&&L((v+.5)*c,f+.8*r,c>4*r?e.agents[g].name.slice(0,8):e.agents[g].tag,{class:"fv-value"}),c>3.5*r&&L(v*c+3,h(v+1)+.7*r,v+1,{class:"fv-small fv-muted"})]),u=`M0 ${f}${a.map((g,v)=>`V${h(v+1)}H${(v+1)*c}`).join("")}V${f}`;return{shapes:[y("path",{d:u,class:"fv-low"}),d,y("path",{d:u,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(g=>i[g]).join(", ")}`}})}function gs(e,t,n,[s,o,r]){let{t:i,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:h}]=[e,n],m=1.5*h,{agents:d,rowHeight:u,size:g,note:v}=ye(e,t,n,m),x=Math.min(g,1.2*h),w=Math.min(x,.82*h),b={class:"fv-muted",style:`font-size:${w}px`},$=f.length?C(`${e.n}. `,w,n):0,S=ge(e.agents,x,n),T=$+S,k=Math.max(1,n.width-T-2),M=C(f.length?"\u22488.88":"high",1,n)+.6,O=Math.min(g,t.isPresenting?h:.8*h),P=Math.max(1,Math.floor(k/(M*O))),N=Nt(o.length,P,a+1-s),A=Math.min(1.5*M*g,k/N.length),R=Math.min(g,A/M),B=N.map((H,Q)=>{let[_,W]=[s+H,`good ${s+H}`],J=C(W,.82*h,n)<A-4?W:_,te=_===a+1?"fv-strong":"fv-muted";return L(T+(Q+.5)*A,m/2,J,{class:`fv-value fv-small ${te}`})}),j=r.filter(H=>d.includes(H)).map((H,Q)=>{let[_,W]=[m+Q*u,r.indexOf(H)],J=N.map((le,ke)=>{let ne=s-1+le,ce=e.isHigh(H,ne),me=(f[W]??["low","high"])[+ce],$e=!l&&!c&&"fv-promised",ze=o[le]===H&&(ne<i?"fv-given":$e),ct={x:T+ke*A,y:_,width:A,height:u};return Ge(e.agents[H],ct,{text:me,isHigh:ce,ring:ze,size:R})}),te={y:_+u/2,width:S,size:x};return y("g",{"data-row":H},$>0&&L(0,te.y,`${W+1}.`,b),ve(e.agents[H],te,n,{transform:`translate(${$})`}),y("g",{"data-deciding":!0},J))}),G=y("rect",{x:T+N.indexOf(a+1-s)*A,y:0,width:A,height:m+d.length*u,rx:6,class:"fv-now"}),F=N.length<o.length?`${N.length} of the ${o.length} goods.`:"";return{shapes:[G,B,j],label:`Order: ${r.map(H=>e.agents[H].name).join(", ")}`,note:`${v} ${F}`.trim()}}var ii=Z(e=>{let t=z(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let h of t)c=Array.from(e.counterSeries(a,h)).reduce((m,d)=>Math.max(m,d),c);let f=(h,m)=>n(e.counter(a,h,m));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[r]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),i={key:"value",name:"By the agent's own values",help:"",most:r,level:o};return s.length?s:[i]});function ai(e,{t,isPending:n},{key:s,level:o},r){let i=o(r,t);if(!t||n)return{levels:[i],deciding:i};let a=e.compared(t)[s]?.[r],l=a===void 0?i:{size:a,text:String(a)},c=[o(r,t-1),l,i].filter((f,h,m)=>f.text!==m[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??i}}function li({name:e,help:t},n,s,o){let r=U(e,s-4,o.em,o),[i,a]=[t.split(/[.:]/)[0].toLowerCase(),s-C(r,o.em,o)],l=C(i,.76*o.em,o)<a-8;return y("g",{},y("title",{},t),L(n,.75*o.em,[y("tspan",{class:"fv-strong"},r),l&&y("tspan",{class:"fv-muted fv-small",dx:5},i)]))}function vs(e,t,n,s){let{t:o,isPending:r}=t,[i,a]=[ii(e).filter(({key:S})=>!s.includes(S)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=ye(e,t,n,a),m=Math.min(f,1.2*n.em),d=ge(e.agents,m,n),u=(n.width-d)/i.length,g=c>=2*n.em,[v,x]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function w(S,T,k,M){let{text:O}=S.most,P=C(`${O} \u2192 ${O}`,1,n),N=P+.75*C(`${O} \u2192 `,1,n),A=Math.min(f,(u-8)/P),R=N*A<(g?u-8:.7*u),{levels:B,deciding:j}=ai(e,t,S,T),G=!r&&x.includes(S.key),F=B.slice(R?0:-2),H=F.map((J,te)=>{let le=te<F.indexOf(j),ke=J===j&&(G||r||!x.length),ne=te===F.length-1&&{"data-counter":S.key,"data-agent":T},ce=le?"fv-earlier fv-muted":ke&&"fv-strong",me={class:ce,"data-deciding":G&&J===j},$e=!ne&&y("tspan",{class:le?ce:"fv-muted"}," \u2192 ");return[y("tspan",{...me,...ne},J.text),$e]}),Q=g?0:(R?N:P)*A+4,_=Math.min(.14*c+2,.5*n.em),W=J=>({x:k+Q,y:g?M+c/2-_-4:M-_/2,width:Math.max(0,u-Q-10)*Math.max(0,J.size)/(S.most.size||1),height:_,rx:2});return[y("rect",{...W(S.most),class:"fv-low"}),y("rect",{...W(B[B.length-1]),fill:e.agents[T].colour}),L(k,g?M-_/2-1.5:M,H,{style:`font-size:${A}px`})]}let b=l.map((S,T)=>{let k=a+(T+.5)*c,M=o>0&&!r&&e.recipients[o-1]===S,O=[M&&"fv-winner",v.includes(S)&&"fv-out"],P={x:0,y:k-c/2,width:n.width,height:c,rx:6};return y("g",{class:O.filter(Boolean).join(" "),"data-row":S},M&&y("rect",{...P,class:"fv-now"}),ve(e.agents[S],{y:k,width:d,size:m},n),i.map((N,A)=>w(N,S,d+A*u,k)))}),$=({name:S,level:T})=>`${S}: ${l.map(k=>`${e.agents[k].name} ${T(k,o).text}`).join(", ")}`;return{shapes:[i.map((S,T)=>li(S,d+T*u,u,n)),b],label:i.map($).join(". "),note:h}}function ws({trace:e,player:t}){let{counters:n,summary:s}=e.algorithm,o=Object.keys(n).filter(l=>t.hides(l)),r=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[i,a]=["Value held","What each bundle is worth to its owner."];return r.length&&([i,a]=["The counters",r.join(`
`)]),e.hasBlocks&&(i="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),X(i,a,(l,c)=>{let{t:f,current:h,isPending:m}=l,d=e.block(h+1),u=d?gs(e,l,c,d):vs(e,l,c,o),g=m&&!e.sittingOut(f).length,v=f&&!g&&!o.length?e.caption(f):"";return{...u,legend:f||m?"":s,note:`${v} ${u.note}`.trim()}})}var Ze=e=>({name:"Piles",make:t=>Et(t,e),isStage:!0,isForLessons:!0}),ee={stage:{name:"Piles",make:Et,isStage:!0},stream:{name:"Stream",make:ms},state:{name:"Counters or matching",make:ws},envy:{name:"Envy",make:Yn},ratios:{name:"Fairness",make:En},guarantees:{name:"Guarantees",make:Zn},code:{name:"Code",make:ts},history:{name:"History",make:On,suits:({trace:e})=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:ds,suits:({trace:e})=>e.algorithm.hasStaircase},picture:{name:"Picture",make:us,suits:({player:e})=>!!e.options.picture?.length,isForLessons:!0},bundles:Ze({measure:""}),share:Ze({measure:"mms",isSplit:!0}),"envy-piles":Ze({measure:"ef"}),"set-aside-piles":Ze({measure:"ef1"})},et=["guarantees","code","history","staircase"],tt=(e,t)=>Object.hasOwn(ee,e)&&(ee[e].suits?.(t)??!0);var ci=40,nt=class{context;keys;tabs;element;view=null;label="";#e={};#t=null;#o=p("div",{class:"fv-body"});#r=p("div",{class:"fv-tools"});#n=p("div",{class:"fv-row"});#s=p("h2",{class:"fv-title"});#i=new ResizeObserver(()=>this.#a()&&this.draw());constructor(t,n){this.context=t,this.keys=n;let s=n.map(r=>[r,r==="state"?"State":ee[r].name]);this.tabs=n.length>1&&Ie("Details",s,r=>t.player.set({panel:r}));let o=this.tabs?this.tabs.element:[this.#s,this.#n];this.element=p("section",{class:`fv-card fv-card-${this.tabs?"details":ee[n[0]].isStage?"stage":n[0]}`},p("header",{},o,this.#r),this.#o)}setExtra(t){I(this.#r,t)}wanted(){let{panel:t}=this.context.player.view;return this.keys.includes(t)?t:this.keys[0]}#l(t){let{player:n,isRival:s}=this.context;this.#e[t]??=ee[t].make(this.context);let o=this.#e[t];this.view=o;let r=n.showing.rival&&n.showing.whatIf?.titles[+s];return this.label=r?`${o.title}: ${r}`:o.title,this.element.ariaLabel=this.label,this.element.dataset.shows=t,I(this.#s,o.heading??o.title),this.tabs&&this.tabs.show(t),I(this.#n,o.controls),I(this.#o,this.tabs&&o.controls&&[o.heading,this.#n],o.element),this.#i.disconnect(),o.canvas&&this.#i.observe(o.canvas),o}#a(){let t=this.view?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:r}=t,i={width:o,height:r,em:Number.parseFloat(n),font:s};return JSON.stringify(i)===JSON.stringify(this.#t)?!1:(this.#t=i,!0)}draw(){let t=this.wanted(),n=this.view&&this.view===this.#e[t]?this.view:this.#l(t);n.canvas&&!this.#t&&this.#a();let s=this.#t;(!n.canvas||Math.min(s.width,s.height)>ci)&&n.draw(this.context.player.moment(this.context.trace),s)}reload(){for(let[t,n]of Object.entries(this.#e))n.followsRuns||(n.dispose?.(),delete this.#e[t])}dispose(){this.#i.disconnect();for(let t of Object.values(this.#e))t.dispose?.()}};var fi=3,hi=5,pi=4,mi=["stream","state"],Bt=["stage","stream","state","envy","ratios"],st=["stage","stream","state","ratios"],ui=["stream",["state","stage","guarantees","envy"],"ratios"],di=["stream","state","ratios"],ys="none",gi=({options:e,showing:t,view:n})=>!e.panels&&!t.rival&&!n.present,ot=({view:e,step:t,trace:n})=>et.includes(e.panel)||e.panel!==ys&&t>=n.firstBroken();function bs(e){let t=e.trace.firstBroken()<=e.last?ys:"";e.set({panel:ot(e)?t:et[0]})}function It(e){let{view:t,options:n,showing:s,presented:o}=e;return n.panels?n.panels:s.rival?t.present?di:ui:t.present?o:ot(e)?[...Bt,et]:Bt}var xe=(e,t)=>t.length>0&&p("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function vi(e){let t=e.length>fi?Math.floor(e.length/2):0;return[xe("fv-upper",e.slice(0,t)),xe("fv-lower",e.slice(t))]}function wi(e){let t=e.filter(n=>mi.includes(n.keys[0]));return[xe("fv-tall",t),xe("fv-stack",e.filter(n=>!t.includes(n)))]}function bi(e,t){let[n,s]=t.slice(Bt.length-1),o=es(e.contexts[0],()=>bs(e));n.setExtra(o.element),s?.setExtra(ie("remove","Close the details",()=>bs(e),{class:"fv-tool"}));let r=t.map(a=>a.element),i=!s&&e.trace.n<=pi;return{cards:t,shape:i?"explored-tall":"explored",groups:r,line:o}}function xs(e,t){let{contexts:n,view:s,trace:o}=e,r=[...t],i=n.map(h=>It(e).map(m=>[m].flat().filter(d=>tt(d,h))).filter(m=>m.length).map(m=>{let d=r.findIndex(g=>g.context===h&&`${g.keys}`==`${m}`),u=d<0?new nt(h,m):r.splice(d,1)[0];return u.setExtra(null),u})),a=i.flat();if(gi(e))return bi(e,a);let l=s.present&&o.n>hi,c=a.map(h=>h.keys[0]);if(s.present&&!l&&`${c}`==`${st}`)return{cards:a,shape:"presented",groups:a.map(h=>h.element),line:null};if(i.length===1){let h=(l?wi:vi)(a);return{cards:a,shape:l?"columns":"rows",groups:h,line:null}}let f=i.map(([h,m,d],u)=>p("div",{class:"fv-side"},p("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[u]),xe("fv-upper",s.present?[h,m]:[h]),xe("fv-lower",s.present?[d]:[m,d])));return{cards:a,shape:"sides",groups:f,line:null}}var yi=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function xi(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=p("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),r=i=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=i,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((i,a)=>{let l=getComputedStyle(i);for(let c of yi){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?r(f):f)}}),n.prepend(y("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Si(e){let t=p("img",{src:e});await t.decode();let n=p("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function Ss(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=xi(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await Si(s))),p("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}var ki="\u2190 and \u2192 step, Space plays, and Home and End go to either end.",ks=({cards:e})=>e.flatMap(({view:t,label:n})=>t?[{view:t,label:n}]:[]);function $s(e,t,n){let s=p("div",{class:"fv-player-menu"});return ue(E(e,()=>I(s,n()),t),s)}function Ts(e){let t=(s,o)=>["SVG","PNG"].map(r=>E(r,()=>Ss(e,s,r.toLowerCase()),{"aria-label":`Save ${o} as ${r}`})),n=ks(e).filter(({view:s})=>s.canvas?.offsetWidth).map(({view:s,label:o})=>p("div",{class:"fv-saving"},p("span",{},o),t(s,o)));return n.length>0&&[p("b",{},"Save a picture"),n]}var Ms=e=>$s("Share",{},()=>[e.options.sharing,Ts(e)]);function Es(e){let t="How to read this page";return $s("?",{class:"fv-button fv-square fv-help","aria-label":t,title:t},()=>{let s=new Map(ks(e).map(({view:o})=>[o.title,o.help]));return[p("p",{},ki),[...s].map(([o,r])=>p("details",{open:s.size===1},p("summary",{},o),r.split(`
`).map(i=>p("p",{},i)))),!e.tools&&Ts(e)]})}function Os({trace:e,view:t},n){let s=t.quiz?ln(t.guesses,n,e):null;if(s==="x")return p("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return p("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function Ps(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},r=()=>t.agents.map((c,f)=>E(Fe(c),o(()=>e.reveal(f)))),i=()=>s<e.last?E("Next question",o(()=>e.next())):p("span",{},"That was the last good."),{right:a,asked:l}=hn(n.guesses);return[e.isAsking?r():i(),p("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Ti({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:r}){let{rival:i,whatIf:a}=e.showing,l=i&&p("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",p("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(d=>e.hides(d))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!r&&t.outlook(s)].filter(Boolean).join(" "),m=!i&&`${t.announcement(s-1)} `;return[l,!n&&Os(e,s),m,p("b",{},h)]}if(i)return[l,t.algorithm.summary];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",p("b",{},c)]}function As(e){let t=e.contexts.map(({isRival:o})=>p("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=E("What if\u2026",()=>Qe(e,n,e.step-1),{class:"fv-link-button",title:"Give this good to someone else, or change it"}),s=t.map((o,r)=>ae(p("div",{class:"fv-narration"},o,!r&&e.changes&&n)));return{element:p("div",{class:"fv-narrations"},s),draw(o){for(let[r,i]of e.contexts.entries())I(t[r],Ti(i,o));n.hidden=!o.t||o.isQuiz;for(let r of s)r.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}function rt(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function Cs(e){let[t,n]=[0,1].map(()=>E("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"})),{teachMenu:s}=e.options;s?.prepend(n);let o=E("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),r=()=>e.set({presented:i.filter(l=>l.checked).map(l=>l.value)}),i=Object.keys(ee).filter(l=>!ee[l].isForLessons&&tt(l,e.contexts[0])).map(l=>p("input",{type:"checkbox",value:l,onchange:r})),a=ue(E("Panels",null),i.map(l=>p("label",{class:"fv-row"},l,ee[l.value].name)));return{elements:[t,a,o,Ms(e)],dispose:()=>n.remove(),draw(){let{view:l,showing:c,presented:f}=e;t.ariaPressed=String(!!l.quiz),t.hidden=!!s&&!l.present&&!l.quiz,n.hidden=!t.hidden,a.hidden=!l.present||!!c.rival;let h=l.present?"Exit":"Present";o.textContent!==h&&(o.textContent=h);for(let m of i)m.checked=f.includes(m.value)}}}var _t=[.5,1,2,4,10],Mi=80,Ei=300;function Oi(e){let{trace:t,showing:n}=e,s=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),r=[...e.differences],i=Math.ceil(r.length/Ei),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Mi&&!n.rival&&o.map(f=>p("span",{class:"fv-tick",style:s(f)})),r.filter((f,h)=>h%i===0).map(f=>p("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:m},d)=>{let u=c.slice(0,d).filter(g=>g.t===f).length;return E(h,()=>e.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*u}em`,title:m,"aria-label":m})})]}function Ls(e){let t=ie("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=ie("back","Back",()=>e.back()),s=ie("next","Next",()=>e.next()),o=p("select",{class:"fv-select","aria-label":"Speed",onchange:()=>e.set({speed:_t[o.selectedIndex]})},_t.map(m=>p("option",{},`${m}\xD7`))),r=p("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(r.valueAsNumber)}),i=p("div",{class:"fv-marks"}),a=E("",null,{class:"fv-position",title:"First step, last step and speed"}),l=p("div",{class:"fv-row"},ie("first","First step",()=>e.jump(0)),ie("last","Last step",()=>e.jump(1/0)),p("label",{class:"fv-row"},"Speed",o)),c=E("Next difference",()=>e.nextDifference()),f=!1,h=null;return{buttons:p("div",{class:"fv-row fv-buttons"},n,t,s),timeline:p("div",{class:"fv-timeline"},r,i),position:ue(a,l),onward:c,draw({t:m,hidesFuture:d,isPending:u}){let{trace:g,showing:v,differences:x}=e;h!==v&&(h=v,r.max=String(g.m),I(i,Oi(e)),c.hidden=!v.rival,c.disabled=!x.size,c.textContent=x.size?`Next difference (${x.size})`:"No difference");let w=m?`Good ${m} of ${g.total}`:"Start";a.textContent=u?`Good ${m+1} is waiting`:[w,!v.rival&&g.period(m)].filter(Boolean).join(", "),r.value=String(m),r.ariaValueText=a.textContent,o.selectedIndex=_t.indexOf(e.view.speed),i.hidden=d||e.isAtDoor||e.hides("marks"),n.classList.toggle("fv-spent",m===0),s.classList.toggle("fv-spent",m===e.last),f!==e.isPlaying&&(f=e.isPlaying,I(t,Te(f?"pause":"play")),t.title=f?"Pause":"Play",t.ariaLabel=t.title)}}}var Pi=["share","bundles"],jt={step:null,measure:"",counter:"",panel:"",focus:null,stage:"",rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Ai=Object.keys(jt),Ht=e=>/^\d+$/.test(e)?Number(e):null,Ns=e=>e.split("_").filter(Boolean),Ci={step:Ht,focus:Ht,rows:Ht,speed:e=>Number(e)>0?Number(e):1,guesses:Ns,presented:Ns,present:e=>e==="1"||e==="true"};function Rs(e,t){let n=Ai.filter(i=>t+i in e).map(i=>[i,(Ci[i]??String)(e[t+i])]),s={...jt,...Object.fromEntries(n)},o=s.panel==="share"||s.presented?.includes("share"),r=s.presented?.map(i=>Pi.includes(i)?"stage":i);return{...s,stage:s.stage||(o?"split":""),presented:r?[...new Set(r)]:null}}function zs(e,t){let n=Object.entries(e).map(([s,o])=>{let r=jt[s];return JSON.stringify(o)===JSON.stringify(r)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Li=1200,[Ni,Ri]=[8,20],zi=["stream","state"],Bs=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];var it=class{showing;options;changes;plotly;view;contexts;transport;narration;tools;quizBar;board;notes;title;root;measureRoom;door;cards=[];guaranteesLine=null;isPlaying=!1;isAlive=!0;differences=new Set;#e=0;#t="";#o="";#r=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#s(),this.contexts=(n.rival?[!1,!0]:[!1]).map(h=>this.#n(h)),this.transport=Ls(this),this.narration=As(this),this.tools=s.tools?Cs(this):null,this.door=nn(this),this.quizBar=p("div",{class:"fv-row fv-quiz"}),this.board=p("div",{class:"fv-board"}),this.notes=p("p",{class:"fv-notes"}),this.title=p("b",{class:"fv-algorithm"});let{buttons:r,timeline:i,position:a,onward:l}=this.transport,c=p("div",{class:"fv-row fv-extras"},l,Es(this),this.tools?.elements);this.root=p("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},p("div",{class:"fv-head"},p("div",{class:"fv-toolbar"},this.title,r,i,a,c),this.door,this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Ni),this.quizBar.classList.toggle("fv-crowd",this.trace.n>Ri),t.replaceChildren(this.root);let{signal:f}=this.#r;this.measureRoom=dn(this.root,f),s.scene.subscribe(()=>this.#l(),f),this.load(n),mn(this,f)}#n(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#s(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=an(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return q(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return Bs([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return Bs([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get isAtDoor(){let{quiz:t,present:n,panel:s}=this.view,o=t||n||s||this.showing.rival;return!!this.options.tryIt&&this.step===0&&this.last>0&&!o}get presented(){let t=this.view.quiz?zi:st,n=this.view.presented??t,s=o=>st.indexOf(o)+1||1/0;return n.toSorted((o,r)=>s(o)-s(r)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(zs(t,this.options.part))}#s(){let t=Rs(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#i(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#l(){this.view=this.#s(),this.#i()!==this.#o&&this.render()}#a(){let{present:t}=this.view,n=JSON.stringify([t,It(this)]);if(n===this.#t)return;this.#t=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);let{cards:s,shape:o,groups:r,line:i}=xs(this,this.cards);for(let a of this.cards)s.includes(a)||a.dispose();this.cards=s,this.guaranteesLine=i,this.board.dataset.shape=o,I(this.board,r),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,r=!!o.quiz,i=r?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=i?n:n-1,l=s.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:i,seenUntil:s.showsAll?t.total:c,focus:this.focus,isQuiz:r,hidesFuture:r||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||r?null:o.rows}}render(){this.#o=this.#i(),this.#a();let{trace:t,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure;let o=this.view.panel||(this.guaranteesLine?"guarantees":"");n.dataset.panel=this.cards.find(r=>r.keys.length>1)?.wanted()??o,n.classList.toggle("fv-at-door",this.isAtDoor),this.door.hidden=!this.isAtDoor,s.t?n.dataset.recipient=t.agents[t.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&I(this.quizBar,Ps(this)),this.transport.draw(s),this.guaranteesLine?.draw(s.t,ot(this));for(let r of this.cards)r.draw();this.options.onrender?.(this)}#c(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:q(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??fn(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:cn(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#c(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#e)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Li/this.view.speed;this.#e=window.setTimeout(()=>t(this.step+1),s)}this.#c(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){rt(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#r.abort(),this.tools?.dispose();for(let t of this.cards)t.dispose()}};var Is=`/*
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
`;var _s=`/* Every colour, type size and space of the dashboard, the exported pages and the phones' page. */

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
`;var Hs=`/*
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
`;var js=`/*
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
`;var Ws=`/*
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
`;var Vs=`/*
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
`;var Gs=`/*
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
`;var Fs=`/*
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
`;var Ds=[_s,Is,Ws,Fs,Gs,Hs,Vs,js].join(`
`);var at=class{scene;#e=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#e])n()}subscribe(t,n){this.#e.add(t),n?.addEventListener("abort",()=>this.#e.delete(t))}};function qs(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var Us=`/*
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
`;var Ne=-1,Se=e=>e.map(t=>typeof t=="string"?t:p(t[0],t[1],Se(t[2])));function Ks({prompt:e,options:t,answer:n,reveal:s},o,r){let i=c=>p("div",{class:"fv-row fv-question"},Se(e),c);if(o===void 0)return i(t.map((c,f)=>E(c,()=>r(f))));let[a,l]=["fv-wrong",`\u2717 You said ${t[o]}; the answer is ${n}.`];return t[o]===n&&([a,l]=["fv-right",`\u2713 Right: ${n}.`]),o===Ne&&([a,l]=["",`The answer is ${n}.`]),[i(E("Ask again",()=>r(void 0),{class:"fv-button fv-again"})),p("div",{class:"fv-verdict"},p("b",{class:a},l)," ",Se(s))]}function Js({vary:e,variants:t},n,s){let o=Ie(e,t.map(({label:r})=>[r,r]),s);return o.show(n.label),p("div",{class:"fv-row fv-variants"},p("b",{},`${e}:`),o.element,Se(n.outcome))}function Ys([e,...t]){let n=([o,...r])=>p("tr",{},p("th",{scope:"row"},o),r.map(i=>p("td",{class:i.length>16&&"fv-long"},i))),s=e.map(o=>p("th",{scope:"col"},o));return p("div",{class:"fv fv-sheet-of-rows",tabindex:0},p("table",{},p("thead",{},p("tr",{},s)),p("tbody",{},t.map(n))))}var Xs=document.getElementById("lesson"),{title:Zs,screens:D,payloads:Di}=JSON.parse(Xs.dataset.lesson??""),he=history.state?.guesses??{},V=new at,pe,Wt,Qs="",eo=e=>Math.max(0,D.findIndex(({name:t})=>t===e)),re=()=>eo(V.scene.screen),Ft=(e=re())=>!!D[e].question&&he[e]===void 0;function to(e){let t=e===re()&&V.scene.variant||D[e].firstVariant;return D[e].variants.find(({label:n})=>n===t)??D[e].variants[0]}var Dt=e=>Ft(e)&&D[e].asking||(to(e)??D[e]).stage,no=()=>`#${new URLSearchParams(V.scene)}`,so=()=>history.replaceState({guesses:he},"",no());function oo(e){let{present:t}=V.scene;pe?.pause(),V.replace({screen:D[e].name,...Dt(e).view,...t&&{present:t}})}function lt(e){D[re()+e]&&(so(),history.pushState({guesses:he},"",no()),oo(re()+e),scrollTo(0,0))}function ro(e){he[re()]=e,D[re()].asking?oo(re()):V.set({}),Re.querySelector("button")?.focus({preventScroll:!0})}function qi(e){V.set({variant:e,step:null}),Re.querySelector("[aria-pressed=true]")?.focus()}function qt(e){rt(e),V.set({present:e?"1":null})}var io=p("span",{"data-testid":"fairviz-slide"}),ao=p("b",{"data-testid":"fairviz-lesson-score"}),lo=E("",()=>qt(!V.scene.present),{class:"fv-button fv-present"}),co=E("Previous",()=>lt(-1)),Vt=E("Continue",()=>lt(1)),Re=p("div",{class:"fv fv-words","aria-live":"polite"}),Gt=p("div");async function Ui(e){Wt=e,pe?.dispose(),pe=void 0;let t=o=>tn(Di[Number(o)]),n=e.runs&&await Kt(e.runs,t);if(Wt!==e)return;I(Gt,e.table.length>0&&Ys(e.table));let s=Promise.resolve(window.Plotly);n&&(pe=new it(Gt,n,{...e.options,scene:V,part:"",plotly:s}))}function Ki(){let e=re(),t=JSON.stringify([e,he,V.scene.present,V.scene.variant]);if(t===Qs)return;Qs=t;let[n,s]=[D[e],Dt(e)],o=to(e),r=D.flatMap(({question:i},a)=>{let l=he[a]??Ne;return i&&l!==Ne?[i.options[l]===i.answer]:[]});ao.textContent=r.length?`Score: ${r.filter(Boolean).length} of ${r.length}`:"",io.textContent=`${e+1} of ${D.length}`,lo.textContent=V.scene.present?"Exit":"Present",[co.disabled,Vt.disabled]=[e===0,e===D.length-1],Vt.classList.toggle("fv-primary",!Ft()),document.body.classList.toggle("fv-projected",!!V.scene.present),Re.classList.toggle("fv-of-slide",n.isSlide&&n.text.length+ +!!n.question>0),I(Re,p("h1",{},n.title||Zs),Se((o??n).text),o&&Js(n,o,qi),n.question&&Ks(n.question,he[e],ro),s.note&&p("p",{class:"fv-missing"},s.note)),s!==Wt&&Ui(s)}function Ji(e){if(e.key==="Escape"&&!document.querySelector(":popover-open")&&qt(!1),!["PageDown","PageUp"].includes(e.key)||e.ctrlKey||e.metaKey)return;e.preventDefault(),e.stopPropagation();let t=D[re()].isSlide?void 0:pe;if(e.key==="PageUp")return t?.step?t.back():lt(-1);t&&t.step<t.last?t.next():Ft()?ro(Ne):pe?.isAsking?pe.next():lt(1)}function fo(){let e=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),t=eo(e.screen),n=Object.keys(e).every(s=>["screen","present","variant"].includes(s));V.replace({...n&&Dt(t).view,...e,screen:D[t].name})}document.head.append(p("style",{},Ds,Us));var Yi=p("div",{class:"fv-row"},ao,io,lo,co,Vt);I(Xs,p("nav",{class:"fv fv-row"},p("b",{},Zs),Yi),Re,Gt);V.subscribe(Ki);V.subscribe(qs(so));addEventListener("hashchange",fo);addEventListener("keydown",Ji,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||qt(!1));fo();
