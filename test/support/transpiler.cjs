// ts-node's transpiler. The build and test/types.test.ts check the types; this only strips them, which esbuild does
// in a fraction of the compiler's time.
const { transformSync } = require("esbuild");
const { basename } = require("node:path");

exports.create = ({ service }) => {
  const { useDefineForClassFields } = service.config.options;
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields } };
  return {
    transpile(source, { fileName }) {
      const options = { loader: "ts", target: "es2022", sourcefile: fileName, sourcemap: "external", tsconfigRaw };
      const { code, map } = transformSync(source, options);
      // ts-node replaces this comment by the map itself.
      return { outputText: `${code}//# sourceMappingURL=${basename(fileName, ".ts")}.js.map`, sourceMapText: map };
    },
  };
};
