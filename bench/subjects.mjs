// Seeded inputs for the benchmarks.

export function random(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function seeded(seed) {
  const next = random(seed);
  return (items) => items[Math.floor(next() * items.length)];
}

/** Inputs of `buildBliss` with two to five facets. */
export function subjects(engine, count) {
  const pick = seeded(1);
  const sometimes = (items) => pick([pick(items), undefined, undefined, undefined]);
  const marks = (pattern) => [...engine.bliss.grammar.classes.keys()].filter((key) => pattern.test(key));
  const places = engine.gazetteer.places.map((place) => place.name);
  const decades = Array.from({ length: 60 }, (_, index) => `${1410 + index * 10}s`);
  const periods = [
    ...decades,
    "17th century",
    "19th century",
    "20th century",
    "Medieval",
    "3rd millennium BC",
    "1870-1914",
  ];
  const [media, earlier] = [marks(/^WW[F-W]/), marks(/^WW[B-E]/)];
  const many = (make) => Array.from({ length: count }, make);
  return {
    arts: many(() => ({
      classes: [pick(["W", "WC", "WK", "WL", "WHS", "WGJ", "Painting", "Sculpture"])],
      place: pick(places),
      period: pick(periods),
      style: sometimes(["Cubism", "Baroque", "Futurism"]),
      locality: sometimes([{ kind: "CITY", name: "Lyon" }]),
    })),
    music: many(() => ({ classes: [pick(media), pick(earlier), sometimes(earlier)].filter(Boolean) })),
  };
}
