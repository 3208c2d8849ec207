import { checkPins } from '../judge.ts';
import { CHAT_LIMIT, isLocalAddress, isTooLongForChat, linkAddress } from '../link/address.ts';
import { encodeLink } from '../link/codec.ts';
import { LINK_LIMITS } from '../link/limits.ts';
import { grouped } from '../wording.ts';
import type { Arguments } from './arguments.ts';
import { DEFAULT_PORT } from './options.ts';
import { readInput, solveOptions } from './input.ts';
import { print, warn } from './terminal.ts';

export async function run(given: Arguments): Promise<number> {
  const { engine, source } = await readInput(given);
  const options = solveOptions(given, engine);
  checkPins(engine, source, options);
  const fragment = encodeLink({ view: 'run', source: { instance: engine.parse(source) }, options });
  const address = linkAddress(given.text('base') ?? `http://127.0.0.1:${DEFAULT_PORT}/`, fragment);
  if ((options.timeLimit ?? 0) > LINK_LIMITS.timeLimit) {
    warn(`warning: a link runs for at most ${LINK_LIMITS.timeLimit} s, so that is its time limit.`);
  }
  if (isLocalAddress(address)) {
    warn('warning: the address is a local one, which others cannot open. Give a published site with --base.');
  }
  if (isTooLongForChat(address)) {
    const length = `${grouped(address.length)} characters long`;
    warn(
      `warning: the link is ${length}, and chat programs may cut it at ${grouped(CHAT_LIMIT)}. Send the file instead.`,
    );
  }
  print(given.has('json') ? JSON.stringify({ link: address }) : address);
  return 0;
}
