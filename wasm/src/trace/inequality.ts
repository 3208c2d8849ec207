// The inequalities of the paper's proofs, as steps record them. OPT stands for the run's guess.

export interface Inequality {
  name: InequalityName;
  left: number;
  relation: '<=' | '<' | '>=';
  right: number;
  held: boolean;
  /** The proof promises it here, given what it `assumes`. Otherwise a constant or a size is not the proof's. */
  hypothesesHold: boolean;
  /** What no run can check: that its guess is at least the optimum, or that its draws are not unlucky. */
  assumes?: 'guess' | 'luck';
  /** The class α, red element or red gate, and gate j at which it is tightest. */
  part?: number;
  red?: number;
  gate?: number;
}

export type InequalityName = Section3 | Section4 | Section5 | Section6;

/** L is the number of Lemma 3.1's rounds, Â = n₀/OPT, F = Â + 4mL/Â², and |B| the blue elements still needed. */
type Section3 =
  /** red elements set aside ≤ n₀ */
  | 'lemma-3.1-aside'
  /** |Γ_Jα(i)| ≤ 2m·r_α·L/n₀ */
  | 'lemma-3.1-degree'
  /** blue covered through i₀ ≥ |B_α|·r_α/OPT, with the run's own answer and its cost as the optimum */
  | 'lemma-3.2'
  /** LP(α, i₀) ≥ |B|·r_α/(OPT·L) */
  | 'inequality-5'
  /** E[blue] ≥ (1 − 1/e)·LP(α, i₀) */
  | 'expected-blue'
  /** E[red] ≤ r_α·F */
  | 'expected-red'
  /** red/blue ≤ Ã·OPT/|B|, with Ã = F·L/(1 − 1/e), and 4(F + 2) for F in a partial cover */
  | 'definition-2.2'
  /** red/min(blue, |B|) ≤ 2(E[red] + 2r_α)/min(E[blue]/2, |B|) */
  | 'appendix-a';

type Section4 =
  /** |U_ALG| ≤ τ. It is the algorithm's test, so it is promised only if there are at most τ gates. */
  | 'lemma-4.1-accept'
  /** variables below V⁺ ≤ (1 + ln N)·τ·OPT */
  | 'lemma-4.1-high-cover'
  /** further variables below U_ALG ≤ (1 + ln N)·τ·OPT */
  | 'lemma-4.1-oracle-cover'
  /** x outside V⁺ ≤ N/τ */
  | 'lemma-4.1-low-weight'
  /** x outside V⁺ < the right side of cut (10) */
  | 'lemma-4.1-violated';

/** p = k(1 − 1/k)^(kℓ) bounds the chance that the optimum's sets miss a blue element. */
type Section5 =
  /** sets in the cover ≥ k′ */
  | 'claim-5.2-sets'
  /** union of the sets kept ≤ the cover's cost */
  | 'claim-5.2-cost'
  /** p ≤ 1/e */
  | 'claim-5.2-miss'
  /** p^trials ≤ 1/n */
  | 'corollary-5.3';

/** G = log|S|·log(|S|²m). */
type Section6 =
  /** x(J) ≥ z(B)/(2Δ) */
  | 'claim-6.4-lower'
  /** x(J) ≤ 2e·ln(2k)·z(B)/Δ */
  | 'claim-6.4-upper'
  /** |Γ_B(J_ALG)| ≥ |B|·x(J_ALG)/(x(J)·4e·ln(2k)·log k·log m), given h₀ in the second case */
  | 'claim-6.5'
  /** blue gates that J₀ without J₁ covers well ≥ ε|B| */
  | 'claim-6.6'
  /** x(J₀) ≥ x(J)/(2⌈log m⌉ + 2) */
  | 'lemma-6.7-weight'
  /** x₀ ≥ 1/m */
  | 'lemma-6.7-x0'
  /** |Γ̂_j(i)| ≥ 1/(6β·G) */
  | 'lemma-6.8'
  /** triples ⟨β, γ, D⟩ ≤ 2·log|S|·G */
  | 'observation-6.9'
  /** x(J₀ without J₁) ≥ x(J₀)/3 */
  | 'lemma-6.10-weight'
  /** E|S_ALG| ≤ sampling factor · pairs (β, γ) · A·OPT·(1 + 2|J_ALG|/x(J₀)) */
  | 'lemma-6.10-cost'
  /** the chance that a red gate is missed ≤ 1/n² */
  | 'lemma-6.10-miss'
  | 'lemma-6.12-miss'
  /** x̂(J_ALG) given h₀ ≥ |J₀|·D·x₀·β/(OPT·4·log|S|·G·log m) */
  | 'lemma-6.11-weight'
  /** the least x̂_j ≥ x₀β/(2γ) */
  | 'lemma-6.11-lower'
  /** the largest x̂_j ≤ 4x₀β/γ */
  | 'lemma-6.11-upper'
  /** |Γ_B(J_ALG)| ≥ A|B|/(x(J₀)·16e·ln(2k)·log k·log|S|·G·log²m) */
  | 'lemma-6.12-blue'
  /** E|S_ALG| ≤ 8·ln n·m·OPT/(A·x(J₀)) */
  | 'lemma-6.12-cost'
  /** |S_ALG|/|Γ_B(J_ALG)| ≤ Õ(m^(1/3))·OPT/|B|, with the logarithms of Lemmas 6.10 and 6.12 */
  | 'definition-6.1';
