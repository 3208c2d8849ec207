// An LP point that is the average of several answers with nothing in common, rounded in two ways.
import './blend.css';
import { useState } from 'preact/hooks';
import { counted } from '#redblue';
import { decimal } from '../../../steps/names.ts';

export const BLEND = { answers: 5, blue: 5, variables: 3 };

const upTo = (count: number) => [...Array(count).keys()];
const [ANSWERS, BLUE, VARIABLES] = [upTo(BLEND.answers), upTo(BLEND.blue), upTo(BLEND.variables)];
const SHARE = 1 / BLEND.answers;

/** For each answer, the blue gates whose AND gate is taken. `given` is the variable supposed true. */
interface Rounding {
  taken: number[][];
  given?: string;
}

const nameOf = (answer: number, variable: number) => `s${answer * BLEND.variables + variable + 1}`;

function describe({ taken, given }: Rounding): string {
  const used = taken.filter((gates) => gates.length > 0).length;
  const outcome = `${counted(used * BLEND.variables, 'variable')} for ${counted(new Set(taken.flat()).size, 'blue gate')}`;
  return given
    ? `Given ${given}, one answer is certain and the others vanish. Its gates share their variables: ${outcome}.`
    : `The coins took gates from ${counted(used, 'answer')}: ${outcome}.`;
}

export function Blend() {
  const [rounding, setRounding] = useState<Rounding>();
  const toss = () => setRounding({ taken: ANSWERS.map(() => BLUE.filter(() => Math.random() < SHARE)) });
  const suppose = (own: number, given: string) =>
    setRounding(
      given === rounding?.given
        ? undefined
        : { given, taken: ANSWERS.map((answer) => (answer === own ? BLUE : [])) },
    );
  const value = (isOn: boolean) => decimal(rounding?.given ? Number(isOn) : SHARE);
  return (
    <figure class="blend">
      <table>
        <thead>
          <tr>
            <td />
            {ANSWERS.map((answer) => (
              <th scope="col">answer {answer + 1}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {BLUE.map((blue) => (
            <tr>
              <th scope="row" data-on={rounding?.taken.flat().includes(blue)}>
                b{blue + 1}
              </th>
              {ANSWERS.map((answer) => {
                const isOn = rounding?.taken[answer]!.includes(blue) ?? false;
                return <td data-on={isOn}>∧ {value(isOn)}</td>;
              })}
            </tr>
          ))}
          <tr class="blend-variables">
            <td />
            {ANSWERS.map((answer) => (
              <td>
                {VARIABLES.map((variable) => {
                  const [name, isOn] = [nameOf(answer, variable), Boolean(rounding?.taken[answer]!.length)];
                  return (
                    <button
                      data-on={isOn}
                      aria-label={`Suppose ${name}`}
                      onClick={() => suppose(answer, name)}
                    >
                      {name}
                    </button>
                  );
                })}
              </td>
            ))}
          </tr>
        </tbody>
      </table>
      <div class="heading-row">
        <p role="status">
          {rounding
            ? describe(rounding)
            : 'An AND gate serves the blue gate of its row, and needs all the variables of its column.'}
        </p>
        <button onClick={toss}>Toss the coins</button>
      </div>
    </figure>
  );
}
