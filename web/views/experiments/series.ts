// How each line of a chart looks. They differ in symbol as well as in colour.
import type { SymbolName } from '@observablehq/plot';
import type { AlgorithmName } from '#redblue';

export type Series = AlgorithmName | 'plain LP';

export const SERIES: Record<Series, { colour: string; symbol: SymbolName; face: string }> = {
  best: { colour: 'var(--accent)', symbol: 'circle', face: '●' },
  paper: { colour: 'var(--blue)', symbol: 'square', face: '■' },
  greedy: { colour: 'var(--red)', symbol: 'triangle', face: '▲' },
  'low-degree': { colour: 'var(--warning)', symbol: 'diamond', face: '♦' },
  exact: { colour: 'var(--ink)', symbol: 'star', face: '★' },
  'plain LP': { colour: 'var(--blue)', symbol: 'square', face: '■' },
};
