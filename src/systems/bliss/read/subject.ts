import { remember } from "../../../core/collections.ts";
import type { Lexicon, LexiconEntry } from "../../../core/lexicon.ts";
import type { Gazetteer } from "../../../core/place/gazetteer.ts";
import type { Component, Reading } from "../../../core/reading.ts";
import { newSubject, type Subject } from "../../../core/subject.ts";
import { ANTIQUITY, periodName } from "../../../core/time/period.ts";
import type { BlissClass } from "../grammar/bliss-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { placeNameOf } from "../grammar/places.ts";
import { stepsOf } from "../grammar/step.ts";
import { namesPerson } from "./describe.ts";
import { MusicReader } from "./music.ts";

function isMusicMark(components: readonly Component[]): boolean {
  return components.some(({ concept }) => /^W[VWX]/.test(concept?.key ?? ""));
}

/** Turns the reading of a classmark into Subjects. */
export class BlissSubjectReader {
  private readonly music: MusicReader;
  private readonly places = new Map<BlissClass, { name: string | null; index: number }>();

  constructor(
    private readonly grammar: Grammar,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {
    this.music = new MusicReader(grammar, lexicon);
  }

  /** The classmark's own subject, then any others that are classed there. */
  read(reading: Reading): Subject[] {
    const subject = newSubject();
    const { components } = reading;
    this.readTopics(namesPerson(reading) ? this.withoutPeople(components) : components, subject);
    // W and WV only begin the classmark when a narrower topic follows.
    const { topics } = subject;
    subject.topics = topics.filter(({ name }) => !topics.some(({ within }) => within.includes(name)));
    this.readPlace(reading, subject);
    const period = components.findLast(({ facet }) => facet === "PERIOD");
    const name = period && (reading.span?.approximate ?? true) ? periodName(period.label) : null;
    if (period) subject.period = { span: reading.span, name };
    const styled = components.findLast(({ facet }) => facet === "STYLE" || facet === "REVIVAL");
    subject.style = (styled?.concept && this.lexicon.read("style", styled.concept.key)) ?? null;
    for (const part of [subject.style ? null : styled, components.find(({ facet }) => facet === "PERSON")])
      if (part) subject.extras.push({ facet: part.facet, label: part.label });
    if (isMusicMark(components)) return this.music.alsoClassed(subject);
    const listed = subject.style && this.classOf(styled);
    const origin = listed && this.grammar.compounds.derivationOf(listed);
    if (!origin || !listed) return [subject, ...this.alsoClassed(components, subject)];
    // A listed style is classed under the time and place where it began. Those do not limit the subject: a
    // work on Cubism anywhere has the mark of French Cubism.
    const steps = stepsOf(origin);
    const home = steps.find(({ facet }) => facet === "PLACE")?.anchor;
    const dated =
      listed.facet === "STYLE" ||
      components.some(
        ({ facet, concept }) =>
          facet === "PERIOD" && concept === steps.findLast((step) => step.facet === "PERIOD")?.added?.concept,
      );
    const own = dated ? { ...subject, period: null } : subject;
    const atHome = components.some(({ facet, concept }) => facet === "PLACE" && concept === home?.concept);
    if (!atHome) return [own];
    return home?.mark === "W9C" ? [{ ...own, place: null }] : [own, { ...own, place: null }];
  }

  /**
   * The same subject in the other regions that a class covers, though its name does not mention
   * them.
   */
  private alsoClassed(components: readonly Component[], subject: Subject): Subject[] {
    const { ancient, includes } =
      this.classOf(components.find(({ facet }) => facet === "PLACE"))?.concept.properties ?? {};
    if (includes) return includes.split("; ").map((place) => ({ ...subject, place }));
    const places = ancient?.split("; ") ?? [];
    const regions = places.filter(
      (place) => !places.some((other) => other !== place && this.gazetteer.contains(other, place)),
    );
    // Pompeii goes under Ancient Rome, but the gazetteer has it in Italy.
    const city = subject.extras.find(({ facet }) => facet === "LOCALITY")?.label ?? "";
    const extras = subject.extras.filter(({ label }) => label !== city);
    return regions
      .filter((place) => !subject.place || !this.gazetteer.contains(place, subject.place))
      .map((place) =>
        this.gazetteer.contains(place, city) ? { ...subject, place: city, extras } : { ...subject, place },
      );
  }

  /** Where we know who is meant, the class of artists or composers stands only for their art. */
  private withoutPeople(components: readonly Component[]): Component[] {
    return components.map((part, index) => {
      const people = components[index + 1]?.facet === "PERSON" ? this.classOf(part) : undefined;
      const listed = people?.tags.has("people") ? people.parents[0] : undefined;
      return listed ? { ...part, concept: listed.concept, label: listed.caption } : part;
    });
  }

  private classOf(component: Component | undefined): BlissClass | undefined {
    return this.grammar.classes.get(component?.concept?.key ?? "");
  }

  private entryOf({ concept, like }: BlissClass): LexiconEntry | undefined {
    return this.lexicon.read("topic", concept.key) ?? this.lexicon.read("topic", like?.concept.key ?? "");
  }

  private readTopics(components: readonly Component[], subject: Subject): void {
    const parts = components.filter(({ facet }) => facet === "TOPIC" || facet === "FORM");
    if (isMusicMark(components)) {
      this.music.read(parts, subject);
      return;
    }
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at] as Component;
      const listed = this.classOf(part);
      const pair = this.lexicon.read("topic", `${part.concept?.key}+${parts[at + 1]?.concept?.key}`);
      const topic = pair ?? (listed && this.entryOf(listed));
      const form = part.concept && this.lexicon.read("form", (listed?.like?.concept ?? part.concept).key);
      const next = components[components.indexOf(part) + 1]?.facet;
      // A class such as W28 is there only so that a place or a period can follow, so it is no topic.
      const carrier = listed?.tags.has("silent") && (next === "PLACE" || next === "PERIOD");
      if (pair) at++;
      if (topic) subject.topics.push(topic);
      else if (form) subject.forms.push(form);
      else if (!carrier) subject.extras.push({ facet: part.facet, label: part.label });
      if (subject.topics.length > 0 || !listed) continue;
      const wider = [...listed.ancestors].map((each) => this.entryOf(each)).find(Boolean);
      if (wider) subject.topics.push(wider);
    }
  }

  /** The first that the gazetteer has, of the class's name and its ancient one, then of those above it. */
  private placeOf(listed: BlissClass): { name: string | null; index: number } {
    const names = [listed, ...listed.ancestors].flatMap((each) => [
      placeNameOf(each),
      each.concept.properties.ancient?.split("; ")[0] ?? "",
    ]);
    const index = names.findIndex((name) => name !== "Ancient Greece" && this.gazetteer.named(name));
    return { name: names[index] ?? null, index };
  }

  private readPlace({ components, span }: Reading, subject: Subject): void {
    const part = components.find(({ facet }) => facet === "PLACE");
    const listed = this.classOf(part);
    if (part && listed) {
      const { name, index } = remember(this.places, listed, () => this.placeOf(listed));
      subject.place = name;
      if (listed.tags.has("ancient") && (index % 2 === 1 || listed.tags.has("region")))
        subject.period = ANTIQUITY;
      // Before European settlement, indigenous art is all the art of the place. A period is judged by its first
      // century, since the Aztecs have no narrower class than the 2nd millennium.
      const first =
        span?.start == null ? span : { ...span, end: Math.min(span.start + 99, span.end ?? Infinity) };
      const isPart = listed.tags.has("indigenous") && !this.grammar.places.isBeforeSettlement(listed, first);
      if (index < 0 || index > 1 || isPart) subject.extras.push({ facet: "PLACE", label: part.label });
    }
    const locality = components.findLast(({ facet }) => facet === "LOCALITY");
    const named = locality && this.gazetteer.named(locality.label)?.name;
    if (named && subject.place && this.gazetteer.contains(subject.place, named)) subject.place = named;
    else if (locality) subject.extras.push({ facet: "LOCALITY", label: locality.label });
  }
}
