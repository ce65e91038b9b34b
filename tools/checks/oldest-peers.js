import { fileURLToPath } from 'node:url';

/** Aliases from each peer, and any file of it, to the oldest version that the package allows. */
export const oldestPeers = Object.entries({
  luxon: 'luxon-oldest',
  mathjs: 'mathjs-oldest',
  moment: 'moment-oldest',
  dayjs: 'dayjs-oldest',
  '@js-joda/core': 'js-joda-oldest',
}).map(([peer, installedAs]) => ({
  find: new RegExp(`^${peer}(?=/|$)`),
  replacement: fileURLToPath(new URL(`node_modules/${installedAs}`, import.meta.url)),
}));
