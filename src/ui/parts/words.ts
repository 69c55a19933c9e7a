/** "1,024 states" */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const clipped = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);
