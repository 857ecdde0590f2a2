import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { ISessionContext } from '@jupyterlab/apputils';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import type { TranslationBundle } from '@jupyterlab/translation';
import { guardBlindly } from './blind-guard';
import { completionProvider, type Complete } from './completer';
import { interceptRuns, type RunHandler } from './runs';
import { mayConfigure, mayRunSpark } from './spark-notebooks';

/** What the loaded extension does when a cell is run, or Tab is pressed. */
export interface ICellHandlers {
  readonly handleRun: RunHandler;
  readonly complete: Complete;
}

/** Takes the hooks into JupyterLab at start, and serves them once the rest has loaded. */
export class CellHooks {
  constructor(
    app: JupyterFrontEnd,
    readonly completer: ICompletionProviderManager | null,
    trans: TranslationBundle,
    private readonly _load: () => Promise<unknown>
  ) {
    this._blindGuard = guardBlindly(trans);
    interceptRuns(app, this._handleRun);
    completer?.registerProvider(
      completionProvider(mayConfigure, this._complete)
    );
  }

  handlers: ICellHandlers | null = null;

  /** Cells for Spark, and those after them, wait for the guard to load. */
  private readonly _handleRun: RunHandler = run => {
    const { context, cell } = run;
    if (this.handlers) {
      this.handlers.handleRun(run);
    } else if (
      this._waiting.has(context) ||
      mayRunSpark(context) ||
      mayConfigure(cell.model.sharedModel.getSource())
    ) {
      const pass = (): void =>
        (this.handlers?.handleRun ?? this._blindGuard)(run);
      this._waiting.add(context);
      this._load().then(pass, pass);
    } else {
      void run.start();
    }
  };

  private readonly _complete: Complete = async (request, context) => {
    await this._load();
    const { offset } = request;
    const nothing = { start: offset, end: offset, items: [] };
    return this.handlers?.complete(request, context) ?? nothing;
  };

  private readonly _blindGuard: RunHandler;
  private readonly _waiting = new WeakSet<ISessionContext>();
}
