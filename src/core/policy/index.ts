export { checkPolicy, deniedModules } from './check';
export { checkPolicyGaps } from './gaps';
export * from './policy';
export { resolveAndFilterFixes, filterFixes, type GraphOf } from './screening';
