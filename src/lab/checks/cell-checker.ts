import {
  forOtherCells,
  isDismissed,
  readCellMetadata
} from '../../core/analysis/checks/cell-metadata';
import { checkSpec } from '../../core/analysis/checks/check';
import { bySeverity } from '../../core/analysis/checks/combining';
import {
  jarsToLookUp,
  withFoundJars,
  type FoundJars
} from '../../core/analysis/checks/jar-lookup';
import { withJarUrls } from '../../core/analysis/checks/jar-urls';
import { checkPython } from '../../core/analysis/checks/python';
import {
  modulesToLookUp,
  resolveRequestFor
} from '../../core/analysis/checks/requests';
import { checkConfigured } from '../../core/analysis/checks/session/configured';
import { checkRunning } from '../../core/analysis/checks/session/running';
import { unanswered } from '../../core/analysis/checks/session/unanswered';
import { checkStorage } from '../../core/analysis/checks/storage';
import { listedFiles } from '../../core/analysis/checks/storage/lists';
import type { IReleases } from '../../core/analysis/checks/versions/replacement';
import { beyond, notOverruled } from '../../core/analysis/jars/combining';
import type { IKnownJar } from '../../core/analysis/jars/contents';
import { checkPolicy, deniedModules } from '../../core/analysis/policy/check';
import { filterFixes } from '../../core/analysis/policy/filter-fixes';
import { checkPolicyGaps } from '../../core/analysis/policy/gaps';
import type { IResolution } from '../../core/maven/resolve/resolution';
import type { IFinding } from '../../core/model/findings/finding';
import { isCoordinate } from '../../core/model/spec/items';
import { EMPTY_SPEC, type ISpec } from '../../core/model/spec/spec';
import {
  ofOtherCell,
  type IOtherCell
} from '../../core/notebook/document/other-cells';
import type { ISessionState } from '../../core/notebook/session/status';
import type { IKnownCluster } from '../../core/platform/cluster/choice';
import type { Descriptions } from '../../core/platform/storage/description';
import { pauseWhileTyping } from '../deadline';
import type { NotebookDocument } from '../notebook/document';
import type { IServices } from '../services';
import type { NotebookStorage } from '../storage/notebook-storage';
import { derive, Store, subscribeAll, type IStore } from '../store';
import type { IProgress } from '../worker/jobs';
import { BytecodeCheck } from './bytecode';
import { FixGraphs } from './fix-graphs';
import { Latest } from './latest';

const NO_FILES: Descriptions = new Map();

/** All that is known about one cell's dependencies so far. */
export interface IVerdict {
  readonly findings: readonly IFinding[];
  /** What each storage item stands for. */
  readonly files: Descriptions;
  readonly resolution: IResolution | null;
  /** The jars and Python archives that could be opened, in Spark's order. */
  readonly jars: readonly IKnownJar[];
  /** Whether answers from the network are still to come. */
  readonly pending: boolean;
  /** Whether findings from the bytecode are still to come. They take the longest. */
  readonly linking: boolean;
}

/** Checks one cell after each edit: what needs no network at once, the rest as it arrives. */
export class CellChecker {
  constructor(
    private readonly _sources: ICheckSources,
    /** A place in the reading's `otherCells`, or null for the cell that takes effect. */
    private readonly _position: number | null = null
  ) {
    const { document, session, cluster, services } = _sources;
    const facts = derive([session], () => [
      session.get().session,
      session.get().settings
    ]);
    const progress = derive(
      [this._resolution.state],
      () => this._resolution.state.get().progress
    );
    this.progress = progress;
    this.bytecode = new BytecodeCheck(
      services,
      () => this._verdict.get().findings
    );
    this._fixGraphs = new FixGraphs(services.background);
    const inputs = [
      document.reading,
      document.metadata,
      facts,
      cluster,
      services.config,
      services.serverStatus
    ];
    const answers = this._jobs.map(({ state }) => state);
    this._cleanUp = [
      facts.dispose,
      progress.dispose,
      _sources.storage.revision.subscribe(() => void this.refreshFiles()),
      subscribeAll([...inputs, ...answers], () => this._update())
    ];
    this._update();
  }

  readonly progress: IStore<IProgress | undefined>;
  readonly bytecode: BytecodeCheck;

  get verdict(): IStore<IVerdict> {
    return this._verdict;
  }

  /** Looks at storage again, since files change without an edit. */
  refreshFiles(): Promise<void> {
    return this._files.again();
  }

  /** Asks the repositories again, for when they did not answer. */
  retry(): void {
    void this._resolution.again();
    void this._releases.again();
    void this._foundJars.again();
    this._fixGraphs.forget();
    this.bytecode.again();
  }

  /** Keeps the fixes that are known to lead to nothing denied. The verdict changes as more are. */
  allowedFixes<Finding extends IFinding>(
    findings: readonly Finding[]
  ): Finding[] {
    const { cluster, services } = this._sources;
    const { policy, repositories } = services.config.get();
    const { spec } = this._target();
    return filterFixes(
      findings,
      { policy, spec, repositories, cluster: cluster.get()?.profile ?? {} },
      this._fixGraphs.graphOf
    );
  }

  /** Stops waiting for the network. What is left counts as unchecked. */
  cancel(): void {
    this._jobs.forEach(job => job.cancel());
  }

  dispose(): void {
    this._cleanUp.forEach(step => step());
    this.cancel();
  }

  private get _jobs(): { state: IStore<unknown>; cancel(): void }[] {
    return [
      this._files,
      this._resolution,
      this._releases,
      this._foundJars,
      this._fixGraphs,
      this.bytecode
    ];
  }

  /** The cell as it was last read. One that is gone asks for nothing. */
  private _target(): { spec: ISpec; ofCell: IFinding[]; other?: IOtherCell } {
    const { spec, findings, otherCells } = this._sources.document.reading.get();
    const other = otherCells[this._position ?? -1];
    if (this._position !== null && !other) {
      return { spec: EMPTY_SPEC, ofCell: [] };
    }
    const ofCell = findings.filter(({ cell }) => cell === other?.index);
    return { spec: other?.spec ?? spec, ofCell, other };
  }

  private _update(): void {
    // Asking changes the answers' stores, which call back here.
    if (!this._asking) {
      this._asking = true;
      let quick: IFinding[];
      try {
        this._ask();
        quick = this._confirm(this._checkQuickly());
      } finally {
        this._asking = false;
      }
      this._judge(quick);
    }
  }

  private _ask(): void {
    const { document, services } = this._sources;
    const { background, config } = services;
    const { dialect } = document.reading.get();
    const { spec } = this._target();
    const cluster = this._sources.cluster.get()?.profile ?? {};
    const { repositories, agreedRepositories, policy } = config.get();

    const uris = listedFiles(spec);
    this._files.ask(
      uris,
      uris.length === 0
        ? null
        : async ({ signal }) => {
            await pauseWhileTyping();
            return this._sources.storage.describe(uris, signal);
          }
    );

    const request = resolveRequestFor(spec, cluster, repositories);
    const resolvable =
      dialect !== null && request.packages !== '' && repositories.length > 0;
    this._resolution.ask(
      [request, resolvable, agreedRepositories],
      !resolvable
        ? null
        : async options => {
            await pauseWhileTyping();
            return background.run('resolve', request, options);
          }
    );

    this._fixGraphs.keepFor([request, agreedRepositories]);

    const graph = this._resolution.state.get().value ?? undefined;
    const modules = [
      ...modulesToLookUp(spec, cluster, graph),
      ...deniedModules({ spec, policy, resolution: graph })
    ];
    const lookUp = { modules, cluster, repositories: request.repositories };
    this._releases.ask(
      [lookUp, resolvable],
      !resolvable || modules.length === 0
        ? null
        : async options => {
            await pauseWhileTyping();
            return background.run('lookUpReleases', lookUp, options);
          }
    );

    const files = this._files.state.get();
    const resolution = this._resolution.state.get();
    const known = [files, resolution].every(it => it.value || !it.pending);
    this.bytecode.ask(
      known
        ? { spec, resolution: resolution.value, files: files.value ?? NO_FILES }
        : null,
      cluster
    );
  }

  /** Asks whether the URLs exist that fixes would write. */
  private _confirm(findings: readonly IFinding[]): IFinding[] {
    const { background, config } = this._sources.services;
    const { repositories, agreedRepositories } = config.get();
    const cluster = this._sources.cluster.get()?.profile ?? {};
    const request = resolveRequestFor(
      this._target().spec,
      cluster,
      repositories
    );
    const wanted = jarsToLookUp(findings, request.repositories);
    this._foundJars.ask(
      [wanted, agreedRepositories],
      wanted.length === 0
        ? null
        : async options => {
            await pauseWhileTyping();
            return background.run('lookUpJars', wanted, options);
          }
    );
    return withFoundJars(findings, this._foundJars.state.get().value ?? {});
  }

  /** All findings but those of the bytecode. */
  private _checkQuickly(): IFinding[] {
    const { document, session, services, storage } = this._sources;
    const { policy, repositories, repositoriesKnown } = services.config.get();
    const { spec, ofCell, other } = this._target();
    const { settings } = session.get();
    const cluster = this._sources.cluster.get()?.profile ?? {};
    const cellMetadata = readCellMetadata(document.metadata.get());
    const files = this._files.state.get();
    const resolution = this._resolution.state.get();
    const descriptions = files.value ?? NO_FILES;
    const { jars } = this.bytecode.state.get();
    const isConfigured = document.reading.get().cell !== null;

    const input = {
      spec,
      cluster,
      policy,
      files: descriptions,
      resolution: resolution.value ?? undefined,
      published: this._releases.state.get().value ?? undefined
    };
    const findings = [
      ...checkPolicy(input),
      ...(files.pending || resolution.pending
        ? []
        : checkPolicyGaps(input, ofCell)),
      ...checkSpec({
        ...input,
        cellMetadata:
          this._position === null ? cellMetadata : forOtherCells(cellMetadata),
        repositoriesKnown,
        startTimeoutSeconds: settings?.startTimeoutSeconds
      }),
      ...checkStorage({
        spec,
        cluster,
        descriptions,
        roots: storage.roots.get().roots
      }),
      ...checkPython({ notebook: document.textAsRead, spec, cluster, jars }),
      ...(settings && isConfigured ? checkConfigured(spec, settings) : []),
      ...(other ? [] : checkRunning(spec, session.get(), resolution.value)),
      ...(resolution.pending || resolution.value
        ? []
        : unanswered(spec.packages.filter(isCoordinate))),
      ...(files.pending || files.value ? [] : unanswered(listedFiles(spec)))
    ];
    return [
      ...withJarUrls(ofCell, repositories),
      ...(other ? ofOtherCell(other, findings) : findings)
    ];
  }

  private _judge(quick: readonly IFinding[]): void {
    const { other } = this._target();
    const cellMetadata = readCellMetadata(
      this._sources.document.metadata.get()
    );
    const { jars, stage, findings } = this.bytecode.state.get();
    const ofBytecode = beyond(quick, findings);
    const late = other ? ofOtherCell(other, ofBytecode) : ofBytecode;
    const questions = [
      this._files,
      this._resolution,
      this._releases,
      this._foundJars
    ];
    this._verdict.set({
      findings: this.allowedFixes(
        [...notOverruled(quick, late), ...late].filter(
          finding => !isDismissed(cellMetadata, finding)
        )
      ).sort(bySeverity),
      files: this._files.state.get().value ?? NO_FILES,
      resolution: this._resolution.state.get().value,
      jars,
      linking: stage === 'linking',
      pending: questions.some(({ state }) => state.get().pending)
    });
  }

  private readonly _cleanUp: (() => void)[];
  private readonly _fixGraphs: FixGraphs;
  private readonly _files = new Latest<Descriptions>();
  private readonly _resolution = new Latest<IResolution>();
  private readonly _releases = new Latest<readonly IReleases[]>();
  private readonly _foundJars = new Latest<FoundJars>();
  private readonly _verdict = new Store<IVerdict>({
    findings: [],
    files: NO_FILES,
    resolution: null,
    jars: [],
    linking: false,
    pending: false
  });
  private _asking = false;
}

export interface ICheckSources {
  readonly services: IServices;
  readonly storage: NotebookStorage;
  readonly document: NotebookDocument;
  readonly session: IStore<ISessionState>;
  readonly cluster: IStore<IKnownCluster | null>;
}
