// The instance that a link stands for.
import type { RunLink } from '#redblue';
import { instanceJson } from '../../../solver/instance-json.ts';
import { library, refreshLibrary } from '../../../state/library.ts';
import { workFrom } from '../../../state/present.ts';
import { unshelve } from '../../../state/shelf.ts';
import { readStored, type Work } from '../../../state/work.ts';
import { exampleNamed, exampleWork } from '../gallery/examples.ts';

/**
 * `ownId` says that this tab made the link from one of the visitor's own instances, which is then opened as
 * it is now. Any other link is shown as a temporary instance, so it never touches the visitor's own work.
 */
export async function linkedWork(
  { source, name }: RunLink,
  ownId?: string,
): Promise<{ work: Work; id?: string }> {
  const id = 'stored' in source ? source.stored : ownId;
  if (id !== undefined) {
    await refreshLibrary();
    if (library.value.some((entry) => entry.id === id)) return { work: await readStored(id), id };
  }
  if ('stored' in source) {
    const instance = await unshelve(source.stored);
    if (!instance) throw new Error(describeMissing(name));
    return { work: { name: name ?? 'From a link', instance } };
  }
  const linked = await workFrom('', source);
  const example = exampleNamed(name);
  const original = example && (await exampleWork(example));
  if (original && instanceJson(original.instance!) === instanceJson(linked.instance!))
    return { work: original };
  return {
    work: { ...linked, name: name || linked.instance!.title || linked.recipe?.family || 'From a link' },
  };
}

function describeMissing(name: string | undefined): string {
  return `The instance${name ? ` “${name}”` : ''} is missing from this link: it was too long for an address, or its text had an error, so it stayed in the storage of the browser that showed it. This browser does not have it. Open its file, or ask for that or for a link made with Share.`;
}
