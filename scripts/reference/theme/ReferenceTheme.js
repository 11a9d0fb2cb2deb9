import { DefaultTheme, DefaultThemeRenderContext, ReflectionKind as Kind } from "typedoc";
import { byName } from "../model/sections.js";
import { h, link } from "./html.js";
import { declaration, overloads } from "./members.js";
import { entryPointPage, homePage, shortNameOf } from "./overview.js";
import { typePage } from "./typePage.js";

/** The parts of TypeDoc's pages that are replaced. */
class PageContext extends DefaultThemeRenderContext {
  reflectionTemplate = ({ model }) => {
    if (model.isProject()) return homePage(this, model);
    return model.kindOf(Kind.Module) ? entryPointPage(this, model) : typePage(this, model);
  };
  memberSignatures = ({ signatures }) => overloads(this, signatures);
  memberGetterSetter = ({ getSignature, setSignature }) =>
    overloads(this, [getSignature, setSignature].filter(Boolean));
  memberDeclaration = (member) => declaration(this, member);
  breadcrumbs = (model) =>
    h(
      "ul",
      { class: "tsd-breadcrumb" },
      placeOf(this, model).map((step) => h("li", null, step)),
    );
}

/** The entry point and the package of a page, and the types in which it is nested. */
function placeOf(context, model) {
  const { parent } = model;
  if (parent.isProject()) return [];
  if (!parent.kindOf(Kind.Module)) return [...placeOf(context, parent), link(context, parent)];
  return [link(context, parent), parent.groups.find(({ children }) => children.includes(model)).title];
}

export class ReferenceTheme extends DefaultTheme {
  ContextClass = PageContext;

  /** The sidebar: the guides, the Java packages, and then the other entry points. */
  buildNavigation(project) {
    const page = (target) => ({ text: target.name, path: this.router.getFullUrl(target), kind: target.kind });
    const pages = ({ children }) => children.toSorted(byName).map(page);
    const [main, ...others] = project.children;
    return [
      { text: "Guides", children: project.documents.map(page) },
      ...main.groups.map((group) => ({ text: group.title, children: pages(group) })),
      ...others.map((other) => ({ ...page(other), text: shortNameOf(other), children: pages(other) })),
    ];
  }
}
