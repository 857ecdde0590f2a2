export { findFixes } from './mend';
export { ownCopies } from './own-copies';
export { planShading, type IShading } from './shading';
export { Trials } from './trials';
