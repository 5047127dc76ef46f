// Does what 'tsc --checkJs --strict --noEmit' does, for the given files alone. The command would also report on every file that they import.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** @type {ts.CompilerOptions} */
const common = { allowJs: true, checkJs: true, strict: true, noEmit: true, target: ts.ScriptTarget.ES2023 };

// The editor's scripts are served beside the panel's, and import them as neighbours.
const browserFolders = ["runtime/LogoGen.Web/Assets/", "generator/LogoGen.Cli/DiagramEditor/Assets/"];

/** @type {ts.CompilerOptions} */
const browser = {
  ...common,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
  rootDirs: browserFolders.map((folder) => resolve(folder)),
  types: [],
};

/** @type {ts.CompilerOptions} */
const node = {
  ...common,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  typeRoots: [fileURLToPath(new URL("node_modules/@types", import.meta.url))],
  types: ["node", "vscode"],
};

/** @param {string} file */
const runsInBrowser = (file) => browserFolders.some((folder) => file.startsWith(folder));

/**
 * @param {string[]} files
 * @param {ts.CompilerOptions} options
 * @returns {ts.Diagnostic[]} The errors in these files and in the options.
 */
function check(files, options) {
  if (files.length === 0) {
    return [];
  }

  const program = ts.createProgram(files, options);
  const errors = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  for (const file of files) {
    const source = program.getSourceFile(file);
    errors.push(...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source));
  }

  return errors;
}

const files = process.argv.slice(2);
const browserFiles = files.filter(runsInBrowser);
const nodeFiles = files.filter((file) => !runsInBrowser(file));
const errors = [...check(browserFiles, browser), ...check(nodeFiles, node)];
process.stdout.write(ts.formatDiagnostics(errors, ts.createCompilerHost(common)));
process.exitCode = errors.length === 0 ? 0 : 1;
