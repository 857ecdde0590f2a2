import {
  forOtherCells,
  isDismissed,
  type ICellMetadata
} from '../../core/analysis/checks/cell-metadata';
import { checkSpec } from '../../core/analysis/checks/check';
import { bySeverity } from '../../core/analysis/checks/combining';
import {
  jarsToLookUp,
  lookUpJars,
  withFoundJars
} from '../../core/analysis/checks/jar-lookup';
import { withJarUrls } from '../../core/analysis/checks/jar-urls';
import {
  checkPython,
  checkPythonCells
} from '../../core/analysis/checks/python';
import { lookUpReleases } from '../../core/analysis/checks/releases';
import {
  modulesToLookUp,
  resolveRequestFor
} from '../../core/analysis/checks/requests';
import { checkStorage } from '../../core/analysis/checks/storage';
import { listedFiles } from '../../core/analysis/checks/storage/lists';
import { findFixes } from '../../core/analysis/fixes/find-fixes';
import {
  beyond,
  isProvisional,
  notOverruled,
  wantsFixes
} from '../../core/analysis/jars/combining';
import type { IKnownJar } from '../../core/analysis/jars/contents';
import type { IJarContext } from '../../core/analysis/jars/context';
import { linkJars, trialFor } from '../../core/analysis/jars/linking';
import type { IResolvedFiles } from '../../core/analysis/jars/listed';
import { scanJars } from '../../core/analysis/jars/scan';
import type { ILinkOutcome, ILinkTrial } from '../../core/analysis/jars/trial';
import { checkPolicy, deniedModules } from '../../core/analysis/policy/check';
import { resolveAndFilterFixes } from '../../core/analysis/policy/filter-fixes';
import { checkPolicyGaps } from '../../core/analysis/policy/gaps';
import type {
  IResolution,
  IResolveRequest
} from '../../core/maven/resolve/resolution';
import { resolve } from '../../core/maven/resolve/resolve';
import type { IFinding } from '../../core/model/findings/finding';
import type { ILimits } from '../../core/model/limits';
import type { ISpec } from '../../core/model/spec/spec';
import type { INotebookText } from '../../core/notebook/document/notebook';
import {
  ofOtherCell,
  type IOtherCell
} from '../../core/notebook/document/other-cells';
import { readNotebook } from '../../core/notebook/document/reading';
import type { IConfig } from '../config';
import { describeLocalFiles } from './local-files';
import type { IOpenRepositories } from './repositories';

type Resolved = IResolvedFiles & { readonly resolution: IResolution };

export interface IQuickCheck {
  /** Those that linking can't overrule, since a printed line can't be taken back. */
  readonly findings: readonly IFinding[];
  /** Gives the rest, and what the bytecode adds, with the fixes that were tried. */
  readonly link: () => Promise<IFinding[]>;
}

/** Runs every check on notebooks for one cluster, and shares what it fetches. */
export class CommandChecker {
  constructor(
    private readonly _context: IJarContext,
    private readonly _repositories: IOpenRepositories,
    private readonly _config: IConfig
  ) {}

  get limits(): ILimits {
    return this._config.limits;
  }

  /** All findings of the cell that takes effect. */
  async check(
    notebook: INotebookText,
    cellMetadata: ICellMetadata
  ): Promise<IFinding[]> {
    return finish(await this._checkCell(notebook, cellMetadata));
  }

  /** All findings of every cell. */
  async checkAll(
    notebook: INotebookText,
    cellMetadata: ICellMetadata
  ): Promise<IFinding[]> {
    return finish(await this.checkQuickly(notebook, cellMetadata));
  }

  /** Checks every cell, and leaves the bytecode for later. */
  async checkQuickly(
    notebook: INotebookText,
    cellMetadata: ICellMetadata
  ): Promise<IQuickCheck> {
    const { otherCells } = readNotebook(notebook, this.limits);
    const checks = await Promise.all([
      this._checkCell(notebook, cellMetadata),
      ...otherCells.map(other =>
        this._checkCell(notebook, forOtherCells(cellMetadata), other)
      )
    ]);
    return {
      findings: checks.flatMap(({ findings }) => findings).sort(bySeverity),
      link: async () =>
        (await Promise.all(checks.map(({ link }) => link()))).flat()
    };
  }

  /** Drops the fixes that lead to something that the policy denies. */
  allowedFixes<Finding extends IFinding>(
    findings: readonly Finding[],
    spec: ISpec
  ): Promise<Finding[]> {
    const { cluster, repositories } = this._context;
    return resolveAndFilterFixes(
      findings,
      { policy: this._config.policy, spec, cluster, repositories },
      request => this._resolve(request)
    );
  }

  /** Links a spec, and gives the means to try variants of it. */
  async link(
    spec: ISpec
  ): Promise<{ outcome: ILinkOutcome; trial: ILinkTrial }> {
    const resolved = await this._gather(spec);
    return {
      outcome: await linkJars(resolved, this._context),
      trial: trialFor(resolved, this._context)
    };
  }

  async jarsOf(spec: ISpec): Promise<IKnownJar[]> {
    return scanJars(await this._gather(spec), this._context);
  }

  /** Without `other`, the cell that takes effect, and the notebook's code. */
  private async _checkCell(
    notebook: INotebookText,
    cellMetadata: ICellMetadata,
    other?: IOtherCell
  ): Promise<IQuickCheck> {
    const reading = readNotebook(notebook, this.limits);
    const { spec } = other ?? reading;
    const own = (findings: IFinding[]): IFinding[] =>
      other ? ofOtherCell(other, findings) : findings;
    const ofCell = reading.findings.filter(({ cell }) => cell === other?.index);
    const resolved = reading.cell === null ? null : await this._gather(spec);
    const { policy } = this._config;
    const quick = await this._confirmJars(
      [
        ...withJarUrls(ofCell, this._repositories.urls),
        ...(other ? [] : checkPythonCells(notebook)),
        ...own([
          ...(resolved
            ? await this._check(notebook, resolved, cellMetadata)
            : []),
          ...checkPolicyGaps({ spec, ...resolved, policy }, ofCell)
        ])
      ],
      resolved?.resolution.request.repositories ?? []
    );
    const settled = quick.filter(finding => !isProvisional(finding));
    return {
      findings: await this.allowedFixes(shown(settled, cellMetadata), spec),
      link: async () =>
        resolved
          ? this.allowedFixes(
              own(await this._checkBytecode(resolved, quick, cellMetadata)),
              spec
            )
          : []
    };
  }

  private async _confirmJars(
    findings: readonly IFinding[],
    repositories: readonly string[]
  ): Promise<IFinding[]> {
    const wanted = jarsToLookUp(findings, repositories);
    const found = await lookUpJars(wanted, this._context.client);
    const isOpen = (url: string | null): boolean =>
      !this._repositories.guarded.some(root => url?.startsWith(`${root}/`));
    return withFoundJars(
      findings,
      Object.fromEntries(Object.entries(found).filter(([, url]) => isOpen(url)))
    );
  }

  private async _check(
    notebook: INotebookText,
    resolved: Resolved,
    cellMetadata: ICellMetadata
  ): Promise<IFinding[]> {
    const { cluster } = this._context;
    const { spec } = resolved;
    const [ofLibraries, jars] = await Promise.all([
      this._checkLibraries(resolved, cellMetadata),
      // A package's Python code reaches the path by itself.
      scanJars({ ...resolved, resolution: null }, this._context)
    ]);
    return [
      ...ofLibraries,
      ...checkStorage({
        spec,
        cluster,
        descriptions: resolved.files,
        roots: this._config.roots
      }),
      ...checkPython({ notebook, spec, cluster, jars })
    ];
  }

  private async _checkBytecode(
    resolved: Resolved,
    quick: readonly IFinding[],
    cellMetadata: ICellMetadata
  ): Promise<IFinding[]> {
    const outcome = await linkJars(resolved, this._context);
    const provisional = quick.filter(isProvisional);
    const added = (findings: readonly IFinding[]): IFinding[] => {
      const late = beyond(quick, findings);
      return shown([...notOverruled(provisional, late), ...late], cellMetadata);
    };
    return added(
      wantsFixes([...quick, ...added(outcome.findings)])
        ? await findFixes(outcome, trialFor(resolved, this._context))
        : outcome.findings
    );
  }

  private async _checkLibraries(
    resolved: Resolved,
    cellMetadata: ICellMetadata
  ): Promise<IFinding[]> {
    const { cluster, client } = this._context;
    const { spec, resolution } = resolved;
    const governed = { ...resolved, policy: this._config.policy };
    const published = await lookUpReleases(
      [
        ...modulesToLookUp(spec, cluster, resolution),
        ...deniedModules(governed)
      ],
      cluster,
      {
        client,
        repositories: resolution.request.repositories,
        limits: this.limits
      }
    );
    const input = { ...governed, cluster, published };
    return [
      ...checkPolicy(input),
      ...checkSpec({
        ...input,
        cellMetadata,
        repositoriesKnown: this._repositories.known
      })
    ];
  }

  private async _gather(spec: ISpec): Promise<Resolved> {
    const { cluster, repositories } = this._context;
    const [resolution, files] = await Promise.all([
      this._resolve(resolveRequestFor(spec, cluster, repositories)),
      describeLocalFiles(listedFiles(spec))
    ]);
    return { spec, resolution, files };
  }

  private _resolve(request: IResolveRequest): Promise<IResolution> {
    const { client, resolutions } = this._context;
    return resolve(request, client, {
      limits: this.limits,
      cache: resolutions
    });
  }
}

async function finish({ findings, link }: IQuickCheck): Promise<IFinding[]> {
  return [...findings, ...(await link())].sort(bySeverity);
}

function shown(
  findings: readonly IFinding[],
  cellMetadata: ICellMetadata
): IFinding[] {
  return findings
    .filter(finding => !isDismissed(cellMetadata, finding))
    .sort(bySeverity);
}
