import {
  type Concept,
  isStatedCounterpart,
  linkTo,
  type Mapping,
  prefLabel,
  readLink,
  type Schedule,
} from "../core/concept.ts";
import type { Match, Reading, System } from "../core/reading.ts";
import type { Subject, Term } from "../core/subject.ts";
import type { Translator } from "./translator.ts";

/** A counterpart that the library has stated, as the text of its own system. */
export interface StatedCounterpart {
  text: string;
  relation: Mapping["relation"];
}

/** A class or heading that is no topic of ours, such as one that a library has imported. */
export interface ListedTopic {
  scheme: string;
  text: string;
  /** How the heading takes a place and a period, if not as an ordinary topic does. */
  pattern?: string;
}

/** The mappings between systems that a library has entered or imported. They beat those that we work out. */
export class StatedMappings {
  private readonly bySource = new Map<string, StatedCounterpart>();

  constructor(schedules: readonly Schedule[]) {
    const stated: (Mapping & { concept: Concept })[] = [];
    for (const { concepts } of schedules)
      concepts.forEach((concept) => {
        for (let at = 0; at < concept.mappings.length; at++) {
          const mapping = concept.mappings[at] as Mapping;
          if (isStatedCounterpart(mapping)) stated.push({ concept, ...mapping });
        }
      });
    const wanted = new Set(stated.map(({ uri }) => uri).filter((uri) => !readLink(uri)));
    const headings = new Map<string, Concept>();
    for (const { concepts } of wanted.size > 0 ? schedules : [])
      concepts.forEach((concept) => {
        if (concept.uri && wanted.has(concept.uri)) headings.set(concept.uri, concept);
      });
    for (const { concept, uri, relation } of stated) {
      const [own, heading] = [readLink(uri), headings.get(uri)];
      const text = own?.key.replace(/^T(\d)-/, "T$1--") ?? (heading && prefLabel(heading));
      if (text) this.bySource.set(`${own?.scheme ?? heading?.scheme} ${linkTo(concept)}`, { text, relation });
    }
  }

  of(source: Reading["ref"] | undefined, system: System): StatedCounterpart | undefined {
    return source ? this.bySource.get(`${system.toLowerCase()} ${linkTo(source)}`) : undefined;
  }

  get isEmpty(): boolean {
    return this.bySource.size === 0;
  }
}

export function statedMatch(target: Reading, { relation }: StatedCounterpart): Match {
  return {
    target,
    relation,
    lost: relation === "BROAD" || relation === "RELATED" ? ["TOPIC"] : [],
    explanation: "The library has stated this mapping.",
  };
}

/**
 * Puts the library's counterpart in place of the topic, so that the rules still add the place, period and
 * form.
 */
export function withStatedTopic(
  subject: Subject,
  translator: Translator,
  label: string,
  { text, relation, pattern }: StatedCounterpart & Pick<ListedTopic, "pattern">,
): [Subject, Translator] {
  const term: Term = { name: label, within: [], close: false, stated: text, pattern };
  const others = ({ extras }: Subject): Subject["extras"] => extras.filter(({ facet }) => facet !== "TOPIC");
  const lost = subject.extras.filter((extra) => extra.facet === "TOPIC" && extra.label !== label);
  const wider =
    relation === "BROAD"
      ? [{ facet: "TOPIC" as const, label: `what sets ${label} apart, by the library's own mapping` }]
      : [];
  return [
    {
      ...subject,
      topics: [term, ...subject.topics.slice(1)],
      extras: [...others(subject), ...lost, ...wider],
    },
    {
      write: (each) => translator.write(each),
      subjectsOf: (reading) =>
        translator.subjectsOf(reading).map((each) => ({
          ...each,
          topics: [{ ...term, close: relation === "CLOSE" }],
          extras: others(each),
        })),
    },
  ];
}
