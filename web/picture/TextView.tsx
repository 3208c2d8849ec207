// The picture's text equivalent: every node, with its mark and what it holds.
import { useMemo } from 'preact/hooks';
import { describeInputs, describeKind, describeMark } from './describe.ts';
import type { Mark } from './marks.ts';
import { holdsOthers, type Network } from './network.ts';
import { usePage } from './paging.tsx';

interface TextViewProps {
  network: Network;
  marks: Mark[];
  summary: string;
}

export function TextView({ network, marks, summary }: TextViewProps) {
  const { nodes, problem } = network;
  const order = useMemo(() => {
    const holders = (wanted: boolean) => [...nodes.keys()].filter((i) => holdsOthers(nodes[i]!) === wanted);
    return holders(true).concat(holders(false));
  }, [network]);
  const { shown, pager } = usePage(order, 100, 'nodes');
  return (
    <div class="picture-text stack" role="region" aria-label="The picture as text" tabIndex={0}>
      <p>{summary}</p>
      {pager}
      <table>
        <thead>
          <tr>
            {['Name', 'Kind', 'State', 'Holds'].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((index) => {
            const node = nodes[index]!;
            return (
              <tr>
                <th scope="row">{node.name}</th>
                <td>{describeKind(node, network)}</td>
                <td>{describeMark(node.kind, problem, marks[index]!)}</td>
                <td>{describeInputs(network, node, 50).join('. ')}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
