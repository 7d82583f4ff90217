-- A library's database as version 0.1.0 stored it, from pg_dump, with most of the shipped rows cut. Never edit it.
CREATE TYPE public.change_kind AS ENUM (
    'CREATE',
    'UPDATE',
    'DEPRECATE'
);
CREATE TYPE public.label_kind AS ENUM (
    'PREFERRED',
    'ALTERNATIVE',
    'HIDDEN'
);
CREATE TYPE public.origin AS ENUM (
    'SHIPPED',
    'IMPORTED',
    'LOCAL'
);
CREATE TYPE public.provenance AS ENUM (
    'PRINTED',
    'DERIVED',
    'SUPPLIED'
);
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.add_instruction (
    scheme text NOT NULL COLLATE pg_catalog."C",
    origin public.origin NOT NULL,
    source text NOT NULL,
    "position" integer NOT NULL,
    terms jsonb NOT NULL,
    explanation text NOT NULL,
    provenance public.provenance NOT NULL
);
CREATE TABLE public.broader (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL,
    parent text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.change (
    revision integer NOT NULL,
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    kind public.change_kind NOT NULL,
    before jsonb
);
CREATE TABLE public.concept (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    uri text,
    auxiliary_table text,
    facet text,
    span_start bigint,
    span_end bigint,
    span_approximate boolean,
    tags text[],
    provenance public.provenance,
    citation text,
    sort_key text NOT NULL COLLATE pg_catalog."C",
    deprecated boolean NOT NULL,
    replaced_by text,
    record json NOT NULL,
    origin public.origin NOT NULL,
    source text NOT NULL,
    amendment jsonb,
    digest text NOT NULL,
    revision integer NOT NULL
);
CREATE TABLE public.label (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL,
    kind public.label_kind NOT NULL,
    language text NOT NULL,
    text text NOT NULL,
    search_key text NOT NULL COLLATE pg_catalog."C",
    words tsvector NOT NULL
);
CREATE TABLE public.mapping (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL,
    relation text NOT NULL,
    uri text NOT NULL COLLATE pg_catalog."C",
    derived boolean NOT NULL
);
CREATE TABLE public.notation (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL,
    text text NOT NULL,
    search_key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.note (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" integer NOT NULL,
    kind text NOT NULL,
    language text NOT NULL,
    text text NOT NULL
);
CREATE TABLE public.place (
    name text NOT NULL,
    "position" integer NOT NULL,
    within text,
    other_names text[],
    adjectives text[],
    lcsh text,
    origin public.origin NOT NULL
);
CREATE TABLE public.resource (
    scheme text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    statements jsonb NOT NULL,
    added integer NOT NULL,
    removed integer
);
CREATE TABLE public.revision (
    id integer NOT NULL,
    at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    origin public.origin NOT NULL,
    reason text NOT NULL
);
CREATE TABLE public.scheme (
    id text NOT NULL,
    uri text,
    title text NOT NULL,
    description text NOT NULL,
    verbatim boolean NOT NULL,
    concept_count integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.source (
    name text NOT NULL,
    digest text NOT NULL
);
INSERT INTO public._prisma_migrations VALUES
	('8adb984d-f133-445b-9ca4-aa7e8f9fe820', 'c45433fd2f0e6f4b566fb7b4a0b40aec0241145d5531aa59a1c1c6c12f02ef34', '2026-12-21 03:36:26.212123+00', '20261220000000_initial', NULL, NULL, '2026-12-21 03:36:26.212123+00', 1);
INSERT INTO public.add_instruction VALUES
	('bliss', 'SHIPPED', '', 0, '{"to": "WB", "move": "W3R/W5", "when": "STYLE_BEFORE_PLACE", "following": "W"}', 'Styles and revivals go at WB3R/WB5 (BC2 Class W, Appendix 3, W3R).', 'PRINTED'),
	('ddc', 'SHIPPED', '', 0, '{"base": "000", "opens": "nothing"}', 'This class takes no standard subdivisions (DDC 000).', 'SUPPLIED'),
	('lcsh', 'SHIPPED', '', 0, '{"qualifier": "Prehistoric"}', 'An adjective after the comma gives a broad period (SHM H 620, 1c).', 'SUPPLIED'),
	('bliss', 'IMPORTED', 'thought', 0, '{"to": "start", "add": "A*", "opens": "schedule"}', 'The class is listed in BC2 Class A.', 'DERIVED'),
	('bliss', 'IMPORTED', 'thought', 1, '{"to": "schedule", "add": "AA/AZ", "host": "AH", "opens": "schedule", "following": "A", "indicator": ""}', 'Add to AH the characters A/Z that follow A (BC2 Class A).', 'PRINTED');
INSERT INTO public.broader VALUES
	('bliss', 'W9F', 0, 'W9D'),
	('bliss', 'WK', 0, 'WIT'),
	('ddc', '738', 0, '730'),
	('bliss', 'W9JZ', 0, 'W9D'),
	('bliss', 'AC', 0, 'A'),
	('bliss', 'ACO', 0, 'AC'),
	('bliss', 'AH', 0, 'A'),
	('ddc', '636.7', 0, '630'),
	('bliss', 'WL', 0, 'WIT'),
	('crafts', '2', 0, '1'),
	('bliss', 'WK9FL', 0, 'WK9F');
INSERT INTO public.change VALUES
	(1, 'bliss', '', 'CREATE', NULL),
	(1, 'bliss', 'W9F', 'CREATE', NULL),
	(1, 'bliss', 'W', 'CREATE', NULL),
	(1, 'bliss', 'WK', 'CREATE', NULL),
	(1, 'bliss', 'WL', 'CREATE', NULL),
	(1, 'ddc', '', 'CREATE', NULL),
	(1, 'ddc', '738', 'CREATE', NULL),
	(1, 'lcsh', '', 'CREATE', NULL),
	(2, 'crafts', '', 'CREATE', NULL),
	(2, 'crafts', '1', 'CREATE', NULL),
	(2, 'crafts', '2', 'CREATE', NULL),
	(3, 'crafts', '1', 'UPDATE', '{"key": "1", "uri": "http://example.org/crafts/1", "notes": [{"kind": "SCOPE", "text": "Fired clay.", "language": "en"}], "labels": [{"kind": "PREFERRED", "text": "Pots", "language": "en"}, {"kind": "PREFERRED", "text": "Töpferei", "language": "de"}], "scheme": "crafts", "sortKey": "000000000001", "verbatim": {"added": [["http://example.org/checked", "\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}, "notations": ["1"]}'),
	(4, 'bliss', 'W9JZ', 'CREATE', NULL),
	(5, 'bliss', '', 'UPDATE', NULL),
	(5, 'bliss', 'A', 'CREATE', NULL),
	(5, 'bliss', 'AC', 'CREATE', NULL),
	(5, 'bliss', 'ACO', 'CREATE', NULL),
	(5, 'bliss', 'AH', 'CREATE', NULL),
	(6, 'ddc', '636.7', 'CREATE', NULL),
	(7, 'bliss', 'WL', 'UPDATE', '{"key": "WL", "facet": "TOPIC", "labels": [{"kind": "PREFERRED", "text": "Sculpture", "language": "en"}], "scheme": "bliss", "broader": ["WIT"], "sortKey": "WL", "citation": "BC2 Class W, Appendix 4", "mappings": [{"uri": "classwalk:ddc/730", "derived": true, "relation": "EXACT"}, {"uri": "http://id.loc.gov/authorities/subjects/sh85119004", "derived": true, "relation": "EXACT"}], "notations": ["WL"], "provenance": "PRINTED"}'),
	(8, 'crafts', '1', 'UPDATE', '{"key": "1", "uri": "http://example.org/crafts/1", "notes": [{"kind": "SCOPE", "text": "Fired clay.", "language": "en"}], "labels": [{"kind": "PREFERRED", "text": "Pottery", "language": "en"}, {"kind": "PREFERRED", "text": "Töpferei", "language": "de"}], "scheme": "crafts", "sortKey": "000000000001", "verbatim": {"added": [["http://example.org/checked", "\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}, "notations": ["1"]}'),
	(9, 'crafts', '2', 'DEPRECATE', '{"key": "2", "uri": "http://example.org/crafts/2", "labels": [{"kind": "PREFERRED", "text": "Teapots", "language": "en"}], "scheme": "crafts", "broader": ["1"], "sortKey": "~teapots", "verbatim": {"added": [["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}}'),
	(10, 'bliss', 'WK9FL', 'CREATE', NULL);
INSERT INTO public.concept VALUES
	('bliss', 'W9F', NULL, NULL, 'PLACE', NULL, NULL, NULL, '{western}', 'PRINTED', 'BC2 Class W, Appendix 1', 'W9F', false, NULL, '{"scheme":"bliss","key":"W9F","notations":["W9F"],"labels":[{"kind":"PREFERRED","language":"en","text":"France"}],"broader":["W9D"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/700.944","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85008383","derived":true}],"facet":"PLACE","tags":["western"],"provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"W9F"}', 'SHIPPED', '', NULL, '8Q9msrre413JpA6XC17XOI', 1),
	('bliss', 'W', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 1', 'W', false, NULL, '{"scheme":"bliss","key":"W","notations":["W"],"labels":[{"kind":"PREFERRED","language":"en","text":"The arts"},{"kind":"ALTERNATIVE","language":"en","text":"Arts"}],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/700","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85008324","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"W"}', 'SHIPPED', '', NULL, 'M2is3mICyeGHpbl4b79gDZ', 1),
	('bliss', 'WK', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 1', 'WK', false, NULL, '{"scheme":"bliss","key":"WK","notations":["WK"],"labels":[{"kind":"PREFERRED","language":"en","text":"Painting"}],"broader":["WIT"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/750","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85096661","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"WK"}', 'SHIPPED', '', NULL, '8jQp0M1pAhb3N0ane2S3W7', 1),
	('ddc', '738', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'SUPPLIED', 'DDC 23, 700', '738', false, NULL, '{"scheme":"ddc","key":"738","notations":["738"],"labels":[{"kind":"PREFERRED","language":"en","text":"Ceramics"}],"broader":["730"],"mappings":[{"relation":"EXACT","uri":"http://dewey.info/class/738/e23/","derived":false},{"relation":"EXACT","uri":"classwalk:bliss/WGJ","derived":true},{"relation":"CLOSE","uri":"http://id.loc.gov/authorities/subjects/sh85105729","derived":true}],"facet":"TOPIC","properties":{"of":"730"},"provenance":"SUPPLIED","citation":"DDC 23, 700","sortKey":"738"}', 'SHIPPED', '', NULL, 'V-G42Ou0Pf5HtkRaDZVny_', 1),
	('bliss', 'W9JZ', NULL, NULL, 'PLACE', NULL, NULL, NULL, '{western}', NULL, NULL, 'W9JZ', false, NULL, '{"scheme":"bliss","key":"W9JZ","notations":["W9J Z"],"labels":[{"kind":"PREFERRED","language":"en","text":"Wallonia"}],"broader":["W9D"],"facet":"PLACE","tags":["western"],"properties":{"place":"Wallonia"},"sortKey":"W9JZ"}', 'IMPORTED', 'places', NULL, 'xcVKCHnBOmOP1MdSi7a1h5', 4),
	('bliss', 'A', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'A', false, NULL, '{"scheme":"bliss","key":"A","notations":["A"],"labels":[{"kind":"PREFERRED","language":"en","text":"Thought"}],"facet":"TOPIC","sortKey":"A"}', 'IMPORTED', 'thought', NULL, 'Ais0p2enA4E6OUsE1hdyIr', 5),
	('bliss', 'AC', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'AC', false, NULL, '{"scheme":"bliss","key":"AC","notations":["AC"],"labels":[{"kind":"PREFERRED","language":"en","text":"Schools"}],"broader":["A"],"facet":"TOPIC","sortKey":"AC"}', 'IMPORTED', 'thought', NULL, '9yVv_rIP2xPeraTrIA82fM', 5),
	('bliss', 'ACO', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'ACO', false, NULL, '{"scheme":"bliss","key":"ACO","notations":["ACO"],"labels":[{"kind":"PREFERRED","language":"en","text":"Realists"}],"broader":["AC"],"facet":"TOPIC","sortKey":"ACO"}', 'IMPORTED', 'thought', NULL, 'zrz2jwybtRxvL6RTlNU0tS', 5),
	('bliss', 'AH', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'AH', false, NULL, '{"scheme":"bliss","key":"AH","notations":["AH"],"labels":[{"kind":"PREFERRED","language":"en","text":"Values"}],"notes":[{"kind":"SCOPE","language":"en","text":"Add to AH letters A/Z following A."}],"broader":["A"],"facet":"TOPIC","sortKey":"AH"}', 'IMPORTED', 'thought', NULL, '7iPmeC8OXX362_650V17eA', 5),
	('ddc', '636.7', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{outline}', NULL, NULL, '636.7', false, NULL, '{"scheme":"ddc","key":"636.7","notations":["636.7"],"labels":[{"kind":"PREFERRED","language":"en","text":"Dogs"}],"broader":["630"],"facet":"TOPIC","tags":["outline"],"sortKey":"636.7"}', 'LOCAL', '', NULL, 'v0MtoxibDj9h9lYPzNH-WO', 6),
	('bliss', 'WL', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 4', 'WL', false, NULL, '{"scheme":"bliss","key":"WL","notations":["WL"],"labels":[{"kind":"PREFERRED","language":"en","text":"Plastic art"},{"kind":"ALTERNATIVE","language":"en","text":"Sculpture"}],"broader":["WIT"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/730","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85119004","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 4","sortKey":"WL"}', 'SHIPPED', '', '{"labels": [{"kind": "PREFERRED", "text": "Plastic art", "language": "en"}], "mappings": []}', 'URLcDmVvxOdQ9ciCd4xY3m', 7),
	('crafts', '1', 'http://example.org/crafts/1', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '000000000001', false, NULL, '{"scheme":"crafts","key":"1","uri":"http://example.org/crafts/1","notations":["1"],"labels":[{"kind":"PREFERRED","text":"Pottery","language":"en"},{"kind":"PREFERRED","text":"Töpferei","language":"de"}],"notes":[{"kind":"SCOPE","text":"Fired clay.","language":"en"}],"mappings":[{"relation":"CLOSE","uri":"classwalk:ddc/738","derived":false}],"sortKey":"000000000001","verbatim":{"added":[["http://example.org/checked","\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"],["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', 'IMPORTED', '', '{"labels": [], "mappings": [{"uri": "classwalk:ddc/738", "derived": false, "relation": "CLOSE"}]}', 'wgWBwyWURrBfeabGbk5Vne', 8),
	('crafts', '2', 'http://example.org/crafts/2', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '~teapots', true, '1', '{"scheme":"crafts","key":"2","uri":"http://example.org/crafts/2","labels":[{"kind":"PREFERRED","text":"Teapots","language":"en"}],"broader":["1"],"sortKey":"~teapots","deprecated":true,"replacedBy":"1","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', 'IMPORTED', '', '{"labels": [], "mappings": [], "deprecated": true, "replacedBy": "1"}', 'hTzK0ZQN7D25lgmaqHPAXa', 9),
	('bliss', 'WK9FL', NULL, NULL, 'PERIOD', 1800, 1899, false, '{synthesized}', 'DERIVED', NULL, 'WK9FL', false, NULL, '{"scheme":"bliss","key":"WK9FL","notations":["WK9 FL"],"labels":[{"kind":"PREFERRED","language":"en","text":"Painting – France – 19th century"}],"broader":["WK9F"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/759.409034","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85096795","derived":true}],"facet":"PERIOD","span":{"start":1800,"end":1899,"approximate":false},"spanProvenance":"DERIVED","tags":["synthesized"],"properties":{"components":"[{\"key\":\"WK\",\"label\":\"Painting\"},{\"key\":\"W9F\",\"label\":\"France\"},{\"key\":\"W8L\",\"label\":\"19th century\"}]"},"provenance":"DERIVED","sortKey":"WK9FL"}', 'LOCAL', '', NULL, '2wZPkXqLtF8Bm0M_U6VYl7', 10);
INSERT INTO public.label VALUES
	('bliss', 'W9F', 0, 'PREFERRED', 'en', 'France', 'france', '''france'''),
	('bliss', 'W', 0, 'PREFERRED', 'en', 'The arts', 'thearts', '''arts'' ''the'''),
	('bliss', 'W', 1, 'ALTERNATIVE', 'en', 'Arts', 'arts', '''arts'''),
	('bliss', 'WK', 0, 'PREFERRED', 'en', 'Painting', 'painting', '''painting'''),
	('ddc', '738', 0, 'PREFERRED', 'en', 'Ceramics', 'ceramics', '''ceramics'''),
	('bliss', 'W9JZ', 0, 'PREFERRED', 'en', 'Wallonia', 'wallonia', '''wallonia'''),
	('bliss', 'A', 0, 'PREFERRED', 'en', 'Thought', 'thought', '''thought'''),
	('bliss', 'AC', 0, 'PREFERRED', 'en', 'Schools', 'schools', '''schools'''),
	('bliss', 'ACO', 0, 'PREFERRED', 'en', 'Realists', 'realists', '''realists'''),
	('bliss', 'AH', 0, 'PREFERRED', 'en', 'Values', 'values', '''values'''),
	('ddc', '636.7', 0, 'PREFERRED', 'en', 'Dogs', 'dogs', '''dogs'''),
	('bliss', 'WL', 0, 'PREFERRED', 'en', 'Plastic art', 'plasticart', '''art'' ''plastic'''),
	('bliss', 'WL', 1, 'ALTERNATIVE', 'en', 'Sculpture', 'sculpture', '''sculpture'''),
	('crafts', '1', 0, 'PREFERRED', 'en', 'Pottery', 'pottery', '''pottery'''),
	('crafts', '1', 1, 'PREFERRED', 'de', 'Töpferei', 'topferei', '''topferei'''),
	('crafts', '2', 0, 'PREFERRED', 'en', 'Teapots', 'teapots', '''teapots'''),
	('bliss', 'WK9FL', 0, 'PREFERRED', 'en', 'Painting – France – 19th century', 'paintingfrance19thcentury', '''19th'' ''century'' ''france'' ''painting''');
INSERT INTO public.mapping VALUES
	('bliss', 'W9F', 0, 'EXACT', 'classwalk:ddc/700.944', true),
	('bliss', 'W9F', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85008383', true),
	('bliss', 'W', 0, 'EXACT', 'classwalk:ddc/700', true),
	('bliss', 'W', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85008324', true),
	('bliss', 'WK', 0, 'EXACT', 'classwalk:ddc/750', true),
	('bliss', 'WK', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85096661', true),
	('ddc', '738', 0, 'EXACT', 'http://dewey.info/class/738/e23/', false),
	('ddc', '738', 1, 'EXACT', 'classwalk:bliss/WGJ', true),
	('ddc', '738', 2, 'CLOSE', 'http://id.loc.gov/authorities/subjects/sh85105729', true),
	('bliss', 'WL', 0, 'EXACT', 'classwalk:ddc/730', true),
	('bliss', 'WL', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85119004', true),
	('crafts', '1', 0, 'CLOSE', 'classwalk:ddc/738', false),
	('bliss', 'WK9FL', 0, 'EXACT', 'classwalk:ddc/759.409034', true),
	('bliss', 'WK9FL', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85096795', true);
INSERT INTO public.notation VALUES
	('bliss', 'W9F', 0, 'W9F', 'w9f'),
	('bliss', 'W', 0, 'W', 'w'),
	('bliss', 'WK', 0, 'WK', 'wk'),
	('ddc', '738', 0, '738', '738'),
	('bliss', 'W9JZ', 0, 'W9J Z', 'w9jz'),
	('bliss', 'A', 0, 'A', 'a'),
	('bliss', 'AC', 0, 'AC', 'ac'),
	('bliss', 'ACO', 0, 'ACO', 'aco'),
	('bliss', 'AH', 0, 'AH', 'ah'),
	('ddc', '636.7', 0, '636.7', '6367'),
	('bliss', 'WL', 0, 'WL', 'wl'),
	('crafts', '1', 0, '1', '1'),
	('bliss', 'WK9FL', 0, 'WK9 FL', 'wk9fl');
INSERT INTO public.note VALUES
	('bliss', 'AH', 0, 'SCOPE', 'en', 'Add to AH letters A/Z following A.'),
	('crafts', '1', 0, 'SCOPE', 'en', 'Fired clay.');
INSERT INTO public.place VALUES
	('Western world', 0, NULL, '{West,Occident}', '{Western}', NULL, 'SHIPPED'),
	('Europe', 1, 'Western world', '{}', '{European}', NULL, 'SHIPPED'),
	('Wallonia', 0, 'Belgium', '{}', '{Walloon}', NULL, 'IMPORTED');
INSERT INTO public.resource VALUES
	('crafts', 'http://example.org/crafts', '[["http://purl.org/dc/terms/title", "\"Crafts\"@en"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#ConceptScheme"]]', 2, NULL);
INSERT INTO public.revision VALUES
	(1, '2026-12-21 03:36:26.732+00', 'SHIPPED', 'Load the shipped schedules'),
	(2, '2026-12-21 03:36:31.019+00', 'IMPORTED', 'Import crafts.ttl'),
	(3, '2026-12-21 03:36:31.329+00', 'IMPORTED', 'Import crafts.ttl'),
	(4, '2026-12-21 03:36:31.631+00', 'IMPORTED', 'Import places.csv'),
	(5, '2026-12-21 03:36:31.925+00', 'IMPORTED', 'Import thought.txt'),
	(6, '2026-12-21 03:36:32.403+00', 'LOCAL', 'Add 636.7'),
	(7, '2026-12-21 03:36:32.674+00', 'LOCAL', 'House style'),
	(8, '2026-12-21 03:36:33.002+00', 'LOCAL', 'Map 1'),
	(9, '2026-12-21 03:36:33.312+00', 'LOCAL', 'Deprecate 2'),
	(10, '2026-12-21 03:36:33.571+00', 'LOCAL', 'Record WK9FL as in use');
INSERT INTO public.scheme VALUES
	('lcsh', 'http://id.loc.gov/authorities/subjects', 'Library of Congress Subject Headings (LCSH): chronology and the arts', 'General period headings, period subdivisions, and the headings that the crosswalk uses, as they stood in October 2021.', false, 0),
	('ddc', NULL, 'Dewey Decimal Classification (DDC): periods, places, history and the arts', 'A small part of the classification: numbers and dates, with labels of our own. It has not been checked against OCLC''s edition. Its notation for archaeology is from a draft for comment of 2012.', false, 2),
	('crafts', 'http://example.org/crafts', 'Crafts', '', true, 2),
	('bliss', NULL, 'Bliss Bibliographic Classification, 2nd edition (BC2): the arts and music', 'Class W as far as its four appendices give it, and the draft of Class WV/WX, Music. The music draft calls its own notation provisional. The full schedules of media, places and periods are not included.', false, 10);
INSERT INTO public.source VALUES
	('shipped', 'an earlier release');
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.add_instruction
    ADD CONSTRAINT add_instruction_pkey PRIMARY KEY (scheme, origin, source, "position");
ALTER TABLE ONLY public.broader
    ADD CONSTRAINT broader_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (revision, scheme, key);
ALTER TABLE ONLY public.concept
    ADD CONSTRAINT concept_pkey PRIMARY KEY (scheme, key);
ALTER TABLE ONLY public.label
    ADD CONSTRAINT label_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.mapping
    ADD CONSTRAINT mapping_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.notation
    ADD CONSTRAINT notation_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.note
    ADD CONSTRAINT note_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.resource
    ADD CONSTRAINT resource_pkey PRIMARY KEY (scheme, subject, added);
ALTER TABLE ONLY public.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.scheme
    ADD CONSTRAINT scheme_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.source
    ADD CONSTRAINT source_pkey PRIMARY KEY (name);
CREATE INDEX broader_scheme_parent_idx ON public.broader USING btree (scheme, parent);
CREATE INDEX change_scheme_key_revision_idx ON public.change USING btree (scheme, key, revision);
CREATE INDEX concept_facet_idx ON public.concept USING btree (facet);
CREATE INDEX concept_scheme_sort_key_idx ON public.concept USING btree (scheme, sort_key);
CREATE INDEX concept_uri_idx ON public.concept USING btree (uri);
CREATE INDEX label_scheme_search_key_idx ON public.label USING btree (scheme, search_key);
CREATE INDEX label_words_idx ON public.label USING gin (words);
CREATE INDEX mapping_uri_idx ON public.mapping USING btree (uri);
CREATE INDEX notation_scheme_search_key_idx ON public.notation USING btree (scheme, search_key);
ALTER TABLE ONLY public.add_instruction
    ADD CONSTRAINT add_instruction_scheme_fkey FOREIGN KEY (scheme) REFERENCES public.scheme(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public.broader
    ADD CONSTRAINT broader_scheme_key_fkey FOREIGN KEY (scheme, key) REFERENCES public.concept(scheme, key) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.label
    ADD CONSTRAINT label_scheme_key_fkey FOREIGN KEY (scheme, key) REFERENCES public.concept(scheme, key) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.mapping
    ADD CONSTRAINT mapping_scheme_key_fkey FOREIGN KEY (scheme, key) REFERENCES public.concept(scheme, key) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.notation
    ADD CONSTRAINT notation_scheme_key_fkey FOREIGN KEY (scheme, key) REFERENCES public.concept(scheme, key) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.note
    ADD CONSTRAINT note_scheme_key_fkey FOREIGN KEY (scheme, key) REFERENCES public.concept(scheme, key) ON UPDATE CASCADE ON DELETE CASCADE;
