export const PAPER = 'https://arxiv.org/abs/2302.00213';

export const IS_ONE_FILE = import.meta.env.MODE === 'single';
/** The folder of the source archives. The build writes the one-file page beside the site's folder. */
export const SOURCE = IS_ONE_FILE ? 'site/source' : 'source';
