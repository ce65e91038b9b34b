import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/** Holds a committed file to its generated text. With `--write`, it writes the file instead. */
export function matchFile(path, text) {
  if (process.argv.includes('--write')) return writeFileSync(join(root, path), text);
  const [committed, generated] = [readFileSync(join(root, path), 'utf8'), text].map((each) =>
    each.split('\n'),
  );
  if (committed.join('\n') === text) return console.log(`ok: ${path} is up to date`);
  const only = (lines, others, mark) =>
    lines.filter((line) => !others.includes(line)).map((line) => `${mark} ${line}`);
  console.error([...only(committed, generated, '-'), ...only(generated, committed, '+')].join('\n'));
  throw new Error(`${path} is out of date. If the change is meant, run: npm run generate`);
}
