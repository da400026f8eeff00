const LABELS = 120;
const PANEL = 230;
const BAR = 175;
const ROW = 20;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** One panel of bars for each Node and size. Each has its own scale, and a line at the hand-written loop. */
export function drawChart(summaries) {
  const shapes = [
    text(10, 22, 'Time as a multiple of a hand-written loop (the dashed line). Shorter is better.'),
  ];
  let top = 52;
  for (const [node, [heading, ...rows]] of summaries) {
    const rowAt = (i) => top + (i + 1) * ROW;
    rows.forEach(([name], i) => shapes.push(text(LABELS - 8, rowAt(i), name, 'text-anchor="end"')));
    heading.slice(1).forEach((size, column) => {
      const left = LABELS + column * PANEL;
      const scale = BAR / Math.max(...rows.map((row) => row[column + 1]));
      shapes.push(text(left, top, `${node}, ${size} elements`, 'font-weight="bold"'));
      rows.forEach(([name, ...ratios], i) => {
        const width = Math.round(ratios[column] * scale);
        const fill = name === 'seqwise' ? '#1769c2' : name.startsWith('seqwise') ? '#8fb8e6' : '#b8bcc2';
        shapes.push(`<rect x="${left}" y="${rowAt(i) - 11}" width="${width}" height="14" fill="${fill}"/>`);
        shapes.push(text(left + Math.max(width, Math.round(scale)) + 5, rowAt(i), ratios[column].toFixed(1)));
      });
      shapes.push(
        `<path d="M${Math.round(left + scale)} ${top + 6}V${rowAt(rows.length - 1) + 6}" stroke="#222" stroke-dasharray="2"/>`,
      );
    });
    top = rowAt(rows.length) + 20;
  }
  const width = LABELS + (summaries[0][1][0].length - 1) * PANEL;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${top - 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
