-- A library's database as version 0.4.0 stored it, from pg_dump, with most of the shipped rows cut. Never edit it.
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
CREATE TYPE public.layer_kind AS ENUM (
    'WITHDRAWN',
    'IN_USE',
    'CLASS',
    'AMENDMENT'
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
CREATE TABLE public.import (
    scheme text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    file text NOT NULL,
    whole_scheme boolean NOT NULL,
    "position" integer NOT NULL,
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
CREATE TABLE public.layer (
    scheme text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    origin public.origin NOT NULL,
    source text NOT NULL,
    kind public.layer_kind NOT NULL,
    record json,
    amendment jsonb,
    repeats_shipped boolean NOT NULL,
    left_out jsonb
);
CREATE TABLE public.learned (
    name text NOT NULL COLLATE pg_catalog."C",
    file text NOT NULL,
    records integer NOT NULL,
    revision integer NOT NULL
);
CREATE TABLE public.learned_group (
    name text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    pairs json NOT NULL,
    examples json NOT NULL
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
CREATE TABLE public.period (
    "position" integer NOT NULL,
    record jsonb NOT NULL
);
CREATE TABLE public.place (
    name text NOT NULL,
    "position" integer NOT NULL,
    within text,
    other_names text[],
    adjectives text[],
    lcsh text,
    origin public.origin NOT NULL,
    scheme text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    source text DEFAULT ''::text NOT NULL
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
	('7136f899-323f-494c-aadc-6866cec27419', 'c45433fd2f0e6f4b566fb7b4a0b40aec0241145d5531aa59a1c1c6c12f02ef34', '2026-12-21 09:07:30.813868+00', '20261220000000_initial', NULL, NULL, '2026-12-21 09:07:30.813868+00', 1),
	('77975a6b-679c-47e3-9301-20b12b6be031', 'd770ff0024164ca87178e6c68760c170ad5009c8249b8b15ecc0c22a32180fa8', '2026-12-21 09:07:30.813868+00', '20261221000000_periods', NULL, NULL, '2026-12-21 09:07:30.813868+00', 1),
	('81f62697-9235-472c-87a7-d6e1f6355fdf', '5343650d887f4114418cb3a4a26a0e65866af25fc7ef1fece266c33c80033a2f', '2026-12-21 09:07:30.813868+00', '20261222000000_layers', NULL, NULL, '2026-12-21 09:07:30.813868+00', 1),
	('4274e56b-c758-485d-a826-ff38ffb474f6', '8b374d010d97be65472dc82c2c641f99127e82485bb10a47200be99c8ec97e89', '2026-12-24 22:19:44.160053+00', '20261223000000_search_keys', NULL, NULL, '2026-12-24 22:19:44.160053+00', 1),
	('9cf1e166-dc22-47d2-b13f-edbca4a9e339', '509d27ad1188b9c5e70bb893a3662359f84c80c2ca7ca6d4e4a4e7015a297569', '2026-12-24 22:19:44.160053+00', '20261224000000_learned', NULL, NULL, '2026-12-24 22:19:44.160053+00', 1);
INSERT INTO public.add_instruction VALUES
	('bliss', 'IMPORTED', 'thought', 0, '{"to": "start", "add": "A*", "opens": "schedule"}', 'The class is listed in BC2 Class A.', 'DERIVED'),
	('bliss', 'IMPORTED', 'thought', 1, '{"to": "schedule", "add": "AA/AZ", "host": "AH", "opens": "schedule", "following": "A", "indicator": ""}', 'Add to AH the characters A/Z that follow A (BC2 Class A).', 'PRINTED'),
	('bliss', 'SHIPPED', '', 0, '{"to": "WB", "move": "W3R/W5", "when": "STYLE_BEFORE_PLACE", "following": "W"}', 'Styles and revivals go at WB3R/WB5 (BC2 Class W, Appendix 3, W3R).', 'PRINTED'),
	('ddc', 'SHIPPED', '', 0, '{"base": "709", "stem": "7", "opens": "artists forms places archaeology scheduled"}', 'The fine and decorative arts have their standard subdivisions at 701-709 (DDC 700).', 'SUPPLIED'),
	('lcsh', 'SHIPPED', '', 0, '{"qualifier": "Prehistoric"}', 'An adjective after the comma gives a broad period (SHM H 620, 1c).', 'SUPPLIED');
INSERT INTO public.broader VALUES
	('bliss', 'AC', 0, 'A'),
	('bliss', 'ACO', 0, 'AC'),
	('bliss', 'AH', 0, 'A'),
	('bliss', 'W9F', 0, 'W9D'),
	('bliss', 'W9JZ', 0, 'W9D'),
	('bliss', 'WK', 0, 'WIT'),
	('bliss', 'WK9FL', 0, 'WK9F'),
	('bliss', 'WL', 0, 'WIT'),
	('crafts', '2', 0, '1'),
	('ddc', '636.7', 0, '630'),
	('ddc', '738', 0, '730'),
	('bliss', 'WKW', 0, 'WK'),
	('bliss', 'WCFNG', 0, 'WCFN'),
	('rings', 'b', 0, 'a'),
	('bliss', 'WM', 0, 'WC');
INSERT INTO public.change VALUES
	(1, 'bliss', '', 'CREATE', NULL),
	(1, 'bliss', 'W', 'CREATE', NULL),
	(1, 'bliss', 'W9F', 'CREATE', NULL),
	(1, 'bliss', 'WK', 'CREATE', NULL),
	(1, 'bliss', 'WL', 'CREATE', NULL),
	(1, 'ddc', '', 'CREATE', NULL),
	(1, 'ddc', '738', 'CREATE', NULL),
	(1, 'lcsh', '', 'CREATE', NULL),
	(2, 'crafts', '', 'CREATE', NULL),
	(2, 'crafts', '1', 'CREATE', NULL),
	(2, 'crafts', '2', 'CREATE', NULL),
	(3, 'crafts', '1', 'UPDATE', '{"key": "1", "uri": "http://example.org/crafts/1", "span": null, "tags": [], "facet": null, "notes": [{"kind": "SCOPE", "text": "Fired clay.", "language": "en"}], "table": null, "labels": [{"kind": "PREFERRED", "text": "Pots", "language": "en"}, {"kind": "PREFERRED", "text": "Töpferei", "language": "de"}], "scheme": "crafts", "broader": [], "sortKey": "000000000001", "citation": null, "mappings": [], "verbatim": {"added": [["http://example.org/checked", "\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}, "notations": ["1"], "deprecated": false, "properties": {}, "provenance": null, "replacedBy": null, "spanProvenance": null}'),
	(4, 'bliss', 'W9JZ', 'CREATE', NULL),
	(5, 'bliss', '', 'UPDATE', NULL),
	(5, 'bliss', 'A', 'CREATE', NULL),
	(5, 'bliss', 'AC', 'CREATE', NULL),
	(5, 'bliss', 'ACO', 'CREATE', NULL),
	(5, 'bliss', 'AH', 'CREATE', NULL),
	(6, 'ddc', '636.7', 'CREATE', NULL),
	(7, 'bliss', 'WL', 'UPDATE', '{"key": "WL", "uri": null, "span": null, "tags": [], "facet": "TOPIC", "notes": [], "table": null, "labels": [{"kind": "PREFERRED", "text": "Sculpture", "language": "en"}], "scheme": "bliss", "broader": ["WIT"], "sortKey": "WL", "citation": "BC2 Class W, Appendix 4", "mappings": [{"uri": "classwalk:ddc/730", "derived": true, "relation": "EXACT"}, {"uri": "http://id.loc.gov/authorities/subjects/sh85119004", "derived": true, "relation": "EXACT"}], "verbatim": null, "notations": ["WL"], "deprecated": false, "properties": {}, "provenance": "PRINTED", "replacedBy": null, "spanProvenance": null}'),
	(8, 'crafts', '1', 'UPDATE', '{"key": "1", "uri": "http://example.org/crafts/1", "span": null, "tags": [], "facet": null, "notes": [{"kind": "SCOPE", "text": "Fired clay.", "language": "en"}], "table": null, "labels": [{"kind": "PREFERRED", "text": "Pottery", "language": "en"}, {"kind": "PREFERRED", "text": "Töpferei", "language": "de"}], "scheme": "crafts", "broader": [], "sortKey": "000000000001", "citation": null, "mappings": [], "verbatim": {"added": [["http://example.org/checked", "\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}, "notations": ["1"], "deprecated": false, "properties": {}, "provenance": null, "replacedBy": null, "spanProvenance": null}'),
	(9, 'crafts', '2', 'DEPRECATE', '{"key": "2", "uri": "http://example.org/crafts/2", "span": null, "tags": [], "facet": null, "notes": [], "table": null, "labels": [{"kind": "PREFERRED", "text": "Teapots", "language": "en"}], "scheme": "crafts", "broader": ["1"], "sortKey": "~teapots", "citation": null, "mappings": [], "verbatim": {"added": [["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#Concept"]], "omitted": []}, "notations": [], "deprecated": false, "properties": {}, "provenance": null, "replacedBy": null, "spanProvenance": null}'),
	(10, 'bliss', 'WK9FL', 'CREATE', NULL),
	(11, 'bliss', 'WM', 'CREATE', NULL),
	(11, 'bliss', '', 'UPDATE', NULL),
	(11, 'ddc', '', 'UPDATE', NULL),
	(11, 'lcsh', '', 'UPDATE', NULL),
	(12, 'bliss', 'WKW', 'CREATE', NULL),
	(12, 'bliss', 'WM', 'UPDATE', '{"key": "WM", "facet": "TOPIC", "labels": [{"kind": "PREFERRED", "text": "Mixed media art", "language": "en"}], "scheme": "bliss", "broader": ["WC"], "sortKey": "WM", "citation": "BC2 Class W, Appendix 4", "mappings": [{"uri": "classwalk:ddc/709", "derived": true, "relation": "BROAD"}, {"uri": "http://id.loc.gov/authorities/subjects/sh2011001529", "derived": true, "relation": "CLOSE"}], "notations": ["WM"], "provenance": "PRINTED"}'),
	(13, 'bliss', 'WKW', 'UPDATE', '{"key": "WKW", "facet": "TOPIC", "labels": [{"kind": "PREFERRED", "text": "Gouache", "language": "en"}], "scheme": "bliss", "broader": ["WK"], "sortKey": "WKW", "notations": ["WKW"]}'),
	(14, 'bliss', 'WCFNG', 'CREATE', NULL),
	(15, 'rings', '', 'CREATE', NULL),
	(15, 'rings', 'a', 'CREATE', NULL),
	(15, 'rings', 'b', 'CREATE', NULL),
	(16, 'bliss', '', 'UPDATE', NULL),
	(16, 'bliss', 'WM', 'UPDATE', '{"key": "WM", "facet": "TOPIC", "labels": [{"kind": "PREFERRED", "text": "Other media", "language": "en"}, {"kind": "ALTERNATIVE", "text": "Mixed media art", "language": "en"}], "scheme": "bliss", "broader": ["WC"], "sortKey": "WM", "citation": "BC2 Class W, Appendix 4", "mappings": [{"uri": "classwalk:ddc/709", "derived": true, "relation": "BROAD"}, {"uri": "http://id.loc.gov/authorities/subjects/sh2011001529", "derived": true, "relation": "CLOSE"}], "notations": ["WM"], "provenance": "PRINTED"}'),
	(16, 'ddc', '', 'UPDATE', NULL),
	(16, 'lcsh', '', 'UPDATE', NULL),
	(17, 'tools', '', 'CREATE', NULL),
	(17, 'tools', 'saws', 'CREATE', NULL),
	(17, 'tools', 'files', 'CREATE', NULL),
	(17, 'tools', 'cutters', 'CREATE', NULL),
	(17, 'tools', 'kit', 'CREATE', NULL);
INSERT INTO public.concept VALUES
	('bliss', 'A', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'A', false, NULL, '{"scheme":"bliss","key":"A","notations":["A"],"labels":[{"kind":"PREFERRED","language":"en","text":"Thought"}],"facet":"TOPIC","sortKey":"A"}', 'IMPORTED', 'thought', NULL, 'Ais0p2enA4E6OUsE1hdyIr', 5),
	('bliss', 'AC', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'AC', false, NULL, '{"scheme":"bliss","key":"AC","notations":["AC"],"labels":[{"kind":"PREFERRED","language":"en","text":"Schools"}],"broader":["A"],"facet":"TOPIC","sortKey":"AC"}', 'IMPORTED', 'thought', NULL, '9yVv_rIP2xPeraTrIA82fM', 5),
	('bliss', 'ACO', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'ACO', false, NULL, '{"scheme":"bliss","key":"ACO","notations":["ACO"],"labels":[{"kind":"PREFERRED","language":"en","text":"Realists"}],"broader":["AC"],"facet":"TOPIC","sortKey":"ACO"}', 'IMPORTED', 'thought', NULL, 'zrz2jwybtRxvL6RTlNU0tS', 5),
	('bliss', 'AH', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'AH', false, NULL, '{"scheme":"bliss","key":"AH","notations":["AH"],"labels":[{"kind":"PREFERRED","language":"en","text":"Values"}],"notes":[{"kind":"SCOPE","language":"en","text":"Add to AH letters A/Z following A."}],"broader":["A"],"facet":"TOPIC","sortKey":"AH"}', 'IMPORTED', 'thought', NULL, '7iPmeC8OXX362_650V17eA', 5),
	('bliss', 'W', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 1', 'W', false, NULL, '{"scheme":"bliss","key":"W","notations":["W"],"labels":[{"kind":"PREFERRED","language":"en","text":"The arts"},{"kind":"ALTERNATIVE","language":"en","text":"Arts"}],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/700","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85008324","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"W"}', 'SHIPPED', '', NULL, 'M2is3mICyeGHpbl4b79gDZ', 1),
	('bliss', 'W9F', NULL, NULL, 'PLACE', NULL, NULL, NULL, '{western}', 'PRINTED', 'BC2 Class W, Appendix 1', 'W9F', false, NULL, '{"scheme":"bliss","key":"W9F","notations":["W9F"],"labels":[{"kind":"PREFERRED","language":"en","text":"France"}],"broader":["W9D"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/700.944","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85008383","derived":true}],"facet":"PLACE","tags":["western"],"provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"W9F"}', 'SHIPPED', '', NULL, '8Q9msrre413JpA6XC17XOI', 1),
	('bliss', 'W9JZ', NULL, NULL, 'PLACE', NULL, NULL, NULL, '{western}', NULL, NULL, 'W9JZ', false, NULL, '{"scheme":"bliss","key":"W9JZ","notations":["W9J Z"],"labels":[{"kind":"PREFERRED","language":"en","text":"Wallonia"}],"broader":["W9D"],"facet":"PLACE","tags":["western"],"properties":{"place":"Wallonia"},"sortKey":"W9JZ"}', 'IMPORTED', 'places', NULL, 'xcVKCHnBOmOP1MdSi7a1h5', 4),
	('bliss', 'WK', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 1', 'WK', false, NULL, '{"scheme":"bliss","key":"WK","notations":["WK"],"labels":[{"kind":"PREFERRED","language":"en","text":"Painting"}],"broader":["WIT"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/750","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85096661","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 1","sortKey":"WK"}', 'SHIPPED', '', NULL, '8jQp0M1pAhb3N0ane2S3W7', 1),
	('bliss', 'WK9FL', NULL, NULL, 'PERIOD', 1800, 1899, false, '{synthesized}', 'DERIVED', NULL, 'WK9FL', false, NULL, '{"scheme":"bliss","key":"WK9FL","notations":["WK9 FL"],"labels":[{"kind":"PREFERRED","language":"en","text":"Painting – France – 19th century"}],"broader":["WK9F"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/759.409034","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85096795","derived":true}],"facet":"PERIOD","span":{"start":1800,"end":1899,"approximate":false},"spanProvenance":"DERIVED","tags":["synthesized"],"properties":{"components":"[{\"key\":\"WK\",\"label\":\"Painting\"},{\"key\":\"W9F\",\"label\":\"France\"},{\"key\":\"W8L\",\"label\":\"19th century\"}]"},"provenance":"DERIVED","sortKey":"WK9FL"}', 'LOCAL', '', NULL, '2wZPkXqLtF8Bm0M_U6VYl7', 10),
	('ddc', '636.7', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{outline}', NULL, NULL, '636.7', false, NULL, '{"scheme":"ddc","key":"636.7","notations":["636.7"],"labels":[{"kind":"PREFERRED","language":"en","text":"Dogs"}],"broader":["630"],"facet":"TOPIC","tags":["outline"],"sortKey":"636.7"}', 'LOCAL', '', NULL, 'v0MtoxibDj9h9lYPzNH-WO', 6),
	('ddc', '738', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'SUPPLIED', 'DDC 23, 700', '738', false, NULL, '{"scheme":"ddc","key":"738","notations":["738"],"labels":[{"kind":"PREFERRED","language":"en","text":"Ceramics"}],"broader":["730"],"mappings":[{"relation":"EXACT","uri":"http://dewey.info/class/738/e23/","derived":false},{"relation":"EXACT","uri":"classwalk:bliss/WGJ","derived":true},{"relation":"CLOSE","uri":"http://id.loc.gov/authorities/subjects/sh85105729","derived":true}],"facet":"TOPIC","properties":{"of":"730"},"provenance":"SUPPLIED","citation":"DDC 23, 700","sortKey":"738"}', 'SHIPPED', '', NULL, 'V-G42Ou0Pf5HtkRaDZVny_', 1),
	('bliss', 'WL', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 4', 'WL', false, NULL, '{"scheme":"bliss","key":"WL","notations":["WL"],"labels":[{"kind":"PREFERRED","language":"en","text":"Plastic art"},{"kind":"ALTERNATIVE","language":"en","text":"Sculpture"}],"broader":["WIT"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/730","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85119004","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 4","sortKey":"WL"}', 'SHIPPED', '', NULL, 'kYjQZoR5eDao_svoYTRAe4', 7),
	('crafts', '1', 'http://example.org/crafts/1', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '000000000001', false, NULL, '{"scheme":"crafts","key":"1","uri":"http://example.org/crafts/1","notations":["1"],"labels":[{"kind":"PREFERRED","text":"Pottery","language":"en"},{"kind":"PREFERRED","text":"Töpferei","language":"de"}],"notes":[{"kind":"SCOPE","text":"Fired clay.","language":"en"}],"mappings":[{"relation":"CLOSE","uri":"classwalk:ddc/738","derived":false}],"sortKey":"000000000001","verbatim":{"added":[["http://example.org/checked","\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"],["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'W1_4iefcMWboYnLdteQ6Na', 8),
	('crafts', '2', 'http://example.org/crafts/2', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '~teapots', true, '1', '{"scheme":"crafts","key":"2","uri":"http://example.org/crafts/2","labels":[{"kind":"PREFERRED","text":"Teapots","language":"en"}],"broader":["1"],"sortKey":"~teapots","deprecated":true,"replacedBy":"1","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'Hl0k5td5PpBHjmGKrx0oqS', 9),
	('rings', 'b', 'http://example.org/b', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '~b', false, NULL, '{"scheme":"rings","key":"b","uri":"http://example.org/b","broader":["a"],"sortKey":"~b","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'atgu54O3ImP-sCUYOha-uI', 15),
	('rings', 'a', 'http://example.org/a', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '~a', false, NULL, '{"scheme":"rings","key":"a","uri":"http://example.org/a","sortKey":"~a","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"],["http://www.w3.org/2004/02/skos/core#broader","http://example.org/b"]],"omitted":[]}}', 'IMPORTED', '', NULL, '0zeE9LbkunAb4mf4Rzk31F', 15),
	('bliss', 'WKW', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', NULL, NULL, 'WKW', false, NULL, '{"scheme":"bliss","key":"WKW","notations":["WKW"],"labels":[{"kind":"PREFERRED","language":"en","text":"Body colour"}],"broader":["WK"],"facet":"TOPIC","sortKey":"WKW"}', 'IMPORTED', 'bc2.paints', NULL, 'pCVLnNFKSjQDvKSnnpOryh', 13),
	('bliss', 'WCFNG', NULL, NULL, 'PERIOD', 1920, 1929, false, '{synthesized}', 'DERIVED', NULL, 'WCFNG', false, NULL, '{"scheme":"bliss","key":"WCFNG","notations":["WCF NG"],"labels":[{"kind":"PREFERRED","language":"en","text":"Visual arts – France – 1920s"}],"broader":["WCFN"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/709.4409042","derived":true},{"relation":"BROAD","uri":"http://id.loc.gov/authorities/subjects/sh85007811","derived":true},{"relation":"CLOSE","uri":"http://example.org/twenties","derived":false}],"facet":"PERIOD","span":{"start":1920,"end":1929,"approximate":false},"spanProvenance":"DERIVED","tags":["synthesized"],"properties":{"components":"[{\"key\":\"WC\",\"label\":\"Visual arts\"},{\"key\":\"W9F\",\"label\":\"France\"},{\"key\":\"W8N\",\"label\":\"20th century\"},{\"key\":\"C4-G\",\"label\":\"1920s\"}]"},"provenance":"DERIVED","sortKey":"WCFNG"}', 'IMPORTED', 'maps', NULL, 'f7cqmbPdBPyYGtTbN0Uzyy', 14),
	('bliss', 'WM', NULL, NULL, 'TOPIC', NULL, NULL, NULL, '{}', 'PRINTED', 'BC2 Class W, Appendix 4', 'WM', false, NULL, '{"scheme":"bliss","key":"WM","notations":["WM"],"labels":[{"kind":"PREFERRED","language":"en","text":"Other media"},{"kind":"ALTERNATIVE","language":"en","text":"Mixed media art"}],"broader":["WC"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/702.81","derived":true},{"relation":"CLOSE","uri":"http://id.loc.gov/authorities/subjects/sh2011001529","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 4","sortKey":"WM"}', 'IMPORTED', 'bc2.media', NULL, '3uGCrU-CnSwFYUMaXPHBFV', 16),
	('tools', 'saws', 'http://example.org/tools/saws', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '000000000001.000000000002', false, NULL, '{"scheme":"tools","key":"saws","uri":"http://example.org/tools/saws","notations":["1.2"],"labels":[{"kind":"PREFERRED","text":"Saws","language":"en"},{"kind":"PREFERRED","text":"のこぎり","language":"ja"}],"related":["files"],"sortKey":"000000000001.000000000002","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"],["http://www.w3.org/2004/02/skos/core#inScheme","http://example.org/tools/scheme"],["http://www.w3.org/2004/02/skos/core#related","http://example.org/tools/files"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'VF7PfKPkrzSDBQncLCi2DJ', 17),
	('tools', 'files', 'http://example.org/tools/files', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '000000000001.000000000010', false, NULL, '{"scheme":"tools","key":"files","uri":"http://example.org/tools/files","notations":["1.10"],"labels":[{"kind":"PREFERRED","text":"Files","language":"en"}],"related":["saws"],"sortKey":"000000000001.000000000010","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"],["http://www.w3.org/2004/02/skos/core#inScheme","http://example.org/tools/scheme"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'Z4pXw_JK9fg2dxCefGxMDR', 17),
	('tools', 'cutters', 'http://example.org/tools/cutters', NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '000000000002', true, 'files', '{"scheme":"tools","key":"cutters","uri":"http://example.org/tools/cutters","notations":["2"],"labels":[{"kind":"PREFERRED","text":"Cutters","language":"en"}],"sortKey":"000000000002","deprecated":true,"replacedBy":"files","alsoReplacedBy":["saws"],"verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"],["http://www.w3.org/2004/02/skos/core#inScheme","http://example.org/tools/scheme"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'TIJzeFinTlYZAr5KA2xJGf', 17),
	('tools', 'kit', 'http://example.org/tools/kit', NULL, NULL, NULL, NULL, NULL, '{collection,ordered}', NULL, NULL, '~~~kit', false, NULL, '{"scheme":"tools","key":"kit","uri":"http://example.org/tools/kit","labels":[{"kind":"PREFERRED","text":"Kit","language":"en"}],"members":["saws","files"],"tags":["collection","ordered"],"sortKey":"~~~kit","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#OrderedCollection"],["http://www.w3.org/2004/02/skos/core#inScheme","http://example.org/tools/scheme"],["http://www.w3.org/2004/02/skos/core#memberList","_:tools_0"]],"omitted":[]}}', 'IMPORTED', '', NULL, 'gewT0LpUvfeUp_5-nKFQpo', 17);
INSERT INTO public.import VALUES
	('crafts', 'crafts', 'crafts.ttl', true, 1, 3),
	('bliss', 'places', 'places.csv', false, 2, 4),
	('bliss', 'thought', 'thought.txt', false, 3, 5),
	('bliss', 'bc2.media', 'bc2.media.csv', false, 4, 12),
	('bliss', 'bc2.paints', 'bc2.paints.csv', false, 5, 13),
	('bliss', 'maps', 'maps.csv', false, 6, 14),
	('rings', 'rings', 'rings.ttl', true, 7, 15),
	('tools', 'tools', 'tools.ttl', true, 8, 17);
INSERT INTO public.label VALUES
	('bliss', 'A', 0, 'PREFERRED', 'en', 'Thought', 'thought', '''thought'''),
	('bliss', 'AC', 0, 'PREFERRED', 'en', 'Schools', 'schools', '''schools'''),
	('bliss', 'ACO', 0, 'PREFERRED', 'en', 'Realists', 'realists', '''realists'''),
	('bliss', 'AH', 0, 'PREFERRED', 'en', 'Values', 'values', '''values'''),
	('bliss', 'W', 0, 'PREFERRED', 'en', 'The arts', 'thearts', '''arts'' ''the'''),
	('bliss', 'W', 1, 'ALTERNATIVE', 'en', 'Arts', 'arts', '''arts'''),
	('bliss', 'W9F', 0, 'PREFERRED', 'en', 'France', 'france', '''france'''),
	('bliss', 'W9JZ', 0, 'PREFERRED', 'en', 'Wallonia', 'wallonia', '''wallonia'''),
	('bliss', 'WK', 0, 'PREFERRED', 'en', 'Painting', 'painting', '''painting'''),
	('bliss', 'WK9FL', 0, 'PREFERRED', 'en', 'Painting – France – 19th century', 'paintingfrance19thcentury', '''19th'' ''century'' ''france'' ''painting'''),
	('bliss', 'WL', 0, 'PREFERRED', 'en', 'Plastic art', 'plasticart', '''art'' ''plastic'''),
	('bliss', 'WL', 1, 'ALTERNATIVE', 'en', 'Sculpture', 'sculpture', '''sculpture'''),
	('crafts', '1', 0, 'PREFERRED', 'en', 'Pottery', 'pottery', '''pottery'''),
	('crafts', '1', 1, 'PREFERRED', 'de', 'Töpferei', 'topferei', '''topferei'''),
	('crafts', '2', 0, 'PREFERRED', 'en', 'Teapots', 'teapots', '''teapots'''),
	('ddc', '636.7', 0, 'PREFERRED', 'en', 'Dogs', 'dogs', '''dogs'''),
	('ddc', '738', 0, 'PREFERRED', 'en', 'Ceramics', 'ceramics', '''ceramics'''),
	('bliss', 'WKW', 0, 'PREFERRED', 'en', 'Body colour', 'bodycolour', '''body'' ''colour'''),
	('bliss', 'WCFNG', 0, 'PREFERRED', 'en', 'Visual arts – France – 1920s', 'visualartsfrance1920s', '''1920s'' ''arts'' ''france'' ''visual'''),
	('bliss', 'WM', 0, 'PREFERRED', 'en', 'Other media', 'othermedia', '''media'' ''other'''),
	('bliss', 'WM', 1, 'ALTERNATIVE', 'en', 'Mixed media art', 'mixedmediaart', '''art'' ''media'' ''mixed'''),
	('tools', 'saws', 0, 'PREFERRED', 'en', 'Saws', 'saws', '''saws'''),
	('tools', 'saws', 1, 'PREFERRED', 'ja', 'のこぎり', 'のこぎり', '''ぎり'' ''こぎり'' ''のこぎり'' ''り'''),
	('tools', 'files', 0, 'PREFERRED', 'en', 'Files', 'files', '''files'''),
	('tools', 'cutters', 0, 'PREFERRED', 'en', 'Cutters', 'cutters', '''cutters'''),
	('tools', 'kit', 0, 'PREFERRED', 'en', 'Kit', 'kit', '''kit''');
INSERT INTO public.layer VALUES
	('bliss', 'WL', 'SHIPPED', '', 'CLASS', '{"scheme":"bliss","key":"WL","notations":["WL"],"labels":[{"kind":"PREFERRED","language":"en","text":"Sculpture"}],"broader":["WIT"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/730","derived":true},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85119004","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 4","sortKey":"WL"}', NULL, false, NULL),
	('bliss', 'WL', 'LOCAL', '', 'AMENDMENT', NULL, '{"labels": [{"kind": "PREFERRED", "text": "Plastic art", "language": "en"}], "mappings": []}', false, NULL),
	('crafts', '1', 'IMPORTED', '', 'CLASS', '{"scheme":"crafts","key":"1","uri":"http://example.org/crafts/1","notations":["1"],"labels":[{"kind":"PREFERRED","text":"Pottery","language":"en"},{"kind":"PREFERRED","text":"Töpferei","language":"de"}],"notes":[{"kind":"SCOPE","text":"Fired clay.","language":"en"}],"sortKey":"000000000001","verbatim":{"added":[["http://example.org/checked","\"true\"^^http://www.w3.org/2001/XMLSchema#boolean"],["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', NULL, false, NULL),
	('crafts', '1', 'LOCAL', '', 'AMENDMENT', NULL, '{"labels": [], "mappings": [{"uri": "classwalk:ddc/738", "derived": false, "relation": "CLOSE"}]}', false, NULL),
	('crafts', '2', 'IMPORTED', '', 'CLASS', NULL, NULL, false, NULL),
	('crafts', '2', 'LOCAL', '', 'AMENDMENT', NULL, '{"labels": [], "mappings": [], "deprecated": true, "replacedBy": "1"}', false, NULL),
	('bliss', 'WKW', 'IMPORTED', 'bc2.media', 'CLASS', '{"scheme":"bliss","key":"WKW","notations":["WKW"],"labels":[{"kind":"PREFERRED","language":"en","text":"Gouache"}],"broader":["WK"],"facet":"TOPIC","sortKey":"WKW"}', NULL, false, NULL),
	('bliss', 'WKW', 'IMPORTED', 'bc2.paints', 'CLASS', NULL, NULL, false, NULL),
	('bliss', 'WCFNG', 'IMPORTED', 'maps', 'IN_USE', '{"scheme":"bliss","key":"WCFNG","notations":["WCF NG"],"labels":[{"kind":"PREFERRED","language":"en","text":"Visual arts – France – 1920s"}],"broader":["WCFN"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/709.4409042","derived":true},{"relation":"BROAD","uri":"http://id.loc.gov/authorities/subjects/sh85007811","derived":true}],"facet":"PERIOD","span":{"start":1920,"end":1929,"approximate":false},"spanProvenance":"DERIVED","tags":["synthesized"],"properties":{"components":"[{\"key\":\"WC\",\"label\":\"Visual arts\"},{\"key\":\"W9F\",\"label\":\"France\"},{\"key\":\"W8N\",\"label\":\"20th century\"},{\"key\":\"C4-G\",\"label\":\"1920s\"}]"},"provenance":"DERIVED","sortKey":"WCFNG"}', NULL, false, NULL),
	('bliss', 'WCFNG', 'IMPORTED', 'maps', 'AMENDMENT', NULL, '{"labels": [], "mappings": [{"uri": "http://example.org/twenties", "derived": false, "relation": "CLOSE"}]}', false, NULL),
	('rings', 'a', 'IMPORTED', '', 'CLASS', '{"scheme":"rings","key":"a","uri":"http://example.org/a","broader":["b"],"sortKey":"~a","verbatim":{"added":[["http://www.w3.org/1999/02/22-rdf-syntax-ns#type","http://www.w3.org/2004/02/skos/core#Concept"]],"omitted":[]}}', NULL, false, '[{"key": "b", "uri": "http://example.org/b"}]'),
	('bliss', 'WM', 'SHIPPED', '', 'CLASS', '{"scheme":"bliss","key":"WM","notations":["WM"],"labels":[{"kind":"PREFERRED","language":"en","text":"Mixed media art"}],"broader":["WC"],"mappings":[{"relation":"EXACT","uri":"classwalk:ddc/702.81","derived":true},{"relation":"CLOSE","uri":"http://id.loc.gov/authorities/subjects/sh2011001529","derived":true}],"facet":"TOPIC","provenance":"PRINTED","citation":"BC2 Class W, Appendix 4","sortKey":"WM"}', NULL, false, NULL),
	('bliss', 'WM', 'IMPORTED', 'bc2.media', 'CLASS', '{"scheme":"bliss","key":"WM","notations":["WM"],"labels":[{"kind":"PREFERRED","language":"en","text":"Other media"}],"broader":["WC"],"facet":"TOPIC","sortKey":"WM"}', NULL, true, NULL),
	('bliss', 'A', 'SHIPPED', '', 'CLASS', '{"scheme":"bliss","key":"A","notations":["A"],"labels":[{"kind":"PREFERRED","language":"en","text":"Philosophy, logic, mathematics and science in general"}],"facet":"TOPIC","tags":["outline"],"provenance":"DERIVED","citation":"Bliss Classification Association, list of the published BC2 schedules","sortKey":"A"}', NULL, false, NULL),
	('bliss', 'A', 'IMPORTED', 'thought', 'CLASS', NULL, NULL, false, NULL),
	('ddc', '636.7', 'SHIPPED', '', 'CLASS', '{"scheme":"ddc","key":"636.7","notations":["636.7"],"labels":[{"kind":"PREFERRED","language":"en","text":"Dogs"}],"broader":["636"],"mappings":[{"relation":"EXACT","uri":"http://dewey.info/class/636.7/e23/","derived":false},{"relation":"EXACT","uri":"http://id.loc.gov/authorities/subjects/sh85038796","derived":true}],"facet":"TOPIC","provenance":"SUPPLIED","citation":"DDC 23","sortKey":"636.7"}', NULL, false, NULL),
	('ddc', '636.7', 'LOCAL', '', 'CLASS', NULL, NULL, false, NULL);
INSERT INTO public.learned VALUES
	('catalogue', 'catalogue.csv', 3, 18);
INSERT INTO public.learned_group VALUES
	('catalogue', 'LCSH DDC windpumps', '[{"from":"Windpumps","to":"621.453","beforeArea":"62145309","records":1},{"from":"Windpumps","to":"621.453","records":1},{"from":"Windpumps","to":"333.92","records":1}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"621.4530942"}],[{"number":2,"id":"b2","title":"Éoliennes","notation":"621.453"}],[{"number":3,"id":"b3","title":"Wind power","notation":"333.92"}]]'),
	('catalogue', 'BLISS LCSH VLH', '[{"from":"VLH","to":"Windpumps","records":1}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"VLH"}]]'),
	('catalogue', 'DDC LCSH 333.92', '[{"from":"333.92","to":"Windpumps","records":1}]', '[[{"number":3,"id":"b3","title":"Wind power","notation":"333.92"}]]'),
	('catalogue', 'BLISS DDC VLH', '[{"from":"VLH","to":"621.453","records":1}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"621.4530942"}]]'),
	('catalogue', 'DDC BLISS 621.453', '[{"from":"621.453","to":"VLH","records":1}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"VLH"}]]'),
	('catalogue', 'LCSH BLISS windpumps', '[{"from":"Windpumps","to":"VLH","records":1}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"VLH"}]]'),
	('catalogue', 'DDC LCSH 621.453', '[{"from":"621.453","to":"Windpumps","records":2}]', '[[{"number":1,"id":"b1","title":"Fen drainage","notation":"621.4530942"},{"number":2,"id":"b2","title":"Éoliennes","notation":"621.453"}]]');
INSERT INTO public.mapping VALUES
	('bliss', 'W', 0, 'EXACT', 'classwalk:ddc/700', true),
	('bliss', 'W', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85008324', true),
	('bliss', 'W9F', 0, 'EXACT', 'classwalk:ddc/700.944', true),
	('bliss', 'W9F', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85008383', true),
	('bliss', 'WK', 0, 'EXACT', 'classwalk:ddc/750', true),
	('bliss', 'WK', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85096661', true),
	('bliss', 'WK9FL', 0, 'EXACT', 'classwalk:ddc/759.409034', true),
	('bliss', 'WK9FL', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85096795', true),
	('bliss', 'WL', 0, 'EXACT', 'classwalk:ddc/730', true),
	('bliss', 'WL', 1, 'EXACT', 'http://id.loc.gov/authorities/subjects/sh85119004', true),
	('crafts', '1', 0, 'CLOSE', 'classwalk:ddc/738', false),
	('ddc', '738', 0, 'EXACT', 'http://dewey.info/class/738/e23/', false),
	('ddc', '738', 1, 'EXACT', 'classwalk:bliss/WGJ', true),
	('ddc', '738', 2, 'CLOSE', 'http://id.loc.gov/authorities/subjects/sh85105729', true),
	('bliss', 'WCFNG', 0, 'EXACT', 'classwalk:ddc/709.4409042', true),
	('bliss', 'WCFNG', 1, 'BROAD', 'http://id.loc.gov/authorities/subjects/sh85007811', true),
	('bliss', 'WCFNG', 2, 'CLOSE', 'http://example.org/twenties', false),
	('bliss', 'WM', 0, 'EXACT', 'classwalk:ddc/702.81', true),
	('bliss', 'WM', 1, 'CLOSE', 'http://id.loc.gov/authorities/subjects/sh2011001529', true);
INSERT INTO public.notation VALUES
	('bliss', 'A', 0, 'A', 'a'),
	('bliss', 'AC', 0, 'AC', 'ac'),
	('bliss', 'ACO', 0, 'ACO', 'aco'),
	('bliss', 'AH', 0, 'AH', 'ah'),
	('bliss', 'W', 0, 'W', 'w'),
	('bliss', 'W9F', 0, 'W9F', 'w9f'),
	('bliss', 'W9JZ', 0, 'W9J Z', 'w9jz'),
	('bliss', 'WK', 0, 'WK', 'wk'),
	('bliss', 'WK9FL', 0, 'WK9 FL', 'wk9fl'),
	('bliss', 'WL', 0, 'WL', 'wl'),
	('crafts', '1', 0, '1', '1'),
	('ddc', '636.7', 0, '636.7', '6367'),
	('ddc', '738', 0, '738', '738'),
	('bliss', 'WKW', 0, 'WKW', 'wkw'),
	('bliss', 'WCFNG', 0, 'WCF NG', 'wcfng'),
	('bliss', 'WM', 0, 'WM', 'wm'),
	('tools', 'saws', 0, '1.2', '12'),
	('tools', 'files', 0, '1.10', '110'),
	('tools', 'cutters', 0, '2', '2');
INSERT INTO public.note VALUES
	('bliss', 'AH', 0, 'SCOPE', 'en', 'Add to AH letters A/Z following A.'),
	('crafts', '1', 0, 'SCOPE', 'en', 'Fired clay.');
INSERT INTO public.period VALUES
	(0, '{"kind": "era", "span": {"end": 1498, "start": null, "approximate": false}, "names": [], "usual": false, "places": ["Africa"], "sameAs": [], "source": null, "adjective": null, "notations": {"lcsh": "Africa--History--To 1498"}}');
INSERT INTO public.place VALUES
	('Wallonia', 0, 'Belgium', '{}', '{Walloon}', NULL, 'IMPORTED', 'bliss', 'places'),
	('Western world', 0, NULL, '{West,Occident}', '{Western}', NULL, 'SHIPPED', '', ''),
	('Europe', 1, 'Western world', '{e------}', '{European}', NULL, 'SHIPPED', '', ''),
	('Wallonia', 240, 'Belgium', '{}', '{}', 'Wallonia (Belgium)', 'SHIPPED', '', '');
INSERT INTO public.resource VALUES
	('crafts', 'http://example.org/crafts', '[["http://purl.org/dc/terms/title", "\"Crafts\"@en"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#ConceptScheme"]]', 2, NULL),
	('tools', 'http://example.org/tools/scheme', '[["http://purl.org/dc/terms/title", "\"Tools\""], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", "http://www.w3.org/2004/02/skos/core#ConceptScheme"]]', 17, NULL),
	('tools', '_:tools_0', '[["http://www.w3.org/1999/02/22-rdf-syntax-ns#first", "http://example.org/tools/saws"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#rest", "_:tools_1"]]', 17, NULL),
	('tools', '_:tools_1', '[["http://www.w3.org/1999/02/22-rdf-syntax-ns#first", "http://example.org/tools/files"], ["http://www.w3.org/1999/02/22-rdf-syntax-ns#rest", "http://www.w3.org/1999/02/22-rdf-syntax-ns#nil"]]', 17, NULL);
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
	(10, '2026-12-21 03:36:33.571+00', 'LOCAL', 'Record WK9FL as in use'),
	(11, '2026-12-21 09:08:56.212+00', 'SHIPPED', 'Load the shipped schedules'),
	(12, '2026-12-21 09:09:53.479+00', 'IMPORTED', 'Import bc2.media.csv'),
	(13, '2026-12-21 09:09:55.916+00', 'IMPORTED', 'Import bc2.paints.csv'),
	(14, '2026-12-21 09:09:57.72+00', 'IMPORTED', 'Import maps.csv'),
	(15, '2026-12-21 09:10:00.752+00', 'IMPORTED', 'Import rings.ttl'),
	(16, '2026-12-24 22:19:45.253+00', 'SHIPPED', 'Load the shipped schedules'),
	(17, '2026-12-24 22:21:13.043+00', 'IMPORTED', 'Import tools.ttl'),
	(18, '2026-12-24 22:21:27.367+00', 'IMPORTED', 'Learn from catalogue.csv');
INSERT INTO public.scheme VALUES
	('crafts', 'http://example.org/crafts', 'Crafts', '', true, 2),
	('rings', NULL, 'rings', '', true, 2),
	('bliss', NULL, 'Bliss Bibliographic Classification, 2nd edition (BC2): the arts and music', 'Class W as far as its four appendices give it, and the draft of Class WV/WX, Music. The music draft calls its own notation provisional. The other main classes have only their letters. The full schedules of media, places and periods are not included.', false, 1221),
	('ddc', NULL, 'Dewey Decimal Classification (DDC): the arts and history, and the rest in outline', 'A small part of the classification: numbers and dates, with labels of our own. It has not been checked against OCLC''s edition. Its notation for archaeology is from a draft for comment of 2012.', false, 7327),
	('lcsh', 'http://id.loc.gov/authorities/subjects', 'Library of Congress Subject Headings (LCSH): chronology and common topics', 'General period headings, period subdivisions, and the headings that the crosswalk uses, as they stood in October 2021.', false, 9010),
	('tools', 'http://example.org/tools/scheme', 'Tools', '', true, 3);
INSERT INTO public.source VALUES
	('layers', '1'),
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
ALTER TABLE ONLY public.import
    ADD CONSTRAINT import_pkey PRIMARY KEY (scheme, name);
ALTER TABLE ONLY public.label
    ADD CONSTRAINT label_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.layer
    ADD CONSTRAINT layer_pkey PRIMARY KEY (scheme, key, origin, source, kind);
ALTER TABLE ONLY public.learned_group
    ADD CONSTRAINT learned_group_pkey PRIMARY KEY (name, key);
ALTER TABLE ONLY public.learned
    ADD CONSTRAINT learned_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.mapping
    ADD CONSTRAINT mapping_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.notation
    ADD CONSTRAINT notation_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.note
    ADD CONSTRAINT note_pkey PRIMARY KEY (scheme, key, "position");
ALTER TABLE ONLY public.period
    ADD CONSTRAINT period_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_pkey PRIMARY KEY (name, origin, scheme, source);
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
