import type { ModuleFault } from './resolution';

/** Carries a module's fault up from wherever in its POMs it was met. */
export class FaultError extends Error {
  constructor(readonly fault: ModuleFault) {
    super(fault.type);
  }
}

/** The fault that an error carries. Any other error is thrown on. */
export function moduleFaultOf(error: unknown): ModuleFault {
  if (error instanceof FaultError) {
    return error.fault;
  }
  throw error;
}
