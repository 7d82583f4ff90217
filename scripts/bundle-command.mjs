// Joins the command's compiled modules into one file, since Node takes longer to find a module than to read it.
// It is CommonJS, the only kind of which Node 20 can save the compiled code. A module still runs only when imported.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { build } from "esbuild";

const FOLDER = "dist/command";
const BUNDLE = `${FOLDER}/main.cjs`;
// Every command loads these. The rest, such as the server and the database, stay outside, where their updates take effect.
const BUNDLED = ["commander", "csv-parse", "csv-stringify", "edtf", "lru-cache"];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** A module finds its files from where it was compiled to, and not from the bundle. */
const keepLocations = {
  name: "keep-locations",
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (path.includes("node_modules")) return null;
      const own = JSON.stringify(relative(FOLDER, path).replaceAll(sep, "/"));
      const text = readFileSync(path, "utf8");
      const located = text.replaceAll("import.meta.url", `new URL(${own}, bundleUrl).href`);
      // Prisma has its query compiler in both kinds of module.
      return { contents: located.replace(/("@prisma\/client\/runtime\/[^"]+)\.mjs"/g, '$1.js"') };
    });
  },
};

const { metafile } = await build({
  entryPoints: ["dist/cli/main.js"],
  outfile: BUNDLE,
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  // Code that is run from a saved copy cannot use `import()`.
  supported: { "dynamic-import": false },
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename);' },
  metafile: true,
  plugins: [keepLocations],
});

// esbuild leaves other characters in regular expressions. As ASCII the file needs no decoding, and half the memory.
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(BUNDLE, readFileSync(BUNDLE, "utf8").replace(/[\u0080-\uffff]/g, escaped));

const packageOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];
for (const folder of new Set(Object.keys(metafile.inputs).flatMap(packageOf))) {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const name = folder.split("node_modules/").at(-1);
  appendFileSync("dist/NOTICES", `\n${name}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`);
}
