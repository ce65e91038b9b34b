// The released answers of time conversions that were wrong. `corrections.js` describes a rule.
// The facts of a case are `call` (convert, cast, quantity or point), `source` and `target` (the names in
// `hub-corpus.js`), `value` and `options`.
export const timeCorrections = [];
