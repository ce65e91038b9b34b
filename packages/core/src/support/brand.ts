/** The same symbol in every copy of measurand. Its value is that copy's own `fail`, which tells them apart. */
export const brand: unique symbol = Symbol.for('measurand');
