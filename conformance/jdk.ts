import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

/** An installed JDK: its folder, its feature version (25 for 25.0.1) and the paths of its two tools. */
export interface Jdk {
  home: string;
  version: number;
  java: string;
  javac: string;
}

const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";

/**
 * Finds a JDK of exactly the given version, or failing that a later one.
 * @param homes the folders to try, in order; by default JAVA_HOME, then PATH, then the usual install folders
 */
export function findJdk(minimumVersion: number, homes: string[] = likelyHomes()): Jdk {
  const found = homes.flatMap((home) => inspect(home) ?? []);
  const jdk = found.find((j) => j.version === minimumVersion) ?? found.find((j) => j.version > minimumVersion);
  if (jdk) return jdk;
  const older = [...new Set(found.map((j) => `JDK ${j.version} in ${j.home}`))];
  throw new Error(
    `JDK ${minimumVersion} or later is needed, but ${older.length > 0 ? `only ${older.join(" and ")}` : "no JDK"} ` +
      "was found through JAVA_HOME, PATH and the usual install folders. Install one (a JRE is not enough), " +
      "and set JAVA_HOME to the folder that holds its bin/javac.",
  );
}

function inspect(folder: string): Jdk | null {
  const tool = (home: string, name: string) => join(home, "bin", name + EXECUTABLE_SUFFIX);
  if (![tool(folder, "java"), tool(folder, "javac"), join(folder, "release")].every(existsSync)) return null;
  const home = realpathSync(folder);
  // Up to Java 8 the version reads "1.8.0".
  const version = /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(join(home, "release"), "utf8"));
  return version && { home, version: Number(version[1]), java: tool(home, "java"), javac: tool(home, "javac") };
}

function likelyHomes(): string[] {
  const { JAVA_HOME, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter)
    .map((folder) => join(folder, "javac" + EXECUTABLE_SUFFIX))
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = installFolders()
    .flatMap(children)
    .flatMap((folder) => [folder, join(folder, "Contents/Home"), join(folder, "libexec/openjdk.jdk/Contents/Home")]);
  return [...(JAVA_HOME ? [JAVA_HOME] : []), ...onPath, ...installed];
}

function installFolders(): string[] {
  const personal = [".sdkman/candidates/java", ".jdks", ".asdf/installs/java", "Library/Java/JavaVirtualMachines"];
  const linux = ["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt", "/opt/java"];
  const mac = ["/Library/Java/JavaVirtualMachines", "/opt/homebrew/opt", "/usr/local/opt"];
  const windows = ["Java", "Eclipse Adoptium", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft"];
  const programFiles = process.env.ProgramFiles;
  return [
    ...(programFiles ? windows.map((vendor) => join(programFiles, vendor)) : [...linux, ...mac]),
    ...personal.map((folder) => join(homedir(), folder)),
  ];
}

function children(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return []; // Most of the usual folders do not exist on any one machine.
  }
}
