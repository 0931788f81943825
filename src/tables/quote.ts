// How a message quotes the table's text.

const LONGEST = 60;
/** How many characters a cut may move, to avoid splitting a word. */
const SLACK = 20;
const INSIDE_WORD = /^[\p{L}\p{N}.°-]{2}$/u;

/**
 * The text in quotes. A long one is shortened to about LONGEST characters, at word boundaries, and so that it includes
 * index `reach`.
 */
export function quote(text: string, reach = 0): string {
  const cutNear = (at: number, step: number): number => {
    for (let i = at; Math.abs(i - at) <= SLACK; i += step) if (!INSIDE_WORD.test(text.slice(i - 1, i + 1))) return i;
    return at;
  };
  const start = reach > LONGEST ? cutNear(reach - LONGEST + SLACK, 1) : 0;
  const end = text.length > start + LONGEST ? Math.max(reach, cutNear(start + LONGEST, -1)) : text.length;
  if (!start && end === text.length) return JSON.stringify(text);
  return JSON.stringify(`${start ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`);
}
