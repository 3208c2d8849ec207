// The trade between a rule's length and its errors.

export interface Length {
  terms: number;
  /** Its cost without that of its terms. */
  loss: number;
}

const ROUNDING_ERROR = 1e-7;

/** By rising length, the rules that no shorter one matches. Of equals, the first stays. */
export function frontier<Rule extends Length>(rules: Rule[]): Rule[] {
  const kept: Rule[] = [];
  for (const rule of rules.toSorted((a, b) => a.terms - b.terms)) {
    const last = kept.at(-1);
    if (last && rule.loss > last.loss - ROUNDING_ERROR) continue;
    if (last?.terms === rule.terms) kept.pop();
    kept.push(rule);
  }
  return kept;
}

/** The cost of a term at which two neighbours about tie, for the shortest two that have room between them. */
export function nextTermCost(rules: Length[], tried: Set<number>): number | undefined {
  return rules
    .flatMap((longer, at) => {
      const shorter = rules[at - 1];
      const room = shorter ? longer.terms - shorter.terms : 0;
      return shorter && room > 1 ? Number(((shorter.loss - longer.loss) / room).toPrecision(2)) : [];
    })
    .find((cost) => !tried.has(cost));
}
