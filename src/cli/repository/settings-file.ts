import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { decodeHTMLStrict } from 'entities/decode';
import { readFileSync } from 'node:fs';
import { decode } from '../decode';
import { UsageError } from '../report';

/** A file may name the company's repositories, so the public ones can't stand in for it. */
export class UnusableSettings extends UsageError {
  constructor(file: string, reason: string) {
    super(
      `${file} ${reason}, so no default repository is used. Correct the file, or name the repositories with --repository or in the configuration.`
    );
  }
}

/** The root of Maven's or Ivy's settings. Like Maven, it takes HTML's entities and a blank start. */
export function readSettings(file: string): XmlElement {
  const text = readText(file);
  const xml = text.trimStart();
  try {
    return parseXml(xml, { resolveUndefinedEntity: decodeHTMLStrict }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) {
      throw error;
    }
    // The error's own message quotes the file, which may hold a password.
    const skipped = text.slice(0, text.length - xml.length).split('\n');
    const line = error.line + skipped.length - 1;
    throw new UnusableSettings(file, `is not valid XML at line ${line}`);
  }
}

export function readText(file: string): string {
  try {
    return decode(readFileSync(file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UnusableSettings(file, `cannot be read (${code})`);
  }
}

/** Whether it is a repository's URL, with no variable left in it. */
export function isUsableUrl(url: string): boolean {
  return /^(https?|file):\//i.test(url) && !url.includes('${');
}
