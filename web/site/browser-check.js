// Runs before the page's own code, in syntax that every browser reads. web/main.tsx starts only if #app is left.
(function () {
  /** @param {() => unknown} attempt */
  function fails(attempt) {
    try {
      return !attempt();
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an old browser needs the name
    } catch (error) {
      return true;
    }
  }
  // Between them, these arrived last in each of the three engines.
  var isOld = fails(function () {
    return (
      new RegExp('(?<=a)b').test('ab') &&
      'toSorted' in Array.prototype &&
      CSS.supports('color', 'color-mix(in srgb, red, blue)')
    );
  });
  var cannotSolve = fails(function () {
    return WebAssembly.Module && Worker;
  });
  var app = document.getElementById('app');
  if (!app || !(isOld || cannotSolve)) return;
  app.id = 'refusal';
  app.setAttribute('role', 'alert');
  app.style.padding = '2em';
  app.textContent = isOld
    ? 'This browser is too old for redblue, which needs at least OLDEST_BROWSERS.'
    : 'redblue needs WebAssembly and Web Workers, and this browser has switched one of them off, as Lockdown Mode does.';
})();
