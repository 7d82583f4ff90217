// Imports point one way: doors, then services, then the pure core.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

const CORE = ["subject", "bliss", "ddc", "lcsh", "crosswalk", "cataloguing"];
const SERVICES = [...CORE, "schedule", "files", "marc", "rdf", "importing", "service"];
const MAY_IMPORT = {
  subject: [],
  bliss: ["subject"],
  ddc: ["subject"],
  lcsh: ["subject"],
  crosswalk: CORE.slice(0, -1),
  cataloguing: CORE,
  marc: ["subject", "files"],
  schedule: ["subject"],
  files: ["subject"],
  store: ["subject", "schedule"],
  rdf: ["subject"],
  importing: [...CORE, "files", "rdf"],
  service: [...SERVICES, "store"],
  // The workbench knows the server only by its API. It shares helpers for text, and no rules.
  web: ["subject"],
  library: [...CORE, "schedule"],
  graphql: SERVICES,
  http: [...SERVICES, "graphql"],
  cli: [...SERVICES, "graphql", "http"],
};
const CORE_PACKAGES = ["edtf"];
const DATABASE_PACKAGE = /^(pg|pglite-|@prisma\/|@electric-sql\/)/;

function faultOf(part, file, specifier, root) {
  if (!(part in MAY_IMPORT)) return `${part} has no place in the order of imports`;
  if (specifier.startsWith(".")) {
    const [target] = relative(root, join(root, dirname(file), specifier)).split(sep);
    return target === part || MAY_IMPORT[part].includes(target) ? null : `${part} may not import ${target}`;
  }
  if (CORE.includes(part) && !CORE_PACKAGES.includes(specifier))
    return `the pure core may not import ${specifier}`;
  return part !== "store" && DATABASE_PACKAGE.test(specifier) ? `only store may import ${specifier}` : null;
}

const root = process.argv[2] ?? "src";
for (const file of readdirSync(root, { recursive: true })) {
  if (!/\.tsx?$/.test(file) || file.split(sep).includes("generated")) continue;
  const text = readFileSync(join(root, file), "utf8");
  for (const [, specifier] of text.matchAll(
    /(?:^import |^(?:import|export|\}).* from |\bimport\()"([^"]+)"/gm,
  )) {
    const fault = faultOf(file.split(sep)[0], file, specifier, root);
    if (fault) {
      console.error(`${join(root, file)}: ${fault}`);
      process.exitCode = 1;
    }
  }
}
