import { ReflectionKind as Kind, StructureRouter } from "typedoc";

/** Puts a page where its import path says, as in `java-util-concurrent/kotlin/List.html`. */
export class PageRouter extends StructureRouter {
  getIdealBaseName(target) {
    return target.isDocument() ? `guides/${target.frontmatter.file}` : super.getIdealBaseName(target);
  }

  /** A nested type without members, like `Map.Entry`, is described on the page of its owner. */
  getPageKind(target) {
    const isBare = target.kindOf(Kind.TypeAlias) && !target.parent.kindOf(Kind.Module) && !target.children;
    return isBare ? undefined : super.getPageKind(target);
  }

  /** A type parameter has no paragraph to link to. */
  buildAnchors(target, page) {
    if (!target.isTypeParameter()) super.buildAnchors(target, page);
  }
}
