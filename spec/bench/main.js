import { measure } from './pipelines.js';

for (const { name, size, times } of measure()) {
  const ratios = Object.entries(times)
    .slice(1)
    .map(([who, time]) => `${who} ${(time / times.loop).toFixed(2)}`);
  console.log(`${name} (${size}; loop ${(times.loop * 1e6).toFixed(0)} ns): ${ratios.join(' | ')}`);
}
