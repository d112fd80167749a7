/** The result of the work last asked for. The one before stays until it is there. */
export class Latest<Result> {
  value: Result | undefined;
  isBusy = false;
  readonly #onChange: () => void;
  #sources: unknown[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Does nothing if the sources are those of the last call. Work that fails gives no value. */
  request(sources: unknown[], work: () => Promise<Result>): void {
    if (
      sources.length === this.#sources.length &&
      sources.every((source, at) => source === this.#sources[at])
    )
      return;
    this.#sources = sources;
    this.isBusy = true;
    void work()
      .catch(() => undefined)
      .then((value) => {
        if (this.#sources !== sources) return;
        this.value = value;
        this.isBusy = false;
        this.#onChange();
      });
  }

  clear(): void {
    this.#sources = [];
    this.value = undefined;
    this.isBusy = false;
  }
}
