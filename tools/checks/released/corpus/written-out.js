/**
 * A copy of a time trait, as a user would have written it from nothing. It has the copy's members and any forms of its
 * own, and inherits no other way to convert: no form, `shortcut`, `referenceFor` or `unrounded` answer.
 */
export function writtenOut(build, copy, original) {
  const { role, name, type, is, optionKeys, reference, rep, pointOrigin } = copy;
  const forms = copy.forms?.filter((form) => !original.forms.includes(form));
  const members = { role, name, type, is, optionKeys, reference, rep, forms };
  const plainly =
    (read) =>
    (...args) => ({ ...read(...args), unrounded: undefined });
  // The inherited functions take the original's rep, and a count is of the original's unit, whatever the copy declares.
  const inOriginalRep = (amount, { rounding }) => amount.withRep(original.rep, { rounding });
  if (role === 'point') {
    return {
      ...members,
      pointOrigin,
      toQuantity: plainly(copy.toQuantity),
      fromQuantity: (offset, options) => copy.fromQuantity(inOriginalRep(offset, options), options),
    };
  }
  return {
    ...members,
    toNumericalValue: plainly(copy.toNumericalValue),
    fromNumericalValue(count, options) {
      const amount = inOriginalRep(build.index.quantity(count, original.reference), options);
      return copy.fromNumericalValue(amount.value, options, amount);
    },
  };
}
