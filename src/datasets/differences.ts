// The words that suggest differences of temperature, which convert with no offset.
// No pattern here can match one long stretch of text from many starts, so all run in linear time.

/** Words that mean a difference wherever they stand in a name. */
const SURE_ANYWHERE = [
  /anomal|difference|deviation|uncertaint|\bincrement\b|standard error/i,
  /temperature (?:range|change|error|excess|spread)|(?:point|bulb) depression|: +range\b|^change /i,
  // "Bias-corrected temperature" is a temperature.
  /(?<!(?:for|of|with|without) )\bbias\b(?![ -](?:corr|adj|remov))/i,
];

/** Words that mean a difference if they end the subject: "first-guess departure", but not "departure airport". */
const SURE_LAST = [
  /\b(?:anom|anomal(?:y|ies)|diffs?|differences?|differential|departures?|perturbations?|residuals?|delta t)$/,
  /\b(?:errors?|uncertaint(?:y|ies)|bias(?:es)?|analysis increments?|innovations?|spread|amplitudes?|deviations?)$/,
  /\b(?:(?:std?|standard) ?dev|rms[de]|interquartile range|dtr|ne ?dt|degree days?|island intensity)$/,
  /\b(?:lifted index|showalter index|total totals(?: index)?|tendency|diabatic heating|heating rate)$/,
  /\b(?:obs|observ(?:ed|ations?)|analysis) minus (?:analysis|background|first guess|forecast|model)$/,
];

/**
 * Words that mean a difference before a word for temperature: "perturbation potential temperature", but not
 * "perturbation run temperature".
 */
const SURE_FIRST =
  /\b(?:perturbation|anomalous|differential|rms[de]|(?:std?|standard) ?dev|ensemble spread) (?:(?:air|dry|moist|potential|sea|skin|surface|virtual|water) ){0,3}(?:temp|sst|theta)/;

/**
 * Words that mean a difference only when said of a temperature: "temperature rise" and "rise in temperature", but not
 * "Maud Rise".
 */
const AMOUNT =
  /\b(?:rises?|drop|increases?|increments?|decreases?|changes?|range|excess|deficit|depression|offset|warming|trend|gradient|variability|accuracy|precision|noise|sd|std|err|unc)$/;
const BEFORE_AMOUNT = /\b(?:temperatures?|temp|t|sst|dew ?point|diurnal) $/;
const AFTER_AMOUNT = /^ (?:of|in) (?:[a-z]+ ){0,4}(?:temperatures?|temp|sst)\b/;
/** An AMOUNT also means a difference when a baseline follows it: "warming since 1850". */
const BASELINE = /^ (?:since|relative)\b/;

/** Whether a name or a title says that its values are differences, surely enough to stop and ask. */
export function suggestsDifference(text: string): boolean {
  const spaced = text.replace(/_/g, ' ');
  return SURE_ANYWHERE.some((pattern) => pattern.test(spaced)) || describesDifference(text);
}

const SENTENCE_END = /[;\n]|(?<!\b(?:std?|dev|max|min|avg))\.\s/i;
const CLAUSE_END = /[,()[\]]| [-–] /;

/**
 * Whether the subject of a text is a difference. This is the test for prose, which may well mention the uncertainty of
 * a true temperature. Only the first sentence counts.
 */
export function describesDifference(text: string): boolean {
  const [first, ...asides] = text.split(SENTENCE_END, 1)[0].split(CLAUSE_END).map(clauseOf);
  // Text in brackets or after a comma counts only if it is a bare label, as in "Temperature (ensemble spread)", and not
  // "Temperature (error in sst_err)".
  const labels = asides.filter(({ rest }) => /^$|^ (?:from|relative)\b/.test(rest));
  return [first, ...labels].some(isAboutDifference);
}

interface Clause {
  readonly subject: string;
  /** What follows the subject, from the word that ends it. */
  readonly rest: string;
}

const SUBJECT_END =
  /(?:^| )(?:of|in|on|at|to|for|from|by|with|without|as|between|over|above|below|near|after|before|during|under|since|per|and|or|plus|no|not|see|has|have|may|can|when|where|which|that|using|includ(?:es|ing)|excluding|relative|due|associated|averaged|calculated|computed|derived)\b/;
/** Words to remove before the subject is found: a height, and the "mean of" in "mean of the spread". */
const FILLER = /\b(?:at )?# (?:c?m|h ?pa|mb)\b|(?<!error )\b(?:mean|average|maximum|estimate|magnitude|square) of\b/g;
/** Words to remove from the end of a subject, as in "error estimate" and "RMSE degC". */
const SUFFIX = / (?:estimates?|values?|field|(?:deg ?)?[ck])$/;
/**
 * Text after a subject that shows it to be a remark and not the variable's name: "error of 0.1 K", "errors in the
 * logger were corrected".
 */
const REMARK =
  /^ of (?:about |up to )?# (?:k|c|deg[a-z]*)\b|\b(?:is|are|was|were|has|have)\b|\b(?:removed|corrected|applied|added|subtracted)$/;

function clauseOf(text: string): Clause {
  const words = wordsOf(text).replace(FILLER, '').replace(/ +/g, ' ').trim();
  const end = SUBJECT_END.exec(words)?.index ?? words.length;
  return { subject: words.slice(0, end).replace(SUFFIX, ''), rest: words.slice(end) };
}

function isAboutDifference({ subject, rest }: Clause): boolean {
  if (REMARK.test(rest)) return false;
  if (SURE_FIRST.test(subject) || SURE_LAST.some((pattern) => pattern.test(subject))) return true;
  const amount = AMOUNT.exec(subject);
  if (!amount) return false;
  const before = subject.slice(0, amount.index);
  return BEFORE_AMOUNT.test(before) || BASELINE.test(rest) || (!before && AFTER_AMOUNT.test(rest));
}

/** Lower-case words with one space between them and # for a number: `airTemp_2m` is "air temp # m". */
export function wordsOf(text: string): string {
  return text
    .replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 ')
    .toLowerCase()
    .replace(/[δ∆]/g, ' delta ')
    .replace(/[+±]/g, ' plus ')
    .replace(/\d[\d.]*/g, ' # ')
    .replace(/[^\p{L}#]+/gu, ' ')
    .trim();
}
