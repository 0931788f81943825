// Whether a column's name suggests differences or rates. Some true temperatures have these words too, so a match only
// causes a warning.
import { suggestsDifference, wordsOf } from '../../datasets/differences.js';
import { statesDifference } from './labels.js';

/** Each counts as a whole word, in lower case, with or without a final s. */
const WORDS = [
  'delta|d ?t|d temp|diff|departure|perturbation|residual|increment|distance to|from normal|deg(?:ree)? ?(?:day|hour)',
  'sd|std|stdev|stddev|sigma|unc|bias|err|error|rmse?|offset|rise|change|range|dtr|spread|amplitude|variation',
  // Heating and cooling, and process control.
  'super ?heat|sub ?cool(?:ing)?|approach|glide|dead ?band|hysteresis|swing|gain|drop|drift|slope|overshoot|tolerance',
  // Abbreviations of degree days and of departure. Before "temp", HDD is a hard disk and DEP an airport.
  '(?:[hcg]dd|dep)(?! (?:# )?temp)',
  '[ée]cart|surchauffe|sous refroidissement|dju|scarto|amplitud|tolérance|hystérésis',
];

/** Each counts anywhere in a word, for endings, compounds and scripts with no spaces. */
const STEMS = [
  'anom(?!et|èt)|dif+[eé]ren[czç]|variaci|variaç|variazion|desvi[aoí]',
  'abweichung|änderung|anstieg|schwankung|spreizung|hysterese|toleranz|überhitzung|unterkühlung|gradtag',
  'afwijking|verschil|avvik|skillnad|аномал|отклонен|разност|перепад|差|距平|편차|교차',
];

/**
 * A whole word is one with no Latin letter beside it. Letters of other scripts may touch it, as Chinese has no spaces.
 */
const ANY = new RegExp(`(?<!\\p{sc=Latin})(?:${WORDS.join('|')})s?(?!\\p{sc=Latin})|${STEMS.join('|')}`, 'u');

export function mayBeDifference(text: string): boolean {
  const words = wordsOf(text);
  return statesDifference(text) || ANY.test(words) || suggestsDifference(text) || suggestsDifference(words);
}
