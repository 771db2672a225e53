/**
 * Wasmtime, a native compiler and sandbox for WebAssembly. A call into it is costly, so calls go in batches. Its compiled
 * code is not cached: the binding cannot choose where, and machine code from a shared folder would escape the sandbox.
 */
@NullMarked
package org.clearmain.wasmtime;

import org.jspecify.annotations.NullMarked;
