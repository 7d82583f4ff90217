import { remember } from "../../../core/collections.ts";
import type { LexiconEntry } from "../../../core/lexicon.ts";
import { isInstrument, isMusicalForm, SIZES } from "../../../core/music.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { isKindOf, type Term } from "../../../core/subject.ts";
import { ensembleOf, instrumentsOf, type Medium, membersOf, readMedium, topicsOf } from "./medium.ts";
import type { MusicTerms } from "./terms.ts";

/** What a main heading for music says. */
export interface MusicHeading {
  topics: Term[];
  /** The words that no topic expresses in full. */
  unread: string[];
  /** With no subdivision to say otherwise, it stands for the music itself. */
  works: boolean;
}

const SIZE = /^(?:(.+) )?(duet|trio|quartet|quintet|sextet|septet|octet|nonet)(s?)(?: \((.+)\))?$/i;
/** A form, an adjective, a medium in parentheses, and an accompaniment. */
const FORM =
  /^(Canons, fugues, etc\.|[^(,]+?(?: \((?:Music|Songs)\))?)(?:, ([^(]+?))?(?: \((.+?)\))?(?: with (.+))?$/;

const VOICES = new Map([
  ["mixed voices", "Choral music"],
  ["men's voices", "Men's choirs"],
  ["women's voices", "Women's choirs"],
  ["children's voices", "Children's choirs"],
  ["high voice", "High voice"],
  ["medium voice", "Medium voice"],
  ["low voice", "Low voice"],
]);

/** The medium of a form that is given without one. */
const USUAL_MEDIUM = new Map([
  ["Overture", "Orchestral music"],
  ["Symphonic poem", "Orchestral music"],
  ["Chorale prelude", "Organ"],
]);

/** Whether a listed heading stands for the music itself: `Operas` and `Hymns` do, and `Opera` does not. */
export function namesWorks(topic: LexiconEntry, text: string): boolean {
  if (!isKindOf(topic, "Vocal music", "Instrumental music", "Musical form")) return false;
  return topic.pattern === "genre" || topic.written[1]?.toLowerCase() === text.toLowerCase();
}

/** `String quartets`, `Piano trio`, `Quintets (Bassoon, clarinet, flute, horn, oboe)` */
function ofSize(text: string, terms: MusicTerms): MusicHeading | null {
  const [, kind, word = "", plural, list] = SIZE.exec(text) ?? [];
  const size = terms.named(SIZES.find((name) => name.toLowerCase() === `${word.toLowerCase()}s`));
  if (size.length === 0 || !(kind || list)) return null;
  const medium = list ? readMedium(list, terms) : null;
  // A piano trio is for piano, violin and cello.
  const usual =
    kind?.toLowerCase() === "piano" && !list ? terms.named("String and keyboard ensembles")[0] : null;
  const stated = usual ? { ...usual, close: true } : kind ? terms.heading(`${kind} ensembles`) : undefined;
  if (kind && !isKindOf(stated, "Chamber music")) return null;
  const ensemble = (medium && ensembleOf(medium, terms)) ?? stated;
  return {
    topics: [...(ensemble ? [ensemble] : []), ...size, ...(medium ? membersOf(medium, ensemble) : [])],
    unread: medium?.unread ?? [],
    works: plural === "s",
  };
}

function isKnown(medium: Medium): boolean {
  return !!medium.group || instrumentsOf(medium).length > 0;
}

/** `Violin and piano music`, `Piano music (4 hands)`, `Guitar music (Guitars (2))`, `Flute choir music` */
function ofInstruments(text: string, terms: MusicTerms): MusicHeading | null {
  const [, choir] = /^(.+) (?:choir music|ensembles)$/.exec(text) ?? [];
  const member = choir && terms.instrument(choir);
  if (member) {
    const ensemble = ensembleOf(readMedium(choir, terms), terms) ?? terms.named("Chamber music")[0];
    return ensemble ? { topics: [ensemble, member], unread: [text], works: true } : null;
  }
  const [, list, qualifier = ""] = /^(.+) music(?: \((.+)\))?$/.exec(text) ?? [];
  const counted = /\(\d\)$|^\d+ hands?$/.test(qualifier);
  if (!list || !(counted || isKnown(readMedium(list, terms)))) return null;
  const medium = readMedium(
    !counted ? list : /^\d/.test(qualifier) ? `${list}, ${qualifier}` : qualifier,
    terms,
  );
  const tradition = counted ? undefined : terms.tradition(qualifier);
  return {
    topics: [...topicsOf(medium, [], terms), ...(tradition ? [tradition] : [])],
    unread: [...medium.unread, ...(qualifier && !counted && !tradition ? [qualifier] : [])],
    works: true,
  };
}

/** `Violins (2) with string orchestra` */
function ofSoloists(text: string, terms: MusicTerms): MusicHeading | null {
  const [, soloists = "", accompaniment] = /^([^(]+(?:\(\d[^(]+)*) with ([^(]+)$/.exec(text) ?? [];
  if (!accompaniment) return null;
  const accompanied = !!terms.group(accompaniment) || accompaniment === "continuo";
  if (!accompanied || !(isKnown(readMedium(soloists, terms)) || /orchestra$/.test(accompaniment)))
    return null;
  const medium = readMedium(text, terms);
  return { topics: topicsOf(medium, [], terms), unread: medium.unread, works: true };
}

/** The topics for the opening words of a heading for vocal music: any voices, then the form. */
function vocalForm(name: string, adjective: string, terms: MusicTerms): Term[] {
  const [, before = "", rest = name] =
    /^(Sacred|Solo|Part)[ -](?=vocal \w+s$|cantatas|songs$)(.+)$/.exec(name) ?? [];
  const use = /^(Sacred|Secular)$/.test(adjective) ? adjective : before === "Sacred" ? before : "";
  if (before === "Part") return terms.named("Vocal ensembles", use === "Sacred" ? "Sacred songs" : "Songs");
  const whole = terms.heading(`${rest}, ${use}`) ?? terms.heading(name);
  const form = whole ?? terms.heading(rest);
  if (!form || !isKindOf(form, "Vocal music")) return [];
  const voices = isKindOf(form, "Choral music", "Single voices");
  return [
    ...terms.named(before === "Solo" ? "Single voices" : undefined),
    form,
    ...terms.named(voices && use ? `${use} vocal music` : undefined),
  ];
}

/** `Songs (High voice) with piano`, `Choruses, Sacred (Mixed voices, 4 parts)`, `Hymns, Welsh` */
function ofVocalForm(text: string, terms: MusicTerms): MusicHeading | null {
  const accompanied = text.replace(/, Unaccompanied$/, "");
  const [, name = "", adjective = "", qualifier, accompaniment] =
    FORM.exec(accompanied.replace(", with ", " with ")) ?? [];
  const listed = vocalForm(name, adjective, terms);
  const topics = listed.length === 0 && / songs$/.test(name) && adjective ? terms.named("Songs") : listed;
  const own = terms.heading(name);
  if (topics.length === 0 || (own && !namesWorks(own, name))) return null;
  const [first = "", ...others] = qualifier?.split(", ") ?? [];
  const language = adjective !== "" && !/^(Sacred|Secular)$/.test(adjective);
  // Chinese opera is a tradition of its own, which the general rules read as a place.
  if (language && own?.name === "Opera") return null;
  // Any other qualifier belongs to a language, as in `Songs, Ndebele (Zimbabwe)`, or to another subject.
  if (qualifier && !language && !/voice|unison|parts/i.test(qualifier)) return null;
  const voices = terms.named(VOICES.get(first.toLowerCase()));
  const medium = accompaniment ? readMedium(accompaniment, terms) : null;
  return {
    topics: [
      ...voices,
      ...topics.filter(({ name }) => !voices.some((voice) => isKindOf(voice, name))),
      ...terms.named(accompanied === text ? undefined : "Unaccompanied voices"),
      ...(medium ? [...(medium.group ? [medium.group] : []), ...instrumentsOf(medium)] : []),
    ],
    unread: [
      ...(listed.length === 0 ? [name] : []),
      ...(language ? [adjective] : []),
      ...(first && voices.length === 0 ? [first] : []),
      ...others,
      ...(medium?.unread ?? []),
    ],
    works: true,
  };
}

function inMedium(form: LexiconEntry, medium: Medium, reduced: boolean, terms: MusicTerms): Term[] {
  if (form.name === "Symphony") return topicsOf(medium, terms.named("Symphony as a form"), terms);
  if (!isKindOf(form, "Concerto")) return topicsOf(medium, [form], terms);
  // A concerto is with orchestra unless the heading says otherwise. Reduced for piano, it goes with its soloist.
  const alone = reduced && medium.players.length === 1 && medium.players[0]?.count === 1;
  const group = alone ? undefined : (medium.group ?? terms.named("Orchestral music")[0]);
  return topicsOf({ ...medium, group: medium.players.length > 0 ? group : medium.group }, [form], terms);
}

/** `Sonatas (Violin and piano)`, `Overtures`, and a form that we do not list, in a medium that we do. */
function ofInstrumentalForm(text: string, reduced: boolean, terms: MusicTerms): MusicHeading | null {
  const [, name = text, list] = /^(.+?) \((.+)\)$/.exec(text) ?? [];
  const form = terms.heading(name) ?? terms.heading(`${name} (Music)`);
  if (!list) {
    const usual = form && namesWorks(form, name) ? terms.named(USUAL_MEDIUM.get(form.name)) : [];
    return form && usual.length > 0 ? { topics: [...usual, form], unread: [], works: true } : null;
  }
  const medium = readMedium(list, terms);
  const isForm = isMusicalForm(form) || form?.name === "Symphony";
  const ensemble = form && isMusicalForm(form) && !isKindOf(form, "Concerto") && ofSize(list, terms);
  if (ensemble) return { ...ensemble, topics: [...ensemble.topics, form], works: true };
  if (form && isForm && (isKnown(medium) || (namesWorks(form, name) && terms.heading(name))))
    return { topics: inMedium(form, medium, reduced, terms), unread: medium.unread, works: true };
  // These qualifiers say what kind of thing the name is: `Tar (Lute)`, `Antennas (Electronics)`.
  const kind = /^(Drum|Lute|Zither|Electronics)$/.test(list) || isInstrument(form);
  if (kind || !/[^s]s$/.test(name) || medium.unread.length > 0 || !isKnown(medium)) return null;
  return { topics: topicsOf(medium, [], terms), unread: [name], works: true };
}

function byPatterns(text: string, reduced: boolean, terms: MusicTerms): MusicHeading | null {
  const listed = terms.heading(text);
  if (listed && !USUAL_MEDIUM.has(listed.name))
    return { topics: [listed], unread: [], works: namesWorks(listed, text) };
  return (
    ofVocalForm(text, terms) ??
    ofSize(text, terms) ??
    ofInstruments(text, terms) ??
    ofInstrumentalForm(text, reduced, terms) ??
    ofSoloists(text, terms)
  );
}

// Most headings fit no pattern, and it takes all of them to learn that.
const recent = new WeakMap<MusicTerms, RecentCache<boolean>>();

/** Null for a heading in none of the patterns. `reduced` says that a piano stands in for the orchestra. */
export function readMusicHeading(text: string, reduced: boolean, terms: MusicTerms): MusicHeading | null {
  const fitting = remember(recent, terms, () => new RecentCache());
  const fits = reduced || fitting.get(text, () => byPatterns(text, false, terms) !== null);
  return fits ? byPatterns(text, reduced, terms) : null;
}
