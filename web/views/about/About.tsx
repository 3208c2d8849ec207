import './about.css';
import { version } from '../../../package.json';
import { download } from '../../ui/download.ts';
import { IS_ONE_FILE, PAPER, SOURCE } from './addresses.ts';

const BIBTEX = String.raw`@inproceedings{chlamtac2023redblue,
  author    = {Eden Chlamt{\'a}{\v{c}} and Yury Makarychev and Ali Vakilian},
  title     = {Approximating Red-Blue Set Cover and Minimum Monotone Satisfying Assignment},
  booktitle = {Approximation, Randomization, and Combinatorial Optimization.
               Algorithms and Techniques (APPROX/RANDOM 2023)},
  series    = {Leibniz International Proceedings in Informatics (LIPIcs)},
  volume    = {275},
  pages     = {11:1--11:19},
  year      = {2023},
  publisher = {Schloss Dagstuhl -- Leibniz-Zentrum f{\"u}r Informatik},
  doi       = {10.4230/LIPIcs.APPROX/RANDOM.2023.11}
}
`;

const SHORTCUTS = [
  ['← →', 'One step back or forward'],
  ['Ctrl+Enter', 'Solve'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
  ['Ctrl+V', 'Open the text on the clipboard'],
  ['Escape', 'Close a panel, or leave the presenter view'],
];

export function About() {
  return (
    <article class="scrolling about">
      <div class="stack">
        <h2>About redblue</h2>
        <p>
          redblue solves three related problems in your browser, and shows each step on the way. An element or
          variable costs 1, unless you give it a weight. Nothing you type or open leaves your computer, and
          after one visit the page works offline.
        </p>
        <ul>
          <li>
            <b>Red-Blue Set Cover.</b> Choose sets that cover all the blue elements and as few red ones as
            possible.
          </li>
          <li>
            <b>Minimum Monotone Satisfying Assignment.</b> Make a circuit without negations true with as few
            true variables as possible.
          </li>
          <li>
            <b>Min k-Union.</b> Choose <i>k</i> sets whose union is as small as possible.
          </li>
        </ul>

        <h3>The paper</h3>
        <p>
          The algorithm named <b>paper</b> follows Eden Chlamtáč, Yury Makarychev and Ali Vakilian,{' '}
          <a href={PAPER} target="_blank" rel="noreferrer">
            Approximating Red-Blue Set Cover and Minimum Monotone Satisfying Assignment
          </a>
          , in APPROX/RANDOM 2023. The numbers of lemmas here are those of its full version, on arXiv. The
          Compare view sets its proven ratios beside the ones measured on your instance.
        </p>
        <pre>{BIBTEX}</pre>
        <div class="row">
          <button onClick={() => download('chlamtac2023redblue.bib', BIBTEX)}>Download BibTeX</button>
        </div>

        <h3>Keys</h3>
        <table>
          <tbody>
            {SHORTCUTS.map(([keys, action]) => (
              <tr>
                <th scope="row">
                  <kbd>{keys}</kbd>
                </th>
                <td>{action}</td>
              </tr>
            ))}
          </tbody>
        </table>

        <h3>Licence and source</h3>
        <p>
          redblue {version} is free software under the{' '}
          <a href={`${SOURCE}/LICENSE.txt`}>GNU General Public License</a>, version 3 or later, and comes with
          no warranty. It contains GLPK, under the same licence, and{' '}
          <a href="https://eigen.tuxfamily.org">Eigen</a>, under the Mozilla Public License 2.0. This page was
          built from <a href={`${SOURCE}/redblue-source.tar.gz`}>this source of redblue</a> and{' '}
          <a href={`${SOURCE}/glpk-5.0.tar.gz`}>this source of GLPK 5.0</a>, with{' '}
          <a href={`${SOURCE}/libraries.txt`}>these libraries</a>.
          {IS_ONE_FILE &&
            ` Those files are in the folder ${SOURCE}, which is built beside this one: pass it on too.`}
        </p>
      </div>
    </article>
  );
}
