// What a picture shows on top of its instance. Everything is named, so marks hold for any kind of drawing.

/** `red` is also Min k-Union's elements. */
export type NodeKind = 'blue' | 'set' | 'red' | 'gate' | 'variable';

export interface Mark {
  /**
   * `on`: chosen, covered or true. `muted`: set aside, discarded or out of play.
   * `rejected`: just decided against, or missed. Absent: untouched.
   */
  state?: 'on' | 'muted' | 'rejected';
  /** What the current step is about. */
  focus?: boolean;
  /** An LP value in [0, 1], drawn as a partial fill and a number. */
  fraction?: number;
  /** A short badge, such as a degree class or a bucket. */
  badge?: string;
}

export type Marks = Partial<Record<NodeKind, ReadonlyMap<string, Mark>>>;
