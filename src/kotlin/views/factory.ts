import { borrowMethods, type Class } from "../../core/classes.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import { CollectionView, MutableCollectionView, MutableSetView, SetView } from "./CollectionView.js";
import { FOR_EVER, type Lease } from "./Lease.js";
import { ListView, MutableListView } from "./ListView.js";
import { MapView, MutableMapView } from "./MapView.js";
import { View, type Views } from "./View.js";

/** The one maker of views. */
export const views: Views = {
  collection: <E>(storage: JavaCollection<E>) => new CollectionView<E>(views, storage, FOR_EVER),
  list: <E>(storage: JavaList<E>) => new ListView<E>(views, storage, FOR_EVER),
  set: <E>(storage: JavaCollection<E>) => new SetView<E>(views, storage, FOR_EVER),
  map: <K, V>(storage: JavaMap<K, V>) => new MapView<K, V>(views, storage, FOR_EVER),
  mutableCollection: <E>(storage: JavaCollection<E>, lease: Lease) =>
    new MutableCollectionView<E>(views, storage, lease),
  mutableList: <E>(storage: JavaList<E>, lease: Lease) => new MutableListView<E>(views, storage, lease),
  mutableSet: <E>(storage: JavaCollection<E>, lease: Lease) => new MutableSetView<E>(views, storage, lease),
  mutableMap: <K, V>(storage: JavaMap<K, V>, lease: Lease) => new MutableMapView<K, V>(views, storage, lease),
};

/** Gives a public class those read methods of a kind of view that it does not define itself. */
export function borrowViewMethods(type: Class, view: Class): void {
  for (let source = view; source !== View; source = Object.getPrototypeOf(source)) borrowMethods(type, source);
  Object.defineProperty(type.prototype, "$views", { value: views });
}
