import { Branches } from './branches';
import { u1, u2, u4 } from './bytes';
import type { Flow, IUse, Operation } from './class';
import { TAG, type ConstantPool } from './constant-pool';
import { Instructions } from './instructions';

const LDC = 0x12;
const INVOKEDYNAMIC = 0xba;

const OPERATIONS: Record<number, Operation | undefined> = {
  [LDC]: 'literal',
  0x13: 'literal', // ldc_w
  0xb2: 'get-static',
  0xb3: 'put-static',
  0xb4: 'get',
  0xb5: 'put',
  0xb6: 'call',
  0xb7: 'call-special',
  0xb8: 'call-static',
  0xb9: 'call', // invokeinterface
  0xbb: 'new',
  0xbd: 'name', // anewarray
  // checkcast and instanceof, which pass null without looking at the class
  0xc0: 'name',
  0xc1: 'name',
  0xc5: 'name' // multianewarray
};

/** By a method handle's kind, from 1. */
const HANDLE_OPERATIONS: readonly Operation[] = [
  'get',
  'get-static',
  'put',
  'put-static',
  'call',
  'call-static',
  'call-special',
  'new',
  'call'
];

const LINKAGE_ERROR =
  /^java\/lang\/(Linkage|NoClassDefFound|NoSuch(Method|Field)|IncompatibleClassChange|AbstractMethod|IllegalAccess|UnsupportedClassVersion)Error$/;
/**
 * Code in a `try` for these may expect the failure, or first look for the class
 * by reflection. But many only clean up and throw again, as `NonFatal` does.
 */
const PERHAPS_EXPECTED =
  /^java\/lang\/(Throwable|Error|(ClassNotFound|NoSuch(Method|Field)|ReflectiveOperation)?Exception)$/;

export interface ICodeContext {
  readonly bytes: Uint8Array;
  readonly pool: ConstantPool;
  /** The constants that a bootstrap method is given. */
  bootstrapArguments(index: number): readonly number[];
}

interface IHandler {
  readonly start: number;
  readonly end: number;
  readonly flow: Flow;
}

/** What the `Code` attribute whose content starts at `attribute` refers to. */
export function readUses(context: ICodeContext, attribute: number): IUse[] {
  const { bytes, pool } = context;
  const start = attribute + 8;
  const end = start + u4(bytes, attribute + 4);
  const instructions = new Instructions(bytes, start, end);
  const branches = new Branches(instructions);
  const uses: IUse[] = [];
  const add = (index: number, operation: Operation, flow: Flow) => {
    const reference = pool.reference(index);
    if (reference) {
      uses.push({ reference, operation, flow });
    }
  };
  if (end > attribute + u4(bytes, attribute - 4)) {
    return uses;
  }

  const handlers: IHandler[] = [];
  for (let n = u2(bytes, end), at = end + 2; n > 0; n--, at += 8) {
    add(u2(bytes, at + 6), 'name', 'maybe');
    const caught = pool.className(u2(bytes, at + 6));
    if (LINKAGE_ERROR.test(caught) || PERHAPS_EXPECTED.test(caught)) {
      handlers.push({
        start: start + u2(bytes, at),
        end: start + u2(bytes, at + 2),
        flow: LINKAGE_ERROR.test(caught) ? 'guarded' : 'maybe'
      });
    }
  }

  for (let at = start; at < end; at = instructions.after(at)) {
    const opcode = u1(bytes, at);
    const operation = OPERATIONS[opcode];
    branches.moveTo(at);
    if (operation) {
      const index = opcode === LDC ? u1(bytes, at + 1) : u2(bytes, at + 1);
      const onlyNames = operation === 'name' || operation === 'literal';
      const sure = !branches.isOptional && !onlyNames;
      add(index, operation, flowAt(at, handlers, sure ? 'always' : 'maybe'));
    } else if (opcode === INVOKEDYNAMIC) {
      // A lambda's body, or a method reference, runs only if it is called.
      const flow = flowAt(at, handlers, 'maybe');
      const bootstrap = pool.field(u2(bytes, at + 1));
      for (const index of context.bootstrapArguments(bootstrap)) {
        const kind = HANDLE_OPERATIONS[(pool.field(index) >> 8) - 1];
        if (pool.tag(index) === TAG.handle && kind) {
          add(pool.field(index, 1), kind, flow);
        }
      }
    }
  }
  return uses;
}

function flowAt(at: number, handlers: readonly IHandler[], flow: Flow): Flow {
  for (const handler of handlers) {
    if (flow !== 'guarded' && at >= handler.start && at < handler.end) {
      flow = handler.flow;
    }
  }
  return flow;
}
