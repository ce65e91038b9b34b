import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { tsconfigPath } from './entries.js';
import { pureDefinitions } from './pure-definitions.js';
import { shortInternals } from './short-internals.js';

/**
 * Compiles source files and all that they import, and gives the text of each output by its path, which is beside
 * the source. Nothing is written, and types are left to `npm run typecheck`.
 */
export function compile(sources, { declaration }) {
  const { config } = ts.readConfigFile(tsconfigPath, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfigPath));
  const program = ts.createProgram(sources, { ...options, noEmit: false, noCheck: true, declaration });
  const outputs = new Map();
  const keep = (path, text) => outputs.set(resolve(path), text);
  const { diagnostics } = program.emit(undefined, keep, undefined, false, {
    before: [pureDefinitions],
    after: [shortInternals(program)],
  });
  const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  return outputs;
}
