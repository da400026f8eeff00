interface Controller {
  readonly signal: AbortSignal;
  abort(reason: unknown): void;
}

// Both Node and browsers have it, but the language's own types do not.
declare const AbortController: new () => Controller;

/** Making a signal takes longer than a short task, so it is made only for a callback that reads it. */
export class LazySignal {
  private controller: Controller | undefined = undefined;
  private aborted: [reason: unknown] | undefined = undefined;

  get isMade(): boolean {
    return this.controller !== undefined;
  }

  get(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.aborted) this.controller.abort(this.aborted[0]);
    }
    return this.controller.signal;
  }

  /** The signal is an own property, so that `{ ...context }` has it too. */
  toContext(): { readonly signal: AbortSignal } {
    const get = (): AbortSignal => this.get();
    return {
      get signal() {
        return get();
      },
    };
  }

  abort(reason: unknown): void {
    this.aborted ??= [reason];
    this.controller?.abort(reason);
  }
}
