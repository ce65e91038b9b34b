import type { Definition } from '../support/definition';
import type { Powers } from './powers';
import { ratioText } from './ratio';

/** The first products stay for good, since a program's own constants are among them. Later ones come and go. */
const KEPT = 2048;
const products = new Map<string, Definition>();

/**
 * One object for a product of units or specs, however it was reached, so that plans for it are found again and
 * tools that compare by identity agree. `variant` is whatever else tells it apart.
 */
export function sharedProduct<Product extends Definition>(
  terms: Powers<Product>,
  variant: unknown,
  make: () => Product,
): Product {
  let key = `${variant}`;
  for (const [term, power] of terms) key += ` ${term._hash}^${ratioText(power)}`;
  if (products.size > 2 * KEPT) for (const late of [...products.keys()].slice(KEPT)) products.delete(late);
  if (!products.has(key)) products.set(key, make());
  return products.get(key) as Product;
}
