/** `12,345`. One formatter for all, since `toLocaleString` may build a new one at each call. */
export const { format: number } = new Intl.NumberFormat('en-US');
