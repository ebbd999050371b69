const { format } = new Intl.NumberFormat('en-US');

/** `12,345`. Counts are redrawn at every step, and for those Intl is needlessly slow. */
export const number = (value: number): string =>
  Number.isSafeInteger(value) ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : format(value);
