// Cases whose unit of work is a whole process.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { medianPair } from './harness.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const run = (args) => execFileSync(process.execPath, args, { cwd: here, encoding: 'utf8' });

const inTurns = (rounds, ...sides) =>
  medianPair(Array.from({ length: rounds }, () => sides.map((side) => side())));

function coldImport(...specifiers) {
  const imports = specifiers.map((specifier) => `await import('${specifier}');`).join('');
  return () =>
    Number(
      run([
        '--input-type=module',
        '-e',
        `const start = performance.now(); ${imports} console.log((performance.now() - start) * 1e6);`,
      ]),
    );
}

/**
 * Each statement multiplies or divides the last, and adds a like term. A chain starts again after ten, each time
 * at another step: safe-units' types overflow the compiler in a chain of about 35.
 */
function chain(header, [mul, div, add]) {
  const steps = [
    [mul, 'a'],
    [div, 'b'],
    [mul, 'c'],
    [div, 'b'],
    [mul, 'a'],
    [div, 'c'],
    [mul, 'b'],
    [div, 'a'],
    [mul, 'b'],
    [div, 'a'],
  ];
  const statements = Array.from({ length: 1000 }, (_, index) => {
    const [operation, operand] = steps[(index + Math.floor(index / 10)) % steps.length];
    const term = `q${index % 10 && index}.${operation}(${operand})`;
    return `export const q${index + 1} = ${term}.${add}(${term});`;
  });
  return `${header}\nconst q0 = a;\n${statements.join('\n')}\n`;
}

function typeCheck(name, source) {
  mkdirSync(`${here}dist`, { recursive: true });
  writeFileSync(`${here}dist/${name}.ts`, source);
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --lib es2022 --typeRoots none --extendedDiagnostics'.split(
      ' ',
    );
  return () => Number(/Check time: +([\d.]+)s/.exec(run([tsc, ...flags, `dist/${name}.ts`]))[1]) * 1e9;
}

const ours = `import { quantity } from 'measurand';
import { kg, m, s } from 'measurand/symbols';
const [a, b, c] = [quantity(1, m), quantity(1, s), quantity(1, kg)];`;
const theirs = `import { Measure, kilograms, meters, seconds } from 'safe-units';
const [a, b, c] = [Measure.of(1, meters), Measure.of(1, seconds), Measure.of(1, kilograms)];`;

export const processCases = [
  [
    'type-check 1,000 chained statements',
    'safe-units',
    1,
    () =>
      inTurns(
        11,
        typeCheck('ours', chain(ours, ['mul', 'div', 'add'])),
        typeCheck('theirs', chain(theirs, ['times', 'over', 'plus'])),
      ),
  ],
  [
    'cold import of core and symbols',
    'safe-units',
    1,
    () => inTurns(41, coldImport('measurand', 'measurand/symbols'), coldImport('safe-units')),
  ],
];
