// Draws each Mermaid block, as GitHub does, in the site's colours.

mermaid.initialize({
  startOnLoad: false,
  theme: "base",
  look: "classic",
  fontFamily: "system-ui, sans-serif",
  themeCSS: `
    .node rect { fill: var(--tint); stroke: var(--accent); }
    .cluster rect { fill: var(--color-background-secondary); stroke: var(--line); }
    .flowchart-link { stroke: var(--muted); }
    .marker, .marker path { fill: var(--muted); stroke: var(--muted); }
    .label span, .cluster span, .cluster-label span, p { color: var(--text); }
    .edgeLabel, .edgeLabel p, .labelBkg { background: var(--color-background-secondary); }`,
});

document.querySelectorAll(".highlight-mermaid").forEach(async (block, index) => {
  const { svg } = await mermaid.render(`diagram-${index}`, block.textContent);
  block.className = "diagram";
  block.innerHTML = svg;
});
