import * as measurand from 'measurand';
import * as isq from 'measurand/isq';
import { expect, test } from 'vitest';

test('each base quantity has its dimension as an export', () => {
  const exported = Object.entries(measurand).filter(([name]) => /^dim[A-Z]/.test(name));
  expect(
    exported
      .map(([, dimension]) => `${dimension}`)
      .sort()
      .join(''),
  ).toBe('AIJLMNTΘ');
  const specs = new Map(Object.entries(isq));
  for (const [name, dimension] of exported) {
    expect(specs.get(name[3].toLowerCase() + name.slice(4)).dimension).toBe(dimension);
  }
});
