-- The keys of labels and notations now keep the marks and signs that tell words apart, and scripts without
-- spaces are indexed inside. SQL cannot fold a text as Classwalk does, so this row asks it to renew them.

INSERT INTO "source" ("name", "digest") SELECT 'stale keys', '' WHERE EXISTS (SELECT FROM "concept");
