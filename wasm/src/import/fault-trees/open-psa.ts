// An Open-PSA fault tree as a circuit: its smallest cut set is the fewest true variables.
import { InputError } from '../../errors.ts';
import { counted, listed, quoted } from '../../wording.ts';
import { chooseYesOrNo } from '../choices.ts';
import { findName, unknownName } from '../text/names.ts';
import type { Job, Reading } from '../types.ts';
import { CircuitBuilder } from './circuit-builder.ts';
import { doubtsAbout } from './doubts.ts';
import { FaultModel, REFERENCES, type Event } from './fault-model.ts';
import { loadModel, type Missing } from './model-files.ts';
import { weighModel } from './open-psa-probabilities.ts';
import { chooseTop, readingOfTree, weighedTree } from './top-event.ts';
import { contentOf, descendants } from './xml.ts';

export function readOpenPsa(job: Job): Reading {
  const { options, notices } = job;
  const { definitions, missing } = loadModel(job);
  if (missing.length > 0) return askForFiles(missing);
  const model = new FaultModel(definitions);
  if (model.gates.length === 0) throw new InputError('The model defines no gate, so it has no top event.');
  const roots = rootsOf(model);
  const top = findTop(model.gates, roots, options.top);
  const choices = [chooseTop(roots, top)];
  const expands = options.commonCauses !== 'no';
  if (model.groups.length > 0)
    choices.push(chooseYesOrNo('commonCauses', 'Should common-cause groups be expanded?', expands));
  if (!top) {
    const summary = `A fault tree with ${counted(model.gates.length, 'gate')}, of which ${roots.length} feed no other.`;
    return { choices, preview: { summary, columns: [], rows: [] } };
  }
  const builder = new CircuitBuilder(model, top);
  if (expands) builder.expandCommonCauses();
  const { caveats, notices: more } = doubtsAbout(model, builder.events, expands);
  notices.push(...more, ...whyImpossible(builder, top));
  const { gates, variables, labels } = builder;
  const reading = readingOfTree(
    {
      variables: [...variables.keys()],
      gates,
      output: top.name,
      labels,
      ...(caveats.length > 0 && { caveats }),
    },
    choices,
  );
  return weighedTree(reading, job, {
    areGiven: model.groups.length > 0 || model.events.some(({ laws }) => laws),
    weigh: () => weighModel(model, variables, options),
  });
}

function askForFiles(missing: Missing[]): Reading {
  const missingFiles = missing.map(({ path }) => path);
  const outside = missing.some(({ isOutside }) => isOutside)
    ? " Nothing is read from an address, or from outside the model's folder."
    : '';
  const summary = `The model includes ${listed(
    missingFiles.map((path) => `"${path}"`),
    20,
  )}, which ${missing.length === 1 ? 'is' : 'are'} missing.${outside}`;
  return { choices: [], missingFiles, preview: { summary, columns: [], rows: [] } };
}

/** The gates that feed no other. A name that leads nowhere matters only under the top event. */
function rootsOf(model: FaultModel): Event[] {
  const inputsOf = ({ element, scope }: Event) =>
    descendants(element).map((inner) => REFERENCES.includes(inner.tag) && model.find(inner, scope));
  const used = new Set(model.gates.flatMap(inputsOf));
  return model.gates.filter((gate) => !used.has(gate));
}

function whyImpossible({ constants, events }: CircuitBuilder, top: Event): string[] {
  const houses = [...events].filter(({ kind }) => kind === 'house-event');
  const [formula] = contentOf(top.element);
  if (houses.length === 0 || !formula || constants.of(formula, top) !== false) return [];
  const settings = houses.map((house) => `${quoted(house.name)} is ${constants.values.get(house) ?? false}`);
  return [`The top event cannot occur with the house events as they are set: ${listed(settings)}.`];
}

function findTop(gates: Event[], roots: Event[], wanted: string | undefined): Event | undefined {
  // Without a root there is a cycle, which the core will name.
  if (wanted === undefined) return roots.length > 1 ? undefined : (roots[0] ?? gates[0]);
  const name = findName(
    gates.map((gate) => gate.name),
    wanted,
  );
  const matches = gates.filter((gate) =>
    name
      ? gate.name === name
      : `.${[...gate.scope, gate.element.attributes.get('name')].join('.')}`.endsWith(`.${wanted}`),
  );
  if (matches.length !== 1)
    throw unknownName(
      'gate',
      wanted,
      (matches.length > 1 ? matches : roots).map((gate) => gate.name),
    );
  return matches[0];
}
