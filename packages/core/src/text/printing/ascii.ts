import { superscriptsToDigits } from '../reading/read-number';

/** Spellings that the parser reads back. Longer ones come first. */
const spellings: [RegExp, string][] = [
  [/(?<=\d)(?=[°′″])/g, ' '],
  [/Δν_Cs/g, 'caesium frequency'],
  [/g₀/g, 'standard gravity'],
  [/c₀/g, 'speed of light'],
  [/ℎ/g, 'planck constant'],
  [/Δ/g, 'delta '],
  [/°/g, 'deg'],
  [/′/g, 'arcmin'],
  [/″/g, 'arcsec'],
  [/µ/g, 'u'],
  [/Ω/g, 'ohm'],
  [/Å/g, 'angstrom'],
  [/‰/g, 'permille'],
  [/π/g, 'pi'],
  [/·/g, '*'],
  [/\u2212/g, '-'],
  [/∞/g, 'Infinity'],
  [/’/g, "'"],
  [/\s/g, ' '],
  [/\p{Cf}/gu, ''],
];

export const toAscii = (text: string): string =>
  spellings
    .reduce((result, [pattern, plain]) => result.replace(pattern, plain), text)
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${superscriptsToDigits(digits)}`);
