import type { Options } from 'tsup';

/** An esbuild plugin, by way of tsup, which owns that dependency. */
export type Plugin = NonNullable<Options['esbuildPlugins']>[number];
