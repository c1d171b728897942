// The build expands these before AssemblyScript sees the source. It also turns an `@inline` tag in a
// function's doc comment into the decorator, which TypeScript allows only on methods.

/** The address of a UTF-8 string that ends in a zero byte. Only the strings that a program reaches are linked. */
declare function text(literal: TemplateStringsArray): usize;

/**
 * A function pointer to one of the core's exports, as C and `call_indirect` understand it. Optional features
 * install themselves through such pointers, so that a program that never asks for one does not carry it.
 */
declare function pointerTo<T>(exported: T): u32;
