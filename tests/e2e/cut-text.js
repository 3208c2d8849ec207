// Finds text that a visitor cannot read whole. It knows nothing of the page's own classes, so it suits any view.

/** One line for each fault on the page as it stands. */
export const cutText = (page) => page.evaluate(findCutText);

// This runs in the browser, so it holds all that it needs.
function findCutText() {
  const SLACK = 1.5;
  const faults = new Set();
  const styleOf = (element) => getComputedStyle(element);
  const scrolls = (overflow) => overflow === 'auto' || overflow === 'scroll';

  function rectsOf(node, from = 0, to = node.length) {
    const range = new Range();
    range.setStart(node, from);
    range.setEnd(node, to);
    return [...range.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
  }

  /** The boxes that hold an element, from the inside out. One that is taken out of the flow skips some. */
  function* boxesAround(element) {
    for (let box = element; box && box !== document.body;) {
      const { position, display } = styleOf(box);
      if (display !== 'inline' && display !== 'contents' && (!box.ownerSVGElement || box.tagName === 'svg'))
        yield box;
      box =
        position === 'fixed'
          ? undefined
          : position === 'absolute' && box.offsetParent
            ? box.offsetParent
            : box.parentElement;
    }
  }

  const hasEdge = (style) =>
    (style.borderLeftWidth !== '0px' && style.borderRightWidth !== '0px') ||
    style.backgroundColor !== 'rgba(0, 0, 0, 0)';

  /** A box that scrolls may hide text, and so may one that ends it with an ellipsis. Returns the part in sight. */
  function follow(element, text, report) {
    // A line's box is taller than its letters.
    const inset = text.height / 4;
    const rect = { left: text.left, right: text.right, top: text.top + inset, bottom: text.bottom - inset };
    const free = { x: false, y: false };
    let floats = false;
    for (const box of boxesAround(element)) {
      const [style, edge] = [styleOf(box), box.getBoundingClientRect()];
      const elides = style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
      for (const [axis, low, high, overflow] of [
        ['x', 'left', 'right', style.overflowX],
        ['y', 'top', 'bottom', style.overflowY],
      ]) {
        const sticksOut = rect[low] < edge[low] - SLACK || rect[high] > edge[high] + SLACK;
        // Sideways, only a box that is meant to scroll may do so: a table's, or a row of tabs.
        const isMeant = axis === 'y' || box.matches('[tabindex], nav, pre, .cm-scroller, .membership-grid');
        free[axis] ||= (scrolls(overflow) && isMeant) || elides;
        if (sticksOut && !free[axis]) {
          if (overflow !== 'visible') report(`is cut off by ${nameOf(box)}`);
          else if (!floats && hasEdge(style)) report(`overflows ${nameOf(box)}`);
        }
        if (overflow === 'visible') continue;
        rect[low] = Math.max(rect[low], edge[low]);
        rect[high] = Math.min(rect[high], edge[high]);
      }
      floats ||= style.position === 'absolute' && box.tagName !== 'svg';
    }
    if (!free.x && (rect.left < -SLACK || rect.right > innerWidth + SLACK)) report('leaves the window');
    return rect.right - rect.left > SLACK && rect.bottom - rect.top > SLACK ? rect : undefined;
  }

  function nameOf(element) {
    return [element.localName, ...element.classList].join('.');
  }

  // Menus and dialogs are opened to lie over the page, and a table's head over its rows.
  const layerOf = (element) => element.closest('dialog, [role=dialog], details[open]:has(> .card) > .card');
  const mayCover = (element) =>
    element.closest('svg, .picture-tooltip') ||
    [...boxesAround(element)].some((box) => styleOf(box).position === 'sticky');
  const bars = [...document.querySelectorAll('body *')].filter(
    (box) => styleOf(box).position === 'fixed' && !layerOf(box),
  );
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;

  const inSight = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const element = node.parentElement;
    const isShown = element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (!node.data.trim() || !isShown || element.closest('.visually-hidden, select, textarea, annotation'))
      continue;
    const report = (fault) => faults.add(`“${node.data.trim().slice(0, 30)}” in ${nameOf(element)} ${fault}`);

    for (const { 0: number, index } of node.data.matchAll(/(?<![\w.,-])\d[\d,.]*\d(?![\w-])/g)) {
      if (new Set(rectsOf(node, index, index + number.length).map(({ top }) => Math.round(top))).size > 1)
        report(`breaks ${number} in two`);
    }
    for (const text of rectsOf(node)) {
      const rect = follow(element, text, report);
      if (!rect) continue;
      const bar = bars.find(
        (box) => !box.contains(element) && !layerOf(element) && overlap(rect, box.getBoundingClientRect()),
      );
      if (bar) report(`lies under ${nameOf(bar)}`);
      if (mayCover(element) || element.closest('math')) continue;
      const other = inSight.find((seen) => seen.layer === layerOf(element) && overlap(seen.rect, rect));
      if (other) report(`overlaps “${other.node.data.trim().slice(0, 30)}”`);
      inSight.push({ node, rect, layer: layerOf(element) });
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.add('the page scrolls sideways');
  return [...faults];
}
