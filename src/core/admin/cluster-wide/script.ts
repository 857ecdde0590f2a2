import { quoteShell } from '../../model';

/** A script for HDInsight to run as root on each node: ASCII, with LF. */
export interface IScriptAction {
  /** Differs whenever the script does, because persisted ones need unique names. */
  readonly name: string;
  readonly script: string;
  /** Runs it on the head and worker nodes, and if it persists, on workers that are added later. */
  readonly command: string;
}

const PREAMBLE = `set -euo pipefail
shopt -s nullglob
umask 022
export LC_ALL=C.UTF-8

# Set DESTDIR to try this in a scratch folder.
root="\${DESTDIR:-}"`;

/** `label` comes from `toLabel`. */
export function scriptAction(
  label: string,
  body: string,
  { persists = true } = {}
): IScriptAction {
  const name = `${label}-${fingerprint(body)}`;
  const command = [
    'az hdinsight script-action execute',
    '--resource-group "${RESOURCE_GROUP:?}" --cluster-name "${CLUSTER:?}"',
    `--name ${name} --script-uri "\${SCRIPT_URL:?}"`,
    `--roles headnode workernode${persists ? ' --persist-on-success' : ''}`
  ].join(' \\\n  ');
  const script = `#!/usr/bin/env bash
# An HDInsight script action, written by spark-deps. It is safe to run again.
# Put it where Azure can read it, and run:
#
${command.replace(/^/gm, '#   ')}

${PREAMBLE}

${body}`;
  return { name, script, command };
}

/** Any text as a short name that suits a folder and Azure. */
export function toLabel(text: string): string {
  const plain =
    text
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? '';
  // Two names must not become one just because letters were lost.
  const isWhole = /^[ -~]*$/.test(text) && plain !== '' && plain.length <= 30;
  return isWhole
    ? plain
    : `${plain.slice(0, 20).replace(/-$/, '') || 'set'}-${fingerprint(text)}`;
}

/** One word of bash, in ASCII whatever the text. */
export function quoteAscii(text: string): string {
  if (/^[ -~]*$/.test(text) && !/[$`'\\]/.test(text)) {
    return quoteShell(text);
  }
  const escaped = text
    .replaceAll('\0', '')
    .replace(/[^ -~]|[$`'\\]/gu, character =>
      [...new TextEncoder().encode(character)]
        .map(byte => `\\x${byte.toString(16).padStart(2, '0')}`)
        .join('')
    );
  return `$'${escaped}'`;
}

/** Arguments that continue a command, one to a line. */
export function continued(words: readonly string[]): string {
  return words.map(word => ` \\\n  ${quoteAscii(word)}`).join('');
}

/** FNV-1a. It tells versions apart, and guards nothing. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
