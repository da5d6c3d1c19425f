// Built by `make bundle`. Edit the sources, not this file.
function Ut(t,e,n){for(let[s,o]of Object.entries(e))o==null||o===!1||(s.startsWith("on")?t.addEventListener(s.slice(2),o):t.setAttribute(s,o===!0?"":o));return t.append(...n.flat(1/0).filter(s=>s||s===0)),t}function d(t,e={},...n){return Ut(document.createElement(t),e,n)}function g(t,e={},...n){return Ut(document.createElementNS("http://www.w3.org/2000/svg",t),e,n)}function R(t,...e){t.replaceChildren(),Ut(t,{},e)}function ot(t,...e){let n=e.flat(1/0).filter(Boolean),s=[...t.children];if(n.length!==s.length||n.some((o,i)=>o.parentNode&&o!==s[i])){t.replaceChildren(...n);return}n.forEach((o,i)=>o.isEqualNode(s[i])||s[i].replaceWith(o))}function Kt(t,e){let n=Array.from(t);return n.length>e?`${n.slice(0,Math.max(1,e-1)).join("")}\u2026`:t}var F=(t,e,n)=>Math.max(e,Math.min(n,t)),C=(t,e=0)=>Array.from({length:Math.max(0,t)},(n,s)=>e+s),ps={first:"M6 5v14M19 5l-9 7 9 7z",back:"M15 5l-7 7 7 7",next:"M9 5l7 7-7 7",last:"M18 5v14M5 5l9 7-9 7z",up:"M5 15l7-7 7 7",down:"M5 9l7 7 7-7",play:"M7 4l13 8-13 8z",pause:"M8 5v14M16 5v14",save:"M12 4v11M7 11l5 5 5-5M5 20h14",remove:"M6 6l12 12M18 6L6 18"};function Jt(t){return g("svg",{class:"fv-icon",viewBox:"0 0 24 24","aria-hidden":"true"},g("path",{d:ps[t]}))}function U(t,e,n,s={}){return d("button",{...{type:"button",class:"fv-button fv-square","aria-label":e,title:e,onclick:n},...s},Jt(t))}function T(t,e,n={}){return d("button",{type:"button",class:"fv-button",onclick:e,...n},t)}function at(t,e,n){let s=e.map(([r,a,l])=>T(a,()=>n(r),{class:"fv-tab",title:l}));return{element:d("div",{class:"fv-tabs",role:"group","aria-label":t},s),show:r=>s.forEach((a,l)=>a.setAttribute("aria-pressed",e[l][0]===r))}}function xt(t,...e){let n=d("div",{class:"fv-sheet",popover:"auto"},e);return t.popoverTargetElement=n,n.addEventListener("beforetoggle",()=>{let s=t.getBoundingClientRect();n.style.top=`${Math.min(s.bottom+4,innerHeight-140)}px`;let o=s.right>innerWidth/2?["right",innerWidth-s.right]:["left",s.left];Object.assign(n.style,{left:"auto",right:"auto",[o[0]]:`${innerWidth<500?8:o[1]}px`})}),d("span",{class:"fv-popup"},t,n)}function $e(t){let e=0,n=!1,s=()=>{n=!1,e=Math.max(e,Date.now())+400,t()};return()=>{if(n)return;let o=e-Date.now()-20*400;n=o>0,n?setTimeout(s,o):s()}}var ke=t=>requestAnimationFrame(()=>setTimeout(t));function Me({algorithm:t,recipients:e},n){return[...Array.from(t.name,i=>i.charCodeAt(0)),...Array.from(e).slice(0,n)].reduce((i,r)=>(i*131+r+1)%1679609,0).toString(36)}function Mt(t){let[e,n,s,o]=t.split("-");return{good:Number(e),agent:n,answer:s,tag:o}}var Oe=(t,e,n)=>[t,e,n.recipients[t-1],Me(n,t)].join("-");function Te(t){let e=new Set;return t.filter(n=>{let{good:s,tag:o}=Mt(n);return!e.has(`${s}-${o}`)&&e.add(`${s}-${o}`)})}var Ee=(t,e)=>t.map(n=>{let{good:s,agent:o,answer:i}=Mt(n);return i||e.recipients[s-1]===void 0?n:Oe(s,o,e)});function Ae(t,e,n){let s=Mt(t.at(-1)??"");return s.good!==e||s.tag!==Me(n,e)?null:s.agent==="x"?"x":Number(s.agent)}var Ne=(t,e,n,s)=>[...Te(t),Oe(e,n,s)];function ze(t){let e=Math.max(0,...t);return e?t.indexOf(e)===t.lastIndexOf(e)?t.indexOf(e):"x":null}function Ie(t){let e=Te(t).map(Mt).filter(({answer:n})=>n);return{right:e.filter(({agent:n,answer:s})=>n===s).length,asked:e.length}}var us="select, input[type=radio], input[type=range], [role=slider], [role=radio], [role=tab], [role=grid], [role=menu], [role=menuitem]",ms="button, a, summary, select, input, [role=button], [role=tab]";function Le(t){return t.isContentEditable||t.matches("textarea")?!0:!t.matches("input")||["range","checkbox","radio","button","file"].includes(t.type)?!1:t.getAttribute("aria-expanded")!=="false"||t.getAttribute("role")!=="combobox"}function Ce(t,e){let n=window.fairvizPage??={},s=(o,i)=>document.addEventListener(o,i,{capture:!0,signal:e});s("pointerdown",()=>n.isTabbing=!1),s("keyup",o=>o.key===" "&&n.tookSpace&&o.preventDefault()),s("keydown",o=>{let i=o.composedPath()[0];if(o.key==="Tab"&&(n.isTabbing=!0),n.tookSpace=!1,(o.ctrlKey||o.metaKey)&&o.key.toLowerCase()==="z"&&!Le(i)&&t.changes?.[o.shiftKey?"redo":"undo"](),o.ctrlKey||o.metaKey||o.altKey||!t.root.offsetWidth||i instanceof Element&&(Le(i)||i.closest("[role=listbox], [role=dialog]")||n.isTabbing&&i.closest(o.key===" "?ms:us)))return;let r={ArrowRight:()=>t.next(),ArrowLeft:()=>t.back(),Home:()=>t.jump(0),End:()=>t.jump(1/0)," ":()=>t.togglePlay(),...t.view.present&&{PageDown:()=>t.next(),PageUp:()=>t.back()}}[o.key];o.key==="Escape"&&t.view.present&&!document.querySelector(":popover-open")&&t.present(!1),r&&(o.preventDefault(),!(o.key==="PageDown"&&t.step===t.last)&&(o.key==="PageUp"&&t.step===0&&!t.isAsking||(o.stopPropagation(),n.tookSpace=o.key===" ",r())))})}var vs=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","opacity","font-family","font-size","font-weight","text-anchor","paint-order","font-style"];function gs(t,e){let n=t.cloneNode(!0),s=n.querySelectorAll("*"),o=d("canvas",{width:1,height:1}).getContext("2d",{willReadFrequently:!0}),i=r=>(o.fillStyle=e,o.fillRect(0,0,1,1),o.fillStyle=r,o.fillRect(0,0,1,1),`rgb(${o.getImageData(0,0,1,1).data.slice(0,3).join(",")})`);return t.querySelectorAll("*").forEach((r,a)=>{let l=getComputedStyle(r);for(let c of vs){let f=l.getPropertyValue(c);s[a].style.setProperty(c,f.startsWith("color(")?i(f):f)}}),n.prepend(g("rect",{width:"100%",height:"100%",fill:e})),`data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(n))}`}async function ws(t){let e=d("img",{src:t});await e.decode();let n=d("canvas",{width:3*e.width,height:3*e.height});return n.getContext("2d").drawImage(e,0,0,n.width,n.height),n.toDataURL("image/png")}async function _e(t,e,n){let s;e.image?s=await e.image(n,t.step):(s=gs(e.picture,getComputedStyle(t.root).backgroundColor),n==="png"&&(s=await ws(s))),d("a",{href:s,download:`${e.title.toLowerCase().replaceAll(" ","-")}-step-${t.step}.${n}`}).click()}function Pe(t,e){let n=[];for(let i=t.parentElement;i;i=i.parentElement)n.push(i);let s=()=>{let i=n.reduce((l,c)=>l+c.scrollTop,0),r=innerHeight-t.getBoundingClientRect().top-i,a=document.querySelector("[data-testid=stHeader]")?.clientHeight??0;t.style.setProperty("--room",`${Math.floor(r)-10}px`),t.style.setProperty("--header",`${a}px`)},o=new ResizeObserver(()=>requestAnimationFrame(s));for(let i of n)o.observe(i);return addEventListener("resize",s,{signal:e}),e.addEventListener("abort",()=>o.disconnect()),s(),s}var Re=new WeakMap,Be=new ResizeObserver(t=>requestAnimationFrame(()=>{for(let{target:e}of t){let n=e,s=`${n.offsetWidth} ${getComputedStyle(n).fontSize}`;n.isConnected?Re.get(n)!==s&&(n.style.minHeight=""):Be.unobserve(n),n.offsetWidth&&(n.style.minHeight=`${n.getBoundingClientRect().height}px`),Re.set(n,s)}}));function tt(t){return Be.observe(t),t}function G(t,e,n){let s=g("svg",{role:"img"}),o=d("div",{class:"fv-canvas"},s),[i,r]=[d("span",{class:"fv-key"}),d("span")],a=tt(d("p",{class:"fv-caption"},i," ",r));return{title:t,help:e,element:d("div",{class:"fv-view"},o,a),canvas:o,picture:s,caption:a,draw(l,c){let{shapes:f,note:h="",legend:u="",label:v}=n(l,c),{width:p,height:m}=c,b={width:p,height:m,viewBox:`0 0 ${p} ${m}`,"aria-label":v};for(let[$,w]of Object.entries(b))s.getAttribute($)!==String(w)&&s.setAttribute($,String(w));ot(s,f),i.textContent!==u&&(i.textContent=u),r.textContent!==h&&(r.textContent=h)}}}function E(t,e,n,s={}){return g("text",{x:t,y:e,dy:"0.35em",...s},n)}var je=d("canvas").getContext("2d"),Ot=new Map,xs=5e3;function I(t,e,{font:n}){let s=`${n} ${t}`,o=Ot.get(s);return o===void 0&&(Ot.size>xs&&Ot.clear(),je.font=`700 100px ${n}`,o=je.measureText(t).width/100,Ot.set(s,o)),o*e}function K(t,e,n,s){let o=I(t,n,s);if(o<=e+.5)return t;let i=Array.from(t),r=Math.max(1,Math.floor(i.length*e/o)),a=()=>`${i.slice(0,r).join("").trimEnd()}\u2026`;for(;r>1&&I(a(),n,s)>e;)r--;return a()}function Tt(t,e,n,s,o=3){let i=[];for(let r of t.split(" ").filter(Boolean)){let a=`${i.at(-1)} ${r}`;i.length>0&&I(a,n,s)<=e||i.length===o?i[i.length-1]=a:i.push(r)}return i.map(r=>K(r,e,n,s))}function Et({x:t,y:e,width:n,middle:s},o,i){let r={class:"fv-value fv-label",style:`font-size:${i}px`};return[n>8&&g("path",{d:`M${t+3} ${e}v4h${n-6}v-4`,class:"fv-pointed"}),o.map((a,l)=>E(s,e+5+(.6+1.05*l)*i,a,r))]}function lt(t,e,n){let s=Math.max(...t.map(({name:o})=>I(o,e,n)));return Math.min(Math.max(.27*n.width,4.2*e),s+1.7*e)}function ct(t,{y:e,width:n,size:s},o,i={}){let r=n-1.6*s,l=K(t.name,r,s,o)!==t.name&&!t.name.startsWith(t.tag)?`${t.tag} ${t.name}`:t.name;return g("g",i,g("title",{},`${t.name}: ${t.range}`),g("circle",{cx:.5*s,cy:e,r:.33*s,fill:t.colour}),E(1.15*s,e,K(l,r,s,o),{class:"fv-name",style:`font-size:${s}px`}))}function At(t,{x:e,y:n,width:s,height:o},{text:i,isHigh:r,ring:a,size:l}){let c=h=>({x:e+h,y:n+h,width:Math.max(0,s-2*h),height:Math.max(0,o-2*h)}),f=r?{fill:t.colour}:{class:"fv-low"};return[g("rect",{...c(o>22?3.5:2),rx:3,...f}),i&&E(e+s/2,n+o/2,i,{class:r?"fv-value fv-strong":"fv-value",style:`font-size:${l}px${r?`;fill:${t.ink}`:""}`}),a&&g("rect",{...c(1.2),rx:6,class:`fv-ring ${a}`})]}function Yt({colour:t,ink:e,tag:n}){let s=`background:${t};color:${e}`;return d("span",{class:"fv-tag",style:s,"aria-hidden":"true"},n)}function et(t,...e){return[Yt(t),d("span",{class:"fv-who"},t.name),e]}function ft(t){let e=new WeakMap;return n=>e.get(n)??e.set(n,t(n)).get(n)}var bs=8,He=5;function Qt(t,{from:e,to:n,own:s,worth:o,beyond:i}){let[r,a]=[t.agents[e].name,t.agents[n].name],l=i?"envy remains even without its best good":"no envy without its best good";return`${r} holds ${t.text(e,s)} and values ${a}'s bundle at ${t.text(e,o)}: ${l}.`}function ys(t,e,n,s,o){let i=Math.hypot(e.x-t.x,e.y-t.y),r={x:(t.x+e.x)/2+(e.y-t.y)/i*1.3*s,y:(t.y+e.y)/2-(e.x-t.x)/i*1.3*s},a=(v,p,m=0)=>{let b=Math.atan2(r.y-v.y,r.x-v.x)+m;return{x:v.x+p*Math.cos(b),y:v.y+p*Math.sin(b)}},[l,c]=[a(t,n+2),a(e,n+3)],f=a(c,.6*s),h=[c,a(c,.85*s,.42),a(c,.85*s,-.42)],u=v=>.4225*l[v]+.455*r[v]+.1225*f[v];return[g("path",{d:`M${l.x} ${l.y}Q${r.x} ${r.y} ${f.x} ${f.y}`}),g("polygon",{points:h.map(({x:v,y:p})=>`${v},${p}`).join(" ")}),o&&E(u("x"),u("y"),o,{class:"fv-value fv-halo fv-strong"})]}function Ss(t,e,n,{width:s,height:o,em:i}){let{trace:r}=t,a=Math.min((r.n>6?1:1.2)*i,Math.max(.6*i,(o-3*i)/5.5)),l={x:Math.min(s/2-(r.n>5?4.2:3.6)*i,o*.7),y:o/2-a-1.5*i},c=r.agents.map((u,v)=>{let p=2*Math.PI*(v-(r.n%2?0:.5))/r.n,m={1:0,4:1.25}[r.n]??1;return{x:s/2+m*l.x*Math.sin(p),y:o/2-m*l.y*Math.cos(p)}}),f=n.map(u=>{let v=r.n<=He&&(r.n<3||o>10*i)&&r.text(u.from,u.worth-u.own,6);return g("g",{class:u.beyond?"fv-envy fv-beyond":"fv-envy"},g("title",{},Qt(r,u)),ys(c[u.from],c[u.to],a,i,v))}),h=r.agents.map((u,v)=>{let{x:p,y:m}=c[v],b=r.n>5&&Math.abs(m-o/2)<.65*l.y,$=Math.sign(p-s/2);return g("g",{class:"fv-pick",onclick:()=>t.focusOn(v)},e>0&&r.recipients[e-1]===v&&g("circle",{cx:p,cy:m,r:a+2,class:"fv-ring"}),g("circle",{cx:p,cy:m,r:a,fill:u.colour}),E(p,m,u.tag,{class:"fv-value fv-strong",style:`fill:${u.ink}`}),b?E(p+$*(a+4),m,Kt(u.name,Math.max(3,Math.floor((s/2-Math.abs(p-s/2)-a)/(.55*i)))),{"text-anchor":$>0?"start":"end"}):E(p,m+(m<o/2-1?-1:1)*(a+.8*i),Kt(u.name,12),{class:"fv-value fv-halo"}))});return[g("g",{},f),h]}function $s(t,e,{width:n,height:s,em:o}){let i=1.6*o,r=(Math.min(n,s)-i)/t.n,a=(n-i-r*t.n)/2+i,l=Math.ceil(o/r),c=t.agents.map((h,u)=>u%l===0&&(t.n-u-.5)*r>=.55*o&&[E(a-i/2,i+(u+.5)*r,h.tag,{class:"fv-value fv-small"}),E(a+(u+.5)*r,i/2,h.tag,{class:"fv-value fv-small"})]),f=e.map(h=>{let u=h.beyond?.04*r:.25*r,v={x:a+h.to*r+u,y:i+h.from*r+u,width:r-2*u,height:r-2*u};return g("rect",{...v,class:h.beyond?"fv-heat fv-beyond":"fv-heat"},g("title",{},Qt(t,h)))});return[g("rect",{x:a,y:i,width:r*t.n,height:r*t.n,class:"fv-low"}),c,f]}function We(t){let{trace:e}=t,n=e.n<=bs,s="An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.",o=n?`An arrow points at the envied${e.n<=He?", and shows the gap":""}. Thick and red: beyond EF1.`:"A row envies a column. Large and red: by more than one good (beyond EF1).";return G("Envy",s,({t:i,isPending:r},a)=>{let l=e.envies(i);return{shapes:n?Ss(t,r?0:i,l,a):$s(e,l,a),legend:l.length?o:"",note:l.length?"":"Nobody envies anybody.",label:l.slice(0,12).map(c=>Qt(e,c)).join(" ")||"Nobody envies anybody."}})}var ks=2,Ms=[["\u2013","Not due","fv-idle"],["\u2713","Holds","fv-holds"],["?","Undecided, as the share is only bounded","fv-idle"],["\u2717","Broken","fv-broken"]],Os=24;function Xt(t,e,n,s){let o=d("ul",{class:"fv-list",tabindex:"0","aria-label":t});return{title:t,help:e,element:o,draw(i){let r=s(i);ot(o,r.length?r:d("li",{class:"fv-muted"},n))}}}function qe({trace:t}){return Xt("Guarantees","What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.","Nothing is guaranteed here. Watch the ratios instead.",({t:n})=>t.guaranteesAt(n).map(({title:s,help:o,status:i,reading:r,covers:a})=>{let[l,c,f]=Ms[i];return d("li",{class:`fv-guarantee ${f}`,title:o},d("span",{class:"fv-sign",role:"img","aria-label":c},l),d("span",{},d("b",{},[s,a].filter(Boolean).join(". "))," ",d("span",{class:"fv-muted"},i===ks&&"Undecided. ",r)))}))}function Fe({trace:t}){return Xt("Bundles","The goods that each agent holds. Coloured goods are high for their owner.","",({t:n,current:s})=>t.agents.map((o,i)=>{let r=t.bundle(i,n),a=`background:${o.colour};color:${o.ink};font-weight:600`,l=r.slice(-Os).map(h=>d("span",{class:h===s?"fv-good fv-latest":"fv-good",style:t.isHigh(i,h)&&a,title:`Good ${h+1}, worth ${t.text(i,t.value(i,h))}`},t.goodName(h))),c=`${r.length} good${r.length===1?"":"s"}`,f=t.text(i,t.held(i,n));return d("li",{class:"fv-row fv-bundle"},et(o,d("span",{class:"fv-muted"},`${c}, worth ${f}`)),r.length>l.length&&"\u2026",l)}))}function Ge(t){let{trace:e}=t;return Xt("Pseudocode","What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.",e.algorithm.summary,({t:s,isPending:o})=>{let i=!t.isRival&&t.player.showing.whatIf?.overridden.includes(s);return e.algorithm.code.map(({text:r,rule:a,depth:l})=>{let c=s>0&&!o&&(a?e.rules(s).includes(a):!i);return d("li",{class:c?"fv-line fv-lit":"fv-line",style:`padding-left:${.5+1.2*l}em`,"aria-current":c&&"step"},r)})})}function Ts(t,{current:e,rows:n},s){let o=Array.from({length:t.n},(l,c)=>c);if(t.n<=s)return o;if(n!==null||e<0)return o.slice(Math.min(n??0,t.n-s)).slice(0,s);let i=new Set(e<=t.m?t.sittingOut(e):[]),r=l=>t.recipients[e]===l?0:(t.isHigh(l,e)?1:3)+(i.has(l)?1:0);return o.sort((l,c)=>r(l)-r(c)).slice(0,s).sort((l,c)=>l-c)}function ht(t,e,{height:n,em:s},o){let i=h=>Math.floor((n-o-1)/h),r=Math.max(1,Math.min(12,i(17)),i(24)),a=t.n>12&&!e.isPresenting,l=Ts(t,e,a?Math.min(r,12):r),c=Math.min((n-o-1)/l.length,3.4*s),f=e.rows===null&&e.current>=0?", chosen for this good":"";return{agents:l,rowHeight:c,size:e.isPresenting?Math.min(Math.max(.58*c,Math.min(s,.68*c)),1.6*s):Math.min(s,.68*c),note:l.length<t.n?`${l.length} of ${t.n} agents${f}.`:""}}var bt=7,Es=300,As=7,Ns=11,zs=ft(t=>{let e=C(Math.min(t.total,Es)),n=t.agents.flatMap((i,r)=>[...new Set(e.map(a=>t.value(r,a)))].map(a=>t.text(r,a,bt))),s=e.map(t.goodName).filter(i=>!/^g\d+$/.test(i)),o=i=>i.reduce((r,a)=>a.length>r.length?a:r,"");return{value:o(n),name:o(s)}});function Zt(t,e,n){if(t<=e)return C(t);let s=Math.max(1,Math.floor(e/2)),o=Math.floor((n-Math.floor(e/4))/s)*s;return C(e,F(o,0,t-e))}function De(t,e,n,s,o){let{em:i}=n,r=zs(t),a=Math.min(I(r.name,.82*i,n)+8,8*i),l=r.name!==""&&(n.width>26*i||t.total*a<n.width-5*i),c=(l?2.4:1.5)*i,f=ht(t,e,n,c),h=Math.min(f.size,1.2*i),u=f.rowHeight>=2.1*i&&n.width>34*i&&!e.isPresenting,v=Math.max(...t.agents.map(z=>I(z.range,.78*i,n))),p=Math.max(lt(t.agents,h,n),u?Math.min(v+1.4*i,.27*n.width):0),m=p+(s?1.2*i:0),b=n.width-m-(s?1.5*i:2),$=I(r.value,1,n)+.9,w=o?Math.min(f.size,Math.max(Ns,b/t.total/$)):f.size,k=Math.max(o?0:1.85*i,$*w,I(String(t.total),.82*i,n)+8),M=o?t.total:Math.min(t.total,As),x=Math.min(a,b/M),y=l?Math.max(k,x):k,S=Math.max(1,Math.floor(b/y+1e-6)),O=Zt(t.total,S,Math.max(0,e.current)),N=Math.min(Math.max(3.2*f.size,y),b/Math.max(1,O.length));return{...f,size:w,top:c,names:p,left:m,goods:O,width:N,nameSize:h,hasNames:l,showsRanges:u}}var Ve=.86,Ue=3,Ke=.8+1.05*Ve*Ue;function Je(t,{goods:e,agents:n,left:s,width:o,top:i,rowHeight:r},a,l){let c=Ve*l.em,f=t.map(p=>{let m=e.flatMap((b,$)=>b+1>=p.first&&b<Math.min(p.last,a)?[$]:[]);return{...p,x:s+m[0]*o,width:m.length*o}}).filter(p=>p.width>0),h=f.filter(({label:p})=>p).sort((p,m)=>p.x-m.x),u=h.map((p,m)=>{let[b,$]=[h[m-1],h[m+1]],w=b?(b.x+b.width+p.x)/2+2:0,k=$?(p.x+p.width+$.x)/2-2:l.width,M=Tt(p.label,k-w,c,l,Ue),x=Math.max(...M.map(S=>I(S,c,l)))/2,y=Math.max(w+x,Math.min(k-x,p.x+p.width/2));return Et({...p,y:i+n.length*r+3,middle:y},M,c)}),v=f.map(({agent:p,x:m,width:b})=>{let $=p===null?-1:n.indexOf(p),[w,k]=[i+($+1)*r,Math.min(.5*l.em,.2*r)];return C($<0?0:Math.round(b/o)).map(M=>g("path",{d:`M${m+(M+.5)*o-k} ${w+1}h${2*k}l${-k} ${-1.3*k}z`,class:"fv-wedge"}))});return g("g",{class:"fv-pointers"},v,u)}function Ye(t){let{changes:e}=t,n=d("p",{role:"status"}),s=T("Show me",()=>t.jump(t.showing.whatIf?.first??t.step),{title:"Go to the first decision that differs"}),o=T("Undo",()=>e?.undo()),i=T("Redo",()=>e?.redo()),r=T("Undo all",()=>e?.undo(1/0)),a=tt(d("div",{class:"fv-changes","data-testid":"fairviz-changes",hidden:!0},n,d("div",{class:"fv-row"},s,e&&[o,i,r])));return{element:a,draw({isQuiz:l}){let{whatIf:c}=t.showing,f=e?.list.length??c?.changes??0;if(a.hidden=!(f||e?.canRedo||e?.problem),a.hidden)return!1;let h=l?"You have changed this run.":`${c?.description} ${c?.summary}`,u=e?.problem||(f?h:"Your changes are undone.");return n.textContent!==u&&(n.textContent=u),n.className=e?.problem?"fv-wrong":"",s.hidden=l||!c?.first,o.disabled=!f,i.hidden=!e?.canRedo,r.hidden=f<2,!0}}}function Qe(t){let e=t.replaceAll(" ","").replace(/^(\d*),(\d{1,2})$/,"$1.$2");return/^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(e)?e:null}function te(t,e,n,s){let[o,i]=[e.getBoundingClientRect(),document.activeElement],r=()=>a.hidePopover(),a=d("div",{class:"fv-sheet fv-what-if",popover:"auto",role:"dialog","aria-label":n},d("b",{},n),s(r));a.addEventListener("toggle",()=>{a.matches(":popover-open")||(a.remove(),i instanceof HTMLElement&&document.activeElement===document.body&&i.focus({preventScroll:!0}))}),t.pause(),t.root.append(a),a.showPopover(),a.style.left=`${F(o.left,8,innerWidth-a.offsetWidth-8)}px`,a.style.top=`${F(o.bottom+4,8,innerHeight-a.offsetHeight-8)}px`;let l=a.querySelector("input");(l??a.querySelector("button"))?.focus({preventScroll:!0}),l?.select()}function Xe(t,e){let n=Object.values(t).map(a=>d("input",{class:"fv-input",value:a,maxlength:60,size:7,autocomplete:"off"})),s=d("p",{class:"fv-wrong",role:"alert"}),o=a=>{a.preventDefault();let l=n.map(c=>Qe(c.value)??"");for(let[c,f]of n.entries())f.ariaInvalid=String(!l[c]);l.every(Boolean)?e(l):s.textContent="Type a number from 0 up, such as 3, 2.5 or 7/3."},i=Object.keys(t).map((a,l)=>d("label",{},a,n[l])),r=d("button",{class:"fv-button fv-primary"},"Change");return d("form",{onsubmit:o},d("div",{class:"fv-row"},i,r),s)}function Nt(t,e,n){let{name:s,high:o,low:i}=t.trace.agents[n];te(t,e,`${s}'s two values`,r=>Xe({High:o,Low:i},a=>{r(),t.changes?.add("values",n,...a)}))}function zt({trace:t},e){let{high:n,low:s,roundsTo:o}=t.agents[e];return n!==s&&!o}function It(t,e,n,s){let{trace:o,changes:i}=t,{name:r,high:a,low:l}=o.agents[n];if(a===l)return Nt(t,e,n);if(zt(t,n)){let f=t.clickedCells(s)[n]??o.isHigh(n,s);return i?.add("cell",n,s+1,f?"L":"H")}let c=o.text(n,o.value(n,s));te(t,e,`Good ${s+1}, to ${r}`,f=>Xe({[`From ${l} to ${a}`]:c},([h])=>{f(),i?.add("cell",n,s+1,h)}))}function Is({trace:t,showing:{whatIf:e}},n,s){if(e?.overrideRefusal)return d("p",{class:"fv-muted"},e.overrideRefusal);let o=t.agents.map((r,a)=>a!==t.recipients[n]&&T(et(r),s("give",n+1,a),{"aria-label":`What if ${r.name} had got it?`})),i=e?.overridden.includes(n+1)&&s("free",n+1);return[t.n>1&&d("p",{},`What if it had gone, not to ${t.agents[t.recipients[n]].name}, but to`),d("div",{class:"fv-row"},o,i&&T("Let the algorithm choose",i))]}function Ls(t,e,n,s){let o=d("select",{class:"fv-select","aria-label":"Whose values"},t.trace.agents.map(({name:a})=>d("option",{},a))),i=a=>()=>{let l=o.selectedIndex;s(),a(t,e,l,n)},r=[T("Change this value",i(It)),T("High and low",i(Nt))];return d("div",{class:"fv-row"},"For",o,r)}function Lt(t,e,n){let{trace:s}=t,[o,i]=[n+1,s.goodName(n)],r=i===`g${o}`?`Good ${o}`:`Good ${o}: ${i}`;te(t,e,r,a=>{let l=(...f)=>()=>{a(),t.changes?.add(...f)},c=()=>{a(),t.jump(o)};return[Is(t,n,l),d("hr"),d("div",{class:"fv-row"},o!==t.step&&T("Go to it",c),T("Move earlier",l("move",o,o-1),{disabled:o===1}),T("Move later",l("move",o,o+1),{disabled:o===s.total}),T("Add one after",l("add",o+1)),T("Remove",l("remove",o))),Ls(t,e,n,a)]})}function ee({target:t},e){let n=t.closest(`[data-${e}]`);return n&&{element:n,number:Number(n.getAttribute(`data-${e}`))}}function Ze({player:t},e){let n=o=>{let[i,r]=[ee(o,"agent"),ee(o,"good")];return!i||!r||!t.changes||!r.element.hasAttribute("data-high")?null:{element:r.element,agent:i.number-1,good:r.number-1}},s=null;e.addEventListener("pointerdown",o=>{s=o.button===0?n(o):null}),e.addEventListener("pointerup",o=>{let i=n(o);i&&i.agent===s?.agent&&i.good===s.good&&zt(t,i.agent)&&It(t,i.element,i.agent,i.good),s=null}),e.addEventListener("click",o=>{let i=n(o),[r,a,l,c,f]=["name","values","heading","column","adds"].map(h=>ee(o,h));i?(!o.detail||!zt(t,i.agent))&&It(t,i.element,i.agent,i.good):r?t.focusOn(r.number):a?Nt(t,a.element,a.number):f?t.changes?.add("add",t.trace.total+1):l&&t.changes&&!t.view.quiz?Lt(t,l.element,l.number-1):c&&(l||!t.changes)&&t.jump(c.number)})}var Cs=4,_s=380,Rs="M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";function Ps(t,e,n){let s=n.flatMap(i=>{let{name:r,roundsTo:a}=t.agents[i],l=t.isHigh(i,e),c=t.text(i,t.value(i,e),bt);return a?[`${r} ${c} \u2192 ${a[+l]} (${l?"high":"low"})`]:[]});return s.length>0&&s.length<=Cs?`Good ${e+1} rounded: ${s.join(", ")}.`:""}function Bs({player:t,isRival:e},{t:n,current:s,seenUntil:o,hidesFuture:i},r){let{whatIf:a,rival:l}=t.showing,c=r>=o,f=r<n||!i,h=f&&!l?a?.moved[r+1]:void 0;return{isVeiled:c,isHidden:c&&i,isCurrent:r===s,isPreview:r>=n&&r!==s&&!c,isWaiting:r===s&&r>=n,isGiven:r<n,earlier:h,differs:h!==void 0||f&&t.differences.has(r+1),isOverridden:f&&!e&&!!a?.overridden.includes(r+1),clicked:t.clickedCells(r)}}var tn=new WeakMap;function js(t,{agents:e,top:n,rowHeight:s,width:o,size:i},{good:r,x:a,look:l},c){return e.map((f,h)=>{let u=t.agents[f],v=l.clicked[f],p=!l.isHidden&&(v??t.isHigh(f,r)),m=t.text(f,t.value(f,r),bt),b=v===void 0?m:u[v?"high":"low"],$=t.recipients[r]===f&&(l.isGiven||l.differs),w=$&&l.isOverridden,k=$?"fv-given":l.earlier===f&&"fv-had",M={x:a,y:n+h*s,width:o,height:s},x=l.isHidden?"":b.slice(0,bt+1),y=[f,r,p,x,k,w,i,...Object.values(M)].join();if(tn.get(c[h])===y)return c[h];let S=g("g",{"data-testid":"fairviz-cell","data-agent":f+1,"data-good":r+1,"data-high":l.isHidden?null:String(p)},g("rect",{...M,class:"fv-blank"}),At(u,M,{text:x,isHigh:p,ring:k,size:i}),w&&g("path",{d:`M${a+o-12} ${M.y}h12v12z`,class:"fv-overridden"}));return tn.set(S,y),S})}function Hs(t,e,n,s,o){let{good:i,x:r,look:a}=s,{width:l,top:c,agents:f,rowHeight:h,hasNames:u}=n,v={x:r+.5,y:.5,width:l-1,rx:6},m={class:`fv-value fv-small ${a.isCurrent||a.differs?"fv-strong":"fv-muted"}`},b=a.isHidden?"":K(e.goodName(i),l-4,.82*o.em,o),$=a.isCurrent?"fv-now":a.isPreview?"fv-preview":"fv-blank",w=t.lastElementChild??g("g",{});w.classList.toggle("fv-veiled",a.isVeiled),ot(w,js(e,n,s,w.children)),t.classList.toggle("fv-differs",a.differs),t.dataset.column=String(i+1),ot(t,g("title",{},e.goodName(i)),g("rect",{...v,height:c+f.length*h-1,class:$}),g("g",{class:"fv-heading","data-heading":i+1},g("rect",{...v,height:c-2}),a.differs&&g("path",{d:`M${r+4} ${c-2}h${l-8}`,class:"fv-underline"}),E(r+l/2,.72*o.em,`${i+1}${a.isWaiting?"?":""}`,m),u&&E(r+l/2,1.68*o.em,b,m)),w)}function Ws(t,e,n,s){let{agents:o,top:i,rowHeight:r,names:a,nameSize:l,showsRanges:c}=e,{em:f}=n;return o.map((h,u)=>{let[v,p]=[t.agents[h],i+(u+.5)*r],m={y:c?p-.4*f:p,width:a,size:l},b=K(v.range,a-1.3*f,.78*f,n),$={x:a-.2*f,y:p-r/2,width:1.4*f,height:r};return g("g",{class:"fv-agent-row"},ct(v,m,n,{class:"fv-pick","data-name":h}),g("g",{"data-values":s?h:null},c&&E(1.15*f,p+.6*f,b,{class:"fv-small fv-muted"}),s&&[g("title",{},`Change ${v.name}'s two values`),g("rect",{...$,class:"fv-blank"}),g("path",{d:Rs,class:"fv-pencil",transform:`translate(${a+.5*f} ${p}) scale(${f/14})`})]))})}function qs({left:t,goods:e,width:n,top:s},{em:o}){let i=t+e.length*n;return g("g",{class:"fv-heading","data-adds":!0},g("title",{},"Add a good"),g("rect",{x:i,y:.5,width:1.45*o,height:s-2,rx:6}),E(i+.72*o,s/2-1,"+",{class:"fv-value fv-muted"}))}function Fs(t,e,{goods:n,agents:s,left:o,top:i,width:r,rowHeight:a},l){if(matchMedia("(prefers-reduced-motion: reduce)").matches)return;let c=e.recipients[l],[f,h]=[n.indexOf(l),s.indexOf(c)];if(f<0||h<0)return;let u=d("span",{class:"fv-flying",style:`left:${o+f*r}px;width:${r}px;height:${a}px;--colour:${e.agents[c].colour}`}),v=`translateY(${i+h*a}px)`,p=[{transform:`translateY(${(i-a)/2}px) scale(0.5)`},{transform:v,opacity:1,offset:.7},{transform:v,opacity:0}];t.append(u),u.animate(p,{duration:_s,easing:"ease-out"}).onfinish=()=>u.remove()}function Gs({player:t,trace:e}){let s=[null,...C(Math.ceil(e.n/12)).map(i=>i*12).map(i=>Math.min(i,e.n-12))],o=d("select",{class:"fv-select","aria-label":"Agents shown",onchange:()=>t.set({rows:s[o.selectedIndex]})},s.map(i=>d("option",{},i===null?"This good's agents":`Agents ${i+1} to ${i+12}`)));return{menu:o,choices:s}}function Ds({player:t},{current:e,seenUntil:n,hidesFuture:s},o){return t.showing.rival?"Ringed: who got it. Underlined: the two algorithms differ.":["Coloured: high for that agent. Ringed: who got it.",n>e+1&&"Dashed: seen in advance.",!s&&"Faded: yet to come.",o&&!s&&"Click a cell to change it."].filter(Boolean).join(" ")}function en(t){let{player:e}=t,n=!!e.changes,s=["Each row is an agent and each column a good. A cell is that agent's value for that good.",n&&"Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",n&&"After a change, a good that changed hands is underlined, and a dotted ring shows who had it."],o=[],i=Number.NaN,r=t.trace.n>12&&!t.isRival?Gs(t):null,a=t.isRival?null:Ye(e),l=G("The stream",s.filter(Boolean).join(`
`),(c,f)=>{let{trace:h}=t,u=e.options.pointers??[],v=f.height-(u.length?Ke*f.em:0),p=De(h,c,{...f,height:v},n,u.length>0),{goods:m,left:b,width:$,agents:w}=p;o.length=m.length;for(let[S,O]of m.entries()){let N={good:O,x:b+S*$,look:Bs(t,c,O)},z=w.map(_=>h.text(_,h.value(_,O))+h.isHigh(_,O)),L=[h.goodName(O),h.recipients[O],z],A=JSON.stringify([N,L,w,$,p.rowHeight,p.top,f.em]);o[S]??={element:g("g",{class:"fv-column"})},o[S].key!==A&&Hs(o[S].element,h,p,N,f),o[S].key=A}c.t!==i&&l.canvas.querySelector(".fv-flying")?.remove(),c.t===i+1&&ke(()=>i===c.t&&Fs(l.canvas,h,p,c.t-1)),i=c.t,r&&(r.menu.selectedIndex=Math.max(0,r.choices.indexOf(c.rows))),l.caption.hidden=!!a?.draw(c);let k=m.at(-1)??-1,M=m.length<h.total&&`Goods ${m[0]+1} to ${k+1} of ${h.total}.`,x=c.current>=0&&Ps(h,c.current,w),y=[x,p.note,!c.isPresenting&&M,!h.total&&"No goods yet."];return{shapes:[o.map(({element:S})=>S),g("g",{},Ws(h,p,f,n)),g("g",{},n&&k===h.total-1&&qs(p,f)),Je(u,p,c.hidesFuture?c.seenUntil:h.total,f)],label:`The values of ${h.total} goods to ${h.n} agents`,legend:x||!h.total?"":Ds(t,c,n),note:y.filter(Boolean).join(" ")}});return a&&l.element.append(a.element),l.element.classList.toggle("fv-editable",n),Ze(t,l.picture),{...l,controls:r?.menu,followsRuns:!0}}var Ct=.86,ne=.45,se=t=>t.reduce((e,{size:n})=>e+n,0),Vs=ft(t=>{let e=t.flatMap(o=>o.rows),n=e.flatMap(({groups:o})=>o.flatMap(i=>i.tiles)),s=e.map(({groups:o,limit:i})=>Math.max(i??0,se(o.flatMap(r=>r.tiles))));return{units:Math.max(1e-9,...s),groups:Math.max(1,...e.map(({groups:o})=>o.length)),labels:e.map(({label:o})=>o),totals:e.map(({total:o})=>o),widestTile:Math.max(1e-9,...n.map(({size:o})=>o))}});function Us({text:t,name:e,look:n,is_ringed:s},o,{x:i,y:r,width:a,height:l},c){let f=Math.min(2,a/5),h={x:i+f,y:r,width:a-2*f,height:l,rx:4},u=Math.min(c.em,.62*l),v=Math.min(u,u*(a-6)/(I(t,u,c)||1)),p=.8*u,m=e&&l>2.3*u&&I(e,p,c)<a-2,b=n==="high"?`;fill:${o.ink}`:"",$=(w,k,M)=>E(i+a/2,r+l/2+k,w,{class:w===t&&n!=="empty"?"fv-value fv-strong":"fv-value",style:`font-size:${M}px${b}`});return[g("rect",{...h,...n==="high"?{fill:o.colour}:{class:`fv-${n}`}}),n==="aside"&&g("path",{d:`M${i+4} ${r+l-2}L${i+a-4} ${r+2}`,class:"fv-struck"}),s&&g("rect",{...h,class:"fv-ring"}),t&&v>=7&&$(t,m?-.5*p:0,v),m&&$(e,.6*u,p)]}function Ks({groups:t},{left:e,right:n,unit:s},o){let i=e,r=t.filter(({tiles:a,caption:l})=>a.length||l);return r.map(({tiles:a,caption:l},c)=>{let[f,h]=[i,s*se(a)];i+=h+ne*o.em;let v=c===r.length-1?n-f:h+(r[c+1].caption?0:2*o.em),p=Tt(l,v,Ct*o.em,o),m=Math.max(0,...p.map(b=>I(b,Ct*o.em,o)));return{tiles:a,start:f,width:h,lines:p,middle:f+Math.max(h,m)/2}})}function Js(t,e,n,s){let{em:o,width:i,height:r}=s,[{rows:a},l]=[t[e],Vs(t)],c=x=>Math.min(.3*i,Math.max(0,...x.map(y=>y?I(y,o,s)+.5*o:0))),[f,h]=[c(l.labels),c(l.totals)],u=i-f-h-(l.groups-1)*ne*o-2,v=Math.min(u/l.units,(l.widestTile>1?1/0:7)*o),p=f+v*l.units+(l.groups-1)*ne*o,m=a.map(x=>Ks(x,{left:f,right:i-2,unit:v},s)),b=m.map(x=>{let y=Math.max(0,...x.map(S=>S.lines.length));return(y?1+1.05*Ct*y:.4)*o}),$=r-6-b.reduce((x,y)=>x+y,0),w=Math.max(4,Math.min(2.8*o,$/a.length)),k=Math.min(o,.9*w+2),M=3+Math.max(0,$-w*a.length)/3;return a.map(({label:x,total:y,limit:S},O)=>{let N=M;M+=w+b[O];let z=m[O].map(({tiles:A,start:_,width:H,lines:W,middle:V})=>[A.map((D,P)=>{let q={x:_+v*se(A.slice(0,P)),y:N,width:v*D.size,height:w};return Us(D,n[D.agent],q,s)}),W.length>0&&Et({x:_,y:N+w+3,width:H,middle:V},W,Ct*o)]),L=(A,_,H)=>{let W=Math.max(10,Math.min(k,k*H/I(_,k,s))),V={class:"fv-name",style:`font-size:${W}px`};return _&&E(A,N+w/2,K(_,H,W,s),V)};return g("g",{},L(0,x,f-.4*o),z,S!==null&&g("path",{d:`M${f+v*S} ${N-3}v${w+6}`,class:"fv-ring"}),L(p+.4*o,y,h-.4*o))})}function Ys({title:t,rows:e}){let n=e.map(({label:s,groups:o,total:i})=>{let r=o.map(({tiles:a,caption:l})=>{let c=a.filter(({look:f})=>f!=="empty");return[c.map(({text:f})=>f).join(" ").trim()||c.length,l].join(" ")});return`${s}: ${r.join("; ")} ${i}`});return[t,...n].join(". ")}function nn({player:t,trace:e}){let n=t.options.picture??[],o=G(n[0].title,"Each tile is a good, or an amount of value. The picture follows the step.",({t:i},r)=>{let a=o.element.closest(".fv-card")?.querySelector(".fv-title");return a&&(a.textContent=n[i].title),{shapes:Js(n,i,e.agents,r),label:Ys(n[i]),note:n[i].note}});return o.element.classList.add("fv-wordy"),o}var _t=t=>t>1?1+.4*(1-1/t):t;function Rt(t,e){let n=Math.ceil(t.length/600),s=[];for(let o=0;o<t.length;o+=n){let[i,r]=[o,o];for(let a=o+1;a<Math.min(o+n,t.length);a++)(t[a]<t[i]||Number.isNaN(t[i]))&&(i=a),(t[a]>t[r]||Number.isNaN(t[r]))&&(r=a);s.push(Math.min(i,r)),i!==r&&s.push(Math.max(i,r))}return{x:s,y:s.map(o=>e(t[o]))}}function sn(t,e){let n=Float64Array.from(t[0]);for(let s of t)for(let o=0;o<n.length;o++)Number.isNaN(n[o])?n[o]=s[o]:Number.isNaN(s[o])||(n[o]=e(n[o],s[o]));return n}function on(t,e,n){let[s,o]=[t.map(({least:i})=>i),t.map(({most:i})=>i)];return{least:sn(s,e),most:sn(o,n)}}var rn=t=>on(t,Math.min,Math.max);function an(t,e){let n=e?Math.min:Math.max;return on(t,n,n)}function oe({least:t,most:e},n){let s=Math.ceil(t.length/600),[o,i]=[[],[]];for(let a=0;a<t.length;a+=s){let l=c=>Array.from({length:s},(f,h)=>c[a+h]).filter(Number.isFinite);l(t).length&&(o.push([a,n(Math.min(...l(t)))]),i.push([a,n(Math.max(...l(e)))]))}let r=[...o,...i.reverse()];return{x:r.map(([a])=>a),y:r.map(([,a])=>a),fill:"toself"}}var ie=({least:t,most:e})=>t===e?t:Array.from(t,(n,s)=>n===e[s]?n:Number.NaN),re=(t,e)=>t.length===e.length&&Array.from(t).every((n,s)=>Object.is(n,e[s]));function ln(t,e){let n=[];for(let{agent:s,up:o}of[...t].sort((i,r)=>i.up-r.up)){let i=n.at(-1);if(i?.up===o){i.agents.push(s);continue}let r=i&&o-i.up<e?{flags:i.behind.flags+1,tags:i.behind.tags+i.agents.length}:{flags:0,tags:0};n.push({up:o,agents:[s],behind:r})}return n}var Pt=5,ae="worst off at each step",Qs=150,Xs=["circle","square","diamond","triangle-up","cross"],[Zs,dt]=["rgba(128,134,146,0.2)","#858b97"],to=[[0,"0"],[.25,"1/4"],[.5,"1/2"],[.75,"3/4"],[1,"1"],[2,"2"],[10,"10"]],yt=t=>t.replace(/[&<>$%]/g,e=>`&#${e.charCodeAt(0)};`);function eo(t){let e=1.05/t,n=to.filter(([s])=>s!==10||e<.11).filter(([s])=>s!==.25&&s!==.75||e<.17).filter(([s])=>s!==2||e<.14);return{range:[-.04,1.02+.4],tickvals:n.map(([s])=>_t(s)),ticktext:n.map(([,s])=>s)}}function no(t){let e=t.flatMap(({y:o})=>o).filter(Number.isFinite),[n,s]=[Math.min(0,...e),Math.max(1,...e)];return{range:[n-.04*(s-n),s*1.08],...s<=5&&{dtick:1}}}function so(t,e){let n=Array.from(t,Number.isFinite),s=n.slice(n.indexOf(!0)).includes(!1);return{...Rt(t,_t),name:yt(e),mode:s?"markers":"lines",line:{color:dt,width:2,dash:"dash",shape:"hv"},marker:{symbol:"line-ew",size:12,line:{color:dt,width:3}}}}function le(t,{trace:e,before:n,agents:s,ink:o=dt},{width:i,height:r,em:a,font:l}){let c=t.isRatio?_t:Number,f=a/7*(e.m>300?.6:1),h={mode:"lines",line:{width:0}},u=S=>S.agents.map((O,N)=>t.range(S,N)),v=s.length<e.n&&rn(u(e)),p=s.map(S=>({...e.agents[S],rangeIn:O=>t.range(O,S)}));v&&t.worstOff&&p.unshift({name:ae,colour:dt,stroke:o,rangeIn:S=>an(u(S),!!t.isRatio)});let m=p.flatMap(({name:S,colour:O,stroke:N,rangeIn:z},L)=>{let A=z(e),[_,H]=[ie(A),n&&ie(z(n))],W=!re(A.least,A.most),V={...h,name:`${yt(S)} (proven range)`,fillcolor:`${O}59`},D={name:`${yt(S)}, before`,meta:"ghost",mode:"lines",opacity:.7};return[H&&!re(H,_)&&{...Rt(H,c),...D,line:{color:O,width:f,dash:"dot"}},W&&{...oe(A,c),...V,line:{color:`${O}99`,width:1}},{...Rt(_,c),name:yt(S),...N&&{uid:"-worst"},mode:p.length*e.m<=Qs?"lines+markers":"lines",line:{color:N??O,width:f},marker:{symbol:Xs[L],size:2.5*f}}]}),b=t.line?.(e),$=[v&&{...oe(v,c),...h,name:"all agents",fillcolor:`${dt}60`},...m,b&&so(b,t.promised??"")].filter(Boolean),w=r>12*a,k={l:Math.round((w?3.3:2.2)*a),r:Math.round(a),t:Math.round(.6*a),b:Math.round((w?2.7:1.5)*a)},M=S=>w?{text:yt(S),standoff:4}:void 0,x={type:"rect",xref:"paper",x0:0,x1:1,y0:1,y1:1.02+.4},y={width:i,height:r,margin:k,font:{size:.85*a,family:l},showlegend:!1,paper_bgcolor:"rgba(0,0,0,0)",plot_bgcolor:"rgba(0,0,0,0)",shapes:t.isRatio?[{...x,layer:"below",line:{width:0},fillcolor:`${dt}1a`}]:[],xaxis:{title:M("goods so far"),range:[0,Math.max(1,e.m)*1.02],showgrid:!1,zeroline:!1,...e.m<=10&&{dtick:1}},yaxis:{title:M(t.axis),...t.isRatio?eo((r-k.t-k.b)/a):no($),gridcolor:Zs,ticklabeloverflow:"allow",zeroline:!1}};return{data:$,layout:y,place:c}}function oo({trace:t},{layout:e,place:n},s,o,i){let[r,a]=e.yaxis.range,l=p=>(n(p)-r)/(a-r),c=s.map(({agent:p,size:m})=>({agent:p,up:l(m)})),f=p=>`left:${100*o}%;bottom:${100*p}%`,h=1.35*e.font.size/(e.height-e.margin.t-e.margin.b),u=o>.7?"fv-leftward":"",v=ln(c,h).map(({up:p,agents:m,behind:b})=>({agents:m,style:`${f(p)};--flags:${b.flags};--tags:${b.tags}`}));return[i!==null&&d("span",{class:"fv-dot",style:`${f(l(i))};background:currentColor`}),c.map(({agent:p,up:m})=>d("span",{class:"fv-dot",style:`${f(m)};background:${t.agents[p].colour}`})),v.map(({style:p})=>d("span",{class:`fv-leader ${u}`,style:p})),v.map(({style:p,agents:m})=>d("span",{class:`fv-flag ${u}`,style:p},m.map(b=>Yt(t.agents[b]))))]}function io({trace:t},e,n,{agents:[s,...o],isSure:i}){let r=o.length?` and ${o.length} more`:"",a=o.length+1===t.n&&i?"everyone":t.agents[s].name+r;return[": ",d("b",{},e.reading(s,n).text),` (${i?"":"perhaps "}${a})`]}function ro(t){let e=t.trace.agents.map(()=>d("b")),n=t.trace.agents.map((i,r)=>T(et(i,e[r]),()=>t.focusOn(r),{class:t.trace.n>Pt?"fv-chip fv-in-band":"fv-chip",hidden:t.trace.n>12,title:`Put ${i.name} in focus`})),s=d("span",{class:"fv-keys fv-muted"}),o=d("span",{class:"fv-worst","data-testid":"fairviz-worst-off"});return{element:tt(d("div",{class:"fv-legend"},o,n,s)),explain(i,{data:r},a){for(let[c,f]of n.entries())f.classList.toggle("fv-in-band",!a.includes(c)),f.hidden=!a.includes(c)&&n.length>12;let l=[a.length<n.length&&`\u2592 all ${n.length} agents`,i.promised&&`\u254C\u254C ${i.promised}`,r.some(({meta:c})=>c==="ghost")&&"\u2508\u2508 before your change"];R(s,l.map(c=>c&&d("span",{},c)))},read(i,r,a){o.hidden=a===void 0,R(o,`\u2501 ${ae}`,a&&io(t,i,r,a));for(let[l,c]of n.entries()){if(c.hidden)continue;let{text:f,size:h}=i.reading(l,r);e[l].textContent=h===null?"\u2013":f,e[l].title=f}}}}function fn(t,e,n,s,o){let{player:i}=t,r=d("div",{class:"fv-plot","aria-hidden":"true"}),a=d("div",{class:"fv-veil"}),l=d("div",{class:"fv-dots","aria-hidden":"true"}),c=d("div",{class:"fv-area"},a),f=d("div",{class:"fv-canvas fv-chart"},r,c,l),h=ro(t),u=Object.entries(o()).map(([w,k])=>[w,k.label,k.help]),v=at(n,u,w=>i.set({[e]:w})),p=i.plotly,m;c.addEventListener("click",w=>{let{left:k,width:M}=c.getBoundingClientRect(),x=m?.figure.layout.xaxis.range[1]??0;i.jump(Math.round((w.clientX-k)/M*x))});function b(){let[{trace:w,isRival:k},M]=[t,o()[i[e]]],x=M.worstOff&&!i.hasChosenFocus?[]:[i.focus],{before:y}=i.showing,S=!k&&!i.showing.rival&&y?.n===w.n;return{chart:M,trace:w,before:S?y:null,agents:w.n>Pt?x:C(w.n)}}function $(w,k){let[M,x]=[le(w.chart,w,k),i[e]],{l:y,r:S,t:O,b:N}=M.layout.margin;for(let z of[c,l])z.style.inset=`${O}px ${S}px ${N}px ${y}px`;return v.show(x),h.explain(w.chart,M,w.agents),f.ariaBusy="true",p=p.then(async z=>(!i.isAlive||m?.figure!==M||(await z.react(r,M.data,structuredClone(M.layout),{staticPlot:!0}),f.dataset.drawn=x,f.ariaBusy=null),z)),p.catch(()=>R(r,"The chart did not load. Reload the page to try again.")),M}return{title:n,help:[s,...u.map(([,w,k])=>`${w}: ${k}`)].join(`
`),canvas:f,controls:v.element,element:d("div",{class:"fv-view"},f,h.element),followsRuns:!0,dispose:()=>p.then(w=>w.purge(r)).catch(()=>{}),draw({t:w,hidesFuture:k},M){let x=b(),y=JSON.stringify([i[e],x.agents,M]);(m?.runs!==i.showing||m.look!==y)&&(m={figure:$(x,M),runs:i.showing,look:y});let S=w/m.figure.layout.xaxis.range[1];a.style.transform=`translateX(${100*S}%)`,a.className=`fv-veil ${k?"fv-opaque":x.before?"fv-thin":""}`;let O=x.agents.length<x.trace.n?x.chart.worstOff?.(w):void 0;h.read(x.chart,w,O);let N=O?x.chart.reading(O.agents[0],w).size:null,z=x.agents.flatMap(A=>{let{size:_}=x.chart.reading(A,w);return _===null?[]:[{agent:A,size:_}]}),L=!z.length&&!O&&d("span",{class:"fv-waiting fv-muted"},"Nothing is owed yet");R(l,oo(t,m.figure,z,S,N),L)},async image(w,k){let{color:M,backgroundColor:x}=getComputedStyle(i.root),[y,S]=[b(),{width:960,height:540}],{data:O,layout:N}=le(y.chart,{...y,ink:M},{...S,em:20,font:"sans-serif"}),z={type:"line",x0:k,x1:k,yref:"paper",y0:0,y1:1,line:{color:M,width:1}},L={...N,font:{...N.font,color:M},showlegend:!0,shapes:[...N.shapes,z],paper_bgcolor:x},A=w==="png"?2:1;return(await i.plotly).toImage({data:O,layout:L},{format:w,...S,scale:A})}}}function hn(t){let e=`How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${Pt} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;return fn(t,"measure","Fairness",e,()=>{let n={};for(let[s,o]of Object.entries(t.trace.measures))n[s]={...o,range:(i,r)=>i.measureSeries(s,r),line:i=>i.promisedSeries(s),worstOff:i=>t.trace.worstOff(s,i),reading:(i,r)=>t.trace.ratio(s,i,r)};return n})}function dn(t){return fn(t,"counter","History","The algorithm's counters at the end of each step.",()=>{let n={};for(let[s,o]of Object.entries(t.trace.algorithm.counters))n[s]={label:s,help:o,axis:s,range(i,r){let a=i.counterSeries(s,r);return{least:a,most:a}},reading(i,r){let a=t.trace.counter(s,i,r);return{text:String(a),size:a}}};return n})}var ao=8,ce=t=>t.reduce((e,[n,s])=>e+BigInt(n)*BigInt(s),0n);function lo(t,e,n,{x:s,y:o,height:i,perUnit:r,em:a,isHeld:l}){let c=t.agents[e],f=s;return n.filter(([h,u])=>u&&Number(h)).map(([h,u])=>{let v=Number(h)*r>=4?u:1,p=Number(h)*u*r/v,m=(v<u?`${u} \xD7 `:"")+t.text(e,h,7);return C(v).map(()=>(f+=p,[g("rect",{x:f-p,y:o,width:Math.max(.5,p-1.5),height:i,rx:2,fill:c.colour,"fill-opacity":l?1:.35}),p>m.length*.5*a+2&&E(f-p/2-.75,o+i/2,m,{class:"fv-value fv-small",style:l?`fill:${c.ink}`:null})]))})}function co(t,e,n){let{name:s}=t.agents[e],[o,i]=t.share(e,n).map(l=>t.text(e,l)),r=`${s} holds ${t.text(e,t.held(e,n))}`;if(i==="0")return`However ${s} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;let a=t.ratio("mms",e,n).text;return o===i?`In ${s}'s best split, the poorest bundle is worth ${o}: that is the maximin share. ${r}, a ratio of ${a}.`:`The best split found reaches ${o}, and none can pass ${i}; the exact share is not known. ${r}, a ratio from ${a}.`}function pn(t){let{trace:e}=t,n="The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.",s=d("select",{class:"fv-select","aria-label":"Whose maximin share",onchange:()=>t.focusOn(s.selectedIndex)},e.agents.map(i=>d("option",{},i.name))),o=G("Maximin share",n,({t:i,focus:r},a)=>{s.selectedIndex=r;let{em:l}=a,c=e.split(r,i).sort((x,y)=>Number(ce(y)-ce(x))).slice(-F(Math.floor((a.height-3.2*l)/(1.15*l))-1,1,ao)),f=[...c,e.tally(r,e.bundle(r,i))],h=f.map(ce),u=h.map(x=>e.text(r,x,8)),v=(a.width-(Math.max(...u.map(x=>x.length))*.6+1)*l)/Math.max(1,...h.map(Number)),p=Math.min(3.2*l,(a.height-3.2*l)/f.length),m=x=>(x<c.length?1.4:3)*l+x*p,b=f.map((x,y)=>[g("rect",{x:0,y:m(y),width:2,height:p-3,class:"fv-heat"}),lo(e,r,x,{x:2,y:m(y),height:p-3,perUnit:v,em:l,isHeld:y===c.length}),E(a.width,m(y)+p/2-1.5,u[y],{"text-anchor":"end",class:y>=c.length-1?"fv-strong":"fv-muted"})]),$=1.25+Number(h[c.length-1])*v,w=c.length<e.n?`its ${c.length} poorest of ${e.n} bundles`:`${e.n} bundle${e.n>1?"s":""}`,k=e.share(r,i),M=co(e,r,i);return{shapes:[E(0,.6*l,`The best split${k[0]===k[1]?"":" found"}: ${w}`,{class:"fv-small fv-muted"}),E(0,m(c.length)-.7*l,"Actually held",{class:"fv-small fv-muted"}),b,$>2&&g("path",{d:`M${$} ${1.2*l}V${m(c.length)+p}`,class:"fv-ring fv-promised"})],note:M,label:M}});return o.element.classList.add("fv-wordy"),o.element.prepend(d("label",{class:"fv-row"},"As seen by",s)),o}function un({trace:t}){return G("Staircase","Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.",({t:n},{width:s,height:o,em:i})=>{let r=C(t.n).map(m=>t.counter("H",m,n)),a=C(t.n).sort((m,b)=>r[m]-r[b]),l=3*t.n,[c,f]=[s/t.n,o-1.5*i],h=m=>f-F(m,0,l)/l*(f-1.4*i),u=c>1.4*i,v=a.map((m,b)=>[g("rect",{x:(b+.22)*c,y:h(r[m]),width:.56*c,height:f-h(r[m]),rx:2,fill:t.agents[m].colour}),u&&E((b+.5)*c,h(r[m])-.7*i,r[m]>l?`${r[m]} \u2191`:r[m],{class:"fv-value fv-strong"}),u&&E((b+.5)*c,f+.8*i,c>4*i?t.agents[m].name.slice(0,8):t.agents[m].tag,{class:"fv-value"}),c>3.5*i&&E(b*c+3,h(b+1)+.7*i,b+1,{class:"fv-small fv-muted"})]),p=`M0 ${f}${a.map((m,b)=>`V${h(b+1)}H${(b+1)*c}`).join("")}V${f}`;return{shapes:[g("path",{d:p,class:"fv-low"}),v,g("path",{d:p,class:"fv-ring"})],legend:"Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, \u2026 that no bar may end below.",label:`H in rising order: ${a.map(m=>r[m]).join(", ")}`}})}function mn(t,e,n,[s,o,i]){let{t:r,current:a,isQuiz:l,isPending:c}=e,[{weights:f},{em:h}]=[t,n],u=1.5*h,{agents:v,rowHeight:p,size:m,note:b}=ht(t,e,n,u),$=Math.min(m,1.2*h),w=Math.min($,.82*h),k={class:"fv-muted",style:`font-size:${w}px`},M=f.length?I(`${t.n}. `,w,n):0,x=lt(t.agents,$,n),y=M+x,S=Math.max(1,n.width-y-2),O=I(f.length?"\u22488.88":"high",1,n)+.6,N=Math.min(m,e.isPresenting?h:.8*h),z=Math.max(1,Math.floor(S/(O*N))),L=Zt(o.length,z,a+1-s),A=Math.min(1.5*O*m,S/L.length),_=Math.min(m,A/O),H=L.map((P,nt)=>{let[q,Z]=[s+P,`good ${s+P}`],Y=I(Z,.82*h,n)<A-4?Z:q,st=q===a+1?"fv-strong":"fv-muted";return E(y+(nt+.5)*A,u/2,Y,{class:`fv-value fv-small ${st}`})}),W=i.filter(P=>v.includes(P)).map((P,nt)=>{let[q,Z]=[u+nt*p,i.indexOf(P)],Y=L.map((vt,Gt)=>{let gt=s-1+vt,wt=t.isHigh(P,gt),Dt=(f[Z]??["low","high"])[+wt],Vt=!l&&!c&&"fv-promised",hs=o[vt]===P&&(gt<r?"fv-given":Vt),ds={x:y+Gt*A,y:q,width:A,height:p};return At(t.agents[P],ds,{text:Dt,isHigh:wt,ring:hs,size:_})}),st={y:q+p/2,width:x,size:$};return g("g",{"data-row":P},M>0&&E(0,st.y,`${Z+1}.`,k),ct(t.agents[P],st,n,{transform:`translate(${M})`}),g("g",{"data-deciding":!0},Y))}),V=g("rect",{x:y+L.indexOf(a+1-s)*A,y:0,width:A,height:u+v.length*p,rx:6,class:"fv-now"}),D=L.length<o.length?`${L.length} of the ${o.length} goods.`:"";return{shapes:[V,H,W],label:`Order: ${i.map(P=>t.agents[P].name).join(", ")}`,note:`${b} ${D}`.trim()}}var fo=ft(t=>{let e=C(t.n),n=a=>({size:a,text:String(a)}),s=Object.entries(t.algorithm.counters).map(([a,l])=>{let c=1;for(let h of e)c=Array.from(t.counterSeries(a,h)).reduce((u,v)=>Math.max(u,v),c);let f=(h,u)=>n(t.counter(a,h,u));return{key:a,name:a,help:l,most:n(c),level:f}}),o=(a,l)=>({size:Number(t.held(a,l))/Number(t.agents[a].scale),text:t.text(a,t.held(a,l),12)}),[i]=e.map(a=>o(a,t.m)).sort((a,l)=>l.size-a.size),r={key:"value",name:"By the agent's own values",help:"",most:i,level:o};return s.length?s:[r]});function ho(t,{t:e,isPending:n},{key:s,level:o},i){let r=o(i,e);if(!e||n)return{levels:[r],deciding:r};let a=t.compared(e)[s]?.[i],l=a===void 0?r:{size:a,text:String(a)},c=[o(i,e-1),l,r].filter((f,h,u)=>f.text!==u[h+1]?.text);return{levels:c,deciding:c.findLast(f=>f.text===l.text)??r}}function po({name:t,help:e},n,s,o){let i=K(t,s-4,o.em,o),[r,a]=[e.split(/[.:]/)[0].toLowerCase(),s-I(i,o.em,o)],l=I(r,.76*o.em,o)<a-8;return g("g",{},g("title",{},e),E(n,.75*o.em,[g("tspan",{class:"fv-strong"},i),l&&g("tspan",{class:"fv-muted fv-small",dx:5},r)]))}function vn(t,e,n,s){let{t:o,isPending:i}=e,[r,a]=[fo(t).filter(({key:x})=>!s.includes(x)),1.5*n.em],{agents:l,rowHeight:c,size:f,note:h}=ht(t,e,n,a),u=Math.min(f,1.2*n.em),v=lt(t.agents,u,n),p=(n.width-v)/r.length,m=c>=2*n.em,[b,$]=[t.sittingOut(o),Object.keys(o?t.compared(o):{})];function w(x,y,S,O){let{text:N}=x.most,z=I(`${N} \u2192 ${N}`,1,n),L=z+.75*I(`${N} \u2192 `,1,n),A=Math.min(f,(p-8)/z),_=L*A<(m?p-8:.7*p),{levels:H,deciding:W}=ho(t,e,x,y),V=!i&&$.includes(x.key),D=H.slice(_?0:-2),P=D.map((Y,st)=>{let vt=st<D.indexOf(W),Gt=Y===W&&(V||i||!$.length),gt=st===D.length-1&&{"data-counter":x.key,"data-agent":y},wt=vt?"fv-earlier fv-muted":Gt&&"fv-strong",Dt={class:wt,"data-deciding":V&&Y===W},Vt=!gt&&g("tspan",{class:vt?wt:"fv-muted"}," \u2192 ");return[g("tspan",{...Dt,...gt},Y.text),Vt]}),nt=m?0:(_?L:z)*A+4,q=Math.min(.14*c+2,.5*n.em),Z=Y=>({x:S+nt,y:m?O+c/2-q-4:O-q/2,width:Math.max(0,p-nt-10)*Math.max(0,Y.size)/(x.most.size||1),height:q,rx:2});return[g("rect",{...Z(x.most),class:"fv-low"}),g("rect",{...Z(H[H.length-1]),fill:t.agents[y].colour}),E(S,m?O-q/2-1.5:O,P,{style:`font-size:${A}px`})]}let k=l.map((x,y)=>{let S=a+(y+.5)*c,O=o>0&&!i&&t.recipients[o-1]===x,N=[O&&"fv-winner",b.includes(x)&&"fv-out"],z={x:0,y:S-c/2,width:n.width,height:c,rx:6};return g("g",{class:N.filter(Boolean).join(" "),"data-row":x},O&&g("rect",{...z,class:"fv-now"}),ct(t.agents[x],{y:S,width:v,size:u},n),r.map((L,A)=>w(L,x,v+A*p,S)))}),M=({name:x,level:y})=>`${x}: ${l.map(S=>`${t.agents[S].name} ${y(S,o).text}`).join(", ")}`;return{shapes:[r.map((x,y)=>po(x,v+y*p,p,n)),k],label:r.map(M).join(". "),note:h}}function gn({trace:t,player:e}){let{counters:n,summary:s}=t.algorithm,o=Object.keys(n).filter(l=>e.hides(l)),i=Object.entries(n).filter(([l])=>!o.includes(l)).map(([l,c])=>`${l}: ${c}`),[r,a]=["Value held","What each bundle is worth to its owner."];return i.length&&([r,a]=["The counters",i.join(`
`)]),t.hasBlocks&&(r="The matching",a="The goods decided together. A solid ring is a good given; a dashed ring is a promise."),G(r,a,(l,c)=>{let{t:f,current:h,isPending:u}=l,v=t.block(h+1),p=v?mn(t,l,c,v):vn(t,l,c,o),m=u&&!t.sittingOut(f).length,b=f&&!m&&!o.length?t.caption(f):"";return{...p,legend:f||u?"":s,note:`${b} ${p.note}`.trim()}})}var Q={stream:{name:"Stream",make:en},state:{name:"Counters or matching",make:gn},envy:{name:"Envy",make:We},ratios:{name:"Fairness",make:hn},guarantees:{name:"Guarantees",make:qe},share:{name:"Share",make:pn},bundles:{name:"Bundles",make:Fe},code:{name:"Code",make:Ge},history:{name:"History",make:dn,suits:t=>Object.keys(t.algorithm.counters).length>0},staircase:{name:"Staircase",make:un,suits:t=>t.algorithm.hasStaircase},picture:{name:"Picture",make:nn,isForLessons:!0}},wn=["stream","state","envy","ratios",["guarantees","share","bundles","code","history","staircase"]],Bt=(t,{trace:e,player:n})=>Object.hasOwn(Q,t)&&(Q[t].suits?.(e)??!0)&&(!Q[t].isForLessons||!!n.options.picture?.length);var uo=40,jt=class{#t={};#e=null;#s=null;#n=d("div",{class:"fv-body"});#o=d("div",{class:"fv-tools"});#i=d("div",{class:"fv-row"});#r=d("h2",{class:"fv-title"});#a=new ResizeObserver(()=>this.#l()&&this.draw());constructor(e,n,s){this.stage=e,this.keys=n;let o=n.map(r=>[r,r==="state"?"State":Q[r].name]);this.tabs=n.length>1&&at("Details",o,r=>e.player.set({panel:r}));let i=this.tabs?this.tabs.element:[this.#r,this.#i];this.element=d("section",{class:`fv-card fv-card-${this.tabs?"details":n[0]}`},d("header",{},i,this.#o,s),this.#n)}wanted(){let{panel:e}=this.stage.player.view;return this.keys.includes(e)?e:this.keys[0]}#c(e){let{player:n,isRival:s}=this.stage;this.#t[e]??=Q[e].make(this.stage);let o=this.#t[e];this.#e=o;let i=n.showing.rival&&n.showing.whatIf?.titles[+s];this.element.ariaLabel=i?`${o.title}: ${i}`:o.title,this.element.dataset.shows=e,this.#r.textContent=o.title,this.tabs&&this.tabs.show(e),R(this.#i,o.controls),R(this.#n,this.tabs&&o.controls&&this.#i,o.element);let r=["svg","png"].map(a=>T(a.toUpperCase(),()=>_e(n,o,a)));return R(this.#o,xt(T("?",null,{class:"fv-tool","aria-label":`About ${o.title}`}),o.help.split(`
`).map(a=>d("p",{},a))),o.canvas&&xt(U("save",`Save ${o.title} as an image`,null,{class:"fv-tool"}),d("div",{class:"fv-row"},"Save as",r))),this.#a.disconnect(),o.canvas&&this.#a.observe(o.canvas),o}#l(){let e=this.#e?.canvas;if(!e)return!1;let{fontSize:n,fontFamily:s}=getComputedStyle(e),{clientWidth:o,clientHeight:i}=e,r=this.#s;return this.#s={width:o,height:i,em:Number.parseFloat(n),font:s},JSON.stringify(r)!==JSON.stringify(this.#s)}draw(){let e=this.wanted(),n=this.#e&&this.#e===this.#t[e]?this.#e:this.#c(e);n.canvas&&!this.#s&&this.#l();let s=this.#s;(!n.canvas||Math.min(s.width,s.height)>uo)&&n.draw(this.stage.player.moment(this.stage.trace),s)}reload(){for(let[e,n]of Object.entries(this.#t))n.followsRuns||(n.dispose?.(),delete this.#t[e])}dispose(){this.#a.disconnect();for(let e of Object.values(this.#t))e.dispose?.()}};var mo=3,vo=5,go=["stream","state","bundles"],wo=["stream",["state","guarantees","envy"],"ratios"],xo=["stream","state","ratios"],xn=({view:t,presented:e,options:n,showing:s})=>t.present&&!n.panels&&!s.rival&&t.panel==="share"&&!e.includes("share");function fe(t){let{view:e,options:n,showing:s,presented:o}=t;return n.panels?n.panels:s.rival?e.present?xo:wo:e.present?xn(t)?[...o.filter(i=>i!=="envy"),"share"]:o:wn}var pt=(t,e)=>e.length>0&&d("div",{class:`fv-cards ${t} ${e.length>2?"fv-three":""} ${e.length>3?"fv-four":""}`},e.map(n=>n.element));function bo(t){let e=t.length>mo?Math.floor(t.length/2):0;return[pt("fv-upper",t.slice(0,e)),pt("fv-lower",t.slice(e))]}function yo(t){let e=t.filter(n=>go.includes(n.keys[0]));return[pt("fv-tall",e),pt("fv-stack",t.filter(n=>!e.includes(n)))]}function bn(t){let{stages:e,view:n,trace:s}=t,o=U("remove","Close the split",()=>t.set({panel:""}),{class:"fv-tool fv-close"}),i=e.map(c=>fe(t).map(f=>[f].flat().filter(h=>Bt(h,c))).filter(f=>f.length).map(f=>new jt(c,f,f[0]==="share"&&xn(t)?o:void 0))),r=i.flat(),a=n.present&&s.n>vo;if(i.length===1)return{cards:r,shape:a?"columns":"rows",groups:(a?yo:bo)(r)};let l=i.map(([c,f,h],u)=>d("div",{class:"fv-side"},d("h2",{class:"fv-title fv-side-title"},t.showing.whatIf?.titles[u]),pt("fv-upper",n.present?[c,f]:[c]),pt("fv-lower",n.present?[h]:[f,h])));return{cards:r,shape:"sides",groups:l}}function yn({trace:t,view:e},n){let s=e.quiz?Ae(e.guesses,n,t):null;if(s==="x")return d("b",{},"The vote was tied, so no point. ");if(s===null||s>=t.n)return null;let o=s===t.recipients[n-1];return d("b",{class:o?"fv-right":"fv-wrong"},o?"\u2713 Right. ":`\u2717 Not ${t.agents[s].name}. `)}function Sn(t){let{trace:e,view:n,step:s}=t,o=c=>()=>{c(),t.quizBar.querySelector("button")?.focus({preventScroll:!0})},i=()=>e.agents.map((c,f)=>T(et(c),o(()=>t.reveal(f)))),r=()=>s<t.last?T("Next question",o(()=>t.next())):d("span",{},"That was the last good."),{right:a,asked:l}=Ie(n.guesses);return[t.isAsking?i():r(),d("b",{class:"fv-score","data-testid":"fairviz-score"},`Score: ${a} of ${l}`)]}function $o({player:t,trace:e,isRival:n},{t:s,isPending:o,isQuiz:i}){let{rival:r,whatIf:a}=t.showing,l=r&&d("span",{class:"fv-speaker"},`${a?.titles[+n]}. `);if(o)return[l,e.announcement(s)," ",d("b",{},"Who gets this good?")];if(s){let h=["reasons",...Object.keys(e.compared(s))].some(v=>t.hides(v))?`It goes to ${e.agents[e.recipients[s-1]].name}.`:[e.reason(s),!i&&e.outlook(s)].filter(Boolean).join(" "),u=!r&&`${e.announcement(s-1)} `;return[l,!n&&yn(t,s),u,d("b",{},h)]}if(r)return[l,e.algorithm.summary];let c=e.m?"Press \u2192 or the play button to bring in the first good.":"No good has been given yet.";return[t.options.intro," ",d("b",{},c)]}function $n(t){let e=t.stages.map(({isRival:o})=>d("p",{role:"status","aria-live":"polite","data-testid":o?"fairviz-versus-narration":"fairviz-narration"})),n=T("What if\u2026",()=>Lt(t,n,t.step-1),{title:"Give this good to someone else, or change it"}),s=e.map((o,i)=>tt(d("div",{class:"fv-narration"},o,!i&&t.changes&&n)));return{element:d("div",{class:"fv-narrations"},s),draw(o){for(let[i,r]of t.stages.entries())R(e[i],$o(r,o));n.hidden=!o.t||o.isQuiz;for(let i of s)i.classList.toggle("fv-differs",!o.isPending&&t.differences.has(o.t))}}}function Ht(t){t?document.documentElement.requestFullscreen?.().catch(()=>{}):document.fullscreenElement&&document.exitFullscreen().catch(()=>{})}function kn(t){let e=T("Quiz",()=>t.toggleQuiz(),{title:"Guess who gets each good"}),n=T("Present",()=>t.present(!t.view.present),{class:"fv-button fv-present",title:"Fill the screen, in large type"}),s=()=>t.set({presented:o.filter(r=>r.checked).map(r=>r.value)}),o=Object.keys(Q).filter(r=>Bt(r,t.stages[0])).map(r=>d("input",{type:"checkbox",value:r,onchange:s})),i=xt(T("Panels",null),o.map(r=>d("label",{class:"fv-row"},r,Q[r.value].name)));return{elements:[e,i,n],draw(){let{view:r,showing:a,presented:l}=t;e.ariaPressed=String(!!r.quiz),i.hidden=!r.present||!!a.rival;let c=r.present?"Exit":"Present";n.textContent!==c&&(n.textContent=c);for(let f of o)f.checked=l.includes(f.value)}}}var he=[.5,1,2,4,10],ko=80,Mo=300;function Oo(t){let{trace:e,showing:n}=t,s=f=>`left:${100*f/e.m}%`,o=e.periodEnds(),i=[...t.differences],r=Math.ceil(i.length/Mo),a=n.whatIf?.first,l=`First decision that differs: good ${a}`,c=[...e.marks,...a?[{t:a,sign:"\u2260",text:l}]:[]];return[o.length<=ko&&!n.rival&&o.map(f=>d("span",{class:"fv-tick",style:s(f)})),i.filter((f,h)=>h%r===0).map(f=>d("span",{class:"fv-tick fv-difference",style:s(f)})),c.map(({t:f,sign:h,text:u},v)=>{let p=c.slice(0,v).filter(m=>m.t===f).length;return T(h,()=>t.jump(f),{class:h==="\u2260"?"fv-mark fv-difference":"fv-mark",style:`${s(f)};margin-left:${-1.1*p}em`,title:u,"aria-label":u})})]}function Mn(t){let e=U("play","Play",()=>t.togglePlay(),{class:"fv-button fv-square fv-primary"}),n=[U("first","First step",()=>t.jump(0)),U("back","Back",()=>t.back())],s=[U("next","Next",()=>t.next()),U("last","Last step",()=>t.jump(1/0))],o=d("select",{class:"fv-select fv-speed","aria-label":"Speed",title:"Speed",onchange:()=>t.set({speed:he[o.selectedIndex]})},he.map(h=>d("option",{},`${h}\xD7`))),i=d("input",{type:"range",min:0,"aria-label":"Timeline",oninput:()=>t.jump(i.valueAsNumber)}),r=d("div",{class:"fv-marks"}),a=d("span",{class:"fv-position"}),l=T("Next difference",()=>t.nextDifference()),c=!1,f=null;return{buttons:d("div",{class:"fv-row fv-buttons"},n,e,s,o),timeline:d("div",{class:"fv-timeline"},i,r),position:a,onward:l,draw({t:h,hidesFuture:u,isPending:v}){let{trace:p,showing:m,differences:b}=t;f!==m&&(f=m,i.max=String(p.m),R(r,Oo(t)),l.hidden=!m.rival,l.disabled=!b.size,l.textContent=b.size?`Next difference (${b.size})`:"No difference");let $=h?`Good ${h} of ${p.total}`:"Start";a.textContent=v?`Good ${h+1} is waiting`:[$,!m.rival&&p.period(h)].filter(Boolean).join(", "),i.value=String(h),i.ariaValueText=a.textContent,o.selectedIndex=he.indexOf(t.view.speed),r.hidden=u||t.hides("marks");for(let w of n)w.classList.toggle("fv-spent",h===0);for(let w of s)w.classList.toggle("fv-spent",h===t.last);c!==t.isPlaying&&(c=t.isPlaying,R(e,Jt(c?"pause":"play")),e.title=c?"Pause":"Play",e.ariaLabel=e.title)}}}var pe={step:null,measure:"",counter:"",panel:"",focus:null,rows:null,speed:1,quiz:"",guesses:[],present:!1,presented:null},To=Object.keys(pe),de=t=>/^\d+$/.test(t)?Number(t):null,On=t=>t.split("_").filter(Boolean),Eo={step:de,focus:de,rows:de,speed:t=>Number(t)>0?Number(t):1,guesses:On,presented:On,present:t=>t==="1"||t==="true"};function Tn(t,e){let n=To.filter(s=>e+s in t).map(s=>[s,(Eo[s]??String)(t[e+s])]);return{...pe,...Object.fromEntries(n)}}function En(t,e){let n=Object.entries(t).map(([s,o])=>{let i=pe[s];return JSON.stringify(o)===JSON.stringify(i)?[e+s,null]:Array.isArray(o)?[e+s,o.join("_")]:[e+s,o===!0?"1":String(o)]});return Object.fromEntries(n)}var Ao=1200,[No,zo]=[8,20],ue=["stream","state","ratios","envy"],An=(t,e)=>t.find(n=>n&&Object.hasOwn(e,n))??Object.keys(e)[0];var Wt=class{cards=[];isPlaying=!1;isAlive=!0;differences=new Set;#t=0;#e="";#s="";#n=new AbortController;constructor(e,n,s,o){this.showing=n,this.options=s,this.changes=o,this.plotly=s.plotly,this.view=this.#i(),this.stages=(n.rival?[!1,!0]:[!1]).map(h=>this.#o(h)),this.transport=Mn(this),this.narration=$n(this),this.tools=s.tools?kn(this):null,this.quizBar=d("div",{class:"fv-row fv-quiz"}),this.board=d("div",{class:"fv-board"}),this.notes=d("p",{class:"fv-notes"}),this.title=d("b",{class:"fv-algorithm"});let{buttons:i,timeline:r,position:a,onward:l}=this.transport,c=d("div",{class:"fv-row fv-extras"},l,this.tools?.elements,s.extraTools);this.root=d("div",{class:s.compact?"fv fv-player fv-compact":"fv fv-player","data-testid":"fairviz-player","data-algorithm":this.trace.algorithm.name,style:`--rows:${Math.min(this.trace.n,12)}`},d("div",{class:"fv-head"},d("div",{class:"fv-toolbar"},this.title,i,r,a,c),this.narration.element,this.quizBar),this.board,this.notes),this.root.classList.toggle("fv-versus",!!n.rival),this.quizBar.classList.toggle("fv-many",this.trace.n>No),this.quizBar.classList.toggle("fv-crowd",this.trace.n>zo),e.replaceChildren(this.root);let{signal:f}=this.#n;this.measureRoom=Pe(this.root,f),s.scene.subscribe(()=>this.#a(),f),this.load(n),Ce(this,f)}#o(e){let n=this;return{player:n,isRival:e,get trace(){return e&&n.showing.rival||n.showing.run},focusOn:s=>this.focusOn(s)}}load(e){this.showing=e,this.view=this.#i(),this.root.classList.toggle("fv-still",this.hides("steps")),this.root.classList.toggle("fv-pictured",!!this.options.picture?.length),this.root.classList.toggle("fv-pointing",!!this.options.pointers?.length),this.differences=new Set(e.whatIf?.differences),this.notes.textContent=this.options.hidesNotes?"":this.trace.notes.join(" "),this.title.textContent=e.whatIf?.titles[0]??this.trace.algorithm.title,this.root.dataset.changes=String(e.whatIf?.changes??0);for(let s of this.cards)s.reload();this.render();let n=Ee(this.view.guesses,this.trace);String(n)!==String(this.view.guesses)&&this.set({guesses:n})}get trace(){return this.showing.run}get last(){return Math.min(this.trace.m,this.options.last??1/0)}get step(){return F(this.view.step??this.options.step??0,0,this.last)}get focus(){let e=this.view.focus??this.options.focus??this.trace.focus;return e<this.trace.n?e:this.trace.focus}get hasChosenFocus(){return(this.view.focus??this.options.focus??1/0)<this.trace.n}get measure(){return An([this.view.measure,this.options.measure],this.trace.measures)}get counter(){return An([this.view.counter],this.trace.algorithm.counters)}get isAsking(){return this.view.quiz==="asking"&&this.step<this.last}get presented(){let e=this.view.quiz?ue.slice(0,2):ue,n=this.view.presented??e,s=o=>ue.indexOf(o)+1||1/0;return n.toSorted((o,i)=>s(o)-s(i)||0)}clickedCells(e){return this.changes?.clickedCells(e,this.showing.whatIf?.changes??0)??{}}set(e){this.options.scene.set(En(e,this.options.part))}#i(){let e=Tn(this.options.scene.scene,this.options.part);return this.options.isQuiz&&!e.quiz?{...e,quiz:"asking"}:e}hides(e){return!!this.options.hides?.includes(e)}#r(){return JSON.stringify([this.view,this.changes?.list,this.changes?.problem])}#a(){this.view=this.#i(),this.#r()!==this.#s&&this.render()}#c(){let{present:e}=this.view,n=JSON.stringify([e,fe(this)]);if(n===this.#e)return;this.#e=n,this.root.classList.toggle("fv-presenting",e),this.title.hidden=!!this.showing.rival||!this.options.tools||!(e||this.options.namesAlgorithm);for(let r of this.cards)r.dispose();let{cards:s,shape:o,groups:i}=bn(this);this.cards=s,this.board.dataset.shape=o,R(this.board,i),this.measureRoom()}moment(e=this.trace){let{step:n,options:s,view:o}=this,i=!!o.quiz,r=i?this.isAsking:!!s.pending&&n===this.last&&n<e.total,a=r?n:n-1,l=s.preview??e.algorithm.foresight,c=a<0?0:Math.min(e.total,a+1+l);return{t:n,current:a,isPending:r,seenUntil:s.showsAll?e.total:c,focus:this.focus,isQuiz:i,hidesFuture:i||this.hides("future")||!!(s.pending||s.isHead)||this.last<e.m,isPresenting:o.present,rows:o.present||i?null:o.rows}}render(){this.#s=this.#r(),this.#c();let{trace:e,root:n}=this,s=this.moment();n.dataset.step=String(s.t),n.dataset.measure=this.measure,n.dataset.panel=this.cards.find(o=>o.keys.length>1)?.wanted()??this.view.panel,s.t?n.dataset.recipient=e.agents[e.recipients[s.t-1]].name:delete n.dataset.recipient,this.narration.draw(s),this.tools?.draw(),this.quizBar.hidden=!s.isQuiz,s.isQuiz&&R(this.quizBar,Sn(this)),this.transport.draw(s);for(let o of this.cards)o.draw();this.options.onrender?.(this)}#l(e){let n=this.options.isHead?this.trace.total:this.last;this.set({step:F(e,0,n),quiz:this.view.quiz&&"told"}),this.transport.draw(this.moment())}reveal(e){if(!this.isAsking)return;let[n,{guesses:s}]=[this.step+1,this.view],o=e??ze(this.options.votes?.()??[]);this.set({step:n,quiz:"told",guesses:o===null?s:Ne(s,n,o,this.trace)})}jump(e){this.pause(),this.isAsking&&e===this.step+1?this.reveal():this.#l(e)}next(){this.view.quiz&&!this.isAsking&&this.step<this.last?this.set({quiz:"asking"}):this.jump(this.step+1)}back(){this.jump(this.isAsking?this.step:this.step-1)}nextDifference(){let e=[...this.differences];this.jump(e.find(n=>n>this.step)??e[0]??this.step)}pause(){this.isPlaying=!1,clearTimeout(this.#t)}togglePlay(){if(this.view.quiz)return this.next();if(this.isPlaying)return this.jump(this.step);let e=n=>{if(this.isPlaying=n<this.last,this.isPlaying){let s=Ao/this.view.speed;this.#t=window.setTimeout(()=>e(this.step+1),s)}this.#l(n)};e(this.step===this.last?0:this.step+1)}focusOn(e){this.set({focus:e,panel:"share"})}toggleQuiz(){this.pause(),this.view.quiz?this.set({quiz:"",guesses:[]}):this.set({quiz:"asking",step:this.step===this.last?0:this.step})}present(e){Ht(e),this.set({present:e})}dispose(){this.isAlive=!1,this.pause(),this.#n.abort();for(let e of this.cards)e.dispose()}};var qt=class{#t=new Set;constructor(e={}){this.scene=e}set(e){let n=Object.entries({...this.scene,...e});this.replace(Object.fromEntries(n.filter(([,s])=>s!==null)))}replace(e){this.scene=e;for(let n of[...this.#t])n()}subscribe(e,n){this.#t.add(e),n?.addEventListener("abort",()=>this.#t.delete(e))}};async function Nn({run:t,before:e,rival:n,whatIf:s},o){let[i,r,a]=await Promise.all([o(t),e?o(e):null,n?o(n):null]);return{run:i,before:r,rival:a,whatIf:s}}var zn=`/* Colours and controls shared by the player and the dashboard's other components. */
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
`;var In=`/* What only a lesson's player has: pointers and pictures. */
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
`;var Ln=`/* A phone: one card under another, with the step buttons and the narration always in reach. */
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
`;var Cn=`/* The player's frame: its toolbar, narration and cards. */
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
`;var _n=`/* Present: everything in one window, with no scrolling. */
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
`;var Rn=`/* What is drawn inside the cards. */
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
`;var Pn=[zn,Cn,Rn,In,_n,Ln].join(`
`);var Bo=9999n;function Bn(t,e){let[n,s]=[BigInt(t),BigInt(e)];for(;s;)[n,s]=[s,n%s];return[BigInt(t)/n,BigInt(e)/n]}function St(t,e){if(e==="1")return String(t);let[n,s]=Bn(t,e);if(s===1n)return String(n);let o=10n**BigInt(30);if(o%s)return`${n}/${s}`;let i=String(n%s*o/s).padStart(30,"0");return`${n/s}.${i.replace(/0+$/,"")}`}function jn(t,e){let[n,s]=Bn(t,e);return s>Bo?`\u2248${(Number(n)/Number(s)).toPrecision(4)}`:s===1n?String(n):`${n}/${s}`}function Hn(t,e,n){let s=St(t,e);if(s.length<=n)return s;let o=Number(t)/Number(e);return`\u2248${o>=1e5||o<.001?o.toExponential(0):Number(o.toPrecision(3))}`}function Wn(t,e){let[n,s,o]=t.map(BigInt);if(!o)return{text:"nothing owed yet",size:null};let i=a=>e?jn(n,a):St(n,String(a));return{text:s===o||!n?i(o):`${i(o)} to ${i(s)}`,size:Number(n)/Number(o)}}function qn(t,e){let n=t.map((a,l)=>{let[c,f,h]=a.map(BigInt),[u,v]=e?[h,f]:[f,h];return{agent:l,most:h,worse:[c,u],better:[c,v]}}).filter(({most:a})=>a);if(!n.length)return null;let s=([a,l],[c,f])=>e?a*f<c*l:a*f>c*l,o=n.reduce((a,l)=>s(l.worse,a.worse)?l:a),i=n.filter(({worse:a})=>!s(o.worse,a)),r=i.every(({agent:a,better:l})=>n.every(c=>c.agent===a||!s(c.worse,l)));return{agents:i.map(({agent:a})=>a),isSure:r}}function ut(t,e,n){if(typeof t=="string")return t;if("options"in t)return ut(t.options[n.row(t.at)[e]],e,n);if("wording"in t)return t.wording.replace(/\{(\w+)\}/g,(i,r)=>ut(t.slots[r],e,n));if("counts"in t)return String(n.row(t.counts)[e]);let s=+`${n.row(t.digits)[e]}e${n.row(t.power)[e]}`,o=!s||s>=1e-4&&s<1e9;return`${n.row(t.exact)[e]?"":"\u2248"}${o?s:s.toExponential()}`}var Fn={i1:Int8Array,i2:Int16Array,i4:Int32Array,f4:Float32Array,f8:Float64Array},jo=10;function Ho(t){let e=atob(t),n=new Uint8Array(e.length);for(let s=0;s<n.length;s++)n[s]=e.charCodeAt(s);return n}async function Gn(t){let e=new Blob([Ho(t)]).stream().pipeThrough(new DecompressionStream("gzip")),n=await new Response(e).arrayBuffer(),s=new Uint8Array(n).indexOf(jo)+1;return{data:JSON.parse(new TextDecoder().decode(new Uint8Array(n,0,s))),tables:new me(n,s)}}var me=class{#t;#e;#s=new Map;constructor(e,n){this.#t=e,this.#e=n}row(e,n=0){if(Array.isArray(e))return e[n];let s=this.#s.get(e)??[];return this.#s.set(e,s),s[n]??=this.#n(e,n),s[n]}#n({kind:e,offset:n,shape:[,s]},o){let i=this.#e+n+o*s*Fn[e].BYTES_PER_ELEMENT,r=new Fn[e](this.#t,i,s);if(e==="f4")return r;let a=new Float64Array(r);for(let l=1;l<s;l++)a[l]+=a[l-1];return a}};async function Vn(t){let{data:e,tables:n}=await Gn(t);return new ve(e,n)}function Dn(t,e){let[n,s]=[0,t.length];for(;n<s;){let o=n+s>>1;t[o]<e?n=o+1:s=o}return n}var ve=class{#t;#e;#s;constructor(e,n){this.#t=e,this.#e=n,this.algorithm=e.algorithm,this.agents=e.agents.map((s,o)=>({...s,tag:e.tags[o]})),this.recipients=n.row(e.recipients),this.n=this.agents.length,this.m=this.recipients.length,this.total=e.goods.length,this.focus=e.focus,this.notes=e.notes,this.marks=e.marks,this.weights=e.steps.weights,this.hasBlocks=e.steps.blocks.items.some(Boolean),this.measures=e.measures,this.#s=this.agents.map(()=>[]);for(let s=0;s<this.m;s++)this.#s[this.recipients[s]].push(s)}#n(e,n,s){return this.#e.row(e,n)[s]}#o({items:e,at:n},s){return e[this.#n(n,0,s-1)]}goodName=e=>this.#t.goods[e];announcement=e=>ut(this.#t.announcements,e,this.#e);reason=e=>this.#o(this.#t.steps.reasons,e);outlook=e=>this.#o(this.#t.steps.outlooks,e);rules=e=>this.#o(this.#t.steps.rules,e);caption=e=>this.#o(this.#t.steps.captions,e);period=e=>e?this.#o(this.#t.steps.periods,e):"";periodEnds=()=>C(this.m-1,1).filter(e=>this.period(e)!==this.period(e+1));block=e=>e&&e<=this.m?this.#o(this.#t.steps.blocks,e):null;compared=e=>Object.fromEntries((this.#o(this.#t.steps.compared,e)??[]).map(([n,...s])=>[n,s]));sittingOut=e=>this.#o(this.#t.steps.sittingOut,e)??[];counter=(e,n,s)=>this.counterSeries(e,n)[s];counterSeries=(e,n)=>this.#e.row(this.#t.counters[e],n);guaranteesAt=e=>this.#t.guarantees.map(({title:n,help:s,status:o,readings:i,covers:r})=>({title:n,help:s,status:this.#n(o,0,e),reading:ut(i,e,this.#e),covers:ut(r,e,this.#e)}));isHigh=(e,n)=>this.#n(this.#t.high,e,n)===1;value=(e,n)=>this.#n(this.#t.values,e,n);held=(e,n)=>this.#n(this.#t.own,e,n);text(e,n,s){let{scale:o}=this.agents[e];return s?Hn(n,o,s):St(n,o)}bundle=(e,n)=>this.#s[e].slice(0,Dn(this.#s[e],n));envies(e){let{grown:n}=this.#t,s=[];for(let o=0;o<this.n;o++){let i=this.#s[o][Dn(this.#s[o],e)-1];for(let r=0;i!==void 0&&r<this.n;r++){let a=BigInt(this.held(r,e)),[l,c]=[n.ef,n.ef1].map(f=>BigInt(this.#n(f,r,i)));l>a&&s.push({from:r,to:o,own:a,worth:l,beyond:c>a})}}return s}share(e,n){let{shareLower:s,shareUpper:o}=this.#t;return[s,o??s].map(i=>BigInt(this.#n(i,e,n)))}#i(e,n,s){let{top:o,bottom:i,upper:r}=this.#t.measures[e];return[o,i,r??i].map(a=>this.#n(a,n,s))}ratio=(e,n,s)=>Wn(this.#i(e,n,s),this.measures[e].isRatio);worstOff(e,n){let s=C(this.n).map(o=>this.#i(e,o,n));return qn(s,this.measures[e].isRatio)}measureSeries(e,n){let{top:s,bottom:o,upper:i}=this.#t.measures[e],r=l=>{let[c,f]=[s,l].map(h=>this.#e.row(h,n));return new Float64Array(c.length).map((h,u)=>Number(c[u])/(Number(f[u])||Number.NaN))},a=r(o);return{least:i?r(i):a,most:a}}promisedSeries(e){let{line:n}=this.#t.measures[e];return n&&this.#e.row(n)}split(e,n){let s=this.#t.splits[e];if("levels"in s)return s.kinds.flatMap((a,l)=>C(this.#n(s.counts,l,n)).map(()=>s.levels.map((c,f)=>[c,this.#n(a,f,n)])));let o=Object.keys(s.resplits).map(Number),i=Math.max(0,...o.filter(a=>a<=n)),r=C(this.n).map(()=>[]);for(let a=0;a<n;a++)r[this.#n(a<i?s.resplits[i]:s.joins,0,a)].push(a);return r.map(a=>this.tally(e,a))}tally(e,n){let s=new Map;for(let o of n){let i=this.value(e,o);s.set(i,(s.get(i)??0)+1)}return[...s].sort((o,i)=>Number(i[0])-Number(o[0]))}};var Un=`nav.fv {
  justify-content: space-between;
  gap: 0.4em 1em;
  overflow-wrap: anywhere;
}
nav.fv .fv-row > :is(b, span):not(:empty) {
  margin-right: 0.6em;
}
.fv.fv-words {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.45em;
  margin: 0.2em 0 0.7em;
  font-size: 17px;
  overflow-wrap: anywhere;
}
.fv-words > * {
  margin: 0;
}
.fv-words > p {
  max-width: 62em;
}
.fv-words h1 {
  font-size: 1.45em;
  line-height: 1.15;
}
/* A slide's title only describes its scene; the lecturer's words come first. */
.fv-of-slide h1 {
  font-size: max(14px, 0.7em);
  font-weight: 400;
  color: var(--muted);
}
.fv .fv-plain {
  white-space: pre-wrap;
}
.fv.fv-of-slide > .fv-plain,
.fv.fv-of-slide .fv-question > .fv-plain {
  font-size: 1.3em;
  font-weight: 600;
}
.fv-words pre {
  overflow: auto;
}
.fv .fv-question > p {
  margin-right: 0.4em;
  font-weight: 700;
  color: color-mix(in srgb, var(--accent) 70%, var(--text));
}
.fv .fv-question .fv-button {
  height: auto;
  min-width: 3em;
  padding-block: 0.35em;
  white-space: normal;
}
.fv .fv-question .fv-again {
  font-size: 14px;
}
.fv .fv-variants .fv-tab {
  min-width: 2.4em;
  margin-right: 0.2em;
  padding-inline: 0.6em;
  border: 1px solid var(--line);
}
.fv-variants > p {
  flex: 1 1 20em;
}
.fv-verdict {
  padding: 0.4em 0.7em;
  background: var(--faint);
  border-radius: 10px;
}
.fv-verdict > p {
  display: inline;
}
.fv.fv-words .fv-missing {
  padding-left: 0.7em;
  font-size: max(14px, 0.75em);
  color: var(--muted);
  border-left: 3px solid var(--accent);
}
.fv.fv-sheet-of-rows {
  overflow: auto;
  font-size: 16px;
}
.fv-sheet-of-rows table {
  width: 100%;
  border-collapse: collapse;
}
.fv-sheet-of-rows :is(th, td) {
  padding: 0.5em 0.7em;
  text-align: left;
  white-space: nowrap;
  border-bottom: 1px solid var(--line);
}
.fv-sheet-of-rows td.fv-long {
  min-width: 16em;
  white-space: normal;
}
.fv-projected {
  padding-bottom: 0;
}
.fv-projected footer {
  display: none;
}
.fv-projected :is(.fv.fv-words, .fv.fv-sheet-of-rows) {
  font-size: clamp(17px, min(1.7vw, 2.8vh), 40px);
}
@media (max-width: 700px) {
  nav.fv > .fv-row {
    flex: 1 0 100%;
    justify-content: end;
    margin-bottom: 0.4em;
  }
  nav.fv > .fv-row > span {
    flex: 1;
    white-space: nowrap;
  }
  body:not(.fv-projected) nav .fv-present {
    display: none;
  }
  nav.fv .fv-button {
    padding-inline: 0.5em;
  }
}
`;var $t=-1,mt=t=>t.map(e=>typeof e=="string"?e:d(e[0],e[1],mt(e[2])));function Kn({prompt:t,options:e,answer:n,reveal:s},o,i){let r=c=>d("div",{class:"fv-row fv-question"},mt(t),c);if(o===void 0)return r(e.map((c,f)=>T(c,()=>i(f))));let[a,l]=["fv-wrong",`\u2717 You said ${e[o]}; the answer is ${n}.`];return e[o]===n&&([a,l]=["fv-right",`\u2713 Right: ${n}.`]),o===$t&&([a,l]=["",`The answer is ${n}.`]),[r(T("Ask again",()=>i(void 0),{class:"fv-button fv-again"})),d("div",{class:"fv-verdict"},d("b",{class:a},l)," ",mt(s))]}function Jn({vary:t,variants:e},n,s){let o=at(t,e.map(({label:i})=>[i,i]),s);return o.show(n.label),d("div",{class:"fv-row fv-variants"},d("b",{},`${t}:`),o.element,mt(n.outcome))}function Yn([t,...e]){let n=([o,...i])=>d("tr",{},d("th",{scope:"row"},o),i.map(r=>d("td",{class:r.length>16&&"fv-long"},r))),s=t.map(o=>d("th",{scope:"col"},o));return d("div",{class:"fv fv-sheet-of-rows",tabindex:0},d("table",{},d("thead",{},d("tr",{},s)),d("tbody",{},e.map(n))))}var Xn=document.getElementById("lesson"),{title:Zn,screens:j,payloads:qo}=JSON.parse(Xn.dataset.lesson??""),it=history.state?.guesses??{},B=new qt,rt,ge,Qn="",ts=t=>Math.max(0,j.findIndex(({name:e})=>e===t)),X=()=>ts(B.scene.screen),be=(t=X())=>!!j[t].question&&it[t]===void 0;function es(t){let e=t===X()&&B.scene.variant||j[t].firstVariant;return j[t].variants.find(({label:n})=>n===e)??j[t].variants[0]}var ye=t=>be(t)&&j[t].asking||(es(t)??j[t]).stage,ns=()=>`#${new URLSearchParams(B.scene)}`,ss=()=>history.replaceState({guesses:it},"",ns());function os(t){let{present:e}=B.scene;rt?.pause(),B.replace({screen:j[t].name,...ye(t).view,...e&&{present:e}})}function Ft(t){j[X()+t]&&(ss(),history.pushState({guesses:it},"",ns()),os(X()+t),scrollTo(0,0))}function is(t){it[X()]=t,j[X()].asking?os(X()):B.set({}),kt.querySelector("button")?.focus({preventScroll:!0})}function Fo(t){B.set({variant:t,step:null}),kt.querySelector("[aria-pressed=true]")?.focus()}function Se(t){Ht(t),B.set({present:t?"1":null})}var rs=d("span",{"data-testid":"fairviz-slide"}),as=d("b",{"data-testid":"fairviz-lesson-score"}),ls=T("",()=>Se(!B.scene.present),{class:"fv-button fv-present"}),cs=T("Previous",()=>Ft(-1)),we=T("Continue",()=>Ft(1)),kt=d("div",{class:"fv fv-words","aria-live":"polite"}),xe=d("div");async function Go(t){ge=t,rt?.dispose(),rt=void 0;let e=o=>Vn(qo[Number(o)]),n=t.runs&&await Nn(t.runs,e);if(ge!==t)return;R(xe,t.table.length>0&&Yn(t.table));let s=Promise.resolve(window.Plotly);n&&(rt=new Wt(xe,n,{...t.options,scene:B,part:"",plotly:s}))}function Do(){let t=X(),e=JSON.stringify([t,it,B.scene.present,B.scene.variant]);if(e===Qn)return;Qn=e;let[n,s]=[j[t],ye(t)],o=es(t),i=j.flatMap(({question:r},a)=>{let l=it[a]??$t;return r&&l!==$t?[r.options[l]===r.answer]:[]});as.textContent=i.length?`Score: ${i.filter(Boolean).length} of ${i.length}`:"",rs.textContent=`${t+1} of ${j.length}`,ls.textContent=B.scene.present?"Exit":"Present",[cs.disabled,we.disabled]=[t===0,t===j.length-1],we.classList.toggle("fv-primary",!be()),document.body.classList.toggle("fv-projected",!!B.scene.present),kt.classList.toggle("fv-of-slide",n.isSlide&&n.text.length+ +!!n.question>0),R(kt,d("h1",{},n.title||Zn),mt((o??n).text),o&&Jn(n,o,Fo),n.question&&Kn(n.question,it[t],is),s.note&&d("p",{class:"fv-missing"},s.note)),s!==ge&&Go(s)}function Vo(t){if(t.key==="Escape"&&!document.querySelector(":popover-open")&&Se(!1),!["PageDown","PageUp"].includes(t.key)||t.ctrlKey||t.metaKey)return;t.preventDefault(),t.stopPropagation();let e=j[X()].isSlide?void 0:rt;if(t.key==="PageUp")return e?.step?e.back():Ft(-1);e&&e.step<e.last?e.next():be()?is($t):rt?.isAsking?rt.next():Ft(1)}function fs(){let t=Object.fromEntries(new URLSearchParams(location.hash.slice(1))),e=ts(t.screen),n=Object.keys(t).every(s=>["screen","present","variant"].includes(s));B.replace({...n&&ye(e).view,...t,screen:j[e].name})}document.head.append(d("style",{},Pn,Un));var Uo=d("div",{class:"fv-row"},as,rs,ls,cs,we);R(Xn,d("nav",{class:"fv fv-row"},d("b",{},Zn),Uo),kt,xe);B.subscribe(Do);B.subscribe($e(ss));addEventListener("hashchange",fs);addEventListener("keydown",Vo,{capture:!0});addEventListener("fullscreenchange",()=>document.fullscreenElement||Se(!1));fs();
