export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turn, each round starting with another, and gives each one's samples. */
export async function samplesOf(contenders, rounds, warmUp = 0) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round + warmUp) % names.length];
      const value = await contenders[name]();
      if (round >= 0) samples[name].push(value);
    }
  }
  return samples;
}

export const mediansOf = (samples) =>
  Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, median(all)]));

export const interleaved = async (...args) => mediansOf(await samplesOf(...args));

/** A machine's speed drifts, so each sample is compared with the other's of the same round. */
export const ratioOf = (samples, others) =>
  median(samples.map((sample, round) => sample / others[round]));

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

export function table(title, head, rows) {
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}
