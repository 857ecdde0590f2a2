export { checkPolicy, deniedModules } from './check';
export { checkPolicyGaps } from './gaps';
export * from './policy';
export { resolveAndScreen, screenFixes, type GraphOf } from './screening';
