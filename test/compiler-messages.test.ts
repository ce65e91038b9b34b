import { expect, test } from 'vitest';
import { messagesFor } from './support/compile';

const header = `import { Duration } from 'luxon';
import { absoluteOrigin, point, type Quantity, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { Bq, degC, Hz, J, kg, m, s } from 'measurand/symbols';
import { hub } from './support/full-hub';
const width = quantity(1, reference(isq.width, m));
const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
declare function climb(by: Quantity<typeof isq.height>): void;
declare function tighten(to: Quantity<typeof isq.torque>): void;`;

// The likeliest mistakes, and the two things that the message must name.
const mistakes = [
  ['quantity(1, m).add(quantity(1, s));', '"length"', '"time"'],
  ['quantity(1, Hz).add(quantity(1, Bq));', '"frequency"', '"activity"'],
  ['quantity(1, kg).lt(quantity(1, m));', '"mass"', '"length"'],
  ['quantity(1, m).to(s);', '"length"', '"time"'],
  ['climb(width);', '"width"', '"height"'],
  ['tighten(quantity(1, J));', '"energy"', '"torque"'],
  ['const speed: Quantity<typeof isq.speed> = quantity(1, m).mul(quantity(1, s));', '"speed"', 'L: 1; T: 1'],
  ['width.as(isq.height);', '"width"', '"height"'],
  ['width.cast(isq.time);', '"width"', '"time"'],
  ['reference(isq.height, s);', '"height"', '"time"'],
  ['point(20, degC).add(point(10, degC));', 'QuantityPoint<Spec<"thermodynamicTemperature"', 'Quantity<'],
  [
    "point(1, m, seaLevel).sub(point(1, m, absoluteOrigin('ground', isq.altitude)));",
    '"seaLevel"',
    '"ground"',
  ],
  ['hub.convert(Duration.fromMillis(1), Date);', 'Duration', 'Date'],
];

const messages = messagesFor(
  header,
  mistakes.map(([code]) => code),
);

test.each(mistakes.map((mistake, index) => [...mistake, messages[index]]))(
  '%s',
  (_, first, second, message) => {
    const opening = message.split('\n').slice(0, 2).join('\n');
    expect(opening).toContain(first);
    expect(opening).toContain(second);
    expect(opening).toMatchSnapshot();
  },
);

test('a chain of 300 products does not overflow the compiler', () => {
  const steps = Array.from(
    { length: 300 },
    (_, index) =>
      `const q${index + 1} = q${index}.${index % 2 ? 'div' : 'mul'}(width).add(q${index}.${index % 2 ? 'div' : 'mul'}(width));`,
  );
  const ends = [
    'const mass: Quantity<typeof isq.mass> = q300;',
    'const wrong: Quantity<typeof isq.mass> = q299;',
  ];
  const failing = messagesFor(`${header}\nconst q0 = quantity(1, kg);`, [...steps, ...ends]).flatMap(
    (message, index) => (message ? [index] : []),
  );
  expect(failing).toEqual([301]);
});
