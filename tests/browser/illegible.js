// Lists the text on the page that is overprinted, covered or clipped. It scrolls through the page,
// and text counts as covered only if it is so wherever the page is scrolled to.
// Text that ends in an ellipsis, or that a scroll bar reaches, is not clipped.
window.illegible = async () => {
  const SLACK = 2;
  const main = document.querySelector("[data-testid=stMain]") ?? document.documentElement;
  const style = getComputedStyle;
  const lineage = (e) => (e ? [e, ...lineage(e.parentElement)] : []);
  const isForReaders = (e) => style(e).clipPath === "inset(50%)" || style(e).clip !== "auto";
  const alpha = (colour) => Number(/(?:rgba.*,|\/) ([\d.]+)\)$/.exec(colour)?.[1] ?? 1);
  const isOpaque = (e) => {
    const { fill, fillOpacity, backgroundColor, opacity } = style(e);
    const paint = e.matches("rect, circle")
      ? fill !== "none" && alpha(fill) * fillOpacity
      : alpha(backgroundColor);
    return paint * opacity > 0.9;
  };

  const texts = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const [node, element] = [walker.currentNode, walker.currentNode.parentElement];
    const isSeen = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    // A chart's marks may coincide, and the link that skips to the content waits off the page.
    if (!node.data.trim() || !isSeen || element.closest("option, .fv-dot, a[href='#stMain']"))
      continue;
    if (!lineage(element).some(isForReaders))
      texts.push({ node, element, name: node.data.slice(0, 40) });
  }

  /** Cuts a line of text down to its letters, and to what its ancestors let be seen. */
  function seenPart(line, { element, name }, faults) {
    const inset = 0.22 * Math.min(line.height, 1.4 * Number.parseFloat(style(element).fontSize));
    const box = {
      left: line.left,
      right: line.right,
      top: line.top + inset,
      bottom: line.bottom - inset,
    };
    for (const each of lineage(element)) {
      const { overflowX, overflowY, textOverflow, position, display } = style(each);
      const frame = each.getBoundingClientRect();
      const axes = [
        ["left", "right", overflowX, textOverflow === "ellipsis"],
        ["top", "bottom", overflowY, false],
      ];
      for (const [start, end, overflow, isMarked] of display === "contents" ? [] : axes) {
        if (overflow === "visible") continue;
        const isCut = box[start] < frame[start] - SLACK || box[end] > frame[end] + SLACK;
        box[start] = Math.max(box[start], frame[start]);
        box[end] = Math.min(box[end], frame[end]);
        const scrolls = /auto|scroll/.test(overflow) && !(each === main && start === "left");
        const mayDrop = each.matches(".fv-arrivals") && box[start] >= box[end];
        if (isCut && !scrolls && !isMarked && !mayDrop) faults.add(`clipped: ${name}`);
        if (box[start] >= box[end]) return null;
      }
      if (position === "fixed") break;
    }
    return box;
  }

  function isCovered(box, element) {
    const stack = document.elementsFromPoint(
      (box.left + box.right) / 2,
      (box.top + box.bottom) / 2,
    );
    const own = stack.findIndex((each) => each.contains(element));
    const isHit = stack[own] === element;
    // Text that takes no clicks is not in the stack, so only what lies outside its drawing counts.
    const drawing = isHit ? element : (element.closest("svg")?.parentElement ?? element);
    return stack
      .slice(0, Math.max(0, own))
      .some((each) => !drawing.contains(each) && isOpaque(each));
  }

  const faults = new Set();
  const [everCovered, everClear] = [new Set(), new Set()];
  for (let top = 0; top < main.scrollHeight; top += innerHeight / 3) {
    main.scrollTop = top;
    await new Promise(requestAnimationFrame);
    const clear = [];
    for (const text of texts) {
      const range = new Range();
      range.selectNodeContents(text.node);
      for (const line of range.getClientRects()) {
        const box = line.width > 1 && seenPart(line, text, faults);
        if (!box || box.bottom > innerHeight) continue;
        // What scrolls under a frozen row or column of its own can be scrolled out again.
        const scroller = text.element.closest(".fv-editor-scroll, .fv-file-cells");
        if (isCovered(box, text.element)) scroller || everCovered.add(text);
        else
          clear.push({
            ...box,
            text,
            isStuck: lineage(text.element).some((e) => /sticky|fixed/.test(style(e).position)),
          });
      }
    }
    for (const [k, a] of clear.entries()) {
      everClear.add(a.text);
      for (const b of clear.slice(0, k)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        const isPassing = a.isStuck !== b.isStuck && main.scrollHeight > main.clientHeight;
        // A line that ends in an ellipsis is reported twice: whole, and as shown.
        const isSameLine = a.text === b.text && a.top === b.top;
        if (across > SLACK && down > 1 && !isPassing && !isSameLine)
          faults.add(`overprinted: ${b.text.name} | ${a.text.name}`);
      }
    }
    if (main.scrollTop + main.clientHeight >= main.scrollHeight) break;
  }
  main.scrollTop = 0;
  for (const text of everCovered) if (!everClear.has(text)) faults.add(`covered: ${text.name}`);
  return [...faults];
};
