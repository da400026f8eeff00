import { runScript } from '../support/script';

test('a rejected promise that is refused gives a TypeError, and does not also crash the process', () => {
  const script = `
    import { Aggregate, AsyncSeq, Seq, Stage } from 'seqwise';
    const reject = () => Promise.reject(new Error('late'));
    const figures = [
      ...['sum', 'average', 'max', 'variance', 'countDistinct'].map((name) => Aggregate[name](reject)),
      Aggregate.quantile(reject, 0.5),
      Aggregate.top(1, reject),
      Aggregate.by(reject, {}),
      Aggregate.where(reject, Aggregate.count()),
      Aggregate.fold(() => 0, reject),
    ];
    const passes = [
      ...figures.map((figure) => () => Seq.of(1).aggregate({ figure })),
      () => Seq.of(1).sumBy(reject),
      () => Seq.of(1).transform(() => ({ next: reject })).count(),
      () => Seq.of(1).transform(Stage.splitAfter(reject)).count(),
      () => AsyncSeq.of(1).forEach(String, { concurrency: 2, key: reject }),
    ];
    const names = await Promise.all(passes.map((pass) => (async () => pass())().catch((error) => error.name)));
    console.log(JSON.stringify(names));`;
  expect(runScript(script)).toEqual(Array(14).fill('TypeError'));
});
