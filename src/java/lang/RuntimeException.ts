import { declareClass } from "../../internal/kinds.js";
import { Exception } from "./Exception.js";

/**
 * The parent of the exceptions that Java does not make a method declare.
 * @group java.lang
 */
export class RuntimeException extends Exception {
  static {
    declareClass(this, "RuntimeException");
  }
}
