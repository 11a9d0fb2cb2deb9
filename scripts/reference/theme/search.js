import { ReflectionKind as Kind } from "typedoc";
import { fullNameOf, otherNamesOf } from "../model/namesakes.js";

/** Whether this is a piece of a type that a member spells out, and so has no paragraph. */
const isPartOfSignature = ({ parent }) => parent.kindOf(Kind.SomeMember | Kind.TypeLiteral);

/** Lets the search find `List.of` and `JavaMap`. By itself it knows only `of` and `Map`. */
export function indexFullNames(index) {
  for (let i = index.searchResults.length - 1; i >= 0; i--) {
    if (isPartOfSignature(index.searchResults[i])) index.removeResult(i);
  }
  index.searchFieldWeights.fullName = 10;
  index.searchResults.forEach((entry, i) => {
    const fullName = fullNameOf(entry);
    index.searchFields[i].fullName = [fullName, ...otherNamesOf(entry)];
    // A query matches any name that contains it. The shortest is the best: `List.of` before `LinkedList.offer`.
    entry.relevanceBoost = 1 / fullName.length;
  });
}
