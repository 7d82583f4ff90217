CREATE TYPE "origin" AS ENUM ('SHIPPED', 'IMPORTED', 'LOCAL');

CREATE TYPE "provenance" AS ENUM ('PRINTED', 'DERIVED', 'SUPPLIED');

CREATE TYPE "label_kind" AS ENUM ('PREFERRED', 'ALTERNATIVE', 'HIDDEN');

CREATE TYPE "change_kind" AS ENUM ('CREATE', 'UPDATE', 'DEPRECATE');

CREATE TABLE "scheme" (
    "id" TEXT NOT NULL,
    "uri" TEXT,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "verbatim" BOOLEAN NOT NULL,
    "concept_count" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "scheme_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "concept" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "uri" TEXT,
    "auxiliary_table" TEXT,
    "facet" TEXT,
    "span_start" BIGINT,
    "span_end" BIGINT,
    "span_approximate" BOOLEAN,
    "tags" TEXT[],
    "provenance" "provenance",
    "citation" TEXT,
    "sort_key" TEXT COLLATE "C" NOT NULL,
    "deprecated" BOOLEAN NOT NULL,
    "replaced_by" TEXT,
    "record" JSON NOT NULL,
    "origin" "origin" NOT NULL,
    "source" TEXT NOT NULL,
    "amendment" JSONB,
    "digest" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "concept_pkey" PRIMARY KEY ("scheme","key")
);

CREATE TABLE "notation" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "search_key" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "notation_pkey" PRIMARY KEY ("scheme","key","position")
);

CREATE TABLE "label" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" "label_kind" NOT NULL,
    "language" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "search_key" TEXT COLLATE "C" NOT NULL,
    "words" tsvector NOT NULL,

    CONSTRAINT "label_pkey" PRIMARY KEY ("scheme","key","position")
);

CREATE TABLE "note" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "note_pkey" PRIMARY KEY ("scheme","key","position")
);

CREATE TABLE "broader" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "parent" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "broader_pkey" PRIMARY KEY ("scheme","key","position")
);

CREATE TABLE "mapping" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "relation" TEXT NOT NULL,
    "uri" TEXT COLLATE "C" NOT NULL,
    "derived" BOOLEAN NOT NULL,

    CONSTRAINT "mapping_pkey" PRIMARY KEY ("scheme","key","position")
);

CREATE TABLE "resource" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "subject" TEXT COLLATE "C" NOT NULL,
    "statements" JSONB NOT NULL,
    "added" INTEGER NOT NULL,
    "removed" INTEGER,

    CONSTRAINT "resource_pkey" PRIMARY KEY ("scheme","subject","added")
);

CREATE TABLE "add_instruction" (
    "scheme" TEXT COLLATE "C" NOT NULL,
    "origin" "origin" NOT NULL,
    "source" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "terms" JSONB NOT NULL,
    "explanation" TEXT NOT NULL,
    "provenance" "provenance" NOT NULL,

    CONSTRAINT "add_instruction_pkey" PRIMARY KEY ("scheme","origin","source","position")
);

CREATE TABLE "place" (
    "name" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "within" TEXT,
    "other_names" TEXT[],
    "adjectives" TEXT[],
    "lcsh" TEXT,
    "origin" "origin" NOT NULL,

    CONSTRAINT "place_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "source" (
    "name" TEXT NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "source_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "revision" (
    "id" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "origin" "origin" NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "revision_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "change" (
    "revision" INTEGER NOT NULL,
    "scheme" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "kind" "change_kind" NOT NULL,
    "before" JSONB,

    CONSTRAINT "change_pkey" PRIMARY KEY ("revision","scheme","key")
);

CREATE INDEX "concept_uri_idx" ON "concept"("uri");

CREATE INDEX "concept_facet_idx" ON "concept"("facet");

CREATE INDEX "concept_scheme_sort_key_idx" ON "concept"("scheme", "sort_key");

CREATE INDEX "notation_scheme_search_key_idx" ON "notation"("scheme", "search_key");

CREATE INDEX "label_scheme_search_key_idx" ON "label"("scheme", "search_key");

CREATE INDEX "label_words_idx" ON "label" USING GIN ("words");

CREATE INDEX "broader_scheme_parent_idx" ON "broader"("scheme", "parent");

CREATE INDEX "mapping_uri_idx" ON "mapping"("uri");

CREATE INDEX "change_scheme_key_revision_idx" ON "change"("scheme", "key", "revision");

ALTER TABLE "notation" ADD CONSTRAINT "notation_scheme_key_fkey" FOREIGN KEY ("scheme", "key") REFERENCES "concept"("scheme", "key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "label" ADD CONSTRAINT "label_scheme_key_fkey" FOREIGN KEY ("scheme", "key") REFERENCES "concept"("scheme", "key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "note" ADD CONSTRAINT "note_scheme_key_fkey" FOREIGN KEY ("scheme", "key") REFERENCES "concept"("scheme", "key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "broader" ADD CONSTRAINT "broader_scheme_key_fkey" FOREIGN KEY ("scheme", "key") REFERENCES "concept"("scheme", "key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "mapping" ADD CONSTRAINT "mapping_scheme_key_fkey" FOREIGN KEY ("scheme", "key") REFERENCES "concept"("scheme", "key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "add_instruction" ADD CONSTRAINT "add_instruction_scheme_fkey" FOREIGN KEY ("scheme") REFERENCES "scheme"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
