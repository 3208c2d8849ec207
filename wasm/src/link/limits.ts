/** What a link may ask for. A later release may raise these, but never lower them. */
export const LINK_LIMITS = {
  characters: 8 * 2 ** 20,
  unpackedBytes: 32 * 2 ** 20,
  /** Unpacked bytes for each packed one, beyond the first MiB. */
  expansion: 100,
  nesting: 16,
  /** In seconds, for one solve. */
  timeLimit: 60,
  /** Of the next best answers. */
  listLength: 10_000,
  experimentSizes: 32,
  experimentSeeds: 100,
  /** Sizes times seeds times algorithms times the time limit. */
  experimentSeconds: 3600,
} as const;
