/* global Seq, document */
const isPrime = (n) => Seq.rangeInclusive(2, Math.sqrt(n)).all((divisor) => n % divisor !== 0);

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const primes = Seq.range(2, document.querySelector('input').valueAsNumber).filter(isPrime);
  // Read from the back, so that only a few numbers are tested again.
  const last = primes.rev().take(3).toArray();
  document.querySelector('output').textContent = `${primes.count()} primes; the last are ${last.join(', ')}`;
});
