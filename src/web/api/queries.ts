// What the workbench asks. People read these under each view, so they are laid out for that.
const PROBLEMS = "problems { severity code message suggestion }";
const SPAN = "span { start end approximate label }";
const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const ALTERNATIVES = "$alternatives: [BlissAlternative!]";
const READING = `
fragment Explained on Reading {
  system text caption status ${SPAN}
  marc { text }
  components { text facet label rule subfield concept { url } }
}`;
const PERIOD = `period(text: $text, system: $system, place: $place, alternatives: $alternatives) {
    place ${SPAN}
    named { ...Named }
    choices { ...Named }
    assign { ...Period }
    local { ...Period }
    matches { ...Period }
    ${PROBLEMS}
  }`;
const PERIODS = `
fragment Period on Match {
  relation explanation assigned target { system text caption status ${SPAN} }
}
fragment Named on NamedPeriod {
  name otherNames places authority uri sameAs span { start end approximate label edtf }
}`;
const TO_ADD = "toAdd { system text explanation }";
const MATCH = `
fragment Counterpart on Match {
  relation lost explanation target { system text caption status marc { text } }
  learned { records total layers confirmsRules examples { number controlNumber title notation } }
}`;
const PHRASE = `
fragment Phrase on Classification {
  facets { text start facet label }
  mainTopic
  matches { ...Counterpart }
  ${TO_ADD}
  ${PROBLEMS}
}`;
const CLASS = `
fragment Class on Concept {
  uri url notation prefLabel table collection deprecated
  span { label }
  narrower(first: 1) { nodes { uri } }
}`;

export const SUGGEST = `query ($text: String!, ${ALTERNATIVES}) {
  analyze(text: $text, alternatives: $alternatives) { readings { system text caption status } }
  search(text: $text, first: 8) {
    nodes { concept { url notation table prefLabel caption collection scheme { id } } }
  }
}`;

export const LOOK_UP = `query ($text: String!, $system: System, $place: String, ${ALTERNATIVES}) {
  analyze(text: $text, system: $system, alternatives: $alternatives) {
    readings { ...Explained }
    ${PROBLEMS}
  }
  crosswalk(text: $text, from: $system, alternatives: $alternatives) {
    matches { ...Counterpart }
    ${TO_ADD}
    ${PROBLEMS}
  }
  classify(text: $text, alternatives: $alternatives) {
    ...Phrase
    ignored { text start suggestions }
    otherReadings { ...Phrase }
  }
  ${PERIOD}
}${READING}${MATCH}${PHRASE}${PERIODS}`;

export const COMPLETE_NAME = `query ($text: String!, $facet: Facet) {
  own: completeName(text: $text, facet: $facet) { facet label }
  all: completeName(text: $text) { facet label }
}`;

export const LOOK_UP_PERIOD = `query ($text: String!, $system: System, $place: String, ${ALTERNATIVES}) {
  ${PERIOD}
}${PERIODS}`;

export const EXPLAIN = `query ($text: String!, $system: System, ${ALTERNATIVES}) {
  analyze(text: $text, system: $system, alternatives: $alternatives) {
    readings { ...Explained }
    ${PROBLEMS}
  }
}${READING}`;

const ADDITIONS = `nodes { text classmark facet label rule complete }
    ${PAGE_INFO}`;

export const BLISS_ADDITIONS = `query ($text: String!, $after: String, ${ALTERNATIVES}) {
  page: blissAdditions(text: $text, alternatives: $alternatives, first: 500, after: $after) {
    ${ADDITIONS}
  }
}`;

export const DDC_ADDITIONS = `query ($text: String!, $after: String) {
  page: ddcAdditions(text: $text, first: 500, after: $after) {
    ${ADDITIONS}
  }
}`;

export const BUILD_LCSH = `query ($input: LcshInput!) {
  buildLcsh(input: $input) {
    readings { ...Explained }
    ${PROBLEMS}
  }
}${READING}`;

export const HEADINGS = `query ($text: String!) {
  search(text: $text, scheme: "lcsh", first: 100) { nodes { concept { prefLabel } } }
}`;

export const SCHEMES = "{ schemes { id title description conceptCount } }";

export const TOP_CONCEPTS = `query ($scheme: ID!, $after: String) {
  scheme(id: $scheme) {
    page: topConcepts(first: 200, after: $after) { nodes { ...Class } ${PAGE_INFO} }
  }
}${CLASS}`;

export const NARROWER = `query ($uri: ID!, $after: String) {
  concept(uri: $uri) {
    page: narrower(first: 200, after: $after) { nodes { ...Class } ${PAGE_INFO} }
  }
}${CLASS}`;

export const BLISS_INDEX = `query ($text: String!, $after: String) {
  page: blissIndex(text: $text, first: 90, after: $after) {
    nodes { term lines { narrower context classmark concept { url } } }
    ${PAGE_INFO}
  }
}`;

export const SEARCH = `query ($text: String!, $scheme: ID, $after: String) {
  page: search(text: $text, scheme: $scheme, first: 90, after: $after) {
    nodes { matchedText matchedField concept { url notation caption deprecated } }
    ${PAGE_INFO}
  }
}`;

export const TABLE = `query ($file: FileInput!, $column: String, $sheet: String) {
  table(file: $file, column: $column, sheet: $sheet) { marc header column rows sheets sheet ${PROBLEMS} }
}`;

export const CROSSWALKS = `query ($texts: [String!]!, $to: [System!], ${ALTERNATIVES}) {
  crosswalks(texts: $texts, to: $to, alternatives: $alternatives) {
    source { system caption status }
    matches { relation lost target { system text } }
    toAdd { system text }
    ${PROBLEMS}
  }
}`;

export const CLASSIFICATIONS = `query ($texts: [String!]!, ${ALTERNATIVES}) {
  classifications(texts: $texts, alternatives: $alternatives) {
    facets { facet label }
    ignored { text }
    matches { relation lost target { system text } }
    toAdd { system text }
    ${PROBLEMS}
  }
}`;

/** `period` takes one text, so a batch asks for several under aliases. */
export function periodsQuery(count: number): string {
  const names = Array.from({ length: count }, (_, index) => `row${index + 1}`);
  return `query (${names.map((name) => `$${name}: String!`).join(", ")}, ${ALTERNATIVES}) {
${names.map((name) => `  ${name}: period(text: $${name}, alternatives: $alternatives) { ...Row }`).join("\n")}
}
fragment Row on PeriodLookup {
  place span { start end approximate edtf }
  named { name uri sameAs }
  matches { relation target { system text } }
  assign { target { system text } }
  local { assigned target { system text } }
  problems { message }
}`;
}

export const SORT_KEYS = `query ($texts: [String!]!) {
  sortKeys(texts: $texts) { sortKey ${PROBLEMS} }
}`;

export const CHECK_RECORDS = `query ($file: FileInput!, $oxford: Boolean) {
  checkRecords(file: $file, oxford: $oxford) { number id title findings { code field reason fix } }
}`;

export const ADVISE = `query ($item: ItemInput!) {
  advise(item: $item) {
    fields { text reason optional }
    questions { input text }
    alternatives { when fields { text reason optional } }
    ${PROBLEMS}
  }
}`;

export const ENUM = `query ($name: String!) {
  __type(name: $name) { enumValues { name description } }
}`;
