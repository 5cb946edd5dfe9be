/** `.ci/run` sets this. */
export const isFullSample = process.env.FULL_SAMPLES === '1';

/** How many seeded cases to try: all of them, or a fifth for a quick run. */
export function sampleSize(full: number) {
  return isFullSample ? full : Math.ceil(full / 5);
}

/** The values of `exactOptionalPropertyTypes` to generate cases for. */
export const exactnesses = isFullSample ? [false, true] : [false];
