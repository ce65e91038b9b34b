import Decimal from 'decimal.js';
import fc from 'fast-check';
import * as math from 'mathjs';
import {
  baseDimension,
  createHub,
  delta,
  kindOf,
  MeasurandError,
  mag,
  namedUnit,
  one,
  point,
  quantity,
  quantitySpec,
  reference,
  relativeOrigin,
} from 'measurand';
import { isAssociatedUnit } from 'measurand/concepts';
import * as isq from 'measurand/isq';
import { mathjsAdapter } from 'measurand/mathjs';
import * as u from 'measurand/symbols';
import { fromJSON, parseQuantity } from 'measurand/text';
import { isoDuration } from 'measurand/traits';
import * as units from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../test/support/refusal';
import { decimalRep, vectorRep } from '../../../test/support/reps';

const hub = createHub(mathjsAdapter(math));
const out = (value) => hub.convert(value, math.Unit);
const shown = (unit) => `${unit.toNumeric()} ${unit.formatUnits()}`;
const bases = [u.kg, u.m, u.s, u.A, u.K, u.cd, u.mol, u.rad, u.bit];
const coherent = ({ dimensions }) =>
  bases.reduce((unit, base, index) => unit.mul(base.pow(dimensions[index] ?? 0)), one);
const names = Object.keys(math.Unit.UNITS).filter((name) => name !== 'VAR');

function instance(config) {
  const own = math.create(math.all, config);
  return [own, createHub(mathjsAdapter(own))];
}

describe('every built-in unit', () => {
  test.each(names)('%s, with each prefix, has the size that mathjs gives it and comes back', (name) => {
    const definition = math.Unit.UNITS[name];
    for (const prefix of Object.values(definition.prefixes)) {
      // Some joined names, such as `ft` for a femtotonne, parse as another unit.
      const theirs = math.unit(name);
      theirs.units[0].prefix = prefix;
      const value = new math.Unit(3, theirs);
      const ours = hub.quantity(value, { delta: true });
      expect(ours.value).toBe(3);
      expect(ours.toNumber(coherent(definition)) / value.value).toBeCloseTo(1, 14);
      const back = out(definition.offset ? hub.point(value) : ours);
      expect(back.toNumeric() / 3, prefix.name).toBeCloseTo(1, 14);
      expect(back.value / value.value).toBeCloseTo(1, 14);
      expect(back.dimensions).toEqual(value.dimensions);
      expect(back.units[0].unit.offset).toBe(definition.offset);
    }
  });

  // mathjs 14 rounds more of its factors, so more of them differ there.
  test.skipIf(math.version.startsWith('14.'))(
    'is our own unit, unless the definitions differ or we lack it',
    () => {
      const ours = Object.values(units).filter(isAssociatedUnit);
      const isOurs = (name) =>
        hub
          .quantity(math.unit(1, name), { delta: true })
          .unit.factors.every(({ base }) => ours.includes(base) || base === u.cm);
      const stems = new Set(names.filter((name) => !isOurs(name)).map((name) => name.replace(/s$/, '')));
      const differing = 'hp psi teaspoon tablespoon bbl';
      const lacking =
        'link li rod rd sqrd drop gtt minim fluiddram fldr gill gi beerbarrel hogshead dram hundredweight cwt stick month decade century centurie millennium millennia kip mmH2O mmh2o cmH2O cmh2o';
      expect([...stems].sort()).toEqual(`${differing} ${lacking}`.split(' ').sort());
    },
  );

  test('every unit of ours goes out as the same amount', () => {
    expect(codeOf(() => out(quantity(1, units.erlang)))).toBe('INCOMPATIBLE');
    for (const unit of Object.values(units).filter(isAssociatedUnit)) {
      if (unit === units.erlang) continue;
      const sent = delta(3, unit);
      const theirs = hub.cast(sent, math.Unit);
      const ratio = sent.div(quantity(theirs.value, coherent(theirs))).as(isq.dimensionless);
      expect(ratio.toNumber(one), unit.symbol).toBeCloseTo(1, 14);
    }
  });
});

describe('printed and parsed again', () => {
  function isSameOrRefused(value, options) {
    let again: { equals(other: unknown): boolean };
    try {
      again = parseQuantity(`${value}`, options);
    } catch (error) {
      return error instanceof MeasurandError;
    }
    return again.equals(value);
  }

  test('every built-in unit, with each prefix, is the same amount or is refused', () => {
    const misread = names.flatMap((name) =>
      Object.values(math.Unit.UNITS[name].prefixes).flatMap((prefix) => {
        const theirs = math.unit(name);
        theirs.units[0].prefix = prefix;
        const ours = hub.quantity(new math.Unit(3, theirs), { delta: true });
        return isSameOrRefused(ours) && isSameOrRefused(ours, { spec: ours.spec }) ? [] : [`${ours}`];
      }),
    );
    expect(misread).toEqual([]);
  });

  test('a name that means something else to us is marked, and reads back with its unit', () => {
    const [own, ownHub] = instance();
    own.createUnit('pc');
    own.createUnit('mph', '1 m/h');
    const values = ['1 bbl', '2 pc/h', '3 mph'].map((text) => ownHub.quantity(own.unit(text)));
    expect(values.join(', ')).toBe('1 bbl_mathjs, 2 pc_mathjs/h, 3 mph_mathjs');
    const [barrel] = values;
    expect(parseQuantity(`${barrel}`, { units: [barrel.unit] })).toEqual(barrel);
    expect(ownHub.convert(barrel, own.Unit).formatUnits()).toBe('bbl');
  });

  test("JSON that holds such a unit under mathjs's own name opens", () => {
    const barrel = hub.quantity(math.unit('1 bbl'));
    const stored = JSON.stringify(barrel).replace('bbl_mathjs', 'bbl');
    expect(fromJSON(stored, { units: [barrel.unit] })).toEqual(barrel);
  });
});

describe('relativeTo', () => {
  const own = math.create(math.all);
  own.createUnit('quarter', '3 months');
  const timeHub = createHub(mathjsAdapter(own), isoDuration);
  const options = { relativeTo: '2024-03-10', timeZone: 'America/New_York' };

  test.each(['1 month', '2 years', '1 decade', '1 century', '1 millennium', '1 quarter', '1 month m/km'])(
    'is refused for %s, whose length is a mean',
    (text) => {
      expect(refusal(() => timeHub.cast(own.unit(text), isoDuration, options)).message).toContain(
        'mean length',
      );
      expect(timeHub.quantity(own.unit(text)).toNumber(u.s)).toBeCloseTo(own.unit(text).value, 3);
    },
  );

  test('is ignored by a fixed length, and by what is no time', () => {
    expect(
      ['1 day', '1 week'].map((text) => timeHub.quantity(own.unit(text), options).toNumber(u.h)),
    ).toEqual([24, 168]);
    expect(timeHub.quantity(own.unit('3 mm/year'), options).value).toBe(3);
  });
});

describe('the number and unit as typed', () => {
  test('may move in the last digit if it has 17, since mathjs stores base units', () => {
    const sent = 20.579999475739896;
    const back = hub.quantity(out(quantity(sent, u.inch))).value;
    expect(back).not.toBe(sent);
    expect(math.unit(back, 'in').value).toBe(math.unit(sent, 'in').value);
  });

  test('come back for any typed number', () => {
    const typed = fc
      .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.integer({ min: -40, max: 20 }))
      .map(([m, e]) => Number(`${m}e${e}`));
    const unit = fc.constantFrom('in', 'km/h', 'lb ft^2 / min^2', 'deg', 'eV', 'KiB', 'mi^0.5', 'degF / s');
    fc.assert(
      fc.property(typed, unit, (x, name) => hub.quantity(math.unit(x, name)).value === x),
      { numRuns: 20_000 },
    );
  });

  test('are kept on the way out', () => {
    expect(shown(out(quantity(5, u.km)))).toBe('5 km');
    expect(shown(out(quantity(28, u.km.per(u.h))))).toBe('28 km / h');
    expect(shown(out(quantity(2, u.us.pow(-1, 2))))).toBe('2 us^-0.5');
    expect(
      hub.quantity(
        math
          .unit(8, 'm^3')
          .pow(1 / 3)
          .pow(1 / 3),
      ).unit.symbol,
    ).toBe('m^(1/3)');
    expect(hub.quantity(math.unit(1, 'km2')).unit.symbol).toBe('km²');
  });

  test('a unit that mathjs lacks goes out in ones that it has', () => {
    expect(shown(out(quantity(1, u.kcal.per(u.h))))).toBe('4184 J / h');
    expect(shown(out(quantity(3, u.ns.scaled(mag(100)))))).toMatch(/^300(\.0+\d)? ns$/);
    expect(out(quantity(50, u.percent)).value).toBe(0.5);
    expect(out(quantity(6, u.tsp)).toNumber('floz')).toBeCloseTo(1, 14);
    expect(out(quantity(30, u.rpm)).toNumber('rad/s')).toBe(Math.PI);
  });
});

test.each([
  ['Bq', quantity(1, u.kBq), '1000 s^-1'],
  ['Sv/h', quantity(1, u.Sv.per(u.s)), '1 m^2 / (s^2 s)'],
  ['a torque', quantity(1, reference(isq.torque, u.N.mul(u.m))), '1 N m'],
  ['lm', quantity(1, u.lm), '1 cd'],
])('dropping the kind of %s is explicit', (_, value, text) => {
  expect(codeOf(() => out(value))).toBe('EXPLICIT_REQUIRED');
  expect(shown(hub.cast(value, math.Unit))).toBe(text);
});

test('other specs go out implicitly, and what mathjs cannot measure is refused', () => {
  for (const [spec, unit] of [
    [isq.height, u.m],
    [isq.heat, u.kWh],
    [isq.frequency, u.Hz],
    [isq.angularVelocity, u.rad.per(u.s)],
    [isq.specificEnergy, u.J.per(u.kg)],
  ]) {
    expect(hub.explain(quantity(1, reference(spec, unit)), math.Unit), `${spec}`).toEqual({
      conversion: 'implicit',
    });
  }
  const euro = namedUnit('EUR', kindOf(quantitySpec('money', baseDimension('¤'))));
  for (const value of [
    quantity(1, euro),
    point(0, u.s, units.unixEpoch),
    quantity(1, reference(isq.time, namedUnit('s'))),
    quantity([1, 2, 3], u.N, vectorRep),
  ]) {
    expect(codeOf(() => hub.cast(value, math.Unit))).toBe('INCOMPATIBLE');
  }
});

describe('temperatures', () => {
  test('a lone degC is a point, and a quantity only when asked', () => {
    const reading = math.unit(20, 'degC');
    expect(`${hub.point(reading)}`).toBe('20 °C');
    expect(codeOf(() => hub.quantity(reading))).toBe('AMBIGUOUS');
    expect(`${hub.quantity(reading, { delta: true })}`).toBe('20 Δ°C');
    expect(shown(out(reading))).toBe('20 degC');
    expect(shown(hub.convert(reading, math.Unit, { delta: true }))).toBe('20 K');
    expect(hub.quantity(math.unit(2, 'degC/s')).toNumber(u.K.per(u.s))).toBe(2);
    expect(`${hub.point(math.unit(300, 'K')).to(u.degC)}`).toBe('26.85 °C');
    expect(codeOf(() => hub.point(math.unit(1, 'm')))).toBe('INCOMPATIBLE');
  });

  test('differences go out in K or degR, and readings from other origins in K', () => {
    expect(shown(out(delta(10, u.degC)))).toBe('10 K');
    expect(out(delta(10, u.degC)).toNumber('degC')).toBeCloseTo(-263.15, 10);
    expect(out(delta(18, u.degF)).formatUnits()).toBe('degR');
    expect(out(point(212, u.degF)).toNumber('degC')).toBeCloseTo(100, 12);
    expect(shown(out(point(1, u.degC, relativeOrigin('room', point(20, u.degC)))))).toBe('294.15 K');
    expect(shown(out(point(1, u.K, units.icePoint)))).toBe('274.15 K');
    expect(out(point(20n, u.degC)).toNumber('K')).toBe(293.15);
  });
});

describe('value types', () => {
  const digits = '1.234567890123456789012345678901234567891';

  test.each(['in', 'deg', 'degR', 'km/h', 'nm'])(
    'a BigNumber in %s keeps its digits, on any instance',
    (name) => {
      for (const [own, ownHub] of [[math, hub], instance({ number: 'BigNumber' })]) {
        const ours = ownHub.quantity(own.unit(own.bignumber(digits), name));
        expect(`${ours.value}`).toBe(digits);
        expect(`${ownHub.quantity(ownHub.convert(ours, own.Unit)).value}`).toBe(digits);
      }
    },
  );

  test('Fractions and Complex numbers keep their type', () => {
    const third = hub.quantity(math.unit(math.fraction(1, 3), 'ft'));
    expect(third.valueIn(u.inch).toFraction()).toBe('4');
    expect(out(third).value.toFraction()).toBe('127/1250');
    expect(out(third.to(u.nm)).value.toFraction()).toBe('127/1250');
    expect(codeOf(() => hub.quantity(math.unit(math.fraction(1), 'nm')))).toBe('INVALID_VALUE');
    const impedance = hub.quantity(math.unit(math.complex(3, -4), 'kohm'));
    expect(impedance.valueIn(u.ohm)).toEqual(math.complex(3000, -4000));
    expect(out(impedance).value).toEqual(math.complex(3000, -4000));
  });

  test('a Fraction is exact, though mathjs rounds the factors for it', () => {
    const kilogram = math.unit(math.fraction(1), 'kg');
    expect(hub.quantity(kilogram.to('lb')).valueIn(u.kg).toFraction()).toBe('1');
    expect(hub.quantity(math.unit(math.fraction(1), 'm').to('nm')).value.toFraction()).toBe('1000000000');
    expect(out(hub.quantity(kilogram).to(u.lb)).value.toFraction()).toBe('1');
    for (const name of ['lb', 'floz', 'deg']) {
      const typed = hub.quantity(math.unit(math.fraction(1, 3), name));
      expect([typed, hub.quantity(out(typed))].map(({ value }) => value.toFraction())).toEqual([
        '1/3',
        '1/3',
      ]);
    }
  });

  test('a bigint is a number if that is lossless, and otherwise a BigNumber', () => {
    expect(out(quantity(5_400_000_000_000n, u.ns)).value).toBeTypeOf('number');
    expect(`${out(quantity(17_280_000_000_000_001n, u.ns)).value}`).toBe('17280000.000000001');
    expect(`${out(quantity(10n ** 400n, u.km)).value}`).toBe('1e+403');
    expect(`${out(quantity(10n ** 306n, u.km)).value}`).toBe('1e+309');
    expect(hub.explain(quantity(10n ** 70n + 1n, u.km), math.Unit).conversion).toBe('explicit');
    const returns = (count) => hub.quantity(out(quantity(count, u.ns))).equals(quantity(count, u.ns));
    fc.assert(
      fc.property(fc.oneof(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(2n ** 52n, 2n ** 54n)), returns),
      { numRuns: 1000 },
    );
  });

  test('a rep that mathjs does not know goes out exactly', () => {
    expect(`${out(quantity(new Decimal(digits), u.m, decimalRep)).value}`).toBe(digits);
  });

  test('numbers work on BigNumber and Fraction instances', () => {
    const [big, bigHub] = instance({ number: 'BigNumber' });
    expect(bigHub.quantity(bigHub.convert(quantity(1 / 3, u.deg), big.Unit)).toNumber(u.deg)).toBe(1 / 3);
    const [coarse, coarseHub] = instance({ number: 'BigNumber', precision: 10 });
    expect(coarseHub.explain(quantity(1.23456789012345, u.deg), coarse.Unit).conversion).toBe('explicit');
    expect(Number(bigHub.convert(quantity(NaN, u.deg), big.Unit).value)).toBeNaN();
    const [exact, exactHub] = instance({ number: 'Fraction' });
    expect(exactHub.quantity(exact.unit('0.1 km')).valueIn(u.m).toFraction()).toBe('100');
    expect(exactHub.convert(quantity(1, u.nm), exact.Unit).value).toBe(1e-9);
  });

  test('a number that mathjs cannot store is refused', () => {
    expect(codeOf(() => out(quantity(1e308, u.km)))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => out(quantity(1e-320, u.nm)))).toBe('OUT_OF_RANGE');
    expect(out(quantity(NaN, u.km)).value).toBeNaN();
  });
});

describe('createUnit', () => {
  test('units, redefinitions and offsets are taken as defined', () => {
    const [own, ownHub] = instance();
    own.createUnit('smoot', '1.7018 m');
    own.createUnit('psig', { definition: '1 psi', offset: 14.7 });
    expect(ownHub.quantity(own.unit(2, 'smoot')).toNumber(u.inch)).toBe(134);
    expect(shown(ownHub.convert(own.unit(2, 'smoot'), own.Unit))).toBe('2 smoot');
    expect(shown(out(ownHub.quantity(own.unit(2, 'smoot'))))).toBe('3.4036 m');
    expect(shown(ownHub.convert(quantity(1, u.mi), own.Unit))).toBe('1 mi');
    own.createUnit('mi', '10 km', { override: true });
    expect(ownHub.quantity(own.unit(1, 'mi')).toNumber(u.km)).toBe(10);
    expect(ownHub.convert(quantity(1, u.mi), own.Unit).value).toBe(1609.344);
    const gauge = ownHub.point(own.unit(10, 'psig'));
    expect(gauge.from(gauge.origin.absolute).toNumber(u.Pa)).toBeCloseTo(
      own.unit(10, 'psig').toNumber('Pa'),
      8,
    );
    expect(ownHub.convert(gauge, own.Unit).formatUnits()).toBe('psig');
    expect(out(gauge).toNumber('psi')).toBeCloseTo(24.7, 12);
    expect(ownHub.convert(gauge.offset, own.Unit).toNumber('psi')).toBeCloseTo(10, 12);
    expect(codeOf(() => ownHub.quantity(own.unit(10, 'psig')))).toBe('AMBIGUOUS');
  });

  test('base dimensions are matched by name, not by position', () => {
    const [first, firstHub] = instance();
    const [second, secondHub] = instance();
    for (const name of ['apple', 'pear']) first.createUnit(name);
    for (const name of ['pear', 'apple']) second.createUnit(name);
    const apples = firstHub.quantity(first.unit(3, 'apple/h'));
    expect(secondHub.convert(apples, second.Unit).toNumber('apple/h')).toBe(3);
    expect(secondHub.convert(first.unit(3, 'pear'), second.Unit).toNumber('pear')).toBe(3);
    expect(codeOf(() => apples.add(firstHub.quantity(first.unit(1, 'pear/h'))))).toBe('INCOMPATIBLE');
    expect(codeOf(() => out(apples))).toBe('INCOMPATIBLE');
  });
});

test('valueless units and VAR get a clear error', () => {
  expect(refusal(() => hub.quantity(math.unit('km')))).toMatchObject({
    code: 'INVALID_VALUE',
    message: expect.stringContaining('no value'),
  });
  expect(refusal(() => hub.quantity(math.unit(1, 'kVAR'))).message).toContain('imaginary');
  expect(codeOf(() => mathjsAdapter({}))).toBe('INVALID_DEFINITION');
});

test('converting does not change how the instance prints, or the value given', () => {
  const [own, ownHub] = instance();
  const [force, distance] = [own.unit(2, 'N'), own.unit(3, 'm')];
  const before = [`${own.multiply(force, distance)}`, JSON.stringify([force, own.Unit.UNIT_SYSTEMS.auto])];
  for (const unit of [u.eV, u.Btu, u.lbf, u.mi, u.kn])
    ownHub.quantity(ownHub.convert(quantity(1, unit), own.Unit));
  ownHub.quantity(force);
  expect([`${own.multiply(force, distance)}`, JSON.stringify([force, own.Unit.UNIT_SYSTEMS.auto])]).toEqual(
    before,
  );
});
