// What a lesson is made of. A page puts an instance on the live page, and takes its numbers from that run.
import type { ComponentChild } from 'preact';
import type { Inequality, Instance, Result, SolveOptions, Step } from '#redblue';
import type { Source } from '../../state/present.ts';
import type { View } from '../../state/view.ts';
import type { Table } from '../../steps/accounts/account.ts';
import type { StepOf } from '../../steps/calls.ts';
import type { Exploring } from '../../steps/lp/exploring.ts';
import type { List } from '../../steps/names.ts';

/** An instance with the options to run it. Pages that share one share its run. */
export interface Exhibit {
  name: string;
  source: Source;
  options: SolveOptions;
  view?: View;
  /** It has so many layers that a phone can only name their gates in a taller picture. */
  isDeep?: boolean;
}

export interface Facts {
  instance: Instance;
  result: Result;
  /** The first step of this kind that passes the test. */
  find<Kind extends Step['kind']>(kind: Kind, test?: (step: StepOf<Kind>) => boolean): StepOf<Kind>;
  /** The same, and the page stands at that step. Without this, it stands at the last. */
  standAt: Facts['find'];
  /**
   * The same, and a presenter's remote goes on to that step before it turns the page. Without this, it goes
   * up to the next page's step if that lies later in the same run.
   */
  walkTo: Facts['find'];
  /** Names in the instance of the step that `find` or `standAt` gave last. */
  name(list: List, which: number | number[]): string;
}

/**
 * Anything of the page's own, such as a slider or a drawing. It stands in the text, or with `onStage` in
 * place of the instance's picture, where it is given the whole stage. Two figures can share a signal.
 * A remote opens each `<details>` in the text before it goes on.
 */
export interface Figure {
  figure: ComponentChild;
  onStage?: boolean;
}

/** The student picks one of the `choices`, of which `right` is one, and then sees the `answer`. */
export interface Question {
  question: string;
  choices: string[];
  right: string;
  answer: string;
}

/** Any text of a block may have formulas between dollar signs. A string is a paragraph. */
export type Block = string | Table | Question | Figure | { inequalities: Inequality[] } | { aside: string };

/** What each symbol means, by its TeX. */
export type Glossary = Record<string, string>;

export interface Page {
  /** Its number in links, which must not change when pages are added or moved. */
  id: number;
  /** Where older links look for it. */
  formerly?: { lesson: string; page: number };
  title: string;
  exhibit: Exhibit;
  /** Opens the LP explorer at the page's step. */
  explore?: Exploring;
  write(facts: Facts): Block[] | Promise<Block[]>;
}

export interface Lesson {
  /** It is part of links, so it must not change. */
  id: string;
  title: string;
  summary: string;
  symbols: Glossary;
  pages: Page[];
}
