/** What a new instance starts as. The comments are all the manual that the text format needs. */
export const TEMPLATES = [
  {
    kind: 'Red-Blue',
    name: 'My sets',
    text: `# Cover every blue element, and few red ones.
blue: b1 b2 b3
red: r1 r2 r3

# One set to a line, with its elements.
S1: b1 b2 r1
S2: b2 b3 r1 r2
S3: b3 r3
`,
  },
  {
    kind: 'Circuit',
    name: 'My circuit',
    text: `# Make the output true with few true variables.
# & is AND, and | is OR.
out = (a | b) & g
g = atleast(2, b, c, d)
`,
  },
  {
    kind: 'Min k-Union',
    name: 'My k-Union',
    text: `# Choose k sets with a small union.
k: 2

# One set to a line, with its elements.
S1: a b c
S2: b c
S3: d e
`,
  },
];
