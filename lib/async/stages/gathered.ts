// The stages that need all of their input.
import type { KitOperator } from '../../engine/kit';
import { PULLED } from '../../engine/loop';
import { Terminal } from '../../engine/terminal';
import { ArraySink } from '../../terminals/to-array';

export function gathering(terminal: Terminal<never, unknown[]>): KitOperator {
  return { name: terminal.name, needsEnd: true, build: (kit, input) => kit.gathered(input, terminal) };
}

class ReversingSink<T> extends ArraySink<T> {
  override result(): T[] {
    return this.toArray().reverse();
  }
}

export function reversing(name: string): KitOperator {
  return gathering(new Terminal(name, 'room', PULLED, () => new ReversingSink()));
}
