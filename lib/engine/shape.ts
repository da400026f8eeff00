import { PULLED, type Loop } from './loop';

/** A longer chain starts a new shape: the engine would stop inlining, and might not optimise the loop at all. */
const MAX_LENGTH = 24;

/** Each `end` doubles the text of what follows it. */
const MAX_ENDS = 3;

export const MAX_SHAPES = 4096;

let lastId = 0;

/** The parent of each shape that can be found again. */
export const parents: Shape[] = [];

/** A chain's operators without their arguments, from its source on. Chains that are built alike share one. */
export class Shape {
  readonly id: number = lastId++;
  readonly length: number;
  /** How many of its texts have an `end`. */
  readonly ends: number;
  /** The text of the first operator. */
  readonly source: Loop;
  /** By the id of their loop. */
  private readonly children: (Shape | undefined)[] = [];

  constructor(
    readonly parent: Shape | undefined,
    readonly loop: Loop,
  ) {
    this.length = parent ? parent.length + 1 : 0;
    this.ends = (parent?.ends ?? 0) + (loop.end ? 1 : 0);
    this.source = loop.sourceKind ? loop : parent!.source;
  }

  /** The shape with one more operator. */
  followedBy(loop: Loop): Shape {
    return this.children[loop.id] ?? this.addChild(loop);
  }

  private addChild(loop: Loop): Shape {
    if (parents.length >= MAX_SHAPES) {
      // Recipes keep the shapes that they have. The rest go, and are made again when they are needed.
      for (const parent of parents.splice(0)) parent.children.length = 0;
    }
    parents.push(this);
    if (this.length >= MAX_LENGTH || (loop.end && this.ends === MAX_ENDS))
      this.children[loop.id] = new Shape(ROOT, PULLED);
    else this.children[loop.id] = new Shape(loop.sourceKind ? ROOT : this, loop);
    return this.children[loop.id]!;
  }
}

/** The parent of every source's shape. */
export const ROOT: Shape = /*#__PURE__*/ new Shape(undefined, PULLED);
