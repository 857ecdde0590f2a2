import { redact } from '../../model';
import {
  continued,
  fingerprint,
  scriptAction,
  toLabel,
  type IScriptAction
} from './script';

export interface ICondaEnvironment {
  readonly name: string;
  readonly python: string;
  /** Without any, conda uses those that it is configured with. */
  readonly channels: readonly string[];
  readonly condaPackages: readonly string[];
  readonly pipPackages: readonly string[];
}

export interface ICondaScript extends IScriptAction {
  /** What to point Spark and Livy at. */
  readonly interpreter: string;
}

/** Away from the built-in environments, under `/usr/bin`. */
const ENVIRONMENTS = '/usr/libs/pyenvs';

const PREPARE = `if [[ -e $prefix/.spark-deps-complete ]]; then
  echo "$prefix is already there."
  exit 0
fi

conda=''
for each in "\${CONDA_EXE:-}" "$root"/usr/bin/{miniforge,anaconda}/bin/conda conda micromamba; do
  if conda="$(command -v "$each")"; then
    break
  fi
done
if [[ -z $conda ]]; then
  echo 'There is no conda here. Name one in CONDA_EXE.' >&2
  exit 1
fi

# What an earlier run left half made, and what this one may.
rm -rf "$prefix"
mkdir -p "\${prefix%/*}"
downloads="$(mktemp -d "\${prefix%/*}/.downloads.XXXXXX")"
trap 'rm -rf "$downloads"; [[ -e $prefix/.spark-deps-complete ]] || rm -rf "$prefix"' EXIT
# Even the built-in installation's package cache stays as it is.
export CONDA_PKGS_DIRS="$downloads" PYTHONNOUSERSITE=1 PYTHONDONTWRITEBYTECODE=1
unset PYTHONPATH PYTHONHOME`;

/** The entries that can't go in a script: options, secrets, and what is no Python version. */
export function faultyEntries(environment: ICondaEnvironment): string[] {
  const { python, channels, condaPackages, pipPackages } = environment;
  return [
    ...(/^\d+\.\d+(\.\d+)?$/.test(python) ? [] : [`python=${python}`]),
    ...[...channels, ...condaPackages, ...pipPackages]
      .filter(entry => !/^\w[ -~]*$/.test(entry) || redact(entry) !== entry)
      .map(redact)
  ];
}

/**
 * Makes an environment whose folder is named after its contents. Other packages
 * give another folder, so running sessions keep theirs, and a rollback in
 * Ambari returns to it. Takes an environment without `faultyEntries`.
 */
export function condaScript(environment: ICondaEnvironment): ICondaScript {
  const { name, python, channels, condaPackages, pipPackages } = environment;
  const usesPip = pipPackages.length > 0;
  const create = [
    ...(channels.length > 0 ? ['--override-channels'] : []),
    ...channels.map(channel => `--channel=${channel}`),
    `python=${python}`,
    ...(usesPip ? ['pip'] : []),
    ...condaPackages
  ];
  const steps = [
    `"$conda" create --yes --quiet --prefix "$prefix"${continued(create)}`,
    ...(usesPip
      ? [
          `"$prefix/bin/python" -m pip install --no-cache-dir --no-input${continued(pipPackages)}`
        ]
      : [])
  ].join('\n');
  const label = toLabel(name);
  const prefix = `${ENVIRONMENTS}/${label}-${fingerprint(steps)}`;
  const body = `prefix="$root${prefix}"
${PREPARE}

${steps}
"$prefix/bin/python" --version
chmod -R a+rX "$prefix"
touch "$prefix/.spark-deps-complete"
`;
  return { ...scriptAction(label, body), interpreter: `${prefix}/bin/python` };
}
