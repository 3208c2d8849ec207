export const PAPER = 'https://arxiv.org/abs/2302.00213';

export const IS_ONE_FILE = import.meta.env.MODE === 'single';
/** The folder of the source archives. The build writes one beside each page, so the one-file page also finds the site's. */
export const SOURCE = 'source';
