// Traits such as users have written against the released API, one for each way that the manual shows.
export class Ticks {
  constructor(count) {
    this.count = count;
  }
}
export class Seconds {
  constructor(count) {
    this.count = count;
  }
}
export class WholeFields {
  constructor(fields) {
    this.fields = fields;
  }
}
export class FileTime {
  constructor(count) {
    this.count = count;
  }
}
export class Millis {
  constructor(count) {
    this.count = count;
  }
}
export class Stamp {
  constructor(epochNanoseconds, timeZone) {
    this.epochNanoseconds = epochNanoseconds;
    this.timeZone = timeZone;
  }
}

export function ownTraits({ index, symbols, traits, units }) {
  const { bigintRep, convertImplicitly, mag, numberRep, point, quantity, relativeOrigin } = index;
  const { ms, ns, s } = symbols;
  const { calendarDuration, epochMilliseconds, fieldsOfLength, lengthOfFields, zonedInstant } = traits;
  const tick = ns.scaled(mag(100));

  const counting = (type, reference, rep) =>
    traits.defineQuantityLike({
      name: type.name,
      type,
      reference,
      rep,
      toNumericalValue: ({ count }) => convertImplicitly(count),
      fromNumericalValue: (count) => convertImplicitly(new type(count)),
    });
  const countingFrom = (pointOrigin, type, reference, rep, forms = []) =>
    traits.defineQuantityPointLike({
      name: type.name,
      type,
      reference,
      rep,
      pointOrigin,
      forms,
      toQuantity: ({ count }) => convertImplicitly(quantity(count, reference)),
      fromQuantity: ({ value }) => convertImplicitly(new type(value)),
    });

  const allFields = ({ fields }) => ({ ...fieldsOfLength(0n), ...fields });
  const writeFields = (fields) =>
    convertImplicitly(
      new WholeFields(Object.fromEntries(Object.entries(fields).filter(([, count]) => count))),
    );
  const hasFraction = (fields) => fields.milliseconds || fields.microseconds || fields.nanoseconds;
  const wholeFields = traits.defineQuantityLike({
    name: 'WholeFields',
    type: WholeFields,
    reference: s,
    rep: bigintRep,
    forms: [
      calendarDuration({
        read: (value) => convertImplicitly(allFields(value)),
        write: (fields) => (hasFraction(fields) ? undefined : writeFields(fields)),
      }),
    ],
    toNumericalValue(value, options) {
      const length = lengthOfFields(allFields(value), options);
      return { ...length, value: length.value / 1_000_000_000n };
    },
    fromNumericalValue: (seconds) => writeFields(fieldsOfLength(seconds * 1_000_000_000n)),
  });

  const stamp = traits.defineQuantityPointLike({
    name: 'Stamp',
    type: Stamp,
    reference: ns,
    rep: bigintRep,
    pointOrigin: units.unixEpoch,
    forms: [
      zonedInstant({
        read: (value) => convertImplicitly({ ...value }),
        write: ({ epochNanoseconds, timeZone }) => convertImplicitly(new Stamp(epochNanoseconds, timeZone)),
      }),
    ],
    toQuantity: ({ epochNanoseconds }) => convertImplicitly(quantity(epochNanoseconds, ns)),
    fromQuantity: ({ value }) => convertImplicitly(new Stamp(value, 'UTC')),
  });

  const year1601 = relativeOrigin('1601', point(-11_644_473_600n, s, units.unixEpoch));
  const wholeMilliseconds = epochMilliseconds({
    read: ({ count }) => convertImplicitly(Number(count)),
    write: (count) => convertImplicitly(new Millis(BigInt(count))),
  });
  return [
    counting(Ticks, tick, bigintRep),
    counting(Seconds, s, numberRep),
    wholeFields,
    countingFrom(year1601, FileTime, tick, bigintRep),
    countingFrom(units.unixEpoch, Millis, ms, bigintRep, [wholeMilliseconds]),
    stamp,
  ];
}
