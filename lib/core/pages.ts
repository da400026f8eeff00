/**
 * A long result is collected in pages and joined once. Growing one array would copy it again and again,
 * each time into the engine's costly space for large objects.
 */
export const PAGE_LENGTH = 8192;

export function joinPages<T>(full: T[][], last: T[]): T[] {
  return ([] as T[]).concat(...full, last);
}

export class Pages<T> {
  private page: T[] = [];
  private full: T[][] | undefined = undefined;

  add(value: T): void {
    if (this.page.push(value) < PAGE_LENGTH) return;
    this.full ??= [];
    this.full.push(this.page);
    this.page = [];
  }

  toArray(): T[] {
    return this.full ? joinPages(this.full, this.page) : this.page;
  }
}
