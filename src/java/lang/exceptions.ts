/* The exceptions of numbers and arrays. */
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException, RuntimeException } from "../../core/exceptions.js";

/**
 * A calculation has no result, such as an integer division by zero. It is for ported code to throw: JavaScript's
 * operators never do.
 * @group java.lang
 */
export class ArithmeticException extends RuntimeException {
  static {
    declareClass(this, "ArithmeticException");
  }
}

/**
 * `System.arraycopy` was given something that is not an array, or two arrays of different element types.
 * @group java.lang
 */
export class ArrayStoreException extends RuntimeException {
  static {
    declareClass(this, "ArrayStoreException");
  }
}

/**
 * An array was asked for with a length below zero.
 * @group java.lang
 */
export class NegativeArraySizeException extends RuntimeException {
  static {
    declareClass(this, "NegativeArraySizeException");
  }
}

/**
 * A text is not a number of the type asked for.
 * @group java.lang
 */
export class NumberFormatException extends IllegalArgumentException {
  static {
    declareClass(this, "NumberFormatException");
  }
}
