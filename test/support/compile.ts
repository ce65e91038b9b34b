import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../', import.meta.url));
const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** Compiles statements, one to a line, against the source. It gives the compiler's message for each, or ''. */
export function messagesFor(header: string, statements: string[], { deprecations = false } = {}): string[] {
  const path = `${root}test/generated.ts`;
  const settings = { ...options, lib: ['lib.esnext.d.ts'], noUnusedLocals: false, noUnusedParameters: false };
  const host = ts.createCompilerHost(settings);
  const { getSourceFile } = host;
  const source = ts.createSourceFile(path, `${header}\n${statements.join('\n')}`, ts.ScriptTarget.Latest);
  host.getSourceFile = (name, ...rest) => (name === path ? source : getSourceFile(name, ...rest));
  const program = ts.createProgram([path], settings, host);
  const messages = statements.map(() => '');
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...(deprecations
      ? program.getSuggestionDiagnostics(source).filter((each) => each.reportsDeprecated)
      : []),
  ]) {
    const index = source.getLineAndCharacterOfPosition(start).line - header.split('\n').length;
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    if (index < 0) throw new Error(message);
    messages[index] ||= message.replaceAll(root, '');
  }
  return messages;
}
