/** `pip install` and its like, in a terminal or a cell. The group is the program. */
export const INSTALL_COMMAND =
  /((?:(?:%%?|!)[ \t]*)?(?:sudo[ \t]+)?(?:\S*(?:python[\d.]*|\bpy|\{sys\.executable\})[ \t]+-m[ \t]+)?(?:uv[ \t]+)?(?:\S*\/)?(?:pip[\d.]*|conda|mamba|micromamba))[ \t]+(?:-\S+[ \t]+)*install\b/;

/** Options that make no difference in a new environment from conda-forge and PyPI. */
const NEEDLESS_OPTION =
  /(?<=^|\s)(?:-[Uqvy]+|--(?:upgrade|user|quiet|yes|no-cache-dir)|(?:-c|--channel)[ =]conda-forge)(?=\s|$)/g;

/** Left out, it would have a company's package installed from the public index. */
const INDEX_OPTION = /(?<=^|\s)(?:-i|--(extra-)?index-url)[\s=]+/g;

const QUOTED = `"[^"]*"|'[^']*'`;
const VARIABLE = String.raw`(?:(?:python|os|sys|platform|implementation)[_.]\w+|extra\b)`;
const OPERATOR = String.raw`\s*(?:[<>=!~]+|(?:not\s+)?in)\s*`;
const COMPARISON = String.raw`[(\s]*(?:${VARIABLE}${OPERATOR}(?:${QUOTED}|[\w.]+)|(?:${QUOTED})${OPERATOR}${VARIABLE})(?:\s*\))*`;
/** Such as `; python_version<"3.9" and os_name=="posix"`. */
const MARKER = String.raw`\s*;${COMPARISON}(?:\s*(?:and|or)\b${COMPARISON})*`;
/** A name with its extras and versions. Only a comma before a version belongs to it. */
const SPECIFIER = String.raw`(?:\[[^\]]*\]|,(?=[<>=!~])|\s+(?=\([<>=!~]|\d+\.[\d.*]+(?:[\s,]|$))|[^\s,;])+`;
const REFERENCE = String.raw`\s+@\s+\S+`;
const REQUIREMENT = new RegExp(
  `${QUOTED}|${SPECIFIER}(?:${REFERENCE})?(?:${MARKER})?`,
  'g'
);
/** What follows a command on its line: another command, or a redirection. */
const SEQUEL = new RegExp(
  String.raw`(?:\s(?:&&|\||[\d&]?>+\s*(?:[/&]|\w+\.(?:log|txt)))|(?!${MARKER});).*`
);

/** The packages in a list, in lines of a requirements file or in a pasted install command. */
export function readRequirements(text: string): string[] {
  const words = text
    .replace(/(^|\s)#.*/g, '')
    .replace(
      new RegExp(String.raw`(?<=^|\s)${INSTALL_COMMAND.source}`, 'g'),
      ''
    )
    .replace(NEEDLESS_OPTION, '')
    .replace(INDEX_OPTION, '--$1index-url=')
    .replace(/\s(?:&&|\\)(?=\s|$)/g, '')
    .replace(/\s*([<>!~]?=+|[<>])\s*/g, '$1')
    .replace(/\s*\[[\w\s,.-]*\]/g, extras => extras.replace(/\s/g, ''));
  return (words.match(REQUIREMENT) ?? [])
    .map(word => word.replace(/^(["'])(.*)\1$/, '$2').trim())
    .filter(word => word !== '');
}

/** Whether `readRequirements` gave the index that the packages come from. */
export function isIndexOption(word: string): boolean {
  return /^--(?:extra-)?index-url=/.test(word);
}

/** The words after an install command, up to where the shell ends it. */
export function readArguments(restOfLine: string): string[] {
  return readRequirements(restOfLine.replace(SEQUEL, ''));
}

/** The reverse of `readRequirements`. */
export function formatRequirements(packages: readonly string[]): string {
  return packages
    .map(item => {
      const quote = item.includes('"') ? "'" : '"';
      return readRequirements(item)[0] === item ? item : quote + item + quote;
    })
    .join(' ');
}
