import type { ILabShell, JupyterFrontEnd } from '@jupyterlab/application';
import type { INotebookTracker, NotebookPanel } from '@jupyterlab/notebook';
import type { IServices } from './services';
import { SparkNotebook } from './spark-notebook';
import { Store, type IStore } from './store';

/** Notebook 7's shell has no layout that changes. */
type Shell = JupyterFrontEnd.IShell &
  Partial<Pick<ILabShell, 'layoutModified'>>;

/** Keeps a `SparkNotebook` for each open notebook, and follows the one in front. */
export class Notebooks {
  constructor(
    private readonly _shell: Shell,
    tracker: INotebookTracker,
    readonly services: IServices
  ) {
    tracker.forEach(panel => void this._open(panel));
    tracker.widgetAdded.connect((_, panel) => void this._open(panel));
    _shell.currentChanged?.connect(this._follow, this);
    // Closing or dragging a tab uncovers another, and gives it no focus.
    _shell.layoutModified?.connect(this._follow, this);
    window.addEventListener('focus', () => void this._current.get()?.refresh());
  }

  /**
   * The notebook in view; of several side by side, the one used last. Null while
   * none is in view, or that one is still loading.
   */
  get current(): IStore<SparkNotebook | null> {
    return this._current;
  }

  /** The one that was current last, even if another tab now covers it. */
  get last(): IStore<SparkNotebook | null> {
    return this._last;
  }

  /** All that have finished loading. */
  get all(): IStore<readonly SparkNotebook[]> {
    return this._all;
  }

  private async _open(panel: NotebookPanel): Promise<void> {
    this._byUse.push(panel);
    panel.disposed.connect(() => this._close(panel));
    await panel.context.ready;
    if (!panel.isDisposed) {
      const notebook = new SparkNotebook(panel, this.services);
      this._all.set([...this._all.get(), notebook]);
      this._follow();
    }
  }

  private _close(panel: NotebookPanel): void {
    const notebook = this._notebookOf(panel);
    this._byUse = this._byUse.filter(other => other !== panel);
    this._all.set(this._all.get().filter(other => other !== notebook));
    if (this._last.get() === notebook) {
      this._last.set(null);
    }
    this._follow();
    notebook?.dispose();
  }

  private _follow(): void {
    // JupyterLab's current widget, and its current notebook, can be hidden ones.
    const inView = this._byUse.filter(panel => panel.isVisible);
    const front =
      inView.find(panel => panel === this._shell.currentWidget) ?? inView[0];
    if (front) {
      this._byUse = [front, ...this._byUse.filter(other => other !== front)];
    }
    const notebook = this._notebookOf(front);
    if (notebook !== this._current.get()) {
      this._last.set(notebook ?? this._last.get());
      this._current.set(notebook);
      void notebook?.refresh();
    }
  }

  private _notebookOf(panel: NotebookPanel | undefined): SparkNotebook | null {
    return this._all.get().find(notebook => notebook.panel === panel) ?? null;
  }

  private readonly _all = new Store<readonly SparkNotebook[]>([]);
  private readonly _current = new Store<SparkNotebook | null>(null);
  private readonly _last = new Store<SparkNotebook | null>(null);
  /** The one used last comes first. */
  private _byUse: NotebookPanel[] = [];
}
