// The sources that only AsyncSeq has. `make` gives a Seq with the same elements.
import { AsyncSeq, Option, Seq } from '../../lib';

/** A callback that the world records, and may fail at. */
const watched = (world, fn) =>
  world.later((...args) => {
    world.record('produce');
    return fn(...args);
  });

const row = (kind, makeAsync) => ({
  kind,
  make: (values, world) => Seq.from(world.iterable(values)),
  makeAsync,
});

export const ASYNC_SOURCES = [
  row('async iterable', (values, world) => AsyncSeq.from(world.asyncIterable(values))),
  row('unfold', (values, world) =>
    AsyncSeq.unfold(
      0,
      watched(world, (i) => (i < values.length ? Option.some([values[i], i + 1]) : Option.none())),
    ),
  ),
  row('iterate', (values, world) =>
    AsyncSeq.iterate(
      0,
      watched(world, (i) => i + 1),
    )
      .take(values.length)
      .map((i) => values[i]),
  ),
  row('paginate', (values, world) =>
    // The first page is empty, and the second has the cursor 0.
    AsyncSeq.paginate(
      watched(world, (start = -3) => ({
        items: world.asyncIterable(start < 0 ? [] : values.slice(start, start + 3)),
        next: start + 3 < values.length ? start + 3 : null,
      })),
    ),
  ),
  row('pages', (values, world) =>
    AsyncSeq.pages(
      watched(world, (start) => ({ rows: values.slice(start, start + 3), end: start + 3 })),
      { start: 0, next: ({ end }) => end < values.length && end },
    ).flatMap((page) => page.rows),
  ),
  row('walk', (values, world) =>
    AsyncSeq.walk(
      -1,
      watched(world, (i) => (i + 1 < values.length ? world.asyncIterable([i + 1]) : null)),
    )
      .skip(1)
      .map((i) => values[i]),
  ),
  row('tasks', (values, world) =>
    AsyncSeq.from(world.asyncIterable(values)).mapTasks(watched(world, (value) => value)),
  ),
];
