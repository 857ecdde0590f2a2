import { PRIVATE, type IClass, type MemberKey } from './class';

// A signature is a class without its code, as facts joined by dots, which no
// name in a class file may hold. A fact's first letter is its kind:
//   Cx.Sjava/lang/Object.Ijava/io/Closeable.M1:close()V
// `C` gives the class's access flags, in base 36, `S` its superclass, `I` an
// interface, and `M` a member. `?` says that the members are left out.

export const MEMBERS_UNKNOWN = '?';

export function factsOf(type: IClass): string[] {
  const members = [...(type.members ?? [])]
    .filter(([, access]) => !(access & PRIVATE))
    .map(([key, access]) => `M${access.toString(36)}:${key}`);
  return [
    `C${type.access.toString(36)}`,
    ...(type.superName ? [`S${type.superName}`] : []),
    ...type.interfaces.map(name => `I${name}`),
    ...(type.members ? members : [MEMBERS_UNKNOWN])
  ];
}

export function joinFacts(facts: readonly string[]): string {
  return facts.join('.');
}

export function readSignature(name: string, signature: string): IClass {
  let access = 0;
  let superName: string | undefined;
  let known = true;
  const interfaces: string[] = [];
  const members = new Map<MemberKey, number>();
  for (const fact of signature.split('.')) {
    const value = fact.slice(1);
    switch (fact[0]) {
      case 'C':
        access = parseInt(value, 36);
        break;
      case 'S':
        superName = value;
        break;
      case 'I':
        interfaces.push(value);
        break;
      case 'M':
        members.set(value.slice(value.indexOf(':') + 1), parseInt(value, 36));
        break;
      default:
        known = false;
    }
  }
  return { name, access, superName, interfaces, ...(known && { members }) };
}
