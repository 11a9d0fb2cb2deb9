import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The folders of src/, from the bottom up. Each imports only from those before it, types included. */
const LAYERS = ["core", "storage", "waiting", "java"];
/** The folders that stand side by side on top of those. Neither imports from the other. */
const TOPS = ["kotlin", "workers"];

const layerRules = [...LAYERS, ...TOPS].map((layer, i) => {
  const above = [...LAYERS.slice(i + 1), ...TOPS.filter((top) => top !== layer), "index.js"].join("|");
  const patterns = [
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `src/${layer} imports only from the layers beneath it.` },
    { regex: "^[^.]", message: "The library has no dependency, and no import that only Node has." },
  ];
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default defineConfig(
  { ignores: ["dist", "build", "coverage", "site"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_$" }] } },
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // Java's nested types (Map.Entry) need a namespace that holds types alone.
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      // An interface merged with a class types the methods that the class borrows from a second parent.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      // Such an interface has to repeat all the type parameters of its class.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^[_A-Z]$" }],
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-import-type-side-effects": "error",
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
      "no-restricted-syntax": [
        "error",
        { selector: "PrivateIdentifier", message: "#private breaks behind a Proxy." },
        { selector: "TSImportType, ImportExpression", message: "Use an import statement, which the layer rule sees." },
      ],
    },
  },
  ...layerRules,
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.mocha } },
);
