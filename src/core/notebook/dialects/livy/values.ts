import { COMMA_SETTINGS, splitList } from '../../../model';
import type { JsonMap, JsonNode, JsonValue } from '../json/tree';
import { LIVY_KEYS, type IKey, type LivyType } from './keys';

/** The items of a list, whether it is an array or a comma-separated string. */
export function itemsOf(value: JsonValue | undefined): string[] {
  return (Array.isArray(value) ? value : [value]).flatMap(item =>
    typeof item === 'string' ? splitList(item) : []
  );
}

/** The request's Spark settings. A request without any gets a new Map. */
export function confOf(request: JsonMap): JsonMap {
  const conf = request.get('conf');
  return conf instanceof Map ? conf : new Map<string, JsonValue>();
}

export function typeOf({ name, inConf }: IKey): LivyType {
  if (inConf) {
    return COMMA_SETTINGS.has(name) ? 'list' : 'text';
  }
  return LIVY_KEYS.get(name) ?? 'text';
}

export function isTextList(node: JsonNode): boolean {
  const items = node.type === 'array' ? node.items : [node];
  return items.every(item => item.type === 'string');
}

export function isNull(node: JsonNode): boolean {
  return node.type === 'literal' && node.text === 'null';
}

/** Livy turns numbers into text, and digits in quotes into numbers. */
export function fitsAsScalar(node: JsonNode, key: IKey): boolean {
  if (node.type === 'array' || node.type === 'object') {
    return false;
  }
  if (isNull(node)) {
    return !key.inConf;
  }
  const type = typeOf(key);
  const text = node.type === 'string' ? node.value : node.text;
  return (
    type === 'text' ||
    (type === 'whole-number' && /^-?[\d.]*$/.test(text.trim()))
  );
}
