// The TypeDoc plugin that lays the reference out as a Java programmer expects it. model/ reshapes what TypeDoc has read
// from the declarations in dist/, and theme/ writes the pages. check/ then reads those pages, without TypeDoc.
import { Converter, IndexEvent, PageEvent } from "typedoc";
import { titleGuides } from "./model/guides.js";
import { resolveLinks } from "./model/links.js";
import { mergeNamesakes, qualifyNestedTypes, readAsClass } from "./model/namesakes.js";
import { forgetOverrides, tidyParents } from "./model/parents.js";
import { groupMembers } from "./model/sections.js";
import { replaceHelperTypes, tidyTypeArguments } from "./model/signatures.js";
import { PageRouter } from "./theme/PageRouter.js";
import { ReferenceTheme } from "./theme/ReferenceTheme.js";
import { indexFullNames } from "./theme/search.js";

/** A priority that runs a listener after TypeDoc's own. */
const LAST = -2000;

export function load({ converter, renderer, logger }) {
  const onProject = (event, steps) =>
    converter.on(event, ({ project }) => steps.forEach((step) => step(project, logger)), LAST);
  converter.on(Converter.EVENT_CREATE_DECLARATION, readAsClass, LAST);
  onProject(Converter.EVENT_RESOLVE_BEGIN, [mergeNamesakes, tidyParents, replaceHelperTypes, tidyTypeArguments]);
  onProject(Converter.EVENT_RESOLVE_END, [forgetOverrides, resolveLinks, groupMembers, titleGuides]);

  renderer.defineRouter("reference", PageRouter);
  renderer.defineTheme("reference", ReferenceTheme);
  renderer.on(IndexEvent.PREPARE_INDEX, indexFullNames);
  // The file names and the search index are made from the short names, before the first page, which is the home page.
  renderer.on(PageEvent.BEGIN, ({ model }) => model.isProject() && qualifyNestedTypes(model));
}
