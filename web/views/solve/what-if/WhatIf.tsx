// The pins, what they change, and a way to pin what the picture does not show.
import './what-if.css';
import { useId, useMemo, useRef, useState } from 'preact/hooks';
import type { Instance } from '#redblue';
import { choicesOf, NO_PINS, type Pin } from '../../../state/asked.ts';
import { running, type Found } from '../../../state/run.ts';
import { ask, baseline, pins, setPin, standing } from '../../../state/what-if.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { Names } from '../results/AnswerLists.tsx';
import { choiceNoun } from '../../../picture/describe.ts';
import { changeBetween, describePrice } from './change.ts';

const MOST_SUGGESTED = 50;

export function WhatIf({ instance }: { instance: Instance }) {
  const noun = choiceNoun(instance);
  return (
    <div class="stack asking">
      {pins.value.size === 0 ? (
        <p class="hint">
          Click a {noun} in the picture or in the answer. If the answer has it, it is forbidden, and otherwise
          required.
        </p>
      ) : (
        <>
          <PinList />
          <Change instance={instance} />
        </>
      )}
      <ByName instance={instance} noun={noun} />
    </div>
  );
}

function PinList() {
  return (
    <>
      <ul class="pins" aria-label="Pins">
        {[...pins.value]
          .sort(([a], [b]) => a.localeCompare(b))
          .map(([name, pin]) => (
            <li key={name}>
              <span>{name}</span>
              <select
                aria-label={`Pin on ${name}`}
                value={pin}
                onChange={({ currentTarget }) => setPin(name, currentTarget.value as Pin)}
              >
                <option>required</option>
                <option>forbidden</option>
              </select>
              <IconButton
                icon="close"
                label={`Remove the pin on ${name}`}
                onClick={() => setPin(name, undefined)}
              />
            </li>
          ))}
      </ul>
      {pins.value.size > 1 && <button onClick={() => ask(NO_PINS)}>Remove all pins</button>}
    </>
  );
}

function Change({ instance }: { instance: Instance }) {
  // It stays until the next answer is there.
  const last = useRef<Found>();
  if (standing.value || !running.value) last.current = standing.value;
  const [before, now] = [baseline.value, last.current];
  if (!before || !now) return null;
  const { left, came } = changeBetween(before.solution, now.solution);
  const row = (heading: string, names: string[], chosen: boolean) =>
    names.length > 0 && (
      <div role="group" aria-label={heading}>
        <span class="hint">{heading}</span>
        <Names items={names.map((name) => ({ name }))} chosen={() => chosen} />
      </div>
    );
  return (
    <>
      <p>{describePrice(instance, now, before)}</p>
      {row('Left', left, false)}
      {row('Came in', came, true)}
    </>
  );
}

function ByName({ instance, noun }: { instance: Instance; noun: string }) {
  const [typed, setTyped] = useState('');
  const suggestions = useId();
  const names = useMemo(() => choicesOf(instance), [instance]);
  const sought = typed.trim().toLowerCase();
  const found = names.filter((name) => name.toLowerCase().includes(sought));
  const name = found.find((each) => each === typed) ?? found.find((each) => each.toLowerCase() === sought);
  const pinAs = (pin: Pin) => () => {
    setPin(name!, pin);
    setTyped('');
  };
  return (
    <div class="row pin-by-name">
      <input
        aria-label={`A ${noun} to pin`}
        placeholder={`Or name a ${noun}`}
        list={suggestions}
        value={typed}
        aria-invalid={found.length === 0}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <datalist id={suggestions}>
        {found.slice(0, sought ? MOST_SUGGESTED : 0).map((each) => (
          <option value={each} />
        ))}
      </datalist>
      {found.length === 0 && <span class="field-fault">No {noun} has that name.</span>}
      <button disabled={name === undefined} onClick={pinAs('required')}>
        Require
      </button>
      <button disabled={name === undefined} onClick={pinAs('forbidden')}>
        Forbid
      </button>
    </div>
  );
}
