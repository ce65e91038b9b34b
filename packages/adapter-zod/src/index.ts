export type { Codec } from '@measurand/core';
