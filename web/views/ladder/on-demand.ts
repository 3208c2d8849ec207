// Section 7's components, for any view to embed. Their code is fetched when they are first shown.
import { onDemand } from '../../ui/on-demand.tsx';

export const Ladder = onDemand(() => import('./Ladder.tsx').then((module) => module.Ladder));
export const GapWeights = onDemand(() => import('./GapWeights.tsx').then((module) => module.GapWeights));
