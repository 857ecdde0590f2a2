import {
  bySeverity,
  checkSpec,
  isDismissed,
  lookUpReleases,
  modulesToLookUp,
  resolveRequestFor,
  withJarUrls,
  type IBookkeeping
} from '../../core/checks';
import { checkPython, checkPythonCells } from '../../core/checks/python';
import { checkStorage } from '../../core/checks/storage';
import type { IFinding } from '../../core/findings/finding';
import {
  beyond,
  isProvisional,
  linkJars,
  notOverruled,
  surveyJars,
  trialFor,
  wantsFixes,
  type IBroughtFiles,
  type IJarContext,
  type IKnownJar,
  type ILinkOutcome,
  type ILinkTrial
} from '../../core/jars';
import type { ILimits } from '../../core/limits';
import { mend } from '../../core/mend';
import { readNotebook, type INotebookText } from '../../core/notebook';
import {
  checkPolicy,
  deniedModules,
  resolveAndScreen
} from '../../core/policy';
import {
  resolve,
  type IResolution,
  type IResolveRequest
} from '../../core/resolve';
import type { ISpec } from '../../core/spec';
import type { IConfig } from '../config';
import { describeLocalFiles } from './local-files';
import type { IOpenRepositories } from './repositories';

type Brought = IBroughtFiles & { readonly resolution: IResolution };

export interface IQuickCheck {
  /** Those that linking can't overrule, since a printed line can't be taken back. */
  readonly findings: readonly IFinding[];
  /** Gives the rest, and what the bytecode adds, with the fixes that were tried. */
  readonly link: () => Promise<IFinding[]>;
}

/** Runs every check on notebooks for one cluster, and shares what it fetches. */
export class Checker {
  constructor(
    private readonly _context: IJarContext,
    private readonly _repositories: IOpenRepositories,
    private readonly _config: IConfig
  ) {}

  get limits(): ILimits {
    return this._config.limits;
  }

  async check(
    notebook: INotebookText,
    bookkeeping: IBookkeeping
  ): Promise<IFinding[]> {
    const { findings, link } = await this.checkQuickly(notebook, bookkeeping);
    return [...findings, ...(await link())].sort(bySeverity);
  }

  /** Leaves the bytecode for later. */
  async checkQuickly(
    notebook: INotebookText,
    bookkeeping: IBookkeeping
  ): Promise<IQuickCheck> {
    const { cell, spec, findings } = readNotebook(notebook, this.limits);
    const brought = cell === null ? null : await this._gather(spec);
    const quick = [
      ...withJarUrls(findings, this._repositories.urls),
      ...checkPythonCells(notebook),
      ...(brought ? await this._check(notebook, brought, bookkeeping) : [])
    ];
    const settled = quick.filter(finding => !isProvisional(finding));
    return {
      findings: await this.screen(shown(settled, bookkeeping), spec),
      link: async () =>
        brought
          ? this.screen(
              await this._checkBytecode(brought, quick, bookkeeping),
              spec
            )
          : []
    };
  }

  /** Drops the fixes that lead to something that the policy denies. */
  screen<Finding extends IFinding>(
    findings: readonly Finding[],
    spec: ISpec
  ): Promise<Finding[]> {
    const { cluster, repositories } = this._context;
    return resolveAndScreen(
      findings,
      { policy: this._config.policy, spec, cluster, repositories },
      request => this._resolve(request)
    );
  }

  /** Links a spec, and gives the means to try variants of it. */
  async link(
    spec: ISpec
  ): Promise<{ outcome: ILinkOutcome; trial: ILinkTrial }> {
    const brought = await this._gather(spec);
    return {
      outcome: await linkJars(brought, this._context),
      trial: trialFor(brought, this._context)
    };
  }

  async jarsOf(spec: ISpec): Promise<IKnownJar[]> {
    return surveyJars(await this._gather(spec), this._context);
  }

  private async _check(
    notebook: INotebookText,
    brought: Brought,
    bookkeeping: IBookkeeping
  ): Promise<IFinding[]> {
    const { cluster } = this._context;
    const { spec } = brought;
    const [ofLibraries, jars] = await Promise.all([
      this._checkLibraries(brought, bookkeeping),
      // A package's Python code reaches the path by itself.
      surveyJars({ ...brought, resolution: null }, this._context)
    ]);
    return [
      ...ofLibraries,
      ...checkStorage({
        spec,
        cluster,
        descriptions: brought.files,
        roots: this._config.roots
      }),
      ...checkPython({ notebook, spec, cluster, jars })
    ];
  }

  private async _checkBytecode(
    brought: Brought,
    quick: readonly IFinding[],
    bookkeeping: IBookkeeping
  ): Promise<IFinding[]> {
    const outcome = await linkJars(brought, this._context);
    const provisional = quick.filter(isProvisional);
    const added = (findings: readonly IFinding[]): IFinding[] => {
      const late = beyond(quick, findings);
      return shown([...notOverruled(provisional, late), ...late], bookkeeping);
    };
    return added(
      wantsFixes([...quick, ...added(outcome.findings)])
        ? await mend(outcome, trialFor(brought, this._context))
        : outcome.findings
    );
  }

  private async _checkLibraries(
    brought: Brought,
    bookkeeping: IBookkeeping
  ): Promise<IFinding[]> {
    const { cluster, client } = this._context;
    const { spec, resolution } = brought;
    const governed = { ...brought, policy: this._config.policy };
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
        bookkeeping,
        repositoriesKnown: this._repositories.known
      })
    ];
  }

  private async _gather(spec: ISpec): Promise<Brought> {
    const { cluster, repositories } = this._context;
    const [resolution, files] = await Promise.all([
      this._resolve(resolveRequestFor(spec, cluster, repositories)),
      describeLocalFiles([...spec.jars, ...spec.pyFiles])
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

function shown(
  findings: readonly IFinding[],
  bookkeeping: IBookkeeping
): IFinding[] {
  return findings
    .filter(finding => !isDismissed(bookkeeping, finding))
    .sort(bySeverity);
}
