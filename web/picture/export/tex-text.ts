// Any text as ASCII for LaTeX, so that it compiles under every engine, with no package.

const pairs = (list: string) =>
  list
    .trim()
    .split(/\s+/)
    .map((pair) => {
      const [letter = '', ...name] = pair;
      return [letter, name.join('')] as const;
    });

const GREEK = pairs(`
  αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi
  ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
  ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega`);
const MATHS = pairs(`
  ·cdot ∧wedge ∨vee ¬neg ≥geq ≤leq ≠neq ≈approx ≡equiv ∼sim ±pm ×times ÷div ∞infty ∈in ∉notin ∅emptyset ∩cap ∪cup
  ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∖setminus ∀forall ∃exists ∑sum ∏prod √surd ℓell ⊤top ⊥bot ⌈lceil ⌉rceil ⌊lfloor
  ⌋rfloor ⟨langle ⟩rangle →to ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇔Leftrightarrow •bullet ✓surd`);
const WORDS = pairs(String.raw`
  \textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar …ldots ¡textexclamdown ¿textquestiondown
  §S ¶P †dag £pounds ©copyright €texteuro ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi`);
const WRITTEN = pairs(String.raw`
  "{''} -{-} ‐{-} –{--} —{---} −$-$ ‘{${'`'}} ${'`'}{${'`'}} ’{'} “{${'``'}} ”{''} „{,,} «$\ll$ »$\gg$ ′$'$ °$^\circ$ ⁄/
  đd\llap{\raise.6ex\hbox{-}} Đ\rlap{\raise.25ex\hbox{-}}D Ð\rlap{\raise.25ex\hbox{-}}D
  ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo`);

const LETTERS = new Map([
  ...[...GREEK, ...MATHS].map(([letter, name]) => [letter, `$\\${name}$`] as const),
  ...WORDS.map(([letter, name]) => [letter, `\\${name}{}`] as const),
  ...[...'#$%&_{}'].map((letter) => [letter, `\\${letter}`] as const),
  ...WRITTEN,
]);

/** By the combining mark. TeX's own accents go on a plain letter only, so a second one is stacked by `\rbover`. */
const ABOVE = new Map(
  pairs('\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv'),
);
const ATTACHED = new Map(pairs('\u0323d \u0326rbcomma \u0327c \u0328rbogonek \u0331b \u031brbhorn'));
const HOOK = '\u0309';

const MACROS = {
  rbover: String.raw`\def\rbover#1#2{\leavevmode\vbox{\offinterlineskip\ialign{\hfil##\hfil\cr#1\cr\noalign{\kern-1.1ex}#2\cr}}}`,
  rbhook: String.raw`\def\rbhook{\raise.1ex\hbox{\scalebox{.9}{'}}}`,
  rbhorn: String.raw`\def\rbhorn#1{#1\kern-.14em\smash{\lower.15ex\hbox{'}}\kern-.08em}`,
  rbcomma: String.raw`\def\rbcomma#1{{\ooalign{#1\crcr\hidewidth\lower.45ex\hbox{\scalebox{.8}{,}}\hidewidth}}}`,
  rbogonek: String.raw`\def\rbogonek#1{#1\llap{\reflectbox{\c{}}\kern.2em}}`,
  // LuaLaTeX and XeLaTeX leave out a character that the font lacks, without a word.
  rbchar: String.raw`\def\rbchar#1{\ifnum\ifdefined\Umathcode\iffontchar\font"#1 1\else0\fi\else0\fi=1 \symbol{"#1}\else\PackageWarning{redblue}{No glyph for U+#1}[U+#1]\fi}`,
};

const LOWERED = /[\u1d62-\u1d6a\u2080-\u209c\u2c7c]/;
const RAISED = /[²³¹\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u1d9c\u1da0\u1dbb\u2070-\u207f]/;
const PIECES = new RegExp(`${LOWERED.source}+|${RAISED.source}+|\\P{M}\\p{M}*|\\p{M}`, 'gu');

export class TexText {
  /** What LaTeX's standard fonts cannot show. Each is written as its code, unless the document's font has it. */
  readonly missing = new Set<string>();

  write(text: string): string {
    return text.normalize().replace(PIECES, (piece) => this.#piece(piece));
  }

  #piece(piece: string): string {
    const known = letterOf(piece) ?? accented(piece);
    if (known !== undefined) return known;
    const plain = piece.normalize('NFKC');
    // Such as a subscript, a fraction or a ligature.
    if (plain !== piece) {
      const shift = LOWERED.test(piece) ? '\\textsubscript' : RAISED.test(piece) ? '\\textsuperscript' : '';
      return `${shift}{${this.write(plain)}}`;
    }
    this.missing.add(piece);
    return [...piece]
      .map((letter) => `\\rbchar{${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}}`)
      .join('');
  }
}

/** The definitions that this code needs. */
export function macrosFor(code: string): string[] {
  return Object.entries(MACROS).flatMap(([name, definition]) =>
    code.includes(`\\${name}`) ? [definition] : [],
  );
}

function letterOf(letter: string): string | undefined {
  return LETTERS.get(letter) ?? (/^[ -~]$/.test(letter) ? letter : undefined);
}

function accented(piece: string): string | undefined {
  const [base = '', ...marks] = piece.normalize('NFD');
  const above = marks.filter((mark) => ABOVE.has(mark) || mark === HOOK);
  const attached = marks.flatMap((mark) => ATTACHED.get(mark) ?? []);
  let code = above.length > 0 && /[ij]/.test(base) ? `\\${base}{}` : letterOf(base);
  if (code === undefined || !/\p{L}/u.test(base) || above.length + attached.length < marks.length)
    return undefined;
  for (const [place, mark] of above.entries()) {
    if (mark === HOOK) code = `\\rbover{\\rbhook}{${code}}`;
    else if (place === 0 && /[a-z]/i.test(base)) code = `\\${ABOVE.get(mark)}{${code}}`;
    else code = `\\rbover{\\${ABOVE.get(mark)}{}}{${code}}`;
  }
  return attached.reduce((inner, command) => `\\${command}{${inner}}`, code);
}
