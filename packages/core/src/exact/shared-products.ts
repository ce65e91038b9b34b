import type { Definition } from '../support/definition';
import type { Powers } from './powers';
import { ratioText } from './ratio';

const products = new Map<string, Definition>();

/**
 * One object for a product of units or specs, however it was reached, so that plans for it are found again and
 * tools that compare by identity agree. `variant` is whatever else tells it apart. The cache empties when full.
 */
export function sharedProduct<Product extends Definition>(
  terms: Powers<Product>,
  variant: unknown,
  make: () => Product,
): Product {
  let key = `${variant}`;
  for (const [term, power] of terms) key += ` ${term._hash}^${ratioText(power)}`;
  if (products.size > 4096) products.clear();
  if (!products.has(key)) products.set(key, make());
  return products.get(key) as Product;
}
