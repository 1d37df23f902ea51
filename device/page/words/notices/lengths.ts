// Numbers in Spanish and Finnish notices, which both write a decimal comma.

export const decimal = (value: number, decimals: number): string =>
  value
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('.', ',');

export const metres = (value: number): string => `${decimal(value, 3)}\u00a0m`;

export const signed = (value: number): string => metres(value).replace(/^(?=\d)/, '+');
