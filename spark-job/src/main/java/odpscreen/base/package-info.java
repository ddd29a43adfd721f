/**
 * Small tools that know nothing of a study, with a subpackage each: {@code option} and {@code
 * choice} declare options and their values, {@code diagnostic} holds warnings as data, {@code text}
 * and {@code json} write words and JSON, {@code progress} reports on long jobs, {@code parallel}
 * uses one process's cores, and {@code numeric} has plain numerics.
 *
 * <p>Every other package may use it. It uses only {@code error}.
 */
package odpscreen.base;
