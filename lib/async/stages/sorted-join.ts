import type { Script } from '../../engine/script';
import type { SizeReport } from '../../engine/traits';
import { mergedRows, mergedTraits, watchMerged, type Merging } from '../../stages/sorted-join';
import type { AsyncPull } from '../engine/pull';
import { Scripted } from '../engine/scripted';

export class SortedJoin<R> extends Scripted<R> {
  constructor(
    sides: AsyncPull<unknown>[],
    private readonly how: Merging,
  ) {
    super(mergedTraits(how.name, sides), sides);
  }

  protected script(): Script<void> {
    return mergedRows(this.how, this.inputs, (callback) => this.call(callback));
  }

  override watchSize(report: SizeReport): void {
    watchMerged(this.how.name, this.inputs, report);
  }
}
