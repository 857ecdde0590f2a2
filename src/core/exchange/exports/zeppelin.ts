import type { Exporter } from './export';
import { asSparkSettings } from './spark-settings';

/** A paragraph that Zeppelin reads as Java's `Properties` does. */
export const zeppelin: Exporter = spec => {
  const { settings, notes } = asSparkSettings(spec);
  const lines = [...settings].map(
    ([key, value]) => `${escape(key, /[ =:#!%]/g)} ${escape(value, /^[ =:]/)}`
  );
  return {
    text: ['%spark.conf', ...lines].join('\n'),
    notes: [{ type: 'before-spark-starts' }, ...notes]
  };
};

function escape(text: string, special: RegExp): string {
  return text
    .replaceAll('\\', '\\\\')
    .replace(
      /[\p{Cc}\p{Zl}\p{Zp}]/gu,
      found => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
    )
    .replace(special, '\\$&');
}
