import { endianness } from 'node:os';
import fc from 'fast-check';
import { Option, Seq, u16, u32, u64, u8, usize } from '../../lib';
import { check } from '../laws/cases';

const { some, none } = Option;
const TYPES = [
  [8, u8, Number],
  [16, u16, Number],
  [32, u32, Number],
  [64, u64, BigInt],
];

/** Each function's result by bigint arithmetic and strings of bits. */
function unaryModel(width, of, x) {
  const bits = x.toString(2).padStart(width, '0');
  const run = (pattern) => pattern.exec(bits)[0].length;
  const swapped = of(BigInt(`0b${bits.match(/.{8}/g).reverse().join('')}`));
  const [big, little] = endianness() === 'LE' ? [swapped, of(x)] : [of(x), swapped];
  return {
    swapBytes: swapped,
    toBe: big,
    fromBe: big,
    toLe: little,
    fromLe: little,
    countOnes: bits.replaceAll('0', '').length,
    countZeros: bits.replaceAll('1', '').length,
    leadingZeros: run(/^0*/),
    leadingOnes: run(/^1*/),
    trailingZeros: run(/0*$/),
    trailingOnes: run(/1*$/),
    format: `${x}`,
  };
}

function binaryModel(width, of, a, b) {
  const wrapped = (x) => of(BigInt.asUintN(width, x));
  const checked = (x) => (x === BigInt.asUintN(width, x) ? some(of(x)) : none());
  return {
    wrappingAdd: wrapped(a + b),
    wrappingSub: wrapped(a - b),
    wrappingMul: wrapped(a * b),
    ...(b && { wrappingDiv: wrapped(a / b) }),
    checkedAdd: checked(a + b),
    checkedSub: checked(a - b),
    checkedMul: checked(a * b),
    checkedDiv: b ? checked(a / b) : none(),
    compare: Math.sign(Number(a - b)),
  };
}

function disagreements([width, type, of], a, b) {
  const count = Number(b % 200n);
  const radix = 2 + (count % 35);
  const bits = a.toString(2).padStart(width, '0');
  const rotated = (at) => of(BigInt(`0b${bits.slice(at)}${bits.slice(0, at)}`));
  const cases = [
    ...Object.entries(unaryModel(width, of, a)).map(([name, expected]) => [name, [of(a)], expected]),
    ...Object.entries(binaryModel(width, of, a, b)).map(([name, expected]) => [
      name,
      [of(a), of(b)],
      expected,
    ]),
    ['rotateLeft', [of(a), count], rotated(count % width)],
    ['rotateRight', [of(a), count], rotated(width - (count % width))],
    ['format', [of(a), radix], a.toString(radix)],
    ['parse', [`${a * b}`], binaryModel(width, of, a, b).checkedMul],
    [
      'parseWithRadix',
      [(a + b).toString(radix).toUpperCase(), radix],
      binaryModel(width, of, a, b).checkedAdd,
    ],
  ];
  const agrees = (actual, expected) =>
    Option.isOption(expected) ? expected.equals(actual, Object.is) : Object.is(actual, expected);
  return cases.filter(([name, args, expected]) => !agrees(type[name](...args), expected));
}

test('u8 is right for every pair of operands', () => {
  const all = Seq.range(0n, 256n);
  expect(
    all
      .flatMap((a) => all.flatMap((b) => disagreements(TYPES[0], a, b)))
      .take(3)
      .toArray(),
  ).toEqual([]);
});

describe.each(TYPES)('u%d', (width, type, of) => {
  const max = 2n ** BigInt(width) - 1n;

  test('agrees with bigint arithmetic', () => {
    const nearPower = fc
      .tuple(fc.nat(width), fc.bigInt(-1n, 1n))
      .map(([bit, off]) => BigInt.asUintN(width, 2n ** BigInt(bit) + off));
    const operand = fc.oneof(fc.bigInt(0n, max), nearPower);
    check(3000, operand, operand, (a, b) => expect(disagreements([width, type, of], a, b)).toEqual([]));
    expect([type.minValue(), type.maxValue()]).toEqual([of(0), of(max)]);
  });

  test('hashes to distinct 32-bit numbers', () => {
    const hashes = Seq.range(0, 256)
      .map((n) => type.hash(of(n)))
      .toSet();
    expect([hashes.size, [...hashes].every((hash) => hash === hash >>> 0)]).toEqual([256, true]);
  });

  test('checks every operand', () => {
    const outOfRange = [of(-1), of(max + 1n), ...(of === Number ? [0.5, NaN, Infinity] : [])];
    const wrongType = ['1', null, of === Number ? 1n : 1];
    for (const name of Object.keys(type).filter((key) => !/Value|parse/.test(key))) {
      const placings = [
        (x) => [x, /rotate|format/.test(name) ? 2 : of(1)],
        ...(/^(wrapping|checked|compare)/.test(name) ? [(x) => [of(1), x]] : []),
      ];
      for (const place of placings) {
        for (const x of outOfRange) expect(() => type[name](...place(x))).toThrow(RangeError);
        for (const x of wrongType)
          expect(() => type[name](...place(x))).toThrow(
            new RegExp(`^u${width}.${name}: expected a ${typeof of(0)}`),
          );
      }
    }
    expect(() => type.wrappingDiv(of(1), of(0))).toThrow(RangeError);
    expect(() => type.rotateLeft(of(1), -1)).toThrow(RangeError);
    expect(() => type.format(of(1), 37)).toThrow(RangeError);
    expect(() => type.parseWithRadix('0', 1)).toThrow(RangeError);
    expect(() => type.parse(1)).toThrow(TypeError);
  });

  test('parses only digits', () => {
    const junk = [
      '',
      '+',
      '-0',
      '-1',
      '++1',
      ' 1',
      '1\n',
      '1.0',
      '1e1',
      '0x1',
      '1_0',
      '١',
      'foo',
      '9'.repeat(400),
    ];
    expect(junk.map(type.parse)).toEqual(junk.map(() => none()));
    expect([type.parse(`+${'0'.repeat(400)}7`), type.parseWithRadix('2', 2)]).toEqual([some(of(7)), none()]);
  });
});

test('defining examples', () => {
  expect([u16.swapBytes(0x0123), u8.rotateLeft(0b01000111, 2), u8.leadingZeros(16)]).toEqual([
    0x2301, 0b00011101, 3,
  ]);
  expect([u64.parseWithRadix('deadbeef', 16), usize.parse('foo'), u8.checkedMul(-0, 1)]).toEqual([
    some(0xdeadbeefn),
    none(),
    some(0),
  ]);
  expect(usize).toBe(u32);
});
