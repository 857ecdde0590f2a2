import { Clipboard } from '@jupyterlab/apputils';
import {
  dismiss,
  editsToAdd,
  readCellMetadata,
  recordFix,
  recordSettings,
  type ICellMetadata
} from '../../core/analysis';
import type {
  DependencyList,
  Fix,
  IFinding,
  Refusal,
  SpecEdit
} from '../../core/model';
import { applyEdits, textToCopy, type EditResult } from '../../core/notebook';
import { copyableDefaults, type IKnownCluster } from '../../core/platform';
import type { IServices } from '../services';
import { Store, type IStore } from '../store';
import type { NotebookDocument } from './document';

/** How the user's last edit went. */
export type EditOutcome =
  | { type: 'edited'; repaired: boolean }
  | { type: 'undone' }
  | { type: 'copied'; text: string }
  | { type: 'refused'; refusal: Refusal };

/** The edits that a user can ask for. Where a cell is never written, its text is copied. */
export class Editing {
  constructor(
    private readonly _document: NotebookDocument,
    private readonly _cluster: IStore<IKnownCluster | null>,
    private readonly _services: IServices
  ) {}

  get outcome(): IStore<EditOutcome | null> {
    return this._outcome;
  }

  /** Adds coordinates, URIs and globs, with the settings that they need. */
  add(items: readonly string[]): void {
    this._services.preferences.addRecent(items);
    const { refusal, spec } = this._document.read();
    if (refusal === 'unknown-kernel') {
      this._copy(items.join(','));
      return;
    }
    const cluster = this._cluster.get()?.profile ?? {};
    const edits: SpecEdit[] = [];
    let cellMetadata = this._cellMetadata();
    for (const item of items) {
      const addition = editsToAdd(applyEdits(spec, edits), cluster, item);
      edits.push(...addition.edits);
      cellMetadata = recordSettings(cellMetadata, addition.settings);
    }
    this.edit(edits, cellMetadata);
  }

  /** Keeps the cluster's own items, which a value in the cell would replace. */
  addToSetting(key: string, item: string): void {
    const inCell = this._document.read().spec.conf[key];
    const inherited =
      inCell === undefined
        ? copyableDefaults(this._cluster.get()?.profile ?? {}, key)
        : [];
    this.edit(
      [...inherited, item].map(each => ({
        type: 'add-to-conf',
        key,
        item: each
      }))
    );
  }

  remove(list: DependencyList, item: string): void {
    this.edit([{ type: 'remove', list, item }]);
  }

  edit(edits: readonly SpecEdit[], cellMetadata = this._cellMetadata()): void {
    if (this._document.read().refusal === 'read-only-dialect') {
      this._copy(textToCopy(this._document.text(), edits));
    } else {
      const changed =
        JSON.stringify(cellMetadata) !== JSON.stringify(this._cellMetadata());
      this._report(
        this._document.edit(edits, changed ? cellMetadata : undefined)
      );
    }
  }

  fix(fix: Fix): void {
    if (fix.type === 'edit' && fix.cell === undefined) {
      this.edit(fix.edits, recordFix(this._cellMetadata(), fix));
    } else {
      this._report(this._document.fix(fix));
    }
  }

  dismiss(finding: IFinding): void {
    this._document.setMetadata(dismiss(this._cellMetadata(), finding));
  }

  undo(): void {
    this._document.undo();
    this._outcome.set({ type: 'undone' });
  }

  clearOutcome(): void {
    this._outcome.set(null);
  }

  private _cellMetadata(): ICellMetadata {
    return readCellMetadata(this._document.metadata.get());
  }

  private _copy(text: string): void {
    Clipboard.copyToSystem(text);
    this._outcome.set({ type: 'copied', text });
  }

  private _report(result: EditResult): void {
    this._outcome.set(
      result.ok
        ? { type: 'edited', repaired: result.repaired }
        : { type: 'refused', refusal: result.refusal }
    );
  }

  private readonly _outcome = new Store<EditOutcome | null>(null);
}
