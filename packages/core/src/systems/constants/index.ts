export * from './defining';
export * from './derived';
export * from './gravity';
export * from './measured';
