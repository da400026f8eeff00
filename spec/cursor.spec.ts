import { Option, Seq } from '../lib';
import { boom, ok, res, throws } from './support/resource';

const r = Seq.range;
const { some, none } = Option;

test('the ends meet in the middle', () => {
  const c = r(0, 3).peekable();
  expect([c.next(), c.nextBack(), c.nextBack(), c.next()]).toEqual([some(0), some(2), some(1), none()]);
});

test('one step of a chain leaves the later part unopened', () => {
  const [a, b] = [res(1, 2), res(3)];
  const cursor = Seq.from(a).chain(b).iter();
  cursor.next();
  cursor.close();
  expect([a.pulls, a.closed, b.opened, b.closed]).toEqual([1, 1, 0, 0]);
});

test('a source that would resume is not pulled after its end', () => {
  const pull = jest.fn().mockReturnValueOnce(none()).mockReturnValue(some(5));
  const cursor = Seq.fromPull(pull).iter();
  expect([cursor.peek(), cursor.next()]).toEqual([none(), none()]);
  expect(pull).toHaveBeenCalledTimes(1);
});

test('parts can be taken any number of times, and the rest is kept', () => {
  const c = r(0, 9).iter();
  expect(Seq.from(c).fillSlice(new Array(3))).toBe(3);
  expect(c.next()).toEqual(some(3));
  const two = Seq.from(c).take(2);
  expect([two.toArray(), two.rev().toArray(), [...c]]).toEqual([[4, 5], [7, 6], [8]]);
});

test('a borrower that stops or throws leaves the cursor open', () => {
  const source = res(1, 2, 3, 4);
  const cursor = Seq.from(source).iter();
  const [first] = cursor;
  expect(() => Seq.from(cursor).forEach(throws)).toThrow(boom);
  expect([first, source.closed, cursor.peek()]).toEqual([1, 0, some(3)]);
  cursor[Symbol.dispose]();
  expect([source.closed, cursor.next(), cursor.sizeHint()]).toEqual([1, none(), some(0)]);
});

test('a throw ends the cursor', () => {
  const cursor = r(0, 3).map(throws).iter();
  expect(() => cursor.next()).toThrow(boom);
  expect(cursor.next()).toEqual(none());
});

test('an endless cursor refuses its back and stays usable', () => {
  const cursor = r(0, Infinity).filter(ok).iter();
  expect(() => cursor.nextBack()).toThrow(/^nextBack: .*endless/);
  expect(() => cursor.peekBack()).toThrow(RangeError);
  expect(() => Seq.from(cursor).toArray()).toThrow(RangeError);
  expect(cursor.next()).toEqual(some(0));
});
