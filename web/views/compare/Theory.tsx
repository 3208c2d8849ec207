// What is proven about each algorithm's ratio to the optimum. Õ hides logarithmic factors.
import type { AlgorithmName, Problem } from '#redblue';

interface TheoryProps {
  algorithm: AlgorithmName;
  problem: Problem;
  /** Of a circuit, once it is known. */
  depth?: number;
  inner: AlgorithmName;
}

export function Theory({ algorithm, problem, depth, inner }: TheoryProps) {
  if (algorithm === 'best' || algorithm === 'exact') return <>1, given time</>;
  if (algorithm === 'greedy') return problem === 'mku' ? <i>k</i> : <>none claimed</>;
  // The two-sided problem adds a set for each blue element.
  const base = problem === 'pnpsc' ? '(m + k)' : 'm';
  if (algorithm === 'low-degree')
    return problem === 'mmsa' || problem === 'mku' ? null : <Power base={base} exponent="1/2" />;
  if (problem === 'mmsa') return <OnCircuit depth={depth} />;
  if (problem === 'mku') {
    return (
      <>
        O(log² <i>k</i>) × <Theory algorithm={inner} problem="rbsc" inner={inner} />{' '}
        <Source>Theorem 5.4</Source>
      </>
    );
  }
  return <Power base={base} exponent="1/3" source="Theorem 1.3" />;
}

function OnCircuit({ depth }: { depth?: number }) {
  if (depth === undefined) return null;
  if (depth <= 2) {
    return (
      <>
        O(log <i>N</i>) <Source>greedy Set Cover</Source>
      </>
    );
  }
  if (depth <= 4)
    return <Power base="N" exponent="1/3" source={depth === 3 ? 'Theorem 1.3' : 'Theorem 1.4'} />;
  // δ = 2^(3 − ⌈t/2⌉) / 3
  const halvings = Math.ceil(depth / 2) - 3;
  const inverse = 3 * 2 ** halvings;
  const exponent = halvings < 8 ? `${inverse - 1}/${inverse}` : `1 − 1/(3·2^${halvings})`;
  return <Power base="N" exponent={exponent} source="Theorem 1.5, not certified here" />;
}

function Power({ base, exponent, source }: { base: string; exponent: string; source?: string }) {
  return (
    <>
      Õ(<i>{base}</i>
      <sup>{exponent}</sup>) {source && <Source>{source}</Source>}
    </>
  );
}

function Source({ children }: { children: string }) {
  return <span class="hint">{children}</span>;
}
