import type { IIvyDependency, INamedFile } from '../pom/descriptor';
import { INCLUDED_PASSES, type Pass } from './pass';

/** What has been asked of a release, which decides the files that it brings. */
export class Demand {
  readonly passes = new Set<Pass>();
  files: readonly INamedFile[] = [];
  /** Whether any dependency on it lets it bring its own dependencies. */
  transitive = false;
  wantsMainFile = false;

  /** Whether one dependency named files and another named none. */
  get mixed(): boolean {
    return this._withFiles && this._withoutFiles;
  }

  addPass(pass: Pass): void {
    if (!this.passes.has(pass)) {
      this.passes.add(pass);
      INCLUDED_PASSES[pass].forEach(included => this.addPass(included));
    }
  }

  /** Notes a dependency, met in one pass over the module that has it. */
  addDependency(dependency: IIvyDependency, pass: Pass): void {
    this.transitive ||= dependency.transitive;
    this.wantsMainFile ||= dependency.wantsMainFile;
    if (dependency.files.length === 0) {
      this._withoutFiles = true;
    } else {
      this._withFiles = true;
      this._addFiles(dependency.files.filter(file => file.scope === pass));
    }
  }

  absorb(other: Demand): void {
    other.passes.forEach(pass => this.passes.add(pass));
    this._addFiles(other.files);
    this.transitive ||= other.transitive;
    this.wantsMainFile ||= other.wantsMainFile;
    this._withFiles ||= other._withFiles;
    this._withoutFiles ||= other._withoutFiles;
  }

  private _addFiles(files: readonly INamedFile[]): void {
    if (files.length > 0) {
      this.files = [...new Set([...this.files, ...files])];
    }
  }

  private _withFiles = false;
  private _withoutFiles = false;
}
