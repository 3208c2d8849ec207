// The one table of file formats. Detection, the command line's help and the page's menu read it.
import { countsElementsAndSets, mayCountElementsAndSets, readHittingSet } from './covers/hitting-set.ts';
import { holdsJsonSets, readJsonSets } from './covers/json-sets.ts';
import { isAdjacencyMatrix, isCoverageMatrix, mayBeLabelled, readMatrix } from './covers/matrix.ts';
import { isOrLibrary, readOrLibrary, resemblesOrLibrary } from './covers/or-library.ts';
import { namesItsSets, readSetList } from './covers/set-list.ts';
import { readGalileo } from './fault-trees/galileo.ts';
import { readOpenPsa } from './fault-trees/open-psa.ts';
import {
  hasLinesOfNeighbours,
  hasTwoNumberings,
  isMetis,
  isRectangular,
  isSif,
} from './graphs/foreign-graphs.ts';
import { readDimacs, readDominatingSet, readEdgeList } from './graphs/graph-readers.ts';
import { shapeOf } from './graphs/list-shape.ts';
import { isBackup, readBackup } from './own/backup.ts';
import { isBrokenJson, isOwnText, readOwn, startsAsJson } from './own/own-formats.ts';
import { isReport, readReport } from './own/report.ts';
import { share, type Sample } from './sample.ts';
import { readTable } from './tables/table.ts';
import type { Format, ImportOptions, Job, Reading } from './types.ts';

/** The kinds of evidence, strongest first. A weaker kind is looked at only if no format has a stronger one. */
export const STRENGTHS = [
  'signature', // the file says what it is
  'request', // an option that only one format takes
  'keywords',
  'structure', // its counts add up, or its cells form a matrix
  'pattern', // most lines are written in one telling way
  'shape', // no more than rows of cells
] as const;

export interface Known {
  /** With its article. */
  name: string;
  /** Only those that no other kind of file has. */
  extensions: string[];
  /** `named` says that the file has one of the extensions. */
  evidence: Partial<Record<(typeof STRENGTHS)[number], (sample: Sample, named: boolean) => boolean>>;
}

interface Readable extends Known {
  read(job: Job): Reading;
  /** Beside those that every format takes. */
  options: (keyof ImportOptions)[];
}

const matches = (pattern: RegExp) => (sample: Sample) => pattern.test(sample.head);
const isFormula = (sample: Sample) => /cnf|sat/.test(sample.declared() ?? '');
const asksToDominate = (sample: Sample) => sample.declared() === 'ds' && !sample.hasK;
const hasRoot =
  (...tags: string[]) =>
  (sample: Sample) =>
    tags.includes(sample.xmlRoot() ?? '');
const LIST_OPTIONS = ['header', 'firstCell', 'comments'] as const;

export const FORMATS: Record<Format, Readable> = {
  json: {
    name: 'redblue JSON',
    extensions: ['json'],
    evidence: {
      signature: (sample) => startsAsJson(sample) && !holdsJsonSets(sample) && !isBackup(sample),
      keywords: isBrokenJson,
    },
    read: (job) => readOwn('json', job),
    options: ['k'],
  },
  text: {
    name: 'redblue text',
    extensions: [],
    evidence: { keywords: isOwnText },
    read: (job) => readOwn('text', job),
    options: ['k'],
  },
  report: {
    name: 'a redblue report',
    extensions: [],
    evidence: { signature: isReport },
    read: readReport,
    options: [],
  },
  'saved-work': {
    name: 'a browser’s saved work',
    extensions: [],
    evidence: { signature: isBackup },
    read: readBackup,
    options: [],
  },
  'fault-tree': {
    name: 'an Open-PSA fault tree',
    extensions: [],
    evidence: {
      signature: hasRoot('opsa-mef', 'open-psa', 'define-fault-tree'),
      pattern: matches(/^[ \t]*<opsa-mef\b/im),
    },
    read: readOpenPsa,
    options: ['top', 'commonCauses'],
  },
  galileo: {
    name: 'a Galileo fault tree',
    extensions: ['dft'],
    evidence: {
      signature: ({ job }) => /(^|;)[ \t]*toplevel[ \t]+("[^"\n]+"|[^\s;]+[ \t]*;)/im.test(job.text),
      pattern: (_, named) => named,
    },
    read: readGalileo,
    options: ['top'],
  },
  table: {
    name: 'a labelled table',
    extensions: [],
    evidence: {
      request: ({ job: { options } }) => options.label !== undefined || options.positive !== undefined,
      structure: mayBeLabelled,
      shape: (sample) => shapeOf(sample).includes('table'),
    },
    read: readTable,
    options: ['label', 'positive', 'ignore', 'keep', 'decimal', 'zeros', 'header', 'holdOut', 'holdOutSeed'],
  },
  edges: {
    name: 'an edge list',
    extensions: ['edges', 'edgelist', 'el', 'mtx'],
    evidence: {
      keywords: (sample) => /^\s*%%MatrixMarket matrix coord/i.test(sample.head) && !isRectangular(sample),
      pattern: ({ job, hasK }, named) => named || (job.options.header === 'yes' && hasK),
      shape: (sample) => shapeOf(sample).includes('edges'),
    },
    read: readEdgeList,
    options: ['k', ...LIST_OPTIONS],
  },
  dimacs: {
    name: 'a DIMACS graph',
    extensions: ['col', 'clq'],
    evidence: {
      signature: (sample) =>
        ![undefined, 'hs'].includes(sample.declared()) && !isFormula(sample) && !asksToDominate(sample),
    },
    read: readDimacs,
    options: ['k'],
  },
  'dominating-set': {
    name: 'a dominating set instance',
    extensions: [],
    evidence: { signature: asksToDominate },
    read: readDominatingSet,
    options: [...LIST_OPTIONS],
  },
  'hitting-set': {
    name: 'a hitting set instance',
    extensions: ['hgr'],
    evidence: {
      signature: (sample) => sample.declared() === 'hs',
      structure: countsElementsAndSets,
      shape: mayCountElementsAndSets,
    },
    read: readHittingSet,
    options: ['k'],
  },
  orlib: {
    name: 'an OR-Library set cover file',
    extensions: ['scp'],
    evidence: { structure: isOrLibrary, pattern: resemblesOrLibrary },
    read: readOrLibrary,
    options: [],
  },
  matrix: {
    name: 'a 0/1 coverage matrix',
    extensions: [],
    evidence: { structure: isCoverageMatrix },
    read: readMatrix,
    options: ['k', 'setsAre'],
  },
  sets: {
    name: 'a list with one set to a line',
    extensions: ['sets', 'gmt'],
    evidence: {
      pattern: (sample, named) => named || namesItsSets(sample),
      shape: (sample) => shapeOf(sample).includes('sets'),
    },
    read: readSetList,
    options: ['k', ...LIST_OPTIONS],
  },
  'json-sets': {
    name: 'sets as JSON lists',
    extensions: [],
    evidence: { signature: (sample) => holdsJsonSets(sample) && !isBackup(sample) },
    read: readJsonSets,
    options: ['k', 'setsAre'],
  },
};

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

const viaNetworkX = (reader: string) =>
  `Save it as an edge list, as NetworkX does with write_edgelist(${reader}(FILE), "graph.edges", data=False).`;
const AS_FORMULAS = 'Write each gate as a formula, such as "top = a & (b | c)".';

/** What is known only to be refused by name, with one line on how to convert it. */
export const FOREIGN_FORMATS: (Known & { advice: string })[] = [
  {
    name: 'a fault tree as a list of gates',
    extensions: [],
    evidence: {
      pattern: ({ lines }) => share(lines(), /^\s*[^\s,;:]+[\s,;]+"?(and|or|[*+])"?[\s,;]+\S/i) >= 0.5,
    },
    advice: AS_FORMULAS,
  },
  {
    name: 'an ADTool attack tree',
    extensions: ['adt'],
    evidence: { signature: hasRoot('adtree', 'sandtree') },
    advice: AS_FORMULAS,
  },
  {
    name: 'a METIS graph',
    extensions: ['graph', 'metis'],
    evidence: { structure: (sample, named) => isMetis(sample) || (named && hasLinesOfNeighbours(sample)) },
    advice: 'Write it as an edge list: for each number v on the line of vertex u, a line "u v".',
  },
  {
    name: 'a Pajek graph',
    extensions: ['net', 'paj'],
    evidence: { signature: matches(/^[ \t]*\*(vertices[ \t]+\d|(edges|arcs)(list)?[ \t]*$)/im) },
    advice: viaNetworkX('read_pajek'),
  },
  {
    name: 'a GML graph',
    extensions: ['gml'],
    evidence: { signature: matches(/^[ \t]*graph\s*\[\s*(\w+\s+[^\s=]|node\b)/im) },
    advice: viaNetworkX('read_gml'),
  },
  {
    name: 'a GraphML graph',
    extensions: ['graphml'],
    evidence: { signature: hasRoot('graphml') },
    advice: viaNetworkX('read_graphml'),
  },
  {
    name: 'a GEXF graph',
    extensions: ['gexf'],
    evidence: { signature: hasRoot('gexf') },
    advice: viaNetworkX('read_gexf'),
  },
  {
    name: 'a Graphviz (DOT) graph',
    extensions: ['dot', 'gv'],
    evidence: { signature: matches(/^[ \t]*(strict[ \t]+)?(di)?graph([ \t]+("[^"\n]*"|[^\s{=:]+))?\s*\{/im) },
    advice: viaNetworkX('nx_pydot.read_dot'),
  },
  {
    name: 'a Cytoscape SIF graph',
    extensions: ['sif'],
    evidence: { pattern: isSif },
    advice: 'Leave out its second column, and give each edge a line of its own.',
  },
  {
    name: 'a TGF graph',
    extensions: ['tgf'],
    evidence: { pattern: (_, named) => named },
    advice: 'Keep only the lines below its "#", which are an edge list.',
  },
  {
    name: 'an adjacency matrix',
    extensions: [],
    evidence: { signature: matches(/^\s*%%MatrixMarket matrix array/i), structure: isAdjacencyMatrix },
    advice: 'Write it as an edge list: the row and column of each cell that is not 0.',
  },
  {
    name: 'a bipartite graph whose two sides are numbered apart',
    extensions: [],
    evidence: {
      signature: matches(/^\s*%[ \t]*bip\b/i),
      structure: isRectangular,
      pattern: hasTwoNumberings,
    },
    advice: 'Write it as an edge list in which the sides have different names, such as "u1 v1".',
  },
  {
    name: 'an ARFF table',
    extensions: ['arff'],
    evidence: { signature: matches(/^[ \t]*@attribute[ \t]+\S+[ \t]+\S/im) },
    advice: 'Save it as CSV: the names of its attributes on one line, and then the lines below @data.',
  },
  {
    name: 'a DIMACS CNF formula',
    extensions: ['cnf', 'wcnf'],
    evidence: {
      signature: isFormula,
      pattern: ({ head, lines }) =>
        /^h |(^|\s)-\d/m.test(head) && share(lines(), /^c\b|^[h\d\s-]+\s0\s*$/) === 1,
    },
    advice:
      'If no literal is negated, it is a hitting set instance: write "p hs" for "p cnf", and drop each closing 0.',
  },
  {
    name: 'a linear program (LP or MPS)',
    extensions: ['lp', 'mps'],
    evidence: { signature: matches(/^[ \t]*subject to[ \t]*$|^ROWS[ \t]*\n[ \t]+[NLGE][ \t]/im) },
    advice:
      'Write each covering constraint as a set of its variables, under a line "p hs VARIABLES CONSTRAINTS".',
  },
  {
    name: 'XML that is not an Open-PSA model',
    extensions: [],
    evidence: { keywords: (sample) => sample.xmlRoot() !== undefined },
    advice: 'An Open-PSA model starts with <opsa-mef>.',
  },
];
