// Built by `make bundle`. Edit the sources, not this file.
function Bt(e,t,n){for(let[s,o]of Object.entries(t))o==null||o===!1||(s.startsWith("on")?e.addEventListener(s.slice(2),o):e.setAttribute(s,o===!0?"":o));return e.append(...n.flat(1/0).filter(s=>s||s===0)),e}function p(e,t={},...n){return Bt(document.createElement(e),t,n)}function v(e,t={},...n){return Bt(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function P(e,...t){e.replaceChildren(),Bt(e,{},t)}function et(e,...t){let n=t.flat(1/0).filter(Boolean),s=[...e.children];if(n.length!==s.length||n.some((o,i)=>o.parentNode&&o!==s[i])){e.replaceChildren(...n);return}n.forEach((o,i)=>o.isEqualNode(s[i])||s[i].replaceWith(o))}function jt(e,t){let n=Array.from(e);return n.length>t?`${n.slice(0,Math.max(1,t-1)).join("")}\u2026`:e}var W=(e,t,n)=>Math.max(t,Math.min(n,e)),C=(e,t=0)=>Array.from({length:Math.max(0,e)},(n,s)=>t+s),Pn={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Ht(e){return v("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},v("path",{d:Pn[e]}))}function V(e,t,n,s={}){return p("button",{...{type:"button",class:"fv-button fv-square","aria-label":t,title:t,onclick:n},...s},Ht(e))}function T(e,t,n={}){return p("button",{type:"button",class:"fv-button",onclick:t,...n},e)}function vt(e,t,n){let s=t.map(([r,a,l])=>T(a,()=>n(r),{class:"fv-tab",title:l}));return{element:p("div",{class:"fv-tabs",role:"group","aria-label":e},s),show:r=>s.forEach((a,l)=>a.setAttribute("aria-pressed",t[l][0]===r))}}function dt(e,...t){let n=p("div",{class:"fv-sheet",popover:"auto"},t);return e.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=e.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),p("span",{class:"fv-popup"},e,n)}function ce(e){let t=0,n=!1,s=()=>{n=!1,t=Math.max(t,Date.now())+400,e()};return()=>{if(n)return;let o=t-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var fe=e=>requestAnimationFrame(()=>setTimeout(e));function he({algorithm:e,recipients:t},n){return[...Array.from(e.name,i=>i.charCodeAt(0)),...Array.from(t).slice(0,n)].reduce((i,r)=>(i*131+r+1)%1679609,0).toString(36)}function wt(e){let[t,n,s,o]=e.split("-");return{good:Number(t),agent:n,answer:s,tag:o}}var de=(e,t,n)=>[e,t,n.recipients[e-1],he(n,e)].join("-");function pe(e){let t=new Set;return e.filter(n=>{let{good:s,tag:o}=wt(n);return!t.has(`${s}-${o}`)&&t.add(`${s}-${o}`)})}var ue=(e,t)=>e.map(n=>{let{good:s,agent:o,answer:i}=wt(n);return i||t.recipients[s-1]===void 0?n:de(s,o,t)});function me(e,t,n){let s=wt(e.at(-1)??"");return s.good!==t||s.tag!==he(n,t)?null:s.agent==="x"?"x":Number(s.agent)}var ge=(e,t,n,s)=>[...pe(e),de(t,n,s)];function ve(e){let t=Math.max(0,...e);return t?e.indexOf(t)===e.lastIndexOf(t)?e.indexOf(t):"x":null}function we(e){let t=pe(e).map(wt).filter(({answer:n})=>n);return{right:t.filter(({agent:n,answer:s})=>n===s).length,asked:t.length}}var Bn="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",jn="button, a, summary, select, input, [role=button], [role=tab]";function xe(e){return e.isContentEditable||e.matches("textarea")?!0:!e.matches("input")||["range","checkbox","radio","button","file"].includes(e.type)?!1:e.getAttribute("aria-expanded")!=="false"||e.getAttribute("role")!=="combobox"}function be(e,t){let n=window.fairvizPage??={},s=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:t});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!xe(i)&&e.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!e.root.offsetWidth||i instanceof Element&&(xe(i)||i.closest("[role=listbox], [role=dialog]")||n.isTabbing&&i.closest(o.key===" "?jn:Bn)))return;let r={ArrowRight:()=>e.next(),ArrowLeft:()=>e.back(),Home:()=>e.jump(0),End:()=>e.jump(1/0)," ":()=>e.togglePlay(),...e.view.present&&{PageDown:()=>e.next(),PageUp:()=>e.back()}}[o.key];o.key==="Escape"&&e.view.present&&!document.querySelector(":popover-open")&&e.present(!1),r&&(o.preventDefault(),!(o.key==="PageDown"&&e.step===e.last)&&(o.key==="PageUp"&&e.step===0&&!e.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",r())))})}var Hn=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function Wn(e,t){let n=e.cloneNode(!0),s=n.querySelectorAll("*"),o=p("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=t,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return e.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let c of Hn){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?i(f):f)}}),n.prepend(v("rect",{width:"100%",height:"100%",fill:t})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function Fn(e){let t=p("img",{src:e});await t.decode();let n=p("canvas",{width:3*t.width,height:3*t.height});return n.getContext("2d").drawImage(t,0,0,n.width,n.height),n.toDataURL("image/png")}async function ye(e,t,n){let s;t.image?s=await t.image(n,e.step):(s=Wn(t.picture,getComputedStyle(e.root).backgroundColor),n==="png"&&(s=await Fn(s))),p("a",{href:s,download:`${t.title.toLowerCase().replaceAll(" ","-")}-step-${e.step}.${n}`}).click()}function Se(e,t){let n=[];for(let i=e.parentElement;i;i=i.parentElement)n.push(i);let s=()=>{let i=n.reduce((l,c)=>l+c.scrollTop,0),r=innerHeight-e.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;e.style.setProperty("--room",`${Math.floor(r)-10}px`),e.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let i of n)o.observe(i);return addEventListener("resize",s,{signal:t}),t.addEventListener("abort",()=>o.disconnect()),s(),s}var $e=new WeakMap,ke=new ResizeObserver(e=>requestAnimationFrame(()=>{for(let{target:t}of e){let n=t,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?$e.get(n)!==s&&(n.style.minHeight=""):ke.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),$e.set(n,s)}}));function X(e){return ke.observe(e),e}function F(e,t,n){let s=v("svg",{role:"img"}),o=p("div",{class:"fv-canvas"},s),[i,r]=[p("span",{class:"fv-key"}),p("span")],a=X(p("p",{class:"fv-caption"},i," ",r));return{title:e,help:t,element:p("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:g}=n(l,c),{width:d,height:m}=c,b={width:d,height:m,viewBox:`0 0 ${d} ${m}`,"aria-label":g};for(let[S,w]of Object.entries(b))s.getAttribute(S)!==String(w)&&s.setAttribute(S,String(w));et(s,f),i.textContent!==u&&(i.textContent=u),r.textContent!==h&&(r.textContent=h)}}}function E(e,t,n,s={}){return v("text",{x:e,y:t,dy:"0.35em",...s},n)}var Me=p("canvas").getContext("2d"),xt=new Map,Gn=5e3;function I(e,t,{font:n}){let s=`${n} ${e}`,o=xt.get(s);return o===void 0&&(xt.size>Gn&&xt.clear(),Me.font=`700 100px ${n}`,o=Me.measureText(e).width/100,xt.set(s,o)),o*t}function D(e,t,n,s){let o=I(e,n,s);if(o<=t+.5)return e;let i=Array.from(e),r=Math.max(1,Math.floor(i.length*t/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&I(a(),n,s)>t;)r--;return a()}function bt(e,t,n,s,o=3){let i=[];for(let r of e.split(" ").filter(Boolean)){let a=`${i.at(-1)} ${r}`;i.length>0&&I(a,n,s)<=t||i.length===o?i[i.length-1]=a:i.push(r)}return i.map(r=>D(r,t,n,s))}function yt({x:e,y:t,width:n,middle:s},o,i){let r={class:"fv-value fv-label",style:`font-size:${i}px`};return[n>8&&v("path",{d:`M${e+3} ${t}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>E(s,t+5+(.6+1.05*l)*i,a,r))]}function nt(e,t,n){let s=Math.max(...e.map(({name:o})=>I(o,t,n)));return Math.min(Math.max(.27*n.width,4.2*t),s+1.7*t)}function st(e,{y:t,width:n,size:s},o,i={}){let r=n-1.6*s,l=D(e.name,r,s,o)!==e.name&&!e.name.startsWith(e.tag)?`${e.tag} ${e.name}`:e.name;return v("g",i,v("title",{},`${e.name}: ${e.range}`),v("circle",{cx:.5*s,cy:t,r:.33*s,fill:e.colour}),E(1.15*s,t,D(l,r,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function $t(e,{x:t,y:n,width:s,height:o},{text:i,isHigh:r,ring:a,size:l}){let c=h=>({x:t+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=r?{fill:e.colour}:{class:"fv-low"};return[v("rect",{...c(o>22?3.5:2),rx:3,...f}),i&&E(t+s/2,n+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${e.ink}`:""}`}),a&&v("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function Wt({colour:e,ink:t,tag:n}){let s=`background:${e};color:${t}`;return p("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function Y(e,...t){return[Wt(e),p("span",{class:"fv-who"},e.name),t]}function ot(e){let t=new WeakMap;return n=>t.get(n)??t.set(n,e(n)).get(n)}var qn=8,Oe=5;function Ft(e,{from:t,to:n,own:s,worth:o,beyond:i}){let[r,a]=[e.agents[t].name,e.agents[n].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${e.text(t,s)} and values ${a}'s bundle at ${e.text(t,o)}: ${l}.`}function Vn(e,t,n,s,o){let i=Math.hypot(t.x-e.x,t.y-e.y),r={x:(e.x+t.x)/2+(t.y-e.y)/i*1.3*s,y:(e.y+t.y)/2-(t.x-e.x)/i*1.3*s},a=(g,d,m=0)=>{let b=Math.atan2(r.y-g.y,r.x-g.x)+m;return{x:g.x+d*Math.cos(b),y:g.y+d*Math.sin(b)}},[l,c]=[a(e,n+2),a(t,n+3)],f=a(c,.6*s),h=[c,a(c,.85*s,.42),a(c,.85*s,-.42)],u=g=>.4225*l[g]+.455*r[g]+.1225*f[g];return[v("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${f.x} ${f.y}`}),v("polygon",{points:h.map(({x:g,y:d})=>`${g},${d}`).join(" ")}),o&&E(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function Dn(e,t,n,{width:s,height:o,em:i}){let{trace:r}=e,a=Math.min((r.n>6?1:1.2)*i,Math.max(.6*i,(o-3*i)/5.5)),l={x:Math.min(s/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},c=r.agents.map((u,g)=>{let d=2*Math.PI*(g-(r.n%2?0:.5))/r.n,m={1:0,4:1.25}[r.n]??1;return{x:s/2+m*l.x*Math.sin(d),y:o/2-m*l.y*Math.cos(d)}}),f=n.map(u=>{let g=r.n<=Oe&&(r.n<3||o>10*i)&&r.text(u.from,u.worth-u.own,6);return v("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},v("title",{},Ft(r,u)),Vn(c[u.from],c[u.to],a,i,g))}),h=r.agents.map((u,g)=>{let{x:d,y:m}=c[g],b=r.n>5&&Math.abs(m-o/2)<.65*l.y,S=Math.sign(d-s/2);return v("g",{class:"fv-pick",onclick:()=>e.focusOn(g)},t>0&&r.recipients[t-1]===g&&v("circle",{cx:d,cy:m,r:a+2,class:"fv-ring"}),v("circle",{cx:d,cy:m,r:a,fill:u.colour}),E(d,m,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),b?E(d+S*(a+4),m,jt(u.name,Math.max(3,Math.floor((s/2-Math.abs(d-s/2)-a)/(.55*i)))),{"text-anchor":S>0?"start":"end"}):E(d,m+(m<o/2-1?-1:1)*(a+.8*i),jt(u.name,12),{class:"fv-value fv-halo"}))});return[v("g",{},f),h]}function Un(e,t,{width:n,height:s,em:o}){let i=1.6*o,r=(Math.min(n,s)-i)/e.n,a=(n-i-r*e.n)/2+i,l=Math.ceil(o/r),c=e.agents.map((h,u)=>u%l===0&&(e.n-u-.5)*r>=.55*o&&[E(a-i/2,i+(u+.5)*r,h.tag,{class:"fv-value fv-small"}),E(a+(u+.5)*r,i/2,h.tag,{class:"fv-value fv-small"})]),f=t.map(h=>{let u=h.beyond?.04*r:.25*r,g={x:a+h.to*r+u,y:i+h.from*r+u,width:r-2*u,height:r-2*u};return v("rect",{...g,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},v("title",{},Ft(e,h)))});return[v("rect",{x:a,y:i,width:r*e.n,height:r*e.n,class:"fv-low"}),c,f]}function Te(e){let{trace:t}=e,n=t.n<=qn,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${t.n<=Oe?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return F("Envy",s,({t:i,isPending:r},a)=>{let l=t.envies(i);return{shapes:n?Dn(e,r?0:i,l,a):Un(t,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(c=>Ft(t,c)).join(" ")||"Nobody envies anybody."}})}var Kn=2,Jn=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Qn=24;function Gt(e,t,n,s){let o=p("ul",{class:"fv-list",tabindex:"0","aria-label":e});return{title:e,help:t,element:o,draw(i){let r=s(i);et(o,r.length?r:p("li",{class:"fv-muted"},n))}}}function Ee({trace:e}){return Gt("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>e.guaranteesAt(n).map(({title:s,help:o,status:i,reading:r,covers:a})=>{let[l,c,f]=Jn[i];return p("li",{class:`fv-guarantee ${f}`,title:o},p("span",{class:"fv-sign",role:"img","aria-label":c},l),p("span",{},p("b",{},[s,a].filter(Boolean).join(". "))," ",p("span",{class:"fv-muted"},i===Kn&&"Undecided. ",r)))}))}function Ae({trace:e}){return Gt("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>e.agents.map((o,i)=>{let r=e.bundle(i,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-Qn).map(h=>p("span",{class:h===s?"fv-good fv-latest":"fv-good",style:e.isHigh(i,h)&&a,title:`Good ${h+1}, worth ${e.text(i,e.value(i,h))}`},e.goodName(h))),c=`${r.length} good${r.length===1?"":"s"}`,f=e.text(i,e.held(i,n));return p("li",{class:"fv-row fv-bundle"},Y(o,p("span",{class:"fv-muted"},`${c}, worth ${f}`)),r.length>l.length&&"\u2026",l)}))}function Ne(e){let{trace:t}=e;return Gt("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",t.algorithm.summary,({t:s,isPending:o})=>{let i=!e.isRival&&e.player.showing.whatIf?.overridden.includes(s);return t.algorithm.code.map(({text:r,rule:a,depth:l})=>{let c=s>0&&!o&&(a?t.rules(s).includes(a):!i);return p("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},r)})})}function Xn(e,{current:t,rows:n},s){let o=Array.from({length:e.n},(l,c)=>c);if(e.n<=s)return o;if(n!==null||t<0)return o.slice(Math.min(n??0,e.n-s)).slice(0,s);let i=new Set(t<=e.m?e.sittingOut(t):[]),r=l=>e.recipients[t]===l?0:(e.isHigh(l,t)?1:3)+(i.has(l)?1:0);return o.sort((l,c)=>r(l)-r(c)).slice(0,s).sort((l,c)=>l-c)}function it(e,t,{height:n,em:s},o){let i=h=>Math.floor((n-o-1)/h),r=Math.max(1,Math.min(12,i(17)),i(24)),a=e.n>12&&!t.isPresenting,l=Xn(e,t,a?Math.min(r,12):r),c=Math.min((n-o-1)/l.length,3.4*s),f=t.rows===null&&t.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:t.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<e.n?`${l.length} of ${e.n} agents${f}.`:""}}var pt=7,Yn=300,Zn=7,ts=11,es=ot(e=>{let t=C(Math.min(e.total,Yn)),n=e.agents.flatMap((i,r)=>[...new Set(t.map(a=>e.value(r,a)))].map(a=>e.text(r,a,pt))),s=t.map(e.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(n),name:o(s)}});function qt(e,t,n){if(e<=t)return C(e);let s=Math.max(1,Math.floor(t/2)),o=Math.floor((n-Math.floor(t/4))/s)*s;return C(t,W(o,0,e-t))}function ze(e,t,n,s,o){let{em:i}=n,r=es(e),a=Math.min(I(r.name,.82*i,n)+8,8*i),l=r.name!==""&&(n.width>26*i||e.total*a<n.width-5*i),c=(l?2.4:1.5)*i,f=it(e,t,n,c),h=Math.min(f.size,1.2*i),u=f.rowHeight>=2.1*i&&n.width>34*i&&!t.isPresenting,g=Math.max(...e.agents.map(z=>I(z.range,.78*i,n))),d=Math.max(nt(e.agents,h,n),u?Math.min(g+1.4*i,.27*n.width):0),m=d+(s?1.2*i:0),b=n.width-m-(s?1.5*i:2),S=I(r.value,1,n)+.9,w=o?Math.min(f.size,Math.max(ts,b/e.total/S)):f.size,k=Math.max(o?0:1.85*i,S*w,I(String(e.total),.82*i,n)+8),M=o?e.total:Math.min(e.total,Zn),x=Math.min(a,b/M),y=l?Math.max(k,x):k,$=Math.max(1,Math.floor(b/y+1e-6)),O=qt(e.total,$,Math.max(0,t.current)),N=Math.min(Math.max(3.2*f.size,y),b/Math.max(1,O.length));return{...f,size:w,top:c,names:d,left:m,goods:O,width:N,nameSize:h,hasNames:l,showsRanges:u}}var Ie=.86,_e=3,Ce=.8+1.05*Ie*_e;function Le(e,{goods:t,agents:n,left:s,width:o,top:i,rowHeight:r},a,l){let c=Ie*l.em,f=e.map(d=>{let m=t.flatMap((b,S)=>b+1>=d.first&&b<Math.min(d.last,a)?[S]:[]);return{...d,x:s+m[0]*o,width:m.length*o}}).filter(d=>d.width>0),h=f.filter(({label:d})=>d).sort((d,m)=>d.x-m.x),u=h.map((d,m)=>{let[b,S]=[h[m-1],h[m+1]],w=b?(b.x+b.width+d.x)/2+2:0,k=S?(d.x+d.width+S.x)/2-2:l.width,M=bt(d.label,k-w,c,l,_e),x=Math.max(...M.map($=>I($,c,l)))/2,y=Math.max(w+x,Math.min(k-x,d.x+d.width/2));return yt({...d,y:i+n.length*r+3,middle:y},M,c)}),g=f.map(({agent:d,x:m,width:b})=>{let S=d===null?-1:n.indexOf(d),[w,k]=[i+(S+1)*r,Math.min(.5*l.em,.2*r)];return C(S<0?0:Math.round(b/o)).map(M=>v("path",{d:`M${m+(M+.5)*o-k} ${w+1}h${2*k}l${-k} ${-1.3*k}z`,class:"fv-wedge"}))});return v("g",{class:"fv-pointers"},g,u)}function Re(e){let{changes:t}=e,n=p("p",{role:"status"}),s=T("Show me",()=>e.jump(e.showing.whatIf?.first??e.step),{title:"Go to the first decision that differs"}),o=T("Undo",()=>t?.undo()),i=T("Redo",()=>t?.redo()),r=T("Undo all",()=>t?.undo(1/0)),a=X(p("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,p("div",{class:"fv-row"},s,t&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=e.showing,f=t?.list.length??c?.changes??0;if(a.hidden=!(f||t?.canRedo||t?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=t?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=t?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,i.hidden=!t?.canRedo,r.hidden=f<2,!0}}}function Pe(e){let t=e.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(t)?t:null}function Vt(e,t,n,s){let[o,i]=[t.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=p("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},p("b",{},n),s(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),e.pause(),e.root.append(a),a.showPopover(),a.style.left=`${W(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${W(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Be(e,t){let n=Object.values(e).map(a=>p("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=p("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Pe(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?t(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(e).map((a,l)=>p("label",{},a,n[l])),r=p("button",{class:"fv-button fv-primary"},"Change");return p("form",{onsubmit:o},p("div",{class:"fv-row"},i,r),s)}function St(e,t,n){let{name:s,high:o,low:i}=e.trace.agents[n];Vt(e,t,`${s}'s two values`,r=>Be({High:o,Low:i},a=>{r(),e.changes?.add("values",n,...a)}))}function kt({trace:e},t){let{high:n,low:s,roundsTo:o}=e.agents[t];return n!==s&&!o}function Mt(e,t,n,s){let{trace:o,changes:i}=e,{name:r,high:a,low:l}=o.agents[n];if(a===l)return St(e,t,n);if(kt(e,n)){let f=e.clickedCells(s)[n]??o.isHigh(n,s);return i?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));Vt(e,t,`Good ${s+1}, to ${r}`,f=>Be({[`From ${l} to ${a}`]:c},([h])=>{f(),i?.add("cell",n,s+1,h)}))}function ns({trace:e,showing:{whatIf:t}},n,s){if(t?.overrideRefusal)return p("p",{class:"fv-muted"},t.overrideRefusal);let o=e.agents.map((r,a)=>a!==e.recipients[n]&&T(Y(r),s("give",n+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=t?.overridden.includes(n+1)&&s("free",n+1);return[e.n>1&&p("p",{},`What if it had gone, not to ${e.agents[e.recipients[n]].name}, but to`),p("div",{class:"fv-row"},o,i&&T("Let the algorithm choose",i))]}function ss(e,t,n,s){let o=p("select",{class:"fv-select","aria-label":"Whose values"},e.trace.agents.map(({name:a})=>p("option",{},a))),i=a=>()=>{let l=o.selectedIndex;s(),a(e,t,l,n)},r=[T("Change this value",i(Mt)),T("High and low",i(St))];return p("div",{class:"fv-row"},"For",o,r)}function Ot(e,t,n){let{trace:s}=e,[o,i]=[n+1,s.goodName(n)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;Vt(e,t,r,a=>{let l=(...f)=>()=>{a(),e.changes?.add(...f)},c=()=>{a(),e.jump(o)};return[ns(e,n,l),p("hr"),p("div",{class:"fv-row"},o!==e.step&&T("Go to it",c),T("Move earlier",l("move",o,o-1),{disabled:o===1}),T("Move later",l("move",o,o+1),{disabled:o===s.total}),T("Add one after",l("add",o+1)),T("Remove",l("remove",o))),ss(e,t,n,a)]})}function Dt({target:e},t){let n=e.closest(`[data-${t}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${t}`))}}function je({player:e},t){let n=o=>{let[i,r]=[Dt(o,"agent"),Dt(o,"good")];return!i||!r||!e.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},s=null;t.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),t.addEventListener("pointerup",o=>{let i=n(o);i&&i.agent===s?.agent&&i.good===s.good&&kt(e,i.agent)&&Mt(e,i.element,i.agent,i.good),s=null}),t.addEventListener("click",o=>{let i=n(o),[r,a,l,c,f]=["name","values","heading","column","adds"].map(h=>Dt(o,h));i?(!o.detail||!kt(e,i.agent))&&Mt(e,i.element,i.agent,i.good):r?e.focusOn(r.number):a?St(e,a.element,a.number):f?e.changes?.add("add",e.trace.total+1):l&&e.changes&&!e.view.quiz?Ot(e,l.element,l.number-1):c&&(l||!e.changes)&&e.jump(c.number)})}var os=4,is=380,rs="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function as(e,t,n){let s=n.flatMap(i=>{let{name:r,roundsTo:a}=e.agents[i],l=e.isHigh(i,t),c=e.text(i,e.value(i,t),pt);return a?[`${r} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=os?`Good ${t+1} rounded: ${s.join(", ")}.`:""}function ls({player:e,isRival:t},{t:n,current:s,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=e.showing,c=r>=o,f=r<n||!i,h=f&&!l?a?.moved[r+1]:void 0;return{isVeiled:c,isHidden:c&&i,isCurrent:r===s,isPreview:r>=n&&r!==s&&!c,isWaiting:r===s&&r>=n,isGiven:r<n,earlier:h,differs:h!==void 0||f&&e.differences.has(r+1),isOverridden:f&&!t&&!!a?.overridden.includes(r+1),clicked:e.clickedCells(r)}}var He=new WeakMap;function cs(e,{agents:t,top:n,rowHeight:s,width:o,size:i},{good:r,x:a,look:l},c){return t.map((f,h)=>{let u=e.agents[f],g=l.clicked[f],d=!l.isHidden&&(g??e.isHigh(f,r)),m=e.text(f,e.value(f,r),pt),b=g===void 0?m:u[g?"high":"low"],S=e.recipients[r]===f&&(l.isGiven||l.differs),w=S&&l.isOverridden,k=S?"fv-given":l.earlier===f&&"fv-had",M={x:a,y:n+h*s,width:o,height:s},x=l.isHidden?"":b.slice(0,pt+1),y=[f,r,d,x,k,w,i,...Object.values(M)].join();if(He.get(c[h])===y)return c[h];let $=v("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":r+1,"data-high":l.isHidden?null:String(d)},v("rect",{...M,class:"fv-blank"}),$t(u,M,{text:x,isHigh:d,ring:k,size:i}),w&&v("path",{d:`M${a+o-12} ${M.y}h12v12z`,class:"fv-overridden"}));return He.set($,y),$})}function fs(e,t,n,s,o){let{good:i,x:r,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:u}=n,g={x:r+.5,y:.5,width:l-1,rx:6},m={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},b=a.isHidden?"":D(t.goodName(i),l-4,.82*o.em,o),S=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=e.lastElementChild??v("g",{});w.classList.toggle("fv-veiled",a.isVeiled),et(w,cs(t,n,s,w.children)),e.classList.toggle("fv-differs",a.differs),e.dataset.column=String(i+1),et(e,v("title",{},t.goodName(i)),v("rect",{...g,height:c+f.length*h-1,class:S}),v("g",{class:"fv-heading","data-heading":i+1},v("rect",{...g,height:c-2}),a.differs&&v("path",{d:`M${r+4} ${c-2}h${l-8}`,class:"fv-underline"}),E(r+l/2,.72*o.em,`${i+1}${a.isWaiting?"?":""}`,m),u&&E(r+l/2,1.68*o.em,b,m)),w)}function hs(e,t,n,s){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:c}=t,{em:f}=n;return o.map((h,u)=>{let[g,d]=[e.agents[h],i+(u+.5)*r],m={y:c?d-.4*f:d,width:a,size:l},b=D(g.range,a-1.3*f,.78*f,n),S={x:a-.2*f,y:d-r/2,width:1.4*f,height:r};return v("g",{class:"fv-agent-row"},st(g,m,n,{class:"fv-pick","data-name":h}),v("g",{"data-values":s?h:null},c&&E(1.15*f,d+.6*f,b,{class:"fv-small fv-muted"}),s&&[v("title",{},`Change ${g.name}'s two values`),v("rect",{...S,class:"fv-blank"}),v("path",{d:rs,class:"fv-pencil",transform:`translate(${a+.5*f} ${d}) scale(${f/14})`})]))})}function ds({left:e,goods:t,width:n,top:s},{em:o}){let i=e+t.length*n;return v("g",{class:"fv-heading","data-adds":!0},v("title",{},"Add a good"),v("rect",{x:i,y:.5,width:1.45*o,height:s-2,rx:6}),E(i+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function ps(e,t,{goods:n,agents:s,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let c=t.recipients[l],[f,h]=[n.indexOf(l),s.indexOf(c)];if(f<0||h<0)return;let u=p("span",{class:"fv-flying",style:`left:${o+f*r}px;width:${r}px;height:${a}px;--colour:${t.agents[c].colour}`}),g=`translateY(${i+h*a}px)`,d=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:g,opacity:1,offset:.7},{transform:g,opacity:0}];e.append(u),u.animate(d,{duration:is,easing:"ease-out"}).onfinish=()=>u.remove()}function us({player:e,trace:t}){let s=[null,...C(Math.ceil(t.n/12)).map(i=>i*12).map(i=>Math.min(i,t.n-12))],o=p("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>e.set({rows:s[o.selectedIndex]})},s.map(i=>p("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:s}}function ms({player:e},{current:t,seenUntil:n,hidesFuture:s},o){return e.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>t+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function We(e){let{player:t}=e,n=!!t.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],i=Number.NaN,r=e.trace.n>12&&!e.isRival?us(e):null,a=e.isRival?null:Re(t),l=F("The stream",s.filter(Boolean).join(`
`),(c,f)=>{let{trace:h}=e,u=t.options.pointers??[],g=f.height-(u.length?Ce*f.em:0),d=ze(h,c,{...f,height:g},n,u.length>0),{goods:m,left:b,width:S,agents:w}=d;o.length=m.length;for(let[$,O]of m.entries()){let N={good:O,x:b+$*S,look:ls(e,c,O)},z=w.map(L=>h.text(L,h.value(L,O))+h.isHigh(L,O)),_=[h.goodName(O),h.recipients[O],z],A=JSON.stringify([N,_,w,S,d.rowHeight,d.top,f.em]);o[$]??={element:v("g",{class:"fv-column"})},o[$].key!==A&&fs(o[$].element,h,d,N,f),o[$].key=A}c.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),c.t===i+1&&fe(()=>i===c.t&&ps(l.canvas,h,d,c.t-1)),i=c.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),l.caption.hidden=!!a?.draw(c);let k=m.at(-1)??-1,M=m.length<h.total&&`Goods ${m[0]+1} to ${k+1} of ${h.total}.`,x=c.current>=0&&as(h,c.current,w),y=[x,d.note,!c.isPresenting&&M,!h.total&&"No goods yet."];return{shapes:[o.map(({element:$})=>$),v("g",{},hs(h,d,f,n)),v("g",{},n&&k===h.total-1&&ds(d,f)),Le(u,d,c.hidesFuture?c.seenUntil:h.total,f)],label:`The values of ${h.total} goods to ${h.n} agents`,legend:x||!h.total?"":ms(e,c,n),note:y.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),je(e,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var Tt=.86,Ut=.45,Kt=e=>e.reduce((t,{size:n})=>t+n,0),gs=ot(e=>{let t=e.flatMap(o=>o.rows),n=t.flatMap(({groups:o})=>o.flatMap(i=>i.tiles)),s=t.map(({groups:o,limit:i})=>Math.max(i??0,Kt(o.flatMap(r=>r.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...t.map(({groups:o})=>o.length)),labels:t.map(({label:o})=>o),totals:t.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function vs({text:e,name:t,look:n,is_ringed:s},o,{x:i,y:r,width:a,height:l},c){let f=Math.min(2,a/5),h={x:i+f,y:r,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),g=Math.min(u,u*(a-6)/(I(e,u,c)||1)),d=.8*u,m=t&&l>2.3*u&&I(t,d,c)<a-2,b=n==="high"?`;fill:${o.ink}`:"",S=(w,k,M)=>E(i+a/2,r+l/2+k,w,{class:w===e&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${M}px${b}`});return[v("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&v("path",{d:`M${i+4} ${r+l-2}L${i+a-4} ${r+2}`,class:"fv-struck"}),s&&v("rect",{...h,class:"fv-ring"}),e&&g>=7&&S(e,m?-.5*d:0,g),m&&S(t,.6*u,d)]}function ws({groups:e},{left:t,right:n,unit:s},o){let i=t,r=e.filter(({tiles:a,caption:l})=>a.length||l);return r.map(({tiles:a,caption:l},c)=>{let[f,h]=[i,s*Kt(a)];i+=h+Ut*o.em;let g=c===r.length-1?n-f:h+(r[c+1].caption?0:2*o.em),d=bt(l,g,Tt*o.em,o),m=Math.max(0,...d.map(b=>I(b,Tt*o.em,o)));return{tiles:a,start:f,width:h,lines:d,middle:f+Math.max(h,m)/2}})}function xs(e,t,n,s){let{em:o,width:i,height:r}=s,[{rows:a},l]=[e[t],gs(e)],c=x=>Math.min(.3*i,Math.max(0,...x.map(y=>y?I(y,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=i-f-h-(l.groups-1)*Ut*o-2,g=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),d=f+g*l.units+(l.groups-1)*Ut*o,m=a.map(x=>ws(x,{left:f,right:i-2,unit:g},s)),b=m.map(x=>{let y=Math.max(0,...x.map($=>$.lines.length));return(y?1+1.05*Tt*y:.4)*o}),S=r-6-b.reduce((x,y)=>x+y,0),w=Math.max(4,Math.min(2.8*o,S/a.length)),k=Math.min(o,.9*w+2),M=3+Math.max(0,S-w*a.length)/3;return a.map(({label:x,total:y,limit:$},O)=>{let N=M;M+=w+b[O];let z=m[O].map(({tiles:A,start:L,width:B,lines:j,middle:q})=>[A.map((G,R)=>{let H={x:L+g*Kt(A.slice(0,R)),y:N,width:g*G.size,height:w};return vs(G,n[G.agent],H,s)}),j.length>0&&yt({x:L,y:N+w+3,width:B,middle:q},j,Tt*o)]),_=(A,L,B)=>{let j=Math.max(10,Math.min(k,k*B/I(L,k,s))),q={class:"fv-name",style:`font-size:${j}px`};return L&&E(A,N+w/2,D(L,B,j,s),q)};return v("g",{},_(0,x,f-.4*o),z,$!==null&&v("path",{d:`M${f+g*$} ${N-3}v${w+6}`,class:"fv-ring"}),_(d+.4*o,y,h-.4*o))})}function bs({title:e,rows:t}){let n=t.map(({label:s,groups:o,total:i})=>{let r=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${r.join("; ")} ${i}`});return[e,...n].join(". ")}function Fe({player:e,trace:t}){let n=e.options.picture??[],o=F(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:i},r)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[i].title),{shapes:xs(n,i,t.agents,r),label:bs(n[i]),note:n[i].note}});return o.element.classList.add("fv-wordy"),o}var Et=e=>e>1?1+.4*(1-1/e):e;function At(e,t){let n=Math.ceil(e.length/600),s=[];for(let o=0;o<e.length;o+=n){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+n,e.length);a++)(e[a]<e[i]||Number.isNaN(e[i]))&&(i=a),(e[a]>e[r]||Number.isNaN(e[r]))&&(r=a);s.push(Math.min(i,r)),i!==r&&s.push(Math.max(i,r))}return{x:s,y:s.map(o=>t(e[o]))}}function Ge(e,t){let n=Float64Array.from(e[0]);for(let s of e)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=t(n[o],s[o]));return n}function qe(e,t,n){let[s,o]=[e.map(({least:i})=>i),e.map(({most:i})=>i)];return{least:Ge(s,t),most:Ge(o,n)}}var Ve=e=>qe(e,Math.min,Math.max);function De(e,t){let n=t?Math.min:Math.max;return qe(e,n,n)}function Jt({least:e,most:t},n){let s=Math.ceil(e.length/600),[o,i]=[[],[]];for(let a=0;a<e.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(e).length&&(o.push([a,n(Math.min(...l(e)))]),i.push([a,n(Math.max(...l(t)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var Qt=({least:e,most:t})=>e===t?e:Array.from(e,(n,s)=>n===t[s]?n:Number.NaN),Xt=(e,t)=>e.length===t.length&&Array.from(e).every((n,s)=>Object.is(n,t[s]));function Ue(e,t){let n=[];for(let{agent:s,up:o}of[...e].sort((i,r)=>i.up-r.up)){let i=n.at(-1);if(i?.up===o){i.agents.push(s);continue}let r=i&&o-i.up<t?{flags:i.behind.flags+1,tags:i.behind.tags+i.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:r})}return n}var Nt=5,Yt="worst off at each step",ys=150,$s=["circle","square","diamond","triangle-up","cross"],[Ss,rt]=["rgba(128,134,146,0.2)","#858b97"],ks=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],ut=e=>e.replace(/[&<>$%]/g,t=>`&#${t.charCodeAt(0)};`);function Ms(e){let t=1.05/e,n=ks.filter(([s])=>s!==10||t<.11).filter(([s])=>s!==.25&&s!==.75||t<.17).filter(([s])=>s!==2||t<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>Et(s)),ticktext:n.map(([,s])=>s)}}function Os(e){let t=e.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...t),Math.max(1,...t)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function Ts(e,t){let n=Array.from(e,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...At(e,Et),name:ut(t),mode:s?"markers":"lines",line:{color:rt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:rt,width:3}}}}function Zt(e,{trace:t,before:n,agents:s,ink:o=rt},{width:i,height:r,em:a,font:l}){let c=e.isRatio?Et:Number,f=a/7*(t.m>300?.6:1),h={mode:"lines",line:{width:0}},u=$=>$.agents.map((O,N)=>e.range($,N)),g=s.length<t.n&&Ve(u(t)),d=s.map($=>({...t.agents[$],rangeIn:O=>e.range(O,$)}));g&&e.worstOff&&d.unshift({name:Yt,colour:rt,stroke:o,rangeIn:$=>De(u($),!!e.isRatio)});let m=d.flatMap(({name:$,colour:O,stroke:N,rangeIn:z},_)=>{let A=z(t),[L,B]=[Qt(A),n&&Qt(z(n))],j=!Xt(A.least,A.most),q={...h,name:`${ut($)} (proven range)`,fillcolor:`${O}59`},G={name:`${ut($)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[B&&!Xt(B,L)&&{...At(B,c),...G,line:{color:O,width:f,dash:"dot"}},j&&{...Jt(A,c),...q,line:{color:`${O}99`,width:1}},{...At(L,c),name:ut($),...N&&{uid:"-worst"},mode:d.length*t.m<=ys?"lines+markers":"lines",line:{color:N??O,width:f},marker:{symbol:$s[_],size:2.5*f}}]}),b=e.line?.(t),S=[g&&{...Jt(g,c),...h,name:"all agents",fillcolor:`${rt}60`},...m,b&&Ts(b,e.promised??"")].filter(Boolean),w=r>12*a,k={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},M=$=>w?{text:ut($),standoff:4}:void 0,x={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},y={width:i,height:r,margin:k,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:e.isRatio?[{...x,layer:"below",line:{width:0},fillcolor:`${rt}1a`}]:[],xaxis:{title:M("goods so far"),range:[0,Math.max(1,t.m)*1.02],showgrid:!1,zeroline:!1,...t.m<=10&&{dtick:1}},yaxis:{title:M(e.axis),...e.isRatio?Ms((r-k.t-k.b)/a):Os(S),gridcolor:Ss,ticklabeloverflow:"allow",zeroline:!1}};return{data:S,layout:y,place:c}}function Es({trace:e},{layout:t,place:n},s,o,i){let[r,a]=t.yaxis.range,l=d=>(n(d)-r)/(a-r),c=s.map(({agent:d,size:m})=>({agent:d,up:l(m)})),f=d=>`left:${100*o}%;bottom:${100*d}%`,h=1.35*t.font.size/(t.height-t.margin.t-t.margin.b),u=o>.7?"fv-leftward":"",g=Ue(c,h).map(({up:d,agents:m,behind:b})=>({agents:m,style:`${f(d)};--flags:${b.flags};--tags:${b.tags}`}));return[i!==null&&p("span",{class:"fv-dot",style:`${f(l(i))};background:currentColor`}),c.map(({agent:d,up:m})=>p("span",{class:"fv-dot",style:`${f(m)};background:${e.agents[d].colour}`})),g.map(({style:d})=>p("span",{class:`fv-leader ${u}`,style:d})),g.map(({style:d,agents:m})=>p("span",{class:`fv-flag ${u}`,style:d},m.map(b=>Wt(e.agents[b]))))]}function As({trace:e},t,n,{agents:[s,...o],isSure:i}){let r=o.length?` and ${o.length} more`:"",a=o.length+1===e.n&&i?"everyone":e.agents[s].name+r;return[": ",p("b",{},t.reading(s,n).text),` (${i?"":"perhaps "}${a})`]}function Ns(e){let t=e.trace.agents.map(()=>p("b")),n=e.trace.agents.map((i,r)=>T(Y(i,t[r]),()=>e.focusOn(r),{class:e.trace.n>Nt?"fv-chip fv-in-band":"fv-chip",hidden:e.trace.n>12,title:`Put ${i.name} in focus`})),s=p("span",{class:"fv-keys fv-muted"}),o=p("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:X(p("div",{class:"fv-legend"},o,n,s)),explain(i,{data:r},a){for(let[c,f]of n.entries())f.classList.toggle("fv-in-band",!a.includes(c)),f.hidden=!a.includes(c)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,i.promised&&`\u254C\u254C ${i.promised}`,r.some(({meta:c})=>c==="ghost")&&"\u2508\u2508 before your change"];P(s,l.map(c=>c&&p("span",{},c)))},read(i,r,a){o.hidden=a===void 0,P(o,`\u2501 ${Yt}`,a&&As(e,i,r,a));for(let[l,c]of n.entries()){if(c.hidden)continue;let{text:f,size:h}=i.reading(l,r);t[l].textContent=h===null?"\u2013":f,t[l].title=f}}}}function Je(e,t,n,s,o){let{player:i}=e,r=p("div",{class:"fv-plot","aria-hidden":"true"}),a=p("div",{class:"fv-veil"}),l=p("div",{class:"fv-dots","aria-hidden":"true"}),c=p("div",{class:"fv-area"},a),f=p("div",{class:"fv-canvas fv-chart"},r,c,l),h=Ns(e),u=Object.entries(o()).map(([w,k])=>[w,k.label,k.help]),g=vt(n,u,w=>i.set({[t]:w})),d=i.plotly,m;c.addEventListener("click",w=>{let{left:k,width:M}=c.getBoundingClientRect(),x=m?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((w.clientX-k)/M*x))});function b(){let[{trace:w,isRival:k},M]=[e,o()[i[t]]],x=M.worstOff&&!i.hasChosenFocus?[]:[i.focus],{before:y}=i.showing,$=!k&&!i.showing.rival&&y?.n===w.n;return{chart:M,trace:w,before:$?y:null,agents:w.n>Nt?x:C(w.n)}}function S(w,k){let[M,x]=[Zt(w.chart,w,k),i[t]],{l:y,r:$,t:O,b:N}=M.layout.margin;for(let z of[c,l])z.style.inset=`${O}px ${$}px ${N}px ${y}px`;return g.show(x),h.explain(w.chart,M,w.agents),f.ariaBusy="true",d=d.then(async z=>(!i.isAlive||m?.figure!==M||(await z.react(r,M.data,structuredClone(M.layout),{staticPlot:!0}),f.dataset.drawn=x,f.ariaBusy=null),z)),d.catch(()=>P(r,"The chart did not load. Reload the page to try again.")),M}return{title:n,help:[s,...u.map(([,w,k])=>`${w}: ${k}`)].join(`
`),canvas:f,controls:g.element,element:p("div",{class:"fv-view"},f,h.element),followsRuns:!0,dispose:()=>d.then(w=>w.purge(r)).catch(()=>{}),draw({t:w,hidesFuture:k},M){let x=b(),y=JSON.stringify([i[t],x.agents,M]);(m?.runs!==i.showing||m.look!==y)&&(m={figure:S(x,M),runs:i.showing,look:y});let $=w/m.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*$}%)`,a.className=`fv-veil ${k?"fv-opaque":x.before?"fv-thin":""}`;let O=x.agents.length<x.trace.n?x.chart.worstOff?.(w):void 0;h.read(x.chart,w,O);let N=O?x.chart.reading(O.agents[0],w).size:null,z=x.agents.flatMap(A=>{let{size:L}=x.chart.reading(A,w);return L===null?[]:[{agent:A,size:L}]}),_=!z.length&&!O&&p("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");P(l,Es(e,m.figure,z,$,N),_)},async image(w,k){let{color:M,backgroundColor:x}=getComputedStyle(i.root),[y,$]=[b(),{width:960,height:540}],{data:O,layout:N}=Zt(y.chart,{...y,ink:M},{...$,em:20,font:"sans-serif"}),z={type:"line",x0:k,x1:k,yref:"paper",y0:0,y1:1,line:{color:M,width:1}},_={...N,font:{...N.font,color:M},showlegend:!0,shapes:[...N.shapes,z],paper_bgcolor:x},A=w==="png"?2:1;return(await i.plotly).toImage({data:O,layout:_},{format:w,...$,scale:A})}}}function Qe(e){let t=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Nt} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return Je(e,"measure","Fairness",t,()=>{let n={};for(let[s,o]of Object.entries(e.trace.measures))n[s]={...o,range:(i,r)=>i.measureSeries(s,r),line:i=>i.promisedSeries(s),worstOff:i=>e.trace.worstOff(s,i),reading:(i,r)=>e.trace.ratio(s,i,r)};return n})}function Xe(e){return Je(e,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(e.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(i,r){let a=i.counterSeries(s,r);return{least:a,most:a}},reading(i,r){let a=e.trace.counter(s,i,r);return{text:String(a),size:a}}};return n})}var zs=8,te=e=>e.reduce((t,[n,s])=>t+BigInt(n)*BigInt(s),0n);function Is(e,t,n,{x:s,y:o,height:i,perUnit:r,em:a,isHeld:l}){let c=e.agents[t],f=s;return n.filter(([h,u])=>u&&Number(h)).map(([h,u])=>{let g=Number(h)*r>=4?u:1,d=Number(h)*u*r/g,m=(g<u?`${u} \xD7 `:"")+e.text(t,h,7);return C(g).map(()=>(f+=d,[v("rect",{x:f-d,y:o,width:Math.max(.5,d-1.5),height:i,rx:2,fill:c.colour,"fill-opacity":l?1:.35}),d>m.length*.5*a+2&&E(f-d/2-.75,o+i/2,m,{class:"fv-value fv-small",style:l?`fill:${c.ink}`:null})]))})}function _s(e,t,n){let{name:s}=e.agents[t],[o,i]=e.share(t,n).map(l=>e.text(t,l)),r=`${s} holds ${e.text(t,e.held(t,n))}`;if(i==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=e.ratio("mms",t,n).text;return o===i?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function Ye(e){let{trace:t}=e,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=p("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>e.focusOn(s.selectedIndex)},t.agents.map(i=>p("option",{},i.name))),o=F("Maximin share",n,({t:i,focus:r},a)=>{s.selectedIndex=r;let{em:l}=a,c=t.split(r,i).sort((x,y)=>Number(te(y)-te(x))).slice(-W(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,zs)),f=[...c,t.tally(r,t.bundle(r,i))],h=f.map(te),u=h.map(x=>t.text(r,x,8)),g=(a.width-(Math.max(...u.map(x=>x.length))*.6+1)*l)/Math.max(1,...h.map(Number)),d=Math.min(3.2*l,(a.height-3.2*l)/f.length),m=x=>(x<c.length?1.4:3)*l+x*d,b=f.map((x,y)=>[v("rect",{x:0,y:m(y),width:2,height:d-3,class:"fv-heat"}),Is(t,r,x,{x:2,y:m(y),height:d-3,perUnit:g,em:l,isHeld:y===c.length}),E(a.width,m(y)+d/2-1.5,u[y],{"text-anchor":"end",class:y>=c.length-1?"fv-strong":"fv-muted"})]),S=1.25+Number(h[c.length-1])*g,w=c.length<t.n?`its ${c.length} poorest of ${t.n} bundles`:`${t.n} bundle${t.n>1?"s":""}`,k=t.share(r,i),M=_s(t,r,i);return{shapes:[E(0,.6*l,`The best split${k[0]===k[1]?"":" found"}: ${w}`,{class:"fv-small fv-muted"}),E(0,m(c.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),b,S>2&&v("path",{d:`M${S} ${1.2*l}V${m(c.length)+d}`,class:"fv-ring fv-promised"})],note:M,label:M}});return o.element.classList.add("fv-wordy"),o.element.prepend(p("label",{class:"fv-row"},"As seen by",s)),o}function Ze({trace:e}){return F("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:i})=>{let r=C(e.n).map(m=>e.counter("H",m,n)),a=C(e.n).sort((m,b)=>r[m]-r[b]),l=3*e.n,[c,f]=[s/e.n,o-1.5*i],h=m=>f-W(m,0,l)/l*(f-1.4*i),u=c>1.4*i,g=a.map((m,b)=>[v("rect",{x:(b+.22)*c,y:h(r[m]),width:.56*c,height:f-h(r[m]),rx:2,fill:e.agents[m].colour}),u&&E((b+.5)*c,h(r[m])-.7*i,r[m]>l?`${r[m]} \u2191`:r[m],{class:"fv-value fv-strong"}),u&&E((b+.5)*c,f+.8*i,c>4*i?e.agents[m].name.slice(0,8):e.agents[m].tag,{class:"fv-value"}),c>3.5*i&&E(b*c+3,h(b+1)+.7*i,b+1,{class:"fv-small fv-muted"})]),d=`M0 ${f}${a.map((m,b)=>`V${h(b+1)}H${(b+1)*c}`).join("")}V${f}`;return{shapes:[v("path",{d,class:"fv-low"}),g,v("path",{d,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(m=>r[m]).join(", ")}`}})}function tn(e,t,n,[s,o,i]){let{t:r,current:a,isQuiz:l,isPending:c}=t,[{weights:f},{em:h}]=[e,n],u=1.5*h,{agents:g,rowHeight:d,size:m,note:b}=it(e,t,n,u),S=Math.min(m,1.2*h),w=Math.min(S,.82*h),k={class:"fv-muted",style:`font-size:${w}px`},M=f.length?I(`${e.n}. `,w,n):0,x=nt(e.agents,S,n),y=M+x,$=Math.max(1,n.width-y-2),O=I(f.length?"\u22488.88":"high",1,n)+.6,N=Math.min(m,t.isPresenting?h:.8*h),z=Math.max(1,Math.floor($/(O*N))),_=qt(o.length,z,a+1-s),A=Math.min(1.5*O*m,$/_.length),L=Math.min(m,A/O),B=_.map((R,Z)=>{let[H,Q]=[s+R,`good ${s+R}`],K=I(Q,.82*h,n)<A-4?Q:H,tt=H===a+1?"fv-strong":"fv-muted";return E(y+(Z+.5)*A,u/2,K,{class:`fv-value fv-small ${tt}`})}),j=i.filter(R=>g.includes(R)).map((R,Z)=>{let[H,Q]=[u+Z*d,i.indexOf(R)],K=_.map((ct,Lt)=>{let ft=s-1+ct,ht=e.isHigh(R,ft),Rt=(f[Q]??["low","high"])[+ht],Pt=!l&&!c&&"fv-promised",Ln=o[ct]===R&&(ft<r?"fv-given":Pt),Rn={x:y+Lt*A,y:H,width:A,height:d};return $t(e.agents[R],Rn,{text:Rt,isHigh:ht,ring:Ln,size:L})}),tt={y:H+d/2,width:x,size:S};return v("g",{"data-row":R},M>0&&E(0,tt.y,`${Q+1}.`,k),st(e.agents[R],tt,n,{transform:`translate(${M})`}),v("g",{"data-deciding":!0},K))}),q=v("rect",{x:y+_.indexOf(a+1-s)*A,y:0,width:A,height:u+g.length*d,rx:6,class:"fv-now"}),G=_.length<o.length?`${_.length} of the ${o.length} goods.`:"";return{shapes:[q,B,j],label:`Order: ${i.map(R=>e.agents[R].name).join(", ")}`,note:`${b} ${G}`.trim()}}var Cs=ot(e=>{let t=C(e.n),n=a=>({size:a,text:String(a)}),s=Object.entries(e.algorithm.counters).map(([a,l])=>{let c=1;for(let h of t)c=Array.from(e.counterSeries(a,h)).reduce((u,g)=>Math.max(u,g),c);let f=(h,u)=>n(e.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(e.held(a,l))/Number(e.agents[a].scale),text:e.text(a,e.held(a,l),12)}),[i]=t.map(a=>o(a,e.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return s.length?s:[r]});function Ls(e,{t,isPending:n},{key:s,level:o},i){let r=o(i,t);if(!t||n)return{levels:[r],deciding:r};let a=e.compared(t)[s]?.[i],l=a===void 0?r:{size:a,text:String(a)},c=[o(i,t-1),l,r].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??r}}function Rs({name:e,help:t},n,s,o){let i=D(e,s-4,o.em,o),[r,a]=[t.split(/[.:]/)[0].toLowerCase(),s-I(i,o.em,o)],l=I(r,.76*o.em,o)<a-8;return v("g",{},v("title",{},t),E(n,.75*o.em,[v("tspan",{class:"fv-strong"},i),l&&v("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function en(e,t,n,s){let{t:o,isPending:i}=t,[r,a]=[Cs(e).filter(({key:x})=>!s.includes(x)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=it(e,t,n,a),u=Math.min(f,1.2*n.em),g=nt(e.agents,u,n),d=(n.width-g)/r.length,m=c>=2*n.em,[b,S]=[e.sittingOut(o),Object.keys(o?e.compared(o):{})];function w(x,y,$,O){let{text:N}=x.most,z=I(`${N} \u2192 ${N}`,1,n),_=z+.75*I(`${N} \u2192 `,1,n),A=Math.min(f,(d-8)/z),L=_*A<(m?d-8:.7*d),{levels:B,deciding:j}=Ls(e,t,x,y),q=!i&&S.includes(x.key),G=B.slice(L?0:-2),R=G.map((K,tt)=>{let ct=tt<G.indexOf(j),Lt=K===j&&(q||i||!S.length),ft=tt===G.length-1&&{"data-counter":x.key,"data-agent":y},ht=ct?"fv-earlier fv-muted":Lt&&"fv-strong",Rt={class:ht,"data-deciding":q&&K===j},Pt=!ft&&v("tspan",{class:ct?ht:"fv-muted"}," \u2192 ");return[v("tspan",{...Rt,...ft},K.text),Pt]}),Z=m?0:(L?_:z)*A+4,H=Math.min(.14*c+2,.5*n.em),Q=K=>({x:$+Z,y:m?O+c/2-H-4:O-H/2,width:Math.max(0,d-Z-10)*Math.max(0,K.size)/(x.most.size||1),height:H,rx:2});return[v("rect",{...Q(x.most),class:"fv-low"}),v("rect",{...Q(B[B.length-1]),fill:e.agents[y].colour}),E($,m?O-H/2-1.5:O,R,{style:`font-size:${A}px`})]}let k=l.map((x,y)=>{let $=a+(y+.5)*c,O=o>0&&!i&&e.recipients[o-1]===x,N=[O&&"fv-winner",b.includes(x)&&"fv-out"],z={x:0,y:$-c/2,width:n.width,height:c,rx:6};return v("g",{class:N.filter(Boolean).join(" "),"data-row":x},O&&v("rect",{...z,class:"fv-now"}),st(e.agents[x],{y:$,width:g,size:u},n),r.map((_,A)=>w(_,x,g+A*d,$)))}),M=({name:x,level:y})=>`${x}: ${l.map($=>`${e.agents[$].name} ${y($,o).text}`).join(", ")}`;return{shapes:[r.map((x,y)=>Rs(x,g+y*d,d,n)),k],label:r.map(M).join(". "),note:h}}function nn({trace:e,player:t}){let{counters:n,summary:s}=e.algorithm,o=Object.keys(n).filter(l=>t.hides(l)),i=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[r,a]=["Value held","What each bundle is worth to its owner."];return i.length&&([r,a]=["The counters",i.join(`
`)]),e.hasBlocks&&(r="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),F(r,a,(l,c)=>{let{t:f,current:h,isPending:u}=l,g=e.block(h+1),d=g?tn(e,l,c,g):en(e,l,c,o),m=u&&!e.sittingOut(f).length,b=f&&!m&&!o.length?e.caption(f):"";return{...d,legend:f||u?"":s,note:`${b} ${d.note}`.trim()}})}var J={stream:{name:"Stream",make:We},state:{name:"Counters or matching",make:nn},envy:{name:"Envy",make:Te},ratios:{name:"Fairness",make:Qe},guarantees:{name:"Guarantees",make:Ee},share:{name:"Share",make:Ye},bundles:{name:"Bundles",make:Ae},code:{name:"Code",make:Ne},history:{name:"History",make:Xe,suits:e=>Object.keys(e.algorithm.counters).length>0},staircase:{name:"Staircase",make:Ze,suits:e=>e.algorithm.hasStaircase},picture:{name:"Picture",make:Fe,isForLessons:!0}},sn=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],zt=(e,{trace:t,player:n})=>Object.hasOwn(J,e)&&(J[e].suits?.(t)??!0)&&(!J[e].isForLessons||!!n.options.picture?.length);var Ps=40,It=class{#t={};#e=null;#s=null;#n=p("div",{class:"fv-body"});#o=p("div",{class:"fv-tools"});#i=p("div",{class:"fv-row"});#r=p("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#l()&&this.draw());constructor(t,n,s){this.stage=t,this.keys=n;let o=n.map(r=>[r,r==="state"?"State":J[r].name]);this.tabs=n.length>1&&vt("Details",o,r=>t.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=p("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},p("header",{},i,this.#o,s),this.#n)}wanted(){let{panel:t}=this.stage.player.view;return this.keys.includes(t)?t:this.keys[0]}#c(t){let{player:n,isRival:s}=this.stage;this.#t[t]??=J[t].make(this.stage);let o=this.#t[t];this.#e=o;let i=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=t,this.#r.textContent=o.title,this.tabs&&this.tabs.show(t),P(this.#i,o.controls),P(this.#n,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>T(a.toUpperCase(),()=>ye(n,o,a)));return P(this.#o,dt(T("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>p("p",{},a))),o.canvas&&dt(V("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),p("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#l(){let t=this.#e?.canvas;if(!t)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(t),{clientWidth:o,clientHeight:i}=t,r=this.#s;return this.#s={width:o,height:i,em:Number.parseFloat(n),font:s},JSON.stringify(r)!==JSON.stringify(this.#s)}draw(){let t=this.wanted(),n=this.#e&&this.#e===this.#t[t]?this.#e:this.#c(t);n.canvas&&!this.#s&&this.#l();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>Ps)&&n.draw(this.stage.player.moment(this.stage.trace),s)}reload(){for(let[t,n]of Object.entries(this.#t))n.followsRuns||(n.dispose?.(),delete this.#t[t])}dispose(){this.#a.disconnect();for(let t of Object.values(this.#t))t.dispose?.()}};var Bs=3,js=5,Hs=["stream","state","bundles"],Ws=["stream",["state","guarantees","envy"],"ratios"],Fs=["stream","state","ratios"],on=({view:e,presented:t,options:n,showing:s})=>e.present&&!n.panels&&!s.rival&&e.panel==="share"&&!t.includes("share");function ee(e){let{view:t,options:n,showing:s,presented:o}=e;return n.panels?n.panels:s.rival?t.present?Fs:Ws:t.present?on(e)?[...o.filter(i=>i!=="envy"),"share"]:o:sn}var at=(e,t)=>t.length>0&&p("div",{class:`fv-cards ${e} ${t.length>2?"fv-three":""} ${t.length>3?"fv-four":""}`},t.map(n=>n.element));function Gs(e){let t=e.length>Bs?Math.floor(e.length/2):0;return[at("fv-upper",e.slice(0,t)),at("fv-lower",e.slice(t))]}function qs(e){let t=e.filter(n=>Hs.includes(n.keys[0]));return[at("fv-tall",t),at("fv-stack",e.filter(n=>!t.includes(n)))]}function rn(e){let{stages:t,view:n,trace:s}=e,o=V("remove","Close the split",()=>e.set({panel:""}),{class:"fv-tool fv-close"}),i=t.map(c=>ee(e).map(f=>[f].flat().filter(h=>zt(h,c))).filter(f=>f.length).map(f=>new It(c,f,f[0]==="share"&&on(e)?o:void 0))),r=i.flat(),a=n.present&&s.n>js;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?qs:Gs)(r)};let l=i.map(([c,f,h],u)=>p("div",{class:"fv-side"},p("h2",{class:"fv-title fv-side-title"},e.showing.whatIf?.titles[u]),at("fv-upper",n.present?[c,f]:[c]),at("fv-lower",n.present?[h]:[f,h])));return{cards:r,shape:"sides",groups:l}}function an({trace:e,view:t},n){let s=t.quiz?me(t.guesses,n,e):null;if(s==="x")return p("b",{},"The vote was tied, so no point. ");if(s===null||s>=e.n)return null;let o=s===e.recipients[n-1];return p("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${e.agents[s].name}. `)}function ln(e){let{trace:t,view:n,step:s}=e,o=c=>()=>{c(),e.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=()=>t.agents.map((c,f)=>T(Y(c),o(()=>e.reveal(f)))),r=()=>s<e.last?T("Next question",o(()=>e.next())):p("span",{},"That was the last good."),{right:a,asked:l}=we(n.guesses);return[e.isAsking?i():r(),p("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function Ds({player:e,trace:t,isRival:n},{t:s,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=e.showing,l=r&&p("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,t.announcement(s)," ",p("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(t.compared(s))].some(g=>e.hides(g))?`It goes to ${t.agents[t.recipients[s-1]].name}.`:[t.reason(s),!i&&t.outlook(s)].filter(Boolean).join(" "),u=!r&&`${t.announcement(s-1)} `;return[l,!n&&an(e,s),u,p("b",{},h)]}if(r)return[l,t.algorithm.summary];let c=t.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[e.options.intro," ",p("b",{},c)]}function cn(e){let t=e.stages.map(({isRival:o})=>p("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=T("What if\u2026",()=>Ot(e,n,e.step-1),{title:"Give this good to someone else, or change it"}),s=t.map((o,i)=>X(p("div",{class:"fv-narration"},o,!i&&e.changes&&n)));return{element:p("div",{class:"fv-narrations"},s),draw(o){for(let[i,r]of e.stages.entries())P(t[i],Ds(r,o));n.hidden=!o.t||o.isQuiz;for(let i of s)i.classList.toggle("fv-differs",!o.isPending&&e.differences.has(o.t))}}}function fn(e){e?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function hn(e){let t=T("Quiz",()=>e.toggleQuiz(),{title:"Guess who gets each good"}),n=T("Present",()=>e.present(!e.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>e.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(J).filter(r=>zt(r,e.stages[0])).map(r=>p("input",{type:"checkbox",value:r,onchange:s})),i=dt(T("Panels",null),o.map(r=>p("label",{class:"fv-row"},r,J[r.value].name)));return{elements:[t,i,n],draw(){let{view:r,showing:a,presented:l}=e;t.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let c=r.present?"Exit":"Present";n.textContent!==c&&(n.textContent=c);for(let f of o)f.checked=l.includes(f.value)}}}var ne=[.5,1,2,4,10],Us=80,Ks=300;function Js(e){let{trace:t,showing:n}=e,s=f=>`left:${100*f/t.m}%`,o=t.periodEnds(),i=[...e.differences],r=Math.ceil(i.length/Ks),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...t.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=Us&&!n.rival&&o.map(f=>p("span",{class:"fv-tick",style:s(f)})),i.filter((f,h)=>h%r===0).map(f=>p("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},g)=>{let d=c.slice(0,g).filter(m=>m.t===f).length;return T(h,()=>e.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*d}em`,title:u,"aria-label":u})})]}function dn(e){let t=V("play","Play",()=>e.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[V("first","First step",()=>e.jump(0)),V("back","Back",()=>e.back())],s=[V("next","Next",()=>e.next()),V("last","Last step",()=>e.jump(1/0))],o=p("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>e.set({speed:ne[o.selectedIndex]})},ne.map(h=>p("option",{},`${h}\xD7`))),i=p("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>e.jump(i.valueAsNumber)}),r=p("div",{class:"fv-marks"}),a=p("span",{class:"fv-position"}),l=T("Next difference",()=>e.nextDifference()),c=!1,f=null;return{buttons:p("div",{class:"fv-row fv-buttons"},n,t,s,o),timeline:p("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:h,hidesFuture:u,isPending:g}){let{trace:d,showing:m,differences:b}=e;f!==m&&(f=m,i.max=String(d.m),P(r,Js(e)),l.hidden=!m.rival,l.disabled=!b.size,l.textContent=b.size?`Next difference (${b.size})`:"No difference");let S=h?`Good ${h} of ${d.total}`:"Start";a.textContent=g?`Good ${h+1} is waiting`:[S,!m.rival&&d.period(h)].filter(Boolean).join(", "),i.value=String(h),i.ariaValueText=a.textContent,o.selectedIndex=ne.indexOf(e.view.speed),r.hidden=u||e.hides("marks");for(let w of n)w.classList.toggle("fv-spent",h===0);for(let w of s)w.classList.toggle("fv-spent",h===e.last);c!==e.isPlaying&&(c=e.isPlaying,P(t,Ht(c?"pause":"play")),t.title=c?"Pause":"Play",t.ariaLabel=t.title)}}}var oe={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},Qs=Object.keys(oe),se=e=>/^\d+$/.test(e)?Number(e):null,pn=e=>e.split("_").filter(Boolean),Xs={step:se,focus:se,rows:se,speed:e=>Number(e)>0?Number(e):1,guesses:pn,presented:pn,present:e=>e==="1"||e==="true"};function un(e,t){let n=Qs.filter(s=>t+s in e).map(s=>[s,(Xs[s]??String)(e[t+s])]);return{...oe,...Object.fromEntries(n)}}function mn(e,t){let n=Object.entries(e).map(([s,o])=>{let i=oe[s];return JSON.stringify(o)===JSON.stringify(i)?[t+s,null]:Array.isArray(o)?[t+s,o.join("_")]:[t+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Ys=1200,[Zs,to]=[8,20],ie=["stream","state","ratios","envy"],gn=(e,t)=>e.find(n=>n&&Object.hasOwn(t,n))??Object.keys(t)[0];var _t=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#s="";#n=new AbortController;constructor(t,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.stages=(n.rival?[!1,!0]:[!1]).map(h=>this.#o(h)),this.transport=dn(this),this.narration=cn(this),this.tools=s.tools?hn(this):null,this.quizBar=p("div",{class:"fv-row fv-quiz"}),this.board=p("div",{class:"fv-board"}),this.notes=p("p",{class:"fv-notes"}),this.title=p("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,c=p("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=p("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},p("div",{class:"fv-head"},p("div",{class:"fv-toolbar"},this.title,i,r,a,c),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>Zs),this.quizBar.classList.toggle("fv-crowd",this.trace.n>to),t.replaceChildren(this.root);let{signal:f}=this.#n;this.measureRoom=Se(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),be(this,f)}#o(t){let n=this;return{player:n,isRival:t,get trace(){return t&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(t){this.showing=t,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(t.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=t.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(t.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=ue(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return W(this.view.step??this.options.step??0,0,this.last)}get focus(){let t=this.view.focus??this.options.focus??this.trace.focus;return t<this.trace.n?t:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return gn([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return gn([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let t=this.view.quiz?ie.slice(0,2):ie,n=this.view.presented??t,s=o=>ie.indexOf(o)+1||1/0;return n.toSorted((o,i)=>s(o)-s(i)||0)}clickedCells(t){return this.changes?.clickedCells(t,this.showing.whatIf?.changes??0)??{}}set(t){this.options.scene.set(mn(t,this.options.part))}#i(){let t=un(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!t.quiz?{...t,quiz:"asking"}:t}hides(t){return!!this.options.hides?.includes(t)}#r(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#i(),this.#r()!==this.#s&&this.render()}#c(){let{present:t}=this.view,n=JSON.stringify([t,ee(this)]);if(n===this.#e)return;this.#e=n,this.root.classList.toggle("fv-presenting",t),this.title.hidden=!!this.showing.rival||!this.options.tools||!(t||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:s,shape:o,groups:i}=rn(this);this.cards=s,this.board.dataset.shape=o,P(this.board,i),this.measureRoom()}moment(t=this.trace){let{step:n,options:s,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!s.pending&&n===this.last&&n<t.total,a=r?n:n-1,l=s.preview??t.algorithm.foresight,c=a<0?0:Math.min(t.total,a+1+l);return{t:n,current:a,isPending:r,seenUntil:s.showsAll?t.total:c,focus:this.focus,isQuiz:i,hidesFuture:i||this.hides("future")||!!(s.pending||s.isHead)||this.last<t.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#s=this.#r(),this.#c();let{trace:t,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=t.agents[t.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&P(this.quizBar,ln(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(t){let n=this.options.isHead?this.trace.total:this.last;this.set({step:W(t,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(t){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=t??ve(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:ge(s,n,o,this.trace)})}jump(t){this.pause(),this.isAsking&&t===this.step+1?this.reveal():this.#l(t)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let t=[...this.differences];this.jump(t.find(n=>n>this.step)??t[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let t=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Ys/this.view.speed;this.#t=window.setTimeout(()=>t(this.step+1),s)}this.#l(n)};t(this.step===this.last?0:this.step+1)}focusOn(t){this.set({focus:t,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(t){fn(t),this.set({present:t})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let t of this.cards)t.dispose()}};var Ct=class{#t=new Set;constructor(t={}){this.scene=t}set(t){let n=Object.entries({...this.scene,...t});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(t){this.scene=t;for(let n of[...this.#t])n()}subscribe(t,n){this.#t.add(t),n?.addEventListener("abort",()=>this.#t.delete(t))}};async function vn({run:e,before:t,rival:n,whatIf:s},o){let[i,r,a]=await Promise.all([o(e),t?o(t):null,n?o(n):null]);return{run:i,before:r,rival:a,whatIf:s}}var wn=`/* Colours and controls shared by the player and the dashboard's other components. */
.fv {
  --bg: var(--st-background-color);
  --text: var(--st-text-color);
  --accent: var(--st-primary-color);
  --muted: color-mix(in srgb, var(--text) 72%, var(--bg));
  --line: color-mix(in srgb, var(--text) 16%, var(--bg));
  --faint: color-mix(in srgb, var(--text) 7%, var(--bg));
  --tint: color-mix(in srgb, var(--accent) 16%, var(--bg));
  --good: color-mix(in srgb, #0a9a5c 68%, var(--text));
  --bad: color-mix(in srgb, #f0402e 76%, var(--text));
  --changed: color-mix(in srgb, #b13be0 82%, var(--text));
  color: var(--text);
  background: var(--bg);
  font-size: 14px;
  line-height: 1.35;
  font-variant-numeric: tabular-nums;
}
.fv *,
.fv *::before {
  box-sizing: border-box;
}
.fv [hidden] {
  display: none !important;
}
.fv p {
  margin: 0;
  font-size: inherit;
}
.fv :focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
.fv-row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.3em 0.4em;
  margin: 0;
}
.fv-muted {
  color: var(--muted);
}

.fv button,
.fv-select,
.fv-input {
  font: inherit;
  color: inherit;
  background: none;
}
.fv button {
  cursor: pointer;
  border: 0;
  padding: 0;
}
.fv button:disabled {
  opacity: 0.35;
  cursor: default;
}
.fv .fv-button,
.fv-select,
.fv-input {
  height: 2.3em;
  padding: 0 0.8em;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--bg);
}
.fv .fv-button {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  gap: 0.4em;
  white-space: nowrap;
}
.fv .fv-button:hover:enabled,
.fv .fv-tool:hover:enabled,
.fv .fv-tab:hover,
.fv .fv-chip:hover {
  background: var(--faint);
}
.fv .fv-button[aria-pressed="true"] {
  background: var(--tint);
  border-color: var(--accent);
}
.fv .fv-square {
  width: 2.5em;
  padding: 0;
}
.fv .fv-primary,
.fv .fv-primary:hover:enabled {
  background: var(--accent);
  border-color: var(--accent);
  color: #fff;
}
.fv .fv-tool {
  display: inline-grid;
  place-items: center;
  width: 1.72em;
  height: 1.72em;
  border-radius: 6px;
  color: var(--muted);
}
.fv-select {
  padding: 0 0.3em;
  max-width: 14em;
}
.fv-icon {
  width: 1.15em;
  height: 1.15em;
  fill: none;
  stroke: currentColor;
  stroke-width: 2.2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.fv-tag {
  display: inline-grid;
  place-items: center;
  flex: none;
  width: 1.55em;
  height: 1.55em;
  border-radius: 50%;
  font-size: 0.78em;
  font-weight: 700;
  line-height: 1;
}
.fv-who {
  max-width: 9em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.fv-sheet {
  position: fixed;
  inset: auto;
  margin: 0;
  max-width: min(28em, 100vw - 16px);
  max-height: 70vh;
  padding: 0.8em 1em;
  color: var(--text);
  background: var(--bg);
  border: 1px solid var(--line);
  border-radius: 10px;
  box-shadow: 0 6px 24px rgb(0 0 0 / 0.2);
}
.fv .fv-sheet p + p {
  margin-top: 0.5em;
}
.fv-link {
  display: grid;
  gap: 0.5em;
  width: min(25em, 80vw);
}
.fv-menu {
  display: grid;
  gap: 0.4em;
  max-width: 17em;
}
.fv .fv-menu .fv-button {
  justify-content: start;
}
/* Beside Streamlit's own buttons, ours take their size. */
.fv-control .fv-button {
  height: 2.5rem;
}
`;var xn=`/* What only a lesson's player has: pointers and pictures. */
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
.fv-still .fv-head {
  display: none;
}
.fv.fv-compact:is(.fv-pictured, .fv-pointing):not(.fv-presenting) .fv-lower:only-child {
  min-height: calc(11.5em + var(--rows) * 1.7em);
  max-height: calc(14em + var(--rows) * 2.2em);
}
.fv-card-picture {
  flex-grow: 1.15;
}
.fv-presenting.fv-pointing .fv-card-stream {
  flex-grow: 1.7;
}
.fv-compact .fv-three .fv-card-code {
  flex-grow: 1.7;
}
@container (max-width: 860px) {
  .fv-pointing .fv-card-stream .fv-canvas {
    height: calc(5.2em + var(--rows) * 2.3em);
  }
  .fv-pictured .fv-card.fv-card-picture {
    height: calc(12em + var(--rows) * 2.3em);
  }
}
`;var bn=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
@container (max-width: 860px) {
  .fv-head {
    position: sticky;
    top: calc(var(--header) - 2.8em);
    z-index: 2;
    padding-bottom: 0.3em;
  }
  .fv-compact .fv-head {
    top: var(--header);
  }
  .fv-toolbar {
    gap: 0.5em;
  }
  .fv-extras {
    order: -1;
    width: 100%;
    flex-wrap: nowrap;
  }
  .fv-compact .fv-extras,
  .fv-speed {
    display: none;
  }
  .fv-timeline {
    flex-basis: 3em;
  }
  .fv-position {
    min-width: 0;
    width: 5.6em;
    font-size: 0.85em;
    line-height: 1.1;
    white-space: normal;
  }
  .fv-narrations {
    grid-auto-flow: row;
    gap: 0.3em;
  }
  .fv-player .fv-narration {
    min-height: calc(4.05em + 14px);
    font-size: 1em !important;
  }
  .fv-versus .fv-narration {
    min-height: 0;
  }
  .fv .fv-narration .fv-button {
    padding: 0 0.4em;
  }
  .fv-player .fv-board,
  .fv-player .fv-cards,
  .fv-side {
    flex: none !important;
    flex-direction: column !important;
    height: auto !important;
    min-height: 0 !important;
    max-height: none !important;
    font-size: 1em !important;
  }
  .fv-side-title {
    display: block;
  }
  .fv-player .fv-card {
    flex: none !important;
    height: 22em;
  }
  .fv-player :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) {
    height: auto;
  }
  /* Here a card grows with its caption, so that the rows stay put. */
  :is(.fv-card-stream, .fv-card-state, [data-shows="state"]) .fv-canvas {
    flex: none;
    height: calc(1.6em + var(--rows) * 2.3em);
  }
  .fv-player .fv-card-envy {
    height: 19em;
  }
}
`;var yn=`/* The player's frame: its toolbar, narration and cards. */
.fv-player {
  container-type: inline-size;
  display: flex;
  flex-direction: column;
  gap: 0.5em;
  /* The board takes the room that the window has left, within reason. */
  min-height: min(var(--room), 45em + var(--rows) * 2.35em);
}
.fv-head {
  display: flex;
  flex-direction: column;
  gap: 0.5em;
  background: var(--bg);
}
.fv-algorithm {
  font-size: 1.1em;
}
.fv-toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5em 1em;
}
.fv-buttons {
  flex-wrap: nowrap;
  gap: 0.25em;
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
  accent-color: var(--accent);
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
.fv .fv-mark {
  position: absolute;
  top: -0.5em;
  width: 1.7em;
  height: 1.3em;
  transform: translateX(-50%);
  color: var(--bad);
  font-size: 0.9em;
  font-weight: 700;
  pointer-events: auto;
}

.fv-tick.fv-difference {
  height: 0.65em;
  border-left: 2.5px solid var(--changed);
}
.fv .fv-mark.fv-difference {
  color: var(--changed);
}

.fv-narrations {
  display: grid;
  grid-auto-flow: column;
  grid-auto-columns: 1fr;
  gap: 0.6em;
}
.fv-narration {
  display: flex;
  align-items: center;
  gap: 0.8em;
  min-width: 0;
  min-height: calc(2.7em + 14px);
  padding: 7px 0.8em;
  font-size: 1.15em;
  background: var(--tint);
  border-radius: 10px;
}
.fv .fv-narration p {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.fv-narration.fv-differs {
  box-shadow: inset 0 -3px var(--changed);
}
.fv .fv-narration .fv-button {
  font-size: 14px;
}
.fv-narration b {
  font-weight: 600;
}
.fv-right {
  color: var(--good);
}
.fv-wrong {
  color: var(--bad);
}
.fv-score {
  margin-left: auto;
}
.fv-notes {
  color: var(--text);
  border-left: 3px solid var(--accent);
  padding-left: 0.7em;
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
  gap: 0.6em;
}
.fv-board {
  --upper: calc(7.2em + min(var(--rows) * 2.35em, 6em + var(--rows) * 1.1em));
}
.fv-board:is([data-shape="sides"], [data-shape="columns"]) {
  flex-direction: row;
}
.fv-cards {
  display: flex;
  gap: 0.6em;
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
.fv-compact {
  min-height: min(var(--room), 34em + var(--rows) * 2.35em);
}
.fv-compact .fv-board {
  --upper: calc(6em + min(var(--rows) * 2.2em, 6em + var(--rows) * 1.1em));
}
.fv-compact .fv-lower {
  min-height: 13.5em;
}
.fv-compact .fv-card-stream {
  flex-grow: 1.3;
}
.fv-compact .fv-lower:only-child {
  min-height: max(16em, var(--upper));
  max-height: 24em;
}
.fv-compact:not(.fv-presenting) .fv-lower:only-child:not(.fv-three) {
  max-height: max(19em, var(--upper));
  font-size: 1.2em;
}
.fv-card {
  flex: 1 1 0;
  min-width: 0;
  min-height: 0;
  display: flex;
  flex-direction: column;
  padding: 0.4em 0.7em 0.5em;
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
  gap: 0.2em 0.7em;
  min-height: 1.9em;
}
.fv-card header .fv-select {
  height: 1.8em;
}
.fv .fv-title {
  margin: 0;
  padding: 0;
  font: inherit;
  font-weight: 700;
  line-height: 1.85;
  letter-spacing: 0;
  white-space: nowrap;
}
.fv-tools {
  display: flex;
  margin-left: auto;
}
.fv-tabs {
  display: flex;
  flex-wrap: wrap;
}
.fv .fv-tab {
  padding: 0.25em 0.45em;
  border-radius: 6px;
  color: var(--muted);
}
.fv .fv-tab[aria-pressed="true"] {
  background: var(--tint);
  color: var(--text);
  text-decoration: underline;
  text-underline-offset: 0.25em;
}
.fv-body,
.fv-view {
  flex: 1;
  min-height: 0;
  display: flex;
  flex-direction: column;
  gap: 0.2em;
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
.fv .fv-caption {
  flex: none;
  min-height: 1.4em;
  font-size: 0.9em;
  color: var(--muted);
  overflow-wrap: anywhere;
}
.fv .fv-card .fv-wordy .fv-caption {
  font-size: 1em;
  color: var(--text);
}
/* The bar takes the caption's place, and no cell may move under the pointer when it does. */
.fv .fv-editable .fv-caption,
.fv-changes {
  min-height: 26px;
  align-content: center;
}
.fv-changes {
  flex: none;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 0.6em;
}
.fv .fv-changes p {
  flex: 1 1 14em;
  font-size: 0.93em;
  line-height: 1.2;
  overflow-wrap: anywhere;
}
.fv .fv-changes .fv-button {
  height: 25px;
  padding: 0 0.6em;
  font-size: 14px;
}
.fv .fv-what-if:popover-open {
  display: grid;
  gap: 0.55em;
  font-size: max(14px, 0.85em);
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
  gap: 0.4em;
  margin: 0;
}
.fv-what-if [aria-invalid="true"] {
  border: 2px solid var(--bad);
}
`;var $n=`/* Present: everything in one window, with no scrolling. */
.fv.fv-presenting {
  height: var(--room);
  min-height: 24em;
  font-size: clamp(15px, min(1.6vw, 2.6vh), 44px);
}
.fv-presenting .fv-toolbar,
.fv-presenting .fv-tabs {
  font-size: max(13px, 0.72em);
}
.fv-presenting :is(.fv-tools, .fv-key, .fv-notes, .fv-in-band, .fv-wordy > label, .fv-card-stream .fv-select) {
  display: none !important;
}
.fv-presenting .fv-keys {
  font-size: 0.85em;
  line-height: 1.15;
}
.fv-presenting .fv-caption {
  min-height: 0;
}
.fv-presenting .fv-narration {
  min-height: 2.7em;
  padding-block: 0.1em;
  font-size: 1.3em;
}
.fv-presenting.fv-versus .fv-narration,
.fv-presenting.fv-compact .fv-narration {
  font-size: 1.05em;
}
.fv-presenting.fv-compact .fv-narration {
  min-height: 1.8em;
}
.fv-presenting .fv-quiz.fv-many {
  font-size: max(13px, 0.7em);
}
.fv-quiz.fv-crowd .fv-who {
  position: absolute;
  clip-path: inset(50%);
}
.fv-quiz.fv-crowd .fv-button {
  position: relative;
  padding: 0 0.35em;
}
.fv-presenting .fv-board {
  min-height: 0;
}
.fv.fv-presenting .fv-cards {
  flex: 1 1 0;
  min-width: 0;
  height: auto;
  min-height: 0;
  max-height: none;
}
.fv.fv-presenting .fv-upper {
  flex-grow: calc(0.85 + var(--rows) * 0.1);
}
.fv-presenting .fv-card-stream {
  flex-grow: 1.25;
}
.fv-presenting .fv-lower .fv-card-ratios {
  flex-grow: 2.2;
}
/* A wide, low chart keeps its height by having its legend at the side. */
@container (min-width: 861px) {
  .fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-card-ratios .fv-view {
    flex-direction: row;
  }
  .fv-presenting .fv-upper ~ .fv-lower:not(.fv-three) .fv-legend {
    flex-flow: column nowrap;
    align-items: start;
    width: 13em;
    min-height: 0 !important;
    font-size: 0.9em;
  }
  .fv-presenting .fv-chip {
    max-width: 100%;
    height: 1.45em;
  }
}
.fv-presenting .fv-card-share {
  flex-grow: 1.6;
}
.fv-close {
  margin-left: auto;
}
.fv.fv-presenting .fv-tall {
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
.fv-presenting :is(.fv-stack, .fv-side, .fv-four) {
  font-size: max(13px, 0.8em);
}
`;var Sn=`/* What is drawn inside the cards. */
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
  font-size: 0.82em;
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
  font-size: 0.75em;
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
  --away: calc(0.35em + var(--flags) * 0.4em + var(--tags) * 1.21em);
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
  padding-left: 0.4em;
  background: var(--muted);
  clip-path: polygon(0 50%, 0.4em 0, 100% 0, 100% 100%, 0.4em 100%);
  transform: translate(var(--away), 50%);
}
.fv-flag.fv-leftward {
  padding: 0 0.4em 0 0;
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
  padding: 0 0.4em;
  background: var(--bg);
}
.fv-legend {
  flex: none;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  align-content: start;
  gap: 0 0.2em;
}
.fv-plot .trace-worst .js-line {
  stroke: currentColor !important;
}
.fv-plot .trace-worst .point {
  fill: currentColor !important;
}
.fv-worst {
  width: 100%;
  padding: 0 0.4em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.fv-keys {
  display: contents;
}
.fv-keys span {
  padding: 0 0.4em;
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
.fv .fv-chip {
  display: inline-flex;
  align-items: center;
  gap: 0.3em;
  height: 1.72em;
  padding: 0 0.25em;
  border-radius: 6px;
  white-space: nowrap;
}
.fv-chip b {
  min-width: 2.6em;
  text-align: left;
}

.fv .fv-list {
  flex: 1;
  min-height: 0;
  margin: 0;
  padding: 0.2em 0 0;
  list-style: none;
  overflow-y: auto;
  scrollbar-width: thin;
}
.fv .fv-list li {
  margin: 0;
  font-size: inherit;
  overflow-wrap: anywhere;
}
.fv .fv-guarantee {
  display: flex;
  gap: 0.5em;
  padding: 0.25em 0;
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
.fv .fv-bundle {
  padding: 0.35em 2px;
}
.fv-good {
  max-width: 10em;
  padding: 0 0.4em;
  border-radius: 4px;
  background: var(--faint);
  font-size: 0.9em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.fv-latest {
  outline: 2px solid var(--text);
}
.fv .fv-line {
  padding-block: 0.2em;
  border-left: 3px solid transparent;
  color: var(--muted);
}
.fv .fv-lit {
  border-color: var(--accent);
  background: var(--tint);
  color: var(--text);
}
`;var kn=[wn,yn,Sn,xn,$n,bn].join(`
`);var ao=9999n;function Mn(e,t){let[n,s]=[BigInt(e),BigInt(t)];for(;s;)[n,s]=[s,n%s];return[BigInt(e)/n,BigInt(t)/n]}function mt(e,t){if(t==="1")return String(e);let[n,s]=Mn(e,t);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let i=String(n%s*o/s).padStart(30,"0");return`${n/s}.${i.replace(/0+$/,"")}`}function On(e,t){let[n,s]=Mn(e,t);return s>ao?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Tn(e,t,n){let s=mt(e,t);if(s.length<=n)return s;let o=Number(e)/Number(t);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function En(e,t){let[n,s,o]=e.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>t?On(n,a):mt(n,String(a));return{text:s===o||!n?i(o):`${i(o)} to ${i(s)}`,size:Number(n)/Number(o)}}function An(e,t){let n=e.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,g]=t?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,g]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>t?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),i=n.filter(({worse:a})=>!s(o.worse,a)),r=i.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:i.map(({agent:a})=>a),isSure:r}}function lt(e,t,n){if(typeof e=="string")return e;if("options"in e)return lt(e.options[n.row(e.at)[t]],t,n);if("wording"in e)return e.wording.replace(/\{(\w+)\}/g,(i,r)=>lt(e.slots[r],t,n));if("counts"in e)return String(n.row(e.counts)[t]);let s=+`${n.row(e.digits)[t]}e${n.row(e.power)[t]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(e.exact)[t]?"":"\u2248"}${o?s:s.toExponential()}`}var Nn={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},lo=10;function co(e){let t=atob(e),n=new Uint8Array(t.length);for(let s=0;s<n.length;s++)n[s]=t.charCodeAt(s);return n}async function zn(e){let t=new Blob([co(e)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(t).arrayBuffer(),s=new Uint8Array(n).indexOf(lo)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new re(n,s)}}var re=class{#t;#e;#s=new Map;constructor(t,n){this.#t=t,this.#e=n}row(t,n=0){if(Array.isArray(t))return t[n];let s=this.#s.get(t)??[];return this.#s.set(t,s),s[n]??=this.#n(t,n),s[n]}#n({kind:t,offset:n,shape:[,s]},o){let i=this.#e+n+o*s*Nn[t].BYTES_PER_ELEMENT,r=new Nn[t](this.#t,i,s);if(t==="f4")return r;let a=new Float64Array(r);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function _n(e){let{data:t,tables:n}=await zn(e);return new ae(t,n)}function In(e,t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;e[o]<t?n=o+1:s=o}return n}var ae=class{#t;#e;#s;constructor(t,n){this.#t=t,this.#e=n,this.algorithm=t.algorithm,this.agents=t.agents.map((s,o)=>({...s,tag:t.tags[o]})),this.recipients=n.row(t.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=t.goods.length,this.focus=t.focus,this.notes=t.notes,this.marks=t.marks,this.weights=t.steps.weights,this.hasBlocks=t.steps.blocks.items.some(Boolean),this.measures=t.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(t,n,s){return this.#e.row(t,n)[s]}#o({items:t,at:n},s){return t[this.#n(n,0,s-1)]}goodName=t=>this.#t.goods[t];announcement=t=>lt(this.#t.announcements,t,this.#e);reason=t=>this.#o(this.#t.steps.reasons,t);outlook=t=>this.#o(this.#t.steps.outlooks,t);rules=t=>this.#o(this.#t.steps.rules,t);caption=t=>this.#o(this.#t.steps.captions,t);period=t=>t?this.#o(this.#t.steps.periods,t):"";periodEnds=()=>C(this.m-1,1).filter(t=>this.period(t)!==this.period(t+1));block=t=>t&&t<=this.m?this.#o(this.#t.steps.blocks,t):null;compared=t=>Object.fromEntries((this.#o(this.#t.steps.compared,t)??[]).map(([n,...s])=>[n,s]));sittingOut=t=>this.#o(this.#t.steps.sittingOut,t)??[];counter=(t,n,s)=>this.counterSeries(t,n)[s];counterSeries=(t,n)=>this.#e.row(this.#t.counters[t],n);guaranteesAt=t=>this.#t.guarantees.map(({title:n,help:s,status:o,readings:i,covers:r})=>({title:n,help:s,status:this.#n(o,0,t),reading:lt(i,t,this.#e),covers:lt(r,t,this.#e)}));isHigh=(t,n)=>this.#n(this.#t.high,t,n)===1;value=(t,n)=>this.#n(this.#t.values,t,n);held=(t,n)=>this.#n(this.#t.own,t,n);text(t,n,s){let{scale:o}=this.agents[t];return s?Tn(n,o,s):mt(n,o)}bundle=(t,n)=>this.#s[t].slice(0,In(this.#s[t],n));envies(t){let{grown:n}=this.#t,s=[];for(let o=0;o<this.n;o++){let i=this.#s[o][In(this.#s[o],t)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,t)),[l,c]=[n.ef,n.ef1].map(f=>BigInt(this.#n(f,r,i)));l>a&&s.push({from:r,to:o,own:a,worth:l,beyond:c>a})}}return s}share(t,n){let{shareLower:s,shareUpper:o}=this.#t;return[s,o??s].map(i=>BigInt(this.#n(i,t,n)))}#i(t,n,s){let{top:o,bottom:i,upper:r}=this.#t.measures[t];return[o,i,r??i].map(a=>this.#n(a,n,s))}ratio=(t,n,s)=>En(this.#i(t,n,s),this.measures[t].isRatio);worstOff(t,n){let s=C(this.n).map(o=>this.#i(t,o,n));return An(s,this.measures[t].isRatio)}measureSeries(t,n){let{top:s,bottom:o,upper:i}=this.#t.measures[t],r=l=>{let[c,f]=[s,l].map(h=>this.#e.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(t){let{line:n}=this.#t.measures[t];return n&&this.#e.row(n)}split(t,n){let s=this.#t.splits[t];if("levels"in s)return s.kinds.flatMap((a,l)=>C(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=n)),r=C(this.n).map(()=>[]);for(let a=0;a<n;a++)r[this.#n(a<i?s.resplits[i]:s.joins,0,a)].push(a);return r.map(a=>this.tally(t,a))}tally(t,n){let s=new Map;for(let o of n){let i=this.value(t,o);s.set(i,(s.get(i)??0)+1)}return[...s].sort((o,i)=>Number(i[0])-Number(o[0]))}};var le=document.getElementById("player"),Cn=()=>Object.fromEntries(new URLSearchParams(location.hash.slice(1)||le.dataset.scene)),gt=new Ct(Cn());gt.subscribe(ce(()=>history.replaceState(null,"",`#${new URLSearchParams({v:"2",...gt.scene})}`)));addEventListener("hashchange",()=>gt.replace(Cn()));addEventListener("fullscreenchange",()=>document.fullscreenElement||gt.set({present:null}));document.head.append(p("style",{},kn));var fo=await vn(JSON.parse(le.dataset.showing??""),_n);new _t(le,fo,{scene:gt,part:"",plotly:Promise.resolve(window.Plotly),tools:!0});
