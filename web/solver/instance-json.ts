// Copying a large instance to a worker object by object blocks the page, and one run does it several
// times. Its JSON is written once, and a string is copied at once. The page never changes an instance in place.
import type { Request } from '#redblue';

const TAKES_JSON = new Set(['solve', 'evaluate', 'write', 'parse', 'reduce', 'relax', 'measureCircuit']);

const written = new WeakMap<object, string>();

export function instanceJson(instance: object): string {
  const json = written.get(instance) ?? JSON.stringify(instance);
  written.set(instance, json);
  return json;
}

export function withInstanceAsJson(request: Request): Request {
  if (request.type !== 'call' || !TAKES_JSON.has(request.method)) return request;
  const [source, ...rest] = request.args;
  return source instanceof Object ? { ...request, args: [instanceJson(source), ...rest] } : request;
}
