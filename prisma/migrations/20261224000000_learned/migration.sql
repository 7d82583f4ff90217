CREATE TABLE "learned" (
    "name" TEXT COLLATE "C" NOT NULL,
    "file" TEXT NOT NULL,
    "records" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "learned_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "learned_group" (
    "name" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "pairs" JSON NOT NULL,
    "examples" JSON NOT NULL,

    CONSTRAINT "learned_group_pkey" PRIMARY KEY ("name","key")
);
