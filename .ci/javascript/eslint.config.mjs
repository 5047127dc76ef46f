import js from "@eslint/js";
import globals from "globals";

const browserFiles = ["runtime/LogoGen.Web/Assets/**", "generator/LogoGen.Cli/DiagramEditor/Assets/**"];

// These run in Node.js, and hand functions to the browser that they drive.
const browserDrivers = ["tests/LogoGen.System.Tests/Panel/**", "tests/Benchmarks/Panel/**", "tests/Benchmarks/Gestures/**"];

export default [
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["**/*.js"], ignores: browserFiles, languageOptions: { sourceType: "commonjs" } },
  { ignores: browserFiles, languageOptions: { globals: globals.node } },
  { files: [...browserFiles, ...browserDrivers], languageOptions: { globals: globals.browser } },
];
