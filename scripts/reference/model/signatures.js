// The types in signatures, written as a user would write them.
import {
  ArrayType,
  ConditionalType,
  IntrinsicType,
  makeRecursiveVisitor,
  ReferenceType,
  ReflectionKind as Kind,
  UnionType,
} from "typedoc";
import { isUnexported } from "./parents.js";

/** The Java side cannot import the Kotlin types that it accepts, so it describes them by their shapes. */
const kotlinType = (name) => (type, project) =>
  Object.assign(ReferenceType.createBrokenReference(`kotlin.${name}`, project), { typeArguments: type.typeArguments });

const [number, bigint] = ["number", "bigint"].map((name) => new IntrinsicType(name));

/** What a signature shows in place of a helper type that no entry point exports. */
const STAND_INS = {
  KotlinCollection: kotlinType("Collection"),
  KotlinList: kotlinType("List"),
  KotlinMap: kotlinType("Map"),
  MoreMappings: (type) => new ArrayType(new UnionType(type.typeArguments)),
  Widened: (type) => new ConditionalType(type.typeArguments[0], number, number, bigint),
};

export function replaceHelperTypes(project) {
  const replace = (type) => (isUnexported(type) && STAND_INS[type.name]?.(type, project)) || type;
  const inUnions = makeRecursiveVisitor({ union: (union) => void (union.types = union.types.map(replace)) });
  for (const holder of project.getReflectionsByKind(Kind.Parameter | Kind.TypeParameter | Kind.SomeSignature)) {
    holder.type &&= replace(holder.type);
    holder.type?.visit(inUnions);
  }
}

const argumentFor = ({ name, project }) =>
  Object.assign(ReferenceType.createBrokenReference(name, project), { refersToTypeParameter: true });

/** What the compiler fills in for the optional type arguments of `Iterable<E>` and `Int32Array`. */
const isFiller = ({ name }) => name === "any" || name === "ArrayBufferLike";

/** Drops the type arguments that nobody wrote, and restores those that TypeDoc omits for `Stream<T>` within `Stream`. */
export function tidyTypeArguments(project) {
  for (const holder of Object.values(project.reflections)) {
    let owner = holder;
    while (owner && !owner.kindOf(Kind.ClassOrInterface)) owner = owner.parent;
    const reference = (type) => {
      if (owner && type.reflection === owner) type.typeArguments ??= owner.typeParameters?.map(argumentFor);
      if (type.package === "typescript") type.typeArguments = type.typeArguments?.filter((given) => !isFiller(given));
    };
    holder.type?.visit(makeRecursiveVisitor({ reference }));
  }
}
