export * from './defining';
export * from './gravity';
