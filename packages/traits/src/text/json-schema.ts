// Describes text formats in keywords that hold in draft-07, 2020-12 and OpenAPI 3.0.
import { LONGEST_TEXT } from '@measurand/core/internal';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** `grammar` is anchored at both ends and has no flags. The schema allows space around it, as the formats do. */
export const textSchema = (description: string, grammar?: RegExp): JsonSchema => ({
  type: 'string',
  description,
  maxLength: LONGEST_TEXT,
  ...(grammar && { pattern: String.raw`^\s*(?:${grammar.source.slice(1, -1)})\s*$` }),
});
