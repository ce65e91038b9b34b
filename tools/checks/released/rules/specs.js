/** The answer if the product in a case fits the equation of mechanicalEnergy. */
function ifMechanical({ call, from, to }, was) {
  if (
    call === 'convertibility' &&
    was === "'explicit'" &&
    /mechanicalEnergy/.test(from + to) &&
    /[*/]/.test(from + to)
  )
    return "'implicit'";
  // The sum of a product and a sort of mechanical energy is therefore mechanical.
  const [product, named] = /[*/]/.test(from) ? [from, to] : [to, from];
  const isMechanical = /[*/]/.test(product) && /^(mechanical|potential|kinetic)Energy$/.test(named);
  if (call === 'add' && was === '2 u (energy, number)' && isMechanical)
    return '2 u (mechanicalEnergy, number)';
}

export const specRules = [
  {
    releases: ['9bcdf60'],
    areas: ['specs'],
    reason:
      'a + b and b + a had different specs. Both have the one that was given with the operands in alphabetical order.',
    expects({ call, names, reversed }) {
      if (call === 'add' && names[1] < names[0]) return reversed;
    },
    examples: [
      {
        facts: {
          call: 'add',
          names: ['thickness · torque', 'distance · torque'],
          reversed: '2 u (torque·length, number)',
        },
        was: '2 u (length·torque, number)',
        right: '2 u (torque·length, number)',
        wrong: '2 u (torque·distance, number)',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['specs'],
    reason: 'A product could not become mechanicalEnergy implicitly, though that is defined by its equation.',
    expects(facts, was, inRelease) {
      // The names cannot show which products fit the equation. 43144b1 had that right.
      const expected = ifMechanical(facts, was);
      if (expected && expected === inRelease('43144b1')) return expected;
    },
    examples: [
      {
        facts: { call: 'convertibility', from: 'groupSpeed', to: 'mechanicalEnergy/impulse' },
        inRelease: { '43144b1': "'implicit'" },
        was: "'explicit'",
        right: "'implicit'",
        wrong: "'none'",
      },
      {
        facts: { call: 'add', from: 'power/modulationRate', to: 'potentialEnergy' },
        inRelease: { '43144b1': '2 u (mechanicalEnergy, number)' },
        was: '2 u (energy, number)',
        right: '2 u (mechanicalEnergy, number)',
        wrong: '999 u (mechanicalEnergy, number)',
      },
    ],
  },
];
