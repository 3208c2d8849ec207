// Makes the solver trap in the middle of a run: its clock fails soon after it has reported an answer.
// Plain script, for `node --import` and for the head of a worker.
{
  const { instantiate } = WebAssembly;
  const { parse } = JSON;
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
      throw new WebAssembly.RuntimeError('memory access out of bounds');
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
