// A setup file for the tests. Vitest's aliases do not reach `require`, by which some tests, and the zone plugins
// of Moment and js-joda, load a library. Node 20 has no public hook for it.
import assert from 'node:assert/strict';
import Module from 'node:module';
import { oldestPeers } from './oldest-peers.js';

const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) => {
  const alias = oldestPeers.find(({ find }) => find.test(request));
  return resolveFilename.call(
    Module,
    alias ? request.replace(alias.find, alias.replacement) : request,
    ...rest,
  );
};

assert.equal(Module.createRequire(import.meta.url)('@js-joda/core/package.json').version, '5.6.0');
