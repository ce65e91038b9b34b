// The released answers that were wrong, and so have changed. A rule has the `area` of its corpus, a `reason`, and
// `matches(change)`. A change has the facts of its case, and `was` and `now`: each has `text`, and `value` or the
// error's `code`. Keep a rule narrow, and let it check the new answer where it can. One that matches nothing fails.
import { timeCorrections } from './time-corrections.js';

export const corrections = [...timeCorrections];
