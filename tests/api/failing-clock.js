// Makes the solver trap in the middle of a run: its clock fails soon after it has reported an answer.
// Plain script, for `node --import` and for the head of a worker.
{
  const { instantiate } = WebAssembly;
  const { parse } = JSON;
  // A real trap, as the module could catch an exception. Its start function is `unreachable`.
  const TRAPS_AT_START = new WebAssembly.Module(
    Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11),
  );
  let readingsLeft = Infinity;
  JSON.parse = (...args) => {
    const value = parse(...args);
    if (value?.solution && value.cost > 20) readingsLeft = Math.min(readingsLeft, 3);
    return value;
  };
  const failing =
    (read) =>
    (...args) => {
      if (--readingsLeft > 0) return read(...args);
      readingsLeft = Infinity;
      new WebAssembly.Instance(TRAPS_AT_START);
    };
  WebAssembly.instantiate = (module, imports) => {
    for (const table of new Set(Object.values(imports))) {
      for (const [name, value] of Object.entries(table)) {
        if (typeof value === 'function' && /performance\.now|Date\.now|_get_now\(\)/.test(value))
          table[name] = failing(value);
      }
    }
    return instantiate(module, imports);
  };
}
